package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The two-stage diagonally implicit Runge-Kutta method of second order that is L-stable, so nothing rings. A trial is
 * always one whole step long, which lets every stage use the same factors; any first part of it can be accepted.
 */
final class Integrator {
    /** Where the first stage lies, as a share of the step. */
    static final double GAMMA = 1 - Math.sqrt(0.5);

    private static final double STRIDE = (1 - GAMMA) / GAMMA;

    /** The weights that take a parabola through stages 2, 3 and 4 back to 0. */
    private static final double[] BACK_TO_START = {0, 6, -8, 3};

    /** The state of every branch. */
    final double[] state;

    private final Companions companions;
    private final Oscillator[] oscillators;
    private final Emf[] emfs;

    private final double stepS;
    private final double[] first;
    private final double[] secondStart;
    private final double[] second;
    private final double[] firstV;
    private final double[] secondV;
    private double backToFirstStage;

    Integrator(Circuit circuit, Companions companions, double stepS) {
        this.companions = companions;
        this.stepS = stepS;
        oscillators = circuit.oscillators.toArray(Oscillator[]::new);
        emfs = Stream.concat(
                        circuit.oscillators.stream(), circuit.drives.stream().map(Circuit.Drive::emf))
                .distinct()
                .toArray(Emf[]::new);
        state = new double[circuit.branches.size()];
        first = new double[state.length];
        secondStart = new double[state.length];
        second = new double[state.length];
        firstV = new double[circuit.nodeCount()];
        secondV = new double[circuit.nodeCount()];
    }

    void tryStep() {
        for (Emf emf : emfs) {
            emf.lookAtStage();
        }
        companions.solve(state, first, firstV);
        for (int b = 0; b < state.length; b++) {
            secondStart[b] = state[b] + STRIDE * (first[b] - state[b]);
        }
        for (Emf emf : emfs) {
            emf.lookAtEndOfStep();
        }
        companions.solve(secondStart, second, secondV);
    }

    double stateAtFirstStage(int branch) {
        return first[branch];
    }

    /** Returns a state at some share of the trial, on the parabola that agrees with the step to second order. */
    double stateAt(int branch, double share) {
        if (share == 1) {
            return second[branch];
        }
        double bend = bend(branch);
        return state[branch] + share * (second[branch] - state[branch] - bend + share * bend);
    }

    private double bend(int b) {
        return ((second[b] - secondStart[b]) - (first[b] - state[b])) / (2 * GAMMA * (1 - GAMMA));
    }

    /** Returns the share of the trial, up to a limit, at which a state passes a level upwards (1) or downwards (-1). */
    double crossing(int branch, double level, int way, double limit) {
        double a = way * bend(branch);
        double b = way * (second[branch] - state[branch]) - a;
        double c = way * (state[branch] - level);
        double root = Math.sqrt(Math.max(0, b * b - 4 * a * c));
        double share = b > 0 ? -2 * c / (b + root) : a > 0 ? (root - b) / (2 * a) : 0;
        return Math.max(0, Math.min(share, limit));
    }

    /** Moves on by a share of the trial, which brings the given time. */
    void accept(double share, double timeS) {
        backToFirstStage = (1 - share) / (1 - GAMMA);
        if (share == 1) {
            System.arraycopy(second, 0, state, 0, state.length);
            for (Oscillator oscillator : oscillators) {
                oscillator.finishStep(timeS);
            }
        } else {
            for (int b = 0; b < state.length; b++) {
                state[b] = stateAt(b, share);
            }
            seek(timeS);
        }
    }

    void seek(double timeS) {
        for (Oscillator oscillator : oscillators) {
            oscillator.seek(timeS);
        }
    }

    /**
     * Makes a state consistent with a circuit that has just changed, without moving in time. Backward Euler stages
     * let the impulses and the modes far faster than the step die, and the rest is traced back to the start.
     */
    void settle(double[] unsettled, double timeS) {
        System.arraycopy(unsettled, 0, second, 0, state.length);
        Arrays.fill(state, 0);
        long movesBeforeParabola = 0;
        for (int stage = 0; stage < BACK_TO_START.length; stage++) {
            for (Emf emf : emfs) {
                emf.lookAt(timeS + (stage + 1) * GAMMA * stepS);
            }
            System.arraycopy(second, 0, first, 0, state.length);
            companions.solve(first, second, secondV);
            for (int b = 0; b < state.length; b++) {
                state[b] += BACK_TO_START[stage] * second[b];
            }
            if (stage == 0) {
                System.arraycopy(second, 0, secondStart, 0, state.length);
            } else if (stage == 1) {
                movesBeforeParabola = companions.varistorMoves();
            }
        }
        // No parabola holds across a varistor's knee, so there the first stage stands for the start.
        if (companions.varistorMoves() > movesBeforeParabola) {
            System.arraycopy(secondStart, 0, state, 0, state.length);
        }
    }

    /** Returns the voltage at a place in the elimination order, at the point last accepted. */
    double voltageV(int at) {
        return secondV[at] + backToFirstStage * (firstV[at] - secondV[at]);
    }

    /** Returns how fast a state changes, at the point last accepted. */
    double rate(int branch) {
        double atFirst = (secondStart[branch] - first[branch]) / (STRIDE - 1);
        double atSecond = second[branch] - secondStart[branch];
        return (atSecond + backToFirstStage * (atFirst - atSecond)) / (GAMMA * stepS);
    }
}
