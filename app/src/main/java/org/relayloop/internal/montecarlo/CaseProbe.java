package org.relayloop.internal.montecarlo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.relayloop.internal.loop.Loop;
import org.relayloop.internal.loop.Outcome;
import org.relayloop.internal.loop.Phases;
import org.relayloop.internal.results.DecimalText;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.sweep.Cases;
import org.relayloop.relay.ElementStatus;
import org.relayloop.relay.Relay;

/** Measures a case's internal fault, notes what the relays make of it, and ends the run once all have tripped. */
final class CaseProbe implements Cases.Probe {
    static final String ONSET = "fault-onset";
    static final String CURRENT = "fault-current";
    static final String PHASES = ".phases";
    static final String FALSE_ALARMS = ".false-alarms";

    /** The states of a supervision that a fault on a quiet unit must not raise. */
    static final List<String> ALARMS = List.of("fuse-failure", "open-ct", "inrush");

    /** They are watched for as long as a breaker takes to clear the fault. */
    private static final int ALARM_CYCLES = 5;

    private static final int LOOKS_PER_CYCLE = 32;

    private final FaultCurrent current;
    private final List<String> names = new ArrayList<>();
    private final int[] trips;
    private final int[] alarms;
    private final boolean[] raised;
    private final long startNs;
    private final long lookNs;
    private final long stepNs;
    private final long alarmsUntilNs;
    private final boolean faulted;
    private boolean finished;

    /** @param plainFault whether nothing else happens in the case */
    CaseProbe(Loop loop, DrawnCase.Plot plot, boolean plainFault) {
        faulted = plot.fault().isPresent();
        if (faulted) {
            loop.columns().forEach(column -> names.add(column.name()));
        }
        long cycleNs = Math.round(1e9 / loop.study().scenario().network().frequencyHz());
        stepNs = loop.study().scenario().stepNs();
        lookNs = stepNs * Math.max(1, cycleNs / LOOKS_PER_CYCLE / stepNs);
        startNs = Math.round(plot.startS() * 1e9);
        alarmsUntilNs = startNs + (plainFault ? ALARM_CYCLES * cycleNs : 0);
        String paths = "events." + plot.fault().map(InternalFault::event).orElse(-1) + ".i";
        current = new FaultCurrent(
                columns(name -> name.startsWith(paths)),
                plot.fault().map(InternalFault::baseA).orElse(1.0),
                startNs,
                cycleNs);
        trips = columns(judged(loop.study().relays())::contains);
        alarms = columns(name -> plainFault && ALARMS.contains(name.substring(name.lastIndexOf('.') + 1)));
        raised = new boolean[alarms.length];
    }

    /** Returns the trips that are scored: those of the relays, and of the elements that only observe. */
    private static List<String> judged(List<RelayPlan> relays) {
        return Protections.of(relays).stream().map(name -> name + ".trip").toList();
    }

    private int[] columns(Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(c -> wanted.test(names.get(c)))
                .toArray();
    }

    @Override
    public boolean wants(long timeNs) {
        return faulted && timeNs >= startNs && timeNs % lookNs < stepNs;
    }

    @Override
    public void record(long timeNs, double[] row) {
        current.add(timeNs, row);
        for (int k = 0; k < alarms.length; k++) {
            raised[k] |= timeNs <= alarmsUntilNs && row[alarms[k]] != 0;
        }
        finished = timeNs >= alarmsUntilNs && current.measured();
        for (int trip : trips) {
            finished &= row[trip] != 0;
        }
    }

    @Override
    public boolean finished() {
        return finished;
    }

    /** An element's own time is left out, since the run may have ended before it. */
    @Override
    public Map<String, String> cells(Outcome outcome) {
        Map<String, String> all = Verdicts.of(outcome);
        if (outcome.failure().isPresent()) {
            return all;
        }
        List<String> kept = new ArrayList<>(judged(outcome.study().relays()));
        kept.addAll(List.of(Verdicts.VERDICT, "expected", "first-event"));
        Map<String, String> cells = new LinkedHashMap<>(all);
        cells.keySet().retainAll(kept);
        cells.put(ONSET, faulted ? DecimalText.seconds(current.onsetNs()) : "");
        cells.put(CURRENT, Double.isNaN(current.rmsPu()) ? "" : DecimalText.of(RandomDraws.rounded(current.rmsPu())));
        for (int r = 0; r < outcome.relays().size(); r++) {
            describe(outcome.relays().get(r), outcome.study().relays().get(r), cells);
        }
        cells.put("warnings", "");
        return cells;
    }

    private void describe(Outcome.OfRelay relay, RelayPlan plan, Map<String, String> cells) {
        List<ElementStatus> elements = relay.elements();
        List<Integer> first = plan.protectingElements().stream()
                .filter(e -> relay.tripNs() != Relay.NEVER && elements.get(e).tripNs() <= relay.tripNs())
                .filter(e -> !plan.settings().elements().get(e).observe())
                .sorted(Comparator.comparingLong(e -> elements.get(e).tripNs()))
                .toList();
        cells.put(
                relay.name() + ".tripped-by",
                String.join(" ", first.stream().map(plan.elementNames()::get).toList()));
        cells.put(
                relay.name() + PHASES,
                Phases.letters(first.stream()
                        .mapToInt(e -> elements.get(e).faultedPhases())
                        .reduce(0, (a, b) -> a | b)));
        TreeSet<String> shown = new TreeSet<>();
        for (int k = 0; k < alarms.length; k++) {
            String name = names.get(alarms[k]);
            if (raised[k] && name.startsWith(relay.name() + ".")) {
                shown.add(name.substring(name.lastIndexOf('.') + 1));
            }
        }
        cells.put(relay.name() + FALSE_ALARMS, String.join(" ", shown));
    }
}
