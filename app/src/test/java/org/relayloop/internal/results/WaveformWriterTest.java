package org.relayloop.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WaveformWriterTest {
    @Property(tries = 10, seed = "6")
    void aValueThatIsHeldReadsAsIfItWereWrittenAnew(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double[] row = new double[6];
        StringBuilder expected = new StringBuilder("time,a,b,c,d,e,f\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (WaveformWriter writer =
                new WaveformWriter(out, List.of("a", "b", "c", "d", "e", "f"), DecimalText.DIGITS)) {
            for (int second = 0; second < 20_000; second++) {
                expected.append(second);
                for (int c = 0; c < row.length; c++) {
                    int pick = random.nextInt(12);
                    row[c] = pick == 0 ? Double.NaN : pick == 1 ? 0 : pick == 2 ? random.nextGaussian() : row[c];
                    expected.append(',').append(Double.isNaN(row[c]) ? "" : DecimalText.of(row[c]));
                }
                expected.append('\n');
                writer.record(second * 1_000_000_000L, row);
            }
        }
        assertThat(out.toString(StandardCharsets.US_ASCII)).isEqualTo(expected.toString());
    }
}
