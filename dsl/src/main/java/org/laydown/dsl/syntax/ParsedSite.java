package org.laydown.dsl.syntax;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.solver.api.Source;

/**
 * The text of a site, its model and its syntax errors.
 *
 * <p>The model holds complete statements only. A broken one is read as it was meant if only a
 * keyword is misspelt, cut to its complete beginning if it declares names, and otherwise left out.
 */
public final class ParsedSite {
  private final Scan scan;
  private final Lines lines;
  private final IParseResult result;
  private final Map<TableSource, TableBlock> tables = new ConcurrentHashMap<>();

  private final Supplier<Boolean> writesUnits = Suppliers.memoize(this::findUnit);

  private ParsedSite(String text) {
    scan = new Scan(text, true);
    lines = new Lines(text);
    result = ModelBuilder.build(scan);
  }

  /** Parses any text. Any number of threads may do so at once. */
  public static ParsedSite parse(String text) {
    ParsedSite parsed = new ParsedSite(text);
    parsed.model().eAdapters().add(new Link(parsed));
    return parsed;
  }

  /** The parse that a node came from. */
  public static ParsedSite of(EObject node) {
    EObject root = EcoreUtil.getRootContainer(node);
    return ((Link) Objects.requireNonNull(EcoreUtil.getExistingAdapter(root, Link.class))).parsed;
  }

  /** The text that was parsed. */
  public String text() {
    return scan.text();
  }

  /** The root of the model. */
  public SiteFile model() {
    return (SiteFile) result.getRootASTElement();
  }

  /** Every statement in the order of the text, a block followed by those in it. */
  public List<Statement> statements() {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : model().getStatements()) {
      all.add(statement);
      if (statement instanceof DuringStatement block) {
        all.addAll(block.getStatements());
      }
    }
    return all;
  }

  /** The same of one type. */
  public <T extends Statement> List<T> statements(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Statement statement : statements()) {
      if (type.isInstance(statement)) {
        found.add(type.cast(statement));
      }
    }
    return found;
  }

  /** The block that a statement stands in. */
  public static Optional<DuringStatement> blockOf(Statement statement) {
    return statement.eContainer() instanceof DuringStatement block
        ? Optional.of(block)
        : Optional.empty();
  }

  /** In the order of the text. */
  public List<SyntaxError> errors() {
    return scan.errors();
  }

  /** Whether a name may be declared in a broken statement, and so is not to be called unknown. */
  public boolean isUnread(String name) {
    Set<String> unread = scan.unreadNames();
    return unread == null || unread.contains(name);
  }

  /** Where a node is written, without the blanks and comments around it. */
  public Span span(EObject node) {
    INode syntax = NodeModelUtils.findActualNodeFor(node);
    return Span.between(syntax.getOffset(), syntax.getTotalEndOffset());
  }

  /** The same with its line and column. */
  public Source source(EObject node) {
    return lines.source(span(node));
  }

  /** The first word of a statement. */
  public Span head(EObject statement) {
    int start = span(statement).offset();
    int end = start;
    while (end < text().length() && Character.isLetter(text().charAt(end))) {
      end++;
    }
    return Span.between(start, end);
  }

  /** Whether any number of the text has a unit. */
  public boolean writesUnits() {
    return writesUnits.get();
  }

  private boolean findUnit() {
    return IntStream.range(0, scan.tokens().size())
        .mapToObj(scan::choice)
        .anyMatch(choice -> choice != null && choice.isUnit());
  }

  /** The rows and cells of a table. */
  public TableBlock table(TableSource source) {
    return tables.computeIfAbsent(source, table -> TableReader.read(text(), span(table)));
  }

  /** The line index of the text. */
  public Lines lines() {
    return lines;
  }

  /** The tokens. */
  public Scan scan() {
    return scan;
  }

  /** The model with Xtext's nodes. */
  public IParseResult result() {
    return result;
  }

  private static final class Link extends AdapterImpl {
    private final ParsedSite parsed;

    Link(ParsedSite parsed) {
      this.parsed = parsed;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return Link.class.equals(type);
    }
  }
}
