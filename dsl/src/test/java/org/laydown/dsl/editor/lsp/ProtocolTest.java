package org.laydown.dsl.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.dsl.editor.lsp.Wire.at;
import static org.laydown.dsl.editor.lsp.Wire.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Language Server Protocol demands, checked on the messages themselves. */
@Timeout(60)
class ProtocolTest {
  private static final String SITE = "facility \"*A*\"\nfacility B\nlocations 1..2\n";
  private static final String READS =
      SITE
          + "matrix t(facility, facility) from \"%s\"\nminimize T: t * d\nmatrix d(location, location) { 1 <-> 2 5 }";

  @TempDir private Path folder;
  private Wire wire;
  private String uri;

  @BeforeEach
  void connect() throws IOException {
    wire = new Wire();
    uri = folder.resolve("yard/a.site").toUri().toString();
  }

  @AfterEach
  void disconnect() throws IOException {
    wire.close();
  }

  private JsonElement initialize(String capabilities) throws IOException {
    return wire.ask("initialize", "{capabilities:" + capabilities + "}");
  }

  /** Gives the diagnostics. */
  private JsonElement open(String text) throws IOException {
    wire.tell(
        "textDocument/didOpen",
        "{textDocument:{uri:'%s', languageId:site, version:1, text:%s}}"
            .formatted(uri, new JsonPrimitive(text)));
    return at(wire.heard("textDocument/publishDiagnostics"), "diagnostics");
  }

  private JsonElement ask(String method, String more) throws IOException {
    return wire.ask("textDocument/" + method, "{textDocument:{uri:'" + uri + "'}" + more + "}");
  }

  private JsonElement hover() throws IOException {
    return ask("hover", ", position:{line:0, character:11}");
  }

  private JsonElement fixes(String context) throws IOException {
    open(SITE + "blok 1");
    return at(
        ask(
            "codeAction",
            ", range:{start:{line:3, character:0}, end:{line:3, character:1}}, context:{diagnostics:[]"
                + context
                + "}"),
        "result");
  }

  @Test
  void servesOnlyBetweenInitializeAndShutdown() throws Exception {
    assertThat(at(hover(), "error.code")).isEqualTo(json("-32002"));
    assertThat(at(wire.ask("shutdown", "null"), "error.code")).isEqualTo(json("-32002"));
    wire.tell(
        "textDocument/didOpen",
        "{textDocument:{uri:'" + uri + "', languageId:site, version:1, text:x}}");
    initialize("{}");
    assertThat(at(hover(), "error.message").getAsString()).endsWith("is not open.");
    assertThat(at(initialize("{}"), "error.code")).isEqualTo(json("-32600"));
    assertThat(wire.ask("shutdown", "null").has("result")).isTrue();
    assertThat(at(hover(), "error.code")).isEqualTo(json("-32600"));
    wire.tell("exit", "null");
    assertThat(wire.status.get()).isZero();
  }

  @Test
  void exitsWithOneIfItWasNotShutDown() throws Exception {
    wire.tell("exit", "null");
    assertThat(wire.status.get()).isOne();
  }

  @Test
  void aPlainClientGetsOnlyTheFirstVersionsForms() throws IOException {
    assertThat(at(initialize("{}"), "result.capabilities.renameProvider")).isEqualTo(json("true"));
    JsonElement twice = at(open(SITE + "facility B"), "0");
    assertThat(at(twice, "relatedInformation")).isNull();
    assertThat(at(twice, "message").getAsString()).contains("\nLine 2: ");
    assertThat(at(hover(), "result.contents.kind")).isEqualTo(json("plaintext"));
    assertThat(at(hover(), "result.contents.value").getAsString()).contains("*A*");
    JsonElement symbols = at(ask("documentSymbol", ""), "result");
    assertThat(at(symbols, "2.name")).isEqualTo(json("B"));
    assertThat(at(symbols, "2.containerName")).isEqualTo(json("Facilities"));
    assertThat(at(symbols, "2.location.range.start.line")).isEqualTo(json("1"));
    assertThat(symbols.getAsJsonArray()).allMatch(symbol -> at(symbol, "kind").getAsInt() <= 18);
    assertThat(fixes("").getAsJsonArray()).isEmpty();
  }

