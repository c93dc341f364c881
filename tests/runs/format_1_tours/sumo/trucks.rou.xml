<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="cosim.diesel" vClass="truck" guiShape="truck/semitrailer" color="217,95,2" length="18" mass="36287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 0.9283 0.7995 0.6964 0.6124 0.5428 0.4842 0.4340 0.3905 0.3522 0.3181 0.2875 0.2597 0.2343 0.2107 0.1888 0.1682 0.1487 0.1302 0.1125 0.0955 0.0791" sigma="0" speedDev="0" actionStepLength="1" collisionMinGapFactor="0" jmIgnoreKeepClearTime="90" tau="2.09">
        <param key="device.rerouting.mode" value="8" />
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vType id="cosim.electric" vClass="truck" guiShape="truck/semitrailer" color="27,158,119" length="18" mass="36287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 0.9368 0.8409 0.7591 0.6886 0.6271 0.5730 0.5248 0.4816 0.4425 0.4067 0.3739 0.3435 0.3152 0.2886 0.2635 0.2398 0.2171 0.1955" sigma="0" speedDev="0" actionStepLength="1" collisionMinGapFactor="0" jmIgnoreKeepClearTime="90" tau="1.78">
        <param key="device.rerouting.mode" value="8" />
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vType id="cosim.lng" vClass="truck" guiShape="truck/semitrailer" color="117,112,179" length="18" mass="36287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 0.9283 0.7995 0.6964 0.6124 0.5428 0.4842 0.4340 0.3905 0.3522 0.3181 0.2875 0.2597 0.2343 0.2107 0.1888 0.1682 0.1487 0.1302 0.1125 0.0955 0.0791" sigma="0" speedDev="0" actionStepLength="1" collisionMinGapFactor="0" jmIgnoreKeepClearTime="90" tau="2.09">
        <param key="device.rerouting.mode" value="8" />
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vType id="cosim.electric+9000kg" vClass="truck" guiShape="truck/semitrailer" color="27,158,119" length="18" mass="24287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 0.9433 0.8681 0.8008 0.7399 0.6845 0.6338 0.5870 0.5436 0.5030 0.4649 0.4289 0.3948 0.3622 0.3310" sigma="0" speedDev="0" actionStepLength="1" collisionMinGapFactor="0" jmIgnoreKeepClearTime="90" tau="1.64">
        <param key="device.rerouting.mode" value="8" />
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vType id="cosim.electric+0kg" vClass="truck" guiShape="truck/semitrailer" color="27,158,119" length="18" mass="15287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 0.9518 0.8869 0.8261 0.7687 0.7144 0.6627 0.6132 0.5658" sigma="0" speedDev="0" actionStepLength="1" collisionMinGapFactor="0" jmIgnoreKeepClearTime="90" tau="1.61">
        <param key="device.rerouting.mode" value="8" />
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vTypeDistribution id="cosim.fleet" vTypes="cosim.diesel cosim.electric cosim.lng cosim.electric+9000kg cosim.electric+0kg" />
    <vehicle id="cosim.0.1" type="cosim.electric+9000kg" depart="104.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.841">
        <route edges="a b" />
    </vehicle>
    <vehicle id="cosim.0.2" type="cosim.electric+0kg" depart="694.00" departLane="best" departPos="0" departSpeed="max" speedFactor="1.000">
        <route edges="c" />
    </vehicle>
    <vehicle id="cosim.0.3" type="cosim.electric+0kg" depart="721.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.809">
        <route edges="d e f" />
    </vehicle>
    <vehicle id="cosim.0.4" type="cosim.electric+9000kg" depart="815.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.841">
        <route edges="a b" />
    </vehicle>
    <vehicle id="cosim.0.5" type="cosim.electric+0kg" depart="1161.00" departLane="best" departPos="0" departSpeed="max" speedFactor="1.000">
        <route edges="c" />
    </vehicle>
    <vehicle id="cosim.0.6" type="cosim.electric" depart="1307.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.816">
        <route edges="d e" />
    </vehicle>
    <vehicle id="cosim.0.7" type="cosim.electric+0kg" depart="1370.00" departLane="best" departPos="0" departSpeed="max" speedFactor="1.000">
        <route edges="f" />
    </vehicle>
    <vehicle id="cosim.0.8" type="cosim.electric+9000kg" depart="1396.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.841">
        <route edges="a b" />
    </vehicle>
    <vehicle id="cosim.0.9" type="cosim.electric+0kg" depart="1728.00" departLane="best" departPos="0" departSpeed="max" speedFactor="1.000">
        <route edges="c" />
    </vehicle>
    <vehicle id="cosim.0.10" type="cosim.electric" depart="1874.00" departLane="best" departPos="0" departSpeed="max" speedFactor="0.816">
        <route edges="d e" />
    </vehicle>
    <vehicle id="cosim.0.11" type="cosim.electric+0kg" depart="1937.00" departLane="best" departPos="0" departSpeed="max" speedFactor="1.000">
        <route edges="f" />
    </vehicle>
</routes>
