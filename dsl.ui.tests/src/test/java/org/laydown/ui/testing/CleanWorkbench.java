package org.laydown.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Applies to every test: a screenshot on failure, then an empty workspace and an empty log. */
public final class CleanWorkbench implements TestExecutionExceptionHandler, AfterEachCallback {
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    Workbench.screenshot("failed-" + context.getRequiredTestMethod().getName());
    throw failure;
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Workbench.clear();
    assertThat(ErrorLog.take()).as("Eclipse's error log").isEmpty();
  }
}
