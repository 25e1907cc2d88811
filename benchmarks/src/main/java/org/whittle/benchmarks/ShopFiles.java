package org.whittle.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes the standard shops in both forms into the folder that the argument names, for the study. */
public final class ShopFiles {
    private ShopFiles() {}

    public static void main(String[] args) throws IOException {
        for (Shops.Shop shop : Shops.matching("")) {
            String kind = shop.name().matches(".*os|gp.*|j\\d.*") ? "open" : "job";
            for (boolean makespan : new boolean[] {false, true}) {
                Path file = shop.write(makespan, 1);
                Path folder = Files.createDirectories(Path.of(args[0], kind + (makespan ? "-makespan" : "")));
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
