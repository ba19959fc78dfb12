package org.relayloop.internal.study;

import java.nio.file.Path;
import org.relayloop.internal.document.Place;

/**
 * What a study says of the world outside RelayLoop.
 *
 * @param file where it was read from; its paths count from there
 */
public record Surroundings(Path file, Place place, FmuMapping fmu) {}
