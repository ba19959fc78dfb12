package org.relayloop.internal.replay;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.study.ChannelChoice;
import org.relayloop.relay.Unit;

/**
 * One channel's part of a signal: its value times a factor, to primary volts or amperes.
 *
 * @param unscaled whether the file's ratio, its unit and the study's scale all leave open that it is secondary
 */
record Tap(int channel, double factor, double skewS, boolean unscaled) {
    Tap times(double more) {
        return new Tap(channel, factor * more, skewS, unscaled);
    }

    /** Finds what a study names for a signal. */
    static Tap of(ChannelChoice choice, Unit unit, Recording recording, List<String> warnings) {
        int index = indexOf(choice, recording);
        Channel channel = recording.analog().get(index);
        String which = "channel " + (index + 1) + " of " + recording.file() + ", " + Spelling.quote(channel.name())
                + ", is in " + Spelling.quote(channel.unit());
        if (choice.scale().isEmpty()
                && channel.dimension() != unit
                && !channel.unit().isEmpty()) {
            if (channel.dimension() != Unit.NONE) {
                throw choice.place()
                        .error(which + ", and this signal is in "
                                + unit.symbol()
                                + ": choose another channel, or give a scale if it is a probe's");
            }
            warnings.add(choice.place()
                    .describe(which + ", which is taken as " + unit.symbol() + ": give a scale if it is not"));
        }
        boolean credible =
                Math.abs(channel.skewS()) * 1e9 <= (double) recording.extent().longestStepNs();
        if (!credible) {
            warnings.add(choice.place()
                    .describe("channel " + (index + 1) + " of " + recording.file()
                            + " has a skew of more than a sample, which is ignored"));
        }
        boolean unscaled = channel.toPrimary() == 1
                && channel.toPrimarySi() <= 1
                && Math.abs(choice.scale().orElse(1)) == 1;
        return new Tap(
                index, channel.toPrimarySi() * choice.scale().orElse(1), credible ? channel.skewS() : 0, unscaled);
    }

    private static int indexOf(ChannelChoice choice, Recording recording) {
        List<String> names = recording.analog().stream().map(Channel::name).toList();
        if (Numbering.number(choice).isPresent()) {
            int number = Numbering.number(choice).getAsInt();
            if (number < 1 || number > names.size()) {
                throw choice.place()
                        .error(recording.file() + " has " + names.size()
                                + " analog channels: give a number from 1 to that");
            }
            return number - 1;
        }
        int[] exact = IntStream.range(0, names.size())
                .filter(k -> names.get(k).equals(choice.channel().strip()))
                .toArray();
        int[] found = exact.length > 0 ? exact : named(recording, choice.channel());
        if (found.length != 1) {
            throw choice.place()
                    .error(recording.file()
                            + (found.length == 0
                                    ? " has no channel " + Spelling.quote(choice.channel()) + ": "
                                            + Spelling.offer(choice.channel(), names)
                                    : " has " + found.length + " channels called " + Spelling.quote(choice.channel())
                                            + ", which is ambiguous: give the number"));
        }
        return found[0];
    }

    /** Finds the channels with a name, whatever its letter case and spacing, and with or without its unit. */
    static int[] named(Recording recording, String name) {
        String wanted = comparable(name);
        return IntStream.range(0, recording.analog().size())
                .filter(k -> {
                    Channel channel = recording.analog().get(k);
                    return comparable(channel.name()).equals(wanted)
                            || comparable(channel.name() + " " + channel.unit()).equals(wanted);
                })
                .toArray();
    }

    private static String comparable(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[\\s._,/()\\[\\]]+", " ")
                .strip();
    }
}
