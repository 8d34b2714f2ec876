package org.laydown.ui.wizard;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.importing.survey.DrawingImport;
import org.laydown.dsl.importing.workbook.WorkbookImport;

/**
 * Creates a site from a starter, a drawing or a workbook, with its project if need be, and opens
 * it.
 */
public final class NewSiteWizard extends BasicNewResourceWizard {
  private @Nullable Starter chosen;
  private @Nullable NewSitePage page;

  /** A wizard that opens with Drawing chosen. */
  public static NewSiteWizard fromDrawing() {
    return from(Starter.DRAWING);
  }

  /** A wizard that opens with Workbook chosen. */
  public static NewSiteWizard fromWorkbook() {
    return from(Starter.WORKBOOK);
  }

  private static NewSiteWizard from(Starter starter) {
    NewSiteWizard wizard = new NewSiteWizard();
    wizard.chosen = starter;
    return wizard;
  }

  @Override
  public void addPages() {
    setWindowTitle("New Site");
    IResource selected = Adapters.adapt(getSelection().getFirstElement(), IResource.class);
    Starter fitting = starterFor(selected);
    Starter starter = chosen == null ? fitting : chosen;
    boolean usable = selected != null && starter == fitting && fitting != Starter.LOCATIONS;
    page =
        new NewSitePage(
            folder(selected),
            starter,
            usable ? requireNonNull(selected).getFullPath().makeRelative().toString() : "");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    NewSitePage answers = requireNonNull(page);
    IFile file = answers.file();
    IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
    try {
      new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
      file.create(new ByteArrayInputStream(answers.contents()), false, null);
      selectAndReveal(file);
      if (answers.makesSite()) {
        IDE.openEditor(window.getActivePage(), file);
      }
      return true;
    } catch (CoreException e) {
      answers.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }

  private static Starter starterFor(@Nullable IResource selected) {
    String name = selected instanceof IFile ? selected.getName() : "";
    if (DrawingImport.named(name)) {
      return Starter.DRAWING;
    }
    return WorkbookImport.named(name) ? Starter.WORKBOOK : Starter.LOCATIONS;
  }

  private static String folder(@Nullable IResource selected) {
    if (selected == null || selected.getProject() == null || !selected.isAccessible()) {
      return "Sites";
    }
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    return folder.getFullPath().makeRelative().toString();
  }
}
