package org.relayloop.relay.internal.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relayloop.relay.Channel;
import org.relayloop.relay.CtDataSheet;
import org.relayloop.relay.InstrumentSettings;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.State;

/** The instrument transformers of a relay. An input that has none passes as it is. */
public final class Instruments {
    private final int[] channels;
    private final Instrument[] instruments;

    /** For each instrument in a delta, the channel of its set's phase A, and -1 for the others. */
    private final int[] deltaOf;

    private final boolean anyDelta;
    private final double[] lastInputs;
    private final double[] outputs;
    private long lastNs;
    private int step;

    public Instruments(Nameplate nameplate, Map<String, InstrumentSettings> byInput) {
        List<Channel> inputs = nameplate.channels();
        channels = IntStream.range(0, inputs.size())
                .filter(c -> byInput.containsKey(inputs.get(c).name()))
                .toArray();
        instruments = Arrays.stream(channels)
                .mapToObj(c -> new Instrument(
                        Objects.requireNonNull(byInput.get(inputs.get(c).name())), inputs.get(c)))
                .toArray(Instrument[]::new);
        outputs = new double[inputs.size()];
        lastInputs = new double[inputs.size()];
        deltaOf = Arrays.stream(channels)
                .map(c -> Instrument.inDelta(inputs.get(c)) ? c - inputs.get(c).phase() : -1)
                .toArray();
        anyDelta = Arrays.stream(deltaOf).anyMatch(first -> first >= 0);
    }

    /** Returns what a relay may know of a CT, or nothing if it is no CT, or has no curve or no burden. */
    public static Optional<CtDataSheet> dataSheet(InstrumentSettings given, Channel input) {
        return input.measured() != Measured.VOLTAGES && Instrument.saturates(given)
                ? new SaturatingCore(given.settings(), given.curve(), Instrument.inDelta(input)).dataSheet()
                : Optional.empty();
    }

    /** Returns what the card gets, in primary values and in an array that is used again. */
    public double[] convert(long timeNs, double[] inputs) {
        if (channels.length == 0) {
            return inputs;
        }
        if (anyDelta) {
            passResiduals(inputs, (timeNs - lastNs) * 1e-9);
        }
        System.arraycopy(inputs, 0, outputs, 0, outputs.length);
        for (int k = 0; k < channels.length; k++) {
            outputs[channels[k]] = instruments[k].convert(inputs[channels[k]], timeNs, (timeNs - lastNs) * 1e-9, step);
        }
        lastNs = timeNs;
        step = Math.min(step + 1, 2);
        return outputs;
    }

    /** The secondary currents of the last step stand for this one's, but for what the primary ones change by. */
    private void passResiduals(double[] inputs, double stepS) {
        for (int k = 0; step > 1 && k < channels.length; k++) {
            double residualA = 0;
            for (int c = deltaOf[k]; c >= 0 && c < deltaOf[k] + 3; c++) {
                residualA += outputs[c] + (inputs[c] - lastInputs[c]) / 2;
            }
            instruments[k].passResidual(residualA * stepS);
        }
        System.arraycopy(inputs, 0, lastInputs, 0, lastInputs.length);
    }

    public void transfer(State state) {
        if (anyDelta) {
            state.transfer(outputs);
            state.transfer(lastInputs);
        }
        lastNs = state.transfer(lastNs);
        step = state.transfer(step);
        for (Instrument instrument : instruments) {
            instrument.transfer(state);
        }
    }
}
