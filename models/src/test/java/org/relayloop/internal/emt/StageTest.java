package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StageTest {
    private static StagePattern randomPattern(Random random, int nodes) {
        List<StagePattern.Row> branches = new ArrayList<>();
        List<Integer> rows = new ArrayList<>();
        List<Integer> columns = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            int terms = random.nextInt(4);
            branches.add(new StagePattern.Row(
                    random.ints(terms, 0, nodes).boxed().toList(),
                    random.ints(terms, -1, 2).boxed().toList(),
                    random.nextBoolean(),
                    random.nextBoolean()));
            for (int row : node + 1 < nodes ? random.ints(2, node + 1, nodes).toArray() : new int[0]) {
                rows.add(row);
                columns.add(node);
            }
        }
        return new StagePattern(nodes, branches, rows, columns);
    }

    @Property(tries = 200, seed = "10")
    void aCompiledStageGivesTheBitsOfALoopedOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int nodes) {
        Random random = new Random(seed);
        StagePattern pattern = randomPattern(random, nodes);
        double[] weights = pattern.branches().stream()
                .flatMap(branch -> branch.signs().stream())
                .mapToDouble(sign -> sign == 0 ? random.nextGaussian() : sign)
                .toArray();
        double[] coefficients =
                random.doubles((long) Stage.PER_BRANCH * nodes, -1, 1).toArray();
        double[] factors = random.doubles(3L * nodes, -1, 1).toArray();
        double[] start = random.doubles(nodes, -1, 1).toArray();
        double[][] looped = new double[2][nodes];
        double[][] compiled = new double[2][nodes];
        new LoopedStage(pattern).solve(coefficients, weights, factors, start, looped[0], looped[1]);
        StageCompiler.compile(pattern)
                .orElseThrow()
                .solve(coefficients, weights, factors, start, compiled[0], compiled[1]);
        assertThat(compiled).isDeepEqualTo(looped);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 5000})
    void aPatternTooLargeForTheJitStaysLooped(int nodes) {
        assertThat(StageCompiler.compile(randomPattern(new Random(1), nodes))).isEmpty();
    }
}
