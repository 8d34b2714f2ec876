package org.laydown.report.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.laydown.report.api.ReportException;

/** Writes beside the target and then renames, so that a failure leaves an old file as it was. */
public final class WholeFile {
  /** Writes a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Refuses a path that {@link #write} could not write. It leaves nothing behind. */
  public static void check(Path path) throws ReportException {
    try {
      Path target = target(path);
      if (!isDevice(target)) {
        Files.delete(Files.createFile(draftBeside(target)));
      }
    } catch (IOException e) {
      throw explained(path, e);
    }
  }

  /** Creates or replaces a file. A link is followed, and a replaced file's permissions stay. */
  public static void write(Path path, Content content) throws ReportException {
    try {
      Path target = target(path);
      if (isDevice(target)) {
        fill(target, content);
        return;
      }
      Path draft = Files.createFile(draftBeside(target));
      try {
        fill(draft, content);
        keepPermissions(target, draft);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw explained(path, e);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  private static Path target(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw refusal(path, "it is a folder. Name a file in it.");
    }
    Path folder = path.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      throw refusal(path, "there is no folder " + folder + ". Create it, or choose another.");
    }
    try {
      Files.size(path); // unlike asking whether it exists, this fails on a name that cannot be
    } catch (NoSuchFileException absent) {
      return path;
    }
    if (!Files.isWritable(path)) {
      throw refusal(path, "it is read-only. Choose another name.");
    }
    return isDevice(path) ? path : path.toRealPath();
  }

  /** A pipe or a device takes bytes as they come, and must not be replaced by a file. */
  private static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  private static Path draftBeside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".laydown-" + unique + ".tmp");
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private static ReportException explained(Path path, IOException fault) {
    if (fault instanceof ReportException refusal) {
      return refusal;
    }
    return new ReportException(
        "Cannot write " + path + ": " + WriteFailure.why(path, fault), fault);
  }

  private static ReportException refusal(Path path, String why) {
    return new ReportException("Cannot write " + path + ": " + why);
  }
}
