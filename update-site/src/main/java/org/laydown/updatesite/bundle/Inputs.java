package org.laydown.updatesite.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;

/** What bundles are made from: Maven's lists of jars, and templates. */
public final class Inputs {
  private Inputs() {}

  /** The jars in a file that {@code dependency:build-classpath} wrote. */
  public static List<Path> classPath(Path file) throws IOException {
    return Arrays.stream(Files.readString(file).strip().split(File.pathSeparator, -1))
        .map(Path::of)
        .toList();
  }

  /** A text resource beside a class. */
  public static String text(Class<?> owner, String name) throws IOException {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not beside " + owner.getName());
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** A manifest resource beside a class. */
  public static Manifest manifest(Class<?> owner, String name) throws IOException {
    return new Manifest(new ByteArrayInputStream(text(owner, name).getBytes(UTF_8)));
  }

  /** A short text that changes with the jars' contents, but not with their dates. */
  public static String fingerprint(List<Path> jars) throws IOException {
    StringBuilder all = new StringBuilder();
    for (Path jar : jars) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        zip.stream().map(entry -> entry.getName() + entry.getCrc()).sorted().forEach(all::append);
      }
    }
    return UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString();
  }
}
