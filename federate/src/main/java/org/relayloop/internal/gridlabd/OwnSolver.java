package org.relayloop.internal.gridlabd;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.relayloop.internal.distribution.Distribution;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.study.GlmMapping;
import org.relayloop.internal.study.Study;

/** A user's model as the whole plant. GridLAB-D gives its state at each second, and its circuit is solved here in between. */
final class OwnSolver implements PhasorSolver {
    /** What the results call it. */
    private static final String NAME = "model";

    private final ModelRun run;
    private final OwnGrid own;
    private final Distribution network;
    private final Map<String, Event.BusFault> faults = new HashMap<>();

    /** The switchings that GridLAB-D has yet to hear of. */
    private final Map<String, Boolean> untold = new TreeMap<>();

    private boolean started;
    private boolean changed;
    private long dueNs;

    OwnSolver(Study study, GlmMapping mapping, Duration patience, PlantListener listener) {
        OwnGrid.refuseUnseen(study, mapping);
        boolean ticks = study.durationNs() >= ModelRun.SECOND_NS;
        run = new ModelRun(NAME, mapping.model(), study, ticks, patience);
        try {
            Map<String, Boolean> closed = new TreeMap<>();
            study.scenario().network().breakers().stream()
                    .filter(breaker -> breaker.closed() || ticks)
                    .forEach(breaker -> closed.put(mapping.objectOf(breaker.name()), breaker.closed()));
            Snapshot first = run.start(new ModelRun.Orders(Map.of(), closed));
            own = new OwnGrid(study, mapping, first);
            network = new Distribution(NAME, first, OptionalInt.empty(), mapping.inverters(), listener);
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
        Grid.busFaults(study.scenario()).forEach(fault -> faults.put(Grid.faultName(fault), fault));
    }

    @Override
    public Grid grid() {
        return own.grid;
    }

    @Override
    public void setBreaker(int breaker, boolean closed) {
        network.setClosed(grid().breakers().get(breaker), closed);
        if (started) {
            untold.put(grid().breakers().get(breaker), closed);
        }
        changed = true;
    }

    @Override
    public void setFault(Event.BusFault fault, boolean burns) {
        if (burns) {
            network.addFault(fault, own.node(fault.place()));
        } else {
            network.removeFault(fault);
        }
        changed = true;
    }

    @Override
    public void setSource(int index, Source source) {
        throw new IllegalStateException("an event that changes a source has been refused");
    }

    @Override
    public boolean stale(long timeNs) {
        return changed || timeNs >= dueNs;
    }

    @Override
    public List<Phasor> solve(long timeNs, List<Grid.Property> wanted) {
        if (!started) {
            started = true;
            network.start();
        }
        network.solve(timeNs, true);
        if (timeNs >= run.nextTickNs()) {
            tick(timeNs);
            network.solve(timeNs, true);
        }
        changed = false;
        dueNs = Math.min(run.nextTickNs(), network.nextDropOutNs());
        return wanted.stream().map(this::read).toList();
    }

    private void tick(long timeNs) {
        boolean told = !network.inTransient();
        network.blowFuses(timeNs);
        run.tick(told ? new ModelRun.Orders(Map.of(), untold) : ModelRun.Orders.NONE)
                .ifPresent(network::take);
        if (told) {
            untold.clear();
        }
        if (!told || network.departs()) {
            run.passOver();
        }
    }

    private Phasor read(Grid.Property property) {
        Event.BusFault fault = faults.get(property.object());
        if (fault != null) {
            return network.faultCurrentA(fault, property.phase());
        } else if (property.name().startsWith(Grid.VOLTAGE)) {
            return network.voltageV(own.node(property.object()), property.phase());
        }
        Snapshot.Link link = own.link(property.object(), true);
        return property.name().startsWith(Grid.CURRENT_IN)
                ? network.linkCurrentA(link.name(), link.from(), property.phase())
                : network.linkCurrentA(link.name(), link.to(), property.phase()).times(-1);
    }

    @Override
    public List<FeederResult> results() {
        return List.of(network.result());
    }

    @Override
    public Map<String, Path> recorded() {
        return run.recorded();
    }

    @Override
    public List<String> warnings(long timeNs) {
        List<String> warnings = new ArrayList<>(own.warnings);
        warnings.addAll(run.warnings(network.doubts(timeNs)));
        return warnings;
    }

    @Override
    public void close() {
        run.close();
    }
}
