package org.relayloop.internal.shape;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.relayloop.relay.Unit;

/** Writes a shape as a JSON Schema for editors. It checks keys and units; ranges are left to the reader. */
public final class JsonSchema {
    private final JsonGenerator json;

    private JsonSchema(JsonGenerator json) {
        this.json = json;
    }

    public static String of(String title, Shape.Group root) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.setHighestNonEscapedChar(127);
            json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            json.writeStartObject();
            json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
            json.writeStringField("title", title);
            JsonSchema schema = new JsonSchema(json);
            schema.write(root);
            schema.writeUnits();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private void writeUnits() throws IOException {
        json.writeObjectFieldStart("definitions");
        for (Unit unit : Unit.values()) {
            String spellings = Quantities.spellings(unit)
                    .filter(spelling -> !spelling.isEmpty())
                    .map(spelling -> spelling.replace(".", "\\.")
                            .replaceFirst("^u", "[u\u00b5\u03bc]")
                            .replace("\u03a9", "[\u03a9\u2126]"))
                    .collect(Collectors.joining("|"));
            json.writeObjectFieldStart(definition(unit));
            writeWords("type", List.of("number", "string"));
            json.writeStringField("pattern", "^" + Quantities.NUMBER + "\\s*(" + spellings + ")?$");
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static String definition(Unit unit) {
        return unit.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void write(Shape shape) throws IOException {
        if (shape instanceof Shape.Quantity quantity) {
            writeQuantity(quantity);
        } else if (shape instanceof Shape.Flag) {
            json.writeStringField("type", "boolean");
        } else if (shape instanceof Shape.Choice choice) {
            writeWords("enum", choice.words());
        } else if (shape instanceof Shape.Text text) {
            writeWords("type", List.of("string", "number"));
            json.writeNumberField("maxLength", text.maxLength());
        } else if (shape instanceof Shape.ListOf list) {
            writeList(list);
        } else if (shape instanceof Shape.Pair pair) {
            writeLength(2, 2);
            writeAll("items", List.of(pair.first(), pair.second()));
        } else if (shape instanceof Shape.Named named) {
            writeWords("type", List.of("object", "null"));
            writeField("additionalProperties", named.each());
        } else if (shape instanceof Shape.Brief brief) {
            writeAll("anyOf", List.of(brief.group().keys().get(0).shape(), brief.group()));
        } else if (shape instanceof Shape.Switches switches) {
            Shape name = new Shape.Choice(switches.group().names());
            writeAll(
                    "anyOf",
                    List.of(
                            switches.group(),
                            name,
                            new Shape.ListOf(name, 0, switches.group().keys().size())));
        } else if (shape instanceof Shape.OneOf oneOf) {
            writeAll("oneOf", oneOf.groups());
        } else if (shape instanceof Shape.Group group) {
            writeGroup(group);
        }
    }

    private void writeQuantity(Shape.Quantity quantity) throws IOException {
        json.writeArrayFieldStart("anyOf");
        json.writeStartObject();
        json.writeStringField("$ref", "#/definitions/" + definition(quantity.unit()));
        json.writeEndObject();
        if (quantity.canBeOff()) {
            // Older YAML readers turn off into false.
            json.writeRawValue("{ \"enum\" : [ \"off\", false ] }");
        }
        json.writeEndArray();
    }

    private void writeList(Shape.ListOf list) throws IOException {
        json.writeArrayFieldStart("anyOf");
        json.writeStartObject();
        writeLength(list.min(), list.max());
        writeField("items", list.item());
        json.writeEndObject();
        if (list.item() instanceof Shape.Text || list.item() instanceof Shape.Brief) {
            json.writeStartObject();
            write(list.item());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeLength(int min, int max) throws IOException {
        writeWords("type", min == 0 ? List.of("array", "null") : List.of("array"));
        json.writeNumberField("minItems", min);
        json.writeNumberField("maxItems", max);
    }

    private void writeGroup(Shape.Group group) throws IOException {
        List<String> required =
                group.keys().stream().filter(Key::required).map(Key::name).toList();
        writeWords("type", required.isEmpty() ? List.of("object", "null") : List.of("object"));
        json.writeBooleanField("additionalProperties", false);
        if (!required.isEmpty()) {
            writeWords("required", required);
        }
        json.writeObjectFieldStart("properties");
        for (Key key : group.keys()) {
            json.writeObjectFieldStart(key.name());
            String fallback = key.fixedDefault() + key.defaultRule();
            String range =
                    key.shape() instanceof Shape.Quantity ? " Range: " + Scalars.describe(key.shape()) + "." : "";
            json.writeStringField(
                    "description",
                    key.description() + "." + range + (fallback.isEmpty() ? "" : " Default: " + fallback + "."));
            write(key.shape());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeField(String name, Shape shape) throws IOException {
        json.writeObjectFieldStart(name);
        write(shape);
        json.writeEndObject();
    }

    private void writeAll(String name, List<? extends Shape> shapes) throws IOException {
        json.writeArrayFieldStart(name);
        for (Shape shape : shapes) {
            json.writeStartObject();
            write(shape);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeWords(String name, List<String> words) throws IOException {
        json.writeFieldName(name);
        json.writeArray(words.toArray(String[]::new), 0, words.size());
    }
}
