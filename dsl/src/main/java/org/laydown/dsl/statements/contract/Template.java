package org.laydown.dsl.statements.contract;

import java.util.Set;
import org.laydown.dsl.compile.space.SiteKind;

/**
 * One form of a statement, to fill in. Hover on its keyword shows it too.
 *
 * @param sites the kinds of site that it is offered on
 * @param pattern its text, with each blank as {@code ${example}}
 */
public record Template(String label, String description, Set<SiteKind> sites, String pattern) {
  public static Template anywhere(String label, String description, String pattern) {
    return new Template(label, description, Set.of(SiteKind.values()), pattern);
  }

  public static Template onLocations(String label, String description, String pattern) {
    return new Template(label, description, Set.of(SiteKind.LOCATIONS), pattern);
  }

  public static Template onGrid(String label, String description, String pattern) {
    return new Template(label, description, Set.of(SiteKind.GRID), pattern);
  }

  /** The word that it begins with. */
  public String keyword() {
    return pattern.substring(0, pattern.indexOf(' '));
  }
}
