package org.relayloop.relay.internal.dsp;

import java.util.List;
import org.relayloop.relay.CurvePoint;

/** A rising chain of straight lines that is odd, passes through the origin and goes on at its last slope. */
public final class OddCurve {
    private final double[] x;
    private final double[] y;

    /** Only a place to start looking: no result depends on it. */
    private int segment;

    private OddCurve(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** Returns current against flux, with the points scaled. */
    public static OddCurve of(List<CurvePoint> points, double fluxScale, double currentScale) {
        OddCurve curve = new OddCurve(new double[points.size() + 1], new double[points.size() + 1]);
        for (int k = 0; k < points.size(); k++) {
            curve.x[k + 1] = fluxScale * points.get(k).fluxVs();
            curve.y[k + 1] = currentScale * points.get(k).currentA();
        }
        return curve;
    }

    public OddCurve inverse() {
        return new OddCurve(y, x);
    }

    /** Returns the curve of its slope against its y. Each point has the slope of the segment that ends there. */
    public OddCurve slopes() {
        double[] slopes = new double[x.length];
        for (int k = 1; k < x.length; k++) {
            slopes[k] = Math.max(slopes[k - 1], (y[k] - y[k - 1]) / (x[k] - x[k - 1]));
        }
        for (int k = 1; k + 1 < x.length; k++) {
            slopes[k] = slopes[k + 1];
        }
        return new OddCurve(y, slopes);
    }

    public double at(double value) {
        return solve(value, 0);
    }

    /** Returns the y of the point at which x plus a weight times y makes a sum. */
    public double solve(double sum, double weight) {
        double size = Math.abs(sum);
        int k = segment;
        while (k > 0 && size < x[k] + weight * y[k]) {
            k--;
        }
        while (k + 2 < x.length && size >= x[k + 1] + weight * y[k + 1]) {
            k++;
        }
        segment = k;
        double rise = y[k + 1] - y[k];
        return Math.copySign(y[k] + rise * (size - x[k] - weight * y[k]) / (x[k + 1] - x[k] + weight * rise), sum);
    }
}
