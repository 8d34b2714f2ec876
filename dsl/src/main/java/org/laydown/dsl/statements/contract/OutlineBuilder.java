package org.laydown.dsl.statements.contract;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Statement;

/** Takes a statement's entries in the outline. Neighbours under one heading are gathered. */
public interface OutlineBuilder {
  /** No heading: the entry stands alone. */
  String ALONE = "";

  /** A declaration by its name, with what follows the name as the detail. */
  void named(String heading, Statement statement, Name name, Category category);

  /** The same with a detail of its own. */
  void named(String heading, Statement statement, Name name, String detail, Category category);

  /** A statement or a part of one, as it is written. */
  void written(String heading, EObject part, Category category);

  /** A text of the user's, with the statement's keyword as the detail. */
  void text(Statement statement, String text);

  /** A block of statements by its head, with their entries under it. */
  void nested(Statement block, Consumer<OutlineBuilder> statements);

  /** A block by its keyword, with an entry for each of its parts. */
  void block(Statement statement, Category ofParts);
}
