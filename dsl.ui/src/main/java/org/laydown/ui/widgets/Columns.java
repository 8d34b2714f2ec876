package org.laydown.ui.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private record Column<T>(TreeColumn widget, ColumnWeightData width, Function<T, String> text) {}

  private final Map<String, Column<T>> columns = new HashMap<>();
  private final List<String> optional = new ArrayList<>();
  private final Class<T> type;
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
    columns.put(title, new Column<>(column.getColumn(), width, text));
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

  /** Gives these columns room only while they tell the top rows apart. */
  public void hideWhileUniform(String... titles) {
    optional.addAll(List.of(titles));
  }

  /** Shows these rows at the top level. */
  public void show(List<T> next) {
    rows.clear();
    rows.addAll(next);
    quietly(viewer::refresh);
    for (String title : optional) {
      Column<T> column = Objects.requireNonNull(columns.get(title));
      boolean wanted =
          rows.stream().map(column.text()).filter(cell -> !cell.isEmpty()).distinct().count() > 1;
      if (wanted != column.widget().getResizable()) {
        column.widget().setResizable(wanted);
        layout.setColumnData(
            column.widget(), wanted ? column.width() : new ColumnPixelData(0, false));
        viewer.getTree().getParent().layout();
      }
    }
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
