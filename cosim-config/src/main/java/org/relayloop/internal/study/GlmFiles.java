package org.relayloop.internal.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.host.Host;

/**
 * Finds the files that a study's GridLAB-D models read: what they include, at any depth, and players, weather and the
 * like. Any module may add a property that names a file, so every value counts that is the name of one. Both branches of
 * an {@code #ifdef} count.
 */
public final class GlmFiles {
    /** A comment, a directive, a brace or semicolon, or a word with its quotes and macros. */
    private static final Pattern TOKEN =
            Pattern.compile("//[^\n]*|#[^\n]*|[{};]|(?:\\$\\{[^}\n]*}|\"[^\"\n]*\"|'[^'\n]*'|(?!//)[^\\s{};])++");

    private static final Pattern INCLUDE =
            Pattern.compile("#\\s*include\\s*(?:using\\s*\\((.*)\\))?\\s*[\"<]?([^\">;]+)");
    private static final Pattern DEFINITION = Pattern.compile("#\\s*(?:define|set|setenv)\\s+([^\\s=]+)\\s*=(.*)");
    private static final Pattern MACRO = Pattern.compile("\\$\\{([^${}]*)}");

    /** The classes whose files are written, not read. */
    private static final Pattern WRITER = Pattern.compile(".*(recorder|collector|dump|histogram|metrics|writer).*");

    /** Bounds the values that one name may stand for, where macros have several definitions or use themselves. */
    private static final int MOST_EXPANSIONS = 256;

    private static final int MOST_MODEL_BYTES = 1 << 29;

    private final Path modelFolder;
    private final Set<Path> found = new LinkedHashSet<>();
    private final Set<Path> scanned = new HashSet<>();
    private final Map<String, Set<String>> macros = new HashMap<>();

    /** An include may stand inside an object, so this runs on from file to file. */
    private final Deque<Boolean> insideWriter = new ArrayDeque<>();

    private GlmFiles(Path model) {
        modelFolder = model.resolveSibling("");
        scan(model);
    }

    /** Returns the models that a study names anywhere, its sweep included, each followed by the files that it reads. */
    public static List<Path> of(StudyFile study) {
        return models(study.document(), false, study.path()).stream()
                .flatMap(model -> of(model).stream())
                .distinct()
                .toList();
    }

    /** Returns one model, followed by the files that it reads. */
    public static List<Path> of(Path model) {
        return List.copyOf(new GlmFiles(model).found);
    }

    /** Tells whether the study's sweep names a model, and so depends on where the study lies. */
    public static boolean swept(StudyFile study) {
        return study.document() instanceof Value.Mapping top
                && top.entries().containsKey(StudyFormat.SWEEP.name())
                && !models(top.entries().get(StudyFormat.SWEEP.name()), false, study.path())
                        .isEmpty();
    }

    private static List<Path> models(Value value, boolean underGridlabd, Path studyFile) {
        List<Path> models = new ArrayList<>();
        if (value instanceof Value.Mapping mapping) {
            mapping.entries()
                    .forEach((key, child) ->
                            models.addAll(models(child, underGridlabd || key.contains("gridlabd"), studyFile)));
        } else if (value instanceof Value.Items list) {
            list.items().forEach(item -> models.addAll(models(item, underGridlabd, studyFile)));
        } else if (underGridlabd && value instanceof Value.Scalar scalar) {
            existing(studyFile.toAbsolutePath().resolveSibling(""), scalar.text())
                    .ifPresent(models::add);
        }
        return models;
    }

    private static Optional<Path> existing(Path folder, String name) {
        try {
            return Optional.of(folder.resolve(name.replace('\\', '/')).normalize())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }

    private void scan(Path file) {
        found.add(file);
        String text;
        try {
            if (!scanned.add(file.toRealPath()) || Files.size(file) > MOST_MODEL_BYTES) {
                return;
            }
            text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            // GridLAB-D will say so, if it needs the file.
            return;
        }
        List<String> words = new ArrayList<>();
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group();
            if (token.startsWith("#")) {
                directive(token.replaceFirst("(?s)\\s//.*", "").strip(), file);
            } else if (token.equals("{") || token.equals("}") || token.equals(";")) {
                endStatement(words, token, file);
                words.clear();
            } else if (!token.startsWith("//")) {
                words.add(token.replace("\"", "").replace("'", ""));
            }
        }
    }

    private void directive(String line, Path file) {
        Matcher definition = DEFINITION.matcher(line);
        Matcher include = INCLUDE.matcher(line);
        if (definition.matches()) {
            define(definition.group(1), definition.group(2));
        } else if (include.lookingAt()) {
            Stream.ofNullable(include.group(1))
                    .flatMap(Pattern.compile(",")::splitAsStream)
                    .map(pair -> pair.split("=", 2))
                    .filter(pair -> pair.length == 2)
                    .forEach(pair -> define(pair[0].strip(), pair[1]));
            filesNamed(include.group(2).strip(), file).forEach(this::scan);
        }
    }

    private void define(String name, String value) {
        macros.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                .add(value.replaceAll("[\";]", "").strip());
    }

    private void endStatement(List<String> words, String end, Path file) {
        if (end.equals("{")) {
            int object = words.lastIndexOf("object");
            insideWriter.push(object >= 0
                    && object + 1 < words.size()
                    && WRITER.matcher(words.get(object + 1)).matches());
            return;
        }
        if (words.size() > 1 && !Boolean.TRUE.equals(insideWriter.peek())) {
            String value = String.join(" ", words.subList(1, words.size()));
            // Most values are numbers and names of objects, which are not worth a look on the disk.
            if (words.get(0).contains("file") || value.matches("(?s).*(\\.[A-Za-z]|/|\\$).*")) {
                found.addAll(filesNamed(value, file));
            }
        }
        if (end.equals("}")) {
            insideWriter.poll();
        }
    }

    private List<Path> filesNamed(String name, Path file) {
        List<Path> folders = new ArrayList<>(List.of(modelFolder, file.resolveSibling("")));
        Host.variable("GLPATH").stream()
                .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
                .filter(folder -> new File(folder).isAbsolute())
                .forEach(folder -> folders.add(Path.of(folder)));
        return expansions(name).stream()
                .flatMap(own -> folders.stream().flatMap(folder -> existing(folder, own).stream()))
                .toList();
    }

    private List<String> expansions(String name) {
        List<String> texts = new ArrayList<>(List.of(name));
        for (int k = 0; k < texts.size() && texts.size() < MOST_EXPANSIONS; k++) {
            String text = texts.get(k);
            Matcher macro = MACRO.matcher(text);
            if (macro.find()) {
                Stream.concat(
                                macros.getOrDefault(macro.group(1), Set.of()).stream(),
                                Host.variable(macro.group(1)).stream())
                        .forEach(value ->
                                texts.add(text.substring(0, macro.start()) + value + text.substring(macro.end())));
            }
        }
        return texts;
    }
}
