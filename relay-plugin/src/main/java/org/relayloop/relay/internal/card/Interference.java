package org.relayloop.relay.internal.card;

import java.util.List;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;

/** A burst of rectangular pulses that the secondary wiring picks up, ahead of the anti-aliasing filter. */
final class Interference {
    private final double[] heights;
    private final double[] disturbed;
    private final long startNs;
    private final long widthNs;
    private final long intervalNs;
    private final int pulses;
    private final boolean alternating;

    Interference(CardSettings card) {
        Settings common = card.common();
        List<Channel> inputs = common.nameplate().channels();
        heights = inputs.stream()
                .mapToDouble(input -> common.nameplate().ratedPeak(input)
                        * (common.number(CardKeys.BURST_SIZE)
                                + Converter.own(card, input).number(CardKeys.BURST_SIZE)))
                .toArray();
        disturbed = new double[heights.length];
        double startS = common.number(CardKeys.BURST_AT);
        startNs = startS == Setting.OFF ? Long.MAX_VALUE : Math.round(startS * 1e9);
        widthNs = Math.round(common.number(CardKeys.BURST_WIDTH) * 1e9);
        intervalNs = Math.max(widthNs, Math.round(common.number(CardKeys.BURST_INTERVAL) * 1e9));
        pulses = common.integer(CardKeys.BURST_PULSES);
        alternating = common.flag(CardKeys.BURST_ALTERNATES);
    }

    /** Adds the burst's mean over a step, so that a pulse keeps its area however the steps fall. */
    double[] add(double[] values, long fromNs, long toNs) {
        if (toNs <= startNs || toNs == fromNs) {
            return values;
        }
        double mean = (double) (areaNs(toNs) - areaNs(fromNs)) / (toNs - fromNs);
        for (int c = 0; c < values.length; c++) {
            disturbed[c] = values[c] + mean * heights[c];
        }
        return disturbed;
    }

    /** Returns the integral of pulses of height 1, up to a time. */
    private long areaNs(long timeNs) {
        long sinceNs = Math.max(0, timeNs - startNs);
        long whole = Math.min(sinceNs / intervalNs, pulses);
        long partNs = whole == pulses ? 0 : Math.min(sinceNs % intervalNs, widthNs);
        if (!alternating) {
            return whole * widthNs + partNs;
        }
        return whole % 2 == 0 ? partNs : widthNs - partNs;
    }
}
