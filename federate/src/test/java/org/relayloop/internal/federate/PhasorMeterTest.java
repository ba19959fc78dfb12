package org.relayloop.internal.federate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.relayloop.internal.network.Phasor;

class PhasorMeterTest {
    @Test
    void itIsExactFromAQuarterCycleOnAndACycleAfterAChange() {
        // A cycle is 83 and a third of these steps.
        PhasorMeter meter = new PhasorMeter(1, 60, 200_000);
        for (int step = 0; step < 400; step++) {
            Phasor truth = step < 200 ? Phasor.polar(100, 0.7) : Phasor.polar(900, -2);
            double angleRad = 2 * Math.PI * 60 * step * 200e-6;
            boolean ready = meter.add(new double[] {0, truth.instant(Math.sin(angleRad), Math.cos(angleRad))}, 1);

            assertThat(ready).isEqualTo(step >= 20);
            if (ready && (step < 200 || step >= 282)) {
                assertThat(meter.phasor(0).plus(-1, truth).abs()).isLessThan(1e-8);
            }
        }
    }
}
