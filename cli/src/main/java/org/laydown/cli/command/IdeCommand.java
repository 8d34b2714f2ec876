package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code laydown ide}. A checkout's launcher builds the Eclipse and says where the checkout is. */
@Command(description = "Start an Eclipse with Laydown installed and the examples open.")
final class IdeCommand extends Action {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A .site file to open.")
  private @Nullable Path file;

  @Override
  int run(Console console) throws IOException {
    String checkout = System.getenv("LAYDOWN_CHECKOUT");
    if (checkout == null) {
      throw new Refusal(
          "This copy of Laydown has no Eclipse. Install Laydown's update site into your own with"
              + " Help > Install New Software, or run ./laydown ide in the source checkout.");
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-cp");
    command.add(Path.of(checkout, "update-site", "target", "classes").toString());
    command.add("org.laydown.updatesite.ide.Ide");
    command.add(checkout);
    if (file != null) {
      command.add(file.toString());
    }
    Process eclipse = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
    int status = eclipse.onExit().join().exitValue();
    return status == Exit.DONE || status == Exit.REFUSED ? status : Exit.FAULT;
  }
}
