package org.relayloop.relay.internal.instrument;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.relay.CurvePoint;

/** Makes a current transformer's curve of peak values from the forms in which it is published. */
public final class ExcitationCurves {
    /** The RMS exciting current that defines the saturation voltage. */
    static final double SATURATION_A = 10;

    /** Neighbouring points this far apart in current keep the chords within 0.1 % of the power law. */
    private static final double CURRENT_RATIO = 1.08;

    private static final int ANGLES = 64;

    private ExcitationCurves() {}

    /** The IEEE PSRC form, i = (10 A / RP) |flux / saturation flux|^S. */
    static List<CurvePoint> powerLaw(double saturationVs, double exponent) {
        double saturationPeakA = SATURATION_A / rmsOfSinePower(exponent);
        double fluxRatio = StrictMath.pow(CURRENT_RATIO, 1 / exponent);
        List<CurvePoint> curve = new ArrayList<>();
        double currentA = 1e-4;
        double fluxVs = saturationVs * StrictMath.pow(currentA / saturationPeakA, 1 / exponent);
        for (; currentA < 1e4; currentA *= CURRENT_RATIO, fluxVs *= fluxRatio) {
            curve.add(new CurvePoint(fluxVs, currentA));
        }
        return curve;
    }

    /** RP: the RMS of |sin|^S over a cycle. */
    static double rmsOfSinePower(double exponent) {
        double sum = 0;
        for (int k = 0; k < ANGLES; k++) {
            sum += StrictMath.pow(StrictMath.sin((k + 0.5) * Math.PI / 2 / ANGLES), 2 * exponent);
        }
        return Math.sqrt(sum / ANGLES);
    }

    /** Finds each peak current in turn, so that a sinusoidal flux up to that point draws the published RMS. */
    public static List<CurvePoint> fromRms(double[] rmsV, double[] rmsA, double frequencyHz) {
        List<CurvePoint> curve = new ArrayList<>(List.of(new CurvePoint(0, 0)));
        for (int k = 0; k < rmsV.length; k++) {
            double peakVs = Math.sqrt(2) * rmsV[k] / (2 * Math.PI * frequencyHz);
            double knownSquares = 0;
            for (int j = 0; j < k; j++) {
                knownSquares += meanSquare(curve.get(j), curve.get(j + 1), peakVs);
            }
            CurvePoint below = curve.get(k);
            // Rounded data can ask for a falling curve. It then rises as little as it may.
            double lowA = below.currentA() * 1.001;
            double highA = 1000 * rmsA[k];
            for (int round = 0; round < 50; round++) {
                double middleA = (lowA + highA) / 2;
                if (knownSquares + meanSquare(below, new CurvePoint(peakVs, middleA), peakVs) < rmsA[k] * rmsA[k]) {
                    lowA = middleA;
                } else {
                    highA = middleA;
                }
            }
            curve.add(new CurvePoint(peakVs, highA));
        }
        return List.copyOf(curve.subList(1, curve.size()));
    }

    /** Returns one segment's part of the mean square current, under a sinusoidal flux. */
    private static double meanSquare(CurvePoint from, CurvePoint to, double peakVs) {
        double slope = (to.currentA() - from.currentA()) / (to.fluxVs() - from.fluxVs());
        double offsetA = from.currentA() - slope * from.fluxVs();
        double amplitudeA = slope * peakVs;
        return (integral(offsetA, amplitudeA, to.fluxVs() / peakVs)
                        - integral(offsetA, amplitudeA, from.fluxVs() / peakVs))
                * 2
                / Math.PI;
    }

    /** The integral of (offset + amplitude sin x)^2, at the x that has a sine. */
    private static double integral(double offset, double amplitude, double sin) {
        double angle = StrictMath.asin(sin);
        double cos = Math.sqrt(1 - sin * sin);
        return offset * offset * angle - 2 * offset * amplitude * cos + amplitude * amplitude * (angle - sin * cos) / 2;
    }
}
