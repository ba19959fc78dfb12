package org.relayloop.internal.gridlabd;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.plant.BreakerMechanism;
import org.relayloop.internal.plant.FeederResult;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.study.Study;

/**
 * A whole network in GridLAB-D. It is solved whenever something has switched, and between those times the phasors turn
 * at the rated frequency. So the waveforms jump at a switching, with no offset and no transient.
 */
public final class PhasorPlant implements Plant {
    private final Scenario scenario;
    private final Grid grid;
    private final PlantListener listener;
    private final List<Grid.Property> wanted;
    private final BreakerMechanism[] mechanisms;
    private final boolean[] closed;
    private final List<Source> sources;
    private final Set<Event.BusFault> burning = new LinkedHashSet<>();
    private final Map<Grid.Property, Phasor> solution = new HashMap<>();
    private final PhasorSolver solver;
    private final boolean ownModel;
    private int nextEvent;
    private long timeNs;
    private double sin;
    private double cos = 1;

    public PhasorPlant(Study study, Duration patience, PlantListener listener) {
        scenario = study.scenario();
        this.listener = listener;
        refuseTransients(study);
        ownModel = study.surroundings().gridlabd().isPresent();
        solver = study.surroundings()
                .gridlabd()
                .<PhasorSolver>map(mapping -> new OwnSolver(study, mapping, patience, listener))
                .orElseGet(() -> new GeneratedSolver(study, patience));
        grid = solver.grid();
        wanted = Stream.of(
                        grid.terminals().stream(),
                        grid.breakerCurrents().stream(),
                        grid.buses().values().stream(),
                        grid.faults().values().stream())
                .flatMap(groups -> groups)
                .flatMap(List::stream)
                .flatMap(List::stream)
                .map(Grid.Term::property)
                .distinct()
                .toList();
        List<Breaker> breakers = scenario.network().breakers();
        mechanisms = breakers.stream().map(BreakerMechanism::new).toArray(BreakerMechanism[]::new);
        closed = new boolean[breakers.size()];
        IntStream.range(0, closed.length)
                .forEach(breaker -> setBreaker(breaker, breakers.get(breaker).closed()));
        sources = new ArrayList<>(scenario.network().sources());
        try {
            solve();
        } catch (RuntimeException e) {
            solver.close();
            throw e;
        }
    }

    /** Makes the refusals that need no GridLAB-D. */
    public static void tryParts(Study study) {
        refuseTransients(study);
        study.surroundings()
                .gridlabd()
                .ifPresentOrElse(mapping -> OwnGrid.refuseUnseen(study, mapping), () -> GeneratedGrid.of(study));
    }

    private static void refuseTransients(Study study) {
        Network network = study.scenario().network();
        Set<String> live = Reach.liveAtStart(network);
        boolean allLive = !study.hasNetwork()
                || network.transformers().stream()
                        .allMatch(transformer ->
                                live.contains(transformer.sides().get(0).bus()));
        for (Event event : study.scenario().events()) {
            String need = event instanceof Event.WindingFault
                    ? "a winding fault"
                    : event instanceof Event.SourceChange change
                                    && change.frequencyHz().isPresent()
                            ? "a change of frequency"
                            : event instanceof Event.Close close
                                            && (!allLive
                                                    || network.breakers()
                                                            .get(close.breaker())
                                                            .closed())
                                    ? "inrush"
                                    : "";
            if (!need.isEmpty()) {
                throw study.surroundings()
                        .place()
                        .error(
                                "events." + event.number() + " needs " + need
                                        + ", which GridLAB-D's phasors cannot show:"
                                        + " keep the bay on the embedded plant, and hang the GridLAB-D model on it under 'feeders'");
            }
        }
    }

    private void solve() {
        List<Phasor> values = solver.solve(timeNs, wanted);
        IntStream.range(0, wanted.size()).forEach(k -> solution.put(wanted.get(k), values.get(k)));
    }

    private double instant(List<Grid.Term> terms) {
        double sum = 0;
        for (Grid.Term term : terms) {
            sum += term.weight() * requireNonNull(solution.get(term.property())).instant(sin, cos);
        }
        return sum;
    }

    private List<DoubleSupplier> suppliers(List<List<Grid.Term>> signals) {
        return signals.stream()
                .<DoubleSupplier>map(terms -> () -> instant(terms))
                .toList();
    }

