package org.relayloop.internal.modelica;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.network.SeriesImpedance;

/** One component of the library with its parameters, as it is written. */
final class Declaration {
    private static final int WIDTH = 116;

    final String identifier;
    private final String type;
    private final String description;
    private final List<String> modifiers = new ArrayList<>();

    Declaration(String type, String identifier, String description) {
        this.type = type;
        this.identifier = identifier;
        this.description = description;
    }

    Declaration set(String parameter, String expression) {
        modifiers.add(parameter + " = " + expression);
        return this;
    }

    Declaration set(String parameter, double value) {
        return set(parameter, Syntax.number(value));
    }

    /** Leaves out a value that is the library's default. */
    Declaration set(String parameter, double value, double usual) {
        return value == usual ? this : set(parameter, value);
    }

    Declaration grounded(boolean grounded) {
        return grounded ? this : set("grounded", "false");
    }

    Declaration set(SeriesImpedance impedance) {
        return set("resistance", impedance.resistanceOhm())
                .set("inductance", impedance.inductanceH())
                .set("zeroResistance", impedance.zeroResistanceOhm(), impedance.resistanceOhm())
                .set("zeroInductance", impedance.zeroInductanceH(), impedance.inductanceH());
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("  RelayLoop." + type + " " + identifier + "(");
        for (int k = 0; k < modifiers.size(); k++) {
            boolean fits =
                    text.length() - text.lastIndexOf("\n") + modifiers.get(k).length() < WIDTH;
            text.append(k == 0 ? "" : fits ? ", " : ",\n    ").append(modifiers.get(k));
        }
        return text + ")" + (description.equals(identifier) ? "" : " " + Syntax.text(description)) + ";\n";
    }
}
