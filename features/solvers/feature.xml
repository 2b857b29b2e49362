<?xml version="1.0" encoding="UTF-8"?>
<!-- The site's build adds the version, the licence, and the contents that pom.xml lists. -->
<feature id="org.ravine.solvers" label="Ravine solvers" provider-name="Ravine">
  <description>The built-in solvers and penalty functions.</description>
</feature>
