package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.matrices.ReadTable;
import org.laydown.dsl.compile.rules.Rules;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.names.InventoryFiles;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DefineStatement;
import org.laydown.dsl.syntax.ast.FileSource;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Source;

/** Says what a name, a table cell, a table file or a statement's keyword is. */
final class Hovers {
  private final EditedText edited;
  private final ParsedSite parsed;

  Hovers(EditedText edited) {
    this.edited = edited;
    parsed = edited.parsed();
  }

  Optional<Hover> at(int offset) {
    return edited
        .symbols()
        .at(offset)
        .map(this::symbol)
        .or(() -> cell(offset))
        .or(() -> tableFile(offset))
        .or(() -> layer(offset))
        .or(() -> word(offset));
  }

  private Hover symbol(Symbols.Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    int offset = occurrence.span().offset();
    Source source = parsed.lines().source(occurrence.span());
    String written = occurrence.span().of(parsed.text());
    if (symbol.inRange() && !Names.read(written).equals(symbol.name())) {
      return new Hover(source, symbol.kind().plural() + " " + written, List.of());
    }
    List<String> lines = new ArrayList<>();
    PhaseHovers phases = new PhaseHovers(edited);
    lines.addAll(phases.declarations(symbol));
    symbol.origin().ifPresent(origin -> lines.add("From " + origin.place() + "."));
    if (symbol.fromFile()
        && symbol.origin().isEmpty()
        && symbol.index() < edited.analysis().inventory().locations().size()) {
      Location plot = edited.analysis().inventory().locations().get(symbol.index());
      lines.add(
          "From the drawing"
              + (plot.area() == null
                  ? "."
                  : ", with an area of " + Words.rounded(plot.area()) + "."));
    }
    groups(symbol).ifPresent(lines::add);
    switch (symbol.kind()) {
      case FACILITY ->
          lines.addAll(
              phases.during(
                  edited.phasesAt(offset),
                  phase -> phase.placements(symbol.name()).map(this::standing)));
      case PHASE -> lines.addAll(phases.phase(symbol));
      case FACILITY_ATTRIBUTE, LOCATION_ATTRIBUTE ->
          lines.add(
              "Given as "
                  + Words.or(Descriptions.values(edited, symbol.kind(), symbol.name()))
                  + ".");
      case VARIABLE ->
          lines.add(
              edited
                  .statements(DefineStatement.class)
                  .filter(
                      one ->
                          one.getParameters().stream()
                              .map(parsed::span)
                              .anyMatch(symbol.declaration()::equals))
                  .findFirst()
                  .map(
                      one ->
                          "Stands for what " + Words.name(one.getName().getText()) + " is given.")
                  .orElse("Stands for each facility in turn."));
      default -> {}
    }
    return new Hover(source, symbol.kind().word() + " " + Words.name(symbol.name()), lines);
  }

  private String standing(List<Placement> placements) {
    SiteSpace space = edited.analysis().inventory().space();
    if (placements.isEmpty()) {
      return "It may stand nowhere.";
    }
    return placements.size() == 1
        ? "It may stand only at " + space.words(placements.get(0)) + "."
        : space.summary(placements);
  }

  private Optional<String> groups(Symbol member) {
    Symbols symbols = edited.symbols();
    List<String> groups =
        symbols.all(Kind.GROUP).stream()
            .filter(
                group -> symbols.members(group, member.kind()).orElse(List.of()).contains(member))
            .map(group -> Words.name(group.name()))
            .toList();
    return groups.isEmpty() ? Optional.empty() : Optional.of("In " + Words.and(groups) + ".");
  }

