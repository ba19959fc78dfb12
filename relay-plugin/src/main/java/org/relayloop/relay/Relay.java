package org.relayloop.relay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.relayloop.relay.internal.card.Card;
import org.relayloop.relay.internal.card.RotationFinder;
import org.relayloop.relay.internal.instrument.Instruments;

/**
 * A numerical transformer relay: its instrument transformers, an acquisition card, its elements and the trip logic. Feed it instantaneous primary
 * values at any rising times; it joins them with straight lines and samples them on its own clock. Stepping
 * allocates nothing. One relay is for one thread at a time.
 */
public final class Relay {
    /** The time of something that has not happened. */
    public static final long NEVER = Long.MAX_VALUE;

    /** The last of its {@link #outputs}. */
    public static final Signal OTHER_ROTATION = Signal.state(
            "other-rotation", "Its signals turn the other way than it was told, or ACB where it was not told");

    private static final List<Signal> STATES = List.of(
            Signal.state("trip", "The relay trips its breakers"),
            Signal.state("block", "An element that may trip sees a reason not to"),
            Signal.state("blocked", "The external block input is on"),
            Signal.state("ready", "The filter has settled and every window is full"),
            Signal.state("clipped", "A channel of the card is at the end of its range"));

    private final RelaySettings settings;
    private final RotationFinder rotation;
    private Card card;
    private final ElementRunner[] elements;
    private ElementRunner[] inOrder;
    private final Runnable onSample = this::decide;

    private boolean externalBlock;
    private boolean resetRequested;
    private boolean trip;
    private boolean block;
    private long tripNs = NEVER;
    private long blockNs = NEVER;
    private long changes;

    /** Builds a relay, or throws a {@link SettingException} if an element refuses its settings. */
    public Relay(RelaySettings settings) {
        this.settings = settings;
        rotation = new RotationFinder(settings.nameplate(), settings.card().samplesPerCycle());
        card = newCard();
        elements = settings.elements().stream()
                .map(element -> new ElementRunner(element, settings.card().samplesPerCycle()))
                .toArray(ElementRunner[]::new);
        inOrder = ElementWiring.connect(elements, settings.instruments());
    }

    private Card newCard() {
        return new Card(
                settings.card(),
                new Instruments(settings.nameplate(), settings.instruments()),
                rotation,
                settings.seed(),
                settings.breakers());
    }

    /**
     * Says that the next inputs do not follow the last. The card and the elements begin anew and hold off. Trips stay,
     * and so does what the estimators have learnt.
     */
    public void resumeAfterGap() {
        Card fresh = newCard();
        IntStream.range(0, settings.breakers())
                .forEach(breaker -> fresh.setBreakerClosed(breaker, card.breakerClosed(breaker)));
        card = fresh;
        for (int e = 0; e < elements.length; e++) {
            elements[e].restart(settings.elements().get(e), settings.card().samplesPerCycle());
        }
        inOrder = ElementWiring.connect(elements, settings.instruments());
    }

    /**
     * Advances to a later time.
     *
     * @param inputs one finite value for each of {@link Nameplate#inputs}
     * @throws IllegalArgumentException if the time does not rise or a value is not finite; the relay is then unchanged
     */
    public void step(long timeNs, double[] inputs) {
        card.advance(timeNs, inputs, onSample);
    }

    private void decide() {
        if (resetRequested) {
            clearLatches();
        }
        if (!card.settled()) {
            return;
        }
        long nowNs = card.sampleTimeNs();
        boolean sealed = settings.latch() || card.anyBreakerClosed();
        boolean tripping = false;
        block = false;
        for (ElementRunner element : inOrder) {
            if (element.step(nowNs, card, externalBlock, sealed)) {
                changes++;
            }
            tripping |= element.tripsRelay();
            block |= element.blocksRelay();
        }
        if (tripping != trip) {
            trip = tripping;
            tripNs = tripping ? nowNs : tripNs;
            changes++;
        }
        if (block && blockNs == NEVER) {
            blockNs = nowNs;
            changes++;
        }
    }

