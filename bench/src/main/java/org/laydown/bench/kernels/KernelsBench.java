package org.laydown.bench.kernels;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.moves.MatrixSearch;
import org.laydown.solver.location.moves.TabuSearch;
import org.laydown.solver.location.simd.DeltaLoops;
import org.laydown.solver.location.simd.FastestLoops;
import org.laydown.solver.location.simd.Triangle;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of each step of the search on 96 facilities with dense flows. Takes JMH's arguments. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class KernelsBench {
  private static final int N = 96;
  private static final long VECTOR_TRIAL_MILLIS = 2000;

  public static void main(String[] arguments) throws IOException {
    Main.main(arguments);
  }

  /** The two inner loops' operands. */
  @State(Scope.Thread)
  public static class Loops {
    @Param({"plain", "vector"})
    public String kind = "plain";

    DeltaLoops kernel = FastestLoops.plain();
    Triangle triangle = kernel.triangle(N);
    final int[] row = IntStream.range(0, N).toArray();
    final int[][] square = new int[N][N];
    final int[] sum = new int[N];

    @Setup
    public void choose() {
      kernel = kind.equals("plain") ? FastestLoops.plain() : FastestLoops.vectors().orElseThrow();
      triangle = kernel.triangle(N);
    }
  }

  /** A layout with its field, and a search on the delta matrix. */
  @State(Scope.Thread)
  public static class Site {
    final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Assignment layout;
    private @Nullable TabuSearch walk;

    @Setup
    public void build() throws InterruptedException {
      List<Facility> facilities =
          IntStream.range(0, N).mapToObj(f -> Facility.named("F" + f)).toList();
      Space.Locations locations = Space.Locations.numbered(N);
      Matrix flows = Matrix.of(N, N, (a, b) -> random.nextInt(100));
      Matrix distances =
          Matrix.of(N, N, (p, q) -> Math.abs(p % 12 - q % 12) + Math.abs(p / 12 - q / 12));
      Problem problem =
          Problem.builder(facilities, locations)
              .add(Term.travel("Travel", flows, distances))
              .build();
      LocationSearchSpace searchSpace = new LocationSearchSpace(problem, locations.all(), 1);
      layout = searchSpace.newLayout(searchSpace.start(random, false), random);
      layout.cache(() -> false);
      // A search takes the loops that are fastest at its restart.
      FastestLoops.tryVectors();
      Thread.sleep(VECTOR_TRIAL_MILLIS);
      MatrixSearch matrix = MatrixSearch.of(searchSpace.objective(1), 1, random).orElseThrow();
      matrix.restart(layout.placements());
      walk = new TabuSearch(matrix, random);
    }
  }

  @Benchmark
  public int[] addThirtyRows(Loops loops) {
    loops.kernel.addRows(loops.sum, loops.square, loops.row, loops.row, 30);
    return loops.sum;
  }

  @Benchmark
  public int shiftTriangle(Loops loops) {
    loops.triangle.shift(loops.row, loops.row);
    return loops.triangle.least(0);
  }

  @Benchmark
  public int priceEverySwapOnTheField(Site site) {
    Assignment layout = Objects.requireNonNull(site.layout);
    int found = 0;
    for (int a = 0; a < N; a++) {
      found += layout.firstBelow(a, a + 1, -1e9, 0);
    }
    return found;
  }

  @Benchmark
  public void eightSwapsOnTheField(Site site) {
    Assignment layout = Objects.requireNonNull(site.layout);
    for (int swap = 0; swap < 8; swap++) {
      layout.swap(site.random.nextInt(N / 2), site.random.nextInt(N / 2, N));
    }
    layout.cache(() -> false);
  }

  @Benchmark
  public void tabuStepOnTheTable(Site site) {
    Objects.requireNonNull(site.walk).step(12);
  }
}
