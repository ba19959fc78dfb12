package org.relayloop.internal.comtrade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.Recording;

/** Reads a configuration of any revision. It goes by what each line holds, as the stated year is often wrong. */
final class ConfigurationReader {
    private static final int MAX_RATES = 100_000;
    private static final int ANALOG_FIELDS = 13;
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("([0-9]{1,2}) *: *([0-9]{1,2}) *: *([0-9]{1,2}(?:[.,]([0-9]{0,12}))?)$");

    private final Lines lines;
    private final List<String> warnings = new ArrayList<>();
    private final List<Channel> analog = new ArrayList<>();
    private final List<Integer> analogNumbers = new ArrayList<>();
    private final List<Configuration.Scaling> scalings = new ArrayList<>();
    private final List<String> statusNames = new ArrayList<>();
    private final List<Configuration.Rate> rates = new ArrayList<>();
    private List<String> fields = List.of();
    private long declaredRows;
    private boolean nanoseconds;

    private ConfigurationReader(Lines lines) {
        this.lines = lines;
    }

    /** Takes a rate that overrules the file's, if there is one. */
    static Configuration read(Lines lines, OptionalDouble givenHz) {
        return new ConfigurationReader(lines).read(givenHz);
    }

    private Configuration read(OptionalDouble givenHz) {
        next("the station's name");
        String station = (field(0) + " " + field(1)).strip();
        String revision =
                fields.size() > 2 && field(fields.size() - 1).matches("[0-9]{4}") ? field(fields.size() - 1) : "1991";
        if (!countsChannels()) {
            next("the channel counts");
        }
        readChannels();
        next("the line frequency");
        // A blank line for the frequency is passed over, and leaves the number of rates here.
        boolean stated = fields.size() == 1 && number(0, "the line frequency") >= 0;
        if (!stated) {
            throw lines.place()
                    .error(
                            "the line frequency belongs here, and this looks like a channel: correct the counts in the second line");
        }
        double frequencyHz = number(0, "the line frequency");
        next("the number of rates");
        if (fields.size() > 1 && !field(1).isEmpty()) {
            readRates(frequencyHz);
            frequencyHz = 0;
        } else {
            double count = number(0, "the number of rates");
            next("a rate");
            readRates(count);
        }
        givenHz.ifPresent(this::overruleRates);
        String start = String.join(" ", fields);
        double startS = timeOfDayS();
        next("the trigger's time");
        double triggerS = (timeOfDayS() - startS + 86_400) % 86_400;
        DataType type = readType();
        double multiplier = lines.next() ? Cells.parse(lines.text().strip(), '.') : 1;
        return new Configuration(
                station,
                revision,
                analog,
                analogNumbers,
                scalings,
                statusNames,
                frequencyHz,
                rates,
                declaredRows,
                type,
                (multiplier > 0 ? multiplier : 1) * (nanoseconds ? 1e-9 : 1e-6),
                start,
                triggerS,
                warnings);
    }

    private void overruleRates(double givenHz) {
        rates.clear();
        rates.add(new Configuration.Rate(givenHz, declaredRows));
    }

    private void next(String what) {
        if (!lines.next()) {
            throw lines.place().error("the configuration ends before " + what + ": fetch the whole file again");
        }
        fields = Arrays.stream(lines.text().split(",", -1))
                .map(field -> field.replaceAll("\\p{Cc}", " ").strip())
                .toList();
    }

    private String field(int index) {
        return index < fields.size() ? fields.get(index) : "";
    }

    private double number(int index, String what) {
        double value = Cells.parse(field(index), '.');
        if (Double.isNaN(value)) {
            throw lines.place()
                    .error(what + " is " + Spelling.quote(field(index))
                            + ", which is no number: correct it, or the channel counts in the second line");
        }
        return value;
    }

    private boolean countsChannels() {
        return String.join(",", fields).replace(" ", "").matches("(?i)[0-9]+,[0-9]+[AD](,[0-9]+[AD])?,*");
    }

    private int count(String letter) {
        double count = fields.stream()
                .skip(1)
                .filter(field -> field.toUpperCase(Locale.ROOT).endsWith(letter))
                .mapToDouble(field -> Double.parseDouble(field.replaceAll("[^0-9]", "")))
                .sum();
        if (count > Recording.MAX_CHANNELS) {
            throw lines.place()
                    .error("this claims more than " + Recording.MAX_CHANNELS
                            + " channels of one kind: correct the counts");
        }
        return (int) count;
    }

