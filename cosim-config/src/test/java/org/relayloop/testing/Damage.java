package org.relayloop.testing;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;

/** Damages good files at random. Set -Drelayloop.fuzz=N for more rounds. */
public final class Damage {
    public static final int ROUNDS = Integer.getInteger("relayloop.fuzz", 400);
    private static final List<String> WORDS = List.of(
            ",",
            "\n",
            "-1",
            "0",
            "1e999",
            "99999999999999999999",
            "NaN",
            "\"",
            ";",
            ":",
            "[",
            "{",
            "&a",
            "*a",
            " ",
            "1e-300",
            "");

    private Damage() {}

    public static byte[] of(byte[] good, Random random) {
        String text = new String(good, StandardCharsets.ISO_8859_1);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 2000));
            int end = random.nextInt(20) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(6));
            text = text.substring(0, at)
                    + (random.nextBoolean()
                            ? WORDS.get(random.nextInt(WORDS.size()))
                            : String.valueOf((char) random.nextInt(256)))
                    + text.substring(end);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
