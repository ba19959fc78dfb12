package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.List;

/** Follows a pattern of any size through tables. */
final class LoopedStage implements Stage {
    /** Branch b has the terms from entry b up to entry b + 1. */
    private final int[] firstTerm;

    private final int[] termPlace;
    private final boolean[] stores;
    private final boolean[] driven;
    private final int[] rows;
    private final int[] columns;

    LoopedStage(StagePattern pattern) {
        List<StagePattern.Row> branches = pattern.branches();
        firstTerm = new int[branches.size() + 1];
        stores = new boolean[branches.size()];
        driven = new boolean[branches.size()];
        for (int b = 0; b < branches.size(); b++) {
            firstTerm[b + 1] = firstTerm[b] + branches.get(b).places().size();
            stores[b] = branches.get(b).stores();
            driven[b] = branches.get(b).driven();
        }
        termPlace = branches.stream()
                .flatMap(branch -> branch.places().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        rows = pattern.rows().stream().mapToInt(Integer::intValue).toArray();
        columns = pattern.columns().stream().mapToInt(Integer::intValue).toArray();
    }

    @Override
    public void solve(
            double[] coefficients,
            double[] weights,
            double[] factors,
            double[] start,
            double[] state,
            double[] voltagesV) {
        Arrays.fill(voltagesV, 0);
        for (int b = 0, at = 0; b < stores.length; b++, at += PER_BRANCH) {
            if (stores[b]) {
                double sourceA = coefficients[at + SOURCE_OF_START] * start[b] + coefficients[at + SOURCE];
                for (int k = firstTerm[b]; k < firstTerm[b + 1]; k++) {
                    voltagesV[termPlace[k]] -= weights[k] * sourceA;
                }
            }
        }
        substitute(factors, voltagesV);
        for (int b = 0, at = 0; b < stores.length; b++, at += PER_BRANCH) {
            double acrossV = 0;
            for (int k = firstTerm[b]; k < firstTerm[b + 1]; k++) {
                acrossV += weights[k] * voltagesV[termPlace[k]];
            }
            double value = coefficients[at + STATE_OF_VOLTAGE] * acrossV;
            if (stores[b]) {
                value += coefficients[at + STATE_OF_START] * start[b];
            }
            if (driven[b]) {
                value += coefficients[at + STATE_OFFSET];
            }
            state[b] = (value + FLUSH) - FLUSH;
        }
    }

    private void substitute(double[] factors, double[] vector) {
        for (int k = 0; k < rows.length; k++) {
            vector[rows[k]] -= factors[k] * vector[columns[k]];
        }
        for (int node = 0; node < vector.length; node++) {
            vector[node] *= factors[rows.length + node];
        }
        for (int k = rows.length - 1; k >= 0; k--) {
            vector[columns[k]] -= factors[k] * vector[rows[k]];
        }
    }
}
