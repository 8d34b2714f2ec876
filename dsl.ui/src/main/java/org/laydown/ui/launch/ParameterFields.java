package org.laydown.ui.launch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Parameter;
import org.laydown.solver.api.Solver;
import org.laydown.ui.widgets.Fields;

/** What an algorithm does, and a field for each of its parameters. */
final class ParameterFields {
  private static final int FIELD_WIDTH = 80;
  private static final int TEXT_WIDTH = 280;

  private final Composite area;
  private final Runnable changed;
  private final Map<String, Text> fields = new LinkedHashMap<>();

  ParameterFields(Composite parent, Runnable changed) {
    this.changed = changed;
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(area);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(area);
  }

  /** Shows an algorithm's parameters, and any other that has a value, so that it can be cleared. */
  void show(String name, Map<String, String> values) {
    Stream.of(area.getChildren()).forEach(Control::dispose);
    fields.clear();
    Optional<Algorithm> algorithm =
        Solver.algorithms().stream().filter(known -> known.name().equals(name)).findFirst();
    describe(
        algorithm.map(Algorithm::description).orElse("Choose an algorithm to set its parameters."),
        3);
    Map<String, String> others = new TreeMap<>(values);
    for (Parameter parameter : algorithm.map(Algorithm::parameters).orElse(List.of())) {
      add(
          parameter.name(),
          values.getOrDefault(parameter.name(), ""),
          Numbers.exact(parameter.standard()));
      describe(parameter.description(), 1);
      others.remove(parameter.name());
    }
    others.forEach(
        (other, value) -> {
          add(other, value, "");
          describe("Not a parameter of this algorithm.", 1);
        });
    area.getShell().layout(area.getChildren());
  }

  private void add(String name, String value, String standard) {
    Text field = Fields.text(area, name + ":", standard);
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    field.setText(value);
    field.addListener(SWT.Modify, event -> changed.run());
    fields.put(name, field);
  }

  private void describe(String text, int columns) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .span(columns, 1)
        .grab(true, false)
        .hint(TEXT_WIDTH, SWT.DEFAULT)
        .applyTo(label);
  }

  /** The fields that are not empty. */
  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    fields.forEach((name, field) -> values.put(name, field.getText().strip()));
    values.values().removeIf(String::isEmpty);
    return values;
  }
}
