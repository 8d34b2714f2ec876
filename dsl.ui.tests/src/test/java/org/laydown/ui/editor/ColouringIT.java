package org.laydown.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.editor.Editing.SITE;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;

import java.util.List;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColouringIT {
  private static final String BACKGROUND = AbstractTextEditor.PREFERENCE_COLOR_BACKGROUND;
  private static final List<String> KINDS =
      List.of("|fix", "|// A", "|\"Site", "area |60", "fix |Store", "Store at |3", "* |metres");

  @AfterEach
  void restoreTheBackground() {
    onUi(() -> EditorsUI.getPreferenceStore().setToDefault(BACKGROUND + ".SystemDefault"));
    onUi(() -> EditorsUI.getPreferenceStore().setToDefault(BACKGROUND));
  }

  @ParameterizedTest
  @ValueSource(strings = {"255,255,255", "47,47,47"})
  void eachKindHasItsOwnColourThatCanBeReadOnTheBackground(String background) throws Exception {
    Editing editing = Editing.of(SITE);
    onUi(
        () -> {
          EditorsUI.getPreferenceStore().setValue(BACKGROUND + ".SystemDefault", false);
          EditorsUI.getPreferenceStore().setValue(BACKGROUND, background);
          RGB behind = editing.widget().getBackground().getRGB();
          assertThat(behind.red + "," + behind.green + "," + behind.blue).isEqualTo(background);
          assertThat(KINDS.stream().map(place -> colour(editing, place)))
              .doesNotHaveDuplicates()
              .allSatisfy(colour -> assertThat(contrast(colour, behind)).isGreaterThan(4));
        });
  }

  @Test
  void whatIsTypedIsColouredAtOnceAndNamesKeepTheirColour() throws Exception {
    Editing editing = Editing.of(SITE).caret("fix Store at 3|");
    onUi(
        () -> {
          RGB facility = colour(editing, "fix |Store");
          editing.type(" // gate");
          assertThat(colour(editing, "// |gate")).isEqualTo(colour(editing, "|// A"));
          assertThat(colour(editing, "fix |Store")).isEqualTo(facility);
        });
  }

  @Test
  void aBlockCommentRecoloursTheLinesBelow() throws Exception {
    Editing editing = Editing.of(SITE + "*/").replace("fix Store", "/* fix Store");
    eventually(() -> assertThat(colour(editing, "|minimize")).isEqualTo(colour(editing, "|// A")));
  }

  private static RGB colour(Editing editing, String place) {
    StyleRange style = editing.widget().getStyleRangeAtOffset(editing.offset(place));
    assertThat(style).as(place).isNotNull().extracting(range -> range.foreground).isNotNull();
    return style.foreground.getRGB();
  }

  /** The contrast ratio of the Web Content Accessibility Guidelines. */
  private static double contrast(RGB one, RGB other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static double luminance(RGB colour) {
    return 0.2126 * Math.pow(colour.red / 255.0, 2.2)
        + 0.7152 * Math.pow(colour.green / 255.0, 2.2)
        + 0.0722 * Math.pow(colour.blue / 255.0, 2.2);
  }
}
