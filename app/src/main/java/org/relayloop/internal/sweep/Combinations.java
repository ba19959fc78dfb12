package org.relayloop.internal.sweep;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.schema.Assignment;
import org.relayloop.internal.schema.Section;
import org.relayloop.internal.study.Seeds;
import org.relayloop.internal.study.StudyFile;
import org.relayloop.internal.study.StudyFormat;

/** The cases of a study's {@code sweep}: every combination, with the last key turning fastest, times the draws. */
public final class Combinations implements Cases {
    private final StudyFile base;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final Map<String, String> units = new LinkedHashMap<>();
    private final Map<String, KeyValues> keys = new ConcurrentHashMap<>();
    private final long seed;
    private final int draws;
    private final int count;

    public Combinations(StudyFile file) {
        Section top = new Section(file.document());
        Section sweep = top.section(StudyFormat.SWEEP);
        if (sweep.values().isEmpty()) {
            throw top.place().error("the study has no sweep: add one, as in 'sweep: {events.0.from: [20 %, 60 %]}'");
        }
        base = file.with(StudyFormat.SWEEP.name(), new Value.Nothing(sweep.place()));
        base.checkShape();
        seed = Math.round(top.number(StudyFormat.SEED));
        Value drawsValue = sweep.values().get("draws");
        BigInteger size = BigInteger.valueOf(drawsValue == null ? 1 : Dimension.count(drawsValue));
        draws = size.intValue();
        for (Map.Entry<String, Value> entry : sweep.values().entrySet()) {
            if (!entry.getKey().equals("draws")) {
                dimensions.add(Dimension.read(entry.getKey(), entry.getValue(), valuesOf(entry.getKey())));
                size = size.multiply(
                        BigInteger.valueOf(dimensions.get(dimensions.size() - 1).size()));
            }
        }
        if (size.compareTo(BigInteger.valueOf(MOST)) > 0) {
            throw sweep.place()
                    .error("it has " + size + " cases, and the limit is " + MOST
                            + ": give fewer values, or random draws in place of a grid");
        }
        count = size.intValue();
        check(drawsValue != null);
    }

    /** Tries each option beside the first of the entries before it, so that a slip is found before any case runs. */
    private void check(boolean hasDraws) {
        StudyFile before = base;
        for (Dimension dimension : dimensions) {
            if (!dimension.labels().isEmpty()) {
                units.put(dimension.name(), "");
            }
            StudyFile first = null;
            for (int option : dimension.toCheck().toArray()) {
                StudyFile tried = before;
                for (Map.Entry<String, Value> change :
                        dimension.options().apply(option).entrySet()) {
                    Optional<Draw> draw = Draw.of(change.getValue(), valuesOf(change.getKey()));
                    if (draw.isPresent() && !hasDraws) {
                        throw draw.get()
                                .place()
                                .error("a random value needs the number of draws: add 'draws: 100' to the sweep");
                    }
                    tried = check(
                            tried,
                            change.getKey(),
                            draw.map(Draw::samples).orElse(List.of(change.getValue())),
                            dimension.labels().isEmpty() || draw.isPresent());
                }
                first = first == null ? tried : first;
            }
            before = requireNonNull(first);
        }
    }

    private StudyFile check(StudyFile file, String key, List<Value> values, boolean hasColumn) {
        StudyFile changed = file;
        for (Value value : values) {
            changed = file.with(key, value);
            changed.checkShape();
            if (hasColumn) {
                units.merge(key, valuesOf(key).symbol(value), (old, now) -> old.isEmpty() ? now : old);
            }
        }
        return changed;
    }

    private KeyValues valuesOf(String key) {
        return keys.computeIfAbsent(
                key,
                unused -> new KeyValues(
                        Assignment.quantityAt(base.document(), base.format().shape(), key), base.frequencyHz()));
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public List<Axis> axes() {
        return units.entrySet().stream()
                .map(entry -> new Axis(entry.getKey(), entry.getValue()))
                .toList();
    }

    @Override
    public Case number(int number) {
        Map<String, String> cells = new HashMap<>();
        Map<String, Value> taken = new HashMap<>();
        // Draws of the same values differ in their noise.
        StudyFile file = draws == 1
                ? base
                : base.with(
                        "seed",
                        new Value.Scalar(
                                base.document().place(),
                                String.valueOf(Seeds.of(seed, number, "noise").nextLong() >>> 16)));
        int stride = count;
        for (Dimension dimension : dimensions) {
            stride /= dimension.size();
            int option = (number - 1) / stride % dimension.size();
            if (!dimension.labels().isEmpty()) {
                cells.put(dimension.name(), dimension.labels().get(option));
            }
            for (Map.Entry<String, Value> change :
                    dimension.options().apply(option).entrySet()) {
                Value value = Draw.of(change.getValue(), valuesOf(change.getKey()))
                        .map(draw -> draw.next(Seeds.of(seed, number, change.getKey())))
                        .orElse(change.getValue());
                file = file.with(change.getKey(), value);
                taken.put(change.getKey(), value);
            }
        }
        double frequencyHz = file.frequencyHz();
        taken.forEach((key, value) ->
                cells.put(key, valuesOf(key).cell(value, units.getOrDefault(key, ""), frequencyHz)));
        return new Case(
                units.keySet().stream().map(key -> cells.getOrDefault(key, "")).toList(), file);
    }
}
