package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.editor.format.TableText;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Schedule;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DuringStatement;

/** The keywords and statements that fit a site. */
final class StatementOffers {
  private static final int LARGEST_TABLE = 40;

  private final EditedText edited;
  private final Caret caret;
  private final Set<SiteKind> kinds;

  StatementOffers(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    kinds = edited.kinds();
  }

  /** Each statement's keyword and templates. */
  List<Offer> statements() {
    boolean inBlock = caret.before().endsInBlock();
    Set<String> used = neighbours();
    List<Offer> offers = new ArrayList<>();
    Set<String> keywords = new LinkedHashSet<>();
    String lineBreak = edited.parsed().lines().lineBreak() + (inBlock ? "  " : "");
    SiteKind likely = edited.likelyKind();
    for (StatementSemantics<?> statement : Statements.all()) {
      for (Template template : statement.templates()) {
        if (Collections.disjoint(statement.sites(), kinds)
            || (inBlock && !statement.inBlocks())
            || (statement.once() && used.contains(template.keyword()))) {
          continue;
        }
        keywords.add(template.keyword());
        if (template.sites().contains(likely)) {
          offers.add(
              Offer.template(
                  template.label(),
                  template.description(),
                  template.pattern().replace("\n", lineBreak)));
        }
      }
    }
    keywords.forEach(keyword -> offers.add(Offer.keyword(keyword)));
    table(Kind.FACILITY, "trips", "0").ifPresent(offers::add);
    table(Kind.LOCATION, "metres", "-").ifPresent(offers::add);
    return offers;
  }

  /**
   * The first words of the statements in the caret's block, or else of those outside all blocks.
   */
  private Set<String> neighbours() {
    ParsedSite parsed = edited.parsed();
    Optional<DuringStatement> block =
        Schedule.of(parsed).flatMap(schedule -> schedule.blockAt(caret.replaced().offset()));
    return block.map(DuringStatement::getStatements).orElse(parsed.model().getStatements()).stream()
        .map(statement -> parsed.head(statement).of(parsed.text()))
        .collect(Collectors.toSet());
  }

  /** A table with the site's own names in it. */
  private Optional<Offer> table(Kind kind, String name, String cell) {
    List<String> names =
        new NameOffers(edited, caret).all(kind).map(offer -> Names.write(offer.label())).toList();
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
            .inBlock(caret.before().endsInBlock())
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
    if (choice.isUnit()) {
      return unit(choice);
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

  /** Any number may have a unit, so those are proposed only once one is begun. */
  private Optional<Offer> unit(Choice choice) {
    boolean square = choice.spelling().endsWith("2");
    boolean either =
        choice.isIn(Literals.ATTRIBUTE__VALUE) || choice.isIn(Literals.NUMBER_LITERAL__UNIT);
    boolean fits = either || square == caret.back(2).equals("area");
    return fits && !caret.prefix().isEmpty()
        ? Optional.of(Offer.keyword(choice.spelling()))
        : Optional.empty();
  }

  private boolean makesSense(Choice choice) {
    Expected expected = Statements.expected(choice).map(Map.Entry::getValue).orElse(null);
    if (expected == Expected.MATRIX_EXPRESSION || expected == Expected.SETTINGS) {
      return false;
    } else if (expected == Expected.RULE_EXPRESSION) {
      ExpressionOffers offers = new ExpressionOffers(edited, caret);
      return choice.isAt(SiteGrammar.access().getLoopRule())
          ? offers.mayLoop()
          : !offers.wantsName();
    } else if (expected == Expected.FACILITY_ATTRIBUTES
        || expected == Expected.LOCATION_ATTRIBUTES) {
      return Descriptions.values(edited, NameOffers.attributeKind(expected), caret.back(2)).stream()
          .allMatch(value -> value.equals("true") || value.equals("false"));
    }
    return Statements.of(choice.statement()).proposes(choice, caret.statement(), kinds);
  }
}
