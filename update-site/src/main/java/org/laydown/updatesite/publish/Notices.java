package org.laydown.updatesite.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices: the project's list of libraries, and what each jar says itself. */
final class Notices {
  private Notices() {}

  /** Takes jars in a local Maven repository, and refuses one that the list does not name. */
  static String of(Path list, List<Path> jars) throws IOException {
    String listed = Files.readString(list);
    StringBuilder text = new StringBuilder(listed);
    for (Path jar : jars.stream().sorted().toList()) {
      String artifact = jar.getName(jar.getNameCount() - 3).toString();
      if (!listed.contains("`" + artifact + "`")) {
        throw new IOException(list + " does not name `" + artifact + "`. Add it with its licence.");
      }
      String own = ownNotices(jar);
      if (!own.isEmpty()) {
        text.append("\n==== ").append(jar.getFileName()).append(" ====\n\n").append(own);
      }
    }
    return text.toString();
  }

  private static String ownNotices(Path jar) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().matches("(?i)(META-INF/)?(LICEN[SC]E|NOTICE)[^/]*")) {
          try (InputStream in = zip.getInputStream(entry)) {
            text.append(new String(in.readAllBytes(), UTF_8).strip()).append("\n\n");
          }
        }
      }
    }
    return text.toString();
  }
}