    private void readChannels() {
        if (!countsChannels()) {
            throw lines.place()
                    .error(
                            "this is not COMTRADE, whose second line counts the channels, as in 8,4A,4D: check the file, or its --encoding");
        }
        int analogCount = count("A");
        int statusCount = count("D");
        for (int k = 1; k <= analogCount; k++) {
            next("analog channel " + k);
            readAnalog();
        }
        for (int k = 1; k <= statusCount; k++) {
            next("status channel " + k);
            if (fields.size() < 2) {
                throw lines.place()
                        .error("status channel " + k + " belongs here: correct the counts in the second line");
            }
            statusNames.add(String.join(",", fields.subList(1, Math.max(2, fields.size() - 3))));
        }
    }

    private void readAnalog() {
        while (fields.size() > ANALOG_FIELDS && field(fields.size() - 1).isEmpty()) {
            fields = fields.subList(0, fields.size() - 1);
        }
        // Commas in a name push the other fields along.
        int extra = Math.max(0, fields.size() - ANALOG_FIELDS);
        String unit = field(4 + extra);
        if (!Double.isNaN(Cells.parse(unit, '.')) && (extra > 0 || fields.size() != 10) && !unit.equals("1")) {
            throw lines.place()
                    .error(
                            "a number stands where the unit belongs, so a comma is a decimal mark or a field is missing: correct the line");
        }
        scalings.add(new Configuration.Scaling(
                number(5 + extra, "the multiplier"),
                field(6 + extra).isEmpty() ? 0 : number(6 + extra, "the offset"),
                Cells.parse(field(8 + extra), '.'),
                Cells.parse(field(9 + extra), '.')));
        boolean secondary = field(12 + extra).equalsIgnoreCase("S");
        double ratio = Cells.parse(field(10 + extra), '.') / Cells.parse(field(11 + extra), '.');
        analogNumbers.add(field(0).matches("[0-9]{1,9}") ? Integer.parseInt(field(0)) : analog.size() + 1);
        analog.add(new Channel(
                String.join(",", fields.subList(1, 2 + extra)),
                field(2 + extra),
                unit,
                secondary && ratio > 0 && Double.isFinite(ratio) ? ratio : 1,
                field(7 + extra).isEmpty() ? 0 : 1e-6 * number(7 + extra, "the skew"),
                secondary));
    }

    /** Begins on the first rate's line, and ends on the line after the last. */
    private void readRates(double count) {
        if (!(count >= 0 && count <= MAX_RATES)) {
            throw lines.place().error("the number of rates must be 0 to " + MAX_RATES + ": correct the line before");
        }
        boolean byStamps = count == 0;
        for (int k = 0; k < Math.max(1, count) && !(count == 0 && lines.text().contains(":")); k++) {
            // A rate may be written with a decimal comma.
            fields = fields.size() == 3 && !field(2).isEmpty() ? List.of(field(0) + "." + field(1), field(2)) : fields;
            double hertz = number(0, "the rate");
            long last = (long) Math.min(1e15, number(1, "the last sample"));
            if (hertz < 0 || hertz > 1e9) {
                throw lines.place().error("no recorder has this rate: give 0 to 1000000000");
            }
            if (last <= declaredRows && k > 0) {
                warnings.add(lines.place()
                        .describe("the last sample does not rise, and is taken as the number of samples at this rate"));
                last += declaredRows;
            }
            declaredRows = last;
            byStamps |= hertz < 1e-6;
            rates.add(new Configuration.Rate(hertz, last));
            next("the first sample's time");
        }
        if (byStamps) {
            rates.clear();
        }
    }

    private double timeOfDayS() {
        String text = lines.text().strip();
        Matcher time = TIME_OF_DAY.matcher(text.substring(Math.max(0, text.length() - 40)));
        if (!time.find()) {
            return Double.NaN;
        }
        nanoseconds |= time.group(4) != null && time.group(4).length() > 6;
        return 3600.0 * Integer.parseInt(time.group(1))
                + 60.0 * Integer.parseInt(time.group(2))
                + Double.parseDouble(time.group(3).replace(',', '.'));
    }

    private DataType readType() {
        next("the data file's type");
        return Arrays.stream(DataType.values())
                .filter(type -> type.name().equalsIgnoreCase(field(0)))
                .findFirst()
                .orElseThrow(
                        () -> lines.place()
                                .error(
                                        Spelling.quote(field(0))
                                                + " is no type of data file: write ASCII, BINARY, BINARY32 or FLOAT32, or correct the number of rates"));
    }
}
