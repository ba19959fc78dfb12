package org.relayloop.internal.formats;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.relayloop.internal.recording.RecordFiles;

/** Knows by name the formats in which records come and which are not read. */
final class OtherFormats {
    private static final String EXPORT = "export it as COMTRADE or CSV";
    private static final String UNPACK = "unpack it, and name the .cfg, .cff or .csv file in it";
    private static final int LONGEST_SIGNATURE = 16;

    /** A format's name, and what to do with such a file. */
    record Format(String name, String fix) {}

    private static final Format PSCAD = new Format("PSCAD output (.inf with .out)", EXPORT);
    private static final Format MATLAB = new Format("a MATLAB file (.mat)", "save its channels as CSV");
    private static final Format ZIP = new Format("a zip archive", UNPACK);
    private static final Format ARCHIVE = new Format("a compressed archive", UNPACK);
    private static final Format SPREADSHEET = new Format("a spreadsheet (Excel or OpenDocument)", "save it as CSV");
    private static final Format SEL = new Format("an SEL event report (.cev or .eve)", EXPORT);
    private static final Format HDF = new Format("an HDF5 file", "save its channels as CSV");
    private static final Format TDMS = new Format("a National Instruments TDMS file", EXPORT);
    private static final Format PARQUET = new Format("a Parquet table", "save it as CSV");
    private static final Format NUMPY = new Format("a NumPy array", "save it as CSV");
    private static final Format CAPTURE = new Format("a network capture (pcap)", EXPORT);

    private static final Map<String, Format> BY_EXTENSION = Map.ofEntries(
            Map.entry("psout", new Format("PSCAD output (.psout)", EXPORT)),
            Map.entry("infx", PSCAD),
            Map.entry("mat", MATLAB),
            Map.entry("pl4", new Format("ATP-EMTP output (.pl4)", EXPORT)),
            Map.entry("mda", new Format("EMTP output (.mda)", EXPORT)),
            Map.entry("cev", SEL),
            Map.entry("eve", SEL),
            Map.entry("pqd", new Format("a PQDIF file", EXPORT)),
            Map.entry("tdms", TDMS),
            Map.entry("wfm", new Format("an oscilloscope's own waveform file (.wfm)", "save it as CSV")),
            Map.entry("h5", HDF),
            Map.entry("hdf5", HDF),
            Map.entry("parquet", PARQUET),
            Map.entry("npy", NUMPY),
            Map.entry("npz", NUMPY),
            Map.entry("pcap", CAPTURE),
            Map.entry("pcapng", CAPTURE),
            Map.entry("xls", SPREADSHEET),
            Map.entry("xlsx", SPREADSHEET),
            Map.entry("xlsm", SPREADSHEET),
            Map.entry("ods", SPREADSHEET),
            Map.entry("zip", ZIP),
            Map.entry("gz", ARCHIVE),
            Map.entry("tgz", ARCHIVE),
            Map.entry("7z", ARCHIVE),
            Map.entry("rar", ARCHIVE));

    /** The first bytes tell these under any name. */
    private static final Map<String, Format> BY_SIGNATURE = Map.of(
            "PK\u0003\u0004", ZIP,
            "\u001f\u008b", ARCHIVE,
            "7z\u00bc\u00af", ARCHIVE,
            "Rar!", ARCHIVE,
            "\u00d0\u00cf\u0011\u00e0", SPREADSHEET,
            "MATLAB 5.0 MAT", MATLAB,
            "MATLAB 7.3 MAT", MATLAB,
            "\u0089HDF", HDF,
            "\u0093NUMPY", NUMPY,
            "PGB(", PSCAD);

    private OtherFormats() {}

    static Optional<Format> of(Path file) {
        String extension = RecordFiles.extension(file);
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        // PSCAD writes run.inf beside run_01.out, run_02.out and so on.
        if (extension.equals("out") && RecordFiles.stem(file).matches("(?s).*_[0-9]{2}")) {
            return Optional.of(PSCAD);
        }
        String head = new String(RecordFiles.head(file, LONGEST_SIGNATURE), StandardCharsets.ISO_8859_1).stripLeading();
        return Optional.ofNullable(BY_EXTENSION.get(extension))
                .or(() -> BY_SIGNATURE.entrySet().stream()
                        .filter(signature -> head.startsWith(signature.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
