package org.relayloop.relay;

/**
 * One side of the protected transformer, as the relay is told it.
 *
 * @param name the prefix of its signals, such as {@code hv}
 * @param clock how far its voltages lag the HV side's, in steps of 30 degrees
 * @param voltageV rated line-to-line RMS voltage
 * @param tap the share of turns above nominal
 * @param resistanceOhm of one physical winding, on its own side
 * @param leakageH of one physical winding, on its own side
 */
public record Winding(
        String name,
        Connection connection,
        int clock,
        double voltageV,
        double tap,
        double resistanceOhm,
        double leakageH,
        double neutralResistanceOhm,
        double neutralInductanceH) {

    /** Checks that the values are possible. */
    public Winding {
        if (clock < 0 || clock > 11) {
            throw new IllegalArgumentException(name + ": the clock number must be 0 to 11, not " + clock);
        }
        double sum = voltageV + tap + resistanceOhm + leakageH + neutralResistanceOhm + neutralInductanceH;
        double least = Math.min(Math.min(resistanceOhm, leakageH), Math.min(neutralResistanceOhm, neutralInductanceH));
        if (!Double.isFinite(sum) || voltageV <= 0 || tap <= -1 || least < 0) {
            throw new IllegalArgumentException(
                    name + ": the voltage must be positive, the tap above -100 % and no impedance negative");
        }
    }

    /** Returns the rated RMS voltage across one physical winding, at the nominal tap. */
    public double windingVoltageV() {
        return connection == Connection.DELTA ? voltageV : voltageV / Math.sqrt(3);
    }

    /** Returns a number proportional to the turns in use: the rated winding voltage at this tap. */
    public double turns() {
        return windingVoltageV() * (1 + tap);
    }
}
