package org.laydown.dsl.compile.matrices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.space.SiteGround;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.tables.TableReferences;
import org.laydown.dsl.syntax.ast.CellValue;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.FileSource;
import org.laydown.dsl.syntax.ast.ListSource;
import org.laydown.dsl.syntax.ast.MatrixSource;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.syntax.ast.MetricKind;
import org.laydown.dsl.syntax.ast.MetricSource;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;

/** Reads every matrix of a site. One that is at fault is reported and left out. */
public final class Matrices {
  /** Three bounds while they are read, and again in the finished matrix. */
  private static final int BYTES_A_CELL = 2 * 3 * Double.BYTES;

  /** One certain number while it is read, and again in the finished matrix. */
  private static final int BYTES_A_CERTAIN_CELL = 2 * Double.BYTES;

  /** What a file's reader holds besides, for a cell that the file gives. */
  private static final int BYTES_A_FILE_CELL = 48;

  private final Context context;
  private final Inventory inventory;
  private final SiteGround ground;
  private final Path file;
  private final Roads roads;
  private final Map<Symbol, SiteMatrix> matrices = new HashMap<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final List<ReadTable> tables = new ArrayList<>();
  private final Map<Symbol, Scale> scales = new HashMap<>();
  private final Set<Symbol> used = new HashSet<>();
  private @Nullable Symbol walking;
  private boolean walked;
  private final Set<Symbol> lacking = new LinkedHashSet<>();
  private boolean inCost;

  /**
   * @param file the site's own file, beside which table files are found
   */
  public Matrices(Context context, Inventory inventory, SiteGround ground, Path file) {
    this.ground = ground;
    this.context = context;
    this.inventory = inventory;
    this.file = file;
    roads = new Roads(context, inventory);
  }

  /** Adds a sound scale, before any matrix is read. */
  public void addScale(Symbol symbol, Scale scale) {
    scales.put(symbol, scale);
  }

  /** Reads one matrix. */
  public void add(Symbol symbol, MatrixStatement statement) {
    if (statement.getSource() instanceof FileSource source) {
      source.getFiles().forEach(one -> TableReferences.path(one, file).ifPresent(files::add));
    }
    shape(statement)
        .flatMap(shape -> read(symbol, statement, shape))
        .ifPresent(matrix -> matrices.put(symbol, matrix));
  }

  /** A matrix for a term to use; empty if it is at fault. */
  public Optional<SiteMatrix> use(Symbol symbol) {
    if (symbol.absent()) {
      lacking.add(symbol);
      return inCost ? zeros(symbol) : Optional.empty();
    }
    used.add(symbol);
    SiteMatrix matrix = matrices.get(symbol);
    if (matrix != null && matrix.walks()) {
      walked = true;
      walking = walking == null ? symbol : walking;
    }
    return Optional.ofNullable(matrix);
  }

  private Optional<SiteMatrix> zeros(Symbol symbol) {
    return MatrixShape.of(symbol)
        .map(
            shape ->
                matrices.computeIfAbsent(
                    symbol, key -> SiteMatrix.zeros(symbol, shape, context.symbols())));
  }

  /**
   * Begins a statement of a phase. A matrix that only other phases have counts as 0 in a cost, and
   * is withheld from anything else.
   */
  public void beginStatement(boolean cost) {
    inCost = cost;
    lacking.clear();
  }

  /** The matrices that the statement at hand has asked for, and that only other phases have. */
  public List<Symbol> lacking() {
    return List.copyOf(lacking);
  }

  /** Whether a walking matrix was asked for since this was last called. */
  public boolean takeWalked() {
    boolean answer = walked;
    walked = false;
    return answer;
  }

  /** The first walking matrix that a statement has asked for. */
  public Optional<Symbol> walking() {
    return Optional.ofNullable(walking);
  }

  /** Whether any statement has asked for this matrix. */
  public boolean used(Symbol symbol) {
    return used.contains(symbol);
  }

  public Roads roads() {
    return roads;
  }

  /** The table files that the text names. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  /** What was read from each table file that could be read. */
  public List<ReadTable> tables() {
    return List.copyOf(tables);
  }

  private Optional<MatrixShape> shape(MatrixStatement statement) {
    MatrixShape shape = MatrixShape.of(statement).orElse(null);
    MetricKind metric = statement.getSource() instanceof MetricSource of ? of.getMetric() : null;
    String name = Words.name(statement.getName().getText());
    if (shape == null) {
      return refuse(
          Code.WRONG_SHAPE,
          statement,
          name
              + " cannot be (location, facility). Write (facility, location), with a row for each"
              + " facility.");
    }
    if (metric != null && shape != MatrixShape.DISTANCES) {
      return refuse(
          Code.WRONG_SHAPE,
          statement,
          (name + " is " + shape.written() + ", but \"" + metric.getLiteral() + "\" gives")
              + " distances between places. Write (location, location).");
    }
    if (statement.isSymmetric() && shape == MatrixShape.SETUP) {
      return refuse(
          Code.WRONG_SHAPE,
          statement,
          name + " is (facility, location), so its cells have no twins. Remove \"symmetric\".");
    }
    if (inventory.space().grid().isPresent()
        && shape != MatrixShape.FLOWS
        && (metric == null || metric == MetricKind.ROADS)) {
      return refuse(
          Code.MIXED_SITE,
          statement,
          shape == MatrixShape.SETUP
              ? "A grid site has no locations for "
                  + name
                  + " to price. Price a zone with a rule:"
                  + " for each facility f where f in North penalize 10"
              : "On a grid, distances are measured between centres. Write \"= euclidean\","
                  + " \"= manhattan\" or \"= walking\".");
    }
    return Optional.of(shape);
  }

