<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.stet.pomversion.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.editors.templates">
    <resolver contextTypeId="java" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
    <resolver contextTypeId="java-members" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
    <resolver contextTypeId="java-statements" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
    <resolver contextTypeId="java-empty" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
    <resolver contextTypeId="javadoc" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
    <resolver contextTypeId="module" type="pom_version" class="dev.stet.pomversion.Resolver"
        description="The version in the project's pom.xml, without -SNAPSHOT"/>
  </extension>
</plugin>
