package org.laydown.report;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Space;

class StructureTest {
  private static final String SPACE = "org.laydown.report.space";
  private static final JavaClasses REPORT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.laydown.report");

  /** The public facade calls inward, and its exception and value types are used inside. */
  @Test
  void thePackagesHaveNoCycles() {
    slices()
        .matching("org.laydown.report.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage("org.laydown.report.api"), alwaysTrue())
        .check(REPORT);
  }

  @Test
  void onlyReportSpaceKnowsLocationsFromGrids() {
    noClasses()
        .that()
        .resideOutsideOfPackage(SPACE)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Space.class, Location.class, Footprint.class)
        .check(REPORT);
  }

  /** ArchUnit does not see a bare cast, but the class file names the type that is cast to. */
  @Test
  void noOtherClassCastsToALocationOrAGrid() throws IOException {
    for (JavaClass type : REPORT) {
      if (!type.getPackageName().equals(SPACE)) {
        Path file = Path.of(type.getSource().orElseThrow().getUri());
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
            .withFailMessage(
                "%s names Space, Location or Footprint. Ask ReportSpace.", type.getName())
            .doesNotContainPattern("org/laydown/solver/api/(Space|Location|Footprint)(?![a-zA-Z])");
      }
    }
  }
}
