package org.laydown.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher ignores a failure, which would show only as a slower start. */
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    assertThat(Rehearsal.run(folder, err)).as(() -> err.toString(UTF_8)).isZero();
  }
}
