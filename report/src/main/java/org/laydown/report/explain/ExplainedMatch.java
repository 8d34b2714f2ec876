package org.laydown.report.explain;

import java.util.List;
import java.util.OptionalDouble;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Term;

/**
 * A single match: what one facility, or one pair in both directions together, adds to a term.
 *
 * @param facilities one or two, by index
 * @param description such as "Fuel and Canteen, 12 m apart"
 * @param distance from the first facility to the second, if the term measures one
 */
public record ExplainedMatch(
    Term term,
    List<Integer> facilities,
    String description,
    OptionalDouble distance,
    double amount) {

  /** Such as "Fuel near people: Fuel and Canteen, 12 m apart, 84". */
  public String sentence() {
    return term.name() + ": " + description + ", " + Numbers.text(amount);
  }

  /** A term's name, and its line if it has one. */
  public static String nameWithLine(Term term) {
    return term.name() + (term.source().known() ? " (line " + term.source().line() + ")" : "");
  }
}
