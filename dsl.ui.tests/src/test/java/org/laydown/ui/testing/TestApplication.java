package org.laydown.ui.testing;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.testing.TestableObject;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Opens the ordinary workbench, and runs every class named {@code *IT} beside its UI thread. */
public final class TestApplication implements IApplication {
  private static final int FAILED = 1;
  private static final int STUCK = 3;

  private volatile int status = FAILED;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    TestableObject workbench = PlatformUI.getTestableObject();
    workbench.setTestHarness(
        () -> {
          workbench.testingStarting();
          try {
            OpenedFiles.install();
            Workbench.prepare();
            status = runTests() ? EXIT_OK : FAILED;
          } catch (IOException | RuntimeException | Error e) {
            e.printStackTrace();
          } finally {
            // A modal dialog would keep the workbench open for ever.
            CompletableFuture.delayedExecutor(60, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(STUCK));
            // Not testingFinished: a workbench closed that way leaves its workspace unsaved.
            Workbench.start(PlatformUI.getWorkbench()::close);
          }
        });
    Object ide =
        Platform.getExtensionRegistry()
            .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
            .getConfigurationElements()[0]
            .getChildren("run")[0]
            .createExecutableExtension("class");
    ((IApplication) ide).start(context);
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return status;
  }

  @Override
  public void stop() {}

  private static boolean runTests() {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .configurationParameter("junit.jupiter.execution.timeout.default", "120 s")
            .configurationParameter("junit.jupiter.extensions.autodetection.enabled", "true")
            .filters((PostDiscoveryFilter) test -> FilterResult.includedIf(isChosen(test)));
    FrameworkUtil.getBundle(TestApplication.class)
        .adapt(BundleWiring.class)
        .listResources(
            "org/laydown",
            "*IT.class",
            BundleWiring.LISTRESOURCES_RECURSE | BundleWiring.LISTRESOURCES_LOCAL)
        .stream()
        .sorted()
        .map(file -> file.replace(".class", "").replace('/', '.'))
        .forEach(name -> request.selectors(DiscoverySelectors.selectClass(name)));
    Tally tally = new Tally();
    LauncherFactory.create().execute(request.build(), tally);
    return tally.report();
  }

  private static boolean isChosen(TestDescriptor test) {
    if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
      return true;
    }
    String name = method.getJavaClass().getSimpleName() + "#" + method.getMethodName();
    return Arrays.stream(System.getProperty("workbench.test", "*").split(","))
        .anyMatch(pattern -> name.matches(pattern.replace("*", ".*") + "(#.*)?"));
  }
}
