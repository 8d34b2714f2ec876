package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Survey;

/** The survey drawings under a plan, clipped to it. */
final class Underlay {
  /** A file with more points than this is slow to open, and shows no more. */
  static final int MOST_EXPORTED = 50_000;

  private Underlay() {}

  /** The parts of the surveys' strokes that lie in a window. */
  static Figure.Strokes clipped(List<Survey> surveys, Box window) {
    List<double[]> lines = new ArrayList<>();
    for (Survey survey : surveys) {
      for (double[] stroke : survey.strokes()) {
        if (!inside(stroke, window)) {
          clip(stroke, window, lines);
        } else if (stroke.length >= 4) {
          lines.add(stroke);
        }
      }
    }
    return new Figure.Strokes(lines, window);
  }

  private static boolean inside(double[] stroke, Box window) {
    for (int i = 0; i < stroke.length; i += 2) {
      if (!window.contains(new Point(stroke[i], stroke[i + 1]))) {
        return false;
      }
    }
    return true;
  }

  private static void clip(double[] stroke, Box window, List<double[]> lines) {
    Pen pen = new Pen(lines);
    for (int i = 2; i < stroke.length; i += 2) {
      double[] part = window.clip(stroke[i - 2], stroke[i - 1], stroke[i], stroke[i + 1]);
      if (part != null) {
        pen.segment(part[0], part[1], part[2], part[3]);
      }
    }
    pen.lift();
  }

  /**
   * The strokes themselves if they are few enough to export. Otherwise detail smaller than a pixel
   * is left out, and then the shortest lines.
   */
  static Figure.Strokes thinned(Figure.Strokes all, double pixel) {
    if (all.points() <= MOST_EXPORTED) {
      return all;
    }
    List<double[]> lines = new ArrayList<>();
    Set<Long> drawn = new HashSet<>();
    Pen pen = new Pen(lines);
    for (double[] line : all.lines()) {
      int kept = 0;
      for (int i = 2; i < line.length; i += 2) {
        long from = cell(line, kept, all.bounds(), pixel);
        long to = cell(line, i, all.bounds(), pixel);
        if (from != to) {
          // The odd factor keeps the keys distinct and spreads their hash codes.
          if (drawn.add((Math.min(from, to) << 32 | Math.max(from, to)) * 0x9E3779B97F4A7C15L)) {
            pen.segment(line[kept], line[kept + 1], line[i], line[i + 1]);
          }
          kept = i;
        }
      }
      pen.lift();
    }
    return new Figure.Strokes(longest(lines), all.bounds());
  }

  /** The number of the pixel that holds a line's point. */
  private static long cell(double[] line, int i, Box window, double pixel) {
    return (long) ((line[i] - window.x()) / pixel) << 16
        | (long) ((line[i + 1] - window.y()) / pixel);
  }

  /** As many lines as may be exported, preferring long ones with few points. */
  private static List<double[]> longest(List<double[]> lines) {
    record Ranked(double[] line, double worth) {}
    List<Ranked> ranked = new ArrayList<>();
    for (double[] line : lines) {
      double length = 0;
      for (int i = 2; i < line.length; i += 2) {
        length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
      }
      ranked.add(new Ranked(line, length / Math.sqrt(line.length)));
    }
    ranked.sort(Comparator.comparingDouble(Ranked::worth).reversed());
    List<double[]> kept = new ArrayList<>();
    int points = 0;
    for (Ranked next : ranked) {
      if (points + next.line().length / 2 <= MOST_EXPORTED) {
        points += next.line().length / 2;
        kept.add(next.line());
      }
    }
    return kept;
  }

  /** Joins segments that follow on from each other into lines. */
  private static final class Pen {
    private static final int LONGEST = 2000;

    private final List<double[]> lines;
    private double[] line = new double[4];
    private int size;

    Pen(List<double[]> lines) {
      this.lines = lines;
    }

    void segment(double x1, double y1, double x2, double y2) {
      if (size == 0 || size == LONGEST || line[size - 2] != x1 || line[size - 1] != y1) {
        lift();
        add(x1, y1);
      }
      add(x2, y2);
    }

    void lift() {
      if (size > 0) {
        lines.add(Arrays.copyOf(line, size));
      }
      size = 0;
    }

    private void add(double x, double y) {
      if (size == line.length) {
        line = Arrays.copyOf(line, 2 * size);
      }
      line[size++] = x;
      line[size++] = y;
    }
  }
}
