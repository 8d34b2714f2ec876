package org.laydown.ui.launch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.laydown.dsl.input.text.Durations;
import org.laydown.report.content.Wording;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Settings;

/**
 * What a launch configuration holds, as it was typed. Whatever is empty leaves the file's {@code
 * solver} block in force. The keys are stored in users' .launch files and never change.
 *
 * @param values by {@link Field}
 * @param parameters the algorithm's, by name
 */
record LaunchSettings(Map<Field, String> values, Map<String, String> parameters) {
  static final String TYPE = "org.laydown.ui.launch.site";
  private static final String PARAMETERS = "org.laydown.parameters";

  /** An attribute that holds one text. */
  enum Field {
    FILE("org.laydown.file"),
    ALGORITHM("org.laydown.algorithm"),
    TIME("org.laydown.time"),
    SEED("org.laydown.seed"),
    THREADS("org.laydown.threads"),
    ESTIMATE("org.laydown.estimate"),
    ALTERNATIVES("org.laydown.alternatives"),
    START("org.laydown.start");

    final String key;

    Field(String key) {
      this.key = key;
    }
  }

  static LaunchSettings read(ILaunchConfiguration configuration) throws CoreException {
    Map<Field, String> values = new HashMap<>();
    for (Field field : Field.values()) {
      values.put(field, configuration.getAttribute(field.key, ""));
    }
    return new LaunchSettings(values, configuration.getAttribute(PARAMETERS, Map.of()));
  }

  void write(ILaunchConfigurationWorkingCopy configuration) {
    for (Field field : Field.values()) {
      configuration.setAttribute(field.key, get(field).isEmpty() ? null : get(field));
    }
    configuration.setAttribute(PARAMETERS, parameters.isEmpty() ? null : new TreeMap<>(parameters));
    configuration.setMappedResources(
        SiteFiles.inWorkspace(get(Field.FILE)).map(file -> new IResource[] {file}).orElse(null));
  }

  String get(Field field) {
    return values.getOrDefault(field, "").strip();
  }

  /**
   * What overrides the file's settings.
   *
   * @throws IllegalArgumentException with a message for users
   */
  Settings settings() {
    Settings settings = Settings.DEFAULTS;
    if (has(Field.ALGORITHM)) {
      settings = settings.withAlgorithm(get(Field.ALGORITHM));
    }
    if (has(Field.TIME)) {
      settings = settings.withTime(Durations.parse(get(Field.TIME)));
    }
    if (has(Field.SEED)) {
      settings = settings.withSeed(TypedNumbers.whole("The seed", get(Field.SEED)));
    }
    if (has(Field.THREADS)) {
      settings = settings.withThreads(TypedNumbers.count("Threads", get(Field.THREADS)));
    }
    if (has(Field.ALTERNATIVES)) {
      settings =
          settings.withAlternatives(TypedNumbers.count("Alternatives", get(Field.ALTERNATIVES)));
    }
    if (has(Field.START)) {
      settings = settings.withStart(get(Field.START));
    }
    for (Map.Entry<String, String> set : parameters.entrySet()) {
      settings =
          settings.withParameter(set.getKey(), TypedNumbers.number(set.getKey(), set.getValue()));
    }
    return settings;
  }

  /**
   * The bound of uncertain data that overrides the file's.
   *
   * @throws IllegalArgumentException with a message for users
   */
  Optional<Estimate> estimate() {
    if (!has(Field.ESTIMATE)) {
      return Optional.empty();
    }
    for (Estimate estimate : Estimate.values()) {
      if (Wording.word(estimate).equals(get(Field.ESTIMATE))) {
        return Optional.of(estimate);
      }
    }
    throw new IllegalArgumentException(
        "The estimate cannot be \"" + get(Field.ESTIMATE) + "\". Choose low, mid or high.");
  }

  private boolean has(Field field) {
    return !get(field).isEmpty();
  }
}
