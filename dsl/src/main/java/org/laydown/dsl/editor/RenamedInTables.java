package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.FileSource;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.wording.Words;

/**
 * Finds the table files that still have a name after it is changed in the text.
 *
 * <p>A matrix stops at the first of its files that is at fault. So each file gets a matrix of its
 * own, at the end of a copy of the text, and is read with the old name and with the new one.
 */
final class RenamedInTables {
  /**
   * A file that is read alone.
   *
   * @param start where its matrix begins, counted from the end of the site's own text
   */
  private record Probe(String file, int start, int end) {}

  private final EditedText before;
  private final Symbol symbol;
  private final List<Probe> probes = new ArrayList<>();
  private final StringBuilder matrices = new StringBuilder();

  RenamedInTables(EditedText before, Symbol symbol) {
    this.before = before;
    this.symbol = symbol;
    for (MatrixStatement matrix : before.statements(MatrixStatement.class).toList()) {
      List<String> axes = List.of(matrix.getRows().getLiteral(), matrix.getColumns().getLiteral());
      if (axes.contains(symbol.kind().word()) && matrix.getSource() instanceof FileSource source) {
        source.getFiles().forEach(reference -> add(axes, reference));
      }
    }
  }

  /** Whether a diagnostic is about what a table file holds. */
  static boolean isAboutFile(Diagnostic diagnostic) {
    return diagnostic.code().equals(Code.TABLE_FILE.id())
        || diagnostic.code().equals(Code.TABLE_FILE_NOTE.id());
  }

  private void add(List<String> axes, FileReference reference) {
    Span span = before.parsed().span(reference);
    String written = before.text().substring(span.offset(), span.offset() + span.length());
    int start = matrices.length();
    matrices
        .append("\nmatrix \"table file " + probes.size() + " alone\"")
        .append("(" + String.join(", ", axes) + ") from " + written + " default 0\n");
    probes.add(new Probe(written, start, matrices.length()));
  }

  /** One sentence for each file that has the old name, or that cannot be read to find out. */
  List<String> warnings(String renamedText, String name) {
    EditedText was = new EditedText(before.text() + matrices, before.file());
    EditedText is = new EditedText(renamedText + matrices, before.file());
    return probes.stream()
        .flatMap(probe -> warning(probe, findings(was, probe), findings(is, probe), name).stream())
        .distinct()
        .toList();
  }

  private List<Diagnostic> findings(EditedText probed, Probe probe) {
    int own = probed.text().length() - matrices.length();
    return probed.site().diagnostics().stream()
        .filter(RenamedInTables::isAboutFile)
        .filter(found -> found.source().offset() >= own + probe.start())
        .filter(found -> found.source().offset() < own + probe.end())
        .toList();
  }

  private Optional<String> warning(
      Probe probe, List<Diagnostic> was, List<Diagnostic> is, String name) {
    String old = Words.name(symbol.name());
    String advice = "Change it to " + Words.name(name) + " there too.";
    if (hasError(was)) {
      return hasError(is)
          ? Optional.of(
              (probe.file() + " has an error, so it was not searched. If it has the name " + old)
                  + (", change that to " + Words.name(name) + "."))
          : Optional.empty();
    }
    // A note that was there before may speak of the renamed thing, which is no news.
    List<String> known = was.stream().map(found -> withoutNames(found, name)).toList();
    return is.stream().allMatch(found -> known.contains(withoutNames(found, name)))
        ? Optional.empty()
        : Optional.of(probe.file() + " still has the name " + old + ". " + advice);
  }

  private String withoutNames(Diagnostic found, String name) {
    boolean longer = name.length() > symbol.name().length();
    return found
        .message()
        .replace(longer ? name : symbol.name(), "")
        .replace(longer ? symbol.name() : name, "")
        .replace("\"", "");
  }

  private static boolean hasError(List<Diagnostic> findings) {
    return findings.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }
}
