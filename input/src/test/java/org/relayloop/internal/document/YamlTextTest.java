package org.relayloop.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class YamlTextTest {
    private static final Place PLACE = Place.of("study.yaml");

    @Property(tries = 300, seed = "1")
    void whatItWritesReadsBackTheSame(
            @ForAll
                    @Chars({'a', '1', ' ', '-', '.', '%', ':', ',', '#', '"', '\'', '[', '{', '*', '&', '~', '\n', 'Ω'})
                    @StringLength(max = 6)
                    String text,
            @ForAll @IntRange(max = 60) int copies) {
        Value scalar = new Value.Scalar(PLACE, text);
        Value list = new Value.Items(PLACE, Collections.nCopies(copies, scalar));
        Value document = new Value.Mapping(
                PLACE, Map.of("one", scalar, "group", new Value.Mapping(PLACE, Map.of("k" + text, list))));
        assertThat(JsonText.of(YamlReader.parse(YamlText.of(document), PLACE))).isEqualTo(JsonText.of(document));
    }

    @Test
    void plainValuesHaveNoQuotes() {
        String text = "name: \"null\"\nT1: {impedance: 12 %, remanence: [-0.8, 1.0E-4], core: null}\n";
        assertThat(YamlText.of(YamlReader.parse(text, PLACE))).isEqualTo(text);
    }
}
