package org.relayloop.internal.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.recording.Channel;

/**
 * Holds the size of a record's currents against the nameplate. Small currents alone prove nothing, as a unit may idle.
 * What tells is a load that does not balance, or that no core could hide under, or a fault or inrush that stays tiny.
 */
final class CurrentScale {
    /** A core's own current would upset the balance of a lighter load. Kiloamperes read a thousandth. */
    private static final double LEAST_BALANCED_PU = 0.003;

    /** No fault reaches more than a thousand times this. */
    private static final double MOST_IN_KILOAMPERES_PU = 0.06;

    /** A 5 A CT, overloaded by half. */
    private static final double MOST_SECONDARY_LOAD_A = 7.5;

    /** A fault's current behind a CT of a small ratio. */
    private static final double MOST_SECONDARY_PU = 0.5;

    /** No fault under this trips 87T, and a bolted one reads less behind most CTs. */
    private static final double SMALL_EVENT_PU = 0.25;

    /** With nothing else to go by: the RMS value of a fault, and of an inrush, that is too small to be one. */
    private static final double TINY_FAULT_PU = 0.03;

    private static final double TINY_INRUSH_PU = 0.012;

    /** What a core of today draws at most. */
    private static final double MOST_EXCITING_PU = 0.01;

    /** The RMS value that no fault passes, and that no inrush does. */
    private static final double MOST_FAULT_PU = 100;

    private static final double MOST_INRUSH_PU = 10;

    /** A terminal fault knows nothing of the rating: on a strong bus it may pass that, up to what switchgear breaks. */
    private static final double MOST_SWITCHGEAR_A = 100e3;

    /** More is a fault's current, even where the rating is the lowest of several stages of cooling. */
    private static final double MOST_LOAD_PU = 4;

    /** No transformer's impedance lets more through. */
    private static final double MOST_THROUGH_PU = 40;

    /** The share by which a load's sides may differ through the tap, and the share that nothing but a ratio explains. */
    private static final double BALANCED_SHARE = 0.25;

    private static final double UNBALANCED_SHARE = 0.4;

    /** The sine of the angle by which a load's two sides may differ, and the same where a third winding takes part. */
    private static final double IN_PHASE = 0.1;

    private static final double IN_PHASE_OF_THREE = 0.5;

    /** By this factor an event's current passes that of the first cycle. */
    private static final double EVENT_FACTOR = 4;

    /** Inrush flows one way, so its mean is a good share of its RMS value. */
    private static final double ONE_SIDED_SHARE = 0.2;

    private final Survey survey;
    private final RelayChannels channels;
    private final VoltageCheck.Evidence voltages;
    private final Optional<Cycle> load;
    private final Cycle loudest;
    private final double largestPu;

    /** Takes a survey that has a cycle. */
    CurrentScale(Survey survey, RelayChannels channels, VoltageCheck.Evidence voltages) {
        this.survey = survey;
        this.channels = channels;
        this.voltages = voltages;
        load = survey.firstLoad(0);
        loudest = survey.cycles.stream()
                .max(Comparator.comparingDouble(cycle -> cycle.largestCurrent().rms()))
                .orElseThrow();
        largestPu = loudest.largestCurrent().rms();
    }

    private IntStream sides() {
        return IntStream.range(0, survey.sides());
    }

    private IntStream lineCurrents() {
        return sides().flatMap(channels::currents);
    }

    /** Returns each side's current in a cycle, times a factor of its own, in rising order. */
    private double[] sizesPu(Cycle cycle, IntToDoubleFunction factor) {
        return sides().mapToDouble(side -> cycle.currentPu(side) * factor.applyAsDouble(side))
                .sorted()
                .toArray();
    }

    /** Returns the share of the largest side's current that the others cannot carry away, whatever their polarity. */
    private double mismatch(Cycle cycle, IntToDoubleFunction factor) {
        double[] sizesPu = sizesPu(cycle, factor);
        return 2 - Arrays.stream(sizesPu).sum() / sizesPu[sizesPu.length - 1];
    }

    private boolean balanced(Cycle cycle) {
        return mismatch(cycle, side -> 1) < BALANCED_SHARE;
    }

    /** A wrong ratio leaves a load's sides in line with each other, and an exciting current does not. */
    private boolean inPhase(Cycle cycle) {
        int sequence = survey.sequence(cycle, 1).get(0).abs()
                        >= survey.sequence(cycle, -1).get(0).abs()
                ? 1
                : -1;
        List<Phasor> currents = survey.sequence(cycle, sequence).stream()
                .sorted(Comparator.comparingDouble(Phasor::abs).reversed())
                .toList();
        Phasor ratio = currents.get(1).times(currents.get(0).inverse());
        return Math.abs(ratio.im()) < (survey.sides() > 2 ? IN_PHASE_OF_THREE : IN_PHASE) * ratio.abs();
    }

