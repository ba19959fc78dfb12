package org.relayloop.internal.montecarlo;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.study.Seeds;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.internal.sweep.Cases;

/**
 * The cases of {@code sweep: {battery: N}}. Each has a plant and events of its own, and keeps the study's relays. They
 * run in open loop, and the first one is judged.
 */
public final class Battery implements Cases {
    public static final String KEY = "battery";
    public static final String FAMILY = "family";
    public static final String SHARE = "faulted-share";
    public static final String START = "start";
    public static final String FREQUENCY = "rated-frequency";

    private static final List<Axis> AXES = List.of(
            new Axis(FAMILY, ""),
            new Axis(SHARE, "%"),
            new Axis(START, "s"),
            new Axis(FREQUENCY, "Hz"),
            new Axis("actual-frequency", "Hz"),
            new Axis("rating", "VA"),
            new Axis("vector-group", ""),
            new Axis("impedance", "%"),
            new Axis("core", ""),
            new Axis("infeeds", ""),
            new Axis("load", "pu"),
            new Axis("tap", "%"));

    private static final List<Family> FAMILIES = List.of(Family.values());

    private final TestedRelays tested;
    private final StudyFile base;
    private final long seed;
    private final int count;

    public Battery(StudyFile file) {
        Section top = new Section(file.document());
        Section sweep = top.section(StudyFormat.SWEEP);
        if (sweep.values().size() > 1) {
            throw sweep.place().error("the battery draws every value itself: remove the other keys");
        }
        count = (int) sweep.number(Key.whole(KEY, 1, MOST, ""));
        seed = Math.round(top.number(StudyFormat.SEED));
        tested = new TestedRelays(file);
        base = tested.base;
    }

    public static boolean askedFor(StudyFile file) {
        return new Section(file.document()).section(StudyFormat.SWEEP).values().containsKey(KEY);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public List<Axis> axes() {
        return AXES;
    }

    @Override
    public Case number(int number) {
        Family family = FAMILIES.get((number - 1) % FAMILIES.size());
        RandomDraws draws = new RandomDraws(Seeds.of(seed, number, KEY));
        DrawnPlant plant = new DrawnPlant(draws, family == Family.GROUND_FAULT);
        List<String> relays = tested.names();
        DrawnEvents drawn = new DrawnEvents(draws, plant, family, relays);
        StudyFile file = base.with(List.of(
                "seed=" + Math.round(draws.between(0, 1e6)),
                "frequency=" + plant.ratedHz,
                "duration=" + RandomDraws.rounded(drawn.atS + drawn.lastsS),
                "sources=" + plant.sources(),
                "breakers=" + mapping(drawn.breakers),
                "loads=" + mapping(drawn.loads),
                "transformers=" + mapping(drawn.transformers),
                "events=" + drawn.events));
        Value cts = parse(plant.currentTransformers());
        Value nameplate = parse(plant.nameplate());
        for (String relay : relays) {
            String path = "relays." + relay + ".";
            file = file.with(path + "protects", parse("T1"))
                    .with(path + "trips", parse("[]"))
                    .with(path + "cts", cts)
                    .with(path + "nameplate", nameplate)
                    .with(path + "card.gain-spread", parse("0.5 %"))
                    .with(path + "card.noise", parse("0.2 %"));
            file = plant.grounded("hv") || plant.grounded("lv") ? file : tested.withoutStarElements(file, relay);
        }
        // The times of an expectation count from the first event.
        double firstS = drawn.events.stream()
                .mapToDouble(event -> Double.parseDouble(event.substring("{at: ".length(), event.indexOf(','))))
                .min()
                .orElseThrow();
        Value expected = parse(
                family.mustTrip()
                        ? RandomDraws.keys("trip", true, "after", Math.max(0, RandomDraws.rounded(drawn.atS) - firstS))
                        : "{trip: false}");
        file = file.with("expect", new Value.Mapping(expected.place(), Map.of(relays.get(0), expected)));
        return new Case(
                RandomDraws.cells(
                        family.words(),
                        drawn.share,
                        RandomDraws.rounded(drawn.atS),
                        plant.ratedHz,
                        plant.actualHz,
                        plant.ratingVa,
                        plant.group,
                        plant.impedance,
                        plant.oldCore ? "old" : "modern",
                        plant.twoInfeeds ? 2.0 : 1.0,
                        plant.loadPu,
                        plant.tap),
                file);
    }

    private static String mapping(Map<String, String> parts) {
        return RandomDraws.keys(parts.entrySet().stream()
                .flatMap(part -> Stream.of(part.getKey(), part.getValue()))
                .toArray());
    }

    private Value parse(String text) {
        return YamlReader.parse(text, base.document().place());
    }
}
