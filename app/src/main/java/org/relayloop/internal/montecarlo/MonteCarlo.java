package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.study.Seeds;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.internal.sweep.Cases;

/**
 * The cases of {@code sweep: {monte-carlo: N}}. Each is a whole study of a drawn station with the study's relays on it.
 * They run in open loop, and the first one is judged.
 */
public final class MonteCarlo implements Cases {
    static final String FAMILY = "family";
    static final String FAULT = "fault";
    static final String SHARE = "faulted-share";
    static final String PHASES = "faulted-phases";
    static final String ARCING = "arcing";
    static final String START = "start";
    static final String FREQUENCY = "rated-frequency";
    static final String STATION = "station";

    private static final Key COUNT = Key.whole("monte-carlo", 1, MOST, "How many cases are drawn");
    private static final Shape NAME = new Shape.Text("a family's name, in which * stands for anything", 100);
    private static final Key FAMILIES = Key.of("families", new Shape.ListOf(NAME, 1, 200), "The families to draw");

    private static final List<Axis> AXES = List.of(
            new Axis(FAMILY, ""),
            new Axis("draw", ""),
            new Axis(FAULT, ""),
            new Axis("faulted-side", ""),
            new Axis(PHASES, ""),
            new Axis(SHARE, "%"),
            new Axis(ARCING, ""),
            new Axis(START, "s"),
            new Axis(FREQUENCY, "Hz"),
            new Axis("actual-frequency", "Hz"),
            new Axis("rating", "VA"),
            new Axis("vector-group", ""),
            new Axis("impedance", "%"),
            new Axis("grid-impedance", "%"),
            new Axis("tap", "%"),
            new Axis(STATION, ""));

    /** A relay's keys that say how it protects. The others say where it stands, and are drawn. */
    private static final List<String> OWN_KEYS =
            List.of("elements", "also", "logic", "estimators", "latch", "blocked-by", "accuracy", "without");

    /** The place of a case in a round. */
    private record Turn(CaseFamily family, int index) {}

    private final TestedRelays relays;
    private final List<Turn> round;
    private final long seed;
    private final int count;
    private final double stepS;
    private final Place place;

    public MonteCarlo(StudyFile file) {
        Section top = new Section(file.document());
        Section sweep = top.section(StudyFormat.SWEEP);
        for (String key : sweep.values().keySet()) {
            if (!key.equals(COUNT.name()) && !key.equals(FAMILIES.name())) {
                throw sweep.place(key)
                        .error("the Monte Carlo test draws every value itself, and takes only 'families': remove this");
            }
        }
        count = (int) sweep.number(COUNT);
        seed = Math.round(top.number(StudyFormat.SEED));
        place = file.document().place();
        relays = new TestedRelays(file);
        stepS = relays.base.read().scenario().stepNs() * 1e-9;
        List<CaseFamily> families = sweep.has(FAMILIES) ? chosen(sweep) : CaseFamily.ALL;
        // Every family has its first turn before any has its second, so a short test misses none.
        round = IntStream.range(
                        0, families.stream().mapToInt(CaseFamily::weight).max().orElseThrow())
                .boxed()
                .flatMap(index -> families.stream()
                        .filter(family -> index < family.weight())
                        .map(family -> new Turn(family, index)))
                .toList();
    }

