package org.laydown.cli.console;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stream that remembers its first failure, so that the command can still write its files. */
final class Output extends OutputStream {
  private static final int FILE_TYPE = 0xF000;
  private static final int FIFO = 0x1000;

  private final OutputStream target;
  private @Nullable IOException failure;

  Output(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure == null) {
        target.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void flush() {
    try {
      if (failure == null) {
        target.flush();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /** Why output was lost. A reader that has seen enough, as {@code head} has, is no loss. */
  Optional<String> loss() {
    if (failure == null) {
      return Optional.empty();
    }
    String reason = String.valueOf(failure.getMessage());
    boolean pipe = reason.toLowerCase(Locale.ROOT).contains("pipe") || isTranslatedPipe(reason);
    return pipe ? Optional.empty() : Optional.of(reason);
  }

  private static boolean isTranslatedPipe(String reason) {
    try {
      return !reason.contains("space")
          && ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE)
              == FIFO;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
