package org.laydown.updatesite.publish;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.updatesite.publish.UpdateSite.FEATURE;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.updatesite.eclipse.Eclipse;
import org.laydown.updatesite.eclipse.Platform;

/** The built update site, as p2's director uses it in an Eclipse that has only the platform. */
class UpdateSiteIT {
  private static final Path CHECKOUT = Path.of(System.getProperty("laydown.root")).normalize();
  private static final UpdateSite BUILT = UpdateSite.of(CHECKOUT);
  private static final String HIGHER = "99.0.0.v1";

  @TempDir static Path folder;
  private static Platform platform;
  private static UpdateSite later;

  @BeforeAll
  static void publishALaterVersion() throws IOException {
    platform = new Platform(CHECKOUT.resolve("platform"), Eclipse.currentJava());
    later = new UpdateSite(folder.resolve("later site"));
    later.publish(UpdateSite.contents(CHECKOUT), HIGHER, platform.tools());
  }

  @Test
  void installsUpdatesAndUninstallsFromTheZip() throws IOException {
    lifeCycle("from zip", Eclipse.zipUrl(BUILT.zip()), Eclipse.zipUrl(later.zip()));
  }

  @Test
  void installsUpdatesAndUninstallsOverHttp() throws IOException {
    List<String> served = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/built/", request -> serve(request, BUILT, served));
    server.createContext("/later/", request -> serve(request, later, served));
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      lifeCycle("over http", address + "/built/", address + "/later/");
    } finally {
      server.stop(0);
    }
    assertThat(served).contains("plugins/org.laydown.core_" + HIGHER + ".jar");
  }

  @Test
  void hasACategoryADescriptionAndNotices() throws IOException {
    try (FileSystem metadata =
        FileSystems.newFileSystem(BUILT.repository().resolve("content.jar"))) {
      assertThat(Files.readString(metadata.getPath("content.xml")))
          .contains("name='org.eclipse.equinox.p2.type.category' value='true'")
          .contains("value='Site Layout'")
          .contains("Plans the layout of construction sites")
          .doesNotContain("osgi.os=", "osgi.ws=", "osgi.arch=", "<references");
    }
    try (FileSystem zip = FileSystems.newFileSystem(BUILT.zip())) {
      assertThat(Files.readString(zip.getPath("THIRD-PARTY.txt")))
          .startsWith(Files.readString(CHECKOUT.resolve("THIRD-PARTY.md")))
          .containsPattern("==== commons-csv\\S+ ====\\s+Apache");
    }
  }

  private static void lifeCycle(String name, String first, String second) throws IOException {
    Eclipse eclipse = platform.install(folder.resolve(name));
    assertThat(ours(eclipse)).isEmpty();
    // As a user must for a site without TLS: p2 otherwise turns http into https.
    Files.writeString(
        eclipse.home().resolve("configuration/config.ini"), "p2.httpRule=allow\n", APPEND);

    eclipse.director("-repository", first, "-installIU", FEATURE);
    assertThat(ours(eclipse)).hasSize(2).noneMatch(line -> line.contains(HIGHER));

    eclipse.director("-repository", second, "-uninstallIU", FEATURE, "-installIU", FEATURE);
    assertThat(ours(eclipse)).hasSize(2).allMatch(line -> line.contains(HIGHER));
    assertThat(eclipse.home().resolve("plugins/org.laydown.ui_" + HIGHER + ".jar")).exists();

    eclipse.director("-uninstallIU", FEATURE);
    assertThat(ours(eclipse)).isEmpty();
  }

  private static List<String> ours(Eclipse eclipse) throws IOException {
    return Files.readAllLines(eclipse.home().resolve(Eclipse.BUNDLES_INFO)).stream()
        .filter(line -> line.matches("org\\.laydown\\.(core|ui),.*"))
        .toList();
  }

  private static void serve(HttpExchange request, UpdateSite site, List<String> served)
      throws IOException {
    try (request) {
      String name =
          request.getRequestURI().getPath().substring(request.getHttpContext().getPath().length());
      Path file = site.repository().resolve(name);
      if (!Files.isRegularFile(file)) {
        request.sendResponseHeaders(404, -1);
      } else if (request.getRequestMethod().equals("HEAD")) {
        request.sendResponseHeaders(200, -1);
      } else {
        served.add(name);
        request.sendResponseHeaders(200, Files.size(file));
        Files.copy(file, request.getResponseBody());
      }
    }
  }
}
