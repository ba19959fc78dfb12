package org.relayloop.internal.gridlabd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.network.Arrester;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Capacitor;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Inverter;
import org.relayloop.internal.network.Line;
import org.relayloop.internal.network.Load;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Source;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.UnsupportedPart;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.study.Study;

/** Writes a study's network as a GridLAB-D model. Objects are numbered, so no name of the user's goes into it. */
final class GeneratedGrid implements Component.Cases {
    /** A shunt on every winding's terminals, in per unit, without which a delta with no load floats. */
    private static final double LEAK_PU = 1e-6;

    /** An impedance must be finite, so an open path passes this much at the bus's nominal voltage. */
    private static final double LEAK_A = 0.01;

    record Swing(String node, Turn turn) {}

    record Written(String text, Grid grid, List<Swing> sources) {}

    private record Level(double nominalV, Turn turn) {}

    private final Study study;
    private final Network network;
    private final List<String> buses;
    private final Map<String, Level> levels = new HashMap<>();
    private final Glm glm = new Glm();
    private final List<Swing> sources = new ArrayList<>();
    private final List<String> breakers = new ArrayList<>();
    private final List<List<List<Grid.Term>>> terminals = new ArrayList<>();
    private final List<List<List<Grid.Term>>> breakerCurrents = new ArrayList<>();
    private int lines;
    private int shunts;

    private GeneratedGrid(Study study) {
        this.study = study;
        network = study.scenario().network();
        buses = network.buses();
    }

    static Written of(Study study) {
        study.requireNetwork();
        return new GeneratedGrid(study).write();
    }

    private InputException refusal(String what) {
        return study.surroundings()
                .place()
                .error("GridLAB-D cannot model " + what
                        + ": use the embedded plant, with feeders for the GridLAB-D part");
    }

    /** A transformer of star and delta runs from its delta, and its star then lags by one step. */
    private static int modelClock(Transformer transformer) {
        boolean hvDelta = transformer.sides().get(0).wiring() == Wiring.DELTA;
        return hvDelta == (transformer.sides().get(1).wiring() == Wiring.DELTA) ? 0 : 1;
    }

    private void spread(String bus, Level level) {
        Level known = levels.putIfAbsent(bus, level);
        if (known != null) {
            if (!known.turn().equals(level.turn())) {
                throw refusal("a loop whose clock numbers do not add up");
            }
            return;
        }
        BiConsumer<String, String> joint = (one, other) -> {
            if (one.equals(bus) || other.equals(bus)) {
                spread(one.equals(bus) ? other : one, level);
            }
        };
        network.lines().forEach(line -> joint.accept(line.from(), line.to()));
        network.breakers().forEach(breaker -> joint.accept(breaker.from(), breaker.to()));
        for (Transformer transformer : network.transformers()) {
            for (int s = 0; s < 2 && !transformer.earthing(); s++) {
                Side far = transformer.sides().get(1 - s);
                if (transformer.sides().get(s).bus().equals(bus)) {
                    int lag = (s == 0 ? 1 : -1) * (transformer.clock(1) - modelClock(transformer));
                    spread(
                            far.bus(),
                            new Level(
                                    far.voltageV() / Math.sqrt(3),
                                    new Turn(level.turn().lag() + lag)));
                }
            }
        }
    }

    private Level level(String bus) {
        Level level = levels.get(bus);
        if (level == null) {
            throw refusal("the bus " + bus + ", which no source reaches");
        }
        return level;
    }

    private String node(String bus) {
        return "bus" + buses.indexOf(bus);
    }

    private Written write() {
        network.sources().stream().filter(source -> source.voltageV() > 0).forEach(source -> {
            if (!levels.containsKey(source.bus())) {
                spread(source.bus(), new Level(source.voltageV() / Math.sqrt(3), Turn.NONE));
            }
        });
        glm.line("clock { timezone UTC0; starttime '2000-01-01 00:00:00'; stoptime '2037-01-01 00:00:00'; }");
        glm.line("module powerflow { solver_method NR; nominal_frequency " + network.frequencyHz()
                + "; default_maximum_voltage_error 1e-7; }");
        glm.faultCheck();
        buses.forEach(bus -> glm.node(node(bus), "ABCN", level(bus).nominalV()));
        network.components().forEach(component -> component.addTo(this));
        Grid.busFaults(study.scenario())
                .forEach(fault -> glm.fault(
                        Grid.faultName(fault),
                        node(fault.place()),
                        modelPhases(fault),
                        fault.grounded(),
                        fault.resistanceOhm(),
                        level(fault.place()).nominalV()));
        Map<String, List<List<Grid.Term>>> metered = new LinkedHashMap<>();
        study.scenario()
                .measuredBuses()
                .forEach(bus ->
                        metered.put(bus, Grid.voltages(node(bus), level(bus).turn())));
        return new Written(
                glm.toString(),
                new Grid(
                        terminals,
                        breakers,
                        breakerCurrents,
                        metered,
                        Grid.faultCurrents(study.scenario(), this::modelPhases)),
                sources);
    }

