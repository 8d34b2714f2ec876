package org.laydown.report.web;

import java.util.List;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.notation.Numbers;

/** The score tree as rows that open and close without a script, each with a bar for its amount. */
final class ScoreTreeHtml {
  private static final int MOST_FACILITIES = 40;
  private static final int MOST_MATCHES = 10;
  private static final int MOST_PHASES_OPEN = 6;

  private ScoreTreeHtml() {}

  static void append(List<ScoreNode> terms, Markup out) {
    double longest =
        terms.stream()
            .filter(t -> !t.hard())
            .mapToDouble(t -> Math.abs(t.amount()))
            .max()
            .orElse(0);
    boolean phases = terms.stream().anyMatch(node -> node.kind() == ScoreNode.Kind.PHASE);
    out.open("div", "class", phases ? "tree phases" : "tree").line();
    for (ScoreNode term : terms) {
      node(
          term,
          term.hard() ? term.amount() : longest,
          terms.size() == 1 || (phases && terms.size() <= MOST_PHASES_OPEN),
          out);
    }
    out.close("div").line();
  }

  private static void node(ScoreNode node, double longest, boolean open, Markup out) {
    if (!node.hasChildren()) {
      row("div", node, longest, out);
      return;
    }
    out.raw(open ? "<details open>" : "<details>");
    row("summary", node, longest, out);
    List<ScoreNode> children = node.children();
    boolean term = node.kind() == ScoreNode.Kind.TERM;
    int limit =
        node.kind() == ScoreNode.Kind.PHASE
            ? children.size()
            : term ? MOST_FACILITIES : MOST_MATCHES;
    children.stream().limit(limit).forEach(child -> node(child, longest, false, out));
    if (children.size() > limit) {
      String things = term ? " of " + children.size() + " facilities." : " matches.";
      out.element("p", "The " + limit + " largest" + things, "class", "note");
    }
    out.close("details").line();
  }

  private static void row(String tag, ScoreNode node, double longest, Markup out) {
    out.open(tag, "class", "row").open("span", "class", "name").text(node.label());
    if (node.kind() == ScoreNode.Kind.TERM && node.source().known()) {
      out.text(" ").element("small", "line " + node.source().line());
    }
    double share = longest == 0 ? 0 : Math.min(1, Math.abs(node.amount()) / longest);
    String kind = node.hard() ? "hard" : node.amount() < 0 ? "reward" : "cost";
    out.close("span").open("span", "class", "bar");
    out.element("i", "", "class", kind, "style", "width:" + Numbers.rounded(100 * share, 1) + "%");
    String amount = Numbers.brief(node.amount()) + (node.hard() ? " hard" : "");
    out.close("span").element("span", amount, "class", "amount").close(tag);
  }
}
