package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.laydown.ui.markers.Problems;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.Workbench;

/** Uses commands straight after an edit of a large site, and samples what the UI thread does. */
class UiThreadIT {
  private static final String SITE = LargeSite.withTables(150);

  private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
  private Future<?> sampling = CompletableFuture.completedFuture(null);
  private final Set<String> parsing = ConcurrentHashMap.newKeySet();

  @BeforeEach
  void sample() {
    Thread ui = Workbench.display().getThread();
    sampling =
        sampler.scheduleWithFixedDelay(
            () -> {
              for (StackTraceElement frame : ui.getStackTrace()) {
                if (frame
                        .getClassName()
                        .matches("org\\.laydown\\.dsl\\..*\\.(Analysis|Formatter|Renaming)")
                    || (frame.getClassName().endsWith(".ParsedSite")
                        && frame.getMethodName().equals("parse"))) {
                  parsing.add(frame.toString());
                }
              }
            },
            0,
            2,
            TimeUnit.MILLISECONDS);
  }

  @AfterEach
  void theUiThreadHasAnalysedNothing() {
    assertThat(sampling.isDone()).as("the sampler has failed").isFalse();
    sampler.shutdownNow();
    assertThat(parsing).isEmpty();
  }

  /** No check can end between the edit and the key, since both are one turn of the UI thread. */
  private static void editAndPress(
      Editing editing, String line, String caret, int modifiers, int key) {
    start(
        () -> editing.replace("minimize", line + "\nminimize").caret(caret).press(modifiers, key));
  }

  @Test
  void openDeclaration() throws Exception {
    Editing editing = Editing.of(SITE);
    editAndPress(editing, "fix F7 at L1", "fix F|7", SWT.NONE, SWT.F3);
    eventually(
        () -> assertThat(editing.editor().selection().getOffset()).isEqualTo(SITE.indexOf("F7,")));
  }

  @Test
  void quickFix() throws Exception {
    Editing editing = Editing.of(SITE);
    editAndPress(editing, "fix Shed at L1", "fix Sh|ed", SWT.MOD1, '1');
    assertThat(editing.choose("(?i).*declare.*Shed.*").text().split("Shed", -1).length)
        .isGreaterThan(2);
  }

  @Test
  void renameWithOkPressedBeforeTheNameIsTried() throws Exception {
    Editing editing = Editing.of(SITE);
    editAndPress(editing, "fix F7 at L1", "fix F|7", SWT.MOD2 | SWT.MOD3, 'r');
    Shell dialog = Dialogs.titled("Rename");
    onUi(
        () -> {
          controls(dialog, Text.class).get(0).setText("X7");
          Dialogs.click(dialog, "OK");
        });
    eventually(() -> assertThat(editing.text().contains("fix X7 at L1")).isTrue());
  }

  @Test
  void format() throws Exception {
    Editing editing = Editing.of(SITE);
    editAndPress(editing, "fix   F7 at L1", "F|7 at", SWT.MOD1 | SWT.MOD2, 'f');
    eventually(() -> assertThat(editing.text().contains("fix F7 at L1")).isTrue());
  }

  @Test
  void quickFixInTheProblemsView() throws Exception {
    IFile site = Workbench.file("closed.site", SITE + "fix Shed at L1\n");
    Problems.awaitOne(site, "Shed");
    IMarker marker = Problems.markers(site)[0];
    assertThat(ui(() -> IDE.getMarkerHelpRegistry().getResolutions(marker))).isNotEmpty();
  }
}
