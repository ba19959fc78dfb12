package org.relayloop.internal.comtrade;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.recording.Cursor;
import org.relayloop.internal.recording.Encodings;
import org.relayloop.internal.recording.Extent;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.Reading;
import org.relayloop.internal.recording.RecordFiles;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.recording.Troubles;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** A COMTRADE record: a .cfg with its .dat, or a .cff. */
public final class Comtrade implements Recording {
    private static final int LONGEST_HEAD = 16 << 20;
    private static final Pattern SECTION = Pattern.compile(
            "(?im)^(?:\u00ef\u00bb\u00bf)? *-+ *file +type[ :]*(CFG|INF|HDR|DAT)[^\\r\\n]*+(?:\\r*\\n|\\r)");

    private final Path file;
    private final Path dataFile;
    private final long dataOffset;
    private final int linesBeforeData;
    private final Charset charset;
    private final Configuration configuration;
    private final List<String> warnings = new ArrayList<>();
    private final SampleClock clock;

    /** Reads a .cfg or a .cff, and checks all its rows. */
    public Comtrade(Path file, Reading reading) {
        this.file = file;
        byte[] head = RecordFiles.head(file, LONGEST_HEAD);
        String text = new String(head, StandardCharsets.ISO_8859_1);
        int from = 0;
        int to = head.length;
        if (RecordFiles.extension(file).equals("cff")) {
            Map<String, MatchResult> sections = sections(text);
            from = Objects.requireNonNull(sections.get("CFG")).end();
            int start = from;
            to = sections.values().stream()
                    .mapToInt(MatchResult::start)
                    .filter(at -> at >= start)
                    .min()
                    .orElse(start);
            dataFile = file;
            dataOffset = Objects.requireNonNull(sections.get("DAT")).end();
        } else {
            dataFile = RecordFiles.sibling(file, "dat")
                    .orElseThrow(() -> place().error(
                                    "its data file is missing: put " + RecordFiles.stem(file) + ".dat beside it"));
            dataOffset = 0;
        }
        linesBeforeData = (int) text.substring(0, (int) dataOffset).lines().count();
        byte[] own = Arrays.copyOfRange(head, from, to);
        charset = reading.encoding().orElseGet(() -> Encodings.guess(own));
        try (Lines lines = new Lines(file, new ByteArrayInputStream(own), charset, (int)
                text.substring(0, from).lines().count())) {
            configuration = ConfigurationReader.read(lines, reading.rateHz());
        }
        warnings.addAll(configuration.warnings());
        clock = new DataSurvey(dataFile, configuration, warnings).run(this::rows);
    }

    private Map<String, MatchResult> sections(String text) {
        Map<String, MatchResult> sections = new HashMap<>();
        Matcher marker = SECTION.matcher(text);
        while (!sections.containsKey("DAT") && marker.find()) {
            sections.putIfAbsent(marker.group(1).toUpperCase(Locale.ROOT), marker.toMatchResult());
        }
        for (String needed : List.of("CFG", "DAT")) {
            if (!sections.containsKey(needed)) {
                throw place().error(
                                "the line '--- file type: " + needed + " ---' is missing: fetch the whole file again");
            }
        }
        return sections;
    }

    private Place place() {
        return Place.of(file.toString());
    }

    private RawRows rows(Troubles troubles) {
        if (configuration.type() != DataType.ASCII) {
            return new BinaryRows(dataFile, RecordFiles.open(dataFile, dataOffset), configuration, troubles);
        }
        Charset dataCharset = Encodings.guess(RecordFiles.head(dataFile, 3));
        return new AsciiRows(
                new Lines(dataFile, RecordFiles.open(dataFile, dataOffset), dataCharset, linesBeforeData),
                configuration,
                troubles);
    }

    @Override
    public Cursor open() {
        RawRows rows = rows(new Troubles());
        SampleNumbers numbers = new SampleNumbers();
        SampleClock own = new SampleClock(clock.mode, configuration);
        return new Cursor() {
            @Override
            public boolean next() {
                if (own.extent.rows() == clock.extent.rows() || !rows.next()) {
                    return false;
                }
                own.advance(numbers.advance(rows.number()), rows.stamp());
                return own.rising;
            }

            @Override
            public long timeNs() {
                return own.extent.lastNs();
            }

            @Override
            public double analog(int channel) {
                Configuration.Scaling scaling = configuration.scalings().get(channel);
                double value = scaling.a() * rows.raw(channel) + scaling.b();
                return Double.isFinite(value) ? value : Double.NaN;
            }

            @Override
            public double status(int channel) {
                return rows.status(channel);
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("format", "COMTRADE " + configuration.revision() + ", " + configuration.type());
        facts.put("encoding", charset.name());
        facts.put("station", configuration.station());
        facts.put("start", configuration.start());
        if (Double.isFinite(configuration.triggerS())) {
            facts.put("trigger", Quantities.format(configuration.triggerS(), Unit.SECOND) + " after the start");
        }
        List<String> rates = configuration.rates().stream()
                .map(rate -> Quantities.format(rate.hertz(), Unit.HERTZ) + " to row " + rate.lastSample())
                .toList();
        facts.put(
                "rates",
                rates.isEmpty()
                        ? "none: the stamps give the times"
                        : String.join(", ", rates.subList(0, Math.min(5, rates.size())))
                                + (rates.size() > 5 ? " and " + (rates.size() - 5) + " more" : ""));
        return facts;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public List<Channel> analog() {
        return configuration.analog();
    }

    @Override
    public int statedNumber(int channel) {
        return configuration.analogNumbers().get(channel);
    }

    @Override
    public List<String> statusNames() {
        return configuration.statusNames();
    }

    @Override
    public double frequencyHz() {
        return configuration.frequencyHz();
    }

    @Override
    public Extent extent() {
        return clock.extent;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
