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
        file-extensions="site" default-charset="UTF-8" priority="high"
        describer="org.laydown.ui.storage.SiteDescriber"/>
  </extension>

  <!-- The editor -->

  <extension point="org.eclipse.ui.editors">
    <editor id="org.laydown.ui.editor" name="Site Editor" icon="icons/site.svg" default="true"
        extensions="site" class="org.laydown.ui.editor.SiteEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.laydown.ui.site"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.laydown.ui.markers.WorkspaceCheck"/>
    <startup class="org.laydown.ui.perspective.Examples"/>
  </extension>

  <extension id="problem" name="Site Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.laydown.ui.problem"
        class="org.laydown.ui.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.laydown.ui.related"/>
    <type name="org.laydown.ui.occurrence"/>
  </extension>

  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.laydown.ui.related" label="Site: lines related to a problem" icon="icons/editor/related.svg"
        textPreferenceKey="laydown.related.text" textPreferenceValue="true"
        textStylePreferenceKey="laydown.related.style" textStylePreferenceValue="PROBLEM_UNDERLINE"
        colorPreferenceKey="laydown.related.colour" colorPreferenceValue="217,130,43"
        verticalRulerPreferenceKey="laydown.related.ruler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="laydown.related.overview" overviewRulerPreferenceValue="true"
        presentationLayer="3"/>
    <specification annotationType="org.laydown.ui.occurrence" label="Site: occurrences"
        textPreferenceKey="laydown.occurrence.text" textPreferenceValue="true"
        textStylePreferenceKey="laydown.occurrence.style" textStylePreferenceValue="BOX"
        colorPreferenceKey="laydown.occurrence.colour" colorPreferenceValue="160,165,175"
        verticalRulerPreferenceKey="laydown.occurrence.ruler" verticalRulerPreferenceValue="false"
        overviewRulerPreferenceKey="laydown.occurrence.overview" overviewRulerPreferenceValue="true"
        presentationLayer="3"/>
  </extension>

  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.laydown.ui.references" searchResultClass="org.laydown.ui.references.References"
        class="org.laydown.ui.references.ReferencesPage"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.laydown.ui.wizards" name="Site Layout"/>
    <wizard id="org.laydown.ui.newSite" name="Site" icon="icons/site.svg"
        category="org.laydown.ui.wizards" class="org.laydown.ui.wizard.NewSiteWizard">
      <description>Create a site that already runs, and change it into your own.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonWizard type="new" wizardId="org.laydown.ui.newSite">
      <enablement/>
    </commonWizard>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.laydown.ui.editor.scope" name="Editing a Site"
        parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.laydown.ui.editing" name="Site Editor"/>
    <command id="org.laydown.ui.openDeclaration" name="Open Declaration" categoryId="org.laydown.ui.editing"/>
    <command id="org.laydown.ui.findReferences" name="Find References" categoryId="org.laydown.ui.editing"/>
    <command id="org.laydown.ui.matchingBracket" name="Go to Matching Bracket" categoryId="org.laydown.ui.editing"/>
    <command id="org.laydown.ui.rename" name="Rename" categoryId="org.laydown.ui.editing"/>
    <command id="org.laydown.ui.toggleComment" name="Toggle Comment" categoryId="org.laydown.ui.editing"/>
    <command id="org.laydown.ui.format" name="Format" categoryId="org.laydown.ui.editing"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.laydown.ui.openDeclaration" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.laydown.ui.findReferences" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+P" commandId="org.laydown.ui.matchingBracket" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.laydown.ui.rename" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.laydown.ui.toggleComment" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+7" commandId="org.laydown.ui.toggleComment" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.laydown.ui.format" contextId="org.laydown.ui.editor.scope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.laydown.ui.source" label="Source" mnemonic="S">
        <visibleWhen>
          <with variable="activeEditorId">
            <equals value="org.laydown.ui.editor"/>
          </with>
        </visibleWhen>
        <command commandId="org.laydown.ui.openDeclaration"/>
        <command commandId="org.laydown.ui.findReferences"/>
        <command commandId="org.laydown.ui.matchingBracket"/>
        <command commandId="org.laydown.ui.rename"/>
        <command commandId="org.laydown.ui.toggleComment"/>
        <command commandId="org.laydown.ui.format"/>
      </menu>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.laydown.ui.colours.light" label="Site Editor, on a light background"/>
    <colorDefinition id="org.laydown.ui.colour.light.keyword" label="Keyword" value="127,0,85" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.comment" label="Comment" value="63,127,95" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.text" label="Text in quotes" value="42,0,255" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.number" label="Number" value="70,80,95" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.facility" label="Facility" value="0,95,185" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.location" label="Location, junction or zone" value="165,80,0" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.group" label="Group" value="0,120,120" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.matrix" label="Matrix" value="110,60,180" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.attribute" label="Attribute or setting" value="125,100,0" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.variable" label="Variable of a rule" value="106,62,62" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.function" label="Function" value="110,60,180" categoryId="org.laydown.ui.colours.light"/>
    <colorDefinition id="org.laydown.ui.colour.light.term" label="Name of a term or rule" value="42,0,255" categoryId="org.laydown.ui.colours.light"/>
    <themeElementCategory id="org.laydown.ui.colours.dark" label="Site Editor, on a dark background"/>
    <colorDefinition id="org.laydown.ui.colour.dark.keyword" label="Keyword" value="230,140,90" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.comment" label="Comment" value="135,150,135" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.text" label="Text in quotes" value="120,205,140" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.number" label="Number" value="175,190,205" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.facility" label="Facility" value="105,180,255" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.location" label="Location, junction or zone" value="240,195,110" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.group" label="Group" value="80,205,200" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.matrix" label="Matrix" value="195,160,255" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.attribute" label="Attribute or setting" value="215,215,140" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.variable" label="Variable of a rule" value="240,165,175" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.function" label="Function" value="195,160,255" categoryId="org.laydown.ui.colours.dark"/>
    <colorDefinition id="org.laydown.ui.colour.dark.term" label="Name of a term or rule" value="120,205,140" categoryId="org.laydown.ui.colours.dark"/>
  </extension>

  <!-- Launching and the result views -->

  <extension point="org.eclipse.ui.views">
    <category id="org.laydown.ui.views" name="Site Layout"/>
    <view id="org.laydown.ui.plan" name="Plan" icon="icons/plan.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.plan.PlanView"/>
    <view id="org.laydown.ui.score" name="Score" icon="icons/score.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.ScoreView"/>
    <view id="org.laydown.ui.convergence" name="Convergence" icon="icons/convergence.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.ConvergenceView"/>
    <view id="org.laydown.ui.front" name="Front" icon="icons/front.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.FrontView"/>
    <view id="org.laydown.ui.runs" name="Runs" icon="icons/runs.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.RunsView"/>
    <view id="org.laydown.ui.comparison" name="Comparison" icon="icons/comparison.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.ComparisonView"/>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.laydown.ui.launch.site" name="Site Layout" modes="run"
        delegate="org.laydown.ui.launch.SiteLaunchDelegate"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.laydown.ui.launch.image" icon="icons/site.svg"
        configTypeID="org.laydown.ui.launch.site"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.laydown.ui.launch.tabs" type="org.laydown.ui.launch.site"
        description="Search for the best layout of a site"
        class="org.laydown.ui.launch.SiteTabGroup"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.laydown.ui.siteSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <or>
            <adapt type="org.eclipse.core.resources.IFile">
              <or>
                <test property="org.eclipse.core.resources.extension" value="site"/>
                <test property="org.eclipse.core.resources.extension" value="dat"/>
              </or>
            </adapt>
            <!-- A file outside the workspace is known by its editor. -->
            <and>
              <instanceof value="org.eclipse.ui.IEditorInput"/>
              <with variable="activeEditorId">
                <equals value="org.laydown.ui.editor"/>
              </with>
            </and>
          </or>
        </iterate>
      </with>
    </definition>
  </extension>

  <!-- Run As appears on whatever adapts to ILaunchable. Eclipse never makes the adapter. -->
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
    <factory adaptableType="org.eclipse.ui.ide.FileStoreEditorInput" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.laydown.ui.launch.shortcut" label="Site Layout" modes="run"
        icon="icons/site.svg" class="org.laydown.ui.launch.SiteLaunchShortcut">
      <description mode="run" description="Search for the best layout of this site"/>
      <configurationType id="org.laydown.ui.launch.site"/>
      <contextualLaunch>
        <enablement>
          <reference definitionId="org.laydown.ui.siteSelected"/>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.laydown.ui.compare" name="Compare Algorithms"
        description="Run several algorithms on a site, with the same seeds and time"
        categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.laydown.ui.compare.CompareHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.laydown.ui.compare" icon="icons/comparison.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=additions">
      <command commandId="org.laydown.ui.compare" label="Compare Algorithms...">
        <visibleWhen>
          <or>
            <with variable="activeWorkbenchWindow.activePerspective">
              <equals value="org.laydown.ui.perspective"/>
            </with>
            <with variable="activeEditorId">
              <equals value="org.laydown.ui.editor"/>
            </with>
          </or>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.laydown.ui.compare" label="Compare Algorithms...">
        <visibleWhen>
          <reference definitionId="org.laydown.ui.siteSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- An algorithm's findings, and the three estimates -->

  <extension point="org.eclipse.ui.views">
    <view id="org.laydown.ui.findings" name="Findings" icon="icons/findings.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.views.FindingsView"/>
    <view id="org.laydown.ui.estimates" name="Estimates" icon="icons/estimates.svg"
        category="org.laydown.ui.views" class="org.laydown.ui.estimates.EstimatesView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.laydown.ui.compareEstimates" name="Compare Estimates"
        description="Solve a site at its low, mid and high estimate, and set the layouts side by side"
        categoryId="org.eclipse.debug.ui.category.run"
        defaultHandler="org.laydown.ui.estimates.EstimatesHandler"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.laydown.ui.compareEstimates" icon="icons/estimates.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.run?after=additions">
      <command commandId="org.laydown.ui.compareEstimates">
        <visibleWhen>
          <or>
            <with variable="activeWorkbenchWindow.activePerspective">
              <equals value="org.laydown.ui.perspective"/>
            </with>
            <with variable="activeEditorId">
              <equals value="org.laydown.ui.editor"/>
            </with>
          </or>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.laydown.ui.compareEstimates">
        <visibleWhen>
          <reference definitionId="org.laydown.ui.siteSelected"/>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Help -->

  <extension point="org.eclipse.ui.intro">
    <intro id="org.laydown.ui.welcome" label="Welcome" icon="icons/site.svg"
        class="org.laydown.ui.help.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.laydown.ui.manual" name="Laydown Manual" categoryId="org.eclipse.ui.category.help"
        defaultHandler="org.laydown.ui.help.ManualHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.intro.ext">
      <command commandId="org.laydown.ui.manual" icon="icons/site.svg"/>
    </menuContribution>
  </extension>

</plugin>
