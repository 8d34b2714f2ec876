package org.laydown.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.editor.Highlight;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.ui.plugin.Laydown;

/**
 * Paints the highlights. There is one set of colours for a light background and one for a dark,
 * chosen by the background itself, so that any theme is legible.
 */
final class Colouring extends DefaultDamagerRepairer {
  /** How the ids of the colour definitions begin. */
  static final String COLOURS = Laydown.ID + ".colour.";

  private final SiteEditor editor;
  private final ISourceViewer viewer;

  Colouring(SiteEditor editor, ISourceViewer viewer) {
    super(new RuleBasedScanner());
    this.editor = editor;
    this.viewer = viewer;
  }

  static ColorRegistry registry() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion region) {
    int from = region.getOffset();
    int to = from + region.getLength();
    Map<Category, Color> colours = colours();
    int done = from;
    for (Highlight each :
        editor.live().map(live -> live.highlights().between(from, to)).orElse(List.of())) {
      int start = Math.max(from, each.offset());
      int end = Math.min(to, Highlights.end(each));
      int font = each.category() == Category.KEYWORD ? SWT.BOLD : SWT.NORMAL;
      plain(presentation, done, start);
      presentation.addStyleRange(
          new StyleRange(start, end - start, colours.get(each.category()), null, font));
      done = end;
    }
    plain(presentation, done, to);
  }

  /** Without a style of its own, a stretch would keep the one that it had. */
  private static void plain(TextPresentation presentation, int from, int to) {
    if (from < to) {
      presentation.addStyleRange(new StyleRange(from, to - from, null, null));
    }
  }

  private Map<Category, Color> colours() {
    boolean dark = viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5;
    Map<Category, Color> colours = new EnumMap<>(Category.class);
    for (Category category : Category.values()) {
      String id = COLOURS + (dark ? "dark." : "light.") + category.name().toLowerCase(Locale.ROOT);
      if (registry().hasValueFor(id)) {
        colours.put(category, registry().get(id));
      }
    }
    return colours;
  }
}