    private List<Integer> modelPhases(Event.BusFault fault) {
        return fault.phases().stream().map(level(fault.place()).turn()::phase).toList();
    }

    @Override
    public void add(Load load) {
        shunt(
                load.bus(),
                new Phasor(load.powerW(), -load.reactivePowerVar()).times(1 / (load.voltageV() * load.voltageV())),
                load.grounded());
    }

    @Override
    public void add(Capacitor bank) {
        double starF = (bank.wiring() == Wiring.DELTA ? 3 : 1) * bank.capacitanceF();
        shunt(
                bank.bus(),
                new Phasor(0, 2 * Math.PI * network.frequencyHz() * starF),
                bank.wiring() == Wiring.GROUNDED_STAR);
    }

    @Override
    public void add(Inverter inverter) {
        throw new UnsupportedPart("inverter", inverter);
    }

    @Override
    public void add(Arrester arrester) {
        throw new UnsupportedPart("surge arrester", arrester);
    }

    @Override
    public void add(Breaker breaker) {
        String name = "breaker" + breakers.size();
        breakers.add(name);
        breakerCurrents.add(Grid.currents(name, level(breaker.from()).turn()));
        glm.breaker(name, "ABCN", node(breaker.from()), node(breaker.to()), breaker.closed());
    }

    @Override
    public void add(Source source) {
        int index = sources.size();
        Level level = level(source.bus());
        glm.swing(
                "source" + index,
                "ABCN",
                level.nominalV(),
                level.turn().source(source.voltageV(), source.angleRad(), network.order()));
        SeriesImpedance own = source.impedance();
        series(
                "source" + index + "_line",
                "source" + index,
                node(source.bus()),
                source.grounded()
                        ? own
                        : new SeriesImpedance(
                                own.resistanceOhm(),
                                own.inductanceH(),
                                openOhm(source.bus()).re(),
                                0));
        sources.add(new Swing("source" + index, level.turn()));
    }

    private void series(String name, String from, String to, SeriesImpedance impedance) {
        double radPerS = 2 * Math.PI * network.frequencyHz();
        Phasor positive =
                new Phasor(Math.max(impedance.resistanceOhm(), Glm.LEAST_OHM), radPerS * impedance.inductanceH());
        Phasor zero = new Phasor(
                Math.max(impedance.zeroResistanceOhm(), Glm.LEAST_OHM), radPerS * impedance.zeroInductanceH());
        glm.balanced(name, from, to, positive, zero);
    }

    /** One pi section. */
    @Override
    public void add(Line line) {
        series("line" + lines++, node(line.from()), node(line.to()), line.impedance());
        double siemensPerF = Math.PI * network.frequencyHz();
        for (String bus : List.of(line.from(), line.to())) {
            shunt(bus, new Phasor(0, siemensPerF * line.zeroCapacitanceF()), true);
            shunt(bus, new Phasor(0, siemensPerF * (line.capacitanceF() - line.zeroCapacitanceF())), false);
        }
    }

    /** Takes the admittance of one phase of a star. */
    private void shunt(String bus, Phasor siemens, boolean grounded) {
        if (siemens.abs() > 0) {
            Phasor ohm = siemens.inverse();
            glm.sequenceShunt(
                    "shunt" + shunts++,
                    node(bus),
                    ohm,
                    grounded ? ohm : openOhm(bus),
                    level(bus).nominalV());
        }
    }

    private Phasor openOhm(String bus) {
        return new Phasor(level(bus).nominalV() / LEAK_A, 0);
    }

