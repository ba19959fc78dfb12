package org.relayloop.internal.emt;

/**
 * Solves one implicit stage: it gathers the branches' sources into the nodes, substitutes through the factors, and finds
 * the branches' new states. Every implementation does the same operations in the same order, and gives the same bits.
 */
interface Stage {
    /** Adding and taking away this flushes what is far smaller to zero: subnormal numbers are very slow. */
    double FLUSH = 1e-30;

    // A branch's coefficients. Its source's current is SOURCE_OF_START * start + SOURCE, and its new state is
    // STATE_OF_VOLTAGE * voltage + STATE_OF_START * start + STATE_OFFSET.
    int SOURCE_OF_START = 0;
    int SOURCE = 1;
    int STATE_OF_VOLTAGE = 2;
    int STATE_OF_START = 3;
    int STATE_OFFSET = 4;
    int PER_BRANCH = 5;

    /**
     * Fills in the new states and the voltages.
     *
     * @param weights of the terms, branch after branch
     * @param factors L below its unit diagonal, and then the inverse of D
     * @param voltagesV of the nodes, in elimination order
     */
    void solve(
            double[] coefficients,
            double[] weights,
            double[] factors,
            double[] start,
            double[] state,
            double[] voltagesV);
}
