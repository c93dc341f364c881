<routes>
<vType id="bg-car" vClass="passenger" length="4.8" minGap="2" speedFactor="normc(1.03,0.07,0.85,1.25)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" />
<vType id="bg-truck" vClass="trailer" length="19" accel="1" maxSpeed="26" speedFactor="normc(1,0.04,0.9,1.1)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" />
<route id="bg-route0" edges="alameda.n.405-alameda" />
<route id="bg-route1" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route2" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route3" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route4" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route5" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim" />
<route id="bg-route6" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route7" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim" />
<route id="bg-route8" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route9" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route10" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route11" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route12" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route13" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route14" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route15" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route16" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route17" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route18" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route19" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route20" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route21" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route22" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route23" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route24" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route25" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route26" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route27" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route28" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route29" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route30" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route31" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route32" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route33" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route34" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route35" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route36" edges="alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route37" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route38" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route39" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route40" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route41" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route42" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route43" edges="alameda.s.alameda-dominguez" />
<route id="bg-route44" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda" />
<route id="bg-route45" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route46" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route47" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route48" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route49" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim" />
<route id="bg-route50" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route51" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route52" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route53" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route54" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route55" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route56" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route57" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route58" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route59" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route60" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route61" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route62" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route63" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route64" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route65" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route66" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route67" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route68" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route69" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route70" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route71" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route72" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route73" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route74" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route75" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route76" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route77" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route78" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route79" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route80" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route81" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route82" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route83" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route84" edges="alameda.s.alameda-sepulveda" />
<route id="bg-route85" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route86" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route87" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route88" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route89" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route90" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route91" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route92" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route93" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route94" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route95" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route96" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route97" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route98" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route99" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route100" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route101" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route102" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route103" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route104" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route105" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route106" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route107" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route108" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route109" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route110" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route111" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route112" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route113" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route114" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route115" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route116" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route117" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route118" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route119" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route120" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route121" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route122" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route123" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route124" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route125" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route126" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route127" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route128" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route129" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route130" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route131" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route132" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route133" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route134" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route135" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route136" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route137" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route138" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route139" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route140" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route141" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route142" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route143" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route144" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route145" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route146" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route147" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route148" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route149" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route150" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route151" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route152" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route153" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route154" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route155" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route156" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route157" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route158" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route159" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route160" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route161" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route162" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route163" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route164" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route165" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route166" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route167" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route168" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route169" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route170" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route171" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route172" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route173" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route174" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route175" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route176" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route177" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route178" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route179" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route180" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route181" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route182" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route183" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route184" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route185" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route186" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route187" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route188" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route189" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route190" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route191" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route192" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route193" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route194" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route195" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route196" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route197" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route198" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route199" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route200" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route201" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route202" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route203" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route204" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route205" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route206" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route207" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route208" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route209" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route210" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route211" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route212" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route213" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route214" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route215" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route216" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route217" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route218" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route219" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route220" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route221" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route222" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route223" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route224" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route225" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route226" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route227" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route228" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route229" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route230" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route231" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route232" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route233" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route234" edges="carson.e.110-carson" />
<route id="bg-route235" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson" />
<route id="bg-route236" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route237" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route238" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route239" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route240" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route241" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route242" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route243" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route244" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route245" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route246" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route247" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route248" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route249" edges="carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route250" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route251" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route252" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route253" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route254" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route255" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route256" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route257" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route258" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route259" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route260" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route261" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route262" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route263" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route264" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route265" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route266" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route267" edges="carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route268" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route269" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route270" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route271" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route272" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route273" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route274" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route275" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route276" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route277" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route278" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route279" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route280" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route281" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route282" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route283" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route284" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route285" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route286" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route287" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route288" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route289" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route290" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route291" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route292" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route293" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route294" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route295" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route296" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route297" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route298" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route299" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route300" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route301" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route302" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route303" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route304" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route305" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route306" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route307" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route308" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route309" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route310" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route311" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route312" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route313" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route314" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route315" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route316" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route317" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route318" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route319" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route320" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route321" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route322" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route323" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route324" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route325" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route326" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route327" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route328" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route329" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route330" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route331" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route332" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route333" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route334" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route335" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route336" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route337" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route338" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route339" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route340" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route341" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route342" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route343" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route344" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route345" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route346" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route347" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route348" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route349" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route350" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route351" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route352" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route353" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route354" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route355" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route356" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route357" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route358" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route359" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route360" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route361" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route362" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route363" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route364" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route365" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route366" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route367" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route368" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route369" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route370" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route371" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route372" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route373" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route374" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route375" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route376" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route377" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route378" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route379" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route380" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route381" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route382" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route383" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route384" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route385" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route386" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route387" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route388" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim" />
<route id="bg-route389" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route390" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route391" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route392" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route393" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route394" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route395" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route396" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route397" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson" />
<route id="bg-route398" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route399" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route400" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route401" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route402" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route403" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route404" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route405" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route406" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route407" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route408" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route409" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route410" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route411" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route412" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route413" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route414" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route415" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route416" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route417" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route418" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route419" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route420" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route421" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route422" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route423" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route424" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route425" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route426" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route427" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route428" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route429" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route430" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route431" edges="i110.s.110-190th i110.s.110-190th.decel i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route432" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route433" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route434" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route435" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route436" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route437" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route438" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route439" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route440" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route441" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route442" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route443" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route444" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route445" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route446" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route447" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route448" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route449" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route450" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route451" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route452" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route453" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route454" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route455" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route456" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route457" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route458" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route459" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route460" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route461" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route462" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson" />
<route id="bg-route463" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route464" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route465" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route466" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route467" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route468" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route469" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route470" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route471" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route472" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route473" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route474" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route475" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route476" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route477" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route478" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route479" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route480" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route481" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route482" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route483" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route484" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route485" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route486" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route487" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route488" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route489" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route490" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route491" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route492" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route493" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route494" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route495" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route496" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route497" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route498" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route499" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route500" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route501" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route502" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson" />
<route id="bg-route503" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route504" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route505" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route506" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route507" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route508" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route509" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route510" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route511" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route512" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route513" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route514" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route515" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route516" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route517" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route518" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route519" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance" />
<route id="bg-route520" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route521" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route522" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch" />
<route id="bg-route523" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route524" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route525" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route526" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route527" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route528" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route529" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route530" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route531" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route532" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route533" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route534" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route535" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route536" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route537" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route538" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route539" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route540" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route541" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route542" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route543" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route544" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route545" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route546" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route547" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route548" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow" />
<route id="bg-route549" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route550" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route551" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route552" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route553" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route554" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route555" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route556" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route557" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route558" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route559" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route560" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route561" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route562" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route563" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route564" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route565" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route566" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route567" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route568" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route569" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route570" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route571" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route572" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route573" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route574" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route575" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route576" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route577" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route578" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route579" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route580" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route581" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route582" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route583" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route584" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route585" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route586" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route587" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route588" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route589" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route590" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route591" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route592" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route593" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route594" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route595" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route596" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route597" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route598" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route599" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route600" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route601" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route602" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route603" edges="pch.e.avalon-pch" />
<route id="bg-route604" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route605" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route606" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route607" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route608" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route609" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route610" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route611" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route612" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route613" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim" />
<route id="bg-route614" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route615" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route616" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route617" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route618" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route619" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route620" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route621" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route622" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route623" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route624" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route625" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route626" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim" />
<route id="bg-route627" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route628" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route629" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route630" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route631" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route632" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route633" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route634" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route635" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route636" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route637" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch" />
<route id="bg-route638" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.n.avalon-pch" />
<route id="bg-route639" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route640" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route641" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route642" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route643" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route644" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route645" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route646" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route647" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route648" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route649" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route650" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route651" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route652" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route653" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch" />
<route id="bg-route654" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route655" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route656" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route657" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route658" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route659" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route660" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route661" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route662" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route663" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route664" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route665" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route666" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route667" edges="pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route668" edges="pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route669" edges="pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route670" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route671" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route672" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route673" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route674" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route675" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route676" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route677" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route678" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route679" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route680" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route681" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route682" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route683" edges="pch.w.alameda-pch" />
<route id="bg-route684" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route685" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route686" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route687" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route688" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route689" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route690" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route691" edges="pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route692" edges="pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route693" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route694" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route695" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route696" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route697" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route698" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route699" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route700" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route701" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route702" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route703" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route704" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route705" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route706" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route707" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route708" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route709" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route710" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route711" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route712" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route713" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route714" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route715" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route716" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route717" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route718" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route719" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route720" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route721" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route722" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route723" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route724" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route725" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route726" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route727" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route728" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route729" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route730" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance" />
<route id="bg-route731" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route732" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route733" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route734" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route735" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route736" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route737" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance" />
<route id="bg-route738" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route739" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route740" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route741" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route742" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route743" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route744" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route745" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route746" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route747" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route748" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route749" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route750" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route751" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route752" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route753" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route754" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route755" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route756" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route757" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route758" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route759" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route760" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route761" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route762" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route763" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route764" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route765" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route766" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route767" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson" />
<route id="bg-route768" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route769" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route770" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route771" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route772" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route773" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route774" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route775" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route776" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route777" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route778" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route779" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route780" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route781" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route782" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route783" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route784" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route785" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route786" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route787" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route788" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route789" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route790" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route791" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route792" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route793" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route794" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route795" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route796" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route797" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route798" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route799" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route800" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route801" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route802" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route803" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route804" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route805" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route806" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route807" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route808" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route809" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route810" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route811" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route812" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route813" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route814" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route815" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route816" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route817" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route818" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route819" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route820" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route821" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route822" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route823" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route824" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route825" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route826" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route827" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route828" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route829" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route830" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route831" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route832" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route833" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route834" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route835" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route836" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route837" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route838" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route839" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route840" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route841" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route842" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route843" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route844" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route845" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route846" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route847" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route848" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route849" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route850" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route851" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route852" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route853" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route854" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route855" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route856" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route857" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route858" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route859" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route860" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route861" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route862" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route863" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route864" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route865" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route866" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route867" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route868" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route869" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route870" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route871" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route872" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route873" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route874" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route875" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route876" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route877" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route878" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route879" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route880" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route881" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route882" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route883" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route884" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route885" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route886" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route887" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route888" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route889" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route890" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route891" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route892" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route893" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route894" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route895" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route896" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route897" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route898" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route899" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route900" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route901" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route902" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route903" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route904" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route905" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route906" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route907" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route908" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route909" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route910" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route911" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route912" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route913" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route914" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route915" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route916" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route917" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route918" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route919" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route920" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route921" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route922" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route923" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route924" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route925" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route926" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route927" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route928" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route929" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route930" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route931" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route932" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.off i710.s.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route933" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route934" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route935" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route936" edges="wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route937" edges="wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route938" edges="wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route939" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route940" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route941" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route942" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route943" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route944" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route945" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route946" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route947" edges="wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route948" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson" />
<route id="bg-route949" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson" />
<route id="bg-route950" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route951" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route952" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route953" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route954" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson" />
<route id="bg-route955" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route956" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route957" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route958" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route959" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route960" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-710.through i405.s.405-710" />
<route id="bg-route961" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route962" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<flow id="bg0" type="bg-car" route="bg-route0" begin="24300" end="25200" period="exp(0.009956)" departLane="best" departSpeed="avg" />
<flow id="bg1" type="bg-car" route="bg-route8" begin="24300" end="25200" period="exp(0.012464)" departLane="best" departSpeed="avg" />
<flow id="bg2" type="bg-car" route="bg-route11" begin="24300" end="25200" period="exp(0.011087)" departLane="best" departSpeed="avg" />
<flow id="bg3" type="bg-car" route="bg-route12" begin="24300" end="25200" period="exp(0.004891)" departLane="best" departSpeed="avg" />
<flow id="bg4" type="bg-car" route="bg-route14" begin="24300" end="25200" period="exp(0.003001)" departLane="best" departSpeed="avg" />
<flow id="bg5" type="bg-car" route="bg-route15" begin="24300" end="25200" period="exp(0.008505)" departLane="best" departSpeed="avg" />
<flow id="bg6" type="bg-car" route="bg-route16" begin="24300" end="25200" period="exp(0.000518)" departLane="best" departSpeed="avg" />
<flow id="bg7" type="bg-car" route="bg-route17" begin="24300" end="25200" period="exp(0.002643)" departLane="best" departSpeed="avg" />
<flow id="bg8" type="bg-car" route="bg-route18" begin="24300" end="25200" period="exp(0.003033)" departLane="best" departSpeed="avg" />
<flow id="bg9" type="bg-car" route="bg-route23" begin="24300" end="25200" period="exp(0.016405)" departLane="best" departSpeed="avg" />
<flow id="bg10" type="bg-car" route="bg-route24" begin="24300" end="25200" period="exp(0.010060)" departLane="best" departSpeed="avg" />
<flow id="bg11" type="bg-car" route="bg-route26" begin="24300" end="25200" period="exp(0.010806)" departLane="best" departSpeed="avg" />
<flow id="bg12" type="bg-car" route="bg-route31" begin="24300" end="25200" period="exp(0.013682)" departLane="best" departSpeed="avg" />
<flow id="bg13" type="bg-car" route="bg-route34" begin="24300" end="25200" period="exp(0.014928)" departLane="best" departSpeed="avg" />
<flow id="bg14" type="bg-car" route="bg-route35" begin="24300" end="25200" period="exp(0.012107)" departLane="best" departSpeed="avg" />
<flow id="bg15" type="bg-car" route="bg-route42" begin="24300" end="25200" period="exp(0.036321)" departLane="best" departSpeed="avg" />
<flow id="bg16" type="bg-car" route="bg-route54" begin="24300" end="25200" period="exp(0.000692)" departLane="best" departSpeed="avg" />
<flow id="bg17" type="bg-car" route="bg-route63" begin="24300" end="25200" period="exp(0.005902)" departLane="best" departSpeed="avg" />
<flow id="bg18" type="bg-car" route="bg-route64" begin="24300" end="25200" period="exp(0.082972)" departLane="best" departSpeed="avg" />
<flow id="bg19" type="bg-car" route="bg-route66" begin="24300" end="25200" period="exp(0.026257)" departLane="best" departSpeed="avg" />
<flow id="bg20" type="bg-car" route="bg-route68" begin="24300" end="25200" period="exp(0.008909)" departLane="best" departSpeed="avg" />
<flow id="bg21" type="bg-car" route="bg-route69" begin="24300" end="25200" period="exp(0.007154)" departLane="best" departSpeed="avg" />
<flow id="bg22" type="bg-car" route="bg-route71" begin="24300" end="25200" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg23" type="bg-car" route="bg-route72" begin="24300" end="25200" period="exp(0.003342)" departLane="best" departSpeed="avg" />
<flow id="bg24" type="bg-car" route="bg-route75" begin="24300" end="25200" period="exp(0.033873)" departLane="best" departSpeed="avg" />
<flow id="bg25" type="bg-car" route="bg-route81" begin="24300" end="25200" period="exp(0.042780)" departLane="best" departSpeed="avg" />
<flow id="bg26" type="bg-car" route="bg-route83" begin="24300" end="25200" period="exp(0.007035)" departLane="best" departSpeed="avg" />
<flow id="bg27" type="bg-car" route="bg-route84" begin="24300" end="25200" period="exp(0.005272)" departLane="best" departSpeed="avg" />
<flow id="bg28" type="bg-car" route="bg-route85" begin="24300" end="25200" period="exp(0.013420)" departLane="best" departSpeed="avg" />
<flow id="bg29" type="bg-car" route="bg-route86" begin="24300" end="25200" period="exp(0.008788)" departLane="best" departSpeed="avg" />
<flow id="bg30" type="bg-car" route="bg-route88" begin="24300" end="25200" period="exp(0.037757)" departLane="best" departSpeed="avg" />
<flow id="bg31" type="bg-car" route="bg-route89" begin="24300" end="25200" period="exp(0.009025)" departLane="best" departSpeed="avg" />
<flow id="bg32" type="bg-car" route="bg-route91" begin="24300" end="25200" period="exp(0.006190)" departLane="best" departSpeed="avg" />
<flow id="bg33" type="bg-car" route="bg-route92" begin="24300" end="25200" period="exp(0.021626)" departLane="best" departSpeed="avg" />
<flow id="bg34" type="bg-car" route="bg-route94" begin="24300" end="25200" period="exp(0.003336)" departLane="best" departSpeed="avg" />
<flow id="bg35" type="bg-car" route="bg-route97" begin="24300" end="25200" period="exp(0.019550)" departLane="best" departSpeed="avg" />
<flow id="bg36" type="bg-car" route="bg-route99" begin="24300" end="25200" period="exp(0.004228)" departLane="best" departSpeed="avg" />
<flow id="bg37" type="bg-car" route="bg-route101" begin="24300" end="25200" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg38" type="bg-car" route="bg-route102" begin="24300" end="25200" period="exp(0.002759)" departLane="best" departSpeed="avg" />
<flow id="bg39" type="bg-car" route="bg-route103" begin="24300" end="25200" period="exp(0.001342)" departLane="best" departSpeed="avg" />
<flow id="bg40" type="bg-car" route="bg-route104" begin="24300" end="25200" period="exp(0.005241)" departLane="best" departSpeed="avg" />
<flow id="bg41" type="bg-car" route="bg-route106" begin="24300" end="25200" period="exp(0.004558)" departLane="best" departSpeed="avg" />
<flow id="bg42" type="bg-car" route="bg-route109" begin="24300" end="25200" period="exp(0.005978)" departLane="best" departSpeed="avg" />
<flow id="bg43" type="bg-car" route="bg-route111" begin="24300" end="25200" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg44" type="bg-car" route="bg-route117" begin="24300" end="25200" period="exp(0.010952)" departLane="best" departSpeed="avg" />
<flow id="bg45" type="bg-car" route="bg-route119" begin="24300" end="25200" period="exp(0.001176)" departLane="best" departSpeed="avg" />
<flow id="bg46" type="bg-car" route="bg-route120" begin="24300" end="25200" period="exp(0.006040)" departLane="best" departSpeed="avg" />
<flow id="bg47" type="bg-car" route="bg-route121" begin="24300" end="25200" period="exp(0.005051)" departLane="best" departSpeed="avg" />
<flow id="bg48" type="bg-car" route="bg-route125" begin="24300" end="25200" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg49" type="bg-car" route="bg-route130" begin="24300" end="25200" period="exp(0.002216)" departLane="best" departSpeed="avg" />
<flow id="bg50" type="bg-car" route="bg-route132" begin="24300" end="25200" period="exp(0.018685)" departLane="best" departSpeed="avg" />
<flow id="bg51" type="bg-car" route="bg-route133" begin="24300" end="25200" period="exp(0.033295)" departLane="best" departSpeed="avg" />
<flow id="bg52" type="bg-car" route="bg-route134" begin="24300" end="25200" period="exp(0.008333)" departLane="best" departSpeed="avg" />
<flow id="bg53" type="bg-car" route="bg-route135" begin="24300" end="25200" period="exp(0.000672)" departLane="best" departSpeed="avg" />
<flow id="bg54" type="bg-car" route="bg-route136" begin="24300" end="25200" period="exp(0.003428)" departLane="best" departSpeed="avg" />
<flow id="bg55" type="bg-car" route="bg-route137" begin="24300" end="25200" period="exp(0.004119)" departLane="best" departSpeed="avg" />
<flow id="bg56" type="bg-car" route="bg-route139" begin="24300" end="25200" period="exp(0.003936)" departLane="best" departSpeed="avg" />
<flow id="bg57" type="bg-car" route="bg-route140" begin="24300" end="25200" period="exp(0.005247)" departLane="best" departSpeed="avg" />
<flow id="bg58" type="bg-car" route="bg-route141" begin="24300" end="25200" period="exp(0.005019)" departLane="best" departSpeed="avg" />
<flow id="bg59" type="bg-car" route="bg-route144" begin="24300" end="25200" period="exp(0.006706)" departLane="best" departSpeed="avg" />
<flow id="bg60" type="bg-car" route="bg-route145" begin="24300" end="25200" period="exp(0.002541)" departLane="best" departSpeed="avg" />
<flow id="bg61" type="bg-car" route="bg-route146" begin="24300" end="25200" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg62" type="bg-car" route="bg-route157" begin="24300" end="25200" period="exp(0.002629)" departLane="best" departSpeed="avg" />
<flow id="bg63" type="bg-car" route="bg-route159" begin="24300" end="25200" period="exp(0.015734)" departLane="best" departSpeed="avg" />
<flow id="bg64" type="bg-car" route="bg-route161" begin="24300" end="25200" period="exp(0.015204)" departLane="best" departSpeed="avg" />
<flow id="bg65" type="bg-car" route="bg-route162" begin="24300" end="25200" period="exp(0.011061)" departLane="best" departSpeed="avg" />
<flow id="bg66" type="bg-car" route="bg-route163" begin="24300" end="25200" period="exp(0.033380)" departLane="best" departSpeed="avg" />
<flow id="bg67" type="bg-car" route="bg-route164" begin="24300" end="25200" period="exp(0.071351)" departLane="best" departSpeed="avg" />
<flow id="bg68" type="bg-car" route="bg-route165" begin="24300" end="25200" period="exp(0.003706)" departLane="best" departSpeed="avg" />
<flow id="bg69" type="bg-car" route="bg-route166" begin="24300" end="25200" period="exp(0.011734)" departLane="best" departSpeed="avg" />
<flow id="bg70" type="bg-car" route="bg-route167" begin="24300" end="25200" period="exp(0.006095)" departLane="best" departSpeed="avg" />
<flow id="bg71" type="bg-car" route="bg-route168" begin="24300" end="25200" period="exp(0.005562)" departLane="best" departSpeed="avg" />
<flow id="bg72" type="bg-car" route="bg-route170" begin="24300" end="25200" period="exp(0.000937)" departLane="best" departSpeed="avg" />
<flow id="bg73" type="bg-car" route="bg-route171" begin="24300" end="25200" period="exp(0.000036)" departLane="best" departSpeed="avg" />
<flow id="bg74" type="bg-car" route="bg-route173" begin="24300" end="25200" period="exp(0.007054)" departLane="best" departSpeed="avg" />
<flow id="bg75" type="bg-car" route="bg-route174" begin="24300" end="25200" period="exp(0.002560)" departLane="best" departSpeed="avg" />
<flow id="bg76" type="bg-car" route="bg-route175" begin="24300" end="25200" period="exp(0.001079)" departLane="best" departSpeed="avg" />
<flow id="bg77" type="bg-car" route="bg-route180" begin="24300" end="25200" period="exp(0.037339)" departLane="best" departSpeed="avg" />
<flow id="bg78" type="bg-car" route="bg-route182" begin="24300" end="25200" period="exp(0.000088)" departLane="best" departSpeed="avg" />
<flow id="bg79" type="bg-car" route="bg-route183" begin="24300" end="25200" period="exp(0.015176)" departLane="best" departSpeed="avg" />
<flow id="bg80" type="bg-car" route="bg-route187" begin="24300" end="25200" period="exp(0.006803)" departLane="best" departSpeed="avg" />
<flow id="bg81" type="bg-car" route="bg-route191" begin="24300" end="25200" period="exp(0.013451)" departLane="best" departSpeed="avg" />
<flow id="bg82" type="bg-car" route="bg-route192" begin="24300" end="25200" period="exp(0.001449)" departLane="best" departSpeed="avg" />
<flow id="bg83" type="bg-car" route="bg-route193" begin="24300" end="25200" period="exp(0.024383)" departLane="best" departSpeed="avg" />
<flow id="bg84" type="bg-car" route="bg-route194" begin="24300" end="25200" period="exp(0.010856)" departLane="best" departSpeed="avg" />
<flow id="bg85" type="bg-car" route="bg-route195" begin="24300" end="25200" period="exp(0.017779)" departLane="best" departSpeed="avg" />
<flow id="bg86" type="bg-car" route="bg-route196" begin="24300" end="25200" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg87" type="bg-car" route="bg-route197" begin="24300" end="25200" period="exp(0.044617)" departLane="best" departSpeed="avg" />
<flow id="bg88" type="bg-car" route="bg-route200" begin="24300" end="25200" period="exp(0.040936)" departLane="best" departSpeed="avg" />
<flow id="bg89" type="bg-car" route="bg-route208" begin="24300" end="25200" period="exp(0.010446)" departLane="best" departSpeed="avg" />
<flow id="bg90" type="bg-car" route="bg-route211" begin="24300" end="25200" period="exp(0.014386)" departLane="best" departSpeed="avg" />
<flow id="bg91" type="bg-car" route="bg-route212" begin="24300" end="25200" period="exp(0.001558)" departLane="best" departSpeed="avg" />
<flow id="bg92" type="bg-car" route="bg-route213" begin="24300" end="25200" period="exp(0.032712)" departLane="best" departSpeed="avg" />
<flow id="bg93" type="bg-car" route="bg-route214" begin="24300" end="25200" period="exp(0.017656)" departLane="best" departSpeed="avg" />
<flow id="bg94" type="bg-car" route="bg-route216" begin="24300" end="25200" period="exp(0.011860)" departLane="best" departSpeed="avg" />
<flow id="bg95" type="bg-car" route="bg-route217" begin="24300" end="25200" period="exp(0.003483)" departLane="best" departSpeed="avg" />
<flow id="bg96" type="bg-car" route="bg-route219" begin="24300" end="25200" period="exp(0.000637)" departLane="best" departSpeed="avg" />
<flow id="bg97" type="bg-car" route="bg-route220" begin="24300" end="25200" period="exp(0.010126)" departLane="best" departSpeed="avg" />
<flow id="bg98" type="bg-car" route="bg-route221" begin="24300" end="25200" period="exp(0.090369)" departLane="best" departSpeed="avg" />
<flow id="bg99" type="bg-car" route="bg-route225" begin="24300" end="25200" period="exp(0.015619)" departLane="best" departSpeed="avg" />
<flow id="bg100" type="bg-car" route="bg-route226" begin="24300" end="25200" period="exp(0.011484)" departLane="best" departSpeed="avg" />
<flow id="bg101" type="bg-car" route="bg-route227" begin="24300" end="25200" period="exp(0.001107)" departLane="best" departSpeed="avg" />
<flow id="bg102" type="bg-car" route="bg-route228" begin="24300" end="25200" period="exp(0.005152)" departLane="best" departSpeed="avg" />
<flow id="bg103" type="bg-car" route="bg-route229" begin="24300" end="25200" period="exp(0.019352)" departLane="best" departSpeed="avg" />
<flow id="bg104" type="bg-car" route="bg-route230" begin="24300" end="25200" period="exp(0.009298)" departLane="best" departSpeed="avg" />
<flow id="bg105" type="bg-car" route="bg-route243" begin="24300" end="25200" period="exp(0.033761)" departLane="best" departSpeed="avg" />
<flow id="bg106" type="bg-car" route="bg-route244" begin="24300" end="25200" period="exp(0.007876)" departLane="best" departSpeed="avg" />
<flow id="bg107" type="bg-car" route="bg-route248" begin="24300" end="25200" period="exp(0.012747)" departLane="best" departSpeed="avg" />
<flow id="bg108" type="bg-car" route="bg-route250" begin="24300" end="25200" period="exp(0.020002)" departLane="best" departSpeed="avg" />
<flow id="bg109" type="bg-car" route="bg-route253" begin="24300" end="25200" period="exp(0.008152)" departLane="best" departSpeed="avg" />
<flow id="bg110" type="bg-car" route="bg-route254" begin="24300" end="25200" period="exp(0.045039)" departLane="best" departSpeed="avg" />
<flow id="bg111" type="bg-car" route="bg-route256" begin="24300" end="25200" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg112" type="bg-car" route="bg-route257" begin="24300" end="25200" period="exp(0.001048)" departLane="best" departSpeed="avg" />
<flow id="bg113" type="bg-car" route="bg-route259" begin="24300" end="25200" period="exp(0.020635)" departLane="best" departSpeed="avg" />
<flow id="bg114" type="bg-car" route="bg-route261" begin="24300" end="25200" period="exp(0.008257)" departLane="best" departSpeed="avg" />
<flow id="bg115" type="bg-car" route="bg-route262" begin="24300" end="25200" period="exp(0.012470)" departLane="best" departSpeed="avg" />
<flow id="bg116" type="bg-car" route="bg-route263" begin="24300" end="25200" period="exp(0.004114)" departLane="best" departSpeed="avg" />
<flow id="bg117" type="bg-car" route="bg-route267" begin="24300" end="25200" period="exp(0.009272)" departLane="best" departSpeed="avg" />
<flow id="bg118" type="bg-car" route="bg-route268" begin="24300" end="25200" period="exp(0.082902)" departLane="best" departSpeed="avg" />
<flow id="bg119" type="bg-car" route="bg-route269" begin="24300" end="25200" period="exp(0.013466)" departLane="best" departSpeed="avg" />
<flow id="bg120" type="bg-car" route="bg-route271" begin="24300" end="25200" period="exp(0.009867)" departLane="best" departSpeed="avg" />
<flow id="bg121" type="bg-car" route="bg-route272" begin="24300" end="25200" period="exp(0.016416)" departLane="best" departSpeed="avg" />
<flow id="bg122" type="bg-car" route="bg-route273" begin="24300" end="25200" period="exp(0.075243)" departLane="best" departSpeed="avg" />
<flow id="bg123" type="bg-car" route="bg-route276" begin="24300" end="25200" period="exp(0.002337)" departLane="best" departSpeed="avg" />
<flow id="bg124" type="bg-car" route="bg-route277" begin="24300" end="25200" period="exp(0.004435)" departLane="best" departSpeed="avg" />
<flow id="bg125" type="bg-car" route="bg-route278" begin="24300" end="25200" period="exp(0.004191)" departLane="best" departSpeed="avg" />
<flow id="bg126" type="bg-car" route="bg-route279" begin="24300" end="25200" period="exp(0.003413)" departLane="best" departSpeed="avg" />
<flow id="bg127" type="bg-car" route="bg-route280" begin="24300" end="25200" period="exp(0.003892)" departLane="best" departSpeed="avg" />
<flow id="bg128" type="bg-car" route="bg-route281" begin="24300" end="25200" period="exp(0.008227)" departLane="best" departSpeed="avg" />
<flow id="bg129" type="bg-car" route="bg-route282" begin="24300" end="25200" period="exp(0.003564)" departLane="best" departSpeed="avg" />
<flow id="bg130" type="bg-car" route="bg-route283" begin="24300" end="25200" period="exp(0.000093)" departLane="best" departSpeed="avg" />
<flow id="bg131" type="bg-car" route="bg-route284" begin="24300" end="25200" period="exp(0.007533)" departLane="best" departSpeed="avg" />
<flow id="bg132" type="bg-car" route="bg-route285" begin="24300" end="25200" period="exp(0.004347)" departLane="best" departSpeed="avg" />
<flow id="bg133" type="bg-car" route="bg-route286" begin="24300" end="25200" period="exp(0.005678)" departLane="best" departSpeed="avg" />
<flow id="bg134" type="bg-car" route="bg-route287" begin="24300" end="25200" period="exp(0.009152)" departLane="best" departSpeed="avg" />
<flow id="bg135" type="bg-car" route="bg-route288" begin="24300" end="25200" period="exp(0.012993)" departLane="best" departSpeed="avg" />
<flow id="bg136" type="bg-car" route="bg-route289" begin="24300" end="25200" period="exp(0.025071)" departLane="best" departSpeed="avg" />
<flow id="bg137" type="bg-car" route="bg-route290" begin="24300" end="25200" period="exp(0.046483)" departLane="best" departSpeed="avg" />
<flow id="bg138" type="bg-car" route="bg-route299" begin="24300" end="25200" period="exp(0.038899)" departLane="best" departSpeed="avg" />
<flow id="bg139" type="bg-car" route="bg-route300" begin="24300" end="25200" period="exp(0.003847)" departLane="best" departSpeed="avg" />
<flow id="bg140" type="bg-car" route="bg-route302" begin="24300" end="25200" period="exp(0.003975)" departLane="best" departSpeed="avg" />
<flow id="bg141" type="bg-car" route="bg-route306" begin="24300" end="25200" period="exp(0.007306)" departLane="best" departSpeed="avg" />
<flow id="bg142" type="bg-car" route="bg-route314" begin="24300" end="25200" period="exp(0.014928)" departLane="best" departSpeed="avg" />
<flow id="bg143" type="bg-car" route="bg-route324" begin="24300" end="25200" period="exp(0.004768)" departLane="best" departSpeed="avg" />
<flow id="bg144" type="bg-car" route="bg-route325" begin="24300" end="25200" period="exp(0.036462)" departLane="best" departSpeed="avg" />
<flow id="bg145" type="bg-car" route="bg-route334" begin="24300" end="25200" period="exp(0.011622)" departLane="best" departSpeed="avg" />
<flow id="bg146" type="bg-car" route="bg-route335" begin="24300" end="25200" period="exp(0.000862)" departLane="best" departSpeed="avg" />
<flow id="bg147" type="bg-car" route="bg-route336" begin="24300" end="25200" period="exp(0.004737)" departLane="best" departSpeed="avg" />
<flow id="bg148" type="bg-car" route="bg-route338" begin="24300" end="25200" period="exp(0.005289)" departLane="best" departSpeed="avg" />
<flow id="bg149" type="bg-car" route="bg-route344" begin="24300" end="25200" period="exp(0.008692)" departLane="best" departSpeed="avg" />
<flow id="bg150" type="bg-car" route="bg-route346" begin="24300" end="25200" period="exp(0.002720)" departLane="best" departSpeed="avg" />
<flow id="bg151" type="bg-car" route="bg-route350" begin="24300" end="25200" period="exp(0.004160)" departLane="best" departSpeed="avg" />
<flow id="bg152" type="bg-car" route="bg-route352" begin="24300" end="25200" period="exp(0.047904)" departLane="best" departSpeed="avg" />
<flow id="bg153" type="bg-car" route="bg-route353" begin="24300" end="25200" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg154" type="bg-car" route="bg-route354" begin="24300" end="25200" period="exp(0.001120)" departLane="best" departSpeed="avg" />
<flow id="bg155" type="bg-car" route="bg-route355" begin="24300" end="25200" period="exp(0.001614)" departLane="best" departSpeed="avg" />
<flow id="bg156" type="bg-car" route="bg-route356" begin="24300" end="25200" period="exp(0.001248)" departLane="best" departSpeed="avg" />
<flow id="bg157" type="bg-car" route="bg-route357" begin="24300" end="25200" period="exp(0.002278)" departLane="best" departSpeed="avg" />
<flow id="bg158" type="bg-car" route="bg-route358" begin="24300" end="25200" period="exp(0.004483)" departLane="best" departSpeed="avg" />
<flow id="bg159" type="bg-car" route="bg-route359" begin="24300" end="25200" period="exp(0.004438)" departLane="best" departSpeed="avg" />
<flow id="bg160" type="bg-car" route="bg-route360" begin="24300" end="25200" period="exp(0.004281)" departLane="best" departSpeed="avg" />
<flow id="bg161" type="bg-car" route="bg-route363" begin="24300" end="25200" period="exp(0.002511)" departLane="best" departSpeed="avg" />
<flow id="bg162" type="bg-car" route="bg-route365" begin="24300" end="25200" period="exp(0.004545)" departLane="best" departSpeed="avg" />
<flow id="bg163" type="bg-car" route="bg-route366" begin="24300" end="25200" period="exp(0.005762)" departLane="best" departSpeed="avg" />
<flow id="bg164" type="bg-car" route="bg-route367" begin="24300" end="25200" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg165" type="bg-car" route="bg-route368" begin="24300" end="25200" period="exp(0.001938)" departLane="best" departSpeed="avg" />
<flow id="bg166" type="bg-car" route="bg-route370" begin="24300" end="25200" period="exp(0.003541)" departLane="best" departSpeed="avg" />
<flow id="bg167" type="bg-car" route="bg-route372" begin="24300" end="25200" period="exp(0.004625)" departLane="best" departSpeed="avg" />
<flow id="bg168" type="bg-car" route="bg-route376" begin="24300" end="25200" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg169" type="bg-car" route="bg-route377" begin="24300" end="25200" period="exp(0.004484)" departLane="best" departSpeed="avg" />
<flow id="bg170" type="bg-car" route="bg-route378" begin="24300" end="25200" period="exp(0.002623)" departLane="best" departSpeed="avg" />
<flow id="bg171" type="bg-car" route="bg-route379" begin="24300" end="25200" period="exp(0.002016)" departLane="best" departSpeed="avg" />
<flow id="bg172" type="bg-car" route="bg-route380" begin="24300" end="25200" period="exp(0.005227)" departLane="best" departSpeed="avg" />
<flow id="bg173" type="bg-car" route="bg-route381" begin="24300" end="25200" period="exp(0.004910)" departLane="best" departSpeed="avg" />
<flow id="bg174" type="bg-car" route="bg-route383" begin="24300" end="25200" period="exp(0.007386)" departLane="best" departSpeed="avg" />
<flow id="bg175" type="bg-car" route="bg-route384" begin="24300" end="25200" period="exp(0.013751)" departLane="best" departSpeed="avg" />
<flow id="bg176" type="bg-car" route="bg-route385" begin="24300" end="25200" period="exp(0.018955)" departLane="best" departSpeed="avg" />
<flow id="bg177" type="bg-car" route="bg-route386" begin="24300" end="25200" period="exp(0.023268)" departLane="best" departSpeed="avg" />
<flow id="bg178" type="bg-car" route="bg-route387" begin="24300" end="25200" period="exp(0.063716)" departLane="best" departSpeed="avg" />
<flow id="bg179" type="bg-car" route="bg-route388" begin="24300" end="25200" period="exp(0.004350)" departLane="best" departSpeed="avg" />
<flow id="bg180" type="bg-car" route="bg-route389" begin="24300" end="25200" period="exp(0.014556)" departLane="best" departSpeed="avg" />
<flow id="bg181" type="bg-car" route="bg-route390" begin="24300" end="25200" period="exp(0.016373)" departLane="best" departSpeed="avg" />
<flow id="bg182" type="bg-car" route="bg-route391" begin="24300" end="25200" period="exp(0.010672)" departLane="best" departSpeed="avg" />
<flow id="bg183" type="bg-car" route="bg-route392" begin="24300" end="25200" period="exp(0.018545)" departLane="best" departSpeed="avg" />
<flow id="bg184" type="bg-car" route="bg-route393" begin="24300" end="25200" period="exp(0.029060)" departLane="best" departSpeed="avg" />
<flow id="bg185" type="bg-car" route="bg-route395" begin="24300" end="25200" period="exp(0.010816)" departLane="best" departSpeed="avg" />
<flow id="bg186" type="bg-car" route="bg-route396" begin="24300" end="25200" period="exp(0.016466)" departLane="best" departSpeed="avg" />
<flow id="bg187" type="bg-car" route="bg-route397" begin="24300" end="25200" period="exp(0.007325)" departLane="best" departSpeed="avg" />
<flow id="bg188" type="bg-car" route="bg-route398" begin="24300" end="25200" period="exp(0.005348)" departLane="best" departSpeed="avg" />
<flow id="bg189" type="bg-car" route="bg-route399" begin="24300" end="25200" period="exp(0.015679)" departLane="best" departSpeed="avg" />
<flow id="bg190" type="bg-car" route="bg-route400" begin="24300" end="25200" period="exp(0.020931)" departLane="best" departSpeed="avg" />
<flow id="bg191" type="bg-car" route="bg-route401" begin="24300" end="25200" period="exp(0.023407)" departLane="best" departSpeed="avg" />
<flow id="bg192" type="bg-car" route="bg-route402" begin="24300" end="25200" period="exp(0.003903)" departLane="best" departSpeed="avg" />
<flow id="bg193" type="bg-car" route="bg-route403" begin="24300" end="25200" period="exp(0.296536)" departLane="best" departSpeed="avg" />
<flow id="bg194" type="bg-car" route="bg-route404" begin="24300" end="25200" period="exp(0.029408)" departLane="best" departSpeed="avg" />
<flow id="bg195" type="bg-car" route="bg-route405" begin="24300" end="25200" period="exp(0.034713)" departLane="best" departSpeed="avg" />
<flow id="bg196" type="bg-car" route="bg-route406" begin="24300" end="25200" period="exp(0.019573)" departLane="best" departSpeed="avg" />
<flow id="bg197" type="bg-car" route="bg-route407" begin="24300" end="25200" period="exp(0.033567)" departLane="best" departSpeed="avg" />
<flow id="bg198" type="bg-car" route="bg-route408" begin="24300" end="25200" period="exp(0.013802)" departLane="best" departSpeed="avg" />
<flow id="bg199" type="bg-car" route="bg-route409" begin="24300" end="25200" period="exp(0.031907)" departLane="best" departSpeed="avg" />
<flow id="bg200" type="bg-car" route="bg-route410" begin="24300" end="25200" period="exp(0.015331)" departLane="best" departSpeed="avg" />
<flow id="bg201" type="bg-car" route="bg-route411" begin="24300" end="25200" period="exp(0.024311)" departLane="best" departSpeed="avg" />
<flow id="bg202" type="bg-car" route="bg-route412" begin="24300" end="25200" period="exp(0.012441)" departLane="best" departSpeed="avg" />
<flow id="bg203" type="bg-car" route="bg-route413" begin="24300" end="25200" period="exp(0.037565)" departLane="best" departSpeed="avg" />
<flow id="bg204" type="bg-car" route="bg-route414" begin="24300" end="25200" period="exp(0.020224)" departLane="best" departSpeed="avg" />
<flow id="bg205" type="bg-car" route="bg-route415" begin="24300" end="25200" period="exp(0.024501)" departLane="best" departSpeed="avg" />
<flow id="bg206" type="bg-car" route="bg-route417" begin="24300" end="25200" period="exp(0.098934)" departLane="best" departSpeed="avg" />
<flow id="bg207" type="bg-car" route="bg-route421" begin="24300" end="25200" period="exp(0.005459)" departLane="best" departSpeed="avg" />
<flow id="bg208" type="bg-car" route="bg-route423" begin="24300" end="25200" period="exp(0.017729)" departLane="best" departSpeed="avg" />
<flow id="bg209" type="bg-car" route="bg-route424" begin="24300" end="25200" period="exp(0.026411)" departLane="best" departSpeed="avg" />
<flow id="bg210" type="bg-car" route="bg-route425" begin="24300" end="25200" period="exp(0.003893)" departLane="best" departSpeed="avg" />
<flow id="bg211" type="bg-car" route="bg-route426" begin="24300" end="25200" period="exp(0.014818)" departLane="best" departSpeed="avg" />
<flow id="bg212" type="bg-car" route="bg-route427" begin="24300" end="25200" period="exp(0.011096)" departLane="best" departSpeed="avg" />
<flow id="bg213" type="bg-car" route="bg-route428" begin="24300" end="25200" period="exp(0.002568)" departLane="best" departSpeed="avg" />
<flow id="bg214" type="bg-car" route="bg-route429" begin="24300" end="25200" period="exp(0.036812)" departLane="best" departSpeed="avg" />
<flow id="bg215" type="bg-car" route="bg-route430" begin="24300" end="25200" period="exp(0.054181)" departLane="best" departSpeed="avg" />
<flow id="bg216" type="bg-car" route="bg-route431" begin="24300" end="25200" period="exp(0.060739)" departLane="best" departSpeed="avg" />
<flow id="bg217" type="bg-car" route="bg-route432" begin="24300" end="25200" period="exp(0.240955)" departLane="best" departSpeed="avg" />
<flow id="bg218" type="bg-car" route="bg-route433" begin="24300" end="25200" period="exp(0.004376)" departLane="best" departSpeed="avg" />
<flow id="bg219" type="bg-car" route="bg-route434" begin="24300" end="25200" period="exp(0.015926)" departLane="best" departSpeed="avg" />
<flow id="bg220" type="bg-car" route="bg-route435" begin="24300" end="25200" period="exp(0.004686)" departLane="best" departSpeed="avg" />
<flow id="bg221" type="bg-car" route="bg-route436" begin="24300" end="25200" period="exp(0.001004)" departLane="best" departSpeed="avg" />
<flow id="bg222" type="bg-car" route="bg-route437" begin="24300" end="25200" period="exp(0.052552)" departLane="best" departSpeed="avg" />
<flow id="bg223" type="bg-car" route="bg-route438" begin="24300" end="25200" period="exp(0.042101)" departLane="best" departSpeed="avg" />
<flow id="bg224" type="bg-car" route="bg-route439" begin="24300" end="25200" period="exp(0.023066)" departLane="best" departSpeed="avg" />
<flow id="bg225" type="bg-car" route="bg-route440" begin="24300" end="25200" period="exp(0.023766)" departLane="best" departSpeed="avg" />
<flow id="bg226" type="bg-car" route="bg-route441" begin="24300" end="25200" period="exp(0.025846)" departLane="best" departSpeed="avg" />
<flow id="bg227" type="bg-car" route="bg-route442" begin="24300" end="25200" period="exp(0.032517)" departLane="best" departSpeed="avg" />
<flow id="bg228" type="bg-car" route="bg-route443" begin="24300" end="25200" period="exp(0.013491)" departLane="best" departSpeed="avg" />
<flow id="bg229" type="bg-car" route="bg-route444" begin="24300" end="25200" period="exp(0.010394)" departLane="best" departSpeed="avg" />
<flow id="bg230" type="bg-car" route="bg-route446" begin="24300" end="25200" period="exp(0.002263)" departLane="best" departSpeed="avg" />
<flow id="bg231" type="bg-car" route="bg-route448" begin="24300" end="25200" period="exp(0.046493)" departLane="best" departSpeed="avg" />
<flow id="bg232" type="bg-car" route="bg-route449" begin="24300" end="25200" period="exp(0.033733)" departLane="best" departSpeed="avg" />
<flow id="bg233" type="bg-car" route="bg-route450" begin="24300" end="25200" period="exp(0.089891)" departLane="best" departSpeed="avg" />
<flow id="bg234" type="bg-car" route="bg-route451" begin="24300" end="25200" period="exp(0.044794)" departLane="best" departSpeed="avg" />
<flow id="bg235" type="bg-car" route="bg-route452" begin="24300" end="25200" period="exp(0.010603)" departLane="best" departSpeed="avg" />
<flow id="bg236" type="bg-car" route="bg-route453" begin="24300" end="25200" period="exp(0.015968)" departLane="best" departSpeed="avg" />
<flow id="bg237" type="bg-car" route="bg-route454" begin="24300" end="25200" period="exp(0.007996)" departLane="best" departSpeed="avg" />
<flow id="bg238" type="bg-car" route="bg-route455" begin="24300" end="25200" period="exp(0.022915)" departLane="best" departSpeed="avg" />
<flow id="bg239" type="bg-car" route="bg-route456" begin="24300" end="25200" period="exp(0.016721)" departLane="best" departSpeed="avg" />
<flow id="bg240" type="bg-car" route="bg-route457" begin="24300" end="25200" period="exp(0.038989)" departLane="best" departSpeed="avg" />
<flow id="bg241" type="bg-car" route="bg-route458" begin="24300" end="25200" period="exp(0.007187)" departLane="best" departSpeed="avg" />
<flow id="bg242" type="bg-car" route="bg-route459" begin="24300" end="25200" period="exp(0.014362)" departLane="best" departSpeed="avg" />
<flow id="bg243" type="bg-car" route="bg-route460" begin="24300" end="25200" period="exp(0.020447)" departLane="best" departSpeed="avg" />
<flow id="bg244" type="bg-car" route="bg-route461" begin="24300" end="25200" period="exp(0.025880)" departLane="best" departSpeed="avg" />
<flow id="bg245" type="bg-car" route="bg-route462" begin="24300" end="25200" period="exp(0.003043)" departLane="best" departSpeed="avg" />
<flow id="bg246" type="bg-car" route="bg-route463" begin="24300" end="25200" period="exp(0.031343)" departLane="best" departSpeed="avg" />
<flow id="bg247" type="bg-car" route="bg-route464" begin="24300" end="25200" period="exp(0.031118)" departLane="best" departSpeed="avg" />
<flow id="bg248" type="bg-car" route="bg-route465" begin="24300" end="25200" period="exp(0.006680)" departLane="best" departSpeed="avg" />
<flow id="bg249" type="bg-car" route="bg-route466" begin="24300" end="25200" period="exp(0.164284)" departLane="best" departSpeed="avg" />
<flow id="bg250" type="bg-car" route="bg-route467" begin="24300" end="25200" period="exp(0.056876)" departLane="best" departSpeed="avg" />
<flow id="bg251" type="bg-car" route="bg-route468" begin="24300" end="25200" period="exp(0.066953)" departLane="best" departSpeed="avg" />
<flow id="bg252" type="bg-car" route="bg-route469" begin="24300" end="25200" period="exp(0.074964)" departLane="best" departSpeed="avg" />
<flow id="bg253" type="bg-car" route="bg-route470" begin="24300" end="25200" period="exp(1.004469)" departLane="best" departSpeed="avg" />
<flow id="bg254" type="bg-car" route="bg-route472" begin="24300" end="25200" period="exp(0.024828)" departLane="best" departSpeed="avg" />
<flow id="bg255" type="bg-car" route="bg-route473" begin="24300" end="25200" period="exp(0.015904)" departLane="best" departSpeed="avg" />
<flow id="bg256" type="bg-car" route="bg-route474" begin="24300" end="25200" period="exp(0.028368)" departLane="best" departSpeed="avg" />
<flow id="bg257" type="bg-car" route="bg-route475" begin="24300" end="25200" period="exp(0.009142)" departLane="best" departSpeed="avg" />
<flow id="bg258" type="bg-car" route="bg-route476" begin="24300" end="25200" period="exp(0.028150)" departLane="best" departSpeed="avg" />
<flow id="bg259" type="bg-car" route="bg-route477" begin="24300" end="25200" period="exp(0.011675)" departLane="best" departSpeed="avg" />
<flow id="bg260" type="bg-car" route="bg-route478" begin="24300" end="25200" period="exp(0.020345)" departLane="best" departSpeed="avg" />
<flow id="bg261" type="bg-car" route="bg-route479" begin="24300" end="25200" period="exp(0.009693)" departLane="best" departSpeed="avg" />
<flow id="bg262" type="bg-car" route="bg-route480" begin="24300" end="25200" period="exp(0.029303)" departLane="best" departSpeed="avg" />
<flow id="bg263" type="bg-car" route="bg-route481" begin="24300" end="25200" period="exp(0.015175)" departLane="best" departSpeed="avg" />
<flow id="bg264" type="bg-car" route="bg-route482" begin="24300" end="25200" period="exp(0.021466)" departLane="best" departSpeed="avg" />
<flow id="bg265" type="bg-car" route="bg-route484" begin="24300" end="25200" period="exp(0.080208)" departLane="best" departSpeed="avg" />
<flow id="bg266" type="bg-car" route="bg-route489" begin="24300" end="25200" period="exp(0.014902)" departLane="best" departSpeed="avg" />
<flow id="bg267" type="bg-car" route="bg-route490" begin="24300" end="25200" period="exp(0.022084)" departLane="best" departSpeed="avg" />
<flow id="bg268" type="bg-car" route="bg-route491" begin="24300" end="25200" period="exp(0.002438)" departLane="best" departSpeed="avg" />
<flow id="bg269" type="bg-car" route="bg-route492" begin="24300" end="25200" period="exp(0.012603)" departLane="best" departSpeed="avg" />
<flow id="bg270" type="bg-car" route="bg-route493" begin="24300" end="25200" period="exp(0.008621)" departLane="best" departSpeed="avg" />
<flow id="bg271" type="bg-car" route="bg-route494" begin="24300" end="25200" period="exp(0.001959)" departLane="best" departSpeed="avg" />
<flow id="bg272" type="bg-car" route="bg-route495" begin="24300" end="25200" period="exp(0.031784)" departLane="best" departSpeed="avg" />
<flow id="bg273" type="bg-car" route="bg-route496" begin="24300" end="25200" period="exp(0.046794)" departLane="best" departSpeed="avg" />
<flow id="bg274" type="bg-car" route="bg-route497" begin="24300" end="25200" period="exp(0.048448)" departLane="best" departSpeed="avg" />
<flow id="bg275" type="bg-car" route="bg-route498" begin="24300" end="25200" period="exp(0.095087)" departLane="best" departSpeed="avg" />
<flow id="bg276" type="bg-car" route="bg-route499" begin="24300" end="25200" period="exp(0.048240)" departLane="best" departSpeed="avg" />
<flow id="bg277" type="bg-car" route="bg-route500" begin="24300" end="25200" period="exp(0.049803)" departLane="best" departSpeed="avg" />
<flow id="bg278" type="bg-car" route="bg-route501" begin="24300" end="25200" period="exp(0.013217)" departLane="best" departSpeed="avg" />
<flow id="bg279" type="bg-car" route="bg-route502" begin="24300" end="25200" period="exp(0.003767)" departLane="best" departSpeed="avg" />
<flow id="bg280" type="bg-car" route="bg-route503" begin="24300" end="25200" period="exp(0.048385)" departLane="best" departSpeed="avg" />
<flow id="bg281" type="bg-car" route="bg-route504" begin="24300" end="25200" period="exp(0.035949)" departLane="best" departSpeed="avg" />
<flow id="bg282" type="bg-car" route="bg-route505" begin="24300" end="25200" period="exp(0.014070)" departLane="best" departSpeed="avg" />
<flow id="bg283" type="bg-car" route="bg-route506" begin="24300" end="25200" period="exp(0.020517)" departLane="best" departSpeed="avg" />
<flow id="bg284" type="bg-car" route="bg-route507" begin="24300" end="25200" period="exp(0.007647)" departLane="best" departSpeed="avg" />
<flow id="bg285" type="bg-car" route="bg-route508" begin="24300" end="25200" period="exp(0.026625)" departLane="best" departSpeed="avg" />
<flow id="bg286" type="bg-car" route="bg-route509" begin="24300" end="25200" period="exp(0.007368)" departLane="best" departSpeed="avg" />
<flow id="bg287" type="bg-car" route="bg-route510" begin="24300" end="25200" period="exp(0.003103)" departLane="best" departSpeed="avg" />
<flow id="bg288" type="bg-car" route="bg-route511" begin="24300" end="25200" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg289" type="bg-car" route="bg-route512" begin="24300" end="25200" period="exp(0.015805)" departLane="best" departSpeed="avg" />
<flow id="bg290" type="bg-car" route="bg-route515" begin="24300" end="25200" period="exp(0.066574)" departLane="best" departSpeed="avg" />
<flow id="bg291" type="bg-car" route="bg-route516" begin="24300" end="25200" period="exp(0.003441)" departLane="best" departSpeed="avg" />
<flow id="bg292" type="bg-car" route="bg-route517" begin="24300" end="25200" period="exp(0.017853)" departLane="best" departSpeed="avg" />
<flow id="bg293" type="bg-car" route="bg-route518" begin="24300" end="25200" period="exp(0.000285)" departLane="best" departSpeed="avg" />
<flow id="bg294" type="bg-car" route="bg-route519" begin="24300" end="25200" period="exp(0.013908)" departLane="best" departSpeed="avg" />
<flow id="bg295" type="bg-car" route="bg-route520" begin="24300" end="25200" period="exp(0.029321)" departLane="best" departSpeed="avg" />
<flow id="bg296" type="bg-car" route="bg-route521" begin="24300" end="25200" period="exp(0.008426)" departLane="best" departSpeed="avg" />
<flow id="bg297" type="bg-car" route="bg-route522" begin="24300" end="25200" period="exp(0.008302)" departLane="best" departSpeed="avg" />
<flow id="bg298" type="bg-car" route="bg-route523" begin="24300" end="25200" period="exp(0.004896)" departLane="best" departSpeed="avg" />
<flow id="bg299" type="bg-car" route="bg-route526" begin="24300" end="25200" period="exp(0.173567)" departLane="best" departSpeed="avg" />
<flow id="bg300" type="bg-car" route="bg-route527" begin="24300" end="25200" period="exp(0.014328)" departLane="best" departSpeed="avg" />
<flow id="bg301" type="bg-car" route="bg-route528" begin="24300" end="25200" period="exp(0.036797)" departLane="best" departSpeed="avg" />
<flow id="bg302" type="bg-car" route="bg-route529" begin="24300" end="25200" period="exp(0.028973)" departLane="best" departSpeed="avg" />
<flow id="bg303" type="bg-car" route="bg-route530" begin="24300" end="25200" period="exp(0.007034)" departLane="best" departSpeed="avg" />
<flow id="bg304" type="bg-car" route="bg-route531" begin="24300" end="25200" period="exp(0.038585)" departLane="best" departSpeed="avg" />
<flow id="bg305" type="bg-car" route="bg-route532" begin="24300" end="25200" period="exp(0.737306)" departLane="best" departSpeed="avg" />
<flow id="bg306" type="bg-car" route="bg-route539" begin="24300" end="25200" period="exp(0.000835)" departLane="best" departSpeed="avg" />
<flow id="bg307" type="bg-car" route="bg-route543" begin="24300" end="25200" period="exp(0.008860)" departLane="best" departSpeed="avg" />
<flow id="bg308" type="bg-car" route="bg-route544" begin="24300" end="25200" period="exp(0.102987)" departLane="best" departSpeed="avg" />
<flow id="bg309" type="bg-car" route="bg-route545" begin="24300" end="25200" period="exp(0.338855)" departLane="best" departSpeed="avg" />
<flow id="bg310" type="bg-car" route="bg-route546" begin="24300" end="25200" period="exp(0.039691)" departLane="best" departSpeed="avg" />
<flow id="bg311" type="bg-car" route="bg-route547" begin="24300" end="25200" period="exp(0.017315)" departLane="best" departSpeed="avg" />
<flow id="bg312" type="bg-car" route="bg-route548" begin="24300" end="25200" period="exp(0.024707)" departLane="best" departSpeed="avg" />
<flow id="bg313" type="bg-car" route="bg-route549" begin="24300" end="25200" period="exp(0.000568)" departLane="best" departSpeed="avg" />
<flow id="bg314" type="bg-car" route="bg-route550" begin="24300" end="25200" period="exp(0.052334)" departLane="best" departSpeed="avg" />
<flow id="bg315" type="bg-car" route="bg-route551" begin="24300" end="25200" period="exp(0.020070)" departLane="best" departSpeed="avg" />
<flow id="bg316" type="bg-car" route="bg-route552" begin="24300" end="25200" period="exp(0.097534)" departLane="best" departSpeed="avg" />
<flow id="bg317" type="bg-car" route="bg-route553" begin="24300" end="25200" period="exp(0.019573)" departLane="best" departSpeed="avg" />
<flow id="bg318" type="bg-car" route="bg-route559" begin="24300" end="25200" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg319" type="bg-car" route="bg-route560" begin="24300" end="25200" period="exp(0.026991)" departLane="best" departSpeed="avg" />
<flow id="bg320" type="bg-car" route="bg-route561" begin="24300" end="25200" period="exp(0.074952)" departLane="best" departSpeed="avg" />
<flow id="bg321" type="bg-car" route="bg-route562" begin="24300" end="25200" period="exp(0.021191)" departLane="best" departSpeed="avg" />
<flow id="bg322" type="bg-car" route="bg-route563" begin="24300" end="25200" period="exp(0.031047)" departLane="best" departSpeed="avg" />
<flow id="bg323" type="bg-car" route="bg-route564" begin="24300" end="25200" period="exp(0.096736)" departLane="best" departSpeed="avg" />
<flow id="bg324" type="bg-car" route="bg-route565" begin="24300" end="25200" period="exp(0.048704)" departLane="best" departSpeed="avg" />
<flow id="bg325" type="bg-car" route="bg-route566" begin="24300" end="25200" period="exp(0.037885)" departLane="best" departSpeed="avg" />
<flow id="bg326" type="bg-car" route="bg-route567" begin="24300" end="25200" period="exp(0.042166)" departLane="best" departSpeed="avg" />
<flow id="bg327" type="bg-car" route="bg-route568" begin="24300" end="25200" period="exp(0.057362)" departLane="best" departSpeed="avg" />
<flow id="bg328" type="bg-car" route="bg-route572" begin="24300" end="25200" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg329" type="bg-car" route="bg-route574" begin="24300" end="25200" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg330" type="bg-car" route="bg-route575" begin="24300" end="25200" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg331" type="bg-car" route="bg-route576" begin="24300" end="25200" period="exp(0.001085)" departLane="best" departSpeed="avg" />
<flow id="bg332" type="bg-car" route="bg-route578" begin="24300" end="25200" period="exp(0.000793)" departLane="best" departSpeed="avg" />
<flow id="bg333" type="bg-car" route="bg-route580" begin="24300" end="25200" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg334" type="bg-car" route="bg-route581" begin="24300" end="25200" period="exp(0.001106)" departLane="best" departSpeed="avg" />
<flow id="bg335" type="bg-car" route="bg-route583" begin="24300" end="25200" period="exp(0.011485)" departLane="best" departSpeed="avg" />
<flow id="bg336" type="bg-car" route="bg-route586" begin="24300" end="25200" period="exp(0.008059)" departLane="best" departSpeed="avg" />
<flow id="bg337" type="bg-car" route="bg-route587" begin="24300" end="25200" period="exp(0.005720)" departLane="best" departSpeed="avg" />
<flow id="bg338" type="bg-car" route="bg-route588" begin="24300" end="25200" period="exp(0.006548)" departLane="best" departSpeed="avg" />
<flow id="bg339" type="bg-car" route="bg-route596" begin="24300" end="25200" period="exp(0.007498)" departLane="best" departSpeed="avg" />
<flow id="bg340" type="bg-car" route="bg-route598" begin="24300" end="25200" period="exp(0.006482)" departLane="best" departSpeed="avg" />
<flow id="bg341" type="bg-car" route="bg-route599" begin="24300" end="25200" period="exp(0.009191)" departLane="best" departSpeed="avg" />
<flow id="bg342" type="bg-car" route="bg-route601" begin="24300" end="25200" period="exp(0.010699)" departLane="best" departSpeed="avg" />
<flow id="bg343" type="bg-car" route="bg-route602" begin="24300" end="25200" period="exp(0.008221)" departLane="best" departSpeed="avg" />
<flow id="bg344" type="bg-car" route="bg-route623" begin="24300" end="25200" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg345" type="bg-car" route="bg-route624" begin="24300" end="25200" period="exp(0.011117)" departLane="best" departSpeed="avg" />
<flow id="bg346" type="bg-car" route="bg-route625" begin="24300" end="25200" period="exp(0.028684)" departLane="best" departSpeed="avg" />
<flow id="bg347" type="bg-car" route="bg-route626" begin="24300" end="25200" period="exp(0.002895)" departLane="best" departSpeed="avg" />
<flow id="bg348" type="bg-car" route="bg-route627" begin="24300" end="25200" period="exp(0.003724)" departLane="best" departSpeed="avg" />
<flow id="bg349" type="bg-car" route="bg-route628" begin="24300" end="25200" period="exp(0.003156)" departLane="best" departSpeed="avg" />
<flow id="bg350" type="bg-car" route="bg-route629" begin="24300" end="25200" period="exp(0.008748)" departLane="best" departSpeed="avg" />
<flow id="bg351" type="bg-car" route="bg-route630" begin="24300" end="25200" period="exp(0.000109)" departLane="best" departSpeed="avg" />
<flow id="bg352" type="bg-car" route="bg-route631" begin="24300" end="25200" period="exp(0.009357)" departLane="best" departSpeed="avg" />
<flow id="bg353" type="bg-car" route="bg-route632" begin="24300" end="25200" period="exp(0.011599)" departLane="best" departSpeed="avg" />
<flow id="bg354" type="bg-car" route="bg-route633" begin="24300" end="25200" period="exp(0.000832)" departLane="best" departSpeed="avg" />
<flow id="bg355" type="bg-car" route="bg-route634" begin="24300" end="25200" period="exp(0.008119)" departLane="best" departSpeed="avg" />
<flow id="bg356" type="bg-car" route="bg-route635" begin="24300" end="25200" period="exp(0.009334)" departLane="best" departSpeed="avg" />
<flow id="bg357" type="bg-car" route="bg-route636" begin="24300" end="25200" period="exp(0.009731)" departLane="best" departSpeed="avg" />
<flow id="bg358" type="bg-car" route="bg-route637" begin="24300" end="25200" period="exp(0.003812)" departLane="best" departSpeed="avg" />
<flow id="bg359" type="bg-car" route="bg-route638" begin="24300" end="25200" period="exp(0.010389)" departLane="best" departSpeed="avg" />
<flow id="bg360" type="bg-car" route="bg-route639" begin="24300" end="25200" period="exp(0.011395)" departLane="best" departSpeed="avg" />
<flow id="bg361" type="bg-car" route="bg-route640" begin="24300" end="25200" period="exp(0.005460)" departLane="best" departSpeed="avg" />
<flow id="bg362" type="bg-car" route="bg-route641" begin="24300" end="25200" period="exp(0.013673)" departLane="best" departSpeed="avg" />
<flow id="bg363" type="bg-car" route="bg-route642" begin="24300" end="25200" period="exp(0.011395)" departLane="best" departSpeed="avg" />
<flow id="bg364" type="bg-car" route="bg-route643" begin="24300" end="25200" period="exp(0.001002)" departLane="best" departSpeed="avg" />
<flow id="bg365" type="bg-car" route="bg-route644" begin="24300" end="25200" period="exp(0.033276)" departLane="best" departSpeed="avg" />
<flow id="bg366" type="bg-car" route="bg-route645" begin="24300" end="25200" period="exp(0.008661)" departLane="best" departSpeed="avg" />
<flow id="bg367" type="bg-car" route="bg-route646" begin="24300" end="25200" period="exp(0.005918)" departLane="best" departSpeed="avg" />
<flow id="bg368" type="bg-car" route="bg-route647" begin="24300" end="25200" period="exp(0.002669)" departLane="best" departSpeed="avg" />
<flow id="bg369" type="bg-car" route="bg-route648" begin="24300" end="25200" period="exp(0.004779)" departLane="best" departSpeed="avg" />
<flow id="bg370" type="bg-car" route="bg-route649" begin="24300" end="25200" period="exp(0.004677)" departLane="best" departSpeed="avg" />
<flow id="bg371" type="bg-car" route="bg-route650" begin="24300" end="25200" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg372" type="bg-car" route="bg-route651" begin="24300" end="25200" period="exp(0.004420)" departLane="best" departSpeed="avg" />
<flow id="bg373" type="bg-car" route="bg-route652" begin="24300" end="25200" period="exp(0.002850)" departLane="best" departSpeed="avg" />
<flow id="bg374" type="bg-car" route="bg-route653" begin="24300" end="25200" period="exp(0.009867)" departLane="best" departSpeed="avg" />
<flow id="bg375" type="bg-car" route="bg-route654" begin="24300" end="25200" period="exp(0.005201)" departLane="best" departSpeed="avg" />
<flow id="bg376" type="bg-car" route="bg-route655" begin="24300" end="25200" period="exp(0.011252)" departLane="best" departSpeed="avg" />
<flow id="bg377" type="bg-car" route="bg-route656" begin="24300" end="25200" period="exp(0.006390)" departLane="best" departSpeed="avg" />
<flow id="bg378" type="bg-car" route="bg-route657" begin="24300" end="25200" period="exp(0.001777)" departLane="best" departSpeed="avg" />
<flow id="bg379" type="bg-car" route="bg-route658" begin="24300" end="25200" period="exp(0.004175)" departLane="best" departSpeed="avg" />
<flow id="bg380" type="bg-car" route="bg-route659" begin="24300" end="25200" period="exp(0.003339)" departLane="best" departSpeed="avg" />
<flow id="bg381" type="bg-car" route="bg-route660" begin="24300" end="25200" period="exp(0.008256)" departLane="best" departSpeed="avg" />
<flow id="bg382" type="bg-car" route="bg-route661" begin="24300" end="25200" period="exp(0.003881)" departLane="best" departSpeed="avg" />
<flow id="bg383" type="bg-car" route="bg-route662" begin="24300" end="25200" period="exp(0.011482)" departLane="best" departSpeed="avg" />
<flow id="bg384" type="bg-car" route="bg-route663" begin="24300" end="25200" period="exp(0.011186)" departLane="best" departSpeed="avg" />
<flow id="bg385" type="bg-car" route="bg-route666" begin="24300" end="25200" period="exp(0.008500)" departLane="best" departSpeed="avg" />
<flow id="bg386" type="bg-car" route="bg-route678" begin="24300" end="25200" period="exp(0.009131)" departLane="best" departSpeed="avg" />
<flow id="bg387" type="bg-car" route="bg-route679" begin="24300" end="25200" period="exp(0.011929)" departLane="best" departSpeed="avg" />
<flow id="bg388" type="bg-car" route="bg-route681" begin="24300" end="25200" period="exp(0.004625)" departLane="best" departSpeed="avg" />
<flow id="bg389" type="bg-car" route="bg-route689" begin="24300" end="25200" period="exp(0.032306)" departLane="best" departSpeed="avg" />
<flow id="bg390" type="bg-car" route="bg-route690" begin="24300" end="25200" period="exp(0.007278)" departLane="best" departSpeed="avg" />
<flow id="bg391" type="bg-car" route="bg-route691" begin="24300" end="25200" period="exp(0.014459)" departLane="best" departSpeed="avg" />
<flow id="bg392" type="bg-car" route="bg-route693" begin="24300" end="25200" period="exp(0.017378)" departLane="best" departSpeed="avg" />
<flow id="bg393" type="bg-car" route="bg-route694" begin="24300" end="25200" period="exp(0.114331)" departLane="best" departSpeed="avg" />
<flow id="bg394" type="bg-car" route="bg-route695" begin="24300" end="25200" period="exp(0.006899)" departLane="best" departSpeed="avg" />
<flow id="bg395" type="bg-car" route="bg-route696" begin="24300" end="25200" period="exp(0.009139)" departLane="best" departSpeed="avg" />
<flow id="bg396" type="bg-car" route="bg-route697" begin="24300" end="25200" period="exp(0.024990)" departLane="best" departSpeed="avg" />
<flow id="bg397" type="bg-car" route="bg-route698" begin="24300" end="25200" period="exp(0.011533)" departLane="best" departSpeed="avg" />
<flow id="bg398" type="bg-car" route="bg-route699" begin="24300" end="25200" period="exp(0.009755)" departLane="best" departSpeed="avg" />
<flow id="bg399" type="bg-car" route="bg-route700" begin="24300" end="25200" period="exp(0.010415)" departLane="best" departSpeed="avg" />
<flow id="bg400" type="bg-car" route="bg-route701" begin="24300" end="25200" period="exp(0.016093)" departLane="best" departSpeed="avg" />
<flow id="bg401" type="bg-car" route="bg-route702" begin="24300" end="25200" period="exp(0.002992)" departLane="best" departSpeed="avg" />
<flow id="bg402" type="bg-car" route="bg-route703" begin="24300" end="25200" period="exp(0.002378)" departLane="best" departSpeed="avg" />
<flow id="bg403" type="bg-car" route="bg-route704" begin="24300" end="25200" period="exp(0.007952)" departLane="best" departSpeed="avg" />
<flow id="bg404" type="bg-car" route="bg-route705" begin="24300" end="25200" period="exp(0.002105)" departLane="best" departSpeed="avg" />
<flow id="bg405" type="bg-car" route="bg-route706" begin="24300" end="25200" period="exp(0.000228)" departLane="best" departSpeed="avg" />
<flow id="bg406" type="bg-car" route="bg-route707" begin="24300" end="25200" period="exp(0.011060)" departLane="best" departSpeed="avg" />
<flow id="bg407" type="bg-car" route="bg-route709" begin="24300" end="25200" period="exp(0.010717)" departLane="best" departSpeed="avg" />
<flow id="bg408" type="bg-car" route="bg-route710" begin="24300" end="25200" period="exp(0.013328)" departLane="best" departSpeed="avg" />
<flow id="bg409" type="bg-car" route="bg-route716" begin="24300" end="25200" period="exp(0.009020)" departLane="best" departSpeed="avg" />
<flow id="bg410" type="bg-car" route="bg-route718" begin="24300" end="25200" period="exp(0.019069)" departLane="best" departSpeed="avg" />
<flow id="bg411" type="bg-car" route="bg-route719" begin="24300" end="25200" period="exp(0.038119)" departLane="best" departSpeed="avg" />
<flow id="bg412" type="bg-car" route="bg-route729" begin="24300" end="25200" period="exp(0.038981)" departLane="best" departSpeed="avg" />
<flow id="bg413" type="bg-car" route="bg-route730" begin="24300" end="25200" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg414" type="bg-car" route="bg-route732" begin="24300" end="25200" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg415" type="bg-car" route="bg-route733" begin="24300" end="25200" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg416" type="bg-car" route="bg-route734" begin="24300" end="25200" period="exp(0.000321)" departLane="best" departSpeed="avg" />
<flow id="bg417" type="bg-car" route="bg-route738" begin="24300" end="25200" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg418" type="bg-car" route="bg-route739" begin="24300" end="25200" period="exp(0.000942)" departLane="best" departSpeed="avg" />
<flow id="bg419" type="bg-car" route="bg-route740" begin="24300" end="25200" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg420" type="bg-car" route="bg-route741" begin="24300" end="25200" period="exp(0.000891)" departLane="best" departSpeed="avg" />
<flow id="bg421" type="bg-car" route="bg-route742" begin="24300" end="25200" period="exp(0.001342)" departLane="best" departSpeed="avg" />
<flow id="bg422" type="bg-car" route="bg-route743" begin="24300" end="25200" period="exp(0.000520)" departLane="best" departSpeed="avg" />
<flow id="bg423" type="bg-car" route="bg-route745" begin="24300" end="25200" period="exp(0.000634)" departLane="best" departSpeed="avg" />
<flow id="bg424" type="bg-car" route="bg-route746" begin="24300" end="25200" period="exp(0.001068)" departLane="best" departSpeed="avg" />
<flow id="bg425" type="bg-car" route="bg-route747" begin="24300" end="25200" period="exp(0.001438)" departLane="best" departSpeed="avg" />
<flow id="bg426" type="bg-car" route="bg-route749" begin="24300" end="25200" period="exp(0.000308)" departLane="best" departSpeed="avg" />
<flow id="bg427" type="bg-car" route="bg-route752" begin="24300" end="25200" period="exp(0.000996)" departLane="best" departSpeed="avg" />
<flow id="bg428" type="bg-car" route="bg-route755" begin="24300" end="25200" period="exp(0.003099)" departLane="best" departSpeed="avg" />
<flow id="bg429" type="bg-car" route="bg-route757" begin="24300" end="25200" period="exp(0.002461)" departLane="best" departSpeed="avg" />
<flow id="bg430" type="bg-car" route="bg-route758" begin="24300" end="25200" period="exp(0.002945)" departLane="best" departSpeed="avg" />
<flow id="bg431" type="bg-car" route="bg-route759" begin="24300" end="25200" period="exp(0.003377)" departLane="best" departSpeed="avg" />
<flow id="bg432" type="bg-car" route="bg-route777" begin="24300" end="25200" period="exp(0.006711)" departLane="best" departSpeed="avg" />
<flow id="bg433" type="bg-car" route="bg-route782" begin="24300" end="25200" period="exp(0.011433)" departLane="best" departSpeed="avg" />
<flow id="bg434" type="bg-car" route="bg-route785" begin="24300" end="25200" period="exp(0.008159)" departLane="best" departSpeed="avg" />
<flow id="bg435" type="bg-car" route="bg-route788" begin="24300" end="25200" period="exp(0.044990)" departLane="best" departSpeed="avg" />
<flow id="bg436" type="bg-car" route="bg-route792" begin="24300" end="25200" period="exp(0.013137)" departLane="best" departSpeed="avg" />
<flow id="bg437" type="bg-car" route="bg-route794" begin="24300" end="25200" period="exp(0.006956)" departLane="best" departSpeed="avg" />
<flow id="bg438" type="bg-car" route="bg-route795" begin="24300" end="25200" period="exp(0.004607)" departLane="best" departSpeed="avg" />
<flow id="bg439" type="bg-car" route="bg-route797" begin="24300" end="25200" period="exp(0.021490)" departLane="best" departSpeed="avg" />
<flow id="bg440" type="bg-car" route="bg-route799" begin="24300" end="25200" period="exp(0.009516)" departLane="best" departSpeed="avg" />
<flow id="bg441" type="bg-car" route="bg-route801" begin="24300" end="25200" period="exp(0.005632)" departLane="best" departSpeed="avg" />
<flow id="bg442" type="bg-car" route="bg-route802" begin="24300" end="25200" period="exp(0.154839)" departLane="best" departSpeed="avg" />
<flow id="bg443" type="bg-car" route="bg-route807" begin="24300" end="25200" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg444" type="bg-car" route="bg-route811" begin="24300" end="25200" period="exp(0.047398)" departLane="best" departSpeed="avg" />
<flow id="bg445" type="bg-car" route="bg-route812" begin="24300" end="25200" period="exp(0.011100)" departLane="best" departSpeed="avg" />
<flow id="bg446" type="bg-car" route="bg-route813" begin="24300" end="25200" period="exp(0.000917)" departLane="best" departSpeed="avg" />
<flow id="bg447" type="bg-car" route="bg-route815" begin="24300" end="25200" period="exp(0.030908)" departLane="best" departSpeed="avg" />
<flow id="bg448" type="bg-car" route="bg-route816" begin="24300" end="25200" period="exp(0.018114)" departLane="best" departSpeed="avg" />
<flow id="bg449" type="bg-car" route="bg-route821" begin="24300" end="25200" period="exp(0.023771)" departLane="best" departSpeed="avg" />
<flow id="bg450" type="bg-car" route="bg-route826" begin="24300" end="25200" period="exp(0.102833)" departLane="best" departSpeed="avg" />
<flow id="bg451" type="bg-car" route="bg-route827" begin="24300" end="25200" period="exp(0.028371)" departLane="best" departSpeed="avg" />
<flow id="bg452" type="bg-car" route="bg-route835" begin="24300" end="25200" period="exp(0.067495)" departLane="best" departSpeed="avg" />
<flow id="bg453" type="bg-car" route="bg-route836" begin="24300" end="25200" period="exp(0.015008)" departLane="best" departSpeed="avg" />
<flow id="bg454" type="bg-car" route="bg-route838" begin="24300" end="25200" period="exp(0.004081)" departLane="best" departSpeed="avg" />
<flow id="bg455" type="bg-car" route="bg-route839" begin="24300" end="25200" period="exp(0.003181)" departLane="best" departSpeed="avg" />
<flow id="bg456" type="bg-car" route="bg-route840" begin="24300" end="25200" period="exp(0.003901)" departLane="best" departSpeed="avg" />
<flow id="bg457" type="bg-car" route="bg-route841" begin="24300" end="25200" period="exp(0.012158)" departLane="best" departSpeed="avg" />
<flow id="bg458" type="bg-car" route="bg-route842" begin="24300" end="25200" period="exp(0.011880)" departLane="best" departSpeed="avg" />
<flow id="bg459" type="bg-car" route="bg-route843" begin="24300" end="25200" period="exp(0.011576)" departLane="best" departSpeed="avg" />
<flow id="bg460" type="bg-car" route="bg-route844" begin="24300" end="25200" period="exp(0.012955)" departLane="best" departSpeed="avg" />
<flow id="bg461" type="bg-car" route="bg-route846" begin="24300" end="25200" period="exp(0.006968)" departLane="best" departSpeed="avg" />
<flow id="bg462" type="bg-car" route="bg-route847" begin="24300" end="25200" period="exp(0.005641)" departLane="best" departSpeed="avg" />
<flow id="bg463" type="bg-car" route="bg-route848" begin="24300" end="25200" period="exp(0.010965)" departLane="best" departSpeed="avg" />
<flow id="bg464" type="bg-car" route="bg-route849" begin="24300" end="25200" period="exp(0.013246)" departLane="best" departSpeed="avg" />
<flow id="bg465" type="bg-car" route="bg-route850" begin="24300" end="25200" period="exp(0.002467)" departLane="best" departSpeed="avg" />
<flow id="bg466" type="bg-car" route="bg-route851" begin="24300" end="25200" period="exp(0.008803)" departLane="best" departSpeed="avg" />
<flow id="bg467" type="bg-car" route="bg-route852" begin="24300" end="25200" period="exp(0.001877)" departLane="best" departSpeed="avg" />
<flow id="bg468" type="bg-car" route="bg-route853" begin="24300" end="25200" period="exp(0.005364)" departLane="best" departSpeed="avg" />
<flow id="bg469" type="bg-car" route="bg-route854" begin="24300" end="25200" period="exp(0.005458)" departLane="best" departSpeed="avg" />
<flow id="bg470" type="bg-car" route="bg-route855" begin="24300" end="25200" period="exp(0.027403)" departLane="best" departSpeed="avg" />
<flow id="bg471" type="bg-car" route="bg-route856" begin="24300" end="25200" period="exp(0.011131)" departLane="best" departSpeed="avg" />
<flow id="bg472" type="bg-car" route="bg-route857" begin="24300" end="25200" period="exp(0.006481)" departLane="best" departSpeed="avg" />
<flow id="bg473" type="bg-car" route="bg-route858" begin="24300" end="25200" period="exp(0.013395)" departLane="best" departSpeed="avg" />
<flow id="bg474" type="bg-car" route="bg-route859" begin="24300" end="25200" period="exp(0.015133)" departLane="best" departSpeed="avg" />
<flow id="bg475" type="bg-car" route="bg-route860" begin="24300" end="25200" period="exp(0.015873)" departLane="best" departSpeed="avg" />
<flow id="bg476" type="bg-car" route="bg-route862" begin="24300" end="25200" period="exp(0.014779)" departLane="best" departSpeed="avg" />
<flow id="bg477" type="bg-car" route="bg-route863" begin="24300" end="25200" period="exp(0.027564)" departLane="best" departSpeed="avg" />
<flow id="bg478" type="bg-car" route="bg-route864" begin="24300" end="25200" period="exp(0.000664)" departLane="best" departSpeed="avg" />
<flow id="bg479" type="bg-car" route="bg-route865" begin="24300" end="25200" period="exp(0.023537)" departLane="best" departSpeed="avg" />
<flow id="bg480" type="bg-car" route="bg-route866" begin="24300" end="25200" period="exp(0.066946)" departLane="best" departSpeed="avg" />
<flow id="bg481" type="bg-car" route="bg-route867" begin="24300" end="25200" period="exp(0.122283)" departLane="best" departSpeed="avg" />
<flow id="bg482" type="bg-car" route="bg-route868" begin="24300" end="25200" period="exp(0.009224)" departLane="best" departSpeed="avg" />
<flow id="bg483" type="bg-car" route="bg-route869" begin="24300" end="25200" period="exp(0.061482)" departLane="best" departSpeed="avg" />
<flow id="bg484" type="bg-car" route="bg-route874" begin="24300" end="25200" period="exp(0.009728)" departLane="best" departSpeed="avg" />
<flow id="bg485" type="bg-car" route="bg-route875" begin="24300" end="25200" period="exp(0.021009)" departLane="best" departSpeed="avg" />
<flow id="bg486" type="bg-car" route="bg-route883" begin="24300" end="25200" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg487" type="bg-car" route="bg-route885" begin="24300" end="25200" period="exp(0.008018)" departLane="best" departSpeed="avg" />
<flow id="bg488" type="bg-car" route="bg-route886" begin="24300" end="25200" period="exp(0.014235)" departLane="best" departSpeed="avg" />
<flow id="bg489" type="bg-car" route="bg-route887" begin="24300" end="25200" period="exp(0.013520)" departLane="best" departSpeed="avg" />
<flow id="bg490" type="bg-car" route="bg-route888" begin="24300" end="25200" period="exp(0.084365)" departLane="best" departSpeed="avg" />
<flow id="bg491" type="bg-car" route="bg-route894" begin="24300" end="25200" period="exp(0.018985)" departLane="best" departSpeed="avg" />
<flow id="bg492" type="bg-car" route="bg-route903" begin="24300" end="25200" period="exp(0.007673)" departLane="best" departSpeed="avg" />
<flow id="bg493" type="bg-car" route="bg-route904" begin="24300" end="25200" period="exp(0.011804)" departLane="best" departSpeed="avg" />
<flow id="bg494" type="bg-car" route="bg-route911" begin="24300" end="25200" period="exp(0.000656)" departLane="best" departSpeed="avg" />
<flow id="bg495" type="bg-car" route="bg-route912" begin="24300" end="25200" period="exp(0.008246)" departLane="best" departSpeed="avg" />
<flow id="bg496" type="bg-car" route="bg-route913" begin="24300" end="25200" period="exp(0.003604)" departLane="best" departSpeed="avg" />
<flow id="bg497" type="bg-car" route="bg-route915" begin="24300" end="25200" period="exp(0.001469)" departLane="best" departSpeed="avg" />
<flow id="bg498" type="bg-car" route="bg-route916" begin="24300" end="25200" period="exp(0.009902)" departLane="best" departSpeed="avg" />
<flow id="bg499" type="bg-car" route="bg-route917" begin="24300" end="25200" period="exp(0.015848)" departLane="best" departSpeed="avg" />
<flow id="bg500" type="bg-car" route="bg-route919" begin="24300" end="25200" period="exp(0.005226)" departLane="best" departSpeed="avg" />
<flow id="bg501" type="bg-car" route="bg-route925" begin="24300" end="25200" period="exp(0.004405)" departLane="best" departSpeed="avg" />
<flow id="bg502" type="bg-car" route="bg-route928" begin="24300" end="25200" period="exp(0.030502)" departLane="best" departSpeed="avg" />
<flow id="bg503" type="bg-car" route="bg-route929" begin="24300" end="25200" period="exp(0.012905)" departLane="best" departSpeed="avg" />
<flow id="bg504" type="bg-car" route="bg-route930" begin="24300" end="25200" period="exp(0.011849)" departLane="best" departSpeed="avg" />
<flow id="bg505" type="bg-car" route="bg-route931" begin="24300" end="25200" period="exp(0.021548)" departLane="best" departSpeed="avg" />
<flow id="bg506" type="bg-car" route="bg-route934" begin="24300" end="25200" period="exp(0.010992)" departLane="best" departSpeed="avg" />
<flow id="bg507" type="bg-car" route="bg-route935" begin="24300" end="25200" period="exp(0.010091)" departLane="best" departSpeed="avg" />
<flow id="bg508" type="bg-car" route="bg-route936" begin="24300" end="25200" period="exp(0.016566)" departLane="best" departSpeed="avg" />
<flow id="bg509" type="bg-car" route="bg-route939" begin="24300" end="25200" period="exp(0.000955)" departLane="best" departSpeed="avg" />
<flow id="bg510" type="bg-car" route="bg-route940" begin="24300" end="25200" period="exp(0.017189)" departLane="best" departSpeed="avg" />
<flow id="bg511" type="bg-car" route="bg-route942" begin="24300" end="25200" period="exp(0.020187)" departLane="best" departSpeed="avg" />
<flow id="bg512" type="bg-car" route="bg-route943" begin="24300" end="25200" period="exp(0.017266)" departLane="best" departSpeed="avg" />
<flow id="bg513" type="bg-car" route="bg-route946" begin="24300" end="25200" period="exp(0.031150)" departLane="best" departSpeed="avg" />
<flow id="bg514" type="bg-car" route="bg-route948" begin="24300" end="25200" period="exp(0.007700)" departLane="best" departSpeed="avg" />
<flow id="bg515" type="bg-car" route="bg-route957" begin="24300" end="25200" period="exp(0.022687)" departLane="best" departSpeed="avg" />
<flow id="bg516" type="bg-car" route="bg-route960" begin="24300" end="25200" period="exp(0.050909)" departLane="best" departSpeed="avg" />
<flow id="bg517" type="bg-truck" route="bg-route0" begin="24300" end="25200" period="exp(0.004229)" departLane="best" departSpeed="avg" />
<flow id="bg518" type="bg-truck" route="bg-route1" begin="24300" end="25200" period="exp(0.000379)" departLane="best" departSpeed="avg" />
<flow id="bg519" type="bg-truck" route="bg-route3" begin="24300" end="25200" period="exp(0.000889)" departLane="best" departSpeed="avg" />
<flow id="bg520" type="bg-truck" route="bg-route4" begin="24300" end="25200" period="exp(0.002488)" departLane="best" departSpeed="avg" />
<flow id="bg521" type="bg-truck" route="bg-route6" begin="24300" end="25200" period="exp(0.000828)" departLane="best" departSpeed="avg" />
<flow id="bg522" type="bg-truck" route="bg-route7" begin="24300" end="25200" period="exp(0.001306)" departLane="best" departSpeed="avg" />
<flow id="bg523" type="bg-truck" route="bg-route8" begin="24300" end="25200" period="exp(0.001288)" departLane="best" departSpeed="avg" />
<flow id="bg524" type="bg-truck" route="bg-route9" begin="24300" end="25200" period="exp(0.002857)" departLane="best" departSpeed="avg" />
<flow id="bg525" type="bg-truck" route="bg-route10" begin="24300" end="25200" period="exp(0.002247)" departLane="best" departSpeed="avg" />
<flow id="bg526" type="bg-truck" route="bg-route14" begin="24300" end="25200" period="exp(0.000883)" departLane="best" departSpeed="avg" />
<flow id="bg527" type="bg-truck" route="bg-route18" begin="24300" end="25200" period="exp(0.001600)" departLane="best" departSpeed="avg" />
<flow id="bg528" type="bg-truck" route="bg-route19" begin="24300" end="25200" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg529" type="bg-truck" route="bg-route20" begin="24300" end="25200" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg530" type="bg-truck" route="bg-route21" begin="24300" end="25200" period="exp(0.003893)" departLane="best" departSpeed="avg" />
<flow id="bg531" type="bg-truck" route="bg-route22" begin="24300" end="25200" period="exp(0.000487)" departLane="best" departSpeed="avg" />
<flow id="bg532" type="bg-truck" route="bg-route32" begin="24300" end="25200" period="exp(0.001195)" departLane="best" departSpeed="avg" />
<flow id="bg533" type="bg-truck" route="bg-route33" begin="24300" end="25200" period="exp(0.001111)" departLane="best" departSpeed="avg" />
<flow id="bg534" type="bg-truck" route="bg-route36" begin="24300" end="25200" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg535" type="bg-truck" route="bg-route37" begin="24300" end="25200" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg536" type="bg-truck" route="bg-route38" begin="24300" end="25200" period="exp(0.001590)" departLane="best" departSpeed="avg" />
<flow id="bg537" type="bg-truck" route="bg-route39" begin="24300" end="25200" period="exp(0.000394)" departLane="best" departSpeed="avg" />
<flow id="bg538" type="bg-truck" route="bg-route40" begin="24300" end="25200" period="exp(0.000239)" departLane="best" departSpeed="avg" />
<flow id="bg539" type="bg-truck" route="bg-route41" begin="24300" end="25200" period="exp(0.000255)" departLane="best" departSpeed="avg" />
<flow id="bg540" type="bg-truck" route="bg-route42" begin="24300" end="25200" period="exp(0.004738)" departLane="best" departSpeed="avg" />
<flow id="bg541" type="bg-truck" route="bg-route43" begin="24300" end="25200" period="exp(0.002241)" departLane="best" departSpeed="avg" />
<flow id="bg542" type="bg-truck" route="bg-route44" begin="24300" end="25200" period="exp(0.000731)" departLane="best" departSpeed="avg" />
<flow id="bg543" type="bg-truck" route="bg-route45" begin="24300" end="25200" period="exp(0.001569)" departLane="best" departSpeed="avg" />
<flow id="bg544" type="bg-truck" route="bg-route46" begin="24300" end="25200" period="exp(0.001954)" departLane="best" departSpeed="avg" />
<flow id="bg545" type="bg-truck" route="bg-route47" begin="24300" end="25200" period="exp(0.003389)" departLane="best" departSpeed="avg" />
<flow id="bg546" type="bg-truck" route="bg-route48" begin="24300" end="25200" period="exp(0.000276)" departLane="best" departSpeed="avg" />
<flow id="bg547" type="bg-truck" route="bg-route49" begin="24300" end="25200" period="exp(0.000470)" departLane="best" departSpeed="avg" />
<flow id="bg548" type="bg-truck" route="bg-route51" begin="24300" end="25200" period="exp(0.000470)" departLane="best" departSpeed="avg" />
<flow id="bg549" type="bg-truck" route="bg-route52" begin="24300" end="25200" period="exp(0.000500)" departLane="best" departSpeed="avg" />
<flow id="bg550" type="bg-truck" route="bg-route53" begin="24300" end="25200" period="exp(0.001270)" departLane="best" departSpeed="avg" />
<flow id="bg551" type="bg-truck" route="bg-route54" begin="24300" end="25200" period="exp(0.000902)" departLane="best" departSpeed="avg" />
<flow id="bg552" type="bg-truck" route="bg-route55" begin="24300" end="25200" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg553" type="bg-truck" route="bg-route56" begin="24300" end="25200" period="exp(0.001502)" departLane="best" departSpeed="avg" />
<flow id="bg554" type="bg-truck" route="bg-route57" begin="24300" end="25200" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg555" type="bg-truck" route="bg-route58" begin="24300" end="25200" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg556" type="bg-truck" route="bg-route59" begin="24300" end="25200" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg557" type="bg-truck" route="bg-route60" begin="24300" end="25200" period="exp(0.000530)" departLane="best" departSpeed="avg" />
<flow id="bg558" type="bg-truck" route="bg-route61" begin="24300" end="25200" period="exp(0.000260)" departLane="best" departSpeed="avg" />
<flow id="bg559" type="bg-truck" route="bg-route63" begin="24300" end="25200" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg560" type="bg-truck" route="bg-route64" begin="24300" end="25200" period="exp(0.008381)" departLane="best" departSpeed="avg" />
<flow id="bg561" type="bg-truck" route="bg-route65" begin="24300" end="25200" period="exp(0.001792)" departLane="best" departSpeed="avg" />
<flow id="bg562" type="bg-truck" route="bg-route66" begin="24300" end="25200" period="exp(0.008382)" departLane="best" departSpeed="avg" />
<flow id="bg563" type="bg-truck" route="bg-route67" begin="24300" end="25200" period="exp(0.001022)" departLane="best" departSpeed="avg" />
<flow id="bg564" type="bg-truck" route="bg-route70" begin="24300" end="25200" period="exp(0.001406)" departLane="best" departSpeed="avg" />
<flow id="bg565" type="bg-truck" route="bg-route72" begin="24300" end="25200" period="exp(0.001522)" departLane="best" departSpeed="avg" />
<flow id="bg566" type="bg-truck" route="bg-route73" begin="24300" end="25200" period="exp(0.001568)" departLane="best" departSpeed="avg" />
<flow id="bg567" type="bg-truck" route="bg-route74" begin="24300" end="25200" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg568" type="bg-truck" route="bg-route75" begin="24300" end="25200" period="exp(0.004279)" departLane="best" departSpeed="avg" />
<flow id="bg569" type="bg-truck" route="bg-route76" begin="24300" end="25200" period="exp(0.001004)" departLane="best" departSpeed="avg" />
<flow id="bg570" type="bg-truck" route="bg-route77" begin="24300" end="25200" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg571" type="bg-truck" route="bg-route79" begin="24300" end="25200" period="exp(0.002309)" departLane="best" departSpeed="avg" />
<flow id="bg572" type="bg-truck" route="bg-route80" begin="24300" end="25200" period="exp(0.003294)" departLane="best" departSpeed="avg" />
<flow id="bg573" type="bg-truck" route="bg-route81" begin="24300" end="25200" period="exp(0.001842)" departLane="best" departSpeed="avg" />
<flow id="bg574" type="bg-truck" route="bg-route82" begin="24300" end="25200" period="exp(0.002209)" departLane="best" departSpeed="avg" />
<flow id="bg575" type="bg-truck" route="bg-route87" begin="24300" end="25200" period="exp(0.003874)" departLane="best" departSpeed="avg" />
<flow id="bg576" type="bg-truck" route="bg-route90" begin="24300" end="25200" period="exp(0.001319)" departLane="best" departSpeed="avg" />
<flow id="bg577" type="bg-truck" route="bg-route92" begin="24300" end="25200" period="exp(0.002141)" departLane="best" departSpeed="avg" />
<flow id="bg578" type="bg-truck" route="bg-route93" begin="24300" end="25200" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg579" type="bg-truck" route="bg-route95" begin="24300" end="25200" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg580" type="bg-truck" route="bg-route96" begin="24300" end="25200" period="exp(0.000371)" departLane="best" departSpeed="avg" />
<flow id="bg581" type="bg-truck" route="bg-route98" begin="24300" end="25200" period="exp(0.000388)" departLane="best" departSpeed="avg" />
<flow id="bg582" type="bg-truck" route="bg-route100" begin="24300" end="25200" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg583" type="bg-truck" route="bg-route107" begin="24300" end="25200" period="exp(0.000527)" departLane="best" departSpeed="avg" />
<flow id="bg584" type="bg-truck" route="bg-route108" begin="24300" end="25200" period="exp(0.001497)" departLane="best" departSpeed="avg" />
<flow id="bg585" type="bg-truck" route="bg-route112" begin="24300" end="25200" period="exp(0.001373)" departLane="best" departSpeed="avg" />
<flow id="bg586" type="bg-truck" route="bg-route113" begin="24300" end="25200" period="exp(0.002073)" departLane="best" departSpeed="avg" />
<flow id="bg587" type="bg-truck" route="bg-route114" begin="24300" end="25200" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg588" type="bg-truck" route="bg-route116" begin="24300" end="25200" period="exp(0.000992)" departLane="best" departSpeed="avg" />
<flow id="bg589" type="bg-truck" route="bg-route118" begin="24300" end="25200" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg590" type="bg-truck" route="bg-route120" begin="24300" end="25200" period="exp(0.002127)" departLane="best" departSpeed="avg" />
<flow id="bg591" type="bg-truck" route="bg-route121" begin="24300" end="25200" period="exp(0.001506)" departLane="best" departSpeed="avg" />
<flow id="bg592" type="bg-truck" route="bg-route122" begin="24300" end="25200" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg593" type="bg-truck" route="bg-route123" begin="24300" end="25200" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg594" type="bg-truck" route="bg-route124" begin="24300" end="25200" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg595" type="bg-truck" route="bg-route125" begin="24300" end="25200" period="exp(0.003501)" departLane="best" departSpeed="avg" />
<flow id="bg596" type="bg-truck" route="bg-route126" begin="24300" end="25200" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg597" type="bg-truck" route="bg-route127" begin="24300" end="25200" period="exp(0.000935)" departLane="best" departSpeed="avg" />
<flow id="bg598" type="bg-truck" route="bg-route128" begin="24300" end="25200" period="exp(0.000640)" departLane="best" departSpeed="avg" />
<flow id="bg599" type="bg-truck" route="bg-route129" begin="24300" end="25200" period="exp(0.001328)" departLane="best" departSpeed="avg" />
<flow id="bg600" type="bg-truck" route="bg-route132" begin="24300" end="25200" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg601" type="bg-truck" route="bg-route143" begin="24300" end="25200" period="exp(0.006358)" departLane="best" departSpeed="avg" />
<flow id="bg602" type="bg-truck" route="bg-route147" begin="24300" end="25200" period="exp(0.001580)" departLane="best" departSpeed="avg" />
<flow id="bg603" type="bg-truck" route="bg-route148" begin="24300" end="25200" period="exp(0.001413)" departLane="best" departSpeed="avg" />
<flow id="bg604" type="bg-truck" route="bg-route154" begin="24300" end="25200" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg605" type="bg-truck" route="bg-route156" begin="24300" end="25200" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg606" type="bg-truck" route="bg-route158" begin="24300" end="25200" period="exp(0.007395)" departLane="best" departSpeed="avg" />
<flow id="bg607" type="bg-truck" route="bg-route159" begin="24300" end="25200" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg608" type="bg-truck" route="bg-route161" begin="24300" end="25200" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg609" type="bg-truck" route="bg-route164" begin="24300" end="25200" period="exp(0.010501)" departLane="best" departSpeed="avg" />
<flow id="bg610" type="bg-truck" route="bg-route165" begin="24300" end="25200" period="exp(0.004311)" departLane="best" departSpeed="avg" />
<flow id="bg611" type="bg-truck" route="bg-route166" begin="24300" end="25200" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg612" type="bg-truck" route="bg-route167" begin="24300" end="25200" period="exp(0.001643)" departLane="best" departSpeed="avg" />
<flow id="bg613" type="bg-truck" route="bg-route172" begin="24300" end="25200" period="exp(0.000449)" departLane="best" departSpeed="avg" />
<flow id="bg614" type="bg-truck" route="bg-route176" begin="24300" end="25200" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg615" type="bg-truck" route="bg-route177" begin="24300" end="25200" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg616" type="bg-truck" route="bg-route178" begin="24300" end="25200" period="exp(0.001327)" departLane="best" departSpeed="avg" />
<flow id="bg617" type="bg-truck" route="bg-route179" begin="24300" end="25200" period="exp(0.000116)" departLane="best" departSpeed="avg" />
<flow id="bg618" type="bg-truck" route="bg-route183" begin="24300" end="25200" period="exp(0.000621)" departLane="best" departSpeed="avg" />
<flow id="bg619" type="bg-truck" route="bg-route185" begin="24300" end="25200" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg620" type="bg-truck" route="bg-route186" begin="24300" end="25200" period="exp(0.000056)" departLane="best" departSpeed="avg" />
<flow id="bg621" type="bg-truck" route="bg-route188" begin="24300" end="25200" period="exp(0.000500)" departLane="best" departSpeed="avg" />
<flow id="bg622" type="bg-truck" route="bg-route197" begin="24300" end="25200" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg623" type="bg-truck" route="bg-route199" begin="24300" end="25200" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg624" type="bg-truck" route="bg-route201" begin="24300" end="25200" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg625" type="bg-truck" route="bg-route203" begin="24300" end="25200" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg626" type="bg-truck" route="bg-route204" begin="24300" end="25200" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg627" type="bg-truck" route="bg-route205" begin="24300" end="25200" period="exp(0.000089)" departLane="best" departSpeed="avg" />
<flow id="bg628" type="bg-truck" route="bg-route209" begin="24300" end="25200" period="exp(0.001021)" departLane="best" departSpeed="avg" />
<flow id="bg629" type="bg-truck" route="bg-route210" begin="24300" end="25200" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg630" type="bg-truck" route="bg-route215" begin="24300" end="25200" period="exp(0.000777)" departLane="best" departSpeed="avg" />
<flow id="bg631" type="bg-truck" route="bg-route217" begin="24300" end="25200" period="exp(0.001400)" departLane="best" departSpeed="avg" />
<flow id="bg632" type="bg-truck" route="bg-route218" begin="24300" end="25200" period="exp(0.000859)" departLane="best" departSpeed="avg" />
<flow id="bg633" type="bg-truck" route="bg-route219" begin="24300" end="25200" period="exp(0.000685)" departLane="best" departSpeed="avg" />
<flow id="bg634" type="bg-truck" route="bg-route231" begin="24300" end="25200" period="exp(0.001010)" departLane="best" departSpeed="avg" />
<flow id="bg635" type="bg-truck" route="bg-route232" begin="24300" end="25200" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg636" type="bg-truck" route="bg-route234" begin="24300" end="25200" period="exp(0.000235)" departLane="best" departSpeed="avg" />
<flow id="bg637" type="bg-truck" route="bg-route235" begin="24300" end="25200" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg638" type="bg-truck" route="bg-route237" begin="24300" end="25200" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg639" type="bg-truck" route="bg-route238" begin="24300" end="25200" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg640" type="bg-truck" route="bg-route239" begin="24300" end="25200" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg641" type="bg-truck" route="bg-route240" begin="24300" end="25200" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg642" type="bg-truck" route="bg-route241" begin="24300" end="25200" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg643" type="bg-truck" route="bg-route242" begin="24300" end="25200" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg644" type="bg-truck" route="bg-route244" begin="24300" end="25200" period="exp(0.000394)" departLane="best" departSpeed="avg" />
<flow id="bg645" type="bg-truck" route="bg-route245" begin="24300" end="25200" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg646" type="bg-truck" route="bg-route246" begin="24300" end="25200" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg647" type="bg-truck" route="bg-route247" begin="24300" end="25200" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg648" type="bg-truck" route="bg-route249" begin="24300" end="25200" period="exp(0.000145)" departLane="best" departSpeed="avg" />
<flow id="bg649" type="bg-truck" route="bg-route250" begin="24300" end="25200" period="exp(0.000381)" departLane="best" departSpeed="avg" />
<flow id="bg650" type="bg-truck" route="bg-route251" begin="24300" end="25200" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg651" type="bg-truck" route="bg-route252" begin="24300" end="25200" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg652" type="bg-truck" route="bg-route256" begin="24300" end="25200" period="exp(0.002537)" departLane="best" departSpeed="avg" />
<flow id="bg653" type="bg-truck" route="bg-route258" begin="24300" end="25200" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg654" type="bg-truck" route="bg-route260" begin="24300" end="25200" period="exp(0.000706)" departLane="best" departSpeed="avg" />
<flow id="bg655" type="bg-truck" route="bg-route263" begin="24300" end="25200" period="exp(0.000140)" departLane="best" departSpeed="avg" />
<flow id="bg656" type="bg-truck" route="bg-route264" begin="24300" end="25200" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg657" type="bg-truck" route="bg-route268" begin="24300" end="25200" period="exp(0.001907)" departLane="best" departSpeed="avg" />
<flow id="bg658" type="bg-truck" route="bg-route270" begin="24300" end="25200" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg659" type="bg-truck" route="bg-route273" begin="24300" end="25200" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg660" type="bg-truck" route="bg-route274" begin="24300" end="25200" period="exp(0.000052)" departLane="best" departSpeed="avg" />
<flow id="bg661" type="bg-truck" route="bg-route281" begin="24300" end="25200" period="exp(0.002112)" departLane="best" departSpeed="avg" />
<flow id="bg662" type="bg-truck" route="bg-route283" begin="24300" end="25200" period="exp(0.000910)" departLane="best" departSpeed="avg" />
<flow id="bg663" type="bg-truck" route="bg-route285" begin="24300" end="25200" period="exp(0.002427)" departLane="best" departSpeed="avg" />
<flow id="bg664" type="bg-truck" route="bg-route286" begin="24300" end="25200" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg665" type="bg-truck" route="bg-route288" begin="24300" end="25200" period="exp(0.000621)" departLane="best" departSpeed="avg" />
<flow id="bg666" type="bg-truck" route="bg-route289" begin="24300" end="25200" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg667" type="bg-truck" route="bg-route290" begin="24300" end="25200" period="exp(0.009304)" departLane="best" departSpeed="avg" />
<flow id="bg668" type="bg-truck" route="bg-route291" begin="24300" end="25200" period="exp(0.000441)" departLane="best" departSpeed="avg" />
<flow id="bg669" type="bg-truck" route="bg-route293" begin="24300" end="25200" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg670" type="bg-truck" route="bg-route299" begin="24300" end="25200" period="exp(0.001136)" departLane="best" departSpeed="avg" />
<flow id="bg671" type="bg-truck" route="bg-route300" begin="24300" end="25200" period="exp(0.003689)" departLane="best" departSpeed="avg" />
<flow id="bg672" type="bg-truck" route="bg-route301" begin="24300" end="25200" period="exp(0.001609)" departLane="best" departSpeed="avg" />
<flow id="bg673" type="bg-truck" route="bg-route302" begin="24300" end="25200" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg674" type="bg-truck" route="bg-route303" begin="24300" end="25200" period="exp(0.000580)" departLane="best" departSpeed="avg" />
<flow id="bg675" type="bg-truck" route="bg-route304" begin="24300" end="25200" period="exp(0.000948)" departLane="best" departSpeed="avg" />
<flow id="bg676" type="bg-truck" route="bg-route306" begin="24300" end="25200" period="exp(0.000753)" departLane="best" departSpeed="avg" />
<flow id="bg677" type="bg-truck" route="bg-route307" begin="24300" end="25200" period="exp(0.005755)" departLane="best" departSpeed="avg" />
<flow id="bg678" type="bg-truck" route="bg-route308" begin="24300" end="25200" period="exp(0.003590)" departLane="best" departSpeed="avg" />
<flow id="bg679" type="bg-truck" route="bg-route309" begin="24300" end="25200" period="exp(0.000579)" departLane="best" departSpeed="avg" />
<flow id="bg680" type="bg-truck" route="bg-route310" begin="24300" end="25200" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg681" type="bg-truck" route="bg-route311" begin="24300" end="25200" period="exp(0.000564)" departLane="best" departSpeed="avg" />
<flow id="bg682" type="bg-truck" route="bg-route312" begin="24300" end="25200" period="exp(0.001881)" departLane="best" departSpeed="avg" />
<flow id="bg683" type="bg-truck" route="bg-route313" begin="24300" end="25200" period="exp(0.001028)" departLane="best" departSpeed="avg" />
<flow id="bg684" type="bg-truck" route="bg-route314" begin="24300" end="25200" period="exp(0.002740)" departLane="best" departSpeed="avg" />
<flow id="bg685" type="bg-truck" route="bg-route315" begin="24300" end="25200" period="exp(0.000280)" departLane="best" departSpeed="avg" />
<flow id="bg686" type="bg-truck" route="bg-route316" begin="24300" end="25200" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg687" type="bg-truck" route="bg-route317" begin="24300" end="25200" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg688" type="bg-truck" route="bg-route320" begin="24300" end="25200" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg689" type="bg-truck" route="bg-route321" begin="24300" end="25200" period="exp(0.000139)" departLane="best" departSpeed="avg" />
<flow id="bg690" type="bg-truck" route="bg-route322" begin="24300" end="25200" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg691" type="bg-truck" route="bg-route323" begin="24300" end="25200" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg692" type="bg-truck" route="bg-route324" begin="24300" end="25200" period="exp(0.002814)" departLane="best" departSpeed="avg" />
<flow id="bg693" type="bg-truck" route="bg-route325" begin="24300" end="25200" period="exp(0.043270)" departLane="best" departSpeed="avg" />
<flow id="bg694" type="bg-truck" route="bg-route326" begin="24300" end="25200" period="exp(0.000346)" departLane="best" departSpeed="avg" />
<flow id="bg695" type="bg-truck" route="bg-route327" begin="24300" end="25200" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg696" type="bg-truck" route="bg-route328" begin="24300" end="25200" period="exp(0.002684)" departLane="best" departSpeed="avg" />
<flow id="bg697" type="bg-truck" route="bg-route329" begin="24300" end="25200" period="exp(0.001437)" departLane="best" departSpeed="avg" />
<flow id="bg698" type="bg-truck" route="bg-route330" begin="24300" end="25200" period="exp(0.001839)" departLane="best" departSpeed="avg" />
<flow id="bg699" type="bg-truck" route="bg-route331" begin="24300" end="25200" period="exp(0.002132)" departLane="best" departSpeed="avg" />
<flow id="bg700" type="bg-truck" route="bg-route333" begin="24300" end="25200" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg701" type="bg-truck" route="bg-route336" begin="24300" end="25200" period="exp(0.001090)" departLane="best" departSpeed="avg" />
<flow id="bg702" type="bg-truck" route="bg-route339" begin="24300" end="25200" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg703" type="bg-truck" route="bg-route340" begin="24300" end="25200" period="exp(0.000718)" departLane="best" departSpeed="avg" />
<flow id="bg704" type="bg-truck" route="bg-route342" begin="24300" end="25200" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg705" type="bg-truck" route="bg-route345" begin="24300" end="25200" period="exp(0.000867)" departLane="best" departSpeed="avg" />
<flow id="bg706" type="bg-truck" route="bg-route346" begin="24300" end="25200" period="exp(0.000554)" departLane="best" departSpeed="avg" />
<flow id="bg707" type="bg-truck" route="bg-route347" begin="24300" end="25200" period="exp(0.001020)" departLane="best" departSpeed="avg" />
<flow id="bg708" type="bg-truck" route="bg-route348" begin="24300" end="25200" period="exp(0.001213)" departLane="best" departSpeed="avg" />
<flow id="bg709" type="bg-truck" route="bg-route350" begin="24300" end="25200" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg710" type="bg-truck" route="bg-route351" begin="24300" end="25200" period="exp(0.000796)" departLane="best" departSpeed="avg" />
<flow id="bg711" type="bg-truck" route="bg-route352" begin="24300" end="25200" period="exp(0.000819)" departLane="best" departSpeed="avg" />
<flow id="bg712" type="bg-truck" route="bg-route358" begin="24300" end="25200" period="exp(0.000830)" departLane="best" departSpeed="avg" />
<flow id="bg713" type="bg-truck" route="bg-route359" begin="24300" end="25200" period="exp(0.002070)" departLane="best" departSpeed="avg" />
<flow id="bg714" type="bg-truck" route="bg-route360" begin="24300" end="25200" period="exp(0.001079)" departLane="best" departSpeed="avg" />
<flow id="bg715" type="bg-truck" route="bg-route361" begin="24300" end="25200" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg716" type="bg-truck" route="bg-route362" begin="24300" end="25200" period="exp(0.002216)" departLane="best" departSpeed="avg" />
<flow id="bg717" type="bg-truck" route="bg-route364" begin="24300" end="25200" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg718" type="bg-truck" route="bg-route371" begin="24300" end="25200" period="exp(0.001546)" departLane="best" departSpeed="avg" />
<flow id="bg719" type="bg-truck" route="bg-route372" begin="24300" end="25200" period="exp(0.001067)" departLane="best" departSpeed="avg" />
<flow id="bg720" type="bg-truck" route="bg-route374" begin="24300" end="25200" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg721" type="bg-truck" route="bg-route382" begin="24300" end="25200" period="exp(0.001928)" departLane="best" departSpeed="avg" />
<flow id="bg722" type="bg-truck" route="bg-route407" begin="24300" end="25200" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg723" type="bg-truck" route="bg-route408" begin="24300" end="25200" period="exp(0.001192)" departLane="best" departSpeed="avg" />
<flow id="bg724" type="bg-truck" route="bg-route411" begin="24300" end="25200" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg725" type="bg-truck" route="bg-route412" begin="24300" end="25200" period="exp(0.001890)" departLane="best" departSpeed="avg" />
<flow id="bg726" type="bg-truck" route="bg-route417" begin="24300" end="25200" period="exp(0.002402)" departLane="best" departSpeed="avg" />
<flow id="bg727" type="bg-truck" route="bg-route419" begin="24300" end="25200" period="exp(0.001865)" departLane="best" departSpeed="avg" />
<flow id="bg728" type="bg-truck" route="bg-route423" begin="24300" end="25200" period="exp(0.002083)" departLane="best" departSpeed="avg" />
<flow id="bg729" type="bg-truck" route="bg-route424" begin="24300" end="25200" period="exp(0.000332)" departLane="best" departSpeed="avg" />
<flow id="bg730" type="bg-truck" route="bg-route425" begin="24300" end="25200" period="exp(0.000819)" departLane="best" departSpeed="avg" />
<flow id="bg731" type="bg-truck" route="bg-route427" begin="24300" end="25200" period="exp(0.002539)" departLane="best" departSpeed="avg" />
<flow id="bg732" type="bg-truck" route="bg-route428" begin="24300" end="25200" period="exp(0.001964)" departLane="best" departSpeed="avg" />
<flow id="bg733" type="bg-truck" route="bg-route430" begin="24300" end="25200" period="exp(0.003508)" departLane="best" departSpeed="avg" />
<flow id="bg734" type="bg-truck" route="bg-route432" begin="24300" end="25200" period="exp(0.019345)" departLane="best" departSpeed="avg" />
<flow id="bg735" type="bg-truck" route="bg-route436" begin="24300" end="25200" period="exp(0.003494)" departLane="best" departSpeed="avg" />
<flow id="bg736" type="bg-truck" route="bg-route438" begin="24300" end="25200" period="exp(0.004012)" departLane="best" departSpeed="avg" />
<flow id="bg737" type="bg-truck" route="bg-route442" begin="24300" end="25200" period="exp(0.006049)" departLane="best" departSpeed="avg" />
<flow id="bg738" type="bg-truck" route="bg-route443" begin="24300" end="25200" period="exp(0.000745)" departLane="best" departSpeed="avg" />
<flow id="bg739" type="bg-truck" route="bg-route444" begin="24300" end="25200" period="exp(0.001450)" departLane="best" departSpeed="avg" />
<flow id="bg740" type="bg-truck" route="bg-route445" begin="24300" end="25200" period="exp(0.002368)" departLane="best" departSpeed="avg" />
<flow id="bg741" type="bg-truck" route="bg-route447" begin="24300" end="25200" period="exp(0.004040)" departLane="best" departSpeed="avg" />
<flow id="bg742" type="bg-truck" route="bg-route450" begin="24300" end="25200" period="exp(0.005902)" departLane="best" departSpeed="avg" />
<flow id="bg743" type="bg-truck" route="bg-route452" begin="24300" end="25200" period="exp(0.001869)" departLane="best" departSpeed="avg" />
<flow id="bg744" type="bg-truck" route="bg-route453" begin="24300" end="25200" period="exp(0.000409)" departLane="best" departSpeed="avg" />
<flow id="bg745" type="bg-truck" route="bg-route469" begin="24300" end="25200" period="exp(0.015502)" departLane="best" departSpeed="avg" />
<flow id="bg746" type="bg-truck" route="bg-route498" begin="24300" end="25200" period="exp(0.001773)" departLane="best" departSpeed="avg" />
<flow id="bg747" type="bg-truck" route="bg-route499" begin="24300" end="25200" period="exp(0.000941)" departLane="best" departSpeed="avg" />
<flow id="bg748" type="bg-truck" route="bg-route500" begin="24300" end="25200" period="exp(0.000334)" departLane="best" departSpeed="avg" />
<flow id="bg749" type="bg-truck" route="bg-route502" begin="24300" end="25200" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg750" type="bg-truck" route="bg-route503" begin="24300" end="25200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg751" type="bg-truck" route="bg-route504" begin="24300" end="25200" period="exp(0.000944)" departLane="best" departSpeed="avg" />
<flow id="bg752" type="bg-truck" route="bg-route505" begin="24300" end="25200" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg753" type="bg-truck" route="bg-route507" begin="24300" end="25200" period="exp(0.000947)" departLane="best" departSpeed="avg" />
<flow id="bg754" type="bg-truck" route="bg-route508" begin="24300" end="25200" period="exp(0.005333)" departLane="best" departSpeed="avg" />
<flow id="bg755" type="bg-truck" route="bg-route509" begin="24300" end="25200" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg756" type="bg-truck" route="bg-route510" begin="24300" end="25200" period="exp(0.001546)" departLane="best" departSpeed="avg" />
<flow id="bg757" type="bg-truck" route="bg-route511" begin="24300" end="25200" period="exp(0.000642)" departLane="best" departSpeed="avg" />
<flow id="bg758" type="bg-truck" route="bg-route512" begin="24300" end="25200" period="exp(0.004039)" departLane="best" departSpeed="avg" />
<flow id="bg759" type="bg-truck" route="bg-route513" begin="24300" end="25200" period="exp(0.002584)" departLane="best" departSpeed="avg" />
<flow id="bg760" type="bg-truck" route="bg-route514" begin="24300" end="25200" period="exp(0.001044)" departLane="best" departSpeed="avg" />
<flow id="bg761" type="bg-truck" route="bg-route515" begin="24300" end="25200" period="exp(0.006944)" departLane="best" departSpeed="avg" />
<flow id="bg762" type="bg-truck" route="bg-route518" begin="24300" end="25200" period="exp(0.001729)" departLane="best" departSpeed="avg" />
<flow id="bg763" type="bg-truck" route="bg-route523" begin="24300" end="25200" period="exp(0.003380)" departLane="best" departSpeed="avg" />
<flow id="bg764" type="bg-truck" route="bg-route525" begin="24300" end="25200" period="exp(0.001146)" departLane="best" departSpeed="avg" />
<flow id="bg765" type="bg-truck" route="bg-route526" begin="24300" end="25200" period="exp(0.001197)" departLane="best" departSpeed="avg" />
<flow id="bg766" type="bg-truck" route="bg-route530" begin="24300" end="25200" period="exp(0.001025)" departLane="best" departSpeed="avg" />
<flow id="bg767" type="bg-truck" route="bg-route532" begin="24300" end="25200" period="exp(0.000980)" departLane="best" departSpeed="avg" />
<flow id="bg768" type="bg-truck" route="bg-route533" begin="24300" end="25200" period="exp(0.001063)" departLane="best" departSpeed="avg" />
<flow id="bg769" type="bg-truck" route="bg-route534" begin="24300" end="25200" period="exp(0.001723)" departLane="best" departSpeed="avg" />
<flow id="bg770" type="bg-truck" route="bg-route535" begin="24300" end="25200" period="exp(0.002690)" departLane="best" departSpeed="avg" />
<flow id="bg771" type="bg-truck" route="bg-route536" begin="24300" end="25200" period="exp(0.003603)" departLane="best" departSpeed="avg" />
<flow id="bg772" type="bg-truck" route="bg-route538" begin="24300" end="25200" period="exp(0.000353)" departLane="best" departSpeed="avg" />
<flow id="bg773" type="bg-truck" route="bg-route539" begin="24300" end="25200" period="exp(0.001675)" departLane="best" departSpeed="avg" />
<flow id="bg774" type="bg-truck" route="bg-route540" begin="24300" end="25200" period="exp(0.000593)" departLane="best" departSpeed="avg" />
<flow id="bg775" type="bg-truck" route="bg-route544" begin="24300" end="25200" period="exp(0.000613)" departLane="best" departSpeed="avg" />
<flow id="bg776" type="bg-truck" route="bg-route545" begin="24300" end="25200" period="exp(0.011723)" departLane="best" departSpeed="avg" />
<flow id="bg777" type="bg-truck" route="bg-route551" begin="24300" end="25200" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg778" type="bg-truck" route="bg-route552" begin="24300" end="25200" period="exp(0.005295)" departLane="best" departSpeed="avg" />
<flow id="bg779" type="bg-truck" route="bg-route554" begin="24300" end="25200" period="exp(0.003199)" departLane="best" departSpeed="avg" />
<flow id="bg780" type="bg-truck" route="bg-route557" begin="24300" end="25200" period="exp(0.003793)" departLane="best" departSpeed="avg" />
<flow id="bg781" type="bg-truck" route="bg-route558" begin="24300" end="25200" period="exp(0.004610)" departLane="best" departSpeed="avg" />
<flow id="bg782" type="bg-truck" route="bg-route559" begin="24300" end="25200" period="exp(0.003860)" departLane="best" departSpeed="avg" />
<flow id="bg783" type="bg-truck" route="bg-route561" begin="24300" end="25200" period="exp(0.011557)" departLane="best" departSpeed="avg" />
<flow id="bg784" type="bg-truck" route="bg-route562" begin="24300" end="25200" period="exp(0.003820)" departLane="best" departSpeed="avg" />
<flow id="bg785" type="bg-truck" route="bg-route563" begin="24300" end="25200" period="exp(0.049935)" departLane="best" departSpeed="avg" />
<flow id="bg786" type="bg-truck" route="bg-route564" begin="24300" end="25200" period="exp(0.003480)" departLane="best" departSpeed="avg" />
<flow id="bg787" type="bg-truck" route="bg-route565" begin="24300" end="25200" period="exp(0.015482)" departLane="best" departSpeed="avg" />
<flow id="bg788" type="bg-truck" route="bg-route566" begin="24300" end="25200" period="exp(0.008893)" departLane="best" departSpeed="avg" />
<flow id="bg789" type="bg-truck" route="bg-route567" begin="24300" end="25200" period="exp(0.005592)" departLane="best" departSpeed="avg" />
<flow id="bg790" type="bg-truck" route="bg-route569" begin="24300" end="25200" period="exp(0.001391)" departLane="best" departSpeed="avg" />
<flow id="bg791" type="bg-truck" route="bg-route570" begin="24300" end="25200" period="exp(0.000410)" departLane="best" departSpeed="avg" />
<flow id="bg792" type="bg-truck" route="bg-route571" begin="24300" end="25200" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg793" type="bg-truck" route="bg-route572" begin="24300" end="25200" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg794" type="bg-truck" route="bg-route573" begin="24300" end="25200" period="exp(0.000775)" departLane="best" departSpeed="avg" />
<flow id="bg795" type="bg-truck" route="bg-route574" begin="24300" end="25200" period="exp(0.002877)" departLane="best" departSpeed="avg" />
<flow id="bg796" type="bg-truck" route="bg-route577" begin="24300" end="25200" period="exp(0.001409)" departLane="best" departSpeed="avg" />
<flow id="bg797" type="bg-truck" route="bg-route578" begin="24300" end="25200" period="exp(0.001499)" departLane="best" departSpeed="avg" />
<flow id="bg798" type="bg-truck" route="bg-route579" begin="24300" end="25200" period="exp(0.001716)" departLane="best" departSpeed="avg" />
<flow id="bg799" type="bg-truck" route="bg-route583" begin="24300" end="25200" period="exp(0.014259)" departLane="best" departSpeed="avg" />
<flow id="bg800" type="bg-truck" route="bg-route585" begin="24300" end="25200" period="exp(0.004805)" departLane="best" departSpeed="avg" />
<flow id="bg801" type="bg-truck" route="bg-route586" begin="24300" end="25200" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg802" type="bg-truck" route="bg-route587" begin="24300" end="25200" period="exp(0.002147)" departLane="best" departSpeed="avg" />
<flow id="bg803" type="bg-truck" route="bg-route590" begin="24300" end="25200" period="exp(0.001481)" departLane="best" departSpeed="avg" />
<flow id="bg804" type="bg-truck" route="bg-route591" begin="24300" end="25200" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg805" type="bg-truck" route="bg-route592" begin="24300" end="25200" period="exp(0.001258)" departLane="best" departSpeed="avg" />
<flow id="bg806" type="bg-truck" route="bg-route593" begin="24300" end="25200" period="exp(0.001404)" departLane="best" departSpeed="avg" />
<flow id="bg807" type="bg-truck" route="bg-route595" begin="24300" end="25200" period="exp(0.001442)" departLane="best" departSpeed="avg" />
<flow id="bg808" type="bg-truck" route="bg-route596" begin="24300" end="25200" period="exp(0.000804)" departLane="best" departSpeed="avg" />
<flow id="bg809" type="bg-truck" route="bg-route598" begin="24300" end="25200" period="exp(0.014231)" departLane="best" departSpeed="avg" />
<flow id="bg810" type="bg-truck" route="bg-route600" begin="24300" end="25200" period="exp(0.001074)" departLane="best" departSpeed="avg" />
<flow id="bg811" type="bg-truck" route="bg-route603" begin="24300" end="25200" period="exp(0.000889)" departLane="best" departSpeed="avg" />
<flow id="bg812" type="bg-truck" route="bg-route604" begin="24300" end="25200" period="exp(0.002046)" departLane="best" departSpeed="avg" />
<flow id="bg813" type="bg-truck" route="bg-route605" begin="24300" end="25200" period="exp(0.001478)" departLane="best" departSpeed="avg" />
<flow id="bg814" type="bg-truck" route="bg-route606" begin="24300" end="25200" period="exp(0.002274)" departLane="best" departSpeed="avg" />
<flow id="bg815" type="bg-truck" route="bg-route607" begin="24300" end="25200" period="exp(0.001547)" departLane="best" departSpeed="avg" />
<flow id="bg816" type="bg-truck" route="bg-route608" begin="24300" end="25200" period="exp(0.001745)" departLane="best" departSpeed="avg" />
<flow id="bg817" type="bg-truck" route="bg-route609" begin="24300" end="25200" period="exp(0.002216)" departLane="best" departSpeed="avg" />
<flow id="bg818" type="bg-truck" route="bg-route610" begin="24300" end="25200" period="exp(0.001322)" departLane="best" departSpeed="avg" />
<flow id="bg819" type="bg-truck" route="bg-route611" begin="24300" end="25200" period="exp(0.002225)" departLane="best" departSpeed="avg" />
<flow id="bg820" type="bg-truck" route="bg-route612" begin="24300" end="25200" period="exp(0.002813)" departLane="best" departSpeed="avg" />
<flow id="bg821" type="bg-truck" route="bg-route613" begin="24300" end="25200" period="exp(0.000537)" departLane="best" departSpeed="avg" />
<flow id="bg822" type="bg-truck" route="bg-route614" begin="24300" end="25200" period="exp(0.003342)" departLane="best" departSpeed="avg" />
<flow id="bg823" type="bg-truck" route="bg-route615" begin="24300" end="25200" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg824" type="bg-truck" route="bg-route616" begin="24300" end="25200" period="exp(0.004849)" departLane="best" departSpeed="avg" />
<flow id="bg825" type="bg-truck" route="bg-route617" begin="24300" end="25200" period="exp(0.000443)" departLane="best" departSpeed="avg" />
<flow id="bg826" type="bg-truck" route="bg-route618" begin="24300" end="25200" period="exp(0.005723)" departLane="best" departSpeed="avg" />
<flow id="bg827" type="bg-truck" route="bg-route619" begin="24300" end="25200" period="exp(0.000737)" departLane="best" departSpeed="avg" />
<flow id="bg828" type="bg-truck" route="bg-route620" begin="24300" end="25200" period="exp(0.001596)" departLane="best" departSpeed="avg" />
<flow id="bg829" type="bg-truck" route="bg-route621" begin="24300" end="25200" period="exp(0.000202)" departLane="best" departSpeed="avg" />
<flow id="bg830" type="bg-truck" route="bg-route622" begin="24300" end="25200" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg831" type="bg-truck" route="bg-route623" begin="24300" end="25200" period="exp(0.004068)" departLane="best" departSpeed="avg" />
<flow id="bg832" type="bg-truck" route="bg-route635" begin="24300" end="25200" period="exp(0.000712)" departLane="best" departSpeed="avg" />
<flow id="bg833" type="bg-truck" route="bg-route656" begin="24300" end="25200" period="exp(0.001691)" departLane="best" departSpeed="avg" />
<flow id="bg834" type="bg-truck" route="bg-route661" begin="24300" end="25200" period="exp(0.000170)" departLane="best" departSpeed="avg" />
<flow id="bg835" type="bg-truck" route="bg-route667" begin="24300" end="25200" period="exp(0.000841)" departLane="best" departSpeed="avg" />
<flow id="bg836" type="bg-truck" route="bg-route670" begin="24300" end="25200" period="exp(0.006434)" departLane="best" departSpeed="avg" />
<flow id="bg837" type="bg-truck" route="bg-route671" begin="24300" end="25200" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg838" type="bg-truck" route="bg-route672" begin="24300" end="25200" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg839" type="bg-truck" route="bg-route674" begin="24300" end="25200" period="exp(0.000901)" departLane="best" departSpeed="avg" />
<flow id="bg840" type="bg-truck" route="bg-route675" begin="24300" end="25200" period="exp(0.001832)" departLane="best" departSpeed="avg" />
<flow id="bg841" type="bg-truck" route="bg-route676" begin="24300" end="25200" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg842" type="bg-truck" route="bg-route680" begin="24300" end="25200" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg843" type="bg-truck" route="bg-route682" begin="24300" end="25200" period="exp(0.010816)" departLane="best" departSpeed="avg" />
<flow id="bg844" type="bg-truck" route="bg-route684" begin="24300" end="25200" period="exp(0.000507)" departLane="best" departSpeed="avg" />
<flow id="bg845" type="bg-truck" route="bg-route686" begin="24300" end="25200" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg846" type="bg-truck" route="bg-route689" begin="24300" end="25200" period="exp(0.000929)" departLane="best" departSpeed="avg" />
<flow id="bg847" type="bg-truck" route="bg-route694" begin="24300" end="25200" period="exp(0.004580)" departLane="best" departSpeed="avg" />
<flow id="bg848" type="bg-truck" route="bg-route696" begin="24300" end="25200" period="exp(0.001206)" departLane="best" departSpeed="avg" />
<flow id="bg849" type="bg-truck" route="bg-route698" begin="24300" end="25200" period="exp(0.000877)" departLane="best" departSpeed="avg" />
<flow id="bg850" type="bg-truck" route="bg-route712" begin="24300" end="25200" period="exp(0.000871)" departLane="best" departSpeed="avg" />
<flow id="bg851" type="bg-truck" route="bg-route713" begin="24300" end="25200" period="exp(0.000752)" departLane="best" departSpeed="avg" />
<flow id="bg852" type="bg-truck" route="bg-route714" begin="24300" end="25200" period="exp(0.001919)" departLane="best" departSpeed="avg" />
<flow id="bg853" type="bg-truck" route="bg-route715" begin="24300" end="25200" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg854" type="bg-truck" route="bg-route717" begin="24300" end="25200" period="exp(0.000387)" departLane="best" departSpeed="avg" />
<flow id="bg855" type="bg-truck" route="bg-route719" begin="24300" end="25200" period="exp(0.004502)" departLane="best" departSpeed="avg" />
<flow id="bg856" type="bg-truck" route="bg-route720" begin="24300" end="25200" period="exp(0.001506)" departLane="best" departSpeed="avg" />
<flow id="bg857" type="bg-truck" route="bg-route721" begin="24300" end="25200" period="exp(0.000833)" departLane="best" departSpeed="avg" />
<flow id="bg858" type="bg-truck" route="bg-route722" begin="24300" end="25200" period="exp(0.000570)" departLane="best" departSpeed="avg" />
<flow id="bg859" type="bg-truck" route="bg-route723" begin="24300" end="25200" period="exp(0.001012)" departLane="best" departSpeed="avg" />
<flow id="bg860" type="bg-truck" route="bg-route724" begin="24300" end="25200" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg861" type="bg-truck" route="bg-route725" begin="24300" end="25200" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg862" type="bg-truck" route="bg-route726" begin="24300" end="25200" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg863" type="bg-truck" route="bg-route727" begin="24300" end="25200" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg864" type="bg-truck" route="bg-route728" begin="24300" end="25200" period="exp(0.000462)" departLane="best" departSpeed="avg" />
<flow id="bg865" type="bg-truck" route="bg-route729" begin="24300" end="25200" period="exp(0.006145)" departLane="best" departSpeed="avg" />
<flow id="bg866" type="bg-truck" route="bg-route731" begin="24300" end="25200" period="exp(0.000757)" departLane="best" departSpeed="avg" />
<flow id="bg867" type="bg-truck" route="bg-route735" begin="24300" end="25200" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg868" type="bg-truck" route="bg-route736" begin="24300" end="25200" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg869" type="bg-truck" route="bg-route740" begin="24300" end="25200" period="exp(0.000832)" departLane="best" departSpeed="avg" />
<flow id="bg870" type="bg-truck" route="bg-route745" begin="24300" end="25200" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg871" type="bg-truck" route="bg-route748" begin="24300" end="25200" period="exp(0.001250)" departLane="best" departSpeed="avg" />
<flow id="bg872" type="bg-truck" route="bg-route750" begin="24300" end="25200" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg873" type="bg-truck" route="bg-route751" begin="24300" end="25200" period="exp(0.001757)" departLane="best" departSpeed="avg" />
<flow id="bg874" type="bg-truck" route="bg-route752" begin="24300" end="25200" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg875" type="bg-truck" route="bg-route753" begin="24300" end="25200" period="exp(0.001302)" departLane="best" departSpeed="avg" />
<flow id="bg876" type="bg-truck" route="bg-route754" begin="24300" end="25200" period="exp(0.006539)" departLane="best" departSpeed="avg" />
<flow id="bg877" type="bg-truck" route="bg-route755" begin="24300" end="25200" period="exp(0.015016)" departLane="best" departSpeed="avg" />
<flow id="bg878" type="bg-truck" route="bg-route760" begin="24300" end="25200" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg879" type="bg-truck" route="bg-route761" begin="24300" end="25200" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg880" type="bg-truck" route="bg-route762" begin="24300" end="25200" period="exp(0.000232)" departLane="best" departSpeed="avg" />
<flow id="bg881" type="bg-truck" route="bg-route763" begin="24300" end="25200" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg882" type="bg-truck" route="bg-route764" begin="24300" end="25200" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg883" type="bg-truck" route="bg-route765" begin="24300" end="25200" period="exp(0.000303)" departLane="best" departSpeed="avg" />
<flow id="bg884" type="bg-truck" route="bg-route766" begin="24300" end="25200" period="exp(0.000260)" departLane="best" departSpeed="avg" />
<flow id="bg885" type="bg-truck" route="bg-route767" begin="24300" end="25200" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg886" type="bg-truck" route="bg-route768" begin="24300" end="25200" period="exp(0.003140)" departLane="best" departSpeed="avg" />
<flow id="bg887" type="bg-truck" route="bg-route769" begin="24300" end="25200" period="exp(0.005033)" departLane="best" departSpeed="avg" />
<flow id="bg888" type="bg-truck" route="bg-route770" begin="24300" end="25200" period="exp(0.011600)" departLane="best" departSpeed="avg" />
<flow id="bg889" type="bg-truck" route="bg-route771" begin="24300" end="25200" period="exp(0.016023)" departLane="best" departSpeed="avg" />
<flow id="bg890" type="bg-truck" route="bg-route772" begin="24300" end="25200" period="exp(0.007643)" departLane="best" departSpeed="avg" />
<flow id="bg891" type="bg-truck" route="bg-route773" begin="24300" end="25200" period="exp(0.003150)" departLane="best" departSpeed="avg" />
<flow id="bg892" type="bg-truck" route="bg-route774" begin="24300" end="25200" period="exp(0.008617)" departLane="best" departSpeed="avg" />
<flow id="bg893" type="bg-truck" route="bg-route775" begin="24300" end="25200" period="exp(0.008920)" departLane="best" departSpeed="avg" />
<flow id="bg894" type="bg-truck" route="bg-route776" begin="24300" end="25200" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg895" type="bg-truck" route="bg-route777" begin="24300" end="25200" period="exp(0.001223)" departLane="best" departSpeed="avg" />
<flow id="bg896" type="bg-truck" route="bg-route778" begin="24300" end="25200" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg897" type="bg-truck" route="bg-route779" begin="24300" end="25200" period="exp(0.000211)" departLane="best" departSpeed="avg" />
<flow id="bg898" type="bg-truck" route="bg-route780" begin="24300" end="25200" period="exp(0.001907)" departLane="best" departSpeed="avg" />
<flow id="bg899" type="bg-truck" route="bg-route781" begin="24300" end="25200" period="exp(0.001189)" departLane="best" departSpeed="avg" />
<flow id="bg900" type="bg-truck" route="bg-route783" begin="24300" end="25200" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg901" type="bg-truck" route="bg-route784" begin="24300" end="25200" period="exp(0.000118)" departLane="best" departSpeed="avg" />
<flow id="bg902" type="bg-truck" route="bg-route786" begin="24300" end="25200" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg903" type="bg-truck" route="bg-route787" begin="24300" end="25200" period="exp(0.008178)" departLane="best" departSpeed="avg" />
<flow id="bg904" type="bg-truck" route="bg-route789" begin="24300" end="25200" period="exp(0.000768)" departLane="best" departSpeed="avg" />
<flow id="bg905" type="bg-truck" route="bg-route790" begin="24300" end="25200" period="exp(0.000420)" departLane="best" departSpeed="avg" />
<flow id="bg906" type="bg-truck" route="bg-route791" begin="24300" end="25200" period="exp(0.001032)" departLane="best" departSpeed="avg" />
<flow id="bg907" type="bg-truck" route="bg-route793" begin="24300" end="25200" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg908" type="bg-truck" route="bg-route796" begin="24300" end="25200" period="exp(0.007246)" departLane="best" departSpeed="avg" />
<flow id="bg909" type="bg-truck" route="bg-route798" begin="24300" end="25200" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg910" type="bg-truck" route="bg-route799" begin="24300" end="25200" period="exp(0.000352)" departLane="best" departSpeed="avg" />
<flow id="bg911" type="bg-truck" route="bg-route800" begin="24300" end="25200" period="exp(0.000435)" departLane="best" departSpeed="avg" />
<flow id="bg912" type="bg-truck" route="bg-route802" begin="24300" end="25200" period="exp(0.006228)" departLane="best" departSpeed="avg" />
<flow id="bg913" type="bg-truck" route="bg-route803" begin="24300" end="25200" period="exp(0.000533)" departLane="best" departSpeed="avg" />
<flow id="bg914" type="bg-truck" route="bg-route804" begin="24300" end="25200" period="exp(0.001570)" departLane="best" departSpeed="avg" />
<flow id="bg915" type="bg-truck" route="bg-route805" begin="24300" end="25200" period="exp(0.001443)" departLane="best" departSpeed="avg" />
<flow id="bg916" type="bg-truck" route="bg-route806" begin="24300" end="25200" period="exp(0.002483)" departLane="best" departSpeed="avg" />
<flow id="bg917" type="bg-truck" route="bg-route808" begin="24300" end="25200" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg918" type="bg-truck" route="bg-route809" begin="24300" end="25200" period="exp(0.002454)" departLane="best" departSpeed="avg" />
<flow id="bg919" type="bg-truck" route="bg-route810" begin="24300" end="25200" period="exp(0.002077)" departLane="best" departSpeed="avg" />
<flow id="bg920" type="bg-truck" route="bg-route811" begin="24300" end="25200" period="exp(0.001346)" departLane="best" departSpeed="avg" />
<flow id="bg921" type="bg-truck" route="bg-route814" begin="24300" end="25200" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg922" type="bg-truck" route="bg-route817" begin="24300" end="25200" period="exp(0.000571)" departLane="best" departSpeed="avg" />
<flow id="bg923" type="bg-truck" route="bg-route818" begin="24300" end="25200" period="exp(0.000521)" departLane="best" departSpeed="avg" />
<flow id="bg924" type="bg-truck" route="bg-route821" begin="24300" end="25200" period="exp(0.004275)" departLane="best" departSpeed="avg" />
<flow id="bg925" type="bg-truck" route="bg-route822" begin="24300" end="25200" period="exp(0.002145)" departLane="best" departSpeed="avg" />
<flow id="bg926" type="bg-truck" route="bg-route823" begin="24300" end="25200" period="exp(0.000205)" departLane="best" departSpeed="avg" />
<flow id="bg927" type="bg-truck" route="bg-route824" begin="24300" end="25200" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg928" type="bg-truck" route="bg-route825" begin="24300" end="25200" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg929" type="bg-truck" route="bg-route826" begin="24300" end="25200" period="exp(0.002519)" departLane="best" departSpeed="avg" />
<flow id="bg930" type="bg-truck" route="bg-route832" begin="24300" end="25200" period="exp(0.000467)" departLane="best" departSpeed="avg" />
<flow id="bg931" type="bg-truck" route="bg-route833" begin="24300" end="25200" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg932" type="bg-truck" route="bg-route834" begin="24300" end="25200" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg933" type="bg-truck" route="bg-route835" begin="24300" end="25200" period="exp(0.003903)" departLane="best" departSpeed="avg" />
<flow id="bg934" type="bg-truck" route="bg-route853" begin="24300" end="25200" period="exp(0.000861)" departLane="best" departSpeed="avg" />
<flow id="bg935" type="bg-truck" route="bg-route857" begin="24300" end="25200" period="exp(0.002111)" departLane="best" departSpeed="avg" />
<flow id="bg936" type="bg-truck" route="bg-route861" begin="24300" end="25200" period="exp(0.000212)" departLane="best" departSpeed="avg" />
<flow id="bg937" type="bg-truck" route="bg-route863" begin="24300" end="25200" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg938" type="bg-truck" route="bg-route867" begin="24300" end="25200" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg939" type="bg-truck" route="bg-route870" begin="24300" end="25200" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg940" type="bg-truck" route="bg-route871" begin="24300" end="25200" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg941" type="bg-truck" route="bg-route872" begin="24300" end="25200" period="exp(0.000466)" departLane="best" departSpeed="avg" />
<flow id="bg942" type="bg-truck" route="bg-route873" begin="24300" end="25200" period="exp(0.000204)" departLane="best" departSpeed="avg" />
<flow id="bg943" type="bg-truck" route="bg-route875" begin="24300" end="25200" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg944" type="bg-truck" route="bg-route876" begin="24300" end="25200" period="exp(0.000208)" departLane="best" departSpeed="avg" />
<flow id="bg945" type="bg-truck" route="bg-route877" begin="24300" end="25200" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg946" type="bg-truck" route="bg-route878" begin="24300" end="25200" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg947" type="bg-truck" route="bg-route879" begin="24300" end="25200" period="exp(0.000220)" departLane="best" departSpeed="avg" />
<flow id="bg948" type="bg-truck" route="bg-route880" begin="24300" end="25200" period="exp(0.000035)" departLane="best" departSpeed="avg" />
<flow id="bg949" type="bg-truck" route="bg-route881" begin="24300" end="25200" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg950" type="bg-truck" route="bg-route882" begin="24300" end="25200" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg951" type="bg-truck" route="bg-route884" begin="24300" end="25200" period="exp(0.000287)" departLane="best" departSpeed="avg" />
<flow id="bg952" type="bg-truck" route="bg-route889" begin="24300" end="25200" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg953" type="bg-truck" route="bg-route890" begin="24300" end="25200" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg954" type="bg-truck" route="bg-route891" begin="24300" end="25200" period="exp(0.000138)" departLane="best" departSpeed="avg" />
<flow id="bg955" type="bg-truck" route="bg-route892" begin="24300" end="25200" period="exp(0.000482)" departLane="best" departSpeed="avg" />
<flow id="bg956" type="bg-truck" route="bg-route894" begin="24300" end="25200" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg957" type="bg-truck" route="bg-route895" begin="24300" end="25200" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg958" type="bg-truck" route="bg-route896" begin="24300" end="25200" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg959" type="bg-truck" route="bg-route897" begin="24300" end="25200" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg960" type="bg-truck" route="bg-route898" begin="24300" end="25200" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg961" type="bg-truck" route="bg-route899" begin="24300" end="25200" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg962" type="bg-truck" route="bg-route900" begin="24300" end="25200" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg963" type="bg-truck" route="bg-route901" begin="24300" end="25200" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg964" type="bg-truck" route="bg-route902" begin="24300" end="25200" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg965" type="bg-truck" route="bg-route905" begin="24300" end="25200" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg966" type="bg-truck" route="bg-route906" begin="24300" end="25200" period="exp(0.000129)" departLane="best" departSpeed="avg" />
<flow id="bg967" type="bg-truck" route="bg-route907" begin="24300" end="25200" period="exp(0.001567)" departLane="best" departSpeed="avg" />
<flow id="bg968" type="bg-truck" route="bg-route908" begin="24300" end="25200" period="exp(0.002900)" departLane="best" departSpeed="avg" />
<flow id="bg969" type="bg-truck" route="bg-route909" begin="24300" end="25200" period="exp(0.003612)" departLane="best" departSpeed="avg" />
<flow id="bg970" type="bg-truck" route="bg-route912" begin="24300" end="25200" period="exp(0.004160)" departLane="best" departSpeed="avg" />
<flow id="bg971" type="bg-truck" route="bg-route913" begin="24300" end="25200" period="exp(0.001720)" departLane="best" departSpeed="avg" />
<flow id="bg972" type="bg-truck" route="bg-route914" begin="24300" end="25200" period="exp(0.000808)" departLane="best" departSpeed="avg" />
<flow id="bg973" type="bg-truck" route="bg-route915" begin="24300" end="25200" period="exp(0.001793)" departLane="best" departSpeed="avg" />
<flow id="bg974" type="bg-truck" route="bg-route916" begin="24300" end="25200" period="exp(0.001901)" departLane="best" departSpeed="avg" />
<flow id="bg975" type="bg-truck" route="bg-route918" begin="24300" end="25200" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg976" type="bg-truck" route="bg-route920" begin="24300" end="25200" period="exp(0.001600)" departLane="best" departSpeed="avg" />
<flow id="bg977" type="bg-truck" route="bg-route921" begin="24300" end="25200" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg978" type="bg-truck" route="bg-route923" begin="24300" end="25200" period="exp(0.000229)" departLane="best" departSpeed="avg" />
<flow id="bg979" type="bg-truck" route="bg-route924" begin="24300" end="25200" period="exp(0.000942)" departLane="best" departSpeed="avg" />
<flow id="bg980" type="bg-truck" route="bg-route925" begin="24300" end="25200" period="exp(0.000588)" departLane="best" departSpeed="avg" />
<flow id="bg981" type="bg-truck" route="bg-route926" begin="24300" end="25200" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg982" type="bg-truck" route="bg-route927" begin="24300" end="25200" period="exp(0.006555)" departLane="best" departSpeed="avg" />
<flow id="bg983" type="bg-truck" route="bg-route929" begin="24300" end="25200" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg984" type="bg-truck" route="bg-route930" begin="24300" end="25200" period="exp(0.002984)" departLane="best" departSpeed="avg" />
<flow id="bg985" type="bg-truck" route="bg-route931" begin="24300" end="25200" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg986" type="bg-truck" route="bg-route932" begin="24300" end="25200" period="exp(0.001094)" departLane="best" departSpeed="avg" />
<flow id="bg987" type="bg-truck" route="bg-route933" begin="24300" end="25200" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg988" type="bg-truck" route="bg-route936" begin="24300" end="25200" period="exp(0.000180)" departLane="best" departSpeed="avg" />
<flow id="bg989" type="bg-truck" route="bg-route941" begin="24300" end="25200" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg990" type="bg-truck" route="bg-route943" begin="24300" end="25200" period="exp(0.001638)" departLane="best" departSpeed="avg" />
<flow id="bg991" type="bg-truck" route="bg-route944" begin="24300" end="25200" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg992" type="bg-truck" route="bg-route945" begin="24300" end="25200" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg993" type="bg-truck" route="bg-route946" begin="24300" end="25200" period="exp(0.004583)" departLane="best" departSpeed="avg" />
<flow id="bg994" type="bg-truck" route="bg-route947" begin="24300" end="25200" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg995" type="bg-truck" route="bg-route948" begin="24300" end="25200" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg996" type="bg-truck" route="bg-route949" begin="24300" end="25200" period="exp(0.000332)" departLane="best" departSpeed="avg" />
<flow id="bg997" type="bg-truck" route="bg-route950" begin="24300" end="25200" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg998" type="bg-truck" route="bg-route951" begin="24300" end="25200" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg999" type="bg-truck" route="bg-route952" begin="24300" end="25200" period="exp(0.000326)" departLane="best" departSpeed="avg" />
<flow id="bg1000" type="bg-truck" route="bg-route953" begin="24300" end="25200" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg1001" type="bg-truck" route="bg-route954" begin="24300" end="25200" period="exp(0.001532)" departLane="best" departSpeed="avg" />
<flow id="bg1002" type="bg-truck" route="bg-route956" begin="24300" end="25200" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg1003" type="bg-truck" route="bg-route957" begin="24300" end="25200" period="exp(0.005924)" departLane="best" departSpeed="avg" />
<flow id="bg1004" type="bg-truck" route="bg-route958" begin="24300" end="25200" period="exp(0.001944)" departLane="best" departSpeed="avg" />
<flow id="bg1005" type="bg-truck" route="bg-route959" begin="24300" end="25200" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg1006" type="bg-truck" route="bg-route960" begin="24300" end="25200" period="exp(0.006307)" departLane="best" departSpeed="avg" />
<flow id="bg1007" type="bg-truck" route="bg-route961" begin="24300" end="25200" period="exp(0.000642)" departLane="best" departSpeed="avg" />
<flow id="bg1008" type="bg-truck" route="bg-route962" begin="24300" end="25200" period="exp(0.002028)" departLane="best" departSpeed="avg" />
<flow id="bg1009" type="bg-car" route="bg-route0" begin="25200" end="28800" period="exp(0.012861)" departLane="best" departSpeed="avg" />
<flow id="bg1010" type="bg-car" route="bg-route8" begin="25200" end="28800" period="exp(0.014745)" departLane="best" departSpeed="avg" />
<flow id="bg1011" type="bg-car" route="bg-route12" begin="25200" end="28800" period="exp(0.007172)" departLane="best" departSpeed="avg" />
<flow id="bg1012" type="bg-car" route="bg-route14" begin="25200" end="28800" period="exp(0.004380)" departLane="best" departSpeed="avg" />
<flow id="bg1013" type="bg-car" route="bg-route15" begin="25200" end="28800" period="exp(0.012256)" departLane="best" departSpeed="avg" />
<flow id="bg1014" type="bg-car" route="bg-route16" begin="25200" end="28800" period="exp(0.000876)" departLane="best" departSpeed="avg" />
<flow id="bg1015" type="bg-car" route="bg-route17" begin="25200" end="28800" period="exp(0.003428)" departLane="best" departSpeed="avg" />
<flow id="bg1016" type="bg-car" route="bg-route18" begin="25200" end="28800" period="exp(0.004582)" departLane="best" departSpeed="avg" />
<flow id="bg1017" type="bg-car" route="bg-route23" begin="25200" end="28800" period="exp(0.024440)" departLane="best" departSpeed="avg" />
<flow id="bg1018" type="bg-car" route="bg-route24" begin="25200" end="28800" period="exp(0.013136)" departLane="best" departSpeed="avg" />
<flow id="bg1019" type="bg-car" route="bg-route26" begin="25200" end="28800" period="exp(0.016767)" departLane="best" departSpeed="avg" />
<flow id="bg1020" type="bg-car" route="bg-route29" begin="25200" end="28800" period="exp(0.012812)" departLane="best" departSpeed="avg" />
<flow id="bg1021" type="bg-car" route="bg-route30" begin="25200" end="28800" period="exp(0.005098)" departLane="best" departSpeed="avg" />
<flow id="bg1022" type="bg-car" route="bg-route31" begin="25200" end="28800" period="exp(0.012956)" departLane="best" departSpeed="avg" />
<flow id="bg1023" type="bg-car" route="bg-route34" begin="25200" end="28800" period="exp(0.015433)" departLane="best" departSpeed="avg" />
<flow id="bg1024" type="bg-car" route="bg-route35" begin="25200" end="28800" period="exp(0.018534)" departLane="best" departSpeed="avg" />
<flow id="bg1025" type="bg-car" route="bg-route42" begin="25200" end="28800" period="exp(0.041462)" departLane="best" departSpeed="avg" />
<flow id="bg1026" type="bg-car" route="bg-route54" begin="25200" end="28800" period="exp(0.000854)" departLane="best" departSpeed="avg" />
<flow id="bg1027" type="bg-car" route="bg-route60" begin="25200" end="28800" period="exp(0.004337)" departLane="best" departSpeed="avg" />
<flow id="bg1028" type="bg-car" route="bg-route62" begin="25200" end="28800" period="exp(0.003737)" departLane="best" departSpeed="avg" />
<flow id="bg1029" type="bg-car" route="bg-route63" begin="25200" end="28800" period="exp(0.006998)" departLane="best" departSpeed="avg" />
<flow id="bg1030" type="bg-car" route="bg-route64" begin="25200" end="28800" period="exp(0.090301)" departLane="best" departSpeed="avg" />
<flow id="bg1031" type="bg-car" route="bg-route66" begin="25200" end="28800" period="exp(0.028214)" departLane="best" departSpeed="avg" />
<flow id="bg1032" type="bg-car" route="bg-route68" begin="25200" end="28800" period="exp(0.012250)" departLane="best" departSpeed="avg" />
<flow id="bg1033" type="bg-car" route="bg-route69" begin="25200" end="28800" period="exp(0.009902)" departLane="best" departSpeed="avg" />
<flow id="bg1034" type="bg-car" route="bg-route71" begin="25200" end="28800" period="exp(0.000879)" departLane="best" departSpeed="avg" />
<flow id="bg1035" type="bg-car" route="bg-route72" begin="25200" end="28800" period="exp(0.004714)" departLane="best" departSpeed="avg" />
<flow id="bg1036" type="bg-car" route="bg-route75" begin="25200" end="28800" period="exp(0.036519)" departLane="best" departSpeed="avg" />
<flow id="bg1037" type="bg-car" route="bg-route81" begin="25200" end="28800" period="exp(0.048504)" departLane="best" departSpeed="avg" />
<flow id="bg1038" type="bg-car" route="bg-route83" begin="25200" end="28800" period="exp(0.008609)" departLane="best" departSpeed="avg" />
<flow id="bg1039" type="bg-car" route="bg-route85" begin="25200" end="28800" period="exp(0.018412)" departLane="best" departSpeed="avg" />
<flow id="bg1040" type="bg-car" route="bg-route88" begin="25200" end="28800" period="exp(0.034206)" departLane="best" departSpeed="avg" />
<flow id="bg1041" type="bg-car" route="bg-route89" begin="25200" end="28800" period="exp(0.012273)" departLane="best" departSpeed="avg" />
<flow id="bg1042" type="bg-car" route="bg-route91" begin="25200" end="28800" period="exp(0.007725)" departLane="best" departSpeed="avg" />
<flow id="bg1043" type="bg-car" route="bg-route92" begin="25200" end="28800" period="exp(0.025959)" departLane="best" departSpeed="avg" />
<flow id="bg1044" type="bg-car" route="bg-route94" begin="25200" end="28800" period="exp(0.005163)" departLane="best" departSpeed="avg" />
<flow id="bg1045" type="bg-car" route="bg-route97" begin="25200" end="28800" period="exp(0.006661)" departLane="best" departSpeed="avg" />
<flow id="bg1046" type="bg-car" route="bg-route99" begin="25200" end="28800" period="exp(0.005681)" departLane="best" departSpeed="avg" />
<flow id="bg1047" type="bg-car" route="bg-route101" begin="25200" end="28800" period="exp(0.000279)" departLane="best" departSpeed="avg" />
<flow id="bg1048" type="bg-car" route="bg-route102" begin="25200" end="28800" period="exp(0.004664)" departLane="best" departSpeed="avg" />
<flow id="bg1049" type="bg-car" route="bg-route103" begin="25200" end="28800" period="exp(0.001837)" departLane="best" departSpeed="avg" />
<flow id="bg1050" type="bg-car" route="bg-route104" begin="25200" end="28800" period="exp(0.005817)" departLane="best" departSpeed="avg" />
<flow id="bg1051" type="bg-car" route="bg-route106" begin="25200" end="28800" period="exp(0.005356)" departLane="best" departSpeed="avg" />
<flow id="bg1052" type="bg-car" route="bg-route109" begin="25200" end="28800" period="exp(0.004891)" departLane="best" departSpeed="avg" />
<flow id="bg1053" type="bg-car" route="bg-route110" begin="25200" end="28800" period="exp(0.004671)" departLane="best" departSpeed="avg" />
<flow id="bg1054" type="bg-car" route="bg-route111" begin="25200" end="28800" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg1055" type="bg-car" route="bg-route119" begin="25200" end="28800" period="exp(0.000688)" departLane="best" departSpeed="avg" />
<flow id="bg1056" type="bg-car" route="bg-route121" begin="25200" end="28800" period="exp(0.003320)" departLane="best" departSpeed="avg" />
<flow id="bg1057" type="bg-car" route="bg-route125" begin="25200" end="28800" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg1058" type="bg-car" route="bg-route130" begin="25200" end="28800" period="exp(0.000952)" departLane="best" departSpeed="avg" />
<flow id="bg1059" type="bg-car" route="bg-route131" begin="25200" end="28800" period="exp(0.012442)" departLane="best" departSpeed="avg" />
<flow id="bg1060" type="bg-car" route="bg-route132" begin="25200" end="28800" period="exp(0.012722)" departLane="best" departSpeed="avg" />
<flow id="bg1061" type="bg-car" route="bg-route133" begin="25200" end="28800" period="exp(0.020872)" departLane="best" departSpeed="avg" />
<flow id="bg1062" type="bg-car" route="bg-route134" begin="25200" end="28800" period="exp(0.010073)" departLane="best" departSpeed="avg" />
<flow id="bg1063" type="bg-car" route="bg-route135" begin="25200" end="28800" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg1064" type="bg-car" route="bg-route136" begin="25200" end="28800" period="exp(0.004100)" departLane="best" departSpeed="avg" />
<flow id="bg1065" type="bg-car" route="bg-route137" begin="25200" end="28800" period="exp(0.004837)" departLane="best" departSpeed="avg" />
<flow id="bg1066" type="bg-car" route="bg-route139" begin="25200" end="28800" period="exp(0.004859)" departLane="best" departSpeed="avg" />
<flow id="bg1067" type="bg-car" route="bg-route140" begin="25200" end="28800" period="exp(0.005484)" departLane="best" departSpeed="avg" />
<flow id="bg1068" type="bg-car" route="bg-route141" begin="25200" end="28800" period="exp(0.004218)" departLane="best" departSpeed="avg" />
<flow id="bg1069" type="bg-car" route="bg-route142" begin="25200" end="28800" period="exp(0.003910)" departLane="best" departSpeed="avg" />
<flow id="bg1070" type="bg-car" route="bg-route144" begin="25200" end="28800" period="exp(0.006903)" departLane="best" departSpeed="avg" />
<flow id="bg1071" type="bg-car" route="bg-route145" begin="25200" end="28800" period="exp(0.003876)" departLane="best" departSpeed="avg" />
<flow id="bg1072" type="bg-car" route="bg-route146" begin="25200" end="28800" period="exp(0.000999)" departLane="best" departSpeed="avg" />
<flow id="bg1073" type="bg-car" route="bg-route151" begin="25200" end="28800" period="exp(0.002413)" departLane="best" departSpeed="avg" />
<flow id="bg1074" type="bg-car" route="bg-route157" begin="25200" end="28800" period="exp(0.002275)" departLane="best" departSpeed="avg" />
<flow id="bg1075" type="bg-car" route="bg-route159" begin="25200" end="28800" period="exp(0.013381)" departLane="best" departSpeed="avg" />
<flow id="bg1076" type="bg-car" route="bg-route161" begin="25200" end="28800" period="exp(0.019314)" departLane="best" departSpeed="avg" />
<flow id="bg1077" type="bg-car" route="bg-route162" begin="25200" end="28800" period="exp(0.004919)" departLane="best" departSpeed="avg" />
<flow id="bg1078" type="bg-car" route="bg-route163" begin="25200" end="28800" period="exp(0.025990)" departLane="best" departSpeed="avg" />
<flow id="bg1079" type="bg-car" route="bg-route164" begin="25200" end="28800" period="exp(0.089507)" departLane="best" departSpeed="avg" />
<flow id="bg1080" type="bg-car" route="bg-route165" begin="25200" end="28800" period="exp(0.005268)" departLane="best" departSpeed="avg" />
<flow id="bg1081" type="bg-car" route="bg-route166" begin="25200" end="28800" period="exp(0.017122)" departLane="best" departSpeed="avg" />
<flow id="bg1082" type="bg-car" route="bg-route167" begin="25200" end="28800" period="exp(0.007123)" departLane="best" departSpeed="avg" />
<flow id="bg1083" type="bg-car" route="bg-route169" begin="25200" end="28800" period="exp(0.011152)" departLane="best" departSpeed="avg" />
<flow id="bg1084" type="bg-car" route="bg-route170" begin="25200" end="28800" period="exp(0.001493)" departLane="best" departSpeed="avg" />
<flow id="bg1085" type="bg-car" route="bg-route171" begin="25200" end="28800" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg1086" type="bg-car" route="bg-route173" begin="25200" end="28800" period="exp(0.008003)" departLane="best" departSpeed="avg" />
<flow id="bg1087" type="bg-car" route="bg-route174" begin="25200" end="28800" period="exp(0.004568)" departLane="best" departSpeed="avg" />
<flow id="bg1088" type="bg-car" route="bg-route175" begin="25200" end="28800" period="exp(0.001466)" departLane="best" departSpeed="avg" />
<flow id="bg1089" type="bg-car" route="bg-route180" begin="25200" end="28800" period="exp(0.044737)" departLane="best" departSpeed="avg" />
<flow id="bg1090" type="bg-car" route="bg-route181" begin="25200" end="28800" period="exp(0.009467)" departLane="best" departSpeed="avg" />
<flow id="bg1091" type="bg-car" route="bg-route183" begin="25200" end="28800" period="exp(0.014992)" departLane="best" departSpeed="avg" />
<flow id="bg1092" type="bg-car" route="bg-route187" begin="25200" end="28800" period="exp(0.035144)" departLane="best" departSpeed="avg" />
<flow id="bg1093" type="bg-car" route="bg-route191" begin="25200" end="28800" period="exp(0.015652)" departLane="best" departSpeed="avg" />
<flow id="bg1094" type="bg-car" route="bg-route192" begin="25200" end="28800" period="exp(0.001703)" departLane="best" departSpeed="avg" />
<flow id="bg1095" type="bg-car" route="bg-route193" begin="25200" end="28800" period="exp(0.020588)" departLane="best" departSpeed="avg" />
<flow id="bg1096" type="bg-car" route="bg-route194" begin="25200" end="28800" period="exp(0.013933)" departLane="best" departSpeed="avg" />
<flow id="bg1097" type="bg-car" route="bg-route195" begin="25200" end="28800" period="exp(0.017578)" departLane="best" departSpeed="avg" />
<flow id="bg1098" type="bg-car" route="bg-route196" begin="25200" end="28800" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg1099" type="bg-car" route="bg-route197" begin="25200" end="28800" period="exp(0.039823)" departLane="best" departSpeed="avg" />
<flow id="bg1100" type="bg-car" route="bg-route200" begin="25200" end="28800" period="exp(0.042403)" departLane="best" departSpeed="avg" />
<flow id="bg1101" type="bg-car" route="bg-route202" begin="25200" end="28800" period="exp(0.007377)" departLane="best" departSpeed="avg" />
<flow id="bg1102" type="bg-car" route="bg-route206" begin="25200" end="28800" period="exp(0.003907)" departLane="best" departSpeed="avg" />
<flow id="bg1103" type="bg-car" route="bg-route208" begin="25200" end="28800" period="exp(0.013281)" departLane="best" departSpeed="avg" />
<flow id="bg1104" type="bg-car" route="bg-route211" begin="25200" end="28800" period="exp(0.016758)" departLane="best" departSpeed="avg" />
<flow id="bg1105" type="bg-car" route="bg-route212" begin="25200" end="28800" period="exp(0.001838)" departLane="best" departSpeed="avg" />
<flow id="bg1106" type="bg-car" route="bg-route213" begin="25200" end="28800" period="exp(0.034414)" departLane="best" departSpeed="avg" />
<flow id="bg1107" type="bg-car" route="bg-route214" begin="25200" end="28800" period="exp(0.019147)" departLane="best" departSpeed="avg" />
<flow id="bg1108" type="bg-car" route="bg-route216" begin="25200" end="28800" period="exp(0.009489)" departLane="best" departSpeed="avg" />
<flow id="bg1109" type="bg-car" route="bg-route217" begin="25200" end="28800" period="exp(0.006743)" departLane="best" departSpeed="avg" />
<flow id="bg1110" type="bg-car" route="bg-route219" begin="25200" end="28800" period="exp(0.000442)" departLane="best" departSpeed="avg" />
<flow id="bg1111" type="bg-car" route="bg-route220" begin="25200" end="28800" period="exp(0.008319)" departLane="best" departSpeed="avg" />
<flow id="bg1112" type="bg-car" route="bg-route221" begin="25200" end="28800" period="exp(0.068179)" departLane="best" departSpeed="avg" />
<flow id="bg1113" type="bg-car" route="bg-route225" begin="25200" end="28800" period="exp(0.058356)" departLane="best" departSpeed="avg" />
<flow id="bg1114" type="bg-car" route="bg-route226" begin="25200" end="28800" period="exp(0.013452)" departLane="best" departSpeed="avg" />
<flow id="bg1115" type="bg-car" route="bg-route227" begin="25200" end="28800" period="exp(0.001331)" departLane="best" departSpeed="avg" />
<flow id="bg1116" type="bg-car" route="bg-route228" begin="25200" end="28800" period="exp(0.005995)" departLane="best" departSpeed="avg" />
<flow id="bg1117" type="bg-car" route="bg-route229" begin="25200" end="28800" period="exp(0.016282)" departLane="best" departSpeed="avg" />
<flow id="bg1118" type="bg-car" route="bg-route230" begin="25200" end="28800" period="exp(0.011941)" departLane="best" departSpeed="avg" />
<flow id="bg1119" type="bg-car" route="bg-route233" begin="25200" end="28800" period="exp(0.008161)" departLane="best" departSpeed="avg" />
<flow id="bg1120" type="bg-car" route="bg-route243" begin="25200" end="28800" period="exp(0.036616)" departLane="best" departSpeed="avg" />
<flow id="bg1121" type="bg-car" route="bg-route244" begin="25200" end="28800" period="exp(0.014510)" departLane="best" departSpeed="avg" />
<flow id="bg1122" type="bg-car" route="bg-route248" begin="25200" end="28800" period="exp(0.024968)" departLane="best" departSpeed="avg" />
<flow id="bg1123" type="bg-car" route="bg-route250" begin="25200" end="28800" period="exp(0.021975)" departLane="best" departSpeed="avg" />
<flow id="bg1124" type="bg-car" route="bg-route253" begin="25200" end="28800" period="exp(0.003237)" departLane="best" departSpeed="avg" />
<flow id="bg1125" type="bg-car" route="bg-route254" begin="25200" end="28800" period="exp(0.055248)" departLane="best" departSpeed="avg" />
<flow id="bg1126" type="bg-car" route="bg-route256" begin="25200" end="28800" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg1127" type="bg-car" route="bg-route257" begin="25200" end="28800" period="exp(0.001200)" departLane="best" departSpeed="avg" />
<flow id="bg1128" type="bg-car" route="bg-route259" begin="25200" end="28800" period="exp(0.023525)" departLane="best" departSpeed="avg" />
<flow id="bg1129" type="bg-car" route="bg-route261" begin="25200" end="28800" period="exp(0.012520)" departLane="best" departSpeed="avg" />
<flow id="bg1130" type="bg-car" route="bg-route262" begin="25200" end="28800" period="exp(0.019056)" departLane="best" departSpeed="avg" />
<flow id="bg1131" type="bg-car" route="bg-route263" begin="25200" end="28800" period="exp(0.011202)" departLane="best" departSpeed="avg" />
<flow id="bg1132" type="bg-car" route="bg-route266" begin="25200" end="28800" period="exp(0.024135)" departLane="best" departSpeed="avg" />
<flow id="bg1133" type="bg-car" route="bg-route268" begin="25200" end="28800" period="exp(0.111264)" departLane="best" departSpeed="avg" />
<flow id="bg1134" type="bg-car" route="bg-route269" begin="25200" end="28800" period="exp(0.013785)" departLane="best" departSpeed="avg" />
<flow id="bg1135" type="bg-car" route="bg-route272" begin="25200" end="28800" period="exp(0.030089)" departLane="best" departSpeed="avg" />
<flow id="bg1136" type="bg-car" route="bg-route273" begin="25200" end="28800" period="exp(0.087422)" departLane="best" departSpeed="avg" />
<flow id="bg1137" type="bg-car" route="bg-route276" begin="25200" end="28800" period="exp(0.003171)" departLane="best" departSpeed="avg" />
<flow id="bg1138" type="bg-car" route="bg-route277" begin="25200" end="28800" period="exp(0.006301)" departLane="best" departSpeed="avg" />
<flow id="bg1139" type="bg-car" route="bg-route278" begin="25200" end="28800" period="exp(0.003777)" departLane="best" departSpeed="avg" />
<flow id="bg1140" type="bg-car" route="bg-route279" begin="25200" end="28800" period="exp(0.003755)" departLane="best" departSpeed="avg" />
<flow id="bg1141" type="bg-car" route="bg-route280" begin="25200" end="28800" period="exp(0.003333)" departLane="best" departSpeed="avg" />
<flow id="bg1142" type="bg-car" route="bg-route281" begin="25200" end="28800" period="exp(0.008181)" departLane="best" departSpeed="avg" />
<flow id="bg1143" type="bg-car" route="bg-route282" begin="25200" end="28800" period="exp(0.004944)" departLane="best" departSpeed="avg" />
<flow id="bg1144" type="bg-car" route="bg-route283" begin="25200" end="28800" period="exp(0.000385)" departLane="best" departSpeed="avg" />
<flow id="bg1145" type="bg-car" route="bg-route284" begin="25200" end="28800" period="exp(0.008497)" departLane="best" departSpeed="avg" />
<flow id="bg1146" type="bg-car" route="bg-route286" begin="25200" end="28800" period="exp(0.008026)" departLane="best" departSpeed="avg" />
<flow id="bg1147" type="bg-car" route="bg-route287" begin="25200" end="28800" period="exp(0.012192)" departLane="best" departSpeed="avg" />
<flow id="bg1148" type="bg-car" route="bg-route289" begin="25200" end="28800" period="exp(0.024322)" departLane="best" departSpeed="avg" />
<flow id="bg1149" type="bg-car" route="bg-route290" begin="25200" end="28800" period="exp(0.054526)" departLane="best" departSpeed="avg" />
<flow id="bg1150" type="bg-car" route="bg-route299" begin="25200" end="28800" period="exp(0.069011)" departLane="best" departSpeed="avg" />
<flow id="bg1151" type="bg-car" route="bg-route300" begin="25200" end="28800" period="exp(0.005454)" departLane="best" departSpeed="avg" />
<flow id="bg1152" type="bg-car" route="bg-route306" begin="25200" end="28800" period="exp(0.011617)" departLane="best" departSpeed="avg" />
<flow id="bg1153" type="bg-car" route="bg-route313" begin="25200" end="28800" period="exp(0.002915)" departLane="best" departSpeed="avg" />
<flow id="bg1154" type="bg-car" route="bg-route314" begin="25200" end="28800" period="exp(0.013556)" departLane="best" departSpeed="avg" />
<flow id="bg1155" type="bg-car" route="bg-route325" begin="25200" end="28800" period="exp(0.043246)" departLane="best" departSpeed="avg" />
<flow id="bg1156" type="bg-car" route="bg-route334" begin="25200" end="28800" period="exp(0.014745)" departLane="best" departSpeed="avg" />
<flow id="bg1157" type="bg-car" route="bg-route335" begin="25200" end="28800" period="exp(0.001195)" departLane="best" departSpeed="avg" />
<flow id="bg1158" type="bg-car" route="bg-route336" begin="25200" end="28800" period="exp(0.006070)" departLane="best" departSpeed="avg" />
<flow id="bg1159" type="bg-car" route="bg-route338" begin="25200" end="28800" period="exp(0.006137)" departLane="best" departSpeed="avg" />
<flow id="bg1160" type="bg-car" route="bg-route344" begin="25200" end="28800" period="exp(0.011579)" departLane="best" departSpeed="avg" />
<flow id="bg1161" type="bg-car" route="bg-route346" begin="25200" end="28800" period="exp(0.003934)" departLane="best" departSpeed="avg" />
<flow id="bg1162" type="bg-car" route="bg-route352" begin="25200" end="28800" period="exp(0.040804)" departLane="best" departSpeed="avg" />
<flow id="bg1163" type="bg-car" route="bg-route353" begin="25200" end="28800" period="exp(0.000662)" departLane="best" departSpeed="avg" />
<flow id="bg1164" type="bg-car" route="bg-route354" begin="25200" end="28800" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg1165" type="bg-car" route="bg-route355" begin="25200" end="28800" period="exp(0.001313)" departLane="best" departSpeed="avg" />
<flow id="bg1166" type="bg-car" route="bg-route356" begin="25200" end="28800" period="exp(0.001087)" departLane="best" departSpeed="avg" />
<flow id="bg1167" type="bg-car" route="bg-route357" begin="25200" end="28800" period="exp(0.002747)" departLane="best" departSpeed="avg" />
<flow id="bg1168" type="bg-car" route="bg-route358" begin="25200" end="28800" period="exp(0.005033)" departLane="best" departSpeed="avg" />
<flow id="bg1169" type="bg-car" route="bg-route359" begin="25200" end="28800" period="exp(0.003872)" departLane="best" departSpeed="avg" />
<flow id="bg1170" type="bg-car" route="bg-route360" begin="25200" end="28800" period="exp(0.004439)" departLane="best" departSpeed="avg" />
<flow id="bg1171" type="bg-car" route="bg-route363" begin="25200" end="28800" period="exp(0.002971)" departLane="best" departSpeed="avg" />
<flow id="bg1172" type="bg-car" route="bg-route364" begin="25200" end="28800" period="exp(0.004368)" departLane="best" departSpeed="avg" />
<flow id="bg1173" type="bg-car" route="bg-route365" begin="25200" end="28800" period="exp(0.005300)" departLane="best" departSpeed="avg" />
<flow id="bg1174" type="bg-car" route="bg-route366" begin="25200" end="28800" period="exp(0.006360)" departLane="best" departSpeed="avg" />
<flow id="bg1175" type="bg-car" route="bg-route367" begin="25200" end="28800" period="exp(0.001379)" departLane="best" departSpeed="avg" />
<flow id="bg1176" type="bg-car" route="bg-route368" begin="25200" end="28800" period="exp(0.002018)" departLane="best" departSpeed="avg" />
<flow id="bg1177" type="bg-car" route="bg-route369" begin="25200" end="28800" period="exp(0.003177)" departLane="best" departSpeed="avg" />
<flow id="bg1178" type="bg-car" route="bg-route370" begin="25200" end="28800" period="exp(0.004084)" departLane="best" departSpeed="avg" />
<flow id="bg1179" type="bg-car" route="bg-route372" begin="25200" end="28800" period="exp(0.005088)" departLane="best" departSpeed="avg" />
<flow id="bg1180" type="bg-car" route="bg-route377" begin="25200" end="28800" period="exp(0.005173)" departLane="best" departSpeed="avg" />
<flow id="bg1181" type="bg-car" route="bg-route378" begin="25200" end="28800" period="exp(0.001817)" departLane="best" departSpeed="avg" />
<flow id="bg1182" type="bg-car" route="bg-route379" begin="25200" end="28800" period="exp(0.001867)" departLane="best" departSpeed="avg" />
<flow id="bg1183" type="bg-car" route="bg-route380" begin="25200" end="28800" period="exp(0.004913)" departLane="best" departSpeed="avg" />
<flow id="bg1184" type="bg-car" route="bg-route383" begin="25200" end="28800" period="exp(0.009399)" departLane="best" departSpeed="avg" />
<flow id="bg1185" type="bg-car" route="bg-route384" begin="25200" end="28800" period="exp(0.014976)" departLane="best" departSpeed="avg" />
<flow id="bg1186" type="bg-car" route="bg-route385" begin="25200" end="28800" period="exp(0.024592)" departLane="best" departSpeed="avg" />
<flow id="bg1187" type="bg-car" route="bg-route386" begin="25200" end="28800" period="exp(0.009126)" departLane="best" departSpeed="avg" />
<flow id="bg1188" type="bg-car" route="bg-route387" begin="25200" end="28800" period="exp(0.063561)" departLane="best" departSpeed="avg" />
<flow id="bg1189" type="bg-car" route="bg-route388" begin="25200" end="28800" period="exp(0.006193)" departLane="best" departSpeed="avg" />
<flow id="bg1190" type="bg-car" route="bg-route389" begin="25200" end="28800" period="exp(0.013682)" departLane="best" departSpeed="avg" />
<flow id="bg1191" type="bg-car" route="bg-route390" begin="25200" end="28800" period="exp(0.015374)" departLane="best" departSpeed="avg" />
<flow id="bg1192" type="bg-car" route="bg-route391" begin="25200" end="28800" period="exp(0.003932)" departLane="best" departSpeed="avg" />
<flow id="bg1193" type="bg-car" route="bg-route392" begin="25200" end="28800" period="exp(0.017615)" departLane="best" departSpeed="avg" />
<flow id="bg1194" type="bg-car" route="bg-route393" begin="25200" end="28800" period="exp(0.043232)" departLane="best" departSpeed="avg" />
<flow id="bg1195" type="bg-car" route="bg-route395" begin="25200" end="28800" period="exp(0.011875)" departLane="best" departSpeed="avg" />
<flow id="bg1196" type="bg-car" route="bg-route396" begin="25200" end="28800" period="exp(0.011994)" departLane="best" departSpeed="avg" />
<flow id="bg1197" type="bg-car" route="bg-route397" begin="25200" end="28800" period="exp(0.010298)" departLane="best" departSpeed="avg" />
<flow id="bg1198" type="bg-car" route="bg-route398" begin="25200" end="28800" period="exp(0.009146)" departLane="best" departSpeed="avg" />
<flow id="bg1199" type="bg-car" route="bg-route399" begin="25200" end="28800" period="exp(0.016144)" departLane="best" departSpeed="avg" />
<flow id="bg1200" type="bg-car" route="bg-route400" begin="25200" end="28800" period="exp(0.027069)" departLane="best" departSpeed="avg" />
<flow id="bg1201" type="bg-car" route="bg-route401" begin="25200" end="28800" period="exp(0.029245)" departLane="best" departSpeed="avg" />
<flow id="bg1202" type="bg-car" route="bg-route403" begin="25200" end="28800" period="exp(0.365913)" departLane="best" departSpeed="avg" />
<flow id="bg1203" type="bg-car" route="bg-route404" begin="25200" end="28800" period="exp(0.035323)" departLane="best" departSpeed="avg" />
<flow id="bg1204" type="bg-car" route="bg-route405" begin="25200" end="28800" period="exp(0.039526)" departLane="best" departSpeed="avg" />
<flow id="bg1205" type="bg-car" route="bg-route406" begin="25200" end="28800" period="exp(0.022615)" departLane="best" departSpeed="avg" />
<flow id="bg1206" type="bg-car" route="bg-route407" begin="25200" end="28800" period="exp(0.033746)" departLane="best" departSpeed="avg" />
<flow id="bg1207" type="bg-car" route="bg-route408" begin="25200" end="28800" period="exp(0.035624)" departLane="best" departSpeed="avg" />
<flow id="bg1208" type="bg-car" route="bg-route409" begin="25200" end="28800" period="exp(0.047891)" departLane="best" departSpeed="avg" />
<flow id="bg1209" type="bg-car" route="bg-route410" begin="25200" end="28800" period="exp(0.010976)" departLane="best" departSpeed="avg" />
<flow id="bg1210" type="bg-car" route="bg-route411" begin="25200" end="28800" period="exp(0.033607)" departLane="best" departSpeed="avg" />
<flow id="bg1211" type="bg-car" route="bg-route412" begin="25200" end="28800" period="exp(0.015001)" departLane="best" departSpeed="avg" />
<flow id="bg1212" type="bg-car" route="bg-route413" begin="25200" end="28800" period="exp(0.058281)" departLane="best" departSpeed="avg" />
<flow id="bg1213" type="bg-car" route="bg-route414" begin="25200" end="28800" period="exp(0.020602)" departLane="best" departSpeed="avg" />
<flow id="bg1214" type="bg-car" route="bg-route415" begin="25200" end="28800" period="exp(0.027418)" departLane="best" departSpeed="avg" />
<flow id="bg1215" type="bg-car" route="bg-route416" begin="25200" end="28800" period="exp(0.008588)" departLane="best" departSpeed="avg" />
<flow id="bg1216" type="bg-car" route="bg-route417" begin="25200" end="28800" period="exp(0.105171)" departLane="best" departSpeed="avg" />
<flow id="bg1217" type="bg-car" route="bg-route418" begin="25200" end="28800" period="exp(0.006397)" departLane="best" departSpeed="avg" />
<flow id="bg1218" type="bg-car" route="bg-route419" begin="25200" end="28800" period="exp(0.017591)" departLane="best" departSpeed="avg" />
<flow id="bg1219" type="bg-car" route="bg-route420" begin="25200" end="28800" period="exp(0.008169)" departLane="best" departSpeed="avg" />
<flow id="bg1220" type="bg-car" route="bg-route421" begin="25200" end="28800" period="exp(0.012030)" departLane="best" departSpeed="avg" />
<flow id="bg1221" type="bg-car" route="bg-route423" begin="25200" end="28800" period="exp(0.055693)" departLane="best" departSpeed="avg" />
<flow id="bg1222" type="bg-car" route="bg-route424" begin="25200" end="28800" period="exp(0.021454)" departLane="best" departSpeed="avg" />
<flow id="bg1223" type="bg-car" route="bg-route425" begin="25200" end="28800" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg1224" type="bg-car" route="bg-route426" begin="25200" end="28800" period="exp(0.016350)" departLane="best" departSpeed="avg" />
<flow id="bg1225" type="bg-car" route="bg-route427" begin="25200" end="28800" period="exp(0.014992)" departLane="best" departSpeed="avg" />
<flow id="bg1226" type="bg-car" route="bg-route428" begin="25200" end="28800" period="exp(0.003237)" departLane="best" departSpeed="avg" />
<flow id="bg1227" type="bg-car" route="bg-route429" begin="25200" end="28800" period="exp(0.068115)" departLane="best" departSpeed="avg" />
<flow id="bg1228" type="bg-car" route="bg-route430" begin="25200" end="28800" period="exp(0.060725)" departLane="best" departSpeed="avg" />
<flow id="bg1229" type="bg-car" route="bg-route431" begin="25200" end="28800" period="exp(0.075889)" departLane="best" departSpeed="avg" />
<flow id="bg1230" type="bg-car" route="bg-route432" begin="25200" end="28800" period="exp(0.214528)" departLane="best" departSpeed="avg" />
<flow id="bg1231" type="bg-car" route="bg-route433" begin="25200" end="28800" period="exp(0.004109)" departLane="best" departSpeed="avg" />
<flow id="bg1232" type="bg-car" route="bg-route436" begin="25200" end="28800" period="exp(0.005739)" departLane="best" departSpeed="avg" />
<flow id="bg1233" type="bg-car" route="bg-route437" begin="25200" end="28800" period="exp(0.071952)" departLane="best" departSpeed="avg" />
<flow id="bg1234" type="bg-car" route="bg-route438" begin="25200" end="28800" period="exp(0.042565)" departLane="best" departSpeed="avg" />
<flow id="bg1235" type="bg-car" route="bg-route439" begin="25200" end="28800" period="exp(0.019713)" departLane="best" departSpeed="avg" />
<flow id="bg1236" type="bg-car" route="bg-route440" begin="25200" end="28800" period="exp(0.029750)" departLane="best" departSpeed="avg" />
<flow id="bg1237" type="bg-car" route="bg-route441" begin="25200" end="28800" period="exp(0.038026)" departLane="best" departSpeed="avg" />
<flow id="bg1238" type="bg-car" route="bg-route442" begin="25200" end="28800" period="exp(0.022781)" departLane="best" departSpeed="avg" />
<flow id="bg1239" type="bg-car" route="bg-route443" begin="25200" end="28800" period="exp(0.006328)" departLane="best" departSpeed="avg" />
<flow id="bg1240" type="bg-car" route="bg-route444" begin="25200" end="28800" period="exp(0.006658)" departLane="best" departSpeed="avg" />
<flow id="bg1241" type="bg-car" route="bg-route448" begin="25200" end="28800" period="exp(0.022600)" departLane="best" departSpeed="avg" />
<flow id="bg1242" type="bg-car" route="bg-route449" begin="25200" end="28800" period="exp(0.030545)" departLane="best" departSpeed="avg" />
<flow id="bg1243" type="bg-car" route="bg-route450" begin="25200" end="28800" period="exp(0.095689)" departLane="best" departSpeed="avg" />
<flow id="bg1244" type="bg-car" route="bg-route451" begin="25200" end="28800" period="exp(0.040087)" departLane="best" departSpeed="avg" />
<flow id="bg1245" type="bg-car" route="bg-route452" begin="25200" end="28800" period="exp(0.010465)" departLane="best" departSpeed="avg" />
<flow id="bg1246" type="bg-car" route="bg-route453" begin="25200" end="28800" period="exp(0.015111)" departLane="best" departSpeed="avg" />
<flow id="bg1247" type="bg-car" route="bg-route454" begin="25200" end="28800" period="exp(0.012971)" departLane="best" departSpeed="avg" />
<flow id="bg1248" type="bg-car" route="bg-route455" begin="25200" end="28800" period="exp(0.026667)" departLane="best" departSpeed="avg" />
<flow id="bg1249" type="bg-car" route="bg-route456" begin="25200" end="28800" period="exp(0.015517)" departLane="best" departSpeed="avg" />
<flow id="bg1250" type="bg-car" route="bg-route457" begin="25200" end="28800" period="exp(0.048232)" departLane="best" departSpeed="avg" />
<flow id="bg1251" type="bg-car" route="bg-route458" begin="25200" end="28800" period="exp(0.015163)" departLane="best" departSpeed="avg" />
<flow id="bg1252" type="bg-car" route="bg-route459" begin="25200" end="28800" period="exp(0.009602)" departLane="best" departSpeed="avg" />
<flow id="bg1253" type="bg-car" route="bg-route460" begin="25200" end="28800" period="exp(0.036858)" departLane="best" departSpeed="avg" />
<flow id="bg1254" type="bg-car" route="bg-route461" begin="25200" end="28800" period="exp(0.031512)" departLane="best" departSpeed="avg" />
<flow id="bg1255" type="bg-car" route="bg-route462" begin="25200" end="28800" period="exp(0.007224)" departLane="best" departSpeed="avg" />
<flow id="bg1256" type="bg-car" route="bg-route463" begin="25200" end="28800" period="exp(0.039419)" departLane="best" departSpeed="avg" />
<flow id="bg1257" type="bg-car" route="bg-route464" begin="25200" end="28800" period="exp(0.063200)" departLane="best" departSpeed="avg" />
<flow id="bg1258" type="bg-car" route="bg-route465" begin="25200" end="28800" period="exp(0.026998)" departLane="best" departSpeed="avg" />
<flow id="bg1259" type="bg-car" route="bg-route466" begin="25200" end="28800" period="exp(0.218330)" departLane="best" departSpeed="avg" />
<flow id="bg1260" type="bg-car" route="bg-route467" begin="25200" end="28800" period="exp(0.061165)" departLane="best" departSpeed="avg" />
<flow id="bg1261" type="bg-car" route="bg-route468" begin="25200" end="28800" period="exp(0.068871)" departLane="best" departSpeed="avg" />
<flow id="bg1262" type="bg-car" route="bg-route469" begin="25200" end="28800" period="exp(0.081132)" departLane="best" departSpeed="avg" />
<flow id="bg1263" type="bg-car" route="bg-route470" begin="25200" end="28800" period="exp(0.958972)" departLane="best" departSpeed="avg" />
<flow id="bg1264" type="bg-car" route="bg-route471" begin="25200" end="28800" period="exp(0.026347)" departLane="best" departSpeed="avg" />
<flow id="bg1265" type="bg-car" route="bg-route472" begin="25200" end="28800" period="exp(0.030912)" departLane="best" departSpeed="avg" />
<flow id="bg1266" type="bg-car" route="bg-route473" begin="25200" end="28800" period="exp(0.018391)" departLane="best" departSpeed="avg" />
<flow id="bg1267" type="bg-car" route="bg-route474" begin="25200" end="28800" period="exp(0.027521)" departLane="best" departSpeed="avg" />
<flow id="bg1268" type="bg-car" route="bg-route475" begin="25200" end="28800" period="exp(0.028394)" departLane="best" departSpeed="avg" />
<flow id="bg1269" type="bg-car" route="bg-route476" begin="25200" end="28800" period="exp(0.043595)" departLane="best" departSpeed="avg" />
<flow id="bg1270" type="bg-car" route="bg-route477" begin="25200" end="28800" period="exp(0.007566)" departLane="best" departSpeed="avg" />
<flow id="bg1271" type="bg-car" route="bg-route478" begin="25200" end="28800" period="exp(0.029260)" departLane="best" departSpeed="avg" />
<flow id="bg1272" type="bg-car" route="bg-route479" begin="25200" end="28800" period="exp(0.011888)" departLane="best" departSpeed="avg" />
<flow id="bg1273" type="bg-car" route="bg-route480" begin="25200" end="28800" period="exp(0.046453)" departLane="best" departSpeed="avg" />
<flow id="bg1274" type="bg-car" route="bg-route481" begin="25200" end="28800" period="exp(0.014630)" departLane="best" departSpeed="avg" />
<flow id="bg1275" type="bg-car" route="bg-route482" begin="25200" end="28800" period="exp(0.024553)" departLane="best" departSpeed="avg" />
<flow id="bg1276" type="bg-car" route="bg-route483" begin="25200" end="28800" period="exp(0.006215)" departLane="best" departSpeed="avg" />
<flow id="bg1277" type="bg-car" route="bg-route484" begin="25200" end="28800" period="exp(0.084280)" departLane="best" departSpeed="avg" />
<flow id="bg1278" type="bg-car" route="bg-route485" begin="25200" end="28800" period="exp(0.005251)" departLane="best" departSpeed="avg" />
<flow id="bg1279" type="bg-car" route="bg-route486" begin="25200" end="28800" period="exp(0.015758)" departLane="best" departSpeed="avg" />
<flow id="bg1280" type="bg-car" route="bg-route487" begin="25200" end="28800" period="exp(0.006846)" departLane="best" departSpeed="avg" />
<flow id="bg1281" type="bg-car" route="bg-route488" begin="25200" end="28800" period="exp(0.010173)" departLane="best" departSpeed="avg" />
<flow id="bg1282" type="bg-car" route="bg-route489" begin="25200" end="28800" period="exp(0.050949)" departLane="best" departSpeed="avg" />
<flow id="bg1283" type="bg-car" route="bg-route490" begin="25200" end="28800" period="exp(0.017271)" departLane="best" departSpeed="avg" />
<flow id="bg1284" type="bg-car" route="bg-route491" begin="25200" end="28800" period="exp(0.002453)" departLane="best" departSpeed="avg" />
<flow id="bg1285" type="bg-car" route="bg-route492" begin="25200" end="28800" period="exp(0.014426)" departLane="best" departSpeed="avg" />
<flow id="bg1286" type="bg-car" route="bg-route493" begin="25200" end="28800" period="exp(0.013264)" departLane="best" departSpeed="avg" />
<flow id="bg1287" type="bg-car" route="bg-route494" begin="25200" end="28800" period="exp(0.002545)" departLane="best" departSpeed="avg" />
<flow id="bg1288" type="bg-car" route="bg-route495" begin="25200" end="28800" period="exp(0.060600)" departLane="best" departSpeed="avg" />
<flow id="bg1289" type="bg-car" route="bg-route496" begin="25200" end="28800" period="exp(0.051153)" departLane="best" departSpeed="avg" />
<flow id="bg1290" type="bg-car" route="bg-route497" begin="25200" end="28800" period="exp(0.057347)" departLane="best" departSpeed="avg" />
<flow id="bg1291" type="bg-car" route="bg-route498" begin="25200" end="28800" period="exp(0.080427)" departLane="best" departSpeed="avg" />
<flow id="bg1292" type="bg-car" route="bg-route499" begin="25200" end="28800" period="exp(0.039027)" departLane="best" departSpeed="avg" />
<flow id="bg1293" type="bg-car" route="bg-route500" begin="25200" end="28800" period="exp(0.045885)" departLane="best" departSpeed="avg" />
<flow id="bg1294" type="bg-car" route="bg-route501" begin="25200" end="28800" period="exp(0.012900)" departLane="best" departSpeed="avg" />
<flow id="bg1295" type="bg-car" route="bg-route502" begin="25200" end="28800" period="exp(0.001238)" departLane="best" departSpeed="avg" />
<flow id="bg1296" type="bg-car" route="bg-route503" begin="25200" end="28800" period="exp(0.027842)" departLane="best" departSpeed="avg" />
<flow id="bg1297" type="bg-car" route="bg-route504" begin="25200" end="28800" period="exp(0.018705)" departLane="best" departSpeed="avg" />
<flow id="bg1298" type="bg-car" route="bg-route505" begin="25200" end="28800" period="exp(0.005566)" departLane="best" departSpeed="avg" />
<flow id="bg1299" type="bg-car" route="bg-route507" begin="25200" end="28800" period="exp(0.000832)" departLane="best" departSpeed="avg" />
<flow id="bg1300" type="bg-car" route="bg-route508" begin="25200" end="28800" period="exp(0.030927)" departLane="best" departSpeed="avg" />
<flow id="bg1301" type="bg-car" route="bg-route509" begin="25200" end="28800" period="exp(0.006576)" departLane="best" departSpeed="avg" />
<flow id="bg1302" type="bg-car" route="bg-route510" begin="25200" end="28800" period="exp(0.003239)" departLane="best" departSpeed="avg" />
<flow id="bg1303" type="bg-car" route="bg-route511" begin="25200" end="28800" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg1304" type="bg-car" route="bg-route512" begin="25200" end="28800" period="exp(0.017875)" departLane="best" departSpeed="avg" />
<flow id="bg1305" type="bg-car" route="bg-route515" begin="25200" end="28800" period="exp(0.089282)" departLane="best" departSpeed="avg" />
<flow id="bg1306" type="bg-car" route="bg-route516" begin="25200" end="28800" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg1307" type="bg-car" route="bg-route517" begin="25200" end="28800" period="exp(0.024291)" departLane="best" departSpeed="avg" />
<flow id="bg1308" type="bg-car" route="bg-route518" begin="25200" end="28800" period="exp(0.000439)" departLane="best" departSpeed="avg" />
<flow id="bg1309" type="bg-car" route="bg-route519" begin="25200" end="28800" period="exp(0.026293)" departLane="best" departSpeed="avg" />
<flow id="bg1310" type="bg-car" route="bg-route520" begin="25200" end="28800" period="exp(0.031302)" departLane="best" departSpeed="avg" />
<flow id="bg1311" type="bg-car" route="bg-route521" begin="25200" end="28800" period="exp(0.012282)" departLane="best" departSpeed="avg" />
<flow id="bg1312" type="bg-car" route="bg-route522" begin="25200" end="28800" period="exp(0.010871)" departLane="best" departSpeed="avg" />
<flow id="bg1313" type="bg-car" route="bg-route524" begin="25200" end="28800" period="exp(0.012018)" departLane="best" departSpeed="avg" />
<flow id="bg1314" type="bg-car" route="bg-route526" begin="25200" end="28800" period="exp(0.164120)" departLane="best" departSpeed="avg" />
<flow id="bg1315" type="bg-car" route="bg-route527" begin="25200" end="28800" period="exp(0.022223)" departLane="best" departSpeed="avg" />
<flow id="bg1316" type="bg-car" route="bg-route528" begin="25200" end="28800" period="exp(0.038616)" departLane="best" departSpeed="avg" />
<flow id="bg1317" type="bg-car" route="bg-route529" begin="25200" end="28800" period="exp(0.033483)" departLane="best" departSpeed="avg" />
<flow id="bg1318" type="bg-car" route="bg-route530" begin="25200" end="28800" period="exp(0.006190)" departLane="best" departSpeed="avg" />
<flow id="bg1319" type="bg-car" route="bg-route531" begin="25200" end="28800" period="exp(0.049405)" departLane="best" departSpeed="avg" />
<flow id="bg1320" type="bg-car" route="bg-route532" begin="25200" end="28800" period="exp(0.952188)" departLane="best" departSpeed="avg" />
<flow id="bg1321" type="bg-car" route="bg-route539" begin="25200" end="28800" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg1322" type="bg-car" route="bg-route542" begin="25200" end="28800" period="exp(0.001241)" departLane="best" departSpeed="avg" />
<flow id="bg1323" type="bg-car" route="bg-route543" begin="25200" end="28800" period="exp(0.008458)" departLane="best" departSpeed="avg" />
<flow id="bg1324" type="bg-car" route="bg-route544" begin="25200" end="28800" period="exp(0.078704)" departLane="best" departSpeed="avg" />
<flow id="bg1325" type="bg-car" route="bg-route545" begin="25200" end="28800" period="exp(0.334249)" departLane="best" departSpeed="avg" />
<flow id="bg1326" type="bg-car" route="bg-route546" begin="25200" end="28800" period="exp(0.062737)" departLane="best" departSpeed="avg" />
<flow id="bg1327" type="bg-car" route="bg-route547" begin="25200" end="28800" period="exp(0.025821)" departLane="best" departSpeed="avg" />
<flow id="bg1328" type="bg-car" route="bg-route548" begin="25200" end="28800" period="exp(0.038489)" departLane="best" departSpeed="avg" />
<flow id="bg1329" type="bg-car" route="bg-route549" begin="25200" end="28800" period="exp(0.001157)" departLane="best" departSpeed="avg" />
<flow id="bg1330" type="bg-car" route="bg-route550" begin="25200" end="28800" period="exp(0.083050)" departLane="best" departSpeed="avg" />
<flow id="bg1331" type="bg-car" route="bg-route551" begin="25200" end="28800" period="exp(0.020582)" departLane="best" departSpeed="avg" />
<flow id="bg1332" type="bg-car" route="bg-route552" begin="25200" end="28800" period="exp(0.117336)" departLane="best" departSpeed="avg" />
<flow id="bg1333" type="bg-car" route="bg-route553" begin="25200" end="28800" period="exp(0.024060)" departLane="best" departSpeed="avg" />
<flow id="bg1334" type="bg-car" route="bg-route555" begin="25200" end="28800" period="exp(0.004393)" departLane="best" departSpeed="avg" />
<flow id="bg1335" type="bg-car" route="bg-route556" begin="25200" end="28800" period="exp(0.004033)" departLane="best" departSpeed="avg" />
<flow id="bg1336" type="bg-car" route="bg-route559" begin="25200" end="28800" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg1337" type="bg-car" route="bg-route560" begin="25200" end="28800" period="exp(0.030871)" departLane="best" departSpeed="avg" />
<flow id="bg1338" type="bg-car" route="bg-route561" begin="25200" end="28800" period="exp(0.099532)" departLane="best" departSpeed="avg" />
<flow id="bg1339" type="bg-car" route="bg-route562" begin="25200" end="28800" period="exp(0.034128)" departLane="best" departSpeed="avg" />
<flow id="bg1340" type="bg-car" route="bg-route563" begin="25200" end="28800" period="exp(0.033313)" departLane="best" departSpeed="avg" />
<flow id="bg1341" type="bg-car" route="bg-route564" begin="25200" end="28800" period="exp(0.133106)" departLane="best" departSpeed="avg" />
<flow id="bg1342" type="bg-car" route="bg-route565" begin="25200" end="28800" period="exp(0.057082)" departLane="best" departSpeed="avg" />
<flow id="bg1343" type="bg-car" route="bg-route566" begin="25200" end="28800" period="exp(0.040470)" departLane="best" departSpeed="avg" />
<flow id="bg1344" type="bg-car" route="bg-route567" begin="25200" end="28800" period="exp(0.047653)" departLane="best" departSpeed="avg" />
<flow id="bg1345" type="bg-car" route="bg-route568" begin="25200" end="28800" period="exp(0.085003)" departLane="best" departSpeed="avg" />
<flow id="bg1346" type="bg-car" route="bg-route572" begin="25200" end="28800" period="exp(0.000375)" departLane="best" departSpeed="avg" />
<flow id="bg1347" type="bg-car" route="bg-route574" begin="25200" end="28800" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg1348" type="bg-car" route="bg-route575" begin="25200" end="28800" period="exp(0.000415)" departLane="best" departSpeed="avg" />
<flow id="bg1349" type="bg-car" route="bg-route576" begin="25200" end="28800" period="exp(0.000618)" departLane="best" departSpeed="avg" />
<flow id="bg1350" type="bg-car" route="bg-route578" begin="25200" end="28800" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg1351" type="bg-car" route="bg-route580" begin="25200" end="28800" period="exp(0.000869)" departLane="best" departSpeed="avg" />
<flow id="bg1352" type="bg-car" route="bg-route581" begin="25200" end="28800" period="exp(0.001261)" departLane="best" departSpeed="avg" />
<flow id="bg1353" type="bg-car" route="bg-route582" begin="25200" end="28800" period="exp(0.000765)" departLane="best" departSpeed="avg" />
<flow id="bg1354" type="bg-car" route="bg-route583" begin="25200" end="28800" period="exp(0.016754)" departLane="best" departSpeed="avg" />
<flow id="bg1355" type="bg-car" route="bg-route586" begin="25200" end="28800" period="exp(0.013780)" departLane="best" departSpeed="avg" />
<flow id="bg1356" type="bg-car" route="bg-route587" begin="25200" end="28800" period="exp(0.006934)" departLane="best" departSpeed="avg" />
<flow id="bg1357" type="bg-car" route="bg-route596" begin="25200" end="28800" period="exp(0.006625)" departLane="best" departSpeed="avg" />
<flow id="bg1358" type="bg-car" route="bg-route597" begin="25200" end="28800" period="exp(0.004631)" departLane="best" departSpeed="avg" />
<flow id="bg1359" type="bg-car" route="bg-route599" begin="25200" end="28800" period="exp(0.016437)" departLane="best" departSpeed="avg" />
<flow id="bg1360" type="bg-car" route="bg-route601" begin="25200" end="28800" period="exp(0.014800)" departLane="best" departSpeed="avg" />
<flow id="bg1361" type="bg-car" route="bg-route602" begin="25200" end="28800" period="exp(0.010183)" departLane="best" departSpeed="avg" />
<flow id="bg1362" type="bg-car" route="bg-route623" begin="25200" end="28800" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg1363" type="bg-car" route="bg-route624" begin="25200" end="28800" period="exp(0.011272)" departLane="best" departSpeed="avg" />
<flow id="bg1364" type="bg-car" route="bg-route625" begin="25200" end="28800" period="exp(0.026084)" departLane="best" departSpeed="avg" />
<flow id="bg1365" type="bg-car" route="bg-route626" begin="25200" end="28800" period="exp(0.005873)" departLane="best" departSpeed="avg" />
<flow id="bg1366" type="bg-car" route="bg-route627" begin="25200" end="28800" period="exp(0.004962)" departLane="best" departSpeed="avg" />
<flow id="bg1367" type="bg-car" route="bg-route629" begin="25200" end="28800" period="exp(0.008775)" departLane="best" departSpeed="avg" />
<flow id="bg1368" type="bg-car" route="bg-route630" begin="25200" end="28800" period="exp(0.002713)" departLane="best" departSpeed="avg" />
<flow id="bg1369" type="bg-car" route="bg-route631" begin="25200" end="28800" period="exp(0.006235)" departLane="best" departSpeed="avg" />
<flow id="bg1370" type="bg-car" route="bg-route632" begin="25200" end="28800" period="exp(0.009720)" departLane="best" departSpeed="avg" />
<flow id="bg1371" type="bg-car" route="bg-route633" begin="25200" end="28800" period="exp(0.001543)" departLane="best" departSpeed="avg" />
<flow id="bg1372" type="bg-car" route="bg-route634" begin="25200" end="28800" period="exp(0.019777)" departLane="best" departSpeed="avg" />
<flow id="bg1373" type="bg-car" route="bg-route635" begin="25200" end="28800" period="exp(0.016811)" departLane="best" departSpeed="avg" />
<flow id="bg1374" type="bg-car" route="bg-route636" begin="25200" end="28800" period="exp(0.024446)" departLane="best" departSpeed="avg" />
<flow id="bg1375" type="bg-car" route="bg-route637" begin="25200" end="28800" period="exp(0.011320)" departLane="best" departSpeed="avg" />
<flow id="bg1376" type="bg-car" route="bg-route638" begin="25200" end="28800" period="exp(0.013051)" departLane="best" departSpeed="avg" />
<flow id="bg1377" type="bg-car" route="bg-route639" begin="25200" end="28800" period="exp(0.013666)" departLane="best" departSpeed="avg" />
<flow id="bg1378" type="bg-car" route="bg-route640" begin="25200" end="28800" period="exp(0.007827)" departLane="best" departSpeed="avg" />
<flow id="bg1379" type="bg-car" route="bg-route641" begin="25200" end="28800" period="exp(0.013706)" departLane="best" departSpeed="avg" />
<flow id="bg1380" type="bg-car" route="bg-route642" begin="25200" end="28800" period="exp(0.012816)" departLane="best" departSpeed="avg" />
<flow id="bg1381" type="bg-car" route="bg-route643" begin="25200" end="28800" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg1382" type="bg-car" route="bg-route644" begin="25200" end="28800" period="exp(0.035106)" departLane="best" departSpeed="avg" />
<flow id="bg1383" type="bg-car" route="bg-route645" begin="25200" end="28800" period="exp(0.011900)" departLane="best" departSpeed="avg" />
<flow id="bg1384" type="bg-car" route="bg-route647" begin="25200" end="28800" period="exp(0.003170)" departLane="best" departSpeed="avg" />
<flow id="bg1385" type="bg-car" route="bg-route648" begin="25200" end="28800" period="exp(0.005313)" departLane="best" departSpeed="avg" />
<flow id="bg1386" type="bg-car" route="bg-route649" begin="25200" end="28800" period="exp(0.004668)" departLane="best" departSpeed="avg" />
<flow id="bg1387" type="bg-car" route="bg-route650" begin="25200" end="28800" period="exp(0.000563)" departLane="best" departSpeed="avg" />
<flow id="bg1388" type="bg-car" route="bg-route651" begin="25200" end="28800" period="exp(0.005552)" departLane="best" departSpeed="avg" />
<flow id="bg1389" type="bg-car" route="bg-route652" begin="25200" end="28800" period="exp(0.003394)" departLane="best" departSpeed="avg" />
<flow id="bg1390" type="bg-car" route="bg-route653" begin="25200" end="28800" period="exp(0.010106)" departLane="best" departSpeed="avg" />
<flow id="bg1391" type="bg-car" route="bg-route654" begin="25200" end="28800" period="exp(0.006732)" departLane="best" departSpeed="avg" />
<flow id="bg1392" type="bg-car" route="bg-route655" begin="25200" end="28800" period="exp(0.012858)" departLane="best" departSpeed="avg" />
<flow id="bg1393" type="bg-car" route="bg-route656" begin="25200" end="28800" period="exp(0.007829)" departLane="best" departSpeed="avg" />
<flow id="bg1394" type="bg-car" route="bg-route658" begin="25200" end="28800" period="exp(0.004060)" departLane="best" departSpeed="avg" />
<flow id="bg1395" type="bg-car" route="bg-route659" begin="25200" end="28800" period="exp(0.004021)" departLane="best" departSpeed="avg" />
<flow id="bg1396" type="bg-car" route="bg-route661" begin="25200" end="28800" period="exp(0.006288)" departLane="best" departSpeed="avg" />
<flow id="bg1397" type="bg-car" route="bg-route662" begin="25200" end="28800" period="exp(0.017297)" departLane="best" departSpeed="avg" />
<flow id="bg1398" type="bg-car" route="bg-route663" begin="25200" end="28800" period="exp(0.014767)" departLane="best" departSpeed="avg" />
<flow id="bg1399" type="bg-car" route="bg-route666" begin="25200" end="28800" period="exp(0.008014)" departLane="best" departSpeed="avg" />
<flow id="bg1400" type="bg-car" route="bg-route678" begin="25200" end="28800" period="exp(0.009005)" departLane="best" departSpeed="avg" />
<flow id="bg1401" type="bg-car" route="bg-route679" begin="25200" end="28800" period="exp(0.022872)" departLane="best" departSpeed="avg" />
<flow id="bg1402" type="bg-car" route="bg-route681" begin="25200" end="28800" period="exp(0.005054)" departLane="best" departSpeed="avg" />
<flow id="bg1403" type="bg-car" route="bg-route689" begin="25200" end="28800" period="exp(0.030315)" departLane="best" departSpeed="avg" />
<flow id="bg1404" type="bg-car" route="bg-route690" begin="25200" end="28800" period="exp(0.007029)" departLane="best" departSpeed="avg" />
<flow id="bg1405" type="bg-car" route="bg-route691" begin="25200" end="28800" period="exp(0.025492)" departLane="best" departSpeed="avg" />
<flow id="bg1406" type="bg-car" route="bg-route692" begin="25200" end="28800" period="exp(0.003701)" departLane="best" departSpeed="avg" />
<flow id="bg1407" type="bg-car" route="bg-route693" begin="25200" end="28800" period="exp(0.007655)" departLane="best" departSpeed="avg" />
<flow id="bg1408" type="bg-car" route="bg-route694" begin="25200" end="28800" period="exp(0.130423)" departLane="best" departSpeed="avg" />
<flow id="bg1409" type="bg-car" route="bg-route695" begin="25200" end="28800" period="exp(0.010078)" departLane="best" departSpeed="avg" />
<flow id="bg1410" type="bg-car" route="bg-route696" begin="25200" end="28800" period="exp(0.010692)" departLane="best" departSpeed="avg" />
<flow id="bg1411" type="bg-car" route="bg-route697" begin="25200" end="28800" period="exp(0.034180)" departLane="best" departSpeed="avg" />
<flow id="bg1412" type="bg-car" route="bg-route698" begin="25200" end="28800" period="exp(0.013401)" departLane="best" departSpeed="avg" />
<flow id="bg1413" type="bg-car" route="bg-route699" begin="25200" end="28800" period="exp(0.010522)" departLane="best" departSpeed="avg" />
<flow id="bg1414" type="bg-car" route="bg-route700" begin="25200" end="28800" period="exp(0.012126)" departLane="best" departSpeed="avg" />
<flow id="bg1415" type="bg-car" route="bg-route701" begin="25200" end="28800" period="exp(0.022871)" departLane="best" departSpeed="avg" />
<flow id="bg1416" type="bg-car" route="bg-route702" begin="25200" end="28800" period="exp(0.003060)" departLane="best" departSpeed="avg" />
<flow id="bg1417" type="bg-car" route="bg-route704" begin="25200" end="28800" period="exp(0.009572)" departLane="best" departSpeed="avg" />
<flow id="bg1418" type="bg-car" route="bg-route705" begin="25200" end="28800" period="exp(0.002376)" departLane="best" departSpeed="avg" />
<flow id="bg1419" type="bg-car" route="bg-route706" begin="25200" end="28800" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg1420" type="bg-car" route="bg-route707" begin="25200" end="28800" period="exp(0.011177)" departLane="best" departSpeed="avg" />
<flow id="bg1421" type="bg-car" route="bg-route708" begin="25200" end="28800" period="exp(0.011293)" departLane="best" departSpeed="avg" />
<flow id="bg1422" type="bg-car" route="bg-route709" begin="25200" end="28800" period="exp(0.011127)" departLane="best" departSpeed="avg" />
<flow id="bg1423" type="bg-car" route="bg-route710" begin="25200" end="28800" period="exp(0.013100)" departLane="best" departSpeed="avg" />
<flow id="bg1424" type="bg-car" route="bg-route711" begin="25200" end="28800" period="exp(0.004967)" departLane="best" departSpeed="avg" />
<flow id="bg1425" type="bg-car" route="bg-route712" begin="25200" end="28800" period="exp(0.009075)" departLane="best" departSpeed="avg" />
<flow id="bg1426" type="bg-car" route="bg-route713" begin="25200" end="28800" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg1427" type="bg-car" route="bg-route716" begin="25200" end="28800" period="exp(0.019318)" departLane="best" departSpeed="avg" />
<flow id="bg1428" type="bg-car" route="bg-route718" begin="25200" end="28800" period="exp(0.044169)" departLane="best" departSpeed="avg" />
<flow id="bg1429" type="bg-car" route="bg-route719" begin="25200" end="28800" period="exp(0.083458)" departLane="best" departSpeed="avg" />
<flow id="bg1430" type="bg-car" route="bg-route729" begin="25200" end="28800" period="exp(0.054866)" departLane="best" departSpeed="avg" />
<flow id="bg1431" type="bg-car" route="bg-route732" begin="25200" end="28800" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg1432" type="bg-car" route="bg-route733" begin="25200" end="28800" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg1433" type="bg-car" route="bg-route734" begin="25200" end="28800" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg1434" type="bg-car" route="bg-route738" begin="25200" end="28800" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg1435" type="bg-car" route="bg-route739" begin="25200" end="28800" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg1436" type="bg-car" route="bg-route740" begin="25200" end="28800" period="exp(0.000915)" departLane="best" departSpeed="avg" />
<flow id="bg1437" type="bg-car" route="bg-route741" begin="25200" end="28800" period="exp(0.000982)" departLane="best" departSpeed="avg" />
<flow id="bg1438" type="bg-car" route="bg-route742" begin="25200" end="28800" period="exp(0.001472)" departLane="best" departSpeed="avg" />
<flow id="bg1439" type="bg-car" route="bg-route743" begin="25200" end="28800" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg1440" type="bg-car" route="bg-route744" begin="25200" end="28800" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg1441" type="bg-car" route="bg-route746" begin="25200" end="28800" period="exp(0.001323)" departLane="best" departSpeed="avg" />
<flow id="bg1442" type="bg-car" route="bg-route747" begin="25200" end="28800" period="exp(0.001658)" departLane="best" departSpeed="avg" />
<flow id="bg1443" type="bg-car" route="bg-route749" begin="25200" end="28800" period="exp(0.000396)" departLane="best" departSpeed="avg" />
<flow id="bg1444" type="bg-car" route="bg-route752" begin="25200" end="28800" period="exp(0.004863)" departLane="best" departSpeed="avg" />
<flow id="bg1445" type="bg-car" route="bg-route755" begin="25200" end="28800" period="exp(0.015904)" departLane="best" departSpeed="avg" />
<flow id="bg1446" type="bg-car" route="bg-route756" begin="25200" end="28800" period="exp(0.006315)" departLane="best" departSpeed="avg" />
<flow id="bg1447" type="bg-car" route="bg-route757" begin="25200" end="28800" period="exp(0.008443)" departLane="best" departSpeed="avg" />
<flow id="bg1448" type="bg-car" route="bg-route758" begin="25200" end="28800" period="exp(0.010384)" departLane="best" departSpeed="avg" />
<flow id="bg1449" type="bg-car" route="bg-route759" begin="25200" end="28800" period="exp(0.010705)" departLane="best" departSpeed="avg" />
<flow id="bg1450" type="bg-car" route="bg-route777" begin="25200" end="28800" period="exp(0.004689)" departLane="best" departSpeed="avg" />
<flow id="bg1451" type="bg-car" route="bg-route782" begin="25200" end="28800" period="exp(0.015098)" departLane="best" departSpeed="avg" />
<flow id="bg1452" type="bg-car" route="bg-route785" begin="25200" end="28800" period="exp(0.008925)" departLane="best" departSpeed="avg" />
<flow id="bg1453" type="bg-car" route="bg-route786" begin="25200" end="28800" period="exp(0.008244)" departLane="best" departSpeed="avg" />
<flow id="bg1454" type="bg-car" route="bg-route788" begin="25200" end="28800" period="exp(0.063948)" departLane="best" departSpeed="avg" />
<flow id="bg1455" type="bg-car" route="bg-route792" begin="25200" end="28800" period="exp(0.007092)" departLane="best" departSpeed="avg" />
<flow id="bg1456" type="bg-car" route="bg-route794" begin="25200" end="28800" period="exp(0.008203)" departLane="best" departSpeed="avg" />
<flow id="bg1457" type="bg-car" route="bg-route795" begin="25200" end="28800" period="exp(0.005085)" departLane="best" departSpeed="avg" />
<flow id="bg1458" type="bg-car" route="bg-route797" begin="25200" end="28800" period="exp(0.027530)" departLane="best" departSpeed="avg" />
<flow id="bg1459" type="bg-car" route="bg-route802" begin="25200" end="28800" period="exp(0.168441)" departLane="best" departSpeed="avg" />
<flow id="bg1460" type="bg-car" route="bg-route807" begin="25200" end="28800" period="exp(0.006161)" departLane="best" departSpeed="avg" />
<flow id="bg1461" type="bg-car" route="bg-route811" begin="25200" end="28800" period="exp(0.049759)" departLane="best" departSpeed="avg" />
<flow id="bg1462" type="bg-car" route="bg-route812" begin="25200" end="28800" period="exp(0.013530)" departLane="best" departSpeed="avg" />
<flow id="bg1463" type="bg-car" route="bg-route813" begin="25200" end="28800" period="exp(0.000926)" departLane="best" departSpeed="avg" />
<flow id="bg1464" type="bg-car" route="bg-route816" begin="25200" end="28800" period="exp(0.011299)" departLane="best" departSpeed="avg" />
<flow id="bg1465" type="bg-car" route="bg-route821" begin="25200" end="28800" period="exp(0.024071)" departLane="best" departSpeed="avg" />
<flow id="bg1466" type="bg-car" route="bg-route826" begin="25200" end="28800" period="exp(0.084009)" departLane="best" departSpeed="avg" />
<flow id="bg1467" type="bg-car" route="bg-route827" begin="25200" end="28800" period="exp(0.030289)" departLane="best" departSpeed="avg" />
<flow id="bg1468" type="bg-car" route="bg-route829" begin="25200" end="28800" period="exp(0.011397)" departLane="best" departSpeed="avg" />
<flow id="bg1469" type="bg-car" route="bg-route830" begin="25200" end="28800" period="exp(0.002553)" departLane="best" departSpeed="avg" />
<flow id="bg1470" type="bg-car" route="bg-route835" begin="25200" end="28800" period="exp(0.073705)" departLane="best" departSpeed="avg" />
<flow id="bg1471" type="bg-car" route="bg-route836" begin="25200" end="28800" period="exp(0.015140)" departLane="best" departSpeed="avg" />
<flow id="bg1472" type="bg-car" route="bg-route838" begin="25200" end="28800" period="exp(0.003026)" departLane="best" departSpeed="avg" />
<flow id="bg1473" type="bg-car" route="bg-route839" begin="25200" end="28800" period="exp(0.003159)" departLane="best" departSpeed="avg" />
<flow id="bg1474" type="bg-car" route="bg-route840" begin="25200" end="28800" period="exp(0.004577)" departLane="best" departSpeed="avg" />
<flow id="bg1475" type="bg-car" route="bg-route841" begin="25200" end="28800" period="exp(0.014120)" departLane="best" departSpeed="avg" />
<flow id="bg1476" type="bg-car" route="bg-route842" begin="25200" end="28800" period="exp(0.011473)" departLane="best" departSpeed="avg" />
<flow id="bg1477" type="bg-car" route="bg-route843" begin="25200" end="28800" period="exp(0.012642)" departLane="best" departSpeed="avg" />
<flow id="bg1478" type="bg-car" route="bg-route844" begin="25200" end="28800" period="exp(0.014226)" departLane="best" departSpeed="avg" />
<flow id="bg1479" type="bg-car" route="bg-route845" begin="25200" end="28800" period="exp(0.000689)" departLane="best" departSpeed="avg" />
<flow id="bg1480" type="bg-car" route="bg-route846" begin="25200" end="28800" period="exp(0.008406)" departLane="best" departSpeed="avg" />
<flow id="bg1481" type="bg-car" route="bg-route847" begin="25200" end="28800" period="exp(0.011051)" departLane="best" departSpeed="avg" />
<flow id="bg1482" type="bg-car" route="bg-route848" begin="25200" end="28800" period="exp(0.013036)" departLane="best" departSpeed="avg" />
<flow id="bg1483" type="bg-car" route="bg-route849" begin="25200" end="28800" period="exp(0.015050)" departLane="best" departSpeed="avg" />
<flow id="bg1484" type="bg-car" route="bg-route850" begin="25200" end="28800" period="exp(0.002108)" departLane="best" departSpeed="avg" />
<flow id="bg1485" type="bg-car" route="bg-route851" begin="25200" end="28800" period="exp(0.010313)" departLane="best" departSpeed="avg" />
<flow id="bg1486" type="bg-car" route="bg-route852" begin="25200" end="28800" period="exp(0.001235)" departLane="best" departSpeed="avg" />
<flow id="bg1487" type="bg-car" route="bg-route853" begin="25200" end="28800" period="exp(0.004730)" departLane="best" departSpeed="avg" />
<flow id="bg1488" type="bg-car" route="bg-route854" begin="25200" end="28800" period="exp(0.006401)" departLane="best" departSpeed="avg" />
<flow id="bg1489" type="bg-car" route="bg-route855" begin="25200" end="28800" period="exp(0.025245)" departLane="best" departSpeed="avg" />
<flow id="bg1490" type="bg-car" route="bg-route856" begin="25200" end="28800" period="exp(0.009078)" departLane="best" departSpeed="avg" />
<flow id="bg1491" type="bg-car" route="bg-route857" begin="25200" end="28800" period="exp(0.006787)" departLane="best" departSpeed="avg" />
<flow id="bg1492" type="bg-car" route="bg-route858" begin="25200" end="28800" period="exp(0.010874)" departLane="best" departSpeed="avg" />
<flow id="bg1493" type="bg-car" route="bg-route859" begin="25200" end="28800" period="exp(0.013075)" departLane="best" departSpeed="avg" />
<flow id="bg1494" type="bg-car" route="bg-route860" begin="25200" end="28800" period="exp(0.013063)" departLane="best" departSpeed="avg" />
<flow id="bg1495" type="bg-car" route="bg-route862" begin="25200" end="28800" period="exp(0.011373)" departLane="best" departSpeed="avg" />
<flow id="bg1496" type="bg-car" route="bg-route863" begin="25200" end="28800" period="exp(0.031310)" departLane="best" departSpeed="avg" />
<flow id="bg1497" type="bg-car" route="bg-route865" begin="25200" end="28800" period="exp(0.003043)" departLane="best" departSpeed="avg" />
<flow id="bg1498" type="bg-car" route="bg-route866" begin="25200" end="28800" period="exp(0.032409)" departLane="best" departSpeed="avg" />
<flow id="bg1499" type="bg-car" route="bg-route867" begin="25200" end="28800" period="exp(0.106975)" departLane="best" departSpeed="avg" />
<flow id="bg1500" type="bg-car" route="bg-route869" begin="25200" end="28800" period="exp(0.070107)" departLane="best" departSpeed="avg" />
<flow id="bg1501" type="bg-car" route="bg-route874" begin="25200" end="28800" period="exp(0.013771)" departLane="best" departSpeed="avg" />
<flow id="bg1502" type="bg-car" route="bg-route875" begin="25200" end="28800" period="exp(0.022531)" departLane="best" departSpeed="avg" />
<flow id="bg1503" type="bg-car" route="bg-route883" begin="25200" end="28800" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg1504" type="bg-car" route="bg-route885" begin="25200" end="28800" period="exp(0.011873)" departLane="best" departSpeed="avg" />
<flow id="bg1505" type="bg-car" route="bg-route886" begin="25200" end="28800" period="exp(0.019085)" departLane="best" departSpeed="avg" />
<flow id="bg1506" type="bg-car" route="bg-route888" begin="25200" end="28800" period="exp(0.099231)" departLane="best" departSpeed="avg" />
<flow id="bg1507" type="bg-car" route="bg-route894" begin="25200" end="28800" period="exp(0.020250)" departLane="best" departSpeed="avg" />
<flow id="bg1508" type="bg-car" route="bg-route903" begin="25200" end="28800" period="exp(0.011355)" departLane="best" departSpeed="avg" />
<flow id="bg1509" type="bg-car" route="bg-route904" begin="25200" end="28800" period="exp(0.016555)" departLane="best" departSpeed="avg" />
<flow id="bg1510" type="bg-car" route="bg-route910" begin="25200" end="28800" period="exp(0.001075)" departLane="best" departSpeed="avg" />
<flow id="bg1511" type="bg-car" route="bg-route912" begin="25200" end="28800" period="exp(0.009219)" departLane="best" departSpeed="avg" />
<flow id="bg1512" type="bg-car" route="bg-route913" begin="25200" end="28800" period="exp(0.003119)" departLane="best" departSpeed="avg" />
<flow id="bg1513" type="bg-car" route="bg-route914" begin="25200" end="28800" period="exp(0.000828)" departLane="best" departSpeed="avg" />
<flow id="bg1514" type="bg-car" route="bg-route915" begin="25200" end="28800" period="exp(0.001245)" departLane="best" departSpeed="avg" />
<flow id="bg1515" type="bg-car" route="bg-route916" begin="25200" end="28800" period="exp(0.012225)" departLane="best" departSpeed="avg" />
<flow id="bg1516" type="bg-car" route="bg-route917" begin="25200" end="28800" period="exp(0.008065)" departLane="best" departSpeed="avg" />
<flow id="bg1517" type="bg-car" route="bg-route922" begin="25200" end="28800" period="exp(0.004277)" departLane="best" departSpeed="avg" />
<flow id="bg1518" type="bg-car" route="bg-route928" begin="25200" end="28800" period="exp(0.014394)" departLane="best" departSpeed="avg" />
<flow id="bg1519" type="bg-car" route="bg-route929" begin="25200" end="28800" period="exp(0.011560)" departLane="best" departSpeed="avg" />
<flow id="bg1520" type="bg-car" route="bg-route930" begin="25200" end="28800" period="exp(0.010129)" departLane="best" departSpeed="avg" />
<flow id="bg1521" type="bg-car" route="bg-route931" begin="25200" end="28800" period="exp(0.020464)" departLane="best" departSpeed="avg" />
<flow id="bg1522" type="bg-car" route="bg-route934" begin="25200" end="28800" period="exp(0.009704)" departLane="best" departSpeed="avg" />
<flow id="bg1523" type="bg-car" route="bg-route935" begin="25200" end="28800" period="exp(0.014928)" departLane="best" departSpeed="avg" />
<flow id="bg1524" type="bg-car" route="bg-route936" begin="25200" end="28800" period="exp(0.023900)" departLane="best" departSpeed="avg" />
<flow id="bg1525" type="bg-car" route="bg-route940" begin="25200" end="28800" period="exp(0.023688)" departLane="best" departSpeed="avg" />
<flow id="bg1526" type="bg-car" route="bg-route942" begin="25200" end="28800" period="exp(0.039003)" departLane="best" departSpeed="avg" />
<flow id="bg1527" type="bg-car" route="bg-route943" begin="25200" end="28800" period="exp(0.020946)" departLane="best" departSpeed="avg" />
<flow id="bg1528" type="bg-car" route="bg-route946" begin="25200" end="28800" period="exp(0.038164)" departLane="best" departSpeed="avg" />
<flow id="bg1529" type="bg-car" route="bg-route947" begin="25200" end="28800" period="exp(0.001246)" departLane="best" departSpeed="avg" />
<flow id="bg1530" type="bg-car" route="bg-route948" begin="25200" end="28800" period="exp(0.010069)" departLane="best" departSpeed="avg" />
<flow id="bg1531" type="bg-car" route="bg-route955" begin="25200" end="28800" period="exp(0.002704)" departLane="best" departSpeed="avg" />
<flow id="bg1532" type="bg-car" route="bg-route957" begin="25200" end="28800" period="exp(0.044715)" departLane="best" departSpeed="avg" />
<flow id="bg1533" type="bg-car" route="bg-route960" begin="25200" end="28800" period="exp(0.045738)" departLane="best" departSpeed="avg" />
<flow id="bg1534" type="bg-truck" route="bg-route0" begin="25200" end="28800" period="exp(0.004625)" departLane="best" departSpeed="avg" />
<flow id="bg1535" type="bg-truck" route="bg-route1" begin="25200" end="28800" period="exp(0.000933)" departLane="best" departSpeed="avg" />
<flow id="bg1536" type="bg-truck" route="bg-route2" begin="25200" end="28800" period="exp(0.000680)" departLane="best" departSpeed="avg" />
<flow id="bg1537" type="bg-truck" route="bg-route3" begin="25200" end="28800" period="exp(0.000835)" departLane="best" departSpeed="avg" />
<flow id="bg1538" type="bg-truck" route="bg-route4" begin="25200" end="28800" period="exp(0.002788)" departLane="best" departSpeed="avg" />
<flow id="bg1539" type="bg-truck" route="bg-route5" begin="25200" end="28800" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg1540" type="bg-truck" route="bg-route6" begin="25200" end="28800" period="exp(0.001084)" departLane="best" departSpeed="avg" />
<flow id="bg1541" type="bg-truck" route="bg-route7" begin="25200" end="28800" period="exp(0.001442)" departLane="best" departSpeed="avg" />
<flow id="bg1542" type="bg-truck" route="bg-route8" begin="25200" end="28800" period="exp(0.001969)" departLane="best" departSpeed="avg" />
<flow id="bg1543" type="bg-truck" route="bg-route10" begin="25200" end="28800" period="exp(0.002862)" departLane="best" departSpeed="avg" />
<flow id="bg1544" type="bg-truck" route="bg-route11" begin="25200" end="28800" period="exp(0.002339)" departLane="best" departSpeed="avg" />
<flow id="bg1545" type="bg-truck" route="bg-route14" begin="25200" end="28800" period="exp(0.001165)" departLane="best" departSpeed="avg" />
<flow id="bg1546" type="bg-truck" route="bg-route18" begin="25200" end="28800" period="exp(0.002776)" departLane="best" departSpeed="avg" />
<flow id="bg1547" type="bg-truck" route="bg-route19" begin="25200" end="28800" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg1548" type="bg-truck" route="bg-route20" begin="25200" end="28800" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg1549" type="bg-truck" route="bg-route21" begin="25200" end="28800" period="exp(0.003995)" departLane="best" departSpeed="avg" />
<flow id="bg1550" type="bg-truck" route="bg-route22" begin="25200" end="28800" period="exp(0.001847)" departLane="best" departSpeed="avg" />
<flow id="bg1551" type="bg-truck" route="bg-route25" begin="25200" end="28800" period="exp(0.001248)" departLane="best" departSpeed="avg" />
<flow id="bg1552" type="bg-truck" route="bg-route28" begin="25200" end="28800" period="exp(0.001599)" departLane="best" departSpeed="avg" />
<flow id="bg1553" type="bg-truck" route="bg-route32" begin="25200" end="28800" period="exp(0.001115)" departLane="best" departSpeed="avg" />
<flow id="bg1554" type="bg-truck" route="bg-route33" begin="25200" end="28800" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg1555" type="bg-truck" route="bg-route36" begin="25200" end="28800" period="exp(0.002901)" departLane="best" departSpeed="avg" />
<flow id="bg1556" type="bg-truck" route="bg-route37" begin="25200" end="28800" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg1557" type="bg-truck" route="bg-route38" begin="25200" end="28800" period="exp(0.001845)" departLane="best" departSpeed="avg" />
<flow id="bg1558" type="bg-truck" route="bg-route40" begin="25200" end="28800" period="exp(0.000285)" departLane="best" departSpeed="avg" />
<flow id="bg1559" type="bg-truck" route="bg-route41" begin="25200" end="28800" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg1560" type="bg-truck" route="bg-route42" begin="25200" end="28800" period="exp(0.005947)" departLane="best" departSpeed="avg" />
<flow id="bg1561" type="bg-truck" route="bg-route43" begin="25200" end="28800" period="exp(0.002460)" departLane="best" departSpeed="avg" />
<flow id="bg1562" type="bg-truck" route="bg-route44" begin="25200" end="28800" period="exp(0.001178)" departLane="best" departSpeed="avg" />
<flow id="bg1563" type="bg-truck" route="bg-route45" begin="25200" end="28800" period="exp(0.001764)" departLane="best" departSpeed="avg" />
<flow id="bg1564" type="bg-truck" route="bg-route46" begin="25200" end="28800" period="exp(0.002361)" departLane="best" departSpeed="avg" />
<flow id="bg1565" type="bg-truck" route="bg-route47" begin="25200" end="28800" period="exp(0.004324)" departLane="best" departSpeed="avg" />
<flow id="bg1566" type="bg-truck" route="bg-route48" begin="25200" end="28800" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg1567" type="bg-truck" route="bg-route49" begin="25200" end="28800" period="exp(0.000945)" departLane="best" departSpeed="avg" />
<flow id="bg1568" type="bg-truck" route="bg-route50" begin="25200" end="28800" period="exp(0.001318)" departLane="best" departSpeed="avg" />
<flow id="bg1569" type="bg-truck" route="bg-route52" begin="25200" end="28800" period="exp(0.000455)" departLane="best" departSpeed="avg" />
<flow id="bg1570" type="bg-truck" route="bg-route53" begin="25200" end="28800" period="exp(0.001760)" departLane="best" departSpeed="avg" />
<flow id="bg1571" type="bg-truck" route="bg-route54" begin="25200" end="28800" period="exp(0.000994)" departLane="best" departSpeed="avg" />
<flow id="bg1572" type="bg-truck" route="bg-route55" begin="25200" end="28800" period="exp(0.001889)" departLane="best" departSpeed="avg" />
<flow id="bg1573" type="bg-truck" route="bg-route56" begin="25200" end="28800" period="exp(0.001842)" departLane="best" departSpeed="avg" />
<flow id="bg1574" type="bg-truck" route="bg-route57" begin="25200" end="28800" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg1575" type="bg-truck" route="bg-route58" begin="25200" end="28800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg1576" type="bg-truck" route="bg-route59" begin="25200" end="28800" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg1577" type="bg-truck" route="bg-route60" begin="25200" end="28800" period="exp(0.000822)" departLane="best" departSpeed="avg" />
<flow id="bg1578" type="bg-truck" route="bg-route61" begin="25200" end="28800" period="exp(0.000275)" departLane="best" departSpeed="avg" />
<flow id="bg1579" type="bg-truck" route="bg-route64" begin="25200" end="28800" period="exp(0.008134)" departLane="best" departSpeed="avg" />
<flow id="bg1580" type="bg-truck" route="bg-route65" begin="25200" end="28800" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg1581" type="bg-truck" route="bg-route66" begin="25200" end="28800" period="exp(0.008619)" departLane="best" departSpeed="avg" />
<flow id="bg1582" type="bg-truck" route="bg-route67" begin="25200" end="28800" period="exp(0.001225)" departLane="best" departSpeed="avg" />
<flow id="bg1583" type="bg-truck" route="bg-route70" begin="25200" end="28800" period="exp(0.002221)" departLane="best" departSpeed="avg" />
<flow id="bg1584" type="bg-truck" route="bg-route72" begin="25200" end="28800" period="exp(0.002460)" departLane="best" departSpeed="avg" />
<flow id="bg1585" type="bg-truck" route="bg-route73" begin="25200" end="28800" period="exp(0.001669)" departLane="best" departSpeed="avg" />
<flow id="bg1586" type="bg-truck" route="bg-route74" begin="25200" end="28800" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg1587" type="bg-truck" route="bg-route75" begin="25200" end="28800" period="exp(0.004499)" departLane="best" departSpeed="avg" />
<flow id="bg1588" type="bg-truck" route="bg-route76" begin="25200" end="28800" period="exp(0.001113)" departLane="best" departSpeed="avg" />
<flow id="bg1589" type="bg-truck" route="bg-route77" begin="25200" end="28800" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg1590" type="bg-truck" route="bg-route79" begin="25200" end="28800" period="exp(0.002549)" departLane="best" departSpeed="avg" />
<flow id="bg1591" type="bg-truck" route="bg-route80" begin="25200" end="28800" period="exp(0.003556)" departLane="best" departSpeed="avg" />
<flow id="bg1592" type="bg-truck" route="bg-route81" begin="25200" end="28800" period="exp(0.002660)" departLane="best" departSpeed="avg" />
<flow id="bg1593" type="bg-truck" route="bg-route82" begin="25200" end="28800" period="exp(0.002503)" departLane="best" departSpeed="avg" />
<flow id="bg1594" type="bg-truck" route="bg-route87" begin="25200" end="28800" period="exp(0.004454)" departLane="best" departSpeed="avg" />
<flow id="bg1595" type="bg-truck" route="bg-route92" begin="25200" end="28800" period="exp(0.001361)" departLane="best" departSpeed="avg" />
<flow id="bg1596" type="bg-truck" route="bg-route93" begin="25200" end="28800" period="exp(0.001881)" departLane="best" departSpeed="avg" />
<flow id="bg1597" type="bg-truck" route="bg-route95" begin="25200" end="28800" period="exp(0.000669)" departLane="best" departSpeed="avg" />
<flow id="bg1598" type="bg-truck" route="bg-route96" begin="25200" end="28800" period="exp(0.000584)" departLane="best" departSpeed="avg" />
<flow id="bg1599" type="bg-truck" route="bg-route98" begin="25200" end="28800" period="exp(0.000531)" departLane="best" departSpeed="avg" />
<flow id="bg1600" type="bg-truck" route="bg-route107" begin="25200" end="28800" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg1601" type="bg-truck" route="bg-route108" begin="25200" end="28800" period="exp(0.000990)" departLane="best" departSpeed="avg" />
<flow id="bg1602" type="bg-truck" route="bg-route109" begin="25200" end="28800" period="exp(0.001275)" departLane="best" departSpeed="avg" />
<flow id="bg1603" type="bg-truck" route="bg-route112" begin="25200" end="28800" period="exp(0.001651)" departLane="best" departSpeed="avg" />
<flow id="bg1604" type="bg-truck" route="bg-route113" begin="25200" end="28800" period="exp(0.003121)" departLane="best" departSpeed="avg" />
<flow id="bg1605" type="bg-truck" route="bg-route114" begin="25200" end="28800" period="exp(0.001254)" departLane="best" departSpeed="avg" />
<flow id="bg1606" type="bg-truck" route="bg-route116" begin="25200" end="28800" period="exp(0.002568)" departLane="best" departSpeed="avg" />
<flow id="bg1607" type="bg-truck" route="bg-route122" begin="25200" end="28800" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg1608" type="bg-truck" route="bg-route123" begin="25200" end="28800" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg1609" type="bg-truck" route="bg-route124" begin="25200" end="28800" period="exp(0.000215)" departLane="best" departSpeed="avg" />
<flow id="bg1610" type="bg-truck" route="bg-route125" begin="25200" end="28800" period="exp(0.004366)" departLane="best" departSpeed="avg" />
<flow id="bg1611" type="bg-truck" route="bg-route126" begin="25200" end="28800" period="exp(0.000929)" departLane="best" departSpeed="avg" />
<flow id="bg1612" type="bg-truck" route="bg-route127" begin="25200" end="28800" period="exp(0.001008)" departLane="best" departSpeed="avg" />
<flow id="bg1613" type="bg-truck" route="bg-route128" begin="25200" end="28800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1614" type="bg-truck" route="bg-route129" begin="25200" end="28800" period="exp(0.001994)" departLane="best" departSpeed="avg" />
<flow id="bg1615" type="bg-truck" route="bg-route132" begin="25200" end="28800" period="exp(0.001590)" departLane="best" departSpeed="avg" />
<flow id="bg1616" type="bg-truck" route="bg-route143" begin="25200" end="28800" period="exp(0.005750)" departLane="best" departSpeed="avg" />
<flow id="bg1617" type="bg-truck" route="bg-route147" begin="25200" end="28800" period="exp(0.001521)" departLane="best" departSpeed="avg" />
<flow id="bg1618" type="bg-truck" route="bg-route148" begin="25200" end="28800" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg1619" type="bg-truck" route="bg-route150" begin="25200" end="28800" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg1620" type="bg-truck" route="bg-route152" begin="25200" end="28800" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg1621" type="bg-truck" route="bg-route154" begin="25200" end="28800" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg1622" type="bg-truck" route="bg-route155" begin="25200" end="28800" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg1623" type="bg-truck" route="bg-route156" begin="25200" end="28800" period="exp(0.000257)" departLane="best" departSpeed="avg" />
<flow id="bg1624" type="bg-truck" route="bg-route157" begin="25200" end="28800" period="exp(0.001020)" departLane="best" departSpeed="avg" />
<flow id="bg1625" type="bg-truck" route="bg-route158" begin="25200" end="28800" period="exp(0.007406)" departLane="best" departSpeed="avg" />
<flow id="bg1626" type="bg-truck" route="bg-route159" begin="25200" end="28800" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg1627" type="bg-truck" route="bg-route161" begin="25200" end="28800" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg1628" type="bg-truck" route="bg-route164" begin="25200" end="28800" period="exp(0.011720)" departLane="best" departSpeed="avg" />
<flow id="bg1629" type="bg-truck" route="bg-route165" begin="25200" end="28800" period="exp(0.005499)" departLane="best" departSpeed="avg" />
<flow id="bg1630" type="bg-truck" route="bg-route166" begin="25200" end="28800" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg1631" type="bg-truck" route="bg-route167" begin="25200" end="28800" period="exp(0.001814)" departLane="best" departSpeed="avg" />
<flow id="bg1632" type="bg-truck" route="bg-route172" begin="25200" end="28800" period="exp(0.000450)" departLane="best" departSpeed="avg" />
<flow id="bg1633" type="bg-truck" route="bg-route176" begin="25200" end="28800" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg1634" type="bg-truck" route="bg-route178" begin="25200" end="28800" period="exp(0.001166)" departLane="best" departSpeed="avg" />
<flow id="bg1635" type="bg-truck" route="bg-route179" begin="25200" end="28800" period="exp(0.000202)" departLane="best" departSpeed="avg" />
<flow id="bg1636" type="bg-truck" route="bg-route183" begin="25200" end="28800" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg1637" type="bg-truck" route="bg-route184" begin="25200" end="28800" period="exp(0.000416)" departLane="best" departSpeed="avg" />
<flow id="bg1638" type="bg-truck" route="bg-route185" begin="25200" end="28800" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg1639" type="bg-truck" route="bg-route186" begin="25200" end="28800" period="exp(0.000301)" departLane="best" departSpeed="avg" />
<flow id="bg1640" type="bg-truck" route="bg-route188" begin="25200" end="28800" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg1641" type="bg-truck" route="bg-route189" begin="25200" end="28800" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg1642" type="bg-truck" route="bg-route190" begin="25200" end="28800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1643" type="bg-truck" route="bg-route197" begin="25200" end="28800" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg1644" type="bg-truck" route="bg-route199" begin="25200" end="28800" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg1645" type="bg-truck" route="bg-route201" begin="25200" end="28800" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg1646" type="bg-truck" route="bg-route203" begin="25200" end="28800" period="exp(0.000664)" departLane="best" departSpeed="avg" />
<flow id="bg1647" type="bg-truck" route="bg-route204" begin="25200" end="28800" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg1648" type="bg-truck" route="bg-route205" begin="25200" end="28800" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg1649" type="bg-truck" route="bg-route207" begin="25200" end="28800" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg1650" type="bg-truck" route="bg-route209" begin="25200" end="28800" period="exp(0.001047)" departLane="best" departSpeed="avg" />
<flow id="bg1651" type="bg-truck" route="bg-route210" begin="25200" end="28800" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg1652" type="bg-truck" route="bg-route215" begin="25200" end="28800" period="exp(0.000956)" departLane="best" departSpeed="avg" />
<flow id="bg1653" type="bg-truck" route="bg-route217" begin="25200" end="28800" period="exp(0.001589)" departLane="best" departSpeed="avg" />
<flow id="bg1654" type="bg-truck" route="bg-route218" begin="25200" end="28800" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg1655" type="bg-truck" route="bg-route219" begin="25200" end="28800" period="exp(0.000735)" departLane="best" departSpeed="avg" />
<flow id="bg1656" type="bg-truck" route="bg-route231" begin="25200" end="28800" period="exp(0.000885)" departLane="best" departSpeed="avg" />
<flow id="bg1657" type="bg-truck" route="bg-route232" begin="25200" end="28800" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg1658" type="bg-truck" route="bg-route234" begin="25200" end="28800" period="exp(0.000336)" departLane="best" departSpeed="avg" />
<flow id="bg1659" type="bg-truck" route="bg-route235" begin="25200" end="28800" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg1660" type="bg-truck" route="bg-route237" begin="25200" end="28800" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg1661" type="bg-truck" route="bg-route238" begin="25200" end="28800" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg1662" type="bg-truck" route="bg-route239" begin="25200" end="28800" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg1663" type="bg-truck" route="bg-route240" begin="25200" end="28800" period="exp(0.000868)" departLane="best" departSpeed="avg" />
<flow id="bg1664" type="bg-truck" route="bg-route241" begin="25200" end="28800" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg1665" type="bg-truck" route="bg-route242" begin="25200" end="28800" period="exp(0.000373)" departLane="best" departSpeed="avg" />
<flow id="bg1666" type="bg-truck" route="bg-route243" begin="25200" end="28800" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg1667" type="bg-truck" route="bg-route244" begin="25200" end="28800" period="exp(0.000704)" departLane="best" departSpeed="avg" />
<flow id="bg1668" type="bg-truck" route="bg-route245" begin="25200" end="28800" period="exp(0.000806)" departLane="best" departSpeed="avg" />
<flow id="bg1669" type="bg-truck" route="bg-route246" begin="25200" end="28800" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg1670" type="bg-truck" route="bg-route247" begin="25200" end="28800" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg1671" type="bg-truck" route="bg-route249" begin="25200" end="28800" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg1672" type="bg-truck" route="bg-route251" begin="25200" end="28800" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg1673" type="bg-truck" route="bg-route255" begin="25200" end="28800" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg1674" type="bg-truck" route="bg-route256" begin="25200" end="28800" period="exp(0.002685)" departLane="best" departSpeed="avg" />
<flow id="bg1675" type="bg-truck" route="bg-route258" begin="25200" end="28800" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg1676" type="bg-truck" route="bg-route260" begin="25200" end="28800" period="exp(0.000883)" departLane="best" departSpeed="avg" />
<flow id="bg1677" type="bg-truck" route="bg-route263" begin="25200" end="28800" period="exp(0.000609)" departLane="best" departSpeed="avg" />
<flow id="bg1678" type="bg-truck" route="bg-route265" begin="25200" end="28800" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg1679" type="bg-truck" route="bg-route268" begin="25200" end="28800" period="exp(0.002173)" departLane="best" departSpeed="avg" />
<flow id="bg1680" type="bg-truck" route="bg-route270" begin="25200" end="28800" period="exp(0.000821)" departLane="best" departSpeed="avg" />
<flow id="bg1681" type="bg-truck" route="bg-route273" begin="25200" end="28800" period="exp(0.000438)" departLane="best" departSpeed="avg" />
<flow id="bg1682" type="bg-truck" route="bg-route275" begin="25200" end="28800" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg1683" type="bg-truck" route="bg-route281" begin="25200" end="28800" period="exp(0.001912)" departLane="best" departSpeed="avg" />
<flow id="bg1684" type="bg-truck" route="bg-route283" begin="25200" end="28800" period="exp(0.000979)" departLane="best" departSpeed="avg" />
<flow id="bg1685" type="bg-truck" route="bg-route284" begin="25200" end="28800" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg1686" type="bg-truck" route="bg-route285" begin="25200" end="28800" period="exp(0.003818)" departLane="best" departSpeed="avg" />
<flow id="bg1687" type="bg-truck" route="bg-route286" begin="25200" end="28800" period="exp(0.001001)" departLane="best" departSpeed="avg" />
<flow id="bg1688" type="bg-truck" route="bg-route287" begin="25200" end="28800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg1689" type="bg-truck" route="bg-route288" begin="25200" end="28800" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg1690" type="bg-truck" route="bg-route289" begin="25200" end="28800" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg1691" type="bg-truck" route="bg-route290" begin="25200" end="28800" period="exp(0.010771)" departLane="best" departSpeed="avg" />
<flow id="bg1692" type="bg-truck" route="bg-route291" begin="25200" end="28800" period="exp(0.001269)" departLane="best" departSpeed="avg" />
<flow id="bg1693" type="bg-truck" route="bg-route292" begin="25200" end="28800" period="exp(0.000305)" departLane="best" departSpeed="avg" />
<flow id="bg1694" type="bg-truck" route="bg-route293" begin="25200" end="28800" period="exp(0.001528)" departLane="best" departSpeed="avg" />
<flow id="bg1695" type="bg-truck" route="bg-route294" begin="25200" end="28800" period="exp(0.000964)" departLane="best" departSpeed="avg" />
<flow id="bg1696" type="bg-truck" route="bg-route295" begin="25200" end="28800" period="exp(0.000488)" departLane="best" departSpeed="avg" />
<flow id="bg1697" type="bg-truck" route="bg-route296" begin="25200" end="28800" period="exp(0.000467)" departLane="best" departSpeed="avg" />
<flow id="bg1698" type="bg-truck" route="bg-route297" begin="25200" end="28800" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg1699" type="bg-truck" route="bg-route298" begin="25200" end="28800" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg1700" type="bg-truck" route="bg-route299" begin="25200" end="28800" period="exp(0.005962)" departLane="best" departSpeed="avg" />
<flow id="bg1701" type="bg-truck" route="bg-route300" begin="25200" end="28800" period="exp(0.003992)" departLane="best" departSpeed="avg" />
<flow id="bg1702" type="bg-truck" route="bg-route304" begin="25200" end="28800" period="exp(0.001004)" departLane="best" departSpeed="avg" />
<flow id="bg1703" type="bg-truck" route="bg-route306" begin="25200" end="28800" period="exp(0.001107)" departLane="best" departSpeed="avg" />
<flow id="bg1704" type="bg-truck" route="bg-route307" begin="25200" end="28800" period="exp(0.004940)" departLane="best" departSpeed="avg" />
<flow id="bg1705" type="bg-truck" route="bg-route308" begin="25200" end="28800" period="exp(0.002294)" departLane="best" departSpeed="avg" />
<flow id="bg1706" type="bg-truck" route="bg-route309" begin="25200" end="28800" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg1707" type="bg-truck" route="bg-route310" begin="25200" end="28800" period="exp(0.000381)" departLane="best" departSpeed="avg" />
<flow id="bg1708" type="bg-truck" route="bg-route311" begin="25200" end="28800" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg1709" type="bg-truck" route="bg-route312" begin="25200" end="28800" period="exp(0.001656)" departLane="best" departSpeed="avg" />
<flow id="bg1710" type="bg-truck" route="bg-route314" begin="25200" end="28800" period="exp(0.002664)" departLane="best" departSpeed="avg" />
<flow id="bg1711" type="bg-truck" route="bg-route325" begin="25200" end="28800" period="exp(0.045515)" departLane="best" departSpeed="avg" />
<flow id="bg1712" type="bg-truck" route="bg-route327" begin="25200" end="28800" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg1713" type="bg-truck" route="bg-route329" begin="25200" end="28800" period="exp(0.001896)" departLane="best" departSpeed="avg" />
<flow id="bg1714" type="bg-truck" route="bg-route330" begin="25200" end="28800" period="exp(0.002181)" departLane="best" departSpeed="avg" />
<flow id="bg1715" type="bg-truck" route="bg-route332" begin="25200" end="28800" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg1716" type="bg-truck" route="bg-route333" begin="25200" end="28800" period="exp(0.001075)" departLane="best" departSpeed="avg" />
<flow id="bg1717" type="bg-truck" route="bg-route337" begin="25200" end="28800" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg1718" type="bg-truck" route="bg-route339" begin="25200" end="28800" period="exp(0.001122)" departLane="best" departSpeed="avg" />
<flow id="bg1719" type="bg-truck" route="bg-route340" begin="25200" end="28800" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg1720" type="bg-truck" route="bg-route342" begin="25200" end="28800" period="exp(0.000135)" departLane="best" departSpeed="avg" />
<flow id="bg1721" type="bg-truck" route="bg-route343" begin="25200" end="28800" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg1722" type="bg-truck" route="bg-route345" begin="25200" end="28800" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg1723" type="bg-truck" route="bg-route346" begin="25200" end="28800" period="exp(0.000380)" departLane="best" departSpeed="avg" />
<flow id="bg1724" type="bg-truck" route="bg-route347" begin="25200" end="28800" period="exp(0.001063)" departLane="best" departSpeed="avg" />
<flow id="bg1725" type="bg-truck" route="bg-route348" begin="25200" end="28800" period="exp(0.001861)" departLane="best" departSpeed="avg" />
<flow id="bg1726" type="bg-truck" route="bg-route350" begin="25200" end="28800" period="exp(0.000959)" departLane="best" departSpeed="avg" />
<flow id="bg1727" type="bg-truck" route="bg-route352" begin="25200" end="28800" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg1728" type="bg-truck" route="bg-route358" begin="25200" end="28800" period="exp(0.000956)" departLane="best" departSpeed="avg" />
<flow id="bg1729" type="bg-truck" route="bg-route359" begin="25200" end="28800" period="exp(0.001745)" departLane="best" departSpeed="avg" />
<flow id="bg1730" type="bg-truck" route="bg-route360" begin="25200" end="28800" period="exp(0.000929)" departLane="best" departSpeed="avg" />
<flow id="bg1731" type="bg-truck" route="bg-route361" begin="25200" end="28800" period="exp(0.000847)" departLane="best" departSpeed="avg" />
<flow id="bg1732" type="bg-truck" route="bg-route362" begin="25200" end="28800" period="exp(0.002296)" departLane="best" departSpeed="avg" />
<flow id="bg1733" type="bg-truck" route="bg-route364" begin="25200" end="28800" period="exp(0.001033)" departLane="best" departSpeed="avg" />
<flow id="bg1734" type="bg-truck" route="bg-route366" begin="25200" end="28800" period="exp(0.000043)" departLane="best" departSpeed="avg" />
<flow id="bg1735" type="bg-truck" route="bg-route371" begin="25200" end="28800" period="exp(0.001545)" departLane="best" departSpeed="avg" />
<flow id="bg1736" type="bg-truck" route="bg-route372" begin="25200" end="28800" period="exp(0.001004)" departLane="best" departSpeed="avg" />
<flow id="bg1737" type="bg-truck" route="bg-route373" begin="25200" end="28800" period="exp(0.001463)" departLane="best" departSpeed="avg" />
<flow id="bg1738" type="bg-truck" route="bg-route374" begin="25200" end="28800" period="exp(0.000603)" departLane="best" departSpeed="avg" />
<flow id="bg1739" type="bg-truck" route="bg-route375" begin="25200" end="28800" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg1740" type="bg-truck" route="bg-route382" begin="25200" end="28800" period="exp(0.002162)" departLane="best" departSpeed="avg" />
<flow id="bg1741" type="bg-truck" route="bg-route407" begin="25200" end="28800" period="exp(0.001397)" departLane="best" departSpeed="avg" />
<flow id="bg1742" type="bg-truck" route="bg-route408" begin="25200" end="28800" period="exp(0.001636)" departLane="best" departSpeed="avg" />
<flow id="bg1743" type="bg-truck" route="bg-route411" begin="25200" end="28800" period="exp(0.002528)" departLane="best" departSpeed="avg" />
<flow id="bg1744" type="bg-truck" route="bg-route412" begin="25200" end="28800" period="exp(0.002805)" departLane="best" departSpeed="avg" />
<flow id="bg1745" type="bg-truck" route="bg-route416" begin="25200" end="28800" period="exp(0.000628)" departLane="best" departSpeed="avg" />
<flow id="bg1746" type="bg-truck" route="bg-route417" begin="25200" end="28800" period="exp(0.003040)" departLane="best" departSpeed="avg" />
<flow id="bg1747" type="bg-truck" route="bg-route419" begin="25200" end="28800" period="exp(0.002273)" departLane="best" departSpeed="avg" />
<flow id="bg1748" type="bg-truck" route="bg-route423" begin="25200" end="28800" period="exp(0.002366)" departLane="best" departSpeed="avg" />
<flow id="bg1749" type="bg-truck" route="bg-route424" begin="25200" end="28800" period="exp(0.000377)" departLane="best" departSpeed="avg" />
<flow id="bg1750" type="bg-truck" route="bg-route425" begin="25200" end="28800" period="exp(0.000679)" departLane="best" departSpeed="avg" />
<flow id="bg1751" type="bg-truck" route="bg-route427" begin="25200" end="28800" period="exp(0.004297)" departLane="best" departSpeed="avg" />
<flow id="bg1752" type="bg-truck" route="bg-route428" begin="25200" end="28800" period="exp(0.001899)" departLane="best" departSpeed="avg" />
<flow id="bg1753" type="bg-truck" route="bg-route430" begin="25200" end="28800" period="exp(0.004603)" departLane="best" departSpeed="avg" />
<flow id="bg1754" type="bg-truck" route="bg-route432" begin="25200" end="28800" period="exp(0.021543)" departLane="best" departSpeed="avg" />
<flow id="bg1755" type="bg-truck" route="bg-route436" begin="25200" end="28800" period="exp(0.002694)" departLane="best" departSpeed="avg" />
<flow id="bg1756" type="bg-truck" route="bg-route438" begin="25200" end="28800" period="exp(0.002493)" departLane="best" departSpeed="avg" />
<flow id="bg1757" type="bg-truck" route="bg-route442" begin="25200" end="28800" period="exp(0.005678)" departLane="best" departSpeed="avg" />
<flow id="bg1758" type="bg-truck" route="bg-route444" begin="25200" end="28800" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg1759" type="bg-truck" route="bg-route445" begin="25200" end="28800" period="exp(0.003561)" departLane="best" departSpeed="avg" />
<flow id="bg1760" type="bg-truck" route="bg-route447" begin="25200" end="28800" period="exp(0.003564)" departLane="best" departSpeed="avg" />
<flow id="bg1761" type="bg-truck" route="bg-route450" begin="25200" end="28800" period="exp(0.006684)" departLane="best" departSpeed="avg" />
<flow id="bg1762" type="bg-truck" route="bg-route452" begin="25200" end="28800" period="exp(0.001963)" departLane="best" departSpeed="avg" />
<flow id="bg1763" type="bg-truck" route="bg-route469" begin="25200" end="28800" period="exp(0.019150)" departLane="best" departSpeed="avg" />
<flow id="bg1764" type="bg-truck" route="bg-route474" begin="25200" end="28800" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg1765" type="bg-truck" route="bg-route479" begin="25200" end="28800" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg1766" type="bg-truck" route="bg-route489" begin="25200" end="28800" period="exp(0.000541)" departLane="best" departSpeed="avg" />
<flow id="bg1767" type="bg-truck" route="bg-route493" begin="25200" end="28800" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg1768" type="bg-truck" route="bg-route494" begin="25200" end="28800" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg1769" type="bg-truck" route="bg-route498" begin="25200" end="28800" period="exp(0.001671)" departLane="best" departSpeed="avg" />
<flow id="bg1770" type="bg-truck" route="bg-route499" begin="25200" end="28800" period="exp(0.000634)" departLane="best" departSpeed="avg" />
<flow id="bg1771" type="bg-truck" route="bg-route500" begin="25200" end="28800" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg1772" type="bg-truck" route="bg-route501" begin="25200" end="28800" period="exp(0.000142)" departLane="best" departSpeed="avg" />
<flow id="bg1773" type="bg-truck" route="bg-route503" begin="25200" end="28800" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg1774" type="bg-truck" route="bg-route504" begin="25200" end="28800" period="exp(0.000785)" departLane="best" departSpeed="avg" />
<flow id="bg1775" type="bg-truck" route="bg-route505" begin="25200" end="28800" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg1776" type="bg-truck" route="bg-route507" begin="25200" end="28800" period="exp(0.000636)" departLane="best" departSpeed="avg" />
<flow id="bg1777" type="bg-truck" route="bg-route508" begin="25200" end="28800" period="exp(0.004802)" departLane="best" departSpeed="avg" />
<flow id="bg1778" type="bg-truck" route="bg-route509" begin="25200" end="28800" period="exp(0.000355)" departLane="best" departSpeed="avg" />
<flow id="bg1779" type="bg-truck" route="bg-route510" begin="25200" end="28800" period="exp(0.001380)" departLane="best" departSpeed="avg" />
<flow id="bg1780" type="bg-truck" route="bg-route511" begin="25200" end="28800" period="exp(0.000743)" departLane="best" departSpeed="avg" />
<flow id="bg1781" type="bg-truck" route="bg-route512" begin="25200" end="28800" period="exp(0.004762)" departLane="best" departSpeed="avg" />
<flow id="bg1782" type="bg-truck" route="bg-route513" begin="25200" end="28800" period="exp(0.002912)" departLane="best" departSpeed="avg" />
<flow id="bg1783" type="bg-truck" route="bg-route514" begin="25200" end="28800" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg1784" type="bg-truck" route="bg-route515" begin="25200" end="28800" period="exp(0.008970)" departLane="best" departSpeed="avg" />
<flow id="bg1785" type="bg-truck" route="bg-route518" begin="25200" end="28800" period="exp(0.002551)" departLane="best" departSpeed="avg" />
<flow id="bg1786" type="bg-truck" route="bg-route523" begin="25200" end="28800" period="exp(0.005671)" departLane="best" departSpeed="avg" />
<flow id="bg1787" type="bg-truck" route="bg-route525" begin="25200" end="28800" period="exp(0.001233)" departLane="best" departSpeed="avg" />
<flow id="bg1788" type="bg-truck" route="bg-route530" begin="25200" end="28800" period="exp(0.001933)" departLane="best" departSpeed="avg" />
<flow id="bg1789" type="bg-truck" route="bg-route532" begin="25200" end="28800" period="exp(0.002258)" departLane="best" departSpeed="avg" />
<flow id="bg1790" type="bg-truck" route="bg-route533" begin="25200" end="28800" period="exp(0.001151)" departLane="best" departSpeed="avg" />
<flow id="bg1791" type="bg-truck" route="bg-route534" begin="25200" end="28800" period="exp(0.001455)" departLane="best" departSpeed="avg" />
<flow id="bg1792" type="bg-truck" route="bg-route535" begin="25200" end="28800" period="exp(0.001239)" departLane="best" departSpeed="avg" />
<flow id="bg1793" type="bg-truck" route="bg-route536" begin="25200" end="28800" period="exp(0.003228)" departLane="best" departSpeed="avg" />
<flow id="bg1794" type="bg-truck" route="bg-route537" begin="25200" end="28800" period="exp(0.000433)" departLane="best" departSpeed="avg" />
<flow id="bg1795" type="bg-truck" route="bg-route538" begin="25200" end="28800" period="exp(0.000273)" departLane="best" departSpeed="avg" />
<flow id="bg1796" type="bg-truck" route="bg-route539" begin="25200" end="28800" period="exp(0.001401)" departLane="best" departSpeed="avg" />
<flow id="bg1797" type="bg-truck" route="bg-route540" begin="25200" end="28800" period="exp(0.000554)" departLane="best" departSpeed="avg" />
<flow id="bg1798" type="bg-truck" route="bg-route541" begin="25200" end="28800" period="exp(0.000646)" departLane="best" departSpeed="avg" />
<flow id="bg1799" type="bg-truck" route="bg-route545" begin="25200" end="28800" period="exp(0.012063)" departLane="best" departSpeed="avg" />
<flow id="bg1800" type="bg-truck" route="bg-route551" begin="25200" end="28800" period="exp(0.004290)" departLane="best" departSpeed="avg" />
<flow id="bg1801" type="bg-truck" route="bg-route552" begin="25200" end="28800" period="exp(0.005712)" departLane="best" departSpeed="avg" />
<flow id="bg1802" type="bg-truck" route="bg-route554" begin="25200" end="28800" period="exp(0.002507)" departLane="best" departSpeed="avg" />
<flow id="bg1803" type="bg-truck" route="bg-route557" begin="25200" end="28800" period="exp(0.003900)" departLane="best" departSpeed="avg" />
<flow id="bg1804" type="bg-truck" route="bg-route558" begin="25200" end="28800" period="exp(0.007720)" departLane="best" departSpeed="avg" />
<flow id="bg1805" type="bg-truck" route="bg-route559" begin="25200" end="28800" period="exp(0.004142)" departLane="best" departSpeed="avg" />
<flow id="bg1806" type="bg-truck" route="bg-route560" begin="25200" end="28800" period="exp(0.004181)" departLane="best" departSpeed="avg" />
<flow id="bg1807" type="bg-truck" route="bg-route561" begin="25200" end="28800" period="exp(0.013366)" departLane="best" departSpeed="avg" />
<flow id="bg1808" type="bg-truck" route="bg-route562" begin="25200" end="28800" period="exp(0.006197)" departLane="best" departSpeed="avg" />
<flow id="bg1809" type="bg-truck" route="bg-route563" begin="25200" end="28800" period="exp(0.061769)" departLane="best" departSpeed="avg" />
<flow id="bg1810" type="bg-truck" route="bg-route564" begin="25200" end="28800" period="exp(0.004520)" departLane="best" departSpeed="avg" />
<flow id="bg1811" type="bg-truck" route="bg-route565" begin="25200" end="28800" period="exp(0.016996)" departLane="best" departSpeed="avg" />
<flow id="bg1812" type="bg-truck" route="bg-route566" begin="25200" end="28800" period="exp(0.006575)" departLane="best" departSpeed="avg" />
<flow id="bg1813" type="bg-truck" route="bg-route567" begin="25200" end="28800" period="exp(0.007665)" departLane="best" departSpeed="avg" />
<flow id="bg1814" type="bg-truck" route="bg-route569" begin="25200" end="28800" period="exp(0.000780)" departLane="best" departSpeed="avg" />
<flow id="bg1815" type="bg-truck" route="bg-route570" begin="25200" end="28800" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg1816" type="bg-truck" route="bg-route571" begin="25200" end="28800" period="exp(0.001036)" departLane="best" departSpeed="avg" />
<flow id="bg1817" type="bg-truck" route="bg-route572" begin="25200" end="28800" period="exp(0.001065)" departLane="best" departSpeed="avg" />
<flow id="bg1818" type="bg-truck" route="bg-route573" begin="25200" end="28800" period="exp(0.000994)" departLane="best" departSpeed="avg" />
<flow id="bg1819" type="bg-truck" route="bg-route574" begin="25200" end="28800" period="exp(0.002860)" departLane="best" departSpeed="avg" />
<flow id="bg1820" type="bg-truck" route="bg-route577" begin="25200" end="28800" period="exp(0.001668)" departLane="best" departSpeed="avg" />
<flow id="bg1821" type="bg-truck" route="bg-route578" begin="25200" end="28800" period="exp(0.001788)" departLane="best" departSpeed="avg" />
<flow id="bg1822" type="bg-truck" route="bg-route579" begin="25200" end="28800" period="exp(0.002053)" departLane="best" departSpeed="avg" />
<flow id="bg1823" type="bg-truck" route="bg-route583" begin="25200" end="28800" period="exp(0.011214)" departLane="best" departSpeed="avg" />
<flow id="bg1824" type="bg-truck" route="bg-route584" begin="25200" end="28800" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg1825" type="bg-truck" route="bg-route585" begin="25200" end="28800" period="exp(0.004310)" departLane="best" departSpeed="avg" />
<flow id="bg1826" type="bg-truck" route="bg-route587" begin="25200" end="28800" period="exp(0.001718)" departLane="best" departSpeed="avg" />
<flow id="bg1827" type="bg-truck" route="bg-route589" begin="25200" end="28800" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg1828" type="bg-truck" route="bg-route592" begin="25200" end="28800" period="exp(0.000826)" departLane="best" departSpeed="avg" />
<flow id="bg1829" type="bg-truck" route="bg-route593" begin="25200" end="28800" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg1830" type="bg-truck" route="bg-route594" begin="25200" end="28800" period="exp(0.003608)" departLane="best" departSpeed="avg" />
<flow id="bg1831" type="bg-truck" route="bg-route595" begin="25200" end="28800" period="exp(0.002577)" departLane="best" departSpeed="avg" />
<flow id="bg1832" type="bg-truck" route="bg-route596" begin="25200" end="28800" period="exp(0.002758)" departLane="best" departSpeed="avg" />
<flow id="bg1833" type="bg-truck" route="bg-route597" begin="25200" end="28800" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg1834" type="bg-truck" route="bg-route598" begin="25200" end="28800" period="exp(0.014703)" departLane="best" departSpeed="avg" />
<flow id="bg1835" type="bg-truck" route="bg-route600" begin="25200" end="28800" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg1836" type="bg-truck" route="bg-route603" begin="25200" end="28800" period="exp(0.001451)" departLane="best" departSpeed="avg" />
<flow id="bg1837" type="bg-truck" route="bg-route604" begin="25200" end="28800" period="exp(0.002476)" departLane="best" departSpeed="avg" />
<flow id="bg1838" type="bg-truck" route="bg-route605" begin="25200" end="28800" period="exp(0.001666)" departLane="best" departSpeed="avg" />
<flow id="bg1839" type="bg-truck" route="bg-route606" begin="25200" end="28800" period="exp(0.002508)" departLane="best" departSpeed="avg" />
<flow id="bg1840" type="bg-truck" route="bg-route607" begin="25200" end="28800" period="exp(0.001712)" departLane="best" departSpeed="avg" />
<flow id="bg1841" type="bg-truck" route="bg-route608" begin="25200" end="28800" period="exp(0.001230)" departLane="best" departSpeed="avg" />
<flow id="bg1842" type="bg-truck" route="bg-route609" begin="25200" end="28800" period="exp(0.001863)" departLane="best" departSpeed="avg" />
<flow id="bg1843" type="bg-truck" route="bg-route610" begin="25200" end="28800" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg1844" type="bg-truck" route="bg-route611" begin="25200" end="28800" period="exp(0.003151)" departLane="best" departSpeed="avg" />
<flow id="bg1845" type="bg-truck" route="bg-route612" begin="25200" end="28800" period="exp(0.003629)" departLane="best" departSpeed="avg" />
<flow id="bg1846" type="bg-truck" route="bg-route613" begin="25200" end="28800" period="exp(0.002343)" departLane="best" departSpeed="avg" />
<flow id="bg1847" type="bg-truck" route="bg-route614" begin="25200" end="28800" period="exp(0.003206)" departLane="best" departSpeed="avg" />
<flow id="bg1848" type="bg-truck" route="bg-route615" begin="25200" end="28800" period="exp(0.000462)" departLane="best" departSpeed="avg" />
<flow id="bg1849" type="bg-truck" route="bg-route616" begin="25200" end="28800" period="exp(0.005213)" departLane="best" departSpeed="avg" />
<flow id="bg1850" type="bg-truck" route="bg-route618" begin="25200" end="28800" period="exp(0.005902)" departLane="best" departSpeed="avg" />
<flow id="bg1851" type="bg-truck" route="bg-route619" begin="25200" end="28800" period="exp(0.002119)" departLane="best" departSpeed="avg" />
<flow id="bg1852" type="bg-truck" route="bg-route620" begin="25200" end="28800" period="exp(0.002165)" departLane="best" departSpeed="avg" />
<flow id="bg1853" type="bg-truck" route="bg-route621" begin="25200" end="28800" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg1854" type="bg-truck" route="bg-route622" begin="25200" end="28800" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg1855" type="bg-truck" route="bg-route623" begin="25200" end="28800" period="exp(0.003219)" departLane="best" departSpeed="avg" />
<flow id="bg1856" type="bg-truck" route="bg-route635" begin="25200" end="28800" period="exp(0.001267)" departLane="best" departSpeed="avg" />
<flow id="bg1857" type="bg-truck" route="bg-route656" begin="25200" end="28800" period="exp(0.001923)" departLane="best" departSpeed="avg" />
<flow id="bg1858" type="bg-truck" route="bg-route657" begin="25200" end="28800" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg1859" type="bg-truck" route="bg-route661" begin="25200" end="28800" period="exp(0.001028)" departLane="best" departSpeed="avg" />
<flow id="bg1860" type="bg-truck" route="bg-route664" begin="25200" end="28800" period="exp(0.001397)" departLane="best" departSpeed="avg" />
<flow id="bg1861" type="bg-truck" route="bg-route665" begin="25200" end="28800" period="exp(0.005782)" departLane="best" departSpeed="avg" />
<flow id="bg1862" type="bg-truck" route="bg-route667" begin="25200" end="28800" period="exp(0.000835)" departLane="best" departSpeed="avg" />
<flow id="bg1863" type="bg-truck" route="bg-route668" begin="25200" end="28800" period="exp(0.002082)" departLane="best" departSpeed="avg" />
<flow id="bg1864" type="bg-truck" route="bg-route669" begin="25200" end="28800" period="exp(0.000325)" departLane="best" departSpeed="avg" />
<flow id="bg1865" type="bg-truck" route="bg-route670" begin="25200" end="28800" period="exp(0.004045)" departLane="best" departSpeed="avg" />
<flow id="bg1866" type="bg-truck" route="bg-route671" begin="25200" end="28800" period="exp(0.000385)" departLane="best" departSpeed="avg" />
<flow id="bg1867" type="bg-truck" route="bg-route672" begin="25200" end="28800" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg1868" type="bg-truck" route="bg-route673" begin="25200" end="28800" period="exp(0.000670)" departLane="best" departSpeed="avg" />
<flow id="bg1869" type="bg-truck" route="bg-route674" begin="25200" end="28800" period="exp(0.000676)" departLane="best" departSpeed="avg" />
<flow id="bg1870" type="bg-truck" route="bg-route675" begin="25200" end="28800" period="exp(0.002637)" departLane="best" departSpeed="avg" />
<flow id="bg1871" type="bg-truck" route="bg-route676" begin="25200" end="28800" period="exp(0.000397)" departLane="best" departSpeed="avg" />
<flow id="bg1872" type="bg-truck" route="bg-route677" begin="25200" end="28800" period="exp(0.000341)" departLane="best" departSpeed="avg" />
<flow id="bg1873" type="bg-truck" route="bg-route679" begin="25200" end="28800" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg1874" type="bg-truck" route="bg-route680" begin="25200" end="28800" period="exp(0.001396)" departLane="best" departSpeed="avg" />
<flow id="bg1875" type="bg-truck" route="bg-route681" begin="25200" end="28800" period="exp(0.001642)" departLane="best" departSpeed="avg" />
<flow id="bg1876" type="bg-truck" route="bg-route682" begin="25200" end="28800" period="exp(0.012161)" departLane="best" departSpeed="avg" />
<flow id="bg1877" type="bg-truck" route="bg-route683" begin="25200" end="28800" period="exp(0.001082)" departLane="best" departSpeed="avg" />
<flow id="bg1878" type="bg-truck" route="bg-route684" begin="25200" end="28800" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg1879" type="bg-truck" route="bg-route685" begin="25200" end="28800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1880" type="bg-truck" route="bg-route686" begin="25200" end="28800" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg1881" type="bg-truck" route="bg-route687" begin="25200" end="28800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1882" type="bg-truck" route="bg-route688" begin="25200" end="28800" period="exp(0.000756)" departLane="best" departSpeed="avg" />
<flow id="bg1883" type="bg-truck" route="bg-route694" begin="25200" end="28800" period="exp(0.004323)" departLane="best" departSpeed="avg" />
<flow id="bg1884" type="bg-truck" route="bg-route696" begin="25200" end="28800" period="exp(0.002299)" departLane="best" departSpeed="avg" />
<flow id="bg1885" type="bg-truck" route="bg-route698" begin="25200" end="28800" period="exp(0.001102)" departLane="best" departSpeed="avg" />
<flow id="bg1886" type="bg-truck" route="bg-route712" begin="25200" end="28800" period="exp(0.001846)" departLane="best" departSpeed="avg" />
<flow id="bg1887" type="bg-truck" route="bg-route713" begin="25200" end="28800" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg1888" type="bg-truck" route="bg-route714" begin="25200" end="28800" period="exp(0.004356)" departLane="best" departSpeed="avg" />
<flow id="bg1889" type="bg-truck" route="bg-route715" begin="25200" end="28800" period="exp(0.001027)" departLane="best" departSpeed="avg" />
<flow id="bg1890" type="bg-truck" route="bg-route717" begin="25200" end="28800" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg1891" type="bg-truck" route="bg-route718" begin="25200" end="28800" period="exp(0.001158)" departLane="best" departSpeed="avg" />
<flow id="bg1892" type="bg-truck" route="bg-route719" begin="25200" end="28800" period="exp(0.011089)" departLane="best" departSpeed="avg" />
<flow id="bg1893" type="bg-truck" route="bg-route720" begin="25200" end="28800" period="exp(0.001387)" departLane="best" departSpeed="avg" />
<flow id="bg1894" type="bg-truck" route="bg-route721" begin="25200" end="28800" period="exp(0.001079)" departLane="best" departSpeed="avg" />
<flow id="bg1895" type="bg-truck" route="bg-route722" begin="25200" end="28800" period="exp(0.000652)" departLane="best" departSpeed="avg" />
<flow id="bg1896" type="bg-truck" route="bg-route724" begin="25200" end="28800" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg1897" type="bg-truck" route="bg-route725" begin="25200" end="28800" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg1898" type="bg-truck" route="bg-route726" begin="25200" end="28800" period="exp(0.000574)" departLane="best" departSpeed="avg" />
<flow id="bg1899" type="bg-truck" route="bg-route727" begin="25200" end="28800" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg1900" type="bg-truck" route="bg-route728" begin="25200" end="28800" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg1901" type="bg-truck" route="bg-route729" begin="25200" end="28800" period="exp(0.005142)" departLane="best" departSpeed="avg" />
<flow id="bg1902" type="bg-truck" route="bg-route731" begin="25200" end="28800" period="exp(0.000570)" departLane="best" departSpeed="avg" />
<flow id="bg1903" type="bg-truck" route="bg-route733" begin="25200" end="28800" period="exp(0.000585)" departLane="best" departSpeed="avg" />
<flow id="bg1904" type="bg-truck" route="bg-route736" begin="25200" end="28800" period="exp(0.000785)" departLane="best" departSpeed="avg" />
<flow id="bg1905" type="bg-truck" route="bg-route740" begin="25200" end="28800" period="exp(0.000720)" departLane="best" departSpeed="avg" />
<flow id="bg1906" type="bg-truck" route="bg-route745" begin="25200" end="28800" period="exp(0.000462)" departLane="best" departSpeed="avg" />
<flow id="bg1907" type="bg-truck" route="bg-route748" begin="25200" end="28800" period="exp(0.001611)" departLane="best" departSpeed="avg" />
<flow id="bg1908" type="bg-truck" route="bg-route750" begin="25200" end="28800" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg1909" type="bg-truck" route="bg-route751" begin="25200" end="28800" period="exp(0.001706)" departLane="best" departSpeed="avg" />
<flow id="bg1910" type="bg-truck" route="bg-route752" begin="25200" end="28800" period="exp(0.000730)" departLane="best" departSpeed="avg" />
<flow id="bg1911" type="bg-truck" route="bg-route753" begin="25200" end="28800" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg1912" type="bg-truck" route="bg-route754" begin="25200" end="28800" period="exp(0.006901)" departLane="best" departSpeed="avg" />
<flow id="bg1913" type="bg-truck" route="bg-route755" begin="25200" end="28800" period="exp(0.014614)" departLane="best" departSpeed="avg" />
<flow id="bg1914" type="bg-truck" route="bg-route760" begin="25200" end="28800" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg1915" type="bg-truck" route="bg-route762" begin="25200" end="28800" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg1916" type="bg-truck" route="bg-route765" begin="25200" end="28800" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg1917" type="bg-truck" route="bg-route766" begin="25200" end="28800" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg1918" type="bg-truck" route="bg-route768" begin="25200" end="28800" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg1919" type="bg-truck" route="bg-route769" begin="25200" end="28800" period="exp(0.005194)" departLane="best" departSpeed="avg" />
<flow id="bg1920" type="bg-truck" route="bg-route770" begin="25200" end="28800" period="exp(0.013418)" departLane="best" departSpeed="avg" />
<flow id="bg1921" type="bg-truck" route="bg-route771" begin="25200" end="28800" period="exp(0.016635)" departLane="best" departSpeed="avg" />
<flow id="bg1922" type="bg-truck" route="bg-route772" begin="25200" end="28800" period="exp(0.008368)" departLane="best" departSpeed="avg" />
<flow id="bg1923" type="bg-truck" route="bg-route773" begin="25200" end="28800" period="exp(0.003314)" departLane="best" departSpeed="avg" />
<flow id="bg1924" type="bg-truck" route="bg-route774" begin="25200" end="28800" period="exp(0.009222)" departLane="best" departSpeed="avg" />
<flow id="bg1925" type="bg-truck" route="bg-route775" begin="25200" end="28800" period="exp(0.010501)" departLane="best" departSpeed="avg" />
<flow id="bg1926" type="bg-truck" route="bg-route777" begin="25200" end="28800" period="exp(0.000617)" departLane="best" departSpeed="avg" />
<flow id="bg1927" type="bg-truck" route="bg-route778" begin="25200" end="28800" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg1928" type="bg-truck" route="bg-route779" begin="25200" end="28800" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg1929" type="bg-truck" route="bg-route784" begin="25200" end="28800" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg1930" type="bg-truck" route="bg-route785" begin="25200" end="28800" period="exp(0.000235)" departLane="best" departSpeed="avg" />
<flow id="bg1931" type="bg-truck" route="bg-route786" begin="25200" end="28800" period="exp(0.000247)" departLane="best" departSpeed="avg" />
<flow id="bg1932" type="bg-truck" route="bg-route787" begin="25200" end="28800" period="exp(0.007764)" departLane="best" departSpeed="avg" />
<flow id="bg1933" type="bg-truck" route="bg-route789" begin="25200" end="28800" period="exp(0.001058)" departLane="best" departSpeed="avg" />
<flow id="bg1934" type="bg-truck" route="bg-route790" begin="25200" end="28800" period="exp(0.000959)" departLane="best" departSpeed="avg" />
<flow id="bg1935" type="bg-truck" route="bg-route793" begin="25200" end="28800" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg1936" type="bg-truck" route="bg-route796" begin="25200" end="28800" period="exp(0.007286)" departLane="best" departSpeed="avg" />
<flow id="bg1937" type="bg-truck" route="bg-route799" begin="25200" end="28800" period="exp(0.000272)" departLane="best" departSpeed="avg" />
<flow id="bg1938" type="bg-truck" route="bg-route800" begin="25200" end="28800" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg1939" type="bg-truck" route="bg-route802" begin="25200" end="28800" period="exp(0.005480)" departLane="best" departSpeed="avg" />
<flow id="bg1940" type="bg-truck" route="bg-route803" begin="25200" end="28800" period="exp(0.001064)" departLane="best" departSpeed="avg" />
<flow id="bg1941" type="bg-truck" route="bg-route804" begin="25200" end="28800" period="exp(0.002547)" departLane="best" departSpeed="avg" />
<flow id="bg1942" type="bg-truck" route="bg-route805" begin="25200" end="28800" period="exp(0.001548)" departLane="best" departSpeed="avg" />
<flow id="bg1943" type="bg-truck" route="bg-route806" begin="25200" end="28800" period="exp(0.003219)" departLane="best" departSpeed="avg" />
<flow id="bg1944" type="bg-truck" route="bg-route808" begin="25200" end="28800" period="exp(0.000537)" departLane="best" departSpeed="avg" />
<flow id="bg1945" type="bg-truck" route="bg-route809" begin="25200" end="28800" period="exp(0.003400)" departLane="best" departSpeed="avg" />
<flow id="bg1946" type="bg-truck" route="bg-route810" begin="25200" end="28800" period="exp(0.002247)" departLane="best" departSpeed="avg" />
<flow id="bg1947" type="bg-truck" route="bg-route811" begin="25200" end="28800" period="exp(0.001729)" departLane="best" departSpeed="avg" />
<flow id="bg1948" type="bg-truck" route="bg-route814" begin="25200" end="28800" period="exp(0.000483)" departLane="best" departSpeed="avg" />
<flow id="bg1949" type="bg-truck" route="bg-route817" begin="25200" end="28800" period="exp(0.000624)" departLane="best" departSpeed="avg" />
<flow id="bg1950" type="bg-truck" route="bg-route818" begin="25200" end="28800" period="exp(0.000567)" departLane="best" departSpeed="avg" />
<flow id="bg1951" type="bg-truck" route="bg-route820" begin="25200" end="28800" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg1952" type="bg-truck" route="bg-route821" begin="25200" end="28800" period="exp(0.005034)" departLane="best" departSpeed="avg" />
<flow id="bg1953" type="bg-truck" route="bg-route822" begin="25200" end="28800" period="exp(0.002677)" departLane="best" departSpeed="avg" />
<flow id="bg1954" type="bg-truck" route="bg-route824" begin="25200" end="28800" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg1955" type="bg-truck" route="bg-route825" begin="25200" end="28800" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg1956" type="bg-truck" route="bg-route826" begin="25200" end="28800" period="exp(0.003189)" departLane="best" departSpeed="avg" />
<flow id="bg1957" type="bg-truck" route="bg-route828" begin="25200" end="28800" period="exp(0.002174)" departLane="best" departSpeed="avg" />
<flow id="bg1958" type="bg-truck" route="bg-route832" begin="25200" end="28800" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg1959" type="bg-truck" route="bg-route833" begin="25200" end="28800" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg1960" type="bg-truck" route="bg-route834" begin="25200" end="28800" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg1961" type="bg-truck" route="bg-route835" begin="25200" end="28800" period="exp(0.004015)" departLane="best" departSpeed="avg" />
<flow id="bg1962" type="bg-truck" route="bg-route853" begin="25200" end="28800" period="exp(0.002143)" departLane="best" departSpeed="avg" />
<flow id="bg1963" type="bg-truck" route="bg-route857" begin="25200" end="28800" period="exp(0.001458)" departLane="best" departSpeed="avg" />
<flow id="bg1964" type="bg-truck" route="bg-route863" begin="25200" end="28800" period="exp(0.000213)" departLane="best" departSpeed="avg" />
<flow id="bg1965" type="bg-truck" route="bg-route867" begin="25200" end="28800" period="exp(0.001071)" departLane="best" departSpeed="avg" />
<flow id="bg1966" type="bg-truck" route="bg-route870" begin="25200" end="28800" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg1967" type="bg-truck" route="bg-route871" begin="25200" end="28800" period="exp(0.000250)" departLane="best" departSpeed="avg" />
<flow id="bg1968" type="bg-truck" route="bg-route872" begin="25200" end="28800" period="exp(0.000645)" departLane="best" departSpeed="avg" />
<flow id="bg1969" type="bg-truck" route="bg-route873" begin="25200" end="28800" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg1970" type="bg-truck" route="bg-route875" begin="25200" end="28800" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg1971" type="bg-truck" route="bg-route876" begin="25200" end="28800" period="exp(0.000222)" departLane="best" departSpeed="avg" />
<flow id="bg1972" type="bg-truck" route="bg-route877" begin="25200" end="28800" period="exp(0.001154)" departLane="best" departSpeed="avg" />
<flow id="bg1973" type="bg-truck" route="bg-route879" begin="25200" end="28800" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg1974" type="bg-truck" route="bg-route880" begin="25200" end="28800" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg1975" type="bg-truck" route="bg-route881" begin="25200" end="28800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1976" type="bg-truck" route="bg-route882" begin="25200" end="28800" period="exp(0.000388)" departLane="best" departSpeed="avg" />
<flow id="bg1977" type="bg-truck" route="bg-route884" begin="25200" end="28800" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg1978" type="bg-truck" route="bg-route889" begin="25200" end="28800" period="exp(0.000105)" departLane="best" departSpeed="avg" />
<flow id="bg1979" type="bg-truck" route="bg-route890" begin="25200" end="28800" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg1980" type="bg-truck" route="bg-route891" begin="25200" end="28800" period="exp(0.000220)" departLane="best" departSpeed="avg" />
<flow id="bg1981" type="bg-truck" route="bg-route892" begin="25200" end="28800" period="exp(0.000623)" departLane="best" departSpeed="avg" />
<flow id="bg1982" type="bg-truck" route="bg-route894" begin="25200" end="28800" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg1983" type="bg-truck" route="bg-route895" begin="25200" end="28800" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg1984" type="bg-truck" route="bg-route896" begin="25200" end="28800" period="exp(0.001148)" departLane="best" departSpeed="avg" />
<flow id="bg1985" type="bg-truck" route="bg-route897" begin="25200" end="28800" period="exp(0.000649)" departLane="best" departSpeed="avg" />
<flow id="bg1986" type="bg-truck" route="bg-route898" begin="25200" end="28800" period="exp(0.000197)" departLane="best" departSpeed="avg" />
<flow id="bg1987" type="bg-truck" route="bg-route901" begin="25200" end="28800" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg1988" type="bg-truck" route="bg-route902" begin="25200" end="28800" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg1989" type="bg-truck" route="bg-route906" begin="25200" end="28800" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg1990" type="bg-truck" route="bg-route907" begin="25200" end="28800" period="exp(0.002178)" departLane="best" departSpeed="avg" />
<flow id="bg1991" type="bg-truck" route="bg-route908" begin="25200" end="28800" period="exp(0.002931)" departLane="best" departSpeed="avg" />
<flow id="bg1992" type="bg-truck" route="bg-route909" begin="25200" end="28800" period="exp(0.004846)" departLane="best" departSpeed="avg" />
<flow id="bg1993" type="bg-truck" route="bg-route912" begin="25200" end="28800" period="exp(0.004360)" departLane="best" departSpeed="avg" />
<flow id="bg1994" type="bg-truck" route="bg-route913" begin="25200" end="28800" period="exp(0.001656)" departLane="best" departSpeed="avg" />
<flow id="bg1995" type="bg-truck" route="bg-route914" begin="25200" end="28800" period="exp(0.001022)" departLane="best" departSpeed="avg" />
<flow id="bg1996" type="bg-truck" route="bg-route915" begin="25200" end="28800" period="exp(0.002182)" departLane="best" departSpeed="avg" />
<flow id="bg1997" type="bg-truck" route="bg-route916" begin="25200" end="28800" period="exp(0.002535)" departLane="best" departSpeed="avg" />
<flow id="bg1998" type="bg-truck" route="bg-route918" begin="25200" end="28800" period="exp(0.000485)" departLane="best" departSpeed="avg" />
<flow id="bg1999" type="bg-truck" route="bg-route923" begin="25200" end="28800" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg2000" type="bg-truck" route="bg-route924" begin="25200" end="28800" period="exp(0.000729)" departLane="best" departSpeed="avg" />
<flow id="bg2001" type="bg-truck" route="bg-route925" begin="25200" end="28800" period="exp(0.000729)" departLane="best" departSpeed="avg" />
<flow id="bg2002" type="bg-truck" route="bg-route926" begin="25200" end="28800" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg2003" type="bg-truck" route="bg-route927" begin="25200" end="28800" period="exp(0.005902)" departLane="best" departSpeed="avg" />
<flow id="bg2004" type="bg-truck" route="bg-route929" begin="25200" end="28800" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg2005" type="bg-truck" route="bg-route930" begin="25200" end="28800" period="exp(0.003375)" departLane="best" departSpeed="avg" />
<flow id="bg2006" type="bg-truck" route="bg-route931" begin="25200" end="28800" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg2007" type="bg-truck" route="bg-route932" begin="25200" end="28800" period="exp(0.001133)" departLane="best" departSpeed="avg" />
<flow id="bg2008" type="bg-truck" route="bg-route934" begin="25200" end="28800" period="exp(0.000351)" departLane="best" departSpeed="avg" />
<flow id="bg2009" type="bg-truck" route="bg-route936" begin="25200" end="28800" period="exp(0.000336)" departLane="best" departSpeed="avg" />
<flow id="bg2010" type="bg-truck" route="bg-route937" begin="25200" end="28800" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg2011" type="bg-truck" route="bg-route938" begin="25200" end="28800" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg2012" type="bg-truck" route="bg-route939" begin="25200" end="28800" period="exp(0.000373)" departLane="best" departSpeed="avg" />
<flow id="bg2013" type="bg-truck" route="bg-route941" begin="25200" end="28800" period="exp(0.000509)" departLane="best" departSpeed="avg" />
<flow id="bg2014" type="bg-truck" route="bg-route942" begin="25200" end="28800" period="exp(0.001308)" departLane="best" departSpeed="avg" />
<flow id="bg2015" type="bg-truck" route="bg-route943" begin="25200" end="28800" period="exp(0.002017)" departLane="best" departSpeed="avg" />
<flow id="bg2016" type="bg-truck" route="bg-route944" begin="25200" end="28800" period="exp(0.000623)" departLane="best" departSpeed="avg" />
<flow id="bg2017" type="bg-truck" route="bg-route945" begin="25200" end="28800" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg2018" type="bg-truck" route="bg-route946" begin="25200" end="28800" period="exp(0.004752)" departLane="best" departSpeed="avg" />
<flow id="bg2019" type="bg-truck" route="bg-route948" begin="25200" end="28800" period="exp(0.000368)" departLane="best" departSpeed="avg" />
<flow id="bg2020" type="bg-truck" route="bg-route949" begin="25200" end="28800" period="exp(0.000479)" departLane="best" departSpeed="avg" />
<flow id="bg2021" type="bg-truck" route="bg-route951" begin="25200" end="28800" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg2022" type="bg-truck" route="bg-route952" begin="25200" end="28800" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg2023" type="bg-truck" route="bg-route953" begin="25200" end="28800" period="exp(0.000473)" departLane="best" departSpeed="avg" />
<flow id="bg2024" type="bg-truck" route="bg-route957" begin="25200" end="28800" period="exp(0.007945)" departLane="best" departSpeed="avg" />
<flow id="bg2025" type="bg-truck" route="bg-route958" begin="25200" end="28800" period="exp(0.002495)" departLane="best" departSpeed="avg" />
<flow id="bg2026" type="bg-truck" route="bg-route959" begin="25200" end="28800" period="exp(0.001691)" departLane="best" departSpeed="avg" />
<flow id="bg2027" type="bg-truck" route="bg-route960" begin="25200" end="28800" period="exp(0.007177)" departLane="best" departSpeed="avg" />
<flow id="bg2028" type="bg-truck" route="bg-route961" begin="25200" end="28800" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg2029" type="bg-truck" route="bg-route962" begin="25200" end="28800" period="exp(0.002542)" departLane="best" departSpeed="avg" />
<flow id="bg2030" type="bg-car" route="bg-route0" begin="28800" end="32400" period="exp(0.011481)" departLane="best" departSpeed="avg" />
<flow id="bg2031" type="bg-car" route="bg-route8" begin="28800" end="32400" period="exp(0.013535)" departLane="best" departSpeed="avg" />
<flow id="bg2032" type="bg-car" route="bg-route12" begin="28800" end="32400" period="exp(0.006421)" departLane="best" departSpeed="avg" />
<flow id="bg2033" type="bg-car" route="bg-route13" begin="28800" end="32400" period="exp(0.005296)" departLane="best" departSpeed="avg" />
<flow id="bg2034" type="bg-car" route="bg-route14" begin="28800" end="32400" period="exp(0.003273)" departLane="best" departSpeed="avg" />
<flow id="bg2035" type="bg-car" route="bg-route15" begin="28800" end="32400" period="exp(0.009980)" departLane="best" departSpeed="avg" />
<flow id="bg2036" type="bg-car" route="bg-route16" begin="28800" end="32400" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg2037" type="bg-car" route="bg-route17" begin="28800" end="32400" period="exp(0.003255)" departLane="best" departSpeed="avg" />
<flow id="bg2038" type="bg-car" route="bg-route18" begin="28800" end="32400" period="exp(0.004201)" departLane="best" departSpeed="avg" />
<flow id="bg2039" type="bg-car" route="bg-route23" begin="28800" end="32400" period="exp(0.022554)" departLane="best" departSpeed="avg" />
<flow id="bg2040" type="bg-car" route="bg-route24" begin="28800" end="32400" period="exp(0.012191)" departLane="best" departSpeed="avg" />
<flow id="bg2041" type="bg-car" route="bg-route26" begin="28800" end="32400" period="exp(0.015277)" departLane="best" departSpeed="avg" />
<flow id="bg2042" type="bg-car" route="bg-route27" begin="28800" end="32400" period="exp(0.002252)" departLane="best" departSpeed="avg" />
<flow id="bg2043" type="bg-car" route="bg-route30" begin="28800" end="32400" period="exp(0.006855)" departLane="best" departSpeed="avg" />
<flow id="bg2044" type="bg-car" route="bg-route31" begin="28800" end="32400" period="exp(0.015155)" departLane="best" departSpeed="avg" />
<flow id="bg2045" type="bg-car" route="bg-route34" begin="28800" end="32400" period="exp(0.011807)" departLane="best" departSpeed="avg" />
<flow id="bg2046" type="bg-car" route="bg-route35" begin="28800" end="32400" period="exp(0.015407)" departLane="best" departSpeed="avg" />
<flow id="bg2047" type="bg-car" route="bg-route42" begin="28800" end="32400" period="exp(0.037316)" departLane="best" departSpeed="avg" />
<flow id="bg2048" type="bg-car" route="bg-route54" begin="28800" end="32400" period="exp(0.000549)" departLane="best" departSpeed="avg" />
<flow id="bg2049" type="bg-car" route="bg-route60" begin="28800" end="32400" period="exp(0.004306)" departLane="best" departSpeed="avg" />
<flow id="bg2050" type="bg-car" route="bg-route62" begin="28800" end="32400" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg2051" type="bg-car" route="bg-route63" begin="28800" end="32400" period="exp(0.006331)" departLane="best" departSpeed="avg" />
<flow id="bg2052" type="bg-car" route="bg-route64" begin="28800" end="32400" period="exp(0.087367)" departLane="best" departSpeed="avg" />
<flow id="bg2053" type="bg-car" route="bg-route66" begin="28800" end="32400" period="exp(0.027640)" departLane="best" departSpeed="avg" />
<flow id="bg2054" type="bg-car" route="bg-route68" begin="28800" end="32400" period="exp(0.010239)" departLane="best" departSpeed="avg" />
<flow id="bg2055" type="bg-car" route="bg-route69" begin="28800" end="32400" period="exp(0.007978)" departLane="best" departSpeed="avg" />
<flow id="bg2056" type="bg-car" route="bg-route71" begin="28800" end="32400" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg2057" type="bg-car" route="bg-route72" begin="28800" end="32400" period="exp(0.004316)" departLane="best" departSpeed="avg" />
<flow id="bg2058" type="bg-car" route="bg-route75" begin="28800" end="32400" period="exp(0.035989)" departLane="best" departSpeed="avg" />
<flow id="bg2059" type="bg-car" route="bg-route81" begin="28800" end="32400" period="exp(0.048572)" departLane="best" departSpeed="avg" />
<flow id="bg2060" type="bg-car" route="bg-route83" begin="28800" end="32400" period="exp(0.008135)" departLane="best" departSpeed="avg" />
<flow id="bg2061" type="bg-car" route="bg-route85" begin="28800" end="32400" period="exp(0.018455)" departLane="best" departSpeed="avg" />
<flow id="bg2062" type="bg-car" route="bg-route88" begin="28800" end="32400" period="exp(0.038420)" departLane="best" departSpeed="avg" />
<flow id="bg2063" type="bg-car" route="bg-route89" begin="28800" end="32400" period="exp(0.013075)" departLane="best" departSpeed="avg" />
<flow id="bg2064" type="bg-car" route="bg-route91" begin="28800" end="32400" period="exp(0.008941)" departLane="best" departSpeed="avg" />
<flow id="bg2065" type="bg-car" route="bg-route92" begin="28800" end="32400" period="exp(0.028730)" departLane="best" departSpeed="avg" />
<flow id="bg2066" type="bg-car" route="bg-route94" begin="28800" end="32400" period="exp(0.004955)" departLane="best" departSpeed="avg" />
<flow id="bg2067" type="bg-car" route="bg-route97" begin="28800" end="32400" period="exp(0.006410)" departLane="best" departSpeed="avg" />
<flow id="bg2068" type="bg-car" route="bg-route99" begin="28800" end="32400" period="exp(0.004467)" departLane="best" departSpeed="avg" />
<flow id="bg2069" type="bg-car" route="bg-route101" begin="28800" end="32400" period="exp(0.000242)" departLane="best" departSpeed="avg" />
<flow id="bg2070" type="bg-car" route="bg-route102" begin="28800" end="32400" period="exp(0.004143)" departLane="best" departSpeed="avg" />
<flow id="bg2071" type="bg-car" route="bg-route103" begin="28800" end="32400" period="exp(0.001665)" departLane="best" departSpeed="avg" />
<flow id="bg2072" type="bg-car" route="bg-route104" begin="28800" end="32400" period="exp(0.004589)" departLane="best" departSpeed="avg" />
<flow id="bg2073" type="bg-car" route="bg-route105" begin="28800" end="32400" period="exp(0.003874)" departLane="best" departSpeed="avg" />
<flow id="bg2074" type="bg-car" route="bg-route106" begin="28800" end="32400" period="exp(0.004178)" departLane="best" departSpeed="avg" />
<flow id="bg2075" type="bg-car" route="bg-route109" begin="28800" end="32400" period="exp(0.004245)" departLane="best" departSpeed="avg" />
<flow id="bg2076" type="bg-car" route="bg-route110" begin="28800" end="32400" period="exp(0.003875)" departLane="best" departSpeed="avg" />
<flow id="bg2077" type="bg-car" route="bg-route111" begin="28800" end="32400" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg2078" type="bg-car" route="bg-route117" begin="28800" end="32400" period="exp(0.007533)" departLane="best" departSpeed="avg" />
<flow id="bg2079" type="bg-car" route="bg-route119" begin="28800" end="32400" period="exp(0.000729)" departLane="best" departSpeed="avg" />
<flow id="bg2080" type="bg-car" route="bg-route121" begin="28800" end="32400" period="exp(0.003434)" departLane="best" departSpeed="avg" />
<flow id="bg2081" type="bg-car" route="bg-route125" begin="28800" end="32400" period="exp(0.068910)" departLane="best" departSpeed="avg" />
<flow id="bg2082" type="bg-car" route="bg-route130" begin="28800" end="32400" period="exp(0.001083)" departLane="best" departSpeed="avg" />
<flow id="bg2083" type="bg-car" route="bg-route131" begin="28800" end="32400" period="exp(0.012359)" departLane="best" departSpeed="avg" />
<flow id="bg2084" type="bg-car" route="bg-route132" begin="28800" end="32400" period="exp(0.013197)" departLane="best" departSpeed="avg" />
<flow id="bg2085" type="bg-car" route="bg-route133" begin="28800" end="32400" period="exp(0.020905)" departLane="best" departSpeed="avg" />
<flow id="bg2086" type="bg-car" route="bg-route134" begin="28800" end="32400" period="exp(0.008807)" departLane="best" departSpeed="avg" />
<flow id="bg2087" type="bg-car" route="bg-route135" begin="28800" end="32400" period="exp(0.000791)" departLane="best" departSpeed="avg" />
<flow id="bg2088" type="bg-car" route="bg-route136" begin="28800" end="32400" period="exp(0.003917)" departLane="best" departSpeed="avg" />
<flow id="bg2089" type="bg-car" route="bg-route137" begin="28800" end="32400" period="exp(0.003793)" departLane="best" departSpeed="avg" />
<flow id="bg2090" type="bg-car" route="bg-route138" begin="28800" end="32400" period="exp(0.003126)" departLane="best" departSpeed="avg" />
<flow id="bg2091" type="bg-car" route="bg-route139" begin="28800" end="32400" period="exp(0.003776)" departLane="best" departSpeed="avg" />
<flow id="bg2092" type="bg-car" route="bg-route140" begin="28800" end="32400" period="exp(0.005029)" departLane="best" departSpeed="avg" />
<flow id="bg2093" type="bg-car" route="bg-route141" begin="28800" end="32400" period="exp(0.003687)" departLane="best" departSpeed="avg" />
<flow id="bg2094" type="bg-car" route="bg-route142" begin="28800" end="32400" period="exp(0.003312)" departLane="best" departSpeed="avg" />
<flow id="bg2095" type="bg-car" route="bg-route144" begin="28800" end="32400" period="exp(0.006806)" departLane="best" departSpeed="avg" />
<flow id="bg2096" type="bg-car" route="bg-route145" begin="28800" end="32400" period="exp(0.003649)" departLane="best" departSpeed="avg" />
<flow id="bg2097" type="bg-car" route="bg-route146" begin="28800" end="32400" period="exp(0.001134)" departLane="best" departSpeed="avg" />
<flow id="bg2098" type="bg-car" route="bg-route157" begin="28800" end="32400" period="exp(0.002705)" departLane="best" departSpeed="avg" />
<flow id="bg2099" type="bg-car" route="bg-route159" begin="28800" end="32400" period="exp(0.013642)" departLane="best" departSpeed="avg" />
<flow id="bg2100" type="bg-car" route="bg-route161" begin="28800" end="32400" period="exp(0.019130)" departLane="best" departSpeed="avg" />
<flow id="bg2101" type="bg-car" route="bg-route162" begin="28800" end="32400" period="exp(0.004416)" departLane="best" departSpeed="avg" />
<flow id="bg2102" type="bg-car" route="bg-route163" begin="28800" end="32400" period="exp(0.024385)" departLane="best" departSpeed="avg" />
<flow id="bg2103" type="bg-car" route="bg-route164" begin="28800" end="32400" period="exp(0.084557)" departLane="best" departSpeed="avg" />
<flow id="bg2104" type="bg-car" route="bg-route165" begin="28800" end="32400" period="exp(0.004130)" departLane="best" departSpeed="avg" />
<flow id="bg2105" type="bg-car" route="bg-route166" begin="28800" end="32400" period="exp(0.014635)" departLane="best" departSpeed="avg" />
<flow id="bg2106" type="bg-car" route="bg-route167" begin="28800" end="32400" period="exp(0.006619)" departLane="best" departSpeed="avg" />
<flow id="bg2107" type="bg-car" route="bg-route168" begin="28800" end="32400" period="exp(0.005994)" departLane="best" departSpeed="avg" />
<flow id="bg2108" type="bg-car" route="bg-route169" begin="28800" end="32400" period="exp(0.010009)" departLane="best" departSpeed="avg" />
<flow id="bg2109" type="bg-car" route="bg-route170" begin="28800" end="32400" period="exp(0.001278)" departLane="best" departSpeed="avg" />
<flow id="bg2110" type="bg-car" route="bg-route173" begin="28800" end="32400" period="exp(0.007777)" departLane="best" departSpeed="avg" />
<flow id="bg2111" type="bg-car" route="bg-route174" begin="28800" end="32400" period="exp(0.004226)" departLane="best" departSpeed="avg" />
<flow id="bg2112" type="bg-car" route="bg-route175" begin="28800" end="32400" period="exp(0.001490)" departLane="best" departSpeed="avg" />
<flow id="bg2113" type="bg-car" route="bg-route180" begin="28800" end="32400" period="exp(0.041686)" departLane="best" departSpeed="avg" />
<flow id="bg2114" type="bg-car" route="bg-route181" begin="28800" end="32400" period="exp(0.009280)" departLane="best" departSpeed="avg" />
<flow id="bg2115" type="bg-car" route="bg-route183" begin="28800" end="32400" period="exp(0.015303)" departLane="best" departSpeed="avg" />
<flow id="bg2116" type="bg-car" route="bg-route187" begin="28800" end="32400" period="exp(0.035858)" departLane="best" departSpeed="avg" />
<flow id="bg2117" type="bg-car" route="bg-route191" begin="28800" end="32400" period="exp(0.014094)" departLane="best" departSpeed="avg" />
<flow id="bg2118" type="bg-car" route="bg-route192" begin="28800" end="32400" period="exp(0.001621)" departLane="best" departSpeed="avg" />
<flow id="bg2119" type="bg-car" route="bg-route193" begin="28800" end="32400" period="exp(0.021074)" departLane="best" departSpeed="avg" />
<flow id="bg2120" type="bg-car" route="bg-route194" begin="28800" end="32400" period="exp(0.011876)" departLane="best" departSpeed="avg" />
<flow id="bg2121" type="bg-car" route="bg-route195" begin="28800" end="32400" period="exp(0.017671)" departLane="best" departSpeed="avg" />
<flow id="bg2122" type="bg-car" route="bg-route196" begin="28800" end="32400" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg2123" type="bg-car" route="bg-route197" begin="28800" end="32400" period="exp(0.040634)" departLane="best" departSpeed="avg" />
<flow id="bg2124" type="bg-car" route="bg-route200" begin="28800" end="32400" period="exp(0.043100)" departLane="best" departSpeed="avg" />
<flow id="bg2125" type="bg-car" route="bg-route202" begin="28800" end="32400" period="exp(0.008905)" departLane="best" departSpeed="avg" />
<flow id="bg2126" type="bg-car" route="bg-route206" begin="28800" end="32400" period="exp(0.005583)" departLane="best" departSpeed="avg" />
<flow id="bg2127" type="bg-car" route="bg-route208" begin="28800" end="32400" period="exp(0.015108)" departLane="best" departSpeed="avg" />
<flow id="bg2128" type="bg-car" route="bg-route211" begin="28800" end="32400" period="exp(0.015495)" departLane="best" departSpeed="avg" />
<flow id="bg2129" type="bg-car" route="bg-route212" begin="28800" end="32400" period="exp(0.001798)" departLane="best" departSpeed="avg" />
<flow id="bg2130" type="bg-car" route="bg-route213" begin="28800" end="32400" period="exp(0.034580)" departLane="best" departSpeed="avg" />
<flow id="bg2131" type="bg-car" route="bg-route214" begin="28800" end="32400" period="exp(0.019695)" departLane="best" departSpeed="avg" />
<flow id="bg2132" type="bg-car" route="bg-route216" begin="28800" end="32400" period="exp(0.007071)" departLane="best" departSpeed="avg" />
<flow id="bg2133" type="bg-car" route="bg-route219" begin="28800" end="32400" period="exp(0.000331)" departLane="best" departSpeed="avg" />
<flow id="bg2134" type="bg-car" route="bg-route220" begin="28800" end="32400" period="exp(0.006476)" departLane="best" departSpeed="avg" />
<flow id="bg2135" type="bg-car" route="bg-route221" begin="28800" end="32400" period="exp(0.065859)" departLane="best" departSpeed="avg" />
<flow id="bg2136" type="bg-car" route="bg-route224" begin="28800" end="32400" period="exp(0.002284)" departLane="best" departSpeed="avg" />
<flow id="bg2137" type="bg-car" route="bg-route225" begin="28800" end="32400" period="exp(0.063043)" departLane="best" departSpeed="avg" />
<flow id="bg2138" type="bg-car" route="bg-route226" begin="28800" end="32400" period="exp(0.012100)" departLane="best" departSpeed="avg" />
<flow id="bg2139" type="bg-car" route="bg-route227" begin="28800" end="32400" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg2140" type="bg-car" route="bg-route228" begin="28800" end="32400" period="exp(0.005721)" departLane="best" departSpeed="avg" />
<flow id="bg2141" type="bg-car" route="bg-route229" begin="28800" end="32400" period="exp(0.016797)" departLane="best" departSpeed="avg" />
<flow id="bg2142" type="bg-car" route="bg-route230" begin="28800" end="32400" period="exp(0.010200)" departLane="best" departSpeed="avg" />
<flow id="bg2143" type="bg-car" route="bg-route243" begin="28800" end="32400" period="exp(0.037936)" departLane="best" departSpeed="avg" />
<flow id="bg2144" type="bg-car" route="bg-route244" begin="28800" end="32400" period="exp(0.015797)" departLane="best" departSpeed="avg" />
<flow id="bg2145" type="bg-car" route="bg-route248" begin="28800" end="32400" period="exp(0.024969)" departLane="best" departSpeed="avg" />
<flow id="bg2146" type="bg-car" route="bg-route250" begin="28800" end="32400" period="exp(0.018357)" departLane="best" departSpeed="avg" />
<flow id="bg2147" type="bg-car" route="bg-route253" begin="28800" end="32400" period="exp(0.003250)" departLane="best" departSpeed="avg" />
<flow id="bg2148" type="bg-car" route="bg-route254" begin="28800" end="32400" period="exp(0.051542)" departLane="best" departSpeed="avg" />
<flow id="bg2149" type="bg-car" route="bg-route256" begin="28800" end="32400" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg2150" type="bg-car" route="bg-route257" begin="28800" end="32400" period="exp(0.001043)" departLane="best" departSpeed="avg" />
<flow id="bg2151" type="bg-car" route="bg-route259" begin="28800" end="32400" period="exp(0.022357)" departLane="best" departSpeed="avg" />
<flow id="bg2152" type="bg-car" route="bg-route261" begin="28800" end="32400" period="exp(0.012236)" departLane="best" departSpeed="avg" />
<flow id="bg2153" type="bg-car" route="bg-route262" begin="28800" end="32400" period="exp(0.016611)" departLane="best" departSpeed="avg" />
<flow id="bg2154" type="bg-car" route="bg-route263" begin="28800" end="32400" period="exp(0.009801)" departLane="best" departSpeed="avg" />
<flow id="bg2155" type="bg-car" route="bg-route266" begin="28800" end="32400" period="exp(0.023995)" departLane="best" departSpeed="avg" />
<flow id="bg2156" type="bg-car" route="bg-route268" begin="28800" end="32400" period="exp(0.100022)" departLane="best" departSpeed="avg" />
<flow id="bg2157" type="bg-car" route="bg-route269" begin="28800" end="32400" period="exp(0.014492)" departLane="best" departSpeed="avg" />
<flow id="bg2158" type="bg-car" route="bg-route272" begin="28800" end="32400" period="exp(0.027779)" departLane="best" departSpeed="avg" />
<flow id="bg2159" type="bg-car" route="bg-route273" begin="28800" end="32400" period="exp(0.087892)" departLane="best" departSpeed="avg" />
<flow id="bg2160" type="bg-car" route="bg-route276" begin="28800" end="32400" period="exp(0.002993)" departLane="best" departSpeed="avg" />
<flow id="bg2161" type="bg-car" route="bg-route277" begin="28800" end="32400" period="exp(0.006404)" departLane="best" departSpeed="avg" />
<flow id="bg2162" type="bg-car" route="bg-route278" begin="28800" end="32400" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg2163" type="bg-car" route="bg-route279" begin="28800" end="32400" period="exp(0.004107)" departLane="best" departSpeed="avg" />
<flow id="bg2164" type="bg-car" route="bg-route280" begin="28800" end="32400" period="exp(0.003476)" departLane="best" departSpeed="avg" />
<flow id="bg2165" type="bg-car" route="bg-route281" begin="28800" end="32400" period="exp(0.008034)" departLane="best" departSpeed="avg" />
<flow id="bg2166" type="bg-car" route="bg-route282" begin="28800" end="32400" period="exp(0.004540)" departLane="best" departSpeed="avg" />
<flow id="bg2167" type="bg-car" route="bg-route283" begin="28800" end="32400" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg2168" type="bg-car" route="bg-route284" begin="28800" end="32400" period="exp(0.008550)" departLane="best" departSpeed="avg" />
<flow id="bg2169" type="bg-car" route="bg-route286" begin="28800" end="32400" period="exp(0.007554)" departLane="best" departSpeed="avg" />
<flow id="bg2170" type="bg-car" route="bg-route287" begin="28800" end="32400" period="exp(0.012811)" departLane="best" departSpeed="avg" />
<flow id="bg2171" type="bg-car" route="bg-route289" begin="28800" end="32400" period="exp(0.024740)" departLane="best" departSpeed="avg" />
<flow id="bg2172" type="bg-car" route="bg-route290" begin="28800" end="32400" period="exp(0.053745)" departLane="best" departSpeed="avg" />
<flow id="bg2173" type="bg-car" route="bg-route299" begin="28800" end="32400" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg2174" type="bg-car" route="bg-route300" begin="28800" end="32400" period="exp(0.005116)" departLane="best" departSpeed="avg" />
<flow id="bg2175" type="bg-car" route="bg-route306" begin="28800" end="32400" period="exp(0.012297)" departLane="best" departSpeed="avg" />
<flow id="bg2176" type="bg-car" route="bg-route314" begin="28800" end="32400" period="exp(0.014881)" departLane="best" departSpeed="avg" />
<flow id="bg2177" type="bg-car" route="bg-route324" begin="28800" end="32400" period="exp(0.001851)" departLane="best" departSpeed="avg" />
<flow id="bg2178" type="bg-car" route="bg-route325" begin="28800" end="32400" period="exp(0.043061)" departLane="best" departSpeed="avg" />
<flow id="bg2179" type="bg-car" route="bg-route334" begin="28800" end="32400" period="exp(0.013026)" departLane="best" departSpeed="avg" />
<flow id="bg2180" type="bg-car" route="bg-route335" begin="28800" end="32400" period="exp(0.001119)" departLane="best" departSpeed="avg" />
<flow id="bg2181" type="bg-car" route="bg-route336" begin="28800" end="32400" period="exp(0.005753)" departLane="best" departSpeed="avg" />
<flow id="bg2182" type="bg-car" route="bg-route338" begin="28800" end="32400" period="exp(0.005338)" departLane="best" departSpeed="avg" />
<flow id="bg2183" type="bg-car" route="bg-route344" begin="28800" end="32400" period="exp(0.011730)" departLane="best" departSpeed="avg" />
<flow id="bg2184" type="bg-car" route="bg-route346" begin="28800" end="32400" period="exp(0.004056)" departLane="best" departSpeed="avg" />
<flow id="bg2185" type="bg-car" route="bg-route352" begin="28800" end="32400" period="exp(0.043998)" departLane="best" departSpeed="avg" />
<flow id="bg2186" type="bg-car" route="bg-route353" begin="28800" end="32400" period="exp(0.000762)" departLane="best" departSpeed="avg" />
<flow id="bg2187" type="bg-car" route="bg-route354" begin="28800" end="32400" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg2188" type="bg-car" route="bg-route355" begin="28800" end="32400" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg2189" type="bg-car" route="bg-route356" begin="28800" end="32400" period="exp(0.000923)" departLane="best" departSpeed="avg" />
<flow id="bg2190" type="bg-car" route="bg-route357" begin="28800" end="32400" period="exp(0.002112)" departLane="best" departSpeed="avg" />
<flow id="bg2191" type="bg-car" route="bg-route358" begin="28800" end="32400" period="exp(0.004928)" departLane="best" departSpeed="avg" />
<flow id="bg2192" type="bg-car" route="bg-route359" begin="28800" end="32400" period="exp(0.004084)" departLane="best" departSpeed="avg" />
<flow id="bg2193" type="bg-car" route="bg-route360" begin="28800" end="32400" period="exp(0.004584)" departLane="best" departSpeed="avg" />
<flow id="bg2194" type="bg-car" route="bg-route363" begin="28800" end="32400" period="exp(0.002832)" departLane="best" departSpeed="avg" />
<flow id="bg2195" type="bg-car" route="bg-route364" begin="28800" end="32400" period="exp(0.003781)" departLane="best" departSpeed="avg" />
<flow id="bg2196" type="bg-car" route="bg-route365" begin="28800" end="32400" period="exp(0.005014)" departLane="best" departSpeed="avg" />
<flow id="bg2197" type="bg-car" route="bg-route366" begin="28800" end="32400" period="exp(0.006209)" departLane="best" departSpeed="avg" />
<flow id="bg2198" type="bg-car" route="bg-route367" begin="28800" end="32400" period="exp(0.001322)" departLane="best" departSpeed="avg" />
<flow id="bg2199" type="bg-car" route="bg-route368" begin="28800" end="32400" period="exp(0.002319)" departLane="best" departSpeed="avg" />
<flow id="bg2200" type="bg-car" route="bg-route369" begin="28800" end="32400" period="exp(0.002921)" departLane="best" departSpeed="avg" />
<flow id="bg2201" type="bg-car" route="bg-route370" begin="28800" end="32400" period="exp(0.003897)" departLane="best" departSpeed="avg" />
<flow id="bg2202" type="bg-car" route="bg-route372" begin="28800" end="32400" period="exp(0.005278)" departLane="best" departSpeed="avg" />
<flow id="bg2203" type="bg-car" route="bg-route377" begin="28800" end="32400" period="exp(0.004366)" departLane="best" departSpeed="avg" />
<flow id="bg2204" type="bg-car" route="bg-route378" begin="28800" end="32400" period="exp(0.001559)" departLane="best" departSpeed="avg" />
<flow id="bg2205" type="bg-car" route="bg-route379" begin="28800" end="32400" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg2206" type="bg-car" route="bg-route380" begin="28800" end="32400" period="exp(0.003745)" departLane="best" departSpeed="avg" />
<flow id="bg2207" type="bg-car" route="bg-route383" begin="28800" end="32400" period="exp(0.007403)" departLane="best" departSpeed="avg" />
<flow id="bg2208" type="bg-car" route="bg-route384" begin="28800" end="32400" period="exp(0.014303)" departLane="best" departSpeed="avg" />
<flow id="bg2209" type="bg-car" route="bg-route385" begin="28800" end="32400" period="exp(0.022631)" departLane="best" departSpeed="avg" />
<flow id="bg2210" type="bg-car" route="bg-route386" begin="28800" end="32400" period="exp(0.006082)" departLane="best" departSpeed="avg" />
<flow id="bg2211" type="bg-car" route="bg-route387" begin="28800" end="32400" period="exp(0.053954)" departLane="best" departSpeed="avg" />
<flow id="bg2212" type="bg-car" route="bg-route388" begin="28800" end="32400" period="exp(0.006919)" departLane="best" departSpeed="avg" />
<flow id="bg2213" type="bg-car" route="bg-route389" begin="28800" end="32400" period="exp(0.014905)" departLane="best" departSpeed="avg" />
<flow id="bg2214" type="bg-car" route="bg-route390" begin="28800" end="32400" period="exp(0.016469)" departLane="best" departSpeed="avg" />
<flow id="bg2215" type="bg-car" route="bg-route391" begin="28800" end="32400" period="exp(0.006507)" departLane="best" departSpeed="avg" />
<flow id="bg2216" type="bg-car" route="bg-route392" begin="28800" end="32400" period="exp(0.019046)" departLane="best" departSpeed="avg" />
<flow id="bg2217" type="bg-car" route="bg-route393" begin="28800" end="32400" period="exp(0.044059)" departLane="best" departSpeed="avg" />
<flow id="bg2218" type="bg-car" route="bg-route394" begin="28800" end="32400" period="exp(0.003779)" departLane="best" departSpeed="avg" />
<flow id="bg2219" type="bg-car" route="bg-route395" begin="28800" end="32400" period="exp(0.011440)" departLane="best" departSpeed="avg" />
<flow id="bg2220" type="bg-car" route="bg-route396" begin="28800" end="32400" period="exp(0.009853)" departLane="best" departSpeed="avg" />
<flow id="bg2221" type="bg-car" route="bg-route397" begin="28800" end="32400" period="exp(0.009417)" departLane="best" departSpeed="avg" />
<flow id="bg2222" type="bg-car" route="bg-route398" begin="28800" end="32400" period="exp(0.006069)" departLane="best" departSpeed="avg" />
<flow id="bg2223" type="bg-car" route="bg-route399" begin="28800" end="32400" period="exp(0.015607)" departLane="best" departSpeed="avg" />
<flow id="bg2224" type="bg-car" route="bg-route400" begin="28800" end="32400" period="exp(0.024102)" departLane="best" departSpeed="avg" />
<flow id="bg2225" type="bg-car" route="bg-route401" begin="28800" end="32400" period="exp(0.026585)" departLane="best" departSpeed="avg" />
<flow id="bg2226" type="bg-car" route="bg-route403" begin="28800" end="32400" period="exp(0.328240)" departLane="best" departSpeed="avg" />
<flow id="bg2227" type="bg-car" route="bg-route404" begin="28800" end="32400" period="exp(0.035400)" departLane="best" departSpeed="avg" />
<flow id="bg2228" type="bg-car" route="bg-route405" begin="28800" end="32400" period="exp(0.040610)" departLane="best" departSpeed="avg" />
<flow id="bg2229" type="bg-car" route="bg-route406" begin="28800" end="32400" period="exp(0.021862)" departLane="best" departSpeed="avg" />
<flow id="bg2230" type="bg-car" route="bg-route407" begin="28800" end="32400" period="exp(0.032496)" departLane="best" departSpeed="avg" />
<flow id="bg2231" type="bg-car" route="bg-route408" begin="28800" end="32400" period="exp(0.033563)" departLane="best" departSpeed="avg" />
<flow id="bg2232" type="bg-car" route="bg-route409" begin="28800" end="32400" period="exp(0.044459)" departLane="best" departSpeed="avg" />
<flow id="bg2233" type="bg-car" route="bg-route410" begin="28800" end="32400" period="exp(0.014112)" departLane="best" departSpeed="avg" />
<flow id="bg2234" type="bg-car" route="bg-route411" begin="28800" end="32400" period="exp(0.029532)" departLane="best" departSpeed="avg" />
<flow id="bg2235" type="bg-car" route="bg-route412" begin="28800" end="32400" period="exp(0.014084)" departLane="best" departSpeed="avg" />
<flow id="bg2236" type="bg-car" route="bg-route413" begin="28800" end="32400" period="exp(0.054909)" departLane="best" departSpeed="avg" />
<flow id="bg2237" type="bg-car" route="bg-route414" begin="28800" end="32400" period="exp(0.020236)" departLane="best" departSpeed="avg" />
<flow id="bg2238" type="bg-car" route="bg-route415" begin="28800" end="32400" period="exp(0.026541)" departLane="best" departSpeed="avg" />
<flow id="bg2239" type="bg-car" route="bg-route416" begin="28800" end="32400" period="exp(0.008645)" departLane="best" departSpeed="avg" />
<flow id="bg2240" type="bg-car" route="bg-route417" begin="28800" end="32400" period="exp(0.104441)" departLane="best" departSpeed="avg" />
<flow id="bg2241" type="bg-car" route="bg-route419" begin="28800" end="32400" period="exp(0.013634)" departLane="best" departSpeed="avg" />
<flow id="bg2242" type="bg-car" route="bg-route420" begin="28800" end="32400" period="exp(0.006208)" departLane="best" departSpeed="avg" />
<flow id="bg2243" type="bg-car" route="bg-route421" begin="28800" end="32400" period="exp(0.010491)" departLane="best" departSpeed="avg" />
<flow id="bg2244" type="bg-car" route="bg-route423" begin="28800" end="32400" period="exp(0.048672)" departLane="best" departSpeed="avg" />
<flow id="bg2245" type="bg-car" route="bg-route424" begin="28800" end="32400" period="exp(0.022093)" departLane="best" departSpeed="avg" />
<flow id="bg2246" type="bg-car" route="bg-route425" begin="28800" end="32400" period="exp(0.003634)" departLane="best" departSpeed="avg" />
<flow id="bg2247" type="bg-car" route="bg-route426" begin="28800" end="32400" period="exp(0.015073)" departLane="best" departSpeed="avg" />
<flow id="bg2248" type="bg-car" route="bg-route427" begin="28800" end="32400" period="exp(0.013546)" departLane="best" departSpeed="avg" />
<flow id="bg2249" type="bg-car" route="bg-route428" begin="28800" end="32400" period="exp(0.002981)" departLane="best" departSpeed="avg" />
<flow id="bg2250" type="bg-car" route="bg-route429" begin="28800" end="32400" period="exp(0.063545)" departLane="best" departSpeed="avg" />
<flow id="bg2251" type="bg-car" route="bg-route430" begin="28800" end="32400" period="exp(0.060680)" departLane="best" departSpeed="avg" />
<flow id="bg2252" type="bg-car" route="bg-route431" begin="28800" end="32400" period="exp(0.070234)" departLane="best" departSpeed="avg" />
<flow id="bg2253" type="bg-car" route="bg-route432" begin="28800" end="32400" period="exp(0.209811)" departLane="best" departSpeed="avg" />
<flow id="bg2254" type="bg-car" route="bg-route436" begin="28800" end="32400" period="exp(0.007442)" departLane="best" departSpeed="avg" />
<flow id="bg2255" type="bg-car" route="bg-route437" begin="28800" end="32400" period="exp(0.067406)" departLane="best" departSpeed="avg" />
<flow id="bg2256" type="bg-car" route="bg-route438" begin="28800" end="32400" period="exp(0.041047)" departLane="best" departSpeed="avg" />
<flow id="bg2257" type="bg-car" route="bg-route439" begin="28800" end="32400" period="exp(0.020468)" departLane="best" departSpeed="avg" />
<flow id="bg2258" type="bg-car" route="bg-route440" begin="28800" end="32400" period="exp(0.029253)" departLane="best" departSpeed="avg" />
<flow id="bg2259" type="bg-car" route="bg-route441" begin="28800" end="32400" period="exp(0.040305)" departLane="best" departSpeed="avg" />
<flow id="bg2260" type="bg-car" route="bg-route442" begin="28800" end="32400" period="exp(0.022265)" departLane="best" departSpeed="avg" />
<flow id="bg2261" type="bg-car" route="bg-route443" begin="28800" end="32400" period="exp(0.005779)" departLane="best" departSpeed="avg" />
<flow id="bg2262" type="bg-car" route="bg-route444" begin="28800" end="32400" period="exp(0.004850)" departLane="best" departSpeed="avg" />
<flow id="bg2263" type="bg-car" route="bg-route448" begin="28800" end="32400" period="exp(0.008593)" departLane="best" departSpeed="avg" />
<flow id="bg2264" type="bg-car" route="bg-route449" begin="28800" end="32400" period="exp(0.021654)" departLane="best" departSpeed="avg" />
<flow id="bg2265" type="bg-car" route="bg-route450" begin="28800" end="32400" period="exp(0.086832)" departLane="best" departSpeed="avg" />
<flow id="bg2266" type="bg-car" route="bg-route451" begin="28800" end="32400" period="exp(0.038255)" departLane="best" departSpeed="avg" />
<flow id="bg2267" type="bg-car" route="bg-route452" begin="28800" end="32400" period="exp(0.007776)" departLane="best" departSpeed="avg" />
<flow id="bg2268" type="bg-car" route="bg-route453" begin="28800" end="32400" period="exp(0.013214)" departLane="best" departSpeed="avg" />
<flow id="bg2269" type="bg-car" route="bg-route454" begin="28800" end="32400" period="exp(0.012624)" departLane="best" departSpeed="avg" />
<flow id="bg2270" type="bg-car" route="bg-route455" begin="28800" end="32400" period="exp(0.026014)" departLane="best" departSpeed="avg" />
<flow id="bg2271" type="bg-car" route="bg-route456" begin="28800" end="32400" period="exp(0.013538)" departLane="best" departSpeed="avg" />
<flow id="bg2272" type="bg-car" route="bg-route457" begin="28800" end="32400" period="exp(0.050348)" departLane="best" departSpeed="avg" />
<flow id="bg2273" type="bg-car" route="bg-route458" begin="28800" end="32400" period="exp(0.013759)" departLane="best" departSpeed="avg" />
<flow id="bg2274" type="bg-car" route="bg-route459" begin="28800" end="32400" period="exp(0.005327)" departLane="best" departSpeed="avg" />
<flow id="bg2275" type="bg-car" route="bg-route460" begin="28800" end="32400" period="exp(0.035996)" departLane="best" departSpeed="avg" />
<flow id="bg2276" type="bg-car" route="bg-route461" begin="28800" end="32400" period="exp(0.031057)" departLane="best" departSpeed="avg" />
<flow id="bg2277" type="bg-car" route="bg-route462" begin="28800" end="32400" period="exp(0.007167)" departLane="best" departSpeed="avg" />
<flow id="bg2278" type="bg-car" route="bg-route463" begin="28800" end="32400" period="exp(0.039507)" departLane="best" departSpeed="avg" />
<flow id="bg2279" type="bg-car" route="bg-route464" begin="28800" end="32400" period="exp(0.063381)" departLane="best" departSpeed="avg" />
<flow id="bg2280" type="bg-car" route="bg-route465" begin="28800" end="32400" period="exp(0.027174)" departLane="best" departSpeed="avg" />
<flow id="bg2281" type="bg-car" route="bg-route466" begin="28800" end="32400" period="exp(0.192632)" departLane="best" departSpeed="avg" />
<flow id="bg2282" type="bg-car" route="bg-route467" begin="28800" end="32400" period="exp(0.055486)" departLane="best" departSpeed="avg" />
<flow id="bg2283" type="bg-car" route="bg-route468" begin="28800" end="32400" period="exp(0.064788)" departLane="best" departSpeed="avg" />
<flow id="bg2284" type="bg-car" route="bg-route469" begin="28800" end="32400" period="exp(0.066664)" departLane="best" departSpeed="avg" />
<flow id="bg2285" type="bg-car" route="bg-route470" begin="28800" end="32400" period="exp(0.940162)" departLane="best" departSpeed="avg" />
<flow id="bg2286" type="bg-car" route="bg-route471" begin="28800" end="32400" period="exp(0.039667)" departLane="best" departSpeed="avg" />
<flow id="bg2287" type="bg-car" route="bg-route472" begin="28800" end="32400" period="exp(0.032377)" departLane="best" departSpeed="avg" />
<flow id="bg2288" type="bg-car" route="bg-route473" begin="28800" end="32400" period="exp(0.018601)" departLane="best" departSpeed="avg" />
<flow id="bg2289" type="bg-car" route="bg-route474" begin="28800" end="32400" period="exp(0.027492)" departLane="best" departSpeed="avg" />
<flow id="bg2290" type="bg-car" route="bg-route475" begin="28800" end="32400" period="exp(0.027788)" departLane="best" departSpeed="avg" />
<flow id="bg2291" type="bg-car" route="bg-route476" begin="28800" end="32400" period="exp(0.041838)" departLane="best" departSpeed="avg" />
<flow id="bg2292" type="bg-car" route="bg-route477" begin="28800" end="32400" period="exp(0.011214)" departLane="best" departSpeed="avg" />
<flow id="bg2293" type="bg-car" route="bg-route478" begin="28800" end="32400" period="exp(0.026834)" departLane="best" departSpeed="avg" />
<flow id="bg2294" type="bg-car" route="bg-route479" begin="28800" end="32400" period="exp(0.011942)" departLane="best" departSpeed="avg" />
<flow id="bg2295" type="bg-car" route="bg-route480" begin="28800" end="32400" period="exp(0.045461)" departLane="best" departSpeed="avg" />
<flow id="bg2296" type="bg-car" route="bg-route481" begin="28800" end="32400" period="exp(0.015352)" departLane="best" departSpeed="avg" />
<flow id="bg2297" type="bg-car" route="bg-route482" begin="28800" end="32400" period="exp(0.024923)" departLane="best" departSpeed="avg" />
<flow id="bg2298" type="bg-car" route="bg-route483" begin="28800" end="32400" period="exp(0.006940)" departLane="best" departSpeed="avg" />
<flow id="bg2299" type="bg-car" route="bg-route484" begin="28800" end="32400" period="exp(0.085725)" departLane="best" departSpeed="avg" />
<flow id="bg2300" type="bg-car" route="bg-route485" begin="28800" end="32400" period="exp(0.004650)" departLane="best" departSpeed="avg" />
<flow id="bg2301" type="bg-car" route="bg-route486" begin="28800" end="32400" period="exp(0.013932)" departLane="best" departSpeed="avg" />
<flow id="bg2302" type="bg-car" route="bg-route487" begin="28800" end="32400" period="exp(0.005798)" departLane="best" departSpeed="avg" />
<flow id="bg2303" type="bg-car" route="bg-route488" begin="28800" end="32400" period="exp(0.009527)" departLane="best" departSpeed="avg" />
<flow id="bg2304" type="bg-car" route="bg-route489" begin="28800" end="32400" period="exp(0.046055)" departLane="best" departSpeed="avg" />
<flow id="bg2305" type="bg-car" route="bg-route490" begin="28800" end="32400" period="exp(0.018920)" departLane="best" departSpeed="avg" />
<flow id="bg2306" type="bg-car" route="bg-route491" begin="28800" end="32400" period="exp(0.002421)" departLane="best" departSpeed="avg" />
<flow id="bg2307" type="bg-car" route="bg-route492" begin="28800" end="32400" period="exp(0.014194)" departLane="best" departSpeed="avg" />
<flow id="bg2308" type="bg-car" route="bg-route493" begin="28800" end="32400" period="exp(0.013547)" departLane="best" departSpeed="avg" />
<flow id="bg2309" type="bg-car" route="bg-route494" begin="28800" end="32400" period="exp(0.002522)" departLane="best" departSpeed="avg" />
<flow id="bg2310" type="bg-car" route="bg-route495" begin="28800" end="32400" period="exp(0.057602)" departLane="best" departSpeed="avg" />
<flow id="bg2311" type="bg-car" route="bg-route496" begin="28800" end="32400" period="exp(0.051947)" departLane="best" departSpeed="avg" />
<flow id="bg2312" type="bg-car" route="bg-route497" begin="28800" end="32400" period="exp(0.054984)" departLane="best" departSpeed="avg" />
<flow id="bg2313" type="bg-car" route="bg-route498" begin="28800" end="32400" period="exp(0.073475)" departLane="best" departSpeed="avg" />
<flow id="bg2314" type="bg-car" route="bg-route499" begin="28800" end="32400" period="exp(0.033981)" departLane="best" departSpeed="avg" />
<flow id="bg2315" type="bg-car" route="bg-route500" begin="28800" end="32400" period="exp(0.042293)" departLane="best" departSpeed="avg" />
<flow id="bg2316" type="bg-car" route="bg-route501" begin="28800" end="32400" period="exp(0.010748)" departLane="best" departSpeed="avg" />
<flow id="bg2317" type="bg-car" route="bg-route502" begin="28800" end="32400" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg2318" type="bg-car" route="bg-route503" begin="28800" end="32400" period="exp(0.032266)" departLane="best" departSpeed="avg" />
<flow id="bg2319" type="bg-car" route="bg-route504" begin="28800" end="32400" period="exp(0.014471)" departLane="best" departSpeed="avg" />
<flow id="bg2320" type="bg-car" route="bg-route505" begin="28800" end="32400" period="exp(0.006247)" departLane="best" departSpeed="avg" />
<flow id="bg2321" type="bg-car" route="bg-route508" begin="28800" end="32400" period="exp(0.030851)" departLane="best" departSpeed="avg" />
<flow id="bg2322" type="bg-car" route="bg-route509" begin="28800" end="32400" period="exp(0.008057)" departLane="best" departSpeed="avg" />
<flow id="bg2323" type="bg-car" route="bg-route510" begin="28800" end="32400" period="exp(0.002435)" departLane="best" departSpeed="avg" />
<flow id="bg2324" type="bg-car" route="bg-route511" begin="28800" end="32400" period="exp(0.000415)" departLane="best" departSpeed="avg" />
<flow id="bg2325" type="bg-car" route="bg-route512" begin="28800" end="32400" period="exp(0.019386)" departLane="best" departSpeed="avg" />
<flow id="bg2326" type="bg-car" route="bg-route515" begin="28800" end="32400" period="exp(0.086673)" departLane="best" departSpeed="avg" />
<flow id="bg2327" type="bg-car" route="bg-route517" begin="28800" end="32400" period="exp(0.023005)" departLane="best" departSpeed="avg" />
<flow id="bg2328" type="bg-car" route="bg-route518" begin="28800" end="32400" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg2329" type="bg-car" route="bg-route519" begin="28800" end="32400" period="exp(0.025223)" departLane="best" departSpeed="avg" />
<flow id="bg2330" type="bg-car" route="bg-route520" begin="28800" end="32400" period="exp(0.029728)" departLane="best" departSpeed="avg" />
<flow id="bg2331" type="bg-car" route="bg-route521" begin="28800" end="32400" period="exp(0.011757)" departLane="best" departSpeed="avg" />
<flow id="bg2332" type="bg-car" route="bg-route522" begin="28800" end="32400" period="exp(0.013145)" departLane="best" departSpeed="avg" />
<flow id="bg2333" type="bg-car" route="bg-route524" begin="28800" end="32400" period="exp(0.011490)" departLane="best" departSpeed="avg" />
<flow id="bg2334" type="bg-car" route="bg-route526" begin="28800" end="32400" period="exp(0.163876)" departLane="best" departSpeed="avg" />
<flow id="bg2335" type="bg-car" route="bg-route527" begin="28800" end="32400" period="exp(0.021319)" departLane="best" departSpeed="avg" />
<flow id="bg2336" type="bg-car" route="bg-route528" begin="28800" end="32400" period="exp(0.039996)" departLane="best" departSpeed="avg" />
<flow id="bg2337" type="bg-car" route="bg-route529" begin="28800" end="32400" period="exp(0.032835)" departLane="best" departSpeed="avg" />
<flow id="bg2338" type="bg-car" route="bg-route530" begin="28800" end="32400" period="exp(0.006739)" departLane="best" departSpeed="avg" />
<flow id="bg2339" type="bg-car" route="bg-route531" begin="28800" end="32400" period="exp(0.046770)" departLane="best" departSpeed="avg" />
<flow id="bg2340" type="bg-car" route="bg-route532" begin="28800" end="32400" period="exp(0.935318)" departLane="best" departSpeed="avg" />
<flow id="bg2341" type="bg-car" route="bg-route539" begin="28800" end="32400" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg2342" type="bg-car" route="bg-route542" begin="28800" end="32400" period="exp(0.001380)" departLane="best" departSpeed="avg" />
<flow id="bg2343" type="bg-car" route="bg-route543" begin="28800" end="32400" period="exp(0.007390)" departLane="best" departSpeed="avg" />
<flow id="bg2344" type="bg-car" route="bg-route544" begin="28800" end="32400" period="exp(0.079989)" departLane="best" departSpeed="avg" />
<flow id="bg2345" type="bg-car" route="bg-route545" begin="28800" end="32400" period="exp(0.323918)" departLane="best" departSpeed="avg" />
<flow id="bg2346" type="bg-car" route="bg-route546" begin="28800" end="32400" period="exp(0.057547)" departLane="best" departSpeed="avg" />
<flow id="bg2347" type="bg-car" route="bg-route547" begin="28800" end="32400" period="exp(0.028044)" departLane="best" departSpeed="avg" />
<flow id="bg2348" type="bg-car" route="bg-route548" begin="28800" end="32400" period="exp(0.034680)" departLane="best" departSpeed="avg" />
<flow id="bg2349" type="bg-car" route="bg-route549" begin="28800" end="32400" period="exp(0.001152)" departLane="best" departSpeed="avg" />
<flow id="bg2350" type="bg-car" route="bg-route550" begin="28800" end="32400" period="exp(0.081375)" departLane="best" departSpeed="avg" />
<flow id="bg2351" type="bg-car" route="bg-route551" begin="28800" end="32400" period="exp(0.023046)" departLane="best" departSpeed="avg" />
<flow id="bg2352" type="bg-car" route="bg-route552" begin="28800" end="32400" period="exp(0.115086)" departLane="best" departSpeed="avg" />
<flow id="bg2353" type="bg-car" route="bg-route553" begin="28800" end="32400" period="exp(0.021680)" departLane="best" departSpeed="avg" />
<flow id="bg2354" type="bg-car" route="bg-route555" begin="28800" end="32400" period="exp(0.003883)" departLane="best" departSpeed="avg" />
<flow id="bg2355" type="bg-car" route="bg-route556" begin="28800" end="32400" period="exp(0.003710)" departLane="best" departSpeed="avg" />
<flow id="bg2356" type="bg-car" route="bg-route559" begin="28800" end="32400" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg2357" type="bg-car" route="bg-route560" begin="28800" end="32400" period="exp(0.028170)" departLane="best" departSpeed="avg" />
<flow id="bg2358" type="bg-car" route="bg-route561" begin="28800" end="32400" period="exp(0.094659)" departLane="best" departSpeed="avg" />
<flow id="bg2359" type="bg-car" route="bg-route562" begin="28800" end="32400" period="exp(0.030579)" departLane="best" departSpeed="avg" />
<flow id="bg2360" type="bg-car" route="bg-route563" begin="28800" end="32400" period="exp(0.030014)" departLane="best" departSpeed="avg" />
<flow id="bg2361" type="bg-car" route="bg-route564" begin="28800" end="32400" period="exp(0.121323)" departLane="best" departSpeed="avg" />
<flow id="bg2362" type="bg-car" route="bg-route565" begin="28800" end="32400" period="exp(0.054877)" departLane="best" departSpeed="avg" />
<flow id="bg2363" type="bg-car" route="bg-route566" begin="28800" end="32400" period="exp(0.039718)" departLane="best" departSpeed="avg" />
<flow id="bg2364" type="bg-car" route="bg-route567" begin="28800" end="32400" period="exp(0.043695)" departLane="best" departSpeed="avg" />
<flow id="bg2365" type="bg-car" route="bg-route568" begin="28800" end="32400" period="exp(0.083675)" departLane="best" departSpeed="avg" />
<flow id="bg2366" type="bg-car" route="bg-route572" begin="28800" end="32400" period="exp(0.000378)" departLane="best" departSpeed="avg" />
<flow id="bg2367" type="bg-car" route="bg-route574" begin="28800" end="32400" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg2368" type="bg-car" route="bg-route575" begin="28800" end="32400" period="exp(0.000506)" departLane="best" departSpeed="avg" />
<flow id="bg2369" type="bg-car" route="bg-route578" begin="28800" end="32400" period="exp(0.000731)" departLane="best" departSpeed="avg" />
<flow id="bg2370" type="bg-car" route="bg-route580" begin="28800" end="32400" period="exp(0.000920)" departLane="best" departSpeed="avg" />
<flow id="bg2371" type="bg-car" route="bg-route581" begin="28800" end="32400" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg2372" type="bg-car" route="bg-route582" begin="28800" end="32400" period="exp(0.000800)" departLane="best" departSpeed="avg" />
<flow id="bg2373" type="bg-car" route="bg-route583" begin="28800" end="32400" period="exp(0.016109)" departLane="best" departSpeed="avg" />
<flow id="bg2374" type="bg-car" route="bg-route586" begin="28800" end="32400" period="exp(0.012399)" departLane="best" departSpeed="avg" />
<flow id="bg2375" type="bg-car" route="bg-route587" begin="28800" end="32400" period="exp(0.006587)" departLane="best" departSpeed="avg" />
<flow id="bg2376" type="bg-car" route="bg-route596" begin="28800" end="32400" period="exp(0.007483)" departLane="best" departSpeed="avg" />
<flow id="bg2377" type="bg-car" route="bg-route597" begin="28800" end="32400" period="exp(0.004887)" departLane="best" departSpeed="avg" />
<flow id="bg2378" type="bg-car" route="bg-route599" begin="28800" end="32400" period="exp(0.018084)" departLane="best" departSpeed="avg" />
<flow id="bg2379" type="bg-car" route="bg-route601" begin="28800" end="32400" period="exp(0.015122)" departLane="best" departSpeed="avg" />
<flow id="bg2380" type="bg-car" route="bg-route623" begin="28800" end="32400" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg2381" type="bg-car" route="bg-route624" begin="28800" end="32400" period="exp(0.011670)" departLane="best" departSpeed="avg" />
<flow id="bg2382" type="bg-car" route="bg-route625" begin="28800" end="32400" period="exp(0.026707)" departLane="best" departSpeed="avg" />
<flow id="bg2383" type="bg-car" route="bg-route626" begin="28800" end="32400" period="exp(0.005423)" departLane="best" departSpeed="avg" />
<flow id="bg2384" type="bg-car" route="bg-route627" begin="28800" end="32400" period="exp(0.004953)" departLane="best" departSpeed="avg" />
<flow id="bg2385" type="bg-car" route="bg-route629" begin="28800" end="32400" period="exp(0.008888)" departLane="best" departSpeed="avg" />
<flow id="bg2386" type="bg-car" route="bg-route630" begin="28800" end="32400" period="exp(0.002256)" departLane="best" departSpeed="avg" />
<flow id="bg2387" type="bg-car" route="bg-route631" begin="28800" end="32400" period="exp(0.007127)" departLane="best" departSpeed="avg" />
<flow id="bg2388" type="bg-car" route="bg-route632" begin="28800" end="32400" period="exp(0.010493)" departLane="best" departSpeed="avg" />
<flow id="bg2389" type="bg-car" route="bg-route633" begin="28800" end="32400" period="exp(0.001461)" departLane="best" departSpeed="avg" />
<flow id="bg2390" type="bg-car" route="bg-route634" begin="28800" end="32400" period="exp(0.018189)" departLane="best" departSpeed="avg" />
<flow id="bg2391" type="bg-car" route="bg-route635" begin="28800" end="32400" period="exp(0.015587)" departLane="best" departSpeed="avg" />
<flow id="bg2392" type="bg-car" route="bg-route636" begin="28800" end="32400" period="exp(0.020807)" departLane="best" departSpeed="avg" />
<flow id="bg2393" type="bg-car" route="bg-route637" begin="28800" end="32400" period="exp(0.008952)" departLane="best" departSpeed="avg" />
<flow id="bg2394" type="bg-car" route="bg-route638" begin="28800" end="32400" period="exp(0.011781)" departLane="best" departSpeed="avg" />
<flow id="bg2395" type="bg-car" route="bg-route639" begin="28800" end="32400" period="exp(0.012162)" departLane="best" departSpeed="avg" />
<flow id="bg2396" type="bg-car" route="bg-route640" begin="28800" end="32400" period="exp(0.006096)" departLane="best" departSpeed="avg" />
<flow id="bg2397" type="bg-car" route="bg-route641" begin="28800" end="32400" period="exp(0.013317)" departLane="best" departSpeed="avg" />
<flow id="bg2398" type="bg-car" route="bg-route642" begin="28800" end="32400" period="exp(0.012152)" departLane="best" departSpeed="avg" />
<flow id="bg2399" type="bg-car" route="bg-route643" begin="28800" end="32400" period="exp(0.000819)" departLane="best" departSpeed="avg" />
<flow id="bg2400" type="bg-car" route="bg-route644" begin="28800" end="32400" period="exp(0.033931)" departLane="best" departSpeed="avg" />
<flow id="bg2401" type="bg-car" route="bg-route645" begin="28800" end="32400" period="exp(0.009299)" departLane="best" departSpeed="avg" />
<flow id="bg2402" type="bg-car" route="bg-route647" begin="28800" end="32400" period="exp(0.003046)" departLane="best" departSpeed="avg" />
<flow id="bg2403" type="bg-car" route="bg-route648" begin="28800" end="32400" period="exp(0.004974)" departLane="best" departSpeed="avg" />
<flow id="bg2404" type="bg-car" route="bg-route649" begin="28800" end="32400" period="exp(0.003965)" departLane="best" departSpeed="avg" />
<flow id="bg2405" type="bg-car" route="bg-route650" begin="28800" end="32400" period="exp(0.000573)" departLane="best" departSpeed="avg" />
<flow id="bg2406" type="bg-car" route="bg-route651" begin="28800" end="32400" period="exp(0.005091)" departLane="best" departSpeed="avg" />
<flow id="bg2407" type="bg-car" route="bg-route652" begin="28800" end="32400" period="exp(0.003409)" departLane="best" departSpeed="avg" />
<flow id="bg2408" type="bg-car" route="bg-route653" begin="28800" end="32400" period="exp(0.010307)" departLane="best" departSpeed="avg" />
<flow id="bg2409" type="bg-car" route="bg-route654" begin="28800" end="32400" period="exp(0.006225)" departLane="best" departSpeed="avg" />
<flow id="bg2410" type="bg-car" route="bg-route655" begin="28800" end="32400" period="exp(0.012591)" departLane="best" departSpeed="avg" />
<flow id="bg2411" type="bg-car" route="bg-route656" begin="28800" end="32400" period="exp(0.007942)" departLane="best" departSpeed="avg" />
<flow id="bg2412" type="bg-car" route="bg-route658" begin="28800" end="32400" period="exp(0.003997)" departLane="best" departSpeed="avg" />
<flow id="bg2413" type="bg-car" route="bg-route659" begin="28800" end="32400" period="exp(0.004003)" departLane="best" departSpeed="avg" />
<flow id="bg2414" type="bg-car" route="bg-route661" begin="28800" end="32400" period="exp(0.006185)" departLane="best" departSpeed="avg" />
<flow id="bg2415" type="bg-car" route="bg-route662" begin="28800" end="32400" period="exp(0.016382)" departLane="best" departSpeed="avg" />
<flow id="bg2416" type="bg-car" route="bg-route663" begin="28800" end="32400" period="exp(0.014563)" departLane="best" departSpeed="avg" />
<flow id="bg2417" type="bg-car" route="bg-route666" begin="28800" end="32400" period="exp(0.009302)" departLane="best" departSpeed="avg" />
<flow id="bg2418" type="bg-car" route="bg-route678" begin="28800" end="32400" period="exp(0.010479)" departLane="best" departSpeed="avg" />
<flow id="bg2419" type="bg-car" route="bg-route679" begin="28800" end="32400" period="exp(0.020213)" departLane="best" departSpeed="avg" />
<flow id="bg2420" type="bg-car" route="bg-route681" begin="28800" end="32400" period="exp(0.004578)" departLane="best" departSpeed="avg" />
<flow id="bg2421" type="bg-car" route="bg-route689" begin="28800" end="32400" period="exp(0.033739)" departLane="best" departSpeed="avg" />
<flow id="bg2422" type="bg-car" route="bg-route690" begin="28800" end="32400" period="exp(0.008870)" departLane="best" departSpeed="avg" />
<flow id="bg2423" type="bg-car" route="bg-route691" begin="28800" end="32400" period="exp(0.021157)" departLane="best" departSpeed="avg" />
<flow id="bg2424" type="bg-car" route="bg-route692" begin="28800" end="32400" period="exp(0.005100)" departLane="best" departSpeed="avg" />
<flow id="bg2425" type="bg-car" route="bg-route693" begin="28800" end="32400" period="exp(0.007449)" departLane="best" departSpeed="avg" />
<flow id="bg2426" type="bg-car" route="bg-route694" begin="28800" end="32400" period="exp(0.123459)" departLane="best" departSpeed="avg" />
<flow id="bg2427" type="bg-car" route="bg-route695" begin="28800" end="32400" period="exp(0.009321)" departLane="best" departSpeed="avg" />
<flow id="bg2428" type="bg-car" route="bg-route696" begin="28800" end="32400" period="exp(0.010400)" departLane="best" departSpeed="avg" />
<flow id="bg2429" type="bg-car" route="bg-route697" begin="28800" end="32400" period="exp(0.032054)" departLane="best" departSpeed="avg" />
<flow id="bg2430" type="bg-car" route="bg-route698" begin="28800" end="32400" period="exp(0.012986)" departLane="best" departSpeed="avg" />
<flow id="bg2431" type="bg-car" route="bg-route699" begin="28800" end="32400" period="exp(0.010520)" departLane="best" departSpeed="avg" />
<flow id="bg2432" type="bg-car" route="bg-route700" begin="28800" end="32400" period="exp(0.011539)" departLane="best" departSpeed="avg" />
<flow id="bg2433" type="bg-car" route="bg-route701" begin="28800" end="32400" period="exp(0.023056)" departLane="best" departSpeed="avg" />
<flow id="bg2434" type="bg-car" route="bg-route702" begin="28800" end="32400" period="exp(0.002692)" departLane="best" departSpeed="avg" />
<flow id="bg2435" type="bg-car" route="bg-route704" begin="28800" end="32400" period="exp(0.008714)" departLane="best" departSpeed="avg" />
<flow id="bg2436" type="bg-car" route="bg-route705" begin="28800" end="32400" period="exp(0.002149)" departLane="best" departSpeed="avg" />
<flow id="bg2437" type="bg-car" route="bg-route706" begin="28800" end="32400" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg2438" type="bg-car" route="bg-route707" begin="28800" end="32400" period="exp(0.010331)" departLane="best" departSpeed="avg" />
<flow id="bg2439" type="bg-car" route="bg-route708" begin="28800" end="32400" period="exp(0.010860)" departLane="best" departSpeed="avg" />
<flow id="bg2440" type="bg-car" route="bg-route709" begin="28800" end="32400" period="exp(0.010118)" departLane="best" departSpeed="avg" />
<flow id="bg2441" type="bg-car" route="bg-route710" begin="28800" end="32400" period="exp(0.013927)" departLane="best" departSpeed="avg" />
<flow id="bg2442" type="bg-car" route="bg-route711" begin="28800" end="32400" period="exp(0.004820)" departLane="best" departSpeed="avg" />
<flow id="bg2443" type="bg-car" route="bg-route712" begin="28800" end="32400" period="exp(0.008277)" departLane="best" departSpeed="avg" />
<flow id="bg2444" type="bg-car" route="bg-route713" begin="28800" end="32400" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg2445" type="bg-car" route="bg-route716" begin="28800" end="32400" period="exp(0.018953)" departLane="best" departSpeed="avg" />
<flow id="bg2446" type="bg-car" route="bg-route718" begin="28800" end="32400" period="exp(0.040954)" departLane="best" departSpeed="avg" />
<flow id="bg2447" type="bg-car" route="bg-route719" begin="28800" end="32400" period="exp(0.078747)" departLane="best" departSpeed="avg" />
<flow id="bg2448" type="bg-car" route="bg-route729" begin="28800" end="32400" period="exp(0.034218)" departLane="best" departSpeed="avg" />
<flow id="bg2449" type="bg-car" route="bg-route732" begin="28800" end="32400" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg2450" type="bg-car" route="bg-route733" begin="28800" end="32400" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg2451" type="bg-car" route="bg-route734" begin="28800" end="32400" period="exp(0.000335)" departLane="best" departSpeed="avg" />
<flow id="bg2452" type="bg-car" route="bg-route737" begin="28800" end="32400" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg2453" type="bg-car" route="bg-route738" begin="28800" end="32400" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg2454" type="bg-car" route="bg-route739" begin="28800" end="32400" period="exp(0.001181)" departLane="best" departSpeed="avg" />
<flow id="bg2455" type="bg-car" route="bg-route740" begin="28800" end="32400" period="exp(0.001067)" departLane="best" departSpeed="avg" />
<flow id="bg2456" type="bg-car" route="bg-route741" begin="28800" end="32400" period="exp(0.001074)" departLane="best" departSpeed="avg" />
<flow id="bg2457" type="bg-car" route="bg-route742" begin="28800" end="32400" period="exp(0.001518)" departLane="best" departSpeed="avg" />
<flow id="bg2458" type="bg-car" route="bg-route743" begin="28800" end="32400" period="exp(0.000687)" departLane="best" departSpeed="avg" />
<flow id="bg2459" type="bg-car" route="bg-route746" begin="28800" end="32400" period="exp(0.001283)" departLane="best" departSpeed="avg" />
<flow id="bg2460" type="bg-car" route="bg-route747" begin="28800" end="32400" period="exp(0.001676)" departLane="best" departSpeed="avg" />
<flow id="bg2461" type="bg-car" route="bg-route749" begin="28800" end="32400" period="exp(0.000523)" departLane="best" departSpeed="avg" />
<flow id="bg2462" type="bg-car" route="bg-route752" begin="28800" end="32400" period="exp(0.004671)" departLane="best" departSpeed="avg" />
<flow id="bg2463" type="bg-car" route="bg-route755" begin="28800" end="32400" period="exp(0.014992)" departLane="best" departSpeed="avg" />
<flow id="bg2464" type="bg-car" route="bg-route756" begin="28800" end="32400" period="exp(0.006937)" departLane="best" departSpeed="avg" />
<flow id="bg2465" type="bg-car" route="bg-route757" begin="28800" end="32400" period="exp(0.009069)" departLane="best" departSpeed="avg" />
<flow id="bg2466" type="bg-car" route="bg-route758" begin="28800" end="32400" period="exp(0.010642)" departLane="best" departSpeed="avg" />
<flow id="bg2467" type="bg-car" route="bg-route759" begin="28800" end="32400" period="exp(0.011047)" departLane="best" departSpeed="avg" />
<flow id="bg2468" type="bg-car" route="bg-route777" begin="28800" end="32400" period="exp(0.004967)" departLane="best" departSpeed="avg" />
<flow id="bg2469" type="bg-car" route="bg-route782" begin="28800" end="32400" period="exp(0.014793)" departLane="best" departSpeed="avg" />
<flow id="bg2470" type="bg-car" route="bg-route785" begin="28800" end="32400" period="exp(0.008697)" departLane="best" departSpeed="avg" />
<flow id="bg2471" type="bg-car" route="bg-route786" begin="28800" end="32400" period="exp(0.007337)" departLane="best" departSpeed="avg" />
<flow id="bg2472" type="bg-car" route="bg-route788" begin="28800" end="32400" period="exp(0.061140)" departLane="best" departSpeed="avg" />
<flow id="bg2473" type="bg-car" route="bg-route792" begin="28800" end="32400" period="exp(0.007314)" departLane="best" departSpeed="avg" />
<flow id="bg2474" type="bg-car" route="bg-route794" begin="28800" end="32400" period="exp(0.008466)" departLane="best" departSpeed="avg" />
<flow id="bg2475" type="bg-car" route="bg-route795" begin="28800" end="32400" period="exp(0.004851)" departLane="best" departSpeed="avg" />
<flow id="bg2476" type="bg-car" route="bg-route797" begin="28800" end="32400" period="exp(0.026052)" departLane="best" departSpeed="avg" />
<flow id="bg2477" type="bg-car" route="bg-route802" begin="28800" end="32400" period="exp(0.160188)" departLane="best" departSpeed="avg" />
<flow id="bg2478" type="bg-car" route="bg-route807" begin="28800" end="32400" period="exp(0.006299)" departLane="best" departSpeed="avg" />
<flow id="bg2479" type="bg-car" route="bg-route811" begin="28800" end="32400" period="exp(0.050061)" departLane="best" departSpeed="avg" />
<flow id="bg2480" type="bg-car" route="bg-route812" begin="28800" end="32400" period="exp(0.013027)" departLane="best" departSpeed="avg" />
<flow id="bg2481" type="bg-car" route="bg-route813" begin="28800" end="32400" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg2482" type="bg-car" route="bg-route816" begin="28800" end="32400" period="exp(0.011215)" departLane="best" departSpeed="avg" />
<flow id="bg2483" type="bg-car" route="bg-route819" begin="28800" end="32400" period="exp(0.001533)" departLane="best" departSpeed="avg" />
<flow id="bg2484" type="bg-car" route="bg-route821" begin="28800" end="32400" period="exp(0.025047)" departLane="best" departSpeed="avg" />
<flow id="bg2485" type="bg-car" route="bg-route826" begin="28800" end="32400" period="exp(0.076785)" departLane="best" departSpeed="avg" />
<flow id="bg2486" type="bg-car" route="bg-route827" begin="28800" end="32400" period="exp(0.030796)" departLane="best" departSpeed="avg" />
<flow id="bg2487" type="bg-car" route="bg-route830" begin="28800" end="32400" period="exp(0.002249)" departLane="best" departSpeed="avg" />
<flow id="bg2488" type="bg-car" route="bg-route835" begin="28800" end="32400" period="exp(0.071319)" departLane="best" departSpeed="avg" />
<flow id="bg2489" type="bg-car" route="bg-route836" begin="28800" end="32400" period="exp(0.014326)" departLane="best" departSpeed="avg" />
<flow id="bg2490" type="bg-car" route="bg-route837" begin="28800" end="32400" period="exp(0.003754)" departLane="best" departSpeed="avg" />
<flow id="bg2491" type="bg-car" route="bg-route838" begin="28800" end="32400" period="exp(0.002778)" departLane="best" departSpeed="avg" />
<flow id="bg2492" type="bg-car" route="bg-route839" begin="28800" end="32400" period="exp(0.003005)" departLane="best" departSpeed="avg" />
<flow id="bg2493" type="bg-car" route="bg-route840" begin="28800" end="32400" period="exp(0.004089)" departLane="best" departSpeed="avg" />
<flow id="bg2494" type="bg-car" route="bg-route841" begin="28800" end="32400" period="exp(0.013489)" departLane="best" departSpeed="avg" />
<flow id="bg2495" type="bg-car" route="bg-route842" begin="28800" end="32400" period="exp(0.011197)" departLane="best" departSpeed="avg" />
<flow id="bg2496" type="bg-car" route="bg-route843" begin="28800" end="32400" period="exp(0.012646)" departLane="best" departSpeed="avg" />
<flow id="bg2497" type="bg-car" route="bg-route844" begin="28800" end="32400" period="exp(0.014079)" departLane="best" departSpeed="avg" />
<flow id="bg2498" type="bg-car" route="bg-route845" begin="28800" end="32400" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg2499" type="bg-car" route="bg-route846" begin="28800" end="32400" period="exp(0.007823)" departLane="best" departSpeed="avg" />
<flow id="bg2500" type="bg-car" route="bg-route847" begin="28800" end="32400" period="exp(0.009683)" departLane="best" departSpeed="avg" />
<flow id="bg2501" type="bg-car" route="bg-route848" begin="28800" end="32400" period="exp(0.012302)" departLane="best" departSpeed="avg" />
<flow id="bg2502" type="bg-car" route="bg-route849" begin="28800" end="32400" period="exp(0.014480)" departLane="best" departSpeed="avg" />
<flow id="bg2503" type="bg-car" route="bg-route850" begin="28800" end="32400" period="exp(0.002242)" departLane="best" departSpeed="avg" />
<flow id="bg2504" type="bg-car" route="bg-route851" begin="28800" end="32400" period="exp(0.009422)" departLane="best" departSpeed="avg" />
<flow id="bg2505" type="bg-car" route="bg-route852" begin="28800" end="32400" period="exp(0.001226)" departLane="best" departSpeed="avg" />
<flow id="bg2506" type="bg-car" route="bg-route853" begin="28800" end="32400" period="exp(0.004375)" departLane="best" departSpeed="avg" />
<flow id="bg2507" type="bg-car" route="bg-route854" begin="28800" end="32400" period="exp(0.006425)" departLane="best" departSpeed="avg" />
<flow id="bg2508" type="bg-car" route="bg-route855" begin="28800" end="32400" period="exp(0.026924)" departLane="best" departSpeed="avg" />
<flow id="bg2509" type="bg-car" route="bg-route856" begin="28800" end="32400" period="exp(0.009239)" departLane="best" departSpeed="avg" />
<flow id="bg2510" type="bg-car" route="bg-route857" begin="28800" end="32400" period="exp(0.007272)" departLane="best" departSpeed="avg" />
<flow id="bg2511" type="bg-car" route="bg-route858" begin="28800" end="32400" period="exp(0.011056)" departLane="best" departSpeed="avg" />
<flow id="bg2512" type="bg-car" route="bg-route859" begin="28800" end="32400" period="exp(0.014700)" departLane="best" departSpeed="avg" />
<flow id="bg2513" type="bg-car" route="bg-route860" begin="28800" end="32400" period="exp(0.013685)" departLane="best" departSpeed="avg" />
<flow id="bg2514" type="bg-car" route="bg-route862" begin="28800" end="32400" period="exp(0.013321)" departLane="best" departSpeed="avg" />
<flow id="bg2515" type="bg-car" route="bg-route863" begin="28800" end="32400" period="exp(0.031967)" departLane="best" departSpeed="avg" />
<flow id="bg2516" type="bg-car" route="bg-route865" begin="28800" end="32400" period="exp(0.004773)" departLane="best" departSpeed="avg" />
<flow id="bg2517" type="bg-car" route="bg-route866" begin="28800" end="32400" period="exp(0.034122)" departLane="best" departSpeed="avg" />
<flow id="bg2518" type="bg-car" route="bg-route867" begin="28800" end="32400" period="exp(0.107069)" departLane="best" departSpeed="avg" />
<flow id="bg2519" type="bg-car" route="bg-route869" begin="28800" end="32400" period="exp(0.069308)" departLane="best" departSpeed="avg" />
<flow id="bg2520" type="bg-car" route="bg-route874" begin="28800" end="32400" period="exp(0.012419)" departLane="best" departSpeed="avg" />
<flow id="bg2521" type="bg-car" route="bg-route875" begin="28800" end="32400" period="exp(0.021351)" departLane="best" departSpeed="avg" />
<flow id="bg2522" type="bg-car" route="bg-route883" begin="28800" end="32400" period="exp(0.000840)" departLane="best" departSpeed="avg" />
<flow id="bg2523" type="bg-car" route="bg-route885" begin="28800" end="32400" period="exp(0.011610)" departLane="best" departSpeed="avg" />
<flow id="bg2524" type="bg-car" route="bg-route886" begin="28800" end="32400" period="exp(0.016842)" departLane="best" departSpeed="avg" />
<flow id="bg2525" type="bg-car" route="bg-route888" begin="28800" end="32400" period="exp(0.093715)" departLane="best" departSpeed="avg" />
<flow id="bg2526" type="bg-car" route="bg-route894" begin="28800" end="32400" period="exp(0.019347)" departLane="best" departSpeed="avg" />
<flow id="bg2527" type="bg-car" route="bg-route903" begin="28800" end="32400" period="exp(0.011144)" departLane="best" departSpeed="avg" />
<flow id="bg2528" type="bg-car" route="bg-route904" begin="28800" end="32400" period="exp(0.014619)" departLane="best" departSpeed="avg" />
<flow id="bg2529" type="bg-car" route="bg-route912" begin="28800" end="32400" period="exp(0.009732)" departLane="best" departSpeed="avg" />
<flow id="bg2530" type="bg-car" route="bg-route913" begin="28800" end="32400" period="exp(0.003541)" departLane="best" departSpeed="avg" />
<flow id="bg2531" type="bg-car" route="bg-route915" begin="28800" end="32400" period="exp(0.001093)" departLane="best" departSpeed="avg" />
<flow id="bg2532" type="bg-car" route="bg-route916" begin="28800" end="32400" period="exp(0.011851)" departLane="best" departSpeed="avg" />
<flow id="bg2533" type="bg-car" route="bg-route917" begin="28800" end="32400" period="exp(0.008035)" departLane="best" departSpeed="avg" />
<flow id="bg2534" type="bg-car" route="bg-route928" begin="28800" end="32400" period="exp(0.014530)" departLane="best" departSpeed="avg" />
<flow id="bg2535" type="bg-car" route="bg-route929" begin="28800" end="32400" period="exp(0.011503)" departLane="best" departSpeed="avg" />
<flow id="bg2536" type="bg-car" route="bg-route930" begin="28800" end="32400" period="exp(0.010145)" departLane="best" departSpeed="avg" />
<flow id="bg2537" type="bg-car" route="bg-route931" begin="28800" end="32400" period="exp(0.020170)" departLane="best" departSpeed="avg" />
<flow id="bg2538" type="bg-car" route="bg-route934" begin="28800" end="32400" period="exp(0.009933)" departLane="best" departSpeed="avg" />
<flow id="bg2539" type="bg-car" route="bg-route935" begin="28800" end="32400" period="exp(0.015109)" departLane="best" departSpeed="avg" />
<flow id="bg2540" type="bg-car" route="bg-route936" begin="28800" end="32400" period="exp(0.025740)" departLane="best" departSpeed="avg" />
<flow id="bg2541" type="bg-car" route="bg-route939" begin="28800" end="32400" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg2542" type="bg-car" route="bg-route940" begin="28800" end="32400" period="exp(0.024414)" departLane="best" departSpeed="avg" />
<flow id="bg2543" type="bg-car" route="bg-route942" begin="28800" end="32400" period="exp(0.031054)" departLane="best" departSpeed="avg" />
<flow id="bg2544" type="bg-car" route="bg-route943" begin="28800" end="32400" period="exp(0.020645)" departLane="best" departSpeed="avg" />
<flow id="bg2545" type="bg-car" route="bg-route946" begin="28800" end="32400" period="exp(0.035460)" departLane="best" departSpeed="avg" />
<flow id="bg2546" type="bg-car" route="bg-route947" begin="28800" end="32400" period="exp(0.001371)" departLane="best" departSpeed="avg" />
<flow id="bg2547" type="bg-car" route="bg-route948" begin="28800" end="32400" period="exp(0.010291)" departLane="best" departSpeed="avg" />
<flow id="bg2548" type="bg-car" route="bg-route955" begin="28800" end="32400" period="exp(0.002190)" departLane="best" departSpeed="avg" />
<flow id="bg2549" type="bg-car" route="bg-route957" begin="28800" end="32400" period="exp(0.047045)" departLane="best" departSpeed="avg" />
<flow id="bg2550" type="bg-car" route="bg-route960" begin="28800" end="32400" period="exp(0.045736)" departLane="best" departSpeed="avg" />
<flow id="bg2551" type="bg-truck" route="bg-route0" begin="28800" end="32400" period="exp(0.004450)" departLane="best" departSpeed="avg" />
<flow id="bg2552" type="bg-truck" route="bg-route1" begin="28800" end="32400" period="exp(0.000884)" departLane="best" departSpeed="avg" />
<flow id="bg2553" type="bg-truck" route="bg-route2" begin="28800" end="32400" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg2554" type="bg-truck" route="bg-route3" begin="28800" end="32400" period="exp(0.000920)" departLane="best" departSpeed="avg" />
<flow id="bg2555" type="bg-truck" route="bg-route4" begin="28800" end="32400" period="exp(0.002275)" departLane="best" departSpeed="avg" />
<flow id="bg2556" type="bg-truck" route="bg-route6" begin="28800" end="32400" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg2557" type="bg-truck" route="bg-route7" begin="28800" end="32400" period="exp(0.001491)" departLane="best" departSpeed="avg" />
<flow id="bg2558" type="bg-truck" route="bg-route8" begin="28800" end="32400" period="exp(0.002019)" departLane="best" departSpeed="avg" />
<flow id="bg2559" type="bg-truck" route="bg-route10" begin="28800" end="32400" period="exp(0.002721)" departLane="best" departSpeed="avg" />
<flow id="bg2560" type="bg-truck" route="bg-route11" begin="28800" end="32400" period="exp(0.002142)" departLane="best" departSpeed="avg" />
<flow id="bg2561" type="bg-truck" route="bg-route14" begin="28800" end="32400" period="exp(0.001028)" departLane="best" departSpeed="avg" />
<flow id="bg2562" type="bg-truck" route="bg-route18" begin="28800" end="32400" period="exp(0.002090)" departLane="best" departSpeed="avg" />
<flow id="bg2563" type="bg-truck" route="bg-route19" begin="28800" end="32400" period="exp(0.000264)" departLane="best" departSpeed="avg" />
<flow id="bg2564" type="bg-truck" route="bg-route20" begin="28800" end="32400" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg2565" type="bg-truck" route="bg-route21" begin="28800" end="32400" period="exp(0.004131)" departLane="best" departSpeed="avg" />
<flow id="bg2566" type="bg-truck" route="bg-route22" begin="28800" end="32400" period="exp(0.001417)" departLane="best" departSpeed="avg" />
<flow id="bg2567" type="bg-truck" route="bg-route25" begin="28800" end="32400" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg2568" type="bg-truck" route="bg-route28" begin="28800" end="32400" period="exp(0.001510)" departLane="best" departSpeed="avg" />
<flow id="bg2569" type="bg-truck" route="bg-route32" begin="28800" end="32400" period="exp(0.000795)" departLane="best" departSpeed="avg" />
<flow id="bg2570" type="bg-truck" route="bg-route33" begin="28800" end="32400" period="exp(0.000984)" departLane="best" departSpeed="avg" />
<flow id="bg2571" type="bg-truck" route="bg-route36" begin="28800" end="32400" period="exp(0.002824)" departLane="best" departSpeed="avg" />
<flow id="bg2572" type="bg-truck" route="bg-route37" begin="28800" end="32400" period="exp(0.000377)" departLane="best" departSpeed="avg" />
<flow id="bg2573" type="bg-truck" route="bg-route38" begin="28800" end="32400" period="exp(0.001508)" departLane="best" departSpeed="avg" />
<flow id="bg2574" type="bg-truck" route="bg-route40" begin="28800" end="32400" period="exp(0.000197)" departLane="best" departSpeed="avg" />
<flow id="bg2575" type="bg-truck" route="bg-route41" begin="28800" end="32400" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg2576" type="bg-truck" route="bg-route42" begin="28800" end="32400" period="exp(0.004266)" departLane="best" departSpeed="avg" />
<flow id="bg2577" type="bg-truck" route="bg-route43" begin="28800" end="32400" period="exp(0.002373)" departLane="best" departSpeed="avg" />
<flow id="bg2578" type="bg-truck" route="bg-route44" begin="28800" end="32400" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg2579" type="bg-truck" route="bg-route45" begin="28800" end="32400" period="exp(0.001641)" departLane="best" departSpeed="avg" />
<flow id="bg2580" type="bg-truck" route="bg-route46" begin="28800" end="32400" period="exp(0.002099)" departLane="best" departSpeed="avg" />
<flow id="bg2581" type="bg-truck" route="bg-route47" begin="28800" end="32400" period="exp(0.004226)" departLane="best" departSpeed="avg" />
<flow id="bg2582" type="bg-truck" route="bg-route48" begin="28800" end="32400" period="exp(0.000451)" departLane="best" departSpeed="avg" />
<flow id="bg2583" type="bg-truck" route="bg-route49" begin="28800" end="32400" period="exp(0.000599)" departLane="best" departSpeed="avg" />
<flow id="bg2584" type="bg-truck" route="bg-route50" begin="28800" end="32400" period="exp(0.001212)" departLane="best" departSpeed="avg" />
<flow id="bg2585" type="bg-truck" route="bg-route52" begin="28800" end="32400" period="exp(0.000382)" departLane="best" departSpeed="avg" />
<flow id="bg2586" type="bg-truck" route="bg-route53" begin="28800" end="32400" period="exp(0.001654)" departLane="best" departSpeed="avg" />
<flow id="bg2587" type="bg-truck" route="bg-route54" begin="28800" end="32400" period="exp(0.000927)" departLane="best" departSpeed="avg" />
<flow id="bg2588" type="bg-truck" route="bg-route55" begin="28800" end="32400" period="exp(0.001797)" departLane="best" departSpeed="avg" />
<flow id="bg2589" type="bg-truck" route="bg-route56" begin="28800" end="32400" period="exp(0.001778)" departLane="best" departSpeed="avg" />
<flow id="bg2590" type="bg-truck" route="bg-route57" begin="28800" end="32400" period="exp(0.000378)" departLane="best" departSpeed="avg" />
<flow id="bg2591" type="bg-truck" route="bg-route58" begin="28800" end="32400" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2592" type="bg-truck" route="bg-route59" begin="28800" end="32400" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg2593" type="bg-truck" route="bg-route60" begin="28800" end="32400" period="exp(0.000781)" departLane="best" departSpeed="avg" />
<flow id="bg2594" type="bg-truck" route="bg-route61" begin="28800" end="32400" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg2595" type="bg-truck" route="bg-route64" begin="28800" end="32400" period="exp(0.007848)" departLane="best" departSpeed="avg" />
<flow id="bg2596" type="bg-truck" route="bg-route65" begin="28800" end="32400" period="exp(0.002099)" departLane="best" departSpeed="avg" />
<flow id="bg2597" type="bg-truck" route="bg-route66" begin="28800" end="32400" period="exp(0.008910)" departLane="best" departSpeed="avg" />
<flow id="bg2598" type="bg-truck" route="bg-route67" begin="28800" end="32400" period="exp(0.000880)" departLane="best" departSpeed="avg" />
<flow id="bg2599" type="bg-truck" route="bg-route70" begin="28800" end="32400" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg2600" type="bg-truck" route="bg-route72" begin="28800" end="32400" period="exp(0.001734)" departLane="best" departSpeed="avg" />
<flow id="bg2601" type="bg-truck" route="bg-route73" begin="28800" end="32400" period="exp(0.001613)" departLane="best" departSpeed="avg" />
<flow id="bg2602" type="bg-truck" route="bg-route74" begin="28800" end="32400" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg2603" type="bg-truck" route="bg-route75" begin="28800" end="32400" period="exp(0.004444)" departLane="best" departSpeed="avg" />
<flow id="bg2604" type="bg-truck" route="bg-route76" begin="28800" end="32400" period="exp(0.000998)" departLane="best" departSpeed="avg" />
<flow id="bg2605" type="bg-truck" route="bg-route77" begin="28800" end="32400" period="exp(0.000118)" departLane="best" departSpeed="avg" />
<flow id="bg2606" type="bg-truck" route="bg-route78" begin="28800" end="32400" period="exp(0.004419)" departLane="best" departSpeed="avg" />
<flow id="bg2607" type="bg-truck" route="bg-route79" begin="28800" end="32400" period="exp(0.002051)" departLane="best" departSpeed="avg" />
<flow id="bg2608" type="bg-truck" route="bg-route80" begin="28800" end="32400" period="exp(0.003234)" departLane="best" departSpeed="avg" />
<flow id="bg2609" type="bg-truck" route="bg-route81" begin="28800" end="32400" period="exp(0.002036)" departLane="best" departSpeed="avg" />
<flow id="bg2610" type="bg-truck" route="bg-route82" begin="28800" end="32400" period="exp(0.002022)" departLane="best" departSpeed="avg" />
<flow id="bg2611" type="bg-truck" route="bg-route87" begin="28800" end="32400" period="exp(0.004630)" departLane="best" departSpeed="avg" />
<flow id="bg2612" type="bg-truck" route="bg-route92" begin="28800" end="32400" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg2613" type="bg-truck" route="bg-route93" begin="28800" end="32400" period="exp(0.002090)" departLane="best" departSpeed="avg" />
<flow id="bg2614" type="bg-truck" route="bg-route95" begin="28800" end="32400" period="exp(0.000513)" departLane="best" departSpeed="avg" />
<flow id="bg2615" type="bg-truck" route="bg-route96" begin="28800" end="32400" period="exp(0.000382)" departLane="best" departSpeed="avg" />
<flow id="bg2616" type="bg-truck" route="bg-route98" begin="28800" end="32400" period="exp(0.000425)" departLane="best" departSpeed="avg" />
<flow id="bg2617" type="bg-truck" route="bg-route100" begin="28800" end="32400" period="exp(0.000512)" departLane="best" departSpeed="avg" />
<flow id="bg2618" type="bg-truck" route="bg-route107" begin="28800" end="32400" period="exp(0.000250)" departLane="best" departSpeed="avg" />
<flow id="bg2619" type="bg-truck" route="bg-route108" begin="28800" end="32400" period="exp(0.001441)" departLane="best" departSpeed="avg" />
<flow id="bg2620" type="bg-truck" route="bg-route109" begin="28800" end="32400" period="exp(0.001536)" departLane="best" departSpeed="avg" />
<flow id="bg2621" type="bg-truck" route="bg-route112" begin="28800" end="32400" period="exp(0.001412)" departLane="best" departSpeed="avg" />
<flow id="bg2622" type="bg-truck" route="bg-route113" begin="28800" end="32400" period="exp(0.002674)" departLane="best" departSpeed="avg" />
<flow id="bg2623" type="bg-truck" route="bg-route114" begin="28800" end="32400" period="exp(0.000909)" departLane="best" departSpeed="avg" />
<flow id="bg2624" type="bg-truck" route="bg-route116" begin="28800" end="32400" period="exp(0.001020)" departLane="best" departSpeed="avg" />
<flow id="bg2625" type="bg-truck" route="bg-route118" begin="28800" end="32400" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg2626" type="bg-truck" route="bg-route120" begin="28800" end="32400" period="exp(0.002186)" departLane="best" departSpeed="avg" />
<flow id="bg2627" type="bg-truck" route="bg-route121" begin="28800" end="32400" period="exp(0.001793)" departLane="best" departSpeed="avg" />
<flow id="bg2628" type="bg-truck" route="bg-route122" begin="28800" end="32400" period="exp(0.000228)" departLane="best" departSpeed="avg" />
<flow id="bg2629" type="bg-truck" route="bg-route123" begin="28800" end="32400" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg2630" type="bg-truck" route="bg-route124" begin="28800" end="32400" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg2631" type="bg-truck" route="bg-route125" begin="28800" end="32400" period="exp(0.003585)" departLane="best" departSpeed="avg" />
<flow id="bg2632" type="bg-truck" route="bg-route126" begin="28800" end="32400" period="exp(0.000645)" departLane="best" departSpeed="avg" />
<flow id="bg2633" type="bg-truck" route="bg-route127" begin="28800" end="32400" period="exp(0.001023)" departLane="best" departSpeed="avg" />
<flow id="bg2634" type="bg-truck" route="bg-route128" begin="28800" end="32400" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg2635" type="bg-truck" route="bg-route129" begin="28800" end="32400" period="exp(0.001671)" departLane="best" departSpeed="avg" />
<flow id="bg2636" type="bg-truck" route="bg-route132" begin="28800" end="32400" period="exp(0.001329)" departLane="best" departSpeed="avg" />
<flow id="bg2637" type="bg-truck" route="bg-route143" begin="28800" end="32400" period="exp(0.005837)" departLane="best" departSpeed="avg" />
<flow id="bg2638" type="bg-truck" route="bg-route147" begin="28800" end="32400" period="exp(0.001419)" departLane="best" departSpeed="avg" />
<flow id="bg2639" type="bg-truck" route="bg-route148" begin="28800" end="32400" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg2640" type="bg-truck" route="bg-route149" begin="28800" end="32400" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg2641" type="bg-truck" route="bg-route150" begin="28800" end="32400" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg2642" type="bg-truck" route="bg-route153" begin="28800" end="32400" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg2643" type="bg-truck" route="bg-route154" begin="28800" end="32400" period="exp(0.000541)" departLane="best" departSpeed="avg" />
<flow id="bg2644" type="bg-truck" route="bg-route155" begin="28800" end="32400" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg2645" type="bg-truck" route="bg-route156" begin="28800" end="32400" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg2646" type="bg-truck" route="bg-route157" begin="28800" end="32400" period="exp(0.000814)" departLane="best" departSpeed="avg" />
<flow id="bg2647" type="bg-truck" route="bg-route158" begin="28800" end="32400" period="exp(0.007478)" departLane="best" departSpeed="avg" />
<flow id="bg2648" type="bg-truck" route="bg-route159" begin="28800" end="32400" period="exp(0.000585)" departLane="best" departSpeed="avg" />
<flow id="bg2649" type="bg-truck" route="bg-route161" begin="28800" end="32400" period="exp(0.000474)" departLane="best" departSpeed="avg" />
<flow id="bg2650" type="bg-truck" route="bg-route164" begin="28800" end="32400" period="exp(0.010914)" departLane="best" departSpeed="avg" />
<flow id="bg2651" type="bg-truck" route="bg-route165" begin="28800" end="32400" period="exp(0.005381)" departLane="best" departSpeed="avg" />
<flow id="bg2652" type="bg-truck" route="bg-route166" begin="28800" end="32400" period="exp(0.000264)" departLane="best" departSpeed="avg" />
<flow id="bg2653" type="bg-truck" route="bg-route167" begin="28800" end="32400" period="exp(0.001846)" departLane="best" departSpeed="avg" />
<flow id="bg2654" type="bg-truck" route="bg-route172" begin="28800" end="32400" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg2655" type="bg-truck" route="bg-route176" begin="28800" end="32400" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg2656" type="bg-truck" route="bg-route178" begin="28800" end="32400" period="exp(0.001283)" departLane="best" departSpeed="avg" />
<flow id="bg2657" type="bg-truck" route="bg-route179" begin="28800" end="32400" period="exp(0.000237)" departLane="best" departSpeed="avg" />
<flow id="bg2658" type="bg-truck" route="bg-route183" begin="28800" end="32400" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg2659" type="bg-truck" route="bg-route184" begin="28800" end="32400" period="exp(0.000446)" departLane="best" departSpeed="avg" />
<flow id="bg2660" type="bg-truck" route="bg-route185" begin="28800" end="32400" period="exp(0.000194)" departLane="best" departSpeed="avg" />
<flow id="bg2661" type="bg-truck" route="bg-route186" begin="28800" end="32400" period="exp(0.000288)" departLane="best" departSpeed="avg" />
<flow id="bg2662" type="bg-truck" route="bg-route188" begin="28800" end="32400" period="exp(0.000493)" departLane="best" departSpeed="avg" />
<flow id="bg2663" type="bg-truck" route="bg-route189" begin="28800" end="32400" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg2664" type="bg-truck" route="bg-route197" begin="28800" end="32400" period="exp(0.000239)" departLane="best" departSpeed="avg" />
<flow id="bg2665" type="bg-truck" route="bg-route198" begin="28800" end="32400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2666" type="bg-truck" route="bg-route199" begin="28800" end="32400" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg2667" type="bg-truck" route="bg-route201" begin="28800" end="32400" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg2668" type="bg-truck" route="bg-route203" begin="28800" end="32400" period="exp(0.000618)" departLane="best" departSpeed="avg" />
<flow id="bg2669" type="bg-truck" route="bg-route204" begin="28800" end="32400" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg2670" type="bg-truck" route="bg-route205" begin="28800" end="32400" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg2671" type="bg-truck" route="bg-route207" begin="28800" end="32400" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg2672" type="bg-truck" route="bg-route208" begin="28800" end="32400" period="exp(0.000279)" departLane="best" departSpeed="avg" />
<flow id="bg2673" type="bg-truck" route="bg-route209" begin="28800" end="32400" period="exp(0.001163)" departLane="best" departSpeed="avg" />
<flow id="bg2674" type="bg-truck" route="bg-route210" begin="28800" end="32400" period="exp(0.000192)" departLane="best" departSpeed="avg" />
<flow id="bg2675" type="bg-truck" route="bg-route215" begin="28800" end="32400" period="exp(0.000906)" departLane="best" departSpeed="avg" />
<flow id="bg2676" type="bg-truck" route="bg-route217" begin="28800" end="32400" period="exp(0.001445)" departLane="best" departSpeed="avg" />
<flow id="bg2677" type="bg-truck" route="bg-route218" begin="28800" end="32400" period="exp(0.000952)" departLane="best" departSpeed="avg" />
<flow id="bg2678" type="bg-truck" route="bg-route219" begin="28800" end="32400" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg2679" type="bg-truck" route="bg-route222" begin="28800" end="32400" period="exp(0.000039)" departLane="best" departSpeed="avg" />
<flow id="bg2680" type="bg-truck" route="bg-route231" begin="28800" end="32400" period="exp(0.000933)" departLane="best" departSpeed="avg" />
<flow id="bg2681" type="bg-truck" route="bg-route232" begin="28800" end="32400" period="exp(0.000235)" departLane="best" departSpeed="avg" />
<flow id="bg2682" type="bg-truck" route="bg-route234" begin="28800" end="32400" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg2683" type="bg-truck" route="bg-route235" begin="28800" end="32400" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2684" type="bg-truck" route="bg-route236" begin="28800" end="32400" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg2685" type="bg-truck" route="bg-route237" begin="28800" end="32400" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg2686" type="bg-truck" route="bg-route238" begin="28800" end="32400" period="exp(0.000272)" departLane="best" departSpeed="avg" />
<flow id="bg2687" type="bg-truck" route="bg-route239" begin="28800" end="32400" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg2688" type="bg-truck" route="bg-route240" begin="28800" end="32400" period="exp(0.000808)" departLane="best" departSpeed="avg" />
<flow id="bg2689" type="bg-truck" route="bg-route241" begin="28800" end="32400" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg2690" type="bg-truck" route="bg-route242" begin="28800" end="32400" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg2691" type="bg-truck" route="bg-route244" begin="28800" end="32400" period="exp(0.000653)" departLane="best" departSpeed="avg" />
<flow id="bg2692" type="bg-truck" route="bg-route245" begin="28800" end="32400" period="exp(0.000790)" departLane="best" departSpeed="avg" />
<flow id="bg2693" type="bg-truck" route="bg-route246" begin="28800" end="32400" period="exp(0.000167)" departLane="best" departSpeed="avg" />
<flow id="bg2694" type="bg-truck" route="bg-route247" begin="28800" end="32400" period="exp(0.000317)" departLane="best" departSpeed="avg" />
<flow id="bg2695" type="bg-truck" route="bg-route249" begin="28800" end="32400" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg2696" type="bg-truck" route="bg-route251" begin="28800" end="32400" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg2697" type="bg-truck" route="bg-route255" begin="28800" end="32400" period="exp(0.000114)" departLane="best" departSpeed="avg" />
<flow id="bg2698" type="bg-truck" route="bg-route256" begin="28800" end="32400" period="exp(0.002668)" departLane="best" departSpeed="avg" />
<flow id="bg2699" type="bg-truck" route="bg-route258" begin="28800" end="32400" period="exp(0.000170)" departLane="best" departSpeed="avg" />
<flow id="bg2700" type="bg-truck" route="bg-route260" begin="28800" end="32400" period="exp(0.000760)" departLane="best" departSpeed="avg" />
<flow id="bg2701" type="bg-truck" route="bg-route263" begin="28800" end="32400" period="exp(0.000574)" departLane="best" departSpeed="avg" />
<flow id="bg2702" type="bg-truck" route="bg-route265" begin="28800" end="32400" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg2703" type="bg-truck" route="bg-route268" begin="28800" end="32400" period="exp(0.001959)" departLane="best" departSpeed="avg" />
<flow id="bg2704" type="bg-truck" route="bg-route270" begin="28800" end="32400" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg2705" type="bg-truck" route="bg-route273" begin="28800" end="32400" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg2706" type="bg-truck" route="bg-route274" begin="28800" end="32400" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg2707" type="bg-truck" route="bg-route275" begin="28800" end="32400" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg2708" type="bg-truck" route="bg-route281" begin="28800" end="32400" period="exp(0.001377)" departLane="best" departSpeed="avg" />
<flow id="bg2709" type="bg-truck" route="bg-route283" begin="28800" end="32400" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg2710" type="bg-truck" route="bg-route284" begin="28800" end="32400" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg2711" type="bg-truck" route="bg-route285" begin="28800" end="32400" period="exp(0.003380)" departLane="best" departSpeed="avg" />
<flow id="bg2712" type="bg-truck" route="bg-route286" begin="28800" end="32400" period="exp(0.001008)" departLane="best" departSpeed="avg" />
<flow id="bg2713" type="bg-truck" route="bg-route287" begin="28800" end="32400" period="exp(0.000147)" departLane="best" departSpeed="avg" />
<flow id="bg2714" type="bg-truck" route="bg-route288" begin="28800" end="32400" period="exp(0.000716)" departLane="best" departSpeed="avg" />
<flow id="bg2715" type="bg-truck" route="bg-route289" begin="28800" end="32400" period="exp(0.000762)" departLane="best" departSpeed="avg" />
<flow id="bg2716" type="bg-truck" route="bg-route290" begin="28800" end="32400" period="exp(0.010509)" departLane="best" departSpeed="avg" />
<flow id="bg2717" type="bg-truck" route="bg-route291" begin="28800" end="32400" period="exp(0.001114)" departLane="best" departSpeed="avg" />
<flow id="bg2718" type="bg-truck" route="bg-route292" begin="28800" end="32400" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg2719" type="bg-truck" route="bg-route293" begin="28800" end="32400" period="exp(0.001373)" departLane="best" departSpeed="avg" />
<flow id="bg2720" type="bg-truck" route="bg-route294" begin="28800" end="32400" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg2721" type="bg-truck" route="bg-route295" begin="28800" end="32400" period="exp(0.000443)" departLane="best" departSpeed="avg" />
<flow id="bg2722" type="bg-truck" route="bg-route296" begin="28800" end="32400" period="exp(0.000393)" departLane="best" departSpeed="avg" />
<flow id="bg2723" type="bg-truck" route="bg-route297" begin="28800" end="32400" period="exp(0.000257)" departLane="best" departSpeed="avg" />
<flow id="bg2724" type="bg-truck" route="bg-route298" begin="28800" end="32400" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg2725" type="bg-truck" route="bg-route299" begin="28800" end="32400" period="exp(0.005218)" departLane="best" departSpeed="avg" />
<flow id="bg2726" type="bg-truck" route="bg-route300" begin="28800" end="32400" period="exp(0.004069)" departLane="best" departSpeed="avg" />
<flow id="bg2727" type="bg-truck" route="bg-route302" begin="28800" end="32400" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg2728" type="bg-truck" route="bg-route304" begin="28800" end="32400" period="exp(0.001013)" departLane="best" departSpeed="avg" />
<flow id="bg2729" type="bg-truck" route="bg-route306" begin="28800" end="32400" period="exp(0.001111)" departLane="best" departSpeed="avg" />
<flow id="bg2730" type="bg-truck" route="bg-route307" begin="28800" end="32400" period="exp(0.005179)" departLane="best" departSpeed="avg" />
<flow id="bg2731" type="bg-truck" route="bg-route308" begin="28800" end="32400" period="exp(0.002248)" departLane="best" departSpeed="avg" />
<flow id="bg2732" type="bg-truck" route="bg-route309" begin="28800" end="32400" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg2733" type="bg-truck" route="bg-route310" begin="28800" end="32400" period="exp(0.000409)" departLane="best" departSpeed="avg" />
<flow id="bg2734" type="bg-truck" route="bg-route311" begin="28800" end="32400" period="exp(0.000450)" departLane="best" departSpeed="avg" />
<flow id="bg2735" type="bg-truck" route="bg-route312" begin="28800" end="32400" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg2736" type="bg-truck" route="bg-route314" begin="28800" end="32400" period="exp(0.002667)" departLane="best" departSpeed="avg" />
<flow id="bg2737" type="bg-truck" route="bg-route324" begin="28800" end="32400" period="exp(0.001731)" departLane="best" departSpeed="avg" />
<flow id="bg2738" type="bg-truck" route="bg-route325" begin="28800" end="32400" period="exp(0.044888)" departLane="best" departSpeed="avg" />
<flow id="bg2739" type="bg-truck" route="bg-route327" begin="28800" end="32400" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg2740" type="bg-truck" route="bg-route329" begin="28800" end="32400" period="exp(0.001835)" departLane="best" departSpeed="avg" />
<flow id="bg2741" type="bg-truck" route="bg-route330" begin="28800" end="32400" period="exp(0.002197)" departLane="best" departSpeed="avg" />
<flow id="bg2742" type="bg-truck" route="bg-route332" begin="28800" end="32400" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg2743" type="bg-truck" route="bg-route333" begin="28800" end="32400" period="exp(0.000775)" departLane="best" departSpeed="avg" />
<flow id="bg2744" type="bg-truck" route="bg-route336" begin="28800" end="32400" period="exp(0.001586)" departLane="best" departSpeed="avg" />
<flow id="bg2745" type="bg-truck" route="bg-route337" begin="28800" end="32400" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg2746" type="bg-truck" route="bg-route339" begin="28800" end="32400" period="exp(0.000960)" departLane="best" departSpeed="avg" />
<flow id="bg2747" type="bg-truck" route="bg-route340" begin="28800" end="32400" period="exp(0.001039)" departLane="best" departSpeed="avg" />
<flow id="bg2748" type="bg-truck" route="bg-route342" begin="28800" end="32400" period="exp(0.000209)" departLane="best" departSpeed="avg" />
<flow id="bg2749" type="bg-truck" route="bg-route345" begin="28800" end="32400" period="exp(0.000765)" departLane="best" departSpeed="avg" />
<flow id="bg2750" type="bg-truck" route="bg-route346" begin="28800" end="32400" period="exp(0.000221)" departLane="best" departSpeed="avg" />
<flow id="bg2751" type="bg-truck" route="bg-route347" begin="28800" end="32400" period="exp(0.001141)" departLane="best" departSpeed="avg" />
<flow id="bg2752" type="bg-truck" route="bg-route348" begin="28800" end="32400" period="exp(0.001962)" departLane="best" departSpeed="avg" />
<flow id="bg2753" type="bg-truck" route="bg-route350" begin="28800" end="32400" period="exp(0.001065)" departLane="best" departSpeed="avg" />
<flow id="bg2754" type="bg-truck" route="bg-route352" begin="28800" end="32400" period="exp(0.001223)" departLane="best" departSpeed="avg" />
<flow id="bg2755" type="bg-truck" route="bg-route358" begin="28800" end="32400" period="exp(0.000905)" departLane="best" departSpeed="avg" />
<flow id="bg2756" type="bg-truck" route="bg-route359" begin="28800" end="32400" period="exp(0.002145)" departLane="best" departSpeed="avg" />
<flow id="bg2757" type="bg-truck" route="bg-route360" begin="28800" end="32400" period="exp(0.001126)" departLane="best" departSpeed="avg" />
<flow id="bg2758" type="bg-truck" route="bg-route361" begin="28800" end="32400" period="exp(0.000903)" departLane="best" departSpeed="avg" />
<flow id="bg2759" type="bg-truck" route="bg-route362" begin="28800" end="32400" period="exp(0.001933)" departLane="best" departSpeed="avg" />
<flow id="bg2760" type="bg-truck" route="bg-route364" begin="28800" end="32400" period="exp(0.001095)" departLane="best" departSpeed="avg" />
<flow id="bg2761" type="bg-truck" route="bg-route371" begin="28800" end="32400" period="exp(0.001707)" departLane="best" departSpeed="avg" />
<flow id="bg2762" type="bg-truck" route="bg-route372" begin="28800" end="32400" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg2763" type="bg-truck" route="bg-route373" begin="28800" end="32400" period="exp(0.001113)" departLane="best" departSpeed="avg" />
<flow id="bg2764" type="bg-truck" route="bg-route374" begin="28800" end="32400" period="exp(0.000587)" departLane="best" departSpeed="avg" />
<flow id="bg2765" type="bg-truck" route="bg-route375" begin="28800" end="32400" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg2766" type="bg-truck" route="bg-route382" begin="28800" end="32400" period="exp(0.002049)" departLane="best" departSpeed="avg" />
<flow id="bg2767" type="bg-truck" route="bg-route407" begin="28800" end="32400" period="exp(0.001393)" departLane="best" departSpeed="avg" />
<flow id="bg2768" type="bg-truck" route="bg-route408" begin="28800" end="32400" period="exp(0.001629)" departLane="best" departSpeed="avg" />
<flow id="bg2769" type="bg-truck" route="bg-route411" begin="28800" end="32400" period="exp(0.002288)" departLane="best" departSpeed="avg" />
<flow id="bg2770" type="bg-truck" route="bg-route412" begin="28800" end="32400" period="exp(0.002571)" departLane="best" departSpeed="avg" />
<flow id="bg2771" type="bg-truck" route="bg-route416" begin="28800" end="32400" period="exp(0.000599)" departLane="best" departSpeed="avg" />
<flow id="bg2772" type="bg-truck" route="bg-route417" begin="28800" end="32400" period="exp(0.002664)" departLane="best" departSpeed="avg" />
<flow id="bg2773" type="bg-truck" route="bg-route419" begin="28800" end="32400" period="exp(0.002036)" departLane="best" departSpeed="avg" />
<flow id="bg2774" type="bg-truck" route="bg-route423" begin="28800" end="32400" period="exp(0.002230)" departLane="best" departSpeed="avg" />
<flow id="bg2775" type="bg-truck" route="bg-route424" begin="28800" end="32400" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg2776" type="bg-truck" route="bg-route425" begin="28800" end="32400" period="exp(0.001069)" departLane="best" departSpeed="avg" />
<flow id="bg2777" type="bg-truck" route="bg-route427" begin="28800" end="32400" period="exp(0.003754)" departLane="best" departSpeed="avg" />
<flow id="bg2778" type="bg-truck" route="bg-route428" begin="28800" end="32400" period="exp(0.002158)" departLane="best" departSpeed="avg" />
<flow id="bg2779" type="bg-truck" route="bg-route430" begin="28800" end="32400" period="exp(0.004384)" departLane="best" departSpeed="avg" />
<flow id="bg2780" type="bg-truck" route="bg-route432" begin="28800" end="32400" period="exp(0.020549)" departLane="best" departSpeed="avg" />
<flow id="bg2781" type="bg-truck" route="bg-route436" begin="28800" end="32400" period="exp(0.002176)" departLane="best" departSpeed="avg" />
<flow id="bg2782" type="bg-truck" route="bg-route438" begin="28800" end="32400" period="exp(0.002627)" departLane="best" departSpeed="avg" />
<flow id="bg2783" type="bg-truck" route="bg-route442" begin="28800" end="32400" period="exp(0.005790)" departLane="best" departSpeed="avg" />
<flow id="bg2784" type="bg-truck" route="bg-route444" begin="28800" end="32400" period="exp(0.001052)" departLane="best" departSpeed="avg" />
<flow id="bg2785" type="bg-truck" route="bg-route445" begin="28800" end="32400" period="exp(0.003868)" departLane="best" departSpeed="avg" />
<flow id="bg2786" type="bg-truck" route="bg-route447" begin="28800" end="32400" period="exp(0.003117)" departLane="best" departSpeed="avg" />
<flow id="bg2787" type="bg-truck" route="bg-route450" begin="28800" end="32400" period="exp(0.006475)" departLane="best" departSpeed="avg" />
<flow id="bg2788" type="bg-truck" route="bg-route452" begin="28800" end="32400" period="exp(0.001837)" departLane="best" departSpeed="avg" />
<flow id="bg2789" type="bg-truck" route="bg-route469" begin="28800" end="32400" period="exp(0.017647)" departLane="best" departSpeed="avg" />
<flow id="bg2790" type="bg-truck" route="bg-route474" begin="28800" end="32400" period="exp(0.000110)" departLane="best" departSpeed="avg" />
<flow id="bg2791" type="bg-truck" route="bg-route479" begin="28800" end="32400" period="exp(0.000535)" departLane="best" departSpeed="avg" />
<flow id="bg2792" type="bg-truck" route="bg-route489" begin="28800" end="32400" period="exp(0.000561)" departLane="best" departSpeed="avg" />
<flow id="bg2793" type="bg-truck" route="bg-route493" begin="28800" end="32400" period="exp(0.001233)" departLane="best" departSpeed="avg" />
<flow id="bg2794" type="bg-truck" route="bg-route494" begin="28800" end="32400" period="exp(0.000971)" departLane="best" departSpeed="avg" />
<flow id="bg2795" type="bg-truck" route="bg-route496" begin="28800" end="32400" period="exp(0.000290)" departLane="best" departSpeed="avg" />
<flow id="bg2796" type="bg-truck" route="bg-route498" begin="28800" end="32400" period="exp(0.001551)" departLane="best" departSpeed="avg" />
<flow id="bg2797" type="bg-truck" route="bg-route499" begin="28800" end="32400" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg2798" type="bg-truck" route="bg-route500" begin="28800" end="32400" period="exp(0.000040)" departLane="best" departSpeed="avg" />
<flow id="bg2799" type="bg-truck" route="bg-route503" begin="28800" end="32400" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg2800" type="bg-truck" route="bg-route504" begin="28800" end="32400" period="exp(0.000589)" departLane="best" departSpeed="avg" />
<flow id="bg2801" type="bg-truck" route="bg-route505" begin="28800" end="32400" period="exp(0.000351)" departLane="best" departSpeed="avg" />
<flow id="bg2802" type="bg-truck" route="bg-route507" begin="28800" end="32400" period="exp(0.000718)" departLane="best" departSpeed="avg" />
<flow id="bg2803" type="bg-truck" route="bg-route508" begin="28800" end="32400" period="exp(0.004754)" departLane="best" departSpeed="avg" />
<flow id="bg2804" type="bg-truck" route="bg-route509" begin="28800" end="32400" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg2805" type="bg-truck" route="bg-route510" begin="28800" end="32400" period="exp(0.001287)" departLane="best" departSpeed="avg" />
<flow id="bg2806" type="bg-truck" route="bg-route511" begin="28800" end="32400" period="exp(0.000839)" departLane="best" departSpeed="avg" />
<flow id="bg2807" type="bg-truck" route="bg-route512" begin="28800" end="32400" period="exp(0.004790)" departLane="best" departSpeed="avg" />
<flow id="bg2808" type="bg-truck" route="bg-route513" begin="28800" end="32400" period="exp(0.002573)" departLane="best" departSpeed="avg" />
<flow id="bg2809" type="bg-truck" route="bg-route514" begin="28800" end="32400" period="exp(0.001224)" departLane="best" departSpeed="avg" />
<flow id="bg2810" type="bg-truck" route="bg-route515" begin="28800" end="32400" period="exp(0.008672)" departLane="best" departSpeed="avg" />
<flow id="bg2811" type="bg-truck" route="bg-route518" begin="28800" end="32400" period="exp(0.002358)" departLane="best" departSpeed="avg" />
<flow id="bg2812" type="bg-truck" route="bg-route523" begin="28800" end="32400" period="exp(0.005585)" departLane="best" departSpeed="avg" />
<flow id="bg2813" type="bg-truck" route="bg-route525" begin="28800" end="32400" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg2814" type="bg-truck" route="bg-route530" begin="28800" end="32400" period="exp(0.001783)" departLane="best" departSpeed="avg" />
<flow id="bg2815" type="bg-truck" route="bg-route532" begin="28800" end="32400" period="exp(0.002720)" departLane="best" departSpeed="avg" />
<flow id="bg2816" type="bg-truck" route="bg-route533" begin="28800" end="32400" period="exp(0.000957)" departLane="best" departSpeed="avg" />
<flow id="bg2817" type="bg-truck" route="bg-route534" begin="28800" end="32400" period="exp(0.001254)" departLane="best" departSpeed="avg" />
<flow id="bg2818" type="bg-truck" route="bg-route535" begin="28800" end="32400" period="exp(0.002068)" departLane="best" departSpeed="avg" />
<flow id="bg2819" type="bg-truck" route="bg-route536" begin="28800" end="32400" period="exp(0.002753)" departLane="best" departSpeed="avg" />
<flow id="bg2820" type="bg-truck" route="bg-route538" begin="28800" end="32400" period="exp(0.000355)" departLane="best" departSpeed="avg" />
<flow id="bg2821" type="bg-truck" route="bg-route539" begin="28800" end="32400" period="exp(0.001353)" departLane="best" departSpeed="avg" />
<flow id="bg2822" type="bg-truck" route="bg-route540" begin="28800" end="32400" period="exp(0.000631)" departLane="best" departSpeed="avg" />
<flow id="bg2823" type="bg-truck" route="bg-route545" begin="28800" end="32400" period="exp(0.012084)" departLane="best" departSpeed="avg" />
<flow id="bg2824" type="bg-truck" route="bg-route551" begin="28800" end="32400" period="exp(0.003880)" departLane="best" departSpeed="avg" />
<flow id="bg2825" type="bg-truck" route="bg-route552" begin="28800" end="32400" period="exp(0.005288)" departLane="best" departSpeed="avg" />
<flow id="bg2826" type="bg-truck" route="bg-route554" begin="28800" end="32400" period="exp(0.002898)" departLane="best" departSpeed="avg" />
<flow id="bg2827" type="bg-truck" route="bg-route557" begin="28800" end="32400" period="exp(0.003576)" departLane="best" departSpeed="avg" />
<flow id="bg2828" type="bg-truck" route="bg-route558" begin="28800" end="32400" period="exp(0.006766)" departLane="best" departSpeed="avg" />
<flow id="bg2829" type="bg-truck" route="bg-route559" begin="28800" end="32400" period="exp(0.004114)" departLane="best" departSpeed="avg" />
<flow id="bg2830" type="bg-truck" route="bg-route560" begin="28800" end="32400" period="exp(0.003902)" departLane="best" departSpeed="avg" />
<flow id="bg2831" type="bg-truck" route="bg-route561" begin="28800" end="32400" period="exp(0.012123)" departLane="best" departSpeed="avg" />
<flow id="bg2832" type="bg-truck" route="bg-route562" begin="28800" end="32400" period="exp(0.005617)" departLane="best" departSpeed="avg" />
<flow id="bg2833" type="bg-truck" route="bg-route563" begin="28800" end="32400" period="exp(0.058379)" departLane="best" departSpeed="avg" />
<flow id="bg2834" type="bg-truck" route="bg-route564" begin="28800" end="32400" period="exp(0.004204)" departLane="best" departSpeed="avg" />
<flow id="bg2835" type="bg-truck" route="bg-route565" begin="28800" end="32400" period="exp(0.016719)" departLane="best" departSpeed="avg" />
<flow id="bg2836" type="bg-truck" route="bg-route566" begin="28800" end="32400" period="exp(0.007851)" departLane="best" departSpeed="avg" />
<flow id="bg2837" type="bg-truck" route="bg-route567" begin="28800" end="32400" period="exp(0.008156)" departLane="best" departSpeed="avg" />
<flow id="bg2838" type="bg-truck" route="bg-route569" begin="28800" end="32400" period="exp(0.000899)" departLane="best" departSpeed="avg" />
<flow id="bg2839" type="bg-truck" route="bg-route570" begin="28800" end="32400" period="exp(0.000546)" departLane="best" departSpeed="avg" />
<flow id="bg2840" type="bg-truck" route="bg-route571" begin="28800" end="32400" period="exp(0.001014)" departLane="best" departSpeed="avg" />
<flow id="bg2841" type="bg-truck" route="bg-route572" begin="28800" end="32400" period="exp(0.000973)" departLane="best" departSpeed="avg" />
<flow id="bg2842" type="bg-truck" route="bg-route573" begin="28800" end="32400" period="exp(0.001019)" departLane="best" departSpeed="avg" />
<flow id="bg2843" type="bg-truck" route="bg-route574" begin="28800" end="32400" period="exp(0.002906)" departLane="best" departSpeed="avg" />
<flow id="bg2844" type="bg-truck" route="bg-route577" begin="28800" end="32400" period="exp(0.001669)" departLane="best" departSpeed="avg" />
<flow id="bg2845" type="bg-truck" route="bg-route578" begin="28800" end="32400" period="exp(0.001939)" departLane="best" departSpeed="avg" />
<flow id="bg2846" type="bg-truck" route="bg-route579" begin="28800" end="32400" period="exp(0.002141)" departLane="best" departSpeed="avg" />
<flow id="bg2847" type="bg-truck" route="bg-route583" begin="28800" end="32400" period="exp(0.011251)" departLane="best" departSpeed="avg" />
<flow id="bg2848" type="bg-truck" route="bg-route584" begin="28800" end="32400" period="exp(0.000307)" departLane="best" departSpeed="avg" />
<flow id="bg2849" type="bg-truck" route="bg-route585" begin="28800" end="32400" period="exp(0.004387)" departLane="best" departSpeed="avg" />
<flow id="bg2850" type="bg-truck" route="bg-route587" begin="28800" end="32400" period="exp(0.001839)" departLane="best" departSpeed="avg" />
<flow id="bg2851" type="bg-truck" route="bg-route589" begin="28800" end="32400" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg2852" type="bg-truck" route="bg-route592" begin="28800" end="32400" period="exp(0.000834)" departLane="best" departSpeed="avg" />
<flow id="bg2853" type="bg-truck" route="bg-route593" begin="28800" end="32400" period="exp(0.000561)" departLane="best" departSpeed="avg" />
<flow id="bg2854" type="bg-truck" route="bg-route594" begin="28800" end="32400" period="exp(0.003671)" departLane="best" departSpeed="avg" />
<flow id="bg2855" type="bg-truck" route="bg-route595" begin="28800" end="32400" period="exp(0.001960)" departLane="best" departSpeed="avg" />
<flow id="bg2856" type="bg-truck" route="bg-route596" begin="28800" end="32400" period="exp(0.001786)" departLane="best" departSpeed="avg" />
<flow id="bg2857" type="bg-truck" route="bg-route597" begin="28800" end="32400" period="exp(0.000294)" departLane="best" departSpeed="avg" />
<flow id="bg2858" type="bg-truck" route="bg-route598" begin="28800" end="32400" period="exp(0.014442)" departLane="best" departSpeed="avg" />
<flow id="bg2859" type="bg-truck" route="bg-route600" begin="28800" end="32400" period="exp(0.001315)" departLane="best" departSpeed="avg" />
<flow id="bg2860" type="bg-truck" route="bg-route603" begin="28800" end="32400" period="exp(0.001935)" departLane="best" departSpeed="avg" />
<flow id="bg2861" type="bg-truck" route="bg-route604" begin="28800" end="32400" period="exp(0.002544)" departLane="best" departSpeed="avg" />
<flow id="bg2862" type="bg-truck" route="bg-route605" begin="28800" end="32400" period="exp(0.001630)" departLane="best" departSpeed="avg" />
<flow id="bg2863" type="bg-truck" route="bg-route606" begin="28800" end="32400" period="exp(0.002310)" departLane="best" departSpeed="avg" />
<flow id="bg2864" type="bg-truck" route="bg-route607" begin="28800" end="32400" period="exp(0.001646)" departLane="best" departSpeed="avg" />
<flow id="bg2865" type="bg-truck" route="bg-route608" begin="28800" end="32400" period="exp(0.001275)" departLane="best" departSpeed="avg" />
<flow id="bg2866" type="bg-truck" route="bg-route609" begin="28800" end="32400" period="exp(0.002048)" departLane="best" departSpeed="avg" />
<flow id="bg2867" type="bg-truck" route="bg-route610" begin="28800" end="32400" period="exp(0.001174)" departLane="best" departSpeed="avg" />
<flow id="bg2868" type="bg-truck" route="bg-route611" begin="28800" end="32400" period="exp(0.003023)" departLane="best" departSpeed="avg" />
<flow id="bg2869" type="bg-truck" route="bg-route612" begin="28800" end="32400" period="exp(0.002715)" departLane="best" departSpeed="avg" />
<flow id="bg2870" type="bg-truck" route="bg-route613" begin="28800" end="32400" period="exp(0.000908)" departLane="best" departSpeed="avg" />
<flow id="bg2871" type="bg-truck" route="bg-route614" begin="28800" end="32400" period="exp(0.003386)" departLane="best" departSpeed="avg" />
<flow id="bg2872" type="bg-truck" route="bg-route615" begin="28800" end="32400" period="exp(0.000314)" departLane="best" departSpeed="avg" />
<flow id="bg2873" type="bg-truck" route="bg-route616" begin="28800" end="32400" period="exp(0.005034)" departLane="best" departSpeed="avg" />
<flow id="bg2874" type="bg-truck" route="bg-route618" begin="28800" end="32400" period="exp(0.006143)" departLane="best" departSpeed="avg" />
<flow id="bg2875" type="bg-truck" route="bg-route619" begin="28800" end="32400" period="exp(0.002014)" departLane="best" departSpeed="avg" />
<flow id="bg2876" type="bg-truck" route="bg-route620" begin="28800" end="32400" period="exp(0.002042)" departLane="best" departSpeed="avg" />
<flow id="bg2877" type="bg-truck" route="bg-route621" begin="28800" end="32400" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg2878" type="bg-truck" route="bg-route622" begin="28800" end="32400" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg2879" type="bg-truck" route="bg-route623" begin="28800" end="32400" period="exp(0.003104)" departLane="best" departSpeed="avg" />
<flow id="bg2880" type="bg-truck" route="bg-route635" begin="28800" end="32400" period="exp(0.001158)" departLane="best" departSpeed="avg" />
<flow id="bg2881" type="bg-truck" route="bg-route656" begin="28800" end="32400" period="exp(0.002001)" departLane="best" departSpeed="avg" />
<flow id="bg2882" type="bg-truck" route="bg-route657" begin="28800" end="32400" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg2883" type="bg-truck" route="bg-route661" begin="28800" end="32400" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg2884" type="bg-truck" route="bg-route664" begin="28800" end="32400" period="exp(0.001377)" departLane="best" departSpeed="avg" />
<flow id="bg2885" type="bg-truck" route="bg-route665" begin="28800" end="32400" period="exp(0.005561)" departLane="best" departSpeed="avg" />
<flow id="bg2886" type="bg-truck" route="bg-route667" begin="28800" end="32400" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg2887" type="bg-truck" route="bg-route668" begin="28800" end="32400" period="exp(0.001813)" departLane="best" departSpeed="avg" />
<flow id="bg2888" type="bg-truck" route="bg-route669" begin="28800" end="32400" period="exp(0.000329)" departLane="best" departSpeed="avg" />
<flow id="bg2889" type="bg-truck" route="bg-route670" begin="28800" end="32400" period="exp(0.004400)" departLane="best" departSpeed="avg" />
<flow id="bg2890" type="bg-truck" route="bg-route671" begin="28800" end="32400" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg2891" type="bg-truck" route="bg-route672" begin="28800" end="32400" period="exp(0.000311)" departLane="best" departSpeed="avg" />
<flow id="bg2892" type="bg-truck" route="bg-route673" begin="28800" end="32400" period="exp(0.000626)" departLane="best" departSpeed="avg" />
<flow id="bg2893" type="bg-truck" route="bg-route674" begin="28800" end="32400" period="exp(0.000815)" departLane="best" departSpeed="avg" />
<flow id="bg2894" type="bg-truck" route="bg-route675" begin="28800" end="32400" period="exp(0.002594)" departLane="best" departSpeed="avg" />
<flow id="bg2895" type="bg-truck" route="bg-route676" begin="28800" end="32400" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg2896" type="bg-truck" route="bg-route680" begin="28800" end="32400" period="exp(0.001025)" departLane="best" departSpeed="avg" />
<flow id="bg2897" type="bg-truck" route="bg-route681" begin="28800" end="32400" period="exp(0.000973)" departLane="best" departSpeed="avg" />
<flow id="bg2898" type="bg-truck" route="bg-route682" begin="28800" end="32400" period="exp(0.011946)" departLane="best" departSpeed="avg" />
<flow id="bg2899" type="bg-truck" route="bg-route683" begin="28800" end="32400" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg2900" type="bg-truck" route="bg-route684" begin="28800" end="32400" period="exp(0.000959)" departLane="best" departSpeed="avg" />
<flow id="bg2901" type="bg-truck" route="bg-route685" begin="28800" end="32400" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg2902" type="bg-truck" route="bg-route686" begin="28800" end="32400" period="exp(0.000352)" departLane="best" departSpeed="avg" />
<flow id="bg2903" type="bg-truck" route="bg-route687" begin="28800" end="32400" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg2904" type="bg-truck" route="bg-route688" begin="28800" end="32400" period="exp(0.000620)" departLane="best" departSpeed="avg" />
<flow id="bg2905" type="bg-truck" route="bg-route694" begin="28800" end="32400" period="exp(0.004154)" departLane="best" departSpeed="avg" />
<flow id="bg2906" type="bg-truck" route="bg-route696" begin="28800" end="32400" period="exp(0.002116)" departLane="best" departSpeed="avg" />
<flow id="bg2907" type="bg-truck" route="bg-route698" begin="28800" end="32400" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg2908" type="bg-truck" route="bg-route712" begin="28800" end="32400" period="exp(0.000873)" departLane="best" departSpeed="avg" />
<flow id="bg2909" type="bg-truck" route="bg-route713" begin="28800" end="32400" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg2910" type="bg-truck" route="bg-route714" begin="28800" end="32400" period="exp(0.003632)" departLane="best" departSpeed="avg" />
<flow id="bg2911" type="bg-truck" route="bg-route715" begin="28800" end="32400" period="exp(0.000912)" departLane="best" departSpeed="avg" />
<flow id="bg2912" type="bg-truck" route="bg-route717" begin="28800" end="32400" period="exp(0.000699)" departLane="best" departSpeed="avg" />
<flow id="bg2913" type="bg-truck" route="bg-route718" begin="28800" end="32400" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg2914" type="bg-truck" route="bg-route719" begin="28800" end="32400" period="exp(0.009470)" departLane="best" departSpeed="avg" />
<flow id="bg2915" type="bg-truck" route="bg-route720" begin="28800" end="32400" period="exp(0.001393)" departLane="best" departSpeed="avg" />
<flow id="bg2916" type="bg-truck" route="bg-route721" begin="28800" end="32400" period="exp(0.001067)" departLane="best" departSpeed="avg" />
<flow id="bg2917" type="bg-truck" route="bg-route722" begin="28800" end="32400" period="exp(0.000653)" departLane="best" departSpeed="avg" />
<flow id="bg2918" type="bg-truck" route="bg-route724" begin="28800" end="32400" period="exp(0.000192)" departLane="best" departSpeed="avg" />
<flow id="bg2919" type="bg-truck" route="bg-route726" begin="28800" end="32400" period="exp(0.000546)" departLane="best" departSpeed="avg" />
<flow id="bg2920" type="bg-truck" route="bg-route727" begin="28800" end="32400" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg2921" type="bg-truck" route="bg-route728" begin="28800" end="32400" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg2922" type="bg-truck" route="bg-route729" begin="28800" end="32400" period="exp(0.005803)" departLane="best" departSpeed="avg" />
<flow id="bg2923" type="bg-truck" route="bg-route731" begin="28800" end="32400" period="exp(0.000699)" departLane="best" departSpeed="avg" />
<flow id="bg2924" type="bg-truck" route="bg-route733" begin="28800" end="32400" period="exp(0.000232)" departLane="best" departSpeed="avg" />
<flow id="bg2925" type="bg-truck" route="bg-route735" begin="28800" end="32400" period="exp(0.000035)" departLane="best" departSpeed="avg" />
<flow id="bg2926" type="bg-truck" route="bg-route736" begin="28800" end="32400" period="exp(0.000770)" departLane="best" departSpeed="avg" />
<flow id="bg2927" type="bg-truck" route="bg-route740" begin="28800" end="32400" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg2928" type="bg-truck" route="bg-route745" begin="28800" end="32400" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg2929" type="bg-truck" route="bg-route748" begin="28800" end="32400" period="exp(0.001556)" departLane="best" departSpeed="avg" />
<flow id="bg2930" type="bg-truck" route="bg-route750" begin="28800" end="32400" period="exp(0.000327)" departLane="best" departSpeed="avg" />
<flow id="bg2931" type="bg-truck" route="bg-route751" begin="28800" end="32400" period="exp(0.001857)" departLane="best" departSpeed="avg" />
<flow id="bg2932" type="bg-truck" route="bg-route752" begin="28800" end="32400" period="exp(0.000830)" departLane="best" departSpeed="avg" />
<flow id="bg2933" type="bg-truck" route="bg-route753" begin="28800" end="32400" period="exp(0.001320)" departLane="best" departSpeed="avg" />
<flow id="bg2934" type="bg-truck" route="bg-route754" begin="28800" end="32400" period="exp(0.006018)" departLane="best" departSpeed="avg" />
<flow id="bg2935" type="bg-truck" route="bg-route755" begin="28800" end="32400" period="exp(0.015230)" departLane="best" departSpeed="avg" />
<flow id="bg2936" type="bg-truck" route="bg-route760" begin="28800" end="32400" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg2937" type="bg-truck" route="bg-route762" begin="28800" end="32400" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg2938" type="bg-truck" route="bg-route763" begin="28800" end="32400" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg2939" type="bg-truck" route="bg-route765" begin="28800" end="32400" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg2940" type="bg-truck" route="bg-route766" begin="28800" end="32400" period="exp(0.000126)" departLane="best" departSpeed="avg" />
<flow id="bg2941" type="bg-truck" route="bg-route768" begin="28800" end="32400" period="exp(0.000764)" departLane="best" departSpeed="avg" />
<flow id="bg2942" type="bg-truck" route="bg-route769" begin="28800" end="32400" period="exp(0.005319)" departLane="best" departSpeed="avg" />
<flow id="bg2943" type="bg-truck" route="bg-route770" begin="28800" end="32400" period="exp(0.012933)" departLane="best" departSpeed="avg" />
<flow id="bg2944" type="bg-truck" route="bg-route771" begin="28800" end="32400" period="exp(0.016538)" departLane="best" departSpeed="avg" />
<flow id="bg2945" type="bg-truck" route="bg-route772" begin="28800" end="32400" period="exp(0.008031)" departLane="best" departSpeed="avg" />
<flow id="bg2946" type="bg-truck" route="bg-route773" begin="28800" end="32400" period="exp(0.003246)" departLane="best" departSpeed="avg" />
<flow id="bg2947" type="bg-truck" route="bg-route774" begin="28800" end="32400" period="exp(0.009559)" departLane="best" departSpeed="avg" />
<flow id="bg2948" type="bg-truck" route="bg-route775" begin="28800" end="32400" period="exp(0.010376)" departLane="best" departSpeed="avg" />
<flow id="bg2949" type="bg-truck" route="bg-route777" begin="28800" end="32400" period="exp(0.000571)" departLane="best" departSpeed="avg" />
<flow id="bg2950" type="bg-truck" route="bg-route778" begin="28800" end="32400" period="exp(0.000140)" departLane="best" departSpeed="avg" />
<flow id="bg2951" type="bg-truck" route="bg-route779" begin="28800" end="32400" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg2952" type="bg-truck" route="bg-route786" begin="28800" end="32400" period="exp(0.000206)" departLane="best" departSpeed="avg" />
<flow id="bg2953" type="bg-truck" route="bg-route787" begin="28800" end="32400" period="exp(0.007780)" departLane="best" departSpeed="avg" />
<flow id="bg2954" type="bg-truck" route="bg-route789" begin="28800" end="32400" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg2955" type="bg-truck" route="bg-route790" begin="28800" end="32400" period="exp(0.000936)" departLane="best" departSpeed="avg" />
<flow id="bg2956" type="bg-truck" route="bg-route793" begin="28800" end="32400" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg2957" type="bg-truck" route="bg-route796" begin="28800" end="32400" period="exp(0.007417)" departLane="best" departSpeed="avg" />
<flow id="bg2958" type="bg-truck" route="bg-route799" begin="28800" end="32400" period="exp(0.000247)" departLane="best" departSpeed="avg" />
<flow id="bg2959" type="bg-truck" route="bg-route800" begin="28800" end="32400" period="exp(0.000420)" departLane="best" departSpeed="avg" />
<flow id="bg2960" type="bg-truck" route="bg-route802" begin="28800" end="32400" period="exp(0.005336)" departLane="best" departSpeed="avg" />
<flow id="bg2961" type="bg-truck" route="bg-route803" begin="28800" end="32400" period="exp(0.001035)" departLane="best" departSpeed="avg" />
<flow id="bg2962" type="bg-truck" route="bg-route804" begin="28800" end="32400" period="exp(0.002291)" departLane="best" departSpeed="avg" />
<flow id="bg2963" type="bg-truck" route="bg-route805" begin="28800" end="32400" period="exp(0.001442)" departLane="best" departSpeed="avg" />
<flow id="bg2964" type="bg-truck" route="bg-route806" begin="28800" end="32400" period="exp(0.003047)" departLane="best" departSpeed="avg" />
<flow id="bg2965" type="bg-truck" route="bg-route808" begin="28800" end="32400" period="exp(0.000516)" departLane="best" departSpeed="avg" />
<flow id="bg2966" type="bg-truck" route="bg-route809" begin="28800" end="32400" period="exp(0.003222)" departLane="best" departSpeed="avg" />
<flow id="bg2967" type="bg-truck" route="bg-route810" begin="28800" end="32400" period="exp(0.002008)" departLane="best" departSpeed="avg" />
<flow id="bg2968" type="bg-truck" route="bg-route811" begin="28800" end="32400" period="exp(0.001502)" departLane="best" departSpeed="avg" />
<flow id="bg2969" type="bg-truck" route="bg-route814" begin="28800" end="32400" period="exp(0.000586)" departLane="best" departSpeed="avg" />
<flow id="bg2970" type="bg-truck" route="bg-route817" begin="28800" end="32400" period="exp(0.000583)" departLane="best" departSpeed="avg" />
<flow id="bg2971" type="bg-truck" route="bg-route818" begin="28800" end="32400" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg2972" type="bg-truck" route="bg-route820" begin="28800" end="32400" period="exp(0.000335)" departLane="best" departSpeed="avg" />
<flow id="bg2973" type="bg-truck" route="bg-route821" begin="28800" end="32400" period="exp(0.004948)" departLane="best" departSpeed="avg" />
<flow id="bg2974" type="bg-truck" route="bg-route822" begin="28800" end="32400" period="exp(0.002536)" departLane="best" departSpeed="avg" />
<flow id="bg2975" type="bg-truck" route="bg-route824" begin="28800" end="32400" period="exp(0.000129)" departLane="best" departSpeed="avg" />
<flow id="bg2976" type="bg-truck" route="bg-route825" begin="28800" end="32400" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg2977" type="bg-truck" route="bg-route826" begin="28800" end="32400" period="exp(0.002914)" departLane="best" departSpeed="avg" />
<flow id="bg2978" type="bg-truck" route="bg-route832" begin="28800" end="32400" period="exp(0.000492)" departLane="best" departSpeed="avg" />
<flow id="bg2979" type="bg-truck" route="bg-route833" begin="28800" end="32400" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg2980" type="bg-truck" route="bg-route834" begin="28800" end="32400" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg2981" type="bg-truck" route="bg-route835" begin="28800" end="32400" period="exp(0.003924)" departLane="best" departSpeed="avg" />
<flow id="bg2982" type="bg-truck" route="bg-route836" begin="28800" end="32400" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg2983" type="bg-truck" route="bg-route853" begin="28800" end="32400" period="exp(0.001679)" departLane="best" departSpeed="avg" />
<flow id="bg2984" type="bg-truck" route="bg-route857" begin="28800" end="32400" period="exp(0.001622)" departLane="best" departSpeed="avg" />
<flow id="bg2985" type="bg-truck" route="bg-route863" begin="28800" end="32400" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg2986" type="bg-truck" route="bg-route867" begin="28800" end="32400" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg2987" type="bg-truck" route="bg-route870" begin="28800" end="32400" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg2988" type="bg-truck" route="bg-route871" begin="28800" end="32400" period="exp(0.000255)" departLane="best" departSpeed="avg" />
<flow id="bg2989" type="bg-truck" route="bg-route872" begin="28800" end="32400" period="exp(0.000638)" departLane="best" departSpeed="avg" />
<flow id="bg2990" type="bg-truck" route="bg-route873" begin="28800" end="32400" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg2991" type="bg-truck" route="bg-route875" begin="28800" end="32400" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg2992" type="bg-truck" route="bg-route876" begin="28800" end="32400" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg2993" type="bg-truck" route="bg-route877" begin="28800" end="32400" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg2994" type="bg-truck" route="bg-route879" begin="28800" end="32400" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg2995" type="bg-truck" route="bg-route880" begin="28800" end="32400" period="exp(0.000036)" departLane="best" departSpeed="avg" />
<flow id="bg2996" type="bg-truck" route="bg-route881" begin="28800" end="32400" period="exp(0.000127)" departLane="best" departSpeed="avg" />
<flow id="bg2997" type="bg-truck" route="bg-route882" begin="28800" end="32400" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg2998" type="bg-truck" route="bg-route884" begin="28800" end="32400" period="exp(0.000423)" departLane="best" departSpeed="avg" />
<flow id="bg2999" type="bg-truck" route="bg-route889" begin="28800" end="32400" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg3000" type="bg-truck" route="bg-route890" begin="28800" end="32400" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg3001" type="bg-truck" route="bg-route891" begin="28800" end="32400" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg3002" type="bg-truck" route="bg-route892" begin="28800" end="32400" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg3003" type="bg-truck" route="bg-route894" begin="28800" end="32400" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg3004" type="bg-truck" route="bg-route895" begin="28800" end="32400" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg3005" type="bg-truck" route="bg-route896" begin="28800" end="32400" period="exp(0.000713)" departLane="best" departSpeed="avg" />
<flow id="bg3006" type="bg-truck" route="bg-route897" begin="28800" end="32400" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg3007" type="bg-truck" route="bg-route898" begin="28800" end="32400" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3008" type="bg-truck" route="bg-route900" begin="28800" end="32400" period="exp(0.000115)" departLane="best" departSpeed="avg" />
<flow id="bg3009" type="bg-truck" route="bg-route901" begin="28800" end="32400" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg3010" type="bg-truck" route="bg-route902" begin="28800" end="32400" period="exp(0.000375)" departLane="best" departSpeed="avg" />
<flow id="bg3011" type="bg-truck" route="bg-route905" begin="28800" end="32400" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg3012" type="bg-truck" route="bg-route906" begin="28800" end="32400" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg3013" type="bg-truck" route="bg-route907" begin="28800" end="32400" period="exp(0.002064)" departLane="best" departSpeed="avg" />
<flow id="bg3014" type="bg-truck" route="bg-route908" begin="28800" end="32400" period="exp(0.002938)" departLane="best" departSpeed="avg" />
<flow id="bg3015" type="bg-truck" route="bg-route909" begin="28800" end="32400" period="exp(0.004534)" departLane="best" departSpeed="avg" />
<flow id="bg3016" type="bg-truck" route="bg-route912" begin="28800" end="32400" period="exp(0.004138)" departLane="best" departSpeed="avg" />
<flow id="bg3017" type="bg-truck" route="bg-route913" begin="28800" end="32400" period="exp(0.001533)" departLane="best" departSpeed="avg" />
<flow id="bg3018" type="bg-truck" route="bg-route914" begin="28800" end="32400" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg3019" type="bg-truck" route="bg-route915" begin="28800" end="32400" period="exp(0.002150)" departLane="best" departSpeed="avg" />
<flow id="bg3020" type="bg-truck" route="bg-route916" begin="28800" end="32400" period="exp(0.002393)" departLane="best" departSpeed="avg" />
<flow id="bg3021" type="bg-truck" route="bg-route918" begin="28800" end="32400" period="exp(0.000603)" departLane="best" departSpeed="avg" />
<flow id="bg3022" type="bg-truck" route="bg-route923" begin="28800" end="32400" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg3023" type="bg-truck" route="bg-route924" begin="28800" end="32400" period="exp(0.000754)" departLane="best" departSpeed="avg" />
<flow id="bg3024" type="bg-truck" route="bg-route925" begin="28800" end="32400" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg3025" type="bg-truck" route="bg-route926" begin="28800" end="32400" period="exp(0.000451)" departLane="best" departSpeed="avg" />
<flow id="bg3026" type="bg-truck" route="bg-route927" begin="28800" end="32400" period="exp(0.006109)" departLane="best" departSpeed="avg" />
<flow id="bg3027" type="bg-truck" route="bg-route929" begin="28800" end="32400" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg3028" type="bg-truck" route="bg-route930" begin="28800" end="32400" period="exp(0.003223)" departLane="best" departSpeed="avg" />
<flow id="bg3029" type="bg-truck" route="bg-route931" begin="28800" end="32400" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg3030" type="bg-truck" route="bg-route932" begin="28800" end="32400" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg3031" type="bg-truck" route="bg-route934" begin="28800" end="32400" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg3032" type="bg-truck" route="bg-route936" begin="28800" end="32400" period="exp(0.000441)" departLane="best" departSpeed="avg" />
<flow id="bg3033" type="bg-truck" route="bg-route937" begin="28800" end="32400" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg3034" type="bg-truck" route="bg-route938" begin="28800" end="32400" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg3035" type="bg-truck" route="bg-route939" begin="28800" end="32400" period="exp(0.000408)" departLane="best" departSpeed="avg" />
<flow id="bg3036" type="bg-truck" route="bg-route941" begin="28800" end="32400" period="exp(0.000565)" departLane="best" departSpeed="avg" />
<flow id="bg3037" type="bg-truck" route="bg-route942" begin="28800" end="32400" period="exp(0.001283)" departLane="best" departSpeed="avg" />
<flow id="bg3038" type="bg-truck" route="bg-route943" begin="28800" end="32400" period="exp(0.001813)" departLane="best" departSpeed="avg" />
<flow id="bg3039" type="bg-truck" route="bg-route944" begin="28800" end="32400" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg3040" type="bg-truck" route="bg-route945" begin="28800" end="32400" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg3041" type="bg-truck" route="bg-route946" begin="28800" end="32400" period="exp(0.004705)" departLane="best" departSpeed="avg" />
<flow id="bg3042" type="bg-truck" route="bg-route948" begin="28800" end="32400" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg3043" type="bg-truck" route="bg-route949" begin="28800" end="32400" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg3044" type="bg-truck" route="bg-route951" begin="28800" end="32400" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg3045" type="bg-truck" route="bg-route952" begin="28800" end="32400" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg3046" type="bg-truck" route="bg-route953" begin="28800" end="32400" period="exp(0.000395)" departLane="best" departSpeed="avg" />
<flow id="bg3047" type="bg-truck" route="bg-route957" begin="28800" end="32400" period="exp(0.007372)" departLane="best" departSpeed="avg" />
<flow id="bg3048" type="bg-truck" route="bg-route958" begin="28800" end="32400" period="exp(0.002434)" departLane="best" departSpeed="avg" />
<flow id="bg3049" type="bg-truck" route="bg-route959" begin="28800" end="32400" period="exp(0.001670)" departLane="best" departSpeed="avg" />
<flow id="bg3050" type="bg-truck" route="bg-route960" begin="28800" end="32400" period="exp(0.007250)" departLane="best" departSpeed="avg" />
<flow id="bg3051" type="bg-truck" route="bg-route961" begin="28800" end="32400" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg3052" type="bg-truck" route="bg-route962" begin="28800" end="32400" period="exp(0.002380)" departLane="best" departSpeed="avg" />
<flow id="bg3053" type="bg-car" route="bg-route0" begin="32400" end="36000" period="exp(0.009533)" departLane="best" departSpeed="avg" />
<flow id="bg3054" type="bg-car" route="bg-route8" begin="32400" end="36000" period="exp(0.012383)" departLane="best" departSpeed="avg" />
<flow id="bg3055" type="bg-car" route="bg-route11" begin="32400" end="36000" period="exp(0.010805)" departLane="best" departSpeed="avg" />
<flow id="bg3056" type="bg-car" route="bg-route12" begin="32400" end="36000" period="exp(0.005284)" departLane="best" departSpeed="avg" />
<flow id="bg3057" type="bg-car" route="bg-route14" begin="32400" end="36000" period="exp(0.003038)" departLane="best" departSpeed="avg" />
<flow id="bg3058" type="bg-car" route="bg-route15" begin="32400" end="36000" period="exp(0.009073)" departLane="best" departSpeed="avg" />
<flow id="bg3059" type="bg-car" route="bg-route16" begin="32400" end="36000" period="exp(0.000617)" departLane="best" departSpeed="avg" />
<flow id="bg3060" type="bg-car" route="bg-route17" begin="32400" end="36000" period="exp(0.002610)" departLane="best" departSpeed="avg" />
<flow id="bg3061" type="bg-car" route="bg-route18" begin="32400" end="36000" period="exp(0.003322)" departLane="best" departSpeed="avg" />
<flow id="bg3062" type="bg-car" route="bg-route23" begin="32400" end="36000" period="exp(0.017488)" departLane="best" departSpeed="avg" />
<flow id="bg3063" type="bg-car" route="bg-route24" begin="32400" end="36000" period="exp(0.009933)" departLane="best" departSpeed="avg" />
<flow id="bg3064" type="bg-car" route="bg-route26" begin="32400" end="36000" period="exp(0.011405)" departLane="best" departSpeed="avg" />
<flow id="bg3065" type="bg-car" route="bg-route30" begin="32400" end="36000" period="exp(0.006454)" departLane="best" departSpeed="avg" />
<flow id="bg3066" type="bg-car" route="bg-route31" begin="32400" end="36000" period="exp(0.013727)" departLane="best" departSpeed="avg" />
<flow id="bg3067" type="bg-car" route="bg-route34" begin="32400" end="36000" period="exp(0.010317)" departLane="best" departSpeed="avg" />
<flow id="bg3068" type="bg-car" route="bg-route35" begin="32400" end="36000" period="exp(0.015603)" departLane="best" departSpeed="avg" />
<flow id="bg3069" type="bg-car" route="bg-route42" begin="32400" end="36000" period="exp(0.034078)" departLane="best" departSpeed="avg" />
<flow id="bg3070" type="bg-car" route="bg-route54" begin="32400" end="36000" period="exp(0.000465)" departLane="best" departSpeed="avg" />
<flow id="bg3071" type="bg-car" route="bg-route63" begin="32400" end="36000" period="exp(0.005104)" departLane="best" departSpeed="avg" />
<flow id="bg3072" type="bg-car" route="bg-route64" begin="32400" end="36000" period="exp(0.082879)" departLane="best" departSpeed="avg" />
<flow id="bg3073" type="bg-car" route="bg-route66" begin="32400" end="36000" period="exp(0.031311)" departLane="best" departSpeed="avg" />
<flow id="bg3074" type="bg-car" route="bg-route68" begin="32400" end="36000" period="exp(0.009459)" departLane="best" departSpeed="avg" />
<flow id="bg3075" type="bg-car" route="bg-route69" begin="32400" end="36000" period="exp(0.007278)" departLane="best" departSpeed="avg" />
<flow id="bg3076" type="bg-car" route="bg-route71" begin="32400" end="36000" period="exp(0.000655)" departLane="best" departSpeed="avg" />
<flow id="bg3077" type="bg-car" route="bg-route72" begin="32400" end="36000" period="exp(0.003594)" departLane="best" departSpeed="avg" />
<flow id="bg3078" type="bg-car" route="bg-route75" begin="32400" end="36000" period="exp(0.033965)" departLane="best" departSpeed="avg" />
<flow id="bg3079" type="bg-car" route="bg-route81" begin="32400" end="36000" period="exp(0.036142)" departLane="best" departSpeed="avg" />
<flow id="bg3080" type="bg-car" route="bg-route83" begin="32400" end="36000" period="exp(0.007451)" departLane="best" departSpeed="avg" />
<flow id="bg3081" type="bg-car" route="bg-route85" begin="32400" end="36000" period="exp(0.015411)" departLane="best" departSpeed="avg" />
<flow id="bg3082" type="bg-car" route="bg-route88" begin="32400" end="36000" period="exp(0.038247)" departLane="best" departSpeed="avg" />
<flow id="bg3083" type="bg-car" route="bg-route89" begin="32400" end="36000" period="exp(0.010739)" departLane="best" departSpeed="avg" />
<flow id="bg3084" type="bg-car" route="bg-route91" begin="32400" end="36000" period="exp(0.007050)" departLane="best" departSpeed="avg" />
<flow id="bg3085" type="bg-car" route="bg-route92" begin="32400" end="36000" period="exp(0.025047)" departLane="best" departSpeed="avg" />
<flow id="bg3086" type="bg-car" route="bg-route94" begin="32400" end="36000" period="exp(0.002774)" departLane="best" departSpeed="avg" />
<flow id="bg3087" type="bg-car" route="bg-route97" begin="32400" end="36000" period="exp(0.015226)" departLane="best" departSpeed="avg" />
<flow id="bg3088" type="bg-car" route="bg-route99" begin="32400" end="36000" period="exp(0.004524)" departLane="best" departSpeed="avg" />
<flow id="bg3089" type="bg-car" route="bg-route101" begin="32400" end="36000" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3090" type="bg-car" route="bg-route102" begin="32400" end="36000" period="exp(0.002945)" departLane="best" departSpeed="avg" />
<flow id="bg3091" type="bg-car" route="bg-route103" begin="32400" end="36000" period="exp(0.001481)" departLane="best" departSpeed="avg" />
<flow id="bg3092" type="bg-car" route="bg-route104" begin="32400" end="36000" period="exp(0.005332)" departLane="best" departSpeed="avg" />
<flow id="bg3093" type="bg-car" route="bg-route106" begin="32400" end="36000" period="exp(0.004455)" departLane="best" departSpeed="avg" />
<flow id="bg3094" type="bg-car" route="bg-route109" begin="32400" end="36000" period="exp(0.006836)" departLane="best" departSpeed="avg" />
<flow id="bg3095" type="bg-car" route="bg-route111" begin="32400" end="36000" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg3096" type="bg-car" route="bg-route117" begin="32400" end="36000" period="exp(0.010039)" departLane="best" departSpeed="avg" />
<flow id="bg3097" type="bg-car" route="bg-route119" begin="32400" end="36000" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg3098" type="bg-car" route="bg-route120" begin="32400" end="36000" period="exp(0.005323)" departLane="best" departSpeed="avg" />
<flow id="bg3099" type="bg-car" route="bg-route121" begin="32400" end="36000" period="exp(0.004539)" departLane="best" departSpeed="avg" />
<flow id="bg3100" type="bg-car" route="bg-route125" begin="32400" end="36000" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg3101" type="bg-car" route="bg-route130" begin="32400" end="36000" period="exp(0.001900)" departLane="best" departSpeed="avg" />
<flow id="bg3102" type="bg-car" route="bg-route131" begin="32400" end="36000" period="exp(0.012328)" departLane="best" departSpeed="avg" />
<flow id="bg3103" type="bg-car" route="bg-route132" begin="32400" end="36000" period="exp(0.018233)" departLane="best" departSpeed="avg" />
<flow id="bg3104" type="bg-car" route="bg-route133" begin="32400" end="36000" period="exp(0.027709)" departLane="best" departSpeed="avg" />
<flow id="bg3105" type="bg-car" route="bg-route134" begin="32400" end="36000" period="exp(0.008433)" departLane="best" departSpeed="avg" />
<flow id="bg3106" type="bg-car" route="bg-route135" begin="32400" end="36000" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg3107" type="bg-car" route="bg-route136" begin="32400" end="36000" period="exp(0.003457)" departLane="best" departSpeed="avg" />
<flow id="bg3108" type="bg-car" route="bg-route137" begin="32400" end="36000" period="exp(0.004128)" departLane="best" departSpeed="avg" />
<flow id="bg3109" type="bg-car" route="bg-route139" begin="32400" end="36000" period="exp(0.003841)" departLane="best" departSpeed="avg" />
<flow id="bg3110" type="bg-car" route="bg-route140" begin="32400" end="36000" period="exp(0.005001)" departLane="best" departSpeed="avg" />
<flow id="bg3111" type="bg-car" route="bg-route141" begin="32400" end="36000" period="exp(0.005942)" departLane="best" departSpeed="avg" />
<flow id="bg3112" type="bg-car" route="bg-route144" begin="32400" end="36000" period="exp(0.005908)" departLane="best" departSpeed="avg" />
<flow id="bg3113" type="bg-car" route="bg-route145" begin="32400" end="36000" period="exp(0.002444)" departLane="best" departSpeed="avg" />
<flow id="bg3114" type="bg-car" route="bg-route146" begin="32400" end="36000" period="exp(0.001080)" departLane="best" departSpeed="avg" />
<flow id="bg3115" type="bg-car" route="bg-route157" begin="32400" end="36000" period="exp(0.002798)" departLane="best" departSpeed="avg" />
<flow id="bg3116" type="bg-car" route="bg-route159" begin="32400" end="36000" period="exp(0.016828)" departLane="best" departSpeed="avg" />
<flow id="bg3117" type="bg-car" route="bg-route161" begin="32400" end="36000" period="exp(0.018283)" departLane="best" departSpeed="avg" />
<flow id="bg3118" type="bg-car" route="bg-route162" begin="32400" end="36000" period="exp(0.006366)" departLane="best" departSpeed="avg" />
<flow id="bg3119" type="bg-car" route="bg-route163" begin="32400" end="36000" period="exp(0.026962)" departLane="best" departSpeed="avg" />
<flow id="bg3120" type="bg-car" route="bg-route164" begin="32400" end="36000" period="exp(0.080238)" departLane="best" departSpeed="avg" />
<flow id="bg3121" type="bg-car" route="bg-route165" begin="32400" end="36000" period="exp(0.002850)" departLane="best" departSpeed="avg" />
<flow id="bg3122" type="bg-car" route="bg-route166" begin="32400" end="36000" period="exp(0.011334)" departLane="best" departSpeed="avg" />
<flow id="bg3123" type="bg-car" route="bg-route167" begin="32400" end="36000" period="exp(0.006140)" departLane="best" departSpeed="avg" />
<flow id="bg3124" type="bg-car" route="bg-route168" begin="32400" end="36000" period="exp(0.004760)" departLane="best" departSpeed="avg" />
<flow id="bg3125" type="bg-car" route="bg-route169" begin="32400" end="36000" period="exp(0.006423)" departLane="best" departSpeed="avg" />
<flow id="bg3126" type="bg-car" route="bg-route170" begin="32400" end="36000" period="exp(0.000870)" departLane="best" departSpeed="avg" />
<flow id="bg3127" type="bg-car" route="bg-route173" begin="32400" end="36000" period="exp(0.006813)" departLane="best" departSpeed="avg" />
<flow id="bg3128" type="bg-car" route="bg-route174" begin="32400" end="36000" period="exp(0.002949)" departLane="best" departSpeed="avg" />
<flow id="bg3129" type="bg-car" route="bg-route175" begin="32400" end="36000" period="exp(0.001378)" departLane="best" departSpeed="avg" />
<flow id="bg3130" type="bg-car" route="bg-route180" begin="32400" end="36000" period="exp(0.037397)" departLane="best" departSpeed="avg" />
<flow id="bg3131" type="bg-car" route="bg-route183" begin="32400" end="36000" period="exp(0.015152)" departLane="best" departSpeed="avg" />
<flow id="bg3132" type="bg-car" route="bg-route187" begin="32400" end="36000" period="exp(0.035433)" departLane="best" departSpeed="avg" />
<flow id="bg3133" type="bg-car" route="bg-route191" begin="32400" end="36000" period="exp(0.013961)" departLane="best" departSpeed="avg" />
<flow id="bg3134" type="bg-car" route="bg-route192" begin="32400" end="36000" period="exp(0.001542)" departLane="best" departSpeed="avg" />
<flow id="bg3135" type="bg-car" route="bg-route193" begin="32400" end="36000" period="exp(0.025847)" departLane="best" departSpeed="avg" />
<flow id="bg3136" type="bg-car" route="bg-route194" begin="32400" end="36000" period="exp(0.010988)" departLane="best" departSpeed="avg" />
<flow id="bg3137" type="bg-car" route="bg-route195" begin="32400" end="36000" period="exp(0.017846)" departLane="best" departSpeed="avg" />
<flow id="bg3138" type="bg-car" route="bg-route196" begin="32400" end="36000" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg3139" type="bg-car" route="bg-route197" begin="32400" end="36000" period="exp(0.043998)" departLane="best" departSpeed="avg" />
<flow id="bg3140" type="bg-car" route="bg-route200" begin="32400" end="36000" period="exp(0.041945)" departLane="best" departSpeed="avg" />
<flow id="bg3141" type="bg-car" route="bg-route202" begin="32400" end="36000" period="exp(0.010488)" departLane="best" departSpeed="avg" />
<flow id="bg3142" type="bg-car" route="bg-route206" begin="32400" end="36000" period="exp(0.006504)" departLane="best" departSpeed="avg" />
<flow id="bg3143" type="bg-car" route="bg-route208" begin="32400" end="36000" period="exp(0.017113)" departLane="best" departSpeed="avg" />
<flow id="bg3144" type="bg-car" route="bg-route211" begin="32400" end="36000" period="exp(0.014596)" departLane="best" departSpeed="avg" />
<flow id="bg3145" type="bg-car" route="bg-route212" begin="32400" end="36000" period="exp(0.001587)" departLane="best" departSpeed="avg" />
<flow id="bg3146" type="bg-car" route="bg-route213" begin="32400" end="36000" period="exp(0.032601)" departLane="best" departSpeed="avg" />
<flow id="bg3147" type="bg-car" route="bg-route214" begin="32400" end="36000" period="exp(0.020287)" departLane="best" departSpeed="avg" />
<flow id="bg3148" type="bg-car" route="bg-route216" begin="32400" end="36000" period="exp(0.004390)" departLane="best" departSpeed="avg" />
<flow id="bg3149" type="bg-car" route="bg-route219" begin="32400" end="36000" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg3150" type="bg-car" route="bg-route220" begin="32400" end="36000" period="exp(0.004249)" departLane="best" departSpeed="avg" />
<flow id="bg3151" type="bg-car" route="bg-route221" begin="32400" end="36000" period="exp(0.077193)" departLane="best" departSpeed="avg" />
<flow id="bg3152" type="bg-car" route="bg-route225" begin="32400" end="36000" period="exp(0.050639)" departLane="best" departSpeed="avg" />
<flow id="bg3153" type="bg-car" route="bg-route226" begin="32400" end="36000" period="exp(0.011745)" departLane="best" departSpeed="avg" />
<flow id="bg3154" type="bg-car" route="bg-route227" begin="32400" end="36000" period="exp(0.001150)" departLane="best" departSpeed="avg" />
<flow id="bg3155" type="bg-car" route="bg-route228" begin="32400" end="36000" period="exp(0.005254)" departLane="best" departSpeed="avg" />
<flow id="bg3156" type="bg-car" route="bg-route229" begin="32400" end="36000" period="exp(0.019128)" departLane="best" departSpeed="avg" />
<flow id="bg3157" type="bg-car" route="bg-route230" begin="32400" end="36000" period="exp(0.009118)" departLane="best" departSpeed="avg" />
<flow id="bg3158" type="bg-car" route="bg-route243" begin="32400" end="36000" period="exp(0.038566)" departLane="best" departSpeed="avg" />
<flow id="bg3159" type="bg-car" route="bg-route244" begin="32400" end="36000" period="exp(0.014153)" departLane="best" departSpeed="avg" />
<flow id="bg3160" type="bg-car" route="bg-route248" begin="32400" end="36000" period="exp(0.020276)" departLane="best" departSpeed="avg" />
<flow id="bg3161" type="bg-car" route="bg-route250" begin="32400" end="36000" period="exp(0.017698)" departLane="best" departSpeed="avg" />
<flow id="bg3162" type="bg-car" route="bg-route253" begin="32400" end="36000" period="exp(0.004368)" departLane="best" departSpeed="avg" />
<flow id="bg3163" type="bg-car" route="bg-route254" begin="32400" end="36000" period="exp(0.050029)" departLane="best" departSpeed="avg" />
<flow id="bg3164" type="bg-car" route="bg-route256" begin="32400" end="36000" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg3165" type="bg-car" route="bg-route257" begin="32400" end="36000" period="exp(0.000927)" departLane="best" departSpeed="avg" />
<flow id="bg3166" type="bg-car" route="bg-route259" begin="32400" end="36000" period="exp(0.020738)" departLane="best" departSpeed="avg" />
<flow id="bg3167" type="bg-car" route="bg-route261" begin="32400" end="36000" period="exp(0.008775)" departLane="best" departSpeed="avg" />
<flow id="bg3168" type="bg-car" route="bg-route262" begin="32400" end="36000" period="exp(0.012179)" departLane="best" departSpeed="avg" />
<flow id="bg3169" type="bg-car" route="bg-route263" begin="32400" end="36000" period="exp(0.005025)" departLane="best" departSpeed="avg" />
<flow id="bg3170" type="bg-car" route="bg-route266" begin="32400" end="36000" period="exp(0.011233)" departLane="best" departSpeed="avg" />
<flow id="bg3171" type="bg-car" route="bg-route268" begin="32400" end="36000" period="exp(0.071743)" departLane="best" departSpeed="avg" />
<flow id="bg3172" type="bg-car" route="bg-route269" begin="32400" end="36000" period="exp(0.015551)" departLane="best" departSpeed="avg" />
<flow id="bg3173" type="bg-car" route="bg-route271" begin="32400" end="36000" period="exp(0.013596)" departLane="best" departSpeed="avg" />
<flow id="bg3174" type="bg-car" route="bg-route272" begin="32400" end="36000" period="exp(0.019004)" departLane="best" departSpeed="avg" />
<flow id="bg3175" type="bg-car" route="bg-route273" begin="32400" end="36000" period="exp(0.089329)" departLane="best" departSpeed="avg" />
<flow id="bg3176" type="bg-car" route="bg-route276" begin="32400" end="36000" period="exp(0.002657)" departLane="best" departSpeed="avg" />
<flow id="bg3177" type="bg-car" route="bg-route277" begin="32400" end="36000" period="exp(0.004771)" departLane="best" departSpeed="avg" />
<flow id="bg3178" type="bg-car" route="bg-route278" begin="32400" end="36000" period="exp(0.004598)" departLane="best" departSpeed="avg" />
<flow id="bg3179" type="bg-car" route="bg-route279" begin="32400" end="36000" period="exp(0.004312)" departLane="best" departSpeed="avg" />
<flow id="bg3180" type="bg-car" route="bg-route280" begin="32400" end="36000" period="exp(0.004897)" departLane="best" departSpeed="avg" />
<flow id="bg3181" type="bg-car" route="bg-route281" begin="32400" end="36000" period="exp(0.008102)" departLane="best" departSpeed="avg" />
<flow id="bg3182" type="bg-car" route="bg-route282" begin="32400" end="36000" period="exp(0.004604)" departLane="best" departSpeed="avg" />
<flow id="bg3183" type="bg-car" route="bg-route283" begin="32400" end="36000" period="exp(0.000256)" departLane="best" departSpeed="avg" />
<flow id="bg3184" type="bg-car" route="bg-route284" begin="32400" end="36000" period="exp(0.009040)" departLane="best" departSpeed="avg" />
<flow id="bg3185" type="bg-car" route="bg-route285" begin="32400" end="36000" period="exp(0.005401)" departLane="best" departSpeed="avg" />
<flow id="bg3186" type="bg-car" route="bg-route286" begin="32400" end="36000" period="exp(0.005685)" departLane="best" departSpeed="avg" />
<flow id="bg3187" type="bg-car" route="bg-route287" begin="32400" end="36000" period="exp(0.011435)" departLane="best" departSpeed="avg" />
<flow id="bg3188" type="bg-car" route="bg-route289" begin="32400" end="36000" period="exp(0.023120)" departLane="best" departSpeed="avg" />
<flow id="bg3189" type="bg-car" route="bg-route290" begin="32400" end="36000" period="exp(0.052533)" departLane="best" departSpeed="avg" />
<flow id="bg3190" type="bg-car" route="bg-route293" begin="32400" end="36000" period="exp(0.007316)" departLane="best" departSpeed="avg" />
<flow id="bg3191" type="bg-car" route="bg-route299" begin="32400" end="36000" period="exp(0.059376)" departLane="best" departSpeed="avg" />
<flow id="bg3192" type="bg-car" route="bg-route300" begin="32400" end="36000" period="exp(0.002999)" departLane="best" departSpeed="avg" />
<flow id="bg3193" type="bg-car" route="bg-route302" begin="32400" end="36000" period="exp(0.003164)" departLane="best" departSpeed="avg" />
<flow id="bg3194" type="bg-car" route="bg-route305" begin="32400" end="36000" period="exp(0.000351)" departLane="best" departSpeed="avg" />
<flow id="bg3195" type="bg-car" route="bg-route306" begin="32400" end="36000" period="exp(0.009075)" departLane="best" departSpeed="avg" />
<flow id="bg3196" type="bg-car" route="bg-route314" begin="32400" end="36000" period="exp(0.018672)" departLane="best" departSpeed="avg" />
<flow id="bg3197" type="bg-car" route="bg-route325" begin="32400" end="36000" period="exp(0.039280)" departLane="best" departSpeed="avg" />
<flow id="bg3198" type="bg-car" route="bg-route334" begin="32400" end="36000" period="exp(0.012360)" departLane="best" departSpeed="avg" />
<flow id="bg3199" type="bg-car" route="bg-route335" begin="32400" end="36000" period="exp(0.000962)" departLane="best" departSpeed="avg" />
<flow id="bg3200" type="bg-car" route="bg-route336" begin="32400" end="36000" period="exp(0.005070)" departLane="best" departSpeed="avg" />
<flow id="bg3201" type="bg-car" route="bg-route338" begin="32400" end="36000" period="exp(0.006269)" departLane="best" departSpeed="avg" />
<flow id="bg3202" type="bg-car" route="bg-route344" begin="32400" end="36000" period="exp(0.011416)" departLane="best" departSpeed="avg" />
<flow id="bg3203" type="bg-car" route="bg-route346" begin="32400" end="36000" period="exp(0.004578)" departLane="best" departSpeed="avg" />
<flow id="bg3204" type="bg-car" route="bg-route350" begin="32400" end="36000" period="exp(0.006149)" departLane="best" departSpeed="avg" />
<flow id="bg3205" type="bg-car" route="bg-route352" begin="32400" end="36000" period="exp(0.043375)" departLane="best" departSpeed="avg" />
<flow id="bg3206" type="bg-car" route="bg-route353" begin="32400" end="36000" period="exp(0.000771)" departLane="best" departSpeed="avg" />
<flow id="bg3207" type="bg-car" route="bg-route354" begin="32400" end="36000" period="exp(0.001262)" departLane="best" departSpeed="avg" />
<flow id="bg3208" type="bg-car" route="bg-route355" begin="32400" end="36000" period="exp(0.001336)" departLane="best" departSpeed="avg" />
<flow id="bg3209" type="bg-car" route="bg-route356" begin="32400" end="36000" period="exp(0.001044)" departLane="best" departSpeed="avg" />
<flow id="bg3210" type="bg-car" route="bg-route357" begin="32400" end="36000" period="exp(0.002316)" departLane="best" departSpeed="avg" />
<flow id="bg3211" type="bg-car" route="bg-route358" begin="32400" end="36000" period="exp(0.004418)" departLane="best" departSpeed="avg" />
<flow id="bg3212" type="bg-car" route="bg-route359" begin="32400" end="36000" period="exp(0.003645)" departLane="best" departSpeed="avg" />
<flow id="bg3213" type="bg-car" route="bg-route360" begin="32400" end="36000" period="exp(0.004241)" departLane="best" departSpeed="avg" />
<flow id="bg3214" type="bg-car" route="bg-route363" begin="32400" end="36000" period="exp(0.002657)" departLane="best" departSpeed="avg" />
<flow id="bg3215" type="bg-car" route="bg-route364" begin="32400" end="36000" period="exp(0.002743)" departLane="best" departSpeed="avg" />
<flow id="bg3216" type="bg-car" route="bg-route365" begin="32400" end="36000" period="exp(0.004603)" departLane="best" departSpeed="avg" />
<flow id="bg3217" type="bg-car" route="bg-route366" begin="32400" end="36000" period="exp(0.005837)" departLane="best" departSpeed="avg" />
<flow id="bg3218" type="bg-car" route="bg-route367" begin="32400" end="36000" period="exp(0.001139)" departLane="best" departSpeed="avg" />
<flow id="bg3219" type="bg-car" route="bg-route368" begin="32400" end="36000" period="exp(0.001640)" departLane="best" departSpeed="avg" />
<flow id="bg3220" type="bg-car" route="bg-route369" begin="32400" end="36000" period="exp(0.002186)" departLane="best" departSpeed="avg" />
<flow id="bg3221" type="bg-car" route="bg-route370" begin="32400" end="36000" period="exp(0.003732)" departLane="best" departSpeed="avg" />
<flow id="bg3222" type="bg-car" route="bg-route372" begin="32400" end="36000" period="exp(0.004312)" departLane="best" departSpeed="avg" />
<flow id="bg3223" type="bg-car" route="bg-route377" begin="32400" end="36000" period="exp(0.003498)" departLane="best" departSpeed="avg" />
<flow id="bg3224" type="bg-car" route="bg-route380" begin="32400" end="36000" period="exp(0.002796)" departLane="best" departSpeed="avg" />
<flow id="bg3225" type="bg-car" route="bg-route383" begin="32400" end="36000" period="exp(0.005502)" departLane="best" departSpeed="avg" />
<flow id="bg3226" type="bg-car" route="bg-route384" begin="32400" end="36000" period="exp(0.014607)" departLane="best" departSpeed="avg" />
<flow id="bg3227" type="bg-car" route="bg-route385" begin="32400" end="36000" period="exp(0.018867)" departLane="best" departSpeed="avg" />
<flow id="bg3228" type="bg-car" route="bg-route386" begin="32400" end="36000" period="exp(0.011521)" departLane="best" departSpeed="avg" />
<flow id="bg3229" type="bg-car" route="bg-route387" begin="32400" end="36000" period="exp(0.060538)" departLane="best" departSpeed="avg" />
<flow id="bg3230" type="bg-car" route="bg-route388" begin="32400" end="36000" period="exp(0.006247)" departLane="best" departSpeed="avg" />
<flow id="bg3231" type="bg-car" route="bg-route389" begin="32400" end="36000" period="exp(0.015365)" departLane="best" departSpeed="avg" />
<flow id="bg3232" type="bg-car" route="bg-route390" begin="32400" end="36000" period="exp(0.017026)" departLane="best" departSpeed="avg" />
<flow id="bg3233" type="bg-car" route="bg-route391" begin="32400" end="36000" period="exp(0.009867)" departLane="best" departSpeed="avg" />
<flow id="bg3234" type="bg-car" route="bg-route392" begin="32400" end="36000" period="exp(0.019536)" departLane="best" departSpeed="avg" />
<flow id="bg3235" type="bg-car" route="bg-route393" begin="32400" end="36000" period="exp(0.034928)" departLane="best" departSpeed="avg" />
<flow id="bg3236" type="bg-car" route="bg-route394" begin="32400" end="36000" period="exp(0.001385)" departLane="best" departSpeed="avg" />
<flow id="bg3237" type="bg-car" route="bg-route395" begin="32400" end="36000" period="exp(0.012505)" departLane="best" departSpeed="avg" />
<flow id="bg3238" type="bg-car" route="bg-route396" begin="32400" end="36000" period="exp(0.010924)" departLane="best" departSpeed="avg" />
<flow id="bg3239" type="bg-car" route="bg-route399" begin="32400" end="36000" period="exp(0.016736)" departLane="best" departSpeed="avg" />
<flow id="bg3240" type="bg-car" route="bg-route400" begin="32400" end="36000" period="exp(0.019670)" departLane="best" departSpeed="avg" />
<flow id="bg3241" type="bg-car" route="bg-route401" begin="32400" end="36000" period="exp(0.022995)" departLane="best" departSpeed="avg" />
<flow id="bg3242" type="bg-car" route="bg-route403" begin="32400" end="36000" period="exp(0.253930)" departLane="best" departSpeed="avg" />
<flow id="bg3243" type="bg-car" route="bg-route404" begin="32400" end="36000" period="exp(0.037662)" departLane="best" departSpeed="avg" />
<flow id="bg3244" type="bg-car" route="bg-route405" begin="32400" end="36000" period="exp(0.045768)" departLane="best" departSpeed="avg" />
<flow id="bg3245" type="bg-car" route="bg-route406" begin="32400" end="36000" period="exp(0.021435)" departLane="best" departSpeed="avg" />
<flow id="bg3246" type="bg-car" route="bg-route407" begin="32400" end="36000" period="exp(0.031692)" departLane="best" departSpeed="avg" />
<flow id="bg3247" type="bg-car" route="bg-route408" begin="32400" end="36000" period="exp(0.018975)" departLane="best" departSpeed="avg" />
<flow id="bg3248" type="bg-car" route="bg-route409" begin="32400" end="36000" period="exp(0.033272)" departLane="best" departSpeed="avg" />
<flow id="bg3249" type="bg-car" route="bg-route410" begin="32400" end="36000" period="exp(0.013490)" departLane="best" departSpeed="avg" />
<flow id="bg3250" type="bg-car" route="bg-route411" begin="32400" end="36000" period="exp(0.022410)" departLane="best" departSpeed="avg" />
<flow id="bg3251" type="bg-car" route="bg-route412" begin="32400" end="36000" period="exp(0.011422)" departLane="best" departSpeed="avg" />
<flow id="bg3252" type="bg-car" route="bg-route413" begin="32400" end="36000" period="exp(0.049213)" departLane="best" departSpeed="avg" />
<flow id="bg3253" type="bg-car" route="bg-route414" begin="32400" end="36000" period="exp(0.018853)" departLane="best" departSpeed="avg" />
<flow id="bg3254" type="bg-car" route="bg-route415" begin="32400" end="36000" period="exp(0.023671)" departLane="best" departSpeed="avg" />
<flow id="bg3255" type="bg-car" route="bg-route417" begin="32400" end="36000" period="exp(0.096601)" departLane="best" departSpeed="avg" />
<flow id="bg3256" type="bg-car" route="bg-route421" begin="32400" end="36000" period="exp(0.005526)" departLane="best" departSpeed="avg" />
<flow id="bg3257" type="bg-car" route="bg-route423" begin="32400" end="36000" period="exp(0.023210)" departLane="best" departSpeed="avg" />
<flow id="bg3258" type="bg-car" route="bg-route424" begin="32400" end="36000" period="exp(0.023298)" departLane="best" departSpeed="avg" />
<flow id="bg3259" type="bg-car" route="bg-route425" begin="32400" end="36000" period="exp(0.002838)" departLane="best" departSpeed="avg" />
<flow id="bg3260" type="bg-car" route="bg-route426" begin="32400" end="36000" period="exp(0.014072)" departLane="best" departSpeed="avg" />
<flow id="bg3261" type="bg-car" route="bg-route427" begin="32400" end="36000" period="exp(0.009035)" departLane="best" departSpeed="avg" />
<flow id="bg3262" type="bg-car" route="bg-route428" begin="32400" end="36000" period="exp(0.002625)" departLane="best" departSpeed="avg" />
<flow id="bg3263" type="bg-car" route="bg-route429" begin="32400" end="36000" period="exp(0.035456)" departLane="best" departSpeed="avg" />
<flow id="bg3264" type="bg-car" route="bg-route430" begin="32400" end="36000" period="exp(0.059259)" departLane="best" departSpeed="avg" />
<flow id="bg3265" type="bg-car" route="bg-route431" begin="32400" end="36000" period="exp(0.060068)" departLane="best" departSpeed="avg" />
<flow id="bg3266" type="bg-car" route="bg-route432" begin="32400" end="36000" period="exp(0.214358)" departLane="best" departSpeed="avg" />
<flow id="bg3267" type="bg-car" route="bg-route436" begin="32400" end="36000" period="exp(0.005683)" departLane="best" departSpeed="avg" />
<flow id="bg3268" type="bg-car" route="bg-route437" begin="32400" end="36000" period="exp(0.057563)" departLane="best" departSpeed="avg" />
<flow id="bg3269" type="bg-car" route="bg-route438" begin="32400" end="36000" period="exp(0.041086)" departLane="best" departSpeed="avg" />
<flow id="bg3270" type="bg-car" route="bg-route439" begin="32400" end="36000" period="exp(0.020811)" departLane="best" departSpeed="avg" />
<flow id="bg3271" type="bg-car" route="bg-route440" begin="32400" end="36000" period="exp(0.024985)" departLane="best" departSpeed="avg" />
<flow id="bg3272" type="bg-car" route="bg-route441" begin="32400" end="36000" period="exp(0.027011)" departLane="best" departSpeed="avg" />
<flow id="bg3273" type="bg-car" route="bg-route442" begin="32400" end="36000" period="exp(0.028073)" departLane="best" departSpeed="avg" />
<flow id="bg3274" type="bg-car" route="bg-route443" begin="32400" end="36000" period="exp(0.007292)" departLane="best" departSpeed="avg" />
<flow id="bg3275" type="bg-car" route="bg-route444" begin="32400" end="36000" period="exp(0.004618)" departLane="best" departSpeed="avg" />
<flow id="bg3276" type="bg-car" route="bg-route446" begin="32400" end="36000" period="exp(0.000815)" departLane="best" departSpeed="avg" />
<flow id="bg3277" type="bg-car" route="bg-route448" begin="32400" end="36000" period="exp(0.002580)" departLane="best" departSpeed="avg" />
<flow id="bg3278" type="bg-car" route="bg-route449" begin="32400" end="36000" period="exp(0.007234)" departLane="best" departSpeed="avg" />
<flow id="bg3279" type="bg-car" route="bg-route450" begin="32400" end="36000" period="exp(0.075096)" departLane="best" departSpeed="avg" />
<flow id="bg3280" type="bg-car" route="bg-route451" begin="32400" end="36000" period="exp(0.032702)" departLane="best" departSpeed="avg" />
<flow id="bg3281" type="bg-car" route="bg-route452" begin="32400" end="36000" period="exp(0.008293)" departLane="best" departSpeed="avg" />
<flow id="bg3282" type="bg-car" route="bg-route453" begin="32400" end="36000" period="exp(0.010057)" departLane="best" departSpeed="avg" />
<flow id="bg3283" type="bg-car" route="bg-route454" begin="32400" end="36000" period="exp(0.010185)" departLane="best" departSpeed="avg" />
<flow id="bg3284" type="bg-car" route="bg-route455" begin="32400" end="36000" period="exp(0.022292)" departLane="best" departSpeed="avg" />
<flow id="bg3285" type="bg-car" route="bg-route456" begin="32400" end="36000" period="exp(0.013329)" departLane="best" departSpeed="avg" />
<flow id="bg3286" type="bg-car" route="bg-route457" begin="32400" end="36000" period="exp(0.051921)" departLane="best" departSpeed="avg" />
<flow id="bg3287" type="bg-car" route="bg-route458" begin="32400" end="36000" period="exp(0.008706)" departLane="best" departSpeed="avg" />
<flow id="bg3288" type="bg-car" route="bg-route459" begin="32400" end="36000" period="exp(0.002830)" departLane="best" departSpeed="avg" />
<flow id="bg3289" type="bg-car" route="bg-route460" begin="32400" end="36000" period="exp(0.028371)" departLane="best" departSpeed="avg" />
<flow id="bg3290" type="bg-car" route="bg-route461" begin="32400" end="36000" period="exp(0.031534)" departLane="best" departSpeed="avg" />
<flow id="bg3291" type="bg-car" route="bg-route462" begin="32400" end="36000" period="exp(0.006925)" departLane="best" departSpeed="avg" />
<flow id="bg3292" type="bg-car" route="bg-route463" begin="32400" end="36000" period="exp(0.039290)" departLane="best" departSpeed="avg" />
<flow id="bg3293" type="bg-car" route="bg-route464" begin="32400" end="36000" period="exp(0.054739)" departLane="best" departSpeed="avg" />
<flow id="bg3294" type="bg-car" route="bg-route465" begin="32400" end="36000" period="exp(0.017151)" departLane="best" departSpeed="avg" />
<flow id="bg3295" type="bg-car" route="bg-route466" begin="32400" end="36000" period="exp(0.114545)" departLane="best" departSpeed="avg" />
<flow id="bg3296" type="bg-car" route="bg-route467" begin="32400" end="36000" period="exp(0.048360)" departLane="best" departSpeed="avg" />
<flow id="bg3297" type="bg-car" route="bg-route468" begin="32400" end="36000" period="exp(0.061954)" departLane="best" departSpeed="avg" />
<flow id="bg3298" type="bg-car" route="bg-route469" begin="32400" end="36000" period="exp(0.050326)" departLane="best" departSpeed="avg" />
<flow id="bg3299" type="bg-car" route="bg-route470" begin="32400" end="36000" period="exp(1.009009)" departLane="best" departSpeed="avg" />
<flow id="bg3300" type="bg-car" route="bg-route471" begin="32400" end="36000" period="exp(0.055829)" departLane="best" departSpeed="avg" />
<flow id="bg3301" type="bg-car" route="bg-route472" begin="32400" end="36000" period="exp(0.037358)" departLane="best" departSpeed="avg" />
<flow id="bg3302" type="bg-car" route="bg-route473" begin="32400" end="36000" period="exp(0.020535)" departLane="best" departSpeed="avg" />
<flow id="bg3303" type="bg-car" route="bg-route474" begin="32400" end="36000" period="exp(0.029769)" departLane="best" departSpeed="avg" />
<flow id="bg3304" type="bg-car" route="bg-route475" begin="32400" end="36000" period="exp(0.016321)" departLane="best" departSpeed="avg" />
<flow id="bg3305" type="bg-car" route="bg-route476" begin="32400" end="36000" period="exp(0.033436)" departLane="best" departSpeed="avg" />
<flow id="bg3306" type="bg-car" route="bg-route477" begin="32400" end="36000" period="exp(0.012760)" departLane="best" departSpeed="avg" />
<flow id="bg3307" type="bg-car" route="bg-route478" begin="32400" end="36000" period="exp(0.022581)" departLane="best" departSpeed="avg" />
<flow id="bg3308" type="bg-car" route="bg-route479" begin="32400" end="36000" period="exp(0.011406)" departLane="best" departSpeed="avg" />
<flow id="bg3309" type="bg-car" route="bg-route480" begin="32400" end="36000" period="exp(0.046149)" departLane="best" departSpeed="avg" />
<flow id="bg3310" type="bg-car" route="bg-route481" begin="32400" end="36000" period="exp(0.017408)" departLane="best" departSpeed="avg" />
<flow id="bg3311" type="bg-car" route="bg-route482" begin="32400" end="36000" period="exp(0.024593)" departLane="best" departSpeed="avg" />
<flow id="bg3312" type="bg-car" route="bg-route483" begin="32400" end="36000" period="exp(0.005745)" departLane="best" departSpeed="avg" />
<flow id="bg3313" type="bg-car" route="bg-route484" begin="32400" end="36000" period="exp(0.084423)" departLane="best" departSpeed="avg" />
<flow id="bg3314" type="bg-car" route="bg-route488" begin="32400" end="36000" period="exp(0.006192)" departLane="best" departSpeed="avg" />
<flow id="bg3315" type="bg-car" route="bg-route489" begin="32400" end="36000" period="exp(0.023640)" departLane="best" departSpeed="avg" />
<flow id="bg3316" type="bg-car" route="bg-route490" begin="32400" end="36000" period="exp(0.023066)" departLane="best" departSpeed="avg" />
<flow id="bg3317" type="bg-car" route="bg-route491" begin="32400" end="36000" period="exp(0.002666)" departLane="best" departSpeed="avg" />
<flow id="bg3318" type="bg-car" route="bg-route492" begin="32400" end="36000" period="exp(0.014976)" departLane="best" departSpeed="avg" />
<flow id="bg3319" type="bg-car" route="bg-route493" begin="32400" end="36000" period="exp(0.011859)" departLane="best" departSpeed="avg" />
<flow id="bg3320" type="bg-car" route="bg-route494" begin="32400" end="36000" period="exp(0.002657)" departLane="best" departSpeed="avg" />
<flow id="bg3321" type="bg-car" route="bg-route495" begin="32400" end="36000" period="exp(0.032649)" departLane="best" departSpeed="avg" />
<flow id="bg3322" type="bg-car" route="bg-route496" begin="32400" end="36000" period="exp(0.053398)" departLane="best" departSpeed="avg" />
<flow id="bg3323" type="bg-car" route="bg-route497" begin="32400" end="36000" period="exp(0.054622)" departLane="best" departSpeed="avg" />
<flow id="bg3324" type="bg-car" route="bg-route498" begin="32400" end="36000" period="exp(0.077718)" departLane="best" departSpeed="avg" />
<flow id="bg3325" type="bg-car" route="bg-route499" begin="32400" end="36000" period="exp(0.032109)" departLane="best" departSpeed="avg" />
<flow id="bg3326" type="bg-car" route="bg-route500" begin="32400" end="36000" period="exp(0.040344)" departLane="best" departSpeed="avg" />
<flow id="bg3327" type="bg-car" route="bg-route501" begin="32400" end="36000" period="exp(0.009770)" departLane="best" departSpeed="avg" />
<flow id="bg3328" type="bg-car" route="bg-route502" begin="32400" end="36000" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg3329" type="bg-car" route="bg-route503" begin="32400" end="36000" period="exp(0.054254)" departLane="best" departSpeed="avg" />
<flow id="bg3330" type="bg-car" route="bg-route504" begin="32400" end="36000" period="exp(0.019404)" departLane="best" departSpeed="avg" />
<flow id="bg3331" type="bg-car" route="bg-route505" begin="32400" end="36000" period="exp(0.012597)" departLane="best" departSpeed="avg" />
<flow id="bg3332" type="bg-car" route="bg-route506" begin="32400" end="36000" period="exp(0.004539)" departLane="best" departSpeed="avg" />
<flow id="bg3333" type="bg-car" route="bg-route508" begin="32400" end="36000" period="exp(0.032859)" departLane="best" departSpeed="avg" />
<flow id="bg3334" type="bg-car" route="bg-route509" begin="32400" end="36000" period="exp(0.010065)" departLane="best" departSpeed="avg" />
<flow id="bg3335" type="bg-car" route="bg-route510" begin="32400" end="36000" period="exp(0.003558)" departLane="best" departSpeed="avg" />
<flow id="bg3336" type="bg-car" route="bg-route511" begin="32400" end="36000" period="exp(0.000828)" departLane="best" departSpeed="avg" />
<flow id="bg3337" type="bg-car" route="bg-route512" begin="32400" end="36000" period="exp(0.020946)" departLane="best" departSpeed="avg" />
<flow id="bg3338" type="bg-car" route="bg-route515" begin="32400" end="36000" period="exp(0.075032)" departLane="best" departSpeed="avg" />
<flow id="bg3339" type="bg-car" route="bg-route517" begin="32400" end="36000" period="exp(0.020669)" departLane="best" departSpeed="avg" />
<flow id="bg3340" type="bg-car" route="bg-route518" begin="32400" end="36000" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg3341" type="bg-car" route="bg-route519" begin="32400" end="36000" period="exp(0.023304)" departLane="best" departSpeed="avg" />
<flow id="bg3342" type="bg-car" route="bg-route520" begin="32400" end="36000" period="exp(0.025410)" departLane="best" departSpeed="avg" />
<flow id="bg3343" type="bg-car" route="bg-route521" begin="32400" end="36000" period="exp(0.009596)" departLane="best" departSpeed="avg" />
<flow id="bg3344" type="bg-car" route="bg-route522" begin="32400" end="36000" period="exp(0.009614)" departLane="best" departSpeed="avg" />
<flow id="bg3345" type="bg-car" route="bg-route523" begin="32400" end="36000" period="exp(0.005767)" departLane="best" departSpeed="avg" />
<flow id="bg3346" type="bg-car" route="bg-route524" begin="32400" end="36000" period="exp(0.010092)" departLane="best" departSpeed="avg" />
<flow id="bg3347" type="bg-car" route="bg-route526" begin="32400" end="36000" period="exp(0.151886)" departLane="best" departSpeed="avg" />
<flow id="bg3348" type="bg-car" route="bg-route527" begin="32400" end="36000" period="exp(0.014543)" departLane="best" departSpeed="avg" />
<flow id="bg3349" type="bg-car" route="bg-route528" begin="32400" end="36000" period="exp(0.034677)" departLane="best" departSpeed="avg" />
<flow id="bg3350" type="bg-car" route="bg-route529" begin="32400" end="36000" period="exp(0.026911)" departLane="best" departSpeed="avg" />
<flow id="bg3351" type="bg-car" route="bg-route530" begin="32400" end="36000" period="exp(0.004248)" departLane="best" departSpeed="avg" />
<flow id="bg3352" type="bg-car" route="bg-route531" begin="32400" end="36000" period="exp(0.037714)" departLane="best" departSpeed="avg" />
<flow id="bg3353" type="bg-car" route="bg-route532" begin="32400" end="36000" period="exp(0.900629)" departLane="best" departSpeed="avg" />
<flow id="bg3354" type="bg-car" route="bg-route543" begin="32400" end="36000" period="exp(0.004868)" departLane="best" departSpeed="avg" />
<flow id="bg3355" type="bg-car" route="bg-route544" begin="32400" end="36000" period="exp(0.069286)" departLane="best" departSpeed="avg" />
<flow id="bg3356" type="bg-car" route="bg-route545" begin="32400" end="36000" period="exp(0.282747)" departLane="best" departSpeed="avg" />
<flow id="bg3357" type="bg-car" route="bg-route546" begin="32400" end="36000" period="exp(0.046983)" departLane="best" departSpeed="avg" />
<flow id="bg3358" type="bg-car" route="bg-route547" begin="32400" end="36000" period="exp(0.023643)" departLane="best" departSpeed="avg" />
<flow id="bg3359" type="bg-car" route="bg-route548" begin="32400" end="36000" period="exp(0.031030)" departLane="best" departSpeed="avg" />
<flow id="bg3360" type="bg-car" route="bg-route549" begin="32400" end="36000" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg3361" type="bg-car" route="bg-route550" begin="32400" end="36000" period="exp(0.069273)" departLane="best" departSpeed="avg" />
<flow id="bg3362" type="bg-car" route="bg-route551" begin="32400" end="36000" period="exp(0.026988)" departLane="best" departSpeed="avg" />
<flow id="bg3363" type="bg-car" route="bg-route552" begin="32400" end="36000" period="exp(0.108846)" departLane="best" departSpeed="avg" />
<flow id="bg3364" type="bg-car" route="bg-route553" begin="32400" end="36000" period="exp(0.019900)" departLane="best" departSpeed="avg" />
<flow id="bg3365" type="bg-car" route="bg-route555" begin="32400" end="36000" period="exp(0.003125)" departLane="best" departSpeed="avg" />
<flow id="bg3366" type="bg-car" route="bg-route556" begin="32400" end="36000" period="exp(0.002414)" departLane="best" departSpeed="avg" />
<flow id="bg3367" type="bg-car" route="bg-route559" begin="32400" end="36000" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg3368" type="bg-car" route="bg-route560" begin="32400" end="36000" period="exp(0.026818)" departLane="best" departSpeed="avg" />
<flow id="bg3369" type="bg-car" route="bg-route561" begin="32400" end="36000" period="exp(0.081905)" departLane="best" departSpeed="avg" />
<flow id="bg3370" type="bg-car" route="bg-route562" begin="32400" end="36000" period="exp(0.026215)" departLane="best" departSpeed="avg" />
<flow id="bg3371" type="bg-car" route="bg-route563" begin="32400" end="36000" period="exp(0.032367)" departLane="best" departSpeed="avg" />
<flow id="bg3372" type="bg-car" route="bg-route564" begin="32400" end="36000" period="exp(0.109566)" departLane="best" departSpeed="avg" />
<flow id="bg3373" type="bg-car" route="bg-route565" begin="32400" end="36000" period="exp(0.053521)" departLane="best" departSpeed="avg" />
<flow id="bg3374" type="bg-car" route="bg-route566" begin="32400" end="36000" period="exp(0.039707)" departLane="best" departSpeed="avg" />
<flow id="bg3375" type="bg-car" route="bg-route567" begin="32400" end="36000" period="exp(0.041869)" departLane="best" departSpeed="avg" />
<flow id="bg3376" type="bg-car" route="bg-route568" begin="32400" end="36000" period="exp(0.069650)" departLane="best" departSpeed="avg" />
<flow id="bg3377" type="bg-car" route="bg-route572" begin="32400" end="36000" period="exp(0.000405)" departLane="best" departSpeed="avg" />
<flow id="bg3378" type="bg-car" route="bg-route574" begin="32400" end="36000" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg3379" type="bg-car" route="bg-route575" begin="32400" end="36000" period="exp(0.000526)" departLane="best" departSpeed="avg" />
<flow id="bg3380" type="bg-car" route="bg-route576" begin="32400" end="36000" period="exp(0.000908)" departLane="best" departSpeed="avg" />
<flow id="bg3381" type="bg-car" route="bg-route578" begin="32400" end="36000" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg3382" type="bg-car" route="bg-route580" begin="32400" end="36000" period="exp(0.000631)" departLane="best" departSpeed="avg" />
<flow id="bg3383" type="bg-car" route="bg-route581" begin="32400" end="36000" period="exp(0.001056)" departLane="best" departSpeed="avg" />
<flow id="bg3384" type="bg-car" route="bg-route583" begin="32400" end="36000" period="exp(0.015303)" departLane="best" departSpeed="avg" />
<flow id="bg3385" type="bg-car" route="bg-route586" begin="32400" end="36000" period="exp(0.010312)" departLane="best" departSpeed="avg" />
<flow id="bg3386" type="bg-car" route="bg-route587" begin="32400" end="36000" period="exp(0.006334)" departLane="best" departSpeed="avg" />
<flow id="bg3387" type="bg-car" route="bg-route596" begin="32400" end="36000" period="exp(0.007626)" departLane="best" departSpeed="avg" />
<flow id="bg3388" type="bg-car" route="bg-route598" begin="32400" end="36000" period="exp(0.006507)" departLane="best" departSpeed="avg" />
<flow id="bg3389" type="bg-car" route="bg-route599" begin="32400" end="36000" period="exp(0.013869)" departLane="best" departSpeed="avg" />
<flow id="bg3390" type="bg-car" route="bg-route601" begin="32400" end="36000" period="exp(0.011892)" departLane="best" departSpeed="avg" />
<flow id="bg3391" type="bg-car" route="bg-route602" begin="32400" end="36000" period="exp(0.008727)" departLane="best" departSpeed="avg" />
<flow id="bg3392" type="bg-car" route="bg-route623" begin="32400" end="36000" period="exp(0.070706)" departLane="best" departSpeed="avg" />
<flow id="bg3393" type="bg-car" route="bg-route624" begin="32400" end="36000" period="exp(0.011776)" departLane="best" departSpeed="avg" />
<flow id="bg3394" type="bg-car" route="bg-route625" begin="32400" end="36000" period="exp(0.029464)" departLane="best" departSpeed="avg" />
<flow id="bg3395" type="bg-car" route="bg-route626" begin="32400" end="36000" period="exp(0.003786)" departLane="best" departSpeed="avg" />
<flow id="bg3396" type="bg-car" route="bg-route627" begin="32400" end="36000" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg3397" type="bg-car" route="bg-route628" begin="32400" end="36000" period="exp(0.003858)" departLane="best" departSpeed="avg" />
<flow id="bg3398" type="bg-car" route="bg-route629" begin="32400" end="36000" period="exp(0.008892)" departLane="best" departSpeed="avg" />
<flow id="bg3399" type="bg-car" route="bg-route630" begin="32400" end="36000" period="exp(0.000089)" departLane="best" departSpeed="avg" />
<flow id="bg3400" type="bg-car" route="bg-route631" begin="32400" end="36000" period="exp(0.009184)" departLane="best" departSpeed="avg" />
<flow id="bg3401" type="bg-car" route="bg-route632" begin="32400" end="36000" period="exp(0.011505)" departLane="best" departSpeed="avg" />
<flow id="bg3402" type="bg-car" route="bg-route633" begin="32400" end="36000" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg3403" type="bg-car" route="bg-route634" begin="32400" end="36000" period="exp(0.007834)" departLane="best" departSpeed="avg" />
<flow id="bg3404" type="bg-car" route="bg-route635" begin="32400" end="36000" period="exp(0.010521)" departLane="best" departSpeed="avg" />
<flow id="bg3405" type="bg-car" route="bg-route636" begin="32400" end="36000" period="exp(0.013324)" departLane="best" departSpeed="avg" />
<flow id="bg3406" type="bg-car" route="bg-route637" begin="32400" end="36000" period="exp(0.004853)" departLane="best" departSpeed="avg" />
<flow id="bg3407" type="bg-car" route="bg-route638" begin="32400" end="36000" period="exp(0.010915)" departLane="best" departSpeed="avg" />
<flow id="bg3408" type="bg-car" route="bg-route639" begin="32400" end="36000" period="exp(0.011669)" departLane="best" departSpeed="avg" />
<flow id="bg3409" type="bg-car" route="bg-route640" begin="32400" end="36000" period="exp(0.005143)" departLane="best" departSpeed="avg" />
<flow id="bg3410" type="bg-car" route="bg-route641" begin="32400" end="36000" period="exp(0.012587)" departLane="best" departSpeed="avg" />
<flow id="bg3411" type="bg-car" route="bg-route642" begin="32400" end="36000" period="exp(0.012152)" departLane="best" departSpeed="avg" />
<flow id="bg3412" type="bg-car" route="bg-route643" begin="32400" end="36000" period="exp(0.000932)" departLane="best" departSpeed="avg" />
<flow id="bg3413" type="bg-car" route="bg-route644" begin="32400" end="36000" period="exp(0.030620)" departLane="best" departSpeed="avg" />
<flow id="bg3414" type="bg-car" route="bg-route645" begin="32400" end="36000" period="exp(0.007902)" departLane="best" departSpeed="avg" />
<flow id="bg3415" type="bg-car" route="bg-route646" begin="32400" end="36000" period="exp(0.005670)" departLane="best" departSpeed="avg" />
<flow id="bg3416" type="bg-car" route="bg-route647" begin="32400" end="36000" period="exp(0.002663)" departLane="best" departSpeed="avg" />
<flow id="bg3417" type="bg-car" route="bg-route648" begin="32400" end="36000" period="exp(0.004831)" departLane="best" departSpeed="avg" />
<flow id="bg3418" type="bg-car" route="bg-route649" begin="32400" end="36000" period="exp(0.005200)" departLane="best" departSpeed="avg" />
<flow id="bg3419" type="bg-car" route="bg-route650" begin="32400" end="36000" period="exp(0.000488)" departLane="best" departSpeed="avg" />
<flow id="bg3420" type="bg-car" route="bg-route651" begin="32400" end="36000" period="exp(0.004419)" departLane="best" departSpeed="avg" />
<flow id="bg3421" type="bg-car" route="bg-route652" begin="32400" end="36000" period="exp(0.002869)" departLane="best" departSpeed="avg" />
<flow id="bg3422" type="bg-car" route="bg-route653" begin="32400" end="36000" period="exp(0.008608)" departLane="best" departSpeed="avg" />
<flow id="bg3423" type="bg-car" route="bg-route654" begin="32400" end="36000" period="exp(0.006152)" departLane="best" departSpeed="avg" />
<flow id="bg3424" type="bg-car" route="bg-route655" begin="32400" end="36000" period="exp(0.012967)" departLane="best" departSpeed="avg" />
<flow id="bg3425" type="bg-car" route="bg-route656" begin="32400" end="36000" period="exp(0.007668)" departLane="best" departSpeed="avg" />
<flow id="bg3426" type="bg-car" route="bg-route657" begin="32400" end="36000" period="exp(0.001278)" departLane="best" departSpeed="avg" />
<flow id="bg3427" type="bg-car" route="bg-route658" begin="32400" end="36000" period="exp(0.003337)" departLane="best" departSpeed="avg" />
<flow id="bg3428" type="bg-car" route="bg-route659" begin="32400" end="36000" period="exp(0.003108)" departLane="best" departSpeed="avg" />
<flow id="bg3429" type="bg-car" route="bg-route660" begin="32400" end="36000" period="exp(0.008518)" departLane="best" departSpeed="avg" />
<flow id="bg3430" type="bg-car" route="bg-route661" begin="32400" end="36000" period="exp(0.004235)" departLane="best" departSpeed="avg" />
<flow id="bg3431" type="bg-car" route="bg-route662" begin="32400" end="36000" period="exp(0.012721)" departLane="best" departSpeed="avg" />
<flow id="bg3432" type="bg-car" route="bg-route663" begin="32400" end="36000" period="exp(0.012003)" departLane="best" departSpeed="avg" />
<flow id="bg3433" type="bg-car" route="bg-route666" begin="32400" end="36000" period="exp(0.008327)" departLane="best" departSpeed="avg" />
<flow id="bg3434" type="bg-car" route="bg-route678" begin="32400" end="36000" period="exp(0.009447)" departLane="best" departSpeed="avg" />
<flow id="bg3435" type="bg-car" route="bg-route679" begin="32400" end="36000" period="exp(0.008957)" departLane="best" departSpeed="avg" />
<flow id="bg3436" type="bg-car" route="bg-route681" begin="32400" end="36000" period="exp(0.004021)" departLane="best" departSpeed="avg" />
<flow id="bg3437" type="bg-car" route="bg-route689" begin="32400" end="36000" period="exp(0.030813)" departLane="best" departSpeed="avg" />
<flow id="bg3438" type="bg-car" route="bg-route690" begin="32400" end="36000" period="exp(0.007423)" departLane="best" departSpeed="avg" />
<flow id="bg3439" type="bg-car" route="bg-route691" begin="32400" end="36000" period="exp(0.019729)" departLane="best" departSpeed="avg" />
<flow id="bg3440" type="bg-car" route="bg-route692" begin="32400" end="36000" period="exp(0.004827)" departLane="best" departSpeed="avg" />
<flow id="bg3441" type="bg-car" route="bg-route693" begin="32400" end="36000" period="exp(0.009611)" departLane="best" departSpeed="avg" />
<flow id="bg3442" type="bg-car" route="bg-route694" begin="32400" end="36000" period="exp(0.122547)" departLane="best" departSpeed="avg" />
<flow id="bg3443" type="bg-car" route="bg-route695" begin="32400" end="36000" period="exp(0.008024)" departLane="best" departSpeed="avg" />
<flow id="bg3444" type="bg-car" route="bg-route696" begin="32400" end="36000" period="exp(0.009784)" departLane="best" departSpeed="avg" />
<flow id="bg3445" type="bg-car" route="bg-route697" begin="32400" end="36000" period="exp(0.028200)" departLane="best" departSpeed="avg" />
<flow id="bg3446" type="bg-car" route="bg-route698" begin="32400" end="36000" period="exp(0.012586)" departLane="best" departSpeed="avg" />
<flow id="bg3447" type="bg-car" route="bg-route699" begin="32400" end="36000" period="exp(0.010188)" departLane="best" departSpeed="avg" />
<flow id="bg3448" type="bg-car" route="bg-route700" begin="32400" end="36000" period="exp(0.010537)" departLane="best" departSpeed="avg" />
<flow id="bg3449" type="bg-car" route="bg-route701" begin="32400" end="36000" period="exp(0.018818)" departLane="best" departSpeed="avg" />
<flow id="bg3450" type="bg-car" route="bg-route702" begin="32400" end="36000" period="exp(0.002773)" departLane="best" departSpeed="avg" />
<flow id="bg3451" type="bg-car" route="bg-route703" begin="32400" end="36000" period="exp(0.002498)" departLane="best" departSpeed="avg" />
<flow id="bg3452" type="bg-car" route="bg-route704" begin="32400" end="36000" period="exp(0.008156)" departLane="best" departSpeed="avg" />
<flow id="bg3453" type="bg-car" route="bg-route705" begin="32400" end="36000" period="exp(0.002187)" departLane="best" departSpeed="avg" />
<flow id="bg3454" type="bg-car" route="bg-route706" begin="32400" end="36000" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg3455" type="bg-car" route="bg-route707" begin="32400" end="36000" period="exp(0.010641)" departLane="best" departSpeed="avg" />
<flow id="bg3456" type="bg-car" route="bg-route709" begin="32400" end="36000" period="exp(0.009999)" departLane="best" departSpeed="avg" />
<flow id="bg3457" type="bg-car" route="bg-route710" begin="32400" end="36000" period="exp(0.013171)" departLane="best" departSpeed="avg" />
<flow id="bg3458" type="bg-car" route="bg-route711" begin="32400" end="36000" period="exp(0.002976)" departLane="best" departSpeed="avg" />
<flow id="bg3459" type="bg-car" route="bg-route712" begin="32400" end="36000" period="exp(0.004985)" departLane="best" departSpeed="avg" />
<flow id="bg3460" type="bg-car" route="bg-route713" begin="32400" end="36000" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg3461" type="bg-car" route="bg-route715" begin="32400" end="36000" period="exp(0.004930)" departLane="best" departSpeed="avg" />
<flow id="bg3462" type="bg-car" route="bg-route716" begin="32400" end="36000" period="exp(0.010811)" departLane="best" departSpeed="avg" />
<flow id="bg3463" type="bg-car" route="bg-route718" begin="32400" end="36000" period="exp(0.019053)" departLane="best" departSpeed="avg" />
<flow id="bg3464" type="bg-car" route="bg-route719" begin="32400" end="36000" period="exp(0.047037)" departLane="best" departSpeed="avg" />
<flow id="bg3465" type="bg-car" route="bg-route729" begin="32400" end="36000" period="exp(0.030748)" departLane="best" departSpeed="avg" />
<flow id="bg3466" type="bg-car" route="bg-route730" begin="32400" end="36000" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg3467" type="bg-car" route="bg-route732" begin="32400" end="36000" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg3468" type="bg-car" route="bg-route733" begin="32400" end="36000" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg3469" type="bg-car" route="bg-route734" begin="32400" end="36000" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg3470" type="bg-car" route="bg-route738" begin="32400" end="36000" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg3471" type="bg-car" route="bg-route739" begin="32400" end="36000" period="exp(0.000943)" departLane="best" departSpeed="avg" />
<flow id="bg3472" type="bg-car" route="bg-route740" begin="32400" end="36000" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg3473" type="bg-car" route="bg-route741" begin="32400" end="36000" period="exp(0.000888)" departLane="best" departSpeed="avg" />
<flow id="bg3474" type="bg-car" route="bg-route742" begin="32400" end="36000" period="exp(0.001416)" departLane="best" departSpeed="avg" />
<flow id="bg3475" type="bg-car" route="bg-route743" begin="32400" end="36000" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg3476" type="bg-car" route="bg-route744" begin="32400" end="36000" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg3477" type="bg-car" route="bg-route745" begin="32400" end="36000" period="exp(0.000627)" departLane="best" departSpeed="avg" />
<flow id="bg3478" type="bg-car" route="bg-route746" begin="32400" end="36000" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg3479" type="bg-car" route="bg-route747" begin="32400" end="36000" period="exp(0.001478)" departLane="best" departSpeed="avg" />
<flow id="bg3480" type="bg-car" route="bg-route749" begin="32400" end="36000" period="exp(0.000266)" departLane="best" departSpeed="avg" />
<flow id="bg3481" type="bg-car" route="bg-route752" begin="32400" end="36000" period="exp(0.003133)" departLane="best" departSpeed="avg" />
<flow id="bg3482" type="bg-car" route="bg-route755" begin="32400" end="36000" period="exp(0.010728)" departLane="best" departSpeed="avg" />
<flow id="bg3483" type="bg-car" route="bg-route756" begin="32400" end="36000" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg3484" type="bg-car" route="bg-route757" begin="32400" end="36000" period="exp(0.005181)" departLane="best" departSpeed="avg" />
<flow id="bg3485" type="bg-car" route="bg-route758" begin="32400" end="36000" period="exp(0.005445)" departLane="best" departSpeed="avg" />
<flow id="bg3486" type="bg-car" route="bg-route759" begin="32400" end="36000" period="exp(0.006017)" departLane="best" departSpeed="avg" />
<flow id="bg3487" type="bg-car" route="bg-route777" begin="32400" end="36000" period="exp(0.006530)" departLane="best" departSpeed="avg" />
<flow id="bg3488" type="bg-car" route="bg-route782" begin="32400" end="36000" period="exp(0.012967)" departLane="best" departSpeed="avg" />
<flow id="bg3489" type="bg-car" route="bg-route785" begin="32400" end="36000" period="exp(0.009854)" departLane="best" departSpeed="avg" />
<flow id="bg3490" type="bg-car" route="bg-route788" begin="32400" end="36000" period="exp(0.059104)" departLane="best" departSpeed="avg" />
<flow id="bg3491" type="bg-car" route="bg-route792" begin="32400" end="36000" period="exp(0.009744)" departLane="best" departSpeed="avg" />
<flow id="bg3492" type="bg-car" route="bg-route794" begin="32400" end="36000" period="exp(0.007429)" departLane="best" departSpeed="avg" />
<flow id="bg3493" type="bg-car" route="bg-route795" begin="32400" end="36000" period="exp(0.005492)" departLane="best" departSpeed="avg" />
<flow id="bg3494" type="bg-car" route="bg-route797" begin="32400" end="36000" period="exp(0.026415)" departLane="best" departSpeed="avg" />
<flow id="bg3495" type="bg-car" route="bg-route802" begin="32400" end="36000" period="exp(0.152201)" departLane="best" departSpeed="avg" />
<flow id="bg3496" type="bg-car" route="bg-route807" begin="32400" end="36000" period="exp(0.003598)" departLane="best" departSpeed="avg" />
<flow id="bg3497" type="bg-car" route="bg-route811" begin="32400" end="36000" period="exp(0.049117)" departLane="best" departSpeed="avg" />
<flow id="bg3498" type="bg-car" route="bg-route812" begin="32400" end="36000" period="exp(0.011389)" departLane="best" departSpeed="avg" />
<flow id="bg3499" type="bg-car" route="bg-route813" begin="32400" end="36000" period="exp(0.000767)" departLane="best" departSpeed="avg" />
<flow id="bg3500" type="bg-car" route="bg-route816" begin="32400" end="36000" period="exp(0.015111)" departLane="best" departSpeed="avg" />
<flow id="bg3501" type="bg-car" route="bg-route819" begin="32400" end="36000" period="exp(0.001470)" departLane="best" departSpeed="avg" />
<flow id="bg3502" type="bg-car" route="bg-route821" begin="32400" end="36000" period="exp(0.029276)" departLane="best" departSpeed="avg" />
<flow id="bg3503" type="bg-car" route="bg-route826" begin="32400" end="36000" period="exp(0.073101)" departLane="best" departSpeed="avg" />
<flow id="bg3504" type="bg-car" route="bg-route827" begin="32400" end="36000" period="exp(0.029781)" departLane="best" departSpeed="avg" />
<flow id="bg3505" type="bg-car" route="bg-route830" begin="32400" end="36000" period="exp(0.002126)" departLane="best" departSpeed="avg" />
<flow id="bg3506" type="bg-car" route="bg-route835" begin="32400" end="36000" period="exp(0.068939)" departLane="best" departSpeed="avg" />
<flow id="bg3507" type="bg-car" route="bg-route836" begin="32400" end="36000" period="exp(0.014318)" departLane="best" departSpeed="avg" />
<flow id="bg3508" type="bg-car" route="bg-route838" begin="32400" end="36000" period="exp(0.003414)" departLane="best" departSpeed="avg" />
<flow id="bg3509" type="bg-car" route="bg-route839" begin="32400" end="36000" period="exp(0.003185)" departLane="best" departSpeed="avg" />
<flow id="bg3510" type="bg-car" route="bg-route840" begin="32400" end="36000" period="exp(0.003983)" departLane="best" departSpeed="avg" />
<flow id="bg3511" type="bg-car" route="bg-route841" begin="32400" end="36000" period="exp(0.012548)" departLane="best" departSpeed="avg" />
<flow id="bg3512" type="bg-car" route="bg-route842" begin="32400" end="36000" period="exp(0.010796)" departLane="best" departSpeed="avg" />
<flow id="bg3513" type="bg-car" route="bg-route843" begin="32400" end="36000" period="exp(0.012004)" departLane="best" departSpeed="avg" />
<flow id="bg3514" type="bg-car" route="bg-route844" begin="32400" end="36000" period="exp(0.013774)" departLane="best" departSpeed="avg" />
<flow id="bg3515" type="bg-car" route="bg-route846" begin="32400" end="36000" period="exp(0.007589)" departLane="best" departSpeed="avg" />
<flow id="bg3516" type="bg-car" route="bg-route847" begin="32400" end="36000" period="exp(0.007399)" departLane="best" departSpeed="avg" />
<flow id="bg3517" type="bg-car" route="bg-route848" begin="32400" end="36000" period="exp(0.011450)" departLane="best" departSpeed="avg" />
<flow id="bg3518" type="bg-car" route="bg-route849" begin="32400" end="36000" period="exp(0.013801)" departLane="best" departSpeed="avg" />
<flow id="bg3519" type="bg-car" route="bg-route850" begin="32400" end="36000" period="exp(0.002302)" departLane="best" departSpeed="avg" />
<flow id="bg3520" type="bg-car" route="bg-route851" begin="32400" end="36000" period="exp(0.008414)" departLane="best" departSpeed="avg" />
<flow id="bg3521" type="bg-car" route="bg-route852" begin="32400" end="36000" period="exp(0.001818)" departLane="best" departSpeed="avg" />
<flow id="bg3522" type="bg-car" route="bg-route853" begin="32400" end="36000" period="exp(0.005715)" departLane="best" departSpeed="avg" />
<flow id="bg3523" type="bg-car" route="bg-route854" begin="32400" end="36000" period="exp(0.006840)" departLane="best" departSpeed="avg" />
<flow id="bg3524" type="bg-car" route="bg-route855" begin="32400" end="36000" period="exp(0.031448)" departLane="best" departSpeed="avg" />
<flow id="bg3525" type="bg-car" route="bg-route856" begin="32400" end="36000" period="exp(0.011610)" departLane="best" departSpeed="avg" />
<flow id="bg3526" type="bg-car" route="bg-route857" begin="32400" end="36000" period="exp(0.008455)" departLane="best" departSpeed="avg" />
<flow id="bg3527" type="bg-car" route="bg-route858" begin="32400" end="36000" period="exp(0.013940)" departLane="best" departSpeed="avg" />
<flow id="bg3528" type="bg-car" route="bg-route859" begin="32400" end="36000" period="exp(0.016007)" departLane="best" departSpeed="avg" />
<flow id="bg3529" type="bg-car" route="bg-route860" begin="32400" end="36000" period="exp(0.016738)" departLane="best" departSpeed="avg" />
<flow id="bg3530" type="bg-car" route="bg-route862" begin="32400" end="36000" period="exp(0.015327)" departLane="best" departSpeed="avg" />
<flow id="bg3531" type="bg-car" route="bg-route863" begin="32400" end="36000" period="exp(0.033398)" departLane="best" departSpeed="avg" />
<flow id="bg3532" type="bg-car" route="bg-route864" begin="32400" end="36000" period="exp(0.000752)" departLane="best" departSpeed="avg" />
<flow id="bg3533" type="bg-car" route="bg-route865" begin="32400" end="36000" period="exp(0.016776)" departLane="best" departSpeed="avg" />
<flow id="bg3534" type="bg-car" route="bg-route866" begin="32400" end="36000" period="exp(0.056740)" departLane="best" departSpeed="avg" />
<flow id="bg3535" type="bg-car" route="bg-route867" begin="32400" end="36000" period="exp(0.135919)" departLane="best" departSpeed="avg" />
<flow id="bg3536" type="bg-car" route="bg-route869" begin="32400" end="36000" period="exp(0.063637)" departLane="best" departSpeed="avg" />
<flow id="bg3537" type="bg-car" route="bg-route874" begin="32400" end="36000" period="exp(0.010249)" departLane="best" departSpeed="avg" />
<flow id="bg3538" type="bg-car" route="bg-route875" begin="32400" end="36000" period="exp(0.018337)" departLane="best" departSpeed="avg" />
<flow id="bg3539" type="bg-car" route="bg-route883" begin="32400" end="36000" period="exp(0.000748)" departLane="best" departSpeed="avg" />
<flow id="bg3540" type="bg-car" route="bg-route885" begin="32400" end="36000" period="exp(0.008057)" departLane="best" departSpeed="avg" />
<flow id="bg3541" type="bg-car" route="bg-route886" begin="32400" end="36000" period="exp(0.012483)" departLane="best" departSpeed="avg" />
<flow id="bg3542" type="bg-car" route="bg-route888" begin="32400" end="36000" period="exp(0.082421)" departLane="best" departSpeed="avg" />
<flow id="bg3543" type="bg-car" route="bg-route894" begin="32400" end="36000" period="exp(0.016462)" departLane="best" departSpeed="avg" />
<flow id="bg3544" type="bg-car" route="bg-route903" begin="32400" end="36000" period="exp(0.007649)" departLane="best" departSpeed="avg" />
<flow id="bg3545" type="bg-car" route="bg-route904" begin="32400" end="36000" period="exp(0.010147)" departLane="best" departSpeed="avg" />
<flow id="bg3546" type="bg-car" route="bg-route911" begin="32400" end="36000" period="exp(0.001098)" departLane="best" departSpeed="avg" />
<flow id="bg3547" type="bg-car" route="bg-route912" begin="32400" end="36000" period="exp(0.008117)" departLane="best" departSpeed="avg" />
<flow id="bg3548" type="bg-car" route="bg-route913" begin="32400" end="36000" period="exp(0.004589)" departLane="best" departSpeed="avg" />
<flow id="bg3549" type="bg-car" route="bg-route915" begin="32400" end="36000" period="exp(0.000766)" departLane="best" departSpeed="avg" />
<flow id="bg3550" type="bg-car" route="bg-route916" begin="32400" end="36000" period="exp(0.010178)" departLane="best" departSpeed="avg" />
<flow id="bg3551" type="bg-car" route="bg-route917" begin="32400" end="36000" period="exp(0.008083)" departLane="best" departSpeed="avg" />
<flow id="bg3552" type="bg-car" route="bg-route928" begin="32400" end="36000" period="exp(0.014798)" departLane="best" departSpeed="avg" />
<flow id="bg3553" type="bg-car" route="bg-route929" begin="32400" end="36000" period="exp(0.012052)" departLane="best" departSpeed="avg" />
<flow id="bg3554" type="bg-car" route="bg-route930" begin="32400" end="36000" period="exp(0.010889)" departLane="best" departSpeed="avg" />
<flow id="bg3555" type="bg-car" route="bg-route931" begin="32400" end="36000" period="exp(0.020863)" departLane="best" departSpeed="avg" />
<flow id="bg3556" type="bg-car" route="bg-route934" begin="32400" end="36000" period="exp(0.010572)" departLane="best" departSpeed="avg" />
<flow id="bg3557" type="bg-car" route="bg-route935" begin="32400" end="36000" period="exp(0.012136)" departLane="best" departSpeed="avg" />
<flow id="bg3558" type="bg-car" route="bg-route936" begin="32400" end="36000" period="exp(0.025571)" departLane="best" departSpeed="avg" />
<flow id="bg3559" type="bg-car" route="bg-route939" begin="32400" end="36000" period="exp(0.001948)" departLane="best" departSpeed="avg" />
<flow id="bg3560" type="bg-car" route="bg-route940" begin="32400" end="36000" period="exp(0.017607)" departLane="best" departSpeed="avg" />
<flow id="bg3561" type="bg-car" route="bg-route941" begin="32400" end="36000" period="exp(0.002480)" departLane="best" departSpeed="avg" />
<flow id="bg3562" type="bg-car" route="bg-route942" begin="32400" end="36000" period="exp(0.018610)" departLane="best" departSpeed="avg" />
<flow id="bg3563" type="bg-car" route="bg-route943" begin="32400" end="36000" period="exp(0.020275)" departLane="best" departSpeed="avg" />
<flow id="bg3564" type="bg-car" route="bg-route946" begin="32400" end="36000" period="exp(0.034174)" departLane="best" departSpeed="avg" />
<flow id="bg3565" type="bg-car" route="bg-route948" begin="32400" end="36000" period="exp(0.009196)" departLane="best" departSpeed="avg" />
<flow id="bg3566" type="bg-car" route="bg-route957" begin="32400" end="36000" period="exp(0.044294)" departLane="best" departSpeed="avg" />
<flow id="bg3567" type="bg-car" route="bg-route960" begin="32400" end="36000" period="exp(0.050430)" departLane="best" departSpeed="avg" />
<flow id="bg3568" type="bg-truck" route="bg-route0" begin="32400" end="36000" period="exp(0.004330)" departLane="best" departSpeed="avg" />
<flow id="bg3569" type="bg-truck" route="bg-route1" begin="32400" end="36000" period="exp(0.000401)" departLane="best" departSpeed="avg" />
<flow id="bg3570" type="bg-truck" route="bg-route3" begin="32400" end="36000" period="exp(0.000786)" departLane="best" departSpeed="avg" />
<flow id="bg3571" type="bg-truck" route="bg-route4" begin="32400" end="36000" period="exp(0.002180)" departLane="best" departSpeed="avg" />
<flow id="bg3572" type="bg-truck" route="bg-route6" begin="32400" end="36000" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg3573" type="bg-truck" route="bg-route7" begin="32400" end="36000" period="exp(0.001354)" departLane="best" departSpeed="avg" />
<flow id="bg3574" type="bg-truck" route="bg-route8" begin="32400" end="36000" period="exp(0.001606)" departLane="best" departSpeed="avg" />
<flow id="bg3575" type="bg-truck" route="bg-route9" begin="32400" end="36000" period="exp(0.002758)" departLane="best" departSpeed="avg" />
<flow id="bg3576" type="bg-truck" route="bg-route10" begin="32400" end="36000" period="exp(0.002574)" departLane="best" departSpeed="avg" />
<flow id="bg3577" type="bg-truck" route="bg-route14" begin="32400" end="36000" period="exp(0.000836)" departLane="best" departSpeed="avg" />
<flow id="bg3578" type="bg-truck" route="bg-route18" begin="32400" end="36000" period="exp(0.001465)" departLane="best" departSpeed="avg" />
<flow id="bg3579" type="bg-truck" route="bg-route19" begin="32400" end="36000" period="exp(0.000240)" departLane="best" departSpeed="avg" />
<flow id="bg3580" type="bg-truck" route="bg-route20" begin="32400" end="36000" period="exp(0.000267)" departLane="best" departSpeed="avg" />
<flow id="bg3581" type="bg-truck" route="bg-route21" begin="32400" end="36000" period="exp(0.003655)" departLane="best" departSpeed="avg" />
<flow id="bg3582" type="bg-truck" route="bg-route32" begin="32400" end="36000" period="exp(0.001367)" departLane="best" departSpeed="avg" />
<flow id="bg3583" type="bg-truck" route="bg-route33" begin="32400" end="36000" period="exp(0.001123)" departLane="best" departSpeed="avg" />
<flow id="bg3584" type="bg-truck" route="bg-route36" begin="32400" end="36000" period="exp(0.002495)" departLane="best" departSpeed="avg" />
<flow id="bg3585" type="bg-truck" route="bg-route37" begin="32400" end="36000" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg3586" type="bg-truck" route="bg-route38" begin="32400" end="36000" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg3587" type="bg-truck" route="bg-route40" begin="32400" end="36000" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg3588" type="bg-truck" route="bg-route41" begin="32400" end="36000" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg3589" type="bg-truck" route="bg-route42" begin="32400" end="36000" period="exp(0.003027)" departLane="best" departSpeed="avg" />
<flow id="bg3590" type="bg-truck" route="bg-route43" begin="32400" end="36000" period="exp(0.002142)" departLane="best" departSpeed="avg" />
<flow id="bg3591" type="bg-truck" route="bg-route44" begin="32400" end="36000" period="exp(0.000916)" departLane="best" departSpeed="avg" />
<flow id="bg3592" type="bg-truck" route="bg-route45" begin="32400" end="36000" period="exp(0.001659)" departLane="best" departSpeed="avg" />
<flow id="bg3593" type="bg-truck" route="bg-route46" begin="32400" end="36000" period="exp(0.002110)" departLane="best" departSpeed="avg" />
<flow id="bg3594" type="bg-truck" route="bg-route47" begin="32400" end="36000" period="exp(0.003692)" departLane="best" departSpeed="avg" />
<flow id="bg3595" type="bg-truck" route="bg-route48" begin="32400" end="36000" period="exp(0.000331)" departLane="best" departSpeed="avg" />
<flow id="bg3596" type="bg-truck" route="bg-route49" begin="32400" end="36000" period="exp(0.000498)" departLane="best" departSpeed="avg" />
<flow id="bg3597" type="bg-truck" route="bg-route52" begin="32400" end="36000" period="exp(0.000332)" departLane="best" departSpeed="avg" />
<flow id="bg3598" type="bg-truck" route="bg-route53" begin="32400" end="36000" period="exp(0.001244)" departLane="best" departSpeed="avg" />
<flow id="bg3599" type="bg-truck" route="bg-route54" begin="32400" end="36000" period="exp(0.000925)" departLane="best" departSpeed="avg" />
<flow id="bg3600" type="bg-truck" route="bg-route55" begin="32400" end="36000" period="exp(0.001424)" departLane="best" departSpeed="avg" />
<flow id="bg3601" type="bg-truck" route="bg-route56" begin="32400" end="36000" period="exp(0.001481)" departLane="best" departSpeed="avg" />
<flow id="bg3602" type="bg-truck" route="bg-route57" begin="32400" end="36000" period="exp(0.000266)" departLane="best" departSpeed="avg" />
<flow id="bg3603" type="bg-truck" route="bg-route58" begin="32400" end="36000" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg3604" type="bg-truck" route="bg-route59" begin="32400" end="36000" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg3605" type="bg-truck" route="bg-route60" begin="32400" end="36000" period="exp(0.000628)" departLane="best" departSpeed="avg" />
<flow id="bg3606" type="bg-truck" route="bg-route61" begin="32400" end="36000" period="exp(0.000335)" departLane="best" departSpeed="avg" />
<flow id="bg3607" type="bg-truck" route="bg-route63" begin="32400" end="36000" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg3608" type="bg-truck" route="bg-route64" begin="32400" end="36000" period="exp(0.007962)" departLane="best" departSpeed="avg" />
<flow id="bg3609" type="bg-truck" route="bg-route65" begin="32400" end="36000" period="exp(0.002165)" departLane="best" departSpeed="avg" />
<flow id="bg3610" type="bg-truck" route="bg-route66" begin="32400" end="36000" period="exp(0.009366)" departLane="best" departSpeed="avg" />
<flow id="bg3611" type="bg-truck" route="bg-route67" begin="32400" end="36000" period="exp(0.000853)" departLane="best" departSpeed="avg" />
<flow id="bg3612" type="bg-truck" route="bg-route70" begin="32400" end="36000" period="exp(0.001127)" departLane="best" departSpeed="avg" />
<flow id="bg3613" type="bg-truck" route="bg-route72" begin="32400" end="36000" period="exp(0.001335)" departLane="best" departSpeed="avg" />
<flow id="bg3614" type="bg-truck" route="bg-route73" begin="32400" end="36000" period="exp(0.001702)" departLane="best" departSpeed="avg" />
<flow id="bg3615" type="bg-truck" route="bg-route74" begin="32400" end="36000" period="exp(0.000209)" departLane="best" departSpeed="avg" />
<flow id="bg3616" type="bg-truck" route="bg-route75" begin="32400" end="36000" period="exp(0.004681)" departLane="best" departSpeed="avg" />
<flow id="bg3617" type="bg-truck" route="bg-route76" begin="32400" end="36000" period="exp(0.001130)" departLane="best" departSpeed="avg" />
<flow id="bg3618" type="bg-truck" route="bg-route77" begin="32400" end="36000" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg3619" type="bg-truck" route="bg-route78" begin="32400" end="36000" period="exp(0.004356)" departLane="best" departSpeed="avg" />
<flow id="bg3620" type="bg-truck" route="bg-route79" begin="32400" end="36000" period="exp(0.001744)" departLane="best" departSpeed="avg" />
<flow id="bg3621" type="bg-truck" route="bg-route80" begin="32400" end="36000" period="exp(0.003166)" departLane="best" departSpeed="avg" />
<flow id="bg3622" type="bg-truck" route="bg-route81" begin="32400" end="36000" period="exp(0.001306)" departLane="best" departSpeed="avg" />
<flow id="bg3623" type="bg-truck" route="bg-route82" begin="32400" end="36000" period="exp(0.001980)" departLane="best" departSpeed="avg" />
<flow id="bg3624" type="bg-truck" route="bg-route87" begin="32400" end="36000" period="exp(0.003966)" departLane="best" departSpeed="avg" />
<flow id="bg3625" type="bg-truck" route="bg-route92" begin="32400" end="36000" period="exp(0.002582)" departLane="best" departSpeed="avg" />
<flow id="bg3626" type="bg-truck" route="bg-route93" begin="32400" end="36000" period="exp(0.001883)" departLane="best" departSpeed="avg" />
<flow id="bg3627" type="bg-truck" route="bg-route95" begin="32400" end="36000" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg3628" type="bg-truck" route="bg-route96" begin="32400" end="36000" period="exp(0.000303)" departLane="best" departSpeed="avg" />
<flow id="bg3629" type="bg-truck" route="bg-route98" begin="32400" end="36000" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg3630" type="bg-truck" route="bg-route100" begin="32400" end="36000" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg3631" type="bg-truck" route="bg-route107" begin="32400" end="36000" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg3632" type="bg-truck" route="bg-route108" begin="32400" end="36000" period="exp(0.001617)" departLane="best" departSpeed="avg" />
<flow id="bg3633" type="bg-truck" route="bg-route112" begin="32400" end="36000" period="exp(0.001292)" departLane="best" departSpeed="avg" />
<flow id="bg3634" type="bg-truck" route="bg-route113" begin="32400" end="36000" period="exp(0.002227)" departLane="best" departSpeed="avg" />
<flow id="bg3635" type="bg-truck" route="bg-route114" begin="32400" end="36000" period="exp(0.000824)" departLane="best" departSpeed="avg" />
<flow id="bg3636" type="bg-truck" route="bg-route115" begin="32400" end="36000" period="exp(0.001217)" departLane="best" departSpeed="avg" />
<flow id="bg3637" type="bg-truck" route="bg-route116" begin="32400" end="36000" period="exp(0.000852)" departLane="best" departSpeed="avg" />
<flow id="bg3638" type="bg-truck" route="bg-route118" begin="32400" end="36000" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg3639" type="bg-truck" route="bg-route120" begin="32400" end="36000" period="exp(0.001774)" departLane="best" departSpeed="avg" />
<flow id="bg3640" type="bg-truck" route="bg-route121" begin="32400" end="36000" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg3641" type="bg-truck" route="bg-route122" begin="32400" end="36000" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg3642" type="bg-truck" route="bg-route123" begin="32400" end="36000" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg3643" type="bg-truck" route="bg-route125" begin="32400" end="36000" period="exp(0.003758)" departLane="best" departSpeed="avg" />
<flow id="bg3644" type="bg-truck" route="bg-route126" begin="32400" end="36000" period="exp(0.000768)" departLane="best" departSpeed="avg" />
<flow id="bg3645" type="bg-truck" route="bg-route127" begin="32400" end="36000" period="exp(0.000864)" departLane="best" departSpeed="avg" />
<flow id="bg3646" type="bg-truck" route="bg-route128" begin="32400" end="36000" period="exp(0.000635)" departLane="best" departSpeed="avg" />
<flow id="bg3647" type="bg-truck" route="bg-route129" begin="32400" end="36000" period="exp(0.001256)" departLane="best" departSpeed="avg" />
<flow id="bg3648" type="bg-truck" route="bg-route132" begin="32400" end="36000" period="exp(0.001133)" departLane="best" departSpeed="avg" />
<flow id="bg3649" type="bg-truck" route="bg-route143" begin="32400" end="36000" period="exp(0.006822)" departLane="best" departSpeed="avg" />
<flow id="bg3650" type="bg-truck" route="bg-route147" begin="32400" end="36000" period="exp(0.001594)" departLane="best" departSpeed="avg" />
<flow id="bg3651" type="bg-truck" route="bg-route148" begin="32400" end="36000" period="exp(0.001588)" departLane="best" departSpeed="avg" />
<flow id="bg3652" type="bg-truck" route="bg-route154" begin="32400" end="36000" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg3653" type="bg-truck" route="bg-route156" begin="32400" end="36000" period="exp(0.000280)" departLane="best" departSpeed="avg" />
<flow id="bg3654" type="bg-truck" route="bg-route158" begin="32400" end="36000" period="exp(0.007465)" departLane="best" departSpeed="avg" />
<flow id="bg3655" type="bg-truck" route="bg-route159" begin="32400" end="36000" period="exp(0.000568)" departLane="best" departSpeed="avg" />
<flow id="bg3656" type="bg-truck" route="bg-route160" begin="32400" end="36000" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg3657" type="bg-truck" route="bg-route161" begin="32400" end="36000" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg3658" type="bg-truck" route="bg-route164" begin="32400" end="36000" period="exp(0.010690)" departLane="best" departSpeed="avg" />
<flow id="bg3659" type="bg-truck" route="bg-route165" begin="32400" end="36000" period="exp(0.004549)" departLane="best" departSpeed="avg" />
<flow id="bg3660" type="bg-truck" route="bg-route166" begin="32400" end="36000" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg3661" type="bg-truck" route="bg-route167" begin="32400" end="36000" period="exp(0.001708)" departLane="best" departSpeed="avg" />
<flow id="bg3662" type="bg-truck" route="bg-route176" begin="32400" end="36000" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg3663" type="bg-truck" route="bg-route178" begin="32400" end="36000" period="exp(0.001309)" departLane="best" departSpeed="avg" />
<flow id="bg3664" type="bg-truck" route="bg-route179" begin="32400" end="36000" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg3665" type="bg-truck" route="bg-route183" begin="32400" end="36000" period="exp(0.000429)" departLane="best" departSpeed="avg" />
<flow id="bg3666" type="bg-truck" route="bg-route184" begin="32400" end="36000" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg3667" type="bg-truck" route="bg-route185" begin="32400" end="36000" period="exp(0.000193)" departLane="best" departSpeed="avg" />
<flow id="bg3668" type="bg-truck" route="bg-route186" begin="32400" end="36000" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg3669" type="bg-truck" route="bg-route188" begin="32400" end="36000" period="exp(0.000445)" departLane="best" departSpeed="avg" />
<flow id="bg3670" type="bg-truck" route="bg-route189" begin="32400" end="36000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg3671" type="bg-truck" route="bg-route197" begin="32400" end="36000" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg3672" type="bg-truck" route="bg-route198" begin="32400" end="36000" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg3673" type="bg-truck" route="bg-route199" begin="32400" end="36000" period="exp(0.000118)" departLane="best" departSpeed="avg" />
<flow id="bg3674" type="bg-truck" route="bg-route201" begin="32400" end="36000" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg3675" type="bg-truck" route="bg-route203" begin="32400" end="36000" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg3676" type="bg-truck" route="bg-route204" begin="32400" end="36000" period="exp(0.000237)" departLane="best" departSpeed="avg" />
<flow id="bg3677" type="bg-truck" route="bg-route205" begin="32400" end="36000" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg3678" type="bg-truck" route="bg-route209" begin="32400" end="36000" period="exp(0.001068)" departLane="best" departSpeed="avg" />
<flow id="bg3679" type="bg-truck" route="bg-route210" begin="32400" end="36000" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg3680" type="bg-truck" route="bg-route215" begin="32400" end="36000" period="exp(0.000765)" departLane="best" departSpeed="avg" />
<flow id="bg3681" type="bg-truck" route="bg-route217" begin="32400" end="36000" period="exp(0.001229)" departLane="best" departSpeed="avg" />
<flow id="bg3682" type="bg-truck" route="bg-route218" begin="32400" end="36000" period="exp(0.000839)" departLane="best" departSpeed="avg" />
<flow id="bg3683" type="bg-truck" route="bg-route219" begin="32400" end="36000" period="exp(0.000638)" departLane="best" departSpeed="avg" />
<flow id="bg3684" type="bg-truck" route="bg-route222" begin="32400" end="36000" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg3685" type="bg-truck" route="bg-route223" begin="32400" end="36000" period="exp(0.000039)" departLane="best" departSpeed="avg" />
<flow id="bg3686" type="bg-truck" route="bg-route231" begin="32400" end="36000" period="exp(0.000961)" departLane="best" departSpeed="avg" />
<flow id="bg3687" type="bg-truck" route="bg-route232" begin="32400" end="36000" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg3688" type="bg-truck" route="bg-route234" begin="32400" end="36000" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg3689" type="bg-truck" route="bg-route235" begin="32400" end="36000" period="exp(0.000156)" departLane="best" departSpeed="avg" />
<flow id="bg3690" type="bg-truck" route="bg-route236" begin="32400" end="36000" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg3691" type="bg-truck" route="bg-route237" begin="32400" end="36000" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg3692" type="bg-truck" route="bg-route238" begin="32400" end="36000" period="exp(0.000264)" departLane="best" departSpeed="avg" />
<flow id="bg3693" type="bg-truck" route="bg-route239" begin="32400" end="36000" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg3694" type="bg-truck" route="bg-route240" begin="32400" end="36000" period="exp(0.000651)" departLane="best" departSpeed="avg" />
<flow id="bg3695" type="bg-truck" route="bg-route241" begin="32400" end="36000" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg3696" type="bg-truck" route="bg-route242" begin="32400" end="36000" period="exp(0.000258)" departLane="best" departSpeed="avg" />
<flow id="bg3697" type="bg-truck" route="bg-route244" begin="32400" end="36000" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg3698" type="bg-truck" route="bg-route245" begin="32400" end="36000" period="exp(0.000587)" departLane="best" departSpeed="avg" />
<flow id="bg3699" type="bg-truck" route="bg-route246" begin="32400" end="36000" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg3700" type="bg-truck" route="bg-route247" begin="32400" end="36000" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg3701" type="bg-truck" route="bg-route249" begin="32400" end="36000" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg3702" type="bg-truck" route="bg-route250" begin="32400" end="36000" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg3703" type="bg-truck" route="bg-route251" begin="32400" end="36000" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg3704" type="bg-truck" route="bg-route252" begin="32400" end="36000" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg3705" type="bg-truck" route="bg-route255" begin="32400" end="36000" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg3706" type="bg-truck" route="bg-route256" begin="32400" end="36000" period="exp(0.002385)" departLane="best" departSpeed="avg" />
<flow id="bg3707" type="bg-truck" route="bg-route258" begin="32400" end="36000" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg3708" type="bg-truck" route="bg-route260" begin="32400" end="36000" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg3709" type="bg-truck" route="bg-route263" begin="32400" end="36000" period="exp(0.000222)" departLane="best" departSpeed="avg" />
<flow id="bg3710" type="bg-truck" route="bg-route264" begin="32400" end="36000" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg3711" type="bg-truck" route="bg-route265" begin="32400" end="36000" period="exp(0.000127)" departLane="best" departSpeed="avg" />
<flow id="bg3712" type="bg-truck" route="bg-route268" begin="32400" end="36000" period="exp(0.001907)" departLane="best" departSpeed="avg" />
<flow id="bg3713" type="bg-truck" route="bg-route270" begin="32400" end="36000" period="exp(0.000704)" departLane="best" departSpeed="avg" />
<flow id="bg3714" type="bg-truck" route="bg-route273" begin="32400" end="36000" period="exp(0.000402)" departLane="best" departSpeed="avg" />
<flow id="bg3715" type="bg-truck" route="bg-route274" begin="32400" end="36000" period="exp(0.000093)" departLane="best" departSpeed="avg" />
<flow id="bg3716" type="bg-truck" route="bg-route275" begin="32400" end="36000" period="exp(0.000038)" departLane="best" departSpeed="avg" />
<flow id="bg3717" type="bg-truck" route="bg-route281" begin="32400" end="36000" period="exp(0.001950)" departLane="best" departSpeed="avg" />
<flow id="bg3718" type="bg-truck" route="bg-route283" begin="32400" end="36000" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg3719" type="bg-truck" route="bg-route285" begin="32400" end="36000" period="exp(0.002366)" departLane="best" departSpeed="avg" />
<flow id="bg3720" type="bg-truck" route="bg-route286" begin="32400" end="36000" period="exp(0.000777)" departLane="best" departSpeed="avg" />
<flow id="bg3721" type="bg-truck" route="bg-route287" begin="32400" end="36000" period="exp(0.000062)" departLane="best" departSpeed="avg" />
<flow id="bg3722" type="bg-truck" route="bg-route288" begin="32400" end="36000" period="exp(0.000604)" departLane="best" departSpeed="avg" />
<flow id="bg3723" type="bg-truck" route="bg-route290" begin="32400" end="36000" period="exp(0.009108)" departLane="best" departSpeed="avg" />
<flow id="bg3724" type="bg-truck" route="bg-route291" begin="32400" end="36000" period="exp(0.000689)" departLane="best" departSpeed="avg" />
<flow id="bg3725" type="bg-truck" route="bg-route293" begin="32400" end="36000" period="exp(0.001089)" departLane="best" departSpeed="avg" />
<flow id="bg3726" type="bg-truck" route="bg-route297" begin="32400" end="36000" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg3727" type="bg-truck" route="bg-route298" begin="32400" end="36000" period="exp(0.000186)" departLane="best" departSpeed="avg" />
<flow id="bg3728" type="bg-truck" route="bg-route299" begin="32400" end="36000" period="exp(0.003133)" departLane="best" departSpeed="avg" />
<flow id="bg3729" type="bg-truck" route="bg-route300" begin="32400" end="36000" period="exp(0.003963)" departLane="best" departSpeed="avg" />
<flow id="bg3730" type="bg-truck" route="bg-route301" begin="32400" end="36000" period="exp(0.001709)" departLane="best" departSpeed="avg" />
<flow id="bg3731" type="bg-truck" route="bg-route302" begin="32400" end="36000" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg3732" type="bg-truck" route="bg-route303" begin="32400" end="36000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg3733" type="bg-truck" route="bg-route304" begin="32400" end="36000" period="exp(0.000984)" departLane="best" departSpeed="avg" />
<flow id="bg3734" type="bg-truck" route="bg-route306" begin="32400" end="36000" period="exp(0.001099)" departLane="best" departSpeed="avg" />
<flow id="bg3735" type="bg-truck" route="bg-route307" begin="32400" end="36000" period="exp(0.005762)" departLane="best" departSpeed="avg" />
<flow id="bg3736" type="bg-truck" route="bg-route308" begin="32400" end="36000" period="exp(0.003591)" departLane="best" departSpeed="avg" />
<flow id="bg3737" type="bg-truck" route="bg-route309" begin="32400" end="36000" period="exp(0.000466)" departLane="best" departSpeed="avg" />
<flow id="bg3738" type="bg-truck" route="bg-route310" begin="32400" end="36000" period="exp(0.000713)" departLane="best" departSpeed="avg" />
<flow id="bg3739" type="bg-truck" route="bg-route311" begin="32400" end="36000" period="exp(0.000662)" departLane="best" departSpeed="avg" />
<flow id="bg3740" type="bg-truck" route="bg-route312" begin="32400" end="36000" period="exp(0.002266)" departLane="best" departSpeed="avg" />
<flow id="bg3741" type="bg-truck" route="bg-route313" begin="32400" end="36000" period="exp(0.001185)" departLane="best" departSpeed="avg" />
<flow id="bg3742" type="bg-truck" route="bg-route314" begin="32400" end="36000" period="exp(0.002873)" departLane="best" departSpeed="avg" />
<flow id="bg3743" type="bg-truck" route="bg-route315" begin="32400" end="36000" period="exp(0.000530)" departLane="best" departSpeed="avg" />
<flow id="bg3744" type="bg-truck" route="bg-route316" begin="32400" end="36000" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg3745" type="bg-truck" route="bg-route317" begin="32400" end="36000" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg3746" type="bg-truck" route="bg-route318" begin="32400" end="36000" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg3747" type="bg-truck" route="bg-route319" begin="32400" end="36000" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg3748" type="bg-truck" route="bg-route320" begin="32400" end="36000" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg3749" type="bg-truck" route="bg-route321" begin="32400" end="36000" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg3750" type="bg-truck" route="bg-route322" begin="32400" end="36000" period="exp(0.000604)" departLane="best" departSpeed="avg" />
<flow id="bg3751" type="bg-truck" route="bg-route324" begin="32400" end="36000" period="exp(0.002722)" departLane="best" departSpeed="avg" />
<flow id="bg3752" type="bg-truck" route="bg-route325" begin="32400" end="36000" period="exp(0.044810)" departLane="best" departSpeed="avg" />
<flow id="bg3753" type="bg-truck" route="bg-route326" begin="32400" end="36000" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg3754" type="bg-truck" route="bg-route327" begin="32400" end="36000" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg3755" type="bg-truck" route="bg-route328" begin="32400" end="36000" period="exp(0.002700)" departLane="best" departSpeed="avg" />
<flow id="bg3756" type="bg-truck" route="bg-route329" begin="32400" end="36000" period="exp(0.001432)" departLane="best" departSpeed="avg" />
<flow id="bg3757" type="bg-truck" route="bg-route330" begin="32400" end="36000" period="exp(0.001694)" departLane="best" departSpeed="avg" />
<flow id="bg3758" type="bg-truck" route="bg-route331" begin="32400" end="36000" period="exp(0.001967)" departLane="best" departSpeed="avg" />
<flow id="bg3759" type="bg-truck" route="bg-route333" begin="32400" end="36000" period="exp(0.000542)" departLane="best" departSpeed="avg" />
<flow id="bg3760" type="bg-truck" route="bg-route336" begin="32400" end="36000" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg3761" type="bg-truck" route="bg-route339" begin="32400" end="36000" period="exp(0.000649)" departLane="best" departSpeed="avg" />
<flow id="bg3762" type="bg-truck" route="bg-route340" begin="32400" end="36000" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg3763" type="bg-truck" route="bg-route341" begin="32400" end="36000" period="exp(0.001076)" departLane="best" departSpeed="avg" />
<flow id="bg3764" type="bg-truck" route="bg-route342" begin="32400" end="36000" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg3765" type="bg-truck" route="bg-route345" begin="32400" end="36000" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg3766" type="bg-truck" route="bg-route346" begin="32400" end="36000" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg3767" type="bg-truck" route="bg-route347" begin="32400" end="36000" period="exp(0.000861)" departLane="best" departSpeed="avg" />
<flow id="bg3768" type="bg-truck" route="bg-route348" begin="32400" end="36000" period="exp(0.001252)" departLane="best" departSpeed="avg" />
<flow id="bg3769" type="bg-truck" route="bg-route349" begin="32400" end="36000" period="exp(0.000872)" departLane="best" departSpeed="avg" />
<flow id="bg3770" type="bg-truck" route="bg-route350" begin="32400" end="36000" period="exp(0.001012)" departLane="best" departSpeed="avg" />
<flow id="bg3771" type="bg-truck" route="bg-route352" begin="32400" end="36000" period="exp(0.000914)" departLane="best" departSpeed="avg" />
<flow id="bg3772" type="bg-truck" route="bg-route358" begin="32400" end="36000" period="exp(0.000932)" departLane="best" departSpeed="avg" />
<flow id="bg3773" type="bg-truck" route="bg-route359" begin="32400" end="36000" period="exp(0.002118)" departLane="best" departSpeed="avg" />
<flow id="bg3774" type="bg-truck" route="bg-route360" begin="32400" end="36000" period="exp(0.001053)" departLane="best" departSpeed="avg" />
<flow id="bg3775" type="bg-truck" route="bg-route361" begin="32400" end="36000" period="exp(0.000847)" departLane="best" departSpeed="avg" />
<flow id="bg3776" type="bg-truck" route="bg-route362" begin="32400" end="36000" period="exp(0.001953)" departLane="best" departSpeed="avg" />
<flow id="bg3777" type="bg-truck" route="bg-route364" begin="32400" end="36000" period="exp(0.001165)" departLane="best" departSpeed="avg" />
<flow id="bg3778" type="bg-truck" route="bg-route371" begin="32400" end="36000" period="exp(0.001638)" departLane="best" departSpeed="avg" />
<flow id="bg3779" type="bg-truck" route="bg-route372" begin="32400" end="36000" period="exp(0.001090)" departLane="best" departSpeed="avg" />
<flow id="bg3780" type="bg-truck" route="bg-route373" begin="32400" end="36000" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg3781" type="bg-truck" route="bg-route375" begin="32400" end="36000" period="exp(0.000202)" departLane="best" departSpeed="avg" />
<flow id="bg3782" type="bg-truck" route="bg-route382" begin="32400" end="36000" period="exp(0.001841)" departLane="best" departSpeed="avg" />
<flow id="bg3783" type="bg-truck" route="bg-route407" begin="32400" end="36000" period="exp(0.001277)" departLane="best" departSpeed="avg" />
<flow id="bg3784" type="bg-truck" route="bg-route408" begin="32400" end="36000" period="exp(0.001284)" departLane="best" departSpeed="avg" />
<flow id="bg3785" type="bg-truck" route="bg-route411" begin="32400" end="36000" period="exp(0.001698)" departLane="best" departSpeed="avg" />
<flow id="bg3786" type="bg-truck" route="bg-route412" begin="32400" end="36000" period="exp(0.002144)" departLane="best" departSpeed="avg" />
<flow id="bg3787" type="bg-truck" route="bg-route413" begin="32400" end="36000" period="exp(0.000813)" departLane="best" departSpeed="avg" />
<flow id="bg3788" type="bg-truck" route="bg-route417" begin="32400" end="36000" period="exp(0.002415)" departLane="best" departSpeed="avg" />
<flow id="bg3789" type="bg-truck" route="bg-route419" begin="32400" end="36000" period="exp(0.001580)" departLane="best" departSpeed="avg" />
<flow id="bg3790" type="bg-truck" route="bg-route422" begin="32400" end="36000" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg3791" type="bg-truck" route="bg-route423" begin="32400" end="36000" period="exp(0.002134)" departLane="best" departSpeed="avg" />
<flow id="bg3792" type="bg-truck" route="bg-route424" begin="32400" end="36000" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg3793" type="bg-truck" route="bg-route425" begin="32400" end="36000" period="exp(0.000607)" departLane="best" departSpeed="avg" />
<flow id="bg3794" type="bg-truck" route="bg-route427" begin="32400" end="36000" period="exp(0.002156)" departLane="best" departSpeed="avg" />
<flow id="bg3795" type="bg-truck" route="bg-route428" begin="32400" end="36000" period="exp(0.001946)" departLane="best" departSpeed="avg" />
<flow id="bg3796" type="bg-truck" route="bg-route430" begin="32400" end="36000" period="exp(0.003319)" departLane="best" departSpeed="avg" />
<flow id="bg3797" type="bg-truck" route="bg-route432" begin="32400" end="36000" period="exp(0.017884)" departLane="best" departSpeed="avg" />
<flow id="bg3798" type="bg-truck" route="bg-route436" begin="32400" end="36000" period="exp(0.002825)" departLane="best" departSpeed="avg" />
<flow id="bg3799" type="bg-truck" route="bg-route438" begin="32400" end="36000" period="exp(0.003460)" departLane="best" departSpeed="avg" />
<flow id="bg3800" type="bg-truck" route="bg-route442" begin="32400" end="36000" period="exp(0.006830)" departLane="best" departSpeed="avg" />
<flow id="bg3801" type="bg-truck" route="bg-route444" begin="32400" end="36000" period="exp(0.001390)" departLane="best" departSpeed="avg" />
<flow id="bg3802" type="bg-truck" route="bg-route445" begin="32400" end="36000" period="exp(0.003705)" departLane="best" departSpeed="avg" />
<flow id="bg3803" type="bg-truck" route="bg-route447" begin="32400" end="36000" period="exp(0.003136)" departLane="best" departSpeed="avg" />
<flow id="bg3804" type="bg-truck" route="bg-route450" begin="32400" end="36000" period="exp(0.005869)" departLane="best" departSpeed="avg" />
<flow id="bg3805" type="bg-truck" route="bg-route452" begin="32400" end="36000" period="exp(0.002041)" departLane="best" departSpeed="avg" />
<flow id="bg3806" type="bg-truck" route="bg-route469" begin="32400" end="36000" period="exp(0.013808)" departLane="best" departSpeed="avg" />
<flow id="bg3807" type="bg-truck" route="bg-route470" begin="32400" end="36000" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg3808" type="bg-truck" route="bg-route474" begin="32400" end="36000" period="exp(0.000128)" departLane="best" departSpeed="avg" />
<flow id="bg3809" type="bg-truck" route="bg-route479" begin="32400" end="36000" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg3810" type="bg-truck" route="bg-route484" begin="32400" end="36000" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg3811" type="bg-truck" route="bg-route489" begin="32400" end="36000" period="exp(0.000575)" departLane="best" departSpeed="avg" />
<flow id="bg3812" type="bg-truck" route="bg-route493" begin="32400" end="36000" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg3813" type="bg-truck" route="bg-route494" begin="32400" end="36000" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg3814" type="bg-truck" route="bg-route496" begin="32400" end="36000" period="exp(0.000236)" departLane="best" departSpeed="avg" />
<flow id="bg3815" type="bg-truck" route="bg-route498" begin="32400" end="36000" period="exp(0.001438)" departLane="best" departSpeed="avg" />
<flow id="bg3816" type="bg-truck" route="bg-route499" begin="32400" end="36000" period="exp(0.000644)" departLane="best" departSpeed="avg" />
<flow id="bg3817" type="bg-truck" route="bg-route500" begin="32400" end="36000" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg3818" type="bg-truck" route="bg-route503" begin="32400" end="36000" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg3819" type="bg-truck" route="bg-route504" begin="32400" end="36000" period="exp(0.000454)" departLane="best" departSpeed="avg" />
<flow id="bg3820" type="bg-truck" route="bg-route505" begin="32400" end="36000" period="exp(0.000558)" departLane="best" departSpeed="avg" />
<flow id="bg3821" type="bg-truck" route="bg-route507" begin="32400" end="36000" period="exp(0.000785)" departLane="best" departSpeed="avg" />
<flow id="bg3822" type="bg-truck" route="bg-route508" begin="32400" end="36000" period="exp(0.005333)" departLane="best" departSpeed="avg" />
<flow id="bg3823" type="bg-truck" route="bg-route509" begin="32400" end="36000" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg3824" type="bg-truck" route="bg-route510" begin="32400" end="36000" period="exp(0.001696)" departLane="best" departSpeed="avg" />
<flow id="bg3825" type="bg-truck" route="bg-route511" begin="32400" end="36000" period="exp(0.000885)" departLane="best" departSpeed="avg" />
<flow id="bg3826" type="bg-truck" route="bg-route512" begin="32400" end="36000" period="exp(0.004161)" departLane="best" departSpeed="avg" />
<flow id="bg3827" type="bg-truck" route="bg-route513" begin="32400" end="36000" period="exp(0.002788)" departLane="best" departSpeed="avg" />
<flow id="bg3828" type="bg-truck" route="bg-route514" begin="32400" end="36000" period="exp(0.001286)" departLane="best" departSpeed="avg" />
<flow id="bg3829" type="bg-truck" route="bg-route515" begin="32400" end="36000" period="exp(0.007519)" departLane="best" departSpeed="avg" />
<flow id="bg3830" type="bg-truck" route="bg-route518" begin="32400" end="36000" period="exp(0.002170)" departLane="best" departSpeed="avg" />
<flow id="bg3831" type="bg-truck" route="bg-route523" begin="32400" end="36000" period="exp(0.004260)" departLane="best" departSpeed="avg" />
<flow id="bg3832" type="bg-truck" route="bg-route525" begin="32400" end="36000" period="exp(0.001591)" departLane="best" departSpeed="avg" />
<flow id="bg3833" type="bg-truck" route="bg-route530" begin="32400" end="36000" period="exp(0.001693)" departLane="best" departSpeed="avg" />
<flow id="bg3834" type="bg-truck" route="bg-route532" begin="32400" end="36000" period="exp(0.002378)" departLane="best" departSpeed="avg" />
<flow id="bg3835" type="bg-truck" route="bg-route533" begin="32400" end="36000" period="exp(0.000992)" departLane="best" departSpeed="avg" />
<flow id="bg3836" type="bg-truck" route="bg-route534" begin="32400" end="36000" period="exp(0.001474)" departLane="best" departSpeed="avg" />
<flow id="bg3837" type="bg-truck" route="bg-route535" begin="32400" end="36000" period="exp(0.002230)" departLane="best" departSpeed="avg" />
<flow id="bg3838" type="bg-truck" route="bg-route536" begin="32400" end="36000" period="exp(0.002675)" departLane="best" departSpeed="avg" />
<flow id="bg3839" type="bg-truck" route="bg-route539" begin="32400" end="36000" period="exp(0.001554)" departLane="best" departSpeed="avg" />
<flow id="bg3840" type="bg-truck" route="bg-route540" begin="32400" end="36000" period="exp(0.000386)" departLane="best" departSpeed="avg" />
<flow id="bg3841" type="bg-truck" route="bg-route545" begin="32400" end="36000" period="exp(0.012389)" departLane="best" departSpeed="avg" />
<flow id="bg3842" type="bg-truck" route="bg-route551" begin="32400" end="36000" period="exp(0.002333)" departLane="best" departSpeed="avg" />
<flow id="bg3843" type="bg-truck" route="bg-route552" begin="32400" end="36000" period="exp(0.004913)" departLane="best" departSpeed="avg" />
<flow id="bg3844" type="bg-truck" route="bg-route554" begin="32400" end="36000" period="exp(0.003371)" departLane="best" departSpeed="avg" />
<flow id="bg3845" type="bg-truck" route="bg-route557" begin="32400" end="36000" period="exp(0.003607)" departLane="best" departSpeed="avg" />
<flow id="bg3846" type="bg-truck" route="bg-route558" begin="32400" end="36000" period="exp(0.005449)" departLane="best" departSpeed="avg" />
<flow id="bg3847" type="bg-truck" route="bg-route559" begin="32400" end="36000" period="exp(0.003884)" departLane="best" departSpeed="avg" />
<flow id="bg3848" type="bg-truck" route="bg-route561" begin="32400" end="36000" period="exp(0.011697)" departLane="best" departSpeed="avg" />
<flow id="bg3849" type="bg-truck" route="bg-route562" begin="32400" end="36000" period="exp(0.003833)" departLane="best" departSpeed="avg" />
<flow id="bg3850" type="bg-truck" route="bg-route563" begin="32400" end="36000" period="exp(0.051447)" departLane="best" departSpeed="avg" />
<flow id="bg3851" type="bg-truck" route="bg-route564" begin="32400" end="36000" period="exp(0.003827)" departLane="best" departSpeed="avg" />
<flow id="bg3852" type="bg-truck" route="bg-route565" begin="32400" end="36000" period="exp(0.015853)" departLane="best" departSpeed="avg" />
<flow id="bg3853" type="bg-truck" route="bg-route566" begin="32400" end="36000" period="exp(0.008212)" departLane="best" departSpeed="avg" />
<flow id="bg3854" type="bg-truck" route="bg-route567" begin="32400" end="36000" period="exp(0.006466)" departLane="best" departSpeed="avg" />
<flow id="bg3855" type="bg-truck" route="bg-route569" begin="32400" end="36000" period="exp(0.001217)" departLane="best" departSpeed="avg" />
<flow id="bg3856" type="bg-truck" route="bg-route570" begin="32400" end="36000" period="exp(0.000417)" departLane="best" departSpeed="avg" />
<flow id="bg3857" type="bg-truck" route="bg-route571" begin="32400" end="36000" period="exp(0.000934)" departLane="best" departSpeed="avg" />
<flow id="bg3858" type="bg-truck" route="bg-route572" begin="32400" end="36000" period="exp(0.000770)" departLane="best" departSpeed="avg" />
<flow id="bg3859" type="bg-truck" route="bg-route573" begin="32400" end="36000" period="exp(0.000824)" departLane="best" departSpeed="avg" />
<flow id="bg3860" type="bg-truck" route="bg-route574" begin="32400" end="36000" period="exp(0.002865)" departLane="best" departSpeed="avg" />
<flow id="bg3861" type="bg-truck" route="bg-route577" begin="32400" end="36000" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg3862" type="bg-truck" route="bg-route578" begin="32400" end="36000" period="exp(0.001576)" departLane="best" departSpeed="avg" />
<flow id="bg3863" type="bg-truck" route="bg-route579" begin="32400" end="36000" period="exp(0.001736)" departLane="best" departSpeed="avg" />
<flow id="bg3864" type="bg-truck" route="bg-route583" begin="32400" end="36000" period="exp(0.013800)" departLane="best" departSpeed="avg" />
<flow id="bg3865" type="bg-truck" route="bg-route584" begin="32400" end="36000" period="exp(0.000028)" departLane="best" departSpeed="avg" />
<flow id="bg3866" type="bg-truck" route="bg-route585" begin="32400" end="36000" period="exp(0.004875)" departLane="best" departSpeed="avg" />
<flow id="bg3867" type="bg-truck" route="bg-route586" begin="32400" end="36000" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg3868" type="bg-truck" route="bg-route587" begin="32400" end="36000" period="exp(0.002162)" departLane="best" departSpeed="avg" />
<flow id="bg3869" type="bg-truck" route="bg-route590" begin="32400" end="36000" period="exp(0.001350)" departLane="best" departSpeed="avg" />
<flow id="bg3870" type="bg-truck" route="bg-route591" begin="32400" end="36000" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg3871" type="bg-truck" route="bg-route592" begin="32400" end="36000" period="exp(0.001087)" departLane="best" departSpeed="avg" />
<flow id="bg3872" type="bg-truck" route="bg-route593" begin="32400" end="36000" period="exp(0.001074)" departLane="best" departSpeed="avg" />
<flow id="bg3873" type="bg-truck" route="bg-route594" begin="32400" end="36000" period="exp(0.003429)" departLane="best" departSpeed="avg" />
<flow id="bg3874" type="bg-truck" route="bg-route595" begin="32400" end="36000" period="exp(0.001450)" departLane="best" departSpeed="avg" />
<flow id="bg3875" type="bg-truck" route="bg-route596" begin="32400" end="36000" period="exp(0.001015)" departLane="best" departSpeed="avg" />
<flow id="bg3876" type="bg-truck" route="bg-route598" begin="32400" end="36000" period="exp(0.013969)" departLane="best" departSpeed="avg" />
<flow id="bg3877" type="bg-truck" route="bg-route600" begin="32400" end="36000" period="exp(0.000546)" departLane="best" departSpeed="avg" />
<flow id="bg3878" type="bg-truck" route="bg-route603" begin="32400" end="36000" period="exp(0.002077)" departLane="best" departSpeed="avg" />
<flow id="bg3879" type="bg-truck" route="bg-route604" begin="32400" end="36000" period="exp(0.001890)" departLane="best" departSpeed="avg" />
<flow id="bg3880" type="bg-truck" route="bg-route605" begin="32400" end="36000" period="exp(0.001507)" departLane="best" departSpeed="avg" />
<flow id="bg3881" type="bg-truck" route="bg-route606" begin="32400" end="36000" period="exp(0.002236)" departLane="best" departSpeed="avg" />
<flow id="bg3882" type="bg-truck" route="bg-route607" begin="32400" end="36000" period="exp(0.001468)" departLane="best" departSpeed="avg" />
<flow id="bg3883" type="bg-truck" route="bg-route608" begin="32400" end="36000" period="exp(0.001584)" departLane="best" departSpeed="avg" />
<flow id="bg3884" type="bg-truck" route="bg-route609" begin="32400" end="36000" period="exp(0.002325)" departLane="best" departSpeed="avg" />
<flow id="bg3885" type="bg-truck" route="bg-route610" begin="32400" end="36000" period="exp(0.001618)" departLane="best" departSpeed="avg" />
<flow id="bg3886" type="bg-truck" route="bg-route611" begin="32400" end="36000" period="exp(0.002499)" departLane="best" departSpeed="avg" />
<flow id="bg3887" type="bg-truck" route="bg-route612" begin="32400" end="36000" period="exp(0.002554)" departLane="best" departSpeed="avg" />
<flow id="bg3888" type="bg-truck" route="bg-route613" begin="32400" end="36000" period="exp(0.000222)" departLane="best" departSpeed="avg" />
<flow id="bg3889" type="bg-truck" route="bg-route614" begin="32400" end="36000" period="exp(0.003318)" departLane="best" departSpeed="avg" />
<flow id="bg3890" type="bg-truck" route="bg-route615" begin="32400" end="36000" period="exp(0.000323)" departLane="best" departSpeed="avg" />
<flow id="bg3891" type="bg-truck" route="bg-route616" begin="32400" end="36000" period="exp(0.004910)" departLane="best" departSpeed="avg" />
<flow id="bg3892" type="bg-truck" route="bg-route617" begin="32400" end="36000" period="exp(0.000288)" departLane="best" departSpeed="avg" />
<flow id="bg3893" type="bg-truck" route="bg-route618" begin="32400" end="36000" period="exp(0.005761)" departLane="best" departSpeed="avg" />
<flow id="bg3894" type="bg-truck" route="bg-route619" begin="32400" end="36000" period="exp(0.000937)" departLane="best" departSpeed="avg" />
<flow id="bg3895" type="bg-truck" route="bg-route620" begin="32400" end="36000" period="exp(0.001735)" departLane="best" departSpeed="avg" />
<flow id="bg3896" type="bg-truck" route="bg-route621" begin="32400" end="36000" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg3897" type="bg-truck" route="bg-route622" begin="32400" end="36000" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg3898" type="bg-truck" route="bg-route623" begin="32400" end="36000" period="exp(0.003324)" departLane="best" departSpeed="avg" />
<flow id="bg3899" type="bg-truck" route="bg-route635" begin="32400" end="36000" period="exp(0.001002)" departLane="best" departSpeed="avg" />
<flow id="bg3900" type="bg-truck" route="bg-route656" begin="32400" end="36000" period="exp(0.001975)" departLane="best" departSpeed="avg" />
<flow id="bg3901" type="bg-truck" route="bg-route661" begin="32400" end="36000" period="exp(0.000538)" departLane="best" departSpeed="avg" />
<flow id="bg3902" type="bg-truck" route="bg-route667" begin="32400" end="36000" period="exp(0.000699)" departLane="best" departSpeed="avg" />
<flow id="bg3903" type="bg-truck" route="bg-route668" begin="32400" end="36000" period="exp(0.001998)" departLane="best" departSpeed="avg" />
<flow id="bg3904" type="bg-truck" route="bg-route670" begin="32400" end="36000" period="exp(0.006440)" departLane="best" departSpeed="avg" />
<flow id="bg3905" type="bg-truck" route="bg-route671" begin="32400" end="36000" period="exp(0.000426)" departLane="best" departSpeed="avg" />
<flow id="bg3906" type="bg-truck" route="bg-route672" begin="32400" end="36000" period="exp(0.000311)" departLane="best" departSpeed="avg" />
<flow id="bg3907" type="bg-truck" route="bg-route673" begin="32400" end="36000" period="exp(0.000426)" departLane="best" departSpeed="avg" />
<flow id="bg3908" type="bg-truck" route="bg-route674" begin="32400" end="36000" period="exp(0.000979)" departLane="best" departSpeed="avg" />
<flow id="bg3909" type="bg-truck" route="bg-route675" begin="32400" end="36000" period="exp(0.002375)" departLane="best" departSpeed="avg" />
<flow id="bg3910" type="bg-truck" route="bg-route676" begin="32400" end="36000" period="exp(0.000406)" departLane="best" departSpeed="avg" />
<flow id="bg3911" type="bg-truck" route="bg-route680" begin="32400" end="36000" period="exp(0.000233)" departLane="best" departSpeed="avg" />
<flow id="bg3912" type="bg-truck" route="bg-route681" begin="32400" end="36000" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg3913" type="bg-truck" route="bg-route682" begin="32400" end="36000" period="exp(0.010843)" departLane="best" departSpeed="avg" />
<flow id="bg3914" type="bg-truck" route="bg-route684" begin="32400" end="36000" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg3915" type="bg-truck" route="bg-route686" begin="32400" end="36000" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg3916" type="bg-truck" route="bg-route687" begin="32400" end="36000" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg3917" type="bg-truck" route="bg-route689" begin="32400" end="36000" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg3918" type="bg-truck" route="bg-route694" begin="32400" end="36000" period="exp(0.004376)" departLane="best" departSpeed="avg" />
<flow id="bg3919" type="bg-truck" route="bg-route696" begin="32400" end="36000" period="exp(0.001519)" departLane="best" departSpeed="avg" />
<flow id="bg3920" type="bg-truck" route="bg-route698" begin="32400" end="36000" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg3921" type="bg-truck" route="bg-route712" begin="32400" end="36000" period="exp(0.000881)" departLane="best" departSpeed="avg" />
<flow id="bg3922" type="bg-truck" route="bg-route713" begin="32400" end="36000" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg3923" type="bg-truck" route="bg-route714" begin="32400" end="36000" period="exp(0.001992)" departLane="best" departSpeed="avg" />
<flow id="bg3924" type="bg-truck" route="bg-route715" begin="32400" end="36000" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg3925" type="bg-truck" route="bg-route717" begin="32400" end="36000" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg3926" type="bg-truck" route="bg-route719" begin="32400" end="36000" period="exp(0.005205)" departLane="best" departSpeed="avg" />
<flow id="bg3927" type="bg-truck" route="bg-route720" begin="32400" end="36000" period="exp(0.001354)" departLane="best" departSpeed="avg" />
<flow id="bg3928" type="bg-truck" route="bg-route721" begin="32400" end="36000" period="exp(0.001094)" departLane="best" departSpeed="avg" />
<flow id="bg3929" type="bg-truck" route="bg-route722" begin="32400" end="36000" period="exp(0.000601)" departLane="best" departSpeed="avg" />
<flow id="bg3930" type="bg-truck" route="bg-route723" begin="32400" end="36000" period="exp(0.001688)" departLane="best" departSpeed="avg" />
<flow id="bg3931" type="bg-truck" route="bg-route724" begin="32400" end="36000" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg3932" type="bg-truck" route="bg-route725" begin="32400" end="36000" period="exp(0.000043)" departLane="best" departSpeed="avg" />
<flow id="bg3933" type="bg-truck" route="bg-route726" begin="32400" end="36000" period="exp(0.000718)" departLane="best" departSpeed="avg" />
<flow id="bg3934" type="bg-truck" route="bg-route727" begin="32400" end="36000" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg3935" type="bg-truck" route="bg-route728" begin="32400" end="36000" period="exp(0.000397)" departLane="best" departSpeed="avg" />
<flow id="bg3936" type="bg-truck" route="bg-route729" begin="32400" end="36000" period="exp(0.004928)" departLane="best" departSpeed="avg" />
<flow id="bg3937" type="bg-truck" route="bg-route731" begin="32400" end="36000" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg3938" type="bg-truck" route="bg-route733" begin="32400" end="36000" period="exp(0.000285)" departLane="best" departSpeed="avg" />
<flow id="bg3939" type="bg-truck" route="bg-route735" begin="32400" end="36000" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg3940" type="bg-truck" route="bg-route736" begin="32400" end="36000" period="exp(0.000796)" departLane="best" departSpeed="avg" />
<flow id="bg3941" type="bg-truck" route="bg-route740" begin="32400" end="36000" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg3942" type="bg-truck" route="bg-route745" begin="32400" end="36000" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg3943" type="bg-truck" route="bg-route748" begin="32400" end="36000" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg3944" type="bg-truck" route="bg-route750" begin="32400" end="36000" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg3945" type="bg-truck" route="bg-route751" begin="32400" end="36000" period="exp(0.001832)" departLane="best" departSpeed="avg" />
<flow id="bg3946" type="bg-truck" route="bg-route752" begin="32400" end="36000" period="exp(0.000842)" departLane="best" departSpeed="avg" />
<flow id="bg3947" type="bg-truck" route="bg-route753" begin="32400" end="36000" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg3948" type="bg-truck" route="bg-route754" begin="32400" end="36000" period="exp(0.005775)" departLane="best" departSpeed="avg" />
<flow id="bg3949" type="bg-truck" route="bg-route755" begin="32400" end="36000" period="exp(0.015481)" departLane="best" departSpeed="avg" />
<flow id="bg3950" type="bg-truck" route="bg-route760" begin="32400" end="36000" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg3951" type="bg-truck" route="bg-route761" begin="32400" end="36000" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg3952" type="bg-truck" route="bg-route762" begin="32400" end="36000" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg3953" type="bg-truck" route="bg-route763" begin="32400" end="36000" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg3954" type="bg-truck" route="bg-route765" begin="32400" end="36000" period="exp(0.000280)" departLane="best" departSpeed="avg" />
<flow id="bg3955" type="bg-truck" route="bg-route766" begin="32400" end="36000" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg3956" type="bg-truck" route="bg-route767" begin="32400" end="36000" period="exp(0.000053)" departLane="best" departSpeed="avg" />
<flow id="bg3957" type="bg-truck" route="bg-route768" begin="32400" end="36000" period="exp(0.002751)" departLane="best" departSpeed="avg" />
<flow id="bg3958" type="bg-truck" route="bg-route769" begin="32400" end="36000" period="exp(0.005192)" departLane="best" departSpeed="avg" />
<flow id="bg3959" type="bg-truck" route="bg-route770" begin="32400" end="36000" period="exp(0.012386)" departLane="best" departSpeed="avg" />
<flow id="bg3960" type="bg-truck" route="bg-route771" begin="32400" end="36000" period="exp(0.016576)" departLane="best" departSpeed="avg" />
<flow id="bg3961" type="bg-truck" route="bg-route772" begin="32400" end="36000" period="exp(0.007986)" departLane="best" departSpeed="avg" />
<flow id="bg3962" type="bg-truck" route="bg-route773" begin="32400" end="36000" period="exp(0.003218)" departLane="best" departSpeed="avg" />
<flow id="bg3963" type="bg-truck" route="bg-route774" begin="32400" end="36000" period="exp(0.008879)" departLane="best" departSpeed="avg" />
<flow id="bg3964" type="bg-truck" route="bg-route775" begin="32400" end="36000" period="exp(0.009229)" departLane="best" departSpeed="avg" />
<flow id="bg3965" type="bg-truck" route="bg-route777" begin="32400" end="36000" period="exp(0.000932)" departLane="best" departSpeed="avg" />
<flow id="bg3966" type="bg-truck" route="bg-route778" begin="32400" end="36000" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg3967" type="bg-truck" route="bg-route779" begin="32400" end="36000" period="exp(0.000192)" departLane="best" departSpeed="avg" />
<flow id="bg3968" type="bg-truck" route="bg-route780" begin="32400" end="36000" period="exp(0.001903)" departLane="best" departSpeed="avg" />
<flow id="bg3969" type="bg-truck" route="bg-route784" begin="32400" end="36000" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg3970" type="bg-truck" route="bg-route785" begin="32400" end="36000" period="exp(0.000088)" departLane="best" departSpeed="avg" />
<flow id="bg3971" type="bg-truck" route="bg-route786" begin="32400" end="36000" period="exp(0.000208)" departLane="best" departSpeed="avg" />
<flow id="bg3972" type="bg-truck" route="bg-route787" begin="32400" end="36000" period="exp(0.008156)" departLane="best" departSpeed="avg" />
<flow id="bg3973" type="bg-truck" route="bg-route789" begin="32400" end="36000" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg3974" type="bg-truck" route="bg-route790" begin="32400" end="36000" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg3975" type="bg-truck" route="bg-route793" begin="32400" end="36000" period="exp(0.000239)" departLane="best" departSpeed="avg" />
<flow id="bg3976" type="bg-truck" route="bg-route796" begin="32400" end="36000" period="exp(0.007271)" departLane="best" departSpeed="avg" />
<flow id="bg3977" type="bg-truck" route="bg-route798" begin="32400" end="36000" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg3978" type="bg-truck" route="bg-route799" begin="32400" end="36000" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg3979" type="bg-truck" route="bg-route800" begin="32400" end="36000" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg3980" type="bg-truck" route="bg-route802" begin="32400" end="36000" period="exp(0.005898)" departLane="best" departSpeed="avg" />
<flow id="bg3981" type="bg-truck" route="bg-route803" begin="32400" end="36000" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg3982" type="bg-truck" route="bg-route804" begin="32400" end="36000" period="exp(0.001692)" departLane="best" departSpeed="avg" />
<flow id="bg3983" type="bg-truck" route="bg-route805" begin="32400" end="36000" period="exp(0.001435)" departLane="best" departSpeed="avg" />
<flow id="bg3984" type="bg-truck" route="bg-route806" begin="32400" end="36000" period="exp(0.002474)" departLane="best" departSpeed="avg" />
<flow id="bg3985" type="bg-truck" route="bg-route808" begin="32400" end="36000" period="exp(0.000448)" departLane="best" departSpeed="avg" />
<flow id="bg3986" type="bg-truck" route="bg-route809" begin="32400" end="36000" period="exp(0.002768)" departLane="best" departSpeed="avg" />
<flow id="bg3987" type="bg-truck" route="bg-route810" begin="32400" end="36000" period="exp(0.001998)" departLane="best" departSpeed="avg" />
<flow id="bg3988" type="bg-truck" route="bg-route811" begin="32400" end="36000" period="exp(0.001568)" departLane="best" departSpeed="avg" />
<flow id="bg3989" type="bg-truck" route="bg-route814" begin="32400" end="36000" period="exp(0.000459)" departLane="best" departSpeed="avg" />
<flow id="bg3990" type="bg-truck" route="bg-route817" begin="32400" end="36000" period="exp(0.000570)" departLane="best" departSpeed="avg" />
<flow id="bg3991" type="bg-truck" route="bg-route818" begin="32400" end="36000" period="exp(0.000523)" departLane="best" departSpeed="avg" />
<flow id="bg3992" type="bg-truck" route="bg-route820" begin="32400" end="36000" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg3993" type="bg-truck" route="bg-route821" begin="32400" end="36000" period="exp(0.004989)" departLane="best" departSpeed="avg" />
<flow id="bg3994" type="bg-truck" route="bg-route822" begin="32400" end="36000" period="exp(0.002252)" departLane="best" departSpeed="avg" />
<flow id="bg3995" type="bg-truck" route="bg-route824" begin="32400" end="36000" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg3996" type="bg-truck" route="bg-route825" begin="32400" end="36000" period="exp(0.000181)" departLane="best" departSpeed="avg" />
<flow id="bg3997" type="bg-truck" route="bg-route826" begin="32400" end="36000" period="exp(0.002664)" departLane="best" departSpeed="avg" />
<flow id="bg3998" type="bg-truck" route="bg-route831" begin="32400" end="36000" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg3999" type="bg-truck" route="bg-route832" begin="32400" end="36000" period="exp(0.000411)" departLane="best" departSpeed="avg" />
<flow id="bg4000" type="bg-truck" route="bg-route833" begin="32400" end="36000" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg4001" type="bg-truck" route="bg-route834" begin="32400" end="36000" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg4002" type="bg-truck" route="bg-route835" begin="32400" end="36000" period="exp(0.003802)" departLane="best" departSpeed="avg" />
<flow id="bg4003" type="bg-truck" route="bg-route853" begin="32400" end="36000" period="exp(0.001322)" departLane="best" departSpeed="avg" />
<flow id="bg4004" type="bg-truck" route="bg-route857" begin="32400" end="36000" period="exp(0.002045)" departLane="best" departSpeed="avg" />
<flow id="bg4005" type="bg-truck" route="bg-route861" begin="32400" end="36000" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg4006" type="bg-truck" route="bg-route863" begin="32400" end="36000" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg4007" type="bg-truck" route="bg-route867" begin="32400" end="36000" period="exp(0.000688)" departLane="best" departSpeed="avg" />
<flow id="bg4008" type="bg-truck" route="bg-route870" begin="32400" end="36000" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg4009" type="bg-truck" route="bg-route871" begin="32400" end="36000" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg4010" type="bg-truck" route="bg-route872" begin="32400" end="36000" period="exp(0.000507)" departLane="best" departSpeed="avg" />
<flow id="bg4011" type="bg-truck" route="bg-route873" begin="32400" end="36000" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg4012" type="bg-truck" route="bg-route874" begin="32400" end="36000" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg4013" type="bg-truck" route="bg-route875" begin="32400" end="36000" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg4014" type="bg-truck" route="bg-route876" begin="32400" end="36000" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg4015" type="bg-truck" route="bg-route877" begin="32400" end="36000" period="exp(0.000647)" departLane="best" departSpeed="avg" />
<flow id="bg4016" type="bg-truck" route="bg-route878" begin="32400" end="36000" period="exp(0.000236)" departLane="best" departSpeed="avg" />
<flow id="bg4017" type="bg-truck" route="bg-route879" begin="32400" end="36000" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg4018" type="bg-truck" route="bg-route880" begin="32400" end="36000" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg4019" type="bg-truck" route="bg-route881" begin="32400" end="36000" period="exp(0.000077)" departLane="best" departSpeed="avg" />
<flow id="bg4020" type="bg-truck" route="bg-route882" begin="32400" end="36000" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg4021" type="bg-truck" route="bg-route884" begin="32400" end="36000" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg4022" type="bg-truck" route="bg-route889" begin="32400" end="36000" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg4023" type="bg-truck" route="bg-route890" begin="32400" end="36000" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg4024" type="bg-truck" route="bg-route891" begin="32400" end="36000" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg4025" type="bg-truck" route="bg-route892" begin="32400" end="36000" period="exp(0.000525)" departLane="best" departSpeed="avg" />
<flow id="bg4026" type="bg-truck" route="bg-route893" begin="32400" end="36000" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg4027" type="bg-truck" route="bg-route894" begin="32400" end="36000" period="exp(0.000276)" departLane="best" departSpeed="avg" />
<flow id="bg4028" type="bg-truck" route="bg-route895" begin="32400" end="36000" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg4029" type="bg-truck" route="bg-route896" begin="32400" end="36000" period="exp(0.000666)" departLane="best" departSpeed="avg" />
<flow id="bg4030" type="bg-truck" route="bg-route897" begin="32400" end="36000" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg4031" type="bg-truck" route="bg-route898" begin="32400" end="36000" period="exp(0.000242)" departLane="best" departSpeed="avg" />
<flow id="bg4032" type="bg-truck" route="bg-route899" begin="32400" end="36000" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg4033" type="bg-truck" route="bg-route900" begin="32400" end="36000" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg4034" type="bg-truck" route="bg-route901" begin="32400" end="36000" period="exp(0.000228)" departLane="best" departSpeed="avg" />
<flow id="bg4035" type="bg-truck" route="bg-route902" begin="32400" end="36000" period="exp(0.000300)" departLane="best" departSpeed="avg" />
<flow id="bg4036" type="bg-truck" route="bg-route905" begin="32400" end="36000" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg4037" type="bg-truck" route="bg-route906" begin="32400" end="36000" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg4038" type="bg-truck" route="bg-route907" begin="32400" end="36000" period="exp(0.001658)" departLane="best" departSpeed="avg" />
<flow id="bg4039" type="bg-truck" route="bg-route908" begin="32400" end="36000" period="exp(0.002908)" departLane="best" departSpeed="avg" />
<flow id="bg4040" type="bg-truck" route="bg-route909" begin="32400" end="36000" period="exp(0.004079)" departLane="best" departSpeed="avg" />
<flow id="bg4041" type="bg-truck" route="bg-route912" begin="32400" end="36000" period="exp(0.004100)" departLane="best" departSpeed="avg" />
<flow id="bg4042" type="bg-truck" route="bg-route913" begin="32400" end="36000" period="exp(0.001727)" departLane="best" departSpeed="avg" />
<flow id="bg4043" type="bg-truck" route="bg-route914" begin="32400" end="36000" period="exp(0.000824)" departLane="best" departSpeed="avg" />
<flow id="bg4044" type="bg-truck" route="bg-route915" begin="32400" end="36000" period="exp(0.001898)" departLane="best" departSpeed="avg" />
<flow id="bg4045" type="bg-truck" route="bg-route916" begin="32400" end="36000" period="exp(0.002072)" departLane="best" departSpeed="avg" />
<flow id="bg4046" type="bg-truck" route="bg-route918" begin="32400" end="36000" period="exp(0.000836)" departLane="best" departSpeed="avg" />
<flow id="bg4047" type="bg-truck" route="bg-route923" begin="32400" end="36000" period="exp(0.000253)" departLane="best" departSpeed="avg" />
<flow id="bg4048" type="bg-truck" route="bg-route924" begin="32400" end="36000" period="exp(0.001191)" departLane="best" departSpeed="avg" />
<flow id="bg4049" type="bg-truck" route="bg-route925" begin="32400" end="36000" period="exp(0.000923)" departLane="best" departSpeed="avg" />
<flow id="bg4050" type="bg-truck" route="bg-route926" begin="32400" end="36000" period="exp(0.000498)" departLane="best" departSpeed="avg" />
<flow id="bg4051" type="bg-truck" route="bg-route927" begin="32400" end="36000" period="exp(0.006595)" departLane="best" departSpeed="avg" />
<flow id="bg4052" type="bg-truck" route="bg-route929" begin="32400" end="36000" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg4053" type="bg-truck" route="bg-route930" begin="32400" end="36000" period="exp(0.002969)" departLane="best" departSpeed="avg" />
<flow id="bg4054" type="bg-truck" route="bg-route931" begin="32400" end="36000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg4055" type="bg-truck" route="bg-route932" begin="32400" end="36000" period="exp(0.001091)" departLane="best" departSpeed="avg" />
<flow id="bg4056" type="bg-truck" route="bg-route933" begin="32400" end="36000" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg4057" type="bg-truck" route="bg-route934" begin="32400" end="36000" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg4058" type="bg-truck" route="bg-route936" begin="32400" end="36000" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg4059" type="bg-truck" route="bg-route937" begin="32400" end="36000" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg4060" type="bg-truck" route="bg-route938" begin="32400" end="36000" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg4061" type="bg-truck" route="bg-route939" begin="32400" end="36000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg4062" type="bg-truck" route="bg-route941" begin="32400" end="36000" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg4063" type="bg-truck" route="bg-route942" begin="32400" end="36000" period="exp(0.000638)" departLane="best" departSpeed="avg" />
<flow id="bg4064" type="bg-truck" route="bg-route943" begin="32400" end="36000" period="exp(0.001935)" departLane="best" departSpeed="avg" />
<flow id="bg4065" type="bg-truck" route="bg-route944" begin="32400" end="36000" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg4066" type="bg-truck" route="bg-route945" begin="32400" end="36000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg4067" type="bg-truck" route="bg-route946" begin="32400" end="36000" period="exp(0.004682)" departLane="best" departSpeed="avg" />
<flow id="bg4068" type="bg-truck" route="bg-route947" begin="32400" end="36000" period="exp(0.000501)" departLane="best" departSpeed="avg" />
<flow id="bg4069" type="bg-truck" route="bg-route948" begin="32400" end="36000" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg4070" type="bg-truck" route="bg-route949" begin="32400" end="36000" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg4071" type="bg-truck" route="bg-route950" begin="32400" end="36000" period="exp(0.000048)" departLane="best" departSpeed="avg" />
<flow id="bg4072" type="bg-truck" route="bg-route951" begin="32400" end="36000" period="exp(0.000205)" departLane="best" departSpeed="avg" />
<flow id="bg4073" type="bg-truck" route="bg-route952" begin="32400" end="36000" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg4074" type="bg-truck" route="bg-route953" begin="32400" end="36000" period="exp(0.000438)" departLane="best" departSpeed="avg" />
<flow id="bg4075" type="bg-truck" route="bg-route956" begin="32400" end="36000" period="exp(0.000135)" departLane="best" departSpeed="avg" />
<flow id="bg4076" type="bg-truck" route="bg-route957" begin="32400" end="36000" period="exp(0.006354)" departLane="best" departSpeed="avg" />
<flow id="bg4077" type="bg-truck" route="bg-route958" begin="32400" end="36000" period="exp(0.002199)" departLane="best" departSpeed="avg" />
<flow id="bg4078" type="bg-truck" route="bg-route959" begin="32400" end="36000" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg4079" type="bg-truck" route="bg-route960" begin="32400" end="36000" period="exp(0.007445)" departLane="best" departSpeed="avg" />
<flow id="bg4080" type="bg-truck" route="bg-route961" begin="32400" end="36000" period="exp(0.000795)" departLane="best" departSpeed="avg" />
<flow id="bg4081" type="bg-truck" route="bg-route962" begin="32400" end="36000" period="exp(0.002063)" departLane="best" departSpeed="avg" />
</routes>
