package org.laydown.dsl.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.check.Code;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.matrix.Matrices;
import org.laydown.dsl.matrix.MatrixShape;
import org.laydown.dsl.matrix.SiteMatrix;
import org.laydown.dsl.symbols.Symbol;
import org.laydown.dsl.syntax.ast.MinimizeStatement;
import org.laydown.dsl.terms.Polynomial.Monomial;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Compiles {@code minimize}: flows times distances, or set-up costs. */
public final class Objectives {
  private final Context context;
  private final Things things;
  private final MinimizeStatement statement;
  private final List<Monomial> parts;

  private Objectives(
      Context context, Things things, MinimizeStatement statement, Matrices matrices) {
    this.context = context;
    this.things = things;
    this.statement = statement;
    parts = Polynomial.of(context, matrices, statement.getExpression());
  }

  /** The terms that are not at fault. */
  public static List<Clause> of(Context context, Things things, Matrices matrices) {
    List<Clause> clauses = new ArrayList<>();
    for (MinimizeStatement statement : context.statements(MinimizeStatement.class)) {
      new Objectives(context, things, statement, matrices).compile().ifPresent(clauses::add);
    }
    return clauses;
  }

  private Optional<Clause> compile() {
    if (parts.isEmpty() || !checkShapes() || (statement.isUniquePairs() && !checkSymmetry())) {
      return Optional.empty();
    }
    boolean uncertain =
        parts.stream().flatMap(part -> part.matrices().stream()).anyMatch(SiteMatrix::uncertain);
    double bytes = (uncertain ? 3 : 1) * parts.stream().mapToDouble(this::bytes).sum();
    if (!context.issues().heapHolds(statement.getName(), "This term", bytes)) {
      return Optional.empty();
    }
    return Optional.of(
        Clause.of(
            Clause.Sort.MINIMIZE, uncertain, isSetUp(parts.get(0)) ? this::setUp : this::travel));
  }

  private double bytes(Monomial part) {
    int n = things.facilities().size();
    if (isSetUp(part)) {
      return (double) Double.BYTES * n * things.locations().size();
    }
    Matrix flows = pick(part, MatrixShape.FLOWS).at(Estimate.HIGH);
    long links = 0;
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        links += flows.at(a, b) == 0 ? 0 : 1;
      }
    }
    return (double) Keeps.BYTES_A_LINK * links;
  }

  private static boolean isSetUp(Monomial part) {
    return shapes(part).equals(List.of(MatrixShape.SETUP));
  }

  private static List<MatrixShape> shapes(Monomial part) {
    return part.matrices().stream().map(SiteMatrix::shape).sorted().toList();
  }

  private static SiteMatrix pick(Monomial part, MatrixShape shape) {
    return part.matrices().get(part.matrices().get(0).shape() == shape ? 0 : 1);
  }

  private boolean checkShapes() {
    for (Monomial part : parts) {
      if (!isSetUp(part)
          && !shapes(part).equals(List.of(MatrixShape.FLOWS, MatrixShape.DISTANCES))) {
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

  private Term setUp(Estimate estimate) {
    Matrix costs =
        Matrix.of(
            things.facilities().size(),
            things.locations().size(),
            (facility, location) -> {
              double sum = 0;
              for (Monomial part : parts) {
                sum += part.factor() * part.matrices().get(0).at(estimate).at(facility, location);
              }
              return sum;
            });
    return new Term.Unary(name(), false, source(), new UnaryCost.Table(costs));
  }

  private Term travel(Estimate estimate) {
    Map<SiteMatrix, List<Monomial>> byDistance = new LinkedHashMap<>();
    for (Monomial part : parts) {
      byDistance
          .computeIfAbsent(pick(part, MatrixShape.DISTANCES), key -> new ArrayList<>())
          .add(part);
    }
    List<Product> products = new ArrayList<>();
    byDistance.forEach(
        (distances, some) ->
            products.add(new Product(flows(some, estimate), distances.cost(estimate))));
    String unit = pick(parts.get(0), MatrixShape.DISTANCES).unit();
    return new Term.Pairwise(
        name(), false, source(), products, new Term.Distance(products.get(0).cost(), unit));
  }

  private Flows flows(List<Monomial> some, Estimate estimate) {
    Matrix[] tables =
        some.stream().map(p -> pick(p, MatrixShape.FLOWS).at(estimate)).toArray(Matrix[]::new);
    double[] factors = some.stream().mapToDouble(Monomial::factor).toArray();
    Flows.Builder flows = Flows.builder();
    int n = things.facilities().size();
    for (int a = 0; a < n; a++) {
      for (int b = statement.isUniquePairs() ? a + 1 : 0; b < n; b++) {
        double weight = 0;
        for (int i = 0; i < tables.length; i++) {
          weight += factors[i] * tables[i].at(a, b);
        }
        flows.add(a, b, weight);
      }
    }
    return flows.build();
  }

  private String name() {
    return statement.getName().getText();
  }

  private Source source() {
    return context.parsed().source(statement);
  }
}
