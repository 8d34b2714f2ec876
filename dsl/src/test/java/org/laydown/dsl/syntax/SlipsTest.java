package org.laydown.dsl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What planners write by mistake, or in the hope that it works, and what they are told. */
class SlipsTest {
  /** In slips.txt, each slip is followed by the marked text in brackets, and the message. */
  static Stream<Arguments> slips() throws IOException {
    try (InputStream in = SlipsTest.class.getResourceAsStream("/slips.txt")) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      return IntStream.range(0, lines.size() / 2)
          .mapToObj(i -> Arguments.of(lines.get(2 * i), lines.get(2 * i + 1).strip()));
    }
  }

  @ParameterizedTest
  @MethodSource("slips")
  void aSlipGetsOneMessageThatNamesItsCause(String slip, String told) {
    String text = slip + "\nblock 12\n";
    assertThat(Scan.of(text).errors())
        .extracting(error -> "[" + error.span().of(text) + "] " + error.message())
        .containsExactly(told);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keep A somewhere round B",
        "keep A at least 5 from B in winter",
        "fix A opposite",
        "fix A at 3 please",
        "forbid A on 3",
        "allow A anywhere",
        "block 3 for now",
        "facility A area 60 roughly",
        "locations A, B of 3",
        "matrix t(facility, facility) { A -> B 5 roughly }",
        "current { A stays }",
        "solver { seed = 1 please }"
      })
  void saysNothingOfCommasOrQuotesWhereTheyWouldNotHelp(String slip) {
    assertThat(Scan.of(slip).errors())
        .singleElement()
        .extracting(SyntaxError::message)
        .asString()
        .doesNotContain("comma", "quotes");
  }

  @Test
  void noMessageHasAHoleWhateverFollowsAnyToken() {
    Scan whole = Scan.of(Samples.EVERYTHING);
    for (Scan.Extent statement : whole.statements()) {
      for (Token token : whole.tokens().subList(statement.first(), statement.end())) {
        String start = Samples.EVERYTHING.substring(whole.span(statement).offset(), token.end());
        for (String next : List.of("", " }", " word", " 7", "/0", ",5", "+", " \"\"", " []", "%")) {
          for (SyntaxError error : Scan.of(start + next).errors()) {
            assertThat(error.message())
                .as(start + next)
                .doesNotContain("  ", " ,", "null", "%s", "Expected after")
                .matches(".*[.?]");
          }
        }
      }
    }
  }
}
