package org.laydown.ui.compare;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.laydown.dsl.input.text.Durations;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.compare.Contest;
import org.laydown.ui.launch.TypedNumbers;
import org.laydown.ui.widgets.Fields;

/** Asks which algorithms to compare, how often and for how long, and starts the comparison. */
public final class CompareDialog extends TitleAreaDialog {
  private static final int LIST_WIDTH = 820;
  private static final int LIST_HEIGHT = 340;

  /** The dialog opens with the last choice since Eclipse started. */
  private static Choice last =
      new Choice(Contest.standardAlgorithms(), Contest.STANDARD_RUNS, Contest.STANDARD_TIME);

  private final Path file;
  private Choice choice = last;

  /** What the user asks for. */
  record Choice(List<String> algorithms, int runs, Duration time) {
    /**
     * The contest, with the seed, threads and parameters of a site's own settings.
     *
     * @throws IllegalArgumentException with a message for users
     */
    Contest contest(Settings own) {
      return Contest.of(own.withTime(time), algorithms, Map.of(), runs);
    }
  }

  public CompareDialog(Shell parent, Path file) {
    super(parent);
    this.file = file;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Compare Algorithms");
    setTitle(LegacyActionTools.escapeMnemonics("Compare algorithms on " + file.getFileName()));
    Composite area = (Composite) super.createDialogArea(parent);
    Composite fields = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(6).margins(12, 12).spacing(8, 8).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
    Table algorithms = algorithms(fields);
    Text runs = Fields.text(fields, "&Runs each:", "");
    runs.setText(Integer.toString(choice.runs()));
    Text time = Fields.text(fields, "&Time a run:", "such as 500ms or 10s");
    time.setText(Durations.print(choice.time()));
    Listener check = event -> check(algorithms, runs, time);
    for (boolean all : List.of(true, false)) {
      Button button = new Button(fields, SWT.PUSH);
      button.setText(all ? "Select &All" : "Select &None");
      button.addListener(
          SWT.Selection,
          event -> Stream.of(algorithms.getItems()).forEach(item -> item.setChecked(all)));
      button.addListener(SWT.Selection, check);
    }
    algorithms.addListener(SWT.Selection, check);
    runs.addListener(SWT.Modify, check);
    time.addListener(SWT.Modify, check);
    setMessage(summary());
    return area;
  }

  private Table algorithms(Composite parent) {
    Table table = new Table(parent, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults()
        .span(6, 1)
        .grab(true, true)
        .hint(LIST_WIDTH, LIST_HEIGHT)
        .applyTo(table);
    table.setHeaderVisible(true);
    new TableColumn(table, SWT.LEFT).setText("Algorithm");
    new TableColumn(table, SWT.LEFT).setText("Method");
    for (Algorithm algorithm : Solver.algorithms()) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(new String[] {algorithm.name(), algorithm.description()});
      item.setChecked(choice.algorithms().contains(algorithm.name()));
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    return table;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("C&ompare");
  }

  private void check(Table algorithms, Text runs, Text time) {
    try {
      Choice typed =
          new Choice(
              Stream.of(algorithms.getItems())
                  .filter(TableItem::getChecked)
                  .map(TableItem::getText)
                  .toList(),
              TypedNumbers.count("Runs", runs.getText()),
              Durations.parse(time.getText()));
      typed.contest(Settings.DEFAULTS);
      choice = typed;
      setMessage(summary());
      setErrorMessage(null);
    } catch (IllegalArgumentException refusal) {
      setErrorMessage(refusal.getMessage());
    }
    getButton(IDialogConstants.OK_ID).setEnabled(getErrorMessage() == null);
  }

  private String summary() {
    int all = choice.algorithms().size() * choice.runs();
    return "Each gets the same seeds and time: "
        + Numbers.count(all, "run", "runs")
        + ", about "
        + Numbers.seconds(all * (choice.time().toMillis() / 1e3))
        + " in all.";
  }

  private static void remember(Choice chosen) {
    last = chosen;
  }

  @Override
  protected void okPressed() {
    remember(choice);
    super.okPressed();
    CompareJob.start(file, choice);
  }
}
