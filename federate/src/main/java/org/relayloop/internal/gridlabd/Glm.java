package org.relayloop.internal.gridlabd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relayloop.internal.network.Phasor;

/** Writes objects in GridLAB-D's language. */
final class Glm {
    /** GridLAB-D diverges on less. */
    static final double LEAST_OHM = 1e-5;

    /** The far end of a fault between phases hangs on this, so that it carries no current to ground. */
    private static final double FLOATING_OHM = 1e4;

    private final StringBuilder text = new StringBuilder();

    /** Every digit counts where a small zero-sequence impedance is the difference of two large entries. */
    static String complex(Phasor value) {
        return String.format(Locale.ROOT, "%+.17g%+.17gj", value.re(), value.im());
    }

    static String status(boolean closed) {
        return closed ? "CLOSED" : "OPEN";
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    /** The properties come as names and values, in turn. */
    void object(String type, String name, Object... properties) {
        text.append("object ").append(type).append(" {\n  name ").append(name).append(";\n");
        for (int k = 0; k < properties.length; k += 2) {
            text.append("  ")
                    .append(properties[k])
                    .append(' ')
                    .append(properties[k + 1] instanceof Phasor phasor ? complex(phasor) : properties[k + 1])
                    .append(";\n");
        }
        text.append("}\n");
    }

    void node(String name, String phases, double nominalV) {
        object("node", name, "phases", phases, "nominal_voltage", nominalV);
    }

    void swing(String name, String phases, double nominalV, List<Phasor> voltages) {
        object(
                "node",
                name,
                "phases",
                phases,
                "nominal_voltage",
                nominalV,
                "bustype",
                "SWING",
                "voltage_A",
                voltages.get(0),
                "voltage_B",
                voltages.get(1),
                "voltage_C",
                voltages.get(2));
    }

    void breaker(String name, String phases, String from, String to, boolean closed) {
        object(
                "switch",
                name,
                "phases",
                phases,
                "from",
                from,
                "to",
                to,
                "status",
                status(closed),
                "switch_impedance",
                new Phasor(LEAST_OHM, LEAST_OHM));
    }

    /** Writes a line of one mile, which has the given whole impedances. */
    void impedance(String name, String phases, String from, String to, Phasor selfOhm, Phasor mutualOhm) {
        List<Object> entries = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                if (phases.indexOf('A' + row) >= 0 && phases.indexOf('A' + column) >= 0) {
                    entries.addAll(List.of("z" + (row + 1) + (column + 1), row == column ? selfOhm : mutualOhm));
                }
            }
        }
        object("line_configuration", name + "_ohms", entries.toArray());
        object(
                "overhead_line",
                name,
                "phases",
                phases,
                "from",
                from,
                "to",
                to,
                "length",
                5280,
                "configuration",
                name + "_ohms");
    }

    /** A load of so little impedance would diverge, so a fault is a switch and a line to a swing node at no voltage. */
    void fault(
            String name, String node, List<Integer> phases, boolean grounded, double resistanceOhm, double nominalV) {
        String letters =
                phases.stream()
                                .sorted()
                                .map(phase -> "ABC".substring(phase, phase + 1))
                                .collect(Collectors.joining()) + "N";
        node(name + "_node", letters, nominalV);
        breaker(name, letters, node, name + "_node", false);
        if (grounded || phases.size() < 3) {
            faultPath(name, "", letters, grounded, resistanceOhm, nominalV);
        } else {
            // GridLAB-D's inverse of three such phases is lost in rounding. The star's equal in delta has three pairs.
            for (String pair : List.of("ABN", "BCN", "ACN")) {
                faultPath(name, pair, pair, false, 1.5 * resistanceOhm, nominalV);
            }
        }
    }

    private void faultPath(
            String fault, String suffix, String letters, boolean grounded, double resistanceOhm, double nominalV) {
        Phasor mutual = new Phasor(grounded ? 0 : FLOATING_OHM, 0);
        ground(fault + "_ground" + suffix, letters, nominalV);
        impedance(
                fault + "_path" + suffix,
                letters,
                fault + "_node",
                fault + "_ground" + suffix,
                new Phasor(Math.max(resistanceOhm, 10 * LEAST_OHM), 0).plus(1, mutual),
                mutual);
    }

    private void ground(String name, String phases, double nominalV) {
        swing(
                name,
                phases,
                nominalV,
                Stream.of(0, 1, 2)
                        .map(phase -> Phasor.polar(1e-3, -2 * Math.PI * phase / 3))
                        .toList());
    }

    /** Writes three balanced, coupled phases by their sequence impedances. */
    void balanced(String name, String from, String to, Phasor positiveOhm, Phasor zeroOhm) {
        Phasor mutual = zeroOhm.plus(-1, positiveOhm).times(1.0 / 3);
        impedance(name, "ABCN", from, to, positiveOhm.plus(1, mutual), mutual);
    }

    /** Writes them from a node to ground, as a line: as a load they would diverge in an unearthed system. */
    void sequenceShunt(String name, String node, Phasor positiveOhm, Phasor zeroOhm, double nominalV) {
        ground(name + "_ground", "ABCN", nominalV);
        balanced(name, node, name + "_ground", positiveOhm, zeroOhm);
    }

    /** Without this object an open switch changes nothing. It slows a big model tenfold. */
    void faultCheck() {
        object(
                "fault_check",
                "relayloop_islands",
                "check_mode",
                "ONCHANGE",
                "strictly_radial",
                false,
                "grid_association",
                true,
                "reliability_mode",
                true);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
