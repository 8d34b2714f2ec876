package org.laydown.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Samples.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.manual.Page.Block;
import org.laydown.cli.testing.Outcome;

/**
 * Follows a page as its reader does. A site starts the file, a fragment is added to it, and a diff
 * changes a line. A console block is a command and lines that it prints, with … for those left out.
 * After an import, the page goes on with the file that it wrote.
 */
class TranscriptTest {
  private static final Pattern IMPORT = Pattern.compile("laydown import .* --out (\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/tutorial.md"})
  void theCommandsPrintWhatThePageShows(String page) throws IOException {
    for (String name : List.of("survey.dxf", "welfare.xlsx")) {
      Files.copy(ROOT.resolve("examples/urban-site").resolve(name), folder.resolve(name));
    }
    Path file = folder.resolve("yard.site");
    String site = "";
    int commands = 0;
    for (Block block : Page.read(ROOT.resolve(page)).blocks()) {
      switch (block.language()) {
        case "site" -> site = block.text();
        case "site-fragment" -> site += "\n" + block.text();
        case "diff" -> site = patched(site, block.text().lines().toList());
        case "console" -> {
          Files.writeString(file, site);
          run(block);
          Matcher imported = IMPORT.matcher(block.text());
          if (imported.find()) {
            file = folder.resolve(imported.group(1));
            site = Files.readString(file);
          }
          commands++;
        }
        default -> {}
      }
    }
    assertThat(commands).isPositive();
  }

  private static String patched(String site, List<String> diff) {
    String old = diff.get(0).substring(1);
    assertThat(site).containsOnlyOnce(old);
    return site.replace(old, diff.get(1).substring(1));
  }

  private void run(Block block) {
    List<String> lines = block.text().lines().toList();
    assertThat(lines.get(0)).matches("\\$ (\\./)?laydown .*");
    Object[] arguments =
        Stream.of(lines.get(0).split(" "))
            .skip(2)
            .map(word -> word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word) : word)
            .toArray();
    Outcome outcome = Outcome.laydown(arguments);
    String printed = (outcome.err() + outcome.out()).replace(folder + File.separator, "");
    assertThat(printed.lines())
        .as("%s", block)
        .containsSubsequence(lines.stream().skip(1).filter(line -> !line.equals("…")).toList());
  }
}
