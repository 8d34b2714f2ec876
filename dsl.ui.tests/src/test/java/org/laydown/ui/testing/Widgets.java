package org.laydown.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.controls;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;

/** Finds widgets by what they say, and uses them as a user would. For the UI thread. */
public final class Widgets {
  private Widgets() {}

  /** All that the visible labels and fields below a control say, one to a line. */
  public static String words(Control root) {
    StringJoiner words = new StringJoiner("\n");
    for (Control control : controls(root, Control.class)) {
      if (control.isVisible()) {
        words.add(
            control instanceof Label label
                ? label.getText()
                : control instanceof CLabel line
                    ? line.getText()
                    : control instanceof Text text
                        ? text.getText()
                        : control instanceof Link link ? link.getText() : "");
      }
    }
    return words.toString();
  }

  /** The field that follows a label. */
  public static <T> T field(Control root, String label, Class<T> type) {
    for (Label found : controls(root, Label.class)) {
      if (plain(found.getText()).equals(label)) {
        List<Control> siblings = List.of(found.getParent().getChildren());
        return type.cast(siblings.get(siblings.indexOf(found) + 1));
      }
    }
    throw new AssertionError("No field " + label + " in:\n" + words(root));
  }

  /** Chooses the item of a list that contains a text. */
  public static void choose(Combo combo, String part) {
    String item =
        Stream.of(combo.getItems()).filter(text -> text.contains(part)).findFirst().orElseThrow();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** A button of a view's tool bar. */
  public static ToolItem tool(IViewPart view, String tooltip) {
    ToolBar bar =
        ((ToolBarManager) view.getViewSite().getActionBars().getToolBarManager()).getControl();
    return Stream.of(bar.getItems())
        .filter(item -> tooltip.equals(item.getToolTipText()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No tool " + tooltip));
  }

  public static void click(ToolItem tool) {
    assertThat(tool.isEnabled()).as("%s is enabled", tool.getToolTipText()).isTrue();
    assertThat(tool.getImage()).isNotNull();
    tool.setSelection(!tool.getSelection());
    tool.notifyListeners(SWT.Selection, new Event());
  }

  /** Opens a menu and its submenus, each by a part of its text, and chooses the last item. */
  public static void choose(Menu menu, String... path) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> texts = Stream.of(menu.getItems()).map(item -> plain(item.getText())).toList();
    String text =
        texts.stream()
            .filter(candidate -> candidate.contains(path[0]))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No " + path[0] + " in " + texts));
    MenuItem item = menu.getItem(texts.indexOf(text));
    assertThat(item.isEnabled()).as("%s is enabled", text).isTrue();
    if (path.length > 1) {
      choose(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    } else {
      item.notifyListeners(SWT.Selection, new Event());
    }
    menu.notifyListeners(SWT.Hide, new Event());
  }

  /** Follows the visible link below a control that has this text. */
  public static void follow(Control root, String text) {
    Pattern anchor = Pattern.compile("<a(?: href=\"(.*?)\")?>" + Pattern.quote(text) + "</a>");
    for (Link link : controls(root, Link.class)) {
      Matcher found = anchor.matcher(link.getText());
      if (link.isVisible() && found.find()) {
        Event click = new Event();
        click.text = found.group(1) == null ? text : found.group(1);
        link.notifyListeners(SWT.Selection, click);
        return;
      }
    }
    throw new AssertionError("No link " + text + " in:\n" + words(root));
  }

  /** Selects rows of a tree. */
  public static void select(TreeItem... rows) {
    rows[0].getParent().setSelection(rows);
    rows[0].getParent().notifyListeners(SWT.Selection, about(rows[0]));
  }

  /** Opens a row of a tree, and returns its children. */
  public static TreeItem[] expand(TreeItem row) {
    row.getParent().notifyListeners(SWT.Expand, about(row));
    row.setExpanded(true);
    return row.getItems();
  }

  public static void doubleClick(TreeItem row) {
    select(row);
    row.getParent().notifyListeners(SWT.DefaultSelection, about(row));
  }

  /** Each row's cells, with a bar between them. */
  public static List<String> rows(TreeItem... rows) {
    return Stream.of(rows)
        .map(
            row ->
                IntStream.range(0, row.getParent().getColumnCount())
                    .mapToObj(row::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private static Event about(TreeItem row) {
    Event event = new Event();
    event.item = row;
    return event;
  }

  private static String plain(String text) {
    return LegacyActionTools.removeMnemonics(text);
  }
}
