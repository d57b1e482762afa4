<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.stet.ui.Startup"/>
  </extension>

  <extension point="org.eclipse.ui.keywords">
    <keyword id="dev.stet.ui.keywords" label="%keywords"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="dev.stet.ui.preferences" name="%stet" class="dev.stet.ui.preferences.StetPage"
        category="org.eclipse.jdt.ui.preferences.CodeStylePreferencePage">
      <keywordReference id="dev.stet.ui.keywords"/>
    </page>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="dev.stet.ui.properties" name="%stet" class="dev.stet.ui.preferences.StetPage"
        category="org.eclipse.jdt.ui.propertyPages.CodeStylePreferencePage">
      <keywordReference id="dev.stet.ui.keywords"/>
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.eclipse.jdt.core.javanature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>
  <extension point="org.eclipse.ui.preferenceTransfer">
    <transfer id="dev.stet.ui.transfer" name="%transfer" icon="icons/kept.png">
      <mapping scope="instance">
        <entry node="dev.stet"/>
        <entry node="org.eclipse.jdt.core">
          <key name="org.eclipse.jdt.core.javaFormatter"/>
        </entry>
      </mapping>
      <description>%transfer.description</description>
    </transfer>
  </extension>

  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.stet.ui.kept"/>
    <type name="dev.stet.ui.unclosed" super="org.eclipse.ui.workbench.texteditor.warning"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="dev.stet.ui.kept" label="%annotation.kept" icon="icons/kept.png"
        includeOnPreferencePage="true" contributesToHeader="false" presentationLayer="0"
        colorPreferenceKey="stetKeptColor" colorPreferenceValue="91,154,139"
        verticalRulerPreferenceKey="stetKeptInVerticalRuler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="stetKeptInOverviewRuler" overviewRulerPreferenceValue="false"
        textPreferenceKey="stetKeptInText" textPreferenceValue="false"
        highlightPreferenceKey="stetKeptHighlighted" highlightPreferenceValue="false"
        textStylePreferenceKey="stetKeptTextStyle" textStylePreferenceValue="DASHED_BOX"/>
    <specification annotationType="dev.stet.ui.unclosed" label="%annotation.unclosed" symbolicIcon="warning"
        includeOnPreferencePage="true" contributesToHeader="false" presentationLayer="5"
        colorPreferenceKey="stetUnclosedColor" colorPreferenceValue="244,200,45"
        verticalRulerPreferenceKey="stetUnclosedInVerticalRuler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="stetUnclosedInOverviewRuler" overviewRulerPreferenceValue="true"
        textPreferenceKey="stetUnclosedInText" textPreferenceValue="true"
        highlightPreferenceKey="stetUnclosedHighlighted" highlightPreferenceValue="false"
        textStylePreferenceKey="stetUnclosedTextStyle" textStylePreferenceValue="PROBLEM_UNDERLINE"/>
  </extension>

  <extension point="org.eclipse.jdt.ui.cleanUps">
    <cleanUp id="dev.stet.ui.indentation" class="dev.stet.ui.shield.LayoutCleanUp"
        runAfter="org.eclipse.jdt.ui.cleanup.format"/>
  </extension>

  <extension point="org.eclipse.jdt.ui.quickAssistProcessors">
    <quickAssistProcessor id="dev.stet.ui.assists" name="%stet" class="dev.stet.ui.editor.AssistProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="dev.stet.ui.commands" name="%stet"/>
    <command id="dev.stet.ui.keepAsWritten" name="%keep" description="%keep.description"
        categoryId="dev.stet.ui.commands" defaultHandler="dev.stet.ui.editor.AssistHandler"/>
    <command id="dev.stet.ui.formatAnyway" name="%formatAnyway" description="%formatAnyway.description"
        categoryId="dev.stet.ui.commands" defaultHandler="dev.stet.ui.editor.AssistHandler"/>
    <command id="dev.stet.ui.removeNeedlessTag" name="%untag" description="%untag.description"
        categoryId="dev.stet.ui.commands" defaultHandler="dev.stet.ui.editor.AssistHandler"/>
    <command id="dev.stet.ui.alignInColumns" name="%align" description="%align.description"
        categoryId="dev.stet.ui.commands" defaultHandler="dev.stet.ui.editor.AssistHandler"/>
    <command id="dev.stet.ui.lineUpRows" name="%lineUp" description="%lineUp.description"
        categoryId="dev.stet.ui.commands" defaultHandler="dev.stet.ui.editor.AssistHandler"/>
  </extension>
</plugin>
