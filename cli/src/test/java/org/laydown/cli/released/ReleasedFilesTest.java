package org.laydown.cli.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

/** Two sites, and the results that the released command wrote for them. */
class ReleasedFilesTest {
  private static final Path FOLDER = Samples.ROOT.resolve("cli/src/test/resources/released");

  @ParameterizedTest
  @ValueSource(strings = {"locations", "grid"})
  void aStoredResultScoresAsItDid(String name) throws IOException {
    Outcome outcome =
        Outcome.laydown(
            "score",
            FOLDER.resolve(name + ".site"),
            FOLDER.resolve(name + ".json"),
            "--format=json");

    JsonObject stored = stored(name);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.json().get("cost").getAsDouble())
        .isCloseTo(stored.get("cost").getAsDouble(), within(1e-6));
    assertThat(leaves(outcome.json().get("layout"), ""))
        .containsAllEntriesOf(leaves(stored.get("layout"), ""));
    Map<String, Double> today = amounts(outcome.json());
    assertThat(amounts(stored))
        .isNotEmpty()
        .allSatisfy(
            (term, amount) -> assertThat(today.get(term)).as(term).isCloseTo(amount, within(1e-6)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"locations", "grid"})
  void aResultStillHasEveryField(String name) throws IOException {
    Outcome outcome =
        Outcome.laydown(
            "solve", FOLDER.resolve(name + ".site"), "--alternatives=1", "--format=json");

    assertThat(fields(outcome.json())).containsAll(fields(stored(name)));
  }

  private static JsonObject stored(String name) throws IOException {
    return JsonParser.parseString(Files.readString(FOLDER.resolve(name + ".json")))
        .getAsJsonObject();
  }

  private static Map<String, Double> amounts(JsonObject result) {
    Map<String, Double> amounts = new HashMap<>();
    result
        .getAsJsonObject("terms")
        .asMap()
        .forEach((term, amount) -> amounts.put(term, amount.getAsDouble()));
    return amounts;
  }

  /** The paths without indices, and without the sites' own names, which begin with a capital. */
  private static Set<String> fields(JsonObject result) {
    Set<String> fields = new TreeSet<>();
    leaves(result, "")
        .keySet()
        .forEach(
            path ->
                fields.add(path.replaceAll("\\[\\d+]", "[]").replaceAll("\\.[A-Z][^.\\[]*", ".*")));
    return fields;
  }

  /** Each plain value by its path, such as {@code .breakdown[0].term}. */
  private static Map<String, JsonElement> leaves(JsonElement json, String path) {
    Map<String, JsonElement> leaves = new HashMap<>();
    if (json.isJsonObject()) {
      json.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> leaves.putAll(leaves(value, path + "." + key)));
    } else if (json.isJsonArray()) {
      for (int i = 0; i < json.getAsJsonArray().size(); i++) {
        leaves.putAll(leaves(json.getAsJsonArray().get(i), path + "[" + i + "]"));
      }
    } else {
      leaves.put(path, json);
    }
    return leaves;
  }
}
