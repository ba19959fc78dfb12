import java.io.File;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads Surefire's reports in a clone. For each reason to skip, it prints the tests, a tab and the reason. */
final class SkippedTests {
    private final Map<String, TreeSet<String>> testsByReason = new TreeMap<>();

    private SkippedTests() {}

    public static void main(String[] arguments) throws Exception {
        SkippedTests skipped = new SkippedTests();
        for (File module : filesIn(new File(arguments[0]))) {
            for (File report : filesIn(new File(module, "target/surefire-reports"))) {
                skipped.read(report);
            }
        }
        skipped.testsByReason.forEach((reason, tests) -> System.out.println(String.join(", ", tests) + "\t" + reason));
    }

    private static File[] filesIn(File folder) {
        return folder.isDirectory() ? folder.listFiles() : new File[0];
    }

    private void read(File report) throws Exception {
        String owner = report.getName().replaceFirst("\\.\\w+$", "").replaceFirst(".*[.-]", "");
        if (report.getName().endsWith(".skipped")) {
            add(reason(Files.readString(report.toPath())), "all of " + owner);
        } else if (report.getName().matches("TEST-.*\\.xml")) {
            NodeList skips = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(report)
                    .getElementsByTagName("skipped");
            Map<String, Integer> counts = new TreeMap<>();
            for (int k = 0; k < skips.getLength(); k++) {
                // A disabled test has a message, and one whose assumption failed has a stack trace.
                Element skip = (Element) skips.item(k);
                counts.merge(reason(skip.getAttribute("message") + "\n" + skip.getTextContent()), 1, Integer::sum);
            }
            counts.forEach((reason, count) -> add(reason, count + " of " + owner));
        }
    }

    private void add(String reason, String tests) {
        testsByReason.computeIfAbsent(reason, unused -> new TreeSet<>()).add(tests);
    }

    private static String reason(String text) {
        return text.strip()
                .lines()
                .findFirst()
                .orElse("no reason is given")
                .replaceFirst("^(\\S+Exception: )?(Assumption failed: )?", "");
    }
}
