package org.relayloop.internal.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.plant.Plant;
import org.relayloop.internal.plant.Trace;
import org.relayloop.internal.recording.Recording;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/** A record in the place of a plant. Each relay has a transformer of its own, and no trip changes anything. */
public final class RecordPlant implements Plant {
    private static final int MOST_LISTED_GAPS = 5;

    private final Resampler resampler;
    private final long stepNs;
    private final double[] values;

    /** For each tap, the relay and the input that it adds to. */
    private final int[] relayOf;

    private final int[] inputOf;
    private final Place place;
    private final List<String> gaps = new ArrayList<>();
    private long gapCount;
    private long gapFromNs;
    private long measuredNs;
    private long longestRunNs;
    private long timeNs;
    private boolean measuring;

    /** Takes, by relay and by input, the taps that are summed. */
    RecordPlant(Recording recording, List<List<List<Tap>>> taps, double frequencyHz, long stepNs) {
        this.stepNs = stepNs;
        place = Place.of(recording.file().toString());
        List<Tap> all =
                taps.stream().flatMap(List::stream).flatMap(List::stream).toList();
        relayOf = new int[all.size()];
        inputOf = new int[all.size()];
        for (int relay = 0, k = 0; relay < taps.size(); relay++) {
            for (int input = 0; input < taps.get(relay).size(); input++) {
                int end = k + taps.get(relay).get(input).size();
                Arrays.fill(relayOf, k, end, relay);
                Arrays.fill(inputOf, k, end, input);
                k = end;
            }
        }
        values = new double[all.size()];
        resampler = new Resampler(recording, all, frequencyHz);
        measuring = resampler.read(0, values);
    }

    @Override
    public void step() {
        timeNs += stepNs;
        boolean before = measuring;
        measuring = resampler.read(timeNs, values);
        if (before && !measuring) {
            gapFromNs = timeNs;
        } else if (!before && measuring && gapCount++ < MOST_LISTED_GAPS) {
            gaps.add(gapText());
        }
        measuredNs = measuring ? measuredNs + stepNs : 0;
        longestRunNs = Math.max(longestRunNs, measuredNs);
    }

    private String gapText() {
        return Quantities.format((double) gapFromNs / 1e9, Unit.SECOND) + " to "
                + Quantities.format((double) timeNs / 1e9, Unit.SECOND);
    }

    /** Returns the longest stretch so far that has no gap. */
    public long longestRunNs() {
        return longestRunNs;
    }

    @Override
    public boolean measuring() {
        return measuring;
    }

    @Override
    public void measure(int transformer, double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; measuring && k < values.length; k++) {
            if (relayOf[k] == transformer) {
                into[inputOf[k]] += values[k];
            }
        }
    }

    @Override
    public void setTrip(int breaker, boolean on, long sinceNs) {}

    @Override
    public boolean conducts(int breaker) {
        return true;
    }

    @Override
    public List<Trace> traces() {
        return List.of(new Trace("record.gap", "", () -> measuring ? 0 : 1));
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(gaps);
        if (gapCount > MOST_LISTED_GAPS) {
            all.add((gapCount - MOST_LISTED_GAPS) + " more");
        }
        if (!measuring) {
            all.add(gapText());
        }
        return all.isEmpty()
                ? List.of()
                : List.of(place.describe("samples are missing or fewer than 12 a cycle from " + String.join(", ", all)
                        + ". Nothing is judged there, nor until the relay's windows are full again"));
    }

    @Override
    public void close() {
        resampler.close();
    }
}
