package org.relayloop.internal.batch;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.files.FirstRelease;
import org.relayloop.internal.results.Verdicts;

/**
 * The finished cases of a sweep. Each process appends to a file of its own, a line for each case and with a checksum,
 * so that a kill loses at most the line that was being written and shards need no locks.
 */
final class Journal implements AutoCloseable {
    static final String FOLDER = "journal";

    private static final String NAMES = "names";

    private final Path folder;
    private @Nullable OutputStream own;
    private List<String> ownNames = List.of();

    /** Where a case's line is, and what its cells are called. */
    record Entry(Path file, long offset, int length, List<String> names, boolean worthRetrying) {}

    Journal(Path sweepFolder) {
        folder = sweepFolder.resolve(FOLDER);
    }

    synchronized void append(int number, Map<String, String> cells) throws IOException {
        if (own == null) {
            own = Files.newOutputStream(
                    Files.createDirectories(folder).resolve(UUID.randomUUID() + ".tsv"), StandardOpenOption.CREATE_NEW);
        }
        List<String> names = List.copyOf(cells.keySet());
        own.write(((names.equals(ownNames) ? "" : line(NAMES, names)) + line(String.valueOf(number), cells.values()))
                .getBytes(StandardCharsets.UTF_8));
        ownNames = names;
    }

    private static String line(String head, Collection<String> cells) {
        StringBuilder text = new StringBuilder(head);
        for (String cell : cells) {
            text.append('\t');
            cell.chars().forEach(c -> text.append(Character.isISOControl(c) ? ' ' : (char) c));
        }
        return text + "\t" + checksum(text.toString()) + "\n";
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(crc.getValue());
    }

    /** Returns each case's entry by its number, or null. A file counts up to its first damaged line. */
    @Nullable
    Entry[] index(int count) throws IOException {
        @Nullable Entry[] entries = new Entry[count + 1];
        if (Files.isDirectory(folder)) {
            // Where a case ran twice, the same line counts in every copy of the folder.
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(each -> each.toString().endsWith(".tsv"))
                        .sorted()
                        .toList()) {
                    index(file, entries);
                }
            }
        }
        return entries;
    }

    private static void index(Path file, @Nullable Entry[] entries) throws IOException {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            List<String> names = List.of();
            long offset = 0;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                int end = line.lastIndexOf('\t');
                if (end < 0 || !line.substring(end + 1).equals(checksum(line.substring(0, end)))) {
                    return;
                }
                List<String> cells = List.of(line.substring(0, end).split("\t", -1));
                int length = line.getBytes(StandardCharsets.UTF_8).length;
                if (cells.get(0).equals(NAMES)) {
                    names = cells.subList(1, cells.size());
                } else {
                    int number = Integer.parseInt(cells.get(0));
                    if (number < entries.length && due(entries[number])) {
                        entries[number] = new Entry(
                                file,
                                offset,
                                length,
                                names,
                                cells.get(1 + names.indexOf(Verdicts.VERDICT)).equals(Verdicts.FAILED));
                    }
                }
                offset += length + 1;
            }
        }
    }

    /** A simulator may have failed only because it was killed, so such a case runs again. */
    static boolean due(@Nullable Entry entry) {
        return entry == null || entry.worthRetrying();
    }

    /** Gives the cases to a reader, in order. Only the first release stored a case without its build. */
    static void read(List<Entry> entries, Table.RowReader reader) throws IOException {
        Map<Path, FileChannel> open = new HashMap<>();
        try {
            for (Entry entry : entries) {
                if (!open.containsKey(entry.file())) {
                    open.put(entry.file(), FileChannel.open(entry.file()));
                }
                ByteBuffer bytes = ByteBuffer.allocate(entry.length());
                requireNonNull(open.get(entry.file())).read(bytes, entry.offset());
                String[] cells = new String(bytes.array(), StandardCharsets.UTF_8).split("\t", -1);
                Map<String, String> row = new HashMap<>(Map.of(Table.CASE, cells[0], Table.BUILD, FirstRelease.NUMBER));
                IntStream.range(0, entry.names().size())
                        .forEach(k -> row.put(entry.names().get(k), cells[k + 1]));
                reader.read(row);
            }
        } finally {
            for (FileChannel channel : open.values()) {
                channel.close();
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (own != null) {
            own.close();
        }
    }
}
