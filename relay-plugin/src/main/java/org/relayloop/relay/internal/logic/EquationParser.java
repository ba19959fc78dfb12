package org.relayloop.relay.internal.logic;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.relayloop.relay.SettingException;
import org.relayloop.relay.internal.dsp.Timer;

/** Turns one equation into gates, by recursive descent. "Not" binds most tightly, then "and", then "or". */
final class EquationParser {
    private static final Pattern TOKEN =
            Pattern.compile("-?[0-9]*\\.?[0-9]+(?:e-?[0-9]{1,2})?(?![-.])|[a-z][a-z0-9.-]*|\\S");
    private static final int LONGEST = 500;

    /** What an equation may refer to, and where its memories go. */
    interface Context {
        Optional<DoubleSupplier> find(String name);

        Timer timer(double seconds);

        double secondsPerCycle();

        /** Returns a cell that is saved with the relay, and cleared by its reset. */
        int[] latch();
    }

    private final String name;
    private final Context context;
    private final List<String> tokens;
    private int at;

    private EquationParser(String name, String text, Context context) {
        this.name = name;
        this.context = context;
        if (text.length() > LONGEST) {
            throw new SettingException(
                    name, "this has over " + LONGEST + " characters: split it into several equations");
        }
        tokens = TOKEN.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(match -> match.group())
                .toList();
    }

    static Gate parse(String name, String text, Context context) {
        EquationParser parser = new EquationParser(name, text, context);
        Gate gate = parser.any();
        parser.expect("");
        return gate;
    }

    private String next() {
        return at < tokens.size() ? tokens.get(at) : "";
    }

    private boolean take(String token) {
        boolean found = next().equals(token);
        at += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected(token.isEmpty() ? "and, or, or nothing more" : "'" + token + "'");
        }
    }

    private SettingException unexpected(String wanted) {
        return new SettingException(
                name,
                (next().isEmpty() ? "it ends too early" : "'" + next() + "' is out of place") + ": write " + wanted);
    }

    private Gate any() {
        Gate first = all();
        if (!take("or")) {
            return first;
        }
        Gate rest = any();
        return sample -> Boolean.logicalOr(first.step(sample), rest.step(sample));
    }

    private Gate all() {
        Gate first = single();
        if (!take("and")) {
            return first;
        }
        Gate rest = all();
        return sample -> Boolean.logicalAnd(first.step(sample), rest.step(sample));
    }

    private Gate single() {
        if (take("not")) {
            Gate inner = single();
            return sample -> !inner.step(sample);
        } else if (take("(")) {
            Gate inner = any();
            expect(")");
            return inner;
        } else if (!next().matches("[a-z].*") || next().matches("and|or")) {
            throw unexpected("a signal, not, delay, hold, latch or '('");
        }
        String word = tokens.get(at++);
        return word.matches("delay|hold|latch") ? memory(word) : signal(word);
    }

    private Gate memory(String kind) {
        expect("(");
        Gate input = any();
        Gate gate;
        if (kind.equals("latch")) {
            Gate clear = take(",") ? any() : sample -> false;
            int[] set = context.latch();
            gate = sample -> {
                boolean cleared = clear.step(sample);
                set[0] = input.step(sample) ? 1 : cleared ? 0 : set[0];
                return set[0] != 0;
            };
        } else {
            expect(",");
            Timer timer = context.timer(seconds());
            gate = kind.equals("delay")
                    ? sample -> timer.delay(input.step(sample))
                    : sample -> timer.hold(input.step(sample));
        }
        expect(")");
        return gate;
    }

    private double number() {
        if (!next().matches("-?[0-9.]*[0-9].*")) {
            throw unexpected("a number");
        }
        return Double.parseDouble(tokens.get(at++));
    }

    private double seconds() {
        double value = number();
        double unitS = take("ms")
                ? 1e-3
                : take("s") ? 1 : take("cycles") || take("cycle") ? context.secondsPerCycle() : Double.NaN;
        if (!(value * unitS >= 0)) {
            throw unexpected("a time such as 20 ms, 1 s or 2 cycles");
        }
        return value * unitS;
    }

    private Gate signal(String word) {
        if (word.matches("breaker-closed-([1-9]|[12][0-9]|3[0-2])")) {
            int breaker = Integer.parseInt(word.substring(word.lastIndexOf('-') + 1)) - 1;
            return sample -> sample.breakerClosed(breaker);
        }
        DoubleSupplier value = context.find(word)
                .orElseThrow(
                        () -> new SettingException(
                                name,
                                "there is no signal '" + word
                                        + "': name an earlier equation, or a signal of one of the relay's elements, such as differential.pickup"));
        int way = take(">") ? 1 : take("<") ? -1 : 0;
        double level = way == 0 ? 0 : number();
        return way == 0 ? sample -> value.getAsDouble() != 0 : sample -> way * (value.getAsDouble() - level) > 0;
    }
}
