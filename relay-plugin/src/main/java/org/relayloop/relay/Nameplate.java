package org.relayloop.relay;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.relayloop.relay.internal.input.Channels;

/**
 * What the relay knows of the transformer that it protects. It also places the windings on the core's three legs,
 * for every vector group.
 *
 * @param windings the HV winding first, with clock number 0
 * @param missingInputs those of {@link #inputs} that are not wired. They read as zero, and no element may need them.
 *     A side's {@code v0}, as in {@code hv.v0}, says that it has only line-to-line voltages: its three voltages then
 *     lack their zero sequence.
 * @param singlePhase whether it is one unit on phase A. Its rating and voltages are then those of a YNyn0 bank of three.
 * @param accuracy the share by which a channel's gain may be off, and likewise its angle in radians
 */
public record Nameplate(
        double ratingVa,
        double frequencyHz,
        List<Winding> windings,
        Set<String> missingInputs,
        Iron iron,
        boolean singlePhase,
        double accuracy) {
    /** The accuracy of instruments of which nothing more is known. */
    public static final double USUAL_ACCURACY = 0.003;

    private static final String ZERO_SEQUENCE = ".v0";

    /** Makes the nameplate of a three-phase unit with an unknown core, and with every input wired. */
    public Nameplate(double ratingVa, double frequencyHz, List<Winding> windings) {
        this(ratingVa, frequencyHz, windings, Set.of(), Iron.UNKNOWN, false, USUAL_ACCURACY);
    }

    /** Checks that such a transformer can be built. */
    public Nameplate {
        windings = List.copyOf(windings);
        missingInputs = Set.copyOf(missingInputs);
        if (!(ratingVa > 0 && frequencyHz > 0 && Double.isFinite(ratingVa + frequencyHz))) {
            throw new IllegalArgumentException("the rating and the frequency must be positive");
        }
        if (windings.size() < 2 || windings.size() > 3 || windings.get(0).clock() != 0) {
            throw new IllegalArgumentException("give two or three windings, the first with clock number 0");
        }
        if (singlePhase
                && windings.stream()
                        .anyMatch(
                                winding -> winding.connection() != Connection.GROUNDED_STAR || winding.clock() != 0)) {
            throw new IllegalArgumentException("a single-phase unit has grounded stars with clock number 0");
        }
        if (singlePhase && missingInputs.stream().anyMatch(name -> name.endsWith(ZERO_SEQUENCE))) {
            throw new IllegalArgumentException("a single-phase unit has no line-to-line voltages");
        }
        if (!(accuracy >= 0 && accuracy <= 1)) {
            throw new IllegalArgumentException("the accuracy must be 0 to 1");
        }
        for (Winding winding : windings) {
            if (lagSteps(windings.get(0), winding) % 2 != 0) {
                throw new IllegalArgumentException(
                        "a star and a delta need an odd clock number, and two stars or two deltas an even one");
            }
        }
    }

    /** Returns this nameplate with other inputs missing, and with another accuracy. */
    public Nameplate wired(Set<String> newMissingInputs, double newAccuracy) {
        return new Nameplate(ratingVa, frequencyHz, windings, newMissingInputs, iron, singlePhase, newAccuracy);
    }

    /** Returns this nameplate with another core. */
    public Nameplate with(Iron newIron) {
        return new Nameplate(ratingVa, frequencyHz, windings, missingInputs, newIron, singlePhase, accuracy);
    }

    /** Tells whether the transformer has an input at all. A single-phase unit has none of phases B and C. */
    public boolean uses(String input) {
        return !singlePhase || !(input.endsWith("b") || input.endsWith("c"));
    }

    /** Returns a winding's rated RMS line current, at the nominal tap. */
    public double ratedCurrentA(int winding) {
        return ratingVa / (Math.sqrt(3) * windings.get(winding).voltageV());
    }

    /** Returns the short-circuit impedance from HV to LV, as a share of the base impedance, or 0 if it is not known. */
    public double impedancePu() {
        double resistance = 0;
        double reactance = 0;
        for (Winding winding : List.of(windings.get(0), windings.get(windings.size() - 1))) {
            double baseOhm = 3 * winding.windingVoltageV() * winding.windingVoltageV() / ratingVa;
            resistance += winding.resistanceOhm() / baseOhm;
            reactance += 2 * Math.PI * frequencyHz * winding.leakageH() / baseOhm;
        }
        return Math.hypot(resistance, reactance);
    }

    /** Returns the leg, 0 to 2, that carries a phase of a winding. The legs are named after the HV phases. */
    public int leg(int winding, int phase) {
        int lag = lagSteps(windings.get(0), windings.get(winding));
        int lagWithoutReversal = polarity(winding) > 0 ? lag : lag + 6;
        return (phase + lagWithoutReversal / 4) % 3;
    }

    /** Returns 1 if a winding is wound in the same sense as the HV winding on its leg, or else -1. */
    public int polarity(int winding) {
        return lagSteps(windings.get(0), windings.get(winding)) % 4 == 0 ? 1 : -1;
    }

    /** Returns the relay's analog inputs in order: for each winding va, vb, vc, ia, ib, ic and in. */
    public List<Signal> inputs() {
        return Channels.describe(this);
    }

    /**
     * Tells whether all the inputs whose names match a pattern, such as {@code .*\.v[abc]}, are wired. Voltages that
     * lack their zero sequence are not: ask {@link #hasLineVoltages} for those.
     */
    public boolean has(String pattern) {
        return lacking(pattern).isEmpty();
    }

    /** Tells whether the differences between a winding's three voltages are known. */
    public boolean hasLineVoltages(int winding) {
        return voltagesOf(windings.get(winding).name()).noneMatch(name -> uses(name) && missingInputs.contains(name));
    }

    private static Stream<String> voltagesOf(String side) {
        return Stream.of(side + ".va", side + ".vb", side + ".vc");
    }

    private List<String> lacking(String pattern) {
        return missingInputs.stream()
                .flatMap(name ->
                        name.endsWith(ZERO_SEQUENCE) ? voltagesOf(name.replace(ZERO_SEQUENCE, "")) : Stream.of(name))
                .filter(name -> uses(name) && name.matches(pattern))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Refuses an element that lacks inputs.
     *
     * @throws SettingException naming those that match a pattern and are not wired
     */
    public void require(String pattern) {
        List<String> lacking = lacking(pattern);
        if (!lacking.isEmpty() && lacking.stream().noneMatch(missingInputs::contains)) {
            throw new SettingException(
                    "",
                    "it needs the phase-to-ground voltages " + String.join(", ", lacking)
                            + ", and the relay has only line-to-line ones, which carry no zero sequence:"
                            + " supply those, or remove it");
        }
        if (!lacking.isEmpty()) {
            throw new SettingException(
                    "",
                    "it needs " + String.join(", ", lacking)
                            + ", which the relay does not have: supply those, or remove it");
        }
    }

    /**
     * Refuses an element that needs the windings' impedances, where they are not known.
     *
     * @throws SettingException if every leakage is zero
     */
    public void requireLeakage() {
        if (windings.stream().allMatch(winding -> winding.leakageH() == 0)) {
            throw new SettingException(
                    "", "it needs the transformer's leakage: give 'impedance', or 'leakage' for each side");
        }
    }

    /** How far the voltage across phase A of a winding lags the HV winding's, in steps of 30 degrees. */
    private static int lagSteps(Winding hv, Winding winding) {
        return Math.floorMod(winding.clock() - deltaLead(winding) + deltaLead(hv), 12);
    }

    /** The voltage from a to b leads that from a to neutral by one step. */
    private static int deltaLead(Winding winding) {
        return winding.connection() == Connection.DELTA ? 1 : 0;
    }
}
