package org.relayloop.internal.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A record that has been checked. Its rows stay on disk, and can be read any number of times. */
public interface Recording {
    /** The most channels of one kind. */
    int MAX_CHANNELS = 20_000;

    Path file();

    /** Returns a few facts for a person, by name. */
    Map<String, String> facts();

    List<Channel> analog();

    /** Returns the number that the file gives an analog channel, which should be its position from 1. */
    default int statedNumber(int channel) {
        return channel + 1;
    }

    /** Tells whether a channel is a table's column of words, such as dates. */
    default boolean holdsWords(int channel) {
        return false;
    }

    /** Returns how many of the first channels only label a table's rows: those before the times, if a date is among them. */
    default int labels() {
        return 0;
    }

    List<String> statusNames();

    /** Returns the line frequency that it states, or 0. */
    double frequencyHz();

    Extent extent();

    /** Returns what was left out or had to be assumed. */
    List<String> warnings();

    Cursor open();
}
