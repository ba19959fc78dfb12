package org.relayloop.internal.fmu.host;

import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.host.Host;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.host.Worker;
import org.relayloop.internal.plant.Ports;
import org.relayloop.internal.plant.Solver;
import org.relayloop.internal.study.FmuMapping;

/** Steps a co-simulation FMU in lock step, in a worker. A trip reaches it at the next communication point. */
public final class FmuSolver implements Solver {
    private record Assigned(FmuArchive.Scalar variable, double value) {}

    private final FmuArchive archive;
    private final Ports ports;
    private final long stepNs;
    private final double offsetS;
    private final List<FmuArchive.Scalar> outputs;
    private final List<Assigned> pending = new ArrayList<>();
    private final ScratchFolder folder;
    private final Worker worker;

    /** @param offsetS how long after each of the study's steps the FMU is read */
    public FmuSolver(
            FmuArchive archive,
            Ports ports,
            List<FmuMapping.Named> parameters,
            long stepNs,
            double offsetS,
            Duration patience) {
        this.archive = archive;
        this.ports = ports;
        this.stepNs = stepNs;
        this.offsetS = offsetS;
        outputs = ports.outputs().stream().map(this::variable).toList();
        parameters.forEach(parameter -> pending.add(new Assigned(variable(parameter.variable()), parameter.number())));
        folder = ScratchFolder.temporary();
        List<String> command =
                new ArrayList<>(Host.java(FmuWorker.class, "-XX:TieredStopAtLevel=1", "-Djna.tmpdir=" + folder.path()));
        command.add(archive.file.toString());
        try {
            worker = new Worker(
                    "the plant's FMU",
                    new ProcessBuilder(command).directory(folder.path().toFile()),
                    patience);
        } catch (SimulatorException e) {
            folder.close();
            throw e;
        }
    }

    private FmuArchive.Scalar variable(String name) {
        FmuArchive.Scalar variable = archive.variables.get(name);
        if (variable == null) {
            throw new SimulatorException(
                    archive.file + " lacks the variable " + name + ": delete it, so that it is built again");
        }
        return variable;
    }

    @Override
    public void read(long step, double[] values) {
        // The lead is stepped like the rest, because some FMUs integrate with the communication step.
        for (long leadNs = 0; step == 0 && leadNs < ports.leadNs(); leadNs += stepNs) {
            advance(leadNs, values);
        }
        advance(ports.leadNs() + step * stepNs, values);
    }

    private void advance(long timeNs, double[] values) {
        worker.ask(out -> writeRequest(out, timeNs), in -> {
            for (int k = 0; k < outputs.size(); k++) {
                values[k] = in.readDouble();
            }
        });
    }

    private void writeRequest(DataOutputStream out, long timeNs) throws IOException {
        if (timeNs == 0) {
            out.writeInt(outputs.size());
            for (FmuArchive.Scalar output : outputs) {
                writeVariable(out, output);
            }
        }
        for (Assigned assigned : pending) {
            out.writeByte(FmuWorker.SET);
            writeVariable(out, assigned.variable());
            out.writeDouble(assigned.value());
        }
        pending.clear();
        if (timeNs == 0) {
            out.writeByte(FmuWorker.INITIALIZE);
        }
        out.writeByte(FmuWorker.ADVANCE);
        out.writeDouble(timeNs / 1e9 + offsetS);
    }

    private static void writeVariable(DataOutputStream out, FmuArchive.Scalar variable) throws IOException {
        out.writeByte(FmuWorker.TYPES.indexOf(variable.type()));
        out.writeInt(variable.reference());
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {
        pending.add(new Assigned(variable(ports.breakers().get(breaker).trip()), on ? 1 : 0));
    }

    @Override
    public void close() {
        try (folder) {
            worker.close();
        }
    }
}
