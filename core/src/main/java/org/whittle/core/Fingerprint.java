package org.whittle.core;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.core.internal.network.Arc;
import org.whittle.core.internal.network.CarriedConstraints;
import org.whittle.core.internal.network.Network;
import org.whittle.core.internal.network.Relation;
import org.whittle.core.internal.network.Table;
import org.whittle.core.internal.util.Bits;

/** The digest that result documents store. Changing what it covers would invalidate every stored result. */
final class Fingerprint {
    private final MessageDigest digest = sha256();
    private final ByteBuffer buffer = ByteBuffer.allocate(8192);

    private Fingerprint() {}

    static String of(List<String> names, List<Domain> domains, Network network, Deadline deadline) {
        Fingerprint whole = new Fingerprint();
        // Shared domains and relations are digested once.
        Map<Domain, byte[]> domainDigests = new HashMap<>();
        Map<Relation, byte[]> relations = new HashMap<>();
        whole.add(names.size());
        for (int x = 0; x < names.size(); x++) {
            deadline.check("taking the fingerprint");
            whole.add(names.get(x));
            whole.add(domainDigests.computeIfAbsent(domains.get(x), Fingerprint::of));
            for (Arc arc : network.arcs(x)) {
                if (arc.to < x) {
                    whole.add(arc.to);
                    whole.add(relations.computeIfAbsent(arc.relation, Fingerprint::ofMatrix));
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

    private static byte[] ofMatrix(Relation relation) {
        Fingerprint part = new Fingerprint();
        long[] all = Bits.full(relation.columns);
        for (int a = 0; a < relation.rows; a++) {
            for (long word : relation.supports(a, all)) {
                part.add(word);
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

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java platform has SHA-256", missing);
        }
    }
}
