package org.laydown.dsl.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellTest {
  @ParameterizedTest
  @CsvSource({
    "5, 5, 5, 5",
    "-0, 0, 0, 0",
    "-0e1, 0, 0, 0",
    "−2.5, -2.5, -2.5, -2.5",
    "+.5, 0.5, 0.5, 0.5",
    "1e15, 1e15, 1e15, 1e15",
    "3.1/6.2/9.3, 3.1, 6.2, 9.3",
    "6.2±3.1, 3.1, 6.2, 9.3",
    "6.2+-3.1, 3.1, 6.2, 9.3",
    "-1 +/- 2, -3, -1, 1"
  })
  void readsEveryForm(String text, double low, double mid, double high) {
    assertThat(Cell.parse(text)).isEqualTo(new Cell.Value(low, mid, high));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "–"})
  void aDashIsEmpty(String text) {
    assertThat(Cell.parse(text)).isEqualTo(Cell.EMPTY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NaN | not a number",
        "Infinity | not a number",
        "0x10 | not a number",
        "5d | not a number",
        ". | not a number",
        "1/2 | not a number",
        "2,5 | with a point",
        "3/2/1 | out of order",
        "1±-2 | negative spread",
        "1e999 | too large",
        "1e999±1 | too large",
        "9007199254740993 | too large"
      })
  void saysWhyTextIsNoCell(String text, String cause) {
    assertThat(Cell.parse(text))
        .isInstanceOfSatisfying(
            Cell.Invalid.class, invalid -> assertThat(invalid.message()).contains(text, cause));
  }

  @Test
  void theFastPathRoundsAsJavaDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long digits = random.nextLong() % 1_000_000_000_000_000L >> random.nextInt(40);
      String text = BigDecimal.valueOf(digits, random.nextInt(16)).toPlainString();
      assertThat(Cell.parse("[" + text + "]", 1, text.length() + 1))
          .isEqualTo(Cell.Value.of(Double.parseDouble(text)));
    }
  }
}
