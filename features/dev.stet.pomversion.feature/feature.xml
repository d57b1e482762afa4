<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.stet.pomversion.feature" label="POM Version in Templates (optional)" version="0.5.0" provider-name="Stet">
  <description>Adds the variable pom_version to Java editor templates and code templates: the version in the project's pom.xml, without -SNAPSHOT.</description>
  <copyright>Copyright the Stet contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0, which is available at https://www.eclipse.org/legal/epl-2.0/

SPDX-License-Identifier: EPL-2.0</license>
  <plugin id="dev.stet.pomversion" version="0.0.0"/>
</feature>
