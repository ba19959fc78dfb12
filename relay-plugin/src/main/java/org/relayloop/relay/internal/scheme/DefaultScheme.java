package org.relayloop.relay.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.relayloop.relay.ElementSettings;
import org.relayloop.relay.ElementType;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.internal.backup.OvercurrentType;
import org.relayloop.relay.internal.backup.VoltsPerHertzType;
import org.relayloop.relay.internal.differential.DifferentialType;
import org.relayloop.relay.internal.earthfault.EarthZone;
import org.relayloop.relay.internal.earthfault.RestrictedEarthFaultType;
import org.relayloop.relay.internal.fluxbound.FluxBoundType;
import org.relayloop.relay.internal.negativesequence.NegativeSequenceType;
import org.relayloop.relay.internal.supervision.SupervisionType;
import org.relayloop.relay.internal.waveform.WaveformType;
import org.relayloop.relay.internal.winding.VoltageSides;

/** Chooses every unit protection that the relay's signals allow, set from the nameplate. A feeder gets overcurrent. */
public final class DefaultScheme {
    private DefaultScheme() {}

    public static List<ElementSettings> of(Nameplate nameplate) {
        List<ElementSettings> elements = new ArrayList<>();
        if (!nameplate.hasTransformer()) {
            elements.add(ElementSettings.of(new OvercurrentType(), nameplate, Map.of()));
            if (nameplate.hasResidualCurrent(0) && !nameplate.singlePhase()) {
                elements.add(ElementSettings.of(new OvercurrentType.Ground(), nameplate, Map.of()));
            }
            return elements;
        }
        elements.add(ElementSettings.of(new DifferentialType(), nameplate, Map.of()));
        List<ElementType> more = new ArrayList<>();
        if (VoltageSides.acrossWindings(nameplate).length > 0) {
            more.add(new FluxBoundType());
        }
        if (VoltageSides.betweenLines(nameplate).length > 0) {
            more.add(new VoltsPerHertzType());
        }
        if (!nameplate.singlePhase()) {
            more.add(new NegativeSequenceType());
        }
        if (!EarthZone.measured(nameplate).isEmpty()) {
            more.add(new RestrictedEarthFaultType());
        }
        more.add(new SupervisionType());
        more.add(new WaveformType());
        more.forEach(type -> elements.add(ElementSettings.of(type, nameplate, Map.of())));
        return elements;
    }
}
