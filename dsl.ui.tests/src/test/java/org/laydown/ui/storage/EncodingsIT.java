package org.laydown.ui.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.file;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.ui;
import static org.laydown.ui.testing.Workbench.window;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.ui.editor.Editing;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.editor.SiteEditors;

class EncodingsIT {
  private static final String TEXT = SITE.replace("Office", "Büro").replace("\n", "\r\n");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void aFileIsSavedAsItWasStored(String name, boolean marked, @TempDir Path folder)
      throws Exception {
    Charset charset = Charset.forName(name);
    String stored = (marked ? "\uFEFF" : "") + TEXT;
    Path inside = file("stored.site", stored.getBytes(charset)).getLocation().toPath();
    Path outside = Files.write(folder.resolve("stored.site"), stored.getBytes(charset));
    for (Path path : List.of(inside, outside)) {
      Editing editing = Editing.of(ui(() -> SiteEditors.open(page(), path)));
      assertThat(editing.text()).isEqualTo(TEXT);
      editing.replace("area 60", "area 61").save();
      editing.replace("area 61", "area 62").save();
      assertThat(path).hasBinaryContent(stored.replace("area 60", "area 62").getBytes(charset));
    }
  }

  @Test
  void aTextThatOutgrowsItsCodePageIsSavedAsUtf8() throws Exception {
    IFile site = file("stored.site", TEXT.getBytes(Charset.forName("windows-1252")));
    Editing editing = Editing.of(site).replace("A yard", "仓库");
    editing.save();
    assertThat(Files.readString(site.getLocation().toPath()))
        .isEqualTo(TEXT.replace("A yard", "仓库"));
    editing.replace("仓库", "A yard").save();
    assertThat(Files.readString(site.getLocation().toPath())).isEqualTo(TEXT);
  }

  @Test
  void aFileTooLargeForTheHeapIsNotLoaded(@TempDir Path folder) throws Exception {
    Path path =
        Files.writeString(folder.resolve("huge.site"), "\n".repeat(SiteDocuments.mostBytes() + 1));
    SiteEditor editor = ui(() -> SiteEditors.open(page(), path));
    onUi(
        () -> {
          assertThat(editor.document().getLength()).isZero();
          assertThat(controls(window(), StyledText.class))
              .anyMatch(text -> text.getText().contains("is larger than the editor's limit"));
        });
  }
}
