package org.relayloop.internal.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;

/** The cost of one 50 us step of the 55 MVA bay, with its card and both elements. No breaker opens. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class StepBenchmark {
    private static final String MODERN_CORE =
            "transformers.T1.core.curve=[[333.5 Vs, 0.6 A], [367 Vs, 1.5 A], [395 Vs, 8 A], [410 Vs, 40 A], [541 Vs, 1040 A]]";
    private static final Map<String, List<String>> CASES = Map.of(
            "load", List.of("events=[]"),
            "load-modern-core", List.of("events=[]", MODERN_CORE),
            "winding-fault", List.of(),
            "overexcitation", List.of("events=[]", "sources.grid.voltage=231 kV"));

    @Param({"load", "load-modern-core", "winding-fault", "overexcitation"})
    public String condition = "load";

    private @Nullable Loop loop;

    @Setup(Level.Iteration)
    public void start() {
        StudyFormat format = new StudyFormat(ElementType.discover(getClass().getClassLoader()));
        Study study = format.read(Path.of("examples", "flux-winding-fault.yaml"), requireNonNull(CASES.get(condition)));
        loop = new Loop(study.inOpenLoop());
    }

    @Benchmark
    public void step() {
        requireNonNull(loop).step();
    }
}
