package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.SavedLayouts;
import org.laydown.ui.widgets.Columns;
import org.laydown.ui.widgets.Placeholder;

/**
 * The runs since Eclipse started with their alternatives, the layouts that the site names, and the
 * difference between any two.
 */
public final class RunsView extends ResultView {
  /** In pixels. */
  private static final int NARROWEST_DIFFERENCE = 270;

  private static final int SCROLL_BAR = 20;

  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    SashForm sash = new SashForm(placeholder.content(), SWT.HORIZONTAL);
    Columns<RunLayout> tree = tree(sash);
    DifferencePane difference = new DifferencePane(sash);

    sash.addListener(SWT.Resize, event -> share(sash, tree));
    focusOn(tree.viewer().getControl());
    Runnable warn =
        warnWhenOutOfDate(
            () -> OutOfDate.of(tree.selected().stream().map(RunLayout::run).distinct().toList()));
    follow(
        Changes.FOUND,
        () -> {
          tree.viewer().refresh();
          share(sash, tree);
        });
    tree.onSelect(
        () -> {
          Optional<SelectedDifference> selected = SelectedDifference.of(tree.selected());
          difference.show(tree.selected());
          warn.run();
          tree.selected().stream().findFirst().ifPresent(row -> showInPlan(row, selected));
          enableActions();
        });
    addActions(tree);
    follow(
        Runs.CHANGED,
        () -> {
          List<RunLayout> runs =
              new ArrayList<>(Runs.all().stream().map(run -> new RunLayout(run, 0)).toList());
          Collections.reverse(runs);
          SavedLayouts.all().forEach(named -> runs.add(new RunLayout(named, 0)));
          placeholder.hint(
              runs.isEmpty()
                  ? "No runs yet. Right-click a .site file and choose Run As > Site Layout."
                  : "");
          boolean added =
              !Runs.all().isEmpty()
                  && !runs.isEmpty()
                  && tree.viewer().testFindItem(runs.get(0)) == null;
          tree.show(runs);
          share(sash, tree);
          if (added) {
            tree.viewer().setSelection(new StructuredSelection(runs.get(0)), true);
          }
          difference.show(tree.selected());
          warn.run();
        });
  }

  /**
   * Gives the list the width that its columns need. In a narrow view that is at the cost of the
   * difference, and then of the column that says least.
   */
  private static void share(SashForm sash, Columns<RunLayout> tree) {
    int width = sash.getSize().x;
    boolean abreast = width > 1.5 * sash.getSize().y;
    Set<String> hidden =
        Stream.of("Site", "Seed", "Estimate")
            .filter(tree::uniform)
            .collect(Collectors.toCollection(HashSet::new));
    int room = abreast ? width - NARROWEST_DIFFERENCE : width;
    int needed = tree.fit(hidden) + SCROLL_BAR;
    if (needed > room) {
      hidden.add("Search");
      needed = tree.fit(hidden) + SCROLL_BAR;
    }
    int percent = abreast ? Math.max(50, Math.min(80, 1 + 100 * needed / Math.max(1, width))) : 55;
    sash.setOrientation(abreast ? SWT.HORIZONTAL : SWT.VERTICAL);
    sash.setWeights(percent, 100 - percent);
    tree.viewer().getTree().getParent().layout();
  }

  private static void showInPlan(RunLayout row, Optional<SelectedDifference> selected) {
    RunLayout shown = selected.map(SelectedDifference::to).orElse(row);
    selected
        .flatMap(SelectedDifference::arrows)
        .ifPresentOrElse(
            from -> PlanModel.SHARED.show(shown, from), () -> PlanModel.SHARED.show(shown));
    ResultViews.reveal(ResultViews.PLAN);
  }

  private static Columns<RunLayout> tree(Composite parent) {
    Columns<RunLayout> tree =
        new Columns<>(
            parent, RunLayout.class, row -> !alternatives(row).isEmpty(), RunsView::alternatives);
    tree.markBroken(
        row ->
            row.solution()
                .map(found -> !found.score().feasible())
                .orElse(row.run().notice().isPresent()));
    tree.text("Run", 22, RunsView::label);
    tree.number(
        "Cost",
        10,
        row -> row.solution().map(found -> Numbers.text(found.score().cost())).orElse(""));
    tree.text("Status", 10, row -> row.rank() > 0 ? extra(row) : row.run().status());
    tree.text(
        "Search",
        13,
        row ->
            row.run().named()
                ? "named layout"
                : ofRun(
                        state ->
                            state.settings().algorithm() + ", " + Numbers.seconds(state.seconds()))
                    .apply(row));
    tree.text(
        "Site", 24, row -> row.rank() > 0 ? "" : String.valueOf(row.run().file().getFileName()));
    tree.number("Seed", 8, ofRun(state -> Long.toString(state.settings().seed())));
    tree.text(
        "Estimate",
        11,
        ofRun(state -> state.site().problem().estimate().map(Wording::word).orElse("")));

    return tree;
  }

  private static String label(RunLayout row) {
    if (row.rank() > 0) {
      return row.withoutMoves() ? "Without moves" : "Alternative " + row.rank();
    }
    return row.run().changes().isPresent() ? row.name() + " (out of date)" : row.name();
  }

  private static List<RunLayout> alternatives(RunLayout row) {
    int count =
        row.rank() > 0 ? 0 : row.run().state().map(state -> state.alternatives().size()).orElse(0);
    return IntStream.rangeClosed(1, count)
        .mapToObj(rank -> new RunLayout(row.run(), rank))
        .toList();
  }

  private static String extra(RunLayout alternative) {
    double best = alternative.run().state().orElseThrow().best().score().cost();
    return Numbers.signed(Numbers.minus(alternative.solution().orElseThrow().score().cost(), best));
  }

  /** A cell that a run has once it searches, and that its alternatives leave empty. */
  private static Function<RunLayout, String> ofRun(Function<Run.State, String> cell) {
    return row ->
        row.run()
            .state()
            .filter(state -> row.rank() == 0 && !row.run().named())
            .map(cell)
            .orElse("");
  }

  private void addActions(Columns<RunLayout> tree) {
    Supplier<List<Run>> removable =
        () ->
            tree.selected().stream()
                .filter(row -> row.rank() == 0)
                .map(RunLayout::run)
                .filter(run -> !run.running() && !run.named())
                .toList();
    Action remove =
        action(
            "Remove",
            "remove",
            () -> !removable.get().isEmpty(),
            () -> Runs.remove(removable.get()));
    Action clear =
        action(
            "Remove All", "remove-all", () -> !Runs.all().isEmpty(), () -> Runs.remove(Runs.all()));
    Action export = exportAction();
    Action from =
        action(
            "Run from This Layout",
            "run",
            () -> tree.selected().size() == 1 && tree.selected().get(0).run().named(),
            () -> {
              Run named = tree.selected().get(0).run();
              SiteLaunchShortcut.runFrom(named.file(), named.name());
            });
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
    toolBar(
        List.of(
            List.of(runAction(), stopAction(), compareAction()),
            List.of(remove, clear),
            List.of(export)));
    contextMenu(tree.viewer().getControl(), List.of(List.of(from, export), List.of(remove, clear)));
  }
}
