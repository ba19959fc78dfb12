package org.relayloop.internal.modelica;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.host.Child;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.PythonTools;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.plant.Solver;

/**
 * Runs a model with Rumoca, which takes no input while it runs. So it simulates to the end, and again whenever a trip
 * changes, with that change scheduled. Nothing before a trip depends on it.
 */
public final class Rumoca implements Solver {
    /** Rumoca holds every variable of every step in memory. */
    private static final long MOST_STEPS = 400_000;

    private static final int MOST_RUNS = 40;

    private final PythonTools.Found tool = PythonTools.require("rumoca", "Rumoca");
    private final Model model;
    private final long stepNs;
    private final long steps;
    private final Duration limit;
    private final ScratchFolder folder;
    private final ByteBuffer row;

    /** By breaker: the times at which its trip goes on and off, in turn. */
    private final List<List<Long>> edgesNs = new ArrayList<>();

    private boolean stale = true;
    private int runs;
    private long lastStep;
    private @Nullable FileChannel values;

    public Rumoca(Model model, long stepNs, long steps, Duration limit) {
        if (steps > MOST_STEPS) {
            throw new SimulatorException(
                    "Rumoca runs at most " + MOST_STEPS + " steps: shorten the study, or use OpenModelica");
        }
        this.model = model;
        this.stepNs = stepNs;
        this.steps = steps;
        this.limit = limit;
        model.ports().breakers().forEach(unused -> edgesNs.add(new ArrayList<>()));
        row = ByteBuffer.allocate(Double.BYTES * model.ports().outputs().size());
        folder = ScratchFolder.temporary();
    }

    @Override
    public void read(long step, double[] into) {
        lastStep = step;
        try {
            if (stale) {
                simulate();
            }
            if (requireNonNull(values).read(row.clear(), step * row.capacity()) != row.capacity()) {
                throw new EOFException("they end early");
            }
            row.flip().asDoubleBuffer().get(into, 0, row.capacity() / Double.BYTES);
        } catch (IOException e) {
            throw new SimulatorException(
                    "Rumoca's files in " + folder.path() + " failed (" + e + "): check the free space", e);
        }
    }

    private void simulate() throws IOException {
        if (++runs > MOST_RUNS) {
            throw new SimulatorException("the trips have changed " + MOST_RUNS
                    + " times, and Rumoca starts again for each: latch the relays, or use OpenModelica");
        }
        Map<String, byte[]> files = new HashMap<>(Library.files());
        files.put("Run.mo", model.text("", steps * stepNs, scheduledTrips()).getBytes(StandardCharsets.UTF_8));
        files.put("job.json", job().getBytes(StandardCharsets.UTF_8));
        files.put("run_rumoca.py", Host.resource(Rumoca.class, "python/run_rumoca.py"));
        Host.writeAll(folder.path(), files);
        closeValues();
        Child.run(
                "Rumoca " + tool.version(),
                PythonTools.command(tool.python(), "run_rumoca.py")
                        .directory(folder.path().toFile()),
                limit);
        values = FileChannel.open(folder.path().resolve("values.bin"));
        stale = false;
    }

    private String job() {
        return "{\"step\": " + stepNs / 1e9 + ", \"steps\": " + steps + ", \"leadSteps\": "
                + model.ports().leadNs() / stepNs + ", \"variables\": "
                + model.ports().outputs().stream().map(Syntax::text).toList() + "}";
    }

    private List<String> scheduledTrips() {
        List<String> trips = new ArrayList<>();
        for (int breaker = 0; breaker < edgesNs.size(); breaker++) {
            StringBuilder level = new StringBuilder("false");
            List<Long> edges = edgesNs.get(breaker);
            for (int k = 0; k < edges.size(); k++) {
                level.append(k % 2 == 0 ? " or time >= " : " and time < ")
                        .append(Syntax.number((model.ports().leadNs() + edges.get(k)) / 1e9));
            }
            trips.add("Boolean " + model.ports().breakers().get(breaker).trip() + " = " + level);
        }
        return trips;
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {
        edgesNs.get(breaker).add(on ? sinceNs : lastStep * stepNs + 1);
        stale = true;
    }

    private void closeValues() throws IOException {
        if (values != null) {
            values.close();
        }
    }

    @Override
    public void close() {
        try (folder) {
            closeValues();
        } catch (IOException e) {
            // The file was only read.
        }
    }
}
