<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.jdt.core.javaFormatter">
    <javaFormatter id="dev.stet.formatter" name="Stet" class="dev.stet.core.StetFormatter"/>
  </extension>
</plugin>
