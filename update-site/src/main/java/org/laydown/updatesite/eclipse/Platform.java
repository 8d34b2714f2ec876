package org.laydown.updatesite.eclipse;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.updatesite.bundle.Archive;
import org.laydown.updatesite.bundle.Bundle;
import org.laydown.updatesite.bundle.Folders;
import org.laydown.updatesite.bundle.Inputs;
import org.laydown.updatesite.bundle.Stamp;

/**
 * The Eclipse that a platform module pins. Its jars are first laid out by hand, which is enough to
 * run p2's tools. Those then install the same bundles properly, so that features can be added as in
 * any downloaded Eclipse. Both are kept in the module's build folder until its list changes.
 */
public final class Platform {
  private static final String PRODUCT = "org.laydown.platform";
  private static final String CONFIGURATOR = "org.eclipse.equinox.simpleconfigurator";

  /** The bundles that must be started, and when. The others start on first use. */
  private static final Map<String, Integer> START_LEVELS =
      Map.ofEntries(
          Map.entry(CONFIGURATOR, 1),
          Map.entry("org.apache.felix.scr", 2),
          Map.entry("org.apache.aries.spifly.dynamic.bundle", 2),
          Map.entry("org.eclipse.equinox.common", 2),
          Map.entry("org.eclipse.equinox.event", 2),
          Map.entry("org.eclipse.core.runtime", 4));

  private final Path target;
  private final Path javaHome;
  private final List<Path> jars;
  private final String fingerprint;

  /** The platform of the Maven module in this folder, which must have been built. */
  public Platform(Path module, Path javaHome) throws IOException {
    this.target = module.toAbsolutePath().normalize().resolve("target");
    this.javaHome = javaHome;
    this.jars = Inputs.classPath(target.resolve("bundles.classpath"));
    this.fingerprint = Inputs.fingerprint(jars) + target + branding().hashCode();
  }

  /** A text that changes with the list of bundles. */
  public String fingerprint() {
    return fingerprint;
  }

  /** An Eclipse that runs p2's publishers and director, but cannot itself be added to. */
  public Eclipse tools() throws IOException {
    Path home = target.resolve("tools");
    Stamp.refresh(home, fingerprint, () -> layOut(home));
    return new Eclipse(home, javaHome);
  }

  /** Replaces the folder by a new installation of the platform alone. */
  public Eclipse install(Path home) throws IOException {
    Path base = target.resolve("base");
    Stamp.refresh(base, fingerprint, () -> provision(base.resolve("eclipse")));
    Folders.copy(base.resolve("eclipse"), home);
    return new Eclipse(home, javaHome);
  }

  /** The extensions that give this Eclipse Laydown's name, welcome page and help. */
  private static String branding() throws IOException {
    return Inputs.text(Platform.class, "product/plugin.xml");
  }

  private void layOut(Path home) throws IOException {
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    List<Bundle> bundles = new ArrayList<>();
    List<Path> plain = new ArrayList<>();
    for (Path jar : jars) {
      Optional<Bundle> bundle = Bundle.in(jar);
      if (bundle.isPresent()) {
        Files.copy(jar, plugins.resolve(bundle.get().fileName()));
        bundles.add(bundle.get());
      } else {
        plain.add(jar);
      }
    }
    // The themes need Batik as a bundle, and Maven Central has it only as plain jars.
    bundles.add(
        new Archive()
            .embed(plain)
            .writeBundle(Inputs.manifest(Platform.class, "batik.MF"), "1.19.0", plugins));
    bundles.add(
        new Archive()
            .add("plugin.xml", branding())
            .writeBundle(Inputs.manifest(Platform.class, "product/product.MF"), "1.0.0", plugins));

    List<String> info = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
    StringBuilder members = new StringBuilder();
    StringBuilder starts = new StringBuilder();
    String configurator = "";
    for (Bundle bundle : bundles) {
      Integer level = START_LEVELS.get(bundle.name());
      String start = level == null ? "4,false" : level + ",true";
      if (bundle.name().equals("org.eclipse.osgi")) {
        start = "-1,true";
      } else if (bundle.name().equals(CONFIGURATOR)) {
        configurator = bundle.fileName();
      }
      info.add(
          String.join(",", bundle.name(), bundle.version(), "plugins/" + bundle.fileName(), start));
      members.append("<plugin id='" + bundle.name() + "'/>");
      if (level != null) {
        starts.append(
            "<plugin id='" + bundle.name() + "' autoStart='true' startLevel='" + level + "'/>");
      }
    }
    Path infoFile = home.resolve(Eclipse.BUNDLES_INFO);
    Files.createDirectories(requireNonNull(infoFile.getParent()));
    Files.write(infoFile, info);
    Files.writeString(
        home.resolve("configuration/config.ini"),
        Inputs.text(Platform.class, "config.ini").replace("@configurator@", configurator));
    Files.writeString(
        home.resolve("platform.product"),
        Inputs.text(Platform.class, "platform.product")
            .replace("@plugins@", members)
            .replace("@starts@", starts));
  }

  private void provision(Path home) throws IOException {
    Eclipse tools = tools();
    Host host = Host.current();
    Path repository = home.resolveSibling("repository");
    String url = Eclipse.url(repository);
    tools.tool(
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        List.of(
            "-metadataRepository",
            url,
            "-artifactRepository",
            url,
            "-source",
            tools.home().toString(),
            "-publishArtifacts"));
    tools.tool(
        "org.eclipse.equinox.p2.publisher.ProductPublisher",
        List.of(
            "-metadataRepository",
            url,
            "-artifactRepository",
            url,
            "-productFile",
            tools.home().resolve("platform.product").toString(),
            "-flavor",
            "tooling",
            "-configs",
            String.join(".", host.windowSystem, host.os, Host.architecture()),
            "-append"));
    tools.director(
        "-repository",
        url,
        "-installIU",
        PRODUCT,
        "-destination",
        home.toString(),
        "-profile",
        "Laydown",
        "-profileProperties",
        "org.eclipse.update.install.features=true",
        "-p2.os",
        host.os,
        "-p2.ws",
        host.windowSystem,
        "-p2.arch",
        Host.architecture(),
        "-roaming");
    Folders.delete(repository);
  }
}
