package org.laydown.updatesite.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.laydown.updatesite.bundle.Archive;
import org.laydown.updatesite.bundle.Bundle;
import org.laydown.updatesite.bundle.Inputs;

/**
 * What the update site is made from.
 *
 * @param classPath the plug-in's jar, and the run-time class path of solver, report and dsl
 * @param libraryList the file that names each third-party library and its licence
 */
record Contents(List<Path> classPath, Path libraryList, Manual manual) {
  static final String NOTICES = "THIRD-PARTY.txt";

  /** Writes the two bundles, the feature and its category as the source for p2's publisher. */
  void write(Path source, String version) throws IOException {
    List<Path> core = new ArrayList<>();
    List<Path> libraries = new ArrayList<>();
    Path plugins = source.resolve("plugins");
    for (Path jar : classPath) {
      if (Bundle.in(jar).map(Bundle::name).orElse("").equals("org.laydown.ui")) {
        try (JarFile ui = new JarFile(jar.toFile())) {
          Path help = source.resolve("help");
          manual.write(help.resolve("manual"));
          new Archive()
              .addContents(jar)
              .addFolder(help)
              .writeBundle(ui.getManifest(), version, plugins);
        }
        continue;
      }
      core.add(jar);
      if (!jar.getFileName().toString().startsWith("laydown-")) {
        libraries.add(jar);
      }
    }
    String notices = Notices.of(libraryList, libraries);

    new Archive()
        .embed(core)
        .add(NOTICES, notices)
        .writeBundle(Inputs.manifest(Contents.class, "core.MF"), version, plugins);
    String feature =
        template("feature.xml", version)
            .replace(
                "@libraries@",
                Files.readString(libraryList).replace("&", "&amp;").replace("<", "&lt;"));
    new Archive()
        .add("feature.xml", feature)
        .add(NOTICES, notices)
        .write(source.resolve("features/org.laydown.feature_" + version + ".jar"));
    Files.writeString(source.resolve("site.xml"), template("site.xml", version));
    Files.writeString(source.resolve(NOTICES), notices);
  }

  private static String template(String name, String version) throws IOException {
    return Inputs.text(Contents.class, name).replace("@version@", version);
  }
}
