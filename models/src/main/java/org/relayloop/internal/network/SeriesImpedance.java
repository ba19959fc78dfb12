package org.relayloop.internal.network;

/** The impedance of three balanced, coupled phases, in positive and in zero sequence. */
public record SeriesImpedance(
        double resistanceOhm, double inductanceH, double zeroResistanceOhm, double zeroInductanceH) {
    public static SeriesImpedance uncoupled(double resistanceOhm, double inductanceH) {
        return new SeriesImpedance(resistanceOhm, inductanceH, resistanceOhm, inductanceH);
    }

    public boolean coupled() {
        return resistanceOhm != zeroResistanceOhm || inductanceH != zeroInductanceH;
    }

    public SeriesImpedance times(double factor) {
        return new SeriesImpedance(
                factor * resistanceOhm, factor * inductanceH, factor * zeroResistanceOhm, factor * zeroInductanceH);
    }
}
