package org.relayloop.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relayloop.relay.ElementType;

class GlmFilesTest {
    /** A tilde stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "#include \"sub/outer.glm\" | sub/outer.glm, sub/inner.glm, a.csv",
                "  #include \"sub\\inner.glm\"; // a note | sub/inner.glm, a.csv",
                "#define PART=inner~#include \"sub/${PART}.glm\" | sub/inner.glm, a.csv",
                "#include using(F=shape) \"sub/inner.glm\" | sub/inner.glm, a.csv, shape",
                "#ifdef X~#define F=a.csv~#else~#define F=shape~#endif~object player {file ${F};} | a.csv, shape",
                "#define F=${F}${F}~object player { file ${F}; } | ``",
                "object climate {~  tmyfile \"my weather.tmy3\";~} | my weather.tmy3",
                "object load { object recorder { file a.csv; }; object player { file shape; }; } | shape",
                "object voltdump:3 { filename a.csv; } | ``",
                "// #include \"sub/inner.glm\"~object node { name shape; // file a.csv;~} | ``",
                "#include \"model.glm\"~#include \"missing.glm\" | ``"
            })
    void findsWhatAModelReadsAndNotWhatItWrites(String model, String expected, @TempDir Path folder)
            throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(folder.resolve("model.glm"), model.replace('~', '\n'));
        Files.writeString(folder.resolve("sub/outer.glm"), "#include \"inner.glm\"\r\n");
        Files.writeString(
                folder.resolve("sub/inner.glm"), "object player { file a.csv; }\nobject player { file ${F}; }");
        for (String name : List.of("a.csv", "shape", "my weather.tmy3")) {
            Files.writeString(folder.resolve(name), "1");
        }
        StudyFile study = StudyFile.open(
                new StudyFormat(ElementType.discover(getClass().getClassLoader())),
                Files.writeString(folder.resolve("study.yaml"), "feeders: {f: {bus: lv, gridlabd: model.glm}}"));
        assertThat(String.join(
                        ", ",
                        GlmFiles.of(study).stream()
                                .map(file -> folder.relativize(file).toString())
                                .toList()))
                .isEqualTo(expected.isEmpty() ? "model.glm" : "model.glm, " + expected);
    }
}
