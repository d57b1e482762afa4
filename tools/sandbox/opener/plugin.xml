<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.stet.sandbox.Opener"/>
  </extension>
  <extension id="format" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="dev.stet.sandbox.FormatInWorkspace"/>
    </application>
  </extension>
  <extension id="list" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="dev.stet.sandbox.ListExamples"/>
    </application>
  </extension>
</plugin>
