package org.relayloop.internal.plant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.relayloop.internal.network.Component;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Network;

/** A network that is being simulated. It starts at time zero, in steady state. */
public interface Plant extends AutoCloseable {
    /** How many values {@link #measure} gives for each side of a transformer: va, vb, vc, ia, ib, ic and in. */
    int SIGNALS_PER_SIDE = 7;

    /** The place of ia among them. */
    int FIRST_CURRENT = 3;

    /** Advances by the scenario's step. An event at the step's very end belongs to the next step. */
    void step();

    /** Writes the present primary values at a transformer's terminals. Currents are positive inwards. */
    void measure(int transformer, double[] into);

    /** Returns a breaker's three currents, from its first bus to its second, or nothing if it cannot tell them. */
    default List<DoubleSupplier> breakerCurrents(int breaker) {
        return List.of();
    }

    /** Returns the three line currents from a bus into a part that is no breaker, or nothing if it cannot tell them. */
    default List<DoubleSupplier> currentsInto(Component part, String bus) {
        return List.of();
    }

    /** Returns a relay's input by a name such as R1.bay.ia, where a model of the user's own has it. */
    default Optional<DoubleSupplier> input(String name) {
        return Optional.empty();
    }

    /** Tells whether there is anything to measure now. A record has gaps. */
    default boolean measuring() {
        return true;
    }

    /** Sets the level of a breaker's trip input, which changed at a time within the last step or before it. */
    void setTrip(int breaker, boolean on, long sinceNs);

    /** Trips a breaker by its second path. That matters only where the first is late or lost. */
    default void retrip(int breaker, long timeNs) {}

    /** Keeps a breaker from closing, or lets it again. */
    default void setLocked(int breaker, boolean on) {}

    /** Tells whether any pole of a breaker conducts. */
    boolean conducts(int breaker);

    /** Tells whether one of the network's inverters is still running. */
    default boolean inverterRuns(int inverter) {
        return false;
    }

    /** Tells whether a trip that is told late, but within the opening time, still acts on time. */
    default boolean takesLateTrips() {
        return true;
    }

    /** Lists what else it can show of the network. */
    List<Trace> traces();

    /** Returns the three voltages of one of the scenario's metered buses, or nothing if it cannot tell them. */
    default List<DoubleSupplier> busVoltages(String bus) {
        return List.of();
    }

    /** Returns the current in each path of a fault, or nothing if it cannot tell them. */
    default List<DoubleSupplier> faultCurrents(Event.Fault fault) {
        return List.of();
    }

    /** Returns the network at the start, with each feeder as a load. It is not known where the model is the user's own. */
    default Optional<Network> network() {
        return Optional.empty();
    }

    /** Returns what has become of its feeders so far. */
    default List<FeederResult> feeders() {
        return List.of();
    }

    /** Tells whether generation in a feeder drives a bus. */
    default boolean backFeeds(String bus) {
        return false;
    }

    /** Ends the run, and returns the files that a user's model wrote, by their names among the results. They last until it is closed. */
    default Map<String, Path> recorded() {
        return Map.of();
    }

    /** Returns the likely cause of a divergence, with what to do. Only a plant that another program solves has one. */
    default Optional<String> divergenceAdvice() {
        return Optional.empty();
    }

    /** Returns what the user should know of how it has run so far. */
    List<String> warnings();

    @Override
    default void close() {}
}
