<?xml version="1.0" encoding="UTF-8"?>
<!-- The site's build adds the version, the licence, and the contents that pom.xml lists. -->
<feature id="org.ravine.ide" label="Ravine for Eclipse" provider-name="Ravine">
  <description>Write optimization models, see mistakes as you type, solve, and see conflicts on your own source lines.</description>
</feature>
