package org.laydown.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.compare.CompareDialog;
import org.laydown.ui.export.ExportDialog;
import org.laydown.ui.export.Exportable;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.launch.SolverJob;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.ActiveEditor;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.LinkedSelection;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.widgets.Banner;

/** A view of results, whose actions are enabled whenever they can do something. */
public abstract class ResultView extends ViewPart {
  private final Map<Action, BooleanSupplier> conditions = new HashMap<>();
  private @Nullable Composite root;
  private @Nullable Control focus;

  /** Fills the parent, which lays its children out in a column. */
  protected abstract void create(Composite parent);

  @Override
  public final void createPartControl(Composite parent) {
    root = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    ActiveEditor.watch(getSite().getPage());
    LinkedSelection.SHARED.start();
    create(parent);
    for (Signal signal :
        List.of(
            PlanModel.SHARED.changed, PlanModel.SHARED.selected, Runs.CHANGED, SolverJob.CHANGED)) {
      signal.listen(parent, this::enableActions);
    }
    enableActions();
  }

  @Override
  public final void setFocus() {
    if ((focus == null || !focus.setFocus()) && root != null) {
      root.setFocus();
    }
  }

  /** The control that holds the view's widgets. */
  public final Composite body() {
    return Objects.requireNonNull(root);
  }

  /** Names the control that takes the view's focus. */
  protected final void focusOn(Control control) {
    focus = control;
  }

  /** Runs an update now and at each signal. While the view is hidden, it waits until it shows. */
  protected final void follow(Signal signal, Runnable update) {
    Composite parent = body();
    IWorkbenchPage page = getSite().getPage();
    IPartListener2 onShow =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            if (ResultView.this.equals(part.getPart(false))) {
              update.run();
            }
          }
        };
    page.addPartListener(onShow);
    parent.addListener(SWT.Dispose, event -> page.removePartListener(onShow));
    signal.listen(
        parent,
        () -> {
          if (page.isPartVisible(this)) {
            update.run();
          }
        });
    update.run();
  }

  /**
   * Adds a strip that warns of figures that are out of date.
   *
   * @return what updates it, for changes that none of the usual signals tells of
   */
  protected final Runnable warnWhenOutOfDate(Supplier<String> warning) {
    Banner strip = new Banner(body());
    strip.moveAbove(null);
    Runnable update = () -> strip.warn(warning.get());
    List.of(Changes.FOUND, PlanModel.SHARED.changed, Runs.CHANGED)
        .forEach(signal -> follow(signal, update));
    return update;
  }

  /** Asks each action's condition again. */
  protected final void enableActions() {
    conditions.forEach((action, possible) -> action.setEnabled(possible.getAsBoolean()));
  }

  /** An action with an icon, that is enabled while it is possible. */
  protected final Action action(String text, String icon, BooleanSupplier possible, Runnable work) {
    Action action =
        new Action(text, Laydown.icon(icon)) {
          @Override
          public void run() {
            if (possible.getAsBoolean()) {
              work.run();
            }
          }
        };
    conditions.put(action, possible);
    return action;
  }

  /** An action that is on or off. */
  protected static Action toggle(String text, String icon, boolean on, Consumer<Boolean> set) {
    Action action =
        new Action(text, IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            set.accept(isChecked());
          }
        };
    action.setImageDescriptor(Laydown.icon(icon));
    action.setChecked(on);
    return action;
  }

  /** Runs the site that is on show. */
  protected final Action runAction() {
    return action(
        "Run",
        "run",
        () -> PlanModel.SHARED.scene().isPresent(),
        () -> SiteLaunchShortcut.run(PlanModel.SHARED.scene().orElseThrow().site().file()));
  }

  protected final Action stopAction() {
    return action("Stop", "stop", SolverJob::anyRunning, SolverJob::stopAll);
  }

  /** Compares algorithms on the site that is on show. */
  protected final Action compareAction() {
    return action(
        "Compare Algorithms...",
        "comparison",
        () -> PlanModel.SHARED.scene().isPresent(),
        () ->
            new CompareDialog(
                    getSite().getShell(), PlanModel.SHARED.scene().orElseThrow().site().file())
                .open());
  }

  /** Exports the layout that is on show. */
  protected final Action exportAction() {
    return action(
        "Export...",
        "export",
        () -> PlanModel.SHARED.scene().map(Scene::layout).isPresent(),
        () ->
            new ExportDialog(
                    getSite().getShell(), Exportable.of(PlanModel.SHARED.scene().orElseThrow()))
                .open());
  }

  /** Fills the view's tool bar with groups of actions. */
  protected final void toolBar(List<List<Action>> groups) {
    fill(getViewSite().getActionBars().getToolBarManager(), groups);
  }

  /** Gives a control a context menu of groups of actions. */
  protected final MenuManager contextMenu(Control control, List<List<Action>> groups) {
    MenuManager menu = new MenuManager();
    fill(menu, groups);
    menu.addMenuListener(
        shown -> {
          enableActions();
          menu.markDirty();
        });
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
    return menu;
  }

  private static void fill(IContributionManager manager, List<List<Action>> groups) {
    for (List<Action> group : groups) {
      manager.add(new Separator());
      group.forEach(manager::add);
    }
  }
}
