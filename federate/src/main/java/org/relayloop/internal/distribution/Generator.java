package org.relayloop.internal.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.relayloop.internal.network.Phasor;

/**
 * One generator's currents. An inverter keeps its power while its current limit allows, at the angle that its loop has
 * locked on. A machine, and a grid-forming inverter in an island, is a fixed voltage behind a reactance.
 */
final class Generator {
    // An inverter's loop follows its voltage above the first, and coasts below the second.
    private static final double LOCKED_PU = 0.6;
    private static final double COASTING_PU = 0.3;

    /** Keeps power over voltage finite. */
    private static final double LEAST_PU = 1e-6;

    /** For a generator that gives none. */
    private static final double USUAL_REACTANCE_PU = 0.2;

    /** Without any, a fault's offset in the bay would never decay. */
    private static final double RESISTANCE_OVER_REACTANCE = 0.05;

    private static final List<Phasor> ROTATION =
            List.of(new Phasor(1, 0), Phasor.polar(1, -2 * Math.PI / 3), Phasor.polar(1, 2 * Math.PI / 3));

    final Snapshot.Generator data;
    private final int count;
    private final double baseV;
    private final double limitA;
    private final Phasor siemens;
    private final Phasor[] emfsV;

    /** By leg, the unit at the angle on which it last locked. */
    private final Phasor[] axes;

    private final Phasor[] currentsA;
    private Areas.Supply supply = Areas.Supply.GRID;

    Generator(Snapshot.Generator data, double baseV, double currentLimitPu, Phasor[] solvedV) {
        this.data = data;
        this.baseV = baseV;
        count = data.legs().size();
        double ratedA = data.ratingVa() / count / baseV;
        Phasor[] ownV = sensed(solvedV);
        axes = Arrays.stream(ownV).map(own -> Phasor.polar(1, own.angleRad())).toArray(Phasor[]::new);
        currentsA = Arrays.stream(ownV)
                .map(own -> own.abs() > COASTING_PU * baseV
                        ? legVa().times(own.inverse()).conjugate()
                        : Phasor.ZERO)
                .toArray(Phasor[]::new);
        // The limit is for faults: what the model has solved stands.
        limitA = data.kind() == Snapshot.Kind.MACHINE
                ? Double.POSITIVE_INFINITY
                : Math.max(currentLimitPu * ratedA, currentsA[0].abs());
        double reactanceOhm = (data.reactancePu() > 0 ? data.reactancePu() : USUAL_REACTANCE_PU) * baseV / ratedA;
        Phasor ohm = new Phasor(RESISTANCE_OVER_REACTANCE * reactanceOhm, reactanceOhm);
        siemens = ohm.inverse();
        emfsV = new Phasor[count];
        Arrays.setAll(emfsV, leg -> ownV[leg].plus(1, ohm.times(currentsA[leg])));
    }

    int node() {
        return data.legs().get(0).from() / 3;
    }

    /** Tells whether it gives positive sequence alone, as a three-wire bridge does. */
    boolean balanced() {
        return count == 3 && data.kind() == Snapshot.Kind.FOLLOWING;
    }

    boolean exports() {
        return data.outVa().re() > 0;
    }

    boolean formsTheVoltage() {
        return data.kind() == Snapshot.Kind.MACHINE
                || (data.kind() == Snapshot.Kind.FORMING && supply != Areas.Supply.GRID);
    }

    void suppliedBy(Areas.Supply area) {
        supply = area;
    }

    boolean unsupplied() {
        return supply == Areas.Supply.NONE;
    }

    boolean islanded() {
        return supply != Areas.Supply.GRID;
    }

    /** Goes on from where an earlier state of the same generator stood. */
    void succeed(Generator earlier) {
        if (earlier.count == count && earlier.islanded()) {
            System.arraycopy(earlier.axes, 0, axes, 0, count);
            System.arraycopy(earlier.emfsV, 0, emfsV, 0, count);
        }
    }

