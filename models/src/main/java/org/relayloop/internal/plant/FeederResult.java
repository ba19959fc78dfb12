package org.relayloop.internal.plant;

import java.util.Optional;

/**
 * What a run did to a feeder, or to a user's whole model.
 *
 * @param lowestPu the least voltage of any node over the whole run
 */
public record FeederResult(String name, State start, State end, double lowestPu, Optional<Island> island) {
    /**
     * One instant.
     *
     * @param drawnW from its supply, and negative where it exports
     * @param loadW what its loads take, with its losses
     * @param lowestPu the voltage of its lowest node
     */
    public record State(double drawnW, double loadW, double generationW, double lowestPu) {}

    /**
     * The first spell in which its own generation kept a part live with no grid.
     *
     * @param untilNs when that stopped or the grid came back, or {@link org.relayloop.relay.Relay#NEVER}
     * @param live whether there is such a part at the end
     */
    public record Island(long fromNs, long untilNs, boolean live) {}

    public double loadLostW() {
        return Math.max(0, start.loadW - end.loadW);
    }

    public double generationLostW() {
        return Math.max(0, start.generationW - end.generationW);
    }
}
