package org.relayloop.internal.document;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Offers the word that the user most likely meant. */
public final class Spelling {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_COMPARED = 80;

    private Spelling() {}

    /** Returns a mend: the nearest right word if one is near, or else the choices. */
    public static String offer(String word, Collection<String> choices) {
        if (choices.isEmpty()) {
            return "there are none to choose from";
        }
        String nearest = Collections.min(choices, Comparator.comparingInt(choice -> distance(word, choice)));
        if (distance(word, nearest) <= Math.max(2, Math.min(word.length(), LONGEST_COMPARED) / 3)) {
            return "did you mean " + quote(nearest) + "?";
        }
        String listed = choices.stream()
                .sorted(Comparator.comparingInt(choice -> distance(word, choice)))
                .limit(MOST_LISTED)
                .collect(Collectors.joining(", "));
        return "use one of " + listed + (choices.size() > MOST_LISTED ? " and others" : "");
    }

    /** Puts a user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_COMPARED ? text.substring(0, LONGEST_COMPARED) + "..." : text) + "'";
    }

    /** Counts insertions, deletions, changes and swaps of neighbours, whatever the letter case. */
    private static int distance(String oneWord, String otherWord) {
        String one = comparable(oneWord);
        String other = comparable(otherWord);
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }

    private static String comparable(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
