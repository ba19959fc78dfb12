package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Source;

/**
 * Finds the angles of the sources that are given by their power. The other sources take up the difference, and every
 * voltage behind an impedance stays as it is.
 */
public final class Dispatch {
    /** Sources that are tied far more closely to each other than to the rest need many rounds, and a round is cheap. */
    private static final int MOST_ROUNDS = 100_000;

    private static final double SETTLED_RAD = 1e-12;

    /** A source whose power no angle gives, with the least and the most that it can give. */
    public record Shortfall(Source source, double leastW, double mostW) {}

    /** What the sources that are given by their power see at their terminals. */
    private record Response(List<Phasor> voltagesV, List<Phasor> currentsA) {}

    /** One source's power against its own angle: {@code meanW + swingW cos(angle - peakRad)}. */
    private record PowerCurve(double meanW, double swingW, double peakRad) {}

    private final Network network;
    private final int[] dispatched;
    private final Response toFixed;

    /** To one volt behind each of them. */
    private final List<Response> toOwn;

    private final double[] anglesRad;

    /** Each source with a power must be joined to one without. */
    public Dispatch(Network network) {
        this.network = network;
        List<Source> sources = network.sources();
        dispatched = IntStream.range(0, sources.size())
                .filter(s -> sources.get(s).powerW().isPresent())
                .toArray();
        PhasorNetwork phasors = new PhasorNetwork(network, List.of());
        toFixed = response(
                phasors, s -> sources.get(s).powerW().isPresent() ? Phasor.ZERO : PhasorNetwork.emfV(sources.get(s)));
        toOwn = Arrays.stream(dispatched)
                .mapToObj(own -> response(phasors, s -> s == own ? new Phasor(1, 0) : Phasor.ZERO))
                .toList();
        // A source at zero volts takes a lagging current, so a quarter turn on from that is about in phase.
        anglesRad = toFixed.currentsA().stream()
                .mapToDouble(outA -> outA.angleRad() - Math.PI / 2)
                .toArray();
        double movedRad = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && movedRad > SETTLED_RAD; round++) {
            movedRad = 0;
            for (int k = 0; k < dispatched.length; k++) {
                movedRad = Math.max(movedRad, turn(k));
            }
        }
    }

    private Response response(PhasorNetwork phasors, IntFunction<Phasor> emfV) {
        phasors.drive(
                IntStream.range(0, network.sources().size()).mapToObj(emfV).toList());
        return new Response(
                Arrays.stream(dispatched)
                        .mapToObj(s -> phasors.voltageV(network.sources().get(s).bus()))
                        .toList(),
                Arrays.stream(dispatched).mapToObj(phasors::sourceCurrentA).toList());
    }

    private Source source(int k) {
        return network.sources().get(dispatched[k]);
    }

    /** Turns a source to its power, on the stable side of its curve, and returns how far. */
    private double turn(int k) {
        PowerCurve curve = curve(k);
        double cosine = curve.swingW() > 0 ? (source(k).powerW().orElseThrow() - curve.meanW()) / curve.swingW() : 0;
        double beforeRad = anglesRad[k];
        anglesRad[k] =
                Math.IEEEremainder(curve.peakRad() - StrictMath.acos(Math.max(-1, Math.min(cosine, 1))), 2 * Math.PI);
        return Math.abs(Math.IEEEremainder(anglesRad[k] - beforeRad, 2 * Math.PI));
    }

    /** With V = V0 + aE and I = I0 + bE, the power 3 Re(V I*) is a sinusoid in the angle of E. */
    private PowerCurve curve(int k) {
        Phasor othersV = toFixed.voltagesV().get(k);
        Phasor othersA = toFixed.currentsA().get(k);
        for (int other = 0; other < dispatched.length; other++) {
            if (other != k) {
                Phasor emfV = PhasorNetwork.emfV(source(other).at(source(other).voltageV(), anglesRad[other]));
                othersV = othersV.plus(1, toOwn.get(other).voltagesV().get(k).times(emfV));
                othersA = othersA.plus(1, toOwn.get(other).currentsA().get(k).times(emfV));
            }
        }
        double emfV = source(k).voltageV() / Math.sqrt(3);
        Phasor ownV = toOwn.get(k).voltagesV().get(k).times(emfV);
        Phasor ownA = toOwn.get(k).currentsA().get(k).times(emfV);
        Phasor turning = othersV.times(ownA.conjugate()).plus(1, othersA.times(ownV.conjugate()));
        return new PowerCurve(
                3
                        * (othersV.times(othersA.conjugate()).re()
                                + ownV.times(ownA.conjugate()).re()),
                3 * turning.abs(),
                turning.angleRad());
    }

    /** Returns the first source that cannot give its power. */
    public Optional<Shortfall> shortfall() {
        return IntStream.range(0, dispatched.length)
                .mapToObj(k -> {
                    PowerCurve curve = curve(k);
                    return new Shortfall(source(k), curve.meanW() - curve.swingW(), curve.meanW() + curve.swingW());
                })
                .filter(range -> {
                    double wantedW = range.source().powerW().orElseThrow();
                    return !(wantedW >= range.leastW() && wantedW <= range.mostW());
                })
                .findFirst();
    }

    /** Returns all the network's sources, at their angles. */
    public List<Source> sources() {
        List<Source> sources = new ArrayList<>(network.sources());
        for (int k = 0; k < dispatched.length; k++) {
            sources.set(dispatched[k], source(k).at(source(k).voltageV(), anglesRad[k]));
        }
        return sources;
    }
}
