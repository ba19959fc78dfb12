package org.relayloop.internal.emt;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.network.Event;

/** Carries a circuit through time. It stops inside a step wherever a core turns a knee or an arc's current is zero. */
final class Transient {
    private static final int MOST_SETTLING_ROUNDS = 8;

    /** One is enough beside a fault. On a weak grid each gains less, but there the current cannot jump either. */
    private static final int MOST_LIMITER_ROUNDS = 12;

    final Integrator integrator;
    final BusVoltages voltages;
    final NodalMatrix matrix;
    final NodeGroups groups;
    final Islands islands;
    final int[] place;

    private final Companions companions;
    private final Energisation energisation;
    private final CoreLeg[] legs;
    private final CoreLeg[] hysteretic;
    private final Contact[] contacts;
    private final Varistor[] varistors;
    private final InverterCircuit[] inverters;
    private final ShuntCircuit[] shunts;

    private final long stepNs;
    private final double[] unsettled;
    private long stepStartNs;

    /** How far the present step has come. */
    private double done;

    private boolean switched = true;
    private int arcs;
    private double lastSwitchingS;

    // The first thing that the latest trial ran into.
    private double stopShare;
    private @Nullable CoreLeg stopLeg;
    private int stopWay;
    private @Nullable Contact stopContact;

    Transient(Circuit circuit, long stepNs) {
        this.stepNs = stepNs;
        place = EliminationOrder.of(circuit);
        groups = new NodeGroups(circuit, circuit.links);
        matrix = new NodalMatrix(circuit, place, groups);
        companions = new Companions(circuit, place, matrix, Integrator.GAMMA * stepNs * 1e-9);
        integrator = new Integrator(circuit, companions, stepNs * 1e-9);
        voltages = new BusVoltages(circuit, place, groups, integrator);
        energisation = new Energisation(circuit);
        legs = circuit.legs();
        hysteretic = Arrays.stream(legs).filter(leg -> leg.stops != null).toArray(CoreLeg[]::new);
        contacts = circuit.contacts.toArray(Contact[]::new);
        varistors = circuit.varistors.toArray(Varistor[]::new);
        inverters = circuit.inverters.toArray(InverterCircuit[]::new);
        shunts = circuit.shunts.toArray(ShuntCircuit[]::new);
        islands = new Islands(circuit);
        unsettled = new double[integrator.state.length];
        followContacts();
    }

    long stepStartNs() {
        return stepStartNs;
    }

    /** Returns when a contact or a source last changed. */
    double lastSwitchingS() {
        return lastSwitchingS;
    }

    boolean live(int leg) {
        return energisation.live(leg);
    }

    /** Goes back to time zero, with a state that need not be consistent. */
    void restart(double[] state) {
        System.arraycopy(state, 0, integrator.state, 0, state.length);
        stepStartNs = 0;
        done = 0;
        integrator.seek(0);
        voltages.discharge();
        for (CoreLeg leg : legs) {
            leg.restart(state[leg.branch]);
        }
        for (Varistor varistor : varistors) {
            varistor.restart();
            companions.follow(varistor);
        }
        for (InverterCircuit inverter : inverters) {
            inverter.restart();
        }
        for (ShuntCircuit shunt : shunts) {
            shunt.source.restart();
        }
        switched = true;
    }

    /** Makes a leg that is not live keep a flux from now on. */
    void setRemanence(int leg, double fluxVs) {
        integrator.state[legs[leg].branch] = fluxVs;
        legs[leg].release();
        legs[leg].hold(fluxVs);
        switched = true;
    }

    void close(Contact contact) {
        endArc(contact);
        switched |= !contact.conducts;
        contact.conducts = true;
        lastSwitchingS = timeS();
    }

    void part(Contact contact, long choppingFromNs) {
        if (contact.conducts && !contact.arcing) {
            contact.arcing = true;
            contact.choppingFromNs = choppingFromNs;
            arcs++;
        }
    }

    private void endArc(Contact contact) {
        arcs -= contact.arcing ? 1 : 0;
        contact.arcing = false;
    }

    void change(Oscillator oscillator, Event.SourceChange change) {
        oscillator.change(change, timeS());
        lastSwitchingS = timeS();
        switched = true;
    }

    void distort(Oscillator oscillator, Event.SourceDistortion distortion) {
        oscillator.distort(distortion);
        lastSwitchingS = timeS();
        switched = true;
    }

    /** Gives a series branch or a capacitor new values. It keeps its state. */
    void replace(int index, Branch branch) {
        companions.setUp(index, branch);
        switched = true;
    }

    /** Follows a change in the weights of the branches' terms. */
    void reweigh(Circuit circuit) {
        companions.placeTerms(circuit, place);
        matrix.reweigh(circuit);
        switched = true;
    }

    void finishStep() {
        advanceTo(1);
        stepStartNs += stepNs;
        done = 0;
    }

