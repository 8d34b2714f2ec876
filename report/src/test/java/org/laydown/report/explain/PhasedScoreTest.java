package org.laydown.report.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.report.testing.PhasedSamples;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

class PhasedScoreTest {
  private final Problem yard = PhasedSamples.yard();

  private static List<String> rows(List<ScoreNode> nodes) {
    return nodes.stream().map(node -> node.label() + ": " + Numbers.text(node.amount())).toList();
  }

  @Test
  void theTreeOpensByPhaseAndAddsUp() {
    List<ScoreNode> phases = ScoreNode.byPhase(yard, PhasedSamples.yardLayout(), ScoreNode::byTerm);
    assertThat(rows(phases))
        .containsExactly("Dig, lasting 2: 68", "Frame, lasting 3: 99", "Finish, lasting 0.5: 24");
    List<ScoreNode> frame = phases.get(1).children();
    assertThat(rows(frame)).containsExactly("Travel: 72", "Set-up: 5", "Relocation: 22");
    ScoreNode office = frame.get(2).children().get(0);
    assertThat(rows(office.children())).containsExactly("Office from L1 to L2: 22");
    assertThat(office.children().get(0).facilities())
        .map(f -> yard.facilities().get(f).name())
        .containsExactly("Office (Frame)");
  }

  @Test
  void aBrokenStayLiesUnderThePhaseThatItLeadsInto() {
    ScoreNode frame = ScoreNode.byPhase(yard, PhasedSamples.craneMoved(), ScoreNode::byTerm).get(1);
    assertThat(frame.label()).endsWith("breaks 1 constraint");
    assertThat(frame.children().get(0).hard()).isTrue();
  }

  @Test
  void aDifferenceNamesThePhase() {
    Layout elsewhere =
        yard.phases()
            .orElseThrow()
            .moved(PhasedSamples.yardLayout(), 1, PhasedSamples.craneMoved().of(4), 0, 2);
    assertThat(Wording.moves(Difference.between(yard, PhasedSamples.yardLayout(), elsewhere), 5))
        .isEqualTo("Crane (Dig, Frame) from L3 to L4");
    assertThat(
            Difference.between(yard, PhasedSamples.yardLayout(), PhasedSamples.craneMoved())
                .moves())
        .map(Difference.Move::sentence)
        .containsExactly("Crane (Frame) from L3 to L4");
  }
}
