package org.relayloop.internal.emt;

import java.util.List;
import java.util.stream.IntStream;

/** Which nodes are joined, by the links and the contacts that conduct. Ground joins nothing: it only marks a group. */
final class NodeGroups {
    private final Contact[] contacts;
    private final int[] fixedParent;
    private final boolean[] fixedGrounded;
    private final int[] parent;
    private final boolean[] grounded;

    NodeGroups(Circuit circuit, List<Circuit.Link> links) {
        contacts = circuit.contacts.toArray(Contact[]::new);
        parent = IntStream.range(0, circuit.nodeCount()).toArray();
        grounded = new boolean[parent.length];
        links.forEach(link -> join(link.from(), link.to()));
        fixedParent = parent.clone();
        fixedGrounded = grounded.clone();
    }

    void update() {
        System.arraycopy(fixedParent, 0, parent, 0, parent.length);
        System.arraycopy(fixedGrounded, 0, grounded, 0, parent.length);
        for (Contact contact : contacts) {
            if (contact.conducts) {
                join(contact.from, contact.to);
            }
        }
    }

    private void join(int from, int to) {
        if (from == to) {
            return;
        }
        if (from == Circuit.GROUND || to == Circuit.GROUND) {
            grounded[root(Math.max(from, to))] = true;
        } else {
            int kept = root(from);
            int merged = root(to);
            grounded[kept] |= grounded[merged];
            parent[merged] = kept;
        }
    }

    /** Returns the node that stands for a node's group. */
    int root(int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    boolean floats(int node) {
        return !grounded[root(node)];
    }

    /** One node of each floating group is tied to ground, so that the matrix is regular. No current flows in the tie. */
    boolean pinned(int node) {
        return parent[node] == node && !grounded[node];
    }
}