    Stream<Stamp> stamps() {
        return data.legs().stream().map(leg -> Stamp.across(leg, besideSiemens()));
    }

    /** With nothing to hold the voltage, an inverter that only charges or gives reactive power is an impedance as loads are. */
    private boolean passive() {
        return unsupplied() && !exports();
    }

    private Phasor besideSiemens() {
        return formsTheVoltage() ? siemens : passive() ? legVa().conjugate().times(-1 / (baseV * baseV)) : Phasor.ZERO;
    }

    private Phasor legVa() {
        return data.outVa().times(1.0 / count);
    }

    private Phasor[] sensed(Phasor[] voltagesV) {
        Phasor[] ownV = data.legs().stream().map(leg -> leg.across(voltagesV)).toArray(Phasor[]::new);
        if (balanced()) {
            Phasor positiveV = Phasor.ZERO;
            for (int leg = 0; leg < 3; leg++) {
                positiveV = positiveV.plus(
                        1.0 / 3, ownV[leg].times(ROTATION.get(leg).conjugate()));
            }
            return ROTATION.stream().map(positiveV::times).toArray(Phasor[]::new);
        }
        return ownV;
    }

    /** Adds its currents at some voltages, less those of its stamps. */
    void inject(Phasor[] voltagesV, boolean coasting, Phasor[] injectedA) {
        Phasor[] ownV = sensed(voltagesV);
        for (int leg = 0; leg < count; leg++) {
            Phasor besideA = besideSiemens().times(data.legs().get(leg).across(voltagesV));
            currentsA[leg] = formsTheVoltage()
                    ? limited(siemens.times(emfsV[leg].plus(-1, ownV[leg])))
                    : passive() ? besideA.times(-1) : following(ownV[leg], axes[leg], coasting || unsupplied());
            data.legs().get(leg).inject(currentsA[leg].plus(1, besideA), injectedA);
        }
    }

    private Phasor following(Phasor ownV, Phasor axis, boolean coasting) {
        double locked = Math.max(0, Math.min(1, (ownV.abs() / baseV - COASTING_PU) / (LOCKED_PU - COASTING_PU)));
        Phasor towards = coasting || locked == 0 ? axis : axis.times(1 - locked).plus(locked / ownV.abs(), ownV);
        Phasor currentA = limited(legVa().conjugate().times(1 / Math.max(ownV.abs(), LEAST_PU * baseV)));
        // One that only charges or gives reactive power fades out in a deep sag.
        return currentA.times(Phasor.polar(exports() ? 1 : locked, towards.angleRad()));
    }

    private Phasor limited(Phasor currentA) {
        return currentA.abs() > limitA ? currentA.times(limitA / currentA.abs()) : currentA;
    }

    /** Takes the angles of a solution as its own, where there is a voltage to lock on. */
    void lock(Phasor[] voltagesV) {
        Phasor[] ownV = sensed(voltagesV);
        for (int leg = 0; leg < count; leg++) {
            if (!unsupplied() && ownV[leg].abs() >= LOCKED_PU * baseV) {
                axes[leg] = Phasor.polar(1, ownV[leg].angleRad());
            }
        }
    }

    double outW(Phasor[] voltagesV) {
        double sumW = 0;
        for (int leg = 0; leg < count; leg++) {
            sumW += data.legs()
                    .get(leg)
                    .across(voltagesV)
                    .times(currentsA[leg].conjugate())
                    .re();
        }
        return sumW;
    }

    /** Returns its largest current, over its rated one. */
    double currentPu() {
        return Arrays.stream(currentsA).mapToDouble(Phasor::abs).max().orElseThrow() * count * baseV / data.ratingVa();
    }

    double[] legsPu(Phasor[] voltagesV) {
        return data.legs().stream()
                .mapToDouble(leg -> leg.across(voltagesV).abs() / baseV)
                .toArray();
    }
}
