package org.laydown.ui.wizard;

import java.io.Reader;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.laydown.dsl.importing.workbook.WorkbookImport;
import org.laydown.report.content.Wording;

/** Asks for a workbook, and shows what each of its tables is taken for. */
final class WorkbookPanel extends ImportPanel<WorkbookImport> {
  private static final Wording WORDING =
      new Wording(
          "workbook",
          "Workbook f&ile:",
          "Choose an XLSX file.",
          "Workbooks (XLSX)",
          "*.xlsx;*.XLSX;*.xlsm",
          List.of("Sheet", "Range", "Taken for"));

  WorkbookPanel(Composite parent, int labelWidth, Runnable onChange) {
    super(parent, WORDING, labelWidth, onChange);
  }

  @Override
  Reader<WorkbookImport> reader() {
    return WorkbookImport::read;
  }

  @Override
  void list(WorkbookImport workbook) {
    fill(
        workbook.tables().stream()
            .map(one -> List.of(one.sheet(), one.range(), one.use()))
            .toList());
  }
}
