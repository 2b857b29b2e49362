<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files and their editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.ravine.eclipse.text" name="Optimization Model" base-type="org.eclipse.core.runtime.text"/>
    <content-type id="org.ravine.eclipse.model" name="MathProg Model" base-type="org.ravine.eclipse.text" file-extensions="mod,gmpl"/>
    <content-type id="org.ravine.eclipse.data" name="MathProg Data" base-type="org.ravine.eclipse.text" file-extensions="dat"/>
    <content-type id="org.ravine.eclipse.lp" name="LP File" base-type="org.ravine.eclipse.text" file-extensions="lp"/>
    <content-type id="org.ravine.eclipse.mps" name="MPS File" base-type="org.ravine.eclipse.text" file-extensions="mps,qps"/>
    <!-- A whole name outranks an ending, and a Go plugin's own type outranks this one. -->
    <content-type id="org.ravine.eclipse.foreign" name="Go Module File" base-type="org.eclipse.core.runtime.text" file-names="go.mod" priority="low"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.ravine.eclipse.editor.model" name="Ravine Model Editor" icon="icons/model.svg" default="true"
        class="org.ravine.eclipse.editor.ModelEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.ravine.eclipse.model"/>
    </editor>
    <editor id="org.ravine.eclipse.editor.data" name="Ravine Data Editor" icon="icons/data.svg" default="true"
        class="org.ravine.eclipse.editor.ModelEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.ravine.eclipse.data"/>
    </editor>
    <editor id="org.ravine.eclipse.editor.matrix" name="Ravine LP and MPS Editor" icon="icons/matrix.svg" default="true"
        class="org.ravine.eclipse.editor.ModelEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.ravine.eclipse.lp"/>
      <contentTypeBinding contentTypeId="org.ravine.eclipse.mps"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.ravine.eclipse" label="Ravine"/>
    <colorDefinition id="org.ravine.eclipse.comment" label="Comments" value="92,122,92" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.keyword" label="Keywords" value="127,0,85" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.section" label="Sections of LP and MPS files" value="127,0,85" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.function" label="Functions" value="110,80,20" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.number" label="Numbers" value="9,120,80" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.string" label="Strings" value="42,0,255" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.set" label="Sets" value="14,116,122" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.parameter" label="Parameters" value="168,86,10" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.variable" label="Variables" value="20,80,190" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.constraint" label="Constraints" value="110,60,180" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.objective" label="Objectives" value="110,60,180" categoryId="org.ravine.eclipse"/>
    <colorDefinition id="org.ravine.eclipse.index" label="Indices" value="90,96,105" categoryId="org.ravine.eclipse"/>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.ravine.eclipse.references" class="org.ravine.eclipse.editor.ReferencesPage"
        searchResultClass="org.ravine.eclipse.editor.References$Found"/>
  </extension>

  <!-- Markers, and the builder that makes them for closed files -->
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Model Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="conflict" name="Model Conflict">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.ravine.eclipse.conflict" markerType="org.ravine.eclipse.conflict" super="org.eclipse.ui.workbench.texteditor.warning"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.ravine.eclipse.conflict" label="Model Conflicts"
        icon="icons/conflict-mark.svg" quickFixIcon="icons/conflict-mark.svg" presentationLayer="6"
        contributesToHeader="true" includeOnPreferencePage="true"
        colorPreferenceKey="ravineConflictColor" colorPreferenceValue="230,60,60"
        textPreferenceKey="ravineConflictInText" textPreferenceValue="true"
        textStylePreferenceKey="ravineConflictStyle" textStylePreferenceValue="BOX"
        highlightPreferenceKey="ravineConflictHighlight" highlightPreferenceValue="false"
        overviewRulerPreferenceKey="ravineConflictInOverviewRuler" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="ravineConflictInVerticalRuler" verticalRulerPreferenceValue="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.ravine.eclipse.problem" class="org.ravine.eclipse.editor.QuickFixes"/>
    <markerResolutionGenerator markerType="org.ravine.eclipse.conflict" class="org.ravine.eclipse.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Ravine Checks">
    <builder hasNature="true">
      <run class="org.ravine.eclipse.core.Builder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Ravine">
    <runtime>
      <run class="org.ravine.eclipse.core.Nature"/>
    </runtime>
    <builder id="org.ravine.eclipse.builder"/>
  </extension>

  <!-- Solving -->
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.ravine.eclipse.solve" name="Ravine Solve" modes="run" delegate="org.ravine.eclipse.launch.Launcher"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.ravine.eclipse.solve" configTypeID="org.ravine.eclipse.solve" icon="icons/solve.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.ravine.eclipse.solve" type="org.ravine.eclipse.solve" class="org.ravine.eclipse.launch.Tabs"
        description="Solve a model with a solver and options of your choice"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.ravine.eclipse.shortcut" label="Ravine Solve" modes="run" icon="icons/solve.svg" class="org.ravine.eclipse.launch.Shortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <reference definitionId="org.ravine.eclipse.file"/>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.views">
    <category id="org.ravine.eclipse" name="Ravine"/>
    <view id="org.ravine.eclipse.results" name="Results" icon="icons/results.svg" category="org.ravine.eclipse"
        class="org.ravine.eclipse.views.ResultsView"/>
    <view id="org.ravine.eclipse.conflicts" name="Conflicts" icon="icons/conflict.svg" category="org.ravine.eclipse"
        class="org.ravine.eclipse.views.ConflictsView"/>
    <view id="org.ravine.eclipse.solvers" name="Solvers" icon="icons/solver.svg" category="org.ravine.eclipse"
        class="org.ravine.eclipse.views.SolversView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.ravine.eclipse.perspective" name="Ravine" icon="icons/ravine.svg" class="org.ravine.eclipse.views.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="*">
      <view id="org.ravine.eclipse.results" relationship="stack" relative="org.eclipse.ui.views.ProblemView" visible="false"/>
      <view id="org.ravine.eclipse.conflicts" relationship="stack" relative="org.eclipse.ui.views.ProblemView" visible="false"/>
      <view id="org.ravine.eclipse.solvers" relationship="stack" relative="org.eclipse.ui.views.ProblemView" visible="false"/>
    </perspectiveExtension>
  </extension>

  <!-- Wizards and preferences -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.ravine.eclipse" name="Ravine"/>
    <wizard id="org.ravine.eclipse.newProject" name="Ravine Project" icon="icons/ravine.svg" category="org.ravine.eclipse" project="true"
        finalPerspective="org.ravine.eclipse.perspective" class="org.ravine.eclipse.setup.NewProject">
      <description>A project for optimization models, with an example to start from.</description>
    </wizard>
    <wizard id="org.ravine.eclipse.newModel" name="Ravine Model" icon="icons/model.svg" category="org.ravine.eclipse"
        class="org.ravine.eclipse.setup.NewModel">
      <description>A MathProg model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.ravine.eclipse.preferences" name="Ravine" class="org.ravine.eclipse.setup.Page"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.ravine.eclipse.core.Preferences"/>
  </extension>

  <!-- Commands, keys and menus -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.ravine.eclipse" name="Ravine"/>
    <command id="org.ravine.eclipse.solve" name="Solve" categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.launch.Shortcut"/>
    <command id="org.ravine.eclipse.solveWith" name="Solve With..." categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.launch.Shortcut"/>
    <command id="org.ravine.eclipse.install" name="Install Solver Jar..." categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.views.Install">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.ravine.eclipse.export" name="Export Result..." categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.views.Export">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.ravine.eclipse.toggleChecks" name="Check All Ravine Models, On or Off" categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.setup.ToggleChecks"/>
    <command id="org.ravine.eclipse.declaration" name="Open Declaration" categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.editor.Commands"/>
    <command id="org.ravine.eclipse.references" name="Find References" categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.editor.Commands"/>
    <command id="org.ravine.eclipse.rename" name="Rename..." categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.editor.Commands"/>
    <command id="org.ravine.eclipse.format" name="Format" categoryId="org.ravine.eclipse"
        defaultHandler="org.ravine.eclipse.editor.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.ravine.eclipse.solve" icon="icons/solve.svg"/>
    <image commandId="org.ravine.eclipse.solveWith" icon="icons/options.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.ravine.eclipse.editing" name="Editing Optimization Models" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+R" commandId="org.ravine.eclipse.solve" contextId="org.ravine.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F3" commandId="org.ravine.eclipse.declaration" contextId="org.ravine.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.ravine.eclipse.references" contextId="org.ravine.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.ravine.eclipse.rename" contextId="org.ravine.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.ravine.eclipse.format" contextId="org.ravine.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.ravine.eclipse.file">
      <adapt type="org.eclipse.core.resources.IFile">
        <test property="org.eclipse.core.resources.contentTypeId" value="org.ravine.eclipse.text" args="kindOf,useFilenameOnly"/>
      </adapt>
    </definition>
    <definition id="org.ravine.eclipse.editing">
      <with variable="activeEditor">
        <instanceof value="org.ravine.eclipse.editor.ModelEditor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.ravine.eclipse.toolbar" label="Ravine">
        <command commandId="org.ravine.eclipse.solve" mode="FORCE_TEXT">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.ravine.eclipse.editing"/>
          </visibleWhen>
        </command>
        <command commandId="org.ravine.eclipse.solveWith">
          <visibleWhen checkEnabled="false">
            <reference definitionId="org.ravine.eclipse.editing"/>
          </visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#RavineEditorContext?after=group.open">
      <command commandId="org.ravine.eclipse.solve"/>
      <command commandId="org.ravine.eclipse.solveWith"/>
      <separator name="org.ravine.eclipse.source" visible="true"/>
      <command commandId="org.ravine.eclipse.declaration"/>
      <command commandId="org.ravine.eclipse.references"/>
      <command commandId="org.ravine.eclipse.rename"/>
      <command commandId="org.ravine.eclipse.format"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <command commandId="org.ravine.eclipse.solve">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <reference definitionId="org.ravine.eclipse.file"/>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.ravine.eclipse.solveWith">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <reference definitionId="org.ravine.eclipse.file"/>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.ravine.eclipse.toggleChecks"/>
    </menuContribution>
  </extension>
</plugin>
