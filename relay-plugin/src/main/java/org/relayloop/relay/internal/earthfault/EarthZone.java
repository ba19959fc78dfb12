package org.relayloop.relay.internal.earthfault;

import java.util.List;
import java.util.stream.IntStream;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Connection;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Point;
import org.relayloop.relay.Winding;

/**
 * Windings that are joined by copper, with what earths them within the CTs. The currents into it sum to zero.
 *
 * @param windings one, or the two of an autotransformer
 */
public record EarthZone(Nameplate nameplate, List<Integer> windings) {
    /** Returns the zones that have an earth. */
    static List<EarthZone> earthed(Nameplate nameplate) {
        List<Winding> all = nameplate.windings();
        return IntStream.range(0, all.size())
                .filter(side -> all.get(side).connection() != Connection.AUTO)
                .mapToObj(side -> new EarthZone(
                        nameplate,
                        side + 1 < all.size() && all.get(side + 1).connection() == Connection.AUTO
                                ? List.of(side, side + 1)
                                : List.of(side)))
                .filter(zone -> zone.windings.stream().anyMatch(side -> hasNeutral(nameplate, side)))
                .toList();
    }

    /** Returns those of them whose every current reaches the relay. */
    public static List<EarthZone> measured(Nameplate nameplate) {
        return earthed(nameplate).stream()
                .filter(zone ->
                        zone.lacking().isEmpty() && zone.windings.stream().allMatch(nameplate::hasResidualCurrent))
                .toList();
    }

    /** Tells whether a winding has a grounded neutral of its own, or a point on something that earths it. */
    public static boolean hasNeutral(Nameplate nameplate, int winding) {
        return grounded(nameplate, winding)
                || nameplate.points().stream().anyMatch(point -> point.winding() == winding && point.neutral());
    }

    private static boolean grounded(Nameplate nameplate, int winding) {
        return nameplate.windings().get(winding).connection().hasOwnGround();
    }

    /** Returns the winding whose name and rated current it takes. */
    int side() {
        return windings.get(0);
    }

    /** A tertiary's earth fault is small beside the whole transformer's rating, so the side's own counts. */
    double ratedCurrentA() {
        double ownVa = nameplate.windings().get(side()).ownRatingVa();
        return nameplate.ratedCurrentA(side()) * (ownVa > 0 ? ownVa / nameplate.ratingVa() : 1);
    }

    /** Returns the ground-fault current that its earthing lets through, in rated currents. It is infinite if that is solid. */
    double limitPu(double ofEarthingTransformerPu) {
        Winding winding = nameplate.windings().get(side());
        if (!grounded(nameplate, side())) {
            return ofEarthingTransformerPu;
        }
        double reactanceOhm = 2 * Math.PI * nameplate.frequencyHz() * winding.neutralInductanceH();
        return winding.voltageV()
                / Math.sqrt(3)
                / StrictMath.hypot(winding.neutralResistanceOhm(), reactanceOhm)
                / ratedCurrentA();
    }

    String name() {
        return nameplate.windings().get(side()).name();
    }

    /** Returns the places in {@link Nameplate#ctSets} of those that bound it. */
    int[] ctSets() {
        List<Point> sets = nameplate.ctSets();
        return IntStream.range(0, sets.size())
                .filter(set -> windings.contains(sets.get(set).winding()))
                .toArray();
    }

    /** Returns the inputs that it needs, and that are not wired. An autotransformer's neutral may come in on either side. */
    List<String> lacking() {
        boolean onCommon = windings.size() > 1
                && !nameplate
                        .missingInputs()
                        .contains(nameplate.pointOf(windings.get(1)).name() + ".in");
        return nameplate.channels().stream()
                .filter(channel -> windings.contains(channel.point().winding()))
                .filter(channel -> switch (channel.measured()) {
                    case VOLTAGES -> false;
                    case CURRENTS -> true;
                    case NEUTRAL ->
                        channel.point().neutral()
                                || (channel.point().winding() == side() && grounded(nameplate, side()) && !onCommon);
                })
                .map(Channel::name)
                .filter(name ->
                        nameplate.uses(name) && nameplate.missingInputs().contains(name))
                .sorted()
                .toList();
    }

    String describe() {
        return windings.size() > 1
                ? "autotransformer's windings"
                : name()
                        + (nameplate.windings().get(side()).connection() == Connection.GROUNDED_STAR
                                ? " star"
                                : " zone");
    }
}
