package org.laydown.ui.widgets;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Palette;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Source;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.plugin.Desktop;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.runs.PlanModel;

/** A notice or a warning, in a strip that takes no room while there is none. */
public final class Banner extends Composite {
  private static final Colour ERROR = new Colour(0xFDECEC, 0x4A2528);
  private static final Colour WARNING = new Colour(0xFFF6DD, 0x473C1E);
  private static final Colour INFORMATION = new Colour(0xE8F1FD, 0x22364F);

  private final Label icon = new Label(this, SWT.NONE);
  private final Label text = new Label(this, SWT.WRAP);
  private final Link links = new Link(this, SWT.NONE);
  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);
  private @Nullable Notice shown;

  public Banner(Composite parent) {
    super(parent, SWT.NONE);
    setLayoutData(place);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 6).spacing(8, 0).applyTo(this);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    links.setLayoutData(new GridData());
    Stream.of(this, icon, text, links).forEach(Painter::keepOwnColours);
    links.addListener(
        SWT.Selection,
        event -> {
          if (shown != null && event.text.equals("line")) {
            OpenSites.reveal(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                shown.file(),
                shown.source());
          } else if (shown != null && shown.written() != null && event.text.equals("open")) {
            open(shown.written());
          } else {
            PlanModel.SHARED.announce(null);
          }
        });
    place.exclude = true;
    setVisible(false);
  }

  /** Shows a warning that cannot be closed, or nothing if it is empty. */
  public void warn(String warning) {
    links.setVisible(false);
    ((GridData) links.getLayoutData()).exclude = true;
    show(
        warning.isEmpty()
            ? null
            : new Notice(Notice.Kind.WARNING, warning, Path.of(""), Source.NONE));
  }

  public void show(@Nullable Notice notice) {
    if (Objects.equals(notice, shown)) {
      return;
    }
    shown = notice;
    place.exclude = notice == null;
    setVisible(notice != null);
    if (notice != null) {
      text.setText(LegacyActionTools.escapeMnemonics(PlainText.of(notice.text())));
      String line = "<a href=\"line\">Line " + notice.source().line() + "</a>   ";
      String open = notice.written() == null ? "" : "<a href=\"open\">Open</a>   ";
      links.setText((notice.source().known() ? line : "") + open + "<a href=\"close\">Close</a>");
      switch (notice.kind()) {
        case ERROR -> dress(ERROR, ISharedImages.IMG_OBJS_ERROR_TSK);
        case WARNING -> dress(WARNING, ISharedImages.IMG_OBJS_WARN_TSK);
        case INFORMATION -> dress(INFORMATION, ISharedImages.IMG_OBJS_INFO_TSK);
      }
    }
    getParent().layout(true, true);
  }

  /** Plain text opens in Eclipse, and all else in the desktop's program for it. */
  private static void open(Path file) {
    if (file.toString().matches("(?i).*\\.(txt|json|sln)")) {
      try {
        IDE.openInternalEditorOnFileStore(
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
            EFS.getLocalFileSystem().fromLocalFile(file.toFile()));
      } catch (PartInitException e) {
        PlanModel.SHARED.announce(
            Notice.error("Cannot open " + file + ": " + e.getMessage(), file));
      }
    } else {
      Desktop.open(file);
    }
  }

  private void dress(Colour background, String image) {
    boolean dark = Painter.isDark(this);
    Stream.of(this, icon, text, links)
        .forEach(part -> part.setBackground(Painter.color(background, dark)));
    text.setForeground(Painter.color(Palette.INK, dark));
    links.setLinkForeground(Painter.color(Palette.SELECTED, dark));
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
  }
}
