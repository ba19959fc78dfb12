package org.relayloop.relay.internal.card;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/** Declares the card's settings, and checks them against each other. */
public final class CardKeys {
    static final Setting SAMPLES_PER_CYCLE = Setting.number(
                    "samples-per-cycle", Unit.NONE, 12, 4096, "Samples in one cycle of the rated frequency")
            .byDefault(32);
    static final Setting RATE = Setting.number(
                    "rate", Unit.HERTZ, 100, 1e6, "Sampling rate, in place of samples-per-cycle")
            .orOff()
            .byDefault(Setting.OFF);
    static final Setting FILTER_ORDER = Setting.integer(
                    "filter-order", 1, 8, "Order of the Butterworth anti-aliasing filter")
            .orOff()
            .byDefault(2);
    static final Setting FILTER_CUTOFF = Setting.number(
                    "filter-cutoff", Unit.HERTZ, 20, 1e6, "Frequency at which the filter is 3 dB down")
            .byDefault("half the sampling rate", settings -> rateHz(settings) / 2);
    static final Setting SKEW = Setting.number(
            "skew", Unit.SECOND, 0, 1e-3, "Delay from each channel's sampling instant to the next channel's");
    static final Setting JITTER = Setting.number(
            "jitter", Unit.SECOND, 0, 1e-3, "Standard deviation of the sampling instant, cut off at four times that");
    static final Setting BITS = Setting.integer("bits", 2, 32, "Resolution of the quantizer")
            .orOff()
            .byDefault(16);
    static final Setting CURRENT_RANGE = Setting.number(
                    "current-range", Unit.PER_UNIT, 0.1, 1000, "Where currents clip, in rated peaks of their own side")
            .byDefault(20);
    static final Setting VOLTAGE_RANGE = Setting.number(
                    "voltage-range",
                    Unit.PER_UNIT,
                    0.1,
                    100,
                    "Where voltages clip, in rated phase-to-ground peaks of their own side")
            .byDefault(2);
    static final Setting GAIN_ERROR = Setting.number("gain-error", Unit.RATIO, -0.5, 0.5, "Error of the gain")
            .byDefault(0);
    static final Setting GAIN_SPREAD = Setting.number(
            "gain-spread",
            Unit.RATIO,
            0,
            0.4,
            "Each channel draws a further gain error evenly within plus or minus this");
    static final Setting OFFSET = Setting.number(
                    "offset", Unit.RATIO, -0.5, 0.5, "Constant added to a channel, as a share of its rated peak")
            .byDefault(0);
    static final Setting NOISE = Setting.number(
            "noise", Unit.RATIO, 0, 0.5, "RMS of Gaussian noise on a channel, as a share of its rated peak");

    static final Setting BURST_SIZE = Setting.number(
                    "burst-size",
                    Unit.PER_UNIT,
                    -100,
                    100,
                    "Height of the interference's pulses on a channel, in its rated peaks")
            .byDefault(0);
    static final Setting BURST_AT = Setting.number(
                    "burst-at", Unit.SECOND, 1e-9, 1e7, "When a burst of interference begins")
            .orOff()
            .byDefault(Setting.OFF);
    static final Setting BURST_PULSES = Setting.integer("burst-pulses", 1, 100_000, "How many pulses it has")
            .byDefault(4);
    static final Setting BURST_WIDTH =
            Setting.number("burst-width", Unit.SECOND, 1e-9, 1, "Of each pulse").byDefault(100e-6);
    static final Setting BURST_INTERVAL = Setting.number(
                    "burst-interval", Unit.SECOND, 1e-9, 10, "From one pulse's start to the next one's")
            .byDefault(500e-6);
    static final Setting BURST_ALTERNATES =
            Setting.flag("burst-alternates", false, "Whether every second pulse has the other sign");

    public static final List<Setting> COMMON = List.of(
            SAMPLES_PER_CYCLE,
            RATE,
            FILTER_ORDER,
            FILTER_CUTOFF,
            SKEW,
            JITTER,
            BITS,
            CURRENT_RANGE,
            VOLTAGE_RANGE,
            GAIN_ERROR,
            GAIN_SPREAD,
            OFFSET,
            NOISE,
            BURST_SIZE,
            BURST_AT,
            BURST_PULSES,
            BURST_WIDTH,
            BURST_INTERVAL,
            BURST_ALTERNATES);
    public static final List<Setting> PER_CHANNEL = List.of(GAIN_ERROR, OFFSET, NOISE, BURST_SIZE);

    private CardKeys() {}

    public static double rateHz(Settings settings) {
        double rateHz = settings.number(RATE);
        return rateHz != Setting.OFF
                ? rateHz
                : settings.number(SAMPLES_PER_CYCLE) * settings.nameplate().frequencyHz();
    }

    public static void check(Settings settings, Map<String, Settings> channels) {
        Nameplate nameplate = settings.nameplate();
        double rateHz = rateHz(settings);
        if (settings.number(RATE) != Setting.OFF && !SAMPLES_PER_CYCLE.allows(rateHz / nameplate.frequencyHz())) {
            throw new SettingException(RATE.key(), "give a rate of 12 to 4096 times the rated frequency");
        }
        if (settings.number(FILTER_CUTOFF) < 1.5 * nameplate.frequencyHz()) {
            throw new SettingException(
                    FILTER_CUTOFF.key(),
                    "the filter would cut the fundamental: give at least 1.5 times the rated frequency");
        }
        double skewS = (nameplate.channels().size() - 1) * settings.number(SKEW);
        double jitterS = 2 * SamplingClock.JITTER_LIMIT * settings.number(JITTER);
        if (skewS + jitterS >= 1 / rateHz) {
            throw new SettingException(
                    skewS > jitterS ? SKEW.key() : JITTER.key(),
                    String.format(
                            Locale.ROOT,
                            "one set of samples would run into the next: keep %d times skew plus 8 times jitter under %.1f us",
                            nameplate.channels().size() - 1,
                            1e6 / rateHz));
        }
        checkBurst(settings, channels);
        List<String> inputs = nameplate.inputs().stream().map(Signal::name).toList();
        for (String name : channels.keySet()) {
            if (!inputs.contains(name)) {
                throw new SettingException("channels", "there is no input " + name + ": use one of " + inputs);
            }
        }
    }

    private static void checkBurst(Settings settings, Map<String, Settings> channels) {
        if (settings.integer(BURST_PULSES) > 1 && settings.number(BURST_WIDTH) > settings.number(BURST_INTERVAL)) {
            throw new SettingException(
                    BURST_WIDTH.key(), "one pulse would run into the next: keep this within burst-interval");
        }
        boolean sized = settings.number(BURST_SIZE) != 0
                || channels.values().stream().anyMatch(own -> own.number(BURST_SIZE) != 0);
        if (sized && settings.number(BURST_AT) == Setting.OFF) {
            throw new SettingException(BURST_AT.key(), "a burst-size is given, but no time for the burst: add this");
        }
    }
}
