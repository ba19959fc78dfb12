package org.relayloop.internal.replay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Extent;
import org.relayloop.internal.recording.Recording;
import org.relayloop.relay.Signal;

/** A record in memory that grows by a row at a time, in primary volts and amperes. */
final class HeldRecording implements Recording {
    private final List<Channel> channels;
    private final List<Long> timesNs = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final Extent extent = new Extent();

    HeldRecording(List<Signal> signals) {
        channels = signals.stream()
                .map(signal -> new Channel(signal.name(), "", signal.unit().symbol(), 1, 0))
                .toList();
    }

    /** Times rise, and start at zero. */
    void add(long timeNs, double[] values) {
        timesNs.add(timeNs);
        rows.add(values.clone());
        extent.add(timeNs);
    }

    boolean everNegative(int channel) {
        return rows.stream().anyMatch(row -> row[channel] < 0);
    }

    @Override
    public Path file() {
        return Path.of("the plant");
    }

    @Override
    public Map<String, String> facts() {
        return Map.of();
    }

    @Override
    public List<Channel> analog() {
        return channels;
    }

    @Override
    public List<String> statusNames() {
        return List.of();
    }

    @Override
    public double frequencyHz() {
        return 0;
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Cursor open() {
        return new Cursor() {
            private int at = -1;

            @Override
            public boolean next() {
                return ++at < rows.size();
            }

            @Override
            public long timeNs() {
                return timesNs.get(at);
            }

            @Override
            public double analog(int channel) {
                return rows.get(at)[channel];
            }

            @Override
            public double status(int channel) {
                return Double.NaN;
            }

            @Override
            public void close() {}
        };
    }
}
