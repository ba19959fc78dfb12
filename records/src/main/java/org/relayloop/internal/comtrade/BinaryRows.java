package org.relayloop.internal.comtrade;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Troubles;

/** Rows of little-endian numbers. */
final class BinaryRows implements RawRows {
    private static final long NO_STAMP = 0xffff_ffffL;

    private final Path file;
    private final InputStream in;
    private final Configuration configuration;
    private final Troubles troubles;
    private final byte[] bytes;
    private final ByteBuffer row;
    private final ByteBuffer rowBefore;
    private long count;

    BinaryRows(Path file, InputStream in, Configuration configuration, Troubles troubles) {
        this.file = file;
        this.in = new BufferedInputStream(in, 1 << 16);
        this.configuration = configuration;
        this.troubles = troubles;
        bytes = new byte
                [configuration
                        .type()
                        .rowBytes(
                                configuration.analog().size(),
                                configuration.statusNames().size())];
        row = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        rowBefore = ByteBuffer.allocate(bytes.length).order(ByteOrder.LITTLE_ENDIAN);
    }

    @Override
    public boolean next() {
        rowBefore.put(0, bytes);
        int read;
        try {
            read = in.readNBytes(bytes, 0, bytes.length);
        } catch (IOException e) {
            throw RecordFiles.unreadable(file, e);
        }
        count++;
        if (read < bytes.length
                && IntStream.range(0, read).anyMatch(k -> bytes[k] != 0x1a && bytes[k] != '\r' && bytes[k] != '\n')) {
            troubles.add("the last row is cut off, and is left out", "row", count);
        }
        return read == bytes.length;
    }

    @Override
    public double number() {
        return (double) Integer.toUnsignedLong(row.getInt(0));
    }

    @Override
    public double stamp() {
        long stamp = Integer.toUnsignedLong(row.getInt(4));
        return stamp == NO_STAMP ? Double.NaN : (double) stamp;
    }

    @Override
    public double raw(int channel) {
        int at = 8 + configuration.type().bytes * channel;
        if (configuration.type() == DataType.FLOAT32) {
            return Math.abs(row.getFloat(at)) < Float.MAX_VALUE ? row.getFloat(at) : Double.NaN;
        } else if (configuration.type() == DataType.BINARY32) {
            return row.getInt(at) == Integer.MIN_VALUE ? Double.NaN : row.getInt(at);
        }
        Configuration.Scaling scaling = configuration.scalings().get(channel);
        short raw = row.getShort(at);
        if (scaling.least() >= 0 && scaling.most() > Short.MAX_VALUE + 1) {
            return Short.toUnsignedInt(raw);
        }
        // The mark for a missing value is also where a converter with the full range clips.
        boolean clipped = scaling.least() <= Short.MIN_VALUE && rowBefore.getShort(at) < Short.MIN_VALUE / 2;
        return raw == Short.MIN_VALUE && !clipped ? Double.NaN : raw;
    }

    @Override
    public double status(int channel) {
        return row.get(8 + configuration.type().bytes * configuration.analog().size() + channel / 8) >> (channel % 8)
                & 1;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw RecordFiles.unreadable(file, e);
        }
    }
}
