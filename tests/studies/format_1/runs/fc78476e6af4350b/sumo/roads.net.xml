<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T10:45:10.779746+00:00 by Eclipse SUMO netconvert 1.28.0
<netconvertConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/netconvertConfiguration.xsd">

    <input>
        <node-files value="n.xml"/>
        <edge-files value="e.xml"/>
        <connection-files value="c.xml"/>
        <tllogic-files value="t.xml"/>
    </input>

    <output>
        <output-file value="roads.net.xml"/>
    </output>

    <junctions>
        <no-turnarounds value="true"/>
    </junctions>

</netconvertConfiguration>
-->

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="0.00,0.00,300.00,0.00" origBoundary="0.00,0.00,300.00,0.00" projParameter="!"/>

    <edge id=":b_0" function="internal">
        <lane id=":b_0_0" index="0" speed="30.00" length="0.10" shape="100.00,-1.60 100.00,-1.60"/>
    </edge>
    <edge id=":c_0" function="internal">
        <lane id=":c_0_0" index="0" speed="30.00" length="0.10" shape="200.00,-1.60 200.00,-1.60"/>
    </edge>

    <edge id="in" from="a" to="b" priority="-1">
        <lane id="in_0" index="0" speed="30.00" length="100.00" shape="0.00,-1.60 100.00,-1.60"/>
    </edge>
    <edge id="mid" from="b" to="c" priority="-1">
        <lane id="mid_0" index="0" speed="30.00" length="100.00" shape="100.00,-1.60 200.00,-1.60"/>
    </edge>
    <edge id="out" from="c" to="d" priority="-1">
        <lane id="out_0" index="0" speed="30.00" length="100.00" shape="200.00,-1.60 300.00,-1.60"/>
    </edge>

    <junction id="a" type="dead_end" x="0.00" y="0.00" incLanes="" intLanes="" shape="0.00,0.00 0.00,-3.20"/>
    <junction id="b" type="priority" x="100.00" y="0.00" incLanes="in_0" intLanes=":b_0_0" shape="100.00,0.00 100.00,-3.20 100.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="c" type="priority" x="200.00" y="0.00" incLanes="mid_0" intLanes=":c_0_0" shape="200.00,0.00 200.00,-3.20 200.00,0.00">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="d" type="dead_end" x="300.00" y="0.00" incLanes="out_0" intLanes="" shape="300.00,-3.20 300.00,0.00"/>

    <connection from="in" to="mid" fromLane="0" toLane="0" via=":b_0_0" dir="s" state="M"/>
    <connection from="mid" to="out" fromLane="0" toLane="0" via=":c_0_0" dir="s" state="M"/>

    <connection from=":b_0" to="mid" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":c_0" to="out" fromLane="0" toLane="0" dir="s" state="M"/>

</net>
