package org.laydown.ui.help;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.part.IntroPart;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.perspective.Examples;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.Signal;
import org.laydown.ui.wizard.NewSiteWizard;

/** The first page of a new workspace, and Help > Welcome. It closes once a site is open. */
public final class WelcomePage extends IntroPart {
  private static final int TEXT_WIDTH = 560;

  private @Nullable Composite page;

  @Override
  public void createPartControl(Composite parent) {
    Composite paper = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(paper);
    Composite column = new Composite(paper, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    page = column;

    CLabel title = new CLabel(column, SWT.NONE);
    title.setImage(Laydown.image("site-banner"));
    title.setText("Laydown");
    title.setFont(font(title, 14));
    describe(
        column,
        "Plans the layout of a construction site or a workshop. Say what must be placed and what matters, and it finds the layout that costs least.");

    offer(
        column,
        "Open an example",
        "Two blocks of flats and 25 facilities. Press Run above its plan. The other examples are beside it.",
        this::openExample);
    offer(
        column,
        "Create a site",
        "Start from a small site that already runs, and change it into your own.",
        () -> create(new NewSiteWizard()));
    offer(
        column,
        "Start from a drawing",
        "Take the plot and its buildings from a DXF or GeoJSON file.",
        () -> create(NewSiteWizard.fromDrawing()));
    offer(
        column,
        "Start from a workbook",
        "Take facilities, locations and flows from a spreadsheet.",
        () -> create(NewSiteWizard.fromWorkbook()));
    offer(
        column,
        "Read the tutorial",
        "From an empty file to a report. The whole manual is under Help.",
        () -> ManualHandler.open("docs/tutorial.html"));
  }

  private static void offer(Composite column, String name, String about, Runnable work) {
    Link link = new Link(column, SWT.NONE);
    link.setText("<a>" + name + "</a>");
    link.setFont(font(link, 3));
    link.addListener(SWT.Selection, event -> work.run());
    GridDataFactory.swtDefaults().indent(0, 18).applyTo(link);
    describe(column, about);
  }

  private static void describe(Composite column, String text) {
    Label label = new Label(column, SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(label);
  }

  private static Font font(Control control, int larger) {
    return new LocalResourceManager(JFaceResources.getResources(), control)
        .create(
            FontDescriptor.createFrom(control.getFont()).increaseHeight(larger).setStyle(SWT.BOLD));
  }

  private void openExample() {
    close();
    Examples.openFirst();
  }

  private void create(NewSiteWizard wizard) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    if (new WizardDialog(getIntroSite().getShell(), wizard).open() == Window.OK) {
      close();
    }
  }

  private void close() {
    PlatformUI.getWorkbench().getIntroManager().closeIntro(this);
  }

  @Override
  public void standbyStateChanged(boolean standby) {
    // Eclipse would keep it as a narrow strip beside the editor.
    Signal.later(
        () -> {
          IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
          if (equals(welcome.getIntro()) && welcome.isIntroStandby(this)) {
            close();
          }
        });
  }

  @Override
  public void setFocus() {
    if (page != null) {
      page.setFocus();
    }
  }
}
