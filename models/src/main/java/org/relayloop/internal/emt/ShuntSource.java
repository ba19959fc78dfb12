package org.relayloop.internal.emt;

import java.util.List;
import org.relayloop.internal.network.Phasor;

/** The sinusoidal currents that a shunt gives on each axis, as voltages behind its conductances. */
final class ShuntSource {
    /** The currents follow a new value with this time constant, since a step would make a spike in an inductance. */
    private static final double RESPONSE_S = 0.002;

    /** The time constant with which they come back after an overvoltage has held them down. */
    private static final double RECOVERY_S = 0.02;

    private final class Axis extends Emf {
        final int index;

        // RMS phasors.
        final Rotor currentA = new Rotor();
        final Rotor targetA = new Rotor();

        Axis(int index) {
            this.index = index;
        }

        @Override
        void lookAt(double timeS) {
            lookAhead(timeS - nowS);
        }

        @Override
        void lookAtStage() {
            lookAhead(Integrator.GAMMA * stepS);
        }

        @Override
        void lookAtEndOfStep() {
            lookAhead(stepS);
        }

        private void lookAhead(double byS) {
            ahead.setAngle(radPerS * byS);
            ahead.multiply(turn);
            coming.set(currentA.re, currentA.im);
            coming.approach(targetA, byS / (RESPONSE_S + byS));
            ahead.multiply(coming);
            sinV = Math.sqrt(2) * kept * ahead.im / siemens[index];
        }
    }

    private final Axis[] axes;
    private final double[] siemens;
    private final double radPerS;
    private final double stepS;
    private final double mostV;

    /** The unit at the angle of the present time. */
    private final Rotor turn = new Rotor();

    private final Rotor ahead = new Rotor();
    private final Rotor coming = new Rotor();
    private List<Phasor> startingA = List.of();
    private double nowS;

    /** The share of the currents that the inverters' DC links can drive against the bus's voltage. */
    private double kept = 1;

    /** @param siemens by axis, which the owner may change */
    ShuntSource(double[] siemens, double radPerS, double stepS, double ratedPeakV) {
        this.siemens = siemens;
        this.radPerS = radPerS;
        this.stepS = stepS;
        mostV = InverterControl.MOST_VOLTAGE_PU * ratedPeakV;
        axes = new Axis[siemens.length];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = new Axis(axis);
        }
    }

    Emf emf(int axis) {
        return axes[axis];
    }

    void startFrom(List<Phasor> currentsA) {
        startingA = currentsA;
        restart();
    }

    List<Phasor> startingA() {
        return startingA;
    }

    /** Returns the peak phasor behind an axis at time zero. */
    Phasor startingV(int axis) {
        return startingA.get(axis).times(Math.sqrt(2) / siemens[axis]);
    }

    void restart() {
        nowS = 0;
        kept = 1;
        turn.set(1, 0);
        jumpTo(startingA);
    }

    void steerTo(List<Phasor> currentsA) {
        for (Axis axis : axes) {
            axis.targetA.set(currentsA.get(axis.index));
        }
    }

    void jumpTo(List<Phasor> currentsA) {
        steerTo(currentsA);
        for (Axis axis : axes) {
            axis.currentA.set(axis.targetA.re, axis.targetA.im);
        }
    }

    /** Returns the present value of an RMS phasor. */
    double now(Phasor rms) {
        return rms.instant(turn.im, turn.re);
    }

    /** Goes on to a time, at which the inverters work against a voltage. */
    void advance(double timeS, double peakV) {
        double passedS = timeS - nowS;
        nowS = timeS;
        ahead.setAngle(radPerS * passedS);
        turn.multiply(ahead);
        turn.scale(1 / turn.abs());
        for (Axis axis : axes) {
            axis.currentA.approach(axis.targetA, passedS / (RESPONSE_S + passedS));
        }
        kept = peakV > mostV ? kept * mostV / peakV : kept + (1 - kept) * passedS / (RECOVERY_S + passedS);
    }
}
