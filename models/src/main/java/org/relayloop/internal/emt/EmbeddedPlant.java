package org.relayloop.internal.emt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.network.Arrester;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.PlantListener;
import org.relayloop.internal.plant.Trace;

/** Solves any network's electromagnetic transients in this process. Stepping allocates nothing. */
public final class EmbeddedPlant implements Plant {
    private final Scenario scenario;
    private final NetworkCircuit network;
    private final Transient simulation;
    private final Switchgear switchgear;

    private final TerminalMeter[] meters;
    private final PartWatch[] watches;

    private final List<String> warnings = new ArrayList<>();

    public EmbeddedPlant(Scenario scenario, PlantListener listener) {
        this(scenario, List.of(), listener);
    }

    public EmbeddedPlant(Scenario scenario, List<Shunt> shunts, PlantListener listener) {
        this.scenario = scenario;
        network = new NetworkCircuit(scenario, shunts);
        simulation = new Transient(network.circuit, scenario.stepNs());
        switchgear = new Switchgear(scenario, network, simulation, listener);
        meters = network.circuit.transformers.stream()
                .map(transformer -> new TerminalMeter(scenario, network, transformer))
                .toArray(TerminalMeter[]::new);
        double mismatch = SteadyState.start(network.circuit, simulation, scenario);
        if (mismatch > SteadyState.VISIBLE_MISMATCH) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the network did not settle before the start: half a cycle still changes its state by %.2g %%."
                            + " The first cycles hold a transient. With capacitance beside a core that may be ferroresonance: add the load or the loss that damps it",
                    100 * mismatch));
        }
        leaveRemanence();
        simulation.advanceTo(0);
        watches = watches(listener);
    }

    private PartWatch[] watches(PlantListener listener) {
        List<Arrester> arresters = scenario.network().arresters();
        return Stream.<PartWatch>concat(
                        network.circuit.inverters.stream()
                                .map(inverter -> new InverterWatch(inverter, scenario, network, simulation, listener)),
                        IntStream.range(0, arresters.size())
                                .mapToObj(a -> new ArresterWatch(
                                        arresters.get(a),
                                        network.circuit.arresters.subList(3 * a, 3 * a + 3),
                                        simulation.integrator.state,
                                        listener)))
                .toArray(PartWatch[]::new);
    }

    private void leaveRemanence() {
        List<Transformer> transformers = scenario.network().transformers();
        for (int t = 0; t < transformers.size(); t++) {
            List<Double> remanenceVs = transformers.get(t).core().remanenceVs();
            if (!simulation.live(3 * t)) {
                for (int leg = 0; leg < 3; leg++) {
                    simulation.setRemanence(3 * t + leg, remanenceVs.get(leg));
                }
            } else if (remanenceVs.stream().anyMatch(fluxVs -> fluxVs != 0)) {
                warnings.add(transformers.get(t).name() + " is live from the start, so its remanence has no effect."
                        + " For inrush, give its breaker closed: false and close it by an event");
            }
        }
    }

    @Override
    public void step() {
        long startNs = simulation.stepStartNs();
        long stepNs = scenario.stepNs();
        while (switchgear.nextActionNs() < startNs + stepNs) {
            if (switchgear.nextActionNs() > startNs) {
                simulation.advanceTo((double) (switchgear.nextActionNs() - startNs) / stepNs);
            }
            switchgear.act();
        }
        simulation.finishStep();
        for (PartWatch watch : watches) {
            watch.afterStep(startNs + stepNs);
        }
    }

    @Override
    public void measure(int transformer, double[] into) {
        meters[transformer].read(simulation.voltages.ofNodeV, simulation.integrator.state, into);
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {
        switchgear.setTrip(breaker, on, sinceNs);
    }

    @Override
    public void retrip(int breaker, long timeNs) {
        switchgear.mechanism(breaker).retrip(timeNs);
        switchgear.schedule();
    }

    @Override
    public void setLocked(int breaker, boolean on) {
        switchgear.mechanism(breaker).setLocked(on);
    }

    @Override
    public boolean conducts(int breaker) {
        return switchgear.conducts(breaker);
    }

    @Override
    public boolean inverterRuns(int inverter) {
        return network.circuit.inverters.get(inverter).running();
    }

    @Override
    public List<Trace> traces() {
        return Stream.concat(
                        Traces.of(scenario, network, simulation).stream(),
                        Arrays.stream(watches).flatMap(watch -> watch.traces().stream()))
                .toList();
    }

    @Override
    public Optional<Network> network() {
        return Optional.of(scenario.network());
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(warnings.stream(), Arrays.stream(watches).flatMap(watch -> watch.warnings().stream()))
                .toList();
    }

    @Override
    public List<DoubleSupplier> busVoltages(String bus) {
        int first = network.node(bus);
        return IntStream.range(first, first + 3)
                .mapToObj(simulation.voltages::at)
                .toList();
    }

    @Override
    public List<DoubleSupplier> breakerCurrents(int breaker) {
        return currents(network.poles.get(breaker));
    }

    @Override
    public List<DoubleSupplier> faultCurrents(Event.Fault fault) {
        return currents(network.faultPaths.get(scenario.faults().indexOf(fault)));
    }

    @Override
    public List<DoubleSupplier> currentsInto(Component part, String bus) {
        return IntStream.range(0, 3)
                .<DoubleSupplier>mapToObj(phase ->
                        new BranchSum(network.circuit, network.currentInto(part, bus, phase), simulation.integrator))
                .toList();
    }

    private List<DoubleSupplier> currents(List<Contact> contacts) {
        double[] state = simulation.integrator.state;
        return contacts.stream()
                .<DoubleSupplier>map(path -> () -> state[path.branch])
                .toList();
    }

    public double busVoltageV(String bus, int phase) {
        return simulation.voltages.ofNodeV[network.node(bus) + phase];
    }

    /** Gives one of the shunts new values from now on. */
    public void adjust(int index, Shunt shunt) {
        network.circuit.shunts.get(index).adjust(shunt, simulation);
    }

    /** Tells whether a source is joined to the bus of one of the shunts. */
    public boolean supplies(int shunt) {
        return simulation.islands.supplied(network.circuit.shunts.get(shunt).busNode);
    }

    /** Returns how often the matrix has been factored. */
    public long factorisations() {
        return simulation.matrix.factorisations();
    }
}
