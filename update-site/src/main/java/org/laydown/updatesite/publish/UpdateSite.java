package org.laydown.updatesite.publish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.laydown.updatesite.bundle.Archive;
import org.laydown.updatesite.bundle.Folders;
import org.laydown.updatesite.bundle.Inputs;
import org.laydown.updatesite.bundle.Stamp;
import org.laydown.updatesite.eclipse.Eclipse;
import org.laydown.updatesite.eclipse.Platform;

/** A p2 repository of Laydown and its zip, both in one folder. */
public record UpdateSite(Path folder) {
  /** What p2's director is asked to install. */
  public static final String FEATURE = "org.laydown.feature.feature.group";

  private static final DateTimeFormatter QUALIFIER =
      DateTimeFormatter.ofPattern("'.v'yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** The site that the build makes in this checkout. */
  public static UpdateSite of(Path checkout) {
    return new UpdateSite(checkout.resolve("update-site/target/p2"));
  }

  /**
   * Publishes the checkout's site, unless nothing in it has changed. The time is the version's last
   * part, so that p2 takes each new build for an update.
   *
   * @param args the checkout, the version and this tool's jar
   */
  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[0]).normalize();
    Contents contents = contents(checkout);
    List<Path> inputs = new ArrayList<>(contents.classPath());
    inputs.add(Path.of(args[2]));
    String version = args[1].replace("-SNAPSHOT", "") + QUALIFIER.format(Instant.now());
    Eclipse tools = new Platform(checkout.resolve("platform"), Eclipse.currentJava()).tools();
    UpdateSite site = of(checkout);
    String fingerprint =
        Inputs.fingerprint(inputs)
            + Files.readString(contents.libraryList()).hashCode()
            + contents.manual().fingerprint();
    Stamp.refresh(site.folder, fingerprint, () -> site.publish(contents, version, tools));
  }

  static Contents contents(Path checkout) throws IOException {
    return new Contents(
        Inputs.classPath(checkout.resolve("update-site/target/contents.classpath")),
        checkout.resolve("THIRD-PARTY.md"),
        new Manual(checkout));
  }

  /** The repository as a folder, for a web server. */
  public Path repository() {
    return folder.resolve("repository");
  }

  /** The repository as one file. */
  public Path zip() {
    return folder.resolve("laydown-update-site.zip");
  }

  /** Has an Eclipse's own director install the feature from the zip. */
  public void installInto(Eclipse eclipse) throws IOException {
    eclipse.director("-repository", Eclipse.zipUrl(zip()), "-installIU", FEATURE);
  }

  void publish(Contents contents, String version, Eclipse tools) throws IOException {
    Path source = Folders.empty(folder.resolve("source"));
    contents.write(source, version);
    String url = Eclipse.url(repository());
    tools.tool(
        "org.eclipse.equinox.p2.publisher.UpdateSitePublisher",
        List.of(
            "-metadataRepository",
            url,
            "-metadataRepositoryName",
            "Laydown",
            "-artifactRepository",
            url,
            "-artifactRepositoryName",
            "Laydown",
            "-source",
            source.toString(),
            "-categoryQualifier",
            "site",
            "-publishArtifacts",
            "-compress"));
    Files.move(source.resolve(Contents.NOTICES), repository().resolve(Contents.NOTICES));
    Folders.delete(source);
    new Archive().addFolder(repository()).write(zip());
  }
}
