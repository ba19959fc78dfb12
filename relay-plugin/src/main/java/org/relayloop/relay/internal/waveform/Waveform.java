package org.relayloop.relay.internal.waveform;

import java.util.function.DoubleSupplier;
import org.relayloop.relay.Element;
import org.relayloop.relay.Peers;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.State;
import org.relayloop.relay.Verdict;
import org.relayloop.relay.internal.dsp.Timer;
import org.relayloop.relay.internal.supervision.FuseGrading;
import org.relayloop.relay.internal.supervision.Guard;
import org.relayloop.relay.internal.supervision.Waveshapes;

/** Trips on what the supervision finds that neither the core nor the CTs explain. No harmonic or timer blocks it. */
final class Waveform implements Element {
    private final double pickupPu;
    private final boolean backsUp;
    private final Timer backUp;
    private final FuseGrading grading;
    private DoubleSupplier bothWaysPu = () -> 0;
    private DoubleSupplier gaplessPu = () -> 0;
    private DoubleSupplier openPhaseFaulted = () -> 0;

    Waveform(Settings settings, double samplesPerCycle) {
        double frequencyHz = settings.nameplate().frequencyHz();
        double delayS = settings.number(WaveformType.OPEN_CT_DELAY);
        pickupPu = settings.number(WaveformType.PICKUP);
        backsUp = delayS > 0;
        backUp = new Timer(delayS * frequencyHz * samplesPerCycle);
        grading = new FuseGrading(frequencyHz, samplesPerCycle);
    }

    @Override
    public void connect(Peers peers) {
        bothWaysPu = Guard.signal(peers, Waveshapes.BOTH_WAYS);
        gaplessPu = Guard.signal(peers, Waveshapes.GAPLESS);
        openPhaseFaulted = Guard.signal(peers, Waveshapes.OPEN_PHASE_FAULTED);
        grading.connect(peers);
    }

    @Override
    public void step(Sample sample, Verdict verdict) {
        boolean bothWays = bothWaysPu.getAsDouble() > pickupPu;
        boolean operating = bothWays || gaplessPu.getAsDouble() > pickupPu;
        boolean suspected = backsUp && openPhaseFaulted.getAsDouble() != 0;
        if (operating || suspected) {
            verdict.pickup();
        }
        if (backUp.delay(suspected)) {
            verdict.trip("a lasting fault on the phase of an open CT", 0);
        }
        if (grading.allows(operating, verdict)) {
            verdict.trip(bothWays ? "current that flows both ways" : "current with no gap", 0);
        }
    }

    @Override
    public void transfer(State state) {
        backUp.transfer(state);
        grading.transfer(state);
    }
}
