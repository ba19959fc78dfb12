package org.relayloop.internal.host;

/** An action that runs once: on closing, or when the process is told to end. */
public final class Cleanup implements AutoCloseable {
    private final Runnable action;
    private final Thread hook = new Thread(this::runOnce, "relayloop-cleanup");
    private boolean done;

    private Cleanup(Runnable action) {
        this.action = action;
    }

    public static Cleanup of(Runnable action) {
        Cleanup cleanup = new Cleanup(action);
        try {
            Runtime.getRuntime().addShutdownHook(cleanup.hook);
        } catch (IllegalStateException ending) {
            cleanup.runOnce();
        }
        return cleanup;
    }

    private synchronized void runOnce() {
        if (!done) {
            done = true;
            action.run();
        }
    }

    @Override
    public void close() {
        runOnce();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook is running already, and finds nothing left to do.
        }
    }
}
