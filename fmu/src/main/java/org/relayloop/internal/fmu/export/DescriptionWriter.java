package org.relayloop.internal.fmu.export;

import java.io.ByteArrayOutputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.relayloop.internal.fmu.runtime.Variable;
import org.relayloop.internal.host.BuildStamp;
import org.relayloop.relay.Unit;

/** Writes modelDescription.xml from the variable table. */
final class DescriptionWriter {
    /** Each unit's exponents of the SI base units. */
    private static final Map<Unit, String> DIMENSIONS = new EnumMap<>(Map.ofEntries(
            Map.entry(Unit.VOLT, "kg 1 m 2 s -3 A -1"),
            Map.entry(Unit.AMPERE, "A 1"),
            Map.entry(Unit.OHM, "kg 1 m 2 s -3 A -2"),
            Map.entry(Unit.HENRY, "kg 1 m 2 s -2 A -2"),
            Map.entry(Unit.FARAD, "kg -1 m -2 s 4 A 2"),
            Map.entry(Unit.SECOND, "s 1"),
            Map.entry(Unit.HERTZ, "s -1"),
            Map.entry(Unit.WATT, "kg 1 m 2 s -3"),
            Map.entry(Unit.VOLT_AMPERE, "kg 1 m 2 s -3"),
            Map.entry(Unit.VAR, "kg 1 m 2 s -3"),
            Map.entry(Unit.VOLT_SECOND, "kg 1 m 2 s -2 A -1"),
            Map.entry(Unit.RADIAN, "rad 1"),
            Map.entry(Unit.METRE, "m 1")));

    private final XMLStreamWriter xml;
    private int depth;

    private DescriptionWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static byte[] write(String relayName, String guid, double stepS, List<Variable> variables) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            new DescriptionWriter(xml).writeRoot(relayName, guid, stepS, variables);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return out.toByteArray();
    }

    private void writeRoot(String relayName, String guid, double stepS, List<Variable> variables)
            throws XMLStreamException {
        open(
                "fmiModelDescription",
                "fmiVersion",
                "2.0",
                "modelName",
                relayName,
                "guid",
                guid,
                "description",
                "A numerical transformer relay",
                "generationTool",
                BuildStamp.read().map(build -> "RelayLoop " + build).orElse("RelayLoop"),
                "variableNamingConvention",
                "flat");
        leaf(
                "CoSimulation",
                "modelIdentifier",
                Shim.IDENTIFIER,
                "canHandleVariableCommunicationStepSize",
                "true",
                "canNotUseMemoryManagementFunctions",
                "true",
                "canGetAndSetFMUstate",
                "true",
                "canSerializeFMUstate",
                "true");
        writeUnits();
        open("LogCategories");
        leaf("Category", "name", "logStatusWarning");
        leaf("Category", "name", "logStatusError");
        close();
        leaf("DefaultExperiment", "startTime", "0", "stopTime", "0.2", "stepSize", String.valueOf(stepS));
        open("ModelVariables");
        for (int reference = 0; reference < variables.size(); reference++) {
            writeVariable(reference, variables.get(reference));
        }
        close();
        open("ModelStructure");
        writeOutputs("Outputs", variables);
        writeOutputs("InitialUnknowns", variables);
        close();
        close();
    }

    private static String symbol(Unit unit) {
        return switch (unit) {
            case OHM -> "Ohm";
            case VOLT_SECOND -> "Wb";
            case VOLT_AMPERE -> "V.A";
            default -> DIMENSIONS.containsKey(unit) ? unit.symbol() : "1";
        };
    }

    private void writeUnits() throws XMLStreamException {
        open("UnitDefinitions");
        leaf("Unit", "name", "1");
        for (Map.Entry<Unit, String> unit : DIMENSIONS.entrySet()) {
            open("Unit", "name", symbol(unit.getKey()));
            leaf("BaseUnit", unit.getValue().split(" "));
            close();
        }
        close();
    }

    private void writeVariable(int reference, Variable variable) throws XMLStreamException {
        String variability = variable.causality() == Variable.Causality.PARAMETER
                ? "fixed"
                : variable.type() == Variable.Type.REAL ? "continuous" : "discrete";
        boolean perUnit = variable.unit() == Unit.PER_UNIT || variable.unit() == Unit.PER_UNIT_CURRENT;
        open(
                "ScalarVariable",
                "name",
                variable.name(),
                "valueReference",
                String.valueOf(reference),
                "description",
                variable.description() + (perUnit ? " (per unit)" : ""),
                "causality",
                variable.causality().name().toLowerCase(Locale.ROOT),
                "variability",
                variability);
        switch (variable.type()) {
            case REAL -> leaf("Real", "unit", symbol(variable.unit()));
            case INTEGER -> leaf("Integer");
            case BOOLEAN -> leaf("Boolean");
            case STRING -> leaf("String");
        }
        if (variable.causality() != Variable.Causality.OUTPUT) {
            xml.writeAttribute(
                    "start",
                    switch (variable.type()) {
                        case BOOLEAN -> String.valueOf(variable.start() != 0);
                        case INTEGER -> String.valueOf((int) variable.start());
                        default -> String.valueOf(variable.start());
                    });
        }
        close();
    }

    /** No output follows an input at once, so the relay closes no algebraic loop. */
    private void writeOutputs(String element, List<Variable> variables) throws XMLStreamException {
        open(element);
        for (int k = 0; k < variables.size(); k++) {
            if (variables.get(k).causality() == Variable.Causality.OUTPUT) {
                leaf("Unknown", "index", String.valueOf(k + 1), "dependencies", "");
            }
        }
        close();
    }

    private void open(String name, String... attributes) throws XMLStreamException {
        indent(depth++);
        xml.writeStartElement(name);
        writeAttributes(attributes);
    }

    private void leaf(String name, String... attributes) throws XMLStreamException {
        indent(depth);
        xml.writeEmptyElement(name);
        writeAttributes(attributes);
    }

    private void writeAttributes(String[] attributes) throws XMLStreamException {
        for (int k = 0; k < attributes.length; k += 2) {
            xml.writeAttribute(attributes[k], attributes[k + 1]);
        }
    }

    private void close() throws XMLStreamException {
        indent(--depth);
        xml.writeEndElement();
    }

    private void indent(int level) throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(level));
    }
}
