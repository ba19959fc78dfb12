package org.relayloop.internal.gridlabd;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.FeederResult;

/** Solves a whole network for a {@link PhasorPlant}. */
interface PhasorSolver extends AutoCloseable {
    Grid grid();

    void setBreaker(int breaker, boolean closed);

    void setFault(Event.BusFault fault, boolean burns);

    void setSource(int index, Source source);

    /** Tells whether the last solution no longer holds. */
    boolean stale(long timeNs);

    List<Phasor> solve(long timeNs, List<Grid.Property> wanted);

    default List<FeederResult> results() {
        return List.of();
    }

    default Map<String, Path> recorded() {
        return Map.of();
    }

    default List<String> warnings(long timeNs) {
        return List.of();
    }

    @Override
    void close();
}
