package org.laydown.ui.widgets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Palette;
import org.laydown.report.notation.PlainText;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.plugin.Laydown;

/** A tree of rows of one type, whose columns share its width. */
public final class Columns<T> {
  private static final int PIXELS_PER_WEIGHT = 7;

  /** In pixels: around a cell's text, before the first cell's, and the most that a text claims. */
  private static final int PADDING = 14;

  private static final int INDENT = 20;
  private static final int LONGEST = 190;

  private record Column<T>(TreeColumn widget, Function<T, String> text) {}

  private final Map<String, Column<T>> columns = new LinkedHashMap<>();

  private final Class<T> type;
  private final Function<T, List<T>> children;
  private final TreeColumnLayout layout =
      new TreeColumnLayout() {
        /** GTK reports its own resizing like the user's, which would freeze the widths. */
        @Override
        protected void updateColumnData(Widget column) {}
      };
  private final TreeViewer viewer;
  private final List<T> rows = new ArrayList<>();
  private Predicate<T> broken = row -> false;
  private boolean quiet;

  /** Makes the tree. Rows that are equal keep their selection and expansion when it is refilled. */
  public Columns(
      Composite parent, Class<T> type, Predicate<T> hasChildren, Function<T, List<T>> children) {
    this.type = type;
    this.children = children;
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(layout);
    viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setUseHashlookup(true);
    // GTK reports the tree's old width during a resize, so the columns are shared out once more.
    holder.addListener(
        SWT.Resize,
        event ->
            holder
                .getDisplay()
                .timerExec(
                    50,
                    () -> {
                      if (!holder.isDisposed()) {
                        holder.layout();
                      }
                    }));
    viewer.getTree().setHeaderVisible(true);
    viewer.setContentProvider(
        new ITreeContentProvider() {
          @Override
          public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
          }

          @Override
          public Object[] getChildren(Object row) {
            return children.apply(type.cast(row)).toArray();
          }

          @Override
          public @Nullable Object getParent(Object row) {
            return null;
          }

          @Override
          public boolean hasChildren(Object row) {
            return hasChildren.test(type.cast(row));
          }
        });
    viewer.setInput(rows);
  }

  public TreeViewer viewer() {
    return viewer;
  }

  /** Says which rows are written in the colour of broken constraints. */
  public void markBroken(Predicate<T> test) {
    broken = test;
  }

  /** Adds a column of text, about this many characters wide at the least. */
  public void text(String title, int weight, Function<T, String> text) {
    add(title, SWT.LEFT, weight, text, row -> null);
  }

  /** The same, with an icon by its name in each cell. */
  public void text(
      String title, int weight, Function<T, String> text, Function<T, @Nullable String> icon) {
    add(title, SWT.LEFT, weight, text, icon);
  }

  /** Adds a column that is aligned to the right. */
  public void number(String title, int weight, Function<T, String> text) {
    add(title, SWT.RIGHT, weight, text, row -> null);
  }

  private void add(
      String title,
      int alignment,
      int weight,
      Function<T, String> text,
      Function<T, @Nullable String> icon) {
    TreeViewerColumn column = new TreeViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    ColumnWeightData width = new ColumnWeightData(weight, weight * PIXELS_PER_WEIGHT);
    layout.setColumnData(column.getColumn(), width);
    columns.put(title, new Column<>(column.getColumn(), text));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            T row = type.cast(cell.getElement());
            String name = icon.apply(row);
            cell.setText(PlainText.of(text.apply(row)));
            cell.setImage(name == null ? null : Laydown.image(name));
            cell.setForeground(
                broken.test(row)
                    ? Painter.color(Palette.BROKEN, Painter.isDark(viewer.getTree()))
                    : null);
          }
        });
  }

  /**
   * Gives each column the width of its texts in the top rows and in the last row under each. Those
   * that are named get none.
   *
   * @return the width that they take together
   */
  public int fit(Set<String> hidden) {
    int total = 0;
    GC gc = new GC(viewer.getTree());
    try {
      for (Map.Entry<String, Column<T>> entry : columns.entrySet()) {
        Column<T> column = entry.getValue();
        boolean shown = !hidden.contains(entry.getKey());
        int indent = total == 0 ? INDENT : 0;
        int text = gc.textExtent(entry.getKey()).x + PADDING / 2;
        for (T row : rows) {
          text = Math.max(text, indent + gc.textExtent(column.text().apply(row)).x);
          List<T> below = children.apply(row);
          if (!below.isEmpty()) {
            text =
                Math.max(
                    text,
                    2 * indent + gc.textExtent(column.text().apply(below.get(below.size() - 1))).x);
          }
        }
        int width = shown ? Math.min(text, LONGEST + indent) + PADDING : 0;
        column.widget().setResizable(shown);
        layout.setColumnData(
            column.widget(),
            shown ? new ColumnWeightData(width, width) : new ColumnPixelData(0, false));
        total += width;
      }
    } finally {
      gc.dispose();
    }
    return total;
  }

  /** Whether a column has the same text in all top rows that have one. */
  public boolean uniform(String title) {
    return rows.stream()
            .map(Objects.requireNonNull(columns.get(title)).text())
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .count()
        <= 1;
  }

  /** Shows these rows at the top level. */
  public void show(List<T> next) {
    rows.clear();
    rows.addAll(next);
    quietly(viewer::refresh);
  }

  /** The selected rows, from the top down. */
  public List<T> selected() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(type::cast).toList();
  }

  /** Listens to what the user selects, and not to what the program does. */
  public void onSelect(Runnable listener) {
    viewer
        .getTree()
        .addListener(
            SWT.Selection,
            event -> {
              if (!quiet) {
                listener.run();
              }
            });
  }

  /** Changes the tree. GTK selects a row that closes over its cursor, as if the user had. */
  public void quietly(Runnable change) {
    boolean before = quiet;
    quiet = true;
    try {
      change.run();
    } finally {
      quiet = before;
    }
  }
}
