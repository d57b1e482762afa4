<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.stet.feature" label="Stet Java Formatter" version="0.5.0" provider-name="Stet" plugin="dev.stet.ui">
  <description>The Eclipse Java formatter with your own profile, but it keeps the code that you laid out by hand: marked regions, aligned columns, one-liners, array tables, string and call chains, and HTML in Javadoc.</description>
  <copyright>Copyright the Stet contributors.</copyright>
  <license url="https://www.eclipse.org/legal/epl-2.0/">This program and the accompanying materials are made available under the terms of the Eclipse Public License 2.0, which is available at https://www.eclipse.org/legal/epl-2.0/

SPDX-License-Identifier: EPL-2.0</license>
  <plugin id="dev.stet.core" version="0.0.0"/>
  <plugin id="dev.stet.ui" version="0.0.0"/>
</feature>
