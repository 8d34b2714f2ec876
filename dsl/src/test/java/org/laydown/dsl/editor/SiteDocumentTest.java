package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.syntax.Samples;
import org.laydown.dsl.syntax.Scan;

class SiteDocumentTest {
  /** Calls every service, and checks that what it gives lies in the text. */
  private static void useEveryService(String text, int caret) {
    SiteDocument document = SiteDocument.of(text, Path.of("nowhere", "test.site"));
    int end = 0;
    for (Highlight highlight : document.highlights()) {
      assertThat(highlight.offset()).as(text).isGreaterThanOrEqualTo(end);
      end = highlight.offset() + highlight.length();
    }
    assertThat(end).isLessThanOrEqualTo(text.length());
    assertThat(document.proposals(caret))
        .allMatch(one -> one.offset() + one.length() <= text.length());
    document.hover(caret).ifPresent(hover -> assertThat(hover.title()).isNotBlank());
    assertThat(document.references(caret))
        .containsAll(document.definition(caret).stream().toList());
    if (document.rename(caret, "New") instanceof Rename.Done done) {
      assertThat(Scan.of(Formatter.apply(text, done.edits())).errors()).isEmpty();
    }
    assertThat(document.outline()).allMatch(node -> !node.label().isBlank());
    assertThat(document.folds()).allMatch(fold -> fold.lastLine() > fold.firstLine());
    assertThat(document.format().isPresent()).isEqualTo(Scan.of(text).errors().isEmpty());
    for (Diagnostic diagnostic : document.site().diagnostics()) {
      for (QuickFix fix : document.fixes(diagnostic)) {
        assertThat(Formatter.apply(text, fix.edits())).as(fix.title()).isNotEqualTo(text);
      }
    }
  }

  @Test
  void everyServiceAnswersWhileASiteIsTyped() {
    String site = Samples.EVERYTHING.substring(0, Samples.EVERYTHING.indexOf("grid 150"));
    for (int cut = 0; cut <= site.length(); cut += 7) {
      useEveryService(site.substring(0, cut), cut);
    }
  }

  @Test
  void everyServiceAnswersAnywhereInASample() {
    Random random = new Random(1);
    for (String sample : Samples.all()) {
      for (int i = 0; i < 2 && sample.length() < 5000; i++) {
        int caret = random.nextInt(sample.length());
        useEveryService(
            sample.substring(0, caret) + sample.substring(Math.min(sample.length(), caret + 2 * i)),
            caret);
      }
    }
  }

  @Test
  void manyThreadsGetTheAnswersThatOneGets() {
    String text = Samples.EVERYTHING.substring(0, Samples.EVERYTHING.indexOf("grid 150"));
    SiteDocument alone = Marked.of(text).document();
    SiteDocument shared = Marked.of(text).document();
    assertThat(IntStream.range(0, 40).parallel().mapToObj(i -> answers(shared, 30 * i)).toList())
        .isEqualTo(IntStream.range(0, 40).mapToObj(i -> answers(alone, 30 * i)).toList());
  }

  private static List<Object> answers(SiteDocument document, int caret) {
    return List.of(
        document.proposals(caret), document.outline(), document.hover(caret), document.folds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "not ", "-", "1 + ", "if "})
  void everyServiceAnswersOnEndlessNesting(String opening) {
    String rule = "facility A\nlocation 1\nsoft R: for each facility f penalize ";
    for (int depth : List.of(100, 1000, 20_000)) {
      String text = rule + opening.repeat(depth) + "1";
      useEveryService(text, text.length() - 1);
    }
  }
}
