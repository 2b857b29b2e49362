<?xml version="1.0" encoding="UTF-8"?>
<!-- The site's build adds the version, the licence, and the contents that pom.xml lists. -->
<feature id="org.ravine.core" label="Ravine engine" provider-name="Ravine">
  <description>Reads optimization models in MathProg, MPS and LP, checks every answer, and repairs a model that contradicts itself.</description>
</feature>
