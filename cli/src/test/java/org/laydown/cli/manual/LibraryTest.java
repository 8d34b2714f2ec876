package org.laydown.cli.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Samples.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.manual.Page.Block;
import org.laydown.cli.testing.Outcome;

/**
 * Compiles and runs the programs of docs/library.md, each without the modules that it can spare.
 */
class LibraryTest {
  @TempDir Path folder;

  @Test
  void theSolverWorksAlone() throws IOException {
    printsTheNextBlock("Yard", classPath().filter(entry -> isModule(entry, "solver")));
  }

  @Test
  void aRuleOverManyFacilitiesNeedsOnlyTheSolver() throws IOException {
    printsTheNextBlock("Toilets", classPath().filter(entry -> isModule(entry, "solver")));
  }

  @Test
  void phasesNeedOnlyTheSolver() throws IOException {
    printsTheNextBlock("TwoPhases", classPath().filter(entry -> isModule(entry, "solver")));
  }

  @Test
  void theFacadeReadsASiteForIt() throws IOException {
    printsTheNextBlock(
        "Explain",
        classPath().filter(entry -> !isModule(entry, "cli") && !isModule(entry, "report")));
  }

  @Test
  void theModelIsAnXtextResource() throws IOException {
    printsTheNextBlock(
        "Rename",
        classPath().filter(entry -> !isModule(entry, "cli") && !isModule(entry, "report")));
  }

  private static Stream<String> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator));
  }

  private static boolean isModule(String entry, String module) {
    return Path.of(entry).startsWith(ROOT.resolve(module))
        || entry.contains(File.separator + "laydown-" + module + File.separator);
  }

  private void printsTheNextBlock(String name, Stream<String> classPath) throws IOException {
    List<Block> blocks =
        Page.read(ROOT.resolve("docs/library.md")).blocks().stream()
            .dropWhile(block -> !block.text().contains("class " + name + " "))
            .toList();
    Path source = Files.writeString(folder.resolve(name + ".java"), blocks.get(0).text());
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            classPath.collect(joining(File.pathSeparator)),
            source.toString());
    Outcome outcome = Outcome.of(java.directory(ROOT.toFile()));
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isEqualToNormalizingNewlines(blocks.get(1).text());
  }
}
