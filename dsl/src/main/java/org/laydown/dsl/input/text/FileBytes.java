package org.laydown.dsl.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads a user's file whole, up to a limit. */
public final class FileBytes {
  /** The largest file that is read, in megabytes. */
  public static final int MOST_MEGABYTES = 64;

  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private FileBytes() {}

  /** The file's content. */
  public static byte[] read(Path file) throws BadFileException {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "This is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe or a device has no size, so the limit is also kept while reading.
      if (Files.size(file) <= MOST_BYTES) {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length <= MOST_BYTES) {
          return bytes;
        }
      }
      throw new BadFileException(
          file,
          "The file is larger than the limit of "
              + MOST_MEGABYTES
              + " MB. Check that it is the right file, or leave out what Laydown does not need.");
    } catch (NoSuchFileException e) {
      throw new BadFileException(file, "There is no such file. Check its name and folder.");
    } catch (AccessDeniedException e) {
      throw new BadFileException(file, "You may not read this file. Check its permissions.");
    } catch (IOException e) {
      String cause = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
      throw new BadFileException(
          file,
          "The file cannot be read ("
              + cause
              + "). Check its path, and close it in other programs.");
    }
  }
}
