package org.laydown.ui.wizard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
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
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.importing.workbook.EmptyWorkbook;
import org.laydown.ui.plugin.Laydown;

/** Asks where the new site goes and what it starts from, and shows that text or file. */
final class NewSitePage extends WizardPage {
  private static final String EXTENSION = ".site";
  private static final String NEXT_STEPS =
      "Finish writes this workbook. Fill it in with a spreadsheet program, select it, and choose New > Site again.";

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private String folder;
  private String name = "my-site";
  private final String selectedFile;
  private final Map<Starter, ImportPanel<?>> panels = new EnumMap<>(Starter.class);
  private Starter starter;

  /**
   * @param selectedFile the drawing or workbook to start from, or empty
   */
  NewSitePage(String folder, Starter starter, String selectedFile) {
    super("site", "Site", Laydown.icon("site-banner"));
    setDescription("Create a site that already runs, and change it into your own.");
    this.folder = folder;
    this.starter = starter;
    this.selectedFile = selectedFile;
    for (int number = 2; workspace.getRoot().exists(path()); number++) {
      name = "my-site-" + number;
    }
  }

  IFile file() {
    return workspace.getRoot().getFile(path());
  }

  /** Whether the new file is a site, and not a workbook to fill in. */
  boolean makesSite() {
    return starter != Starter.EMPTY_WORKBOOK;
  }

  byte[] contents() {
    return makesSite() ? text().getBytes(UTF_8) : EmptyWorkbook.bytes();
  }

  private String text() {
    ImportPanel<?> panel = panels.get(starter);
    if (panel != null) {
      return panel.found().orElseThrow().text(title(), folderOnDisk());
    }
    return makesSite() ? starter.text(title()) : String.join(Text.DELIMITER, EmptyWorkbook.guide());
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false);

    Label widest = new Label(page, SWT.NONE);
    widest.setText("&Project or folder:");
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

    Composite details = new Composite(page, SWT.NONE);
    StackLayout stack = new StackLayout();
    details.setLayout(stack);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(700, 320).applyTo(details);
    Text preview =
        new Text(details, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    int labelWidth = widest.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    panels.put(Starter.DRAWING, new DrawingPanel(details, labelWidth, this::validate));
    panels.put(Starter.WORKBOOK, new WorkbookPanel(details, labelWidth, this::validate));

    Runnable update =
        () -> {
          folder = folders.getText().strip();
          name = names.getText().strip();
          ImportPanel<?> panel = panels.get(starter);
          preview.setText(panel == null ? text() : "");
          stack.topControl = panel == null ? preview : panel.control;
          details.layout();
          validate();
        };
    for (Starter each : Starter.values()) {
      addChoice(choices, each, update);
    }
    folders.addListener(SWT.Modify, event -> update.run());
    names.addListener(SWT.Modify, event -> update.run());
    update.run();
    setControl(page);
    names.selectAll();
    names.setFocus();
    if (!selectedFile.isEmpty()) {
      requireNonNull(panels.get(starter)).choose(selectedFile);
    }
  }

  private void addChoice(Composite parent, Starter value, Runnable update) {
    Button choice = new Button(parent, SWT.RADIO);
    choice.setText(value.label);
    choice.setSelection(value == starter);
    choice.addListener(
        SWT.Selection,
        event -> {
          if (choice.getSelection()) {
            starter = value;
            update.run();
          }
        });
  }

  private void validate() {
    ImportPanel<?> panel = panels.get(starter);
    String fault = fault();
    if (fault == null && panel != null && panel.failed()) {
      fault = panel.message();
    }
    setMessage(panel != null ? panel.message() : makesSite() ? null : NEXT_STEPS);
    setErrorMessage(fault);
    setPageComplete(fault == null && (panel == null || panel.found().isPresent()));
  }

  /** A project that does not exist yet will be made in the workspace's folder. */
  private Path folderOnDisk() {
    IPath location = file().getLocation();
    if (location == null) {
      location = workspace.getRoot().getLocation().append(path());
    }
    return location.removeLastSegments(1).toPath();
  }

  private String title() {
    return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
  }

  private IPath path() {
    return IPath.fromOSString(folder)
        .makeAbsolute()
        .append(title() + (makesSite() ? EXTENSION : ".xlsx"));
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
