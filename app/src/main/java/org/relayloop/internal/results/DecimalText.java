package org.relayloop.internal.results;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Writes numbers as ASCII, with no allocation. The JDK's formatters would cost many times the simulation. */
public final class DecimalText {
    /** The most bytes that one number takes. */
    static final int LONGEST = 24;

    public static final int DIGITS = 9;
    public static final int MOST_DIGITS = 13;
    private static final int LARGEST_POWER = 300;
    private static final double[] POWERS = IntStream.rangeClosed(-LARGEST_POWER, LARGEST_POWER)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();
    private static final long[] WHOLE_POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(19).toArray();

    private static final byte[] PAIRS = IntStream.range(100, 200)
            .mapToObj(pair -> String.valueOf(pair).substring(1))
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.US_ASCII);

    private DecimalText() {}

    /** Writes whole nanoseconds as seconds, exactly. */
    public static String seconds(long timeNs) {
        return BigDecimal.valueOf(timeNs, 9).stripTrailingZeros().toPlainString();
    }

    public static String of(double value) {
        byte[] bytes = new byte[LONGEST];
        return new String(bytes, 0, write(value, bytes, 0), StandardCharsets.US_ASCII);
    }

    /** Writes a value to nine significant digits, and returns where it ends. Below 1e-280 it is zero. */
    static int write(double value, byte[] into, int start) {
        return write(value, DIGITS, into, start);
    }

    static int write(double value, int digitCount, byte[] into, int start) {
        double size = Math.abs(value);
        int at = start;
        if (size < 1e-280) {
            into[at] = '0';
            return at + 1;
        }
        if (!(size < 1e280)) {
            byte[] text = String.valueOf(value).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(text, 0, into, at, text.length);
            return at + text.length;
        }
        if (value < 0) {
            into[at++] = '-';
        }
        int exponent = (int) Math.floor(Math.getExponent(size) * 0.30102999566398120);
        exponent += size >= POWERS[LARGEST_POWER + exponent + 1] ? 1 : 0;
        long digits = Math.round(size * POWERS[LARGEST_POWER + digitCount - 1 - exponent]);
        if (exponent >= -4 && exponent < digitCount) {
            return writeFixed(digits, digitCount - 1 - exponent, into, at);
        }
        at = writeFixed(digits, digitCount - 1, into, at);
        into[at++] = 'e';
        if (exponent < 0) {
            into[at++] = '-';
        }
        return writeFixed(Math.abs(exponent), 0, into, at);
    }

    /** Writes a whole number, not negative, over a power of ten, with no zeros at the end of its fraction. */
    static int writeFixed(long scaled, int decimals, byte[] into, int start) {
        int count = decimals + 1;
        while (count < WHOLE_POWERS.length && scaled >= WHOLE_POWERS[count]) {
            count++;
        }
        int point = start + count - decimals;
        int end = start + count + 1;
        long rest = writeDigits(scaled, into, point + 1, end);
        into[point] = '.';
        writeDigits(rest, into, start, point);
        while (into[end - 1] == '0') {
            end--;
        }
        return end - 1 == point ? point : end;
    }

    /** Fills a span with a number's last digits, two at a time, and returns the number without them. */
    private static long writeDigits(long number, byte[] into, int from, int to) {
        long rest = number;
        int at = to;
        for (; at - from >= 2; rest /= 100) {
            int pair = 2 * (int) (rest % 100);
            into[--at] = PAIRS[pair + 1];
            into[--at] = PAIRS[pair];
        }
        if (at > from) {
            into[from] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return rest;
    }
}
