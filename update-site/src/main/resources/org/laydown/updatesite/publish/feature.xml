<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.laydown.feature" label="Laydown" version="@version@" provider-name="Laydown">
  <description>Plans the layout of construction sites and workshops. Write a site in a .site file, see what is wrong as you type, run the search, watch the plan improve and see what each rule costs.</description>
  <license>Laydown includes third-party libraries, each under its own licence. Their notices are in THIRD-PARTY.txt, in this feature and at the top of the update site.

@libraries@</license>
  <plugin id="org.laydown.core" version="@version@" unpack="false"/>
  <plugin id="org.laydown.ui" version="@version@" unpack="false"/>
</feature>