    @Override
    public void add(Transformer transformer) {
        List<Side> sides = transformer.sides();
        if (transformer.earthing()) {
            addEarthing(sides.get(0));
            return;
        }
        if (sides.size() != 2
                || sides.stream()
                        .anyMatch(side -> side.wiring() == Wiring.STAR
                                || side.neutralResistanceOhm() + side.neutralInductanceH() > 0)) {
            throw refusal(transformer.name() + ", which has a third winding, a floating star or a neutral impedance");
        }
        int from = sides.get(0).wiring() != Wiring.DELTA && sides.get(1).wiring() == Wiring.DELTA ? 1 : 0;
        double[] tappedV = new double[2];
        Phasor impedancePu = transformer.impedancePu(0, 1, network.frequencyHz());
        for (int s = 0; s < 2; s++) {
            Side side = sides.get(s);

            tappedV[s] = side.voltageV() * (1 + side.winding().tap());
            shunt(
                    side.bus(),
                    new Phasor(LEAK_PU * transformer.ratingVa() / (side.voltageV() * side.voltageV()), 0),
                    true);
        }
        String name = "transformer" + terminals.size();
        boolean twoDeltas = sides.stream().allMatch(side -> side.wiring() == Wiring.DELTA);
        if (twoDeltas) {
            // GridLAB-D's own DELTA_DELTA passes zero-sequence current. Two halves that meet in their stars do not.
            double middleV = tappedV[1] / 2;
            glm.node(name + "_middle", "ABCN", middleV / Math.sqrt(3));
            for (int s = 0; s < 2; s++) {
                unit(name + "_" + s, transformer, s, tappedV[s], name + "_middle", middleV, impedancePu.times(0.5));
            }
        } else {
            unit(
                    name,
                    transformer,
                    from,
                    tappedV[from],
                    node(sides.get(1 - from).bus()),
                    tappedV[1 - from],
                    impedancePu);
        }
        List<List<Grid.Term>> signals = new ArrayList<>();
        for (int s = 0; s < 2; s++) {
            Side side = sides.get(s);
            signals.addAll(Grid.side(
                    side,
                    node(side.bus()),
                    twoDeltas ? name + "_" + s : name,
                    twoDeltas || s == from,
                    level(side.bus()).turn(),
                    faultsInZone(side)));
        }
        terminals.add(transformer.auto() ? Grid.withOneNeutral(signals) : signals);
    }

    /** With no core, an earthing transformer is its zero-sequence impedance. */
    private void addEarthing(Side side) {
        String name = "transformer" + terminals.size();
        Level level = level(side.bus());
        Phasor zeroOhm = new Phasor(
                side.resistanceOhm() + 3 * side.neutralResistanceOhm(),
                2 * Math.PI * network.frequencyHz() * (side.leakageH() + 3 * side.neutralInductanceH()));
        glm.sequenceShunt(name, node(side.bus()), openOhm(side.bus()), zeroOhm, level.nominalV());
        terminals.add(Grid.side(side, node(side.bus()), name, true, level.turn(), faultsInZone(side)));
    }

    private Map<String, List<Integer>> faultsInZone(Side side) {
        return study.scenario().terminalFaults(side).stream()
                .collect(Collectors.toMap(Grid::faultName, this::modelPhases, (one, other) -> one, TreeMap::new));
    }

    /** Writes a transformer from one of a unit's sides to a grounded star. */
    private void unit(
            String name,
            Transformer transformer,
            int side,
            double fromV,
            String toNode,
            double toV,
            Phasor impedancePu) {
        Side from = transformer.sides().get(side);
        Phasor writtenPu = new Phasor(Math.max(impedancePu.re(), 1e-7), impedancePu.im());
        glm.object(
                "transformer_configuration",
                name + "_data",
                "connect_type",
                from.wiring() == Wiring.DELTA ? "DELTA_GWYE" : "WYE_WYE",
                "power_rating",
                transformer.ratingVa() / 1e3,
                "primary_voltage",
                fromV,
                "secondary_voltage",
                toV,
                "resistance",
                writtenPu.re(),
                "reactance",
                writtenPu.im());
        glm.object(
                "transformer",
                name,
                "phases",
                "ABCN",
                "from",
                node(from.bus()),
                "to",
                toNode,
                "configuration",
                name + "_data");
        if (from.wiring() == Wiring.DELTA) {
            // GridLAB-D's matrix earths a delta through the transformer's impedance. The negative of that undoes it.
            Phasor zeroOhm = writtenPu.times(-fromV * fromV / transformer.ratingVa());
            glm.sequenceShunt(
                    name + "_unearthed",
                    node(from.bus()),
                    openOhm(from.bus()),
                    zeroOhm,
                    level(from.bus()).nominalV());
        }
    }
}
