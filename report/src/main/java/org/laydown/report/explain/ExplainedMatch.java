package org.laydown.report.explain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Term;

/**
 * A single match: what one facility, or one pair in both directions together, adds to a term.
 *
 * @param facilities one or two, by index; for a rule about the whole site, those that decided it
 * @param description such as "Fuel and Canteen, 12 m apart"
 * @param distance from the first facility to the second, if the term measures one
 * @param decidedBy the others that decided it, such as the nearest toilet
 */
public record ExplainedMatch(
    Term term,
    List<Integer> facilities,
    String description,
    OptionalDouble distance,
    double amount,
    List<Integer> decidedBy) {

  /** A match that only its own facilities decide. */
  public ExplainedMatch(
      Term term,
      List<Integer> facilities,
      String description,
      OptionalDouble distance,
      double amount) {
    this(term, facilities, description, distance, amount, List.of());
  }

  /** Its own facilities, and then the others that decided it. */
  public List<Integer> involved() {
    return Stream.concat(facilities.stream(), decidedBy.stream()).toList();
  }

  /** Such as "Fuel near people: Fuel and Canteen, 12 m apart, 84". */
  public String sentence() {
    return term.name() + ": " + description + ", " + Numbers.text(amount);
  }

  /** A term's name, and its line if it has one. */
  public static String nameWithLine(Term term) {
    return term.name() + (term.source().known() ? " (line " + term.source().line() + ")" : "");
  }
}