  private Optional<Hover> cell(int offset) {
    for (MatrixStatement matrix : edited.statements(MatrixStatement.class).toList()) {
      if (matrix.getSource() instanceof TableSource source && parsed.span(source).touches(offset)) {
        TableBlock table = parsed.table(source);
        for (TableBlock.Row row : table.rows()) {
          for (int cell = 1; row.span().touches(offset) && cell < row.size(); cell++) {
            if (row.span(cell).touches(offset)) {
              return Optional.of(cell(matrix, table, row, cell));
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private Hover cell(MatrixStatement matrix, TableBlock table, TableBlock.Row row, int cell) {
    int column = table.skipped(row) + (table.hasCorner() ? cell : cell - 1);
    String title =
        (Words.name(matrix.getName().getText()) + ": row " + Words.name(row.name(0)))
            + (column < table.header().size()
                ? ", column " + Words.name(table.header().name(column))
                : ", past the last column");
    boolean diagonal =
        column < table.header().size()
            && table.header().name(column).equals(row.name(0))
            && matrix.getRows() == matrix.getColumns();
    Cell content =
        diagonal && row.written(cell).chars().noneMatch(Character::isDigit)
            ? Cell.EMPTY
            : new MatrixParts(edited).cell(matrix, row.name(cell));
    String says = "Empty.";
    if (content instanceof Cell.Invalid invalid) {
      says = invalid.message();
    } else if (content instanceof Cell.Value value) {
      says =
          value.uncertain()
              ? ("low " + Words.number(value.low()) + ", mid " + Words.number(value.mid()))
                  + (", high " + Words.number(value.high()))
              : Words.number(value.mid());
    }
    return new Hover(parsed.lines().source(row.span(cell)), title, List.of(says));
  }

  /** What the layer with the name at an offset holds. */
  private Optional<Hover> layer(int offset) {
    for (int i = 0; i < parsed.scan().tokens().size(); i++) {
      Token token = parsed.scan().tokens().get(i);
      Choice choice = parsed.scan().choice(i);
      if (token.span().touches(offset)
          && choice != null
          && choice.isIn(Literals.LAYER_NAME__LAYER)) {
        return edited.layers().stream()
            .filter(layer -> layer.name().equalsIgnoreCase(token.value()))
            .findFirst()
            .map(
                layer ->
                    new Hover(
                        parsed.lines().source(token.span()),
                        "layer " + Words.name(layer.name()),
                        List.of("It holds " + layer.summary() + ".")));
      }
    }
    return Optional.empty();
  }

  /** On a file's name, what was read from that file; elsewhere in a "from" clause, from each. */
  private Optional<Hover> tableFile(int offset) {
    return Stream.<EObject>concat(
            edited
                .statements(MatrixStatement.class)
                .map(MatrixStatement::getSource)
                .filter(FileSource.class::isInstance),
            edited.symbols().inventoryFiles().listings().stream()
                .map(InventoryFiles.Listing::reference))
        .map(parsed::span)
        .filter(clause -> clause.touches(offset))
        .findFirst()
        .flatMap(clause -> tableFiles(clause, offset));
  }

  private Optional<Hover> tableFiles(Span clause, int offset) {
    List<ReadTable> tables =
        edited.analysis().tables().stream()
            .filter(table -> clause.touches(table.reference().offset()))
            .toList();
    for (ReadTable table : tables) {
      if (table.reference().touches(offset)) {
        Source source = parsed.lines().source(table.reference());
        return Optional.of(new Hover(source, table.title(), table.lines()));
      }
    }
    List<String> lines = new ArrayList<>();
    for (ReadTable table : tables) {
      lines.add(table.title());
      lines.addAll(table.lines());
    }
    return lines.stream()
        .findFirst()
        .map(
            title ->
                new Hover(parsed.lines().source(clause), title, lines.subList(1, lines.size())));
  }

  /** A statement's keyword, a function, a built-in attribute, a setting or an algorithm. */
  private Optional<Hover> word(int offset) {
    Scan scan = parsed.scan();
    for (Scan.Extent statement : scan.statements()) {
      for (int i = statement.first(); i < statement.end(); i++) {
        Token token = scan.tokens().get(i);
        Choice choice = scan.choice(i);
        if (choice != null && token.isName() && token.span().touches(offset)) {
          List<Token> tokens = scan.tokens().subList(statement.first(), statement.end());
          List<String> lines =
              i == statement.first() ? forms(token.value()) : help(token.value(), choice, tokens);
          if (lines.isEmpty() && choice.isKeyword() && !choice.isName()) {
            lines = formsWith(token.value(), tokens.get(0).value());
          }
          return lines.isEmpty()
              ? Optional.empty()
              : Optional.of(new Hover(parsed.lines().source(token.span()), token.value(), lines));
        }
      }
    }
    return Optional.empty();
  }

  /** The forms of a statement, each after what it is for. */
  private static List<String> forms(String keyword) {
    return Statements.all().stream()
        .flatMap(statement -> statement.templates().stream())
        .filter(template -> template.keyword().equals(keyword))
        .map(
            form ->
                form.description()
                    + ": "
                    + Descriptions.oneLine(Offer.template("", "", form.pattern()).text(), 200))
        .toList();
  }

  /** The forms of a statement that have a word in them, or all if none has. */
  private static List<String> formsWith(String word, String keyword) {
    Pattern inForm = Pattern.compile(": " + keyword + "\\b.*\\b" + word + "\\b");
    List<String> all = forms(keyword);
    List<String> having = all.stream().filter(form -> inForm.matcher(form).find()).toList();
    return having.isEmpty() ? all : having;
  }

  private static List<String> help(String word, Choice choice, List<Token> statement) {
    Map<String, String> meanings;
    if (choice.isIn(Literals.SETTING__NAME)) {
      meanings = Vocabulary.settings(statement);
    } else if (choice.isIn(Literals.SETTING__VALUE)) {
      meanings = Vocabulary.algorithms();
    } else if (choice.isIn(Literals.LOOP__GROUP)) {
      meanings = Map.of(Rules.EVERY_FACILITY, "Every facility on the site");
    } else if (choice.isKeyword() && Vocabulary.OF_PHASES.containsKey(word)) {
      meanings = Vocabulary.OF_PHASES;
    } else if (choice.isIn(Literals.MEMBER_ACCESS__MEMBER)) {
      meanings = Vocabulary.BUILT_IN;
    } else {
      meanings =
          choice.isIn(SiteGrammar.access().getPrimaryRule()) ? Vocabulary.FUNCTIONS : Map.of();
    }
    return Stream.ofNullable(meanings.get(word)).toList();
  }
}
