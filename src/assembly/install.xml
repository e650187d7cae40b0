<?xml version="1.0" encoding="UTF-8"?>
<COMPONENT_INSTALLATION_DESCRIPTOR>
  <OS/>
  <TOOLKITS/>
  <SUBMITTED_COMPONENT>
    <ID>org.unilr</ID>
    <NAME>UniLR ${project.version}</NAME>
    <DESC>$main_root/desc/UniLrPipeline.xml</DESC>
    <DEPLOYMENT>standard</DEPLOYMENT>
  </SUBMITTED_COMPONENT>
  <INSTALLATION>
    <PROCESS>
      <ACTION>set_env_variable</ACTION>
      <PARAMETERS>
        <VAR_NAME>CLASSPATH</VAR_NAME>
        <VAR_VALUE>$main_root/lib/unilr-${project.version}.jar;${pear.classpath}</VAR_VALUE>
      </PARAMETERS>
    </PROCESS>
  </INSTALLATION>
</COMPONENT_INSTALLATION_DESCRIPTOR>
