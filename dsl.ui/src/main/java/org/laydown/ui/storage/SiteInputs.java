package org.laydown.ui.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that a site's figures depend on. Equal inputs give equal figures.
 *
 * @param text what its editor held, or else the file
 * @param tables the digest of each table file and drawing that it reads
 */
public record SiteInputs(Path file, String text, Map<Path, String> tables) {
  /** The digest of a file that is missing or cannot be read. */
  public static final String MISSING = "";

  /** A file's time stamp can lag behind the clock by this much. */
  private static final long CLOCK_SLACK_MILLISECONDS = 50;

  /** Takes the digests of the table files as they are now. */
  public static SiteInputs of(Path file, String text, List<Path> tableFiles) {
    Map<Path, String> tables = new LinkedHashMap<>();
    tableFiles.forEach(table -> tables.put(table, digest(table)));
    return new SiteInputs(file, text, Collections.unmodifiableMap(tables));
  }

  /** Stands for a file's bytes, so that saving it unchanged or changing it back is no change. */
  public static String digest(Path file) {
    if (!Files.isRegularFile(file)) {
      return MISSING;
    }
    try {
      return Digests.of(file);
    } catch (IOException unreadable) {
      return MISSING;
    }
  }

  /** Whether a table was saved after a reading began, so that its digest may be of other bytes. */
  public boolean tableSavedSince(Instant start) {
    long from = start.toEpochMilli() - CLOCK_SLACK_MILLISECONDS;
    return tables.keySet().stream()
        .mapToLong(table -> table.toFile().lastModified())
        .anyMatch(saved -> saved >= from && saved <= System.currentTimeMillis());
  }
}