    private boolean loadInKiloamperes() {
        return largestPu < MOST_IN_KILOAMPERES_PU
                && load.filter(cycle ->
                                balanced(cycle) && cycle.largestCurrent().size() < LEAST_BALANCED_PU)
                        .isPresent();
    }

    private boolean loadIsSecondary() {
        return largestPu < MOST_SECONDARY_PU
                && load.filter(cycle -> mismatch(cycle, side -> 1) > UNBALANCED_SHARE
                                && (inPhase(cycle) || saidToBeSecondary())
                                && sides().allMatch(side -> cycle.currentPu(side) * survey.nameplate.ratedCurrentA(side)
                                        < MOST_SECONDARY_LOAD_A))
                        .isPresent();
    }

    /** Some recorders mark primary values as secondary with a ratio of 1, and their voltages show it. */
    private boolean saidToBeSecondary() {
        return voltages == VoltageCheck.Evidence.SECONDARY
                || (voltages == VoltageCheck.Evidence.NONE
                        && lineCurrents()
                                .anyMatch(input -> channels.unscaled(input)
                                        && channels.channels(input).allMatch(Channel::secondary)));
    }

    /** A fault's current is a sinusoid once its DC offset has faded. */
    private boolean fault() {
        return survey.cycles.stream()
                .map(Cycle::largestCurrent)
                .anyMatch(wave -> wave.rms() > largestPu / 2 && wave.sinusoidal());
    }

    private boolean inrush() {
        Cycle.Wave wave = loudest.largestCurrent();
        return !fault() && Math.abs(wave.mean()) > ONE_SIDED_SHARE * wave.rms();
    }

    /** Tells whether the record has a fault or an inrush that stays under a size, and no load that shows its scale. */
    private boolean eventUnder(double faultPu, double inrushPu) {
        return largestPu > EVENT_FACTOR * survey.cycles.get(0).largestCurrent().rms()
                && largestPu < (fault() ? faultPu : inrush() ? inrushPu : 0)
                && lineCurrents().anyMatch(channels::unscaled)
                && load.filter(cycle ->
                                balanced(cycle) && cycle.largestCurrent().size() > LEAST_BALANCED_PU)
                        .isEmpty();
    }

    /** The same where nothing else tells. A step of the load is no event then. */
    private boolean lonelyEventUnder(double faultPu, double mostExcitingPu) {
        return voltages != VoltageCheck.Evidence.PRIMARY
                && !channels.vouchedFor()
                && eventUnder(faultPu, TINY_INRUSH_PU)
                && !(balanced(loudest) && survey.differencePu(loudest) < largestPu / 2)
                && !(largestPu < mostExcitingPu && excitingCurrent());
    }

    private boolean doubtfulEvent() {
        return lonelyEventUnder(SMALL_EVENT_PU, MOST_EXCITING_PU);
    }

    private boolean eventIsTiny() {
        return saidToBeSecondary()
                ? eventUnder(SMALL_EVENT_PU, SMALL_EVENT_PU)
                : lonelyEventUnder(TINY_FAULT_PU, TINY_FAULT_PU);
    }

    /** A core that is switched on with no inrush draws a little in every phase, and with no DC offset. */
    private boolean excitingCurrent() {
        Cycle.Wave wave = loudest.largestCurrent();
        return Math.abs(wave.mean()) < ONE_SIDED_SHARE * wave.rms()
                && loudest.currents().stream()
                                .filter(other -> other.rms() > largestPu / 2)
                                .count()
                        == survey.phases();
    }

    boolean tooSmall() {
        return loadInKiloamperes() || loadIsSecondary() || eventIsTiny();
    }

    /** Tells whether more than the size of one event shows that the values are secondary. */
    boolean certain() {
        return loadIsSecondary() || loadInKiloamperes() || !eventIsTiny() || saidToBeSecondary();
    }

    /** Returns the sides that the ratios in the study make right: all that can be, or else those that a load picks. */
    int[] secondarySides(Map<Integer, Double> ratios) {
        int[] possible = sides().filter(side -> channels.currents(side).count() > 0
                        && channels.currents(side)
                                .allMatch(input -> channels.unscaled(input) && ratios.containsKey(input)))
                .toArray();
        boolean lopsided = load.filter(cycle -> !balanced(cycle) && (inPhase(cycle) || doubtfulEvent()))
                .isPresent();
        int all = (1 << possible.length) - 1;
        for (int subset = all; subset > 0; subset--) {
            double[] factors = new double[survey.sides()];
            Arrays.fill(factors, 1);
            int bits = subset;
            int[] scaled = IntStream.range(0, possible.length)
                    .filter(k -> (bits >> k & 1) != 0)
                    .map(k -> possible[k])
                    .toArray();
            for (int side : scaled) {
                factors[side] = channels.currents(side)
                        .mapToDouble(input -> ratios.getOrDefault(input, 1.0))
                        .average()
                        .orElseThrow();
            }
            if ((lopsided || (subset == all && (tooSmall() || secondaryLikeItsVoltages())))
                    && plausible(side -> factors[side])) {
                return scaled;
            }
        }
        return new int[0];
    }

