package org.whittle.formats.internal.io;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.whittle.core.InputException;
import org.whittle.core.RuleSet;

/** A YAML value that knows its file, line and key, so that every error can name them. */
public record Setting(Source source, int line, String key, Node node) {
    private static final int MOST_CHARACTERS = 3 << 20;

    /** Aliases may not make a file say more than the largest one could without them. */
    private static final int MOST_VALUES = MOST_CHARACTERS;

    public static Setting parse(Source source) {
        String text = untabbed(source.text());
        if (text.codePointCount(0, text.length()) > MOST_CHARACTERS) {
            throw source.error("the file is past the limit of " + MOST_CHARACTERS + " characters for YAML");
        }
        LoadSettings settings = LoadSettings.builder()
                // The parser fails if its buffer ends inside a surrogate pair, so the buffer takes the whole text.
                .setBufferSize(text.length() + 1)
                .setCodePointLimit(Integer.MAX_VALUE)
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .build();
        try {
            Node root = new Compose(settings).composeString(text).orElseThrow(() -> source.error("the file is empty"));
            countValues(source, root, new IdentityHashMap<>());
            return new Setting(source, lineOf(root), "", root);
        } catch (MarkedYamlEngineException malformed) {
            int line = malformed.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            String hint =
                    String.valueOf(malformed.getMessage()).contains("alias") ? "; quote text that starts with *" : "";
            throw source.error(line, "not valid YAML: " + malformed.getProblem() + hint);
        } catch (YamlEngineException malformed) {
            throw source.error("not valid YAML: " + malformed.getMessage());
        } catch (StackOverflowError deep) {
            throw source.error("not valid YAML: nested too deeply");
        }
    }

    /**
     * Counts the values of a node with its aliases written out, and refuses too many. The map has the count of each anchored
     * node so far, or 0 while that node is being counted.
     */
    private static long countValues(Source source, Node node, Map<Node, Long> anchored) {
        Long known = node.getAnchor().isPresent() ? anchored.putIfAbsent(node, 0L) : null;
        if (known != null && known == 0) {
            throw source.error(lineOf(node), "this value holds an alias of itself");
        } else if (known != null) {
            return known;
        }
        long count = 1;
        for (Node child : children(node)) {
            count += countValues(source, child, anchored);
            if (count > MOST_VALUES) {
                throw source.error(
                        lineOf(node),
                        "with its aliases written out, this is past the limit of " + MOST_VALUES + " values");
            }
        }
        anchored.replace(node, count);
        return count;
    }

    private static List<Node> children(Node node) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue().stream()
                    .flatMap(tuple -> Stream.of(tuple.getKeyNode(), tuple.getValueNode()))
                    .toList();
        }
        return node instanceof SequenceNode sequence ? sequence.getValue() : List.of();
    }

    /** The parser refuses tabs that YAML allows: at the end of a line, after a key, and before a line of JSON. */
    private static String untabbed(String text) {
        String trimmed = text.replaceAll("(?m)(?<![ \t])[ \t]++$", "").replaceAll("([:,-])\t+", "$1 ");
        return trimmed.stripLeading().startsWith("{") ? trimmed.replace('\t', ' ') : trimmed;
    }

    private static int lineOf(Node node) {
        return node.getStartMark().map(Mark::getLine).orElse(0) + 1;
    }

    public InputException error(String cause) {
        return source.error(line, (key.isEmpty() ? "" : key + ": ") + cause);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public Map<String, Setting> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw error("expected lines of the form 'key: value'");
        }
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : mapping.getValue()) {
            int at = lineOf(tuple.getKeyNode());
            String name = new Setting(source, at, key, tuple.getKeyNode()).text();
            Setting entry = new Setting(source, at, key.isEmpty() ? name : key + "." + name, tuple.getValueNode());
            if (entries.put(name, entry) != null) {
                throw entry.error("given twice");
            }
        }
        return entries;
    }

    /** Hands each entry to the reader for its key, and refuses other keys. */
    public void readEntries(Map<String, Consumer<Setting>> readers) {
        entries().forEach((name, entry) -> {
            Consumer<Setting> reader = readers.get(name);
            if (reader == null) {
                throw entry.error("unknown key; the keys are " + String.join(", ", new TreeSet<>(readers.keySet())));
            }
            reader.accept(entry);
        });
    }

    /** The entry for a key that must be there. */
    public Setting get(String name) {
        return optional(name).orElseThrow(() -> error("the key '" + name + "' is missing"));
    }

    public Optional<Setting> optional(String name) {
        return Optional.ofNullable(entries().get(name));
    }

    /** Refuses any other key. */
    public Setting withKeys(String... names) {
        readEntries(Arrays.stream(names).collect(Collectors.toMap(name -> name, name -> entry -> {})));
        return this;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** As {@link #items}, but the list may be empty. */
    public List<Setting> anyItems() {
        return node instanceof SequenceNode sequence && sequence.getValue().isEmpty() ? List.of() : items();
    }

    /** A list of rule sets, each of which may have commas of its own. */
    public List<RuleSet> ruleSets() {
        if (hasTightComma()) {
            throw error("write [\"ac,ns\"] for one rule set, or [ac, ns] with a space for two");
        }
        return items().stream().map(item -> item.as(RuleSet::parse)).toList();
    }

    /** The items of a list; a single value is a list of one. */
    public List<Setting> items() {
        if (!(node instanceof SequenceNode sequence)) {
            return List.of(this);
        } else if (sequence.getValue().isEmpty()) {
            throw error("the list is empty");
        }
        return sequence.getValue().stream()
                .map(item -> new Setting(source, lineOf(item), key, item))
                .toList();
    }

    /** Whether this is a list like {@code [a,b, c]}, where a comma with no space after it may be meant to join. */
    private boolean hasTightComma() {
        if (!(node instanceof SequenceNode sequence) || sequence.getFlowStyle() != FlowStyle.FLOW) {
            return false;
        }
        List<Node> items = sequence.getValue();
        return IntStream.range(1, items.size())
                .anyMatch(next -> items.get(next) instanceof ScalarNode scalar
                        && scalar.isPlain()
                        && scalar.getStartMark().orElseThrow().getIndex()
                                == items.get(next - 1)
                                                .getEndMark()
                                                .orElseThrow()
                                                .getIndex()
                                        + 1);
    }

    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw error("expected a single value");
        } else if (scalar.getValue().isBlank()) {
            throw error("the value is missing");
        }
        return scalar.getValue();
    }

    /** Converts the text, adding line and key to the converter's complaint. */
    public <T> T as(Function<String, T> converter) {
        String text = text();
        try {
            return converter.apply(text);
        } catch (NumberFormatException malformed) {
            throw error("expected a number, found " + Source.quote(text));
        } catch (InputException bad) {
            throw error(String.valueOf(bad.getMessage()));
        }
    }

    /** Runs an action, adding line and key to its complaint. */
    public void blame(Runnable action) {
        try {
            action.run();
        } catch (InputException bad) {
            throw error(String.valueOf(bad.getMessage()));
        }
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> throw error("expected true or false, found " + Source.quote(text()));
        };
    }
}
