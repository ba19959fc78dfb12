package org.relayloop.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.shape.Key;
import org.relayloop.internal.shape.Section;
import org.relayloop.internal.shape.Shape;
import org.relayloop.relay.Connection;

/** The connections and clock numbers that a code such as YNd1 gives, the HV side first. */
record VectorGroup(List<Connection> connections, List<Integer> clocks) {
    static final Key KEY = Key.of(
            "vector-group",
            new Shape.Text("a code such as YNd1, Dyn11 or Yy0", 20),
            "Y, YN or D for each side, and the clock number");

    private static final Pattern CODE = Pattern.compile("(yn|y|d)(yn|y|d)-?([0-9]{1,2})");

    static VectorGroup read(Section section) {
        String text = section.text(KEY);
        Matcher code = CODE.matcher(text.toLowerCase(Locale.ROOT).replace(" ", ""));
        if (!code.matches() || Integer.parseInt(code.group(3)) > 11) {
            throw section.error(
                    KEY,
                    Spelling.quote(text) + " is not a vector group that can be modelled: write Y, YN or D,"
                            + " then y, yn or d, then a clock number from 0 to 11, as in YNd1");
        }
        List<Connection> connections = List.of(connection(code.group(1)), connection(code.group(2)));
        int clock = Integer.parseInt(code.group(3));
        boolean odd = (connections.get(0) == Connection.DELTA) != (connections.get(1) == Connection.DELTA);
        if (odd != (clock % 2 == 1)) {
            throw section.error(
                    KEY,
                    Spelling.quote(text) + " cannot be built: give an "
                            + (odd
                                    ? "odd clock number to a star and a delta"
                                    : "even clock number to two stars or two deltas"));
        }
        return new VectorGroup(connections, List.of(0, clock));
    }

    private static Connection connection(String letters) {
        return letters.equals("d")
                ? Connection.DELTA
                : letters.equals("y") ? Connection.STAR : Connection.GROUNDED_STAR;
    }
}
