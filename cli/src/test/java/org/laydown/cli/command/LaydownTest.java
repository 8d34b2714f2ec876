package org.laydown.cli.command;

import static java.io.InputStream.nullInputStream;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.console.Console;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Probe;
import org.laydown.cli.testing.Samples;

class LaydownTest {
  @TempDir private Path folder;

  @Test
  void showsItsVersion() {
    assertThat(laydown("--version").out()).matches("laydown \\d+\\.\\d+\\.\\d+\\S*\n");
  }

  @Test
  void withoutACommandTheHelpIsAnError() {
    Outcome outcome = laydown();

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err().lines()).isEqualTo(laydown("--help").out().lines().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "check",
        "score",
        "compare",
        "estimates",
        "import",
        "format",
        "algorithms",
        "lsp",
        "ide"
      })
  void everyCommandHasHelpAndTheManualHasItsOptions(String command) throws Exception {
    Outcome help = laydown(command, "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: laydown " + command);
    assertThat(laydown("help", command)).isEqualTo(help);
    assertThat(laydown("--help").out()).contains("  " + command + " ");
    assertThat(Files.readString(Samples.ROOT.resolve("docs/command.md")))
        .contains(
            Pattern.compile("--[a-z-]+")
                .matcher(help.out())
                .results()
                .map(MatchResult::group)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove @ | Did you mean \"solve\"?",
        "a.site | write \"laydown solve a.site\"",
        "solve | FILE",
        "solve @ @ | one argument too many",
        "solve @ --tiem 1s | Did you mean \"--time\"?",
        "solve @ --time | --time",
        "solve @ --time soon | --time: \"soon\" is not a length of time",
        "solve @ --time 0s | more than 0",
        "solve @ --threads 0 | Threads cannot be 0",
        "solve @ --threads 99999999999 | too large",
        "solve @ --seed 1.5 | --seed: \"1.5\" is not a whole number",
        "solve @ --target NaN | not a number",
        "solve @ --format xml | Choose text or json.",
        "solve @ --estimate worst | Choose low, mid or high.",
        "solve @ --algorithm best | Choose one of: auto",
        "solve @ --set ants | like ants=20",
        "solve @ --set ants=20 | no parameter \"ants\"",
        "import flows.csv | flows.csv distances.csv",
        "format @ | Only .site files",
        "algorithms best | no algorithm \"best\""
      })
  void badUsageGetsOneLineAndStatusTwo(String command, String advice) throws Exception {
    Path instance = Samples.write(folder, "a.dat", Samples.INSTANCE);
    Object[] words =
        Pattern.compile(" ")
            .splitAsStream(command)
            .map(w -> w.equals("@") ? instance : w)
            .toArray();

    Outcome outcome = laydown(words);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).contains(": error: ", advice);
  }

  @Test
  void listsAlgorithmsWithTheirParameters() {
    assertThat(laydown("algorithms").out()).contains("auto", "lopt-ainet", "  ants=");
    assertThat(laydown("algorithms", "ga").out()).startsWith("ga ").doesNotContain("ants=");
  }

  @ParameterizedTest
  @CsvSource({"1, 3, asked to fail (Probe.java:", "2, 2, JAVA_OPTS=-Xmx"})
  void aFaultIsOneLine(int fault, int status, String text) throws Exception {
    Path instance = Samples.write(folder, "a.dat", Samples.INSTANCE);
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    URL[] added = {Probe.declaredIn(folder).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(added, usual)) {
      thread.setContextClassLoader(loader);

      Outcome outcome = laydown("solve", instance, "--algorithm=probe", "--set=fault=" + fault);

      assertThat(outcome.status()).isEqualTo(status);
      assertThat(outcome.err()).hasLineCount(1).contains(text);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0", "No space left on device, 2"})
  void aClosedPipeIsQuietAndAFullDiskIsNot(String reason, int status) throws Exception {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(nullInputStream(), failing, err, false, () -> false);
    Path instance = Samples.write(folder, "a.dat", Samples.INSTANCE);
    Path copy = folder.resolve("a.sln");

    assertThat(Laydown.run(console, Outcome.words("solve", instance, "--out", copy)))
        .isEqualTo(status);
    assertThat(err.toString(UTF_8)).hasLineCount(status == 0 ? 0 : 1);
    assertThat(copy).content().contains("25");
  }

  @Test
  void servesTheLanguageServerProtocol() {
    String requests =
        frame("\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}")
            + frame("\"id\":2,\"method\":\"shutdown\"")
            + frame("\"method\":\"exit\"");

    Outcome outcome =
        laydown(
            new ByteArrayInputStream(requests.getBytes(UTF_8)),
            false,
            () -> false,
            "lsp",
            "--stdio");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).startsWith("Content-Length: ").contains("hoverProvider");
  }

  private static String frame(String fields) {
    String json = "{\"jsonrpc\":\"2.0\"," + fields + "}";
    return "Content-Length: " + json.length() + "\r\n\r\n" + json;
  }
}
