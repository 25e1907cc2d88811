package org.whittle.core;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Limits;

/** Keeps one copy of each distinct relation, and holds the tables of an instance to their memory limit. */
final class RelationPool {

    private final Map<Relation, Relation> relations = new HashMap<>();
    private final Set<int[][]> tupleSets = Collections.newSetFromMap(new IdentityHashMap<>());
    private long bytes;

    Relation share(Relation relation) {
        Relation known = relations.get(relation);
        if (known != null) {
            return known;
        }
        take(relation.bytes());
        relations.put(relation, relation);
        relations.putIfAbsent(relation.transposed(), relation.transposed());
        return relation;
    }

    void count(int[][] tuples) {
        if (tuples.length > 0 && tupleSets.add(tuples)) {
            take(tuples.length * Table.bytesPerTuple(tuples[0].length));
        }
    }

    private void take(long more) {
        bytes += more;
        Limits.checkTableBytes(bytes);
    }
}
