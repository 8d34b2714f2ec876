package org.laydown.dsl.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.Statement;

/** Folds statements and comments of several lines, and runs of line comments. */
final class Folding extends DefaultFoldingRangeProvider {
  private final ParsedSite parsed;

  private Folding(ParsedSite parsed) {
    this.parsed = parsed;
  }

  static List<Fold> of(ParsedSite parsed) {
    XtextResource resource =
        new XtextResource() {
          @Override
          public IParseResult getParseResult() {
            return parsed.result();
          }
        };
    List<Fold> folds = new ArrayList<>();
    Deque<Integer> ends = new ArrayDeque<>();
    for (FoldingRange range :
        new Folding(parsed).getFoldingRanges(resource, CancelIndicator.NullImpl)) {
      int first = parsed.lines().line(range.getOffset());
      int last = parsed.lines().line(range.getOffset() + range.getLength() - 1);
      // Editors fold whole lines, so two folds that share one must nest.
      while (!ends.isEmpty() && ends.element() < first) {
        ends.pop();
      }
      boolean crosses = !ends.isEmpty() && last > ends.element();
      boolean repeats = !folds.isEmpty() && folds.get(folds.size() - 1).firstLine() == first;
      if (last > first && !crosses && !repeats) {
        folds.add(new Fold(first, last, FoldingRangeKind.COMMENT.equals(range.getKind())));
        ends.push(last);
      }
    }
    return folds;
  }

  @Override
  protected boolean shouldProcessContent(EObject object) {
    return object instanceof SiteFile;
  }

  @Override
  protected void acceptObjectFolding(EObject statement, IFoldingRangeAcceptor acceptor) {
    Span span = parsed.span(statement);
    acceptor.accept(span.offset(), span.length());
    statement.eContents().stream()
        .filter(Statement.class::isInstance)
        .forEach(inner -> acceptObjectFolding(inner, acceptor));
  }

  @Override
  protected void computeCommentFolding(XtextResource resource, IFoldingRangeAcceptor acceptor) {
    List<Token> comments = parsed.scan().comments();
    for (int first = 0, last = 0; first < comments.size(); first = ++last) {
      while (last + 1 < comments.size() && continues(comments.get(last), comments.get(last + 1))) {
        last++;
      }
      int offset = comments.get(first).offset();
      acceptor.accept(offset, comments.get(last).end() - offset, FoldingRangeKind.COMMENT);
    }
  }

  private boolean continues(Token comment, Token next) {
    return isWholeLine(comment)
        && isWholeLine(next)
        && parsed.lines().line(next.offset()) == parsed.lines().line(comment.offset()) + 1;
  }

  private boolean isWholeLine(Token comment) {
    return comment.startsLine() && parsed.text().startsWith("//", comment.offset());
  }
}
