package org.laydown.ui.drafting;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.laydown.ui.plugin.Laydown;

/** The strip under the plan: the tools, what to do next, and where the pointer is. */
final class ToolStrip extends Composite {

  private final Map<Tool, ToolItem> items = new EnumMap<>(Tool.class);
  private final Label hint;
  private final Label position;

  ToolStrip(Composite parent, Consumer<Tool> onChoice) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(2, 8, 1, 2)
        .spacing(8, 0)
        .applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    hint = new Label(this, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(6, 2)
        .hint(1, SWT.DEFAULT)
        .exclude(true)
        .applyTo(hint);
    ToolBar bar = new ToolBar(this, SWT.FLAT);
    for (Tool tool : Tool.values()) {
      ToolItem item = new ToolItem(bar, SWT.CHECK);
      item.setImage(Laydown.image(tool.icon()));
      item.setToolTipText(tool.title);
      item.addListener(
          SWT.Selection, event -> onChoice.accept(item.getSelection() ? tool : Tool.SELECT));
      items.put(tool, item);
    }
    position = new Label(this, SWT.RIGHT);

    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(position);
  }

  void show(Tool chosen, Predicate<Tool> usable) {
    items.forEach(
        (tool, item) -> {
          item.setEnabled(usable.test(tool));
          item.setSelection(tool == chosen);
        });
  }

  /** The line takes no room while there is nothing to say. */
  void say(String words) {
    hint.setText(LegacyActionTools.escapeMnemonics(words));
    hint.setToolTipText(hint.getText());
    GridData room = (GridData) hint.getLayoutData();
    if (room.exclude != words.isEmpty()) {
      room.exclude = words.isEmpty();
      hint.setVisible(!room.exclude);
      getParent().layout(true, true);
    }
  }

  void showPosition(String words) {
    position.setText(words);
  }
}
