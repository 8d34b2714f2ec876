package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.laydown.dsl.compile.formulas.Evaluation;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.WrittenAmount;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.compile.terms.Polynomial.Monomial;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.MinimizeStatement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.ScaledMeasure;

/** Compiles {@code minimize}: flows times distances, or set-up costs. */
public final class Objective {
  private final Context context;
  private final Inventory inventory;
  private final MinimizeStatement statement;
  private final List<Monomial> parts;

  private Objective(
      Context context, Inventory inventory, MinimizeStatement statement, Matrices matrices) {
    this.context = context;
    this.inventory = inventory;
    this.statement = statement;
    parts = Polynomial.of(context, matrices, statement.getExpression());
  }

  /** The statement's term, unless it is at fault. */
  public static Optional<CompiledTerm> of(
      Context context, Inventory inventory, Matrices matrices, MinimizeStatement statement) {
    return new Objective(context, inventory, statement, matrices).compile();
  }

  private Optional<CompiledTerm> compile() {
    if (parts.isEmpty() || !checkShapes() || (statement.isUniquePairs() && !checkSymmetry())) {
      return Optional.empty();
    }
    boolean uncertain =
        parts.stream().flatMap(part -> part.matrices().stream()).anyMatch(SiteMatrix::uncertain);
    double bytes = (uncertain ? 3 : 1) * parts.stream().mapToDouble(this::bytes).sum();
    if (!context.issues().heapHolds(statement.getName(), "This term", bytes)) {
      return Optional.empty();
    }
    if (!checkProducts()) {
      return Optional.empty();
    }
    if (isSetUp(parts.get(0))) {
      return Optional.of(CompiledTerm.of(CompiledTerm.Sort.MINIMIZE, uncertain, this::setUp));
    }
    List<Estimate> estimates = uncertain ? List.of(Estimate.values()) : List.of(Estimate.MID);
    // One product is what was written, but for the order of its factors.
    List<Definition> written =
        parts.size() == 1 ? List.of() : estimates.stream().map(this::written).toList();
    return Optional.of(
        new CompiledTerm(
            CompiledTerm.Sort.MINIMIZE,
            estimates.stream().map(this::travel).toList(),
            written,
            null));
  }

