package org.relayloop.relay.internal.backup;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.relayloop.relay.Element;
import org.relayloop.relay.Nameplate;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.Signal;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;

/** Times the breakers from the relay's trip. Its pickup is the retrip, and its trip is the back-up trip. */
final class BreakerFailure implements Element {
    private final boolean byCurrent;
    private final boolean byContact;
    private final double[] leastRiseA;
    private final double[] lastA;
    private final Timer flowing;
    private final Timer retrip;
    private final Timer backUp;
    private DoubleSupplier tripped = () -> 0;
    private boolean started;

    BreakerFailure(Settings settings, double samplesPerCycle) {
        Nameplate nameplate = settings.nameplate();
        double rateHz = samplesPerCycle * nameplate.frequencyHz();
        byCurrent = !settings.choice(BreakerFailureType.CRITERION).equals("contact");
        byContact = !settings.choice(BreakerFailureType.CRITERION).equals("current");
        lastA = new double[3 * nameplate.windings().size()];
        leastRiseA = IntStream.range(0, lastA.length)
                .mapToDouble(c -> Math.sqrt(2)
                        * settings.number(BreakerFailureType.CURRENT)
                        * nameplate.ratedCurrentA(c / 3)
                        * 2
                        * Math.PI
                        / samplesPerCycle)
                .toArray();
        flowing = new Timer(0.55 * samplesPerCycle);
        retrip = new Timer(settings.number(BreakerFailureType.RETRIP) * rateHz);
        backUp = new Timer(settings.number(BreakerFailureType.DELAY) * rateHz);
    }

    @Override
    public void connect(Peers peers) {
        tripped = peers.othersTrip();
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        // The current's rate of change ends with the current, where a saturated CT's tail goes on.
        boolean current = false;
        for (int c = 0; c < lastA.length; c++) {
            double nowA = sample.currentA(c / 3, c % 3);
            current |= Math.abs(nowA - lastA[c]) > leastRiseA[c];
            lastA[c] = nowA;
        }
        boolean closed = flowing.hold(current && byCurrent) || (byContact && sample.anyBreakerClosed());
        started = closed && (started || tripped.getAsDouble() != 0);
        verdict.signal(0, started ? 1 : 0);
        if (retrip.delay(started)) {
            verdict.pickup();
        }
        if (backUp.delay(started)) {
            verdict.trip("a breaker has not opened", 0);
        }
    }

    @Override
    public void reset() {
        started = false;
    }

    @Override
    public List<Signal> signals() {
        return List.of(Signal.state("timing", "The relay has tripped, and a breaker has not yet opened"));
    }

    @Override
    public void transfer(State state) {
        state.transfer(lastA);
        flowing.transfer(state);
        retrip.transfer(state);
        backUp.transfer(state);
        started = state.transfer(started);
    }
}
