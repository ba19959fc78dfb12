package org.relayloop.internal.recording;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.relayloop.internal.document.Place;

/** Reads the lines of a text of any size, with any line ends, and passes over the blank ones. */
public final class Lines implements AutoCloseable {
    private static final int LONGEST = 1 << 20;
    private static final char END_OF_FILE_MARK = 0x1a;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final Path file;
    private final Reader in;
    private final char[] buffer = new char[1 << 15];
    private char[] line = new char[256];
    private int length;
    private int filled;
    private int at;
    private int number;
    private boolean afterReturn;
    private boolean ended;

    public Lines(Path file, InputStream bytes, Charset charset, int linesBefore) {
        this.file = file;
        in = new InputStreamReader(bytes, charset);
        number = linesBefore;
    }

    /** Moves to the next line that holds anything. */
    public boolean next() {
        length = 0;
        boolean blank = true;
        while (at < filled || refill()) {
            char c = buffer[at++];
            if (c == '\n' || c == '\r') {
                // CR CR LF is one line end, too.
                number += afterReturn
                                && (c == '\n'
                                        || (at < filled && buffer[at] == '\n' && buffer[Math.max(0, at - 3)] > ' '))
                        ? 0
                        : 1;
                afterReturn = c == '\r';
                if (!blank) {
                    ended = true;
                    return true;
                }
                length = 0;
            } else if (c != END_OF_FILE_MARK && c != BYTE_ORDER_MARK) {
                afterReturn = false;
                blank &= c <= ' ';
                append(c);
            }
        }
        ended = false;
        number++;
        return !blank;
    }

    private void append(char c) {
        if (length == line.length) {
            if (length == LONGEST) {
                throw new Place(file.toString(), number + 1, "")
                        .error("this line has over " + LONGEST
                                + " characters, so the file is not text: check its kind");
            }
            line = Arrays.copyOf(line, 2 * length);
        }
        line[length++] = c;
    }

    private boolean refill() {
        try {
            filled = in.read(buffer);
        } catch (IOException e) {
            throw RecordFiles.unreadable(file, e);
        }
        at = 0;
        return filled > 0;
    }

    public String text() {
        return new String(line, 0, length);
    }

    public int number() {
        return number;
    }

    /** Tells whether the line has its line end. One that has none may have been cut off. */
    public boolean ended() {
        return ended;
    }

    public Place place() {
        return new Place(file.toString(), number, "");
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw RecordFiles.unreadable(file, e);
        }
    }
}
