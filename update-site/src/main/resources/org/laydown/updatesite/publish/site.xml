<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.laydown.feature" version="@version@" url="features/org.laydown.feature_@version@.jar">
    <category name="org.laydown"/>
  </feature>
  <category-def name="org.laydown" label="Site Layout">
    <description>An editor, a solver and result views for the layout of construction sites and workshops.</description>
  </category-def>
</site>
