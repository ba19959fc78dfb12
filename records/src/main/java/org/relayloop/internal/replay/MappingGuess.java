package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relayloop.internal.recording.Channel;
import org.relayloop.relay.Unit;

/** Proposes which channels are a transformer's signals, from their units, names and order. */
public final class MappingGuess {
    private static final Pattern DERIVED =
            Pattern.compile("(?iu)dif|bias|restr|\\bid|rms|\u0434\u0438\u0444|[uv]_?(ab|bc|ca|12|21|23|32|31|13)\\b");

    /** Cyrillic A, V and S look like A, B and C, and stand for them. */
    private static final List<String> PHASE_LETTERS = List.of("aru1\u0430", "bsv2\u0432", "ctw3\u0441");

    private static final Map<String, Pattern> SIDE_WORDS = Map.of(
            "hv", Pattern.compile("(?iu)hv|high|vn|\u0432\u043d|\u9ad8"),
            "mv", Pattern.compile("(?iu)mv|sn|\u0441\u043d|\u4e2d\u538b"),
            "lv", Pattern.compile("(?iu)lv|low|nn|\u043d\u043d|\u4f4e"));

    private MappingGuess() {}

    /** Returns channel numbers, from 1, by signal. */
    public static Map<String, Integer> of(List<Channel> channels) {
        Map<String, Integer> mapping = new TreeMap<>();
        for (int k = 0; k < channels.size(); k++) {
            Matcher signal = Pattern.compile("(?i)(?:^|[._ ])([hml]v)[._ ]([vi][abcn])$")
                    .matcher(channels.get(k).name());
            if (signal.find()) {
                mapping.putIfAbsent((signal.group(1) + "." + signal.group(2)).toLowerCase(Locale.ROOT), k + 1);
            }
        }
        if (!mapping.containsKey("hv.ia")) {
            mapping.clear();
            addSets(channels, Unit.AMPERE, "i", mapping);
            addSets(channels, Unit.VOLT, "v", mapping);
        }
        return mapping;
    }

    private static void addSets(List<Channel> channels, Unit unit, String letter, Map<String, Integer> mapping) {
        List<Integer> firsts = new ArrayList<>();
        for (int k = 0; k + 2 < channels.size(); k++) {
            int first = k;
            if (IntStream.range(0, 3).allMatch(phase -> fits(channels.get(first + phase), unit))
                    && threePhases(channels.subList(k, k + 3))) {
                firsts.add(k);
            }
        }
        Map<String, Integer> sides = new TreeMap<>();
        for (int first : firsts) {
            SIDE_WORDS.entrySet().stream()
                    .filter(words ->
                            words.getValue().matcher(channels.get(first).name()).find())
                    .map(Map.Entry::getKey)
                    .sorted()
                    .findFirst()
                    .ifPresent(side -> sides.putIfAbsent(side, first));
        }
        List<String> inOrder = firsts.size() == 3 ? List.of("hv", "mv", "lv") : List.of("hv", "lv");
        if (sides.isEmpty()) {
            IntStream.range(0, Math.min(firsts.size(), inOrder.size()))
                    .forEach(k -> sides.put(inOrder.get(k), firsts.get(k)));
        }
        sides.forEach((side, first) -> IntStream.range(0, 3)
                .forEach(phase -> mapping.put(side + "." + letter + "abc".charAt(phase), first + phase + 1)));
    }

    private static boolean fits(Channel channel, Unit unit) {
        boolean byName =
                channel.unit().isEmpty() && channel.name().matches(unit == Unit.VOLT ? "(?is)[uv].*" : "(?is)i.*");
        return (channel.dimension() == unit || byName)
                && !DERIVED.matcher(channel.name()).find();
    }

    /** Three names are a set if they have A, B and C, or the like, in one place. */
    private static boolean threePhases(List<Channel> three) {
        int shortest = three.stream()
                .mapToInt(channel -> label(channel).length())
                .min()
                .orElseThrow();
        return IntStream.range(0, shortest)
                .anyMatch(at -> IntStream.range(0, 3)
                        .allMatch(phase -> PHASE_LETTERS
                                        .get(phase)
                                        .indexOf(label(three.get(phase)).charAt(at))
                                >= 0));
    }

    private static String label(Channel channel) {
        return (channel.name() + " " + channel.phase()).toLowerCase(Locale.ROOT);
    }
}
