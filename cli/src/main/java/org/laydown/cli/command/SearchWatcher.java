package org.laydown.cli.command;

import org.laydown.cli.console.Console;
import org.laydown.dsl.input.text.Durations;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;

/** Shows a search on the progress line, after a prefix, and passes Ctrl-C on to it. */
record SearchWatcher(Console console, Settings settings, String prefix) implements SearchListener {
  SearchWatcher(Console console, Settings settings) {
    this(console, settings, "");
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
              + (" (at " + Numbers.rounded(progress.secondsToBest(), 1) + "s)  Ctrl-C stops"));
    }
  }

  @Override
  public boolean cancelled() {
    return console.cancellation().requested();
  }
}
