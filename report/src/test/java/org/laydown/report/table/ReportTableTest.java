package org.laydown.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTableTest {
  private static List<String> column(Double... numbers) {
    return ReportTable.of("", List.of(numbers))
        .column("Cost", number -> ReportTable.Cell.of(number))
        .build()
        .rows()
        .stream()
        .map(row -> row.get(0).text())
        .toList();
  }

  @Test
  void amongRoundedNumbersAShortDecimalIsRoundedToo() {
    assertThat(column(564.4176, 1000 / 3.0, 12.0, -0.894, 0.00123))
        .containsExactly("564.42", "333.33", "12.00", "-0.89", "0.00123");
  }

  @Test
  void numbersThatAreAllExactStayWholeAndLineUp() {
    assertThat(column(2.438, 12.0, -0.1 - 0.2)).containsExactly("2.438", "12.000", "-0.300");
    assertThat(column(3.0, 40.0)).containsExactly("3", "40");
  }
}
