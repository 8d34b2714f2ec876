package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Layout;
import org.laydown.ui.runs.LatestRequest;
import org.laydown.ui.runs.LinkedSelection;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.widgets.Columns;
import org.laydown.ui.widgets.Placeholder;

/** The score view's tree. The score is taken apart off the UI thread, and rows open lazily. */
final class ScoreTree {
  /** A scene's top rows. Shares are of {@code gross}, the sum of the terms' sizes. */
  private record Summary(
      Scene scene, Grouping grouping, List<ScoreRow> rows, String summary, double gross) {
    /** Whether the rows are the phases, in order. */
    boolean ofPhases() {
      return grouping.byPhase() && scene.problem().phases().isPresent();
    }
  }

  private record Grouping(boolean byPhase, boolean byFacility) {}

  /** A site's only term is opened, unless refreshing its rows would slow the UI. */
  private static final int MOST_OPENED = 100;

  private final Placeholder placeholder;
  private final IWorkbenchPage page;
  private final Consumer<String> describe;
  private final Columns<ScoreRow> tree;
  private final LatestRequest background;
  private Grouping grouping = new Grouping(true, false);

  /** The row of the phase that the plan showed last, which was opened for that reason. */
  private @Nullable ScoreRow opened;

  private @Nullable Summary shown;

  ScoreTree(Placeholder placeholder, IWorkbenchPage page, Consumer<String> describe) {
    this.placeholder = placeholder;
    this.page = page;
    this.describe = describe;
    background = new LatestRequest("Explaining the score", placeholder);
    tree =
        new Columns<>(
            placeholder.content(),
            ScoreRow.class,
            row -> row.node().hasChildren(),
            ScoreRow::children);
    tree.markBroken(row -> row.node().hard());
    tree.text("Item", 38, row -> row.node().label(), row -> icon(row.node()));
    tree.number("Amount", 12, row -> Numbers.brief(row.node().amount()));
    tree.number("Share", 9, row -> share(row.node()));
    tree.number(
        "Line",
        7,
        row -> row.node().source().known() ? Integer.toString(row.node().source().line()) : "");
    tree.onSelect(this::point);
    tree.viewer().addDoubleClickListener(event -> goToSource());
  }

  Control control() {
    return tree.viewer().getControl();
  }

  private static @Nullable String icon(ScoreNode node) {
    return switch (node.kind()) {
      case PHASE -> "phase";
      case TERM -> node.hard() ? "broken" : "score";
      case FACILITY -> "facility";
      case MATCH, MORE -> null;
    };
  }

  private String share(ScoreNode node) {
    if (node.hard()) {
      return "broken";
    }
    return shown == null || shown.gross() == 0
        ? ""
        : Numbers.percent(node.amount() / shown.gross());
  }

  void groupByFacility(boolean on) {
    grouping = new Grouping(grouping.byPhase(), on);
    refresh();
  }

  void groupByPhase(boolean on) {
    grouping = new Grouping(on, grouping.byFacility());
    refresh();
  }

  void refresh() {
    Scene scene = PlanModel.SHARED.scene().orElse(null);
    Layout layout = scene == null ? null : scene.layout();
    Grouping grouped = grouping;
    if (scene == null || layout == null) {
      shown = null;
      tree.show(List.of());
      describe.accept("");
      placeholder.hint("Run a site, or give it a current layout, to see what each rule costs.");
    } else {
      Summary last = shown;
      background.compute(
          () ->
              last != null && last.scene().equals(scene) && last.grouping().equals(grouped)
                  ? last
                  : count(scene, layout, grouped),
          this::show);
    }
  }

  private static Summary count(Scene scene, Layout layout, Grouping grouping) {
    Breakdown breakdown = Breakdown.of(scene.problem(), layout);
    Function<Breakdown, List<ScoreNode>> parts =
        grouping.byFacility() ? ScoreNode::byFacility : ScoreNode::byTerm;
    List<ScoreRow> rows = new ArrayList<>();
    if (grouping.byPhase() && scene.problem().phases().isPresent()) {
      ScoreNode.byPhase(scene.problem(), layout, parts)
          .forEach(phase -> rows.add(new ScoreRow(phase, List.of(rows.size()))));
    } else {
      parts.apply(breakdown).forEach(node -> rows.add(new ScoreRow(node, List.of())));
    }
    int broken = breakdown.broken().size();
    String summary =
        (scene.whatIf() ? "What if" : scene.name())
            + ": cost "
            + Numbers.text(breakdown.cost())
            + (broken == 0
                ? ""
                : ", " + Numbers.count(broken, "constraint", "constraints") + " broken");
    double gross = breakdown.costs().stream().mapToDouble(term -> Math.abs(term.amount())).sum();
    return new Summary(scene, grouping, rows, summary, gross);
  }

  private void show(Summary next) {
    if (PlanModel.SHARED.scene().map(Scene::layout).isEmpty()) {
      return;
    }
    if (next.equals(shown)) {
      followPhase();
      return;
    }
    boolean otherSite =
        shown == null || !shown.scene().site().file().equals(next.scene().site().file());
    if (otherSite || !next.ofPhases()) {
      opened = null;
    }
    shown = next;
    placeholder.hint("");
    describe.accept(next.summary());
    tree.show(next.rows());
    boolean small = next.scene().problem().facilities().size() <= MOST_OPENED;
    if (otherSite && small && next.rows().size() == 1 && !next.grouping().byFacility()) {
      tree.viewer().expandToLevel(next.rows().get(0), 1);
    }
    followPhase();
    if (tree.selected().isEmpty()) {
      followSelection();
    }
  }

