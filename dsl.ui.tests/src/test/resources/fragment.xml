<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension id="org.laydown.ui.tests" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.laydown.ui.testing.TestApplication"/>
    </application>
  </extension>
</fragment>
