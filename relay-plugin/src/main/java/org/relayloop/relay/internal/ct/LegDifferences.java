package org.relayloop.relay.internal.ct;

import java.util.Arrays;
import java.util.List;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Point;
import org.relayloop.relay.Sample;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.winding.CompensationMatrix;

/**
 * The differential current between each two legs of the core, and how much of it the CTs can have made. These three
 * leave out what circulates in a delta, so each is zero while its two legs are unsaturated. A balanced rated current has
 * a peak of 1 in each.
 */
public final class LegDifferences {
    public static final int NONE_OPEN = -1;

    /** Beyond any fault's current. */
    private static final double UNBOUNDED_PU = 1000;

    /** An exciting current that decays faster than this share in a radian is gone before a gap ends. */
    private static final double FASTEST_DECAY = 1.5;

    /** Direct current in a load can saturate a CT for whole cycles. A through fault's current frees it in each. */
    private static final double MOST_LOST_PU = 1;

    /** A gap need be found only once, and a lost load swings, so half of it counts. */
    private static final double LOST_SHARE = 0.5;

    /** The CTs' own exciting currents of one sign, which decay through their burdens. */
    public static final class Tail {
        private double sizePu;
        private double slopePu;
        private double curvaturePu;

        /** Returns their steepest decay in a radian: of any CT if it is lenient, and else by their own curves. */
        public double slopePu(boolean lenient) {
            return lenient ? FASTEST_DECAY * sizePu : slopePu;
        }

        /** Returns likewise by how much that slope can ease. */
        public double curvaturePu(boolean lenient) {
            return lenient ? 2 * FASTEST_DECAY * FASTEST_DECAY * sizePu : curvaturePu;
        }

        private void add(double currentPu, double decay) {
            set(sizePu + currentPu, slopePu + decay * currentPu, curvaturePu + 2 * decay * decay * currentPu);
        }

        private void set(double newSizePu, double newSlopePu, double newCurvaturePu) {
            sizePu = newSizePu;
            slopePu = newSlopePu;
            curvaturePu = newCurvaturePu;
        }

        private void transfer(State state) {
            set(state.transfer(sizePu), state.transfer(slopePu), state.transfer(curvaturePu));
        }
    }

    /** One pair of legs at one sample. */
    public static final class Pair {
        /** Each CT set's part of the sum. */
        public final double[] setsPu;

        public final Tail positiveTail = new Tail();
        public final Tail negativeTail = new Tail();
        public double sumPu;

        // The most by which the CTs can have raised the sum, and lowered it.
        public double raisedPu;
        public double loweredPu;

        /** How much of the other sets' load a saturated CT can be failing to follow. */
        public double lostPu;

        public Pair(int sets) {
            setsPu = new double[sets];
        }

        public void copy(Pair other) {
            for (int set = 0; set < setsPu.length; set++) {
                setsPu[set] = other.setsPu[set];
            }
            positiveTail.set(other.positiveTail.sizePu, other.positiveTail.slopePu, other.positiveTail.curvaturePu);
            negativeTail.set(other.negativeTail.sizePu, other.negativeTail.slopePu, other.negativeTail.curvaturePu);
            sumPu = other.sumPu;
            raisedPu = other.raisedPu;
            loweredPu = other.loweredPu;
            lostPu = other.lostPu;
        }

        public void transfer(State state) {
            state.transfer(setsPu);
            positiveTail.transfer(state);
            negativeTail.transfer(state);
            sumPu = state.transfer(sumPu);
            raisedPu = state.transfer(raisedPu);
            loweredPu = state.transfer(loweredPu);
            lostPu = state.transfer(lostPu);
        }
    }

    /** The legs A - B, B - C and C - A. */
    public final Pair[] pairs = new Pair[3];

    private final LineCts cts;

    /** By pair and CT. */
    private final double[][] weights;

    /** The same with an open CT's direction left out. They follow from {@link #openCt}. */
    private final double[][] inUse;

    private int openCt = NONE_OPEN;

    public LegDifferences(Nameplate nameplate, LineCts cts) {
        this.cts = cts;
        List<Point> sets = nameplate.ctSets();
        Arrays.setAll(pairs, unused -> new Pair(sets.size()));
        weights = new double[pairs.length][cts.count()];
        inUse = new double[pairs.length][cts.count()];
        Connection hv = nameplate.windings().get(0).connection();
        for (int set = 0; set < sets.size(); set++) {
            int winding = sets.get(set).winding();
            double[] matrix = CompensationMatrix.of(nameplate, winding, 0, false);
            for (int k = 0; k < matrix.length; k++) {
                double next = matrix[(k + 3) % matrix.length];
                // Each line of a delta or a zigzag already feeds two legs.
                double weight =
                        hv == Connection.DELTA ? -next : hv.zigzag() ? matrix[k] : (matrix[k] - next) / Math.sqrt(3);
                weights[k / 3][3 * set + k % 3] = weight * nameplate.ratedCurrentA(winding);
            }
        }
        weigh();
    }

