package org.laydown.updatesite.publish;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import org.laydown.updatesite.bundle.Archive;
import org.laydown.updatesite.bundle.Bundle;
import org.laydown.updatesite.bundle.Inputs;

/**
 * What the update site is made from.
 *
 * @param classPath the plug-in's jar, and the run-time class path of solver, report and dsl
 * @param mavenRepository where the third-party jars among them lie
 */
record Contents(List<Path> classPath, Path mavenRepository) {
  static final String NOTICES = "THIRD-PARTY.txt";

  /** Writes the two bundles, the feature and its category as the source for p2's publisher. */
  void write(Path source, String version) throws IOException {
    List<Path> core = new ArrayList<>();
    List<Library> libraries = new ArrayList<>();
    Path plugins = source.resolve("plugins");
    for (Path jar : classPath) {
      if (Bundle.in(jar).map(Bundle::name).orElse("").equals("org.laydown.ui")) {
        try (JarFile ui = new JarFile(jar.toFile())) {
          new Archive().addContents(jar).writeBundle(ui.getManifest(), version, plugins);
        }
        continue;
      }
      core.add(jar);
      if (!jar.getFileName().toString().startsWith("laydown-")) {
        libraries.add(Library.of(jar, mavenRepository));
      }
    }
    libraries.sort(Comparator.comparing(Library::name));
    String summary = libraries.stream().map(Library::summary).collect(joining("\n"));
    String notices =
        "Laydown includes these libraries, unchanged, in the bundle org.laydown.core.\n"
            + "Their sources are on Maven Central.\n\n"
            + summary
            + "\n\n"
            + libraries.stream()
                .filter(library -> !library.notices().isEmpty())
                .map(library -> "==== " + library.name() + " ====\n\n" + library.notices())
                .collect(joining());

    new Archive()
        .embed(core)
        .add(NOTICES, notices)
        .writeBundle(Inputs.manifest(Contents.class, "core.MF"), version, plugins);
    String feature =
        template("feature.xml", version)
            .replace("@libraries@", summary.replace("&", "&amp;").replace("<", "&lt;"));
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
