package org.laydown.cli.startup;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import org.laydown.cli.command.Laydown;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Faults;
import org.laydown.dsl.api.Sites;

/** The {@code laydown} process. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Guice would generate classes through sun.misc.Unsafe, about which Java 24 and later warn.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    startLanguage(arguments);
    // Picocli would load java.sql and java.time to convert types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CtrlC ctrlC = new CtrlC();
    Console console =
        new Console(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            new FileOutputStream(FileDescriptor.err),
            errorIsTerminal(),
            ctrlC);
    // What a library or an added algorithm prints must not spoil JSON or the language server.
    System.setOut(System.err);
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Faults.show(fault, console));
    int status = Laydown.run(console, arguments);
    ctrlC.finish(status);
    System.exit(status);
  }

  /** Xtext and picocli each take a quarter of a second to start, so they start side by side. */
  private static void startLanguage(String[] arguments) {
    for (String argument : arguments) {
      if (argument.endsWith(".site")) {
        Thread starter =
            new Thread(
                () -> Sites.parse("facility A location 1", Path.of("start.site")), "laydown-start");
        starter.setDaemon(true);
        starter.start();
        return;
      }
    }
  }

  /** Java cannot ask about standard error alone, so the Unix launcher does. */
  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17, 21 and 25.
  private static boolean errorIsTerminal() {
    String told = System.getProperty("laydown.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }
}
