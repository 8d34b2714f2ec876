package org.laydown.dsl.editor.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.laydown.dsl.api.Diagnostic.Severity;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.dsl.syntax.Lines;
import org.laydown.solver.api.Source;

/** One version of an open text. It converts between offsets and the protocol's positions. */
final class OpenText {
  private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w/:.$%-]");

  private final String uri;
  private final int version;
  private final SiteDocument document;
  private final Lines lines;

  OpenText(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    document = SiteDocument.of(text, path(uri));
    lines = new Lines(text);
  }

  /** A text that is in no file finds its tables in the server's working folder. */
  private static Path path(String uri) {
    try {
      return Path.of(URI.create(escaped(uri.replaceFirst("^file://localhost/", "file:///"))));
    } catch (IllegalArgumentException | FileSystemNotFoundException noFile) {
      return Path.of("untitled.site");
    }
  }

  /** Editors differ in what they escape, and Java refuses a bare blank or bracket. */
  private static String escaped(String uri) {
    return UNESCAPED
        .matcher(uri)
        .replaceAll(bare -> HexFormat.of().withPrefix("%").formatHex(bare.group().getBytes(UTF_8)));
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  SiteDocument document() {
    return document;
  }

  Lines lines() {
    return lines;
  }

  OpenText again() {
    return new OpenText(uri, version, document.text());
  }

  OpenText changed(int newVersion, TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    if (range == null) {
      return new OpenText(uri, newVersion, change.getText());
    }
    int start = offset(range.getStart());
    int end = Math.max(start, offset(range.getEnd()));
    String text = document.text();
    return new OpenText(
        uri, newVersion, text.substring(0, start) + change.getText() + text.substring(end));
  }

  int offset(Position position) {
    if (position.getLine() >= lines.count()) {
      return document.text().length();
    }
    int line = Math.max(0, position.getLine()) + 1;
    int length = lines.end(line) - lines.start(line);
    return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), length));
  }

  private Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Range range(int offset, int length) {
    return new Range(position(offset), position(offset + length));
  }

  Range range(Source source) {
    return range(source.offset(), source.length());
  }

  Location location(Source source) {
    return new Location(uri, range(source));
  }

  List<TextEdit> edits(List<Replacement> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(range(edit.offset(), edit.length()), edit.text()))
        .toList();
  }

  WorkspaceEdit workspaceEdit(List<Replacement> edits) {
    return new WorkspaceEdit(Map.of(uri, edits(edits)));
  }

  Diagnostic diagnostic(org.laydown.dsl.api.Diagnostic found, Capabilities can) {
    DiagnosticSeverity severity =
        found.severity() == Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    Diagnostic diagnostic =
        new Diagnostic(range(found.source()), found.message(), severity, "laydown", found.code());
    if (!can.relatedInformation()) {
      StringBuilder message = new StringBuilder(found.message());
      found
          .related()
          .forEach(
              related ->
                  message.append("\nLine " + related.source().line() + ": " + related.message()));
      diagnostic.setMessage(message.toString());
      return diagnostic;
    }
    diagnostic.setRelatedInformation(
        found.related().stream()
            .map(
                related ->
                    new DiagnosticRelatedInformation(location(related.source()), related.message()))
            .toList());
    return diagnostic;
  }
}
