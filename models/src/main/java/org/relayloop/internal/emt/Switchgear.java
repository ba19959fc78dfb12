package org.relayloop.internal.emt;

import java.util.List;
import org.relayloop.internal.network.Event;
import org.relayloop.internal.network.Scenario;
import org.relayloop.internal.plant.BreakerMechanism;
import org.relayloop.internal.plant.PlantListener;

/** Works the breakers, the faults and the sources at their set times. */
final class Switchgear {
    private final NetworkCircuit network;
    private final Transient simulation;
    private final Event[] events;
    private final List<Event.Fault> faults;
    private final BreakerMechanism[] mechanisms;
    private final BreakerMechanism.Poles[] poles;
    private final Contact[] contacts;
    private final long cycleNs;
    private int nextEvent;
    private int faultsBegun;
    private long nextActionNs;

    Switchgear(Scenario scenario, NetworkCircuit network, Transient simulation, PlantListener listener) {
        this.network = network;
        this.simulation = simulation;
        events = scenario.events().toArray(Event[]::new);
        faults = scenario.faults();
        mechanisms = scenario.network().breakers().stream()
                .map(BreakerMechanism::new)
                .toArray(BreakerMechanism[]::new);
        contacts = network.poles.stream().flatMap(List::stream).toArray(Contact[]::new);
        cycleNs = Math.round(1e9 / scenario.network().frequencyHz());
        poles = network.poles.stream().map(this::moving).toArray(BreakerMechanism.Poles[]::new);
        for (int breaker = 0; breaker < mechanisms.length; breaker++) {
            for (int phase = 0; phase < 3; phase++) {
                reportPole(breaker, phase, listener);
            }
        }
        for (int fault = 0; fault < faults.size(); fault++) {
            reportFault(network.faultPaths.get(fault), faults.get(fault).number(), listener);
        }
        schedule();
    }

    private BreakerMechanism.Poles moving(List<Contact> contacts) {
        return new BreakerMechanism.Poles() {
            @Override
            public void close(int phase) {
                simulation.close(contacts.get(phase));
            }

            @Override
            public void part(int phase, long timeNs) {
                simulation.part(contacts.get(phase), timeNs + cycleNs);
            }
        };
    }

    private void reportPole(int breaker, int phase, PlantListener listener) {
        network.poles.get(breaker).get(phase).observer =
                (timeNs, choppedA) -> listener.poleOpened(breaker, phase, timeNs, choppedA);
    }

    private static void reportFault(List<Contact> paths, int number, PlantListener listener) {
        for (Contact path : paths) {
            path.observer = (timeNs, choppedA) -> {
                if (paths.stream().noneMatch(other -> other.conducts)) {
                    listener.faultEnded(number, timeNs);
                }
            };
        }
    }

    boolean conducts(int breaker) {
        return contacts[3 * breaker].conducts
                || contacts[3 * breaker + 1].conducts
                || contacts[3 * breaker + 2].conducts;
    }

    void setTrip(int breaker, boolean on, long sinceNs) {
        mechanisms[breaker].setTrip(on, sinceNs);
        schedule();
    }

    BreakerMechanism mechanism(int breaker) {
        return mechanisms[breaker];
    }

    long nextActionNs() {
        return nextActionNs;
    }

    void schedule() {
        nextActionNs = nextEvent < events.length ? events[nextEvent].atNs() : BreakerMechanism.NEVER;
        for (BreakerMechanism mechanism : mechanisms) {
            nextActionNs = Math.min(nextActionNs, mechanism.nextNs());
        }
    }

    /** Does all that is due at {@link #nextActionNs}. */
    void act() {
        long nowNs = nextActionNs;
        while (nextEvent < events.length && events[nextEvent].atNs() <= nowNs) {
            apply(events[nextEvent++]);
        }
        for (int breaker = 0; breaker < mechanisms.length; breaker++) {
            mechanisms[breaker].act(nowNs, poles[breaker]);
        }
        schedule();
    }

    private void apply(Event event) {
        if (event instanceof Event.Close close) {
            mechanisms[close.breaker()].close(event.atNs());

        } else if (event instanceof Event.Open open) {
            mechanisms[open.breaker()].open(event.atNs());
        } else if (event instanceof Event.Fault) {
            close(network.faultPaths.get(faultsBegun++));
        } else if (event instanceof Event.Clear clear) {
            for (int fault = 0; fault < faultsBegun; fault++) {
                if (faults.get(fault).place().equals(clear.place())) {
                    part(network.faultPaths.get(fault), event.atNs());
                }
            }
        } else if (event instanceof Event.Deformation change) {
            network.circuit.transformers.get(change.transformer()).deform(change, simulation);
        } else if (event instanceof Event.TapChange change) {
            network.circuit.transformers.get(change.transformer()).changeTap(change);
            simulation.reweigh(network.circuit);
        } else if (event instanceof Event.SourceChange change) {
            simulation.change(network.circuit.oscillators.get(change.source()), change);
        } else if (event instanceof Event.SourceDistortion distortion) {
            simulation.distort(network.circuit.oscillators.get(distortion.source()), distortion);
        }
    }

    private void close(List<Contact> contacts) {
        for (int k = 0; k < contacts.size(); k++) {
            simulation.close(contacts.get(k));
        }
    }

    private void part(List<Contact> contacts, long nowNs) {
        for (int k = 0; k < contacts.size(); k++) {
            simulation.part(contacts.get(k), nowNs + cycleNs);
        }
    }
}
