package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.laydown.report.explain.Difference;
import org.laydown.report.notation.Numbers;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.widgets.Columns;
import org.laydown.ui.widgets.Placeholder;

/** The terms whose cost changes between two layouts, and the facilities that move. */
final class DifferencePane {
  private record Row(String icon, String name, String from, String to, List<Integer> facilities) {}

  private final Placeholder placeholder;
  private final Label sentence;
  private final Columns<Row> rows;
  private @Nullable SelectedDifference shown;

  DifferencePane(Composite parent) {
    placeholder = new Placeholder(parent);
    Composite content = placeholder.content();
    GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 0, 4, 0).applyTo(content);
    sentence = new Label(content, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(sentence);
    rows = new Columns<>(content, Row.class, row -> false, row -> List.of());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(100, 50)
        .applyTo(rows.viewer().getControl().getParent());
    rows.text("What changes", 15, Row::name, Row::icon);
    rows.number("From", 8, Row::from);
    rows.number("To", 8, Row::to);
    rows.onSelect(this::point);
  }

  /** Selects the chosen moves' facilities in the plan, if it shows this layout. */
  private void point() {
    if (shown != null
        && PlanModel.SHARED.scene().map(Scene::source).equals(Optional.of(shown.to()))) {
      PlanModel.SHARED.select(
          rows.selected().stream().flatMap(row -> row.facilities().stream()).toList());
    }
  }

  /** Shows the difference that the selected layouts ask for, or says why there is none. */
  void show(List<RunLayout> selection) {
    Optional<SelectedDifference> selected = SelectedDifference.of(selection);
    String hint =
        SelectedDifference.unrelated(selection).map(why -> why + "\n").orElse("")
            + "Select two layouts of one site to see how they differ.";
    selected.ifPresentOrElse(found -> show(found, found.sentence()), () -> hint(hint));
  }

  /** Shows a text in place of a difference. */
  void hint(String text) {
    placeholder.hint(LegacyActionTools.escapeMnemonics(text));
  }

  /** Shows a difference under a text. */
  void show(SelectedDifference difference, String text) {
    placeholder.hint("");
    if (difference.equals(shown)) {
      return;
    }
    shown = difference;
    List<Row> changes = new ArrayList<>();
    for (Difference.Change term : shown.difference().terms()) {
      changes.add(
          new Row(
              "score",
              term.term().name(),
              Numbers.text(term.before()),
              Numbers.text(term.after()),
              List.of()));
    }
    for (Difference.Move move : shown.difference().moves()) {

      changes.add(
          new Row(
              "facility",
              move.facility().name(),
              move.fromName(),
              move.toName(),
              List.of(move.index())));
    }
    sentence.setText(LegacyActionTools.escapeMnemonics(text));
    rows.show(changes);
    placeholder.content().layout();
  }
}
