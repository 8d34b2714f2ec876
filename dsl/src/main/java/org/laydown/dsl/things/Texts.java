package org.laydown.dsl.things;

import java.util.HashMap;
import java.util.Map;

/** Numbers the texts of a site, so that rules can compare them as numbers. The empty text is 0. */
public final class Texts {
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));

  public int number(String text) {
    int next = numbers.size();
    return numbers.computeIfAbsent(text, absent -> next);
  }
}
