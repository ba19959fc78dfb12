package org.relayloop.relay.internal.winding;

import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;

/** Tells what the voltages of each side are good for. Line-to-line voltages carry no zero sequence. */
public final class VoltageSides {
    private VoltageSides() {}

    /** Returns the sides whose line-to-line voltages are known. */
    public static int[] betweenLines(Nameplate nameplate) {
        return IntStream.range(0, nameplate.windings().size())
                .filter(nameplate::hasLineVoltages)
                .toArray();
    }

    /** Returns the sides of which a {@link WindingView} is true. Only a grounded star's needs the zero sequence. */
    public static int[] acrossWindings(Nameplate nameplate) {
        return IntStream.range(0, nameplate.windings().size())
                .filter(side -> showsWindings(nameplate, side))
                .toArray();
    }

    /** Tells whether a side has line-to-line voltages and no others. */
    public static boolean onlyBetweenLines(Nameplate nameplate, int side) {
        return nameplate.hasLineVoltages(side) && !nameplate.has(toGround(nameplate, side));
    }

    /** Refuses an element that needs the currents and the line-to-line voltages of every side. */
    public static void requireBetweenLines(Nameplate nameplate) {
        require(nameplate, side -> !nameplate.hasLineVoltages(side));
    }

    /** Refuses an element that needs the currents and the voltages across the windings of every side. */
    public static void requireAcrossWindings(Nameplate nameplate) {
        require(nameplate, side -> !showsWindings(nameplate, side));
    }

    private static void require(Nameplate nameplate, IntPredicate lacks) {
        nameplate.require(IntStream.range(0, nameplate.windings().size())
                .filter(lacks)
                .mapToObj(side -> "|" + toGround(nameplate, side))
                .collect(Collectors.joining("", ".*\\.i[abc]", "")));
    }

    private static boolean showsWindings(Nameplate nameplate, int side) {
        return nameplate.windings().get(side).connection() == Connection.GROUNDED_STAR
                ? nameplate.has(toGround(nameplate, side))
                : nameplate.hasLineVoltages(side);
    }

    /** Returns the pattern of a side's three voltage inputs. */
    public static String toGround(Nameplate nameplate, int side) {
        return nameplate.windings().get(side).name() + "\\.v[abc]";
    }
}
