package org.relayloop.relay.internal.card;

import java.util.List;
import org.relayloop.relay.CardSettings;
import org.relayloop.relay.Channel;
import org.relayloop.relay.Rotation;
import org.relayloop.relay.Sample;
import org.relayloop.relay.Settings;
import org.relayloop.relay.State;
import org.relayloop.relay.internal.instrument.Instruments;

/** The relay's only view of the plant: it turns analog inputs into sets of samples, and holds the breakers' states. */
public final class Card implements Sample {
    private final List<Channel> inputs;
    private final Instruments instruments;
    private final AntiAliasingFilter filter;
    private final SamplingClock clock;
    private final Converter[] converters;
    private final Noise noise;
    private final int settlingSamples;
    private final double[] held;
    private final double[] samples;

    /** The very samples, where no winding has a point but its own. */
    private final double[] byWinding;

    private final SecondaryWiring wiring;
    private final Interference interference;
    private final ChannelPlaces places;
    private final RotationFinder rotation;

    private boolean started;
    private long timeNs;
    private int nextChannel;
    private long nextInstantNs;
    private long sampleTimeNs;
    private boolean clipped;
    private long closedBreakers;

    public Card(CardSettings settings, Instruments instruments, RotationFinder rotation, long seed, int breakers) {
        this.rotation = rotation;
        rotation.beginCycle();
        this.instruments = instruments;
        Settings common = settings.common();
        inputs = common.nameplate().channels();
        int channels = inputs.size();
        filter = new AntiAliasingFilter(
                common.integer(CardKeys.FILTER_ORDER), common.number(CardKeys.FILTER_CUTOFF), channels);
        clock = new SamplingClock(
                settings.rateHz(), common.number(CardKeys.SKEW), common.number(CardKeys.JITTER), new Noise(seed, 0));
        noise = new Noise(seed, 1);
        Noise gainDraws = new Noise(seed, 2);
        converters = new Converter[channels];
        for (int c = 0; c < channels; c++) {
            converters[c] = new Converter(settings, inputs.get(c), gainDraws.uniform());
        }
        settlingSamples = (int) Math.ceil(filter.settlingS() * settings.rateHz());
        held = new double[channels];
        samples = new double[channels];
        int windings = common.nameplate().windings().size();
        byWinding = common.nameplate().points().size() == windings
                ? samples
                : new double[ChannelPlaces.PER_WINDING * windings];
        wiring = new SecondaryWiring(common.nameplate());
        interference = new Interference(settings);
        places = new ChannelPlaces(common.nameplate());
        closedBreakers = (1L << breakers) - 1;
    }

    /** Follows the inputs to a later time, and calls back for each set of samples that is complete by then. */
    public void advance(long toNs, double[] primary, Runnable onSample) {
        check(toNs, primary);
        double[] values = wiring.convert(instruments.convert(toNs, primary));
        if (!started) {
            started = true;
            timeNs = toNs;
            nextInstantNs = toNs;
            clock.start(toNs);
            filter.start(values);
        }
        values = interference.add(values, timeNs, toNs);
        long stepNs = toNs - timeNs;
        while (nextInstantNs <= toNs) {
            int end = clock.simultaneous() ? held.length : nextChannel + 1;
            filter.peek(nextInstantNs - timeNs, stepNs, values, nextChannel, end, held);
            nextChannel = end;
            if (end == held.length) {
                convertSet();
                onSample.run();
            }
            nextInstantNs = clock.instantNs(nextChannel);
        }
        filter.advance(stepNs, values);
        timeNs = toNs;
    }

    private void check(long toNs, double[] values) {
        if (values.length != held.length) {
            throw new IllegalArgumentException("the relay takes " + held.length + " inputs, not " + values.length);
        }
        if (started && toNs <= timeNs) {
            throw new IllegalArgumentException("time must rise, but " + toNs + " ns follows " + timeNs + " ns");
        }
        for (int c = 0; c < values.length; c++) {
            if (!Double.isFinite(values[c])) {
                throw new IllegalArgumentException(
                        "the input " + inputs.get(c).name() + " is " + values[c] + " at " + toNs + " ns");
            }
        }
    }

    private void convertSet() {
        clipped = false;
        for (int c = 0; c < held.length; c++) {
            samples[c] = converters[c].convert(held[c], noise);
            clipped |= converters[c].atLimit(samples[c]);
        }
        if (byWinding != samples) {
            places.sumByWinding(samples, byWinding);
        }
        sampleTimeNs = nextInstantNs;
        nextChannel = 0;
        clock.nextSet();
        if (settled()) {
            rotation.add(samples);
        }
    }

    /** Returns when the last channel of the present set was sampled. */
    public long sampleTimeNs() {
        return sampleTimeNs;
    }

    /** Returns how many sets still carry the filter's start-up transient. */
    public int settlingSamples() {
        return settlingSamples;
    }

    @Override
    public boolean first() {
        return clock.count() == settlingSamples + 1L;
    }

    public boolean settled() {
        return clock.count() > settlingSamples;
    }

    public int readSamples(double[] into, int at) {
        System.arraycopy(samples, 0, into, at, samples.length);
        return at + samples.length;
    }

    public void setBreakerClosed(int breaker, boolean closed) {
        closedBreakers = closed ? closedBreakers | (1L << breaker) : closedBreakers & ~(1L << breaker);
    }

    @Override
    public boolean anyBreakerClosed() {
        return closedBreakers != 0;
    }

    @Override
    public double voltageV(int winding, int phase) {
        return byWinding[ChannelPlaces.PER_WINDING * winding + phase];
    }

    @Override
    public double currentA(int winding, int phase) {
        return byWinding[ChannelPlaces.PER_WINDING * winding + ChannelPlaces.FIRST_CURRENT + phase];
    }

    @Override
    public double neutralCurrentA(int winding) {
        return byWinding[ChannelPlaces.PER_WINDING * winding + ChannelPlaces.NEUTRAL];
    }

    @Override
    public double ctCurrentA(int ctSet, int phase) {
        return samples[places.ctSets[ctSet] + phase];
    }

    @Override
    public double value(int channel) {
        return samples[channel];
    }

    @Override
    public boolean currentClipped(int winding, int phase) {
        if (clipped) {
            for (int first : places.currents[winding]) {
                if (atLimit(first + phase)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public boolean ctClipped(int ctSet, int phase) {
        return clipped && atLimit(places.ctSets[ctSet] + phase);
    }

    private boolean atLimit(int channel) {
        return converters[channel].atLimit(samples[channel]);
    }

    @Override
    public Rotation rotation() {
        return rotation.inUse();
    }

    @Override
    public boolean clipped() {
        return clipped;
    }

    @Override
    public double voltageStepPu() {
        return converters[0].stepPu;
    }

    @Override
    public double currentStepPu() {
        return converters[places.ctSets[0]].stepPu;
    }

    @Override
    public boolean breakerClosed(int breaker) {
        return (closedBreakers >>> breaker & 1) != 0;
    }

    public void transfer(State state) {
        instruments.transfer(state);
        filter.transfer(state);
        clock.transfer(state);
        noise.transfer(state);
        rotation.transfer(state);
        state.transfer(held);
        state.transfer(samples);
        started = state.transfer(started);
        timeNs = state.transfer(timeNs);
        nextChannel = state.transfer(nextChannel);
        nextInstantNs = state.transfer(nextInstantNs);
        sampleTimeNs = state.transfer(sampleTimeNs);
        clipped = state.transfer(clipped);
        closedBreakers = state.transfer(closedBreakers);
    }
}
