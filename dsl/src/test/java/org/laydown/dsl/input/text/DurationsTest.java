package org.laydown.dsl.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "500ms,500",
    "0.5ms,0",
    "10s,10000",
    "1.5s,1500",
    "60s,60000",
    "2min,120000",
    "1h,3600000"
  })
  void readsWhatItPrints(String text, long millis) {
    assertThat(Durations.parse(text).toMillis()).isEqualTo(millis);
    assertThat(Durations.print(Durations.parse(text))).isEqualTo(text);
  }

  @Test
  void aNumberAloneIsSeconds() {
    assertThat(Durations.parse(" 2.5 ")).isEqualTo(Duration.ofMillis(2500));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "-1s", "10m", "1,5s"})
  void refusesWhatIsNoDuration(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Durations.parse(text))
        .withMessageContaining("10s");
  }
}
