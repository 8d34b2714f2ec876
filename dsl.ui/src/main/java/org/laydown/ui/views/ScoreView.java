package org.laydown.ui.views;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.laydown.ui.runs.Stage;

/** What the layout on the stage costs, by term, by facility and by single match. */
public final class ScoreView extends ResultView {
  @Override
  protected void create(Composite parent) {
    ScoreTree tree =
        new ScoreTree(new Placeholder(parent), getSite().getPage(), this::setContentDescription);
    focusOn(tree.control());
    Action byFacility = toggle("Group by Facility", "facility", false, tree::groupByFacility);
    Action source = action("Go to Source", "source", tree::hasSource, tree::goToSource);
    Action export = exportAction();
    toolBar(List.of(List.of(byFacility), List.of(export)));
    contextMenu(tree.control(), List.of(List.of(source, byFacility), List.of(export)));
    follow(Stage.SHARED.changed, tree::refresh);
    follow(Stage.SHARED.selected, tree::followSelection);
  }
}
