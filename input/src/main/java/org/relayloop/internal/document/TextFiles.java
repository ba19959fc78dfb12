package org.relayloop.internal.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads text as editors on any system save it. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** Before any comment: a run of accented letters, as other scripts give, or a piece of UTF-8. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^#]*?([^\\p{ASCII}]{4}|[\\xc2\\xc3][\\xa0-\\xbf])");

    private TextFiles() {}

    /** Returns a file's text, with line feeds alone at the ends of its lines. */
    public static String read(Path file, int maxBytes) {
        Place place = Place.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.error("this is a folder: name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw place.error("the file is larger than the limit of " + (maxBytes >> 20)
                        + " MiB: check that it is the right one");
            }
            return decode(bytes, place)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n')
                    .replaceFirst("\\x1a\\n?\\z", "");
        } catch (NoSuchFileException e) {
            throw place.error("there is no such file: check its name and folder");
        } catch (AccessDeniedException e) {
            throw place.error("the file may not be read: check its permissions");
        } catch (IOException e) {
            throw place.error("the file cannot be read (" + e.getMessage() + "): check its name and folder");
        }
    }

    private static String decode(byte[] bytes, Place place) {
        String text;
        try {
            text = unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            boolean legacy = unicodeForm(bytes).equals(StandardCharsets.UTF_8);
            text = new String(bytes, legacy ? WINDOWS_1252 : unicodeForm(bytes));
            if (legacy) {
                refuseOtherCodePages(text, place);
            }
        }
        return text.replaceFirst("^(\\x{feff}|\\x{ef}\\x{bb}\\x{bf})+", "");
    }

    /** With no byte-order mark, UTF-16 shows by the zero byte of a first letter in ASCII. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff))) {
            return StandardCharsets.UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe))) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    private static void refuseOtherCodePages(String text, Place place) {
        List<String> lines = text.lines().toList();
        for (int k = 0; k < lines.size(); k++) {
            if (NOT_WESTERN.matcher(lines.get(k)).lookingAt()) {
                throw new Place(place.origin(), k + 1, "")
                        .error("this text is neither UTF-8 nor Windows-1252: save the file as UTF-8");
            }
        }
    }
}