  private double bytes(Monomial part) {
    int n = inventory.facilities().size();
    if (isSetUp(part)) {
      return (double) Double.BYTES * n * inventory.locations().size();
    }
    Matrix.Cells flows = weights(part, Estimate.HIGH);
    long links = 0;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        links += flows.at(a, b) == 0 ? 0 : 1;
      }
    }
    return (double) Limits.BYTES_A_LINK * links;
  }

  private static boolean isSetUp(Monomial part) {
    return shapes(part).equals(List.of(MatrixShape.SETUP));
  }

  private static List<MatrixShape> shapes(Monomial part) {
    return part.matrices().stream().map(SiteMatrix::shape).sorted().toList();
  }

  private static List<SiteMatrix> pick(Monomial part, MatrixShape shape) {
    return part.matrices().stream().filter(matrix -> matrix.shape() == shape).toList();
  }

  /** Whether it is one or more matrices of flows times one of distances. */
  private static boolean isTravel(Monomial part) {
    int flows = pick(part, MatrixShape.FLOWS).size();
    return flows > 0
        && flows + 1 == part.matrices().size()
        && pick(part, MatrixShape.DISTANCES).size() == 1;
  }

  /** A part's number times its matrices of flows, cell by cell. */
  private static Matrix.Cells weights(Monomial part, Estimate estimate) {
    List<Matrix> factors =
        pick(part, MatrixShape.FLOWS).stream().map(flows -> flows.at(estimate)).toList();
    return (a, b) -> {
      double weight = part.factor();
      for (Matrix factor : factors) {
        weight *= factor.at(a, b);
      }
      return weight;
    };
  }

  private boolean checkShapes() {
    for (Monomial part : parts) {
      if (!isSetUp(part) && !isTravel(part)) {
        List<String> found =
            part.matrices().stream().map(m -> m.name() + " is " + m.shape().written()).toList();
        return refuse(
            (found.isEmpty() ? "A number alone is the same in every layout" : Words.and(found))
                + ". A term is a (facility, facility) matrix times a (location, location) matrix,"
                + " or a (facility, location) matrix alone.");
      }
      if (isSetUp(part) != isSetUp(parts.get(0))) {
        return refuse(
            "This adds a cost for pairs to a cost for single facilities. Give each a \"minimize\""
                + " of its own.");
      }
    }
    if (statement.isUniquePairs() && isSetUp(parts.get(0))) {
      return refuse(
          parts.get(0).matrices().get(0).name()
              + " is (facility, location), so it has no pairs. Remove \"over unique pairs\".");
    }
    return true;
  }

  /** Cells are within the limit of a number, but a product of several need not be. */
  private boolean checkProducts() {
    int n = inventory.facilities().size();
    for (Monomial part : parts) {
      for (Estimate estimate :
          part.matrices().size() > 2 ? List.of(Estimate.LOW, Estimate.HIGH) : List.<Estimate>of()) {
        Matrix.Cells weights = weights(part, estimate);
        for (int cell = 0; cell < n * n; cell++) {
          if (!(Math.abs(weights.at(cell / n, cell % n)) <= Limits.AMOUNT)) {
            context
                .issues()
                .add(
                    Code.BAD_NUMBER,
                    statement.getExpression(),
                    ("For " + inventory.name(cell / n) + " -> " + inventory.name(cell % n))
                        + ", these matrices multiply to more than the limit of 1e30. Use a larger unit.");
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean refuse(String message) {
    context.issues().add(Code.WRONG_SHAPE, statement.getExpression(), message);
    return false;
  }

  private boolean checkSymmetry() {
    for (Monomial part : parts) {
      for (SiteMatrix matrix : part.matrices()) {
        List<SiteMatrix.Twins> odd = matrix.asymmetries(1);
        if (!odd.isEmpty()) {
          SiteMatrix.Twins twins = odd.get(0);
          List<Symbol> all = context.symbols().all(matrix.shape().rows());
          String a = Words.name(all.get(twins.row()).name());
          String b = Words.name(all.get(twins.column()).name());
          context
              .issues()
              .add(
                  Code.NOT_SYMMETRIC,
                  statement.getExpression(),
                  ("\"over unique pairs\" needs symmetric matrices, but " + matrix.name() + " has ")
                      + (Words.number(twins.there()) + " for " + a + " -> " + b + " and ")
                      + (Words.number(twins.back()) + " for " + b + " -> " + a)
                      + ". Make it symmetric, or remove \"over unique pairs\".")
              .related(matrix.symbol().declaration(), "The matrix");
          return false;
        }
      }
    }
    return true;
  }

  /** The expression as written, with something put in for each matrix. */
  private Formula formula(Function<SiteMatrix, Formula> cell) {
    Map<String, Formula> cells = new HashMap<>();
    parts.forEach(
        part -> part.matrices().forEach(m -> cells.put(m.symbol().name(), cell.apply(m))));
    return Polynomial.formula(
        context, statement.getExpression(), name -> Objects.requireNonNull(cells.get(name)));
  }

  private static Formula cell(SiteMatrix matrix, Estimate estimate) {
    return new Formula.Known(matrix.at(estimate)::at, Formula.FIRST, Formula.SECOND);
  }

  /** The values of a formula that reads only cells, by their row and column. */
  private static Matrix.Cells cells(Formula formula) {
    Layout none = new Layout(List.of());
    return (row, column) -> new Evaluation(none, row, column).of(formula);
  }

  private Term setUp(Estimate estimate) {
    Matrix.Cells cells = cells(formula(matrix -> cell(matrix, estimate)));
    Matrix costs = Matrix.of(inventory.facilities().size(), inventory.locations().size(), cells);
    return new Term.Unary(name(), false, source(), new UnaryCost.Table(costs));
  }

  private List<SiteMatrix> matrices(MatrixShape shape) {
    return parts.stream().flatMap(part -> pick(part, shape).stream()).distinct().toList();
  }

  /** Sums of flows, or of distances, are worked out before they are multiplied, as written. */
  private Term travel(Estimate estimate) {
    List<SiteMatrix> distances = matrices(MatrixShape.DISTANCES);
    List<SiteMatrix> flows = matrices(MatrixShape.FLOWS);
    List<Product> products = new ArrayList<>();
    if (parts.size() == 1) {
      products.add(product(weights(parts.get(0), estimate), distances.get(0).cost(estimate)));
    } else if (flows.size() == 1
        && parts.stream().allMatch(part -> part.matrices().size() == 2)
        && !inventory.locations().isEmpty()
        && parts.stream().anyMatch(part -> part.factor() < 0)) {
      int m = inventory.locations().size();
      Formula length =
          formula(one -> one.shape() == MatrixShape.FLOWS ? Formula.ONE : cell(one, estimate));
      products.add(
          new Product(
              flows(flows.get(0).at(estimate)::at),
              new PairCost.Table(Matrix.of(m, m, cells(length)))));
    } else {
      for (SiteMatrix distance : distances) {
        Formula weight =
            formula(
                one ->
                    one.shape() == MatrixShape.FLOWS
                        ? cell(one, estimate)
                        : one.equals(distance) ? Formula.ONE : Formula.ZERO);
        products.add(product(cells(weight), distance.cost(estimate)));
      }
    }
    Term.Distance first =
        new Term.Distance(distances.get(0).cost(estimate), distances.get(0).unit());
    return new Term.Pairwise(name(), false, source(), products, first);
  }

  /** A change of unit goes into the weights, so that the search knows the way of measuring. */
  private Product product(Matrix.Cells weights, PairCost distance) {
    double factor = ScaledMeasure.factor(distance);
    return new Product(flows((a, b) -> factor * weights.at(a, b)), ScaledMeasure.plain(distance));
  }

  private Flows flows(Matrix.Cells weights) {
    Flows.Builder flows = Flows.builder();
    int n = inventory.facilities().size();
    for (int a = 0; a < n; a++) {
      for (int b = statement.isUniquePairs() ? a + 1 : 0; b < n; b++) {
        flows.add(a, b, weights.at(a, b));
      }
    }
    return flows.build();
  }

  private Definition written(Estimate estimate) {
    int n = inventory.facilities().size();
    BitSet live = new BitSet();
    for (SiteMatrix matrix : matrices(MatrixShape.FLOWS)) {
      Flows links = flows(matrix.at(estimate)::at);
      for (int link = 0; link < links.size(); link++) {
        live.set(links.from(link) * n + links.to(link));
      }
    }
    Formula amount =
        formula(
            one ->
                one.shape() == MatrixShape.FLOWS
                    ? cell(one, estimate)
                    : new Formula.Placed(
                        PlacementValue.unbounded(one.cost(estimate)),
                        Formula.FIRST,
                        Formula.SECOND));
    return new WrittenAmount(amount, false, n, live, Set.of(), match -> "");
  }

  private String name() {
    return statement.getName().getText();
  }

  private Source source() {
    return context.parsed().source(statement);
  }
}
