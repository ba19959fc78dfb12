package org.relayloop.internal.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.document.Value;
import org.relayloop.internal.files.FileGuard;
import org.relayloop.internal.schema.Scalars;
import org.relayloop.internal.schema.Shape;
import org.relayloop.internal.study.RelayPlan;
import org.relayloop.internal.study.Study;
import org.relayloop.relay.Unit;

/** Reads the values of options. */
final class Words {
    private static final Shape TIME = new Shape.Quantity(Unit.SECOND, 0.01, 86_400, false, false);

    private Words() {}

    static String require(String option, String word, List<String> choices) {
        if (!choices.contains(word)) {
            throw Place.of(option)
                    .error(Spelling.quote(word) + " is not a choice here: " + Spelling.offer(word, choices));
        }
        return word;
    }

    static Duration duration(String option, String text) {
        return Duration.ofMillis(
                Math.round(1000 * Scalars.number(new Value.Scalar(Place.of(option), text), TIME, Double.NaN)));
    }

    static int count(String option, @Nullable Integer given, int usual, int most) {
        if (given != null && (given < 1 || given > most)) {
            throw Place.of(option).error(given + " is not possible: give 1 to " + most);
        }
        return given == null ? usual : given;
    }

    static int jobs(@Nullable Integer given) {
        return count("--jobs", given, Runtime.getRuntime().availableProcessors(), 1024);
    }

    /** Returns the relay that an option names, or the study's only one. */
    static RelayPlan relay(Study study, @Nullable String name) {
        List<String> names = study.relays().stream().map(RelayPlan::name).toList();
        if (name == null && names.size() != 1) {
            throw study.surroundings()
                    .place()
                    .error(
                            names.isEmpty()
                                    ? "the study has no relay: add one"
                                    : "the study has the relays " + String.join(", ", names)
                                            + ": choose one with --relay");
        }
        return study.relays().get(name == null ? 0 : names.indexOf(require("--relay", name, names)));
    }

    static FileGuard guard(List<Path> inputs, PrintWriter err) {
        return new FileGuard(inputs, text -> note(text, err));
    }

    /** Tells of something that casts no doubt on the result, and so is no warning. */
    static void note(String text, PrintWriter err) {
        err.println("note: " + text);
    }

    static InputException cannotWrite(Path target, Exception problem) {
        Throwable cause = problem instanceof UncheckedIOException ? requireNonNull(problem.getCause()) : problem;
        String reason = cause instanceof AccessDeniedException
                ? "no permission"
                : cause instanceof FileAlreadyExistsException ? "a file is in the way" : cause.getMessage();
        return Place.of(target.toString())
                .error("this cannot be written (" + reason + "): choose another place with --out");
    }
}
