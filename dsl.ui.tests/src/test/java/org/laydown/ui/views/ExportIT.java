package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.laydown.report.api.Format;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Result;
import org.laydown.ui.launch.SiteFiles;
import org.laydown.ui.plan.Pointer;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.OpenedFiles;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class ExportIT extends ResultsTest {
  /** Exports from a view to the file that the dialog offers, and returns that. */
  static Path export(String view, Format format) {
    press(view, "Export...");
    Shell dialog = Dialogs.titled("Export");
    onUi(
        () ->
            Widgets.choose(
                Widgets.field(dialog, "Format:", Combo.class), "(." + format.extension() + ")"));
    Path file = Path.of(ui(() -> Widgets.field(dialog, "File:", Text.class).getText()));
    Dialogs.click(dialog, "Export");
    says(PLAN, "Exported to " + file);
    return file;
  }

  @Test
  void aRunIsExportedInEveryFormat() throws Exception {
    Result result = finish(start(edit("yard.site", Samples.YARD)));
    for (Format format : Format.values()) {
      Path file = export(List.of(PLAN, SCORE, RUNS).get(format.ordinal() % 3), format);
      assertThat(file).hasFileName("yard-layout." + format.extension());
      assertThat(SiteFiles.resource(file).orElseThrow().exists()).as("in the explorer").isTrue();
      if (format == Format.XLSX) {
        try (ZipFile workbook = new ZipFile(file.toFile())) {
          assertThat(workbook.getEntry("xl/workbook.xml")).isNotNull();
        }
      } else {
        Path expected = file.resolveSibling("expected." + format.extension());
        Report.of(result, "yard.site").write(expected);
        assertThat(file).hasSameBinaryContentAs(expected);
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anExportedFileIsOfferedToOpen() throws Exception {
    edit("yard.site", Samples.YARD);
    Path page = export(PLAN, Format.HTML);
    onUi(() -> Widgets.follow(body(PLAN), "Open"));
    assertThat(OpenedFiles.next()).isEqualTo(page);

    export(PLAN, Format.TEXT);
    onUi(() -> Widgets.follow(body(PLAN), "Open"));
    assertThat(ui(() -> Workbench.page().getActiveEditor().getTitle()))
        .isEqualTo("yard-layout.txt");
  }

  @Test
  void aWhatIfOnAGridIsExportedAsItIsShown() throws Exception {
    edit("plot.site", Samples.PLOT);
    says(PLAN, "190");
    Pointer.drag(Pointer.facility("Shed"), new Point(50, 15));
    Pointer.release(new Point(50, 15));
    assertThat(export(PLAN, Format.JSON)).content().containsPattern("\"cost\": ?70\\b");
  }

  @Test
  void aBadPathIsRefusedAndAFileThatExistsIsNamed() throws Exception {
    Workbench.file("taken.csv", "mine");
    edit("plot.site", Samples.PLOT);
    press(PLAN, "Export...");
    Shell dialog = Dialogs.titled("Export");
    screenshot("export");
    Map.of(
            "none/plot.html",
            "none",
            "plot.sln",
            "cannot be written as .sln",
            "plot.site",
            "Cannot tell what to write")
        .forEach(
            (name, message) ->
                onUi(
                    () -> {
                      Widgets.field(dialog, "File:", Text.class).setText(name);
                      assertThat(Widgets.words(dialog).replace("\n" + name + "\n", ""))
                          .contains(message);
                      assertThat(Dialogs.button(dialog, "Export").isEnabled()).isFalse();
                    }));
    onUi(
        () -> {
          Widgets.field(dialog, "File:", Text.class).setText("taken.csv");
          assertThat(Widgets.words(dialog)).contains("taken.csv exists");
          assertThat(Dialogs.button(dialog, "Replace").isEnabled()).isTrue();
        });
  }
}
