package org.relayloop.internal.gridlabd;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.distribution.Agreement;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.GlmClock;
import org.relayloop.internal.study.GlmReference;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Unit;

/** A user's model in GridLAB-D, whose clock goes on by one second with each second of the study. */
final class ModelRun implements AutoCloseable {
    static final long SECOND_NS = 1_000_000_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    /** So much of a model gets the time limit once more. It takes about two seconds to load and to read out. */
    private static final double BYTES_OF_A_PATIENCE = 250e3;

    /** What is read back may differ by this share from what was written. */
    private static final double READ_BACK = 1e-4;

    /**
     * What the study has done to a model.
     *
     * @param voltages by swing node
     * @param closed by switch
     */
    record Orders(Map<String, List<Phasor>> voltages, Map<String, Boolean> closed) {
        static final Orders NONE = new Orders(Map.of(), Map.of());
    }

    private final String name;
    private final GlmReference model;
    private final Study study;
    private final boolean switches;
    private final ModelFolder folder;
    private final Duration patience;
    private final List<String> doubts = new ArrayList<>();
    private @Nullable Session session;
    private boolean addsFaultCheck;
    private boolean records;
    private boolean passedOver;
    private boolean switched;
    private boolean lost;
    private boolean agrees;
    private long seconds;

    /** @param switches whether the study may open its switches while its clock runs */
    ModelRun(String name, GlmReference model, Study study, boolean switches, Duration patience) {
        this.name = name;
        this.model = model;
        this.study = study;
        this.switches = switches;
        folder = new ModelFolder(Optional.of(model));
        this.patience = patience.multipliedBy(1 + (long) (folder.modelBytes() / BYTES_OF_A_PATIENCE));
    }

    /** Loads the model, anew if it has run before, and runs it to the study's start. */
    Snapshot start(Orders orders) {
        JsonNode facts = load(orders);
        boolean standby = facts.get("standby").asBoolean();
        if (facts.get("lacksFaultCheck").asBoolean() && (switches || standby)) {
            // Without one an open switch conducts, and a SWING_PQ node is a second source from the start.
            addsFaultCheck = true;
            try {
                return arrive(load(orders), orders);
            } catch (SimulatorException notWithIt) {
                // It may still run as it is, and then its switches move only in the circuit.
                addsFaultCheck = false;
                facts = load(orders);
            }
        }
        return arrive(facts, orders);
    }

    private Snapshot arrive(JsonNode facts, Orders orders) {
        boolean arrived = false;
        while (!arrived) {
            arrived = session().ask(Session.request("approach")).get("arrived").asBoolean();
        }
        records = facts.get("recorders").asInt() > 0;
        Snapshot snapshot = snapshot();
        doubts.clear();
        agrees = true;
        noteDoubts(facts, snapshot);
        readBack(orders, snapshot);
        return snapshot;
    }

    private Session session() {
        return requireNonNull(session);
    }

    private JsonNode load(Orders orders) {
        if (session != null) {
            session.close();
        }
        folder.clearRecorded();
        session = new Session(folder, text(), patience);
        ObjectNode request =
                request("prepare", orders).put("switches", switches).put("seconds", study.durationNs() / SECOND_NS + 1);
        GlmClock clock = study.surroundings().clock();
        clock.timeOfDayS().ifPresentOrElse(s -> request.put("timeOfDayS", s), () -> request.putNull("timeOfDayS"));
        return session.ask(request);
    }

    private static ObjectNode request(String action, Orders orders) {
        return Session.request(action).setAll(JSON.<ObjectNode>valueToTree(orders));
    }

    /** Balancing the tree of names makes the 8500-node model load in a minute, and the setting that stops it is named backwards. */
    private String text() {
        Glm glm = new Glm();
        glm.line("#set object_tree_balance=TRUE");
        glm.line("#set randomseed=" + study.surroundings().clock().randomSeed());
        glm.line("#include \"" + model.file().getFileName() + "\"");
        glm.line("#set profiler=0");
        glm.line("#set show_progress=0");
        glm.line("#set threadcount=1");
        glm.line("module powerflow;");
        glm.line("module tape;");
        glm.line("class relayloop_clock { double beat; }");
        glm.object("relayloop_clock", "relayloop_clock");
        glm.object(
                "player",
                "relayloop_beats",
                "parent",
                "relayloop_clock",
                "property",
                "beat",
                "file",
                "relayloop-clock.player");
        if (addsFaultCheck) {
            glm.faultCheck();
        }
        return glm.toString();
    }

