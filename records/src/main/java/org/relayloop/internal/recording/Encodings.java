package org.relayloop.internal.recording;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;

/** Finds the encoding of a record's text. Older recorders write their country's own, and do not say which. */
public final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Encodings() {}

    public static Charset named(String name) {
        try {
            return Charset.forName(name.replaceFirst("(?i)^latin-1$", "latin1"));
        } catch (IllegalArgumentException e) {
            throw Place.of("--encoding")
                    .error(Spelling.quote(name)
                            + " is no known encoding: give one such as utf-8, cp1252, cp1251, cp866, gbk or shift_jis");
        }
    }

    /** Takes the start of a file, which may end inside a character. */
    public static Charset guess(byte[] bytes) {
        if (bytes.length >= 2) {
            int mark = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            if (mark == 0xfffe || (bytes[1] == 0 && bytes[0] != 0)) {
                return StandardCharsets.UTF_16LE;
            } else if (mark == 0xfeff || (bytes[0] == 0 && bytes[1] != 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : legacy(bytes);
    }

    /** Western words have single accents, Cyrillic ones are runs of any length, and Chinese takes two bytes a character. */
    private static Charset legacy(byte[] bytes) {
        int[] counts = new int[256];
        int longestRun = 0;
        int runs = 0;
        int oddRuns = 0;
        int run = 0;
        for (int k = 0; k <= bytes.length; k++) {
            if (k < bytes.length && bytes[k] < 0) {
                counts[bytes[k] & 0xff]++;
                longestRun = Math.max(longestRun, ++run);
            } else if (run > 0) {
                runs++;
                oddRuns += run % 2;
                run = 0;
            }
        }
        int all = Arrays.stream(counts).sum();
        if (Arrays.stream(counts, 0x80, 0xb0).sum() > all / 2
                && Arrays.stream(counts, 0xb0, 0xe0).sum() <= all / 10
                && longestRun > 1) {
            return Charset.forName("IBM866");
        }
        if (oddRuns <= runs / 20 && Arrays.stream(counts, 0xa1, 0xc0).sum() > all / 10) {
            return Charset.forName("GBK");
        }
        return longestRun > 2 ? Charset.forName("windows-1251") : WESTERN;
    }
}
