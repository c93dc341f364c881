<routes>
<vType id="bg-car" vClass="passenger" length="4.8" minGap="2" speedFactor="normc(1.03,0.07,0.85,1.25)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" lcStrategicLookahead="1000" />
<vType id="bg-truck" vClass="trailer" length="19" accel="1" maxSpeed="26" speedFactor="normc(1,0.04,0.9,1.1)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" lcStrategicLookahead="1000" />
<route id="bg-route0" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route1" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route2" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route3" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route4" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route5" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route6" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route7" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route8" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route9" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route10" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route11" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route12" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch" />
<route id="bg-route13" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route14" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route15" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route16" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route17" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route18" edges="alameda.n.alameda-pch" />
<route id="bg-route19" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route20" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route21" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route22" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route23" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route24" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route25" edges="alameda.n.alameda-sepulveda" />
<route id="bg-route26" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route27" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route28" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route29" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route30" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route31" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route32" edges="alameda.s.alameda-dominguez" />
<route id="bg-route33" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda" />
<route id="bg-route34" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route35" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route36" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route37" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route38" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route39" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route40" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route41" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route42" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route43" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route44" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route45" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route46" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route47" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route48" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route49" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route50" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route51" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route52" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route53" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route54" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route55" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route56" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route57" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route58" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route59" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route60" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route61" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route62" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route63" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route64" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route65" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route66" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route67" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route68" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route69" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route70" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route71" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route72" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route73" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route74" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route75" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route76" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route77" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route78" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route79" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route80" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route81" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route82" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route83" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route84" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route85" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route86" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route87" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route88" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route89" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route90" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route91" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route92" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route93" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route94" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route95" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route96" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route97" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route98" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route99" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route100" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route101" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route102" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route103" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route104" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route105" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route106" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route107" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route108" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route109" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route110" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route111" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route112" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route113" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route114" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route115" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route116" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route117" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route118" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route119" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route120" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route121" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route122" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route123" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route124" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route125" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route126" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route127" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route128" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route129" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route130" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route131" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route132" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route133" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route134" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route135" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route136" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route137" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route138" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route139" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route140" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route141" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route142" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route143" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route144" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route145" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route146" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route147" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route148" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route149" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route150" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route151" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route152" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route153" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route154" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route155" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route156" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route157" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route158" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim" />
<route id="bg-route159" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route160" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn avalon.n.405-avalon" />
<route id="bg-route161" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route162" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route163" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route164" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route165" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route166" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route167" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route168" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route169" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route170" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route171" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route172" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route173" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route174" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route175" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route176" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route177" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route178" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route179" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route180" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route181" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route182" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route183" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route184" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route185" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route186" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route187" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route188" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route189" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route190" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route191" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route192" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route193" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route194" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim" />
<route id="bg-route195" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route196" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route197" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route198" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route199" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda" />
<route id="bg-route200" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route201" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route202" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson" />
<route id="bg-route203" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route204" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route205" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route206" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route207" edges="carson.e.405-carson" />
<route id="bg-route208" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route209" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route210" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route211" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route212" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route213" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route214" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson" />
<route id="bg-route215" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route216" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route217" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route218" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route219" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route220" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route221" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route222" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route223" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route224" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route225" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route226" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route227" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route228" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route229" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route230" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route231" edges="carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route232" edges="carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route233" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route234" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route235" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route236" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route237" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route238" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route239" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route240" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route241" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route242" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route243" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route244" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route245" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route246" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route247" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route248" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route249" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route250" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route251" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route252" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route253" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route254" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route255" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route256" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route257" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route258" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route259" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route260" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route261" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route262" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route263" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route264" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route265" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route266" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route267" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route268" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route269" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route270" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route271" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route272" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route273" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route274" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim" />
<route id="bg-route275" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route276" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route277" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route278" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route279" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route280" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route281" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route282" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route283" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route284" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route285" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route286" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route287" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route288" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route289" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route290" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route291" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route292" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route293" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route294" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route295" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route296" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route297" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route298" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route299" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route300" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route301" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route302" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route303" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route304" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route305" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route306" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route307" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route308" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route309" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route310" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route311" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route312" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route313" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route314" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route315" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route316" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route317" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route318" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route319" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route320" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route321" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route322" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route323" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route324" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route325" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route326" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route327" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route328" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route329" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route330" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route331" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route332" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim" />
<route id="bg-route333" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route334" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route335" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route336" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson" />
<route id="bg-route337" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route338" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route339" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route340" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route341" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route342" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route343" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route344" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route345" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route346" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route347" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route348" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route349" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route350" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route351" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route352" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route353" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route354" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route355" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route356" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch" />
<route id="bg-route357" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route358" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route359" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route360" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route361" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route362" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route363" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route364" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route365" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route366" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route367" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route368" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route369" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route370" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route371" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route372" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route373" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route374" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route375" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route376" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route377" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route378" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route379" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route380" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route381" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route382" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route383" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route384" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route385" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route386" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route387" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route388" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route389" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route390" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route391" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route392" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route393" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route394" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route395" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route396" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route397" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route398" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route399" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route400" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route401" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route402" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route403" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route404" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route405" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route406" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route407" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route408" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route409" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route410" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route411" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route412" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route413" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route414" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route415" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route416" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route417" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route418" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route419" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route420" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route421" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route422" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route423" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route424" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route425" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route426" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route427" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route428" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route429" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route430" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route431" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route432" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route433" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route434" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route435" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route436" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route437" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route438" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route439" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route440" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route441" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route442" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route443" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route444" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route445" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route446" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route447" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route448" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route449" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route450" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route451" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route452" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route453" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route454" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route455" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson" />
<route id="bg-route456" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route457" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route458" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route459" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route460" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route461" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route462" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route463" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route464" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route465" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route466" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route467" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route468" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route469" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route470" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route471" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route472" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route473" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route474" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route475" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route476" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance" />
<route id="bg-route477" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route478" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route479" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route480" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route481" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route482" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route483" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route484" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route485" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route486" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route487" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route488" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route489" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route490" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route491" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route492" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route493" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route494" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route495" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route496" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route497" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route498" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route499" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route500" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route501" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route502" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route503" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route504" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route505" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route506" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route507" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route508" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route509" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route510" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route511" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route512" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route513" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route514" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route515" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route516" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route517" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route518" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route519" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route520" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance" />
<route id="bg-route521" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route522" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route523" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route524" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route525" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route526" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route527" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route528" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route529" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route530" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route531" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route532" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route533" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route534" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route535" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route536" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route537" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route538" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route539" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route540" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route541" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route542" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route543" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route544" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route545" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route546" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route547" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route548" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route549" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route550" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route551" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route552" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route553" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route554" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route555" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route556" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route557" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route558" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route559" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim" />
<route id="bg-route560" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route561" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route562" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route563" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route564" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route565" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route566" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch" />
<route id="bg-route567" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.n.avalon-pch" />
<route id="bg-route568" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route569" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route570" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route571" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route572" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route573" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route574" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route575" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route576" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route577" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route578" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route579" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route580" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route581" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route582" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch" />
<route id="bg-route583" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route584" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route585" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route586" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route587" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route588" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route589" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route590" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route591" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route592" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route593" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route594" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route595" edges="pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route596" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route597" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route598" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route599" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route600" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route601" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route602" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route603" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route604" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route605" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route606" edges="pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route607" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route608" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route609" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route610" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route611" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route612" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route613" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route614" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route615" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route616" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route617" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route618" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route619" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route620" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route621" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route622" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route623" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route624" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route625" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route626" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route627" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route628" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route629" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route630" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route631" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route632" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route633" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route634" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route635" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route636" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route637" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route638" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route639" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route640" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route641" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route642" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance" />
<route id="bg-route643" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route644" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route645" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route646" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route647" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim" />
<route id="bg-route648" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route649" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route650" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route651" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route652" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route653" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route654" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route655" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route656" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route657" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route658" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route659" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route660" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route661" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route662" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route663" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route664" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route665" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route666" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route667" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route668" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route669" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route670" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route671" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route672" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route673" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route674" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route675" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route676" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route677" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route678" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route679" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route680" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route681" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route682" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route683" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route684" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route685" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route686" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route687" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route688" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route689" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route690" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route691" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route692" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route693" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route694" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route695" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route696" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route697" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route698" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route699" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route700" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route701" edges="sepulveda.e.wilmington-sepulveda" />
<route id="bg-route702" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route703" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route704" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route705" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route706" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route707" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route708" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route709" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route710" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route711" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route712" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route713" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson" />
<route id="bg-route714" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route715" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route716" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route717" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route718" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route719" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route720" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route721" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route722" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route723" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route724" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route725" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route726" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route727" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route728" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route729" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route730" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route731" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route732" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route733" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route734" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route735" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route736" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route737" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route738" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route739" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route740" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route741" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route742" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route743" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route744" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route745" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route746" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route747" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route748" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route749" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route750" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route751" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route752" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route753" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route754" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route755" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route756" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route757" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route758" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route759" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route760" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route761" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route762" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route763" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route764" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route765" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route766" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route767" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route768" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route769" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route770" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route771" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route772" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route773" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route774" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route775" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route776" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route777" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route778" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route779" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route780" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route781" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route782" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route783" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch" />
<route id="bg-route784" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route785" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route786" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route787" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route788" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route789" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route790" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route791" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route792" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route793" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route794" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route795" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route796" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route797" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route798" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route799" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route800" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route801" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route802" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance" />
<route id="bg-route803" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route804" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route805" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route806" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route807" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route808" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route809" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route810" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route811" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route812" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route813" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route814" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route815" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route816" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route817" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim" />
<route id="bg-route818" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route819" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route820" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route821" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route822" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route823" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow" />
<route id="bg-route824" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route825" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route826" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route827" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route828" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route829" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route830" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route831" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route832" edges="wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route833" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route834" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route835" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route836" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route837" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route838" edges="wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route839" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson" />
<route id="bg-route840" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route841" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route842" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson" />
<route id="bg-route843" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route844" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route845" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route846" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route847" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route848" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route849" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<flow id="bg0" type="bg-car" route="bg-route0" begin="21600" end="25200" period="exp(0.006676)" departLane="best" departSpeed="avg" />
<flow id="bg1" type="bg-truck" route="bg-route1" begin="21600" end="25200" period="exp(0.001876)" departLane="best" departSpeed="avg" />
<flow id="bg2" type="bg-car" route="bg-route2" begin="21600" end="25200" period="exp(0.005818)" departLane="best" departSpeed="avg" />
<flow id="bg3" type="bg-car" route="bg-route3" begin="21600" end="25200" period="exp(0.003360)" departLane="best" departSpeed="avg" />
<flow id="bg4" type="bg-car" route="bg-route4" begin="21600" end="25200" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg5" type="bg-truck" route="bg-route4" begin="21600" end="25200" period="exp(0.001205)" departLane="best" departSpeed="avg" />
<flow id="bg6" type="bg-car" route="bg-route5" begin="21600" end="25200" period="exp(0.003884)" departLane="best" departSpeed="avg" />
<flow id="bg7" type="bg-truck" route="bg-route6" begin="21600" end="25200" period="exp(0.010040)" departLane="best" departSpeed="avg" />
<flow id="bg8" type="bg-car" route="bg-route7" begin="21600" end="25200" period="exp(0.007166)" departLane="best" departSpeed="avg" />
<flow id="bg9" type="bg-car" route="bg-route8" begin="21600" end="25200" period="exp(0.009055)" departLane="best" departSpeed="avg" />
<flow id="bg10" type="bg-car" route="bg-route9" begin="21600" end="25200" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg11" type="bg-car" route="bg-route10" begin="21600" end="25200" period="exp(0.001643)" departLane="best" departSpeed="avg" />
<flow id="bg12" type="bg-car" route="bg-route11" begin="21600" end="25200" period="exp(0.002240)" departLane="best" departSpeed="avg" />
<flow id="bg13" type="bg-car" route="bg-route12" begin="21600" end="25200" period="exp(0.004031)" departLane="best" departSpeed="avg" />
<flow id="bg14" type="bg-car" route="bg-route13" begin="21600" end="25200" period="exp(0.003348)" departLane="best" departSpeed="avg" />
<flow id="bg15" type="bg-car" route="bg-route14" begin="21600" end="25200" period="exp(0.010693)" departLane="best" departSpeed="avg" />
<flow id="bg16" type="bg-car" route="bg-route15" begin="21600" end="25200" period="exp(0.005692)" departLane="best" departSpeed="avg" />
<flow id="bg17" type="bg-car" route="bg-route16" begin="21600" end="25200" period="exp(0.010423)" departLane="best" departSpeed="avg" />
<flow id="bg18" type="bg-car" route="bg-route17" begin="21600" end="25200" period="exp(0.007240)" departLane="best" departSpeed="avg" />
<flow id="bg19" type="bg-car" route="bg-route18" begin="21600" end="25200" period="exp(0.006786)" departLane="best" departSpeed="avg" />
<flow id="bg20" type="bg-car" route="bg-route19" begin="21600" end="25200" period="exp(0.000342)" departLane="best" departSpeed="avg" />
<flow id="bg21" type="bg-car" route="bg-route20" begin="21600" end="25200" period="exp(0.003875)" departLane="best" departSpeed="avg" />
<flow id="bg22" type="bg-car" route="bg-route21" begin="21600" end="25200" period="exp(0.004443)" departLane="best" departSpeed="avg" />
<flow id="bg23" type="bg-car" route="bg-route22" begin="21600" end="25200" period="exp(0.006803)" departLane="best" departSpeed="avg" />
<flow id="bg24" type="bg-car" route="bg-route23" begin="21600" end="25200" period="exp(0.005583)" departLane="best" departSpeed="avg" />
<flow id="bg25" type="bg-truck" route="bg-route24" begin="21600" end="25200" period="exp(0.000680)" departLane="best" departSpeed="avg" />
<flow id="bg26" type="bg-car" route="bg-route25" begin="21600" end="25200" period="exp(0.006507)" departLane="best" departSpeed="avg" />
<flow id="bg27" type="bg-car" route="bg-route26" begin="21600" end="25200" period="exp(0.006264)" departLane="best" departSpeed="avg" />
<flow id="bg28" type="bg-car" route="bg-route27" begin="21600" end="25200" period="exp(0.006140)" departLane="best" departSpeed="avg" />
<flow id="bg29" type="bg-car" route="bg-route28" begin="21600" end="25200" period="exp(0.003486)" departLane="best" departSpeed="avg" />
<flow id="bg30" type="bg-car" route="bg-route29" begin="21600" end="25200" period="exp(0.007648)" departLane="best" departSpeed="avg" />
<flow id="bg31" type="bg-truck" route="bg-route30" begin="21600" end="25200" period="exp(0.005167)" departLane="best" departSpeed="avg" />
<flow id="bg32" type="bg-car" route="bg-route31" begin="21600" end="25200" period="exp(0.009123)" departLane="best" departSpeed="avg" />
<flow id="bg33" type="bg-truck" route="bg-route31" begin="21600" end="25200" period="exp(0.004716)" departLane="best" departSpeed="avg" />
<flow id="bg34" type="bg-car" route="bg-route32" begin="21600" end="25200" period="exp(0.019538)" departLane="best" departSpeed="avg" />
<flow id="bg35" type="bg-truck" route="bg-route33" begin="21600" end="25200" period="exp(0.003454)" departLane="best" departSpeed="avg" />
<flow id="bg36" type="bg-truck" route="bg-route34" begin="21600" end="25200" period="exp(0.003669)" departLane="best" departSpeed="avg" />
<flow id="bg37" type="bg-truck" route="bg-route35" begin="21600" end="25200" period="exp(0.003444)" departLane="best" departSpeed="avg" />
<flow id="bg38" type="bg-car" route="bg-route36" begin="21600" end="25200" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg39" type="bg-truck" route="bg-route36" begin="21600" end="25200" period="exp(0.001485)" departLane="best" departSpeed="avg" />
<flow id="bg40" type="bg-truck" route="bg-route37" begin="21600" end="25200" period="exp(0.000500)" departLane="best" departSpeed="avg" />
<flow id="bg41" type="bg-car" route="bg-route39" begin="21600" end="25200" period="exp(0.005645)" departLane="best" departSpeed="avg" />
<flow id="bg42" type="bg-truck" route="bg-route39" begin="21600" end="25200" period="exp(0.003965)" departLane="best" departSpeed="avg" />
<flow id="bg43" type="bg-car" route="bg-route40" begin="21600" end="25200" period="exp(0.044415)" departLane="best" departSpeed="avg" />
<flow id="bg44" type="bg-truck" route="bg-route40" begin="21600" end="25200" period="exp(0.006813)" departLane="best" departSpeed="avg" />
<flow id="bg45" type="bg-car" route="bg-route41" begin="21600" end="25200" period="exp(0.002346)" departLane="best" departSpeed="avg" />
<flow id="bg46" type="bg-car" route="bg-route42" begin="21600" end="25200" period="exp(0.004583)" departLane="best" departSpeed="avg" />
<flow id="bg47" type="bg-car" route="bg-route43" begin="21600" end="25200" period="exp(0.032738)" departLane="best" departSpeed="avg" />
<flow id="bg48" type="bg-truck" route="bg-route43" begin="21600" end="25200" period="exp(0.013724)" departLane="best" departSpeed="avg" />
<flow id="bg49" type="bg-truck" route="bg-route44" begin="21600" end="25200" period="exp(0.011181)" departLane="best" departSpeed="avg" />
<flow id="bg50" type="bg-car" route="bg-route45" begin="21600" end="25200" period="exp(0.005916)" departLane="best" departSpeed="avg" />
<flow id="bg51" type="bg-truck" route="bg-route46" begin="21600" end="25200" period="exp(0.001555)" departLane="best" departSpeed="avg" />
<flow id="bg52" type="bg-car" route="bg-route47" begin="21600" end="25200" period="exp(0.004405)" departLane="best" departSpeed="avg" />
<flow id="bg53" type="bg-car" route="bg-route48" begin="21600" end="25200" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg54" type="bg-truck" route="bg-route49" begin="21600" end="25200" period="exp(0.000609)" departLane="best" departSpeed="avg" />
<flow id="bg55" type="bg-car" route="bg-route50" begin="21600" end="25200" period="exp(0.025535)" departLane="best" departSpeed="avg" />
<flow id="bg56" type="bg-truck" route="bg-route50" begin="21600" end="25200" period="exp(0.002131)" departLane="best" departSpeed="avg" />
<flow id="bg57" type="bg-car" route="bg-route51" begin="21600" end="25200" period="exp(0.009059)" departLane="best" departSpeed="avg" />
<flow id="bg58" type="bg-car" route="bg-route52" begin="21600" end="25200" period="exp(0.006630)" departLane="best" departSpeed="avg" />
<flow id="bg59" type="bg-truck" route="bg-route53" begin="21600" end="25200" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg60" type="bg-truck" route="bg-route54" begin="21600" end="25200" period="exp(0.005256)" departLane="best" departSpeed="avg" />
<flow id="bg61" type="bg-car" route="bg-route55" begin="21600" end="25200" period="exp(0.012501)" departLane="best" departSpeed="avg" />
<flow id="bg62" type="bg-car" route="bg-route56" begin="21600" end="25200" period="exp(0.010838)" departLane="best" departSpeed="avg" />
<flow id="bg63" type="bg-car" route="bg-route57" begin="21600" end="25200" period="exp(0.004041)" departLane="best" departSpeed="avg" />
<flow id="bg64" type="bg-car" route="bg-route58" begin="21600" end="25200" period="exp(0.008291)" departLane="best" departSpeed="avg" />
<flow id="bg65" type="bg-car" route="bg-route59" begin="21600" end="25200" period="exp(0.006815)" departLane="best" departSpeed="avg" />
<flow id="bg66" type="bg-car" route="bg-route60" begin="21600" end="25200" period="exp(0.018870)" departLane="best" departSpeed="avg" />
<flow id="bg67" type="bg-truck" route="bg-route61" begin="21600" end="25200" period="exp(0.004181)" departLane="best" departSpeed="avg" />
<flow id="bg68" type="bg-car" route="bg-route62" begin="21600" end="25200" period="exp(0.009679)" departLane="best" departSpeed="avg" />
<flow id="bg69" type="bg-car" route="bg-route63" begin="21600" end="25200" period="exp(0.004427)" departLane="best" departSpeed="avg" />
<flow id="bg70" type="bg-car" route="bg-route64" begin="21600" end="25200" period="exp(0.032135)" departLane="best" departSpeed="avg" />
<flow id="bg71" type="bg-truck" route="bg-route64" begin="21600" end="25200" period="exp(0.002474)" departLane="best" departSpeed="avg" />
<flow id="bg72" type="bg-car" route="bg-route65" begin="21600" end="25200" period="exp(0.008813)" departLane="best" departSpeed="avg" />
<flow id="bg73" type="bg-car" route="bg-route66" begin="21600" end="25200" period="exp(0.008716)" departLane="best" departSpeed="avg" />
<flow id="bg74" type="bg-car" route="bg-route67" begin="21600" end="25200" period="exp(0.018152)" departLane="best" departSpeed="avg" />
<flow id="bg75" type="bg-truck" route="bg-route68" begin="21600" end="25200" period="exp(0.002614)" departLane="best" departSpeed="avg" />
<flow id="bg76" type="bg-car" route="bg-route69" begin="21600" end="25200" period="exp(0.035413)" departLane="best" departSpeed="avg" />
<flow id="bg77" type="bg-truck" route="bg-route70" begin="21600" end="25200" period="exp(0.002036)" departLane="best" departSpeed="avg" />
<flow id="bg78" type="bg-car" route="bg-route71" begin="21600" end="25200" period="exp(0.011831)" departLane="best" departSpeed="avg" />
<flow id="bg79" type="bg-car" route="bg-route72" begin="21600" end="25200" period="exp(0.002292)" departLane="best" departSpeed="avg" />
<flow id="bg80" type="bg-car" route="bg-route73" begin="21600" end="25200" period="exp(0.001518)" departLane="best" departSpeed="avg" />
<flow id="bg81" type="bg-car" route="bg-route74" begin="21600" end="25200" period="exp(0.002249)" departLane="best" departSpeed="avg" />
<flow id="bg82" type="bg-car" route="bg-route75" begin="21600" end="25200" period="exp(0.009386)" departLane="best" departSpeed="avg" />
<flow id="bg83" type="bg-truck" route="bg-route76" begin="21600" end="25200" period="exp(0.001611)" departLane="best" departSpeed="avg" />
<flow id="bg84" type="bg-car" route="bg-route77" begin="21600" end="25200" period="exp(0.004316)" departLane="best" departSpeed="avg" />
<flow id="bg85" type="bg-car" route="bg-route78" begin="21600" end="25200" period="exp(0.003961)" departLane="best" departSpeed="avg" />
<flow id="bg86" type="bg-car" route="bg-route79" begin="21600" end="25200" period="exp(0.001041)" departLane="best" departSpeed="avg" />
<flow id="bg87" type="bg-car" route="bg-route80" begin="21600" end="25200" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg88" type="bg-car" route="bg-route81" begin="21600" end="25200" period="exp(0.007379)" departLane="best" departSpeed="avg" />
<flow id="bg89" type="bg-truck" route="bg-route81" begin="21600" end="25200" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg90" type="bg-car" route="bg-route82" begin="21600" end="25200" period="exp(0.002369)" departLane="best" departSpeed="avg" />
<flow id="bg91" type="bg-car" route="bg-route83" begin="21600" end="25200" period="exp(0.003019)" departLane="best" departSpeed="avg" />
<flow id="bg92" type="bg-car" route="bg-route84" begin="21600" end="25200" period="exp(0.005993)" departLane="best" departSpeed="avg" />
<flow id="bg93" type="bg-car" route="bg-route85" begin="21600" end="25200" period="exp(0.015107)" departLane="best" departSpeed="avg" />
<flow id="bg94" type="bg-car" route="bg-route86" begin="21600" end="25200" period="exp(0.003813)" departLane="best" departSpeed="avg" />
<flow id="bg95" type="bg-car" route="bg-route87" begin="21600" end="25200" period="exp(0.000820)" departLane="best" departSpeed="avg" />
<flow id="bg96" type="bg-car" route="bg-route88" begin="21600" end="25200" period="exp(0.003417)" departLane="best" departSpeed="avg" />
<flow id="bg97" type="bg-car" route="bg-route89" begin="21600" end="25200" period="exp(0.002886)" departLane="best" departSpeed="avg" />
<flow id="bg98" type="bg-car" route="bg-route90" begin="21600" end="25200" period="exp(0.007431)" departLane="best" departSpeed="avg" />
<flow id="bg99" type="bg-truck" route="bg-route90" begin="21600" end="25200" period="exp(0.000750)" departLane="best" departSpeed="avg" />
<flow id="bg100" type="bg-truck" route="bg-route91" begin="21600" end="25200" period="exp(0.003392)" departLane="best" departSpeed="avg" />
<flow id="bg101" type="bg-car" route="bg-route92" begin="21600" end="25200" period="exp(0.013896)" departLane="best" departSpeed="avg" />
<flow id="bg102" type="bg-car" route="bg-route93" begin="21600" end="25200" period="exp(0.010326)" departLane="best" departSpeed="avg" />
<flow id="bg103" type="bg-car" route="bg-route94" begin="21600" end="25200" period="exp(0.043025)" departLane="best" departSpeed="avg" />
<flow id="bg104" type="bg-truck" route="bg-route94" begin="21600" end="25200" period="exp(0.003043)" departLane="best" departSpeed="avg" />
<flow id="bg105" type="bg-truck" route="bg-route95" begin="21600" end="25200" period="exp(0.005379)" departLane="best" departSpeed="avg" />
<flow id="bg106" type="bg-car" route="bg-route96" begin="21600" end="25200" period="exp(0.000479)" departLane="best" departSpeed="avg" />
<flow id="bg107" type="bg-car" route="bg-route97" begin="21600" end="25200" period="exp(0.001589)" departLane="best" departSpeed="avg" />
<flow id="bg108" type="bg-truck" route="bg-route97" begin="21600" end="25200" period="exp(0.003978)" departLane="best" departSpeed="avg" />
<flow id="bg109" type="bg-car" route="bg-route98" begin="21600" end="25200" period="exp(0.015988)" departLane="best" departSpeed="avg" />
<flow id="bg110" type="bg-car" route="bg-route99" begin="21600" end="25200" period="exp(0.024038)" departLane="best" departSpeed="avg" />
<flow id="bg111" type="bg-car" route="bg-route100" begin="21600" end="25200" period="exp(0.005635)" departLane="best" departSpeed="avg" />
<flow id="bg112" type="bg-car" route="bg-route101" begin="21600" end="25200" period="exp(0.000917)" departLane="best" departSpeed="avg" />
<flow id="bg113" type="bg-truck" route="bg-route102" begin="21600" end="25200" period="exp(0.007753)" departLane="best" departSpeed="avg" />
<flow id="bg114" type="bg-car" route="bg-route103" begin="21600" end="25200" period="exp(0.003390)" departLane="best" departSpeed="avg" />
<flow id="bg115" type="bg-car" route="bg-route104" begin="21600" end="25200" period="exp(0.002583)" departLane="best" departSpeed="avg" />
<flow id="bg116" type="bg-truck" route="bg-route105" begin="21600" end="25200" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg117" type="bg-car" route="bg-route106" begin="21600" end="25200" period="exp(0.003854)" departLane="best" departSpeed="avg" />
<flow id="bg118" type="bg-car" route="bg-route107" begin="21600" end="25200" period="exp(0.003758)" departLane="best" departSpeed="avg" />
<flow id="bg119" type="bg-car" route="bg-route108" begin="21600" end="25200" period="exp(0.000636)" departLane="best" departSpeed="avg" />
<flow id="bg120" type="bg-truck" route="bg-route109" begin="21600" end="25200" period="exp(0.003964)" departLane="best" departSpeed="avg" />
<flow id="bg121" type="bg-car" route="bg-route110" begin="21600" end="25200" period="exp(0.007445)" departLane="best" departSpeed="avg" />
<flow id="bg122" type="bg-car" route="bg-route111" begin="21600" end="25200" period="exp(0.006770)" departLane="best" departSpeed="avg" />
<flow id="bg123" type="bg-car" route="bg-route112" begin="21600" end="25200" period="exp(0.009585)" departLane="best" departSpeed="avg" />
<flow id="bg124" type="bg-car" route="bg-route113" begin="21600" end="25200" period="exp(0.001930)" departLane="best" departSpeed="avg" />
<flow id="bg125" type="bg-car" route="bg-route114" begin="21600" end="25200" period="exp(0.001028)" departLane="best" departSpeed="avg" />
<flow id="bg126" type="bg-car" route="bg-route115" begin="21600" end="25200" period="exp(0.002519)" departLane="best" departSpeed="avg" />
<flow id="bg127" type="bg-car" route="bg-route116" begin="21600" end="25200" period="exp(0.005782)" departLane="best" departSpeed="avg" />
<flow id="bg128" type="bg-truck" route="bg-route117" begin="21600" end="25200" period="exp(0.001449)" departLane="best" departSpeed="avg" />
<flow id="bg129" type="bg-car" route="bg-route118" begin="21600" end="25200" period="exp(0.019473)" departLane="best" departSpeed="avg" />
<flow id="bg130" type="bg-truck" route="bg-route118" begin="21600" end="25200" period="exp(0.005947)" departLane="best" departSpeed="avg" />
<flow id="bg131" type="bg-truck" route="bg-route119" begin="21600" end="25200" period="exp(0.004853)" departLane="best" departSpeed="avg" />
<flow id="bg132" type="bg-car" route="bg-route120" begin="21600" end="25200" period="exp(0.014156)" departLane="best" departSpeed="avg" />
<flow id="bg133" type="bg-car" route="bg-route121" begin="21600" end="25200" period="exp(0.005394)" departLane="best" departSpeed="avg" />
<flow id="bg134" type="bg-car" route="bg-route122" begin="21600" end="25200" period="exp(0.004980)" departLane="best" departSpeed="avg" />
<flow id="bg135" type="bg-car" route="bg-route123" begin="21600" end="25200" period="exp(0.007672)" departLane="best" departSpeed="avg" />
<flow id="bg136" type="bg-car" route="bg-route124" begin="21600" end="25200" period="exp(0.009280)" departLane="best" departSpeed="avg" />
<flow id="bg137" type="bg-truck" route="bg-route124" begin="21600" end="25200" period="exp(0.002081)" departLane="best" departSpeed="avg" />
<flow id="bg138" type="bg-car" route="bg-route125" begin="21600" end="25200" period="exp(0.011229)" departLane="best" departSpeed="avg" />
<flow id="bg139" type="bg-truck" route="bg-route125" begin="21600" end="25200" period="exp(0.001015)" departLane="best" departSpeed="avg" />
<flow id="bg140" type="bg-car" route="bg-route126" begin="21600" end="25200" period="exp(0.006727)" departLane="best" departSpeed="avg" />
<flow id="bg141" type="bg-car" route="bg-route128" begin="21600" end="25200" period="exp(0.022739)" departLane="best" departSpeed="avg" />
<flow id="bg142" type="bg-car" route="bg-route129" begin="21600" end="25200" period="exp(0.077440)" departLane="best" departSpeed="avg" />
<flow id="bg143" type="bg-truck" route="bg-route129" begin="21600" end="25200" period="exp(0.014525)" departLane="best" departSpeed="avg" />
<flow id="bg144" type="bg-car" route="bg-route130" begin="21600" end="25200" period="exp(0.013217)" departLane="best" departSpeed="avg" />
<flow id="bg145" type="bg-car" route="bg-route131" begin="21600" end="25200" period="exp(0.003745)" departLane="best" departSpeed="avg" />
<flow id="bg146" type="bg-car" route="bg-route132" begin="21600" end="25200" period="exp(0.005842)" departLane="best" departSpeed="avg" />
<flow id="bg147" type="bg-car" route="bg-route133" begin="21600" end="25200" period="exp(0.002066)" departLane="best" departSpeed="avg" />
<flow id="bg148" type="bg-car" route="bg-route134" begin="21600" end="25200" period="exp(0.006966)" departLane="best" departSpeed="avg" />
<flow id="bg149" type="bg-car" route="bg-route135" begin="21600" end="25200" period="exp(0.015035)" departLane="best" departSpeed="avg" />
<flow id="bg150" type="bg-car" route="bg-route136" begin="21600" end="25200" period="exp(0.015909)" departLane="best" departSpeed="avg" />
<flow id="bg151" type="bg-car" route="bg-route137" begin="21600" end="25200" period="exp(0.000538)" departLane="best" departSpeed="avg" />
<flow id="bg152" type="bg-car" route="bg-route138" begin="21600" end="25200" period="exp(0.008254)" departLane="best" departSpeed="avg" />
<flow id="bg153" type="bg-car" route="bg-route139" begin="21600" end="25200" period="exp(0.006912)" departLane="best" departSpeed="avg" />
<flow id="bg154" type="bg-car" route="bg-route140" begin="21600" end="25200" period="exp(0.005195)" departLane="best" departSpeed="avg" />
<flow id="bg155" type="bg-car" route="bg-route141" begin="21600" end="25200" period="exp(0.009839)" departLane="best" departSpeed="avg" />
<flow id="bg156" type="bg-car" route="bg-route142" begin="21600" end="25200" period="exp(0.002001)" departLane="best" departSpeed="avg" />
<flow id="bg157" type="bg-car" route="bg-route143" begin="21600" end="25200" period="exp(0.002356)" departLane="best" departSpeed="avg" />
<flow id="bg158" type="bg-car" route="bg-route144" begin="21600" end="25200" period="exp(0.001513)" departLane="best" departSpeed="avg" />
<flow id="bg159" type="bg-car" route="bg-route145" begin="21600" end="25200" period="exp(0.002588)" departLane="best" departSpeed="avg" />
<flow id="bg160" type="bg-car" route="bg-route146" begin="21600" end="25200" period="exp(0.005031)" departLane="best" departSpeed="avg" />
<flow id="bg161" type="bg-car" route="bg-route147" begin="21600" end="25200" period="exp(0.008766)" departLane="best" departSpeed="avg" />
<flow id="bg162" type="bg-car" route="bg-route148" begin="21600" end="25200" period="exp(0.004642)" departLane="best" departSpeed="avg" />
<flow id="bg163" type="bg-car" route="bg-route149" begin="21600" end="25200" period="exp(0.007276)" departLane="best" departSpeed="avg" />
<flow id="bg164" type="bg-car" route="bg-route150" begin="21600" end="25200" period="exp(0.021128)" departLane="best" departSpeed="avg" />
<flow id="bg165" type="bg-car" route="bg-route151" begin="21600" end="25200" period="exp(0.011522)" departLane="best" departSpeed="avg" />
<flow id="bg166" type="bg-car" route="bg-route152" begin="21600" end="25200" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg167" type="bg-car" route="bg-route153" begin="21600" end="25200" period="exp(0.016267)" departLane="best" departSpeed="avg" />
<flow id="bg168" type="bg-car" route="bg-route154" begin="21600" end="25200" period="exp(0.008082)" departLane="best" departSpeed="avg" />
<flow id="bg169" type="bg-car" route="bg-route155" begin="21600" end="25200" period="exp(0.003717)" departLane="best" departSpeed="avg" />
<flow id="bg170" type="bg-truck" route="bg-route156" begin="21600" end="25200" period="exp(0.000471)" departLane="best" departSpeed="avg" />
<flow id="bg171" type="bg-car" route="bg-route157" begin="21600" end="25200" period="exp(0.023580)" departLane="best" departSpeed="avg" />
<flow id="bg172" type="bg-car" route="bg-route158" begin="21600" end="25200" period="exp(0.005348)" departLane="best" departSpeed="avg" />
<flow id="bg173" type="bg-car" route="bg-route159" begin="21600" end="25200" period="exp(0.006005)" departLane="best" departSpeed="avg" />
<flow id="bg174" type="bg-car" route="bg-route160" begin="21600" end="25200" period="exp(0.004009)" departLane="best" departSpeed="avg" />
<flow id="bg175" type="bg-car" route="bg-route161" begin="21600" end="25200" period="exp(0.000265)" departLane="best" departSpeed="avg" />
<flow id="bg176" type="bg-car" route="bg-route162" begin="21600" end="25200" period="exp(0.005871)" departLane="best" departSpeed="avg" />
<flow id="bg177" type="bg-car" route="bg-route163" begin="21600" end="25200" period="exp(0.004791)" departLane="best" departSpeed="avg" />
<flow id="bg178" type="bg-car" route="bg-route164" begin="21600" end="25200" period="exp(0.026561)" departLane="best" departSpeed="avg" />
<flow id="bg179" type="bg-car" route="bg-route165" begin="21600" end="25200" period="exp(0.007313)" departLane="best" departSpeed="avg" />
<flow id="bg180" type="bg-car" route="bg-route166" begin="21600" end="25200" period="exp(0.021964)" departLane="best" departSpeed="avg" />
<flow id="bg181" type="bg-truck" route="bg-route166" begin="21600" end="25200" period="exp(0.000358)" departLane="best" departSpeed="avg" />
<flow id="bg182" type="bg-car" route="bg-route167" begin="21600" end="25200" period="exp(0.005970)" departLane="best" departSpeed="avg" />
<flow id="bg183" type="bg-truck" route="bg-route168" begin="21600" end="25200" period="exp(0.000443)" departLane="best" departSpeed="avg" />
<flow id="bg184" type="bg-car" route="bg-route169" begin="21600" end="25200" period="exp(0.013323)" departLane="best" departSpeed="avg" />
<flow id="bg185" type="bg-car" route="bg-route170" begin="21600" end="25200" period="exp(0.009743)" departLane="best" departSpeed="avg" />
<flow id="bg186" type="bg-truck" route="bg-route171" begin="21600" end="25200" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg187" type="bg-car" route="bg-route172" begin="21600" end="25200" period="exp(0.005923)" departLane="best" departSpeed="avg" />
<flow id="bg188" type="bg-car" route="bg-route173" begin="21600" end="25200" period="exp(0.000387)" departLane="best" departSpeed="avg" />
<flow id="bg189" type="bg-car" route="bg-route174" begin="21600" end="25200" period="exp(0.005742)" departLane="best" departSpeed="avg" />
<flow id="bg190" type="bg-car" route="bg-route175" begin="21600" end="25200" period="exp(0.008236)" departLane="best" departSpeed="avg" />
<flow id="bg191" type="bg-car" route="bg-route176" begin="21600" end="25200" period="exp(0.004604)" departLane="best" departSpeed="avg" />
<flow id="bg192" type="bg-car" route="bg-route177" begin="21600" end="25200" period="exp(0.018027)" departLane="best" departSpeed="avg" />
<flow id="bg193" type="bg-car" route="bg-route178" begin="21600" end="25200" period="exp(0.005800)" departLane="best" departSpeed="avg" />
<flow id="bg194" type="bg-car" route="bg-route179" begin="21600" end="25200" period="exp(0.004452)" departLane="best" departSpeed="avg" />
<flow id="bg195" type="bg-car" route="bg-route180" begin="21600" end="25200" period="exp(0.000262)" departLane="best" departSpeed="avg" />
<flow id="bg196" type="bg-car" route="bg-route181" begin="21600" end="25200" period="exp(0.008127)" departLane="best" departSpeed="avg" />
<flow id="bg197" type="bg-car" route="bg-route182" begin="21600" end="25200" period="exp(0.004714)" departLane="best" departSpeed="avg" />
<flow id="bg198" type="bg-car" route="bg-route183" begin="21600" end="25200" period="exp(0.030654)" departLane="best" departSpeed="avg" />
<flow id="bg199" type="bg-truck" route="bg-route183" begin="21600" end="25200" period="exp(0.001118)" departLane="best" departSpeed="avg" />
<flow id="bg200" type="bg-car" route="bg-route184" begin="21600" end="25200" period="exp(0.012518)" departLane="best" departSpeed="avg" />
<flow id="bg201" type="bg-car" route="bg-route185" begin="21600" end="25200" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg202" type="bg-car" route="bg-route186" begin="21600" end="25200" period="exp(0.009389)" departLane="best" departSpeed="avg" />
<flow id="bg203" type="bg-car" route="bg-route187" begin="21600" end="25200" period="exp(0.063600)" departLane="best" departSpeed="avg" />
<flow id="bg204" type="bg-truck" route="bg-route187" begin="21600" end="25200" period="exp(0.001503)" departLane="best" departSpeed="avg" />
<flow id="bg205" type="bg-car" route="bg-route189" begin="21600" end="25200" period="exp(0.013090)" departLane="best" departSpeed="avg" />
<flow id="bg206" type="bg-car" route="bg-route190" begin="21600" end="25200" period="exp(0.005398)" departLane="best" departSpeed="avg" />
<flow id="bg207" type="bg-car" route="bg-route191" begin="21600" end="25200" period="exp(0.000891)" departLane="best" departSpeed="avg" />
<flow id="bg208" type="bg-car" route="bg-route192" begin="21600" end="25200" period="exp(0.014503)" departLane="best" departSpeed="avg" />
<flow id="bg209" type="bg-car" route="bg-route194" begin="21600" end="25200" period="exp(0.008031)" departLane="best" departSpeed="avg" />
<flow id="bg210" type="bg-car" route="bg-route195" begin="21600" end="25200" period="exp(0.005284)" departLane="best" departSpeed="avg" />
<flow id="bg211" type="bg-truck" route="bg-route196" begin="21600" end="25200" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg212" type="bg-truck" route="bg-route197" begin="21600" end="25200" period="exp(0.000632)" departLane="best" departSpeed="avg" />
<flow id="bg213" type="bg-car" route="bg-route198" begin="21600" end="25200" period="exp(0.002688)" departLane="best" departSpeed="avg" />
<flow id="bg214" type="bg-car" route="bg-route199" begin="21600" end="25200" period="exp(0.015872)" departLane="best" departSpeed="avg" />
<flow id="bg215" type="bg-car" route="bg-route200" begin="21600" end="25200" period="exp(0.013576)" departLane="best" departSpeed="avg" />
<flow id="bg216" type="bg-truck" route="bg-route201" begin="21600" end="25200" period="exp(0.001670)" departLane="best" departSpeed="avg" />
<flow id="bg217" type="bg-car" route="bg-route202" begin="21600" end="25200" period="exp(0.018553)" departLane="best" departSpeed="avg" />
<flow id="bg218" type="bg-truck" route="bg-route203" begin="21600" end="25200" period="exp(0.000685)" departLane="best" departSpeed="avg" />
<flow id="bg219" type="bg-car" route="bg-route204" begin="21600" end="25200" period="exp(0.018933)" departLane="best" departSpeed="avg" />
<flow id="bg220" type="bg-truck" route="bg-route205" begin="21600" end="25200" period="exp(0.000464)" departLane="best" departSpeed="avg" />
<flow id="bg221" type="bg-car" route="bg-route206" begin="21600" end="25200" period="exp(0.055377)" departLane="best" departSpeed="avg" />
<flow id="bg222" type="bg-car" route="bg-route207" begin="21600" end="25200" period="exp(0.006993)" departLane="best" departSpeed="avg" />
<flow id="bg223" type="bg-truck" route="bg-route209" begin="21600" end="25200" period="exp(0.001720)" departLane="best" departSpeed="avg" />
<flow id="bg224" type="bg-car" route="bg-route210" begin="21600" end="25200" period="exp(0.010270)" departLane="best" departSpeed="avg" />
<flow id="bg225" type="bg-car" route="bg-route211" begin="21600" end="25200" period="exp(0.006143)" departLane="best" departSpeed="avg" />
<flow id="bg226" type="bg-truck" route="bg-route211" begin="21600" end="25200" period="exp(0.000553)" departLane="best" departSpeed="avg" />
<flow id="bg227" type="bg-car" route="bg-route212" begin="21600" end="25200" period="exp(0.018002)" departLane="best" departSpeed="avg" />
<flow id="bg228" type="bg-truck" route="bg-route212" begin="21600" end="25200" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg229" type="bg-car" route="bg-route213" begin="21600" end="25200" period="exp(0.008862)" departLane="best" departSpeed="avg" />
<flow id="bg230" type="bg-car" route="bg-route214" begin="21600" end="25200" period="exp(0.007919)" departLane="best" departSpeed="avg" />
<flow id="bg231" type="bg-car" route="bg-route215" begin="21600" end="25200" period="exp(0.001353)" departLane="best" departSpeed="avg" />
<flow id="bg232" type="bg-car" route="bg-route216" begin="21600" end="25200" period="exp(0.008814)" departLane="best" departSpeed="avg" />
<flow id="bg233" type="bg-car" route="bg-route217" begin="21600" end="25200" period="exp(0.007167)" departLane="best" departSpeed="avg" />
<flow id="bg234" type="bg-truck" route="bg-route217" begin="21600" end="25200" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg235" type="bg-car" route="bg-route218" begin="21600" end="25200" period="exp(0.017933)" departLane="best" departSpeed="avg" />
<flow id="bg236" type="bg-car" route="bg-route219" begin="21600" end="25200" period="exp(0.053692)" departLane="best" departSpeed="avg" />
<flow id="bg237" type="bg-truck" route="bg-route219" begin="21600" end="25200" period="exp(0.001519)" departLane="best" departSpeed="avg" />
<flow id="bg238" type="bg-car" route="bg-route220" begin="21600" end="25200" period="exp(0.013564)" departLane="best" departSpeed="avg" />
<flow id="bg239" type="bg-car" route="bg-route221" begin="21600" end="25200" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg240" type="bg-truck" route="bg-route221" begin="21600" end="25200" period="exp(0.000930)" departLane="best" departSpeed="avg" />
<flow id="bg241" type="bg-car" route="bg-route222" begin="21600" end="25200" period="exp(0.011339)" departLane="best" departSpeed="avg" />
<flow id="bg242" type="bg-car" route="bg-route223" begin="21600" end="25200" period="exp(0.016877)" departLane="best" departSpeed="avg" />
<flow id="bg243" type="bg-car" route="bg-route224" begin="21600" end="25200" period="exp(0.006131)" departLane="best" departSpeed="avg" />
<flow id="bg244" type="bg-truck" route="bg-route225" begin="21600" end="25200" period="exp(0.000551)" departLane="best" departSpeed="avg" />
<flow id="bg245" type="bg-car" route="bg-route226" begin="21600" end="25200" period="exp(0.000807)" departLane="best" departSpeed="avg" />
<flow id="bg246" type="bg-car" route="bg-route227" begin="21600" end="25200" period="exp(0.014677)" departLane="best" departSpeed="avg" />
<flow id="bg247" type="bg-truck" route="bg-route228" begin="21600" end="25200" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg248" type="bg-car" route="bg-route229" begin="21600" end="25200" period="exp(0.013848)" departLane="best" departSpeed="avg" />
<flow id="bg249" type="bg-car" route="bg-route230" begin="21600" end="25200" period="exp(0.003165)" departLane="best" departSpeed="avg" />
<flow id="bg250" type="bg-car" route="bg-route231" begin="21600" end="25200" period="exp(0.004669)" departLane="best" departSpeed="avg" />
<flow id="bg251" type="bg-car" route="bg-route232" begin="21600" end="25200" period="exp(0.010523)" departLane="best" departSpeed="avg" />
<flow id="bg252" type="bg-car" route="bg-route233" begin="21600" end="25200" period="exp(0.010181)" departLane="best" departSpeed="avg" />
<flow id="bg253" type="bg-car" route="bg-route234" begin="21600" end="25200" period="exp(0.021692)" departLane="best" departSpeed="avg" />
<flow id="bg254" type="bg-car" route="bg-route235" begin="21600" end="25200" period="exp(0.057377)" departLane="best" departSpeed="avg" />
<flow id="bg255" type="bg-truck" route="bg-route235" begin="21600" end="25200" period="exp(0.001872)" departLane="best" departSpeed="avg" />
<flow id="bg256" type="bg-truck" route="bg-route236" begin="21600" end="25200" period="exp(0.001048)" departLane="best" departSpeed="avg" />
<flow id="bg257" type="bg-car" route="bg-route237" begin="21600" end="25200" period="exp(0.009371)" departLane="best" departSpeed="avg" />
<flow id="bg258" type="bg-car" route="bg-route238" begin="21600" end="25200" period="exp(0.005823)" departLane="best" departSpeed="avg" />
<flow id="bg259" type="bg-car" route="bg-route239" begin="21600" end="25200" period="exp(0.019239)" departLane="best" departSpeed="avg" />
<flow id="bg260" type="bg-car" route="bg-route240" begin="21600" end="25200" period="exp(0.039968)" departLane="best" departSpeed="avg" />
<flow id="bg261" type="bg-car" route="bg-route241" begin="21600" end="25200" period="exp(0.006638)" departLane="best" departSpeed="avg" />
<flow id="bg262" type="bg-car" route="bg-route242" begin="21600" end="25200" period="exp(0.002125)" departLane="best" departSpeed="avg" />
<flow id="bg263" type="bg-car" route="bg-route243" begin="21600" end="25200" period="exp(0.007539)" departLane="best" departSpeed="avg" />
<flow id="bg264" type="bg-car" route="bg-route244" begin="21600" end="25200" period="exp(0.005216)" departLane="best" departSpeed="avg" />
<flow id="bg265" type="bg-car" route="bg-route245" begin="21600" end="25200" period="exp(0.005371)" departLane="best" departSpeed="avg" />
<flow id="bg266" type="bg-car" route="bg-route246" begin="21600" end="25200" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg267" type="bg-car" route="bg-route247" begin="21600" end="25200" period="exp(0.003470)" departLane="best" departSpeed="avg" />
<flow id="bg268" type="bg-truck" route="bg-route247" begin="21600" end="25200" period="exp(0.004790)" departLane="best" departSpeed="avg" />
<flow id="bg269" type="bg-truck" route="bg-route248" begin="21600" end="25200" period="exp(0.000092)" departLane="best" departSpeed="avg" />
<flow id="bg270" type="bg-car" route="bg-route249" begin="21600" end="25200" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg271" type="bg-car" route="bg-route250" begin="21600" end="25200" period="exp(0.004595)" departLane="best" departSpeed="avg" />
<flow id="bg272" type="bg-car" route="bg-route251" begin="21600" end="25200" period="exp(0.007816)" departLane="best" departSpeed="avg" />
<flow id="bg273" type="bg-car" route="bg-route252" begin="21600" end="25200" period="exp(0.014333)" departLane="best" departSpeed="avg" />
<flow id="bg274" type="bg-car" route="bg-route253" begin="21600" end="25200" period="exp(0.010135)" departLane="best" departSpeed="avg" />
<flow id="bg275" type="bg-truck" route="bg-route253" begin="21600" end="25200" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg276" type="bg-car" route="bg-route254" begin="21600" end="25200" period="exp(0.021803)" departLane="best" departSpeed="avg" />
<flow id="bg277" type="bg-car" route="bg-route255" begin="21600" end="25200" period="exp(0.067716)" departLane="best" departSpeed="avg" />
<flow id="bg278" type="bg-truck" route="bg-route255" begin="21600" end="25200" period="exp(0.000886)" departLane="best" departSpeed="avg" />
<flow id="bg279" type="bg-car" route="bg-route256" begin="21600" end="25200" period="exp(0.004468)" departLane="best" departSpeed="avg" />
<flow id="bg280" type="bg-car" route="bg-route257" begin="21600" end="25200" period="exp(0.012384)" departLane="best" departSpeed="avg" />
<flow id="bg281" type="bg-car" route="bg-route258" begin="21600" end="25200" period="exp(0.031145)" departLane="best" departSpeed="avg" />
<flow id="bg282" type="bg-car" route="bg-route259" begin="21600" end="25200" period="exp(0.001229)" departLane="best" departSpeed="avg" />
<flow id="bg283" type="bg-truck" route="bg-route260" begin="21600" end="25200" period="exp(0.000925)" departLane="best" departSpeed="avg" />
<flow id="bg284" type="bg-car" route="bg-route261" begin="21600" end="25200" period="exp(0.007490)" departLane="best" departSpeed="avg" />
<flow id="bg285" type="bg-truck" route="bg-route261" begin="21600" end="25200" period="exp(0.001497)" departLane="best" departSpeed="avg" />
<flow id="bg286" type="bg-truck" route="bg-route262" begin="21600" end="25200" period="exp(0.012351)" departLane="best" departSpeed="avg" />
<flow id="bg287" type="bg-truck" route="bg-route263" begin="21600" end="25200" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg288" type="bg-truck" route="bg-route264" begin="21600" end="25200" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg289" type="bg-truck" route="bg-route265" begin="21600" end="25200" period="exp(0.000956)" departLane="best" departSpeed="avg" />
<flow id="bg290" type="bg-truck" route="bg-route266" begin="21600" end="25200" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg291" type="bg-truck" route="bg-route267" begin="21600" end="25200" period="exp(0.001642)" departLane="best" departSpeed="avg" />
<flow id="bg292" type="bg-car" route="bg-route268" begin="21600" end="25200" period="exp(0.002488)" departLane="best" departSpeed="avg" />
<flow id="bg293" type="bg-truck" route="bg-route268" begin="21600" end="25200" period="exp(0.002584)" departLane="best" departSpeed="avg" />
<flow id="bg294" type="bg-car" route="bg-route269" begin="21600" end="25200" period="exp(0.001158)" departLane="best" departSpeed="avg" />
<flow id="bg295" type="bg-truck" route="bg-route270" begin="21600" end="25200" period="exp(0.000771)" departLane="best" departSpeed="avg" />
<flow id="bg296" type="bg-car" route="bg-route271" begin="21600" end="25200" period="exp(0.000757)" departLane="best" departSpeed="avg" />
<flow id="bg297" type="bg-car" route="bg-route272" begin="21600" end="25200" period="exp(0.033645)" departLane="best" departSpeed="avg" />
<flow id="bg298" type="bg-truck" route="bg-route272" begin="21600" end="25200" period="exp(0.035425)" departLane="best" departSpeed="avg" />
<flow id="bg299" type="bg-truck" route="bg-route273" begin="21600" end="25200" period="exp(0.007863)" departLane="best" departSpeed="avg" />
<flow id="bg300" type="bg-car" route="bg-route274" begin="21600" end="25200" period="exp(0.005853)" departLane="best" departSpeed="avg" />
<flow id="bg301" type="bg-truck" route="bg-route275" begin="21600" end="25200" period="exp(0.002012)" departLane="best" departSpeed="avg" />
<flow id="bg302" type="bg-car" route="bg-route276" begin="21600" end="25200" period="exp(0.003431)" departLane="best" departSpeed="avg" />
<flow id="bg303" type="bg-car" route="bg-route277" begin="21600" end="25200" period="exp(0.003907)" departLane="best" departSpeed="avg" />
<flow id="bg304" type="bg-car" route="bg-route278" begin="21600" end="25200" period="exp(0.006401)" departLane="best" departSpeed="avg" />
<flow id="bg305" type="bg-car" route="bg-route279" begin="21600" end="25200" period="exp(0.003263)" departLane="best" departSpeed="avg" />
<flow id="bg306" type="bg-car" route="bg-route280" begin="21600" end="25200" period="exp(0.005472)" departLane="best" departSpeed="avg" />
<flow id="bg307" type="bg-car" route="bg-route281" begin="21600" end="25200" period="exp(0.006066)" departLane="best" departSpeed="avg" />
<flow id="bg308" type="bg-car" route="bg-route282" begin="21600" end="25200" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg309" type="bg-truck" route="bg-route283" begin="21600" end="25200" period="exp(0.009112)" departLane="best" departSpeed="avg" />
<flow id="bg310" type="bg-truck" route="bg-route284" begin="21600" end="25200" period="exp(0.000575)" departLane="best" departSpeed="avg" />
<flow id="bg311" type="bg-car" route="bg-route285" begin="21600" end="25200" period="exp(0.003570)" departLane="best" departSpeed="avg" />
<flow id="bg312" type="bg-car" route="bg-route286" begin="21600" end="25200" period="exp(0.004108)" departLane="best" departSpeed="avg" />
<flow id="bg313" type="bg-car" route="bg-route287" begin="21600" end="25200" period="exp(0.002811)" departLane="best" departSpeed="avg" />
<flow id="bg314" type="bg-car" route="bg-route288" begin="21600" end="25200" period="exp(0.002784)" departLane="best" departSpeed="avg" />
<flow id="bg315" type="bg-truck" route="bg-route289" begin="21600" end="25200" period="exp(0.001988)" departLane="best" departSpeed="avg" />
<flow id="bg316" type="bg-car" route="bg-route290" begin="21600" end="25200" period="exp(0.011962)" departLane="best" departSpeed="avg" />
<flow id="bg317" type="bg-truck" route="bg-route291" begin="21600" end="25200" period="exp(0.001401)" departLane="best" departSpeed="avg" />
<flow id="bg318" type="bg-car" route="bg-route292" begin="21600" end="25200" period="exp(0.014605)" departLane="best" departSpeed="avg" />
<flow id="bg319" type="bg-car" route="bg-route293" begin="21600" end="25200" period="exp(0.002256)" departLane="best" departSpeed="avg" />
<flow id="bg320" type="bg-car" route="bg-route294" begin="21600" end="25200" period="exp(0.002605)" departLane="best" departSpeed="avg" />
<flow id="bg321" type="bg-car" route="bg-route295" begin="21600" end="25200" period="exp(0.004094)" departLane="best" departSpeed="avg" />
<flow id="bg322" type="bg-car" route="bg-route296" begin="21600" end="25200" period="exp(0.001855)" departLane="best" departSpeed="avg" />
<flow id="bg323" type="bg-car" route="bg-route297" begin="21600" end="25200" period="exp(0.002693)" departLane="best" departSpeed="avg" />
<flow id="bg324" type="bg-truck" route="bg-route297" begin="21600" end="25200" period="exp(0.003396)" departLane="best" departSpeed="avg" />
<flow id="bg325" type="bg-car" route="bg-route298" begin="21600" end="25200" period="exp(0.001552)" departLane="best" departSpeed="avg" />
<flow id="bg326" type="bg-car" route="bg-route299" begin="21600" end="25200" period="exp(0.001243)" departLane="best" departSpeed="avg" />
<flow id="bg327" type="bg-truck" route="bg-route299" begin="21600" end="25200" period="exp(0.001410)" departLane="best" departSpeed="avg" />
<flow id="bg328" type="bg-car" route="bg-route300" begin="21600" end="25200" period="exp(0.001971)" departLane="best" departSpeed="avg" />
<flow id="bg329" type="bg-car" route="bg-route301" begin="21600" end="25200" period="exp(0.002735)" departLane="best" departSpeed="avg" />
<flow id="bg330" type="bg-car" route="bg-route302" begin="21600" end="25200" period="exp(0.002515)" departLane="best" departSpeed="avg" />
<flow id="bg331" type="bg-truck" route="bg-route303" begin="21600" end="25200" period="exp(0.003962)" departLane="best" departSpeed="avg" />
<flow id="bg332" type="bg-car" route="bg-route304" begin="21600" end="25200" period="exp(0.002680)" departLane="best" departSpeed="avg" />
<flow id="bg333" type="bg-car" route="bg-route305" begin="21600" end="25200" period="exp(0.002110)" departLane="best" departSpeed="avg" />
<flow id="bg334" type="bg-truck" route="bg-route305" begin="21600" end="25200" period="exp(0.001634)" departLane="best" departSpeed="avg" />
<flow id="bg335" type="bg-car" route="bg-route306" begin="21600" end="25200" period="exp(0.003503)" departLane="best" departSpeed="avg" />
<flow id="bg336" type="bg-car" route="bg-route307" begin="21600" end="25200" period="exp(0.001635)" departLane="best" departSpeed="avg" />
<flow id="bg337" type="bg-truck" route="bg-route308" begin="21600" end="25200" period="exp(0.006174)" departLane="best" departSpeed="avg" />
<flow id="bg338" type="bg-truck" route="bg-route309" begin="21600" end="25200" period="exp(0.001130)" departLane="best" departSpeed="avg" />
<flow id="bg339" type="bg-car" route="bg-route310" begin="21600" end="25200" period="exp(0.002255)" departLane="best" departSpeed="avg" />
<flow id="bg340" type="bg-truck" route="bg-route311" begin="21600" end="25200" period="exp(0.005430)" departLane="best" departSpeed="avg" />
<flow id="bg341" type="bg-car" route="bg-route312" begin="21600" end="25200" period="exp(0.001027)" departLane="best" departSpeed="avg" />
<flow id="bg342" type="bg-car" route="bg-route313" begin="21600" end="25200" period="exp(0.002699)" departLane="best" departSpeed="avg" />
<flow id="bg343" type="bg-truck" route="bg-route314" begin="21600" end="25200" period="exp(0.007960)" departLane="best" departSpeed="avg" />
<flow id="bg344" type="bg-car" route="bg-route315" begin="21600" end="25200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg345" type="bg-car" route="bg-route316" begin="21600" end="25200" period="exp(0.002722)" departLane="best" departSpeed="avg" />
<flow id="bg346" type="bg-car" route="bg-route317" begin="21600" end="25200" period="exp(0.006914)" departLane="best" departSpeed="avg" />
<flow id="bg347" type="bg-car" route="bg-route318" begin="21600" end="25200" period="exp(0.001394)" departLane="free" departSpeed="avg" />
<flow id="bg348" type="bg-car" route="bg-route319" begin="21600" end="25200" period="exp(0.011829)" departLane="free" departSpeed="avg" />
<flow id="bg349" type="bg-car" route="bg-route320" begin="21600" end="25200" period="exp(0.004485)" departLane="free" departSpeed="avg" />
<flow id="bg350" type="bg-car" route="bg-route321" begin="21600" end="25200" period="exp(0.005898)" departLane="free" departSpeed="avg" />
<flow id="bg351" type="bg-car" route="bg-route322" begin="21600" end="25200" period="exp(0.004746)" departLane="free" departSpeed="avg" />
<flow id="bg352" type="bg-car" route="bg-route323" begin="21600" end="25200" period="exp(0.003529)" departLane="free" departSpeed="avg" />
<flow id="bg353" type="bg-truck" route="bg-route323" begin="21600" end="25200" period="exp(0.001359)" departLane="best" departSpeed="avg" />
<flow id="bg354" type="bg-truck" route="bg-route324" begin="21600" end="25200" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg355" type="bg-car" route="bg-route325" begin="21600" end="25200" period="exp(0.002539)" departLane="free" departSpeed="avg" />
<flow id="bg356" type="bg-car" route="bg-route326" begin="21600" end="25200" period="exp(0.005956)" departLane="free" departSpeed="avg" />
<flow id="bg357" type="bg-car" route="bg-route327" begin="21600" end="25200" period="exp(0.022184)" departLane="free" departSpeed="avg" />
<flow id="bg358" type="bg-car" route="bg-route328" begin="21600" end="25200" period="exp(0.005844)" departLane="free" departSpeed="avg" />
<flow id="bg359" type="bg-car" route="bg-route329" begin="21600" end="25200" period="exp(0.008302)" departLane="free" departSpeed="avg" />
<flow id="bg360" type="bg-car" route="bg-route330" begin="21600" end="25200" period="exp(0.024672)" departLane="free" departSpeed="avg" />
<flow id="bg361" type="bg-car" route="bg-route331" begin="21600" end="25200" period="exp(0.122371)" departLane="free" departSpeed="avg" />
<flow id="bg362" type="bg-truck" route="bg-route331" begin="21600" end="25200" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg363" type="bg-car" route="bg-route334" begin="21600" end="25200" period="exp(0.002537)" departLane="free" departSpeed="avg" />
<flow id="bg364" type="bg-car" route="bg-route335" begin="21600" end="25200" period="exp(0.005320)" departLane="free" departSpeed="avg" />
<flow id="bg365" type="bg-car" route="bg-route337" begin="21600" end="25200" period="exp(0.013523)" departLane="free" departSpeed="avg" />
<flow id="bg366" type="bg-car" route="bg-route338" begin="21600" end="25200" period="exp(0.012243)" departLane="free" departSpeed="avg" />
<flow id="bg367" type="bg-car" route="bg-route339" begin="21600" end="25200" period="exp(0.016689)" departLane="free" departSpeed="avg" />
<flow id="bg368" type="bg-car" route="bg-route340" begin="21600" end="25200" period="exp(0.164447)" departLane="free" departSpeed="avg" />
<flow id="bg369" type="bg-car" route="bg-route341" begin="21600" end="25200" period="exp(0.017351)" departLane="free" departSpeed="avg" />
<flow id="bg370" type="bg-car" route="bg-route342" begin="21600" end="25200" period="exp(0.014844)" departLane="free" departSpeed="avg" />
<flow id="bg371" type="bg-car" route="bg-route343" begin="21600" end="25200" period="exp(0.013055)" departLane="free" departSpeed="avg" />
<flow id="bg372" type="bg-car" route="bg-route344" begin="21600" end="25200" period="exp(0.298742)" departLane="free" departSpeed="avg" />
<flow id="bg373" type="bg-car" route="bg-route345" begin="21600" end="25200" period="exp(0.236694)" departLane="free" departSpeed="avg" />
<flow id="bg374" type="bg-truck" route="bg-route345" begin="21600" end="25200" period="exp(0.002827)" departLane="best" departSpeed="avg" />
<flow id="bg375" type="bg-car" route="bg-route346" begin="21600" end="25200" period="exp(0.028982)" departLane="free" departSpeed="avg" />
<flow id="bg376" type="bg-truck" route="bg-route346" begin="21600" end="25200" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg377" type="bg-car" route="bg-route347" begin="21600" end="25200" period="exp(0.011243)" departLane="free" departSpeed="avg" />
<flow id="bg378" type="bg-truck" route="bg-route347" begin="21600" end="25200" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg379" type="bg-car" route="bg-route348" begin="21600" end="25200" period="exp(0.008356)" departLane="free" departSpeed="avg" />
<flow id="bg380" type="bg-car" route="bg-route349" begin="21600" end="25200" period="exp(0.006225)" departLane="free" departSpeed="avg" />
<flow id="bg381" type="bg-car" route="bg-route350" begin="21600" end="25200" period="exp(0.036052)" departLane="free" departSpeed="avg" />
<flow id="bg382" type="bg-truck" route="bg-route350" begin="21600" end="25200" period="exp(0.000847)" departLane="best" departSpeed="avg" />
<flow id="bg383" type="bg-car" route="bg-route351" begin="21600" end="25200" period="exp(0.015001)" departLane="free" departSpeed="avg" />
<flow id="bg384" type="bg-truck" route="bg-route352" begin="21600" end="25200" period="exp(0.002998)" departLane="best" departSpeed="avg" />
<flow id="bg385" type="bg-truck" route="bg-route353" begin="21600" end="25200" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg386" type="bg-truck" route="bg-route354" begin="21600" end="25200" period="exp(0.007596)" departLane="best" departSpeed="avg" />
<flow id="bg387" type="bg-truck" route="bg-route355" begin="21600" end="25200" period="exp(0.004096)" departLane="best" departSpeed="avg" />
<flow id="bg388" type="bg-car" route="bg-route356" begin="21600" end="25200" period="exp(0.001697)" departLane="free" departSpeed="avg" />
<flow id="bg389" type="bg-car" route="bg-route357" begin="21600" end="25200" period="exp(0.008108)" departLane="free" departSpeed="avg" />
<flow id="bg390" type="bg-car" route="bg-route358" begin="21600" end="25200" period="exp(0.006908)" departLane="free" departSpeed="avg" />
<flow id="bg391" type="bg-car" route="bg-route359" begin="21600" end="25200" period="exp(0.003863)" departLane="free" departSpeed="avg" />
<flow id="bg392" type="bg-car" route="bg-route360" begin="21600" end="25200" period="exp(0.030613)" departLane="free" departSpeed="avg" />
<flow id="bg393" type="bg-car" route="bg-route361" begin="21600" end="25200" period="exp(0.350795)" departLane="free" departSpeed="avg" />
<flow id="bg394" type="bg-car" route="bg-route362" begin="21600" end="25200" period="exp(0.028029)" departLane="free" departSpeed="avg" />
<flow id="bg395" type="bg-car" route="bg-route363" begin="21600" end="25200" period="exp(0.042009)" departLane="free" departSpeed="avg" />
<flow id="bg396" type="bg-car" route="bg-route364" begin="21600" end="25200" period="exp(0.002059)" departLane="free" departSpeed="avg" />
<flow id="bg397" type="bg-car" route="bg-route365" begin="21600" end="25200" period="exp(0.004009)" departLane="free" departSpeed="avg" />
<flow id="bg398" type="bg-car" route="bg-route366" begin="21600" end="25200" period="exp(0.056787)" departLane="free" departSpeed="avg" />
<flow id="bg399" type="bg-truck" route="bg-route366" begin="21600" end="25200" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg400" type="bg-car" route="bg-route367" begin="21600" end="25200" period="exp(0.031618)" departLane="free" departSpeed="avg" />
<flow id="bg401" type="bg-car" route="bg-route368" begin="21600" end="25200" period="exp(0.006496)" departLane="free" departSpeed="avg" />
<flow id="bg402" type="bg-truck" route="bg-route368" begin="21600" end="25200" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg403" type="bg-car" route="bg-route369" begin="21600" end="25200" period="exp(0.019605)" departLane="free" departSpeed="avg" />
<flow id="bg404" type="bg-car" route="bg-route370" begin="21600" end="25200" period="exp(0.014187)" departLane="free" departSpeed="avg" />
<flow id="bg405" type="bg-car" route="bg-route371" begin="21600" end="25200" period="exp(0.007141)" departLane="free" departSpeed="avg" />
<flow id="bg406" type="bg-truck" route="bg-route371" begin="21600" end="25200" period="exp(0.001502)" departLane="best" departSpeed="avg" />
<flow id="bg407" type="bg-car" route="bg-route372" begin="21600" end="25200" period="exp(0.042151)" departLane="free" departSpeed="avg" />
<flow id="bg408" type="bg-truck" route="bg-route372" begin="21600" end="25200" period="exp(0.001232)" departLane="best" departSpeed="avg" />
<flow id="bg409" type="bg-car" route="bg-route373" begin="21600" end="25200" period="exp(0.021953)" departLane="free" departSpeed="avg" />
<flow id="bg410" type="bg-car" route="bg-route374" begin="21600" end="25200" period="exp(0.009742)" departLane="free" departSpeed="avg" />
<flow id="bg411" type="bg-car" route="bg-route375" begin="21600" end="25200" period="exp(0.003989)" departLane="free" departSpeed="avg" />
<flow id="bg412" type="bg-car" route="bg-route376" begin="21600" end="25200" period="exp(0.008738)" departLane="free" departSpeed="avg" />
<flow id="bg413" type="bg-car" route="bg-route377" begin="21600" end="25200" period="exp(0.109056)" departLane="free" departSpeed="avg" />
<flow id="bg414" type="bg-truck" route="bg-route378" begin="21600" end="25200" period="exp(0.009992)" departLane="best" departSpeed="avg" />
<flow id="bg415" type="bg-car" route="bg-route379" begin="21600" end="25200" period="exp(0.001980)" departLane="free" departSpeed="avg" />
<flow id="bg416" type="bg-car" route="bg-route380" begin="21600" end="25200" period="exp(0.071437)" departLane="free" departSpeed="avg" />
<flow id="bg417" type="bg-car" route="bg-route383" begin="21600" end="25200" period="exp(0.002020)" departLane="free" departSpeed="avg" />
<flow id="bg418" type="bg-car" route="bg-route384" begin="21600" end="25200" period="exp(0.036233)" departLane="free" departSpeed="avg" />
<flow id="bg419" type="bg-car" route="bg-route385" begin="21600" end="25200" period="exp(0.033813)" departLane="free" departSpeed="avg" />
<flow id="bg420" type="bg-truck" route="bg-route385" begin="21600" end="25200" period="exp(0.007242)" departLane="best" departSpeed="avg" />
<flow id="bg421" type="bg-car" route="bg-route386" begin="21600" end="25200" period="exp(0.094334)" departLane="free" departSpeed="avg" />
<flow id="bg422" type="bg-car" route="bg-route387" begin="21600" end="25200" period="exp(0.207115)" departLane="free" departSpeed="avg" />
<flow id="bg423" type="bg-truck" route="bg-route387" begin="21600" end="25200" period="exp(0.025084)" departLane="best" departSpeed="avg" />
<flow id="bg424" type="bg-car" route="bg-route388" begin="21600" end="25200" period="exp(0.002184)" departLane="free" departSpeed="avg" />
<flow id="bg425" type="bg-car" route="bg-route389" begin="21600" end="25200" period="exp(0.000646)" departLane="free" departSpeed="avg" />
<flow id="bg426" type="bg-car" route="bg-route390" begin="21600" end="25200" period="exp(0.001390)" departLane="free" departSpeed="avg" />
<flow id="bg427" type="bg-car" route="bg-route391" begin="21600" end="25200" period="exp(0.002138)" departLane="free" departSpeed="avg" />
<flow id="bg428" type="bg-car" route="bg-route392" begin="21600" end="25200" period="exp(0.001141)" departLane="free" departSpeed="avg" />
<flow id="bg429" type="bg-car" route="bg-route393" begin="21600" end="25200" period="exp(0.001234)" departLane="free" departSpeed="avg" />
<flow id="bg430" type="bg-truck" route="bg-route394" begin="21600" end="25200" period="exp(0.003939)" departLane="best" departSpeed="avg" />
<flow id="bg431" type="bg-car" route="bg-route395" begin="21600" end="25200" period="exp(0.066510)" departLane="free" departSpeed="avg" />
<flow id="bg432" type="bg-car" route="bg-route396" begin="21600" end="25200" period="exp(0.018095)" departLane="free" departSpeed="avg" />
<flow id="bg433" type="bg-car" route="bg-route398" begin="21600" end="25200" period="exp(0.074253)" departLane="free" departSpeed="avg" />
<flow id="bg434" type="bg-truck" route="bg-route398" begin="21600" end="25200" period="exp(0.014241)" departLane="best" departSpeed="avg" />
<flow id="bg435" type="bg-car" route="bg-route399" begin="21600" end="25200" period="exp(0.024059)" departLane="free" departSpeed="avg" />
<flow id="bg436" type="bg-car" route="bg-route400" begin="21600" end="25200" period="exp(0.019601)" departLane="free" departSpeed="avg" />
<flow id="bg437" type="bg-car" route="bg-route401" begin="21600" end="25200" period="exp(0.011298)" departLane="free" departSpeed="avg" />
<flow id="bg438" type="bg-truck" route="bg-route401" begin="21600" end="25200" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg439" type="bg-car" route="bg-route402" begin="21600" end="25200" period="exp(0.009583)" departLane="free" departSpeed="avg" />
<flow id="bg440" type="bg-truck" route="bg-route403" begin="21600" end="25200" period="exp(0.004685)" departLane="best" departSpeed="avg" />
<flow id="bg441" type="bg-car" route="bg-route404" begin="21600" end="25200" period="exp(0.016480)" departLane="free" departSpeed="avg" />
<flow id="bg442" type="bg-truck" route="bg-route405" begin="21600" end="25200" period="exp(0.006758)" departLane="best" departSpeed="avg" />
<flow id="bg443" type="bg-car" route="bg-route406" begin="21600" end="25200" period="exp(0.031986)" departLane="free" departSpeed="avg" />
<flow id="bg444" type="bg-car" route="bg-route407" begin="21600" end="25200" period="exp(0.010119)" departLane="free" departSpeed="avg" />
<flow id="bg445" type="bg-car" route="bg-route408" begin="21600" end="25200" period="exp(0.006131)" departLane="free" departSpeed="avg" />
<flow id="bg446" type="bg-car" route="bg-route409" begin="21600" end="25200" period="exp(0.083579)" departLane="free" departSpeed="avg" />
<flow id="bg447" type="bg-truck" route="bg-route409" begin="21600" end="25200" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg448" type="bg-car" route="bg-route410" begin="21600" end="25200" period="exp(0.042670)" departLane="free" departSpeed="avg" />
<flow id="bg449" type="bg-car" route="bg-route411" begin="21600" end="25200" period="exp(0.010274)" departLane="free" departSpeed="avg" />
<flow id="bg450" type="bg-truck" route="bg-route411" begin="21600" end="25200" period="exp(0.000500)" departLane="best" departSpeed="avg" />
<flow id="bg451" type="bg-car" route="bg-route412" begin="21600" end="25200" period="exp(0.036352)" departLane="free" departSpeed="avg" />
<flow id="bg452" type="bg-car" route="bg-route413" begin="21600" end="25200" period="exp(0.020057)" departLane="free" departSpeed="avg" />
<flow id="bg453" type="bg-car" route="bg-route414" begin="21600" end="25200" period="exp(0.016812)" departLane="free" departSpeed="avg" />
<flow id="bg454" type="bg-truck" route="bg-route414" begin="21600" end="25200" period="exp(0.000602)" departLane="best" departSpeed="avg" />
<flow id="bg455" type="bg-car" route="bg-route415" begin="21600" end="25200" period="exp(0.003842)" departLane="free" departSpeed="avg" />
<flow id="bg456" type="bg-car" route="bg-route416" begin="21600" end="25200" period="exp(0.013346)" departLane="free" departSpeed="avg" />
<flow id="bg457" type="bg-truck" route="bg-route416" begin="21600" end="25200" period="exp(0.000645)" departLane="best" departSpeed="avg" />
<flow id="bg458" type="bg-car" route="bg-route417" begin="21600" end="25200" period="exp(0.012140)" departLane="free" departSpeed="avg" />
<flow id="bg459" type="bg-car" route="bg-route418" begin="21600" end="25200" period="exp(0.013524)" departLane="free" departSpeed="avg" />
<flow id="bg460" type="bg-car" route="bg-route419" begin="21600" end="25200" period="exp(0.010550)" departLane="free" departSpeed="avg" />
<flow id="bg461" type="bg-car" route="bg-route420" begin="21600" end="25200" period="exp(0.007603)" departLane="free" departSpeed="avg" />
<flow id="bg462" type="bg-car" route="bg-route421" begin="21600" end="25200" period="exp(0.021933)" departLane="free" departSpeed="avg" />
<flow id="bg463" type="bg-car" route="bg-route422" begin="21600" end="25200" period="exp(0.009290)" departLane="free" departSpeed="avg" />
<flow id="bg464" type="bg-car" route="bg-route423" begin="21600" end="25200" period="exp(0.021670)" departLane="free" departSpeed="avg" />
<flow id="bg465" type="bg-car" route="bg-route424" begin="21600" end="25200" period="exp(0.013465)" departLane="free" departSpeed="avg" />
<flow id="bg466" type="bg-car" route="bg-route425" begin="21600" end="25200" period="exp(0.510428)" departLane="free" departSpeed="avg" />
<flow id="bg467" type="bg-car" route="bg-route426" begin="21600" end="25200" period="exp(0.039962)" departLane="free" departSpeed="avg" />
<flow id="bg468" type="bg-car" route="bg-route427" begin="21600" end="25200" period="exp(0.052351)" departLane="free" departSpeed="avg" />
<flow id="bg469" type="bg-car" route="bg-route428" begin="21600" end="25200" period="exp(0.066326)" departLane="free" departSpeed="avg" />
<flow id="bg470" type="bg-truck" route="bg-route428" begin="21600" end="25200" period="exp(0.007230)" departLane="best" departSpeed="avg" />
<flow id="bg471" type="bg-car" route="bg-route429" begin="21600" end="25200" period="exp(0.078758)" departLane="free" departSpeed="avg" />
<flow id="bg472" type="bg-truck" route="bg-route429" begin="21600" end="25200" period="exp(0.001513)" departLane="best" departSpeed="avg" />
<flow id="bg473" type="bg-car" route="bg-route430" begin="21600" end="25200" period="exp(0.847264)" departLane="free" departSpeed="avg" />
<flow id="bg474" type="bg-car" route="bg-route431" begin="21600" end="25200" period="exp(0.134532)" departLane="free" departSpeed="avg" />
<flow id="bg475" type="bg-car" route="bg-route432" begin="21600" end="25200" period="exp(0.018618)" departLane="free" departSpeed="avg" />
<flow id="bg476" type="bg-car" route="bg-route433" begin="21600" end="25200" period="exp(0.000940)" departLane="free" departSpeed="avg" />
<flow id="bg477" type="bg-car" route="bg-route434" begin="21600" end="25200" period="exp(0.041034)" departLane="free" departSpeed="avg" />
<flow id="bg478" type="bg-truck" route="bg-route434" begin="21600" end="25200" period="exp(0.000701)" departLane="best" departSpeed="avg" />
<flow id="bg479" type="bg-car" route="bg-route435" begin="21600" end="25200" period="exp(0.019076)" departLane="free" departSpeed="avg" />
<flow id="bg480" type="bg-car" route="bg-route436" begin="21600" end="25200" period="exp(0.003660)" departLane="free" departSpeed="avg" />
<flow id="bg481" type="bg-car" route="bg-route437" begin="21600" end="25200" period="exp(0.010795)" departLane="free" departSpeed="avg" />
<flow id="bg482" type="bg-car" route="bg-route438" begin="21600" end="25200" period="exp(0.006356)" departLane="free" departSpeed="avg" />
<flow id="bg483" type="bg-car" route="bg-route439" begin="21600" end="25200" period="exp(0.026492)" departLane="free" departSpeed="avg" />
<flow id="bg484" type="bg-truck" route="bg-route439" begin="21600" end="25200" period="exp(0.001746)" departLane="best" departSpeed="avg" />
<flow id="bg485" type="bg-car" route="bg-route440" begin="21600" end="25200" period="exp(0.007497)" departLane="free" departSpeed="avg" />
<flow id="bg486" type="bg-car" route="bg-route441" begin="21600" end="25200" period="exp(0.005754)" departLane="free" departSpeed="avg" />
<flow id="bg487" type="bg-car" route="bg-route442" begin="21600" end="25200" period="exp(0.078812)" departLane="free" departSpeed="avg" />
<flow id="bg488" type="bg-car" route="bg-route443" begin="21600" end="25200" period="exp(0.052838)" departLane="free" departSpeed="avg" />
<flow id="bg489" type="bg-car" route="bg-route445" begin="21600" end="25200" period="exp(0.000750)" departLane="free" departSpeed="avg" />
<flow id="bg490" type="bg-car" route="bg-route446" begin="21600" end="25200" period="exp(0.026018)" departLane="free" departSpeed="avg" />
<flow id="bg491" type="bg-car" route="bg-route447" begin="21600" end="25200" period="exp(0.023905)" departLane="free" departSpeed="avg" />
<flow id="bg492" type="bg-truck" route="bg-route447" begin="21600" end="25200" period="exp(0.006134)" departLane="best" departSpeed="avg" />
<flow id="bg493" type="bg-car" route="bg-route448" begin="21600" end="25200" period="exp(0.067027)" departLane="free" departSpeed="avg" />
<flow id="bg494" type="bg-car" route="bg-route449" begin="21600" end="25200" period="exp(0.049877)" departLane="free" departSpeed="avg" />
<flow id="bg495" type="bg-truck" route="bg-route449" begin="21600" end="25200" period="exp(0.001194)" departLane="best" departSpeed="avg" />
<flow id="bg496" type="bg-car" route="bg-route450" begin="21600" end="25200" period="exp(0.035384)" departLane="free" departSpeed="avg" />
<flow id="bg497" type="bg-truck" route="bg-route450" begin="21600" end="25200" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg498" type="bg-car" route="bg-route451" begin="21600" end="25200" period="exp(0.019825)" departLane="free" departSpeed="avg" />
<flow id="bg499" type="bg-car" route="bg-route452" begin="21600" end="25200" period="exp(0.013987)" departLane="free" departSpeed="avg" />
<flow id="bg500" type="bg-car" route="bg-route453" begin="21600" end="25200" period="exp(0.009726)" departLane="free" departSpeed="avg" />
<flow id="bg501" type="bg-truck" route="bg-route454" begin="21600" end="25200" period="exp(0.001003)" departLane="best" departSpeed="avg" />
<flow id="bg502" type="bg-car" route="bg-route455" begin="21600" end="25200" period="exp(0.005107)" departLane="free" departSpeed="avg" />
<flow id="bg503" type="bg-truck" route="bg-route455" begin="21600" end="25200" period="exp(0.000147)" departLane="best" departSpeed="avg" />
<flow id="bg504" type="bg-car" route="bg-route456" begin="21600" end="25200" period="exp(0.011860)" departLane="free" departSpeed="avg" />
<flow id="bg505" type="bg-car" route="bg-route457" begin="21600" end="25200" period="exp(0.036383)" departLane="free" departSpeed="avg" />
<flow id="bg506" type="bg-car" route="bg-route458" begin="21600" end="25200" period="exp(0.011306)" departLane="free" departSpeed="avg" />
<flow id="bg507" type="bg-truck" route="bg-route458" begin="21600" end="25200" period="exp(0.001222)" departLane="best" departSpeed="avg" />
<flow id="bg508" type="bg-car" route="bg-route459" begin="21600" end="25200" period="exp(0.013351)" departLane="free" departSpeed="avg" />
<flow id="bg509" type="bg-truck" route="bg-route460" begin="21600" end="25200" period="exp(0.002635)" departLane="best" departSpeed="avg" />
<flow id="bg510" type="bg-truck" route="bg-route461" begin="21600" end="25200" period="exp(0.000798)" departLane="best" departSpeed="avg" />
<flow id="bg511" type="bg-truck" route="bg-route462" begin="21600" end="25200" period="exp(0.005341)" departLane="best" departSpeed="avg" />
<flow id="bg512" type="bg-car" route="bg-route463" begin="21600" end="25200" period="exp(0.035991)" departLane="free" departSpeed="avg" />
<flow id="bg513" type="bg-truck" route="bg-route463" begin="21600" end="25200" period="exp(0.005957)" departLane="best" departSpeed="avg" />
<flow id="bg514" type="bg-car" route="bg-route464" begin="21600" end="25200" period="exp(0.005971)" departLane="free" departSpeed="avg" />
<flow id="bg515" type="bg-car" route="bg-route465" begin="21600" end="25200" period="exp(0.011636)" departLane="free" departSpeed="avg" />
<flow id="bg516" type="bg-car" route="bg-route466" begin="21600" end="25200" period="exp(0.000416)" departLane="free" departSpeed="avg" />
<flow id="bg517" type="bg-car" route="bg-route467" begin="21600" end="25200" period="exp(0.002918)" departLane="free" departSpeed="avg" />
<flow id="bg518" type="bg-car" route="bg-route468" begin="21600" end="25200" period="exp(0.008225)" departLane="free" departSpeed="avg" />
<flow id="bg519" type="bg-car" route="bg-route469" begin="21600" end="25200" period="exp(0.104463)" departLane="free" departSpeed="avg" />
<flow id="bg520" type="bg-car" route="bg-route470" begin="21600" end="25200" period="exp(0.013726)" departLane="free" departSpeed="avg" />
<flow id="bg521" type="bg-car" route="bg-route471" begin="21600" end="25200" period="exp(0.015847)" departLane="free" departSpeed="avg" />
<flow id="bg522" type="bg-car" route="bg-route472" begin="21600" end="25200" period="exp(0.010032)" departLane="free" departSpeed="avg" />
<flow id="bg523" type="bg-truck" route="bg-route473" begin="21600" end="25200" period="exp(0.003000)" departLane="best" departSpeed="avg" />
<flow id="bg524" type="bg-car" route="bg-route474" begin="21600" end="25200" period="exp(0.045558)" departLane="free" departSpeed="avg" />
<flow id="bg525" type="bg-car" route="bg-route475" begin="21600" end="25200" period="exp(0.526875)" departLane="free" departSpeed="avg" />
<flow id="bg526" type="bg-truck" route="bg-route477" begin="21600" end="25200" period="exp(0.002596)" departLane="best" departSpeed="avg" />
<flow id="bg527" type="bg-truck" route="bg-route478" begin="21600" end="25200" period="exp(0.007317)" departLane="best" departSpeed="avg" />
<flow id="bg528" type="bg-truck" route="bg-route479" begin="21600" end="25200" period="exp(0.000352)" departLane="best" departSpeed="avg" />
<flow id="bg529" type="bg-truck" route="bg-route480" begin="21600" end="25200" period="exp(0.004220)" departLane="best" departSpeed="avg" />
<flow id="bg530" type="bg-car" route="bg-route481" begin="21600" end="25200" period="exp(0.000396)" departLane="free" departSpeed="avg" />
<flow id="bg531" type="bg-truck" route="bg-route481" begin="21600" end="25200" period="exp(0.000781)" departLane="best" departSpeed="avg" />
<flow id="bg532" type="bg-car" route="bg-route484" begin="21600" end="25200" period="exp(0.002390)" departLane="free" departSpeed="avg" />
<flow id="bg533" type="bg-car" route="bg-route485" begin="21600" end="25200" period="exp(0.001209)" departLane="free" departSpeed="avg" />
<flow id="bg534" type="bg-truck" route="bg-route485" begin="21600" end="25200" period="exp(0.001933)" departLane="best" departSpeed="avg" />
<flow id="bg535" type="bg-car" route="bg-route486" begin="21600" end="25200" period="exp(0.040436)" departLane="free" departSpeed="avg" />
<flow id="bg536" type="bg-car" route="bg-route487" begin="21600" end="25200" period="exp(0.354819)" departLane="free" departSpeed="avg" />
<flow id="bg537" type="bg-truck" route="bg-route487" begin="21600" end="25200" period="exp(0.010943)" departLane="best" departSpeed="avg" />
<flow id="bg538" type="bg-car" route="bg-route488" begin="21600" end="25200" period="exp(0.067849)" departLane="free" departSpeed="avg" />
<flow id="bg539" type="bg-car" route="bg-route489" begin="21600" end="25200" period="exp(0.014710)" departLane="free" departSpeed="avg" />
<flow id="bg540" type="bg-car" route="bg-route490" begin="21600" end="25200" period="exp(0.013168)" departLane="free" departSpeed="avg" />
<flow id="bg541" type="bg-car" route="bg-route491" begin="21600" end="25200" period="exp(0.010687)" departLane="free" departSpeed="avg" />
<flow id="bg542" type="bg-car" route="bg-route492" begin="21600" end="25200" period="exp(0.027554)" departLane="free" departSpeed="avg" />
<flow id="bg543" type="bg-car" route="bg-route493" begin="21600" end="25200" period="exp(0.007273)" departLane="free" departSpeed="avg" />
<flow id="bg544" type="bg-car" route="bg-route494" begin="21600" end="25200" period="exp(0.006784)" departLane="free" departSpeed="avg" />
<flow id="bg545" type="bg-car" route="bg-route495" begin="21600" end="25200" period="exp(0.106973)" departLane="free" departSpeed="avg" />
<flow id="bg546" type="bg-truck" route="bg-route495" begin="21600" end="25200" period="exp(0.002645)" departLane="best" departSpeed="avg" />
<flow id="bg547" type="bg-car" route="bg-route496" begin="21600" end="25200" period="exp(0.011680)" departLane="free" departSpeed="avg" />
<flow id="bg548" type="bg-truck" route="bg-route497" begin="21600" end="25200" period="exp(0.001551)" departLane="best" departSpeed="avg" />
<flow id="bg549" type="bg-truck" route="bg-route498" begin="21600" end="25200" period="exp(0.002389)" departLane="best" departSpeed="avg" />
<flow id="bg550" type="bg-truck" route="bg-route499" begin="21600" end="25200" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg551" type="bg-car" route="bg-route500" begin="21600" end="25200" period="exp(0.008455)" departLane="free" departSpeed="avg" />
<flow id="bg552" type="bg-truck" route="bg-route500" begin="21600" end="25200" period="exp(0.001550)" departLane="best" departSpeed="avg" />
<flow id="bg553" type="bg-car" route="bg-route501" begin="21600" end="25200" period="exp(0.012177)" departLane="free" departSpeed="avg" />
<flow id="bg554" type="bg-truck" route="bg-route501" begin="21600" end="25200" period="exp(0.009940)" departLane="best" departSpeed="avg" />
<flow id="bg555" type="bg-car" route="bg-route502" begin="21600" end="25200" period="exp(0.068842)" departLane="free" departSpeed="avg" />
<flow id="bg556" type="bg-truck" route="bg-route502" begin="21600" end="25200" period="exp(0.014054)" departLane="best" departSpeed="avg" />
<flow id="bg557" type="bg-car" route="bg-route503" begin="21600" end="25200" period="exp(0.026285)" departLane="free" departSpeed="avg" />
<flow id="bg558" type="bg-truck" route="bg-route503" begin="21600" end="25200" period="exp(0.003394)" departLane="best" departSpeed="avg" />
<flow id="bg559" type="bg-car" route="bg-route504" begin="21600" end="25200" period="exp(0.017895)" departLane="free" departSpeed="avg" />
<flow id="bg560" type="bg-car" route="bg-route505" begin="21600" end="25200" period="exp(0.014528)" departLane="free" departSpeed="avg" />
<flow id="bg561" type="bg-car" route="bg-route506" begin="21600" end="25200" period="exp(0.003468)" departLane="free" departSpeed="avg" />
<flow id="bg562" type="bg-truck" route="bg-route506" begin="21600" end="25200" period="exp(0.001181)" departLane="best" departSpeed="avg" />
<flow id="bg563" type="bg-truck" route="bg-route507" begin="21600" end="25200" period="exp(0.074090)" departLane="best" departSpeed="avg" />
<flow id="bg564" type="bg-car" route="bg-route508" begin="21600" end="25200" period="exp(0.165947)" departLane="free" departSpeed="avg" />
<flow id="bg565" type="bg-truck" route="bg-route508" begin="21600" end="25200" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg566" type="bg-car" route="bg-route509" begin="21600" end="25200" period="exp(0.010678)" departLane="free" departSpeed="avg" />
<flow id="bg567" type="bg-car" route="bg-route510" begin="21600" end="25200" period="exp(0.058976)" departLane="free" departSpeed="avg" />
<flow id="bg568" type="bg-car" route="bg-route511" begin="21600" end="25200" period="exp(0.071036)" departLane="free" departSpeed="avg" />
<flow id="bg569" type="bg-truck" route="bg-route511" begin="21600" end="25200" period="exp(0.001636)" departLane="best" departSpeed="avg" />
<flow id="bg570" type="bg-car" route="bg-route512" begin="21600" end="25200" period="exp(0.046890)" departLane="free" departSpeed="avg" />
<flow id="bg571" type="bg-truck" route="bg-route513" begin="21600" end="25200" period="exp(0.002975)" departLane="best" departSpeed="avg" />
<flow id="bg572" type="bg-truck" route="bg-route514" begin="21600" end="25200" period="exp(0.001253)" departLane="best" departSpeed="avg" />
<flow id="bg573" type="bg-truck" route="bg-route515" begin="21600" end="25200" period="exp(0.002129)" departLane="best" departSpeed="avg" />
<flow id="bg574" type="bg-car" route="bg-route516" begin="21600" end="25200" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg575" type="bg-truck" route="bg-route516" begin="21600" end="25200" period="exp(0.000458)" departLane="best" departSpeed="avg" />
<flow id="bg576" type="bg-truck" route="bg-route517" begin="21600" end="25200" period="exp(0.001003)" departLane="best" departSpeed="avg" />
<flow id="bg577" type="bg-car" route="bg-route518" begin="21600" end="25200" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg578" type="bg-car" route="bg-route519" begin="21600" end="25200" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg579" type="bg-car" route="bg-route520" begin="21600" end="25200" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg580" type="bg-truck" route="bg-route521" begin="21600" end="25200" period="exp(0.004795)" departLane="best" departSpeed="avg" />
<flow id="bg581" type="bg-car" route="bg-route522" begin="21600" end="25200" period="exp(0.000295)" departLane="best" departSpeed="avg" />
<flow id="bg582" type="bg-car" route="bg-route523" begin="21600" end="25200" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg583" type="bg-truck" route="bg-route524" begin="21600" end="25200" period="exp(0.004984)" departLane="best" departSpeed="avg" />
<flow id="bg584" type="bg-car" route="bg-route525" begin="21600" end="25200" period="exp(0.000537)" departLane="best" departSpeed="avg" />
<flow id="bg585" type="bg-car" route="bg-route526" begin="21600" end="25200" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg586" type="bg-car" route="bg-route527" begin="21600" end="25200" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg587" type="bg-car" route="bg-route528" begin="21600" end="25200" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg588" type="bg-car" route="bg-route529" begin="21600" end="25200" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg589" type="bg-truck" route="bg-route529" begin="21600" end="25200" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg590" type="bg-car" route="bg-route530" begin="21600" end="25200" period="exp(0.000403)" departLane="best" departSpeed="avg" />
<flow id="bg591" type="bg-car" route="bg-route531" begin="21600" end="25200" period="exp(0.010734)" departLane="best" departSpeed="avg" />
<flow id="bg592" type="bg-truck" route="bg-route532" begin="21600" end="25200" period="exp(0.001189)" departLane="best" departSpeed="avg" />
<flow id="bg593" type="bg-car" route="bg-route533" begin="21600" end="25200" period="exp(0.018557)" departLane="best" departSpeed="avg" />
<flow id="bg594" type="bg-car" route="bg-route534" begin="21600" end="25200" period="exp(0.002444)" departLane="best" departSpeed="avg" />
<flow id="bg595" type="bg-car" route="bg-route535" begin="21600" end="25200" period="exp(0.013423)" departLane="best" departSpeed="avg" />
<flow id="bg596" type="bg-truck" route="bg-route536" begin="21600" end="25200" period="exp(0.001489)" departLane="best" departSpeed="avg" />
<flow id="bg597" type="bg-truck" route="bg-route537" begin="21600" end="25200" period="exp(0.002251)" departLane="best" departSpeed="avg" />
<flow id="bg598" type="bg-truck" route="bg-route538" begin="21600" end="25200" period="exp(0.000829)" departLane="best" departSpeed="avg" />
<flow id="bg599" type="bg-car" route="bg-route539" begin="21600" end="25200" period="exp(0.010935)" departLane="best" departSpeed="avg" />
<flow id="bg600" type="bg-truck" route="bg-route540" begin="21600" end="25200" period="exp(0.003184)" departLane="best" departSpeed="avg" />
<flow id="bg601" type="bg-car" route="bg-route541" begin="21600" end="25200" period="exp(0.003007)" departLane="best" departSpeed="avg" />
<flow id="bg602" type="bg-car" route="bg-route542" begin="21600" end="25200" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg603" type="bg-truck" route="bg-route543" begin="21600" end="25200" period="exp(0.010171)" departLane="best" departSpeed="avg" />
<flow id="bg604" type="bg-car" route="bg-route544" begin="21600" end="25200" period="exp(0.012082)" departLane="best" departSpeed="avg" />
<flow id="bg605" type="bg-truck" route="bg-route545" begin="21600" end="25200" period="exp(0.003724)" departLane="best" departSpeed="avg" />
<flow id="bg606" type="bg-truck" route="bg-route546" begin="21600" end="25200" period="exp(0.006382)" departLane="best" departSpeed="avg" />
<flow id="bg607" type="bg-truck" route="bg-route547" begin="21600" end="25200" period="exp(0.005216)" departLane="best" departSpeed="avg" />
<flow id="bg608" type="bg-truck" route="bg-route548" begin="21600" end="25200" period="exp(0.008858)" departLane="best" departSpeed="avg" />
<flow id="bg609" type="bg-car" route="bg-route549" begin="21600" end="25200" period="exp(0.001885)" departLane="best" departSpeed="avg" />
<flow id="bg610" type="bg-truck" route="bg-route550" begin="21600" end="25200" period="exp(0.003453)" departLane="best" departSpeed="avg" />
<flow id="bg611" type="bg-truck" route="bg-route551" begin="21600" end="25200" period="exp(0.000858)" departLane="best" departSpeed="avg" />
<flow id="bg612" type="bg-truck" route="bg-route552" begin="21600" end="25200" period="exp(0.000303)" departLane="best" departSpeed="avg" />
<flow id="bg613" type="bg-truck" route="bg-route553" begin="21600" end="25200" period="exp(0.005543)" departLane="best" departSpeed="avg" />
<flow id="bg614" type="bg-truck" route="bg-route554" begin="21600" end="25200" period="exp(0.001943)" departLane="best" departSpeed="avg" />
<flow id="bg615" type="bg-car" route="bg-route555" begin="21600" end="25200" period="exp(0.007870)" departLane="best" departSpeed="avg" />
<flow id="bg616" type="bg-car" route="bg-route556" begin="21600" end="25200" period="exp(0.056922)" departLane="best" departSpeed="avg" />
<flow id="bg617" type="bg-truck" route="bg-route556" begin="21600" end="25200" period="exp(0.005473)" departLane="best" departSpeed="avg" />
<flow id="bg618" type="bg-car" route="bg-route557" begin="21600" end="25200" period="exp(0.009403)" departLane="best" departSpeed="avg" />
<flow id="bg619" type="bg-car" route="bg-route558" begin="21600" end="25200" period="exp(0.005974)" departLane="best" departSpeed="avg" />
<flow id="bg620" type="bg-car" route="bg-route559" begin="21600" end="25200" period="exp(0.008413)" departLane="best" departSpeed="avg" />
<flow id="bg621" type="bg-car" route="bg-route560" begin="21600" end="25200" period="exp(0.001486)" departLane="best" departSpeed="avg" />
<flow id="bg622" type="bg-car" route="bg-route562" begin="21600" end="25200" period="exp(0.001988)" departLane="best" departSpeed="avg" />
<flow id="bg623" type="bg-car" route="bg-route563" begin="21600" end="25200" period="exp(0.019666)" departLane="best" departSpeed="avg" />
<flow id="bg624" type="bg-car" route="bg-route564" begin="21600" end="25200" period="exp(0.011877)" departLane="best" departSpeed="avg" />
<flow id="bg625" type="bg-car" route="bg-route565" begin="21600" end="25200" period="exp(0.034303)" departLane="best" departSpeed="avg" />
<flow id="bg626" type="bg-car" route="bg-route566" begin="21600" end="25200" period="exp(0.029987)" departLane="best" departSpeed="avg" />
<flow id="bg627" type="bg-car" route="bg-route567" begin="21600" end="25200" period="exp(0.011399)" departLane="best" departSpeed="avg" />
<flow id="bg628" type="bg-car" route="bg-route568" begin="21600" end="25200" period="exp(0.011913)" departLane="best" departSpeed="avg" />
<flow id="bg629" type="bg-car" route="bg-route569" begin="21600" end="25200" period="exp(0.017888)" departLane="best" departSpeed="avg" />
<flow id="bg630" type="bg-car" route="bg-route570" begin="21600" end="25200" period="exp(0.008571)" departLane="best" departSpeed="avg" />
<flow id="bg631" type="bg-car" route="bg-route571" begin="21600" end="25200" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg632" type="bg-car" route="bg-route572" begin="21600" end="25200" period="exp(0.007368)" departLane="best" departSpeed="avg" />
<flow id="bg633" type="bg-car" route="bg-route573" begin="21600" end="25200" period="exp(0.017091)" departLane="best" departSpeed="avg" />
<flow id="bg634" type="bg-car" route="bg-route574" begin="21600" end="25200" period="exp(0.009572)" departLane="best" departSpeed="avg" />
<flow id="bg635" type="bg-car" route="bg-route575" begin="21600" end="25200" period="exp(0.003198)" departLane="best" departSpeed="avg" />
<flow id="bg636" type="bg-car" route="bg-route576" begin="21600" end="25200" period="exp(0.002616)" departLane="best" departSpeed="avg" />
<flow id="bg637" type="bg-car" route="bg-route577" begin="21600" end="25200" period="exp(0.004144)" departLane="best" departSpeed="avg" />
<flow id="bg638" type="bg-car" route="bg-route578" begin="21600" end="25200" period="exp(0.004329)" departLane="best" departSpeed="avg" />
<flow id="bg639" type="bg-car" route="bg-route579" begin="21600" end="25200" period="exp(0.000802)" departLane="best" departSpeed="avg" />
<flow id="bg640" type="bg-car" route="bg-route580" begin="21600" end="25200" period="exp(0.003654)" departLane="best" departSpeed="avg" />
<flow id="bg641" type="bg-car" route="bg-route581" begin="21600" end="25200" period="exp(0.002741)" departLane="best" departSpeed="avg" />
<flow id="bg642" type="bg-car" route="bg-route582" begin="21600" end="25200" period="exp(0.008866)" departLane="best" departSpeed="avg" />
<flow id="bg643" type="bg-car" route="bg-route583" begin="21600" end="25200" period="exp(0.006187)" departLane="best" departSpeed="avg" />
<flow id="bg644" type="bg-truck" route="bg-route583" begin="21600" end="25200" period="exp(0.001187)" departLane="best" departSpeed="avg" />
<flow id="bg645" type="bg-car" route="bg-route584" begin="21600" end="25200" period="exp(0.007503)" departLane="best" departSpeed="avg" />
<flow id="bg646" type="bg-car" route="bg-route585" begin="21600" end="25200" period="exp(0.004672)" departLane="best" departSpeed="avg" />
<flow id="bg647" type="bg-car" route="bg-route586" begin="21600" end="25200" period="exp(0.001820)" departLane="best" departSpeed="avg" />
<flow id="bg648" type="bg-car" route="bg-route587" begin="21600" end="25200" period="exp(0.003303)" departLane="best" departSpeed="avg" />
<flow id="bg649" type="bg-car" route="bg-route588" begin="21600" end="25200" period="exp(0.004974)" departLane="best" departSpeed="avg" />
<flow id="bg650" type="bg-car" route="bg-route589" begin="21600" end="25200" period="exp(0.005560)" departLane="best" departSpeed="avg" />
<flow id="bg651" type="bg-car" route="bg-route590" begin="21600" end="25200" period="exp(0.008312)" departLane="best" departSpeed="avg" />
<flow id="bg652" type="bg-car" route="bg-route591" begin="21600" end="25200" period="exp(0.008016)" departLane="best" departSpeed="avg" />
<flow id="bg653" type="bg-car" route="bg-route592" begin="21600" end="25200" period="exp(0.017192)" departLane="best" departSpeed="avg" />
<flow id="bg654" type="bg-car" route="bg-route593" begin="21600" end="25200" period="exp(0.010178)" departLane="best" departSpeed="avg" />
<flow id="bg655" type="bg-car" route="bg-route594" begin="21600" end="25200" period="exp(0.008494)" departLane="best" departSpeed="avg" />
<flow id="bg656" type="bg-truck" route="bg-route595" begin="21600" end="25200" period="exp(0.000193)" departLane="best" departSpeed="avg" />
<flow id="bg657" type="bg-car" route="bg-route596" begin="21600" end="25200" period="exp(0.013175)" departLane="best" departSpeed="avg" />
<flow id="bg658" type="bg-truck" route="bg-route597" begin="21600" end="25200" period="exp(0.000056)" departLane="best" departSpeed="avg" />
<flow id="bg659" type="bg-car" route="bg-route598" begin="21600" end="25200" period="exp(0.005783)" departLane="best" departSpeed="avg" />
<flow id="bg660" type="bg-truck" route="bg-route599" begin="21600" end="25200" period="exp(0.007000)" departLane="best" departSpeed="avg" />
<flow id="bg661" type="bg-truck" route="bg-route600" begin="21600" end="25200" period="exp(0.000167)" departLane="best" departSpeed="avg" />
<flow id="bg662" type="bg-car" route="bg-route601" begin="21600" end="25200" period="exp(0.013965)" departLane="best" departSpeed="avg" />
<flow id="bg663" type="bg-truck" route="bg-route601" begin="21600" end="25200" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg664" type="bg-car" route="bg-route602" begin="21600" end="25200" period="exp(0.008120)" departLane="best" departSpeed="avg" />
<flow id="bg665" type="bg-truck" route="bg-route603" begin="21600" end="25200" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg666" type="bg-car" route="bg-route604" begin="21600" end="25200" period="exp(0.024962)" departLane="best" departSpeed="avg" />
<flow id="bg667" type="bg-truck" route="bg-route604" begin="21600" end="25200" period="exp(0.001207)" departLane="best" departSpeed="avg" />
<flow id="bg668" type="bg-car" route="bg-route605" begin="21600" end="25200" period="exp(0.011795)" departLane="best" departSpeed="avg" />
<flow id="bg669" type="bg-car" route="bg-route606" begin="21600" end="25200" period="exp(0.039974)" departLane="best" departSpeed="avg" />
<flow id="bg670" type="bg-car" route="bg-route607" begin="21600" end="25200" period="exp(0.009426)" departLane="best" departSpeed="avg" />
<flow id="bg671" type="bg-car" route="bg-route608" begin="21600" end="25200" period="exp(0.005484)" departLane="best" departSpeed="avg" />
<flow id="bg672" type="bg-car" route="bg-route609" begin="21600" end="25200" period="exp(0.000674)" departLane="best" departSpeed="avg" />
<flow id="bg673" type="bg-car" route="bg-route613" begin="21600" end="25200" period="exp(0.126946)" departLane="best" departSpeed="avg" />
<flow id="bg674" type="bg-truck" route="bg-route613" begin="21600" end="25200" period="exp(0.001813)" departLane="best" departSpeed="avg" />
<flow id="bg675" type="bg-car" route="bg-route614" begin="21600" end="25200" period="exp(0.010130)" departLane="best" departSpeed="avg" />
<flow id="bg676" type="bg-truck" route="bg-route615" begin="21600" end="25200" period="exp(0.004821)" departLane="best" departSpeed="avg" />
<flow id="bg677" type="bg-car" route="bg-route616" begin="21600" end="25200" period="exp(0.036871)" departLane="best" departSpeed="avg" />
<flow id="bg678" type="bg-car" route="bg-route617" begin="21600" end="25200" period="exp(0.019085)" departLane="best" departSpeed="avg" />
<flow id="bg679" type="bg-car" route="bg-route618" begin="21600" end="25200" period="exp(0.009314)" departLane="best" departSpeed="avg" />
<flow id="bg680" type="bg-car" route="bg-route619" begin="21600" end="25200" period="exp(0.008379)" departLane="best" departSpeed="avg" />
<flow id="bg681" type="bg-car" route="bg-route620" begin="21600" end="25200" period="exp(0.005756)" departLane="best" departSpeed="avg" />
<flow id="bg682" type="bg-car" route="bg-route621" begin="21600" end="25200" period="exp(0.002360)" departLane="best" departSpeed="avg" />
<flow id="bg683" type="bg-car" route="bg-route622" begin="21600" end="25200" period="exp(0.009146)" departLane="best" departSpeed="avg" />
<flow id="bg684" type="bg-car" route="bg-route623" begin="21600" end="25200" period="exp(0.005368)" departLane="best" departSpeed="avg" />
<flow id="bg685" type="bg-car" route="bg-route624" begin="21600" end="25200" period="exp(0.005332)" departLane="best" departSpeed="avg" />
<flow id="bg686" type="bg-car" route="bg-route625" begin="21600" end="25200" period="exp(0.009478)" departLane="best" departSpeed="avg" />
<flow id="bg687" type="bg-car" route="bg-route626" begin="21600" end="25200" period="exp(0.006602)" departLane="best" departSpeed="avg" />
<flow id="bg688" type="bg-truck" route="bg-route627" begin="21600" end="25200" period="exp(0.005440)" departLane="best" departSpeed="avg" />
<flow id="bg689" type="bg-truck" route="bg-route628" begin="21600" end="25200" period="exp(0.002700)" departLane="best" departSpeed="avg" />
<flow id="bg690" type="bg-car" route="bg-route629" begin="21600" end="25200" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg691" type="bg-truck" route="bg-route629" begin="21600" end="25200" period="exp(0.001147)" departLane="best" departSpeed="avg" />
<flow id="bg692" type="bg-truck" route="bg-route630" begin="21600" end="25200" period="exp(0.009739)" departLane="best" departSpeed="avg" />
<flow id="bg693" type="bg-truck" route="bg-route632" begin="21600" end="25200" period="exp(0.001059)" departLane="best" departSpeed="avg" />
<flow id="bg694" type="bg-truck" route="bg-route633" begin="21600" end="25200" period="exp(0.000601)" departLane="best" departSpeed="avg" />
<flow id="bg695" type="bg-car" route="bg-route634" begin="21600" end="25200" period="exp(0.001357)" departLane="best" departSpeed="avg" />
<flow id="bg696" type="bg-truck" route="bg-route635" begin="21600" end="25200" period="exp(0.001786)" departLane="best" departSpeed="avg" />
<flow id="bg697" type="bg-car" route="bg-route636" begin="21600" end="25200" period="exp(0.015532)" departLane="best" departSpeed="avg" />
<flow id="bg698" type="bg-truck" route="bg-route636" begin="21600" end="25200" period="exp(0.004525)" departLane="best" departSpeed="avg" />
<flow id="bg699" type="bg-car" route="bg-route637" begin="21600" end="25200" period="exp(0.003357)" departLane="best" departSpeed="avg" />
<flow id="bg700" type="bg-truck" route="bg-route637" begin="21600" end="25200" period="exp(0.003678)" departLane="best" departSpeed="avg" />
<flow id="bg701" type="bg-car" route="bg-route638" begin="21600" end="25200" period="exp(0.000770)" departLane="best" departSpeed="avg" />
<flow id="bg702" type="bg-car" route="bg-route639" begin="21600" end="25200" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg703" type="bg-truck" route="bg-route640" begin="21600" end="25200" period="exp(0.001997)" departLane="best" departSpeed="avg" />
<flow id="bg704" type="bg-car" route="bg-route641" begin="21600" end="25200" period="exp(0.000186)" departLane="best" departSpeed="avg" />
<flow id="bg705" type="bg-truck" route="bg-route641" begin="21600" end="25200" period="exp(0.001228)" departLane="best" departSpeed="avg" />
<flow id="bg706" type="bg-car" route="bg-route642" begin="21600" end="25200" period="exp(0.000469)" departLane="best" departSpeed="avg" />
<flow id="bg707" type="bg-car" route="bg-route643" begin="21600" end="25200" period="exp(0.000464)" departLane="best" departSpeed="avg" />
<flow id="bg708" type="bg-car" route="bg-route644" begin="21600" end="25200" period="exp(0.000689)" departLane="best" departSpeed="avg" />
<flow id="bg709" type="bg-car" route="bg-route645" begin="21600" end="25200" period="exp(0.000602)" departLane="best" departSpeed="avg" />
<flow id="bg710" type="bg-truck" route="bg-route645" begin="21600" end="25200" period="exp(0.002413)" departLane="best" departSpeed="avg" />
<flow id="bg711" type="bg-car" route="bg-route646" begin="21600" end="25200" period="exp(0.000664)" departLane="best" departSpeed="avg" />
<flow id="bg712" type="bg-truck" route="bg-route647" begin="21600" end="25200" period="exp(0.001425)" departLane="best" departSpeed="avg" />
<flow id="bg713" type="bg-car" route="bg-route648" begin="21600" end="25200" period="exp(0.000281)" departLane="best" departSpeed="avg" />
<flow id="bg714" type="bg-car" route="bg-route649" begin="21600" end="25200" period="exp(0.000381)" departLane="best" departSpeed="avg" />
<flow id="bg715" type="bg-car" route="bg-route650" begin="21600" end="25200" period="exp(0.000855)" departLane="best" departSpeed="avg" />
<flow id="bg716" type="bg-truck" route="bg-route651" begin="21600" end="25200" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg717" type="bg-truck" route="bg-route652" begin="21600" end="25200" period="exp(0.002171)" departLane="best" departSpeed="avg" />
<flow id="bg718" type="bg-car" route="bg-route653" begin="21600" end="25200" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg719" type="bg-truck" route="bg-route654" begin="21600" end="25200" period="exp(0.003310)" departLane="best" departSpeed="avg" />
<flow id="bg720" type="bg-truck" route="bg-route655" begin="21600" end="25200" period="exp(0.001441)" departLane="best" departSpeed="avg" />
<flow id="bg721" type="bg-truck" route="bg-route656" begin="21600" end="25200" period="exp(0.001516)" departLane="best" departSpeed="avg" />
<flow id="bg722" type="bg-truck" route="bg-route657" begin="21600" end="25200" period="exp(0.007386)" departLane="best" departSpeed="avg" />
<flow id="bg723" type="bg-truck" route="bg-route658" begin="21600" end="25200" period="exp(0.016181)" departLane="best" departSpeed="avg" />
<flow id="bg724" type="bg-truck" route="bg-route659" begin="21600" end="25200" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg725" type="bg-truck" route="bg-route660" begin="21600" end="25200" period="exp(0.006712)" departLane="best" departSpeed="avg" />
<flow id="bg726" type="bg-truck" route="bg-route661" begin="21600" end="25200" period="exp(0.003837)" departLane="best" departSpeed="avg" />
<flow id="bg727" type="bg-truck" route="bg-route662" begin="21600" end="25200" period="exp(0.011142)" departLane="best" departSpeed="avg" />
<flow id="bg728" type="bg-truck" route="bg-route663" begin="21600" end="25200" period="exp(0.004788)" departLane="best" departSpeed="avg" />
<flow id="bg729" type="bg-truck" route="bg-route664" begin="21600" end="25200" period="exp(0.011733)" departLane="best" departSpeed="avg" />
<flow id="bg730" type="bg-truck" route="bg-route665" begin="21600" end="25200" period="exp(0.007518)" departLane="best" departSpeed="avg" />
<flow id="bg731" type="bg-truck" route="bg-route666" begin="21600" end="25200" period="exp(0.007083)" departLane="best" departSpeed="avg" />
<flow id="bg732" type="bg-truck" route="bg-route667" begin="21600" end="25200" period="exp(0.002775)" departLane="best" departSpeed="avg" />
<flow id="bg733" type="bg-truck" route="bg-route668" begin="21600" end="25200" period="exp(0.000780)" departLane="best" departSpeed="avg" />
<flow id="bg734" type="bg-truck" route="bg-route669" begin="21600" end="25200" period="exp(0.003017)" departLane="best" departSpeed="avg" />
<flow id="bg735" type="bg-truck" route="bg-route670" begin="21600" end="25200" period="exp(0.004222)" departLane="best" departSpeed="avg" />
<flow id="bg736" type="bg-car" route="bg-route671" begin="21600" end="25200" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg737" type="bg-car" route="bg-route672" begin="21600" end="25200" period="exp(0.005829)" departLane="best" departSpeed="avg" />
<flow id="bg738" type="bg-truck" route="bg-route673" begin="21600" end="25200" period="exp(0.001813)" departLane="best" departSpeed="avg" />
<flow id="bg739" type="bg-car" route="bg-route674" begin="21600" end="25200" period="exp(0.004546)" departLane="best" departSpeed="avg" />
<flow id="bg740" type="bg-truck" route="bg-route675" begin="21600" end="25200" period="exp(0.005808)" departLane="best" departSpeed="avg" />
<flow id="bg741" type="bg-car" route="bg-route676" begin="21600" end="25200" period="exp(0.009509)" departLane="best" departSpeed="avg" />
<flow id="bg742" type="bg-car" route="bg-route677" begin="21600" end="25200" period="exp(0.007617)" departLane="best" departSpeed="avg" />
<flow id="bg743" type="bg-car" route="bg-route678" begin="21600" end="25200" period="exp(0.007689)" departLane="best" departSpeed="avg" />
<flow id="bg744" type="bg-car" route="bg-route679" begin="21600" end="25200" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg745" type="bg-car" route="bg-route680" begin="21600" end="25200" period="exp(0.005296)" departLane="best" departSpeed="avg" />
<flow id="bg746" type="bg-car" route="bg-route681" begin="21600" end="25200" period="exp(0.006611)" departLane="best" departSpeed="avg" />
<flow id="bg747" type="bg-car" route="bg-route682" begin="21600" end="25200" period="exp(0.006011)" departLane="best" departSpeed="avg" />
<flow id="bg748" type="bg-truck" route="bg-route683" begin="21600" end="25200" period="exp(0.003422)" departLane="best" departSpeed="avg" />
<flow id="bg749" type="bg-truck" route="bg-route684" begin="21600" end="25200" period="exp(0.004309)" departLane="best" departSpeed="avg" />
<flow id="bg750" type="bg-truck" route="bg-route685" begin="21600" end="25200" period="exp(0.000796)" departLane="best" departSpeed="avg" />
<flow id="bg751" type="bg-truck" route="bg-route686" begin="21600" end="25200" period="exp(0.001310)" departLane="best" departSpeed="avg" />
<flow id="bg752" type="bg-truck" route="bg-route687" begin="21600" end="25200" period="exp(0.001274)" departLane="best" departSpeed="avg" />
<flow id="bg753" type="bg-truck" route="bg-route688" begin="21600" end="25200" period="exp(0.007905)" departLane="best" departSpeed="avg" />
<flow id="bg754" type="bg-truck" route="bg-route689" begin="21600" end="25200" period="exp(0.005386)" departLane="best" departSpeed="avg" />
<flow id="bg755" type="bg-car" route="bg-route690" begin="21600" end="25200" period="exp(0.003025)" departLane="best" departSpeed="avg" />
<flow id="bg756" type="bg-truck" route="bg-route690" begin="21600" end="25200" period="exp(0.001050)" departLane="best" departSpeed="avg" />
<flow id="bg757" type="bg-truck" route="bg-route691" begin="21600" end="25200" period="exp(0.000242)" departLane="best" departSpeed="avg" />
<flow id="bg758" type="bg-truck" route="bg-route692" begin="21600" end="25200" period="exp(0.013241)" departLane="best" departSpeed="avg" />
<flow id="bg759" type="bg-car" route="bg-route693" begin="21600" end="25200" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg760" type="bg-car" route="bg-route694" begin="21600" end="25200" period="exp(0.002484)" departLane="best" departSpeed="avg" />
<flow id="bg761" type="bg-car" route="bg-route695" begin="21600" end="25200" period="exp(0.023478)" departLane="best" departSpeed="avg" />
<flow id="bg762" type="bg-truck" route="bg-route695" begin="21600" end="25200" period="exp(0.003496)" departLane="best" departSpeed="avg" />
<flow id="bg763" type="bg-car" route="bg-route696" begin="21600" end="25200" period="exp(0.035798)" departLane="best" departSpeed="avg" />
<flow id="bg764" type="bg-car" route="bg-route697" begin="21600" end="25200" period="exp(0.092696)" departLane="best" departSpeed="avg" />
<flow id="bg765" type="bg-truck" route="bg-route697" begin="21600" end="25200" period="exp(0.009401)" departLane="best" departSpeed="avg" />
<flow id="bg766" type="bg-truck" route="bg-route698" begin="21600" end="25200" period="exp(0.000559)" departLane="best" departSpeed="avg" />
<flow id="bg767" type="bg-truck" route="bg-route699" begin="21600" end="25200" period="exp(0.001116)" departLane="best" departSpeed="avg" />
<flow id="bg768" type="bg-truck" route="bg-route700" begin="21600" end="25200" period="exp(0.001515)" departLane="best" departSpeed="avg" />
<flow id="bg769" type="bg-truck" route="bg-route701" begin="21600" end="25200" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg770" type="bg-car" route="bg-route702" begin="21600" end="25200" period="exp(0.007662)" departLane="best" departSpeed="avg" />
<flow id="bg771" type="bg-car" route="bg-route703" begin="21600" end="25200" period="exp(0.011860)" departLane="best" departSpeed="avg" />
<flow id="bg772" type="bg-car" route="bg-route704" begin="21600" end="25200" period="exp(0.008082)" departLane="best" departSpeed="avg" />
<flow id="bg773" type="bg-truck" route="bg-route705" begin="21600" end="25200" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg774" type="bg-car" route="bg-route706" begin="21600" end="25200" period="exp(0.014121)" departLane="best" departSpeed="avg" />
<flow id="bg775" type="bg-car" route="bg-route707" begin="21600" end="25200" period="exp(0.000642)" departLane="best" departSpeed="avg" />
<flow id="bg776" type="bg-car" route="bg-route708" begin="21600" end="25200" period="exp(0.002694)" departLane="best" departSpeed="avg" />
<flow id="bg777" type="bg-car" route="bg-route709" begin="21600" end="25200" period="exp(0.005662)" departLane="best" departSpeed="avg" />
<flow id="bg778" type="bg-car" route="bg-route710" begin="21600" end="25200" period="exp(0.008699)" departLane="best" departSpeed="avg" />
<flow id="bg779" type="bg-car" route="bg-route711" begin="21600" end="25200" period="exp(0.006367)" departLane="best" departSpeed="avg" />
<flow id="bg780" type="bg-car" route="bg-route712" begin="21600" end="25200" period="exp(0.001223)" departLane="best" departSpeed="avg" />
<flow id="bg781" type="bg-car" route="bg-route713" begin="21600" end="25200" period="exp(0.011216)" departLane="best" departSpeed="avg" />
<flow id="bg782" type="bg-truck" route="bg-route713" begin="21600" end="25200" period="exp(0.000697)" departLane="best" departSpeed="avg" />
<flow id="bg783" type="bg-car" route="bg-route714" begin="21600" end="25200" period="exp(0.009791)" departLane="best" departSpeed="avg" />
<flow id="bg784" type="bg-truck" route="bg-route715" begin="21600" end="25200" period="exp(0.004245)" departLane="best" departSpeed="avg" />
<flow id="bg785" type="bg-car" route="bg-route716" begin="21600" end="25200" period="exp(0.010547)" departLane="best" departSpeed="avg" />
<flow id="bg786" type="bg-car" route="bg-route717" begin="21600" end="25200" period="exp(0.045962)" departLane="best" departSpeed="avg" />
<flow id="bg787" type="bg-truck" route="bg-route717" begin="21600" end="25200" period="exp(0.003452)" departLane="best" departSpeed="avg" />
<flow id="bg788" type="bg-car" route="bg-route718" begin="21600" end="25200" period="exp(0.007165)" departLane="best" departSpeed="avg" />
<flow id="bg789" type="bg-car" route="bg-route719" begin="21600" end="25200" period="exp(0.008927)" departLane="best" departSpeed="avg" />
<flow id="bg790" type="bg-car" route="bg-route720" begin="21600" end="25200" period="exp(0.007582)" departLane="best" departSpeed="avg" />
<flow id="bg791" type="bg-car" route="bg-route721" begin="21600" end="25200" period="exp(0.007959)" departLane="best" departSpeed="avg" />
<flow id="bg792" type="bg-car" route="bg-route722" begin="21600" end="25200" period="exp(0.010841)" departLane="best" departSpeed="avg" />
<flow id="bg793" type="bg-car" route="bg-route723" begin="21600" end="25200" period="exp(0.007355)" departLane="best" departSpeed="avg" />
<flow id="bg794" type="bg-car" route="bg-route724" begin="21600" end="25200" period="exp(0.009850)" departLane="best" departSpeed="avg" />
<flow id="bg795" type="bg-car" route="bg-route725" begin="21600" end="25200" period="exp(0.004403)" departLane="best" departSpeed="avg" />
<flow id="bg796" type="bg-car" route="bg-route727" begin="21600" end="25200" period="exp(0.024716)" departLane="best" departSpeed="avg" />
<flow id="bg797" type="bg-truck" route="bg-route727" begin="21600" end="25200" period="exp(0.000233)" departLane="best" departSpeed="avg" />
<flow id="bg798" type="bg-car" route="bg-route728" begin="21600" end="25200" period="exp(0.011175)" departLane="best" departSpeed="avg" />
<flow id="bg799" type="bg-car" route="bg-route729" begin="21600" end="25200" period="exp(0.010632)" departLane="best" departSpeed="avg" />
<flow id="bg800" type="bg-car" route="bg-route730" begin="21600" end="25200" period="exp(0.008345)" departLane="best" departSpeed="avg" />
<flow id="bg801" type="bg-car" route="bg-route731" begin="21600" end="25200" period="exp(0.006976)" departLane="best" departSpeed="avg" />
<flow id="bg802" type="bg-car" route="bg-route732" begin="21600" end="25200" period="exp(0.007041)" departLane="best" departSpeed="avg" />
<flow id="bg803" type="bg-car" route="bg-route733" begin="21600" end="25200" period="exp(0.002033)" departLane="best" departSpeed="avg" />
<flow id="bg804" type="bg-car" route="bg-route734" begin="21600" end="25200" period="exp(0.002620)" departLane="best" departSpeed="avg" />
<flow id="bg805" type="bg-car" route="bg-route735" begin="21600" end="25200" period="exp(0.004071)" departLane="best" departSpeed="avg" />
<flow id="bg806" type="bg-car" route="bg-route736" begin="21600" end="25200" period="exp(0.000228)" departLane="best" departSpeed="avg" />
<flow id="bg807" type="bg-car" route="bg-route737" begin="21600" end="25200" period="exp(0.029801)" departLane="best" departSpeed="avg" />
<flow id="bg808" type="bg-car" route="bg-route738" begin="21600" end="25200" period="exp(0.012229)" departLane="best" departSpeed="avg" />
<flow id="bg809" type="bg-car" route="bg-route739" begin="21600" end="25200" period="exp(0.005322)" departLane="best" departSpeed="avg" />
<flow id="bg810" type="bg-car" route="bg-route740" begin="21600" end="25200" period="exp(0.012681)" departLane="best" departSpeed="avg" />
<flow id="bg811" type="bg-car" route="bg-route741" begin="21600" end="25200" period="exp(0.007791)" departLane="best" departSpeed="avg" />
<flow id="bg812" type="bg-car" route="bg-route742" begin="21600" end="25200" period="exp(0.005873)" departLane="best" departSpeed="avg" />
<flow id="bg813" type="bg-car" route="bg-route743" begin="21600" end="25200" period="exp(0.009444)" departLane="best" departSpeed="avg" />
<flow id="bg814" type="bg-car" route="bg-route744" begin="21600" end="25200" period="exp(0.013226)" departLane="best" departSpeed="avg" />
<flow id="bg815" type="bg-car" route="bg-route745" begin="21600" end="25200" period="exp(0.013446)" departLane="best" departSpeed="avg" />
<flow id="bg816" type="bg-car" route="bg-route746" begin="21600" end="25200" period="exp(0.007429)" departLane="best" departSpeed="avg" />
<flow id="bg817" type="bg-car" route="bg-route747" begin="21600" end="25200" period="exp(0.007955)" departLane="best" departSpeed="avg" />
<flow id="bg818" type="bg-car" route="bg-route748" begin="21600" end="25200" period="exp(0.008359)" departLane="best" departSpeed="avg" />
<flow id="bg819" type="bg-car" route="bg-route750" begin="21600" end="25200" period="exp(0.001118)" departLane="best" departSpeed="avg" />
<flow id="bg820" type="bg-car" route="bg-route751" begin="21600" end="25200" period="exp(0.005024)" departLane="best" departSpeed="avg" />
<flow id="bg821" type="bg-car" route="bg-route752" begin="21600" end="25200" period="exp(0.057584)" departLane="best" departSpeed="avg" />
<flow id="bg822" type="bg-car" route="bg-route753" begin="21600" end="25200" period="exp(0.147566)" departLane="best" departSpeed="avg" />
<flow id="bg823" type="bg-truck" route="bg-route753" begin="21600" end="25200" period="exp(0.004020)" departLane="best" departSpeed="avg" />
<flow id="bg824" type="bg-car" route="bg-route754" begin="21600" end="25200" period="exp(0.024776)" departLane="best" departSpeed="avg" />
<flow id="bg825" type="bg-car" route="bg-route755" begin="21600" end="25200" period="exp(0.058557)" departLane="best" departSpeed="avg" />
<flow id="bg826" type="bg-car" route="bg-route756" begin="21600" end="25200" period="exp(0.005164)" departLane="best" departSpeed="avg" />
<flow id="bg827" type="bg-truck" route="bg-route757" begin="21600" end="25200" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg828" type="bg-car" route="bg-route758" begin="21600" end="25200" period="exp(0.007484)" departLane="best" departSpeed="avg" />
<flow id="bg829" type="bg-truck" route="bg-route759" begin="21600" end="25200" period="exp(0.000378)" departLane="best" departSpeed="avg" />
<flow id="bg830" type="bg-car" route="bg-route760" begin="21600" end="25200" period="exp(0.010990)" departLane="best" departSpeed="avg" />
<flow id="bg831" type="bg-truck" route="bg-route760" begin="21600" end="25200" period="exp(0.000452)" departLane="best" departSpeed="avg" />
<flow id="bg832" type="bg-car" route="bg-route761" begin="21600" end="25200" period="exp(0.013110)" departLane="best" departSpeed="avg" />
<flow id="bg833" type="bg-truck" route="bg-route761" begin="21600" end="25200" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg834" type="bg-car" route="bg-route762" begin="21600" end="25200" period="exp(0.005197)" departLane="best" departSpeed="avg" />
<flow id="bg835" type="bg-car" route="bg-route763" begin="21600" end="25200" period="exp(0.005801)" departLane="best" departSpeed="avg" />
<flow id="bg836" type="bg-truck" route="bg-route764" begin="21600" end="25200" period="exp(0.000700)" departLane="best" departSpeed="avg" />
<flow id="bg837" type="bg-car" route="bg-route765" begin="21600" end="25200" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg838" type="bg-truck" route="bg-route766" begin="21600" end="25200" period="exp(0.001007)" departLane="best" departSpeed="avg" />
<flow id="bg839" type="bg-car" route="bg-route767" begin="21600" end="25200" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg840" type="bg-car" route="bg-route768" begin="21600" end="25200" period="exp(0.011146)" departLane="best" departSpeed="avg" />
<flow id="bg841" type="bg-car" route="bg-route769" begin="21600" end="25200" period="exp(0.017307)" departLane="best" departSpeed="avg" />
<flow id="bg842" type="bg-car" route="bg-route770" begin="21600" end="25200" period="exp(0.005484)" departLane="best" departSpeed="avg" />
<flow id="bg843" type="bg-car" route="bg-route771" begin="21600" end="25200" period="exp(0.023389)" departLane="best" departSpeed="avg" />
<flow id="bg844" type="bg-car" route="bg-route772" begin="21600" end="25200" period="exp(0.053898)" departLane="best" departSpeed="avg" />
<flow id="bg845" type="bg-car" route="bg-route773" begin="21600" end="25200" period="exp(0.008664)" departLane="best" departSpeed="avg" />
<flow id="bg846" type="bg-truck" route="bg-route774" begin="21600" end="25200" period="exp(0.000942)" departLane="best" departSpeed="avg" />
<flow id="bg847" type="bg-car" route="bg-route775" begin="21600" end="25200" period="exp(0.006822)" departLane="best" departSpeed="avg" />
<flow id="bg848" type="bg-truck" route="bg-route775" begin="21600" end="25200" period="exp(0.000992)" departLane="best" departSpeed="avg" />
<flow id="bg849" type="bg-truck" route="bg-route776" begin="21600" end="25200" period="exp(0.001046)" departLane="best" departSpeed="avg" />
<flow id="bg850" type="bg-car" route="bg-route777" begin="21600" end="25200" period="exp(0.008951)" departLane="best" departSpeed="avg" />
<flow id="bg851" type="bg-car" route="bg-route778" begin="21600" end="25200" period="exp(0.011532)" departLane="best" departSpeed="avg" />
<flow id="bg852" type="bg-car" route="bg-route779" begin="21600" end="25200" period="exp(0.000418)" departLane="best" departSpeed="avg" />
<flow id="bg853" type="bg-car" route="bg-route780" begin="21600" end="25200" period="exp(0.006979)" departLane="best" departSpeed="avg" />
<flow id="bg854" type="bg-car" route="bg-route781" begin="21600" end="25200" period="exp(0.000513)" departLane="best" departSpeed="avg" />
<flow id="bg855" type="bg-truck" route="bg-route781" begin="21600" end="25200" period="exp(0.001851)" departLane="best" departSpeed="avg" />
<flow id="bg856" type="bg-truck" route="bg-route782" begin="21600" end="25200" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg857" type="bg-truck" route="bg-route783" begin="21600" end="25200" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg858" type="bg-truck" route="bg-route784" begin="21600" end="25200" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg859" type="bg-car" route="bg-route785" begin="21600" end="25200" period="exp(0.000837)" departLane="best" departSpeed="avg" />
<flow id="bg860" type="bg-truck" route="bg-route787" begin="21600" end="25200" period="exp(0.003218)" departLane="best" departSpeed="avg" />
<flow id="bg861" type="bg-truck" route="bg-route788" begin="21600" end="25200" period="exp(0.000728)" departLane="best" departSpeed="avg" />
<flow id="bg862" type="bg-car" route="bg-route789" begin="21600" end="25200" period="exp(0.000604)" departLane="best" departSpeed="avg" />
<flow id="bg863" type="bg-truck" route="bg-route790" begin="21600" end="25200" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg864" type="bg-car" route="bg-route791" begin="21600" end="25200" period="exp(0.006630)" departLane="best" departSpeed="avg" />
<flow id="bg865" type="bg-truck" route="bg-route791" begin="21600" end="25200" period="exp(0.003955)" departLane="best" departSpeed="avg" />
<flow id="bg866" type="bg-truck" route="bg-route792" begin="21600" end="25200" period="exp(0.000323)" departLane="best" departSpeed="avg" />
<flow id="bg867" type="bg-truck" route="bg-route793" begin="21600" end="25200" period="exp(0.001085)" departLane="best" departSpeed="avg" />
<flow id="bg868" type="bg-car" route="bg-route794" begin="21600" end="25200" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg869" type="bg-car" route="bg-route795" begin="21600" end="25200" period="exp(0.000906)" departLane="best" departSpeed="avg" />
<flow id="bg870" type="bg-truck" route="bg-route795" begin="21600" end="25200" period="exp(0.002125)" departLane="best" departSpeed="avg" />
<flow id="bg871" type="bg-car" route="bg-route796" begin="21600" end="25200" period="exp(0.000311)" departLane="best" departSpeed="avg" />
<flow id="bg872" type="bg-car" route="bg-route797" begin="21600" end="25200" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg873" type="bg-car" route="bg-route798" begin="21600" end="25200" period="exp(0.005496)" departLane="best" departSpeed="avg" />
<flow id="bg874" type="bg-truck" route="bg-route798" begin="21600" end="25200" period="exp(0.000477)" departLane="best" departSpeed="avg" />
<flow id="bg875" type="bg-car" route="bg-route799" begin="21600" end="25200" period="exp(0.001288)" departLane="best" departSpeed="avg" />
<flow id="bg876" type="bg-truck" route="bg-route799" begin="21600" end="25200" period="exp(0.001943)" departLane="best" departSpeed="avg" />
<flow id="bg877" type="bg-car" route="bg-route800" begin="21600" end="25200" period="exp(0.001246)" departLane="best" departSpeed="avg" />
<flow id="bg878" type="bg-car" route="bg-route801" begin="21600" end="25200" period="exp(0.001662)" departLane="best" departSpeed="avg" />
<flow id="bg879" type="bg-car" route="bg-route802" begin="21600" end="25200" period="exp(0.001405)" departLane="best" departSpeed="avg" />
<flow id="bg880" type="bg-truck" route="bg-route803" begin="21600" end="25200" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg881" type="bg-car" route="bg-route804" begin="21600" end="25200" period="exp(0.000955)" departLane="best" departSpeed="avg" />
<flow id="bg882" type="bg-car" route="bg-route805" begin="21600" end="25200" period="exp(0.000886)" departLane="best" departSpeed="avg" />
<flow id="bg883" type="bg-car" route="bg-route806" begin="21600" end="25200" period="exp(0.011708)" departLane="best" departSpeed="avg" />
<flow id="bg884" type="bg-car" route="bg-route807" begin="21600" end="25200" period="exp(0.009141)" departLane="best" departSpeed="avg" />
<flow id="bg885" type="bg-truck" route="bg-route808" begin="21600" end="25200" period="exp(0.000972)" departLane="best" departSpeed="avg" />
<flow id="bg886" type="bg-car" route="bg-route809" begin="21600" end="25200" period="exp(0.003890)" departLane="best" departSpeed="avg" />
<flow id="bg887" type="bg-truck" route="bg-route810" begin="21600" end="25200" period="exp(0.000222)" departLane="best" departSpeed="avg" />
<flow id="bg888" type="bg-truck" route="bg-route811" begin="21600" end="25200" period="exp(0.004701)" departLane="best" departSpeed="avg" />
<flow id="bg889" type="bg-car" route="bg-route814" begin="21600" end="25200" period="exp(0.002073)" departLane="best" departSpeed="avg" />
<flow id="bg890" type="bg-car" route="bg-route815" begin="21600" end="25200" period="exp(0.085664)" departLane="best" departSpeed="avg" />
<flow id="bg891" type="bg-car" route="bg-route816" begin="21600" end="25200" period="exp(0.007579)" departLane="best" departSpeed="avg" />
<flow id="bg892" type="bg-car" route="bg-route818" begin="21600" end="25200" period="exp(0.011210)" departLane="best" departSpeed="avg" />
<flow id="bg893" type="bg-truck" route="bg-route818" begin="21600" end="25200" period="exp(0.000582)" departLane="best" departSpeed="avg" />
<flow id="bg894" type="bg-truck" route="bg-route819" begin="21600" end="25200" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg895" type="bg-truck" route="bg-route820" begin="21600" end="25200" period="exp(0.004243)" departLane="best" departSpeed="avg" />
<flow id="bg896" type="bg-car" route="bg-route821" begin="21600" end="25200" period="exp(0.015409)" departLane="best" departSpeed="avg" />
<flow id="bg897" type="bg-car" route="bg-route822" begin="21600" end="25200" period="exp(0.013118)" departLane="best" departSpeed="avg" />
<flow id="bg898" type="bg-car" route="bg-route823" begin="21600" end="25200" period="exp(0.007478)" departLane="best" departSpeed="avg" />
<flow id="bg899" type="bg-car" route="bg-route824" begin="21600" end="25200" period="exp(0.006963)" departLane="best" departSpeed="avg" />
<flow id="bg900" type="bg-car" route="bg-route825" begin="21600" end="25200" period="exp(0.007489)" departLane="best" departSpeed="avg" />
<flow id="bg901" type="bg-car" route="bg-route826" begin="21600" end="25200" period="exp(0.002293)" departLane="best" departSpeed="avg" />
<flow id="bg902" type="bg-truck" route="bg-route827" begin="21600" end="25200" period="exp(0.003474)" departLane="best" departSpeed="avg" />
<flow id="bg903" type="bg-car" route="bg-route828" begin="21600" end="25200" period="exp(0.026800)" departLane="best" departSpeed="avg" />
<flow id="bg904" type="bg-car" route="bg-route829" begin="21600" end="25200" period="exp(0.001191)" departLane="best" departSpeed="avg" />
<flow id="bg905" type="bg-truck" route="bg-route830" begin="21600" end="25200" period="exp(0.003367)" departLane="best" departSpeed="avg" />
<flow id="bg906" type="bg-car" route="bg-route831" begin="21600" end="25200" period="exp(0.015169)" departLane="best" departSpeed="avg" />
<flow id="bg907" type="bg-truck" route="bg-route832" begin="21600" end="25200" period="exp(0.000651)" departLane="best" departSpeed="avg" />
<flow id="bg908" type="bg-car" route="bg-route833" begin="21600" end="25200" period="exp(0.007655)" departLane="best" departSpeed="avg" />
<flow id="bg909" type="bg-car" route="bg-route834" begin="21600" end="25200" period="exp(0.003478)" departLane="best" departSpeed="avg" />
<flow id="bg910" type="bg-truck" route="bg-route835" begin="21600" end="25200" period="exp(0.001671)" departLane="best" departSpeed="avg" />
<flow id="bg911" type="bg-car" route="bg-route836" begin="21600" end="25200" period="exp(0.009808)" departLane="best" departSpeed="avg" />
<flow id="bg912" type="bg-car" route="bg-route837" begin="21600" end="25200" period="exp(0.020768)" departLane="best" departSpeed="avg" />
<flow id="bg913" type="bg-truck" route="bg-route837" begin="21600" end="25200" period="exp(0.004742)" departLane="best" departSpeed="avg" />
<flow id="bg914" type="bg-car" route="bg-route838" begin="21600" end="25200" period="exp(0.010263)" departLane="best" departSpeed="avg" />
<flow id="bg915" type="bg-truck" route="bg-route838" begin="21600" end="25200" period="exp(0.001399)" departLane="best" departSpeed="avg" />
<flow id="bg916" type="bg-truck" route="bg-route839" begin="21600" end="25200" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg917" type="bg-car" route="bg-route840" begin="21600" end="25200" period="exp(0.003455)" departLane="best" departSpeed="avg" />
<flow id="bg918" type="bg-car" route="bg-route841" begin="21600" end="25200" period="exp(0.068153)" departLane="best" departSpeed="avg" />
<flow id="bg919" type="bg-truck" route="bg-route841" begin="21600" end="25200" period="exp(0.002946)" departLane="best" departSpeed="avg" />
<flow id="bg920" type="bg-car" route="bg-route842" begin="21600" end="25200" period="exp(0.010209)" departLane="best" departSpeed="avg" />
<flow id="bg921" type="bg-truck" route="bg-route842" begin="21600" end="25200" period="exp(0.006216)" departLane="best" departSpeed="avg" />
<flow id="bg922" type="bg-truck" route="bg-route843" begin="21600" end="25200" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg923" type="bg-truck" route="bg-route844" begin="21600" end="25200" period="exp(0.002709)" departLane="best" departSpeed="avg" />
<flow id="bg924" type="bg-truck" route="bg-route845" begin="21600" end="25200" period="exp(0.002753)" departLane="best" departSpeed="avg" />
<flow id="bg925" type="bg-car" route="bg-route846" begin="21600" end="25200" period="exp(0.006842)" departLane="best" departSpeed="avg" />
<flow id="bg926" type="bg-car" route="bg-route847" begin="21600" end="25200" period="exp(0.036842)" departLane="best" departSpeed="avg" />
<flow id="bg927" type="bg-truck" route="bg-route847" begin="21600" end="25200" period="exp(0.000714)" departLane="best" departSpeed="avg" />
<flow id="bg928" type="bg-truck" route="bg-route848" begin="21600" end="25200" period="exp(0.004496)" departLane="best" departSpeed="avg" />
<flow id="bg929" type="bg-truck" route="bg-route849" begin="21600" end="25200" period="exp(0.001806)" departLane="best" departSpeed="avg" />
<flow id="bg930" type="bg-car" route="bg-route0" begin="25200" end="28800" period="exp(0.008141)" departLane="best" departSpeed="avg" />
<flow id="bg931" type="bg-truck" route="bg-route1" begin="25200" end="28800" period="exp(0.001553)" departLane="best" departSpeed="avg" />
<flow id="bg932" type="bg-car" route="bg-route2" begin="25200" end="28800" period="exp(0.005884)" departLane="best" departSpeed="avg" />
<flow id="bg933" type="bg-car" route="bg-route3" begin="25200" end="28800" period="exp(0.003157)" departLane="best" departSpeed="avg" />
<flow id="bg934" type="bg-car" route="bg-route4" begin="25200" end="28800" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg935" type="bg-truck" route="bg-route4" begin="25200" end="28800" period="exp(0.002020)" departLane="best" departSpeed="avg" />
<flow id="bg936" type="bg-car" route="bg-route5" begin="25200" end="28800" period="exp(0.005682)" departLane="best" departSpeed="avg" />
<flow id="bg937" type="bg-truck" route="bg-route6" begin="25200" end="28800" period="exp(0.011587)" departLane="best" departSpeed="avg" />
<flow id="bg938" type="bg-car" route="bg-route7" begin="25200" end="28800" period="exp(0.009619)" departLane="best" departSpeed="avg" />
<flow id="bg939" type="bg-car" route="bg-route8" begin="25200" end="28800" period="exp(0.006143)" departLane="best" departSpeed="avg" />
<flow id="bg940" type="bg-car" route="bg-route9" begin="25200" end="28800" period="exp(0.000790)" departLane="best" departSpeed="avg" />
<flow id="bg941" type="bg-car" route="bg-route10" begin="25200" end="28800" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg942" type="bg-car" route="bg-route11" begin="25200" end="28800" period="exp(0.003109)" departLane="best" departSpeed="avg" />
<flow id="bg943" type="bg-car" route="bg-route12" begin="25200" end="28800" period="exp(0.007232)" departLane="best" departSpeed="avg" />
<flow id="bg944" type="bg-car" route="bg-route13" begin="25200" end="28800" period="exp(0.006892)" departLane="best" departSpeed="avg" />
<flow id="bg945" type="bg-car" route="bg-route14" begin="25200" end="28800" period="exp(0.012461)" departLane="best" departSpeed="avg" />
<flow id="bg946" type="bg-car" route="bg-route15" begin="25200" end="28800" period="exp(0.006011)" departLane="best" departSpeed="avg" />
<flow id="bg947" type="bg-car" route="bg-route16" begin="25200" end="28800" period="exp(0.011704)" departLane="best" departSpeed="avg" />
<flow id="bg948" type="bg-car" route="bg-route17" begin="25200" end="28800" period="exp(0.006890)" departLane="best" departSpeed="avg" />
<flow id="bg949" type="bg-car" route="bg-route18" begin="25200" end="28800" period="exp(0.008181)" departLane="best" departSpeed="avg" />
<flow id="bg950" type="bg-car" route="bg-route19" begin="25200" end="28800" period="exp(0.000522)" departLane="best" departSpeed="avg" />
<flow id="bg951" type="bg-car" route="bg-route20" begin="25200" end="28800" period="exp(0.013471)" departLane="best" departSpeed="avg" />
<flow id="bg952" type="bg-car" route="bg-route21" begin="25200" end="28800" period="exp(0.002327)" departLane="best" departSpeed="avg" />
<flow id="bg953" type="bg-car" route="bg-route22" begin="25200" end="28800" period="exp(0.007667)" departLane="best" departSpeed="avg" />
<flow id="bg954" type="bg-car" route="bg-route23" begin="25200" end="28800" period="exp(0.008651)" departLane="best" departSpeed="avg" />
<flow id="bg955" type="bg-truck" route="bg-route24" begin="25200" end="28800" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg956" type="bg-car" route="bg-route25" begin="25200" end="28800" period="exp(0.009376)" departLane="best" departSpeed="avg" />
<flow id="bg957" type="bg-car" route="bg-route26" begin="25200" end="28800" period="exp(0.003897)" departLane="best" departSpeed="avg" />
<flow id="bg958" type="bg-car" route="bg-route27" begin="25200" end="28800" period="exp(0.009221)" departLane="best" departSpeed="avg" />
<flow id="bg959" type="bg-car" route="bg-route28" begin="25200" end="28800" period="exp(0.006042)" departLane="best" departSpeed="avg" />
<flow id="bg960" type="bg-car" route="bg-route29" begin="25200" end="28800" period="exp(0.004680)" departLane="best" departSpeed="avg" />
<flow id="bg961" type="bg-truck" route="bg-route30" begin="25200" end="28800" period="exp(0.005919)" departLane="best" departSpeed="avg" />
<flow id="bg962" type="bg-car" route="bg-route31" begin="25200" end="28800" period="exp(0.009681)" departLane="best" departSpeed="avg" />
<flow id="bg963" type="bg-truck" route="bg-route31" begin="25200" end="28800" period="exp(0.006562)" departLane="best" departSpeed="avg" />
<flow id="bg964" type="bg-car" route="bg-route32" begin="25200" end="28800" period="exp(0.030023)" departLane="best" departSpeed="avg" />
<flow id="bg965" type="bg-truck" route="bg-route33" begin="25200" end="28800" period="exp(0.004513)" departLane="best" departSpeed="avg" />
<flow id="bg966" type="bg-truck" route="bg-route34" begin="25200" end="28800" period="exp(0.006292)" departLane="best" departSpeed="avg" />
<flow id="bg967" type="bg-truck" route="bg-route35" begin="25200" end="28800" period="exp(0.003852)" departLane="best" departSpeed="avg" />
<flow id="bg968" type="bg-car" route="bg-route36" begin="25200" end="28800" period="exp(0.001327)" departLane="best" departSpeed="avg" />
<flow id="bg969" type="bg-truck" route="bg-route36" begin="25200" end="28800" period="exp(0.001900)" departLane="best" departSpeed="avg" />
<flow id="bg970" type="bg-truck" route="bg-route37" begin="25200" end="28800" period="exp(0.000605)" departLane="best" departSpeed="avg" />
<flow id="bg971" type="bg-truck" route="bg-route38" begin="25200" end="28800" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg972" type="bg-car" route="bg-route39" begin="25200" end="28800" period="exp(0.011125)" departLane="best" departSpeed="avg" />
<flow id="bg973" type="bg-truck" route="bg-route39" begin="25200" end="28800" period="exp(0.002841)" departLane="best" departSpeed="avg" />
<flow id="bg974" type="bg-car" route="bg-route40" begin="25200" end="28800" period="exp(0.042546)" departLane="best" departSpeed="avg" />
<flow id="bg975" type="bg-truck" route="bg-route40" begin="25200" end="28800" period="exp(0.006104)" departLane="best" departSpeed="avg" />
<flow id="bg976" type="bg-car" route="bg-route41" begin="25200" end="28800" period="exp(0.003210)" departLane="best" departSpeed="avg" />
<flow id="bg977" type="bg-car" route="bg-route42" begin="25200" end="28800" period="exp(0.005004)" departLane="best" departSpeed="avg" />
<flow id="bg978" type="bg-car" route="bg-route43" begin="25200" end="28800" period="exp(0.034193)" departLane="best" departSpeed="avg" />
<flow id="bg979" type="bg-truck" route="bg-route43" begin="25200" end="28800" period="exp(0.016370)" departLane="best" departSpeed="avg" />
<flow id="bg980" type="bg-truck" route="bg-route44" begin="25200" end="28800" period="exp(0.013077)" departLane="best" departSpeed="avg" />
<flow id="bg981" type="bg-car" route="bg-route45" begin="25200" end="28800" period="exp(0.006465)" departLane="best" departSpeed="avg" />
<flow id="bg982" type="bg-truck" route="bg-route46" begin="25200" end="28800" period="exp(0.001930)" departLane="best" departSpeed="avg" />
<flow id="bg983" type="bg-car" route="bg-route47" begin="25200" end="28800" period="exp(0.005448)" departLane="best" departSpeed="avg" />
<flow id="bg984" type="bg-car" route="bg-route48" begin="25200" end="28800" period="exp(0.001009)" departLane="best" departSpeed="avg" />
<flow id="bg985" type="bg-truck" route="bg-route49" begin="25200" end="28800" period="exp(0.000443)" departLane="best" departSpeed="avg" />
<flow id="bg986" type="bg-car" route="bg-route50" begin="25200" end="28800" period="exp(0.024771)" departLane="best" departSpeed="avg" />
<flow id="bg987" type="bg-truck" route="bg-route50" begin="25200" end="28800" period="exp(0.002286)" departLane="best" departSpeed="avg" />
<flow id="bg988" type="bg-car" route="bg-route51" begin="25200" end="28800" period="exp(0.014596)" departLane="best" departSpeed="avg" />
<flow id="bg989" type="bg-car" route="bg-route52" begin="25200" end="28800" period="exp(0.008082)" departLane="best" departSpeed="avg" />
<flow id="bg990" type="bg-truck" route="bg-route53" begin="25200" end="28800" period="exp(0.000271)" departLane="best" departSpeed="avg" />
<flow id="bg991" type="bg-truck" route="bg-route54" begin="25200" end="28800" period="exp(0.006283)" departLane="best" departSpeed="avg" />
<flow id="bg992" type="bg-car" route="bg-route55" begin="25200" end="28800" period="exp(0.012420)" departLane="best" departSpeed="avg" />
<flow id="bg993" type="bg-car" route="bg-route56" begin="25200" end="28800" period="exp(0.008011)" departLane="best" departSpeed="avg" />
<flow id="bg994" type="bg-car" route="bg-route57" begin="25200" end="28800" period="exp(0.005204)" departLane="best" departSpeed="avg" />
<flow id="bg995" type="bg-car" route="bg-route58" begin="25200" end="28800" period="exp(0.009966)" departLane="best" departSpeed="avg" />
<flow id="bg996" type="bg-car" route="bg-route59" begin="25200" end="28800" period="exp(0.006318)" departLane="best" departSpeed="avg" />
<flow id="bg997" type="bg-car" route="bg-route60" begin="25200" end="28800" period="exp(0.017834)" departLane="best" departSpeed="avg" />
<flow id="bg998" type="bg-truck" route="bg-route61" begin="25200" end="28800" period="exp(0.004511)" departLane="best" departSpeed="avg" />
<flow id="bg999" type="bg-car" route="bg-route62" begin="25200" end="28800" period="exp(0.005169)" departLane="best" departSpeed="avg" />
<flow id="bg1000" type="bg-car" route="bg-route63" begin="25200" end="28800" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg1001" type="bg-car" route="bg-route64" begin="25200" end="28800" period="exp(0.024767)" departLane="best" departSpeed="avg" />
<flow id="bg1002" type="bg-truck" route="bg-route64" begin="25200" end="28800" period="exp(0.000855)" departLane="best" departSpeed="avg" />
<flow id="bg1003" type="bg-car" route="bg-route65" begin="25200" end="28800" period="exp(0.007531)" departLane="best" departSpeed="avg" />
<flow id="bg1004" type="bg-car" route="bg-route66" begin="25200" end="28800" period="exp(0.001587)" departLane="best" departSpeed="avg" />
<flow id="bg1005" type="bg-truck" route="bg-route68" begin="25200" end="28800" period="exp(0.003050)" departLane="best" departSpeed="avg" />
<flow id="bg1006" type="bg-car" route="bg-route69" begin="25200" end="28800" period="exp(0.006682)" departLane="best" departSpeed="avg" />
<flow id="bg1007" type="bg-truck" route="bg-route70" begin="25200" end="28800" period="exp(0.002525)" departLane="best" departSpeed="avg" />
<flow id="bg1008" type="bg-car" route="bg-route71" begin="25200" end="28800" period="exp(0.010325)" departLane="best" departSpeed="avg" />
<flow id="bg1009" type="bg-car" route="bg-route72" begin="25200" end="28800" period="exp(0.005677)" departLane="best" departSpeed="avg" />
<flow id="bg1010" type="bg-car" route="bg-route73" begin="25200" end="28800" period="exp(0.001086)" departLane="best" departSpeed="avg" />
<flow id="bg1011" type="bg-car" route="bg-route74" begin="25200" end="28800" period="exp(0.003304)" departLane="best" departSpeed="avg" />
<flow id="bg1012" type="bg-car" route="bg-route75" begin="25200" end="28800" period="exp(0.006700)" departLane="best" departSpeed="avg" />
<flow id="bg1013" type="bg-truck" route="bg-route76" begin="25200" end="28800" period="exp(0.002246)" departLane="best" departSpeed="avg" />
<flow id="bg1014" type="bg-car" route="bg-route77" begin="25200" end="28800" period="exp(0.005135)" departLane="best" departSpeed="avg" />
<flow id="bg1015" type="bg-car" route="bg-route78" begin="25200" end="28800" period="exp(0.002024)" departLane="best" departSpeed="avg" />
<flow id="bg1016" type="bg-car" route="bg-route80" begin="25200" end="28800" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg1017" type="bg-car" route="bg-route81" begin="25200" end="28800" period="exp(0.010400)" departLane="best" departSpeed="avg" />
<flow id="bg1018" type="bg-truck" route="bg-route81" begin="25200" end="28800" period="exp(0.001795)" departLane="best" departSpeed="avg" />
<flow id="bg1019" type="bg-car" route="bg-route82" begin="25200" end="28800" period="exp(0.002932)" departLane="best" departSpeed="avg" />
<flow id="bg1020" type="bg-car" route="bg-route83" begin="25200" end="28800" period="exp(0.004154)" departLane="best" departSpeed="avg" />
<flow id="bg1021" type="bg-car" route="bg-route84" begin="25200" end="28800" period="exp(0.023937)" departLane="best" departSpeed="avg" />
<flow id="bg1022" type="bg-car" route="bg-route85" begin="25200" end="28800" period="exp(0.014238)" departLane="best" departSpeed="avg" />
<flow id="bg1023" type="bg-car" route="bg-route86" begin="25200" end="28800" period="exp(0.005434)" departLane="best" departSpeed="avg" />
<flow id="bg1024" type="bg-car" route="bg-route87" begin="25200" end="28800" period="exp(0.001253)" departLane="best" departSpeed="avg" />
<flow id="bg1025" type="bg-car" route="bg-route88" begin="25200" end="28800" period="exp(0.004278)" departLane="best" departSpeed="avg" />
<flow id="bg1026" type="bg-car" route="bg-route89" begin="25200" end="28800" period="exp(0.004550)" departLane="best" departSpeed="avg" />
<flow id="bg1027" type="bg-car" route="bg-route90" begin="25200" end="28800" period="exp(0.011588)" departLane="best" departSpeed="avg" />
<flow id="bg1028" type="bg-truck" route="bg-route90" begin="25200" end="28800" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg1029" type="bg-truck" route="bg-route91" begin="25200" end="28800" period="exp(0.004433)" departLane="best" departSpeed="avg" />
<flow id="bg1030" type="bg-car" route="bg-route92" begin="25200" end="28800" period="exp(0.013644)" departLane="best" departSpeed="avg" />
<flow id="bg1031" type="bg-car" route="bg-route93" begin="25200" end="28800" period="exp(0.005488)" departLane="best" departSpeed="avg" />
<flow id="bg1032" type="bg-car" route="bg-route94" begin="25200" end="28800" period="exp(0.043728)" departLane="best" departSpeed="avg" />
<flow id="bg1033" type="bg-truck" route="bg-route94" begin="25200" end="28800" period="exp(0.003756)" departLane="best" departSpeed="avg" />
<flow id="bg1034" type="bg-truck" route="bg-route95" begin="25200" end="28800" period="exp(0.005776)" departLane="best" departSpeed="avg" />
<flow id="bg1035" type="bg-car" route="bg-route97" begin="25200" end="28800" period="exp(0.001349)" departLane="best" departSpeed="avg" />
<flow id="bg1036" type="bg-truck" route="bg-route97" begin="25200" end="28800" period="exp(0.004519)" departLane="best" departSpeed="avg" />
<flow id="bg1037" type="bg-car" route="bg-route98" begin="25200" end="28800" period="exp(0.015662)" departLane="best" departSpeed="avg" />
<flow id="bg1038" type="bg-car" route="bg-route99" begin="25200" end="28800" period="exp(0.020321)" departLane="best" departSpeed="avg" />
<flow id="bg1039" type="bg-car" route="bg-route100" begin="25200" end="28800" period="exp(0.005343)" departLane="best" departSpeed="avg" />
<flow id="bg1040" type="bg-car" route="bg-route101" begin="25200" end="28800" period="exp(0.000702)" departLane="best" departSpeed="avg" />
<flow id="bg1041" type="bg-truck" route="bg-route102" begin="25200" end="28800" period="exp(0.008653)" departLane="best" departSpeed="avg" />
<flow id="bg1042" type="bg-car" route="bg-route103" begin="25200" end="28800" period="exp(0.016682)" departLane="best" departSpeed="avg" />
<flow id="bg1043" type="bg-car" route="bg-route104" begin="25200" end="28800" period="exp(0.002301)" departLane="best" departSpeed="avg" />
<flow id="bg1044" type="bg-truck" route="bg-route105" begin="25200" end="28800" period="exp(0.000709)" departLane="best" departSpeed="avg" />
<flow id="bg1045" type="bg-car" route="bg-route106" begin="25200" end="28800" period="exp(0.003156)" departLane="best" departSpeed="avg" />
<flow id="bg1046" type="bg-car" route="bg-route107" begin="25200" end="28800" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg1047" type="bg-truck" route="bg-route109" begin="25200" end="28800" period="exp(0.004756)" departLane="best" departSpeed="avg" />
<flow id="bg1048" type="bg-car" route="bg-route110" begin="25200" end="28800" period="exp(0.009982)" departLane="best" departSpeed="avg" />
<flow id="bg1049" type="bg-car" route="bg-route111" begin="25200" end="28800" period="exp(0.008809)" departLane="best" departSpeed="avg" />
<flow id="bg1050" type="bg-car" route="bg-route112" begin="25200" end="28800" period="exp(0.010567)" departLane="best" departSpeed="avg" />
<flow id="bg1051" type="bg-car" route="bg-route113" begin="25200" end="28800" period="exp(0.002176)" departLane="best" departSpeed="avg" />
<flow id="bg1052" type="bg-car" route="bg-route114" begin="25200" end="28800" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg1053" type="bg-car" route="bg-route115" begin="25200" end="28800" period="exp(0.003743)" departLane="best" departSpeed="avg" />
<flow id="bg1054" type="bg-car" route="bg-route118" begin="25200" end="28800" period="exp(0.045391)" departLane="best" departSpeed="avg" />
<flow id="bg1055" type="bg-truck" route="bg-route118" begin="25200" end="28800" period="exp(0.009493)" departLane="best" departSpeed="avg" />
<flow id="bg1056" type="bg-truck" route="bg-route119" begin="25200" end="28800" period="exp(0.003211)" departLane="best" departSpeed="avg" />
<flow id="bg1057" type="bg-car" route="bg-route120" begin="25200" end="28800" period="exp(0.012648)" departLane="best" departSpeed="avg" />
<flow id="bg1058" type="bg-car" route="bg-route121" begin="25200" end="28800" period="exp(0.008884)" departLane="best" departSpeed="avg" />
<flow id="bg1059" type="bg-car" route="bg-route122" begin="25200" end="28800" period="exp(0.009705)" departLane="best" departSpeed="avg" />
<flow id="bg1060" type="bg-car" route="bg-route123" begin="25200" end="28800" period="exp(0.009361)" departLane="best" departSpeed="avg" />
<flow id="bg1061" type="bg-car" route="bg-route124" begin="25200" end="28800" period="exp(0.007832)" departLane="best" departSpeed="avg" />
<flow id="bg1062" type="bg-truck" route="bg-route124" begin="25200" end="28800" period="exp(0.002922)" departLane="best" departSpeed="avg" />
<flow id="bg1063" type="bg-car" route="bg-route125" begin="25200" end="28800" period="exp(0.010953)" departLane="best" departSpeed="avg" />
<flow id="bg1064" type="bg-truck" route="bg-route125" begin="25200" end="28800" period="exp(0.001209)" departLane="best" departSpeed="avg" />
<flow id="bg1065" type="bg-car" route="bg-route126" begin="25200" end="28800" period="exp(0.006372)" departLane="best" departSpeed="avg" />
<flow id="bg1066" type="bg-car" route="bg-route128" begin="25200" end="28800" period="exp(0.026582)" departLane="best" departSpeed="avg" />
<flow id="bg1067" type="bg-car" route="bg-route129" begin="25200" end="28800" period="exp(0.083887)" departLane="best" departSpeed="avg" />
<flow id="bg1068" type="bg-truck" route="bg-route129" begin="25200" end="28800" period="exp(0.016069)" departLane="best" departSpeed="avg" />
<flow id="bg1069" type="bg-car" route="bg-route130" begin="25200" end="28800" period="exp(0.017712)" departLane="best" departSpeed="avg" />
<flow id="bg1070" type="bg-car" route="bg-route131" begin="25200" end="28800" period="exp(0.009282)" departLane="best" departSpeed="avg" />
<flow id="bg1071" type="bg-car" route="bg-route132" begin="25200" end="28800" period="exp(0.007820)" departLane="best" departSpeed="avg" />
<flow id="bg1072" type="bg-car" route="bg-route133" begin="25200" end="28800" period="exp(0.003260)" departLane="best" departSpeed="avg" />
<flow id="bg1073" type="bg-car" route="bg-route134" begin="25200" end="28800" period="exp(0.008340)" departLane="best" departSpeed="avg" />
<flow id="bg1074" type="bg-car" route="bg-route135" begin="25200" end="28800" period="exp(0.016442)" departLane="best" departSpeed="avg" />
<flow id="bg1075" type="bg-car" route="bg-route136" begin="25200" end="28800" period="exp(0.013949)" departLane="best" departSpeed="avg" />
<flow id="bg1076" type="bg-car" route="bg-route137" begin="25200" end="28800" period="exp(0.006929)" departLane="best" departSpeed="avg" />
<flow id="bg1077" type="bg-car" route="bg-route138" begin="25200" end="28800" period="exp(0.009001)" departLane="best" departSpeed="avg" />
<flow id="bg1078" type="bg-car" route="bg-route139" begin="25200" end="28800" period="exp(0.008153)" departLane="best" departSpeed="avg" />
<flow id="bg1079" type="bg-car" route="bg-route140" begin="25200" end="28800" period="exp(0.005424)" departLane="best" departSpeed="avg" />
<flow id="bg1080" type="bg-car" route="bg-route141" begin="25200" end="28800" period="exp(0.009392)" departLane="best" departSpeed="avg" />
<flow id="bg1081" type="bg-car" route="bg-route142" begin="25200" end="28800" period="exp(0.001847)" departLane="best" departSpeed="avg" />
<flow id="bg1082" type="bg-car" route="bg-route143" begin="25200" end="28800" period="exp(0.003215)" departLane="best" departSpeed="avg" />
<flow id="bg1083" type="bg-car" route="bg-route144" begin="25200" end="28800" period="exp(0.002180)" departLane="best" departSpeed="avg" />
<flow id="bg1084" type="bg-car" route="bg-route145" begin="25200" end="28800" period="exp(0.003422)" departLane="best" departSpeed="avg" />
<flow id="bg1085" type="bg-car" route="bg-route146" begin="25200" end="28800" period="exp(0.008429)" departLane="best" departSpeed="avg" />
<flow id="bg1086" type="bg-car" route="bg-route147" begin="25200" end="28800" period="exp(0.017563)" departLane="best" departSpeed="avg" />
<flow id="bg1087" type="bg-car" route="bg-route148" begin="25200" end="28800" period="exp(0.014277)" departLane="best" departSpeed="avg" />
<flow id="bg1088" type="bg-car" route="bg-route149" begin="25200" end="28800" period="exp(0.010298)" departLane="best" departSpeed="avg" />
<flow id="bg1089" type="bg-car" route="bg-route150" begin="25200" end="28800" period="exp(0.012209)" departLane="best" departSpeed="avg" />
<flow id="bg1090" type="bg-car" route="bg-route151" begin="25200" end="28800" period="exp(0.010496)" departLane="best" departSpeed="avg" />
<flow id="bg1091" type="bg-car" route="bg-route152" begin="25200" end="28800" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg1092" type="bg-car" route="bg-route153" begin="25200" end="28800" period="exp(0.012615)" departLane="best" departSpeed="avg" />
<flow id="bg1093" type="bg-car" route="bg-route154" begin="25200" end="28800" period="exp(0.008092)" departLane="best" departSpeed="avg" />
<flow id="bg1094" type="bg-car" route="bg-route155" begin="25200" end="28800" period="exp(0.003039)" departLane="best" departSpeed="avg" />
<flow id="bg1095" type="bg-truck" route="bg-route156" begin="25200" end="28800" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg1096" type="bg-car" route="bg-route157" begin="25200" end="28800" period="exp(0.031044)" departLane="best" departSpeed="avg" />
<flow id="bg1097" type="bg-car" route="bg-route158" begin="25200" end="28800" period="exp(0.012391)" departLane="best" departSpeed="avg" />
<flow id="bg1098" type="bg-car" route="bg-route159" begin="25200" end="28800" period="exp(0.015415)" departLane="best" departSpeed="avg" />
<flow id="bg1099" type="bg-car" route="bg-route160" begin="25200" end="28800" period="exp(0.005488)" departLane="best" departSpeed="avg" />
<flow id="bg1100" type="bg-car" route="bg-route161" begin="25200" end="28800" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg1101" type="bg-car" route="bg-route162" begin="25200" end="28800" period="exp(0.005648)" departLane="best" departSpeed="avg" />
<flow id="bg1102" type="bg-car" route="bg-route163" begin="25200" end="28800" period="exp(0.008855)" departLane="best" departSpeed="avg" />
<flow id="bg1103" type="bg-car" route="bg-route164" begin="25200" end="28800" period="exp(0.032601)" departLane="best" departSpeed="avg" />
<flow id="bg1104" type="bg-car" route="bg-route165" begin="25200" end="28800" period="exp(0.007620)" departLane="best" departSpeed="avg" />
<flow id="bg1105" type="bg-car" route="bg-route166" begin="25200" end="28800" period="exp(0.011668)" departLane="best" departSpeed="avg" />
<flow id="bg1106" type="bg-truck" route="bg-route166" begin="25200" end="28800" period="exp(0.000439)" departLane="best" departSpeed="avg" />
<flow id="bg1107" type="bg-car" route="bg-route167" begin="25200" end="28800" period="exp(0.008776)" departLane="best" departSpeed="avg" />
<flow id="bg1108" type="bg-truck" route="bg-route168" begin="25200" end="28800" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg1109" type="bg-car" route="bg-route169" begin="25200" end="28800" period="exp(0.025645)" departLane="best" departSpeed="avg" />
<flow id="bg1110" type="bg-car" route="bg-route170" begin="25200" end="28800" period="exp(0.007749)" departLane="best" departSpeed="avg" />
<flow id="bg1111" type="bg-truck" route="bg-route171" begin="25200" end="28800" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg1112" type="bg-car" route="bg-route172" begin="25200" end="28800" period="exp(0.006276)" departLane="best" departSpeed="avg" />
<flow id="bg1113" type="bg-car" route="bg-route173" begin="25200" end="28800" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg1114" type="bg-car" route="bg-route174" begin="25200" end="28800" period="exp(0.010628)" departLane="best" departSpeed="avg" />
<flow id="bg1115" type="bg-car" route="bg-route175" begin="25200" end="28800" period="exp(0.003084)" departLane="best" departSpeed="avg" />
<flow id="bg1116" type="bg-car" route="bg-route176" begin="25200" end="28800" period="exp(0.003565)" departLane="best" departSpeed="avg" />
<flow id="bg1117" type="bg-car" route="bg-route177" begin="25200" end="28800" period="exp(0.014192)" departLane="best" departSpeed="avg" />
<flow id="bg1118" type="bg-car" route="bg-route178" begin="25200" end="28800" period="exp(0.006074)" departLane="best" departSpeed="avg" />
<flow id="bg1119" type="bg-car" route="bg-route179" begin="25200" end="28800" period="exp(0.006662)" departLane="best" departSpeed="avg" />
<flow id="bg1120" type="bg-car" route="bg-route180" begin="25200" end="28800" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg1121" type="bg-car" route="bg-route181" begin="25200" end="28800" period="exp(0.007592)" departLane="best" departSpeed="avg" />
<flow id="bg1122" type="bg-car" route="bg-route182" begin="25200" end="28800" period="exp(0.008941)" departLane="best" departSpeed="avg" />
<flow id="bg1123" type="bg-car" route="bg-route183" begin="25200" end="28800" period="exp(0.041344)" departLane="best" departSpeed="avg" />
<flow id="bg1124" type="bg-truck" route="bg-route183" begin="25200" end="28800" period="exp(0.001292)" departLane="best" departSpeed="avg" />
<flow id="bg1125" type="bg-car" route="bg-route184" begin="25200" end="28800" period="exp(0.014643)" departLane="best" departSpeed="avg" />
<flow id="bg1126" type="bg-car" route="bg-route185" begin="25200" end="28800" period="exp(0.000883)" departLane="best" departSpeed="avg" />
<flow id="bg1127" type="bg-truck" route="bg-route185" begin="25200" end="28800" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg1128" type="bg-car" route="bg-route186" begin="25200" end="28800" period="exp(0.014503)" departLane="best" departSpeed="avg" />
<flow id="bg1129" type="bg-car" route="bg-route187" begin="25200" end="28800" period="exp(0.048248)" departLane="best" departSpeed="avg" />
<flow id="bg1130" type="bg-truck" route="bg-route187" begin="25200" end="28800" period="exp(0.001675)" departLane="best" departSpeed="avg" />
<flow id="bg1131" type="bg-car" route="bg-route188" begin="25200" end="28800" period="exp(0.002332)" departLane="best" departSpeed="avg" />
<flow id="bg1132" type="bg-car" route="bg-route189" begin="25200" end="28800" period="exp(0.027602)" departLane="best" departSpeed="avg" />
<flow id="bg1133" type="bg-car" route="bg-route190" begin="25200" end="28800" period="exp(0.005860)" departLane="best" departSpeed="avg" />
<flow id="bg1134" type="bg-car" route="bg-route191" begin="25200" end="28800" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg1135" type="bg-car" route="bg-route192" begin="25200" end="28800" period="exp(0.014952)" departLane="best" departSpeed="avg" />
<flow id="bg1136" type="bg-car" route="bg-route193" begin="25200" end="28800" period="exp(0.003222)" departLane="best" departSpeed="avg" />
<flow id="bg1137" type="bg-car" route="bg-route194" begin="25200" end="28800" period="exp(0.007645)" departLane="best" departSpeed="avg" />
<flow id="bg1138" type="bg-car" route="bg-route195" begin="25200" end="28800" period="exp(0.005690)" departLane="best" departSpeed="avg" />
<flow id="bg1139" type="bg-truck" route="bg-route197" begin="25200" end="28800" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg1140" type="bg-car" route="bg-route198" begin="25200" end="28800" period="exp(0.013652)" departLane="best" departSpeed="avg" />
<flow id="bg1141" type="bg-car" route="bg-route199" begin="25200" end="28800" period="exp(0.010149)" departLane="best" departSpeed="avg" />
<flow id="bg1142" type="bg-car" route="bg-route200" begin="25200" end="28800" period="exp(0.007562)" departLane="best" departSpeed="avg" />
<flow id="bg1143" type="bg-truck" route="bg-route201" begin="25200" end="28800" period="exp(0.001685)" departLane="best" departSpeed="avg" />
<flow id="bg1144" type="bg-car" route="bg-route202" begin="25200" end="28800" period="exp(0.009236)" departLane="best" departSpeed="avg" />
<flow id="bg1145" type="bg-truck" route="bg-route203" begin="25200" end="28800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1146" type="bg-car" route="bg-route204" begin="25200" end="28800" period="exp(0.011911)" departLane="best" departSpeed="avg" />
<flow id="bg1147" type="bg-truck" route="bg-route205" begin="25200" end="28800" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg1148" type="bg-car" route="bg-route206" begin="25200" end="28800" period="exp(0.040564)" departLane="best" departSpeed="avg" />
<flow id="bg1149" type="bg-car" route="bg-route207" begin="25200" end="28800" period="exp(0.018767)" departLane="best" departSpeed="avg" />
<flow id="bg1150" type="bg-truck" route="bg-route208" begin="25200" end="28800" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg1151" type="bg-truck" route="bg-route209" begin="25200" end="28800" period="exp(0.002012)" departLane="best" departSpeed="avg" />
<flow id="bg1152" type="bg-car" route="bg-route210" begin="25200" end="28800" period="exp(0.016118)" departLane="best" departSpeed="avg" />
<flow id="bg1153" type="bg-car" route="bg-route211" begin="25200" end="28800" period="exp(0.014609)" departLane="best" departSpeed="avg" />
<flow id="bg1154" type="bg-truck" route="bg-route211" begin="25200" end="28800" period="exp(0.000478)" departLane="best" departSpeed="avg" />
<flow id="bg1155" type="bg-car" route="bg-route212" begin="25200" end="28800" period="exp(0.020381)" departLane="best" departSpeed="avg" />
<flow id="bg1156" type="bg-truck" route="bg-route212" begin="25200" end="28800" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg1157" type="bg-car" route="bg-route213" begin="25200" end="28800" period="exp(0.019534)" departLane="best" departSpeed="avg" />
<flow id="bg1158" type="bg-car" route="bg-route214" begin="25200" end="28800" period="exp(0.010032)" departLane="best" departSpeed="avg" />
<flow id="bg1159" type="bg-car" route="bg-route215" begin="25200" end="28800" period="exp(0.006504)" departLane="best" departSpeed="avg" />
<flow id="bg1160" type="bg-car" route="bg-route216" begin="25200" end="28800" period="exp(0.025399)" departLane="best" departSpeed="avg" />
<flow id="bg1161" type="bg-car" route="bg-route217" begin="25200" end="28800" period="exp(0.007487)" departLane="best" departSpeed="avg" />
<flow id="bg1162" type="bg-truck" route="bg-route217" begin="25200" end="28800" period="exp(0.000206)" departLane="best" departSpeed="avg" />
<flow id="bg1163" type="bg-car" route="bg-route218" begin="25200" end="28800" period="exp(0.017307)" departLane="best" departSpeed="avg" />
<flow id="bg1164" type="bg-car" route="bg-route219" begin="25200" end="28800" period="exp(0.053781)" departLane="best" departSpeed="avg" />
<flow id="bg1165" type="bg-truck" route="bg-route219" begin="25200" end="28800" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg1166" type="bg-car" route="bg-route220" begin="25200" end="28800" period="exp(0.012829)" departLane="best" departSpeed="avg" />
<flow id="bg1167" type="bg-car" route="bg-route221" begin="25200" end="28800" period="exp(0.000567)" departLane="best" departSpeed="avg" />
<flow id="bg1168" type="bg-truck" route="bg-route221" begin="25200" end="28800" period="exp(0.001385)" departLane="best" departSpeed="avg" />
<flow id="bg1169" type="bg-car" route="bg-route222" begin="25200" end="28800" period="exp(0.017358)" departLane="best" departSpeed="avg" />
<flow id="bg1170" type="bg-car" route="bg-route223" begin="25200" end="28800" period="exp(0.009935)" departLane="best" departSpeed="avg" />
<flow id="bg1171" type="bg-car" route="bg-route224" begin="25200" end="28800" period="exp(0.009972)" departLane="best" departSpeed="avg" />
<flow id="bg1172" type="bg-truck" route="bg-route225" begin="25200" end="28800" period="exp(0.000542)" departLane="best" departSpeed="avg" />
<flow id="bg1173" type="bg-car" route="bg-route226" begin="25200" end="28800" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg1174" type="bg-car" route="bg-route227" begin="25200" end="28800" period="exp(0.012514)" departLane="best" departSpeed="avg" />
<flow id="bg1175" type="bg-truck" route="bg-route228" begin="25200" end="28800" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg1176" type="bg-car" route="bg-route229" begin="25200" end="28800" period="exp(0.019153)" departLane="best" departSpeed="avg" />
<flow id="bg1177" type="bg-car" route="bg-route230" begin="25200" end="28800" period="exp(0.013455)" departLane="best" departSpeed="avg" />
<flow id="bg1178" type="bg-car" route="bg-route231" begin="25200" end="28800" period="exp(0.010906)" departLane="best" departSpeed="avg" />
<flow id="bg1179" type="bg-car" route="bg-route232" begin="25200" end="28800" period="exp(0.015181)" departLane="best" departSpeed="avg" />
<flow id="bg1180" type="bg-car" route="bg-route233" begin="25200" end="28800" period="exp(0.012938)" departLane="best" departSpeed="avg" />
<flow id="bg1181" type="bg-car" route="bg-route234" begin="25200" end="28800" period="exp(0.029034)" departLane="best" departSpeed="avg" />
<flow id="bg1182" type="bg-car" route="bg-route235" begin="25200" end="28800" period="exp(0.077814)" departLane="best" departSpeed="avg" />
<flow id="bg1183" type="bg-truck" route="bg-route235" begin="25200" end="28800" period="exp(0.002323)" departLane="best" departSpeed="avg" />
<flow id="bg1184" type="bg-truck" route="bg-route236" begin="25200" end="28800" period="exp(0.000960)" departLane="best" departSpeed="avg" />
<flow id="bg1185" type="bg-car" route="bg-route237" begin="25200" end="28800" period="exp(0.008697)" departLane="best" departSpeed="avg" />
<flow id="bg1186" type="bg-car" route="bg-route238" begin="25200" end="28800" period="exp(0.005622)" departLane="best" departSpeed="avg" />
<flow id="bg1187" type="bg-car" route="bg-route239" begin="25200" end="28800" period="exp(0.032949)" departLane="best" departSpeed="avg" />
<flow id="bg1188" type="bg-car" route="bg-route240" begin="25200" end="28800" period="exp(0.037348)" departLane="best" departSpeed="avg" />
<flow id="bg1189" type="bg-car" route="bg-route241" begin="25200" end="28800" period="exp(0.012349)" departLane="best" departSpeed="avg" />
<flow id="bg1190" type="bg-car" route="bg-route242" begin="25200" end="28800" period="exp(0.007408)" departLane="best" departSpeed="avg" />
<flow id="bg1191" type="bg-car" route="bg-route243" begin="25200" end="28800" period="exp(0.004593)" departLane="best" departSpeed="avg" />
<flow id="bg1192" type="bg-car" route="bg-route244" begin="25200" end="28800" period="exp(0.004317)" departLane="best" departSpeed="avg" />
<flow id="bg1193" type="bg-car" route="bg-route245" begin="25200" end="28800" period="exp(0.003680)" departLane="best" departSpeed="avg" />
<flow id="bg1194" type="bg-car" route="bg-route246" begin="25200" end="28800" period="exp(0.001417)" departLane="best" departSpeed="avg" />
<flow id="bg1195" type="bg-car" route="bg-route247" begin="25200" end="28800" period="exp(0.003154)" departLane="best" departSpeed="avg" />
<flow id="bg1196" type="bg-truck" route="bg-route247" begin="25200" end="28800" period="exp(0.006182)" departLane="best" departSpeed="avg" />
<flow id="bg1197" type="bg-car" route="bg-route249" begin="25200" end="28800" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg1198" type="bg-car" route="bg-route250" begin="25200" end="28800" period="exp(0.004022)" departLane="best" departSpeed="avg" />
<flow id="bg1199" type="bg-car" route="bg-route251" begin="25200" end="28800" period="exp(0.010280)" departLane="best" departSpeed="avg" />
<flow id="bg1200" type="bg-car" route="bg-route252" begin="25200" end="28800" period="exp(0.012698)" departLane="best" departSpeed="avg" />
<flow id="bg1201" type="bg-car" route="bg-route253" begin="25200" end="28800" period="exp(0.008255)" departLane="best" departSpeed="avg" />
<flow id="bg1202" type="bg-truck" route="bg-route253" begin="25200" end="28800" period="exp(0.000425)" departLane="best" departSpeed="avg" />
<flow id="bg1203" type="bg-car" route="bg-route254" begin="25200" end="28800" period="exp(0.019761)" departLane="best" departSpeed="avg" />
<flow id="bg1204" type="bg-car" route="bg-route255" begin="25200" end="28800" period="exp(0.066896)" departLane="best" departSpeed="avg" />
<flow id="bg1205" type="bg-truck" route="bg-route255" begin="25200" end="28800" period="exp(0.001376)" departLane="best" departSpeed="avg" />
<flow id="bg1206" type="bg-car" route="bg-route256" begin="25200" end="28800" period="exp(0.009255)" departLane="best" departSpeed="avg" />
<flow id="bg1207" type="bg-car" route="bg-route257" begin="25200" end="28800" period="exp(0.021103)" departLane="best" departSpeed="avg" />
<flow id="bg1208" type="bg-car" route="bg-route258" begin="25200" end="28800" period="exp(0.052975)" departLane="best" departSpeed="avg" />
<flow id="bg1209" type="bg-car" route="bg-route259" begin="25200" end="28800" period="exp(0.003318)" departLane="best" departSpeed="avg" />
<flow id="bg1210" type="bg-truck" route="bg-route260" begin="25200" end="28800" period="exp(0.001462)" departLane="best" departSpeed="avg" />
<flow id="bg1211" type="bg-car" route="bg-route261" begin="25200" end="28800" period="exp(0.010446)" departLane="best" departSpeed="avg" />
<flow id="bg1212" type="bg-truck" route="bg-route261" begin="25200" end="28800" period="exp(0.000975)" departLane="best" departSpeed="avg" />
<flow id="bg1213" type="bg-truck" route="bg-route262" begin="25200" end="28800" period="exp(0.013651)" departLane="best" departSpeed="avg" />
<flow id="bg1214" type="bg-truck" route="bg-route264" begin="25200" end="28800" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1215" type="bg-truck" route="bg-route265" begin="25200" end="28800" period="exp(0.000886)" departLane="best" departSpeed="avg" />
<flow id="bg1216" type="bg-truck" route="bg-route266" begin="25200" end="28800" period="exp(0.002715)" departLane="best" departSpeed="avg" />
<flow id="bg1217" type="bg-truck" route="bg-route267" begin="25200" end="28800" period="exp(0.001087)" departLane="best" departSpeed="avg" />
<flow id="bg1218" type="bg-car" route="bg-route268" begin="25200" end="28800" period="exp(0.003254)" departLane="best" departSpeed="avg" />
<flow id="bg1219" type="bg-truck" route="bg-route268" begin="25200" end="28800" period="exp(0.002333)" departLane="best" departSpeed="avg" />
<flow id="bg1220" type="bg-car" route="bg-route269" begin="25200" end="28800" period="exp(0.002335)" departLane="best" departSpeed="avg" />
<flow id="bg1221" type="bg-truck" route="bg-route270" begin="25200" end="28800" period="exp(0.000442)" departLane="best" departSpeed="avg" />
<flow id="bg1222" type="bg-car" route="bg-route271" begin="25200" end="28800" period="exp(0.002599)" departLane="best" departSpeed="avg" />
<flow id="bg1223" type="bg-car" route="bg-route272" begin="25200" end="28800" period="exp(0.043783)" departLane="best" departSpeed="avg" />
<flow id="bg1224" type="bg-truck" route="bg-route272" begin="25200" end="28800" period="exp(0.027890)" departLane="best" departSpeed="avg" />
<flow id="bg1225" type="bg-car" route="bg-route274" begin="25200" end="28800" period="exp(0.006773)" departLane="best" departSpeed="avg" />
<flow id="bg1226" type="bg-truck" route="bg-route275" begin="25200" end="28800" period="exp(0.004600)" departLane="best" departSpeed="avg" />
<flow id="bg1227" type="bg-car" route="bg-route276" begin="25200" end="28800" period="exp(0.004735)" departLane="best" departSpeed="avg" />
<flow id="bg1228" type="bg-car" route="bg-route277" begin="25200" end="28800" period="exp(0.012107)" departLane="best" departSpeed="avg" />
<flow id="bg1229" type="bg-car" route="bg-route278" begin="25200" end="28800" period="exp(0.004563)" departLane="best" departSpeed="avg" />
<flow id="bg1230" type="bg-car" route="bg-route279" begin="25200" end="28800" period="exp(0.004370)" departLane="best" departSpeed="avg" />
<flow id="bg1231" type="bg-car" route="bg-route280" begin="25200" end="28800" period="exp(0.007761)" departLane="best" departSpeed="avg" />
<flow id="bg1232" type="bg-truck" route="bg-route283" begin="25200" end="28800" period="exp(0.012613)" departLane="best" departSpeed="avg" />
<flow id="bg1233" type="bg-truck" route="bg-route284" begin="25200" end="28800" period="exp(0.000661)" departLane="best" departSpeed="avg" />
<flow id="bg1234" type="bg-car" route="bg-route285" begin="25200" end="28800" period="exp(0.001530)" departLane="best" departSpeed="avg" />
<flow id="bg1235" type="bg-car" route="bg-route286" begin="25200" end="28800" period="exp(0.006908)" departLane="best" departSpeed="avg" />
<flow id="bg1236" type="bg-car" route="bg-route287" begin="25200" end="28800" period="exp(0.003683)" departLane="best" departSpeed="avg" />
<flow id="bg1237" type="bg-car" route="bg-route288" begin="25200" end="28800" period="exp(0.005032)" departLane="best" departSpeed="avg" />
<flow id="bg1238" type="bg-truck" route="bg-route289" begin="25200" end="28800" period="exp(0.002414)" departLane="best" departSpeed="avg" />
<flow id="bg1239" type="bg-car" route="bg-route290" begin="25200" end="28800" period="exp(0.018389)" departLane="best" departSpeed="avg" />
<flow id="bg1240" type="bg-truck" route="bg-route291" begin="25200" end="28800" period="exp(0.001451)" departLane="best" departSpeed="avg" />
<flow id="bg1241" type="bg-car" route="bg-route292" begin="25200" end="28800" period="exp(0.019674)" departLane="best" departSpeed="avg" />
<flow id="bg1242" type="bg-car" route="bg-route293" begin="25200" end="28800" period="exp(0.003437)" departLane="best" departSpeed="avg" />
<flow id="bg1243" type="bg-car" route="bg-route294" begin="25200" end="28800" period="exp(0.002479)" departLane="best" departSpeed="avg" />
<flow id="bg1244" type="bg-car" route="bg-route295" begin="25200" end="28800" period="exp(0.003301)" departLane="best" departSpeed="avg" />
<flow id="bg1245" type="bg-car" route="bg-route296" begin="25200" end="28800" period="exp(0.001197)" departLane="best" departSpeed="avg" />
<flow id="bg1246" type="bg-car" route="bg-route297" begin="25200" end="28800" period="exp(0.003593)" departLane="best" departSpeed="avg" />
<flow id="bg1247" type="bg-truck" route="bg-route297" begin="25200" end="28800" period="exp(0.003752)" departLane="best" departSpeed="avg" />
<flow id="bg1248" type="bg-car" route="bg-route298" begin="25200" end="28800" period="exp(0.002265)" departLane="best" departSpeed="avg" />
<flow id="bg1249" type="bg-car" route="bg-route299" begin="25200" end="28800" period="exp(0.003398)" departLane="best" departSpeed="avg" />
<flow id="bg1250" type="bg-truck" route="bg-route299" begin="25200" end="28800" period="exp(0.001477)" departLane="best" departSpeed="avg" />
<flow id="bg1251" type="bg-car" route="bg-route300" begin="25200" end="28800" period="exp(0.002810)" departLane="best" departSpeed="avg" />
<flow id="bg1252" type="bg-car" route="bg-route301" begin="25200" end="28800" period="exp(0.003524)" departLane="best" departSpeed="avg" />
<flow id="bg1253" type="bg-car" route="bg-route302" begin="25200" end="28800" period="exp(0.002452)" departLane="best" departSpeed="avg" />
<flow id="bg1254" type="bg-truck" route="bg-route303" begin="25200" end="28800" period="exp(0.003300)" departLane="best" departSpeed="avg" />
<flow id="bg1255" type="bg-car" route="bg-route304" begin="25200" end="28800" period="exp(0.003534)" departLane="best" departSpeed="avg" />
<flow id="bg1256" type="bg-car" route="bg-route305" begin="25200" end="28800" period="exp(0.002416)" departLane="best" departSpeed="avg" />
<flow id="bg1257" type="bg-truck" route="bg-route305" begin="25200" end="28800" period="exp(0.001883)" departLane="best" departSpeed="avg" />
<flow id="bg1258" type="bg-car" route="bg-route306" begin="25200" end="28800" period="exp(0.002871)" departLane="best" departSpeed="avg" />
<flow id="bg1259" type="bg-car" route="bg-route307" begin="25200" end="28800" period="exp(0.001745)" departLane="best" departSpeed="avg" />
<flow id="bg1260" type="bg-truck" route="bg-route308" begin="25200" end="28800" period="exp(0.008077)" departLane="best" departSpeed="avg" />
<flow id="bg1261" type="bg-truck" route="bg-route309" begin="25200" end="28800" period="exp(0.001800)" departLane="best" departSpeed="avg" />
<flow id="bg1262" type="bg-car" route="bg-route310" begin="25200" end="28800" period="exp(0.002566)" departLane="best" departSpeed="avg" />
<flow id="bg1263" type="bg-truck" route="bg-route311" begin="25200" end="28800" period="exp(0.005802)" departLane="best" departSpeed="avg" />
<flow id="bg1264" type="bg-car" route="bg-route312" begin="25200" end="28800" period="exp(0.002744)" departLane="best" departSpeed="avg" />
<flow id="bg1265" type="bg-car" route="bg-route313" begin="25200" end="28800" period="exp(0.003095)" departLane="best" departSpeed="avg" />
<flow id="bg1266" type="bg-truck" route="bg-route314" begin="25200" end="28800" period="exp(0.008765)" departLane="best" departSpeed="avg" />
<flow id="bg1267" type="bg-car" route="bg-route315" begin="25200" end="28800" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg1268" type="bg-car" route="bg-route316" begin="25200" end="28800" period="exp(0.003035)" departLane="best" departSpeed="avg" />
<flow id="bg1269" type="bg-car" route="bg-route317" begin="25200" end="28800" period="exp(0.006535)" departLane="best" departSpeed="avg" />
<flow id="bg1270" type="bg-car" route="bg-route318" begin="25200" end="28800" period="exp(0.007572)" departLane="free" departSpeed="avg" />
<flow id="bg1271" type="bg-car" route="bg-route319" begin="25200" end="28800" period="exp(0.008637)" departLane="free" departSpeed="avg" />
<flow id="bg1272" type="bg-car" route="bg-route320" begin="25200" end="28800" period="exp(0.004481)" departLane="free" departSpeed="avg" />
<flow id="bg1273" type="bg-car" route="bg-route321" begin="25200" end="28800" period="exp(0.004887)" departLane="free" departSpeed="avg" />
<flow id="bg1274" type="bg-car" route="bg-route322" begin="25200" end="28800" period="exp(0.005881)" departLane="free" departSpeed="avg" />
<flow id="bg1275" type="bg-car" route="bg-route323" begin="25200" end="28800" period="exp(0.004499)" departLane="free" departSpeed="avg" />
<flow id="bg1276" type="bg-truck" route="bg-route323" begin="25200" end="28800" period="exp(0.001504)" departLane="best" departSpeed="avg" />
<flow id="bg1277" type="bg-truck" route="bg-route324" begin="25200" end="28800" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg1278" type="bg-car" route="bg-route325" begin="25200" end="28800" period="exp(0.006229)" departLane="free" departSpeed="avg" />
<flow id="bg1279" type="bg-car" route="bg-route326" begin="25200" end="28800" period="exp(0.010699)" departLane="free" departSpeed="avg" />
<flow id="bg1280" type="bg-car" route="bg-route327" begin="25200" end="28800" period="exp(0.024852)" departLane="free" departSpeed="avg" />
<flow id="bg1281" type="bg-car" route="bg-route328" begin="25200" end="28800" period="exp(0.008726)" departLane="free" departSpeed="avg" />
<flow id="bg1282" type="bg-car" route="bg-route329" begin="25200" end="28800" period="exp(0.008668)" departLane="free" departSpeed="avg" />
<flow id="bg1283" type="bg-car" route="bg-route330" begin="25200" end="28800" period="exp(0.036688)" departLane="free" departSpeed="avg" />
<flow id="bg1284" type="bg-car" route="bg-route331" begin="25200" end="28800" period="exp(0.140272)" departLane="free" departSpeed="avg" />
<flow id="bg1285" type="bg-truck" route="bg-route331" begin="25200" end="28800" period="exp(0.000618)" departLane="best" departSpeed="avg" />
<flow id="bg1286" type="bg-car" route="bg-route332" begin="25200" end="28800" period="exp(0.010616)" departLane="free" departSpeed="avg" />
<flow id="bg1287" type="bg-car" route="bg-route333" begin="25200" end="28800" period="exp(0.005337)" departLane="free" departSpeed="avg" />
<flow id="bg1288" type="bg-car" route="bg-route334" begin="25200" end="28800" period="exp(0.011986)" departLane="free" departSpeed="avg" />
<flow id="bg1289" type="bg-car" route="bg-route335" begin="25200" end="28800" period="exp(0.006621)" departLane="free" departSpeed="avg" />
<flow id="bg1290" type="bg-car" route="bg-route336" begin="25200" end="28800" period="exp(0.001830)" departLane="free" departSpeed="avg" />
<flow id="bg1291" type="bg-car" route="bg-route337" begin="25200" end="28800" period="exp(0.009885)" departLane="free" departSpeed="avg" />
<flow id="bg1292" type="bg-car" route="bg-route338" begin="25200" end="28800" period="exp(0.013953)" departLane="free" departSpeed="avg" />
<flow id="bg1293" type="bg-car" route="bg-route339" begin="25200" end="28800" period="exp(0.017551)" departLane="free" departSpeed="avg" />
<flow id="bg1294" type="bg-car" route="bg-route340" begin="25200" end="28800" period="exp(0.174961)" departLane="free" departSpeed="avg" />
<flow id="bg1295" type="bg-car" route="bg-route341" begin="25200" end="28800" period="exp(0.011535)" departLane="free" departSpeed="avg" />
<flow id="bg1296" type="bg-car" route="bg-route342" begin="25200" end="28800" period="exp(0.010340)" departLane="free" departSpeed="avg" />
<flow id="bg1297" type="bg-car" route="bg-route343" begin="25200" end="28800" period="exp(0.005289)" departLane="free" departSpeed="avg" />
<flow id="bg1298" type="bg-car" route="bg-route344" begin="25200" end="28800" period="exp(0.325359)" departLane="free" departSpeed="avg" />
<flow id="bg1299" type="bg-car" route="bg-route345" begin="25200" end="28800" period="exp(0.396958)" departLane="free" departSpeed="avg" />
<flow id="bg1300" type="bg-truck" route="bg-route345" begin="25200" end="28800" period="exp(0.007884)" departLane="best" departSpeed="avg" />
<flow id="bg1301" type="bg-car" route="bg-route346" begin="25200" end="28800" period="exp(0.033810)" departLane="free" departSpeed="avg" />
<flow id="bg1302" type="bg-truck" route="bg-route346" begin="25200" end="28800" period="exp(0.000911)" departLane="best" departSpeed="avg" />
<flow id="bg1303" type="bg-car" route="bg-route347" begin="25200" end="28800" period="exp(0.013389)" departLane="free" departSpeed="avg" />
<flow id="bg1304" type="bg-truck" route="bg-route347" begin="25200" end="28800" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg1305" type="bg-car" route="bg-route348" begin="25200" end="28800" period="exp(0.011098)" departLane="free" departSpeed="avg" />
<flow id="bg1306" type="bg-car" route="bg-route349" begin="25200" end="28800" period="exp(0.005316)" departLane="free" departSpeed="avg" />
<flow id="bg1307" type="bg-car" route="bg-route350" begin="25200" end="28800" period="exp(0.033368)" departLane="free" departSpeed="avg" />
<flow id="bg1308" type="bg-truck" route="bg-route350" begin="25200" end="28800" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg1309" type="bg-car" route="bg-route351" begin="25200" end="28800" period="exp(0.019656)" departLane="free" departSpeed="avg" />
<flow id="bg1310" type="bg-truck" route="bg-route352" begin="25200" end="28800" period="exp(0.003242)" departLane="best" departSpeed="avg" />
<flow id="bg1311" type="bg-truck" route="bg-route353" begin="25200" end="28800" period="exp(0.001151)" departLane="best" departSpeed="avg" />
<flow id="bg1312" type="bg-truck" route="bg-route354" begin="25200" end="28800" period="exp(0.008246)" departLane="best" departSpeed="avg" />
<flow id="bg1313" type="bg-truck" route="bg-route355" begin="25200" end="28800" period="exp(0.005362)" departLane="best" departSpeed="avg" />
<flow id="bg1314" type="bg-car" route="bg-route356" begin="25200" end="28800" period="exp(0.001159)" departLane="free" departSpeed="avg" />
<flow id="bg1315" type="bg-car" route="bg-route357" begin="25200" end="28800" period="exp(0.013198)" departLane="free" departSpeed="avg" />
<flow id="bg1316" type="bg-car" route="bg-route358" begin="25200" end="28800" period="exp(0.008671)" departLane="free" departSpeed="avg" />
<flow id="bg1317" type="bg-car" route="bg-route359" begin="25200" end="28800" period="exp(0.005964)" departLane="free" departSpeed="avg" />
<flow id="bg1318" type="bg-car" route="bg-route360" begin="25200" end="28800" period="exp(0.040031)" departLane="free" departSpeed="avg" />
<flow id="bg1319" type="bg-car" route="bg-route361" begin="25200" end="28800" period="exp(0.428685)" departLane="free" departSpeed="avg" />
<flow id="bg1320" type="bg-car" route="bg-route362" begin="25200" end="28800" period="exp(0.031431)" departLane="free" departSpeed="avg" />
<flow id="bg1321" type="bg-car" route="bg-route363" begin="25200" end="28800" period="exp(0.042836)" departLane="free" departSpeed="avg" />
<flow id="bg1322" type="bg-car" route="bg-route364" begin="25200" end="28800" period="exp(0.017625)" departLane="free" departSpeed="avg" />
<flow id="bg1323" type="bg-car" route="bg-route365" begin="25200" end="28800" period="exp(0.014987)" departLane="free" departSpeed="avg" />
<flow id="bg1324" type="bg-car" route="bg-route366" begin="25200" end="28800" period="exp(0.077446)" departLane="free" departSpeed="avg" />
<flow id="bg1325" type="bg-truck" route="bg-route366" begin="25200" end="28800" period="exp(0.001712)" departLane="best" departSpeed="avg" />
<flow id="bg1326" type="bg-car" route="bg-route367" begin="25200" end="28800" period="exp(0.036097)" departLane="free" departSpeed="avg" />
<flow id="bg1327" type="bg-car" route="bg-route368" begin="25200" end="28800" period="exp(0.014845)" departLane="free" departSpeed="avg" />
<flow id="bg1328" type="bg-truck" route="bg-route368" begin="25200" end="28800" period="exp(0.000561)" departLane="best" departSpeed="avg" />
<flow id="bg1329" type="bg-car" route="bg-route369" begin="25200" end="28800" period="exp(0.011998)" departLane="free" departSpeed="avg" />
<flow id="bg1330" type="bg-car" route="bg-route370" begin="25200" end="28800" period="exp(0.019079)" departLane="free" departSpeed="avg" />
<flow id="bg1331" type="bg-car" route="bg-route371" begin="25200" end="28800" period="exp(0.008893)" departLane="free" departSpeed="avg" />
<flow id="bg1332" type="bg-truck" route="bg-route371" begin="25200" end="28800" period="exp(0.001763)" departLane="best" departSpeed="avg" />
<flow id="bg1333" type="bg-car" route="bg-route372" begin="25200" end="28800" period="exp(0.053022)" departLane="free" departSpeed="avg" />
<flow id="bg1334" type="bg-truck" route="bg-route372" begin="25200" end="28800" period="exp(0.001635)" departLane="best" departSpeed="avg" />
<flow id="bg1335" type="bg-car" route="bg-route373" begin="25200" end="28800" period="exp(0.030288)" departLane="free" departSpeed="avg" />
<flow id="bg1336" type="bg-car" route="bg-route374" begin="25200" end="28800" period="exp(0.015152)" departLane="free" departSpeed="avg" />
<flow id="bg1337" type="bg-car" route="bg-route375" begin="25200" end="28800" period="exp(0.004094)" departLane="free" departSpeed="avg" />
<flow id="bg1338" type="bg-car" route="bg-route376" begin="25200" end="28800" period="exp(0.009377)" departLane="free" departSpeed="avg" />
<flow id="bg1339" type="bg-car" route="bg-route377" begin="25200" end="28800" period="exp(0.103918)" departLane="free" departSpeed="avg" />
<flow id="bg1340" type="bg-truck" route="bg-route378" begin="25200" end="28800" period="exp(0.011483)" departLane="best" departSpeed="avg" />
<flow id="bg1341" type="bg-car" route="bg-route379" begin="25200" end="28800" period="exp(0.011515)" departLane="free" departSpeed="avg" />
<flow id="bg1342" type="bg-car" route="bg-route380" begin="25200" end="28800" period="exp(0.078669)" departLane="free" departSpeed="avg" />
<flow id="bg1343" type="bg-car" route="bg-route381" begin="25200" end="28800" period="exp(0.051700)" departLane="free" departSpeed="avg" />
<flow id="bg1344" type="bg-truck" route="bg-route382" begin="25200" end="28800" period="exp(0.003767)" departLane="best" departSpeed="avg" />
<flow id="bg1345" type="bg-car" route="bg-route383" begin="25200" end="28800" period="exp(0.003221)" departLane="free" departSpeed="avg" />
<flow id="bg1346" type="bg-car" route="bg-route384" begin="25200" end="28800" period="exp(0.059524)" departLane="free" departSpeed="avg" />
<flow id="bg1347" type="bg-car" route="bg-route385" begin="25200" end="28800" period="exp(0.041453)" departLane="free" departSpeed="avg" />
<flow id="bg1348" type="bg-truck" route="bg-route385" begin="25200" end="28800" period="exp(0.008565)" departLane="best" departSpeed="avg" />
<flow id="bg1349" type="bg-car" route="bg-route386" begin="25200" end="28800" period="exp(0.146147)" departLane="free" departSpeed="avg" />
<flow id="bg1350" type="bg-car" route="bg-route387" begin="25200" end="28800" period="exp(0.246117)" departLane="free" departSpeed="avg" />
<flow id="bg1351" type="bg-truck" route="bg-route387" begin="25200" end="28800" period="exp(0.028877)" departLane="best" departSpeed="avg" />
<flow id="bg1352" type="bg-car" route="bg-route388" begin="25200" end="28800" period="exp(0.003391)" departLane="free" departSpeed="avg" />
<flow id="bg1353" type="bg-car" route="bg-route389" begin="25200" end="28800" period="exp(0.000894)" departLane="free" departSpeed="avg" />
<flow id="bg1354" type="bg-car" route="bg-route390" begin="25200" end="28800" period="exp(0.002605)" departLane="free" departSpeed="avg" />
<flow id="bg1355" type="bg-car" route="bg-route391" begin="25200" end="28800" period="exp(0.000544)" departLane="free" departSpeed="avg" />
<flow id="bg1356" type="bg-car" route="bg-route392" begin="25200" end="28800" period="exp(0.001692)" departLane="free" departSpeed="avg" />
<flow id="bg1357" type="bg-car" route="bg-route393" begin="25200" end="28800" period="exp(0.003030)" departLane="free" departSpeed="avg" />
<flow id="bg1358" type="bg-truck" route="bg-route394" begin="25200" end="28800" period="exp(0.001066)" departLane="best" departSpeed="avg" />
<flow id="bg1359" type="bg-car" route="bg-route395" begin="25200" end="28800" period="exp(0.087466)" departLane="free" departSpeed="avg" />
<flow id="bg1360" type="bg-car" route="bg-route396" begin="25200" end="28800" period="exp(0.023040)" departLane="free" departSpeed="avg" />
<flow id="bg1361" type="bg-car" route="bg-route397" begin="25200" end="28800" period="exp(0.000946)" departLane="free" departSpeed="avg" />
<flow id="bg1362" type="bg-car" route="bg-route398" begin="25200" end="28800" period="exp(0.081684)" departLane="free" departSpeed="avg" />
<flow id="bg1363" type="bg-truck" route="bg-route398" begin="25200" end="28800" period="exp(0.014727)" departLane="best" departSpeed="avg" />
<flow id="bg1364" type="bg-car" route="bg-route399" begin="25200" end="28800" period="exp(0.023325)" departLane="free" departSpeed="avg" />
<flow id="bg1365" type="bg-car" route="bg-route400" begin="25200" end="28800" period="exp(0.019740)" departLane="free" departSpeed="avg" />
<flow id="bg1366" type="bg-car" route="bg-route401" begin="25200" end="28800" period="exp(0.015600)" departLane="free" departSpeed="avg" />
<flow id="bg1367" type="bg-car" route="bg-route402" begin="25200" end="28800" period="exp(0.008527)" departLane="free" departSpeed="avg" />
<flow id="bg1368" type="bg-truck" route="bg-route403" begin="25200" end="28800" period="exp(0.005480)" departLane="best" departSpeed="avg" />
<flow id="bg1369" type="bg-car" route="bg-route404" begin="25200" end="28800" period="exp(0.022591)" departLane="free" departSpeed="avg" />
<flow id="bg1370" type="bg-truck" route="bg-route405" begin="25200" end="28800" period="exp(0.007184)" departLane="best" departSpeed="avg" />
<flow id="bg1371" type="bg-car" route="bg-route406" begin="25200" end="28800" period="exp(0.040818)" departLane="free" departSpeed="avg" />
<flow id="bg1372" type="bg-car" route="bg-route407" begin="25200" end="28800" period="exp(0.000455)" departLane="free" departSpeed="avg" />
<flow id="bg1373" type="bg-car" route="bg-route408" begin="25200" end="28800" period="exp(0.006273)" departLane="free" departSpeed="avg" />
<flow id="bg1374" type="bg-car" route="bg-route409" begin="25200" end="28800" period="exp(0.099785)" departLane="free" departSpeed="avg" />
<flow id="bg1375" type="bg-truck" route="bg-route409" begin="25200" end="28800" period="exp(0.000671)" departLane="best" departSpeed="avg" />
<flow id="bg1376" type="bg-car" route="bg-route410" begin="25200" end="28800" period="exp(0.045871)" departLane="free" departSpeed="avg" />
<flow id="bg1377" type="bg-car" route="bg-route411" begin="25200" end="28800" period="exp(0.010197)" departLane="free" departSpeed="avg" />
<flow id="bg1378" type="bg-truck" route="bg-route411" begin="25200" end="28800" period="exp(0.000395)" departLane="best" departSpeed="avg" />
<flow id="bg1379" type="bg-car" route="bg-route412" begin="25200" end="28800" period="exp(0.040192)" departLane="free" departSpeed="avg" />
<flow id="bg1380" type="bg-car" route="bg-route413" begin="25200" end="28800" period="exp(0.022354)" departLane="free" departSpeed="avg" />
<flow id="bg1381" type="bg-car" route="bg-route414" begin="25200" end="28800" period="exp(0.017165)" departLane="free" departSpeed="avg" />
<flow id="bg1382" type="bg-truck" route="bg-route414" begin="25200" end="28800" period="exp(0.000607)" departLane="best" departSpeed="avg" />
<flow id="bg1383" type="bg-car" route="bg-route415" begin="25200" end="28800" period="exp(0.008865)" departLane="free" departSpeed="avg" />
<flow id="bg1384" type="bg-car" route="bg-route416" begin="25200" end="28800" period="exp(0.012684)" departLane="free" departSpeed="avg" />
<flow id="bg1385" type="bg-truck" route="bg-route416" begin="25200" end="28800" period="exp(0.000712)" departLane="best" departSpeed="avg" />
<flow id="bg1386" type="bg-car" route="bg-route417" begin="25200" end="28800" period="exp(0.011402)" departLane="free" departSpeed="avg" />
<flow id="bg1387" type="bg-car" route="bg-route418" begin="25200" end="28800" period="exp(0.017488)" departLane="free" departSpeed="avg" />
<flow id="bg1388" type="bg-car" route="bg-route419" begin="25200" end="28800" period="exp(0.011341)" departLane="free" departSpeed="avg" />
<flow id="bg1389" type="bg-car" route="bg-route420" begin="25200" end="28800" period="exp(0.009946)" departLane="free" departSpeed="avg" />
<flow id="bg1390" type="bg-car" route="bg-route421" begin="25200" end="28800" period="exp(0.014862)" departLane="free" departSpeed="avg" />
<flow id="bg1391" type="bg-car" route="bg-route422" begin="25200" end="28800" period="exp(0.006460)" departLane="free" departSpeed="avg" />
<flow id="bg1392" type="bg-car" route="bg-route423" begin="25200" end="28800" period="exp(0.037495)" departLane="free" departSpeed="avg" />
<flow id="bg1393" type="bg-car" route="bg-route424" begin="25200" end="28800" period="exp(0.023299)" departLane="free" departSpeed="avg" />
<flow id="bg1394" type="bg-car" route="bg-route425" begin="25200" end="28800" period="exp(0.655773)" departLane="free" departSpeed="avg" />
<flow id="bg1395" type="bg-car" route="bg-route426" begin="25200" end="28800" period="exp(0.047210)" departLane="free" departSpeed="avg" />
<flow id="bg1396" type="bg-car" route="bg-route427" begin="25200" end="28800" period="exp(0.057330)" departLane="free" departSpeed="avg" />
<flow id="bg1397" type="bg-car" route="bg-route428" begin="25200" end="28800" period="exp(0.084044)" departLane="free" departSpeed="avg" />
<flow id="bg1398" type="bg-truck" route="bg-route428" begin="25200" end="28800" period="exp(0.009903)" departLane="best" departSpeed="avg" />
<flow id="bg1399" type="bg-car" route="bg-route429" begin="25200" end="28800" period="exp(0.083286)" departLane="free" departSpeed="avg" />
<flow id="bg1400" type="bg-truck" route="bg-route429" begin="25200" end="28800" period="exp(0.002199)" departLane="best" departSpeed="avg" />
<flow id="bg1401" type="bg-car" route="bg-route430" begin="25200" end="28800" period="exp(0.670744)" departLane="free" departSpeed="avg" />
<flow id="bg1402" type="bg-car" route="bg-route431" begin="25200" end="28800" period="exp(0.229010)" departLane="free" departSpeed="avg" />
<flow id="bg1403" type="bg-car" route="bg-route432" begin="25200" end="28800" period="exp(0.019333)" departLane="free" departSpeed="avg" />
<flow id="bg1404" type="bg-car" route="bg-route433" begin="25200" end="28800" period="exp(0.009510)" departLane="free" departSpeed="avg" />
<flow id="bg1405" type="bg-car" route="bg-route434" begin="25200" end="28800" period="exp(0.053511)" departLane="free" departSpeed="avg" />
<flow id="bg1406" type="bg-truck" route="bg-route434" begin="25200" end="28800" period="exp(0.000969)" departLane="best" departSpeed="avg" />
<flow id="bg1407" type="bg-car" route="bg-route435" begin="25200" end="28800" period="exp(0.020698)" departLane="free" departSpeed="avg" />
<flow id="bg1408" type="bg-car" route="bg-route436" begin="25200" end="28800" period="exp(0.008080)" departLane="free" departSpeed="avg" />
<flow id="bg1409" type="bg-car" route="bg-route437" begin="25200" end="28800" period="exp(0.005973)" departLane="free" departSpeed="avg" />
<flow id="bg1410" type="bg-car" route="bg-route438" begin="25200" end="28800" period="exp(0.007436)" departLane="free" departSpeed="avg" />
<flow id="bg1411" type="bg-car" route="bg-route439" begin="25200" end="28800" period="exp(0.031201)" departLane="free" departSpeed="avg" />
<flow id="bg1412" type="bg-truck" route="bg-route439" begin="25200" end="28800" period="exp(0.002600)" departLane="best" departSpeed="avg" />
<flow id="bg1413" type="bg-car" route="bg-route440" begin="25200" end="28800" period="exp(0.011237)" departLane="free" departSpeed="avg" />
<flow id="bg1414" type="bg-car" route="bg-route441" begin="25200" end="28800" period="exp(0.004976)" departLane="free" departSpeed="avg" />
<flow id="bg1415" type="bg-car" route="bg-route442" begin="25200" end="28800" period="exp(0.069662)" departLane="free" departSpeed="avg" />
<flow id="bg1416" type="bg-car" route="bg-route443" begin="25200" end="28800" period="exp(0.055537)" departLane="free" departSpeed="avg" />
<flow id="bg1417" type="bg-car" route="bg-route444" begin="25200" end="28800" period="exp(0.024542)" departLane="free" departSpeed="avg" />
<flow id="bg1418" type="bg-car" route="bg-route445" begin="25200" end="28800" period="exp(0.001144)" departLane="free" departSpeed="avg" />
<flow id="bg1419" type="bg-car" route="bg-route446" begin="25200" end="28800" period="exp(0.041385)" departLane="free" departSpeed="avg" />
<flow id="bg1420" type="bg-car" route="bg-route447" begin="25200" end="28800" period="exp(0.027920)" departLane="free" departSpeed="avg" />
<flow id="bg1421" type="bg-truck" route="bg-route447" begin="25200" end="28800" period="exp(0.007794)" departLane="best" departSpeed="avg" />
<flow id="bg1422" type="bg-car" route="bg-route448" begin="25200" end="28800" period="exp(0.099280)" departLane="free" departSpeed="avg" />
<flow id="bg1423" type="bg-car" route="bg-route449" begin="25200" end="28800" period="exp(0.057495)" departLane="free" departSpeed="avg" />
<flow id="bg1424" type="bg-truck" route="bg-route449" begin="25200" end="28800" period="exp(0.001739)" departLane="best" departSpeed="avg" />
<flow id="bg1425" type="bg-car" route="bg-route450" begin="25200" end="28800" period="exp(0.041632)" departLane="free" departSpeed="avg" />
<flow id="bg1426" type="bg-truck" route="bg-route450" begin="25200" end="28800" period="exp(0.001145)" departLane="best" departSpeed="avg" />
<flow id="bg1427" type="bg-car" route="bg-route451" begin="25200" end="28800" period="exp(0.025918)" departLane="free" departSpeed="avg" />
<flow id="bg1428" type="bg-car" route="bg-route452" begin="25200" end="28800" period="exp(0.010133)" departLane="free" departSpeed="avg" />
<flow id="bg1429" type="bg-car" route="bg-route453" begin="25200" end="28800" period="exp(0.014896)" departLane="free" departSpeed="avg" />
<flow id="bg1430" type="bg-truck" route="bg-route454" begin="25200" end="28800" period="exp(0.001404)" departLane="best" departSpeed="avg" />
<flow id="bg1431" type="bg-car" route="bg-route455" begin="25200" end="28800" period="exp(0.000608)" departLane="free" departSpeed="avg" />
<flow id="bg1432" type="bg-truck" route="bg-route455" begin="25200" end="28800" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg1433" type="bg-car" route="bg-route456" begin="25200" end="28800" period="exp(0.010139)" departLane="free" departSpeed="avg" />
<flow id="bg1434" type="bg-car" route="bg-route457" begin="25200" end="28800" period="exp(0.047008)" departLane="free" departSpeed="avg" />
<flow id="bg1435" type="bg-car" route="bg-route458" begin="25200" end="28800" period="exp(0.009773)" departLane="free" departSpeed="avg" />
<flow id="bg1436" type="bg-truck" route="bg-route458" begin="25200" end="28800" period="exp(0.001101)" departLane="best" departSpeed="avg" />
<flow id="bg1437" type="bg-car" route="bg-route459" begin="25200" end="28800" period="exp(0.017040)" departLane="free" departSpeed="avg" />
<flow id="bg1438" type="bg-truck" route="bg-route460" begin="25200" end="28800" period="exp(0.003669)" departLane="best" departSpeed="avg" />
<flow id="bg1439" type="bg-truck" route="bg-route461" begin="25200" end="28800" period="exp(0.001256)" departLane="best" departSpeed="avg" />
<flow id="bg1440" type="bg-truck" route="bg-route462" begin="25200" end="28800" period="exp(0.006891)" departLane="best" departSpeed="avg" />
<flow id="bg1441" type="bg-car" route="bg-route463" begin="25200" end="28800" period="exp(0.040587)" departLane="free" departSpeed="avg" />
<flow id="bg1442" type="bg-truck" route="bg-route463" begin="25200" end="28800" period="exp(0.007603)" departLane="best" departSpeed="avg" />
<flow id="bg1443" type="bg-car" route="bg-route464" begin="25200" end="28800" period="exp(0.005654)" departLane="free" departSpeed="avg" />
<flow id="bg1444" type="bg-car" route="bg-route465" begin="25200" end="28800" period="exp(0.011845)" departLane="free" departSpeed="avg" />
<flow id="bg1445" type="bg-car" route="bg-route466" begin="25200" end="28800" period="exp(0.000520)" departLane="free" departSpeed="avg" />
<flow id="bg1446" type="bg-car" route="bg-route467" begin="25200" end="28800" period="exp(0.010912)" departLane="free" departSpeed="avg" />
<flow id="bg1447" type="bg-car" route="bg-route468" begin="25200" end="28800" period="exp(0.008230)" departLane="free" departSpeed="avg" />
<flow id="bg1448" type="bg-car" route="bg-route469" begin="25200" end="28800" period="exp(0.124078)" departLane="free" departSpeed="avg" />
<flow id="bg1449" type="bg-car" route="bg-route470" begin="25200" end="28800" period="exp(0.021434)" departLane="free" departSpeed="avg" />
<flow id="bg1450" type="bg-car" route="bg-route471" begin="25200" end="28800" period="exp(0.019239)" departLane="free" departSpeed="avg" />
<flow id="bg1451" type="bg-car" route="bg-route472" begin="25200" end="28800" period="exp(0.014733)" departLane="free" departSpeed="avg" />
<flow id="bg1452" type="bg-truck" route="bg-route473" begin="25200" end="28800" period="exp(0.002696)" departLane="best" departSpeed="avg" />
<flow id="bg1453" type="bg-car" route="bg-route474" begin="25200" end="28800" period="exp(0.058467)" departLane="free" departSpeed="avg" />
<flow id="bg1454" type="bg-car" route="bg-route475" begin="25200" end="28800" period="exp(0.635625)" departLane="free" departSpeed="avg" />
<flow id="bg1455" type="bg-car" route="bg-route476" begin="25200" end="28800" period="exp(0.000861)" departLane="free" departSpeed="avg" />
<flow id="bg1456" type="bg-truck" route="bg-route477" begin="25200" end="28800" period="exp(0.001951)" departLane="best" departSpeed="avg" />
<flow id="bg1457" type="bg-truck" route="bg-route478" begin="25200" end="28800" period="exp(0.007873)" departLane="best" departSpeed="avg" />
<flow id="bg1458" type="bg-car" route="bg-route480" begin="25200" end="28800" period="exp(0.000577)" departLane="free" departSpeed="avg" />
<flow id="bg1459" type="bg-truck" route="bg-route480" begin="25200" end="28800" period="exp(0.003659)" departLane="best" departSpeed="avg" />
<flow id="bg1460" type="bg-car" route="bg-route481" begin="25200" end="28800" period="exp(0.000997)" departLane="free" departSpeed="avg" />
<flow id="bg1461" type="bg-truck" route="bg-route481" begin="25200" end="28800" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg1462" type="bg-car" route="bg-route483" begin="25200" end="28800" period="exp(0.028568)" departLane="free" departSpeed="avg" />
<flow id="bg1463" type="bg-car" route="bg-route484" begin="25200" end="28800" period="exp(0.007754)" departLane="free" departSpeed="avg" />
<flow id="bg1464" type="bg-car" route="bg-route485" begin="25200" end="28800" period="exp(0.011479)" departLane="free" departSpeed="avg" />
<flow id="bg1465" type="bg-truck" route="bg-route485" begin="25200" end="28800" period="exp(0.002444)" departLane="best" departSpeed="avg" />
<flow id="bg1466" type="bg-car" route="bg-route486" begin="25200" end="28800" period="exp(0.031654)" departLane="free" departSpeed="avg" />
<flow id="bg1467" type="bg-car" route="bg-route487" begin="25200" end="28800" period="exp(0.372925)" departLane="free" departSpeed="avg" />
<flow id="bg1468" type="bg-truck" route="bg-route487" begin="25200" end="28800" period="exp(0.009122)" departLane="best" departSpeed="avg" />
<flow id="bg1469" type="bg-car" route="bg-route488" begin="25200" end="28800" period="exp(0.085566)" departLane="free" departSpeed="avg" />
<flow id="bg1470" type="bg-car" route="bg-route489" begin="25200" end="28800" period="exp(0.017220)" departLane="free" departSpeed="avg" />
<flow id="bg1471" type="bg-car" route="bg-route490" begin="25200" end="28800" period="exp(0.018467)" departLane="free" departSpeed="avg" />
<flow id="bg1472" type="bg-car" route="bg-route491" begin="25200" end="28800" period="exp(0.016240)" departLane="free" departSpeed="avg" />
<flow id="bg1473" type="bg-car" route="bg-route492" begin="25200" end="28800" period="exp(0.029788)" departLane="free" departSpeed="avg" />
<flow id="bg1474" type="bg-truck" route="bg-route492" begin="25200" end="28800" period="exp(0.003367)" departLane="best" departSpeed="avg" />
<flow id="bg1475" type="bg-car" route="bg-route493" begin="25200" end="28800" period="exp(0.008383)" departLane="free" departSpeed="avg" />
<flow id="bg1476" type="bg-car" route="bg-route494" begin="25200" end="28800" period="exp(0.008516)" departLane="free" departSpeed="avg" />
<flow id="bg1477" type="bg-truck" route="bg-route494" begin="25200" end="28800" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg1478" type="bg-car" route="bg-route495" begin="25200" end="28800" period="exp(0.120083)" departLane="free" departSpeed="avg" />
<flow id="bg1479" type="bg-truck" route="bg-route495" begin="25200" end="28800" period="exp(0.003155)" departLane="best" departSpeed="avg" />
<flow id="bg1480" type="bg-car" route="bg-route496" begin="25200" end="28800" period="exp(0.015302)" departLane="free" departSpeed="avg" />
<flow id="bg1481" type="bg-truck" route="bg-route497" begin="25200" end="28800" period="exp(0.003077)" departLane="best" departSpeed="avg" />
<flow id="bg1482" type="bg-truck" route="bg-route498" begin="25200" end="28800" period="exp(0.002953)" departLane="best" departSpeed="avg" />
<flow id="bg1483" type="bg-truck" route="bg-route499" begin="25200" end="28800" period="exp(0.000036)" departLane="best" departSpeed="avg" />
<flow id="bg1484" type="bg-car" route="bg-route500" begin="25200" end="28800" period="exp(0.008318)" departLane="free" departSpeed="avg" />
<flow id="bg1485" type="bg-truck" route="bg-route500" begin="25200" end="28800" period="exp(0.002149)" departLane="best" departSpeed="avg" />
<flow id="bg1486" type="bg-car" route="bg-route501" begin="25200" end="28800" period="exp(0.015232)" departLane="free" departSpeed="avg" />
<flow id="bg1487" type="bg-truck" route="bg-route501" begin="25200" end="28800" period="exp(0.011045)" departLane="best" departSpeed="avg" />
<flow id="bg1488" type="bg-car" route="bg-route502" begin="25200" end="28800" period="exp(0.082869)" departLane="free" departSpeed="avg" />
<flow id="bg1489" type="bg-truck" route="bg-route502" begin="25200" end="28800" period="exp(0.016599)" departLane="best" departSpeed="avg" />
<flow id="bg1490" type="bg-car" route="bg-route503" begin="25200" end="28800" period="exp(0.026387)" departLane="free" departSpeed="avg" />
<flow id="bg1491" type="bg-truck" route="bg-route503" begin="25200" end="28800" period="exp(0.004111)" departLane="best" departSpeed="avg" />
<flow id="bg1492" type="bg-car" route="bg-route504" begin="25200" end="28800" period="exp(0.020267)" departLane="free" departSpeed="avg" />
<flow id="bg1493" type="bg-car" route="bg-route505" begin="25200" end="28800" period="exp(0.016741)" departLane="free" departSpeed="avg" />
<flow id="bg1494" type="bg-car" route="bg-route506" begin="25200" end="28800" period="exp(0.003816)" departLane="free" departSpeed="avg" />
<flow id="bg1495" type="bg-truck" route="bg-route506" begin="25200" end="28800" period="exp(0.002421)" departLane="best" departSpeed="avg" />
<flow id="bg1496" type="bg-truck" route="bg-route507" begin="25200" end="28800" period="exp(0.088275)" departLane="best" departSpeed="avg" />
<flow id="bg1497" type="bg-car" route="bg-route508" begin="25200" end="28800" period="exp(0.195529)" departLane="free" departSpeed="avg" />
<flow id="bg1498" type="bg-truck" route="bg-route508" begin="25200" end="28800" period="exp(0.004640)" departLane="best" departSpeed="avg" />
<flow id="bg1499" type="bg-car" route="bg-route510" begin="25200" end="28800" period="exp(0.067553)" departLane="free" departSpeed="avg" />
<flow id="bg1500" type="bg-car" route="bg-route511" begin="25200" end="28800" period="exp(0.094454)" departLane="free" departSpeed="avg" />
<flow id="bg1501" type="bg-truck" route="bg-route511" begin="25200" end="28800" period="exp(0.005097)" departLane="best" departSpeed="avg" />
<flow id="bg1502" type="bg-car" route="bg-route512" begin="25200" end="28800" period="exp(0.070975)" departLane="free" departSpeed="avg" />
<flow id="bg1503" type="bg-truck" route="bg-route513" begin="25200" end="28800" period="exp(0.002462)" departLane="best" departSpeed="avg" />
<flow id="bg1504" type="bg-truck" route="bg-route514" begin="25200" end="28800" period="exp(0.000804)" departLane="best" departSpeed="avg" />
<flow id="bg1505" type="bg-truck" route="bg-route515" begin="25200" end="28800" period="exp(0.002034)" departLane="best" departSpeed="avg" />
<flow id="bg1506" type="bg-car" route="bg-route516" begin="25200" end="28800" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg1507" type="bg-truck" route="bg-route516" begin="25200" end="28800" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg1508" type="bg-truck" route="bg-route517" begin="25200" end="28800" period="exp(0.001650)" departLane="best" departSpeed="avg" />
<flow id="bg1509" type="bg-car" route="bg-route518" begin="25200" end="28800" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg1510" type="bg-car" route="bg-route519" begin="25200" end="28800" period="exp(0.000039)" departLane="best" departSpeed="avg" />
<flow id="bg1511" type="bg-car" route="bg-route520" begin="25200" end="28800" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg1512" type="bg-truck" route="bg-route521" begin="25200" end="28800" period="exp(0.006648)" departLane="best" departSpeed="avg" />
<flow id="bg1513" type="bg-car" route="bg-route522" begin="25200" end="28800" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg1514" type="bg-car" route="bg-route523" begin="25200" end="28800" period="exp(0.000492)" departLane="best" departSpeed="avg" />
<flow id="bg1515" type="bg-truck" route="bg-route524" begin="25200" end="28800" period="exp(0.006280)" departLane="best" departSpeed="avg" />
<flow id="bg1516" type="bg-car" route="bg-route525" begin="25200" end="28800" period="exp(0.000840)" departLane="best" departSpeed="avg" />
<flow id="bg1517" type="bg-car" route="bg-route526" begin="25200" end="28800" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg1518" type="bg-car" route="bg-route527" begin="25200" end="28800" period="exp(0.000754)" departLane="best" departSpeed="avg" />
<flow id="bg1519" type="bg-car" route="bg-route528" begin="25200" end="28800" period="exp(0.000353)" departLane="best" departSpeed="avg" />
<flow id="bg1520" type="bg-car" route="bg-route529" begin="25200" end="28800" period="exp(0.000339)" departLane="best" departSpeed="avg" />
<flow id="bg1521" type="bg-truck" route="bg-route529" begin="25200" end="28800" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg1522" type="bg-car" route="bg-route530" begin="25200" end="28800" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg1523" type="bg-car" route="bg-route531" begin="25200" end="28800" period="exp(0.013477)" departLane="best" departSpeed="avg" />
<flow id="bg1524" type="bg-truck" route="bg-route532" begin="25200" end="28800" period="exp(0.000830)" departLane="best" departSpeed="avg" />
<flow id="bg1525" type="bg-car" route="bg-route533" begin="25200" end="28800" period="exp(0.022464)" departLane="best" departSpeed="avg" />
<flow id="bg1526" type="bg-car" route="bg-route535" begin="25200" end="28800" period="exp(0.015487)" departLane="best" departSpeed="avg" />
<flow id="bg1527" type="bg-truck" route="bg-route536" begin="25200" end="28800" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg1528" type="bg-truck" route="bg-route537" begin="25200" end="28800" period="exp(0.001468)" departLane="best" departSpeed="avg" />
<flow id="bg1529" type="bg-truck" route="bg-route538" begin="25200" end="28800" period="exp(0.001256)" departLane="best" departSpeed="avg" />
<flow id="bg1530" type="bg-car" route="bg-route539" begin="25200" end="28800" period="exp(0.004852)" departLane="best" departSpeed="avg" />
<flow id="bg1531" type="bg-truck" route="bg-route540" begin="25200" end="28800" period="exp(0.005815)" departLane="best" departSpeed="avg" />
<flow id="bg1532" type="bg-car" route="bg-route541" begin="25200" end="28800" period="exp(0.002153)" departLane="best" departSpeed="avg" />
<flow id="bg1533" type="bg-car" route="bg-route542" begin="25200" end="28800" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg1534" type="bg-truck" route="bg-route543" begin="25200" end="28800" period="exp(0.015232)" departLane="best" departSpeed="avg" />
<flow id="bg1535" type="bg-car" route="bg-route544" begin="25200" end="28800" period="exp(0.015088)" departLane="best" departSpeed="avg" />
<flow id="bg1536" type="bg-truck" route="bg-route545" begin="25200" end="28800" period="exp(0.004627)" departLane="best" departSpeed="avg" />
<flow id="bg1537" type="bg-truck" route="bg-route546" begin="25200" end="28800" period="exp(0.006001)" departLane="best" departSpeed="avg" />
<flow id="bg1538" type="bg-truck" route="bg-route547" begin="25200" end="28800" period="exp(0.005161)" departLane="best" departSpeed="avg" />
<flow id="bg1539" type="bg-truck" route="bg-route548" begin="25200" end="28800" period="exp(0.010878)" departLane="best" departSpeed="avg" />
<flow id="bg1540" type="bg-car" route="bg-route549" begin="25200" end="28800" period="exp(0.001782)" departLane="best" departSpeed="avg" />
<flow id="bg1541" type="bg-truck" route="bg-route550" begin="25200" end="28800" period="exp(0.004546)" departLane="best" departSpeed="avg" />
<flow id="bg1542" type="bg-truck" route="bg-route551" begin="25200" end="28800" period="exp(0.001299)" departLane="best" departSpeed="avg" />
<flow id="bg1543" type="bg-truck" route="bg-route552" begin="25200" end="28800" period="exp(0.000307)" departLane="best" departSpeed="avg" />
<flow id="bg1544" type="bg-truck" route="bg-route553" begin="25200" end="28800" period="exp(0.006996)" departLane="best" departSpeed="avg" />
<flow id="bg1545" type="bg-truck" route="bg-route554" begin="25200" end="28800" period="exp(0.001670)" departLane="best" departSpeed="avg" />
<flow id="bg1546" type="bg-car" route="bg-route555" begin="25200" end="28800" period="exp(0.008037)" departLane="best" departSpeed="avg" />
<flow id="bg1547" type="bg-car" route="bg-route556" begin="25200" end="28800" period="exp(0.056122)" departLane="best" departSpeed="avg" />
<flow id="bg1548" type="bg-truck" route="bg-route556" begin="25200" end="28800" period="exp(0.005999)" departLane="best" departSpeed="avg" />
<flow id="bg1549" type="bg-car" route="bg-route557" begin="25200" end="28800" period="exp(0.013419)" departLane="best" departSpeed="avg" />
<flow id="bg1550" type="bg-car" route="bg-route558" begin="25200" end="28800" period="exp(0.008561)" departLane="best" departSpeed="avg" />
<flow id="bg1551" type="bg-car" route="bg-route559" begin="25200" end="28800" period="exp(0.011300)" departLane="best" departSpeed="avg" />
<flow id="bg1552" type="bg-car" route="bg-route560" begin="25200" end="28800" period="exp(0.002177)" departLane="best" departSpeed="avg" />
<flow id="bg1553" type="bg-car" route="bg-route561" begin="25200" end="28800" period="exp(0.025792)" departLane="best" departSpeed="avg" />
<flow id="bg1554" type="bg-car" route="bg-route562" begin="25200" end="28800" period="exp(0.001592)" departLane="best" departSpeed="avg" />
<flow id="bg1555" type="bg-car" route="bg-route563" begin="25200" end="28800" period="exp(0.019118)" departLane="best" departSpeed="avg" />
<flow id="bg1556" type="bg-car" route="bg-route564" begin="25200" end="28800" period="exp(0.008347)" departLane="best" departSpeed="avg" />
<flow id="bg1557" type="bg-car" route="bg-route565" begin="25200" end="28800" period="exp(0.027373)" departLane="best" departSpeed="avg" />
<flow id="bg1558" type="bg-car" route="bg-route566" begin="25200" end="28800" period="exp(0.030109)" departLane="best" departSpeed="avg" />
<flow id="bg1559" type="bg-car" route="bg-route567" begin="25200" end="28800" period="exp(0.012441)" departLane="best" departSpeed="avg" />
<flow id="bg1560" type="bg-car" route="bg-route568" begin="25200" end="28800" period="exp(0.013336)" departLane="best" departSpeed="avg" />
<flow id="bg1561" type="bg-car" route="bg-route569" begin="25200" end="28800" period="exp(0.020064)" departLane="best" departSpeed="avg" />
<flow id="bg1562" type="bg-car" route="bg-route570" begin="25200" end="28800" period="exp(0.005473)" departLane="best" departSpeed="avg" />
<flow id="bg1563" type="bg-car" route="bg-route571" begin="25200" end="28800" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg1564" type="bg-car" route="bg-route572" begin="25200" end="28800" period="exp(0.005944)" departLane="best" departSpeed="avg" />
<flow id="bg1565" type="bg-car" route="bg-route573" begin="25200" end="28800" period="exp(0.020799)" departLane="best" departSpeed="avg" />
<flow id="bg1566" type="bg-car" route="bg-route574" begin="25200" end="28800" period="exp(0.011419)" departLane="best" departSpeed="avg" />
<flow id="bg1567" type="bg-car" route="bg-route575" begin="25200" end="28800" period="exp(0.003354)" departLane="best" departSpeed="avg" />
<flow id="bg1568" type="bg-car" route="bg-route576" begin="25200" end="28800" period="exp(0.002622)" departLane="best" departSpeed="avg" />
<flow id="bg1569" type="bg-car" route="bg-route577" begin="25200" end="28800" period="exp(0.005872)" departLane="best" departSpeed="avg" />
<flow id="bg1570" type="bg-car" route="bg-route578" begin="25200" end="28800" period="exp(0.003562)" departLane="best" departSpeed="avg" />
<flow id="bg1571" type="bg-car" route="bg-route579" begin="25200" end="28800" period="exp(0.001129)" departLane="best" departSpeed="avg" />
<flow id="bg1572" type="bg-car" route="bg-route580" begin="25200" end="28800" period="exp(0.004442)" departLane="best" departSpeed="avg" />
<flow id="bg1573" type="bg-car" route="bg-route581" begin="25200" end="28800" period="exp(0.004050)" departLane="best" departSpeed="avg" />
<flow id="bg1574" type="bg-car" route="bg-route582" begin="25200" end="28800" period="exp(0.009960)" departLane="best" departSpeed="avg" />
<flow id="bg1575" type="bg-car" route="bg-route583" begin="25200" end="28800" period="exp(0.007141)" departLane="best" departSpeed="avg" />
<flow id="bg1576" type="bg-truck" route="bg-route583" begin="25200" end="28800" period="exp(0.002258)" departLane="best" departSpeed="avg" />
<flow id="bg1577" type="bg-car" route="bg-route584" begin="25200" end="28800" period="exp(0.007550)" departLane="best" departSpeed="avg" />
<flow id="bg1578" type="bg-car" route="bg-route585" begin="25200" end="28800" period="exp(0.009156)" departLane="best" departSpeed="avg" />
<flow id="bg1579" type="bg-car" route="bg-route586" begin="25200" end="28800" period="exp(0.009664)" departLane="best" departSpeed="avg" />
<flow id="bg1580" type="bg-car" route="bg-route587" begin="25200" end="28800" period="exp(0.002317)" departLane="best" departSpeed="avg" />
<flow id="bg1581" type="bg-car" route="bg-route588" begin="25200" end="28800" period="exp(0.006511)" departLane="best" departSpeed="avg" />
<flow id="bg1582" type="bg-car" route="bg-route589" begin="25200" end="28800" period="exp(0.006350)" departLane="best" departSpeed="avg" />
<flow id="bg1583" type="bg-car" route="bg-route590" begin="25200" end="28800" period="exp(0.008731)" departLane="best" departSpeed="avg" />
<flow id="bg1584" type="bg-car" route="bg-route591" begin="25200" end="28800" period="exp(0.007503)" departLane="best" departSpeed="avg" />
<flow id="bg1585" type="bg-car" route="bg-route592" begin="25200" end="28800" period="exp(0.020651)" departLane="best" departSpeed="avg" />
<flow id="bg1586" type="bg-car" route="bg-route593" begin="25200" end="28800" period="exp(0.011464)" departLane="best" departSpeed="avg" />
<flow id="bg1587" type="bg-car" route="bg-route594" begin="25200" end="28800" period="exp(0.010015)" departLane="best" departSpeed="avg" />
<flow id="bg1588" type="bg-truck" route="bg-route595" begin="25200" end="28800" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg1589" type="bg-car" route="bg-route596" begin="25200" end="28800" period="exp(0.013140)" departLane="best" departSpeed="avg" />
<flow id="bg1590" type="bg-car" route="bg-route598" begin="25200" end="28800" period="exp(0.005024)" departLane="best" departSpeed="avg" />
<flow id="bg1591" type="bg-truck" route="bg-route599" begin="25200" end="28800" period="exp(0.007838)" departLane="best" departSpeed="avg" />
<flow id="bg1592" type="bg-truck" route="bg-route600" begin="25200" end="28800" period="exp(0.000217)" departLane="best" departSpeed="avg" />
<flow id="bg1593" type="bg-car" route="bg-route601" begin="25200" end="28800" period="exp(0.013038)" departLane="best" departSpeed="avg" />
<flow id="bg1594" type="bg-truck" route="bg-route601" begin="25200" end="28800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1595" type="bg-car" route="bg-route602" begin="25200" end="28800" period="exp(0.008188)" departLane="best" departSpeed="avg" />
<flow id="bg1596" type="bg-truck" route="bg-route603" begin="25200" end="28800" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg1597" type="bg-car" route="bg-route604" begin="25200" end="28800" period="exp(0.025465)" departLane="best" departSpeed="avg" />
<flow id="bg1598" type="bg-truck" route="bg-route604" begin="25200" end="28800" period="exp(0.001597)" departLane="best" departSpeed="avg" />
<flow id="bg1599" type="bg-car" route="bg-route605" begin="25200" end="28800" period="exp(0.018871)" departLane="best" departSpeed="avg" />
<flow id="bg1600" type="bg-car" route="bg-route606" begin="25200" end="28800" period="exp(0.052377)" departLane="best" departSpeed="avg" />
<flow id="bg1601" type="bg-car" route="bg-route607" begin="25200" end="28800" period="exp(0.007985)" departLane="best" departSpeed="avg" />
<flow id="bg1602" type="bg-car" route="bg-route608" begin="25200" end="28800" period="exp(0.006001)" departLane="best" departSpeed="avg" />
<flow id="bg1603" type="bg-car" route="bg-route609" begin="25200" end="28800" period="exp(0.004886)" departLane="best" departSpeed="avg" />
<flow id="bg1604" type="bg-car" route="bg-route610" begin="25200" end="28800" period="exp(0.002270)" departLane="best" departSpeed="avg" />
<flow id="bg1605" type="bg-car" route="bg-route611" begin="25200" end="28800" period="exp(0.001640)" departLane="best" departSpeed="avg" />
<flow id="bg1606" type="bg-car" route="bg-route613" begin="25200" end="28800" period="exp(0.141181)" departLane="best" departSpeed="avg" />
<flow id="bg1607" type="bg-truck" route="bg-route613" begin="25200" end="28800" period="exp(0.002049)" departLane="best" departSpeed="avg" />
<flow id="bg1608" type="bg-car" route="bg-route614" begin="25200" end="28800" period="exp(0.009300)" departLane="best" departSpeed="avg" />
<flow id="bg1609" type="bg-truck" route="bg-route615" begin="25200" end="28800" period="exp(0.005628)" departLane="best" departSpeed="avg" />
<flow id="bg1610" type="bg-car" route="bg-route616" begin="25200" end="28800" period="exp(0.042520)" departLane="best" departSpeed="avg" />
<flow id="bg1611" type="bg-car" route="bg-route617" begin="25200" end="28800" period="exp(0.021157)" departLane="best" departSpeed="avg" />
<flow id="bg1612" type="bg-car" route="bg-route618" begin="25200" end="28800" period="exp(0.014986)" departLane="best" departSpeed="avg" />
<flow id="bg1613" type="bg-car" route="bg-route619" begin="25200" end="28800" period="exp(0.010950)" departLane="best" departSpeed="avg" />
<flow id="bg1614" type="bg-car" route="bg-route620" begin="25200" end="28800" period="exp(0.007843)" departLane="best" departSpeed="avg" />
<flow id="bg1615" type="bg-car" route="bg-route621" begin="25200" end="28800" period="exp(0.003073)" departLane="best" departSpeed="avg" />
<flow id="bg1616" type="bg-car" route="bg-route622" begin="25200" end="28800" period="exp(0.011236)" departLane="best" departSpeed="avg" />
<flow id="bg1617" type="bg-car" route="bg-route623" begin="25200" end="28800" period="exp(0.007011)" departLane="best" departSpeed="avg" />
<flow id="bg1618" type="bg-car" route="bg-route624" begin="25200" end="28800" period="exp(0.007010)" departLane="best" departSpeed="avg" />
<flow id="bg1619" type="bg-car" route="bg-route625" begin="25200" end="28800" period="exp(0.006888)" departLane="best" departSpeed="avg" />
<flow id="bg1620" type="bg-car" route="bg-route626" begin="25200" end="28800" period="exp(0.006936)" departLane="best" departSpeed="avg" />
<flow id="bg1621" type="bg-truck" route="bg-route627" begin="25200" end="28800" period="exp(0.006254)" departLane="best" departSpeed="avg" />
<flow id="bg1622" type="bg-truck" route="bg-route628" begin="25200" end="28800" period="exp(0.002477)" departLane="best" departSpeed="avg" />
<flow id="bg1623" type="bg-car" route="bg-route629" begin="25200" end="28800" period="exp(0.025223)" departLane="best" departSpeed="avg" />
<flow id="bg1624" type="bg-truck" route="bg-route629" begin="25200" end="28800" period="exp(0.001567)" departLane="best" departSpeed="avg" />
<flow id="bg1625" type="bg-truck" route="bg-route630" begin="25200" end="28800" period="exp(0.012846)" departLane="best" departSpeed="avg" />
<flow id="bg1626" type="bg-car" route="bg-route631" begin="25200" end="28800" period="exp(0.001532)" departLane="best" departSpeed="avg" />
<flow id="bg1627" type="bg-truck" route="bg-route632" begin="25200" end="28800" period="exp(0.001488)" departLane="best" departSpeed="avg" />
<flow id="bg1628" type="bg-truck" route="bg-route633" begin="25200" end="28800" period="exp(0.000548)" departLane="best" departSpeed="avg" />
<flow id="bg1629" type="bg-car" route="bg-route634" begin="25200" end="28800" period="exp(0.002399)" departLane="best" departSpeed="avg" />
<flow id="bg1630" type="bg-car" route="bg-route636" begin="25200" end="28800" period="exp(0.030085)" departLane="best" departSpeed="avg" />
<flow id="bg1631" type="bg-truck" route="bg-route636" begin="25200" end="28800" period="exp(0.006226)" departLane="best" departSpeed="avg" />
<flow id="bg1632" type="bg-car" route="bg-route637" begin="25200" end="28800" period="exp(0.002035)" departLane="best" departSpeed="avg" />
<flow id="bg1633" type="bg-truck" route="bg-route637" begin="25200" end="28800" period="exp(0.002638)" departLane="best" departSpeed="avg" />
<flow id="bg1634" type="bg-car" route="bg-route638" begin="25200" end="28800" period="exp(0.000585)" departLane="best" departSpeed="avg" />
<flow id="bg1635" type="bg-car" route="bg-route639" begin="25200" end="28800" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg1636" type="bg-truck" route="bg-route640" begin="25200" end="28800" period="exp(0.003396)" departLane="best" departSpeed="avg" />
<flow id="bg1637" type="bg-car" route="bg-route641" begin="25200" end="28800" period="exp(0.000735)" departLane="best" departSpeed="avg" />
<flow id="bg1638" type="bg-truck" route="bg-route641" begin="25200" end="28800" period="exp(0.001856)" departLane="best" departSpeed="avg" />
<flow id="bg1639" type="bg-car" route="bg-route642" begin="25200" end="28800" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg1640" type="bg-car" route="bg-route643" begin="25200" end="28800" period="exp(0.000780)" departLane="best" departSpeed="avg" />
<flow id="bg1641" type="bg-car" route="bg-route644" begin="25200" end="28800" period="exp(0.001031)" departLane="best" departSpeed="avg" />
<flow id="bg1642" type="bg-car" route="bg-route645" begin="25200" end="28800" period="exp(0.000688)" departLane="best" departSpeed="avg" />
<flow id="bg1643" type="bg-truck" route="bg-route645" begin="25200" end="28800" period="exp(0.003072)" departLane="best" departSpeed="avg" />
<flow id="bg1644" type="bg-car" route="bg-route646" begin="25200" end="28800" period="exp(0.001017)" departLane="best" departSpeed="avg" />
<flow id="bg1645" type="bg-truck" route="bg-route647" begin="25200" end="28800" period="exp(0.002228)" departLane="best" departSpeed="avg" />
<flow id="bg1646" type="bg-car" route="bg-route648" begin="25200" end="28800" period="exp(0.000582)" departLane="best" departSpeed="avg" />
<flow id="bg1647" type="bg-car" route="bg-route649" begin="25200" end="28800" period="exp(0.000846)" departLane="best" departSpeed="avg" />
<flow id="bg1648" type="bg-car" route="bg-route650" begin="25200" end="28800" period="exp(0.000795)" departLane="best" departSpeed="avg" />
<flow id="bg1649" type="bg-truck" route="bg-route650" begin="25200" end="28800" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg1650" type="bg-truck" route="bg-route651" begin="25200" end="28800" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg1651" type="bg-truck" route="bg-route652" begin="25200" end="28800" period="exp(0.001250)" departLane="best" departSpeed="avg" />
<flow id="bg1652" type="bg-car" route="bg-route653" begin="25200" end="28800" period="exp(0.000491)" departLane="best" departSpeed="avg" />
<flow id="bg1653" type="bg-truck" route="bg-route654" begin="25200" end="28800" period="exp(0.003530)" departLane="best" departSpeed="avg" />
<flow id="bg1654" type="bg-truck" route="bg-route655" begin="25200" end="28800" period="exp(0.001984)" departLane="best" departSpeed="avg" />
<flow id="bg1655" type="bg-truck" route="bg-route656" begin="25200" end="28800" period="exp(0.002076)" departLane="best" departSpeed="avg" />
<flow id="bg1656" type="bg-truck" route="bg-route657" begin="25200" end="28800" period="exp(0.009502)" departLane="best" departSpeed="avg" />
<flow id="bg1657" type="bg-truck" route="bg-route658" begin="25200" end="28800" period="exp(0.021254)" departLane="best" departSpeed="avg" />
<flow id="bg1658" type="bg-truck" route="bg-route659" begin="25200" end="28800" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg1659" type="bg-truck" route="bg-route660" begin="25200" end="28800" period="exp(0.008917)" departLane="best" departSpeed="avg" />
<flow id="bg1660" type="bg-truck" route="bg-route661" begin="25200" end="28800" period="exp(0.004380)" departLane="best" departSpeed="avg" />
<flow id="bg1661" type="bg-truck" route="bg-route662" begin="25200" end="28800" period="exp(0.013991)" departLane="best" departSpeed="avg" />
<flow id="bg1662" type="bg-truck" route="bg-route663" begin="25200" end="28800" period="exp(0.004804)" departLane="best" departSpeed="avg" />
<flow id="bg1663" type="bg-truck" route="bg-route664" begin="25200" end="28800" period="exp(0.012850)" departLane="best" departSpeed="avg" />
<flow id="bg1664" type="bg-truck" route="bg-route665" begin="25200" end="28800" period="exp(0.008189)" departLane="best" departSpeed="avg" />
<flow id="bg1665" type="bg-truck" route="bg-route666" begin="25200" end="28800" period="exp(0.009170)" departLane="best" departSpeed="avg" />
<flow id="bg1666" type="bg-truck" route="bg-route667" begin="25200" end="28800" period="exp(0.002031)" departLane="best" departSpeed="avg" />
<flow id="bg1667" type="bg-truck" route="bg-route668" begin="25200" end="28800" period="exp(0.001047)" departLane="best" departSpeed="avg" />
<flow id="bg1668" type="bg-truck" route="bg-route669" begin="25200" end="28800" period="exp(0.003091)" departLane="best" departSpeed="avg" />
<flow id="bg1669" type="bg-truck" route="bg-route670" begin="25200" end="28800" period="exp(0.003295)" departLane="best" departSpeed="avg" />
<flow id="bg1670" type="bg-car" route="bg-route671" begin="25200" end="28800" period="exp(0.000421)" departLane="best" departSpeed="avg" />
<flow id="bg1671" type="bg-car" route="bg-route672" begin="25200" end="28800" period="exp(0.010289)" departLane="best" departSpeed="avg" />
<flow id="bg1672" type="bg-truck" route="bg-route673" begin="25200" end="28800" period="exp(0.002029)" departLane="best" departSpeed="avg" />
<flow id="bg1673" type="bg-car" route="bg-route674" begin="25200" end="28800" period="exp(0.004962)" departLane="best" departSpeed="avg" />
<flow id="bg1674" type="bg-truck" route="bg-route675" begin="25200" end="28800" period="exp(0.006952)" departLane="best" departSpeed="avg" />
<flow id="bg1675" type="bg-car" route="bg-route676" begin="25200" end="28800" period="exp(0.008436)" departLane="best" departSpeed="avg" />
<flow id="bg1676" type="bg-car" route="bg-route677" begin="25200" end="28800" period="exp(0.004843)" departLane="best" departSpeed="avg" />
<flow id="bg1677" type="bg-car" route="bg-route678" begin="25200" end="28800" period="exp(0.009686)" departLane="best" departSpeed="avg" />
<flow id="bg1678" type="bg-car" route="bg-route679" begin="25200" end="28800" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg1679" type="bg-car" route="bg-route680" begin="25200" end="28800" period="exp(0.002700)" departLane="best" departSpeed="avg" />
<flow id="bg1680" type="bg-car" route="bg-route681" begin="25200" end="28800" period="exp(0.003981)" departLane="best" departSpeed="avg" />
<flow id="bg1681" type="bg-car" route="bg-route682" begin="25200" end="28800" period="exp(0.009849)" departLane="best" departSpeed="avg" />
<flow id="bg1682" type="bg-truck" route="bg-route683" begin="25200" end="28800" period="exp(0.004373)" departLane="best" departSpeed="avg" />
<flow id="bg1683" type="bg-truck" route="bg-route684" begin="25200" end="28800" period="exp(0.003522)" departLane="best" departSpeed="avg" />
<flow id="bg1684" type="bg-truck" route="bg-route685" begin="25200" end="28800" period="exp(0.000699)" departLane="best" departSpeed="avg" />
<flow id="bg1685" type="bg-truck" route="bg-route686" begin="25200" end="28800" period="exp(0.000706)" departLane="best" departSpeed="avg" />
<flow id="bg1686" type="bg-truck" route="bg-route687" begin="25200" end="28800" period="exp(0.001071)" departLane="best" departSpeed="avg" />
<flow id="bg1687" type="bg-truck" route="bg-route688" begin="25200" end="28800" period="exp(0.009230)" departLane="best" departSpeed="avg" />
<flow id="bg1688" type="bg-truck" route="bg-route689" begin="25200" end="28800" period="exp(0.004317)" departLane="best" departSpeed="avg" />
<flow id="bg1689" type="bg-car" route="bg-route690" begin="25200" end="28800" period="exp(0.003205)" departLane="best" departSpeed="avg" />
<flow id="bg1690" type="bg-truck" route="bg-route690" begin="25200" end="28800" period="exp(0.000749)" departLane="best" departSpeed="avg" />
<flow id="bg1691" type="bg-truck" route="bg-route691" begin="25200" end="28800" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg1692" type="bg-truck" route="bg-route692" begin="25200" end="28800" period="exp(0.013275)" departLane="best" departSpeed="avg" />
<flow id="bg1693" type="bg-car" route="bg-route693" begin="25200" end="28800" period="exp(0.010877)" departLane="best" departSpeed="avg" />
<flow id="bg1694" type="bg-car" route="bg-route695" begin="25200" end="28800" period="exp(0.028470)" departLane="best" departSpeed="avg" />
<flow id="bg1695" type="bg-truck" route="bg-route695" begin="25200" end="28800" period="exp(0.000109)" departLane="best" departSpeed="avg" />
<flow id="bg1696" type="bg-car" route="bg-route696" begin="25200" end="28800" period="exp(0.027273)" departLane="best" departSpeed="avg" />
<flow id="bg1697" type="bg-car" route="bg-route697" begin="25200" end="28800" period="exp(0.114608)" departLane="best" departSpeed="avg" />
<flow id="bg1698" type="bg-truck" route="bg-route697" begin="25200" end="28800" period="exp(0.013537)" departLane="best" departSpeed="avg" />
<flow id="bg1699" type="bg-truck" route="bg-route698" begin="25200" end="28800" period="exp(0.001586)" departLane="best" departSpeed="avg" />
<flow id="bg1700" type="bg-truck" route="bg-route699" begin="25200" end="28800" period="exp(0.001286)" departLane="best" departSpeed="avg" />
<flow id="bg1701" type="bg-truck" route="bg-route700" begin="25200" end="28800" period="exp(0.001892)" departLane="best" departSpeed="avg" />
<flow id="bg1702" type="bg-truck" route="bg-route701" begin="25200" end="28800" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg1703" type="bg-car" route="bg-route702" begin="25200" end="28800" period="exp(0.010244)" departLane="best" departSpeed="avg" />
<flow id="bg1704" type="bg-car" route="bg-route703" begin="25200" end="28800" period="exp(0.015909)" departLane="best" departSpeed="avg" />
<flow id="bg1705" type="bg-car" route="bg-route704" begin="25200" end="28800" period="exp(0.008429)" departLane="best" departSpeed="avg" />
<flow id="bg1706" type="bg-car" route="bg-route706" begin="25200" end="28800" period="exp(0.015750)" departLane="best" departSpeed="avg" />
<flow id="bg1707" type="bg-car" route="bg-route707" begin="25200" end="28800" period="exp(0.000842)" departLane="best" departSpeed="avg" />
<flow id="bg1708" type="bg-car" route="bg-route708" begin="25200" end="28800" period="exp(0.005564)" departLane="best" departSpeed="avg" />
<flow id="bg1709" type="bg-car" route="bg-route709" begin="25200" end="28800" period="exp(0.001529)" departLane="best" departSpeed="avg" />
<flow id="bg1710" type="bg-car" route="bg-route710" begin="25200" end="28800" period="exp(0.005657)" departLane="best" departSpeed="avg" />
<flow id="bg1711" type="bg-car" route="bg-route711" begin="25200" end="28800" period="exp(0.012466)" departLane="best" departSpeed="avg" />
<flow id="bg1712" type="bg-car" route="bg-route712" begin="25200" end="28800" period="exp(0.001912)" departLane="best" departSpeed="avg" />
<flow id="bg1713" type="bg-car" route="bg-route713" begin="25200" end="28800" period="exp(0.015705)" departLane="best" departSpeed="avg" />
<flow id="bg1714" type="bg-truck" route="bg-route713" begin="25200" end="28800" period="exp(0.000792)" departLane="best" departSpeed="avg" />
<flow id="bg1715" type="bg-car" route="bg-route714" begin="25200" end="28800" period="exp(0.010728)" departLane="best" departSpeed="avg" />
<flow id="bg1716" type="bg-truck" route="bg-route715" begin="25200" end="28800" period="exp(0.003586)" departLane="best" departSpeed="avg" />
<flow id="bg1717" type="bg-car" route="bg-route716" begin="25200" end="28800" period="exp(0.011199)" departLane="best" departSpeed="avg" />
<flow id="bg1718" type="bg-car" route="bg-route717" begin="25200" end="28800" period="exp(0.051030)" departLane="best" departSpeed="avg" />
<flow id="bg1719" type="bg-truck" route="bg-route717" begin="25200" end="28800" period="exp(0.003455)" departLane="best" departSpeed="avg" />
<flow id="bg1720" type="bg-car" route="bg-route718" begin="25200" end="28800" period="exp(0.008764)" departLane="best" departSpeed="avg" />
<flow id="bg1721" type="bg-car" route="bg-route719" begin="25200" end="28800" period="exp(0.004236)" departLane="best" departSpeed="avg" />
<flow id="bg1722" type="bg-car" route="bg-route720" begin="25200" end="28800" period="exp(0.006937)" departLane="best" departSpeed="avg" />
<flow id="bg1723" type="bg-car" route="bg-route721" begin="25200" end="28800" period="exp(0.011005)" departLane="best" departSpeed="avg" />
<flow id="bg1724" type="bg-car" route="bg-route722" begin="25200" end="28800" period="exp(0.011117)" departLane="best" departSpeed="avg" />
<flow id="bg1725" type="bg-car" route="bg-route723" begin="25200" end="28800" period="exp(0.010251)" departLane="best" departSpeed="avg" />
<flow id="bg1726" type="bg-car" route="bg-route724" begin="25200" end="28800" period="exp(0.004484)" departLane="best" departSpeed="avg" />
<flow id="bg1727" type="bg-car" route="bg-route725" begin="25200" end="28800" period="exp(0.005147)" departLane="best" departSpeed="avg" />
<flow id="bg1728" type="bg-car" route="bg-route727" begin="25200" end="28800" period="exp(0.027755)" departLane="best" departSpeed="avg" />
<flow id="bg1729" type="bg-car" route="bg-route728" begin="25200" end="28800" period="exp(0.013096)" departLane="best" departSpeed="avg" />
<flow id="bg1730" type="bg-car" route="bg-route729" begin="25200" end="28800" period="exp(0.009432)" departLane="best" departSpeed="avg" />
<flow id="bg1731" type="bg-car" route="bg-route730" begin="25200" end="28800" period="exp(0.008591)" departLane="best" departSpeed="avg" />
<flow id="bg1732" type="bg-car" route="bg-route731" begin="25200" end="28800" period="exp(0.007859)" departLane="best" departSpeed="avg" />
<flow id="bg1733" type="bg-car" route="bg-route732" begin="25200" end="28800" period="exp(0.007864)" departLane="best" departSpeed="avg" />
<flow id="bg1734" type="bg-car" route="bg-route733" begin="25200" end="28800" period="exp(0.001700)" departLane="best" departSpeed="avg" />
<flow id="bg1735" type="bg-car" route="bg-route734" begin="25200" end="28800" period="exp(0.003279)" departLane="best" departSpeed="avg" />
<flow id="bg1736" type="bg-car" route="bg-route735" begin="25200" end="28800" period="exp(0.001275)" departLane="best" departSpeed="avg" />
<flow id="bg1737" type="bg-car" route="bg-route737" begin="25200" end="28800" period="exp(0.026064)" departLane="best" departSpeed="avg" />
<flow id="bg1738" type="bg-car" route="bg-route738" begin="25200" end="28800" period="exp(0.011659)" departLane="best" departSpeed="avg" />
<flow id="bg1739" type="bg-car" route="bg-route739" begin="25200" end="28800" period="exp(0.008586)" departLane="best" departSpeed="avg" />
<flow id="bg1740" type="bg-car" route="bg-route740" begin="25200" end="28800" period="exp(0.011887)" departLane="best" departSpeed="avg" />
<flow id="bg1741" type="bg-car" route="bg-route741" begin="25200" end="28800" period="exp(0.007457)" departLane="best" departSpeed="avg" />
<flow id="bg1742" type="bg-car" route="bg-route742" begin="25200" end="28800" period="exp(0.005606)" departLane="best" departSpeed="avg" />
<flow id="bg1743" type="bg-car" route="bg-route743" begin="25200" end="28800" period="exp(0.007382)" departLane="best" departSpeed="avg" />
<flow id="bg1744" type="bg-car" route="bg-route744" begin="25200" end="28800" period="exp(0.017757)" departLane="best" departSpeed="avg" />
<flow id="bg1745" type="bg-car" route="bg-route745" begin="25200" end="28800" period="exp(0.011031)" departLane="best" departSpeed="avg" />
<flow id="bg1746" type="bg-car" route="bg-route746" begin="25200" end="28800" period="exp(0.008184)" departLane="best" departSpeed="avg" />
<flow id="bg1747" type="bg-car" route="bg-route747" begin="25200" end="28800" period="exp(0.007362)" departLane="best" departSpeed="avg" />
<flow id="bg1748" type="bg-car" route="bg-route748" begin="25200" end="28800" period="exp(0.006429)" departLane="best" departSpeed="avg" />
<flow id="bg1749" type="bg-car" route="bg-route749" begin="25200" end="28800" period="exp(0.003514)" departLane="best" departSpeed="avg" />
<flow id="bg1750" type="bg-car" route="bg-route750" begin="25200" end="28800" period="exp(0.003786)" departLane="best" departSpeed="avg" />
<flow id="bg1751" type="bg-car" route="bg-route752" begin="25200" end="28800" period="exp(0.050707)" departLane="best" departSpeed="avg" />
<flow id="bg1752" type="bg-car" route="bg-route753" begin="25200" end="28800" period="exp(0.141977)" departLane="best" departSpeed="avg" />
<flow id="bg1753" type="bg-truck" route="bg-route753" begin="25200" end="28800" period="exp(0.004616)" departLane="best" departSpeed="avg" />
<flow id="bg1754" type="bg-car" route="bg-route754" begin="25200" end="28800" period="exp(0.017434)" departLane="best" departSpeed="avg" />
<flow id="bg1755" type="bg-car" route="bg-route755" begin="25200" end="28800" period="exp(0.065900)" departLane="best" departSpeed="avg" />
<flow id="bg1756" type="bg-car" route="bg-route756" begin="25200" end="28800" period="exp(0.011645)" departLane="best" departSpeed="avg" />
<flow id="bg1757" type="bg-truck" route="bg-route757" begin="25200" end="28800" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg1758" type="bg-car" route="bg-route758" begin="25200" end="28800" period="exp(0.011056)" departLane="best" departSpeed="avg" />
<flow id="bg1759" type="bg-truck" route="bg-route759" begin="25200" end="28800" period="exp(0.000597)" departLane="best" departSpeed="avg" />
<flow id="bg1760" type="bg-car" route="bg-route760" begin="25200" end="28800" period="exp(0.011565)" departLane="best" departSpeed="avg" />
<flow id="bg1761" type="bg-truck" route="bg-route760" begin="25200" end="28800" period="exp(0.000487)" departLane="best" departSpeed="avg" />
<flow id="bg1762" type="bg-car" route="bg-route761" begin="25200" end="28800" period="exp(0.011498)" departLane="best" departSpeed="avg" />
<flow id="bg1763" type="bg-car" route="bg-route762" begin="25200" end="28800" period="exp(0.008012)" departLane="best" departSpeed="avg" />
<flow id="bg1764" type="bg-car" route="bg-route763" begin="25200" end="28800" period="exp(0.014241)" departLane="best" departSpeed="avg" />
<flow id="bg1765" type="bg-truck" route="bg-route764" begin="25200" end="28800" period="exp(0.000964)" departLane="best" departSpeed="avg" />
<flow id="bg1766" type="bg-car" route="bg-route765" begin="25200" end="28800" period="exp(0.000858)" departLane="best" departSpeed="avg" />
<flow id="bg1767" type="bg-truck" route="bg-route766" begin="25200" end="28800" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg1768" type="bg-car" route="bg-route768" begin="25200" end="28800" period="exp(0.013800)" departLane="best" departSpeed="avg" />
<flow id="bg1769" type="bg-car" route="bg-route769" begin="25200" end="28800" period="exp(0.020752)" departLane="best" departSpeed="avg" />
<flow id="bg1770" type="bg-car" route="bg-route770" begin="25200" end="28800" period="exp(0.001511)" departLane="best" departSpeed="avg" />
<flow id="bg1771" type="bg-car" route="bg-route771" begin="25200" end="28800" period="exp(0.017524)" departLane="best" departSpeed="avg" />
<flow id="bg1772" type="bg-car" route="bg-route772" begin="25200" end="28800" period="exp(0.065956)" departLane="best" departSpeed="avg" />
<flow id="bg1773" type="bg-car" route="bg-route773" begin="25200" end="28800" period="exp(0.013273)" departLane="best" departSpeed="avg" />
<flow id="bg1774" type="bg-truck" route="bg-route774" begin="25200" end="28800" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg1775" type="bg-car" route="bg-route775" begin="25200" end="28800" period="exp(0.010034)" departLane="best" departSpeed="avg" />
<flow id="bg1776" type="bg-truck" route="bg-route775" begin="25200" end="28800" period="exp(0.000872)" departLane="best" departSpeed="avg" />
<flow id="bg1777" type="bg-truck" route="bg-route776" begin="25200" end="28800" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg1778" type="bg-car" route="bg-route777" begin="25200" end="28800" period="exp(0.009967)" departLane="best" departSpeed="avg" />
<flow id="bg1779" type="bg-car" route="bg-route778" begin="25200" end="28800" period="exp(0.014144)" departLane="best" departSpeed="avg" />
<flow id="bg1780" type="bg-car" route="bg-route779" begin="25200" end="28800" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg1781" type="bg-car" route="bg-route780" begin="25200" end="28800" period="exp(0.012278)" departLane="best" departSpeed="avg" />
<flow id="bg1782" type="bg-truck" route="bg-route781" begin="25200" end="28800" period="exp(0.001904)" departLane="best" departSpeed="avg" />
<flow id="bg1783" type="bg-truck" route="bg-route782" begin="25200" end="28800" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg1784" type="bg-truck" route="bg-route783" begin="25200" end="28800" period="exp(0.001452)" departLane="best" departSpeed="avg" />
<flow id="bg1785" type="bg-truck" route="bg-route784" begin="25200" end="28800" period="exp(0.002120)" departLane="best" departSpeed="avg" />
<flow id="bg1786" type="bg-car" route="bg-route786" begin="25200" end="28800" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg1787" type="bg-truck" route="bg-route787" begin="25200" end="28800" period="exp(0.004108)" departLane="best" departSpeed="avg" />
<flow id="bg1788" type="bg-truck" route="bg-route788" begin="25200" end="28800" period="exp(0.000843)" departLane="best" departSpeed="avg" />
<flow id="bg1789" type="bg-car" route="bg-route789" begin="25200" end="28800" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg1790" type="bg-car" route="bg-route791" begin="25200" end="28800" period="exp(0.008713)" departLane="best" departSpeed="avg" />
<flow id="bg1791" type="bg-truck" route="bg-route791" begin="25200" end="28800" period="exp(0.005155)" departLane="best" departSpeed="avg" />
<flow id="bg1792" type="bg-truck" route="bg-route792" begin="25200" end="28800" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg1793" type="bg-truck" route="bg-route793" begin="25200" end="28800" period="exp(0.001130)" departLane="best" departSpeed="avg" />
<flow id="bg1794" type="bg-car" route="bg-route794" begin="25200" end="28800" period="exp(0.000710)" departLane="best" departSpeed="avg" />
<flow id="bg1795" type="bg-car" route="bg-route795" begin="25200" end="28800" period="exp(0.000989)" departLane="best" departSpeed="avg" />
<flow id="bg1796" type="bg-truck" route="bg-route795" begin="25200" end="28800" period="exp(0.002660)" departLane="best" departSpeed="avg" />
<flow id="bg1797" type="bg-car" route="bg-route796" begin="25200" end="28800" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg1798" type="bg-car" route="bg-route797" begin="25200" end="28800" period="exp(0.000877)" departLane="best" departSpeed="avg" />
<flow id="bg1799" type="bg-car" route="bg-route798" begin="25200" end="28800" period="exp(0.006329)" departLane="best" departSpeed="avg" />
<flow id="bg1800" type="bg-truck" route="bg-route798" begin="25200" end="28800" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg1801" type="bg-car" route="bg-route799" begin="25200" end="28800" period="exp(0.001250)" departLane="best" departSpeed="avg" />
<flow id="bg1802" type="bg-truck" route="bg-route799" begin="25200" end="28800" period="exp(0.002056)" departLane="best" departSpeed="avg" />
<flow id="bg1803" type="bg-car" route="bg-route800" begin="25200" end="28800" period="exp(0.001234)" departLane="best" departSpeed="avg" />
<flow id="bg1804" type="bg-car" route="bg-route801" begin="25200" end="28800" period="exp(0.001681)" departLane="best" departSpeed="avg" />
<flow id="bg1805" type="bg-car" route="bg-route802" begin="25200" end="28800" period="exp(0.001467)" departLane="best" departSpeed="avg" />
<flow id="bg1806" type="bg-truck" route="bg-route803" begin="25200" end="28800" period="exp(0.000768)" departLane="best" departSpeed="avg" />
<flow id="bg1807" type="bg-car" route="bg-route804" begin="25200" end="28800" period="exp(0.002018)" departLane="best" departSpeed="avg" />
<flow id="bg1808" type="bg-car" route="bg-route805" begin="25200" end="28800" period="exp(0.001017)" departLane="best" departSpeed="avg" />
<flow id="bg1809" type="bg-car" route="bg-route806" begin="25200" end="28800" period="exp(0.009225)" departLane="best" departSpeed="avg" />
<flow id="bg1810" type="bg-car" route="bg-route807" begin="25200" end="28800" period="exp(0.004350)" departLane="best" departSpeed="avg" />
<flow id="bg1811" type="bg-truck" route="bg-route810" begin="25200" end="28800" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg1812" type="bg-truck" route="bg-route811" begin="25200" end="28800" period="exp(0.002895)" departLane="best" departSpeed="avg" />
<flow id="bg1813" type="bg-car" route="bg-route812" begin="25200" end="28800" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg1814" type="bg-car" route="bg-route813" begin="25200" end="28800" period="exp(0.004799)" departLane="best" departSpeed="avg" />
<flow id="bg1815" type="bg-car" route="bg-route814" begin="25200" end="28800" period="exp(0.002609)" departLane="best" departSpeed="avg" />
<flow id="bg1816" type="bg-car" route="bg-route815" begin="25200" end="28800" period="exp(0.092902)" departLane="best" departSpeed="avg" />
<flow id="bg1817" type="bg-car" route="bg-route816" begin="25200" end="28800" period="exp(0.006659)" departLane="best" departSpeed="avg" />
<flow id="bg1818" type="bg-car" route="bg-route817" begin="25200" end="28800" period="exp(0.009573)" departLane="best" departSpeed="avg" />
<flow id="bg1819" type="bg-car" route="bg-route818" begin="25200" end="28800" period="exp(0.010065)" departLane="best" departSpeed="avg" />
<flow id="bg1820" type="bg-truck" route="bg-route818" begin="25200" end="28800" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg1821" type="bg-truck" route="bg-route819" begin="25200" end="28800" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg1822" type="bg-truck" route="bg-route820" begin="25200" end="28800" period="exp(0.004845)" departLane="best" departSpeed="avg" />
<flow id="bg1823" type="bg-car" route="bg-route821" begin="25200" end="28800" period="exp(0.014689)" departLane="best" departSpeed="avg" />
<flow id="bg1824" type="bg-car" route="bg-route822" begin="25200" end="28800" period="exp(0.011510)" departLane="best" departSpeed="avg" />
<flow id="bg1825" type="bg-car" route="bg-route823" begin="25200" end="28800" period="exp(0.009539)" departLane="best" departSpeed="avg" />
<flow id="bg1826" type="bg-car" route="bg-route824" begin="25200" end="28800" period="exp(0.009407)" departLane="best" departSpeed="avg" />
<flow id="bg1827" type="bg-car" route="bg-route825" begin="25200" end="28800" period="exp(0.008585)" departLane="best" departSpeed="avg" />
<flow id="bg1828" type="bg-car" route="bg-route826" begin="25200" end="28800" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg1829" type="bg-truck" route="bg-route827" begin="25200" end="28800" period="exp(0.004421)" departLane="best" departSpeed="avg" />
<flow id="bg1830" type="bg-car" route="bg-route828" begin="25200" end="28800" period="exp(0.037010)" departLane="best" departSpeed="avg" />
<flow id="bg1831" type="bg-car" route="bg-route829" begin="25200" end="28800" period="exp(0.001566)" departLane="best" departSpeed="avg" />
<flow id="bg1832" type="bg-truck" route="bg-route830" begin="25200" end="28800" period="exp(0.003602)" departLane="best" departSpeed="avg" />
<flow id="bg1833" type="bg-car" route="bg-route831" begin="25200" end="28800" period="exp(0.030697)" departLane="best" departSpeed="avg" />
<flow id="bg1834" type="bg-truck" route="bg-route832" begin="25200" end="28800" period="exp(0.001497)" departLane="best" departSpeed="avg" />
<flow id="bg1835" type="bg-car" route="bg-route833" begin="25200" end="28800" period="exp(0.010252)" departLane="best" departSpeed="avg" />
<flow id="bg1836" type="bg-car" route="bg-route834" begin="25200" end="28800" period="exp(0.006607)" departLane="best" departSpeed="avg" />
<flow id="bg1837" type="bg-truck" route="bg-route835" begin="25200" end="28800" period="exp(0.002316)" departLane="best" departSpeed="avg" />
<flow id="bg1838" type="bg-car" route="bg-route836" begin="25200" end="28800" period="exp(0.007131)" departLane="best" departSpeed="avg" />
<flow id="bg1839" type="bg-car" route="bg-route837" begin="25200" end="28800" period="exp(0.023988)" departLane="best" departSpeed="avg" />
<flow id="bg1840" type="bg-truck" route="bg-route837" begin="25200" end="28800" period="exp(0.004037)" departLane="best" departSpeed="avg" />
<flow id="bg1841" type="bg-car" route="bg-route838" begin="25200" end="28800" period="exp(0.006578)" departLane="best" departSpeed="avg" />
<flow id="bg1842" type="bg-truck" route="bg-route838" begin="25200" end="28800" period="exp(0.001702)" departLane="best" departSpeed="avg" />
<flow id="bg1843" type="bg-truck" route="bg-route839" begin="25200" end="28800" period="exp(0.000571)" departLane="best" departSpeed="avg" />
<flow id="bg1844" type="bg-car" route="bg-route840" begin="25200" end="28800" period="exp(0.008496)" departLane="best" departSpeed="avg" />
<flow id="bg1845" type="bg-car" route="bg-route841" begin="25200" end="28800" period="exp(0.081691)" departLane="best" departSpeed="avg" />
<flow id="bg1846" type="bg-truck" route="bg-route841" begin="25200" end="28800" period="exp(0.003209)" departLane="best" departSpeed="avg" />
<flow id="bg1847" type="bg-car" route="bg-route842" begin="25200" end="28800" period="exp(0.017278)" departLane="best" departSpeed="avg" />
<flow id="bg1848" type="bg-truck" route="bg-route842" begin="25200" end="28800" period="exp(0.005337)" departLane="best" departSpeed="avg" />
<flow id="bg1849" type="bg-truck" route="bg-route843" begin="25200" end="28800" period="exp(0.000674)" departLane="best" departSpeed="avg" />
<flow id="bg1850" type="bg-truck" route="bg-route844" begin="25200" end="28800" period="exp(0.003250)" departLane="best" departSpeed="avg" />
<flow id="bg1851" type="bg-truck" route="bg-route845" begin="25200" end="28800" period="exp(0.003428)" departLane="best" departSpeed="avg" />
<flow id="bg1852" type="bg-car" route="bg-route846" begin="25200" end="28800" period="exp(0.005837)" departLane="best" departSpeed="avg" />
<flow id="bg1853" type="bg-car" route="bg-route847" begin="25200" end="28800" period="exp(0.031809)" departLane="best" departSpeed="avg" />
<flow id="bg1854" type="bg-truck" route="bg-route847" begin="25200" end="28800" period="exp(0.002055)" departLane="best" departSpeed="avg" />
<flow id="bg1855" type="bg-truck" route="bg-route848" begin="25200" end="28800" period="exp(0.005664)" departLane="best" departSpeed="avg" />
<flow id="bg1856" type="bg-truck" route="bg-route849" begin="25200" end="28800" period="exp(0.001431)" departLane="best" departSpeed="avg" />
<flow id="bg1857" type="bg-car" route="bg-route0" begin="28800" end="32400" period="exp(0.007280)" departLane="best" departSpeed="avg" />
<flow id="bg1858" type="bg-truck" route="bg-route1" begin="28800" end="32400" period="exp(0.001556)" departLane="best" departSpeed="avg" />
<flow id="bg1859" type="bg-car" route="bg-route2" begin="28800" end="32400" period="exp(0.005728)" departLane="best" departSpeed="avg" />
<flow id="bg1860" type="bg-car" route="bg-route3" begin="28800" end="32400" period="exp(0.003202)" departLane="best" departSpeed="avg" />
<flow id="bg1861" type="bg-car" route="bg-route4" begin="28800" end="32400" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg1862" type="bg-truck" route="bg-route4" begin="28800" end="32400" period="exp(0.001693)" departLane="best" departSpeed="avg" />
<flow id="bg1863" type="bg-car" route="bg-route5" begin="28800" end="32400" period="exp(0.004979)" departLane="best" departSpeed="avg" />
<flow id="bg1864" type="bg-truck" route="bg-route6" begin="28800" end="32400" period="exp(0.011176)" departLane="best" departSpeed="avg" />
<flow id="bg1865" type="bg-car" route="bg-route7" begin="28800" end="32400" period="exp(0.009260)" departLane="best" departSpeed="avg" />
<flow id="bg1866" type="bg-car" route="bg-route8" begin="28800" end="32400" period="exp(0.005532)" departLane="best" departSpeed="avg" />
<flow id="bg1867" type="bg-car" route="bg-route9" begin="28800" end="32400" period="exp(0.000768)" departLane="best" departSpeed="avg" />
<flow id="bg1868" type="bg-car" route="bg-route10" begin="28800" end="32400" period="exp(0.001554)" departLane="best" departSpeed="avg" />
<flow id="bg1869" type="bg-car" route="bg-route11" begin="28800" end="32400" period="exp(0.002979)" departLane="best" departSpeed="avg" />
<flow id="bg1870" type="bg-car" route="bg-route12" begin="28800" end="32400" period="exp(0.006977)" departLane="best" departSpeed="avg" />
<flow id="bg1871" type="bg-car" route="bg-route13" begin="28800" end="32400" period="exp(0.006277)" departLane="best" departSpeed="avg" />
<flow id="bg1872" type="bg-car" route="bg-route14" begin="28800" end="32400" period="exp(0.011337)" departLane="best" departSpeed="avg" />
<flow id="bg1873" type="bg-car" route="bg-route15" begin="28800" end="32400" period="exp(0.005775)" departLane="best" departSpeed="avg" />
<flow id="bg1874" type="bg-car" route="bg-route16" begin="28800" end="32400" period="exp(0.010997)" departLane="best" departSpeed="avg" />
<flow id="bg1875" type="bg-car" route="bg-route17" begin="28800" end="32400" period="exp(0.006732)" departLane="best" departSpeed="avg" />
<flow id="bg1876" type="bg-car" route="bg-route18" begin="28800" end="32400" period="exp(0.007581)" departLane="best" departSpeed="avg" />
<flow id="bg1877" type="bg-car" route="bg-route19" begin="28800" end="32400" period="exp(0.000463)" departLane="best" departSpeed="avg" />
<flow id="bg1878" type="bg-car" route="bg-route20" begin="28800" end="32400" period="exp(0.012749)" departLane="best" departSpeed="avg" />
<flow id="bg1879" type="bg-car" route="bg-route21" begin="28800" end="32400" period="exp(0.002210)" departLane="best" departSpeed="avg" />
<flow id="bg1880" type="bg-car" route="bg-route22" begin="28800" end="32400" period="exp(0.007082)" departLane="best" departSpeed="avg" />
<flow id="bg1881" type="bg-car" route="bg-route23" begin="28800" end="32400" period="exp(0.007679)" departLane="best" departSpeed="avg" />
<flow id="bg1882" type="bg-truck" route="bg-route24" begin="28800" end="32400" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg1883" type="bg-car" route="bg-route25" begin="28800" end="32400" period="exp(0.008623)" departLane="best" departSpeed="avg" />
<flow id="bg1884" type="bg-car" route="bg-route26" begin="28800" end="32400" period="exp(0.004287)" departLane="best" departSpeed="avg" />
<flow id="bg1885" type="bg-car" route="bg-route27" begin="28800" end="32400" period="exp(0.009066)" departLane="best" departSpeed="avg" />
<flow id="bg1886" type="bg-car" route="bg-route28" begin="28800" end="32400" period="exp(0.005418)" departLane="best" departSpeed="avg" />
<flow id="bg1887" type="bg-car" route="bg-route29" begin="28800" end="32400" period="exp(0.005035)" departLane="best" departSpeed="avg" />
<flow id="bg1888" type="bg-truck" route="bg-route30" begin="28800" end="32400" period="exp(0.005695)" departLane="best" departSpeed="avg" />
<flow id="bg1889" type="bg-car" route="bg-route31" begin="28800" end="32400" period="exp(0.008941)" departLane="best" departSpeed="avg" />
<flow id="bg1890" type="bg-truck" route="bg-route31" begin="28800" end="32400" period="exp(0.006071)" departLane="best" departSpeed="avg" />
<flow id="bg1891" type="bg-car" route="bg-route32" begin="28800" end="32400" period="exp(0.026476)" departLane="best" departSpeed="avg" />
<flow id="bg1892" type="bg-truck" route="bg-route33" begin="28800" end="32400" period="exp(0.003982)" departLane="best" departSpeed="avg" />
<flow id="bg1893" type="bg-truck" route="bg-route34" begin="28800" end="32400" period="exp(0.005861)" departLane="best" departSpeed="avg" />
<flow id="bg1894" type="bg-truck" route="bg-route35" begin="28800" end="32400" period="exp(0.003627)" departLane="best" departSpeed="avg" />
<flow id="bg1895" type="bg-car" route="bg-route36" begin="28800" end="32400" period="exp(0.001238)" departLane="best" departSpeed="avg" />
<flow id="bg1896" type="bg-truck" route="bg-route36" begin="28800" end="32400" period="exp(0.001629)" departLane="best" departSpeed="avg" />
<flow id="bg1897" type="bg-truck" route="bg-route37" begin="28800" end="32400" period="exp(0.000593)" departLane="best" departSpeed="avg" />
<flow id="bg1898" type="bg-truck" route="bg-route38" begin="28800" end="32400" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg1899" type="bg-car" route="bg-route39" begin="28800" end="32400" period="exp(0.010296)" departLane="best" departSpeed="avg" />
<flow id="bg1900" type="bg-truck" route="bg-route39" begin="28800" end="32400" period="exp(0.003120)" departLane="best" departSpeed="avg" />
<flow id="bg1901" type="bg-car" route="bg-route40" begin="28800" end="32400" period="exp(0.040018)" departLane="best" departSpeed="avg" />
<flow id="bg1902" type="bg-truck" route="bg-route40" begin="28800" end="32400" period="exp(0.005884)" departLane="best" departSpeed="avg" />
<flow id="bg1903" type="bg-car" route="bg-route41" begin="28800" end="32400" period="exp(0.003233)" departLane="best" departSpeed="avg" />
<flow id="bg1904" type="bg-car" route="bg-route42" begin="28800" end="32400" period="exp(0.004784)" departLane="best" departSpeed="avg" />
<flow id="bg1905" type="bg-car" route="bg-route43" begin="28800" end="32400" period="exp(0.035684)" departLane="best" departSpeed="avg" />
<flow id="bg1906" type="bg-truck" route="bg-route43" begin="28800" end="32400" period="exp(0.015853)" departLane="best" departSpeed="avg" />
<flow id="bg1907" type="bg-truck" route="bg-route44" begin="28800" end="32400" period="exp(0.012487)" departLane="best" departSpeed="avg" />
<flow id="bg1908" type="bg-car" route="bg-route45" begin="28800" end="32400" period="exp(0.006038)" departLane="best" departSpeed="avg" />
<flow id="bg1909" type="bg-truck" route="bg-route46" begin="28800" end="32400" period="exp(0.001839)" departLane="best" departSpeed="avg" />
<flow id="bg1910" type="bg-car" route="bg-route47" begin="28800" end="32400" period="exp(0.005166)" departLane="best" departSpeed="avg" />
<flow id="bg1911" type="bg-car" route="bg-route48" begin="28800" end="32400" period="exp(0.000959)" departLane="best" departSpeed="avg" />
<flow id="bg1912" type="bg-truck" route="bg-route49" begin="28800" end="32400" period="exp(0.000434)" departLane="best" departSpeed="avg" />
<flow id="bg1913" type="bg-car" route="bg-route50" begin="28800" end="32400" period="exp(0.023306)" departLane="best" departSpeed="avg" />
<flow id="bg1914" type="bg-truck" route="bg-route50" begin="28800" end="32400" period="exp(0.002144)" departLane="best" departSpeed="avg" />
<flow id="bg1915" type="bg-car" route="bg-route51" begin="28800" end="32400" period="exp(0.013748)" departLane="best" departSpeed="avg" />
<flow id="bg1916" type="bg-car" route="bg-route52" begin="28800" end="32400" period="exp(0.007965)" departLane="best" departSpeed="avg" />
<flow id="bg1917" type="bg-truck" route="bg-route53" begin="28800" end="32400" period="exp(0.000257)" departLane="best" departSpeed="avg" />
<flow id="bg1918" type="bg-truck" route="bg-route54" begin="28800" end="32400" period="exp(0.005900)" departLane="best" departSpeed="avg" />
<flow id="bg1919" type="bg-car" route="bg-route55" begin="28800" end="32400" period="exp(0.011483)" departLane="best" departSpeed="avg" />
<flow id="bg1920" type="bg-car" route="bg-route56" begin="28800" end="32400" period="exp(0.008421)" departLane="best" departSpeed="avg" />
<flow id="bg1921" type="bg-car" route="bg-route57" begin="28800" end="32400" period="exp(0.005171)" departLane="best" departSpeed="avg" />
<flow id="bg1922" type="bg-car" route="bg-route58" begin="28800" end="32400" period="exp(0.009404)" departLane="best" departSpeed="avg" />
<flow id="bg1923" type="bg-car" route="bg-route59" begin="28800" end="32400" period="exp(0.006382)" departLane="best" departSpeed="avg" />
<flow id="bg1924" type="bg-car" route="bg-route60" begin="28800" end="32400" period="exp(0.019655)" departLane="best" departSpeed="avg" />
<flow id="bg1925" type="bg-truck" route="bg-route61" begin="28800" end="32400" period="exp(0.004374)" departLane="best" departSpeed="avg" />
<flow id="bg1926" type="bg-car" route="bg-route62" begin="28800" end="32400" period="exp(0.005984)" departLane="best" departSpeed="avg" />
<flow id="bg1927" type="bg-car" route="bg-route63" begin="28800" end="32400" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg1928" type="bg-car" route="bg-route64" begin="28800" end="32400" period="exp(0.023369)" departLane="best" departSpeed="avg" />
<flow id="bg1929" type="bg-truck" route="bg-route64" begin="28800" end="32400" period="exp(0.001005)" departLane="best" departSpeed="avg" />
<flow id="bg1930" type="bg-car" route="bg-route65" begin="28800" end="32400" period="exp(0.007206)" departLane="best" departSpeed="avg" />
<flow id="bg1931" type="bg-car" route="bg-route66" begin="28800" end="32400" period="exp(0.002103)" departLane="best" departSpeed="avg" />
<flow id="bg1932" type="bg-car" route="bg-route67" begin="28800" end="32400" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg1933" type="bg-truck" route="bg-route68" begin="28800" end="32400" period="exp(0.002889)" departLane="best" departSpeed="avg" />
<flow id="bg1934" type="bg-car" route="bg-route69" begin="28800" end="32400" period="exp(0.008183)" departLane="best" departSpeed="avg" />
<flow id="bg1935" type="bg-truck" route="bg-route70" begin="28800" end="32400" period="exp(0.002408)" departLane="best" departSpeed="avg" />
<flow id="bg1936" type="bg-car" route="bg-route71" begin="28800" end="32400" period="exp(0.010485)" departLane="best" departSpeed="avg" />
<flow id="bg1937" type="bg-car" route="bg-route72" begin="28800" end="32400" period="exp(0.005140)" departLane="best" departSpeed="avg" />
<flow id="bg1938" type="bg-car" route="bg-route73" begin="28800" end="32400" period="exp(0.001108)" departLane="best" departSpeed="avg" />
<flow id="bg1939" type="bg-car" route="bg-route74" begin="28800" end="32400" period="exp(0.003098)" departLane="best" departSpeed="avg" />
<flow id="bg1940" type="bg-car" route="bg-route75" begin="28800" end="32400" period="exp(0.006353)" departLane="best" departSpeed="avg" />
<flow id="bg1941" type="bg-truck" route="bg-route76" begin="28800" end="32400" period="exp(0.002191)" departLane="best" departSpeed="avg" />
<flow id="bg1942" type="bg-car" route="bg-route77" begin="28800" end="32400" period="exp(0.004794)" departLane="best" departSpeed="avg" />
<flow id="bg1943" type="bg-car" route="bg-route78" begin="28800" end="32400" period="exp(0.001785)" departLane="best" departSpeed="avg" />
<flow id="bg1944" type="bg-car" route="bg-route80" begin="28800" end="32400" period="exp(0.000820)" departLane="best" departSpeed="avg" />
<flow id="bg1945" type="bg-car" route="bg-route81" begin="28800" end="32400" period="exp(0.009396)" departLane="best" departSpeed="avg" />
<flow id="bg1946" type="bg-truck" route="bg-route81" begin="28800" end="32400" period="exp(0.001583)" departLane="best" departSpeed="avg" />
<flow id="bg1947" type="bg-car" route="bg-route82" begin="28800" end="32400" period="exp(0.002547)" departLane="best" departSpeed="avg" />
<flow id="bg1948" type="bg-car" route="bg-route83" begin="28800" end="32400" period="exp(0.003708)" departLane="best" departSpeed="avg" />
<flow id="bg1949" type="bg-car" route="bg-route84" begin="28800" end="32400" period="exp(0.022149)" departLane="best" departSpeed="avg" />
<flow id="bg1950" type="bg-car" route="bg-route85" begin="28800" end="32400" period="exp(0.012185)" departLane="best" departSpeed="avg" />
<flow id="bg1951" type="bg-car" route="bg-route86" begin="28800" end="32400" period="exp(0.005135)" departLane="best" departSpeed="avg" />
<flow id="bg1952" type="bg-car" route="bg-route87" begin="28800" end="32400" period="exp(0.001144)" departLane="best" departSpeed="avg" />
<flow id="bg1953" type="bg-car" route="bg-route88" begin="28800" end="32400" period="exp(0.003932)" departLane="best" departSpeed="avg" />
<flow id="bg1954" type="bg-car" route="bg-route89" begin="28800" end="32400" period="exp(0.004117)" departLane="best" departSpeed="avg" />
<flow id="bg1955" type="bg-car" route="bg-route90" begin="28800" end="32400" period="exp(0.010521)" departLane="best" departSpeed="avg" />
<flow id="bg1956" type="bg-truck" route="bg-route90" begin="28800" end="32400" period="exp(0.000528)" departLane="best" departSpeed="avg" />
<flow id="bg1957" type="bg-truck" route="bg-route91" begin="28800" end="32400" period="exp(0.004123)" departLane="best" departSpeed="avg" />
<flow id="bg1958" type="bg-car" route="bg-route92" begin="28800" end="32400" period="exp(0.014312)" departLane="best" departSpeed="avg" />
<flow id="bg1959" type="bg-car" route="bg-route93" begin="28800" end="32400" period="exp(0.006347)" departLane="best" departSpeed="avg" />
<flow id="bg1960" type="bg-car" route="bg-route94" begin="28800" end="32400" period="exp(0.043547)" departLane="best" departSpeed="avg" />
<flow id="bg1961" type="bg-truck" route="bg-route94" begin="28800" end="32400" period="exp(0.003528)" departLane="best" departSpeed="avg" />
<flow id="bg1962" type="bg-truck" route="bg-route95" begin="28800" end="32400" period="exp(0.005713)" departLane="best" departSpeed="avg" />
<flow id="bg1963" type="bg-car" route="bg-route97" begin="28800" end="32400" period="exp(0.001331)" departLane="best" departSpeed="avg" />
<flow id="bg1964" type="bg-truck" route="bg-route97" begin="28800" end="32400" period="exp(0.004321)" departLane="best" departSpeed="avg" />
<flow id="bg1965" type="bg-car" route="bg-route98" begin="28800" end="32400" period="exp(0.014206)" departLane="best" departSpeed="avg" />
<flow id="bg1966" type="bg-car" route="bg-route99" begin="28800" end="32400" period="exp(0.020591)" departLane="best" departSpeed="avg" />
<flow id="bg1967" type="bg-car" route="bg-route100" begin="28800" end="32400" period="exp(0.005338)" departLane="best" departSpeed="avg" />
<flow id="bg1968" type="bg-car" route="bg-route101" begin="28800" end="32400" period="exp(0.000729)" departLane="best" departSpeed="avg" />
<flow id="bg1969" type="bg-truck" route="bg-route102" begin="28800" end="32400" period="exp(0.008292)" departLane="best" departSpeed="avg" />
<flow id="bg1970" type="bg-car" route="bg-route103" begin="28800" end="32400" period="exp(0.016098)" departLane="best" departSpeed="avg" />
<flow id="bg1971" type="bg-car" route="bg-route104" begin="28800" end="32400" period="exp(0.002250)" departLane="best" departSpeed="avg" />
<flow id="bg1972" type="bg-truck" route="bg-route105" begin="28800" end="32400" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1973" type="bg-car" route="bg-route106" begin="28800" end="32400" period="exp(0.002858)" departLane="best" departSpeed="avg" />
<flow id="bg1974" type="bg-truck" route="bg-route109" begin="28800" end="32400" period="exp(0.004514)" departLane="best" departSpeed="avg" />
<flow id="bg1975" type="bg-car" route="bg-route110" begin="28800" end="32400" period="exp(0.009211)" departLane="best" departSpeed="avg" />
<flow id="bg1976" type="bg-car" route="bg-route111" begin="28800" end="32400" period="exp(0.008277)" departLane="best" departSpeed="avg" />
<flow id="bg1977" type="bg-car" route="bg-route112" begin="28800" end="32400" period="exp(0.009794)" departLane="best" departSpeed="avg" />
<flow id="bg1978" type="bg-car" route="bg-route113" begin="28800" end="32400" period="exp(0.002090)" departLane="best" departSpeed="avg" />
<flow id="bg1979" type="bg-car" route="bg-route114" begin="28800" end="32400" period="exp(0.001178)" departLane="best" departSpeed="avg" />
<flow id="bg1980" type="bg-car" route="bg-route115" begin="28800" end="32400" period="exp(0.003500)" departLane="best" departSpeed="avg" />
<flow id="bg1981" type="bg-car" route="bg-route118" begin="28800" end="32400" period="exp(0.047736)" departLane="best" departSpeed="avg" />
<flow id="bg1982" type="bg-truck" route="bg-route118" begin="28800" end="32400" period="exp(0.009270)" departLane="best" departSpeed="avg" />
<flow id="bg1983" type="bg-truck" route="bg-route119" begin="28800" end="32400" period="exp(0.003012)" departLane="best" departSpeed="avg" />
<flow id="bg1984" type="bg-car" route="bg-route120" begin="28800" end="32400" period="exp(0.011837)" departLane="best" departSpeed="avg" />
<flow id="bg1985" type="bg-car" route="bg-route121" begin="28800" end="32400" period="exp(0.008054)" departLane="best" departSpeed="avg" />
<flow id="bg1986" type="bg-car" route="bg-route122" begin="28800" end="32400" period="exp(0.009109)" departLane="best" departSpeed="avg" />
<flow id="bg1987" type="bg-car" route="bg-route123" begin="28800" end="32400" period="exp(0.009056)" departLane="best" departSpeed="avg" />
<flow id="bg1988" type="bg-car" route="bg-route124" begin="28800" end="32400" period="exp(0.008761)" departLane="best" departSpeed="avg" />
<flow id="bg1989" type="bg-truck" route="bg-route124" begin="28800" end="32400" period="exp(0.002679)" departLane="best" departSpeed="avg" />
<flow id="bg1990" type="bg-car" route="bg-route125" begin="28800" end="32400" period="exp(0.010707)" departLane="best" departSpeed="avg" />
<flow id="bg1991" type="bg-truck" route="bg-route125" begin="28800" end="32400" period="exp(0.001135)" departLane="best" departSpeed="avg" />
<flow id="bg1992" type="bg-car" route="bg-route126" begin="28800" end="32400" period="exp(0.006506)" departLane="best" departSpeed="avg" />
<flow id="bg1993" type="bg-car" route="bg-route128" begin="28800" end="32400" period="exp(0.024841)" departLane="best" departSpeed="avg" />
<flow id="bg1994" type="bg-car" route="bg-route129" begin="28800" end="32400" period="exp(0.081133)" departLane="best" departSpeed="avg" />
<flow id="bg1995" type="bg-truck" route="bg-route129" begin="28800" end="32400" period="exp(0.015511)" departLane="best" departSpeed="avg" />
<flow id="bg1996" type="bg-car" route="bg-route130" begin="28800" end="32400" period="exp(0.015948)" departLane="best" departSpeed="avg" />
<flow id="bg1997" type="bg-car" route="bg-route131" begin="28800" end="32400" period="exp(0.008208)" departLane="best" departSpeed="avg" />
<flow id="bg1998" type="bg-car" route="bg-route132" begin="28800" end="32400" period="exp(0.006893)" departLane="best" departSpeed="avg" />
<flow id="bg1999" type="bg-car" route="bg-route133" begin="28800" end="32400" period="exp(0.002824)" departLane="best" departSpeed="avg" />
<flow id="bg2000" type="bg-car" route="bg-route134" begin="28800" end="32400" period="exp(0.008052)" departLane="best" departSpeed="avg" />
<flow id="bg2001" type="bg-car" route="bg-route135" begin="28800" end="32400" period="exp(0.015466)" departLane="best" departSpeed="avg" />
<flow id="bg2002" type="bg-car" route="bg-route136" begin="28800" end="32400" period="exp(0.012942)" departLane="best" departSpeed="avg" />
<flow id="bg2003" type="bg-car" route="bg-route137" begin="28800" end="32400" period="exp(0.008550)" departLane="best" departSpeed="avg" />
<flow id="bg2004" type="bg-car" route="bg-route138" begin="28800" end="32400" period="exp(0.009086)" departLane="best" departSpeed="avg" />
<flow id="bg2005" type="bg-car" route="bg-route139" begin="28800" end="32400" period="exp(0.007838)" departLane="best" departSpeed="avg" />
<flow id="bg2006" type="bg-car" route="bg-route140" begin="28800" end="32400" period="exp(0.005154)" departLane="best" departSpeed="avg" />
<flow id="bg2007" type="bg-car" route="bg-route141" begin="28800" end="32400" period="exp(0.009009)" departLane="best" departSpeed="avg" />
<flow id="bg2008" type="bg-car" route="bg-route142" begin="28800" end="32400" period="exp(0.001870)" departLane="best" departSpeed="avg" />
<flow id="bg2009" type="bg-car" route="bg-route143" begin="28800" end="32400" period="exp(0.002672)" departLane="best" departSpeed="avg" />
<flow id="bg2010" type="bg-car" route="bg-route144" begin="28800" end="32400" period="exp(0.001834)" departLane="best" departSpeed="avg" />
<flow id="bg2011" type="bg-car" route="bg-route145" begin="28800" end="32400" period="exp(0.003286)" departLane="best" departSpeed="avg" />
<flow id="bg2012" type="bg-car" route="bg-route146" begin="28800" end="32400" period="exp(0.007572)" departLane="best" departSpeed="avg" />
<flow id="bg2013" type="bg-car" route="bg-route147" begin="28800" end="32400" period="exp(0.016379)" departLane="best" departSpeed="avg" />
<flow id="bg2014" type="bg-car" route="bg-route148" begin="28800" end="32400" period="exp(0.011134)" departLane="best" departSpeed="avg" />
<flow id="bg2015" type="bg-car" route="bg-route149" begin="28800" end="32400" period="exp(0.009042)" departLane="best" departSpeed="avg" />
<flow id="bg2016" type="bg-car" route="bg-route150" begin="28800" end="32400" period="exp(0.014625)" departLane="best" departSpeed="avg" />
<flow id="bg2017" type="bg-car" route="bg-route151" begin="28800" end="32400" period="exp(0.010572)" departLane="best" departSpeed="avg" />
<flow id="bg2018" type="bg-car" route="bg-route152" begin="28800" end="32400" period="exp(0.000377)" departLane="best" departSpeed="avg" />
<flow id="bg2019" type="bg-car" route="bg-route153" begin="28800" end="32400" period="exp(0.013179)" departLane="best" departSpeed="avg" />
<flow id="bg2020" type="bg-car" route="bg-route154" begin="28800" end="32400" period="exp(0.007539)" departLane="best" departSpeed="avg" />
<flow id="bg2021" type="bg-car" route="bg-route155" begin="28800" end="32400" period="exp(0.003124)" departLane="best" departSpeed="avg" />
<flow id="bg2022" type="bg-truck" route="bg-route156" begin="28800" end="32400" period="exp(0.000595)" departLane="best" departSpeed="avg" />
<flow id="bg2023" type="bg-car" route="bg-route157" begin="28800" end="32400" period="exp(0.028378)" departLane="best" departSpeed="avg" />
<flow id="bg2024" type="bg-car" route="bg-route158" begin="28800" end="32400" period="exp(0.011349)" departLane="best" departSpeed="avg" />
<flow id="bg2025" type="bg-car" route="bg-route159" begin="28800" end="32400" period="exp(0.013854)" departLane="best" departSpeed="avg" />
<flow id="bg2026" type="bg-car" route="bg-route160" begin="28800" end="32400" period="exp(0.005953)" departLane="best" departSpeed="avg" />
<flow id="bg2027" type="bg-car" route="bg-route161" begin="28800" end="32400" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg2028" type="bg-car" route="bg-route162" begin="28800" end="32400" period="exp(0.005281)" departLane="best" departSpeed="avg" />
<flow id="bg2029" type="bg-car" route="bg-route163" begin="28800" end="32400" period="exp(0.008496)" departLane="best" departSpeed="avg" />
<flow id="bg2030" type="bg-car" route="bg-route164" begin="28800" end="32400" period="exp(0.030360)" departLane="best" departSpeed="avg" />
<flow id="bg2031" type="bg-car" route="bg-route165" begin="28800" end="32400" period="exp(0.008291)" departLane="best" departSpeed="avg" />
<flow id="bg2032" type="bg-car" route="bg-route166" begin="28800" end="32400" period="exp(0.013473)" departLane="best" departSpeed="avg" />
<flow id="bg2033" type="bg-truck" route="bg-route166" begin="28800" end="32400" period="exp(0.000429)" departLane="best" departSpeed="avg" />
<flow id="bg2034" type="bg-car" route="bg-route167" begin="28800" end="32400" period="exp(0.008275)" departLane="best" departSpeed="avg" />
<flow id="bg2035" type="bg-truck" route="bg-route168" begin="28800" end="32400" period="exp(0.000505)" departLane="best" departSpeed="avg" />
<flow id="bg2036" type="bg-car" route="bg-route169" begin="28800" end="32400" period="exp(0.023012)" departLane="best" departSpeed="avg" />
<flow id="bg2037" type="bg-car" route="bg-route170" begin="28800" end="32400" period="exp(0.007986)" departLane="best" departSpeed="avg" />
<flow id="bg2038" type="bg-truck" route="bg-route171" begin="28800" end="32400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2039" type="bg-car" route="bg-route172" begin="28800" end="32400" period="exp(0.006210)" departLane="best" departSpeed="avg" />
<flow id="bg2040" type="bg-car" route="bg-route173" begin="28800" end="32400" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg2041" type="bg-car" route="bg-route174" begin="28800" end="32400" period="exp(0.010682)" departLane="best" departSpeed="avg" />
<flow id="bg2042" type="bg-car" route="bg-route175" begin="28800" end="32400" period="exp(0.003311)" departLane="best" departSpeed="avg" />
<flow id="bg2043" type="bg-car" route="bg-route176" begin="28800" end="32400" period="exp(0.003854)" departLane="best" departSpeed="avg" />
<flow id="bg2044" type="bg-car" route="bg-route177" begin="28800" end="32400" period="exp(0.014577)" departLane="best" departSpeed="avg" />
<flow id="bg2045" type="bg-car" route="bg-route178" begin="28800" end="32400" period="exp(0.006186)" departLane="best" departSpeed="avg" />
<flow id="bg2046" type="bg-car" route="bg-route179" begin="28800" end="32400" period="exp(0.006286)" departLane="best" departSpeed="avg" />
<flow id="bg2047" type="bg-car" route="bg-route180" begin="28800" end="32400" period="exp(0.000413)" departLane="best" departSpeed="avg" />
<flow id="bg2048" type="bg-car" route="bg-route181" begin="28800" end="32400" period="exp(0.007049)" departLane="best" departSpeed="avg" />
<flow id="bg2049" type="bg-car" route="bg-route182" begin="28800" end="32400" period="exp(0.008667)" departLane="best" departSpeed="avg" />
<flow id="bg2050" type="bg-car" route="bg-route183" begin="28800" end="32400" period="exp(0.040457)" departLane="best" departSpeed="avg" />
<flow id="bg2051" type="bg-truck" route="bg-route183" begin="28800" end="32400" period="exp(0.001296)" departLane="best" departSpeed="avg" />
<flow id="bg2052" type="bg-car" route="bg-route184" begin="28800" end="32400" period="exp(0.011568)" departLane="best" departSpeed="avg" />
<flow id="bg2053" type="bg-car" route="bg-route185" begin="28800" end="32400" period="exp(0.000698)" departLane="best" departSpeed="avg" />
<flow id="bg2054" type="bg-car" route="bg-route186" begin="28800" end="32400" period="exp(0.011807)" departLane="best" departSpeed="avg" />
<flow id="bg2055" type="bg-car" route="bg-route187" begin="28800" end="32400" period="exp(0.048404)" departLane="best" departSpeed="avg" />
<flow id="bg2056" type="bg-truck" route="bg-route187" begin="28800" end="32400" period="exp(0.001603)" departLane="best" departSpeed="avg" />
<flow id="bg2057" type="bg-car" route="bg-route188" begin="28800" end="32400" period="exp(0.002567)" departLane="best" departSpeed="avg" />
<flow id="bg2058" type="bg-car" route="bg-route189" begin="28800" end="32400" period="exp(0.027846)" departLane="best" departSpeed="avg" />
<flow id="bg2059" type="bg-car" route="bg-route190" begin="28800" end="32400" period="exp(0.005393)" departLane="best" departSpeed="avg" />
<flow id="bg2060" type="bg-car" route="bg-route191" begin="28800" end="32400" period="exp(0.000735)" departLane="best" departSpeed="avg" />
<flow id="bg2061" type="bg-car" route="bg-route192" begin="28800" end="32400" period="exp(0.012562)" departLane="best" departSpeed="avg" />
<flow id="bg2062" type="bg-car" route="bg-route193" begin="28800" end="32400" period="exp(0.005114)" departLane="best" departSpeed="avg" />
<flow id="bg2063" type="bg-car" route="bg-route194" begin="28800" end="32400" period="exp(0.007256)" departLane="best" departSpeed="avg" />
<flow id="bg2064" type="bg-car" route="bg-route195" begin="28800" end="32400" period="exp(0.005387)" departLane="best" departSpeed="avg" />
<flow id="bg2065" type="bg-truck" route="bg-route197" begin="28800" end="32400" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg2066" type="bg-car" route="bg-route198" begin="28800" end="32400" period="exp(0.010479)" departLane="best" departSpeed="avg" />
<flow id="bg2067" type="bg-car" route="bg-route199" begin="28800" end="32400" period="exp(0.010453)" departLane="best" departSpeed="avg" />
<flow id="bg2068" type="bg-car" route="bg-route200" begin="28800" end="32400" period="exp(0.007805)" departLane="best" departSpeed="avg" />
<flow id="bg2069" type="bg-truck" route="bg-route201" begin="28800" end="32400" period="exp(0.001567)" departLane="best" departSpeed="avg" />
<flow id="bg2070" type="bg-car" route="bg-route202" begin="28800" end="32400" period="exp(0.009627)" departLane="best" departSpeed="avg" />
<flow id="bg2071" type="bg-truck" route="bg-route203" begin="28800" end="32400" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg2072" type="bg-car" route="bg-route204" begin="28800" end="32400" period="exp(0.011453)" departLane="best" departSpeed="avg" />
<flow id="bg2073" type="bg-truck" route="bg-route205" begin="28800" end="32400" period="exp(0.000609)" departLane="best" departSpeed="avg" />
<flow id="bg2074" type="bg-car" route="bg-route206" begin="28800" end="32400" period="exp(0.040302)" departLane="best" departSpeed="avg" />
<flow id="bg2075" type="bg-car" route="bg-route207" begin="28800" end="32400" period="exp(0.016280)" departLane="best" departSpeed="avg" />
<flow id="bg2076" type="bg-truck" route="bg-route208" begin="28800" end="32400" period="exp(0.000233)" departLane="best" departSpeed="avg" />
<flow id="bg2077" type="bg-truck" route="bg-route209" begin="28800" end="32400" period="exp(0.001777)" departLane="best" departSpeed="avg" />
<flow id="bg2078" type="bg-car" route="bg-route210" begin="28800" end="32400" period="exp(0.014896)" departLane="best" departSpeed="avg" />
<flow id="bg2079" type="bg-car" route="bg-route211" begin="28800" end="32400" period="exp(0.013673)" departLane="best" departSpeed="avg" />
<flow id="bg2080" type="bg-truck" route="bg-route211" begin="28800" end="32400" period="exp(0.000474)" departLane="best" departSpeed="avg" />
<flow id="bg2081" type="bg-car" route="bg-route212" begin="28800" end="32400" period="exp(0.019383)" departLane="best" departSpeed="avg" />
<flow id="bg2082" type="bg-truck" route="bg-route212" begin="28800" end="32400" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg2083" type="bg-car" route="bg-route213" begin="28800" end="32400" period="exp(0.018025)" departLane="best" departSpeed="avg" />
<flow id="bg2084" type="bg-car" route="bg-route214" begin="28800" end="32400" period="exp(0.009257)" departLane="best" departSpeed="avg" />
<flow id="bg2085" type="bg-car" route="bg-route215" begin="28800" end="32400" period="exp(0.005449)" departLane="best" departSpeed="avg" />
<flow id="bg2086" type="bg-car" route="bg-route216" begin="28800" end="32400" period="exp(0.022644)" departLane="best" departSpeed="avg" />
<flow id="bg2087" type="bg-car" route="bg-route217" begin="28800" end="32400" period="exp(0.007669)" departLane="best" departSpeed="avg" />
<flow id="bg2088" type="bg-truck" route="bg-route217" begin="28800" end="32400" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg2089" type="bg-car" route="bg-route218" begin="28800" end="32400" period="exp(0.018041)" departLane="best" departSpeed="avg" />
<flow id="bg2090" type="bg-car" route="bg-route219" begin="28800" end="32400" period="exp(0.053095)" departLane="best" departSpeed="avg" />
<flow id="bg2091" type="bg-truck" route="bg-route219" begin="28800" end="32400" period="exp(0.001577)" departLane="best" departSpeed="avg" />
<flow id="bg2092" type="bg-car" route="bg-route220" begin="28800" end="32400" period="exp(0.011494)" departLane="best" departSpeed="avg" />
<flow id="bg2093" type="bg-car" route="bg-route221" begin="28800" end="32400" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg2094" type="bg-truck" route="bg-route221" begin="28800" end="32400" period="exp(0.001324)" departLane="best" departSpeed="avg" />
<flow id="bg2095" type="bg-car" route="bg-route222" begin="28800" end="32400" period="exp(0.016300)" departLane="best" departSpeed="avg" />
<flow id="bg2096" type="bg-car" route="bg-route223" begin="28800" end="32400" period="exp(0.010598)" departLane="best" departSpeed="avg" />
<flow id="bg2097" type="bg-car" route="bg-route224" begin="28800" end="32400" period="exp(0.008713)" departLane="best" departSpeed="avg" />
<flow id="bg2098" type="bg-truck" route="bg-route225" begin="28800" end="32400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2099" type="bg-car" route="bg-route226" begin="28800" end="32400" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg2100" type="bg-car" route="bg-route227" begin="28800" end="32400" period="exp(0.011954)" departLane="best" departSpeed="avg" />
<flow id="bg2101" type="bg-truck" route="bg-route228" begin="28800" end="32400" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg2102" type="bg-car" route="bg-route229" begin="28800" end="32400" period="exp(0.018118)" departLane="best" departSpeed="avg" />
<flow id="bg2103" type="bg-car" route="bg-route230" begin="28800" end="32400" period="exp(0.012758)" departLane="best" departSpeed="avg" />
<flow id="bg2104" type="bg-car" route="bg-route231" begin="28800" end="32400" period="exp(0.009428)" departLane="best" departSpeed="avg" />
<flow id="bg2105" type="bg-car" route="bg-route232" begin="28800" end="32400" period="exp(0.015087)" departLane="best" departSpeed="avg" />
<flow id="bg2106" type="bg-car" route="bg-route233" begin="28800" end="32400" period="exp(0.012382)" departLane="best" departSpeed="avg" />
<flow id="bg2107" type="bg-car" route="bg-route234" begin="28800" end="32400" period="exp(0.026711)" departLane="best" departSpeed="avg" />
<flow id="bg2108" type="bg-car" route="bg-route235" begin="28800" end="32400" period="exp(0.068922)" departLane="best" departSpeed="avg" />
<flow id="bg2109" type="bg-truck" route="bg-route235" begin="28800" end="32400" period="exp(0.002184)" departLane="best" departSpeed="avg" />
<flow id="bg2110" type="bg-truck" route="bg-route236" begin="28800" end="32400" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg2111" type="bg-car" route="bg-route237" begin="28800" end="32400" period="exp(0.009783)" departLane="best" departSpeed="avg" />
<flow id="bg2112" type="bg-car" route="bg-route238" begin="28800" end="32400" period="exp(0.006442)" departLane="best" departSpeed="avg" />
<flow id="bg2113" type="bg-car" route="bg-route239" begin="28800" end="32400" period="exp(0.031375)" departLane="best" departSpeed="avg" />
<flow id="bg2114" type="bg-car" route="bg-route240" begin="28800" end="32400" period="exp(0.036225)" departLane="best" departSpeed="avg" />
<flow id="bg2115" type="bg-car" route="bg-route241" begin="28800" end="32400" period="exp(0.010753)" departLane="best" departSpeed="avg" />
<flow id="bg2116" type="bg-car" route="bg-route242" begin="28800" end="32400" period="exp(0.007338)" departLane="best" departSpeed="avg" />
<flow id="bg2117" type="bg-car" route="bg-route243" begin="28800" end="32400" period="exp(0.004364)" departLane="best" departSpeed="avg" />
<flow id="bg2118" type="bg-car" route="bg-route244" begin="28800" end="32400" period="exp(0.004494)" departLane="best" departSpeed="avg" />
<flow id="bg2119" type="bg-car" route="bg-route245" begin="28800" end="32400" period="exp(0.003884)" departLane="best" departSpeed="avg" />
<flow id="bg2120" type="bg-car" route="bg-route246" begin="28800" end="32400" period="exp(0.000993)" departLane="best" departSpeed="avg" />
<flow id="bg2121" type="bg-car" route="bg-route247" begin="28800" end="32400" period="exp(0.003508)" departLane="best" departSpeed="avg" />
<flow id="bg2122" type="bg-truck" route="bg-route247" begin="28800" end="32400" period="exp(0.005202)" departLane="best" departSpeed="avg" />
<flow id="bg2123" type="bg-car" route="bg-route249" begin="28800" end="32400" period="exp(0.000186)" departLane="best" departSpeed="avg" />
<flow id="bg2124" type="bg-car" route="bg-route250" begin="28800" end="32400" period="exp(0.003887)" departLane="best" departSpeed="avg" />
<flow id="bg2125" type="bg-car" route="bg-route251" begin="28800" end="32400" period="exp(0.009843)" departLane="best" departSpeed="avg" />
<flow id="bg2126" type="bg-car" route="bg-route252" begin="28800" end="32400" period="exp(0.014823)" departLane="best" departSpeed="avg" />
<flow id="bg2127" type="bg-car" route="bg-route253" begin="28800" end="32400" period="exp(0.008734)" departLane="best" departSpeed="avg" />
<flow id="bg2128" type="bg-truck" route="bg-route253" begin="28800" end="32400" period="exp(0.000342)" departLane="best" departSpeed="avg" />
<flow id="bg2129" type="bg-car" route="bg-route254" begin="28800" end="32400" period="exp(0.020679)" departLane="best" departSpeed="avg" />
<flow id="bg2130" type="bg-car" route="bg-route255" begin="28800" end="32400" period="exp(0.067416)" departLane="best" departSpeed="avg" />
<flow id="bg2131" type="bg-truck" route="bg-route255" begin="28800" end="32400" period="exp(0.001063)" departLane="best" departSpeed="avg" />
<flow id="bg2132" type="bg-car" route="bg-route256" begin="28800" end="32400" period="exp(0.009392)" departLane="best" departSpeed="avg" />
<flow id="bg2133" type="bg-car" route="bg-route257" begin="28800" end="32400" period="exp(0.021748)" departLane="best" departSpeed="avg" />
<flow id="bg2134" type="bg-car" route="bg-route258" begin="28800" end="32400" period="exp(0.052193)" departLane="best" departSpeed="avg" />
<flow id="bg2135" type="bg-car" route="bg-route259" begin="28800" end="32400" period="exp(0.002622)" departLane="best" departSpeed="avg" />
<flow id="bg2136" type="bg-truck" route="bg-route260" begin="28800" end="32400" period="exp(0.001222)" departLane="best" departSpeed="avg" />
<flow id="bg2137" type="bg-car" route="bg-route261" begin="28800" end="32400" period="exp(0.010370)" departLane="best" departSpeed="avg" />
<flow id="bg2138" type="bg-truck" route="bg-route261" begin="28800" end="32400" period="exp(0.001083)" departLane="best" departSpeed="avg" />
<flow id="bg2139" type="bg-truck" route="bg-route262" begin="28800" end="32400" period="exp(0.013261)" departLane="best" departSpeed="avg" />
<flow id="bg2140" type="bg-truck" route="bg-route263" begin="28800" end="32400" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg2141" type="bg-truck" route="bg-route264" begin="28800" end="32400" period="exp(0.000658)" departLane="best" departSpeed="avg" />
<flow id="bg2142" type="bg-truck" route="bg-route265" begin="28800" end="32400" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg2143" type="bg-truck" route="bg-route266" begin="28800" end="32400" period="exp(0.002456)" departLane="best" departSpeed="avg" />
<flow id="bg2144" type="bg-truck" route="bg-route267" begin="28800" end="32400" period="exp(0.001153)" departLane="best" departSpeed="avg" />
<flow id="bg2145" type="bg-car" route="bg-route268" begin="28800" end="32400" period="exp(0.002784)" departLane="best" departSpeed="avg" />
<flow id="bg2146" type="bg-truck" route="bg-route268" begin="28800" end="32400" period="exp(0.002376)" departLane="best" departSpeed="avg" />
<flow id="bg2147" type="bg-car" route="bg-route269" begin="28800" end="32400" period="exp(0.001989)" departLane="best" departSpeed="avg" />
<flow id="bg2148" type="bg-truck" route="bg-route270" begin="28800" end="32400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2149" type="bg-car" route="bg-route271" begin="28800" end="32400" period="exp(0.001805)" departLane="best" departSpeed="avg" />
<flow id="bg2150" type="bg-car" route="bg-route272" begin="28800" end="32400" period="exp(0.039497)" departLane="best" departSpeed="avg" />
<flow id="bg2151" type="bg-truck" route="bg-route272" begin="28800" end="32400" period="exp(0.030021)" departLane="best" departSpeed="avg" />
<flow id="bg2152" type="bg-truck" route="bg-route273" begin="28800" end="32400" period="exp(0.000826)" departLane="best" departSpeed="avg" />
<flow id="bg2153" type="bg-car" route="bg-route274" begin="28800" end="32400" period="exp(0.006435)" departLane="best" departSpeed="avg" />
<flow id="bg2154" type="bg-truck" route="bg-route275" begin="28800" end="32400" period="exp(0.004187)" departLane="best" departSpeed="avg" />
<flow id="bg2155" type="bg-car" route="bg-route276" begin="28800" end="32400" period="exp(0.004377)" departLane="best" departSpeed="avg" />
<flow id="bg2156" type="bg-car" route="bg-route277" begin="28800" end="32400" period="exp(0.011526)" departLane="best" departSpeed="avg" />
<flow id="bg2157" type="bg-car" route="bg-route278" begin="28800" end="32400" period="exp(0.004155)" departLane="best" departSpeed="avg" />
<flow id="bg2158" type="bg-car" route="bg-route279" begin="28800" end="32400" period="exp(0.004106)" departLane="best" departSpeed="avg" />
<flow id="bg2159" type="bg-car" route="bg-route280" begin="28800" end="32400" period="exp(0.007123)" departLane="best" departSpeed="avg" />
<flow id="bg2160" type="bg-truck" route="bg-route283" begin="28800" end="32400" period="exp(0.012651)" departLane="best" departSpeed="avg" />
<flow id="bg2161" type="bg-truck" route="bg-route284" begin="28800" end="32400" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg2162" type="bg-car" route="bg-route285" begin="28800" end="32400" period="exp(0.003363)" departLane="best" departSpeed="avg" />
<flow id="bg2163" type="bg-car" route="bg-route286" begin="28800" end="32400" period="exp(0.006006)" departLane="best" departSpeed="avg" />
<flow id="bg2164" type="bg-car" route="bg-route287" begin="28800" end="32400" period="exp(0.004093)" departLane="best" departSpeed="avg" />
<flow id="bg2165" type="bg-car" route="bg-route288" begin="28800" end="32400" period="exp(0.004692)" departLane="best" departSpeed="avg" />
<flow id="bg2166" type="bg-truck" route="bg-route289" begin="28800" end="32400" period="exp(0.002266)" departLane="best" departSpeed="avg" />
<flow id="bg2167" type="bg-car" route="bg-route290" begin="28800" end="32400" period="exp(0.016818)" departLane="best" departSpeed="avg" />
<flow id="bg2168" type="bg-truck" route="bg-route291" begin="28800" end="32400" period="exp(0.001409)" departLane="best" departSpeed="avg" />
<flow id="bg2169" type="bg-car" route="bg-route292" begin="28800" end="32400" period="exp(0.018027)" departLane="best" departSpeed="avg" />
<flow id="bg2170" type="bg-car" route="bg-route293" begin="28800" end="32400" period="exp(0.003278)" departLane="best" departSpeed="avg" />
<flow id="bg2171" type="bg-car" route="bg-route294" begin="28800" end="32400" period="exp(0.002542)" departLane="best" departSpeed="avg" />
<flow id="bg2172" type="bg-car" route="bg-route295" begin="28800" end="32400" period="exp(0.002956)" departLane="best" departSpeed="avg" />
<flow id="bg2173" type="bg-car" route="bg-route296" begin="28800" end="32400" period="exp(0.001095)" departLane="best" departSpeed="avg" />
<flow id="bg2174" type="bg-car" route="bg-route297" begin="28800" end="32400" period="exp(0.003182)" departLane="best" departSpeed="avg" />
<flow id="bg2175" type="bg-truck" route="bg-route297" begin="28800" end="32400" period="exp(0.003629)" departLane="best" departSpeed="avg" />
<flow id="bg2176" type="bg-car" route="bg-route298" begin="28800" end="32400" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg2177" type="bg-car" route="bg-route299" begin="28800" end="32400" period="exp(0.003117)" departLane="best" departSpeed="avg" />
<flow id="bg2178" type="bg-truck" route="bg-route299" begin="28800" end="32400" period="exp(0.001453)" departLane="best" departSpeed="avg" />
<flow id="bg2179" type="bg-car" route="bg-route300" begin="28800" end="32400" period="exp(0.002634)" departLane="best" departSpeed="avg" />
<flow id="bg2180" type="bg-car" route="bg-route301" begin="28800" end="32400" period="exp(0.003512)" departLane="best" departSpeed="avg" />
<flow id="bg2181" type="bg-car" route="bg-route302" begin="28800" end="32400" period="exp(0.002409)" departLane="best" departSpeed="avg" />
<flow id="bg2182" type="bg-truck" route="bg-route303" begin="28800" end="32400" period="exp(0.003366)" departLane="best" departSpeed="avg" />
<flow id="bg2183" type="bg-car" route="bg-route304" begin="28800" end="32400" period="exp(0.003351)" departLane="best" departSpeed="avg" />
<flow id="bg2184" type="bg-car" route="bg-route305" begin="28800" end="32400" period="exp(0.002282)" departLane="best" departSpeed="avg" />
<flow id="bg2185" type="bg-truck" route="bg-route305" begin="28800" end="32400" period="exp(0.001713)" departLane="best" departSpeed="avg" />
<flow id="bg2186" type="bg-car" route="bg-route306" begin="28800" end="32400" period="exp(0.002972)" departLane="best" departSpeed="avg" />
<flow id="bg2187" type="bg-car" route="bg-route307" begin="28800" end="32400" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg2188" type="bg-truck" route="bg-route308" begin="28800" end="32400" period="exp(0.007664)" departLane="best" departSpeed="avg" />
<flow id="bg2189" type="bg-truck" route="bg-route309" begin="28800" end="32400" period="exp(0.001684)" departLane="best" departSpeed="avg" />
<flow id="bg2190" type="bg-car" route="bg-route310" begin="28800" end="32400" period="exp(0.002450)" departLane="best" departSpeed="avg" />
<flow id="bg2191" type="bg-truck" route="bg-route311" begin="28800" end="32400" period="exp(0.005431)" departLane="best" departSpeed="avg" />
<flow id="bg2192" type="bg-car" route="bg-route312" begin="28800" end="32400" period="exp(0.002570)" departLane="best" departSpeed="avg" />
<flow id="bg2193" type="bg-car" route="bg-route313" begin="28800" end="32400" period="exp(0.003176)" departLane="best" departSpeed="avg" />
<flow id="bg2194" type="bg-truck" route="bg-route314" begin="28800" end="32400" period="exp(0.008425)" departLane="best" departSpeed="avg" />
<flow id="bg2195" type="bg-car" route="bg-route315" begin="28800" end="32400" period="exp(0.001568)" departLane="best" departSpeed="avg" />
<flow id="bg2196" type="bg-car" route="bg-route316" begin="28800" end="32400" period="exp(0.003006)" departLane="best" departSpeed="avg" />
<flow id="bg2197" type="bg-car" route="bg-route317" begin="28800" end="32400" period="exp(0.005969)" departLane="best" departSpeed="avg" />
<flow id="bg2198" type="bg-car" route="bg-route318" begin="28800" end="32400" period="exp(0.007409)" departLane="free" departSpeed="avg" />
<flow id="bg2199" type="bg-car" route="bg-route319" begin="28800" end="32400" period="exp(0.008006)" departLane="free" departSpeed="avg" />
<flow id="bg2200" type="bg-car" route="bg-route320" begin="28800" end="32400" period="exp(0.004565)" departLane="free" departSpeed="avg" />
<flow id="bg2201" type="bg-car" route="bg-route321" begin="28800" end="32400" period="exp(0.005027)" departLane="free" departSpeed="avg" />
<flow id="bg2202" type="bg-car" route="bg-route322" begin="28800" end="32400" period="exp(0.005321)" departLane="free" departSpeed="avg" />
<flow id="bg2203" type="bg-car" route="bg-route323" begin="28800" end="32400" period="exp(0.004096)" departLane="free" departSpeed="avg" />
<flow id="bg2204" type="bg-truck" route="bg-route323" begin="28800" end="32400" period="exp(0.001424)" departLane="best" departSpeed="avg" />
<flow id="bg2205" type="bg-truck" route="bg-route324" begin="28800" end="32400" period="exp(0.000166)" departLane="best" departSpeed="avg" />
<flow id="bg2206" type="bg-car" route="bg-route325" begin="28800" end="32400" period="exp(0.005851)" departLane="free" departSpeed="avg" />
<flow id="bg2207" type="bg-car" route="bg-route326" begin="28800" end="32400" period="exp(0.010023)" departLane="free" departSpeed="avg" />
<flow id="bg2208" type="bg-car" route="bg-route327" begin="28800" end="32400" period="exp(0.028234)" departLane="free" departSpeed="avg" />
<flow id="bg2209" type="bg-car" route="bg-route328" begin="28800" end="32400" period="exp(0.008958)" departLane="free" departSpeed="avg" />
<flow id="bg2210" type="bg-car" route="bg-route329" begin="28800" end="32400" period="exp(0.008912)" departLane="free" departSpeed="avg" />
<flow id="bg2211" type="bg-car" route="bg-route330" begin="28800" end="32400" period="exp(0.036636)" departLane="free" departSpeed="avg" />
<flow id="bg2212" type="bg-car" route="bg-route331" begin="28800" end="32400" period="exp(0.139286)" departLane="free" departSpeed="avg" />
<flow id="bg2213" type="bg-truck" route="bg-route331" begin="28800" end="32400" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg2214" type="bg-car" route="bg-route332" begin="28800" end="32400" period="exp(0.013040)" departLane="free" departSpeed="avg" />
<flow id="bg2215" type="bg-car" route="bg-route333" begin="28800" end="32400" period="exp(0.008437)" departLane="free" departSpeed="avg" />
<flow id="bg2216" type="bg-car" route="bg-route334" begin="28800" end="32400" period="exp(0.018590)" departLane="free" departSpeed="avg" />
<flow id="bg2217" type="bg-car" route="bg-route335" begin="28800" end="32400" period="exp(0.007712)" departLane="free" departSpeed="avg" />
<flow id="bg2218" type="bg-car" route="bg-route336" begin="28800" end="32400" period="exp(0.002818)" departLane="free" departSpeed="avg" />
<flow id="bg2219" type="bg-car" route="bg-route337" begin="28800" end="32400" period="exp(0.010752)" departLane="free" departSpeed="avg" />
<flow id="bg2220" type="bg-car" route="bg-route338" begin="28800" end="32400" period="exp(0.012886)" departLane="free" departSpeed="avg" />
<flow id="bg2221" type="bg-car" route="bg-route339" begin="28800" end="32400" period="exp(0.017129)" departLane="free" departSpeed="avg" />
<flow id="bg2222" type="bg-car" route="bg-route340" begin="28800" end="32400" period="exp(0.165125)" departLane="free" departSpeed="avg" />
<flow id="bg2223" type="bg-car" route="bg-route341" begin="28800" end="32400" period="exp(0.011353)" departLane="free" departSpeed="avg" />
<flow id="bg2224" type="bg-car" route="bg-route342" begin="28800" end="32400" period="exp(0.009913)" departLane="free" departSpeed="avg" />
<flow id="bg2225" type="bg-car" route="bg-route343" begin="28800" end="32400" period="exp(0.005866)" departLane="free" departSpeed="avg" />
<flow id="bg2226" type="bg-car" route="bg-route344" begin="28800" end="32400" period="exp(0.295896)" departLane="free" departSpeed="avg" />
<flow id="bg2227" type="bg-car" route="bg-route345" begin="28800" end="32400" period="exp(0.399367)" departLane="free" departSpeed="avg" />
<flow id="bg2228" type="bg-truck" route="bg-route345" begin="28800" end="32400" period="exp(0.006920)" departLane="best" departSpeed="avg" />
<flow id="bg2229" type="bg-car" route="bg-route346" begin="28800" end="32400" period="exp(0.029293)" departLane="free" departSpeed="avg" />
<flow id="bg2230" type="bg-truck" route="bg-route346" begin="28800" end="32400" period="exp(0.000827)" departLane="best" departSpeed="avg" />
<flow id="bg2231" type="bg-car" route="bg-route347" begin="28800" end="32400" period="exp(0.011410)" departLane="free" departSpeed="avg" />
<flow id="bg2232" type="bg-truck" route="bg-route347" begin="28800" end="32400" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg2233" type="bg-car" route="bg-route348" begin="28800" end="32400" period="exp(0.009651)" departLane="free" departSpeed="avg" />
<flow id="bg2234" type="bg-car" route="bg-route349" begin="28800" end="32400" period="exp(0.004858)" departLane="free" departSpeed="avg" />
<flow id="bg2235" type="bg-car" route="bg-route350" begin="28800" end="32400" period="exp(0.032825)" departLane="free" departSpeed="avg" />
<flow id="bg2236" type="bg-truck" route="bg-route350" begin="28800" end="32400" period="exp(0.000666)" departLane="best" departSpeed="avg" />
<flow id="bg2237" type="bg-car" route="bg-route351" begin="28800" end="32400" period="exp(0.016764)" departLane="free" departSpeed="avg" />
<flow id="bg2238" type="bg-truck" route="bg-route352" begin="28800" end="32400" period="exp(0.003236)" departLane="best" departSpeed="avg" />
<flow id="bg2239" type="bg-truck" route="bg-route353" begin="28800" end="32400" period="exp(0.001126)" departLane="best" departSpeed="avg" />
<flow id="bg2240" type="bg-truck" route="bg-route354" begin="28800" end="32400" period="exp(0.008012)" departLane="best" departSpeed="avg" />
<flow id="bg2241" type="bg-truck" route="bg-route355" begin="28800" end="32400" period="exp(0.005260)" departLane="best" departSpeed="avg" />
<flow id="bg2242" type="bg-car" route="bg-route356" begin="28800" end="32400" period="exp(0.001039)" departLane="free" departSpeed="avg" />
<flow id="bg2243" type="bg-car" route="bg-route357" begin="28800" end="32400" period="exp(0.011069)" departLane="free" departSpeed="avg" />
<flow id="bg2244" type="bg-car" route="bg-route358" begin="28800" end="32400" period="exp(0.007375)" departLane="free" departSpeed="avg" />
<flow id="bg2245" type="bg-car" route="bg-route359" begin="28800" end="32400" period="exp(0.004894)" departLane="free" departSpeed="avg" />
<flow id="bg2246" type="bg-car" route="bg-route360" begin="28800" end="32400" period="exp(0.033823)" departLane="free" departSpeed="avg" />
<flow id="bg2247" type="bg-car" route="bg-route361" begin="28800" end="32400" period="exp(0.396560)" departLane="free" departSpeed="avg" />
<flow id="bg2248" type="bg-car" route="bg-route362" begin="28800" end="32400" period="exp(0.031550)" departLane="free" departSpeed="avg" />
<flow id="bg2249" type="bg-car" route="bg-route363" begin="28800" end="32400" period="exp(0.044955)" departLane="free" departSpeed="avg" />
<flow id="bg2250" type="bg-car" route="bg-route364" begin="28800" end="32400" period="exp(0.015935)" departLane="free" departSpeed="avg" />
<flow id="bg2251" type="bg-car" route="bg-route365" begin="28800" end="32400" period="exp(0.012238)" departLane="free" departSpeed="avg" />
<flow id="bg2252" type="bg-car" route="bg-route366" begin="28800" end="32400" period="exp(0.070799)" departLane="free" departSpeed="avg" />
<flow id="bg2253" type="bg-truck" route="bg-route366" begin="28800" end="32400" period="exp(0.001603)" departLane="best" departSpeed="avg" />
<flow id="bg2254" type="bg-car" route="bg-route367" begin="28800" end="32400" period="exp(0.033882)" departLane="free" departSpeed="avg" />
<flow id="bg2255" type="bg-car" route="bg-route368" begin="28800" end="32400" period="exp(0.013373)" departLane="free" departSpeed="avg" />
<flow id="bg2256" type="bg-truck" route="bg-route368" begin="28800" end="32400" period="exp(0.000574)" departLane="best" departSpeed="avg" />
<flow id="bg2257" type="bg-car" route="bg-route369" begin="28800" end="32400" period="exp(0.012840)" departLane="free" departSpeed="avg" />
<flow id="bg2258" type="bg-car" route="bg-route370" begin="28800" end="32400" period="exp(0.017254)" departLane="free" departSpeed="avg" />
<flow id="bg2259" type="bg-car" route="bg-route371" begin="28800" end="32400" period="exp(0.008652)" departLane="free" departSpeed="avg" />
<flow id="bg2260" type="bg-truck" route="bg-route371" begin="28800" end="32400" period="exp(0.001964)" departLane="best" departSpeed="avg" />
<flow id="bg2261" type="bg-car" route="bg-route372" begin="28800" end="32400" period="exp(0.057683)" departLane="free" departSpeed="avg" />
<flow id="bg2262" type="bg-truck" route="bg-route372" begin="28800" end="32400" period="exp(0.001865)" departLane="best" departSpeed="avg" />
<flow id="bg2263" type="bg-car" route="bg-route373" begin="28800" end="32400" period="exp(0.030589)" departLane="free" departSpeed="avg" />
<flow id="bg2264" type="bg-car" route="bg-route374" begin="28800" end="32400" period="exp(0.014355)" departLane="free" departSpeed="avg" />
<flow id="bg2265" type="bg-car" route="bg-route375" begin="28800" end="32400" period="exp(0.004097)" departLane="free" departSpeed="avg" />
<flow id="bg2266" type="bg-car" route="bg-route376" begin="28800" end="32400" period="exp(0.009384)" departLane="free" departSpeed="avg" />
<flow id="bg2267" type="bg-car" route="bg-route377" begin="28800" end="32400" period="exp(0.109465)" departLane="free" departSpeed="avg" />
<flow id="bg2268" type="bg-truck" route="bg-route378" begin="28800" end="32400" period="exp(0.011053)" departLane="best" departSpeed="avg" />
<flow id="bg2269" type="bg-car" route="bg-route379" begin="28800" end="32400" period="exp(0.009730)" departLane="free" departSpeed="avg" />
<flow id="bg2270" type="bg-car" route="bg-route380" begin="28800" end="32400" period="exp(0.070194)" departLane="free" departSpeed="avg" />
<flow id="bg2271" type="bg-car" route="bg-route381" begin="28800" end="32400" period="exp(0.044857)" departLane="free" departSpeed="avg" />
<flow id="bg2272" type="bg-truck" route="bg-route382" begin="28800" end="32400" period="exp(0.002571)" departLane="best" departSpeed="avg" />
<flow id="bg2273" type="bg-car" route="bg-route383" begin="28800" end="32400" period="exp(0.002940)" departLane="free" departSpeed="avg" />
<flow id="bg2274" type="bg-car" route="bg-route384" begin="28800" end="32400" period="exp(0.050681)" departLane="free" departSpeed="avg" />
<flow id="bg2275" type="bg-car" route="bg-route385" begin="28800" end="32400" period="exp(0.030150)" departLane="free" departSpeed="avg" />
<flow id="bg2276" type="bg-truck" route="bg-route385" begin="28800" end="32400" period="exp(0.008186)" departLane="best" departSpeed="avg" />
<flow id="bg2277" type="bg-car" route="bg-route386" begin="28800" end="32400" period="exp(0.137574)" departLane="free" departSpeed="avg" />
<flow id="bg2278" type="bg-car" route="bg-route387" begin="28800" end="32400" period="exp(0.241779)" departLane="free" departSpeed="avg" />
<flow id="bg2279" type="bg-truck" route="bg-route387" begin="28800" end="32400" period="exp(0.027174)" departLane="best" departSpeed="avg" />
<flow id="bg2280" type="bg-car" route="bg-route388" begin="28800" end="32400" period="exp(0.003052)" departLane="free" departSpeed="avg" />
<flow id="bg2281" type="bg-car" route="bg-route389" begin="28800" end="32400" period="exp(0.000824)" departLane="free" departSpeed="avg" />
<flow id="bg2282" type="bg-car" route="bg-route390" begin="28800" end="32400" period="exp(0.002635)" departLane="free" departSpeed="avg" />
<flow id="bg2283" type="bg-car" route="bg-route391" begin="28800" end="32400" period="exp(0.000607)" departLane="free" departSpeed="avg" />
<flow id="bg2284" type="bg-car" route="bg-route392" begin="28800" end="32400" period="exp(0.001292)" departLane="free" departSpeed="avg" />
<flow id="bg2285" type="bg-car" route="bg-route393" begin="28800" end="32400" period="exp(0.002688)" departLane="free" departSpeed="avg" />
<flow id="bg2286" type="bg-truck" route="bg-route394" begin="28800" end="32400" period="exp(0.001330)" departLane="best" departSpeed="avg" />
<flow id="bg2287" type="bg-car" route="bg-route395" begin="28800" end="32400" period="exp(0.082756)" departLane="free" departSpeed="avg" />
<flow id="bg2288" type="bg-car" route="bg-route396" begin="28800" end="32400" period="exp(0.027502)" departLane="free" departSpeed="avg" />
<flow id="bg2289" type="bg-car" route="bg-route397" begin="28800" end="32400" period="exp(0.002248)" departLane="free" departSpeed="avg" />
<flow id="bg2290" type="bg-car" route="bg-route398" begin="28800" end="32400" period="exp(0.074962)" departLane="free" departSpeed="avg" />
<flow id="bg2291" type="bg-truck" route="bg-route398" begin="28800" end="32400" period="exp(0.014252)" departLane="best" departSpeed="avg" />
<flow id="bg2292" type="bg-car" route="bg-route399" begin="28800" end="32400" period="exp(0.021846)" departLane="free" departSpeed="avg" />
<flow id="bg2293" type="bg-car" route="bg-route400" begin="28800" end="32400" period="exp(0.018679)" departLane="free" departSpeed="avg" />
<flow id="bg2294" type="bg-car" route="bg-route401" begin="28800" end="32400" period="exp(0.013419)" departLane="free" departSpeed="avg" />
<flow id="bg2295" type="bg-car" route="bg-route402" begin="28800" end="32400" period="exp(0.008342)" departLane="free" departSpeed="avg" />
<flow id="bg2296" type="bg-truck" route="bg-route403" begin="28800" end="32400" period="exp(0.005337)" departLane="best" departSpeed="avg" />
<flow id="bg2297" type="bg-car" route="bg-route404" begin="28800" end="32400" period="exp(0.018763)" departLane="free" departSpeed="avg" />
<flow id="bg2298" type="bg-truck" route="bg-route405" begin="28800" end="32400" period="exp(0.006972)" departLane="best" departSpeed="avg" />
<flow id="bg2299" type="bg-car" route="bg-route406" begin="28800" end="32400" period="exp(0.036701)" departLane="free" departSpeed="avg" />
<flow id="bg2300" type="bg-car" route="bg-route407" begin="28800" end="32400" period="exp(0.001686)" departLane="free" departSpeed="avg" />
<flow id="bg2301" type="bg-car" route="bg-route408" begin="28800" end="32400" period="exp(0.005967)" departLane="free" departSpeed="avg" />
<flow id="bg2302" type="bg-car" route="bg-route409" begin="28800" end="32400" period="exp(0.094232)" departLane="free" departSpeed="avg" />
<flow id="bg2303" type="bg-truck" route="bg-route409" begin="28800" end="32400" period="exp(0.001100)" departLane="best" departSpeed="avg" />
<flow id="bg2304" type="bg-car" route="bg-route410" begin="28800" end="32400" period="exp(0.043281)" departLane="free" departSpeed="avg" />
<flow id="bg2305" type="bg-car" route="bg-route411" begin="28800" end="32400" period="exp(0.009824)" departLane="free" departSpeed="avg" />
<flow id="bg2306" type="bg-truck" route="bg-route411" begin="28800" end="32400" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg2307" type="bg-car" route="bg-route412" begin="28800" end="32400" period="exp(0.037935)" departLane="free" departSpeed="avg" />
<flow id="bg2308" type="bg-car" route="bg-route413" begin="28800" end="32400" period="exp(0.021529)" departLane="free" departSpeed="avg" />
<flow id="bg2309" type="bg-car" route="bg-route414" begin="28800" end="32400" period="exp(0.016031)" departLane="free" departSpeed="avg" />
<flow id="bg2310" type="bg-truck" route="bg-route414" begin="28800" end="32400" period="exp(0.000626)" departLane="best" departSpeed="avg" />
<flow id="bg2311" type="bg-car" route="bg-route415" begin="28800" end="32400" period="exp(0.008244)" departLane="free" departSpeed="avg" />
<flow id="bg2312" type="bg-car" route="bg-route416" begin="28800" end="32400" period="exp(0.012160)" departLane="free" departSpeed="avg" />
<flow id="bg2313" type="bg-truck" route="bg-route416" begin="28800" end="32400" period="exp(0.000848)" departLane="best" departSpeed="avg" />
<flow id="bg2314" type="bg-car" route="bg-route417" begin="28800" end="32400" period="exp(0.010573)" departLane="free" departSpeed="avg" />
<flow id="bg2315" type="bg-car" route="bg-route418" begin="28800" end="32400" period="exp(0.014469)" departLane="free" departSpeed="avg" />
<flow id="bg2316" type="bg-car" route="bg-route419" begin="28800" end="32400" period="exp(0.010684)" departLane="free" departSpeed="avg" />
<flow id="bg2317" type="bg-car" route="bg-route420" begin="28800" end="32400" period="exp(0.008956)" departLane="free" departSpeed="avg" />
<flow id="bg2318" type="bg-car" route="bg-route421" begin="28800" end="32400" period="exp(0.015733)" departLane="free" departSpeed="avg" />
<flow id="bg2319" type="bg-car" route="bg-route422" begin="28800" end="32400" period="exp(0.007333)" departLane="free" departSpeed="avg" />
<flow id="bg2320" type="bg-car" route="bg-route423" begin="28800" end="32400" period="exp(0.034725)" departLane="free" departSpeed="avg" />
<flow id="bg2321" type="bg-car" route="bg-route424" begin="28800" end="32400" period="exp(0.021159)" departLane="free" departSpeed="avg" />
<flow id="bg2322" type="bg-car" route="bg-route425" begin="28800" end="32400" period="exp(0.628372)" departLane="free" departSpeed="avg" />
<flow id="bg2323" type="bg-car" route="bg-route426" begin="28800" end="32400" period="exp(0.039021)" departLane="free" departSpeed="avg" />
<flow id="bg2324" type="bg-car" route="bg-route427" begin="28800" end="32400" period="exp(0.050844)" departLane="free" departSpeed="avg" />
<flow id="bg2325" type="bg-car" route="bg-route428" begin="28800" end="32400" period="exp(0.074620)" departLane="free" departSpeed="avg" />
<flow id="bg2326" type="bg-truck" route="bg-route428" begin="28800" end="32400" period="exp(0.008313)" departLane="best" departSpeed="avg" />
<flow id="bg2327" type="bg-car" route="bg-route429" begin="28800" end="32400" period="exp(0.072098)" departLane="free" departSpeed="avg" />
<flow id="bg2328" type="bg-truck" route="bg-route429" begin="28800" end="32400" period="exp(0.001985)" departLane="best" departSpeed="avg" />
<flow id="bg2329" type="bg-car" route="bg-route430" begin="28800" end="32400" period="exp(0.654428)" departLane="free" departSpeed="avg" />
<flow id="bg2330" type="bg-car" route="bg-route431" begin="28800" end="32400" period="exp(0.213141)" departLane="free" departSpeed="avg" />
<flow id="bg2331" type="bg-car" route="bg-route432" begin="28800" end="32400" period="exp(0.021052)" departLane="free" departSpeed="avg" />
<flow id="bg2332" type="bg-car" route="bg-route433" begin="28800" end="32400" period="exp(0.009223)" departLane="free" departSpeed="avg" />
<flow id="bg2333" type="bg-car" route="bg-route434" begin="28800" end="32400" period="exp(0.051469)" departLane="free" departSpeed="avg" />
<flow id="bg2334" type="bg-truck" route="bg-route434" begin="28800" end="32400" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg2335" type="bg-car" route="bg-route435" begin="28800" end="32400" period="exp(0.020486)" departLane="free" departSpeed="avg" />
<flow id="bg2336" type="bg-car" route="bg-route436" begin="28800" end="32400" period="exp(0.007789)" departLane="free" departSpeed="avg" />
<flow id="bg2337" type="bg-car" route="bg-route437" begin="28800" end="32400" period="exp(0.006998)" departLane="free" departSpeed="avg" />
<flow id="bg2338" type="bg-car" route="bg-route438" begin="28800" end="32400" period="exp(0.007751)" departLane="free" departSpeed="avg" />
<flow id="bg2339" type="bg-car" route="bg-route439" begin="28800" end="32400" period="exp(0.036626)" departLane="free" departSpeed="avg" />
<flow id="bg2340" type="bg-truck" route="bg-route439" begin="28800" end="32400" period="exp(0.002966)" departLane="best" departSpeed="avg" />
<flow id="bg2341" type="bg-car" route="bg-route440" begin="28800" end="32400" period="exp(0.011156)" departLane="free" departSpeed="avg" />
<flow id="bg2342" type="bg-car" route="bg-route441" begin="28800" end="32400" period="exp(0.006268)" departLane="free" departSpeed="avg" />
<flow id="bg2343" type="bg-car" route="bg-route442" begin="28800" end="32400" period="exp(0.079161)" departLane="free" departSpeed="avg" />
<flow id="bg2344" type="bg-car" route="bg-route443" begin="28800" end="32400" period="exp(0.051922)" departLane="free" departSpeed="avg" />
<flow id="bg2345" type="bg-car" route="bg-route444" begin="28800" end="32400" period="exp(0.021708)" departLane="free" departSpeed="avg" />
<flow id="bg2346" type="bg-car" route="bg-route445" begin="28800" end="32400" period="exp(0.001106)" departLane="free" departSpeed="avg" />
<flow id="bg2347" type="bg-car" route="bg-route446" begin="28800" end="32400" period="exp(0.036703)" departLane="free" departSpeed="avg" />
<flow id="bg2348" type="bg-car" route="bg-route447" begin="28800" end="32400" period="exp(0.021262)" departLane="free" departSpeed="avg" />
<flow id="bg2349" type="bg-truck" route="bg-route447" begin="28800" end="32400" period="exp(0.007811)" departLane="best" departSpeed="avg" />
<flow id="bg2350" type="bg-car" route="bg-route448" begin="28800" end="32400" period="exp(0.098881)" departLane="free" departSpeed="avg" />
<flow id="bg2351" type="bg-car" route="bg-route449" begin="28800" end="32400" period="exp(0.056523)" departLane="free" departSpeed="avg" />
<flow id="bg2352" type="bg-truck" route="bg-route449" begin="28800" end="32400" period="exp(0.001592)" departLane="best" departSpeed="avg" />
<flow id="bg2353" type="bg-car" route="bg-route450" begin="28800" end="32400" period="exp(0.040061)" departLane="free" departSpeed="avg" />
<flow id="bg2354" type="bg-truck" route="bg-route450" begin="28800" end="32400" period="exp(0.001025)" departLane="best" departSpeed="avg" />
<flow id="bg2355" type="bg-car" route="bg-route451" begin="28800" end="32400" period="exp(0.025160)" departLane="free" departSpeed="avg" />
<flow id="bg2356" type="bg-car" route="bg-route452" begin="28800" end="32400" period="exp(0.011186)" departLane="free" departSpeed="avg" />
<flow id="bg2357" type="bg-car" route="bg-route453" begin="28800" end="32400" period="exp(0.013934)" departLane="free" departSpeed="avg" />
<flow id="bg2358" type="bg-truck" route="bg-route454" begin="28800" end="32400" period="exp(0.001382)" departLane="best" departSpeed="avg" />
<flow id="bg2359" type="bg-car" route="bg-route455" begin="28800" end="32400" period="exp(0.001795)" departLane="free" departSpeed="avg" />
<flow id="bg2360" type="bg-truck" route="bg-route455" begin="28800" end="32400" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg2361" type="bg-car" route="bg-route456" begin="28800" end="32400" period="exp(0.011715)" departLane="free" departSpeed="avg" />
<flow id="bg2362" type="bg-car" route="bg-route457" begin="28800" end="32400" period="exp(0.044486)" departLane="free" departSpeed="avg" />
<flow id="bg2363" type="bg-car" route="bg-route458" begin="28800" end="32400" period="exp(0.010445)" departLane="free" departSpeed="avg" />
<flow id="bg2364" type="bg-truck" route="bg-route458" begin="28800" end="32400" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg2365" type="bg-car" route="bg-route459" begin="28800" end="32400" period="exp(0.015050)" departLane="free" departSpeed="avg" />
<flow id="bg2366" type="bg-truck" route="bg-route460" begin="28800" end="32400" period="exp(0.003663)" departLane="best" departSpeed="avg" />
<flow id="bg2367" type="bg-truck" route="bg-route461" begin="28800" end="32400" period="exp(0.001232)" departLane="best" departSpeed="avg" />
<flow id="bg2368" type="bg-truck" route="bg-route462" begin="28800" end="32400" period="exp(0.006520)" departLane="best" departSpeed="avg" />
<flow id="bg2369" type="bg-car" route="bg-route463" begin="28800" end="32400" period="exp(0.041927)" departLane="free" departSpeed="avg" />
<flow id="bg2370" type="bg-truck" route="bg-route463" begin="28800" end="32400" period="exp(0.007403)" departLane="best" departSpeed="avg" />
<flow id="bg2371" type="bg-car" route="bg-route464" begin="28800" end="32400" period="exp(0.006217)" departLane="free" departSpeed="avg" />
<flow id="bg2372" type="bg-car" route="bg-route465" begin="28800" end="32400" period="exp(0.012526)" departLane="free" departSpeed="avg" />
<flow id="bg2373" type="bg-car" route="bg-route466" begin="28800" end="32400" period="exp(0.000544)" departLane="free" departSpeed="avg" />
<flow id="bg2374" type="bg-car" route="bg-route467" begin="28800" end="32400" period="exp(0.011267)" departLane="free" departSpeed="avg" />
<flow id="bg2375" type="bg-car" route="bg-route468" begin="28800" end="32400" period="exp(0.008948)" departLane="free" departSpeed="avg" />
<flow id="bg2376" type="bg-car" route="bg-route469" begin="28800" end="32400" period="exp(0.124646)" departLane="free" departSpeed="avg" />
<flow id="bg2377" type="bg-car" route="bg-route470" begin="28800" end="32400" period="exp(0.021491)" departLane="free" departSpeed="avg" />
<flow id="bg2378" type="bg-car" route="bg-route471" begin="28800" end="32400" period="exp(0.021277)" departLane="free" departSpeed="avg" />
<flow id="bg2379" type="bg-car" route="bg-route472" begin="28800" end="32400" period="exp(0.015388)" departLane="free" departSpeed="avg" />
<flow id="bg2380" type="bg-truck" route="bg-route473" begin="28800" end="32400" period="exp(0.003247)" departLane="best" departSpeed="avg" />
<flow id="bg2381" type="bg-car" route="bg-route474" begin="28800" end="32400" period="exp(0.056777)" departLane="free" departSpeed="avg" />
<flow id="bg2382" type="bg-car" route="bg-route475" begin="28800" end="32400" period="exp(0.654416)" departLane="free" departSpeed="avg" />
<flow id="bg2383" type="bg-car" route="bg-route476" begin="28800" end="32400" period="exp(0.001072)" departLane="free" departSpeed="avg" />
<flow id="bg2384" type="bg-truck" route="bg-route477" begin="28800" end="32400" period="exp(0.002027)" departLane="best" departSpeed="avg" />
<flow id="bg2385" type="bg-truck" route="bg-route478" begin="28800" end="32400" period="exp(0.007490)" departLane="best" departSpeed="avg" />
<flow id="bg2386" type="bg-car" route="bg-route480" begin="28800" end="32400" period="exp(0.000724)" departLane="free" departSpeed="avg" />
<flow id="bg2387" type="bg-truck" route="bg-route480" begin="28800" end="32400" period="exp(0.003572)" departLane="best" departSpeed="avg" />
<flow id="bg2388" type="bg-car" route="bg-route481" begin="28800" end="32400" period="exp(0.001054)" departLane="free" departSpeed="avg" />
<flow id="bg2389" type="bg-truck" route="bg-route481" begin="28800" end="32400" period="exp(0.000670)" departLane="best" departSpeed="avg" />
<flow id="bg2390" type="bg-car" route="bg-route483" begin="28800" end="32400" period="exp(0.030203)" departLane="free" departSpeed="avg" />
<flow id="bg2391" type="bg-car" route="bg-route484" begin="28800" end="32400" period="exp(0.006370)" departLane="free" departSpeed="avg" />
<flow id="bg2392" type="bg-car" route="bg-route485" begin="28800" end="32400" period="exp(0.008139)" departLane="free" departSpeed="avg" />
<flow id="bg2393" type="bg-truck" route="bg-route485" begin="28800" end="32400" period="exp(0.002185)" departLane="best" departSpeed="avg" />
<flow id="bg2394" type="bg-car" route="bg-route486" begin="28800" end="32400" period="exp(0.040628)" departLane="free" departSpeed="avg" />
<flow id="bg2395" type="bg-car" route="bg-route487" begin="28800" end="32400" period="exp(0.356248)" departLane="free" departSpeed="avg" />
<flow id="bg2396" type="bg-truck" route="bg-route487" begin="28800" end="32400" period="exp(0.009964)" departLane="best" departSpeed="avg" />
<flow id="bg2397" type="bg-car" route="bg-route488" begin="28800" end="32400" period="exp(0.080874)" departLane="free" departSpeed="avg" />
<flow id="bg2398" type="bg-car" route="bg-route489" begin="28800" end="32400" period="exp(0.015873)" departLane="free" departSpeed="avg" />
<flow id="bg2399" type="bg-car" route="bg-route490" begin="28800" end="32400" period="exp(0.017176)" departLane="free" departSpeed="avg" />
<flow id="bg2400" type="bg-car" route="bg-route491" begin="28800" end="32400" period="exp(0.018990)" departLane="free" departSpeed="avg" />
<flow id="bg2401" type="bg-car" route="bg-route492" begin="28800" end="32400" period="exp(0.026929)" departLane="free" departSpeed="avg" />
<flow id="bg2402" type="bg-truck" route="bg-route492" begin="28800" end="32400" period="exp(0.003013)" departLane="best" departSpeed="avg" />
<flow id="bg2403" type="bg-car" route="bg-route493" begin="28800" end="32400" period="exp(0.007346)" departLane="free" departSpeed="avg" />
<flow id="bg2404" type="bg-car" route="bg-route494" begin="28800" end="32400" period="exp(0.008223)" departLane="free" departSpeed="avg" />
<flow id="bg2405" type="bg-truck" route="bg-route494" begin="28800" end="32400" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg2406" type="bg-car" route="bg-route495" begin="28800" end="32400" period="exp(0.116597)" departLane="free" departSpeed="avg" />
<flow id="bg2407" type="bg-truck" route="bg-route495" begin="28800" end="32400" period="exp(0.002959)" departLane="best" departSpeed="avg" />
<flow id="bg2408" type="bg-car" route="bg-route496" begin="28800" end="32400" period="exp(0.013347)" departLane="free" departSpeed="avg" />
<flow id="bg2409" type="bg-truck" route="bg-route497" begin="28800" end="32400" period="exp(0.002937)" departLane="best" departSpeed="avg" />
<flow id="bg2410" type="bg-truck" route="bg-route498" begin="28800" end="32400" period="exp(0.002777)" departLane="best" departSpeed="avg" />
<flow id="bg2411" type="bg-truck" route="bg-route499" begin="28800" end="32400" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg2412" type="bg-car" route="bg-route500" begin="28800" end="32400" period="exp(0.007403)" departLane="free" departSpeed="avg" />
<flow id="bg2413" type="bg-truck" route="bg-route500" begin="28800" end="32400" period="exp(0.001967)" departLane="best" departSpeed="avg" />
<flow id="bg2414" type="bg-car" route="bg-route501" begin="28800" end="32400" period="exp(0.013705)" departLane="free" departSpeed="avg" />
<flow id="bg2415" type="bg-truck" route="bg-route501" begin="28800" end="32400" period="exp(0.010682)" departLane="best" departSpeed="avg" />
<flow id="bg2416" type="bg-car" route="bg-route502" begin="28800" end="32400" period="exp(0.079022)" departLane="free" departSpeed="avg" />
<flow id="bg2417" type="bg-truck" route="bg-route502" begin="28800" end="32400" period="exp(0.016111)" departLane="best" departSpeed="avg" />
<flow id="bg2418" type="bg-car" route="bg-route503" begin="28800" end="32400" period="exp(0.024616)" departLane="free" departSpeed="avg" />
<flow id="bg2419" type="bg-truck" route="bg-route503" begin="28800" end="32400" period="exp(0.004045)" departLane="best" departSpeed="avg" />
<flow id="bg2420" type="bg-car" route="bg-route504" begin="28800" end="32400" period="exp(0.018405)" departLane="free" departSpeed="avg" />
<flow id="bg2421" type="bg-car" route="bg-route505" begin="28800" end="32400" period="exp(0.015136)" departLane="free" departSpeed="avg" />
<flow id="bg2422" type="bg-car" route="bg-route506" begin="28800" end="32400" period="exp(0.003476)" departLane="free" departSpeed="avg" />
<flow id="bg2423" type="bg-truck" route="bg-route506" begin="28800" end="32400" period="exp(0.002174)" departLane="best" departSpeed="avg" />
<flow id="bg2424" type="bg-truck" route="bg-route507" begin="28800" end="32400" period="exp(0.083776)" departLane="best" departSpeed="avg" />
<flow id="bg2425" type="bg-car" route="bg-route508" begin="28800" end="32400" period="exp(0.182879)" departLane="free" departSpeed="avg" />
<flow id="bg2426" type="bg-truck" route="bg-route508" begin="28800" end="32400" period="exp(0.004434)" departLane="best" departSpeed="avg" />
<flow id="bg2427" type="bg-car" route="bg-route510" begin="28800" end="32400" period="exp(0.068108)" departLane="free" departSpeed="avg" />
<flow id="bg2428" type="bg-car" route="bg-route511" begin="28800" end="32400" period="exp(0.090627)" departLane="free" departSpeed="avg" />
<flow id="bg2429" type="bg-truck" route="bg-route511" begin="28800" end="32400" period="exp(0.004576)" departLane="best" departSpeed="avg" />
<flow id="bg2430" type="bg-car" route="bg-route512" begin="28800" end="32400" period="exp(0.067220)" departLane="free" departSpeed="avg" />
<flow id="bg2431" type="bg-truck" route="bg-route513" begin="28800" end="32400" period="exp(0.002640)" departLane="best" departSpeed="avg" />
<flow id="bg2432" type="bg-truck" route="bg-route514" begin="28800" end="32400" period="exp(0.000969)" departLane="best" departSpeed="avg" />
<flow id="bg2433" type="bg-truck" route="bg-route515" begin="28800" end="32400" period="exp(0.002089)" departLane="best" departSpeed="avg" />
<flow id="bg2434" type="bg-car" route="bg-route516" begin="28800" end="32400" period="exp(0.000401)" departLane="best" departSpeed="avg" />
<flow id="bg2435" type="bg-truck" route="bg-route516" begin="28800" end="32400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2436" type="bg-truck" route="bg-route517" begin="28800" end="32400" period="exp(0.001537)" departLane="best" departSpeed="avg" />
<flow id="bg2437" type="bg-car" route="bg-route518" begin="28800" end="32400" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg2438" type="bg-car" route="bg-route519" begin="28800" end="32400" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg2439" type="bg-car" route="bg-route520" begin="28800" end="32400" period="exp(0.000479)" departLane="best" departSpeed="avg" />
<flow id="bg2440" type="bg-truck" route="bg-route521" begin="28800" end="32400" period="exp(0.006022)" departLane="best" departSpeed="avg" />
<flow id="bg2441" type="bg-car" route="bg-route522" begin="28800" end="32400" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg2442" type="bg-car" route="bg-route523" begin="28800" end="32400" period="exp(0.000513)" departLane="best" departSpeed="avg" />
<flow id="bg2443" type="bg-truck" route="bg-route524" begin="28800" end="32400" period="exp(0.005677)" departLane="best" departSpeed="avg" />
<flow id="bg2444" type="bg-car" route="bg-route525" begin="28800" end="32400" period="exp(0.000751)" departLane="best" departSpeed="avg" />
<flow id="bg2445" type="bg-car" route="bg-route526" begin="28800" end="32400" period="exp(0.000360)" departLane="best" departSpeed="avg" />
<flow id="bg2446" type="bg-car" route="bg-route527" begin="28800" end="32400" period="exp(0.000755)" departLane="best" departSpeed="avg" />
<flow id="bg2447" type="bg-car" route="bg-route528" begin="28800" end="32400" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg2448" type="bg-car" route="bg-route529" begin="28800" end="32400" period="exp(0.000339)" departLane="best" departSpeed="avg" />
<flow id="bg2449" type="bg-truck" route="bg-route529" begin="28800" end="32400" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg2450" type="bg-car" route="bg-route530" begin="28800" end="32400" period="exp(0.000503)" departLane="best" departSpeed="avg" />
<flow id="bg2451" type="bg-car" route="bg-route531" begin="28800" end="32400" period="exp(0.012295)" departLane="best" departSpeed="avg" />
<flow id="bg2452" type="bg-truck" route="bg-route532" begin="28800" end="32400" period="exp(0.001088)" departLane="best" departSpeed="avg" />
<flow id="bg2453" type="bg-car" route="bg-route533" begin="28800" end="32400" period="exp(0.020272)" departLane="best" departSpeed="avg" />
<flow id="bg2454" type="bg-car" route="bg-route535" begin="28800" end="32400" period="exp(0.014412)" departLane="best" departSpeed="avg" />
<flow id="bg2455" type="bg-truck" route="bg-route536" begin="28800" end="32400" period="exp(0.000642)" departLane="best" departSpeed="avg" />
<flow id="bg2456" type="bg-truck" route="bg-route537" begin="28800" end="32400" period="exp(0.001477)" departLane="best" departSpeed="avg" />
<flow id="bg2457" type="bg-truck" route="bg-route538" begin="28800" end="32400" period="exp(0.001632)" departLane="best" departSpeed="avg" />
<flow id="bg2458" type="bg-car" route="bg-route539" begin="28800" end="32400" period="exp(0.004291)" departLane="best" departSpeed="avg" />
<flow id="bg2459" type="bg-truck" route="bg-route540" begin="28800" end="32400" period="exp(0.004678)" departLane="best" departSpeed="avg" />
<flow id="bg2460" type="bg-car" route="bg-route541" begin="28800" end="32400" period="exp(0.002366)" departLane="best" departSpeed="avg" />
<flow id="bg2461" type="bg-truck" route="bg-route543" begin="28800" end="32400" period="exp(0.013908)" departLane="best" departSpeed="avg" />
<flow id="bg2462" type="bg-car" route="bg-route544" begin="28800" end="32400" period="exp(0.013825)" departLane="best" departSpeed="avg" />
<flow id="bg2463" type="bg-truck" route="bg-route545" begin="28800" end="32400" period="exp(0.004534)" departLane="best" departSpeed="avg" />
<flow id="bg2464" type="bg-truck" route="bg-route546" begin="28800" end="32400" period="exp(0.006235)" departLane="best" departSpeed="avg" />
<flow id="bg2465" type="bg-truck" route="bg-route547" begin="28800" end="32400" period="exp(0.004996)" departLane="best" departSpeed="avg" />
<flow id="bg2466" type="bg-truck" route="bg-route548" begin="28800" end="32400" period="exp(0.010559)" departLane="best" departSpeed="avg" />
<flow id="bg2467" type="bg-car" route="bg-route549" begin="28800" end="32400" period="exp(0.001892)" departLane="best" departSpeed="avg" />
<flow id="bg2468" type="bg-truck" route="bg-route550" begin="28800" end="32400" period="exp(0.004171)" departLane="best" departSpeed="avg" />
<flow id="bg2469" type="bg-truck" route="bg-route551" begin="28800" end="32400" period="exp(0.001099)" departLane="best" departSpeed="avg" />
<flow id="bg2470" type="bg-truck" route="bg-route552" begin="28800" end="32400" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg2471" type="bg-truck" route="bg-route553" begin="28800" end="32400" period="exp(0.006225)" departLane="best" departSpeed="avg" />
<flow id="bg2472" type="bg-truck" route="bg-route554" begin="28800" end="32400" period="exp(0.001679)" departLane="best" departSpeed="avg" />
<flow id="bg2473" type="bg-car" route="bg-route555" begin="28800" end="32400" period="exp(0.008393)" departLane="best" departSpeed="avg" />
<flow id="bg2474" type="bg-car" route="bg-route556" begin="28800" end="32400" period="exp(0.056458)" departLane="best" departSpeed="avg" />
<flow id="bg2475" type="bg-truck" route="bg-route556" begin="28800" end="32400" period="exp(0.005714)" departLane="best" departSpeed="avg" />
<flow id="bg2476" type="bg-car" route="bg-route557" begin="28800" end="32400" period="exp(0.012728)" departLane="best" departSpeed="avg" />
<flow id="bg2477" type="bg-car" route="bg-route558" begin="28800" end="32400" period="exp(0.007991)" departLane="best" departSpeed="avg" />
<flow id="bg2478" type="bg-car" route="bg-route559" begin="28800" end="32400" period="exp(0.010390)" departLane="best" departSpeed="avg" />
<flow id="bg2479" type="bg-car" route="bg-route560" begin="28800" end="32400" period="exp(0.002078)" departLane="best" departSpeed="avg" />
<flow id="bg2480" type="bg-car" route="bg-route561" begin="28800" end="32400" period="exp(0.023392)" departLane="best" departSpeed="avg" />
<flow id="bg2481" type="bg-car" route="bg-route562" begin="28800" end="32400" period="exp(0.001696)" departLane="best" departSpeed="avg" />
<flow id="bg2482" type="bg-car" route="bg-route563" begin="28800" end="32400" period="exp(0.017978)" departLane="best" departSpeed="avg" />
<flow id="bg2483" type="bg-car" route="bg-route564" begin="28800" end="32400" period="exp(0.006691)" departLane="best" departSpeed="avg" />
<flow id="bg2484" type="bg-car" route="bg-route565" begin="28800" end="32400" period="exp(0.030088)" departLane="best" departSpeed="avg" />
<flow id="bg2485" type="bg-car" route="bg-route566" begin="28800" end="32400" period="exp(0.028058)" departLane="best" departSpeed="avg" />
<flow id="bg2486" type="bg-car" route="bg-route567" begin="28800" end="32400" period="exp(0.011626)" departLane="best" departSpeed="avg" />
<flow id="bg2487" type="bg-car" route="bg-route568" begin="28800" end="32400" period="exp(0.011649)" departLane="best" departSpeed="avg" />
<flow id="bg2488" type="bg-car" route="bg-route569" begin="28800" end="32400" period="exp(0.019034)" departLane="best" departSpeed="avg" />
<flow id="bg2489" type="bg-car" route="bg-route570" begin="28800" end="32400" period="exp(0.005450)" departLane="best" departSpeed="avg" />
<flow id="bg2490" type="bg-car" route="bg-route571" begin="28800" end="32400" period="exp(0.000257)" departLane="best" departSpeed="avg" />
<flow id="bg2491" type="bg-car" route="bg-route572" begin="28800" end="32400" period="exp(0.005548)" departLane="best" departSpeed="avg" />
<flow id="bg2492" type="bg-car" route="bg-route573" begin="28800" end="32400" period="exp(0.019438)" departLane="best" departSpeed="avg" />
<flow id="bg2493" type="bg-car" route="bg-route574" begin="28800" end="32400" period="exp(0.010729)" departLane="best" departSpeed="avg" />
<flow id="bg2494" type="bg-car" route="bg-route575" begin="28800" end="32400" period="exp(0.003127)" departLane="best" departSpeed="avg" />
<flow id="bg2495" type="bg-car" route="bg-route576" begin="28800" end="32400" period="exp(0.002344)" departLane="best" departSpeed="avg" />
<flow id="bg2496" type="bg-car" route="bg-route577" begin="28800" end="32400" period="exp(0.005439)" departLane="best" departSpeed="avg" />
<flow id="bg2497" type="bg-car" route="bg-route578" begin="28800" end="32400" period="exp(0.003569)" departLane="best" departSpeed="avg" />
<flow id="bg2498" type="bg-car" route="bg-route579" begin="28800" end="32400" period="exp(0.001051)" departLane="best" departSpeed="avg" />
<flow id="bg2499" type="bg-car" route="bg-route580" begin="28800" end="32400" period="exp(0.004064)" departLane="best" departSpeed="avg" />
<flow id="bg2500" type="bg-car" route="bg-route581" begin="28800" end="32400" period="exp(0.003720)" departLane="best" departSpeed="avg" />
<flow id="bg2501" type="bg-car" route="bg-route582" begin="28800" end="32400" period="exp(0.009918)" departLane="best" departSpeed="avg" />
<flow id="bg2502" type="bg-car" route="bg-route583" begin="28800" end="32400" period="exp(0.006319)" departLane="best" departSpeed="avg" />
<flow id="bg2503" type="bg-truck" route="bg-route583" begin="28800" end="32400" period="exp(0.002098)" departLane="best" departSpeed="avg" />
<flow id="bg2504" type="bg-car" route="bg-route584" begin="28800" end="32400" period="exp(0.006900)" departLane="best" departSpeed="avg" />
<flow id="bg2505" type="bg-car" route="bg-route585" begin="28800" end="32400" period="exp(0.008382)" departLane="best" departSpeed="avg" />
<flow id="bg2506" type="bg-car" route="bg-route586" begin="28800" end="32400" period="exp(0.009753)" departLane="best" departSpeed="avg" />
<flow id="bg2507" type="bg-car" route="bg-route587" begin="28800" end="32400" period="exp(0.002889)" departLane="best" departSpeed="avg" />
<flow id="bg2508" type="bg-car" route="bg-route588" begin="28800" end="32400" period="exp(0.006852)" departLane="best" departSpeed="avg" />
<flow id="bg2509" type="bg-car" route="bg-route589" begin="28800" end="32400" period="exp(0.006748)" departLane="best" departSpeed="avg" />
<flow id="bg2510" type="bg-car" route="bg-route590" begin="28800" end="32400" period="exp(0.007233)" departLane="best" departSpeed="avg" />
<flow id="bg2511" type="bg-car" route="bg-route591" begin="28800" end="32400" period="exp(0.006654)" departLane="best" departSpeed="avg" />
<flow id="bg2512" type="bg-car" route="bg-route592" begin="28800" end="32400" period="exp(0.018887)" departLane="best" departSpeed="avg" />
<flow id="bg2513" type="bg-car" route="bg-route593" begin="28800" end="32400" period="exp(0.010976)" departLane="best" departSpeed="avg" />
<flow id="bg2514" type="bg-car" route="bg-route594" begin="28800" end="32400" period="exp(0.009620)" departLane="best" departSpeed="avg" />
<flow id="bg2515" type="bg-truck" route="bg-route595" begin="28800" end="32400" period="exp(0.000462)" departLane="best" departSpeed="avg" />
<flow id="bg2516" type="bg-car" route="bg-route596" begin="28800" end="32400" period="exp(0.013896)" departLane="best" departSpeed="avg" />
<flow id="bg2517" type="bg-car" route="bg-route598" begin="28800" end="32400" period="exp(0.003143)" departLane="best" departSpeed="avg" />
<flow id="bg2518" type="bg-truck" route="bg-route599" begin="28800" end="32400" period="exp(0.006902)" departLane="best" departSpeed="avg" />
<flow id="bg2519" type="bg-truck" route="bg-route600" begin="28800" end="32400" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg2520" type="bg-car" route="bg-route601" begin="28800" end="32400" period="exp(0.013274)" departLane="best" departSpeed="avg" />
<flow id="bg2521" type="bg-car" route="bg-route602" begin="28800" end="32400" period="exp(0.007870)" departLane="best" departSpeed="avg" />
<flow id="bg2522" type="bg-truck" route="bg-route603" begin="28800" end="32400" period="exp(0.000323)" departLane="best" departSpeed="avg" />
<flow id="bg2523" type="bg-car" route="bg-route604" begin="28800" end="32400" period="exp(0.026501)" departLane="best" departSpeed="avg" />
<flow id="bg2524" type="bg-truck" route="bg-route604" begin="28800" end="32400" period="exp(0.001404)" departLane="best" departSpeed="avg" />
<flow id="bg2525" type="bg-car" route="bg-route605" begin="28800" end="32400" period="exp(0.015914)" departLane="best" departSpeed="avg" />
<flow id="bg2526" type="bg-car" route="bg-route606" begin="28800" end="32400" period="exp(0.050109)" departLane="best" departSpeed="avg" />
<flow id="bg2527" type="bg-car" route="bg-route607" begin="28800" end="32400" period="exp(0.006985)" departLane="best" departSpeed="avg" />
<flow id="bg2528" type="bg-car" route="bg-route608" begin="28800" end="32400" period="exp(0.005608)" departLane="best" departSpeed="avg" />
<flow id="bg2529" type="bg-car" route="bg-route609" begin="28800" end="32400" period="exp(0.004269)" departLane="best" departSpeed="avg" />
<flow id="bg2530" type="bg-car" route="bg-route610" begin="28800" end="32400" period="exp(0.001749)" departLane="best" departSpeed="avg" />
<flow id="bg2531" type="bg-car" route="bg-route611" begin="28800" end="32400" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg2532" type="bg-car" route="bg-route613" begin="28800" end="32400" period="exp(0.132381)" departLane="best" departSpeed="avg" />
<flow id="bg2533" type="bg-truck" route="bg-route613" begin="28800" end="32400" period="exp(0.001989)" departLane="best" departSpeed="avg" />
<flow id="bg2534" type="bg-car" route="bg-route614" begin="28800" end="32400" period="exp(0.009221)" departLane="best" departSpeed="avg" />
<flow id="bg2535" type="bg-truck" route="bg-route615" begin="28800" end="32400" period="exp(0.005340)" departLane="best" departSpeed="avg" />
<flow id="bg2536" type="bg-car" route="bg-route616" begin="28800" end="32400" period="exp(0.041092)" departLane="best" departSpeed="avg" />
<flow id="bg2537" type="bg-car" route="bg-route617" begin="28800" end="32400" period="exp(0.022537)" departLane="best" departSpeed="avg" />
<flow id="bg2538" type="bg-car" route="bg-route618" begin="28800" end="32400" period="exp(0.015177)" departLane="best" departSpeed="avg" />
<flow id="bg2539" type="bg-car" route="bg-route619" begin="28800" end="32400" period="exp(0.009939)" departLane="best" departSpeed="avg" />
<flow id="bg2540" type="bg-car" route="bg-route620" begin="28800" end="32400" period="exp(0.007796)" departLane="best" departSpeed="avg" />
<flow id="bg2541" type="bg-car" route="bg-route621" begin="28800" end="32400" period="exp(0.003235)" departLane="best" departSpeed="avg" />
<flow id="bg2542" type="bg-car" route="bg-route622" begin="28800" end="32400" period="exp(0.010576)" departLane="best" departSpeed="avg" />
<flow id="bg2543" type="bg-car" route="bg-route623" begin="28800" end="32400" period="exp(0.006337)" departLane="best" departSpeed="avg" />
<flow id="bg2544" type="bg-car" route="bg-route624" begin="28800" end="32400" period="exp(0.006826)" departLane="best" departSpeed="avg" />
<flow id="bg2545" type="bg-car" route="bg-route625" begin="28800" end="32400" period="exp(0.007227)" departLane="best" departSpeed="avg" />
<flow id="bg2546" type="bg-car" route="bg-route626" begin="28800" end="32400" period="exp(0.006538)" departLane="best" departSpeed="avg" />
<flow id="bg2547" type="bg-truck" route="bg-route627" begin="28800" end="32400" period="exp(0.006115)" departLane="best" departSpeed="avg" />
<flow id="bg2548" type="bg-truck" route="bg-route628" begin="28800" end="32400" period="exp(0.002626)" departLane="best" departSpeed="avg" />
<flow id="bg2549" type="bg-car" route="bg-route629" begin="28800" end="32400" period="exp(0.005464)" departLane="best" departSpeed="avg" />
<flow id="bg2550" type="bg-truck" route="bg-route629" begin="28800" end="32400" period="exp(0.001470)" departLane="best" departSpeed="avg" />
<flow id="bg2551" type="bg-truck" route="bg-route630" begin="28800" end="32400" period="exp(0.012280)" departLane="best" departSpeed="avg" />
<flow id="bg2552" type="bg-car" route="bg-route631" begin="28800" end="32400" period="exp(0.000879)" departLane="best" departSpeed="avg" />
<flow id="bg2553" type="bg-truck" route="bg-route632" begin="28800" end="32400" period="exp(0.001387)" departLane="best" departSpeed="avg" />
<flow id="bg2554" type="bg-truck" route="bg-route633" begin="28800" end="32400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2555" type="bg-car" route="bg-route634" begin="28800" end="32400" period="exp(0.001190)" departLane="best" departSpeed="avg" />
<flow id="bg2556" type="bg-car" route="bg-route636" begin="28800" end="32400" period="exp(0.012506)" departLane="best" departSpeed="avg" />
<flow id="bg2557" type="bg-truck" route="bg-route636" begin="28800" end="32400" period="exp(0.005558)" departLane="best" departSpeed="avg" />
<flow id="bg2558" type="bg-car" route="bg-route637" begin="28800" end="32400" period="exp(0.002029)" departLane="best" departSpeed="avg" />
<flow id="bg2559" type="bg-truck" route="bg-route637" begin="28800" end="32400" period="exp(0.002658)" departLane="best" departSpeed="avg" />
<flow id="bg2560" type="bg-car" route="bg-route638" begin="28800" end="32400" period="exp(0.000496)" departLane="best" departSpeed="avg" />
<flow id="bg2561" type="bg-car" route="bg-route639" begin="28800" end="32400" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg2562" type="bg-truck" route="bg-route640" begin="28800" end="32400" period="exp(0.003069)" departLane="best" departSpeed="avg" />
<flow id="bg2563" type="bg-car" route="bg-route641" begin="28800" end="32400" period="exp(0.000655)" departLane="best" departSpeed="avg" />
<flow id="bg2564" type="bg-truck" route="bg-route641" begin="28800" end="32400" period="exp(0.001715)" departLane="best" departSpeed="avg" />
<flow id="bg2565" type="bg-car" route="bg-route642" begin="28800" end="32400" period="exp(0.000605)" departLane="best" departSpeed="avg" />
<flow id="bg2566" type="bg-car" route="bg-route643" begin="28800" end="32400" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg2567" type="bg-car" route="bg-route644" begin="28800" end="32400" period="exp(0.001014)" departLane="best" departSpeed="avg" />
<flow id="bg2568" type="bg-car" route="bg-route645" begin="28800" end="32400" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg2569" type="bg-truck" route="bg-route645" begin="28800" end="32400" period="exp(0.002846)" departLane="best" departSpeed="avg" />
<flow id="bg2570" type="bg-car" route="bg-route646" begin="28800" end="32400" period="exp(0.000961)" departLane="best" departSpeed="avg" />
<flow id="bg2571" type="bg-truck" route="bg-route647" begin="28800" end="32400" period="exp(0.002260)" departLane="best" departSpeed="avg" />
<flow id="bg2572" type="bg-car" route="bg-route648" begin="28800" end="32400" period="exp(0.000692)" departLane="best" departSpeed="avg" />
<flow id="bg2573" type="bg-car" route="bg-route649" begin="28800" end="32400" period="exp(0.000778)" departLane="best" departSpeed="avg" />
<flow id="bg2574" type="bg-car" route="bg-route650" begin="28800" end="32400" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg2575" type="bg-truck" route="bg-route650" begin="28800" end="32400" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg2576" type="bg-truck" route="bg-route651" begin="28800" end="32400" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg2577" type="bg-truck" route="bg-route652" begin="28800" end="32400" period="exp(0.001326)" departLane="best" departSpeed="avg" />
<flow id="bg2578" type="bg-car" route="bg-route653" begin="28800" end="32400" period="exp(0.000425)" departLane="best" departSpeed="avg" />
<flow id="bg2579" type="bg-truck" route="bg-route654" begin="28800" end="32400" period="exp(0.003049)" departLane="best" departSpeed="avg" />
<flow id="bg2580" type="bg-truck" route="bg-route655" begin="28800" end="32400" period="exp(0.001812)" departLane="best" departSpeed="avg" />
<flow id="bg2581" type="bg-truck" route="bg-route656" begin="28800" end="32400" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg2582" type="bg-truck" route="bg-route657" begin="28800" end="32400" period="exp(0.008535)" departLane="best" departSpeed="avg" />
<flow id="bg2583" type="bg-truck" route="bg-route658" begin="28800" end="32400" period="exp(0.020027)" departLane="best" departSpeed="avg" />
<flow id="bg2584" type="bg-truck" route="bg-route659" begin="28800" end="32400" period="exp(0.000690)" departLane="best" departSpeed="avg" />
<flow id="bg2585" type="bg-truck" route="bg-route660" begin="28800" end="32400" period="exp(0.008245)" departLane="best" departSpeed="avg" />
<flow id="bg2586" type="bg-truck" route="bg-route661" begin="28800" end="32400" period="exp(0.004131)" departLane="best" departSpeed="avg" />
<flow id="bg2587" type="bg-truck" route="bg-route662" begin="28800" end="32400" period="exp(0.014059)" departLane="best" departSpeed="avg" />
<flow id="bg2588" type="bg-truck" route="bg-route663" begin="28800" end="32400" period="exp(0.004197)" departLane="best" departSpeed="avg" />
<flow id="bg2589" type="bg-truck" route="bg-route664" begin="28800" end="32400" period="exp(0.012126)" departLane="best" departSpeed="avg" />
<flow id="bg2590" type="bg-truck" route="bg-route665" begin="28800" end="32400" period="exp(0.007927)" departLane="best" departSpeed="avg" />
<flow id="bg2591" type="bg-truck" route="bg-route666" begin="28800" end="32400" period="exp(0.008606)" departLane="best" departSpeed="avg" />
<flow id="bg2592" type="bg-truck" route="bg-route667" begin="28800" end="32400" period="exp(0.002247)" departLane="best" departSpeed="avg" />
<flow id="bg2593" type="bg-truck" route="bg-route668" begin="28800" end="32400" period="exp(0.000989)" departLane="best" departSpeed="avg" />
<flow id="bg2594" type="bg-truck" route="bg-route669" begin="28800" end="32400" period="exp(0.002997)" departLane="best" departSpeed="avg" />
<flow id="bg2595" type="bg-truck" route="bg-route670" begin="28800" end="32400" period="exp(0.003096)" departLane="best" departSpeed="avg" />
<flow id="bg2596" type="bg-car" route="bg-route671" begin="28800" end="32400" period="exp(0.000388)" departLane="best" departSpeed="avg" />
<flow id="bg2597" type="bg-car" route="bg-route672" begin="28800" end="32400" period="exp(0.007590)" departLane="best" departSpeed="avg" />
<flow id="bg2598" type="bg-truck" route="bg-route673" begin="28800" end="32400" period="exp(0.001910)" departLane="best" departSpeed="avg" />
<flow id="bg2599" type="bg-car" route="bg-route674" begin="28800" end="32400" period="exp(0.003774)" departLane="best" departSpeed="avg" />
<flow id="bg2600" type="bg-truck" route="bg-route675" begin="28800" end="32400" period="exp(0.006928)" departLane="best" departSpeed="avg" />
<flow id="bg2601" type="bg-car" route="bg-route676" begin="28800" end="32400" period="exp(0.008265)" departLane="best" departSpeed="avg" />
<flow id="bg2602" type="bg-car" route="bg-route677" begin="28800" end="32400" period="exp(0.004682)" departLane="best" departSpeed="avg" />
<flow id="bg2603" type="bg-car" route="bg-route678" begin="28800" end="32400" period="exp(0.009197)" departLane="best" departSpeed="avg" />
<flow id="bg2604" type="bg-car" route="bg-route679" begin="28800" end="32400" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg2605" type="bg-car" route="bg-route680" begin="28800" end="32400" period="exp(0.002761)" departLane="best" departSpeed="avg" />
<flow id="bg2606" type="bg-car" route="bg-route681" begin="28800" end="32400" period="exp(0.005392)" departLane="best" departSpeed="avg" />
<flow id="bg2607" type="bg-car" route="bg-route682" begin="28800" end="32400" period="exp(0.009439)" departLane="best" departSpeed="avg" />
<flow id="bg2608" type="bg-truck" route="bg-route683" begin="28800" end="32400" period="exp(0.004121)" departLane="best" departSpeed="avg" />
<flow id="bg2609" type="bg-truck" route="bg-route684" begin="28800" end="32400" period="exp(0.003588)" departLane="best" departSpeed="avg" />
<flow id="bg2610" type="bg-truck" route="bg-route685" begin="28800" end="32400" period="exp(0.000745)" departLane="best" departSpeed="avg" />
<flow id="bg2611" type="bg-truck" route="bg-route686" begin="28800" end="32400" period="exp(0.000754)" departLane="best" departSpeed="avg" />
<flow id="bg2612" type="bg-truck" route="bg-route687" begin="28800" end="32400" period="exp(0.001074)" departLane="best" departSpeed="avg" />
<flow id="bg2613" type="bg-truck" route="bg-route688" begin="28800" end="32400" period="exp(0.008720)" departLane="best" departSpeed="avg" />
<flow id="bg2614" type="bg-truck" route="bg-route689" begin="28800" end="32400" period="exp(0.004351)" departLane="best" departSpeed="avg" />
<flow id="bg2615" type="bg-car" route="bg-route690" begin="28800" end="32400" period="exp(0.002033)" departLane="best" departSpeed="avg" />
<flow id="bg2616" type="bg-truck" route="bg-route690" begin="28800" end="32400" period="exp(0.000762)" departLane="best" departSpeed="avg" />
<flow id="bg2617" type="bg-truck" route="bg-route691" begin="28800" end="32400" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg2618" type="bg-truck" route="bg-route692" begin="28800" end="32400" period="exp(0.013554)" departLane="best" departSpeed="avg" />
<flow id="bg2619" type="bg-car" route="bg-route693" begin="28800" end="32400" period="exp(0.010393)" departLane="best" departSpeed="avg" />
<flow id="bg2620" type="bg-car" route="bg-route695" begin="28800" end="32400" period="exp(0.027426)" departLane="best" departSpeed="avg" />
<flow id="bg2621" type="bg-truck" route="bg-route695" begin="28800" end="32400" period="exp(0.001635)" departLane="best" departSpeed="avg" />
<flow id="bg2622" type="bg-car" route="bg-route696" begin="28800" end="32400" period="exp(0.029376)" departLane="best" departSpeed="avg" />
<flow id="bg2623" type="bg-car" route="bg-route697" begin="28800" end="32400" period="exp(0.105892)" departLane="best" departSpeed="avg" />
<flow id="bg2624" type="bg-truck" route="bg-route697" begin="28800" end="32400" period="exp(0.011554)" departLane="best" departSpeed="avg" />
<flow id="bg2625" type="bg-truck" route="bg-route698" begin="28800" end="32400" period="exp(0.001449)" departLane="best" departSpeed="avg" />
<flow id="bg2626" type="bg-truck" route="bg-route699" begin="28800" end="32400" period="exp(0.001266)" departLane="best" departSpeed="avg" />
<flow id="bg2627" type="bg-truck" route="bg-route700" begin="28800" end="32400" period="exp(0.001718)" departLane="best" departSpeed="avg" />
<flow id="bg2628" type="bg-truck" route="bg-route701" begin="28800" end="32400" period="exp(0.000271)" departLane="best" departSpeed="avg" />
<flow id="bg2629" type="bg-car" route="bg-route702" begin="28800" end="32400" period="exp(0.009484)" departLane="best" departSpeed="avg" />
<flow id="bg2630" type="bg-car" route="bg-route703" begin="28800" end="32400" period="exp(0.015659)" departLane="best" departSpeed="avg" />
<flow id="bg2631" type="bg-car" route="bg-route704" begin="28800" end="32400" period="exp(0.008404)" departLane="best" departSpeed="avg" />
<flow id="bg2632" type="bg-car" route="bg-route706" begin="28800" end="32400" period="exp(0.015253)" departLane="best" departSpeed="avg" />
<flow id="bg2633" type="bg-car" route="bg-route707" begin="28800" end="32400" period="exp(0.000781)" departLane="best" departSpeed="avg" />
<flow id="bg2634" type="bg-car" route="bg-route708" begin="28800" end="32400" period="exp(0.005423)" departLane="best" departSpeed="avg" />
<flow id="bg2635" type="bg-car" route="bg-route709" begin="28800" end="32400" period="exp(0.002023)" departLane="best" departSpeed="avg" />
<flow id="bg2636" type="bg-car" route="bg-route710" begin="28800" end="32400" period="exp(0.005489)" departLane="best" departSpeed="avg" />
<flow id="bg2637" type="bg-car" route="bg-route711" begin="28800" end="32400" period="exp(0.010881)" departLane="best" departSpeed="avg" />
<flow id="bg2638" type="bg-car" route="bg-route712" begin="28800" end="32400" period="exp(0.001768)" departLane="best" departSpeed="avg" />
<flow id="bg2639" type="bg-car" route="bg-route713" begin="28800" end="32400" period="exp(0.013371)" departLane="best" departSpeed="avg" />
<flow id="bg2640" type="bg-truck" route="bg-route713" begin="28800" end="32400" period="exp(0.000686)" departLane="best" departSpeed="avg" />
<flow id="bg2641" type="bg-car" route="bg-route714" begin="28800" end="32400" period="exp(0.011126)" departLane="best" departSpeed="avg" />
<flow id="bg2642" type="bg-truck" route="bg-route715" begin="28800" end="32400" period="exp(0.003520)" departLane="best" departSpeed="avg" />
<flow id="bg2643" type="bg-car" route="bg-route716" begin="28800" end="32400" period="exp(0.011266)" departLane="best" departSpeed="avg" />
<flow id="bg2644" type="bg-car" route="bg-route717" begin="28800" end="32400" period="exp(0.047348)" departLane="best" departSpeed="avg" />
<flow id="bg2645" type="bg-truck" route="bg-route717" begin="28800" end="32400" period="exp(0.003141)" departLane="best" departSpeed="avg" />
<flow id="bg2646" type="bg-car" route="bg-route718" begin="28800" end="32400" period="exp(0.008351)" departLane="best" departSpeed="avg" />
<flow id="bg2647" type="bg-car" route="bg-route719" begin="28800" end="32400" period="exp(0.005179)" departLane="best" departSpeed="avg" />
<flow id="bg2648" type="bg-car" route="bg-route720" begin="28800" end="32400" period="exp(0.007262)" departLane="best" departSpeed="avg" />
<flow id="bg2649" type="bg-car" route="bg-route721" begin="28800" end="32400" period="exp(0.009670)" departLane="best" departSpeed="avg" />
<flow id="bg2650" type="bg-car" route="bg-route722" begin="28800" end="32400" period="exp(0.011096)" departLane="best" departSpeed="avg" />
<flow id="bg2651" type="bg-car" route="bg-route723" begin="28800" end="32400" period="exp(0.009353)" departLane="best" departSpeed="avg" />
<flow id="bg2652" type="bg-car" route="bg-route724" begin="28800" end="32400" period="exp(0.005689)" departLane="best" departSpeed="avg" />
<flow id="bg2653" type="bg-car" route="bg-route725" begin="28800" end="32400" period="exp(0.004860)" departLane="best" departSpeed="avg" />
<flow id="bg2654" type="bg-car" route="bg-route727" begin="28800" end="32400" period="exp(0.026363)" departLane="best" departSpeed="avg" />
<flow id="bg2655" type="bg-car" route="bg-route728" begin="28800" end="32400" period="exp(0.012377)" departLane="best" departSpeed="avg" />
<flow id="bg2656" type="bg-car" route="bg-route729" begin="28800" end="32400" period="exp(0.008232)" departLane="best" departSpeed="avg" />
<flow id="bg2657" type="bg-car" route="bg-route730" begin="28800" end="32400" period="exp(0.008139)" departLane="best" departSpeed="avg" />
<flow id="bg2658" type="bg-car" route="bg-route731" begin="28800" end="32400" period="exp(0.007161)" departLane="best" departSpeed="avg" />
<flow id="bg2659" type="bg-car" route="bg-route732" begin="28800" end="32400" period="exp(0.009282)" departLane="best" departSpeed="avg" />
<flow id="bg2660" type="bg-car" route="bg-route733" begin="28800" end="32400" period="exp(0.001530)" departLane="best" departSpeed="avg" />
<flow id="bg2661" type="bg-car" route="bg-route734" begin="28800" end="32400" period="exp(0.002955)" departLane="best" departSpeed="avg" />
<flow id="bg2662" type="bg-car" route="bg-route735" begin="28800" end="32400" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg2663" type="bg-car" route="bg-route737" begin="28800" end="32400" period="exp(0.028825)" departLane="best" departSpeed="avg" />
<flow id="bg2664" type="bg-car" route="bg-route738" begin="28800" end="32400" period="exp(0.011837)" departLane="best" departSpeed="avg" />
<flow id="bg2665" type="bg-car" route="bg-route739" begin="28800" end="32400" period="exp(0.007988)" departLane="best" departSpeed="avg" />
<flow id="bg2666" type="bg-car" route="bg-route740" begin="28800" end="32400" period="exp(0.012319)" departLane="best" departSpeed="avg" />
<flow id="bg2667" type="bg-car" route="bg-route741" begin="28800" end="32400" period="exp(0.007531)" departLane="best" departSpeed="avg" />
<flow id="bg2668" type="bg-car" route="bg-route742" begin="28800" end="32400" period="exp(0.005925)" departLane="best" departSpeed="avg" />
<flow id="bg2669" type="bg-car" route="bg-route743" begin="28800" end="32400" period="exp(0.008510)" departLane="best" departSpeed="avg" />
<flow id="bg2670" type="bg-car" route="bg-route744" begin="28800" end="32400" period="exp(0.015794)" departLane="best" departSpeed="avg" />
<flow id="bg2671" type="bg-car" route="bg-route745" begin="28800" end="32400" period="exp(0.011231)" departLane="best" departSpeed="avg" />
<flow id="bg2672" type="bg-car" route="bg-route746" begin="28800" end="32400" period="exp(0.007806)" departLane="best" departSpeed="avg" />
<flow id="bg2673" type="bg-car" route="bg-route747" begin="28800" end="32400" period="exp(0.007601)" departLane="best" departSpeed="avg" />
<flow id="bg2674" type="bg-car" route="bg-route748" begin="28800" end="32400" period="exp(0.006892)" departLane="best" departSpeed="avg" />
<flow id="bg2675" type="bg-car" route="bg-route749" begin="28800" end="32400" period="exp(0.004921)" departLane="best" departSpeed="avg" />
<flow id="bg2676" type="bg-car" route="bg-route750" begin="28800" end="32400" period="exp(0.003099)" departLane="best" departSpeed="avg" />
<flow id="bg2677" type="bg-car" route="bg-route751" begin="28800" end="32400" period="exp(0.001552)" departLane="best" departSpeed="avg" />
<flow id="bg2678" type="bg-car" route="bg-route752" begin="28800" end="32400" period="exp(0.050372)" departLane="best" departSpeed="avg" />
<flow id="bg2679" type="bg-car" route="bg-route753" begin="28800" end="32400" period="exp(0.140774)" departLane="best" departSpeed="avg" />
<flow id="bg2680" type="bg-truck" route="bg-route753" begin="28800" end="32400" period="exp(0.004422)" departLane="best" departSpeed="avg" />
<flow id="bg2681" type="bg-car" route="bg-route754" begin="28800" end="32400" period="exp(0.019734)" departLane="best" departSpeed="avg" />
<flow id="bg2682" type="bg-car" route="bg-route755" begin="28800" end="32400" period="exp(0.063600)" departLane="best" departSpeed="avg" />
<flow id="bg2683" type="bg-car" route="bg-route756" begin="28800" end="32400" period="exp(0.010256)" departLane="best" departSpeed="avg" />
<flow id="bg2684" type="bg-truck" route="bg-route757" begin="28800" end="32400" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg2685" type="bg-car" route="bg-route758" begin="28800" end="32400" period="exp(0.009715)" departLane="best" departSpeed="avg" />
<flow id="bg2686" type="bg-truck" route="bg-route759" begin="28800" end="32400" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg2687" type="bg-car" route="bg-route760" begin="28800" end="32400" period="exp(0.011765)" departLane="best" departSpeed="avg" />
<flow id="bg2688" type="bg-truck" route="bg-route760" begin="28800" end="32400" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg2689" type="bg-car" route="bg-route761" begin="28800" end="32400" period="exp(0.011397)" departLane="best" departSpeed="avg" />
<flow id="bg2690" type="bg-truck" route="bg-route761" begin="28800" end="32400" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg2691" type="bg-car" route="bg-route762" begin="28800" end="32400" period="exp(0.006748)" departLane="best" departSpeed="avg" />
<flow id="bg2692" type="bg-car" route="bg-route763" begin="28800" end="32400" period="exp(0.011943)" departLane="best" departSpeed="avg" />
<flow id="bg2693" type="bg-truck" route="bg-route764" begin="28800" end="32400" period="exp(0.000845)" departLane="best" departSpeed="avg" />
<flow id="bg2694" type="bg-car" route="bg-route765" begin="28800" end="32400" period="exp(0.000764)" departLane="best" departSpeed="avg" />
<flow id="bg2695" type="bg-truck" route="bg-route766" begin="28800" end="32400" period="exp(0.001021)" departLane="best" departSpeed="avg" />
<flow id="bg2696" type="bg-car" route="bg-route767" begin="28800" end="32400" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg2697" type="bg-car" route="bg-route768" begin="28800" end="32400" period="exp(0.012607)" departLane="best" departSpeed="avg" />
<flow id="bg2698" type="bg-car" route="bg-route769" begin="28800" end="32400" period="exp(0.020106)" departLane="best" departSpeed="avg" />
<flow id="bg2699" type="bg-car" route="bg-route770" begin="28800" end="32400" period="exp(0.002412)" departLane="best" departSpeed="avg" />
<flow id="bg2700" type="bg-car" route="bg-route771" begin="28800" end="32400" period="exp(0.019036)" departLane="best" departSpeed="avg" />
<flow id="bg2701" type="bg-car" route="bg-route772" begin="28800" end="32400" period="exp(0.061233)" departLane="best" departSpeed="avg" />
<flow id="bg2702" type="bg-car" route="bg-route773" begin="28800" end="32400" period="exp(0.011738)" departLane="best" departSpeed="avg" />
<flow id="bg2703" type="bg-truck" route="bg-route774" begin="28800" end="32400" period="exp(0.000923)" departLane="best" departSpeed="avg" />
<flow id="bg2704" type="bg-car" route="bg-route775" begin="28800" end="32400" period="exp(0.010279)" departLane="best" departSpeed="avg" />
<flow id="bg2705" type="bg-truck" route="bg-route775" begin="28800" end="32400" period="exp(0.000877)" departLane="best" departSpeed="avg" />
<flow id="bg2706" type="bg-truck" route="bg-route776" begin="28800" end="32400" period="exp(0.001545)" departLane="best" departSpeed="avg" />
<flow id="bg2707" type="bg-car" route="bg-route777" begin="28800" end="32400" period="exp(0.009909)" departLane="best" departSpeed="avg" />
<flow id="bg2708" type="bg-car" route="bg-route778" begin="28800" end="32400" period="exp(0.012256)" departLane="best" departSpeed="avg" />
<flow id="bg2709" type="bg-car" route="bg-route779" begin="28800" end="32400" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg2710" type="bg-car" route="bg-route780" begin="28800" end="32400" period="exp(0.011125)" departLane="best" departSpeed="avg" />
<flow id="bg2711" type="bg-truck" route="bg-route781" begin="28800" end="32400" period="exp(0.001857)" departLane="best" departSpeed="avg" />
<flow id="bg2712" type="bg-truck" route="bg-route782" begin="28800" end="32400" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg2713" type="bg-truck" route="bg-route783" begin="28800" end="32400" period="exp(0.001619)" departLane="best" departSpeed="avg" />
<flow id="bg2714" type="bg-truck" route="bg-route784" begin="28800" end="32400" period="exp(0.001788)" departLane="best" departSpeed="avg" />
<flow id="bg2715" type="bg-car" route="bg-route786" begin="28800" end="32400" period="exp(0.000600)" departLane="best" departSpeed="avg" />
<flow id="bg2716" type="bg-truck" route="bg-route787" begin="28800" end="32400" period="exp(0.003839)" departLane="best" departSpeed="avg" />
<flow id="bg2717" type="bg-truck" route="bg-route788" begin="28800" end="32400" period="exp(0.000833)" departLane="best" departSpeed="avg" />
<flow id="bg2718" type="bg-car" route="bg-route789" begin="28800" end="32400" period="exp(0.000741)" departLane="best" departSpeed="avg" />
<flow id="bg2719" type="bg-truck" route="bg-route790" begin="28800" end="32400" period="exp(0.000116)" departLane="best" departSpeed="avg" />
<flow id="bg2720" type="bg-car" route="bg-route791" begin="28800" end="32400" period="exp(0.008047)" departLane="best" departSpeed="avg" />
<flow id="bg2721" type="bg-truck" route="bg-route791" begin="28800" end="32400" period="exp(0.004823)" departLane="best" departSpeed="avg" />
<flow id="bg2722" type="bg-truck" route="bg-route792" begin="28800" end="32400" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg2723" type="bg-truck" route="bg-route793" begin="28800" end="32400" period="exp(0.001088)" departLane="best" departSpeed="avg" />
<flow id="bg2724" type="bg-car" route="bg-route794" begin="28800" end="32400" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg2725" type="bg-car" route="bg-route795" begin="28800" end="32400" period="exp(0.000848)" departLane="best" departSpeed="avg" />
<flow id="bg2726" type="bg-truck" route="bg-route795" begin="28800" end="32400" period="exp(0.002450)" departLane="best" departSpeed="avg" />
<flow id="bg2727" type="bg-car" route="bg-route796" begin="28800" end="32400" period="exp(0.000294)" departLane="best" departSpeed="avg" />
<flow id="bg2728" type="bg-car" route="bg-route797" begin="28800" end="32400" period="exp(0.000755)" departLane="best" departSpeed="avg" />
<flow id="bg2729" type="bg-car" route="bg-route798" begin="28800" end="32400" period="exp(0.006020)" departLane="best" departSpeed="avg" />
<flow id="bg2730" type="bg-truck" route="bg-route798" begin="28800" end="32400" period="exp(0.000813)" departLane="best" departSpeed="avg" />
<flow id="bg2731" type="bg-car" route="bg-route799" begin="28800" end="32400" period="exp(0.001228)" departLane="best" departSpeed="avg" />
<flow id="bg2732" type="bg-truck" route="bg-route799" begin="28800" end="32400" period="exp(0.001904)" departLane="best" departSpeed="avg" />
<flow id="bg2733" type="bg-car" route="bg-route800" begin="28800" end="32400" period="exp(0.001236)" departLane="best" departSpeed="avg" />
<flow id="bg2734" type="bg-car" route="bg-route801" begin="28800" end="32400" period="exp(0.001656)" departLane="best" departSpeed="avg" />
<flow id="bg2735" type="bg-car" route="bg-route802" begin="28800" end="32400" period="exp(0.001454)" departLane="best" departSpeed="avg" />
<flow id="bg2736" type="bg-truck" route="bg-route803" begin="28800" end="32400" period="exp(0.000699)" departLane="best" departSpeed="avg" />
<flow id="bg2737" type="bg-car" route="bg-route804" begin="28800" end="32400" period="exp(0.001976)" departLane="best" departSpeed="avg" />
<flow id="bg2738" type="bg-car" route="bg-route805" begin="28800" end="32400" period="exp(0.000998)" departLane="best" departSpeed="avg" />
<flow id="bg2739" type="bg-car" route="bg-route806" begin="28800" end="32400" period="exp(0.008909)" departLane="best" departSpeed="avg" />
<flow id="bg2740" type="bg-car" route="bg-route807" begin="28800" end="32400" period="exp(0.004048)" departLane="best" departSpeed="avg" />
<flow id="bg2741" type="bg-truck" route="bg-route810" begin="28800" end="32400" period="exp(0.000088)" departLane="best" departSpeed="avg" />
<flow id="bg2742" type="bg-truck" route="bg-route811" begin="28800" end="32400" period="exp(0.003139)" departLane="best" departSpeed="avg" />
<flow id="bg2743" type="bg-car" route="bg-route813" begin="28800" end="32400" period="exp(0.004723)" departLane="best" departSpeed="avg" />
<flow id="bg2744" type="bg-car" route="bg-route814" begin="28800" end="32400" period="exp(0.003153)" departLane="best" departSpeed="avg" />
<flow id="bg2745" type="bg-car" route="bg-route815" begin="28800" end="32400" period="exp(0.089119)" departLane="best" departSpeed="avg" />
<flow id="bg2746" type="bg-car" route="bg-route816" begin="28800" end="32400" period="exp(0.005653)" departLane="best" departSpeed="avg" />
<flow id="bg2747" type="bg-car" route="bg-route817" begin="28800" end="32400" period="exp(0.008220)" departLane="best" departSpeed="avg" />
<flow id="bg2748" type="bg-car" route="bg-route818" begin="28800" end="32400" period="exp(0.009867)" departLane="best" departSpeed="avg" />
<flow id="bg2749" type="bg-truck" route="bg-route818" begin="28800" end="32400" period="exp(0.000610)" departLane="best" departSpeed="avg" />
<flow id="bg2750" type="bg-truck" route="bg-route819" begin="28800" end="32400" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg2751" type="bg-truck" route="bg-route820" begin="28800" end="32400" period="exp(0.004607)" departLane="best" departSpeed="avg" />
<flow id="bg2752" type="bg-car" route="bg-route821" begin="28800" end="32400" period="exp(0.013912)" departLane="best" departSpeed="avg" />
<flow id="bg2753" type="bg-car" route="bg-route822" begin="28800" end="32400" period="exp(0.012160)" departLane="best" departSpeed="avg" />
<flow id="bg2754" type="bg-car" route="bg-route823" begin="28800" end="32400" period="exp(0.008704)" departLane="best" departSpeed="avg" />
<flow id="bg2755" type="bg-car" route="bg-route824" begin="28800" end="32400" period="exp(0.008541)" departLane="best" departSpeed="avg" />
<flow id="bg2756" type="bg-car" route="bg-route825" begin="28800" end="32400" period="exp(0.008336)" departLane="best" departSpeed="avg" />
<flow id="bg2757" type="bg-car" route="bg-route826" begin="28800" end="32400" period="exp(0.003499)" departLane="best" departSpeed="avg" />
<flow id="bg2758" type="bg-truck" route="bg-route827" begin="28800" end="32400" period="exp(0.004279)" departLane="best" departSpeed="avg" />
<flow id="bg2759" type="bg-car" route="bg-route828" begin="28800" end="32400" period="exp(0.034312)" departLane="best" departSpeed="avg" />
<flow id="bg2760" type="bg-car" route="bg-route829" begin="28800" end="32400" period="exp(0.001422)" departLane="best" departSpeed="avg" />
<flow id="bg2761" type="bg-truck" route="bg-route830" begin="28800" end="32400" period="exp(0.003351)" departLane="best" departSpeed="avg" />
<flow id="bg2762" type="bg-car" route="bg-route831" begin="28800" end="32400" period="exp(0.026092)" departLane="best" departSpeed="avg" />
<flow id="bg2763" type="bg-truck" route="bg-route832" begin="28800" end="32400" period="exp(0.001367)" departLane="best" departSpeed="avg" />
<flow id="bg2764" type="bg-car" route="bg-route833" begin="28800" end="32400" period="exp(0.010020)" departLane="best" departSpeed="avg" />
<flow id="bg2765" type="bg-car" route="bg-route834" begin="28800" end="32400" period="exp(0.006409)" departLane="best" departSpeed="avg" />
<flow id="bg2766" type="bg-truck" route="bg-route835" begin="28800" end="32400" period="exp(0.002269)" departLane="best" departSpeed="avg" />
<flow id="bg2767" type="bg-car" route="bg-route836" begin="28800" end="32400" period="exp(0.006884)" departLane="best" departSpeed="avg" />
<flow id="bg2768" type="bg-car" route="bg-route837" begin="28800" end="32400" period="exp(0.022767)" departLane="best" departSpeed="avg" />
<flow id="bg2769" type="bg-truck" route="bg-route837" begin="28800" end="32400" period="exp(0.004059)" departLane="best" departSpeed="avg" />
<flow id="bg2770" type="bg-car" route="bg-route838" begin="28800" end="32400" period="exp(0.007235)" departLane="best" departSpeed="avg" />
<flow id="bg2771" type="bg-truck" route="bg-route838" begin="28800" end="32400" period="exp(0.001797)" departLane="best" departSpeed="avg" />
<flow id="bg2772" type="bg-truck" route="bg-route839" begin="28800" end="32400" period="exp(0.000552)" departLane="best" departSpeed="avg" />
<flow id="bg2773" type="bg-car" route="bg-route840" begin="28800" end="32400" period="exp(0.007620)" departLane="best" departSpeed="avg" />
<flow id="bg2774" type="bg-car" route="bg-route841" begin="28800" end="32400" period="exp(0.076667)" departLane="best" departSpeed="avg" />
<flow id="bg2775" type="bg-truck" route="bg-route841" begin="28800" end="32400" period="exp(0.003056)" departLane="best" departSpeed="avg" />
<flow id="bg2776" type="bg-car" route="bg-route842" begin="28800" end="32400" period="exp(0.015201)" departLane="best" departSpeed="avg" />
<flow id="bg2777" type="bg-truck" route="bg-route842" begin="28800" end="32400" period="exp(0.004634)" departLane="best" departSpeed="avg" />
<flow id="bg2778" type="bg-truck" route="bg-route843" begin="28800" end="32400" period="exp(0.000918)" departLane="best" departSpeed="avg" />
<flow id="bg2779" type="bg-car" route="bg-route844" begin="28800" end="32400" period="exp(0.000488)" departLane="best" departSpeed="avg" />
<flow id="bg2780" type="bg-truck" route="bg-route844" begin="28800" end="32400" period="exp(0.003136)" departLane="best" departSpeed="avg" />
<flow id="bg2781" type="bg-truck" route="bg-route845" begin="28800" end="32400" period="exp(0.003143)" departLane="best" departSpeed="avg" />
<flow id="bg2782" type="bg-car" route="bg-route846" begin="28800" end="32400" period="exp(0.005558)" departLane="best" departSpeed="avg" />
<flow id="bg2783" type="bg-car" route="bg-route847" begin="28800" end="32400" period="exp(0.033013)" departLane="best" departSpeed="avg" />
<flow id="bg2784" type="bg-truck" route="bg-route847" begin="28800" end="32400" period="exp(0.002336)" departLane="best" departSpeed="avg" />
<flow id="bg2785" type="bg-truck" route="bg-route848" begin="28800" end="32400" period="exp(0.005163)" departLane="best" departSpeed="avg" />
<flow id="bg2786" type="bg-truck" route="bg-route849" begin="28800" end="32400" period="exp(0.001508)" departLane="best" departSpeed="avg" />
<flow id="bg2787" type="bg-car" route="bg-route0" begin="32400" end="36000" period="exp(0.006277)" departLane="best" departSpeed="avg" />
<flow id="bg2788" type="bg-truck" route="bg-route1" begin="32400" end="36000" period="exp(0.001355)" departLane="best" departSpeed="avg" />
<flow id="bg2789" type="bg-car" route="bg-route2" begin="32400" end="36000" period="exp(0.005715)" departLane="best" departSpeed="avg" />
<flow id="bg2790" type="bg-car" route="bg-route3" begin="32400" end="36000" period="exp(0.002945)" departLane="best" departSpeed="avg" />
<flow id="bg2791" type="bg-car" route="bg-route4" begin="32400" end="36000" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2792" type="bg-truck" route="bg-route4" begin="32400" end="36000" period="exp(0.001005)" departLane="best" departSpeed="avg" />
<flow id="bg2793" type="bg-car" route="bg-route5" begin="32400" end="36000" period="exp(0.004165)" departLane="best" departSpeed="avg" />
<flow id="bg2794" type="bg-truck" route="bg-route6" begin="32400" end="36000" period="exp(0.010672)" departLane="best" departSpeed="avg" />
<flow id="bg2795" type="bg-car" route="bg-route7" begin="32400" end="36000" period="exp(0.007566)" departLane="best" departSpeed="avg" />
<flow id="bg2796" type="bg-car" route="bg-route8" begin="32400" end="36000" period="exp(0.008173)" departLane="best" departSpeed="avg" />
<flow id="bg2797" type="bg-car" route="bg-route9" begin="32400" end="36000" period="exp(0.000656)" departLane="best" departSpeed="avg" />
<flow id="bg2798" type="bg-car" route="bg-route10" begin="32400" end="36000" period="exp(0.001693)" departLane="best" departSpeed="avg" />
<flow id="bg2799" type="bg-car" route="bg-route11" begin="32400" end="36000" period="exp(0.002707)" departLane="best" departSpeed="avg" />
<flow id="bg2800" type="bg-car" route="bg-route12" begin="32400" end="36000" period="exp(0.005383)" departLane="best" departSpeed="avg" />
<flow id="bg2801" type="bg-car" route="bg-route13" begin="32400" end="36000" period="exp(0.004426)" departLane="best" departSpeed="avg" />
<flow id="bg2802" type="bg-car" route="bg-route14" begin="32400" end="36000" period="exp(0.010307)" departLane="best" departSpeed="avg" />
<flow id="bg2803" type="bg-car" route="bg-route15" begin="32400" end="36000" period="exp(0.005133)" departLane="best" departSpeed="avg" />
<flow id="bg2804" type="bg-car" route="bg-route16" begin="32400" end="36000" period="exp(0.010283)" departLane="best" departSpeed="avg" />
<flow id="bg2805" type="bg-car" route="bg-route17" begin="32400" end="36000" period="exp(0.007804)" departLane="best" departSpeed="avg" />
<flow id="bg2806" type="bg-car" route="bg-route18" begin="32400" end="36000" period="exp(0.006867)" departLane="best" departSpeed="avg" />
<flow id="bg2807" type="bg-car" route="bg-route19" begin="32400" end="36000" period="exp(0.000368)" departLane="best" departSpeed="avg" />
<flow id="bg2808" type="bg-car" route="bg-route20" begin="32400" end="36000" period="exp(0.006752)" departLane="best" departSpeed="avg" />
<flow id="bg2809" type="bg-car" route="bg-route21" begin="32400" end="36000" period="exp(0.003631)" departLane="best" departSpeed="avg" />
<flow id="bg2810" type="bg-car" route="bg-route22" begin="32400" end="36000" period="exp(0.006426)" departLane="best" departSpeed="avg" />
<flow id="bg2811" type="bg-car" route="bg-route23" begin="32400" end="36000" period="exp(0.006071)" departLane="best" departSpeed="avg" />
<flow id="bg2812" type="bg-truck" route="bg-route24" begin="32400" end="36000" period="exp(0.000142)" departLane="best" departSpeed="avg" />
<flow id="bg2813" type="bg-car" route="bg-route25" begin="32400" end="36000" period="exp(0.006987)" departLane="best" departSpeed="avg" />
<flow id="bg2814" type="bg-car" route="bg-route26" begin="32400" end="36000" period="exp(0.005912)" departLane="best" departSpeed="avg" />
<flow id="bg2815" type="bg-car" route="bg-route27" begin="32400" end="36000" period="exp(0.007556)" departLane="best" departSpeed="avg" />
<flow id="bg2816" type="bg-car" route="bg-route28" begin="32400" end="36000" period="exp(0.003928)" departLane="best" departSpeed="avg" />
<flow id="bg2817" type="bg-car" route="bg-route29" begin="32400" end="36000" period="exp(0.006612)" departLane="best" departSpeed="avg" />
<flow id="bg2818" type="bg-truck" route="bg-route30" begin="32400" end="36000" period="exp(0.005365)" departLane="best" departSpeed="avg" />
<flow id="bg2819" type="bg-car" route="bg-route31" begin="32400" end="36000" period="exp(0.008652)" departLane="best" departSpeed="avg" />
<flow id="bg2820" type="bg-truck" route="bg-route31" begin="32400" end="36000" period="exp(0.003806)" departLane="best" departSpeed="avg" />
<flow id="bg2821" type="bg-car" route="bg-route32" begin="32400" end="36000" period="exp(0.020584)" departLane="best" departSpeed="avg" />
<flow id="bg2822" type="bg-truck" route="bg-route33" begin="32400" end="36000" period="exp(0.003247)" departLane="best" departSpeed="avg" />
<flow id="bg2823" type="bg-truck" route="bg-route34" begin="32400" end="36000" period="exp(0.004486)" departLane="best" departSpeed="avg" />
<flow id="bg2824" type="bg-truck" route="bg-route35" begin="32400" end="36000" period="exp(0.003335)" departLane="best" departSpeed="avg" />
<flow id="bg2825" type="bg-car" route="bg-route36" begin="32400" end="36000" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg2826" type="bg-truck" route="bg-route36" begin="32400" end="36000" period="exp(0.001369)" departLane="best" departSpeed="avg" />
<flow id="bg2827" type="bg-truck" route="bg-route37" begin="32400" end="36000" period="exp(0.000563)" departLane="best" departSpeed="avg" />
<flow id="bg2828" type="bg-truck" route="bg-route38" begin="32400" end="36000" period="exp(0.000727)" departLane="best" departSpeed="avg" />
<flow id="bg2829" type="bg-car" route="bg-route39" begin="32400" end="36000" period="exp(0.005413)" departLane="best" departSpeed="avg" />
<flow id="bg2830" type="bg-truck" route="bg-route39" begin="32400" end="36000" period="exp(0.004735)" departLane="best" departSpeed="avg" />
<flow id="bg2831" type="bg-car" route="bg-route40" begin="32400" end="36000" period="exp(0.042674)" departLane="best" departSpeed="avg" />
<flow id="bg2832" type="bg-truck" route="bg-route40" begin="32400" end="36000" period="exp(0.004977)" departLane="best" departSpeed="avg" />
<flow id="bg2833" type="bg-car" route="bg-route41" begin="32400" end="36000" period="exp(0.002187)" departLane="best" departSpeed="avg" />
<flow id="bg2834" type="bg-car" route="bg-route42" begin="32400" end="36000" period="exp(0.004162)" departLane="best" departSpeed="avg" />
<flow id="bg2835" type="bg-car" route="bg-route43" begin="32400" end="36000" period="exp(0.037479)" departLane="best" departSpeed="avg" />
<flow id="bg2836" type="bg-truck" route="bg-route43" begin="32400" end="36000" period="exp(0.014739)" departLane="best" departSpeed="avg" />
<flow id="bg2837" type="bg-truck" route="bg-route44" begin="32400" end="36000" period="exp(0.011486)" departLane="best" departSpeed="avg" />
<flow id="bg2838" type="bg-car" route="bg-route45" begin="32400" end="36000" period="exp(0.005907)" departLane="best" departSpeed="avg" />
<flow id="bg2839" type="bg-truck" route="bg-route46" begin="32400" end="36000" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg2840" type="bg-car" route="bg-route47" begin="32400" end="36000" period="exp(0.004465)" departLane="best" departSpeed="avg" />
<flow id="bg2841" type="bg-car" route="bg-route48" begin="32400" end="36000" period="exp(0.000820)" departLane="best" departSpeed="avg" />
<flow id="bg2842" type="bg-truck" route="bg-route49" begin="32400" end="36000" period="exp(0.000576)" departLane="best" departSpeed="avg" />
<flow id="bg2843" type="bg-car" route="bg-route50" begin="32400" end="36000" period="exp(0.023687)" departLane="best" departSpeed="avg" />
<flow id="bg2844" type="bg-truck" route="bg-route50" begin="32400" end="36000" period="exp(0.001811)" departLane="best" departSpeed="avg" />
<flow id="bg2845" type="bg-car" route="bg-route51" begin="32400" end="36000" period="exp(0.011473)" departLane="best" departSpeed="avg" />
<flow id="bg2846" type="bg-car" route="bg-route52" begin="32400" end="36000" period="exp(0.007644)" departLane="best" departSpeed="avg" />
<flow id="bg2847" type="bg-truck" route="bg-route53" begin="32400" end="36000" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg2848" type="bg-truck" route="bg-route54" begin="32400" end="36000" period="exp(0.005206)" departLane="best" departSpeed="avg" />
<flow id="bg2849" type="bg-car" route="bg-route55" begin="32400" end="36000" period="exp(0.011486)" departLane="best" departSpeed="avg" />
<flow id="bg2850" type="bg-car" route="bg-route56" begin="32400" end="36000" period="exp(0.010359)" departLane="best" departSpeed="avg" />
<flow id="bg2851" type="bg-car" route="bg-route57" begin="32400" end="36000" period="exp(0.004498)" departLane="best" departSpeed="avg" />
<flow id="bg2852" type="bg-car" route="bg-route58" begin="32400" end="36000" period="exp(0.008493)" departLane="best" departSpeed="avg" />
<flow id="bg2853" type="bg-car" route="bg-route59" begin="32400" end="36000" period="exp(0.006513)" departLane="best" departSpeed="avg" />
<flow id="bg2854" type="bg-car" route="bg-route60" begin="32400" end="36000" period="exp(0.020568)" departLane="best" departSpeed="avg" />
<flow id="bg2855" type="bg-truck" route="bg-route61" begin="32400" end="36000" period="exp(0.004165)" departLane="best" departSpeed="avg" />
<flow id="bg2856" type="bg-car" route="bg-route62" begin="32400" end="36000" period="exp(0.010198)" departLane="best" departSpeed="avg" />
<flow id="bg2857" type="bg-car" route="bg-route63" begin="32400" end="36000" period="exp(0.003984)" departLane="best" departSpeed="avg" />
<flow id="bg2858" type="bg-car" route="bg-route64" begin="32400" end="36000" period="exp(0.031511)" departLane="best" departSpeed="avg" />
<flow id="bg2859" type="bg-truck" route="bg-route64" begin="32400" end="36000" period="exp(0.002625)" departLane="best" departSpeed="avg" />
<flow id="bg2860" type="bg-car" route="bg-route65" begin="32400" end="36000" period="exp(0.007505)" departLane="best" departSpeed="avg" />
<flow id="bg2861" type="bg-car" route="bg-route66" begin="32400" end="36000" period="exp(0.005821)" departLane="best" departSpeed="avg" />
<flow id="bg2862" type="bg-car" route="bg-route67" begin="32400" end="36000" period="exp(0.011260)" departLane="best" departSpeed="avg" />
<flow id="bg2863" type="bg-truck" route="bg-route68" begin="32400" end="36000" period="exp(0.002637)" departLane="best" departSpeed="avg" />
<flow id="bg2864" type="bg-car" route="bg-route69" begin="32400" end="36000" period="exp(0.022422)" departLane="best" departSpeed="avg" />
<flow id="bg2865" type="bg-truck" route="bg-route70" begin="32400" end="36000" period="exp(0.002067)" departLane="best" departSpeed="avg" />
<flow id="bg2866" type="bg-car" route="bg-route71" begin="32400" end="36000" period="exp(0.011530)" departLane="best" departSpeed="avg" />
<flow id="bg2867" type="bg-car" route="bg-route72" begin="32400" end="36000" period="exp(0.003340)" departLane="best" departSpeed="avg" />
<flow id="bg2868" type="bg-car" route="bg-route73" begin="32400" end="36000" period="exp(0.001665)" departLane="best" departSpeed="avg" />
<flow id="bg2869" type="bg-car" route="bg-route74" begin="32400" end="36000" period="exp(0.002651)" departLane="best" departSpeed="avg" />
<flow id="bg2870" type="bg-car" route="bg-route75" begin="32400" end="36000" period="exp(0.008471)" departLane="best" departSpeed="avg" />
<flow id="bg2871" type="bg-truck" route="bg-route76" begin="32400" end="36000" period="exp(0.002062)" departLane="best" departSpeed="avg" />
<flow id="bg2872" type="bg-car" route="bg-route77" begin="32400" end="36000" period="exp(0.004081)" departLane="best" departSpeed="avg" />
<flow id="bg2873" type="bg-car" route="bg-route78" begin="32400" end="36000" period="exp(0.004111)" departLane="best" departSpeed="avg" />
<flow id="bg2874" type="bg-car" route="bg-route79" begin="32400" end="36000" period="exp(0.000677)" departLane="best" departSpeed="avg" />
<flow id="bg2875" type="bg-car" route="bg-route80" begin="32400" end="36000" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg2876" type="bg-car" route="bg-route81" begin="32400" end="36000" period="exp(0.008049)" departLane="best" departSpeed="avg" />
<flow id="bg2877" type="bg-truck" route="bg-route81" begin="32400" end="36000" period="exp(0.001607)" departLane="best" departSpeed="avg" />
<flow id="bg2878" type="bg-car" route="bg-route82" begin="32400" end="36000" period="exp(0.002422)" departLane="best" departSpeed="avg" />
<flow id="bg2879" type="bg-car" route="bg-route83" begin="32400" end="36000" period="exp(0.003117)" departLane="best" departSpeed="avg" />
<flow id="bg2880" type="bg-car" route="bg-route84" begin="32400" end="36000" period="exp(0.009354)" departLane="best" departSpeed="avg" />
<flow id="bg2881" type="bg-car" route="bg-route85" begin="32400" end="36000" period="exp(0.014537)" departLane="best" departSpeed="avg" />
<flow id="bg2882" type="bg-car" route="bg-route86" begin="32400" end="36000" period="exp(0.004579)" departLane="best" departSpeed="avg" />
<flow id="bg2883" type="bg-car" route="bg-route87" begin="32400" end="36000" period="exp(0.000930)" departLane="best" departSpeed="avg" />
<flow id="bg2884" type="bg-car" route="bg-route88" begin="32400" end="36000" period="exp(0.003727)" departLane="best" departSpeed="avg" />
<flow id="bg2885" type="bg-car" route="bg-route89" begin="32400" end="36000" period="exp(0.003516)" departLane="best" departSpeed="avg" />
<flow id="bg2886" type="bg-car" route="bg-route90" begin="32400" end="36000" period="exp(0.008771)" departLane="best" departSpeed="avg" />
<flow id="bg2887" type="bg-truck" route="bg-route90" begin="32400" end="36000" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg2888" type="bg-truck" route="bg-route91" begin="32400" end="36000" period="exp(0.003579)" departLane="best" departSpeed="avg" />
<flow id="bg2889" type="bg-car" route="bg-route92" begin="32400" end="36000" period="exp(0.015477)" departLane="best" departSpeed="avg" />
<flow id="bg2890" type="bg-car" route="bg-route93" begin="32400" end="36000" period="exp(0.007259)" departLane="best" departSpeed="avg" />
<flow id="bg2891" type="bg-car" route="bg-route94" begin="32400" end="36000" period="exp(0.044581)" departLane="best" departSpeed="avg" />
<flow id="bg2892" type="bg-truck" route="bg-route94" begin="32400" end="36000" period="exp(0.002828)" departLane="best" departSpeed="avg" />
<flow id="bg2893" type="bg-truck" route="bg-route95" begin="32400" end="36000" period="exp(0.005310)" departLane="best" departSpeed="avg" />
<flow id="bg2894" type="bg-car" route="bg-route96" begin="32400" end="36000" period="exp(0.000585)" departLane="best" departSpeed="avg" />
<flow id="bg2895" type="bg-car" route="bg-route97" begin="32400" end="36000" period="exp(0.001583)" departLane="best" departSpeed="avg" />
<flow id="bg2896" type="bg-truck" route="bg-route97" begin="32400" end="36000" period="exp(0.004238)" departLane="best" departSpeed="avg" />
<flow id="bg2897" type="bg-car" route="bg-route98" begin="32400" end="36000" period="exp(0.014141)" departLane="best" departSpeed="avg" />
<flow id="bg2898" type="bg-car" route="bg-route99" begin="32400" end="36000" period="exp(0.022258)" departLane="best" departSpeed="avg" />
<flow id="bg2899" type="bg-car" route="bg-route100" begin="32400" end="36000" period="exp(0.005190)" departLane="best" departSpeed="avg" />
<flow id="bg2900" type="bg-car" route="bg-route101" begin="32400" end="36000" period="exp(0.000793)" departLane="best" departSpeed="avg" />
<flow id="bg2901" type="bg-truck" route="bg-route102" begin="32400" end="36000" period="exp(0.007838)" departLane="best" departSpeed="avg" />
<flow id="bg2902" type="bg-car" route="bg-route103" begin="32400" end="36000" period="exp(0.005705)" departLane="best" departSpeed="avg" />
<flow id="bg2903" type="bg-car" route="bg-route104" begin="32400" end="36000" period="exp(0.002414)" departLane="best" departSpeed="avg" />
<flow id="bg2904" type="bg-truck" route="bg-route105" begin="32400" end="36000" period="exp(0.000739)" departLane="best" departSpeed="avg" />
<flow id="bg2905" type="bg-car" route="bg-route106" begin="32400" end="36000" period="exp(0.003439)" departLane="best" departSpeed="avg" />
<flow id="bg2906" type="bg-car" route="bg-route107" begin="32400" end="36000" period="exp(0.003723)" departLane="best" departSpeed="avg" />
<flow id="bg2907" type="bg-car" route="bg-route108" begin="32400" end="36000" period="exp(0.000052)" departLane="best" departSpeed="avg" />
<flow id="bg2908" type="bg-truck" route="bg-route109" begin="32400" end="36000" period="exp(0.004172)" departLane="best" departSpeed="avg" />
<flow id="bg2909" type="bg-car" route="bg-route110" begin="32400" end="36000" period="exp(0.007263)" departLane="best" departSpeed="avg" />
<flow id="bg2910" type="bg-car" route="bg-route111" begin="32400" end="36000" period="exp(0.007416)" departLane="best" departSpeed="avg" />
<flow id="bg2911" type="bg-car" route="bg-route112" begin="32400" end="36000" period="exp(0.008855)" departLane="best" departSpeed="avg" />
<flow id="bg2912" type="bg-car" route="bg-route113" begin="32400" end="36000" period="exp(0.001874)" departLane="best" departSpeed="avg" />
<flow id="bg2913" type="bg-car" route="bg-route114" begin="32400" end="36000" period="exp(0.000969)" departLane="best" departSpeed="avg" />
<flow id="bg2914" type="bg-car" route="bg-route115" begin="32400" end="36000" period="exp(0.002883)" departLane="best" departSpeed="avg" />
<flow id="bg2915" type="bg-car" route="bg-route116" begin="32400" end="36000" period="exp(0.003589)" departLane="best" departSpeed="avg" />
<flow id="bg2916" type="bg-truck" route="bg-route117" begin="32400" end="36000" period="exp(0.000963)" departLane="best" departSpeed="avg" />
<flow id="bg2917" type="bg-car" route="bg-route118" begin="32400" end="36000" period="exp(0.025817)" departLane="best" departSpeed="avg" />
<flow id="bg2918" type="bg-truck" route="bg-route118" begin="32400" end="36000" period="exp(0.006884)" departLane="best" departSpeed="avg" />
<flow id="bg2919" type="bg-truck" route="bg-route119" begin="32400" end="36000" period="exp(0.004024)" departLane="best" departSpeed="avg" />
<flow id="bg2920" type="bg-car" route="bg-route120" begin="32400" end="36000" period="exp(0.012177)" departLane="best" departSpeed="avg" />
<flow id="bg2921" type="bg-car" route="bg-route121" begin="32400" end="36000" period="exp(0.005744)" departLane="best" departSpeed="avg" />
<flow id="bg2922" type="bg-car" route="bg-route122" begin="32400" end="36000" period="exp(0.006973)" departLane="best" departSpeed="avg" />
<flow id="bg2923" type="bg-car" route="bg-route123" begin="32400" end="36000" period="exp(0.008140)" departLane="best" departSpeed="avg" />
<flow id="bg2924" type="bg-car" route="bg-route124" begin="32400" end="36000" period="exp(0.009859)" departLane="best" departSpeed="avg" />
<flow id="bg2925" type="bg-truck" route="bg-route124" begin="32400" end="36000" period="exp(0.002447)" departLane="best" departSpeed="avg" />
<flow id="bg2926" type="bg-car" route="bg-route125" begin="32400" end="36000" period="exp(0.011634)" departLane="best" departSpeed="avg" />
<flow id="bg2927" type="bg-truck" route="bg-route125" begin="32400" end="36000" period="exp(0.001027)" departLane="best" departSpeed="avg" />
<flow id="bg2928" type="bg-car" route="bg-route126" begin="32400" end="36000" period="exp(0.007481)" departLane="best" departSpeed="avg" />
<flow id="bg2929" type="bg-car" route="bg-route127" begin="32400" end="36000" period="exp(0.002968)" departLane="best" departSpeed="avg" />
<flow id="bg2930" type="bg-car" route="bg-route128" begin="32400" end="36000" period="exp(0.023249)" departLane="best" departSpeed="avg" />
<flow id="bg2931" type="bg-car" route="bg-route129" begin="32400" end="36000" period="exp(0.078768)" departLane="best" departSpeed="avg" />
<flow id="bg2932" type="bg-truck" route="bg-route129" begin="32400" end="36000" period="exp(0.014665)" departLane="best" departSpeed="avg" />
<flow id="bg2933" type="bg-car" route="bg-route130" begin="32400" end="36000" period="exp(0.012690)" departLane="best" departSpeed="avg" />
<flow id="bg2934" type="bg-car" route="bg-route131" begin="32400" end="36000" period="exp(0.001755)" departLane="best" departSpeed="avg" />
<flow id="bg2935" type="bg-car" route="bg-route132" begin="32400" end="36000" period="exp(0.005746)" departLane="best" departSpeed="avg" />
<flow id="bg2936" type="bg-car" route="bg-route133" begin="32400" end="36000" period="exp(0.002067)" departLane="best" departSpeed="avg" />
<flow id="bg2937" type="bg-car" route="bg-route134" begin="32400" end="36000" period="exp(0.007558)" departLane="best" departSpeed="avg" />
<flow id="bg2938" type="bg-car" route="bg-route135" begin="32400" end="36000" period="exp(0.013569)" departLane="best" departSpeed="avg" />
<flow id="bg2939" type="bg-car" route="bg-route136" begin="32400" end="36000" period="exp(0.011995)" departLane="best" departSpeed="avg" />
<flow id="bg2940" type="bg-car" route="bg-route137" begin="32400" end="36000" period="exp(0.010341)" departLane="best" departSpeed="avg" />
<flow id="bg2941" type="bg-car" route="bg-route138" begin="32400" end="36000" period="exp(0.008743)" departLane="best" departSpeed="avg" />
<flow id="bg2942" type="bg-car" route="bg-route139" begin="32400" end="36000" period="exp(0.007564)" departLane="best" departSpeed="avg" />
<flow id="bg2943" type="bg-car" route="bg-route140" begin="32400" end="36000" period="exp(0.004900)" departLane="best" departSpeed="avg" />
<flow id="bg2944" type="bg-car" route="bg-route141" begin="32400" end="36000" period="exp(0.009120)" departLane="best" departSpeed="avg" />
<flow id="bg2945" type="bg-car" route="bg-route142" begin="32400" end="36000" period="exp(0.001948)" departLane="best" departSpeed="avg" />
<flow id="bg2946" type="bg-car" route="bg-route143" begin="32400" end="36000" period="exp(0.002289)" departLane="best" departSpeed="avg" />
<flow id="bg2947" type="bg-car" route="bg-route144" begin="32400" end="36000" period="exp(0.001364)" departLane="best" departSpeed="avg" />
<flow id="bg2948" type="bg-car" route="bg-route145" begin="32400" end="36000" period="exp(0.002955)" departLane="best" departSpeed="avg" />
<flow id="bg2949" type="bg-car" route="bg-route146" begin="32400" end="36000" period="exp(0.004594)" departLane="best" departSpeed="avg" />
<flow id="bg2950" type="bg-car" route="bg-route147" begin="32400" end="36000" period="exp(0.011045)" departLane="best" departSpeed="avg" />
<flow id="bg2951" type="bg-car" route="bg-route148" begin="32400" end="36000" period="exp(0.005716)" departLane="best" departSpeed="avg" />
<flow id="bg2952" type="bg-car" route="bg-route149" begin="32400" end="36000" period="exp(0.004480)" departLane="best" departSpeed="avg" />
<flow id="bg2953" type="bg-car" route="bg-route150" begin="32400" end="36000" period="exp(0.020559)" departLane="best" departSpeed="avg" />
<flow id="bg2954" type="bg-car" route="bg-route151" begin="32400" end="36000" period="exp(0.011576)" departLane="best" departSpeed="avg" />
<flow id="bg2955" type="bg-car" route="bg-route152" begin="32400" end="36000" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg2956" type="bg-car" route="bg-route153" begin="32400" end="36000" period="exp(0.016103)" departLane="best" departSpeed="avg" />
<flow id="bg2957" type="bg-car" route="bg-route154" begin="32400" end="36000" period="exp(0.007714)" departLane="best" departSpeed="avg" />
<flow id="bg2958" type="bg-car" route="bg-route155" begin="32400" end="36000" period="exp(0.003726)" departLane="best" departSpeed="avg" />
<flow id="bg2959" type="bg-truck" route="bg-route156" begin="32400" end="36000" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg2960" type="bg-car" route="bg-route157" begin="32400" end="36000" period="exp(0.024865)" departLane="best" departSpeed="avg" />
<flow id="bg2961" type="bg-car" route="bg-route158" begin="32400" end="36000" period="exp(0.008266)" departLane="best" departSpeed="avg" />
<flow id="bg2962" type="bg-car" route="bg-route159" begin="32400" end="36000" period="exp(0.009023)" departLane="best" departSpeed="avg" />
<flow id="bg2963" type="bg-car" route="bg-route160" begin="32400" end="36000" period="exp(0.008944)" departLane="best" departSpeed="avg" />
<flow id="bg2964" type="bg-car" route="bg-route161" begin="32400" end="36000" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg2965" type="bg-car" route="bg-route162" begin="32400" end="36000" period="exp(0.005137)" departLane="best" departSpeed="avg" />
<flow id="bg2966" type="bg-car" route="bg-route163" begin="32400" end="36000" period="exp(0.005463)" departLane="best" departSpeed="avg" />
<flow id="bg2967" type="bg-car" route="bg-route164" begin="32400" end="36000" period="exp(0.025826)" departLane="best" departSpeed="avg" />
<flow id="bg2968" type="bg-car" route="bg-route165" begin="32400" end="36000" period="exp(0.006175)" departLane="best" departSpeed="avg" />
<flow id="bg2969" type="bg-car" route="bg-route166" begin="32400" end="36000" period="exp(0.019468)" departLane="best" departSpeed="avg" />
<flow id="bg2970" type="bg-truck" route="bg-route166" begin="32400" end="36000" period="exp(0.000655)" departLane="best" departSpeed="avg" />
<flow id="bg2971" type="bg-car" route="bg-route167" begin="32400" end="36000" period="exp(0.006740)" departLane="best" departSpeed="avg" />
<flow id="bg2972" type="bg-truck" route="bg-route168" begin="32400" end="36000" period="exp(0.000438)" departLane="best" departSpeed="avg" />
<flow id="bg2973" type="bg-car" route="bg-route169" begin="32400" end="36000" period="exp(0.016978)" departLane="best" departSpeed="avg" />
<flow id="bg2974" type="bg-car" route="bg-route170" begin="32400" end="36000" period="exp(0.010339)" departLane="best" departSpeed="avg" />
<flow id="bg2975" type="bg-truck" route="bg-route171" begin="32400" end="36000" period="exp(0.000426)" departLane="best" departSpeed="avg" />
<flow id="bg2976" type="bg-car" route="bg-route172" begin="32400" end="36000" period="exp(0.006202)" departLane="best" departSpeed="avg" />
<flow id="bg2977" type="bg-car" route="bg-route173" begin="32400" end="36000" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg2978" type="bg-car" route="bg-route174" begin="32400" end="36000" period="exp(0.006285)" departLane="best" departSpeed="avg" />
<flow id="bg2979" type="bg-car" route="bg-route175" begin="32400" end="36000" period="exp(0.006910)" departLane="best" departSpeed="avg" />
<flow id="bg2980" type="bg-car" route="bg-route176" begin="32400" end="36000" period="exp(0.004473)" departLane="best" departSpeed="avg" />
<flow id="bg2981" type="bg-car" route="bg-route177" begin="32400" end="36000" period="exp(0.016295)" departLane="best" departSpeed="avg" />
<flow id="bg2982" type="bg-car" route="bg-route178" begin="32400" end="36000" period="exp(0.006785)" departLane="best" departSpeed="avg" />
<flow id="bg2983" type="bg-car" route="bg-route179" begin="32400" end="36000" period="exp(0.005605)" departLane="best" departSpeed="avg" />
<flow id="bg2984" type="bg-car" route="bg-route180" begin="32400" end="36000" period="exp(0.000342)" departLane="best" departSpeed="avg" />
<flow id="bg2985" type="bg-car" route="bg-route181" begin="32400" end="36000" period="exp(0.008570)" departLane="best" departSpeed="avg" />
<flow id="bg2986" type="bg-car" route="bg-route182" begin="32400" end="36000" period="exp(0.006984)" departLane="best" departSpeed="avg" />
<flow id="bg2987" type="bg-car" route="bg-route183" begin="32400" end="36000" period="exp(0.023966)" departLane="best" departSpeed="avg" />
<flow id="bg2988" type="bg-truck" route="bg-route183" begin="32400" end="36000" period="exp(0.001407)" departLane="best" departSpeed="avg" />
<flow id="bg2989" type="bg-car" route="bg-route184" begin="32400" end="36000" period="exp(0.006298)" departLane="best" departSpeed="avg" />
<flow id="bg2990" type="bg-car" route="bg-route185" begin="32400" end="36000" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg2991" type="bg-car" route="bg-route186" begin="32400" end="36000" period="exp(0.004564)" departLane="best" departSpeed="avg" />
<flow id="bg2992" type="bg-car" route="bg-route187" begin="32400" end="36000" period="exp(0.053604)" departLane="best" departSpeed="avg" />
<flow id="bg2993" type="bg-truck" route="bg-route187" begin="32400" end="36000" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg2994" type="bg-car" route="bg-route188" begin="32400" end="36000" period="exp(0.005362)" departLane="best" departSpeed="avg" />
<flow id="bg2995" type="bg-car" route="bg-route189" begin="32400" end="36000" period="exp(0.039664)" departLane="best" departSpeed="avg" />
<flow id="bg2996" type="bg-car" route="bg-route190" begin="32400" end="36000" period="exp(0.004758)" departLane="best" departSpeed="avg" />
<flow id="bg2997" type="bg-car" route="bg-route191" begin="32400" end="36000" period="exp(0.000745)" departLane="best" departSpeed="avg" />
<flow id="bg2998" type="bg-car" route="bg-route192" begin="32400" end="36000" period="exp(0.010152)" departLane="best" departSpeed="avg" />
<flow id="bg2999" type="bg-car" route="bg-route193" begin="32400" end="36000" period="exp(0.006628)" departLane="best" departSpeed="avg" />
<flow id="bg3000" type="bg-car" route="bg-route194" begin="32400" end="36000" period="exp(0.006802)" departLane="best" departSpeed="avg" />
<flow id="bg3001" type="bg-car" route="bg-route195" begin="32400" end="36000" period="exp(0.005246)" departLane="best" departSpeed="avg" />
<flow id="bg3002" type="bg-truck" route="bg-route197" begin="32400" end="36000" period="exp(0.000646)" departLane="best" departSpeed="avg" />
<flow id="bg3003" type="bg-car" route="bg-route198" begin="32400" end="36000" period="exp(0.004705)" departLane="best" departSpeed="avg" />
<flow id="bg3004" type="bg-car" route="bg-route199" begin="32400" end="36000" period="exp(0.012965)" departLane="best" departSpeed="avg" />
<flow id="bg3005" type="bg-car" route="bg-route200" begin="32400" end="36000" period="exp(0.010837)" departLane="best" departSpeed="avg" />
<flow id="bg3006" type="bg-truck" route="bg-route201" begin="32400" end="36000" period="exp(0.001552)" departLane="best" departSpeed="avg" />
<flow id="bg3007" type="bg-car" route="bg-route202" begin="32400" end="36000" period="exp(0.013275)" departLane="best" departSpeed="avg" />
<flow id="bg3008" type="bg-truck" route="bg-route203" begin="32400" end="36000" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg3009" type="bg-car" route="bg-route204" begin="32400" end="36000" period="exp(0.012814)" departLane="best" departSpeed="avg" />
<flow id="bg3010" type="bg-truck" route="bg-route205" begin="32400" end="36000" period="exp(0.000568)" departLane="best" departSpeed="avg" />
<flow id="bg3011" type="bg-car" route="bg-route206" begin="32400" end="36000" period="exp(0.045391)" departLane="best" departSpeed="avg" />
<flow id="bg3012" type="bg-car" route="bg-route207" begin="32400" end="36000" period="exp(0.010131)" departLane="best" departSpeed="avg" />
<flow id="bg3013" type="bg-truck" route="bg-route208" begin="32400" end="36000" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg3014" type="bg-truck" route="bg-route209" begin="32400" end="36000" period="exp(0.001452)" departLane="best" departSpeed="avg" />
<flow id="bg3015" type="bg-car" route="bg-route210" begin="32400" end="36000" period="exp(0.012732)" departLane="best" departSpeed="avg" />
<flow id="bg3016" type="bg-car" route="bg-route211" begin="32400" end="36000" period="exp(0.008329)" departLane="best" departSpeed="avg" />
<flow id="bg3017" type="bg-truck" route="bg-route211" begin="32400" end="36000" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg3018" type="bg-car" route="bg-route212" begin="32400" end="36000" period="exp(0.021246)" departLane="best" departSpeed="avg" />
<flow id="bg3019" type="bg-truck" route="bg-route212" begin="32400" end="36000" period="exp(0.000714)" departLane="best" departSpeed="avg" />
<flow id="bg3020" type="bg-car" route="bg-route213" begin="32400" end="36000" period="exp(0.013294)" departLane="best" departSpeed="avg" />
<flow id="bg3021" type="bg-car" route="bg-route214" begin="32400" end="36000" period="exp(0.008573)" departLane="best" departSpeed="avg" />
<flow id="bg3022" type="bg-car" route="bg-route215" begin="32400" end="36000" period="exp(0.003314)" departLane="best" departSpeed="avg" />
<flow id="bg3023" type="bg-car" route="bg-route216" begin="32400" end="36000" period="exp(0.016343)" departLane="best" departSpeed="avg" />
<flow id="bg3024" type="bg-car" route="bg-route217" begin="32400" end="36000" period="exp(0.007542)" departLane="best" departSpeed="avg" />
<flow id="bg3025" type="bg-truck" route="bg-route217" begin="32400" end="36000" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg3026" type="bg-car" route="bg-route218" begin="32400" end="36000" period="exp(0.018579)" departLane="best" departSpeed="avg" />
<flow id="bg3027" type="bg-car" route="bg-route219" begin="32400" end="36000" period="exp(0.051534)" departLane="best" departSpeed="avg" />
<flow id="bg3028" type="bg-truck" route="bg-route219" begin="32400" end="36000" period="exp(0.001466)" departLane="best" departSpeed="avg" />
<flow id="bg3029" type="bg-car" route="bg-route220" begin="32400" end="36000" period="exp(0.011909)" departLane="best" departSpeed="avg" />
<flow id="bg3030" type="bg-car" route="bg-route221" begin="32400" end="36000" period="exp(0.000535)" departLane="best" departSpeed="avg" />
<flow id="bg3031" type="bg-truck" route="bg-route221" begin="32400" end="36000" period="exp(0.001164)" departLane="best" departSpeed="avg" />
<flow id="bg3032" type="bg-car" route="bg-route222" begin="32400" end="36000" period="exp(0.012203)" departLane="best" departSpeed="avg" />
<flow id="bg3033" type="bg-car" route="bg-route223" begin="32400" end="36000" period="exp(0.014696)" departLane="best" departSpeed="avg" />
<flow id="bg3034" type="bg-car" route="bg-route224" begin="32400" end="36000" period="exp(0.006718)" departLane="best" departSpeed="avg" />
<flow id="bg3035" type="bg-truck" route="bg-route225" begin="32400" end="36000" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg3036" type="bg-car" route="bg-route226" begin="32400" end="36000" period="exp(0.000717)" departLane="best" departSpeed="avg" />
<flow id="bg3037" type="bg-car" route="bg-route227" begin="32400" end="36000" period="exp(0.012062)" departLane="best" departSpeed="avg" />
<flow id="bg3038" type="bg-truck" route="bg-route228" begin="32400" end="36000" period="exp(0.000695)" departLane="best" departSpeed="avg" />
<flow id="bg3039" type="bg-car" route="bg-route229" begin="32400" end="36000" period="exp(0.015414)" departLane="best" departSpeed="avg" />
<flow id="bg3040" type="bg-car" route="bg-route230" begin="32400" end="36000" period="exp(0.013588)" departLane="best" departSpeed="avg" />
<flow id="bg3041" type="bg-car" route="bg-route231" begin="32400" end="36000" period="exp(0.006566)" departLane="best" departSpeed="avg" />
<flow id="bg3042" type="bg-car" route="bg-route232" begin="32400" end="36000" period="exp(0.014836)" departLane="best" departSpeed="avg" />
<flow id="bg3043" type="bg-car" route="bg-route233" begin="32400" end="36000" period="exp(0.010862)" departLane="best" departSpeed="avg" />
<flow id="bg3044" type="bg-car" route="bg-route234" begin="32400" end="36000" period="exp(0.021646)" departLane="best" departSpeed="avg" />
<flow id="bg3045" type="bg-car" route="bg-route235" begin="32400" end="36000" period="exp(0.052819)" departLane="best" departSpeed="avg" />
<flow id="bg3046" type="bg-truck" route="bg-route235" begin="32400" end="36000" period="exp(0.001898)" departLane="best" departSpeed="avg" />
<flow id="bg3047" type="bg-truck" route="bg-route236" begin="32400" end="36000" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg3048" type="bg-car" route="bg-route237" begin="32400" end="36000" period="exp(0.011559)" departLane="best" departSpeed="avg" />
<flow id="bg3049" type="bg-car" route="bg-route238" begin="32400" end="36000" period="exp(0.007077)" departLane="best" departSpeed="avg" />
<flow id="bg3050" type="bg-car" route="bg-route239" begin="32400" end="36000" period="exp(0.020708)" departLane="best" departSpeed="avg" />
<flow id="bg3051" type="bg-car" route="bg-route240" begin="32400" end="36000" period="exp(0.041362)" departLane="best" departSpeed="avg" />
<flow id="bg3052" type="bg-car" route="bg-route241" begin="32400" end="36000" period="exp(0.006485)" departLane="best" departSpeed="avg" />
<flow id="bg3053" type="bg-car" route="bg-route242" begin="32400" end="36000" period="exp(0.003343)" departLane="best" departSpeed="avg" />
<flow id="bg3054" type="bg-car" route="bg-route243" begin="32400" end="36000" period="exp(0.007073)" departLane="best" departSpeed="avg" />
<flow id="bg3055" type="bg-car" route="bg-route244" begin="32400" end="36000" period="exp(0.005330)" departLane="best" departSpeed="avg" />
<flow id="bg3056" type="bg-car" route="bg-route245" begin="32400" end="36000" period="exp(0.005334)" departLane="best" departSpeed="avg" />
<flow id="bg3057" type="bg-car" route="bg-route246" begin="32400" end="36000" period="exp(0.001080)" departLane="best" departSpeed="avg" />
<flow id="bg3058" type="bg-car" route="bg-route247" begin="32400" end="36000" period="exp(0.004094)" departLane="best" departSpeed="avg" />
<flow id="bg3059" type="bg-truck" route="bg-route247" begin="32400" end="36000" period="exp(0.004420)" departLane="best" departSpeed="avg" />
<flow id="bg3060" type="bg-car" route="bg-route249" begin="32400" end="36000" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg3061" type="bg-car" route="bg-route250" begin="32400" end="36000" period="exp(0.004505)" departLane="best" departSpeed="avg" />
<flow id="bg3062" type="bg-car" route="bg-route251" begin="32400" end="36000" period="exp(0.007540)" departLane="best" departSpeed="avg" />
<flow id="bg3063" type="bg-car" route="bg-route252" begin="32400" end="36000" period="exp(0.015680)" departLane="best" departSpeed="avg" />
<flow id="bg3064" type="bg-car" route="bg-route253" begin="32400" end="36000" period="exp(0.010445)" departLane="best" departSpeed="avg" />
<flow id="bg3065" type="bg-truck" route="bg-route253" begin="32400" end="36000" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg3066" type="bg-car" route="bg-route254" begin="32400" end="36000" period="exp(0.022008)" departLane="best" departSpeed="avg" />
<flow id="bg3067" type="bg-car" route="bg-route255" begin="32400" end="36000" period="exp(0.068551)" departLane="best" departSpeed="avg" />
<flow id="bg3068" type="bg-truck" route="bg-route255" begin="32400" end="36000" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg3069" type="bg-car" route="bg-route256" begin="32400" end="36000" period="exp(0.008250)" departLane="best" departSpeed="avg" />
<flow id="bg3070" type="bg-car" route="bg-route257" begin="32400" end="36000" period="exp(0.020166)" departLane="best" departSpeed="avg" />
<flow id="bg3071" type="bg-car" route="bg-route258" begin="32400" end="36000" period="exp(0.045963)" departLane="best" departSpeed="avg" />
<flow id="bg3072" type="bg-car" route="bg-route259" begin="32400" end="36000" period="exp(0.001198)" departLane="best" departSpeed="avg" />
<flow id="bg3073" type="bg-truck" route="bg-route260" begin="32400" end="36000" period="exp(0.000871)" departLane="best" departSpeed="avg" />
<flow id="bg3074" type="bg-car" route="bg-route261" begin="32400" end="36000" period="exp(0.008849)" departLane="best" departSpeed="avg" />
<flow id="bg3075" type="bg-truck" route="bg-route261" begin="32400" end="36000" period="exp(0.001514)" departLane="best" departSpeed="avg" />
<flow id="bg3076" type="bg-truck" route="bg-route262" begin="32400" end="36000" period="exp(0.011810)" departLane="best" departSpeed="avg" />
<flow id="bg3077" type="bg-truck" route="bg-route263" begin="32400" end="36000" period="exp(0.000280)" departLane="best" departSpeed="avg" />
<flow id="bg3078" type="bg-truck" route="bg-route264" begin="32400" end="36000" period="exp(0.000760)" departLane="best" departSpeed="avg" />
<flow id="bg3079" type="bg-truck" route="bg-route265" begin="32400" end="36000" period="exp(0.001052)" departLane="best" departSpeed="avg" />
<flow id="bg3080" type="bg-truck" route="bg-route266" begin="32400" end="36000" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg3081" type="bg-truck" route="bg-route267" begin="32400" end="36000" period="exp(0.001610)" departLane="best" departSpeed="avg" />
<flow id="bg3082" type="bg-car" route="bg-route268" begin="32400" end="36000" period="exp(0.002690)" departLane="best" departSpeed="avg" />
<flow id="bg3083" type="bg-truck" route="bg-route268" begin="32400" end="36000" period="exp(0.002622)" departLane="best" departSpeed="avg" />
<flow id="bg3084" type="bg-car" route="bg-route269" begin="32400" end="36000" period="exp(0.001404)" departLane="best" departSpeed="avg" />
<flow id="bg3085" type="bg-truck" route="bg-route270" begin="32400" end="36000" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg3086" type="bg-car" route="bg-route271" begin="32400" end="36000" period="exp(0.000889)" departLane="best" departSpeed="avg" />
<flow id="bg3087" type="bg-car" route="bg-route272" begin="32400" end="36000" period="exp(0.034721)" departLane="best" departSpeed="avg" />
<flow id="bg3088" type="bg-truck" route="bg-route272" begin="32400" end="36000" period="exp(0.035877)" departLane="best" departSpeed="avg" />
<flow id="bg3089" type="bg-truck" route="bg-route273" begin="32400" end="36000" period="exp(0.007140)" departLane="best" departSpeed="avg" />
<flow id="bg3090" type="bg-car" route="bg-route274" begin="32400" end="36000" period="exp(0.006249)" departLane="best" departSpeed="avg" />
<flow id="bg3091" type="bg-truck" route="bg-route275" begin="32400" end="36000" period="exp(0.002455)" departLane="best" departSpeed="avg" />
<flow id="bg3092" type="bg-car" route="bg-route276" begin="32400" end="36000" period="exp(0.004240)" departLane="best" departSpeed="avg" />
<flow id="bg3093" type="bg-car" route="bg-route277" begin="32400" end="36000" period="exp(0.005595)" departLane="best" departSpeed="avg" />
<flow id="bg3094" type="bg-car" route="bg-route278" begin="32400" end="36000" period="exp(0.006219)" departLane="best" departSpeed="avg" />
<flow id="bg3095" type="bg-car" route="bg-route279" begin="32400" end="36000" period="exp(0.003862)" departLane="best" departSpeed="avg" />
<flow id="bg3096" type="bg-car" route="bg-route280" begin="32400" end="36000" period="exp(0.006100)" departLane="best" departSpeed="avg" />
<flow id="bg3097" type="bg-truck" route="bg-route283" begin="32400" end="36000" period="exp(0.009450)" departLane="best" departSpeed="avg" />
<flow id="bg3098" type="bg-truck" route="bg-route284" begin="32400" end="36000" period="exp(0.000722)" departLane="best" departSpeed="avg" />
<flow id="bg3099" type="bg-car" route="bg-route285" begin="32400" end="36000" period="exp(0.005170)" departLane="best" departSpeed="avg" />
<flow id="bg3100" type="bg-car" route="bg-route286" begin="32400" end="36000" period="exp(0.004142)" departLane="best" departSpeed="avg" />
<flow id="bg3101" type="bg-car" route="bg-route287" begin="32400" end="36000" period="exp(0.004076)" departLane="best" departSpeed="avg" />
<flow id="bg3102" type="bg-car" route="bg-route288" begin="32400" end="36000" period="exp(0.003788)" departLane="best" departSpeed="avg" />
<flow id="bg3103" type="bg-truck" route="bg-route289" begin="32400" end="36000" period="exp(0.001899)" departLane="best" departSpeed="avg" />
<flow id="bg3104" type="bg-car" route="bg-route290" begin="32400" end="36000" period="exp(0.013784)" departLane="best" departSpeed="avg" />
<flow id="bg3105" type="bg-truck" route="bg-route291" begin="32400" end="36000" period="exp(0.001494)" departLane="best" departSpeed="avg" />
<flow id="bg3106" type="bg-car" route="bg-route292" begin="32400" end="36000" period="exp(0.014886)" departLane="best" departSpeed="avg" />
<flow id="bg3107" type="bg-car" route="bg-route293" begin="32400" end="36000" period="exp(0.002462)" departLane="best" departSpeed="avg" />
<flow id="bg3108" type="bg-car" route="bg-route294" begin="32400" end="36000" period="exp(0.002673)" departLane="best" departSpeed="avg" />
<flow id="bg3109" type="bg-car" route="bg-route295" begin="32400" end="36000" period="exp(0.003795)" departLane="best" departSpeed="avg" />
<flow id="bg3110" type="bg-car" route="bg-route296" begin="32400" end="36000" period="exp(0.001727)" departLane="best" departSpeed="avg" />
<flow id="bg3111" type="bg-car" route="bg-route297" begin="32400" end="36000" period="exp(0.002596)" departLane="best" departSpeed="avg" />
<flow id="bg3112" type="bg-truck" route="bg-route297" begin="32400" end="36000" period="exp(0.003262)" departLane="best" departSpeed="avg" />
<flow id="bg3113" type="bg-car" route="bg-route298" begin="32400" end="36000" period="exp(0.001645)" departLane="best" departSpeed="avg" />
<flow id="bg3114" type="bg-car" route="bg-route299" begin="32400" end="36000" period="exp(0.001980)" departLane="best" departSpeed="avg" />
<flow id="bg3115" type="bg-truck" route="bg-route299" begin="32400" end="36000" period="exp(0.001382)" departLane="best" departSpeed="avg" />
<flow id="bg3116" type="bg-car" route="bg-route300" begin="32400" end="36000" period="exp(0.002087)" departLane="best" departSpeed="avg" />
<flow id="bg3117" type="bg-car" route="bg-route301" begin="32400" end="36000" period="exp(0.003126)" departLane="best" departSpeed="avg" />
<flow id="bg3118" type="bg-car" route="bg-route302" begin="32400" end="36000" period="exp(0.002304)" departLane="best" departSpeed="avg" />
<flow id="bg3119" type="bg-truck" route="bg-route303" begin="32400" end="36000" period="exp(0.004447)" departLane="best" departSpeed="avg" />
<flow id="bg3120" type="bg-car" route="bg-route304" begin="32400" end="36000" period="exp(0.003043)" departLane="best" departSpeed="avg" />
<flow id="bg3121" type="bg-car" route="bg-route305" begin="32400" end="36000" period="exp(0.002097)" departLane="best" departSpeed="avg" />
<flow id="bg3122" type="bg-truck" route="bg-route305" begin="32400" end="36000" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg3123" type="bg-car" route="bg-route306" begin="32400" end="36000" period="exp(0.003353)" departLane="best" departSpeed="avg" />
<flow id="bg3124" type="bg-car" route="bg-route307" begin="32400" end="36000" period="exp(0.001669)" departLane="best" departSpeed="avg" />
<flow id="bg3125" type="bg-truck" route="bg-route308" begin="32400" end="36000" period="exp(0.006588)" departLane="best" departSpeed="avg" />
<flow id="bg3126" type="bg-truck" route="bg-route309" begin="32400" end="36000" period="exp(0.001285)" departLane="best" departSpeed="avg" />
<flow id="bg3127" type="bg-car" route="bg-route310" begin="32400" end="36000" period="exp(0.002314)" departLane="best" departSpeed="avg" />
<flow id="bg3128" type="bg-truck" route="bg-route311" begin="32400" end="36000" period="exp(0.005191)" departLane="best" departSpeed="avg" />
<flow id="bg3129" type="bg-car" route="bg-route312" begin="32400" end="36000" period="exp(0.001580)" departLane="best" departSpeed="avg" />
<flow id="bg3130" type="bg-car" route="bg-route313" begin="32400" end="36000" period="exp(0.003039)" departLane="best" departSpeed="avg" />
<flow id="bg3131" type="bg-truck" route="bg-route314" begin="32400" end="36000" period="exp(0.008095)" departLane="best" departSpeed="avg" />
<flow id="bg3132" type="bg-car" route="bg-route315" begin="32400" end="36000" period="exp(0.001479)" departLane="best" departSpeed="avg" />
<flow id="bg3133" type="bg-car" route="bg-route316" begin="32400" end="36000" period="exp(0.002820)" departLane="best" departSpeed="avg" />
<flow id="bg3134" type="bg-car" route="bg-route317" begin="32400" end="36000" period="exp(0.005811)" departLane="best" departSpeed="avg" />
<flow id="bg3135" type="bg-car" route="bg-route318" begin="32400" end="36000" period="exp(0.002352)" departLane="free" departSpeed="avg" />
<flow id="bg3136" type="bg-car" route="bg-route319" begin="32400" end="36000" period="exp(0.010384)" departLane="free" departSpeed="avg" />
<flow id="bg3137" type="bg-car" route="bg-route320" begin="32400" end="36000" period="exp(0.004339)" departLane="free" departSpeed="avg" />
<flow id="bg3138" type="bg-car" route="bg-route321" begin="32400" end="36000" period="exp(0.005521)" departLane="free" departSpeed="avg" />
<flow id="bg3139" type="bg-car" route="bg-route322" begin="32400" end="36000" period="exp(0.004322)" departLane="free" departSpeed="avg" />
<flow id="bg3140" type="bg-car" route="bg-route323" begin="32400" end="36000" period="exp(0.003287)" departLane="free" departSpeed="avg" />
<flow id="bg3141" type="bg-truck" route="bg-route323" begin="32400" end="36000" period="exp(0.001257)" departLane="best" departSpeed="avg" />
<flow id="bg3142" type="bg-truck" route="bg-route324" begin="32400" end="36000" period="exp(0.000213)" departLane="best" departSpeed="avg" />
<flow id="bg3143" type="bg-car" route="bg-route325" begin="32400" end="36000" period="exp(0.003668)" departLane="free" departSpeed="avg" />
<flow id="bg3144" type="bg-car" route="bg-route326" begin="32400" end="36000" period="exp(0.005020)" departLane="free" departSpeed="avg" />
<flow id="bg3145" type="bg-car" route="bg-route327" begin="32400" end="36000" period="exp(0.023049)" departLane="free" departSpeed="avg" />
<flow id="bg3146" type="bg-car" route="bg-route328" begin="32400" end="36000" period="exp(0.005495)" departLane="free" departSpeed="avg" />
<flow id="bg3147" type="bg-car" route="bg-route329" begin="32400" end="36000" period="exp(0.007961)" departLane="free" departSpeed="avg" />
<flow id="bg3148" type="bg-car" route="bg-route330" begin="32400" end="36000" period="exp(0.020527)" departLane="free" departSpeed="avg" />
<flow id="bg3149" type="bg-car" route="bg-route331" begin="32400" end="36000" period="exp(0.118405)" departLane="free" departSpeed="avg" />
<flow id="bg3150" type="bg-truck" route="bg-route331" begin="32400" end="36000" period="exp(0.000477)" departLane="best" departSpeed="avg" />
<flow id="bg3151" type="bg-car" route="bg-route332" begin="32400" end="36000" period="exp(0.007754)" departLane="free" departSpeed="avg" />
<flow id="bg3152" type="bg-car" route="bg-route333" begin="32400" end="36000" period="exp(0.006969)" departLane="free" departSpeed="avg" />
<flow id="bg3153" type="bg-car" route="bg-route334" begin="32400" end="36000" period="exp(0.022364)" departLane="free" departSpeed="avg" />
<flow id="bg3154" type="bg-car" route="bg-route335" begin="32400" end="36000" period="exp(0.008958)" departLane="free" departSpeed="avg" />
<flow id="bg3155" type="bg-car" route="bg-route336" begin="32400" end="36000" period="exp(0.003152)" departLane="free" departSpeed="avg" />
<flow id="bg3156" type="bg-car" route="bg-route337" begin="32400" end="36000" period="exp(0.013716)" departLane="free" departSpeed="avg" />
<flow id="bg3157" type="bg-car" route="bg-route338" begin="32400" end="36000" period="exp(0.010250)" departLane="free" departSpeed="avg" />
<flow id="bg3158" type="bg-car" route="bg-route339" begin="32400" end="36000" period="exp(0.015518)" departLane="free" departSpeed="avg" />
<flow id="bg3159" type="bg-car" route="bg-route340" begin="32400" end="36000" period="exp(0.140283)" departLane="free" departSpeed="avg" />
<flow id="bg3160" type="bg-car" route="bg-route341" begin="32400" end="36000" period="exp(0.009527)" departLane="free" departSpeed="avg" />
<flow id="bg3161" type="bg-car" route="bg-route342" begin="32400" end="36000" period="exp(0.008762)" departLane="free" departSpeed="avg" />
<flow id="bg3162" type="bg-car" route="bg-route343" begin="32400" end="36000" period="exp(0.007563)" departLane="free" departSpeed="avg" />
<flow id="bg3163" type="bg-car" route="bg-route344" begin="32400" end="36000" period="exp(0.238902)" departLane="free" departSpeed="avg" />
<flow id="bg3164" type="bg-car" route="bg-route345" begin="32400" end="36000" period="exp(0.288027)" departLane="free" departSpeed="avg" />
<flow id="bg3165" type="bg-truck" route="bg-route345" begin="32400" end="36000" period="exp(0.004163)" departLane="best" departSpeed="avg" />
<flow id="bg3166" type="bg-car" route="bg-route346" begin="32400" end="36000" period="exp(0.019583)" departLane="free" departSpeed="avg" />
<flow id="bg3167" type="bg-truck" route="bg-route346" begin="32400" end="36000" period="exp(0.000386)" departLane="best" departSpeed="avg" />
<flow id="bg3168" type="bg-car" route="bg-route347" begin="32400" end="36000" period="exp(0.008205)" departLane="free" departSpeed="avg" />
<flow id="bg3169" type="bg-truck" route="bg-route347" begin="32400" end="36000" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg3170" type="bg-car" route="bg-route348" begin="32400" end="36000" period="exp(0.007744)" departLane="free" departSpeed="avg" />
<flow id="bg3171" type="bg-car" route="bg-route349" begin="32400" end="36000" period="exp(0.005497)" departLane="free" departSpeed="avg" />
<flow id="bg3172" type="bg-car" route="bg-route350" begin="32400" end="36000" period="exp(0.034180)" departLane="free" departSpeed="avg" />
<flow id="bg3173" type="bg-truck" route="bg-route350" begin="32400" end="36000" period="exp(0.000750)" departLane="best" departSpeed="avg" />
<flow id="bg3174" type="bg-car" route="bg-route351" begin="32400" end="36000" period="exp(0.013733)" departLane="free" departSpeed="avg" />
<flow id="bg3175" type="bg-truck" route="bg-route352" begin="32400" end="36000" period="exp(0.003033)" departLane="best" departSpeed="avg" />
<flow id="bg3176" type="bg-truck" route="bg-route353" begin="32400" end="36000" period="exp(0.001083)" departLane="best" departSpeed="avg" />
<flow id="bg3177" type="bg-truck" route="bg-route354" begin="32400" end="36000" period="exp(0.007442)" departLane="best" departSpeed="avg" />
<flow id="bg3178" type="bg-truck" route="bg-route355" begin="32400" end="36000" period="exp(0.004598)" departLane="best" departSpeed="avg" />
<flow id="bg3179" type="bg-car" route="bg-route356" begin="32400" end="36000" period="exp(0.001545)" departLane="free" departSpeed="avg" />
<flow id="bg3180" type="bg-car" route="bg-route357" begin="32400" end="36000" period="exp(0.006419)" departLane="free" departSpeed="avg" />
<flow id="bg3181" type="bg-car" route="bg-route358" begin="32400" end="36000" period="exp(0.003966)" departLane="free" departSpeed="avg" />
<flow id="bg3182" type="bg-car" route="bg-route359" begin="32400" end="36000" period="exp(0.002784)" departLane="free" departSpeed="avg" />
<flow id="bg3183" type="bg-car" route="bg-route360" begin="32400" end="36000" period="exp(0.025322)" departLane="free" departSpeed="avg" />
<flow id="bg3184" type="bg-car" route="bg-route361" begin="32400" end="36000" period="exp(0.365734)" departLane="free" departSpeed="avg" />
<flow id="bg3185" type="bg-car" route="bg-route362" begin="32400" end="36000" period="exp(0.032034)" departLane="free" departSpeed="avg" />
<flow id="bg3186" type="bg-car" route="bg-route363" begin="32400" end="36000" period="exp(0.048622)" departLane="free" departSpeed="avg" />
<flow id="bg3187" type="bg-car" route="bg-route364" begin="32400" end="36000" period="exp(0.007914)" departLane="free" departSpeed="avg" />
<flow id="bg3188" type="bg-truck" route="bg-route364" begin="32400" end="36000" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg3189" type="bg-car" route="bg-route365" begin="32400" end="36000" period="exp(0.005475)" departLane="free" departSpeed="avg" />
<flow id="bg3190" type="bg-car" route="bg-route366" begin="32400" end="36000" period="exp(0.055444)" departLane="free" departSpeed="avg" />
<flow id="bg3191" type="bg-truck" route="bg-route366" begin="32400" end="36000" period="exp(0.001333)" departLane="best" departSpeed="avg" />
<flow id="bg3192" type="bg-car" route="bg-route367" begin="32400" end="36000" period="exp(0.031235)" departLane="free" departSpeed="avg" />
<flow id="bg3193" type="bg-car" route="bg-route368" begin="32400" end="36000" period="exp(0.008734)" departLane="free" departSpeed="avg" />
<flow id="bg3194" type="bg-truck" route="bg-route368" begin="32400" end="36000" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg3195" type="bg-car" route="bg-route369" begin="32400" end="36000" period="exp(0.015844)" departLane="free" departSpeed="avg" />
<flow id="bg3196" type="bg-car" route="bg-route370" begin="32400" end="36000" period="exp(0.014434)" departLane="free" departSpeed="avg" />
<flow id="bg3197" type="bg-car" route="bg-route371" begin="32400" end="36000" period="exp(0.007189)" departLane="free" departSpeed="avg" />
<flow id="bg3198" type="bg-truck" route="bg-route371" begin="32400" end="36000" period="exp(0.001858)" departLane="best" departSpeed="avg" />
<flow id="bg3199" type="bg-car" route="bg-route372" begin="32400" end="36000" period="exp(0.049412)" departLane="free" departSpeed="avg" />
<flow id="bg3200" type="bg-truck" route="bg-route372" begin="32400" end="36000" period="exp(0.001949)" departLane="best" departSpeed="avg" />
<flow id="bg3201" type="bg-car" route="bg-route373" begin="32400" end="36000" period="exp(0.024516)" departLane="free" departSpeed="avg" />
<flow id="bg3202" type="bg-car" route="bg-route374" begin="32400" end="36000" period="exp(0.010538)" departLane="free" departSpeed="avg" />
<flow id="bg3203" type="bg-car" route="bg-route375" begin="32400" end="36000" period="exp(0.003849)" departLane="free" departSpeed="avg" />
<flow id="bg3204" type="bg-car" route="bg-route376" begin="32400" end="36000" period="exp(0.008515)" departLane="free" departSpeed="avg" />
<flow id="bg3205" type="bg-car" route="bg-route377" begin="32400" end="36000" period="exp(0.113337)" departLane="free" departSpeed="avg" />
<flow id="bg3206" type="bg-truck" route="bg-route378" begin="32400" end="36000" period="exp(0.010083)" departLane="best" departSpeed="avg" />
<flow id="bg3207" type="bg-car" route="bg-route379" begin="32400" end="36000" period="exp(0.004168)" departLane="free" departSpeed="avg" />
<flow id="bg3208" type="bg-car" route="bg-route380" begin="32400" end="36000" period="exp(0.058233)" departLane="free" departSpeed="avg" />
<flow id="bg3209" type="bg-car" route="bg-route381" begin="32400" end="36000" period="exp(0.018355)" departLane="free" departSpeed="avg" />
<flow id="bg3210" type="bg-car" route="bg-route383" begin="32400" end="36000" period="exp(0.002286)" departLane="free" departSpeed="avg" />
<flow id="bg3211" type="bg-car" route="bg-route384" begin="32400" end="36000" period="exp(0.033042)" departLane="free" departSpeed="avg" />
<flow id="bg3212" type="bg-car" route="bg-route385" begin="32400" end="36000" period="exp(0.029711)" departLane="free" departSpeed="avg" />
<flow id="bg3213" type="bg-truck" route="bg-route385" begin="32400" end="36000" period="exp(0.006848)" departLane="best" departSpeed="avg" />
<flow id="bg3214" type="bg-car" route="bg-route386" begin="32400" end="36000" period="exp(0.093853)" departLane="free" departSpeed="avg" />
<flow id="bg3215" type="bg-car" route="bg-route387" begin="32400" end="36000" period="exp(0.224999)" departLane="free" departSpeed="avg" />
<flow id="bg3216" type="bg-truck" route="bg-route387" begin="32400" end="36000" period="exp(0.022433)" departLane="best" departSpeed="avg" />
<flow id="bg3217" type="bg-car" route="bg-route388" begin="32400" end="36000" period="exp(0.002284)" departLane="free" departSpeed="avg" />
<flow id="bg3218" type="bg-car" route="bg-route389" begin="32400" end="36000" period="exp(0.000549)" departLane="free" departSpeed="avg" />
<flow id="bg3219" type="bg-car" route="bg-route390" begin="32400" end="36000" period="exp(0.001521)" departLane="free" departSpeed="avg" />
<flow id="bg3220" type="bg-car" route="bg-route391" begin="32400" end="36000" period="exp(0.001717)" departLane="free" departSpeed="avg" />
<flow id="bg3221" type="bg-car" route="bg-route392" begin="32400" end="36000" period="exp(0.000847)" departLane="free" departSpeed="avg" />
<flow id="bg3222" type="bg-car" route="bg-route393" begin="32400" end="36000" period="exp(0.002069)" departLane="free" departSpeed="avg" />
<flow id="bg3223" type="bg-truck" route="bg-route394" begin="32400" end="36000" period="exp(0.004335)" departLane="best" departSpeed="avg" />
<flow id="bg3224" type="bg-car" route="bg-route395" begin="32400" end="36000" period="exp(0.072280)" departLane="free" departSpeed="avg" />
<flow id="bg3225" type="bg-car" route="bg-route396" begin="32400" end="36000" period="exp(0.019808)" departLane="free" departSpeed="avg" />
<flow id="bg3226" type="bg-car" route="bg-route398" begin="32400" end="36000" period="exp(0.069562)" departLane="free" departSpeed="avg" />
<flow id="bg3227" type="bg-truck" route="bg-route398" begin="32400" end="36000" period="exp(0.013927)" departLane="best" departSpeed="avg" />
<flow id="bg3228" type="bg-car" route="bg-route399" begin="32400" end="36000" period="exp(0.022342)" departLane="free" departSpeed="avg" />
<flow id="bg3229" type="bg-car" route="bg-route400" begin="32400" end="36000" period="exp(0.018439)" departLane="free" departSpeed="avg" />
<flow id="bg3230" type="bg-car" route="bg-route401" begin="32400" end="36000" period="exp(0.010322)" departLane="free" departSpeed="avg" />
<flow id="bg3231" type="bg-truck" route="bg-route401" begin="32400" end="36000" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg3232" type="bg-car" route="bg-route402" begin="32400" end="36000" period="exp(0.009095)" departLane="free" departSpeed="avg" />
<flow id="bg3233" type="bg-truck" route="bg-route403" begin="32400" end="36000" period="exp(0.005092)" departLane="best" departSpeed="avg" />
<flow id="bg3234" type="bg-car" route="bg-route404" begin="32400" end="36000" period="exp(0.016217)" departLane="free" departSpeed="avg" />
<flow id="bg3235" type="bg-truck" route="bg-route405" begin="32400" end="36000" period="exp(0.006839)" departLane="best" departSpeed="avg" />
<flow id="bg3236" type="bg-car" route="bg-route406" begin="32400" end="36000" period="exp(0.030785)" departLane="free" departSpeed="avg" />
<flow id="bg3237" type="bg-car" route="bg-route407" begin="32400" end="36000" period="exp(0.005980)" departLane="free" departSpeed="avg" />
<flow id="bg3238" type="bg-car" route="bg-route408" begin="32400" end="36000" period="exp(0.006628)" departLane="free" departSpeed="avg" />
<flow id="bg3239" type="bg-car" route="bg-route409" begin="32400" end="36000" period="exp(0.082418)" departLane="free" departSpeed="avg" />
<flow id="bg3240" type="bg-truck" route="bg-route409" begin="32400" end="36000" period="exp(0.001602)" departLane="best" departSpeed="avg" />
<flow id="bg3241" type="bg-car" route="bg-route410" begin="32400" end="36000" period="exp(0.040997)" departLane="free" departSpeed="avg" />
<flow id="bg3242" type="bg-car" route="bg-route411" begin="32400" end="36000" period="exp(0.009986)" departLane="free" departSpeed="avg" />
<flow id="bg3243" type="bg-truck" route="bg-route411" begin="32400" end="36000" period="exp(0.000638)" departLane="best" departSpeed="avg" />
<flow id="bg3244" type="bg-car" route="bg-route412" begin="32400" end="36000" period="exp(0.035545)" departLane="free" departSpeed="avg" />
<flow id="bg3245" type="bg-car" route="bg-route413" begin="32400" end="36000" period="exp(0.020548)" departLane="free" departSpeed="avg" />
<flow id="bg3246" type="bg-car" route="bg-route414" begin="32400" end="36000" period="exp(0.015457)" departLane="free" departSpeed="avg" />
<flow id="bg3247" type="bg-truck" route="bg-route414" begin="32400" end="36000" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg3248" type="bg-car" route="bg-route415" begin="32400" end="36000" period="exp(0.005660)" departLane="free" departSpeed="avg" />
<flow id="bg3249" type="bg-car" route="bg-route416" begin="32400" end="36000" period="exp(0.011177)" departLane="free" departSpeed="avg" />
<flow id="bg3250" type="bg-truck" route="bg-route416" begin="32400" end="36000" period="exp(0.001042)" departLane="best" departSpeed="avg" />
<flow id="bg3251" type="bg-car" route="bg-route417" begin="32400" end="36000" period="exp(0.008936)" departLane="free" departSpeed="avg" />
<flow id="bg3252" type="bg-car" route="bg-route418" begin="32400" end="36000" period="exp(0.009470)" departLane="free" departSpeed="avg" />
<flow id="bg3253" type="bg-car" route="bg-route419" begin="32400" end="36000" period="exp(0.009933)" departLane="free" departSpeed="avg" />
<flow id="bg3254" type="bg-car" route="bg-route420" begin="32400" end="36000" period="exp(0.007401)" departLane="free" departSpeed="avg" />
<flow id="bg3255" type="bg-car" route="bg-route421" begin="32400" end="36000" period="exp(0.020366)" departLane="free" departSpeed="avg" />
<flow id="bg3256" type="bg-car" route="bg-route422" begin="32400" end="36000" period="exp(0.008682)" departLane="free" departSpeed="avg" />
<flow id="bg3257" type="bg-car" route="bg-route423" begin="32400" end="36000" period="exp(0.045455)" departLane="free" departSpeed="avg" />
<flow id="bg3258" type="bg-car" route="bg-route424" begin="32400" end="36000" period="exp(0.028104)" departLane="free" departSpeed="avg" />
<flow id="bg3259" type="bg-car" route="bg-route425" begin="32400" end="36000" period="exp(0.458277)" departLane="free" departSpeed="avg" />
<flow id="bg3260" type="bg-car" route="bg-route426" begin="32400" end="36000" period="exp(0.029616)" departLane="free" departSpeed="avg" />
<flow id="bg3261" type="bg-car" route="bg-route427" begin="32400" end="36000" period="exp(0.044179)" departLane="free" departSpeed="avg" />
<flow id="bg3262" type="bg-car" route="bg-route428" begin="32400" end="36000" period="exp(0.049956)" departLane="free" departSpeed="avg" />
<flow id="bg3263" type="bg-truck" route="bg-route428" begin="32400" end="36000" period="exp(0.005318)" departLane="best" departSpeed="avg" />
<flow id="bg3264" type="bg-car" route="bg-route429" begin="32400" end="36000" period="exp(0.057499)" departLane="free" departSpeed="avg" />
<flow id="bg3265" type="bg-truck" route="bg-route429" begin="32400" end="36000" period="exp(0.001281)" departLane="best" departSpeed="avg" />
<flow id="bg3266" type="bg-car" route="bg-route430" begin="32400" end="36000" period="exp(0.776879)" departLane="free" departSpeed="avg" />
<flow id="bg3267" type="bg-car" route="bg-route431" begin="32400" end="36000" period="exp(0.227257)" departLane="free" departSpeed="avg" />
<flow id="bg3268" type="bg-car" route="bg-route432" begin="32400" end="36000" period="exp(0.025248)" departLane="free" departSpeed="avg" />
<flow id="bg3269" type="bg-car" route="bg-route433" begin="32400" end="36000" period="exp(0.006139)" departLane="free" departSpeed="avg" />
<flow id="bg3270" type="bg-car" route="bg-route434" begin="32400" end="36000" period="exp(0.046895)" departLane="free" departSpeed="avg" />
<flow id="bg3271" type="bg-truck" route="bg-route434" begin="32400" end="36000" period="exp(0.000932)" departLane="best" departSpeed="avg" />
<flow id="bg3272" type="bg-car" route="bg-route435" begin="32400" end="36000" period="exp(0.021577)" departLane="free" departSpeed="avg" />
<flow id="bg3273" type="bg-car" route="bg-route436" begin="32400" end="36000" period="exp(0.006402)" departLane="free" departSpeed="avg" />
<flow id="bg3274" type="bg-car" route="bg-route437" begin="32400" end="36000" period="exp(0.009989)" departLane="free" departSpeed="avg" />
<flow id="bg3275" type="bg-car" route="bg-route438" begin="32400" end="36000" period="exp(0.007669)" departLane="free" departSpeed="avg" />
<flow id="bg3276" type="bg-car" route="bg-route439" begin="32400" end="36000" period="exp(0.036877)" departLane="free" departSpeed="avg" />
<flow id="bg3277" type="bg-truck" route="bg-route439" begin="32400" end="36000" period="exp(0.003388)" departLane="best" departSpeed="avg" />
<flow id="bg3278" type="bg-car" route="bg-route440" begin="32400" end="36000" period="exp(0.009432)" departLane="free" departSpeed="avg" />
<flow id="bg3279" type="bg-car" route="bg-route441" begin="32400" end="36000" period="exp(0.006111)" departLane="free" departSpeed="avg" />
<flow id="bg3280" type="bg-car" route="bg-route442" begin="32400" end="36000" period="exp(0.094731)" departLane="free" departSpeed="avg" />
<flow id="bg3281" type="bg-car" route="bg-route443" begin="32400" end="36000" period="exp(0.049463)" departLane="free" departSpeed="avg" />
<flow id="bg3282" type="bg-car" route="bg-route444" begin="32400" end="36000" period="exp(0.009962)" departLane="free" departSpeed="avg" />
<flow id="bg3283" type="bg-car" route="bg-route445" begin="32400" end="36000" period="exp(0.001019)" departLane="free" departSpeed="avg" />
<flow id="bg3284" type="bg-car" route="bg-route446" begin="32400" end="36000" period="exp(0.028037)" departLane="free" departSpeed="avg" />
<flow id="bg3285" type="bg-car" route="bg-route447" begin="32400" end="36000" period="exp(0.024571)" departLane="free" departSpeed="avg" />
<flow id="bg3286" type="bg-truck" route="bg-route447" begin="32400" end="36000" period="exp(0.007373)" departLane="best" departSpeed="avg" />
<flow id="bg3287" type="bg-car" route="bg-route448" begin="32400" end="36000" period="exp(0.080656)" departLane="free" departSpeed="avg" />
<flow id="bg3288" type="bg-car" route="bg-route449" begin="32400" end="36000" period="exp(0.043250)" departLane="free" departSpeed="avg" />
<flow id="bg3289" type="bg-truck" route="bg-route449" begin="32400" end="36000" period="exp(0.000867)" departLane="best" departSpeed="avg" />
<flow id="bg3290" type="bg-car" route="bg-route450" begin="32400" end="36000" period="exp(0.032236)" departLane="free" departSpeed="avg" />
<flow id="bg3291" type="bg-truck" route="bg-route450" begin="32400" end="36000" period="exp(0.000628)" departLane="best" departSpeed="avg" />
<flow id="bg3292" type="bg-car" route="bg-route451" begin="32400" end="36000" period="exp(0.021886)" departLane="free" departSpeed="avg" />
<flow id="bg3293" type="bg-car" route="bg-route452" begin="32400" end="36000" period="exp(0.012540)" departLane="free" departSpeed="avg" />
<flow id="bg3294" type="bg-car" route="bg-route453" begin="32400" end="36000" period="exp(0.011099)" departLane="free" departSpeed="avg" />
<flow id="bg3295" type="bg-truck" route="bg-route454" begin="32400" end="36000" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg3296" type="bg-car" route="bg-route455" begin="32400" end="36000" period="exp(0.003367)" departLane="free" departSpeed="avg" />
<flow id="bg3297" type="bg-truck" route="bg-route455" begin="32400" end="36000" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg3298" type="bg-car" route="bg-route456" begin="32400" end="36000" period="exp(0.013835)" departLane="free" departSpeed="avg" />
<flow id="bg3299" type="bg-car" route="bg-route457" begin="32400" end="36000" period="exp(0.039177)" departLane="free" departSpeed="avg" />
<flow id="bg3300" type="bg-car" route="bg-route458" begin="32400" end="36000" period="exp(0.011009)" departLane="free" departSpeed="avg" />
<flow id="bg3301" type="bg-truck" route="bg-route458" begin="32400" end="36000" period="exp(0.000907)" departLane="best" departSpeed="avg" />
<flow id="bg3302" type="bg-car" route="bg-route459" begin="32400" end="36000" period="exp(0.011533)" departLane="free" departSpeed="avg" />
<flow id="bg3303" type="bg-car" route="bg-route460" begin="32400" end="36000" period="exp(0.004835)" departLane="free" departSpeed="avg" />
<flow id="bg3304" type="bg-truck" route="bg-route460" begin="32400" end="36000" period="exp(0.003557)" departLane="best" departSpeed="avg" />
<flow id="bg3305" type="bg-truck" route="bg-route461" begin="32400" end="36000" period="exp(0.001217)" departLane="best" departSpeed="avg" />
<flow id="bg3306" type="bg-truck" route="bg-route462" begin="32400" end="36000" period="exp(0.005788)" departLane="best" departSpeed="avg" />
<flow id="bg3307" type="bg-car" route="bg-route463" begin="32400" end="36000" period="exp(0.041256)" departLane="free" departSpeed="avg" />
<flow id="bg3308" type="bg-truck" route="bg-route463" begin="32400" end="36000" period="exp(0.007051)" departLane="best" departSpeed="avg" />
<flow id="bg3309" type="bg-car" route="bg-route464" begin="32400" end="36000" period="exp(0.006933)" departLane="free" departSpeed="avg" />
<flow id="bg3310" type="bg-car" route="bg-route465" begin="32400" end="36000" period="exp(0.012967)" departLane="free" departSpeed="avg" />
<flow id="bg3311" type="bg-car" route="bg-route466" begin="32400" end="36000" period="exp(0.000539)" departLane="free" departSpeed="avg" />
<flow id="bg3312" type="bg-car" route="bg-route467" begin="32400" end="36000" period="exp(0.006592)" departLane="free" departSpeed="avg" />
<flow id="bg3313" type="bg-car" route="bg-route468" begin="32400" end="36000" period="exp(0.009475)" departLane="free" departSpeed="avg" />
<flow id="bg3314" type="bg-car" route="bg-route469" begin="32400" end="36000" period="exp(0.108495)" departLane="free" departSpeed="avg" />
<flow id="bg3315" type="bg-car" route="bg-route470" begin="32400" end="36000" period="exp(0.015690)" departLane="free" departSpeed="avg" />
<flow id="bg3316" type="bg-car" route="bg-route471" begin="32400" end="36000" period="exp(0.016228)" departLane="free" departSpeed="avg" />
<flow id="bg3317" type="bg-car" route="bg-route472" begin="32400" end="36000" period="exp(0.011814)" departLane="free" departSpeed="avg" />
<flow id="bg3318" type="bg-truck" route="bg-route473" begin="32400" end="36000" period="exp(0.003922)" departLane="best" departSpeed="avg" />
<flow id="bg3319" type="bg-car" route="bg-route474" begin="32400" end="36000" period="exp(0.047741)" departLane="free" departSpeed="avg" />
<flow id="bg3320" type="bg-car" route="bg-route475" begin="32400" end="36000" period="exp(0.637056)" departLane="free" departSpeed="avg" />
<flow id="bg3321" type="bg-truck" route="bg-route477" begin="32400" end="36000" period="exp(0.002424)" departLane="best" departSpeed="avg" />
<flow id="bg3322" type="bg-truck" route="bg-route478" begin="32400" end="36000" period="exp(0.006578)" departLane="best" departSpeed="avg" />
<flow id="bg3323" type="bg-truck" route="bg-route479" begin="32400" end="36000" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg3324" type="bg-truck" route="bg-route480" begin="32400" end="36000" period="exp(0.003390)" departLane="best" departSpeed="avg" />
<flow id="bg3325" type="bg-car" route="bg-route481" begin="32400" end="36000" period="exp(0.000913)" departLane="free" departSpeed="avg" />
<flow id="bg3326" type="bg-truck" route="bg-route481" begin="32400" end="36000" period="exp(0.000704)" departLane="best" departSpeed="avg" />
<flow id="bg3327" type="bg-truck" route="bg-route482" begin="32400" end="36000" period="exp(0.000449)" departLane="best" departSpeed="avg" />
<flow id="bg3328" type="bg-car" route="bg-route484" begin="32400" end="36000" period="exp(0.002805)" departLane="free" departSpeed="avg" />
<flow id="bg3329" type="bg-truck" route="bg-route485" begin="32400" end="36000" period="exp(0.001361)" departLane="best" departSpeed="avg" />
<flow id="bg3330" type="bg-car" route="bg-route486" begin="32400" end="36000" period="exp(0.065677)" departLane="free" departSpeed="avg" />
<flow id="bg3331" type="bg-car" route="bg-route487" begin="32400" end="36000" period="exp(0.308660)" departLane="free" departSpeed="avg" />
<flow id="bg3332" type="bg-truck" route="bg-route487" begin="32400" end="36000" period="exp(0.012318)" departLane="best" departSpeed="avg" />
<flow id="bg3333" type="bg-car" route="bg-route488" begin="32400" end="36000" period="exp(0.073577)" departLane="free" departSpeed="avg" />
<flow id="bg3334" type="bg-car" route="bg-route489" begin="32400" end="36000" period="exp(0.015130)" departLane="free" departSpeed="avg" />
<flow id="bg3335" type="bg-car" route="bg-route490" begin="32400" end="36000" period="exp(0.014043)" departLane="free" departSpeed="avg" />
<flow id="bg3336" type="bg-car" route="bg-route491" begin="32400" end="36000" period="exp(0.017604)" departLane="free" departSpeed="avg" />
<flow id="bg3337" type="bg-car" route="bg-route492" begin="32400" end="36000" period="exp(0.024904)" departLane="free" departSpeed="avg" />
<flow id="bg3338" type="bg-truck" route="bg-route492" begin="32400" end="36000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg3339" type="bg-car" route="bg-route493" begin="32400" end="36000" period="exp(0.006430)" departLane="free" departSpeed="avg" />
<flow id="bg3340" type="bg-car" route="bg-route494" begin="32400" end="36000" period="exp(0.006541)" departLane="free" departSpeed="avg" />
<flow id="bg3341" type="bg-car" route="bg-route495" begin="32400" end="36000" period="exp(0.111268)" departLane="free" departSpeed="avg" />
<flow id="bg3342" type="bg-truck" route="bg-route495" begin="32400" end="36000" period="exp(0.002456)" departLane="best" departSpeed="avg" />
<flow id="bg3343" type="bg-car" route="bg-route496" begin="32400" end="36000" period="exp(0.011578)" departLane="free" departSpeed="avg" />
<flow id="bg3344" type="bg-truck" route="bg-route497" begin="32400" end="36000" period="exp(0.002007)" departLane="best" departSpeed="avg" />
<flow id="bg3345" type="bg-truck" route="bg-route498" begin="32400" end="36000" period="exp(0.002737)" departLane="best" departSpeed="avg" />
<flow id="bg3346" type="bg-truck" route="bg-route499" begin="32400" end="36000" period="exp(0.001273)" departLane="best" departSpeed="avg" />
<flow id="bg3347" type="bg-car" route="bg-route500" begin="32400" end="36000" period="exp(0.009566)" departLane="free" departSpeed="avg" />
<flow id="bg3348" type="bg-truck" route="bg-route500" begin="32400" end="36000" period="exp(0.001638)" departLane="best" departSpeed="avg" />
<flow id="bg3349" type="bg-car" route="bg-route501" begin="32400" end="36000" period="exp(0.012627)" departLane="free" departSpeed="avg" />
<flow id="bg3350" type="bg-truck" route="bg-route501" begin="32400" end="36000" period="exp(0.010322)" departLane="best" departSpeed="avg" />
<flow id="bg3351" type="bg-car" route="bg-route502" begin="32400" end="36000" period="exp(0.075063)" departLane="free" departSpeed="avg" />
<flow id="bg3352" type="bg-truck" route="bg-route502" begin="32400" end="36000" period="exp(0.015095)" departLane="best" departSpeed="avg" />
<flow id="bg3353" type="bg-car" route="bg-route503" begin="32400" end="36000" period="exp(0.026302)" departLane="free" departSpeed="avg" />
<flow id="bg3354" type="bg-truck" route="bg-route503" begin="32400" end="36000" period="exp(0.004119)" departLane="best" departSpeed="avg" />
<flow id="bg3355" type="bg-car" route="bg-route504" begin="32400" end="36000" period="exp(0.017888)" departLane="free" departSpeed="avg" />
<flow id="bg3356" type="bg-car" route="bg-route505" begin="32400" end="36000" period="exp(0.014150)" departLane="free" departSpeed="avg" />
<flow id="bg3357" type="bg-car" route="bg-route506" begin="32400" end="36000" period="exp(0.003573)" departLane="free" departSpeed="avg" />
<flow id="bg3358" type="bg-truck" route="bg-route506" begin="32400" end="36000" period="exp(0.001287)" departLane="best" departSpeed="avg" />
<flow id="bg3359" type="bg-truck" route="bg-route507" begin="32400" end="36000" period="exp(0.072341)" departLane="best" departSpeed="avg" />
<flow id="bg3360" type="bg-car" route="bg-route508" begin="32400" end="36000" period="exp(0.173931)" departLane="free" departSpeed="avg" />
<flow id="bg3361" type="bg-truck" route="bg-route508" begin="32400" end="36000" period="exp(0.004155)" departLane="best" departSpeed="avg" />
<flow id="bg3362" type="bg-car" route="bg-route509" begin="32400" end="36000" period="exp(0.003945)" departLane="free" departSpeed="avg" />
<flow id="bg3363" type="bg-car" route="bg-route510" begin="32400" end="36000" period="exp(0.061584)" departLane="free" departSpeed="avg" />
<flow id="bg3364" type="bg-car" route="bg-route511" begin="32400" end="36000" period="exp(0.080783)" departLane="free" departSpeed="avg" />
<flow id="bg3365" type="bg-truck" route="bg-route511" begin="32400" end="36000" period="exp(0.002181)" departLane="best" departSpeed="avg" />
<flow id="bg3366" type="bg-car" route="bg-route512" begin="32400" end="36000" period="exp(0.043350)" departLane="free" departSpeed="avg" />
<flow id="bg3367" type="bg-truck" route="bg-route513" begin="32400" end="36000" period="exp(0.002998)" departLane="best" departSpeed="avg" />
<flow id="bg3368" type="bg-truck" route="bg-route514" begin="32400" end="36000" period="exp(0.001431)" departLane="best" departSpeed="avg" />
<flow id="bg3369" type="bg-truck" route="bg-route515" begin="32400" end="36000" period="exp(0.002106)" departLane="best" departSpeed="avg" />
<flow id="bg3370" type="bg-car" route="bg-route516" begin="32400" end="36000" period="exp(0.000439)" departLane="best" departSpeed="avg" />
<flow id="bg3371" type="bg-truck" route="bg-route516" begin="32400" end="36000" period="exp(0.000458)" departLane="best" departSpeed="avg" />
<flow id="bg3372" type="bg-truck" route="bg-route517" begin="32400" end="36000" period="exp(0.001116)" departLane="best" departSpeed="avg" />
<flow id="bg3373" type="bg-car" route="bg-route518" begin="32400" end="36000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg3374" type="bg-car" route="bg-route519" begin="32400" end="36000" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg3375" type="bg-car" route="bg-route520" begin="32400" end="36000" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg3376" type="bg-truck" route="bg-route521" begin="32400" end="36000" period="exp(0.004932)" departLane="best" departSpeed="avg" />
<flow id="bg3377" type="bg-car" route="bg-route522" begin="32400" end="36000" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg3378" type="bg-car" route="bg-route523" begin="32400" end="36000" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg3379" type="bg-truck" route="bg-route524" begin="32400" end="36000" period="exp(0.004962)" departLane="best" departSpeed="avg" />
<flow id="bg3380" type="bg-car" route="bg-route525" begin="32400" end="36000" period="exp(0.000588)" departLane="best" departSpeed="avg" />
<flow id="bg3381" type="bg-car" route="bg-route526" begin="32400" end="36000" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg3382" type="bg-car" route="bg-route527" begin="32400" end="36000" period="exp(0.000663)" departLane="best" departSpeed="avg" />
<flow id="bg3383" type="bg-car" route="bg-route528" begin="32400" end="36000" period="exp(0.000322)" departLane="best" departSpeed="avg" />
<flow id="bg3384" type="bg-car" route="bg-route529" begin="32400" end="36000" period="exp(0.000303)" departLane="best" departSpeed="avg" />
<flow id="bg3385" type="bg-truck" route="bg-route529" begin="32400" end="36000" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3386" type="bg-car" route="bg-route530" begin="32400" end="36000" period="exp(0.000413)" departLane="best" departSpeed="avg" />
<flow id="bg3387" type="bg-car" route="bg-route531" begin="32400" end="36000" period="exp(0.010770)" departLane="best" departSpeed="avg" />
<flow id="bg3388" type="bg-truck" route="bg-route532" begin="32400" end="36000" period="exp(0.000888)" departLane="best" departSpeed="avg" />
<flow id="bg3389" type="bg-car" route="bg-route533" begin="32400" end="36000" period="exp(0.018170)" departLane="best" departSpeed="avg" />
<flow id="bg3390" type="bg-car" route="bg-route535" begin="32400" end="36000" period="exp(0.012656)" departLane="best" departSpeed="avg" />
<flow id="bg3391" type="bg-truck" route="bg-route536" begin="32400" end="36000" period="exp(0.001233)" departLane="best" departSpeed="avg" />
<flow id="bg3392" type="bg-truck" route="bg-route537" begin="32400" end="36000" period="exp(0.002050)" departLane="best" departSpeed="avg" />
<flow id="bg3393" type="bg-truck" route="bg-route538" begin="32400" end="36000" period="exp(0.001022)" departLane="best" departSpeed="avg" />
<flow id="bg3394" type="bg-car" route="bg-route539" begin="32400" end="36000" period="exp(0.008499)" departLane="best" departSpeed="avg" />
<flow id="bg3395" type="bg-truck" route="bg-route540" begin="32400" end="36000" period="exp(0.003307)" departLane="best" departSpeed="avg" />
<flow id="bg3396" type="bg-car" route="bg-route541" begin="32400" end="36000" period="exp(0.003794)" departLane="best" departSpeed="avg" />
<flow id="bg3397" type="bg-car" route="bg-route542" begin="32400" end="36000" period="exp(0.000405)" departLane="best" departSpeed="avg" />
<flow id="bg3398" type="bg-truck" route="bg-route543" begin="32400" end="36000" period="exp(0.011105)" departLane="best" departSpeed="avg" />
<flow id="bg3399" type="bg-car" route="bg-route544" begin="32400" end="36000" period="exp(0.012040)" departLane="best" departSpeed="avg" />
<flow id="bg3400" type="bg-truck" route="bg-route545" begin="32400" end="36000" period="exp(0.004047)" departLane="best" departSpeed="avg" />
<flow id="bg3401" type="bg-truck" route="bg-route546" begin="32400" end="36000" period="exp(0.007602)" departLane="best" departSpeed="avg" />
<flow id="bg3402" type="bg-truck" route="bg-route547" begin="32400" end="36000" period="exp(0.004275)" departLane="best" departSpeed="avg" />
<flow id="bg3403" type="bg-truck" route="bg-route548" begin="32400" end="36000" period="exp(0.009705)" departLane="best" departSpeed="avg" />
<flow id="bg3404" type="bg-car" route="bg-route549" begin="32400" end="36000" period="exp(0.001824)" departLane="best" departSpeed="avg" />
<flow id="bg3405" type="bg-truck" route="bg-route550" begin="32400" end="36000" period="exp(0.003643)" departLane="best" departSpeed="avg" />
<flow id="bg3406" type="bg-truck" route="bg-route551" begin="32400" end="36000" period="exp(0.000402)" departLane="best" departSpeed="avg" />
<flow id="bg3407" type="bg-truck" route="bg-route552" begin="32400" end="36000" period="exp(0.000301)" departLane="best" departSpeed="avg" />
<flow id="bg3408" type="bg-truck" route="bg-route553" begin="32400" end="36000" period="exp(0.005446)" departLane="best" departSpeed="avg" />
<flow id="bg3409" type="bg-truck" route="bg-route554" begin="32400" end="36000" period="exp(0.001987)" departLane="best" departSpeed="avg" />
<flow id="bg3410" type="bg-car" route="bg-route555" begin="32400" end="36000" period="exp(0.008537)" departLane="best" departSpeed="avg" />
<flow id="bg3411" type="bg-car" route="bg-route556" begin="32400" end="36000" period="exp(0.056499)" departLane="best" departSpeed="avg" />
<flow id="bg3412" type="bg-truck" route="bg-route556" begin="32400" end="36000" period="exp(0.005332)" departLane="best" departSpeed="avg" />
<flow id="bg3413" type="bg-car" route="bg-route557" begin="32400" end="36000" period="exp(0.010314)" departLane="best" departSpeed="avg" />
<flow id="bg3414" type="bg-car" route="bg-route558" begin="32400" end="36000" period="exp(0.006292)" departLane="best" departSpeed="avg" />
<flow id="bg3415" type="bg-car" route="bg-route559" begin="32400" end="36000" period="exp(0.009082)" departLane="best" departSpeed="avg" />
<flow id="bg3416" type="bg-car" route="bg-route560" begin="32400" end="36000" period="exp(0.001675)" departLane="best" departSpeed="avg" />
<flow id="bg3417" type="bg-car" route="bg-route561" begin="32400" end="36000" period="exp(0.012056)" departLane="best" departSpeed="avg" />
<flow id="bg3418" type="bg-car" route="bg-route562" begin="32400" end="36000" period="exp(0.001958)" departLane="best" departSpeed="avg" />
<flow id="bg3419" type="bg-car" route="bg-route563" begin="32400" end="36000" period="exp(0.016657)" departLane="best" departSpeed="avg" />
<flow id="bg3420" type="bg-car" route="bg-route564" begin="32400" end="36000" period="exp(0.009814)" departLane="best" departSpeed="avg" />
<flow id="bg3421" type="bg-car" route="bg-route565" begin="32400" end="36000" period="exp(0.030680)" departLane="best" departSpeed="avg" />
<flow id="bg3422" type="bg-car" route="bg-route566" begin="32400" end="36000" period="exp(0.029988)" departLane="best" departSpeed="avg" />
<flow id="bg3423" type="bg-car" route="bg-route567" begin="32400" end="36000" period="exp(0.011469)" departLane="best" departSpeed="avg" />
<flow id="bg3424" type="bg-car" route="bg-route568" begin="32400" end="36000" period="exp(0.011557)" departLane="best" departSpeed="avg" />
<flow id="bg3425" type="bg-car" route="bg-route569" begin="32400" end="36000" period="exp(0.018370)" departLane="best" departSpeed="avg" />
<flow id="bg3426" type="bg-car" route="bg-route570" begin="32400" end="36000" period="exp(0.006828)" departLane="best" departSpeed="avg" />
<flow id="bg3427" type="bg-car" route="bg-route571" begin="32400" end="36000" period="exp(0.000290)" departLane="best" departSpeed="avg" />
<flow id="bg3428" type="bg-car" route="bg-route572" begin="32400" end="36000" period="exp(0.006032)" departLane="best" departSpeed="avg" />
<flow id="bg3429" type="bg-car" route="bg-route573" begin="32400" end="36000" period="exp(0.018104)" departLane="best" departSpeed="avg" />
<flow id="bg3430" type="bg-car" route="bg-route574" begin="32400" end="36000" period="exp(0.010215)" departLane="best" departSpeed="avg" />
<flow id="bg3431" type="bg-car" route="bg-route575" begin="32400" end="36000" period="exp(0.003300)" departLane="best" departSpeed="avg" />
<flow id="bg3432" type="bg-car" route="bg-route576" begin="32400" end="36000" period="exp(0.002556)" departLane="best" departSpeed="avg" />
<flow id="bg3433" type="bg-car" route="bg-route577" begin="32400" end="36000" period="exp(0.004265)" departLane="best" departSpeed="avg" />
<flow id="bg3434" type="bg-car" route="bg-route578" begin="32400" end="36000" period="exp(0.004195)" departLane="best" departSpeed="avg" />
<flow id="bg3435" type="bg-car" route="bg-route579" begin="32400" end="36000" period="exp(0.000862)" departLane="best" departSpeed="avg" />
<flow id="bg3436" type="bg-car" route="bg-route580" begin="32400" end="36000" period="exp(0.003652)" departLane="best" departSpeed="avg" />
<flow id="bg3437" type="bg-car" route="bg-route581" begin="32400" end="36000" period="exp(0.003280)" departLane="best" departSpeed="avg" />
<flow id="bg3438" type="bg-car" route="bg-route582" begin="32400" end="36000" period="exp(0.009554)" departLane="best" departSpeed="avg" />
<flow id="bg3439" type="bg-car" route="bg-route583" begin="32400" end="36000" period="exp(0.005939)" departLane="best" departSpeed="avg" />
<flow id="bg3440" type="bg-truck" route="bg-route583" begin="32400" end="36000" period="exp(0.001531)" departLane="best" departSpeed="avg" />
<flow id="bg3441" type="bg-car" route="bg-route584" begin="32400" end="36000" period="exp(0.007052)" departLane="best" departSpeed="avg" />
<flow id="bg3442" type="bg-car" route="bg-route585" begin="32400" end="36000" period="exp(0.006278)" departLane="best" departSpeed="avg" />
<flow id="bg3443" type="bg-car" route="bg-route586" begin="32400" end="36000" period="exp(0.003655)" departLane="best" departSpeed="avg" />
<flow id="bg3444" type="bg-car" route="bg-route587" begin="32400" end="36000" period="exp(0.003933)" departLane="best" departSpeed="avg" />
<flow id="bg3445" type="bg-car" route="bg-route588" begin="32400" end="36000" period="exp(0.005682)" departLane="best" departSpeed="avg" />
<flow id="bg3446" type="bg-car" route="bg-route589" begin="32400" end="36000" period="exp(0.006161)" departLane="best" departSpeed="avg" />
<flow id="bg3447" type="bg-car" route="bg-route590" begin="32400" end="36000" period="exp(0.007526)" departLane="best" departSpeed="avg" />
<flow id="bg3448" type="bg-car" route="bg-route591" begin="32400" end="36000" period="exp(0.007355)" departLane="best" departSpeed="avg" />
<flow id="bg3449" type="bg-car" route="bg-route592" begin="32400" end="36000" period="exp(0.017460)" departLane="best" departSpeed="avg" />
<flow id="bg3450" type="bg-car" route="bg-route593" begin="32400" end="36000" period="exp(0.010054)" departLane="best" departSpeed="avg" />
<flow id="bg3451" type="bg-car" route="bg-route594" begin="32400" end="36000" period="exp(0.009004)" departLane="best" departSpeed="avg" />
<flow id="bg3452" type="bg-truck" route="bg-route595" begin="32400" end="36000" period="exp(0.000905)" departLane="best" departSpeed="avg" />
<flow id="bg3453" type="bg-car" route="bg-route596" begin="32400" end="36000" period="exp(0.014358)" departLane="best" departSpeed="avg" />
<flow id="bg3454" type="bg-car" route="bg-route598" begin="32400" end="36000" period="exp(0.003737)" departLane="best" departSpeed="avg" />
<flow id="bg3455" type="bg-truck" route="bg-route599" begin="32400" end="36000" period="exp(0.006311)" departLane="best" departSpeed="avg" />
<flow id="bg3456" type="bg-truck" route="bg-route600" begin="32400" end="36000" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg3457" type="bg-car" route="bg-route601" begin="32400" end="36000" period="exp(0.013084)" departLane="best" departSpeed="avg" />
<flow id="bg3458" type="bg-truck" route="bg-route601" begin="32400" end="36000" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg3459" type="bg-car" route="bg-route602" begin="32400" end="36000" period="exp(0.007575)" departLane="best" departSpeed="avg" />
<flow id="bg3460" type="bg-truck" route="bg-route603" begin="32400" end="36000" period="exp(0.000306)" departLane="best" departSpeed="avg" />
<flow id="bg3461" type="bg-car" route="bg-route604" begin="32400" end="36000" period="exp(0.026322)" departLane="best" departSpeed="avg" />
<flow id="bg3462" type="bg-truck" route="bg-route604" begin="32400" end="36000" period="exp(0.000915)" departLane="best" departSpeed="avg" />
<flow id="bg3463" type="bg-car" route="bg-route605" begin="32400" end="36000" period="exp(0.012263)" departLane="best" departSpeed="avg" />
<flow id="bg3464" type="bg-car" route="bg-route606" begin="32400" end="36000" period="exp(0.043692)" departLane="best" departSpeed="avg" />
<flow id="bg3465" type="bg-car" route="bg-route607" begin="32400" end="36000" period="exp(0.008539)" departLane="best" departSpeed="avg" />
<flow id="bg3466" type="bg-car" route="bg-route608" begin="32400" end="36000" period="exp(0.005388)" departLane="best" departSpeed="avg" />
<flow id="bg3467" type="bg-car" route="bg-route609" begin="32400" end="36000" period="exp(0.002031)" departLane="best" departSpeed="avg" />
<flow id="bg3468" type="bg-car" route="bg-route612" begin="32400" end="36000" period="exp(0.002643)" departLane="best" departSpeed="avg" />
<flow id="bg3469" type="bg-car" route="bg-route613" begin="32400" end="36000" period="exp(0.125883)" departLane="best" departSpeed="avg" />
<flow id="bg3470" type="bg-truck" route="bg-route613" begin="32400" end="36000" period="exp(0.001887)" departLane="best" departSpeed="avg" />
<flow id="bg3471" type="bg-car" route="bg-route614" begin="32400" end="36000" period="exp(0.010264)" departLane="best" departSpeed="avg" />
<flow id="bg3472" type="bg-truck" route="bg-route615" begin="32400" end="36000" period="exp(0.004936)" departLane="best" departSpeed="avg" />
<flow id="bg3473" type="bg-car" route="bg-route616" begin="32400" end="36000" period="exp(0.039263)" departLane="best" departSpeed="avg" />
<flow id="bg3474" type="bg-car" route="bg-route617" begin="32400" end="36000" period="exp(0.020293)" departLane="best" departSpeed="avg" />
<flow id="bg3475" type="bg-car" route="bg-route618" begin="32400" end="36000" period="exp(0.008475)" departLane="best" departSpeed="avg" />
<flow id="bg3476" type="bg-car" route="bg-route619" begin="32400" end="36000" period="exp(0.008428)" departLane="best" departSpeed="avg" />
<flow id="bg3477" type="bg-car" route="bg-route620" begin="32400" end="36000" period="exp(0.006152)" departLane="best" departSpeed="avg" />
<flow id="bg3478" type="bg-car" route="bg-route621" begin="32400" end="36000" period="exp(0.002586)" departLane="best" departSpeed="avg" />
<flow id="bg3479" type="bg-car" route="bg-route622" begin="32400" end="36000" period="exp(0.009735)" departLane="best" departSpeed="avg" />
<flow id="bg3480" type="bg-car" route="bg-route623" begin="32400" end="36000" period="exp(0.005783)" departLane="best" departSpeed="avg" />
<flow id="bg3481" type="bg-car" route="bg-route624" begin="32400" end="36000" period="exp(0.006651)" departLane="best" departSpeed="avg" />
<flow id="bg3482" type="bg-car" route="bg-route625" begin="32400" end="36000" period="exp(0.009319)" departLane="best" departSpeed="avg" />
<flow id="bg3483" type="bg-car" route="bg-route626" begin="32400" end="36000" period="exp(0.006414)" departLane="best" departSpeed="avg" />
<flow id="bg3484" type="bg-truck" route="bg-route627" begin="32400" end="36000" period="exp(0.005417)" departLane="best" departSpeed="avg" />
<flow id="bg3485" type="bg-truck" route="bg-route628" begin="32400" end="36000" period="exp(0.002823)" departLane="best" departSpeed="avg" />
<flow id="bg3486" type="bg-car" route="bg-route629" begin="32400" end="36000" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg3487" type="bg-truck" route="bg-route629" begin="32400" end="36000" period="exp(0.001252)" departLane="best" departSpeed="avg" />
<flow id="bg3488" type="bg-truck" route="bg-route630" begin="32400" end="36000" period="exp(0.010460)" departLane="best" departSpeed="avg" />
<flow id="bg3489" type="bg-car" route="bg-route631" begin="32400" end="36000" period="exp(0.001631)" departLane="best" departSpeed="avg" />
<flow id="bg3490" type="bg-truck" route="bg-route632" begin="32400" end="36000" period="exp(0.001128)" departLane="best" departSpeed="avg" />
<flow id="bg3491" type="bg-truck" route="bg-route633" begin="32400" end="36000" period="exp(0.000466)" departLane="best" departSpeed="avg" />
<flow id="bg3492" type="bg-car" route="bg-route634" begin="32400" end="36000" period="exp(0.001484)" departLane="best" departSpeed="avg" />
<flow id="bg3493" type="bg-truck" route="bg-route635" begin="32400" end="36000" period="exp(0.003382)" departLane="best" departSpeed="avg" />
<flow id="bg3494" type="bg-car" route="bg-route636" begin="32400" end="36000" period="exp(0.014770)" departLane="best" departSpeed="avg" />
<flow id="bg3495" type="bg-truck" route="bg-route636" begin="32400" end="36000" period="exp(0.002597)" departLane="best" departSpeed="avg" />
<flow id="bg3496" type="bg-car" route="bg-route637" begin="32400" end="36000" period="exp(0.003141)" departLane="best" departSpeed="avg" />
<flow id="bg3497" type="bg-truck" route="bg-route637" begin="32400" end="36000" period="exp(0.003361)" departLane="best" departSpeed="avg" />
<flow id="bg3498" type="bg-car" route="bg-route638" begin="32400" end="36000" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg3499" type="bg-car" route="bg-route639" begin="32400" end="36000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg3500" type="bg-truck" route="bg-route640" begin="32400" end="36000" period="exp(0.001911)" departLane="best" departSpeed="avg" />
<flow id="bg3501" type="bg-car" route="bg-route641" begin="32400" end="36000" period="exp(0.000326)" departLane="best" departSpeed="avg" />
<flow id="bg3502" type="bg-truck" route="bg-route641" begin="32400" end="36000" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg3503" type="bg-car" route="bg-route642" begin="32400" end="36000" period="exp(0.000450)" departLane="best" departSpeed="avg" />
<flow id="bg3504" type="bg-car" route="bg-route643" begin="32400" end="36000" period="exp(0.000449)" departLane="best" departSpeed="avg" />
<flow id="bg3505" type="bg-car" route="bg-route644" begin="32400" end="36000" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg3506" type="bg-car" route="bg-route645" begin="32400" end="36000" period="exp(0.000504)" departLane="best" departSpeed="avg" />
<flow id="bg3507" type="bg-truck" route="bg-route645" begin="32400" end="36000" period="exp(0.002387)" departLane="best" departSpeed="avg" />
<flow id="bg3508" type="bg-car" route="bg-route646" begin="32400" end="36000" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg3509" type="bg-truck" route="bg-route647" begin="32400" end="36000" period="exp(0.002224)" departLane="best" departSpeed="avg" />
<flow id="bg3510" type="bg-car" route="bg-route648" begin="32400" end="36000" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg3511" type="bg-car" route="bg-route649" begin="32400" end="36000" period="exp(0.000459)" departLane="best" departSpeed="avg" />
<flow id="bg3512" type="bg-car" route="bg-route650" begin="32400" end="36000" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg3513" type="bg-truck" route="bg-route651" begin="32400" end="36000" period="exp(0.000242)" departLane="best" departSpeed="avg" />
<flow id="bg3514" type="bg-truck" route="bg-route652" begin="32400" end="36000" period="exp(0.002101)" departLane="best" departSpeed="avg" />
<flow id="bg3515" type="bg-car" route="bg-route653" begin="32400" end="36000" period="exp(0.000213)" departLane="best" departSpeed="avg" />
<flow id="bg3516" type="bg-truck" route="bg-route654" begin="32400" end="36000" period="exp(0.002592)" departLane="best" departSpeed="avg" />
<flow id="bg3517" type="bg-truck" route="bg-route655" begin="32400" end="36000" period="exp(0.001630)" departLane="best" departSpeed="avg" />
<flow id="bg3518" type="bg-truck" route="bg-route656" begin="32400" end="36000" period="exp(0.001648)" departLane="best" departSpeed="avg" />
<flow id="bg3519" type="bg-truck" route="bg-route657" begin="32400" end="36000" period="exp(0.006499)" departLane="best" departSpeed="avg" />
<flow id="bg3520" type="bg-truck" route="bg-route658" begin="32400" end="36000" period="exp(0.017740)" departLane="best" departSpeed="avg" />
<flow id="bg3521" type="bg-truck" route="bg-route659" begin="32400" end="36000" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg3522" type="bg-truck" route="bg-route660" begin="32400" end="36000" period="exp(0.006642)" departLane="best" departSpeed="avg" />
<flow id="bg3523" type="bg-truck" route="bg-route661" begin="32400" end="36000" period="exp(0.004165)" departLane="best" departSpeed="avg" />
<flow id="bg3524" type="bg-truck" route="bg-route662" begin="32400" end="36000" period="exp(0.013430)" departLane="best" departSpeed="avg" />
<flow id="bg3525" type="bg-truck" route="bg-route663" begin="32400" end="36000" period="exp(0.003632)" departLane="best" departSpeed="avg" />
<flow id="bg3526" type="bg-truck" route="bg-route664" begin="32400" end="36000" period="exp(0.012243)" departLane="best" departSpeed="avg" />
<flow id="bg3527" type="bg-truck" route="bg-route665" begin="32400" end="36000" period="exp(0.007484)" departLane="best" departSpeed="avg" />
<flow id="bg3528" type="bg-truck" route="bg-route666" begin="32400" end="36000" period="exp(0.007330)" departLane="best" departSpeed="avg" />
<flow id="bg3529" type="bg-truck" route="bg-route667" begin="32400" end="36000" period="exp(0.002961)" departLane="best" departSpeed="avg" />
<flow id="bg3530" type="bg-truck" route="bg-route668" begin="32400" end="36000" period="exp(0.000599)" departLane="best" departSpeed="avg" />
<flow id="bg3531" type="bg-truck" route="bg-route669" begin="32400" end="36000" period="exp(0.003167)" departLane="best" departSpeed="avg" />
<flow id="bg3532" type="bg-truck" route="bg-route670" begin="32400" end="36000" period="exp(0.003706)" departLane="best" departSpeed="avg" />
<flow id="bg3533" type="bg-car" route="bg-route671" begin="32400" end="36000" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg3534" type="bg-car" route="bg-route672" begin="32400" end="36000" period="exp(0.005180)" departLane="best" departSpeed="avg" />
<flow id="bg3535" type="bg-truck" route="bg-route673" begin="32400" end="36000" period="exp(0.001986)" departLane="best" departSpeed="avg" />
<flow id="bg3536" type="bg-car" route="bg-route674" begin="32400" end="36000" period="exp(0.004359)" departLane="best" departSpeed="avg" />
<flow id="bg3537" type="bg-truck" route="bg-route675" begin="32400" end="36000" period="exp(0.006487)" departLane="best" departSpeed="avg" />
<flow id="bg3538" type="bg-car" route="bg-route676" begin="32400" end="36000" period="exp(0.008603)" departLane="best" departSpeed="avg" />
<flow id="bg3539" type="bg-car" route="bg-route677" begin="32400" end="36000" period="exp(0.006523)" departLane="best" departSpeed="avg" />
<flow id="bg3540" type="bg-car" route="bg-route678" begin="32400" end="36000" period="exp(0.008005)" departLane="best" departSpeed="avg" />
<flow id="bg3541" type="bg-car" route="bg-route679" begin="32400" end="36000" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg3542" type="bg-car" route="bg-route680" begin="32400" end="36000" period="exp(0.004008)" departLane="best" departSpeed="avg" />
<flow id="bg3543" type="bg-car" route="bg-route681" begin="32400" end="36000" period="exp(0.007658)" departLane="best" departSpeed="avg" />
<flow id="bg3544" type="bg-car" route="bg-route682" begin="32400" end="36000" period="exp(0.006750)" departLane="best" departSpeed="avg" />
<flow id="bg3545" type="bg-truck" route="bg-route683" begin="32400" end="36000" period="exp(0.003484)" departLane="best" departSpeed="avg" />
<flow id="bg3546" type="bg-truck" route="bg-route684" begin="32400" end="36000" period="exp(0.004100)" departLane="best" departSpeed="avg" />
<flow id="bg3547" type="bg-truck" route="bg-route685" begin="32400" end="36000" period="exp(0.000796)" departLane="best" departSpeed="avg" />
<flow id="bg3548" type="bg-truck" route="bg-route686" begin="32400" end="36000" period="exp(0.001094)" departLane="best" departSpeed="avg" />
<flow id="bg3549" type="bg-truck" route="bg-route687" begin="32400" end="36000" period="exp(0.001390)" departLane="best" departSpeed="avg" />
<flow id="bg3550" type="bg-truck" route="bg-route688" begin="32400" end="36000" period="exp(0.007253)" departLane="best" departSpeed="avg" />
<flow id="bg3551" type="bg-truck" route="bg-route689" begin="32400" end="36000" period="exp(0.005016)" departLane="best" departSpeed="avg" />
<flow id="bg3552" type="bg-car" route="bg-route690" begin="32400" end="36000" period="exp(0.002801)" departLane="best" departSpeed="avg" />
<flow id="bg3553" type="bg-truck" route="bg-route690" begin="32400" end="36000" period="exp(0.000961)" departLane="best" departSpeed="avg" />
<flow id="bg3554" type="bg-truck" route="bg-route691" begin="32400" end="36000" period="exp(0.000247)" departLane="best" departSpeed="avg" />
<flow id="bg3555" type="bg-truck" route="bg-route692" begin="32400" end="36000" period="exp(0.013516)" departLane="best" departSpeed="avg" />
<flow id="bg3556" type="bg-car" route="bg-route693" begin="32400" end="36000" period="exp(0.004714)" departLane="best" departSpeed="avg" />
<flow id="bg3557" type="bg-car" route="bg-route694" begin="32400" end="36000" period="exp(0.001593)" departLane="best" departSpeed="avg" />
<flow id="bg3558" type="bg-car" route="bg-route695" begin="32400" end="36000" period="exp(0.025409)" departLane="best" departSpeed="avg" />
<flow id="bg3559" type="bg-truck" route="bg-route695" begin="32400" end="36000" period="exp(0.004934)" departLane="best" departSpeed="avg" />
<flow id="bg3560" type="bg-car" route="bg-route696" begin="32400" end="36000" period="exp(0.034739)" departLane="best" departSpeed="avg" />
<flow id="bg3561" type="bg-car" route="bg-route697" begin="32400" end="36000" period="exp(0.092983)" departLane="best" departSpeed="avg" />
<flow id="bg3562" type="bg-truck" route="bg-route697" begin="32400" end="36000" period="exp(0.008093)" departLane="best" departSpeed="avg" />
<flow id="bg3563" type="bg-truck" route="bg-route698" begin="32400" end="36000" period="exp(0.000705)" departLane="best" departSpeed="avg" />
<flow id="bg3564" type="bg-truck" route="bg-route699" begin="32400" end="36000" period="exp(0.001324)" departLane="best" departSpeed="avg" />
<flow id="bg3565" type="bg-truck" route="bg-route700" begin="32400" end="36000" period="exp(0.001467)" departLane="best" departSpeed="avg" />
<flow id="bg3566" type="bg-truck" route="bg-route701" begin="32400" end="36000" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg3567" type="bg-car" route="bg-route702" begin="32400" end="36000" period="exp(0.007923)" departLane="best" departSpeed="avg" />
<flow id="bg3568" type="bg-car" route="bg-route703" begin="32400" end="36000" period="exp(0.013530)" departLane="best" departSpeed="avg" />
<flow id="bg3569" type="bg-car" route="bg-route704" begin="32400" end="36000" period="exp(0.008145)" departLane="best" departSpeed="avg" />
<flow id="bg3570" type="bg-truck" route="bg-route705" begin="32400" end="36000" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg3571" type="bg-car" route="bg-route706" begin="32400" end="36000" period="exp(0.014032)" departLane="best" departSpeed="avg" />
<flow id="bg3572" type="bg-car" route="bg-route707" begin="32400" end="36000" period="exp(0.000657)" departLane="best" departSpeed="avg" />
<flow id="bg3573" type="bg-car" route="bg-route708" begin="32400" end="36000" period="exp(0.004331)" departLane="best" departSpeed="avg" />
<flow id="bg3574" type="bg-car" route="bg-route709" begin="32400" end="36000" period="exp(0.004139)" departLane="best" departSpeed="avg" />
<flow id="bg3575" type="bg-car" route="bg-route710" begin="32400" end="36000" period="exp(0.007401)" departLane="best" departSpeed="avg" />
<flow id="bg3576" type="bg-car" route="bg-route711" begin="32400" end="36000" period="exp(0.007203)" departLane="best" departSpeed="avg" />
<flow id="bg3577" type="bg-car" route="bg-route712" begin="32400" end="36000" period="exp(0.001274)" departLane="best" departSpeed="avg" />
<flow id="bg3578" type="bg-car" route="bg-route713" begin="32400" end="36000" period="exp(0.009601)" departLane="best" departSpeed="avg" />
<flow id="bg3579" type="bg-truck" route="bg-route713" begin="32400" end="36000" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg3580" type="bg-car" route="bg-route714" begin="32400" end="36000" period="exp(0.011410)" departLane="best" departSpeed="avg" />
<flow id="bg3581" type="bg-truck" route="bg-route715" begin="32400" end="36000" period="exp(0.003790)" departLane="best" departSpeed="avg" />
<flow id="bg3582" type="bg-car" route="bg-route716" begin="32400" end="36000" period="exp(0.011603)" departLane="best" departSpeed="avg" />
<flow id="bg3583" type="bg-car" route="bg-route717" begin="32400" end="36000" period="exp(0.044351)" departLane="best" departSpeed="avg" />
<flow id="bg3584" type="bg-truck" route="bg-route717" begin="32400" end="36000" period="exp(0.003027)" departLane="best" departSpeed="avg" />
<flow id="bg3585" type="bg-car" route="bg-route718" begin="32400" end="36000" period="exp(0.007433)" departLane="best" departSpeed="avg" />
<flow id="bg3586" type="bg-car" route="bg-route719" begin="32400" end="36000" period="exp(0.008200)" departLane="best" departSpeed="avg" />
<flow id="bg3587" type="bg-car" route="bg-route720" begin="32400" end="36000" period="exp(0.007651)" departLane="best" departSpeed="avg" />
<flow id="bg3588" type="bg-car" route="bg-route721" begin="32400" end="36000" period="exp(0.008281)" departLane="best" departSpeed="avg" />
<flow id="bg3589" type="bg-car" route="bg-route722" begin="32400" end="36000" period="exp(0.010740)" departLane="best" departSpeed="avg" />
<flow id="bg3590" type="bg-car" route="bg-route723" begin="32400" end="36000" period="exp(0.007197)" departLane="best" departSpeed="avg" />
<flow id="bg3591" type="bg-car" route="bg-route724" begin="32400" end="36000" period="exp(0.009017)" departLane="best" departSpeed="avg" />
<flow id="bg3592" type="bg-car" route="bg-route725" begin="32400" end="36000" period="exp(0.004512)" departLane="best" departSpeed="avg" />
<flow id="bg3593" type="bg-truck" route="bg-route726" begin="32400" end="36000" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg3594" type="bg-car" route="bg-route727" begin="32400" end="36000" period="exp(0.025304)" departLane="best" departSpeed="avg" />
<flow id="bg3595" type="bg-car" route="bg-route728" begin="32400" end="36000" period="exp(0.010351)" departLane="best" departSpeed="avg" />
<flow id="bg3596" type="bg-car" route="bg-route729" begin="32400" end="36000" period="exp(0.008184)" departLane="best" departSpeed="avg" />
<flow id="bg3597" type="bg-car" route="bg-route730" begin="32400" end="36000" period="exp(0.007333)" departLane="best" departSpeed="avg" />
<flow id="bg3598" type="bg-car" route="bg-route731" begin="32400" end="36000" period="exp(0.006556)" departLane="best" departSpeed="avg" />
<flow id="bg3599" type="bg-car" route="bg-route732" begin="32400" end="36000" period="exp(0.013280)" departLane="best" departSpeed="avg" />
<flow id="bg3600" type="bg-car" route="bg-route733" begin="32400" end="36000" period="exp(0.001442)" departLane="best" departSpeed="avg" />
<flow id="bg3601" type="bg-car" route="bg-route734" begin="32400" end="36000" period="exp(0.002463)" departLane="best" departSpeed="avg" />
<flow id="bg3602" type="bg-car" route="bg-route735" begin="32400" end="36000" period="exp(0.003211)" departLane="best" departSpeed="avg" />
<flow id="bg3603" type="bg-car" route="bg-route737" begin="32400" end="36000" period="exp(0.030771)" departLane="best" departSpeed="avg" />
<flow id="bg3604" type="bg-car" route="bg-route738" begin="32400" end="36000" period="exp(0.012018)" departLane="best" departSpeed="avg" />
<flow id="bg3605" type="bg-car" route="bg-route739" begin="32400" end="36000" period="exp(0.006349)" departLane="best" departSpeed="avg" />
<flow id="bg3606" type="bg-car" route="bg-route740" begin="32400" end="36000" period="exp(0.013032)" departLane="best" departSpeed="avg" />
<flow id="bg3607" type="bg-car" route="bg-route741" begin="32400" end="36000" period="exp(0.008042)" departLane="best" departSpeed="avg" />
<flow id="bg3608" type="bg-car" route="bg-route742" begin="32400" end="36000" period="exp(0.006253)" departLane="best" departSpeed="avg" />
<flow id="bg3609" type="bg-car" route="bg-route743" begin="32400" end="36000" period="exp(0.009461)" departLane="best" departSpeed="avg" />
<flow id="bg3610" type="bg-car" route="bg-route744" begin="32400" end="36000" period="exp(0.013941)" departLane="best" departSpeed="avg" />
<flow id="bg3611" type="bg-car" route="bg-route745" begin="32400" end="36000" period="exp(0.013217)" departLane="best" departSpeed="avg" />
<flow id="bg3612" type="bg-car" route="bg-route746" begin="32400" end="36000" period="exp(0.007365)" departLane="best" departSpeed="avg" />
<flow id="bg3613" type="bg-car" route="bg-route747" begin="32400" end="36000" period="exp(0.007959)" departLane="best" departSpeed="avg" />
<flow id="bg3614" type="bg-car" route="bg-route748" begin="32400" end="36000" period="exp(0.008646)" departLane="best" departSpeed="avg" />
<flow id="bg3615" type="bg-car" route="bg-route750" begin="32400" end="36000" period="exp(0.002114)" departLane="best" departSpeed="avg" />
<flow id="bg3616" type="bg-car" route="bg-route751" begin="32400" end="36000" period="exp(0.011933)" departLane="best" departSpeed="avg" />
<flow id="bg3617" type="bg-car" route="bg-route752" begin="32400" end="36000" period="exp(0.054356)" departLane="best" departSpeed="avg" />
<flow id="bg3618" type="bg-car" route="bg-route753" begin="32400" end="36000" period="exp(0.144925)" departLane="best" departSpeed="avg" />
<flow id="bg3619" type="bg-truck" route="bg-route753" begin="32400" end="36000" period="exp(0.004133)" departLane="best" departSpeed="avg" />
<flow id="bg3620" type="bg-car" route="bg-route754" begin="32400" end="36000" period="exp(0.024224)" departLane="best" departSpeed="avg" />
<flow id="bg3621" type="bg-car" route="bg-route755" begin="32400" end="36000" period="exp(0.059110)" departLane="best" departSpeed="avg" />
<flow id="bg3622" type="bg-car" route="bg-route756" begin="32400" end="36000" period="exp(0.007468)" departLane="best" departSpeed="avg" />
<flow id="bg3623" type="bg-truck" route="bg-route757" begin="32400" end="36000" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg3624" type="bg-car" route="bg-route758" begin="32400" end="36000" period="exp(0.008198)" departLane="best" departSpeed="avg" />
<flow id="bg3625" type="bg-truck" route="bg-route759" begin="32400" end="36000" period="exp(0.000461)" departLane="best" departSpeed="avg" />
<flow id="bg3626" type="bg-car" route="bg-route760" begin="32400" end="36000" period="exp(0.011587)" departLane="best" departSpeed="avg" />
<flow id="bg3627" type="bg-truck" route="bg-route760" begin="32400" end="36000" period="exp(0.000521)" departLane="best" departSpeed="avg" />
<flow id="bg3628" type="bg-car" route="bg-route761" begin="32400" end="36000" period="exp(0.012880)" departLane="best" departSpeed="avg" />
<flow id="bg3629" type="bg-truck" route="bg-route761" begin="32400" end="36000" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg3630" type="bg-car" route="bg-route762" begin="32400" end="36000" period="exp(0.005125)" departLane="best" departSpeed="avg" />
<flow id="bg3631" type="bg-car" route="bg-route763" begin="32400" end="36000" period="exp(0.007454)" departLane="best" departSpeed="avg" />
<flow id="bg3632" type="bg-truck" route="bg-route764" begin="32400" end="36000" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg3633" type="bg-car" route="bg-route765" begin="32400" end="36000" period="exp(0.000702)" departLane="best" departSpeed="avg" />
<flow id="bg3634" type="bg-truck" route="bg-route766" begin="32400" end="36000" period="exp(0.000947)" departLane="best" departSpeed="avg" />
<flow id="bg3635" type="bg-car" route="bg-route767" begin="32400" end="36000" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg3636" type="bg-car" route="bg-route768" begin="32400" end="36000" period="exp(0.010530)" departLane="best" departSpeed="avg" />
<flow id="bg3637" type="bg-car" route="bg-route769" begin="32400" end="36000" period="exp(0.019712)" departLane="best" departSpeed="avg" />
<flow id="bg3638" type="bg-car" route="bg-route770" begin="32400" end="36000" period="exp(0.003662)" departLane="best" departSpeed="avg" />
<flow id="bg3639" type="bg-car" route="bg-route771" begin="32400" end="36000" period="exp(0.023679)" departLane="best" departSpeed="avg" />
<flow id="bg3640" type="bg-car" route="bg-route772" begin="32400" end="36000" period="exp(0.056931)" departLane="best" departSpeed="avg" />
<flow id="bg3641" type="bg-car" route="bg-route773" begin="32400" end="36000" period="exp(0.008687)" departLane="best" departSpeed="avg" />
<flow id="bg3642" type="bg-truck" route="bg-route774" begin="32400" end="36000" period="exp(0.000922)" departLane="best" departSpeed="avg" />
<flow id="bg3643" type="bg-car" route="bg-route775" begin="32400" end="36000" period="exp(0.008234)" departLane="best" departSpeed="avg" />
<flow id="bg3644" type="bg-truck" route="bg-route775" begin="32400" end="36000" period="exp(0.000941)" departLane="best" departSpeed="avg" />
<flow id="bg3645" type="bg-truck" route="bg-route776" begin="32400" end="36000" period="exp(0.001188)" departLane="best" departSpeed="avg" />
<flow id="bg3646" type="bg-car" route="bg-route777" begin="32400" end="36000" period="exp(0.009533)" departLane="best" departSpeed="avg" />
<flow id="bg3647" type="bg-car" route="bg-route778" begin="32400" end="36000" period="exp(0.009621)" departLane="best" departSpeed="avg" />
<flow id="bg3648" type="bg-car" route="bg-route779" begin="32400" end="36000" period="exp(0.000487)" departLane="best" departSpeed="avg" />
<flow id="bg3649" type="bg-car" route="bg-route780" begin="32400" end="36000" period="exp(0.007172)" departLane="best" departSpeed="avg" />
<flow id="bg3650" type="bg-truck" route="bg-route781" begin="32400" end="36000" period="exp(0.001866)" departLane="best" departSpeed="avg" />
<flow id="bg3651" type="bg-truck" route="bg-route782" begin="32400" end="36000" period="exp(0.000194)" departLane="best" departSpeed="avg" />
<flow id="bg3652" type="bg-truck" route="bg-route783" begin="32400" end="36000" period="exp(0.001863)" departLane="best" departSpeed="avg" />
<flow id="bg3653" type="bg-truck" route="bg-route784" begin="32400" end="36000" period="exp(0.001716)" departLane="best" departSpeed="avg" />
<flow id="bg3654" type="bg-car" route="bg-route785" begin="32400" end="36000" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg3655" type="bg-car" route="bg-route786" begin="32400" end="36000" period="exp(0.000801)" departLane="best" departSpeed="avg" />
<flow id="bg3656" type="bg-truck" route="bg-route787" begin="32400" end="36000" period="exp(0.003204)" departLane="best" departSpeed="avg" />
<flow id="bg3657" type="bg-truck" route="bg-route788" begin="32400" end="36000" period="exp(0.000740)" departLane="best" departSpeed="avg" />
<flow id="bg3658" type="bg-car" route="bg-route789" begin="32400" end="36000" period="exp(0.000734)" departLane="best" departSpeed="avg" />
<flow id="bg3659" type="bg-truck" route="bg-route790" begin="32400" end="36000" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg3660" type="bg-car" route="bg-route791" begin="32400" end="36000" period="exp(0.007233)" departLane="best" departSpeed="avg" />
<flow id="bg3661" type="bg-truck" route="bg-route791" begin="32400" end="36000" period="exp(0.003623)" departLane="best" departSpeed="avg" />
<flow id="bg3662" type="bg-truck" route="bg-route792" begin="32400" end="36000" period="exp(0.000781)" departLane="best" departSpeed="avg" />
<flow id="bg3663" type="bg-truck" route="bg-route793" begin="32400" end="36000" period="exp(0.000939)" departLane="best" departSpeed="avg" />
<flow id="bg3664" type="bg-car" route="bg-route794" begin="32400" end="36000" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg3665" type="bg-car" route="bg-route795" begin="32400" end="36000" period="exp(0.000686)" departLane="best" departSpeed="avg" />
<flow id="bg3666" type="bg-truck" route="bg-route795" begin="32400" end="36000" period="exp(0.001917)" departLane="best" departSpeed="avg" />
<flow id="bg3667" type="bg-car" route="bg-route796" begin="32400" end="36000" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg3668" type="bg-car" route="bg-route797" begin="32400" end="36000" period="exp(0.000595)" departLane="best" departSpeed="avg" />
<flow id="bg3669" type="bg-car" route="bg-route798" begin="32400" end="36000" period="exp(0.005853)" departLane="best" departSpeed="avg" />
<flow id="bg3670" type="bg-truck" route="bg-route798" begin="32400" end="36000" period="exp(0.000867)" departLane="best" departSpeed="avg" />
<flow id="bg3671" type="bg-car" route="bg-route799" begin="32400" end="36000" period="exp(0.001291)" departLane="best" departSpeed="avg" />
<flow id="bg3672" type="bg-truck" route="bg-route799" begin="32400" end="36000" period="exp(0.001728)" departLane="best" departSpeed="avg" />
<flow id="bg3673" type="bg-car" route="bg-route800" begin="32400" end="36000" period="exp(0.001326)" departLane="best" departSpeed="avg" />
<flow id="bg3674" type="bg-car" route="bg-route801" begin="32400" end="36000" period="exp(0.001673)" departLane="best" departSpeed="avg" />
<flow id="bg3675" type="bg-car" route="bg-route802" begin="32400" end="36000" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg3676" type="bg-truck" route="bg-route803" begin="32400" end="36000" period="exp(0.000605)" departLane="best" departSpeed="avg" />
<flow id="bg3677" type="bg-car" route="bg-route804" begin="32400" end="36000" period="exp(0.001329)" departLane="best" departSpeed="avg" />
<flow id="bg3678" type="bg-car" route="bg-route805" begin="32400" end="36000" period="exp(0.000978)" departLane="best" departSpeed="avg" />
<flow id="bg3679" type="bg-car" route="bg-route806" begin="32400" end="36000" period="exp(0.010527)" departLane="best" departSpeed="avg" />
<flow id="bg3680" type="bg-car" route="bg-route807" begin="32400" end="36000" period="exp(0.007705)" departLane="best" departSpeed="avg" />
<flow id="bg3681" type="bg-truck" route="bg-route808" begin="32400" end="36000" period="exp(0.000896)" departLane="best" departSpeed="avg" />
<flow id="bg3682" type="bg-car" route="bg-route809" begin="32400" end="36000" period="exp(0.001389)" departLane="best" departSpeed="avg" />
<flow id="bg3683" type="bg-truck" route="bg-route810" begin="32400" end="36000" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg3684" type="bg-truck" route="bg-route811" begin="32400" end="36000" period="exp(0.004764)" departLane="best" departSpeed="avg" />
<flow id="bg3685" type="bg-car" route="bg-route814" begin="32400" end="36000" period="exp(0.007476)" departLane="best" departSpeed="avg" />
<flow id="bg3686" type="bg-car" route="bg-route815" begin="32400" end="36000" period="exp(0.085656)" departLane="best" departSpeed="avg" />
<flow id="bg3687" type="bg-car" route="bg-route816" begin="32400" end="36000" period="exp(0.006439)" departLane="best" departSpeed="avg" />
<flow id="bg3688" type="bg-car" route="bg-route818" begin="32400" end="36000" period="exp(0.011297)" departLane="best" departSpeed="avg" />
<flow id="bg3689" type="bg-truck" route="bg-route818" begin="32400" end="36000" period="exp(0.000640)" departLane="best" departSpeed="avg" />
<flow id="bg3690" type="bg-truck" route="bg-route819" begin="32400" end="36000" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg3691" type="bg-truck" route="bg-route820" begin="32400" end="36000" period="exp(0.004164)" departLane="best" departSpeed="avg" />
<flow id="bg3692" type="bg-car" route="bg-route821" begin="32400" end="36000" period="exp(0.015161)" departLane="best" departSpeed="avg" />
<flow id="bg3693" type="bg-car" route="bg-route822" begin="32400" end="36000" period="exp(0.012703)" departLane="best" departSpeed="avg" />
<flow id="bg3694" type="bg-car" route="bg-route823" begin="32400" end="36000" period="exp(0.007481)" departLane="best" departSpeed="avg" />
<flow id="bg3695" type="bg-car" route="bg-route824" begin="32400" end="36000" period="exp(0.007150)" departLane="best" departSpeed="avg" />
<flow id="bg3696" type="bg-car" route="bg-route825" begin="32400" end="36000" period="exp(0.007745)" departLane="best" departSpeed="avg" />
<flow id="bg3697" type="bg-car" route="bg-route826" begin="32400" end="36000" period="exp(0.000998)" departLane="best" departSpeed="avg" />
<flow id="bg3698" type="bg-truck" route="bg-route827" begin="32400" end="36000" period="exp(0.003887)" departLane="best" departSpeed="avg" />
<flow id="bg3699" type="bg-car" route="bg-route828" begin="32400" end="36000" period="exp(0.028441)" departLane="best" departSpeed="avg" />
<flow id="bg3700" type="bg-car" route="bg-route829" begin="32400" end="36000" period="exp(0.001190)" departLane="best" departSpeed="avg" />
<flow id="bg3701" type="bg-truck" route="bg-route830" begin="32400" end="36000" period="exp(0.003336)" departLane="best" departSpeed="avg" />
<flow id="bg3702" type="bg-car" route="bg-route831" begin="32400" end="36000" period="exp(0.016262)" departLane="best" departSpeed="avg" />
<flow id="bg3703" type="bg-truck" route="bg-route832" begin="32400" end="36000" period="exp(0.001026)" departLane="best" departSpeed="avg" />
<flow id="bg3704" type="bg-car" route="bg-route833" begin="32400" end="36000" period="exp(0.008680)" departLane="best" departSpeed="avg" />
<flow id="bg3705" type="bg-car" route="bg-route834" begin="32400" end="36000" period="exp(0.005195)" departLane="best" departSpeed="avg" />
<flow id="bg3706" type="bg-truck" route="bg-route835" begin="32400" end="36000" period="exp(0.001773)" departLane="best" departSpeed="avg" />
<flow id="bg3707" type="bg-car" route="bg-route836" begin="32400" end="36000" period="exp(0.008623)" departLane="best" departSpeed="avg" />
<flow id="bg3708" type="bg-car" route="bg-route837" begin="32400" end="36000" period="exp(0.021515)" departLane="best" departSpeed="avg" />
<flow id="bg3709" type="bg-truck" route="bg-route837" begin="32400" end="36000" period="exp(0.004398)" departLane="best" departSpeed="avg" />
<flow id="bg3710" type="bg-car" route="bg-route838" begin="32400" end="36000" period="exp(0.009723)" departLane="best" departSpeed="avg" />
<flow id="bg3711" type="bg-truck" route="bg-route838" begin="32400" end="36000" period="exp(0.001852)" departLane="best" departSpeed="avg" />
<flow id="bg3712" type="bg-truck" route="bg-route839" begin="32400" end="36000" period="exp(0.000569)" departLane="best" departSpeed="avg" />
<flow id="bg3713" type="bg-car" route="bg-route840" begin="32400" end="36000" period="exp(0.004512)" departLane="best" departSpeed="avg" />
<flow id="bg3714" type="bg-car" route="bg-route841" begin="32400" end="36000" period="exp(0.071394)" departLane="best" departSpeed="avg" />
<flow id="bg3715" type="bg-truck" route="bg-route841" begin="32400" end="36000" period="exp(0.002774)" departLane="best" departSpeed="avg" />
<flow id="bg3716" type="bg-car" route="bg-route842" begin="32400" end="36000" period="exp(0.010169)" departLane="best" departSpeed="avg" />
<flow id="bg3717" type="bg-truck" route="bg-route842" begin="32400" end="36000" period="exp(0.004159)" departLane="best" departSpeed="avg" />
<flow id="bg3718" type="bg-truck" route="bg-route843" begin="32400" end="36000" period="exp(0.001730)" departLane="best" departSpeed="avg" />
<flow id="bg3719" type="bg-car" route="bg-route844" begin="32400" end="36000" period="exp(0.003491)" departLane="best" departSpeed="avg" />
<flow id="bg3720" type="bg-truck" route="bg-route844" begin="32400" end="36000" period="exp(0.002243)" departLane="best" departSpeed="avg" />
<flow id="bg3721" type="bg-truck" route="bg-route845" begin="32400" end="36000" period="exp(0.002666)" departLane="best" departSpeed="avg" />
<flow id="bg3722" type="bg-car" route="bg-route846" begin="32400" end="36000" period="exp(0.004908)" departLane="best" departSpeed="avg" />
<flow id="bg3723" type="bg-car" route="bg-route847" begin="32400" end="36000" period="exp(0.034831)" departLane="best" departSpeed="avg" />
<flow id="bg3724" type="bg-truck" route="bg-route847" begin="32400" end="36000" period="exp(0.002018)" departLane="best" departSpeed="avg" />
<flow id="bg3725" type="bg-truck" route="bg-route848" begin="32400" end="36000" period="exp(0.004536)" departLane="best" departSpeed="avg" />
<flow id="bg3726" type="bg-truck" route="bg-route849" begin="32400" end="36000" period="exp(0.002098)" departLane="best" departSpeed="avg" />
</routes>
