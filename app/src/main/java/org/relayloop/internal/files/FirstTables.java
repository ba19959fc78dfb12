package org.relayloop.internal.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The forms of the CSV files of release 0.1.0. */
final class FirstTables {
    private static final int WAVEFORM_DIGITS = 9;

    private static final int LONGEST_HEADER_BYTES = 1 << 20;
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** After the verdict, a column has one of these names, or else a dot in it. */
    private static final Pattern RESULT_COLUMN = Pattern.compile(
            "(?s).*\\..*|verdict|expected|first-event|clearing-time|fault-energy|sag-depth|sag-duration|load-lost|warnings|error");

    private FirstTables() {}

    /** Returns no names if the first line does not end as ours do. */
    private static List<String> header(Path file) throws IOException {
        String head = FirstRelease.head(file, LONGEST_HEADER_BYTES);
        int end = head.indexOf('\n');
        return end < 1 || head.charAt(end - 1) == '\r'
                ? List.of()
                : cells(head.substring(head.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0, end));
    }

    /** What is quoted holds a name of the user's, and becomes a dot. */
    private static List<String> cells(String line) {
        return List.of(QUOTED.matcher(line).replaceAll(".").split(",", -1));
    }

    static boolean isCases(Path file) throws IOException {
        List<String> names = header(file);
        if (!file.endsWith("cases.csv")
                || names.indexOf("case") != 0
                || !names.contains("verdict")
                || names.indexOf("error") != names.size() - 1
                || !names.subList(names.indexOf("verdict"), names.size()).stream()
                        .allMatch(RESULT_COLUMN.asMatchPredicate())) {
            return false;
        }
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            in.readLine();
            int number = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                if (!line.startsWith(++number + ",") || cells(line).size() != names.size()) {
                    return false;
                }
            }
            return number > 0;
        }
    }

    static boolean isWaveforms(Path file) throws IOException {
        List<String> names = header(file);
        return file.endsWith("waveforms.csv")
                && names.indexOf("time") == 0
                && names.stream().skip(1).allMatch(name -> name.contains("."))
                && names.stream().anyMatch(name -> name.matches("(?s).*\\.(card\\..*|flux-a|closed-a)|\\.+"))
                && mostDigits(file, names.size()) <= WAVEFORM_DIGITS;
    }

    /** Returns the digits of the longest value, or more than any has if a row is not as we write it. */
    private static int mostDigits(Path file, int columns) throws IOException {
        int most = 0;
        try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            in.readLine();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                int count = 0;
                for (int from = 0; from <= line.length(); count++) {
                    int comma = line.indexOf(',', from);
                    int to = comma < 0 ? line.length() : comma;
                    int digits = digits(line, from, to);
                    if (digits == Integer.MAX_VALUE) {
                        return digits;
                    }
                    // Times are whole nanoseconds, however many digits that takes.
                    most = count == 0 ? most : Math.max(most, digits);
                    from = to + 1;
                }
                if (count != columns) {
                    return Integer.MAX_VALUE;
                }
            }
        }
        return most;
    }

    /** Counts a number's significant digits. Ours have no plus sign, and no zero that could be left out. */
    private static int digits(String line, int from, int to) {
        int digits = 0;
        boolean fraction = false;
        int at = from;
        for (; at < to && line.charAt(at) != 'e'; at++) {
            char c = line.charAt(at);
            if (c == '.') {
                fraction = true;
            } else if (c >= '0' && c <= '9') {
                digits += digits > 0 || c != '0' ? 1 : 0;
            } else if (c != '-' || at > from) {
                return Integer.MAX_VALUE;
            }
        }
        boolean padded = fraction && line.charAt(at - 1) == '0';
        return padded || (at < to && !line.substring(at, to).matches("e-?[1-9][0-9]*")) ? Integer.MAX_VALUE : digits;
    }
}
