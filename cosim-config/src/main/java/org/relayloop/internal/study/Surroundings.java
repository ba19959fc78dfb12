package org.relayloop.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;

/**
 * What a study says of the world outside RelayLoop.
 *
 * @param place the top of its file
 */
public record Surroundings(
        Place place, FmuMapping fmu, HelicsSettings helics, Optional<GlmMapping> gridlabd, List<Feeder> feeders) {
    /** Returns every GridLAB-D model that the study names. */
    public List<GlmReference> models() {
        return Stream.concat(feeders.stream().map(Feeder::model), gridlabd.map(GlmMapping::model).stream())
                .toList();
    }
}
