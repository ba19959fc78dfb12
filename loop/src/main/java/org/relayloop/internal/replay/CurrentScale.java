package org.relayloop.internal.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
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

    /** What a 5 A CT gives at its usual accuracy limit, and half as much again. */
    private static final double MOST_SECONDARY_FAULT_A = 150;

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

    /** The sine of the angle by which a load's two sides may differ, and the same where a third CT set takes part. */
    private static final double IN_PHASE = 0.1;

    private static final double IN_PHASE_OF_THREE = 0.5;

    /** By this factor an event's current passes that of the first cycle. */
    private static final double EVENT_FACTOR = 4;

    /** Inrush flows one way, so its mean is a good share of its RMS value. */
    private static final double ONE_SIDED_SHARE = 0.2;

    /** Every choice among twelve CT sets. */
    private static final long MOST_SUBSETS = 1 << 12;

    private final Survey survey;
    private final RelayChannels channels;
    private final VoltageCheck.Evidence voltages;
    private final boolean hasTransformer;
    private final Optional<Cycle> load;
    private final Cycle loudest;
    private final double largestPu;

    /** Takes a survey that has a cycle. */
    CurrentScale(Survey survey, RelayChannels channels, VoltageCheck.Evidence voltages) {
        this.survey = survey;
        this.channels = channels;
        this.voltages = voltages;
        hasTransformer = survey.nameplate.hasTransformer();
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
        return survey.cts.stream().flatMapToInt(channels::mapped);
    }

    /** Returns each side's current in a cycle, with a factor on each CT set, in rising order. */
    private double[] sizesPu(Cycle cycle, ToDoubleFunction<InputSet> factor) {
        return sides().mapToDouble(side -> survey.sidePu(cycle, side, factor))
                .sorted()
                .toArray();
    }

    private double[] setSizesPu(Cycle cycle, ToDoubleFunction<InputSet> factor) {
        return survey.cts.stream()
                .mapToDouble(set -> cycle.sizePu(set) * factor.applyAsDouble(set))
                .sorted()
                .toArray();
    }

    /** Returns what the others cannot carry away of the last of some rising sizes, whatever their polarity. */
    private static double excess(double[] sizes) {
        return 2 * last(sizes) - Arrays.stream(sizes).sum();
    }

    private static double last(double[] sizes) {
        return sizes[sizes.length - 1];
    }

    /** Returns the share of the largest side's current that the other sides cannot carry away. */
    private double mismatch(Cycle cycle, ToDoubleFunction<InputSet> factor) {
        double[] sizesPu = sizesPu(cycle, factor);
        return excess(sizesPu) / Math.max(last(sizesPu), Survey.BYPASSING_SHARE * last(setSizesPu(cycle, factor)));
    }

    private boolean balanced(Cycle cycle) {
        return hasTransformer && mismatch(cycle, set -> 1) < BALANCED_SHARE;
    }

    /** A wrong ratio leaves a load's sides in line with each other, and an exciting current does not. */
    private boolean inPhase(Cycle cycle) {
        if (!hasTransformer) {
            return false;
        }
        int sequence = survey.sequence(cycle, 1).get(0).abs()
                        >= survey.sequence(cycle, -1).get(0).abs()
                ? 1
                : -1;
        List<Phasor> currents = survey.sequence(cycle, sequence).stream()
                .sorted(Comparator.comparingDouble(Phasor::abs).reversed())
                .toList();
        Phasor ratio = currents.get(1).times(currents.get(0).inverse());
        return Math.abs(ratio.im()) < (survey.cts.size() > 2 ? IN_PHASE_OF_THREE : IN_PHASE) * ratio.abs();
    }

    private boolean loadInKiloamperes() {
        return largestPu < MOST_IN_KILOAMPERES_PU
                && load.filter(cycle ->
                                balanced(cycle) && cycle.largestCurrent().size() < LEAST_BALANCED_PU)
                        .isPresent();
    }

    private boolean loadIsSecondary() {
        return load.filter(cycle ->
                        under(cycle, MOST_SECONDARY_LOAD_A) && (unbalancedAndSmall(cycle) || onlyItsSizeTells(cycle)))
                .isPresent();
    }

    private boolean under(Cycle cycle, double mostA) {
        return survey.cts.stream()
                .allMatch(set -> cycle.sizePu(set) * survey.nameplate.ratedCurrentA(set.side()) < mostA);
    }

    private boolean unbalancedAndSmall(Cycle cycle) {
        return hasTransformer
                && mismatch(cycle, set -> 1) > UNBALANCED_SHARE
                && (inPhase(cycle) || saidToBeSecondary())
                && (largestPu < MOST_SECONDARY_PU
                        || (survey.cts.size() > survey.sides() && under(loudest, MOST_SECONDARY_FAULT_A)));
    }

    /** No balance shows the scale of a feeder's load, or of what passes from one breaker of a side to another. */
    private boolean onlyItsSizeTells(Cycle cycle) {
        boolean bypasses = cycle.largestCurrent().size() > 2 * last(sizesPu(cycle, set -> 1));
        return (!hasTransformer || bypasses)
                && voltages != VoltageCheck.Evidence.PRIMARY
                && !channels.vouchedFor()
                && lineCurrents().allMatch(channels::unscaled)
                && under(loudest, MOST_SECONDARY_FAULT_A);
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
        return saidToBeSecondary()
                || loadInKiloamperes()
                || (loadIsSecondary() ? load.filter(this::unbalancedAndSmall).isPresent() : !eventIsTiny());
    }

    /** Returns the CT sets that the ratios in the study make right: all that can be, or else those that a load picks. */
    List<InputSet> secondarySets(Map<Integer, Double> ratios) {
        List<InputSet> possible = survey.cts.stream()
                .filter(set -> channels.mapped(set).count() > 0
                        && channels.mapped(set)
                                .allMatch(input -> channels.unscaled(input) && ratios.containsKey(input)))
                .toList();
        boolean lopsided = hasTransformer
                && load.filter(cycle -> !balanced(cycle) && (inPhase(cycle) || doubtfulEvent()))
                        .isPresent();
        boolean allSmall = tooSmall() || secondaryLikeItsVoltages();
        long all = (1L << possible.size()) - 1;
        for (long subset = all;
                subset > Math.max(0, all - MOST_SUBSETS) && (lopsided || (subset == all && allSmall));
                subset--) {
            Map<InputSet, Double> factors = new LinkedHashMap<>();
            for (int k = 0; k < possible.size(); k++) {
                if ((subset >> k & 1) != 0) {
                    factors.put(
                            possible.get(k),
                            channels.mapped(possible.get(k))
                                    .mapToDouble(input -> ratios.getOrDefault(input, 1.0))
                                    .average()
                                    .orElseThrow());
                }
            }
            if (plausible(set -> factors.getOrDefault(set, 1.0), subset == all && allSmall)) {
                return List.copyOf(factors.keySet());
            }
        }
        return List.of();
    }

    /** A recorder stores both alike, unless a load that balances or a scale in the study says otherwise. */
    private boolean secondaryLikeItsVoltages() {
        return voltages == VoltageCheck.Evidence.SECONDARY
                && !channels.vouchedFor()
                && load.filter(this::balanced).isEmpty();
    }

    private boolean beyondAnyFault(ToDoubleFunction<InputSet> factor) {
        return survey.cts.stream()
                .anyMatch(set -> loudest.sizePu(set) * factor.applyAsDouble(set)
                        > Math.max(MOST_FAULT_PU, MOST_SWITCHGEAR_A / survey.nameplate.ratedCurrentA(set.side())));
    }

    /** Takes whether the sizes alone must fit, so that a reversed set is left for the check of the wiring to name. */
    private boolean plausible(ToDoubleFunction<InputSet> factor, boolean anyPolarity) {
        return ((inrush() && hasTransformer)
                        ? last(sizesPu(loudest, factor)) < MOST_INRUSH_PU
                        : !beyondAnyFault(factor))
                && load.filter(cycle -> survey.fromTheStart(cycle) || balanced(cycle) || !tooSmall()).stream()
                        .allMatch(cycle -> (!hasTransformer
                                        || (anyPolarity
                                                        ? excess(setSizesPu(cycle, factor))
                                                                / last(setSizesPu(cycle, factor))
                                                        : mismatch(cycle, factor))
                                                < BALANCED_SHARE)
                                && last(sizesPu(cycle, factor))
                                        < (tooSmall() || !survey.fromTheStart(cycle) ? MOST_THROUGH_PU : MOST_LOAD_PU));
    }

    /** Warns of currents that are far too small or too large, and tells whether it has. */
    boolean report(Findings findings) {
        Optional<String> finding = tooSmall()
                ? Optional.of(whyTooSmall(findings))
                : tooLarge(findings).or(this::mayBeSecondary);
        finding.ifPresent(text -> findings.warn(Phrases.list(channels.signals(lineCurrents())) + " " + text));
        return finding.isPresent();
    }

    private String whyTooSmall(Findings findings) {
        String head = "are far too small: the largest is " + Phrases.percent(largestPu) + " of the rated current";
        if (findings.live()) {
            return head + ". If they are kiloamperes, publish them with that unit. If they are secondary or per-unit"
                    + " values, give each its scale. Else check " + rating();
        }
        String kiloamperes = "If they are kiloamperes, give the channels that unit, as in 'IA (kA)', or 'scale: 1000'";
        String secondary = survey.cts.size() == survey.sides() && hasTransformer
                ? "give each side's CT ratio, as in '" + findings.key("cts")
                        + ": {hv: {ratio: 300:1}, lv: {ratio: 1500:1}}'"
                : "give each point's CT ratio, as in '" + findings.key("cts") + ": {"
                        + survey.cts.get(0).name() + ": {ratio: 300:1}}'";

        if (lineCurrents().noneMatch(channels::unscaled)) {
            return head + ". Check their unit's prefix, their ratio and scale, and " + rating();
        } else if (loadInKiloamperes()) {
            return head + ", and the load balances, so one factor is missing from all. " + kiloamperes
                    + ". Else check their unit's prefix and the transformer's rating";
        } else if (loadIsSecondary() && load.filter(this::unbalancedAndSmall).isEmpty()) {
            return head + ". If they are secondary values, " + secondary + ". " + kiloamperes
                    + ". If they are primary, give one of them 'scale: 1'";
        } else if (loadIsSecondary()) {
            return head + ", and the load does not balance. They look like secondary values, and neither the file nor"
                    + " the study has ratios that fit: " + secondary;
        }
        return head + ", in what looks like a fault or an inrush. If they are secondary values, " + secondary + ". "
                + kiloamperes;
    }

    private String rating() {
        return hasTransformer ? "the transformer's rating" : "the relay's rated current";
    }

    private Optional<String> mayBeSecondary() {
        return doubtfulEvent()
                ? Optional.of("may be far too small: a fault reaches only " + Phrases.percent(largestPu)
                        + " of the rated current, and no load shows whether they are primary values. Give the channels"
                        + " their 'scale', which is the CT's ratio for secondary values and 1 for primary ones")
                : Optional.empty();
    }

    /** Where only one side is too large, the check of the wiring finds its ratio. */
    private Optional<String> tooLarge(Findings findings) {
        String fix = "check their unit's prefix, that no ratio is applied twice, and " + rating();
        double throughPu = load.map(cycle -> sizesPu(cycle, set -> 1)[Math.max(0, survey.sides() - 2)])
                .orElse(0.0);
        if ((hasTransformer && load.isPresent()) ? throughPu > MOST_THROUGH_PU : beyondAnyFault(set -> 1)) {
            return Optional.of(
                    "are far too large, at up to " + Phrases.figure(largestPu) + " times the rated current: " + fix);
        }
        return load.filter(cycle -> throughPu > MOST_LOAD_PU && survey.fromTheStart(cycle))
                .map(cycle -> "carry " + Phrases.figure(throughPu) + " times the rated current from the start."
                        + " If " + findings.either("the record", "the plant")
                        + " begins in an external fault, the relay has not seen it begin: "
                        + findings.either("use one with", "give it")
                        + " two cycles before it. If not, they are too large: " + fix);
    }
}
