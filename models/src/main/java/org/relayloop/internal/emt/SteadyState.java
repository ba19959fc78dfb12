package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;
import org.relayloop.internal.host.Memo;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.network.Feature;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Scenario;

/**
 * Finds the periodic state, saturation included. Every source and every curve is odd, so half a cycle turns that
 * state into its negative. The search starts from the phasors, and shoots half cycles with Anderson's acceleration.
 */
final class SteadyState {
    private static final int MOST_SHOTS = 60;
    private static final int REMEMBERED_SHOTS = 12;
    private static final double GOAL = 2e-6;

    /** A state is measured against at least this root of twice its energy, in joules: an idle network holds only rounding. */
    private static final double LEAST_NORM = 1e-3;

    /** A mismatch above this shows in the waveforms. */
    static final double VISIBLE_MISMATCH = 1e-3;

    private static final int MOST_REMEMBERED_BRANCHES = 100;
    private static final Memo<Problem, Found> FOUND = new Memo<>(512);

    /** All that the state depends on. The times of the events are no part of it. */
    private record Problem(Network network, List<Branch> branches, List<List<Phasor>> shuntsA, long stepNs) {}

    private static final class Found {
        final double[] state;
        final double mismatch;

        Found(double[] state, double mismatch) {
            this.state = state;
            this.mismatch = mismatch;
        }
    }

    private final Transient simulation;
    private final double halfCycleSteps;

    /** Scales each state to the root of its energy, so that amperes, volts and flux can be compared. */
    private final double[] scale;

    private final List<double[]> guesses = new ArrayList<>();
    private final List<double[]> misses = new ArrayList<>();

    private SteadyState(Circuit circuit, Transient simulation, double halfCycleSteps) {
        this.simulation = simulation;
        this.halfCycleSteps = halfCycleSteps;
        scale = circuit.branches.stream()
                .mapToDouble(branch -> Math.sqrt(Math.abs(branch.storage())))
                .toArray();
        for (CoreLeg leg : circuit.legs()) {
            scale[leg.branch] = Math.sqrt(leg.steepestSlopePerH());
        }
    }

    /** Puts a simulation at time zero in its steady state, and returns the relative mismatch that is left. */
    static double start(Circuit circuit, Transient simulation, Scenario scenario) {
        Function<Problem, Found> search =
                unused -> find(circuit, simulation, scenario.network().frequencyHz(), scenario.stepNs());
        Problem problem = new Problem(
                scenario.network(),
                List.copyOf(circuit.branches),
                circuit.shunts.stream().map(shunt -> shunt.source.startingA()).toList(),
                scenario.stepNs());
        // Hysteresis carries a memory out of the search, beside the state.
        boolean remembered =
                circuit.branches.size() <= MOST_REMEMBERED_BRANCHES && !Feature.HYSTERESIS.usedBy(scenario);
        Found found = remembered ? FOUND.get(problem, search) : search.apply(problem);
        if (!circuit.inverters.isEmpty()) {
            // Their controls are no part of the state that is remembered.
            PhasorSolution.atStart(circuit, simulation, scenario.network().frequencyHz());
        }
        simulation.restart(found.state);
        return found.mismatch;
    }

    private static Found find(Circuit circuit, Transient simulation, double frequencyHz, long stepNs) {
        SteadyState search = new SteadyState(circuit, simulation, 0.5e9 / frequencyHz / stepNs);
        double[] guess = PhasorSolution.stateAtStart(circuit, simulation, frequencyHz);
        double[] best = guess;
        double leastMismatch = Double.POSITIVE_INFINITY;
        for (int shot = 0; shot < MOST_SHOTS && leastMismatch > GOAL; shot++) {
            double[] miss = search.shoot(guess);
            double mismatch = search.norm(miss) / Math.max(search.norm(guess), LEAST_NORM);
            if (!Double.isFinite(mismatch)) {
                throw new SimulatorException("the embedded plant found no finite steady state. Look for a wrong unit or"
                        + " prefix, or a resonance with no loss");
            }
            if (mismatch < leastMismatch) {
                leastMismatch = mismatch;
                best = guess;
            }
            guess = search.nextGuess(guess, miss);
        }
        return new Found(best, leastMismatch);
    }

    private double[] shoot(double[] guess) {
        simulation.restart(guess);
        int whole = (int) halfCycleSteps;
        for (int step = 0; step < whole; step++) {
            simulation.finishStep();
        }
        simulation.advanceTo(halfCycleSteps - whole);
        double[] miss = new double[guess.length];
        Arrays.setAll(miss, b -> -simulation.integrator.state[b] - guess[b]);
        return miss;
    }

    private double norm(double[] state) {
        double sum = 0;
        for (int b = 0; b < state.length; b++) {
            sum += scale[b] * state[b] * scale[b] * state[b];
        }
        return Math.sqrt(sum);
    }

    /** Half of a miss is the whole error in a mode that does not decay, and those are the ones that matter. */
    private double[] nextGuess(double[] guess, double[] miss) {
        double[] next = new double[guess.length];
        Arrays.setAll(next, b -> guess[b] + miss[b] / 2);
        DMatrixRMaj mix = bestMix(miss);
        for (int k = 0; k < guesses.size(); k++) {
            for (int b = 0; b < next.length; b++) {
                next[b] -= mix.get(k) * (guess[b] - guesses.get(k)[b] + (miss[b] - misses.get(k)[b]) / 2);
            }
        }
        if (guesses.size() == REMEMBERED_SHOTS) {
            guesses.remove(0);
            misses.remove(0);
        }
        guesses.add(guess);
        misses.add(miss);
        return next;
    }

    /** Returns the weights with which the earlier shots best cancel a miss. */
    private DMatrixRMaj bestMix(double[] miss) {
        DMatrixRMaj mix = new DMatrixRMaj(misses.size(), 1);
        DMatrixRMaj changes = new DMatrixRMaj(miss.length, misses.size());
        DMatrixRMaj target = new DMatrixRMaj(miss.length, 1);
        for (int b = 0; b < miss.length; b++) {
            target.set(b, scale[b] * miss[b]);
            for (int k = 0; k < misses.size(); k++) {
                changes.set(b, k, scale[b] * (miss[b] - misses.get(k)[b]));
            }
        }
        SolvePseudoInverseSvd_DDRM solver = new SolvePseudoInverseSvd_DDRM();
        solver.setThreshold(1e-9);
        if (!misses.isEmpty() && solver.setA(changes)) {
            solver.solve(target, mix);
        }
        return mix;
    }
}
