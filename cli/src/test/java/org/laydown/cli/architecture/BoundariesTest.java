package org.laydown.cli.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Space;

/** What each module may use, and what its API may show. */
class BoundariesTest {
  private static final String SOLVER = "org.laydown.solver..";
  private static final String DSL = "org.laydown.dsl..";
  private static final String REPORT = "org.laydown.report..";
  private static final String CLI = "org.laydown.cli..";
  private static final String API = "org.laydown.*.api";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.laydown");

  @Test
  void theSolverIsPlainJava() {
    classes()
        .that()
        .resideInAPackage(SOLVER)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            SOLVER,
            "java.lang..",
            "java.math..",
            "java.time..",
            "java.util..",
            "jdk.incubator.vector",
            "org.jspecify..",
            "org.locationtech.jts..")
        .check(PRODUCT);
  }

  @Test
  void theSolverHasNoPackageCycles() {
    slices()
        .matching("org.laydown.solver.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAnyPackage("org.laydown.solver.api"), alwaysTrue())
        .check(PRODUCT);
  }

  @Test
  void theEngineKnowsNoAlgorithmAndNoKindOfSite() {
    keepsAway(
        "org.laydown.solver.engine..", solver("algorithms", "papers", "kind", "location", "grid"));
  }

  @Test
  void theSolverTellsLocationsFromGridsInOnePlace() {
    noClasses()
        .that()
        .resideInAPackage(SOLVER)
        .and()
        .resideOutsideOfPackages(
            solver("api", "kind", "phased", "location", "grid", "geometry", "ground"))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(solver("location", "grid"))
                .or(belongToAnyOf(Space.class, Location.class, Footprint.class)))
        .check(PRODUCT);
    keepsAway("org.laydown.solver.location..", solver("grid"));
    keepsAway("org.laydown.solver.grid..", solver("location"));
    assertThat(PRODUCT.that(resideInAnyPackage(solver("phased"))))
        .filteredOn(type -> uses(type, "location"))
        .isNotEmpty()
        .noneMatch(type -> uses(type, "grid"));
  }

  private static boolean uses(JavaClass type, String solverPackage) {
    return type.getDirectDependenciesFromSelf().stream()
        .map(Dependency::getTargetClass)
        .anyMatch(resideInAnyPackage(solver(solverPackage)));
  }

  @Test
  void noTwoClassesOfTheSolverShareAName() {
    assertThat(PRODUCT.that(resideInAnyPackage(SOLVER)))
        .filteredOn(JavaClass::isTopLevelClass)
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .contains("Solver")
        .doesNotHaveDuplicates();
  }

  @Test
  void theLibrariesDoNotPrint() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        PRODUCT.that(resideInAnyPackage(SOLVER, DSL, REPORT)));
  }

  @Test
  void theLanguageKnowsNoReports() {
    keepsAway(DSL, REPORT, CLI);
  }

  @Test
  void reportsKnowNoLanguage() {
    keepsAway(REPORT, DSL, CLI, "org.eclipse..");
  }

  @Test
  void anApiShowsOnlyApiAndJdkTypes() {
    List<JavaClass> api =
        PRODUCT.that(resideInAnyPackage(API)).stream().filter(BoundariesTest::isApi).toList();
    assertThat(api).extracting(JavaClass::getSimpleName).contains("Solver", "Sites", "Report");
    assertThat(api)
        .allSatisfy(
            type ->
                assertThat(shownBy(type))
                    .flatMap(JavaType::getAllInvolvedRawTypes)
                    .filteredOn(shown -> !isJdk(shown) && !isApi(shown))
                    .as("Internal types in the signatures of %s", type.getName())
                    .isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ai/timefold", "org/openjdk/jmh", "org/laydown/bench"})
  void noBenchmarkCodeIsOnTheClassPath(String folder) {
    assertThat(getClass().getClassLoader().getResource(folder)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.laydown.dsl.(**)", "org.laydown.dsl.(*)..", "org.laydown.cli.(**)"})
  void theLanguageAndTheCommandHaveNoPackageCycles(String packages) {
    // Xtext's generated classes refer to each other across their packages.
    slices()
        .matching(packages)
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAnyPackage("org.laydown.dsl.api"), alwaysTrue())
        .ignoreDependency(resideInAnyPackage("..syntax.*.."), resideInAnyPackage("..syntax.."))
        .check(PRODUCT);
  }

  @Test
  void theLanguageTellsLocationsFromGridsInOnePlace() {
    // A QAPLIB file always has locations, and each kind of site has proofs of its own.
    noClasses()
        .that()
        .resideInAPackage(DSL)
        .and()
        .resideOutsideOfPackages(
            "..compile.space", "..proofs.grid", "..proofs.locations", "..input.qaplib")
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Footprint.class, Space.Grid.class, Space.Locations.class))
        .check(PRODUCT);
    assertThat(PRODUCT.that(resideInAnyPackage(DSL)))
        .filteredOn(type -> !type.getPackageName().endsWith("compile.space"))
        .flatMap(JavaClass::getInstanceofChecks)
        .noneMatch(check -> check.getRawType().isEquivalentTo(Location.class));
  }

  @Test
  void nothingAsksAStatementForItsType() {
    // The parsed site has to tell blocks from the statements in them.
    assertThat(PRODUCT.that(resideInAnyPackage(DSL)))
        .filteredOn(type -> !type.getPackageName().contains(".syntax."))
        .filteredOn(type -> !type.getSimpleName().equals("ParsedSite"))
        .flatMap(JavaClass::getInstanceofChecks)
        .noneMatch(check -> check.getRawType().getName().matches(".*\\.ast\\.\\w+Statement"));
  }

  private static String[] solver(String... packages) {
    return Stream.of(packages)
        .map(name -> "org.laydown.solver." + name + "..")
        .toArray(String[]::new);
  }

  private static void keepsAway(String module, String... others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(PRODUCT);
  }

  private static List<JavaType> shownBy(JavaClass type) {
    List<JavaType> shown = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(shown::add);
    shown.addAll(type.getTypeParameters());
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member)) {
        shown.addAll(member.getAllInvolvedRawTypes());
        if (member instanceof JavaCodeUnit code) {
          shown.addAll(code.getExceptionTypes());
        }
      }
    }
    return shown;
  }

  private static boolean isJdk(JavaClass type) {
    return type.isPrimitive() || type.getPackageName().startsWith("java.");
  }

  private static boolean isApi(JavaClass type) {
    return resideInAnyPackage(API).test(type)
        && isVisible(type)
        && type.getEnclosingClass().map(BoundariesTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers part) {
    return part.getModifiers().contains(PUBLIC) || part.getModifiers().contains(PROTECTED);
  }
}
