package org.laydown.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.OutlineNode;
import org.laydown.solver.api.Source;

/** The Outline view's page. A click selects the text, and the selection follows the caret. */
final class OutlinePage extends ContentOutlinePage {
  /** A node by its way down the tree. Nodes are new after each key, but places stay expanded. */
  private record Place(List<Integer> indices) {
    static final Place ROOT = new Place(List.of());

    Place child(int index) {
      List<Integer> longer = new ArrayList<>(indices);
      longer.add(index);
      return new Place(longer);
    }
  }

  private final SiteEditor editor;
  private List<OutlineNode> roots;
  private boolean following;

  OutlinePage(SiteEditor editor, List<OutlineNode> roots) {
    this.editor = editor;
    this.roots = roots;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(Place.ROOT);
  }

  void show(List<OutlineNode> next) {
    boolean looksTheSame = looksTheSame(roots, next);
    roots = next;
    if (!looksTheSame) {
      quietly(() -> getTreeViewer().refresh());
    }
  }

  /** Selects the innermost visible node that holds the offset. */
  void follow(int offset) {
    quietly(
        () -> {
          Place place = Place.ROOT;
          do {
            List<OutlineNode> nodes = children(place);
            int index = 0;
            while (index < nodes.size() && !holds(nodes.get(index).source(), offset)) {
              index++;
            }
            if (index == nodes.size()) {
              break;
            }
            place = place.child(index);
          } while (getTreeViewer().getExpandedState(place));
          boolean none = place.equals(Place.ROOT);
          getTreeViewer()
              .setSelection(
                  none ? StructuredSelection.EMPTY : new StructuredSelection(place), true);
        });
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!following && event.getStructuredSelection().getFirstElement() instanceof Place place) {
      node(place).ifPresent(node -> editor.reveal(node.name()));
    }
  }

  static boolean holds(Source source, int offset) {
    return source.offset() <= offset && offset <= source.offset() + source.length();
  }

  private void quietly(Runnable change) {
    if (getControl() != null && !getControl().isDisposed()) {
      following = true;
      try {
        change.run();
      } finally {
        following = false;
      }
    }
  }

  private static boolean looksTheSame(List<OutlineNode> these, List<OutlineNode> those) {
    return these.size() == those.size()
        && IntStream.range(0, these.size())
            .allMatch(
                i ->
                    these.get(i).label().equals(those.get(i).label())
                        && these.get(i).detail().equals(those.get(i).detail())
                        && these.get(i).category() == those.get(i).category()
                        && looksTheSame(these.get(i).children(), those.get(i).children()));
  }

  private Optional<OutlineNode> node(Place place) {
    OutlineNode node = null;
    for (int index : place.indices()) {
      List<OutlineNode> nodes = node == null ? roots : node.children();
      if (index >= nodes.size()) {
        return Optional.empty();
      }
      node = nodes.get(index);
    }
    return Optional.ofNullable(node);
  }

  private List<OutlineNode> children(Place place) {
    return place.equals(Place.ROOT)
        ? roots
        : node(place).map(OutlineNode::children).orElse(List.of());
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object element) {
      Place place = (Place) element;
      return IntStream.range(0, children(place).size()).mapToObj(place::child).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      List<Integer> indices = ((Place) element).indices();
      return indices.isEmpty() ? null : new Place(indices.subList(0, indices.size() - 1));
    }

    @Override
    public boolean hasChildren(Object element) {
      return !children((Place) element).isEmpty();
    }
  }

  private final class Labels extends LabelProvider implements IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      return node((Place) element)
          .map(node -> ListLabels.label(node.label(), node.detail()))
          .orElseGet(StyledString::new);
    }

    @Override
    public @Nullable Image getImage(Object element) {
      return node((Place) element).map(node -> ListLabels.image(node.category())).orElse(null);
    }
  }
}