    private Snapshot snapshot() {
        session().ask(Session.request("snapshot"));
        try {
            return JSON.readValue(
                    folder.working().resolve("relayloop-snapshot.json").toFile(), Snapshot.class);
        } catch (IOException e) {
            throw new SimulatorException("GridLAB-D's solution of " + model.file() + " cannot be read: " + e, e);
        }
    }

    private void compare(Snapshot snapshot) {
        if (agrees) {
            Agreement.mismatch(snapshot).ifPresent(mismatch -> {
                agrees = false;
                doubts.add("as a circuit at " + snapshot.time() + ", " + mismatch
                        + ". Look for a load to ground behind a delta winding, or a link of power electronics");
            });
        }
    }

    private void noteDoubts(JsonNode facts, Snapshot snapshot) {
        compare(snapshot);
        double modelHz = facts.get("frequencyHz").asDouble();
        double studyHz = study.scenario().network().frequencyHz();
        if (modelHz > 0 && modelHz != studyHz) {
            doubts.add("its lines' impedances are for " + Quantities.format(modelHz, Unit.HERTZ)
                    + ", and the study has " + Quantities.format(studyHz, Unit.HERTZ)
                    + ": set nominal_frequency in its powerflow module");
        }
        if (facts.get("playersOutOfTime").asBoolean()) {
            doubts.add("time-of-day gives " + snapshot.time()
                    + ", outside the span of its clock, where its players may have no values: widen that span");
        }
        if (study.scenario().faults().stream()
                .anyMatch(fault -> !(fault instanceof Event.BusFault bus) || bus.grounded())) {
            snapshot.links().stream()
                    .filter(link -> link.plate() != null && link.plate().deltaPassesZero())
                    .findFirst()
                    .ifPresent(
                            link -> doubts.add(
                                    "the model passes zero sequence through the two deltas of "
                                            + Spelling.quote(link.name())
                                            + ", so a ground fault sees an earth that is not there: connect the loads behind it in delta"));
        }
    }

    private void readBack(Orders orders, Snapshot snapshot) {
        orders.voltages().forEach((node, writtenV) -> {
            Snapshot.Node own = snapshot.nodes().get(snapshot.nodeCalled(node).orElseThrow());
            boolean kept = own.conductors().stream()
                    .allMatch(phase -> own.voltagesV()
                                    .get(phase)
                                    .plus(-1, writtenV.get(phase))
                                    .abs()
                            <= READ_BACK * own.baseV());
            String doubt = "it sets the voltage of " + Spelling.quote(node)
                    + " itself, so its regulators and recorders do not see the bay's: remove what writes that voltage";
            if (!kept && !doubts.contains(doubt)) {
                doubts.add(doubt);
            }
        });
    }

    /** Returns when its clock next goes on. */
    long nextTickNs() {
        return (seconds + 1) * SECOND_NS;
    }

    /** Goes on by a second, and returns the state there, unless GridLAB-D can no longer follow the study. */
    Optional<Snapshot> tick(Orders orders) {
        seconds++;
        switched |= !orders.closed().isEmpty();
        if (lost) {
            return Optional.empty();
        }
        try {
            if (!session().ask(request("tick", orders)).get("onTime").asBoolean()) {
                return lose("its own deltamode has run on past the study's clock");
            }
            Snapshot snapshot = snapshot();
            readBack(orders, snapshot);
            compare(snapshot);
            return Optional.of(snapshot);
        } catch (SimulatorException e) {
            if (!switched) {
                throw e;
            }
            return lose("it found no solution after a switching: "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    private Optional<Snapshot> lose(String why) {
        lost = true;
        doubts.add("its schedules and controls stand still from " + seconds
                + " s on, and its recorders' files are not kept, as " + why);
        return Optional.empty();
    }

    /** Notes that the latest second has a state which GridLAB-D was not given. */
    void passOver() {
        if (records && !passedOver && !lost) {
            passedOver = true;
            doubts.add("from " + seconds
                    + " s on its recorders' files miss what the study did, as GridLAB-D could not be given it:"
                    + " take those from waveforms.csv and summary.json");
        }
    }

    /** Ends the model's run, and returns its recorders' files by their names among the results. */
    Map<String, Path> recorded() {
        if (!records || lost) {
            return Map.of();
        }
        session().ask(Session.request("finish"));
        session().end();
        return folder.recorded("gridlabd/" + name + "/");
    }

    /** Returns its own doubts and some others, as warnings that name the model's place in the study. */
    List<String> warnings(List<String> others) {
        List<String> all = new ArrayList<>(doubts);
        all.addAll(others);
        return all.stream().map(model.place()::describe).toList();
    }

    @Override
    public void close() {
        try (folder) {
            if (session != null) {
                session.close();
            }
        }
    }
}
