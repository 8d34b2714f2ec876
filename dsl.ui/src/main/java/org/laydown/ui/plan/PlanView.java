package org.laydown.ui.plan;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.Stage;
import org.laydown.ui.views.Banner;
import org.laydown.ui.views.Placeholder;
import org.laydown.ui.views.ResultView;

/** The site to scale: a preview while it is edited, each better layout while it is searched. */
public final class PlanView extends ResultView {
  @Override
  protected void create(Composite parent) {
    Banner banner = new Banner(parent, getSite().getPage());
    Placeholder placeholder = new Placeholder(parent);
    Composite content = placeholder.content();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    CaptionBar caption = new CaptionBar(content);
    PlanCanvas canvas = new PlanCanvas(content, frame -> caption.show(captionOf(frame)));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    focusOn(canvas);
    addActions(canvas, new Gestures(canvas));
    follow(
        Stage.SHARED.changed,
        () -> {
          banner.show(Stage.SHARED.notice().orElse(null));
          placeholder.hint(Stage.SHARED.scene().isPresent() ? "" : hint());
          canvas.refresh();
        });
  }

  private static String hint() {
    return Stage.SHARED.outdated()
        ? "The plan appears once the errors in the text are mended."
        : "Open a .site file to see its plan.\nRun As > Site Layout finds a layout.";
  }

  private static Caption captionOf(Frame frame) {
    return Stage.SHARED.outdated()
        ? new Caption(
            frame.caption().title(),
            "The text has errors. This is the site as it was before.",
            true)
        : frame.caption();
  }

  private void addActions(PlanCanvas canvas, Gestures gestures) {
    IWorkbenchPage page = getSite().getPage();
    BooleanSupplier drawn = () -> Stage.SHARED.scene().isPresent();
    Action fit = action("Fit to View", "fit", drawn, canvas::fit);
    Action flows = toggle("Show Flows", "flows", true, canvas::showFlows);
    Action reset =
        action(
            "Reset Moves",
            "reset",
            () -> Stage.SHARED.scene().filter(Scene::whatIf).isPresent(),
            Stage.SHARED::reset);
    Action fix =
        action(
            "Fix Here",
            "fix",
            () -> TextEdits.possible() && Gestures.chosen().isPresent(),
            () -> TextEdits.fix(page, Gestures.chosen().orElseThrow()));
    Action current =
        action(
            "Use as Current Layout",
            "current",
            TextEdits::possible,
            () -> TextEdits.useAsCurrent(page));
    Action export = exportAction();
    toolBar(
        List.of(
            List.of(runAction(), stopAction()),
            List.of(
                action("Zoom In", "zoom-in", drawn, () -> canvas.zoom(Gestures.ZOOM_STEP)),
                action("Zoom Out", "zoom-out", drawn, () -> canvas.zoom(1 / Gestures.ZOOM_STEP)),
                fit,
                flows),
            List.of(reset, fix, current),
            List.of(export)));
    Action rotate = action("Rotate\tR", "rotate", gestures::canTurn, gestures::turn);
    contextMenu(
        canvas,
        List.of(
            List.of(fix, rotate), List.of(current, reset), List.of(fit, flows), List.of(export)));
  }
}
