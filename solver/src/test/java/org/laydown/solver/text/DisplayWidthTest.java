package org.laydown.solver.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayWidthTest {
  @ParameterizedTest
  @CsvSource({
    "Store, 5",
    "Bu\u0308ro, 4",
    "仓库, 4",
    "𠮷田, 4",
    "クレーン, 8",
    "ｸﾚｰﾝ, 4",
    "창고, 4",
    "\u110E\u1161\u11BC, 2",
    "🚧, 2",
    "a\u200Db, 2"
  })
  void countsColumnsAsATerminalDoes(String text, int columns) {
    assertThat(DisplayWidth.of(text)).isEqualTo(columns);
  }
}
