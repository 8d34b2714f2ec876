package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Numbers;
import org.laydown.ui.runs.Pick;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.Stage;

/** The runs of this sitting with their alternatives, and the difference between any two. */
public final class RunsView extends ResultView {
  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    SashForm sash = new SashForm(placeholder.content(), SWT.HORIZONTAL);
    Columns<Pick> tree = tree(sash);
    DifferencePane difference = new DifferencePane(sash);
    sash.setWeights(5, 4);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x > 1.5 * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    focusOn(tree.viewer().getControl());
    tree.onSelect(
        () -> {
          Optional<Contrast> contrast = Contrast.of(tree.selected());
          difference.show(contrast);
          tree.selected().stream().findFirst().ifPresent(pick -> stage(pick, contrast));
          enableActions();
        });
    addActions(tree);
    follow(
        Runs.CHANGED,
        () -> {
          List<Pick> runs =
              new ArrayList<>(Runs.all().stream().map(run -> new Pick(run, 0)).toList());
          Collections.reverse(runs);
          placeholder.hint(
              runs.isEmpty()
                  ? "No runs yet. Right-click a .site file and choose Run As > Site Layout."
                  : "");
          boolean added = !runs.isEmpty() && tree.viewer().testFindItem(runs.get(0)) == null;
          tree.show(runs);
          if (added) {
            tree.viewer().setSelection(new StructuredSelection(runs.get(0)), true);
          }
          difference.show(Contrast.of(tree.selected()));
        });
  }

  private static void stage(Pick pick, Optional<Contrast> contrast) {
    Pick shown = contrast.map(Contrast::to).orElse(pick);
    contrast
        .flatMap(Contrast::arrows)
        .ifPresentOrElse(from -> Stage.SHARED.show(shown, from), () -> Stage.SHARED.show(shown));
    ResultViews.reveal(ResultViews.PLAN);
  }

  private static Columns<Pick> tree(Composite parent) {
    Columns<Pick> tree =
        new Columns<>(
            parent, Pick.class, pick -> !alternatives(pick).isEmpty(), RunsView::alternatives);
    tree.markBroken(
        pick ->
            pick.solution()
                .map(found -> !found.score().feasible())
                .orElse(pick.run().notice().isPresent()));
    tree.text("Run", 18, pick -> pick.rank() > 0 ? "Alternative " + pick.rank() : pick.name());
    tree.number(
        "Cost",
        10,
        pick -> pick.solution().map(found -> Numbers.text(found.score().cost())).orElse(""));
    tree.text("Status", 10, pick -> pick.rank() > 0 ? extra(pick) : pick.run().status());
    tree.text(
        "Search",
        13,
        ofRun(state -> state.settings().algorithm() + ", " + Numbers.seconds(state.seconds())));
    tree.text(
        "Site", 24, pick -> pick.rank() > 0 ? "" : String.valueOf(pick.run().file().getFileName()));
    tree.number("Seed", 8, ofRun(state -> Long.toString(state.settings().seed())));
    tree.text(
        "Estimate",
        11,
        ofRun(state -> state.input().problem().estimate().map(Wording::word).orElse("")));
    return tree;
  }

  private static List<Pick> alternatives(Pick pick) {
    int count =
        pick.rank() > 0
            ? 0
            : pick.run().state().map(state -> state.alternatives().size()).orElse(0);
    return IntStream.rangeClosed(1, count).mapToObj(rank -> new Pick(pick.run(), rank)).toList();
  }

  private static String extra(Pick alternative) {
    double best = alternative.run().state().orElseThrow().best().score().cost();
    return Numbers.signed(Numbers.minus(alternative.solution().orElseThrow().score().cost(), best));
  }

  /** A cell that a run has once it searches, and that its alternatives leave empty. */
  private static Function<Pick, String> ofRun(Function<Run.State, String> cell) {
    return pick -> pick.run().state().filter(state -> pick.rank() == 0).map(cell).orElse("");
  }

  private void addActions(Columns<Pick> tree) {
    Supplier<List<Run>> removable =
        () ->
            tree.selected().stream()
                .filter(pick -> pick.rank() == 0)
                .map(Pick::run)
                .filter(run -> !run.running())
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
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
    toolBar(
        List.of(
            List.of(runAction(), stopAction(), compareAction()),
            List.of(remove, clear),
            List.of(export)));
    contextMenu(tree.viewer().getControl(), List.of(List.of(export), List.of(remove, clear)));
  }
}
