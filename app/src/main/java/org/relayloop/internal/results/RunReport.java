package org.relayloop.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.document.JsonText;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.study.Feeder;
import org.relayloop.internal.study.Study;

/** Writes a run's report.html. */
final class RunReport {
    private final JsonGenerator json;

    private RunReport(JsonGenerator json) {
        this.json = json;
    }

    static void write(Outcome outcome, Provenance provenance, PlotData plots, OutputStream out) throws IOException {
        Page.write(out, List.of("page", "diagram", "plots", "run"), json -> {
            json.writeFieldName("summary");
            SummaryWriter.write(outcome, provenance, json);
            json.writeStringField("study", JsonText.of(provenance.file().document()));
            json.writeNumberField("firstEvent", outcome.study().firstEventNs() / 1e9);
            String[] start =
                    outcome.start().map(LoadFlowText::lines).orElse(List.of()).toArray(String[]::new);
            json.writeFieldName("start");
            json.writeArray(start, 0, start.length);
            RunReport report = new RunReport(json);
            report.writeSettings(outcome.study());
            report.writeParts(outcome.study());
            plots.write(json);
        });
    }

    private void writeSettings(Study study) throws IOException {
        json.writeArrayFieldStart("settings");
        for (Map.Entry<String, Map<String, String>> group :
                SettingsText.of(study).entrySet()) {
            json.writeStartArray();
            json.writeString(group.getKey());
            for (Map.Entry<String, String> value : group.getValue().entrySet()) {
                json.writeArray(new String[] {value.getKey(), value.getValue()}, 0, 2);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void writeParts(Study study) throws IOException {
        Network network = study.scenario().network();
        json.writeArrayFieldStart("parts");
        for (DiagramParts.Part part : DiagramParts.of(network)) {
            writePart(
                    part.kind(),
                    part.component().name(),
                    part.note(),
                    part.component().buses().toArray(String[]::new));
        }
        for (Feeder feeder : study.surroundings().feeders()) {
            writePart("load", feeder.name(), "feeder", feeder.bus());
        }
        for (Event.Fault fault : study.scenario().faults()) {
            writePart(fault instanceof Event.BusFault ? "bus-fault" : "winding-fault", fault.place(), "");
        }
        json.writeEndArray();
    }

    private void writePart(String kind, String name, String note, String... buses) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", kind);
        json.writeStringField("name", name);
        json.writeStringField("note", note);
        json.writeFieldName("buses");
        json.writeArray(buses, 0, buses.length);
        json.writeEndObject();
    }
}