    private static List<CaseFamily> chosen(Section sweep) {
        List<String> names = CaseFamily.ALL.stream().map(CaseFamily::name).toList();
        Value given = sweep.value(FAMILIES);
        List<Pattern> patterns = new ArrayList<>();
        for (Value item : given instanceof Value.Items list ? list.items() : List.of(given)) {
            String text = Scalars.text(item, NAME);
            Pattern pattern = Pattern.compile(
                    Stream.of(text.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
            if (names.stream().noneMatch(pattern.asMatchPredicate())) {
                throw item.place()
                        .error("there is no family " + Spelling.quote(text) + ": " + Spelling.offer(text, names));
            }
            patterns.add(pattern);
        }
        if (patterns.isEmpty()) {
            throw given.place().error("name at least one family, or remove this key to draw them all");
        }
        return CaseFamily.ALL.stream()
                .filter(family -> patterns.stream()
                        .anyMatch(pattern -> pattern.matcher(family.name()).matches()))
                .toList();
    }

    public static boolean askedFor(StudyFile file) {
        return new Section(file.document()).section(StudyFormat.SWEEP).has(COUNT);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public List<Axis> axes() {
        return AXES;
    }

    /** A case follows from the seed, its family and its draw in that family, whichever other families are chosen. */
    @Override
    public Case number(int number) {
        Turn turn = round.get((number - 1) % round.size());
        CaseFamily family = turn.family();
        int draw = (number - 1) / round.size() * family.weight() + turn.index() + 1;
        RandomDraws draws = new RandomDraws(Seeds.of(seed, draw, family.name()));
        DrawnCase drawn = new DrawnCase(
                draws,
                family.demands(),
                relays.names().stream().map(MonteCarlo::quoted).toList());
        DrawnCase.Plot plot = family.script().apply(drawn);
        Station station = drawn.station;
        DrawnUnit unit = station.unit;
        Optional<InternalFault> fault = plot.fault();
        List<String> values = RandomDraws.cells(
                family.name(),
                draw,
                fault.map(own -> Draft.word(own.kind())).orElse(""),
                fault.map(InternalFault::side).orElse(""),
                fault.map(InternalFault::phases).orElse(""),
                fault.map(InternalFault::share).orElse(Double.NaN),
                fault.map(own -> own.arcing() ? "yes" : "no").orElse(""),
                plot.startS(),
                unit.ratedHz,
                RandomDraws.rounded(station.actualHz),
                unit.ratingVa,
                unit.group,
                unit.impedance,
                station.gridPu,
                unit.tap,
                station.traits.stream().map(Draft::word).collect(Collectors.joining(" ")));
        String name = family.name() + ", draw " + draw + " of seed " + seed;
        boolean plainFault = family.condition() == CaseFamily.Condition.QUIET;
        return new Case(
                values,
                study(name, Math.round(draws.between(0, 1e6)), drawn, plot),
                Optional.of(loop -> new CaseProbe(loop, plot, plainFault)));
    }

    private StudyFile study(String name, long cardSeed, DrawnCase drawn, DrawnCase.Plot plot) {
        Station station = drawn.station;
        Map<String, Value> top = new LinkedHashMap<>();
        top.put("name", new Value.Scalar(place, name));
        Map<String, Object> timing = new LinkedHashMap<>();
        timing.put("frequency", station.unit.ratedHz);
        timing.put("duration", plot.endS());
        timing.put("step", Math.min(stepS, station.draft.longestStepS()));
        timing.put("seed", cardSeed);
        timing.put("rotation", station.has(Trait.ACB) ? "ACB" : "ABC");
        timing.putAll(station.draft.texts());
        top.putAll(parse(timing));
        Map<String, Value> wiring = parse(drawn.instruments.wiring());
        Map<String, Value> all = new LinkedHashMap<>();
        relays.names().forEach(relay -> all.put(relay, relay(relay, wiring, drawn)));
        top.put("relays", new Value.Mapping(place, all));
        // The times of an expectation count from the first event.
        String expected = plot.fault().isPresent()
                ? RandomDraws.keys("trip", true, "after", plot.startS() - station.draft.firstEventS())
                : "{trip: false}";
        top.put("expect", new Value.Mapping(place, Map.of(relays.names().get(0), YamlReader.parse(expected, place))));
        StudyFile file = new StudyFile(relays.base.format(), relays.base.path(), new Value.Mapping(place, top));
        for (String relay : relays.names()) {
            if (station.unit.sides.stream().noneMatch(DrawnUnit.Side::hasNeutral)) {
                file = relays.withoutStarElements(file, relay);
            }
        }
        return file;
    }

    private Value relay(String name, Map<String, Value> wiring, DrawnCase drawn) {
        Map<String, Value> given = relays.keysOf(name);
        Map<String, Value> keys = new LinkedHashMap<>(wiring);
        Map<String, Value> card =
                new LinkedHashMap<>(new Section(given.getOrDefault("card", new Value.Nothing(place))).values());
        card.remove("channels");
        card.putAll(parse(drawn.instruments.card));
        if (drawn.station.has(Trait.SLOW_CARD) && !card.containsKey("rate")) {
            card.putIfAbsent("samples-per-cycle", new Value.Scalar(place, "16"));
        }
        keys.put("card", new Value.Mapping(place, card));
        OWN_KEYS.stream().filter(given::containsKey).forEach(key -> keys.put(key, given.get(key)));
        // The default scheme fits itself to its signals. Elements that are listed must have those that they need.
        if (!given.containsKey("elements") && !drawn.instruments.missing.isEmpty()) {
            List<Value> missing =
                    new ArrayList<>(keys.get("without") instanceof Value.Items own ? own.items() : List.of());
            drawn.instruments.missing.forEach(input -> missing.add(new Value.Scalar(place, input)));
            keys.put("without", new Value.Items(place, missing));
        }
        return new Value.Mapping(place, keys);
    }

    private Map<String, Value> parse(Map<String, ?> texts) {
        return new Section(YamlReader.parse(Draft.text(texts), place)).values();
    }

    private static String quoted(String name) {
        return "'" + name.replace("'", "''") + "'";
    }
}
