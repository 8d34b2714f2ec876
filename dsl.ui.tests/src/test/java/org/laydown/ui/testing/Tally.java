package org.laydown.ui.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Prints the tests' outcome in Surefire's form. */
final class Tally implements TestExecutionListener {
  private enum Outcome {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private final List<Outcome> outcomes = new ArrayList<>();
  private int firstOfClass;
  private long classStart;

  @Override
  public void executionStarted(TestIdentifier test) {
    if (test.getSource().orElse(null) instanceof ClassSource type) {
      System.out.println("[INFO] Running " + type.getClassName());
      firstOfClass = outcomes.size();
      classStart = System.nanoTime();
    }
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    outcomes.add(Outcome.SKIPPED);
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.FAILED) {
      Throwable cause = result.getThrowable().orElseThrow();
      outcomes.add(cause instanceof AssertionError ? Outcome.FAILURE : Outcome.ERROR);
      System.out.println("[ERROR] " + test.getDisplayName() + " <<< FAILURE!");
      print(cause);
    } else if (test.isTest()) {
      boolean passed = result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
      outcomes.add(passed ? Outcome.PASSED : Outcome.SKIPPED);
    }
    if (test.getSource().orElse(null) instanceof ClassSource type) {
      System.out.printf(
          Locale.ROOT,
          "%s, Time elapsed: %.1f s -- in %s%n",
          count(outcomes.subList(firstOfClass, outcomes.size())),
          (System.nanoTime() - classStart) / 1e9,
          type.getClassName());
    }
  }

  /** Prints the total, and tells whether some test passed and none failed. */
  boolean report() {
    System.out.println("[INFO] Results in the workbench, on Java " + Runtime.version() + ":");
    System.out.println(count(outcomes));
    return outcomes.contains(Outcome.PASSED) && isClean(outcomes);
  }

  private static void print(Throwable fault) {
    System.out.println(fault);
    StackTraceElement[] frames = fault.getStackTrace();
    Arrays.stream(frames)
        .filter(frame -> frame == frames[0] || frame.getClassName().startsWith("org.laydown"))
        .filter(frame -> !frame.getClassName().endsWith("TestApplication"))
        .forEach(frame -> System.out.println("\tat " + frame));
    Arrays.stream(fault.getSuppressed()).forEach(Tally::print);
    if (fault.getCause() != null) {
      System.out.print("Caused by: ");
      print(fault.getCause());
    }
  }

  private static boolean isClean(List<Outcome> some) {
    return !some.contains(Outcome.FAILURE) && !some.contains(Outcome.ERROR);
  }

  private static String count(List<Outcome> some) {
    return String.format(
        Locale.ROOT,
        "[%s] Tests run: %d, Failures: %d, Errors: %d, Skipped: %d",
        isClean(some) ? "INFO" : "ERROR",
        some.size(),
        some.stream().filter(Outcome.FAILURE::equals).count(),
        some.stream().filter(Outcome.ERROR::equals).count(),
        some.stream().filter(Outcome.SKIPPED::equals).count());
  }
}
