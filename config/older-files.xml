<?xml version="1.0"?>
<!DOCTYPE suppressions PUBLIC "-//Checkstyle//DTD SuppressionFilter Configuration 1.2//EN" "https://checkstyle.org/dtds/suppressions_1_2.dtd">
<!-- These files are older than the two checks. Add no file, and remove one once it passes. -->
<suppressions>
  <suppress checks="BooleanExpressionComplexity" files="check.(StockOutput)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="inference.(Sample)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="plan.(Anchor)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="projects.(Reminders)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="run.(Masking)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="salvage.(Members)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="scores.(Code|EverydayEdit|RealCodeTest|Units)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="shortcuts.(Focus|Glance)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="source.(SeriesReader|Source|Suspects|Syntax|Tokens)\.java"/>
  <suppress checks="BooleanExpressionComplexity" files="stock.(StockFaults)\.java"/>
  <suppress checks="LineLength" files="benchmark.(Main|Workloads)\.java"/>
  <suppress checks="LineLength" files="check.(StockOutput)\.java"/>
  <suppress checks="LineLength" files="cli.(CliFixture|InitTest|JarIT|SinceTest|UntagTest)\.java"/>
  <suppress checks="LineLength" files="config.(Migration|ProfileFile)\.java"/>
  <suppress checks="LineLength" files="core.(ContractTest)\.java"/>
  <suppress checks="LineLength" files="gradle.(MiniGradle)\.java"/>
  <suppress checks="LineLength" files="ls.(LanguageServerTest)\.java"/>
  <suppress checks="LineLength" files="maven.(MavenIT)\.java"/>
  <suppress checks="LineLength" files="rules.(RulesPageTest)\.java"/>
  <suppress checks="LineLength" files="salvage.(HalfTypedCodeTest)\.java"/>
  <suppress checks="LineLength" files="scores.(RealCodeTest|Units)\.java"/>
  <suppress checks="LineLength" files="settings.(Settings)\.java"/>
  <suppress checks="LineLength" files="shortcuts.(Glance)\.java"/>
  <suppress checks="LineLength" files="source.(Source)\.java"/>
  <suppress checks="LineLength" files="spotless.(Gradle|SpotlessIT)\.java"/>
  <suppress checks="LineLength" files="stock.(StockFaults)\.java"/>
  <suppress checks="LineLength" files="testing.(JavaGenerator|SharedProfile)\.java"/>
  <suppress checks="LineLength" files="tests.(EditorTest|FormattingTest|LookupTest|PomVersionTest)\.java"/>
  <suppress checks="LineLength" files="workspace.(ProjectFinder|ProjectIndex)\.java"/>
</suppressions>
