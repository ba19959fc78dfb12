package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Winding;

/** Reads a transformer for the plant, and as a relay is told it. */
final class TransformerReader {
    private static final Key BUS =
            Key.reference("bus", "The bus at its terminals").otherwise(PartsReader.IN_A_NETWORK);
    private static final List<Key> WINDING_DATA = List.of(
            NameplateReader.RESISTANCE,
            NameplateReader.LEAKAGE,
            NameplateReader.TAP,
            NameplateReader.NEUTRAL_RESISTANCE,
            NameplateReader.NEUTRAL_INDUCTANCE,
            NameplateReader.NEUTRAL_REACTANCE);
    private static final List<Key> TOTALS = List.of(
            NameplateReader.IMPEDANCE,
            NameplateReader.HV_MV,
            NameplateReader.MV_LV,
            NameplateReader.HV_SHARE,
            NameplateReader.LOAD_LOSS,
            NameplateReader.X_OVER_R);

    private static final List<Key> SIDES =
            sides(Shape.Group.of(BUS, NameplateReader.VOLTAGE.needed()).and(WINDING_DATA)).stream()
                    .map(key -> key.name().equals("mv") ? key.otherwise("two windings") : key.needed())
                    .toList();

    static final Shape.Group TRANSFORMER = Shape.Group.of(NameplateReader.RATING.needed(), VectorGroup.KEY.needed())
            .and(SIDES)
            .and(TOTALS)
            .and(BuriedDelta.KEYS)
            .and(List.of(CoreReader.NO_LOAD_CURRENT, CoreReader.CORE));

    static final Key NAMEPLATE = Key.of(
                    "nameplate",
                    Shape.Group.of(NameplateReader.RATING, VectorGroup.KEY)
                            .and(sides(Shape.Group.of(NameplateReader.VOLTAGE).and(WINDING_DATA)))
                            .and(TOTALS)
                            .and(BuriedDelta.KEYS)
                            .and(List.of(CoreReader.CORE)),
                    "What the relay is told of its transformer, where that is not the truth")
            .otherwise("the transformer's own values");

    private TransformerReader() {}

    private static List<Key> sides(Shape.Group side) {
        return NameplateReader.SIDES.stream()
                .map(name -> Key.of(name, side, "The " + name.toUpperCase(Locale.ROOT) + " side"))
                .toList();
    }

    /** Returns a transformer's nameplate with a relay's own values laid over it. */
    static Nameplate nameplateAsTold(Section transformer, Section told, double frequencyHz, boolean networked) {
        Map<String, Section> sides = new HashMap<>();
        boolean toldLoss = told.has(NameplateReader.LOAD_LOSS) || told.has(NameplateReader.X_OVER_R);
        for (Key key : SIDES) {
            Section side = transformer.section(key);
            side = told.has(NameplateReader.IMPEDANCE) ? side.without(NameplateReader.LEAKAGE) : side;
            side = toldLoss ? side.without(NameplateReader.RESISTANCE) : side;
            if (transformer.has(key) || told.has(key)) {
                sides.put(key.name(), side.under(told.section(key)));
            }
        }
        Section totals = transformer;
        if (SIDES.stream().anyMatch(key -> told.section(key).has(NameplateReader.LEAKAGE))) {
            totals = totals.without(NameplateReader.IMPEDANCE)
                    .without(NameplateReader.HV_SHARE)
                    .without(NameplateReader.HV_MV)
                    .without(NameplateReader.MV_LV);
        }
        if (toldLoss || SIDES.stream().anyMatch(key -> told.section(key).has(NameplateReader.RESISTANCE))) {
            totals = totals.without(NameplateReader.LOAD_LOSS).without(NameplateReader.X_OVER_R);
        }
        Nameplate nameplate = NameplateReader.read(totals.under(told), sides, frequencyHz, new ArrayList<>());
        return nameplate.with(CoreReader.asTold(transformer, told, nameplate, networked));
    }

    static Transformer read(String name, Section section, double frequencyHz, BusUses buses, List<String> warnings) {
        Map<String, Section> given =
                SIDES.stream().filter(section::has).collect(Collectors.toMap(Key::name, section::section));
        Nameplate nameplate = NameplateReader.read(section, given, frequencyHz, warnings);
        if (buses.networked() && nameplate.impedancePu() == 0) {
            throw section.place()
                    .error(
                            "the leakage is unknown: give 'impedance' from the nameplate, or 'leakage' for hv and for lv");
        }
        BuriedDelta.check(section, nameplate, buses.networked(), warnings);
        List<Side> sides = new ArrayList<>();
        for (int s = 0; s < given.size(); s++) {
            Winding winding = nameplate.windings().get(s);
            Value reference = buses.reference(Objects.requireNonNull(given.get(winding.name())), BUS);
            String bus = buses.addWinding(reference);
            sides.forEach(earlier -> buses.couple(earlier.bus(), bus, reference.place()));
            sides.add(new Side(
                    winding.name(),
                    bus,
                    Wiring.valueOf(winding.connection().name()),
                    winding.voltageV(),
                    nameplate.leg(s, 0),
                    nameplate.polarity(s)
                            * winding.turns()
                            / nameplate.windings().get(0).windingVoltageV(),
                    winding.resistanceOhm(),
                    winding.leakageH(),
                    winding.neutralResistanceOhm(),
                    winding.neutralInductanceH()));
        }
        return new Transformer(
                name,
                nameplate.ratingVa(),
                sides,
                CoreReader.read(section, section.section(CoreReader.CORE), nameplate, warnings),
                nameplate.singlePhase());
    }
}
