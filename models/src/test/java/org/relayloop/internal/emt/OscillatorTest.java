package org.relayloop.internal.emt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.relayloop.internal.network.SeriesImpedance;
import org.relayloop.internal.network.Source;

class OscillatorTest {
    @Property(seed = "4")
    void itsSeriesIsTheSineToRounding(@ForAll @DoubleRange(min = 0, max = 1) @Scale(8) double timeS) {
        Oscillator oscillator = new Oscillator(
                new Source("grid", "bus", Math.sqrt(1.5), -1, SeriesImpedance.uncoupled(1, 1)), 50, 50e-6);
        oscillator.lookAt(timeS);
        assertThat(oscillator.sinV).isCloseTo(Math.sin(100 * Math.PI * timeS - 1), within(2e-13));
        assertThat(oscillator.cosV).isCloseTo(Math.cos(100 * Math.PI * timeS - 1), within(2e-13));
    }
}
