package org.relayloop.internal.montecarlo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.internal.study.Written;
import org.relayloop.relay.ElementSettings;

/** The relays of a study, made ready to be put on drawn plants. */
final class TestedRelays {
    /** These cannot be had without a grounded star, and are left out of such a case. */
    private static final List<String> FOR_STARS = List.of("compensated", "restricted-earth-fault");

    /** The study with no sweep and no points. */
    final StudyFile base;

    private final Map<String, List<ElementSettings>> elementsByRelay = new LinkedHashMap<>();

    TestedRelays(StudyFile file) {
        Section top = new Section(file.document());
        StudyFile plain = file.with(StudyFormat.SWEEP.name(), new Value.Nothing(top.place(StudyFormat.SWEEP.name())));
        Study study = plain.read();
        for (RelayPlan relay : study.relays()) {
            elementsByRelay.put(relay.name(), relay.settings().elements());
            plain = atTerminals(plain, relay, study.surroundings().written());
        }
        base = plain;
        if (elementsByRelay.isEmpty()) {
            throw top.place().error("the battery tests the study's relays, and it has none: add one");
        }
    }

    /** Each case has a bay of its own, whose zone ends at the transformer's terminals. */
    private static StudyFile atTerminals(StudyFile file, RelayPlan relay, Written written) {
        boolean setToAPoint = relay.settings().elements().stream()
                .map(ElementSettings::settings)
                .anyMatch(settings -> settings.declared().stream()
                        .anyMatch(setting ->
                                setting.isPoint() && settings.point(setting).isPresent()));
        if (setToAPoint || !relay.settings().nameplate().hasTransformer()) {
            throw written.placeOf("relays", relay.name())
                    .error("the battery draws a transformer for each case, and measures at its terminals: remove "
                            + (setToAPoint
                                    ? "the elements that are set to a point"
                                    : "this relay, which has no transformer"));
        }
        return written.states("relays", relay.name(), "points")
                ? file.with(
                        "relays." + relay.name() + ".points",
                        new Value.Nothing(file.document().place()))
                : file;
    }

    List<String> names() {
        return List.copyOf(elementsByRelay.keySet());
    }

    /** Returns a relay's keys as the study gives them. */
    Map<String, Value> keysOf(String relay) {
        Value relays =
                Objects.requireNonNull(new Section(base.document()).values().get("relays"));
        return new Section(Objects.requireNonNull(new Section(relays).values().get(relay))).values();
    }

    StudyFile withoutStarElements(StudyFile file, String relay) {
        StudyFile fitted = file;
        for (ElementSettings element : elementsByRelay.getOrDefault(relay, List.of())) {
            if (keysOf(relay).containsKey("elements")
                    && FOR_STARS.contains(element.type().name())) {
                fitted = fitted.with(
                        "relays." + relay + ".elements." + element.name(),
                        new Value.Nothing(file.document().place()));
            }
        }
        return fitted;
    }
}
