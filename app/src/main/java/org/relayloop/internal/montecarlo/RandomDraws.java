package org.relayloop.internal.montecarlo;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One case's random numbers, and the text in which a study takes them. */
final class RandomDraws {
    private final Random random;

    RandomDraws(Random random) {
        this.random = random;
    }

    double between(double low, double high) {
        return rounded(low + (high - low) * random.nextDouble());
    }

    double logBetween(double low, double high) {
        return rounded(low * StrictMath.pow(high / low, random.nextDouble()));
    }

    boolean chance(double share) {
        return random.nextDouble() < share;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static double rounded(double value) {
        return new BigDecimal(value, new MathContext(6)).doubleValue();
    }

    /** Writes values as the cells of a table, where NaN is an empty one. */
    static List<String> cells(Object... values) {
        return Stream.of(values)
                .map(value -> value instanceof Double real
                        ? real.isNaN()
                                ? ""
                                : BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                        : value.toString())
                .toList();
    }

    /** Writes keys and values as a YAML mapping. */
    static String keys(Object... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(k -> pairs[2 * k] + ": "
                        + (pairs[2 * k + 1] instanceof Double value ? rounded(value) : pairs[2 * k + 1]))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
