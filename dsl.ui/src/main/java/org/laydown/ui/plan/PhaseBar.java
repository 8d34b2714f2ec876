package org.laydown.ui.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Palette;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.plugin.Laydown;
import org.laydown.ui.runs.PhaseRun;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.SitePhase;

/**
 * A tab for each phase, and the choice of the phases that a move by hand applies to. It takes no
 * room on a site without phases.
 */
final class PhaseBar extends Composite {
  private static final int CHOICE_WIDTH = 160;
  private static final int PADDING = 8;

  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);
  private final ToolItem previous;
  private final ToolItem next;
  private final Composite strip;
  private final Combo choice;
  private final List<CLabel> tabs = new ArrayList<>();
  private List<PhaseRun> choices = List.of();
  private Set<Integer> broken = Set.of();

  PhaseBar(Composite parent) {
    super(parent, SWT.NONE);
    setLayoutData(place);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .extendedMargins(4, 6, 2, 2)
        .spacing(6, 0)
        .applyTo(this);
    ToolBar arrows = new ToolBar(this, SWT.FLAT);
    previous = arrow(arrows, "previous", "Previous Phase (Page Up)", () -> step(-1));
    next = arrow(arrows, "next", "Next Phase (Page Down)", () -> step(1));
    strip = new Composite(this, SWT.NONE);
    strip.addListener(SWT.Resize, event -> arrange());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(strip);
    new Label(this, SWT.NONE).setText("Drag for:");
    choice = new Combo(this, SWT.READ_ONLY);
    choice.setToolTipText("The phases that a drag, a turn and Fix Here apply to");
    GridDataFactory.swtDefaults().hint(CHOICE_WIDTH, SWT.DEFAULT).applyTo(choice);
    choice.addListener(
        SWT.Selection,
        event -> PlanModel.SHARED.setPhaseRun(choices.get(choice.getSelectionIndex())));
    PlanModel.SHARED.selected.listen(this, this::colour);
    // Painting is how a change of theme is noticed.
    addListener(SWT.Paint, event -> colour());
    place.exclude = true;
    setVisible(false);
  }

  /** Turns to a later phase, or with a negative number to an earlier one. */
  static void step(int phases) {
    PlanModel.SHARED
        .phase()
        .ifPresent(shown -> PlanModel.SHARED.turnToPhase(shown.index() + phases));
  }

  private static ToolItem arrow(ToolBar bar, String icon, String tip, Runnable work) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Laydown.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  /** Follows the model. */
  void refresh() {
    SitePhase shown =
        PlanModel.SHARED.phase().filter(phase -> phase.phase().isPresent()).orElse(null);
    List<SitePhase> phases = shown == null ? List.of() : SitePhase.all(shown.whole());
    if (phases.size() != tabs.size()) {
      tabs.forEach(CLabel::dispose);
      tabs.clear();
      phases.forEach(phase -> tabs.add(tab(phase.index())));
      place.exclude = shown == null;
      setVisible(shown != null);
      getParent().layout(true, true);
    }
    if (shown == null) {
      return;
    }
    for (SitePhase phase : phases) {
      String name = LegacyActionTools.escapeMnemonics(PlainText.of(phase.name()));

      tabs.get(phase.index())
          .setToolTipText(
              name + ", lasting " + Numbers.text(phase.phase().orElseThrow().lasting()));
    }
    previous.setEnabled(shown.index() > 0);
    next.setEnabled(shown.index() < phases.size() - 1);
    choices = PhaseRun.choices(shown);
    String[] labels =
        choices.stream().map(run -> PlainText.of(run.label(shown))).toArray(String[]::new);
    if (!Arrays.equals(labels, choice.getItems())) {
      choice.setItems(labels);
    }
    int chosen = choices.indexOf(PlanModel.SHARED.phaseRun());
    if (chosen != choice.getSelectionIndex()) {
      choice.select(chosen);
    }
    arrange();
    colour();
  }

  /**
   * Shares the strip among the tabs. One that is too narrow for its name has its number, but never
   * the one on show.
   */
  private void arrange() {
    SitePhase shown = PlanModel.SHARED.phase().orElse(null);
    List<SitePhase> phases = shown == null ? List.of() : SitePhase.all(shown.whole());
    if (shown == null || phases.size() != tabs.size()) {
      return;
    }
    Rectangle area = strip.getClientArea();
    GC gc = new GC(strip);
    try {
      ToIntFunction<String> width = text -> gc.textExtent(text).x + PADDING;
      int own =
          Math.min(area.width, Math.max(area.width / tabs.size(), width.applyAsInt(shown.name())));
      double each = (area.width - own) / Math.max(1.0, tabs.size() - 1);
      double x = 0;
      for (SitePhase phase : phases) {
        double room = phase.equals(shown) ? own : each;
        String text =
            Stream.of(PlainText.of(phase.name()), Integer.toString(phase.index() + 1))
                .filter(form -> phase.equals(shown) || width.applyAsInt(form) <= room)
                .findFirst()
                .orElse("");
        CLabel tab = tabs.get(phase.index());
        tab.setText(LegacyActionTools.escapeMnemonics(text));
        tab.setBounds((int) x, 0, Math.max(1, (int) (x + room) - (int) x - 1), area.height);
        x += room;
      }
    } finally {
      gc.dispose();
    }
  }

  private CLabel tab(int index) {
    CLabel tab = new CLabel(strip, SWT.CENTER);
    tab.setLeftMargin(0);
    tab.setRightMargin(0);
    tab.setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    tab.addListener(SWT.MouseDown, event -> PlanModel.SHARED.turnToPhase(index));
    Painter.keepOwnColours(tab);
    return tab;
  }

  /** Writes these phases in the colour of broken constraints. */
  void markBroken(Set<Integer> phases) {
    broken = phases;
    colour();
  }

  /** The phase on show is filled, and the others that a drag would apply to are tinted. */
  private void colour() {
    SitePhase shown = PlanModel.SHARED.phase().orElse(null);
    if (shown == null) {
      return;
    }
    boolean dark = Painter.isDark(this);
    PhaseRun.Ends run =
        Mover.selected().map(Mover::run).orElseGet(() -> PlanModel.SHARED.phaseRun().ends(shown));
    for (int index = 0; index < tabs.size(); index++) {
      Colour hue = broken.contains(index) ? Palette.BROKEN : Palette.SELECTED;
      Colour ground =
          index == shown.index()
              ? hue
              : run.holds(index) ? Palette.tint(Palette.SELECTED) : Palette.PAPER;
      Colour ink =
          index == shown.index()
              ? Palette.PAPER
              : broken.contains(index) ? Palette.BROKEN : Palette.INK;
      CLabel tab = tabs.get(index);
      if (!Painter.color(ground, dark).equals(tab.getBackground())
          || !Painter.color(ink, dark).equals(tab.getForeground())) {
        tab.setBackground(Painter.color(ground, dark));
        tab.setForeground(Painter.color(ink, dark));
      }
    }
  }
}
