package org.relayloop.internal.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;

/**
 * Runs studies in turn, round after round, and prints each one's least nanoseconds for a step. A machine's speed drifts
 * more between JMH's forks than a small element costs.
 */
public final class BestOfRounds {
    private static final int ROUNDS = 60;

    private BestOfRounds() {}

    public static void main(String[] files) {
        StudyFormat format = new StudyFormat(ElementType.discover(BestOfRounds.class.getClassLoader()));
        List<Study> studies = Arrays.stream(files)
                .map(file -> format.read(Path.of(file), List.of()))
                .toList();
        double[] leastNs = new double[files.length];
        Arrays.fill(leastNs, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int k = 0; k < files.length; k++) {
                try (Loop loop = new Loop(studies.get(k))) {
                    long startNs = System.nanoTime();
                    loop.run(null);
                    leastNs[k] = Math.min(
                            leastNs[k],
                            (double) (System.nanoTime() - startNs)
                                    / studies.get(k).steps());
                }
            }
        }
        Arrays.stream(leastNs).forEach(System.out::println);
    }
}
