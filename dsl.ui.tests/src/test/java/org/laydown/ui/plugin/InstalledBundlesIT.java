package org.laydown.ui.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Solver;
import org.laydown.ui.testing.ErrorLog;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

class InstalledBundlesIT {
  @Test
  void everyBundleResolves() {
    assertThat(Platform.getBundle("org.eclipse.osgi").getBundleContext().getBundles())
        .filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED)
        .isEmpty();
  }

  @Test
  void coreShowsItsApiAndHidesTheRest() throws Exception {
    Bundle core = FrameworkUtil.getBundle(Solver.class);
    assertThat(core.getSymbolicName()).isEqualTo("org.laydown.core");
    String internal = "org.laydown.solver.algorithms.Algorithms";
    assertThat(core.loadClass(internal)).isNotNull();
    assertThatThrownBy(() -> Platform.getBundle(Laydown.ID).loadClass(internal))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void theTestsSeeWhatIsLogged() {
    Laydown.log("On purpose", new IllegalStateException());
    assertThat(ErrorLog.take()).contains("On purpose");
  }
}
