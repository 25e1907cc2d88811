package org.whittle.reductions.internal.cover.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.formats.internal.io.Source;

/** Reads sets in brackets, as mathematics, JSON and Python write them. */
final class Brackets {
    private static final int MOST_NESTING = 6;
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final Pattern TOKEN = Pattern.compile(
            "[ \\t]*+(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'|[\\[\\]{}(),;:=\\n]|[^\\[\\]{}(),;:=\\n]++)");

    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\S++");

    private final Source source;
    private final Matcher tokens;
    private int line;

    /** An item with its key: a word if {@code items} is null, and otherwise a list. */
    private record Node(
            int line, String key, String word, @Nullable List<Node> items) {
        List<Node> children() {
            return items == null ? List.of() : items;
        }

        boolean isSet() {
            return items != null && items.stream().allMatch(item -> item.items == null && item.key.isEmpty());
        }

        Row asRow(String label) {
            return new Row(line, label, children().stream().map(Node::word).toList(), Row.Form.BRACKETED);
        }
    }

    private Brackets(Source source, String text, int line) {
        this.source = source;
        this.tokens = TOKEN.matcher(text.strip());
        this.line = line;
    }

    /** How many more brackets a line opens than it closes. */
    static int balance(String line) {
        return Cells.unquoted(line)
                .chars()
                .map(c -> OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0)
                .sum();
    }

    /** The sets in a text that starts at a line, the first of them under a label that may be empty. */
    static List<Row> rows(Source source, String label, String text, int line) {
        Brackets reader = new Brackets(source, text, line);
        List<Row> rows = new ArrayList<>();
        List<Node> nodes = reader.list(label, "", 0);
        nodes.forEach(node -> reader.collect(node, true, rows));
        return rows;
    }

    private List<Node> list(String firstKey, String closing, int depth) {
        List<Node> nodes = new ArrayList<>();
        String key = firstKey;
        String word = "";
        boolean commas = false;
        for (String token = next(closing); ; token = next(closing)) {
            if (token.equals(":") || token.equals("=")) {
                key = Cells.tidy(word);
            } else if (token.length() == 1 && OPENING.contains(token)) {
                boolean call = token.equals("(") && word.strip().matches("[\\w.]*(set|Set|list|array|tuple)");
                nodes.add(nested(key.isEmpty() && !call ? Cells.tidy(word) : key, token, call, depth + 1));
                key = "";
            } else if (token.equals(closing) || token.matches("[,;\\n]")) {
                commas |= token.matches("[,;]") && !word.isBlank();
                if (!word.isBlank()) {
                    nodes.add(new Node(line, key, word, null));
                    key = "";
                }
                if (token.equals(closing)) {
                    return inItems(nodes, commas);
                }
            } else if (token.length() == 1 && CLOSING.contains(token)) {
                throw source.error(line, "'" + token + "' closes no bracket of its kind");
            } else {
                word += " " + token;
                continue;
            }
            word = "";
        }
    }

    private String next(String closing) {
        if (!tokens.find()) {
            if (!closing.isEmpty()) {
                throw source.error(line, "the file ends where '" + closing + "' should follow");
            }
            return "";
        }
        line += tokens.group(1).equals("\n") ? 1 : 0;
        return tokens.group(1);
    }

    private Node nested(String key, String opening, boolean call, int depth) {
        if (depth > MOST_NESTING) {
            throw source.error(line, "brackets are nested past the limit of " + MOST_NESTING);
        }
        int first = line;
        List<Node> items = list("", String.valueOf(CLOSING.charAt(OPENING.indexOf(opening))), depth);
        return new Node(
                first, key, "", call && items.size() == 1 && items.get(0).items != null ? items.get(0).items : items);
    }

    /** Without commas, spaces separate the items. */
    private List<Node> inItems(List<Node> nodes, boolean commas) {
        List<Node> items = new ArrayList<>();
        for (Node node : nodes) {
            if (node.items != null) {
                items.add(node);
            } else {
                // Quotes keep words together.
                Stream<String> words = commas || !node.key.isEmpty()
                        ? Stream.of(node.word)
                        : WORD.matcher(node.word).results().map(MatchResult::group);
                words.forEach(word -> items.add(new Node(node.line, node.key, Cells.tidy(word), null)));
            }
        }
        return items;
    }

    private void collect(Node node, boolean mayHoldSets, List<Row> rows) {
        List<Node> lists = node.children().stream()
                .filter(item -> item.items != null && !Vocabulary.COST.matches(item.key))
                .toList();
        List<Node> collections = lists.stream()
                .filter(list -> !list.isSet() && !list.key.isEmpty() && !isRecord(list))
                .toList();
        if (node.items == null) {
            throw source.error(
                    node.line,
                    "expected a set in brackets, found " + Source.quote(node.word)
                            + (Cells.isDecimal(node.word)
                                    ? "; write costs on a line of their own, as in 'costs = [5, 1, 2]'"
                                    : ""));
        } else if (node.isSet()) {
            rows.add(node.asRow(node.key));
        } else if (isRecord(node)) {
            String name = node.children().stream()
                    .filter(item -> item.items == null && (item.key.isEmpty() || Vocabulary.NAME.matches(item.key)))
                    .map(Node::word)
                    .findFirst()
                    .orElse(node.key);
            String cost = node.children().stream()
                    .filter(item -> Vocabulary.COST.matches(item.key))
                    .map(Node::word)
                    .findFirst()
                    .orElse("");
            rows.add(lists.get(0).asRow(name).costing(cost));
        } else if (!mayHoldSets || collections.size() > 1) {
            throw source.error(node.line, "expected one collection of sets, each a list of numbers or names");
        } else if (collections.isEmpty()) {
            node.children().forEach(item -> collect(item, false, rows));
        } else {
            collectDocument(node, collections.get(0), rows);
        }
    }

    /** One set with its name or other details, as in {@code {"name": "A", "elements": [1, 2]}} and {@code ("A", [1, 2])}. */
    private static boolean isRecord(Node node) {
        List<Node> lists =
                node.children().stream().filter(item -> item.items != null).toList();
        if (lists.size() != 1 || !lists.get(0).isSet()) {
            return false;
        }
        String key = lists.get(0).key;
        return key.isEmpty()
                ? node.children().size() == 2 && node.children().get(0).items == null
                : Vocabulary.ELEMENT.matches(key) || key.equals("set");
    }

    /** Beside the collection of sets there may be sizes, costs and the universe. */
    private void collectDocument(Node document, Node sets, List<Row> rows) {
        for (Node item : document.children()) {
            if (item.isSet()
                    && !Vocabulary.COST.matches(item.key)
                    && !Vocabulary.UNIVERSE.matches(item.key)
                    && !item.key.equals("U")) {
                throw source.error(
                        item.line,
                        "the list " + Source.quote(item.key) + " is neither the sets, their costs nor the universe");
            } else if (item.isSet()) {
                rows.add(item.asRow(Vocabulary.COST.matches(item.key) ? item.key : "universe"));
            }
        }
        sets.children().forEach(item -> collect(item, false, rows));
    }
}
