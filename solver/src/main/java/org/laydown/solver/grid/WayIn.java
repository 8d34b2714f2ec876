package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.ground.access.DiscAccess;
import org.laydown.solver.ground.access.Passages;

/** A {@code reachable} rule: the number of facilities that are cut off. */
final class WayIn implements JointTerm {
  /** While penalties are elastic, a facility that is cut off counts as this share of a mean one. */
  private static final double SHARE = 0.3;

  private final Passages passages;
  private final int[] targets;
  private final int[] movable;
  private final Positions at;
  private final double area;

  /** The placement at which the passages have each facility. */
  private final int[] placed;

  WayIn(DiscAccess access, GridModel model, Positions at) {
    this.at = at;
    passages = access.passages();
    targets = access.facilities().stream().mapToInt(Integer::intValue).toArray();
    movable = model.movable;
    area = SHARE * model.meanSide() * model.meanSide();
    placed = new int[model.facilities];
    Arrays.fill(placed, -1);
    for (int f = 0; f < model.facilities; f++) {
      if (model.rectangles[f].pin != null && access.ground().building(f) == null) {
        passages.put(f, at.footprint(f));
      }
    }
  }

  @Override
  public double total(boolean strict) {
    return cutOff(strict ? 1 : area, Double.POSITIVE_INFINITY);
  }

  @Override
  public double mostGain(Movers movers, double total) {
    return total;
  }

  @Override
  public double change(Movers movers, double total, boolean strict, double limit) {
    return cutOff(strict ? 1 : area, total + limit) - total;
  }

  /** A move that was not made is taken back here, with the next one. */
  private double cutOff(double each, double enough) {
    for (int f : movable) {
      if (placed[f] != at.number(f)) {
        placed[f] = at.number(f);
        passages.put(f, at.footprint(f));
      }
    }
    int count = 0;
    for (int target : targets) {
      // Stopping only well past the limit keeps rounding from letting a short count through.
      if (!passages.reaches(target) && ++count * each > enough + each * Polygons.TOLERANCE) {
        break;
      }
    }
    return count * each;
  }
}
