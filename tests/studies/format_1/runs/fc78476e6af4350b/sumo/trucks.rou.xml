<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <vType id="cosim.diesel" vClass="truck" guiShape="truck/semitrailer" color="217,95,2" length="18" mass="36287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 0.9283 0.7995 0.6964 0.6124 0.5428 0.4842 0.4340 0.3905 0.3522 0.3181 0.2875 0.2597 0.2343 0.2107 0.1888 0.1682 0.1487 0.1302 0.1125 0.0955 0.0791" sigma="0" speedDev="0" collisionMinGapFactor="0">
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vType id="cosim.electric" vClass="truck" guiShape="truck/semitrailer" color="27,158,119" length="18" mass="36287" maxSpeed="24.5872" carFollowModel="Krauss" accel="1" decel="2.5" speedTable="0.000 0.983 1.967 2.950 3.934 4.917 5.901 6.884 7.868 8.851 9.835 10.818 11.802 12.785 13.769 14.752 15.736 16.719 17.703 18.686 19.670 20.653 21.637 22.620 23.604 24.587" maxAccelProfile="1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 1.0000 0.9368 0.8409 0.7591 0.6886 0.6271 0.5730 0.5248 0.4816 0.4425 0.4067 0.3739 0.3435 0.3152 0.2886 0.2635 0.2398 0.2171 0.1955" sigma="0" speedDev="0" collisionMinGapFactor="0">
        <param key="has.rerouting.device" value="false" />
    </vType>
    <vehicle id="cosim.0" type="cosim.electric" depart="75.00" departLane="best" departPos="0" departSpeed="max">
        <route edges="in mid out" />
    </vehicle>
    <vehicle id="cosim.1" type="cosim.electric" depart="225.00" departLane="best" departPos="0" departSpeed="max">
        <route edges="in mid out" />
    </vehicle>
</routes>
