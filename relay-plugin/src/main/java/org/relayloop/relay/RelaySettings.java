package org.relayloop.relay;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * All that a relay is told.
 *
 * @param latch whether a trip stays until a reset; if not, it drops once its element has and the breakers are open
 * @param breakers how many breakers report their state to it
 * @param seed of the card's noise, jitter and gain spread
 */
public record RelaySettings(CardSettings card, List<ElementSettings> elements, boolean latch, int breakers, long seed) {

    /** The most breakers that one relay can watch. */
    public static final int MAX_BREAKERS = 32;

    /** Checks that the parts belong together. */
    public RelaySettings {
        elements = List.copyOf(elements);
        if (breakers < 0 || breakers > MAX_BREAKERS) {
            throw new IllegalArgumentException("a relay watches 0 to " + MAX_BREAKERS + " breakers, not " + breakers);
        }
        Set<String> names = new HashSet<>();
        for (ElementSettings element : elements) {
            if (!names.add(element.type().name())) {
                throw new IllegalArgumentException(
                        "the element " + element.type().name() + " is given twice");
            }
            if (!element.settings().nameplate().equals(card.common().nameplate())) {
                throw new IllegalArgumentException(
                        "the card and " + element.type().name() + " have different nameplates");
            }
        }
    }

    public Nameplate nameplate() {
        return card.common().nameplate();
    }
}
