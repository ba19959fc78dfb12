package org.relayloop.testing;

import java.nio.file.Path;
import java.util.List;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.document.YamlReader;
import org.relayloop.internal.schema.Assignment;
import org.relayloop.internal.study.Study;
import org.relayloop.internal.study.StudyFormat;
import org.relayloop.relay.ElementType;

/** The files of the project that the tests read. */
public final class Repository {
    public static final Path ROOT = Checkout.ROOT;
    public static final Path WINDING_FAULT = example("flux-winding-fault");
    public static final Path PLUGIN_JAR = ROOT.resolve("examples/plugin/target/example-plugin.jar");
    public static final StudyFormat FORMAT = new StudyFormat(ElementType.discover(Repository.class.getClassLoader()));

    /** A core that draws next to nothing, so that a closed form can leave it out. */
    public static final String IDEAL_CORE = "transformers.T1.core={loss: 0 W, curve: [[1000 Vs, 0.001 A]]}";

    public static final String MODERN_CORE =
            "transformers.T1.core.curve=[[333.5 Vs, 0.6 A], [367 Vs, 1.5 A], [395 Vs, 8 A], [410 Vs, 40 A], [541 Vs, 1040 A]]";

    private Repository() {}

    public static Path example(String name) {
        return ROOT.resolve("examples/" + name + ".yaml");
    }

    public static Study study(String example, String... assignments) {
        return FORMAT.read(example(example), List.of(assignments));
    }

    /** Returns one of the small studies that once gave a wrong answer. */
    public static Path faulty(String name) {
        return ROOT.resolve("loop/src/test/resources/cases/" + name + ".yaml");
    }

    public static Study faultyStudy(String name, String... assignments) {
        return FORMAT.read(faulty(name), List.of(assignments));
    }

    public static Study parse(String text, String... assignments) {
        Value document = YamlReader.parse(text, new Place("study.yaml", 1, ""));
        for (String assignment : assignments) {
            document = Assignment.apply(document, FORMAT.shape(), assignment);
        }
        return FORMAT.read(document, Path.of("study"));
    }
}
