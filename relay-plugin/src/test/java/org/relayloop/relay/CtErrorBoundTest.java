package org.relayloop.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;

/** A through current makes no difference but its CT's error, so the supervision's bound must hold that. */
class CtErrorBoundTest {
    /** For the exciting current below the remanence, and for integrating samples. */
    private static final double MARGIN_PU = 0.1;

    @Property(tries = 40, seed = "17", shrinking = ShrinkingMode.OFF)
    void aSaturatedCtLosesNoMoreThanItsBound(
            @ForAll @DoubleRange(min = 15, max = 60) double limitPu,
            @ForAll @DoubleRange(min = -0.6, max = 0.6) double remanence,
            @ForAll @DoubleRange(min = 4, max = 9) double faultPu) {
        Nameplate nameplate = Bench.YND1;
        Settings ct = Settings.of(
                InstrumentSettings.CURRENT,
                Map.of(
                        "primary",
                        nameplate.ratedCurrentA(0),
                        "burden",
                        1.0,
                        "saturation-voltage",
                        5 * limitPu,
                        "remanence",
                        remanence),
                nameplate);
        Bench bench = new Bench(new RelaySettings(
                        CardSettings.of(nameplate, Map.of()),
                        ElementSettings.defaultScheme(nameplate),
                        true,
                        0,
                        0,
                        Map.of("hv.ia", new InstrumentSettings(ct, List.of()))))
                .withStepNs(125_000);
        Bench.Waves offsetFault = (timeS, inputs) -> {
            double sinceS = Math.max(0, timeS - 0.06);
            double currentA = faultPu * Bench.PEAK_A * (Math.exp(-sinceS / 0.08) - Math.cos(Bench.OMEGA * sinceS));
            inputs[3] = currentA;
            inputs[10] = -currentA * 110 / 20 / Math.sqrt(3);
            inputs[11] = -inputs[10];
        };
        double largestPu = 0;
        for (double timeS = 0.06; timeS < 0.2; timeS += 0.001) {
            bench.runTo(timeS, offsetFault);
            double pairPu =
                    (bench.read("differential.difference-a") - bench.read("differential.difference-b")) / Math.sqrt(6);
            assertThat(pairPu)
                    .isBetween(
                            -bench.read("supervision.ct-lowered-1") - MARGIN_PU,
                            bench.read("supervision.ct-raised-1") + MARGIN_PU);
            largestPu = Math.max(largestPu, Math.abs(pairPu));
        }
        assertThat(largestPu).as("the CT saturated").isGreaterThan(MARGIN_PU);
        assertThat(bench.relay.trip()).isFalse();
    }
}
