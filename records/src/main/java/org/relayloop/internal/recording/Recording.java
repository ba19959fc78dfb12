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

    List<String> statusNames();

    /** Returns the line frequency that it states, or 0. */
    double frequencyHz();

    Extent extent();

    /** Returns what was left out or had to be assumed. */
    List<String> warnings();

    Cursor open();
}
