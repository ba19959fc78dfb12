package org.relayloop.internal.network;

import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;

/** An option of a study that not every plant has. */
public enum Feature {
    TRIP_TROUBLE("trip-delay and trip-lost"),
    FAILED_BREAKER("stuck"),
    SINGLE_POLES("a stuck pole and pole-scatter"),
    CLOSING_SCATTER("closing-scatter"),
    HYSTERESIS("core.hysteresis"),
    THREE_LIMBS("a three-limb core or a buried delta (+d)"),
    THIRD_WINDING("a third winding (mv)"),
    SINGLE_PHASE("a single-phase unit (Ii0)"),
    AUTOTRANSFORMER("an autotransformer (YNa0)"),
    ZIGZAG("a zigzag winding (z)"),
    EARTHING_TRANSFORMER("earthing-transformers"),
    ZERO_SEQUENCE_TEST("a transformer's zero-sequence-impedance"),
    DEFORMATION("the deform event"),
    TAP_CHANGE("the tap event"),
    ARCING_FAULT("a fault's arc-voltage"),
    SOURCE_DISTORTION("a source's dc-voltage and harmonics");

    private final String keys;

    Feature(String keys) {
        this.keys = keys;
    }

    public String keys() {
        return keys;
    }

    public boolean usedBy(Scenario scenario) {
        Stream<BreakerTrouble> troubles = scenario.network().breakers().stream().map(Breaker::trouble);
        Stream<Transformer> transformers =
                scenario.network().transformers().stream().filter(each -> !each.earthing());
        Stream<Side> sides = scenario.network().transformers().stream()
                .filter(each -> !each.earthing())
                .flatMap(each -> each.sides().stream());
        return switch (this) {
            case TRIP_TROUBLE -> troubles.anyMatch(trouble -> trouble.tripDelayNs() > 0);
            case FAILED_BREAKER -> troubles.anyMatch(trouble -> Collections.max(trouble.partingDelaysNs()) > 0);
            case SINGLE_POLES ->
                troubles.anyMatch(
                        trouble -> Set.copyOf(trouble.partingDelaysNs()).size() > 1);
            case CLOSING_SCATTER -> troubles.anyMatch(trouble -> Collections.max(trouble.closingDelaysNs()) > 0);
            case HYSTERESIS ->
                scenario.network().transformers().stream()
                        .anyMatch(transformer -> transformer.core().hysteresis().present());
            case THREE_LIMBS ->
                transformers.anyMatch(transformer -> transformer.core().zeroSequenceH() > 0);
            case THIRD_WINDING ->
                transformers.anyMatch(transformer -> transformer.sides().size() > 2);
            case SINGLE_PHASE -> transformers.anyMatch(Transformer::singlePhase);
            case AUTOTRANSFORMER -> transformers.anyMatch(Transformer::auto);
            case ZIGZAG -> sides.anyMatch(side -> side.connection().zigzag());
            case EARTHING_TRANSFORMER ->
                scenario.network().transformers().stream().anyMatch(Transformer::earthing);
            case ZERO_SEQUENCE_TEST ->
                sides.anyMatch(
                        side -> !side.connection().zigzag() && side.winding().zeroSequenceExtraH() != 0);
            case TAP_CHANGE -> scenario.events().stream().anyMatch(Event.TapChange.class::isInstance);
            case ARCING_FAULT -> scenario.faults().stream().anyMatch(fault -> fault.arcVoltageV() > 0);
            case SOURCE_DISTORTION -> scenario.events().stream().anyMatch(Event.SourceDistortion.class::isInstance);
            case DEFORMATION -> scenario.events().stream().anyMatch(Event.Deformation.class::isInstance);
        };
    }
}