  @Test
  void aRichClientGetsWhatItAskedFor() throws IOException {
    JsonElement hello =
        initialize(
            """
            {textDocument: {
              hover: {contentFormat: [markdown, plaintext]},
              rename: {prepareSupport: true},
              publishDiagnostics: {relatedInformation: true},
              documentSymbol: {hierarchicalDocumentSymbolSupport: true},
              codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}
            """);
    assertThat(at(hello, "result.capabilities.renameProvider.prepareProvider"))
        .isEqualTo(json("true"));
    assertThat(at(open(SITE + "facility B"), "0.relatedInformation.0.location.range.start.line"))
        .isEqualTo(json("1"));
    assertThat(at(hover(), "result.contents.kind")).isEqualTo(json("markdown"));
    assertThat(at(hover(), "result.contents.value").getAsString()).contains("\\*A\\*");
    assertThat(at(ask("documentSymbol", ""), "result.0.children.1.name")).isEqualTo(json("B"));
    assertThat(at(fixes(""), "0.edit").toString()).contains("\"newText\":\"block\"");
    assertThat(fixes(", only:[refactor]").getAsJsonArray()).isEmpty();
  }

  @Test
  void withoutLiteralsAFixIsACommandThatEditsTheTextItWasOfferedFor() throws IOException {
    JsonElement hello = initialize("{workspace:{applyEdit:true}}");
    JsonElement command = at(fixes(""), "0");
    assertThat(at(command, "command"))
        .isEqualTo(at(hello, "result.capabilities.executeCommandProvider.commands.0"));
    wire.send("workspace/executeCommand", command.toString());
    assertThat(wire.heard("workspace/applyEdit").toString()).contains("\"newText\":\"block\"");

    wire.tell(
        "textDocument/didChange",
        "{textDocument:{uri:'" + uri + "', version:2}, contentChanges:[{text:'blok 2'}]}");
    assertThat(
            at(wire.ask("workspace/executeCommand", command.toString()), "error.message")
                .getAsString())
        .contains("has changed");
  }

  @Test
  void watchesATableOutsideTheSitesFolderUntilTheSiteIsClosed() throws IOException {
    initialize(
        "{workspace:{didChangeWatchedFiles:{dynamicRegistration:true, relativePatternSupport:true}}}");
    Path data = Files.createDirectory(folder.resolve("data"));
    open(READS.formatted("../data/q3/t[1].csv"));
    JsonElement watch = at(wire.heard("client/registerCapability"), "registrations.0");
    assertThat(at(watch, "registerOptions.watchers.0.globPattern"))
        .isEqualTo(json("{baseUri:'" + data.toUri() + "', pattern:'q3/t[[]1].csv'}"));

    wire.tell("textDocument/didClose", "{textDocument:{uri:'" + uri + "'}}");
    assertThat(at(wire.heard("client/unregisterCapability"), "unregisterations.0.id"))
        .isEqualTo(at(watch, "id"));
  }

  @Test
  void watchesADrawingThatDoesNotExistYet() throws IOException {
    initialize("{workspace:{didChangeWatchedFiles:{dynamicRegistration:true}}}");
    open("drawing \"../survey.dxf\"\n");
    JsonElement watch = at(wire.heard("client/registerCapability"), "registrations.0");
    assertThat(at(watch, "registerOptions.watchers.0.globPattern").getAsString())
        .isEqualTo(folder.resolve("survey.dxf").toString().replace('\\', '/'));
  }

  @Test
  void watchesByAnAbsolutePatternWhereRelativeOnesAreUnknown() throws IOException {
    initialize("{workspace:{didChangeWatchedFiles:{dynamicRegistration:true}}}");
    open(READS.formatted("../t.csv"));
    assertThat(
            at(
                    wire.heard("client/registerCapability"),
                    "registrations.0.registerOptions.watchers.0.globPattern")
                .getAsString())
        .isEqualTo(folder.resolve("t.csv").toString().replace('\\', '/'));
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @ValueSource(strings = {"Job [2026]", "{a}^b|c", "100% #1?", "a+b&c=d"})
  void findsTablesInAFolderWhoseNameIsEscapedOrNot(String name) throws IOException {
    Path job = Files.createDirectory(folder.resolve(name));
    Files.writeString(job.resolve("t.csv"), "From,To,Trips\n*A*,B,1\n");
    initialize("{}");
    for (String written : new String[] {"file://" + job + "/", job.toUri().toString()}) {
      uri = written + "a.site";
      assertThat(open(READS.formatted("t.csv")).getAsJsonArray()).as(uri).isEmpty();
    }
  }
}
