package org.relayloop.internal.csv;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/**
 * What gives a table's rows their times.
 *
 * @param rateHz if the rows are taken as evenly spaced, whatever the column says
 * @param text the same in words
 */
record Timing(Optional<TimeColumn> column, OptionalDouble rateHz, String text) {
    /** Takes the columns that the header names, which are none if there is no header. */
    static Timing of(Table table, List<Channel> named, OptionalDouble givenHz, Place place, List<String> warnings) {
        Optional<TimeColumn> found =
                named.isEmpty() ? Optional.of(new TimeColumn(0, 1)) : TimeColumn.find(named, place);
        if (found.isEmpty()) {
            return withoutColumn(
                    givenHz,
                    place,
                    "no column is called time, and the first has no unit of time: head the times with 'time (s)' or 'time (ms)'");
        }
        TimeColumn column = found.get();
        Stamps stamps = new Stamps(action -> table.eachTime(column, action));
        if (named.isEmpty() && !stamps.rise()) {
            return withoutColumn(
                    givenHz,
                    place,
                    "it has no header, and its first column does not rise as times do: add a first line such as time,hv.ia,hv.ib,hv.ic");
        }
        String text =
                "column " + (column.index() + 1) + ", in units of " + Quantities.format(column.unitS(), Unit.SECOND);
        if (givenHz.isPresent()) {
            if (!stamps.count() && !stamps.agreeWith(givenHz.getAsDouble())) {
                warnings.add(place.describe("its times span " + Quantities.format(stamps.spanS(), Unit.SECOND)
                        + ", which does not fit --rate " + hertz(givenHz)
                        + ". The rate is followed: leave it out if the times are right"));
            }
            return new Timing(found, givenHz, "even rows at " + hertz(givenHz) + ", from --rate, in place of " + text);
        }
        OptionalDouble impliedHz = stamps.impliedRateHz();
        return new Timing(
                found,
                impliedHz,
                impliedHz.isEmpty()
                        ? text
                        : "even rows at " + hertz(impliedHz) + ", which the coarse stamps imply in " + text);
    }

    private static Timing withoutColumn(OptionalDouble givenHz, Place place, String problem) {
        if (givenHz.isEmpty()) {
            throw place.error(problem + ", or give the rate of its rows, as in --rate 20kHz");
        }
        return new Timing(Optional.empty(), givenHz, "even rows at " + hertz(givenHz) + ", from --rate");
    }

    private static String hertz(OptionalDouble rateHz) {
        return Quantities.format(rateHz.getAsDouble(), Unit.HERTZ);
    }
}
