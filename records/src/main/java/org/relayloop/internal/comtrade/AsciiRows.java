package org.relayloop.internal.comtrade;

import org.relayloop.internal.recording.Cells;
import org.relayloop.internal.recording.Lines;
import org.relayloop.internal.recording.Troubles;

/** Rows of text. One with too few or too many fields is left out, as nobody knows which field is which. */
final class AsciiRows implements RawRows {
    private static final double MISSING = 99_999;
    private static final double MISSING_IN_1991 = 999_999;

    private final Lines lines;
    private final Configuration configuration;
    private final Troubles troubles;
    private final Cells cells = new Cells(',');
    private final int fields;

    AsciiRows(Lines lines, Configuration configuration, Troubles troubles) {
        this.lines = lines;
        this.configuration = configuration;
        this.troubles = troubles;
        fields = 2 + configuration.analog().size() + configuration.statusNames().size();
    }

    @Override
    public boolean next() {
        while (lines.next()) {
            cells.split(lines.text());
            boolean cutOff = !lines.ended()
                    && (cells.empty(fields - 1)
                            || (configuration.statusNames().isEmpty()
                                    && number() < (double) configuration.declaredRows() - 1));
            if (cutOff) {
                troubles.add("the last row is cut off, and is left out", "line", lines.number());
            } else if (cells.count() >= fields && cells.filledCount() <= fields) {
                return true;
            } else {
                troubles.add(
                        "a row does not have the " + fields + " fields that the configuration gives, and is left out",
                        "line",
                        lines.number());
            }
        }
        return false;
    }

    @Override
    public double number() {
        return cells.number(0, '.');
    }

    @Override
    public double stamp() {
        return cells.number(1, '.');
    }

    @Override
    public double raw(int channel) {
        double raw = cells.number(2 + channel, '.');
        boolean mark = raw == MISSING || raw == MISSING_IN_1991;
        return mark && !(configuration.scalings().get(channel).most() > raw) ? Double.NaN : raw;
    }

    @Override
    public double status(int channel) {
        return Math.abs(Math.signum(cells.number(2 + configuration.analog().size() + channel, '.')));
    }

    @Override
    public void close() {
        lines.close();
    }
}