    /** A recorder stores both alike, unless a load that balances or a scale in the study says otherwise. */
    private boolean secondaryLikeItsVoltages() {
        return voltages == VoltageCheck.Evidence.SECONDARY
                && !channels.vouchedFor()
                && load.filter(this::balanced).isEmpty();
    }

    private boolean beyondAnyFault(IntToDoubleFunction factor) {
        return sides().anyMatch(side -> loudest.currentPu(side) * factor.applyAsDouble(side)
                > Math.max(MOST_FAULT_PU, MOST_SWITCHGEAR_A / survey.nameplate.ratedCurrentA(side)));
    }

    private boolean plausible(IntToDoubleFunction factor) {
        return (inrush() ? sizesPu(loudest, factor)[survey.sides() - 1] < MOST_INRUSH_PU : !beyondAnyFault(factor))
                && load.filter(cycle -> survey.fromTheStart(cycle) || balanced(cycle) || !tooSmall()).stream()
                        .allMatch(cycle -> mismatch(cycle, factor) < BALANCED_SHARE
                                && sizesPu(cycle, factor)[survey.sides() - 1]
                                        < (tooSmall() || !survey.fromTheStart(cycle) ? MOST_THROUGH_PU : MOST_LOAD_PU));
    }

    /** Warns of currents that are far too small or too large, and tells whether it has. */
    boolean report(Findings findings) {
        Optional<String> finding =
                tooSmall() ? Optional.of(whyTooSmall(findings)) : tooLarge().or(this::mayBeSecondary);
        finding.ifPresent(text -> findings.warn(Phrases.list(channels.signals(lineCurrents())) + " " + text));
        return finding.isPresent();
    }

    private String whyTooSmall(Findings findings) {
        String head = "are far too small: the largest is " + Phrases.percent(largestPu) + " of the rated current";
        String kiloamperes = "If they are kiloamperes, give the channels that unit, as in 'IA (kA)', or 'scale: 1000'";
        String secondary = "give each side's CT ratio, as in '" + findings.key("cts")
                + ": {hv: {ratio: 300:1}, lv: {ratio: 1500:1}}'";
        if (lineCurrents().noneMatch(channels::unscaled)) {
            return head + ". Check their unit's prefix, their ratio and scale, and the transformer's rating";
        } else if (loadInKiloamperes()) {
            return head + ", and the load balances, so one factor is missing from all. " + kiloamperes
                    + ". Else check their unit's prefix and the transformer's rating";
        } else if (loadIsSecondary()) {
            return head + ", and the load does not balance. They look like secondary values, and neither the file nor"
                    + " the study has ratios that fit: " + secondary;
        }
        return head + ", in what looks like a fault or an inrush. If they are secondary values, " + secondary + ". "
                + kiloamperes;
    }

    private Optional<String> mayBeSecondary() {
        return doubtfulEvent()
                ? Optional.of("may be far too small: a fault reaches only " + Phrases.percent(largestPu)
                        + " of the rated current, and no load shows whether they are primary values. Give the channels"
                        + " their 'scale', which is the CT's ratio for secondary values and 1 for primary ones")
                : Optional.empty();
    }

    /** Where only one side is too large, the check of the wiring finds its ratio. */
    private Optional<String> tooLarge() {
        String fix = "check their unit's prefix, that no ratio is applied twice, and the transformer's rating";
        double throughPu =
                load.map(cycle -> sizesPu(cycle, side -> 1)[survey.sides() - 2]).orElse(0.0);
        if (throughPu > MOST_THROUGH_PU || (load.isEmpty() && beyondAnyFault(side -> 1))) {
            return Optional.of(
                    "are far too large, at up to " + Phrases.figure(largestPu) + " times the rated current: " + fix);
        }
        return load.filter(cycle -> throughPu > MOST_LOAD_PU && survey.fromTheStart(cycle))
                .map(cycle -> "carry " + Phrases.figure(throughPu) + " times the rated current from the start."
                        + " If the record begins in an external fault, the relay has not seen it begin: use one with"
                        + " two cycles before it. If not, they are too large: " + fix);
    }
}
