package org.relayloop.relay.internal.instrument;

import java.util.List;
import java.util.Optional;
import org.relayloop.relay.CtDataSheet;
import org.relayloop.relay.CurvePoint;
import org.relayloop.relay.Settings;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.dsp.OddCurve;

/** A current transformer: an ideal ratio, then the core beside the winding's resistance and the burden. */
final class SaturatingCore implements Response {
    private final List<CurvePoint> points;
    private final OddCurve curve;
    private final double turns;
    private final double resistanceOhm;
    private final double sharedOhm;
    private final double inductanceH;
    private final double radPerS;
    private final double saturationVs;
    private final double remanenceVs;
    private double fluxVs;
    private double excitingA;

    /** A single-valued curve would let the remanence leak away, so it is shifted by this until the core saturates. */
    private double holdingA;

    SaturatingCore(Settings settings, List<CurvePoint> own, boolean inDelta) {
        radPerS = 2 * Math.PI * settings.nameplate().frequencyHz();
        turns = settings.number(InstrumentKeys.PRIMARY) / settings.number(InstrumentKeys.SECONDARY);
        // In a delta a CT drives two burdens: R (2 ia - ib - ic), which is 3 R ia less R times the residual.
        sharedOhm = inDelta ? settings.number(InstrumentKeys.BURDEN) : 0;
        resistanceOhm =
                settings.number(InstrumentKeys.RESISTANCE) + settings.number(InstrumentKeys.BURDEN) + 2 * sharedOhm;
        inductanceH = settings.number(InstrumentKeys.INDUCTANCE);
        double exponent = settings.number(InstrumentKeys.EXPONENT);
        if (own.isEmpty()) {
            saturationVs = Math.sqrt(2) * settings.number(InstrumentKeys.SATURATION) / radPerS;
            points = ExcitationCurves.powerLaw(saturationVs, exponent);
            curve = OddCurve.of(points, 1, 1);
        } else {
            points = own;
            curve = OddCurve.of(own, 1, 1);
            saturationVs = Math.min(
                    own.get(own.size() - 1).fluxVs(),
                    curve.inverse().at(ExcitationCurves.SATURATION_A / ExcitationCurves.rmsOfSinePower(exponent)));
        }
        remanenceVs = settings.number(InstrumentKeys.REMANENCE) * saturationVs;
    }

    Optional<CtDataSheet> dataSheet() {
        if (resistanceOhm == 0) {
            return Optional.empty();
        }
        double perOhm = turns / resistanceOhm;
        return Optional.of(new CtDataSheet(
                points.stream()
                        .map(point -> new CurvePoint(perOhm * point.fluxVs(), turns * point.currentA()))
                        .toList(),
                perOhm * saturationVs,
                inductanceH / resistanceOhm));
    }

    @Override
    public void start(double value, double lagging) {
        fluxVs = remanenceVs + (inductanceH * value + resistanceOhm * lagging / radPerS) / turns;
        holdingA = curve.at(remanenceVs);
        excitingA = curve.at(fluxVs) - holdingA;
    }

    @Override
    public void passResidual(double residualAs) {
        fluxVs -= sharedOhm * residualAs / turns;
    }

    /** The exciting current is stiff, so it is taken by backward Euler, and the rest by the trapezoidal rule. */
    @Override
    public double advance(double from, double to, double stepS) {
        double backH = resistanceOhm * stepS + inductanceH;
        double drivenVs = fluxVs
                + (resistanceOhm * stepS * (from + to) / 2 + inductanceH * (to - from)) / turns
                + inductanceH * excitingA;
        excitingA = curve.solve(drivenVs + backH * holdingA, backH) - holdingA;
        fluxVs = drivenVs - backH * excitingA;
        holdingA = Math.abs(fluxVs) > saturationVs ? 0 : holdingA;
        return to - turns * excitingA;
    }

    @Override
    public void transfer(State state) {
        fluxVs = state.transfer(fluxVs);
        excitingA = state.transfer(excitingA);
        holdingA = state.transfer(holdingA);
    }
}