    /** Advances to a share of the present step. */
    void advanceTo(double share) {
        // A flux that keeps turning on a knee must not hold up the run.
        int kneesLeft = 8 + 4 * legs.length;
        while (true) {
            if (switched) {
                settle();
            }
            integrator.tryStep();
            if (inverters.length > 0) {
                limitInverters();
            }
            findStop(Math.max(0, share - done), kneesLeft > 0);
            if (fluxTurns()) {
                continue;
            }
            boolean arrived = stopContact == null && stopLeg == null;
            done = arrived ? Math.max(done, share) : done + stopShare;
            for (CoreLeg leg : hysteretic) {
                Objects.requireNonNull(leg.stops).follow(integrator.stateAt(leg.branch, stopShare));
                companions.follow(leg);
            }
            boolean quenched = varistors.length > 0 && followVaristors();
            integrator.accept(stopShare, timeS());
            if (inverters.length > 0) {
                advanceInverters();
            }
            for (ShuntCircuit shunt : shunts) {
                shunt.advance(timeS(), integrator, place);
            }
            switched |= quenched;
            if (stopContact != null) {
                interrupt(stopContact);
            } else if (stopLeg != null) {
                stopLeg.move(stopWay);
                companions.follow(stopLeg);
                kneesLeft--;
            } else if (!quenched) {
                voltages.update();
                return;
            }
        }
    }

    private void limitInverters() {
        for (int round = 0; round < MOST_LIMITER_ROUNDS; round++) {
            boolean limited = false;
            for (InverterCircuit inverter : inverters) {
                limited |= inverter.limit(integrator);
            }
            if (!limited) {
                return;
            }
            integrator.tryStep();
        }
    }

    private void advanceInverters() {
        for (InverterCircuit inverter : inverters) {
            if (inverter.running() && inverter.advance(timeS(), integrator, place)) {
                for (int phase = 0; phase < 3; phase++) {
                    part(inverter.contacts.get(phase), timeNs());
                }
            }
        }
    }

    /**
     * Counts the varistors' energy, and tells whether one stops conducting within the trial. Behind an
     * inductance its voltage then jumps as a breaker's does, and the stages overshoot that.
     */
    private boolean followVaristors() {
        boolean quenched = false;
        for (Varistor varistor : varistors) {
            int branch = varistor.branch;
            varistor.absorb(
                    integrator.stateAtFirstStage(branch), integrator.stateAt(branch, 1), stopShare, stepNs * 1e-9);
            int before = varistor.polarity(integrator.state[branch]);
            quenched |= stopShare > 0 && before != 0 && varistor.polarity(integrator.stateAt(branch, 1)) != before;
        }
        return quenched;
    }

    /** Tells whether the trial moved a flux against its hysteresis's slipping. That is then elastic, so it cannot again. */
    private boolean fluxTurns() {
        boolean turns = false;
        for (CoreLeg leg : hysteretic) {
            if (Objects.requireNonNull(leg.stops).turnFor(integrator.stateAt(leg.branch, stopShare))) {
                companions.follow(leg);
                turns = true;
            }
        }
        return turns;
    }

    private void findStop(double span, boolean atKnees) {
        stopShare = span;
        stopLeg = null;
        stopContact = null;
        for (CoreLeg leg : legs) {
            int way = leg.wayTo(integrator.stateAt(leg.branch, span));
            if (way != 0 && atKnees) {
                double share = integrator.crossing(leg.branch, leg.kneeVs(way), way, span);
                if (share <= stopShare) {
                    stopShare = share;
                    stopLeg = leg;
                    stopWay = way;
                }
            }
        }
        if (arcs > 0) {
            findCurrentZero(span);
        }
    }

    private void findCurrentZero(double span) {
        for (Contact contact : contacts) {
            if (contact.arcing) {
                double nowA = integrator.state[contact.branch];
                double share = Double.POSITIVE_INFINITY;
                if (contact.goesOutAtOnce(nowA, timeNs())) {
                    share = 0;
                } else if (nowA * integrator.stateAt(contact.branch, span) <= 0) {
                    share = integrator.crossing(contact.branch, 0, nowA > 0 ? -1 : 1, span);
                }
                if (share <= stopShare) {
                    stopShare = share;
                    stopContact = contact;
                }
            }
        }
    }

    private void interrupt(Contact contact) {
        double currentA = integrator.state[contact.branch];
        // What it cuts off keeps the charge of this instant.
        voltages.update();
        endArc(contact);
        contact.conducts = false;
        lastSwitchingS = timeS();
        switched = true;
        contact.observer.interrupted(timeNs(), Contact.negligible(currentA) ? 0 : currentA);
    }

    private void followContacts() {
        for (Contact contact : contacts) {
            companions.follow(contact);
        }
        groups.update();
        voltages.regroup();
        energisation.update();
        islands.update(timeS());
    }

    private void settle() {
        switched = false;
        followContacts();
        double[] state = integrator.state;
        for (int k = 0; k < legs.length; k++) {
            double mostVs = legs[k].core.maxRemanenceVs();
            if (energisation.live(k)) {
                legs[k].release();
            } else if (legs[k].stops == null) {
                legs[k].hold(Math.max(-mostVs, Math.min(state[legs[k].branch], mostVs)));
            }
        }
        System.arraycopy(state, 0, unsettled, 0, state.length);
        followFlux();
        int round = 0;
        do {
            integrator.settle(unsettled, timeS());
        } while (followFlux() && ++round < MOST_SETTLING_ROUNDS);
    }

    /** Puts every leg on the segment of its flux, and tells whether one moved. */
    private boolean followFlux() {
        boolean moved = false;
        for (CoreLeg leg : legs) {
            moved |= leg.moveTo(integrator.state[leg.branch]);
            companions.follow(leg);
        }
        return moved;
    }

    private double timeS() {
        return (stepStartNs + done * stepNs) * 1e-9;
    }

    private long timeNs() {
        return stepStartNs + Math.round(done * stepNs);
    }
}
