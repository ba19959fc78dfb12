package org.relayloop.internal.federate;

import java.util.Optional;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.helics.Federate;
import org.relayloop.internal.helics.Input;
import org.relayloop.internal.network.Phasor;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.HelicsSettings;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Signal;
import org.relayloop.relay.Unit;

/**
 * One analog input, read by the type and the unit that its publisher declares. HELICS itself would turn any type into
 * any other in silence, and convert the unit of a double alone.
 */
final class PublishedSignal {
    private enum Form {
        REAL,
        COMPLEX,
        VECTOR,
        TEXT
    }

    private final Federate federate;
    private final Input input;
    private final Signal signal;
    private final Place place;
    private final String usualKey;
    private final Optional<Double> scale;
    private final boolean phasorsAsked;
    private final Form form;
    private final String declaredUnit;
    private final double declaredFactor;
    private boolean complex;

    PublishedSignal(Federate federate, Study study, RelayPlan relay, Signal signal) {
        this.federate = federate;
        this.signal = signal;
        HelicsSettings settings = study.surroundings().helics();
        place = study.surroundings().written().placeOf("helics");
        usualKey = HelicsSettings.usualKey(relay, signal.name());
        scale = settings.scale(relay, signal.name());
        phasorsAsked = settings.inputs() == HelicsSettings.Inputs.PHASORS;
        input = federate.require(settings.key(relay, signal.name()));
        form = switch (input.publishedType()) {
            case "double", "int64", "named_point" -> Form.REAL;
            case "complex" -> Form.COMPLEX;
            case "double_vector" -> Form.VECTOR;
            case "string", "complex_vector", "json", "any", "" -> Form.TEXT;
            default ->
                throw refuse("is published as " + Spelling.quote(input.publishedType())
                        + ", which is no analog value: publish a double, a complex or a string");
        };
        complex = form == Form.COMPLEX;
        declaredUnit = input.publishedUnit();
        declaredFactor = factor(declaredUnit);
    }

    String key() {
        return input.key();
    }

    boolean updated() {
        return input.updated();
    }

    /** Tells whether its type can hold no angle. */
    boolean real() {
        return form == Form.REAL;
    }

    /** Tells whether its type, or any of its values so far, shows it to be a phasor. */
    boolean complex() {
        return complex;
    }

    /** Returns its latest value, in primary volts or amperes. A sample is the real part. */
    Phasor read() {
        Phasor value = switch (form) {
            case REAL -> new Phasor(input.number(), 0).times(declaredFactor);
            case COMPLEX -> input.phasor().times(declaredFactor);
            case VECTOR -> ofVector(input.vector()).times(declaredFactor);
            case TEXT -> ofText(input.text());
        };
        return value.times(scale.orElse(1.0));
    }

    /** Nothing but the study says that two numbers are a phasor. */
    private Phasor ofVector(double[] values) {
        if (values.length != 1 && !(values.length == 2 && phasorsAsked)) {
            throw refuse("is a vector of " + values.length + " values: publish one sample, or set helics.inputs to"
                    + " phasors and publish the real and the imaginary part");
        }
        return new Phasor(values[0], values.length == 2 ? values[1] : 0);
    }

    private Phasor ofText(String text) {
        ValueText read = ValueText.parse(text)
                .orElseThrow(() -> refuse("holds " + Spelling.quote(text)
                        + ", which is not one number: write it as in '7200', '6235-3600j V' or '7.2-30d kV'"));
        complex |= read.complex();
        double factor = read.unit().isEmpty() ? declaredFactor : factor(read.unit());
        if (factor != declaredFactor && !declaredUnit.isEmpty()) {
            throw refuse("is declared in " + Spelling.quote(declaredUnit) + " and holds " + Spelling.quote(text)
                    + ": give both the same unit");
        }
        return read.value().times(factor);
    }

    /** A unit with no fixed size, such as pu, is left to the study's scale. */
    private double factor(String unit) {
        if (unit.isEmpty()) {
            return 1;
        }
        // HELICS knows the prefixes by their names too.
        String symbol = unit.replaceFirst("(?i)^kilo", "k")
                .replaceFirst("(?i)^milli", "m")
                .replaceFirst("(?i)^mega", "M");
        Optional<Quantities.Measure> one = Quantities.parseAny("1 " + symbol)
                .filter(measure -> measure.unit() != Unit.PER_UNIT && measure.unit() != Unit.RATIO);
        String wanted = signal.unit().symbol();
        String head = "is in " + Spelling.quote(unit) + ", and " + signal.name() + " is in " + wanted + ": ";
        if (one.isPresent() && one.get().unit() != signal.unit()) {
            throw refuse(head + "choose another publication under helics.keys, or correct its unit");
        } else if (one.isEmpty() && scale.isEmpty()) {
            throw refuse(head + "publish it in " + wanted + " or k" + wanted + ", or say how many " + wanted
                    + " that is, as in 'helics.scales: {" + usualKey + ": 100}'");
        }
        return one.map(Quantities.Measure::value).orElse(1.0);
    }

    InputException refuse(String problem) {
        return federate.refuse(place, Spelling.quote(key()) + " " + problem);
    }
}
