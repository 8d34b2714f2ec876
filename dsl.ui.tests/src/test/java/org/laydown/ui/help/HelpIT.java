package org.laydown.ui.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.ui;
import static org.laydown.ui.testing.Workbench.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.OpenedFiles;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

@EnabledOnOs(OS.LINUX)
class HelpIT {
  private static final String DEAD =
      ".*(Switch Workspace|Debug|Profile|Breakpoint|Build|Clean|Share Project|Synchroniz).*";

  private static void choose(String... path) {
    Workbench.start(() -> Widgets.choose(window().getMenuBar(), path));
  }

  private static List<String> entries(Menu menu, String path) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> entries = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      String name = path + item.getText().replace("&", "").replaceFirst("\t.*", "");
      if (item.getMenu() != null) {
        entries.addAll(entries(item.getMenu(), name + " > "));
      } else if (!item.getText().isEmpty()) {
        entries.add(name);
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
    return entries;
  }

  @Test
  void everyEntryOfTheHelpMenuLeadsSomewhere() throws Exception {
    Workbench.open(Workbench.file("yard.site", Samples.YARD));
    assertThat(ui(() -> entries(window().getMenuBar(), "")))
        .noneMatch(entry -> entry.matches(DEAD))
        .filteredOn(entry -> entry.startsWith("Help > "))
        .map(entry -> entry.substring("Help > ".length()))
        .containsExactly(
            "Welcome",
            "Laydown Manual",
            "Help Contents",
            "Search",
            "Show Context Help",
            "Show Active Keybindings...",
            "About Laydown");
    for (String entry : List.of("Laydown Manual", "Help Contents", "Search")) {
      choose("Help", entry);
      Path contents = OpenedFiles.next();
      assertThat(contents).content().contains("Search the manual");
      assertThat(contents.resolveSibling("docs/images/workbench.png")).exists();
    }
    choose("Help", "Show Context Help");
    assertThat(OpenedFiles.next()).hasFileName("language.html").exists();
    choose("Help", "About Laydown");
    Shell about = Dialogs.titled("About Laydown");
    screenshot("about");
    onUi(about::close);
  }

  @Test
  void noContextMenuOrListOffersWhatIsNotInstalled() throws Exception {
    IFile file = Workbench.file("yard.site", Samples.YARD);
    IEditorPart editor = Workbench.open(file);
    assertThat(ui(() -> entries(editor.getAdapter(Control.class).getMenu(), "")))
        .contains("Run As > 1 Site Layout", "Team > Show Local History")
        .noneMatch(entry -> entry.matches(DEAD));
    for (IResource selected : List.of(file, file.getProject())) {
      assertThat(
              ui(
                  () -> {
                    IViewPart explorer = page().showView(IPageLayout.ID_PROJECT_EXPLORER);
                    ((ISetSelectionTarget) explorer)
                        .selectReveal(new StructuredSelection(selected));
                    return entries(
                        ((TreeViewer) explorer.getSite().getSelectionProvider())
                            .getTree()
                            .getMenu(),
                        "");
                  }))
          .contains("New > Site")
          .noneMatch(entry -> entry.matches(DEAD));
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    assertThat(ui(() -> workbench.getViewRegistry().getViews()))
        .extracting(IViewDescriptor::getLabel)
        .contains("Plan")
        .noneMatch(label -> label.matches(DEAD));
    assertThat(ui(() -> workbench.getPerspectiveRegistry().getPerspectives()))
        .extracting(IPerspectiveDescriptor::getLabel)
        .contains("Site Layout")
        .noneMatch(label -> label.matches(DEAD));
  }

  @Test
  void showTooltipDescriptionSaysWhatTheStatementAtTheCaretDoes() throws Exception {
    SiteEditor editor = (SiteEditor) Workbench.open(Workbench.file("yard.site", Samples.YARD));
    eventually(() -> assertThat(editor.site()).isPresent());
    onUi(() -> editor.selectAndReveal(Samples.YARD.indexOf("minimize") + 1, 0));
    choose("Edit", "Show Tooltip Description");
    eventually(
        () ->
            assertThat(
                    Workbench.popups().stream()
                        .flatMap(popup -> Workbench.controls(popup, StyledText.class).stream())
                        .map(StyledText::getText))
                .singleElement()
                .asString()
                .startsWith("minimize\n"));
  }

  @Test
  void theWelcomePageLeadsToTheTutorialAndToANewSite() throws Exception {
    assertThat(ui(() -> window().getText())).endsWith("Laydown");
    choose("Help", "Welcome");
    eventually(() -> Widgets.follow(window(), "Read the tutorial"));
    assertThat(OpenedFiles.next()).hasFileName("tutorial.html").exists();
    screenshot("welcome");

    for (String source : List.of("Drawing", "Workbook")) {
      Workbench.start(
          () -> Widgets.follow(window(), "Start from a " + source.toLowerCase(Locale.ROOT)));
      Shell wizard = Dialogs.titled("New Site");
      assertThat(ui(() -> Dialogs.button(wizard, source).getSelection())).isTrue();
      Dialogs.click(wizard, "Cancel");
      eventually(() -> assertThat(Workbench.popups()).isEmpty());
    }
    Workbench.start(() -> Widgets.follow(window(), "Create a site"));
    Dialogs.click(Dialogs.titled("New Site"), "Finish");
    eventually(() -> assertThat(PlatformUI.getWorkbench().getIntroManager().getIntro()).isNull());
    assertThat(ui(() -> page().getActiveEditor().getTitle())).isEqualTo("my-site.site");
  }

  @Test
  void theWelcomePageOpensAnExampleThatWasDeleted() {
    System.setProperty(
        "org.laydown.examples", Path.of(System.getProperty("laydown.root"), "examples").toString());
    try {
      choose("Help", "Welcome");
      eventually(() -> Widgets.follow(window(), "Open an example"));
    } finally {
      System.clearProperty("org.laydown.examples");
    }
    assertThat(ui(() -> page().getActiveEditor().getTitle())).isEqualTo("building-site.site");
    assertThat(ui(() -> PlatformUI.getWorkbench().getIntroManager().getIntro())).isNull();
  }
}
