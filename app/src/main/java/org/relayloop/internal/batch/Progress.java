package org.relayloop.internal.batch;

import java.io.PrintWriter;
import java.util.Locale;

/** Shows how far a batch has come: a bar on a terminal, and a plain line now and then elsewhere. */
public final class Progress {
    private static final int BAR_WIDTH = 30;

    private final PrintWriter err;
    private final boolean terminal;
    private final long intervalNs;
    private final int total;
    private final long startNs = System.nanoTime();
    private long shownNs = startNs;
    private int done;

    public Progress(PrintWriter err, boolean terminal, int total) {
        this.err = err;
        this.terminal = terminal;
        this.total = total;
        intervalNs = terminal ? 100_000_000L : 5_000_000_000L;
    }

    public synchronized void advance() {
        done++;
        long nowNs = System.nanoTime();
        if (nowNs - shownNs < intervalNs && done < total) {
            return;
        }
        shownNs = nowNs;
        double perS = done / ((nowNs - startNs) * 1e-9);
        long leftS = Math.round((total - done) / perS);
        String text = String.format(
                Locale.ROOT, "%d of %d, %.1f a second, %d:%02d left", done, total, perS, leftS / 60, leftS % 60);
        if (terminal) {
            int filled = (int) ((long) BAR_WIDTH * done / total);
            err.print("\r[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text + "    "
                    + (done == total ? "\n" : ""));
        } else {
            err.println(text);
        }
        err.flush();
    }
}
