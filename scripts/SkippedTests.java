import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads Surefire's reports in a clone. For each reason to skip, it prints the tests, a tab and the reason. */
final class SkippedTests {
    private SkippedTests() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Map<String, Integer>> countsByReason = new TreeMap<>();
        for (Path report : reports(Path.of(arguments[0]))) {
            NodeList skips = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report.toFile())
                    .getElementsByTagName("skipped");
            for (int k = 0; k < skips.getLength(); k++) {
                Element skip = (Element) skips.item(k);
                String owner = ((Element) skip.getParentNode()).getAttribute("classname");
                countsByReason
                        .computeIfAbsent(reason(skip), unused -> new TreeMap<>())
                        .merge(owner.substring(owner.lastIndexOf('.') + 1), 1, Integer::sum);
            }
        }
        countsByReason.forEach((reason, counts) -> System.out.println(counts.entrySet().stream()
                        .map(count -> count.getValue() + " of " + count.getKey())
                        .collect(Collectors.joining(", "))
                + "\t" + reason));
    }

    private static List<Path> reports(Path root) throws IOException {
        try (Stream<Path> modules = Files.list(root)) {
            return modules.map(module -> module.resolve("target/surefire-reports").toFile().listFiles())
                    .flatMap(files -> files == null ? Stream.empty() : Stream.of(files))
                    .filter(file -> file.getName().matches("TEST-.*\\.xml"))
                    .map(file -> file.toPath())
                    .toList();
        }
    }

    /** A disabled test has a message, and one whose assumption failed has a stack trace. */
    private static String reason(Element skip) {
        return (skip.getAttribute("message") + "\n" + skip.getTextContent())
                .strip()
                .lines()
                .findFirst()
                .orElse("no reason is given")
                .replaceFirst("^(\\S+Exception: )?(Assumption failed: )?", "");
    }
}
