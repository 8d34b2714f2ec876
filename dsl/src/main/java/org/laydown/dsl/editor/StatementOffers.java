package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.editor.format.TableText;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;

/** The keywords and statements that fit a site. */
final class StatementOffers {
  private static final Set<String> ONCE = Set.of("site", "grid", "boundary", "current", "solver");
  private static final Set<String> OF_GRID = Set.of("grid", "boundary", "zone", "size");
  private static final Set<String> OF_LOCATIONS =
      Set.of("location", "locations", "junction", "road", "roads");
  private static final int LARGEST_TABLE = 40;

  private final EditedText edited;
  private final Caret caret;
  private final boolean grid;
  private final boolean located;

  StatementOffers(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    grid = edited.isGrid();
    located = !grid && edited.declarations().count(Kind.LOCATION) > 0;
  }

  /** Each statement's keyword and templates. */
  List<Offer> statements() {
    Set<String> used = new HashSet<>();
    Scan scan = edited.parsed().scan();
    for (Scan.Extent statement : scan.statements()) {
      if (statement.sound() > statement.first()) {
        used.add(scan.tokens().get(statement.first()).value());
      }
    }
    used.retainAll(ONCE);
    List<Offer> offers = new ArrayList<>();
    for (String keyword : SiteGrammar.statementKeywords()) {
      if (fits(keyword) && !used.contains(keyword)) {
        offers.add(Offer.keyword(keyword));
      }
    }
    String lineBreak = edited.parsed().lines().lineBreak();
    for (Template template : Template.ALL) {
      boolean forGrid = template.sites() == Template.Sites.GRID;
      // Until a site shows its kind, it is offered the templates for locations and the grid itself.
      boolean suits =
          template.sites() == Template.Sites.ALL
              || forGrid == grid
              || (!located && template.keyword().equals("grid"));
      if (suits && !used.contains(template.keyword())) {
        offers.add(
            Offer.template(
                template.label(),
                template.description(),
                template.pattern().replace("\n", lineBreak)));
      }
    }
    table(Kind.FACILITY, "trips", "0").ifPresent(offers::add);
    table(Kind.LOCATION, "metres", "-").ifPresent(offers::add);
    return offers;
  }

  /** A table with the site's own names in it. */
  private Optional<Offer> table(Kind kind, String name, String cell) {
    List<String> names = edited.declarations().names(kind).stream().map(Names::write).toList();
    if (names.isEmpty() || names.size() > LARGEST_TABLE) {
      return Optional.empty();
    }
    String lineBreak = edited.parsed().lines().lineBreak();
    StringBuilder rows = new StringBuilder("[" + String.join(" ", names));
    names.forEach(
        row -> rows.append(lineBreak).append(row).append((" " + cell).repeat(names.size())));
    String text = rows + "]";
    String table =
        new TableText(text, new Lines(text), TableBlock.of(text, Scan.of(text).tokens().get(0)))
            .write();
    Offer head =
        Offer.template(
            "matrix, as a table of " + kind.plural(),
            "A row and a column for each " + kind.word(),
            "matrix ${" + name + "}(" + kind.word() + ", " + kind.word() + ") ");
    return Optional.of(
        new Offer(
            head.label(),
            head.detail(),
            head.category(),
            head.text() + table,
            head.blanks(),
            head.rank()));
  }

  /** A keyword that may go on with the statement, with the keywords that must follow it. */
  Optional<Offer> keyword(Choice choice) {
    String keyword = choice.spelling();
    if (keyword.equals("->") || keyword.equals("<->")) {
      return Optional.of(Offer.keyword(keyword));
    }
    if (!Names.isWord(keyword) || !makesSense(choice)) {
      return Optional.empty();
    }
    String statement = caret.before().text().substring(caret.statement().get(0).offset());
    String words = keyword;
    while (true) {
      Scan after = Scan.of(statement + " " + words);
      List<Choice> next = after.continuations();
      if (after.endsComplete()
          || next.size() != 1
          || !next.get(0).isKeyword()
          || !Names.isWord(next.get(0).spelling())) {
        return Optional.of(Offer.keyword(words));
      }
      words += " " + next.get(0).spelling();
    }
  }

  private boolean makesSense(Choice choice) {
    String keyword = choice.spelling();
    List<Token> statement = caret.statement();
    if (choice.isAt("Axis")) {
      return !(keyword.equals("facility")
          && choice.isIn("MatrixStatement.columns")
          && caret.back(2).equals("location"));
    } else if (choice.isAt("MetricKind")) {
      return caret.back(3).equals("location") && caret.back(5).equals("location") && fits(keyword);
    } else if (choice.isIn("MinimizeStatement.expression") || choice.isIn("Setting.value")) {
      return false;
    } else if (choice.isIn("Expression")) {
      return !new ExpressionOffers(edited, caret).wantsName();
    } else if (choice.isIn("Attribute")) {
      return Descriptions.values(edited, NameOffers.attributeKind(choice), caret.back(2)).stream()
          .allMatch(value -> value.equals("true") || value.equals("false"));
    } else if (keyword.equals("reward")) {
      return !statement.get(0).is("hard");
    } else if (choice.isAt("KeepStatement") && keyword.equals("in")) {
      return !located;
    }
    return fits(keyword);
  }

  private boolean fits(String keyword) {
    return !(grid && OF_LOCATIONS.contains(keyword)) && !(located && OF_GRID.contains(keyword));
  }
}
