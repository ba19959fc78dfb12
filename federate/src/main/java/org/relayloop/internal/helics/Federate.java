package org.relayloop.internal.helics;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.jna.Pointer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.relayloop.internal.document.InputException;
import org.relayloop.internal.document.Place;
import org.relayloop.internal.document.Spelling;
import org.relayloop.internal.host.Cleanup;
import org.relayloop.internal.host.SimulatorException;
import org.relayloop.internal.schema.Quantities;
import org.relayloop.relay.Unit;

/**
 * One federate. HELICS waits for ever on a peer that sticks, so every call that can block runs on another thread,
 * and is given up when the patience runs out or a peer is seen to have died.
 */
public final class Federate implements AutoCloseable {
    private static final int POLL_MS = 50;
    private static final Duration LEAVING = Duration.ofSeconds(3);

    private final String name;
    private final Duration patience;
    private final Runnable checkPeers;
    private final Errors errors;
    private final Pointer handle;
    private final ExecutorService caller = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "relayloop-helics");
        thread.setDaemon(true);
        return thread;
    });
    private final Cleanup cleanup;
    private volatile boolean blocked;
    private volatile boolean disconnected;
    private volatile String failure = "it was interrupted";

    /** @param checkPeers throws if a process that the federation needs has died */
    public Federate(Config config, BrokerAccess access, Runnable checkPeers) {
        Api.load();
        name = config.name();
        patience = access.patience();
        this.checkPeers = checkPeers;
        errors = new Errors(name);
        if (access.port() != 0) {
            Broker.requireFree(access.listen(), access.port());
        }
        try {
            handle = await(
                    "a broker",
                    error -> Api.helicsCreateCombinationFederateFromConfig(config.text(access.coreOptions()), error));
        } catch (SimulatorException e) {
            caller.shutdown();
            throw new SimulatorException(
                    name + " could not join a broker at " + access.describeBroker()
                            + ". Start one, or check --broker and the core type. " + e.getMessage(),
                    e);
        }
        cleanup = Cleanup.of(this::leave);
    }

    private <T> T await(String whom, Function<Pointer, T> call) {
        blocked = true;
        Future<T> answer = caller.submit(() -> {
            Errors own = new Errors(name);
            T result = call.apply(own.pointer);
            blocked = false;
            own.check();
            return result;
        });
        long startNs = System.nanoTime();
        while (true) {
            try {
                return answer.get(POLL_MS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                checkPeers.run();
                if (System.nanoTime() - startNs > patience.toNanos()) {
                    throw fail(name + " heard nothing from " + whom + " within "
                            + Quantities.format(patience.toMillis() / 1e3, Unit.SECOND)
                            + ": it is stuck, gone or not started. If it is only slow, raise --timeout");
                }
            } catch (ExecutionException e) {
                throw fail(String.valueOf(requireNonNull(e.getCause()).getMessage()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw fail(name + " was interrupted");
            }
        }
    }

    /** Returns an error to throw. The other federates are told it when this one closes. */
    public SimulatorException fail(String message) {
        failure = message;
        return new SimulatorException(message);
    }

    /** The same for what the user must mend in the study or in the other federate. */
    public InputException refuse(Place place, String problem) {
        failure = problem;
        return place.error(problem);
    }

    /** Waits until every federate has joined. From then on an input knows whether it is connected. */
    public void initialize(String peers) {
        await(peers, error -> {
            Api.helicsFederateEnterInitializingMode(handle, error);
            return true;
        });
    }

    public void execute(String peers) {
        await(peers, error -> {
            Api.helicsFederateEnterExecutingMode(handle, error);
            return true;
        });
    }

    public void advanceTo(long timeNs, String peers) {
        double grantedS = await(peers, error -> Api.helicsFederateRequestTime(handle, timeNs / 1e9, error));
        if (Math.round(grantedS * 1e9) != timeNs) {
            checkPeers.run();
            throw fail(name + " asked for the time " + timeNs / 1e9 + " s and was granted " + grantedS
                    + " s: the federation has ended, or the configuration's period is not the study's step");
        }
    }

    public Input input(String key) {
        return new Input(key, declared(key, Api.helicsFederateGetInputByTarget(handle, key, errors.pointer)), errors);
    }

    public Publication publication(String key) {
        return new Publication(declared(key, Api.helicsFederateGetPublication(handle, key, errors.pointer)), errors);
    }

    /** For a key that the configuration of an earlier release lacks. */
    public Optional<Publication> optionalPublication(String key) {
        return Optional.ofNullable(Api.helicsFederateGetPublication(handle, key, new Errors(name).pointer))
                .map(found -> new Publication(found, errors));
    }

    public Endpoint endpoint(String key) {
        return new Endpoint(key, declared(key, Api.helicsFederateGetEndpoint(handle, key, errors.pointer)), errors);
    }

    private Pointer declared(String key, @Nullable Pointer found) {
        if (found == null) {
            throw fail("the configuration of " + name + " lacks the key " + key + ": export it again for this study");
        }
        return found;
    }

    /** Returns an input, or fails if nobody publishes its key. */
    public Input require(String key) {
        Input input = input(key);
        if (!input.connected()) {
            List<String> offered = roster().publications();
            throw fail(name + " needs the key " + Spelling.quote(key) + ", which no federate publishes: "
                    + Spelling.offer(key, offered)
                    + (offered.isEmpty() ? "" : " The study can rename it under helics.keys"));
        }
        return input;
    }

    /** Returns what the broker knows of the others. It is of use from {@link #initialize} on. */
    public Roster roster() {
        return new Roster(name, this::query);
    }

    private JsonNode query(String question) {
        String answer = await("the broker", error -> {
            Pointer query = Api.helicsCreateQuery("root", question);
            try {
                return Api.helicsQueryExecute(query, handle, error);
            } finally {
                Api.helicsQueryFree(query);
            }
        });
        try {
            return new ObjectMapper().readTree(answer);
        } catch (JsonProcessingException e) {
            throw fail("the broker answered " + Spelling.quote(answer) + ": use HELICS 3");
        }
    }

    /** Says that it has done its part, so that closing is no error to the others. */
    public void finish() {
        failure = "";
    }

    private void leave() {
        Future<?> left = caller.submit(() -> {
            if (!failure.isEmpty()) {
                Api.helicsFederateGlobalError(handle, 1, name + " stopped: " + failure, new Errors(name).pointer);
            }
            if (!blocked) {
                Api.helicsFederateDisconnect(handle, new Errors(name).pointer);
            }
        });
        try {
            left.get(LEAVING.toMillis(), TimeUnit.MILLISECONDS);
            disconnected = !blocked;
        } catch (ExecutionException | TimeoutException e) {
            // The broker is gone or stuck, and there is nobody left to tell.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A handle that a blocked call still uses is left to the end of the process. */
    @Override
    public void close() {
        cleanup.close();
        if (disconnected) {
            disconnected = false;
            caller.execute(() -> Api.helicsFederateFree(handle));
        }
        caller.shutdown();
    }
}
