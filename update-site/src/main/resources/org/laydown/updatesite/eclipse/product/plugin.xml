<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What only the Eclipse of "laydown ide" has. A user's own keeps its name, help and menus. -->
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Laydown" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Laydown"/>
      <property name="windowImages" value="platform:/plugin/org.laydown.ui/icons/site.svg,platform:/plugin/org.laydown.ui/icons/site-banner.svg"/>
      <property name="aboutImage" value="platform:/plugin/org.laydown.ui/icons/site-banner.svg"/>
      <property name="aboutText" value="Laydown plans the layout of construction sites and workshops.&#10;&#10;It is built on the Eclipse platform."/>
      <property name="applicationXMI" value="org.eclipse.platform/LegacyIDE.e4xmi"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.intro">
    <introProductBinding introId="org.laydown.ui.welcome" productId="org.laydown.ide.product"/>
  </extension>

  <extension point="org.eclipse.ui.helpSupport">
    <helpUI class="org.laydown.ui/org.laydown.ui.help.ManualHelp"/>
  </extension>

  <!-- These entries belong to parts of Eclipse that are not installed. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.laydown.ide.absent" name="Parts of Eclipse that are not installed">
      <enabledWhen>
        <not>
          <systemTest property="eclipse.product" value="org.laydown.ide.product"/>
        </not>
      </enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.platform/org\.eclipse\.ui\.cheatsheets\..*"/>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.debug\.ui/.*\.(Debug(Last|History|With|DropDown)|OpenDebugConfigurations).*"/>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.debug\.ui/.*\.contextualLaunch\.(debug|profile).*"/>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.team\.ui/.*(ProjectContributions|ProjectSet|ConfigureProject|TeamSynchronizingPerspective|SynchronizeView).*"/>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.debug\.ui/.*\.(DebugPerspective|(Debug|Breakpoint|Variable|Expression|Register|Memory|Module)View)"/>
    <activityPatternBinding activityId="org.laydown.ide.absent" pattern="org\.eclipse\.debug\.ui/.*\.Wizard(Import|Export)Breakpoints"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.laydown.ui/org.laydown.ui.perspective.DeadMenuEntries"/>
  </extension>
</plugin>
