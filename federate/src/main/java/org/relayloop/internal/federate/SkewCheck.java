package org.relayloop.internal.federate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Measured;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Unit;

/**
 * Finds phasors of one CT set that follow another's late, as where two simulators each solve one side. Between the two
 * an external fault is an internal one to the relay.
 */
final class SkewCheck {
    /** A smaller jump of the current trips nothing. */
    private static final double LEAST_JUMP_PU = 0.15;

    /** A set that changes by less than this share of another's jump has not seen it. */
    private static final double UNSEEN_SHARE = 0.1;

    /** The two sides of a through current differ by up to the root of three, across a delta, and by the tap. */
    private static final double MOST_RATIO = 2.5;

    private record Jump(String point, double sizePu, boolean rises, long atNs) {}

    private final Nameplate nameplate;
    private final List<Channel> channels;
    private List<Phasor> before = List.of();
    private @Nullable Jump lonely;
    private Optional<String> finding = Optional.empty();

    SkewCheck(Nameplate nameplate) {
        this.nameplate = nameplate;
        channels = nameplate.channels();
    }

    /** Takes a phasor for each input, or none if the inputs are samples. */
    void add(long timeNs, List<Phasor> now) {
        if (!before.isEmpty() && finding.isEmpty() && !now.equals(before)) {
            List<Jump> jumps = IntStream.range(0, channels.size())
                    .filter(k -> channels.get(k).measured() == Measured.CURRENTS)
                    .mapToObj(k -> jump(channels.get(k), before.get(k), now.get(k), timeNs))
                    .sorted(Comparator.comparingDouble(Jump::sizePu).reversed())
                    .toList();
            if (!jumps.isEmpty() && jumps.get(0).sizePu() > LEAST_JUMP_PU) {
                judge(jumps);
            }
        }
        before = now;
    }

    private Jump jump(Channel channel, Phasor from, Phasor to, long timeNs) {
        double sizePu = to.plus(-1, from).abs()
                / nameplate.ratedCurrentA(channel.point().winding());
        return new Jump(channel.point().name(), sizePu, to.abs() > from.abs(), timeNs);
    }

    /** Takes the jumps of one step, the largest first. */
    private void judge(List<Jump> jumps) {
        Jump first = lonely;
        if (first != null) {
            // The first side may have opened by now. If it rises too, this is a new event.
            boolean risesAgain = jumps.stream()
                    .anyMatch(own -> own.point().equals(first.point())
                            && own.rises()
                            && own.sizePu() > first.sizePu() / MOST_RATIO);
            finding = largestBeside(first, jumps)
                    .filter(late -> late.rises()
                            && !risesAgain
                            && late.sizePu() < MOST_RATIO * first.sizePu()
                            && first.sizePu() < MOST_RATIO * late.sizePu())
                    .map(late -> "the " + late.point() + " currents follow a jump of the " + first.point()
                            + " currents " + seconds(late.atNs() - first.atNs()) + " late, at " + seconds(late.atNs())
                            + ". Until then a through current looks like an internal fault: publish every signal from"
                            + " the same solution, at the same time");
        }
        Jump largest = jumps.get(0);
        boolean unseen = largestBeside(largest, jumps)
                .filter(other -> other.sizePu() < UNSEEN_SHARE * largest.sizePu())
                .isPresent();
        lonely = unseen && largest.rises() ? largest : null;
    }

    private static Optional<Jump> largestBeside(Jump jump, List<Jump> jumps) {
        return jumps.stream()
                .filter(other -> !other.point().equals(jump.point()))
                .findFirst();
    }

    private static String seconds(long timeNs) {
        return Quantities.format(timeNs / 1e9, Unit.SECOND);
    }

    Optional<String> finding() {
        return finding;
    }
}
