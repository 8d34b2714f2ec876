package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Palette;
import org.laydown.report.space.BaseMap;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Problem;

/**
 * What the plans of a site's phases have in common, so that they can be laid over each other. A
 * site without phases is a series of one.
 *
 * @param baseMaps one for each phase
 * @param extent around the site in all phases
 * @param pixel the length of a pixel at the size of a page
 * @param groups each group's colour
 */
record PlanSeries(List<BaseMap> baseMaps, Box extent, double pixel, Map<String, Colour> groups) {

  /** For {@code trueSizes}, see {@link ReportSpace#baseMap}. */
  static PlanSeries of(List<Problem> problems, boolean trueSizes) {
    List<BaseMap> baseMaps = new ArrayList<>();
    Map<String, Colour> groups = new LinkedHashMap<>();
    for (Problem problem : problems) {
      baseMaps.add(ReportSpace.of(problem).baseMap(problems, trueSizes));
      for (Facility facility : problem.facilities()) {
        if (!facility.group().isEmpty()) {
          groups.putIfAbsent(facility.group(), Palette.hue(groups.size()));
        }
      }
    }
    return new PlanSeries(
        baseMaps,
        baseMaps.stream().map(BaseMap::extent).reduce(Box::union).orElseThrow(),
        baseMaps.stream().mapToDouble(BaseMap::pixel).max().orElseThrow(),
        groups);
  }

  /** The colour of a facility that is not fixed. Those in no group share one. */
  Colour hue(Facility facility) {
    return groups.getOrDefault(facility.group(), Palette.hue(groups.size()));
  }
}
