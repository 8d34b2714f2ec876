package org.laydown.ui.views;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.laydown.ui.runs.LinkedSelection;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.widgets.Placeholder;

/** What the layout on show costs, by phase, by term, by facility and by single match. */
public final class ScoreView extends ResultView {
  @Override
  protected void create(Composite parent) {
    ScoreTree tree =
        new ScoreTree(new Placeholder(parent), getSite().getPage(), this::setContentDescription);
    warnWhenOutOfDate(OutOfDate::ofScene);
    focusOn(tree.control());
    Action byFacility = toggle("Group by Facility", "facility", false, tree::groupByFacility);
    Action byPhase = toggle("Group by Phase", "phase", true, tree::groupByPhase);
    follow(
        PlanModel.SHARED.changed,
        () ->
            byPhase.setEnabled(
                PlanModel.SHARED.scene().flatMap(scene -> scene.problem().phases()).isPresent()));
    Action source = action("Go to Source", "source", tree::hasSource, tree::goToSource);
    Action export = exportAction();
    toolBar(List.of(List.of(byPhase, byFacility), List.of(export)));
    contextMenu(tree.control(), List.of(List.of(source, byPhase, byFacility), List.of(export)));
    follow(PlanModel.SHARED.changed, tree::refresh);
    follow(PlanModel.SHARED.selected, tree::followSelection);
    LinkedSelection.SHARED.caretMoved.listen(parent, tree::followCaret);
  }
}
