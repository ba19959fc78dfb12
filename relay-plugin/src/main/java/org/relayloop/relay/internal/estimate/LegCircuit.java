package org.relayloop.relay.internal.estimate;

import org.relayloop.relay.State;

/** One leg's T-circuit in per unit, with what each source of error could do to it. */
final class LegCircuit {
    /** The method takes the leakage as equally split. A split of 30 to 70 is this far from that. */
    private static final double SPLIT_ERROR = 0.2;

    /** The method's own error, as a share of the result. */
    private static final double METHOD_ERROR = 5e-4;

    /** (13) and (14). */
    final PhasorRatio series;

    /** The inverse of (19). */
    final PhasorRatio shunt;

    /** The voltage and the exciting current over the through current: how the errors of the first and the split get in. */
    final PhasorRatio loading;

    final PhasorRatio excitation;
    private final CycleBuffer cycle;
    private final int leg;
    private final double accuracy;

    LegCircuit(CycleBuffer cycle, int leg, double memoryCycles, double accuracy) {
        this.cycle = cycle;
        this.leg = leg;
        this.accuracy = accuracy;
        series = new PhasorRatio(memoryCycles);
        shunt = new PhasorRatio(memoryCycles);
        loading = new PhasorRatio(memoryCycles);
        excitation = new PhasorRatio(memoryCycles);
    }

    void add(LegPhasors phasors) {
        series.add(phasors, LegPhasors.DROP + leg, LegPhasors.THROUGH + leg, 1 / phasors.frequencyPu());
        shunt.add(phasors, LegPhasors.EXCITING + leg, LegPhasors.MIDDLE + leg, phasors.frequencyPu());
        loading.add(phasors, LegPhasors.MIDDLE + leg, LegPhasors.THROUGH + leg, 1);
        excitation.add(phasors, LegPhasors.EXCITING + leg, LegPhasors.THROUGH + leg, 1);
    }

    /** With no load the through current is half the exciting current, and shows one winding alone. */
    boolean loaded() {
        return series.ready() && excitation.size() < 1;
    }

    /** In steady state the quantizer's error repeats in every cycle, so the scatter does not show it. */
    private double roundingPu(double stepPu) {
        return 2 * stepPu / Math.sqrt(3.0 * cycle.length());
    }

    double seriesNoise() {
        return series.scatter()
                + (roundingPu(cycle.voltageStepPu) + series.size() * roundingPu(cycle.currentStepPu))
                        / series.divisor();
    }

    /** Returns what the instruments and the split can make of a loading and an excitation of these sizes. */
    double seriesBias(double loadingSize, double excitationSize) {
        return 2 * accuracy * loadingSize + SPLIT_ERROR * series.size() * excitationSize;
    }

    /** Returns the error of the measurement alone, with the split left out. */
    double seriesMeasuringError() {
        return seriesNoise() + seriesBias(loading.size(), 0) + (2 * accuracy + METHOD_ERROR) * series.size();
    }

    double seriesUncertainty() {
        return seriesMeasuringError() + seriesBias(0, excitation.size());
    }

    double shuntMeasuringError() {
        double throughPu = series.ready() ? series.divisor() : 0;
        return shunt.scatter()
                + (roundingPu(cycle.currentStepPu) + 2 * accuracy * throughPu) / shunt.divisor()
                + (2 * accuracy + METHOD_ERROR) * shunt.size();
    }

    /** The split moves the middle voltage, by up to half the drop where only one winding carries current. */
    double shuntUncertainty() {
        double dropPu = series.ready() ? series.size() * series.divisor() : 0;
        return shuntMeasuringError() + (loaded() ? SPLIT_ERROR : 0.5) * dropPu / shunt.divisor() * shunt.size();
    }

    void transfer(State state) {
        series.transfer(state);
        shunt.transfer(state);
        loading.transfer(state);
        excitation.transfer(state);
    }
}
