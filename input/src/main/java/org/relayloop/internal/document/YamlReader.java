package org.relayloop.internal.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.comments.CommentLine;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into values. It uses SnakeYAML's node tree, because that keeps the lines and constructs no objects. */
public final class YamlReader {
    public static final int MAX_BYTES = 4 << 20;
    public static final int MAX_NESTING = 20;
    public static final int MAX_VALUES = 500_000;

    /** Each value keeps its whole key. This many characters of those fit a small heap. */
    private static final int MAX_PATH_CHARACTERS = 64 * MAX_VALUES;

    private static final Pattern FENCE = Pattern.compile("(?m)^```[a-zA-Z]* *$");

    private final boolean withLines;
    private int values;
    private int pathCharacters;

    private YamlReader(boolean withLines) {
        this.withLines = withLines;
    }

    public static Value read(Path file) {
        return parse(unfenced(TextFiles.read(file, MAX_BYTES)), new Place(file.toString(), 1, ""));
    }

    /** Blanks the fence of a Markdown block that was copied whole, so that the lines keep their numbers. */
    private static String unfenced(String text) {
        return text.stripLeading().startsWith("```") ? FENCE.matcher(text).replaceAll("") : text;
    }

    /** Parses a text that stands at a place. Its lines are counted if that place has one. */
    public static Value parse(String text, Place place) {
        String respaced = Spaces.plainBesideSyntax(text);
        try {
            return parseAsItIs(respaced, place);
        } catch (InputException e) {
            if (respaced.equals(text) || !String.valueOf(e.getMessage()).contains("mapping values")) {
                throw e;
            }
            // Such a space may be all that keeps the colon in a title from starting a value.
            return parseAsItIs(text, place);
        }
    }

    private static Value parseAsItIs(String text, Place place) {
        YamlReader reader = new YamlReader(place.line() > 0);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_BYTES);
        options.setNestingDepthLimit(MAX_NESTING + 1);
        options.setMaxAliasesForCollections(MAX_VALUES);
        try {
            Node root = new CountingComposer(text, options, place).getSingleNode();
            return root == null ? new Value.Nothing(place) : reader.convert(root, place, 0);
        } catch (MarkedYAMLException e) {
            throw reader.at(place, e.getProblemMark()).error(explain(e));
        } catch (ReaderException e) {
            long line = 1
                    + text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())))
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new Place(place.origin(), reader.withLines ? (int) line : 0, place.path())
                    .error(String.format(
                            Locale.ROOT,
                            "the character U+%04X is not text: remove it, or save the file as plain UTF-8 text",
                            e.getCodePoint()));
        } catch (YAMLException e) {
            throw place.error(
                    String.valueOf(e.getMessage()).contains("Nesting") ? tooDeep() : "broken YAML: " + e.getMessage());
        }
    }

    private static String explain(MarkedYAMLException e) {
        String problem = String.valueOf(e.getProblem());
        String mend =
                "Check the indentation, the brackets, and that a space follows each colon; quote a text that holds : or #";
        if (problem.contains("TAB")) {
            return "broken YAML: a tab stands here. Indent with spaces";
        } else if (problem.contains("another document")) {
            mend = "Keep one study in a file";
        }
        Mark start = e.getContextMark();
        String context = start == null || e.getContext() == null
                ? ""
                : ", " + e.getContext() + " from line " + (start.getLine() + 1);
        return "broken YAML: " + problem + context + ". " + mend;
    }

    private static InputException tooMany(Place place) {
        return place.error(
                "the file holds more than " + MAX_VALUES + " values, with its aliases filled in: make it smaller");
    }

    /** Stops at the limit while the tree grows, since that of a file of one-letter values would fill the heap. */
    private static final class CountingComposer extends Composer {
        private final Place place;
        private @Nullable Mark lineMark;
        private int values;

        CountingComposer(String text, LoaderOptions options, Place place) {
            super(new ParserImpl(new StreamReader(text), options), new Resolver(), options);
            this.place = place;
        }

        private Node counted(Node node) {
            if (++values > MAX_VALUES + 1) {
                throw tooMany(place);
            }
            return node;
        }

        @Override
        protected Node composeKeyNode(MappingNode parent) {
            Node key = super.composeKeyNode(parent);
            values--;
            return key;
        }

        @Override
        protected Node composeScalarNode(String anchor, List<CommentLine> comments) {
            ScalarNode node = (ScalarNode) super.composeScalarNode(anchor, comments);
            // A node's two marks are half its size, and only their line is used.
            if (lineMark == null || lineMark.getLine() != node.getStartMark().getLine()) {
                lineMark = node.getStartMark();
            }
            return counted(new ScalarNode(node.getTag(), node.getValue(), lineMark, lineMark, node.getScalarStyle()));
        }

        @Override
        protected Node composeSequenceNode(String anchor) {
            return counted(super.composeSequenceNode(anchor));
        }

        @Override
        protected Node composeMappingNode(String anchor) {
            return counted(super.composeMappingNode(anchor));
        }
    }

    private static String tooDeep() {
        return "values nest more than " + MAX_NESTING + " deep: check the brackets and the aliases";
    }

    private Place at(Place place, @Nullable Mark mark) {
        return new Place(place.origin(), withLines && mark != null ? mark.getLine() + 1 : place.line(), place.path());
    }

    private Value convert(Node node, Place place, int depth) {
        if (depth > MAX_NESTING) {
            throw place.error(tooDeep());
        }
        pathCharacters += place.path().length();
        if (++values > MAX_VALUES) {
            throw tooMany(place);
        } else if (pathCharacters > MAX_PATH_CHARACTERS) {
            throw new Place(place.origin(), place.line(), "")
                    .error("the file holds too many values under very long keys: shorten the keys");
        }
        if (node instanceof ScalarNode scalar) {
            return node.getTag().equals(Tag.NULL)
                    ? new Value.Nothing(place)
                    : new Value.Scalar(place, scalar.getValue());
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(
                        item, at(place.child(String.valueOf(items.size()), 0), item.getStartMark()), depth + 1));
            }
            return new Value.Items(place, items);
        }
        return mapping((MappingNode) node, place, depth);
    }

    private Value.Mapping mapping(MappingNode node, Place place, int depth) {
        Map<String, Value> entries = new LinkedHashMap<>();
        List<Value> merged = new ArrayList<>();
        for (NodeTuple tuple : node.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw at(place, tuple.getKeyNode().getStartMark()).error("a key must be a word: check the brackets");
            }
            if (key.getTag().equals(Tag.MERGE)) {
                Value source = convert(tuple.getValueNode(), at(place, key.getStartMark()), depth + 1);
                merged.addAll(source instanceof Value.Items list ? list.items() : List.of(source));
                continue;
            }
            Place keyPlace = at(place.child(key.getValue(), 0), key.getStartMark());
            Value earlier = entries.put(key.getValue(), convert(tuple.getValueNode(), keyPlace, depth + 1));
            if (earlier != null) {
                throw keyPlace.error("this key is given twice"
                        + (withLines ? ", first on line " + earlier.place().line() : "") + ": remove or rename one");
            }
        }
        for (Value source : merged) {
            if (!(source instanceof Value.Mapping mapping)) {
                throw source.place().error("<< merges keys: give it an alias of a group of keys");
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
        return new Value.Mapping(place, entries);
    }
}
