<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.stet.sandbox.Opener"/>
  </extension>
</plugin>
