package org.laydown.ui.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Layer;
import org.laydown.ui.drafting.PlanTools;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.views.OutOfDate;
import org.laydown.ui.views.ResultView;
import org.laydown.ui.widgets.Banner;
import org.laydown.ui.widgets.Placeholder;

/** The site to scale: a preview while it is edited, each better layout while it is searched. */
public final class PlanView extends ResultView {
  private @Nullable PlanTools tools;

  @Override
  protected void create(Composite parent) {
    Banner banner = new Banner(parent);
    Placeholder placeholder = new Placeholder(parent);
    Composite content = placeholder.content();
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
    CaptionBar caption = new CaptionBar(content);
    PhaseBar phases = new PhaseBar(content);
    phases.moveAbove(null);
    PlanCanvas canvas =
        new PlanCanvas(
            content,
            frame -> {
              caption.show(captionOf(frame));
              phases.markBroken(frame.caption().brokenPhases());
              if (tools != null) {
                tools.refresh();
              }
            });
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    focusOn(canvas);
    warnWhenOutOfDate(OutOfDate::ofScene);
    PlanTools drafting =
        new PlanTools(
            canvas,
            () -> canvas.frame().map(DrawnScene::plan),
            getSite().getPage(),
            this::enableActions);
    tools = drafting;
    addActions(canvas, new Gestures(canvas, drafting::active), drafting);
    follow(
        PlanModel.SHARED.changed,
        () -> {
          banner.show(PlanModel.SHARED.notice().orElse(null));
          placeholder.hint(PlanModel.SHARED.scene().isPresent() ? "" : hint());
          phases.refresh();
          canvas.refresh();
        });
  }

  private static String hint() {
    return PlanModel.SHARED.textHasErrors()
        ? "The plan appears once the errors in the text are mended."
        : "Open a .site file to see its plan.\nRun As > Site Layout finds a layout.";
  }

  private static Caption captionOf(DrawnScene frame) {
    return PlanModel.SHARED.textHasErrors()
        ? frame.caption().warning("The text has errors. This is the site as it was before.")
        : frame.caption();
  }

  private void addActions(PlanCanvas canvas, Gestures gestures, PlanTools drafting) {
    IWorkbenchPage page = getSite().getPage();
    BooleanSupplier drawn = () -> PlanModel.SHARED.scene().isPresent();
    Action fit = action("Fit to View", "fit", drawn, canvas::fit);
    Action flows =
        toggle("Show Flows", "flows", true, shown -> canvas.showLayer(Layer.FLOWS, shown));
    Action access =
        toggle(
            "Show Access Routes", "access", true, shown -> canvas.showLayer(Layer.ACCESS, shown));
    PlanModel model = PlanModel.SHARED;
    Action undo =
        action(
            "Undo Move",
            "undo",
            () -> model.canUndo() || (drafting.active() && drafting.canUndo()),
            () ->
                gestures.afterDrag(
                    drafting.active() && drafting.canUndo() ? drafting::undo : model::undo));
    Action redo =
        action("Redo Move", "redo", model::canRedo, () -> gestures.afterDrag(model::redo));
    Action reset = action("Reset Moves", "reset", model::canReset, model::reset);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    BooleanSupplier fixable = () -> TextEdits.possible() && !Mover.allSelected().isEmpty();
    Action fix =
        action(
            "Fix Here", "fix", fixable, () -> TextEdits.fix(page, Mover.allSelected(), () -> {}));
    Action fixAndRun =
        action(
            "Fix Here and Run Again",
            "run",
            fixable,
            () -> {
              Path file = model.scene().orElseThrow().site().file();
              TextEdits.fix(page, Mover.allSelected(), () -> SiteLaunchShortcut.run(file));
            });
    Action current =
        action(
            "Use as Current Layout",
            "current",
            TextEdits::possible,
            () -> TextEdits.useAsCurrent(page));
    Action save =
        action(
            "Save Layout As...", "save-layout", TextEdits::possible, () -> TextEdits.saveAs(page));
    Action export = exportAction();
    toolBar(
        List.of(
            List.of(runAction(), stopAction()),
            List.of(
                action("Zoom In", "zoom-in", drawn, () -> canvas.zoom(Gestures.ZOOM_STEP)),
                action("Zoom Out", "zoom-out", drawn, () -> canvas.zoom(1 / Gestures.ZOOM_STEP)),
                fit,
                flows,
                access),
            List.of(undo, redo, reset),
            List.of(fix, current, save),
            List.of(export)));
    Action rotate = action("Rotate\tR", "rotate", gestures::canTurn, gestures::turn);
    rotate.setId("rotate");
    contextMenu(
            canvas,
            List.of(
                List.of(fix, fixAndRun, rotate, current, save),
                List.of(undo, redo, reset),
                List.of(fit, flows, access),
                List.of(export)))
        .insertAfter(rotate.getId(), new ApplyToPhases());
  }
}
