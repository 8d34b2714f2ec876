package org.laydown.dsl.resource;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.TableSource;

/** The declared names in a table, which is one text and has no object for each. */
final class TableUses extends AdapterImpl {
  /** A name, at an offset into its table. */
  record Use(int offset, String name, EObject declaration) {}

  /** Rows and columns are kept apart, since a facility and a location may share a name. */
  private enum Place {
    COLUMN,
    ROW,
    CELL
  }

  private record Key(Place place, String name) {}

  private final Map<Key, EObject> declarations = new HashMap<>();

  private TableUses() {}

  static void link(TableSource table, String text, List<Use> uses) {
    TableUses linked = new TableUses();
    TableBlock block = block(text);
    if (block != null) {
      Set<Integer> rowStarts = new HashSet<>();
      block.rows().forEach(row -> rowStarts.add(row.start(0)));
      for (Use use : uses) {
        Place place =
            block.header().span().touches(use.offset)
                ? Place.COLUMN
                : rowStarts.contains(use.offset) ? Place.ROW : Place.CELL;
        linked.declarations.put(new Key(place, use.name), use.declaration);
      }
    }
    table.eAdapters().removeIf(TableUses.class::isInstance);
    table.eAdapters().add(linked);
    if (!text.equals(table.getText())) {
      table.setText(text);
    }
    ECollections.setEList(
        table.getDeclarations(), uses.stream().map(Use::declaration).distinct().toList());
  }

  /** A table's text, with each name as its declaration spells it now. */
  static @Nullable String spelling(TableSource table) {
    String text = table.getText() == null ? null : table.getText().strip();
    Map<Key, String> renamed = new HashMap<>();
    if (EcoreUtil.getExistingAdapter(table, TableUses.class) instanceof TableUses linked) {
      linked.declarations.forEach(
          (key, declaration) -> {
            String name = Declared.spelling(key.name, declaration);
            if (name != null && !name.equals(key.name)) {
              renamed.put(key, name);
            }
          });
    }
    return text == null || renamed.isEmpty() ? text : rename(text, renamed);
  }

  private static String rename(String text, Map<Key, String> renamed) {
    TableBlock block = block(text);
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (int line = 0; block != null && line < block.lines().size(); line++) {
      TableBlock.Row row = block.lines().get(line);
      for (int cell = 0; cell < row.size(); cell++) {
        Place place = line == 0 ? Place.COLUMN : cell == 0 ? Place.ROW : Place.CELL;
        String name = renamed.get(new Key(place, row.name(cell)));
        if (name != null) {
          changed.append(text, copied, row.start(cell)).append(Names.writeInExpression(name));
          copied = row.end(cell);
        }
      }
    }
    return changed.append(text, copied, text.length()).toString();
  }

  private static @Nullable TableBlock block(String text) {
    List<Token> tokens = Scan.of(text).tokens();
    return tokens.size() == 1 && tokens.get(0).kind() == Token.Kind.TABLE && tokens.get(0).closed()
        ? TableBlock.of(text, tokens.get(0))
        : null;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return TableUses.class.equals(type);
  }
}
