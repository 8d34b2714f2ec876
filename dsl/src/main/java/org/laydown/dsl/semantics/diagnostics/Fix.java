package org.laydown.dsl.semantics.diagnostics;

import java.util.List;
import org.laydown.dsl.syntax.Span;

/** What a quick fix needs to know. Names are plain, without quotes. */
public sealed interface Fix {
  /** Write this text, which is quoted as needed, in each of these places. */
  record Replace(List<Span> spans, String text) implements Fix {}

  /** Declare a facility. */
  record DeclareFacility(String name) implements Fix {}

  /** Add rows and columns to a matrix's inline table, which has this span. */
  record AddToTable(String matrix, Span table, List<String> rows, List<String> columns)
      implements Fix {}

  /** Give a cell the text of its twin. */
  record MirrorCell(Span cell, String row, String column, String text) implements Fix {}

  /** Remove a statement, which reads as given. */
  record RemoveStatement(Span statement, String text) implements Fix {}
}
