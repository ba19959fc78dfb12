package org.relayloop.internal.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Value;

/** A value that is drawn anew for each case. */
record Draw(String kind, List<Value> values, KeyValues key, Place place) {
    static final List<String> KINDS = List.of("uniform", "log-uniform", "normal", "choice");

    static Optional<Draw> of(Value value, KeyValues key) {
        if (!(value instanceof Value.Mapping mapping)
                || mapping.entries().size() != 1
                || Collections.disjoint(KINDS, mapping.entries().keySet())) {
            return Optional.empty();
        }
        Map.Entry<String, Value> only = mapping.entries().entrySet().iterator().next();
        List<Value> values = only.getValue() instanceof Value.Items list ? list.items() : List.of();
        if (only.getKey().equals("choice") ? values.isEmpty() : values.size() != 2) {
            throw only.getValue()
                    .place()
                    .error(
                            "give a list: the choices, the two limits, or for normal the mean and the standard deviation");
        }
        if (!only.getKey().equals("choice")) {
            List<Amount> pair = Amount.pair(values.get(0), values.get(1), key);
            if (only.getKey().equals("log-uniform")
                    && (pair.get(0).si() <= 0 || pair.get(1).si() <= 0)) {
                throw only.getValue().place().error("a logarithm needs positive limits: raise them, or use uniform");
            }
        }
        return Optional.of(new Draw(only.getKey(), values, key, value.place()));
    }

    /** Returns values that show whether its key can take what it draws. */
    List<Value> samples() {
        return kind.equals("normal") ? values.subList(0, 1) : values;
    }

    /** The algorithms of java.util.Random are specified, so a seed draws the same on every Java. */
    Value next(Random random) {
        if (kind.equals("choice")) {
            return values.get(random.nextInt(values.size()));
        }
        List<Amount> pair = Amount.pair(values.get(0), values.get(1), key);
        double one = pair.get(0).si();
        double other = pair.get(1).si();
        return pair.get(0)
                .write(
                        switch (kind) {
                            case "uniform" -> one + (other - one) * random.nextDouble();
                            case "log-uniform" -> one * StrictMath.pow(other / one, random.nextDouble());
                            default -> one + other * random.nextGaussian();
                        },
                        place);
    }
}
