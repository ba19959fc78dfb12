package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.List;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Wiring;

/** Finds the legs that a source can still drive. The others keep their flux. */
final class Energisation {
    private static final int ALL_THREE = 0b111;

    private final NodeGroups groups;
    private final int[] sourceNodes;
    private final TransformerCircuit[] transformers;

    /** Only between grounded stars on independent legs can one leg be live alone. */
    private final boolean[] independentLegs;

    private final boolean[] liveGroup;

    /** Bit k stands for leg k. */
    private final int[] liveLegs;

    Energisation(Circuit circuit) {
        groups = new NodeGroups(
                circuit,
                circuit.links.stream().filter(link -> !link.inWinding()).toList());
        sourceNodes = circuit.sourceNodes.stream().toArray();
        transformers = circuit.transformers.toArray(TransformerCircuit[]::new);
        liveGroup = new boolean[circuit.nodeCount()];
        liveLegs = new int[transformers.length];
        independentLegs = new boolean[transformers.length];
        for (int t = 0; t < transformers.length; t++) {
            independentLegs[t] = transformers[t].transformer().core().zeroSequenceH() == 0
                    && transformers[t].transformer().sides().stream()
                            .allMatch(side -> side.wiring() == Wiring.GROUNDED_STAR);
        }
    }

    void update() {
        groups.update();
        Arrays.fill(liveGroup, false);
        Arrays.fill(liveLegs, 0);
        for (int node : sourceNodes) {
            liveGroup[groups.root(node)] = true;
        }
        boolean spreading = true;
        while (spreading) {
            spreading = false;
            for (int t = 0; t < transformers.length; t++) {
                int driven = drivenLegs(transformers[t]);
                driven = driven == 0 || independentLegs[t] ? driven : ALL_THREE;
                if (driven != liveLegs[t]) {
                    liveLegs[t] = driven;
                    energiseTerminals(transformers[t], driven);
                    spreading = true;
                }
            }
        }
    }

    private int drivenLegs(TransformerCircuit transformer) {
        List<Side> sides = transformer.transformer().sides();
        int legs = 0;
        for (int s = 0; s < sides.size(); s++) {
            int behindLiveTerminals = 0;
            for (int phase = 0; phase < 3; phase++) {
                if (liveGroup[groups.root(transformer.terminalNode(s, phase))]) {
                    behindLiveTerminals |= 1 << sides.get(s).leg(phase);
                }
            }
            if (sides.get(s).wiring() == Wiring.GROUNDED_STAR || Integer.bitCount(behindLiveTerminals) > 1) {
                legs |= behindLiveTerminals;
            }
        }
        return transformer.transformer().singlePhase() ? legs & 1 : legs;
    }

    private void energiseTerminals(TransformerCircuit transformer, int legs) {
        List<Side> sides = transformer.transformer().sides();
        for (int s = 0; s < sides.size(); s++) {
            for (int phase = 0; phase < 3; phase++) {
                liveGroup[groups.root(transformer.terminalNode(s, phase))] |=
                        (legs >> sides.get(s).leg(phase) & 1) != 0;
            }
        }
    }

    /** Legs count through the transformers, three to each. */
    boolean live(int leg) {
        return (liveLegs[leg / 3] >> (leg % 3) & 1) != 0;
    }
}
