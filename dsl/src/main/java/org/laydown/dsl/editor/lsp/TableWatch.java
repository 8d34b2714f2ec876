package org.laydown.dsl.editor.lsp;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RelativePattern;
import org.eclipse.lsp4j.Unregistration;
import org.eclipse.lsp4j.UnregistrationParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Has the client watch the tables and drawings that the open texts read, wherever they lie. For one
 * thread.
 */
@SuppressWarnings("FutureReturnValueIgnored") // a refusal only means that a file is not watched
final class TableWatch {
  private static final String METHOD = "workspace/didChangeWatchedFiles";

  private final Map<String, List<Path>> tablesByText = new HashMap<>();
  private Set<Path> watched = Set.of();
  private int registrations;

  /** Asks for every table and drawing in the workspace. That is all that some clients can watch. */
  static void watchWorkspace(LanguageClient client) {
    register(
        client,
        "tables",
        List.of(
            new FileSystemWatcher(Either.forLeft("**/*.{csv,tsv,txt,xlsx,dxf,DXF,geojson,json}"))));
  }

  /** Notes what a text reads now, and tells the client if that changes what is to be watched. */
  void update(String uri, List<Path> tables, LanguageClient client, Capabilities can) {
    if (tables.isEmpty()) {
      tablesByText.remove(uri);
    } else {
      tablesByText.put(uri, tables);
    }
    Set<Path> wanted = new TreeSet<>();
    tablesByText.values().forEach(files -> files.forEach(file -> wanted.add(file.normalize())));
    if (!can.watchesFiles() || wanted.equals(watched)) {
      return;
    }
    String old = id();
    registrations++;
    if (!wanted.isEmpty()) {
      register(client, id(), wanted.stream().map(file -> watcher(file, can)).toList());
    }
    if (!watched.isEmpty()) {
      client.unregisterCapability(
          new UnregistrationParams(List.of(new Unregistration(old, METHOD))));
    }
    watched = wanted;
  }

  private String id() {
    return "tables-" + registrations;
  }

  private static void register(LanguageClient client, String id, List<FileSystemWatcher> watchers) {
    Registration watch =
        new Registration(id, METHOD, new DidChangeWatchedFilesRegistrationOptions(watchers));
    client.registerCapability(new RegistrationParams(List.of(watch)));
  }

  private static FileSystemWatcher watcher(Path file, Capabilities can) {
    if (!can.relativePatterns()) {
      return new FileSystemWatcher(Either.forLeft(glob(file)));
    }
    // A folder that does not exist yet cannot be watched, but the one above it can.
    Path folder = Objects.requireNonNullElse(file.getParent(), file);
    while (!Files.isDirectory(folder) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    return new FileSystemWatcher(
        Either.forRight(
            new RelativePattern(
                Either.forRight(folder.toUri().toString()), glob(folder.relativize(file)))));
  }

  /** The protocol's patterns have no escape, so a special character becomes a range of one. */
  private static String glob(Path path) {
    return path.toString().replace(File.separatorChar, '/').replaceAll("[\\[*?{}]", "[$0]");
  }
}
