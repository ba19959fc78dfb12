package org.relayloop.internal.premise;

import java.util.Optional;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.Setting;
import org.relayloop.relay.Settings;

/** What the premises need of a relay's card. */
record CardSpecs(Settings settings) {

    static CardSpecs of(RelayPlan relay) {
        return new CardSpecs(relay.settings().card().common());
    }

    static Optional<Setting> declared(Settings settings, String key) {
        return settings.declared().stream()
                .filter(setting -> setting.key().equals(key))
                .findFirst();
    }

    private double number(String key) {
        return settings.number(declared(settings, key).orElseThrow());
    }

    double currentRangePu() {
        return number("current-range");
    }

    double voltageRangePu() {
        return number("voltage-range");
    }

    /** Returns the quantizer's step in rated peaks, or 0 if it has none. */
    double currentStepPu() {
        return number("bits") == Setting.OFF ? 0 : Math.scalb(currentRangePu(), 1 - (int) number("bits"));
    }

    /** Returns what the anti-aliasing filter passes of a harmonic, beside what it passes of the fundamental. */
    double passes(int harmonic) {
        return gain(harmonic) / gain(1);
    }

    private double gain(int harmonic) {
        double order = number("filter-order");
        double ofCutoff = harmonic * settings.nameplate().frequencyHz() / number("filter-cutoff");
        return order == Setting.OFF ? 1 : 1 / Math.sqrt(1 + Math.pow(ofCutoff, 2 * order));
    }
}
