package org.relayloop.internal.comtrade;

import java.util.List;
import org.relayloop.internal.recording.Channel;

/**
 * What a configuration file says.
 *
 * @param analogNumbers as the file gives them
 * @param rates none, if only the stamps give the times
 * @param stampS the time of one unit of a stamp
 * @param triggerS from the first sample, or NaN
 */
record Configuration(
        String station,
        String revision,
        List<Channel> analog,
        List<Integer> analogNumbers,
        List<Scaling> scalings,
        List<String> statusNames,
        double frequencyHz,
        List<Rate> rates,
        long declaredRows,
        DataType type,
        double stampS,
        String start,
        double triggerS,
        List<String> warnings) {
    /** A value is a times raw plus b. The limits are those of the raw values, or NaN. */
    record Scaling(double a, double b, double least, double most) {}

    /** The rate up to and including a sample, which counts from 1. */
    record Rate(double hertz, long lastSample) {}
}
