package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Core;

/** Makes curves of peak flux linkage against peak current. */
final class CoreCurves {
    /** Into how many pieces the bend from a curve's last point to its air-core line is cut. */
    private static final int BEND_PIECES = 4;

    private CoreCurves() {}

    /** Straight up to rated flux, then three ever steeper pieces, and from 1.23 on the slope of the saturated leg. */
    static List<Core.Point> modern(Core.Point rated, double magnetizingPu, double saturatedReactancePu) {
        double[] fluxPu = {0, 1, 1.1, 1.185, 1.23, 2};
        double airSlope = 1 / saturatedReactancePu;
        double[] slopes = {
            magnetizingPu,
            15 * magnetizingPu,
            Math.max(0.26, 30 * magnetizingPu),
            Math.max(2.4, 60 * magnetizingPu),
            airSlope
        };
        List<Core.Point> curve = new ArrayList<>();
        double currentPu = 0;
        for (int k = 0; k < slopes.length; k++) {
            currentPu += Math.min(slopes[k], airSlope) * (fluxPu[k + 1] - fluxPu[k]);
            curve.add(new Core.Point(fluxPu[k + 1] * rated.fluxVs(), currentPu * rated.currentA()));
        }
        return curve;
    }

    /**
     * Continues a curve into the line of a saturated inductance that meets the flux axis at a knee. In between, the
     * slope grows by equal factors. From a last point beyond the knee, it goes straight on at the line's slope.
     */
    static List<Core.Point> saturated(List<Core.Point> points, double kneeVs, double saturatedH) {
        List<Core.Point> curve = new ArrayList<>(points);
        Core.Point last = points.get(points.size() - 1);
        Core.Point below = points.size() > 1 ? points.get(points.size() - 2) : new Core.Point(0, 0);
        double lastPerH = (last.currentA() - below.currentA()) / (last.fluxVs() - below.fluxVs());
        double growth = StrictMath.pow(1 / saturatedH / lastPerH, 1.0 / (BEND_PIECES + 1));
        double[] slopesPerH = IntStream.rangeClosed(1, BEND_PIECES)
                .mapToDouble(piece -> lastPerH * StrictMath.pow(growth, piece))
                .toArray();
        double aboveLineA = last.currentA() - (last.fluxVs() - kneeVs) / saturatedH;
        if (growth > 1 && last.fluxVs() < kneeVs) {
            double bendVs = aboveLineA
                    / (1 / saturatedH - Arrays.stream(slopesPerH).average().orElseThrow());
            for (double slopePerH : slopesPerH) {
                extend(curve, bendVs / BEND_PIECES, slopePerH);
            }
        }
        extend(curve, kneeVs, 1 / saturatedH);
        return curve;
    }

    private static void extend(List<Core.Point> curve, double byVs, double slopePerH) {
        Core.Point last = curve.get(curve.size() - 1);
        curve.add(new Core.Point(last.fluxVs() + byVs, last.currentA() + slopePerH * byVs));
    }
}
