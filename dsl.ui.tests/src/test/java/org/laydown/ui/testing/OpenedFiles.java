package org.laydown.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A desktop program for every file, which only notes what it was asked to open. For Linux. */
public final class OpenedFiles {
  private static final Path HOME = Path.of(System.getenv("XDG_DATA_HOME"));
  private static final Path NOTED = HOME.resolve("opened.txt");

  private OpenedFiles() {}

  static void install() throws IOException {
    Files.writeString(
        Files.createDirectories(HOME.resolve("applications")).resolve("note.desktop"),
        """
        [Desktop Entry]
        Type=Application
        Name=Note
        Exec=sh -c 'echo "$0" > "$XDG_DATA_HOME/opened.txt"' %f
        """);
    Files.writeString(
        HOME.resolve("mimeapps.list"),
        """
        [Default Applications]
        x-scheme-handler/file=note.desktop
        text/html=note.desktop
        """);
  }

  /** Waits until a file has been opened. */
  public static Path next() throws IOException {
    Workbench.eventually(() -> assertThat(NOTED).isNotEmptyFile());
    Path opened = Path.of(Files.readString(NOTED).strip());
    Files.delete(NOTED);
    return opened;
  }
}
