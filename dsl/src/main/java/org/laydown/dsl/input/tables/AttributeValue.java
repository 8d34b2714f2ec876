package org.laydown.dsl.input.tables;

import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/** What a table's cell gives an attribute. */
public sealed interface AttributeValue {
  /** As a site's text would have it. */
  String written();

  /** A number. */
  record Amount(double value) implements AttributeValue {
    @Override
    public String written() {
      return Words.number(value);
    }
  }

  /** Yes or no. */
  record Truth(boolean value) implements AttributeValue {
    @Override
    public String written() {
      return Boolean.toString(value);
    }
  }

  /** Any other text. */
  record Text(String value) implements AttributeValue {
    @Override
    public String written() {
      return Names.quote(value);
    }
  }
}
