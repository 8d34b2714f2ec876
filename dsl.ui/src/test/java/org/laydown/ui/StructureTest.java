package org.laydown.ui;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Space;

class StructureTest {
  private static final String SPACE = "org.laydown.ui.space";
  private static final JavaClasses PLUGIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.laydown.ui");

  @Test
  void thePackagesHaveNoCycles() {
    slices().matching("org.laydown.ui.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void onlySiteSpaceKnowsLocationsFromGrids() {
    noClasses()
        .that()
        .resideOutsideOfPackage(SPACE)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Space.class, Location.class, Footprint.class)
        .check(PLUGIN);
  }

  /** The compiler sees every package of the core, but a running Eclipse only the exported ones. */
  @Test
  void theCoreExportsEveryPackageThatThePluginUses() throws IOException {
    String manifest =
        Files.readString(
            Path.of(
                System.getProperty("laydown.root"),
                "update-site/src/main/resources/org/laydown/updatesite/publish/core.MF"));
    Pattern core = Pattern.compile("(org/laydown/(?:dsl|report|solver)(?:/[a-z0-9]+)+)/[A-Z]");
    for (JavaClass type : PLUGIN) {
      Matcher used =
          core.matcher(
              Files.readString(
                  Path.of(type.getSource().orElseThrow().getUri()), StandardCharsets.ISO_8859_1));
      while (used.find()) {
        assertThat(manifest)
            .as("for %s", type.getName())
            .containsPattern(used.group(1).replace("/", "\\.") + "[;,]");
      }
    }
  }

  /** ArchUnit does not see a bare cast, but the class file names the type that is cast to. */
  @Test
  void noOtherClassCastsToALocationOrAGrid() throws IOException {
    for (JavaClass type : PLUGIN) {
      if (!type.getPackageName().equals(SPACE)) {
        Path file = Path.of(type.getSource().orElseThrow().getUri());
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
            .withFailMessage(
                "%s names Space, Location or Footprint. Ask SiteSpace.", type.getName())
            .doesNotContainPattern("org/laydown/solver/api/(Space|Location|Footprint)(?![a-zA-Z])");
      }
    }
  }
}
