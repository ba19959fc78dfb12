package org.relayloop.relay;

import java.util.List;
import java.util.Map;
import org.relayloop.relay.internal.card.CardKeys;

/**
 * The settings of the virtual acquisition card.
 *
 * @param common values of {@link #COMMON}
 * @param channels values of {@link #PER_CHANNEL} by input name, such as {@code hv.ia}, which add to the common errors
 */
public record CardSettings(Settings common, Map<String, Settings> channels) {

    /** The settings of the card as a whole. */
    public static final List<Setting> COMMON = CardKeys.COMMON;

    /** The settings of one channel. */
    public static final List<Setting> PER_CHANNEL = CardKeys.PER_CHANNEL;

    /** Checks that the settings agree with each other, and throws a {@link SettingException} if not. */
    public CardSettings {
        channels = Map.copyOf(channels);
        CardKeys.check(common, channels);
    }

    /** Returns a card with the given common settings, and defaults for the rest. */
    public static CardSettings of(Nameplate nameplate, Map<String, Double> given) {
        return new CardSettings(Settings.of(COMMON, given, nameplate), Map.of());
    }

    public double rateHz() {
        return CardKeys.rateHz(common);
    }

    public double samplesPerCycle() {
        return rateHz() / common.nameplate().frequencyHz();
    }
}
