package org.laydown.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Samples.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.cli.manual.Page.Block;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.syntax.ParsedSite;

/** What holds for every page of the manual. */
class PagesTest {
  static Stream<Block> sites() throws IOException {
    return blocks("site");
  }

  static Stream<Block> fragments() throws IOException {
    return blocks("site-fragment");
  }

  private static Stream<Block> blocks(String language) throws IOException {
    return Page.all()
        .flatMap(page -> page.blocks().stream())
        .filter(block -> block.language().equals(language));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void aWholeSiteHasNoErrorOrWarning(Block block) {
    Path file = block.file().resolveSibling("snippet.site");
    assertThat(Sites.parse(block.text(), file).diagnostics()).as("%s", block).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("fragments")
  void aFragmentHasNoSyntaxError(Block block) {
    assertThat(ParsedSite.parse(block.text()).errors()).as("%s", block).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.laydown.cli.manual.Page#all")
  void linksAndImagesLeadSomewhere(Page page) {
    assertThat(page.relativeLinks().stream().filter(link -> !exists(page, link)))
        .as("Broken links in %s", page)
        .isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(Page.read(ROOT.resolve("README.md")).relativeLinks())
        .containsAll(Page.docs().stream().map(file -> "docs/" + file.getFileName()).toList());
  }

  private static boolean exists(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
  }
}
