package org.whittle.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.whittle.core.Version;
import org.whittle.testing.Locations;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location ->
                    !location.matches(Pattern.compile(".*/(test-classes|whittle/(testing|benchmarks|examples))/.*")))
            .importPackages("org.whittle");

    @Test
    void modulesDependOneWay() {
        Architectures.LayeredArchitecture layers =
                Architectures.layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : List.of(
                "core",
                "formats",
                "search",
                "reductions",
                "pictures",
                "experiments",
                "verifier",
                "certificates",
                "cli")) {
            layers = layers.layer(module).definedBy("org.whittle." + module + "..");
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("formats")
                .mayOnlyAccessLayers("core")
                .whereLayer("search")
                .mayOnlyAccessLayers("core")
                .whereLayer("reductions")
                .mayOnlyAccessLayers("core", "formats", "search")
                .whereLayer("pictures")
                .mayOnlyAccessLayers("core", "formats")
                .whereLayer("verifier")
                .mayOnlyAccessLayers("core")
                .whereLayer("certificates")
                .mayOnlyAccessLayers("core", "formats", "search", "verifier")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void modulesShareOnlyTheNamedInternalPackages() {
        Map<String, String> users = Map.of(
                "core.internal.(util|network|runs)",
                "formats|search|reductions|pictures|experiments|certificates",
                "core.internal.(loop|orders|analysis|catalogue|rules)",
                "search",
                "core.internal.(loop|orders|rules|check|check.rulesets)",
                "reductions",
                "search.internal.(certification|derivation|work)|verifier.internal.formula",
                "certificates",
                "formats.internal.io",
                "reductions|pictures|experiments|certificates",
                "formats.internal.xcsp",
                "experiments",
                "formats.internal.(clauses|graphs)",
                "reductions",
                "search.internal.(sat|limits|work)",
                "reductions",
                "pictures.internal.markup",
                "experiments");
        Set<String> trespasses = new TreeSet<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().forEach(dependency -> {
            String module = type.getPackageName().split("\\.")[2];
            String target = dependency
                    .getTargetClass()
                    .getBaseComponentType()
                    .getPackageName()
                    .replace("org.whittle.", "");
            if (target.matches("\\w+\\.internal.*")
                    && !target.startsWith(module + ".")
                    && users.entrySet().stream()
                            .noneMatch(
                                    shared -> target.matches(shared.getKey()) && module.matches(shared.getValue()))) {
                trespasses.add(type.getName() + " uses " + target);
            }
        }));
        assertEquals(Set.of(), trespasses);
    }

    /** A gadget is for formulas and says which; the options of an experiment have a default problem. */
    @Test
    void onlyItsOwnPackageNamesAProblem() {
        Set<String> trespasses = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            if (!type.isAssignableTo("org.whittle.reductions.internal.SourceProblem")
                    && !type.getSimpleName().matches("Problem|GadgetSpecification|DesignOptions")) {
                type.getFieldAccessesFromSelf().stream()
                        .filter(access -> access.getTargetOwner().getName().equals("org.whittle.reductions.Problem"))
                        .forEach(access -> trespasses.add(type.getName() + " names " + access.getName()));
            }
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass())
                    .filter(used ->
                            !used.isInterface() && used.isAssignableTo("org.whittle.reductions.internal.SourceProblem"))
                    .filter(used -> !used.getPackageName().equals(type.getPackageName())
                            && !type.getSimpleName().equals("SourceProblems"))
                    .forEach(used -> trespasses.add(type.getName() + " names " + used.getName()));
        }
        assertEquals(Set.of(), trespasses);
    }

    @Test
    void theSearchHasNoCircle() {
        SlicesRuleDefinition.slices()
                .matching("org.whittle.search.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..search.internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Optimizer|Solver)(\\$.*)?")
                .check(CLASSES);
    }

    /** Nested classes count as their file. The exceptions are circles that public types make, and one recursive grammar. */
    @Test
    void noFilesImportEachOtherInACircle() {
        Map<String, String> together = Map.of(
                "core.InstanceBuilder", "core.Instance",
                "core.State", "core.Instance",
                "core.internal.contract.Flaws", "core.RuleContract",
                "core.internal.contract.WitnessSearch", "core.RuleContract",
                "formats.internal.xcsp.expressions.Operator", "formats.internal.xcsp.expressions.Expression");
        Function<JavaClass, String> file = type -> {
            String name = type.getName().replaceFirst("\\$.*", "").replace("org.whittle.", "");
            return together.getOrDefault(name, name);
        };
        Map<String, Set<String>> uses = new TreeMap<>();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf()
                .forEach(dependency -> uses.computeIfAbsent(file.apply(type), name -> new TreeSet<>())
                        .add(file.apply(dependency.getTargetClass().getBaseComponentType()))));
        uses.forEach((name, used) -> used.remove(name));
        // What is left once the files are peeled off from both ends lies on a circle.
        for (int size = -1; size != uses.size(); ) {
            size = uses.size();
            Set<String> used = uses.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
            uses.keySet().retainAll(used);
            uses.values().forEach(targets -> targets.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }

    @Test
    void aFolderCanBeReadAtAGlance() {
        CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.getSimpleName().equals("package-info")
                        && type.getPackageName().matches(".*\\.(internal|cli)\\b.*"))
                .collect(Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting()))
                .forEach((name, files) -> assertTrue(files <= 15, name + " has " + files + " files"));
    }

    @Test
    void coreHasNoInputOutputAndNoSolver() {
        noClasses()
                .that()
                .resideInAPackage("org.whittle.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "org.sat4j..", "com.google..")
                .check(CLASSES);
    }

    @Test
    void theCheckerSharesNoLogicWithTheFinders() {
        noClasses()
                .that()
                .resideInAPackage("..core.internal.check..")
                .or()
                .haveSimpleName("Checker")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..core.internal.rules..",
                        "..core.internal.finders..",
                        "..core.internal.loop..",
                        "..core.internal.orders..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("..core.internal.rules..", "..core.internal.loop..", "..search..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..core.internal.check..")
                .check(CLASSES);
    }

    @Test
    void theVerifierUsesOnlyJavaAndTheInstanceItself() {
        classes()
                .that()
                .resideInAPackage("org.whittle.verifier..")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching("\\[*L?(java\\..*|org\\.jspecify\\..*|org\\.whittle\\.verifier\\..*"
                        + "|org\\.whittle\\.core\\.(Instance|Domain|Rule|RuleSet|Deadline|InputException"
                        + "|CheckFailure)|\\[+[IJZ])")
                .check(CLASSES);
    }

    @Test
    void oneClassTouchesOrTools() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.CpSatBackend(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(CLASSES);
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        assertTrue(Files.readString(Locations.ROOT.resolve("pom.xml"))
                .contains("<version>" + Version.CURRENT + "</version>"));
        assertTrue(Files.readString(Locations.ROOT.resolve("CITATION.cff")).contains("version: " + Version.CURRENT));
    }

    /** A line may be added to the list, on purpose. None may be taken out: programs are written against them. */
    @Test
    void thePublicSurfaceIsExactlyTheListedOne() throws IOException {
        Set<String> surface = new TreeSet<>();
        CLASSES.stream()
                .filter(type -> !type.getPackageName().matches(".*\\.(internal|cli)\\b.*"))
                .<Class<?>>map(type -> type.reflect())
                .filter(ArchitectureTest::isVisible)
                .forEach(type -> addMembers(type, surface));
        Main.specs()
                .forEach((name, spec) -> spec.options().stream()
                        .filter(option -> !option.usageHelp() && !option.hidden())
                        .flatMap(option -> Stream.of(option.names()))
                        .forEach(option -> surface.add("whittle " + name + " " + option)));
        Path actual = Files.write(Locations.ROOT.resolve("cli/target/public-api.txt"), surface);
        assertEquals(
                Files.readAllLines(Locations.ROOT.resolve("config/public-api.txt")),
                List.copyOf(surface),
                "compare with " + actual);
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static void addMembers(Class<?> type, Set<String> surface) {
        String name = type.getName().replace("org.whittle.", "");
        surface.add(name);
        Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.toString().contains(".internal.")
                        && !member.getName().matches("equals|hashCode|toString"))
                .forEach(member -> surface.add(name + ": "
                        + member.toString()
                                .replaceAll("public |final |abstract |\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])", "")));
    }
}
