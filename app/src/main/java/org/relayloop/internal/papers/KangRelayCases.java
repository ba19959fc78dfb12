package org.relayloop.internal.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relayloop.internal.results.TextTable;

/** The cases of Kang's two papers on relays. Times count from the event. */
final class KangRelayCases {
    private static final String[] DETECTORS = {
        "R1.flux-ratio.detector-1", "R1.flux-ratio.detector-2", "R1.flux-ratio.detector-3"
    };
    private static final String SATURATED = "R1.compensated.saturated-a";
    private static final String FLUX = "R1.compensated.flux-a";
    private static final String LEFT_OVER = "R1.compensated.difference-a";
    private static final String CURRENT = "R1.differential.difference-a";
    private static final String FOURTEEN_BITS = "relays.R1.card.bits=14";
    private static final String NO_QUANTIZER = "relays.R1.card.bits=off";

    /** The papers' conventional relay has neither of these. */
    private static final List<String> CONVENTIONAL =
            List.of("relays.R1.elements.differential.unrestrained=off", "relays.R1.elements.differential.slope-2=off");

    private final List<List<String>> rows = new ArrayList<>();
    private String label = "";

    private KangRelayCases() {}

    static TextTable fluxRatio() {
        KangRelayCases table = new KangRelayCases();
        Trial inrush = table.begin("1: inrush, no load", "flux-inrush", NO_QUANTIZER, DETECTORS);
        table.add("largest detector, %", "under 5", 100 * inrush.peak(DETECTORS));
        table.addTimes(inrush, "flux-ratio", "none", "3.5", "none");
        Trial loaded = table.begin("2: inrush, full load", "flux-inrush-loaded", NO_QUANTIZER, DETECTORS);
        table.add("largest detector, %", "under 5", 100 * loaded.peak(DETECTORS));
        table.addTrip(loaded, "flux-ratio", "none");
        Trial fault = table.begin("3: ground fault at 60 %", "flux-winding-fault", NO_QUANTIZER, DETECTORS);
        table.add("largest detector 1, %", "small", 100 * fault.peak(DETECTORS[0]));
        table.addTimes(fault, "flux-ratio", "2.7", "7.4", "13.1");
        table.addTrip(table.begin("1 on 14 bits", "flux-inrush", FOURTEEN_BITS), "flux-ratio", "none");
        table.addTrip(table.begin("3 on 14 bits", "flux-winding-fault", FOURTEEN_BITS), "flux-ratio", "2.6");
        return table.finish("Kang 2004: flux-ratio");
    }

    static TextTable compensated() {
        KangRelayCases table = new KangRelayCases();
        Trial inrush = table.begin(
                "1: inrush, no load",
                "compensated-inrush",
                NO_QUANTIZER,
                SATURATED,
                FLUX,
                LEFT_OVER,
                "R1.hv.ia",
                CURRENT);
        table.add("first peak, A", "2300", inrush.peak("R1.hv.ia"));
        table.addSaturation(inrush, "2.3", "342");
        table.add("largest modified difference, A", "small", inrush.peak(LEFT_OVER));
        table.addTimes(inrush, "compensated", "none", "3.1", "none");
        Trial fault =
                table.begin("2: ground fault at 80 %", "compensated-winding-fault", NO_QUANTIZER, SATURATED, FLUX);
        table.addSaturation(fault, "1.0", "346.0");
        table.addTimes(fault, "compensated", "2.8", "2.8", "25.0");
        Trial high =
                table.begin("3: 150 % voltage", "compensated-overexcitation", NO_QUANTIZER, SATURATED, FLUX, LEFT_OVER);
        table.addSaturation(high, "7.0", "350.2");
        table.add("largest modified difference, A", "small", high.peak(LEFT_OVER));
        table.addTimes(high, "compensated", "none", "9.6", "none");
        table.addTrip(table.begin("1 on 14 bits", "compensated-inrush", FOURTEEN_BITS), "compensated", "none");
        table.addTrip(table.begin("2 on 14 bits", "compensated-winding-fault", FOURTEEN_BITS), "compensated", "trips");
        return table.finish("Kang 2010: compensated");
    }

    private Trial begin(String name, String example, String bits, String... kept) {
        label = name;
        // The papers' cards do not clip.
        String range = "relays.R1.card.current-range=" + (bits.equals(NO_QUANTIZER) ? "1000" : "20");
        return new Trial(
                example,
                Stream.concat(CONVENTIONAL.stream(), Stream.of(bits, range)).toList(),
                kept);
    }

    private void addSaturation(Trial trial, String startMs, String fluxVs) {
        double[] saturated = trial.column(SATURATED);
        int step = IntStream.range(0, saturated.length)
                .filter(k -> saturated[k] != 0)
                .findFirst()
                .orElseThrow();
        add(
                "saturation starts, ms",
                startMs,
                trial.delayMs(step * trial.outcome.study().scenario().stepNs()));
        add("flux then, Vs", fluxVs, Math.abs(trial.column(FLUX)[step]));
    }

    private void addTimes(
            Trial trial, String element, String trip, String conventionalPickup, String conventionalTrip) {
        addTrip(trial, element, trip);
        add(
                "87T picks up, ms",
                conventionalPickup,
                trial.delayMs(trial.element("differential").pickupNs()));
        add(
                "87T trips, ms",
                conventionalTrip,
                trial.delayMs(trial.element("differential").tripNs()));
    }

    private void addTrip(Trial trial, String element, String theirs) {
        add("trip, ms", theirs, trial.delayMs(trial.element(element).tripNs()));
    }

    private void add(String quantity, String theirs, double ours) {
        rows.add(List.of(label, quantity, theirs, TextTable.number(ours, 1)));
        label = "";
    }

    private TextTable finish(String title) {
        return new TextTable(title, List.of("Case", "Figure", "Paper", "Ours"), rows);
    }
}
