package org.relayloop.internal.plant;

/**
 * What a run did to a feeder. Each voltage is that of its lowest node, in per unit.
 *
 * @param lowestPu the least over the whole run
 */
public record FeederResult(String name, double startW, double endW, double startPu, double lowestPu, double endPu) {}
