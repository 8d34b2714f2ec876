package org.laydown.dsl.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.solver.api.Source;

/**
 * One slip gives one diagnostic, at the right place and in the right words. The cases are in
 * messages.txt, which says how they are written.
 */
class MessagesTest {
  static List<Arguments> cases() throws IOException {
    return cases("/messages.txt");
  }

  static List<Arguments> ofPhases() throws IOException {
    return cases("/phase-messages.txt");
  }

  private static List<Arguments> cases(String file) throws IOException {
    String all;
    try (InputStream in = MessagesTest.class.getResourceAsStream(file)) {
      all = new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
    List<Arguments> cases = new ArrayList<>();
    String site = "";
    for (String block : all.strip().split("\n\n", -1)) {
      int arrow = block.indexOf("\n=> ");
      if (block.startsWith("== ")) {
        site = block.contains("\n") ? block.substring(block.indexOf('\n') + 1) + "\n" : "";
      } else if (arrow >= 0) {
        String[] expected = block.substring(arrow + 4).split(": ", 2);
        cases.add(arguments(expected[0], site + block.substring(0, arrow), expected[1]));
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource({"cases", "ofPhases"})
  void oneSlipGivesOneDiagnostic(String code, String marked, String message) {
    String text = marked.replace("«", "").replace("»", "");
    Site site = Fixtures.site(text);
    Code.Effect effect = Code.valueOf(code.toUpperCase(Locale.ROOT).replace('-', '_')).effect();
    List<Diagnostic> found =
        effect == Code.Effect.WARNING ? site.diagnostics() : Fixtures.errors(site);

    assertThat(found.stream().map(one -> one.code() + ": " + one.message()))
        .containsExactly(code + ": " + message);
    Source at = found.get(0).source();
    assertThat(
            new StringBuilder(text).insert(at.offset() + at.length(), '»').insert(at.offset(), '«'))
        .hasToString(marked);
    assertThat(found.get(0).provesInfeasible()).isEqualTo(effect == Code.Effect.INFEASIBLE);
    assertThat(site.problem().isPresent())
        .isEqualTo(effect != Code.Effect.ERROR && !code.equals("too-few-locations"));
  }

  @Test
  void theManualListsEveryCheck() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("laydown.root"), "docs", "language.md"));
    assertThat(manual)
        .contains(Arrays.stream(Code.values()).map(code -> "`" + code.id() + "`").toList());
  }
}
