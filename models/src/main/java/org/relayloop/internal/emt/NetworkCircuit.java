package org.relayloop.internal.emt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.relayloop.internal.network.Arrester;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Inverter;
import org.relayloop.internal.network.Line;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Reach;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Shunt;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;

/** Turns a scenario into a circuit. Every fault's path is there from the start, open, so the matrix keeps its pattern. */
final class NetworkCircuit implements Component.Cases {
    /** A clearing fault's arc goes out below this, when a cycle has passed with no current zero. */
    static final double FAULT_CHOPPING_A = 1;

    private static final double[][] PHASES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    /** Clarke's orthonormal modes, which uncouple three balanced phases. The last is the zero sequence. */
    static final double[][] MODES = {
        {Math.sqrt(2.0 / 3), -Math.sqrt(1.0 / 6), -Math.sqrt(1.0 / 6)},
        {0, Math.sqrt(0.5), -Math.sqrt(0.5)},
        {Math.sqrt(1.0 / 3), Math.sqrt(1.0 / 3), Math.sqrt(1.0 / 3)}
    };

    static final int ZERO_MODE = 2;

    final Circuit circuit = new Circuit();

    /** Three for each breaker. */
    final List<List<Contact>> poles = new ArrayList<>();

    /** In the order of the scenario's faults. */
    final List<List<Contact>> faultPaths = new ArrayList<>();

    private final Map<String, Integer> busNodes = new HashMap<>();

    private record Label(Class<?> kind, String name) {
        static Label of(Component component) {
            return new Label(component.getClass(), component.name());
        }
    }

    /** The branches from the first up to the end. */
    private record Span(int first, int end) {}

    private final Map<Label, Span> spans = new HashMap<>();
    private final Scenario scenario;
    private final double frequencyHz;
    private final Map<String, TransformerCircuit> transformers = new HashMap<>();

    NetworkCircuit(Scenario scenario, List<Shunt> shunts) {
        this.scenario = scenario;
        Network network = scenario.network();
        frequencyHz = network.frequencyHz();
        network.buses().forEach(bus -> busNodes.put(bus, circuit.addBus()));
        for (Component component : network.components()) {
            int first = circuit.branches.size();
            component.addTo(this);
            spans.put(Label.of(component), new Span(first, circuit.branches.size()));
            if (!network.inverters().isEmpty() || !shunts.isEmpty()) {
                linkBuses(component);
            }
        }
        for (Shunt shunt : shunts) {
            circuit.shunts.add(
                    new ShuntCircuit(circuit, node(shunt.bus()), shunt, frequencyHz, scenario.stepNs() * 1e-9));
        }
        for (Event.Fault fault : scenario.faults()) {
            faultPaths.add(
                    fault instanceof Event.WindingFault inside
                            ? List.of(requireNonNull(transformers.get(fault.place()))
                                    .faultPath(inside))
                            : addBusFault((Event.BusFault) fault));
        }
    }

    /** Returns the node of a bus's phase A. */
    int node(String bus) {
        return requireNonNull(busNodes.get(bus), bus);
    }

    private void linkBuses(Component component) {
        for (String bus : component.buses()) {
            int hub =
                    node(component instanceof Breaker ? bus : component.buses().get(0));
            for (int phase = 0; phase < 3; phase++) {
                circuit.busLinks.add(new Circuit.Link(hub, node(bus) + phase, false));
            }
        }
    }

    /** Returns the weight of each branch in the current from one phase of a bus into a component. */
    Map<Integer, Double> currentInto(Component component, String bus, int phase) {
        Span span = requireNonNull(spans.get(Label.of(component)), component.name());
        Map<Integer, Double> weights = new TreeMap<>();
        for (int branch = span.first(); branch < span.end(); branch++) {
            for (Branch.Term term : circuit.branches.get(branch).terms()) {
                if (term.node() == node(bus) + phase) {
                    weights.merge(branch, term.weight(), Double::sum);
                }
            }
        }
        return weights;
    }

    @Override
    public void add(Source source) {
        Oscillator oscillator = new Oscillator(source, frequencyHz, scenario.stepNs() * 1e-9);
        circuit.oscillators.add(oscillator);
        int bus = node(source.bus());
        circuit.sourceNodes.set(bus, bus + 3);
        circuit.gridNodes.set(bus);
        SeriesImpedance impedance = source.impedance();
        int first = source.grounded()
                ? addSeries(bus, Circuit.GROUND, impedance)
                : addStar(bus, circuit.addNode(), impedance.resistanceOhm(), impedance.inductanceH());
        double[][] shapes = source.grounded() && impedance.coupled() ? MODES : PHASES;
        for (int k = 0; k < 3; k++) {
            double[] shape = shapes[k];
            double ofSin = shape[0] - (shape[1] + shape[2]) / 2;
            double ofCos = scenario.network().order().sign() * Math.sqrt(0.75) * (shape[2] - shape[1]);
            circuit.drives.add(new Circuit.Drive(first + k, oscillator, ofSin, ofCos, shape[0] + shape[1] + shape[2]));
        }
    }

