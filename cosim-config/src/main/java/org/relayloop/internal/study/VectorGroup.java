package org.relayloop.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Memo;
import org.relayloop.internal.schema.Key;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.schema.Shape;
import org.relayloop.relay.Connection;

/** The connections and clock numbers that a code such as YNd1 gives, the HV side first. */
record VectorGroup(List<Connection> connections, List<Integer> clocks, boolean singlePhase, boolean buriedDelta) {
    static final Key KEY = Key.of(
            "vector-group",
            new Shape.Text("a code such as YNd1, Dyn11, YNyn0d1, YNyn0+d or Ii0", 20),
            "Y, YN or D for each side, with the clock number of each after the first. +d is a buried delta. Ii0 is one single-phase unit on phase A");

    private static final Pattern CODE = Pattern.compile("(yn|y|d)(yn|y|d)(1[01]|0?[0-9])(?:(yn|y|d)(1[01]|0?[0-9]))?");

    private static final Pattern BURIED_DELTA =
            Pattern.compile("(.*[0-9]) ?(?:(?:\\+ ?\\(?|\\(\\+?)d[0-9]{0,2}\\)?|d)");

    private static final Memo<List<Object>, VectorGroup> READ = new Memo<>(256);

    static VectorGroup read(Section section) {
        boolean hasMv = section.values().containsKey("mv");
        return READ.get(List.of(section.text(KEY), hasMv), unused -> readAnew(section, hasMv));
    }

    private static VectorGroup readAnew(Section section, boolean hasMv) {
        String text = section.text(KEY);
        String written = Quantities.plain(text).toLowerCase(Locale.ROOT);
        Matcher tertiary = BURIED_DELTA.matcher(written);
        // With a side of its own, the delta of YNyn0+d1 has terminals.
        boolean buried = tertiary.matches() && !hasMv;
        String plain = (buried ? tertiary.group(1) : written).replaceAll("[-+,/() ]", "");
        if (plain.matches("ii0?") && !buried) {
            return new VectorGroup(
                    List.of(Connection.GROUNDED_STAR, Connection.GROUNDED_STAR), List.of(0, 0), true, false);
        }
        Matcher code = CODE.matcher(plain);
        if (!code.matches() || (buried && code.group(4) != null)) {
            throw section.error(
                    KEY,
                    Spelling.quote(text) + " is not a vector group that can be modelled: write Y, YN or D,"
                            + " then y, yn or d, then a clock number from 0 to 11, as in YNd1 or YNyn0d1,"
                            + " or YNyn0+d with no mv side");
        }
        List<Connection> connections = new ArrayList<>(List.of(connection(code.group(1))));
        List<Integer> clocks = new ArrayList<>(List.of(0));
        for (int group = 2; group <= 4 && code.group(group) != null; group += 2) {
            Connection connection = connection(code.group(group));
            int clock = Integer.parseInt(code.group(group + 1));
            boolean odd = (connections.get(0) == Connection.DELTA) != (connection == Connection.DELTA);
            if (odd != (clock % 2 == 1)) {
                throw section.error(
                        KEY,
                        Spelling.quote(text) + " cannot be built: give an "
                                + (odd
                                        ? "odd clock number to a star and a delta"
                                        : "even clock number to two stars or two deltas"));
            }
            connections.add(connection);
            clocks.add(clock);
        }
        return new VectorGroup(List.copyOf(connections), List.copyOf(clocks), false, buried);
    }

    private static Connection connection(String letters) {
        return letters.equals("d")
                ? Connection.DELTA
                : letters.equals("y") ? Connection.STAR : Connection.GROUNDED_STAR;
    }

    List<String> sideNames() {
        return connections.size() == 2 ? List.of("hv", "lv") : NameplateReader.SIDES;
    }

    /** A single-phase unit is held as one third of a bank. This turns its powers into the bank's. */
    double toBank() {
        return singlePhase ? 3 : 1;
    }
}