    @Override
    public List<DoubleSupplier> busVoltages(String bus) {
        return suppliers(grid.buses().getOrDefault(bus, List.of()));
    }

    @Override
    public List<DoubleSupplier> breakerCurrents(int breaker) {
        return grid.breakerCurrents().isEmpty()
                ? List.of()
                : suppliers(grid.breakerCurrents().get(breaker));
    }

    @Override
    public List<DoubleSupplier> faultCurrents(Event.Fault fault) {
        return suppliers(grid.faults().getOrDefault(fault, List.of()));
    }

    @Override
    public void step() {
        timeNs += scenario.stepNs();
        double angleRad = 2 * Math.PI * scenario.network().frequencyHz() * timeNs / 1e9;
        sin = StrictMath.sin(angleRad);
        cos = StrictMath.cos(angleRad);
        while (nextEvent < scenario.events().size()
                && scenario.events().get(nextEvent).atNs() < timeNs) {
            apply(scenario.events().get(nextEvent++));
        }
        for (int breaker = 0; breaker < mechanisms.length; breaker++) {
            if (mechanisms[breaker].nextNs() < timeNs) {
                mechanisms[breaker].act(timeNs - 1, poles(breaker));
            }
        }
        if (solver.stale(timeNs)) {
            solve();
        }
    }

    private void apply(Event event) {
        if (event instanceof Event.Close close) {
            mechanisms[close.breaker()].close(close.atNs());

        } else if (event instanceof Event.Open open) {
            mechanisms[open.breaker()].open(open.atNs());
        } else if (event instanceof Event.BusFault fault) {
            burning.add(fault);
            solver.setFault(fault, true);
        } else if (event instanceof Event.Clear clear) {
            for (Event.BusFault fault : List.copyOf(burning)) {
                if (fault.place().equals(clear.place()) && burning.remove(fault)) {
                    solver.setFault(fault, false);
                    listener.faultEnded(fault.number(), clear.atNs());
                }
            }
        } else if (event instanceof Event.SourceChange change) {
            Source old = sources.get(change.source());
            Source now = old.at(
                    change.voltageV().orElse(old.voltageV()), change.angleRad().orElse(old.angleRad()));
            sources.set(change.source(), now);
            solver.setSource(change.source(), now);
        }
    }

    /** All three poles move with the first. */
    private BreakerMechanism.Poles poles(int breaker) {
        return new BreakerMechanism.Poles() {
            @Override
            public void close(int phase) {
                setBreaker(breaker, true);
            }

            @Override
            public void part(int first, long atNs) {
                if (closed[breaker]) {
                    setBreaker(breaker, false);
                    IntStream.range(0, 3).forEach(phase -> listener.poleOpened(breaker, phase, atNs, 0));
                }
            }
        };
    }

    private void setBreaker(int breaker, boolean close) {
        closed[breaker] = close;
        solver.setBreaker(breaker, close);
    }

    @Override
    public void measure(int transformer, double[] into) {
        Arrays.setAll(into, k -> instant(grid.terminals().get(transformer).get(k)));
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {
        mechanisms[breaker].setTrip(on, sinceNs);
    }

    @Override
    public boolean conducts(int breaker) {
        return closed[breaker];
    }

    @Override
    public List<Trace> traces() {
        return IntStream.range(0, 3 * closed.length)
                .mapToObj(pole -> new Trace(
                        scenario.network().breakers().get(pole / 3).name() + ".closed-" + "abc".charAt(pole % 3),
                        "",
                        () -> closed[pole / 3] ? 1 : 0))
                .toList();
    }

    @Override
    public Optional<Network> network() {
        return ownModel ? Optional.empty() : Optional.of(scenario.network());
    }

    @Override
    public Optional<String> divergenceAdvice() {
        return Optional.of(
                "A fault beside an ideal swing node draws without bound: give the source an impedance or the fault some resistance, or use the embedded plant");
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        Stream.of(
                                "GridLAB-D solves phasors, so these waveforms have no offset, no saturation and no current zero at opening"),
                        solver.warnings(timeNs).stream())
                .toList();
    }

    @Override
    public List<FeederResult> feeders() {
        return solver.results();
    }

    @Override
    public Map<String, Path> recorded() {
        return solver.recorded();
    }

    @Override
    public void close() {
        solver.close();
    }
}
