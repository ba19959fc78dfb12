package org.relayloop.internal.study;

/** A timed change of one of a relay's binary inputs. */
public record InputChange(long atNs, int relay, Kind kind) {
    public enum Kind {
        RESET,
        BLOCK,
        UNBLOCK
    }
}
