package org.relayloop.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.WiredRelay;
import org.relayloop.internal.plant.SimulatorException;
import org.relayloop.internal.plant.Trace;
import org.relayloop.relay.Signal;

/** Every quantity of a run, in the order of waveforms.csv: true inputs, samples, inner signals, the plant, states. */
public final class Columns {
    private enum Part {
        INPUT,
        SAMPLE,
        INNER,
        PLANT,
        STATE
    }

    private record Column(String name, Part part, int source) {}

    private final WiredRelay[] relays;
    private final int[] relayOffsets;
    private final Trace[] traces;
    private final List<String> names;
    private final int[] sources;
    private final double[] unordered;

    public Columns(Loop loop) {
        relays = loop.relays().toArray(WiredRelay[]::new);
        traces = loop.traces().toArray(Trace[]::new);
        relayOffsets = new int[relays.length];
        List<Column> columns = new ArrayList<>();
        for (int r = 0; r < relays.length; r++) {
            relayOffsets[r] = columns.size();
            for (Signal signal : relays[r].signals()) {
                columns.add(new Column(relays[r].name() + "." + signal.name(), part(signal), columns.size()));
            }
        }
        for (Trace trace : traces) {
            columns.add(new Column(trace.name(), trace.digital() ? Part.STATE : Part.PLANT, columns.size()));
        }
        columns.sort(Comparator.comparing(Column::part));
        names = columns.stream().map(Column::name).toList();
        sources = columns.stream().mapToInt(Column::source).toArray();
        unordered = new double[sources.length];
    }

    private static Part part(Signal signal) {
        if (signal.digital()) {
            return Part.STATE;
        }
        return signal.name().matches("[hml]v\\..*")
                ? Part.INPUT
                : signal.name().startsWith("card.") ? Part.SAMPLE : Part.INNER;
    }

    public List<String> names() {
        return names;
    }

    /** Writes the present value of every column. */
    public void read(double[] row) {
        for (int r = 0; r < relays.length; r++) {
            relays[r].read(unordered, relayOffsets[r]);
        }
        int at = unordered.length - traces.length;
        for (Trace trace : traces) {
            double value = trace.value().getAsDouble();
            if (!Double.isFinite(value)) {
                throw SimulatorException.notFinite(trace.name(), value);
            }
            unordered[at++] = value;
        }
        for (int column = 0; column < sources.length; column++) {
            row[column] = unordered[sources[column]];
        }
    }
}
