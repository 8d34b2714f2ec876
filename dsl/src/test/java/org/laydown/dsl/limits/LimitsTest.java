package org.laydown.dsl.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;

/** Large sites, each in a Java of its own with a small heap. */
class LimitsTest {
  /** Prints the errors of a file, or else how many facilities its problem has. */
  static final class Check {
    public static void main(String[] arguments) {
      Site site = Sites.read(Path.of(arguments[0]));
      site.problem()
          .ifPresentOrElse(
              problem -> System.out.println(problem.facilities().size() + " facilities"),
              () -> site.diagnostics().forEach(one -> System.out.println(one.message())));
    }
  }

  private static List<String> check(Path folder, int count, String heap) throws IOException {
    StringBuilder text = new StringBuilder("facilities 1.." + count + "\n");
    List<String> flows = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      text.append("location " + i + " at (" + i % 40 + ", " + i / 40 + ")\n");
      flows.add(i + " -> " + (i % count + 1) + " 3");
    }
    text.append("matrix trips(facility, facility) { " + String.join(", ", flows) + " }\n");
    text.append("matrix d(location, location) = euclidean minimize Travel: trips * d block 1..9");
    Path file = Files.writeString(folder.resolve("large.site"), text + " location Spare at (0, 0)");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Check.class.getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    return new String(java.getInputStream().readAllBytes(), UTF_8)
        .lines()
        .filter(line -> !line.startsWith("Picked up"))
        .toList();
  }

  @Test
  void aThousandFacilitiesNeedLittleMemory(@TempDir Path folder) throws IOException {
    assertThat(check(folder, 1000, "128m")).containsExactly("1000 facilities");
  }

  @Test
  void aTableThatFitsTheHeapButNoPartOfItIsRefused(@TempDir Path folder) throws IOException {
    assertThat(check(folder, 3500, "256m"))
        .singleElement()
        .asString()
        .startsWith("The 3500 x 3500 matrix trips needs about 187 MB");
  }

  @Test
  void aSiteTooLargeForTheHeapIsRefusedOnce(@TempDir Path folder) throws IOException {
    assertThat(check(folder, 4000, "128m"))
        .singleElement()
        .asString()
        .startsWith("The 4000 x 4000 matrix trips needs about 244 MB")
        .contains("-Xmx");
  }
}
