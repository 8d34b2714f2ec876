package org.laydown.updatesite.bundle;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** An OSGi bundle's identity. */
public record Bundle(String name, String version) {

  /** The bundle that a jar is, or nothing for a plain jar. */
  public static Optional<Bundle> in(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return Optional.ofNullable(file.getManifest()).flatMap(Bundle::of);
    }
  }

  static Optional<Bundle> of(Manifest manifest) {
    Attributes headers = manifest.getMainAttributes();
    String name = headers.getValue("Bundle-SymbolicName");
    String version = headers.getValue("Bundle-Version");
    if (name == null || version == null) {
      return Optional.empty();
    }
    // p2 writes 1.10 as 1.10.0, and looks for the file by that name.
    int parts = version.split("\\.", -1).length;
    return Optional.of(
        new Bundle(
            name.split(";", -1)[0].strip(), version.strip() + ".0".repeat(Math.max(0, 3 - parts))));
  }

  /** The jar's name in a {@code plugins} folder. */
  public String fileName() {
    return name + "_" + version + ".jar";
  }
}
