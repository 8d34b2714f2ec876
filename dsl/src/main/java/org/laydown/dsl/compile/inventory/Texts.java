package org.laydown.dsl.compile.inventory;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.syntax.Spelling;

/** Numbers the texts of a site, so that rules can compare them as numbers. The empty text is 0. */
public final class Texts {
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
  private final Set<String> given = new LinkedHashSet<>();

  /** Numbers a text that an attribute has. */
  int give(String text) {
    given.add(text);
    return number(text);
  }

  /** Lets each phase know of the texts that the others' attributes have. */
  static void share(List<Texts> phases) {
    Set<String> all = new LinkedHashSet<>();
    phases.forEach(phase -> all.addAll(phase.given));
    phases.forEach(phase -> phase.given.addAll(all));
  }

  /** The attribute's text that was likely meant, if no attribute has this one. */
  public Optional<String> meant(String text) {
    return text.isEmpty() || given.contains(text)
        ? Optional.empty()
        : Spelling.closest(text, given);
  }

  public int number(String text) {
    int next = numbers.size();
    return numbers.computeIfAbsent(text, absent -> next);
  }
}
