package org.laydown.report.dxf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.plan.CadPlan;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;

/**
 * The layers of an exported DXF file, and what lies on them. Each phase has its own, such as {@code
 * 2_FRAME-FACILITIES}. Those of the first phase are on, and the others off.
 */
final class DxfLayers {
  /** Release 12 allows 31 characters, and the number and the layer's own name take the rest. */
  private static final int LONGEST_PHASE = 15;

  /** These are written once if all phases agree on them. */
  private static final Set<Layer> GROUNDWORK = EnumSet.of(Layer.SURVEY, Layer.GRID, Layer.BOUNDARY);

  /** One layer. Its colour is an AutoCAD colour index. */
  record Entry(String name, int colour, boolean on, boolean ownColours, List<Graphic> graphics) {}

  private DxfLayers() {}

  /** The layers of a site's plans: one plan for each phase, or a single one. */
  static List<Entry> of(Problem problem, List<CadPlan> plans) {
    List<Phase> phases = problem.phases().map(Phases::all).orElse(List.of());
    List<Map<Layer, List<Graphic>>> exported = plans.stream().map(DxfLayers::exported).toList();
    Set<Layer> shared = EnumSet.copyOf(GROUNDWORK);
    shared.removeIf(
        layer -> !exported.stream().allMatch(plan -> same(plan, exported.get(0), layer)));
    List<Entry> entries = new ArrayList<>();
    for (int p = 0; p < plans.size(); p++) {
      String prefix = phases.isEmpty() ? "" : prefix(phases.get(p), phases.size());
      for (Map.Entry<Layer, List<Graphic>> on : exported.get(p).entrySet()) {
        Layer layer = on.getKey();
        if (p == 0 || !shared.contains(layer)) {
          String name = (shared.contains(layer) ? "" : prefix) + layer.name();
          entries.add(
              new Entry(name, DxfColours.of(layer), p == 0, DxfColours.vary(layer), on.getValue()));
        }
      }
      entries.add(
          new Entry(prefix + "NAMES", DxfColours.NAMES, p == 0, false, names(plans.get(p))));
    }
    return entries;
  }

  /** The number sorts the phases, and parts those whose names differ only in what is left out. */
  private static String prefix(Phase phase, int count) {
    String number = Integer.toString(phase.index() + 1);
    String letters =
        Normalizer.normalize(phase.name(), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toUpperCase(Locale.ROOT)
            .replaceAll("[^A-Z0-9]+", "_")
            .replaceAll("^_", "");
    String name =
        "0".repeat(Integer.toString(count).length() - number.length())
            + number
            + "_"
            + letters.substring(0, Math.min(LONGEST_PHASE, letters.length()));
    return name.replaceAll("_$", "") + "-";
  }

  /** All but the tints, which only a picture needs. */
  private static Map<Layer, List<Graphic>> exported(CadPlan plan) {
    return plan.drawing().graphics().stream()
        .filter(graphic -> graphic.layer() != Layer.GROUND)
        .filter(graphic -> graphic.style().stroke() != null || graphic.style().opacity() == 1)
        .collect(Collectors.groupingBy(Graphic::layer, LinkedHashMap::new, Collectors.toList()));
  }

  /** CAD has no tooltips but can zoom, so a name that no label shows is written small. */
  private static List<Graphic> names(CadPlan plan) {
    Set<String> shown = new HashSet<>();
    for (Graphic graphic : plan.drawing().graphics()) {
      if (graphic.figure() instanceof Figure.Text label && label.bold()) {
        shown.add(label.text());
      }
    }
    return plan.names().stream()
        .filter(name -> !shown.contains(name.text()))
        .map(name -> new Graphic(Layer.LABELS, name, Style.filled(Palette.INK), "", Subject.NONE))
        .toList();
  }

  private static boolean same(
      Map<Layer, List<Graphic>> one, Map<Layer, List<Graphic>> other, Layer layer) {
    List<Graphic> these = one.getOrDefault(layer, List.of());
    List<Graphic> those = other.getOrDefault(layer, List.of());
    return these.size() == those.size()
        && IntStream.range(0, these.size())
            .allMatch(i -> same(these.get(i).figure(), those.get(i).figure()));
  }

  private static boolean same(Figure one, Figure other) {
    if (one instanceof Figure.Strokes these && other instanceof Figure.Strokes those) {
      return Arrays.deepEquals(these.lines().toArray(), those.lines().toArray());
    }
    return one.equals(other);
  }
}
