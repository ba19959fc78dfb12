package org.relayloop.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.relayloop.internal.study.Study;
import org.relayloop.testing.Agreement;
import org.relayloop.testing.ReferenceCase;
import org.relayloop.testing.Repository;
import org.relayloop.testing.Simulation;

class ReferenceTest {
    @ParameterizedTest
    @EnumSource
    void thePlantAgreesWithNgspice(ReferenceCase reference) throws IOException {
        Study study = reference.study().inOpenLoop();
        double error =
                Agreement.worstError(reference.waves(), Simulation.of(study).waves(), study);
        System.out.printf(Locale.ROOT, "%s: %.3f %%%n", reference, 100 * error);
        assertThat(error).isLessThan(0.01);
    }

    @Test
    void theMeasureSeesAFaultInTheWrongPlace() throws IOException {
        Study study =
                Repository.study("flux-winding-fault", "events.0.from=57 %").inOpenLoop();
        assertThat(Agreement.worstError(
                        ReferenceCase.FLUX_WINDING_FAULT.waves(),
                        Simulation.of(study).waves(),
                        study))
                .isGreaterThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("org.relayloop.testing.Checkout#examples")
    void everyExampleMeetsItsExpectations(Path example) {
        Outcome outcome = Simulation.outcome(Repository.FORMAT.read(example, List.of()));
        assertThat(outcome.checks()).isNotEmpty().allMatch(Check::met);
        assertThat(outcome.warnings()).isEmpty();
    }
}
