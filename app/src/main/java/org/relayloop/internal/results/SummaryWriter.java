package org.relayloop.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relayloop.internal.emt.LoadFlow;
import org.relayloop.internal.loop.Check;
import org.relayloop.internal.loop.Costs;
import org.relayloop.internal.loop.Estimates;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.loop.Phases;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;

/** Writes summary.json. It holds no date and no path of its own, so the same study gives the same bytes. */
public final class SummaryWriter {
    private static final int FORMAT = 1;

    private final JsonGenerator json;

    private SummaryWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes the summary, and closes the stream. */
    public static void write(Outcome outcome, Provenance provenance, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new SummaryWriter(json).write(outcome, provenance);
            json.writeRaw('\n');
        }
    }

    static void write(Outcome outcome, Provenance provenance, JsonGenerator json) throws IOException {
        new SummaryWriter(json).write(outcome, provenance);
    }

    private void write(Outcome outcome, Provenance provenance) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("build", Release.build());
        json.writeStringField("name", outcome.study().name());
        json.writeStringField("plant", provenance.plant());
        writeText("solver", provenance.solver());
        json.writeBooleanField("complete", outcome.failure().isEmpty());
        json.writeStringField("failure", outcome.failure().orElse(null));
        writeTime("duration", outcome.reachedNs());
        json.writeObjectFieldStart("relays");
        for (int r = 0; r < outcome.relays().size(); r++) {
            writeRelay(outcome.relays().get(r), outcome.study().relays().get(r), outcome.estimates(r));
        }
        json.writeEndObject();
        writeBreakers(outcome.breakers());
        writeFeeders(outcome.feeders());
        writeLoadFlow(outcome.start());
        writeCosts(outcome.costs());
        writeExpectations(outcome);
        writeTimeline(outcome.timeline());
        json.writeFieldName("notes");
        json.writeArray(
                provenance.notes().toArray(String[]::new), 0, provenance.notes().size());
        json.writeFieldName("warnings");
        json.writeArray(
                outcome.warnings().toArray(String[]::new), 0, outcome.warnings().size());
        json.writeEndObject();
    }

    private void writeRelay(Outcome.OfRelay relay, RelayPlan plan, List<Estimates> estimates) throws IOException {
        json.writeObjectFieldStart(relay.name());
        writeTime("trip", relay.tripNs());
        writeTime("block", relay.blockNs());
        json.writeObjectFieldStart("elements");
        for (int e : plan.protectingElements()) {
            ElementStatus status = relay.elements().get(e);
            json.writeObjectFieldStart(plan.elementNames().get(e));
            writeTime("pickup", status.pickupNs());
            writeTime("trip", status.tripNs());
            writeText("trip-reason", status.tripReason());
            writeText("phases", Phases.letters(status.faultedPhases()));
            writeTime("block", status.blockNs());
            writeText("block-reason", status.blockReason());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeObjectFieldStart("estimates");
        for (Estimates own : estimates) {
            writeEstimates(own);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeEstimates(Estimates estimates) throws IOException {
        json.writeObjectFieldStart(estimates.name());
        for (Map.Entry<Signal, Double> entry : estimates.values().entrySet()) {
            if (entry.getKey().digital()) {
                json.writeBooleanField(entry.getKey().name(), entry.getValue() != 0);
            } else {
                writeNumber(entry.getKey().name(), entry.getValue());
            }
        }
        writeTime("alarm", estimates.alarmNs());
        writeText("alarm-reason", estimates.alarmReason());
        json.writeEndObject();
    }

    private void writeBreakers(List<Outcome.OfBreaker> breakers) throws IOException {
        json.writeObjectFieldStart("breakers");
        for (Outcome.OfBreaker breaker : breakers) {
            json.writeObjectFieldStart(breaker.name());
            json.writeObjectFieldStart("opened");
            for (int phase = 0; phase < 3; phase++) {
                writeTime(Phases.letters(1 << phase), breaker.openedNs().get(phase));
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeFeeders(List<FeederResult> feeders) throws IOException {
        json.writeObjectFieldStart("feeders");
        for (FeederResult feeder : feeders) {
            json.writeObjectFieldStart(feeder.name());
            writeNumbers(
                    "power",
                    List.of("start", "end"),
                    feeder.start().drawnW(),
                    feeder.end().drawnW());
            writeNumbers(
                    "voltage",
                    List.of("start", "lowest", "end"),
                    feeder.start().lowestPu(),
                    feeder.lowestPu(),
                    feeder.end().lowestPu());
            writeNumber("load-lost", feeder.loadLostW());
            writeNumbers(
                    "generation",
                    List.of("start", "end"),
                    feeder.start().generationW(),
                    feeder.end().generationW());
            writeNumber("generation-lost", feeder.generationLostW());
            if (feeder.island().isPresent()) {
                json.writeObjectFieldStart("island");
                writeTime("from", feeder.island().get().fromNs());
                writeTime("until", feeder.island().get().untilNs());
                json.writeBooleanField("live", feeder.island().get().live());
                json.writeEndObject();
            } else {
                json.writeNullField("island");
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeLoadFlow(Optional<LoadFlow> start) throws IOException {
        if (start.isEmpty()) {
            json.writeNullField("load-flow");
            return;
        }
        json.writeObjectFieldStart("load-flow");
        json.writeObjectFieldStart("sources");
        for (LoadFlow.OfSource source : start.get().sources()) {
            writeNumbers(
                    source.name(),
                    List.of("power", "reactive-power", "angle"),
                    source.powerVa().re(),
                    source.powerVa().im(),
                    source.angleRad());
        }
        json.writeEndObject();
        writeBySide(
                start.get().sides(),
                LoadFlow.OfSide::transformer,
                side -> writeNumbers(
                        side.side(),
                        List.of("power", "reactive-power", "current", "voltage"),
                        side.powerVa().re(),
                        side.powerVa().im(),
                        side.currentPu(),
                        side.voltagePu()));
        json.writeEndObject();
    }

    private interface Part<T> {
        void write(T value) throws IOException;
    }

    private <T> void writeBySide(List<T> sides, Function<T, String> transformerOf, Part<T> part) throws IOException {
        json.writeObjectFieldStart("transformers");
        for (Map.Entry<String, List<T>> transformer : sides.stream()
                .collect(Collectors.groupingBy(transformerOf, LinkedHashMap::new, Collectors.toList()))
                .entrySet()) {
            json.writeObjectFieldStart(transformer.getKey());
            for (T side : transformer.getValue()) {
                part.write(side);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeCosts(Costs costs) throws IOException {
        json.writeObjectFieldStart("costs");
        writeNumber("faults", costs.faults().isPresent() ? costs.faults().getAsInt() : Double.NaN);
        writeNumber("clearing-time", costs.clearingS());
        writeNumber("fault-energy", costs.faultEnergyJ());
        writeNumber("sag-depth", costs.sagDepth());
        writeNumber("sag-duration", costs.sagS());
        writeNumber("load-lost", costs.loadLostW());
        if (costs.generationLostW().isPresent()) {
            writeNumber("generation-lost", costs.generationLostW().getAsDouble());
        }
        json.writeArrayFieldStart("not-known");
        for (String name : costs.notKnown()) {
            json.writeString(name);
        }
        json.writeEndArray();
        writeBySide(
                costs.sides(),
                Costs.OfSide::transformer,
                side -> writeNumbers(
                        side.side(), List.of("peak-current", "i2t"), side.peakA(), side.squareAmpereSeconds()));
        json.writeEndObject();
    }

    private void writeNumbers(String group, List<String> names, double... values) throws IOException {
        json.writeObjectFieldStart(group);
        for (int k = 0; k < values.length; k++) {
            writeNumber(names.get(k), values[k]);
        }
        json.writeEndObject();
    }

    /** NaN stands for what is not known. */
    private void writeNumber(String name, double value) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            json.writeNumber(DecimalText.of(value));
        } else {
            json.writeNull();
        }
    }

    private void writeExpectations(Outcome outcome) throws IOException {
        json.writeObjectFieldStart("expectations");
        json.writeBooleanField("met", outcome.expectationsMet());
        json.writeArrayFieldStart("checks");
        for (Check check : outcome.checks()) {
            json.writeStartObject();
            json.writeStringField("subject", check.subject());
            json.writeStringField("expected", check.expected());
            json.writeStringField("found", check.found());
            json.writeBooleanField("met", check.met());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeTimeline(List<Outcome.Moment> timeline) throws IOException {
        json.writeArrayFieldStart("timeline");
        for (Outcome.Moment moment : timeline) {
            json.writeStartObject();
            writeTime("time", moment.timeNs());
            json.writeStringField("kind", moment.kind().name().toLowerCase(Locale.ROOT));
            json.writeStringField("text", moment.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeTime(String name, long timeNs) throws IOException {
        json.writeFieldName(name);
        if (timeNs == Relay.NEVER) {
            json.writeNull();
        } else {
            json.writeNumber(DecimalText.seconds(timeNs));
        }
    }

    private void writeText(String name, String text) throws IOException {
        json.writeStringField(name, text.isEmpty() ? null : text);
    }
}
