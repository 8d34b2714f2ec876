package org.laydown.updatesite.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.updatesite.bundle.Folders;

class ManualTest {
  private static final Pattern REFERENCE =
      Pattern.compile("(?:href|src)=\"(?!\\w+:)([^\"#]*)#?([^\"]*)\"");

  @Test
  void everyLinkAnchorAndPictureOfTheWebPagesExists(@TempDir Path folder) throws IOException {
    new Manual(Path.of(System.getProperty("laydown.root"))).write(folder);

    assertThat(folder.resolve("index.html"))
        .content()
        .contains("docs/running.html#export", "Export Anyway");
    assertThat(folder.resolve("docs/language.html")).content().contains("<table>");
    for (Path page : Folders.files(folder)) {
      if (page.toString().endsWith(".html")) {
        for (MatchResult link : REFERENCE.matcher(Files.readString(page)).results().toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).as("in %s", page).exists();
          if (!link.group(2).isEmpty()) {
            assertThat(Files.readString(target).contains("id=\"" + link.group(2) + "\""))
                .as("%s in %s", link.group(), page)
                .isTrue();
          }
        }
      }
    }
  }
}
