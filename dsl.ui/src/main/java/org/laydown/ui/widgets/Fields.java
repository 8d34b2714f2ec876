package org.laydown.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields for dialogs. Each takes two cells of its parent's grid. */
public final class Fields {
  private static final int LEAST_WIDTH = 120;

  private Fields() {}

  /** A line of text, with a hint that shows while it is empty. */
  public static Text text(Composite parent, String label, String hint) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(hint);
    stretch(text);
    return text;
  }

  /** A list to choose from, with its first item chosen. */
  public static Combo combo(Composite parent, String label, List<String> items) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    stretch(combo);
    return combo;
  }

  private static void stretch(Control field) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_WIDTH, SWT.DEFAULT)
        .applyTo(field);
  }
}
