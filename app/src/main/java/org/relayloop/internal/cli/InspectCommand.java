package org.relayloop.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.replay.MappingGuess;
import org.relayloop.internal.replay.Numbering;
import org.relayloop.internal.results.DecimalText;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "inspect",
        description = "Lists a record's channels, rates and warnings, and proposes the relay's channels.")
final class InspectCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "RECORD", description = "A .cfg, .cff or .csv file.")
    private Path file = Path.of("");

    @Mixin
    private RecordOptions options = new RecordOptions();

    @Override
    public Integer call() {
        Recording recording = options.open(file);
        Main.warn(recording.warnings(), err());
        Main.warn(Numbering.warning(recording).stream().toList(), err());
        Map<String, String> facts = new LinkedHashMap<>(recording.facts());
        facts.put(
                "frequency",
                recording.frequencyHz() > 0 ? Quantities.format(recording.frequencyHz(), Unit.HERTZ) : "not stated");
        facts.put(
                "rows",
                recording.extent().rows() + " in "
                        + DecimalText.seconds(recording.extent().lastNs()) + " s, mostly "
                        + Quantities.format((double) recording.extent().usualStepNs(Long.MAX_VALUE) / 1e9, Unit.SECOND)
                        + " apart");
        facts.forEach((name, value) -> out().printf(Locale.ROOT, "%-11s%s%n", name, value));
        listChannels(recording);
        Map<String, MappingGuess.Guess> mapping = MappingGuess.of(recording.analog());
        out().println();
        out().println(
                        mapping.isEmpty()
                                ? "No three-phase sets were recognised."
                                : "A guess for the relay in the study. Check each side:\n    channels:");
        mapping.forEach((signal, guess) -> out().println("      " + signal + ": "
                + (guess.reversed() ? "{channel: " + guess.number() + ", scale: -1}" : guess.number()) + " # "
                + recording.analog().get(guess.number() - 1).name()));
        return Main.OK;
    }

    private static String remarks(Recording recording, int index) {
        Channel channel = recording.analog().get(index);
        return (recording.statedNumber(index) == index + 1
                        ? ""
                        : ", number " + recording.statedNumber(index) + " in the file")
                + (channel.secondary() && channel.toPrimary() == 1 ? ", secondary with no ratio" : "")
                + (recording.holdsWords(index) ? ", words and no numbers" : "")
                + (channel.skewS() == 0 ? "" : ", skew " + Quantities.format(channel.skewS(), Unit.SECOND));
    }

    private void listChannels(Recording recording) {
        double[] peaks = new double[recording.analog().size()];
        double[] states = new double[recording.statusNames().size()];
        long[] firstChangesNs = new long[states.length];
        try (Cursor rows = recording.open()) {
            while (rows.next()) {
                Arrays.setAll(peaks, c -> Math.abs(rows.analog(c)) > peaks[c] ? Math.abs(rows.analog(c)) : peaks[c]);
                for (int s = 0; s < states.length; s++) {
                    firstChangesNs[s] = firstChangesNs[s] == 0 && Math.abs(rows.status(s) - states[s]) > 0
                            ? rows.timeNs()
                            : firstChangesNs[s];
                    states[s] = rows.status(s);
                }
            }
        }
        out().printf(Locale.ROOT, "%nAnalog  %-8s%12s%12s  Name%n", "Unit", "Peak", "To primary");
        for (int c = 0; c < peaks.length; c++) {
            Channel channel = recording.analog().get(c);
            out().printf(
                            Locale.ROOT,
                            "%6d  %-8s%12.5g%12.6g  %s%s%n",
                            c + 1,
                            channel.unit(),
                            peaks[c],
                            channel.toPrimary(),
                            channel.name(),
                            remarks(recording, c));
        }
        if (states.length > 0) {
            out().printf(Locale.ROOT, "%nStatus  %-16sName%n", "First change");
        }
        for (int s = 0; s < states.length; s++) {
            out().printf(
                            Locale.ROOT,
                            "%6d  %-16s%s%n",
                            s + 1,
                            firstChangesNs[s] == 0 ? "" : DecimalText.seconds(firstChangesNs[s]) + " s",
                            recording.statusNames().get(s));
        }
    }
}
