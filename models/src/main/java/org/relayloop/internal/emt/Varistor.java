package org.relayloop.internal.emt;

import java.util.List;
import org.relayloop.internal.network.Arrester;

/** One phase of a surge arrester, or a fault's arc, on one straight segment of its curve at a time. */
final class Varistor {
    /** A current this little beyond a segment's end is rounding, and no reason to leave it. */
    private static final double SLACK = 1e-9;

    /** What passes an arc that has gone out, just before it strikes again. */
    private static final double ARC_LEAKAGE_A = 0.01;

    /** An arc's voltage rises by 1 % up to this current, which keeps its conductance finite. */
    private static final double ARC_RISE_A = 100e3;

    final int branch;

    /** Segment k runs from point k to point k + 1. The first starts at the origin, and the last has no end. */
    private final double[] voltagesV;

    private final double[] currentsA;

    /** Negative for a negative current. Segment 0 is the leakage, either way. */
    private int segment;

    private double energyJ;

    Varistor(int branch, List<Arrester.Point> curve) {
        this.branch = branch;
        voltagesV = new double[curve.size() + 1];
        currentsA = new double[curve.size() + 1];
        for (int k = 0; k < curve.size(); k++) {
            voltagesV[k + 1] = curve.get(k).voltageV();
            currentsA[k + 1] = curve.get(k).currentA();
        }
    }

    /** Returns the curve of an arc, whose voltage is a square wave with the sign of its current. */
    static List<Arrester.Point> arc(double arcV) {
        return List.of(new Arrester.Point(arcV, ARC_LEAKAGE_A), new Arrester.Point(1.01 * arcV, ARC_RISE_A));
    }

    void restart() {
        segment = 0;
        energyJ = 0;
    }

    int segments() {
        return 2 * currentsA.length - 3;
    }

    /** Moves one segment towards a current that it has given on the present one, and tells whether it had to. */
    boolean moveTowards(double currentA) {
        int k = Math.abs(segment);
        int way = segment == 0 ? (currentA < 0 ? -1 : 1) : Integer.signum(segment);
        if (k + 2 < currentsA.length && way * currentA > (1 + SLACK) * currentsA[k + 1]) {
            segment += way;
            return true;
        } else if (k > 0 && way * currentA < (1 - SLACK) * currentsA[k]) {
            segment -= way;
            return true;
        }
        return false;
    }

    double leakageSiemens() {
        return siemens(0);
    }

    double siemens() {
        return siemens(Math.abs(segment));
    }

    private double siemens(int k) {
        return (currentsA[k + 1] - currentsA[k]) / (voltagesV[k + 1] - voltagesV[k]);
    }

    double interceptA() {
        int k = Math.abs(segment);
        return Integer.signum(segment) * (currentsA[k] - siemens(k) * voltagesV[k]);
    }

    /** Returns 1 or -1 for a current beyond the leakage, and else 0. */
    int polarity(double currentA) {
        return currentA > currentsA[1] ? 1 : currentA < -currentsA[1] ? -1 : 0;
    }

    /** Takes in the first share of a step, from the currents at its two stages. The leakage's heat is left out. */
    void absorb(double firstA, double secondA, double share, double stepS) {
        double firstW = powerW(Math.abs(firstA));
        double meanW =
                firstW + (powerW(Math.abs(secondA)) - firstW) * (share / 2 - Integrator.GAMMA) / (1 - Integrator.GAMMA);
        energyJ += Math.max(0, meanW) * share * stepS;
    }

    private double powerW(double currentA) {
        int k = 0;
        while (k + 2 < currentsA.length && currentA > currentsA[k + 1]) {
            k++;
        }
        return k == 0 ? 0 : currentA * (voltagesV[k] + (currentA - currentsA[k]) / siemens(k));
    }

    double energyJ() {
        return energyJ;
    }
}
