package org.relayloop.internal.fmu.runtime;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.relayloop.relay.State;

/** A state as bytes, with a checksum at its end. */
final class SavedState {
    private SavedState() {}

    static byte[] write(Consumer<State> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        State saver = new State() {
            @Override
            public long transfer(long value) {
                for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
                    out.write((int) (value >> shift));
                }
                return value;
            }

            @Override
            public String transfer(String value) {
                byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
                transfer(bytes.length);
                out.writeBytes(bytes);
                return value;
            }
        };
        content.accept(saver);
        saver.transfer(checksum(out.toByteArray(), out.size()));
        return out.toByteArray();
    }

    static State read(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int end = bytes.length - Long.BYTES;
        if (end < 0 || in.getLong(end) != checksum(bytes, end)) {
            throw new IllegalArgumentException("the state is damaged");
        }
        return new State() {
            @Override
            public long transfer(long value) {
                return in.getLong();
            }

            @Override
            public String transfer(String value) {
                byte[] text = new byte[(int) in.getLong()];
                in.get(text);
                return new String(text, StandardCharsets.UTF_8);
            }
        };
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
