package org.laydown.report.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Why a file could not be written, and what to try. Java tells most causes apart only by the
 * operating system's words. Where those are translated they are passed on, with no guess at a
 * cause.
 */
final class WriteFailure {
  /** In the words of Unix and of Windows. */
  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              "quota", "your disk quota is used up. Delete some files, or choose another disk."),
          new Cause(
              "no space left|not enough space|disk is full",
              "the disk is full. Free some space, or choose another disk."),
          new Cause(
              "read-only file system|write protected",
              "the disk is read-only. Choose another disk."),
          new Cause(
              "file too large",
              "it is larger than this disk or your limits allow. Choose another disk."),
          new Cause("too long", "its name is too long. Choose a shorter one."),
          new Cause(
              "syntax is incorrect|invalid argument|illegal byte",
              "this disk does not take its name. Choose one of letters and digits."),
          new Cause("symbolic link", "its links lead round in a circle. Choose another name."),
          new Cause(
              "another process|user-mapped|busy",
              "it is in use. Close any program that has it open, or choose another name."));

  private record Cause(String words, String explanation) {}

  private WriteFailure() {}

  /** The rest of a sentence that begins "Cannot write FILE: ", and a sentence of advice. */
  static String why(Path path, IOException fault) {
    Path folder = Objects.requireNonNullElse(path.toAbsolutePath().getParent(), path);
    if (fault instanceof AccessDeniedException denied) {
      // Windows also denies the renaming of a file over one that is open.
      return denied.getOtherFile() != null && Files.exists(path)
          ? "it may not be replaced. Close any program that has it open, or choose another name."
          : "you may not write in the folder " + folder + ". Choose another folder.";
    }
    if (fault instanceof NoSuchFileException) {
      return Files.isDirectory(folder)
          ? "the folder " + folder + " takes no files. Choose another folder."
          : "there is no folder " + folder + ". Create it, or choose another.";
    }
    String reason =
        Objects.requireNonNullElse(
            fault instanceof FileSystemException file ? file.getReason() : fault.getMessage(),
            "the system gave no reason");
    for (Cause cause : CAUSES) {
      if (Pattern.compile(cause.words).matcher(reason.toLowerCase(Locale.ROOT)).find()) {
        return cause.explanation;
      }
    }
    return reason.strip().replaceFirst("\\.$", "") + ". Choose another place.";
  }
}
