package org.relayloop.internal.emt;

/** A breaker's pole or a fault's path. Once parted it conducts as an arc, until its current is zero. */
final class Contact {
    /** A current that counts as none. It stands well above the rounding in a closed contact. */
    private static final double NO_CURRENT_A = 1e-3;

    /** Hears when the arc goes out. */
    interface Observer {
        void interrupted(long timeNs, double choppedA);
    }

    final int branch;
    final int from;
    final int to;
    private final double closedSiemens;
    private final double choppingA;

    boolean conducts;
    boolean arcing;
    long choppingFromNs;
    Observer observer = (timeNs, choppedA) -> {};

    Contact(int branch, int from, int to, double closedSiemens, double choppingA) {
        this.branch = branch;
        this.from = from;
        this.to = to;
        this.closedSiemens = closedSiemens;
        this.choppingA = choppingA;
    }

    double siemens() {
        return conducts ? closedSiemens : 0;
    }

    /** A current that only decays has no zero to wait for. */
    boolean goesOutAtOnce(double currentA, long timeNs) {
        return negligible(currentA) || (timeNs >= choppingFromNs && Math.abs(currentA) < choppingA);
    }

    static boolean negligible(double currentA) {
        return Math.abs(currentA) < NO_CURRENT_A;
    }
}
