package org.relayloop.internal.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Setting;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Settings;

/** Turns the relay's declared settings into a study's keys, and those keys' values back into settings. */
final class SettingKeys {
    private SettingKeys() {}

    static Shape.Group group(List<Setting> settings) {
        return new Shape.Group(settings.stream().map(Key::of).toList());
    }

    static Map<String, Double> given(List<Setting> declared, Section section, Nameplate nameplate) {
        Map<String, Double> given = new HashMap<>();
        for (Setting setting : declared) {
            if (section.values().containsKey(setting.key())) {
                given.put(setting.key(), section.number(Key.of(setting), nameplate.ratedCurrentA(0)));
            }
        }
        return given;
    }

    static Settings read(List<Setting> declared, Section section, Nameplate nameplate) {
        return Settings.of(declared, given(declared, section, nameplate), nameplate);
    }

    static <T> T placingErrors(Section section, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (SettingException e) {
            throw (e.key().isEmpty() ? section.place() : section.place(e.key())).error(e.problem());
        }
    }
}