  /** The row of the phase that the plan shows, if the rows are phases. */
  private Optional<ScoreRow> phaseRow() {
    Summary summary = shown;
    return summary != null && summary.ofPhases() && isCurrent()
        ? PlanModel.SHARED.phase().map(phase -> summary.rows().get(phase.index()))
        : Optional.empty();
  }

  /** Opens the phase that the plan has turned to, and closes the one that it showed before. */
  private void followPhase() {
    tree.quietly(this::openPhase);
  }

  private void openPhase() {
    ScoreRow row = phaseRow().orElse(null);
    if (row != null && !row.equals(opened)) {
      if (opened != null) {

        TreePath[] kept =
            Stream.of(tree.viewer().getStructuredSelection().getPaths())
                .filter(path -> !path.getFirstSegment().equals(opened))
                .toArray(TreePath[]::new);
        tree.viewer().collapseToLevel(opened, 1);
        tree.viewer().setSelection(new TreeSelection(kept));
      }
      opened = row;
      tree.viewer().expandToLevel(row, 1);
      if (tree.selected().isEmpty() && tree.viewer().testFindItem(row) instanceof TreeItem item) {
        tree.viewer().getTree().setTopItem(item);
      }
    }
  }

  /** Shows the selected rows' phase and facilities in the plan. */
  private void point() {
    if (tree.selected().isEmpty() && !control().isFocusControl()) {
      return; // GTK reports rows that close or vanish as if the user had deselected them.
    }
    PlanModel.SHARED.select(isCurrent() ? selectedFacilities() : Set.of());
    TreePath[] paths = tree.viewer().getStructuredSelection().getPaths();
    if (shown != null && shown.ofPhases() && isCurrent() && paths.length == 1) {
      PlanModel.SHARED.turnToPhase(shown.rows().indexOf((ScoreRow) paths[0].getFirstSegment()));
    }
    if (isCurrent()
        && paths.length == 1
        && hasSource()
        && tree.selected().get(0).node().kind() != ScoreNode.Kind.FACILITY) {
      LinkedSelection.SHARED.showRule(tree.selected().get(0).node().source());
    }
  }

  /**
   * Selects the row of the rule that the editor's caret is in, and marks its facilities in the
   * plan.
   */
  void followCaret() {
    if (shown == null || !isCurrent()) {
      return;
    }
    TreePath root = phaseRow().map(TreePath.EMPTY::createChildPath).orElse(TreePath.EMPTY);
    phaseRow().map(ScoreRow::children).orElse(shown.rows()).stream()
        .filter(row -> LinkedSelection.SHARED.isAt(row.node().source()))
        .findFirst()
        .ifPresent(
            row -> {
              tree.viewer().setSelection(new TreeSelection(root.createChildPath(row)), true);
              PlanModel.SHARED.select(selectedFacilities());
              LinkedSelection.SHARED.keepCaret();
            });
  }

  /** Whether the rows' facilities are those on show. The model may have turned to another site. */
  private boolean isCurrent() {
    return shown != null
        && PlanModel.SHARED
            .scene()
            .map(Scene::problem)
            .equals(Optional.of(shown.scene().problem()));
  }

  private Set<Integer> selectedFacilities() {
    return tree.selected().stream()
        .filter(row -> row.node().kind() != ScoreNode.Kind.PHASE)
        .flatMap(row -> row.node().facilities().stream())
        .collect(Collectors.toSet());
  }

  /** Selects the rows of the model's facilities: under the open terms, or else their dearest. */
  void followSelection() {
    Set<Integer> wanted = PlanModel.SHARED.selection();
    if (shown == null || wanted.equals(selectedFacilities())) {
      return;
    }
    followPhase();
    boolean byFacility = shown.grouping().byFacility();
    TreePath root = phaseRow().map(TreePath.EMPTY::createChildPath).orElse(TreePath.EMPTY);
    List<ScoreRow> tops =
        phaseRow().map(ScoreRow::children).orElse(shown.ofPhases() ? List.of() : shown.rows());
    List<TreePath> paths = new ArrayList<>();
    for (ScoreRow top : wanted.isEmpty() ? List.<ScoreRow>of() : tops) {
      for (ScoreRow row : byFacility ? List.of(top) : top.children()) {
        if (wanted.containsAll(row.node().facilities())) {
          paths.add((byFacility ? root : root.createChildPath(top)).createChildPath(row));
        }
      }
    }
    if (!byFacility) {
      Predicate<TreePath> open = path -> tree.viewer().getExpandedState(path.getParentPath());
      if (paths.stream().noneMatch(open)) {
        paths.stream()
            .max(
                Comparator.comparingDouble(
                    path -> Math.abs(((ScoreRow) path.getLastSegment()).node().amount())))
            .ifPresent(dearest -> tree.viewer().expandToLevel(dearest.getParentPath(), 1));
      }
      paths.removeIf(open.negate());
    }
    tree.viewer().setSelection(new TreeSelection(paths.toArray(TreePath[]::new)), true);
  }

  boolean hasSource() {
    return tree.selected().stream().limit(1).anyMatch(row -> row.node().source().known());
  }

  void goToSource() {
    if (shown != null && hasSource()) {
      OpenSites.reveal(page, shown.scene().site(), tree.selected().get(0).node().source());
    }
  }
}
