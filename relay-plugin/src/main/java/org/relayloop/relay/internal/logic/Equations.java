package org.relayloop.relay.internal.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.relayloop.relay.Element;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;

/** Works a user's equations in their order, on every sample. */
public final class Equations implements Element {
    private final Map<String, String> texts;
    private final List<String> names;
    private final double samplesPerCycle;
    private final double frequencyHz;
    private final double[] values;
    private final Gate[] gates;
    private final int trip;
    private final int block;
    private final List<Timer> timers = new ArrayList<>();
    private final List<int[]> latches = new ArrayList<>();

    public Equations(Map<String, String> texts, double samplesPerCycle, double frequencyHz) {
        this.texts = texts;
        this.samplesPerCycle = samplesPerCycle;
        this.frequencyHz = frequencyHz;
        names = List.copyOf(texts.keySet());
        for (String name : names) {
            if (!name.matches("[a-z][a-z0-9-]*")
                    || name.matches("and|or|not|delay|hold|latch|pickup|phases|.*-time|.*-reason")) {
                throw new SettingException(
                        name,
                        "this cannot name an equation: use lower-case letters, digits and hyphens, and no word of the logic itself");
            }
        }
        values = new double[names.size()];
        gates = new Gate[names.size()];
        trip = names.indexOf("trip");
        block = names.indexOf("block");
    }

    @Override
    public void connect(Peers peers) {
        for (int k = 0; k < gates.length; k++) {
            gates[k] = EquationParser.parse(
                    names.get(k), Objects.requireNonNull(texts.get(names.get(k))), context(peers, k));
        }
    }

    private EquationParser.Context context(Peers peers, int equation) {
        return new EquationParser.Context() {
            @Override
            public Optional<DoubleSupplier> find(String name) {
                int earlier = names.subList(0, equation).indexOf(name);
                return earlier >= 0 ? Optional.of(() -> values[earlier]) : peers.find(name);
            }

            @Override
            public Timer timer(double seconds) {
                timers.add(new Timer(seconds * frequencyHz * samplesPerCycle));
                return timers.get(timers.size() - 1);
            }

            @Override
            public double secondsPerCycle() {
                return 1 / frequencyHz;
            }

            @Override
            public int[] latch() {
                latches.add(new int[1]);
                return latches.get(latches.size() - 1);
            }
        };
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        for (int k = 0, shown = 0; k < gates.length; k++) {
            values[k] = gates[k].step(sample) ? 1 : 0;
            if (k != trip && k != block) {
                verdict.signal(shown++, values[k]);
            }
        }
        if (block >= 0 && values[block] != 0) {
            verdict.block(Objects.requireNonNull(texts.get("block")));
        } else if (trip >= 0 && values[trip] != 0) {
            verdict.trip(Objects.requireNonNull(texts.get("trip")), 0);
        }
    }

    @Override
    public void reset() {
        for (int k = 0; k < latches.size(); k++) {
            latches.get(k)[0] = 0;
        }
    }

    @Override
    public List<Signal> signals() {
        return names.stream()
                .filter(name -> !name.matches("trip|block"))
                .map(name -> Signal.state(name, "An equation of the logic"))
                .toList();
    }

    @Override
    public void transfer(State state) {
        timers.forEach(timer -> timer.transfer(state));
        latches.forEach(state::transfer);
    }
}
