package org.relayloop.relay;

/** The dimension of a setting or a signal. Values are always held in the unprefixed unit. */
public enum Unit {
    /** A count or a state. */
    NONE(""),
    /** A share, held as a fraction and usually written in percent. */
    RATIO("%"),
    /** A multiple of a rated value. */
    PER_UNIT("pu"),
    /** A multiple of rated current. A study may also give it in primary RMS amperes: see {@link Setting#ratedCurrentA}. */
    PER_UNIT_CURRENT("pu"),
    VOLT("V"),
    AMPERE("A"),
    OHM("ohm"),
    HENRY("H"),
    FARAD("F"),
    SECOND("s"),
    HERTZ("Hz"),
    WATT("W"),
    VOLT_AMPERE("VA"),
    VAR("var"),
    VOLT_SECOND("Vs"),
    RADIAN("rad"),
    METRE("m");

    private final String symbol;

    Unit(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the symbol that a study writes after a number. */
    public String symbol() {
        return symbol;
    }
}
