<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="dev.stet.feature">
    <category name="dev.stet"/>
  </feature>
  <feature id="dev.stet.pomversion.feature">
    <category name="dev.stet"/>
  </feature>
  <category-def name="dev.stet" label="Stet">
    <description>A Java formatter that keeps the code that you laid out by hand.</description>
  </category-def>
</site>
