package org.relayloop.internal.replay;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.study.ChannelChoice;

/** A study counts a record's analog channels by position. This finds where somebody may have counted otherwise. */
public final class Numbering {
    private Numbering() {}

    /** Says so if a file's own channel numbers differ from the positions. */
    public static Optional<String> warning(Recording recording) {
        return warning(recording, IntStream.range(0, recording.analog().size()));
    }

    /** The same, but only if it matters to one of the channels that a study names. */
    static Optional<String> warning(Recording recording, List<ChannelChoice> choices) {
        return warning(recording, positions(recording, choices));
    }

    private static Optional<String> warning(Recording recording, IntStream channels) {
        return channels.filter(channel -> recording.statedNumber(channel) != channel + 1)
                .sorted()
                .mapToObj(channel -> Place.of(recording.file().toString())
                        .describe("its channel numbers differ from their positions: "
                                + Spelling.quote(recording.analog().get(channel).name()) + " has the number "
                                + recording.statedNumber(channel) + " and the position " + (channel + 1)
                                + ". A study's 'channels' count positions, as the inspect command lists them:"
                                + " map by name to be sure"))
                .findFirst();
    }

    /** Returns how many columns of labels a study has not counted, as it names one that holds words by its number. */
    static int uncountedLabels(Recording recording, List<ChannelChoice> choices) {
        return positions(recording, choices).anyMatch(recording::holdsWords) ? recording.labels() : 0;
    }

    /** Returns a choice with its number moved on, if it has one. */
    static ChannelChoice shifted(ChannelChoice choice, int by) {
        OptionalInt number = number(choice);
        return number.isEmpty()
                ? choice
                : new ChannelChoice(String.valueOf(number.getAsInt() + by), choice.scale(), choice.place());
    }

    static OptionalInt number(ChannelChoice choice) {
        return choice.channel().matches("[0-9]{1,6}")
                ? OptionalInt.of(Integer.parseInt(choice.channel()))
                : OptionalInt.empty();
    }

    private static IntStream positions(Recording recording, List<ChannelChoice> choices) {
        return choices.stream()
                .flatMapToInt(choice -> number(choice).stream())
                .map(number -> number - 1)
                .filter(channel -> channel >= 0 && channel < recording.analog().size());
    }
}
