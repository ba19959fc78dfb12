package org.relayloop.internal.distribution;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.study.DropOut;

/**
 * A network's solved state at one instant, in RMS values. A terminal is one conductor of a node: three times the node's
 * number, plus 0, 1 or 2.
 *
 * @param time by the model's own clock
 * @param suppliedVa what its swing nodes give
 */
public record Snapshot(
        String time,
        List<Node> nodes,
        List<Link> links,
        List<Load> loads,
        List<Generator> generators,
        Phasor suppliedVa) {
    public static final int GROUND = -1;

    public enum Role {
        PQ,
        SWING,
        /** It holds its voltage once no swing node is joined to it. */
        STANDBY
    }

    /**
     * A node with the objects that are joined to it as children.
     *
     * @param names its own, then its children's
     * @param split whether it has the two legs of a split phase, and not phases
     * @param delta whether it has three wires
     * @param baseV its nominal voltage to ground
     */
    public record Node(
            List<String> names,
            Role role,
            List<Integer> conductors,
            boolean split,
            boolean delta,
            double baseV,
            List<Phasor> voltagesV) {
        public String name() {
            return names.get(0);
        }
    }

    /**
     * A line, transformer, regulator, switch or fuse.
     *
     * @param siemens between its terminals, row by row, as if it were closed
     * @param open the conductors that are not
     * @param limitA of a fuse, and 0 for any other
     */
    public record Link(
            String name,
            String kind,
            int from,
            int to,
            List<Integer> terminals,
            List<Phasor> siemens,
            List<Integer> open,
            double limitA,
            @Nullable Plate plate) {}

    /**
     * A transformer's data.
     *
     * @param deltaPassesZero whether two deltas pass zero sequence, as the model's solution needs them to
     */
    public record Plate(
            String connection,
            double fromV,
            double toV,
            double ratingVa,
            double impedancePu,
            boolean deltaPassesZero) {}

    /** From a terminal to another, or to ground. */
    public record Leg(int from, int to) {
        Phasor across(Phasor[] voltagesV) {
            return to == GROUND ? voltagesV[from] : voltagesV[from].plus(-1, voltagesV[to]);
        }

        /** Adds a current that enters the network at its first terminal, and leaves at its second. */
        void inject(Phasor currentA, Phasor[] injectedA) {
            injectedA[from] = injectedA[from].plus(1, currentA);
            if (to != GROUND) {
                injectedA[to] = injectedA[to].plus(-1, currentA);
            }
        }
    }

    /** The powers of its constant impedance, current and power, at one voltage. */
    public record Load(Leg leg, double voltageV, Phasor impedanceVa, Phasor currentVa, Phasor powerVa) {}

    public enum Kind {
        /** An inverter that follows the voltage which it finds. */
        FOLLOWING,
        /** An inverter that forms the voltage of an island. */
        FORMING,
        MACHINE
    }

    /**
     * An inverter, a machine, or whatever else exports.
     *
     * @param undervoltage its own limits, if it has any
     */
    public record Generator(
            String name,
            Kind kind,
            List<Leg> legs,
            Phasor outVa,
            double ratingVa,
            double reactancePu,
            List<DropOut.Limit> undervoltage,
            List<DropOut.Limit> overvoltage) {}

    public Optional<Integer> nodeCalled(String name) {
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).names().contains(name))
                .boxed()
                .findFirst();
    }

    Phasor[] voltagesV() {
        return nodes.stream().flatMap(node -> node.voltagesV().stream()).toArray(Phasor[]::new);
    }

    double baseV(Leg leg) {
        Node node = nodes.get(leg.from() / 3);
        return node.baseV() * (leg.to() == GROUND ? 1 : node.split() ? 2 : Math.sqrt(3));
    }
}
