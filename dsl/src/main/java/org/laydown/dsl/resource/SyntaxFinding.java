package org.laydown.dsl.resource;

import java.util.stream.Stream;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.laydown.dsl.syntax.Lines;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.SyntaxError;

/** A syntax error among a resource's errors. Its place is the scanner's, and not a whole node. */
final class SyntaxFinding extends XtextSyntaxDiagnostic {
  private final SyntaxError error;
  private final Lines lines;

  SyntaxFinding(ParsedSite parsed, SyntaxError error) {
    super(parsed.result().getRootNode());
    this.error = error;
    lines = parsed.lines();
  }

  @Override
  public String getMessage() {
    return error.message();
  }

  @Override
  public String getCode() {
    return error.code();
  }

  /** What was likely meant, if that is known. */
  @Override
  public String[] getData() {
    return Stream.ofNullable(error.replacement()).toArray(String[]::new);
  }

  @Override
  public int getOffset() {
    return error.span().offset();
  }

  @Override
  public int getLength() {
    return error.span().length();
  }

  @Override
  public int getLine() {
    return lines.line(getOffset());
  }

  @Override
  public int getColumn() {
    return lines.column(getOffset());
  }

  @Override
  public int getLineEnd() {
    return lines.line(error.span().end());
  }

  @Override
  public int getColumnEnd() {
    return lines.column(error.span().end());
  }
}