  private Optional<MatrixShape> refuse(Code code, MatrixStatement statement, String message) {
    context.issues().add(code, statement.getName(), message);
    return Optional.empty();
  }

  private Optional<SiteMatrix> read(Symbol symbol, MatrixStatement statement, MatrixShape shape) {
    Optional<Scale> scale =
        Optional.ofNullable(statement.getScale())
            .flatMap(name -> context.resolver().one(Kind.SCALE, name))
            .map(scales::get);
    if (statement.getScale() != null && statement.getSource() instanceof MetricSource) {
      context
          .issues()
          .add(
              Code.WRONG_SHAPE,
              statement.getScale(),
              "Computed distances have no letters to rate. Remove \"using\".");
      return Optional.empty();
    }
    if (statement.getScale() != null && scale.isEmpty()) {
      return Optional.empty();
    }
    MatrixUnit unit = MatrixUnit.of(context, statement, shape);
    if (inventory.space().grid().isPresent()
        && statement.getSource() instanceof MetricSource source) {
      PairCost measure =
          switch (source.getMetric()) {
            case WALKING -> ground.terrain().walking();
            case MANHATTAN -> Measure.MANHATTAN;
            default -> Measure.EUCLIDEAN;
          };
      return Optional.of(
          new SiteMatrix(
              symbol, MatrixShape.DISTANCES, List.of(), unit.scaled(measure), unit.symbol()));
    }
    MatrixDeclaration frame =
        new MatrixDeclaration(context, statement, shape, hasRoom(statement, shape), scale);
    CellValue written = statement.getDefaultValue();
    Optional<Cell.Value> standard = written == null ? Optional.empty() : frame.value(written);
    List<MatrixCells> ratings = new ArrayList<>();
    for (Supplier<Optional<GivenCells>> source : sources(frame)) {
      Optional<GivenCells> given = source.get();
      given.ifPresent(read -> unit.convert(read.cells()));
      if (given.orElse(null) instanceof FileTable table) {
        tables.add(table.summary());
      }
      if (given.isEmpty()
          || !frame.held()
          || (written != null && standard.isEmpty())
          || !MatrixCompletion.complete(frame, given.get(), standard)) {
        return Optional.empty();
      }
      ratings.add(given.get().cells());
    }
    return ratings.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SiteMatrix(
                symbol,
                shape,
                MatrixCells.combined(ratings).matrices(),
                walks(statement) ? unit.scaled(ground.terrain().walking()) : null,
                unit.symbol()));
  }

  private static boolean walks(MatrixStatement statement) {
    return statement.getSource() instanceof MetricSource source
        && source.getMetric() == MetricKind.WALKING;
  }

  private boolean hasRoom(MatrixStatement statement, MatrixShape shape) {
    int rows = context.symbols().count(shape.rows());
    int columns = context.symbols().count(shape.columns());
    String written = context.parsed().span(statement).of(context.parsed().text());
    boolean certain =
        !(statement.getSource() instanceof FileSource)
            && statement.getScale() == null
            && Stream.of("/", "±", "+").noneMatch(written::contains);
    int perCell = certain ? BYTES_A_CERTAIN_CELL : BYTES_A_CELL;
    if (statement.getSource() instanceof FileSource source) {
      perCell += BYTES_A_FILE_CELL + Double.BYTES * source.getFiles().size();
    }
    String what =
        "The " + rows + " x " + columns + " matrix " + Words.name(statement.getName().getText());
    return context.issues().heapHolds(statement.getName(), what, (double) perCell * rows * columns);
  }

  private List<Supplier<Optional<GivenCells>>> sources(MatrixDeclaration frame) {
    MatrixSource source = frame.statement().getSource();
    List<Supplier<Optional<GivenCells>>> sources = new ArrayList<>();
    if (source instanceof TableSource table) {
      sources.add(() -> InlineTable.read(frame, table));
    } else if (source instanceof ListSource list) {
      sources.add(() -> InlineList.read(frame, list));
    } else if (source instanceof FileSource from && frame.held()) {
      FileTable.checkSeveral(frame, from);
      for (FileReference reference : from.getFiles()) {
        sources.add(() -> FileTable.read(frame, reference, file));
      }
    } else if (source instanceof MetricSource of && frame.held()) {
      sources.add(
          () ->
              of.getMetric() == MetricKind.ROADS
                  ? roads.distances(frame)
                  : Optional.of(
                      ComputedDistances.fromPositions(
                          frame,
                          of.getMetric(),
                          inventory.locations(),
                          () -> ground.terrain().walking())));
    }
    return sources;
  }
}
