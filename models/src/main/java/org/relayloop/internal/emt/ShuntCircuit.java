package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Shunt;

/**
 * A {@link Shunt} as branches. Each mode of its admittance is R in series with L, beside C. What that leaves of its
 * current comes from a source on each of Clarke's axes. With no path for the zero sequence it has only two of each.
 */
final class ShuntCircuit {
    /** A smaller share of its admittance in the zero sequence is no earth. */
    private static final double UNEARTHED_SHARE = 1e-5;

    /** Every branch keeps this share of the largest admittance, so that none is an open circuit. */
    private static final double LEAST_SHARE = 1e-7;

    /** The conductance beside the inverters' source, in per unit. With none, a breaker could not part them from the grid. */
    private static final double BESIDE_INVERTERS_PU = 0.1;

    private static final double LEAST_SIEMENS = 1e-10;

    final int busNode;
    final ShuntSource source;

    /** They carry nothing, and make its bus count as driven while it generates. */
    private final List<Contact> generating = new ArrayList<>();

    private final Circuit circuit;
    private final double[][] axes;
    private final double radPerS;
    private final int first;
    private final double[] besideSiemens;
    private List<PassiveModes.Mode> modes = List.of();
    private Shunt shunt;

    ShuntCircuit(Circuit circuit, int busNode, Shunt shunt, double frequencyHz, double stepS) {
        this.circuit = circuit;
        this.busNode = busNode;
        this.shunt = shunt;
        boolean earthed =
                shunt.singlePhaseVa() > 0 || shunt.zeroSiemens().abs() > UNEARTHED_SHARE * shunt.largestSiemens();
        axes = Arrays.copyOf(NetworkCircuit.MODES, earthed ? 3 : 2);
        radPerS = 2 * Math.PI * frequencyHz;
        besideSiemens = new double[axes.length];
        source = new ShuntSource(besideSiemens, radPerS, stepS, Math.sqrt(2) * shunt.ratedV());
        first = circuit.branches.size();
        findModes();
        circuit.branches.addAll(branches());
        for (int axis = 0; axis < axes.length; axis++) {
            circuit.drives.add(new Circuit.Drive(sourceBranch(axis), source.emf(axis), 1, 0));
        }
        source.startFrom(givenA());
        for (int phase = 0; phase < 3; phase++) {
            circuit.link(busNode + phase, earthed ? Circuit.GROUND : busNode);
            int driven = circuit.addNode();
            circuit.sourceNodes.set(driven);
            generating.add(circuit.addContact(busNode + phase, driven, 1, 1));
            generating.get(phase).conducts = shunt.generates();
        }
    }

    int axes() {
        return axes.length;
    }

    int sourceBranch(int axis) {
        return first + 2 * axes.length + axis;
    }

    private void findModes() {
        int size = axes.length;
        double leastSiemens = Math.max(LEAST_SIEMENS, LEAST_SHARE * shunt.largestSiemens());
        DMatrixRMaj conductance = new DMatrixRMaj(size, size);
        DMatrixRMaj susceptance = new DMatrixRMaj(size, size);
        for (int row = 0; row < size; row++) {
            double ratingVa = row == NetworkCircuit.ZERO_MODE ? shunt.singlePhaseVa() : shunt.invertersVa();
            besideSiemens[row] =
                    Math.max(leastSiemens, BESIDE_INVERTERS_PU * ratingVa / (3 * shunt.ratedV() * shunt.ratedV()));
            for (int column = 0; column < size; column++) {
                Phasor siemens = Phasor.ZERO;
                for (int entry = 0; entry < 9; entry++) {
                    siemens = siemens.plus(
                            axes[row][entry / 3] * axes[column][entry % 3],
                            shunt.siemens().get(entry));
                }
                conductance.set(row, column, siemens.re() - (row == column ? besideSiemens[row] : 0));
                susceptance.set(row, column, siemens.im());
            }
        }
        modes = PassiveModes.of(conductance, susceptance, leastSiemens);
    }

    /** Returns the modes' series branches, then their capacitors, then the sources' resistances. */
    private List<Branch> branches() {
        List<Branch> branches = new ArrayList<>();
        for (PassiveModes.Mode mode : modes) {
            Phasor ohm = seriesSiemens(mode).inverse();
            branches.add(new Branch(Branch.Kind.SERIES, terms(weights(mode)), ohm.re(), Math.abs(ohm.im()) / radPerS));
        }
        for (PassiveModes.Mode mode : modes) {
            double capacitanceF = Math.max(mode.siemens().im(), 0) / radPerS;
            branches.add(new Branch(Branch.Kind.CAPACITOR, terms(weights(mode)), 0, capacitanceF));
        }
        for (int axis = 0; axis < axes.length; axis++) {
            branches.add(new Branch(Branch.Kind.SERIES, terms(axes[axis]), 1 / besideSiemens[axis], 0));
        }
        return branches;
    }

