package org.laydown.bench.phases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;

/**
 * An instance of the dynamic facility layout problem: {@code N T rows columns}, then N moving
 * costs, then T flow matrices. The locations are a unit grid with rectilinear distances.
 */
record DynamicLayout(int facilities, int periods, int columns, long[] numbers) {
  private static final int HEADER = 4;

  static DynamicLayout read(Path file) throws IOException {
    long[] numbers =
        Pattern.compile("\\s+")
            .splitAsStream(Files.readString(file).strip())
            .mapToLong(Long::parseLong)
            .toArray();
    return new DynamicLayout((int) numbers[0], (int) numbers[1], (int) numbers[3], numbers);
  }

  private long moving(int facility) {
    return numbers[HEADER + facility];
  }

  private long flow(int period, int from, int to) {
    return numbers[HEADER + facilities + (period * facilities + from) * facilities + to];
  }

  /** The instance as a user would write it. */
  String text() {
    StringBuilder site = new StringBuilder("phases P1..P" + periods + "\n");
    for (int f = 0; f < facilities; f++) {
      site.append("facility F%d with moving = %d\n".formatted(f + 1, moving(f)));
      site.append("location %d at (%d, %d)\n".formatted(f + 1, f % columns, f / columns));
    }
    for (int t = 0; t < periods; t++) {
      site.append("during P%d {\nmatrix flows(facility, facility) [\n".formatted(t + 1));
      IntStream.rangeClosed(1, facilities).forEach(f -> site.append(" F").append(f));
      for (int a = 0; a < facilities; a++) {
        site.append("\nF").append(a + 1);
        for (int b = 0; b < facilities; b++) {
          site.append(' ').append(flow(t, a, b));
        }
      }
      site.append("\n]\n}\n");
    }
    return site
        + """
        matrix d(location, location) = manhattan
        minimize "Handling": flows * d
        soft "Moving": for each move f penalize f.moving
        """;
  }

  /** A plan's cost, by code that shares nothing with the product. */
  long cost(Layout plan) {
    long cost = 0;
    for (int t = 0; t < periods; t++) {
      for (int a = 0; a < facilities; a++) {
        int p = location(plan, t, a);
        cost += t > 0 && location(plan, t - 1, a) != p ? moving(a) : 0;
        for (int b = 0; b < facilities; b++) {
          int q = location(plan, t, b);
          cost +=
              flow(t, a, b)
                  * (Math.abs(p / columns - q / columns) + Math.abs(p % columns - q % columns));
        }
      }
    }
    return cost;
  }

  private int location(Layout plan, int period, int facility) {
    return ((Location) plan.of(period * facilities + facility)).index();
  }
}
