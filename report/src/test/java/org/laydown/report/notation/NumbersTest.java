package org.laydown.report.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "12150, 12150, 12150",
    "-0.0, 0, 0",
    "0.30000000000000004, 0.3, 0.3",
    "3232.942637123, 3232.942637123, 3232.94",
    "-2878.125, -2878.125, -2878.125",
    "0.000000123456, 0.000000123456, 0.000000123",
    "9007199254740991, 9007199254740991, 9007199254740991",
    "1e20, 100000000000000000000, 100000000000000000000",
    "12345678901234.5, 12345678901234.5, 12345678901234.5"
  })
  void writesNumbersAsOnPaper(double value, String exact, String text) {
    assertThat(Numbers.exact(value)).isEqualTo(exact);
    assertThat(Numbers.text(value)).isEqualTo(text);
  }

  @Test
  void subtractsWithoutNoise() {
    assertThat(Numbers.minus(1000000.3, 1000000.1)).isEqualTo(0.2);
    assertThat(Numbers.minus(0.1 + 0.2, 0.3)).isEqualTo(0);
  }

  @Test
  void neverShowsASmallShareAsNothing() {
    assertThat(Numbers.percent(0.0241)).isEqualTo("2.4%");
    assertThat(Numbers.percent(0.00003)).isEqualTo("0.003%");
  }
}
