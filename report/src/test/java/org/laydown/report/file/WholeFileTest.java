package org.laydown.report.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.report.api.ReportException;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void leavesTheOldFileWhenWritingFails() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> WholeFile.write(file, failing))
        .hasMessageContaining("plan.txt: No space left");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.txt");
  }

  @Test
  void refusesBadPathsBeforehandAndLeavesNothing() throws IOException {
    WholeFile.check(folder.resolve("plan.html"));
    assertThatThrownBy(() -> WholeFile.check(folder)).hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> WholeFile.check(folder.resolve("no/plan.html")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> WholeFile.check(folder.resolve("x".repeat(300) + ".html")))
        .isInstanceOf(ReportException.class);
    assertThat(folder).isEmptyDirectory();
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> WholeFile.check(file.resolve("plan.html")))
        .hasMessageContaining("there is no folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsALinkAndKeepsPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), file);
    WholeFile.write(link, out -> out.write('n'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
