<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The perspective and the file type -->

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.laydown.ui.perspective" name="Site Layout" icon="icons/site.svg"
        class="org.laydown.ui.perspective.SitePerspective"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.laydown.ui.site" name="Site" base-type="org.eclipse.core.runtime.text"
        file-extensions="site" default-charset="UTF-8" priority="high"/>
  </extension>

  <!-- The editor -->

  <!-- Launching and the result views -->

</plugin>
