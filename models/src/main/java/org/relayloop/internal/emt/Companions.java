package org.relayloop.internal.emt;

import org.relayloop.internal.host.SimulatorException;

/**
 * Poses one implicit stage, x = start + a dx/dt. Over it every branch is a conductance beside a current source, and
 * its new state follows from its voltage.
 */
final class Companions {
    /** One varistor finds its segment in one pass over its curve. Several that push each other may need more. */
    private static final int CROSSINGS_OF_A_CURVE = 4;

    private final double stageS;
    private final NodalMatrix matrix;
    private final Circuit.Drive[] drives;
    private final Varistor[] varistors;
    private final int mostVaristorMoves;
    private final double[] coefficients;
    private double[] weights;
    private SharedStage shared;
    private Stage stage;
    private int leftInBatch = SharedStage.BATCH;
    private long varistorMoves;

    Companions(Circuit circuit, int[] place, NodalMatrix matrix, double stageS) {
        this.stageS = stageS;
        this.matrix = matrix;
        drives = circuit.drives.toArray(Circuit.Drive[]::new);
        coefficients = new double[Stage.PER_BRANCH * circuit.branches.size()];
        for (int b = 0; b < circuit.branches.size(); b++) {
            setUp(b, circuit.branches.get(b));
        }
        varistors = circuit.varistors.toArray(Varistor[]::new);
        mostVaristorMoves = CROSSINGS_OF_A_CURVE
                * circuit.varistors.stream().mapToInt(Varistor::segments).max().orElse(0);
        circuit.varistors.forEach(this::follow);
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
            case CONTACT, VARISTOR -> {}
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

    void follow(Varistor varistor) {
        set(varistor.branch, Stage.STATE_OF_VOLTAGE, varistor.siemens());
        set(varistor.branch, Stage.SOURCE, varistor.interceptA());
        set(varistor.branch, Stage.STATE_OFFSET, varistor.interceptA());
        matrix.setConductance(varistor.branch, varistor.siemens());
    }

    /** Returns how often a varistor has changed its segment. */
    long varistorMoves() {
        return varistorMoves;
    }

    /** Solves for the instant at which the sources look. The voltages come in elimination order. */
    void solve(double[] start, double[] state, double[] voltagesV) {
        for (Circuit.Drive drive : drives) {
            double emfV = drive.ofSin() * drive.emf().sinV
                    + drive.ofCos() * drive.emf().cosV
                    + drive.ofZero() * drive.emf().zeroV;
            double sourceA = -coefficients[Stage.PER_BRANCH * drive.branch() + Stage.STATE_OF_VOLTAGE] * emfV;
            set(drive.branch(), Stage.SOURCE, sourceA);
            set(drive.branch(), Stage.STATE_OFFSET, sourceA);
        }
        if (--leftInBatch == 0) {
            leftInBatch = SharedStage.BATCH;
            stage = shared.forNextBatch();
        }
        stage.solve(coefficients, weights, matrix.factors(), start, state, voltagesV);
        if (varistors.length > 0) {
            solveVaristors(start, state, voltagesV);
        }
    }

    /** Solves the stage again until every varistor stands on the segment of its own current. */
    private void solveVaristors(double[] start, double[] state, double[] voltagesV) {
        // Neighbours that move together could go round in a circle, so in the end they move one at a time.
        for (int round = 0; moveVaristors(state, round > mostVaristorMoves); round++) {
            if (round > mostVaristorMoves * (1 + varistors.length)) {
                throw new SimulatorException(
                        "the embedded plant found no solution on the curves of its arresters and arcs: check that each curve gets steeper from point to point, or try a shorter step");
            }
            stage.solve(coefficients, weights, matrix.factors(), start, state, voltagesV);
        }
    }

    private boolean moveVaristors(double[] state, boolean onlyOne) {
        long before = varistorMoves;
        for (Varistor varistor : varistors) {
            if (varistor.moveTowards(state[varistor.branch])) {
                follow(varistor);
                varistorMoves++;
                if (onlyOne) {
                    break;
                }
            }
        }
        return varistorMoves > before;
    }
}
