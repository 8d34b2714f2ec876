package org.laydown.report.dxf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;

class DxfExportTest {
  @Test
  void opensOnAPlanThatIsFarFromTheOrigin() {
    List<Location> places =
        List.of(
            new Location(0, "1", "", new Point(512340.5, 4181200.2), null),
            new Location(1, "2", "", new Point(512370.5, 4181200.2), null));
    Problem problem =
        Problem.builder(
                List.of(Facility.named("A"), Facility.named("B")), new Space.Locations(places))
            .build();
    byte[] dxf =
        DxfExport.of(problem, Solver.solve(problem, Settings.DEFAULTS.withIterations(1)).layout());

    List<String> lines = new String(dxf, ISO_8859_1).lines().map(String::strip).toList();
    Map<String, Double> view = new HashMap<>();
    assertThat(lines).containsSequence("0", "VPORT", "2", "*ACTIVE");
    for (int i = lines.indexOf("*ACTIVE") + 1; !lines.get(i).equals("0"); i += 2) {
      view.put(lines.get(i), Double.valueOf(lines.get(i + 1)));
    }
    double halfHeight = view.get("40") / 2;
    double halfWidth = halfHeight * view.get("41");
    assertThat(view.get("12") - halfWidth).isBetween(512240.0, 512340.5);
    assertThat(view.get("12") + halfWidth).isBetween(512370.5, 512470.0);
    assertThat(view.get("22") - halfHeight).isBetween(4181100.0, 4181200.2);
    assertThat(view.get("22") + halfHeight).isBetween(4181200.2, 4181300.0);
  }
}
