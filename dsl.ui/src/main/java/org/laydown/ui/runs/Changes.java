package org.laydown.ui.runs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laydown.dsl.editor.edits.NamedLayoutEdits;
import org.laydown.ui.editor.SiteEditors;
import org.laydown.ui.markers.TableWatch;
import org.laydown.ui.plugin.Background;
import org.laydown.ui.storage.SiteInputs;

/**
 * Knows which results are out of date, and why. It compares the inputs of each result with the
 * editors and the disk whenever either changes. For the UI thread, except where a method says
 * otherwise.
 */
public final class Changes {
  /** Raised when a result goes out of date, or is up to date again. */
  public static final Signal FOUND = new Signal();

  private static final List<Supplier<Stream<SiteInputs>>> RESULTS = new CopyOnWriteArrayList<>();
  private static final Background JOB = new Background("Looking for changes", monitor -> compare());

  private static volatile Request request = new Request(Set.of(), Map.of(), List.of());
  private static volatile Map<SiteInputs, String> found = Map.of();

  static {
    SiteEditors.onCheck(Changes::refresh);
  }

  /** What only the UI thread can tell: the texts in editors, and the files that are not saved. */
  private record Request(Set<SiteInputs> results, Map<Path, String> typed, List<Path> unsaved) {
    boolean isUnsaved(Path file) {
      return unsaved.stream().anyMatch(open -> OpenSites.same(open, file));
    }

    static Request of(Set<SiteInputs> results) {
      Map<Path, String> typed = new HashMap<>();
      for (Path file : results.stream().map(SiteInputs::file).distinct().toList()) {
        OpenSites.text(file).ifPresent(text -> typed.put(file, text));
      }
      return new Request(results, typed, List.copyOf(OpenSites.unsaved().values()));
    }
  }

  private Changes() {}

  /** Adds a source of results to keep track of. Any thread may call it. */
  public static void track(Supplier<Stream<SiteInputs>> results) {
    RESULTS.add(results);
  }

  /** What had changed at the last look, such as "trips.csv has changed". It reads no file. */
  public static Optional<String> since(SiteInputs inputs) {
    if (!request.results().contains(inputs)) {
      refresh();
    }
    return Optional.ofNullable(found.get(inputs));
  }

  /**
   * What has changed, found by reading the files now. It is for an export, which also holds the
   * named layouts.
   */
  public static Optional<String> checkNow(SiteInputs inputs) {
    refresh();
    return Optional.ofNullable(describe(Request.of(Set.of(inputs)), true).get(inputs));
  }

  /** Such as "Run 1 is out of date: trips.csv has changed." */
  public static String warning(String subject, String changes) {
    return subject + " is out of date: " + changes + ".";
  }

  /** Looks again, in the background. */
  static void refresh() {
    request = Request.of(RESULTS.stream().flatMap(Supplier::get).collect(Collectors.toSet()));
    JOB.schedule();
  }

  private static void compare() {
    Request asked = request;
    List<Path> files =
        asked.results().stream()
            .flatMap(
                inputs ->
                    Stream.concat(Stream.of(inputs.file()), inputs.tables().keySet().stream()))
            .distinct()
            .toList();
    TableWatch.watch(Changes.class, files, () -> Signal.later(Changes::refresh));
    Map<SiteInputs, String> next = describe(asked, false);
    if (!next.equals(found)) {
      found = next;
      FOUND.raise();
    }
  }

  /**
   * The changes for each result that has any. Each file is read once.
   *
   * @param withLayouts whether the named layouts count, on which no figure of a search depends
   */
  private static Map<SiteInputs, String> describe(Request asked, boolean withLayouts) {
    Map<Path, String> texts = new HashMap<>(asked.typed());
    Map<Path, String> digests = new HashMap<>();
    Map<SiteInputs, String> described = new HashMap<>();
    for (SiteInputs inputs : asked.results()) {
      List<String> changes = new ArrayList<>();
      Path site = inputs.file();
      String text = texts.computeIfAbsent(site, OpenSites::savedText);
      if (!text.equals(inputs.text())
          && (withLayouts || !NamedLayoutEdits.differOnlyInLayouts(inputs.text(), text))) {
        boolean gone = !asked.typed().containsKey(site) && !Files.exists(site);
        changes.add(site.getFileName() + (gone ? " is gone" : " has changed"));
      } else if (!asked.typed().containsKey(site) && asked.isUnsaved(site)) {
        changes.add(site.getFileName() + " has unsaved changes");
      }
      inputs
          .tables()
          .forEach(
              (table, digest) -> {
                if (!digests.computeIfAbsent(table, SiteInputs::digest).equals(digest)) {
                  changes.add(
                      table.getFileName() + (Files.exists(table) ? " has changed" : " is gone"));
                } else if (asked.isUnsaved(table)) {
                  changes.add(table.getFileName() + " has unsaved changes");
                }
              });
      if (!changes.isEmpty()) {
        described.put(inputs, String.join(", and ", changes));
      }
    }
    return described;
  }
}
