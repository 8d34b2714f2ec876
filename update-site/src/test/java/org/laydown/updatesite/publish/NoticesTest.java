package org.laydown.updatesite.publish;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
  @Test
  void refusesALibraryThatIsNotListed(@TempDir Path folder) throws IOException {
    Path list = Files.writeString(folder.resolve("THIRD-PARTY.md"), "| `jts-core` | EPL |");
    assertThatThrownBy(() -> Notices.of(list, List.of(folder.resolve("jts/1.0/jts-1.0.jar"))))
        .hasMessageContaining("does not name `jts`");
  }
}
