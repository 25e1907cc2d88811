package org.whittle.examples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Turns a published open shop or job shop into XCSP3, with a start time for each operation. It needs only Java:
 *
 * <pre>java ShopToXcsp3.java la01.txt 666 [makespan] &gt; la01.xml</pre>
 *
 * <p>The file gives the numbers of jobs and machines, and then a row for each job. In an open shop that holds a duration for
 * each machine. In a job shop it holds a machine and a duration for each operation, in order.
 */
public final class ShopToXcsp3 {
    private final List<Operation> operations = new ArrayList<>();
    private final int machines;
    private final boolean ordered;

    private record Operation(int job, int place, int machine, int duration) {
        String name() {
            return "s" + job + "_" + place;
        }
    }

    /** Every duration is multiplied by the scale. Throws {@link IllegalArgumentException} if the text is no shop. */
    public ShopToXcsp3(String text, int scale) {
        int[] numbers = Arrays.stream(
                        text.replaceAll("(?m)#.*|\\x{FEFF}", "").strip().split("\\s+"))
                .mapToInt(Integer::parseUnsignedInt)
                .toArray();
        machines = numbers.length < 2 ? 0 : numbers[1];
        long count = (long) numbers[0] * machines;
        ordered = numbers.length == 2 + 2 * count;
        if (count <= 0 || !(ordered || numbers.length == 2 + count)) {
            throw new IllegalArgumentException(
                    "expected the numbers of jobs and machines, and then one or two numbers for each operation");
        }
        for (int index = 0; index < count; index++) {
            int machine = ordered ? numbers[2 + 2 * index] : index % machines;
            int duration = numbers[ordered ? 3 + 2 * index : 2 + index];
            if (machine > machines) {
                throw new IllegalArgumentException("job " + (index / machines + 1) + " names machine " + machine);
            }
            operations.add(new Operation(index / machines, index % machines, machine, scale * duration));
        }
    }

    /** The decision problem as binary expressions; or with {@code makespan}, the optimisation problem with noOverlap. */
    public String xcsp3(int horizon, boolean makespan) {
        List<String> variables = new ArrayList<>();
        List<String> constraints = new ArrayList<>();
        for (int index = 0; index < operations.size(); index++) {
            Operation one = operations.get(index);
            if (one.duration() > horizon) {
                throw new IllegalArgumentException("an operation takes " + one.duration() + ", more than the horizon");
            }
            variables.add("<var id=\"" + one.name() + "\"> 0.." + (horizon - one.duration()) + " </var>");
            if (ordered && one.place() + 1 < machines) {
                constraints.add(intension(endsBy(one, operations.get(index + 1).name())));
            } else if (makespan) {
                constraints.add(intension(endsBy(one, "makespan")));
            }
        }
        addResources(Operation::machine, makespan, constraints);
        if (!ordered) {
            addResources(Operation::job, makespan, constraints);
        }
        if (makespan) {
            variables.add("<var id=\"makespan\"> 0.." + horizon + " </var>");
        }
        return "<instance format=\"XCSP3\" type=\"" + (makespan ? "COP" : "CSP") + "\">\n"
                + section("variables", variables)
                + section("constraints", constraints)
                + (makespan ? section("objectives", List.of("<minimize> makespan </minimize>")) : "")
                + "</instance>\n";
    }

    private void addResources(Function<Operation, Integer> resource, boolean global, List<String> constraints) {
        for (List<Operation> users :
                operations.stream().collect(Collectors.groupingBy(resource)).values()) {
            if (global && users.size() > 1) {
                constraints.add("<noOverlap><origins> " + list(users, Operation::name) + " </origins><lengths> "
                        + list(users, Operation::duration) + " </lengths></noOverlap>");
            }
            for (int index = 0; !global && index < users.size(); index++) {
                Operation one = users.get(index);
                for (Operation other : users.subList(index + 1, users.size())) {
                    constraints.add(
                            intension("or(" + endsBy(one, other.name()) + "," + endsBy(other, one.name()) + ")"));
                }
            }
        }
    }

    private static String endsBy(Operation operation, String time) {
        return "le(add(" + operation.name() + "," + operation.duration() + ")," + time + ")";
    }

    private static String intension(String expression) {
        return "<intension> " + expression + " </intension>";
    }

    private static String list(List<Operation> operations, Function<Operation, Object> part) {
        return operations.stream().map(part).map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static String section(String tag, List<String> lines) {
        return lines.stream().collect(Collectors.joining("\n    ", "  <" + tag + ">\n    ", "\n  </" + tag + ">\n"));
    }

    public static void main(String[] args) {
        if (args.length != 2 && !(args.length == 3 && args[2].equals("makespan"))) {
            System.err.println("usage: ShopToXcsp3 FILE HORIZON [makespan]");
            System.exit(2);
        }
        try {
            byte[] bytes = Files.readAllBytes(Path.of(args[0]));
            boolean hasUtf16Mark = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, hasUtf16Mark ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            System.out.print(new ShopToXcsp3(text, 1).xcsp3(Integer.parseInt(args[1]), args.length == 3));
        } catch (IOException | IllegalArgumentException bad) {
            System.err.println(args[0] + ": " + (bad instanceof IOException ? "cannot be read" : bad.getMessage()));
            System.exit(2);
        }
    }
}
