package org.laydown.dsl.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final Path FILE = Path.of("a.site");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, Büro 仓库 \uFFFD",
    "UTF-8, true, Büro 仓库",
    "UTF-16LE, true, Büro 仓库",
    "UTF-16BE, true, Büro 仓库",
    "UTF-16LE, false, Büro 仓库",
    "UTF-16BE, false, Büro 仓库",
    "windows-1252, false, Büro “Größe” 6±3",
    "windows-1252, false, Füße",
    "windows-1251, false, Контора прораба и склад топлива",
    "GBK, false, 现场办公室和钢筋加工车间以及材料仓库的位置",
    "Shift_JIS, false, 現場事務所と資材の倉庫はこちらです"
  })
  void readsTheTextAndWritesTheSameBytesBack(String charset, boolean marked, String words)
      throws Exception {
    String text = "facility " + words + "\r\nlocation 1\r\n";
    byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);

    TextFile file = TextFile.decode(bytes, FILE);

    assertThat(file.text()).isEqualTo(text);
    assertThat(file.encode(text)).isEqualTo(bytes);
    assertThat(file.warning().isPresent()).isEqualTo(!charset.startsWith("UTF"));
  }

  @Test
  void aGuessShowsAWordThatDependsOnIt() throws Exception {
    TextFile file = TextFile.decode("facility Büro".getBytes("windows-1252"), FILE);

    assertThat(file.guessOffset()).isEqualTo(10);
    assertThat(file.warning().orElseThrow()).contains("windows-1252", "\"Büro\"", "UTF-8");
  }

  @Test
  void damageInADeclaredEncodingIsPlaced() {
    byte[] bytes = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 'a', '\r', '\n', 'B', (byte) 0xFC, 'r'};

    assertThatThrownBy(() -> TextFile.decode(bytes, FILE))
        .isInstanceOfSatisfying(
            BadFileException.class, e -> assertThat(e.place()).isEqualTo("a.site:2:2"));
  }

  @Test
  void refusesWhatIsNoTextFile(@TempDir Path folder) throws Exception {
    Path huge = folder.resolve("huge.site");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((64 << 20) + 1);
    }

    assertThatThrownBy(() -> TextFile.read(huge)).hasMessageContaining("limit of 64 MB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x"))).hasMessageContaining("no such");
    assertThatThrownBy(() -> TextFile.decode(new byte[] {'P', 'K', 0, 0, 8, 0, 0, 1}, FILE))
        .hasMessageContaining("not a text file");
  }
}
