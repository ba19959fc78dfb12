package org.relayloop.relay.internal.card;

import java.util.stream.IntStream;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.internal.input.Channels;

/** Takes the zero sequence out of the voltages of each side whose VTs stand between the lines. */
final class LineToLineInputs {
    private final int[] firstChannels;
    private final double[] outputs;

    LineToLineInputs(Nameplate nameplate) {
        firstChannels = IntStream.range(0, nameplate.windings().size())
                .filter(side -> nameplate
                        .missingInputs()
                        .contains(nameplate.windings().get(side).name() + ".v0"))
                .map(side -> side * Channels.PER_WINDING)
                .toArray();
        outputs = new double[Channels.count(nameplate)];
    }

    /** Returns what the card gets, in an array that is used again. */
    double[] convert(double[] inputs) {
        if (firstChannels.length == 0) {
            return inputs;
        }
        System.arraycopy(inputs, 0, outputs, 0, outputs.length);
        for (int first : firstChannels) {
            double zeroSequenceV = (inputs[first] + inputs[first + 1] + inputs[first + 2]) / 3;
            for (int phase = 0; phase < 3; phase++) {
                outputs[first + phase] -= zeroSequenceV;
            }
        }
        return outputs;
    }
}
