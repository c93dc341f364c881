<additional>
  <variableSpeedSign id="bg-i710.n.710-105" lanes="i710.n.710-105_0 i710.n.710-105_1 i710.n.710-105_2 i710.n.710-105_3 i710.n.710-105_4">
    <step time="21600" speed="13.9" />
    <step time="25200" speed="11.6" />
    <step time="28800" speed="12.5" />
    <step time="32400" speed="21.0" />
    <step time="36000" speed="18.8" />
    <step time="39600" speed="-1" />
    <step time="50400" speed="18.8" />
    <step time="54000" speed="15.2" />
    <step time="57600" speed="17.4" />
    <step time="61200" speed="16.1" />
    <step time="64800" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.n.710-105.accel" lanes="i710.n.710-105.accel_0 i710.n.710-105.accel_1 i710.n.710-105.accel_2 i710.n.710-105.accel_3 i710.n.710-105.accel_4 i710.n.710-105.accel_5">
    <step time="21600" speed="13.9" />
    <step time="25200" speed="11.6" />
    <step time="28800" speed="12.5" />
    <step time="32400" speed="21.0" />
    <step time="36000" speed="18.8" />
    <step time="39600" speed="-1" />
    <step time="50400" speed="18.8" />
    <step time="54000" speed="15.2" />
    <step time="57600" speed="17.4" />
    <step time="61200" speed="16.1" />
    <step time="64800" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.n.710-imperial" lanes="i710.n.710-imperial_0 i710.n.710-imperial_1 i710.n.710-imperial_2 i710.n.710-imperial_3">
    <step time="25200" speed="21.0" />
    <step time="28800" speed="20.6" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.n.710-imperial.accel" lanes="i710.n.710-imperial.accel_0 i710.n.710-imperial.accel_1 i710.n.710-imperial.accel_2 i710.n.710-imperial.accel_3 i710.n.710-imperial.accel_4">
    <step time="25200" speed="21.0" />
    <step time="28800" speed="20.6" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.n.710-imperial.through" lanes="i710.n.710-imperial.through_0 i710.n.710-imperial.through_1 i710.n.710-imperial.through_2 i710.n.710-imperial.through_3">
    <step time="21600" speed="15.2" />
    <step time="25200" speed="12.5" />
    <step time="28800" speed="13.0" />
    <step time="32400" speed="20.6" />
    <step time="36000" speed="18.3" />
    <step time="39600" speed="-1" />
    <step time="50400" speed="19.2" />
    <step time="54000" speed="15.2" />
    <step time="57600" speed="17.4" />
    <step time="61200" speed="16.5" />
    <step time="64800" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-105" lanes="i710.s.710-105_0 i710.s.710-105_1 i710.s.710-105_2 i710.s.710-105_3 i710.s.710-105_4 i710.s.710-105_5 i710.s.710-105_6">
    <step time="25200" speed="16.5" />
    <step time="28800" speed="14.3" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-105.through" lanes="i710.s.710-105.through_0 i710.s.710-105.through_1 i710.s.710-105.through_2 i710.s.710-105.through_3">
    <step time="25200" speed="16.5" />
    <step time="28800" speed="14.3" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-alondra.through" lanes="i710.s.710-alondra.through_0 i710.s.710-alondra.through_1 i710.s.710-alondra.through_2 i710.s.710-alondra.through_3 i710.s.710-alondra.through_4">
    <step time="21600" speed="21.5" />
    <step time="25200" speed="16.5" />
    <step time="28800" speed="14.8" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-firestone.decel" lanes="i710.s.710-firestone.decel_0 i710.s.710-firestone.decel_1 i710.s.710-firestone.decel_2 i710.s.710-firestone.decel_3 i710.s.710-firestone.decel_4">
    <step time="54000" speed="21.5" />
    <step time="57600" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-imperial.decel" lanes="i710.s.710-imperial.decel_0 i710.s.710-imperial.decel_1 i710.s.710-imperial.decel_2 i710.s.710-imperial.decel_3 i710.s.710-imperial.decel_4 i710.s.710-imperial.decel_5">
    <step time="25200" speed="16.5" />
    <step time="28800" speed="14.3" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-imperial.through" lanes="i710.s.710-imperial.through_0 i710.s.710-imperial.through_1 i710.s.710-imperial.through_2 i710.s.710-imperial.through_3">
    <step time="54000" speed="21.5" />
    <step time="57600" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-rosecrans" lanes="i710.s.710-rosecrans_0 i710.s.710-rosecrans_1 i710.s.710-rosecrans_2 i710.s.710-rosecrans_3 i710.s.710-rosecrans_4 i710.s.710-rosecrans_5">
    <step time="25200" speed="14.8" />
    <step time="28800" speed="12.5" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-rosecrans.accel" lanes="i710.s.710-rosecrans.accel_0 i710.s.710-rosecrans.accel_1 i710.s.710-rosecrans.accel_2 i710.s.710-rosecrans.accel_3 i710.s.710-rosecrans.accel_4 i710.s.710-rosecrans.accel_5 i710.s.710-rosecrans.accel_6">
    <step time="25200" speed="14.8" />
    <step time="28800" speed="12.5" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
  <variableSpeedSign id="bg-i710.s.710-rosecrans.through" lanes="i710.s.710-rosecrans.through_0 i710.s.710-rosecrans.through_1 i710.s.710-rosecrans.through_2 i710.s.710-rosecrans.through_3 i710.s.710-rosecrans.through_4 i710.s.710-rosecrans.through_5">
    <step time="25200" speed="13.4" />
    <step time="28800" speed="11.2" />
    <step time="32400" speed="-1" />
  </variableSpeedSign>
</additional>
