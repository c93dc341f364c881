<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-24T19:01:13.536815+00:00 by Eclipse SUMO netconvert 1.28.0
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

    <location netOffset="500.00,433.01" convBoundary="0.00,0.00,1000.00,866.03" origBoundary="-500.00,-433.01,500.00,433.01" projParameter="!"/>

    <edge id=":n0_0" function="internal">
        <lane id=":n0_0_0" index="0" speed="4.02" length="1.68" shape="1001.39,432.21 1001.56,432.61 1001.62,433.01 1001.56,433.41 1001.39,433.81"/>
    </edge>
    <edge id=":n1_0" function="internal">
        <lane id=":n1_0_0" index="0" speed="4.02" length="1.68" shape="751.39,866.83 751.13,867.18 750.81,867.43 750.43,867.58 750.00,867.63"/>
    </edge>
    <edge id=":n2_0" function="internal">
        <lane id=":n2_0_0" index="0" speed="4.02" length="1.68" shape="250.00,867.63 249.57,867.58 249.19,867.43 248.87,867.18 248.61,866.83"/>
    </edge>
    <edge id=":n3_0" function="internal">
        <lane id=":n3_0_0" index="0" speed="4.02" length="1.68" shape="-1.39,433.81 -1.56,433.41 -1.62,433.01 -1.56,432.61 -1.39,432.21"/>
    </edge>
    <edge id=":n4_0" function="internal">
        <lane id=":n4_0_0" index="0" speed="4.02" length="1.68" shape="248.61,-0.80 248.87,-1.15 249.19,-1.40 249.57,-1.55 250.00,-1.60"/>
    </edge>
    <edge id=":n5_0" function="internal">
        <lane id=":n5_0_0" index="0" speed="4.02" length="1.68" shape="750.00,-1.60 750.43,-1.55 750.81,-1.40 751.13,-1.15 751.39,-0.80"/>
    </edge>

    <edge id="a" from="n0" to="n1" priority="-1">
        <lane id="a_0" index="0" speed="20.00" length="500.01" shape="1001.39,433.81 751.39,866.83"/>
    </edge>
    <edge id="b" from="n1" to="n2" priority="-1">
        <lane id="b_0" index="0" speed="20.00" length="500.00" shape="750.00,867.63 250.00,867.63"/>
    </edge>
    <edge id="c" from="n2" to="n3" priority="-1">
        <lane id="c_0" index="0" speed="20.00" length="500.01" shape="248.61,866.83 -1.39,433.81"/>
    </edge>
    <edge id="d" from="n3" to="n4" priority="-1">
        <lane id="d_0" index="0" speed="20.00" length="500.00" shape="-1.39,432.21 248.61,-0.80"/>
    </edge>
    <edge id="e" from="n4" to="n5" priority="-1">
        <lane id="e_0" index="0" speed="20.00" length="500.00" shape="250.00,-1.60 750.00,-1.60"/>
    </edge>
    <edge id="f" from="n5" to="n0" priority="-1">
        <lane id="f_0" index="0" speed="20.00" length="500.00" shape="751.39,-0.80 1001.39,432.21"/>
    </edge>

    <junction id="n0" type="priority" x="1000.00" y="433.01" incLanes="f_0" intLanes=":n0_0_0" shape="1002.77,431.41 1000.00,433.01 1002.77,434.61 1003.18,433.54 1003.23,433.01 1003.18,432.48 1003.03,431.94">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n1" type="priority" x="750.00" y="866.03" incLanes="a_0" intLanes=":n1_0_0" shape="752.77,867.63 750.00,866.03 750.00,869.23 751.13,869.05 751.62,868.83 752.05,868.52 752.44,868.12">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n2" type="priority" x="250.00" y="866.03" incLanes="b_0" intLanes=":n2_0_0" shape="250.00,869.23 250.00,866.03 247.23,867.63 247.95,868.52 248.38,868.83 248.87,869.05 249.41,869.19">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n3" type="priority" x="0.00" y="433.01" incLanes="c_0" intLanes=":n3_0_0" shape="-2.77,434.61 -0.00,433.01 -2.77,431.41 -3.18,432.48 -3.23,433.01 -3.18,433.54 -3.03,434.08">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n4" type="priority" x="250.00" y="0.00" incLanes="d_0" intLanes=":n4_0_0" shape="250.00,0.00 250.00,-3.20 248.87,-3.02 248.38,-2.80 247.95,-2.49 247.56,-2.09 247.23,-1.60">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>
    <junction id="n5" type="priority" x="750.00" y="0.00" incLanes="e_0" intLanes=":n5_0_0" shape="750.00,0.00 752.77,-1.60 752.05,-2.49 751.62,-2.80 751.13,-3.02 750.59,-3.16 750.00,-3.20">
        <request index="0" response="0" foes="0" cont="0"/>
    </junction>

    <connection from="a" to="b" fromLane="0" toLane="0" via=":n1_0_0" dir="l" state="M"/>
    <connection from="b" to="c" fromLane="0" toLane="0" via=":n2_0_0" dir="l" state="M"/>
    <connection from="c" to="d" fromLane="0" toLane="0" via=":n3_0_0" dir="l" state="M"/>
    <connection from="d" to="e" fromLane="0" toLane="0" via=":n4_0_0" dir="l" state="M"/>
    <connection from="e" to="f" fromLane="0" toLane="0" via=":n5_0_0" dir="l" state="M"/>
    <connection from="f" to="a" fromLane="0" toLane="0" via=":n0_0_0" dir="l" state="M"/>

    <connection from=":n0_0" to="a" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n1_0" to="b" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n2_0" to="c" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n3_0" to="d" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n4_0" to="e" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":n5_0" to="f" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
