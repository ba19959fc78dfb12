package org.relayloop.internal.recording;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One line, split at a separator. A space as the separator stands for any run of white space. */
public final class Cells {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]{1,4})?");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\uff0b-\uff19]");
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private final char separator;
    private String line = "";
    private int[] bounds = new int[32];
    private int count;

    public Cells(char separator) {
        this.separator = separator;
    }

    public Cells split(String text) {
        line = separator == ' ' ? text.strip().replaceAll("\\s+", " ") : text;
        count = 0;
        int start = 0;
        while (start <= line.length()) {
            int closing = line.startsWith("\"", start) ? closingQuote(start + 1) : start;
            int end = line.indexOf(separator, closing);
            end = end < 0 ? line.length() : end;
            add(start, end);
            start = end + 1;
        }
        return this;
    }

    private int closingQuote(int from) {
        int at = line.indexOf('"', from);
        while (at >= 0 && line.startsWith("\"", at + 1)) {
            at = line.indexOf('"', at + 2);
        }
        return at < 0 ? from : at;
    }

    private void add(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && padding(line.charAt(from))) {
            from++;
        }
        while (to > from && padding(line.charAt(to - 1))) {
            to--;
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = from;
        bounds[2 * count++ + 1] = to;
    }

    private static boolean padding(char c) {
        return c <= ' ' || c == '"' || c == '\u00a0';
    }

    public int count() {
        return count;
    }

    /** Returns the count without the empty cells at the end. */
    public int filledCount() {
        int filled = count;
        while (filled > 0 && empty(filled - 1)) {
            filled--;
        }
        return filled;
    }

    public boolean empty(int cell) {
        return cell >= count || bounds[2 * cell] == bounds[2 * cell + 1];
    }

    public String text(int cell) {
        return cell >= count
                ? ""
                : line.substring(bounds[2 * cell], bounds[2 * cell + 1]).replace("\"\"", "\"");
    }

    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** Returns a cell's finite number, or NaN. */
    public double number(int cell, char decimalMark) {
        if (empty(cell)) {
            return Double.NaN;
        }
        char sign = line.charAt(bounds[2 * cell]);
        long digits = 0;
        int digitCount = 0;
        int decimals = -1;
        for (int at = bounds[2 * cell] + (sign == '-' || sign == '+' ? 1 : 0); at < bounds[2 * cell + 1]; at++) {
            char c = line.charAt(at);
            if (c >= '0' && c <= '9' && digitCount++ < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                decimals += decimals < 0 ? 0 : 1;
            } else if (c == decimalMark && decimals < 0) {
                decimals = 0;
            } else {
                return parse(text(cell), decimalMark);
            }
        }
        return digitCount == 0 ? Double.NaN : (double) (sign == '-' ? -digits : digits) / POWERS[Math.max(0, decimals)];
    }

    /** Reads a number that may have an exponent or marks between its thousands, or returns NaN. */
    public static double parse(String text, char decimalMark) {
        // Keyboards of East Asia type digits of full width.
        String plain = FULL_WIDTH.matcher(text).find() ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        plain = plain.replace('\u2212', '-');
        if (plain.endsWith("-") || (plain.startsWith("(") && plain.endsWith(")"))) {
            plain = "-" + plain.substring(plain.startsWith("(") ? 1 : 0, plain.length() - 1);
        }
        if (!NUMBER.matcher(plain).matches() || decimalMark != '.') {
            String group = "[" + (decimalMark == '.' ? "," : ".") + "' \u00a0\u202f]";
            plain = plain.matches("[-+]?[1-9][0-9]{0,2}(?:" + group + "[0-9]{3}){1,5}(?:[" + decimalMark + "].*)?")
                    ? plain.replaceAll(group, "")
                    : plain;
            if (decimalMark != '.' && plain.indexOf('.') >= 0) {
                return Double.NaN;
            }
            plain = plain.replace(decimalMark, '.');
        }
        double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
