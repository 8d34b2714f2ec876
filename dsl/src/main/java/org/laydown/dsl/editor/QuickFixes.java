package org.laydown.dsl.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.edits.LayoutEdits;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.editor.format.TableText;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.TableBlock;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.TitleStatement;
import org.laydown.dsl.wording.Words;

/** Turns what a check knows about mending its finding into changes of the text. */
final class QuickFixes {
  private final EditedText edited;
  private final ParsedSite parsed;
  private final Lines lines;

  QuickFixes(EditedText edited) {
    this.edited = edited;
    parsed = edited.parsed();
    lines = parsed.lines();
  }

  List<QuickFix> of(Diagnostic diagnostic) {
    return edited.analysis().issues().stream()
        .filter(issue -> issue.diagnostic().code().equals(diagnostic.code()))
        .filter(issue -> issue.diagnostic().source().offset() == diagnostic.source().offset())
        .flatMap(issue -> issue.fixes().stream())
        .map(this::of)
        .distinct()
        .toList();
  }

  private QuickFix of(Fix fix) {
    if (fix instanceof Fix.Replace replace) {
      return new QuickFix(
          "Change to " + replace.text(), Edits.write(parsed, replace.spans(), replace.text()));
    } else if (fix instanceof Fix.DeclareFacility declare) {
      return declare(Names.write(declare.name()));
    } else if (fix instanceof Fix.AddToTable add) {
      return complete(add);
    } else if (fix instanceof Fix.MirrorCell mirror) {
      return new QuickFix(
          ("Mirror: set " + Words.name(mirror.row()) + " -> " + Words.name(mirror.column()))
              + (" to " + mirror.text()),
          Edits.write(parsed, List.of(mirror.cell()), mirror.text()));
    }
    return remove((Fix.RemoveStatement) fix);
  }

  /**
   * On a line after the last facility outside all blocks, or else before the first statement but
   * the title.
   */
  private QuickFix declare(String name) {
    Optional<String> cell =
        edited.statements(GridStatement.class).map(grid -> grid.getCell().getText()).findFirst();
    String declaration =
        "facility " + name + cell.map(side -> " size " + side + " x " + side).orElse("");
    List<Symbol> facilities =
        edited.declarations().all(Kind.FACILITY).stream()
            .filter(one -> ParsedSite.blockOf(one.statement()).isEmpty())
            .toList();
    Statement last =
        facilities.isEmpty()
            ? edited.statements(TitleStatement.class).findFirst().orElse(null)
            : facilities.get(facilities.size() - 1).statement();
    Replacement edit =
        last == null
            ? new Replacement(
                parsed.scan().tokens().get(0).offset(), 0, declaration + lines.lineBreak())
            : new Replacement(afterComment(parsed.span(last)), 0, lines.lineBreak() + declaration);
    return new QuickFix("Declare the facility " + name, List.of(edit));
  }

  /** The end of a statement's line if nothing but a line comment follows, and else its own end. */
  private int afterComment(Span statement) {
    int lineEnd = lines.end(lines.line(statement.end()));
    String rest = parsed.text().substring(statement.end(), lineEnd).strip();
    return rest.isEmpty() || rest.startsWith("//") ? lineEnd : statement.end();
  }

  /** The new cells are empty: a made-up 0 would look like the best spot on the site. */
  private QuickFix complete(Fix.AddToTable fix) {
    TableBlock table = edited.tableAt(fix.table().offset()).orElseThrow();
    TableText text =
        new TableText(parsed.text(), lines, table)
            .inBlock(parsed.scan().inBlock(table.span().offset()));
    int width = table.header().size() - (table.hasCorner() ? 1 : 0) + fix.columns().size();
    if (table.isTriangle()) {
      text.fill(width - fix.columns().size());
    }
    if (text.size() == 0) {
      text.add(List.of());
    }
    for (int line = 0; line < text.size(); line++) {
      for (String column : fix.columns()) {
        text.cells(line).add(line == 0 ? Names.write(column) : "-");
      }
    }
    for (String row : fix.rows()) {
      text.add(
          Stream.concat(Stream.of(Names.write(row)), Stream.generate(() -> "-").limit(width))
              .toList());
    }
    String what =
        fix.rows().isEmpty() ? "column" : fix.columns().isEmpty() ? "row" : "row and column";
    List<String> names =
        Stream.concat(fix.rows().stream(), fix.columns().stream())
            .distinct()
            .map(Words::name)
            .toList();
    return new QuickFix(
        "Add the missing " + what + " for " + Words.and(names) + " to " + Words.name(fix.matrix()),
        List.of(Edits.replace(table.span(), text.write())));
  }

  private QuickFix remove(Fix.RemoveStatement fix) {
    Span span = fix.statement();
    int first = lines.line(span.offset());
    return new QuickFix(
        "Remove \"" + Words.shortened(fix.text()) + "\" (line " + first + ")",
        List.of(LayoutEdits.remove(parsed, span)));
  }
}
