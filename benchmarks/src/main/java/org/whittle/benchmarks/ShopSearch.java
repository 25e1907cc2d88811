package org.whittle.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** The search on the standard shops under scss, as whole processes. The argument is a regular expression for the names wanted. */
public final class ShopSearch {
    private static final String SMALL = "^(ta[45]x|gp0[345]|j[345]-|ft06|la0[123])";

    private ShopSearch() {}

    public static void main(String[] args) throws IOException {
        Markdown.header("Shop", "values", "default order", "longest, in 30 s", "seconds", "certified in 120 s");
        for (Shops.Shop shop : Shops.matching(args.length == 0 ? SMALL : args[0])) {
            Path file = shop.write(false, 1);
            Bench.Finished search = Bench.whittle("", "optimize", file, "--time-limit", 30, "--json");
            Frontier.Outcome outcome = Frontier.Outcome.of(search);
            Markdown.row(
                    shop.name(),
                    search.json().require("values", Long.class),
                    Bench.whittle("", "eliminate", file, "--json").json().require("eliminated", Long.class),
                    outcome.range(),
                    search.seconds(),
                    outcome.isProven() ? certified(file) : "");
        }
    }

    private static String certified(Path file) throws IOException {
        Path trace = Bench.scratch().resolve("trace.json");
        Path certificate = Bench.scratch().resolve("certificate.txt");
        Bench.Finished search = Bench.whittle(
                "", "optimize", file, "--time-limit", 120, "--trace", trace, "--certificate", certificate, "--json");
        return search.json().require("certified", Boolean.class)
                        && Bench.whittle("", "check", file, trace, "--certificate", certificate, "--json")
                                .json()
                                .require("optimalityVerified", Boolean.class)
                ? String.format(Locale.ROOT, "in %.0f s", search.seconds())
                : "no";
    }
}
