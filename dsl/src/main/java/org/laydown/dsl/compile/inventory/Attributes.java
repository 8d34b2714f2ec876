package org.laydown.dsl.compile.inventory;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.input.tables.AttributeValue;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.Flag;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Text;
import org.laydown.dsl.syntax.ast.Value;
import org.laydown.dsl.wording.Words;

/**
 * The attributes of all facilities, or of all locations, as one column of numbers for each name.
 */
public final class Attributes {
  /** What a value is. Each is held as a number; 0 is also false and the empty text. */
  public enum Type {
    NUMBER("a number"),
    TRUTH("true or false"),
    TEXT("a text");

    private final String words;

    Type(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** An attribute's values by the index of their owners, and where the first was given. */
  public record Column(Type type, Map<Integer, Double> values, EObject first) {
    public double of(int owner) {
      return values.getOrDefault(owner, 0.0);
    }
  }

  /** What every facility has. */
  public static final List<String> OF_FACILITY = List.of("area", "location", "moved");

  /** What every location has. */
  public static final List<String> OF_LOCATION = List.of("area", "x", "y");

  private final Context context;
  private final List<String> builtIn;
  private final Texts texts;
  private final Map<String, Column> columns = new HashMap<>();
  private final Map<String, MeasureUnit> units = new HashMap<>();
  private final Set<String> broken = new HashSet<>();

  Attributes(Context context, List<String> builtIn, Texts texts) {
    this.context = context;
    this.builtIn = builtIn;
    this.texts = texts;
  }

  /** The attribute, unless nothing has it or its declarations are at fault. */
  public Optional<Column> column(String name) {
    return broken.contains(name) ? Optional.empty() : Optional.ofNullable(columns.get(name));
  }

  /** A unit that an attribute was given in. Its values are held in the site's. */
  public Optional<MeasureUnit> unit(String name) {
    return Optional.ofNullable(units.get(name));
  }

  /**
   * Notes that an attribute is a length or an area, and tells whether it was not the other before.
   */
  public boolean noteUnit(String name, MeasureUnit unit) {
    return units.computeIfAbsent(name, absent -> unit).dimension() == unit.dimension();
  }

  /** Gives a facility or a location an attribute. */
  public void add(Symbol owner, Attribute attribute) {
    String name = attribute.getName().getText();
    if (builtIn.contains(name)) {
      String advice =
          switch (name) {
            case "area" -> "Write \"area 60\" before \"with\".";
            case "x", "y" -> "Write \"at (10, 20)\" before \"with\".";
            default -> "Choose another name.";
          };
      refuse(
          attribute, "Every " + owner.kind().word() + " has \"" + name + "\" already. " + advice);
      return;
    }
    Value value = attribute.getValue();
    if (value instanceof Numeral numeral) {
      Context.quantity(numeral)
          .unit()
          .filter(unit -> !noteUnit(name, unit))
          .ifPresent(unit -> context.suits(unit, unit(name).orElseThrow(), numeral));
    }
    Type type =
        value instanceof Numeral ? Type.NUMBER : value instanceof Flag ? Type.TRUTH : Type.TEXT;
    Column column =
        columns.computeIfAbsent(name, n -> new Column(type, new HashMap<>(), attribute));
    if (broken.contains(name)) {
      return;
    }
    if (column.type != type) {
      refuseType(name, new Column(type, Map.of(), attribute), column);
    } else if (column.values.put(owner.index(), number(value)) != null) {
      refuse(
          attribute, Words.name(owner.name()) + " has " + Words.name(name) + " twice. Remove one.");
    }
  }

  /** The same from a cell of the table that the text names there. */
  public void add(Symbol owner, String name, AttributeValue value, EObject where) {
    Type type = Type.TEXT;
    double number;
    if (value instanceof AttributeValue.Amount amount) {
      type = Type.NUMBER;
      number = amount.value();
    } else if (value instanceof AttributeValue.Truth truth) {
      type = Type.TRUTH;
      number = truth.value() ? 1 : 0;
    } else {
      number = texts.give(((AttributeValue.Text) value).value());
    }
    Column own = new Column(type, new HashMap<>(), where);
    Column column = columns.computeIfAbsent(name, absent -> own);
    if (column.type == type) {
      column.values.put(owner.index(), number);
    } else if (!broken.contains(name)) {
      refuseType(name, own, column);
    }
  }

  /** Gives each phase the attributes that only others have, and checks that their types agree. */
  static void share(List<Attributes> phases) {
    Map<String, Column> firsts = new HashMap<>();
    phases.forEach(phase -> phase.columns.forEach(firsts::putIfAbsent));
    for (Attributes phase : phases) {
      firsts.forEach(
          (name, first) -> {
            Column own =
                phase.columns.putIfAbsent(name, new Column(first.type, Map.of(), first.first));
            if (own != null && own.type != first.type) {
              phase.refuseType(name, own, first);
            }
          });
    }
  }

  private void refuseType(String name, Column later, Column earlier) {
    broken.add(name);
    context
        .issues()
        .add(
            Code.BAD_ATTRIBUTE,
            later.first,
            (Words.name(name) + " is " + later.type.words + " here, but " + earlier.type.words)
                + (" on line " + context.line(earlier.first) + ". Use one kind of value for it."))
        .related(earlier.first, "Here it is " + earlier.type.words);
  }

  private double number(Value value) {
    if (value instanceof Numeral numeral) {
      return context.inSiteUnit(numeral);
    }
    if (value instanceof Text text) {
      return texts.give(text.getText());
    }
    return ((Flag) value).getText().equals("true") ? 1 : 0;
  }

  private Issues.Draft refuse(Attribute attribute, String message) {
    broken.add(attribute.getName().getText());
    return context.issues().add(Code.BAD_ATTRIBUTE, attribute, message);
  }
}
