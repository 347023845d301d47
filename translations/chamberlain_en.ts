<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US" sourcelanguage="en_US">
<context>
    <name>Report</name>
    <message numerus="yes">
        <source>%n further curve(s) are left out.</source>
        <translation>
            <numerusform>%n further curve is left out.</numerusform>
            <numerusform>%n further curves are left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n later alarm(s) are left out.</source>
        <translation>
            <numerusform>%n later alarm is left out.</numerusform>
            <numerusform>%n later alarms are left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n further remark(s) are left out.</source>
        <translation>
            <numerusform>%n further remark is left out.</numerusform>
            <numerusform>%n further remarks are left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>app::gui::SequencesPage</name>
    <message numerus="yes">
        <source>No problems. A run has %n step(s).</source>
        <translation>
            <numerusform>No problems. A run has %n step.</numerusform>
            <numerusform>No problems. A run has %n steps.</numerusform>
        </translation>
    </message>
</context>
</TS>
