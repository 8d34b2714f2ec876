package org.laydown.ui.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Digests of files. They are asked for at every key, so a large file such as a drawing is read
 * again only when its size or time changes.
 */
final class Digests {
  private static final long LARGE = 1 << 20;
  private static final Map<Path, Kept> KEPT = new ConcurrentHashMap<>();

  private record Kept(String stamp, String digest) {}

  private Digests() {}

  static String of(Path file) throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (now.size() < LARGE) {
      return read(file);
    }
    String stamp = now.size() + " " + now.lastModifiedTime() + " " + now.fileKey();
    Kept kept = KEPT.get(file);
    if (kept == null || !kept.stamp.equals(stamp)) {
      kept = new Kept(stamp, read(file));
      KEPT.put(file, kept);
    }
    return kept.digest;
  }

  private static String read(Path file) throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
