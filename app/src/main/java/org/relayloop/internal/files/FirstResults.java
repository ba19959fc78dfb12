package org.relayloop.internal.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The forms of the results of release 0.1.0, but for its tables. */
final class FirstResults {
    private static final String DATA_START = "<script id=\"data\" type=\"application/json\">";

    /** The path of every value of a summary. A tilde stands for any name. */
    private static final Pattern SUMMARY_PATHS = paths("""
            /(format|name|plant|solver|complete|failure|duration|relays|breakers|feeders|timeline|warnings(/#)?)
            /relays/~/(trip|block|elements|estimates|estimates/~/~)
            /relays/~/elements/~/(pickup|trip|trip-reason|phases|block|block-reason)
            /breakers/~/opened/[ABC]
            /feeders/~/(power/(start|end)|voltage/(start|lowest|end)|load-lost)
            /costs/(clearing-time|fault-energy|sag-depth|sag-duration|load-lost|transformers(/~/~/(peak-current|i2t))?)
            /expectations/(met|checks(/#/(subject|expected|found|met))?)
            /timeline/#/(time|kind|text)""");

    private static final String CHANNELS =
            "(?:[0-9]+,[^,]*,[^,]?,,[^,]*,[-0-9.E]+,0,0,-[0-9]+,[0-9]+,1,1,P\r\n)*+" + "(?:[0-9]+,[^,]*,,,0\r\n)*+";

    private static final Pattern CONFIGURATION = Pattern.compile(
            "[^,]*,RelayLoop,(?:1999|2013)\r\n[0-9]+,(?<analog>[0-9]{1,6})A,(?<status>[0-9]{1,6})D\r\n" + CHANNELS
                    + "[0-9.]+\r\n1\r\n[0-9.]+,(?<rows>[0-9]{1,12})\r\n01/01/2000,00:00:00.000000\r\n[0-9/,:.]+\r\n"
                    + "(?<type>ASCII|BINARY|BINARY32|FLOAT32)\r\n[0-9.]+\r\n(?:0,0\r\nF,3\r\n)?");

    private FirstResults() {}

    static Pattern paths(String lines) {
        return Pattern.compile(lines.replace("\n", "|").replace("~", "[^/]*").replace("#", "[0-9]+"));
    }

    /** Tells whether every value, and every empty list or object, stands at one of these paths. */
    static boolean fits(JsonNode node, String path, Pattern paths) {
        if (node.isEmpty()) {
            return paths.matcher(path).matches();
        }
        for (Map.Entry<String, JsonNode> child : node.properties()) {
            if (!fits(child.getValue(), path + "/" + child.getKey().replace('/', '_'), paths)) {
                return false;
            }
        }
        for (int k = 0; node.isArray() && k < node.size(); k++) {
            if (!fits(node.get(k), path + "/" + k, paths)) {
                return false;
            }
        }
        return true;
    }

    static Optional<JsonNode> json(String bytes) throws IOException {
        try {
            return Optional.of(new ObjectMapper()
                            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(bytes.getBytes(StandardCharsets.ISO_8859_1)))
                    .filter(JsonNode::isObject);
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /** A run's report holds its summary again, which shows an edited value where the form alone cannot. */
    static boolean isSummary(Path file) throws IOException {
        String text = FirstRelease.bytesOf(file);
        Optional<JsonNode> summary = json(text);
        if (summary.isEmpty()
                || !text.startsWith("{\n  \"format\": 1,\n  \"name\": ")
                || !text.endsWith("]\n}\n")
                || !fits(summary.get(), "", SUMMARY_PATHS)) {
            return false;
        }
        return reportData(file.resolveSibling("report.html"))
                .filter(data -> data.has("summary"))
                .map(data -> data.get("summary").equals(summary.get()))
                .orElse(true);
    }

    /** Returns the data of a report whose page around it is as it was written. */
    static Optional<JsonNode> reportData(Path file) throws IOException {
        String page = FirstRelease.bytesOf(file);
        int start = page.indexOf(DATA_START) + DATA_START.length();
        int end = page.indexOf("</script>", start);
        return start >= DATA_START.length()
                        && end > 0
                        && FirstRelease.isFixedText(page.substring(0, start) + page.substring(end), "report.html")
                ? json(page.substring(start, end))
                : Optional.empty();
    }

    static boolean isConfiguration(Path file) throws IOException {
        return CONFIGURATION.matcher(FirstRelease.bytesOf(file)).matches();
    }

    /** Samples have no form of their own: the configuration beside them says how many there are. */
    static boolean isData(Path file) throws IOException {
        Matcher form = CONFIGURATION.matcher(FirstRelease.bytesOf(file.resolveSibling("record.cfg")));
        if (!form.matches()) {
            return false;
        }
        long rows = Long.parseLong(form.group("rows"));
        if (form.group("type").equals("ASCII")) {
            try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                return lines.count() == rows;
            }
        }
        long analogBytes =
                Long.parseLong(form.group("analog")) * (form.group("type").equals("BINARY") ? 2 : 4);
        long statusBytes = 2 * ((Long.parseLong(form.group("status")) + 15) / 16);
        return Files.size(file) == rows * (2 * Integer.BYTES + analogBytes + statusBytes);
    }

    static boolean isJunit(Path file) throws IOException {
        String suite = "<\\?xml version=\"1.0\" encoding=\"UTF-8\"\\?><testsuite name=\"[^\"]*\" tests=\"[0-9]+\""
                + " failures=\"[0-9]+\" errors=\"[0-9]+\" skipped=\"[0-9]+\">";
        String test = "<testcase classname=\"[^\"]*\" name=\"case [0-9]+: [^\"]*\">"
                + "(<(failure|error|skipped) message=\"[^\"]*\"/>)?</testcase>(</testsuite>)?";
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return Files.size(file) > 0
                    && lines.allMatch(Pattern.compile(suite + "|" + test).asMatchPredicate());
        }
    }

    /** Its numbers may be in the digits of any script. */
    static boolean isSlurmScript(Path file) throws IOException {
        return FirstRelease.bytesOf(file).matches("""
                #!/bin/sh
                #SBATCH --job-name=relayloop
                #SBATCH --array=1-N
                #SBATCH --cpus-per-task=N
                # Every node needs RelayLoop and this folder at these paths. Submit it again to run what is missing.
                exec [^\\n]* sweep [^\\n]* --shard "\\$SLURM_ARRAY_TASK_ID/N" --jobs "\\$\\{SLURM_CPUS_PER_TASK:-1}"
                """.replaceAll("(?<=[-=/])N", "[0-9\\\\x80-\\\\xff]+"));
    }
}
