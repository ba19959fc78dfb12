package org.relayloop.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;

/** All the steps of one study, in closed loop and with no output. Reading it and finding its steady state are left out. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class LoopBenchmark {
    @Param("examples/nameplate-only.yaml")
    public String file = "";

    private @Nullable Study study;
    private @Nullable Loop loop;

    @Setup(Level.Trial)
    public void read() {
        study = new StudyFormat(ElementType.discover(getClass().getClassLoader())).read(Path.of(file), List.of());
    }

    @Setup(Level.Invocation)
    public void start() {
        loop = new Loop(requireNonNull(study));
    }

    @Benchmark
    public Outcome run() {
        Outcome outcome = requireNonNull(loop).run(null);
        if (outcome.failure().isPresent() || !outcome.expectationsMet()) {
            throw new IllegalStateException(file + " did not give its expected result");
        }
        return outcome;
    }
}
