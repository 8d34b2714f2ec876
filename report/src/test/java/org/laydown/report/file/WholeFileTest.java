package org.laydown.report.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        .hasMessageContaining("plan.txt: the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "No space left on device, the disk is full, false",
    "There is not enough space on the disk, the disk is full, false",
    "Disk quota exceeded, your disk quota is used up, false",
    "Read-only file system, the disk is read-only, false",
    "File too large, larger than this disk or your limits allow, false",
    "Input/output error, Input/output error. Choose another place., false",
    "Kein Speicherplatz mehr verfügbar, Kein Speicherplatz mehr verfügbar. Choose, false",
    "The file is being used by another process, it is in use, true"
  })
  void blamesAnOpenProgramOnlyWhereOneIsTheCause(String reason, String says, boolean open) {
    String why = WriteFailure.why(folder, new FileSystemException("plan.txt", null, reason));
    assertThat(why).contains(says);
    assertThat(why.contains("Close any program")).isEqualTo(open);
  }

  @Test
  void namesTheFolderThatIsReadOnlyOrGone() {
    assertThat(WriteFailure.why(folder.resolve("a.txt"), new AccessDeniedException("draft")))
        .isEqualTo("you may not write in the folder " + folder + ". Choose another folder.");
    assertThat(WriteFailure.why(folder.resolve("gone/a.txt"), new NoSuchFileException("draft")))
        .startsWith("there is no folder " + folder.resolve("gone"));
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
