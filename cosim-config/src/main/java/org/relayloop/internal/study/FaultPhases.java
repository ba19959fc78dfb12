package org.relayloop.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Memo;
import org.relayloop.internal.schema.Aliases;
import org.relayloop.internal.schema.Quantities;

/** Reads which phases a fault joins, in the names of any country. */
final class FaultPhases {
    static final Aliases OF_ONE_PHASE = new Aliases(Map.of("A", List.of("L1"), "B", List.of("L2"), "C", List.of("L3")));

    /** The kinds of fault that name no phase are put where textbooks put them. */
    private static final Map<String, String> KINDS = Map.of(
            "(3|THREE)(PH|P|PHASE|L|\u03a6)|LLL", "ABC",
            "((3|THREE)(PH|P|PHASE|L|\u03a6)|LLL)[GEN]", "ABCG",
            "(2|TWO)(PH|P|PHASE|L|\u03a6)|LL", "BC",
            "((2|TWO)(PH|P|PHASE|L|\u03a6)|LL|DL)[GEN]", "BCG",
            "(1|SINGLE)(PH|P|PHASE|L|\u03a6)[GEN]?|S?L[GEN]", "AG");

    /** B alone is the second phase, and beside R or Y the third. */
    private static final List<String> ALPHABETS = List.of("ABC", "123", "RST", "RYB", "UVW");

    private static final Memo<String, String> READ = new Memo<>(256);

    private FaultPhases() {}

    /** Returns two or more of A, B, C and G, each once. */
    static String letters(String text, Place place) {
        return READ.get(text, unused -> readAnew(text, place));
    }

    private static String readAnew(String text, Place place) {
        String code = Quantities.plain(text)
                .toUpperCase(Locale.ROOT)
                .replaceAll("GROUND|GND|EARTH|PE$", "G")
                .replaceAll("TO|[-+,/_ ]", "");
        String named = code.replaceAll("L(?=[123])", "").replaceAll("[EN]", "G");
        for (String alphabet : ALPHABETS) {
            boolean numbered = alphabet.equals("123");
            if (named.matches("[G" + alphabet + "]{2,4}")
                    && named.chars().distinct().count() == named.length()
                    && (!numbered || code.contains("L"))) {
                StringBuilder letters = new StringBuilder();
                named.chars()
                        .forEach(each -> letters.append(each == 'G' ? 'G' : (char) ('A' + alphabet.indexOf(each))));
                return letters.toString();
            }
        }
        return KINDS.entrySet().stream()
                .filter(kind -> code.matches(kind.getKey()))
                .map(Map.Entry::getValue)
                .findAny()
                .orElseThrow(
                        () -> place.error(
                                Spelling.quote(text)
                                        + " is no fault: give two or more of A, B, C and G, each once, as in AG or BC, or write L1-E or 3PH"));
    }
}
