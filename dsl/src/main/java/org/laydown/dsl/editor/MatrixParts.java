package org.laydown.dsl.editor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.TableContents;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.Quantity;
import org.laydown.dsl.semantics.survey.SiteUnit;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.Rating;
import org.laydown.dsl.syntax.ast.ScaleStatement;
import org.laydown.dsl.syntax.ast.UnitStatement;
import org.laydown.dsl.wording.Words;

/**
 * What the editor knows of a matrix's scale, and of the sheets, ranges and columns of its files.
 */
final class MatrixParts {
  private final EditedText edited;

  MatrixParts(EditedText edited) {
    this.edited = edited;
  }

  /** What a cell of a table is worth: a number, a letter of its scale, or a length. */
  Cell cell(MatrixStatement matrix, String text) {
    Optional<Scale> scale =
        Optional.ofNullable(matrix.getScale()).flatMap(name -> scale(name.getText()));
    Quantity quantity = Quantity.of(text);
    if (scale.isEmpty()
        && quantity.unit().isPresent()
        && Cell.parse(quantity.number()) instanceof Cell.Value value) {
      MeasureUnit given = quantity.unit().get();
      MeasureUnit own =
          MeasureUnit.inName(matrix.getName().getText())
              .orElseGet(
                  () ->
                      edited
                          .statements(UnitStatement.class)
                          .findFirst()
                          .map(unit -> SiteUnit.of(unit.getUnit()))
                          .orElse(SiteUnit.M)
                          .length());
      return given.dimension() == own.dimension() ? given.convert(value, own) : Cell.parse(text);
    }
    return scale.map(one -> one.read(text)).orElseGet(() -> Cell.parse(text));
  }

  private Optional<Scale> scale(String name) {
    return edited
        .statements(ScaleStatement.class)
        .filter(one -> one.getName().getText().equals(name))
        .findFirst()
        .map(
            one -> {
              Map<String, Cell.Value> values = new LinkedHashMap<>();
              for (Rating rating : one.getRatings()) {
                if (Cell.parse(rating.getValue().getText()) instanceof Cell.Value value) {
                  values.put(rating.getLetter().getText(), value);
                }
              }
              return new Scale(name, values);
            });
  }

  /** The letters of the scale that the matrix at the caret ends in. */
  Stream<Offer> letters(Caret caret) {
    List<Token> rest =
        edited.parsed().scan().tokens().stream()
            .dropWhile(token -> token.offset() < caret.replaced().offset() || !token.is("}"))
            .limit(8)
            .toList();
    Optional<Scale> scale =
        IntStream.range(1, rest.size())
            .filter(i -> rest.get(i - 1).is("using"))
            .boxed()
            .findFirst()
            .flatMap(i -> scale(rest.get(i).value()));
    return scale.stream()
        .flatMap(
            one ->
                one.letters().stream()
                    .filter(Names::isWord)
                    .map(
                        letter ->
                            Offer.of(
                                letter,
                                Words.number(one.rating(letter).orElseThrow().mid()),
                                Category.NUMBER,
                                letter)));
  }

  /** The sheets, ranges or headings of the file that is named before the caret. */
  Stream<Offer> ofFile(Caret caret) {
    List<Token> tokens = caret.statement();
    Map<String, String> clauses = new HashMap<>();
    int at = tokens.size() - (caret.back(2).equals("summed") ? 3 : 2);
    while (at > 0 && Stream.of("sheet", "range", "column").anyMatch(tokens.get(at - 1)::is)) {
      clauses.put(tokens.get(at - 1).value(), tokens.get(at).value());
      at -= 2;
    }

    try {
      Path file =
          edited.file().toAbsolutePath().resolveSibling(tokens.get(at).value().replace('\\', '/'));
      Map<String, String> found =
          switch (caret.back(1)) {
            case "sheet" -> TableContents.sheets(file);
            case "range" -> TableContents.ranges(file, clauses.get("sheet"));
            default -> TableContents.headings(file, clauses.get("sheet"), clauses.get("range"));
          };
      return found.entrySet().stream()
          .map(
              one ->
                  Offer.of(one.getKey(), one.getValue(), Category.TEXT, Names.quote(one.getKey())));
    } catch (TableException | InvalidPathException e) {
      return Stream.empty(); // the checks say what is wrong with the file
    }
  }
}
