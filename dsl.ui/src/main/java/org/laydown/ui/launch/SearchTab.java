package org.laydown.ui.launch;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Wording;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.ui.launch.LaunchSettings.Field;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.widgets.Fields;

/** The tab that chooses the file, the algorithm and the limits. */
final class SearchTab extends AbstractLaunchConfigurationTab {
  private static final String FROM_FILE = "As in the file";

  private final Map<Field, Text> texts = new HashMap<>();
  private final Map<Field, Combo> combos = new HashMap<>();
  private @Nullable ParameterFields parameters;
  private boolean filling;

  @Override
  public String getName() {
    return "Search";
  }

  @Override
  public Image getImage() {
    return Laydown.image("site");
  }

  @Override
  public void createControl(Composite parent) {
    Composite tab = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(10, 10).spacing(5, 10).applyTo(tab);
    setControl(tab);

    Composite site = group(tab, "Site", 3);
    text(site, Field.FILE, "&File:", "project/name.site, or an absolute path");
    createPushButton(site, "&Browse...", null).addListener(SWT.Selection, event -> browse());

    Composite limits =
        group(tab, "Search (an empty field leaves the file's solver block in force)", 4);
    text(limits, Field.TIME, "&Time:", "such as 10s or 2min");
    text(limits, Field.SEED, "&Seed:", "a whole number");
    text(limits, Field.THREADS, "T&hreads:", "this computer has " + Settings.DEFAULTS.threads());
    text(limits, Field.ALTERNATIVES, "A&lternatives:", "layouts besides the best");
    text(limits, Field.START, "Start fro&m:", "a named layout");
    combo(limits, Field.ESTIMATE, "&Estimate:", Stream.of(Estimate.values()).map(Wording::word));

    Composite method = group(tab, "Method", 2);
    combo(
        method, Field.ALGORITHM, "&Algorithm:", Solver.algorithms().stream().map(Algorithm::name));
    parameters = new ParameterFields(method, this::changed);
    Dialog.applyDialogFont(tab);
  }

  private static Composite group(Composite parent, String title, int columns) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).margins(8, 8).spacing(8, 5).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  private void text(Composite parent, Field field, String label, String hint) {
    Text text = Fields.text(parent, label, hint);
    text.addListener(SWT.Modify, event -> changed());
    texts.put(field, text);
  }

  private void combo(Composite parent, Field field, String label, Stream<String> items) {
    Combo combo = Fields.combo(parent, label, Stream.concat(Stream.of(FROM_FILE), items).toList());
    combo.addListener(
        SWT.Selection,
        event -> {
          if (field == Field.ALGORITHM) {
            showParameters(Map.of());
          }
          changed();
        });
    combos.put(field, combo);
  }

  private void showParameters(Map<String, String> values) {
    Objects.requireNonNull(parameters).show(choices().get(Field.ALGORITHM), values);
    // The dialog scrolls its tabs, and has to learn the new height.
    for (Composite around = getControl().getParent(); around != null; around = around.getParent()) {
      if (around instanceof ScrolledComposite scrolled) {
        Point wanted = scrolled.getContent().computeSize(SWT.DEFAULT, SWT.DEFAULT);
        scrolled.setMinSize(wanted);
        if (scrolled.isVisible()) {
          grow(wanted.y - scrolled.getClientArea().height);
        }
        break;
      }
    }
  }

  /** Makes the dialog taller, as far as the screen allows. */
  private void grow(int pixels) {
    Rectangle screen = getShell().getMonitor().getClientArea();
    Rectangle dialog = getShell().getBounds();
    int height = Math.min(screen.height, dialog.height + pixels);
    if (height > dialog.height) {
      getShell()
          .setBounds(
              dialog.x,
              Math.min(dialog.y, screen.y + screen.height - height),
              dialog.width,
              height);
    }
  }

  private void changed() {
    if (!filling) {
      updateLaunchConfigurationDialog();
    }
  }

  private void browse() {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Site File");
    dialog.setMessage("Choose the site to solve:");
    dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
    dialog.setAllowMultiple(false);
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object parent, Object element) {
            return !(element instanceof IFile file) || SiteFiles.isSite(file);
          }
        });
    dialog.setValidator(
        chosen ->
            chosen.length == 1 && chosen[0] instanceof IFile ? Status.OK_STATUS : Status.error(""));
    SiteFiles.inWorkspace(choices().get(Field.FILE)).ifPresent(dialog::setInitialSelection);
    if (dialog.open() == Window.OK) {
      SiteFiles.of(dialog.getFirstResult())
          .ifPresent(
              file -> Objects.requireNonNull(texts.get(Field.FILE)).setText(SiteFiles.name(file)));
    }
  }

  private LaunchSettings choices() {
    Map<Field, String> values = new HashMap<>();
    texts.forEach((field, text) -> values.put(field, text.getText()));
    combos.forEach(
        (field, combo) -> values.put(field, combo.getSelectionIndex() > 0 ? combo.getText() : ""));
    return new LaunchSettings(values, Objects.requireNonNull(parameters).values());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(SiteFiles::inFocus)
        .ifPresent(
            file -> {
              new LaunchSettings(Map.of(Field.FILE, SiteFiles.name(file)), Map.of())
                  .write(configuration);
              configuration.rename(SiteLaunchShortcut.nameFor(file));
            });
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    filling = true;
    try {
      LaunchSettings choices = LaunchSettings.read(configuration);
      texts.forEach((field, text) -> text.setText(choices.get(field)));
      combos.forEach((field, combo) -> choose(combo, choices.get(field)));
      showParameters(choices.parameters());
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    } finally {
      filling = false;
    }
  }

  /** A stored value that is not on offer is shown, and refused, rather than dropped. */
  private static void choose(Combo combo, String value) {
    if (!value.isEmpty() && combo.indexOf(value) < 0) {
      combo.add(value);
    }
    combo.select(Math.max(0, combo.indexOf(value)));
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    choices().write(configuration);
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    try {
      LaunchSettings choices = LaunchSettings.read(configuration);
      SiteFiles.find(choices.get(Field.FILE));
      choices.estimate();
      Solver.check(choices.settings());
      setErrorMessage(null);
      return true;
    } catch (IllegalArgumentException | CoreException refusal) {
      setErrorMessage(refusal.getMessage());
      return false;
    }
  }
}
