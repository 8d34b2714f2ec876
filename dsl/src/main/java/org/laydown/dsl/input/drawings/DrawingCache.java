package org.laydown.dsl.input.drawings;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.FileBytes;

/**
 * Keeps the last drawings while their files stay the same and memory allows, because a site is
 * checked again at every key. It also keeps why one was refused.
 */
final class DrawingCache {
  private static final int MOST_DRAWINGS = 16;
  private static final Cache<Key, Reading> READINGS =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(MOST_DRAWINGS).softValues().build();

  private record Key(Path file, double scale, double metresPerUnit) {}

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  /** One version of a file. A thread that asks while another reads it waits for that one. */
  private static final class Reading {
    private final @Nullable Stamp stamp;
    private @Nullable SurveyDrawing drawing;
    private @Nullable BadFileException refusal;

    private Reading(@Nullable Stamp stamp) {
      this.stamp = stamp;
    }

    private synchronized SurveyDrawing get(Path file, Key key) throws BadFileException {
      if (refusal != null) {
        throw new BadFileException(file, refusal.line(), refusal.column(), refusal.getMessage());
      }
      if (drawing == null) {
        // A failure to open the file is not kept, since it can end without the file changing.
        byte[] bytes = FileBytes.read(file);
        try {
          drawing = new SurveyDrawing(DrawingFile.read(bytes, file), key.scale, key.metresPerUnit);
        } catch (BadFileException e) {
          refusal = e;
          throw e;
        }
      }
      return drawing;
    }
  }

  private DrawingCache() {}

  static SurveyDrawing read(Path file, double scale, double metresPerUnit) throws BadFileException {
    Key key = new Key(file.toAbsolutePath(), scale, metresPerUnit);
    Stamp stamp = stamp(file);
    Reading reading =
        READINGS
            .asMap()
            .compute(
                key,
                (unused, kept) ->
                    kept != null && stamp != null && Objects.equals(kept.stamp, stamp)
                        ? kept
                        : new Reading(stamp));
    return reading.get(file, key);
  }

  /** Null if it is no ordinary file. Reading it then says what is wrong. */
  private static @Nullable Stamp stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey())
          : null;
    } catch (IOException e) {
      return null;
    }
  }
}
