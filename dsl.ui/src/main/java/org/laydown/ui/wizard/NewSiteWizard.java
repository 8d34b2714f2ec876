package org.laydown.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** Creates a site from a starter, with its project and folders if need be, and opens it. */
public final class NewSiteWizard extends BasicNewResourceWizard {
  private @Nullable NewSitePage page;

  @Override
  public void addPages() {
    setWindowTitle("New Site");
    page = new NewSitePage(folder(getSelection()));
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

  private static String folder(IStructuredSelection selection) {
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected == null || selected.getProject() == null || !selected.isAccessible()) {
      return "Sites";
    }
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    return folder.getFullPath().makeRelative().toString();
  }
}
