package org.whittle.reductions;

import java.util.List;
import java.util.regex.Pattern;

/** Options as a user types them, or pastes them from a refusal. */
record CoverOffer(String options) {
    private static final Pattern OFFER = Pattern.compile("\\n  (?:choose with|or) (--format .*?) \\(\\d+ sets? over");
    private static final Pattern FLAG = Pattern.compile("--([a-z-]+) ((?:'[^']*'|\\\\'|[^ '])+)");

    static List<CoverOffer> in(String refusal) {
        return OFFER.matcher(refusal)
                .results()
                .map(offer -> new CoverOffer(offer.group(1)))
                .toList();
    }

    SourceReader reader() {
        SourceReader reader = new SourceReader(Problem.SET_COVER);
        FLAG.matcher(options).results().forEach(flag -> {
            String value = flag.group(2).replaceAll("(?<!\\\\)'", "").replace("\\'", "'");
            switch (flag.group(1)) {
                case "format" -> reader.format(value);
                case "sheet" -> reader.sheet(value);
                case "skip-lines" -> reader.skipLines(Integer.parseInt(value));
                case "ignore-columns" -> reader.ignoreColumns(List.of(value.split(",")));
                default -> throw new AssertionError(flag.group());
            }
        });
        return reader;
    }
}
