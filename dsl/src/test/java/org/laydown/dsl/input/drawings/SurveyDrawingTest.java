package org.laydown.dsl.input.drawings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.input.drawings.Dxf.entities;
import static org.laydown.dsl.input.drawings.Dxf.open;
import static org.laydown.dsl.input.drawings.Dxf.section;
import static org.laydown.dsl.input.drawings.Dxf.square;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.input.drawings.shapes.LengthUnit;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.locationtech.jts.geom.Envelope;

class SurveyDrawingTest {
  @Test
  void theCentimetreIsMeasuredAfterScaling(@TempDir Path folder) throws Exception {
    String text =
        section("HEADER", "9|$INSUNITS|70|4|")
            + entities(open(0, 0, 5100, 0, 5100, 700, 0, 700, 0, 9), "0|TEXT|8|L|10|9|20|9|1|A|");
    Path file = Files.write(folder.resolve("plan.dxf"), Dxf.bytes(text));
    SurveyDrawing metres = SurveyDrawing.read(file, 0.001, 1);
    assertThat(metres.headerUnit()).contains(new LengthUnit("mm", 0.001));
    assertThat(metres.layer("L").onlyOutline().getEnvelopeInternal())
        .isEqualTo(new Envelope(0, 5.1, 0, 0.7));
    assertThat(metres.layer("L").texts()).containsExactly(new Text("A", 0.009, 0.009));
    assertThat(SurveyDrawing.read(file, 1, 0.001).layer("L").outlines()).hasSize(1);
    assertThat(SurveyDrawing.read(file, 1, 1).layer("L").outlines()).isEmpty();
  }

  @Test
  void aFileIsReadAgainOnlyWhenItChanges(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("plan.dxf");
    assertThatThrownBy(() -> SurveyDrawing.read(file, 1, 1)).hasMessageContaining("no such file");
    Files.write(file, Dxf.bytes("AC1032"));
    assertThatThrownBy(() -> SurveyDrawing.read(file, 1, 1)).hasMessageContaining("DWG");
    assertThatThrownBy(() -> SurveyDrawing.read(file, 1, 1)).hasMessageContaining("DWG");
    Files.write(file, Dxf.bytes(entities(square("L", 0, 0, 2))));
    SurveyDrawing first = SurveyDrawing.read(file, 1, 1);
    assertThat(SurveyDrawing.read(file, 1, 1).layer("L").outlines())
        .isSameAs(first.layer("L").outlines());
    Files.write(file, Dxf.bytes(entities(square("L", 0, 0, 3))));
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    assertThat(SurveyDrawing.read(file, 1, 1).layer("L").onlyOutline().getArea()).isEqualTo(9);
  }

  @Test
  void anUnknownLayerIsAnsweredWithThoseThatExist() throws Exception {
    SurveyDrawing drawing =
        Dxf.read(entities(square("TREES", 0, 0, 1), square("PLOT_BOUNDARY", 0, 0, 2)));
    assertThatThrownBy(() -> drawing.layer("tres"))
        .hasMessage(
            "The drawing has no layer \"tres\". Did you mean \"TREES\"? The layers are"
                + " \"PLOT_BOUNDARY\" and \"TREES\".");
    assertThatThrownBy(() -> drawing.layer("Boundary"))
        .isInstanceOfSatisfying(
            LayerException.class, e -> assertThat(e.suggestion()).contains("PLOT_BOUNDARY"));
  }
}
