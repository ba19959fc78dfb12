package org.relayloop.relay.internal.rocopa;

import java.util.List;
import org.relayloop.relay.Element;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/** Declares the RoCoPA element and its settings. */
public final class RocopaType implements ElementType {
    /** What a differential element waits for, where the relay has this one. */
    public static final Signal RELEASE =
            Signal.state("release", "The change is a fault, and the differential may trip");

    private static final double PAPER_SAMPLES_PER_CYCLE = 156.25;

    private static final String ESTIMATED = "estimated";

    /** A standard deviation needs some. */
    private static final int LEAST_SAMPLES = 4;

    private static final Setting PREDICTOR = Setting.choice(
            "predictor",
            List.of("measured", ESTIMATED),
            "The sample from which the LMS predicts the next. The paper's is the estimated one");
    private static final Setting THRESHOLD = Setting.number(
                    "threshold", Unit.HERTZ, 1e-3, 1e5, "An index above this is inrush. The calibrate command finds it")
            .byDefault(
                    "11.8 Hz, or 21.9 Hz with the estimated predictor",
                    settings -> settings.choice(PREDICTOR).equals(ESTIMATED) ? 21.9 : 11.8);
    private static final Setting PICKUP = Setting.number(
                    "pickup",
                    Unit.PER_UNIT_CURRENT,
                    0.005,
                    10,
                    "A differential current that passes the peak of this is a change")
            .byDefault(0.2);
    private static final Setting SLOPE = Setting.number(
                    "slope", Unit.RATIO, 0, 2, "It must also pass this share of the largest winding current")
            .byDefault(0.25);
    private static final Setting START = Setting.number(
                    "window-start",
                    Unit.NONE,
                    0,
                    1,
                    "Cycles from the change to the window's start, which waits for the quarter-cycle delay to fill")
            .byDefault(20 / PAPER_SAMPLES_PER_CYCLE);
    private static final Setting END = Setting.number(
                    "window-end", Unit.NONE, 0.2, 1, "Cycles from the change to the window's end")
            .byDefault(90 / PAPER_SAMPLES_PER_CYCLE);
    private static final Setting REPEAT = Setting.flag(
            "repeat",
            true,
            "Whether a block is judged again in each cycle, and lifted by two verdicts of a fault in a row");

    @Override
    public String name() {
        return "rocopa";
    }

    @Override
    public List<Setting> settings() {
        return List.of(PREDICTOR, THRESHOLD, PICKUP, SLOPE, START, END, REPEAT);
    }

    @Override
    public Element create(Settings settings, double samplesPerCycle) {
        settings.nameplate().requireCurrents();
        int first = (int) Math.round(settings.number(START) * samplesPerCycle);
        int last = (int) Math.round(settings.number(END) * samplesPerCycle);
        if (last - first + 1 < LEAST_SAMPLES) {
            throw new SettingException(
                    END.key(), "the window holds fewer than four samples: end it later, or sample faster");
        }
        // Until the delay has filled it holds samples from before the change, and even a sinusoid's angle wanders.
        first = Math.max(first, PhaseRate.fillSamples(samplesPerCycle));
        last = Math.max(last, first + LEAST_SAMPLES - 1);
        Rocopa.Tuning tuning = new Rocopa.Tuning(
                settings.number(THRESHOLD),
                settings.number(PICKUP),
                settings.number(SLOPE),
                first,
                last,
                settings.flag(REPEAT),
                settings.choice(PREDICTOR).equals(ESTIMATED));
        return new Rocopa(tuning, settings.nameplate(), samplesPerCycle);
    }
}
