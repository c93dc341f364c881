<routes>
<vType id="bg-car" vClass="passenger" length="4.8" minGap="2" speedFactor="normc(1.03,0.07,0.85,1.25)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" lcStrategicLookahead="1000" />
<vType id="bg-truck" vClass="trailer" length="19" accel="1" maxSpeed="26" speedFactor="normc(1,0.04,0.9,1.1)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" lcStrategicLookahead="1000" />
<route id="bg-route0" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route1" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route2" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route3" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route4" edges="alameda.n.alameda-harry-bridges" />
<route id="bg-route5" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route6" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route7" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route8" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route9" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route10" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim" />
<route id="bg-route11" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route12" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route13" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route14" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route15" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route16" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route17" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route18" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route19" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route20" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route21" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route22" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route23" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route24" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route25" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route26" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route27" edges="alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route28" edges="alameda.n.alameda-sepulveda" />
<route id="bg-route29" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route30" edges="alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route31" edges="alameda.s.alameda-anaheim" />
<route id="bg-route32" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson" />
<route id="bg-route33" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route34" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route35" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route36" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route37" edges="alameda.s.alameda-dominguez" />
<route id="bg-route38" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route39" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route40" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim" />
<route id="bg-route41" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route42" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route43" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route44" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route45" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route46" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route47" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route48" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route49" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route50" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim" />
<route id="bg-route51" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route52" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route53" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route54" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route55" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route56" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route57" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route58" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route59" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route60" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route61" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route62" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route63" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route64" edges="alameda.s.alameda-sepulveda" />
<route id="bg-route65" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route66" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route67" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route68" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route69" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route70" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route71" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route72" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route73" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route74" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route75" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route76" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route77" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route78" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route79" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route80" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson" />
<route id="bg-route81" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route82" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route83" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route84" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route85" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route86" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route87" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route88" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route89" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route90" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route91" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route92" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route93" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim" />
<route id="bg-route94" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route95" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route96" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route97" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route98" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route99" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route100" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route101" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route102" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route103" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route104" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route105" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route106" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route107" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route108" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route109" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route110" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route111" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route112" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route113" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route114" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route115" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route116" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route117" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route118" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route119" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route120" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route121" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route122" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route123" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route124" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route125" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route126" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route127" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route128" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route129" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route130" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route131" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route132" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route133" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route134" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route135" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route136" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route137" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route138" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route139" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route140" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route141" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route142" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route143" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route144" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route145" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route146" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route147" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route148" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route149" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route150" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route151" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route152" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route153" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route154" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route155" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route156" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route157" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route158" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route159" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route160" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route161" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route162" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route163" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route164" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route165" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route166" edges="avalon.n.avalon-anaheim" />
<route id="bg-route167" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route168" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route169" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route170" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route171" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route172" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route173" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route174" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route175" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route176" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route177" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route178" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route179" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route180" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route181" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route182" edges="avalon.n.avalon-pch" />
<route id="bg-route183" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route184" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route185" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route186" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route187" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route188" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route189" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route190" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route191" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route192" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route193" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route194" edges="avalon.s.405-avalon avalon.s.405-avalon.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route195" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route196" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route197" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route198" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route199" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route200" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route201" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route202" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim" />
<route id="bg-route203" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route204" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route205" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route206" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route207" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.through sepulveda.w.110-sepulveda" />
<route id="bg-route208" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route209" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route210" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route211" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route212" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route213" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route214" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route215" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route216" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route217" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route218" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route219" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route220" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route221" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route222" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route223" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route224" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route225" edges="carson.e.110-carson" />
<route id="bg-route226" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch" />
<route id="bg-route227" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route228" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route229" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route230" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route231" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route232" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route233" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route234" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route235" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route236" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route237" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route238" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson" />
<route id="bg-route239" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route240" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route241" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route242" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route243" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route244" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route245" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route246" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route247" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route248" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route249" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route250" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route251" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route252" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route253" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route254" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route255" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route256" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route257" edges="carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route258" edges="carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route259" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route260" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route261" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route262" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route263" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route264" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route265" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route266" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford" />
<route id="bg-route267" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route268" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route269" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route270" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route271" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route272" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route273" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route274" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route275" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route276" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route277" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route278" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route279" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route280" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route281" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route282" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route283" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route284" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route285" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route286" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route287" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route288" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route289" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route290" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route291" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route292" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route293" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route294" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route295" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route296" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route297" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route298" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route299" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route300" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route301" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route302" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route303" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route304" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route305" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route306" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route307" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim" />
<route id="bg-route308" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route309" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route310" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route311" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route312" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route313" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route314" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route315" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route316" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route317" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route318" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route319" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route320" edges="harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route321" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route322" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route323" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route324" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route325" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route326" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route327" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route328" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route329" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route330" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route331" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route332" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route333" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route334" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route335" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route336" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route337" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route338" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route339" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim" />
<route id="bg-route340" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route341" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route342" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route343" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route344" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route345" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route346" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route347" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route348" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route349" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route350" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route351" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route352" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route353" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route354" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route355" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route356" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route357" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route358" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route359" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route360" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route361" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route362" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route363" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route364" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route365" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route366" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route367" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route368" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route369" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route370" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route371" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route372" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route373" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.n.avalon-pch" />
<route id="bg-route374" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route375" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route376" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route377" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route378" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route379" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route380" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route381" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route382" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route383" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route384" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route385" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route386" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route387" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route388" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route389" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route390" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route391" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route392" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route393" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route394" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route395" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route396" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route397" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route398" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route399" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route400" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route401" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route402" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route403" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route404" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route405" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route406" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route407" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route408" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route409" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route410" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route411" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route412" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route413" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route414" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route415" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route416" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route417" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route418" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route419" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route420" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route421" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route422" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route423" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route424" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route425" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route426" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route427" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route428" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route429" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route430" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route431" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route432" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route433" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route434" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route435" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route436" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route437" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route438" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route439" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route440" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route441" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route442" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route443" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route444" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route445" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route446" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route447" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route448" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route449" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route450" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route451" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route452" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route453" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route454" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route455" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route456" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route457" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route458" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route459" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route460" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route461" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route462" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route463" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route464" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route465" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route466" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route467" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route468" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route469" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route470" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route471" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route472" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route473" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route474" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route475" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route476" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route477" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route478" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim" />
<route id="bg-route479" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route480" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route481" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route482" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route483" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route484" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route485" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route486" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route487" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route488" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route489" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route490" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route491" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route492" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route493" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route494" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson" />
<route id="bg-route495" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route496" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route497" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route498" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route499" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route500" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route501" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route502" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route503" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route504" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route505" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route506" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route507" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route508" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route509" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route510" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route511" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route512" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route513" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route514" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route515" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route516" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route517" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route518" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route519" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route520" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route521" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route522" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route523" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route524" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route525" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route526" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route527" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route528" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route529" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route530" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route531" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route532" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route533" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route534" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route535" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route536" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route537" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route538" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route539" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route540" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route541" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route542" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route543" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route544" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route545" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route546" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route547" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route548" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route549" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route550" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route551" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance" />
<route id="bg-route552" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route553" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route554" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route555" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route556" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route557" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route558" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route559" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route560" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route561" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route562" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route563" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route564" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route565" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route566" edges="pch.e.110-pch pch.e.110-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route567" edges="pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim" />
<route id="bg-route568" edges="pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route569" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route570" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route571" edges="pch.e.alameda-pch" />
<route id="bg-route572" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route573" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route574" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route575" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route576" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route577" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route578" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route579" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route580" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route581" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route582" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route583" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route584" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route585" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route586" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route587" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route588" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route589" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route590" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route591" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route592" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route593" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route594" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route595" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route596" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route597" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route598" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route599" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim" />
<route id="bg-route600" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route601" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route602" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route603" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route604" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route605" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route606" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route607" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route608" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route609" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route610" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route611" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route612" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route613" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route614" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route615" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route616" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route617" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route618" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route619" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route620" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route621" edges="pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route622" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route623" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route624" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route625" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route626" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route627" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route628" edges="pch.w.alameda-pch" />
<route id="bg-route629" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route630" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route631" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route632" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route633" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route634" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route635" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route636" edges="pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route637" edges="pch.w.avalon-pch pch.w.avalon-pch.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route638" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route639" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route640" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route641" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route642" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route643" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route644" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route645" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route646" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route647" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route648" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route649" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route650" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route651" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route652" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route653" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route654" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route655" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route656" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route657" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route658" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route659" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route660" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route661" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route662" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route663" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route664" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route665" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route666" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route667" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route668" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route669" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route670" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route671" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route672" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route673" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route674" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route675" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route676" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route677" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route678" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route679" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route680" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route681" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route682" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route683" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route684" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route685" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route686" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route687" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route688" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route689" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route690" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route691" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route692" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route693" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route694" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route695" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route696" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route697" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route698" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route699" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route700" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route701" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route702" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route703" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route704" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route705" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route706" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route707" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route708" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route709" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route710" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route711" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route712" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route713" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route714" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route715" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route716" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route717" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route718" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route719" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route720" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route721" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route722" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route723" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route724" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route725" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route726" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route727" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route728" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route729" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route730" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route731" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route732" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route733" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route734" edges="sepulveda.e.wilmington-sepulveda" />
<route id="bg-route735" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route736" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route737" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route738" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch" />
<route id="bg-route739" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route740" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route741" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route742" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route743" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route744" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route745" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route746" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch" />
<route id="bg-route747" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route748" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route749" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route750" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route751" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route752" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route753" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route754" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route755" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route756" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route757" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route758" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route759" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route760" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route761" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route762" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route763" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route764" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route765" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route766" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route767" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route768" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route769" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route770" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route771" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route772" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route773" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route774" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route775" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route776" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route777" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route778" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route779" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route780" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route781" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route782" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route783" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route784" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route785" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route786" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow" />
<route id="bg-route787" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route788" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route789" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route790" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route791" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route792" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route793" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route794" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route795" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route796" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route797" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route798" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route799" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route800" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route801" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route802" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route803" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route804" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route805" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route806" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route807" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route808" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route809" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route810" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route811" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route812" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route813" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route814" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route815" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route816" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route817" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route818" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route819" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route820" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route821" edges="torrance.e.torrance-west torrance.e.torrance-west.turn torrance.e.110-torrance" />
<route id="bg-route822" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route823" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route824" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route825" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson" />
<route id="bg-route826" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route827" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route828" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route829" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route830" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route831" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route832" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route833" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route834" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route835" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route836" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route837" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route838" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route839" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim" />
<route id="bg-route840" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route841" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route842" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route843" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route844" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route845" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route846" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route847" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route848" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route849" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route850" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route851" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route852" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route853" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance" />
<route id="bg-route854" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route855" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route856" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route857" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route858" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route859" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route860" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route861" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch" />
<route id="bg-route862" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim" />
<route id="bg-route863" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route864" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance" />
<route id="bg-route865" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route866" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route867" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route868" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route869" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route870" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route871" edges="willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route872" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route873" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route874" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route875" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route876" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim" />
<route id="bg-route877" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route878" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route879" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route880" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route881" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route882" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route883" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route884" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route885" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route886" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route887" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route888" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route889" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route890" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route891" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route892" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route893" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route894" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route895" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route896" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route897" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route898" edges="wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route899" edges="wilmington.n.watson-entrance" />
<route id="bg-route900" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route901" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route902" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route903" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route904" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route905" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route906" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route907" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route908" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route909" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route910" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.through sepulveda.w.110-sepulveda" />
<route id="bg-route911" edges="wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route912" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson" />
<route id="bg-route913" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route914" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route915" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson" />
<route id="bg-route916" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route917" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route918" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route919" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route920" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route921" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route922" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route923" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<flow id="bg0" type="bg-truck" route="bg-route0" begin="3600" end="7200" period="exp(0.000558)" departLane="best" departSpeed="avg" />
<flow id="bg1" type="bg-car" route="bg-route1" begin="3600" end="7200" period="exp(0.001107)" departLane="best" departSpeed="avg" />
<flow id="bg2" type="bg-car" route="bg-route2" begin="3600" end="7200" period="exp(0.000399)" departLane="best" departSpeed="avg" />
<flow id="bg3" type="bg-truck" route="bg-route3" begin="3600" end="7200" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg4" type="bg-car" route="bg-route4" begin="3600" end="7200" period="exp(0.000986)" departLane="best" departSpeed="avg" />
<flow id="bg5" type="bg-car" route="bg-route5" begin="3600" end="7200" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg6" type="bg-truck" route="bg-route6" begin="3600" end="7200" period="exp(0.001184)" departLane="best" departSpeed="avg" />
<flow id="bg7" type="bg-car" route="bg-route7" begin="3600" end="7200" period="exp(0.000321)" departLane="best" departSpeed="avg" />
<flow id="bg8" type="bg-car" route="bg-route8" begin="3600" end="7200" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg9" type="bg-truck" route="bg-route9" begin="3600" end="7200" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg10" type="bg-car" route="bg-route10" begin="3600" end="7200" period="exp(0.000620)" departLane="best" departSpeed="avg" />
<flow id="bg11" type="bg-car" route="bg-route11" begin="3600" end="7200" period="exp(0.000842)" departLane="best" departSpeed="avg" />
<flow id="bg12" type="bg-car" route="bg-route12" begin="3600" end="7200" period="exp(0.000734)" departLane="best" departSpeed="avg" />
<flow id="bg13" type="bg-car" route="bg-route13" begin="3600" end="7200" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg14" type="bg-car" route="bg-route14" begin="3600" end="7200" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg15" type="bg-truck" route="bg-route14" begin="3600" end="7200" period="exp(0.000669)" departLane="best" departSpeed="avg" />
<flow id="bg16" type="bg-car" route="bg-route15" begin="3600" end="7200" period="exp(0.000669)" departLane="best" departSpeed="avg" />
<flow id="bg17" type="bg-truck" route="bg-route16" begin="3600" end="7200" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg18" type="bg-car" route="bg-route17" begin="3600" end="7200" period="exp(0.002845)" departLane="best" departSpeed="avg" />
<flow id="bg19" type="bg-car" route="bg-route18" begin="3600" end="7200" period="exp(0.001206)" departLane="best" departSpeed="avg" />
<flow id="bg20" type="bg-car" route="bg-route19" begin="3600" end="7200" period="exp(0.001453)" departLane="best" departSpeed="avg" />
<flow id="bg21" type="bg-car" route="bg-route20" begin="3600" end="7200" period="exp(0.000455)" departLane="best" departSpeed="avg" />
<flow id="bg22" type="bg-truck" route="bg-route21" begin="3600" end="7200" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg23" type="bg-car" route="bg-route22" begin="3600" end="7200" period="exp(0.000843)" departLane="best" departSpeed="avg" />
<flow id="bg24" type="bg-car" route="bg-route23" begin="3600" end="7200" period="exp(0.001332)" departLane="best" departSpeed="avg" />
<flow id="bg25" type="bg-car" route="bg-route24" begin="3600" end="7200" period="exp(0.001202)" departLane="best" departSpeed="avg" />
<flow id="bg26" type="bg-car" route="bg-route25" begin="3600" end="7200" period="exp(0.000705)" departLane="best" departSpeed="avg" />
<flow id="bg27" type="bg-car" route="bg-route26" begin="3600" end="7200" period="exp(0.001292)" departLane="best" departSpeed="avg" />
<flow id="bg28" type="bg-car" route="bg-route27" begin="3600" end="7200" period="exp(0.003087)" departLane="best" departSpeed="avg" />
<flow id="bg29" type="bg-car" route="bg-route28" begin="3600" end="7200" period="exp(0.003136)" departLane="best" departSpeed="avg" />
<flow id="bg30" type="bg-truck" route="bg-route29" begin="3600" end="7200" period="exp(0.000749)" departLane="best" departSpeed="avg" />
<flow id="bg31" type="bg-car" route="bg-route31" begin="3600" end="7200" period="exp(0.000761)" departLane="best" departSpeed="avg" />
<flow id="bg32" type="bg-car" route="bg-route32" begin="3600" end="7200" period="exp(0.001582)" departLane="best" departSpeed="avg" />
<flow id="bg33" type="bg-car" route="bg-route33" begin="3600" end="7200" period="exp(0.001038)" departLane="best" departSpeed="avg" />
<flow id="bg34" type="bg-truck" route="bg-route34" begin="3600" end="7200" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg35" type="bg-car" route="bg-route35" begin="3600" end="7200" period="exp(0.001021)" departLane="best" departSpeed="avg" />
<flow id="bg36" type="bg-truck" route="bg-route36" begin="3600" end="7200" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg37" type="bg-car" route="bg-route37" begin="3600" end="7200" period="exp(0.008024)" departLane="best" departSpeed="avg" />
<flow id="bg38" type="bg-truck" route="bg-route38" begin="3600" end="7200" period="exp(0.000352)" departLane="best" departSpeed="avg" />
<flow id="bg39" type="bg-truck" route="bg-route39" begin="3600" end="7200" period="exp(0.000458)" departLane="best" departSpeed="avg" />
<flow id="bg40" type="bg-truck" route="bg-route40" begin="3600" end="7200" period="exp(0.000112)" departLane="best" departSpeed="avg" />
<flow id="bg41" type="bg-car" route="bg-route41" begin="3600" end="7200" period="exp(0.000283)" departLane="best" departSpeed="avg" />
<flow id="bg42" type="bg-truck" route="bg-route42" begin="3600" end="7200" period="exp(0.000902)" departLane="best" departSpeed="avg" />
<flow id="bg43" type="bg-truck" route="bg-route43" begin="3600" end="7200" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg44" type="bg-truck" route="bg-route44" begin="3600" end="7200" period="exp(0.000444)" departLane="best" departSpeed="avg" />
<flow id="bg45" type="bg-truck" route="bg-route45" begin="3600" end="7200" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg46" type="bg-car" route="bg-route46" begin="3600" end="7200" period="exp(0.000938)" departLane="best" departSpeed="avg" />
<flow id="bg47" type="bg-car" route="bg-route47" begin="3600" end="7200" period="exp(0.004498)" departLane="best" departSpeed="avg" />
<flow id="bg48" type="bg-truck" route="bg-route47" begin="3600" end="7200" period="exp(0.001310)" departLane="best" departSpeed="avg" />
<flow id="bg49" type="bg-car" route="bg-route48" begin="3600" end="7200" period="exp(0.005463)" departLane="best" departSpeed="avg" />
<flow id="bg50" type="bg-truck" route="bg-route48" begin="3600" end="7200" period="exp(0.002493)" departLane="best" departSpeed="avg" />
<flow id="bg51" type="bg-car" route="bg-route49" begin="3600" end="7200" period="exp(0.001008)" departLane="best" departSpeed="avg" />
<flow id="bg52" type="bg-truck" route="bg-route49" begin="3600" end="7200" period="exp(0.000482)" departLane="best" departSpeed="avg" />
<flow id="bg53" type="bg-car" route="bg-route50" begin="3600" end="7200" period="exp(0.001087)" departLane="best" departSpeed="avg" />
<flow id="bg54" type="bg-car" route="bg-route51" begin="3600" end="7200" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg55" type="bg-car" route="bg-route52" begin="3600" end="7200" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg56" type="bg-car" route="bg-route53" begin="3600" end="7200" period="exp(0.000283)" departLane="best" departSpeed="avg" />
<flow id="bg57" type="bg-truck" route="bg-route54" begin="3600" end="7200" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg58" type="bg-car" route="bg-route55" begin="3600" end="7200" period="exp(0.001196)" departLane="best" departSpeed="avg" />
<flow id="bg59" type="bg-truck" route="bg-route55" begin="3600" end="7200" period="exp(0.000802)" departLane="best" departSpeed="avg" />
<flow id="bg60" type="bg-car" route="bg-route56" begin="3600" end="7200" period="exp(0.001460)" departLane="best" departSpeed="avg" />
<flow id="bg61" type="bg-car" route="bg-route57" begin="3600" end="7200" period="exp(0.000845)" departLane="best" departSpeed="avg" />
<flow id="bg62" type="bg-car" route="bg-route58" begin="3600" end="7200" period="exp(0.000976)" departLane="best" departSpeed="avg" />
<flow id="bg63" type="bg-truck" route="bg-route59" begin="3600" end="7200" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg64" type="bg-car" route="bg-route60" begin="3600" end="7200" period="exp(0.001622)" departLane="best" departSpeed="avg" />
<flow id="bg65" type="bg-truck" route="bg-route60" begin="3600" end="7200" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg66" type="bg-car" route="bg-route61" begin="3600" end="7200" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg67" type="bg-truck" route="bg-route63" begin="3600" end="7200" period="exp(0.000410)" departLane="best" departSpeed="avg" />
<flow id="bg68" type="bg-car" route="bg-route64" begin="3600" end="7200" period="exp(0.001250)" departLane="best" departSpeed="avg" />
<flow id="bg69" type="bg-car" route="bg-route65" begin="3600" end="7200" period="exp(0.001587)" departLane="best" departSpeed="avg" />
<flow id="bg70" type="bg-car" route="bg-route66" begin="3600" end="7200" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg71" type="bg-car" route="bg-route67" begin="3600" end="7200" period="exp(0.001651)" departLane="best" departSpeed="avg" />
<flow id="bg72" type="bg-truck" route="bg-route68" begin="3600" end="7200" period="exp(0.000507)" departLane="best" departSpeed="avg" />
<flow id="bg73" type="bg-car" route="bg-route69" begin="3600" end="7200" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg74" type="bg-car" route="bg-route70" begin="3600" end="7200" period="exp(0.001516)" departLane="best" departSpeed="avg" />
<flow id="bg75" type="bg-car" route="bg-route71" begin="3600" end="7200" period="exp(0.001217)" departLane="best" departSpeed="avg" />
<flow id="bg76" type="bg-car" route="bg-route72" begin="3600" end="7200" period="exp(0.009633)" departLane="best" departSpeed="avg" />
<flow id="bg77" type="bg-truck" route="bg-route72" begin="3600" end="7200" period="exp(0.001364)" departLane="best" departSpeed="avg" />
<flow id="bg78" type="bg-car" route="bg-route73" begin="3600" end="7200" period="exp(0.001480)" departLane="best" departSpeed="avg" />
<flow id="bg79" type="bg-truck" route="bg-route74" begin="3600" end="7200" period="exp(0.000600)" departLane="best" departSpeed="avg" />
<flow id="bg80" type="bg-car" route="bg-route75" begin="3600" end="7200" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg81" type="bg-car" route="bg-route76" begin="3600" end="7200" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg82" type="bg-truck" route="bg-route78" begin="3600" end="7200" period="exp(0.000334)" departLane="best" departSpeed="avg" />
<flow id="bg83" type="bg-car" route="bg-route79" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg84" type="bg-car" route="bg-route80" begin="3600" end="7200" period="exp(0.001576)" departLane="best" departSpeed="avg" />
<flow id="bg85" type="bg-truck" route="bg-route81" begin="3600" end="7200" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg86" type="bg-car" route="bg-route83" begin="3600" end="7200" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg87" type="bg-truck" route="bg-route84" begin="3600" end="7200" period="exp(0.000090)" departLane="best" departSpeed="avg" />
<flow id="bg88" type="bg-car" route="bg-route85" begin="3600" end="7200" period="exp(0.000920)" departLane="best" departSpeed="avg" />
<flow id="bg89" type="bg-car" route="bg-route86" begin="3600" end="7200" period="exp(0.000317)" departLane="best" departSpeed="avg" />
<flow id="bg90" type="bg-car" route="bg-route88" begin="3600" end="7200" period="exp(0.000204)" departLane="best" departSpeed="avg" />
<flow id="bg91" type="bg-truck" route="bg-route88" begin="3600" end="7200" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg92" type="bg-car" route="bg-route89" begin="3600" end="7200" period="exp(0.001834)" departLane="best" departSpeed="avg" />
<flow id="bg93" type="bg-car" route="bg-route90" begin="3600" end="7200" period="exp(0.000525)" departLane="best" departSpeed="avg" />
<flow id="bg94" type="bg-truck" route="bg-route91" begin="3600" end="7200" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg95" type="bg-car" route="bg-route92" begin="3600" end="7200" period="exp(0.001066)" departLane="best" departSpeed="avg" />
<flow id="bg96" type="bg-car" route="bg-route93" begin="3600" end="7200" period="exp(0.001426)" departLane="best" departSpeed="avg" />
<flow id="bg97" type="bg-truck" route="bg-route94" begin="3600" end="7200" period="exp(0.000628)" departLane="best" departSpeed="avg" />
<flow id="bg98" type="bg-car" route="bg-route95" begin="3600" end="7200" period="exp(0.001323)" departLane="best" departSpeed="avg" />
<flow id="bg99" type="bg-car" route="bg-route96" begin="3600" end="7200" period="exp(0.000522)" departLane="best" departSpeed="avg" />
<flow id="bg100" type="bg-truck" route="bg-route97" begin="3600" end="7200" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg101" type="bg-car" route="bg-route98" begin="3600" end="7200" period="exp(0.001910)" departLane="best" departSpeed="avg" />
<flow id="bg102" type="bg-car" route="bg-route99" begin="3600" end="7200" period="exp(0.001759)" departLane="best" departSpeed="avg" />
<flow id="bg103" type="bg-car" route="bg-route100" begin="3600" end="7200" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg104" type="bg-car" route="bg-route101" begin="3600" end="7200" period="exp(0.000647)" departLane="best" departSpeed="avg" />
<flow id="bg105" type="bg-car" route="bg-route102" begin="3600" end="7200" period="exp(0.000734)" departLane="best" departSpeed="avg" />
<flow id="bg106" type="bg-car" route="bg-route103" begin="3600" end="7200" period="exp(0.000313)" departLane="best" departSpeed="avg" />
<flow id="bg107" type="bg-car" route="bg-route105" begin="3600" end="7200" period="exp(0.001813)" departLane="best" departSpeed="avg" />
<flow id="bg108" type="bg-car" route="bg-route106" begin="3600" end="7200" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg109" type="bg-truck" route="bg-route107" begin="3600" end="7200" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg110" type="bg-car" route="bg-route108" begin="3600" end="7200" period="exp(0.001326)" departLane="best" departSpeed="avg" />
<flow id="bg111" type="bg-truck" route="bg-route108" begin="3600" end="7200" period="exp(0.000038)" departLane="best" departSpeed="avg" />
<flow id="bg112" type="bg-car" route="bg-route109" begin="3600" end="7200" period="exp(0.001405)" departLane="best" departSpeed="avg" />
<flow id="bg113" type="bg-truck" route="bg-route110" begin="3600" end="7200" period="exp(0.000256)" departLane="best" departSpeed="avg" />
<flow id="bg114" type="bg-car" route="bg-route111" begin="3600" end="7200" period="exp(0.007057)" departLane="best" departSpeed="avg" />
<flow id="bg115" type="bg-truck" route="bg-route111" begin="3600" end="7200" period="exp(0.000451)" departLane="best" departSpeed="avg" />
<flow id="bg116" type="bg-car" route="bg-route112" begin="3600" end="7200" period="exp(0.002978)" departLane="best" departSpeed="avg" />
<flow id="bg117" type="bg-car" route="bg-route113" begin="3600" end="7200" period="exp(0.000433)" departLane="best" departSpeed="avg" />
<flow id="bg118" type="bg-truck" route="bg-route113" begin="3600" end="7200" period="exp(0.000760)" departLane="best" departSpeed="avg" />
<flow id="bg119" type="bg-car" route="bg-route114" begin="3600" end="7200" period="exp(0.000301)" departLane="best" departSpeed="avg" />
<flow id="bg120" type="bg-car" route="bg-route115" begin="3600" end="7200" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg121" type="bg-car" route="bg-route116" begin="3600" end="7200" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg122" type="bg-truck" route="bg-route116" begin="3600" end="7200" period="exp(0.000206)" departLane="best" departSpeed="avg" />
<flow id="bg123" type="bg-car" route="bg-route117" begin="3600" end="7200" period="exp(0.002420)" departLane="best" departSpeed="avg" />
<flow id="bg124" type="bg-car" route="bg-route118" begin="3600" end="7200" period="exp(0.001822)" departLane="best" departSpeed="avg" />
<flow id="bg125" type="bg-car" route="bg-route119" begin="3600" end="7200" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg126" type="bg-car" route="bg-route120" begin="3600" end="7200" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg127" type="bg-car" route="bg-route121" begin="3600" end="7200" period="exp(0.000698)" departLane="best" departSpeed="avg" />
<flow id="bg128" type="bg-car" route="bg-route122" begin="3600" end="7200" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg129" type="bg-truck" route="bg-route123" begin="3600" end="7200" period="exp(0.000553)" departLane="best" departSpeed="avg" />
<flow id="bg130" type="bg-car" route="bg-route124" begin="3600" end="7200" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg131" type="bg-car" route="bg-route125" begin="3600" end="7200" period="exp(0.001291)" departLane="best" departSpeed="avg" />
<flow id="bg132" type="bg-truck" route="bg-route126" begin="3600" end="7200" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg133" type="bg-car" route="bg-route127" begin="3600" end="7200" period="exp(0.001201)" departLane="best" departSpeed="avg" />
<flow id="bg134" type="bg-car" route="bg-route128" begin="3600" end="7200" period="exp(0.001080)" departLane="best" departSpeed="avg" />
<flow id="bg135" type="bg-car" route="bg-route129" begin="3600" end="7200" period="exp(0.001709)" departLane="best" departSpeed="avg" />
<flow id="bg136" type="bg-car" route="bg-route131" begin="3600" end="7200" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg137" type="bg-car" route="bg-route134" begin="3600" end="7200" period="exp(0.002144)" departLane="best" departSpeed="avg" />
<flow id="bg138" type="bg-truck" route="bg-route134" begin="3600" end="7200" period="exp(0.001848)" departLane="best" departSpeed="avg" />
<flow id="bg139" type="bg-car" route="bg-route136" begin="3600" end="7200" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg140" type="bg-car" route="bg-route137" begin="3600" end="7200" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg141" type="bg-car" route="bg-route138" begin="3600" end="7200" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg142" type="bg-car" route="bg-route139" begin="3600" end="7200" period="exp(0.001595)" departLane="best" departSpeed="avg" />
<flow id="bg143" type="bg-car" route="bg-route140" begin="3600" end="7200" period="exp(0.001338)" departLane="best" departSpeed="avg" />
<flow id="bg144" type="bg-truck" route="bg-route141" begin="3600" end="7200" period="exp(0.000109)" departLane="best" departSpeed="avg" />
<flow id="bg145" type="bg-car" route="bg-route142" begin="3600" end="7200" period="exp(0.000894)" departLane="best" departSpeed="avg" />
<flow id="bg146" type="bg-car" route="bg-route143" begin="3600" end="7200" period="exp(0.001275)" departLane="best" departSpeed="avg" />
<flow id="bg147" type="bg-car" route="bg-route144" begin="3600" end="7200" period="exp(0.003015)" departLane="best" departSpeed="avg" />
<flow id="bg148" type="bg-car" route="bg-route145" begin="3600" end="7200" period="exp(0.001045)" departLane="best" departSpeed="avg" />
<flow id="bg149" type="bg-car" route="bg-route146" begin="3600" end="7200" period="exp(0.015152)" departLane="best" departSpeed="avg" />
<flow id="bg150" type="bg-truck" route="bg-route146" begin="3600" end="7200" period="exp(0.003018)" departLane="best" departSpeed="avg" />
<flow id="bg151" type="bg-car" route="bg-route148" begin="3600" end="7200" period="exp(0.001609)" departLane="best" departSpeed="avg" />
<flow id="bg152" type="bg-car" route="bg-route149" begin="3600" end="7200" period="exp(0.001550)" departLane="best" departSpeed="avg" />
<flow id="bg153" type="bg-car" route="bg-route150" begin="3600" end="7200" period="exp(0.001088)" departLane="best" departSpeed="avg" />
<flow id="bg154" type="bg-car" route="bg-route151" begin="3600" end="7200" period="exp(0.001042)" departLane="best" departSpeed="avg" />
<flow id="bg155" type="bg-car" route="bg-route152" begin="3600" end="7200" period="exp(0.001629)" departLane="best" departSpeed="avg" />
<flow id="bg156" type="bg-car" route="bg-route153" begin="3600" end="7200" period="exp(0.001461)" departLane="best" departSpeed="avg" />
<flow id="bg157" type="bg-car" route="bg-route155" begin="3600" end="7200" period="exp(0.001333)" departLane="best" departSpeed="avg" />
<flow id="bg158" type="bg-car" route="bg-route156" begin="3600" end="7200" period="exp(0.002030)" departLane="best" departSpeed="avg" />
<flow id="bg159" type="bg-car" route="bg-route157" begin="3600" end="7200" period="exp(0.001049)" departLane="best" departSpeed="avg" />
<flow id="bg160" type="bg-car" route="bg-route158" begin="3600" end="7200" period="exp(0.001086)" departLane="best" departSpeed="avg" />
<flow id="bg161" type="bg-car" route="bg-route159" begin="3600" end="7200" period="exp(0.000869)" departLane="best" departSpeed="avg" />
<flow id="bg162" type="bg-car" route="bg-route160" begin="3600" end="7200" period="exp(0.002355)" departLane="best" departSpeed="avg" />
<flow id="bg163" type="bg-car" route="bg-route161" begin="3600" end="7200" period="exp(0.000677)" departLane="best" departSpeed="avg" />
<flow id="bg164" type="bg-car" route="bg-route162" begin="3600" end="7200" period="exp(0.000671)" departLane="best" departSpeed="avg" />
<flow id="bg165" type="bg-car" route="bg-route163" begin="3600" end="7200" period="exp(0.000601)" departLane="best" departSpeed="avg" />
<flow id="bg166" type="bg-car" route="bg-route164" begin="3600" end="7200" period="exp(0.000300)" departLane="best" departSpeed="avg" />
<flow id="bg167" type="bg-car" route="bg-route165" begin="3600" end="7200" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg168" type="bg-truck" route="bg-route165" begin="3600" end="7200" period="exp(0.000569)" departLane="best" departSpeed="avg" />
<flow id="bg169" type="bg-car" route="bg-route166" begin="3600" end="7200" period="exp(0.001266)" departLane="best" departSpeed="avg" />
<flow id="bg170" type="bg-truck" route="bg-route167" begin="3600" end="7200" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg171" type="bg-truck" route="bg-route168" begin="3600" end="7200" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg172" type="bg-truck" route="bg-route169" begin="3600" end="7200" period="exp(0.000163)" departLane="best" departSpeed="avg" />
<flow id="bg173" type="bg-car" route="bg-route170" begin="3600" end="7200" period="exp(0.001123)" departLane="best" departSpeed="avg" />
<flow id="bg174" type="bg-car" route="bg-route171" begin="3600" end="7200" period="exp(0.001187)" departLane="best" departSpeed="avg" />
<flow id="bg175" type="bg-car" route="bg-route172" begin="3600" end="7200" period="exp(0.006232)" departLane="best" departSpeed="avg" />
<flow id="bg176" type="bg-truck" route="bg-route172" begin="3600" end="7200" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg177" type="bg-car" route="bg-route173" begin="3600" end="7200" period="exp(0.001954)" departLane="best" departSpeed="avg" />
<flow id="bg178" type="bg-car" route="bg-route174" begin="3600" end="7200" period="exp(0.000657)" departLane="best" departSpeed="avg" />
<flow id="bg179" type="bg-car" route="bg-route175" begin="3600" end="7200" period="exp(0.001203)" departLane="best" departSpeed="avg" />
<flow id="bg180" type="bg-car" route="bg-route176" begin="3600" end="7200" period="exp(0.001063)" departLane="best" departSpeed="avg" />
<flow id="bg181" type="bg-car" route="bg-route177" begin="3600" end="7200" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg182" type="bg-truck" route="bg-route177" begin="3600" end="7200" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg183" type="bg-car" route="bg-route178" begin="3600" end="7200" period="exp(0.002202)" departLane="best" departSpeed="avg" />
<flow id="bg184" type="bg-car" route="bg-route179" begin="3600" end="7200" period="exp(0.003034)" departLane="best" departSpeed="avg" />
<flow id="bg185" type="bg-car" route="bg-route180" begin="3600" end="7200" period="exp(0.002152)" departLane="best" departSpeed="avg" />
<flow id="bg186" type="bg-car" route="bg-route181" begin="3600" end="7200" period="exp(0.001892)" departLane="best" departSpeed="avg" />
<flow id="bg187" type="bg-car" route="bg-route182" begin="3600" end="7200" period="exp(0.001712)" departLane="best" departSpeed="avg" />
<flow id="bg188" type="bg-car" route="bg-route183" begin="3600" end="7200" period="exp(0.001672)" departLane="best" departSpeed="avg" />
<flow id="bg189" type="bg-car" route="bg-route184" begin="3600" end="7200" period="exp(0.001005)" departLane="best" departSpeed="avg" />
<flow id="bg190" type="bg-car" route="bg-route185" begin="3600" end="7200" period="exp(0.001994)" departLane="best" departSpeed="avg" />
<flow id="bg191" type="bg-car" route="bg-route186" begin="3600" end="7200" period="exp(0.000200)" departLane="best" departSpeed="avg" />
<flow id="bg192" type="bg-car" route="bg-route187" begin="3600" end="7200" period="exp(0.001068)" departLane="best" departSpeed="avg" />
<flow id="bg193" type="bg-car" route="bg-route188" begin="3600" end="7200" period="exp(0.003513)" departLane="best" departSpeed="avg" />
<flow id="bg194" type="bg-truck" route="bg-route188" begin="3600" end="7200" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg195" type="bg-car" route="bg-route190" begin="3600" end="7200" period="exp(0.001666)" departLane="best" departSpeed="avg" />
<flow id="bg196" type="bg-car" route="bg-route191" begin="3600" end="7200" period="exp(0.002196)" departLane="best" departSpeed="avg" />
<flow id="bg197" type="bg-car" route="bg-route195" begin="3600" end="7200" period="exp(0.001498)" departLane="best" departSpeed="avg" />
<flow id="bg198" type="bg-car" route="bg-route196" begin="3600" end="7200" period="exp(0.001105)" departLane="best" departSpeed="avg" />
<flow id="bg199" type="bg-car" route="bg-route197" begin="3600" end="7200" period="exp(0.000988)" departLane="best" departSpeed="avg" />
<flow id="bg200" type="bg-car" route="bg-route198" begin="3600" end="7200" period="exp(0.001185)" departLane="best" departSpeed="avg" />
<flow id="bg201" type="bg-car" route="bg-route199" begin="3600" end="7200" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg202" type="bg-car" route="bg-route200" begin="3600" end="7200" period="exp(0.002262)" departLane="best" departSpeed="avg" />
<flow id="bg203" type="bg-car" route="bg-route201" begin="3600" end="7200" period="exp(0.000036)" departLane="best" departSpeed="avg" />
<flow id="bg204" type="bg-car" route="bg-route202" begin="3600" end="7200" period="exp(0.000586)" departLane="best" departSpeed="avg" />
<flow id="bg205" type="bg-car" route="bg-route203" begin="3600" end="7200" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg206" type="bg-car" route="bg-route204" begin="3600" end="7200" period="exp(0.000052)" departLane="best" departSpeed="avg" />
<flow id="bg207" type="bg-truck" route="bg-route204" begin="3600" end="7200" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg208" type="bg-car" route="bg-route205" begin="3600" end="7200" period="exp(0.000924)" departLane="best" departSpeed="avg" />
<flow id="bg209" type="bg-car" route="bg-route206" begin="3600" end="7200" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg210" type="bg-truck" route="bg-route207" begin="3600" end="7200" period="exp(0.000056)" departLane="best" departSpeed="avg" />
<flow id="bg211" type="bg-car" route="bg-route208" begin="3600" end="7200" period="exp(0.006224)" departLane="best" departSpeed="avg" />
<flow id="bg212" type="bg-car" route="bg-route209" begin="3600" end="7200" period="exp(0.000956)" departLane="best" departSpeed="avg" />
<flow id="bg213" type="bg-truck" route="bg-route210" begin="3600" end="7200" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg214" type="bg-car" route="bg-route211" begin="3600" end="7200" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg215" type="bg-car" route="bg-route213" begin="3600" end="7200" period="exp(0.015310)" departLane="best" departSpeed="avg" />
<flow id="bg216" type="bg-truck" route="bg-route213" begin="3600" end="7200" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg217" type="bg-car" route="bg-route215" begin="3600" end="7200" period="exp(0.001214)" departLane="best" departSpeed="avg" />
<flow id="bg218" type="bg-car" route="bg-route216" begin="3600" end="7200" period="exp(0.000331)" departLane="best" departSpeed="avg" />
<flow id="bg219" type="bg-car" route="bg-route217" begin="3600" end="7200" period="exp(0.000964)" departLane="best" departSpeed="avg" />
<flow id="bg220" type="bg-car" route="bg-route218" begin="3600" end="7200" period="exp(0.001680)" departLane="best" departSpeed="avg" />
<flow id="bg221" type="bg-car" route="bg-route219" begin="3600" end="7200" period="exp(0.000890)" departLane="best" departSpeed="avg" />
<flow id="bg222" type="bg-car" route="bg-route220" begin="3600" end="7200" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg223" type="bg-car" route="bg-route221" begin="3600" end="7200" period="exp(0.001050)" departLane="best" departSpeed="avg" />
<flow id="bg224" type="bg-truck" route="bg-route222" begin="3600" end="7200" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg225" type="bg-car" route="bg-route223" begin="3600" end="7200" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg226" type="bg-car" route="bg-route224" begin="3600" end="7200" period="exp(0.000928)" departLane="best" departSpeed="avg" />
<flow id="bg227" type="bg-truck" route="bg-route225" begin="3600" end="7200" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg228" type="bg-car" route="bg-route226" begin="3600" end="7200" period="exp(0.000668)" departLane="best" departSpeed="avg" />
<flow id="bg229" type="bg-car" route="bg-route227" begin="3600" end="7200" period="exp(0.000939)" departLane="best" departSpeed="avg" />
<flow id="bg230" type="bg-truck" route="bg-route228" begin="3600" end="7200" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg231" type="bg-car" route="bg-route229" begin="3600" end="7200" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg232" type="bg-truck" route="bg-route230" begin="3600" end="7200" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg233" type="bg-car" route="bg-route231" begin="3600" end="7200" period="exp(0.001299)" departLane="best" departSpeed="avg" />
<flow id="bg234" type="bg-truck" route="bg-route232" begin="3600" end="7200" period="exp(0.000110)" departLane="best" departSpeed="avg" />
<flow id="bg235" type="bg-truck" route="bg-route233" begin="3600" end="7200" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg236" type="bg-truck" route="bg-route234" begin="3600" end="7200" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg237" type="bg-car" route="bg-route235" begin="3600" end="7200" period="exp(0.004392)" departLane="best" departSpeed="avg" />
<flow id="bg238" type="bg-car" route="bg-route236" begin="3600" end="7200" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg239" type="bg-car" route="bg-route237" begin="3600" end="7200" period="exp(0.005401)" departLane="best" departSpeed="avg" />
<flow id="bg240" type="bg-truck" route="bg-route237" begin="3600" end="7200" period="exp(0.000166)" departLane="best" departSpeed="avg" />
<flow id="bg241" type="bg-car" route="bg-route238" begin="3600" end="7200" period="exp(0.000693)" departLane="best" departSpeed="avg" />
<flow id="bg242" type="bg-car" route="bg-route240" begin="3600" end="7200" period="exp(0.000965)" departLane="best" departSpeed="avg" />
<flow id="bg243" type="bg-car" route="bg-route241" begin="3600" end="7200" period="exp(0.002738)" departLane="best" departSpeed="avg" />
<flow id="bg244" type="bg-car" route="bg-route242" begin="3600" end="7200" period="exp(0.002731)" departLane="best" departSpeed="avg" />
<flow id="bg245" type="bg-car" route="bg-route243" begin="3600" end="7200" period="exp(0.011207)" departLane="best" departSpeed="avg" />
<flow id="bg246" type="bg-truck" route="bg-route243" begin="3600" end="7200" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg247" type="bg-car" route="bg-route244" begin="3600" end="7200" period="exp(0.000989)" departLane="best" departSpeed="avg" />
<flow id="bg248" type="bg-car" route="bg-route245" begin="3600" end="7200" period="exp(0.001007)" departLane="best" departSpeed="avg" />
<flow id="bg249" type="bg-truck" route="bg-route245" begin="3600" end="7200" period="exp(0.000101)" departLane="best" departSpeed="avg" />
<flow id="bg250" type="bg-car" route="bg-route246" begin="3600" end="7200" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg251" type="bg-car" route="bg-route247" begin="3600" end="7200" period="exp(0.002057)" departLane="best" departSpeed="avg" />
<flow id="bg252" type="bg-car" route="bg-route248" begin="3600" end="7200" period="exp(0.002084)" departLane="best" departSpeed="avg" />
<flow id="bg253" type="bg-truck" route="bg-route249" begin="3600" end="7200" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg254" type="bg-car" route="bg-route250" begin="3600" end="7200" period="exp(0.000850)" departLane="best" departSpeed="avg" />
<flow id="bg255" type="bg-car" route="bg-route251" begin="3600" end="7200" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg256" type="bg-car" route="bg-route252" begin="3600" end="7200" period="exp(0.002192)" departLane="best" departSpeed="avg" />
<flow id="bg257" type="bg-truck" route="bg-route253" begin="3600" end="7200" period="exp(0.000089)" departLane="best" departSpeed="avg" />
<flow id="bg258" type="bg-car" route="bg-route255" begin="3600" end="7200" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg259" type="bg-car" route="bg-route258" begin="3600" end="7200" period="exp(0.001840)" departLane="best" departSpeed="avg" />
<flow id="bg260" type="bg-car" route="bg-route259" begin="3600" end="7200" period="exp(0.001374)" departLane="best" departSpeed="avg" />
<flow id="bg261" type="bg-car" route="bg-route260" begin="3600" end="7200" period="exp(0.009107)" departLane="best" departSpeed="avg" />
<flow id="bg262" type="bg-truck" route="bg-route260" begin="3600" end="7200" period="exp(0.000385)" departLane="best" departSpeed="avg" />
<flow id="bg263" type="bg-truck" route="bg-route261" begin="3600" end="7200" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg264" type="bg-car" route="bg-route262" begin="3600" end="7200" period="exp(0.002282)" departLane="best" departSpeed="avg" />
<flow id="bg265" type="bg-car" route="bg-route263" begin="3600" end="7200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg266" type="bg-truck" route="bg-route263" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg267" type="bg-car" route="bg-route264" begin="3600" end="7200" period="exp(0.001913)" departLane="best" departSpeed="avg" />
<flow id="bg268" type="bg-car" route="bg-route265" begin="3600" end="7200" period="exp(0.005124)" departLane="best" departSpeed="avg" />
<flow id="bg269" type="bg-car" route="bg-route269" begin="3600" end="7200" period="exp(0.001520)" departLane="best" departSpeed="avg" />
<flow id="bg270" type="bg-car" route="bg-route270" begin="3600" end="7200" period="exp(0.001401)" departLane="best" departSpeed="avg" />
<flow id="bg271" type="bg-car" route="bg-route271" begin="3600" end="7200" period="exp(0.001333)" departLane="best" departSpeed="avg" />
<flow id="bg272" type="bg-car" route="bg-route272" begin="3600" end="7200" period="exp(0.001433)" departLane="best" departSpeed="avg" />
<flow id="bg273" type="bg-car" route="bg-route273" begin="3600" end="7200" period="exp(0.001342)" departLane="best" departSpeed="avg" />
<flow id="bg274" type="bg-car" route="bg-route274" begin="3600" end="7200" period="exp(0.001300)" departLane="best" departSpeed="avg" />
<flow id="bg275" type="bg-car" route="bg-route275" begin="3600" end="7200" period="exp(0.000341)" departLane="best" departSpeed="avg" />
<flow id="bg276" type="bg-truck" route="bg-route275" begin="3600" end="7200" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg277" type="bg-car" route="bg-route276" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg278" type="bg-car" route="bg-route277" begin="3600" end="7200" period="exp(0.000843)" departLane="best" departSpeed="avg" />
<flow id="bg279" type="bg-car" route="bg-route278" begin="3600" end="7200" period="exp(0.000737)" departLane="best" departSpeed="avg" />
<flow id="bg280" type="bg-car" route="bg-route279" begin="3600" end="7200" period="exp(0.002233)" departLane="best" departSpeed="avg" />
<flow id="bg281" type="bg-car" route="bg-route280" begin="3600" end="7200" period="exp(0.005462)" departLane="best" departSpeed="avg" />
<flow id="bg282" type="bg-car" route="bg-route281" begin="3600" end="7200" period="exp(0.003575)" departLane="best" departSpeed="avg" />
<flow id="bg283" type="bg-car" route="bg-route282" begin="3600" end="7200" period="exp(0.002811)" departLane="best" departSpeed="avg" />
<flow id="bg284" type="bg-car" route="bg-route283" begin="3600" end="7200" period="exp(0.011717)" departLane="best" departSpeed="avg" />
<flow id="bg285" type="bg-car" route="bg-route284" begin="3600" end="7200" period="exp(0.027608)" departLane="best" departSpeed="avg" />
<flow id="bg286" type="bg-truck" route="bg-route284" begin="3600" end="7200" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg287" type="bg-car" route="bg-route285" begin="3600" end="7200" period="exp(0.001556)" departLane="best" departSpeed="avg" />
<flow id="bg288" type="bg-car" route="bg-route286" begin="3600" end="7200" period="exp(0.002697)" departLane="best" departSpeed="avg" />
<flow id="bg289" type="bg-car" route="bg-route287" begin="3600" end="7200" period="exp(0.002525)" departLane="best" departSpeed="avg" />
<flow id="bg290" type="bg-car" route="bg-route288" begin="3600" end="7200" period="exp(0.002834)" departLane="best" departSpeed="avg" />
<flow id="bg291" type="bg-car" route="bg-route289" begin="3600" end="7200" period="exp(0.001674)" departLane="best" departSpeed="avg" />
<flow id="bg292" type="bg-car" route="bg-route290" begin="3600" end="7200" period="exp(0.008599)" departLane="best" departSpeed="avg" />
<flow id="bg293" type="bg-car" route="bg-route291" begin="3600" end="7200" period="exp(0.001515)" departLane="best" departSpeed="avg" />
<flow id="bg294" type="bg-truck" route="bg-route291" begin="3600" end="7200" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg295" type="bg-truck" route="bg-route292" begin="3600" end="7200" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg296" type="bg-truck" route="bg-route293" begin="3600" end="7200" period="exp(0.000913)" departLane="best" departSpeed="avg" />
<flow id="bg297" type="bg-truck" route="bg-route294" begin="3600" end="7200" period="exp(0.001798)" departLane="best" departSpeed="avg" />
<flow id="bg298" type="bg-truck" route="bg-route295" begin="3600" end="7200" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg299" type="bg-truck" route="bg-route296" begin="3600" end="7200" period="exp(0.000212)" departLane="best" departSpeed="avg" />
<flow id="bg300" type="bg-truck" route="bg-route297" begin="3600" end="7200" period="exp(0.000140)" departLane="best" departSpeed="avg" />
<flow id="bg301" type="bg-truck" route="bg-route298" begin="3600" end="7200" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg302" type="bg-truck" route="bg-route299" begin="3600" end="7200" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg303" type="bg-car" route="bg-route300" begin="3600" end="7200" period="exp(0.000851)" departLane="best" departSpeed="avg" />
<flow id="bg304" type="bg-truck" route="bg-route300" begin="3600" end="7200" period="exp(0.000283)" departLane="best" departSpeed="avg" />
<flow id="bg305" type="bg-car" route="bg-route302" begin="3600" end="7200" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg306" type="bg-car" route="bg-route303" begin="3600" end="7200" period="exp(0.003895)" departLane="best" departSpeed="avg" />
<flow id="bg307" type="bg-truck" route="bg-route303" begin="3600" end="7200" period="exp(0.007598)" departLane="best" departSpeed="avg" />
<flow id="bg308" type="bg-car" route="bg-route305" begin="3600" end="7200" period="exp(0.001286)" departLane="best" departSpeed="avg" />
<flow id="bg309" type="bg-truck" route="bg-route306" begin="3600" end="7200" period="exp(0.000491)" departLane="best" departSpeed="avg" />
<flow id="bg310" type="bg-car" route="bg-route307" begin="3600" end="7200" period="exp(0.001197)" departLane="best" departSpeed="avg" />
<flow id="bg311" type="bg-car" route="bg-route308" begin="3600" end="7200" period="exp(0.001356)" departLane="best" departSpeed="avg" />
<flow id="bg312" type="bg-car" route="bg-route309" begin="3600" end="7200" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg313" type="bg-car" route="bg-route310" begin="3600" end="7200" period="exp(0.000483)" departLane="best" departSpeed="avg" />
<flow id="bg314" type="bg-truck" route="bg-route310" begin="3600" end="7200" period="exp(0.000791)" departLane="best" departSpeed="avg" />
<flow id="bg315" type="bg-truck" route="bg-route311" begin="3600" end="7200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg316" type="bg-truck" route="bg-route315" begin="3600" end="7200" period="exp(0.000708)" departLane="best" departSpeed="avg" />
<flow id="bg317" type="bg-car" route="bg-route316" begin="3600" end="7200" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg318" type="bg-car" route="bg-route317" begin="3600" end="7200" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg319" type="bg-car" route="bg-route318" begin="3600" end="7200" period="exp(0.000306)" departLane="best" departSpeed="avg" />
<flow id="bg320" type="bg-truck" route="bg-route319" begin="3600" end="7200" period="exp(0.000719)" departLane="best" departSpeed="avg" />
<flow id="bg321" type="bg-car" route="bg-route320" begin="3600" end="7200" period="exp(0.001050)" departLane="best" departSpeed="avg" />
<flow id="bg322" type="bg-car" route="bg-route321" begin="3600" end="7200" period="exp(0.001287)" departLane="best" departSpeed="avg" />
<flow id="bg323" type="bg-car" route="bg-route322" begin="3600" end="7200" period="exp(0.001815)" departLane="best" departSpeed="avg" />
<flow id="bg324" type="bg-truck" route="bg-route323" begin="3600" end="7200" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg325" type="bg-truck" route="bg-route324" begin="3600" end="7200" period="exp(0.000534)" departLane="best" departSpeed="avg" />
<flow id="bg326" type="bg-car" route="bg-route325" begin="3600" end="7200" period="exp(0.001170)" departLane="best" departSpeed="avg" />
<flow id="bg327" type="bg-car" route="bg-route326" begin="3600" end="7200" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg328" type="bg-car" route="bg-route327" begin="3600" end="7200" period="exp(0.002638)" departLane="best" departSpeed="avg" />
<flow id="bg329" type="bg-truck" route="bg-route327" begin="3600" end="7200" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg330" type="bg-car" route="bg-route328" begin="3600" end="7200" period="exp(0.000341)" departLane="best" departSpeed="avg" />
<flow id="bg331" type="bg-car" route="bg-route329" begin="3600" end="7200" period="exp(0.000489)" departLane="best" departSpeed="avg" />
<flow id="bg332" type="bg-car" route="bg-route330" begin="3600" end="7200" period="exp(0.000493)" departLane="best" departSpeed="avg" />
<flow id="bg333" type="bg-car" route="bg-route331" begin="3600" end="7200" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg334" type="bg-truck" route="bg-route331" begin="3600" end="7200" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg335" type="bg-car" route="bg-route332" begin="3600" end="7200" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg336" type="bg-car" route="bg-route333" begin="3600" end="7200" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg337" type="bg-truck" route="bg-route334" begin="3600" end="7200" period="exp(0.000409)" departLane="best" departSpeed="avg" />
<flow id="bg338" type="bg-car" route="bg-route335" begin="3600" end="7200" period="exp(0.000494)" departLane="best" departSpeed="avg" />
<flow id="bg339" type="bg-car" route="bg-route336" begin="3600" end="7200" period="exp(0.000392)" departLane="best" departSpeed="avg" />
<flow id="bg340" type="bg-car" route="bg-route337" begin="3600" end="7200" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg341" type="bg-truck" route="bg-route337" begin="3600" end="7200" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg342" type="bg-car" route="bg-route338" begin="3600" end="7200" period="exp(0.000463)" departLane="best" departSpeed="avg" />
<flow id="bg343" type="bg-truck" route="bg-route339" begin="3600" end="7200" period="exp(0.000947)" departLane="best" departSpeed="avg" />
<flow id="bg344" type="bg-car" route="bg-route340" begin="3600" end="7200" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg345" type="bg-truck" route="bg-route341" begin="3600" end="7200" period="exp(0.000100)" departLane="best" departSpeed="avg" />
<flow id="bg346" type="bg-car" route="bg-route342" begin="3600" end="7200" period="exp(0.000434)" departLane="best" departSpeed="avg" />
<flow id="bg347" type="bg-car" route="bg-route343" begin="3600" end="7200" period="exp(0.000612)" departLane="best" departSpeed="avg" />
<flow id="bg348" type="bg-truck" route="bg-route344" begin="3600" end="7200" period="exp(0.000766)" departLane="best" departSpeed="avg" />
<flow id="bg349" type="bg-truck" route="bg-route345" begin="3600" end="7200" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg350" type="bg-car" route="bg-route346" begin="3600" end="7200" period="exp(0.000504)" departLane="best" departSpeed="avg" />
<flow id="bg351" type="bg-truck" route="bg-route347" begin="3600" end="7200" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg352" type="bg-truck" route="bg-route348" begin="3600" end="7200" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg353" type="bg-truck" route="bg-route350" begin="3600" end="7200" period="exp(0.000741)" departLane="best" departSpeed="avg" />
<flow id="bg354" type="bg-truck" route="bg-route351" begin="3600" end="7200" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg355" type="bg-car" route="bg-route352" begin="3600" end="7200" period="exp(0.000368)" departLane="best" departSpeed="avg" />
<flow id="bg356" type="bg-car" route="bg-route353" begin="3600" end="7200" period="exp(0.000202)" departLane="best" departSpeed="avg" />
<flow id="bg357" type="bg-car" route="bg-route354" begin="3600" end="7200" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg358" type="bg-car" route="bg-route355" begin="3600" end="7200" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg359" type="bg-car" route="bg-route356" begin="3600" end="7200" period="exp(0.000446)" departLane="best" departSpeed="avg" />
<flow id="bg360" type="bg-car" route="bg-route357" begin="3600" end="7200" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg361" type="bg-car" route="bg-route358" begin="3600" end="7200" period="exp(0.000116)" departLane="best" departSpeed="avg" />
<flow id="bg362" type="bg-car" route="bg-route359" begin="3600" end="7200" period="exp(0.000218)" departLane="best" departSpeed="avg" />
<flow id="bg363" type="bg-car" route="bg-route360" begin="3600" end="7200" period="exp(0.000345)" departLane="best" departSpeed="avg" />
<flow id="bg364" type="bg-truck" route="bg-route361" begin="3600" end="7200" period="exp(0.000309)" departLane="best" departSpeed="avg" />
<flow id="bg365" type="bg-car" route="bg-route362" begin="3600" end="7200" period="exp(0.001109)" departLane="best" departSpeed="avg" />
<flow id="bg366" type="bg-car" route="bg-route363" begin="3600" end="7200" period="exp(0.004643)" departLane="best" departSpeed="avg" />
<flow id="bg367" type="bg-car" route="bg-route364" begin="3600" end="7200" period="exp(0.002419)" departLane="best" departSpeed="avg" />
<flow id="bg368" type="bg-car" route="bg-route365" begin="3600" end="7200" period="exp(0.001956)" departLane="best" departSpeed="avg" />
<flow id="bg369" type="bg-car" route="bg-route366" begin="3600" end="7200" period="exp(0.001535)" departLane="best" departSpeed="avg" />
<flow id="bg370" type="bg-car" route="bg-route367" begin="3600" end="7200" period="exp(0.024680)" departLane="best" departSpeed="avg" />
<flow id="bg371" type="bg-car" route="bg-route368" begin="3600" end="7200" period="exp(0.001477)" departLane="best" departSpeed="avg" />
<flow id="bg372" type="bg-car" route="bg-route369" begin="3600" end="7200" period="exp(0.000534)" departLane="best" departSpeed="avg" />
<flow id="bg373" type="bg-car" route="bg-route370" begin="3600" end="7200" period="exp(0.004455)" departLane="best" departSpeed="avg" />
<flow id="bg374" type="bg-car" route="bg-route371" begin="3600" end="7200" period="exp(0.000482)" departLane="best" departSpeed="avg" />
<flow id="bg375" type="bg-car" route="bg-route372" begin="3600" end="7200" period="exp(0.002344)" departLane="best" departSpeed="avg" />
<flow id="bg376" type="bg-car" route="bg-route373" begin="3600" end="7200" period="exp(0.001604)" departLane="best" departSpeed="avg" />
<flow id="bg377" type="bg-car" route="bg-route374" begin="3600" end="7200" period="exp(0.001308)" departLane="best" departSpeed="avg" />
<flow id="bg378" type="bg-car" route="bg-route375" begin="3600" end="7200" period="exp(0.000823)" departLane="best" departSpeed="avg" />
<flow id="bg379" type="bg-car" route="bg-route376" begin="3600" end="7200" period="exp(0.000062)" departLane="best" departSpeed="avg" />
<flow id="bg380" type="bg-car" route="bg-route377" begin="3600" end="7200" period="exp(0.002708)" departLane="best" departSpeed="avg" />
<flow id="bg381" type="bg-car" route="bg-route378" begin="3600" end="7200" period="exp(0.003710)" departLane="best" departSpeed="avg" />
<flow id="bg382" type="bg-car" route="bg-route379" begin="3600" end="7200" period="exp(0.000421)" departLane="best" departSpeed="avg" />
<flow id="bg383" type="bg-car" route="bg-route380" begin="3600" end="7200" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg384" type="bg-car" route="bg-route381" begin="3600" end="7200" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg385" type="bg-car" route="bg-route382" begin="3600" end="7200" period="exp(0.001680)" departLane="best" departSpeed="avg" />
<flow id="bg386" type="bg-car" route="bg-route383" begin="3600" end="7200" period="exp(0.001341)" departLane="best" departSpeed="avg" />
<flow id="bg387" type="bg-car" route="bg-route384" begin="3600" end="7200" period="exp(0.000663)" departLane="best" departSpeed="avg" />
<flow id="bg388" type="bg-car" route="bg-route385" begin="3600" end="7200" period="exp(0.001030)" departLane="best" departSpeed="avg" />
<flow id="bg389" type="bg-car" route="bg-route386" begin="3600" end="7200" period="exp(0.012071)" departLane="best" departSpeed="avg" />
<flow id="bg390" type="bg-car" route="bg-route387" begin="3600" end="7200" period="exp(0.025427)" departLane="best" departSpeed="avg" />
<flow id="bg391" type="bg-car" route="bg-route388" begin="3600" end="7200" period="exp(0.008854)" departLane="best" departSpeed="avg" />
<flow id="bg392" type="bg-truck" route="bg-route388" begin="3600" end="7200" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg393" type="bg-car" route="bg-route389" begin="3600" end="7200" period="exp(0.001551)" departLane="best" departSpeed="avg" />
<flow id="bg394" type="bg-truck" route="bg-route389" begin="3600" end="7200" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg395" type="bg-car" route="bg-route390" begin="3600" end="7200" period="exp(0.002841)" departLane="best" departSpeed="avg" />
<flow id="bg396" type="bg-car" route="bg-route391" begin="3600" end="7200" period="exp(0.002164)" departLane="best" departSpeed="avg" />
<flow id="bg397" type="bg-car" route="bg-route392" begin="3600" end="7200" period="exp(0.009675)" departLane="best" departSpeed="avg" />
<flow id="bg398" type="bg-truck" route="bg-route392" begin="3600" end="7200" period="exp(0.000271)" departLane="best" departSpeed="avg" />
<flow id="bg399" type="bg-car" route="bg-route393" begin="3600" end="7200" period="exp(0.002776)" departLane="best" departSpeed="avg" />
<flow id="bg400" type="bg-truck" route="bg-route393" begin="3600" end="7200" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg401" type="bg-car" route="bg-route394" begin="3600" end="7200" period="exp(0.002137)" departLane="best" departSpeed="avg" />
<flow id="bg402" type="bg-truck" route="bg-route394" begin="3600" end="7200" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg403" type="bg-truck" route="bg-route395" begin="3600" end="7200" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg404" type="bg-truck" route="bg-route396" begin="3600" end="7200" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg405" type="bg-truck" route="bg-route397" begin="3600" end="7200" period="exp(0.000488)" departLane="best" departSpeed="avg" />
<flow id="bg406" type="bg-car" route="bg-route398" begin="3600" end="7200" period="exp(0.001258)" departLane="best" departSpeed="avg" />
<flow id="bg407" type="bg-truck" route="bg-route398" begin="3600" end="7200" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg408" type="bg-car" route="bg-route399" begin="3600" end="7200" period="exp(0.014602)" departLane="best" departSpeed="avg" />
<flow id="bg409" type="bg-car" route="bg-route400" begin="3600" end="7200" period="exp(0.002306)" departLane="best" departSpeed="avg" />
<flow id="bg410" type="bg-truck" route="bg-route400" begin="3600" end="7200" period="exp(0.000617)" departLane="best" departSpeed="avg" />
<flow id="bg411" type="bg-car" route="bg-route401" begin="3600" end="7200" period="exp(0.076094)" departLane="best" departSpeed="avg" />
<flow id="bg412" type="bg-car" route="bg-route402" begin="3600" end="7200" period="exp(0.008227)" departLane="best" departSpeed="avg" />
<flow id="bg413" type="bg-car" route="bg-route403" begin="3600" end="7200" period="exp(0.014064)" departLane="best" departSpeed="avg" />
<flow id="bg414" type="bg-car" route="bg-route404" begin="3600" end="7200" period="exp(0.002320)" departLane="best" departSpeed="avg" />
<flow id="bg415" type="bg-car" route="bg-route405" begin="3600" end="7200" period="exp(0.002535)" departLane="best" departSpeed="avg" />
<flow id="bg416" type="bg-car" route="bg-route406" begin="3600" end="7200" period="exp(0.007045)" departLane="best" departSpeed="avg" />
<flow id="bg417" type="bg-truck" route="bg-route406" begin="3600" end="7200" period="exp(0.000270)" departLane="best" departSpeed="avg" />
<flow id="bg418" type="bg-car" route="bg-route407" begin="3600" end="7200" period="exp(0.003348)" departLane="best" departSpeed="avg" />
<flow id="bg419" type="bg-truck" route="bg-route407" begin="3600" end="7200" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg420" type="bg-car" route="bg-route408" begin="3600" end="7200" period="exp(0.001147)" departLane="best" departSpeed="avg" />
<flow id="bg421" type="bg-car" route="bg-route409" begin="3600" end="7200" period="exp(0.004679)" departLane="best" departSpeed="avg" />
<flow id="bg422" type="bg-car" route="bg-route410" begin="3600" end="7200" period="exp(0.001171)" departLane="best" departSpeed="avg" />
<flow id="bg423" type="bg-car" route="bg-route411" begin="3600" end="7200" period="exp(0.001580)" departLane="best" departSpeed="avg" />
<flow id="bg424" type="bg-truck" route="bg-route411" begin="3600" end="7200" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg425" type="bg-car" route="bg-route412" begin="3600" end="7200" period="exp(0.012398)" departLane="best" departSpeed="avg" />
<flow id="bg426" type="bg-truck" route="bg-route412" begin="3600" end="7200" period="exp(0.000961)" departLane="best" departSpeed="avg" />
<flow id="bg427" type="bg-car" route="bg-route413" begin="3600" end="7200" period="exp(0.004255)" departLane="best" departSpeed="avg" />
<flow id="bg428" type="bg-car" route="bg-route414" begin="3600" end="7200" period="exp(0.001660)" departLane="best" departSpeed="avg" />
<flow id="bg429" type="bg-car" route="bg-route415" begin="3600" end="7200" period="exp(0.000575)" departLane="best" departSpeed="avg" />
<flow id="bg430" type="bg-car" route="bg-route416" begin="3600" end="7200" period="exp(0.001585)" departLane="best" departSpeed="avg" />
<flow id="bg431" type="bg-car" route="bg-route417" begin="3600" end="7200" period="exp(0.001792)" departLane="best" departSpeed="avg" />
<flow id="bg432" type="bg-car" route="bg-route418" begin="3600" end="7200" period="exp(0.019728)" departLane="best" departSpeed="avg" />
<flow id="bg433" type="bg-truck" route="bg-route418" begin="3600" end="7200" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg434" type="bg-car" route="bg-route419" begin="3600" end="7200" period="exp(0.001076)" departLane="best" departSpeed="avg" />
<flow id="bg435" type="bg-car" route="bg-route420" begin="3600" end="7200" period="exp(0.000760)" departLane="best" departSpeed="avg" />
<flow id="bg436" type="bg-car" route="bg-route421" begin="3600" end="7200" period="exp(0.006602)" departLane="best" departSpeed="avg" />
<flow id="bg437" type="bg-truck" route="bg-route421" begin="3600" end="7200" period="exp(0.000319)" departLane="best" departSpeed="avg" />
<flow id="bg438" type="bg-car" route="bg-route422" begin="3600" end="7200" period="exp(0.006695)" departLane="best" departSpeed="avg" />
<flow id="bg439" type="bg-truck" route="bg-route424" begin="3600" end="7200" period="exp(0.000115)" departLane="best" departSpeed="avg" />
<flow id="bg440" type="bg-car" route="bg-route425" begin="3600" end="7200" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg441" type="bg-car" route="bg-route426" begin="3600" end="7200" period="exp(0.000495)" departLane="best" departSpeed="avg" />
<flow id="bg442" type="bg-truck" route="bg-route426" begin="3600" end="7200" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg443" type="bg-car" route="bg-route427" begin="3600" end="7200" period="exp(0.014859)" departLane="best" departSpeed="avg" />
<flow id="bg444" type="bg-car" route="bg-route428" begin="3600" end="7200" period="exp(0.000203)" departLane="best" departSpeed="avg" />
<flow id="bg445" type="bg-truck" route="bg-route428" begin="3600" end="7200" period="exp(0.001485)" departLane="best" departSpeed="avg" />
<flow id="bg446" type="bg-car" route="bg-route429" begin="3600" end="7200" period="exp(0.010040)" departLane="best" departSpeed="avg" />
<flow id="bg447" type="bg-car" route="bg-route430" begin="3600" end="7200" period="exp(0.063823)" departLane="best" departSpeed="avg" />
<flow id="bg448" type="bg-truck" route="bg-route430" begin="3600" end="7200" period="exp(0.003558)" departLane="best" departSpeed="avg" />
<flow id="bg449" type="bg-car" route="bg-route431" begin="3600" end="7200" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg450" type="bg-car" route="bg-route432" begin="3600" end="7200" period="exp(0.005439)" departLane="best" departSpeed="avg" />
<flow id="bg451" type="bg-car" route="bg-route433" begin="3600" end="7200" period="exp(0.005823)" departLane="best" departSpeed="avg" />
<flow id="bg452" type="bg-car" route="bg-route434" begin="3600" end="7200" period="exp(0.001332)" departLane="best" departSpeed="avg" />
<flow id="bg453" type="bg-car" route="bg-route435" begin="3600" end="7200" period="exp(0.010159)" departLane="best" departSpeed="avg" />
<flow id="bg454" type="bg-truck" route="bg-route435" begin="3600" end="7200" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg455" type="bg-car" route="bg-route436" begin="3600" end="7200" period="exp(0.003431)" departLane="best" departSpeed="avg" />
<flow id="bg456" type="bg-car" route="bg-route437" begin="3600" end="7200" period="exp(0.002476)" departLane="best" departSpeed="avg" />
<flow id="bg457" type="bg-truck" route="bg-route437" begin="3600" end="7200" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg458" type="bg-car" route="bg-route438" begin="3600" end="7200" period="exp(0.003320)" departLane="best" departSpeed="avg" />
<flow id="bg459" type="bg-car" route="bg-route439" begin="3600" end="7200" period="exp(0.001177)" departLane="best" departSpeed="avg" />
<flow id="bg460" type="bg-truck" route="bg-route440" begin="3600" end="7200" period="exp(0.001047)" departLane="best" departSpeed="avg" />
<flow id="bg461" type="bg-car" route="bg-route441" begin="3600" end="7200" period="exp(0.001735)" departLane="best" departSpeed="avg" />
<flow id="bg462" type="bg-car" route="bg-route442" begin="3600" end="7200" period="exp(0.000612)" departLane="best" departSpeed="avg" />
<flow id="bg463" type="bg-car" route="bg-route443" begin="3600" end="7200" period="exp(0.001401)" departLane="best" departSpeed="avg" />
<flow id="bg464" type="bg-truck" route="bg-route443" begin="3600" end="7200" period="exp(0.000215)" departLane="best" departSpeed="avg" />
<flow id="bg465" type="bg-car" route="bg-route444" begin="3600" end="7200" period="exp(0.003736)" departLane="best" departSpeed="avg" />
<flow id="bg466" type="bg-car" route="bg-route445" begin="3600" end="7200" period="exp(0.005079)" departLane="best" departSpeed="avg" />
<flow id="bg467" type="bg-car" route="bg-route446" begin="3600" end="7200" period="exp(0.009362)" departLane="best" departSpeed="avg" />
<flow id="bg468" type="bg-truck" route="bg-route446" begin="3600" end="7200" period="exp(0.000598)" departLane="best" departSpeed="avg" />
<flow id="bg469" type="bg-car" route="bg-route447" begin="3600" end="7200" period="exp(0.005475)" departLane="best" departSpeed="avg" />
<flow id="bg470" type="bg-truck" route="bg-route447" begin="3600" end="7200" period="exp(0.000339)" departLane="best" departSpeed="avg" />
<flow id="bg471" type="bg-car" route="bg-route448" begin="3600" end="7200" period="exp(0.000857)" departLane="best" departSpeed="avg" />
<flow id="bg472" type="bg-truck" route="bg-route448" begin="3600" end="7200" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg473" type="bg-car" route="bg-route449" begin="3600" end="7200" period="exp(0.003879)" departLane="best" departSpeed="avg" />
<flow id="bg474" type="bg-car" route="bg-route450" begin="3600" end="7200" period="exp(0.003137)" departLane="best" departSpeed="avg" />
<flow id="bg475" type="bg-car" route="bg-route451" begin="3600" end="7200" period="exp(0.001973)" departLane="best" departSpeed="avg" />
<flow id="bg476" type="bg-truck" route="bg-route451" begin="3600" end="7200" period="exp(0.000068)" departLane="best" departSpeed="avg" />
<flow id="bg477" type="bg-car" route="bg-route452" begin="3600" end="7200" period="exp(0.001248)" departLane="best" departSpeed="avg" />
<flow id="bg478" type="bg-car" route="bg-route453" begin="3600" end="7200" period="exp(0.005790)" departLane="best" departSpeed="avg" />
<flow id="bg479" type="bg-car" route="bg-route454" begin="3600" end="7200" period="exp(0.001641)" departLane="best" departSpeed="avg" />
<flow id="bg480" type="bg-car" route="bg-route455" begin="3600" end="7200" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg481" type="bg-car" route="bg-route456" begin="3600" end="7200" period="exp(0.002286)" departLane="best" departSpeed="avg" />
<flow id="bg482" type="bg-car" route="bg-route457" begin="3600" end="7200" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg483" type="bg-car" route="bg-route458" begin="3600" end="7200" period="exp(0.004258)" departLane="best" departSpeed="avg" />
<flow id="bg484" type="bg-car" route="bg-route459" begin="3600" end="7200" period="exp(0.001921)" departLane="best" departSpeed="avg" />
<flow id="bg485" type="bg-car" route="bg-route461" begin="3600" end="7200" period="exp(0.033442)" departLane="best" departSpeed="avg" />
<flow id="bg486" type="bg-car" route="bg-route463" begin="3600" end="7200" period="exp(0.002597)" departLane="best" departSpeed="avg" />
<flow id="bg487" type="bg-truck" route="bg-route464" begin="3600" end="7200" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg488" type="bg-truck" route="bg-route465" begin="3600" end="7200" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg489" type="bg-car" route="bg-route466" begin="3600" end="7200" period="exp(0.100826)" departLane="best" departSpeed="avg" />
<flow id="bg490" type="bg-car" route="bg-route467" begin="3600" end="7200" period="exp(0.053336)" departLane="best" departSpeed="avg" />
<flow id="bg491" type="bg-car" route="bg-route468" begin="3600" end="7200" period="exp(0.009268)" departLane="best" departSpeed="avg" />
<flow id="bg492" type="bg-car" route="bg-route469" begin="3600" end="7200" period="exp(0.002970)" departLane="best" departSpeed="avg" />
<flow id="bg493" type="bg-car" route="bg-route470" begin="3600" end="7200" period="exp(0.008419)" departLane="best" departSpeed="avg" />
<flow id="bg494" type="bg-truck" route="bg-route470" begin="3600" end="7200" period="exp(0.000129)" departLane="best" departSpeed="avg" />
<flow id="bg495" type="bg-car" route="bg-route471" begin="3600" end="7200" period="exp(0.004286)" departLane="best" departSpeed="avg" />
<flow id="bg496" type="bg-truck" route="bg-route471" begin="3600" end="7200" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg497" type="bg-car" route="bg-route472" begin="3600" end="7200" period="exp(0.001849)" departLane="best" departSpeed="avg" />
<flow id="bg498" type="bg-car" route="bg-route473" begin="3600" end="7200" period="exp(0.005185)" departLane="best" departSpeed="avg" />
<flow id="bg499" type="bg-car" route="bg-route474" begin="3600" end="7200" period="exp(0.001630)" departLane="best" departSpeed="avg" />
<flow id="bg500" type="bg-car" route="bg-route475" begin="3600" end="7200" period="exp(0.013467)" departLane="best" departSpeed="avg" />
<flow id="bg501" type="bg-truck" route="bg-route475" begin="3600" end="7200" period="exp(0.000641)" departLane="best" departSpeed="avg" />
<flow id="bg502" type="bg-car" route="bg-route476" begin="3600" end="7200" period="exp(0.004839)" departLane="best" departSpeed="avg" />
<flow id="bg503" type="bg-car" route="bg-route477" begin="3600" end="7200" period="exp(0.002158)" departLane="best" departSpeed="avg" />
<flow id="bg504" type="bg-car" route="bg-route478" begin="3600" end="7200" period="exp(0.001997)" departLane="best" departSpeed="avg" />
<flow id="bg505" type="bg-car" route="bg-route479" begin="3600" end="7200" period="exp(0.002682)" departLane="best" departSpeed="avg" />
<flow id="bg506" type="bg-car" route="bg-route480" begin="3600" end="7200" period="exp(0.022193)" departLane="best" departSpeed="avg" />
<flow id="bg507" type="bg-truck" route="bg-route480" begin="3600" end="7200" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg508" type="bg-car" route="bg-route481" begin="3600" end="7200" period="exp(0.007408)" departLane="best" departSpeed="avg" />
<flow id="bg509" type="bg-car" route="bg-route482" begin="3600" end="7200" period="exp(0.006529)" departLane="best" departSpeed="avg" />
<flow id="bg510" type="bg-car" route="bg-route483" begin="3600" end="7200" period="exp(0.000290)" departLane="best" departSpeed="avg" />
<flow id="bg511" type="bg-car" route="bg-route484" begin="3600" end="7200" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg512" type="bg-car" route="bg-route485" begin="3600" end="7200" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg513" type="bg-truck" route="bg-route485" begin="3600" end="7200" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg514" type="bg-car" route="bg-route486" begin="3600" end="7200" period="exp(0.016564)" departLane="best" departSpeed="avg" />
<flow id="bg515" type="bg-car" route="bg-route487" begin="3600" end="7200" period="exp(0.002259)" departLane="best" departSpeed="avg" />
<flow id="bg516" type="bg-truck" route="bg-route487" begin="3600" end="7200" period="exp(0.001130)" departLane="best" departSpeed="avg" />
<flow id="bg517" type="bg-car" route="bg-route488" begin="3600" end="7200" period="exp(0.011132)" departLane="best" departSpeed="avg" />
<flow id="bg518" type="bg-car" route="bg-route489" begin="3600" end="7200" period="exp(0.012095)" departLane="best" departSpeed="avg" />
<flow id="bg519" type="bg-truck" route="bg-route489" begin="3600" end="7200" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg520" type="bg-car" route="bg-route490" begin="3600" end="7200" period="exp(0.004972)" departLane="best" departSpeed="avg" />
<flow id="bg521" type="bg-truck" route="bg-route490" begin="3600" end="7200" period="exp(0.000190)" departLane="best" departSpeed="avg" />
<flow id="bg522" type="bg-car" route="bg-route491" begin="3600" end="7200" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg523" type="bg-car" route="bg-route492" begin="3600" end="7200" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg524" type="bg-car" route="bg-route493" begin="3600" end="7200" period="exp(0.006295)" departLane="best" departSpeed="avg" />
<flow id="bg525" type="bg-car" route="bg-route494" begin="3600" end="7200" period="exp(0.005002)" departLane="best" departSpeed="avg" />
<flow id="bg526" type="bg-truck" route="bg-route494" begin="3600" end="7200" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg527" type="bg-car" route="bg-route495" begin="3600" end="7200" period="exp(0.004261)" departLane="best" departSpeed="avg" />
<flow id="bg528" type="bg-car" route="bg-route496" begin="3600" end="7200" period="exp(0.005347)" departLane="best" departSpeed="avg" />
<flow id="bg529" type="bg-truck" route="bg-route496" begin="3600" end="7200" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg530" type="bg-car" route="bg-route497" begin="3600" end="7200" period="exp(0.004732)" departLane="best" departSpeed="avg" />
<flow id="bg531" type="bg-truck" route="bg-route497" begin="3600" end="7200" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg532" type="bg-car" route="bg-route498" begin="3600" end="7200" period="exp(0.002957)" departLane="best" departSpeed="avg" />
<flow id="bg533" type="bg-truck" route="bg-route499" begin="3600" end="7200" period="exp(0.000661)" departLane="best" departSpeed="avg" />
<flow id="bg534" type="bg-truck" route="bg-route500" begin="3600" end="7200" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg535" type="bg-truck" route="bg-route501" begin="3600" end="7200" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg536" type="bg-car" route="bg-route502" begin="3600" end="7200" period="exp(0.007180)" departLane="best" departSpeed="avg" />
<flow id="bg537" type="bg-truck" route="bg-route502" begin="3600" end="7200" period="exp(0.001161)" departLane="best" departSpeed="avg" />
<flow id="bg538" type="bg-car" route="bg-route503" begin="3600" end="7200" period="exp(0.001339)" departLane="best" departSpeed="avg" />
<flow id="bg539" type="bg-car" route="bg-route504" begin="3600" end="7200" period="exp(0.001765)" departLane="best" departSpeed="avg" />
<flow id="bg540" type="bg-car" route="bg-route505" begin="3600" end="7200" period="exp(0.001395)" departLane="best" departSpeed="avg" />
<flow id="bg541" type="bg-truck" route="bg-route506" begin="3600" end="7200" period="exp(0.000830)" departLane="best" departSpeed="avg" />
<flow id="bg542" type="bg-car" route="bg-route507" begin="3600" end="7200" period="exp(0.035353)" departLane="best" departSpeed="avg" />
<flow id="bg543" type="bg-truck" route="bg-route507" begin="3600" end="7200" period="exp(0.000513)" departLane="best" departSpeed="avg" />
<flow id="bg544" type="bg-car" route="bg-route508" begin="3600" end="7200" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg545" type="bg-car" route="bg-route509" begin="3600" end="7200" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg546" type="bg-car" route="bg-route510" begin="3600" end="7200" period="exp(0.000769)" departLane="best" departSpeed="avg" />
<flow id="bg547" type="bg-car" route="bg-route511" begin="3600" end="7200" period="exp(0.003454)" departLane="best" departSpeed="avg" />
<flow id="bg548" type="bg-car" route="bg-route512" begin="3600" end="7200" period="exp(0.112526)" departLane="best" departSpeed="avg" />
<flow id="bg549" type="bg-truck" route="bg-route513" begin="3600" end="7200" period="exp(0.000454)" departLane="best" departSpeed="avg" />
<flow id="bg550" type="bg-car" route="bg-route514" begin="3600" end="7200" period="exp(0.000621)" departLane="best" departSpeed="avg" />
<flow id="bg551" type="bg-truck" route="bg-route515" begin="3600" end="7200" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg552" type="bg-truck" route="bg-route516" begin="3600" end="7200" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg553" type="bg-car" route="bg-route517" begin="3600" end="7200" period="exp(0.001857)" departLane="best" departSpeed="avg" />
<flow id="bg554" type="bg-car" route="bg-route518" begin="3600" end="7200" period="exp(0.001400)" departLane="best" departSpeed="avg" />
<flow id="bg555" type="bg-car" route="bg-route519" begin="3600" end="7200" period="exp(0.000355)" departLane="best" departSpeed="avg" />
<flow id="bg556" type="bg-truck" route="bg-route519" begin="3600" end="7200" period="exp(0.000267)" departLane="best" departSpeed="avg" />
<flow id="bg557" type="bg-truck" route="bg-route520" begin="3600" end="7200" period="exp(0.000474)" departLane="best" departSpeed="avg" />
<flow id="bg558" type="bg-car" route="bg-route521" begin="3600" end="7200" period="exp(0.001670)" departLane="best" departSpeed="avg" />
<flow id="bg559" type="bg-car" route="bg-route522" begin="3600" end="7200" period="exp(0.001147)" departLane="best" departSpeed="avg" />
<flow id="bg560" type="bg-car" route="bg-route524" begin="3600" end="7200" period="exp(0.048567)" departLane="best" departSpeed="avg" />
<flow id="bg561" type="bg-truck" route="bg-route524" begin="3600" end="7200" period="exp(0.000935)" departLane="best" departSpeed="avg" />
<flow id="bg562" type="bg-car" route="bg-route525" begin="3600" end="7200" period="exp(0.025456)" departLane="best" departSpeed="avg" />
<flow id="bg563" type="bg-truck" route="bg-route525" begin="3600" end="7200" period="exp(0.002292)" departLane="best" departSpeed="avg" />
<flow id="bg564" type="bg-car" route="bg-route526" begin="3600" end="7200" period="exp(0.012488)" departLane="best" departSpeed="avg" />
<flow id="bg565" type="bg-car" route="bg-route527" begin="3600" end="7200" period="exp(0.002592)" departLane="best" departSpeed="avg" />
<flow id="bg566" type="bg-car" route="bg-route528" begin="3600" end="7200" period="exp(0.000798)" departLane="best" departSpeed="avg" />
<flow id="bg567" type="bg-car" route="bg-route529" begin="3600" end="7200" period="exp(0.019965)" departLane="best" departSpeed="avg" />
<flow id="bg568" type="bg-truck" route="bg-route530" begin="3600" end="7200" period="exp(0.001714)" departLane="best" departSpeed="avg" />
<flow id="bg569" type="bg-truck" route="bg-route531" begin="3600" end="7200" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg570" type="bg-truck" route="bg-route532" begin="3600" end="7200" period="exp(0.000895)" departLane="best" departSpeed="avg" />
<flow id="bg571" type="bg-car" route="bg-route533" begin="3600" end="7200" period="exp(0.002156)" departLane="best" departSpeed="avg" />
<flow id="bg572" type="bg-truck" route="bg-route533" begin="3600" end="7200" period="exp(0.000340)" departLane="best" departSpeed="avg" />
<flow id="bg573" type="bg-car" route="bg-route534" begin="3600" end="7200" period="exp(0.017341)" departLane="best" departSpeed="avg" />
<flow id="bg574" type="bg-truck" route="bg-route534" begin="3600" end="7200" period="exp(0.003111)" departLane="best" departSpeed="avg" />
<flow id="bg575" type="bg-car" route="bg-route535" begin="3600" end="7200" period="exp(0.007635)" departLane="best" departSpeed="avg" />
<flow id="bg576" type="bg-truck" route="bg-route535" begin="3600" end="7200" period="exp(0.001324)" departLane="best" departSpeed="avg" />
<flow id="bg577" type="bg-car" route="bg-route536" begin="3600" end="7200" period="exp(0.005548)" departLane="best" departSpeed="avg" />
<flow id="bg578" type="bg-car" route="bg-route537" begin="3600" end="7200" period="exp(0.004823)" departLane="best" departSpeed="avg" />
<flow id="bg579" type="bg-car" route="bg-route538" begin="3600" end="7200" period="exp(0.001044)" departLane="best" departSpeed="avg" />
<flow id="bg580" type="bg-truck" route="bg-route539" begin="3600" end="7200" period="exp(0.014894)" departLane="best" departSpeed="avg" />
<flow id="bg581" type="bg-car" route="bg-route540" begin="3600" end="7200" period="exp(0.033711)" departLane="best" departSpeed="avg" />
<flow id="bg582" type="bg-truck" route="bg-route540" begin="3600" end="7200" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg583" type="bg-car" route="bg-route541" begin="3600" end="7200" period="exp(0.022334)" departLane="best" departSpeed="avg" />
<flow id="bg584" type="bg-car" route="bg-route542" begin="3600" end="7200" period="exp(0.011503)" departLane="best" departSpeed="avg" />
<flow id="bg585" type="bg-truck" route="bg-route542" begin="3600" end="7200" period="exp(0.001434)" departLane="best" departSpeed="avg" />
<flow id="bg586" type="bg-car" route="bg-route543" begin="3600" end="7200" period="exp(0.021879)" departLane="best" departSpeed="avg" />
<flow id="bg587" type="bg-truck" route="bg-route544" begin="3600" end="7200" period="exp(0.000382)" departLane="best" departSpeed="avg" />
<flow id="bg588" type="bg-truck" route="bg-route545" begin="3600" end="7200" period="exp(0.000429)" departLane="best" departSpeed="avg" />
<flow id="bg589" type="bg-truck" route="bg-route546" begin="3600" end="7200" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg590" type="bg-car" route="bg-route547" begin="3600" end="7200" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg591" type="bg-truck" route="bg-route547" begin="3600" end="7200" period="exp(0.000229)" departLane="best" departSpeed="avg" />
<flow id="bg592" type="bg-truck" route="bg-route548" begin="3600" end="7200" period="exp(0.000325)" departLane="best" departSpeed="avg" />
<flow id="bg593" type="bg-truck" route="bg-route549" begin="3600" end="7200" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg594" type="bg-car" route="bg-route550" begin="3600" end="7200" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg595" type="bg-car" route="bg-route551" begin="3600" end="7200" period="exp(0.000062)" departLane="best" departSpeed="avg" />
<flow id="bg596" type="bg-car" route="bg-route553" begin="3600" end="7200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg597" type="bg-truck" route="bg-route554" begin="3600" end="7200" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg598" type="bg-car" route="bg-route555" begin="3600" end="7200" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg599" type="bg-car" route="bg-route556" begin="3600" end="7200" period="exp(0.000101)" departLane="best" departSpeed="avg" />
<flow id="bg600" type="bg-car" route="bg-route557" begin="3600" end="7200" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg601" type="bg-car" route="bg-route558" begin="3600" end="7200" period="exp(0.000063)" departLane="best" departSpeed="avg" />
<flow id="bg602" type="bg-truck" route="bg-route558" begin="3600" end="7200" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg603" type="bg-car" route="bg-route559" begin="3600" end="7200" period="exp(0.000139)" departLane="best" departSpeed="avg" />
<flow id="bg604" type="bg-car" route="bg-route560" begin="3600" end="7200" period="exp(0.000950)" departLane="best" departSpeed="avg" />
<flow id="bg605" type="bg-car" route="bg-route561" begin="3600" end="7200" period="exp(0.001223)" departLane="best" departSpeed="avg" />
<flow id="bg606" type="bg-truck" route="bg-route562" begin="3600" end="7200" period="exp(0.001169)" departLane="best" departSpeed="avg" />
<flow id="bg607" type="bg-car" route="bg-route563" begin="3600" end="7200" period="exp(0.001955)" departLane="best" departSpeed="avg" />
<flow id="bg608" type="bg-car" route="bg-route564" begin="3600" end="7200" period="exp(0.001983)" departLane="best" departSpeed="avg" />
<flow id="bg609" type="bg-car" route="bg-route565" begin="3600" end="7200" period="exp(0.000985)" departLane="best" departSpeed="avg" />
<flow id="bg610" type="bg-truck" route="bg-route570" begin="3600" end="7200" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg611" type="bg-car" route="bg-route571" begin="3600" end="7200" period="exp(0.002154)" departLane="best" departSpeed="avg" />
<flow id="bg612" type="bg-truck" route="bg-route572" begin="3600" end="7200" period="exp(0.000912)" departLane="best" departSpeed="avg" />
<flow id="bg613" type="bg-truck" route="bg-route573" begin="3600" end="7200" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg614" type="bg-car" route="bg-route574" begin="3600" end="7200" period="exp(0.003913)" departLane="best" departSpeed="avg" />
<flow id="bg615" type="bg-truck" route="bg-route575" begin="3600" end="7200" period="exp(0.000208)" departLane="best" departSpeed="avg" />
<flow id="bg616" type="bg-car" route="bg-route576" begin="3600" end="7200" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg617" type="bg-truck" route="bg-route577" begin="3600" end="7200" period="exp(0.001433)" departLane="best" departSpeed="avg" />
<flow id="bg618" type="bg-car" route="bg-route578" begin="3600" end="7200" period="exp(0.001192)" departLane="best" departSpeed="avg" />
<flow id="bg619" type="bg-car" route="bg-route579" begin="3600" end="7200" period="exp(0.002079)" departLane="best" departSpeed="avg" />
<flow id="bg620" type="bg-truck" route="bg-route580" begin="3600" end="7200" period="exp(0.000498)" departLane="best" departSpeed="avg" />
<flow id="bg621" type="bg-car" route="bg-route581" begin="3600" end="7200" period="exp(0.000923)" departLane="best" departSpeed="avg" />
<flow id="bg622" type="bg-truck" route="bg-route582" begin="3600" end="7200" period="exp(0.000965)" departLane="best" departSpeed="avg" />
<flow id="bg623" type="bg-truck" route="bg-route583" begin="3600" end="7200" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg624" type="bg-truck" route="bg-route584" begin="3600" end="7200" period="exp(0.000723)" departLane="best" departSpeed="avg" />
<flow id="bg625" type="bg-truck" route="bg-route585" begin="3600" end="7200" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg626" type="bg-truck" route="bg-route586" begin="3600" end="7200" period="exp(0.000732)" departLane="best" departSpeed="avg" />
<flow id="bg627" type="bg-truck" route="bg-route587" begin="3600" end="7200" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg628" type="bg-truck" route="bg-route588" begin="3600" end="7200" period="exp(0.001390)" departLane="best" departSpeed="avg" />
<flow id="bg629" type="bg-car" route="bg-route589" begin="3600" end="7200" period="exp(0.001668)" departLane="best" departSpeed="avg" />
<flow id="bg630" type="bg-truck" route="bg-route590" begin="3600" end="7200" period="exp(0.000215)" departLane="best" departSpeed="avg" />
<flow id="bg631" type="bg-car" route="bg-route591" begin="3600" end="7200" period="exp(0.001155)" departLane="best" departSpeed="avg" />
<flow id="bg632" type="bg-car" route="bg-route592" begin="3600" end="7200" period="exp(0.002740)" departLane="best" departSpeed="avg" />
<flow id="bg633" type="bg-car" route="bg-route593" begin="3600" end="7200" period="exp(0.001505)" departLane="best" departSpeed="avg" />
<flow id="bg634" type="bg-car" route="bg-route594" begin="3600" end="7200" period="exp(0.001389)" departLane="best" departSpeed="avg" />
<flow id="bg635" type="bg-truck" route="bg-route594" begin="3600" end="7200" period="exp(0.000035)" departLane="best" departSpeed="avg" />
<flow id="bg636" type="bg-car" route="bg-route596" begin="3600" end="7200" period="exp(0.005166)" departLane="best" departSpeed="avg" />
<flow id="bg637" type="bg-car" route="bg-route597" begin="3600" end="7200" period="exp(0.007979)" departLane="best" departSpeed="avg" />
<flow id="bg638" type="bg-car" route="bg-route598" begin="3600" end="7200" period="exp(0.020521)" departLane="best" departSpeed="avg" />
<flow id="bg639" type="bg-truck" route="bg-route598" begin="3600" end="7200" period="exp(0.000623)" departLane="best" departSpeed="avg" />
<flow id="bg640" type="bg-car" route="bg-route599" begin="3600" end="7200" period="exp(0.002135)" departLane="best" departSpeed="avg" />
<flow id="bg641" type="bg-car" route="bg-route600" begin="3600" end="7200" period="exp(0.001019)" departLane="best" departSpeed="avg" />
<flow id="bg642" type="bg-car" route="bg-route602" begin="3600" end="7200" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg643" type="bg-car" route="bg-route603" begin="3600" end="7200" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg644" type="bg-car" route="bg-route604" begin="3600" end="7200" period="exp(0.005745)" departLane="best" departSpeed="avg" />
<flow id="bg645" type="bg-car" route="bg-route605" begin="3600" end="7200" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg646" type="bg-car" route="bg-route606" begin="3600" end="7200" period="exp(0.004619)" departLane="best" departSpeed="avg" />
<flow id="bg647" type="bg-car" route="bg-route607" begin="3600" end="7200" period="exp(0.001762)" departLane="best" departSpeed="avg" />
<flow id="bg648" type="bg-car" route="bg-route608" begin="3600" end="7200" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg649" type="bg-car" route="bg-route609" begin="3600" end="7200" period="exp(0.001394)" departLane="best" departSpeed="avg" />
<flow id="bg650" type="bg-car" route="bg-route610" begin="3600" end="7200" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg651" type="bg-car" route="bg-route611" begin="3600" end="7200" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg652" type="bg-car" route="bg-route612" begin="3600" end="7200" period="exp(0.001347)" departLane="best" departSpeed="avg" />
<flow id="bg653" type="bg-car" route="bg-route613" begin="3600" end="7200" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg654" type="bg-car" route="bg-route614" begin="3600" end="7200" period="exp(0.000391)" departLane="best" departSpeed="avg" />
<flow id="bg655" type="bg-car" route="bg-route615" begin="3600" end="7200" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg656" type="bg-truck" route="bg-route615" begin="3600" end="7200" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg657" type="bg-car" route="bg-route616" begin="3600" end="7200" period="exp(0.000415)" departLane="best" departSpeed="avg" />
<flow id="bg658" type="bg-car" route="bg-route617" begin="3600" end="7200" period="exp(0.001427)" departLane="best" departSpeed="avg" />
<flow id="bg659" type="bg-truck" route="bg-route618" begin="3600" end="7200" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg660" type="bg-car" route="bg-route619" begin="3600" end="7200" period="exp(0.002356)" departLane="best" departSpeed="avg" />
<flow id="bg661" type="bg-car" route="bg-route620" begin="3600" end="7200" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg662" type="bg-truck" route="bg-route621" begin="3600" end="7200" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg663" type="bg-car" route="bg-route622" begin="3600" end="7200" period="exp(0.000588)" departLane="best" departSpeed="avg" />
<flow id="bg664" type="bg-car" route="bg-route623" begin="3600" end="7200" period="exp(0.001696)" departLane="best" departSpeed="avg" />
<flow id="bg665" type="bg-truck" route="bg-route624" begin="3600" end="7200" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg666" type="bg-truck" route="bg-route627" begin="3600" end="7200" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg667" type="bg-truck" route="bg-route628" begin="3600" end="7200" period="exp(0.001406)" departLane="best" departSpeed="avg" />
<flow id="bg668" type="bg-car" route="bg-route629" begin="3600" end="7200" period="exp(0.001736)" departLane="best" departSpeed="avg" />
<flow id="bg669" type="bg-car" route="bg-route630" begin="3600" end="7200" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg670" type="bg-truck" route="bg-route631" begin="3600" end="7200" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg671" type="bg-truck" route="bg-route632" begin="3600" end="7200" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg672" type="bg-car" route="bg-route633" begin="3600" end="7200" period="exp(0.001763)" departLane="best" departSpeed="avg" />
<flow id="bg673" type="bg-car" route="bg-route634" begin="3600" end="7200" period="exp(0.002488)" departLane="best" departSpeed="avg" />
<flow id="bg674" type="bg-car" route="bg-route635" begin="3600" end="7200" period="exp(0.001854)" departLane="best" departSpeed="avg" />
<flow id="bg675" type="bg-car" route="bg-route636" begin="3600" end="7200" period="exp(0.004063)" departLane="best" departSpeed="avg" />
<flow id="bg676" type="bg-car" route="bg-route637" begin="3600" end="7200" period="exp(0.003046)" departLane="best" departSpeed="avg" />
<flow id="bg677" type="bg-car" route="bg-route638" begin="3600" end="7200" period="exp(0.001977)" departLane="best" departSpeed="avg" />
<flow id="bg678" type="bg-car" route="bg-route639" begin="3600" end="7200" period="exp(0.000911)" departLane="best" departSpeed="avg" />
<flow id="bg679" type="bg-car" route="bg-route640" begin="3600" end="7200" period="exp(0.000860)" departLane="best" departSpeed="avg" />
<flow id="bg680" type="bg-car" route="bg-route641" begin="3600" end="7200" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg681" type="bg-car" route="bg-route642" begin="3600" end="7200" period="exp(0.004279)" departLane="best" departSpeed="avg" />
<flow id="bg682" type="bg-car" route="bg-route643" begin="3600" end="7200" period="exp(0.022176)" departLane="best" departSpeed="avg" />
<flow id="bg683" type="bg-truck" route="bg-route644" begin="3600" end="7200" period="exp(0.001144)" departLane="best" departSpeed="avg" />
<flow id="bg684" type="bg-car" route="bg-route645" begin="3600" end="7200" period="exp(0.005601)" departLane="best" departSpeed="avg" />
<flow id="bg685" type="bg-car" route="bg-route646" begin="3600" end="7200" period="exp(0.003942)" departLane="best" departSpeed="avg" />
<flow id="bg686" type="bg-car" route="bg-route647" begin="3600" end="7200" period="exp(0.004231)" departLane="best" departSpeed="avg" />
<flow id="bg687" type="bg-car" route="bg-route648" begin="3600" end="7200" period="exp(0.000823)" departLane="best" departSpeed="avg" />
<flow id="bg688" type="bg-car" route="bg-route649" begin="3600" end="7200" period="exp(0.000408)" departLane="best" departSpeed="avg" />
<flow id="bg689" type="bg-car" route="bg-route650" begin="3600" end="7200" period="exp(0.000579)" departLane="best" departSpeed="avg" />
<flow id="bg690" type="bg-car" route="bg-route651" begin="3600" end="7200" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg691" type="bg-truck" route="bg-route653" begin="3600" end="7200" period="exp(0.001290)" departLane="best" departSpeed="avg" />
<flow id="bg692" type="bg-truck" route="bg-route654" begin="3600" end="7200" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg693" type="bg-truck" route="bg-route655" begin="3600" end="7200" period="exp(0.000139)" departLane="best" departSpeed="avg" />
<flow id="bg694" type="bg-truck" route="bg-route656" begin="3600" end="7200" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg695" type="bg-truck" route="bg-route657" begin="3600" end="7200" period="exp(0.002982)" departLane="best" departSpeed="avg" />
<flow id="bg696" type="bg-car" route="bg-route658" begin="3600" end="7200" period="exp(0.000451)" departLane="best" departSpeed="avg" />
<flow id="bg697" type="bg-car" route="bg-route659" begin="3600" end="7200" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg698" type="bg-car" route="bg-route661" begin="3600" end="7200" period="exp(0.000211)" departLane="best" departSpeed="avg" />
<flow id="bg699" type="bg-car" route="bg-route663" begin="3600" end="7200" period="exp(0.001243)" departLane="best" departSpeed="avg" />
<flow id="bg700" type="bg-car" route="bg-route664" begin="3600" end="7200" period="exp(0.001195)" departLane="best" departSpeed="avg" />
<flow id="bg701" type="bg-truck" route="bg-route664" begin="3600" end="7200" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg702" type="bg-car" route="bg-route665" begin="3600" end="7200" period="exp(0.000077)" departLane="best" departSpeed="avg" />
<flow id="bg703" type="bg-truck" route="bg-route666" begin="3600" end="7200" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg704" type="bg-truck" route="bg-route667" begin="3600" end="7200" period="exp(0.000200)" departLane="best" departSpeed="avg" />
<flow id="bg705" type="bg-car" route="bg-route668" begin="3600" end="7200" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg706" type="bg-truck" route="bg-route668" begin="3600" end="7200" period="exp(0.000209)" departLane="best" departSpeed="avg" />
<flow id="bg707" type="bg-car" route="bg-route669" begin="3600" end="7200" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg708" type="bg-truck" route="bg-route670" begin="3600" end="7200" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg709" type="bg-car" route="bg-route671" begin="3600" end="7200" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg710" type="bg-truck" route="bg-route672" begin="3600" end="7200" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg711" type="bg-car" route="bg-route673" begin="3600" end="7200" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg712" type="bg-truck" route="bg-route674" begin="3600" end="7200" period="exp(0.000470)" departLane="best" departSpeed="avg" />
<flow id="bg713" type="bg-truck" route="bg-route675" begin="3600" end="7200" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg714" type="bg-truck" route="bg-route677" begin="3600" end="7200" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg715" type="bg-truck" route="bg-route678" begin="3600" end="7200" period="exp(0.000441)" departLane="best" departSpeed="avg" />
<flow id="bg716" type="bg-truck" route="bg-route679" begin="3600" end="7200" period="exp(0.000943)" departLane="best" departSpeed="avg" />
<flow id="bg717" type="bg-truck" route="bg-route680" begin="3600" end="7200" period="exp(0.006766)" departLane="best" departSpeed="avg" />
<flow id="bg718" type="bg-car" route="bg-route681" begin="3600" end="7200" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg719" type="bg-truck" route="bg-route682" begin="3600" end="7200" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg720" type="bg-truck" route="bg-route683" begin="3600" end="7200" period="exp(0.000485)" departLane="best" departSpeed="avg" />
<flow id="bg721" type="bg-truck" route="bg-route684" begin="3600" end="7200" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg722" type="bg-truck" route="bg-route686" begin="3600" end="7200" period="exp(0.003000)" departLane="best" departSpeed="avg" />
<flow id="bg723" type="bg-truck" route="bg-route687" begin="3600" end="7200" period="exp(0.002075)" departLane="best" departSpeed="avg" />
<flow id="bg724" type="bg-truck" route="bg-route688" begin="3600" end="7200" period="exp(0.001177)" departLane="best" departSpeed="avg" />
<flow id="bg725" type="bg-truck" route="bg-route689" begin="3600" end="7200" period="exp(0.001115)" departLane="best" departSpeed="avg" />
<flow id="bg726" type="bg-truck" route="bg-route690" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg727" type="bg-truck" route="bg-route691" begin="3600" end="7200" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg728" type="bg-truck" route="bg-route692" begin="3600" end="7200" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg729" type="bg-truck" route="bg-route693" begin="3600" end="7200" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg730" type="bg-car" route="bg-route694" begin="3600" end="7200" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg731" type="bg-car" route="bg-route695" begin="3600" end="7200" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg732" type="bg-truck" route="bg-route696" begin="3600" end="7200" period="exp(0.000466)" departLane="best" departSpeed="avg" />
<flow id="bg733" type="bg-car" route="bg-route697" begin="3600" end="7200" period="exp(0.000491)" departLane="best" departSpeed="avg" />
<flow id="bg734" type="bg-truck" route="bg-route698" begin="3600" end="7200" period="exp(0.000283)" departLane="best" departSpeed="avg" />
<flow id="bg735" type="bg-car" route="bg-route699" begin="3600" end="7200" period="exp(0.000832)" departLane="best" departSpeed="avg" />
<flow id="bg736" type="bg-truck" route="bg-route699" begin="3600" end="7200" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg737" type="bg-truck" route="bg-route700" begin="3600" end="7200" period="exp(0.001091)" departLane="best" departSpeed="avg" />
<flow id="bg738" type="bg-car" route="bg-route701" begin="3600" end="7200" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg739" type="bg-car" route="bg-route702" begin="3600" end="7200" period="exp(0.001245)" departLane="best" departSpeed="avg" />
<flow id="bg740" type="bg-car" route="bg-route703" begin="3600" end="7200" period="exp(0.003135)" departLane="best" departSpeed="avg" />
<flow id="bg741" type="bg-car" route="bg-route704" begin="3600" end="7200" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg742" type="bg-car" route="bg-route705" begin="3600" end="7200" period="exp(0.000735)" departLane="best" departSpeed="avg" />
<flow id="bg743" type="bg-car" route="bg-route706" begin="3600" end="7200" period="exp(0.001244)" departLane="best" departSpeed="avg" />
<flow id="bg744" type="bg-truck" route="bg-route707" begin="3600" end="7200" period="exp(0.000645)" departLane="best" departSpeed="avg" />
<flow id="bg745" type="bg-car" route="bg-route708" begin="3600" end="7200" period="exp(0.001976)" departLane="best" departSpeed="avg" />
<flow id="bg746" type="bg-truck" route="bg-route709" begin="3600" end="7200" period="exp(0.000413)" departLane="best" departSpeed="avg" />
<flow id="bg747" type="bg-truck" route="bg-route710" begin="3600" end="7200" period="exp(0.000194)" departLane="best" departSpeed="avg" />
<flow id="bg748" type="bg-truck" route="bg-route711" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg749" type="bg-truck" route="bg-route712" begin="3600" end="7200" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg750" type="bg-truck" route="bg-route713" begin="3600" end="7200" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg751" type="bg-truck" route="bg-route715" begin="3600" end="7200" period="exp(0.000040)" departLane="best" departSpeed="avg" />
<flow id="bg752" type="bg-car" route="bg-route716" begin="3600" end="7200" period="exp(0.000701)" departLane="best" departSpeed="avg" />
<flow id="bg753" type="bg-truck" route="bg-route717" begin="3600" end="7200" period="exp(0.000518)" departLane="best" departSpeed="avg" />
<flow id="bg754" type="bg-truck" route="bg-route718" begin="3600" end="7200" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg755" type="bg-truck" route="bg-route719" begin="3600" end="7200" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg756" type="bg-car" route="bg-route720" begin="3600" end="7200" period="exp(0.000776)" departLane="best" departSpeed="avg" />
<flow id="bg757" type="bg-truck" route="bg-route720" begin="3600" end="7200" period="exp(0.000562)" departLane="best" departSpeed="avg" />
<flow id="bg758" type="bg-truck" route="bg-route721" begin="3600" end="7200" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg759" type="bg-truck" route="bg-route722" begin="3600" end="7200" period="exp(0.002437)" departLane="best" departSpeed="avg" />
<flow id="bg760" type="bg-car" route="bg-route723" begin="3600" end="7200" period="exp(0.001275)" departLane="best" departSpeed="avg" />
<flow id="bg761" type="bg-car" route="bg-route724" begin="3600" end="7200" period="exp(0.001436)" departLane="best" departSpeed="avg" />
<flow id="bg762" type="bg-truck" route="bg-route724" begin="3600" end="7200" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg763" type="bg-truck" route="bg-route725" begin="3600" end="7200" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg764" type="bg-car" route="bg-route726" begin="3600" end="7200" period="exp(0.001833)" departLane="best" departSpeed="avg" />
<flow id="bg765" type="bg-truck" route="bg-route726" begin="3600" end="7200" period="exp(0.000107)" departLane="best" departSpeed="avg" />
<flow id="bg766" type="bg-car" route="bg-route727" begin="3600" end="7200" period="exp(0.006440)" departLane="best" departSpeed="avg" />
<flow id="bg767" type="bg-car" route="bg-route728" begin="3600" end="7200" period="exp(0.015345)" departLane="best" departSpeed="avg" />
<flow id="bg768" type="bg-truck" route="bg-route728" begin="3600" end="7200" period="exp(0.001170)" departLane="best" departSpeed="avg" />
<flow id="bg769" type="bg-truck" route="bg-route729" begin="3600" end="7200" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg770" type="bg-truck" route="bg-route730" begin="3600" end="7200" period="exp(0.000262)" departLane="best" departSpeed="avg" />
<flow id="bg771" type="bg-truck" route="bg-route731" begin="3600" end="7200" period="exp(0.000372)" departLane="best" departSpeed="avg" />
<flow id="bg772" type="bg-truck" route="bg-route732" begin="3600" end="7200" period="exp(0.000063)" departLane="best" departSpeed="avg" />
<flow id="bg773" type="bg-truck" route="bg-route733" begin="3600" end="7200" period="exp(0.000594)" departLane="best" departSpeed="avg" />
<flow id="bg774" type="bg-car" route="bg-route734" begin="3600" end="7200" period="exp(0.001781)" departLane="best" departSpeed="avg" />
<flow id="bg775" type="bg-truck" route="bg-route735" begin="3600" end="7200" period="exp(0.000449)" departLane="best" departSpeed="avg" />
<flow id="bg776" type="bg-car" route="bg-route736" begin="3600" end="7200" period="exp(0.000771)" departLane="best" departSpeed="avg" />
<flow id="bg777" type="bg-car" route="bg-route737" begin="3600" end="7200" period="exp(0.001470)" departLane="best" departSpeed="avg" />
<flow id="bg778" type="bg-car" route="bg-route738" begin="3600" end="7200" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg779" type="bg-truck" route="bg-route739" begin="3600" end="7200" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg780" type="bg-car" route="bg-route740" begin="3600" end="7200" period="exp(0.000225)" departLane="best" departSpeed="avg" />
<flow id="bg781" type="bg-car" route="bg-route741" begin="3600" end="7200" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg782" type="bg-car" route="bg-route742" begin="3600" end="7200" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg783" type="bg-car" route="bg-route743" begin="3600" end="7200" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg784" type="bg-car" route="bg-route744" begin="3600" end="7200" period="exp(0.001550)" departLane="best" departSpeed="avg" />
<flow id="bg785" type="bg-car" route="bg-route745" begin="3600" end="7200" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg786" type="bg-car" route="bg-route746" begin="3600" end="7200" period="exp(0.001194)" departLane="best" departSpeed="avg" />
<flow id="bg787" type="bg-car" route="bg-route747" begin="3600" end="7200" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg788" type="bg-truck" route="bg-route747" begin="3600" end="7200" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg789" type="bg-truck" route="bg-route748" begin="3600" end="7200" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg790" type="bg-truck" route="bg-route749" begin="3600" end="7200" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg791" type="bg-truck" route="bg-route751" begin="3600" end="7200" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg792" type="bg-car" route="bg-route752" begin="3600" end="7200" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg793" type="bg-car" route="bg-route753" begin="3600" end="7200" period="exp(0.001248)" departLane="best" departSpeed="avg" />
<flow id="bg794" type="bg-car" route="bg-route754" begin="3600" end="7200" period="exp(0.001890)" departLane="best" departSpeed="avg" />
<flow id="bg795" type="bg-car" route="bg-route755" begin="3600" end="7200" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg796" type="bg-car" route="bg-route756" begin="3600" end="7200" period="exp(0.002446)" departLane="best" departSpeed="avg" />
<flow id="bg797" type="bg-car" route="bg-route757" begin="3600" end="7200" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg798" type="bg-car" route="bg-route758" begin="3600" end="7200" period="exp(0.001405)" departLane="best" departSpeed="avg" />
<flow id="bg799" type="bg-car" route="bg-route759" begin="3600" end="7200" period="exp(0.002815)" departLane="best" departSpeed="avg" />
<flow id="bg800" type="bg-truck" route="bg-route760" begin="3600" end="7200" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg801" type="bg-car" route="bg-route761" begin="3600" end="7200" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg802" type="bg-car" route="bg-route763" begin="3600" end="7200" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg803" type="bg-car" route="bg-route764" begin="3600" end="7200" period="exp(0.001093)" departLane="best" departSpeed="avg" />
<flow id="bg804" type="bg-car" route="bg-route765" begin="3600" end="7200" period="exp(0.001047)" departLane="best" departSpeed="avg" />
<flow id="bg805" type="bg-car" route="bg-route766" begin="3600" end="7200" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg806" type="bg-car" route="bg-route767" begin="3600" end="7200" period="exp(0.000728)" departLane="best" departSpeed="avg" />
<flow id="bg807" type="bg-car" route="bg-route769" begin="3600" end="7200" period="exp(0.000952)" departLane="best" departSpeed="avg" />
<flow id="bg808" type="bg-car" route="bg-route770" begin="3600" end="7200" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg809" type="bg-car" route="bg-route771" begin="3600" end="7200" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg810" type="bg-car" route="bg-route772" begin="3600" end="7200" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg811" type="bg-car" route="bg-route773" begin="3600" end="7200" period="exp(0.003913)" departLane="best" departSpeed="avg" />
<flow id="bg812" type="bg-car" route="bg-route774" begin="3600" end="7200" period="exp(0.001969)" departLane="best" departSpeed="avg" />
<flow id="bg813" type="bg-car" route="bg-route775" begin="3600" end="7200" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg814" type="bg-car" route="bg-route776" begin="3600" end="7200" period="exp(0.000996)" departLane="best" departSpeed="avg" />
<flow id="bg815" type="bg-car" route="bg-route777" begin="3600" end="7200" period="exp(0.001345)" departLane="best" departSpeed="avg" />
<flow id="bg816" type="bg-car" route="bg-route778" begin="3600" end="7200" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg817" type="bg-car" route="bg-route779" begin="3600" end="7200" period="exp(0.001559)" departLane="best" departSpeed="avg" />
<flow id="bg818" type="bg-car" route="bg-route780" begin="3600" end="7200" period="exp(0.001015)" departLane="best" departSpeed="avg" />
<flow id="bg819" type="bg-car" route="bg-route781" begin="3600" end="7200" period="exp(0.001379)" departLane="best" departSpeed="avg" />
<flow id="bg820" type="bg-car" route="bg-route782" begin="3600" end="7200" period="exp(0.001358)" departLane="best" departSpeed="avg" />
<flow id="bg821" type="bg-car" route="bg-route783" begin="3600" end="7200" period="exp(0.006706)" departLane="best" departSpeed="avg" />
<flow id="bg822" type="bg-car" route="bg-route784" begin="3600" end="7200" period="exp(0.001334)" departLane="best" departSpeed="avg" />
<flow id="bg823" type="bg-car" route="bg-route785" begin="3600" end="7200" period="exp(0.001994)" departLane="best" departSpeed="avg" />
<flow id="bg824" type="bg-car" route="bg-route786" begin="3600" end="7200" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg825" type="bg-car" route="bg-route787" begin="3600" end="7200" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg826" type="bg-car" route="bg-route788" begin="3600" end="7200" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg827" type="bg-car" route="bg-route789" begin="3600" end="7200" period="exp(0.003760)" departLane="best" departSpeed="avg" />
<flow id="bg828" type="bg-car" route="bg-route790" begin="3600" end="7200" period="exp(0.000849)" departLane="best" departSpeed="avg" />
<flow id="bg829" type="bg-car" route="bg-route791" begin="3600" end="7200" period="exp(0.000887)" departLane="best" departSpeed="avg" />
<flow id="bg830" type="bg-car" route="bg-route792" begin="3600" end="7200" period="exp(0.002594)" departLane="best" departSpeed="avg" />
<flow id="bg831" type="bg-car" route="bg-route793" begin="3600" end="7200" period="exp(0.001184)" departLane="best" departSpeed="avg" />
<flow id="bg832" type="bg-car" route="bg-route794" begin="3600" end="7200" period="exp(0.000866)" departLane="best" departSpeed="avg" />
<flow id="bg833" type="bg-car" route="bg-route795" begin="3600" end="7200" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg834" type="bg-car" route="bg-route796" begin="3600" end="7200" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg835" type="bg-car" route="bg-route797" begin="3600" end="7200" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg836" type="bg-car" route="bg-route798" begin="3600" end="7200" period="exp(0.000972)" departLane="best" departSpeed="avg" />
<flow id="bg837" type="bg-car" route="bg-route799" begin="3600" end="7200" period="exp(0.005629)" departLane="best" departSpeed="avg" />
<flow id="bg838" type="bg-car" route="bg-route800" begin="3600" end="7200" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg839" type="bg-car" route="bg-route801" begin="3600" end="7200" period="exp(0.008277)" departLane="best" departSpeed="avg" />
<flow id="bg840" type="bg-car" route="bg-route802" begin="3600" end="7200" period="exp(0.002574)" departLane="best" departSpeed="avg" />
<flow id="bg841" type="bg-car" route="bg-route803" begin="3600" end="7200" period="exp(0.030068)" departLane="best" departSpeed="avg" />
<flow id="bg842" type="bg-truck" route="bg-route803" begin="3600" end="7200" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg843" type="bg-car" route="bg-route804" begin="3600" end="7200" period="exp(0.001388)" departLane="best" departSpeed="avg" />
<flow id="bg844" type="bg-car" route="bg-route805" begin="3600" end="7200" period="exp(0.000627)" departLane="best" departSpeed="avg" />
<flow id="bg845" type="bg-car" route="bg-route806" begin="3600" end="7200" period="exp(0.005195)" departLane="best" departSpeed="avg" />
<flow id="bg846" type="bg-car" route="bg-route807" begin="3600" end="7200" period="exp(0.010617)" departLane="best" departSpeed="avg" />
<flow id="bg847" type="bg-car" route="bg-route809" begin="3600" end="7200" period="exp(0.000658)" departLane="best" departSpeed="avg" />
<flow id="bg848" type="bg-truck" route="bg-route809" begin="3600" end="7200" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg849" type="bg-truck" route="bg-route810" begin="3600" end="7200" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg850" type="bg-car" route="bg-route811" begin="3600" end="7200" period="exp(0.001562)" departLane="best" departSpeed="avg" />
<flow id="bg851" type="bg-truck" route="bg-route812" begin="3600" end="7200" period="exp(0.000068)" departLane="best" departSpeed="avg" />
<flow id="bg852" type="bg-car" route="bg-route813" begin="3600" end="7200" period="exp(0.001586)" departLane="best" departSpeed="avg" />
<flow id="bg853" type="bg-truck" route="bg-route814" begin="3600" end="7200" period="exp(0.000118)" departLane="best" departSpeed="avg" />
<flow id="bg854" type="bg-car" route="bg-route815" begin="3600" end="7200" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg855" type="bg-truck" route="bg-route816" begin="3600" end="7200" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg856" type="bg-truck" route="bg-route818" begin="3600" end="7200" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg857" type="bg-car" route="bg-route819" begin="3600" end="7200" period="exp(0.001683)" departLane="best" departSpeed="avg" />
<flow id="bg858" type="bg-car" route="bg-route821" begin="3600" end="7200" period="exp(0.001532)" departLane="best" departSpeed="avg" />
<flow id="bg859" type="bg-car" route="bg-route822" begin="3600" end="7200" period="exp(0.002005)" departLane="best" departSpeed="avg" />
<flow id="bg860" type="bg-car" route="bg-route823" begin="3600" end="7200" period="exp(0.004868)" departLane="best" departSpeed="avg" />
<flow id="bg861" type="bg-car" route="bg-route824" begin="3600" end="7200" period="exp(0.009848)" departLane="best" departSpeed="avg" />
<flow id="bg862" type="bg-car" route="bg-route826" begin="3600" end="7200" period="exp(0.001146)" departLane="best" departSpeed="avg" />
<flow id="bg863" type="bg-truck" route="bg-route827" begin="3600" end="7200" period="exp(0.000122)" departLane="best" departSpeed="avg" />
<flow id="bg864" type="bg-car" route="bg-route828" begin="3600" end="7200" period="exp(0.001594)" departLane="best" departSpeed="avg" />
<flow id="bg865" type="bg-truck" route="bg-route828" begin="3600" end="7200" period="exp(0.000112)" departLane="best" departSpeed="avg" />
<flow id="bg866" type="bg-car" route="bg-route829" begin="3600" end="7200" period="exp(0.001482)" departLane="best" departSpeed="avg" />
<flow id="bg867" type="bg-truck" route="bg-route829" begin="3600" end="7200" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg868" type="bg-truck" route="bg-route830" begin="3600" end="7200" period="exp(0.000135)" departLane="best" departSpeed="avg" />
<flow id="bg869" type="bg-car" route="bg-route831" begin="3600" end="7200" period="exp(0.001141)" departLane="best" departSpeed="avg" />
<flow id="bg870" type="bg-truck" route="bg-route832" begin="3600" end="7200" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg871" type="bg-truck" route="bg-route834" begin="3600" end="7200" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg872" type="bg-car" route="bg-route835" begin="3600" end="7200" period="exp(0.001580)" departLane="best" departSpeed="avg" />
<flow id="bg873" type="bg-car" route="bg-route837" begin="3600" end="7200" period="exp(0.001411)" departLane="best" departSpeed="avg" />
<flow id="bg874" type="bg-truck" route="bg-route838" begin="3600" end="7200" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg875" type="bg-truck" route="bg-route840" begin="3600" end="7200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg876" type="bg-truck" route="bg-route841" begin="3600" end="7200" period="exp(0.000662)" departLane="best" departSpeed="avg" />
<flow id="bg877" type="bg-truck" route="bg-route843" begin="3600" end="7200" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg878" type="bg-truck" route="bg-route844" begin="3600" end="7200" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg879" type="bg-truck" route="bg-route846" begin="3600" end="7200" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg880" type="bg-car" route="bg-route847" begin="3600" end="7200" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg881" type="bg-car" route="bg-route848" begin="3600" end="7200" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg882" type="bg-car" route="bg-route850" begin="3600" end="7200" period="exp(0.000100)" departLane="best" departSpeed="avg" />
<flow id="bg883" type="bg-truck" route="bg-route851" begin="3600" end="7200" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg884" type="bg-car" route="bg-route852" begin="3600" end="7200" period="exp(0.000974)" departLane="best" departSpeed="avg" />
<flow id="bg885" type="bg-truck" route="bg-route852" begin="3600" end="7200" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg886" type="bg-car" route="bg-route853" begin="3600" end="7200" period="exp(0.000145)" departLane="best" departSpeed="avg" />
<flow id="bg887" type="bg-truck" route="bg-route854" begin="3600" end="7200" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg888" type="bg-truck" route="bg-route855" begin="3600" end="7200" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg889" type="bg-car" route="bg-route856" begin="3600" end="7200" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg890" type="bg-truck" route="bg-route856" begin="3600" end="7200" period="exp(0.000181)" departLane="best" departSpeed="avg" />
<flow id="bg891" type="bg-car" route="bg-route857" begin="3600" end="7200" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg892" type="bg-truck" route="bg-route857" begin="3600" end="7200" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg893" type="bg-car" route="bg-route859" begin="3600" end="7200" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg894" type="bg-truck" route="bg-route859" begin="3600" end="7200" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg895" type="bg-car" route="bg-route860" begin="3600" end="7200" period="exp(0.000205)" departLane="best" departSpeed="avg" />
<flow id="bg896" type="bg-car" route="bg-route861" begin="3600" end="7200" period="exp(0.000186)" departLane="best" departSpeed="avg" />
<flow id="bg897" type="bg-truck" route="bg-route861" begin="3600" end="7200" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg898" type="bg-car" route="bg-route862" begin="3600" end="7200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg899" type="bg-car" route="bg-route863" begin="3600" end="7200" period="exp(0.000200)" departLane="best" departSpeed="avg" />
<flow id="bg900" type="bg-car" route="bg-route864" begin="3600" end="7200" period="exp(0.000268)" departLane="best" departSpeed="avg" />
<flow id="bg901" type="bg-car" route="bg-route865" begin="3600" end="7200" period="exp(0.000276)" departLane="best" departSpeed="avg" />
<flow id="bg902" type="bg-car" route="bg-route867" begin="3600" end="7200" period="exp(0.001344)" departLane="best" departSpeed="avg" />
<flow id="bg903" type="bg-car" route="bg-route868" begin="3600" end="7200" period="exp(0.000908)" departLane="best" departSpeed="avg" />
<flow id="bg904" type="bg-car" route="bg-route869" begin="3600" end="7200" period="exp(0.001231)" departLane="best" departSpeed="avg" />
<flow id="bg905" type="bg-car" route="bg-route870" begin="3600" end="7200" period="exp(0.000786)" departLane="best" departSpeed="avg" />
<flow id="bg906" type="bg-car" route="bg-route871" begin="3600" end="7200" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg907" type="bg-truck" route="bg-route872" begin="3600" end="7200" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg908" type="bg-car" route="bg-route873" begin="3600" end="7200" period="exp(0.000836)" departLane="best" departSpeed="avg" />
<flow id="bg909" type="bg-car" route="bg-route874" begin="3600" end="7200" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg910" type="bg-car" route="bg-route875" begin="3600" end="7200" period="exp(0.000590)" departLane="best" departSpeed="avg" />
<flow id="bg911" type="bg-car" route="bg-route876" begin="3600" end="7200" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg912" type="bg-car" route="bg-route877" begin="3600" end="7200" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg913" type="bg-car" route="bg-route878" begin="3600" end="7200" period="exp(0.000464)" departLane="best" departSpeed="avg" />
<flow id="bg914" type="bg-car" route="bg-route879" begin="3600" end="7200" period="exp(0.000503)" departLane="best" departSpeed="avg" />
<flow id="bg915" type="bg-car" route="bg-route880" begin="3600" end="7200" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg916" type="bg-car" route="bg-route881" begin="3600" end="7200" period="exp(0.000396)" departLane="best" departSpeed="avg" />
<flow id="bg917" type="bg-truck" route="bg-route881" begin="3600" end="7200" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg918" type="bg-truck" route="bg-route882" begin="3600" end="7200" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg919" type="bg-car" route="bg-route883" begin="3600" end="7200" period="exp(0.000569)" departLane="best" departSpeed="avg" />
<flow id="bg920" type="bg-truck" route="bg-route884" begin="3600" end="7200" period="exp(0.000640)" departLane="best" departSpeed="avg" />
<flow id="bg921" type="bg-car" route="bg-route885" begin="3600" end="7200" period="exp(0.001415)" departLane="best" departSpeed="avg" />
<flow id="bg922" type="bg-car" route="bg-route886" begin="3600" end="7200" period="exp(0.002719)" departLane="best" departSpeed="avg" />
<flow id="bg923" type="bg-car" route="bg-route887" begin="3600" end="7200" period="exp(0.012199)" departLane="best" departSpeed="avg" />
<flow id="bg924" type="bg-car" route="bg-route888" begin="3600" end="7200" period="exp(0.001377)" departLane="best" departSpeed="avg" />
<flow id="bg925" type="bg-car" route="bg-route889" begin="3600" end="7200" period="exp(0.000392)" departLane="best" departSpeed="avg" />
<flow id="bg926" type="bg-car" route="bg-route890" begin="3600" end="7200" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg927" type="bg-car" route="bg-route891" begin="3600" end="7200" period="exp(0.001669)" departLane="best" departSpeed="avg" />
<flow id="bg928" type="bg-truck" route="bg-route891" begin="3600" end="7200" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg929" type="bg-truck" route="bg-route892" begin="3600" end="7200" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg930" type="bg-truck" route="bg-route893" begin="3600" end="7200" period="exp(0.000820)" departLane="best" departSpeed="avg" />
<flow id="bg931" type="bg-car" route="bg-route894" begin="3600" end="7200" period="exp(0.002391)" departLane="best" departSpeed="avg" />
<flow id="bg932" type="bg-car" route="bg-route895" begin="3600" end="7200" period="exp(0.001953)" departLane="best" departSpeed="avg" />
<flow id="bg933" type="bg-car" route="bg-route896" begin="3600" end="7200" period="exp(0.001817)" departLane="best" departSpeed="avg" />
<flow id="bg934" type="bg-car" route="bg-route897" begin="3600" end="7200" period="exp(0.000921)" departLane="best" departSpeed="avg" />
<flow id="bg935" type="bg-truck" route="bg-route898" begin="3600" end="7200" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg936" type="bg-car" route="bg-route899" begin="3600" end="7200" period="exp(0.000917)" departLane="best" departSpeed="avg" />
<flow id="bg937" type="bg-car" route="bg-route900" begin="3600" end="7200" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg938" type="bg-car" route="bg-route901" begin="3600" end="7200" period="exp(0.003920)" departLane="best" departSpeed="avg" />
<flow id="bg939" type="bg-car" route="bg-route902" begin="3600" end="7200" period="exp(0.000241)" departLane="best" departSpeed="avg" />
<flow id="bg940" type="bg-car" route="bg-route903" begin="3600" end="7200" period="exp(0.001071)" departLane="best" departSpeed="avg" />
<flow id="bg941" type="bg-truck" route="bg-route903" begin="3600" end="7200" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg942" type="bg-car" route="bg-route904" begin="3600" end="7200" period="exp(0.005311)" departLane="best" departSpeed="avg" />
<flow id="bg943" type="bg-car" route="bg-route905" begin="3600" end="7200" period="exp(0.000335)" departLane="best" departSpeed="avg" />
<flow id="bg944" type="bg-truck" route="bg-route905" begin="3600" end="7200" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg945" type="bg-car" route="bg-route906" begin="3600" end="7200" period="exp(0.001384)" departLane="best" departSpeed="avg" />
<flow id="bg946" type="bg-car" route="bg-route907" begin="3600" end="7200" period="exp(0.000808)" departLane="best" departSpeed="avg" />
<flow id="bg947" type="bg-car" route="bg-route908" begin="3600" end="7200" period="exp(0.001317)" departLane="best" departSpeed="avg" />
<flow id="bg948" type="bg-car" route="bg-route909" begin="3600" end="7200" period="exp(0.000707)" departLane="best" departSpeed="avg" />
<flow id="bg949" type="bg-truck" route="bg-route909" begin="3600" end="7200" period="exp(0.000028)" departLane="best" departSpeed="avg" />
<flow id="bg950" type="bg-truck" route="bg-route910" begin="3600" end="7200" period="exp(0.000565)" departLane="best" departSpeed="avg" />
<flow id="bg951" type="bg-car" route="bg-route911" begin="3600" end="7200" period="exp(0.002860)" departLane="best" departSpeed="avg" />
<flow id="bg952" type="bg-truck" route="bg-route912" begin="3600" end="7200" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg953" type="bg-car" route="bg-route913" begin="3600" end="7200" period="exp(0.000849)" departLane="best" departSpeed="avg" />
<flow id="bg954" type="bg-car" route="bg-route914" begin="3600" end="7200" period="exp(0.011370)" departLane="best" departSpeed="avg" />
<flow id="bg955" type="bg-truck" route="bg-route914" begin="3600" end="7200" period="exp(0.000311)" departLane="best" departSpeed="avg" />
<flow id="bg956" type="bg-car" route="bg-route915" begin="3600" end="7200" period="exp(0.001308)" departLane="best" departSpeed="avg" />
<flow id="bg957" type="bg-truck" route="bg-route916" begin="3600" end="7200" period="exp(0.001290)" departLane="best" departSpeed="avg" />
<flow id="bg958" type="bg-truck" route="bg-route917" begin="3600" end="7200" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg959" type="bg-truck" route="bg-route918" begin="3600" end="7200" period="exp(0.000705)" departLane="best" departSpeed="avg" />
<flow id="bg960" type="bg-car" route="bg-route920" begin="3600" end="7200" period="exp(0.008343)" departLane="best" departSpeed="avg" />
<flow id="bg961" type="bg-truck" route="bg-route920" begin="3600" end="7200" period="exp(0.000701)" departLane="best" departSpeed="avg" />
<flow id="bg962" type="bg-truck" route="bg-route921" begin="3600" end="7200" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg963" type="bg-truck" route="bg-route922" begin="3600" end="7200" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg964" type="bg-truck" route="bg-route923" begin="3600" end="7200" period="exp(0.000211)" departLane="best" departSpeed="avg" />
<flow id="bg965" type="bg-truck" route="bg-route0" begin="7200" end="10800" period="exp(0.000543)" departLane="best" departSpeed="avg" />
<flow id="bg966" type="bg-car" route="bg-route1" begin="7200" end="10800" period="exp(0.000939)" departLane="best" departSpeed="avg" />
<flow id="bg967" type="bg-car" route="bg-route2" begin="7200" end="10800" period="exp(0.000347)" departLane="best" departSpeed="avg" />
<flow id="bg968" type="bg-truck" route="bg-route3" begin="7200" end="10800" period="exp(0.000083)" departLane="best" departSpeed="avg" />
<flow id="bg969" type="bg-car" route="bg-route4" begin="7200" end="10800" period="exp(0.000926)" departLane="best" departSpeed="avg" />
<flow id="bg970" type="bg-car" route="bg-route5" begin="7200" end="10800" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg971" type="bg-truck" route="bg-route6" begin="7200" end="10800" period="exp(0.001041)" departLane="best" departSpeed="avg" />
<flow id="bg972" type="bg-car" route="bg-route7" begin="7200" end="10800" period="exp(0.000268)" departLane="best" departSpeed="avg" />
<flow id="bg973" type="bg-car" route="bg-route8" begin="7200" end="10800" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg974" type="bg-truck" route="bg-route9" begin="7200" end="10800" period="exp(0.000701)" departLane="best" departSpeed="avg" />
<flow id="bg975" type="bg-car" route="bg-route10" begin="7200" end="10800" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg976" type="bg-car" route="bg-route11" begin="7200" end="10800" period="exp(0.000712)" departLane="best" departSpeed="avg" />
<flow id="bg977" type="bg-car" route="bg-route12" begin="7200" end="10800" period="exp(0.000598)" departLane="best" departSpeed="avg" />
<flow id="bg978" type="bg-car" route="bg-route14" begin="7200" end="10800" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg979" type="bg-truck" route="bg-route14" begin="7200" end="10800" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg980" type="bg-car" route="bg-route15" begin="7200" end="10800" period="exp(0.000666)" departLane="best" departSpeed="avg" />
<flow id="bg981" type="bg-truck" route="bg-route16" begin="7200" end="10800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg982" type="bg-car" route="bg-route17" begin="7200" end="10800" period="exp(0.002264)" departLane="best" departSpeed="avg" />
<flow id="bg983" type="bg-car" route="bg-route18" begin="7200" end="10800" period="exp(0.000944)" departLane="best" departSpeed="avg" />
<flow id="bg984" type="bg-car" route="bg-route19" begin="7200" end="10800" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg985" type="bg-car" route="bg-route20" begin="7200" end="10800" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg986" type="bg-truck" route="bg-route21" begin="7200" end="10800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg987" type="bg-car" route="bg-route22" begin="7200" end="10800" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg988" type="bg-car" route="bg-route23" begin="7200" end="10800" period="exp(0.000841)" departLane="best" departSpeed="avg" />
<flow id="bg989" type="bg-car" route="bg-route24" begin="7200" end="10800" period="exp(0.001097)" departLane="best" departSpeed="avg" />
<flow id="bg990" type="bg-car" route="bg-route25" begin="7200" end="10800" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg991" type="bg-car" route="bg-route26" begin="7200" end="10800" period="exp(0.001243)" departLane="best" departSpeed="avg" />
<flow id="bg992" type="bg-car" route="bg-route27" begin="7200" end="10800" period="exp(0.002339)" departLane="best" departSpeed="avg" />
<flow id="bg993" type="bg-car" route="bg-route28" begin="7200" end="10800" period="exp(0.002384)" departLane="best" departSpeed="avg" />
<flow id="bg994" type="bg-truck" route="bg-route29" begin="7200" end="10800" period="exp(0.000676)" departLane="best" departSpeed="avg" />
<flow id="bg995" type="bg-car" route="bg-route30" begin="7200" end="10800" period="exp(0.000534)" departLane="best" departSpeed="avg" />
<flow id="bg996" type="bg-car" route="bg-route31" begin="7200" end="10800" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg997" type="bg-car" route="bg-route32" begin="7200" end="10800" period="exp(0.001189)" departLane="best" departSpeed="avg" />
<flow id="bg998" type="bg-car" route="bg-route33" begin="7200" end="10800" period="exp(0.000896)" departLane="best" departSpeed="avg" />
<flow id="bg999" type="bg-truck" route="bg-route34" begin="7200" end="10800" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg1000" type="bg-car" route="bg-route35" begin="7200" end="10800" period="exp(0.000997)" departLane="best" departSpeed="avg" />
<flow id="bg1001" type="bg-truck" route="bg-route36" begin="7200" end="10800" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg1002" type="bg-car" route="bg-route37" begin="7200" end="10800" period="exp(0.005827)" departLane="best" departSpeed="avg" />
<flow id="bg1003" type="bg-truck" route="bg-route38" begin="7200" end="10800" period="exp(0.000305)" departLane="best" departSpeed="avg" />
<flow id="bg1004" type="bg-truck" route="bg-route39" begin="7200" end="10800" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg1005" type="bg-truck" route="bg-route40" begin="7200" end="10800" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg1006" type="bg-car" route="bg-route41" begin="7200" end="10800" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg1007" type="bg-truck" route="bg-route42" begin="7200" end="10800" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg1008" type="bg-truck" route="bg-route43" begin="7200" end="10800" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg1009" type="bg-truck" route="bg-route44" begin="7200" end="10800" period="exp(0.000384)" departLane="best" departSpeed="avg" />
<flow id="bg1010" type="bg-truck" route="bg-route45" begin="7200" end="10800" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg1011" type="bg-car" route="bg-route46" begin="7200" end="10800" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg1012" type="bg-car" route="bg-route47" begin="7200" end="10800" period="exp(0.004986)" departLane="best" departSpeed="avg" />
<flow id="bg1013" type="bg-truck" route="bg-route47" begin="7200" end="10800" period="exp(0.001262)" departLane="best" departSpeed="avg" />
<flow id="bg1014" type="bg-car" route="bg-route48" begin="7200" end="10800" period="exp(0.004721)" departLane="best" departSpeed="avg" />
<flow id="bg1015" type="bg-truck" route="bg-route48" begin="7200" end="10800" period="exp(0.002136)" departLane="best" departSpeed="avg" />
<flow id="bg1016" type="bg-car" route="bg-route49" begin="7200" end="10800" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg1017" type="bg-truck" route="bg-route49" begin="7200" end="10800" period="exp(0.000385)" departLane="best" departSpeed="avg" />
<flow id="bg1018" type="bg-car" route="bg-route50" begin="7200" end="10800" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg1019" type="bg-car" route="bg-route51" begin="7200" end="10800" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg1020" type="bg-car" route="bg-route52" begin="7200" end="10800" period="exp(0.000043)" departLane="best" departSpeed="avg" />
<flow id="bg1021" type="bg-car" route="bg-route53" begin="7200" end="10800" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg1022" type="bg-truck" route="bg-route54" begin="7200" end="10800" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg1023" type="bg-car" route="bg-route55" begin="7200" end="10800" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg1024" type="bg-truck" route="bg-route55" begin="7200" end="10800" period="exp(0.000817)" departLane="best" departSpeed="avg" />
<flow id="bg1025" type="bg-car" route="bg-route56" begin="7200" end="10800" period="exp(0.001221)" departLane="best" departSpeed="avg" />
<flow id="bg1026" type="bg-car" route="bg-route57" begin="7200" end="10800" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg1027" type="bg-car" route="bg-route58" begin="7200" end="10800" period="exp(0.000873)" departLane="best" departSpeed="avg" />
<flow id="bg1028" type="bg-truck" route="bg-route59" begin="7200" end="10800" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg1029" type="bg-car" route="bg-route60" begin="7200" end="10800" period="exp(0.001319)" departLane="best" departSpeed="avg" />
<flow id="bg1030" type="bg-truck" route="bg-route60" begin="7200" end="10800" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg1031" type="bg-car" route="bg-route61" begin="7200" end="10800" period="exp(0.000879)" departLane="best" departSpeed="avg" />
<flow id="bg1032" type="bg-truck" route="bg-route63" begin="7200" end="10800" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg1033" type="bg-car" route="bg-route64" begin="7200" end="10800" period="exp(0.001198)" departLane="best" departSpeed="avg" />
<flow id="bg1034" type="bg-car" route="bg-route65" begin="7200" end="10800" period="exp(0.001455)" departLane="best" departSpeed="avg" />
<flow id="bg1035" type="bg-car" route="bg-route66" begin="7200" end="10800" period="exp(0.000735)" departLane="best" departSpeed="avg" />
<flow id="bg1036" type="bg-car" route="bg-route67" begin="7200" end="10800" period="exp(0.001664)" departLane="best" departSpeed="avg" />
<flow id="bg1037" type="bg-truck" route="bg-route68" begin="7200" end="10800" period="exp(0.000451)" departLane="best" departSpeed="avg" />
<flow id="bg1038" type="bg-car" route="bg-route69" begin="7200" end="10800" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg1039" type="bg-car" route="bg-route70" begin="7200" end="10800" period="exp(0.001254)" departLane="best" departSpeed="avg" />
<flow id="bg1040" type="bg-car" route="bg-route71" begin="7200" end="10800" period="exp(0.001397)" departLane="best" departSpeed="avg" />
<flow id="bg1041" type="bg-car" route="bg-route72" begin="7200" end="10800" period="exp(0.007835)" departLane="best" departSpeed="avg" />
<flow id="bg1042" type="bg-truck" route="bg-route72" begin="7200" end="10800" period="exp(0.001282)" departLane="best" departSpeed="avg" />
<flow id="bg1043" type="bg-car" route="bg-route73" begin="7200" end="10800" period="exp(0.001784)" departLane="best" departSpeed="avg" />
<flow id="bg1044" type="bg-truck" route="bg-route74" begin="7200" end="10800" period="exp(0.000544)" departLane="best" departSpeed="avg" />
<flow id="bg1045" type="bg-car" route="bg-route75" begin="7200" end="10800" period="exp(0.000760)" departLane="best" departSpeed="avg" />
<flow id="bg1046" type="bg-car" route="bg-route76" begin="7200" end="10800" period="exp(0.001510)" departLane="best" departSpeed="avg" />
<flow id="bg1047" type="bg-car" route="bg-route77" begin="7200" end="10800" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg1048" type="bg-truck" route="bg-route78" begin="7200" end="10800" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg1049" type="bg-car" route="bg-route79" begin="7200" end="10800" period="exp(0.000237)" departLane="best" departSpeed="avg" />
<flow id="bg1050" type="bg-car" route="bg-route80" begin="7200" end="10800" period="exp(0.001542)" departLane="best" departSpeed="avg" />
<flow id="bg1051" type="bg-truck" route="bg-route81" begin="7200" end="10800" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg1052" type="bg-car" route="bg-route82" begin="7200" end="10800" period="exp(0.000898)" departLane="best" departSpeed="avg" />
<flow id="bg1053" type="bg-car" route="bg-route83" begin="7200" end="10800" period="exp(0.000790)" departLane="best" departSpeed="avg" />
<flow id="bg1054" type="bg-truck" route="bg-route84" begin="7200" end="10800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1055" type="bg-car" route="bg-route85" begin="7200" end="10800" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg1056" type="bg-car" route="bg-route86" begin="7200" end="10800" period="exp(0.000197)" departLane="best" departSpeed="avg" />
<flow id="bg1057" type="bg-car" route="bg-route87" begin="7200" end="10800" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg1058" type="bg-car" route="bg-route88" begin="7200" end="10800" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg1059" type="bg-truck" route="bg-route88" begin="7200" end="10800" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg1060" type="bg-car" route="bg-route89" begin="7200" end="10800" period="exp(0.001619)" departLane="best" departSpeed="avg" />
<flow id="bg1061" type="bg-car" route="bg-route90" begin="7200" end="10800" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg1062" type="bg-truck" route="bg-route91" begin="7200" end="10800" period="exp(0.000279)" departLane="best" departSpeed="avg" />
<flow id="bg1063" type="bg-car" route="bg-route92" begin="7200" end="10800" period="exp(0.000880)" departLane="best" departSpeed="avg" />
<flow id="bg1064" type="bg-car" route="bg-route93" begin="7200" end="10800" period="exp(0.001138)" departLane="best" departSpeed="avg" />
<flow id="bg1065" type="bg-truck" route="bg-route94" begin="7200" end="10800" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg1066" type="bg-car" route="bg-route95" begin="7200" end="10800" period="exp(0.001027)" departLane="best" departSpeed="avg" />
<flow id="bg1067" type="bg-car" route="bg-route96" begin="7200" end="10800" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg1068" type="bg-truck" route="bg-route97" begin="7200" end="10800" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg1069" type="bg-car" route="bg-route98" begin="7200" end="10800" period="exp(0.001407)" departLane="best" departSpeed="avg" />
<flow id="bg1070" type="bg-car" route="bg-route99" begin="7200" end="10800" period="exp(0.001247)" departLane="best" departSpeed="avg" />
<flow id="bg1071" type="bg-car" route="bg-route100" begin="7200" end="10800" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg1072" type="bg-car" route="bg-route101" begin="7200" end="10800" period="exp(0.000509)" departLane="best" departSpeed="avg" />
<flow id="bg1073" type="bg-car" route="bg-route102" begin="7200" end="10800" period="exp(0.000569)" departLane="best" departSpeed="avg" />
<flow id="bg1074" type="bg-car" route="bg-route103" begin="7200" end="10800" period="exp(0.000221)" departLane="best" departSpeed="avg" />
<flow id="bg1075" type="bg-car" route="bg-route105" begin="7200" end="10800" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg1076" type="bg-car" route="bg-route106" begin="7200" end="10800" period="exp(0.000855)" departLane="best" departSpeed="avg" />
<flow id="bg1077" type="bg-truck" route="bg-route107" begin="7200" end="10800" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg1078" type="bg-car" route="bg-route108" begin="7200" end="10800" period="exp(0.001267)" departLane="best" departSpeed="avg" />
<flow id="bg1079" type="bg-truck" route="bg-route108" begin="7200" end="10800" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg1080" type="bg-car" route="bg-route109" begin="7200" end="10800" period="exp(0.001576)" departLane="best" departSpeed="avg" />
<flow id="bg1081" type="bg-truck" route="bg-route110" begin="7200" end="10800" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg1082" type="bg-car" route="bg-route111" begin="7200" end="10800" period="exp(0.006975)" departLane="best" departSpeed="avg" />
<flow id="bg1083" type="bg-truck" route="bg-route111" begin="7200" end="10800" period="exp(0.000477)" departLane="best" departSpeed="avg" />
<flow id="bg1084" type="bg-car" route="bg-route112" begin="7200" end="10800" period="exp(0.002643)" departLane="best" departSpeed="avg" />
<flow id="bg1085" type="bg-car" route="bg-route113" begin="7200" end="10800" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg1086" type="bg-truck" route="bg-route113" begin="7200" end="10800" period="exp(0.000746)" departLane="best" departSpeed="avg" />
<flow id="bg1087" type="bg-car" route="bg-route114" begin="7200" end="10800" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg1088" type="bg-car" route="bg-route115" begin="7200" end="10800" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg1089" type="bg-car" route="bg-route116" begin="7200" end="10800" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg1090" type="bg-truck" route="bg-route116" begin="7200" end="10800" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg1091" type="bg-car" route="bg-route117" begin="7200" end="10800" period="exp(0.002064)" departLane="best" departSpeed="avg" />
<flow id="bg1092" type="bg-car" route="bg-route118" begin="7200" end="10800" period="exp(0.001579)" departLane="best" departSpeed="avg" />
<flow id="bg1093" type="bg-car" route="bg-route119" begin="7200" end="10800" period="exp(0.001203)" departLane="best" departSpeed="avg" />
<flow id="bg1094" type="bg-car" route="bg-route120" begin="7200" end="10800" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg1095" type="bg-car" route="bg-route121" begin="7200" end="10800" period="exp(0.000569)" departLane="best" departSpeed="avg" />
<flow id="bg1096" type="bg-car" route="bg-route122" begin="7200" end="10800" period="exp(0.000505)" departLane="best" departSpeed="avg" />
<flow id="bg1097" type="bg-truck" route="bg-route123" begin="7200" end="10800" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg1098" type="bg-car" route="bg-route124" begin="7200" end="10800" period="exp(0.000394)" departLane="best" departSpeed="avg" />
<flow id="bg1099" type="bg-car" route="bg-route125" begin="7200" end="10800" period="exp(0.001075)" departLane="best" departSpeed="avg" />
<flow id="bg1100" type="bg-truck" route="bg-route126" begin="7200" end="10800" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg1101" type="bg-car" route="bg-route127" begin="7200" end="10800" period="exp(0.001129)" departLane="best" departSpeed="avg" />
<flow id="bg1102" type="bg-car" route="bg-route128" begin="7200" end="10800" period="exp(0.000988)" departLane="best" departSpeed="avg" />
<flow id="bg1103" type="bg-car" route="bg-route129" begin="7200" end="10800" period="exp(0.001459)" departLane="best" departSpeed="avg" />
<flow id="bg1104" type="bg-car" route="bg-route130" begin="7200" end="10800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg1105" type="bg-car" route="bg-route131" begin="7200" end="10800" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg1106" type="bg-car" route="bg-route132" begin="7200" end="10800" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg1107" type="bg-car" route="bg-route134" begin="7200" end="10800" period="exp(0.002567)" departLane="best" departSpeed="avg" />
<flow id="bg1108" type="bg-truck" route="bg-route134" begin="7200" end="10800" period="exp(0.001805)" departLane="best" departSpeed="avg" />
<flow id="bg1109" type="bg-car" route="bg-route136" begin="7200" end="10800" period="exp(0.001299)" departLane="best" departSpeed="avg" />
<flow id="bg1110" type="bg-car" route="bg-route137" begin="7200" end="10800" period="exp(0.001982)" departLane="best" departSpeed="avg" />
<flow id="bg1111" type="bg-car" route="bg-route138" begin="7200" end="10800" period="exp(0.000692)" departLane="best" departSpeed="avg" />
<flow id="bg1112" type="bg-car" route="bg-route139" begin="7200" end="10800" period="exp(0.001436)" departLane="best" departSpeed="avg" />
<flow id="bg1113" type="bg-car" route="bg-route140" begin="7200" end="10800" period="exp(0.001152)" departLane="best" departSpeed="avg" />
<flow id="bg1114" type="bg-truck" route="bg-route141" begin="7200" end="10800" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg1115" type="bg-car" route="bg-route142" begin="7200" end="10800" period="exp(0.000786)" departLane="best" departSpeed="avg" />
<flow id="bg1116" type="bg-car" route="bg-route143" begin="7200" end="10800" period="exp(0.000814)" departLane="best" departSpeed="avg" />
<flow id="bg1117" type="bg-car" route="bg-route144" begin="7200" end="10800" period="exp(0.003152)" departLane="best" departSpeed="avg" />
<flow id="bg1118" type="bg-car" route="bg-route145" begin="7200" end="10800" period="exp(0.002196)" departLane="best" departSpeed="avg" />
<flow id="bg1119" type="bg-car" route="bg-route146" begin="7200" end="10800" period="exp(0.011558)" departLane="best" departSpeed="avg" />
<flow id="bg1120" type="bg-truck" route="bg-route146" begin="7200" end="10800" period="exp(0.002671)" departLane="best" departSpeed="avg" />
<flow id="bg1121" type="bg-car" route="bg-route148" begin="7200" end="10800" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg1122" type="bg-car" route="bg-route149" begin="7200" end="10800" period="exp(0.001731)" departLane="best" departSpeed="avg" />
<flow id="bg1123" type="bg-car" route="bg-route150" begin="7200" end="10800" period="exp(0.000894)" departLane="best" departSpeed="avg" />
<flow id="bg1124" type="bg-car" route="bg-route151" begin="7200" end="10800" period="exp(0.000965)" departLane="best" departSpeed="avg" />
<flow id="bg1125" type="bg-car" route="bg-route152" begin="7200" end="10800" period="exp(0.001514)" departLane="best" departSpeed="avg" />
<flow id="bg1126" type="bg-car" route="bg-route153" begin="7200" end="10800" period="exp(0.001231)" departLane="best" departSpeed="avg" />
<flow id="bg1127" type="bg-car" route="bg-route155" begin="7200" end="10800" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg1128" type="bg-car" route="bg-route156" begin="7200" end="10800" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg1129" type="bg-car" route="bg-route157" begin="7200" end="10800" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg1130" type="bg-car" route="bg-route158" begin="7200" end="10800" period="exp(0.001000)" departLane="best" departSpeed="avg" />
<flow id="bg1131" type="bg-car" route="bg-route159" begin="7200" end="10800" period="exp(0.000790)" departLane="best" departSpeed="avg" />
<flow id="bg1132" type="bg-car" route="bg-route160" begin="7200" end="10800" period="exp(0.001987)" departLane="best" departSpeed="avg" />
<flow id="bg1133" type="bg-car" route="bg-route161" begin="7200" end="10800" period="exp(0.000612)" departLane="best" departSpeed="avg" />
<flow id="bg1134" type="bg-car" route="bg-route162" begin="7200" end="10800" period="exp(0.000559)" departLane="best" departSpeed="avg" />
<flow id="bg1135" type="bg-car" route="bg-route163" begin="7200" end="10800" period="exp(0.000509)" departLane="best" departSpeed="avg" />
<flow id="bg1136" type="bg-car" route="bg-route164" begin="7200" end="10800" period="exp(0.000253)" departLane="best" departSpeed="avg" />
<flow id="bg1137" type="bg-car" route="bg-route165" begin="7200" end="10800" period="exp(0.000326)" departLane="best" departSpeed="avg" />
<flow id="bg1138" type="bg-truck" route="bg-route165" begin="7200" end="10800" period="exp(0.000501)" departLane="best" departSpeed="avg" />
<flow id="bg1139" type="bg-car" route="bg-route166" begin="7200" end="10800" period="exp(0.001106)" departLane="best" departSpeed="avg" />
<flow id="bg1140" type="bg-truck" route="bg-route167" begin="7200" end="10800" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg1141" type="bg-truck" route="bg-route168" begin="7200" end="10800" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg1142" type="bg-truck" route="bg-route169" begin="7200" end="10800" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg1143" type="bg-car" route="bg-route170" begin="7200" end="10800" period="exp(0.000937)" departLane="best" departSpeed="avg" />
<flow id="bg1144" type="bg-car" route="bg-route171" begin="7200" end="10800" period="exp(0.001136)" departLane="best" departSpeed="avg" />
<flow id="bg1145" type="bg-car" route="bg-route172" begin="7200" end="10800" period="exp(0.006172)" departLane="best" departSpeed="avg" />
<flow id="bg1146" type="bg-truck" route="bg-route172" begin="7200" end="10800" period="exp(0.000186)" departLane="best" departSpeed="avg" />
<flow id="bg1147" type="bg-car" route="bg-route173" begin="7200" end="10800" period="exp(0.001732)" departLane="best" departSpeed="avg" />
<flow id="bg1148" type="bg-car" route="bg-route174" begin="7200" end="10800" period="exp(0.000578)" departLane="best" departSpeed="avg" />
<flow id="bg1149" type="bg-car" route="bg-route175" begin="7200" end="10800" period="exp(0.001477)" departLane="best" departSpeed="avg" />
<flow id="bg1150" type="bg-car" route="bg-route176" begin="7200" end="10800" period="exp(0.000834)" departLane="best" departSpeed="avg" />
<flow id="bg1151" type="bg-car" route="bg-route177" begin="7200" end="10800" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg1152" type="bg-truck" route="bg-route177" begin="7200" end="10800" period="exp(0.000101)" departLane="best" departSpeed="avg" />
<flow id="bg1153" type="bg-car" route="bg-route178" begin="7200" end="10800" period="exp(0.001911)" departLane="best" departSpeed="avg" />
<flow id="bg1154" type="bg-car" route="bg-route179" begin="7200" end="10800" period="exp(0.002870)" departLane="best" departSpeed="avg" />
<flow id="bg1155" type="bg-car" route="bg-route180" begin="7200" end="10800" period="exp(0.001812)" departLane="best" departSpeed="avg" />
<flow id="bg1156" type="bg-car" route="bg-route181" begin="7200" end="10800" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg1157" type="bg-car" route="bg-route182" begin="7200" end="10800" period="exp(0.001486)" departLane="best" departSpeed="avg" />
<flow id="bg1158" type="bg-car" route="bg-route183" begin="7200" end="10800" period="exp(0.001324)" departLane="best" departSpeed="avg" />
<flow id="bg1159" type="bg-car" route="bg-route184" begin="7200" end="10800" period="exp(0.000933)" departLane="best" departSpeed="avg" />
<flow id="bg1160" type="bg-car" route="bg-route185" begin="7200" end="10800" period="exp(0.001706)" departLane="best" departSpeed="avg" />
<flow id="bg1161" type="bg-car" route="bg-route186" begin="7200" end="10800" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg1162" type="bg-car" route="bg-route187" begin="7200" end="10800" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg1163" type="bg-car" route="bg-route188" begin="7200" end="10800" period="exp(0.003561)" departLane="best" departSpeed="avg" />
<flow id="bg1164" type="bg-truck" route="bg-route188" begin="7200" end="10800" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg1165" type="bg-car" route="bg-route190" begin="7200" end="10800" period="exp(0.001240)" departLane="best" departSpeed="avg" />
<flow id="bg1166" type="bg-car" route="bg-route191" begin="7200" end="10800" period="exp(0.001836)" departLane="best" departSpeed="avg" />
<flow id="bg1167" type="bg-car" route="bg-route195" begin="7200" end="10800" period="exp(0.001392)" departLane="best" departSpeed="avg" />
<flow id="bg1168" type="bg-car" route="bg-route196" begin="7200" end="10800" period="exp(0.000959)" departLane="best" departSpeed="avg" />
<flow id="bg1169" type="bg-car" route="bg-route197" begin="7200" end="10800" period="exp(0.000906)" departLane="best" departSpeed="avg" />
<flow id="bg1170" type="bg-car" route="bg-route198" begin="7200" end="10800" period="exp(0.001061)" departLane="best" departSpeed="avg" />
<flow id="bg1171" type="bg-car" route="bg-route199" begin="7200" end="10800" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg1172" type="bg-car" route="bg-route200" begin="7200" end="10800" period="exp(0.001917)" departLane="best" departSpeed="avg" />
<flow id="bg1173" type="bg-car" route="bg-route202" begin="7200" end="10800" period="exp(0.000368)" departLane="best" departSpeed="avg" />
<flow id="bg1174" type="bg-car" route="bg-route203" begin="7200" end="10800" period="exp(0.000265)" departLane="best" departSpeed="avg" />
<flow id="bg1175" type="bg-car" route="bg-route204" begin="7200" end="10800" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg1176" type="bg-truck" route="bg-route204" begin="7200" end="10800" period="exp(0.000068)" departLane="best" departSpeed="avg" />
<flow id="bg1177" type="bg-car" route="bg-route205" begin="7200" end="10800" period="exp(0.000906)" departLane="best" departSpeed="avg" />
<flow id="bg1178" type="bg-car" route="bg-route206" begin="7200" end="10800" period="exp(0.001110)" departLane="best" departSpeed="avg" />
<flow id="bg1179" type="bg-truck" route="bg-route207" begin="7200" end="10800" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg1180" type="bg-car" route="bg-route208" begin="7200" end="10800" period="exp(0.005027)" departLane="best" departSpeed="avg" />
<flow id="bg1181" type="bg-car" route="bg-route209" begin="7200" end="10800" period="exp(0.001068)" departLane="best" departSpeed="avg" />
<flow id="bg1182" type="bg-truck" route="bg-route210" begin="7200" end="10800" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg1183" type="bg-car" route="bg-route211" begin="7200" end="10800" period="exp(0.000423)" departLane="best" departSpeed="avg" />
<flow id="bg1184" type="bg-car" route="bg-route212" begin="7200" end="10800" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg1185" type="bg-car" route="bg-route213" begin="7200" end="10800" period="exp(0.013131)" departLane="best" departSpeed="avg" />
<flow id="bg1186" type="bg-truck" route="bg-route213" begin="7200" end="10800" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg1187" type="bg-car" route="bg-route215" begin="7200" end="10800" period="exp(0.000915)" departLane="best" departSpeed="avg" />
<flow id="bg1188" type="bg-car" route="bg-route216" begin="7200" end="10800" period="exp(0.000255)" departLane="best" departSpeed="avg" />
<flow id="bg1189" type="bg-car" route="bg-route217" begin="7200" end="10800" period="exp(0.000855)" departLane="best" departSpeed="avg" />
<flow id="bg1190" type="bg-car" route="bg-route218" begin="7200" end="10800" period="exp(0.001411)" departLane="best" departSpeed="avg" />
<flow id="bg1191" type="bg-car" route="bg-route219" begin="7200" end="10800" period="exp(0.000719)" departLane="best" departSpeed="avg" />
<flow id="bg1192" type="bg-car" route="bg-route220" begin="7200" end="10800" period="exp(0.000757)" departLane="best" departSpeed="avg" />
<flow id="bg1193" type="bg-car" route="bg-route221" begin="7200" end="10800" period="exp(0.000986)" departLane="best" departSpeed="avg" />
<flow id="bg1194" type="bg-truck" route="bg-route222" begin="7200" end="10800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1195" type="bg-car" route="bg-route223" begin="7200" end="10800" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg1196" type="bg-car" route="bg-route224" begin="7200" end="10800" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg1197" type="bg-truck" route="bg-route225" begin="7200" end="10800" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg1198" type="bg-car" route="bg-route226" begin="7200" end="10800" period="exp(0.000889)" departLane="best" departSpeed="avg" />
<flow id="bg1199" type="bg-car" route="bg-route227" begin="7200" end="10800" period="exp(0.001084)" departLane="best" departSpeed="avg" />
<flow id="bg1200" type="bg-truck" route="bg-route228" begin="7200" end="10800" period="exp(0.000128)" departLane="best" departSpeed="avg" />
<flow id="bg1201" type="bg-car" route="bg-route229" begin="7200" end="10800" period="exp(0.001252)" departLane="best" departSpeed="avg" />
<flow id="bg1202" type="bg-truck" route="bg-route230" begin="7200" end="10800" period="exp(0.000038)" departLane="best" departSpeed="avg" />
<flow id="bg1203" type="bg-car" route="bg-route231" begin="7200" end="10800" period="exp(0.001388)" departLane="best" departSpeed="avg" />
<flow id="bg1204" type="bg-truck" route="bg-route232" begin="7200" end="10800" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg1205" type="bg-truck" route="bg-route233" begin="7200" end="10800" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg1206" type="bg-truck" route="bg-route234" begin="7200" end="10800" period="exp(0.000062)" departLane="best" departSpeed="avg" />
<flow id="bg1207" type="bg-car" route="bg-route235" begin="7200" end="10800" period="exp(0.004084)" departLane="best" departSpeed="avg" />
<flow id="bg1208" type="bg-car" route="bg-route236" begin="7200" end="10800" period="exp(0.000761)" departLane="best" departSpeed="avg" />
<flow id="bg1209" type="bg-car" route="bg-route237" begin="7200" end="10800" period="exp(0.005451)" departLane="best" departSpeed="avg" />
<flow id="bg1210" type="bg-truck" route="bg-route237" begin="7200" end="10800" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg1211" type="bg-car" route="bg-route238" begin="7200" end="10800" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg1212" type="bg-car" route="bg-route240" begin="7200" end="10800" period="exp(0.001199)" departLane="best" departSpeed="avg" />
<flow id="bg1213" type="bg-car" route="bg-route241" begin="7200" end="10800" period="exp(0.001877)" departLane="best" departSpeed="avg" />
<flow id="bg1214" type="bg-car" route="bg-route242" begin="7200" end="10800" period="exp(0.002597)" departLane="best" departSpeed="avg" />
<flow id="bg1215" type="bg-car" route="bg-route243" begin="7200" end="10800" period="exp(0.010005)" departLane="best" departSpeed="avg" />
<flow id="bg1216" type="bg-truck" route="bg-route243" begin="7200" end="10800" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg1217" type="bg-car" route="bg-route244" begin="7200" end="10800" period="exp(0.000880)" departLane="best" departSpeed="avg" />
<flow id="bg1218" type="bg-car" route="bg-route245" begin="7200" end="10800" period="exp(0.000828)" departLane="best" departSpeed="avg" />
<flow id="bg1219" type="bg-truck" route="bg-route245" begin="7200" end="10800" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg1220" type="bg-car" route="bg-route246" begin="7200" end="10800" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg1221" type="bg-car" route="bg-route247" begin="7200" end="10800" period="exp(0.001817)" departLane="best" departSpeed="avg" />
<flow id="bg1222" type="bg-car" route="bg-route248" begin="7200" end="10800" period="exp(0.001800)" departLane="best" departSpeed="avg" />
<flow id="bg1223" type="bg-truck" route="bg-route249" begin="7200" end="10800" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg1224" type="bg-car" route="bg-route250" begin="7200" end="10800" period="exp(0.000600)" departLane="best" departSpeed="avg" />
<flow id="bg1225" type="bg-car" route="bg-route251" begin="7200" end="10800" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg1226" type="bg-car" route="bg-route252" begin="7200" end="10800" period="exp(0.002047)" departLane="best" departSpeed="avg" />
<flow id="bg1227" type="bg-truck" route="bg-route253" begin="7200" end="10800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1228" type="bg-car" route="bg-route255" begin="7200" end="10800" period="exp(0.001293)" departLane="best" departSpeed="avg" />
<flow id="bg1229" type="bg-car" route="bg-route258" begin="7200" end="10800" period="exp(0.001583)" departLane="best" departSpeed="avg" />
<flow id="bg1230" type="bg-car" route="bg-route259" begin="7200" end="10800" period="exp(0.001314)" departLane="best" departSpeed="avg" />
<flow id="bg1231" type="bg-car" route="bg-route260" begin="7200" end="10800" period="exp(0.008212)" departLane="best" departSpeed="avg" />
<flow id="bg1232" type="bg-truck" route="bg-route260" begin="7200" end="10800" period="exp(0.000326)" departLane="best" departSpeed="avg" />
<flow id="bg1233" type="bg-truck" route="bg-route261" begin="7200" end="10800" period="exp(0.000053)" departLane="best" departSpeed="avg" />
<flow id="bg1234" type="bg-car" route="bg-route262" begin="7200" end="10800" period="exp(0.001995)" departLane="best" departSpeed="avg" />
<flow id="bg1235" type="bg-car" route="bg-route263" begin="7200" end="10800" period="exp(0.000116)" departLane="best" departSpeed="avg" />
<flow id="bg1236" type="bg-truck" route="bg-route263" begin="7200" end="10800" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg1237" type="bg-car" route="bg-route264" begin="7200" end="10800" period="exp(0.001810)" departLane="best" departSpeed="avg" />
<flow id="bg1238" type="bg-car" route="bg-route265" begin="7200" end="10800" period="exp(0.005407)" departLane="best" departSpeed="avg" />
<flow id="bg1239" type="bg-car" route="bg-route269" begin="7200" end="10800" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg1240" type="bg-car" route="bg-route270" begin="7200" end="10800" period="exp(0.001334)" departLane="best" departSpeed="avg" />
<flow id="bg1241" type="bg-car" route="bg-route271" begin="7200" end="10800" period="exp(0.001280)" departLane="best" departSpeed="avg" />
<flow id="bg1242" type="bg-car" route="bg-route272" begin="7200" end="10800" period="exp(0.001368)" departLane="best" departSpeed="avg" />
<flow id="bg1243" type="bg-car" route="bg-route273" begin="7200" end="10800" period="exp(0.000864)" departLane="best" departSpeed="avg" />
<flow id="bg1244" type="bg-car" route="bg-route274" begin="7200" end="10800" period="exp(0.001330)" departLane="best" departSpeed="avg" />
<flow id="bg1245" type="bg-car" route="bg-route275" begin="7200" end="10800" period="exp(0.000556)" departLane="best" departSpeed="avg" />
<flow id="bg1246" type="bg-truck" route="bg-route275" begin="7200" end="10800" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg1247" type="bg-car" route="bg-route276" begin="7200" end="10800" period="exp(0.000114)" departLane="best" departSpeed="avg" />
<flow id="bg1248" type="bg-car" route="bg-route277" begin="7200" end="10800" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg1249" type="bg-car" route="bg-route279" begin="7200" end="10800" period="exp(0.002229)" departLane="best" departSpeed="avg" />
<flow id="bg1250" type="bg-car" route="bg-route280" begin="7200" end="10800" period="exp(0.005242)" departLane="best" departSpeed="avg" />
<flow id="bg1251" type="bg-car" route="bg-route281" begin="7200" end="10800" period="exp(0.003673)" departLane="best" departSpeed="avg" />
<flow id="bg1252" type="bg-car" route="bg-route282" begin="7200" end="10800" period="exp(0.002664)" departLane="best" departSpeed="avg" />
<flow id="bg1253" type="bg-truck" route="bg-route282" begin="7200" end="10800" period="exp(0.000038)" departLane="best" departSpeed="avg" />
<flow id="bg1254" type="bg-car" route="bg-route283" begin="7200" end="10800" period="exp(0.016434)" departLane="best" departSpeed="avg" />
<flow id="bg1255" type="bg-car" route="bg-route284" begin="7200" end="10800" period="exp(0.025699)" departLane="best" departSpeed="avg" />
<flow id="bg1256" type="bg-truck" route="bg-route284" begin="7200" end="10800" period="exp(0.000877)" departLane="best" departSpeed="avg" />
<flow id="bg1257" type="bg-car" route="bg-route285" begin="7200" end="10800" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg1258" type="bg-car" route="bg-route286" begin="7200" end="10800" period="exp(0.002549)" departLane="best" departSpeed="avg" />
<flow id="bg1259" type="bg-car" route="bg-route287" begin="7200" end="10800" period="exp(0.001517)" departLane="best" departSpeed="avg" />
<flow id="bg1260" type="bg-car" route="bg-route288" begin="7200" end="10800" period="exp(0.003134)" departLane="best" departSpeed="avg" />
<flow id="bg1261" type="bg-car" route="bg-route289" begin="7200" end="10800" period="exp(0.001638)" departLane="best" departSpeed="avg" />
<flow id="bg1262" type="bg-car" route="bg-route290" begin="7200" end="10800" period="exp(0.008704)" departLane="best" departSpeed="avg" />
<flow id="bg1263" type="bg-car" route="bg-route291" begin="7200" end="10800" period="exp(0.001591)" departLane="best" departSpeed="avg" />
<flow id="bg1264" type="bg-truck" route="bg-route291" begin="7200" end="10800" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg1265" type="bg-truck" route="bg-route292" begin="7200" end="10800" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg1266" type="bg-truck" route="bg-route293" begin="7200" end="10800" period="exp(0.000723)" departLane="best" departSpeed="avg" />
<flow id="bg1267" type="bg-truck" route="bg-route294" begin="7200" end="10800" period="exp(0.001509)" departLane="best" departSpeed="avg" />
<flow id="bg1268" type="bg-truck" route="bg-route295" begin="7200" end="10800" period="exp(0.000115)" departLane="best" departSpeed="avg" />
<flow id="bg1269" type="bg-truck" route="bg-route296" begin="7200" end="10800" period="exp(0.000193)" departLane="best" departSpeed="avg" />
<flow id="bg1270" type="bg-truck" route="bg-route297" begin="7200" end="10800" period="exp(0.000114)" departLane="best" departSpeed="avg" />
<flow id="bg1271" type="bg-truck" route="bg-route298" begin="7200" end="10800" period="exp(0.000092)" departLane="best" departSpeed="avg" />
<flow id="bg1272" type="bg-truck" route="bg-route299" begin="7200" end="10800" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg1273" type="bg-car" route="bg-route300" begin="7200" end="10800" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg1274" type="bg-truck" route="bg-route300" begin="7200" end="10800" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg1275" type="bg-car" route="bg-route302" begin="7200" end="10800" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg1276" type="bg-car" route="bg-route303" begin="7200" end="10800" period="exp(0.003894)" departLane="best" departSpeed="avg" />
<flow id="bg1277" type="bg-truck" route="bg-route303" begin="7200" end="10800" period="exp(0.006062)" departLane="best" departSpeed="avg" />
<flow id="bg1278" type="bg-car" route="bg-route305" begin="7200" end="10800" period="exp(0.001261)" departLane="best" departSpeed="avg" />
<flow id="bg1279" type="bg-truck" route="bg-route306" begin="7200" end="10800" period="exp(0.000416)" departLane="best" departSpeed="avg" />
<flow id="bg1280" type="bg-car" route="bg-route307" begin="7200" end="10800" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg1281" type="bg-car" route="bg-route308" begin="7200" end="10800" period="exp(0.001277)" departLane="best" departSpeed="avg" />
<flow id="bg1282" type="bg-car" route="bg-route309" begin="7200" end="10800" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg1283" type="bg-car" route="bg-route310" begin="7200" end="10800" period="exp(0.000470)" departLane="best" departSpeed="avg" />
<flow id="bg1284" type="bg-truck" route="bg-route310" begin="7200" end="10800" period="exp(0.000666)" departLane="best" departSpeed="avg" />
<flow id="bg1285" type="bg-truck" route="bg-route311" begin="7200" end="10800" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg1286" type="bg-truck" route="bg-route315" begin="7200" end="10800" period="exp(0.000588)" departLane="best" departSpeed="avg" />
<flow id="bg1287" type="bg-car" route="bg-route316" begin="7200" end="10800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1288" type="bg-car" route="bg-route317" begin="7200" end="10800" period="exp(0.000973)" departLane="best" departSpeed="avg" />
<flow id="bg1289" type="bg-car" route="bg-route318" begin="7200" end="10800" period="exp(0.000235)" departLane="best" departSpeed="avg" />
<flow id="bg1290" type="bg-truck" route="bg-route319" begin="7200" end="10800" period="exp(0.000693)" departLane="best" departSpeed="avg" />
<flow id="bg1291" type="bg-car" route="bg-route320" begin="7200" end="10800" period="exp(0.000951)" departLane="best" departSpeed="avg" />
<flow id="bg1292" type="bg-car" route="bg-route321" begin="7200" end="10800" period="exp(0.001070)" departLane="best" departSpeed="avg" />
<flow id="bg1293" type="bg-car" route="bg-route322" begin="7200" end="10800" period="exp(0.001643)" departLane="best" departSpeed="avg" />
<flow id="bg1294" type="bg-truck" route="bg-route323" begin="7200" end="10800" period="exp(0.000245)" departLane="best" departSpeed="avg" />
<flow id="bg1295" type="bg-truck" route="bg-route324" begin="7200" end="10800" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg1296" type="bg-car" route="bg-route325" begin="7200" end="10800" period="exp(0.000962)" departLane="best" departSpeed="avg" />
<flow id="bg1297" type="bg-car" route="bg-route326" begin="7200" end="10800" period="exp(0.000636)" departLane="best" departSpeed="avg" />
<flow id="bg1298" type="bg-car" route="bg-route327" begin="7200" end="10800" period="exp(0.002385)" departLane="best" departSpeed="avg" />
<flow id="bg1299" type="bg-truck" route="bg-route327" begin="7200" end="10800" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg1300" type="bg-car" route="bg-route328" begin="7200" end="10800" period="exp(0.000300)" departLane="best" departSpeed="avg" />
<flow id="bg1301" type="bg-car" route="bg-route329" begin="7200" end="10800" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg1302" type="bg-car" route="bg-route330" begin="7200" end="10800" period="exp(0.000424)" departLane="best" departSpeed="avg" />
<flow id="bg1303" type="bg-car" route="bg-route331" begin="7200" end="10800" period="exp(0.000388)" departLane="best" departSpeed="avg" />
<flow id="bg1304" type="bg-truck" route="bg-route331" begin="7200" end="10800" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg1305" type="bg-car" route="bg-route332" begin="7200" end="10800" period="exp(0.000246)" departLane="best" departSpeed="avg" />
<flow id="bg1306" type="bg-car" route="bg-route333" begin="7200" end="10800" period="exp(0.000308)" departLane="best" departSpeed="avg" />
<flow id="bg1307" type="bg-truck" route="bg-route334" begin="7200" end="10800" period="exp(0.000359)" departLane="best" departSpeed="avg" />
<flow id="bg1308" type="bg-car" route="bg-route335" begin="7200" end="10800" period="exp(0.000410)" departLane="best" departSpeed="avg" />
<flow id="bg1309" type="bg-car" route="bg-route336" begin="7200" end="10800" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg1310" type="bg-car" route="bg-route337" begin="7200" end="10800" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg1311" type="bg-truck" route="bg-route337" begin="7200" end="10800" period="exp(0.000405)" departLane="best" departSpeed="avg" />
<flow id="bg1312" type="bg-car" route="bg-route338" begin="7200" end="10800" period="exp(0.000405)" departLane="best" departSpeed="avg" />
<flow id="bg1313" type="bg-truck" route="bg-route339" begin="7200" end="10800" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg1314" type="bg-car" route="bg-route340" begin="7200" end="10800" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg1315" type="bg-truck" route="bg-route341" begin="7200" end="10800" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg1316" type="bg-car" route="bg-route342" begin="7200" end="10800" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg1317" type="bg-car" route="bg-route343" begin="7200" end="10800" period="exp(0.000545)" departLane="best" departSpeed="avg" />
<flow id="bg1318" type="bg-truck" route="bg-route344" begin="7200" end="10800" period="exp(0.000631)" departLane="best" departSpeed="avg" />
<flow id="bg1319" type="bg-truck" route="bg-route345" begin="7200" end="10800" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg1320" type="bg-car" route="bg-route346" begin="7200" end="10800" period="exp(0.000411)" departLane="best" departSpeed="avg" />
<flow id="bg1321" type="bg-truck" route="bg-route347" begin="7200" end="10800" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg1322" type="bg-truck" route="bg-route348" begin="7200" end="10800" period="exp(0.000607)" departLane="best" departSpeed="avg" />
<flow id="bg1323" type="bg-truck" route="bg-route350" begin="7200" end="10800" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg1324" type="bg-truck" route="bg-route351" begin="7200" end="10800" period="exp(0.000323)" departLane="best" departSpeed="avg" />
<flow id="bg1325" type="bg-car" route="bg-route352" begin="7200" end="10800" period="exp(0.000329)" departLane="best" departSpeed="avg" />
<flow id="bg1326" type="bg-car" route="bg-route353" begin="7200" end="10800" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg1327" type="bg-car" route="bg-route354" begin="7200" end="10800" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg1328" type="bg-car" route="bg-route355" begin="7200" end="10800" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg1329" type="bg-car" route="bg-route356" begin="7200" end="10800" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg1330" type="bg-car" route="bg-route357" begin="7200" end="10800" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg1331" type="bg-car" route="bg-route358" begin="7200" end="10800" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg1332" type="bg-car" route="bg-route359" begin="7200" end="10800" period="exp(0.000211)" departLane="best" departSpeed="avg" />
<flow id="bg1333" type="bg-car" route="bg-route360" begin="7200" end="10800" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg1334" type="bg-truck" route="bg-route361" begin="7200" end="10800" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg1335" type="bg-car" route="bg-route362" begin="7200" end="10800" period="exp(0.001202)" departLane="best" departSpeed="avg" />
<flow id="bg1336" type="bg-car" route="bg-route363" begin="7200" end="10800" period="exp(0.004474)" departLane="best" departSpeed="avg" />
<flow id="bg1337" type="bg-car" route="bg-route364" begin="7200" end="10800" period="exp(0.002272)" departLane="best" departSpeed="avg" />
<flow id="bg1338" type="bg-car" route="bg-route365" begin="7200" end="10800" period="exp(0.001635)" departLane="best" departSpeed="avg" />
<flow id="bg1339" type="bg-car" route="bg-route366" begin="7200" end="10800" period="exp(0.005452)" departLane="best" departSpeed="avg" />
<flow id="bg1340" type="bg-car" route="bg-route367" begin="7200" end="10800" period="exp(0.022474)" departLane="best" departSpeed="avg" />
<flow id="bg1341" type="bg-car" route="bg-route368" begin="7200" end="10800" period="exp(0.001161)" departLane="best" departSpeed="avg" />
<flow id="bg1342" type="bg-car" route="bg-route369" begin="7200" end="10800" period="exp(0.000345)" departLane="best" departSpeed="avg" />
<flow id="bg1343" type="bg-car" route="bg-route370" begin="7200" end="10800" period="exp(0.003418)" departLane="best" departSpeed="avg" />
<flow id="bg1344" type="bg-car" route="bg-route371" begin="7200" end="10800" period="exp(0.000258)" departLane="best" departSpeed="avg" />
<flow id="bg1345" type="bg-car" route="bg-route372" begin="7200" end="10800" period="exp(0.002098)" departLane="best" departSpeed="avg" />
<flow id="bg1346" type="bg-car" route="bg-route373" begin="7200" end="10800" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg1347" type="bg-car" route="bg-route374" begin="7200" end="10800" period="exp(0.001221)" departLane="best" departSpeed="avg" />
<flow id="bg1348" type="bg-car" route="bg-route375" begin="7200" end="10800" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg1349" type="bg-car" route="bg-route376" begin="7200" end="10800" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg1350" type="bg-car" route="bg-route377" begin="7200" end="10800" period="exp(0.002021)" departLane="best" departSpeed="avg" />
<flow id="bg1351" type="bg-car" route="bg-route378" begin="7200" end="10800" period="exp(0.003302)" departLane="best" departSpeed="avg" />
<flow id="bg1352" type="bg-car" route="bg-route379" begin="7200" end="10800" period="exp(0.000453)" departLane="best" departSpeed="avg" />
<flow id="bg1353" type="bg-car" route="bg-route380" begin="7200" end="10800" period="exp(0.000566)" departLane="best" departSpeed="avg" />
<flow id="bg1354" type="bg-car" route="bg-route381" begin="7200" end="10800" period="exp(0.000753)" departLane="best" departSpeed="avg" />
<flow id="bg1355" type="bg-car" route="bg-route382" begin="7200" end="10800" period="exp(0.001508)" departLane="best" departSpeed="avg" />
<flow id="bg1356" type="bg-car" route="bg-route383" begin="7200" end="10800" period="exp(0.002383)" departLane="best" departSpeed="avg" />
<flow id="bg1357" type="bg-car" route="bg-route384" begin="7200" end="10800" period="exp(0.000672)" departLane="best" departSpeed="avg" />
<flow id="bg1358" type="bg-car" route="bg-route385" begin="7200" end="10800" period="exp(0.002621)" departLane="best" departSpeed="avg" />
<flow id="bg1359" type="bg-car" route="bg-route386" begin="7200" end="10800" period="exp(0.013170)" departLane="best" departSpeed="avg" />
<flow id="bg1360" type="bg-car" route="bg-route387" begin="7200" end="10800" period="exp(0.025498)" departLane="best" departSpeed="avg" />
<flow id="bg1361" type="bg-car" route="bg-route388" begin="7200" end="10800" period="exp(0.007896)" departLane="best" departSpeed="avg" />
<flow id="bg1362" type="bg-truck" route="bg-route388" begin="7200" end="10800" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg1363" type="bg-car" route="bg-route389" begin="7200" end="10800" period="exp(0.001585)" departLane="best" departSpeed="avg" />
<flow id="bg1364" type="bg-truck" route="bg-route389" begin="7200" end="10800" period="exp(0.000171)" departLane="best" departSpeed="avg" />
<flow id="bg1365" type="bg-car" route="bg-route390" begin="7200" end="10800" period="exp(0.002377)" departLane="best" departSpeed="avg" />
<flow id="bg1366" type="bg-car" route="bg-route391" begin="7200" end="10800" period="exp(0.002180)" departLane="best" departSpeed="avg" />
<flow id="bg1367" type="bg-car" route="bg-route392" begin="7200" end="10800" period="exp(0.008187)" departLane="best" departSpeed="avg" />
<flow id="bg1368" type="bg-truck" route="bg-route392" begin="7200" end="10800" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg1369" type="bg-car" route="bg-route393" begin="7200" end="10800" period="exp(0.002346)" departLane="best" departSpeed="avg" />
<flow id="bg1370" type="bg-truck" route="bg-route393" begin="7200" end="10800" period="exp(0.000140)" departLane="best" departSpeed="avg" />
<flow id="bg1371" type="bg-car" route="bg-route394" begin="7200" end="10800" period="exp(0.002125)" departLane="best" departSpeed="avg" />
<flow id="bg1372" type="bg-truck" route="bg-route394" begin="7200" end="10800" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg1373" type="bg-truck" route="bg-route395" begin="7200" end="10800" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg1374" type="bg-truck" route="bg-route396" begin="7200" end="10800" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg1375" type="bg-truck" route="bg-route397" begin="7200" end="10800" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg1376" type="bg-car" route="bg-route398" begin="7200" end="10800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1377" type="bg-truck" route="bg-route398" begin="7200" end="10800" period="exp(0.001313)" departLane="best" departSpeed="avg" />
<flow id="bg1378" type="bg-car" route="bg-route399" begin="7200" end="10800" period="exp(0.018214)" departLane="best" departSpeed="avg" />
<flow id="bg1379" type="bg-car" route="bg-route400" begin="7200" end="10800" period="exp(0.001499)" departLane="best" departSpeed="avg" />
<flow id="bg1380" type="bg-car" route="bg-route401" begin="7200" end="10800" period="exp(0.059846)" departLane="best" departSpeed="avg" />
<flow id="bg1381" type="bg-car" route="bg-route402" begin="7200" end="10800" period="exp(0.007191)" departLane="best" departSpeed="avg" />
<flow id="bg1382" type="bg-car" route="bg-route403" begin="7200" end="10800" period="exp(0.011875)" departLane="best" departSpeed="avg" />
<flow id="bg1383" type="bg-car" route="bg-route404" begin="7200" end="10800" period="exp(0.002082)" departLane="best" departSpeed="avg" />
<flow id="bg1384" type="bg-car" route="bg-route405" begin="7200" end="10800" period="exp(0.001938)" departLane="best" departSpeed="avg" />
<flow id="bg1385" type="bg-car" route="bg-route406" begin="7200" end="10800" period="exp(0.006391)" departLane="best" departSpeed="avg" />
<flow id="bg1386" type="bg-truck" route="bg-route406" begin="7200" end="10800" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg1387" type="bg-car" route="bg-route407" begin="7200" end="10800" period="exp(0.003247)" departLane="best" departSpeed="avg" />
<flow id="bg1388" type="bg-truck" route="bg-route407" begin="7200" end="10800" period="exp(0.000388)" departLane="best" departSpeed="avg" />
<flow id="bg1389" type="bg-car" route="bg-route408" begin="7200" end="10800" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg1390" type="bg-car" route="bg-route409" begin="7200" end="10800" period="exp(0.003836)" departLane="best" departSpeed="avg" />
<flow id="bg1391" type="bg-car" route="bg-route410" begin="7200" end="10800" period="exp(0.001168)" departLane="best" departSpeed="avg" />
<flow id="bg1392" type="bg-car" route="bg-route411" begin="7200" end="10800" period="exp(0.001472)" departLane="best" departSpeed="avg" />
<flow id="bg1393" type="bg-truck" route="bg-route411" begin="7200" end="10800" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg1394" type="bg-car" route="bg-route412" begin="7200" end="10800" period="exp(0.010826)" departLane="best" departSpeed="avg" />
<flow id="bg1395" type="bg-truck" route="bg-route412" begin="7200" end="10800" period="exp(0.000804)" departLane="best" departSpeed="avg" />
<flow id="bg1396" type="bg-car" route="bg-route413" begin="7200" end="10800" period="exp(0.003979)" departLane="best" departSpeed="avg" />
<flow id="bg1397" type="bg-car" route="bg-route414" begin="7200" end="10800" period="exp(0.001488)" departLane="best" departSpeed="avg" />
<flow id="bg1398" type="bg-car" route="bg-route415" begin="7200" end="10800" period="exp(0.000475)" departLane="best" departSpeed="avg" />
<flow id="bg1399" type="bg-car" route="bg-route416" begin="7200" end="10800" period="exp(0.001348)" departLane="best" departSpeed="avg" />
<flow id="bg1400" type="bg-car" route="bg-route417" begin="7200" end="10800" period="exp(0.001706)" departLane="best" departSpeed="avg" />
<flow id="bg1401" type="bg-car" route="bg-route418" begin="7200" end="10800" period="exp(0.018036)" departLane="best" departSpeed="avg" />
<flow id="bg1402" type="bg-truck" route="bg-route418" begin="7200" end="10800" period="exp(0.000393)" departLane="best" departSpeed="avg" />
<flow id="bg1403" type="bg-car" route="bg-route419" begin="7200" end="10800" period="exp(0.000914)" departLane="best" departSpeed="avg" />
<flow id="bg1404" type="bg-car" route="bg-route420" begin="7200" end="10800" period="exp(0.000604)" departLane="best" departSpeed="avg" />
<flow id="bg1405" type="bg-car" route="bg-route421" begin="7200" end="10800" period="exp(0.006307)" departLane="best" departSpeed="avg" />
<flow id="bg1406" type="bg-truck" route="bg-route421" begin="7200" end="10800" period="exp(0.000321)" departLane="best" departSpeed="avg" />
<flow id="bg1407" type="bg-car" route="bg-route422" begin="7200" end="10800" period="exp(0.006259)" departLane="best" departSpeed="avg" />
<flow id="bg1408" type="bg-truck" route="bg-route424" begin="7200" end="10800" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg1409" type="bg-car" route="bg-route425" begin="7200" end="10800" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg1410" type="bg-car" route="bg-route426" begin="7200" end="10800" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg1411" type="bg-truck" route="bg-route426" begin="7200" end="10800" period="exp(0.000277)" departLane="best" departSpeed="avg" />
<flow id="bg1412" type="bg-car" route="bg-route427" begin="7200" end="10800" period="exp(0.014641)" departLane="best" departSpeed="avg" />
<flow id="bg1413" type="bg-car" route="bg-route428" begin="7200" end="10800" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg1414" type="bg-truck" route="bg-route428" begin="7200" end="10800" period="exp(0.001351)" departLane="best" departSpeed="avg" />
<flow id="bg1415" type="bg-car" route="bg-route429" begin="7200" end="10800" period="exp(0.009264)" departLane="best" departSpeed="avg" />
<flow id="bg1416" type="bg-car" route="bg-route430" begin="7200" end="10800" period="exp(0.060831)" departLane="best" departSpeed="avg" />
<flow id="bg1417" type="bg-truck" route="bg-route430" begin="7200" end="10800" period="exp(0.003178)" departLane="best" departSpeed="avg" />
<flow id="bg1418" type="bg-car" route="bg-route432" begin="7200" end="10800" period="exp(0.000602)" departLane="best" departSpeed="avg" />
<flow id="bg1419" type="bg-car" route="bg-route433" begin="7200" end="10800" period="exp(0.003894)" departLane="best" departSpeed="avg" />
<flow id="bg1420" type="bg-car" route="bg-route435" begin="7200" end="10800" period="exp(0.009567)" departLane="best" departSpeed="avg" />
<flow id="bg1421" type="bg-truck" route="bg-route435" begin="7200" end="10800" period="exp(0.001306)" departLane="best" departSpeed="avg" />
<flow id="bg1422" type="bg-car" route="bg-route436" begin="7200" end="10800" period="exp(0.003138)" departLane="best" departSpeed="avg" />
<flow id="bg1423" type="bg-car" route="bg-route437" begin="7200" end="10800" period="exp(0.002455)" departLane="best" departSpeed="avg" />
<flow id="bg1424" type="bg-truck" route="bg-route437" begin="7200" end="10800" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg1425" type="bg-car" route="bg-route438" begin="7200" end="10800" period="exp(0.003114)" departLane="best" departSpeed="avg" />
<flow id="bg1426" type="bg-car" route="bg-route439" begin="7200" end="10800" period="exp(0.001162)" departLane="best" departSpeed="avg" />
<flow id="bg1427" type="bg-truck" route="bg-route440" begin="7200" end="10800" period="exp(0.000941)" departLane="best" departSpeed="avg" />
<flow id="bg1428" type="bg-car" route="bg-route441" begin="7200" end="10800" period="exp(0.001449)" departLane="best" departSpeed="avg" />
<flow id="bg1429" type="bg-car" route="bg-route442" begin="7200" end="10800" period="exp(0.000579)" departLane="best" departSpeed="avg" />
<flow id="bg1430" type="bg-car" route="bg-route443" begin="7200" end="10800" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg1431" type="bg-truck" route="bg-route443" begin="7200" end="10800" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg1432" type="bg-car" route="bg-route444" begin="7200" end="10800" period="exp(0.004378)" departLane="best" departSpeed="avg" />
<flow id="bg1433" type="bg-car" route="bg-route445" begin="7200" end="10800" period="exp(0.003996)" departLane="best" departSpeed="avg" />
<flow id="bg1434" type="bg-car" route="bg-route446" begin="7200" end="10800" period="exp(0.008171)" departLane="best" departSpeed="avg" />
<flow id="bg1435" type="bg-truck" route="bg-route446" begin="7200" end="10800" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg1436" type="bg-car" route="bg-route447" begin="7200" end="10800" period="exp(0.005408)" departLane="best" departSpeed="avg" />
<flow id="bg1437" type="bg-truck" route="bg-route447" begin="7200" end="10800" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg1438" type="bg-car" route="bg-route448" begin="7200" end="10800" period="exp(0.000679)" departLane="best" departSpeed="avg" />
<flow id="bg1439" type="bg-truck" route="bg-route448" begin="7200" end="10800" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg1440" type="bg-car" route="bg-route449" begin="7200" end="10800" period="exp(0.003768)" departLane="best" departSpeed="avg" />
<flow id="bg1441" type="bg-car" route="bg-route450" begin="7200" end="10800" period="exp(0.002798)" departLane="best" departSpeed="avg" />
<flow id="bg1442" type="bg-car" route="bg-route451" begin="7200" end="10800" period="exp(0.001752)" departLane="best" departSpeed="avg" />
<flow id="bg1443" type="bg-truck" route="bg-route451" begin="7200" end="10800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1444" type="bg-car" route="bg-route452" begin="7200" end="10800" period="exp(0.001137)" departLane="best" departSpeed="avg" />
<flow id="bg1445" type="bg-car" route="bg-route453" begin="7200" end="10800" period="exp(0.004590)" departLane="best" departSpeed="avg" />
<flow id="bg1446" type="bg-car" route="bg-route454" begin="7200" end="10800" period="exp(0.001518)" departLane="best" departSpeed="avg" />
<flow id="bg1447" type="bg-car" route="bg-route455" begin="7200" end="10800" period="exp(0.001770)" departLane="best" departSpeed="avg" />
<flow id="bg1448" type="bg-car" route="bg-route456" begin="7200" end="10800" period="exp(0.001209)" departLane="best" departSpeed="avg" />
<flow id="bg1449" type="bg-car" route="bg-route457" begin="7200" end="10800" period="exp(0.000920)" departLane="best" departSpeed="avg" />
<flow id="bg1450" type="bg-car" route="bg-route458" begin="7200" end="10800" period="exp(0.003697)" departLane="best" departSpeed="avg" />
<flow id="bg1451" type="bg-car" route="bg-route459" begin="7200" end="10800" period="exp(0.001709)" departLane="best" departSpeed="avg" />
<flow id="bg1452" type="bg-car" route="bg-route461" begin="7200" end="10800" period="exp(0.029832)" departLane="best" departSpeed="avg" />
<flow id="bg1453" type="bg-car" route="bg-route462" begin="7200" end="10800" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg1454" type="bg-car" route="bg-route463" begin="7200" end="10800" period="exp(0.002876)" departLane="best" departSpeed="avg" />
<flow id="bg1455" type="bg-car" route="bg-route464" begin="7200" end="10800" period="exp(0.000897)" departLane="best" departSpeed="avg" />
<flow id="bg1456" type="bg-truck" route="bg-route464" begin="7200" end="10800" period="exp(0.000308)" departLane="best" departSpeed="avg" />
<flow id="bg1457" type="bg-car" route="bg-route465" begin="7200" end="10800" period="exp(0.000773)" departLane="best" departSpeed="avg" />
<flow id="bg1458" type="bg-truck" route="bg-route465" begin="7200" end="10800" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg1459" type="bg-car" route="bg-route466" begin="7200" end="10800" period="exp(0.097816)" departLane="best" departSpeed="avg" />
<flow id="bg1460" type="bg-car" route="bg-route467" begin="7200" end="10800" period="exp(0.042960)" departLane="best" departSpeed="avg" />
<flow id="bg1461" type="bg-car" route="bg-route468" begin="7200" end="10800" period="exp(0.007796)" departLane="best" departSpeed="avg" />
<flow id="bg1462" type="bg-car" route="bg-route469" begin="7200" end="10800" period="exp(0.002507)" departLane="best" departSpeed="avg" />
<flow id="bg1463" type="bg-car" route="bg-route470" begin="7200" end="10800" period="exp(0.007232)" departLane="best" departSpeed="avg" />
<flow id="bg1464" type="bg-truck" route="bg-route470" begin="7200" end="10800" period="exp(0.000101)" departLane="best" departSpeed="avg" />
<flow id="bg1465" type="bg-car" route="bg-route471" begin="7200" end="10800" period="exp(0.003807)" departLane="best" departSpeed="avg" />
<flow id="bg1466" type="bg-truck" route="bg-route471" begin="7200" end="10800" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg1467" type="bg-car" route="bg-route472" begin="7200" end="10800" period="exp(0.001666)" departLane="best" departSpeed="avg" />
<flow id="bg1468" type="bg-car" route="bg-route473" begin="7200" end="10800" period="exp(0.004212)" departLane="best" departSpeed="avg" />
<flow id="bg1469" type="bg-car" route="bg-route474" begin="7200" end="10800" period="exp(0.001451)" departLane="best" departSpeed="avg" />
<flow id="bg1470" type="bg-car" route="bg-route475" begin="7200" end="10800" period="exp(0.011347)" departLane="best" departSpeed="avg" />
<flow id="bg1471" type="bg-truck" route="bg-route475" begin="7200" end="10800" period="exp(0.000484)" departLane="best" departSpeed="avg" />
<flow id="bg1472" type="bg-car" route="bg-route476" begin="7200" end="10800" period="exp(0.004282)" departLane="best" departSpeed="avg" />
<flow id="bg1473" type="bg-car" route="bg-route477" begin="7200" end="10800" period="exp(0.001846)" departLane="best" departSpeed="avg" />
<flow id="bg1474" type="bg-car" route="bg-route478" begin="7200" end="10800" period="exp(0.001621)" departLane="best" departSpeed="avg" />
<flow id="bg1475" type="bg-car" route="bg-route479" begin="7200" end="10800" period="exp(0.002383)" departLane="best" departSpeed="avg" />
<flow id="bg1476" type="bg-car" route="bg-route480" begin="7200" end="10800" period="exp(0.019319)" departLane="best" departSpeed="avg" />
<flow id="bg1477" type="bg-truck" route="bg-route480" begin="7200" end="10800" period="exp(0.000232)" departLane="best" departSpeed="avg" />
<flow id="bg1478" type="bg-car" route="bg-route481" begin="7200" end="10800" period="exp(0.006663)" departLane="best" departSpeed="avg" />
<flow id="bg1479" type="bg-car" route="bg-route482" begin="7200" end="10800" period="exp(0.005869)" departLane="best" departSpeed="avg" />
<flow id="bg1480" type="bg-car" route="bg-route484" begin="7200" end="10800" period="exp(0.000225)" departLane="best" departSpeed="avg" />
<flow id="bg1481" type="bg-car" route="bg-route485" begin="7200" end="10800" period="exp(0.000437)" departLane="best" departSpeed="avg" />
<flow id="bg1482" type="bg-truck" route="bg-route485" begin="7200" end="10800" period="exp(0.000275)" departLane="best" departSpeed="avg" />
<flow id="bg1483" type="bg-car" route="bg-route486" begin="7200" end="10800" period="exp(0.015299)" departLane="best" departSpeed="avg" />
<flow id="bg1484" type="bg-car" route="bg-route487" begin="7200" end="10800" period="exp(0.001776)" departLane="best" departSpeed="avg" />
<flow id="bg1485" type="bg-truck" route="bg-route487" begin="7200" end="10800" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg1486" type="bg-car" route="bg-route488" begin="7200" end="10800" period="exp(0.009742)" departLane="best" departSpeed="avg" />
<flow id="bg1487" type="bg-car" route="bg-route489" begin="7200" end="10800" period="exp(0.010009)" departLane="best" departSpeed="avg" />
<flow id="bg1488" type="bg-truck" route="bg-route489" begin="7200" end="10800" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg1489" type="bg-car" route="bg-route490" begin="7200" end="10800" period="exp(0.004658)" departLane="best" departSpeed="avg" />
<flow id="bg1490" type="bg-truck" route="bg-route490" begin="7200" end="10800" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg1491" type="bg-car" route="bg-route491" begin="7200" end="10800" period="exp(0.001822)" departLane="best" departSpeed="avg" />
<flow id="bg1492" type="bg-car" route="bg-route492" begin="7200" end="10800" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg1493" type="bg-car" route="bg-route493" begin="7200" end="10800" period="exp(0.005057)" departLane="best" departSpeed="avg" />
<flow id="bg1494" type="bg-car" route="bg-route494" begin="7200" end="10800" period="exp(0.003864)" departLane="best" departSpeed="avg" />
<flow id="bg1495" type="bg-truck" route="bg-route494" begin="7200" end="10800" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg1496" type="bg-car" route="bg-route495" begin="7200" end="10800" period="exp(0.003954)" departLane="best" departSpeed="avg" />
<flow id="bg1497" type="bg-car" route="bg-route496" begin="7200" end="10800" period="exp(0.004117)" departLane="best" departSpeed="avg" />
<flow id="bg1498" type="bg-truck" route="bg-route496" begin="7200" end="10800" period="exp(0.000128)" departLane="best" departSpeed="avg" />
<flow id="bg1499" type="bg-car" route="bg-route497" begin="7200" end="10800" period="exp(0.004386)" departLane="best" departSpeed="avg" />
<flow id="bg1500" type="bg-truck" route="bg-route497" begin="7200" end="10800" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg1501" type="bg-car" route="bg-route498" begin="7200" end="10800" period="exp(0.001834)" departLane="best" departSpeed="avg" />
<flow id="bg1502" type="bg-truck" route="bg-route499" begin="7200" end="10800" period="exp(0.000491)" departLane="best" departSpeed="avg" />
<flow id="bg1503" type="bg-truck" route="bg-route500" begin="7200" end="10800" period="exp(0.000125)" departLane="best" departSpeed="avg" />
<flow id="bg1504" type="bg-truck" route="bg-route501" begin="7200" end="10800" period="exp(0.000371)" departLane="best" departSpeed="avg" />
<flow id="bg1505" type="bg-car" route="bg-route502" begin="7200" end="10800" period="exp(0.005571)" departLane="best" departSpeed="avg" />
<flow id="bg1506" type="bg-truck" route="bg-route502" begin="7200" end="10800" period="exp(0.000945)" departLane="best" departSpeed="avg" />
<flow id="bg1507" type="bg-car" route="bg-route503" begin="7200" end="10800" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg1508" type="bg-car" route="bg-route504" begin="7200" end="10800" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg1509" type="bg-car" route="bg-route505" begin="7200" end="10800" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg1510" type="bg-truck" route="bg-route506" begin="7200" end="10800" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg1511" type="bg-car" route="bg-route507" begin="7200" end="10800" period="exp(0.039837)" departLane="best" departSpeed="avg" />
<flow id="bg1512" type="bg-truck" route="bg-route507" begin="7200" end="10800" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg1513" type="bg-car" route="bg-route508" begin="7200" end="10800" period="exp(0.000192)" departLane="best" departSpeed="avg" />
<flow id="bg1514" type="bg-car" route="bg-route510" begin="7200" end="10800" period="exp(0.000340)" departLane="best" departSpeed="avg" />
<flow id="bg1515" type="bg-car" route="bg-route511" begin="7200" end="10800" period="exp(0.001938)" departLane="best" departSpeed="avg" />
<flow id="bg1516" type="bg-car" route="bg-route512" begin="7200" end="10800" period="exp(0.083638)" departLane="best" departSpeed="avg" />
<flow id="bg1517" type="bg-truck" route="bg-route513" begin="7200" end="10800" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg1518" type="bg-car" route="bg-route514" begin="7200" end="10800" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg1519" type="bg-truck" route="bg-route515" begin="7200" end="10800" period="exp(0.000836)" departLane="best" departSpeed="avg" />
<flow id="bg1520" type="bg-truck" route="bg-route516" begin="7200" end="10800" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg1521" type="bg-car" route="bg-route517" begin="7200" end="10800" period="exp(0.001153)" departLane="best" departSpeed="avg" />
<flow id="bg1522" type="bg-car" route="bg-route518" begin="7200" end="10800" period="exp(0.001088)" departLane="best" departSpeed="avg" />
<flow id="bg1523" type="bg-car" route="bg-route519" begin="7200" end="10800" period="exp(0.000202)" departLane="best" departSpeed="avg" />
<flow id="bg1524" type="bg-truck" route="bg-route519" begin="7200" end="10800" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg1525" type="bg-truck" route="bg-route520" begin="7200" end="10800" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg1526" type="bg-car" route="bg-route521" begin="7200" end="10800" period="exp(0.001141)" departLane="best" departSpeed="avg" />
<flow id="bg1527" type="bg-car" route="bg-route522" begin="7200" end="10800" period="exp(0.000843)" departLane="best" departSpeed="avg" />
<flow id="bg1528" type="bg-car" route="bg-route524" begin="7200" end="10800" period="exp(0.037571)" departLane="best" departSpeed="avg" />
<flow id="bg1529" type="bg-truck" route="bg-route524" begin="7200" end="10800" period="exp(0.000873)" departLane="best" departSpeed="avg" />
<flow id="bg1530" type="bg-car" route="bg-route525" begin="7200" end="10800" period="exp(0.026523)" departLane="best" departSpeed="avg" />
<flow id="bg1531" type="bg-truck" route="bg-route525" begin="7200" end="10800" period="exp(0.002012)" departLane="best" departSpeed="avg" />
<flow id="bg1532" type="bg-car" route="bg-route526" begin="7200" end="10800" period="exp(0.011322)" departLane="best" departSpeed="avg" />
<flow id="bg1533" type="bg-car" route="bg-route527" begin="7200" end="10800" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg1534" type="bg-car" route="bg-route528" begin="7200" end="10800" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg1535" type="bg-car" route="bg-route529" begin="7200" end="10800" period="exp(0.017823)" departLane="best" departSpeed="avg" />
<flow id="bg1536" type="bg-truck" route="bg-route530" begin="7200" end="10800" period="exp(0.001339)" departLane="best" departSpeed="avg" />
<flow id="bg1537" type="bg-truck" route="bg-route531" begin="7200" end="10800" period="exp(0.000463)" departLane="best" departSpeed="avg" />
<flow id="bg1538" type="bg-truck" route="bg-route532" begin="7200" end="10800" period="exp(0.000776)" departLane="best" departSpeed="avg" />
<flow id="bg1539" type="bg-car" route="bg-route533" begin="7200" end="10800" period="exp(0.001912)" departLane="best" departSpeed="avg" />
<flow id="bg1540" type="bg-truck" route="bg-route533" begin="7200" end="10800" period="exp(0.000317)" departLane="best" departSpeed="avg" />
<flow id="bg1541" type="bg-car" route="bg-route534" begin="7200" end="10800" period="exp(0.015772)" departLane="best" departSpeed="avg" />
<flow id="bg1542" type="bg-truck" route="bg-route534" begin="7200" end="10800" period="exp(0.002772)" departLane="best" departSpeed="avg" />
<flow id="bg1543" type="bg-car" route="bg-route535" begin="7200" end="10800" period="exp(0.006679)" departLane="best" departSpeed="avg" />
<flow id="bg1544" type="bg-truck" route="bg-route535" begin="7200" end="10800" period="exp(0.001019)" departLane="best" departSpeed="avg" />
<flow id="bg1545" type="bg-car" route="bg-route536" begin="7200" end="10800" period="exp(0.004899)" departLane="best" departSpeed="avg" />
<flow id="bg1546" type="bg-car" route="bg-route537" begin="7200" end="10800" period="exp(0.004056)" departLane="best" departSpeed="avg" />
<flow id="bg1547" type="bg-car" route="bg-route538" begin="7200" end="10800" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg1548" type="bg-truck" route="bg-route539" begin="7200" end="10800" period="exp(0.013585)" departLane="best" departSpeed="avg" />
<flow id="bg1549" type="bg-car" route="bg-route540" begin="7200" end="10800" period="exp(0.030126)" departLane="best" departSpeed="avg" />
<flow id="bg1550" type="bg-truck" route="bg-route540" begin="7200" end="10800" period="exp(0.000676)" departLane="best" departSpeed="avg" />
<flow id="bg1551" type="bg-car" route="bg-route541" begin="7200" end="10800" period="exp(0.023796)" departLane="best" departSpeed="avg" />
<flow id="bg1552" type="bg-car" route="bg-route542" begin="7200" end="10800" period="exp(0.011235)" departLane="best" departSpeed="avg" />
<flow id="bg1553" type="bg-truck" route="bg-route542" begin="7200" end="10800" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg1554" type="bg-car" route="bg-route543" begin="7200" end="10800" period="exp(0.022524)" departLane="best" departSpeed="avg" />
<flow id="bg1555" type="bg-truck" route="bg-route544" begin="7200" end="10800" period="exp(0.000322)" departLane="best" departSpeed="avg" />
<flow id="bg1556" type="bg-truck" route="bg-route545" begin="7200" end="10800" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg1557" type="bg-truck" route="bg-route546" begin="7200" end="10800" period="exp(0.000366)" departLane="best" departSpeed="avg" />
<flow id="bg1558" type="bg-truck" route="bg-route547" begin="7200" end="10800" period="exp(0.000228)" departLane="best" departSpeed="avg" />
<flow id="bg1559" type="bg-truck" route="bg-route548" begin="7200" end="10800" period="exp(0.000314)" departLane="best" departSpeed="avg" />
<flow id="bg1560" type="bg-truck" route="bg-route549" begin="7200" end="10800" period="exp(0.000587)" departLane="best" departSpeed="avg" />
<flow id="bg1561" type="bg-car" route="bg-route550" begin="7200" end="10800" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg1562" type="bg-car" route="bg-route551" begin="7200" end="10800" period="exp(0.000053)" departLane="best" departSpeed="avg" />
<flow id="bg1563" type="bg-car" route="bg-route552" begin="7200" end="10800" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg1564" type="bg-car" route="bg-route553" begin="7200" end="10800" period="exp(0.000052)" departLane="best" departSpeed="avg" />
<flow id="bg1565" type="bg-truck" route="bg-route554" begin="7200" end="10800" period="exp(0.000437)" departLane="best" departSpeed="avg" />
<flow id="bg1566" type="bg-car" route="bg-route555" begin="7200" end="10800" period="exp(0.000056)" departLane="best" departSpeed="avg" />
<flow id="bg1567" type="bg-car" route="bg-route556" begin="7200" end="10800" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg1568" type="bg-car" route="bg-route557" begin="7200" end="10800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1569" type="bg-car" route="bg-route558" begin="7200" end="10800" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg1570" type="bg-truck" route="bg-route558" begin="7200" end="10800" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg1571" type="bg-car" route="bg-route559" begin="7200" end="10800" period="exp(0.000110)" departLane="best" departSpeed="avg" />
<flow id="bg1572" type="bg-car" route="bg-route560" begin="7200" end="10800" period="exp(0.000753)" departLane="best" departSpeed="avg" />
<flow id="bg1573" type="bg-car" route="bg-route561" begin="7200" end="10800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1574" type="bg-truck" route="bg-route562" begin="7200" end="10800" period="exp(0.001075)" departLane="best" departSpeed="avg" />
<flow id="bg1575" type="bg-car" route="bg-route563" begin="7200" end="10800" period="exp(0.001653)" departLane="best" departSpeed="avg" />
<flow id="bg1576" type="bg-car" route="bg-route564" begin="7200" end="10800" period="exp(0.002262)" departLane="best" departSpeed="avg" />
<flow id="bg1577" type="bg-car" route="bg-route565" begin="7200" end="10800" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg1578" type="bg-truck" route="bg-route570" begin="7200" end="10800" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg1579" type="bg-car" route="bg-route571" begin="7200" end="10800" period="exp(0.001986)" departLane="best" departSpeed="avg" />
<flow id="bg1580" type="bg-truck" route="bg-route572" begin="7200" end="10800" period="exp(0.000853)" departLane="best" departSpeed="avg" />
<flow id="bg1581" type="bg-truck" route="bg-route573" begin="7200" end="10800" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg1582" type="bg-car" route="bg-route574" begin="7200" end="10800" period="exp(0.003142)" departLane="best" departSpeed="avg" />
<flow id="bg1583" type="bg-truck" route="bg-route575" begin="7200" end="10800" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg1584" type="bg-car" route="bg-route576" begin="7200" end="10800" period="exp(0.001051)" departLane="best" departSpeed="avg" />
<flow id="bg1585" type="bg-truck" route="bg-route577" begin="7200" end="10800" period="exp(0.001125)" departLane="best" departSpeed="avg" />
<flow id="bg1586" type="bg-car" route="bg-route578" begin="7200" end="10800" period="exp(0.001002)" departLane="best" departSpeed="avg" />
<flow id="bg1587" type="bg-car" route="bg-route579" begin="7200" end="10800" period="exp(0.001810)" departLane="best" departSpeed="avg" />
<flow id="bg1588" type="bg-truck" route="bg-route580" begin="7200" end="10800" period="exp(0.000419)" departLane="best" departSpeed="avg" />
<flow id="bg1589" type="bg-car" route="bg-route581" begin="7200" end="10800" period="exp(0.000856)" departLane="best" departSpeed="avg" />
<flow id="bg1590" type="bg-truck" route="bg-route582" begin="7200" end="10800" period="exp(0.000797)" departLane="best" departSpeed="avg" />
<flow id="bg1591" type="bg-truck" route="bg-route583" begin="7200" end="10800" period="exp(0.000282)" departLane="best" departSpeed="avg" />
<flow id="bg1592" type="bg-truck" route="bg-route584" begin="7200" end="10800" period="exp(0.000755)" departLane="best" departSpeed="avg" />
<flow id="bg1593" type="bg-truck" route="bg-route585" begin="7200" end="10800" period="exp(0.000495)" departLane="best" departSpeed="avg" />
<flow id="bg1594" type="bg-truck" route="bg-route586" begin="7200" end="10800" period="exp(0.000679)" departLane="best" departSpeed="avg" />
<flow id="bg1595" type="bg-truck" route="bg-route587" begin="7200" end="10800" period="exp(0.000685)" departLane="best" departSpeed="avg" />
<flow id="bg1596" type="bg-truck" route="bg-route588" begin="7200" end="10800" period="exp(0.001193)" departLane="best" departSpeed="avg" />
<flow id="bg1597" type="bg-car" route="bg-route589" begin="7200" end="10800" period="exp(0.001455)" departLane="best" departSpeed="avg" />
<flow id="bg1598" type="bg-truck" route="bg-route590" begin="7200" end="10800" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg1599" type="bg-car" route="bg-route591" begin="7200" end="10800" period="exp(0.000993)" departLane="best" departSpeed="avg" />
<flow id="bg1600" type="bg-car" route="bg-route592" begin="7200" end="10800" period="exp(0.001915)" departLane="best" departSpeed="avg" />
<flow id="bg1601" type="bg-car" route="bg-route593" begin="7200" end="10800" period="exp(0.001324)" departLane="best" departSpeed="avg" />
<flow id="bg1602" type="bg-car" route="bg-route594" begin="7200" end="10800" period="exp(0.001243)" departLane="best" departSpeed="avg" />
<flow id="bg1603" type="bg-car" route="bg-route596" begin="7200" end="10800" period="exp(0.005261)" departLane="best" departSpeed="avg" />
<flow id="bg1604" type="bg-car" route="bg-route597" begin="7200" end="10800" period="exp(0.006092)" departLane="best" departSpeed="avg" />
<flow id="bg1605" type="bg-car" route="bg-route598" begin="7200" end="10800" period="exp(0.019066)" departLane="best" departSpeed="avg" />
<flow id="bg1606" type="bg-truck" route="bg-route598" begin="7200" end="10800" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg1607" type="bg-car" route="bg-route599" begin="7200" end="10800" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg1608" type="bg-car" route="bg-route600" begin="7200" end="10800" period="exp(0.000702)" departLane="best" departSpeed="avg" />
<flow id="bg1609" type="bg-car" route="bg-route602" begin="7200" end="10800" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg1610" type="bg-car" route="bg-route603" begin="7200" end="10800" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg1611" type="bg-car" route="bg-route604" begin="7200" end="10800" period="exp(0.005202)" departLane="best" departSpeed="avg" />
<flow id="bg1612" type="bg-car" route="bg-route605" begin="7200" end="10800" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg1613" type="bg-car" route="bg-route606" begin="7200" end="10800" period="exp(0.003904)" departLane="best" departSpeed="avg" />
<flow id="bg1614" type="bg-car" route="bg-route607" begin="7200" end="10800" period="exp(0.001445)" departLane="best" departSpeed="avg" />
<flow id="bg1615" type="bg-car" route="bg-route608" begin="7200" end="10800" period="exp(0.001220)" departLane="best" departSpeed="avg" />
<flow id="bg1616" type="bg-car" route="bg-route609" begin="7200" end="10800" period="exp(0.001200)" departLane="best" departSpeed="avg" />
<flow id="bg1617" type="bg-car" route="bg-route610" begin="7200" end="10800" period="exp(0.000093)" departLane="best" departSpeed="avg" />
<flow id="bg1618" type="bg-car" route="bg-route611" begin="7200" end="10800" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg1619" type="bg-car" route="bg-route612" begin="7200" end="10800" period="exp(0.001098)" departLane="best" departSpeed="avg" />
<flow id="bg1620" type="bg-car" route="bg-route613" begin="7200" end="10800" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg1621" type="bg-car" route="bg-route614" begin="7200" end="10800" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg1622" type="bg-car" route="bg-route615" begin="7200" end="10800" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg1623" type="bg-truck" route="bg-route615" begin="7200" end="10800" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg1624" type="bg-car" route="bg-route616" begin="7200" end="10800" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg1625" type="bg-car" route="bg-route617" begin="7200" end="10800" period="exp(0.001128)" departLane="best" departSpeed="avg" />
<flow id="bg1626" type="bg-truck" route="bg-route618" begin="7200" end="10800" period="exp(0.000288)" departLane="best" departSpeed="avg" />
<flow id="bg1627" type="bg-car" route="bg-route619" begin="7200" end="10800" period="exp(0.001957)" departLane="best" departSpeed="avg" />
<flow id="bg1628" type="bg-car" route="bg-route620" begin="7200" end="10800" period="exp(0.001170)" departLane="best" departSpeed="avg" />
<flow id="bg1629" type="bg-truck" route="bg-route621" begin="7200" end="10800" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg1630" type="bg-car" route="bg-route622" begin="7200" end="10800" period="exp(0.000606)" departLane="best" departSpeed="avg" />
<flow id="bg1631" type="bg-car" route="bg-route623" begin="7200" end="10800" period="exp(0.001647)" departLane="best" departSpeed="avg" />
<flow id="bg1632" type="bg-truck" route="bg-route624" begin="7200" end="10800" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg1633" type="bg-car" route="bg-route625" begin="7200" end="10800" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg1634" type="bg-car" route="bg-route626" begin="7200" end="10800" period="exp(0.000232)" departLane="best" departSpeed="avg" />
<flow id="bg1635" type="bg-truck" route="bg-route627" begin="7200" end="10800" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg1636" type="bg-truck" route="bg-route628" begin="7200" end="10800" period="exp(0.001351)" departLane="best" departSpeed="avg" />
<flow id="bg1637" type="bg-car" route="bg-route629" begin="7200" end="10800" period="exp(0.001443)" departLane="best" departSpeed="avg" />
<flow id="bg1638" type="bg-car" route="bg-route630" begin="7200" end="10800" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg1639" type="bg-truck" route="bg-route630" begin="7200" end="10800" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg1640" type="bg-truck" route="bg-route631" begin="7200" end="10800" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg1641" type="bg-truck" route="bg-route632" begin="7200" end="10800" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg1642" type="bg-car" route="bg-route633" begin="7200" end="10800" period="exp(0.001447)" departLane="best" departSpeed="avg" />
<flow id="bg1643" type="bg-car" route="bg-route634" begin="7200" end="10800" period="exp(0.002280)" departLane="best" departSpeed="avg" />
<flow id="bg1644" type="bg-car" route="bg-route635" begin="7200" end="10800" period="exp(0.001479)" departLane="best" departSpeed="avg" />
<flow id="bg1645" type="bg-car" route="bg-route636" begin="7200" end="10800" period="exp(0.004068)" departLane="best" departSpeed="avg" />
<flow id="bg1646" type="bg-car" route="bg-route637" begin="7200" end="10800" period="exp(0.002851)" departLane="best" departSpeed="avg" />
<flow id="bg1647" type="bg-car" route="bg-route638" begin="7200" end="10800" period="exp(0.001424)" departLane="best" departSpeed="avg" />
<flow id="bg1648" type="bg-car" route="bg-route639" begin="7200" end="10800" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg1649" type="bg-car" route="bg-route640" begin="7200" end="10800" period="exp(0.000846)" departLane="best" departSpeed="avg" />
<flow id="bg1650" type="bg-car" route="bg-route641" begin="7200" end="10800" period="exp(0.000615)" departLane="best" departSpeed="avg" />
<flow id="bg1651" type="bg-car" route="bg-route642" begin="7200" end="10800" period="exp(0.004729)" departLane="best" departSpeed="avg" />
<flow id="bg1652" type="bg-car" route="bg-route643" begin="7200" end="10800" period="exp(0.017407)" departLane="best" departSpeed="avg" />
<flow id="bg1653" type="bg-truck" route="bg-route644" begin="7200" end="10800" period="exp(0.001011)" departLane="best" departSpeed="avg" />
<flow id="bg1654" type="bg-car" route="bg-route645" begin="7200" end="10800" period="exp(0.004636)" departLane="best" departSpeed="avg" />
<flow id="bg1655" type="bg-car" route="bg-route646" begin="7200" end="10800" period="exp(0.004122)" departLane="best" departSpeed="avg" />
<flow id="bg1656" type="bg-car" route="bg-route647" begin="7200" end="10800" period="exp(0.004198)" departLane="best" departSpeed="avg" />
<flow id="bg1657" type="bg-car" route="bg-route648" begin="7200" end="10800" period="exp(0.000724)" departLane="best" departSpeed="avg" />
<flow id="bg1658" type="bg-car" route="bg-route649" begin="7200" end="10800" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg1659" type="bg-car" route="bg-route650" begin="7200" end="10800" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg1660" type="bg-car" route="bg-route651" begin="7200" end="10800" period="exp(0.000812)" departLane="best" departSpeed="avg" />
<flow id="bg1661" type="bg-car" route="bg-route652" begin="7200" end="10800" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg1662" type="bg-truck" route="bg-route653" begin="7200" end="10800" period="exp(0.001004)" departLane="best" departSpeed="avg" />
<flow id="bg1663" type="bg-truck" route="bg-route654" begin="7200" end="10800" period="exp(0.000683)" departLane="best" departSpeed="avg" />
<flow id="bg1664" type="bg-truck" route="bg-route655" begin="7200" end="10800" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg1665" type="bg-truck" route="bg-route656" begin="7200" end="10800" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg1666" type="bg-truck" route="bg-route657" begin="7200" end="10800" period="exp(0.002943)" departLane="best" departSpeed="avg" />
<flow id="bg1667" type="bg-car" route="bg-route658" begin="7200" end="10800" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg1668" type="bg-car" route="bg-route659" begin="7200" end="10800" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg1669" type="bg-car" route="bg-route661" begin="7200" end="10800" period="exp(0.000145)" departLane="best" departSpeed="avg" />
<flow id="bg1670" type="bg-car" route="bg-route663" begin="7200" end="10800" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg1671" type="bg-car" route="bg-route664" begin="7200" end="10800" period="exp(0.000995)" departLane="best" departSpeed="avg" />
<flow id="bg1672" type="bg-truck" route="bg-route664" begin="7200" end="10800" period="exp(0.000860)" departLane="best" departSpeed="avg" />
<flow id="bg1673" type="bg-car" route="bg-route665" begin="7200" end="10800" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg1674" type="bg-truck" route="bg-route666" begin="7200" end="10800" period="exp(0.000053)" departLane="best" departSpeed="avg" />
<flow id="bg1675" type="bg-truck" route="bg-route667" begin="7200" end="10800" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg1676" type="bg-car" route="bg-route668" begin="7200" end="10800" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg1677" type="bg-truck" route="bg-route668" begin="7200" end="10800" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg1678" type="bg-car" route="bg-route669" begin="7200" end="10800" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg1679" type="bg-truck" route="bg-route670" begin="7200" end="10800" period="exp(0.000181)" departLane="best" departSpeed="avg" />
<flow id="bg1680" type="bg-car" route="bg-route671" begin="7200" end="10800" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg1681" type="bg-truck" route="bg-route672" begin="7200" end="10800" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg1682" type="bg-car" route="bg-route673" begin="7200" end="10800" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg1683" type="bg-truck" route="bg-route674" begin="7200" end="10800" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg1684" type="bg-truck" route="bg-route675" begin="7200" end="10800" period="exp(0.000135)" departLane="best" departSpeed="avg" />
<flow id="bg1685" type="bg-truck" route="bg-route677" begin="7200" end="10800" period="exp(0.000789)" departLane="best" departSpeed="avg" />
<flow id="bg1686" type="bg-truck" route="bg-route678" begin="7200" end="10800" period="exp(0.000459)" departLane="best" departSpeed="avg" />
<flow id="bg1687" type="bg-truck" route="bg-route679" begin="7200" end="10800" period="exp(0.000813)" departLane="best" departSpeed="avg" />
<flow id="bg1688" type="bg-truck" route="bg-route680" begin="7200" end="10800" period="exp(0.007321)" departLane="best" departSpeed="avg" />
<flow id="bg1689" type="bg-truck" route="bg-route682" begin="7200" end="10800" period="exp(0.000256)" departLane="best" departSpeed="avg" />
<flow id="bg1690" type="bg-truck" route="bg-route683" begin="7200" end="10800" period="exp(0.000378)" departLane="best" departSpeed="avg" />
<flow id="bg1691" type="bg-truck" route="bg-route684" begin="7200" end="10800" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg1692" type="bg-truck" route="bg-route686" begin="7200" end="10800" period="exp(0.002719)" departLane="best" departSpeed="avg" />
<flow id="bg1693" type="bg-truck" route="bg-route687" begin="7200" end="10800" period="exp(0.002009)" departLane="best" departSpeed="avg" />
<flow id="bg1694" type="bg-truck" route="bg-route688" begin="7200" end="10800" period="exp(0.001040)" departLane="best" departSpeed="avg" />
<flow id="bg1695" type="bg-truck" route="bg-route689" begin="7200" end="10800" period="exp(0.001055)" departLane="best" departSpeed="avg" />
<flow id="bg1696" type="bg-truck" route="bg-route690" begin="7200" end="10800" period="exp(0.000044)" departLane="best" departSpeed="avg" />
<flow id="bg1697" type="bg-truck" route="bg-route691" begin="7200" end="10800" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg1698" type="bg-truck" route="bg-route692" begin="7200" end="10800" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg1699" type="bg-truck" route="bg-route693" begin="7200" end="10800" period="exp(0.000044)" departLane="best" departSpeed="avg" />
<flow id="bg1700" type="bg-car" route="bg-route694" begin="7200" end="10800" period="exp(0.000056)" departLane="best" departSpeed="avg" />
<flow id="bg1701" type="bg-car" route="bg-route695" begin="7200" end="10800" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg1702" type="bg-truck" route="bg-route696" begin="7200" end="10800" period="exp(0.000385)" departLane="best" departSpeed="avg" />
<flow id="bg1703" type="bg-car" route="bg-route697" begin="7200" end="10800" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg1704" type="bg-truck" route="bg-route698" begin="7200" end="10800" period="exp(0.000319)" departLane="best" departSpeed="avg" />
<flow id="bg1705" type="bg-car" route="bg-route699" begin="7200" end="10800" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg1706" type="bg-truck" route="bg-route699" begin="7200" end="10800" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg1707" type="bg-truck" route="bg-route700" begin="7200" end="10800" period="exp(0.000861)" departLane="best" departSpeed="avg" />
<flow id="bg1708" type="bg-car" route="bg-route701" begin="7200" end="10800" period="exp(0.000849)" departLane="best" departSpeed="avg" />
<flow id="bg1709" type="bg-car" route="bg-route702" begin="7200" end="10800" period="exp(0.001305)" departLane="best" departSpeed="avg" />
<flow id="bg1710" type="bg-car" route="bg-route703" begin="7200" end="10800" period="exp(0.002253)" departLane="best" departSpeed="avg" />
<flow id="bg1711" type="bg-car" route="bg-route704" begin="7200" end="10800" period="exp(0.000048)" departLane="best" departSpeed="avg" />
<flow id="bg1712" type="bg-car" route="bg-route705" begin="7200" end="10800" period="exp(0.000739)" departLane="best" departSpeed="avg" />
<flow id="bg1713" type="bg-car" route="bg-route706" begin="7200" end="10800" period="exp(0.001195)" departLane="best" departSpeed="avg" />
<flow id="bg1714" type="bg-truck" route="bg-route707" begin="7200" end="10800" period="exp(0.000561)" departLane="best" departSpeed="avg" />
<flow id="bg1715" type="bg-car" route="bg-route708" begin="7200" end="10800" period="exp(0.001744)" departLane="best" departSpeed="avg" />
<flow id="bg1716" type="bg-truck" route="bg-route709" begin="7200" end="10800" period="exp(0.000418)" departLane="best" departSpeed="avg" />
<flow id="bg1717" type="bg-truck" route="bg-route710" begin="7200" end="10800" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg1718" type="bg-truck" route="bg-route711" begin="7200" end="10800" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg1719" type="bg-truck" route="bg-route712" begin="7200" end="10800" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg1720" type="bg-truck" route="bg-route713" begin="7200" end="10800" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg1721" type="bg-truck" route="bg-route714" begin="7200" end="10800" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg1722" type="bg-truck" route="bg-route715" begin="7200" end="10800" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg1723" type="bg-car" route="bg-route716" begin="7200" end="10800" period="exp(0.000293)" departLane="best" departSpeed="avg" />
<flow id="bg1724" type="bg-truck" route="bg-route717" begin="7200" end="10800" period="exp(0.000364)" departLane="best" departSpeed="avg" />
<flow id="bg1725" type="bg-truck" route="bg-route718" begin="7200" end="10800" period="exp(0.000342)" departLane="best" departSpeed="avg" />
<flow id="bg1726" type="bg-truck" route="bg-route719" begin="7200" end="10800" period="exp(0.001085)" departLane="best" departSpeed="avg" />
<flow id="bg1727" type="bg-car" route="bg-route720" begin="7200" end="10800" period="exp(0.000300)" departLane="best" departSpeed="avg" />
<flow id="bg1728" type="bg-truck" route="bg-route720" begin="7200" end="10800" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg1729" type="bg-truck" route="bg-route721" begin="7200" end="10800" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg1730" type="bg-truck" route="bg-route722" begin="7200" end="10800" period="exp(0.001890)" departLane="best" departSpeed="avg" />
<flow id="bg1731" type="bg-car" route="bg-route723" begin="7200" end="10800" period="exp(0.001322)" departLane="best" departSpeed="avg" />
<flow id="bg1732" type="bg-car" route="bg-route724" begin="7200" end="10800" period="exp(0.001262)" departLane="best" departSpeed="avg" />
<flow id="bg1733" type="bg-truck" route="bg-route724" begin="7200" end="10800" period="exp(0.000036)" departLane="best" departSpeed="avg" />
<flow id="bg1734" type="bg-truck" route="bg-route725" begin="7200" end="10800" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg1735" type="bg-car" route="bg-route726" begin="7200" end="10800" period="exp(0.001812)" departLane="best" departSpeed="avg" />
<flow id="bg1736" type="bg-truck" route="bg-route726" begin="7200" end="10800" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg1737" type="bg-car" route="bg-route727" begin="7200" end="10800" period="exp(0.004861)" departLane="best" departSpeed="avg" />
<flow id="bg1738" type="bg-car" route="bg-route728" begin="7200" end="10800" period="exp(0.014005)" departLane="best" departSpeed="avg" />
<flow id="bg1739" type="bg-truck" route="bg-route728" begin="7200" end="10800" period="exp(0.001062)" departLane="best" departSpeed="avg" />
<flow id="bg1740" type="bg-truck" route="bg-route729" begin="7200" end="10800" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg1741" type="bg-truck" route="bg-route730" begin="7200" end="10800" period="exp(0.000236)" departLane="best" departSpeed="avg" />
<flow id="bg1742" type="bg-truck" route="bg-route731" begin="7200" end="10800" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg1743" type="bg-truck" route="bg-route732" begin="7200" end="10800" period="exp(0.000043)" departLane="best" departSpeed="avg" />
<flow id="bg1744" type="bg-truck" route="bg-route733" begin="7200" end="10800" period="exp(0.000480)" departLane="best" departSpeed="avg" />
<flow id="bg1745" type="bg-car" route="bg-route734" begin="7200" end="10800" period="exp(0.001450)" departLane="best" departSpeed="avg" />
<flow id="bg1746" type="bg-truck" route="bg-route735" begin="7200" end="10800" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg1747" type="bg-car" route="bg-route736" begin="7200" end="10800" period="exp(0.000812)" departLane="best" departSpeed="avg" />
<flow id="bg1748" type="bg-car" route="bg-route737" begin="7200" end="10800" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg1749" type="bg-car" route="bg-route738" begin="7200" end="10800" period="exp(0.001095)" departLane="best" departSpeed="avg" />
<flow id="bg1750" type="bg-truck" route="bg-route739" begin="7200" end="10800" period="exp(0.000340)" departLane="best" departSpeed="avg" />
<flow id="bg1751" type="bg-car" route="bg-route740" begin="7200" end="10800" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg1752" type="bg-car" route="bg-route741" begin="7200" end="10800" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg1753" type="bg-car" route="bg-route742" begin="7200" end="10800" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg1754" type="bg-car" route="bg-route743" begin="7200" end="10800" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg1755" type="bg-car" route="bg-route744" begin="7200" end="10800" period="exp(0.001472)" departLane="best" departSpeed="avg" />
<flow id="bg1756" type="bg-car" route="bg-route745" begin="7200" end="10800" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg1757" type="bg-car" route="bg-route746" begin="7200" end="10800" period="exp(0.001036)" departLane="best" departSpeed="avg" />
<flow id="bg1758" type="bg-car" route="bg-route747" begin="7200" end="10800" period="exp(0.000339)" departLane="best" departSpeed="avg" />
<flow id="bg1759" type="bg-truck" route="bg-route747" begin="7200" end="10800" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg1760" type="bg-truck" route="bg-route748" begin="7200" end="10800" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg1761" type="bg-truck" route="bg-route749" begin="7200" end="10800" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg1762" type="bg-car" route="bg-route751" begin="7200" end="10800" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg1763" type="bg-truck" route="bg-route751" begin="7200" end="10800" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg1764" type="bg-car" route="bg-route752" begin="7200" end="10800" period="exp(0.000563)" departLane="best" departSpeed="avg" />
<flow id="bg1765" type="bg-car" route="bg-route753" begin="7200" end="10800" period="exp(0.001673)" departLane="best" departSpeed="avg" />
<flow id="bg1766" type="bg-car" route="bg-route754" begin="7200" end="10800" period="exp(0.001518)" departLane="best" departSpeed="avg" />
<flow id="bg1767" type="bg-car" route="bg-route755" begin="7200" end="10800" period="exp(0.001308)" departLane="best" departSpeed="avg" />
<flow id="bg1768" type="bg-car" route="bg-route756" begin="7200" end="10800" period="exp(0.002140)" departLane="best" departSpeed="avg" />
<flow id="bg1769" type="bg-car" route="bg-route757" begin="7200" end="10800" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg1770" type="bg-car" route="bg-route758" begin="7200" end="10800" period="exp(0.001184)" departLane="best" departSpeed="avg" />
<flow id="bg1771" type="bg-car" route="bg-route759" begin="7200" end="10800" period="exp(0.002544)" departLane="best" departSpeed="avg" />
<flow id="bg1772" type="bg-truck" route="bg-route760" begin="7200" end="10800" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg1773" type="bg-car" route="bg-route761" begin="7200" end="10800" period="exp(0.000894)" departLane="best" departSpeed="avg" />
<flow id="bg1774" type="bg-car" route="bg-route763" begin="7200" end="10800" period="exp(0.000423)" departLane="best" departSpeed="avg" />
<flow id="bg1775" type="bg-car" route="bg-route764" begin="7200" end="10800" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg1776" type="bg-car" route="bg-route765" begin="7200" end="10800" period="exp(0.000698)" departLane="best" departSpeed="avg" />
<flow id="bg1777" type="bg-car" route="bg-route766" begin="7200" end="10800" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg1778" type="bg-car" route="bg-route767" begin="7200" end="10800" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg1779" type="bg-car" route="bg-route769" begin="7200" end="10800" period="exp(0.000567)" departLane="best" departSpeed="avg" />
<flow id="bg1780" type="bg-car" route="bg-route770" begin="7200" end="10800" period="exp(0.000292)" departLane="best" departSpeed="avg" />
<flow id="bg1781" type="bg-car" route="bg-route771" begin="7200" end="10800" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg1782" type="bg-car" route="bg-route772" begin="7200" end="10800" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg1783" type="bg-car" route="bg-route773" begin="7200" end="10800" period="exp(0.002622)" departLane="best" departSpeed="avg" />
<flow id="bg1784" type="bg-car" route="bg-route774" begin="7200" end="10800" period="exp(0.001645)" departLane="best" departSpeed="avg" />
<flow id="bg1785" type="bg-car" route="bg-route776" begin="7200" end="10800" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg1786" type="bg-car" route="bg-route777" begin="7200" end="10800" period="exp(0.001247)" departLane="best" departSpeed="avg" />
<flow id="bg1787" type="bg-car" route="bg-route778" begin="7200" end="10800" period="exp(0.001242)" departLane="best" departSpeed="avg" />
<flow id="bg1788" type="bg-car" route="bg-route779" begin="7200" end="10800" period="exp(0.001353)" departLane="best" departSpeed="avg" />
<flow id="bg1789" type="bg-car" route="bg-route780" begin="7200" end="10800" period="exp(0.000834)" departLane="best" departSpeed="avg" />
<flow id="bg1790" type="bg-car" route="bg-route781" begin="7200" end="10800" period="exp(0.001188)" departLane="best" departSpeed="avg" />
<flow id="bg1791" type="bg-car" route="bg-route782" begin="7200" end="10800" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg1792" type="bg-car" route="bg-route783" begin="7200" end="10800" period="exp(0.005363)" departLane="best" departSpeed="avg" />
<flow id="bg1793" type="bg-car" route="bg-route784" begin="7200" end="10800" period="exp(0.001038)" departLane="best" departSpeed="avg" />
<flow id="bg1794" type="bg-car" route="bg-route785" begin="7200" end="10800" period="exp(0.001367)" departLane="best" departSpeed="avg" />
<flow id="bg1795" type="bg-car" route="bg-route786" begin="7200" end="10800" period="exp(0.000215)" departLane="best" departSpeed="avg" />
<flow id="bg1796" type="bg-car" route="bg-route787" begin="7200" end="10800" period="exp(0.000040)" departLane="best" departSpeed="avg" />
<flow id="bg1797" type="bg-car" route="bg-route788" begin="7200" end="10800" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1798" type="bg-car" route="bg-route789" begin="7200" end="10800" period="exp(0.002663)" departLane="best" departSpeed="avg" />
<flow id="bg1799" type="bg-car" route="bg-route790" begin="7200" end="10800" period="exp(0.000749)" departLane="best" departSpeed="avg" />
<flow id="bg1800" type="bg-car" route="bg-route791" begin="7200" end="10800" period="exp(0.000713)" departLane="best" departSpeed="avg" />
<flow id="bg1801" type="bg-car" route="bg-route792" begin="7200" end="10800" period="exp(0.001983)" departLane="best" departSpeed="avg" />
<flow id="bg1802" type="bg-car" route="bg-route793" begin="7200" end="10800" period="exp(0.000672)" departLane="best" departSpeed="avg" />
<flow id="bg1803" type="bg-car" route="bg-route794" begin="7200" end="10800" period="exp(0.000817)" departLane="best" departSpeed="avg" />
<flow id="bg1804" type="bg-car" route="bg-route795" begin="7200" end="10800" period="exp(0.000758)" departLane="best" departSpeed="avg" />
<flow id="bg1805" type="bg-car" route="bg-route796" begin="7200" end="10800" period="exp(0.000703)" departLane="best" departSpeed="avg" />
<flow id="bg1806" type="bg-car" route="bg-route797" begin="7200" end="10800" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg1807" type="bg-car" route="bg-route798" begin="7200" end="10800" period="exp(0.000892)" departLane="best" departSpeed="avg" />
<flow id="bg1808" type="bg-car" route="bg-route799" begin="7200" end="10800" period="exp(0.004946)" departLane="best" departSpeed="avg" />
<flow id="bg1809" type="bg-car" route="bg-route800" begin="7200" end="10800" period="exp(0.000452)" departLane="best" departSpeed="avg" />
<flow id="bg1810" type="bg-car" route="bg-route801" begin="7200" end="10800" period="exp(0.008127)" departLane="best" departSpeed="avg" />
<flow id="bg1811" type="bg-car" route="bg-route802" begin="7200" end="10800" period="exp(0.006094)" departLane="best" departSpeed="avg" />
<flow id="bg1812" type="bg-car" route="bg-route803" begin="7200" end="10800" period="exp(0.021085)" departLane="best" departSpeed="avg" />
<flow id="bg1813" type="bg-truck" route="bg-route803" begin="7200" end="10800" period="exp(0.000686)" departLane="best" departSpeed="avg" />
<flow id="bg1814" type="bg-car" route="bg-route804" begin="7200" end="10800" period="exp(0.001694)" departLane="best" departSpeed="avg" />
<flow id="bg1815" type="bg-car" route="bg-route805" begin="7200" end="10800" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg1816" type="bg-car" route="bg-route806" begin="7200" end="10800" period="exp(0.003863)" departLane="best" departSpeed="avg" />
<flow id="bg1817" type="bg-car" route="bg-route807" begin="7200" end="10800" period="exp(0.009437)" departLane="best" departSpeed="avg" />
<flow id="bg1818" type="bg-car" route="bg-route809" begin="7200" end="10800" period="exp(0.000653)" departLane="best" departSpeed="avg" />
<flow id="bg1819" type="bg-truck" route="bg-route809" begin="7200" end="10800" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg1820" type="bg-truck" route="bg-route810" begin="7200" end="10800" period="exp(0.000071)" departLane="best" departSpeed="avg" />
<flow id="bg1821" type="bg-car" route="bg-route811" begin="7200" end="10800" period="exp(0.001445)" departLane="best" departSpeed="avg" />
<flow id="bg1822" type="bg-truck" route="bg-route812" begin="7200" end="10800" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg1823" type="bg-car" route="bg-route813" begin="7200" end="10800" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg1824" type="bg-truck" route="bg-route814" begin="7200" end="10800" period="exp(0.000114)" departLane="best" departSpeed="avg" />
<flow id="bg1825" type="bg-car" route="bg-route815" begin="7200" end="10800" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg1826" type="bg-truck" route="bg-route816" begin="7200" end="10800" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg1827" type="bg-truck" route="bg-route818" begin="7200" end="10800" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg1828" type="bg-car" route="bg-route819" begin="7200" end="10800" period="exp(0.001652)" departLane="best" departSpeed="avg" />
<flow id="bg1829" type="bg-car" route="bg-route821" begin="7200" end="10800" period="exp(0.001311)" departLane="best" departSpeed="avg" />
<flow id="bg1830" type="bg-car" route="bg-route822" begin="7200" end="10800" period="exp(0.001941)" departLane="best" departSpeed="avg" />
<flow id="bg1831" type="bg-car" route="bg-route823" begin="7200" end="10800" period="exp(0.003622)" departLane="best" departSpeed="avg" />
<flow id="bg1832" type="bg-car" route="bg-route824" begin="7200" end="10800" period="exp(0.008856)" departLane="best" departSpeed="avg" />
<flow id="bg1833" type="bg-car" route="bg-route826" begin="7200" end="10800" period="exp(0.001035)" departLane="best" departSpeed="avg" />
<flow id="bg1834" type="bg-truck" route="bg-route827" begin="7200" end="10800" period="exp(0.000110)" departLane="best" departSpeed="avg" />
<flow id="bg1835" type="bg-car" route="bg-route828" begin="7200" end="10800" period="exp(0.001378)" departLane="best" departSpeed="avg" />
<flow id="bg1836" type="bg-truck" route="bg-route828" begin="7200" end="10800" period="exp(0.000088)" departLane="best" departSpeed="avg" />
<flow id="bg1837" type="bg-car" route="bg-route829" begin="7200" end="10800" period="exp(0.001353)" departLane="best" departSpeed="avg" />
<flow id="bg1838" type="bg-truck" route="bg-route829" begin="7200" end="10800" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg1839" type="bg-truck" route="bg-route830" begin="7200" end="10800" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg1840" type="bg-car" route="bg-route831" begin="7200" end="10800" period="exp(0.000869)" departLane="best" departSpeed="avg" />
<flow id="bg1841" type="bg-truck" route="bg-route832" begin="7200" end="10800" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg1842" type="bg-truck" route="bg-route834" begin="7200" end="10800" period="exp(0.000062)" departLane="best" departSpeed="avg" />
<flow id="bg1843" type="bg-car" route="bg-route835" begin="7200" end="10800" period="exp(0.001576)" departLane="best" departSpeed="avg" />
<flow id="bg1844" type="bg-car" route="bg-route837" begin="7200" end="10800" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg1845" type="bg-truck" route="bg-route838" begin="7200" end="10800" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg1846" type="bg-truck" route="bg-route840" begin="7200" end="10800" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg1847" type="bg-truck" route="bg-route841" begin="7200" end="10800" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg1848" type="bg-truck" route="bg-route843" begin="7200" end="10800" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg1849" type="bg-truck" route="bg-route844" begin="7200" end="10800" period="exp(0.000534)" departLane="best" departSpeed="avg" />
<flow id="bg1850" type="bg-car" route="bg-route847" begin="7200" end="10800" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg1851" type="bg-car" route="bg-route848" begin="7200" end="10800" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg1852" type="bg-car" route="bg-route850" begin="7200" end="10800" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg1853" type="bg-truck" route="bg-route851" begin="7200" end="10800" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg1854" type="bg-car" route="bg-route852" begin="7200" end="10800" period="exp(0.000858)" departLane="best" departSpeed="avg" />
<flow id="bg1855" type="bg-truck" route="bg-route852" begin="7200" end="10800" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg1856" type="bg-car" route="bg-route853" begin="7200" end="10800" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg1857" type="bg-truck" route="bg-route854" begin="7200" end="10800" period="exp(0.000282)" departLane="best" departSpeed="avg" />
<flow id="bg1858" type="bg-truck" route="bg-route855" begin="7200" end="10800" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg1859" type="bg-car" route="bg-route856" begin="7200" end="10800" period="exp(0.000092)" departLane="best" departSpeed="avg" />
<flow id="bg1860" type="bg-truck" route="bg-route856" begin="7200" end="10800" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg1861" type="bg-car" route="bg-route857" begin="7200" end="10800" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg1862" type="bg-truck" route="bg-route857" begin="7200" end="10800" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg1863" type="bg-car" route="bg-route859" begin="7200" end="10800" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg1864" type="bg-truck" route="bg-route859" begin="7200" end="10800" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg1865" type="bg-car" route="bg-route860" begin="7200" end="10800" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg1866" type="bg-car" route="bg-route861" begin="7200" end="10800" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg1867" type="bg-truck" route="bg-route861" begin="7200" end="10800" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg1868" type="bg-car" route="bg-route862" begin="7200" end="10800" period="exp(0.000105)" departLane="best" departSpeed="avg" />
<flow id="bg1869" type="bg-car" route="bg-route863" begin="7200" end="10800" period="exp(0.000150)" departLane="best" departSpeed="avg" />
<flow id="bg1870" type="bg-car" route="bg-route864" begin="7200" end="10800" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg1871" type="bg-car" route="bg-route865" begin="7200" end="10800" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg1872" type="bg-car" route="bg-route867" begin="7200" end="10800" period="exp(0.001051)" departLane="best" departSpeed="avg" />
<flow id="bg1873" type="bg-car" route="bg-route868" begin="7200" end="10800" period="exp(0.000730)" departLane="best" departSpeed="avg" />
<flow id="bg1874" type="bg-car" route="bg-route869" begin="7200" end="10800" period="exp(0.001440)" departLane="best" departSpeed="avg" />
<flow id="bg1875" type="bg-car" route="bg-route870" begin="7200" end="10800" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg1876" type="bg-car" route="bg-route871" begin="7200" end="10800" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg1877" type="bg-truck" route="bg-route872" begin="7200" end="10800" period="exp(0.000260)" departLane="best" departSpeed="avg" />
<flow id="bg1878" type="bg-car" route="bg-route873" begin="7200" end="10800" period="exp(0.001267)" departLane="best" departSpeed="avg" />
<flow id="bg1879" type="bg-car" route="bg-route874" begin="7200" end="10800" period="exp(0.000823)" departLane="best" departSpeed="avg" />
<flow id="bg1880" type="bg-car" route="bg-route875" begin="7200" end="10800" period="exp(0.000925)" departLane="best" departSpeed="avg" />
<flow id="bg1881" type="bg-car" route="bg-route876" begin="7200" end="10800" period="exp(0.000682)" departLane="best" departSpeed="avg" />
<flow id="bg1882" type="bg-car" route="bg-route877" begin="7200" end="10800" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg1883" type="bg-car" route="bg-route878" begin="7200" end="10800" period="exp(0.000806)" departLane="best" departSpeed="avg" />
<flow id="bg1884" type="bg-car" route="bg-route879" begin="7200" end="10800" period="exp(0.000832)" departLane="best" departSpeed="avg" />
<flow id="bg1885" type="bg-car" route="bg-route880" begin="7200" end="10800" period="exp(0.001145)" departLane="best" departSpeed="avg" />
<flow id="bg1886" type="bg-car" route="bg-route881" begin="7200" end="10800" period="exp(0.000554)" departLane="best" departSpeed="avg" />
<flow id="bg1887" type="bg-truck" route="bg-route881" begin="7200" end="10800" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg1888" type="bg-truck" route="bg-route882" begin="7200" end="10800" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg1889" type="bg-car" route="bg-route883" begin="7200" end="10800" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg1890" type="bg-truck" route="bg-route884" begin="7200" end="10800" period="exp(0.000505)" departLane="best" departSpeed="avg" />
<flow id="bg1891" type="bg-car" route="bg-route885" begin="7200" end="10800" period="exp(0.001227)" departLane="best" departSpeed="avg" />
<flow id="bg1892" type="bg-car" route="bg-route886" begin="7200" end="10800" period="exp(0.003014)" departLane="best" departSpeed="avg" />
<flow id="bg1893" type="bg-car" route="bg-route887" begin="7200" end="10800" period="exp(0.009752)" departLane="best" departSpeed="avg" />
<flow id="bg1894" type="bg-car" route="bg-route888" begin="7200" end="10800" period="exp(0.001261)" departLane="best" departSpeed="avg" />
<flow id="bg1895" type="bg-car" route="bg-route889" begin="7200" end="10800" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg1896" type="bg-car" route="bg-route890" begin="7200" end="10800" period="exp(0.000410)" departLane="best" departSpeed="avg" />
<flow id="bg1897" type="bg-car" route="bg-route891" begin="7200" end="10800" period="exp(0.001358)" departLane="best" departSpeed="avg" />
<flow id="bg1898" type="bg-truck" route="bg-route891" begin="7200" end="10800" period="exp(0.000126)" departLane="best" departSpeed="avg" />
<flow id="bg1899" type="bg-truck" route="bg-route892" begin="7200" end="10800" period="exp(0.000074)" departLane="best" departSpeed="avg" />
<flow id="bg1900" type="bg-truck" route="bg-route893" begin="7200" end="10800" period="exp(0.000742)" departLane="best" departSpeed="avg" />
<flow id="bg1901" type="bg-car" route="bg-route894" begin="7200" end="10800" period="exp(0.001934)" departLane="best" departSpeed="avg" />
<flow id="bg1902" type="bg-car" route="bg-route895" begin="7200" end="10800" period="exp(0.002019)" departLane="best" departSpeed="avg" />
<flow id="bg1903" type="bg-car" route="bg-route896" begin="7200" end="10800" period="exp(0.001772)" departLane="best" departSpeed="avg" />
<flow id="bg1904" type="bg-car" route="bg-route897" begin="7200" end="10800" period="exp(0.000923)" departLane="best" departSpeed="avg" />
<flow id="bg1905" type="bg-truck" route="bg-route898" begin="7200" end="10800" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg1906" type="bg-car" route="bg-route899" begin="7200" end="10800" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg1907" type="bg-car" route="bg-route900" begin="7200" end="10800" period="exp(0.000969)" departLane="best" departSpeed="avg" />
<flow id="bg1908" type="bg-car" route="bg-route901" begin="7200" end="10800" period="exp(0.003490)" departLane="best" departSpeed="avg" />
<flow id="bg1909" type="bg-car" route="bg-route902" begin="7200" end="10800" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg1910" type="bg-car" route="bg-route903" begin="7200" end="10800" period="exp(0.001538)" departLane="best" departSpeed="avg" />
<flow id="bg1911" type="bg-truck" route="bg-route903" begin="7200" end="10800" period="exp(0.000403)" departLane="best" departSpeed="avg" />
<flow id="bg1912" type="bg-car" route="bg-route904" begin="7200" end="10800" period="exp(0.004684)" departLane="best" departSpeed="avg" />
<flow id="bg1913" type="bg-car" route="bg-route905" begin="7200" end="10800" period="exp(0.000346)" departLane="best" departSpeed="avg" />
<flow id="bg1914" type="bg-truck" route="bg-route905" begin="7200" end="10800" period="exp(0.000581)" departLane="best" departSpeed="avg" />
<flow id="bg1915" type="bg-car" route="bg-route906" begin="7200" end="10800" period="exp(0.001094)" departLane="best" departSpeed="avg" />
<flow id="bg1916" type="bg-car" route="bg-route907" begin="7200" end="10800" period="exp(0.000776)" departLane="best" departSpeed="avg" />
<flow id="bg1917" type="bg-car" route="bg-route908" begin="7200" end="10800" period="exp(0.001232)" departLane="best" departSpeed="avg" />
<flow id="bg1918" type="bg-car" route="bg-route909" begin="7200" end="10800" period="exp(0.000716)" departLane="best" departSpeed="avg" />
<flow id="bg1919" type="bg-truck" route="bg-route909" begin="7200" end="10800" period="exp(0.000028)" departLane="best" departSpeed="avg" />
<flow id="bg1920" type="bg-truck" route="bg-route910" begin="7200" end="10800" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg1921" type="bg-car" route="bg-route911" begin="7200" end="10800" period="exp(0.003073)" departLane="best" departSpeed="avg" />
<flow id="bg1922" type="bg-truck" route="bg-route912" begin="7200" end="10800" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg1923" type="bg-car" route="bg-route913" begin="7200" end="10800" period="exp(0.000678)" departLane="best" departSpeed="avg" />
<flow id="bg1924" type="bg-car" route="bg-route914" begin="7200" end="10800" period="exp(0.010012)" departLane="best" departSpeed="avg" />
<flow id="bg1925" type="bg-truck" route="bg-route914" begin="7200" end="10800" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg1926" type="bg-car" route="bg-route915" begin="7200" end="10800" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg1927" type="bg-truck" route="bg-route916" begin="7200" end="10800" period="exp(0.001022)" departLane="best" departSpeed="avg" />
<flow id="bg1928" type="bg-truck" route="bg-route917" begin="7200" end="10800" period="exp(0.000355)" departLane="best" departSpeed="avg" />
<flow id="bg1929" type="bg-truck" route="bg-route918" begin="7200" end="10800" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1930" type="bg-car" route="bg-route919" begin="7200" end="10800" period="exp(0.000048)" departLane="best" departSpeed="avg" />
<flow id="bg1931" type="bg-car" route="bg-route920" begin="7200" end="10800" period="exp(0.007561)" departLane="best" departSpeed="avg" />
<flow id="bg1932" type="bg-truck" route="bg-route920" begin="7200" end="10800" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1933" type="bg-truck" route="bg-route921" begin="7200" end="10800" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg1934" type="bg-truck" route="bg-route922" begin="7200" end="10800" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg1935" type="bg-truck" route="bg-route923" begin="7200" end="10800" period="exp(0.000190)" departLane="best" departSpeed="avg" />
<flow id="bg1936" type="bg-truck" route="bg-route0" begin="10800" end="14400" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg1937" type="bg-car" route="bg-route1" begin="10800" end="14400" period="exp(0.001420)" departLane="best" departSpeed="avg" />
<flow id="bg1938" type="bg-car" route="bg-route2" begin="10800" end="14400" period="exp(0.000670)" departLane="best" departSpeed="avg" />
<flow id="bg1939" type="bg-truck" route="bg-route3" begin="10800" end="14400" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1940" type="bg-car" route="bg-route4" begin="10800" end="14400" period="exp(0.001109)" departLane="best" departSpeed="avg" />
<flow id="bg1941" type="bg-car" route="bg-route5" begin="10800" end="14400" period="exp(0.001171)" departLane="best" departSpeed="avg" />
<flow id="bg1942" type="bg-truck" route="bg-route6" begin="10800" end="14400" period="exp(0.001227)" departLane="best" departSpeed="avg" />
<flow id="bg1943" type="bg-car" route="bg-route7" begin="10800" end="14400" period="exp(0.000802)" departLane="best" departSpeed="avg" />
<flow id="bg1944" type="bg-car" route="bg-route8" begin="10800" end="14400" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg1945" type="bg-truck" route="bg-route9" begin="10800" end="14400" period="exp(0.000938)" departLane="best" departSpeed="avg" />
<flow id="bg1946" type="bg-car" route="bg-route10" begin="10800" end="14400" period="exp(0.000576)" departLane="best" departSpeed="avg" />
<flow id="bg1947" type="bg-car" route="bg-route11" begin="10800" end="14400" period="exp(0.001113)" departLane="best" departSpeed="avg" />
<flow id="bg1948" type="bg-car" route="bg-route12" begin="10800" end="14400" period="exp(0.000816)" departLane="best" departSpeed="avg" />
<flow id="bg1949" type="bg-car" route="bg-route13" begin="10800" end="14400" period="exp(0.000067)" departLane="best" departSpeed="avg" />
<flow id="bg1950" type="bg-car" route="bg-route14" begin="10800" end="14400" period="exp(0.000336)" departLane="best" departSpeed="avg" />
<flow id="bg1951" type="bg-truck" route="bg-route14" begin="10800" end="14400" period="exp(0.000791)" departLane="best" departSpeed="avg" />
<flow id="bg1952" type="bg-car" route="bg-route15" begin="10800" end="14400" period="exp(0.000933)" departLane="best" departSpeed="avg" />
<flow id="bg1953" type="bg-truck" route="bg-route16" begin="10800" end="14400" period="exp(0.000205)" departLane="best" departSpeed="avg" />
<flow id="bg1954" type="bg-car" route="bg-route17" begin="10800" end="14400" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg1955" type="bg-car" route="bg-route18" begin="10800" end="14400" period="exp(0.000281)" departLane="best" departSpeed="avg" />
<flow id="bg1956" type="bg-car" route="bg-route19" begin="10800" end="14400" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg1957" type="bg-car" route="bg-route20" begin="10800" end="14400" period="exp(0.000523)" departLane="best" departSpeed="avg" />
<flow id="bg1958" type="bg-car" route="bg-route22" begin="10800" end="14400" period="exp(0.001002)" departLane="best" departSpeed="avg" />
<flow id="bg1959" type="bg-car" route="bg-route23" begin="10800" end="14400" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg1960" type="bg-car" route="bg-route24" begin="10800" end="14400" period="exp(0.001453)" departLane="best" departSpeed="avg" />
<flow id="bg1961" type="bg-car" route="bg-route25" begin="10800" end="14400" period="exp(0.001400)" departLane="best" departSpeed="avg" />
<flow id="bg1962" type="bg-car" route="bg-route26" begin="10800" end="14400" period="exp(0.001665)" departLane="best" departSpeed="avg" />
<flow id="bg1963" type="bg-car" route="bg-route27" begin="10800" end="14400" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg1964" type="bg-car" route="bg-route28" begin="10800" end="14400" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg1965" type="bg-truck" route="bg-route29" begin="10800" end="14400" period="exp(0.000860)" departLane="best" departSpeed="avg" />
<flow id="bg1966" type="bg-car" route="bg-route30" begin="10800" end="14400" period="exp(0.004673)" departLane="best" departSpeed="avg" />
<flow id="bg1967" type="bg-car" route="bg-route31" begin="10800" end="14400" period="exp(0.001326)" departLane="best" departSpeed="avg" />
<flow id="bg1968" type="bg-car" route="bg-route32" begin="10800" end="14400" period="exp(0.000612)" departLane="best" departSpeed="avg" />
<flow id="bg1969" type="bg-car" route="bg-route33" begin="10800" end="14400" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg1970" type="bg-truck" route="bg-route34" begin="10800" end="14400" period="exp(0.000295)" departLane="best" departSpeed="avg" />
<flow id="bg1971" type="bg-car" route="bg-route35" begin="10800" end="14400" period="exp(0.001593)" departLane="best" departSpeed="avg" />
<flow id="bg1972" type="bg-truck" route="bg-route36" begin="10800" end="14400" period="exp(0.000332)" departLane="best" departSpeed="avg" />
<flow id="bg1973" type="bg-truck" route="bg-route38" begin="10800" end="14400" period="exp(0.000528)" departLane="best" departSpeed="avg" />
<flow id="bg1974" type="bg-truck" route="bg-route39" begin="10800" end="14400" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg1975" type="bg-truck" route="bg-route40" begin="10800" end="14400" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg1976" type="bg-car" route="bg-route41" begin="10800" end="14400" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg1977" type="bg-truck" route="bg-route42" begin="10800" end="14400" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg1978" type="bg-truck" route="bg-route43" begin="10800" end="14400" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg1979" type="bg-truck" route="bg-route44" begin="10800" end="14400" period="exp(0.000306)" departLane="best" departSpeed="avg" />
<flow id="bg1980" type="bg-truck" route="bg-route45" begin="10800" end="14400" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg1981" type="bg-car" route="bg-route46" begin="10800" end="14400" period="exp(0.001262)" departLane="best" departSpeed="avg" />
<flow id="bg1982" type="bg-car" route="bg-route47" begin="10800" end="14400" period="exp(0.011421)" departLane="best" departSpeed="avg" />
<flow id="bg1983" type="bg-truck" route="bg-route47" begin="10800" end="14400" period="exp(0.001817)" departLane="best" departSpeed="avg" />
<flow id="bg1984" type="bg-car" route="bg-route48" begin="10800" end="14400" period="exp(0.006103)" departLane="best" departSpeed="avg" />
<flow id="bg1985" type="bg-truck" route="bg-route48" begin="10800" end="14400" period="exp(0.002292)" departLane="best" departSpeed="avg" />
<flow id="bg1986" type="bg-car" route="bg-route49" begin="10800" end="14400" period="exp(0.001402)" departLane="best" departSpeed="avg" />
<flow id="bg1987" type="bg-truck" route="bg-route49" begin="10800" end="14400" period="exp(0.000267)" departLane="best" departSpeed="avg" />
<flow id="bg1988" type="bg-car" route="bg-route50" begin="10800" end="14400" period="exp(0.000835)" departLane="best" departSpeed="avg" />
<flow id="bg1989" type="bg-car" route="bg-route51" begin="10800" end="14400" period="exp(0.000437)" departLane="best" departSpeed="avg" />
<flow id="bg1990" type="bg-car" route="bg-route52" begin="10800" end="14400" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg1991" type="bg-car" route="bg-route53" begin="10800" end="14400" period="exp(0.000339)" departLane="best" departSpeed="avg" />
<flow id="bg1992" type="bg-car" route="bg-route55" begin="10800" end="14400" period="exp(0.001397)" departLane="best" departSpeed="avg" />
<flow id="bg1993" type="bg-truck" route="bg-route55" begin="10800" end="14400" period="exp(0.001316)" departLane="best" departSpeed="avg" />
<flow id="bg1994" type="bg-car" route="bg-route56" begin="10800" end="14400" period="exp(0.001310)" departLane="best" departSpeed="avg" />
<flow id="bg1995" type="bg-car" route="bg-route57" begin="10800" end="14400" period="exp(0.001462)" departLane="best" departSpeed="avg" />
<flow id="bg1996" type="bg-car" route="bg-route58" begin="10800" end="14400" period="exp(0.001087)" departLane="best" departSpeed="avg" />
<flow id="bg1997" type="bg-truck" route="bg-route59" begin="10800" end="14400" period="exp(0.000138)" departLane="best" departSpeed="avg" />
<flow id="bg1998" type="bg-car" route="bg-route60" begin="10800" end="14400" period="exp(0.001520)" departLane="best" departSpeed="avg" />
<flow id="bg1999" type="bg-truck" route="bg-route60" begin="10800" end="14400" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg2000" type="bg-car" route="bg-route61" begin="10800" end="14400" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg2001" type="bg-truck" route="bg-route63" begin="10800" end="14400" period="exp(0.000496)" departLane="best" departSpeed="avg" />
<flow id="bg2002" type="bg-car" route="bg-route64" begin="10800" end="14400" period="exp(0.001434)" departLane="best" departSpeed="avg" />
<flow id="bg2003" type="bg-car" route="bg-route65" begin="10800" end="14400" period="exp(0.001675)" departLane="best" departSpeed="avg" />
<flow id="bg2004" type="bg-car" route="bg-route66" begin="10800" end="14400" period="exp(0.001031)" departLane="best" departSpeed="avg" />
<flow id="bg2005" type="bg-car" route="bg-route67" begin="10800" end="14400" period="exp(0.003140)" departLane="best" departSpeed="avg" />
<flow id="bg2006" type="bg-truck" route="bg-route68" begin="10800" end="14400" period="exp(0.000533)" departLane="best" departSpeed="avg" />
<flow id="bg2007" type="bg-car" route="bg-route69" begin="10800" end="14400" period="exp(0.000425)" departLane="best" departSpeed="avg" />
<flow id="bg2008" type="bg-car" route="bg-route70" begin="10800" end="14400" period="exp(0.001761)" departLane="best" departSpeed="avg" />
<flow id="bg2009" type="bg-car" route="bg-route71" begin="10800" end="14400" period="exp(0.001264)" departLane="best" departSpeed="avg" />
<flow id="bg2010" type="bg-car" route="bg-route72" begin="10800" end="14400" period="exp(0.009537)" departLane="best" departSpeed="avg" />
<flow id="bg2011" type="bg-truck" route="bg-route72" begin="10800" end="14400" period="exp(0.001974)" departLane="best" departSpeed="avg" />
<flow id="bg2012" type="bg-car" route="bg-route73" begin="10800" end="14400" period="exp(0.002099)" departLane="best" departSpeed="avg" />
<flow id="bg2013" type="bg-truck" route="bg-route74" begin="10800" end="14400" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg2014" type="bg-car" route="bg-route75" begin="10800" end="14400" period="exp(0.002073)" departLane="best" departSpeed="avg" />
<flow id="bg2015" type="bg-car" route="bg-route76" begin="10800" end="14400" period="exp(0.003248)" departLane="best" departSpeed="avg" />
<flow id="bg2016" type="bg-car" route="bg-route77" begin="10800" end="14400" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg2017" type="bg-truck" route="bg-route78" begin="10800" end="14400" period="exp(0.000545)" departLane="best" departSpeed="avg" />
<flow id="bg2018" type="bg-car" route="bg-route79" begin="10800" end="14400" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg2019" type="bg-car" route="bg-route80" begin="10800" end="14400" period="exp(0.001507)" departLane="best" departSpeed="avg" />
<flow id="bg2020" type="bg-truck" route="bg-route81" begin="10800" end="14400" period="exp(0.000094)" departLane="best" departSpeed="avg" />
<flow id="bg2021" type="bg-car" route="bg-route82" begin="10800" end="14400" period="exp(0.005657)" departLane="best" departSpeed="avg" />
<flow id="bg2022" type="bg-car" route="bg-route83" begin="10800" end="14400" period="exp(0.002355)" departLane="best" departSpeed="avg" />
<flow id="bg2023" type="bg-truck" route="bg-route84" begin="10800" end="14400" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg2024" type="bg-car" route="bg-route85" begin="10800" end="14400" period="exp(0.001146)" departLane="best" departSpeed="avg" />
<flow id="bg2025" type="bg-car" route="bg-route86" begin="10800" end="14400" period="exp(0.000382)" departLane="best" departSpeed="avg" />
<flow id="bg2026" type="bg-car" route="bg-route87" begin="10800" end="14400" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg2027" type="bg-car" route="bg-route88" begin="10800" end="14400" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg2028" type="bg-truck" route="bg-route88" begin="10800" end="14400" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg2029" type="bg-car" route="bg-route89" begin="10800" end="14400" period="exp(0.002147)" departLane="best" departSpeed="avg" />
<flow id="bg2030" type="bg-car" route="bg-route90" begin="10800" end="14400" period="exp(0.000684)" departLane="best" departSpeed="avg" />
<flow id="bg2031" type="bg-truck" route="bg-route91" begin="10800" end="14400" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg2032" type="bg-car" route="bg-route92" begin="10800" end="14400" period="exp(0.000556)" departLane="best" departSpeed="avg" />
<flow id="bg2033" type="bg-car" route="bg-route93" begin="10800" end="14400" period="exp(0.000915)" departLane="best" departSpeed="avg" />
<flow id="bg2034" type="bg-truck" route="bg-route94" begin="10800" end="14400" period="exp(0.000314)" departLane="best" departSpeed="avg" />
<flow id="bg2035" type="bg-car" route="bg-route95" begin="10800" end="14400" period="exp(0.000883)" departLane="best" departSpeed="avg" />
<flow id="bg2036" type="bg-car" route="bg-route96" begin="10800" end="14400" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg2037" type="bg-truck" route="bg-route97" begin="10800" end="14400" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg2038" type="bg-car" route="bg-route98" begin="10800" end="14400" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg2039" type="bg-car" route="bg-route99" begin="10800" end="14400" period="exp(0.000688)" departLane="best" departSpeed="avg" />
<flow id="bg2040" type="bg-car" route="bg-route100" begin="10800" end="14400" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg2041" type="bg-car" route="bg-route101" begin="10800" end="14400" period="exp(0.000441)" departLane="best" departSpeed="avg" />
<flow id="bg2042" type="bg-car" route="bg-route102" begin="10800" end="14400" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg2043" type="bg-car" route="bg-route103" begin="10800" end="14400" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2044" type="bg-truck" route="bg-route104" begin="10800" end="14400" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg2045" type="bg-car" route="bg-route105" begin="10800" end="14400" period="exp(0.001996)" departLane="best" departSpeed="avg" />
<flow id="bg2046" type="bg-car" route="bg-route106" begin="10800" end="14400" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg2047" type="bg-truck" route="bg-route107" begin="10800" end="14400" period="exp(0.000545)" departLane="best" departSpeed="avg" />
<flow id="bg2048" type="bg-car" route="bg-route108" begin="10800" end="14400" period="exp(0.001437)" departLane="best" departSpeed="avg" />
<flow id="bg2049" type="bg-truck" route="bg-route108" begin="10800" end="14400" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg2050" type="bg-car" route="bg-route109" begin="10800" end="14400" period="exp(0.002640)" departLane="best" departSpeed="avg" />
<flow id="bg2051" type="bg-truck" route="bg-route110" begin="10800" end="14400" period="exp(0.000093)" departLane="best" departSpeed="avg" />
<flow id="bg2052" type="bg-car" route="bg-route111" begin="10800" end="14400" period="exp(0.009529)" departLane="best" departSpeed="avg" />
<flow id="bg2053" type="bg-truck" route="bg-route111" begin="10800" end="14400" period="exp(0.000761)" departLane="best" departSpeed="avg" />
<flow id="bg2054" type="bg-car" route="bg-route112" begin="10800" end="14400" period="exp(0.002354)" departLane="best" departSpeed="avg" />
<flow id="bg2055" type="bg-car" route="bg-route113" begin="10800" end="14400" period="exp(0.000597)" departLane="best" departSpeed="avg" />
<flow id="bg2056" type="bg-truck" route="bg-route113" begin="10800" end="14400" period="exp(0.001139)" departLane="best" departSpeed="avg" />
<flow id="bg2057" type="bg-car" route="bg-route114" begin="10800" end="14400" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg2058" type="bg-car" route="bg-route115" begin="10800" end="14400" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg2059" type="bg-car" route="bg-route116" begin="10800" end="14400" period="exp(0.000342)" departLane="best" departSpeed="avg" />
<flow id="bg2060" type="bg-car" route="bg-route117" begin="10800" end="14400" period="exp(0.002235)" departLane="best" departSpeed="avg" />
<flow id="bg2061" type="bg-car" route="bg-route118" begin="10800" end="14400" period="exp(0.001950)" departLane="best" departSpeed="avg" />
<flow id="bg2062" type="bg-car" route="bg-route119" begin="10800" end="14400" period="exp(0.001944)" departLane="best" departSpeed="avg" />
<flow id="bg2063" type="bg-car" route="bg-route120" begin="10800" end="14400" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg2064" type="bg-car" route="bg-route121" begin="10800" end="14400" period="exp(0.000656)" departLane="best" departSpeed="avg" />
<flow id="bg2065" type="bg-car" route="bg-route122" begin="10800" end="14400" period="exp(0.000644)" departLane="best" departSpeed="avg" />
<flow id="bg2066" type="bg-truck" route="bg-route123" begin="10800" end="14400" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg2067" type="bg-car" route="bg-route124" begin="10800" end="14400" period="exp(0.001126)" departLane="best" departSpeed="avg" />
<flow id="bg2068" type="bg-car" route="bg-route125" begin="10800" end="14400" period="exp(0.000527)" departLane="best" departSpeed="avg" />
<flow id="bg2069" type="bg-truck" route="bg-route126" begin="10800" end="14400" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg2070" type="bg-car" route="bg-route127" begin="10800" end="14400" period="exp(0.000976)" departLane="best" departSpeed="avg" />
<flow id="bg2071" type="bg-car" route="bg-route128" begin="10800" end="14400" period="exp(0.000964)" departLane="best" departSpeed="avg" />
<flow id="bg2072" type="bg-car" route="bg-route129" begin="10800" end="14400" period="exp(0.000852)" departLane="best" departSpeed="avg" />
<flow id="bg2073" type="bg-car" route="bg-route130" begin="10800" end="14400" period="exp(0.000581)" departLane="best" departSpeed="avg" />
<flow id="bg2074" type="bg-car" route="bg-route131" begin="10800" end="14400" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg2075" type="bg-car" route="bg-route132" begin="10800" end="14400" period="exp(0.003248)" departLane="best" departSpeed="avg" />
<flow id="bg2076" type="bg-car" route="bg-route133" begin="10800" end="14400" period="exp(0.001577)" departLane="best" departSpeed="avg" />
<flow id="bg2077" type="bg-car" route="bg-route134" begin="10800" end="14400" period="exp(0.002611)" departLane="best" departSpeed="avg" />
<flow id="bg2078" type="bg-truck" route="bg-route134" begin="10800" end="14400" period="exp(0.002344)" departLane="best" departSpeed="avg" />
<flow id="bg2079" type="bg-car" route="bg-route136" begin="10800" end="14400" period="exp(0.001828)" departLane="best" departSpeed="avg" />
<flow id="bg2080" type="bg-car" route="bg-route137" begin="10800" end="14400" period="exp(0.002209)" departLane="best" departSpeed="avg" />
<flow id="bg2081" type="bg-car" route="bg-route138" begin="10800" end="14400" period="exp(0.001564)" departLane="best" departSpeed="avg" />
<flow id="bg2082" type="bg-car" route="bg-route139" begin="10800" end="14400" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg2083" type="bg-car" route="bg-route140" begin="10800" end="14400" period="exp(0.001272)" departLane="best" departSpeed="avg" />
<flow id="bg2084" type="bg-truck" route="bg-route141" begin="10800" end="14400" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg2085" type="bg-car" route="bg-route142" begin="10800" end="14400" period="exp(0.000881)" departLane="best" departSpeed="avg" />
<flow id="bg2086" type="bg-car" route="bg-route143" begin="10800" end="14400" period="exp(0.000266)" departLane="best" departSpeed="avg" />
<flow id="bg2087" type="bg-car" route="bg-route144" begin="10800" end="14400" period="exp(0.002772)" departLane="best" departSpeed="avg" />
<flow id="bg2088" type="bg-car" route="bg-route145" begin="10800" end="14400" period="exp(0.004114)" departLane="best" departSpeed="avg" />
<flow id="bg2089" type="bg-car" route="bg-route146" begin="10800" end="14400" period="exp(0.013863)" departLane="best" departSpeed="avg" />
<flow id="bg2090" type="bg-truck" route="bg-route146" begin="10800" end="14400" period="exp(0.003028)" departLane="best" departSpeed="avg" />
<flow id="bg2091" type="bg-car" route="bg-route148" begin="10800" end="14400" period="exp(0.001323)" departLane="best" departSpeed="avg" />
<flow id="bg2092" type="bg-car" route="bg-route149" begin="10800" end="14400" period="exp(0.002009)" departLane="best" departSpeed="avg" />
<flow id="bg2093" type="bg-car" route="bg-route150" begin="10800" end="14400" period="exp(0.001418)" departLane="best" departSpeed="avg" />
<flow id="bg2094" type="bg-car" route="bg-route151" begin="10800" end="14400" period="exp(0.001269)" departLane="best" departSpeed="avg" />
<flow id="bg2095" type="bg-car" route="bg-route152" begin="10800" end="14400" period="exp(0.001931)" departLane="best" departSpeed="avg" />
<flow id="bg2096" type="bg-car" route="bg-route153" begin="10800" end="14400" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg2097" type="bg-truck" route="bg-route154" begin="10800" end="14400" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg2098" type="bg-car" route="bg-route155" begin="10800" end="14400" period="exp(0.001939)" departLane="best" departSpeed="avg" />
<flow id="bg2099" type="bg-car" route="bg-route156" begin="10800" end="14400" period="exp(0.001903)" departLane="best" departSpeed="avg" />
<flow id="bg2100" type="bg-car" route="bg-route157" begin="10800" end="14400" period="exp(0.001120)" departLane="best" departSpeed="avg" />
<flow id="bg2101" type="bg-car" route="bg-route158" begin="10800" end="14400" period="exp(0.001069)" departLane="best" departSpeed="avg" />
<flow id="bg2102" type="bg-car" route="bg-route159" begin="10800" end="14400" period="exp(0.000886)" departLane="best" departSpeed="avg" />
<flow id="bg2103" type="bg-car" route="bg-route160" begin="10800" end="14400" period="exp(0.001978)" departLane="best" departSpeed="avg" />
<flow id="bg2104" type="bg-car" route="bg-route161" begin="10800" end="14400" period="exp(0.000700)" departLane="best" departSpeed="avg" />
<flow id="bg2105" type="bg-car" route="bg-route162" begin="10800" end="14400" period="exp(0.000365)" departLane="best" departSpeed="avg" />
<flow id="bg2106" type="bg-car" route="bg-route163" begin="10800" end="14400" period="exp(0.000483)" departLane="best" departSpeed="avg" />
<flow id="bg2107" type="bg-car" route="bg-route164" begin="10800" end="14400" period="exp(0.000237)" departLane="best" departSpeed="avg" />
<flow id="bg2108" type="bg-car" route="bg-route165" begin="10800" end="14400" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg2109" type="bg-truck" route="bg-route165" begin="10800" end="14400" period="exp(0.000574)" departLane="best" departSpeed="avg" />
<flow id="bg2110" type="bg-car" route="bg-route166" begin="10800" end="14400" period="exp(0.001572)" departLane="best" departSpeed="avg" />
<flow id="bg2111" type="bg-truck" route="bg-route167" begin="10800" end="14400" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg2112" type="bg-truck" route="bg-route168" begin="10800" end="14400" period="exp(0.000116)" departLane="best" departSpeed="avg" />
<flow id="bg2113" type="bg-truck" route="bg-route169" begin="10800" end="14400" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg2114" type="bg-car" route="bg-route170" begin="10800" end="14400" period="exp(0.001377)" departLane="best" departSpeed="avg" />
<flow id="bg2115" type="bg-car" route="bg-route171" begin="10800" end="14400" period="exp(0.002866)" departLane="best" departSpeed="avg" />
<flow id="bg2116" type="bg-car" route="bg-route172" begin="10800" end="14400" period="exp(0.007754)" departLane="best" departSpeed="avg" />
<flow id="bg2117" type="bg-truck" route="bg-route172" begin="10800" end="14400" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg2118" type="bg-car" route="bg-route173" begin="10800" end="14400" period="exp(0.001814)" departLane="best" departSpeed="avg" />
<flow id="bg2119" type="bg-car" route="bg-route174" begin="10800" end="14400" period="exp(0.000626)" departLane="best" departSpeed="avg" />
<flow id="bg2120" type="bg-car" route="bg-route175" begin="10800" end="14400" period="exp(0.001909)" departLane="best" departSpeed="avg" />
<flow id="bg2121" type="bg-car" route="bg-route176" begin="10800" end="14400" period="exp(0.000733)" departLane="best" departSpeed="avg" />
<flow id="bg2122" type="bg-car" route="bg-route177" begin="10800" end="14400" period="exp(0.000106)" departLane="best" departSpeed="avg" />
<flow id="bg2123" type="bg-truck" route="bg-route177" begin="10800" end="14400" period="exp(0.000090)" departLane="best" departSpeed="avg" />
<flow id="bg2124" type="bg-car" route="bg-route178" begin="10800" end="14400" period="exp(0.002317)" departLane="best" departSpeed="avg" />
<flow id="bg2125" type="bg-car" route="bg-route179" begin="10800" end="14400" period="exp(0.003579)" departLane="best" departSpeed="avg" />
<flow id="bg2126" type="bg-car" route="bg-route180" begin="10800" end="14400" period="exp(0.001852)" departLane="best" departSpeed="avg" />
<flow id="bg2127" type="bg-car" route="bg-route181" begin="10800" end="14400" period="exp(0.001472)" departLane="best" departSpeed="avg" />
<flow id="bg2128" type="bg-car" route="bg-route182" begin="10800" end="14400" period="exp(0.001287)" departLane="best" departSpeed="avg" />
<flow id="bg2129" type="bg-car" route="bg-route183" begin="10800" end="14400" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg2130" type="bg-car" route="bg-route184" begin="10800" end="14400" period="exp(0.000841)" departLane="best" departSpeed="avg" />
<flow id="bg2131" type="bg-car" route="bg-route185" begin="10800" end="14400" period="exp(0.001622)" departLane="best" departSpeed="avg" />
<flow id="bg2132" type="bg-car" route="bg-route186" begin="10800" end="14400" period="exp(0.002340)" departLane="best" departSpeed="avg" />
<flow id="bg2133" type="bg-car" route="bg-route187" begin="10800" end="14400" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg2134" type="bg-car" route="bg-route188" begin="10800" end="14400" period="exp(0.006030)" departLane="best" departSpeed="avg" />
<flow id="bg2135" type="bg-truck" route="bg-route188" begin="10800" end="14400" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg2136" type="bg-car" route="bg-route190" begin="10800" end="14400" period="exp(0.001229)" departLane="best" departSpeed="avg" />
<flow id="bg2137" type="bg-car" route="bg-route191" begin="10800" end="14400" period="exp(0.001665)" departLane="best" departSpeed="avg" />
<flow id="bg2138" type="bg-car" route="bg-route192" begin="10800" end="14400" period="exp(0.005339)" departLane="best" departSpeed="avg" />
<flow id="bg2139" type="bg-car" route="bg-route193" begin="10800" end="14400" period="exp(0.002524)" departLane="best" departSpeed="avg" />
<flow id="bg2140" type="bg-truck" route="bg-route194" begin="10800" end="14400" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg2141" type="bg-car" route="bg-route195" begin="10800" end="14400" period="exp(0.001135)" departLane="best" departSpeed="avg" />
<flow id="bg2142" type="bg-car" route="bg-route196" begin="10800" end="14400" period="exp(0.000531)" departLane="best" departSpeed="avg" />
<flow id="bg2143" type="bg-car" route="bg-route197" begin="10800" end="14400" period="exp(0.000693)" departLane="best" departSpeed="avg" />
<flow id="bg2144" type="bg-car" route="bg-route198" begin="10800" end="14400" period="exp(0.000815)" departLane="best" departSpeed="avg" />
<flow id="bg2145" type="bg-car" route="bg-route199" begin="10800" end="14400" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg2146" type="bg-car" route="bg-route200" begin="10800" end="14400" period="exp(0.002228)" departLane="best" departSpeed="avg" />
<flow id="bg2147" type="bg-car" route="bg-route201" begin="10800" end="14400" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg2148" type="bg-truck" route="bg-route201" begin="10800" end="14400" period="exp(0.000099)" departLane="best" departSpeed="avg" />
<flow id="bg2149" type="bg-car" route="bg-route202" begin="10800" end="14400" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg2150" type="bg-car" route="bg-route203" begin="10800" end="14400" period="exp(0.001188)" departLane="best" departSpeed="avg" />
<flow id="bg2151" type="bg-car" route="bg-route204" begin="10800" end="14400" period="exp(0.000028)" departLane="best" departSpeed="avg" />
<flow id="bg2152" type="bg-truck" route="bg-route204" begin="10800" end="14400" period="exp(0.000129)" departLane="best" departSpeed="avg" />
<flow id="bg2153" type="bg-car" route="bg-route205" begin="10800" end="14400" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg2154" type="bg-car" route="bg-route206" begin="10800" end="14400" period="exp(0.001689)" departLane="best" departSpeed="avg" />
<flow id="bg2155" type="bg-truck" route="bg-route207" begin="10800" end="14400" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg2156" type="bg-car" route="bg-route208" begin="10800" end="14400" period="exp(0.000957)" departLane="best" departSpeed="avg" />
<flow id="bg2157" type="bg-car" route="bg-route209" begin="10800" end="14400" period="exp(0.002095)" departLane="best" departSpeed="avg" />
<flow id="bg2158" type="bg-truck" route="bg-route210" begin="10800" end="14400" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg2159" type="bg-car" route="bg-route211" begin="10800" end="14400" period="exp(0.001936)" departLane="best" departSpeed="avg" />
<flow id="bg2160" type="bg-car" route="bg-route212" begin="10800" end="14400" period="exp(0.001598)" departLane="best" departSpeed="avg" />
<flow id="bg2161" type="bg-car" route="bg-route213" begin="10800" end="14400" period="exp(0.015240)" departLane="best" departSpeed="avg" />
<flow id="bg2162" type="bg-truck" route="bg-route213" begin="10800" end="14400" period="exp(0.000347)" departLane="best" departSpeed="avg" />
<flow id="bg2163" type="bg-car" route="bg-route214" begin="10800" end="14400" period="exp(0.000941)" departLane="best" departSpeed="avg" />
<flow id="bg2164" type="bg-car" route="bg-route215" begin="10800" end="14400" period="exp(0.000628)" departLane="best" departSpeed="avg" />
<flow id="bg2165" type="bg-car" route="bg-route216" begin="10800" end="14400" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg2166" type="bg-car" route="bg-route217" begin="10800" end="14400" period="exp(0.001102)" departLane="best" departSpeed="avg" />
<flow id="bg2167" type="bg-car" route="bg-route218" begin="10800" end="14400" period="exp(0.001413)" departLane="best" departSpeed="avg" />
<flow id="bg2168" type="bg-car" route="bg-route219" begin="10800" end="14400" period="exp(0.000741)" departLane="best" departSpeed="avg" />
<flow id="bg2169" type="bg-car" route="bg-route220" begin="10800" end="14400" period="exp(0.001126)" departLane="best" departSpeed="avg" />
<flow id="bg2170" type="bg-car" route="bg-route221" begin="10800" end="14400" period="exp(0.000788)" departLane="best" departSpeed="avg" />
<flow id="bg2171" type="bg-car" route="bg-route223" begin="10800" end="14400" period="exp(0.001355)" departLane="best" departSpeed="avg" />
<flow id="bg2172" type="bg-car" route="bg-route224" begin="10800" end="14400" period="exp(0.001647)" departLane="best" departSpeed="avg" />
<flow id="bg2173" type="bg-truck" route="bg-route225" begin="10800" end="14400" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg2174" type="bg-car" route="bg-route226" begin="10800" end="14400" period="exp(0.003008)" departLane="best" departSpeed="avg" />
<flow id="bg2175" type="bg-car" route="bg-route227" begin="10800" end="14400" period="exp(0.001970)" departLane="best" departSpeed="avg" />
<flow id="bg2176" type="bg-truck" route="bg-route228" begin="10800" end="14400" period="exp(0.000147)" departLane="best" departSpeed="avg" />
<flow id="bg2177" type="bg-car" route="bg-route229" begin="10800" end="14400" period="exp(0.002984)" departLane="best" departSpeed="avg" />
<flow id="bg2178" type="bg-truck" route="bg-route230" begin="10800" end="14400" period="exp(0.000032)" departLane="best" departSpeed="avg" />
<flow id="bg2179" type="bg-car" route="bg-route231" begin="10800" end="14400" period="exp(0.002660)" departLane="best" departSpeed="avg" />
<flow id="bg2180" type="bg-truck" route="bg-route232" begin="10800" end="14400" period="exp(0.000148)" departLane="best" departSpeed="avg" />
<flow id="bg2181" type="bg-truck" route="bg-route233" begin="10800" end="14400" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg2182" type="bg-truck" route="bg-route234" begin="10800" end="14400" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg2183" type="bg-car" route="bg-route235" begin="10800" end="14400" period="exp(0.006570)" departLane="best" departSpeed="avg" />
<flow id="bg2184" type="bg-car" route="bg-route236" begin="10800" end="14400" period="exp(0.002090)" departLane="best" departSpeed="avg" />
<flow id="bg2185" type="bg-car" route="bg-route237" begin="10800" end="14400" period="exp(0.006663)" departLane="best" departSpeed="avg" />
<flow id="bg2186" type="bg-truck" route="bg-route237" begin="10800" end="14400" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg2187" type="bg-car" route="bg-route238" begin="10800" end="14400" period="exp(0.000753)" departLane="best" departSpeed="avg" />
<flow id="bg2188" type="bg-car" route="bg-route240" begin="10800" end="14400" period="exp(0.000866)" departLane="best" departSpeed="avg" />
<flow id="bg2189" type="bg-car" route="bg-route241" begin="10800" end="14400" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg2190" type="bg-car" route="bg-route242" begin="10800" end="14400" period="exp(0.003827)" departLane="best" departSpeed="avg" />
<flow id="bg2191" type="bg-car" route="bg-route243" begin="10800" end="14400" period="exp(0.012378)" departLane="best" departSpeed="avg" />
<flow id="bg2192" type="bg-truck" route="bg-route243" begin="10800" end="14400" period="exp(0.000358)" departLane="best" departSpeed="avg" />
<flow id="bg2193" type="bg-car" route="bg-route244" begin="10800" end="14400" period="exp(0.001500)" departLane="best" departSpeed="avg" />
<flow id="bg2194" type="bg-car" route="bg-route245" begin="10800" end="14400" period="exp(0.001123)" departLane="best" departSpeed="avg" />
<flow id="bg2195" type="bg-truck" route="bg-route245" begin="10800" end="14400" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg2196" type="bg-car" route="bg-route246" begin="10800" end="14400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2197" type="bg-car" route="bg-route247" begin="10800" end="14400" period="exp(0.001823)" departLane="best" departSpeed="avg" />
<flow id="bg2198" type="bg-car" route="bg-route248" begin="10800" end="14400" period="exp(0.001653)" departLane="best" departSpeed="avg" />
<flow id="bg2199" type="bg-truck" route="bg-route249" begin="10800" end="14400" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg2200" type="bg-car" route="bg-route250" begin="10800" end="14400" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg2201" type="bg-car" route="bg-route251" begin="10800" end="14400" period="exp(0.000328)" departLane="best" departSpeed="avg" />
<flow id="bg2202" type="bg-car" route="bg-route252" begin="10800" end="14400" period="exp(0.002157)" departLane="best" departSpeed="avg" />
<flow id="bg2203" type="bg-truck" route="bg-route253" begin="10800" end="14400" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg2204" type="bg-car" route="bg-route254" begin="10800" end="14400" period="exp(0.000043)" departLane="best" departSpeed="avg" />
<flow id="bg2205" type="bg-car" route="bg-route255" begin="10800" end="14400" period="exp(0.004425)" departLane="best" departSpeed="avg" />
<flow id="bg2206" type="bg-car" route="bg-route256" begin="10800" end="14400" period="exp(0.001449)" departLane="best" departSpeed="avg" />
<flow id="bg2207" type="bg-truck" route="bg-route257" begin="10800" end="14400" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg2208" type="bg-car" route="bg-route258" begin="10800" end="14400" period="exp(0.001736)" departLane="best" departSpeed="avg" />
<flow id="bg2209" type="bg-car" route="bg-route259" begin="10800" end="14400" period="exp(0.001743)" departLane="best" departSpeed="avg" />
<flow id="bg2210" type="bg-car" route="bg-route260" begin="10800" end="14400" period="exp(0.009464)" departLane="best" departSpeed="avg" />
<flow id="bg2211" type="bg-truck" route="bg-route260" begin="10800" end="14400" period="exp(0.000284)" departLane="best" departSpeed="avg" />
<flow id="bg2212" type="bg-car" route="bg-route262" begin="10800" end="14400" period="exp(0.001736)" departLane="best" departSpeed="avg" />
<flow id="bg2213" type="bg-car" route="bg-route263" begin="10800" end="14400" period="exp(0.000194)" departLane="best" departSpeed="avg" />
<flow id="bg2214" type="bg-truck" route="bg-route263" begin="10800" end="14400" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg2215" type="bg-car" route="bg-route264" begin="10800" end="14400" period="exp(0.002162)" departLane="best" departSpeed="avg" />
<flow id="bg2216" type="bg-car" route="bg-route265" begin="10800" end="14400" period="exp(0.010033)" departLane="best" departSpeed="avg" />
<flow id="bg2217" type="bg-car" route="bg-route266" begin="10800" end="14400" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg2218" type="bg-car" route="bg-route267" begin="10800" end="14400" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg2219" type="bg-car" route="bg-route268" begin="10800" end="14400" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg2220" type="bg-car" route="bg-route270" begin="10800" end="14400" period="exp(0.001731)" departLane="best" departSpeed="avg" />
<flow id="bg2221" type="bg-car" route="bg-route271" begin="10800" end="14400" period="exp(0.001485)" departLane="best" departSpeed="avg" />
<flow id="bg2222" type="bg-car" route="bg-route272" begin="10800" end="14400" period="exp(0.001262)" departLane="best" departSpeed="avg" />
<flow id="bg2223" type="bg-car" route="bg-route274" begin="10800" end="14400" period="exp(0.002117)" departLane="best" departSpeed="avg" />
<flow id="bg2224" type="bg-car" route="bg-route275" begin="10800" end="14400" period="exp(0.000894)" departLane="best" departSpeed="avg" />
<flow id="bg2225" type="bg-truck" route="bg-route275" begin="10800" end="14400" period="exp(0.000474)" departLane="best" departSpeed="avg" />
<flow id="bg2226" type="bg-car" route="bg-route276" begin="10800" end="14400" period="exp(0.000142)" departLane="best" departSpeed="avg" />
<flow id="bg2227" type="bg-car" route="bg-route277" begin="10800" end="14400" period="exp(0.001014)" departLane="best" departSpeed="avg" />
<flow id="bg2228" type="bg-truck" route="bg-route277" begin="10800" end="14400" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg2229" type="bg-car" route="bg-route279" begin="10800" end="14400" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg2230" type="bg-car" route="bg-route280" begin="10800" end="14400" period="exp(0.003093)" departLane="best" departSpeed="avg" />
<flow id="bg2231" type="bg-car" route="bg-route281" begin="10800" end="14400" period="exp(0.001709)" departLane="best" departSpeed="avg" />
<flow id="bg2232" type="bg-car" route="bg-route282" begin="10800" end="14400" period="exp(0.001510)" departLane="best" departSpeed="avg" />
<flow id="bg2233" type="bg-truck" route="bg-route282" begin="10800" end="14400" period="exp(0.000033)" departLane="best" departSpeed="avg" />
<flow id="bg2234" type="bg-car" route="bg-route283" begin="10800" end="14400" period="exp(0.011598)" departLane="best" departSpeed="avg" />
<flow id="bg2235" type="bg-car" route="bg-route284" begin="10800" end="14400" period="exp(0.015572)" departLane="best" departSpeed="avg" />
<flow id="bg2236" type="bg-truck" route="bg-route284" begin="10800" end="14400" period="exp(0.000837)" departLane="best" departSpeed="avg" />
<flow id="bg2237" type="bg-car" route="bg-route285" begin="10800" end="14400" period="exp(0.000740)" departLane="best" departSpeed="avg" />
<flow id="bg2238" type="bg-car" route="bg-route286" begin="10800" end="14400" period="exp(0.002110)" departLane="best" departSpeed="avg" />
<flow id="bg2239" type="bg-car" route="bg-route288" begin="10800" end="14400" period="exp(0.003070)" departLane="best" departSpeed="avg" />
<flow id="bg2240" type="bg-car" route="bg-route289" begin="10800" end="14400" period="exp(0.001292)" departLane="best" departSpeed="avg" />
<flow id="bg2241" type="bg-car" route="bg-route290" begin="10800" end="14400" period="exp(0.007937)" departLane="best" departSpeed="avg" />
<flow id="bg2242" type="bg-car" route="bg-route291" begin="10800" end="14400" period="exp(0.000229)" departLane="best" departSpeed="avg" />
<flow id="bg2243" type="bg-truck" route="bg-route291" begin="10800" end="14400" period="exp(0.000438)" departLane="best" departSpeed="avg" />
<flow id="bg2244" type="bg-truck" route="bg-route292" begin="10800" end="14400" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg2245" type="bg-truck" route="bg-route293" begin="10800" end="14400" period="exp(0.000837)" departLane="best" departSpeed="avg" />
<flow id="bg2246" type="bg-truck" route="bg-route294" begin="10800" end="14400" period="exp(0.001779)" departLane="best" departSpeed="avg" />
<flow id="bg2247" type="bg-truck" route="bg-route295" begin="10800" end="14400" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg2248" type="bg-truck" route="bg-route296" begin="10800" end="14400" period="exp(0.000233)" departLane="best" departSpeed="avg" />
<flow id="bg2249" type="bg-truck" route="bg-route297" begin="10800" end="14400" period="exp(0.000122)" departLane="best" departSpeed="avg" />
<flow id="bg2250" type="bg-truck" route="bg-route298" begin="10800" end="14400" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg2251" type="bg-truck" route="bg-route299" begin="10800" end="14400" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg2252" type="bg-car" route="bg-route300" begin="10800" end="14400" period="exp(0.000128)" departLane="best" departSpeed="avg" />
<flow id="bg2253" type="bg-truck" route="bg-route300" begin="10800" end="14400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2254" type="bg-truck" route="bg-route301" begin="10800" end="14400" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg2255" type="bg-car" route="bg-route302" begin="10800" end="14400" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg2256" type="bg-car" route="bg-route303" begin="10800" end="14400" period="exp(0.000881)" departLane="best" departSpeed="avg" />
<flow id="bg2257" type="bg-truck" route="bg-route303" begin="10800" end="14400" period="exp(0.011755)" departLane="best" departSpeed="avg" />
<flow id="bg2258" type="bg-car" route="bg-route305" begin="10800" end="14400" period="exp(0.001153)" departLane="best" departSpeed="avg" />
<flow id="bg2259" type="bg-truck" route="bg-route306" begin="10800" end="14400" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg2260" type="bg-car" route="bg-route307" begin="10800" end="14400" period="exp(0.000728)" departLane="best" departSpeed="avg" />
<flow id="bg2261" type="bg-car" route="bg-route308" begin="10800" end="14400" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg2262" type="bg-car" route="bg-route309" begin="10800" end="14400" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg2263" type="bg-car" route="bg-route310" begin="10800" end="14400" period="exp(0.000406)" departLane="best" departSpeed="avg" />
<flow id="bg2264" type="bg-truck" route="bg-route310" begin="10800" end="14400" period="exp(0.000535)" departLane="best" departSpeed="avg" />
<flow id="bg2265" type="bg-truck" route="bg-route311" begin="10800" end="14400" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg2266" type="bg-car" route="bg-route312" begin="10800" end="14400" period="exp(0.000041)" departLane="best" departSpeed="avg" />
<flow id="bg2267" type="bg-car" route="bg-route313" begin="10800" end="14400" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg2268" type="bg-car" route="bg-route314" begin="10800" end="14400" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2269" type="bg-truck" route="bg-route315" begin="10800" end="14400" period="exp(0.000748)" departLane="best" departSpeed="avg" />
<flow id="bg2270" type="bg-car" route="bg-route316" begin="10800" end="14400" period="exp(0.001172)" departLane="best" departSpeed="avg" />
<flow id="bg2271" type="bg-car" route="bg-route317" begin="10800" end="14400" period="exp(0.001002)" departLane="best" departSpeed="avg" />
<flow id="bg2272" type="bg-car" route="bg-route318" begin="10800" end="14400" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg2273" type="bg-truck" route="bg-route319" begin="10800" end="14400" period="exp(0.001021)" departLane="best" departSpeed="avg" />
<flow id="bg2274" type="bg-car" route="bg-route320" begin="10800" end="14400" period="exp(0.001107)" departLane="best" departSpeed="avg" />
<flow id="bg2275" type="bg-car" route="bg-route321" begin="10800" end="14400" period="exp(0.000946)" departLane="best" departSpeed="avg" />
<flow id="bg2276" type="bg-car" route="bg-route322" begin="10800" end="14400" period="exp(0.001773)" departLane="best" departSpeed="avg" />
<flow id="bg2277" type="bg-truck" route="bg-route323" begin="10800" end="14400" period="exp(0.000322)" departLane="best" departSpeed="avg" />
<flow id="bg2278" type="bg-truck" route="bg-route324" begin="10800" end="14400" period="exp(0.000553)" departLane="best" departSpeed="avg" />
<flow id="bg2279" type="bg-car" route="bg-route325" begin="10800" end="14400" period="exp(0.001046)" departLane="best" departSpeed="avg" />
<flow id="bg2280" type="bg-car" route="bg-route326" begin="10800" end="14400" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg2281" type="bg-car" route="bg-route327" begin="10800" end="14400" period="exp(0.002593)" departLane="best" departSpeed="avg" />
<flow id="bg2282" type="bg-truck" route="bg-route327" begin="10800" end="14400" period="exp(0.000652)" departLane="best" departSpeed="avg" />
<flow id="bg2283" type="bg-car" route="bg-route328" begin="10800" end="14400" period="exp(0.000334)" departLane="best" departSpeed="avg" />
<flow id="bg2284" type="bg-car" route="bg-route329" begin="10800" end="14400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2285" type="bg-car" route="bg-route330" begin="10800" end="14400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2286" type="bg-car" route="bg-route331" begin="10800" end="14400" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg2287" type="bg-truck" route="bg-route331" begin="10800" end="14400" period="exp(0.000401)" departLane="best" departSpeed="avg" />
<flow id="bg2288" type="bg-car" route="bg-route332" begin="10800" end="14400" period="exp(0.000295)" departLane="best" departSpeed="avg" />
<flow id="bg2289" type="bg-car" route="bg-route333" begin="10800" end="14400" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg2290" type="bg-truck" route="bg-route334" begin="10800" end="14400" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg2291" type="bg-car" route="bg-route335" begin="10800" end="14400" period="exp(0.000488)" departLane="best" departSpeed="avg" />
<flow id="bg2292" type="bg-car" route="bg-route336" begin="10800" end="14400" period="exp(0.000416)" departLane="best" departSpeed="avg" />
<flow id="bg2293" type="bg-car" route="bg-route337" begin="10800" end="14400" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg2294" type="bg-truck" route="bg-route337" begin="10800" end="14400" period="exp(0.000508)" departLane="best" departSpeed="avg" />
<flow id="bg2295" type="bg-car" route="bg-route338" begin="10800" end="14400" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg2296" type="bg-truck" route="bg-route339" begin="10800" end="14400" period="exp(0.000838)" departLane="best" departSpeed="avg" />
<flow id="bg2297" type="bg-car" route="bg-route340" begin="10800" end="14400" period="exp(0.000460)" departLane="best" departSpeed="avg" />
<flow id="bg2298" type="bg-truck" route="bg-route341" begin="10800" end="14400" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg2299" type="bg-car" route="bg-route342" begin="10800" end="14400" period="exp(0.000341)" departLane="best" departSpeed="avg" />
<flow id="bg2300" type="bg-car" route="bg-route343" begin="10800" end="14400" period="exp(0.000631)" departLane="best" departSpeed="avg" />
<flow id="bg2301" type="bg-truck" route="bg-route344" begin="10800" end="14400" period="exp(0.000773)" departLane="best" departSpeed="avg" />
<flow id="bg2302" type="bg-truck" route="bg-route345" begin="10800" end="14400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2303" type="bg-car" route="bg-route346" begin="10800" end="14400" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg2304" type="bg-truck" route="bg-route347" begin="10800" end="14400" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg2305" type="bg-truck" route="bg-route348" begin="10800" end="14400" period="exp(0.000674)" departLane="best" departSpeed="avg" />
<flow id="bg2306" type="bg-car" route="bg-route349" begin="10800" end="14400" period="exp(0.000048)" departLane="best" departSpeed="avg" />
<flow id="bg2307" type="bg-truck" route="bg-route350" begin="10800" end="14400" period="exp(0.000675)" departLane="best" departSpeed="avg" />
<flow id="bg2308" type="bg-truck" route="bg-route351" begin="10800" end="14400" period="exp(0.000314)" departLane="best" departSpeed="avg" />
<flow id="bg2309" type="bg-car" route="bg-route352" begin="10800" end="14400" period="exp(0.000500)" departLane="best" departSpeed="avg" />
<flow id="bg2310" type="bg-car" route="bg-route353" begin="10800" end="14400" period="exp(0.000289)" departLane="best" departSpeed="avg" />
<flow id="bg2311" type="bg-car" route="bg-route354" begin="10800" end="14400" period="exp(0.000450)" departLane="best" departSpeed="avg" />
<flow id="bg2312" type="bg-car" route="bg-route355" begin="10800" end="14400" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg2313" type="bg-car" route="bg-route356" begin="10800" end="14400" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg2314" type="bg-car" route="bg-route357" begin="10800" end="14400" period="exp(0.000482)" departLane="best" departSpeed="avg" />
<flow id="bg2315" type="bg-car" route="bg-route358" begin="10800" end="14400" period="exp(0.001456)" departLane="best" departSpeed="avg" />
<flow id="bg2316" type="bg-car" route="bg-route359" begin="10800" end="14400" period="exp(0.000950)" departLane="best" departSpeed="avg" />
<flow id="bg2317" type="bg-car" route="bg-route360" begin="10800" end="14400" period="exp(0.001085)" departLane="best" departSpeed="avg" />
<flow id="bg2318" type="bg-truck" route="bg-route361" begin="10800" end="14400" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg2319" type="bg-car" route="bg-route362" begin="10800" end="14400" period="exp(0.001380)" departLane="best" departSpeed="avg" />
<flow id="bg2320" type="bg-car" route="bg-route363" begin="10800" end="14400" period="exp(0.005998)" departLane="best" departSpeed="avg" />
<flow id="bg2321" type="bg-car" route="bg-route364" begin="10800" end="14400" period="exp(0.002749)" departLane="best" departSpeed="avg" />
<flow id="bg2322" type="bg-car" route="bg-route365" begin="10800" end="14400" period="exp(0.001216)" departLane="best" departSpeed="avg" />
<flow id="bg2323" type="bg-car" route="bg-route366" begin="10800" end="14400" period="exp(0.009496)" departLane="best" departSpeed="avg" />
<flow id="bg2324" type="bg-car" route="bg-route367" begin="10800" end="14400" period="exp(0.026665)" departLane="best" departSpeed="avg" />
<flow id="bg2325" type="bg-car" route="bg-route368" begin="10800" end="14400" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg2326" type="bg-car" route="bg-route369" begin="10800" end="14400" period="exp(0.000910)" departLane="best" departSpeed="avg" />
<flow id="bg2327" type="bg-car" route="bg-route370" begin="10800" end="14400" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg2328" type="bg-car" route="bg-route371" begin="10800" end="14400" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg2329" type="bg-car" route="bg-route372" begin="10800" end="14400" period="exp(0.003886)" departLane="best" departSpeed="avg" />
<flow id="bg2330" type="bg-car" route="bg-route373" begin="10800" end="14400" period="exp(0.001766)" departLane="best" departSpeed="avg" />
<flow id="bg2331" type="bg-car" route="bg-route374" begin="10800" end="14400" period="exp(0.002341)" departLane="best" departSpeed="avg" />
<flow id="bg2332" type="bg-car" route="bg-route375" begin="10800" end="14400" period="exp(0.001679)" departLane="best" departSpeed="avg" />
<flow id="bg2333" type="bg-car" route="bg-route376" begin="10800" end="14400" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg2334" type="bg-car" route="bg-route377" begin="10800" end="14400" period="exp(0.000595)" departLane="best" departSpeed="avg" />
<flow id="bg2335" type="bg-car" route="bg-route378" begin="10800" end="14400" period="exp(0.005254)" departLane="best" departSpeed="avg" />
<flow id="bg2336" type="bg-car" route="bg-route379" begin="10800" end="14400" period="exp(0.001224)" departLane="best" departSpeed="avg" />
<flow id="bg2337" type="bg-car" route="bg-route380" begin="10800" end="14400" period="exp(0.001041)" departLane="best" departSpeed="avg" />
<flow id="bg2338" type="bg-car" route="bg-route381" begin="10800" end="14400" period="exp(0.001492)" departLane="best" departSpeed="avg" />
<flow id="bg2339" type="bg-car" route="bg-route382" begin="10800" end="14400" period="exp(0.001828)" departLane="best" departSpeed="avg" />
<flow id="bg2340" type="bg-car" route="bg-route383" begin="10800" end="14400" period="exp(0.008960)" departLane="best" departSpeed="avg" />
<flow id="bg2341" type="bg-car" route="bg-route384" begin="10800" end="14400" period="exp(0.001460)" departLane="best" departSpeed="avg" />
<flow id="bg2342" type="bg-car" route="bg-route385" begin="10800" end="14400" period="exp(0.005685)" departLane="best" departSpeed="avg" />
<flow id="bg2343" type="bg-car" route="bg-route386" begin="10800" end="14400" period="exp(0.029551)" departLane="best" departSpeed="avg" />
<flow id="bg2344" type="bg-car" route="bg-route387" begin="10800" end="14400" period="exp(0.035786)" departLane="best" departSpeed="avg" />
<flow id="bg2345" type="bg-car" route="bg-route388" begin="10800" end="14400" period="exp(0.008583)" departLane="best" departSpeed="avg" />
<flow id="bg2346" type="bg-truck" route="bg-route388" begin="10800" end="14400" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg2347" type="bg-car" route="bg-route389" begin="10800" end="14400" period="exp(0.001829)" departLane="best" departSpeed="avg" />
<flow id="bg2348" type="bg-truck" route="bg-route389" begin="10800" end="14400" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg2349" type="bg-car" route="bg-route390" begin="10800" end="14400" period="exp(0.001086)" departLane="best" departSpeed="avg" />
<flow id="bg2350" type="bg-car" route="bg-route391" begin="10800" end="14400" period="exp(0.002621)" departLane="best" departSpeed="avg" />
<flow id="bg2351" type="bg-car" route="bg-route392" begin="10800" end="14400" period="exp(0.008229)" departLane="best" departSpeed="avg" />
<flow id="bg2352" type="bg-truck" route="bg-route392" begin="10800" end="14400" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg2353" type="bg-car" route="bg-route393" begin="10800" end="14400" period="exp(0.002364)" departLane="best" departSpeed="avg" />
<flow id="bg2354" type="bg-truck" route="bg-route393" begin="10800" end="14400" period="exp(0.000187)" departLane="best" departSpeed="avg" />
<flow id="bg2355" type="bg-car" route="bg-route394" begin="10800" end="14400" period="exp(0.002422)" departLane="best" departSpeed="avg" />
<flow id="bg2356" type="bg-truck" route="bg-route394" begin="10800" end="14400" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg2357" type="bg-truck" route="bg-route395" begin="10800" end="14400" period="exp(0.000714)" departLane="best" departSpeed="avg" />
<flow id="bg2358" type="bg-truck" route="bg-route396" begin="10800" end="14400" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg2359" type="bg-truck" route="bg-route397" begin="10800" end="14400" period="exp(0.000582)" departLane="best" departSpeed="avg" />
<flow id="bg2360" type="bg-car" route="bg-route398" begin="10800" end="14400" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg2361" type="bg-truck" route="bg-route398" begin="10800" end="14400" period="exp(0.001312)" departLane="best" departSpeed="avg" />
<flow id="bg2362" type="bg-car" route="bg-route399" begin="10800" end="14400" period="exp(0.020858)" departLane="best" departSpeed="avg" />
<flow id="bg2363" type="bg-car" route="bg-route400" begin="10800" end="14400" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg2364" type="bg-car" route="bg-route401" begin="10800" end="14400" period="exp(0.056406)" departLane="best" departSpeed="avg" />
<flow id="bg2365" type="bg-car" route="bg-route402" begin="10800" end="14400" period="exp(0.006880)" departLane="best" departSpeed="avg" />
<flow id="bg2366" type="bg-car" route="bg-route403" begin="10800" end="14400" period="exp(0.009344)" departLane="best" departSpeed="avg" />
<flow id="bg2367" type="bg-car" route="bg-route404" begin="10800" end="14400" period="exp(0.002347)" departLane="best" departSpeed="avg" />
<flow id="bg2368" type="bg-car" route="bg-route405" begin="10800" end="14400" period="exp(0.000556)" departLane="best" departSpeed="avg" />
<flow id="bg2369" type="bg-car" route="bg-route406" begin="10800" end="14400" period="exp(0.008342)" departLane="best" departSpeed="avg" />
<flow id="bg2370" type="bg-truck" route="bg-route406" begin="10800" end="14400" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg2371" type="bg-car" route="bg-route407" begin="10800" end="14400" period="exp(0.005610)" departLane="best" departSpeed="avg" />
<flow id="bg2372" type="bg-truck" route="bg-route407" begin="10800" end="14400" period="exp(0.000485)" departLane="best" departSpeed="avg" />
<flow id="bg2373" type="bg-car" route="bg-route408" begin="10800" end="14400" period="exp(0.003333)" departLane="best" departSpeed="avg" />
<flow id="bg2374" type="bg-car" route="bg-route409" begin="10800" end="14400" period="exp(0.001079)" departLane="best" departSpeed="avg" />
<flow id="bg2375" type="bg-car" route="bg-route410" begin="10800" end="14400" period="exp(0.002207)" departLane="best" departSpeed="avg" />
<flow id="bg2376" type="bg-car" route="bg-route411" begin="10800" end="14400" period="exp(0.002221)" departLane="best" departSpeed="avg" />
<flow id="bg2377" type="bg-truck" route="bg-route411" begin="10800" end="14400" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg2378" type="bg-car" route="bg-route412" begin="10800" end="14400" period="exp(0.010063)" departLane="best" departSpeed="avg" />
<flow id="bg2379" type="bg-truck" route="bg-route412" begin="10800" end="14400" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg2380" type="bg-car" route="bg-route413" begin="10800" end="14400" period="exp(0.004379)" departLane="best" departSpeed="avg" />
<flow id="bg2381" type="bg-car" route="bg-route414" begin="10800" end="14400" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg2382" type="bg-car" route="bg-route415" begin="10800" end="14400" period="exp(0.000405)" departLane="best" departSpeed="avg" />
<flow id="bg2383" type="bg-car" route="bg-route416" begin="10800" end="14400" period="exp(0.001301)" departLane="best" departSpeed="avg" />
<flow id="bg2384" type="bg-car" route="bg-route417" begin="10800" end="14400" period="exp(0.001941)" departLane="best" departSpeed="avg" />
<flow id="bg2385" type="bg-car" route="bg-route418" begin="10800" end="14400" period="exp(0.018336)" departLane="best" departSpeed="avg" />
<flow id="bg2386" type="bg-truck" route="bg-route418" begin="10800" end="14400" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg2387" type="bg-car" route="bg-route419" begin="10800" end="14400" period="exp(0.000787)" departLane="best" departSpeed="avg" />
<flow id="bg2388" type="bg-car" route="bg-route420" begin="10800" end="14400" period="exp(0.000517)" departLane="best" departSpeed="avg" />
<flow id="bg2389" type="bg-car" route="bg-route421" begin="10800" end="14400" period="exp(0.008418)" departLane="best" departSpeed="avg" />
<flow id="bg2390" type="bg-truck" route="bg-route421" begin="10800" end="14400" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg2391" type="bg-car" route="bg-route422" begin="10800" end="14400" period="exp(0.005588)" departLane="best" departSpeed="avg" />
<flow id="bg2392" type="bg-car" route="bg-route423" begin="10800" end="14400" period="exp(0.000681)" departLane="best" departSpeed="avg" />
<flow id="bg2393" type="bg-truck" route="bg-route424" begin="10800" end="14400" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg2394" type="bg-car" route="bg-route425" begin="10800" end="14400" period="exp(0.000420)" departLane="best" departSpeed="avg" />
<flow id="bg2395" type="bg-car" route="bg-route426" begin="10800" end="14400" period="exp(0.000538)" departLane="best" departSpeed="avg" />
<flow id="bg2396" type="bg-truck" route="bg-route426" begin="10800" end="14400" period="exp(0.000275)" departLane="best" departSpeed="avg" />
<flow id="bg2397" type="bg-car" route="bg-route427" begin="10800" end="14400" period="exp(0.016690)" departLane="best" departSpeed="avg" />
<flow id="bg2398" type="bg-car" route="bg-route428" begin="10800" end="14400" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg2399" type="bg-truck" route="bg-route428" begin="10800" end="14400" period="exp(0.001508)" departLane="best" departSpeed="avg" />
<flow id="bg2400" type="bg-car" route="bg-route429" begin="10800" end="14400" period="exp(0.010217)" departLane="best" departSpeed="avg" />
<flow id="bg2401" type="bg-car" route="bg-route430" begin="10800" end="14400" period="exp(0.074456)" departLane="best" departSpeed="avg" />
<flow id="bg2402" type="bg-truck" route="bg-route430" begin="10800" end="14400" period="exp(0.004167)" departLane="best" departSpeed="avg" />
<flow id="bg2403" type="bg-car" route="bg-route433" begin="10800" end="14400" period="exp(0.002767)" departLane="best" departSpeed="avg" />
<flow id="bg2404" type="bg-car" route="bg-route435" begin="10800" end="14400" period="exp(0.011682)" departLane="best" departSpeed="avg" />
<flow id="bg2405" type="bg-truck" route="bg-route435" begin="10800" end="14400" period="exp(0.001611)" departLane="best" departSpeed="avg" />
<flow id="bg2406" type="bg-car" route="bg-route436" begin="10800" end="14400" period="exp(0.003728)" departLane="best" departSpeed="avg" />
<flow id="bg2407" type="bg-car" route="bg-route437" begin="10800" end="14400" period="exp(0.002999)" departLane="best" departSpeed="avg" />
<flow id="bg2408" type="bg-truck" route="bg-route437" begin="10800" end="14400" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg2409" type="bg-car" route="bg-route438" begin="10800" end="14400" period="exp(0.003653)" departLane="best" departSpeed="avg" />
<flow id="bg2410" type="bg-car" route="bg-route439" begin="10800" end="14400" period="exp(0.001389)" departLane="best" departSpeed="avg" />
<flow id="bg2411" type="bg-truck" route="bg-route440" begin="10800" end="14400" period="exp(0.001143)" departLane="best" departSpeed="avg" />
<flow id="bg2412" type="bg-car" route="bg-route441" begin="10800" end="14400" period="exp(0.002013)" departLane="best" departSpeed="avg" />
<flow id="bg2413" type="bg-car" route="bg-route442" begin="10800" end="14400" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg2414" type="bg-car" route="bg-route443" begin="10800" end="14400" period="exp(0.001351)" departLane="best" departSpeed="avg" />
<flow id="bg2415" type="bg-truck" route="bg-route443" begin="10800" end="14400" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg2416" type="bg-car" route="bg-route444" begin="10800" end="14400" period="exp(0.006999)" departLane="best" departSpeed="avg" />
<flow id="bg2417" type="bg-car" route="bg-route445" begin="10800" end="14400" period="exp(0.002864)" departLane="best" departSpeed="avg" />
<flow id="bg2418" type="bg-car" route="bg-route446" begin="10800" end="14400" period="exp(0.010308)" departLane="best" departSpeed="avg" />
<flow id="bg2419" type="bg-truck" route="bg-route446" begin="10800" end="14400" period="exp(0.000723)" departLane="best" departSpeed="avg" />
<flow id="bg2420" type="bg-car" route="bg-route447" begin="10800" end="14400" period="exp(0.007687)" departLane="best" departSpeed="avg" />
<flow id="bg2421" type="bg-truck" route="bg-route447" begin="10800" end="14400" period="exp(0.000505)" departLane="best" departSpeed="avg" />
<flow id="bg2422" type="bg-car" route="bg-route448" begin="10800" end="14400" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg2423" type="bg-truck" route="bg-route448" begin="10800" end="14400" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg2424" type="bg-car" route="bg-route449" begin="10800" end="14400" period="exp(0.005773)" departLane="best" departSpeed="avg" />
<flow id="bg2425" type="bg-car" route="bg-route450" begin="10800" end="14400" period="exp(0.003374)" departLane="best" departSpeed="avg" />
<flow id="bg2426" type="bg-car" route="bg-route451" begin="10800" end="14400" period="exp(0.002718)" departLane="best" departSpeed="avg" />
<flow id="bg2427" type="bg-truck" route="bg-route451" begin="10800" end="14400" period="exp(0.000098)" departLane="best" departSpeed="avg" />
<flow id="bg2428" type="bg-car" route="bg-route452" begin="10800" end="14400" period="exp(0.002017)" departLane="best" departSpeed="avg" />
<flow id="bg2429" type="bg-car" route="bg-route453" begin="10800" end="14400" period="exp(0.001941)" departLane="best" departSpeed="avg" />
<flow id="bg2430" type="bg-car" route="bg-route454" begin="10800" end="14400" period="exp(0.002232)" departLane="best" departSpeed="avg" />
<flow id="bg2431" type="bg-car" route="bg-route455" begin="10800" end="14400" period="exp(0.002325)" departLane="best" departSpeed="avg" />
<flow id="bg2432" type="bg-car" route="bg-route457" begin="10800" end="14400" period="exp(0.001700)" departLane="best" departSpeed="avg" />
<flow id="bg2433" type="bg-car" route="bg-route458" begin="10800" end="14400" period="exp(0.004404)" departLane="best" departSpeed="avg" />
<flow id="bg2434" type="bg-car" route="bg-route459" begin="10800" end="14400" period="exp(0.001713)" departLane="best" departSpeed="avg" />
<flow id="bg2435" type="bg-car" route="bg-route460" begin="10800" end="14400" period="exp(0.001914)" departLane="best" departSpeed="avg" />
<flow id="bg2436" type="bg-car" route="bg-route461" begin="10800" end="14400" period="exp(0.014924)" departLane="best" departSpeed="avg" />
<flow id="bg2437" type="bg-car" route="bg-route462" begin="10800" end="14400" period="exp(0.006267)" departLane="best" departSpeed="avg" />
<flow id="bg2438" type="bg-car" route="bg-route463" begin="10800" end="14400" period="exp(0.008007)" departLane="best" departSpeed="avg" />
<flow id="bg2439" type="bg-car" route="bg-route464" begin="10800" end="14400" period="exp(0.009572)" departLane="best" departSpeed="avg" />
<flow id="bg2440" type="bg-truck" route="bg-route464" begin="10800" end="14400" period="exp(0.000752)" departLane="best" departSpeed="avg" />
<flow id="bg2441" type="bg-car" route="bg-route465" begin="10800" end="14400" period="exp(0.010044)" departLane="best" departSpeed="avg" />
<flow id="bg2442" type="bg-truck" route="bg-route465" begin="10800" end="14400" period="exp(0.000368)" departLane="best" departSpeed="avg" />
<flow id="bg2443" type="bg-car" route="bg-route466" begin="10800" end="14400" period="exp(0.152765)" departLane="best" departSpeed="avg" />
<flow id="bg2444" type="bg-car" route="bg-route467" begin="10800" end="14400" period="exp(0.003355)" departLane="best" departSpeed="avg" />
<flow id="bg2445" type="bg-car" route="bg-route468" begin="10800" end="14400" period="exp(0.005422)" departLane="best" departSpeed="avg" />
<flow id="bg2446" type="bg-car" route="bg-route469" begin="10800" end="14400" period="exp(0.001796)" departLane="best" departSpeed="avg" />
<flow id="bg2447" type="bg-car" route="bg-route470" begin="10800" end="14400" period="exp(0.006600)" departLane="best" departSpeed="avg" />
<flow id="bg2448" type="bg-truck" route="bg-route470" begin="10800" end="14400" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg2449" type="bg-car" route="bg-route471" begin="10800" end="14400" period="exp(0.004326)" departLane="best" departSpeed="avg" />
<flow id="bg2450" type="bg-truck" route="bg-route471" begin="10800" end="14400" period="exp(0.000367)" departLane="best" departSpeed="avg" />
<flow id="bg2451" type="bg-car" route="bg-route472" begin="10800" end="14400" period="exp(0.002570)" departLane="best" departSpeed="avg" />
<flow id="bg2452" type="bg-car" route="bg-route473" begin="10800" end="14400" period="exp(0.001029)" departLane="best" departSpeed="avg" />
<flow id="bg2453" type="bg-car" route="bg-route474" begin="10800" end="14400" period="exp(0.001653)" departLane="best" departSpeed="avg" />
<flow id="bg2454" type="bg-car" route="bg-route475" begin="10800" end="14400" period="exp(0.007844)" departLane="best" departSpeed="avg" />
<flow id="bg2455" type="bg-truck" route="bg-route475" begin="10800" end="14400" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg2456" type="bg-car" route="bg-route476" begin="10800" end="14400" period="exp(0.003506)" departLane="best" departSpeed="avg" />
<flow id="bg2457" type="bg-car" route="bg-route477" begin="10800" end="14400" period="exp(0.001183)" departLane="best" departSpeed="avg" />
<flow id="bg2458" type="bg-car" route="bg-route478" begin="10800" end="14400" period="exp(0.001041)" departLane="best" departSpeed="avg" />
<flow id="bg2459" type="bg-car" route="bg-route479" begin="10800" end="14400" period="exp(0.001915)" departLane="best" departSpeed="avg" />
<flow id="bg2460" type="bg-car" route="bg-route480" begin="10800" end="14400" period="exp(0.014565)" departLane="best" departSpeed="avg" />
<flow id="bg2461" type="bg-truck" route="bg-route480" begin="10800" end="14400" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg2462" type="bg-car" route="bg-route481" begin="10800" end="14400" period="exp(0.006670)" departLane="best" departSpeed="avg" />
<flow id="bg2463" type="bg-car" route="bg-route482" begin="10800" end="14400" period="exp(0.004288)" departLane="best" departSpeed="avg" />
<flow id="bg2464" type="bg-car" route="bg-route483" begin="10800" end="14400" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg2465" type="bg-car" route="bg-route484" begin="10800" end="14400" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg2466" type="bg-car" route="bg-route485" begin="10800" end="14400" period="exp(0.000391)" departLane="best" departSpeed="avg" />
<flow id="bg2467" type="bg-truck" route="bg-route485" begin="10800" end="14400" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg2468" type="bg-car" route="bg-route486" begin="10800" end="14400" period="exp(0.013365)" departLane="best" departSpeed="avg" />
<flow id="bg2469" type="bg-car" route="bg-route487" begin="10800" end="14400" period="exp(0.001305)" departLane="best" departSpeed="avg" />
<flow id="bg2470" type="bg-truck" route="bg-route487" begin="10800" end="14400" period="exp(0.000894)" departLane="best" departSpeed="avg" />
<flow id="bg2471" type="bg-car" route="bg-route488" begin="10800" end="14400" period="exp(0.007908)" departLane="best" departSpeed="avg" />
<flow id="bg2472" type="bg-car" route="bg-route489" begin="10800" end="14400" period="exp(0.010763)" departLane="best" departSpeed="avg" />
<flow id="bg2473" type="bg-truck" route="bg-route489" begin="10800" end="14400" period="exp(0.000172)" departLane="best" departSpeed="avg" />
<flow id="bg2474" type="bg-car" route="bg-route490" begin="10800" end="14400" period="exp(0.005314)" departLane="best" departSpeed="avg" />
<flow id="bg2475" type="bg-truck" route="bg-route490" begin="10800" end="14400" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg2476" type="bg-car" route="bg-route491" begin="10800" end="14400" period="exp(0.002628)" departLane="best" departSpeed="avg" />
<flow id="bg2477" type="bg-car" route="bg-route492" begin="10800" end="14400" period="exp(0.001205)" departLane="best" departSpeed="avg" />
<flow id="bg2478" type="bg-car" route="bg-route493" begin="10800" end="14400" period="exp(0.002299)" departLane="best" departSpeed="avg" />
<flow id="bg2479" type="bg-car" route="bg-route494" begin="10800" end="14400" period="exp(0.001128)" departLane="best" departSpeed="avg" />
<flow id="bg2480" type="bg-car" route="bg-route495" begin="10800" end="14400" period="exp(0.004704)" departLane="best" departSpeed="avg" />
<flow id="bg2481" type="bg-car" route="bg-route496" begin="10800" end="14400" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg2482" type="bg-truck" route="bg-route496" begin="10800" end="14400" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg2483" type="bg-car" route="bg-route497" begin="10800" end="14400" period="exp(0.004953)" departLane="best" departSpeed="avg" />
<flow id="bg2484" type="bg-truck" route="bg-route497" begin="10800" end="14400" period="exp(0.000115)" departLane="best" departSpeed="avg" />
<flow id="bg2485" type="bg-truck" route="bg-route499" begin="10800" end="14400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2486" type="bg-truck" route="bg-route500" begin="10800" end="14400" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg2487" type="bg-truck" route="bg-route501" begin="10800" end="14400" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg2488" type="bg-car" route="bg-route502" begin="10800" end="14400" period="exp(0.006087)" departLane="best" departSpeed="avg" />
<flow id="bg2489" type="bg-truck" route="bg-route502" begin="10800" end="14400" period="exp(0.000908)" departLane="best" departSpeed="avg" />
<flow id="bg2490" type="bg-car" route="bg-route503" begin="10800" end="14400" period="exp(0.001019)" departLane="best" departSpeed="avg" />
<flow id="bg2491" type="bg-car" route="bg-route504" begin="10800" end="14400" period="exp(0.001340)" departLane="best" departSpeed="avg" />
<flow id="bg2492" type="bg-car" route="bg-route505" begin="10800" end="14400" period="exp(0.001206)" departLane="best" departSpeed="avg" />
<flow id="bg2493" type="bg-truck" route="bg-route506" begin="10800" end="14400" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg2494" type="bg-car" route="bg-route507" begin="10800" end="14400" period="exp(0.045150)" departLane="best" departSpeed="avg" />
<flow id="bg2495" type="bg-truck" route="bg-route507" begin="10800" end="14400" period="exp(0.000349)" departLane="best" departSpeed="avg" />
<flow id="bg2496" type="bg-car" route="bg-route511" begin="10800" end="14400" period="exp(0.000310)" departLane="best" departSpeed="avg" />
<flow id="bg2497" type="bg-car" route="bg-route512" begin="10800" end="14400" period="exp(0.078100)" departLane="best" departSpeed="avg" />
<flow id="bg2498" type="bg-truck" route="bg-route513" begin="10800" end="14400" period="exp(0.000390)" departLane="best" departSpeed="avg" />
<flow id="bg2499" type="bg-truck" route="bg-route515" begin="10800" end="14400" period="exp(0.001133)" departLane="best" departSpeed="avg" />
<flow id="bg2500" type="bg-car" route="bg-route518" begin="10800" end="14400" period="exp(0.000469)" departLane="best" departSpeed="avg" />
<flow id="bg2501" type="bg-truck" route="bg-route519" begin="10800" end="14400" period="exp(0.000292)" departLane="best" departSpeed="avg" />
<flow id="bg2502" type="bg-truck" route="bg-route520" begin="10800" end="14400" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg2503" type="bg-car" route="bg-route521" begin="10800" end="14400" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg2504" type="bg-car" route="bg-route522" begin="10800" end="14400" period="exp(0.001229)" departLane="best" departSpeed="avg" />
<flow id="bg2505" type="bg-car" route="bg-route523" begin="10800" end="14400" period="exp(0.001993)" departLane="best" departSpeed="avg" />
<flow id="bg2506" type="bg-car" route="bg-route524" begin="10800" end="14400" period="exp(0.024496)" departLane="best" departSpeed="avg" />
<flow id="bg2507" type="bg-truck" route="bg-route524" begin="10800" end="14400" period="exp(0.001130)" departLane="best" departSpeed="avg" />
<flow id="bg2508" type="bg-car" route="bg-route525" begin="10800" end="14400" period="exp(0.042035)" departLane="best" departSpeed="avg" />
<flow id="bg2509" type="bg-truck" route="bg-route525" begin="10800" end="14400" period="exp(0.002318)" departLane="best" departSpeed="avg" />
<flow id="bg2510" type="bg-car" route="bg-route526" begin="10800" end="14400" period="exp(0.013985)" departLane="best" departSpeed="avg" />
<flow id="bg2511" type="bg-car" route="bg-route529" begin="10800" end="14400" period="exp(0.021256)" departLane="best" departSpeed="avg" />
<flow id="bg2512" type="bg-truck" route="bg-route529" begin="10800" end="14400" period="exp(0.000285)" departLane="best" departSpeed="avg" />
<flow id="bg2513" type="bg-truck" route="bg-route530" begin="10800" end="14400" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg2514" type="bg-truck" route="bg-route531" begin="10800" end="14400" period="exp(0.000523)" departLane="best" departSpeed="avg" />
<flow id="bg2515" type="bg-truck" route="bg-route532" begin="10800" end="14400" period="exp(0.001017)" departLane="best" departSpeed="avg" />
<flow id="bg2516" type="bg-car" route="bg-route533" begin="10800" end="14400" period="exp(0.000936)" departLane="best" departSpeed="avg" />
<flow id="bg2517" type="bg-truck" route="bg-route533" begin="10800" end="14400" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg2518" type="bg-car" route="bg-route534" begin="10800" end="14400" period="exp(0.018459)" departLane="best" departSpeed="avg" />
<flow id="bg2519" type="bg-truck" route="bg-route534" begin="10800" end="14400" period="exp(0.003303)" departLane="best" departSpeed="avg" />
<flow id="bg2520" type="bg-car" route="bg-route535" begin="10800" end="14400" period="exp(0.007661)" departLane="best" departSpeed="avg" />
<flow id="bg2521" type="bg-truck" route="bg-route535" begin="10800" end="14400" period="exp(0.000965)" departLane="best" departSpeed="avg" />
<flow id="bg2522" type="bg-car" route="bg-route536" begin="10800" end="14400" period="exp(0.004504)" departLane="best" departSpeed="avg" />
<flow id="bg2523" type="bg-car" route="bg-route537" begin="10800" end="14400" period="exp(0.003832)" departLane="best" departSpeed="avg" />
<flow id="bg2524" type="bg-car" route="bg-route538" begin="10800" end="14400" period="exp(0.000955)" departLane="best" departSpeed="avg" />
<flow id="bg2525" type="bg-car" route="bg-route539" begin="10800" end="14400" period="exp(0.000055)" departLane="best" departSpeed="avg" />
<flow id="bg2526" type="bg-truck" route="bg-route539" begin="10800" end="14400" period="exp(0.015701)" departLane="best" departSpeed="avg" />
<flow id="bg2527" type="bg-car" route="bg-route540" begin="10800" end="14400" period="exp(0.032583)" departLane="best" departSpeed="avg" />
<flow id="bg2528" type="bg-truck" route="bg-route540" begin="10800" end="14400" period="exp(0.000851)" departLane="best" departSpeed="avg" />
<flow id="bg2529" type="bg-car" route="bg-route541" begin="10800" end="14400" period="exp(0.027802)" departLane="best" departSpeed="avg" />
<flow id="bg2530" type="bg-car" route="bg-route542" begin="10800" end="14400" period="exp(0.009812)" departLane="best" departSpeed="avg" />
<flow id="bg2531" type="bg-truck" route="bg-route542" begin="10800" end="14400" period="exp(0.001131)" departLane="best" departSpeed="avg" />
<flow id="bg2532" type="bg-car" route="bg-route543" begin="10800" end="14400" period="exp(0.027470)" departLane="best" departSpeed="avg" />
<flow id="bg2533" type="bg-truck" route="bg-route544" begin="10800" end="14400" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg2534" type="bg-truck" route="bg-route545" begin="10800" end="14400" period="exp(0.000418)" departLane="best" departSpeed="avg" />
<flow id="bg2535" type="bg-truck" route="bg-route546" begin="10800" end="14400" period="exp(0.000435)" departLane="best" departSpeed="avg" />
<flow id="bg2536" type="bg-truck" route="bg-route547" begin="10800" end="14400" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg2537" type="bg-truck" route="bg-route548" begin="10800" end="14400" period="exp(0.000317)" departLane="best" departSpeed="avg" />
<flow id="bg2538" type="bg-truck" route="bg-route549" begin="10800" end="14400" period="exp(0.000553)" departLane="best" departSpeed="avg" />
<flow id="bg2539" type="bg-car" route="bg-route550" begin="10800" end="14400" period="exp(0.000142)" departLane="best" departSpeed="avg" />
<flow id="bg2540" type="bg-car" route="bg-route551" begin="10800" end="14400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2541" type="bg-car" route="bg-route552" begin="10800" end="14400" period="exp(0.000272)" departLane="best" departSpeed="avg" />
<flow id="bg2542" type="bg-car" route="bg-route553" begin="10800" end="14400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2543" type="bg-truck" route="bg-route554" begin="10800" end="14400" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg2544" type="bg-car" route="bg-route555" begin="10800" end="14400" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg2545" type="bg-car" route="bg-route556" begin="10800" end="14400" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg2546" type="bg-car" route="bg-route557" begin="10800" end="14400" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg2547" type="bg-car" route="bg-route558" begin="10800" end="14400" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg2548" type="bg-truck" route="bg-route558" begin="10800" end="14400" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg2549" type="bg-car" route="bg-route559" begin="10800" end="14400" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg2550" type="bg-car" route="bg-route560" begin="10800" end="14400" period="exp(0.000523)" departLane="best" departSpeed="avg" />
<flow id="bg2551" type="bg-car" route="bg-route561" begin="10800" end="14400" period="exp(0.000979)" departLane="best" departSpeed="avg" />
<flow id="bg2552" type="bg-truck" route="bg-route562" begin="10800" end="14400" period="exp(0.001517)" departLane="best" departSpeed="avg" />
<flow id="bg2553" type="bg-car" route="bg-route563" begin="10800" end="14400" period="exp(0.001351)" departLane="best" departSpeed="avg" />
<flow id="bg2554" type="bg-car" route="bg-route564" begin="10800" end="14400" period="exp(0.002304)" departLane="best" departSpeed="avg" />
<flow id="bg2555" type="bg-car" route="bg-route565" begin="10800" end="14400" period="exp(0.000645)" departLane="best" departSpeed="avg" />
<flow id="bg2556" type="bg-car" route="bg-route566" begin="10800" end="14400" period="exp(0.004129)" departLane="best" departSpeed="avg" />
<flow id="bg2557" type="bg-car" route="bg-route567" begin="10800" end="14400" period="exp(0.001519)" departLane="best" departSpeed="avg" />
<flow id="bg2558" type="bg-car" route="bg-route568" begin="10800" end="14400" period="exp(0.001339)" departLane="best" departSpeed="avg" />
<flow id="bg2559" type="bg-truck" route="bg-route569" begin="10800" end="14400" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg2560" type="bg-truck" route="bg-route570" begin="10800" end="14400" period="exp(0.000271)" departLane="best" departSpeed="avg" />
<flow id="bg2561" type="bg-car" route="bg-route571" begin="10800" end="14400" period="exp(0.002849)" departLane="best" departSpeed="avg" />
<flow id="bg2562" type="bg-truck" route="bg-route572" begin="10800" end="14400" period="exp(0.000975)" departLane="best" departSpeed="avg" />
<flow id="bg2563" type="bg-truck" route="bg-route573" begin="10800" end="14400" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg2564" type="bg-car" route="bg-route574" begin="10800" end="14400" period="exp(0.001906)" departLane="best" departSpeed="avg" />
<flow id="bg2565" type="bg-truck" route="bg-route575" begin="10800" end="14400" period="exp(0.000515)" departLane="best" departSpeed="avg" />
<flow id="bg2566" type="bg-car" route="bg-route576" begin="10800" end="14400" period="exp(0.001071)" departLane="best" departSpeed="avg" />
<flow id="bg2567" type="bg-truck" route="bg-route577" begin="10800" end="14400" period="exp(0.001215)" departLane="best" departSpeed="avg" />
<flow id="bg2568" type="bg-car" route="bg-route578" begin="10800" end="14400" period="exp(0.001222)" departLane="best" departSpeed="avg" />
<flow id="bg2569" type="bg-car" route="bg-route579" begin="10800" end="14400" period="exp(0.002073)" departLane="best" departSpeed="avg" />
<flow id="bg2570" type="bg-truck" route="bg-route580" begin="10800" end="14400" period="exp(0.000552)" departLane="best" departSpeed="avg" />
<flow id="bg2571" type="bg-car" route="bg-route581" begin="10800" end="14400" period="exp(0.001232)" departLane="best" departSpeed="avg" />
<flow id="bg2572" type="bg-truck" route="bg-route582" begin="10800" end="14400" period="exp(0.001033)" departLane="best" departSpeed="avg" />
<flow id="bg2573" type="bg-truck" route="bg-route583" begin="10800" end="14400" period="exp(0.000547)" departLane="best" departSpeed="avg" />
<flow id="bg2574" type="bg-truck" route="bg-route584" begin="10800" end="14400" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg2575" type="bg-truck" route="bg-route585" begin="10800" end="14400" period="exp(0.000472)" departLane="best" departSpeed="avg" />
<flow id="bg2576" type="bg-truck" route="bg-route586" begin="10800" end="14400" period="exp(0.000882)" departLane="best" departSpeed="avg" />
<flow id="bg2577" type="bg-truck" route="bg-route587" begin="10800" end="14400" period="exp(0.000777)" departLane="best" departSpeed="avg" />
<flow id="bg2578" type="bg-truck" route="bg-route588" begin="10800" end="14400" period="exp(0.001063)" departLane="best" departSpeed="avg" />
<flow id="bg2579" type="bg-car" route="bg-route589" begin="10800" end="14400" period="exp(0.001746)" departLane="best" departSpeed="avg" />
<flow id="bg2580" type="bg-truck" route="bg-route590" begin="10800" end="14400" period="exp(0.000239)" departLane="best" departSpeed="avg" />
<flow id="bg2581" type="bg-car" route="bg-route591" begin="10800" end="14400" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg2582" type="bg-car" route="bg-route592" begin="10800" end="14400" period="exp(0.000827)" departLane="best" departSpeed="avg" />
<flow id="bg2583" type="bg-car" route="bg-route593" begin="10800" end="14400" period="exp(0.001558)" departLane="best" departSpeed="avg" />
<flow id="bg2584" type="bg-car" route="bg-route594" begin="10800" end="14400" period="exp(0.001226)" departLane="best" departSpeed="avg" />
<flow id="bg2585" type="bg-car" route="bg-route596" begin="10800" end="14400" period="exp(0.007844)" departLane="best" departSpeed="avg" />
<flow id="bg2586" type="bg-car" route="bg-route597" begin="10800" end="14400" period="exp(0.005591)" departLane="best" departSpeed="avg" />
<flow id="bg2587" type="bg-car" route="bg-route598" begin="10800" end="14400" period="exp(0.023536)" departLane="best" departSpeed="avg" />
<flow id="bg2588" type="bg-truck" route="bg-route598" begin="10800" end="14400" period="exp(0.000948)" departLane="best" departSpeed="avg" />
<flow id="bg2589" type="bg-car" route="bg-route599" begin="10800" end="14400" period="exp(0.001052)" departLane="best" departSpeed="avg" />
<flow id="bg2590" type="bg-car" route="bg-route600" begin="10800" end="14400" period="exp(0.000568)" departLane="best" departSpeed="avg" />
<flow id="bg2591" type="bg-car" route="bg-route601" begin="10800" end="14400" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg2592" type="bg-car" route="bg-route602" begin="10800" end="14400" period="exp(0.000452)" departLane="best" departSpeed="avg" />
<flow id="bg2593" type="bg-car" route="bg-route603" begin="10800" end="14400" period="exp(0.000239)" departLane="best" departSpeed="avg" />
<flow id="bg2594" type="bg-car" route="bg-route604" begin="10800" end="14400" period="exp(0.005755)" departLane="best" departSpeed="avg" />
<flow id="bg2595" type="bg-car" route="bg-route605" begin="10800" end="14400" period="exp(0.000449)" departLane="best" departSpeed="avg" />
<flow id="bg2596" type="bg-car" route="bg-route606" begin="10800" end="14400" period="exp(0.004162)" departLane="best" departSpeed="avg" />
<flow id="bg2597" type="bg-car" route="bg-route607" begin="10800" end="14400" period="exp(0.001251)" departLane="best" departSpeed="avg" />
<flow id="bg2598" type="bg-car" route="bg-route608" begin="10800" end="14400" period="exp(0.001481)" departLane="best" departSpeed="avg" />
<flow id="bg2599" type="bg-car" route="bg-route609" begin="10800" end="14400" period="exp(0.001451)" departLane="best" departSpeed="avg" />
<flow id="bg2600" type="bg-car" route="bg-route610" begin="10800" end="14400" period="exp(0.000088)" departLane="best" departSpeed="avg" />
<flow id="bg2601" type="bg-car" route="bg-route611" begin="10800" end="14400" period="exp(0.001624)" departLane="best" departSpeed="avg" />
<flow id="bg2602" type="bg-car" route="bg-route612" begin="10800" end="14400" period="exp(0.001095)" departLane="best" departSpeed="avg" />
<flow id="bg2603" type="bg-car" route="bg-route613" begin="10800" end="14400" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg2604" type="bg-car" route="bg-route614" begin="10800" end="14400" period="exp(0.000408)" departLane="best" departSpeed="avg" />
<flow id="bg2605" type="bg-car" route="bg-route615" begin="10800" end="14400" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg2606" type="bg-truck" route="bg-route615" begin="10800" end="14400" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg2607" type="bg-car" route="bg-route616" begin="10800" end="14400" period="exp(0.000740)" departLane="best" departSpeed="avg" />
<flow id="bg2608" type="bg-car" route="bg-route617" begin="10800" end="14400" period="exp(0.001219)" departLane="best" departSpeed="avg" />
<flow id="bg2609" type="bg-truck" route="bg-route618" begin="10800" end="14400" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg2610" type="bg-car" route="bg-route619" begin="10800" end="14400" period="exp(0.002066)" departLane="best" departSpeed="avg" />
<flow id="bg2611" type="bg-car" route="bg-route620" begin="10800" end="14400" period="exp(0.001639)" departLane="best" departSpeed="avg" />
<flow id="bg2612" type="bg-truck" route="bg-route621" begin="10800" end="14400" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg2613" type="bg-car" route="bg-route622" begin="10800" end="14400" period="exp(0.001061)" departLane="best" departSpeed="avg" />
<flow id="bg2614" type="bg-car" route="bg-route623" begin="10800" end="14400" period="exp(0.002499)" departLane="best" departSpeed="avg" />
<flow id="bg2615" type="bg-truck" route="bg-route624" begin="10800" end="14400" period="exp(0.000545)" departLane="best" departSpeed="avg" />
<flow id="bg2616" type="bg-car" route="bg-route625" begin="10800" end="14400" period="exp(0.003251)" departLane="best" departSpeed="avg" />
<flow id="bg2617" type="bg-car" route="bg-route626" begin="10800" end="14400" period="exp(0.002752)" departLane="best" departSpeed="avg" />
<flow id="bg2618" type="bg-truck" route="bg-route627" begin="10800" end="14400" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg2619" type="bg-truck" route="bg-route628" begin="10800" end="14400" period="exp(0.001681)" departLane="best" departSpeed="avg" />
<flow id="bg2620" type="bg-car" route="bg-route629" begin="10800" end="14400" period="exp(0.001160)" departLane="best" departSpeed="avg" />
<flow id="bg2621" type="bg-car" route="bg-route630" begin="10800" end="14400" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg2622" type="bg-truck" route="bg-route630" begin="10800" end="14400" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg2623" type="bg-truck" route="bg-route631" begin="10800" end="14400" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg2624" type="bg-truck" route="bg-route632" begin="10800" end="14400" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg2625" type="bg-car" route="bg-route633" begin="10800" end="14400" period="exp(0.001429)" departLane="best" departSpeed="avg" />
<flow id="bg2626" type="bg-car" route="bg-route634" begin="10800" end="14400" period="exp(0.004370)" departLane="best" departSpeed="avg" />
<flow id="bg2627" type="bg-car" route="bg-route635" begin="10800" end="14400" period="exp(0.001973)" departLane="best" departSpeed="avg" />
<flow id="bg2628" type="bg-car" route="bg-route636" begin="10800" end="14400" period="exp(0.008026)" departLane="best" departSpeed="avg" />
<flow id="bg2629" type="bg-car" route="bg-route637" begin="10800" end="14400" period="exp(0.004261)" departLane="best" departSpeed="avg" />
<flow id="bg2630" type="bg-car" route="bg-route638" begin="10800" end="14400" period="exp(0.001010)" departLane="best" departSpeed="avg" />
<flow id="bg2631" type="bg-car" route="bg-route639" begin="10800" end="14400" period="exp(0.000982)" departLane="best" departSpeed="avg" />
<flow id="bg2632" type="bg-car" route="bg-route640" begin="10800" end="14400" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg2633" type="bg-car" route="bg-route641" begin="10800" end="14400" period="exp(0.001166)" departLane="best" departSpeed="avg" />
<flow id="bg2634" type="bg-car" route="bg-route642" begin="10800" end="14400" period="exp(0.004212)" departLane="best" departSpeed="avg" />
<flow id="bg2635" type="bg-car" route="bg-route643" begin="10800" end="14400" period="exp(0.021194)" departLane="best" departSpeed="avg" />
<flow id="bg2636" type="bg-truck" route="bg-route643" begin="10800" end="14400" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg2637" type="bg-car" route="bg-route644" begin="10800" end="14400" period="exp(0.000167)" departLane="best" departSpeed="avg" />
<flow id="bg2638" type="bg-truck" route="bg-route644" begin="10800" end="14400" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg2639" type="bg-car" route="bg-route645" begin="10800" end="14400" period="exp(0.005441)" departLane="best" departSpeed="avg" />
<flow id="bg2640" type="bg-car" route="bg-route646" begin="10800" end="14400" period="exp(0.005233)" departLane="best" departSpeed="avg" />
<flow id="bg2641" type="bg-car" route="bg-route647" begin="10800" end="14400" period="exp(0.005765)" departLane="best" departSpeed="avg" />
<flow id="bg2642" type="bg-car" route="bg-route648" begin="10800" end="14400" period="exp(0.000566)" departLane="best" departSpeed="avg" />
<flow id="bg2643" type="bg-car" route="bg-route649" begin="10800" end="14400" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg2644" type="bg-car" route="bg-route650" begin="10800" end="14400" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg2645" type="bg-car" route="bg-route651" begin="10800" end="14400" period="exp(0.000562)" departLane="best" departSpeed="avg" />
<flow id="bg2646" type="bg-truck" route="bg-route653" begin="10800" end="14400" period="exp(0.001336)" departLane="best" departSpeed="avg" />
<flow id="bg2647" type="bg-truck" route="bg-route654" begin="10800" end="14400" period="exp(0.000895)" departLane="best" departSpeed="avg" />
<flow id="bg2648" type="bg-truck" route="bg-route655" begin="10800" end="14400" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg2649" type="bg-truck" route="bg-route656" begin="10800" end="14400" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg2650" type="bg-truck" route="bg-route657" begin="10800" end="14400" period="exp(0.003072)" departLane="best" departSpeed="avg" />
<flow id="bg2651" type="bg-car" route="bg-route658" begin="10800" end="14400" period="exp(0.000418)" departLane="best" departSpeed="avg" />
<flow id="bg2652" type="bg-car" route="bg-route659" begin="10800" end="14400" period="exp(0.000285)" departLane="best" departSpeed="avg" />
<flow id="bg2653" type="bg-car" route="bg-route661" begin="10800" end="14400" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg2654" type="bg-car" route="bg-route663" begin="10800" end="14400" period="exp(0.001311)" departLane="best" departSpeed="avg" />
<flow id="bg2655" type="bg-car" route="bg-route664" begin="10800" end="14400" period="exp(0.001249)" departLane="best" departSpeed="avg" />
<flow id="bg2656" type="bg-truck" route="bg-route664" begin="10800" end="14400" period="exp(0.000952)" departLane="best" departSpeed="avg" />
<flow id="bg2657" type="bg-car" route="bg-route665" begin="10800" end="14400" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg2658" type="bg-truck" route="bg-route666" begin="10800" end="14400" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg2659" type="bg-truck" route="bg-route667" begin="10800" end="14400" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg2660" type="bg-car" route="bg-route668" begin="10800" end="14400" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg2661" type="bg-truck" route="bg-route668" begin="10800" end="14400" period="exp(0.000170)" departLane="best" departSpeed="avg" />
<flow id="bg2662" type="bg-car" route="bg-route669" begin="10800" end="14400" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg2663" type="bg-truck" route="bg-route670" begin="10800" end="14400" period="exp(0.000231)" departLane="best" departSpeed="avg" />
<flow id="bg2664" type="bg-car" route="bg-route671" begin="10800" end="14400" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg2665" type="bg-truck" route="bg-route672" begin="10800" end="14400" period="exp(0.000138)" departLane="best" departSpeed="avg" />
<flow id="bg2666" type="bg-car" route="bg-route673" begin="10800" end="14400" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg2667" type="bg-truck" route="bg-route674" begin="10800" end="14400" period="exp(0.000464)" departLane="best" departSpeed="avg" />
<flow id="bg2668" type="bg-truck" route="bg-route675" begin="10800" end="14400" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg2669" type="bg-truck" route="bg-route677" begin="10800" end="14400" period="exp(0.000522)" departLane="best" departSpeed="avg" />
<flow id="bg2670" type="bg-truck" route="bg-route678" begin="10800" end="14400" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg2671" type="bg-truck" route="bg-route679" begin="10800" end="14400" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg2672" type="bg-truck" route="bg-route680" begin="10800" end="14400" period="exp(0.005093)" departLane="best" departSpeed="avg" />
<flow id="bg2673" type="bg-truck" route="bg-route682" begin="10800" end="14400" period="exp(0.000047)" departLane="best" departSpeed="avg" />
<flow id="bg2674" type="bg-truck" route="bg-route683" begin="10800" end="14400" period="exp(0.000433)" departLane="best" departSpeed="avg" />
<flow id="bg2675" type="bg-truck" route="bg-route684" begin="10800" end="14400" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg2676" type="bg-truck" route="bg-route685" begin="10800" end="14400" period="exp(0.000387)" departLane="best" departSpeed="avg" />
<flow id="bg2677" type="bg-truck" route="bg-route686" begin="10800" end="14400" period="exp(0.003251)" departLane="best" departSpeed="avg" />
<flow id="bg2678" type="bg-truck" route="bg-route687" begin="10800" end="14400" period="exp(0.002276)" departLane="best" departSpeed="avg" />
<flow id="bg2679" type="bg-truck" route="bg-route688" begin="10800" end="14400" period="exp(0.000948)" departLane="best" departSpeed="avg" />
<flow id="bg2680" type="bg-truck" route="bg-route689" begin="10800" end="14400" period="exp(0.001003)" departLane="best" departSpeed="avg" />
<flow id="bg2681" type="bg-truck" route="bg-route691" begin="10800" end="14400" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg2682" type="bg-truck" route="bg-route692" begin="10800" end="14400" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg2683" type="bg-truck" route="bg-route693" begin="10800" end="14400" period="exp(0.000126)" departLane="best" departSpeed="avg" />
<flow id="bg2684" type="bg-car" route="bg-route694" begin="10800" end="14400" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg2685" type="bg-truck" route="bg-route696" begin="10800" end="14400" period="exp(0.000078)" departLane="best" departSpeed="avg" />
<flow id="bg2686" type="bg-truck" route="bg-route698" begin="10800" end="14400" period="exp(0.000611)" departLane="best" departSpeed="avg" />
<flow id="bg2687" type="bg-truck" route="bg-route699" begin="10800" end="14400" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg2688" type="bg-truck" route="bg-route700" begin="10800" end="14400" period="exp(0.001040)" departLane="best" departSpeed="avg" />
<flow id="bg2689" type="bg-car" route="bg-route701" begin="10800" end="14400" period="exp(0.001310)" departLane="best" departSpeed="avg" />
<flow id="bg2690" type="bg-car" route="bg-route702" begin="10800" end="14400" period="exp(0.001680)" departLane="best" departSpeed="avg" />
<flow id="bg2691" type="bg-car" route="bg-route704" begin="10800" end="14400" period="exp(0.000034)" departLane="best" departSpeed="avg" />
<flow id="bg2692" type="bg-car" route="bg-route705" begin="10800" end="14400" period="exp(0.000988)" departLane="best" departSpeed="avg" />
<flow id="bg2693" type="bg-car" route="bg-route706" begin="10800" end="14400" period="exp(0.001359)" departLane="best" departSpeed="avg" />
<flow id="bg2694" type="bg-truck" route="bg-route707" begin="10800" end="14400" period="exp(0.000710)" departLane="best" departSpeed="avg" />
<flow id="bg2695" type="bg-car" route="bg-route708" begin="10800" end="14400" period="exp(0.002148)" departLane="best" departSpeed="avg" />
<flow id="bg2696" type="bg-truck" route="bg-route709" begin="10800" end="14400" period="exp(0.000861)" departLane="best" departSpeed="avg" />
<flow id="bg2697" type="bg-truck" route="bg-route710" begin="10800" end="14400" period="exp(0.000371)" departLane="best" departSpeed="avg" />
<flow id="bg2698" type="bg-truck" route="bg-route711" begin="10800" end="14400" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg2699" type="bg-truck" route="bg-route712" begin="10800" end="14400" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg2700" type="bg-truck" route="bg-route713" begin="10800" end="14400" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg2701" type="bg-truck" route="bg-route714" begin="10800" end="14400" period="exp(0.000212)" departLane="best" departSpeed="avg" />
<flow id="bg2702" type="bg-truck" route="bg-route715" begin="10800" end="14400" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg2703" type="bg-truck" route="bg-route717" begin="10800" end="14400" period="exp(0.000209)" departLane="best" departSpeed="avg" />
<flow id="bg2704" type="bg-truck" route="bg-route718" begin="10800" end="14400" period="exp(0.000471)" departLane="best" departSpeed="avg" />
<flow id="bg2705" type="bg-truck" route="bg-route719" begin="10800" end="14400" period="exp(0.001375)" departLane="best" departSpeed="avg" />
<flow id="bg2706" type="bg-truck" route="bg-route720" begin="10800" end="14400" period="exp(0.000473)" departLane="best" departSpeed="avg" />
<flow id="bg2707" type="bg-truck" route="bg-route721" begin="10800" end="14400" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg2708" type="bg-truck" route="bg-route722" begin="10800" end="14400" period="exp(0.001912)" departLane="best" departSpeed="avg" />
<flow id="bg2709" type="bg-car" route="bg-route723" begin="10800" end="14400" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg2710" type="bg-car" route="bg-route724" begin="10800" end="14400" period="exp(0.001221)" departLane="best" departSpeed="avg" />
<flow id="bg2711" type="bg-car" route="bg-route726" begin="10800" end="14400" period="exp(0.002638)" departLane="best" departSpeed="avg" />
<flow id="bg2712" type="bg-truck" route="bg-route726" begin="10800" end="14400" period="exp(0.000181)" departLane="best" departSpeed="avg" />
<flow id="bg2713" type="bg-car" route="bg-route727" begin="10800" end="14400" period="exp(0.004388)" departLane="best" departSpeed="avg" />
<flow id="bg2714" type="bg-car" route="bg-route728" begin="10800" end="14400" period="exp(0.016999)" departLane="best" departSpeed="avg" />
<flow id="bg2715" type="bg-truck" route="bg-route728" begin="10800" end="14400" period="exp(0.001496)" departLane="best" departSpeed="avg" />
<flow id="bg2716" type="bg-truck" route="bg-route729" begin="10800" end="14400" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg2717" type="bg-truck" route="bg-route730" begin="10800" end="14400" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg2718" type="bg-truck" route="bg-route731" begin="10800" end="14400" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg2719" type="bg-truck" route="bg-route733" begin="10800" end="14400" period="exp(0.000481)" departLane="best" departSpeed="avg" />
<flow id="bg2720" type="bg-car" route="bg-route734" begin="10800" end="14400" period="exp(0.001441)" departLane="best" departSpeed="avg" />
<flow id="bg2721" type="bg-truck" route="bg-route735" begin="10800" end="14400" period="exp(0.000465)" departLane="best" departSpeed="avg" />
<flow id="bg2722" type="bg-car" route="bg-route736" begin="10800" end="14400" period="exp(0.002231)" departLane="best" departSpeed="avg" />
<flow id="bg2723" type="bg-car" route="bg-route737" begin="10800" end="14400" period="exp(0.001265)" departLane="best" departSpeed="avg" />
<flow id="bg2724" type="bg-car" route="bg-route738" begin="10800" end="14400" period="exp(0.000981)" departLane="best" departSpeed="avg" />
<flow id="bg2725" type="bg-truck" route="bg-route739" begin="10800" end="14400" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg2726" type="bg-car" route="bg-route740" begin="10800" end="14400" period="exp(0.000240)" departLane="best" departSpeed="avg" />
<flow id="bg2727" type="bg-car" route="bg-route741" begin="10800" end="14400" period="exp(0.000093)" departLane="best" departSpeed="avg" />
<flow id="bg2728" type="bg-car" route="bg-route742" begin="10800" end="14400" period="exp(0.001169)" departLane="best" departSpeed="avg" />
<flow id="bg2729" type="bg-car" route="bg-route743" begin="10800" end="14400" period="exp(0.001471)" departLane="best" departSpeed="avg" />
<flow id="bg2730" type="bg-car" route="bg-route744" begin="10800" end="14400" period="exp(0.001670)" departLane="best" departSpeed="avg" />
<flow id="bg2731" type="bg-car" route="bg-route745" begin="10800" end="14400" period="exp(0.000213)" departLane="best" departSpeed="avg" />
<flow id="bg2732" type="bg-car" route="bg-route746" begin="10800" end="14400" period="exp(0.001151)" departLane="best" departSpeed="avg" />
<flow id="bg2733" type="bg-car" route="bg-route747" begin="10800" end="14400" period="exp(0.001409)" departLane="best" departSpeed="avg" />
<flow id="bg2734" type="bg-truck" route="bg-route747" begin="10800" end="14400" period="exp(0.000142)" departLane="best" departSpeed="avg" />
<flow id="bg2735" type="bg-truck" route="bg-route748" begin="10800" end="14400" period="exp(0.000570)" departLane="best" departSpeed="avg" />
<flow id="bg2736" type="bg-truck" route="bg-route749" begin="10800" end="14400" period="exp(0.000702)" departLane="best" departSpeed="avg" />
<flow id="bg2737" type="bg-car" route="bg-route750" begin="10800" end="14400" period="exp(0.001349)" departLane="best" departSpeed="avg" />
<flow id="bg2738" type="bg-car" route="bg-route751" begin="10800" end="14400" period="exp(0.004419)" departLane="best" departSpeed="avg" />
<flow id="bg2739" type="bg-truck" route="bg-route751" begin="10800" end="14400" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg2740" type="bg-car" route="bg-route752" begin="10800" end="14400" period="exp(0.001387)" departLane="best" departSpeed="avg" />
<flow id="bg2741" type="bg-car" route="bg-route753" begin="10800" end="14400" period="exp(0.004455)" departLane="best" departSpeed="avg" />
<flow id="bg2742" type="bg-car" route="bg-route754" begin="10800" end="14400" period="exp(0.000890)" departLane="best" departSpeed="avg" />
<flow id="bg2743" type="bg-car" route="bg-route755" begin="10800" end="14400" period="exp(0.001196)" departLane="best" departSpeed="avg" />
<flow id="bg2744" type="bg-car" route="bg-route756" begin="10800" end="14400" period="exp(0.001869)" departLane="best" departSpeed="avg" />
<flow id="bg2745" type="bg-car" route="bg-route757" begin="10800" end="14400" period="exp(0.001415)" departLane="best" departSpeed="avg" />
<flow id="bg2746" type="bg-car" route="bg-route758" begin="10800" end="14400" period="exp(0.001415)" departLane="best" departSpeed="avg" />
<flow id="bg2747" type="bg-car" route="bg-route759" begin="10800" end="14400" period="exp(0.003213)" departLane="best" departSpeed="avg" />
<flow id="bg2748" type="bg-truck" route="bg-route760" begin="10800" end="14400" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg2749" type="bg-car" route="bg-route761" begin="10800" end="14400" period="exp(0.001222)" departLane="best" departSpeed="avg" />
<flow id="bg2750" type="bg-car" route="bg-route763" begin="10800" end="14400" period="exp(0.001848)" departLane="best" departSpeed="avg" />
<flow id="bg2751" type="bg-car" route="bg-route764" begin="10800" end="14400" period="exp(0.001888)" departLane="best" departSpeed="avg" />
<flow id="bg2752" type="bg-car" route="bg-route765" begin="10800" end="14400" period="exp(0.000806)" departLane="best" departSpeed="avg" />
<flow id="bg2753" type="bg-car" route="bg-route766" begin="10800" end="14400" period="exp(0.000698)" departLane="best" departSpeed="avg" />
<flow id="bg2754" type="bg-car" route="bg-route767" begin="10800" end="14400" period="exp(0.000767)" departLane="best" departSpeed="avg" />
<flow id="bg2755" type="bg-car" route="bg-route768" begin="10800" end="14400" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg2756" type="bg-car" route="bg-route769" begin="10800" end="14400" period="exp(0.000530)" departLane="best" departSpeed="avg" />
<flow id="bg2757" type="bg-car" route="bg-route770" begin="10800" end="14400" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg2758" type="bg-car" route="bg-route771" begin="10800" end="14400" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg2759" type="bg-car" route="bg-route773" begin="10800" end="14400" period="exp(0.006670)" departLane="best" departSpeed="avg" />
<flow id="bg2760" type="bg-car" route="bg-route774" begin="10800" end="14400" period="exp(0.002784)" departLane="best" departSpeed="avg" />
<flow id="bg2761" type="bg-car" route="bg-route776" begin="10800" end="14400" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg2762" type="bg-car" route="bg-route777" begin="10800" end="14400" period="exp(0.002254)" departLane="best" departSpeed="avg" />
<flow id="bg2763" type="bg-car" route="bg-route778" begin="10800" end="14400" period="exp(0.002505)" departLane="best" departSpeed="avg" />
<flow id="bg2764" type="bg-car" route="bg-route779" begin="10800" end="14400" period="exp(0.002463)" departLane="best" departSpeed="avg" />
<flow id="bg2765" type="bg-car" route="bg-route780" begin="10800" end="14400" period="exp(0.001278)" departLane="best" departSpeed="avg" />
<flow id="bg2766" type="bg-car" route="bg-route781" begin="10800" end="14400" period="exp(0.002080)" departLane="best" departSpeed="avg" />
<flow id="bg2767" type="bg-car" route="bg-route782" begin="10800" end="14400" period="exp(0.001339)" departLane="best" departSpeed="avg" />
<flow id="bg2768" type="bg-car" route="bg-route783" begin="10800" end="14400" period="exp(0.001081)" departLane="best" departSpeed="avg" />
<flow id="bg2769" type="bg-car" route="bg-route784" begin="10800" end="14400" period="exp(0.002213)" departLane="best" departSpeed="avg" />
<flow id="bg2770" type="bg-car" route="bg-route785" begin="10800" end="14400" period="exp(0.002974)" departLane="best" departSpeed="avg" />
<flow id="bg2771" type="bg-car" route="bg-route786" begin="10800" end="14400" period="exp(0.001334)" departLane="best" departSpeed="avg" />
<flow id="bg2772" type="bg-car" route="bg-route787" begin="10800" end="14400" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg2773" type="bg-car" route="bg-route788" begin="10800" end="14400" period="exp(0.001338)" departLane="best" departSpeed="avg" />
<flow id="bg2774" type="bg-car" route="bg-route789" begin="10800" end="14400" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg2775" type="bg-car" route="bg-route790" begin="10800" end="14400" period="exp(0.001491)" departLane="best" departSpeed="avg" />
<flow id="bg2776" type="bg-car" route="bg-route791" begin="10800" end="14400" period="exp(0.001451)" departLane="best" departSpeed="avg" />
<flow id="bg2777" type="bg-car" route="bg-route792" begin="10800" end="14400" period="exp(0.001114)" departLane="best" departSpeed="avg" />
<flow id="bg2778" type="bg-car" route="bg-route793" begin="10800" end="14400" period="exp(0.000723)" departLane="best" departSpeed="avg" />
<flow id="bg2779" type="bg-car" route="bg-route794" begin="10800" end="14400" period="exp(0.000998)" departLane="best" departSpeed="avg" />
<flow id="bg2780" type="bg-car" route="bg-route795" begin="10800" end="14400" period="exp(0.001367)" departLane="best" departSpeed="avg" />
<flow id="bg2781" type="bg-car" route="bg-route796" begin="10800" end="14400" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg2782" type="bg-car" route="bg-route797" begin="10800" end="14400" period="exp(0.000044)" departLane="best" departSpeed="avg" />
<flow id="bg2783" type="bg-car" route="bg-route798" begin="10800" end="14400" period="exp(0.001209)" departLane="best" departSpeed="avg" />
<flow id="bg2784" type="bg-car" route="bg-route799" begin="10800" end="14400" period="exp(0.001386)" departLane="best" departSpeed="avg" />
<flow id="bg2785" type="bg-car" route="bg-route800" begin="10800" end="14400" period="exp(0.001814)" departLane="best" departSpeed="avg" />
<flow id="bg2786" type="bg-car" route="bg-route801" begin="10800" end="14400" period="exp(0.013677)" departLane="best" departSpeed="avg" />
<flow id="bg2787" type="bg-car" route="bg-route802" begin="10800" end="14400" period="exp(0.021481)" departLane="best" departSpeed="avg" />
<flow id="bg2788" type="bg-car" route="bg-route803" begin="10800" end="14400" period="exp(0.041260)" departLane="best" departSpeed="avg" />
<flow id="bg2789" type="bg-truck" route="bg-route803" begin="10800" end="14400" period="exp(0.000775)" departLane="best" departSpeed="avg" />
<flow id="bg2790" type="bg-car" route="bg-route804" begin="10800" end="14400" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg2791" type="bg-car" route="bg-route806" begin="10800" end="14400" period="exp(0.003495)" departLane="best" departSpeed="avg" />
<flow id="bg2792" type="bg-car" route="bg-route807" begin="10800" end="14400" period="exp(0.011374)" departLane="best" departSpeed="avg" />
<flow id="bg2793" type="bg-car" route="bg-route809" begin="10800" end="14400" period="exp(0.001433)" departLane="best" departSpeed="avg" />
<flow id="bg2794" type="bg-truck" route="bg-route809" begin="10800" end="14400" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg2795" type="bg-truck" route="bg-route810" begin="10800" end="14400" period="exp(0.000060)" departLane="best" departSpeed="avg" />
<flow id="bg2796" type="bg-car" route="bg-route811" begin="10800" end="14400" period="exp(0.001633)" departLane="best" departSpeed="avg" />
<flow id="bg2797" type="bg-truck" route="bg-route812" begin="10800" end="14400" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg2798" type="bg-car" route="bg-route813" begin="10800" end="14400" period="exp(0.001480)" departLane="best" departSpeed="avg" />
<flow id="bg2799" type="bg-truck" route="bg-route814" begin="10800" end="14400" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg2800" type="bg-car" route="bg-route815" begin="10800" end="14400" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg2801" type="bg-truck" route="bg-route816" begin="10800" end="14400" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg2802" type="bg-car" route="bg-route817" begin="10800" end="14400" period="exp(0.000322)" departLane="best" departSpeed="avg" />
<flow id="bg2803" type="bg-truck" route="bg-route818" begin="10800" end="14400" period="exp(0.000052)" departLane="best" departSpeed="avg" />
<flow id="bg2804" type="bg-car" route="bg-route819" begin="10800" end="14400" period="exp(0.001935)" departLane="best" departSpeed="avg" />
<flow id="bg2805" type="bg-car" route="bg-route820" begin="10800" end="14400" period="exp(0.000040)" departLane="best" departSpeed="avg" />
<flow id="bg2806" type="bg-car" route="bg-route821" begin="10800" end="14400" period="exp(0.001269)" departLane="best" departSpeed="avg" />
<flow id="bg2807" type="bg-car" route="bg-route822" begin="10800" end="14400" period="exp(0.002809)" departLane="best" departSpeed="avg" />
<flow id="bg2808" type="bg-car" route="bg-route823" begin="10800" end="14400" period="exp(0.003212)" departLane="best" departSpeed="avg" />
<flow id="bg2809" type="bg-car" route="bg-route824" begin="10800" end="14400" period="exp(0.010653)" departLane="best" departSpeed="avg" />
<flow id="bg2810" type="bg-car" route="bg-route826" begin="10800" end="14400" period="exp(0.001440)" departLane="best" departSpeed="avg" />
<flow id="bg2811" type="bg-truck" route="bg-route827" begin="10800" end="14400" period="exp(0.000132)" departLane="best" departSpeed="avg" />
<flow id="bg2812" type="bg-car" route="bg-route828" begin="10800" end="14400" period="exp(0.001266)" departLane="best" departSpeed="avg" />
<flow id="bg2813" type="bg-truck" route="bg-route828" begin="10800" end="14400" period="exp(0.000074)" departLane="best" departSpeed="avg" />
<flow id="bg2814" type="bg-car" route="bg-route829" begin="10800" end="14400" period="exp(0.001385)" departLane="best" departSpeed="avg" />
<flow id="bg2815" type="bg-truck" route="bg-route829" begin="10800" end="14400" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg2816" type="bg-truck" route="bg-route830" begin="10800" end="14400" period="exp(0.000173)" departLane="best" departSpeed="avg" />
<flow id="bg2817" type="bg-car" route="bg-route831" begin="10800" end="14400" period="exp(0.000618)" departLane="best" departSpeed="avg" />
<flow id="bg2818" type="bg-truck" route="bg-route832" begin="10800" end="14400" period="exp(0.000070)" departLane="best" departSpeed="avg" />
<flow id="bg2819" type="bg-car" route="bg-route833" begin="10800" end="14400" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg2820" type="bg-truck" route="bg-route834" begin="10800" end="14400" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg2821" type="bg-car" route="bg-route835" begin="10800" end="14400" period="exp(0.001839)" departLane="best" departSpeed="avg" />
<flow id="bg2822" type="bg-car" route="bg-route836" begin="10800" end="14400" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg2823" type="bg-car" route="bg-route837" begin="10800" end="14400" period="exp(0.001469)" departLane="best" departSpeed="avg" />
<flow id="bg2824" type="bg-car" route="bg-route839" begin="10800" end="14400" period="exp(0.000038)" departLane="best" departSpeed="avg" />
<flow id="bg2825" type="bg-truck" route="bg-route841" begin="10800" end="14400" period="exp(0.000701)" departLane="best" departSpeed="avg" />
<flow id="bg2826" type="bg-car" route="bg-route842" begin="10800" end="14400" period="exp(0.000054)" departLane="best" departSpeed="avg" />
<flow id="bg2827" type="bg-truck" route="bg-route843" begin="10800" end="14400" period="exp(0.000147)" departLane="best" departSpeed="avg" />
<flow id="bg2828" type="bg-truck" route="bg-route844" begin="10800" end="14400" period="exp(0.000593)" departLane="best" departSpeed="avg" />
<flow id="bg2829" type="bg-car" route="bg-route847" begin="10800" end="14400" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg2830" type="bg-car" route="bg-route848" begin="10800" end="14400" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg2831" type="bg-car" route="bg-route850" begin="10800" end="14400" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg2832" type="bg-truck" route="bg-route851" begin="10800" end="14400" period="exp(0.000199)" departLane="best" departSpeed="avg" />
<flow id="bg2833" type="bg-car" route="bg-route852" begin="10800" end="14400" period="exp(0.000976)" departLane="best" departSpeed="avg" />
<flow id="bg2834" type="bg-truck" route="bg-route852" begin="10800" end="14400" period="exp(0.000659)" departLane="best" departSpeed="avg" />
<flow id="bg2835" type="bg-truck" route="bg-route854" begin="10800" end="14400" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg2836" type="bg-truck" route="bg-route855" begin="10800" end="14400" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg2837" type="bg-car" route="bg-route856" begin="10800" end="14400" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg2838" type="bg-truck" route="bg-route856" begin="10800" end="14400" period="exp(0.000197)" departLane="best" departSpeed="avg" />
<flow id="bg2839" type="bg-car" route="bg-route857" begin="10800" end="14400" period="exp(0.000581)" departLane="best" departSpeed="avg" />
<flow id="bg2840" type="bg-truck" route="bg-route857" begin="10800" end="14400" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg2841" type="bg-car" route="bg-route859" begin="10800" end="14400" period="exp(0.000990)" departLane="best" departSpeed="avg" />
<flow id="bg2842" type="bg-truck" route="bg-route859" begin="10800" end="14400" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg2843" type="bg-car" route="bg-route860" begin="10800" end="14400" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg2844" type="bg-car" route="bg-route861" begin="10800" end="14400" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg2845" type="bg-truck" route="bg-route861" begin="10800" end="14400" period="exp(0.000242)" departLane="best" departSpeed="avg" />
<flow id="bg2846" type="bg-car" route="bg-route862" begin="10800" end="14400" period="exp(0.000068)" departLane="best" departSpeed="avg" />
<flow id="bg2847" type="bg-car" route="bg-route863" begin="10800" end="14400" period="exp(0.000155)" departLane="best" departSpeed="avg" />
<flow id="bg2848" type="bg-car" route="bg-route864" begin="10800" end="14400" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg2849" type="bg-car" route="bg-route865" begin="10800" end="14400" period="exp(0.000163)" departLane="best" departSpeed="avg" />
<flow id="bg2850" type="bg-truck" route="bg-route866" begin="10800" end="14400" period="exp(0.000074)" departLane="best" departSpeed="avg" />
<flow id="bg2851" type="bg-car" route="bg-route867" begin="10800" end="14400" period="exp(0.001493)" departLane="best" departSpeed="avg" />
<flow id="bg2852" type="bg-car" route="bg-route868" begin="10800" end="14400" period="exp(0.000974)" departLane="best" departSpeed="avg" />
<flow id="bg2853" type="bg-car" route="bg-route869" begin="10800" end="14400" period="exp(0.001804)" departLane="best" departSpeed="avg" />
<flow id="bg2854" type="bg-car" route="bg-route870" begin="10800" end="14400" period="exp(0.000962)" departLane="best" departSpeed="avg" />
<flow id="bg2855" type="bg-car" route="bg-route871" begin="10800" end="14400" period="exp(0.001269)" departLane="best" departSpeed="avg" />
<flow id="bg2856" type="bg-truck" route="bg-route872" begin="10800" end="14400" period="exp(0.000232)" departLane="best" departSpeed="avg" />
<flow id="bg2857" type="bg-car" route="bg-route873" begin="10800" end="14400" period="exp(0.001711)" departLane="best" departSpeed="avg" />
<flow id="bg2858" type="bg-car" route="bg-route874" begin="10800" end="14400" period="exp(0.001322)" departLane="best" departSpeed="avg" />
<flow id="bg2859" type="bg-car" route="bg-route875" begin="10800" end="14400" period="exp(0.001368)" departLane="best" departSpeed="avg" />
<flow id="bg2860" type="bg-car" route="bg-route876" begin="10800" end="14400" period="exp(0.001044)" departLane="best" departSpeed="avg" />
<flow id="bg2861" type="bg-car" route="bg-route877" begin="10800" end="14400" period="exp(0.000659)" departLane="best" departSpeed="avg" />
<flow id="bg2862" type="bg-car" route="bg-route878" begin="10800" end="14400" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg2863" type="bg-car" route="bg-route879" begin="10800" end="14400" period="exp(0.001463)" departLane="best" departSpeed="avg" />
<flow id="bg2864" type="bg-car" route="bg-route880" begin="10800" end="14400" period="exp(0.001478)" departLane="best" departSpeed="avg" />
<flow id="bg2865" type="bg-car" route="bg-route881" begin="10800" end="14400" period="exp(0.000889)" departLane="best" departSpeed="avg" />
<flow id="bg2866" type="bg-truck" route="bg-route881" begin="10800" end="14400" period="exp(0.000139)" departLane="best" departSpeed="avg" />
<flow id="bg2867" type="bg-truck" route="bg-route882" begin="10800" end="14400" period="exp(0.000215)" departLane="best" departSpeed="avg" />
<flow id="bg2868" type="bg-car" route="bg-route883" begin="10800" end="14400" period="exp(0.001013)" departLane="best" departSpeed="avg" />
<flow id="bg2869" type="bg-truck" route="bg-route884" begin="10800" end="14400" period="exp(0.000522)" departLane="best" departSpeed="avg" />
<flow id="bg2870" type="bg-car" route="bg-route885" begin="10800" end="14400" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg2871" type="bg-car" route="bg-route886" begin="10800" end="14400" period="exp(0.003123)" departLane="best" departSpeed="avg" />
<flow id="bg2872" type="bg-car" route="bg-route887" begin="10800" end="14400" period="exp(0.012965)" departLane="best" departSpeed="avg" />
<flow id="bg2873" type="bg-car" route="bg-route888" begin="10800" end="14400" period="exp(0.001098)" departLane="best" departSpeed="avg" />
<flow id="bg2874" type="bg-car" route="bg-route889" begin="10800" end="14400" period="exp(0.000355)" departLane="best" departSpeed="avg" />
<flow id="bg2875" type="bg-car" route="bg-route890" begin="10800" end="14400" period="exp(0.000529)" departLane="best" departSpeed="avg" />
<flow id="bg2876" type="bg-car" route="bg-route891" begin="10800" end="14400" period="exp(0.001730)" departLane="best" departSpeed="avg" />
<flow id="bg2877" type="bg-truck" route="bg-route891" begin="10800" end="14400" period="exp(0.000145)" departLane="best" departSpeed="avg" />
<flow id="bg2878" type="bg-truck" route="bg-route892" begin="10800" end="14400" period="exp(0.000064)" departLane="best" departSpeed="avg" />
<flow id="bg2879" type="bg-car" route="bg-route893" begin="10800" end="14400" period="exp(0.000050)" departLane="best" departSpeed="avg" />
<flow id="bg2880" type="bg-truck" route="bg-route893" begin="10800" end="14400" period="exp(0.000837)" departLane="best" departSpeed="avg" />
<flow id="bg2881" type="bg-car" route="bg-route894" begin="10800" end="14400" period="exp(0.002180)" departLane="best" departSpeed="avg" />
<flow id="bg2882" type="bg-car" route="bg-route895" begin="10800" end="14400" period="exp(0.002498)" departLane="best" departSpeed="avg" />
<flow id="bg2883" type="bg-car" route="bg-route896" begin="10800" end="14400" period="exp(0.002368)" departLane="best" departSpeed="avg" />
<flow id="bg2884" type="bg-car" route="bg-route897" begin="10800" end="14400" period="exp(0.001202)" departLane="best" departSpeed="avg" />
<flow id="bg2885" type="bg-truck" route="bg-route898" begin="10800" end="14400" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg2886" type="bg-car" route="bg-route900" begin="10800" end="14400" period="exp(0.001645)" departLane="best" departSpeed="avg" />
<flow id="bg2887" type="bg-car" route="bg-route901" begin="10800" end="14400" period="exp(0.004544)" departLane="best" departSpeed="avg" />
<flow id="bg2888" type="bg-car" route="bg-route902" begin="10800" end="14400" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg2889" type="bg-car" route="bg-route903" begin="10800" end="14400" period="exp(0.002190)" departLane="best" departSpeed="avg" />
<flow id="bg2890" type="bg-truck" route="bg-route903" begin="10800" end="14400" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg2891" type="bg-car" route="bg-route904" begin="10800" end="14400" period="exp(0.005703)" departLane="best" departSpeed="avg" />
<flow id="bg2892" type="bg-car" route="bg-route905" begin="10800" end="14400" period="exp(0.001253)" departLane="best" departSpeed="avg" />
<flow id="bg2893" type="bg-truck" route="bg-route905" begin="10800" end="14400" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg2894" type="bg-car" route="bg-route906" begin="10800" end="14400" period="exp(0.001123)" departLane="best" departSpeed="avg" />
<flow id="bg2895" type="bg-car" route="bg-route907" begin="10800" end="14400" period="exp(0.001082)" departLane="best" departSpeed="avg" />
<flow id="bg2896" type="bg-car" route="bg-route908" begin="10800" end="14400" period="exp(0.001452)" departLane="best" departSpeed="avg" />
<flow id="bg2897" type="bg-car" route="bg-route909" begin="10800" end="14400" period="exp(0.001054)" departLane="best" departSpeed="avg" />
<flow id="bg2898" type="bg-truck" route="bg-route909" begin="10800" end="14400" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg2899" type="bg-truck" route="bg-route910" begin="10800" end="14400" period="exp(0.000670)" departLane="best" departSpeed="avg" />
<flow id="bg2900" type="bg-car" route="bg-route911" begin="10800" end="14400" period="exp(0.005187)" departLane="best" departSpeed="avg" />
<flow id="bg2901" type="bg-car" route="bg-route913" begin="10800" end="14400" period="exp(0.000846)" departLane="best" departSpeed="avg" />
<flow id="bg2902" type="bg-car" route="bg-route914" begin="10800" end="14400" period="exp(0.012370)" departLane="best" departSpeed="avg" />
<flow id="bg2903" type="bg-truck" route="bg-route914" begin="10800" end="14400" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg2904" type="bg-truck" route="bg-route916" begin="10800" end="14400" period="exp(0.000931)" departLane="best" departSpeed="avg" />
<flow id="bg2905" type="bg-truck" route="bg-route917" begin="10800" end="14400" period="exp(0.000520)" departLane="best" departSpeed="avg" />
<flow id="bg2906" type="bg-truck" route="bg-route918" begin="10800" end="14400" period="exp(0.000748)" departLane="best" departSpeed="avg" />
<flow id="bg2907" type="bg-car" route="bg-route919" begin="10800" end="14400" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg2908" type="bg-car" route="bg-route920" begin="10800" end="14400" period="exp(0.008439)" departLane="best" departSpeed="avg" />
<flow id="bg2909" type="bg-truck" route="bg-route920" begin="10800" end="14400" period="exp(0.000623)" departLane="best" departSpeed="avg" />
<flow id="bg2910" type="bg-truck" route="bg-route921" begin="10800" end="14400" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg2911" type="bg-truck" route="bg-route922" begin="10800" end="14400" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg2912" type="bg-truck" route="bg-route923" begin="10800" end="14400" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg2913" type="bg-truck" route="bg-route0" begin="14400" end="18000" period="exp(0.000380)" departLane="best" departSpeed="avg" />
<flow id="bg2914" type="bg-car" route="bg-route1" begin="14400" end="18000" period="exp(0.003010)" departLane="best" departSpeed="avg" />
<flow id="bg2915" type="bg-car" route="bg-route2" begin="14400" end="18000" period="exp(0.001555)" departLane="best" departSpeed="avg" />
<flow id="bg2916" type="bg-truck" route="bg-route3" begin="14400" end="18000" period="exp(0.000478)" departLane="best" departSpeed="avg" />
<flow id="bg2917" type="bg-car" route="bg-route4" begin="14400" end="18000" period="exp(0.001656)" departLane="best" departSpeed="avg" />
<flow id="bg2918" type="bg-car" route="bg-route5" begin="14400" end="18000" period="exp(0.002823)" departLane="best" departSpeed="avg" />
<flow id="bg2919" type="bg-truck" route="bg-route6" begin="14400" end="18000" period="exp(0.001860)" departLane="best" departSpeed="avg" />
<flow id="bg2920" type="bg-car" route="bg-route7" begin="14400" end="18000" period="exp(0.002164)" departLane="best" departSpeed="avg" />
<flow id="bg2921" type="bg-car" route="bg-route8" begin="14400" end="18000" period="exp(0.000554)" departLane="best" departSpeed="avg" />
<flow id="bg2922" type="bg-truck" route="bg-route9" begin="14400" end="18000" period="exp(0.001746)" departLane="best" departSpeed="avg" />
<flow id="bg2923" type="bg-car" route="bg-route10" begin="14400" end="18000" period="exp(0.000648)" departLane="best" departSpeed="avg" />
<flow id="bg2924" type="bg-car" route="bg-route11" begin="14400" end="18000" period="exp(0.001848)" departLane="best" departSpeed="avg" />
<flow id="bg2925" type="bg-car" route="bg-route12" begin="14400" end="18000" period="exp(0.002490)" departLane="best" departSpeed="avg" />
<flow id="bg2926" type="bg-car" route="bg-route13" begin="14400" end="18000" period="exp(0.000226)" departLane="best" departSpeed="avg" />
<flow id="bg2927" type="bg-car" route="bg-route14" begin="14400" end="18000" period="exp(0.000748)" departLane="best" departSpeed="avg" />
<flow id="bg2928" type="bg-truck" route="bg-route14" begin="14400" end="18000" period="exp(0.001906)" departLane="best" departSpeed="avg" />
<flow id="bg2929" type="bg-car" route="bg-route15" begin="14400" end="18000" period="exp(0.002973)" departLane="best" departSpeed="avg" />
<flow id="bg2930" type="bg-truck" route="bg-route16" begin="14400" end="18000" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg2931" type="bg-car" route="bg-route18" begin="14400" end="18000" period="exp(0.001818)" departLane="best" departSpeed="avg" />
<flow id="bg2932" type="bg-car" route="bg-route19" begin="14400" end="18000" period="exp(0.001074)" departLane="best" departSpeed="avg" />
<flow id="bg2933" type="bg-car" route="bg-route20" begin="14400" end="18000" period="exp(0.000661)" departLane="best" departSpeed="avg" />
<flow id="bg2934" type="bg-car" route="bg-route22" begin="14400" end="18000" period="exp(0.001320)" departLane="best" departSpeed="avg" />
<flow id="bg2935" type="bg-car" route="bg-route23" begin="14400" end="18000" period="exp(0.002960)" departLane="best" departSpeed="avg" />
<flow id="bg2936" type="bg-car" route="bg-route24" begin="14400" end="18000" period="exp(0.002408)" departLane="best" departSpeed="avg" />
<flow id="bg2937" type="bg-car" route="bg-route25" begin="14400" end="18000" period="exp(0.002090)" departLane="best" departSpeed="avg" />
<flow id="bg2938" type="bg-car" route="bg-route26" begin="14400" end="18000" period="exp(0.002191)" departLane="best" departSpeed="avg" />
<flow id="bg2939" type="bg-car" route="bg-route27" begin="14400" end="18000" period="exp(0.001689)" departLane="best" departSpeed="avg" />
<flow id="bg2940" type="bg-car" route="bg-route28" begin="14400" end="18000" period="exp(0.001860)" departLane="best" departSpeed="avg" />
<flow id="bg2941" type="bg-truck" route="bg-route29" begin="14400" end="18000" period="exp(0.001655)" departLane="best" departSpeed="avg" />
<flow id="bg2942" type="bg-car" route="bg-route30" begin="14400" end="18000" period="exp(0.008058)" departLane="best" departSpeed="avg" />
<flow id="bg2943" type="bg-car" route="bg-route31" begin="14400" end="18000" period="exp(0.002657)" departLane="best" departSpeed="avg" />
<flow id="bg2944" type="bg-car" route="bg-route32" begin="14400" end="18000" period="exp(0.000548)" departLane="best" departSpeed="avg" />
<flow id="bg2945" type="bg-car" route="bg-route33" begin="14400" end="18000" period="exp(0.003515)" departLane="best" departSpeed="avg" />
<flow id="bg2946" type="bg-truck" route="bg-route34" begin="14400" end="18000" period="exp(0.000372)" departLane="best" departSpeed="avg" />
<flow id="bg2947" type="bg-car" route="bg-route35" begin="14400" end="18000" period="exp(0.003938)" departLane="best" departSpeed="avg" />
<flow id="bg2948" type="bg-truck" route="bg-route36" begin="14400" end="18000" period="exp(0.000778)" departLane="best" departSpeed="avg" />
<flow id="bg2949" type="bg-car" route="bg-route37" begin="14400" end="18000" period="exp(0.004476)" departLane="best" departSpeed="avg" />
<flow id="bg2950" type="bg-truck" route="bg-route38" begin="14400" end="18000" period="exp(0.001435)" departLane="best" departSpeed="avg" />
<flow id="bg2951" type="bg-truck" route="bg-route39" begin="14400" end="18000" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg2952" type="bg-truck" route="bg-route40" begin="14400" end="18000" period="exp(0.000294)" departLane="best" departSpeed="avg" />
<flow id="bg2953" type="bg-car" route="bg-route41" begin="14400" end="18000" period="exp(0.000496)" departLane="best" departSpeed="avg" />
<flow id="bg2954" type="bg-truck" route="bg-route42" begin="14400" end="18000" period="exp(0.002444)" departLane="best" departSpeed="avg" />
<flow id="bg2955" type="bg-truck" route="bg-route43" begin="14400" end="18000" period="exp(0.000717)" departLane="best" departSpeed="avg" />
<flow id="bg2956" type="bg-truck" route="bg-route44" begin="14400" end="18000" period="exp(0.000705)" departLane="best" departSpeed="avg" />
<flow id="bg2957" type="bg-truck" route="bg-route45" begin="14400" end="18000" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg2958" type="bg-car" route="bg-route46" begin="14400" end="18000" period="exp(0.000651)" departLane="best" departSpeed="avg" />
<flow id="bg2959" type="bg-car" route="bg-route47" begin="14400" end="18000" period="exp(0.026466)" departLane="best" departSpeed="avg" />
<flow id="bg2960" type="bg-truck" route="bg-route47" begin="14400" end="18000" period="exp(0.003885)" departLane="best" departSpeed="avg" />
<flow id="bg2961" type="bg-car" route="bg-route48" begin="14400" end="18000" period="exp(0.009598)" departLane="best" departSpeed="avg" />
<flow id="bg2962" type="bg-truck" route="bg-route48" begin="14400" end="18000" period="exp(0.004036)" departLane="best" departSpeed="avg" />
<flow id="bg2963" type="bg-car" route="bg-route49" begin="14400" end="18000" period="exp(0.002805)" departLane="best" departSpeed="avg" />
<flow id="bg2964" type="bg-truck" route="bg-route49" begin="14400" end="18000" period="exp(0.000917)" departLane="best" departSpeed="avg" />
<flow id="bg2965" type="bg-car" route="bg-route50" begin="14400" end="18000" period="exp(0.001454)" departLane="best" departSpeed="avg" />
<flow id="bg2966" type="bg-car" route="bg-route51" begin="14400" end="18000" period="exp(0.001287)" departLane="best" departSpeed="avg" />
<flow id="bg2967" type="bg-car" route="bg-route52" begin="14400" end="18000" period="exp(0.000262)" departLane="best" departSpeed="avg" />
<flow id="bg2968" type="bg-car" route="bg-route53" begin="14400" end="18000" period="exp(0.000833)" departLane="best" departSpeed="avg" />
<flow id="bg2969" type="bg-truck" route="bg-route54" begin="14400" end="18000" period="exp(0.000601)" departLane="best" departSpeed="avg" />
<flow id="bg2970" type="bg-car" route="bg-route55" begin="14400" end="18000" period="exp(0.003379)" departLane="best" departSpeed="avg" />
<flow id="bg2971" type="bg-truck" route="bg-route55" begin="14400" end="18000" period="exp(0.001817)" departLane="best" departSpeed="avg" />
<flow id="bg2972" type="bg-car" route="bg-route56" begin="14400" end="18000" period="exp(0.002217)" departLane="best" departSpeed="avg" />
<flow id="bg2973" type="bg-car" route="bg-route57" begin="14400" end="18000" period="exp(0.003647)" departLane="best" departSpeed="avg" />
<flow id="bg2974" type="bg-car" route="bg-route58" begin="14400" end="18000" period="exp(0.001701)" departLane="best" departSpeed="avg" />
<flow id="bg2975" type="bg-truck" route="bg-route59" begin="14400" end="18000" period="exp(0.000112)" departLane="best" departSpeed="avg" />
<flow id="bg2976" type="bg-car" route="bg-route60" begin="14400" end="18000" period="exp(0.003793)" departLane="best" departSpeed="avg" />
<flow id="bg2977" type="bg-truck" route="bg-route60" begin="14400" end="18000" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg2978" type="bg-car" route="bg-route61" begin="14400" end="18000" period="exp(0.001061)" departLane="best" departSpeed="avg" />
<flow id="bg2979" type="bg-car" route="bg-route62" begin="14400" end="18000" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg2980" type="bg-truck" route="bg-route63" begin="14400" end="18000" period="exp(0.000817)" departLane="best" departSpeed="avg" />
<flow id="bg2981" type="bg-car" route="bg-route64" begin="14400" end="18000" period="exp(0.002376)" departLane="best" departSpeed="avg" />
<flow id="bg2982" type="bg-car" route="bg-route65" begin="14400" end="18000" period="exp(0.002022)" departLane="best" departSpeed="avg" />
<flow id="bg2983" type="bg-car" route="bg-route66" begin="14400" end="18000" period="exp(0.001655)" departLane="best" departSpeed="avg" />
<flow id="bg2984" type="bg-car" route="bg-route67" begin="14400" end="18000" period="exp(0.007224)" departLane="best" departSpeed="avg" />
<flow id="bg2985" type="bg-truck" route="bg-route68" begin="14400" end="18000" period="exp(0.000914)" departLane="best" departSpeed="avg" />
<flow id="bg2986" type="bg-car" route="bg-route69" begin="14400" end="18000" period="exp(0.000413)" departLane="best" departSpeed="avg" />
<flow id="bg2987" type="bg-car" route="bg-route70" begin="14400" end="18000" period="exp(0.004407)" departLane="best" departSpeed="avg" />
<flow id="bg2988" type="bg-car" route="bg-route72" begin="14400" end="18000" period="exp(0.018251)" departLane="best" departSpeed="avg" />
<flow id="bg2989" type="bg-truck" route="bg-route72" begin="14400" end="18000" period="exp(0.002879)" departLane="best" departSpeed="avg" />
<flow id="bg2990" type="bg-car" route="bg-route73" begin="14400" end="18000" period="exp(0.003848)" departLane="best" departSpeed="avg" />
<flow id="bg2991" type="bg-truck" route="bg-route74" begin="14400" end="18000" period="exp(0.001537)" departLane="best" departSpeed="avg" />
<flow id="bg2992" type="bg-car" route="bg-route75" begin="14400" end="18000" period="exp(0.003731)" departLane="best" departSpeed="avg" />
<flow id="bg2993" type="bg-car" route="bg-route76" begin="14400" end="18000" period="exp(0.005213)" departLane="best" departSpeed="avg" />
<flow id="bg2994" type="bg-car" route="bg-route77" begin="14400" end="18000" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg2995" type="bg-truck" route="bg-route78" begin="14400" end="18000" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg2996" type="bg-car" route="bg-route79" begin="14400" end="18000" period="exp(0.001171)" departLane="best" departSpeed="avg" />
<flow id="bg2997" type="bg-car" route="bg-route80" begin="14400" end="18000" period="exp(0.002300)" departLane="best" departSpeed="avg" />
<flow id="bg2998" type="bg-truck" route="bg-route81" begin="14400" end="18000" period="exp(0.000240)" departLane="best" departSpeed="avg" />
<flow id="bg2999" type="bg-car" route="bg-route82" begin="14400" end="18000" period="exp(0.013088)" departLane="best" departSpeed="avg" />
<flow id="bg3000" type="bg-car" route="bg-route83" begin="14400" end="18000" period="exp(0.004708)" departLane="best" departSpeed="avg" />
<flow id="bg3001" type="bg-truck" route="bg-route84" begin="14400" end="18000" period="exp(0.000134)" departLane="best" departSpeed="avg" />
<flow id="bg3002" type="bg-car" route="bg-route85" begin="14400" end="18000" period="exp(0.003335)" departLane="best" departSpeed="avg" />
<flow id="bg3003" type="bg-car" route="bg-route86" begin="14400" end="18000" period="exp(0.001426)" departLane="best" departSpeed="avg" />
<flow id="bg3004" type="bg-car" route="bg-route87" begin="14400" end="18000" period="exp(0.000594)" departLane="best" departSpeed="avg" />
<flow id="bg3005" type="bg-car" route="bg-route88" begin="14400" end="18000" period="exp(0.000785)" departLane="best" departSpeed="avg" />
<flow id="bg3006" type="bg-truck" route="bg-route88" begin="14400" end="18000" period="exp(0.001136)" departLane="best" departSpeed="avg" />
<flow id="bg3007" type="bg-car" route="bg-route89" begin="14400" end="18000" period="exp(0.005864)" departLane="best" departSpeed="avg" />
<flow id="bg3008" type="bg-car" route="bg-route90" begin="14400" end="18000" period="exp(0.001996)" departLane="best" departSpeed="avg" />
<flow id="bg3009" type="bg-truck" route="bg-route91" begin="14400" end="18000" period="exp(0.000525)" departLane="best" departSpeed="avg" />
<flow id="bg3010" type="bg-car" route="bg-route92" begin="14400" end="18000" period="exp(0.002053)" departLane="best" departSpeed="avg" />
<flow id="bg3011" type="bg-car" route="bg-route93" begin="14400" end="18000" period="exp(0.002612)" departLane="best" departSpeed="avg" />
<flow id="bg3012" type="bg-truck" route="bg-route94" begin="14400" end="18000" period="exp(0.000812)" departLane="best" departSpeed="avg" />
<flow id="bg3013" type="bg-car" route="bg-route95" begin="14400" end="18000" period="exp(0.002207)" departLane="best" departSpeed="avg" />
<flow id="bg3014" type="bg-car" route="bg-route96" begin="14400" end="18000" period="exp(0.000780)" departLane="best" departSpeed="avg" />
<flow id="bg3015" type="bg-truck" route="bg-route97" begin="14400" end="18000" period="exp(0.000646)" departLane="best" departSpeed="avg" />
<flow id="bg3016" type="bg-car" route="bg-route98" begin="14400" end="18000" period="exp(0.001596)" departLane="best" departSpeed="avg" />
<flow id="bg3017" type="bg-car" route="bg-route99" begin="14400" end="18000" period="exp(0.002492)" departLane="best" departSpeed="avg" />
<flow id="bg3018" type="bg-car" route="bg-route100" begin="14400" end="18000" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg3019" type="bg-car" route="bg-route101" begin="14400" end="18000" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg3020" type="bg-car" route="bg-route102" begin="14400" end="18000" period="exp(0.000992)" departLane="best" departSpeed="avg" />
<flow id="bg3021" type="bg-car" route="bg-route103" begin="14400" end="18000" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg3022" type="bg-truck" route="bg-route104" begin="14400" end="18000" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg3023" type="bg-car" route="bg-route105" begin="14400" end="18000" period="exp(0.002702)" departLane="best" departSpeed="avg" />
<flow id="bg3024" type="bg-car" route="bg-route106" begin="14400" end="18000" period="exp(0.000663)" departLane="best" departSpeed="avg" />
<flow id="bg3025" type="bg-truck" route="bg-route107" begin="14400" end="18000" period="exp(0.001495)" departLane="best" departSpeed="avg" />
<flow id="bg3026" type="bg-car" route="bg-route108" begin="14400" end="18000" period="exp(0.003707)" departLane="best" departSpeed="avg" />
<flow id="bg3027" type="bg-truck" route="bg-route108" begin="14400" end="18000" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg3028" type="bg-car" route="bg-route109" begin="14400" end="18000" period="exp(0.006502)" departLane="best" departSpeed="avg" />
<flow id="bg3029" type="bg-truck" route="bg-route110" begin="14400" end="18000" period="exp(0.000527)" departLane="best" departSpeed="avg" />
<flow id="bg3030" type="bg-car" route="bg-route111" begin="14400" end="18000" period="exp(0.018440)" departLane="best" departSpeed="avg" />
<flow id="bg3031" type="bg-truck" route="bg-route111" begin="14400" end="18000" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg3032" type="bg-car" route="bg-route112" begin="14400" end="18000" period="exp(0.003408)" departLane="best" departSpeed="avg" />
<flow id="bg3033" type="bg-car" route="bg-route113" begin="14400" end="18000" period="exp(0.001915)" departLane="best" departSpeed="avg" />
<flow id="bg3034" type="bg-truck" route="bg-route113" begin="14400" end="18000" period="exp(0.001846)" departLane="best" departSpeed="avg" />
<flow id="bg3035" type="bg-car" route="bg-route114" begin="14400" end="18000" period="exp(0.001479)" departLane="best" departSpeed="avg" />
<flow id="bg3036" type="bg-car" route="bg-route115" begin="14400" end="18000" period="exp(0.000528)" departLane="best" departSpeed="avg" />
<flow id="bg3037" type="bg-car" route="bg-route116" begin="14400" end="18000" period="exp(0.004907)" departLane="best" departSpeed="avg" />
<flow id="bg3038" type="bg-truck" route="bg-route116" begin="14400" end="18000" period="exp(0.000305)" departLane="best" departSpeed="avg" />
<flow id="bg3039" type="bg-car" route="bg-route117" begin="14400" end="18000" period="exp(0.004033)" departLane="best" departSpeed="avg" />
<flow id="bg3040" type="bg-car" route="bg-route118" begin="14400" end="18000" period="exp(0.003661)" departLane="best" departSpeed="avg" />
<flow id="bg3041" type="bg-car" route="bg-route119" begin="14400" end="18000" period="exp(0.003639)" departLane="best" departSpeed="avg" />
<flow id="bg3042" type="bg-car" route="bg-route120" begin="14400" end="18000" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg3043" type="bg-car" route="bg-route121" begin="14400" end="18000" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg3044" type="bg-car" route="bg-route122" begin="14400" end="18000" period="exp(0.001390)" departLane="best" departSpeed="avg" />
<flow id="bg3045" type="bg-truck" route="bg-route123" begin="14400" end="18000" period="exp(0.000754)" departLane="best" departSpeed="avg" />
<flow id="bg3046" type="bg-car" route="bg-route124" begin="14400" end="18000" period="exp(0.001746)" departLane="best" departSpeed="avg" />
<flow id="bg3047" type="bg-car" route="bg-route125" begin="14400" end="18000" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg3048" type="bg-truck" route="bg-route126" begin="14400" end="18000" period="exp(0.001334)" departLane="best" departSpeed="avg" />
<flow id="bg3049" type="bg-car" route="bg-route127" begin="14400" end="18000" period="exp(0.001328)" departLane="best" departSpeed="avg" />
<flow id="bg3050" type="bg-car" route="bg-route128" begin="14400" end="18000" period="exp(0.001961)" departLane="best" departSpeed="avg" />
<flow id="bg3051" type="bg-car" route="bg-route129" begin="14400" end="18000" period="exp(0.000957)" departLane="best" departSpeed="avg" />
<flow id="bg3052" type="bg-car" route="bg-route130" begin="14400" end="18000" period="exp(0.000611)" departLane="best" departSpeed="avg" />
<flow id="bg3053" type="bg-car" route="bg-route131" begin="14400" end="18000" period="exp(0.000571)" departLane="best" departSpeed="avg" />
<flow id="bg3054" type="bg-car" route="bg-route132" begin="14400" end="18000" period="exp(0.004466)" departLane="best" departSpeed="avg" />
<flow id="bg3055" type="bg-car" route="bg-route133" begin="14400" end="18000" period="exp(0.003022)" departLane="best" departSpeed="avg" />
<flow id="bg3056" type="bg-car" route="bg-route134" begin="14400" end="18000" period="exp(0.001853)" departLane="best" departSpeed="avg" />
<flow id="bg3057" type="bg-truck" route="bg-route134" begin="14400" end="18000" period="exp(0.002750)" departLane="best" departSpeed="avg" />
<flow id="bg3058" type="bg-truck" route="bg-route135" begin="14400" end="18000" period="exp(0.001045)" departLane="best" departSpeed="avg" />
<flow id="bg3059" type="bg-car" route="bg-route136" begin="14400" end="18000" period="exp(0.004472)" departLane="best" departSpeed="avg" />
<flow id="bg3060" type="bg-car" route="bg-route137" begin="14400" end="18000" period="exp(0.002673)" departLane="best" departSpeed="avg" />
<flow id="bg3061" type="bg-car" route="bg-route138" begin="14400" end="18000" period="exp(0.003951)" departLane="best" departSpeed="avg" />
<flow id="bg3062" type="bg-car" route="bg-route139" begin="14400" end="18000" period="exp(0.003625)" departLane="best" departSpeed="avg" />
<flow id="bg3063" type="bg-car" route="bg-route140" begin="14400" end="18000" period="exp(0.003979)" departLane="best" departSpeed="avg" />
<flow id="bg3064" type="bg-truck" route="bg-route141" begin="14400" end="18000" period="exp(0.000248)" departLane="best" departSpeed="avg" />
<flow id="bg3065" type="bg-car" route="bg-route142" begin="14400" end="18000" period="exp(0.001708)" departLane="best" departSpeed="avg" />
<flow id="bg3066" type="bg-car" route="bg-route143" begin="14400" end="18000" period="exp(0.003177)" departLane="best" departSpeed="avg" />
<flow id="bg3067" type="bg-car" route="bg-route144" begin="14400" end="18000" period="exp(0.000029)" departLane="best" departSpeed="avg" />
<flow id="bg3068" type="bg-car" route="bg-route145" begin="14400" end="18000" period="exp(0.011594)" departLane="best" departSpeed="avg" />
<flow id="bg3069" type="bg-car" route="bg-route146" begin="14400" end="18000" period="exp(0.028137)" departLane="best" departSpeed="avg" />
<flow id="bg3070" type="bg-truck" route="bg-route146" begin="14400" end="18000" period="exp(0.005576)" departLane="best" departSpeed="avg" />
<flow id="bg3071" type="bg-truck" route="bg-route147" begin="14400" end="18000" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg3072" type="bg-car" route="bg-route148" begin="14400" end="18000" period="exp(0.004249)" departLane="best" departSpeed="avg" />
<flow id="bg3073" type="bg-car" route="bg-route149" begin="14400" end="18000" period="exp(0.003889)" departLane="best" departSpeed="avg" />
<flow id="bg3074" type="bg-car" route="bg-route150" begin="14400" end="18000" period="exp(0.003593)" departLane="best" departSpeed="avg" />
<flow id="bg3075" type="bg-car" route="bg-route151" begin="14400" end="18000" period="exp(0.002515)" departLane="best" departSpeed="avg" />
<flow id="bg3076" type="bg-car" route="bg-route152" begin="14400" end="18000" period="exp(0.004966)" departLane="best" departSpeed="avg" />
<flow id="bg3077" type="bg-car" route="bg-route153" begin="14400" end="18000" period="exp(0.002902)" departLane="best" departSpeed="avg" />
<flow id="bg3078" type="bg-truck" route="bg-route154" begin="14400" end="18000" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg3079" type="bg-car" route="bg-route155" begin="14400" end="18000" period="exp(0.004203)" departLane="best" departSpeed="avg" />
<flow id="bg3080" type="bg-car" route="bg-route156" begin="14400" end="18000" period="exp(0.003858)" departLane="best" departSpeed="avg" />
<flow id="bg3081" type="bg-car" route="bg-route157" begin="14400" end="18000" period="exp(0.001642)" departLane="best" departSpeed="avg" />
<flow id="bg3082" type="bg-car" route="bg-route158" begin="14400" end="18000" period="exp(0.001540)" departLane="best" departSpeed="avg" />
<flow id="bg3083" type="bg-car" route="bg-route159" begin="14400" end="18000" period="exp(0.001829)" departLane="best" departSpeed="avg" />
<flow id="bg3084" type="bg-car" route="bg-route160" begin="14400" end="18000" period="exp(0.004712)" departLane="best" departSpeed="avg" />
<flow id="bg3085" type="bg-car" route="bg-route161" begin="14400" end="18000" period="exp(0.001281)" departLane="best" departSpeed="avg" />
<flow id="bg3086" type="bg-car" route="bg-route162" begin="14400" end="18000" period="exp(0.001102)" departLane="best" departSpeed="avg" />
<flow id="bg3087" type="bg-car" route="bg-route163" begin="14400" end="18000" period="exp(0.000694)" departLane="best" departSpeed="avg" />
<flow id="bg3088" type="bg-car" route="bg-route164" begin="14400" end="18000" period="exp(0.000526)" departLane="best" departSpeed="avg" />
<flow id="bg3089" type="bg-car" route="bg-route165" begin="14400" end="18000" period="exp(0.000698)" departLane="best" departSpeed="avg" />
<flow id="bg3090" type="bg-truck" route="bg-route165" begin="14400" end="18000" period="exp(0.001211)" departLane="best" departSpeed="avg" />
<flow id="bg3091" type="bg-car" route="bg-route166" begin="14400" end="18000" period="exp(0.002839)" departLane="best" departSpeed="avg" />
<flow id="bg3092" type="bg-truck" route="bg-route167" begin="14400" end="18000" period="exp(0.000122)" departLane="best" departSpeed="avg" />
<flow id="bg3093" type="bg-truck" route="bg-route168" begin="14400" end="18000" period="exp(0.000176)" departLane="best" departSpeed="avg" />
<flow id="bg3094" type="bg-truck" route="bg-route169" begin="14400" end="18000" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg3095" type="bg-car" route="bg-route170" begin="14400" end="18000" period="exp(0.002781)" departLane="best" departSpeed="avg" />
<flow id="bg3096" type="bg-car" route="bg-route171" begin="14400" end="18000" period="exp(0.006465)" departLane="best" departSpeed="avg" />
<flow id="bg3097" type="bg-car" route="bg-route172" begin="14400" end="18000" period="exp(0.014705)" departLane="best" departSpeed="avg" />
<flow id="bg3098" type="bg-truck" route="bg-route172" begin="14400" end="18000" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg3099" type="bg-car" route="bg-route173" begin="14400" end="18000" period="exp(0.002726)" departLane="best" departSpeed="avg" />
<flow id="bg3100" type="bg-car" route="bg-route174" begin="14400" end="18000" period="exp(0.000835)" departLane="best" departSpeed="avg" />
<flow id="bg3101" type="bg-car" route="bg-route175" begin="14400" end="18000" period="exp(0.003074)" departLane="best" departSpeed="avg" />
<flow id="bg3102" type="bg-car" route="bg-route176" begin="14400" end="18000" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg3103" type="bg-car" route="bg-route177" begin="14400" end="18000" period="exp(0.000183)" departLane="best" departSpeed="avg" />
<flow id="bg3104" type="bg-truck" route="bg-route177" begin="14400" end="18000" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg3105" type="bg-car" route="bg-route178" begin="14400" end="18000" period="exp(0.005035)" departLane="best" departSpeed="avg" />
<flow id="bg3106" type="bg-car" route="bg-route179" begin="14400" end="18000" period="exp(0.006624)" departLane="best" departSpeed="avg" />
<flow id="bg3107" type="bg-car" route="bg-route180" begin="14400" end="18000" period="exp(0.003205)" departLane="best" departSpeed="avg" />
<flow id="bg3108" type="bg-car" route="bg-route181" begin="14400" end="18000" period="exp(0.001445)" departLane="best" departSpeed="avg" />
<flow id="bg3109" type="bg-car" route="bg-route182" begin="14400" end="18000" period="exp(0.001448)" departLane="best" departSpeed="avg" />
<flow id="bg3110" type="bg-car" route="bg-route183" begin="14400" end="18000" period="exp(0.001760)" departLane="best" departSpeed="avg" />
<flow id="bg3111" type="bg-car" route="bg-route184" begin="14400" end="18000" period="exp(0.001447)" departLane="best" departSpeed="avg" />
<flow id="bg3112" type="bg-car" route="bg-route185" begin="14400" end="18000" period="exp(0.001948)" departLane="best" departSpeed="avg" />
<flow id="bg3113" type="bg-car" route="bg-route186" begin="14400" end="18000" period="exp(0.002051)" departLane="best" departSpeed="avg" />
<flow id="bg3114" type="bg-car" route="bg-route187" begin="14400" end="18000" period="exp(0.000589)" departLane="best" departSpeed="avg" />
<flow id="bg3115" type="bg-car" route="bg-route188" begin="14400" end="18000" period="exp(0.012670)" departLane="best" departSpeed="avg" />
<flow id="bg3116" type="bg-truck" route="bg-route188" begin="14400" end="18000" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg3117" type="bg-truck" route="bg-route189" begin="14400" end="18000" period="exp(0.000120)" departLane="best" departSpeed="avg" />
<flow id="bg3118" type="bg-car" route="bg-route190" begin="14400" end="18000" period="exp(0.002160)" departLane="best" departSpeed="avg" />
<flow id="bg3119" type="bg-car" route="bg-route191" begin="14400" end="18000" period="exp(0.003748)" departLane="best" departSpeed="avg" />
<flow id="bg3120" type="bg-car" route="bg-route192" begin="14400" end="18000" period="exp(0.013504)" departLane="best" departSpeed="avg" />
<flow id="bg3121" type="bg-car" route="bg-route193" begin="14400" end="18000" period="exp(0.006824)" departLane="best" departSpeed="avg" />
<flow id="bg3122" type="bg-truck" route="bg-route194" begin="14400" end="18000" period="exp(0.000210)" departLane="best" departSpeed="avg" />
<flow id="bg3123" type="bg-car" route="bg-route195" begin="14400" end="18000" period="exp(0.001173)" departLane="best" departSpeed="avg" />
<flow id="bg3124" type="bg-car" route="bg-route196" begin="14400" end="18000" period="exp(0.001477)" departLane="best" departSpeed="avg" />
<flow id="bg3125" type="bg-car" route="bg-route197" begin="14400" end="18000" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg3126" type="bg-car" route="bg-route198" begin="14400" end="18000" period="exp(0.001334)" departLane="best" departSpeed="avg" />
<flow id="bg3127" type="bg-car" route="bg-route199" begin="14400" end="18000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg3128" type="bg-car" route="bg-route200" begin="14400" end="18000" period="exp(0.004624)" departLane="best" departSpeed="avg" />
<flow id="bg3129" type="bg-car" route="bg-route201" begin="14400" end="18000" period="exp(0.000301)" departLane="best" departSpeed="avg" />
<flow id="bg3130" type="bg-truck" route="bg-route201" begin="14400" end="18000" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg3131" type="bg-car" route="bg-route202" begin="14400" end="18000" period="exp(0.001045)" departLane="best" departSpeed="avg" />
<flow id="bg3132" type="bg-car" route="bg-route203" begin="14400" end="18000" period="exp(0.004568)" departLane="best" departSpeed="avg" />
<flow id="bg3133" type="bg-car" route="bg-route204" begin="14400" end="18000" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg3134" type="bg-truck" route="bg-route204" begin="14400" end="18000" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg3135" type="bg-car" route="bg-route205" begin="14400" end="18000" period="exp(0.002722)" departLane="best" departSpeed="avg" />
<flow id="bg3136" type="bg-car" route="bg-route206" begin="14400" end="18000" period="exp(0.003393)" departLane="best" departSpeed="avg" />
<flow id="bg3137" type="bg-truck" route="bg-route207" begin="14400" end="18000" period="exp(0.000178)" departLane="best" departSpeed="avg" />
<flow id="bg3138" type="bg-car" route="bg-route208" begin="14400" end="18000" period="exp(0.003970)" departLane="best" departSpeed="avg" />
<flow id="bg3139" type="bg-car" route="bg-route209" begin="14400" end="18000" period="exp(0.002997)" departLane="best" departSpeed="avg" />
<flow id="bg3140" type="bg-truck" route="bg-route210" begin="14400" end="18000" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg3141" type="bg-car" route="bg-route211" begin="14400" end="18000" period="exp(0.001703)" departLane="best" departSpeed="avg" />
<flow id="bg3142" type="bg-car" route="bg-route212" begin="14400" end="18000" period="exp(0.002883)" departLane="best" departSpeed="avg" />
<flow id="bg3143" type="bg-car" route="bg-route213" begin="14400" end="18000" period="exp(0.034154)" departLane="best" departSpeed="avg" />
<flow id="bg3144" type="bg-truck" route="bg-route213" begin="14400" end="18000" period="exp(0.000653)" departLane="best" departSpeed="avg" />
<flow id="bg3145" type="bg-car" route="bg-route214" begin="14400" end="18000" period="exp(0.003663)" departLane="best" departSpeed="avg" />
<flow id="bg3146" type="bg-car" route="bg-route215" begin="14400" end="18000" period="exp(0.000939)" departLane="best" departSpeed="avg" />
<flow id="bg3147" type="bg-car" route="bg-route216" begin="14400" end="18000" period="exp(0.000296)" departLane="best" departSpeed="avg" />
<flow id="bg3148" type="bg-car" route="bg-route217" begin="14400" end="18000" period="exp(0.002676)" departLane="best" departSpeed="avg" />
<flow id="bg3149" type="bg-car" route="bg-route218" begin="14400" end="18000" period="exp(0.001212)" departLane="best" departSpeed="avg" />
<flow id="bg3150" type="bg-car" route="bg-route219" begin="14400" end="18000" period="exp(0.001669)" departLane="best" departSpeed="avg" />
<flow id="bg3151" type="bg-car" route="bg-route220" begin="14400" end="18000" period="exp(0.002040)" departLane="best" departSpeed="avg" />
<flow id="bg3152" type="bg-car" route="bg-route221" begin="14400" end="18000" period="exp(0.000953)" departLane="best" departSpeed="avg" />
<flow id="bg3153" type="bg-truck" route="bg-route222" begin="14400" end="18000" period="exp(0.000053)" departLane="best" departSpeed="avg" />
<flow id="bg3154" type="bg-car" route="bg-route223" begin="14400" end="18000" period="exp(0.003651)" departLane="best" departSpeed="avg" />
<flow id="bg3155" type="bg-car" route="bg-route224" begin="14400" end="18000" period="exp(0.004130)" departLane="best" departSpeed="avg" />
<flow id="bg3156" type="bg-car" route="bg-route226" begin="14400" end="18000" period="exp(0.005384)" departLane="best" departSpeed="avg" />
<flow id="bg3157" type="bg-car" route="bg-route227" begin="14400" end="18000" period="exp(0.002427)" departLane="best" departSpeed="avg" />
<flow id="bg3158" type="bg-truck" route="bg-route228" begin="14400" end="18000" period="exp(0.000193)" departLane="best" departSpeed="avg" />
<flow id="bg3159" type="bg-car" route="bg-route229" begin="14400" end="18000" period="exp(0.005230)" departLane="best" departSpeed="avg" />
<flow id="bg3160" type="bg-truck" route="bg-route230" begin="14400" end="18000" period="exp(0.000046)" departLane="best" departSpeed="avg" />
<flow id="bg3161" type="bg-car" route="bg-route231" begin="14400" end="18000" period="exp(0.005188)" departLane="best" departSpeed="avg" />
<flow id="bg3162" type="bg-truck" route="bg-route232" begin="14400" end="18000" period="exp(0.000276)" departLane="best" departSpeed="avg" />
<flow id="bg3163" type="bg-truck" route="bg-route233" begin="14400" end="18000" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg3164" type="bg-car" route="bg-route235" begin="14400" end="18000" period="exp(0.007884)" departLane="best" departSpeed="avg" />
<flow id="bg3165" type="bg-car" route="bg-route236" begin="14400" end="18000" period="exp(0.004400)" departLane="best" departSpeed="avg" />
<flow id="bg3166" type="bg-car" route="bg-route237" begin="14400" end="18000" period="exp(0.013339)" departLane="best" departSpeed="avg" />
<flow id="bg3167" type="bg-truck" route="bg-route237" begin="14400" end="18000" period="exp(0.000550)" departLane="best" departSpeed="avg" />
<flow id="bg3168" type="bg-car" route="bg-route238" begin="14400" end="18000" period="exp(0.003369)" departLane="best" departSpeed="avg" />
<flow id="bg3169" type="bg-truck" route="bg-route239" begin="14400" end="18000" period="exp(0.000146)" departLane="best" departSpeed="avg" />
<flow id="bg3170" type="bg-car" route="bg-route240" begin="14400" end="18000" period="exp(0.002920)" departLane="best" departSpeed="avg" />
<flow id="bg3171" type="bg-car" route="bg-route241" begin="14400" end="18000" period="exp(0.003605)" departLane="best" departSpeed="avg" />
<flow id="bg3172" type="bg-car" route="bg-route242" begin="14400" end="18000" period="exp(0.009171)" departLane="best" departSpeed="avg" />
<flow id="bg3173" type="bg-car" route="bg-route243" begin="14400" end="18000" period="exp(0.022876)" departLane="best" departSpeed="avg" />
<flow id="bg3174" type="bg-truck" route="bg-route243" begin="14400" end="18000" period="exp(0.000607)" departLane="best" departSpeed="avg" />
<flow id="bg3175" type="bg-car" route="bg-route244" begin="14400" end="18000" period="exp(0.004007)" departLane="best" departSpeed="avg" />
<flow id="bg3176" type="bg-car" route="bg-route245" begin="14400" end="18000" period="exp(0.003679)" departLane="best" departSpeed="avg" />
<flow id="bg3177" type="bg-truck" route="bg-route245" begin="14400" end="18000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg3178" type="bg-car" route="bg-route246" begin="14400" end="18000" period="exp(0.000223)" departLane="best" departSpeed="avg" />
<flow id="bg3179" type="bg-car" route="bg-route247" begin="14400" end="18000" period="exp(0.002533)" departLane="best" departSpeed="avg" />
<flow id="bg3180" type="bg-car" route="bg-route248" begin="14400" end="18000" period="exp(0.004035)" departLane="best" departSpeed="avg" />
<flow id="bg3181" type="bg-truck" route="bg-route249" begin="14400" end="18000" period="exp(0.000138)" departLane="best" departSpeed="avg" />
<flow id="bg3182" type="bg-car" route="bg-route250" begin="14400" end="18000" period="exp(0.001132)" departLane="best" departSpeed="avg" />
<flow id="bg3183" type="bg-car" route="bg-route251" begin="14400" end="18000" period="exp(0.001077)" departLane="best" departSpeed="avg" />
<flow id="bg3184" type="bg-car" route="bg-route252" begin="14400" end="18000" period="exp(0.001488)" departLane="best" departSpeed="avg" />
<flow id="bg3185" type="bg-truck" route="bg-route253" begin="14400" end="18000" period="exp(0.000110)" departLane="best" departSpeed="avg" />
<flow id="bg3186" type="bg-car" route="bg-route255" begin="14400" end="18000" period="exp(0.009384)" departLane="best" departSpeed="avg" />
<flow id="bg3187" type="bg-car" route="bg-route256" begin="14400" end="18000" period="exp(0.004017)" departLane="best" departSpeed="avg" />
<flow id="bg3188" type="bg-truck" route="bg-route257" begin="14400" end="18000" period="exp(0.000317)" departLane="best" departSpeed="avg" />
<flow id="bg3189" type="bg-car" route="bg-route258" begin="14400" end="18000" period="exp(0.003698)" departLane="best" departSpeed="avg" />
<flow id="bg3190" type="bg-car" route="bg-route259" begin="14400" end="18000" period="exp(0.003496)" departLane="best" departSpeed="avg" />
<flow id="bg3191" type="bg-car" route="bg-route260" begin="14400" end="18000" period="exp(0.014524)" departLane="best" departSpeed="avg" />
<flow id="bg3192" type="bg-truck" route="bg-route260" begin="14400" end="18000" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg3193" type="bg-car" route="bg-route262" begin="14400" end="18000" period="exp(0.003552)" departLane="best" departSpeed="avg" />
<flow id="bg3194" type="bg-car" route="bg-route263" begin="14400" end="18000" period="exp(0.003892)" departLane="best" departSpeed="avg" />
<flow id="bg3195" type="bg-truck" route="bg-route263" begin="14400" end="18000" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg3196" type="bg-car" route="bg-route264" begin="14400" end="18000" period="exp(0.004181)" departLane="best" departSpeed="avg" />
<flow id="bg3197" type="bg-car" route="bg-route265" begin="14400" end="18000" period="exp(0.018783)" departLane="best" departSpeed="avg" />
<flow id="bg3198" type="bg-car" route="bg-route266" begin="14400" end="18000" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3199" type="bg-car" route="bg-route267" begin="14400" end="18000" period="exp(0.000613)" departLane="best" departSpeed="avg" />
<flow id="bg3200" type="bg-car" route="bg-route268" begin="14400" end="18000" period="exp(0.000338)" departLane="best" departSpeed="avg" />
<flow id="bg3201" type="bg-car" route="bg-route269" begin="14400" end="18000" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg3202" type="bg-car" route="bg-route270" begin="14400" end="18000" period="exp(0.004029)" departLane="best" departSpeed="avg" />
<flow id="bg3203" type="bg-car" route="bg-route271" begin="14400" end="18000" period="exp(0.002221)" departLane="best" departSpeed="avg" />
<flow id="bg3204" type="bg-car" route="bg-route272" begin="14400" end="18000" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg3205" type="bg-car" route="bg-route273" begin="14400" end="18000" period="exp(0.001151)" departLane="best" departSpeed="avg" />
<flow id="bg3206" type="bg-car" route="bg-route274" begin="14400" end="18000" period="exp(0.003598)" departLane="best" departSpeed="avg" />
<flow id="bg3207" type="bg-car" route="bg-route275" begin="14400" end="18000" period="exp(0.001335)" departLane="best" departSpeed="avg" />
<flow id="bg3208" type="bg-truck" route="bg-route275" begin="14400" end="18000" period="exp(0.001311)" departLane="best" departSpeed="avg" />
<flow id="bg3209" type="bg-car" route="bg-route276" begin="14400" end="18000" period="exp(0.000281)" departLane="best" departSpeed="avg" />
<flow id="bg3210" type="bg-car" route="bg-route277" begin="14400" end="18000" period="exp(0.001773)" departLane="best" departSpeed="avg" />
<flow id="bg3211" type="bg-truck" route="bg-route277" begin="14400" end="18000" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg3212" type="bg-car" route="bg-route278" begin="14400" end="18000" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg3213" type="bg-car" route="bg-route279" begin="14400" end="18000" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg3214" type="bg-car" route="bg-route280" begin="14400" end="18000" period="exp(0.001728)" departLane="best" departSpeed="avg" />
<flow id="bg3215" type="bg-car" route="bg-route281" begin="14400" end="18000" period="exp(0.000558)" departLane="best" departSpeed="avg" />
<flow id="bg3216" type="bg-car" route="bg-route282" begin="14400" end="18000" period="exp(0.000302)" departLane="best" departSpeed="avg" />
<flow id="bg3217" type="bg-truck" route="bg-route282" begin="14400" end="18000" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg3218" type="bg-car" route="bg-route283" begin="14400" end="18000" period="exp(0.010623)" departLane="best" departSpeed="avg" />
<flow id="bg3219" type="bg-car" route="bg-route284" begin="14400" end="18000" period="exp(0.004285)" departLane="best" departSpeed="avg" />
<flow id="bg3220" type="bg-truck" route="bg-route284" begin="14400" end="18000" period="exp(0.000845)" departLane="best" departSpeed="avg" />
<flow id="bg3221" type="bg-car" route="bg-route288" begin="14400" end="18000" period="exp(0.002834)" departLane="best" departSpeed="avg" />
<flow id="bg3222" type="bg-car" route="bg-route289" begin="14400" end="18000" period="exp(0.001122)" departLane="best" departSpeed="avg" />
<flow id="bg3223" type="bg-car" route="bg-route290" begin="14400" end="18000" period="exp(0.004810)" departLane="best" departSpeed="avg" />
<flow id="bg3224" type="bg-car" route="bg-route291" begin="14400" end="18000" period="exp(0.001204)" departLane="best" departSpeed="avg" />
<flow id="bg3225" type="bg-truck" route="bg-route291" begin="14400" end="18000" period="exp(0.001134)" departLane="best" departSpeed="avg" />
<flow id="bg3226" type="bg-truck" route="bg-route292" begin="14400" end="18000" period="exp(0.000580)" departLane="best" departSpeed="avg" />
<flow id="bg3227" type="bg-truck" route="bg-route293" begin="14400" end="18000" period="exp(0.002184)" departLane="best" departSpeed="avg" />
<flow id="bg3228" type="bg-truck" route="bg-route294" begin="14400" end="18000" period="exp(0.004146)" departLane="best" departSpeed="avg" />
<flow id="bg3229" type="bg-truck" route="bg-route295" begin="14400" end="18000" period="exp(0.000326)" departLane="best" departSpeed="avg" />
<flow id="bg3230" type="bg-truck" route="bg-route296" begin="14400" end="18000" period="exp(0.000433)" departLane="best" departSpeed="avg" />
<flow id="bg3231" type="bg-truck" route="bg-route297" begin="14400" end="18000" period="exp(0.000240)" departLane="best" departSpeed="avg" />
<flow id="bg3232" type="bg-truck" route="bg-route298" begin="14400" end="18000" period="exp(0.000498)" departLane="best" departSpeed="avg" />
<flow id="bg3233" type="bg-truck" route="bg-route299" begin="14400" end="18000" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg3234" type="bg-car" route="bg-route300" begin="14400" end="18000" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg3235" type="bg-truck" route="bg-route300" begin="14400" end="18000" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg3236" type="bg-truck" route="bg-route301" begin="14400" end="18000" period="exp(0.001270)" departLane="best" departSpeed="avg" />
<flow id="bg3237" type="bg-car" route="bg-route302" begin="14400" end="18000" period="exp(0.000372)" departLane="best" departSpeed="avg" />
<flow id="bg3238" type="bg-car" route="bg-route303" begin="14400" end="18000" period="exp(0.002016)" departLane="best" departSpeed="avg" />
<flow id="bg3239" type="bg-truck" route="bg-route303" begin="14400" end="18000" period="exp(0.022575)" departLane="best" departSpeed="avg" />
<flow id="bg3240" type="bg-truck" route="bg-route304" begin="14400" end="18000" period="exp(0.003017)" departLane="best" departSpeed="avg" />
<flow id="bg3241" type="bg-car" route="bg-route305" begin="14400" end="18000" period="exp(0.001811)" departLane="best" departSpeed="avg" />
<flow id="bg3242" type="bg-car" route="bg-route307" begin="14400" end="18000" period="exp(0.000255)" departLane="best" departSpeed="avg" />
<flow id="bg3243" type="bg-car" route="bg-route308" begin="14400" end="18000" period="exp(0.001113)" departLane="best" departSpeed="avg" />
<flow id="bg3244" type="bg-car" route="bg-route309" begin="14400" end="18000" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg3245" type="bg-car" route="bg-route310" begin="14400" end="18000" period="exp(0.000496)" departLane="best" departSpeed="avg" />
<flow id="bg3246" type="bg-truck" route="bg-route310" begin="14400" end="18000" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg3247" type="bg-truck" route="bg-route311" begin="14400" end="18000" period="exp(0.000154)" departLane="best" departSpeed="avg" />
<flow id="bg3248" type="bg-car" route="bg-route312" begin="14400" end="18000" period="exp(0.001871)" departLane="best" departSpeed="avg" />
<flow id="bg3249" type="bg-car" route="bg-route313" begin="14400" end="18000" period="exp(0.001519)" departLane="best" departSpeed="avg" />
<flow id="bg3250" type="bg-car" route="bg-route314" begin="14400" end="18000" period="exp(0.002955)" departLane="best" departSpeed="avg" />
<flow id="bg3251" type="bg-truck" route="bg-route315" begin="14400" end="18000" period="exp(0.001317)" departLane="best" departSpeed="avg" />
<flow id="bg3252" type="bg-car" route="bg-route316" begin="14400" end="18000" period="exp(0.001986)" departLane="best" departSpeed="avg" />
<flow id="bg3253" type="bg-car" route="bg-route317" begin="14400" end="18000" period="exp(0.002079)" departLane="best" departSpeed="avg" />
<flow id="bg3254" type="bg-car" route="bg-route318" begin="14400" end="18000" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg3255" type="bg-truck" route="bg-route319" begin="14400" end="18000" period="exp(0.001519)" departLane="best" departSpeed="avg" />
<flow id="bg3256" type="bg-car" route="bg-route320" begin="14400" end="18000" period="exp(0.002342)" departLane="best" departSpeed="avg" />
<flow id="bg3257" type="bg-car" route="bg-route321" begin="14400" end="18000" period="exp(0.001721)" departLane="best" departSpeed="avg" />
<flow id="bg3258" type="bg-car" route="bg-route322" begin="14400" end="18000" period="exp(0.003802)" departLane="best" departSpeed="avg" />
<flow id="bg3259" type="bg-truck" route="bg-route323" begin="14400" end="18000" period="exp(0.000566)" departLane="best" departSpeed="avg" />
<flow id="bg3260" type="bg-truck" route="bg-route324" begin="14400" end="18000" period="exp(0.001194)" departLane="best" departSpeed="avg" />
<flow id="bg3261" type="bg-car" route="bg-route325" begin="14400" end="18000" period="exp(0.002342)" departLane="best" departSpeed="avg" />
<flow id="bg3262" type="bg-car" route="bg-route326" begin="14400" end="18000" period="exp(0.001374)" departLane="best" departSpeed="avg" />
<flow id="bg3263" type="bg-car" route="bg-route327" begin="14400" end="18000" period="exp(0.004533)" departLane="best" departSpeed="avg" />
<flow id="bg3264" type="bg-truck" route="bg-route327" begin="14400" end="18000" period="exp(0.000734)" departLane="best" departSpeed="avg" />
<flow id="bg3265" type="bg-car" route="bg-route328" begin="14400" end="18000" period="exp(0.000730)" departLane="best" departSpeed="avg" />
<flow id="bg3266" type="bg-car" route="bg-route329" begin="14400" end="18000" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg3267" type="bg-car" route="bg-route330" begin="14400" end="18000" period="exp(0.001122)" departLane="best" departSpeed="avg" />
<flow id="bg3268" type="bg-car" route="bg-route331" begin="14400" end="18000" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg3269" type="bg-truck" route="bg-route331" begin="14400" end="18000" period="exp(0.001029)" departLane="best" departSpeed="avg" />
<flow id="bg3270" type="bg-car" route="bg-route332" begin="14400" end="18000" period="exp(0.000793)" departLane="best" departSpeed="avg" />
<flow id="bg3271" type="bg-car" route="bg-route333" begin="14400" end="18000" period="exp(0.000612)" departLane="best" departSpeed="avg" />
<flow id="bg3272" type="bg-truck" route="bg-route334" begin="14400" end="18000" period="exp(0.000875)" departLane="best" departSpeed="avg" />
<flow id="bg3273" type="bg-car" route="bg-route335" begin="14400" end="18000" period="exp(0.001192)" departLane="best" departSpeed="avg" />
<flow id="bg3274" type="bg-car" route="bg-route336" begin="14400" end="18000" period="exp(0.000729)" departLane="best" departSpeed="avg" />
<flow id="bg3275" type="bg-car" route="bg-route337" begin="14400" end="18000" period="exp(0.000752)" departLane="best" departSpeed="avg" />
<flow id="bg3276" type="bg-truck" route="bg-route337" begin="14400" end="18000" period="exp(0.001261)" departLane="best" departSpeed="avg" />
<flow id="bg3277" type="bg-car" route="bg-route338" begin="14400" end="18000" period="exp(0.000567)" departLane="best" departSpeed="avg" />
<flow id="bg3278" type="bg-truck" route="bg-route339" begin="14400" end="18000" period="exp(0.001600)" departLane="best" departSpeed="avg" />
<flow id="bg3279" type="bg-car" route="bg-route340" begin="14400" end="18000" period="exp(0.001201)" departLane="best" departSpeed="avg" />
<flow id="bg3280" type="bg-truck" route="bg-route341" begin="14400" end="18000" period="exp(0.000253)" departLane="best" departSpeed="avg" />
<flow id="bg3281" type="bg-car" route="bg-route342" begin="14400" end="18000" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg3282" type="bg-car" route="bg-route343" begin="14400" end="18000" period="exp(0.001257)" departLane="best" departSpeed="avg" />
<flow id="bg3283" type="bg-truck" route="bg-route344" begin="14400" end="18000" period="exp(0.001634)" departLane="best" departSpeed="avg" />
<flow id="bg3284" type="bg-truck" route="bg-route345" begin="14400" end="18000" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg3285" type="bg-car" route="bg-route346" begin="14400" end="18000" period="exp(0.001050)" departLane="best" departSpeed="avg" />
<flow id="bg3286" type="bg-truck" route="bg-route347" begin="14400" end="18000" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg3287" type="bg-truck" route="bg-route348" begin="14400" end="18000" period="exp(0.001178)" departLane="best" departSpeed="avg" />
<flow id="bg3288" type="bg-car" route="bg-route349" begin="14400" end="18000" period="exp(0.000257)" departLane="best" departSpeed="avg" />
<flow id="bg3289" type="bg-truck" route="bg-route350" begin="14400" end="18000" period="exp(0.001444)" departLane="best" departSpeed="avg" />
<flow id="bg3290" type="bg-truck" route="bg-route351" begin="14400" end="18000" period="exp(0.000756)" departLane="best" departSpeed="avg" />
<flow id="bg3291" type="bg-car" route="bg-route352" begin="14400" end="18000" period="exp(0.000781)" departLane="best" departSpeed="avg" />
<flow id="bg3292" type="bg-car" route="bg-route353" begin="14400" end="18000" period="exp(0.000804)" departLane="best" departSpeed="avg" />
<flow id="bg3293" type="bg-car" route="bg-route354" begin="14400" end="18000" period="exp(0.002528)" departLane="best" departSpeed="avg" />
<flow id="bg3294" type="bg-car" route="bg-route355" begin="14400" end="18000" period="exp(0.000555)" departLane="best" departSpeed="avg" />
<flow id="bg3295" type="bg-car" route="bg-route356" begin="14400" end="18000" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg3296" type="bg-car" route="bg-route357" begin="14400" end="18000" period="exp(0.000731)" departLane="best" departSpeed="avg" />
<flow id="bg3297" type="bg-car" route="bg-route358" begin="14400" end="18000" period="exp(0.004672)" departLane="best" departSpeed="avg" />
<flow id="bg3298" type="bg-car" route="bg-route359" begin="14400" end="18000" period="exp(0.002224)" departLane="best" departSpeed="avg" />
<flow id="bg3299" type="bg-car" route="bg-route360" begin="14400" end="18000" period="exp(0.001985)" departLane="best" departSpeed="avg" />
<flow id="bg3300" type="bg-truck" route="bg-route361" begin="14400" end="18000" period="exp(0.000712)" departLane="best" departSpeed="avg" />
<flow id="bg3301" type="bg-car" route="bg-route362" begin="14400" end="18000" period="exp(0.003513)" departLane="best" departSpeed="avg" />
<flow id="bg3302" type="bg-car" route="bg-route363" begin="14400" end="18000" period="exp(0.010804)" departLane="best" departSpeed="avg" />
<flow id="bg3303" type="bg-car" route="bg-route364" begin="14400" end="18000" period="exp(0.003981)" departLane="best" departSpeed="avg" />
<flow id="bg3304" type="bg-car" route="bg-route365" begin="14400" end="18000" period="exp(0.003126)" departLane="best" departSpeed="avg" />
<flow id="bg3305" type="bg-car" route="bg-route366" begin="14400" end="18000" period="exp(0.019182)" departLane="best" departSpeed="avg" />
<flow id="bg3306" type="bg-car" route="bg-route367" begin="14400" end="18000" period="exp(0.036126)" departLane="best" departSpeed="avg" />
<flow id="bg3307" type="bg-car" route="bg-route368" begin="14400" end="18000" period="exp(0.002242)" departLane="best" departSpeed="avg" />
<flow id="bg3308" type="bg-car" route="bg-route369" begin="14400" end="18000" period="exp(0.003105)" departLane="best" departSpeed="avg" />
<flow id="bg3309" type="bg-car" route="bg-route371" begin="14400" end="18000" period="exp(0.002509)" departLane="best" departSpeed="avg" />
<flow id="bg3310" type="bg-car" route="bg-route372" begin="14400" end="18000" period="exp(0.009875)" departLane="best" departSpeed="avg" />
<flow id="bg3311" type="bg-car" route="bg-route373" begin="14400" end="18000" period="exp(0.001211)" departLane="best" departSpeed="avg" />
<flow id="bg3312" type="bg-car" route="bg-route374" begin="14400" end="18000" period="exp(0.004069)" departLane="best" departSpeed="avg" />
<flow id="bg3313" type="bg-car" route="bg-route375" begin="14400" end="18000" period="exp(0.002726)" departLane="best" departSpeed="avg" />
<flow id="bg3314" type="bg-car" route="bg-route376" begin="14400" end="18000" period="exp(0.000153)" departLane="best" departSpeed="avg" />
<flow id="bg3315" type="bg-car" route="bg-route377" begin="14400" end="18000" period="exp(0.002007)" departLane="best" departSpeed="avg" />
<flow id="bg3316" type="bg-car" route="bg-route378" begin="14400" end="18000" period="exp(0.010567)" departLane="best" departSpeed="avg" />
<flow id="bg3317" type="bg-car" route="bg-route379" begin="14400" end="18000" period="exp(0.004958)" departLane="best" departSpeed="avg" />
<flow id="bg3318" type="bg-car" route="bg-route380" begin="14400" end="18000" period="exp(0.004187)" departLane="best" departSpeed="avg" />
<flow id="bg3319" type="bg-car" route="bg-route381" begin="14400" end="18000" period="exp(0.004497)" departLane="best" departSpeed="avg" />
<flow id="bg3320" type="bg-car" route="bg-route382" begin="14400" end="18000" period="exp(0.005227)" departLane="best" departSpeed="avg" />
<flow id="bg3321" type="bg-car" route="bg-route383" begin="14400" end="18000" period="exp(0.025636)" departLane="best" departSpeed="avg" />
<flow id="bg3322" type="bg-car" route="bg-route384" begin="14400" end="18000" period="exp(0.004199)" departLane="best" departSpeed="avg" />
<flow id="bg3323" type="bg-car" route="bg-route385" begin="14400" end="18000" period="exp(0.013015)" departLane="best" departSpeed="avg" />
<flow id="bg3324" type="bg-car" route="bg-route386" begin="14400" end="18000" period="exp(0.067662)" departLane="best" departSpeed="avg" />
<flow id="bg3325" type="bg-car" route="bg-route387" begin="14400" end="18000" period="exp(0.063259)" departLane="best" departSpeed="avg" />
<flow id="bg3326" type="bg-car" route="bg-route388" begin="14400" end="18000" period="exp(0.014997)" departLane="best" departSpeed="avg" />
<flow id="bg3327" type="bg-truck" route="bg-route388" begin="14400" end="18000" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg3328" type="bg-car" route="bg-route389" begin="14400" end="18000" period="exp(0.003386)" departLane="best" departSpeed="avg" />
<flow id="bg3329" type="bg-truck" route="bg-route389" begin="14400" end="18000" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg3330" type="bg-car" route="bg-route390" begin="14400" end="18000" period="exp(0.001008)" departLane="best" departSpeed="avg" />
<flow id="bg3331" type="bg-car" route="bg-route391" begin="14400" end="18000" period="exp(0.003430)" departLane="best" departSpeed="avg" />
<flow id="bg3332" type="bg-car" route="bg-route392" begin="14400" end="18000" period="exp(0.013321)" departLane="best" departSpeed="avg" />
<flow id="bg3333" type="bg-truck" route="bg-route392" begin="14400" end="18000" period="exp(0.000325)" departLane="best" departSpeed="avg" />
<flow id="bg3334" type="bg-car" route="bg-route393" begin="14400" end="18000" period="exp(0.007761)" departLane="best" departSpeed="avg" />
<flow id="bg3335" type="bg-truck" route="bg-route393" begin="14400" end="18000" period="exp(0.000429)" departLane="best" departSpeed="avg" />
<flow id="bg3336" type="bg-car" route="bg-route394" begin="14400" end="18000" period="exp(0.003915)" departLane="best" departSpeed="avg" />
<flow id="bg3337" type="bg-truck" route="bg-route394" begin="14400" end="18000" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg3338" type="bg-truck" route="bg-route395" begin="14400" end="18000" period="exp(0.000971)" departLane="best" departSpeed="avg" />
<flow id="bg3339" type="bg-truck" route="bg-route396" begin="14400" end="18000" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg3340" type="bg-truck" route="bg-route397" begin="14400" end="18000" period="exp(0.001148)" departLane="best" departSpeed="avg" />
<flow id="bg3341" type="bg-car" route="bg-route398" begin="14400" end="18000" period="exp(0.002094)" departLane="best" departSpeed="avg" />
<flow id="bg3342" type="bg-truck" route="bg-route398" begin="14400" end="18000" period="exp(0.001715)" departLane="best" departSpeed="avg" />
<flow id="bg3343" type="bg-car" route="bg-route399" begin="14400" end="18000" period="exp(0.026714)" departLane="best" departSpeed="avg" />
<flow id="bg3344" type="bg-car" route="bg-route400" begin="14400" end="18000" period="exp(0.002048)" departLane="best" departSpeed="avg" />
<flow id="bg3345" type="bg-car" route="bg-route401" begin="14400" end="18000" period="exp(0.070478)" departLane="best" departSpeed="avg" />
<flow id="bg3346" type="bg-car" route="bg-route402" begin="14400" end="18000" period="exp(0.010062)" departLane="best" departSpeed="avg" />
<flow id="bg3347" type="bg-car" route="bg-route403" begin="14400" end="18000" period="exp(0.014940)" departLane="best" departSpeed="avg" />
<flow id="bg3348" type="bg-car" route="bg-route404" begin="14400" end="18000" period="exp(0.005109)" departLane="best" departSpeed="avg" />
<flow id="bg3349" type="bg-car" route="bg-route405" begin="14400" end="18000" period="exp(0.000359)" departLane="best" departSpeed="avg" />
<flow id="bg3350" type="bg-car" route="bg-route406" begin="14400" end="18000" period="exp(0.014440)" departLane="best" departSpeed="avg" />
<flow id="bg3351" type="bg-truck" route="bg-route406" begin="14400" end="18000" period="exp(0.000506)" departLane="best" departSpeed="avg" />
<flow id="bg3352" type="bg-car" route="bg-route407" begin="14400" end="18000" period="exp(0.009830)" departLane="best" departSpeed="avg" />
<flow id="bg3353" type="bg-truck" route="bg-route407" begin="14400" end="18000" period="exp(0.000912)" departLane="best" departSpeed="avg" />
<flow id="bg3354" type="bg-car" route="bg-route408" begin="14400" end="18000" period="exp(0.007590)" departLane="best" departSpeed="avg" />
<flow id="bg3355" type="bg-car" route="bg-route410" begin="14400" end="18000" period="exp(0.004022)" departLane="best" departSpeed="avg" />
<flow id="bg3356" type="bg-car" route="bg-route411" begin="14400" end="18000" period="exp(0.004287)" departLane="best" departSpeed="avg" />
<flow id="bg3357" type="bg-truck" route="bg-route411" begin="14400" end="18000" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg3358" type="bg-car" route="bg-route412" begin="14400" end="18000" period="exp(0.015162)" departLane="best" departSpeed="avg" />
<flow id="bg3359" type="bg-truck" route="bg-route412" begin="14400" end="18000" period="exp(0.001092)" departLane="best" departSpeed="avg" />
<flow id="bg3360" type="bg-car" route="bg-route413" begin="14400" end="18000" period="exp(0.003291)" departLane="best" departSpeed="avg" />
<flow id="bg3361" type="bg-car" route="bg-route414" begin="14400" end="18000" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg3362" type="bg-car" route="bg-route416" begin="14400" end="18000" period="exp(0.001238)" departLane="best" departSpeed="avg" />
<flow id="bg3363" type="bg-car" route="bg-route417" begin="14400" end="18000" period="exp(0.002493)" departLane="best" departSpeed="avg" />
<flow id="bg3364" type="bg-car" route="bg-route418" begin="14400" end="18000" period="exp(0.030064)" departLane="best" departSpeed="avg" />
<flow id="bg3365" type="bg-truck" route="bg-route418" begin="14400" end="18000" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg3366" type="bg-car" route="bg-route419" begin="14400" end="18000" period="exp(0.000863)" departLane="best" departSpeed="avg" />
<flow id="bg3367" type="bg-car" route="bg-route420" begin="14400" end="18000" period="exp(0.000287)" departLane="best" departSpeed="avg" />
<flow id="bg3368" type="bg-car" route="bg-route421" begin="14400" end="18000" period="exp(0.013913)" departLane="best" departSpeed="avg" />
<flow id="bg3369" type="bg-truck" route="bg-route421" begin="14400" end="18000" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg3370" type="bg-car" route="bg-route422" begin="14400" end="18000" period="exp(0.004490)" departLane="best" departSpeed="avg" />
<flow id="bg3371" type="bg-car" route="bg-route423" begin="14400" end="18000" period="exp(0.002072)" departLane="best" departSpeed="avg" />
<flow id="bg3372" type="bg-truck" route="bg-route424" begin="14400" end="18000" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg3373" type="bg-car" route="bg-route425" begin="14400" end="18000" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg3374" type="bg-car" route="bg-route426" begin="14400" end="18000" period="exp(0.000918)" departLane="best" departSpeed="avg" />
<flow id="bg3375" type="bg-truck" route="bg-route426" begin="14400" end="18000" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg3376" type="bg-car" route="bg-route427" begin="14400" end="18000" period="exp(0.003295)" departLane="best" departSpeed="avg" />
<flow id="bg3377" type="bg-car" route="bg-route428" begin="14400" end="18000" period="exp(0.024645)" departLane="best" departSpeed="avg" />
<flow id="bg3378" type="bg-truck" route="bg-route428" begin="14400" end="18000" period="exp(0.001963)" departLane="best" departSpeed="avg" />
<flow id="bg3379" type="bg-car" route="bg-route429" begin="14400" end="18000" period="exp(0.010046)" departLane="best" departSpeed="avg" />
<flow id="bg3380" type="bg-car" route="bg-route430" begin="14400" end="18000" period="exp(0.118210)" departLane="free" departSpeed="avg" />
<flow id="bg3381" type="bg-truck" route="bg-route430" begin="14400" end="18000" period="exp(0.009400)" departLane="best" departSpeed="avg" />
<flow id="bg3382" type="bg-car" route="bg-route432" begin="14400" end="18000" period="exp(0.004746)" departLane="free" departSpeed="avg" />
<flow id="bg3383" type="bg-car" route="bg-route433" begin="14400" end="18000" period="exp(0.002648)" departLane="free" departSpeed="avg" />
<flow id="bg3384" type="bg-car" route="bg-route434" begin="14400" end="18000" period="exp(0.000819)" departLane="free" departSpeed="avg" />
<flow id="bg3385" type="bg-car" route="bg-route435" begin="14400" end="18000" period="exp(0.028064)" departLane="free" departSpeed="avg" />
<flow id="bg3386" type="bg-truck" route="bg-route435" begin="14400" end="18000" period="exp(0.003817)" departLane="best" departSpeed="avg" />
<flow id="bg3387" type="bg-car" route="bg-route436" begin="14400" end="18000" period="exp(0.008640)" departLane="free" departSpeed="avg" />
<flow id="bg3388" type="bg-car" route="bg-route437" begin="14400" end="18000" period="exp(0.005608)" departLane="free" departSpeed="avg" />
<flow id="bg3389" type="bg-truck" route="bg-route437" begin="14400" end="18000" period="exp(0.001167)" departLane="best" departSpeed="avg" />
<flow id="bg3390" type="bg-car" route="bg-route438" begin="14400" end="18000" period="exp(0.007195)" departLane="free" departSpeed="avg" />
<flow id="bg3391" type="bg-car" route="bg-route439" begin="14400" end="18000" period="exp(0.002929)" departLane="free" departSpeed="avg" />
<flow id="bg3392" type="bg-truck" route="bg-route440" begin="14400" end="18000" period="exp(0.002402)" departLane="best" departSpeed="avg" />
<flow id="bg3393" type="bg-car" route="bg-route441" begin="14400" end="18000" period="exp(0.005111)" departLane="free" departSpeed="avg" />
<flow id="bg3394" type="bg-car" route="bg-route442" begin="14400" end="18000" period="exp(0.002190)" departLane="free" departSpeed="avg" />
<flow id="bg3395" type="bg-car" route="bg-route443" begin="14400" end="18000" period="exp(0.003962)" departLane="free" departSpeed="avg" />
<flow id="bg3396" type="bg-truck" route="bg-route443" begin="14400" end="18000" period="exp(0.000577)" departLane="best" departSpeed="avg" />
<flow id="bg3397" type="bg-car" route="bg-route444" begin="14400" end="18000" period="exp(0.015242)" departLane="free" departSpeed="avg" />
<flow id="bg3398" type="bg-car" route="bg-route445" begin="14400" end="18000" period="exp(0.004559)" departLane="free" departSpeed="avg" />
<flow id="bg3399" type="bg-car" route="bg-route446" begin="14400" end="18000" period="exp(0.027094)" departLane="free" departSpeed="avg" />
<flow id="bg3400" type="bg-truck" route="bg-route446" begin="14400" end="18000" period="exp(0.001508)" departLane="best" departSpeed="avg" />
<flow id="bg3401" type="bg-car" route="bg-route447" begin="14400" end="18000" period="exp(0.015164)" departLane="free" departSpeed="avg" />
<flow id="bg3402" type="bg-truck" route="bg-route447" begin="14400" end="18000" period="exp(0.001024)" departLane="best" departSpeed="avg" />
<flow id="bg3403" type="bg-car" route="bg-route448" begin="14400" end="18000" period="exp(0.002720)" departLane="free" departSpeed="avg" />
<flow id="bg3404" type="bg-truck" route="bg-route448" begin="14400" end="18000" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg3405" type="bg-car" route="bg-route449" begin="14400" end="18000" period="exp(0.011804)" departLane="free" departSpeed="avg" />
<flow id="bg3406" type="bg-car" route="bg-route450" begin="14400" end="18000" period="exp(0.007195)" departLane="free" departSpeed="avg" />
<flow id="bg3407" type="bg-car" route="bg-route451" begin="14400" end="18000" period="exp(0.006259)" departLane="free" departSpeed="avg" />
<flow id="bg3408" type="bg-truck" route="bg-route451" begin="14400" end="18000" period="exp(0.000222)" departLane="best" departSpeed="avg" />
<flow id="bg3409" type="bg-car" route="bg-route452" begin="14400" end="18000" period="exp(0.005500)" departLane="free" departSpeed="avg" />
<flow id="bg3410" type="bg-car" route="bg-route453" begin="14400" end="18000" period="exp(0.001623)" departLane="free" departSpeed="avg" />
<flow id="bg3411" type="bg-car" route="bg-route454" begin="14400" end="18000" period="exp(0.004732)" departLane="free" departSpeed="avg" />
<flow id="bg3412" type="bg-car" route="bg-route455" begin="14400" end="18000" period="exp(0.005668)" departLane="free" departSpeed="avg" />
<flow id="bg3413" type="bg-car" route="bg-route457" begin="14400" end="18000" period="exp(0.004940)" departLane="free" departSpeed="avg" />
<flow id="bg3414" type="bg-car" route="bg-route458" begin="14400" end="18000" period="exp(0.012339)" departLane="free" departSpeed="avg" />
<flow id="bg3415" type="bg-car" route="bg-route459" begin="14400" end="18000" period="exp(0.003305)" departLane="free" departSpeed="avg" />
<flow id="bg3416" type="bg-car" route="bg-route460" begin="14400" end="18000" period="exp(0.008120)" departLane="free" departSpeed="avg" />
<flow id="bg3417" type="bg-car" route="bg-route461" begin="14400" end="18000" period="exp(0.051495)" departLane="free" departSpeed="avg" />
<flow id="bg3418" type="bg-car" route="bg-route462" begin="14400" end="18000" period="exp(0.016118)" departLane="free" departSpeed="avg" />
<flow id="bg3419" type="bg-car" route="bg-route463" begin="14400" end="18000" period="exp(0.020117)" departLane="free" departSpeed="avg" />
<flow id="bg3420" type="bg-car" route="bg-route464" begin="14400" end="18000" period="exp(0.024487)" departLane="free" departSpeed="avg" />
<flow id="bg3421" type="bg-truck" route="bg-route464" begin="14400" end="18000" period="exp(0.001680)" departLane="best" departSpeed="avg" />
<flow id="bg3422" type="bg-car" route="bg-route465" begin="14400" end="18000" period="exp(0.026143)" departLane="free" departSpeed="avg" />
<flow id="bg3423" type="bg-truck" route="bg-route465" begin="14400" end="18000" period="exp(0.000702)" departLane="best" departSpeed="avg" />
<flow id="bg3424" type="bg-car" route="bg-route466" begin="14400" end="18000" period="exp(0.366827)" departLane="free" departSpeed="avg" />
<flow id="bg3425" type="bg-car" route="bg-route468" begin="14400" end="18000" period="exp(0.005577)" departLane="best" departSpeed="avg" />
<flow id="bg3426" type="bg-car" route="bg-route469" begin="14400" end="18000" period="exp(0.002915)" departLane="best" departSpeed="avg" />
<flow id="bg3427" type="bg-car" route="bg-route470" begin="14400" end="18000" period="exp(0.009018)" departLane="best" departSpeed="avg" />
<flow id="bg3428" type="bg-truck" route="bg-route470" begin="14400" end="18000" period="exp(0.000133)" departLane="best" departSpeed="avg" />
<flow id="bg3429" type="bg-car" route="bg-route471" begin="14400" end="18000" period="exp(0.006132)" departLane="best" departSpeed="avg" />
<flow id="bg3430" type="bg-truck" route="bg-route471" begin="14400" end="18000" period="exp(0.000467)" departLane="best" departSpeed="avg" />
<flow id="bg3431" type="bg-car" route="bg-route472" begin="14400" end="18000" period="exp(0.005039)" departLane="best" departSpeed="avg" />
<flow id="bg3432" type="bg-car" route="bg-route474" begin="14400" end="18000" period="exp(0.002373)" departLane="best" departSpeed="avg" />
<flow id="bg3433" type="bg-car" route="bg-route475" begin="14400" end="18000" period="exp(0.008612)" departLane="best" departSpeed="avg" />
<flow id="bg3434" type="bg-truck" route="bg-route475" begin="14400" end="18000" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg3435" type="bg-car" route="bg-route476" begin="14400" end="18000" period="exp(0.001395)" departLane="best" departSpeed="avg" />
<flow id="bg3436" type="bg-car" route="bg-route479" begin="14400" end="18000" period="exp(0.001679)" departLane="best" departSpeed="avg" />
<flow id="bg3437" type="bg-car" route="bg-route480" begin="14400" end="18000" period="exp(0.018381)" departLane="best" departSpeed="avg" />
<flow id="bg3438" type="bg-car" route="bg-route481" begin="14400" end="18000" period="exp(0.009177)" departLane="best" departSpeed="avg" />
<flow id="bg3439" type="bg-car" route="bg-route482" begin="14400" end="18000" period="exp(0.002249)" departLane="best" departSpeed="avg" />
<flow id="bg3440" type="bg-car" route="bg-route483" begin="14400" end="18000" period="exp(0.001110)" departLane="best" departSpeed="avg" />
<flow id="bg3441" type="bg-car" route="bg-route484" begin="14400" end="18000" period="exp(0.000332)" departLane="best" departSpeed="avg" />
<flow id="bg3442" type="bg-car" route="bg-route485" begin="14400" end="18000" period="exp(0.000529)" departLane="best" departSpeed="avg" />
<flow id="bg3443" type="bg-truck" route="bg-route485" begin="14400" end="18000" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg3444" type="bg-car" route="bg-route487" begin="14400" end="18000" period="exp(0.017680)" departLane="best" departSpeed="avg" />
<flow id="bg3445" type="bg-truck" route="bg-route487" begin="14400" end="18000" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg3446" type="bg-car" route="bg-route488" begin="14400" end="18000" period="exp(0.004885)" departLane="best" departSpeed="avg" />
<flow id="bg3447" type="bg-car" route="bg-route489" begin="14400" end="18000" period="exp(0.020154)" departLane="best" departSpeed="avg" />
<flow id="bg3448" type="bg-truck" route="bg-route489" begin="14400" end="18000" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3449" type="bg-car" route="bg-route490" begin="14400" end="18000" period="exp(0.010471)" departLane="best" departSpeed="avg" />
<flow id="bg3450" type="bg-truck" route="bg-route490" begin="14400" end="18000" period="exp(0.000412)" departLane="best" departSpeed="avg" />
<flow id="bg3451" type="bg-car" route="bg-route491" begin="14400" end="18000" period="exp(0.006155)" departLane="best" departSpeed="avg" />
<flow id="bg3452" type="bg-car" route="bg-route492" begin="14400" end="18000" period="exp(0.003060)" departLane="best" departSpeed="avg" />
<flow id="bg3453" type="bg-car" route="bg-route493" begin="14400" end="18000" period="exp(0.002526)" departLane="best" departSpeed="avg" />
<flow id="bg3454" type="bg-car" route="bg-route494" begin="14400" end="18000" period="exp(0.001619)" departLane="best" departSpeed="avg" />
<flow id="bg3455" type="bg-car" route="bg-route495" begin="14400" end="18000" period="exp(0.006671)" departLane="best" departSpeed="avg" />
<flow id="bg3456" type="bg-car" route="bg-route496" begin="14400" end="18000" period="exp(0.014161)" departLane="best" departSpeed="avg" />
<flow id="bg3457" type="bg-truck" route="bg-route496" begin="14400" end="18000" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg3458" type="bg-car" route="bg-route497" begin="14400" end="18000" period="exp(0.008499)" departLane="best" departSpeed="avg" />
<flow id="bg3459" type="bg-truck" route="bg-route497" begin="14400" end="18000" period="exp(0.000179)" departLane="best" departSpeed="avg" />
<flow id="bg3460" type="bg-truck" route="bg-route499" begin="14400" end="18000" period="exp(0.000772)" departLane="best" departSpeed="avg" />
<flow id="bg3461" type="bg-truck" route="bg-route500" begin="14400" end="18000" period="exp(0.000184)" departLane="best" departSpeed="avg" />
<flow id="bg3462" type="bg-truck" route="bg-route501" begin="14400" end="18000" period="exp(0.001073)" departLane="best" departSpeed="avg" />
<flow id="bg3463" type="bg-car" route="bg-route502" begin="14400" end="18000" period="exp(0.011763)" departLane="best" departSpeed="avg" />
<flow id="bg3464" type="bg-truck" route="bg-route502" begin="14400" end="18000" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg3465" type="bg-car" route="bg-route503" begin="14400" end="18000" period="exp(0.001755)" departLane="best" departSpeed="avg" />
<flow id="bg3466" type="bg-car" route="bg-route504" begin="14400" end="18000" period="exp(0.002525)" departLane="best" departSpeed="avg" />
<flow id="bg3467" type="bg-car" route="bg-route505" begin="14400" end="18000" period="exp(0.001640)" departLane="best" departSpeed="avg" />
<flow id="bg3468" type="bg-truck" route="bg-route506" begin="14400" end="18000" period="exp(0.001073)" departLane="best" departSpeed="avg" />
<flow id="bg3469" type="bg-car" route="bg-route507" begin="14400" end="18000" period="exp(0.062920)" departLane="best" departSpeed="avg" />
<flow id="bg3470" type="bg-truck" route="bg-route507" begin="14400" end="18000" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg3471" type="bg-car" route="bg-route508" begin="14400" end="18000" period="exp(0.002260)" departLane="best" departSpeed="avg" />
<flow id="bg3472" type="bg-car" route="bg-route509" begin="14400" end="18000" period="exp(0.001368)" departLane="best" departSpeed="avg" />
<flow id="bg3473" type="bg-car" route="bg-route510" begin="14400" end="18000" period="exp(0.001492)" departLane="best" departSpeed="avg" />
<flow id="bg3474" type="bg-car" route="bg-route511" begin="14400" end="18000" period="exp(0.003341)" departLane="best" departSpeed="avg" />
<flow id="bg3475" type="bg-car" route="bg-route512" begin="14400" end="18000" period="exp(0.107394)" departLane="best" departSpeed="avg" />
<flow id="bg3476" type="bg-truck" route="bg-route513" begin="14400" end="18000" period="exp(0.000840)" departLane="best" departSpeed="avg" />
<flow id="bg3477" type="bg-truck" route="bg-route515" begin="14400" end="18000" period="exp(0.001673)" departLane="best" departSpeed="avg" />
<flow id="bg3478" type="bg-truck" route="bg-route516" begin="14400" end="18000" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg3479" type="bg-truck" route="bg-route519" begin="14400" end="18000" period="exp(0.000546)" departLane="best" departSpeed="avg" />
<flow id="bg3480" type="bg-truck" route="bg-route520" begin="14400" end="18000" period="exp(0.000216)" departLane="best" departSpeed="avg" />
<flow id="bg3481" type="bg-car" route="bg-route522" begin="14400" end="18000" period="exp(0.000105)" departLane="best" departSpeed="avg" />
<flow id="bg3482" type="bg-truck" route="bg-route524" begin="14400" end="18000" period="exp(0.001656)" departLane="best" departSpeed="avg" />
<flow id="bg3483" type="bg-car" route="bg-route525" begin="14400" end="18000" period="exp(0.131226)" departLane="best" departSpeed="avg" />
<flow id="bg3484" type="bg-truck" route="bg-route525" begin="14400" end="18000" period="exp(0.004049)" departLane="best" departSpeed="avg" />
<flow id="bg3485" type="bg-car" route="bg-route526" begin="14400" end="18000" period="exp(0.029328)" departLane="best" departSpeed="avg" />
<flow id="bg3486" type="bg-car" route="bg-route527" begin="14400" end="18000" period="exp(0.003654)" departLane="best" departSpeed="avg" />
<flow id="bg3487" type="bg-car" route="bg-route528" begin="14400" end="18000" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg3488" type="bg-car" route="bg-route529" begin="14400" end="18000" period="exp(0.038979)" departLane="best" departSpeed="avg" />
<flow id="bg3489" type="bg-truck" route="bg-route529" begin="14400" end="18000" period="exp(0.000590)" departLane="best" departSpeed="avg" />
<flow id="bg3490" type="bg-truck" route="bg-route530" begin="14400" end="18000" period="exp(0.003079)" departLane="best" departSpeed="avg" />
<flow id="bg3491" type="bg-truck" route="bg-route531" begin="14400" end="18000" period="exp(0.001003)" departLane="best" departSpeed="avg" />
<flow id="bg3492" type="bg-truck" route="bg-route532" begin="14400" end="18000" period="exp(0.001820)" departLane="best" departSpeed="avg" />
<flow id="bg3493" type="bg-car" route="bg-route533" begin="14400" end="18000" period="exp(0.003525)" departLane="best" departSpeed="avg" />
<flow id="bg3494" type="bg-truck" route="bg-route533" begin="14400" end="18000" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg3495" type="bg-car" route="bg-route534" begin="14400" end="18000" period="exp(0.030945)" departLane="best" departSpeed="avg" />
<flow id="bg3496" type="bg-truck" route="bg-route534" begin="14400" end="18000" period="exp(0.005739)" departLane="best" departSpeed="avg" />
<flow id="bg3497" type="bg-car" route="bg-route535" begin="14400" end="18000" period="exp(0.013840)" departLane="best" departSpeed="avg" />
<flow id="bg3498" type="bg-truck" route="bg-route535" begin="14400" end="18000" period="exp(0.002319)" departLane="best" departSpeed="avg" />
<flow id="bg3499" type="bg-car" route="bg-route536" begin="14400" end="18000" period="exp(0.007946)" departLane="best" departSpeed="avg" />
<flow id="bg3500" type="bg-car" route="bg-route537" begin="14400" end="18000" period="exp(0.008448)" departLane="best" departSpeed="avg" />
<flow id="bg3501" type="bg-car" route="bg-route538" begin="14400" end="18000" period="exp(0.002102)" departLane="best" departSpeed="avg" />
<flow id="bg3502" type="bg-truck" route="bg-route538" begin="14400" end="18000" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg3503" type="bg-car" route="bg-route539" begin="14400" end="18000" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg3504" type="bg-truck" route="bg-route539" begin="14400" end="18000" period="exp(0.023922)" departLane="best" departSpeed="avg" />
<flow id="bg3505" type="bg-car" route="bg-route540" begin="14400" end="18000" period="exp(0.048648)" departLane="best" departSpeed="avg" />
<flow id="bg3506" type="bg-truck" route="bg-route540" begin="14400" end="18000" period="exp(0.001593)" departLane="best" departSpeed="avg" />
<flow id="bg3507" type="bg-car" route="bg-route541" begin="14400" end="18000" period="exp(0.029925)" departLane="best" departSpeed="avg" />
<flow id="bg3508" type="bg-car" route="bg-route542" begin="14400" end="18000" period="exp(0.005670)" departLane="best" departSpeed="avg" />
<flow id="bg3509" type="bg-car" route="bg-route543" begin="14400" end="18000" period="exp(0.033375)" departLane="best" departSpeed="avg" />
<flow id="bg3510" type="bg-truck" route="bg-route544" begin="14400" end="18000" period="exp(0.000970)" departLane="best" departSpeed="avg" />
<flow id="bg3511" type="bg-truck" route="bg-route545" begin="14400" end="18000" period="exp(0.000922)" departLane="best" departSpeed="avg" />
<flow id="bg3512" type="bg-truck" route="bg-route546" begin="14400" end="18000" period="exp(0.001057)" departLane="best" departSpeed="avg" />
<flow id="bg3513" type="bg-car" route="bg-route547" begin="14400" end="18000" period="exp(0.000149)" departLane="best" departSpeed="avg" />
<flow id="bg3514" type="bg-truck" route="bg-route547" begin="14400" end="18000" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg3515" type="bg-truck" route="bg-route548" begin="14400" end="18000" period="exp(0.000347)" departLane="best" departSpeed="avg" />
<flow id="bg3516" type="bg-truck" route="bg-route549" begin="14400" end="18000" period="exp(0.001738)" departLane="best" departSpeed="avg" />
<flow id="bg3517" type="bg-car" route="bg-route550" begin="14400" end="18000" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg3518" type="bg-car" route="bg-route551" begin="14400" end="18000" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg3519" type="bg-car" route="bg-route552" begin="14400" end="18000" period="exp(0.000572)" departLane="best" departSpeed="avg" />
<flow id="bg3520" type="bg-car" route="bg-route553" begin="14400" end="18000" period="exp(0.000101)" departLane="best" departSpeed="avg" />
<flow id="bg3521" type="bg-truck" route="bg-route554" begin="14400" end="18000" period="exp(0.001225)" departLane="best" departSpeed="avg" />
<flow id="bg3522" type="bg-car" route="bg-route555" begin="14400" end="18000" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg3523" type="bg-car" route="bg-route556" begin="14400" end="18000" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg3524" type="bg-car" route="bg-route557" begin="14400" end="18000" period="exp(0.000096)" departLane="best" departSpeed="avg" />
<flow id="bg3525" type="bg-car" route="bg-route558" begin="14400" end="18000" period="exp(0.000111)" departLane="best" departSpeed="avg" />
<flow id="bg3526" type="bg-truck" route="bg-route558" begin="14400" end="18000" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg3527" type="bg-car" route="bg-route560" begin="14400" end="18000" period="exp(0.001475)" departLane="best" departSpeed="avg" />
<flow id="bg3528" type="bg-car" route="bg-route561" begin="14400" end="18000" period="exp(0.002549)" departLane="best" departSpeed="avg" />
<flow id="bg3529" type="bg-truck" route="bg-route562" begin="14400" end="18000" period="exp(0.002049)" departLane="best" departSpeed="avg" />
<flow id="bg3530" type="bg-car" route="bg-route563" begin="14400" end="18000" period="exp(0.002809)" departLane="best" departSpeed="avg" />
<flow id="bg3531" type="bg-car" route="bg-route564" begin="14400" end="18000" period="exp(0.002495)" departLane="best" departSpeed="avg" />
<flow id="bg3532" type="bg-car" route="bg-route565" begin="14400" end="18000" period="exp(0.002611)" departLane="best" departSpeed="avg" />
<flow id="bg3533" type="bg-car" route="bg-route566" begin="14400" end="18000" period="exp(0.023715)" departLane="best" departSpeed="avg" />
<flow id="bg3534" type="bg-car" route="bg-route567" begin="14400" end="18000" period="exp(0.011256)" departLane="best" departSpeed="avg" />
<flow id="bg3535" type="bg-car" route="bg-route568" begin="14400" end="18000" period="exp(0.007396)" departLane="best" departSpeed="avg" />
<flow id="bg3536" type="bg-truck" route="bg-route569" begin="14400" end="18000" period="exp(0.000700)" departLane="best" departSpeed="avg" />
<flow id="bg3537" type="bg-truck" route="bg-route570" begin="14400" end="18000" period="exp(0.000843)" departLane="best" departSpeed="avg" />
<flow id="bg3538" type="bg-car" route="bg-route571" begin="14400" end="18000" period="exp(0.003780)" departLane="best" departSpeed="avg" />
<flow id="bg3539" type="bg-truck" route="bg-route572" begin="14400" end="18000" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg3540" type="bg-truck" route="bg-route573" begin="14400" end="18000" period="exp(0.000586)" departLane="best" departSpeed="avg" />
<flow id="bg3541" type="bg-car" route="bg-route574" begin="14400" end="18000" period="exp(0.007381)" departLane="best" departSpeed="avg" />
<flow id="bg3542" type="bg-truck" route="bg-route575" begin="14400" end="18000" period="exp(0.000503)" departLane="best" departSpeed="avg" />
<flow id="bg3543" type="bg-car" route="bg-route576" begin="14400" end="18000" period="exp(0.002323)" departLane="best" departSpeed="avg" />
<flow id="bg3544" type="bg-truck" route="bg-route577" begin="14400" end="18000" period="exp(0.002901)" departLane="best" departSpeed="avg" />
<flow id="bg3545" type="bg-car" route="bg-route578" begin="14400" end="18000" period="exp(0.001617)" departLane="best" departSpeed="avg" />
<flow id="bg3546" type="bg-car" route="bg-route579" begin="14400" end="18000" period="exp(0.002741)" departLane="best" departSpeed="avg" />
<flow id="bg3547" type="bg-truck" route="bg-route580" begin="14400" end="18000" period="exp(0.001536)" departLane="best" departSpeed="avg" />
<flow id="bg3548" type="bg-car" route="bg-route581" begin="14400" end="18000" period="exp(0.002947)" departLane="best" departSpeed="avg" />
<flow id="bg3549" type="bg-truck" route="bg-route582" begin="14400" end="18000" period="exp(0.002852)" departLane="best" departSpeed="avg" />
<flow id="bg3550" type="bg-truck" route="bg-route583" begin="14400" end="18000" period="exp(0.001012)" departLane="best" departSpeed="avg" />
<flow id="bg3551" type="bg-truck" route="bg-route584" begin="14400" end="18000" period="exp(0.001542)" departLane="best" departSpeed="avg" />
<flow id="bg3552" type="bg-truck" route="bg-route585" begin="14400" end="18000" period="exp(0.000463)" departLane="best" departSpeed="avg" />
<flow id="bg3553" type="bg-truck" route="bg-route586" begin="14400" end="18000" period="exp(0.001484)" departLane="best" departSpeed="avg" />
<flow id="bg3554" type="bg-truck" route="bg-route587" begin="14400" end="18000" period="exp(0.001710)" departLane="best" departSpeed="avg" />
<flow id="bg3555" type="bg-truck" route="bg-route588" begin="14400" end="18000" period="exp(0.002324)" departLane="best" departSpeed="avg" />
<flow id="bg3556" type="bg-car" route="bg-route589" begin="14400" end="18000" period="exp(0.003525)" departLane="best" departSpeed="avg" />
<flow id="bg3557" type="bg-truck" route="bg-route590" begin="14400" end="18000" period="exp(0.000934)" departLane="best" departSpeed="avg" />
<flow id="bg3558" type="bg-car" route="bg-route591" begin="14400" end="18000" period="exp(0.003057)" departLane="best" departSpeed="avg" />
<flow id="bg3559" type="bg-car" route="bg-route592" begin="14400" end="18000" period="exp(0.002983)" departLane="best" departSpeed="avg" />
<flow id="bg3560" type="bg-car" route="bg-route593" begin="14400" end="18000" period="exp(0.003582)" departLane="best" departSpeed="avg" />
<flow id="bg3561" type="bg-car" route="bg-route594" begin="14400" end="18000" period="exp(0.002775)" departLane="best" departSpeed="avg" />
<flow id="bg3562" type="bg-truck" route="bg-route594" begin="14400" end="18000" period="exp(0.000095)" departLane="best" departSpeed="avg" />
<flow id="bg3563" type="bg-truck" route="bg-route595" begin="14400" end="18000" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg3564" type="bg-car" route="bg-route596" begin="14400" end="18000" period="exp(0.016987)" departLane="best" departSpeed="avg" />
<flow id="bg3565" type="bg-car" route="bg-route597" begin="14400" end="18000" period="exp(0.008692)" departLane="best" departSpeed="avg" />
<flow id="bg3566" type="bg-car" route="bg-route598" begin="14400" end="18000" period="exp(0.038164)" departLane="best" departSpeed="avg" />
<flow id="bg3567" type="bg-truck" route="bg-route598" begin="14400" end="18000" period="exp(0.001748)" departLane="best" departSpeed="avg" />
<flow id="bg3568" type="bg-car" route="bg-route599" begin="14400" end="18000" period="exp(0.002694)" departLane="best" departSpeed="avg" />
<flow id="bg3569" type="bg-car" route="bg-route600" begin="14400" end="18000" period="exp(0.002878)" departLane="best" departSpeed="avg" />
<flow id="bg3570" type="bg-car" route="bg-route601" begin="14400" end="18000" period="exp(0.002807)" departLane="best" departSpeed="avg" />
<flow id="bg3571" type="bg-car" route="bg-route602" begin="14400" end="18000" period="exp(0.002152)" departLane="best" departSpeed="avg" />
<flow id="bg3572" type="bg-car" route="bg-route603" begin="14400" end="18000" period="exp(0.000768)" departLane="best" departSpeed="avg" />
<flow id="bg3573" type="bg-car" route="bg-route604" begin="14400" end="18000" period="exp(0.008645)" departLane="best" departSpeed="avg" />
<flow id="bg3574" type="bg-car" route="bg-route605" begin="14400" end="18000" period="exp(0.008235)" departLane="best" departSpeed="avg" />
<flow id="bg3575" type="bg-car" route="bg-route606" begin="14400" end="18000" period="exp(0.010538)" departLane="best" departSpeed="avg" />
<flow id="bg3576" type="bg-car" route="bg-route607" begin="14400" end="18000" period="exp(0.003141)" departLane="best" departSpeed="avg" />
<flow id="bg3577" type="bg-car" route="bg-route608" begin="14400" end="18000" period="exp(0.003965)" departLane="best" departSpeed="avg" />
<flow id="bg3578" type="bg-car" route="bg-route609" begin="14400" end="18000" period="exp(0.004071)" departLane="best" departSpeed="avg" />
<flow id="bg3579" type="bg-car" route="bg-route610" begin="14400" end="18000" period="exp(0.000305)" departLane="best" departSpeed="avg" />
<flow id="bg3580" type="bg-car" route="bg-route611" begin="14400" end="18000" period="exp(0.003000)" departLane="best" departSpeed="avg" />
<flow id="bg3581" type="bg-car" route="bg-route612" begin="14400" end="18000" period="exp(0.003112)" departLane="best" departSpeed="avg" />
<flow id="bg3582" type="bg-car" route="bg-route613" begin="14400" end="18000" period="exp(0.000563)" departLane="best" departSpeed="avg" />
<flow id="bg3583" type="bg-car" route="bg-route614" begin="14400" end="18000" period="exp(0.000991)" departLane="best" departSpeed="avg" />
<flow id="bg3584" type="bg-car" route="bg-route615" begin="14400" end="18000" period="exp(0.000888)" departLane="best" departSpeed="avg" />
<flow id="bg3585" type="bg-truck" route="bg-route615" begin="14400" end="18000" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg3586" type="bg-car" route="bg-route616" begin="14400" end="18000" period="exp(0.001561)" departLane="best" departSpeed="avg" />
<flow id="bg3587" type="bg-car" route="bg-route617" begin="14400" end="18000" period="exp(0.003655)" departLane="best" departSpeed="avg" />
<flow id="bg3588" type="bg-truck" route="bg-route618" begin="14400" end="18000" period="exp(0.000227)" departLane="best" departSpeed="avg" />
<flow id="bg3589" type="bg-car" route="bg-route619" begin="14400" end="18000" period="exp(0.005167)" departLane="best" departSpeed="avg" />
<flow id="bg3590" type="bg-car" route="bg-route620" begin="14400" end="18000" period="exp(0.002077)" departLane="best" departSpeed="avg" />
<flow id="bg3591" type="bg-truck" route="bg-route621" begin="14400" end="18000" period="exp(0.000978)" departLane="best" departSpeed="avg" />
<flow id="bg3592" type="bg-car" route="bg-route622" begin="14400" end="18000" period="exp(0.003721)" departLane="best" departSpeed="avg" />
<flow id="bg3593" type="bg-car" route="bg-route623" begin="14400" end="18000" period="exp(0.001127)" departLane="best" departSpeed="avg" />
<flow id="bg3594" type="bg-truck" route="bg-route624" begin="14400" end="18000" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg3595" type="bg-car" route="bg-route625" begin="14400" end="18000" period="exp(0.002766)" departLane="best" departSpeed="avg" />
<flow id="bg3596" type="bg-car" route="bg-route626" begin="14400" end="18000" period="exp(0.001966)" departLane="best" departSpeed="avg" />
<flow id="bg3597" type="bg-truck" route="bg-route627" begin="14400" end="18000" period="exp(0.000483)" departLane="best" departSpeed="avg" />
<flow id="bg3598" type="bg-truck" route="bg-route628" begin="14400" end="18000" period="exp(0.003062)" departLane="best" departSpeed="avg" />
<flow id="bg3599" type="bg-car" route="bg-route629" begin="14400" end="18000" period="exp(0.001439)" departLane="best" departSpeed="avg" />
<flow id="bg3600" type="bg-car" route="bg-route630" begin="14400" end="18000" period="exp(0.001069)" departLane="best" departSpeed="avg" />
<flow id="bg3601" type="bg-truck" route="bg-route630" begin="14400" end="18000" period="exp(0.000147)" departLane="best" departSpeed="avg" />
<flow id="bg3602" type="bg-truck" route="bg-route631" begin="14400" end="18000" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg3603" type="bg-truck" route="bg-route632" begin="14400" end="18000" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg3604" type="bg-car" route="bg-route633" begin="14400" end="18000" period="exp(0.004585)" departLane="best" departSpeed="avg" />
<flow id="bg3605" type="bg-truck" route="bg-route633" begin="14400" end="18000" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg3606" type="bg-car" route="bg-route634" begin="14400" end="18000" period="exp(0.010783)" departLane="best" departSpeed="avg" />
<flow id="bg3607" type="bg-car" route="bg-route635" begin="14400" end="18000" period="exp(0.004172)" departLane="best" departSpeed="avg" />
<flow id="bg3608" type="bg-car" route="bg-route636" begin="14400" end="18000" period="exp(0.018217)" departLane="best" departSpeed="avg" />
<flow id="bg3609" type="bg-car" route="bg-route637" begin="14400" end="18000" period="exp(0.002054)" departLane="best" departSpeed="avg" />
<flow id="bg3610" type="bg-car" route="bg-route638" begin="14400" end="18000" period="exp(0.004683)" departLane="best" departSpeed="avg" />
<flow id="bg3611" type="bg-car" route="bg-route639" begin="14400" end="18000" period="exp(0.002249)" departLane="best" departSpeed="avg" />
<flow id="bg3612" type="bg-car" route="bg-route641" begin="14400" end="18000" period="exp(0.001120)" departLane="best" departSpeed="avg" />
<flow id="bg3613" type="bg-car" route="bg-route642" begin="14400" end="18000" period="exp(0.002279)" departLane="best" departSpeed="avg" />
<flow id="bg3614" type="bg-car" route="bg-route643" begin="14400" end="18000" period="exp(0.050914)" departLane="best" departSpeed="avg" />
<flow id="bg3615" type="bg-truck" route="bg-route643" begin="14400" end="18000" period="exp(0.000517)" departLane="best" departSpeed="avg" />
<flow id="bg3616" type="bg-car" route="bg-route644" begin="14400" end="18000" period="exp(0.002174)" departLane="best" departSpeed="avg" />
<flow id="bg3617" type="bg-truck" route="bg-route644" begin="14400" end="18000" period="exp(0.001981)" departLane="best" departSpeed="avg" />
<flow id="bg3618" type="bg-car" route="bg-route645" begin="14400" end="18000" period="exp(0.012668)" departLane="best" departSpeed="avg" />
<flow id="bg3619" type="bg-car" route="bg-route646" begin="14400" end="18000" period="exp(0.008486)" departLane="best" departSpeed="avg" />
<flow id="bg3620" type="bg-car" route="bg-route647" begin="14400" end="18000" period="exp(0.011018)" departLane="best" departSpeed="avg" />
<flow id="bg3621" type="bg-car" route="bg-route648" begin="14400" end="18000" period="exp(0.001418)" departLane="best" departSpeed="avg" />
<flow id="bg3622" type="bg-car" route="bg-route649" begin="14400" end="18000" period="exp(0.001180)" departLane="best" departSpeed="avg" />
<flow id="bg3623" type="bg-car" route="bg-route650" begin="14400" end="18000" period="exp(0.001684)" departLane="best" departSpeed="avg" />
<flow id="bg3624" type="bg-car" route="bg-route651" begin="14400" end="18000" period="exp(0.002045)" departLane="best" departSpeed="avg" />
<flow id="bg3625" type="bg-truck" route="bg-route653" begin="14400" end="18000" period="exp(0.002585)" departLane="best" departSpeed="avg" />
<flow id="bg3626" type="bg-truck" route="bg-route654" begin="14400" end="18000" period="exp(0.002181)" departLane="best" departSpeed="avg" />
<flow id="bg3627" type="bg-truck" route="bg-route655" begin="14400" end="18000" period="exp(0.000417)" departLane="best" departSpeed="avg" />
<flow id="bg3628" type="bg-truck" route="bg-route656" begin="14400" end="18000" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg3629" type="bg-truck" route="bg-route657" begin="14400" end="18000" period="exp(0.003261)" departLane="best" departSpeed="avg" />
<flow id="bg3630" type="bg-car" route="bg-route658" begin="14400" end="18000" period="exp(0.001200)" departLane="best" departSpeed="avg" />
<flow id="bg3631" type="bg-car" route="bg-route659" begin="14400" end="18000" period="exp(0.000601)" departLane="best" departSpeed="avg" />
<flow id="bg3632" type="bg-truck" route="bg-route660" begin="14400" end="18000" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg3633" type="bg-car" route="bg-route661" begin="14400" end="18000" period="exp(0.000402)" departLane="best" departSpeed="avg" />
<flow id="bg3634" type="bg-truck" route="bg-route662" begin="14400" end="18000" period="exp(0.000151)" departLane="best" departSpeed="avg" />
<flow id="bg3635" type="bg-car" route="bg-route663" begin="14400" end="18000" period="exp(0.003385)" departLane="best" departSpeed="avg" />
<flow id="bg3636" type="bg-truck" route="bg-route663" begin="14400" end="18000" period="exp(0.001880)" departLane="best" departSpeed="avg" />
<flow id="bg3637" type="bg-car" route="bg-route664" begin="14400" end="18000" period="exp(0.002475)" departLane="best" departSpeed="avg" />
<flow id="bg3638" type="bg-truck" route="bg-route664" begin="14400" end="18000" period="exp(0.001305)" departLane="best" departSpeed="avg" />
<flow id="bg3639" type="bg-car" route="bg-route665" begin="14400" end="18000" period="exp(0.000236)" departLane="best" departSpeed="avg" />
<flow id="bg3640" type="bg-truck" route="bg-route666" begin="14400" end="18000" period="exp(0.000446)" departLane="best" departSpeed="avg" />
<flow id="bg3641" type="bg-truck" route="bg-route667" begin="14400" end="18000" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg3642" type="bg-car" route="bg-route668" begin="14400" end="18000" period="exp(0.000123)" departLane="best" departSpeed="avg" />
<flow id="bg3643" type="bg-truck" route="bg-route668" begin="14400" end="18000" period="exp(0.000549)" departLane="best" departSpeed="avg" />
<flow id="bg3644" type="bg-car" route="bg-route669" begin="14400" end="18000" period="exp(0.000164)" departLane="best" departSpeed="avg" />
<flow id="bg3645" type="bg-truck" route="bg-route670" begin="14400" end="18000" period="exp(0.000650)" departLane="best" departSpeed="avg" />
<flow id="bg3646" type="bg-car" route="bg-route671" begin="14400" end="18000" period="exp(0.000269)" departLane="best" departSpeed="avg" />
<flow id="bg3647" type="bg-truck" route="bg-route672" begin="14400" end="18000" period="exp(0.000221)" departLane="best" departSpeed="avg" />
<flow id="bg3648" type="bg-car" route="bg-route673" begin="14400" end="18000" period="exp(0.000082)" departLane="best" departSpeed="avg" />
<flow id="bg3649" type="bg-truck" route="bg-route674" begin="14400" end="18000" period="exp(0.000994)" departLane="best" departSpeed="avg" />
<flow id="bg3650" type="bg-truck" route="bg-route675" begin="14400" end="18000" period="exp(0.000457)" departLane="best" departSpeed="avg" />
<flow id="bg3651" type="bg-truck" route="bg-route676" begin="14400" end="18000" period="exp(0.000583)" departLane="best" departSpeed="avg" />
<flow id="bg3652" type="bg-truck" route="bg-route677" begin="14400" end="18000" period="exp(0.000792)" departLane="best" departSpeed="avg" />
<flow id="bg3653" type="bg-truck" route="bg-route678" begin="14400" end="18000" period="exp(0.000375)" departLane="best" departSpeed="avg" />
<flow id="bg3654" type="bg-truck" route="bg-route679" begin="14400" end="18000" period="exp(0.001351)" departLane="best" departSpeed="avg" />
<flow id="bg3655" type="bg-truck" route="bg-route680" begin="14400" end="18000" period="exp(0.005330)" departLane="best" departSpeed="avg" />
<flow id="bg3656" type="bg-truck" route="bg-route682" begin="14400" end="18000" period="exp(0.001186)" departLane="best" departSpeed="avg" />
<flow id="bg3657" type="bg-truck" route="bg-route683" begin="14400" end="18000" period="exp(0.001085)" departLane="best" departSpeed="avg" />
<flow id="bg3658" type="bg-truck" route="bg-route684" begin="14400" end="18000" period="exp(0.000773)" departLane="best" departSpeed="avg" />
<flow id="bg3659" type="bg-truck" route="bg-route685" begin="14400" end="18000" period="exp(0.001904)" departLane="best" departSpeed="avg" />
<flow id="bg3660" type="bg-truck" route="bg-route686" begin="14400" end="18000" period="exp(0.005981)" departLane="best" departSpeed="avg" />
<flow id="bg3661" type="bg-truck" route="bg-route687" begin="14400" end="18000" period="exp(0.003367)" departLane="best" departSpeed="avg" />
<flow id="bg3662" type="bg-truck" route="bg-route688" begin="14400" end="18000" period="exp(0.002227)" departLane="best" departSpeed="avg" />
<flow id="bg3663" type="bg-truck" route="bg-route689" begin="14400" end="18000" period="exp(0.001694)" departLane="best" departSpeed="avg" />
<flow id="bg3664" type="bg-truck" route="bg-route690" begin="14400" end="18000" period="exp(0.000308)" departLane="best" departSpeed="avg" />
<flow id="bg3665" type="bg-truck" route="bg-route691" begin="14400" end="18000" period="exp(0.001233)" departLane="best" departSpeed="avg" />
<flow id="bg3666" type="bg-truck" route="bg-route692" begin="14400" end="18000" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg3667" type="bg-truck" route="bg-route693" begin="14400" end="18000" period="exp(0.000375)" departLane="best" departSpeed="avg" />
<flow id="bg3668" type="bg-car" route="bg-route694" begin="14400" end="18000" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg3669" type="bg-car" route="bg-route695" begin="14400" end="18000" period="exp(0.000634)" departLane="best" departSpeed="avg" />
<flow id="bg3670" type="bg-truck" route="bg-route696" begin="14400" end="18000" period="exp(0.000934)" departLane="best" departSpeed="avg" />
<flow id="bg3671" type="bg-car" route="bg-route697" begin="14400" end="18000" period="exp(0.000718)" departLane="best" departSpeed="avg" />
<flow id="bg3672" type="bg-truck" route="bg-route698" begin="14400" end="18000" period="exp(0.000898)" departLane="best" departSpeed="avg" />
<flow id="bg3673" type="bg-car" route="bg-route699" begin="14400" end="18000" period="exp(0.001005)" departLane="best" departSpeed="avg" />
<flow id="bg3674" type="bg-truck" route="bg-route700" begin="14400" end="18000" period="exp(0.002547)" departLane="best" departSpeed="avg" />
<flow id="bg3675" type="bg-car" route="bg-route701" begin="14400" end="18000" period="exp(0.002228)" departLane="best" departSpeed="avg" />
<flow id="bg3676" type="bg-car" route="bg-route702" begin="14400" end="18000" period="exp(0.002332)" departLane="best" departSpeed="avg" />
<flow id="bg3677" type="bg-car" route="bg-route703" begin="14400" end="18000" period="exp(0.002046)" departLane="best" departSpeed="avg" />
<flow id="bg3678" type="bg-car" route="bg-route704" begin="14400" end="18000" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg3679" type="bg-car" route="bg-route705" begin="14400" end="18000" period="exp(0.002383)" departLane="best" departSpeed="avg" />
<flow id="bg3680" type="bg-car" route="bg-route706" begin="14400" end="18000" period="exp(0.002488)" departLane="best" departSpeed="avg" />
<flow id="bg3681" type="bg-truck" route="bg-route707" begin="14400" end="18000" period="exp(0.001317)" departLane="best" departSpeed="avg" />
<flow id="bg3682" type="bg-car" route="bg-route708" begin="14400" end="18000" period="exp(0.003694)" departLane="best" departSpeed="avg" />
<flow id="bg3683" type="bg-truck" route="bg-route709" begin="14400" end="18000" period="exp(0.001146)" departLane="best" departSpeed="avg" />
<flow id="bg3684" type="bg-truck" route="bg-route710" begin="14400" end="18000" period="exp(0.000514)" departLane="best" departSpeed="avg" />
<flow id="bg3685" type="bg-truck" route="bg-route711" begin="14400" end="18000" period="exp(0.000075)" departLane="best" departSpeed="avg" />
<flow id="bg3686" type="bg-truck" route="bg-route712" begin="14400" end="18000" period="exp(0.000192)" departLane="best" departSpeed="avg" />
<flow id="bg3687" type="bg-truck" route="bg-route714" begin="14400" end="18000" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg3688" type="bg-truck" route="bg-route715" begin="14400" end="18000" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg3689" type="bg-car" route="bg-route716" begin="14400" end="18000" period="exp(0.001032)" departLane="best" departSpeed="avg" />
<flow id="bg3690" type="bg-truck" route="bg-route717" begin="14400" end="18000" period="exp(0.001363)" departLane="best" departSpeed="avg" />
<flow id="bg3691" type="bg-truck" route="bg-route718" begin="14400" end="18000" period="exp(0.000605)" departLane="best" departSpeed="avg" />
<flow id="bg3692" type="bg-truck" route="bg-route719" begin="14400" end="18000" period="exp(0.003170)" departLane="best" departSpeed="avg" />
<flow id="bg3693" type="bg-car" route="bg-route720" begin="14400" end="18000" period="exp(0.000857)" departLane="best" departSpeed="avg" />
<flow id="bg3694" type="bg-truck" route="bg-route720" begin="14400" end="18000" period="exp(0.000855)" departLane="best" departSpeed="avg" />
<flow id="bg3695" type="bg-truck" route="bg-route721" begin="14400" end="18000" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg3696" type="bg-truck" route="bg-route722" begin="14400" end="18000" period="exp(0.005631)" departLane="best" departSpeed="avg" />
<flow id="bg3697" type="bg-car" route="bg-route723" begin="14400" end="18000" period="exp(0.002244)" departLane="best" departSpeed="avg" />
<flow id="bg3698" type="bg-car" route="bg-route724" begin="14400" end="18000" period="exp(0.003418)" departLane="best" departSpeed="avg" />
<flow id="bg3699" type="bg-truck" route="bg-route724" begin="14400" end="18000" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg3700" type="bg-truck" route="bg-route725" begin="14400" end="18000" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg3701" type="bg-car" route="bg-route726" begin="14400" end="18000" period="exp(0.006963)" departLane="best" departSpeed="avg" />
<flow id="bg3702" type="bg-truck" route="bg-route726" begin="14400" end="18000" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg3703" type="bg-car" route="bg-route727" begin="14400" end="18000" period="exp(0.008968)" departLane="best" departSpeed="avg" />
<flow id="bg3704" type="bg-car" route="bg-route728" begin="14400" end="18000" period="exp(0.034218)" departLane="best" departSpeed="avg" />
<flow id="bg3705" type="bg-truck" route="bg-route728" begin="14400" end="18000" period="exp(0.003637)" departLane="best" departSpeed="avg" />
<flow id="bg3706" type="bg-truck" route="bg-route729" begin="14400" end="18000" period="exp(0.000158)" departLane="best" departSpeed="avg" />
<flow id="bg3707" type="bg-car" route="bg-route730" begin="14400" end="18000" period="exp(0.001545)" departLane="best" departSpeed="avg" />
<flow id="bg3708" type="bg-truck" route="bg-route730" begin="14400" end="18000" period="exp(0.000267)" departLane="best" departSpeed="avg" />
<flow id="bg3709" type="bg-truck" route="bg-route731" begin="14400" end="18000" period="exp(0.000570)" departLane="best" departSpeed="avg" />
<flow id="bg3710" type="bg-truck" route="bg-route732" begin="14400" end="18000" period="exp(0.000068)" departLane="best" departSpeed="avg" />
<flow id="bg3711" type="bg-truck" route="bg-route733" begin="14400" end="18000" period="exp(0.000613)" departLane="best" departSpeed="avg" />
<flow id="bg3712" type="bg-car" route="bg-route734" begin="14400" end="18000" period="exp(0.003497)" departLane="best" departSpeed="avg" />
<flow id="bg3713" type="bg-truck" route="bg-route735" begin="14400" end="18000" period="exp(0.001101)" departLane="best" departSpeed="avg" />
<flow id="bg3714" type="bg-car" route="bg-route736" begin="14400" end="18000" period="exp(0.003247)" departLane="best" departSpeed="avg" />
<flow id="bg3715" type="bg-car" route="bg-route737" begin="14400" end="18000" period="exp(0.002844)" departLane="best" departSpeed="avg" />
<flow id="bg3716" type="bg-car" route="bg-route738" begin="14400" end="18000" period="exp(0.001811)" departLane="best" departSpeed="avg" />
<flow id="bg3717" type="bg-truck" route="bg-route739" begin="14400" end="18000" period="exp(0.000676)" departLane="best" departSpeed="avg" />
<flow id="bg3718" type="bg-car" route="bg-route740" begin="14400" end="18000" period="exp(0.000505)" departLane="best" departSpeed="avg" />
<flow id="bg3719" type="bg-car" route="bg-route741" begin="14400" end="18000" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg3720" type="bg-car" route="bg-route742" begin="14400" end="18000" period="exp(0.002619)" departLane="best" departSpeed="avg" />
<flow id="bg3721" type="bg-car" route="bg-route743" begin="14400" end="18000" period="exp(0.002919)" departLane="best" departSpeed="avg" />
<flow id="bg3722" type="bg-car" route="bg-route744" begin="14400" end="18000" period="exp(0.002956)" departLane="best" departSpeed="avg" />
<flow id="bg3723" type="bg-car" route="bg-route745" begin="14400" end="18000" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg3724" type="bg-car" route="bg-route746" begin="14400" end="18000" period="exp(0.002734)" departLane="best" departSpeed="avg" />
<flow id="bg3725" type="bg-car" route="bg-route747" begin="14400" end="18000" period="exp(0.002848)" departLane="best" departSpeed="avg" />
<flow id="bg3726" type="bg-truck" route="bg-route747" begin="14400" end="18000" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg3727" type="bg-truck" route="bg-route748" begin="14400" end="18000" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg3728" type="bg-truck" route="bg-route749" begin="14400" end="18000" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg3729" type="bg-car" route="bg-route750" begin="14400" end="18000" period="exp(0.003164)" departLane="best" departSpeed="avg" />
<flow id="bg3730" type="bg-car" route="bg-route751" begin="14400" end="18000" period="exp(0.007086)" departLane="best" departSpeed="avg" />
<flow id="bg3731" type="bg-truck" route="bg-route751" begin="14400" end="18000" period="exp(0.000671)" departLane="best" departSpeed="avg" />
<flow id="bg3732" type="bg-car" route="bg-route752" begin="14400" end="18000" period="exp(0.002699)" departLane="best" departSpeed="avg" />
<flow id="bg3733" type="bg-car" route="bg-route753" begin="14400" end="18000" period="exp(0.008606)" departLane="best" departSpeed="avg" />
<flow id="bg3734" type="bg-car" route="bg-route754" begin="14400" end="18000" period="exp(0.002119)" departLane="best" departSpeed="avg" />
<flow id="bg3735" type="bg-car" route="bg-route755" begin="14400" end="18000" period="exp(0.002152)" departLane="best" departSpeed="avg" />
<flow id="bg3736" type="bg-car" route="bg-route756" begin="14400" end="18000" period="exp(0.003311)" departLane="best" departSpeed="avg" />
<flow id="bg3737" type="bg-car" route="bg-route757" begin="14400" end="18000" period="exp(0.003342)" departLane="best" departSpeed="avg" />
<flow id="bg3738" type="bg-car" route="bg-route758" begin="14400" end="18000" period="exp(0.002917)" departLane="best" departSpeed="avg" />
<flow id="bg3739" type="bg-car" route="bg-route759" begin="14400" end="18000" period="exp(0.007104)" departLane="best" departSpeed="avg" />
<flow id="bg3740" type="bg-truck" route="bg-route760" begin="14400" end="18000" period="exp(0.000165)" departLane="best" departSpeed="avg" />
<flow id="bg3741" type="bg-car" route="bg-route761" begin="14400" end="18000" period="exp(0.003507)" departLane="best" departSpeed="avg" />
<flow id="bg3742" type="bg-truck" route="bg-route762" begin="14400" end="18000" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg3743" type="bg-car" route="bg-route763" begin="14400" end="18000" period="exp(0.003063)" departLane="best" departSpeed="avg" />
<flow id="bg3744" type="bg-car" route="bg-route764" begin="14400" end="18000" period="exp(0.005949)" departLane="best" departSpeed="avg" />
<flow id="bg3745" type="bg-car" route="bg-route765" begin="14400" end="18000" period="exp(0.003088)" departLane="best" departSpeed="avg" />
<flow id="bg3746" type="bg-car" route="bg-route766" begin="14400" end="18000" period="exp(0.002896)" departLane="best" departSpeed="avg" />
<flow id="bg3747" type="bg-car" route="bg-route767" begin="14400" end="18000" period="exp(0.002438)" departLane="best" departSpeed="avg" />
<flow id="bg3748" type="bg-car" route="bg-route768" begin="14400" end="18000" period="exp(0.000408)" departLane="best" departSpeed="avg" />
<flow id="bg3749" type="bg-car" route="bg-route769" begin="14400" end="18000" period="exp(0.002778)" departLane="best" departSpeed="avg" />
<flow id="bg3750" type="bg-car" route="bg-route770" begin="14400" end="18000" period="exp(0.001371)" departLane="best" departSpeed="avg" />
<flow id="bg3751" type="bg-car" route="bg-route771" begin="14400" end="18000" period="exp(0.001234)" departLane="best" departSpeed="avg" />
<flow id="bg3752" type="bg-car" route="bg-route772" begin="14400" end="18000" period="exp(0.002984)" departLane="best" departSpeed="avg" />
<flow id="bg3753" type="bg-car" route="bg-route773" begin="14400" end="18000" period="exp(0.016656)" departLane="best" departSpeed="avg" />
<flow id="bg3754" type="bg-car" route="bg-route774" begin="14400" end="18000" period="exp(0.006978)" departLane="best" departSpeed="avg" />
<flow id="bg3755" type="bg-car" route="bg-route775" begin="14400" end="18000" period="exp(0.000446)" departLane="best" departSpeed="avg" />
<flow id="bg3756" type="bg-car" route="bg-route776" begin="14400" end="18000" period="exp(0.002719)" departLane="best" departSpeed="avg" />
<flow id="bg3757" type="bg-car" route="bg-route777" begin="14400" end="18000" period="exp(0.005578)" departLane="best" departSpeed="avg" />
<flow id="bg3758" type="bg-car" route="bg-route778" begin="14400" end="18000" period="exp(0.005548)" departLane="best" departSpeed="avg" />
<flow id="bg3759" type="bg-car" route="bg-route779" begin="14400" end="18000" period="exp(0.005456)" departLane="best" departSpeed="avg" />
<flow id="bg3760" type="bg-car" route="bg-route780" begin="14400" end="18000" period="exp(0.002811)" departLane="best" departSpeed="avg" />
<flow id="bg3761" type="bg-car" route="bg-route781" begin="14400" end="18000" period="exp(0.005565)" departLane="best" departSpeed="avg" />
<flow id="bg3762" type="bg-car" route="bg-route782" begin="14400" end="18000" period="exp(0.002891)" departLane="best" departSpeed="avg" />
<flow id="bg3763" type="bg-car" route="bg-route784" begin="14400" end="18000" period="exp(0.006139)" departLane="best" departSpeed="avg" />
<flow id="bg3764" type="bg-car" route="bg-route785" begin="14400" end="18000" period="exp(0.006588)" departLane="best" departSpeed="avg" />
<flow id="bg3765" type="bg-car" route="bg-route786" begin="14400" end="18000" period="exp(0.002341)" departLane="best" departSpeed="avg" />
<flow id="bg3766" type="bg-car" route="bg-route787" begin="14400" end="18000" period="exp(0.000294)" departLane="best" departSpeed="avg" />
<flow id="bg3767" type="bg-car" route="bg-route788" begin="14400" end="18000" period="exp(0.002688)" departLane="best" departSpeed="avg" />
<flow id="bg3768" type="bg-car" route="bg-route789" begin="14400" end="18000" period="exp(0.003462)" departLane="best" departSpeed="avg" />
<flow id="bg3769" type="bg-car" route="bg-route790" begin="14400" end="18000" period="exp(0.002595)" departLane="best" departSpeed="avg" />
<flow id="bg3770" type="bg-car" route="bg-route791" begin="14400" end="18000" period="exp(0.002824)" departLane="best" departSpeed="avg" />
<flow id="bg3771" type="bg-car" route="bg-route792" begin="14400" end="18000" period="exp(0.000778)" departLane="best" departSpeed="avg" />
<flow id="bg3772" type="bg-car" route="bg-route793" begin="14400" end="18000" period="exp(0.004158)" departLane="best" departSpeed="avg" />
<flow id="bg3773" type="bg-car" route="bg-route796" begin="14400" end="18000" period="exp(0.000097)" departLane="best" departSpeed="avg" />
<flow id="bg3774" type="bg-car" route="bg-route800" begin="14400" end="18000" period="exp(0.001913)" departLane="best" departSpeed="avg" />
<flow id="bg3775" type="bg-car" route="bg-route801" begin="14400" end="18000" period="exp(0.010994)" departLane="best" departSpeed="avg" />
<flow id="bg3776" type="bg-car" route="bg-route802" begin="14400" end="18000" period="exp(0.056252)" departLane="best" departSpeed="avg" />
<flow id="bg3777" type="bg-car" route="bg-route803" begin="14400" end="18000" period="exp(0.085064)" departLane="best" departSpeed="avg" />
<flow id="bg3778" type="bg-truck" route="bg-route803" begin="14400" end="18000" period="exp(0.001593)" departLane="best" departSpeed="avg" />
<flow id="bg3779" type="bg-car" route="bg-route804" begin="14400" end="18000" period="exp(0.003821)" departLane="best" departSpeed="avg" />
<flow id="bg3780" type="bg-car" route="bg-route805" begin="14400" end="18000" period="exp(0.001488)" departLane="best" departSpeed="avg" />
<flow id="bg3781" type="bg-car" route="bg-route806" begin="14400" end="18000" period="exp(0.007174)" departLane="best" departSpeed="avg" />
<flow id="bg3782" type="bg-car" route="bg-route807" begin="14400" end="18000" period="exp(0.022982)" departLane="best" departSpeed="avg" />
<flow id="bg3783" type="bg-truck" route="bg-route808" begin="14400" end="18000" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg3784" type="bg-car" route="bg-route809" begin="14400" end="18000" period="exp(0.004352)" departLane="best" departSpeed="avg" />
<flow id="bg3785" type="bg-truck" route="bg-route809" begin="14400" end="18000" period="exp(0.000194)" departLane="best" departSpeed="avg" />
<flow id="bg3786" type="bg-truck" route="bg-route810" begin="14400" end="18000" period="exp(0.000109)" departLane="best" departSpeed="avg" />
<flow id="bg3787" type="bg-car" route="bg-route811" begin="14400" end="18000" period="exp(0.002782)" departLane="best" departSpeed="avg" />
<flow id="bg3788" type="bg-truck" route="bg-route812" begin="14400" end="18000" period="exp(0.000074)" departLane="best" departSpeed="avg" />
<flow id="bg3789" type="bg-car" route="bg-route813" begin="14400" end="18000" period="exp(0.004136)" departLane="best" departSpeed="avg" />
<flow id="bg3790" type="bg-truck" route="bg-route814" begin="14400" end="18000" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg3791" type="bg-car" route="bg-route815" begin="14400" end="18000" period="exp(0.000308)" departLane="best" departSpeed="avg" />
<flow id="bg3792" type="bg-truck" route="bg-route816" begin="14400" end="18000" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg3793" type="bg-car" route="bg-route817" begin="14400" end="18000" period="exp(0.001358)" departLane="best" departSpeed="avg" />
<flow id="bg3794" type="bg-truck" route="bg-route818" begin="14400" end="18000" period="exp(0.000127)" departLane="best" departSpeed="avg" />
<flow id="bg3795" type="bg-car" route="bg-route819" begin="14400" end="18000" period="exp(0.001840)" departLane="best" departSpeed="avg" />
<flow id="bg3796" type="bg-car" route="bg-route820" begin="14400" end="18000" period="exp(0.000037)" departLane="best" departSpeed="avg" />
<flow id="bg3797" type="bg-car" route="bg-route821" begin="14400" end="18000" period="exp(0.003528)" departLane="best" departSpeed="avg" />
<flow id="bg3798" type="bg-car" route="bg-route822" begin="14400" end="18000" period="exp(0.007370)" departLane="best" departSpeed="avg" />
<flow id="bg3799" type="bg-car" route="bg-route823" begin="14400" end="18000" period="exp(0.006445)" departLane="best" departSpeed="avg" />
<flow id="bg3800" type="bg-car" route="bg-route824" begin="14400" end="18000" period="exp(0.021117)" departLane="best" departSpeed="avg" />
<flow id="bg3801" type="bg-truck" route="bg-route825" begin="14400" end="18000" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg3802" type="bg-car" route="bg-route826" begin="14400" end="18000" period="exp(0.004127)" departLane="best" departSpeed="avg" />
<flow id="bg3803" type="bg-truck" route="bg-route827" begin="14400" end="18000" period="exp(0.000211)" departLane="best" departSpeed="avg" />
<flow id="bg3804" type="bg-car" route="bg-route828" begin="14400" end="18000" period="exp(0.003482)" departLane="best" departSpeed="avg" />
<flow id="bg3805" type="bg-truck" route="bg-route828" begin="14400" end="18000" period="exp(0.000127)" departLane="best" departSpeed="avg" />
<flow id="bg3806" type="bg-car" route="bg-route829" begin="14400" end="18000" period="exp(0.003881)" departLane="best" departSpeed="avg" />
<flow id="bg3807" type="bg-truck" route="bg-route829" begin="14400" end="18000" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg3808" type="bg-truck" route="bg-route830" begin="14400" end="18000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg3809" type="bg-car" route="bg-route831" begin="14400" end="18000" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg3810" type="bg-truck" route="bg-route832" begin="14400" end="18000" period="exp(0.000059)" departLane="best" departSpeed="avg" />
<flow id="bg3811" type="bg-car" route="bg-route833" begin="14400" end="18000" period="exp(0.001939)" departLane="best" departSpeed="avg" />
<flow id="bg3812" type="bg-truck" route="bg-route834" begin="14400" end="18000" period="exp(0.000145)" departLane="best" departSpeed="avg" />
<flow id="bg3813" type="bg-car" route="bg-route835" begin="14400" end="18000" period="exp(0.001586)" departLane="best" departSpeed="avg" />
<flow id="bg3814" type="bg-car" route="bg-route836" begin="14400" end="18000" period="exp(0.000030)" departLane="best" departSpeed="avg" />
<flow id="bg3815" type="bg-car" route="bg-route837" begin="14400" end="18000" period="exp(0.002879)" departLane="best" departSpeed="avg" />
<flow id="bg3816" type="bg-truck" route="bg-route838" begin="14400" end="18000" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg3817" type="bg-car" route="bg-route839" begin="14400" end="18000" period="exp(0.000180)" departLane="best" departSpeed="avg" />
<flow id="bg3818" type="bg-truck" route="bg-route840" begin="14400" end="18000" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg3819" type="bg-truck" route="bg-route841" begin="14400" end="18000" period="exp(0.001295)" departLane="best" departSpeed="avg" />
<flow id="bg3820" type="bg-car" route="bg-route842" begin="14400" end="18000" period="exp(0.000247)" departLane="best" departSpeed="avg" />
<flow id="bg3821" type="bg-truck" route="bg-route843" begin="14400" end="18000" period="exp(0.000353)" departLane="best" departSpeed="avg" />
<flow id="bg3822" type="bg-truck" route="bg-route844" begin="14400" end="18000" period="exp(0.001064)" departLane="best" departSpeed="avg" />
<flow id="bg3823" type="bg-car" route="bg-route845" begin="14400" end="18000" period="exp(0.000240)" departLane="best" departSpeed="avg" />
<flow id="bg3824" type="bg-truck" route="bg-route846" begin="14400" end="18000" period="exp(0.000363)" departLane="best" departSpeed="avg" />
<flow id="bg3825" type="bg-car" route="bg-route847" begin="14400" end="18000" period="exp(0.000479)" departLane="best" departSpeed="avg" />
<flow id="bg3826" type="bg-car" route="bg-route848" begin="14400" end="18000" period="exp(0.000280)" departLane="best" departSpeed="avg" />
<flow id="bg3827" type="bg-truck" route="bg-route849" begin="14400" end="18000" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg3828" type="bg-car" route="bg-route850" begin="14400" end="18000" period="exp(0.000191)" departLane="best" departSpeed="avg" />
<flow id="bg3829" type="bg-truck" route="bg-route851" begin="14400" end="18000" period="exp(0.000225)" departLane="best" departSpeed="avg" />
<flow id="bg3830" type="bg-car" route="bg-route852" begin="14400" end="18000" period="exp(0.001741)" departLane="best" departSpeed="avg" />
<flow id="bg3831" type="bg-truck" route="bg-route852" begin="14400" end="18000" period="exp(0.001186)" departLane="best" departSpeed="avg" />
<flow id="bg3832" type="bg-car" route="bg-route853" begin="14400" end="18000" period="exp(0.000417)" departLane="best" departSpeed="avg" />
<flow id="bg3833" type="bg-truck" route="bg-route854" begin="14400" end="18000" period="exp(0.000525)" departLane="best" departSpeed="avg" />
<flow id="bg3834" type="bg-truck" route="bg-route855" begin="14400" end="18000" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg3835" type="bg-car" route="bg-route856" begin="14400" end="18000" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg3836" type="bg-truck" route="bg-route856" begin="14400" end="18000" period="exp(0.000525)" departLane="best" departSpeed="avg" />
<flow id="bg3837" type="bg-car" route="bg-route857" begin="14400" end="18000" period="exp(0.000965)" departLane="best" departSpeed="avg" />
<flow id="bg3838" type="bg-truck" route="bg-route857" begin="14400" end="18000" period="exp(0.000311)" departLane="best" departSpeed="avg" />
<flow id="bg3839" type="bg-car" route="bg-route858" begin="14400" end="18000" period="exp(0.000140)" departLane="best" departSpeed="avg" />
<flow id="bg3840" type="bg-car" route="bg-route859" begin="14400" end="18000" period="exp(0.001659)" departLane="best" departSpeed="avg" />
<flow id="bg3841" type="bg-truck" route="bg-route859" begin="14400" end="18000" period="exp(0.000135)" departLane="best" departSpeed="avg" />
<flow id="bg3842" type="bg-car" route="bg-route860" begin="14400" end="18000" period="exp(0.000432)" departLane="best" departSpeed="avg" />
<flow id="bg3843" type="bg-car" route="bg-route861" begin="14400" end="18000" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg3844" type="bg-truck" route="bg-route861" begin="14400" end="18000" period="exp(0.000542)" departLane="best" departSpeed="avg" />
<flow id="bg3845" type="bg-car" route="bg-route862" begin="14400" end="18000" period="exp(0.000174)" departLane="best" departSpeed="avg" />
<flow id="bg3846" type="bg-car" route="bg-route863" begin="14400" end="18000" period="exp(0.000445)" departLane="best" departSpeed="avg" />
<flow id="bg3847" type="bg-car" route="bg-route864" begin="14400" end="18000" period="exp(0.000624)" departLane="best" departSpeed="avg" />
<flow id="bg3848" type="bg-car" route="bg-route865" begin="14400" end="18000" period="exp(0.000313)" departLane="best" departSpeed="avg" />
<flow id="bg3849" type="bg-truck" route="bg-route866" begin="14400" end="18000" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg3850" type="bg-car" route="bg-route867" begin="14400" end="18000" period="exp(0.003770)" departLane="best" departSpeed="avg" />
<flow id="bg3851" type="bg-car" route="bg-route868" begin="14400" end="18000" period="exp(0.001894)" departLane="best" departSpeed="avg" />
<flow id="bg3852" type="bg-car" route="bg-route869" begin="14400" end="18000" period="exp(0.001283)" departLane="best" departSpeed="avg" />
<flow id="bg3853" type="bg-car" route="bg-route870" begin="14400" end="18000" period="exp(0.002871)" departLane="best" departSpeed="avg" />
<flow id="bg3854" type="bg-car" route="bg-route871" begin="14400" end="18000" period="exp(0.000812)" departLane="best" departSpeed="avg" />
<flow id="bg3855" type="bg-truck" route="bg-route872" begin="14400" end="18000" period="exp(0.000396)" departLane="best" departSpeed="avg" />
<flow id="bg3856" type="bg-car" route="bg-route873" begin="14400" end="18000" period="exp(0.002465)" departLane="best" departSpeed="avg" />
<flow id="bg3857" type="bg-car" route="bg-route874" begin="14400" end="18000" period="exp(0.001485)" departLane="best" departSpeed="avg" />
<flow id="bg3858" type="bg-car" route="bg-route875" begin="14400" end="18000" period="exp(0.001575)" departLane="best" departSpeed="avg" />
<flow id="bg3859" type="bg-car" route="bg-route876" begin="14400" end="18000" period="exp(0.000963)" departLane="best" departSpeed="avg" />
<flow id="bg3860" type="bg-car" route="bg-route877" begin="14400" end="18000" period="exp(0.000799)" departLane="best" departSpeed="avg" />
<flow id="bg3861" type="bg-car" route="bg-route878" begin="14400" end="18000" period="exp(0.001682)" departLane="best" departSpeed="avg" />
<flow id="bg3862" type="bg-car" route="bg-route879" begin="14400" end="18000" period="exp(0.002270)" departLane="best" departSpeed="avg" />
<flow id="bg3863" type="bg-car" route="bg-route880" begin="14400" end="18000" period="exp(0.001901)" departLane="best" departSpeed="avg" />
<flow id="bg3864" type="bg-car" route="bg-route881" begin="14400" end="18000" period="exp(0.001341)" departLane="best" departSpeed="avg" />
<flow id="bg3865" type="bg-truck" route="bg-route881" begin="14400" end="18000" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg3866" type="bg-truck" route="bg-route882" begin="14400" end="18000" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg3867" type="bg-car" route="bg-route883" begin="14400" end="18000" period="exp(0.002006)" departLane="best" departSpeed="avg" />
<flow id="bg3868" type="bg-truck" route="bg-route884" begin="14400" end="18000" period="exp(0.001349)" departLane="best" departSpeed="avg" />
<flow id="bg3869" type="bg-car" route="bg-route886" begin="14400" end="18000" period="exp(0.003334)" departLane="best" departSpeed="avg" />
<flow id="bg3870" type="bg-car" route="bg-route887" begin="14400" end="18000" period="exp(0.032651)" departLane="best" departSpeed="avg" />
<flow id="bg3871" type="bg-car" route="bg-route888" begin="14400" end="18000" period="exp(0.002924)" departLane="best" departSpeed="avg" />
<flow id="bg3872" type="bg-car" route="bg-route889" begin="14400" end="18000" period="exp(0.000899)" departLane="best" departSpeed="avg" />
<flow id="bg3873" type="bg-car" route="bg-route890" begin="14400" end="18000" period="exp(0.001443)" departLane="best" departSpeed="avg" />
<flow id="bg3874" type="bg-car" route="bg-route891" begin="14400" end="18000" period="exp(0.003792)" departLane="best" departSpeed="avg" />
<flow id="bg3875" type="bg-truck" route="bg-route891" begin="14400" end="18000" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg3876" type="bg-truck" route="bg-route892" begin="14400" end="18000" period="exp(0.000206)" departLane="best" departSpeed="avg" />
<flow id="bg3877" type="bg-car" route="bg-route893" begin="14400" end="18000" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg3878" type="bg-truck" route="bg-route893" begin="14400" end="18000" period="exp(0.001459)" departLane="best" departSpeed="avg" />
<flow id="bg3879" type="bg-car" route="bg-route894" begin="14400" end="18000" period="exp(0.004159)" departLane="best" departSpeed="avg" />
<flow id="bg3880" type="bg-car" route="bg-route895" begin="14400" end="18000" period="exp(0.003146)" departLane="best" departSpeed="avg" />
<flow id="bg3881" type="bg-car" route="bg-route896" begin="14400" end="18000" period="exp(0.003530)" departLane="best" departSpeed="avg" />
<flow id="bg3882" type="bg-car" route="bg-route897" begin="14400" end="18000" period="exp(0.002608)" departLane="best" departSpeed="avg" />
<flow id="bg3883" type="bg-car" route="bg-route899" begin="14400" end="18000" period="exp(0.002812)" departLane="best" departSpeed="avg" />
<flow id="bg3884" type="bg-car" route="bg-route900" begin="14400" end="18000" period="exp(0.002316)" departLane="best" departSpeed="avg" />
<flow id="bg3885" type="bg-car" route="bg-route901" begin="14400" end="18000" period="exp(0.006309)" departLane="best" departSpeed="avg" />
<flow id="bg3886" type="bg-car" route="bg-route902" begin="14400" end="18000" period="exp(0.000512)" departLane="best" departSpeed="avg" />
<flow id="bg3887" type="bg-car" route="bg-route903" begin="14400" end="18000" period="exp(0.003647)" departLane="best" departSpeed="avg" />
<flow id="bg3888" type="bg-truck" route="bg-route903" begin="14400" end="18000" period="exp(0.000644)" departLane="best" departSpeed="avg" />
<flow id="bg3889" type="bg-car" route="bg-route904" begin="14400" end="18000" period="exp(0.009549)" departLane="best" departSpeed="avg" />
<flow id="bg3890" type="bg-car" route="bg-route905" begin="14400" end="18000" period="exp(0.001876)" departLane="best" departSpeed="avg" />
<flow id="bg3891" type="bg-truck" route="bg-route905" begin="14400" end="18000" period="exp(0.001056)" departLane="best" departSpeed="avg" />
<flow id="bg3892" type="bg-car" route="bg-route906" begin="14400" end="18000" period="exp(0.003073)" departLane="best" departSpeed="avg" />
<flow id="bg3893" type="bg-car" route="bg-route907" begin="14400" end="18000" period="exp(0.002537)" departLane="best" departSpeed="avg" />
<flow id="bg3894" type="bg-car" route="bg-route908" begin="14400" end="18000" period="exp(0.002641)" departLane="best" departSpeed="avg" />
<flow id="bg3895" type="bg-car" route="bg-route909" begin="14400" end="18000" period="exp(0.002704)" departLane="best" departSpeed="avg" />
<flow id="bg3896" type="bg-truck" route="bg-route909" begin="14400" end="18000" period="exp(0.000229)" departLane="best" departSpeed="avg" />
<flow id="bg3897" type="bg-truck" route="bg-route910" begin="14400" end="18000" period="exp(0.001389)" departLane="best" departSpeed="avg" />
<flow id="bg3898" type="bg-car" route="bg-route911" begin="14400" end="18000" period="exp(0.005734)" departLane="best" departSpeed="avg" />
<flow id="bg3899" type="bg-car" route="bg-route913" begin="14400" end="18000" period="exp(0.002668)" departLane="best" departSpeed="avg" />
<flow id="bg3900" type="bg-car" route="bg-route914" begin="14400" end="18000" period="exp(0.030006)" departLane="best" departSpeed="avg" />
<flow id="bg3901" type="bg-truck" route="bg-route914" begin="14400" end="18000" period="exp(0.001212)" departLane="best" departSpeed="avg" />
<flow id="bg3902" type="bg-car" route="bg-route915" begin="14400" end="18000" period="exp(0.002924)" departLane="best" departSpeed="avg" />
<flow id="bg3903" type="bg-truck" route="bg-route916" begin="14400" end="18000" period="exp(0.001871)" departLane="best" departSpeed="avg" />
<flow id="bg3904" type="bg-truck" route="bg-route917" begin="14400" end="18000" period="exp(0.001226)" departLane="best" departSpeed="avg" />
<flow id="bg3905" type="bg-truck" route="bg-route918" begin="14400" end="18000" period="exp(0.001761)" departLane="best" departSpeed="avg" />
<flow id="bg3906" type="bg-car" route="bg-route919" begin="14400" end="18000" period="exp(0.000929)" departLane="best" departSpeed="avg" />
<flow id="bg3907" type="bg-car" route="bg-route920" begin="14400" end="18000" period="exp(0.010656)" departLane="best" departSpeed="avg" />
<flow id="bg3908" type="bg-truck" route="bg-route920" begin="14400" end="18000" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg3909" type="bg-truck" route="bg-route921" begin="14400" end="18000" period="exp(0.000487)" departLane="best" departSpeed="avg" />
<flow id="bg3910" type="bg-truck" route="bg-route922" begin="14400" end="18000" period="exp(0.000383)" departLane="best" departSpeed="avg" />
<flow id="bg3911" type="bg-truck" route="bg-route923" begin="14400" end="18000" period="exp(0.000838)" departLane="best" departSpeed="avg" />
</routes>
