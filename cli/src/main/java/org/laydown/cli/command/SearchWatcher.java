package org.laydown.cli.command;

import org.laydown.cli.console.Console;
import org.laydown.dsl.input.text.Durations;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;

/** Shows a search on the progress line, after a prefix, and passes Ctrl-C on to it. */
final class SearchWatcher implements SearchListener {
  private final Console console;
  private final Settings settings;
  private final String prefix;
  private String bound = "";

  SearchWatcher(Console console, Settings settings, String prefix) {
    this.console = console;
    this.settings = settings;
    this.prefix = prefix;
  }

  SearchWatcher(Console console, Settings settings) {
    this(console, settings, "");
  }

  @Override
  public void lowerBound(double cost) {
    bound = "  bound " + Numbers.text(cost);
  }

  @Override
  public void progress(Progress progress) {
    if (console.terminal()) {
      Score score = progress.best().score();
      String limit = settings.time().map(time -> " of " + Durations.print(time)).orElse("");
      String best =
          score.feasible()
              ? "best " + Numbers.text(score.cost())
              : "none feasible yet, hard " + Numbers.text(score.hard());
      console.progress(
          (prefix + (long) progress.seconds() + "s" + limit + "  " + best)
              + (" (at "
                  + Numbers.rounded(progress.secondsToBest(), 1)
                  + "s)"
                  + bound
                  + "  Ctrl-C stops"));
    }
  }

  @Override
  public boolean cancelled() {
    return console.cancellation().requested();
  }
}
