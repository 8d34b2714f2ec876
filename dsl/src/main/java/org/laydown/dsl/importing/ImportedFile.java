package org.laydown.dsl.importing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.laydown.dsl.input.text.BadFileException;

/** A file that a new site refers to, and how the site's text names it. */
public final class ImportedFile {
  private final Path file;

  private ImportedFile(Path file) {
    this.file = file;
  }

  public static ImportedFile of(Path file) throws BadFileException {
    return new ImportedFile(absolute(file));
  }

  /** It is absolute. */
  public Path path() {
    return file;
  }

  /** Its path for a site in this folder. */
  public String writtenFrom(Path folder) {
    return written(pathFrom(folder.toAbsolutePath()));
  }

  /** Relative, unless the two share only the root, or ".." would leave a link for elsewhere. */
  private Path pathFrom(Path folder) {
    Path from = folder.normalize();
    if (!from.getRoot().equals(file.getRoot())
        || (from.getNameCount() > 0 && !from.getName(0).equals(file.getName(0)))) {
      return file;
    }
    Path relative = from.relativize(file);
    Path existing = folder;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    try {
      Path real = existing.toRealPath().resolve(existing.relativize(folder));
      return Files.isSameFile(real.resolve(relative).normalize(), file) ? relative : file;
    } catch (IOException nothingThere) {
      return file;
    }
  }

  /** A site takes ".." as written, but the system takes it from where a link leads. */
  private static Path absolute(Path file) throws BadFileException {
    Path plain = file.toAbsolutePath().normalize();
    try {
      return Files.exists(plain) && Files.isSameFile(plain, file) ? plain : file.toRealPath();
    } catch (IOException e) {
      throw new BadFileException(file, "The file went away while it was read. Try again.");
    }
  }

  public static String written(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }
}
