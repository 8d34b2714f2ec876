package org.laydown.dsl.compile.matrices;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.laydown.dsl.analysis.Analysis;
import org.laydown.dsl.semantics.diagnostics.Issue;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Term;

/** A matrix {@code m} of flows, as a site that uses it comes to hold it. */
record ReadMatrix(List<String> names, Analysis analysis) {
  /** Its file is {@code t.csv} or {@code t.xlsx} in the folder. */
  static ReadMatrix of(List<String> names, String statements, Path folder) {
    String text =
        ("facilities " + names.stream().map(Names::write).collect(Collectors.joining(", ")))
            + ("\nlocations L1..L"
                + names.size()
                + "\nscale s { A = 81, E = 27, I = 9, O = 3, U = 0, X = -81 }\n")
            + ("matrix d(location, location) {} default 1\nminimize M: m * d\n" + statements);
    return new ReadMatrix(names, Analysis.of(text, folder.resolve("t.site")));
  }

  /** What was said of the matrix. A facility without flows is no concern here. */
  List<Issue> issues() {
    return analysis.issues().stream()
        .filter(
            issue ->
                !Set.of("unused-facility", "almost-symmetric").contains(issue.diagnostic().code()))
        .toList();
  }

  List<String> messages() {
    return issues().stream().map(issue -> issue.diagnostic().message()).toList();
  }

  double[][] cells() {
    assertThat(analysis.site().problem()).as("%s", messages()).isPresent();
    double[][] cells = new double[names.size()][names.size()];
    for (Product product :
        ((Term.Pairwise) analysis.site().problem().orElseThrow().terms().get(0)).products()) {
      Flows flows = product.flows();
      for (int link = 0; link < flows.size(); link++) {
        cells[flows.from(link)][flows.to(link)] += flows.weight(link);
      }
    }
    return cells;
  }

  /** Such as {@code 0 5 0; 0 0 2; 0 0 0}. */
  String shown() {
    return Arrays.stream(cells())
        .map(row -> Arrays.stream(row).mapToObj(Words::number).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }
}
