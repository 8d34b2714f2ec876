package org.laydown.dsl.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.syntax.Characters;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Axis;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Location;

/** The declared names, settings and files that can stand at a place in a statement. */
final class NameOffers {
  private static final int MOST_FILES = 200;

  private final EditedText edited;
  private final Symbols symbols;
  private final Caret caret;

  NameOffers(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    symbols = edited.declarations();
  }

  /** What can stand for a terminal outside expressions. Nothing, where a new name is declared. */
  Stream<Offer> of(Choice choice) {
    if (choice.isIn("Setting")) {
      return setting(choice);
    } else if (choice.isIn("FileReference.path")) {
      return files();
    } else if (choice.isIn("Attribute")) {
      return attribute(choice);
    } else if (choice.isIn("Placing.facility")) {
      return without(caret.names("Placing.facility"), all(Kind.FACILITY));
    } else if (choice.isIn("Placing.location")) {
      return choice.isIn("FixStatement")
          ? openLocations()
          : without(caret.names("Placing.location"), all(Kind.LOCATION));
    } else if (choice.isIn("ListEntry") && choice.isName()) {
      return all(axis(caret, choice.isIn("ListEntry.from")));
    } else if (choice.isIn("RoadStatement") && choice.isName()) {
      return without(
          caret.names("RoadStatement"), Stream.concat(all(Kind.LOCATION), all(Kind.JUNCTION)));
    } else if (choice.isIn("KeepStatement.matrix")) {
      return symbols.all(Kind.MATRIX).stream()
          .filter(matrix -> ((MatrixStatement) matrix.statement()).getRows() == Axis.LOCATION)
          .map(this::offer);
    } else if (choice.isIn("GroupStatement.members")) {
      return without(caret.names("GroupStatement"), members());
    }
    return listed(choice);
  }

  /**
   * Where the other statements let the facility of this "fix" stand. If that is nowhere, or is not
   * known, every location is offered.
   */
  private Stream<Offer> openLocations() {
    if (symbols.all(Kind.LOCATION).isEmpty()) {
      return Stream.empty();
    }
    int start = caret.statement().get(0).offset();
    int end =
        edited.parsed().scan().tokens().stream()
            .filter(token -> token.offset() >= caret.replaced().offset())
            .findFirst()
            .filter(token -> !token.startsLine() || token.offset() < caret.replaced().end())
            .map(Token::end)
            .orElse(caret.replaced().end());
    String rest = edited.text().substring(0, start) + edited.text().substring(end);
    Analysis others = Analysis.of(rest, edited.file());
    Set<String> open = new HashSet<>();
    others
        .symbols()
        .find(Kind.FACILITY, caret.back(2))
        .flatMap(others::placements)
        .orElse(List.of())
        .forEach(
            placement -> {
              if (placement instanceof Location location) {
                open.add(location.name());
              }
            });
    return all(Kind.LOCATION).filter(offer -> open.isEmpty() || open.contains(offer.label()));
  }

  private Stream<Offer> listed(Choice choice) {
    for (String list : choice.path()) {
      if (list.endsWith(".facilities") || list.endsWith(".others")) {
        return without(caret.names(list), withGroups(Kind.FACILITY));
      } else if (list.endsWith(".places")) {
        return without(
            caret.names(list), edited.isGrid() ? all(Kind.ZONE) : withGroups(Kind.LOCATION));
      }
    }
    return Stream.empty();
  }

  /** The kind of the rows or of the columns of the matrix that the caret is in. */
  static Kind axis(Caret caret, boolean rows) {
    List<Token> tokens = caret.statement();
    int at = (tokens.get(0).is("symmetric") ? 4 : 3) + (rows ? 0 : 2);
    return at < tokens.size() && tokens.get(at).is("location") ? Kind.LOCATION : Kind.FACILITY;
  }

  /** A group's first member decides its kind. */
  private Stream<Offer> members() {
    List<String> given = caret.names("GroupStatement.members");
    return Stream.of(Kind.FACILITY, Kind.LOCATION)
        .filter(
            kind ->
                given.isEmpty()
                    || withGroups(kind).anyMatch(offer -> offer.label().equals(given.get(0))))
        .flatMap(this::withGroups);
  }

  Stream<Offer> all(Kind kind) {
    return symbols.all(kind).stream().map(this::offer);
  }

  Stream<Offer> groups(Kind kind) {
    return symbols.all(Kind.GROUP).stream()
        .filter(group -> symbols.members(group, kind).isPresent())
        .map(this::offer);
  }

  private Stream<Offer> withGroups(Kind kind) {
    return Stream.concat(all(kind), groups(kind));
  }

  Offer offer(Symbol symbol) {
    String detail =
        (symbol.kind().word() + " " + Descriptions.facts(edited.parsed(), symbol)).strip();
    return Offer.of(
        symbol.name(),
        detail,
        Highlighter.category(symbol.kind()),
        Names.writeInExpression(symbol.name()));
  }

  static Stream<Offer> without(Collection<String> names, Stream<Offer> offers) {
    Set<String> taken = new HashSet<>(names);
    return offers.filter(offer -> !taken.contains(offer.label()));
  }

  static Kind attributeKind(Choice choice) {
    return choice.isIn("FacilityStatement") ? Kind.FACILITY_ATTRIBUTE : Kind.LOCATION_ATTRIBUTE;
  }

  private Stream<Offer> attribute(Choice choice) {
    Kind kind = attributeKind(choice);
    return choice.isName()
        ? without(caret.names("Attribute.name"), all(kind))
        : texts(kind, caret.back(2));
  }

  /** The texts that an attribute has somewhere. */
  Stream<Offer> texts(Kind kind, String attribute) {
    return Descriptions.values(edited, kind, attribute).stream()
        .filter(value -> Characters.isQuote(value.charAt(0)))
        .map(value -> text(Names.read(value), ""));
  }

  private Stream<Offer> setting(Choice choice) {
    if (choice.isName()) {
      List<Token> block = block();
      List<String> given = new ArrayList<>();
      for (int i = 0; i + 1 < block.size(); i++) {
        if (block.get(i + 1).is("=") && block.get(i).offset() != caret.replaced().offset()) {
          given.add(block.get(i).value());
        }
      }
      return without(
          given,
          Vocabulary.settings(block).entrySet().stream()
              .map(
                  one ->
                      Offer.of(
                          one.getKey(),
                          one.getValue(),
                          Category.ATTRIBUTE,
                          Names.write(one.getKey()))));
    }
    return switch (caret.back(2)) {
      case "algorithm" ->
          Vocabulary.algorithms().entrySet().stream()
              .map(one -> text(one.getKey(), one.getValue()));
      case "estimate" ->
          Arrays.stream(Estimate.values())
              .map(bound -> text(bound.name().toLowerCase(Locale.ROOT), ""));
      default -> Stream.empty();
    };
  }

  /** The tokens of the solver block, those after the caret too. */
  private List<Token> block() {
    int start = caret.statement().get(0).offset();
    return edited.parsed().scan().tokens().stream()
        .dropWhile(token -> token.offset() < start)
        .takeWhile(token -> !token.is("}"))
        .toList();
  }

  private Stream<Offer> files() {
    Path folder = edited.file().toAbsolutePath().getParent();
    if (folder == null) {
      return Stream.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx)"))
              .limit(MOST_FILES)
              .toList();
      return names.stream().map(name -> text(name, "table file"));
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.empty(); // an unsaved text has no folder yet
    }
  }

  private static Offer text(String text, String detail) {
    return Offer.of(text, detail, Category.TEXT, Names.quote(text));
  }
}