    private static Phasor seriesSiemens(PassiveModes.Mode mode) {
        return new Phasor(mode.siemens().re(), Math.min(mode.siemens().im(), 0));
    }

    /** Returns a mode's weights by phase. */
    private double[] weights(PassiveModes.Mode mode) {
        double[] weights = new double[3];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int phase = 0; phase < 3; phase++) {
                weights[phase] += mode.shape().get(axis) * axes[axis][phase];
            }
        }
        return weights;
    }

    /** A weight of zero stays in, so that the matrix keeps its pattern when the modes change. */
    private List<Branch.Term> terms(double[] weights) {
        return IntStream.range(0, 3)
                .mapToObj(phase -> new Branch.Term(busNode + phase, weights[phase]))
                .toList();
    }

    private static Phasor along(double[] weights, List<Phasor> phases) {
        return phases.get(0).times(weights[0]).plus(weights[1], phases.get(1)).plus(weights[2], phases.get(2));
    }

    /** Returns what the sources must give, so that the whole draws the shunt's currents at the shunt's voltages. */
    private List<Phasor> givenA() {
        List<Phasor> givenA = new ArrayList<>();
        for (int axis = 0; axis < axes.length; axis++) {
            Phasor passiveA = along(axes[axis], shunt.voltagesV()).times(besideSiemens[axis]);
            for (PassiveModes.Mode mode : modes) {
                passiveA = passiveA.plus(
                        mode.shape().get(axis), mode.siemens().times(along(weights(mode), shunt.voltagesV())));
            }
            givenA.add(passiveA.plus(-1, along(axes[axis], shunt.drawnA())));
        }
        return givenA;
    }

    /** Takes new values from now on. */
    void adjust(Shunt next, Transient simulation) {
        Shunt before = shunt;
        shunt = next;
        if (next.siemens().equals(before.siemens()) && next.invertersVa() == before.invertersVa()) {
            source.steerTo(givenA());
        } else {
            findModes();
            rebuild(simulation);
            source.jumpTo(givenA());
        }
        if (next.generates() != before.generates()) {
            for (Contact contact : generating) {
                if (next.generates()) {
                    simulation.close(contact);
                } else {
                    simulation.part(contact, 0);
                }
            }
        }
    }

    /** The new modes are not the old ones, so they take up their steady currents and the bus's present voltages. */
    private void rebuild(Transient simulation) {
        List<Branch> branches = branches();
        for (int k = 0; k < branches.size(); k++) {
            circuit.branches.set(first + k, branches.get(k));
            simulation.replace(first + k, branches.get(k));
        }
        simulation.reweigh(circuit);
        double[] state = simulation.integrator.state;
        for (int k = 0; k < modes.size(); k++) {
            double[] weights = weights(modes.get(k));
            state[first + k] = source.now(seriesSiemens(modes.get(k)).times(along(weights, shunt.voltagesV())));
            state[first + modes.size() + k] = voltageV(weights, simulation.integrator, simulation.place);
        }
    }

    private double voltageV(double[] weights, Integrator integrator, int[] place) {
        double sumV = 0;
        for (int phase = 0; phase < 3; phase++) {
            sumV += weights[phase] * integrator.voltageV(place[busNode + phase]);
        }
        return sumV;
    }

    /** Follows the simulation to the point just accepted. */
    void advance(double timeS, Integrator integrator, int[] place) {
        double peakV = 0;
        if (shunt.invertersVa() > 0) {
            double alphaV = voltageV(axes[0], integrator, place);
            double betaV = voltageV(axes[1], integrator, place);
            peakV = Math.sqrt((alphaV * alphaV + betaV * betaV) * 2 / 3);
        }
        if (shunt.singlePhaseVa() > 0) {
            double zeroV = voltageV(NetworkCircuit.MODES[NetworkCircuit.ZERO_MODE], integrator, place);
            peakV = Math.max(peakV, Math.abs(zeroV) / Math.sqrt(3));
        }
        source.advance(timeS, peakV);
    }
}
