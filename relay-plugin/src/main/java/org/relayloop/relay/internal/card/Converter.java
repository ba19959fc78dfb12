package org.relayloop.relay.internal.card;

import java.util.Map;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;

/** One channel after the sampler: gain error, offset and noise, then a two's-complement quantizer that clips. */
final class Converter {
    final double stepPu;
    private final double gain;
    private final double offset;
    private final double noiseRms;
    private final double quantum;
    private final double lowest;
    private final double highest;

    Converter(CardSettings card, Channel channel, double gainDraw) {
        String name = channel.name();
        Settings common = card.common();
        Settings own = own(card, channel);
        double ratedPeak = common.nameplate().ratedPeak(channel);
        boolean wired = common.nameplate().uses(name)
                && !common.nameplate().missingInputs().contains(name)
                && (channel.measured() != Measured.CURRENTS
                        || channel.point().paralleledWith().isEmpty());
        gain = !wired
                ? 0
                : 1
                        + common.number(CardKeys.GAIN_ERROR)
                        + own.number(CardKeys.GAIN_ERROR)
                        + gainDraw * common.number(CardKeys.GAIN_SPREAD);
        offset = wired ? ratedPeak * (common.number(CardKeys.OFFSET) + own.number(CardKeys.OFFSET)) : 0;
        noiseRms =
                (wired ? ratedPeak : 0) * StrictMath.hypot(common.number(CardKeys.NOISE), own.number(CardKeys.NOISE));
        double range = ratedPeak
                * common.number(
                        channel.measured() == Measured.VOLTAGES ? CardKeys.VOLTAGE_RANGE : CardKeys.CURRENT_RANGE);
        int bits = common.integer(CardKeys.BITS);
        quantum = bits == Setting.OFF ? 0 : Math.scalb(range, 1 - bits);
        stepPu = quantum / ratedPeak;
        lowest = -range;
        highest = range - quantum;
    }

    /** Returns the errors that a channel has beside the card's. */
    static Settings own(CardSettings card, Channel channel) {
        Settings given = card.channels().get(channel.name());
        return given != null
                ? given
                : Settings.of(CardKeys.PER_CHANNEL, Map.of(), card.common().nameplate());
    }

    double convert(double analog, Noise noise) {
        double value = gain * analog + offset;
        if (noiseRms > 0) {
            value += noiseRms * noise.gaussian();
        }
        if (quantum > 0) {
            value = Math.rint(value / quantum) * quantum;
        }
        return value < lowest ? lowest : value > highest ? highest : value;
    }

    boolean atLimit(double converted) {
        return converted <= lowest || converted >= highest - quantum / 2;
    }
}
