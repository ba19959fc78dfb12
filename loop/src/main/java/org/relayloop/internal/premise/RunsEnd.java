package org.relayloop.internal.premise;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.Expectation;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.Written;
import org.relayloop.relay.Relay;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/** A verdict means what it seems to: "no trip" is not just a run that ended early, and a trip answers the fault. */
final class RunsEnd implements Premise {
    private final Study study;
    private final Written written;

    RunsEnd(Study study) {
        this.study = study;
        written = study.surroundings().written();
    }

    @Override
    public Stream<String> afterRun(Evidence run) {
        Stream<String> cutShort = Stream.concat(
                        lateFault(run),
                        run.relays().stream()
                                .flatMap(RunsEnd::stillTiming)
                                .map(who -> who + " is on its way to a trip"))
                .limit(1)
                .map(why -> (written.states("duration") ? written.placeOf("duration") : written.placeOf("relays"))
                        .describe("the run ends too soon to tell that 'no trip' will last, since " + why
                                + ": give a longer run, or a longer record"));
        return Stream.concat(
                cutShort,
                study.expectations().stream()
                        .flatMap(expectation ->
                                metByAFalseTrip(expectation, run.relays().get(expectation.relay())))
                        .limit(1));
    }

    private Stream<String> lateFault(Evidence run) {
        boolean unanswered = !run.relays().isEmpty()
                && run.relays().stream()
                        .allMatch(relay -> relay.tripNs() == Relay.NEVER
                                && !relay.lastOutputs().isEmpty());
        long fromNs = run.endNs()
                - Math.round(PROMPT_CYCLES * 1e9 / study.scenario().network().frequencyHz());
        return study.scenario().faults().stream()
                .filter(fault -> unanswered && fault.atNs() > fromNs && fault.atNs() < run.endNs())
                .map(fault -> "the fault of events." + fault.number() + " has lasted only "
                        + Premise.about((double) (run.endNs() - fault.atNs()) * 1e-9, Unit.SECOND));
    }

    private static Stream<String> stillTiming(Evidence.OfRelay relay) {
        RelayPlan plan = relay.plan();
        if (relay.tripNs() != Relay.NEVER || relay.lastOutputs().isEmpty()) {
            return Stream.empty();
        }
        List<String> outputs = plan.outputs().stream().map(Signal::name).toList();
        Predicate<String> isOn =
                state -> outputs.contains(state) && relay.lastOutputs().get(outputs.indexOf(state)) != 0;
        return plan.protectingElements().stream()
                .filter(element -> !plan.settings().elements().get(element).observe() && !isOn.test("blocked"))
                .map(plan.elementNames()::get)
                .filter(name -> isOn.test(name + ".pickup") && !isOn.test(name + ".block"))
                .map(name -> plan.name() + " " + name);
    }

    /** With a time, the expectation itself says which event the trip must answer. */
    private Stream<String> metByAFalseTrip(Expectation expectation, Evidence.OfRelay relay) {
        boolean anyTrip = expectation.happens()
                && expectation.output() == Expectation.Output.TRIP
                && expectation.afterNs().isEmpty()
                && expectation.withinNs().isEmpty();
        long tripNs = expectation.element().isPresent()
                ? relay.elements().get(expectation.element().getAsInt()).tripNs()
                : relay.tripNs();
        return study.scenario().faults().stream()
                .limit(1)
                .filter(first -> anyTrip && tripNs < first.atNs())
                .map(first -> written.placeOf("expect", relay.plan().name())
                        .describe("this is met by a trip that comes before any fault, at "
                                + Premise.about(tripNs * 1e-9, Unit.SECOND) + ": add 'after: "
                                + Quantities.format((first.atNs() - study.firstEventNs()) * 1e-9, Unit.SECOND)
                                + "' if the trip must answer the fault"));
    }
}
