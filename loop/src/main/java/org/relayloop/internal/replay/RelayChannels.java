package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.study.ChannelChoice;
import org.relayloop.internal.study.LineVoltages;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/** The channels of a record that feed one relay's inputs. */
final class RelayChannels {
    private final Recording recording;
    private final Nameplate nameplate;
    private final Map<String, List<ChannelChoice>> chosen;

    /** By mapped signal, which may be a line-to-line voltage. */
    private final Map<String, List<Tap>> bySignal = new LinkedHashMap<>();

    private final List<List<Tap>> byInput = new ArrayList<>();

    RelayChannels(
            Recording recording, Nameplate nameplate, Map<String, List<ChannelChoice>> chosen, List<String> warnings) {
        this.recording = recording;
        this.nameplate = nameplate;
        this.chosen = chosen;
        for (Signal input : nameplate.inputs()) {
            int side = byInput.size() / Plant.SIGNALS_PER_SIDE;
            if (nameplate.missingInputs().contains(input.name())) {
                byInput.add(List.of());
            } else if (input.unit() == Unit.VOLT && betweenLines(side)) {
                byInput.add(fromLineVoltages(side, byInput.size() % Plant.SIGNALS_PER_SIDE, warnings));
            } else {
                byInput.add(tapsOf(input.name(), input.unit(), warnings));
            }
        }
        warnOfChannelsMappedTwice(warnings);
    }

    private List<Tap> tapsOf(String signal, Unit unit, List<String> warnings) {
        return !chosen.containsKey(signal)
                ? List.of()
                : bySignal.computeIfAbsent(
                        signal,
                        name -> chosen.getOrDefault(name, List.of()).stream()
                                .map(choice -> Tap.of(choice, unit, recording, warnings))
                                .toList());
    }

    boolean betweenLines(int side) {
        return LineVoltages.standIn(nameplate.windings().get(side).name(), chosen.keySet());
    }

    /**
     * Gives va = (vab - vca) / 3, and so on. Two are used, and the third is minus their sum: the loss of one then shows
     * to the relay as a line voltage that falls to nothing.
     */
    private List<Tap> fromLineVoltages(int side, int phase, List<String> warnings) {
        List<String> lines = LineVoltages.of(nameplate.windings().get(side).name());
        int unused = IntStream.range(0, 3)
                .filter(line -> !chosen.containsKey(lines.get(line)))
                .findFirst()
                .orElse(2);
        double[] weights = new double[3];
        weights[phase] = 1.0 / 3;
        weights[(phase + 2) % 3] = -1.0 / 3;
        List<Tap> taps = new ArrayList<>();
        for (int line = 0; line < 3; line++) {
            double weight = weights[line] - weights[unused];
            for (Tap tap : tapsOf(lines.get(line), Unit.VOLT, warnings)) {
                if (line != unused) {
                    taps.add(tap.times(weight));
                }
            }
        }
        return taps;
    }

    /** A channel may well be part of a sum too, and a single-phase unit's neutral carries its line current. */
    private void warnOfChannelsMappedTwice(List<String> warnings) {
        Map<Integer, String> firstSignals = new HashMap<>();
        bySignal.forEach((signal, taps) -> {
            if (taps.size() == 1 && !(nameplate.singlePhase() && signal.endsWith(".in"))) {
                int channel = taps.get(0).channel();
                String first = firstSignals.putIfAbsent(channel, signal);
                if (first != null) {
                    warnings.add(chosen.getOrDefault(signal, List.of())
                            .get(0)
                            .place()
                            .describe("channel " + (channel + 1) + " of " + recording.file() + ", "
                                    + Spelling.quote(
                                            recording.analog().get(channel).name()) + ", is mapped to both "
                                    + first + " and " + signal + ": give each signal its own channel"));
                }
            }
        });
    }

    /** Returns the taps that are summed for each input. */
    List<List<Tap>> taps() {
        return List.copyOf(byInput);
    }

    /** Returns the mapped signals behind some inputs. */
    List<String> signals(IntStream inputs) {
        List<Signal> all = nameplate.inputs();
        return inputs.boxed()
                .flatMap(input -> all.get(input).unit() == Unit.VOLT && betweenLines(input / Plant.SIGNALS_PER_SIDE)
                        ? LineVoltages.of(all.get(input).name().substring(0, 2)).stream()
                        : Stream.of(all.get(input).name()))
                .filter(bySignal::containsKey)
                .distinct()
                .toList();
    }

    /** Returns the same in words. */
    String names(List<Integer> inputs) {
        return Phrases.list(signals(inputs.stream().mapToInt(Integer::intValue)));
    }

    /** Returns a side's inputs that have a channel, from one place among its seven up to another. */
    IntStream inputs(int side, int from, int to) {
        return IntStream.range(side * Plant.SIGNALS_PER_SIDE + from, side * Plant.SIGNALS_PER_SIDE + to)
                .filter(input -> !byInput.get(input).isEmpty()
                        && nameplate.uses(nameplate.inputs().get(input).name()));
    }

    IntStream voltages(int side) {
        return inputs(side, 0, Cycle.FIRST_CURRENT);
    }

    IntStream currents(int side) {
        return inputs(side, Cycle.FIRST_CURRENT, Cycle.NEUTRAL);
    }

    IntStream neutral(int side) {
        return inputs(side, Cycle.NEUTRAL, Plant.SIGNALS_PER_SIDE);
    }

    Stream<Channel> channels(int input) {
        return byInput.get(input).stream().map(tap -> recording.analog().get(tap.channel()));
    }

    /** Tells whether neither the file nor the study's scale has made an input primary. */
    boolean unscaled(int input) {
        return byInput.get(input).stream().allMatch(Tap::unscaled);
    }

    /** Tells whether the study spells out a scale of 1 for a current, and so vouches for their size. */
    boolean vouchedFor() {
        return chosen.entrySet().stream()
                .filter(signal -> signal.getKey().contains(".i"))
                .flatMap(signal -> signal.getValue().stream())
                .anyMatch(choice -> choice.scale().orElse(0) == 1);
    }

    void scale(int input, double ratio) {
        byInput.set(
                input, byInput.get(input).stream().map(tap -> tap.times(ratio)).toList());
    }
}
