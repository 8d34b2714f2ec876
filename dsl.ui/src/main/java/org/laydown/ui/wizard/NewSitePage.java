package org.laydown.ui.wizard;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.plugin.Laydown;

/** Asks where the new site goes and what it starts from, and shows that text. */
final class NewSitePage extends WizardPage {
  private static final String EXTENSION = ".site";

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private String folder;
  private String name = "my-site";
  private Starter starter = Starter.LOCATIONS;

  NewSitePage(String folder) {
    super("site", "Site", Laydown.icon("site-banner"));
    setDescription("Create a site that already runs, and change it into your own.");
    this.folder = folder;
    for (int number = 2; workspace.getRoot().exists(path()); number++) {
      name = "my-site-" + number;
    }
  }

  IFile file() {
    return workspace.getRoot().getFile(path());
  }

  String text() {
    return starter.text(title());
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);

    new Label(page, SWT.NONE).setText("&Project or folder:");
    Combo folders = new Combo(page, SWT.DROP_DOWN);
    folders.setItems(
        Arrays.stream(workspace.getRoot().getProjects())
            .filter(IProject::isOpen)
            .map(IProject::getName)
            .toArray(String[]::new));
    folders.setText(folder);
    wide.applyTo(folders);

    new Label(page, SWT.NONE).setText("Na&me:");
    Text names = new Text(page, SWT.BORDER);
    names.setText(name);
    wide.applyTo(names);

    Label from = new Label(page, SWT.NONE);
    from.setText("Start from:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 3).applyTo(from);
    Composite choices = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(choices);

    Text preview =
        new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(640, 300).applyTo(preview);

    Runnable update =
        () -> {
          folder = folders.getText().strip();
          name = names.getText().strip();
          preview.setText(text());
          String fault = fault();
          setErrorMessage(fault);
          setPageComplete(fault == null);
        };
    for (Starter each : Starter.values()) {
      Button choice = new Button(choices, SWT.RADIO);
      choice.setText(each.label);
      choice.setSelection(each == starter);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              starter = each;
              update.run();
            }
          });
    }
    folders.addListener(SWT.Modify, event -> update.run());
    names.addListener(SWT.Modify, event -> update.run());
    update.run();
    setControl(page);
    names.selectAll();
    names.setFocus();
  }

  private String title() {
    return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  private IPath path() {
    return IPath.fromOSString(folder).makeAbsolute().append(title() + EXTENSION);
  }

  private @Nullable String fault() {
    if (title().isEmpty()) {
      return "Give the site a name.";
    }
    if (path().segmentCount() < 2) {
      return "Name a project. It is created if there is none of that name.";
    }
    IStatus valid = workspace.validateName(title() + EXTENSION, IResource.FILE);
    if (valid.isOK()) {
      valid = workspace.validatePath(path().toString(), IResource.FILE);
    }
    if (!valid.isOK()) {
      return valid.getMessage();
    }
    IProject project = file().getProject();
    if (project.exists() && !project.isOpen()) {
      return "The project " + project.getName() + " is closed. Open it, or name another.";
    }
    return workspace.getRoot().exists(path())
        ? path().makeRelative() + " exists already. Choose another name."
        : null;
  }
}
