package org.relayloop.relay.internal.ct;

import java.util.List;
import java.util.stream.DoubleStream;
import org.relayloop.relay.CtDataSheet;
import org.relayloop.relay.CurvePoint;
import org.relayloop.relay.internal.dsp.OddCurve;

/**
 * One excitation curve, and the burdens with which it may work. Currents are in rated peaks of the CT's winding, and a
 * flux is the integral of such a current over radians, so that a sinusoid's flux is as large as the sinusoid.
 *
 * @param resistances each burden's resistance, as a multiple of the one for which the curve holds
 * @param reactances and its reactance
 */
@SuppressWarnings("ArrayRecordComponent") // The stepping path reads them.
record CtCore(
        OddCurve exciting,
        OddCurve flux,
        OddCurve decay,
        double saturationPu,
        double[] resistances,
        double[] reactances) {
    /** Leads and windings are a quarter more resistive when hot, and are seldom known better. */
    private static final double BURDEN_MARGIN = 1.25;

    /** With no data: the least multiple of rated current that a CT for a differential relay carries. */
    private static final double WEAKEST_PU = 15;

    /** With no data: the best is this many doublings better, which no through current saturates. */
    private static final int DOUBLINGS = 4;

    /** With no data: the X/R of a standard burden with the winding. */
    private static final double MOST_X_OVER_R = 1;

    /** With no data: the IEEE PSRC curve of a 5 A CT, as peak current at the saturation flux and its power. */
    private static final double SATURATED_PU = 4;

    private static final int EXPONENT = 20;

    /** The curve is drawn from half the saturation flux to a quarter above it, in hundredths. */
    private static final double FIRST_POINT = 0.5;

    private static final double POINT_STEP = 0.01;
    private static final int POINTS = 76;

    static CtCore of(CtDataSheet data, double ratedPeakA, double radPerS) {
        OddCurve curve = OddCurve.of(data.curve(), radPerS / ratedPeakA, 1 / ratedPeakA);
        double xOverR = radPerS * data.timeConstantS();
        return new CtCore(
                curve,
                curve.inverse(),
                curve.slopes(),
                radPerS * data.saturationAs() / ratedPeakA,
                new double[] {BURDEN_MARGIN, 1 / BURDEN_MARGIN},
                new double[] {xOverR * BURDEN_MARGIN, xOverR / BURDEN_MARGIN});
    }

    /** Stands for every CT from the weakest to the best, with a resistive burden or an inductive one. */
    static CtCore unknown() {
        List<CurvePoint> points = DoubleStream.iterate(FIRST_POINT, share -> share + POINT_STEP)
                .limit(POINTS)
                .mapToObj(share -> new CurvePoint(share, StrictMath.pow(share, EXPONENT)))
                .toList();
        OddCurve curve = OddCurve.of(points, WEAKEST_PU, SATURATED_PU);
        double[] resistances = new double[2 * (DOUBLINGS + 1)];
        double[] reactances = new double[resistances.length];
        for (int k = 0; k <= DOUBLINGS; k++) {
            resistances[2 * k] = 1.0 / (1 << k);
            resistances[2 * k + 1] = resistances[2 * k] / Math.sqrt(1 + MOST_X_OVER_R * MOST_X_OVER_R);
            reactances[2 * k + 1] = MOST_X_OVER_R * resistances[2 * k + 1];
        }
        return new CtCore(curve, curve.inverse(), curve.slopes(), WEAKEST_PU, resistances, reactances);
    }
}
