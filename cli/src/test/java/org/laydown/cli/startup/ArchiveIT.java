package org.laydown.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Samples.write;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Probe;
import org.laydown.cli.testing.Samples;

/** The archive, unpacked outside the checkout in a folder with blanks, and run as a process. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String NAME = "laydown-" + System.getProperty("laydown.version");
  private static final Path TARGET = Samples.ROOT.resolve("cli/target");

  @TempDir private static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path place = Files.createDirectory(folder.resolve("Program Files (x86)"));
    String[] tar = Outcome.words("tar", "-xzf", TARGET.resolve(NAME + ".tar.gz"), "-C", place);
    assertThat(Outcome.of(new ProcessBuilder(tar)).status()).isZero();
    home = place.resolve(NAME);
    Files.createSymbolicLink(folder.resolve("laydown"), home.resolve("bin/laydown"));
    write(folder, "a.site", Samples.SITE);
    write(folder, "large.dat", Samples.largeInstance());
  }

  @Test
  void solvesAnExampleFromSharedClasses() throws Exception {
    Outcome outcome =
        shell(
            "JAVA_OPTS=-Xlog:class+load:file=site.log ./laydown solve \"$0\" --format json",
            home.resolve("examples/paper-1.site"));

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.field("cost")).isEqualTo("12150");
    assertThat(Files.readString(folder.resolve("site.log")))
        .contains("org.laydown.dsl.api.Sites source: shared objects file")
        .doesNotContain("org.dhatim", "org.apache.commons");
  }

  @Test
  void anInstanceLoadsNoXtext() throws Exception {
    shell("JAVA_OPTS=-Xlog:class+load:file=dat.log ./laydown solve large.dat --time 10ms", "sh");

    assertThat(Files.readString(folder.resolve("dat.log")))
        .contains("org.laydown.dsl.input.qaplib.Instance")
        .doesNotContain("org.eclipse");
  }

  @Test
  void theZipHoldsTheSameFiles() throws Exception {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile());
        Stream<Path> files = Files.walk(home)) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .contains(NAME + "/bin/laydown.cmd", NAME + "/docs/command.md")
          .containsExactlyInAnyOrderElementsOf(
              files
                  .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(".jsa"))
                  .map(file -> home.getParent().relativize(file).toString())
                  .toList());
    }
  }

  @Test
  void theNoticesNameEveryLibrary() throws Exception {
    List<String> libraries =
        Pattern.compile("([^: ]+):([^: ]+):jar:")
            .matcher(Files.readString(TARGET.resolve("libraries.txt")))
            .results()
            .map(library -> "`" + library.group(2) + "`")
            .toList();

    assertThat(libraries).isNotEmpty();
    assertThat(Files.readString(home.resolve("THIRD-PARTY.md"))).contains(libraries);
  }

  @Test
  void namesInAnyScriptWorkInAnAsciiLocale() {
    Outcome outcome =
        shell(
            "name=$(printf 'B\\303\\274ro.site'); cp a.site $name; LC_ALL=C ./laydown solve $name"
                + " --format json; rm $name",
            "sh");

    assertThat(outcome.field("file")).isEqualTo("Büro.site");
    assertThat(outcome.json().getAsJsonObject("layout").keySet()).contains("Büro");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-Duser.language=de -Duser.country=DE -Dfile.encoding=Cp1252",
        "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Kiritimati -XX:+UseG1GC",
        "-Duser.language=ar -Duser.country=EG -Dfile.encoding=US-ASCII"
      })
  void resultsDoNotDependOnTheLocale(String options) throws Exception {
    write(folder, "I.CSV", "FROM;TO;N\nFUEL;BÜRO;1.234,5\n");
    write(
        folder,
        "I.SITE",
        Samples.SITE
            + "matrix t(facility, facility) from \"I.CSV\"\nminimize T: t * metres\nforbid Fuel at 3");
    String commands =
        "export JAVA_OPTS=\"$0\"; ./laydown score I.SITE --estimate high --format JSON --out I.SVG"
            + " --out I.DXF --out I.TXT; cksum I.DXF; cat I.TXT;"
            // The sheet carries the day, which rightly depends on the time zone.
            + " sed -E 's/>[0-9]{4}-[0-9]{2}-[0-9]{2}</>today</' I.SVG; ./laydown solve I.SITE --threads 0";

    Outcome usual = shell(commands, "");

    assertThat(usual.out()).contains("\"cost\": 24835");
    assertThat(shell(commands, options)).isEqualTo(usual);
  }

  @Test
  @Timeout(120)
  void anAddedAlgorithmRunsAndASignalKeepsItsLayout() throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Outcome.words(
                "./laydown",
                "solve",
                "large.dat",
                "--algorithm=probe",
                "--time=1h",
                "--format=json"));
    String classes =
        Probe.declaredIn(folder.resolve("my plug")) + ":" + TARGET.resolve("test-classes");
    builder.environment().put("LAYDOWN_CLASSPATH", classes);
    Process process = inFolder(builder).start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.readLine()).isEqualTo("probing");
      // Not SIGINT, which a build that runs in the background ignores. The JVM treats both alike.
      shell("kill -TERM $0", process.pid());
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Outcome outcome = new Outcome(process.waitFor(), out, "");

      assertThat(outcome.status()).isZero();
      assertThat(outcome.field("stopReason")).isEqualTo("cancelled");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void explainsWhatIsMissing() {
    assertThat(shell("unset LAYDOWN_CHECKOUT; ./laydown ide", "sh").err()).contains("update site");
    assertThat(shell("JAVA_HOME=absent ./laydown --version", "sh").err()).contains("Java 17");
  }

  @Test
  void theLauncherTakesTheJitOptionsFromTheirFile() throws IOException {
    String flags = shell("JAVA_OPTS=-XX:+PrintCommandLineFlags ./laydown --version", "sh").out();
    assertThat(Files.readAllLines(home.resolve("lib/jit.options")))
        .filteredOn(line -> line.startsWith("-"))
        .isNotEmpty()
        .allMatch(flags::contains);
  }

  /** Guice starts for the first completion, and would use Unsafe to generate classes. */
  @ParameterizedTest
  @ValueSource(strings = {"./laydown", "\"$JAVA_HOME/bin/java\" $JAVA_OPTS -jar \"$1\""})
  void theLanguageServerPrintsNoWarnings(String command) throws IOException {
    String uri = "\"uri\":\"" + folder.resolve("a.site").toUri() + "\"";
    StringBuilder session = new StringBuilder();
    for (String message :
        List.of(
            "'id':1,'method':'initialize','params':{'capabilities':{}}",
            "'method':'textDocument/didOpen','params':{'textDocument':{@,'version':1,'text':''}}",
            "'id':2,'method':'textDocument/completion','params':{'textDocument':{@},"
                + "'position':{'line':0,'character':0}}",
            "'id':3,'method':'shutdown'",
            "'method':'exit'")) {
      String body = "{'jsonrpc':'2.0',%s}".formatted(message).replace('\'', '"').replace("@", uri);
      session.append("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    }
    write(folder, "session", session.toString());
    String java = System.getProperty("workbench.java", System.getProperty("java.home"));
    String script =
        "export JAVA_HOME=\"$0\" JAVA_OPTS=-Xlog:class+load:file=lsp.log; "
            + command
            + " lsp <session";

    Outcome outcome =
        Outcome.of(
            inFolder(
                new ProcessBuilder(
                    Outcome.words("sh", "-c", script, java, home.resolve("lib/laydown.jar")))));

    assertThat(outcome.out()).contains("\"label\":\"facility\"");
    assertThat(outcome.err()).isEmpty();
    assertThat(Files.readString(folder.resolve("lsp.log")))
        .contains("com.google.inject.Guice")
        .doesNotContain("UnsafeClassDefiner");
  }

  @Test
  void aClosedPipeIsQuiet() {
    assertThat(shell("(./laydown solve a.site; echo $? >&2) | true", "sh").err()).isEqualTo("0\n");
  }

  /** Runs shell commands in the folder; the argument is their $0. */
  private static Outcome shell(String commands, Object argument) {
    String[] words = Outcome.words("sh", "-c", commands, argument);
    return Outcome.of(inFolder(new ProcessBuilder(words)));
  }

  private static ProcessBuilder inFolder(ProcessBuilder builder) {
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder.directory(folder.toFile());
  }
}
