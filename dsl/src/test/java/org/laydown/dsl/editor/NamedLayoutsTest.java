package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.edits.NamedLayoutEdits;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

class NamedLayoutsTest {
  private static final String SITE =
      "facilities A, B\nlocations 1..4\nsoft R: for each facility f where f.location == 1 penalize 1\n";
  private static final String PHASED = SITE + "phases Dig, Frame\n";

  @Test
  void theStatementHasEveryService() {
    String text =
        SITE + "layout \"Option B\" { A at 1, B at 2 }\nsolver { start = \"Option B\" }\n";
    Marked use = Marked.of(text.replace("= \"Opt", "= \"Op|t"));

    assertThat(Marked.of(SITE + "lay|").labels()).contains("layout");
    assertThat(Marked.of(PHASED + "during Dig { layout X { A at 1, | } }").labels())
        .contains("B")
        .doesNotContain("A");
    assertThat(Marked.of(SITE + "layout X { A at | }").labels()).contains("1", "4");
    assertThat(Marked.of(SITE + "layout X { } solver { start = | }").labels()).contains("X");
    assertThat(use.document().hover(use.caret()).orElseThrow().title())
        .isEqualTo("layout \"Option B\"");
    assertThat(use.document().definition(use.caret()).orElseThrow().line()).isEqualTo(4);
    assertThat(use.document().outline()).extracting(OutlineNode::label).contains("Option B");
    assertThat(use.after(((Rename.Done) use.document().rename(use.caret(), "C")).edits()))
        .isEqualTo(text.replace("Option B", "C"));
    assertThat(Formatter.format("layout  X{A at 1,B at 2}\n"))
        .contains("layout X { A at 1, B at 2 }\n");
  }

  @Test
  void itIsCheckedAsCurrentIs() {
    assertThat(Fixtures.site(SITE + "layout X { A at 1, B at 1 }").diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("in the layout \"X\"");
    assertThat(Fixtures.site(SITE + "block 2 layout X { A at 1, B at 2 }").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("current-breaks");
    assertThat(Fixtures.site(SITE + "layout X { } layout X { }").diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("duplicate-name");
    assertThat(Fixtures.site(PHASED + "during Dig { layout X { A at 1, B at 2 } }").diagnostics())
        .extracting(Diagnostic::message)
        .singleElement()
        .asString()
        .startsWith("During Frame: The layout \"X\" leaves out A and B");
  }

  @Test
  void oneInABlockReplacesTheOneOutside() {
    Problem whole =
        Fixtures.problem(
            PHASED + "layout X { A at 1, B at 2 } during Frame { layout X { A at 4, B at 3 } }");

    assertThat(whole.layout("X")).contains(Fixtures.layout(whole, 0, 1, 3, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SITE,
        PHASED,
        PHASED + "during Dig {\n  block 4\n  layout \"The \\\"new\\\" one\" { A at 1 }\n}\n"
      })
  void aLayoutThatIsWrittenReadsBackAndReplacesItsNamesake(String start) {
    String name = "The \"new\" one";
    Problem problem = Fixtures.problem(start);
    boolean phased = problem.phases().isPresent();
    Layout first = phased ? Fixtures.layout(problem, 0, 1, 2, 1) : Fixtures.layout(problem, 0, 1);
    Layout second = phased ? Fixtures.layout(problem, 2, 0, 3, 0) : Fixtures.layout(problem, 2, 0);

    String once = Formatter.apply(start, NamedLayoutEdits.write(start, problem, name, first));
    String twice = Formatter.apply(once, NamedLayoutEdits.write(once, problem, name, second));

    assertThat(Fixtures.problem(once).layout(name)).contains(first);
    assertThat(Fixtures.problem(twice).layout(name)).contains(second);
    assertThat(twice).hasSameSizeAs(once).startsWith(SITE);
    assertThat(Formatter.format(twice)).contains(twice);
  }

  @Test
  void tellsAChangeOfTheLayoutsFromAnyOther() {
    String site =
        "phases Dig, Frame\nfacility Hut\nlocation 1\nlocation 2\nduring Dig { block 2 }\n";
    String saved = site + "\nlayout A { Hut at 1 }\nduring Frame {\n  layout A { Hut at 2 }\n}\n";
    assertThat(NamedLayoutEdits.differOnlyInLayouts(site, saved)).isTrue();
    assertThat(NamedLayoutEdits.differOnlyInLayouts(saved, saved.replace("at 2", "at 1"))).isTrue();
    assertThat(NamedLayoutEdits.differOnlyInLayouts(saved, saved)).isFalse();
    assertThat(NamedLayoutEdits.differOnlyInLayouts(site, saved.replace("block 2", "block 1")))
        .isFalse();
    assertThat(NamedLayoutEdits.differOnlyInLayouts(site, saved + "block 1\n")).isFalse();
    assertThat(NamedLayoutEdits.differOnlyInLayouts(site, site + "layout B {")).isFalse();
  }
}
