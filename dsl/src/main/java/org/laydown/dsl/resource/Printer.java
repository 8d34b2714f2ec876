package org.laydown.dsl.resource;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.resource.Sequencer.Part;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.SiteFile;

/** Writes a model. What has not changed keeps its text, and the rest is written by the grammar. */
final class Printer {
  private static final String INDENT = "  ";

  private final StringBuilder out = new StringBuilder();
  private final Map<EObject, Span> spans = new HashMap<>();
  private final String lineBreak;
  private boolean inLineComment;

  private Printer(EObject root) {
    Original original = Original.of(root);
    lineBreak = original == null ? "\n" : original.parsed().lines().lineBreak();
  }

  /** A whole file, or any object of one. */
  static Printout print(EObject root) {
    Printer printer = new Printer(root);
    if (root instanceof SiteFile file) {
      StatementLines.print(file, printer);
      printer.spans.put(root, new Span(0, printer.out.length()));
    } else {
      printer.object(root, ruleFor(root));
    }
    return new Printout(root, printer.out.toString(), printer.spans);
  }

  private static AbstractRule ruleFor(EObject object) {
    Map<EStructuralFeature, List<?>> values = Spellings.values(object);
    return GrammarUtil.allParserRules(SiteGrammar.access().getGrammar()).stream()
        .filter(
            rule ->
                GrammarUtil.isEObjectRule(rule) && Sequencer.parts(object, values, rule) != null)
        .findFirst()
        .orElseThrow(() -> incomplete(object, values));
  }

  void object(EObject object, AbstractRule rule) {
    Map<EStructuralFeature, List<?>> values = Spellings.values(object);
    List<Part> parts = Sequencer.parts(object, values, rule);
    // An operand that binds less tightly than its place demands goes in brackets.
    boolean bracketed = parts == null && object instanceof Expression;
    if (bracketed) {
      parts = Sequencer.parts(object, values, SiteGrammar.access().getExpressionRule());
    }
    if (parts == null) {
      throw incomplete(object, values);
    }
    write(bracketed ? "(" : "");
    endLineComment();
    int start = out.length();
    Original original = Original.of(object);
    if (original != null && original.values().equals(values)) {
      unchanged(original, parts);
    } else {
      refuseToLoseText(object, original);
      new ChangedObject(this, original, values, parts).print();
    }
    spans.put(object, Span.between(start, out.length()));
    write(bracketed ? ")" : "");
  }

  /**
   * A broken statement in a block is not in the model, so a block that is written anew would lose
   * it.
   */
  private static void refuseToLoseText(EObject object, @Nullable Original original) {
    if (original == null || !object.eClass().equals(Literals.DURING_STATEMENT)) {
      return;
    }
    Scan scan = original.parsed().scan();
    for (Scan.Extent statement : scan.statements()) {
      int start = scan.span(statement).offset();
      if (statement.sound() < statement.end()
          && scan.inBlock(statement)
          && original.span().touches(start)) {
        throw new UnwritableException(
            object,
            "The block was changed, and its statement on line "
                + original.parsed().lines().line(start)
                + " has a syntax error. Mend that first, or it would be lost.");
      }
    }
  }

  private void unchanged(Original original, List<Part> parts) {
    Map<EObject, Part> children = new HashMap<>();
    parts.stream()
        .filter(part -> part.child() != null)
        .forEach(part -> children.put(part.child(), part));
    for (int i = 0; i < original.pieces().size(); i++) {
      write(original.gapBefore(i));
      Part child = children.get(original.pieces().get(i).child());
      if (child == null) {
        write(original.text(i));
      } else {
        part(child);
      }
    }
  }

  void part(Part part) {
    if (part.child() != null && part.rule() != null) {
      object(part.child(), part.rule());
    } else {
      write(part.text());
    }
  }

  /** Writes text, on a new line if a comment would swallow it. */
  void write(String text) {
    if (text.isEmpty()) {
      return;
    }
    boolean swallowed = inLineComment && text.charAt(0) != '\n' && text.charAt(0) != '\r';
    if (swallowed) {
      endLineComment();
    }
    out.append(swallowed ? text.stripLeading() : text);
    inLineComment = false;
  }

  void comment(String comment) {
    write(comment);
    inLineComment = comment.stripLeading().startsWith("//");
  }

  /** Begins the line of a block's statement, or of its closing brace. */
  void newLine(boolean indented) {
    write(lineBreak + (indented ? INDENT : ""));
  }

  /** Ends the line, unless nothing is on it. */
  void endLine() {
    if (!out.isEmpty() && !Gap.breaksLine(out.substring(out.length() - 1))) {
      write(lineBreak);
    }
  }

  private void endLineComment() {
    if (inLineComment) {
      out.append(lineBreak).append(INDENT);
      inLineComment = false;
    }
  }

  private static UnwritableException incomplete(
      EObject object, Map<EStructuralFeature, List<?>> values) {
    List<String> set = values.keySet().stream().map(EStructuralFeature::getName).toList();
    return new UnwritableException(
        object,
        "The language has no form for the "
            + object.eClass().getName()
            + " at "
            + EcoreUtil.getRelativeURIFragmentPath(null, object)
            + ", which has "
            + (set.isEmpty() ? "nothing" : String.join(", ", set))
            + " set. Set what is missing, or unset what does not go with the rest.");
  }
}
