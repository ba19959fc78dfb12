package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;

/** The two kinds of core that drawn transformers have. */
final class DrawnCores {
    // Flux and current in rated peaks. The old core is on its knee at rated voltage.
    private static final double[][] OLD = {{0.75, 0.0069}, {0.9, 0.0274}, {0.96, 0.0617}, {1.0015, 0.137}};
    private static final double[][] MODERN = {{1, 0.0021}, {1.1, 0.0051}, {1.184, 0.0274}, {1.229, 0.137}};

    private DrawnCores() {}

    /** Returns a study's {@code core.curve}, which ends in a saturated reactance. */
    static List<List<Double>> curve(boolean old, double windingV, double ratingVa, double ratedHz, double saturatedPu) {
        double fluxVs = Math.sqrt(2) * windingV / (2 * Math.PI * ratedHz);
        double currentA = Math.sqrt(2) * ratingVa / (3 * windingV);
        List<List<Double>> curve = new ArrayList<>();
        for (double[] point : old ? OLD : MODERN) {
            curve.add(List.of(RandomDraws.rounded(point[0] * fluxVs), RandomDraws.rounded(point[1] * currentA)));
        }
        List<Double> knee = curve.get(curve.size() - 1);
        curve.add(List.of(
                RandomDraws.rounded(knee.get(0) + fluxVs), RandomDraws.rounded(knee.get(1) + currentA / saturatedPu)));
        return curve;
    }

    /** Returns the flux at which a core is fully saturated, in rated peaks. */
    static double kneePu(boolean old) {
        double[][] points = old ? OLD : MODERN;
        return points[points.length - 1][0];
    }

    /** Returns one leg's residual flux, which is often the worst there can be. */
    static double remanence(RandomDraws draws) {
        return draws.chance(0.3) ? draws.oneOf(List.of(-0.8, 0.8)) : draws.between(-0.8, 0.8);
    }
}
