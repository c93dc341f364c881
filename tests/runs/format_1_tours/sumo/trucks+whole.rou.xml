<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <include href="trucks.rou.xml" />
    <vType id="cosim.stand-in" vClass="ignoring" scale="0" speedDev="0">
        <param key="has.rerouting.device" value="false" />
    </vType>
    <route id="cosim.stand-in" edges="a" />
    <flow id="cosim.stand-in" type="cosim.stand-in" route="cosim.stand-in" begin="1000000000" end="1000000000" number="1" />
</routes>
