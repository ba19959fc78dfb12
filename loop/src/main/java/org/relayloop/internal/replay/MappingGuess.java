package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.relayloop.internal.recording.Channel;
import org.relayloop.internal.study.LineVoltages;
import org.relayloop.relay.Unit;

/** Proposes which channels are a transformer's signals, from their units, names and order. */
public final class MappingGuess {
    private static final Pattern DERIVED = Pattern.compile("(?iu)dif|bias|restr|\\bid|rms|\u0434\u0438\u0444");

    /** Cyrillic A, V and S look like A, B and C, and stand for them. */
    private static final List<String> PHASE_LETTERS = List.of("aru1\u0430", "bsv2\u0432", "ctw3\u0441");

    private static final Map<String, Pattern> SIDE_WORDS = Map.of(
            "hv", Pattern.compile("(?iu)hv|high|vn|\u0432\u043d|\u9ad8"),
            "mv", Pattern.compile("(?iu)mv|sn|\u0441\u043d|\u4e2d\u538b"),
            "lv", Pattern.compile("(?iu)lv|low|nn|\u043d\u043d|\u4f4e"));

    /** Two phases after a U or a V, as in VAB, Ubc, U_RS, V12 and UL1-L2. */
    private static final Pattern PAIR = Pattern.compile(
            "(?iu)[uv][ _.(]?(?:([abc\u0430\u0432\u0441])-?([abc\u0430\u0432\u0441])|([rst])-?([rst])|l?([123])-?l?([123]))(?![\\p{L}0-9])");

    private static final int NO_LINE = -1;

    /** What {@link #line} gives for VCB, VBA and VAC: this more than for VBC, VAB and VCA. */
    private static final int REVERSED = 3;

    /**
     * A proposed channel.
     *
     * @param number from 1
     */
    public record Guess(int number, boolean reversed) {}

    private MappingGuess() {}

    /** Returns 0, 1 or 2 for a channel that is named as vab, vbc or vca. */
    static int line(Channel channel) {
        Matcher pair = PAIR.matcher(channel.name() + " u" + channel.phase());
        if (!pair.find() || channel.dimension() == Unit.AMPERE) {
            return NO_LINE;
        }
        int[] phases = IntStream.rangeClosed(1, pair.groupCount())
                .mapToObj(pair::group)
                .filter(Objects::nonNull)
                .flatMapToInt(letter -> IntStream.range(0, 3)
                        .filter(phase -> PHASE_LETTERS.get(phase).contains(letter.toLowerCase(Locale.ROOT))))
                .toArray();
        return phases.length < 2 || phases[0] == phases[1]
                ? NO_LINE
                : (phases[0] + 1) % 3 == phases[1] ? phases[0] : REVERSED + phases[1];
    }

    /** Returns channels by signal. */
    public static Map<String, Guess> of(List<Channel> channels) {
        Map<String, Guess> mapping = new TreeMap<>();
        for (int k = 0; k < channels.size(); k++) {
            Matcher signal = Pattern.compile("(?i)(?:^|[._ ])([hml]v)[._ ]([vi][abcn]|vab|vbc|vca)$")
                    .matcher(channels.get(k).name());
            if (signal.find()) {
                mapping.putIfAbsent(
                        (signal.group(1) + "." + signal.group(2)).toLowerCase(Locale.ROOT), new Guess(k + 1, false));
            }
        }
        if (!mapping.containsKey("hv.ia")) {
            mapping.clear();
            addSets(channels, Unit.AMPERE, "i", mapping);
            addSets(channels, Unit.VOLT, "v", mapping);
            addLineVoltages(channels, mapping);
        }
        for (String side : SIDE_WORDS.keySet()) {
            if (!LineVoltages.standIn(side, mapping.keySet())) {
                LineVoltages.of(side).forEach(mapping::remove);
            }
        }
        return mapping;
    }

    private static void addSets(List<Channel> channels, Unit unit, String letter, Map<String, Guess> mapping) {
        List<Integer> firsts = new ArrayList<>();
        for (int k = 0; k + 2 < channels.size(); k++) {
            List<Channel> three = channels.subList(k, k + 3);
            if (three.stream()
                            .allMatch(channel -> fits(channel, unit) && (unit != Unit.VOLT || line(channel) == NO_LINE))
                    && threePhases(three)) {
                firsts.add(k);
            }
        }
        bySide(channels, firsts)
                .forEach((side, first) -> IntStream.range(0, 3)
                        .forEach(phase -> mapping.put(
                                side + "." + letter + "abc".charAt(phase), new Guess(first + phase + 1, false))));
    }

    /** Two or three neighbours that are different line-to-line voltages are a set. */
    private static void addLineVoltages(List<Channel> channels, Map<String, Guess> mapping) {
        Map<Integer, Map<Integer, Guess>> sets = new TreeMap<>();
        for (int k = 0; k < channels.size(); ) {
            int first = k;
            Map<Integer, Guess> set = new TreeMap<>();
            for (; k < channels.size() && fits(channels.get(k), Unit.VOLT); k++) {
                int line = line(channels.get(k));
                if (line == NO_LINE || set.putIfAbsent(line % REVERSED, new Guess(k + 1, line >= REVERSED)) != null) {
                    break;
                }
            }
            if (set.size() >= 2) {
                sets.put(first, set);
            }
            k = Math.max(k, first + 1);
        }
        bySide(channels, List.copyOf(sets.keySet()))
                .forEach((side, first) -> sets.getOrDefault(first, Map.of())
                        .forEach((line, guess) ->
                                mapping.put(LineVoltages.of(side).get(line), guess)));
    }

    /** Gives sets, known by their first channels, to the sides that they name, or else to the sides in order. */
    private static Map<String, Integer> bySide(List<Channel> channels, List<Integer> firsts) {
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
        return sides;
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
