package org.relayloop.internal.fmu.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.javafmi.proxy.FmiProxyV2;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.fmu.export.RelayFmu;
import org.relayloop.internal.fmu.export.Shim;
import org.relayloop.internal.fmu.runtime.Variable;
import org.relayloop.internal.fmu.runtime.VariableTable;
import org.relayloop.internal.host.ScratchFolder;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.link.BinaryInputs;
import org.relayloop.internal.link.Link;
import org.relayloop.internal.link.RelayPort;
import org.relayloop.internal.link.RelayStatus;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;
import org.relayloop.relay.RelaySettings;

/** Attaches each relay as its exported FMU, through JavaFMI. */
public final class FmuLink implements Link {
    private final ScratchFolder folder = ScratchFolder.temporary();
    private final List<Port> ports = new ArrayList<>();

    public FmuLink(Study study, List<Path> pluginJars) {
        try {
            for (RelayPlan relay : study.relays()) {
                Path file = folder.path().resolve("relay" + ports.size() + ".fmu");
                new RelayFmu(relay, study.scenario().stepNs(), pluginJars, List.of(Shim.here()), true)
                        .write(Files.newOutputStream(file));
                Port port = new Port(
                        JavaFmi.instantiate(file, folder.path()),
                        relay.settings(),
                        study.scenario().stepNs());
                ports.add(port);
                JavaFmi.initialize(port.fmu);
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            close();
            throw new SimulatorException("the FMU link did not start: " + e.getMessage(), e);
        }
    }

    @Override
    public List<? extends RelayPort> ports() {
        return ports;
    }

    @Override
    public void close() {
        ports.forEach(port -> port.fmu.freeInstance());
        ports.clear();
        folder.close();
    }

    private static final class Port implements RelayPort {
        private final FmiProxyV2 fmu;
        private final VariableTable table;
        private final int elements;
        private final double stepS;
        private final int[] analogInputs;
        private final int[] binaryInputs;
        private final int[] analogOutputs;
        private final int[] stateOutputs;
        private long lastWord = -1;
        private int seenChanges;
        private @Nullable RelayStatus change;

        Port(FmiProxyV2 fmu, RelaySettings settings, long stepNs) {
            this.fmu = fmu;
            table = new VariableTable(settings);
            elements = settings.elements().size();
            stepS = stepNs / 1e9;
            analogInputs = IntStream.range(0, table.binaryInputs).toArray();
            binaryInputs = IntStream.range(table.binaryInputs, table.signals).toArray();
            analogOutputs = outputsOf(Variable.Type.REAL);
            stateOutputs = outputsOf(Variable.Type.BOOLEAN);
        }

        private int[] outputsOf(Variable.Type type) {
            return IntStream.range(table.signals, table.status)
                    .filter(k -> table.variables().get(k).type() == type)
                    .toArray();
        }

        @Override
        public void offer(long timeNs, double[] inputs, long word) {
            if (word != lastWord) {
                boolean[] levels = new boolean[binaryInputs.length];
                for (int k = 0; k < levels.length; k++) {
                    levels[k] =
                            (word & (k == 0 ? BinaryInputs.BLOCK : k == 1 ? BinaryInputs.RESET : 1L << (k - 2))) != 0;
                }
                JavaFmi.check(fmu.setBoolean(binaryInputs, levels), "fmi2SetBoolean");
                lastWord = word;
            }
            JavaFmi.check(fmu.setReal(analogInputs, inputs), "fmi2SetReal");
            JavaFmi.check(fmu.doStep(timeNs / 1e9, stepS), "fmi2DoStep");
            int changes = fmu.getInteger(table.status)[0];
            change = changes == seenChanges ? null : status();
            seenChanges = changes;
        }

        private RelayStatus status() {
            List<ElementStatus> statuses = new ArrayList<>();
            for (int element = 0; element < elements; element++) {
                int at = table.status + VariableTable.RELAY_STATUS + element * VariableTable.ELEMENT_STATUS;
                statuses.add(new ElementStatus(
                        timeNs(at),
                        timeNs(at + 1),
                        fmu.getString(at + 4)[0],
                        timeNs(at + 2),
                        fmu.getString(at + 5)[0],
                        fmu.getInteger(at + 3)[0]));
            }
            return new RelayStatus(
                    fmu.getBoolean(table.referenceOf("trip"))[0],
                    timeNs(table.status + 1),
                    timeNs(table.status + 2),
                    statuses);
        }

        private long timeNs(int reference) {
            double timeS = fmu.getReal(reference)[0];
            return timeS == VariableTable.NEVER_S ? Relay.NEVER : Math.round(timeS * 1e9);
        }

        @Override
        public @Nullable RelayStatus changeAt(int step) {
            return change;
        }

        @Override
        public boolean block() {
            return fmu.getBoolean(table.referenceOf("block"))[0];
        }

        @Override
        public void readOutputs(int step, double[] into, int offset) {
            double[] values = fmu.getReal(analogOutputs);
            for (int k = 0; k < values.length; k++) {
                into[offset + analogOutputs[k] - table.signals] = values[k];
            }
            boolean[] states = fmu.getBoolean(stateOutputs);
            for (int k = 0; k < states.length; k++) {
                into[offset + stateOutputs[k] - table.signals] = states[k] ? 1 : 0;
            }
        }
    }
}
