package org.relayloop.internal.gridlabd;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.network.Breaker;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.study.GlmMapping;
import org.relayloop.internal.study.Study;

/** Finds a study's transformers, breakers and faults in the user's own GridLAB-D model. */
final class OwnGrid {
    final Grid grid;
    final List<String> warnings = new ArrayList<>();
    private final Study study;
    private final GlmMapping mapping;
    private final Snapshot model;

    OwnGrid(Study study, GlmMapping mapping, Snapshot model) {
        this.study = study;
        this.mapping = mapping;
        this.model = model;
        Network network = study.scenario().network();
        Grid.busFaults(study.scenario()).forEach(this::checkPhases);
        Set<Integer> breakerEnds = new HashSet<>();
        for (Breaker breaker : network.breakers()) {
            Snapshot.Link link = link(mapping.objectOf(breaker.name()), false);
            breakerEnds.addAll(List.of(link.from(), link.to()));
        }
        grid = new Grid(
                network.transformers().stream()
                        .map(transformer -> terminals(transformer, breakerEnds))
                        .toList(),
                network.breakers().stream()
                        .map(breaker -> mapping.objectOf(breaker.name()))
                        .toList(),
                List.of(),
                Map.of(),
                Grid.faultCurrents(study.scenario(), Event.BusFault::phases));
    }

    /** Makes the refusals that need no look at the model. */
    static void refuseUnseen(Study study, GlmMapping mapping) {
        Place place = mapping.model().place();
        if (study.scenario().events().stream().anyMatch(Event.SourceChange.class::isInstance)) {
            throw place.error("the sources are the model's own, so no event can change them: remove it");
        }
        for (Transformer transformer : study.scenario().network().transformers()) {
            if (transformer.sides().size() != 2) {
                throw place.error("a GridLAB-D model has no object for the "
                        + (transformer.earthing() ? "earthing" : "three-winding") + " transformer "
                        + transformer.name() + ": remove it, or use the embedded plant");
            }
        }
    }

    private InputException missing(String kind, String name, List<String> names) {
        return mapping.model()
                .place()
                .error("the model has no " + kind + " " + Spelling.quote(name) + ": " + Spelling.offer(name, names));
    }

    /** A breaker may be any link. */
    Snapshot.Link link(String name, boolean transformer) {
        List<Snapshot.Link> links = model.links().stream()
                .filter(link -> !transformer || link.plate() != null)
                .toList();
        return links.stream()
                .filter(link -> link.name().equals(name))
                .findFirst()
                .orElseThrow(() -> missing(
                        transformer ? "transformer" : "switch or other link",
                        name,
                        links.stream().map(Snapshot.Link::name).toList()));
    }

    int node(String name) {
        return model.nodeCalled(name)
                .orElseThrow(() -> missing(
                        "node",
                        name,
                        model.nodes().stream()
                                .flatMap(node -> node.names().stream())
                                .toList()));
    }

    private void checkPhases(Event.BusFault fault) {
        Snapshot.Node node = model.nodes().get(node(fault.place()));
        if (node.split() || !node.conductors().containsAll(fault.phases())) {
            String letters = node.conductors().stream()
                    .map(phase -> "ABC".substring(phase, phase + 1))
                    .collect(Collectors.joining());
            throw study.surroundings()
                    .written()
                    .placeOf("events", String.valueOf(fault.number()), "phases")
                    .error("the model's node " + Spelling.quote(fault.place())
                            + (node.split()
                                    ? " is on a split-phase secondary, which has no phases A, B and C: choose a node of the primary"
                                    : " has only the phases " + letters + ": fault those, or choose another node"));
        }
    }

    private List<List<Grid.Term>> terminals(Transformer transformer, Set<Integer> breakerEnds) {
        Snapshot.Link link = link(mapping.objectOf(transformer.name()), true);
        Snapshot.Plate plate = requireNonNull(link.plate());
        warnings.addAll(new PlateCheck(study, transformer, link.name(), plate)
                .compare(link.terminals().size(), model.nodes().get(link.to()).baseV()));
        List<List<Grid.Term>> signals = new ArrayList<>();
        for (Side side : transformer.sides()) {
            boolean atFrom = signals.isEmpty() == (plate.fromV() >= plate.toV());
            int node = atFrom ? link.from() : link.to();
            Map<String, List<Integer>> inZone = new TreeMap<>();
            Grid.busFaults(study.scenario()).stream()
                    .filter(fault ->
                            node(fault.place()) == node && fault.inside().orElse(breakerEnds.contains(node)))
                    .forEach(fault -> inZone.put(Grid.faultName(fault), fault.phases()));
            signals.addAll(Grid.side(side, model.nodes().get(node).name(), link.name(), atFrom, Turn.NONE, inZone));
        }
        return transformer.auto() ? Grid.withOneNeutral(signals) : signals;
    }
}
