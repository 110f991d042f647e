package org.ordino;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final String ROOT = "org.ordino";
  private static final String FACADE = "(root)";

  /** A package may use the ones that its row names, and whatever they may use. */
  private static final Map<String, List<String>> IMPORTS =
      Map.ofEntries(
          Map.entry("problem", List.of()),
          Map.entry("io", List.of("problem")),
          Map.entry("format", List.of("io")),
          Map.entry("generator", List.of("io")),
          Map.entry("engine", List.of("problem")),
          Map.entry("search", List.of("engine")),
          Map.entry("extension", List.of()),
          Map.entry("heuristic", List.of("search", "extension")),
          Map.entry("strategy", List.of("heuristic", "io")),
          Map.entry("evaluation", List.of("strategy", "format", "generator")),
          Map.entry("learning", List.of("evaluation")),
          Map.entry("report", List.of("evaluation")),
          Map.entry(FACADE, List.of("learning", "report")),
          Map.entry("cli", List.of(FACADE)));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** The results of the others may differ in the last bit from one machine to another. */
  private static final Pattern EXACT_MATH =
      Pattern.compile(
          "abs|absExact|min|max|floor.*|ceil.*|round|rint|sqrt|signum|scalb|ulp|next.*|getExponent|copySign|.*Exact|multiplyHigh");

  @Test
  void packagesUseOnlyTheLayersBelowThem() {
    List<String> breaches = new ArrayList<>();
    for (JavaClass origin : CLASSES) {
      assertTrue(IMPORTS.containsKey(layer(origin)), origin.getName() + " is in no layer");
      for (Dependency use : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = use.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith(ROOT + ".") && !mayUse(layer(origin), layer(target))) {
          breaches.add(use.getDescription());
        }
      }
    }
    assertEquals(List.of(), breaches);
  }

  @Test
  void noPackagesFormACycleAtAnyDepth() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Set<String> seen = new HashSet<>();
    List<String> repeated =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !seen.add(name))
            .toList();
    assertEquals(List.of(), repeated);
  }

  /** Use StrictMath or Logarithm in place of Math.log and its like. */
  @Test
  void arithmeticIsTheSameOnEveryMachine() {
    List<String> uses =
        CLASSES.stream()
            .flatMap(
                type ->
                    Stream.concat(
                        type.getMethodCallsFromSelf().stream(),
                        type.getMethodReferencesFromSelf().stream()))
            .filter(use -> use.getTargetOwner().isEquivalentTo(Math.class))
            .filter(use -> !EXACT_MATH.matcher(use.getName()).matches())
            .map(use -> use.getDescription())
            .toList();
    assertEquals(List.of(), uses);
  }

  @Test
  void eachLibraryHasOneHome() {
    Map.of(
            "org.xcsp..",
            "format",
            "io.jenetics..",
            "learning",
            "smile..",
            "learning",
            "com.fasterxml..",
            "io",
            "picocli..",
            "cli")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(ROOT + "." + home + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(CLASSES));
  }

  private static boolean mayUse(String layer, String other) {
    return layer.equals(other)
        || IMPORTS.get(layer).stream().anyMatch(below -> mayUse(below, other));
  }

  private static String layer(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(ROOT) ? FACADE : name.substring(ROOT.length() + 1).replaceFirst("\\..*", "");
  }
}
