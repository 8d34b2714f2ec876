package org.laydown.dsl.resource;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.resource.Original.Piece;
import org.laydown.dsl.resource.Sequencer.Part;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Statement;

/** Writes an object that is new or has changed, with the comments and line breaks that it had. */
final class ChangedObject {
  private static final Set<Object> NO_BLANK_BEFORE = Set.of(")", ":", ".", "..");
  private static final Set<Object> NO_BLANK_AFTER = Set.of("(", ".", "..");

  /** A part, and the index of the piece that it was, or -1. */
  private record Item(Part part, int was, boolean afterComma) {}

  private final Printer printer;
  private final @Nullable Original original;
  private final Map<EStructuralFeature, List<?>> values;
  private final List<Piece> pieces;
  private final Map<Object, List<Integer>> byKey = new HashMap<>();
  private final List<Item> items = new ArrayList<>();
  private final Set<Integer> kept = new HashSet<>();

  ChangedObject(
      Printer printer,
      @Nullable Original original,
      Map<EStructuralFeature, List<?>> values,
      List<Part> parts) {
    this.printer = printer;
    this.original = original;
    this.values = values;
    pieces = original == null ? List.of() : original.pieces();
    Map<Object, Deque<Integer>> unused = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      byKey.computeIfAbsent(piece.key(), absent -> new ArrayList<>()).add(i);
      unused
          .computeIfAbsent(identity(piece.key(), piece.child()), absent -> new ArrayDeque<>())
          .add(i);
    }
    Part comma = null;
    for (Part part : parts) {
      if (part.key().equals(",")) {
        comma = part;
        continue;
      }
      Integer was =
          unused.getOrDefault(identity(part.key(), part.child()), new ArrayDeque<>()).poll();
      if (was != null || !part.optional()) {
        items.add(
            new Item(
                part,
                was == null ? -1 : was,
                comma != null && (!comma.optional() || hadComma(part))));
        kept.add(was == null ? -1 : was);
        comma = null;
      }
    }
  }

  /** A member of a list is known by itself, and anything else by its place. */
  private static Object identity(Object key, @Nullable EObject child) {
    return child != null && isList(key) ? child : key;
  }

  private static boolean isList(Object key) {
    return key instanceof EStructuralFeature feature && feature.isMany();
  }

  private boolean hadComma(Part part) {
    List<Integer> alike = byKey.getOrDefault(part.key(), List.of());
    return !alike.isEmpty() && pieces.get(alike.get(alike.size() - 1)).afterComma();
  }

  void print() {
    Map<Object, Integer> counts = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      int place = counts.merge(item.part.key(), 1, Integer::sum) - 1;
      if (i > 0) {
        between(items.get(i - 1), item, place, i == 1);
      } else {
        commentsAfter(-1);
        commentsBefore(item);
      }
      if (original != null
          && item.was >= 0
          && item.part.child() == null
          && isUnchanged(item.part.key(), original)) {
        printer.write(original.text(item.was));
      } else {
        printer.part(item.part);
      }
    }
    if (!items.isEmpty() && items.get(items.size() - 1).was >= 0) {
      commentsAfter(items.get(items.size() - 1).was);
    }
  }

  private boolean isUnchanged(Object key, Original was) {
    return !(key instanceof EStructuralFeature feature)
        || Objects.equals(was.values().get(feature), values.get(feature));
  }

  private void between(Item left, Item right, int place, boolean second) {
    if (left.was >= 0
        && right.was == left.was + 1
        && right.afterComma == pieces.get(right.was).afterComma()) {
      printer.write(gapText(right.was));
      return;
    }
    printer.write(right.afterComma ? "," : "");
    if (left.was >= 0) {
      commentsAfter(left.was);
    }
    commentsBefore(right);
    // In a list, a line begins where one began before, whichever member now stands there.
    List<Integer> alike = byKey.getOrDefault(right.part.key(), List.of());
    int model =
        isList(right.part.key()) && !alike.isEmpty()
            ? alike.get(Math.min(place, alike.size() - 1))
            : right.was;
    String space = Gap.of(gapText(model)).space();
    boolean statement = right.part.child() instanceof Statement;
    if (!Gap.breaksLine(space) && (statement || left.part.child() instanceof Statement)) {
      printer.newLine(statement);
      return;
    }
    printer.write(
        Gap.breaksLine(space) ? space : hasBlank(left.part, right.part, second) ? " " : "");
  }

  private static boolean hasBlank(Part left, Part right, boolean second) {
    return !NO_BLANK_BEFORE.contains(right.key())
        && !NO_BLANK_AFTER.contains(left.key())
        && !(right.key().equals("(") && left.child() instanceof Name)
        && !(right.key().equals("}") && left.key().equals("{"))
        && !(second && left.text().equals("-"));
  }

  private void commentsBefore(Item item) {
    Gap.of(gapText(item.was)).leading().forEach(printer::comment);
  }

  /**
   * The comments after a piece, and those around the removed pieces that followed it. Only the
   * comment that ends the line of a removed member of a list goes with that member.
   */
  private void commentsAfter(int piece) {
    Gap.of(gapText(piece + 1)).trailing().forEach(printer::comment);
    for (int gone = piece + 1; gone < pieces.size() && !kept.contains(gone); gone++) {
      Gap before = Gap.of(gapText(gone));
      before.leading().forEach(printer::comment);
      if (!isList(pieces.get(gone).key()) || !Gap.breaksLine(before.space())) {
        Gap.of(gapText(gone + 1)).trailing().forEach(printer::comment);
      }
    }
  }

  private String gapText(int piece) {
    return original == null ? "" : original.gapBefore(piece);
  }
}
