package org.relayloop.internal.emt;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Core;

/**
 * One leg of a core, on one straight segment of its curve at a time. A curve through the origin cannot hold flux, so
 * while the leg is switched off its curve is shifted to draw no current at the flux that it keeps.
 */
final class CoreLeg {
    final int branch;
    final Core core;

    /** Segment k runs from knee k to knee k + 1. The outermost knees are infinite. */
    private final double[] kneesVs;

    private final double[] slopePerH;
    private final double[] interceptA;
    final @Nullable StopOperators stops;
    private int segment;
    private boolean holding;
    private double shiftA;

    CoreLeg(int branch, Core core) {
        this.branch = branch;
        this.core = core;
        stops = core.hysteresis().present() ? new StopOperators(core.hysteresis()) : null;
        int middle = core.curve().size() - 1;
        kneesVs = new double[2 * middle + 2];
        slopePerH = new double[2 * middle + 1];
        interceptA = new double[2 * middle + 1];
        Core.Point below = new Core.Point(0, 0);
        for (int k = 0; k <= middle; k++) {
            Core.Point above = core.curve().get(k);
            double slope = (above.currentA() - below.currentA()) / (above.fluxVs() - below.fluxVs());
            slopePerH[middle + k] = slope;
            slopePerH[middle - k] = slope;
            interceptA[middle + k] = below.currentA() - slope * below.fluxVs();
            interceptA[middle - k] = -interceptA[middle + k];
            kneesVs[middle + k + 1] = k == middle ? Double.POSITIVE_INFINITY : above.fluxVs();
            kneesVs[middle - k] = -kneesVs[middle + k + 1];
            below = above;
        }
        segment = middle;
    }

    /** Forgets all that went before. */
    void restart(double fluxVs) {
        segment = slopePerH.length / 2;
        release();
        if (stops != null) {
            stops.restart(fluxVs);
        }
    }

    /** Returns 1 if a flux lies above the present segment, -1 if below, and else 0. */
    int wayTo(double fluxVs) {
        return fluxVs > kneesVs[segment + 1] ? 1 : fluxVs < kneesVs[segment] ? -1 : 0;
    }

    double kneeVs(int way) {
        return kneesVs[way > 0 ? segment + 1 : segment];
    }

    void move(int way) {
        segment += way;
    }

    /** Moves to the segment of a flux, and tells whether that is another one. */
    boolean moveTo(double fluxVs) {
        int before = segment;
        for (int way = wayTo(fluxVs); way != 0; way = wayTo(fluxVs)) {
            segment += way;
        }
        return segment != before;
    }

    /** Keeps a flux, unless it already keeps one. */
    void hold(double fluxVs) {
        if (!holding) {
            int present = segment;
            moveTo(fluxVs);
            shiftA = interceptA[segment] + slopePerH[segment] * fluxVs;
            shiftA += stops == null ? 0 : stops.rest(fluxVs, -shiftA);
            segment = present;
            holding = true;
        }
    }

    void release() {
        holding = false;
        shiftA = 0;
    }

    double slopePerH() {
        return curveSlopePerH() + (stops == null ? 0 : stops.slopePerH());
    }

    double curveSlopePerH() {
        return slopePerH[segment];
    }

    double steepestSlopePerH() {
        return Arrays.stream(slopePerH).max().orElseThrow();
    }

    double interceptA() {
        return interceptA[segment] - shiftA + (stops == null ? 0 : stops.interceptA());
    }
}
