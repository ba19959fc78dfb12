package org.relayloop.internal.network;

/**
 * The three windings of one side of a transformer.
 *
 * @param voltageV rated line-to-line RMS voltage
 * @param legOfPhaseA the core's leg, 0 to 2, that carries phase A; B and C follow it
 * @param turnsRatio its turns over the nominal HV turns, negative if it is wound the other way
 * @param resistanceOhm of one winding, on its own side
 * @param leakageH of one winding, on its own side
 */
public record Side(
        String name,
        String bus,
        Wiring wiring,
        double voltageV,
        int legOfPhaseA,
        double turnsRatio,
        double resistanceOhm,
        double leakageH,
        double neutralResistanceOhm,
        double neutralInductanceH) {

    /** Returns the rated RMS voltage across one winding. */
    public double windingVoltageV() {
        return wiring == Wiring.DELTA ? voltageV : voltageV / Math.sqrt(3);
    }

    public int leg(int phase) {
        return (legOfPhaseA + phase) % 3;
    }
}
