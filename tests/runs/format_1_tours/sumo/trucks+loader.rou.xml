<?xml version='1.0' encoding='UTF-8'?>
<routes>
    <include href="trucks+whole.rou.xml" />
</routes>