    private void clearLatches() {
        for (ElementRunner element : elements) {
            element.reset();
        }
        resetRequested = false;
        trip = false;
        tripNs = NEVER;
        blockNs = NEVER;
        changes++;
    }

    /** Sets the external block. While it is on the elements measure, but none can begin a trip. */
    public void setExternalBlock(boolean on) {
        externalBlock = on;
    }

    /** Sets a breaker's state. Breakers start out closed. */
    public void setBreakerClosed(int breaker, boolean closed) {
        card.setBreakerClosed(Objects.checkIndex(breaker, settings.breakers()), closed);
    }

    /** Clears the latches at the next sample. An element that still sees its fault trips again at once. */
    public void reset() {
        resetRequested = true;
    }

    /** Tells whether the relay is tripping. */
    public boolean trip() {
        return trip;
    }

    /** Tells whether an element that may trip sees a reason not to. The external block is not passed on. */
    public boolean block() {
        return block;
    }

    /** Returns the sampling instant at which the latest trip since the last reset began, or {@link #NEVER}. */
    public long tripNs() {
        return tripNs;
    }

    /** Returns the sampling instant of the first block since the last reset, or {@link #NEVER}. */
    public long blockNs() {
        return blockNs;
    }

    /** Returns a count that rises whenever the trip, a time or an element's status changes. It is cheap to poll. */
    public long changes() {
        return changes;
    }

    /** Returns the status of an element, counted as in the settings. */
    public ElementStatus status(int element) {
        return elements[element].status();
    }

    /** Returns how long after its first input the relay holds off, while its filter settles and its windows fill. */
    public double holdOffS() {
        int window = Arrays.stream(elements)
                .mapToInt(ElementRunner::windowSamples)
                .max()
                .orElse(1);
        return (card.settlingSamples() + window - 1) / settings.card().rateHz();
    }

    /** Lists all that the relay shows: the card's samples, the elements' inner signals, then the digital states. */
    public List<Signal> outputs() {
        List<Signal> outputs = new ArrayList<>();
        List<Signal> states = new ArrayList<>(STATES);
        settings.nameplate().inputs().forEach(input -> outputs.add(input.under("card")));
        for (ElementRunner element : elements) {
            element.signals().forEach(signal -> outputs.add(signal.under(element.name())));
            element.states().forEach(signal -> states.add(signal.under(element.name())));
        }
        outputs.addAll(states);
        outputs.add(OTHER_ROTATION);
        return List.copyOf(outputs);
    }

    /** Copies the present value of each of {@link #outputs} into an array, from an offset on. */
    public void readOutputs(double[] into, int offset) {
        int at = card.readSamples(into, offset);
        boolean ready = card.settled();
        for (ElementRunner element : elements) {
            at = element.readSignals(into, at);
            ready &= element.ready();
        }
        into[at++] = trip ? 1 : 0;
        into[at++] = block ? 1 : 0;
        into[at++] = externalBlock ? 1 : 0;
        into[at++] = ready ? 1 : 0;
        into[at++] = card.clipped() ? 1 : 0;
        for (ElementRunner element : elements) {
            at = element.readStates(into, at);
        }
        into[at] = rotation.unexpected() ? 1 : 0;
    }

    /** Saves the relay's whole state, or restores one that a relay with the same settings saved. */
    public void transfer(State state) {
        card.transfer(state);
        for (ElementRunner element : elements) {
            element.transfer(state);
        }
        externalBlock = state.transfer(externalBlock);
        resetRequested = state.transfer(resetRequested);
        trip = state.transfer(trip);
        block = state.transfer(block);
        tripNs = state.transfer(tripNs);
        blockNs = state.transfer(blockNs);
        changes = state.transfer(changes);
    }
}
