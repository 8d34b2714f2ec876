package org.laydown.ui.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.laydown.ui.runs.Changes;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Run;
import org.laydown.ui.storage.SiteInputs;

/** Words the warning that a view's figures are out of date. It is empty if they are not. */
public final class OutOfDate {
  private OutOfDate() {}

  /** For the scene that the Plan and the Score show. */
  public static String ofScene() {
    return PlanModel.SHARED
        .scene()
        .map(scene -> of(scene.subject(), scene.site().inputs()))
        .orElse("");
  }

  /** Such as "Run 1 is out of date: trips.csv has changed." */
  public static String of(String subject, SiteInputs inputs) {
    return Changes.since(inputs).map(why -> Changes.warning(subject, why)).orElse("");
  }

  /** For several runs. Those with the same changes share a sentence. */
  static String of(List<Run> runs) {
    Map<String, List<String>> byChange = new LinkedHashMap<>();
    for (Run run : runs) {
      run.changes()
          .ifPresent(why -> byChange.computeIfAbsent(why, k -> new ArrayList<>()).add(run.name()));
    }
    return byChange.entrySet().stream()
        .map(
            group ->
                group.getValue().size() == 1
                    ? Changes.warning(group.getValue().get(0), group.getKey())
                    : String.join(", ", group.getValue())
                        + " are out of date: "
                        + group.getKey()
                        + ".")
        .collect(Collectors.joining(" "));
  }
}
