package org.relayloop.internal.gridlabd;

import java.util.ArrayList;
import java.util.List;
import org.relayloop.internal.distribution.Snapshot;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.network.Side;
import org.relayloop.internal.network.Transformer;
import org.relayloop.internal.network.Wiring;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Unit;

/** Holds a study's nameplate, from which its relay is set, against the model's transformer, which the relay then sees. */
record PlateCheck(Study study, Transformer transformer, String object, Snapshot.Plate plate) {
    /** Beyond any tap changer's range, so it is another transformer. */
    private static final double OTHER_VOLTAGE = 0.2;

    /** A ratio that is off by more shows as a differential current. */
    private static final double OTHER_RATIO = 0.01;

    private static final double OTHER_RATING = 0.02;

    /** Nameplates round the impedance, and a study may leave out the resistance. */
    private static final double OTHER_IMPEDANCE = 0.05;

    private static final int THREE_PHASE_TERMINALS = 6;

    private Place place(String... keys) {
        List<String> path = new ArrayList<>(List.of("transformers", transformer.name()));
        path.addAll(List.of(keys));
        return study.surroundings().written().placeOf(path.toArray(String[]::new));
    }

    private String theModels() {
        return "the model's transformer " + Spelling.quote(object);
    }

    /**
     * Refuses a nameplate that cannot be the model's, and returns warnings for the lesser differences.
     *
     * @param toGroundV the nominal voltage of the node at its to end
     */
    List<String> compare(int terminals, double toGroundV) {
        if (terminals != THREE_PHASE_TERMINALS) {
            throw place().error(theModels()
                    + " has fewer than three phases: name a three-phase one under gridlabd.objects");
        }
        checkGroup();
        List<Side> sides = transformer.sides();
        // Some models rate it by its voltages to ground. GridLAB-D then gives it a third of the impedance.
        double scale = apart(plate.toV(), toGroundV) < OTHER_VOLTAGE ? Math.sqrt(3) : 1;
        double[] modelV = {scale * Math.max(plate.fromV(), plate.toV()), scale * Math.min(plate.fromV(), plate.toV())};
        double[] tappedV = new double[2];
        for (int s = 0; s < 2; s++) {
            tappedV[s] = sides.get(s).voltageV() * (1 + sides.get(s).winding().tap());
            if (apart(modelV[s], sides.get(s).voltageV()) > OTHER_VOLTAGE) {
                throw place(sides.get(s).name(), "voltage")
                        .error(theModels() + " has " + Quantities.format(modelV[s], Unit.VOLT)
                                + " on this side: correct the nameplate, or name another under gridlabd.objects");
            }
        }
        List<String> warnings = new ArrayList<>();
        if (apart(modelV[0] / modelV[1], tappedV[0] / tappedV[1]) > OTHER_RATIO) {
            warnings.add(place(sides.get(0).name(), "voltage")
                    .describe(theModels() + " has the ratio " + Quantities.format(modelV[0], Unit.VOLT) + " to "
                            + Quantities.format(modelV[1], Unit.VOLT)
                            + ", so its load shows as a differential current: correct the voltages, or give a tap"));
        }
        if (apart(plate.ratingVa(), transformer.ratingVa()) > OTHER_RATING) {
            warnings.add(differs("rating", Quantities.format(plate.ratingVa(), Unit.VOLT_AMPERE)));
        }
        double modelPu = plate.impedancePu() * transformer.ratingVa() / plate.ratingVa() / (scale * scale);
        double studyPu = transformer
                .impedancePu(0, 1, study.scenario().network().frequencyHz())
                .abs();
        if (apart(modelPu, studyPu) > OTHER_IMPEDANCE) {
            warnings.add(differs("impedance", Quantities.format(modelPu, Unit.RATIO) + " on this rating"));
        }
        return warnings;
    }

    private String differs(String key, String modelValue) {
        return place(key)
                .describe(theModels() + " has " + modelValue + ", and the relay is set from this: correct one of them");
    }

    private static double apart(double one, double other) {
        return Math.abs(one / other - 1);
    }

    private void checkGroup() {
        boolean stepsDown = plate.fromV() >= plate.toV();
        boolean mixed = plate.connection().equals("DELTA_GWYE");
        boolean deltas = plate.connection().equals("DELTA_DELTA");
        Wiring high = deltas || (mixed && stepsDown) ? Wiring.DELTA : Wiring.GROUNDED_STAR;
        Wiring low = deltas || (mixed && !stepsDown) ? Wiring.DELTA : Wiring.GROUNDED_STAR;
        int clock = mixed ? 1 : 0;
        if (transformer.sides().get(0).wiring() != high
                || transformer.sides().get(1).wiring() != low
                || transformer.clock(1) != clock) {
            String group = (high == Wiring.DELTA ? "D" : "YN") + (low == Wiring.DELTA ? "d" : "yn") + clock;
            throw place("vector-group")
                    .error(theModels() + " is " + plate.connection() + ", which is the vector group " + group
                            + ". A relay set for another would trip on through current: write " + group
                            + ", or correct the model");
        }
    }
}
