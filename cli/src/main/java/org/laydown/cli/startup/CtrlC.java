package org.laydown.cli.startup;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.laydown.cli.console.Cancellation;

/**
 * Holds the JVM's shutdown, which Ctrl-C or a plain kill begins, until the command has written its
 * result. The process then ends with the command's own status.
 */
final class CtrlC implements Cancellation, Runnable {
  /** Long enough for the largest report; an added algorithm might never return. */
  private static final int PATIENCE_SECONDS = 20;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile int status;

  @Override
  public void listen() {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(this, "laydown-ctrl-c"));
    } catch (IllegalStateException shuttingDown) {
      requested = true;
    }
  }

  @Override
  public boolean requested() {
    return requested;
  }

  @Override
  public void run() {
    if (finished.getCount() == 0) {
      return;
    }
    requested = true;
    try {
      if (finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void finish(int exitStatus) {
    status = exitStatus;
    finished.countDown();
  }
}
