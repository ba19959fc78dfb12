package org.relayloop.internal.gridlabd;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.PhaseOrder;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.study.Study;

/** A model made from the study, which GridLAB-D solves anew at each switching. */
final class GeneratedSolver implements PhasorSolver {
    /** GridLAB-D fails on a swing node at no voltage. */
    private static final double LEAST_SOURCE_V = 1e-3;

    private final GeneratedGrid.Written written;
    private final PhaseOrder order;
    private final Map<Grid.Property, String> changes = new LinkedHashMap<>();
    private final ModelFolder folder;
    private final Session session;

    GeneratedSolver(Study study, Duration patience) {
        written = GeneratedGrid.of(study);
        order = study.scenario().network().order();
        folder = new ModelFolder(Optional.empty());
        try {
            session = new Session(folder, written.text(), patience);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    @Override
    public Grid grid() {
        return written.grid();
    }

    @Override
    public void setBreaker(int breaker, boolean closed) {
        changes.put(new Grid.Property(grid().breakers().get(breaker), "status"), Glm.status(closed));
    }

    @Override
    public void setFault(Event.BusFault fault, boolean burns) {
        changes.put(new Grid.Property(Grid.faultName(fault), "status"), Glm.status(burns));
    }

    @Override
    public void setSource(int index, Source source) {
        GeneratedGrid.Swing swing = written.sources().get(index);
        List<Phasor> voltages =
                swing.turn().source(Math.max(source.voltageV(), LEAST_SOURCE_V), source.angleRad(), order);
        for (int phase = 0; phase < 3; phase++) {
            changes.put(Grid.threePhases(swing.node(), Grid.VOLTAGE).get(phase), Glm.complex(voltages.get(phase)));
        }
    }

    @Override
    public boolean stale(long timeNs) {
        return !changes.isEmpty();
    }

    @Override
    public List<Phasor> solve(long timeNs, List<Grid.Property> wanted) {
        ObjectNode request = Session.request("solve");
        ArrayNode set = request.putArray("set");
        changes.forEach((property, value) ->
                set.addArray().add(property.object()).add(property.name()).add(value));
        changes.clear();
        ArrayNode read = request.putArray("read");
        wanted.forEach(property -> read.addArray().add(property.object()).add(property.name()));
        List<Phasor> values = new ArrayList<>();
        session.ask(request)
                .get("values")
                .forEach(value -> values.add(
                        new Phasor(value.get(0).asDouble(), value.get(1).asDouble())));
        return values;
    }

    @Override
    public void close() {
        try (folder) {
            session.close();
        }
    }
}
