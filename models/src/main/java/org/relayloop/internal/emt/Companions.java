package org.relayloop.internal.emt;

/**
 * Poses one implicit stage, x = start + a dx/dt. Over it every branch is a conductance beside a current source, and
 * its new state follows from its voltage.
 */
final class Companions {
    private final double stageS;
    private final NodalMatrix matrix;
    private final Circuit.Drive[] drives;
    private final double[] coefficients;
    private double[] weights;
    private SharedStage shared;
    private Stage stage;
    private int leftInBatch = SharedStage.BATCH;

    Companions(Circuit circuit, int[] place, NodalMatrix matrix, double stageS) {
        this.stageS = stageS;
        this.matrix = matrix;
        drives = circuit.drives.toArray(Circuit.Drive[]::new);
        coefficients = new double[Stage.PER_BRANCH * circuit.branches.size()];
        for (int b = 0; b < circuit.branches.size(); b++) {
            setUp(b, circuit.branches.get(b));
        }
        placeTerms(circuit, place);
    }

    void placeTerms(Circuit circuit, int[] place) {
        weights = circuit.branches.stream()
                .flatMap(branch -> branch.terms().stream())
                .mapToDouble(Branch.Term::weight)
                .toArray();
        shared = SharedStage.of(StagePattern.of(circuit, place, matrix));
        stage = shared.forNextBatch();
    }

    void setUp(int b, Branch branch) {
        switch (branch.kind()) {
            case SERIES -> {
                double totalH = branch.storage() + stageS * branch.resistanceOhm();
                set(b, Stage.STATE_OF_VOLTAGE, stageS / totalH);
                set(b, Stage.STATE_OF_START, branch.storage() / totalH);
                set(b, Stage.SOURCE_OF_START, branch.storage() / totalH);
                matrix.setConductance(b, stageS / totalH);
            }
            case CAPACITOR -> {
                set(b, Stage.STATE_OF_VOLTAGE, 1);
                set(b, Stage.SOURCE_OF_START, -branch.storage() / stageS);
                matrix.setConductance(b, branch.storage() / stageS);
            }
            case LEG -> {
                set(b, Stage.STATE_OF_VOLTAGE, stageS);
                set(b, Stage.STATE_OF_START, 1);
            }
            case CONTACT -> {}
        }
    }

    private void set(int branch, int coefficient, double value) {
        coefficients[Stage.PER_BRANCH * branch + coefficient] = value;
    }

    void follow(Contact contact) {
        set(contact.branch, Stage.STATE_OF_VOLTAGE, contact.siemens());
        matrix.setConductance(contact.branch, contact.siemens());
    }

    void follow(CoreLeg leg) {
        set(leg.branch, Stage.SOURCE_OF_START, leg.slopePerH());
        set(leg.branch, Stage.SOURCE, leg.interceptA());
        matrix.setConductance(leg.branch, leg.core.lossSiemens() + stageS * leg.slopePerH());
    }

    /** Solves for the instant at which the oscillators look. The voltages come in elimination order. */
    void solve(double[] start, double[] state, double[] voltagesV) {
        for (Circuit.Drive drive : drives) {
            double emfV = drive.ofSin() * drive.oscillator().sinV + drive.ofCos() * drive.oscillator().cosV;
            double sourceA = -coefficients[Stage.PER_BRANCH * drive.branch() + Stage.STATE_OF_VOLTAGE] * emfV;
            set(drive.branch(), Stage.SOURCE, sourceA);
            set(drive.branch(), Stage.STATE_OFFSET, sourceA);
        }
        if (--leftInBatch == 0) {
            leftInBatch = SharedStage.BATCH;
            stage = shared.forNextBatch();
        }
        stage.solve(coefficients, weights, matrix.factors(), start, state, voltagesV);
    }
}
