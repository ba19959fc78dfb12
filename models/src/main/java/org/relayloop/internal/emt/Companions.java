package org.relayloop.internal.emt;

import java.util.Arrays;

/**
 * Solves one implicit stage, x = start + a dx/dt. Over it every branch is a conductance beside a current source, and
 * its new state follows from its voltage.
 */
final class Companions {
    /** Adding and taking away this flushes what is far smaller to zero: subnormal numbers are very slow. */
    private static final double FLUSH = 1e-30;

    private final double stageS;
    private final NodalMatrix matrix;
    private final Circuit.Drive[] drives;

    // The source's current is sourceOfStart * start + sourceA.
    private final double[] sourceOfStart;
    private final double[] sourceA;

    // The new state is stateOfVoltage * voltage + stateOfStart * start + stateOffset.
    private final double[] stateOfVoltage;
    private final double[] stateOfStart;
    private final double[] stateOffset;

    private final int[] termBranch;
    private final int[] termPlace;
    private final double[] termWeight;

    /** The terms of branches that carry no source come last, from here on. */
    private int sourceTerms;

    private final double[] scratch;

    Companions(Circuit circuit, int[] place, NodalMatrix matrix, double stageS) {
        this.stageS = stageS;
        this.matrix = matrix;
        drives = circuit.drives.toArray(Circuit.Drive[]::new);
        int count = circuit.branches.size();
        sourceOfStart = new double[count];
        sourceA = new double[count];
        stateOfVoltage = new double[count];
        stateOfStart = new double[count];
        stateOffset = new double[count];
        scratch = new double[count];
        int terms = circuit.branches.stream()
                .mapToInt(branch -> branch.terms().size())
                .sum();
        termBranch = new int[terms];
        termPlace = new int[terms];
        termWeight = new double[terms];
        for (int b = 0; b < count; b++) {
            setUp(b, circuit.branches.get(b));
        }
        placeTerms(circuit, place);
    }

    void placeTerms(Circuit circuit, int[] place) {
        int back = termBranch.length;
        sourceTerms = 0;
        for (int b = 0; b < circuit.branches.size(); b++) {
            Branch branch = circuit.branches.get(b);
            for (Branch.Term term : branch.terms()) {
                int k = branch.kind() == Branch.Kind.CONTACT ? --back : sourceTerms++;
                termBranch[k] = b;
                termPlace[k] = place[term.node()];
                termWeight[k] = term.weight();
            }
        }
    }

    void setUp(int b, Branch branch) {
        switch (branch.kind()) {
            case SERIES -> {
                double totalH = branch.storage() + stageS * branch.resistanceOhm();
                stateOfVoltage[b] = stageS / totalH;
                stateOfStart[b] = branch.storage() / totalH;
                sourceOfStart[b] = stateOfStart[b];
                matrix.setConductance(b, stateOfVoltage[b]);
            }
            case CAPACITOR -> {
                stateOfVoltage[b] = 1;
                sourceOfStart[b] = -branch.storage() / stageS;
                matrix.setConductance(b, branch.storage() / stageS);
            }
            case LEG -> {
                stateOfVoltage[b] = stageS;
                stateOfStart[b] = 1;
            }
            case CONTACT -> {}
        }
    }

    void follow(Contact contact) {
        stateOfVoltage[contact.branch] = contact.siemens();
        matrix.setConductance(contact.branch, contact.siemens());
    }

    void follow(CoreLeg leg) {
        sourceOfStart[leg.branch] = leg.slopePerH();
        sourceA[leg.branch] = leg.interceptA();
        matrix.setConductance(leg.branch, leg.core.lossSiemens() + stageS * leg.slopePerH());
    }

    /** Solves for the instant at which the oscillators look. The voltages come in elimination order. */
    void solve(double[] start, double[] state, double[] voltagesV) {
        for (Circuit.Drive drive : drives) {
            double emfV = drive.ofSin() * drive.oscillator().sinV + drive.ofCos() * drive.oscillator().cosV;
            sourceA[drive.branch()] = -stateOfVoltage[drive.branch()] * emfV;
            stateOffset[drive.branch()] = sourceA[drive.branch()];
        }
        for (int b = 0; b < scratch.length; b++) {
            scratch[b] = sourceOfStart[b] * start[b] + sourceA[b];
        }
        Arrays.fill(voltagesV, 0);
        for (int k = 0; k < sourceTerms; k++) {
            voltagesV[termPlace[k]] -= termWeight[k] * scratch[termBranch[k]];
        }
        matrix.solve(voltagesV);
        Arrays.fill(scratch, 0);
        for (int k = 0; k < termBranch.length; k++) {
            scratch[termBranch[k]] += termWeight[k] * voltagesV[termPlace[k]];
        }
        for (int b = 0; b < scratch.length; b++) {
            state[b] = (stateOfVoltage[b] * scratch[b] + stateOfStart[b] * start[b] + stateOffset[b] + FLUSH) - FLUSH;
        }
    }
}
