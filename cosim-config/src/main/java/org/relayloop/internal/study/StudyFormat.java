package org.relayloop.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Assignment;
import org.relayloop.internal.schema.Doubts;
import org.relayloop.internal.schema.JsonSchema;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.schema.ShapeCheck;
import org.relayloop.internal.schema.Usual;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Unit;

/** The top level of a study file, for a set of element types. */
public final class StudyFormat {
    public static final int VERSION = 1;

    public static final long MAX_STEPS = 200_000_000;

    private static final int MAX_RELAYS = 200;

    static final Key FORMAT =
            Key.whole("format", 1, VERSION, "The version of this file format").byDefault("1");
    static final Key NAME =
            Key.of("name", new Shape.Text("a title", 200), "The study's title").otherwise("the file's name");
    static final Key FREQUENCY =
            Key.number("frequency", Unit.HERTZ, 15, 400, "Rated frequency").needed();
    static final Key DURATION = Key.number("duration", Unit.SECOND, 1e-6, EventReader.LONGEST_S, "Simulated time")
            .usually(0, Usual.SLOWEST_ELEMENT_S)
            .otherwise("required, but for replay");
    static final Key STEP = Key.number(
                    "step", Unit.SECOND, 1e-7, 1e-3, "The plant's time step, rounded to a nanosecond")
            .byDefault("50 us");
    public static final Key SWEEP = Key.of(
            "sweep",
            new Shape.Named(new Shape.Anything("a list, a range, a random draw or alternatives"), 200),
            "The keys that the sweep command varies. See the page on sweeps");
    public static final Key SEED = Key.whole("seed", 0, 1e15, "Seeds every card's noise, jitter and gain spread")
            .byDefault("0");
    static final Key EVENTS =
            Key.of("events", new Shape.ListOf(EventReader.EVENT, 0, 1000), "What happens, in any order");
    static final Key WATCH = Key.of(
            "watch",
            new Shape.ListOf(Shape.NAME, 0, NetworkReader.MAX_BUSES),
            "Buses whose voltages go into waveforms.csv");
    static final Key EXPECT = Key.of(
            "expect",
            new Shape.Named(ExpectationReader.EXPECTATION, MAX_RELAYS),
            "What each relay should do. A miss gives exit code 1");

    final RelayReader relayReader;
    final Key relays;
    private final Shape.Group shape;

    public StudyFormat(Map<String, ElementType> elementTypes) {
        relayReader = new RelayReader(elementTypes);
        relays = Key.of(
                "relays",
                new Shape.Named(relayReader.shape(), MAX_RELAYS),
                "Relays, on transformers, feeders or breakers");
        shape = Shape.Group.of(FORMAT, NAME, FREQUENCY, DURATION, STEP, SEED)
                .and(NetworkReader.KEYS)
                .and(List.of(
                        relays,
                        EVENTS,
                        WATCH,
                        EXPECT,
                        SWEEP,
                        Feeder.KEY,
                        GlmClock.TIME_OF_DAY,
                        FmuMapping.KEY,
                        GlmMapping.KEY,
                        HelicsSettings.KEY));
    }

    public Shape.Group shape() {
        return shape;
    }

    /** Returns what a key such as transformers.T1.rating takes, for an option that stands for it. */
    public Shape.Quantity quantityAt(String path) {
        return Assignment.quantityAt(new Value.Nothing(Place.of("")), shape, path)
                .orElseThrow();
    }

    public String jsonSchema() {
        return JsonSchema.of("RelayLoop study", shape);
    }

    /**
     * Reads and checks a study file.
     *
     * @param assignments each KEY=VALUE, applied in order
     * @throws InputException on any fault in the file or the assignments
     */
    public Study read(Path file, List<String> assignments) {
        return StudyFile.open(this, file).with(assignments).read();
    }

    /** Checks a parsed study, which stands at a path. */
    public Study read(Value document, Path file) {
        Doubts doubts = new Doubts();
        Section top = doubted(document, doubts);
        return new StudyReader(this, top, doubts.warnings()).read(file);
    }

    /** Notes the values that are unlikely, and returns the study in the units that its readers want. */
    Section doubted(Value document, Doubts doubts) {
        Section top = new Section(checked(document, doubts));
        Levels levels = new Levels(top);
        SizeChecks sizes = new SizeChecks(top, levels, doubts);
        sizes.checkParts();
        for (Section relay : top.sections(relays).values()) {
            boolean hasTransformer =
                    relay.has(RelayReader.PROTECTS) && levels.plates().containsKey(relay.text(RelayReader.PROTECTS));
            Optional<Plate> plate = hasTransformer ? sizes.plateOf(relay) : Optional.empty();
            if (plate.isPresent() || !hasTransformer) {
                new RelayChecks(relay, plate, doubts).check(sizes, relayReader.elements.written(relay));
            }
        }
        sizes.checkEventsAndExpectations();
        return levels.inVolts();
    }

    static double frequencyHz(Section top) {
        return top.optional(FREQUENCY).orElse(Double.NaN);
    }

    /** Checks each key and value by itself, and returns the document as {@link ShapeCheck} does. */
    Value checked(Value document, Doubts doubts) {
        if (!(document instanceof Value.Mapping)) {
            throw document.place()
                    .error(
                            "this is no study: write keys such as 'frequency: 60 Hz', or start from one of the examples");
        }
        Section top = new Section(document);
        // A newer file's unknown keys would hide the real cause.
        if (top.has(FORMAT) && top.number(Key.whole(FORMAT.name(), 1, 1e6, "")) > VERSION) {
            throw top.error(FORMAT, "this release reads format " + VERSION + ": use a newer RelayLoop");
        }
        return new ShapeCheck(frequencyHz(top), doubts).checked(document, shape);
    }
}
