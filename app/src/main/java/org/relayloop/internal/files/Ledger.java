package org.relayloop.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * The checksums of what RelayLoop wrote in a folder, in one hidden file that moves and is copied with it. It holds no
 * date and no path, so equal results make equal folders. Its lock lets one command at a time change the folder.
 */
final class Ledger {
    static final String NAME = ".relayloop-files";

    private static final String HEAD = "# What RelayLoop wrote here. It sets aside any file that differs.\n";
    private static final int MOST_BYTES = 1 << 24;

    /** A holder that was stopped must not hang the others. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Duration PAUSE = Duration.ofMillis(5);

    /** A file's lock belongs to the whole process, so its threads take turns on these. */
    private static final Object[] TURNS = Stream.generate(Object::new).limit(64).toArray();

    interface Change {
        void apply(Ledger ledger) throws IOException;
    }

    private final FileChannel channel;

    /** While a file is being replaced it has two checksums, so that a kill at any moment leaves it known. */
    private final Map<String, Set<String>> checksums = new TreeMap<>();

    private Ledger(FileChannel channel) throws IOException {
        this.channel = channel;
        new String(Channels.newInputStream(channel).readNBytes(MOST_BYTES), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.matches("(?s)[0-9a-f]{16}-[0-9]+ .+"))
                .map(line -> line.split(" ", 2))
                .forEach(words -> checksums
                        .computeIfAbsent(words[1], name -> new TreeSet<>())
                        .add(words[0]));
    }

    /** @param spare a free name on the same file system */
    static void change(Path folder, Path spare, Change change) throws IOException {
        Path file = folder.toRealPath().resolve(NAME);
        synchronized (TURNS[Math.floorMod(file.hashCode(), TURNS.length)]) {
            if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isWritable(file))) {
                // It is a colleague's, or part of a copy made of links. The folder gets one of its own.
                Files.write(spare, Files.isReadable(file) ? Files.readAllBytes(file) : new byte[0]);
                Files.move(spare, file, StandardCopyOption.ATOMIC_MOVE);
            }
            try (FileChannel channel = FileChannel.open(
                    file,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS)) {
                lock(channel);
                change.apply(new Ledger(channel));
            }
        }
    }

    private static void lock(FileChannel channel) {
        long startNs = System.nanoTime();
        try {
            while (channel.tryLock() == null && System.nanoTime() - startNs < PATIENCE.toNanos()) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        } catch (IOException | OverlappingFileLockException noLocksHere) {
            // Without the lock a line may be lost, and then a result is set aside that need not have been.
        }
    }

    /** Returns none for a file that it has never heard of. */
    Set<String> checksums(String name) {
        return checksums.getOrDefault(key(name), Set.of());
    }

    void add(String name, String checksum) {
        checksums.computeIfAbsent(key(name), unused -> new TreeSet<>()).add(checksum);
    }

    void forget(String name) {
        checksums.remove(key(name));
    }

    private static String key(String name) {
        return name.replace('\n', '?').replace('\r', '?');
    }

    /** Writes in place, because a new file would not carry the lock. */
    void save() throws IOException {
        StringBuilder text = new StringBuilder(HEAD);
        checksums.forEach((name, own) -> own.forEach(
                checksum -> text.append(checksum).append(' ').append(name).append('\n')));
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(text.toString());
        while (bytes.hasRemaining()) {
            channel.write(bytes, bytes.position());
        }
        channel.truncate(bytes.limit());
    }
}
