package org.relayloop.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relayloop.internal.document.Place;

/**
 * What a study says of the world outside RelayLoop.
 */
public record Surroundings(
        Written written,
        FmuMapping fmu,
        HelicsSettings helics,
        Optional<GlmMapping> gridlabd,
        List<Feeder> feeders,
        GlmClock clock) {
    /** Returns the top of its file. */
    public Place place() {
        return written.placeOf();
    }

    /** Returns every GridLAB-D model that the study names. */
    public List<GlmReference> models() {
        return Stream.concat(feeders.stream().map(Feeder::model), gridlabd.map(GlmMapping::model).stream())
                .toList();
    }
}
