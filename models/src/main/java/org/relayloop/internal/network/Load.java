package org.relayloop.internal.network;

import java.util.List;

/**
 * A constant impedance in star: R in series with L, or beside C where it gives reactive power.
 *
 * @param grounded whether its star point is. From outside, a balanced delta is a star that is not.
 */
public record Load(String name, String bus, double voltageV, double powerW, double reactivePowerVar, boolean grounded)
        implements Component {

    public Load ungrounded() {
        return new Load(name, bus, voltageV, powerW, reactivePowerVar, false);
    }
    /** Returns the resistance of a phase, which is infinite for a pure capacitance. */
    public double resistanceOhm() {
        return reactivePowerVar < 0 ? voltageV * voltageV / powerW : powerW * ohmPerWatt();
    }

    public double seriesInductanceH(double frequencyHz) {
        return Math.max(0, reactivePowerVar) * ohmPerWatt() / (2 * Math.PI * frequencyHz);
    }

    public double shuntCapacitanceF(double frequencyHz) {
        return Math.max(0, -reactivePowerVar) / (voltageV * voltageV * 2 * Math.PI * frequencyHz);
    }

    /** Tells whether it draws anything at all. */
    public boolean connected() {
        return powerW != 0 || reactivePowerVar != 0;
    }

    private double ohmPerWatt() {
        return voltageV * voltageV / (powerW * powerW + reactivePowerVar * reactivePowerVar);
    }

    @Override
    public List<String> buses() {
        return List.of(bus);
    }

    @Override
    public void addTo(Component.Cases cases) {
        cases.add(this);
    }
}
