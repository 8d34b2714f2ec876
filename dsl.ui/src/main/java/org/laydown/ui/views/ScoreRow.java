package org.laydown.ui.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.report.explain.ScoreNode;

/**
 * A node of the score tree. It equals the node at the same place in another layout's tree, so that
 * the tree stays as it was opened while the search changes the amounts.
 */
final class ScoreRow {
  private final ScoreNode node;
  private final List<Object> place;

  ScoreRow(ScoreNode node, List<Object> parent) {
    this.node = node;
    // A match's label holds its distance, which changes.
    Object own =
        switch (node.kind()) {
          case TERM -> List.of(node.label(), node.hard(), node.source());
          case PHASE -> node.kind();
          case FACILITY, MATCH -> node.facilities();
          case MORE -> node.kind();
        };
    place = List.of(parent, own);
  }

  ScoreNode node() {
    return node;
  }

  List<ScoreRow> children() {
    return node.children().stream().map(child -> new ScoreRow(child, place)).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScoreRow row && place.equals(row.place);
  }

  @Override
  public int hashCode() {
    return place.hashCode();
  }
}
