package org.relayloop.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.relayloop.testing.Cli;
import org.relayloop.testing.Repository;

@Tag("slow")
class CalibrationTest {
    @Test
    void otsuCutsBetweenTwoClustersWhateverTheirSizes() {
        List<Calibration.Labelled> cases = new ArrayList<>();
        IntStream.range(0, 90).forEach(k -> cases.add(new Calibration.Labelled(true, 1 + k / 30.0)));
        IntStream.range(0, 5).forEach(k -> cases.add(new Calibration.Labelled(false, 10 + k)));
        assertThat(Calibration.otsuHz(cases).orElseThrow()).isBetween(4.0, 10.0);
        assertThat(Calibration.score(cases, 10.5)).isEqualTo(new Calibration.Score(90, 0, 5, 1, 0));
    }

    @Test
    void calibrationScoresOnCasesThatItHasNotSeen() {
        Path study = Repository.example("what-if/rocopa-calibration");
        String out =
                Cli.run("calibrate", study, "--set", "sweep.draws=20").exits(0).out();
        assertThat(out)
                .contains("Calibrated on 120 cases, and scored on 120 others")
                .containsPattern("Otsu's method: [0-9.]+ Hz is right in [789][0-9]");
        Cli.run("calibrate", study, "--set", "relays.R1.elements=differential").exits(2, "no rocopa element");
    }
}
