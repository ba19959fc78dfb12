package org.relayloop.internal.comtrade;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.relayloop.internal.recording.Channel;

/** Writes evenly spaced rows as COMTRADE. They wait in a spool file, as each channel's scale needs its peak. */
public final class ComtradeWriter implements AutoCloseable {
    /** The revision is 1999 or 2013. */
    public record Format(int revision, DataType type) {}

    /** A fixed date, so that the same run gives the same bytes. */
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("dd/MM/yyyy,HH:mm:ss.SSSSSS", Locale.ROOT);
    private static final int LONGEST_NAME = 64;

    private final Format format;
    private final List<Channel> analog;
    private final List<String> statusNames;
    private final Path spoolFile;
    private final OutputStream spool;
    private final ByteBuffer row;
    private final double[] peaks;
    private long rows;

    public ComtradeWriter(Format format, List<Channel> analog, List<String> statusNames, Path spoolFile)
            throws IOException {
        this.format = format;
        this.analog = analog;
        this.statusNames = statusNames;
        this.spoolFile = spoolFile;
        spool = new BufferedOutputStream(Files.newOutputStream(spoolFile), 1 << 16);
        row = ByteBuffer.allocate(Double.BYTES * analog.size() + 2 * ((statusNames.size() + 15) / 16));
        peaks = new double[analog.size()];
    }

    /** Returns a name as a configuration can hold it. */
    public static String plain(String name) {
        String plain = name.replaceAll("[,\\p{Cc}]", " ").strip();
        return plain.substring(Math.max(0, plain.length() - LONGEST_NAME));
    }

    /** Takes the analog values and then the states. */
    public void add(double[] values) throws IOException {
        byte[] bytes = row.array();
        Arrays.fill(bytes, (byte) 0);
        for (int c = 0; c < peaks.length; c++) {
            row.putDouble(Double.BYTES * c, values[c]);
            peaks[c] = Math.max(peaks[c], Math.abs(values[c]));
        }
        for (int s = 0; s < statusNames.size(); s++) {
            bytes[Double.BYTES * peaks.length + s / 8] |= (byte) (values[peaks.length + s] != 0 ? 1 << (s % 8) : 0);
        }
        spool.write(bytes);
        rows++;
    }

    private double multiplier(int channel) {
        return format.type() == DataType.FLOAT32 || peaks[channel] < 1e-9
                ? 1
                : peaks[channel] / format.type().fullScale;
    }

    /** Returns the configuration. A stamp counts steps, so it fits its 32 bits however long the run. */
    public String configuration(String title, double frequencyHz, long stepNs, long triggerNs) {
        List<String> lines = new ArrayList<>();
        lines.add(plain(title) + ",RelayLoop," + format.revision());
        lines.add((analog.size() + statusNames.size()) + "," + analog.size() + "A," + statusNames.size() + "D");
        for (int c = 0; c < analog.size(); c++) {
            Channel channel = analog.get(c);
            long limit = format.type() == DataType.FLOAT32 ? (long) peaks[c] + 1 : format.type().fullScale;
            lines.add((c + 1) + "," + plain(channel.name()) + "," + channel.phase() + ",," + channel.unit() + ","
                    + multiplier(c) + ",0,0," + -limit + "," + limit + ",1,1,P");
        }
        IntStream.range(0, statusNames.size())
                .forEach(s -> lines.add((s + 1) + "," + plain(statusNames.get(s)) + ",,,0"));
        lines.addAll(List.of(
                String.valueOf(frequencyHz),
                "1",
                BigDecimal.valueOf(1e9 / (double) stepNs).toPlainString() + "," + rows,
                DATE.format(START),
                DATE.format(START.plusNanos(triggerNs)),
                format.type().name(),
                BigDecimal.valueOf(stepNs, 3).toPlainString()));
        if (format.revision() >= 2013) {
            lines.addAll(List.of("0,0", "F,3"));
        }
        return String.join("\r\n", lines) + "\r\n";
    }

    /** Writes the data file, once every row has been added. */
    public void writeData(OutputStream out) throws IOException {
        spool.close();
        ByteBuffer binary = ByteBuffer.allocate(format.type().rowBytes(analog.size(), statusNames.size()))
                .order(ByteOrder.LITTLE_ENDIAN);
        StringBuilder text = new StringBuilder();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(spoolFile), 1 << 16)) {
            for (int number = 1; number <= rows; number++) {
                in.readNBytes(row.array(), 0, row.capacity());
                if (format.type() == DataType.ASCII) {
                    out.write(asText(number, text));
                } else {
                    fill(number, binary);
                    out.write(binary.array());
                }
            }
        }
    }

    private double raw(int channel) {
        return row.getDouble(Double.BYTES * channel) / multiplier(channel);
    }

    private byte[] asText(int number, StringBuilder text) {
        text.setLength(0);
        text.append(number).append(',').append(number - 1);
        for (int c = 0; c < peaks.length; c++) {
            text.append(',').append(Math.round(raw(c)));
        }
        for (int s = 0; s < statusNames.size(); s++) {
            text.append(',').append(row.get(Double.BYTES * peaks.length + s / 8) >> (s % 8) & 1);
        }
        return text.append("\r\n").toString().getBytes(StandardCharsets.US_ASCII);
    }

    private void fill(int number, ByteBuffer binary) {
        binary.clear().putInt(number).putInt(number - 1);
        for (int c = 0; c < peaks.length; c++) {
            switch (format.type()) {
                case FLOAT32 -> binary.putFloat((float) raw(c));
                case BINARY32 -> binary.putInt((int) Math.round(raw(c)));
                default -> binary.putShort((short) Math.round(raw(c)));
            }
        }
        binary.put(binary.position(), row, Double.BYTES * peaks.length, binary.remaining());
    }

    @Override
    public void close() throws IOException {
        spool.close();
        Files.deleteIfExists(spoolFile);
    }
}
