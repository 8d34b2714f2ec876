package org.laydown.solver.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.kind.SiteKind;

/** What any algorithm can report, and which of it reaches the result. */
class JournalTest {
  /** One facility, which costs p at location p and stands at 9 today. */
  private static final Problem SLOPE =
      RandomSites.empty(1, 10)
          .add(
              new Term.Unary(
                  "Slope", false, Source.NONE, new UnaryCost.Table(Matrix.of(1, 10, (f, p) -> p))))
          .current(0, Space.Locations.numbered(10).all().get(9))
          .build();

  private record Scripted(String name, String description, Consumer<Search> script)
      implements Algorithm {
    @Override
    public void run(Search search) {
      script.accept(search);
    }
  }

  private static Journal run(int threads, Consumer<Search> script) {
    return SiteKind.run(SLOPE, Settings.DEFAULTS.withThreads(threads).withIterations(1_000_000))
        .execute(new Scripted("scripted", "", script), SearchListener.NONE)
        .journal();
  }

  private static void attempt(Search search, String name, int location) {
    search.restart();
    search.nextIteration();
    WorkingLayout layout = search.newLayout();
    layout.set(new int[] {location});
    search.offer(layout);
    search.report(name, "", location);
    search.reportGeneration(1, location, location + 2);
  }

  @Test
  void theAttemptThatFirstFoundTheBestLayoutIsKept() {
    Journal journal =
        run(
            1,
            search -> {
              attempt(search, "first", 5);
              attempt(search, "second", 2);
              attempt(search, "as good", 2);
              attempt(search, "worse", 7);
            });
    assertThat(journal.findings())
        .containsExactly(new Finding("second", "", List.of(new Finding.Sample(1, 2))));
    assertThat(journal.generations()).containsExactly(new Generation(1, 2, 3));
  }

  @Test
  void theFirstAttemptIsKeptIfNoneBeatsTodaysLayout() {
    Journal journal =
        run(
            1,
            search -> {
              attempt(search, "first", 9);
              attempt(search, "second", 9);
            });
    assertThat(journal.findings()).extracting(Finding::name).containsExactly("first");
  }

  @Test
  void theThreadThatFoundTheBestLayoutIsHeard() {
    int[] locations = {6, 3, 4};
    Journal journal = run(3, search -> attempt(search, "at", locations[Worker.of(search).index()]));
    assertThat(journal.findings()).extracting(Finding::value).containsExactly(3.0);
  }

  @Test
  void aLongHistoryIsThinnedEvenlyAndKeepsBothEnds() {
    Journal journal =
        run(
            1,
            search -> {
              search.reportGeneration(0, 0);
              for (int i = 1; i <= 5003 && search.nextIteration(); i++) {
                search.report("square", "", -1);
                search.report("square", "", (double) i * i);
                search.reportGeneration(i, i);
              }
            });
    List<Long> numbers = journal.generations().stream().map(Generation::number).toList();
    assertThat(numbers).hasSize(627).startsWith(0L, 8L, 16L).endsWith(4992L, 5000L, 5003L);
    Finding square = journal.findings().get(0);
    assertThat(square.history())
        .hasSize(627)
        .allMatch(sample -> sample.value() == sample.iteration() * sample.iteration());
    assertThat(square.value()).isEqualTo(5003 * 5003);
  }

  @Test
  void aGenerationWithoutFeasibleMembersIsLeftOut() {
    Journal journal =
        run(
            1,
            search -> {
              search.reportGeneration(0);
              search.reportGeneration(1, 0.1, 0.1, 0.1);
            });
    assertThat(journal.generations()).containsExactly(new Generation(1, 0.1, 0.1));
  }

  @Test
  void misuseIsRefusedWithAdvice() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(1, search -> search.report("heat", "", Double.NaN)))
        .withMessageContaining("\"heat\" cannot be NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> run(1, search -> List.of(3, 3).forEach(n -> search.reportGeneration(n, 1))))
        .withMessageContaining("call restart() first");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                run(
                    1,
                    search -> {
                      for (int i = 0; i <= 100; i++) {
                        search.report("step " + i, "", i);
                      }
                    }))
        .withMessageContaining("\"step 100\" is one more than the 100 allowed");
  }

  @Test
  void aUsersOwnSearchNeedNotImplementReporting() {
    assertThat(Arrays.stream(Search.class.getMethods()).filter(Method::isDefault))
        .extracting(Method::getName)
        .contains("report", "reportGeneration", "restart");
  }
}
