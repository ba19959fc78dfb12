package org.relayloop.internal.gridlabd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.plant.Plant;

/**
 * Where the study's parts are in a GridLAB-D model of the whole plant.
 *
 * @param terminals by transformer, then in the order of {@link Plant#measure}: the terms whose sum is the signal
 * @param breakerCurrents by breaker, from its first bus to its second; none in a model of the user's own
 * @param buses the voltages of those that are measured
 * @param faults the current of each path
 */
record Grid(
        List<List<List<Term>>> terminals,
        List<String> breakers,
        List<List<List<Term>>> breakerCurrents,
        Map<String, List<List<Term>>> buses,
        Map<Event.Fault, List<List<Term>>> faults) {
    // The stems of GridLAB-D's names for a node's voltages, and for a link's currents at its from and its to end.
    static final String VOLTAGE = "voltage_";
    static final String CURRENT_IN = "current_in_";
    static final String CURRENT_OUT = "current_out_";

    /** A property of an object. */
    record Property(String object, String name) {
        /** Returns the phase with which its name ends. */
        int phase() {
            return name.charAt(name.length() - 1) - 'A';
        }
    }

    record Term(Property property, double weight) {}

    static List<Property> threePhases(String object, String stem) {
        return Stream.of("A", "B", "C")
                .map(phase -> new Property(object, stem + phase))
                .toList();
    }

    /** Returns the seven signals of one side, whose link is measured at its from or its to end. */
    static List<List<Term>> side(
            Side side, String node, String link, boolean atFrom, Turn turn, Map<String, List<Integer>> faultsInZone) {
        List<List<Term>> signals = new ArrayList<>(voltages(node, turn));
        List<Term> neutral = new ArrayList<>();
        for (int phase = 0; phase < 3; phase++) {
            int own = turn.phase(phase);
            Term winding = new Term(
                    threePhases(link, atFrom ? CURRENT_IN : CURRENT_OUT).get(own), atFrom ? turn.sign() : -turn.sign());
            List<Term> terms = new ArrayList<>(List.of(winding));
            faultsInZone.forEach((fault, phases) -> {
                if (phases.contains(own)) {
                    terms.add(new Term(threePhases(fault, CURRENT_IN).get(own), turn.sign()));
                }
            });
            signals.add(terms);
            neutral.add(new Term(winding.property(), -winding.weight()));
        }
        signals.add(side.wiring() == Wiring.GROUNDED_STAR ? neutral : List.of());
        return signals;
    }

    /** Returns the signals of two grounded stars as those of an autotransformer, whose one neutral is the HV side's. */
    static List<List<Term>> withOneNeutral(List<List<Term>> signals) {
        int hv = Plant.SIGNALS_PER_SIDE - 1;
        int lv = hv + Plant.SIGNALS_PER_SIDE;
        List<List<Term>> joined = new ArrayList<>(signals);
        joined.set(
                hv,
                Stream.concat(signals.get(hv).stream(), signals.get(lv).stream())
                        .toList());
        joined.set(lv, List.of());
        return joined;
    }

    static List<List<Term>> voltages(String node, Turn turn) {
        return phases(node, VOLTAGE, turn);
    }

    /** Returns a link's three currents at its from end. */
    static List<List<Term>> currents(String link, Turn turn) {
        return phases(link, CURRENT_IN, turn);
    }

    private static List<List<Term>> phases(String object, String stem, Turn turn) {
        return Stream.of(0, 1, 2)
                .map(phase -> List.of(new Term(threePhases(object, stem).get(turn.phase(phase)), turn.sign())))
                .toList();
    }

    static Map<Event.Fault, List<List<Term>>> faultCurrents(
            Scenario scenario, Function<Event.BusFault, List<Integer>> phasesInModel) {
        Map<Event.Fault, List<List<Term>>> currents = new LinkedHashMap<>();
        busFaults(scenario)
                .forEach(fault -> currents.put(
                        fault,
                        phasesInModel.apply(fault).stream()
                                .map(phase -> List.of(new Term(
                                        threePhases(faultName(fault), CURRENT_IN)
                                                .get(phase),
                                        1)))
                                .toList()));
        return currents;
    }

    static String faultName(Event.Fault fault) {
        return "relayloop_fault" + fault.number();
    }

    static List<Event.BusFault> busFaults(Scenario scenario) {
        return scenario.faults().stream().map(Event.BusFault.class::cast).toList();
    }
}
