package org.laydown.cli.startup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Samples;

/** The patterns that laydown.cmd gives to findstr, which mean the same to Java. */
class WindowsLauncherTest {
  @ParameterizedTest
  @CsvSource({
    "1.8.0_392-b08, true", "9+181, true", "11.0.21+9, true", "16+36, true",
    "17+35, false", "17.0.9+9-Debian-1, false", "21.0.1+12-LTS, false", "25+36, false"
  })
  void callsAJavaBefore17TooOld(String version, boolean old) throws IOException {
    String script = Files.readString(Samples.ROOT.resolve("cli/src/main/archive/bin/laydown.cmd"));
    String printed = "openjdk full version \"" + version + "\"";

    boolean refused =
        Pattern.compile("/c:\"([^\"]+)\"")
            .matcher(script)
            .results()
            .anyMatch(pattern -> Pattern.compile(pattern.group(1)).matcher(printed).find());

    assertThat(refused).isEqualTo(old);
  }
}