    @Override
    public void add(Line line) {
        int sections = line.capacitanceF() > 0 ? line.sections() : 1;
        int near = node(line.from());
        addLineCapacitance(near, line, 0.5 / sections);
        for (int section = 1; section <= sections; section++) {
            int far = section == sections ? node(line.to()) : circuit.addBus();
            addSeries(near, far, line.impedance().times(1.0 / sections));
            addLineCapacitance(far, line, (section == sections ? 0.5 : 1) / sections);
            near = far;
        }
    }

    private void addLineCapacitance(int bus, Line line, double share) {
        if (line.capacitanceF() > 0) {
            double[][] shapes = line.capacitanceF() == line.zeroCapacitanceF() ? PHASES : MODES;
            for (int k = 0; k < 3; k++) {
                circuit.link(bus + k, Circuit.GROUND);
                double capacitanceF = k == ZERO_MODE ? line.zeroCapacitanceF() : line.capacitanceF();
                circuit.addCapacitor(terms(bus, Circuit.GROUND, shapes[k]), share * capacitanceF);
            }
        }
    }

    /** Adds three branches in a row, and returns the first. */
    private int addSeries(int from, int to, SeriesImpedance impedance) {
        int first = circuit.branches.size();
        double[][] shapes = impedance.coupled() ? MODES : PHASES;
        for (int k = 0; k < 3; k++) {
            circuit.link(from + k, phaseNode(to, k));
            circuit.addSeries(
                    terms(from, to, shapes[k]),
                    k == ZERO_MODE ? impedance.zeroResistanceOhm() : impedance.resistanceOhm(),
                    k == ZERO_MODE ? impedance.zeroInductanceH() : impedance.inductanceH());
        }
        return first;
    }

    private static List<Branch.Term> terms(int from, int to, double[] shape) {
        List<Branch.Term> terms = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            terms.add(new Branch.Term(from + phase, shape[phase]));
            terms.add(new Branch.Term(phaseNode(to, phase), -shape[phase]));
        }
        return terms;
    }

    private static int phaseNode(int bus, int phase) {
        return bus == Circuit.GROUND ? Circuit.GROUND : bus + phase;
    }

    /** Adds three equal branches in a row, from a bus to one node, and returns the first. */
    private int addStar(int bus, int neutral, double resistanceOhm, double inductanceH) {
        int first = circuit.branches.size();
        for (int phase = 0; phase < 3; phase++) {
            circuit.addSeries(circuit.across(bus + phase, neutral), resistanceOhm, inductanceH);
        }
        return first;
    }

    @Override
    public void add(Load load) {
        if (!load.connected()) {
            return;
        }
        if (Double.isFinite(load.resistanceOhm())) {
            addStar(
                    node(load.bus()),
                    load.grounded() ? Circuit.GROUND : circuit.addNode(),
                    load.resistanceOhm(),
                    load.seriesInductanceH(frequencyHz));
        }
        add(new Capacitor(
                load.name(),
                load.bus(),
                load.grounded() ? Wiring.GROUNDED_STAR : Wiring.STAR,
                load.shuntCapacitanceF(frequencyHz)));
    }

    @Override
    public void add(Capacitor bank) {
        if (bank.capacitanceF() > 0) {
            int bus = node(bank.bus());
            int neutral = bank.wiring() == Wiring.STAR ? circuit.addNode() : Circuit.GROUND;
            for (int phase = 0; phase < 3; phase++) {
                int other = bank.wiring() == Wiring.DELTA ? bus + (phase + 1) % 3 : neutral;
                circuit.addCapacitor(circuit.across(bus + phase, other), bank.capacitanceF());
            }
        }
    }

    @Override
    public void add(Inverter inverter) {
        Network network = scenario.network();
        circuit.inverters.add(new InverterCircuit(
                circuit,
                inverter,
                node(inverter.bus()),
                network,
                scenario.stepNs() * 1e-9,
                Reach.drivenAtStart(network).contains(inverter.bus())));
    }

    @Override
    public void add(Arrester arrester) {
        for (int phase = 0; phase < 3; phase++) {
            circuit.addArrester(node(arrester.bus()) + phase, arrester);
        }
    }

    @Override
    public void add(Breaker breaker) {
        List<Contact> three = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            Contact pole = circuit.addContact(
                    node(breaker.from()) + phase, node(breaker.to()) + phase, 0, breaker.choppingA());
            pole.conducts = breaker.closed();
            three.add(pole);
        }
        poles.add(three);
    }

    @Override
    public void add(Transformer transformer) {
        List<Event.WindingFault> own = scenario.faults().stream()
                .filter(fault ->
                        fault instanceof Event.WindingFault && fault.place().equals(transformer.name()))
                .map(Event.WindingFault.class::cast)
                .toList();
        int[] buses =
                transformer.sides().stream().mapToInt(side -> node(side.bus())).toArray();
        TransformerCircuit added = new TransformerCircuit(circuit, transformer, buses, own);
        circuit.transformers.add(added);
        transformers.put(transformer.name(), added);
    }

    private List<Contact> addBusFault(Event.BusFault fault) {
        int common = fault.grounded() ? Circuit.GROUND : circuit.addNode();
        return fault.phases().stream()
                .map(phase -> circuit.addFaultPath(node(fault.place()) + phase, common, fault))
                .toList();
    }
}
