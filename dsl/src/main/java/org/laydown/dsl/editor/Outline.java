package org.laydown.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.statements.Statements;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.solver.api.Source;

/** The statements of a site as a tree. */
final class Outline implements OutlineBuilder {
  private static final int LONGEST_LABEL = 60;
  private static final int MOST_NAMED = 3;

  private final ParsedSite parsed;
  private final List<OutlineNode> nodes = new ArrayList<>();
  private final List<OutlineNode> run = new ArrayList<>();
  private String heading = "";

  Outline(ParsedSite parsed) {
    this.parsed = parsed;
  }

  List<OutlineNode> nodes() {
    Statements.outline(parsed.model().getStatements(), this);
    endRun();
    return nodes;
  }

  @Override
  public void named(String under, Statement statement, Name name, Category category) {
    String rest = excerpt(Span.between(parsed.span(name).end(), parsed.span(statement).end()));
    named(under, statement, name, rest.replaceFirst("^[:=] ?", ""), category);
  }

  @Override
  public void named(
      String under, Statement statement, Name name, String detail, Category category) {
    String keyword = keyword(statement);
    String about = detail.equals(keyword) ? detail : (keyword + " " + detail).strip();
    add(
        under,
        leaf(name.getText(), about, category, parsed.source(statement), parsed.source(name)));
  }

  @Override
  public void written(String under, EObject part, Category category) {
    add(under, listed(part, category));
  }

  @Override
  public void text(Statement statement, String text) {
    Source source = parsed.source(statement);
    add(ALONE, leaf(text, parsed.head(statement).of(parsed.text()), Category.TEXT, source, source));
  }

  @Override
  public void block(Statement statement, Category ofParts) {
    List<OutlineNode> entries =
        statement.eContents().stream().map(entry -> listed(entry, ofParts)).toList();
    Span head = parsed.head(statement);
    add(
        ALONE,
        new OutlineNode(
            head.of(parsed.text()),
            "",
            Category.KEYWORD,
            parsed.source(statement),
            parsed.lines().source(head),
            entries));
  }

  @Override
  public void nested(Statement block, Consumer<OutlineBuilder> statements) {
    Outline inner = new Outline(parsed);
    statements.accept(inner);
    inner.endRun();
    Span head = parsed.head(block);
    for (EObject part : block.eContents()) {
      head =
          part instanceof Statement ? head : Span.between(head.offset(), parsed.span(part).end());
    }
    add(
        ALONE,
        new OutlineNode(
            excerpt(head),
            "",
            Category.KEYWORD,
            parsed.source(block),
            parsed.lines().source(head),
            inner.nodes));
  }

  private OutlineNode listed(EObject part, Category category) {
    Source source = parsed.source(part);
    String label =
        part instanceof NameRange range && range.getLast() == null
            ? range.getFirst().getText()
            : excerpt(parsed.span(part));
    String about = part instanceof NameRange ? keyword(part.eContainer()) : "";
    return leaf(label, about, category, source, source);
  }

  private String keyword(EObject statement) {
    return parsed.head((Statement) statement).of(parsed.text());
  }

  private static OutlineNode leaf(
      String label, String detail, Category category, Source source, Source name) {
    String shown = label.isBlank() ? Names.quote(label) : label;
    return new OutlineNode(shown, detail, category, source, name, List.of());
  }

  private String excerpt(Span span) {
    return Descriptions.oneLine(span.of(parsed.text()), LONGEST_LABEL);
  }

  private void add(String under, OutlineNode node) {
    if (under.isEmpty() || !under.equals(heading)) {
      endRun();
    }
    heading = under;
    run.add(node);
  }

  /** The first labels of a run, which tell it from another under the same heading. */
  private static String contents(List<OutlineNode> entries) {
    String first =
        entries.stream()
            .limit(MOST_NAMED)
            .map(OutlineNode::label)
            .collect(Collectors.joining(", "));
    return entries.size() > MOST_NAMED
        ? first + " and " + (entries.size() - MOST_NAMED) + " more"
        : first;
  }

  private void endRun() {
    if (run.size() > 1) {
      OutlineNode first = run.get(0);
      Source last = run.get(run.size() - 1).source();
      Span all = Span.between(first.source().offset(), last.offset() + last.length());
      nodes.add(
          new OutlineNode(
              heading,
              contents(run),
              first.category(),
              parsed.lines().source(all),
              first.name(),
              List.copyOf(run)));
    } else {
      nodes.addAll(run);
    }
    run.clear();
  }
}
