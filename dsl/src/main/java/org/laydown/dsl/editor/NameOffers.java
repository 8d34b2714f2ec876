package org.laydown.dsl.editor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.analysis.CheckedPhase;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.names.Symbols;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.statements.TradeoffSemantics;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.syntax.Characters;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;

/** The declared names, settings and files that can stand at a place in a statement. */
final class NameOffers {
  private static final int MOST_FILES = 200;

  private final EditedText edited;
  private final Symbols symbols;
  private final Caret caret;

  /** The phases of the block that the caret is in. */
  private final Optional<BitSet> block;

  NameOffers(EditedText edited, Caret caret) {
    this.edited = edited;
    this.caret = caret;
    symbols = edited.declarations();
    block = edited.blockAt(caret.replaced().offset());
  }

  /** What can stand for a terminal. Nothing, where a new name is declared. */
  Stream<Offer> of(Choice choice) {
    return Statements.expected(choice).stream()
        .flatMap(slot -> of(choice, slot.getKey(), slot.getValue()));
  }

  private Stream<Offer> of(Choice choice, EStructuralFeature feature, Expected expected) {
    List<String> given = caret.names(feature);
    return switch (expected) {
      case NEW_LOCATION, NEW_PHASE -> Stream.empty();
      case NEW_FACILITY ->
          without(
              given,
              symbols.all(Kind.FACILITY).stream().filter(one -> !isInScope(one)).map(this::offer));
      case PHASES -> without(given, phases());
      case FACILITY -> without(given, all(Kind.FACILITY));
      case FACILITIES -> without(given, withGroups(Kind.FACILITY));
      case LOCATION -> without(given, all(Kind.LOCATION));
      case OPEN_LOCATION -> openLocations();
      case PLACES ->
          without(given, Stream.concat(withGroups(Kind.LOCATION), withGroups(Kind.ZONE)));
      case ROAD_END ->
          without(
              caret.names(Literals.ROAD_STATEMENT__FROM),
              Stream.concat(all(Kind.LOCATION), all(Kind.JUNCTION)));
      case GROUP_MEMBERS ->
          without(caret.names(Literals.GROUP_STATEMENT__NAME, feature), members(given));
      case FACILITY_ATTRIBUTES, LOCATION_ATTRIBUTES -> attribute(choice, attributeKind(expected));
      case DISTANCE_MATRIX ->
          symbols.all(Kind.MATRIX).stream()
              .filter(this::isInScope)
              .filter(matrix -> MatrixShape.of(matrix).orElse(null) == MatrixShape.DISTANCES)
              .map(this::offer);
      case ROW, COLUMN -> withGroups(axis(caret, expected == Expected.ROW));
      case SCALE -> all(Kind.SCALE);
      case RATING -> new MatrixParts(edited).letters(caret);
      case TABLE_PART -> new MatrixParts(edited).ofFile(caret);
      case ZONES -> without(given, withGroups(Kind.ZONE));
      case LANDMARKS -> without(given, landmarks());
      case LAYER -> edited.layers().stream().map(layer -> text(layer.name(), "layer"));
      case DRAWING_FILE -> files("dxf|geojson|json", "drawing");
      case TABLE_FILE -> files("csv|tsv|xlsx", "table file");
      case SOFT_TERMS -> without(given, softTerms());
      case SETTINGS -> setting(choice);
      case MATRIX_EXPRESSION ->
          caret.back(1).equals(".") ? Stream.empty() : without(given, all(Kind.MATRIX));
      case RULE_EXPRESSION -> new ExpressionOffers(edited, caret).of(choice);
    };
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
    EditedText others = new EditedText(rest, edited.file());
    Set<Placement> allowed = new HashSet<>(others.analysis().inventory().locations());
    for (CheckedPhase phase : others.phasesAt(start)) {
      phase.placements(caret.back(2)).map(HashSet::new).ifPresent(allowed::retainAll);
    }
    Set<String> names =
        others.analysis().inventory().locations().stream()
            .filter(allowed::contains)
            .map(Location::name)
            .collect(Collectors.toSet());
    return all(Kind.LOCATION).filter(offer -> names.isEmpty() || names.contains(offer.label()));
  }

  /** The kind of the rows or of the columns of the matrix that the caret is in. */
  static Kind axis(Caret caret, boolean rows) {
    List<Token> tokens = caret.statement();
    int at = (tokens.get(0).is("symmetric") ? 4 : 3) + (rows ? 0 : 2);
    return at < tokens.size() && tokens.get(at).is("location") ? Kind.LOCATION : Kind.FACILITY;
  }

  /** A group's first member decides its kind. */
  private Stream<Offer> members(List<String> given) {
    return Stream.of(Kind.FACILITY, Kind.LOCATION, Kind.ZONE)
        .filter(
            kind ->
                given.isEmpty()
                    || withGroups(kind).anyMatch(offer -> offer.label().equals(given.get(0))))
        .flatMap(this::withGroups);
  }

  Stream<Offer> all(Kind kind) {
    return symbols.all(kind).stream()
        .filter(one -> kind == Kind.FACILITY_ATTRIBUTE || isInScope(one))
        .map(this::offer);
  }

  /** In a block, whether any of its phases has the name. */
  boolean isInScope(Symbol symbol) {
    return block.isEmpty() || block.get().intersects(symbol.phases());
  }

  /** At the end of a range, only those that come later. */
  private Stream<Offer> phases() {
    int first = caret.back(1).equals("..") ? symbols.names(Kind.PHASE).indexOf(caret.back(2)) : -1;
    return symbols.all(Kind.PHASE).stream().skip(first + 1L).map(this::offer);
  }

  Stream<Offer> groups(Kind kind) {
    return symbols.all(Kind.GROUP).stream()
        .filter(group -> symbols.members(group, kind).isPresent() && isInScope(group))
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

  static Kind attributeKind(Expected expected) {
    return expected == Expected.FACILITY_ATTRIBUTES
        ? Kind.FACILITY_ATTRIBUTE
        : Kind.LOCATION_ATTRIBUTE;
  }

  private Stream<Offer> attribute(Choice choice, Kind kind) {
    return choice.isName()
        ? without(caret.names(Literals.ATTRIBUTE__NAME), all(kind))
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
      case "start" -> symbols.names(Kind.LAYOUT).stream().map(name -> text(name, "layout"));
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

  private Stream<Offer> softTerms() {
    return symbols.all(Kind.TERM).stream()
        .filter(TradeoffSemantics::isSoft)
        .map(Symbol::name)
        .map(name -> Offer.of(name, "part of the cost", Category.TERM, Names.quote(name)));
  }

  private Stream<Offer> landmarks() {
    Stream<Offer> named = Stream.concat(withGroups(Kind.FACILITY), withGroups(Kind.ZONE));
    boolean bounded =
        edited.likelyKind() == SiteKind.GRID
            || edited.statements(BoundaryStatement.class).findAny().isPresent();
    return bounded ? Stream.concat(named, Stream.of(Offer.keyword("boundary"))) : named;
  }

  private Stream<Offer> files(String extensions, String what) {
    Path folder = edited.file().toAbsolutePath().getParent();
    if (folder == null) {
      return Stream.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*\\.(" + extensions + ")"))
              .limit(MOST_FILES)
              .toList();
      return names.stream().map(name -> text(name, what));
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.empty(); // an unsaved text has no folder yet
    }
  }

  private static Offer text(String text, String detail) {
    return Offer.of(text, detail, Category.TEXT, Names.quote(text));
  }
}
