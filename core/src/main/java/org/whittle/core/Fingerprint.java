package org.whittle.core;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Bits;
import org.whittle.core.internal.util.Sha256;

/** The digest that result documents store. Changing what it covers would invalidate every stored result. */
final class Fingerprint {
    /** An instance can hold this much: once the limit for its relations as stated, and once for those that lost values. */
    private static final long MOST_BYTES_OF_MATRICES = 2L << 30;

    private static final long MOST_BYTES_FOR_ONE_THREAD = 32L << 20;
    private static final int ROWS_PER_CLOCK_READING = 256;

    private record Shape(int fewer, int more, long pairs) {}

    private final MessageDigest digest = Sha256.newDigest();
    private final ByteBuffer buffer = ByteBuffer.allocate(8192);

    private Fingerprint() {}

    static String of(List<String> names, List<Domain> domains, Network network, Deadline deadline) {
        Fingerprint whole = new Fingerprint();
        // Shared domains and relations are digested once.
        Map<Domain, byte[]> domainDigests = new HashMap<>();
        Map<Relation, byte[]> relations = ofRelations(network, deadline);
        whole.add(names.size());
        for (int x = 0; x < names.size(); x++) {
            deadline.check("taking the fingerprint");
            whole.add(names.get(x));
            whole.add(domainDigests.computeIfAbsent(domains.get(x), Fingerprint::of));
            for (Arc arc : network.arcs(x)) {
                if (arc.to < x) {
                    whole.add(arc.to);
                    whole.add(requireNonNull(relations.get(arc.relation)));
                }
            }
            whole.add(-1);
        }
        IdentityHashMap<int[][], ByteBuffer> listed = new IdentityHashMap<>();
        for (Table table : network.tables()) {
            deadline.check("taking the fingerprint");
            whole.add(table.scope().length);
            Arrays.stream(table.scope()).forEach(whole::add);
            whole.add(table.tuples().length);
            whole.flush();
            whole.digest.update(
                    listed.computeIfAbsent(table.tuples(), Fingerprint::sorted).array());
        }
        CarriedConstraints carried = network.carried();
        if (carried != null) {
            whole.add(requireNonNull(network.formulation()).canonicalText(carried.hasObjective()));
            whole.add(Arrays.toString(carried.directions(names.size())));
        }
        return HexFormat.of().formatHex(whole.finish());
    }

    private static ByteBuffer sorted(int[][] tuples) {
        int[][] sorted = tuples.clone();
        Arrays.sort(sorted, Arrays::compare);
        ByteBuffer bytes = ByteBuffer.allocate(sorted.length == 0 ? 0 : Long.BYTES * sorted.length * sorted[0].length);
        for (int[] tuple : sorted) {
            for (int value : tuple) {
                bytes.putLong(value);
            }
        }
        return bytes;
    }

    private static byte[] of(Domain domain) {
        Fingerprint part = new Fingerprint();
        for (int a = 0; a < domain.size(); a++) {
            part.add(domain.label(a));
        }
        return part.finish();
    }

    /**
     * Digests each relation as a matrix, whatever form it has. That takes time for every pair of values, so an instance whose
     * matrices could not be held at all has its runs digested instead. Shapes decide, since they do not depend on the form.
     */
    private static Map<Relation, byte[]> ofRelations(Network network, Deadline deadline) {
        Set<Relation> relations = IntStream.range(0, network.variableCount())
                .mapToObj(network::arcs)
                .flatMap(Arrays::stream)
                .filter(arc -> arc.to < arc.from)
                .map(arc -> arc.relation)
                .collect(Collectors.toSet());
        long matrices = relations.stream()
                .map(one -> new Shape(Math.min(one.rows, one.columns), Math.max(one.rows, one.columns), one.pairs))
                .distinct()
                .mapToLong(shape -> Relation.bytes(shape.fewer(), shape.more()))
                .sum();
        List<Relation> listed = List.copyOf(relations);
        Map<Relation, byte[]> digests = new ConcurrentHashMap<>();
        (matrices > MOST_BYTES_FOR_ONE_THREAD ? listed.parallelStream() : listed.stream())
                .forEach(one -> digests.put(one, of(one, matrices > MOST_BYTES_OF_MATRICES, deadline)));
        return digests;
    }

    private static byte[] of(Relation relation, boolean asRuns, Deadline deadline) {
        Fingerprint part = new Fingerprint();
        long[] row = new long[relation.words];
        long[] all = Bits.full(relation.columns);
        for (int a = 0; a < relation.rows; a++) {
            if (a % ROWS_PER_CLOCK_READING == 0) {
                deadline.check("taking the fingerprint");
            }
            if (asRuns) {
                boolean allowed = true;
                for (int cut = 0; cut < relation.columns; allowed = !allowed) {
                    cut = relation.next(a, cut, allowed);
                    part.add(cut);
                }
            } else {
                System.arraycopy(all, 0, row, 0, row.length);
                relation.clear(a, row, false);
                for (long word : row) {
                    part.add(word);
                }
            }
        }
        return part.finish();
    }

    private void add(long number) {
        if (!buffer.hasRemaining()) {
            flush();
        }
        buffer.putLong(number);
    }

    private void add(String text) {
        add(text.getBytes(StandardCharsets.UTF_8));
    }

    private void add(byte[] bytes) {
        add(bytes.length);
        flush();
        digest.update(bytes);
    }

    private void flush() {
        digest.update(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    private byte[] finish() {
        flush();
        return digest.digest();
    }
}
