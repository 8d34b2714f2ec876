package org.laydown.bench;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PackagesTest {
  @Test
  void theBenchmarksHaveNoPackageCycles() {
    slices()
        .matching("org.laydown.bench.(*)..")
        .should()
        .beFreeOfCycles()
        .check(new ClassFileImporter().importPackages("org.laydown.bench"));
  }
}
