package org.relayloop.internal.emt;

import java.util.concurrent.atomic.AtomicInteger;
import org.relayloop.internal.host.Memo;

/** The stage of all circuits with one pattern. It starts out looped, and is compiled once it has run enough to repay that. */
final class SharedStage {
    /** Users report after this many solutions. */
    static final int BATCH = 4096;

    private static final int BATCHES_BEFORE_COMPILING = 64;
    private static final int MOST_SHARED_NODES = 200;
    private static final Memo<StagePattern, SharedStage> BY_PATTERN = new Memo<>(512);

    private final StagePattern pattern;
    private final AtomicInteger batches = new AtomicInteger();
    private volatile Stage stage;

    private SharedStage(StagePattern pattern) {
        this.pattern = pattern;
        stage = new LoopedStage(pattern);
    }

    static SharedStage of(StagePattern pattern) {
        return pattern.nodes() > MOST_SHARED_NODES
                ? new SharedStage(pattern)
                : BY_PATTERN.get(pattern, SharedStage::new);
    }

    /** Counts a batch, and returns the stage for the next. */
    Stage forNextBatch() {
        if (batches.get() < BATCHES_BEFORE_COMPILING && batches.incrementAndGet() == BATCHES_BEFORE_COMPILING) {
            StageCompiler.compile(pattern).ifPresent(compiled -> stage = compiled);
        }
        return stage;
    }
}
