package org.laydown.ui.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.laydown.report.drawing.Palette;
import org.laydown.ui.canvas.Painter;

/**
 * Shows a caption. Its height does not depend on the texts, so that the plan stays put during a
 * drag.
 */
final class CaptionBar extends Composite {
  private final CLabel title = new Line(this);
  private final CLabel detail = new Line(this);
  private final CLabel phase = new Line(this);
  private Caption caption = new Caption(" ", " ", false, "", Set.of());

  /** A line that loses its end when it is too long, rather than its middle. */
  private static final class Line extends CLabel {
    private static final String ELLIPSIS = "...";

    Line(Composite parent) {
      super(parent, SWT.NONE);
    }

    @Override
    protected String shortenText(GC gc, String text, int width) {
      int end = text.length();
      while (end > 0 && gc.textExtent(text.substring(0, end) + ELLIPSIS).x > width) {
        end = Math.max(0, text.lastIndexOf(' ', end - 1));
      }
      return end == 0 ? super.shortenText(gc, text, width) : text.substring(0, end) + ELLIPSIS;
    }
  }

  CaptionBar(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(10, 10, 6, 2).spacing(0, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    for (CLabel line : List.of(title, detail, phase)) {
      line.setMargins(0, 1, 0, 1);
      line.setText(" ");
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(1, line.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
          .applyTo(line);
    }
    Stream.of(this, title, detail, phase).forEach(Painter::keepOwnColours);
    addListener(SWT.Paint, event -> colour());
    showPhase(false);
  }

  void show(Caption next) {
    caption = next;
    title.setText(LegacyActionTools.escapeMnemonics(next.title()));
    detail.setText(LegacyActionTools.escapeMnemonics(next.detail()));
    phase.setText(LegacyActionTools.escapeMnemonics(next.phase()));
    if (phase.getVisible() == next.phase().isEmpty()) {
      showPhase(!next.phase().isEmpty());
      getParent().layout(true, true);
    }
    colour();
  }

  private void showPhase(boolean shown) {
    phase.setVisible(shown);
    ((GridData) phase.getLayoutData()).exclude = !shown;
  }

  /** Also called on painting, which is how a change of theme is noticed. */
  private void colour() {
    boolean dark = Painter.isDark(this);
    Color paper = Painter.color(Palette.PAPER, dark);
    Color ink = Painter.color(caption.broken() ? Palette.BROKEN : Palette.MUTED, dark);
    if (!paper.equals(getBackground()) || !ink.equals(detail.getForeground())) {
      Stream.of(this, title, detail, phase).forEach(part -> part.setBackground(paper));
      title.setForeground(Painter.color(Palette.INK, dark));
      detail.setForeground(ink);
      phase.setForeground(Painter.color(Palette.MUTED, dark));
    }
  }
}
