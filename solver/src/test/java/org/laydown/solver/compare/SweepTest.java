package org.laydown.solver.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  @Test
  void readsListsRangesAndBoth() {
    assertThat(Sweep.parse("alpha=0.5,1,2")).isEqualTo(new Sweep("alpha", List.of(0.5, 1.0, 2.0)));
    assertThat(Sweep.parse("rho=0..0.3:0.1").values()).containsExactly(0.0, 0.1, 0.2, 0.3);
    assertThat(Sweep.parse(" ants = 1..3, 2, 1e1 ").values()).containsExactly(1.0, 2.0, 3.0, 10.0);
    assertThat(Sweep.parse("x=-1...5:.75").values()).containsExactly(-1.0, -0.25, 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          alpha            | is no sweep
          =1,2             | is no sweep
          alpha=           | "" in the sweep of alpha
          alpha=1,x        | "x" in the sweep of alpha
          alpha=NaN        | no number or range
          alpha=2..1       | smaller number first
          alpha=0..1:0     | step above 0
          alpha=0..1e9:0.1 | too many values. Give 1 to 100
          """)
  void saysWhatIsWrong(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sweep.parse(text))
        .withMessageContaining(message);
  }
}
