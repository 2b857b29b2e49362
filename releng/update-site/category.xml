<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.ravine.ide" version="0.0.0">
    <category name="ravine"/>
  </feature>
  <category-def name="ravine" label="Ravine"/>
</site>
