<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.ravine.eclipse.solve">
    <listAttribute key="org.ravine.data">
        <listEntry value="/plans/bicycles.dat"/>
    </listAttribute>
    <intAttribute key="org.ravine.format" value="1"/>
    <stringAttribute key="org.ravine.model" value="/plans/bicycles.mod"/>
    <mapAttribute key="org.ravine.options">
        <mapEntry key="pivots" value="5000"/>
        <mapEntry key="ranges" value="true"/>
    </mapAttribute>
    <stringAttribute key="org.ravine.solver" value="simplex:primal"/>
    <stringAttribute key="org.ravine.threads" value="1"/>
    <stringAttribute key="org.ravine.timeLimit" value="120"/>
</launchConfiguration>
