package org.laydown.dsl.compile.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;

class CommaInNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,200 | 1200", "1,000,000 | 1000000", "12,345,678.5 | 12345678.5", "2,5 | 2.5"})
  void oneWarningCoversTheWholeNumber(String written, String meant) {
    String text =
        "facility A with w = 1 location 1 soft S: for each facility f penalize max(f.w, "
            + written
            + ")";

    assertThat(Fixtures.site(text).diagnostics())
        .filteredOn(one -> one.code().equals("comma-in-number"))
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .startsWith(written + " is read")
        .contains("write " + meant + ". ");
  }
}
