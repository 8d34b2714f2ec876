package org.laydown.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.report.testing.Drawings;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Point;

class ChartsTest {
  @Test
  void drawsStepsFromTheFirstFeasibleLayout() {
    List<Improvement> points =
        List.of(new Improvement(0, 2, 5), new Improvement(1, 0, 200), new Improvement(2, 0, 100));
    Drawing chart = Charts.convergence(List.of(new Charts.Curve("auto", points, 4)), 400, 100);
    assertThat(((Figure.Line) Drawings.on(Layer.DATA, chart).get(0).figure()).points())
        .containsSubsequence(
            new Point(100, 100), new Point(200, 100), new Point(200, 0), new Point(400, 0));
  }

  @Test
  void drawsRunsThatNeverImproveOrNeverStart() {
    Charts.Curve flat = new Charts.Curve("flat", List.of(new Improvement(0, 3, -7)), 0);
    assertThat(Drawings.texts(Charts.convergence(List.of(flat)))).contains("Hard total", "3");
    assertThat(Charts.convergence(List.of(new Charts.Curve("none", List.of(), 0))).bounds().width())
        .isFinite();
    assertThat(Charts.convergence(List.of()).bounds().height()).isFinite();
  }

  @Test
  void shadesCellsFromCheapestToDearest() {
    Charts.Side columns = new Charts.Side("alpha", List.of("1", "2", "3"));
    Drawing map =
        Charts.heatMap(
            "Mean",
            columns,
            new Charts.Side("beta", List.of("5")),
            new double[][] {{9, 4, Double.NaN}});
    List<Graphic> cells = Drawings.on(Layer.DATA, map);
    assertThat(cells)
        .map(cell -> cell.style().fill())
        .containsExactly(Palette.heat(1), Palette.heat(0), Palette.BLOCKED);
    assertThat(cells.get(1).tooltip()).isEqualTo("alpha = 2\nbeta = 5\nMean: 4");
  }
}
