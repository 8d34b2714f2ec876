package org.laydown.report.sheet;

import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Phase;

/** Names for the sheets of phases, which every spreadsheet accepts and none takes for another's. */
final class SheetNames {
  private static final int LONGEST = 31;

  private SheetNames() {}

  /** Such as "2 Frame". The number keeps it apart from other phases and from the fixed sheets. */
  static String of(Phase phase) {
    String plain =
        PlainText.of(phase.name()).replaceAll("[\\\\/?*:\\[\\]]|_(?=x\\p{XDigit}{4}_)", "-");
    String name = (phase.index() + 1) + " " + plain.strip().replaceAll(" +", " ");
    int end = Math.min(LONGEST, name.length());
    String cut = name.substring(0, Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end);
    // Excel allows no apostrophe at the end.
    return cut.replaceAll("[' ]+$", "");
  }
}
