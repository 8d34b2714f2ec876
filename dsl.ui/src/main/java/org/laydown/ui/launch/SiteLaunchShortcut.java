package org.laydown.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Settings;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;

/** Run As > Site Layout. It uses the file's last launch configuration, or makes one. */
public final class SiteLaunchShortcut implements ILaunchShortcut2 {
  /** Runs a file. For the UI thread. */
  public static void run(Path file) {
    run(file, null);
  }

  /** Runs a file once from one of its named layouts. Its stored configuration stays as it is. */
  public static void runFrom(Path file, String layout) {
    run(file, layout);
  }

  private static void run(Path file, @Nullable String start) {
    try {
      List<ILaunchConfiguration> known = configurations(file);
      ILaunchConfiguration chosen = known.isEmpty() ? create(file) : known.get(0);
      if (start != null) {
        ILaunchConfigurationWorkingCopy once = chosen.getWorkingCopy();
        once.setAttribute(LaunchSettings.Field.START.key, start);
        chosen = once;
      }
      DebugUITools.launch(chosen, ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      ResultViews.present(
          Notice.error(file.getFileName() + " cannot be run: " + e.getMessage(), file));
    }
  }

  /**
   * What the file's last launch configuration sets; nothing if it has none.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public static Settings settings(Path file) {
    try {
      List<ILaunchConfiguration> known = configurations(file);
      return known.isEmpty() ? Settings.DEFAULTS : LaunchSettings.read(known.get(0)).settings();
    } catch (CoreException e) {
      throw new IllegalArgumentException(
          "The launch configuration of "
              + file.getFileName()
              + " cannot be read: "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public void launch(ISelection selection, String mode) {
    SiteFiles.of(selection).ifPresent(SiteLaunchShortcut::run);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    SiteFiles.of(editor).ifPresent(SiteLaunchShortcut::run);
  }

  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
    return known(selection);
  }

  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
    return known(editor);
  }

  @Override
  public @Nullable IResource getLaunchableResource(ISelection selection) {
    return SiteFiles.of(selection).flatMap(SiteFiles::resource).orElse(null);
  }

  @Override
  public @Nullable IResource getLaunchableResource(IEditorPart editor) {
    return SiteFiles.of(editor).flatMap(SiteFiles::resource).orElse(null);
  }

  private static ILaunchConfiguration[] known(Object element) {
    Optional<Path> file = SiteFiles.of(element);
    try {
      return file.isEmpty()
          ? new ILaunchConfiguration[0]
          : configurations(file.get()).toArray(ILaunchConfiguration[]::new);
    } catch (CoreException e) {
      Laydown.log("The launch configurations cannot be read.", e);
      return new ILaunchConfiguration[0];
    }
  }

  /** A file's configurations, the one that ran last first. */
  private static List<ILaunchConfiguration> configurations(Path file) throws CoreException {
    List<ILaunchConfiguration> found = new ArrayList<>();
    ILaunchConfiguration last = DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    for (ILaunchConfiguration known : manager().getLaunchConfigurations(type())) {
      if (known.getAttribute(LaunchSettings.Field.FILE.key, "").equals(SiteFiles.name(file))) {
        found.add(known.equals(last) ? 0 : found.size(), known);
      }
    }
    return found;
  }

  private static ILaunchConfiguration create(Path file) throws CoreException {
    ILaunchConfigurationWorkingCopy configuration = type().newInstance(null, nameFor(file));
    new LaunchSettings(Map.of(LaunchSettings.Field.FILE, SiteFiles.name(file)), Map.of())
        .write(configuration);
    return configuration.doSave();
  }

  static String nameFor(Path file) {
    return manager().generateLaunchConfigurationName(String.valueOf(file.getFileName()));
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(LaunchSettings.TYPE);
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
