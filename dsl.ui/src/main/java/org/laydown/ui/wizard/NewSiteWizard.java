package org.laydown.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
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

/** Creates a site from a starter or a drawing, with its project if need be, and opens it. */
public final class NewSiteWizard extends BasicNewResourceWizard {
  private @Nullable NewSitePage page;

  @Override
  public void addPages() {
    setWindowTitle("New Site");
    IResource selected = Adapters.adapt(getSelection().getFirstElement(), IResource.class);
    page = new NewSitePage(folder(selected), drawing(selected));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    NewSitePage answers = requireNonNull(page);
    IFile file = answers.file();
    IWorkbenchWindow window = getWorkbench().getActiveWorkbenchWindow();
    try {
      new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
      file.create(new ByteArrayInputStream(answers.text().getBytes(UTF_8)), false, null);
      selectAndReveal(file);
      IDE.openEditor(window.getActivePage(), file);
      return true;
    } catch (CoreException e) {
      answers.setErrorMessage(e.getStatus().getMessage());
      return false;
    }
  }

  private static @Nullable String drawing(@Nullable IResource selected) {
    return selected instanceof IFile file && DrawingImport.named(file.getName())
        ? file.getFullPath().makeRelative().toString()
        : null;
  }

  private static String folder(@Nullable IResource selected) {
    if (selected == null || selected.getProject() == null || !selected.isAccessible()) {
      return "Sites";
    }
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    return folder.getFullPath().makeRelative().toString();
  }
}
