<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.laydown.ui.launch.site">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/sites/yard.site"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.laydown.algorithm" value="aco"/>
    <stringAttribute key="org.laydown.alternatives" value="2"/>
    <stringAttribute key="org.laydown.estimate" value="high"/>
    <stringAttribute key="org.laydown.file" value="sites/yard.site"/>
    <mapAttribute key="org.laydown.parameters">
        <mapEntry key="ants" value="7"/>
    </mapAttribute>
    <stringAttribute key="org.laydown.seed" value="42"/>
    <stringAttribute key="org.laydown.threads" value="1"/>
    <stringAttribute key="org.laydown.time" value="300ms"/>
</launchConfiguration>