    /** An open CT spoils one direction of the differential current. The pairs then keep the one across it. */
    public void leaveOut(int ct) {
        if (ct != openCt) {
            openCt = ct;
            weigh();
        }
    }

    private void weigh() {
        for (int ct = 0; ct < cts.count(); ct++) {
            for (int p = 0; p < pairs.length; p++) {
                inUse[p][ct] = weights[p][ct]
                        - (openCt == NONE_OPEN
                                ? 0
                                : overlap(ct, openCt) / overlap(openCt, openCt) * weights[p][openCt]);
            }
        }
    }

    private double overlap(int one, int other) {
        return weights[0][one] * weights[0][other]
                + weights[1][one] * weights[1][other]
                + weights[2][one] * weights[2][other];
    }

    /** Returns the current in one CT that would best close the difference. */
    public double missingPu(int ct) {
        double alongPu = 0;
        for (int k = 0; k < cts.count(); k++) {
            alongPu += overlap(k, ct) * cts.get(k).currentPu();
        }
        return -alongPu / overlap(ct, ct);
    }

    /** Returns the largest difference that would remain with such a current. */
    public double remainingPu(int ct, double missingPu) {
        double largestPu = 0;
        for (double[] ofPair : weights) {
            double sumPu = ofPair[ct] * missingPu;
            for (int k = 0; k < cts.count(); k++) {
                sumPu += ofPair[k] * cts.get(k).currentPu();
            }
            largestPu = Math.max(largestPu, Math.abs(sumPu));
        }
        return largestPu;
    }

    /** Reads the CTs, which have taken this sample. A clipped current may be any amount larger. */
    public void read(Sample sample) {
        for (int p = 0; p < pairs.length; p++) {
            Pair pair = pairs[p];
            double[] own = inUse[p];
            pair.sumPu = 0;
            for (int set = 0, k = 0; k < own.length; set++, k += 3) {
                pair.setsPu[set] = own[k] * cts.get(k).currentPu()
                        + own[k + 1] * cts.get(k + 1).currentPu()
                        + own[k + 2] * cts.get(k + 2).currentPu();
                pair.sumPu += pair.setsPu[set];
            }
            pair.raisedPu = 0;
            pair.loweredPu = 0;
            pair.lostPu = 0;
            pair.positiveTail.set(0, 0, 0);
            pair.negativeTail.set(0, 0, 0);
        }
        for (int k = 0; k < cts.count(); k++) {
            CtErrorBound ct = cts.get(k);
            boolean clipped = sample.ctClipped(k / 3, k % 3);
            if (clipped || ct.tooLowPu() > 0 || ct.tooHighPu() > 0) {
                addErrors(
                        k,
                        clipped && ct.currentPu() > 0 ? UNBOUNDED_PU : ct.tooLowPu(),
                        clipped && ct.currentPu() < 0 ? UNBOUNDED_PU : ct.tooHighPu());
            }
        }
    }

    private void addErrors(int k, double tooLowPu, double tooHighPu) {
        CtErrorBound ct = cts.get(k);
        double tailPu = Math.max(-tooLowPu, Math.min(ct.currentPu(), tooHighPu));
        // In a gap a CT's error is its own current, less the load that it should carry.
        double excitingPu = Math.min(Math.max(tooLowPu, tooHighPu), Math.abs(ct.currentPu()) + cts.peakPu(k / 3));
        double decay = Math.min(FASTEST_DECAY, ct.decayPerRad(excitingPu));
        for (int p = 0; p < pairs.length; p++) {
            Pair pair = pairs[p];
            double weight = inUse[p][k];
            pair.raisedPu += weight > 0 ? weight * tooHighPu : -weight * tooLowPu;
            pair.loweredPu += weight > 0 ? weight * tooLowPu : -weight * tooHighPu;
            (weight * tailPu > 0 ? pair.positiveTail : pair.negativeTail).add(Math.abs(weight * tailPu), decay);
            pair.lostPu = Math.min(
                    MOST_LOST_PU,
                    pair.lostPu + LOST_SHARE * Math.abs(weight * decay * (pair.sumPu - pair.setsPu[k / 3])));
        }
    }
}
