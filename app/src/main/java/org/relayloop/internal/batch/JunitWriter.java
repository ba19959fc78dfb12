package org.relayloop.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.relayloop.internal.results.Verdicts;
import org.relayloop.internal.sweep.Cases;

/** Writes a sweep as a JUnit test suite, with a test for each case. */
final class JunitWriter {
    private static final Set<String> ERRORS = Set.of(Verdicts.FAILED, Verdicts.BAD_INPUT);

    private JunitWriter() {}

    static void write(Table table, String title, List<Cases.Axis> axes, OutputStream out) throws IOException {
        ToLongFunction<Predicate<String>> count = which -> table.verdicts().entrySet().stream()
                .filter(entry -> which.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", title);
            xml.writeAttribute("tests", String.valueOf(table.size()));
            xml.writeAttribute(
                    "failures",
                    String.valueOf(count.applyAsLong(verdict -> Table.wrong(verdict) && !ERRORS.contains(verdict))));
            xml.writeAttribute("errors", String.valueOf(count.applyAsLong(ERRORS::contains)));
            xml.writeAttribute("skipped", String.valueOf(count.applyAsLong(Verdicts.UNJUDGED::equals)));
            table.read(row -> writeCase(xml, title, axes, row));
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void writeCase(XMLStreamWriter xml, String title, List<Cases.Axis> axes, Map<String, String> row)
            throws IOException {
        String verdict = row.getOrDefault(Verdicts.VERDICT, "");
        try {
            xml.writeCharacters("\n");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", title);
            xml.writeAttribute(
                    "name",
                    axes.stream()
                            .map(axis -> axis.key() + "=" + row.get(axis.key()))
                            .collect(Collectors.joining(", ", "case " + row.get(Table.CASE) + ": ", "")));
            if (!verdict.equals(Verdicts.RIGHT)) {
                xml.writeEmptyElement(
                        verdict.equals(Verdicts.UNJUDGED) ? "skipped" : ERRORS.contains(verdict) ? "error" : "failure");
                xml.writeAttribute(
                        "message",
                        verdict + ": " + row.getOrDefault(Verdicts.ERROR, "expected " + row.get("expected")));
            }
            List<String> warnings = WarningTally.in(row);
            if (!warnings.isEmpty()) {
                xml.writeStartElement("system-err");
                xml.writeCharacters(
                        warnings.stream().map(text -> "warning: " + text).collect(Collectors.joining("\n")));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }
}
