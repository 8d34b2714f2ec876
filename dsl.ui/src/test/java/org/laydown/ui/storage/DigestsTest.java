package org.laydown.ui.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestsTest {
  @TempDir private Path folder;

  @Test
  void aLargeFileIsReadAgainOnlyWhenItsTimeChanges() throws IOException {
    String first = digest("a".repeat(2_000_000), 1000);
    assertThat(digest("b".repeat(2_000_000), 1000)).isEqualTo(first);
    assertThat(digest("b".repeat(2_000_000), 2000)).isNotEqualTo(first);
    assertThat(digest("a".repeat(2_000_000), 3000)).isEqualTo(first);
  }

  @Test
  void aSmallFileIsAlwaysRead() throws IOException {
    assertThat(digest("a", 1000)).isNotEqualTo(digest("b", 1000));
  }

  private String digest(String content, long seconds) throws IOException {
    Path file = Files.writeString(folder.resolve("survey.dxf"), content);
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000 * seconds));
    return SiteInputs.digest(file);
  }
}
