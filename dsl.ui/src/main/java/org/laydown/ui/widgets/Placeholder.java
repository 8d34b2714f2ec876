package org.laydown.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A view's content, or in its place a hint at how to get some. */
public final class Placeholder extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite content = new Composite(this, SWT.NONE);
  private final Composite empty = new Composite(this, SWT.NONE);
  private final Label hint = new Label(empty, SWT.WRAP | SWT.CENTER);

  public Placeholder(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(stack);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    }
    content.setLayout(new FillLayout());
    GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(empty);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(hint);
  }

  /** The parent of the content, which it fills. */
  public Composite content() {
    return content;
  }

  /** Shows a hint, or the content if it is empty. */
  public void hint(String text) {
    if (stack.topControl == null || !text.equals(hint.getText())) {
      hint.setText(text);
      stack.topControl = text.isEmpty() ? content : empty;
      layout(true, true);
    }
  }
}
