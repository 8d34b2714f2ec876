package org.laydown.cli.command;

import org.laydown.cli.console.Console;
import org.laydown.dsl.editor.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laydown lsp}. */
@Command(description = "Serve the Language Server Protocol on standard input and output.")
final class LspCommand extends Action {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Override
  int run(Console console) {
    return Server.serve(console.in(), console.out());
  }
}
