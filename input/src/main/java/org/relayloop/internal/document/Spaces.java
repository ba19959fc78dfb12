package org.relayloop.internal.document;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Mends the no-break and zero-width spaces that come with text copied from a page or a word processor. */
final class Spaces {
    private static final String ZERO_WIDTH = "\\u200b\\u2060\\ufeff";
    private static final String ANY = "[\\p{Zs}" + ZERO_WIDTH + "]";
    private static final Pattern ODD = Pattern.compile("[" + ANY + "&&[^ ]]");

    /** A quoted text, which stays as it is, or a run of spaces. */
    private static final Pattern PIECE =
            Pattern.compile("(?<![^\\s\\p{Zs}:,\\[{])(?:\"[^\"\\n]*+\"|'[^'\\n]*+')|(" + ANY + "++)");

    private static final String SYNTAX_BEFORE = "\n:,[{-";
    private static final String SYNTAX_AFTER = "\n:,]}#";

    private Spaces() {}

    /** Returns YAML with plain spaces beside its punctuation. Those within a name or a path are part of it. */
    static String plainBesideSyntax(String text) {
        if (!ODD.matcher(text).find()) {
            return text;
        }
        return PIECE.matcher(text).replaceAll(piece -> {
            boolean besideSyntax = piece.group(1) != null
                    && (piece.start() == 0
                            || piece.end() == text.length()
                            || SYNTAX_BEFORE.indexOf(text.charAt(piece.start() - 1)) >= 0
                            || SYNTAX_AFTER.indexOf(text.charAt(piece.end())) >= 0);
            return besideSyntax
                    ? piece.group().replaceAll("[" + ZERO_WIDTH + "]", "").replaceAll("\\p{Zs}", " ")
                    : Matcher.quoteReplacement(piece.group());
        });
    }
}
