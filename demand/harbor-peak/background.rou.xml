<routes>
<vType id="bg-car" vClass="passenger" length="4.8" minGap="2" speedFactor="normc(1.03,0.07,0.85,1.25)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" />
<vType id="bg-truck" vClass="trailer" length="19" accel="1" maxSpeed="26" speedFactor="normc(1,0.04,0.9,1.1)" sigma="0.2" lcAssertive="2" lcKeepRight="0" lcOvertakeRight="1" />
<route id="bg-route0" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route1" edges="alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route2" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim" />
<route id="bg-route3" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route4" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route5" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route6" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route7" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route8" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route9" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route10" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route11" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route12" edges="alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch" />
<route id="bg-route13" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route14" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route15" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route16" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route17" edges="alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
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
<route id="bg-route28" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route29" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route30" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route31" edges="alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route32" edges="alameda.s.alameda-dominguez" />
<route id="bg-route33" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda" />
<route id="bg-route34" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route35" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route36" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route37" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route38" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route39" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route40" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route41" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route42" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route43" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route44" edges="alameda.s.alameda-dominguez alameda.s.alameda-dominguez.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route45" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route46" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route47" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route48" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route49" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route50" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route51" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route52" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route53" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route54" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route55" edges="alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route56" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route57" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route58" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route59" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route60" edges="alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route61" edges="alameda.s.alameda-sepulveda" />
<route id="bg-route62" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route63" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route64" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route65" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route66" edges="alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route67" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route68" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route69" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route70" edges="anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route71" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route72" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route73" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route74" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route75" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route76" edges="anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route77" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route78" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route79" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route80" edges="anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route81" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route82" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route83" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route84" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route85" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route86" edges="anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route87" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route88" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route89" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route90" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route91" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route92" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route93" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route94" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route95" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route96" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route97" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route98" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route99" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route100" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route101" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route102" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route103" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route104" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route105" edges="anaheim.e.anaheim-west anaheim.e.anaheim-west.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route106" edges="anaheim.e.avalon-anaheim" />
<route id="bg-route107" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route108" edges="anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route109" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route110" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route111" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route112" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route113" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route114" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route115" edges="anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route116" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route117" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route118" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route119" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route120" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route121" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route122" edges="anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route123" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route124" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route125" edges="anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route126" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route127" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route128" edges="anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route129" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route130" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route131" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route132" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route133" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route134" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route135" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route136" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route137" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route138" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route139" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.off anaheim.w.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route140" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route141" edges="anaheim.w.anaheim-east anaheim.w.anaheim-east.decel anaheim.w.710-anaheim.through anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route142" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route143" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route144" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route145" edges="anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route146" edges="anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route147" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route148" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route149" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route150" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route151" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route152" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route153" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route154" edges="anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route155" edges="avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route156" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route157" edges="avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route158" edges="avalon.n.avalon-harry-bridges" />
<route id="bg-route159" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route160" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route161" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route162" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route163" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route164" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route165" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.s.110-anaheim.on i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route166" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson" />
<route id="bg-route167" edges="avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.w.avalon-pch" />
<route id="bg-route168" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route169" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route170" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route171" edges="avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route172" edges="avalon.n.avalon-sepulveda" />
<route id="bg-route173" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route174" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route175" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route176" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route177" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route178" edges="avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route179" edges="avalon.s.avalon-anaheim" />
<route id="bg-route180" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route181" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route182" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route183" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route184" edges="avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route185" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch" />
<route id="bg-route186" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route187" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route188" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route189" edges="avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route190" edges="avalon.s.avalon-north avalon.s.avalon-north.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route191" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route192" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route193" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route194" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route195" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route196" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route197" edges="avalon.s.avalon-north avalon.s.avalon-north.turn i405.s.405-avalon.on i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route198" edges="avalon.s.avalon-pch" />
<route id="bg-route199" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route200" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route201" edges="avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route202" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim" />
<route id="bg-route203" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch" />
<route id="bg-route204" edges="avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route205" edges="carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route206" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route207" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route208" edges="carson.e.110-carson carson.e.110-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route209" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route210" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route211" edges="carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route212" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route213" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route214" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route215" edges="carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route216" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route217" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route218" edges="carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route219" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route220" edges="carson.e.carson-west carson.e.carson-west.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route221" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route222" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route223" edges="carson.e.carson-west carson.e.carson-west.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route224" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route225" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route226" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route227" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route228" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route229" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route230" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route231" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route232" edges="carson.e.carson-west carson.e.carson-west.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route233" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route234" edges="carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route235" edges="carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim" />
<route id="bg-route236" edges="carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch" />
<route id="bg-route237" edges="carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route238" edges="carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route239" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route240" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route241" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.n.110-carson.on i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route242" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route243" edges="carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route244" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route245" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route246" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route247" edges="carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route248" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route249" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route250" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route251" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route252" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route253" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route254" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route255" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route256" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route257" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route258" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route259" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route260" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route261" edges="harbor-blvd.n.san-pedro sr47.n.47-harbor.on sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route262" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route263" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route264" edges="harbor-blvd.n.san-pedro sr47.s.47-harbor.on sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route265" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route266" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route267" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route268" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route269" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route270" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route271" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route272" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch" />
<route id="bg-route273" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route274" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route275" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route276" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route277" edges="harbor-scenic.n.pier-j harbor-scenic.n.710-downtown.off harbor-scenic.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route278" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route279" edges="harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route280" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route281" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route282" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim" />
<route id="bg-route283" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route284" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route285" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route286" edges="harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route287" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim" />
<route id="bg-route288" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route289" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route290" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route291" edges="harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route292" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route293" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson" />
<route id="bg-route294" edges="harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route295" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route296" edges="harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route297" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route298" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route299" edges="harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route300" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route301" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim" />
<route id="bg-route302" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route303" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route304" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route305" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route306" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route307" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route308" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route309" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route310" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route311" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance" />
<route id="bg-route312" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route313" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route314" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route315" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route316" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route317" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route318" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route319" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route320" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route321" edges="henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route322" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route323" edges="henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route324" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route325" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route326" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route327" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route328" edges="henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route329" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route330" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route331" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route332" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route333" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route334" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route335" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route336" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route337" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route338" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route339" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route340" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route341" edges="i110.n.gaffey i110.n.110-47.off i110.n.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route342" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route343" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route344" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn carson.e.avalon-carson" />
<route id="bg-route345" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route346" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route347" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route348" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route349" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route350" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route351" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route352" edges="i110.n.gaffey i110.n.110-47.through i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route353" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route354" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route355" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route356" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route357" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn carson.e.avalon-carson carson.e.avalon-carson.turn i405.s.405-carson.on i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route358" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.n.wilmington-carson" />
<route id="bg-route359" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route360" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route361" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route362" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route363" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route364" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route365" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route366" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route367" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route368" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route369" edges="i110.s.110-190th i110.s.110-405.off i110.s.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route370" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route371" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route372" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route373" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route374" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route375" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route376" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route377" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route378" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route379" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route380" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route381" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route382" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route383" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route384" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.w.avalon-harry-bridges" />
<route id="bg-route385" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route386" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route387" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route388" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route389" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route390" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route391" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route392" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route393" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route394" edges="i110.s.110-190th i110.s.110-405.through i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route395" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route396" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route397" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route398" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route399" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route400" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route401" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route402" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route403" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route404" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route405" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.off i405.n.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route406" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route407" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route408" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route409" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route410" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route411" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route412" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route413" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route414" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route415" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington" />
<route id="bg-route416" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn carson.w.wilmington-carson" />
<route id="bg-route417" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route418" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route419" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route420" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance" />
<route id="bg-route421" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route422" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route423" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route424" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route425" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route426" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route427" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route428" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route429" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn carson.w.110-carson" />
<route id="bg-route430" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn carson.w.avalon-carson carson.w.avalon-carson.turn i110.s.110-carson.on i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route431" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route432" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route433" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route434" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route435" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route436" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route437" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route438" edges="i405.n.405-long-beach i405.n.405-long-beach.decel i405.n.405-710.through i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route439" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route440" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route441" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route442" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route443" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route444" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route445" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route446" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route447" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route448" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch" />
<route id="bg-route449" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim" />
<route id="bg-route450" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route451" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route452" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route453" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route454" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.off sr47.n.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route455" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route456" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.off i405.s.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route457" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route458" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route459" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson" />
<route id="bg-route460" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route461" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.w.avalon-pch" />
<route id="bg-route462" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.e.avalon-sepulveda" />
<route id="bg-route463" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.s.405-avalon avalon.s.405-avalon.turn avalon.s.avalon-carson avalon.s.avalon-carson.turn sepulveda.w.avalon-sepulveda" />
<route id="bg-route464" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson" />
<route id="bg-route465" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.e.405-carson carson.e.405-carson.turn wilmington.s.wilmington-carson" />
<route id="bg-route466" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson" />
<route id="bg-route467" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.off i405.s.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route468" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route469" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route470" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.off i405.s.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route471" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route472" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda" />
<route id="bg-route473" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route474" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route475" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route476" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route477" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route478" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch" />
<route id="bg-route479" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route480" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route481" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route482" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route483" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route484" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route485" edges="i405.s.405-normandie i405.s.405-normandie.decel i405.s.110-405.through i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route486" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.off alameda.s.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route487" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route488" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.off i405.n.405-alameda.off.turn alameda.s.405-alameda alameda.s.405-alameda.decel alameda.s.alameda-sepulveda.through alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn harry-bridges.w.avalon-harry-bridges harry-bridges.w.avalon-harry-bridges.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route489" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington" />
<route id="bg-route490" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route491" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.s.405-avalon" />
<route id="bg-route492" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route493" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route494" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.through i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route495" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route496" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.off i710.s.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route497" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route498" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow" />
<route id="bg-route499" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow" />
<route id="bg-route500" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route501" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route502" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route503" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route504" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route505" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route506" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route507" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route508" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route509" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route510" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route511" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route512" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route513" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route514" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim" />
<route id="bg-route515" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route516" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn pier-a.in.pier-a-entrance" />
<route id="bg-route517" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route518" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route519" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route520" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route521" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.off i110.n.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance" />
<route id="bg-route522" edges="i710.s.710-dominguez i710.s.710-dominguez.decel i710.s.405-710.through i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route523" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route524" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route525" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route526" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route527" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route528" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route529" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route530" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance" />
<route id="bg-route531" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn alameda.n.405-alameda" />
<route id="bg-route532" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route533" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route534" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route535" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch" />
<route id="bg-route536" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route537" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route538" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route539" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda" />
<route id="bg-route540" edges="ictf.out.ictf ictf.out.ictf.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route541" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route542" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route543" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route544" edges="pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route545" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route546" edges="pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route547" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route548" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route549" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route550" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route551" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route552" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route553" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route554" edges="pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route555" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route556" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route557" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route558" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route559" edges="pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route560" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route561" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route562" edges="pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route563" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route564" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route565" edges="pch.e.pch-west pch.e.pch-west.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route566" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim" />
<route id="bg-route567" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim" />
<route id="bg-route568" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route569" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route570" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route571" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges" />
<route id="bg-route572" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route573" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford" />
<route id="bg-route574" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route575" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route576" edges="pch.e.pch-west pch.e.pch-west.turn i110.s.110-pch.on i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route577" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch" />
<route id="bg-route578" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.n.avalon-pch" />
<route id="bg-route579" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn avalon.s.avalon-pch" />
<route id="bg-route580" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch" />
<route id="bg-route581" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route582" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route583" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route584" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route585" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route586" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route587" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford" />
<route id="bg-route588" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford" />
<route id="bg-route589" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford" />
<route id="bg-route590" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route591" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route592" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route593" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route594" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route595" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route596" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route597" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route598" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route599" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim" />
<route id="bg-route600" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route601" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route602" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route603" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route604" edges="pch.e.pch-west pch.e.pch-west.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.through pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route605" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route606" edges="pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.off i405.n.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route607" edges="pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route608" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route609" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route610" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route611" edges="pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route612" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn avalon.n.avalon-sepulveda" />
<route id="bg-route613" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route614" edges="pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch avalon.n.avalon-pch.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route615" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route616" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route617" edges="pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route618" edges="pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route619" edges="pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route620" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route621" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route622" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route623" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn watson.in.watson-entrance" />
<route id="bg-route624" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route625" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route626" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route627" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route628" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route629" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route630" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.off pch.w.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route631" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route632" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route633" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route634" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route635" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route636" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route637" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford" />
<route id="bg-route638" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route639" edges="pch.w.pch-east pch.w.pch-east.decel pch.w.710-pch.through pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route640" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route641" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route642" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route643" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route644" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.through i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route645" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route646" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.off i110.n.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route647" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.off i110.n.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route648" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route649" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route650" edges="pier-400.out.pier-400 pier-400.out.pier-400.turn sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.n i110.n.110-47.on i110.n.110-47.accel i110.n.110-47 i110.n.110-47.decel i110.n.110-harry-bridges.through i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route651" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.n i710.n.710-anaheim.on i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route652" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.off anaheim.e.710-anaheim.to.i710.s i710.s.710-anaheim.on i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route653" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn anaheim.e.103-anaheim anaheim.e.103-anaheim.decel anaheim.e.710-anaheim.through anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route654" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route655" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.e.pier-a-entrance anaheim.e.pier-a-entrance.turn sr103.n.103-anaheim.on sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route656" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance" />
<route id="bg-route657" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.n.alameda-anaheim" />
<route id="bg-route658" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route659" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges" />
<route id="bg-route660" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route661" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim" />
<route id="bg-route662" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn anaheim.w.110-anaheim" />
<route id="bg-route663" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn anaheim.w.avalon-anaheim anaheim.w.avalon-anaheim.turn i110.n.110-anaheim.on i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route664" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim anaheim.w.alameda-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route665" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.n.avalon-pch" />
<route id="bg-route666" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route667" edges="pier-a.out.pier-a pier-a.out.pier-a.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route668" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route669" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route670" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route671" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route672" edges="pier-t.out.pier-t pier-t.out.pier-t.turn i710.n.710-103.on i710.n.710-103.accel i710.n.710-103 i710.n.710-downtown.through i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route673" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.off sr103.n.103-henry-ford.to.henry-ford.n henry-ford.n.103-henry-ford.on henry-ford.n.103-henry-ford henry-ford.n.103-henry-ford.turn henry-ford.n.anaheim-henry-ford henry-ford.n.anaheim-henry-ford.turn alameda.s.alameda-henry-ford" />
<route id="bg-route674" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route675" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.off sr103.n.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route676" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route677" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route678" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.off sr103.n.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.n i710.n.710-pch.on i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route679" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route680" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn ictf.in.ictf-entrance" />
<route id="bg-route681" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route682" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.off i405.n.405-carson.off.turn carson.w.405-carson carson.w.405-carson.turn avalon.n.avalon-carson" />
<route id="bg-route683" edges="pier-t.out.pier-t pier-t.out.pier-t.turn sr103.n.710-103 sr103.n.710-103.decel sr103.n.103-henry-ford.through sr103.n.103-henry-ford sr103.n.103-henry-ford.decel sr103.n.103-anaheim.through sr103.n.103-anaheim sr103.n.103-pch.through sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route684" edges="sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route685" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route686" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route687" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route688" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route689" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route690" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route691" edges="sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route692" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route693" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route694" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route695" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route696" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route697" edges="sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route698" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route699" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn avalon.s.avalon-pch" />
<route id="bg-route700" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn i110.n.110-pch.on i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route701" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route702" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford" />
<route id="bg-route703" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 pier-400.in.47-navy" />
<route id="bg-route704" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route705" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route706" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route707" edges="sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.through willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route708" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route709" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route710" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route711" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route712" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn sepulveda.w.103-willow" />
<route id="bg-route713" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.off sepulveda.e.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route714" edges="sepulveda.e.sepulveda-west sepulveda.e.110-sepulveda.through sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route715" edges="sepulveda.e.wilmington-sepulveda" />
<route id="bg-route716" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route717" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route718" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route719" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn anaheim.e.pier-a-entrance" />
<route id="bg-route720" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route721" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn ictf.in.ictf-entrance" />
<route id="bg-route722" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route723" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route724" edges="sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route725" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route726" edges="sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route727" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson" />
<route id="bg-route728" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route729" edges="sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route730" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route731" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route732" edges="sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route733" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route734" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route735" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda" />
<route id="bg-route736" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.off alameda.s.alameda-pch.off.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route737" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route738" edges="sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda" />
<route id="bg-route739" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.n.avalon-sepulveda avalon.n.avalon-sepulveda.turn avalon.n.avalon-carson avalon.n.avalon-carson.turn i405.n.405-avalon.on i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route740" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route741" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.through pch.e.103-pch.accel pch.e.103-pch pch.e.103-pch.decel pch.e.710-pch.off pch.e.710-pch.to.i710.s i710.s.710-pch.on i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route742" edges="sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route743" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route744" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance" />
<route id="bg-route745" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim" />
<route id="bg-route746" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route747" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn anaheim.w.anaheim-henry-ford anaheim.w.anaheim-henry-ford.turn anaheim.w.alameda-anaheim" />
<route id="bg-route748" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.n.anaheim-henry-ford" />
<route id="bg-route749" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn anaheim.w.103-anaheim anaheim.w.103-anaheim.turn anaheim.w.pier-a-entrance anaheim.w.pier-a-entrance.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route750" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.off i710.n.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim anaheim.w.710-anaheim.turn sr103.s.103-anaheim.on sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route751" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route752" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch" />
<route id="bg-route753" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.off pch.w.103-pch.to.sr103.n sr103.n.103-pch.on sr103.n.103-pch.accel sr103.n.103-pch sr103.n.103-pch.turn willow.e.103-willow" />
<route id="bg-route754" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch" />
<route id="bg-route755" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.n.alameda-pch.on alameda.n.alameda-pch.accel alameda.n.alameda-pch" />
<route id="bg-route756" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch" />
<route id="bg-route757" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route758" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.off i710.n.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch pch.w.alameda-pch.turn pch.w.avalon-pch pch.w.avalon-pch.turn pch.w.110-pch" />
<route id="bg-route759" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route760" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance" />
<route id="bg-route761" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route762" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.off i710.n.710-willow.to.willow.w willow.w.710-willow.on willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route763" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route764" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route765" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route766" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route767" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.s i405.s.405-710.on i405.s.405-710" />
<route id="bg-route768" edges="shoreline.n.downtown shoreline.n.710-downtown.off shoreline.n.710-downtown.to.i710.n i710.n.710-downtown.on i710.n.710-downtown i710.n.710-anaheim.through i710.n.710-anaheim i710.n.710-pch.through i710.n.710-pch.accel i710.n.710-pch i710.n.710-pch.decel i710.n.710-willow.through i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route769" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route770" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route771" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson" />
<route id="bg-route772" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.e.110-carson carson.e.110-carson.turn avalon.n.avalon-carson" />
<route id="bg-route773" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn avalon.s.avalon-sepulveda" />
<route id="bg-route774" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda sepulveda.e.110-sepulveda.turn sepulveda.e.avalon-sepulveda sepulveda.e.avalon-sepulveda.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route775" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route776" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route777" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn anaheim.e.avalon-anaheim anaheim.e.avalon-anaheim.turn alameda.s.alameda-anaheim" />
<route id="bg-route778" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.n.avalon-anaheim" />
<route id="bg-route779" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges" />
<route id="bg-route780" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route781" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn pier-400.in.47-navy" />
<route id="bg-route782" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.off i110.s.110-47.to.sr47.n sr47.n.110-47.on sr47.n.110-47 sr47.n.47-harbor.through sr47.n.47-harbor.accel sr47.n.47-harbor sr47.n.47-harbor.turn sr47.n.47-navy i710.n.47-710 i710.n.710-103.off i710.n.710-103.off.turn pier-t.in.710-103" />
<route id="bg-route783" edges="torrance.e.torrance-west torrance.e.torrance-west.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route784" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.n i405.n.110-405.on i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route785" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.off i710.s.710-willow.to.willow.e willow.e.710-willow.on willow.e.710-willow.accel willow.e.710-willow" />
<route id="bg-route786" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.through i405.s.405-avalon i405.s.405-carson.through i405.s.405-carson.accel i405.s.405-carson i405.s.405-carson.decel i405.s.405-wilmington.through i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route787" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.n.110-torrance.on i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route788" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.off i110.s.110-carson.off.turn carson.w.110-carson" />
<route id="bg-route789" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route790" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.off i110.s.110-sepulveda.to.sepulveda.w sepulveda.w.110-sepulveda.on sepulveda.w.110-sepulveda" />
<route id="bg-route791" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.e.110-pch pch.e.110-pch.turn pch.e.avalon-pch pch.e.avalon-pch.turn pch.e.alameda-pch pch.e.alameda-pch.decel pch.e.103-pch.off pch.e.103-pch.to.sr103.s sr103.s.103-pch.on sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route792" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<route id="bg-route793" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.off i110.s.110-anaheim.off.turn anaheim.e.110-anaheim anaheim.e.110-anaheim.turn avalon.s.avalon-anaheim" />
<route id="bg-route794" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.off i110.s.110-harry-bridges.off.turn harry-bridges.e.110-harry-bridges harry-bridges.e.110-harry-bridges.turn trapac.in.trapac-entrance" />
<route id="bg-route795" edges="torrance.w.torrance-east torrance.w.torrance-east.turn i110.s.110-torrance.on i110.s.110-torrance i110.s.110-carson.through i110.s.110-carson.accel i110.s.110-carson i110.s.110-carson.decel i110.s.110-sepulveda.through i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.through i110.s.110-pch i110.s.110-anaheim.through i110.s.110-anaheim i110.s.110-harry-bridges.through i110.s.110-harry-bridges.accel i110.s.110-harry-bridges i110.s.110-47.through i110.s.110-47" />
<route id="bg-route796" edges="torrance.w.torrance-east torrance.w.torrance-east.turn torrance.w.110-torrance" />
<route id="bg-route797" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route798" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn avalon.n.avalon-harry-bridges avalon.n.avalon-harry-bridges.turn avalon.n.avalon-anaheim avalon.n.avalon-anaheim.turn pch.e.avalon-pch" />
<route id="bg-route799" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.off alameda.n.alameda-pch.off.turn pch.e.alameda-pch" />
<route id="bg-route800" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.off alameda.n.alameda-sepulveda.off.turn sepulveda.e.alameda-sepulveda" />
<route id="bg-route801" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn alameda.n.alameda-anaheim alameda.n.alameda-anaheim.turn alameda.n.alameda-henry-ford alameda.n.alameda-pch.through alameda.n.alameda-pch.accel alameda.n.alameda-pch alameda.n.alameda-pch.decel alameda.n.alameda-sepulveda.through alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.n.405-alameda.on i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.off i405.n.405-wilmington.off.turn wilmington.n.405-wilmington wilmington.n.405-wilmington.turn wilmington.n.wilmington-carson" />
<route id="bg-route802" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.e.trapac-entrance harry-bridges.e.trapac-entrance.turn harry-bridges.e.avalon-harry-bridges alameda.n.alameda-harry-bridges alameda.n.alameda-harry-bridges.turn anaheim.e.alameda-anaheim anaheim.e.alameda-anaheim.turn anaheim.e.anaheim-henry-ford anaheim.e.anaheim-henry-ford.turn pier-a.in.pier-a-entrance" />
<route id="bg-route803" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.off i110.n.110-anaheim.off.turn anaheim.w.110-anaheim" />
<route id="bg-route804" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.off i110.n.110-sepulveda.to.sepulveda.e sepulveda.e.110-sepulveda.on sepulveda.e.110-sepulveda.accel sepulveda.e.110-sepulveda" />
<route id="bg-route805" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.e.110-torrance" />
<route id="bg-route806" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.off i110.n.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route807" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.off i110.n.110-405.to.i405.s i405.s.110-405.on i405.s.110-405.accel i405.s.110-405 i405.s.405-avalon.off i405.s.405-avalon.off.turn avalon.n.405-avalon" />
<route id="bg-route808" edges="trapac.out.trapac trapac.out.trapac.turn harry-bridges.w.trapac-entrance i110.n.110-harry-bridges.on i110.n.110-harry-bridges i110.n.110-anaheim.through i110.n.110-anaheim i110.n.110-pch.through i110.n.110-pch.accel i110.n.110-pch i110.n.110-pch.decel i110.n.110-sepulveda.through i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route809" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance" />
<route id="bg-route810" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route811" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route812" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.n i710.n.405-710.on i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route813" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route814" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route815" edges="watson.out.watson watson.out.watson.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route816" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda" />
<route id="bg-route817" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch" />
<route id="bg-route818" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford" />
<route id="bg-route819" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance" />
<route id="bg-route820" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route821" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow" />
<route id="bg-route822" edges="watson.out.watson watson.out.watson.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn avalon.s.avalon-sepulveda avalon.s.avalon-sepulveda.turn avalon.s.avalon-pch avalon.s.avalon-pch.turn avalon.s.avalon-anaheim avalon.s.avalon-anaheim.turn harry-bridges.e.avalon-harry-bridges" />
<route id="bg-route823" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route824" edges="willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route825" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.w pch.w.103-pch.on pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn pch.w.alameda-pch" />
<route id="bg-route826" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route827" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn i710.s.710-103.on i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.through sr47.s.47-harbor sr47.s.110-47.off sr47.s.110-47.to.i110.s i110.s.110-47.on i110.s.110-47" />
<route id="bg-route828" edges="willow.w.710-willow willow.w.710-willow.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.through sr103.s.103-anaheim.accel sr103.s.103-anaheim sr103.s.103-henry-ford.through sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route829" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route830" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.s i110.s.110-405.on i110.s.110-405 i110.s.110-torrance.off i110.s.110-torrance.off.turn torrance.w.110-torrance" />
<route id="bg-route831" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.off i710.n.405-710.to.i405.n i405.n.405-710.on i405.n.405-710.accel i405.n.405-710 i405.n.405-710.decel i405.n.405-alameda.through i405.n.405-alameda.accel i405.n.405-alameda i405.n.405-wilmington.through i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route832" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.n i710.n.710-willow.on i710.n.710-willow.accel i710.n.710-willow i710.n.710-willow.decel i710.n.405-710.through i710.n.405-710.accel i710.n.405-710" />
<route id="bg-route833" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.w pch.w.710-pch.on pch.w.710-pch.accel pch.w.710-pch pch.w.710-pch.decel pch.w.103-pch.through pch.w.103-pch.accel pch.w.103-pch pch.w.103-pch.turn alameda.s.alameda-pch.on alameda.s.alameda-pch alameda.s.alameda-pch.turn alameda.s.alameda-henry-ford alameda.s.alameda-henry-ford.turn alameda.s.alameda-anaheim harry-bridges.w.alameda-harry-bridges harry-bridges.w.alameda-harry-bridges.turn avalon.n.avalon-harry-bridges" />
<route id="bg-route834" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.e anaheim.e.710-anaheim.on anaheim.e.710-anaheim.accel anaheim.e.710-anaheim" />
<route id="bg-route835" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.off i710.s.710-anaheim.to.anaheim.w anaheim.w.710-anaheim.on anaheim.w.710-anaheim.accel anaheim.w.710-anaheim" />
<route id="bg-route836" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route837" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route838" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.off willow.w.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.through i710.s.710-downtown i710.s.710-downtown.decel i710.s.710-103.through i710.s.710-103 sr47.s.47-710 sr47.s.47-navy sr47.s.47-navy.decel sr47.s.47-harbor.off sr47.s.47-harbor.off.turn harbor-blvd.s.47-harbor" />
<route id="bg-route839" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow" />
<route id="bg-route840" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda" />
<route id="bg-route841" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda" />
<route id="bg-route842" edges="willow.w.willow-east willow.w.willow-east.decel willow.w.710-willow.through willow.w.710-willow.accel willow.w.710-willow willow.w.710-willow.turn sepulveda.w.103-willow sepulveda.w.103-willow.turn sepulveda.w.ictf-entrance sepulveda.w.ictf-entrance.turn sepulveda.w.alameda-sepulveda sepulveda.w.alameda-sepulveda.turn wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance" />
<route id="bg-route843" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.off i710.s.710-pch.to.pch.e pch.e.710-pch.on pch.e.710-pch.accel pch.e.710-pch" />
<route id="bg-route844" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route845" edges="wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route846" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn watson.in.watson-entrance" />
<route id="bg-route847" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.off i405.s.405-alameda.off.turn alameda.n.405-alameda" />
<route id="bg-route848" edges="wilmington.n.wilmington-sepulveda wilmington.n.wilmington-sepulveda.turn wilmington.n.watson-entrance wilmington.n.watson-entrance.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route849" edges="wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.s.alameda-sepulveda.on alameda.s.alameda-sepulveda.accel alameda.s.alameda-sepulveda alameda.s.alameda-sepulveda.decel alameda.s.alameda-pch.through alameda.s.alameda-pch alameda.s.alameda-pch.turn henry-ford.s.alameda-henry-ford henry-ford.s.alameda-henry-ford.turn henry-ford.s.anaheim-henry-ford henry-ford.s.103-henry-ford.off henry-ford.s.103-henry-ford.to.sr103.s sr103.s.103-henry-ford.on sr103.s.103-henry-ford sr103.s.103-henry-ford.turn pier-t.in.710-103" />
<route id="bg-route850" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn alameda.n.alameda-sepulveda.on alameda.n.alameda-sepulveda.accel alameda.n.alameda-sepulveda alameda.n.alameda-sepulveda.turn i405.s.405-alameda.on i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route851" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.off sr103.s.103-pch.to.pch.e pch.e.103-pch.on pch.e.103-pch.accel pch.e.103-pch" />
<route id="bg-route852" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn sr103.s.103-willow sr103.s.103-willow.decel sr103.s.103-pch.through sr103.s.103-pch sr103.s.103-anaheim.off sr103.s.103-anaheim.off.turn anaheim.e.103-anaheim" />
<route id="bg-route853" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.e.wilmington-sepulveda sepulveda.e.wilmington-sepulveda.turn sepulveda.e.alameda-sepulveda sepulveda.e.alameda-sepulveda.turn sepulveda.e.ictf-entrance sepulveda.e.ictf-entrance.turn willow.e.103-willow willow.e.103-willow.decel willow.e.710-willow.off willow.e.710-willow.to.i710.s i710.s.710-willow.on i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route854" edges="wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.n i110.n.110-sepulveda.on i110.n.110-sepulveda.accel i110.n.110-sepulveda i110.n.110-sepulveda.decel i110.n.110-carson.through i110.n.110-carson i110.n.110-torrance.through i110.n.110-torrance i110.n.110-405.through i110.n.110-405" />
<route id="bg-route855" edges="wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route856" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson" />
<route id="bg-route857" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn carson.w.405-carson carson.w.405-carson.turn avalon.s.avalon-carson" />
<route id="bg-route858" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn carson.w.wilmington-carson carson.w.wilmington-carson.turn i405.n.405-carson.on i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route859" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson" />
<route id="bg-route860" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.off i405.n.110-405.to.i110.n i110.n.110-405.on i110.n.110-405" />
<route id="bg-route861" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.n.405-wilmington.on i405.n.405-wilmington.accel i405.n.405-wilmington i405.n.405-wilmington.decel i405.n.405-carson.through i405.n.405-carson i405.n.405-avalon.through i405.n.405-avalon i405.n.405-avalon.decel i405.n.110-405.through i405.n.110-405.accel i405.n.110-405" />
<route id="bg-route862" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.harbor-scenic.s harbor-scenic.s.710-downtown.on harbor-scenic.s.710-downtown" />
<route id="bg-route863" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.off i405.s.405-710.to.i710.s i710.s.405-710.on i710.s.405-710.accel i710.s.405-710 i710.s.405-710.decel i710.s.710-willow.through i710.s.710-willow.accel i710.s.710-willow i710.s.710-willow.decel i710.s.710-pch.through i710.s.710-pch i710.s.710-anaheim.through i710.s.710-anaheim i710.s.710-downtown.off i710.s.710-downtown.to.shoreline.s shoreline.s.710-downtown.on shoreline.s.710-downtown" />
<route id="bg-route864" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn i405.s.405-wilmington.on i405.s.405-wilmington i405.s.405-wilmington.decel i405.s.405-alameda.through i405.s.405-alameda.accel i405.s.405-alameda i405.s.405-alameda.decel i405.s.405-710.through i405.s.405-710" />
<route id="bg-route865" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda" />
<route id="bg-route866" edges="wilmington.s.wilmington-north wilmington.s.wilmington-north.turn wilmington.s.wilmington-carson wilmington.s.wilmington-carson.turn wilmington.s.405-wilmington wilmington.s.405-wilmington.turn wilmington.s.watson-entrance wilmington.s.watson-entrance.turn sepulveda.w.wilmington-sepulveda sepulveda.w.wilmington-sepulveda.turn sepulveda.w.avalon-sepulveda sepulveda.w.avalon-sepulveda.decel sepulveda.w.110-sepulveda.off sepulveda.w.110-sepulveda.to.i110.s i110.s.110-sepulveda.on i110.s.110-sepulveda.accel i110.s.110-sepulveda i110.s.110-sepulveda.decel i110.s.110-pch.off i110.s.110-pch.off.turn pch.w.110-pch" />
<flow id="bg0" type="bg-car" route="bg-route0" begin="21600" end="25200" period="exp(0.006195)" departLane="best" departSpeed="avg" />
<flow id="bg1" type="bg-truck" route="bg-route1" begin="21600" end="25200" period="exp(0.002247)" departLane="best" departSpeed="avg" />
<flow id="bg2" type="bg-car" route="bg-route2" begin="21600" end="25200" period="exp(0.009626)" departLane="best" departSpeed="avg" />
<flow id="bg3" type="bg-car" route="bg-route3" begin="21600" end="25200" period="exp(0.007776)" departLane="best" departSpeed="avg" />
<flow id="bg4" type="bg-car" route="bg-route4" begin="21600" end="25200" period="exp(0.000391)" departLane="best" departSpeed="avg" />
<flow id="bg5" type="bg-truck" route="bg-route4" begin="21600" end="25200" period="exp(0.000824)" departLane="best" departSpeed="avg" />
<flow id="bg6" type="bg-car" route="bg-route5" begin="21600" end="25200" period="exp(0.008603)" departLane="best" departSpeed="avg" />
<flow id="bg7" type="bg-truck" route="bg-route6" begin="21600" end="25200" period="exp(0.010086)" departLane="best" departSpeed="avg" />
<flow id="bg8" type="bg-car" route="bg-route7" begin="21600" end="25200" period="exp(0.003376)" departLane="best" departSpeed="avg" />
<flow id="bg9" type="bg-car" route="bg-route8" begin="21600" end="25200" period="exp(0.007469)" departLane="best" departSpeed="avg" />
<flow id="bg10" type="bg-car" route="bg-route9" begin="21600" end="25200" period="exp(0.000441)" departLane="best" departSpeed="avg" />
<flow id="bg11" type="bg-car" route="bg-route10" begin="21600" end="25200" period="exp(0.003247)" departLane="best" departSpeed="avg" />
<flow id="bg12" type="bg-truck" route="bg-route11" begin="21600" end="25200" period="exp(0.000304)" departLane="best" departSpeed="avg" />
<flow id="bg13" type="bg-car" route="bg-route12" begin="21600" end="25200" period="exp(0.009116)" departLane="best" departSpeed="avg" />
<flow id="bg14" type="bg-car" route="bg-route13" begin="21600" end="25200" period="exp(0.003106)" departLane="best" departSpeed="avg" />
<flow id="bg15" type="bg-car" route="bg-route14" begin="21600" end="25200" period="exp(0.010336)" departLane="best" departSpeed="avg" />
<flow id="bg16" type="bg-car" route="bg-route15" begin="21600" end="25200" period="exp(0.005671)" departLane="best" departSpeed="avg" />
<flow id="bg17" type="bg-car" route="bg-route16" begin="21600" end="25200" period="exp(0.005865)" departLane="best" departSpeed="avg" />
<flow id="bg18" type="bg-car" route="bg-route17" begin="21600" end="25200" period="exp(0.001303)" departLane="best" departSpeed="avg" />
<flow id="bg19" type="bg-car" route="bg-route18" begin="21600" end="25200" period="exp(0.006451)" departLane="best" departSpeed="avg" />
<flow id="bg20" type="bg-car" route="bg-route19" begin="21600" end="25200" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg21" type="bg-car" route="bg-route20" begin="21600" end="25200" period="exp(0.004802)" departLane="best" departSpeed="avg" />
<flow id="bg22" type="bg-car" route="bg-route21" begin="21600" end="25200" period="exp(0.005195)" departLane="best" departSpeed="avg" />
<flow id="bg23" type="bg-car" route="bg-route22" begin="21600" end="25200" period="exp(0.006805)" departLane="best" departSpeed="avg" />
<flow id="bg24" type="bg-car" route="bg-route23" begin="21600" end="25200" period="exp(0.005984)" departLane="best" departSpeed="avg" />
<flow id="bg25" type="bg-truck" route="bg-route24" begin="21600" end="25200" period="exp(0.000559)" departLane="best" departSpeed="avg" />
<flow id="bg26" type="bg-car" route="bg-route25" begin="21600" end="25200" period="exp(0.007271)" departLane="best" departSpeed="avg" />
<flow id="bg27" type="bg-car" route="bg-route26" begin="21600" end="25200" period="exp(0.007046)" departLane="best" departSpeed="avg" />
<flow id="bg28" type="bg-car" route="bg-route27" begin="21600" end="25200" period="exp(0.008401)" departLane="best" departSpeed="avg" />
<flow id="bg29" type="bg-car" route="bg-route28" begin="21600" end="25200" period="exp(0.003782)" departLane="best" departSpeed="avg" />
<flow id="bg30" type="bg-car" route="bg-route29" begin="21600" end="25200" period="exp(0.005859)" departLane="best" departSpeed="avg" />
<flow id="bg31" type="bg-truck" route="bg-route30" begin="21600" end="25200" period="exp(0.002588)" departLane="best" departSpeed="avg" />
<flow id="bg32" type="bg-car" route="bg-route31" begin="21600" end="25200" period="exp(0.011674)" departLane="best" departSpeed="avg" />
<flow id="bg33" type="bg-truck" route="bg-route31" begin="21600" end="25200" period="exp(0.004040)" departLane="best" departSpeed="avg" />
<flow id="bg34" type="bg-car" route="bg-route32" begin="21600" end="25200" period="exp(0.018375)" departLane="best" departSpeed="avg" />
<flow id="bg35" type="bg-truck" route="bg-route33" begin="21600" end="25200" period="exp(0.003144)" departLane="best" departSpeed="avg" />
<flow id="bg36" type="bg-truck" route="bg-route34" begin="21600" end="25200" period="exp(0.003840)" departLane="best" departSpeed="avg" />
<flow id="bg37" type="bg-truck" route="bg-route35" begin="21600" end="25200" period="exp(0.002844)" departLane="best" departSpeed="avg" />
<flow id="bg38" type="bg-car" route="bg-route36" begin="21600" end="25200" period="exp(0.003263)" departLane="best" departSpeed="avg" />
<flow id="bg39" type="bg-truck" route="bg-route37" begin="21600" end="25200" period="exp(0.001765)" departLane="best" departSpeed="avg" />
<flow id="bg40" type="bg-truck" route="bg-route38" begin="21600" end="25200" period="exp(0.000552)" departLane="best" departSpeed="avg" />
<flow id="bg41" type="bg-car" route="bg-route40" begin="21600" end="25200" period="exp(0.005169)" departLane="best" departSpeed="avg" />
<flow id="bg42" type="bg-truck" route="bg-route40" begin="21600" end="25200" period="exp(0.004090)" departLane="best" departSpeed="avg" />
<flow id="bg43" type="bg-car" route="bg-route41" begin="21600" end="25200" period="exp(0.004783)" departLane="best" departSpeed="avg" />
<flow id="bg44" type="bg-car" route="bg-route42" begin="21600" end="25200" period="exp(0.041965)" departLane="best" departSpeed="avg" />
<flow id="bg45" type="bg-truck" route="bg-route42" begin="21600" end="25200" period="exp(0.006896)" departLane="best" departSpeed="avg" />
<flow id="bg46" type="bg-car" route="bg-route43" begin="21600" end="25200" period="exp(0.004224)" departLane="best" departSpeed="avg" />
<flow id="bg47" type="bg-car" route="bg-route44" begin="21600" end="25200" period="exp(0.032591)" departLane="best" departSpeed="avg" />
<flow id="bg48" type="bg-truck" route="bg-route44" begin="21600" end="25200" period="exp(0.013928)" departLane="best" departSpeed="avg" />
<flow id="bg49" type="bg-truck" route="bg-route45" begin="21600" end="25200" period="exp(0.010475)" departLane="best" departSpeed="avg" />
<flow id="bg50" type="bg-car" route="bg-route46" begin="21600" end="25200" period="exp(0.005732)" departLane="best" departSpeed="avg" />
<flow id="bg51" type="bg-truck" route="bg-route47" begin="21600" end="25200" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg52" type="bg-car" route="bg-route48" begin="21600" end="25200" period="exp(0.007420)" departLane="best" departSpeed="avg" />
<flow id="bg53" type="bg-car" route="bg-route49" begin="21600" end="25200" period="exp(0.002676)" departLane="best" departSpeed="avg" />
<flow id="bg54" type="bg-car" route="bg-route50" begin="21600" end="25200" period="exp(0.000117)" departLane="best" departSpeed="avg" />
<flow id="bg55" type="bg-car" route="bg-route51" begin="21600" end="25200" period="exp(0.002093)" departLane="best" departSpeed="avg" />
<flow id="bg56" type="bg-truck" route="bg-route52" begin="21600" end="25200" period="exp(0.000720)" departLane="best" departSpeed="avg" />
<flow id="bg57" type="bg-car" route="bg-route53" begin="21600" end="25200" period="exp(0.022319)" departLane="best" departSpeed="avg" />
<flow id="bg58" type="bg-truck" route="bg-route53" begin="21600" end="25200" period="exp(0.003487)" departLane="best" departSpeed="avg" />
<flow id="bg59" type="bg-car" route="bg-route54" begin="21600" end="25200" period="exp(0.006331)" departLane="best" departSpeed="avg" />
<flow id="bg60" type="bg-car" route="bg-route55" begin="21600" end="25200" period="exp(0.007282)" departLane="best" departSpeed="avg" />
<flow id="bg61" type="bg-truck" route="bg-route57" begin="21600" end="25200" period="exp(0.003846)" departLane="best" departSpeed="avg" />
<flow id="bg62" type="bg-car" route="bg-route58" begin="21600" end="25200" period="exp(0.011033)" departLane="best" departSpeed="avg" />
<flow id="bg63" type="bg-car" route="bg-route59" begin="21600" end="25200" period="exp(0.005149)" departLane="best" departSpeed="avg" />
<flow id="bg64" type="bg-car" route="bg-route60" begin="21600" end="25200" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg65" type="bg-car" route="bg-route61" begin="21600" end="25200" period="exp(0.006847)" departLane="best" departSpeed="avg" />
<flow id="bg66" type="bg-car" route="bg-route62" begin="21600" end="25200" period="exp(0.008497)" departLane="best" departSpeed="avg" />
<flow id="bg67" type="bg-car" route="bg-route63" begin="21600" end="25200" period="exp(0.004673)" departLane="best" departSpeed="avg" />
<flow id="bg68" type="bg-car" route="bg-route64" begin="21600" end="25200" period="exp(0.019450)" departLane="best" departSpeed="avg" />
<flow id="bg69" type="bg-car" route="bg-route65" begin="21600" end="25200" period="exp(0.006784)" departLane="best" departSpeed="avg" />
<flow id="bg70" type="bg-truck" route="bg-route66" begin="21600" end="25200" period="exp(0.003696)" departLane="best" departSpeed="avg" />
<flow id="bg71" type="bg-car" route="bg-route67" begin="21600" end="25200" period="exp(0.008587)" departLane="best" departSpeed="avg" />
<flow id="bg72" type="bg-car" route="bg-route68" begin="21600" end="25200" period="exp(0.003564)" departLane="best" departSpeed="avg" />
<flow id="bg73" type="bg-car" route="bg-route69" begin="21600" end="25200" period="exp(0.029724)" departLane="best" departSpeed="avg" />
<flow id="bg74" type="bg-truck" route="bg-route69" begin="21600" end="25200" period="exp(0.002595)" departLane="best" departSpeed="avg" />
<flow id="bg75" type="bg-car" route="bg-route70" begin="21600" end="25200" period="exp(0.007538)" departLane="best" departSpeed="avg" />
<flow id="bg76" type="bg-car" route="bg-route71" begin="21600" end="25200" period="exp(0.018431)" departLane="best" departSpeed="avg" />
<flow id="bg77" type="bg-car" route="bg-route72" begin="21600" end="25200" period="exp(0.006574)" departLane="best" departSpeed="avg" />
<flow id="bg78" type="bg-car" route="bg-route73" begin="21600" end="25200" period="exp(0.018137)" departLane="best" departSpeed="avg" />
<flow id="bg79" type="bg-truck" route="bg-route74" begin="21600" end="25200" period="exp(0.002773)" departLane="best" departSpeed="avg" />
<flow id="bg80" type="bg-car" route="bg-route75" begin="21600" end="25200" period="exp(0.033855)" departLane="best" departSpeed="avg" />
<flow id="bg81" type="bg-truck" route="bg-route76" begin="21600" end="25200" period="exp(0.002259)" departLane="best" departSpeed="avg" />
<flow id="bg82" type="bg-car" route="bg-route77" begin="21600" end="25200" period="exp(0.008276)" departLane="best" departSpeed="avg" />
<flow id="bg83" type="bg-car" route="bg-route78" begin="21600" end="25200" period="exp(0.001368)" departLane="best" departSpeed="avg" />
<flow id="bg84" type="bg-car" route="bg-route79" begin="21600" end="25200" period="exp(0.001901)" departLane="best" departSpeed="avg" />
<flow id="bg85" type="bg-car" route="bg-route80" begin="21600" end="25200" period="exp(0.001620)" departLane="best" departSpeed="avg" />
<flow id="bg86" type="bg-car" route="bg-route81" begin="21600" end="25200" period="exp(0.008360)" departLane="best" departSpeed="avg" />
<flow id="bg87" type="bg-truck" route="bg-route82" begin="21600" end="25200" period="exp(0.002115)" departLane="best" departSpeed="avg" />
<flow id="bg88" type="bg-car" route="bg-route83" begin="21600" end="25200" period="exp(0.003184)" departLane="best" departSpeed="avg" />
<flow id="bg89" type="bg-car" route="bg-route84" begin="21600" end="25200" period="exp(0.003671)" departLane="best" departSpeed="avg" />
<flow id="bg90" type="bg-car" route="bg-route86" begin="21600" end="25200" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg91" type="bg-car" route="bg-route87" begin="21600" end="25200" period="exp(0.007194)" departLane="best" departSpeed="avg" />
<flow id="bg92" type="bg-truck" route="bg-route87" begin="21600" end="25200" period="exp(0.001238)" departLane="best" departSpeed="avg" />
<flow id="bg93" type="bg-car" route="bg-route88" begin="21600" end="25200" period="exp(0.002204)" departLane="best" departSpeed="avg" />
<flow id="bg94" type="bg-car" route="bg-route89" begin="21600" end="25200" period="exp(0.002486)" departLane="best" departSpeed="avg" />
<flow id="bg95" type="bg-car" route="bg-route90" begin="21600" end="25200" period="exp(0.004426)" departLane="best" departSpeed="avg" />
<flow id="bg96" type="bg-car" route="bg-route91" begin="21600" end="25200" period="exp(0.008115)" departLane="best" departSpeed="avg" />
<flow id="bg97" type="bg-car" route="bg-route92" begin="21600" end="25200" period="exp(0.002313)" departLane="best" departSpeed="avg" />
<flow id="bg98" type="bg-car" route="bg-route93" begin="21600" end="25200" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg99" type="bg-car" route="bg-route94" begin="21600" end="25200" period="exp(0.003436)" departLane="best" departSpeed="avg" />
<flow id="bg100" type="bg-car" route="bg-route95" begin="21600" end="25200" period="exp(0.002281)" departLane="best" departSpeed="avg" />
<flow id="bg101" type="bg-car" route="bg-route96" begin="21600" end="25200" period="exp(0.006730)" departLane="best" departSpeed="avg" />
<flow id="bg102" type="bg-truck" route="bg-route97" begin="21600" end="25200" period="exp(0.000528)" departLane="best" departSpeed="avg" />
<flow id="bg103" type="bg-truck" route="bg-route98" begin="21600" end="25200" period="exp(0.003701)" departLane="best" departSpeed="avg" />
<flow id="bg104" type="bg-car" route="bg-route99" begin="21600" end="25200" period="exp(0.010645)" departLane="best" departSpeed="avg" />
<flow id="bg105" type="bg-car" route="bg-route100" begin="21600" end="25200" period="exp(0.013335)" departLane="best" departSpeed="avg" />
<flow id="bg106" type="bg-car" route="bg-route101" begin="21600" end="25200" period="exp(0.041922)" departLane="best" departSpeed="avg" />
<flow id="bg107" type="bg-truck" route="bg-route101" begin="21600" end="25200" period="exp(0.003271)" departLane="best" departSpeed="avg" />
<flow id="bg108" type="bg-car" route="bg-route102" begin="21600" end="25200" period="exp(0.006566)" departLane="best" departSpeed="avg" />
<flow id="bg109" type="bg-truck" route="bg-route102" begin="21600" end="25200" period="exp(0.004198)" departLane="best" departSpeed="avg" />
<flow id="bg110" type="bg-car" route="bg-route103" begin="21600" end="25200" period="exp(0.001386)" departLane="best" departSpeed="avg" />
<flow id="bg111" type="bg-truck" route="bg-route103" begin="21600" end="25200" period="exp(0.005070)" departLane="best" departSpeed="avg" />
<flow id="bg112" type="bg-car" route="bg-route104" begin="21600" end="25200" period="exp(0.020310)" departLane="best" departSpeed="avg" />
<flow id="bg113" type="bg-car" route="bg-route105" begin="21600" end="25200" period="exp(0.027231)" departLane="best" departSpeed="avg" />
<flow id="bg114" type="bg-car" route="bg-route106" begin="21600" end="25200" period="exp(0.013248)" departLane="best" departSpeed="avg" />
<flow id="bg115" type="bg-car" route="bg-route107" begin="21600" end="25200" period="exp(0.008796)" departLane="best" departSpeed="avg" />
<flow id="bg116" type="bg-truck" route="bg-route108" begin="21600" end="25200" period="exp(0.008004)" departLane="best" departSpeed="avg" />
<flow id="bg117" type="bg-car" route="bg-route110" begin="21600" end="25200" period="exp(0.005950)" departLane="best" departSpeed="avg" />
<flow id="bg118" type="bg-truck" route="bg-route111" begin="21600" end="25200" period="exp(0.000592)" departLane="best" departSpeed="avg" />
<flow id="bg119" type="bg-car" route="bg-route112" begin="21600" end="25200" period="exp(0.006110)" departLane="best" departSpeed="avg" />
<flow id="bg120" type="bg-car" route="bg-route113" begin="21600" end="25200" period="exp(0.007168)" departLane="best" departSpeed="avg" />
<flow id="bg121" type="bg-car" route="bg-route114" begin="21600" end="25200" period="exp(0.002439)" departLane="best" departSpeed="avg" />
<flow id="bg122" type="bg-truck" route="bg-route115" begin="21600" end="25200" period="exp(0.004082)" departLane="best" departSpeed="avg" />
<flow id="bg123" type="bg-car" route="bg-route116" begin="21600" end="25200" period="exp(0.005055)" departLane="best" departSpeed="avg" />
<flow id="bg124" type="bg-car" route="bg-route117" begin="21600" end="25200" period="exp(0.003686)" departLane="best" departSpeed="avg" />
<flow id="bg125" type="bg-car" route="bg-route118" begin="21600" end="25200" period="exp(0.005348)" departLane="best" departSpeed="avg" />
<flow id="bg126" type="bg-car" route="bg-route119" begin="21600" end="25200" period="exp(0.004783)" departLane="best" departSpeed="avg" />
<flow id="bg127" type="bg-car" route="bg-route120" begin="21600" end="25200" period="exp(0.002618)" departLane="best" departSpeed="avg" />
<flow id="bg128" type="bg-car" route="bg-route121" begin="21600" end="25200" period="exp(0.002388)" departLane="best" departSpeed="avg" />
<flow id="bg129" type="bg-car" route="bg-route122" begin="21600" end="25200" period="exp(0.000667)" departLane="best" departSpeed="avg" />
<flow id="bg130" type="bg-truck" route="bg-route123" begin="21600" end="25200" period="exp(0.001280)" departLane="best" departSpeed="avg" />
<flow id="bg131" type="bg-car" route="bg-route124" begin="21600" end="25200" period="exp(0.019223)" departLane="best" departSpeed="avg" />
<flow id="bg132" type="bg-truck" route="bg-route124" begin="21600" end="25200" period="exp(0.006381)" departLane="best" departSpeed="avg" />
<flow id="bg133" type="bg-truck" route="bg-route125" begin="21600" end="25200" period="exp(0.004485)" departLane="best" departSpeed="avg" />
<flow id="bg134" type="bg-car" route="bg-route126" begin="21600" end="25200" period="exp(0.015237)" departLane="best" departSpeed="avg" />
<flow id="bg135" type="bg-car" route="bg-route127" begin="21600" end="25200" period="exp(0.003161)" departLane="best" departSpeed="avg" />
<flow id="bg136" type="bg-car" route="bg-route128" begin="21600" end="25200" period="exp(0.004335)" departLane="best" departSpeed="avg" />
<flow id="bg137" type="bg-car" route="bg-route129" begin="21600" end="25200" period="exp(0.012266)" departLane="best" departSpeed="avg" />
<flow id="bg138" type="bg-car" route="bg-route130" begin="21600" end="25200" period="exp(0.005976)" departLane="best" departSpeed="avg" />
<flow id="bg139" type="bg-truck" route="bg-route131" begin="21600" end="25200" period="exp(0.003105)" departLane="best" departSpeed="avg" />
<flow id="bg140" type="bg-car" route="bg-route132" begin="21600" end="25200" period="exp(0.011527)" departLane="best" departSpeed="avg" />
<flow id="bg141" type="bg-truck" route="bg-route132" begin="21600" end="25200" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg142" type="bg-car" route="bg-route133" begin="21600" end="25200" period="exp(0.005217)" departLane="best" departSpeed="avg" />
<flow id="bg143" type="bg-car" route="bg-route136" begin="21600" end="25200" period="exp(0.024658)" departLane="best" departSpeed="avg" />
<flow id="bg144" type="bg-car" route="bg-route137" begin="21600" end="25200" period="exp(0.078547)" departLane="best" departSpeed="avg" />
<flow id="bg145" type="bg-truck" route="bg-route137" begin="21600" end="25200" period="exp(0.013761)" departLane="best" departSpeed="avg" />
<flow id="bg146" type="bg-car" route="bg-route138" begin="21600" end="25200" period="exp(0.011000)" departLane="best" departSpeed="avg" />
<flow id="bg147" type="bg-car" route="bg-route139" begin="21600" end="25200" period="exp(0.001713)" departLane="best" departSpeed="avg" />
<flow id="bg148" type="bg-car" route="bg-route140" begin="21600" end="25200" period="exp(0.006504)" departLane="best" departSpeed="avg" />
<flow id="bg149" type="bg-car" route="bg-route141" begin="21600" end="25200" period="exp(0.002163)" departLane="best" departSpeed="avg" />
<flow id="bg150" type="bg-car" route="bg-route142" begin="21600" end="25200" period="exp(0.004268)" departLane="best" departSpeed="avg" />
<flow id="bg151" type="bg-car" route="bg-route143" begin="21600" end="25200" period="exp(0.006158)" departLane="best" departSpeed="avg" />
<flow id="bg152" type="bg-car" route="bg-route144" begin="21600" end="25200" period="exp(0.014157)" departLane="best" departSpeed="avg" />
<flow id="bg153" type="bg-car" route="bg-route145" begin="21600" end="25200" period="exp(0.007467)" departLane="best" departSpeed="avg" />
<flow id="bg154" type="bg-car" route="bg-route146" begin="21600" end="25200" period="exp(0.020603)" departLane="best" departSpeed="avg" />
<flow id="bg155" type="bg-car" route="bg-route147" begin="21600" end="25200" period="exp(0.007305)" departLane="best" departSpeed="avg" />
<flow id="bg156" type="bg-car" route="bg-route148" begin="21600" end="25200" period="exp(0.003795)" departLane="best" departSpeed="avg" />
<flow id="bg157" type="bg-car" route="bg-route149" begin="21600" end="25200" period="exp(0.004778)" departLane="best" departSpeed="avg" />
<flow id="bg158" type="bg-car" route="bg-route150" begin="21600" end="25200" period="exp(0.008387)" departLane="best" departSpeed="avg" />
<flow id="bg159" type="bg-car" route="bg-route151" begin="21600" end="25200" period="exp(0.006575)" departLane="best" departSpeed="avg" />
<flow id="bg160" type="bg-car" route="bg-route152" begin="21600" end="25200" period="exp(0.002451)" departLane="best" departSpeed="avg" />
<flow id="bg161" type="bg-car" route="bg-route153" begin="21600" end="25200" period="exp(0.002515)" departLane="best" departSpeed="avg" />
<flow id="bg162" type="bg-car" route="bg-route154" begin="21600" end="25200" period="exp(0.002516)" departLane="best" departSpeed="avg" />
<flow id="bg163" type="bg-car" route="bg-route155" begin="21600" end="25200" period="exp(0.011112)" departLane="best" departSpeed="avg" />
<flow id="bg164" type="bg-car" route="bg-route156" begin="21600" end="25200" period="exp(0.005338)" departLane="best" departSpeed="avg" />
<flow id="bg165" type="bg-car" route="bg-route157" begin="21600" end="25200" period="exp(0.017619)" departLane="best" departSpeed="avg" />
<flow id="bg166" type="bg-car" route="bg-route158" begin="21600" end="25200" period="exp(0.011180)" departLane="best" departSpeed="avg" />
<flow id="bg167" type="bg-car" route="bg-route159" begin="21600" end="25200" period="exp(0.008255)" departLane="best" departSpeed="avg" />
<flow id="bg168" type="bg-car" route="bg-route160" begin="21600" end="25200" period="exp(0.004006)" departLane="best" departSpeed="avg" />
<flow id="bg169" type="bg-car" route="bg-route161" begin="21600" end="25200" period="exp(0.010113)" departLane="best" departSpeed="avg" />
<flow id="bg170" type="bg-car" route="bg-route162" begin="21600" end="25200" period="exp(0.000389)" departLane="best" departSpeed="avg" />
<flow id="bg171" type="bg-truck" route="bg-route163" begin="21600" end="25200" period="exp(0.000708)" departLane="best" departSpeed="avg" />
<flow id="bg172" type="bg-car" route="bg-route164" begin="21600" end="25200" period="exp(0.035886)" departLane="best" departSpeed="avg" />
<flow id="bg173" type="bg-car" route="bg-route165" begin="21600" end="25200" period="exp(0.003465)" departLane="best" departSpeed="avg" />
<flow id="bg174" type="bg-car" route="bg-route166" begin="21600" end="25200" period="exp(0.007083)" departLane="best" departSpeed="avg" />
<flow id="bg175" type="bg-car" route="bg-route167" begin="21600" end="25200" period="exp(0.011602)" departLane="best" departSpeed="avg" />
<flow id="bg176" type="bg-car" route="bg-route168" begin="21600" end="25200" period="exp(0.005498)" departLane="best" departSpeed="avg" />
<flow id="bg177" type="bg-car" route="bg-route169" begin="21600" end="25200" period="exp(0.004328)" departLane="best" departSpeed="avg" />
<flow id="bg178" type="bg-car" route="bg-route170" begin="21600" end="25200" period="exp(0.004772)" departLane="best" departSpeed="avg" />
<flow id="bg179" type="bg-car" route="bg-route171" begin="21600" end="25200" period="exp(0.023446)" departLane="best" departSpeed="avg" />
<flow id="bg180" type="bg-car" route="bg-route172" begin="21600" end="25200" period="exp(0.008443)" departLane="best" departSpeed="avg" />
<flow id="bg181" type="bg-car" route="bg-route173" begin="21600" end="25200" period="exp(0.005036)" departLane="best" departSpeed="avg" />
<flow id="bg182" type="bg-car" route="bg-route174" begin="21600" end="25200" period="exp(0.017829)" departLane="best" departSpeed="avg" />
<flow id="bg183" type="bg-truck" route="bg-route174" begin="21600" end="25200" period="exp(0.000544)" departLane="best" departSpeed="avg" />
<flow id="bg184" type="bg-car" route="bg-route175" begin="21600" end="25200" period="exp(0.005914)" departLane="best" departSpeed="avg" />
<flow id="bg185" type="bg-truck" route="bg-route175" begin="21600" end="25200" period="exp(0.000352)" departLane="best" departSpeed="avg" />
<flow id="bg186" type="bg-car" route="bg-route176" begin="21600" end="25200" period="exp(0.014434)" departLane="best" departSpeed="avg" />
<flow id="bg187" type="bg-truck" route="bg-route177" begin="21600" end="25200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg188" type="bg-car" route="bg-route178" begin="21600" end="25200" period="exp(0.008782)" departLane="best" departSpeed="avg" />
<flow id="bg189" type="bg-car" route="bg-route179" begin="21600" end="25200" period="exp(0.008000)" departLane="best" departSpeed="avg" />
<flow id="bg190" type="bg-car" route="bg-route180" begin="21600" end="25200" period="exp(0.006858)" departLane="best" departSpeed="avg" />
<flow id="bg191" type="bg-car" route="bg-route181" begin="21600" end="25200" period="exp(0.008208)" departLane="best" departSpeed="avg" />
<flow id="bg192" type="bg-car" route="bg-route182" begin="21600" end="25200" period="exp(0.006899)" departLane="best" departSpeed="avg" />
<flow id="bg193" type="bg-car" route="bg-route183" begin="21600" end="25200" period="exp(0.000455)" departLane="best" departSpeed="avg" />
<flow id="bg194" type="bg-car" route="bg-route184" begin="21600" end="25200" period="exp(0.018489)" departLane="best" departSpeed="avg" />
<flow id="bg195" type="bg-car" route="bg-route185" begin="21600" end="25200" period="exp(0.004508)" departLane="best" departSpeed="avg" />
<flow id="bg196" type="bg-car" route="bg-route186" begin="21600" end="25200" period="exp(0.006837)" departLane="best" departSpeed="avg" />
<flow id="bg197" type="bg-car" route="bg-route187" begin="21600" end="25200" period="exp(0.004748)" departLane="best" departSpeed="avg" />
<flow id="bg198" type="bg-car" route="bg-route188" begin="21600" end="25200" period="exp(0.003768)" departLane="best" departSpeed="avg" />
<flow id="bg199" type="bg-car" route="bg-route189" begin="21600" end="25200" period="exp(0.003935)" departLane="best" departSpeed="avg" />
<flow id="bg200" type="bg-car" route="bg-route190" begin="21600" end="25200" period="exp(0.004446)" departLane="best" departSpeed="avg" />
<flow id="bg201" type="bg-car" route="bg-route191" begin="21600" end="25200" period="exp(0.032339)" departLane="best" departSpeed="avg" />
<flow id="bg202" type="bg-truck" route="bg-route191" begin="21600" end="25200" period="exp(0.001123)" departLane="best" departSpeed="avg" />
<flow id="bg203" type="bg-car" route="bg-route192" begin="21600" end="25200" period="exp(0.002530)" departLane="best" departSpeed="avg" />
<flow id="bg204" type="bg-car" route="bg-route194" begin="21600" end="25200" period="exp(0.009646)" departLane="best" departSpeed="avg" />
<flow id="bg205" type="bg-car" route="bg-route195" begin="21600" end="25200" period="exp(0.066302)" departLane="best" departSpeed="avg" />
<flow id="bg206" type="bg-truck" route="bg-route195" begin="21600" end="25200" period="exp(0.001503)" departLane="best" departSpeed="avg" />
<flow id="bg207" type="bg-car" route="bg-route196" begin="21600" end="25200" period="exp(0.000717)" departLane="best" departSpeed="avg" />
<flow id="bg208" type="bg-car" route="bg-route197" begin="21600" end="25200" period="exp(0.013783)" departLane="best" departSpeed="avg" />
<flow id="bg209" type="bg-car" route="bg-route198" begin="21600" end="25200" period="exp(0.007436)" departLane="best" departSpeed="avg" />
<flow id="bg210" type="bg-car" route="bg-route199" begin="21600" end="25200" period="exp(0.006363)" departLane="best" departSpeed="avg" />
<flow id="bg211" type="bg-car" route="bg-route200" begin="21600" end="25200" period="exp(0.018166)" departLane="best" departSpeed="avg" />
<flow id="bg212" type="bg-car" route="bg-route201" begin="21600" end="25200" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg213" type="bg-car" route="bg-route202" begin="21600" end="25200" period="exp(0.005609)" departLane="best" departSpeed="avg" />
<flow id="bg214" type="bg-car" route="bg-route203" begin="21600" end="25200" period="exp(0.003327)" departLane="best" departSpeed="avg" />
<flow id="bg215" type="bg-truck" route="bg-route204" begin="21600" end="25200" period="exp(0.000762)" departLane="best" departSpeed="avg" />
<flow id="bg216" type="bg-car" route="bg-route205" begin="21600" end="25200" period="exp(0.022174)" departLane="best" departSpeed="avg" />
<flow id="bg217" type="bg-car" route="bg-route206" begin="21600" end="25200" period="exp(0.011900)" departLane="best" departSpeed="avg" />
<flow id="bg218" type="bg-truck" route="bg-route207" begin="21600" end="25200" period="exp(0.001274)" departLane="best" departSpeed="avg" />
<flow id="bg219" type="bg-car" route="bg-route208" begin="21600" end="25200" period="exp(0.018316)" departLane="best" departSpeed="avg" />
<flow id="bg220" type="bg-car" route="bg-route209" begin="21600" end="25200" period="exp(0.014245)" departLane="best" departSpeed="avg" />
<flow id="bg221" type="bg-truck" route="bg-route209" begin="21600" end="25200" period="exp(0.000846)" departLane="best" departSpeed="avg" />
<flow id="bg222" type="bg-truck" route="bg-route210" begin="21600" end="25200" period="exp(0.000614)" departLane="best" departSpeed="avg" />
<flow id="bg223" type="bg-car" route="bg-route211" begin="21600" end="25200" period="exp(0.057967)" departLane="best" departSpeed="avg" />
<flow id="bg224" type="bg-car" route="bg-route213" begin="21600" end="25200" period="exp(0.009500)" departLane="best" departSpeed="avg" />
<flow id="bg225" type="bg-truck" route="bg-route214" begin="21600" end="25200" period="exp(0.001941)" departLane="best" departSpeed="avg" />
<flow id="bg226" type="bg-car" route="bg-route215" begin="21600" end="25200" period="exp(0.011216)" departLane="best" departSpeed="avg" />
<flow id="bg227" type="bg-car" route="bg-route216" begin="21600" end="25200" period="exp(0.007089)" departLane="best" departSpeed="avg" />
<flow id="bg228" type="bg-truck" route="bg-route216" begin="21600" end="25200" period="exp(0.000501)" departLane="best" departSpeed="avg" />
<flow id="bg229" type="bg-car" route="bg-route217" begin="21600" end="25200" period="exp(0.019643)" departLane="best" departSpeed="avg" />
<flow id="bg230" type="bg-truck" route="bg-route217" begin="21600" end="25200" period="exp(0.000929)" departLane="best" departSpeed="avg" />
<flow id="bg231" type="bg-car" route="bg-route218" begin="21600" end="25200" period="exp(0.010385)" departLane="best" departSpeed="avg" />
<flow id="bg232" type="bg-car" route="bg-route219" begin="21600" end="25200" period="exp(0.005143)" departLane="best" departSpeed="avg" />
<flow id="bg233" type="bg-car" route="bg-route220" begin="21600" end="25200" period="exp(0.010458)" departLane="best" departSpeed="avg" />
<flow id="bg234" type="bg-truck" route="bg-route221" begin="21600" end="25200" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg235" type="bg-car" route="bg-route222" begin="21600" end="25200" period="exp(0.019694)" departLane="best" departSpeed="avg" />
<flow id="bg236" type="bg-car" route="bg-route223" begin="21600" end="25200" period="exp(0.058526)" departLane="best" departSpeed="avg" />
<flow id="bg237" type="bg-truck" route="bg-route223" begin="21600" end="25200" period="exp(0.001886)" departLane="best" departSpeed="avg" />
<flow id="bg238" type="bg-car" route="bg-route224" begin="21600" end="25200" period="exp(0.013167)" departLane="best" departSpeed="avg" />
<flow id="bg239" type="bg-car" route="bg-route225" begin="21600" end="25200" period="exp(0.012340)" departLane="best" departSpeed="avg" />
<flow id="bg240" type="bg-car" route="bg-route226" begin="21600" end="25200" period="exp(0.000545)" departLane="best" departSpeed="avg" />
<flow id="bg241" type="bg-truck" route="bg-route226" begin="21600" end="25200" period="exp(0.000997)" departLane="best" departSpeed="avg" />
<flow id="bg242" type="bg-car" route="bg-route227" begin="21600" end="25200" period="exp(0.009676)" departLane="best" departSpeed="avg" />
<flow id="bg243" type="bg-car" route="bg-route228" begin="21600" end="25200" period="exp(0.003358)" departLane="best" departSpeed="avg" />
<flow id="bg244" type="bg-car" route="bg-route229" begin="21600" end="25200" period="exp(0.004097)" departLane="best" departSpeed="avg" />
<flow id="bg245" type="bg-truck" route="bg-route230" begin="21600" end="25200" period="exp(0.000256)" departLane="best" departSpeed="avg" />
<flow id="bg246" type="bg-car" route="bg-route231" begin="21600" end="25200" period="exp(0.010948)" departLane="best" departSpeed="avg" />
<flow id="bg247" type="bg-car" route="bg-route232" begin="21600" end="25200" period="exp(0.012960)" departLane="best" departSpeed="avg" />
<flow id="bg248" type="bg-truck" route="bg-route233" begin="21600" end="25200" period="exp(0.000035)" departLane="best" departSpeed="avg" />
<flow id="bg249" type="bg-car" route="bg-route234" begin="21600" end="25200" period="exp(0.012141)" departLane="best" departSpeed="avg" />
<flow id="bg250" type="bg-car" route="bg-route235" begin="21600" end="25200" period="exp(0.006837)" departLane="best" departSpeed="avg" />
<flow id="bg251" type="bg-truck" route="bg-route236" begin="21600" end="25200" period="exp(0.000536)" departLane="best" departSpeed="avg" />
<flow id="bg252" type="bg-car" route="bg-route237" begin="21600" end="25200" period="exp(0.009169)" departLane="best" departSpeed="avg" />
<flow id="bg253" type="bg-car" route="bg-route238" begin="21600" end="25200" period="exp(0.009219)" departLane="best" departSpeed="avg" />
<flow id="bg254" type="bg-car" route="bg-route240" begin="21600" end="25200" period="exp(0.020468)" departLane="best" departSpeed="avg" />
<flow id="bg255" type="bg-car" route="bg-route241" begin="21600" end="25200" period="exp(0.053403)" departLane="best" departSpeed="avg" />
<flow id="bg256" type="bg-truck" route="bg-route241" begin="21600" end="25200" period="exp(0.002045)" departLane="best" departSpeed="avg" />
<flow id="bg257" type="bg-car" route="bg-route242" begin="21600" end="25200" period="exp(0.015745)" departLane="best" departSpeed="avg" />
<flow id="bg258" type="bg-truck" route="bg-route243" begin="21600" end="25200" period="exp(0.001084)" departLane="best" departSpeed="avg" />
<flow id="bg259" type="bg-car" route="bg-route244" begin="21600" end="25200" period="exp(0.009427)" departLane="best" departSpeed="avg" />
<flow id="bg260" type="bg-car" route="bg-route245" begin="21600" end="25200" period="exp(0.018090)" departLane="best" departSpeed="avg" />
<flow id="bg261" type="bg-car" route="bg-route246" begin="21600" end="25200" period="exp(0.038721)" departLane="best" departSpeed="avg" />
<flow id="bg262" type="bg-car" route="bg-route247" begin="21600" end="25200" period="exp(0.002386)" departLane="best" departSpeed="avg" />
<flow id="bg263" type="bg-car" route="bg-route248" begin="21600" end="25200" period="exp(0.000292)" departLane="best" departSpeed="avg" />
<flow id="bg264" type="bg-car" route="bg-route249" begin="21600" end="25200" period="exp(0.003814)" departLane="best" departSpeed="avg" />
<flow id="bg265" type="bg-car" route="bg-route250" begin="21600" end="25200" period="exp(0.007006)" departLane="best" departSpeed="avg" />
<flow id="bg266" type="bg-car" route="bg-route251" begin="21600" end="25200" period="exp(0.005785)" departLane="best" departSpeed="avg" />
<flow id="bg267" type="bg-car" route="bg-route252" begin="21600" end="25200" period="exp(0.002235)" departLane="best" departSpeed="avg" />
<flow id="bg268" type="bg-car" route="bg-route253" begin="21600" end="25200" period="exp(0.004308)" departLane="best" departSpeed="avg" />
<flow id="bg269" type="bg-truck" route="bg-route253" begin="21600" end="25200" period="exp(0.004320)" departLane="best" departSpeed="avg" />
<flow id="bg270" type="bg-car" route="bg-route254" begin="21600" end="25200" period="exp(0.004001)" departLane="best" departSpeed="avg" />
<flow id="bg271" type="bg-car" route="bg-route255" begin="21600" end="25200" period="exp(0.000442)" departLane="best" departSpeed="avg" />
<flow id="bg272" type="bg-car" route="bg-route256" begin="21600" end="25200" period="exp(0.004434)" departLane="best" departSpeed="avg" />
<flow id="bg273" type="bg-car" route="bg-route257" begin="21600" end="25200" period="exp(0.007799)" departLane="best" departSpeed="avg" />
<flow id="bg274" type="bg-car" route="bg-route258" begin="21600" end="25200" period="exp(0.014279)" departLane="best" departSpeed="avg" />
<flow id="bg275" type="bg-car" route="bg-route259" begin="21600" end="25200" period="exp(0.009911)" departLane="best" departSpeed="avg" />
<flow id="bg276" type="bg-truck" route="bg-route259" begin="21600" end="25200" period="exp(0.000049)" departLane="best" departSpeed="avg" />
<flow id="bg277" type="bg-car" route="bg-route260" begin="21600" end="25200" period="exp(0.022321)" departLane="best" departSpeed="avg" />
<flow id="bg278" type="bg-car" route="bg-route261" begin="21600" end="25200" period="exp(0.067382)" departLane="best" departSpeed="avg" />
<flow id="bg279" type="bg-truck" route="bg-route261" begin="21600" end="25200" period="exp(0.000694)" departLane="best" departSpeed="avg" />
<flow id="bg280" type="bg-car" route="bg-route262" begin="21600" end="25200" period="exp(0.007278)" departLane="best" departSpeed="avg" />
<flow id="bg281" type="bg-car" route="bg-route263" begin="21600" end="25200" period="exp(0.011761)" departLane="best" departSpeed="avg" />
<flow id="bg282" type="bg-car" route="bg-route264" begin="21600" end="25200" period="exp(0.029014)" departLane="best" departSpeed="avg" />
<flow id="bg283" type="bg-car" route="bg-route265" begin="21600" end="25200" period="exp(0.001276)" departLane="best" departSpeed="avg" />
<flow id="bg284" type="bg-truck" route="bg-route266" begin="21600" end="25200" period="exp(0.000841)" departLane="best" departSpeed="avg" />
<flow id="bg285" type="bg-car" route="bg-route267" begin="21600" end="25200" period="exp(0.007767)" departLane="best" departSpeed="avg" />
<flow id="bg286" type="bg-truck" route="bg-route267" begin="21600" end="25200" period="exp(0.002096)" departLane="best" departSpeed="avg" />
<flow id="bg287" type="bg-truck" route="bg-route268" begin="21600" end="25200" period="exp(0.011760)" departLane="best" departSpeed="avg" />
<flow id="bg288" type="bg-truck" route="bg-route269" begin="21600" end="25200" period="exp(0.000334)" departLane="best" departSpeed="avg" />
<flow id="bg289" type="bg-truck" route="bg-route270" begin="21600" end="25200" period="exp(0.000777)" departLane="best" departSpeed="avg" />
<flow id="bg290" type="bg-truck" route="bg-route271" begin="21600" end="25200" period="exp(0.001051)" departLane="best" departSpeed="avg" />
<flow id="bg291" type="bg-truck" route="bg-route272" begin="21600" end="25200" period="exp(0.001032)" departLane="best" departSpeed="avg" />
<flow id="bg292" type="bg-truck" route="bg-route273" begin="21600" end="25200" period="exp(0.001722)" departLane="best" departSpeed="avg" />
<flow id="bg293" type="bg-car" route="bg-route274" begin="21600" end="25200" period="exp(0.002565)" departLane="best" departSpeed="avg" />
<flow id="bg294" type="bg-truck" route="bg-route274" begin="21600" end="25200" period="exp(0.002180)" departLane="best" departSpeed="avg" />
<flow id="bg295" type="bg-truck" route="bg-route275" begin="21600" end="25200" period="exp(0.000537)" departLane="best" departSpeed="avg" />
<flow id="bg296" type="bg-car" route="bg-route276" begin="21600" end="25200" period="exp(0.001001)" departLane="best" departSpeed="avg" />
<flow id="bg297" type="bg-car" route="bg-route277" begin="21600" end="25200" period="exp(0.034100)" departLane="best" departSpeed="avg" />
<flow id="bg298" type="bg-truck" route="bg-route277" begin="21600" end="25200" period="exp(0.035749)" departLane="best" departSpeed="avg" />
<flow id="bg299" type="bg-truck" route="bg-route278" begin="21600" end="25200" period="exp(0.007618)" departLane="best" departSpeed="avg" />
<flow id="bg300" type="bg-truck" route="bg-route279" begin="21600" end="25200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg301" type="bg-car" route="bg-route280" begin="21600" end="25200" period="exp(0.005723)" departLane="best" departSpeed="avg" />
<flow id="bg302" type="bg-truck" route="bg-route281" begin="21600" end="25200" period="exp(0.001879)" departLane="best" departSpeed="avg" />
<flow id="bg303" type="bg-car" route="bg-route282" begin="21600" end="25200" period="exp(0.007039)" departLane="best" departSpeed="avg" />
<flow id="bg304" type="bg-car" route="bg-route283" begin="21600" end="25200" period="exp(0.007043)" departLane="best" departSpeed="avg" />
<flow id="bg305" type="bg-car" route="bg-route284" begin="21600" end="25200" period="exp(0.000471)" departLane="best" departSpeed="avg" />
<flow id="bg306" type="bg-car" route="bg-route285" begin="21600" end="25200" period="exp(0.003633)" departLane="best" departSpeed="avg" />
<flow id="bg307" type="bg-truck" route="bg-route286" begin="21600" end="25200" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg308" type="bg-car" route="bg-route287" begin="21600" end="25200" period="exp(0.002151)" departLane="best" departSpeed="avg" />
<flow id="bg309" type="bg-car" route="bg-route288" begin="21600" end="25200" period="exp(0.005066)" departLane="best" departSpeed="avg" />
<flow id="bg310" type="bg-truck" route="bg-route289" begin="21600" end="25200" period="exp(0.008204)" departLane="best" departSpeed="avg" />
<flow id="bg311" type="bg-car" route="bg-route290" begin="21600" end="25200" period="exp(0.000627)" departLane="best" departSpeed="avg" />
<flow id="bg312" type="bg-truck" route="bg-route291" begin="21600" end="25200" period="exp(0.000434)" departLane="best" departSpeed="avg" />
<flow id="bg313" type="bg-car" route="bg-route292" begin="21600" end="25200" period="exp(0.002912)" departLane="best" departSpeed="avg" />
<flow id="bg314" type="bg-car" route="bg-route293" begin="21600" end="25200" period="exp(0.004712)" departLane="best" departSpeed="avg" />
<flow id="bg315" type="bg-car" route="bg-route294" begin="21600" end="25200" period="exp(0.004630)" departLane="best" departSpeed="avg" />
<flow id="bg316" type="bg-truck" route="bg-route295" begin="21600" end="25200" period="exp(0.001676)" departLane="best" departSpeed="avg" />
<flow id="bg317" type="bg-car" route="bg-route296" begin="21600" end="25200" period="exp(0.018529)" departLane="best" departSpeed="avg" />
<flow id="bg318" type="bg-car" route="bg-route297" begin="21600" end="25200" period="exp(0.003367)" departLane="best" departSpeed="avg" />
<flow id="bg319" type="bg-truck" route="bg-route298" begin="21600" end="25200" period="exp(0.001384)" departLane="best" departSpeed="avg" />
<flow id="bg320" type="bg-car" route="bg-route299" begin="21600" end="25200" period="exp(0.004121)" departLane="best" departSpeed="avg" />
<flow id="bg321" type="bg-car" route="bg-route300" begin="21600" end="25200" period="exp(0.000812)" departLane="best" departSpeed="avg" />
<flow id="bg322" type="bg-car" route="bg-route301" begin="21600" end="25200" period="exp(0.001654)" departLane="best" departSpeed="avg" />
<flow id="bg323" type="bg-car" route="bg-route302" begin="21600" end="25200" period="exp(0.003565)" departLane="best" departSpeed="avg" />
<flow id="bg324" type="bg-car" route="bg-route303" begin="21600" end="25200" period="exp(0.002222)" departLane="best" departSpeed="avg" />
<flow id="bg325" type="bg-truck" route="bg-route304" begin="21600" end="25200" period="exp(0.003609)" departLane="best" departSpeed="avg" />
<flow id="bg326" type="bg-car" route="bg-route305" begin="21600" end="25200" period="exp(0.002473)" departLane="best" departSpeed="avg" />
<flow id="bg327" type="bg-car" route="bg-route306" begin="21600" end="25200" period="exp(0.002043)" departLane="best" departSpeed="avg" />
<flow id="bg328" type="bg-truck" route="bg-route307" begin="21600" end="25200" period="exp(0.001288)" departLane="best" departSpeed="avg" />
<flow id="bg329" type="bg-car" route="bg-route308" begin="21600" end="25200" period="exp(0.002074)" departLane="best" departSpeed="avg" />
<flow id="bg330" type="bg-car" route="bg-route309" begin="21600" end="25200" period="exp(0.003351)" departLane="best" departSpeed="avg" />
<flow id="bg331" type="bg-car" route="bg-route310" begin="21600" end="25200" period="exp(0.002195)" departLane="best" departSpeed="avg" />
<flow id="bg332" type="bg-truck" route="bg-route311" begin="21600" end="25200" period="exp(0.003255)" departLane="best" departSpeed="avg" />
<flow id="bg333" type="bg-car" route="bg-route312" begin="21600" end="25200" period="exp(0.001311)" departLane="best" departSpeed="avg" />
<flow id="bg334" type="bg-car" route="bg-route313" begin="21600" end="25200" period="exp(0.001786)" departLane="best" departSpeed="avg" />
<flow id="bg335" type="bg-truck" route="bg-route314" begin="21600" end="25200" period="exp(0.002194)" departLane="best" departSpeed="avg" />
<flow id="bg336" type="bg-car" route="bg-route315" begin="21600" end="25200" period="exp(0.002041)" departLane="best" departSpeed="avg" />
<flow id="bg337" type="bg-car" route="bg-route316" begin="21600" end="25200" period="exp(0.002302)" departLane="best" departSpeed="avg" />
<flow id="bg338" type="bg-truck" route="bg-route317" begin="21600" end="25200" period="exp(0.006927)" departLane="best" departSpeed="avg" />
<flow id="bg339" type="bg-truck" route="bg-route318" begin="21600" end="25200" period="exp(0.001112)" departLane="best" departSpeed="avg" />
<flow id="bg340" type="bg-car" route="bg-route319" begin="21600" end="25200" period="exp(0.003301)" departLane="best" departSpeed="avg" />
<flow id="bg341" type="bg-car" route="bg-route320" begin="21600" end="25200" period="exp(0.002948)" departLane="best" departSpeed="avg" />
<flow id="bg342" type="bg-truck" route="bg-route321" begin="21600" end="25200" period="exp(0.004904)" departLane="best" departSpeed="avg" />
<flow id="bg343" type="bg-car" route="bg-route322" begin="21600" end="25200" period="exp(0.003945)" departLane="best" departSpeed="avg" />
<flow id="bg344" type="bg-truck" route="bg-route323" begin="21600" end="25200" period="exp(0.007612)" departLane="best" departSpeed="avg" />
<flow id="bg345" type="bg-car" route="bg-route324" begin="21600" end="25200" period="exp(0.002295)" departLane="best" departSpeed="avg" />
<flow id="bg346" type="bg-car" route="bg-route325" begin="21600" end="25200" period="exp(0.003347)" departLane="best" departSpeed="avg" />
<flow id="bg347" type="bg-truck" route="bg-route326" begin="21600" end="25200" period="exp(0.000587)" departLane="best" departSpeed="avg" />
<flow id="bg348" type="bg-car" route="bg-route327" begin="21600" end="25200" period="exp(0.006041)" departLane="best" departSpeed="avg" />
<flow id="bg349" type="bg-car" route="bg-route328" begin="21600" end="25200" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg350" type="bg-car" route="bg-route329" begin="21600" end="25200" period="exp(0.000951)" departLane="free" departSpeed="avg" />
<flow id="bg351" type="bg-car" route="bg-route330" begin="21600" end="25200" period="exp(0.011027)" departLane="free" departSpeed="avg" />
<flow id="bg352" type="bg-car" route="bg-route331" begin="21600" end="25200" period="exp(0.006557)" departLane="free" departSpeed="avg" />
<flow id="bg353" type="bg-car" route="bg-route332" begin="21600" end="25200" period="exp(0.001698)" departLane="free" departSpeed="avg" />
<flow id="bg354" type="bg-car" route="bg-route333" begin="21600" end="25200" period="exp(0.003771)" departLane="free" departSpeed="avg" />
<flow id="bg355" type="bg-truck" route="bg-route334" begin="21600" end="25200" period="exp(0.001208)" departLane="best" departSpeed="avg" />
<flow id="bg356" type="bg-car" route="bg-route335" begin="21600" end="25200" period="exp(0.003944)" departLane="free" departSpeed="avg" />
<flow id="bg357" type="bg-car" route="bg-route336" begin="21600" end="25200" period="exp(0.004339)" departLane="free" departSpeed="avg" />
<flow id="bg358" type="bg-truck" route="bg-route336" begin="21600" end="25200" period="exp(0.000360)" departLane="best" departSpeed="avg" />
<flow id="bg359" type="bg-car" route="bg-route337" begin="21600" end="25200" period="exp(0.006245)" departLane="free" departSpeed="avg" />
<flow id="bg360" type="bg-car" route="bg-route338" begin="21600" end="25200" period="exp(0.022854)" departLane="free" departSpeed="avg" />
<flow id="bg361" type="bg-car" route="bg-route339" begin="21600" end="25200" period="exp(0.008560)" departLane="free" departSpeed="avg" />
<flow id="bg362" type="bg-car" route="bg-route340" begin="21600" end="25200" period="exp(0.028025)" departLane="free" departSpeed="avg" />
<flow id="bg363" type="bg-car" route="bg-route341" begin="21600" end="25200" period="exp(0.123541)" departLane="free" departSpeed="avg" />
<flow id="bg364" type="bg-truck" route="bg-route341" begin="21600" end="25200" period="exp(0.000468)" departLane="best" departSpeed="avg" />
<flow id="bg365" type="bg-car" route="bg-route344" begin="21600" end="25200" period="exp(0.003584)" departLane="free" departSpeed="avg" />
<flow id="bg366" type="bg-car" route="bg-route345" begin="21600" end="25200" period="exp(0.015302)" departLane="free" departSpeed="avg" />
<flow id="bg367" type="bg-car" route="bg-route346" begin="21600" end="25200" period="exp(0.019204)" departLane="free" departSpeed="avg" />
<flow id="bg368" type="bg-car" route="bg-route347" begin="21600" end="25200" period="exp(0.016307)" departLane="free" departSpeed="avg" />
<flow id="bg369" type="bg-car" route="bg-route348" begin="21600" end="25200" period="exp(0.163817)" departLane="free" departSpeed="avg" />
<flow id="bg370" type="bg-car" route="bg-route349" begin="21600" end="25200" period="exp(0.019200)" departLane="free" departSpeed="avg" />
<flow id="bg371" type="bg-car" route="bg-route350" begin="21600" end="25200" period="exp(0.015321)" departLane="free" departSpeed="avg" />
<flow id="bg372" type="bg-car" route="bg-route351" begin="21600" end="25200" period="exp(0.013781)" departLane="free" departSpeed="avg" />
<flow id="bg373" type="bg-car" route="bg-route352" begin="21600" end="25200" period="exp(0.293551)" departLane="free" departSpeed="avg" />
<flow id="bg374" type="bg-car" route="bg-route353" begin="21600" end="25200" period="exp(0.229698)" departLane="free" departSpeed="avg" />
<flow id="bg375" type="bg-truck" route="bg-route353" begin="21600" end="25200" period="exp(0.002804)" departLane="best" departSpeed="avg" />
<flow id="bg376" type="bg-car" route="bg-route354" begin="21600" end="25200" period="exp(0.032933)" departLane="free" departSpeed="avg" />
<flow id="bg377" type="bg-truck" route="bg-route354" begin="21600" end="25200" period="exp(0.000896)" departLane="best" departSpeed="avg" />
<flow id="bg378" type="bg-car" route="bg-route355" begin="21600" end="25200" period="exp(0.011589)" departLane="free" departSpeed="avg" />
<flow id="bg379" type="bg-truck" route="bg-route355" begin="21600" end="25200" period="exp(0.000630)" departLane="best" departSpeed="avg" />
<flow id="bg380" type="bg-car" route="bg-route356" begin="21600" end="25200" period="exp(0.007478)" departLane="free" departSpeed="avg" />
<flow id="bg381" type="bg-car" route="bg-route357" begin="21600" end="25200" period="exp(0.004521)" departLane="free" departSpeed="avg" />
<flow id="bg382" type="bg-car" route="bg-route358" begin="21600" end="25200" period="exp(0.039641)" departLane="free" departSpeed="avg" />
<flow id="bg383" type="bg-truck" route="bg-route358" begin="21600" end="25200" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg384" type="bg-car" route="bg-route359" begin="21600" end="25200" period="exp(0.014824)" departLane="free" departSpeed="avg" />
<flow id="bg385" type="bg-truck" route="bg-route360" begin="21600" end="25200" period="exp(0.003122)" departLane="best" departSpeed="avg" />
<flow id="bg386" type="bg-truck" route="bg-route361" begin="21600" end="25200" period="exp(0.001058)" departLane="best" departSpeed="avg" />
<flow id="bg387" type="bg-truck" route="bg-route362" begin="21600" end="25200" period="exp(0.007571)" departLane="best" departSpeed="avg" />
<flow id="bg388" type="bg-car" route="bg-route363" begin="21600" end="25200" period="exp(0.000230)" departLane="free" departSpeed="avg" />
<flow id="bg389" type="bg-truck" route="bg-route364" begin="21600" end="25200" period="exp(0.003224)" departLane="best" departSpeed="avg" />
<flow id="bg390" type="bg-car" route="bg-route365" begin="21600" end="25200" period="exp(0.006561)" departLane="free" departSpeed="avg" />
<flow id="bg391" type="bg-car" route="bg-route366" begin="21600" end="25200" period="exp(0.006478)" departLane="free" departSpeed="avg" />
<flow id="bg392" type="bg-car" route="bg-route367" begin="21600" end="25200" period="exp(0.006120)" departLane="free" departSpeed="avg" />
<flow id="bg393" type="bg-car" route="bg-route368" begin="21600" end="25200" period="exp(0.028586)" departLane="free" departSpeed="avg" />
<flow id="bg394" type="bg-car" route="bg-route369" begin="21600" end="25200" period="exp(0.355984)" departLane="free" departSpeed="avg" />
<flow id="bg395" type="bg-car" route="bg-route370" begin="21600" end="25200" period="exp(0.037876)" departLane="free" departSpeed="avg" />
<flow id="bg396" type="bg-car" route="bg-route371" begin="21600" end="25200" period="exp(0.029418)" departLane="free" departSpeed="avg" />
<flow id="bg397" type="bg-car" route="bg-route372" begin="21600" end="25200" period="exp(0.004253)" departLane="free" departSpeed="avg" />
<flow id="bg398" type="bg-car" route="bg-route373" begin="21600" end="25200" period="exp(0.002127)" departLane="free" departSpeed="avg" />
<flow id="bg399" type="bg-car" route="bg-route374" begin="21600" end="25200" period="exp(0.062011)" departLane="free" departSpeed="avg" />
<flow id="bg400" type="bg-truck" route="bg-route374" begin="21600" end="25200" period="exp(0.001159)" departLane="best" departSpeed="avg" />
<flow id="bg401" type="bg-car" route="bg-route375" begin="21600" end="25200" period="exp(0.029712)" departLane="free" departSpeed="avg" />
<flow id="bg402" type="bg-car" route="bg-route376" begin="21600" end="25200" period="exp(0.013036)" departLane="free" departSpeed="avg" />
<flow id="bg403" type="bg-truck" route="bg-route376" begin="21600" end="25200" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg404" type="bg-car" route="bg-route377" begin="21600" end="25200" period="exp(0.015631)" departLane="free" departSpeed="avg" />
<flow id="bg405" type="bg-car" route="bg-route378" begin="21600" end="25200" period="exp(0.010629)" departLane="free" departSpeed="avg" />
<flow id="bg406" type="bg-car" route="bg-route379" begin="21600" end="25200" period="exp(0.006518)" departLane="free" departSpeed="avg" />
<flow id="bg407" type="bg-truck" route="bg-route379" begin="21600" end="25200" period="exp(0.001574)" departLane="best" departSpeed="avg" />
<flow id="bg408" type="bg-car" route="bg-route380" begin="21600" end="25200" period="exp(0.042254)" departLane="free" departSpeed="avg" />
<flow id="bg409" type="bg-truck" route="bg-route380" begin="21600" end="25200" period="exp(0.001223)" departLane="best" departSpeed="avg" />
<flow id="bg410" type="bg-car" route="bg-route381" begin="21600" end="25200" period="exp(0.016576)" departLane="free" departSpeed="avg" />
<flow id="bg411" type="bg-car" route="bg-route382" begin="21600" end="25200" period="exp(0.006616)" departLane="free" departSpeed="avg" />
<flow id="bg412" type="bg-car" route="bg-route383" begin="21600" end="25200" period="exp(0.001526)" departLane="free" departSpeed="avg" />
<flow id="bg413" type="bg-car" route="bg-route384" begin="21600" end="25200" period="exp(0.009655)" departLane="free" departSpeed="avg" />
<flow id="bg414" type="bg-car" route="bg-route385" begin="21600" end="25200" period="exp(0.116456)" departLane="free" departSpeed="avg" />
<flow id="bg415" type="bg-truck" route="bg-route386" begin="21600" end="25200" period="exp(0.009831)" departLane="best" departSpeed="avg" />
<flow id="bg416" type="bg-car" route="bg-route387" begin="21600" end="25200" period="exp(0.000344)" departLane="free" departSpeed="avg" />
<flow id="bg417" type="bg-car" route="bg-route388" begin="21600" end="25200" period="exp(0.078681)" departLane="free" departSpeed="avg" />
<flow id="bg418" type="bg-car" route="bg-route389" begin="21600" end="25200" period="exp(0.000814)" departLane="free" departSpeed="avg" />
<flow id="bg419" type="bg-car" route="bg-route391" begin="21600" end="25200" period="exp(0.000913)" departLane="free" departSpeed="avg" />
<flow id="bg420" type="bg-car" route="bg-route392" begin="21600" end="25200" period="exp(0.044714)" departLane="free" departSpeed="avg" />
<flow id="bg421" type="bg-car" route="bg-route393" begin="21600" end="25200" period="exp(0.027552)" departLane="free" departSpeed="avg" />
<flow id="bg422" type="bg-truck" route="bg-route393" begin="21600" end="25200" period="exp(0.007746)" departLane="best" departSpeed="avg" />
<flow id="bg423" type="bg-car" route="bg-route394" begin="21600" end="25200" period="exp(0.090051)" departLane="free" departSpeed="avg" />
<flow id="bg424" type="bg-car" route="bg-route395" begin="21600" end="25200" period="exp(0.217874)" departLane="free" departSpeed="avg" />
<flow id="bg425" type="bg-truck" route="bg-route395" begin="21600" end="25200" period="exp(0.025023)" departLane="best" departSpeed="avg" />
<flow id="bg426" type="bg-car" route="bg-route397" begin="21600" end="25200" period="exp(0.000741)" departLane="free" departSpeed="avg" />
<flow id="bg427" type="bg-car" route="bg-route398" begin="21600" end="25200" period="exp(0.005746)" departLane="free" departSpeed="avg" />
<flow id="bg428" type="bg-car" route="bg-route399" begin="21600" end="25200" period="exp(0.003630)" departLane="free" departSpeed="avg" />
<flow id="bg429" type="bg-car" route="bg-route400" begin="21600" end="25200" period="exp(0.002580)" departLane="free" departSpeed="avg" />
<flow id="bg430" type="bg-truck" route="bg-route401" begin="21600" end="25200" period="exp(0.004050)" departLane="best" departSpeed="avg" />
<flow id="bg431" type="bg-car" route="bg-route402" begin="21600" end="25200" period="exp(0.057909)" departLane="free" departSpeed="avg" />
<flow id="bg432" type="bg-car" route="bg-route404" begin="21600" end="25200" period="exp(0.030833)" departLane="free" departSpeed="avg" />
<flow id="bg433" type="bg-car" route="bg-route406" begin="21600" end="25200" period="exp(0.067766)" departLane="free" departSpeed="avg" />
<flow id="bg434" type="bg-truck" route="bg-route406" begin="21600" end="25200" period="exp(0.015380)" departLane="best" departSpeed="avg" />
<flow id="bg435" type="bg-car" route="bg-route407" begin="21600" end="25200" period="exp(0.024971)" departLane="free" departSpeed="avg" />
<flow id="bg436" type="bg-car" route="bg-route408" begin="21600" end="25200" period="exp(0.018199)" departLane="free" departSpeed="avg" />
<flow id="bg437" type="bg-car" route="bg-route409" begin="21600" end="25200" period="exp(0.012790)" departLane="free" departSpeed="avg" />
<flow id="bg438" type="bg-truck" route="bg-route409" begin="21600" end="25200" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg439" type="bg-car" route="bg-route410" begin="21600" end="25200" period="exp(0.009780)" departLane="free" departSpeed="avg" />
<flow id="bg440" type="bg-truck" route="bg-route411" begin="21600" end="25200" period="exp(0.004581)" departLane="best" departSpeed="avg" />
<flow id="bg441" type="bg-car" route="bg-route412" begin="21600" end="25200" period="exp(0.015943)" departLane="free" departSpeed="avg" />
<flow id="bg442" type="bg-car" route="bg-route413" begin="21600" end="25200" period="exp(0.001154)" departLane="free" departSpeed="avg" />
<flow id="bg443" type="bg-truck" route="bg-route414" begin="21600" end="25200" period="exp(0.004426)" departLane="best" departSpeed="avg" />
<flow id="bg444" type="bg-car" route="bg-route415" begin="21600" end="25200" period="exp(0.038760)" departLane="free" departSpeed="avg" />
<flow id="bg445" type="bg-car" route="bg-route416" begin="21600" end="25200" period="exp(0.012329)" departLane="free" departSpeed="avg" />
<flow id="bg446" type="bg-car" route="bg-route417" begin="21600" end="25200" period="exp(0.080859)" departLane="free" departSpeed="avg" />
<flow id="bg447" type="bg-truck" route="bg-route417" begin="21600" end="25200" period="exp(0.002425)" departLane="best" departSpeed="avg" />
<flow id="bg448" type="bg-car" route="bg-route418" begin="21600" end="25200" period="exp(0.040358)" departLane="free" departSpeed="avg" />
<flow id="bg449" type="bg-car" route="bg-route419" begin="21600" end="25200" period="exp(0.010387)" departLane="free" departSpeed="avg" />
<flow id="bg450" type="bg-truck" route="bg-route419" begin="21600" end="25200" period="exp(0.000804)" departLane="best" departSpeed="avg" />
<flow id="bg451" type="bg-car" route="bg-route420" begin="21600" end="25200" period="exp(0.031307)" departLane="free" departSpeed="avg" />
<flow id="bg452" type="bg-car" route="bg-route421" begin="21600" end="25200" period="exp(0.020356)" departLane="free" departSpeed="avg" />
<flow id="bg453" type="bg-car" route="bg-route422" begin="21600" end="25200" period="exp(0.016464)" departLane="free" departSpeed="avg" />
<flow id="bg454" type="bg-truck" route="bg-route422" begin="21600" end="25200" period="exp(0.000614)" departLane="best" departSpeed="avg" />
<flow id="bg455" type="bg-car" route="bg-route423" begin="21600" end="25200" period="exp(0.008882)" departLane="free" departSpeed="avg" />
<flow id="bg456" type="bg-car" route="bg-route424" begin="21600" end="25200" period="exp(0.019059)" departLane="free" departSpeed="avg" />
<flow id="bg457" type="bg-car" route="bg-route425" begin="21600" end="25200" period="exp(0.012714)" departLane="free" departSpeed="avg" />
<flow id="bg458" type="bg-car" route="bg-route426" begin="21600" end="25200" period="exp(0.010556)" departLane="free" departSpeed="avg" />
<flow id="bg459" type="bg-car" route="bg-route427" begin="21600" end="25200" period="exp(0.009549)" departLane="free" departSpeed="avg" />
<flow id="bg460" type="bg-car" route="bg-route428" begin="21600" end="25200" period="exp(0.005154)" departLane="free" departSpeed="avg" />
<flow id="bg461" type="bg-car" route="bg-route429" begin="21600" end="25200" period="exp(0.025585)" departLane="free" departSpeed="avg" />
<flow id="bg462" type="bg-car" route="bg-route430" begin="21600" end="25200" period="exp(0.009997)" departLane="free" departSpeed="avg" />
<flow id="bg463" type="bg-car" route="bg-route431" begin="21600" end="25200" period="exp(0.023980)" departLane="free" departSpeed="avg" />
<flow id="bg464" type="bg-car" route="bg-route432" begin="21600" end="25200" period="exp(0.012767)" departLane="free" departSpeed="avg" />
<flow id="bg465" type="bg-car" route="bg-route433" begin="21600" end="25200" period="exp(0.500320)" departLane="free" departSpeed="avg" />
<flow id="bg466" type="bg-car" route="bg-route434" begin="21600" end="25200" period="exp(0.048470)" departLane="free" departSpeed="avg" />
<flow id="bg467" type="bg-car" route="bg-route435" begin="21600" end="25200" period="exp(0.040868)" departLane="free" departSpeed="avg" />
<flow id="bg468" type="bg-car" route="bg-route436" begin="21600" end="25200" period="exp(0.065933)" departLane="free" departSpeed="avg" />
<flow id="bg469" type="bg-truck" route="bg-route436" begin="21600" end="25200" period="exp(0.007512)" departLane="best" departSpeed="avg" />
<flow id="bg470" type="bg-car" route="bg-route437" begin="21600" end="25200" period="exp(0.081893)" departLane="free" departSpeed="avg" />
<flow id="bg471" type="bg-truck" route="bg-route437" begin="21600" end="25200" period="exp(0.001872)" departLane="best" departSpeed="avg" />
<flow id="bg472" type="bg-car" route="bg-route438" begin="21600" end="25200" period="exp(0.839789)" departLane="free" departSpeed="avg" />
<flow id="bg473" type="bg-car" route="bg-route439" begin="21600" end="25200" period="exp(0.124454)" departLane="free" departSpeed="avg" />
<flow id="bg474" type="bg-car" route="bg-route440" begin="21600" end="25200" period="exp(0.024491)" departLane="free" departSpeed="avg" />
<flow id="bg475" type="bg-car" route="bg-route441" begin="21600" end="25200" period="exp(0.001846)" departLane="free" departSpeed="avg" />
<flow id="bg476" type="bg-car" route="bg-route442" begin="21600" end="25200" period="exp(0.043305)" departLane="free" departSpeed="avg" />
<flow id="bg477" type="bg-truck" route="bg-route442" begin="21600" end="25200" period="exp(0.000615)" departLane="best" departSpeed="avg" />
<flow id="bg478" type="bg-car" route="bg-route443" begin="21600" end="25200" period="exp(0.017250)" departLane="free" departSpeed="avg" />
<flow id="bg479" type="bg-car" route="bg-route444" begin="21600" end="25200" period="exp(0.007278)" departLane="free" departSpeed="avg" />
<flow id="bg480" type="bg-car" route="bg-route445" begin="21600" end="25200" period="exp(0.008310)" departLane="free" departSpeed="avg" />
<flow id="bg481" type="bg-car" route="bg-route446" begin="21600" end="25200" period="exp(0.006943)" departLane="free" departSpeed="avg" />
<flow id="bg482" type="bg-car" route="bg-route447" begin="21600" end="25200" period="exp(0.025240)" departLane="free" departSpeed="avg" />
<flow id="bg483" type="bg-truck" route="bg-route447" begin="21600" end="25200" period="exp(0.001631)" departLane="best" departSpeed="avg" />
<flow id="bg484" type="bg-car" route="bg-route448" begin="21600" end="25200" period="exp(0.012016)" departLane="free" departSpeed="avg" />
<flow id="bg485" type="bg-car" route="bg-route449" begin="21600" end="25200" period="exp(0.004476)" departLane="free" departSpeed="avg" />
<flow id="bg486" type="bg-car" route="bg-route450" begin="21600" end="25200" period="exp(0.081311)" departLane="free" departSpeed="avg" />
<flow id="bg487" type="bg-car" route="bg-route451" begin="21600" end="25200" period="exp(0.056728)" departLane="free" departSpeed="avg" />
<flow id="bg488" type="bg-car" route="bg-route453" begin="21600" end="25200" period="exp(0.000291)" departLane="free" departSpeed="avg" />
<flow id="bg489" type="bg-car" route="bg-route454" begin="21600" end="25200" period="exp(0.031275)" departLane="free" departSpeed="avg" />
<flow id="bg490" type="bg-car" route="bg-route455" begin="21600" end="25200" period="exp(0.018507)" departLane="free" departSpeed="avg" />
<flow id="bg491" type="bg-truck" route="bg-route455" begin="21600" end="25200" period="exp(0.006335)" departLane="best" departSpeed="avg" />
<flow id="bg492" type="bg-car" route="bg-route456" begin="21600" end="25200" period="exp(0.060566)" departLane="free" departSpeed="avg" />
<flow id="bg493" type="bg-car" route="bg-route457" begin="21600" end="25200" period="exp(0.055958)" departLane="free" departSpeed="avg" />
<flow id="bg494" type="bg-truck" route="bg-route457" begin="21600" end="25200" period="exp(0.001155)" departLane="best" departSpeed="avg" />
<flow id="bg495" type="bg-car" route="bg-route458" begin="21600" end="25200" period="exp(0.035995)" departLane="free" departSpeed="avg" />
<flow id="bg496" type="bg-truck" route="bg-route458" begin="21600" end="25200" period="exp(0.001248)" departLane="best" departSpeed="avg" />
<flow id="bg497" type="bg-car" route="bg-route459" begin="21600" end="25200" period="exp(0.017609)" departLane="free" departSpeed="avg" />
<flow id="bg498" type="bg-car" route="bg-route460" begin="21600" end="25200" period="exp(0.005096)" departLane="free" departSpeed="avg" />
<flow id="bg499" type="bg-car" route="bg-route461" begin="21600" end="25200" period="exp(0.010464)" departLane="free" departSpeed="avg" />
<flow id="bg500" type="bg-car" route="bg-route462" begin="21600" end="25200" period="exp(0.006616)" departLane="free" departSpeed="avg" />
<flow id="bg501" type="bg-truck" route="bg-route463" begin="21600" end="25200" period="exp(0.000870)" departLane="best" departSpeed="avg" />
<flow id="bg502" type="bg-car" route="bg-route464" begin="21600" end="25200" period="exp(0.018073)" departLane="free" departSpeed="avg" />
<flow id="bg503" type="bg-car" route="bg-route465" begin="21600" end="25200" period="exp(0.035708)" departLane="free" departSpeed="avg" />
<flow id="bg504" type="bg-car" route="bg-route466" begin="21600" end="25200" period="exp(0.012055)" departLane="free" departSpeed="avg" />
<flow id="bg505" type="bg-truck" route="bg-route466" begin="21600" end="25200" period="exp(0.000985)" departLane="best" departSpeed="avg" />
<flow id="bg506" type="bg-car" route="bg-route467" begin="21600" end="25200" period="exp(0.010251)" departLane="free" departSpeed="avg" />
<flow id="bg507" type="bg-truck" route="bg-route468" begin="21600" end="25200" period="exp(0.002209)" departLane="best" departSpeed="avg" />
<flow id="bg508" type="bg-truck" route="bg-route469" begin="21600" end="25200" period="exp(0.000777)" departLane="best" departSpeed="avg" />
<flow id="bg509" type="bg-truck" route="bg-route470" begin="21600" end="25200" period="exp(0.005401)" departLane="best" departSpeed="avg" />
<flow id="bg510" type="bg-car" route="bg-route471" begin="21600" end="25200" period="exp(0.028838)" departLane="free" departSpeed="avg" />
<flow id="bg511" type="bg-truck" route="bg-route471" begin="21600" end="25200" period="exp(0.005172)" departLane="best" departSpeed="avg" />
<flow id="bg512" type="bg-car" route="bg-route472" begin="21600" end="25200" period="exp(0.005744)" departLane="free" departSpeed="avg" />
<flow id="bg513" type="bg-car" route="bg-route473" begin="21600" end="25200" period="exp(0.006427)" departLane="free" departSpeed="avg" />
<flow id="bg514" type="bg-car" route="bg-route474" begin="21600" end="25200" period="exp(0.000598)" departLane="free" departSpeed="avg" />
<flow id="bg515" type="bg-car" route="bg-route475" begin="21600" end="25200" period="exp(0.003955)" departLane="free" departSpeed="avg" />
<flow id="bg516" type="bg-car" route="bg-route476" begin="21600" end="25200" period="exp(0.006741)" departLane="free" departSpeed="avg" />
<flow id="bg517" type="bg-truck" route="bg-route477" begin="21600" end="25200" period="exp(0.002268)" departLane="best" departSpeed="avg" />
<flow id="bg518" type="bg-car" route="bg-route478" begin="21600" end="25200" period="exp(0.002885)" departLane="free" departSpeed="avg" />
<flow id="bg519" type="bg-car" route="bg-route479" begin="21600" end="25200" period="exp(0.112202)" departLane="free" departSpeed="avg" />
<flow id="bg520" type="bg-car" route="bg-route480" begin="21600" end="25200" period="exp(0.011123)" departLane="free" departSpeed="avg" />
<flow id="bg521" type="bg-car" route="bg-route481" begin="21600" end="25200" period="exp(0.014693)" departLane="free" departSpeed="avg" />
<flow id="bg522" type="bg-car" route="bg-route482" begin="21600" end="25200" period="exp(0.015045)" departLane="free" departSpeed="avg" />
<flow id="bg523" type="bg-truck" route="bg-route483" begin="21600" end="25200" period="exp(0.002312)" departLane="best" departSpeed="avg" />
<flow id="bg524" type="bg-car" route="bg-route484" begin="21600" end="25200" period="exp(0.042361)" departLane="free" departSpeed="avg" />
<flow id="bg525" type="bg-car" route="bg-route485" begin="21600" end="25200" period="exp(0.529993)" departLane="free" departSpeed="avg" />
<flow id="bg526" type="bg-truck" route="bg-route486" begin="21600" end="25200" period="exp(0.001809)" departLane="best" departSpeed="avg" />
<flow id="bg527" type="bg-truck" route="bg-route487" begin="21600" end="25200" period="exp(0.003975)" departLane="best" departSpeed="avg" />
<flow id="bg528" type="bg-truck" route="bg-route488" begin="21600" end="25200" period="exp(0.006081)" departLane="best" departSpeed="avg" />
<flow id="bg529" type="bg-truck" route="bg-route489" begin="21600" end="25200" period="exp(0.003843)" departLane="best" departSpeed="avg" />
<flow id="bg530" type="bg-car" route="bg-route490" begin="21600" end="25200" period="exp(0.000451)" departLane="free" departSpeed="avg" />
<flow id="bg531" type="bg-truck" route="bg-route490" begin="21600" end="25200" period="exp(0.000518)" departLane="best" departSpeed="avg" />
<flow id="bg532" type="bg-car" route="bg-route494" begin="21600" end="25200" period="exp(0.003071)" departLane="free" departSpeed="avg" />
<flow id="bg533" type="bg-truck" route="bg-route494" begin="21600" end="25200" period="exp(0.001293)" departLane="best" departSpeed="avg" />
<flow id="bg534" type="bg-car" route="bg-route495" begin="21600" end="25200" period="exp(0.039634)" departLane="free" departSpeed="avg" />
<flow id="bg535" type="bg-car" route="bg-route496" begin="21600" end="25200" period="exp(0.353501)" departLane="free" departSpeed="avg" />
<flow id="bg536" type="bg-truck" route="bg-route496" begin="21600" end="25200" period="exp(0.010675)" departLane="best" departSpeed="avg" />
<flow id="bg537" type="bg-car" route="bg-route497" begin="21600" end="25200" period="exp(0.062506)" departLane="free" departSpeed="avg" />
<flow id="bg538" type="bg-car" route="bg-route498" begin="21600" end="25200" period="exp(0.017681)" departLane="free" departSpeed="avg" />
<flow id="bg539" type="bg-car" route="bg-route499" begin="21600" end="25200" period="exp(0.006218)" departLane="free" departSpeed="avg" />
<flow id="bg540" type="bg-car" route="bg-route500" begin="21600" end="25200" period="exp(0.010166)" departLane="free" departSpeed="avg" />
<flow id="bg541" type="bg-car" route="bg-route501" begin="21600" end="25200" period="exp(0.012813)" departLane="free" departSpeed="avg" />
<flow id="bg542" type="bg-car" route="bg-route502" begin="21600" end="25200" period="exp(0.026232)" departLane="free" departSpeed="avg" />
<flow id="bg543" type="bg-car" route="bg-route503" begin="21600" end="25200" period="exp(0.007957)" departLane="free" departSpeed="avg" />
<flow id="bg544" type="bg-car" route="bg-route504" begin="21600" end="25200" period="exp(0.006035)" departLane="free" departSpeed="avg" />
<flow id="bg545" type="bg-car" route="bg-route505" begin="21600" end="25200" period="exp(0.103594)" departLane="free" departSpeed="avg" />
<flow id="bg546" type="bg-truck" route="bg-route505" begin="21600" end="25200" period="exp(0.002568)" departLane="best" departSpeed="avg" />
<flow id="bg547" type="bg-truck" route="bg-route506" begin="21600" end="25200" period="exp(0.001486)" departLane="best" departSpeed="avg" />
<flow id="bg548" type="bg-truck" route="bg-route507" begin="21600" end="25200" period="exp(0.002408)" departLane="best" departSpeed="avg" />
<flow id="bg549" type="bg-car" route="bg-route508" begin="21600" end="25200" period="exp(0.004811)" departLane="free" departSpeed="avg" />
<flow id="bg550" type="bg-truck" route="bg-route509" begin="21600" end="25200" period="exp(0.001691)" departLane="best" departSpeed="avg" />
<flow id="bg551" type="bg-car" route="bg-route510" begin="21600" end="25200" period="exp(0.007169)" departLane="free" departSpeed="avg" />
<flow id="bg552" type="bg-truck" route="bg-route510" begin="21600" end="25200" period="exp(0.001343)" departLane="best" departSpeed="avg" />
<flow id="bg553" type="bg-truck" route="bg-route511" begin="21600" end="25200" period="exp(0.008074)" departLane="best" departSpeed="avg" />
<flow id="bg554" type="bg-car" route="bg-route512" begin="21600" end="25200" period="exp(0.079496)" departLane="free" departSpeed="avg" />
<flow id="bg555" type="bg-truck" route="bg-route512" begin="21600" end="25200" period="exp(0.013966)" departLane="best" departSpeed="avg" />
<flow id="bg556" type="bg-car" route="bg-route513" begin="21600" end="25200" period="exp(0.031533)" departLane="free" departSpeed="avg" />
<flow id="bg557" type="bg-truck" route="bg-route513" begin="21600" end="25200" period="exp(0.003497)" departLane="best" departSpeed="avg" />
<flow id="bg558" type="bg-car" route="bg-route514" begin="21600" end="25200" period="exp(0.021614)" departLane="free" departSpeed="avg" />
<flow id="bg559" type="bg-car" route="bg-route515" begin="21600" end="25200" period="exp(0.013586)" departLane="free" departSpeed="avg" />
<flow id="bg560" type="bg-car" route="bg-route516" begin="21600" end="25200" period="exp(0.005178)" departLane="free" departSpeed="avg" />
<flow id="bg561" type="bg-truck" route="bg-route516" begin="21600" end="25200" period="exp(0.001244)" departLane="best" departSpeed="avg" />
<flow id="bg562" type="bg-truck" route="bg-route517" begin="21600" end="25200" period="exp(0.075731)" departLane="best" departSpeed="avg" />
<flow id="bg563" type="bg-car" route="bg-route518" begin="21600" end="25200" period="exp(0.159190)" departLane="free" departSpeed="avg" />
<flow id="bg564" type="bg-truck" route="bg-route518" begin="21600" end="25200" period="exp(0.003576)" departLane="best" departSpeed="avg" />
<flow id="bg565" type="bg-car" route="bg-route519" begin="21600" end="25200" period="exp(0.013962)" departLane="free" departSpeed="avg" />
<flow id="bg566" type="bg-car" route="bg-route520" begin="21600" end="25200" period="exp(0.070964)" departLane="free" departSpeed="avg" />
<flow id="bg567" type="bg-car" route="bg-route521" begin="21600" end="25200" period="exp(0.069492)" departLane="free" departSpeed="avg" />
<flow id="bg568" type="bg-truck" route="bg-route521" begin="21600" end="25200" period="exp(0.002183)" departLane="best" departSpeed="avg" />
<flow id="bg569" type="bg-car" route="bg-route522" begin="21600" end="25200" period="exp(0.044229)" departLane="free" departSpeed="avg" />
<flow id="bg570" type="bg-truck" route="bg-route523" begin="21600" end="25200" period="exp(0.002721)" departLane="best" departSpeed="avg" />
<flow id="bg571" type="bg-truck" route="bg-route524" begin="21600" end="25200" period="exp(0.001725)" departLane="best" departSpeed="avg" />
<flow id="bg572" type="bg-truck" route="bg-route525" begin="21600" end="25200" period="exp(0.001787)" departLane="best" departSpeed="avg" />
<flow id="bg573" type="bg-car" route="bg-route526" begin="21600" end="25200" period="exp(0.000558)" departLane="best" departSpeed="avg" />
<flow id="bg574" type="bg-truck" route="bg-route526" begin="21600" end="25200" period="exp(0.000512)" departLane="best" departSpeed="avg" />
<flow id="bg575" type="bg-truck" route="bg-route527" begin="21600" end="25200" period="exp(0.001007)" departLane="best" departSpeed="avg" />
<flow id="bg576" type="bg-car" route="bg-route528" begin="21600" end="25200" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg577" type="bg-car" route="bg-route529" begin="21600" end="25200" period="exp(0.000484)" departLane="best" departSpeed="avg" />
<flow id="bg578" type="bg-car" route="bg-route530" begin="21600" end="25200" period="exp(0.000395)" departLane="best" departSpeed="avg" />
<flow id="bg579" type="bg-truck" route="bg-route531" begin="21600" end="25200" period="exp(0.004548)" departLane="best" departSpeed="avg" />
<flow id="bg580" type="bg-car" route="bg-route532" begin="21600" end="25200" period="exp(0.000157)" departLane="best" departSpeed="avg" />
<flow id="bg581" type="bg-car" route="bg-route533" begin="21600" end="25200" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg582" type="bg-car" route="bg-route534" begin="21600" end="25200" period="exp(0.000417)" departLane="best" departSpeed="avg" />
<flow id="bg583" type="bg-truck" route="bg-route535" begin="21600" end="25200" period="exp(0.005289)" departLane="best" departSpeed="avg" />
<flow id="bg584" type="bg-car" route="bg-route536" begin="21600" end="25200" period="exp(0.000474)" departLane="best" departSpeed="avg" />
<flow id="bg585" type="bg-car" route="bg-route537" begin="21600" end="25200" period="exp(0.000546)" departLane="best" departSpeed="avg" />
<flow id="bg586" type="bg-car" route="bg-route538" begin="21600" end="25200" period="exp(0.000299)" departLane="best" departSpeed="avg" />
<flow id="bg587" type="bg-car" route="bg-route539" begin="21600" end="25200" period="exp(0.000307)" departLane="best" departSpeed="avg" />
<flow id="bg588" type="bg-truck" route="bg-route539" begin="21600" end="25200" period="exp(0.000205)" departLane="best" departSpeed="avg" />
<flow id="bg589" type="bg-car" route="bg-route540" begin="21600" end="25200" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg590" type="bg-car" route="bg-route541" begin="21600" end="25200" period="exp(0.017898)" departLane="best" departSpeed="avg" />
<flow id="bg591" type="bg-truck" route="bg-route542" begin="21600" end="25200" period="exp(0.002878)" departLane="best" departSpeed="avg" />
<flow id="bg592" type="bg-car" route="bg-route543" begin="21600" end="25200" period="exp(0.016200)" departLane="best" departSpeed="avg" />
<flow id="bg593" type="bg-car" route="bg-route544" begin="21600" end="25200" period="exp(0.004716)" departLane="best" departSpeed="avg" />
<flow id="bg594" type="bg-truck" route="bg-route545" begin="21600" end="25200" period="exp(0.001299)" departLane="best" departSpeed="avg" />
<flow id="bg595" type="bg-truck" route="bg-route546" begin="21600" end="25200" period="exp(0.002766)" departLane="best" departSpeed="avg" />
<flow id="bg596" type="bg-truck" route="bg-route547" begin="21600" end="25200" period="exp(0.001001)" departLane="best" departSpeed="avg" />
<flow id="bg597" type="bg-car" route="bg-route548" begin="21600" end="25200" period="exp(0.003013)" departLane="best" departSpeed="avg" />
<flow id="bg598" type="bg-car" route="bg-route549" begin="21600" end="25200" period="exp(0.010872)" departLane="best" departSpeed="avg" />
<flow id="bg599" type="bg-truck" route="bg-route550" begin="21600" end="25200" period="exp(0.003401)" departLane="best" departSpeed="avg" />
<flow id="bg600" type="bg-car" route="bg-route551" begin="21600" end="25200" period="exp(0.001738)" departLane="best" departSpeed="avg" />
<flow id="bg601" type="bg-truck" route="bg-route552" begin="21600" end="25200" period="exp(0.010973)" departLane="best" departSpeed="avg" />
<flow id="bg602" type="bg-truck" route="bg-route553" begin="21600" end="25200" period="exp(0.000196)" departLane="best" departSpeed="avg" />
<flow id="bg603" type="bg-car" route="bg-route554" begin="21600" end="25200" period="exp(0.008158)" departLane="best" departSpeed="avg" />
<flow id="bg604" type="bg-truck" route="bg-route555" begin="21600" end="25200" period="exp(0.003877)" departLane="best" departSpeed="avg" />
<flow id="bg605" type="bg-truck" route="bg-route556" begin="21600" end="25200" period="exp(0.006700)" departLane="best" departSpeed="avg" />
<flow id="bg606" type="bg-truck" route="bg-route557" begin="21600" end="25200" period="exp(0.005355)" departLane="best" departSpeed="avg" />
<flow id="bg607" type="bg-truck" route="bg-route558" begin="21600" end="25200" period="exp(0.009111)" departLane="best" departSpeed="avg" />
<flow id="bg608" type="bg-truck" route="bg-route559" begin="21600" end="25200" period="exp(0.004032)" departLane="best" departSpeed="avg" />
<flow id="bg609" type="bg-truck" route="bg-route560" begin="21600" end="25200" period="exp(0.003739)" departLane="best" departSpeed="avg" />
<flow id="bg610" type="bg-truck" route="bg-route561" begin="21600" end="25200" period="exp(0.000718)" departLane="best" departSpeed="avg" />
<flow id="bg611" type="bg-car" route="bg-route562" begin="21600" end="25200" period="exp(0.010323)" departLane="best" departSpeed="avg" />
<flow id="bg612" type="bg-truck" route="bg-route562" begin="21600" end="25200" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg613" type="bg-truck" route="bg-route563" begin="21600" end="25200" period="exp(0.001875)" departLane="best" departSpeed="avg" />
<flow id="bg614" type="bg-truck" route="bg-route564" begin="21600" end="25200" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg615" type="bg-car" route="bg-route565" begin="21600" end="25200" period="exp(0.064412)" departLane="best" departSpeed="avg" />
<flow id="bg616" type="bg-truck" route="bg-route565" begin="21600" end="25200" period="exp(0.005636)" departLane="best" departSpeed="avg" />
<flow id="bg617" type="bg-car" route="bg-route566" begin="21600" end="25200" period="exp(0.007813)" departLane="best" departSpeed="avg" />
<flow id="bg618" type="bg-car" route="bg-route567" begin="21600" end="25200" period="exp(0.005748)" departLane="best" departSpeed="avg" />
<flow id="bg619" type="bg-car" route="bg-route568" begin="21600" end="25200" period="exp(0.006326)" departLane="best" departSpeed="avg" />
<flow id="bg620" type="bg-car" route="bg-route569" begin="21600" end="25200" period="exp(0.002456)" departLane="best" departSpeed="avg" />
<flow id="bg621" type="bg-car" route="bg-route570" begin="21600" end="25200" period="exp(0.006052)" departLane="best" departSpeed="avg" />
<flow id="bg622" type="bg-car" route="bg-route571" begin="21600" end="25200" period="exp(0.006515)" departLane="best" departSpeed="avg" />
<flow id="bg623" type="bg-car" route="bg-route572" begin="21600" end="25200" period="exp(0.001561)" departLane="best" departSpeed="avg" />
<flow id="bg624" type="bg-car" route="bg-route573" begin="21600" end="25200" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg625" type="bg-car" route="bg-route574" begin="21600" end="25200" period="exp(0.001887)" departLane="best" departSpeed="avg" />
<flow id="bg626" type="bg-car" route="bg-route575" begin="21600" end="25200" period="exp(0.013212)" departLane="best" departSpeed="avg" />
<flow id="bg627" type="bg-car" route="bg-route576" begin="21600" end="25200" period="exp(0.043993)" departLane="best" departSpeed="avg" />
<flow id="bg628" type="bg-car" route="bg-route577" begin="21600" end="25200" period="exp(0.032453)" departLane="best" departSpeed="avg" />
<flow id="bg629" type="bg-car" route="bg-route578" begin="21600" end="25200" period="exp(0.011954)" departLane="best" departSpeed="avg" />
<flow id="bg630" type="bg-car" route="bg-route579" begin="21600" end="25200" period="exp(0.012410)" departLane="best" departSpeed="avg" />
<flow id="bg631" type="bg-car" route="bg-route580" begin="21600" end="25200" period="exp(0.017936)" departLane="best" departSpeed="avg" />
<flow id="bg632" type="bg-car" route="bg-route581" begin="21600" end="25200" period="exp(0.007617)" departLane="best" departSpeed="avg" />
<flow id="bg633" type="bg-car" route="bg-route582" begin="21600" end="25200" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg634" type="bg-car" route="bg-route583" begin="21600" end="25200" period="exp(0.007150)" departLane="best" departSpeed="avg" />
<flow id="bg635" type="bg-car" route="bg-route584" begin="21600" end="25200" period="exp(0.005555)" departLane="best" departSpeed="avg" />
<flow id="bg636" type="bg-car" route="bg-route585" begin="21600" end="25200" period="exp(0.020090)" departLane="best" departSpeed="avg" />
<flow id="bg637" type="bg-car" route="bg-route586" begin="21600" end="25200" period="exp(0.008775)" departLane="best" departSpeed="avg" />
<flow id="bg638" type="bg-car" route="bg-route587" begin="21600" end="25200" period="exp(0.003416)" departLane="best" departSpeed="avg" />
<flow id="bg639" type="bg-car" route="bg-route588" begin="21600" end="25200" period="exp(0.002976)" departLane="best" departSpeed="avg" />
<flow id="bg640" type="bg-car" route="bg-route589" begin="21600" end="25200" period="exp(0.000725)" departLane="best" departSpeed="avg" />
<flow id="bg641" type="bg-car" route="bg-route590" begin="21600" end="25200" period="exp(0.004757)" departLane="best" departSpeed="avg" />
<flow id="bg642" type="bg-car" route="bg-route591" begin="21600" end="25200" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg643" type="bg-car" route="bg-route592" begin="21600" end="25200" period="exp(0.003518)" departLane="best" departSpeed="avg" />
<flow id="bg644" type="bg-car" route="bg-route593" begin="21600" end="25200" period="exp(0.003403)" departLane="best" departSpeed="avg" />
<flow id="bg645" type="bg-car" route="bg-route594" begin="21600" end="25200" period="exp(0.003920)" departLane="best" departSpeed="avg" />
<flow id="bg646" type="bg-truck" route="bg-route594" begin="21600" end="25200" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg647" type="bg-car" route="bg-route595" begin="21600" end="25200" period="exp(0.005186)" departLane="best" departSpeed="avg" />
<flow id="bg648" type="bg-car" route="bg-route596" begin="21600" end="25200" period="exp(0.004809)" departLane="best" departSpeed="avg" />
<flow id="bg649" type="bg-car" route="bg-route597" begin="21600" end="25200" period="exp(0.001515)" departLane="best" departSpeed="avg" />
<flow id="bg650" type="bg-car" route="bg-route598" begin="21600" end="25200" period="exp(0.003539)" departLane="best" departSpeed="avg" />
<flow id="bg651" type="bg-car" route="bg-route599" begin="21600" end="25200" period="exp(0.003967)" departLane="best" departSpeed="avg" />
<flow id="bg652" type="bg-car" route="bg-route600" begin="21600" end="25200" period="exp(0.003845)" departLane="best" departSpeed="avg" />
<flow id="bg653" type="bg-car" route="bg-route601" begin="21600" end="25200" period="exp(0.008912)" departLane="best" departSpeed="avg" />
<flow id="bg654" type="bg-car" route="bg-route602" begin="21600" end="25200" period="exp(0.011777)" departLane="best" departSpeed="avg" />
<flow id="bg655" type="bg-car" route="bg-route603" begin="21600" end="25200" period="exp(0.017745)" departLane="best" departSpeed="avg" />
<flow id="bg656" type="bg-car" route="bg-route604" begin="21600" end="25200" period="exp(0.010980)" departLane="best" departSpeed="avg" />
<flow id="bg657" type="bg-car" route="bg-route605" begin="21600" end="25200" period="exp(0.004591)" departLane="best" departSpeed="avg" />
<flow id="bg658" type="bg-car" route="bg-route607" begin="21600" end="25200" period="exp(0.009453)" departLane="best" departSpeed="avg" />
<flow id="bg659" type="bg-truck" route="bg-route608" begin="21600" end="25200" period="exp(0.000201)" departLane="best" departSpeed="avg" />
<flow id="bg660" type="bg-car" route="bg-route609" begin="21600" end="25200" period="exp(0.001948)" departLane="best" departSpeed="avg" />
<flow id="bg661" type="bg-car" route="bg-route610" begin="21600" end="25200" period="exp(0.005343)" departLane="best" departSpeed="avg" />
<flow id="bg662" type="bg-truck" route="bg-route611" begin="21600" end="25200" period="exp(0.007649)" departLane="best" departSpeed="avg" />
<flow id="bg663" type="bg-car" route="bg-route612" begin="21600" end="25200" period="exp(0.009928)" departLane="best" departSpeed="avg" />
<flow id="bg664" type="bg-truck" route="bg-route613" begin="21600" end="25200" period="exp(0.000114)" departLane="best" departSpeed="avg" />
<flow id="bg665" type="bg-car" route="bg-route614" begin="21600" end="25200" period="exp(0.015355)" departLane="best" departSpeed="avg" />
<flow id="bg666" type="bg-truck" route="bg-route614" begin="21600" end="25200" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg667" type="bg-truck" route="bg-route615" begin="21600" end="25200" period="exp(0.000124)" departLane="best" departSpeed="avg" />
<flow id="bg668" type="bg-car" route="bg-route616" begin="21600" end="25200" period="exp(0.011824)" departLane="best" departSpeed="avg" />
<flow id="bg669" type="bg-car" route="bg-route617" begin="21600" end="25200" period="exp(0.026038)" departLane="best" departSpeed="avg" />
<flow id="bg670" type="bg-truck" route="bg-route617" begin="21600" end="25200" period="exp(0.001289)" departLane="best" departSpeed="avg" />
<flow id="bg671" type="bg-car" route="bg-route618" begin="21600" end="25200" period="exp(0.033453)" departLane="best" departSpeed="avg" />
<flow id="bg672" type="bg-car" route="bg-route619" begin="21600" end="25200" period="exp(0.013323)" departLane="best" departSpeed="avg" />
<flow id="bg673" type="bg-car" route="bg-route620" begin="21600" end="25200" period="exp(0.005240)" departLane="best" departSpeed="avg" />
<flow id="bg674" type="bg-car" route="bg-route621" begin="21600" end="25200" period="exp(0.005800)" departLane="best" departSpeed="avg" />
<flow id="bg675" type="bg-car" route="bg-route622" begin="21600" end="25200" period="exp(0.005692)" departLane="best" departSpeed="avg" />
<flow id="bg676" type="bg-car" route="bg-route626" begin="21600" end="25200" period="exp(0.134220)" departLane="best" departSpeed="avg" />
<flow id="bg677" type="bg-truck" route="bg-route626" begin="21600" end="25200" period="exp(0.001207)" departLane="best" departSpeed="avg" />
<flow id="bg678" type="bg-truck" route="bg-route627" begin="21600" end="25200" period="exp(0.005430)" departLane="best" departSpeed="avg" />
<flow id="bg679" type="bg-car" route="bg-route628" begin="21600" end="25200" period="exp(0.038683)" departLane="best" departSpeed="avg" />
<flow id="bg680" type="bg-car" route="bg-route629" begin="21600" end="25200" period="exp(0.004729)" departLane="best" departSpeed="avg" />
<flow id="bg681" type="bg-car" route="bg-route630" begin="21600" end="25200" period="exp(0.010982)" departLane="best" departSpeed="avg" />
<flow id="bg682" type="bg-car" route="bg-route631" begin="21600" end="25200" period="exp(0.014899)" departLane="best" departSpeed="avg" />
<flow id="bg683" type="bg-car" route="bg-route632" begin="21600" end="25200" period="exp(0.004310)" departLane="best" departSpeed="avg" />
<flow id="bg684" type="bg-car" route="bg-route633" begin="21600" end="25200" period="exp(0.003538)" departLane="best" departSpeed="avg" />
<flow id="bg685" type="bg-car" route="bg-route634" begin="21600" end="25200" period="exp(0.002888)" departLane="best" departSpeed="avg" />
<flow id="bg686" type="bg-car" route="bg-route635" begin="21600" end="25200" period="exp(0.010962)" departLane="best" departSpeed="avg" />
<flow id="bg687" type="bg-car" route="bg-route636" begin="21600" end="25200" period="exp(0.006251)" departLane="best" departSpeed="avg" />
<flow id="bg688" type="bg-car" route="bg-route637" begin="21600" end="25200" period="exp(0.006917)" departLane="best" departSpeed="avg" />
<flow id="bg689" type="bg-car" route="bg-route638" begin="21600" end="25200" period="exp(0.005624)" departLane="best" departSpeed="avg" />
<flow id="bg690" type="bg-car" route="bg-route639" begin="21600" end="25200" period="exp(0.009567)" departLane="best" departSpeed="avg" />
<flow id="bg691" type="bg-car" route="bg-route640" begin="21600" end="25200" period="exp(0.000313)" departLane="best" departSpeed="avg" />
<flow id="bg692" type="bg-truck" route="bg-route641" begin="21600" end="25200" period="exp(0.005394)" departLane="best" departSpeed="avg" />
<flow id="bg693" type="bg-truck" route="bg-route642" begin="21600" end="25200" period="exp(0.002958)" departLane="best" departSpeed="avg" />
<flow id="bg694" type="bg-truck" route="bg-route643" begin="21600" end="25200" period="exp(0.001164)" departLane="best" departSpeed="avg" />
<flow id="bg695" type="bg-truck" route="bg-route644" begin="21600" end="25200" period="exp(0.010475)" departLane="best" departSpeed="avg" />
<flow id="bg696" type="bg-truck" route="bg-route646" begin="21600" end="25200" period="exp(0.000967)" departLane="best" departSpeed="avg" />
<flow id="bg697" type="bg-truck" route="bg-route647" begin="21600" end="25200" period="exp(0.000432)" departLane="best" departSpeed="avg" />
<flow id="bg698" type="bg-car" route="bg-route648" begin="21600" end="25200" period="exp(0.001597)" departLane="best" departSpeed="avg" />
<flow id="bg699" type="bg-truck" route="bg-route649" begin="21600" end="25200" period="exp(0.001512)" departLane="best" departSpeed="avg" />
<flow id="bg700" type="bg-car" route="bg-route650" begin="21600" end="25200" period="exp(0.015088)" departLane="best" departSpeed="avg" />
<flow id="bg701" type="bg-truck" route="bg-route650" begin="21600" end="25200" period="exp(0.004071)" departLane="best" departSpeed="avg" />
<flow id="bg702" type="bg-car" route="bg-route651" begin="21600" end="25200" period="exp(0.004532)" departLane="best" departSpeed="avg" />
<flow id="bg703" type="bg-truck" route="bg-route651" begin="21600" end="25200" period="exp(0.003428)" departLane="best" departSpeed="avg" />
<flow id="bg704" type="bg-car" route="bg-route652" begin="21600" end="25200" period="exp(0.000943)" departLane="best" departSpeed="avg" />
<flow id="bg705" type="bg-car" route="bg-route653" begin="21600" end="25200" period="exp(0.000644)" departLane="best" departSpeed="avg" />
<flow id="bg706" type="bg-truck" route="bg-route654" begin="21600" end="25200" period="exp(0.001692)" departLane="best" departSpeed="avg" />
<flow id="bg707" type="bg-car" route="bg-route655" begin="21600" end="25200" period="exp(0.000614)" departLane="best" departSpeed="avg" />
<flow id="bg708" type="bg-truck" route="bg-route655" begin="21600" end="25200" period="exp(0.000885)" departLane="best" departSpeed="avg" />
<flow id="bg709" type="bg-car" route="bg-route656" begin="21600" end="25200" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg710" type="bg-car" route="bg-route657" begin="21600" end="25200" period="exp(0.000131)" departLane="best" departSpeed="avg" />
<flow id="bg711" type="bg-car" route="bg-route658" begin="21600" end="25200" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg712" type="bg-car" route="bg-route659" begin="21600" end="25200" period="exp(0.000162)" departLane="best" departSpeed="avg" />
<flow id="bg713" type="bg-truck" route="bg-route659" begin="21600" end="25200" period="exp(0.002329)" departLane="best" departSpeed="avg" />
<flow id="bg714" type="bg-car" route="bg-route660" begin="21600" end="25200" period="exp(0.000373)" departLane="best" departSpeed="avg" />
<flow id="bg715" type="bg-truck" route="bg-route661" begin="21600" end="25200" period="exp(0.002320)" departLane="best" departSpeed="avg" />
<flow id="bg716" type="bg-car" route="bg-route662" begin="21600" end="25200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg717" type="bg-car" route="bg-route663" begin="21600" end="25200" period="exp(0.000461)" departLane="best" departSpeed="avg" />
<flow id="bg718" type="bg-car" route="bg-route664" begin="21600" end="25200" period="exp(0.000189)" departLane="best" departSpeed="avg" />
<flow id="bg719" type="bg-truck" route="bg-route665" begin="21600" end="25200" period="exp(0.000121)" departLane="best" departSpeed="avg" />
<flow id="bg720" type="bg-truck" route="bg-route666" begin="21600" end="25200" period="exp(0.002363)" departLane="best" departSpeed="avg" />
<flow id="bg721" type="bg-car" route="bg-route667" begin="21600" end="25200" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg722" type="bg-truck" route="bg-route668" begin="21600" end="25200" period="exp(0.003390)" departLane="best" departSpeed="avg" />
<flow id="bg723" type="bg-truck" route="bg-route669" begin="21600" end="25200" period="exp(0.002056)" departLane="best" departSpeed="avg" />
<flow id="bg724" type="bg-truck" route="bg-route670" begin="21600" end="25200" period="exp(0.001203)" departLane="best" departSpeed="avg" />
<flow id="bg725" type="bg-truck" route="bg-route671" begin="21600" end="25200" period="exp(0.007090)" departLane="best" departSpeed="avg" />
<flow id="bg726" type="bg-truck" route="bg-route672" begin="21600" end="25200" period="exp(0.015734)" departLane="best" departSpeed="avg" />
<flow id="bg727" type="bg-truck" route="bg-route674" begin="21600" end="25200" period="exp(0.006504)" departLane="best" departSpeed="avg" />
<flow id="bg728" type="bg-truck" route="bg-route675" begin="21600" end="25200" period="exp(0.004036)" departLane="best" departSpeed="avg" />
<flow id="bg729" type="bg-truck" route="bg-route676" begin="21600" end="25200" period="exp(0.012014)" departLane="best" departSpeed="avg" />
<flow id="bg730" type="bg-truck" route="bg-route677" begin="21600" end="25200" period="exp(0.005339)" departLane="best" departSpeed="avg" />
<flow id="bg731" type="bg-truck" route="bg-route678" begin="21600" end="25200" period="exp(0.012883)" departLane="best" departSpeed="avg" />
<flow id="bg732" type="bg-truck" route="bg-route679" begin="21600" end="25200" period="exp(0.006387)" departLane="best" departSpeed="avg" />
<flow id="bg733" type="bg-truck" route="bg-route680" begin="21600" end="25200" period="exp(0.006472)" departLane="best" departSpeed="avg" />
<flow id="bg734" type="bg-truck" route="bg-route681" begin="21600" end="25200" period="exp(0.002627)" departLane="best" departSpeed="avg" />
<flow id="bg735" type="bg-truck" route="bg-route682" begin="21600" end="25200" period="exp(0.000803)" departLane="best" departSpeed="avg" />
<flow id="bg736" type="bg-truck" route="bg-route683" begin="21600" end="25200" period="exp(0.002718)" departLane="best" departSpeed="avg" />
<flow id="bg737" type="bg-truck" route="bg-route684" begin="21600" end="25200" period="exp(0.004271)" departLane="best" departSpeed="avg" />
<flow id="bg738" type="bg-car" route="bg-route685" begin="21600" end="25200" period="exp(0.000403)" departLane="best" departSpeed="avg" />
<flow id="bg739" type="bg-car" route="bg-route686" begin="21600" end="25200" period="exp(0.005596)" departLane="best" departSpeed="avg" />
<flow id="bg740" type="bg-truck" route="bg-route687" begin="21600" end="25200" period="exp(0.001605)" departLane="best" departSpeed="avg" />
<flow id="bg741" type="bg-car" route="bg-route688" begin="21600" end="25200" period="exp(0.003851)" departLane="best" departSpeed="avg" />
<flow id="bg742" type="bg-truck" route="bg-route689" begin="21600" end="25200" period="exp(0.005828)" departLane="best" departSpeed="avg" />
<flow id="bg743" type="bg-car" route="bg-route690" begin="21600" end="25200" period="exp(0.010578)" departLane="best" departSpeed="avg" />
<flow id="bg744" type="bg-car" route="bg-route691" begin="21600" end="25200" period="exp(0.009055)" departLane="best" departSpeed="avg" />
<flow id="bg745" type="bg-car" route="bg-route692" begin="21600" end="25200" period="exp(0.005508)" departLane="best" departSpeed="avg" />
<flow id="bg746" type="bg-car" route="bg-route693" begin="21600" end="25200" period="exp(0.000282)" departLane="best" departSpeed="avg" />
<flow id="bg747" type="bg-car" route="bg-route694" begin="21600" end="25200" period="exp(0.004744)" departLane="best" departSpeed="avg" />
<flow id="bg748" type="bg-car" route="bg-route695" begin="21600" end="25200" period="exp(0.005137)" departLane="best" departSpeed="avg" />
<flow id="bg749" type="bg-car" route="bg-route696" begin="21600" end="25200" period="exp(0.006440)" departLane="best" departSpeed="avg" />
<flow id="bg750" type="bg-truck" route="bg-route697" begin="21600" end="25200" period="exp(0.003100)" departLane="best" departSpeed="avg" />
<flow id="bg751" type="bg-truck" route="bg-route698" begin="21600" end="25200" period="exp(0.006167)" departLane="best" departSpeed="avg" />
<flow id="bg752" type="bg-truck" route="bg-route699" begin="21600" end="25200" period="exp(0.000790)" departLane="best" departSpeed="avg" />
<flow id="bg753" type="bg-truck" route="bg-route700" begin="21600" end="25200" period="exp(0.001192)" departLane="best" departSpeed="avg" />
<flow id="bg754" type="bg-truck" route="bg-route701" begin="21600" end="25200" period="exp(0.001264)" departLane="best" departSpeed="avg" />
<flow id="bg755" type="bg-truck" route="bg-route702" begin="21600" end="25200" period="exp(0.006742)" departLane="best" departSpeed="avg" />
<flow id="bg756" type="bg-truck" route="bg-route703" begin="21600" end="25200" period="exp(0.004785)" departLane="best" departSpeed="avg" />
<flow id="bg757" type="bg-car" route="bg-route704" begin="21600" end="25200" period="exp(0.004204)" departLane="best" departSpeed="avg" />
<flow id="bg758" type="bg-truck" route="bg-route704" begin="21600" end="25200" period="exp(0.001194)" departLane="best" departSpeed="avg" />
<flow id="bg759" type="bg-truck" route="bg-route705" begin="21600" end="25200" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg760" type="bg-truck" route="bg-route706" begin="21600" end="25200" period="exp(0.012941)" departLane="best" departSpeed="avg" />
<flow id="bg761" type="bg-car" route="bg-route707" begin="21600" end="25200" period="exp(0.007036)" departLane="best" departSpeed="avg" />
<flow id="bg762" type="bg-truck" route="bg-route708" begin="21600" end="25200" period="exp(0.000169)" departLane="best" departSpeed="avg" />
<flow id="bg763" type="bg-car" route="bg-route709" begin="21600" end="25200" period="exp(0.023454)" departLane="best" departSpeed="avg" />
<flow id="bg764" type="bg-truck" route="bg-route709" begin="21600" end="25200" period="exp(0.003522)" departLane="best" departSpeed="avg" />
<flow id="bg765" type="bg-car" route="bg-route710" begin="21600" end="25200" period="exp(0.036886)" departLane="best" departSpeed="avg" />
<flow id="bg766" type="bg-car" route="bg-route711" begin="21600" end="25200" period="exp(0.092080)" departLane="best" departSpeed="avg" />
<flow id="bg767" type="bg-truck" route="bg-route711" begin="21600" end="25200" period="exp(0.009502)" departLane="best" departSpeed="avg" />
<flow id="bg768" type="bg-truck" route="bg-route712" begin="21600" end="25200" period="exp(0.000402)" departLane="best" departSpeed="avg" />
<flow id="bg769" type="bg-truck" route="bg-route713" begin="21600" end="25200" period="exp(0.001177)" departLane="best" departSpeed="avg" />
<flow id="bg770" type="bg-truck" route="bg-route714" begin="21600" end="25200" period="exp(0.001316)" departLane="best" departSpeed="avg" />
<flow id="bg771" type="bg-truck" route="bg-route715" begin="21600" end="25200" period="exp(0.000163)" departLane="best" departSpeed="avg" />
<flow id="bg772" type="bg-car" route="bg-route716" begin="21600" end="25200" period="exp(0.007965)" departLane="best" departSpeed="avg" />
<flow id="bg773" type="bg-car" route="bg-route717" begin="21600" end="25200" period="exp(0.014067)" departLane="best" departSpeed="avg" />
<flow id="bg774" type="bg-car" route="bg-route718" begin="21600" end="25200" period="exp(0.007546)" departLane="best" departSpeed="avg" />
<flow id="bg775" type="bg-truck" route="bg-route719" begin="21600" end="25200" period="exp(0.000175)" departLane="best" departSpeed="avg" />
<flow id="bg776" type="bg-car" route="bg-route720" begin="21600" end="25200" period="exp(0.009215)" departLane="best" departSpeed="avg" />
<flow id="bg777" type="bg-car" route="bg-route721" begin="21600" end="25200" period="exp(0.000795)" departLane="best" departSpeed="avg" />
<flow id="bg778" type="bg-car" route="bg-route722" begin="21600" end="25200" period="exp(0.003387)" departLane="best" departSpeed="avg" />
<flow id="bg779" type="bg-car" route="bg-route723" begin="21600" end="25200" period="exp(0.006842)" departLane="best" departSpeed="avg" />
<flow id="bg780" type="bg-car" route="bg-route724" begin="21600" end="25200" period="exp(0.009706)" departLane="best" departSpeed="avg" />
<flow id="bg781" type="bg-car" route="bg-route725" begin="21600" end="25200" period="exp(0.001853)" departLane="best" departSpeed="avg" />
<flow id="bg782" type="bg-car" route="bg-route726" begin="21600" end="25200" period="exp(0.002123)" departLane="best" departSpeed="avg" />
<flow id="bg783" type="bg-car" route="bg-route727" begin="21600" end="25200" period="exp(0.008747)" departLane="best" departSpeed="avg" />
<flow id="bg784" type="bg-truck" route="bg-route727" begin="21600" end="25200" period="exp(0.000788)" departLane="best" departSpeed="avg" />
<flow id="bg785" type="bg-car" route="bg-route728" begin="21600" end="25200" period="exp(0.009737)" departLane="best" departSpeed="avg" />
<flow id="bg786" type="bg-truck" route="bg-route729" begin="21600" end="25200" period="exp(0.004463)" departLane="best" departSpeed="avg" />
<flow id="bg787" type="bg-car" route="bg-route730" begin="21600" end="25200" period="exp(0.011839)" departLane="best" departSpeed="avg" />
<flow id="bg788" type="bg-truck" route="bg-route731" begin="21600" end="25200" period="exp(0.000084)" departLane="best" departSpeed="avg" />
<flow id="bg789" type="bg-car" route="bg-route732" begin="21600" end="25200" period="exp(0.043005)" departLane="best" departSpeed="avg" />
<flow id="bg790" type="bg-truck" route="bg-route732" begin="21600" end="25200" period="exp(0.003718)" departLane="best" departSpeed="avg" />
<flow id="bg791" type="bg-car" route="bg-route733" begin="21600" end="25200" period="exp(0.008218)" departLane="best" departSpeed="avg" />
<flow id="bg792" type="bg-car" route="bg-route734" begin="21600" end="25200" period="exp(0.010326)" departLane="best" departSpeed="avg" />
<flow id="bg793" type="bg-car" route="bg-route735" begin="21600" end="25200" period="exp(0.007800)" departLane="best" departSpeed="avg" />
<flow id="bg794" type="bg-car" route="bg-route736" begin="21600" end="25200" period="exp(0.007737)" departLane="best" departSpeed="avg" />
<flow id="bg795" type="bg-car" route="bg-route737" begin="21600" end="25200" period="exp(0.010110)" departLane="best" departSpeed="avg" />
<flow id="bg796" type="bg-car" route="bg-route738" begin="21600" end="25200" period="exp(0.008348)" departLane="best" departSpeed="avg" />
<flow id="bg797" type="bg-car" route="bg-route739" begin="21600" end="25200" period="exp(0.009458)" departLane="best" departSpeed="avg" />
<flow id="bg798" type="bg-car" route="bg-route740" begin="21600" end="25200" period="exp(0.007746)" departLane="best" departSpeed="avg" />
<flow id="bg799" type="bg-truck" route="bg-route741" begin="21600" end="25200" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg800" type="bg-car" route="bg-route742" begin="21600" end="25200" period="exp(0.029162)" departLane="best" departSpeed="avg" />
<flow id="bg801" type="bg-car" route="bg-route743" begin="21600" end="25200" period="exp(0.010918)" departLane="best" departSpeed="avg" />
<flow id="bg802" type="bg-car" route="bg-route744" begin="21600" end="25200" period="exp(0.009395)" departLane="best" departSpeed="avg" />
<flow id="bg803" type="bg-car" route="bg-route745" begin="21600" end="25200" period="exp(0.007551)" departLane="best" departSpeed="avg" />
<flow id="bg804" type="bg-car" route="bg-route746" begin="21600" end="25200" period="exp(0.005787)" departLane="best" departSpeed="avg" />
<flow id="bg805" type="bg-car" route="bg-route747" begin="21600" end="25200" period="exp(0.008738)" departLane="best" departSpeed="avg" />
<flow id="bg806" type="bg-car" route="bg-route748" begin="21600" end="25200" period="exp(0.003202)" departLane="best" departSpeed="avg" />
<flow id="bg807" type="bg-car" route="bg-route749" begin="21600" end="25200" period="exp(0.002527)" departLane="best" departSpeed="avg" />
<flow id="bg808" type="bg-car" route="bg-route750" begin="21600" end="25200" period="exp(0.003829)" departLane="best" departSpeed="avg" />
<flow id="bg809" type="bg-car" route="bg-route751" begin="21600" end="25200" period="exp(0.028915)" departLane="best" departSpeed="avg" />
<flow id="bg810" type="bg-car" route="bg-route752" begin="21600" end="25200" period="exp(0.016965)" departLane="best" departSpeed="avg" />
<flow id="bg811" type="bg-car" route="bg-route753" begin="21600" end="25200" period="exp(0.006212)" departLane="best" departSpeed="avg" />
<flow id="bg812" type="bg-car" route="bg-route754" begin="21600" end="25200" period="exp(0.012858)" departLane="best" departSpeed="avg" />
<flow id="bg813" type="bg-car" route="bg-route755" begin="21600" end="25200" period="exp(0.007550)" departLane="best" departSpeed="avg" />
<flow id="bg814" type="bg-car" route="bg-route756" begin="21600" end="25200" period="exp(0.007125)" departLane="best" departSpeed="avg" />
<flow id="bg815" type="bg-car" route="bg-route757" begin="21600" end="25200" period="exp(0.015542)" departLane="best" departSpeed="avg" />
<flow id="bg816" type="bg-car" route="bg-route758" begin="21600" end="25200" period="exp(0.012768)" departLane="best" departSpeed="avg" />
<flow id="bg817" type="bg-car" route="bg-route759" begin="21600" end="25200" period="exp(0.012985)" departLane="best" departSpeed="avg" />
<flow id="bg818" type="bg-car" route="bg-route760" begin="21600" end="25200" period="exp(0.006905)" departLane="best" departSpeed="avg" />
<flow id="bg819" type="bg-car" route="bg-route761" begin="21600" end="25200" period="exp(0.006702)" departLane="best" departSpeed="avg" />
<flow id="bg820" type="bg-car" route="bg-route762" begin="21600" end="25200" period="exp(0.006917)" departLane="best" departSpeed="avg" />
<flow id="bg821" type="bg-car" route="bg-route766" begin="21600" end="25200" period="exp(0.004424)" departLane="best" departSpeed="avg" />
<flow id="bg822" type="bg-car" route="bg-route767" begin="21600" end="25200" period="exp(0.056242)" departLane="best" departSpeed="avg" />
<flow id="bg823" type="bg-car" route="bg-route768" begin="21600" end="25200" period="exp(0.143767)" departLane="best" departSpeed="avg" />
<flow id="bg824" type="bg-truck" route="bg-route768" begin="21600" end="25200" period="exp(0.004020)" departLane="best" departSpeed="avg" />
<flow id="bg825" type="bg-car" route="bg-route769" begin="21600" end="25200" period="exp(0.025380)" departLane="best" departSpeed="avg" />
<flow id="bg826" type="bg-car" route="bg-route770" begin="21600" end="25200" period="exp(0.057879)" departLane="best" departSpeed="avg" />
<flow id="bg827" type="bg-car" route="bg-route771" begin="21600" end="25200" period="exp(0.005778)" departLane="best" departSpeed="avg" />
<flow id="bg828" type="bg-truck" route="bg-route772" begin="21600" end="25200" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg829" type="bg-car" route="bg-route773" begin="21600" end="25200" period="exp(0.010646)" departLane="best" departSpeed="avg" />
<flow id="bg830" type="bg-truck" route="bg-route774" begin="21600" end="25200" period="exp(0.000447)" departLane="best" departSpeed="avg" />
<flow id="bg831" type="bg-car" route="bg-route775" begin="21600" end="25200" period="exp(0.010544)" departLane="best" departSpeed="avg" />
<flow id="bg832" type="bg-truck" route="bg-route775" begin="21600" end="25200" period="exp(0.000461)" departLane="best" departSpeed="avg" />
<flow id="bg833" type="bg-car" route="bg-route776" begin="21600" end="25200" period="exp(0.013264)" departLane="best" departSpeed="avg" />
<flow id="bg834" type="bg-truck" route="bg-route776" begin="21600" end="25200" period="exp(0.000112)" departLane="best" departSpeed="avg" />
<flow id="bg835" type="bg-car" route="bg-route777" begin="21600" end="25200" period="exp(0.005810)" departLane="best" departSpeed="avg" />
<flow id="bg836" type="bg-car" route="bg-route778" begin="21600" end="25200" period="exp(0.002800)" departLane="best" departSpeed="avg" />
<flow id="bg837" type="bg-truck" route="bg-route779" begin="21600" end="25200" period="exp(0.000416)" departLane="best" departSpeed="avg" />
<flow id="bg838" type="bg-car" route="bg-route780" begin="21600" end="25200" period="exp(0.000423)" departLane="best" departSpeed="avg" />
<flow id="bg839" type="bg-truck" route="bg-route781" begin="21600" end="25200" period="exp(0.001066)" departLane="best" departSpeed="avg" />
<flow id="bg840" type="bg-car" route="bg-route782" begin="21600" end="25200" period="exp(0.000058)" departLane="best" departSpeed="avg" />
<flow id="bg841" type="bg-car" route="bg-route783" begin="21600" end="25200" period="exp(0.010455)" departLane="best" departSpeed="avg" />
<flow id="bg842" type="bg-car" route="bg-route784" begin="21600" end="25200" period="exp(0.015477)" departLane="best" departSpeed="avg" />
<flow id="bg843" type="bg-car" route="bg-route785" begin="21600" end="25200" period="exp(0.004876)" departLane="best" departSpeed="avg" />
<flow id="bg844" type="bg-car" route="bg-route786" begin="21600" end="25200" period="exp(0.022228)" departLane="best" departSpeed="avg" />
<flow id="bg845" type="bg-car" route="bg-route787" begin="21600" end="25200" period="exp(0.048070)" departLane="best" departSpeed="avg" />
<flow id="bg846" type="bg-car" route="bg-route788" begin="21600" end="25200" period="exp(0.011516)" departLane="best" departSpeed="avg" />
<flow id="bg847" type="bg-truck" route="bg-route789" begin="21600" end="25200" period="exp(0.001011)" departLane="best" departSpeed="avg" />
<flow id="bg848" type="bg-car" route="bg-route790" begin="21600" end="25200" period="exp(0.008890)" departLane="best" departSpeed="avg" />
<flow id="bg849" type="bg-truck" route="bg-route790" begin="21600" end="25200" period="exp(0.000936)" departLane="best" departSpeed="avg" />
<flow id="bg850" type="bg-truck" route="bg-route791" begin="21600" end="25200" period="exp(0.001037)" departLane="best" departSpeed="avg" />
<flow id="bg851" type="bg-car" route="bg-route792" begin="21600" end="25200" period="exp(0.011621)" departLane="best" departSpeed="avg" />
<flow id="bg852" type="bg-car" route="bg-route793" begin="21600" end="25200" period="exp(0.002172)" departLane="best" departSpeed="avg" />
<flow id="bg853" type="bg-car" route="bg-route794" begin="21600" end="25200" period="exp(0.000315)" departLane="best" departSpeed="avg" />
<flow id="bg854" type="bg-car" route="bg-route795" begin="21600" end="25200" period="exp(0.008801)" departLane="best" departSpeed="avg" />
<flow id="bg855" type="bg-car" route="bg-route796" begin="21600" end="25200" period="exp(0.009272)" departLane="best" departSpeed="avg" />
<flow id="bg856" type="bg-truck" route="bg-route797" begin="21600" end="25200" period="exp(0.001916)" departLane="best" departSpeed="avg" />
<flow id="bg857" type="bg-truck" route="bg-route799" begin="21600" end="25200" period="exp(0.002588)" departLane="best" departSpeed="avg" />
<flow id="bg858" type="bg-car" route="bg-route800" begin="21600" end="25200" period="exp(0.000514)" departLane="best" departSpeed="avg" />
<flow id="bg859" type="bg-truck" route="bg-route801" begin="21600" end="25200" period="exp(0.001721)" departLane="best" departSpeed="avg" />
<flow id="bg860" type="bg-truck" route="bg-route804" begin="21600" end="25200" period="exp(0.003002)" departLane="best" departSpeed="avg" />
<flow id="bg861" type="bg-truck" route="bg-route805" begin="21600" end="25200" period="exp(0.000350)" departLane="best" departSpeed="avg" />
<flow id="bg862" type="bg-car" route="bg-route806" begin="21600" end="25200" period="exp(0.000660)" departLane="best" departSpeed="avg" />
<flow id="bg863" type="bg-truck" route="bg-route807" begin="21600" end="25200" period="exp(0.000708)" departLane="best" departSpeed="avg" />
<flow id="bg864" type="bg-car" route="bg-route808" begin="21600" end="25200" period="exp(0.007426)" departLane="best" departSpeed="avg" />
<flow id="bg865" type="bg-truck" route="bg-route808" begin="21600" end="25200" period="exp(0.003283)" departLane="best" departSpeed="avg" />
<flow id="bg866" type="bg-car" route="bg-route809" begin="21600" end="25200" period="exp(0.001114)" departLane="best" departSpeed="avg" />
<flow id="bg867" type="bg-truck" route="bg-route810" begin="21600" end="25200" period="exp(0.000287)" departLane="best" departSpeed="avg" />
<flow id="bg868" type="bg-truck" route="bg-route811" begin="21600" end="25200" period="exp(0.001050)" departLane="best" departSpeed="avg" />
<flow id="bg869" type="bg-car" route="bg-route812" begin="21600" end="25200" period="exp(0.001101)" departLane="best" departSpeed="avg" />
<flow id="bg870" type="bg-truck" route="bg-route812" begin="21600" end="25200" period="exp(0.002173)" departLane="best" departSpeed="avg" />
<flow id="bg871" type="bg-car" route="bg-route813" begin="21600" end="25200" period="exp(0.000345)" departLane="best" departSpeed="avg" />
<flow id="bg872" type="bg-car" route="bg-route814" begin="21600" end="25200" period="exp(0.000726)" departLane="best" departSpeed="avg" />
<flow id="bg873" type="bg-car" route="bg-route815" begin="21600" end="25200" period="exp(0.005934)" departLane="best" departSpeed="avg" />
<flow id="bg874" type="bg-truck" route="bg-route815" begin="21600" end="25200" period="exp(0.000456)" departLane="best" departSpeed="avg" />
<flow id="bg875" type="bg-car" route="bg-route816" begin="21600" end="25200" period="exp(0.001155)" departLane="best" departSpeed="avg" />
<flow id="bg876" type="bg-truck" route="bg-route816" begin="21600" end="25200" period="exp(0.001851)" departLane="best" departSpeed="avg" />
<flow id="bg877" type="bg-car" route="bg-route817" begin="21600" end="25200" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg878" type="bg-car" route="bg-route818" begin="21600" end="25200" period="exp(0.000817)" departLane="best" departSpeed="avg" />
<flow id="bg879" type="bg-car" route="bg-route819" begin="21600" end="25200" period="exp(0.001600)" departLane="best" departSpeed="avg" />
<flow id="bg880" type="bg-truck" route="bg-route820" begin="21600" end="25200" period="exp(0.000847)" departLane="best" departSpeed="avg" />
<flow id="bg881" type="bg-car" route="bg-route821" begin="21600" end="25200" period="exp(0.000986)" departLane="best" departSpeed="avg" />
<flow id="bg882" type="bg-car" route="bg-route822" begin="21600" end="25200" period="exp(0.000955)" departLane="best" departSpeed="avg" />
<flow id="bg883" type="bg-car" route="bg-route823" begin="21600" end="25200" period="exp(0.009813)" departLane="best" departSpeed="avg" />
<flow id="bg884" type="bg-car" route="bg-route824" begin="21600" end="25200" period="exp(0.007747)" departLane="best" departSpeed="avg" />
<flow id="bg885" type="bg-truck" route="bg-route825" begin="21600" end="25200" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg886" type="bg-car" route="bg-route826" begin="21600" end="25200" period="exp(0.003269)" departLane="best" departSpeed="avg" />
<flow id="bg887" type="bg-truck" route="bg-route827" begin="21600" end="25200" period="exp(0.000207)" departLane="best" departSpeed="avg" />
<flow id="bg888" type="bg-truck" route="bg-route828" begin="21600" end="25200" period="exp(0.004373)" departLane="best" departSpeed="avg" />
<flow id="bg889" type="bg-car" route="bg-route831" begin="21600" end="25200" period="exp(0.001097)" departLane="best" departSpeed="avg" />
<flow id="bg890" type="bg-car" route="bg-route832" begin="21600" end="25200" period="exp(0.082012)" departLane="best" departSpeed="avg" />
<flow id="bg891" type="bg-car" route="bg-route833" begin="21600" end="25200" period="exp(0.005318)" departLane="best" departSpeed="avg" />
<flow id="bg892" type="bg-car" route="bg-route834" begin="21600" end="25200" period="exp(0.013569)" departLane="best" departSpeed="avg" />
<flow id="bg893" type="bg-truck" route="bg-route834" begin="21600" end="25200" period="exp(0.000559)" departLane="best" departSpeed="avg" />
<flow id="bg894" type="bg-truck" route="bg-route835" begin="21600" end="25200" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg895" type="bg-truck" route="bg-route836" begin="21600" end="25200" period="exp(0.004283)" departLane="best" departSpeed="avg" />
<flow id="bg896" type="bg-car" route="bg-route837" begin="21600" end="25200" period="exp(0.015154)" departLane="best" departSpeed="avg" />
<flow id="bg897" type="bg-car" route="bg-route838" begin="21600" end="25200" period="exp(0.016450)" departLane="best" departSpeed="avg" />
<flow id="bg898" type="bg-car" route="bg-route839" begin="21600" end="25200" period="exp(0.005350)" departLane="best" departSpeed="avg" />
<flow id="bg899" type="bg-car" route="bg-route840" begin="21600" end="25200" period="exp(0.005799)" departLane="best" departSpeed="avg" />
<flow id="bg900" type="bg-car" route="bg-route841" begin="21600" end="25200" period="exp(0.006035)" departLane="best" departSpeed="avg" />
<flow id="bg901" type="bg-car" route="bg-route842" begin="21600" end="25200" period="exp(0.006250)" departLane="best" departSpeed="avg" />
<flow id="bg902" type="bg-car" route="bg-route843" begin="21600" end="25200" period="exp(0.002321)" departLane="best" departSpeed="avg" />
<flow id="bg903" type="bg-truck" route="bg-route844" begin="21600" end="25200" period="exp(0.003634)" departLane="best" departSpeed="avg" />
<flow id="bg904" type="bg-car" route="bg-route845" begin="21600" end="25200" period="exp(0.028079)" departLane="best" departSpeed="avg" />
<flow id="bg905" type="bg-car" route="bg-route846" begin="21600" end="25200" period="exp(0.001471)" departLane="best" departSpeed="avg" />
<flow id="bg906" type="bg-truck" route="bg-route847" begin="21600" end="25200" period="exp(0.003095)" departLane="best" departSpeed="avg" />
<flow id="bg907" type="bg-car" route="bg-route848" begin="21600" end="25200" period="exp(0.020732)" departLane="best" departSpeed="avg" />
<flow id="bg908" type="bg-truck" route="bg-route849" begin="21600" end="25200" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg909" type="bg-car" route="bg-route850" begin="21600" end="25200" period="exp(0.007775)" departLane="best" departSpeed="avg" />
<flow id="bg910" type="bg-car" route="bg-route851" begin="21600" end="25200" period="exp(0.003585)" departLane="best" departSpeed="avg" />
<flow id="bg911" type="bg-truck" route="bg-route852" begin="21600" end="25200" period="exp(0.001975)" departLane="best" departSpeed="avg" />
<flow id="bg912" type="bg-car" route="bg-route853" begin="21600" end="25200" period="exp(0.009985)" departLane="best" departSpeed="avg" />
<flow id="bg913" type="bg-car" route="bg-route854" begin="21600" end="25200" period="exp(0.021613)" departLane="best" departSpeed="avg" />
<flow id="bg914" type="bg-truck" route="bg-route854" begin="21600" end="25200" period="exp(0.004280)" departLane="best" departSpeed="avg" />
<flow id="bg915" type="bg-car" route="bg-route855" begin="21600" end="25200" period="exp(0.008088)" departLane="best" departSpeed="avg" />
<flow id="bg916" type="bg-truck" route="bg-route855" begin="21600" end="25200" period="exp(0.001150)" departLane="best" departSpeed="avg" />
<flow id="bg917" type="bg-truck" route="bg-route856" begin="21600" end="25200" period="exp(0.000357)" departLane="best" departSpeed="avg" />
<flow id="bg918" type="bg-car" route="bg-route857" begin="21600" end="25200" period="exp(0.003758)" departLane="best" departSpeed="avg" />
<flow id="bg919" type="bg-car" route="bg-route858" begin="21600" end="25200" period="exp(0.074847)" departLane="best" departSpeed="avg" />
<flow id="bg920" type="bg-truck" route="bg-route858" begin="21600" end="25200" period="exp(0.002885)" departLane="best" departSpeed="avg" />
<flow id="bg921" type="bg-car" route="bg-route859" begin="21600" end="25200" period="exp(0.008539)" departLane="best" departSpeed="avg" />
<flow id="bg922" type="bg-truck" route="bg-route859" begin="21600" end="25200" period="exp(0.006287)" departLane="best" departSpeed="avg" />
<flow id="bg923" type="bg-truck" route="bg-route861" begin="21600" end="25200" period="exp(0.002503)" departLane="best" departSpeed="avg" />
<flow id="bg924" type="bg-truck" route="bg-route862" begin="21600" end="25200" period="exp(0.002861)" departLane="best" departSpeed="avg" />
<flow id="bg925" type="bg-car" route="bg-route863" begin="21600" end="25200" period="exp(0.005400)" departLane="best" departSpeed="avg" />
<flow id="bg926" type="bg-car" route="bg-route864" begin="21600" end="25200" period="exp(0.032832)" departLane="best" departSpeed="avg" />
<flow id="bg927" type="bg-truck" route="bg-route864" begin="21600" end="25200" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg928" type="bg-truck" route="bg-route865" begin="21600" end="25200" period="exp(0.004654)" departLane="best" departSpeed="avg" />
<flow id="bg929" type="bg-truck" route="bg-route866" begin="21600" end="25200" period="exp(0.002064)" departLane="best" departSpeed="avg" />
<flow id="bg930" type="bg-car" route="bg-route0" begin="25200" end="28800" period="exp(0.006705)" departLane="best" departSpeed="avg" />
<flow id="bg931" type="bg-truck" route="bg-route1" begin="25200" end="28800" period="exp(0.002200)" departLane="best" departSpeed="avg" />
<flow id="bg932" type="bg-car" route="bg-route2" begin="25200" end="28800" period="exp(0.009847)" departLane="best" departSpeed="avg" />
<flow id="bg933" type="bg-car" route="bg-route3" begin="25200" end="28800" period="exp(0.007822)" departLane="best" departSpeed="avg" />
<flow id="bg934" type="bg-car" route="bg-route4" begin="25200" end="28800" period="exp(0.000471)" departLane="best" departSpeed="avg" />
<flow id="bg935" type="bg-truck" route="bg-route4" begin="25200" end="28800" period="exp(0.001818)" departLane="best" departSpeed="avg" />
<flow id="bg936" type="bg-car" route="bg-route5" begin="25200" end="28800" period="exp(0.008457)" departLane="best" departSpeed="avg" />
<flow id="bg937" type="bg-truck" route="bg-route6" begin="25200" end="28800" period="exp(0.011761)" departLane="best" departSpeed="avg" />
<flow id="bg938" type="bg-car" route="bg-route7" begin="25200" end="28800" period="exp(0.007860)" departLane="best" departSpeed="avg" />
<flow id="bg939" type="bg-car" route="bg-route8" begin="25200" end="28800" period="exp(0.003657)" departLane="best" departSpeed="avg" />
<flow id="bg940" type="bg-car" route="bg-route9" begin="25200" end="28800" period="exp(0.000656)" departLane="best" departSpeed="avg" />
<flow id="bg941" type="bg-car" route="bg-route10" begin="25200" end="28800" period="exp(0.003930)" departLane="best" departSpeed="avg" />
<flow id="bg942" type="bg-car" route="bg-route12" begin="25200" end="28800" period="exp(0.011960)" departLane="best" departSpeed="avg" />
<flow id="bg943" type="bg-car" route="bg-route13" begin="25200" end="28800" period="exp(0.006327)" departLane="best" departSpeed="avg" />
<flow id="bg944" type="bg-car" route="bg-route14" begin="25200" end="28800" period="exp(0.010792)" departLane="best" departSpeed="avg" />
<flow id="bg945" type="bg-car" route="bg-route15" begin="25200" end="28800" period="exp(0.006665)" departLane="best" departSpeed="avg" />
<flow id="bg946" type="bg-car" route="bg-route16" begin="25200" end="28800" period="exp(0.005934)" departLane="best" departSpeed="avg" />
<flow id="bg947" type="bg-car" route="bg-route17" begin="25200" end="28800" period="exp(0.001608)" departLane="best" departSpeed="avg" />
<flow id="bg948" type="bg-car" route="bg-route18" begin="25200" end="28800" period="exp(0.008094)" departLane="best" departSpeed="avg" />
<flow id="bg949" type="bg-car" route="bg-route19" begin="25200" end="28800" period="exp(0.000675)" departLane="best" departSpeed="avg" />
<flow id="bg950" type="bg-car" route="bg-route20" begin="25200" end="28800" period="exp(0.013172)" departLane="best" departSpeed="avg" />
<flow id="bg951" type="bg-car" route="bg-route21" begin="25200" end="28800" period="exp(0.003272)" departLane="best" departSpeed="avg" />
<flow id="bg952" type="bg-car" route="bg-route22" begin="25200" end="28800" period="exp(0.008284)" departLane="best" departSpeed="avg" />
<flow id="bg953" type="bg-car" route="bg-route23" begin="25200" end="28800" period="exp(0.009673)" departLane="best" departSpeed="avg" />
<flow id="bg954" type="bg-truck" route="bg-route24" begin="25200" end="28800" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg955" type="bg-car" route="bg-route25" begin="25200" end="28800" period="exp(0.010517)" departLane="best" departSpeed="avg" />
<flow id="bg956" type="bg-car" route="bg-route26" begin="25200" end="28800" period="exp(0.003624)" departLane="best" departSpeed="avg" />
<flow id="bg957" type="bg-car" route="bg-route27" begin="25200" end="28800" period="exp(0.010271)" departLane="best" departSpeed="avg" />
<flow id="bg958" type="bg-car" route="bg-route28" begin="25200" end="28800" period="exp(0.002413)" departLane="best" departSpeed="avg" />
<flow id="bg959" type="bg-car" route="bg-route29" begin="25200" end="28800" period="exp(0.003619)" departLane="best" departSpeed="avg" />
<flow id="bg960" type="bg-truck" route="bg-route30" begin="25200" end="28800" period="exp(0.002610)" departLane="best" departSpeed="avg" />
<flow id="bg961" type="bg-car" route="bg-route31" begin="25200" end="28800" period="exp(0.012291)" departLane="best" departSpeed="avg" />
<flow id="bg962" type="bg-truck" route="bg-route31" begin="25200" end="28800" period="exp(0.005735)" departLane="best" departSpeed="avg" />
<flow id="bg963" type="bg-car" route="bg-route32" begin="25200" end="28800" period="exp(0.029788)" departLane="best" departSpeed="avg" />
<flow id="bg964" type="bg-truck" route="bg-route33" begin="25200" end="28800" period="exp(0.004066)" departLane="best" departSpeed="avg" />
<flow id="bg965" type="bg-truck" route="bg-route34" begin="25200" end="28800" period="exp(0.006338)" departLane="best" departSpeed="avg" />
<flow id="bg966" type="bg-truck" route="bg-route35" begin="25200" end="28800" period="exp(0.002874)" departLane="best" departSpeed="avg" />
<flow id="bg967" type="bg-car" route="bg-route36" begin="25200" end="28800" period="exp(0.004962)" departLane="best" departSpeed="avg" />
<flow id="bg968" type="bg-truck" route="bg-route37" begin="25200" end="28800" period="exp(0.002234)" departLane="best" departSpeed="avg" />
<flow id="bg969" type="bg-truck" route="bg-route38" begin="25200" end="28800" period="exp(0.000660)" departLane="best" departSpeed="avg" />
<flow id="bg970" type="bg-truck" route="bg-route39" begin="25200" end="28800" period="exp(0.000395)" departLane="best" departSpeed="avg" />
<flow id="bg971" type="bg-car" route="bg-route40" begin="25200" end="28800" period="exp(0.009873)" departLane="best" departSpeed="avg" />
<flow id="bg972" type="bg-truck" route="bg-route40" begin="25200" end="28800" period="exp(0.003314)" departLane="best" departSpeed="avg" />
<flow id="bg973" type="bg-car" route="bg-route41" begin="25200" end="28800" period="exp(0.006625)" departLane="best" departSpeed="avg" />
<flow id="bg974" type="bg-car" route="bg-route42" begin="25200" end="28800" period="exp(0.034943)" departLane="best" departSpeed="avg" />
<flow id="bg975" type="bg-truck" route="bg-route42" begin="25200" end="28800" period="exp(0.006201)" departLane="best" departSpeed="avg" />
<flow id="bg976" type="bg-car" route="bg-route43" begin="25200" end="28800" period="exp(0.004509)" departLane="best" departSpeed="avg" />
<flow id="bg977" type="bg-car" route="bg-route44" begin="25200" end="28800" period="exp(0.036763)" departLane="best" departSpeed="avg" />
<flow id="bg978" type="bg-truck" route="bg-route44" begin="25200" end="28800" period="exp(0.016825)" departLane="best" departSpeed="avg" />
<flow id="bg979" type="bg-truck" route="bg-route45" begin="25200" end="28800" period="exp(0.012248)" departLane="best" departSpeed="avg" />
<flow id="bg980" type="bg-car" route="bg-route46" begin="25200" end="28800" period="exp(0.006482)" departLane="best" departSpeed="avg" />
<flow id="bg981" type="bg-truck" route="bg-route47" begin="25200" end="28800" period="exp(0.000042)" departLane="best" departSpeed="avg" />
<flow id="bg982" type="bg-car" route="bg-route48" begin="25200" end="28800" period="exp(0.008199)" departLane="best" departSpeed="avg" />
<flow id="bg983" type="bg-car" route="bg-route49" begin="25200" end="28800" period="exp(0.004249)" departLane="best" departSpeed="avg" />
<flow id="bg984" type="bg-car" route="bg-route50" begin="25200" end="28800" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg985" type="bg-car" route="bg-route51" begin="25200" end="28800" period="exp(0.003369)" departLane="best" departSpeed="avg" />
<flow id="bg986" type="bg-truck" route="bg-route52" begin="25200" end="28800" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg987" type="bg-car" route="bg-route53" begin="25200" end="28800" period="exp(0.021784)" departLane="best" departSpeed="avg" />
<flow id="bg988" type="bg-truck" route="bg-route53" begin="25200" end="28800" period="exp(0.004155)" departLane="best" departSpeed="avg" />
<flow id="bg989" type="bg-car" route="bg-route54" begin="25200" end="28800" period="exp(0.012241)" departLane="best" departSpeed="avg" />
<flow id="bg990" type="bg-car" route="bg-route55" begin="25200" end="28800" period="exp(0.005483)" departLane="best" departSpeed="avg" />
<flow id="bg991" type="bg-truck" route="bg-route56" begin="25200" end="28800" period="exp(0.000063)" departLane="best" departSpeed="avg" />
<flow id="bg992" type="bg-truck" route="bg-route57" begin="25200" end="28800" period="exp(0.004456)" departLane="best" departSpeed="avg" />
<flow id="bg993" type="bg-car" route="bg-route58" begin="25200" end="28800" period="exp(0.010710)" departLane="best" departSpeed="avg" />
<flow id="bg994" type="bg-car" route="bg-route59" begin="25200" end="28800" period="exp(0.004833)" departLane="best" departSpeed="avg" />
<flow id="bg995" type="bg-car" route="bg-route60" begin="25200" end="28800" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg996" type="bg-car" route="bg-route61" begin="25200" end="28800" period="exp(0.006827)" departLane="best" departSpeed="avg" />
<flow id="bg997" type="bg-car" route="bg-route62" begin="25200" end="28800" period="exp(0.007709)" departLane="best" departSpeed="avg" />
<flow id="bg998" type="bg-car" route="bg-route63" begin="25200" end="28800" period="exp(0.004574)" departLane="best" departSpeed="avg" />
<flow id="bg999" type="bg-car" route="bg-route64" begin="25200" end="28800" period="exp(0.016409)" departLane="best" departSpeed="avg" />
<flow id="bg1000" type="bg-car" route="bg-route65" begin="25200" end="28800" period="exp(0.012002)" departLane="best" departSpeed="avg" />
<flow id="bg1001" type="bg-truck" route="bg-route66" begin="25200" end="28800" period="exp(0.003695)" departLane="best" departSpeed="avg" />
<flow id="bg1002" type="bg-car" route="bg-route67" begin="25200" end="28800" period="exp(0.004902)" departLane="best" departSpeed="avg" />
<flow id="bg1003" type="bg-car" route="bg-route69" begin="25200" end="28800" period="exp(0.020829)" departLane="best" departSpeed="avg" />
<flow id="bg1004" type="bg-truck" route="bg-route69" begin="25200" end="28800" period="exp(0.000867)" departLane="best" departSpeed="avg" />
<flow id="bg1005" type="bg-car" route="bg-route70" begin="25200" end="28800" period="exp(0.002678)" departLane="best" departSpeed="avg" />
<flow id="bg1006" type="bg-car" route="bg-route72" begin="25200" end="28800" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg1007" type="bg-car" route="bg-route73" begin="25200" end="28800" period="exp(0.002391)" departLane="best" departSpeed="avg" />
<flow id="bg1008" type="bg-truck" route="bg-route74" begin="25200" end="28800" period="exp(0.003196)" departLane="best" departSpeed="avg" />
<flow id="bg1009" type="bg-car" route="bg-route75" begin="25200" end="28800" period="exp(0.007270)" departLane="best" departSpeed="avg" />
<flow id="bg1010" type="bg-truck" route="bg-route76" begin="25200" end="28800" period="exp(0.002847)" departLane="best" departSpeed="avg" />
<flow id="bg1011" type="bg-car" route="bg-route77" begin="25200" end="28800" period="exp(0.008347)" departLane="best" departSpeed="avg" />
<flow id="bg1012" type="bg-car" route="bg-route78" begin="25200" end="28800" period="exp(0.004540)" departLane="best" departSpeed="avg" />
<flow id="bg1013" type="bg-car" route="bg-route79" begin="25200" end="28800" period="exp(0.002557)" departLane="best" departSpeed="avg" />
<flow id="bg1014" type="bg-car" route="bg-route80" begin="25200" end="28800" period="exp(0.002652)" departLane="best" departSpeed="avg" />
<flow id="bg1015" type="bg-car" route="bg-route81" begin="25200" end="28800" period="exp(0.004158)" departLane="best" departSpeed="avg" />
<flow id="bg1016" type="bg-truck" route="bg-route82" begin="25200" end="28800" period="exp(0.002809)" departLane="best" departSpeed="avg" />
<flow id="bg1017" type="bg-car" route="bg-route83" begin="25200" end="28800" period="exp(0.003892)" departLane="best" departSpeed="avg" />
<flow id="bg1018" type="bg-car" route="bg-route84" begin="25200" end="28800" period="exp(0.003816)" departLane="best" departSpeed="avg" />
<flow id="bg1019" type="bg-car" route="bg-route85" begin="25200" end="28800" period="exp(0.000592)" departLane="best" departSpeed="avg" />
<flow id="bg1020" type="bg-car" route="bg-route86" begin="25200" end="28800" period="exp(0.000511)" departLane="best" departSpeed="avg" />
<flow id="bg1021" type="bg-car" route="bg-route87" begin="25200" end="28800" period="exp(0.005631)" departLane="best" departSpeed="avg" />
<flow id="bg1022" type="bg-truck" route="bg-route87" begin="25200" end="28800" period="exp(0.001618)" departLane="best" departSpeed="avg" />
<flow id="bg1023" type="bg-car" route="bg-route88" begin="25200" end="28800" period="exp(0.001860)" departLane="best" departSpeed="avg" />
<flow id="bg1024" type="bg-car" route="bg-route89" begin="25200" end="28800" period="exp(0.002563)" departLane="best" departSpeed="avg" />
<flow id="bg1025" type="bg-car" route="bg-route90" begin="25200" end="28800" period="exp(0.047318)" departLane="best" departSpeed="avg" />
<flow id="bg1026" type="bg-car" route="bg-route92" begin="25200" end="28800" period="exp(0.001714)" departLane="best" departSpeed="avg" />
<flow id="bg1027" type="bg-car" route="bg-route93" begin="25200" end="28800" period="exp(0.000263)" departLane="best" departSpeed="avg" />
<flow id="bg1028" type="bg-car" route="bg-route94" begin="25200" end="28800" period="exp(0.003502)" departLane="best" departSpeed="avg" />
<flow id="bg1029" type="bg-car" route="bg-route95" begin="25200" end="28800" period="exp(0.002370)" departLane="best" departSpeed="avg" />
<flow id="bg1030" type="bg-car" route="bg-route96" begin="25200" end="28800" period="exp(0.011843)" departLane="best" departSpeed="avg" />
<flow id="bg1031" type="bg-truck" route="bg-route97" begin="25200" end="28800" period="exp(0.000198)" departLane="best" departSpeed="avg" />
<flow id="bg1032" type="bg-truck" route="bg-route98" begin="25200" end="28800" period="exp(0.004800)" departLane="best" departSpeed="avg" />
<flow id="bg1033" type="bg-car" route="bg-route99" begin="25200" end="28800" period="exp(0.008700)" departLane="best" departSpeed="avg" />
<flow id="bg1034" type="bg-car" route="bg-route100" begin="25200" end="28800" period="exp(0.012679)" departLane="best" departSpeed="avg" />
<flow id="bg1035" type="bg-car" route="bg-route101" begin="25200" end="28800" period="exp(0.039865)" departLane="best" departSpeed="avg" />
<flow id="bg1036" type="bg-truck" route="bg-route101" begin="25200" end="28800" period="exp(0.004036)" departLane="best" departSpeed="avg" />
<flow id="bg1037" type="bg-car" route="bg-route102" begin="25200" end="28800" period="exp(0.014018)" departLane="best" departSpeed="avg" />
<flow id="bg1038" type="bg-truck" route="bg-route102" begin="25200" end="28800" period="exp(0.004569)" departLane="best" departSpeed="avg" />
<flow id="bg1039" type="bg-car" route="bg-route103" begin="25200" end="28800" period="exp(0.001024)" departLane="best" departSpeed="avg" />
<flow id="bg1040" type="bg-truck" route="bg-route103" begin="25200" end="28800" period="exp(0.005701)" departLane="best" departSpeed="avg" />
<flow id="bg1041" type="bg-car" route="bg-route104" begin="25200" end="28800" period="exp(0.013706)" departLane="best" departSpeed="avg" />
<flow id="bg1042" type="bg-car" route="bg-route105" begin="25200" end="28800" period="exp(0.016117)" departLane="best" departSpeed="avg" />
<flow id="bg1043" type="bg-car" route="bg-route106" begin="25200" end="28800" period="exp(0.011480)" departLane="best" departSpeed="avg" />
<flow id="bg1044" type="bg-truck" route="bg-route108" begin="25200" end="28800" period="exp(0.008905)" departLane="best" departSpeed="avg" />
<flow id="bg1045" type="bg-car" route="bg-route109" begin="25200" end="28800" period="exp(0.000544)" departLane="best" departSpeed="avg" />
<flow id="bg1046" type="bg-car" route="bg-route110" begin="25200" end="28800" period="exp(0.007094)" departLane="best" departSpeed="avg" />
<flow id="bg1047" type="bg-truck" route="bg-route111" begin="25200" end="28800" period="exp(0.000901)" departLane="best" departSpeed="avg" />
<flow id="bg1048" type="bg-car" route="bg-route112" begin="25200" end="28800" period="exp(0.006801)" departLane="best" departSpeed="avg" />
<flow id="bg1049" type="bg-car" route="bg-route113" begin="25200" end="28800" period="exp(0.004740)" departLane="best" departSpeed="avg" />
<flow id="bg1050" type="bg-car" route="bg-route114" begin="25200" end="28800" period="exp(0.001252)" departLane="best" departSpeed="avg" />
<flow id="bg1051" type="bg-truck" route="bg-route115" begin="25200" end="28800" period="exp(0.004882)" departLane="best" departSpeed="avg" />
<flow id="bg1052" type="bg-car" route="bg-route116" begin="25200" end="28800" period="exp(0.008238)" departLane="best" departSpeed="avg" />
<flow id="bg1053" type="bg-car" route="bg-route117" begin="25200" end="28800" period="exp(0.003600)" departLane="best" departSpeed="avg" />
<flow id="bg1054" type="bg-car" route="bg-route118" begin="25200" end="28800" period="exp(0.011685)" departLane="best" departSpeed="avg" />
<flow id="bg1055" type="bg-car" route="bg-route119" begin="25200" end="28800" period="exp(0.007053)" departLane="best" departSpeed="avg" />
<flow id="bg1056" type="bg-car" route="bg-route120" begin="25200" end="28800" period="exp(0.003790)" departLane="best" departSpeed="avg" />
<flow id="bg1057" type="bg-car" route="bg-route121" begin="25200" end="28800" period="exp(0.003581)" departLane="best" departSpeed="avg" />
<flow id="bg1058" type="bg-car" route="bg-route122" begin="25200" end="28800" period="exp(0.000692)" departLane="best" departSpeed="avg" />
<flow id="bg1059" type="bg-car" route="bg-route124" begin="25200" end="28800" period="exp(0.037805)" departLane="best" departSpeed="avg" />
<flow id="bg1060" type="bg-truck" route="bg-route124" begin="25200" end="28800" period="exp(0.009938)" departLane="best" departSpeed="avg" />
<flow id="bg1061" type="bg-truck" route="bg-route125" begin="25200" end="28800" period="exp(0.002677)" departLane="best" departSpeed="avg" />
<flow id="bg1062" type="bg-car" route="bg-route126" begin="25200" end="28800" period="exp(0.013456)" departLane="best" departSpeed="avg" />
<flow id="bg1063" type="bg-car" route="bg-route127" begin="25200" end="28800" period="exp(0.010496)" departLane="best" departSpeed="avg" />
<flow id="bg1064" type="bg-car" route="bg-route128" begin="25200" end="28800" period="exp(0.009044)" departLane="best" departSpeed="avg" />
<flow id="bg1065" type="bg-car" route="bg-route129" begin="25200" end="28800" period="exp(0.015484)" departLane="best" departSpeed="avg" />
<flow id="bg1066" type="bg-car" route="bg-route130" begin="25200" end="28800" period="exp(0.007828)" departLane="best" departSpeed="avg" />
<flow id="bg1067" type="bg-truck" route="bg-route131" begin="25200" end="28800" period="exp(0.004225)" departLane="best" departSpeed="avg" />
<flow id="bg1068" type="bg-car" route="bg-route132" begin="25200" end="28800" period="exp(0.011890)" departLane="best" departSpeed="avg" />
<flow id="bg1069" type="bg-truck" route="bg-route132" begin="25200" end="28800" period="exp(0.000900)" departLane="best" departSpeed="avg" />
<flow id="bg1070" type="bg-car" route="bg-route133" begin="25200" end="28800" period="exp(0.006451)" departLane="best" departSpeed="avg" />
<flow id="bg1071" type="bg-car" route="bg-route134" begin="25200" end="28800" period="exp(0.000161)" departLane="best" departSpeed="avg" />
<flow id="bg1072" type="bg-car" route="bg-route136" begin="25200" end="28800" period="exp(0.025993)" departLane="best" departSpeed="avg" />
<flow id="bg1073" type="bg-car" route="bg-route137" begin="25200" end="28800" period="exp(0.083233)" departLane="best" departSpeed="avg" />
<flow id="bg1074" type="bg-truck" route="bg-route137" begin="25200" end="28800" period="exp(0.015115)" departLane="best" departSpeed="avg" />
<flow id="bg1075" type="bg-car" route="bg-route138" begin="25200" end="28800" period="exp(0.011371)" departLane="best" departSpeed="avg" />
<flow id="bg1076" type="bg-car" route="bg-route139" begin="25200" end="28800" period="exp(0.004871)" departLane="best" departSpeed="avg" />
<flow id="bg1077" type="bg-car" route="bg-route140" begin="25200" end="28800" period="exp(0.009378)" departLane="best" departSpeed="avg" />
<flow id="bg1078" type="bg-car" route="bg-route141" begin="25200" end="28800" period="exp(0.002766)" departLane="best" departSpeed="avg" />
<flow id="bg1079" type="bg-car" route="bg-route142" begin="25200" end="28800" period="exp(0.005707)" departLane="best" departSpeed="avg" />
<flow id="bg1080" type="bg-car" route="bg-route143" begin="25200" end="28800" period="exp(0.005652)" departLane="best" departSpeed="avg" />
<flow id="bg1081" type="bg-car" route="bg-route144" begin="25200" end="28800" period="exp(0.014569)" departLane="best" departSpeed="avg" />
<flow id="bg1082" type="bg-car" route="bg-route145" begin="25200" end="28800" period="exp(0.006007)" departLane="best" departSpeed="avg" />
<flow id="bg1083" type="bg-car" route="bg-route146" begin="25200" end="28800" period="exp(0.021614)" departLane="best" departSpeed="avg" />
<flow id="bg1084" type="bg-car" route="bg-route147" begin="25200" end="28800" period="exp(0.010504)" departLane="best" departSpeed="avg" />
<flow id="bg1085" type="bg-car" route="bg-route148" begin="25200" end="28800" period="exp(0.002734)" departLane="best" departSpeed="avg" />
<flow id="bg1086" type="bg-car" route="bg-route149" begin="25200" end="28800" period="exp(0.005338)" departLane="best" departSpeed="avg" />
<flow id="bg1087" type="bg-car" route="bg-route150" begin="25200" end="28800" period="exp(0.008611)" departLane="best" departSpeed="avg" />
<flow id="bg1088" type="bg-car" route="bg-route151" begin="25200" end="28800" period="exp(0.004257)" departLane="best" departSpeed="avg" />
<flow id="bg1089" type="bg-car" route="bg-route152" begin="25200" end="28800" period="exp(0.002849)" departLane="best" departSpeed="avg" />
<flow id="bg1090" type="bg-car" route="bg-route153" begin="25200" end="28800" period="exp(0.002607)" departLane="best" departSpeed="avg" />
<flow id="bg1091" type="bg-car" route="bg-route154" begin="25200" end="28800" period="exp(0.001573)" departLane="best" departSpeed="avg" />
<flow id="bg1092" type="bg-car" route="bg-route155" begin="25200" end="28800" period="exp(0.023224)" departLane="best" departSpeed="avg" />
<flow id="bg1093" type="bg-car" route="bg-route156" begin="25200" end="28800" period="exp(0.008603)" departLane="best" departSpeed="avg" />
<flow id="bg1094" type="bg-car" route="bg-route157" begin="25200" end="28800" period="exp(0.010529)" departLane="best" departSpeed="avg" />
<flow id="bg1095" type="bg-car" route="bg-route158" begin="25200" end="28800" period="exp(0.012491)" departLane="best" departSpeed="avg" />
<flow id="bg1096" type="bg-car" route="bg-route159" begin="25200" end="28800" period="exp(0.006946)" departLane="best" departSpeed="avg" />
<flow id="bg1097" type="bg-car" route="bg-route160" begin="25200" end="28800" period="exp(0.007702)" departLane="best" departSpeed="avg" />
<flow id="bg1098" type="bg-car" route="bg-route161" begin="25200" end="28800" period="exp(0.002300)" departLane="best" departSpeed="avg" />
<flow id="bg1099" type="bg-car" route="bg-route162" begin="25200" end="28800" period="exp(0.000472)" departLane="best" departSpeed="avg" />
<flow id="bg1100" type="bg-truck" route="bg-route163" begin="25200" end="28800" period="exp(0.000955)" departLane="best" departSpeed="avg" />
<flow id="bg1101" type="bg-car" route="bg-route164" begin="25200" end="28800" period="exp(0.037379)" departLane="best" departSpeed="avg" />
<flow id="bg1102" type="bg-car" route="bg-route165" begin="25200" end="28800" period="exp(0.011031)" departLane="best" departSpeed="avg" />
<flow id="bg1103" type="bg-car" route="bg-route166" begin="25200" end="28800" period="exp(0.012707)" departLane="best" departSpeed="avg" />
<flow id="bg1104" type="bg-car" route="bg-route167" begin="25200" end="28800" period="exp(0.011450)" departLane="best" departSpeed="avg" />
<flow id="bg1105" type="bg-car" route="bg-route168" begin="25200" end="28800" period="exp(0.009936)" departLane="best" departSpeed="avg" />
<flow id="bg1106" type="bg-car" route="bg-route169" begin="25200" end="28800" period="exp(0.013388)" departLane="best" departSpeed="avg" />
<flow id="bg1107" type="bg-car" route="bg-route170" begin="25200" end="28800" period="exp(0.009014)" departLane="best" departSpeed="avg" />
<flow id="bg1108" type="bg-car" route="bg-route171" begin="25200" end="28800" period="exp(0.027801)" departLane="best" departSpeed="avg" />
<flow id="bg1109" type="bg-car" route="bg-route172" begin="25200" end="28800" period="exp(0.008925)" departLane="best" departSpeed="avg" />
<flow id="bg1110" type="bg-car" route="bg-route173" begin="25200" end="28800" period="exp(0.006451)" departLane="best" departSpeed="avg" />
<flow id="bg1111" type="bg-car" route="bg-route174" begin="25200" end="28800" period="exp(0.009313)" departLane="best" departSpeed="avg" />
<flow id="bg1112" type="bg-truck" route="bg-route174" begin="25200" end="28800" period="exp(0.000605)" departLane="best" departSpeed="avg" />
<flow id="bg1113" type="bg-car" route="bg-route175" begin="25200" end="28800" period="exp(0.009534)" departLane="best" departSpeed="avg" />
<flow id="bg1114" type="bg-truck" route="bg-route175" begin="25200" end="28800" period="exp(0.000471)" departLane="best" departSpeed="avg" />
<flow id="bg1115" type="bg-car" route="bg-route176" begin="25200" end="28800" period="exp(0.022976)" departLane="best" departSpeed="avg" />
<flow id="bg1116" type="bg-truck" route="bg-route177" begin="25200" end="28800" period="exp(0.000301)" departLane="best" departSpeed="avg" />
<flow id="bg1117" type="bg-car" route="bg-route178" begin="25200" end="28800" period="exp(0.008555)" departLane="best" departSpeed="avg" />
<flow id="bg1118" type="bg-car" route="bg-route179" begin="25200" end="28800" period="exp(0.006768)" departLane="best" departSpeed="avg" />
<flow id="bg1119" type="bg-car" route="bg-route180" begin="25200" end="28800" period="exp(0.008412)" departLane="best" departSpeed="avg" />
<flow id="bg1120" type="bg-car" route="bg-route181" begin="25200" end="28800" period="exp(0.008687)" departLane="best" departSpeed="avg" />
<flow id="bg1121" type="bg-car" route="bg-route182" begin="25200" end="28800" period="exp(0.004131)" departLane="best" departSpeed="avg" />
<flow id="bg1122" type="bg-car" route="bg-route183" begin="25200" end="28800" period="exp(0.000770)" departLane="best" departSpeed="avg" />
<flow id="bg1123" type="bg-car" route="bg-route184" begin="25200" end="28800" period="exp(0.021209)" departLane="best" departSpeed="avg" />
<flow id="bg1124" type="bg-car" route="bg-route185" begin="25200" end="28800" period="exp(0.007912)" departLane="best" departSpeed="avg" />
<flow id="bg1125" type="bg-car" route="bg-route186" begin="25200" end="28800" period="exp(0.009396)" departLane="best" departSpeed="avg" />
<flow id="bg1126" type="bg-car" route="bg-route187" begin="25200" end="28800" period="exp(0.006149)" departLane="best" departSpeed="avg" />
<flow id="bg1127" type="bg-car" route="bg-route188" begin="25200" end="28800" period="exp(0.001982)" departLane="best" departSpeed="avg" />
<flow id="bg1128" type="bg-car" route="bg-route189" begin="25200" end="28800" period="exp(0.008589)" departLane="best" departSpeed="avg" />
<flow id="bg1129" type="bg-car" route="bg-route190" begin="25200" end="28800" period="exp(0.008216)" departLane="best" departSpeed="avg" />
<flow id="bg1130" type="bg-car" route="bg-route191" begin="25200" end="28800" period="exp(0.037483)" departLane="best" departSpeed="avg" />
<flow id="bg1131" type="bg-truck" route="bg-route191" begin="25200" end="28800" period="exp(0.001164)" departLane="best" departSpeed="avg" />
<flow id="bg1132" type="bg-car" route="bg-route192" begin="25200" end="28800" period="exp(0.016702)" departLane="best" departSpeed="avg" />
<flow id="bg1133" type="bg-truck" route="bg-route193" begin="25200" end="28800" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg1134" type="bg-car" route="bg-route194" begin="25200" end="28800" period="exp(0.012223)" departLane="best" departSpeed="avg" />
<flow id="bg1135" type="bg-car" route="bg-route195" begin="25200" end="28800" period="exp(0.042507)" departLane="best" departSpeed="avg" />
<flow id="bg1136" type="bg-truck" route="bg-route195" begin="25200" end="28800" period="exp(0.001525)" departLane="best" departSpeed="avg" />
<flow id="bg1137" type="bg-car" route="bg-route196" begin="25200" end="28800" period="exp(0.004275)" departLane="best" departSpeed="avg" />
<flow id="bg1138" type="bg-car" route="bg-route197" begin="25200" end="28800" period="exp(0.028306)" departLane="best" departSpeed="avg" />
<flow id="bg1139" type="bg-car" route="bg-route198" begin="25200" end="28800" period="exp(0.009127)" departLane="best" departSpeed="avg" />
<flow id="bg1140" type="bg-car" route="bg-route200" begin="25200" end="28800" period="exp(0.019905)" departLane="best" departSpeed="avg" />
<flow id="bg1141" type="bg-car" route="bg-route201" begin="25200" end="28800" period="exp(0.000692)" departLane="best" departSpeed="avg" />
<flow id="bg1142" type="bg-car" route="bg-route202" begin="25200" end="28800" period="exp(0.005567)" departLane="best" departSpeed="avg" />
<flow id="bg1143" type="bg-car" route="bg-route203" begin="25200" end="28800" period="exp(0.004871)" departLane="best" departSpeed="avg" />
<flow id="bg1144" type="bg-truck" route="bg-route204" begin="25200" end="28800" period="exp(0.000968)" departLane="best" departSpeed="avg" />
<flow id="bg1145" type="bg-car" route="bg-route205" begin="25200" end="28800" period="exp(0.017765)" departLane="best" departSpeed="avg" />
<flow id="bg1146" type="bg-car" route="bg-route206" begin="25200" end="28800" period="exp(0.008323)" departLane="best" departSpeed="avg" />
<flow id="bg1147" type="bg-truck" route="bg-route207" begin="25200" end="28800" period="exp(0.001220)" departLane="best" departSpeed="avg" />
<flow id="bg1148" type="bg-car" route="bg-route208" begin="25200" end="28800" period="exp(0.010173)" departLane="best" departSpeed="avg" />
<flow id="bg1149" type="bg-car" route="bg-route209" begin="25200" end="28800" period="exp(0.008177)" departLane="best" departSpeed="avg" />
<flow id="bg1150" type="bg-truck" route="bg-route209" begin="25200" end="28800" period="exp(0.001254)" departLane="best" departSpeed="avg" />
<flow id="bg1151" type="bg-truck" route="bg-route210" begin="25200" end="28800" period="exp(0.000808)" departLane="best" departSpeed="avg" />
<flow id="bg1152" type="bg-car" route="bg-route211" begin="25200" end="28800" period="exp(0.039158)" departLane="best" departSpeed="avg" />
<flow id="bg1153" type="bg-truck" route="bg-route212" begin="25200" end="28800" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg1154" type="bg-car" route="bg-route213" begin="25200" end="28800" period="exp(0.018881)" departLane="best" departSpeed="avg" />
<flow id="bg1155" type="bg-truck" route="bg-route214" begin="25200" end="28800" period="exp(0.002341)" departLane="best" departSpeed="avg" />
<flow id="bg1156" type="bg-car" route="bg-route215" begin="25200" end="28800" period="exp(0.017453)" departLane="best" departSpeed="avg" />
<flow id="bg1157" type="bg-car" route="bg-route216" begin="25200" end="28800" period="exp(0.012589)" departLane="best" departSpeed="avg" />
<flow id="bg1158" type="bg-truck" route="bg-route216" begin="25200" end="28800" period="exp(0.000394)" departLane="best" departSpeed="avg" />
<flow id="bg1159" type="bg-car" route="bg-route217" begin="25200" end="28800" period="exp(0.016903)" departLane="best" departSpeed="avg" />
<flow id="bg1160" type="bg-truck" route="bg-route217" begin="25200" end="28800" period="exp(0.000813)" departLane="best" departSpeed="avg" />
<flow id="bg1161" type="bg-car" route="bg-route218" begin="25200" end="28800" period="exp(0.018080)" departLane="best" departSpeed="avg" />
<flow id="bg1162" type="bg-car" route="bg-route219" begin="25200" end="28800" period="exp(0.009241)" departLane="best" departSpeed="avg" />
<flow id="bg1163" type="bg-car" route="bg-route220" begin="25200" end="28800" period="exp(0.027220)" departLane="best" departSpeed="avg" />
<flow id="bg1164" type="bg-car" route="bg-route222" begin="25200" end="28800" period="exp(0.019778)" departLane="best" departSpeed="avg" />
<flow id="bg1165" type="bg-car" route="bg-route223" begin="25200" end="28800" period="exp(0.058690)" departLane="best" departSpeed="avg" />
<flow id="bg1166" type="bg-truck" route="bg-route223" begin="25200" end="28800" period="exp(0.001942)" departLane="best" departSpeed="avg" />
<flow id="bg1167" type="bg-car" route="bg-route224" begin="25200" end="28800" period="exp(0.011695)" departLane="best" departSpeed="avg" />
<flow id="bg1168" type="bg-car" route="bg-route225" begin="25200" end="28800" period="exp(0.009121)" departLane="best" departSpeed="avg" />
<flow id="bg1169" type="bg-car" route="bg-route226" begin="25200" end="28800" period="exp(0.000556)" departLane="best" departSpeed="avg" />
<flow id="bg1170" type="bg-truck" route="bg-route226" begin="25200" end="28800" period="exp(0.001445)" departLane="best" departSpeed="avg" />
<flow id="bg1171" type="bg-car" route="bg-route227" begin="25200" end="28800" period="exp(0.007857)" departLane="best" departSpeed="avg" />
<flow id="bg1172" type="bg-car" route="bg-route228" begin="25200" end="28800" period="exp(0.002768)" departLane="best" departSpeed="avg" />
<flow id="bg1173" type="bg-car" route="bg-route229" begin="25200" end="28800" period="exp(0.015315)" departLane="best" departSpeed="avg" />
<flow id="bg1174" type="bg-truck" route="bg-route230" begin="25200" end="28800" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg1175" type="bg-car" route="bg-route231" begin="25200" end="28800" period="exp(0.010365)" departLane="best" departSpeed="avg" />
<flow id="bg1176" type="bg-car" route="bg-route232" begin="25200" end="28800" period="exp(0.011608)" departLane="best" departSpeed="avg" />
<flow id="bg1177" type="bg-car" route="bg-route234" begin="25200" end="28800" period="exp(0.016134)" departLane="best" departSpeed="avg" />
<flow id="bg1178" type="bg-car" route="bg-route235" begin="25200" end="28800" period="exp(0.013955)" departLane="best" departSpeed="avg" />
<flow id="bg1179" type="bg-truck" route="bg-route236" begin="25200" end="28800" period="exp(0.000644)" departLane="best" departSpeed="avg" />
<flow id="bg1180" type="bg-car" route="bg-route237" begin="25200" end="28800" period="exp(0.016838)" departLane="best" departSpeed="avg" />
<flow id="bg1181" type="bg-car" route="bg-route238" begin="25200" end="28800" period="exp(0.017525)" departLane="best" departSpeed="avg" />
<flow id="bg1182" type="bg-car" route="bg-route240" begin="25200" end="28800" period="exp(0.026041)" departLane="best" departSpeed="avg" />
<flow id="bg1183" type="bg-car" route="bg-route241" begin="25200" end="28800" period="exp(0.067301)" departLane="best" departSpeed="avg" />
<flow id="bg1184" type="bg-truck" route="bg-route241" begin="25200" end="28800" period="exp(0.002512)" departLane="best" departSpeed="avg" />
<flow id="bg1185" type="bg-car" route="bg-route242" begin="25200" end="28800" period="exp(0.013050)" departLane="best" departSpeed="avg" />
<flow id="bg1186" type="bg-truck" route="bg-route243" begin="25200" end="28800" period="exp(0.001007)" departLane="best" departSpeed="avg" />
<flow id="bg1187" type="bg-car" route="bg-route244" begin="25200" end="28800" period="exp(0.006421)" departLane="best" departSpeed="avg" />
<flow id="bg1188" type="bg-car" route="bg-route245" begin="25200" end="28800" period="exp(0.033362)" departLane="best" departSpeed="avg" />
<flow id="bg1189" type="bg-car" route="bg-route246" begin="25200" end="28800" period="exp(0.037582)" departLane="best" departSpeed="avg" />
<flow id="bg1190" type="bg-car" route="bg-route247" begin="25200" end="28800" period="exp(0.006747)" departLane="best" departSpeed="avg" />
<flow id="bg1191" type="bg-car" route="bg-route249" begin="25200" end="28800" period="exp(0.020437)" departLane="best" departSpeed="avg" />
<flow id="bg1192" type="bg-car" route="bg-route250" begin="25200" end="28800" period="exp(0.001025)" departLane="best" departSpeed="avg" />
<flow id="bg1193" type="bg-car" route="bg-route251" begin="25200" end="28800" period="exp(0.004107)" departLane="best" departSpeed="avg" />
<flow id="bg1194" type="bg-car" route="bg-route252" begin="25200" end="28800" period="exp(0.002657)" departLane="best" departSpeed="avg" />
<flow id="bg1195" type="bg-car" route="bg-route253" begin="25200" end="28800" period="exp(0.003168)" departLane="best" departSpeed="avg" />
<flow id="bg1196" type="bg-truck" route="bg-route253" begin="25200" end="28800" period="exp(0.005860)" departLane="best" departSpeed="avg" />
<flow id="bg1197" type="bg-car" route="bg-route254" begin="25200" end="28800" period="exp(0.003108)" departLane="best" departSpeed="avg" />
<flow id="bg1198" type="bg-car" route="bg-route255" begin="25200" end="28800" period="exp(0.000499)" departLane="best" departSpeed="avg" />
<flow id="bg1199" type="bg-car" route="bg-route256" begin="25200" end="28800" period="exp(0.005490)" departLane="best" departSpeed="avg" />
<flow id="bg1200" type="bg-car" route="bg-route257" begin="25200" end="28800" period="exp(0.008491)" departLane="best" departSpeed="avg" />
<flow id="bg1201" type="bg-car" route="bg-route258" begin="25200" end="28800" period="exp(0.013645)" departLane="best" departSpeed="avg" />
<flow id="bg1202" type="bg-car" route="bg-route259" begin="25200" end="28800" period="exp(0.008299)" departLane="best" departSpeed="avg" />
<flow id="bg1203" type="bg-truck" route="bg-route259" begin="25200" end="28800" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg1204" type="bg-car" route="bg-route260" begin="25200" end="28800" period="exp(0.015806)" departLane="best" departSpeed="avg" />
<flow id="bg1205" type="bg-car" route="bg-route261" begin="25200" end="28800" period="exp(0.063298)" departLane="best" departSpeed="avg" />
<flow id="bg1206" type="bg-truck" route="bg-route261" begin="25200" end="28800" period="exp(0.000708)" departLane="best" departSpeed="avg" />
<flow id="bg1207" type="bg-car" route="bg-route262" begin="25200" end="28800" period="exp(0.010391)" departLane="best" departSpeed="avg" />
<flow id="bg1208" type="bg-car" route="bg-route263" begin="25200" end="28800" period="exp(0.021415)" departLane="best" departSpeed="avg" />
<flow id="bg1209" type="bg-car" route="bg-route264" begin="25200" end="28800" period="exp(0.051527)" departLane="best" departSpeed="avg" />
<flow id="bg1210" type="bg-car" route="bg-route265" begin="25200" end="28800" period="exp(0.003427)" departLane="best" departSpeed="avg" />
<flow id="bg1211" type="bg-truck" route="bg-route266" begin="25200" end="28800" period="exp(0.001358)" departLane="best" departSpeed="avg" />
<flow id="bg1212" type="bg-car" route="bg-route267" begin="25200" end="28800" period="exp(0.012267)" departLane="best" departSpeed="avg" />
<flow id="bg1213" type="bg-truck" route="bg-route267" begin="25200" end="28800" period="exp(0.001761)" departLane="best" departSpeed="avg" />
<flow id="bg1214" type="bg-truck" route="bg-route268" begin="25200" end="28800" period="exp(0.012928)" departLane="best" departSpeed="avg" />
<flow id="bg1215" type="bg-truck" route="bg-route269" begin="25200" end="28800" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg1216" type="bg-truck" route="bg-route270" begin="25200" end="28800" period="exp(0.000703)" departLane="best" departSpeed="avg" />
<flow id="bg1217" type="bg-truck" route="bg-route271" begin="25200" end="28800" period="exp(0.001005)" departLane="best" departSpeed="avg" />
<flow id="bg1218" type="bg-truck" route="bg-route272" begin="25200" end="28800" period="exp(0.002943)" departLane="best" departSpeed="avg" />
<flow id="bg1219" type="bg-truck" route="bg-route273" begin="25200" end="28800" period="exp(0.001197)" departLane="best" departSpeed="avg" />
<flow id="bg1220" type="bg-car" route="bg-route274" begin="25200" end="28800" period="exp(0.003683)" departLane="best" departSpeed="avg" />
<flow id="bg1221" type="bg-truck" route="bg-route274" begin="25200" end="28800" period="exp(0.001783)" departLane="best" departSpeed="avg" />
<flow id="bg1222" type="bg-truck" route="bg-route275" begin="25200" end="28800" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg1223" type="bg-car" route="bg-route276" begin="25200" end="28800" period="exp(0.002532)" departLane="best" departSpeed="avg" />
<flow id="bg1224" type="bg-car" route="bg-route277" begin="25200" end="28800" period="exp(0.043771)" departLane="best" departSpeed="avg" />
<flow id="bg1225" type="bg-truck" route="bg-route277" begin="25200" end="28800" period="exp(0.028304)" departLane="best" departSpeed="avg" />
<flow id="bg1226" type="bg-car" route="bg-route280" begin="25200" end="28800" period="exp(0.011028)" departLane="best" departSpeed="avg" />
<flow id="bg1227" type="bg-truck" route="bg-route281" begin="25200" end="28800" period="exp(0.004632)" departLane="best" departSpeed="avg" />
<flow id="bg1228" type="bg-car" route="bg-route282" begin="25200" end="28800" period="exp(0.009949)" departLane="best" departSpeed="avg" />
<flow id="bg1229" type="bg-car" route="bg-route283" begin="25200" end="28800" period="exp(0.005830)" departLane="best" departSpeed="avg" />
<flow id="bg1230" type="bg-car" route="bg-route284" begin="25200" end="28800" period="exp(0.000958)" departLane="best" departSpeed="avg" />
<flow id="bg1231" type="bg-car" route="bg-route285" begin="25200" end="28800" period="exp(0.005629)" departLane="best" departSpeed="avg" />
<flow id="bg1232" type="bg-truck" route="bg-route286" begin="25200" end="28800" period="exp(0.000520)" departLane="best" departSpeed="avg" />
<flow id="bg1233" type="bg-truck" route="bg-route289" begin="25200" end="28800" period="exp(0.011407)" departLane="best" departSpeed="avg" />
<flow id="bg1234" type="bg-truck" route="bg-route291" begin="25200" end="28800" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg1235" type="bg-car" route="bg-route292" begin="25200" end="28800" period="exp(0.021932)" departLane="best" departSpeed="avg" />
<flow id="bg1236" type="bg-car" route="bg-route293" begin="25200" end="28800" period="exp(0.007939)" departLane="best" departSpeed="avg" />
<flow id="bg1237" type="bg-car" route="bg-route294" begin="25200" end="28800" period="exp(0.003695)" departLane="best" departSpeed="avg" />
<flow id="bg1238" type="bg-truck" route="bg-route295" begin="25200" end="28800" period="exp(0.002214)" departLane="best" departSpeed="avg" />
<flow id="bg1239" type="bg-car" route="bg-route296" begin="25200" end="28800" period="exp(0.025903)" departLane="best" departSpeed="avg" />
<flow id="bg1240" type="bg-car" route="bg-route297" begin="25200" end="28800" period="exp(0.003089)" departLane="best" departSpeed="avg" />
<flow id="bg1241" type="bg-truck" route="bg-route298" begin="25200" end="28800" period="exp(0.001605)" departLane="best" departSpeed="avg" />
<flow id="bg1242" type="bg-car" route="bg-route299" begin="25200" end="28800" period="exp(0.003976)" departLane="best" departSpeed="avg" />
<flow id="bg1243" type="bg-car" route="bg-route300" begin="25200" end="28800" period="exp(0.001701)" departLane="best" departSpeed="avg" />
<flow id="bg1244" type="bg-car" route="bg-route301" begin="25200" end="28800" period="exp(0.011674)" departLane="best" departSpeed="avg" />
<flow id="bg1245" type="bg-car" route="bg-route302" begin="25200" end="28800" period="exp(0.000274)" departLane="best" departSpeed="avg" />
<flow id="bg1246" type="bg-car" route="bg-route303" begin="25200" end="28800" period="exp(0.001743)" departLane="best" departSpeed="avg" />
<flow id="bg1247" type="bg-truck" route="bg-route304" begin="25200" end="28800" period="exp(0.004070)" departLane="best" departSpeed="avg" />
<flow id="bg1248" type="bg-car" route="bg-route305" begin="25200" end="28800" period="exp(0.002249)" departLane="best" departSpeed="avg" />
<flow id="bg1249" type="bg-car" route="bg-route306" begin="25200" end="28800" period="exp(0.001618)" departLane="best" departSpeed="avg" />
<flow id="bg1250" type="bg-truck" route="bg-route307" begin="25200" end="28800" period="exp(0.001333)" departLane="best" departSpeed="avg" />
<flow id="bg1251" type="bg-car" route="bg-route308" begin="25200" end="28800" period="exp(0.002019)" departLane="best" departSpeed="avg" />
<flow id="bg1252" type="bg-car" route="bg-route309" begin="25200" end="28800" period="exp(0.003874)" departLane="best" departSpeed="avg" />
<flow id="bg1253" type="bg-car" route="bg-route310" begin="25200" end="28800" period="exp(0.001122)" departLane="best" departSpeed="avg" />
<flow id="bg1254" type="bg-truck" route="bg-route311" begin="25200" end="28800" period="exp(0.002302)" departLane="best" departSpeed="avg" />
<flow id="bg1255" type="bg-car" route="bg-route312" begin="25200" end="28800" period="exp(0.000529)" departLane="best" departSpeed="avg" />
<flow id="bg1256" type="bg-car" route="bg-route313" begin="25200" end="28800" period="exp(0.002254)" departLane="best" departSpeed="avg" />
<flow id="bg1257" type="bg-truck" route="bg-route314" begin="25200" end="28800" period="exp(0.002641)" departLane="best" departSpeed="avg" />
<flow id="bg1258" type="bg-car" route="bg-route315" begin="25200" end="28800" period="exp(0.002689)" departLane="best" departSpeed="avg" />
<flow id="bg1259" type="bg-car" route="bg-route316" begin="25200" end="28800" period="exp(0.001065)" departLane="best" departSpeed="avg" />
<flow id="bg1260" type="bg-truck" route="bg-route317" begin="25200" end="28800" period="exp(0.009129)" departLane="best" departSpeed="avg" />
<flow id="bg1261" type="bg-truck" route="bg-route318" begin="25200" end="28800" period="exp(0.001829)" departLane="best" departSpeed="avg" />
<flow id="bg1262" type="bg-car" route="bg-route319" begin="25200" end="28800" period="exp(0.004633)" departLane="best" departSpeed="avg" />
<flow id="bg1263" type="bg-car" route="bg-route320" begin="25200" end="28800" period="exp(0.002653)" departLane="best" departSpeed="avg" />
<flow id="bg1264" type="bg-truck" route="bg-route321" begin="25200" end="28800" period="exp(0.005482)" departLane="best" departSpeed="avg" />
<flow id="bg1265" type="bg-car" route="bg-route322" begin="25200" end="28800" period="exp(0.005521)" departLane="best" departSpeed="avg" />
<flow id="bg1266" type="bg-truck" route="bg-route323" begin="25200" end="28800" period="exp(0.008463)" departLane="best" departSpeed="avg" />
<flow id="bg1267" type="bg-car" route="bg-route324" begin="25200" end="28800" period="exp(0.000829)" departLane="best" departSpeed="avg" />
<flow id="bg1268" type="bg-car" route="bg-route325" begin="25200" end="28800" period="exp(0.002054)" departLane="best" departSpeed="avg" />
<flow id="bg1269" type="bg-truck" route="bg-route326" begin="25200" end="28800" period="exp(0.000629)" departLane="best" departSpeed="avg" />
<flow id="bg1270" type="bg-car" route="bg-route327" begin="25200" end="28800" period="exp(0.006630)" departLane="best" departSpeed="avg" />
<flow id="bg1271" type="bg-car" route="bg-route328" begin="25200" end="28800" period="exp(0.003444)" departLane="best" departSpeed="avg" />
<flow id="bg1272" type="bg-car" route="bg-route330" begin="25200" end="28800" period="exp(0.004128)" departLane="free" departSpeed="avg" />
<flow id="bg1273" type="bg-car" route="bg-route331" begin="25200" end="28800" period="exp(0.006388)" departLane="free" departSpeed="avg" />
<flow id="bg1274" type="bg-car" route="bg-route332" begin="25200" end="28800" period="exp(0.003662)" departLane="free" departSpeed="avg" />
<flow id="bg1275" type="bg-car" route="bg-route333" begin="25200" end="28800" period="exp(0.004174)" departLane="free" departSpeed="avg" />
<flow id="bg1276" type="bg-truck" route="bg-route334" begin="25200" end="28800" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg1277" type="bg-car" route="bg-route335" begin="25200" end="28800" period="exp(0.004220)" departLane="free" departSpeed="avg" />
<flow id="bg1278" type="bg-car" route="bg-route336" begin="25200" end="28800" period="exp(0.007232)" departLane="free" departSpeed="avg" />
<flow id="bg1279" type="bg-truck" route="bg-route336" begin="25200" end="28800" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg1280" type="bg-car" route="bg-route337" begin="25200" end="28800" period="exp(0.007355)" departLane="free" departSpeed="avg" />
<flow id="bg1281" type="bg-car" route="bg-route338" begin="25200" end="28800" period="exp(0.031533)" departLane="free" departSpeed="avg" />
<flow id="bg1282" type="bg-car" route="bg-route339" begin="25200" end="28800" period="exp(0.010826)" departLane="free" departSpeed="avg" />
<flow id="bg1283" type="bg-car" route="bg-route340" begin="25200" end="28800" period="exp(0.043643)" departLane="free" departSpeed="avg" />
<flow id="bg1284" type="bg-car" route="bg-route341" begin="25200" end="28800" period="exp(0.148930)" departLane="free" departSpeed="avg" />
<flow id="bg1285" type="bg-truck" route="bg-route341" begin="25200" end="28800" period="exp(0.000642)" departLane="best" departSpeed="avg" />
<flow id="bg1286" type="bg-car" route="bg-route342" begin="25200" end="28800" period="exp(0.008216)" departLane="free" departSpeed="avg" />
<flow id="bg1287" type="bg-car" route="bg-route343" begin="25200" end="28800" period="exp(0.013614)" departLane="free" departSpeed="avg" />
<flow id="bg1288" type="bg-car" route="bg-route344" begin="25200" end="28800" period="exp(0.000562)" departLane="free" departSpeed="avg" />
<flow id="bg1289" type="bg-car" route="bg-route345" begin="25200" end="28800" period="exp(0.013731)" departLane="free" departSpeed="avg" />
<flow id="bg1290" type="bg-car" route="bg-route346" begin="25200" end="28800" period="exp(0.020210)" departLane="free" departSpeed="avg" />
<flow id="bg1291" type="bg-car" route="bg-route347" begin="25200" end="28800" period="exp(0.015831)" departLane="free" departSpeed="avg" />
<flow id="bg1292" type="bg-car" route="bg-route348" begin="25200" end="28800" period="exp(0.181156)" departLane="free" departSpeed="avg" />
<flow id="bg1293" type="bg-car" route="bg-route349" begin="25200" end="28800" period="exp(0.012557)" departLane="free" departSpeed="avg" />
<flow id="bg1294" type="bg-car" route="bg-route350" begin="25200" end="28800" period="exp(0.009737)" departLane="free" departSpeed="avg" />
<flow id="bg1295" type="bg-car" route="bg-route351" begin="25200" end="28800" period="exp(0.005349)" departLane="free" departSpeed="avg" />
<flow id="bg1296" type="bg-car" route="bg-route352" begin="25200" end="28800" period="exp(0.323399)" departLane="free" departSpeed="avg" />
<flow id="bg1297" type="bg-car" route="bg-route353" begin="25200" end="28800" period="exp(0.396927)" departLane="free" departSpeed="avg" />
<flow id="bg1298" type="bg-truck" route="bg-route353" begin="25200" end="28800" period="exp(0.007896)" departLane="best" departSpeed="avg" />
<flow id="bg1299" type="bg-car" route="bg-route354" begin="25200" end="28800" period="exp(0.034890)" departLane="free" departSpeed="avg" />
<flow id="bg1300" type="bg-truck" route="bg-route354" begin="25200" end="28800" period="exp(0.001027)" departLane="best" departSpeed="avg" />
<flow id="bg1301" type="bg-car" route="bg-route355" begin="25200" end="28800" period="exp(0.012257)" departLane="free" departSpeed="avg" />
<flow id="bg1302" type="bg-truck" route="bg-route355" begin="25200" end="28800" period="exp(0.000563)" departLane="best" departSpeed="avg" />
<flow id="bg1303" type="bg-car" route="bg-route356" begin="25200" end="28800" period="exp(0.008929)" departLane="free" departSpeed="avg" />
<flow id="bg1304" type="bg-car" route="bg-route357" begin="25200" end="28800" period="exp(0.007828)" departLane="free" departSpeed="avg" />
<flow id="bg1305" type="bg-car" route="bg-route358" begin="25200" end="28800" period="exp(0.036654)" departLane="free" departSpeed="avg" />
<flow id="bg1306" type="bg-truck" route="bg-route358" begin="25200" end="28800" period="exp(0.001267)" departLane="best" departSpeed="avg" />
<flow id="bg1307" type="bg-car" route="bg-route359" begin="25200" end="28800" period="exp(0.015231)" departLane="free" departSpeed="avg" />
<flow id="bg1308" type="bg-truck" route="bg-route360" begin="25200" end="28800" period="exp(0.003198)" departLane="best" departSpeed="avg" />
<flow id="bg1309" type="bg-truck" route="bg-route361" begin="25200" end="28800" period="exp(0.001341)" departLane="best" departSpeed="avg" />
<flow id="bg1310" type="bg-truck" route="bg-route362" begin="25200" end="28800" period="exp(0.008142)" departLane="best" departSpeed="avg" />
<flow id="bg1311" type="bg-car" route="bg-route363" begin="25200" end="28800" period="exp(0.000280)" departLane="free" departSpeed="avg" />
<flow id="bg1312" type="bg-truck" route="bg-route364" begin="25200" end="28800" period="exp(0.004408)" departLane="best" departSpeed="avg" />
<flow id="bg1313" type="bg-car" route="bg-route365" begin="25200" end="28800" period="exp(0.012339)" departLane="free" departSpeed="avg" />
<flow id="bg1314" type="bg-car" route="bg-route366" begin="25200" end="28800" period="exp(0.010415)" departLane="free" departSpeed="avg" />
<flow id="bg1315" type="bg-car" route="bg-route367" begin="25200" end="28800" period="exp(0.009973)" departLane="free" departSpeed="avg" />
<flow id="bg1316" type="bg-car" route="bg-route368" begin="25200" end="28800" period="exp(0.034212)" departLane="free" departSpeed="avg" />
<flow id="bg1317" type="bg-car" route="bg-route369" begin="25200" end="28800" period="exp(0.431702)" departLane="free" departSpeed="avg" />
<flow id="bg1318" type="bg-car" route="bg-route370" begin="25200" end="28800" period="exp(0.043769)" departLane="free" departSpeed="avg" />
<flow id="bg1319" type="bg-car" route="bg-route371" begin="25200" end="28800" period="exp(0.030860)" departLane="free" departSpeed="avg" />
<flow id="bg1320" type="bg-car" route="bg-route372" begin="25200" end="28800" period="exp(0.022270)" departLane="free" departSpeed="avg" />
<flow id="bg1321" type="bg-car" route="bg-route373" begin="25200" end="28800" period="exp(0.015855)" departLane="free" departSpeed="avg" />
<flow id="bg1322" type="bg-car" route="bg-route374" begin="25200" end="28800" period="exp(0.081137)" departLane="free" departSpeed="avg" />
<flow id="bg1323" type="bg-truck" route="bg-route374" begin="25200" end="28800" period="exp(0.001732)" departLane="best" departSpeed="avg" />
<flow id="bg1324" type="bg-car" route="bg-route375" begin="25200" end="28800" period="exp(0.038315)" departLane="free" departSpeed="avg" />
<flow id="bg1325" type="bg-car" route="bg-route376" begin="25200" end="28800" period="exp(0.019036)" departLane="free" departSpeed="avg" />
<flow id="bg1326" type="bg-truck" route="bg-route376" begin="25200" end="28800" period="exp(0.000243)" departLane="best" departSpeed="avg" />
<flow id="bg1327" type="bg-car" route="bg-route377" begin="25200" end="28800" period="exp(0.011324)" departLane="free" departSpeed="avg" />
<flow id="bg1328" type="bg-car" route="bg-route378" begin="25200" end="28800" period="exp(0.015794)" departLane="free" departSpeed="avg" />
<flow id="bg1329" type="bg-car" route="bg-route379" begin="25200" end="28800" period="exp(0.010443)" departLane="free" departSpeed="avg" />
<flow id="bg1330" type="bg-truck" route="bg-route379" begin="25200" end="28800" period="exp(0.002116)" departLane="best" departSpeed="avg" />
<flow id="bg1331" type="bg-car" route="bg-route380" begin="25200" end="28800" period="exp(0.055137)" departLane="free" departSpeed="avg" />
<flow id="bg1332" type="bg-truck" route="bg-route380" begin="25200" end="28800" period="exp(0.001884)" departLane="best" departSpeed="avg" />
<flow id="bg1333" type="bg-car" route="bg-route381" begin="25200" end="28800" period="exp(0.023071)" departLane="free" departSpeed="avg" />
<flow id="bg1334" type="bg-car" route="bg-route382" begin="25200" end="28800" period="exp(0.010142)" departLane="free" departSpeed="avg" />
<flow id="bg1335" type="bg-car" route="bg-route383" begin="25200" end="28800" period="exp(0.002220)" departLane="free" departSpeed="avg" />
<flow id="bg1336" type="bg-car" route="bg-route384" begin="25200" end="28800" period="exp(0.012648)" departLane="free" departSpeed="avg" />
<flow id="bg1337" type="bg-car" route="bg-route385" begin="25200" end="28800" period="exp(0.115059)" departLane="free" departSpeed="avg" />
<flow id="bg1338" type="bg-truck" route="bg-route386" begin="25200" end="28800" period="exp(0.011376)" departLane="best" departSpeed="avg" />
<flow id="bg1339" type="bg-car" route="bg-route387" begin="25200" end="28800" period="exp(0.007693)" departLane="free" departSpeed="avg" />
<flow id="bg1340" type="bg-car" route="bg-route388" begin="25200" end="28800" period="exp(0.084271)" departLane="free" departSpeed="avg" />
<flow id="bg1341" type="bg-car" route="bg-route389" begin="25200" end="28800" period="exp(0.037108)" departLane="free" departSpeed="avg" />
<flow id="bg1342" type="bg-truck" route="bg-route390" begin="25200" end="28800" period="exp(0.002565)" departLane="best" departSpeed="avg" />
<flow id="bg1343" type="bg-car" route="bg-route391" begin="25200" end="28800" period="exp(0.003071)" departLane="free" departSpeed="avg" />
<flow id="bg1344" type="bg-car" route="bg-route392" begin="25200" end="28800" period="exp(0.060682)" departLane="free" departSpeed="avg" />
<flow id="bg1345" type="bg-car" route="bg-route393" begin="25200" end="28800" period="exp(0.042919)" departLane="free" departSpeed="avg" />
<flow id="bg1346" type="bg-truck" route="bg-route393" begin="25200" end="28800" period="exp(0.009564)" departLane="best" departSpeed="avg" />
<flow id="bg1347" type="bg-car" route="bg-route394" begin="25200" end="28800" period="exp(0.140380)" departLane="free" departSpeed="avg" />
<flow id="bg1348" type="bg-car" route="bg-route395" begin="25200" end="28800" period="exp(0.246968)" departLane="free" departSpeed="avg" />
<flow id="bg1349" type="bg-truck" route="bg-route395" begin="25200" end="28800" period="exp(0.028691)" departLane="best" departSpeed="avg" />
<flow id="bg1350" type="bg-car" route="bg-route396" begin="25200" end="28800" period="exp(0.001232)" departLane="free" departSpeed="avg" />
<flow id="bg1351" type="bg-car" route="bg-route397" begin="25200" end="28800" period="exp(0.000904)" departLane="free" departSpeed="avg" />
<flow id="bg1352" type="bg-car" route="bg-route398" begin="25200" end="28800" period="exp(0.005215)" departLane="free" departSpeed="avg" />
<flow id="bg1353" type="bg-car" route="bg-route399" begin="25200" end="28800" period="exp(0.005249)" departLane="free" departSpeed="avg" />
<flow id="bg1354" type="bg-car" route="bg-route400" begin="25200" end="28800" period="exp(0.004787)" departLane="free" departSpeed="avg" />
<flow id="bg1355" type="bg-truck" route="bg-route401" begin="25200" end="28800" period="exp(0.001321)" departLane="best" departSpeed="avg" />
<flow id="bg1356" type="bg-car" route="bg-route402" begin="25200" end="28800" period="exp(0.066673)" departLane="free" departSpeed="avg" />
<flow id="bg1357" type="bg-car" route="bg-route403" begin="25200" end="28800" period="exp(0.008773)" departLane="free" departSpeed="avg" />
<flow id="bg1358" type="bg-car" route="bg-route404" begin="25200" end="28800" period="exp(0.034761)" departLane="free" departSpeed="avg" />
<flow id="bg1359" type="bg-car" route="bg-route405" begin="25200" end="28800" period="exp(0.000489)" departLane="free" departSpeed="avg" />
<flow id="bg1360" type="bg-car" route="bg-route406" begin="25200" end="28800" period="exp(0.080353)" departLane="free" departSpeed="avg" />
<flow id="bg1361" type="bg-truck" route="bg-route406" begin="25200" end="28800" period="exp(0.016168)" departLane="best" departSpeed="avg" />
<flow id="bg1362" type="bg-car" route="bg-route407" begin="25200" end="28800" period="exp(0.025108)" departLane="free" departSpeed="avg" />
<flow id="bg1363" type="bg-car" route="bg-route408" begin="25200" end="28800" period="exp(0.019030)" departLane="free" departSpeed="avg" />
<flow id="bg1364" type="bg-car" route="bg-route409" begin="25200" end="28800" period="exp(0.014160)" departLane="free" departSpeed="avg" />
<flow id="bg1365" type="bg-car" route="bg-route410" begin="25200" end="28800" period="exp(0.008258)" departLane="free" departSpeed="avg" />
<flow id="bg1366" type="bg-truck" route="bg-route411" begin="25200" end="28800" period="exp(0.005547)" departLane="best" departSpeed="avg" />
<flow id="bg1367" type="bg-car" route="bg-route412" begin="25200" end="28800" period="exp(0.024593)" departLane="free" departSpeed="avg" />
<flow id="bg1368" type="bg-car" route="bg-route413" begin="25200" end="28800" period="exp(0.000367)" departLane="free" departSpeed="avg" />
<flow id="bg1369" type="bg-truck" route="bg-route414" begin="25200" end="28800" period="exp(0.004417)" departLane="best" departSpeed="avg" />
<flow id="bg1370" type="bg-car" route="bg-route415" begin="25200" end="28800" period="exp(0.045701)" departLane="free" departSpeed="avg" />
<flow id="bg1371" type="bg-car" route="bg-route416" begin="25200" end="28800" period="exp(0.005664)" departLane="free" departSpeed="avg" />
<flow id="bg1372" type="bg-car" route="bg-route417" begin="25200" end="28800" period="exp(0.095927)" departLane="free" departSpeed="avg" />
<flow id="bg1373" type="bg-truck" route="bg-route417" begin="25200" end="28800" period="exp(0.001426)" departLane="best" departSpeed="avg" />
<flow id="bg1374" type="bg-car" route="bg-route418" begin="25200" end="28800" period="exp(0.043179)" departLane="free" departSpeed="avg" />
<flow id="bg1375" type="bg-car" route="bg-route419" begin="25200" end="28800" period="exp(0.010953)" departLane="free" departSpeed="avg" />
<flow id="bg1376" type="bg-truck" route="bg-route419" begin="25200" end="28800" period="exp(0.000818)" departLane="best" departSpeed="avg" />
<flow id="bg1377" type="bg-car" route="bg-route420" begin="25200" end="28800" period="exp(0.035357)" departLane="free" departSpeed="avg" />
<flow id="bg1378" type="bg-car" route="bg-route421" begin="25200" end="28800" period="exp(0.023454)" departLane="free" departSpeed="avg" />
<flow id="bg1379" type="bg-car" route="bg-route422" begin="25200" end="28800" period="exp(0.017556)" departLane="free" departSpeed="avg" />
<flow id="bg1380" type="bg-truck" route="bg-route422" begin="25200" end="28800" period="exp(0.000685)" departLane="best" departSpeed="avg" />
<flow id="bg1381" type="bg-car" route="bg-route423" begin="25200" end="28800" period="exp(0.011393)" departLane="free" departSpeed="avg" />
<flow id="bg1382" type="bg-car" route="bg-route424" begin="25200" end="28800" period="exp(0.019240)" departLane="free" departSpeed="avg" />
<flow id="bg1383" type="bg-car" route="bg-route425" begin="25200" end="28800" period="exp(0.011976)" departLane="free" departSpeed="avg" />
<flow id="bg1384" type="bg-car" route="bg-route426" begin="25200" end="28800" period="exp(0.016416)" departLane="free" departSpeed="avg" />
<flow id="bg1385" type="bg-car" route="bg-route427" begin="25200" end="28800" period="exp(0.010126)" departLane="free" departSpeed="avg" />
<flow id="bg1386" type="bg-car" route="bg-route428" begin="25200" end="28800" period="exp(0.006272)" departLane="free" departSpeed="avg" />
<flow id="bg1387" type="bg-car" route="bg-route429" begin="25200" end="28800" period="exp(0.020263)" departLane="free" departSpeed="avg" />
<flow id="bg1388" type="bg-car" route="bg-route430" begin="25200" end="28800" period="exp(0.008259)" departLane="free" departSpeed="avg" />
<flow id="bg1389" type="bg-car" route="bg-route431" begin="25200" end="28800" period="exp(0.042968)" departLane="free" departSpeed="avg" />
<flow id="bg1390" type="bg-car" route="bg-route432" begin="25200" end="28800" period="exp(0.023745)" departLane="free" departSpeed="avg" />
<flow id="bg1391" type="bg-car" route="bg-route433" begin="25200" end="28800" period="exp(0.652992)" departLane="free" departSpeed="avg" />
<flow id="bg1392" type="bg-car" route="bg-route434" begin="25200" end="28800" period="exp(0.055473)" departLane="free" departSpeed="avg" />
<flow id="bg1393" type="bg-car" route="bg-route435" begin="25200" end="28800" period="exp(0.043898)" departLane="free" departSpeed="avg" />
<flow id="bg1394" type="bg-car" route="bg-route436" begin="25200" end="28800" period="exp(0.081459)" departLane="free" departSpeed="avg" />
<flow id="bg1395" type="bg-truck" route="bg-route436" begin="25200" end="28800" period="exp(0.010083)" departLane="best" departSpeed="avg" />
<flow id="bg1396" type="bg-car" route="bg-route437" begin="25200" end="28800" period="exp(0.084109)" departLane="free" departSpeed="avg" />
<flow id="bg1397" type="bg-truck" route="bg-route437" begin="25200" end="28800" period="exp(0.002674)" departLane="best" departSpeed="avg" />
<flow id="bg1398" type="bg-car" route="bg-route438" begin="25200" end="28800" period="exp(0.662501)" departLane="free" departSpeed="avg" />
<flow id="bg1399" type="bg-car" route="bg-route439" begin="25200" end="28800" period="exp(0.220594)" departLane="free" departSpeed="avg" />
<flow id="bg1400" type="bg-car" route="bg-route440" begin="25200" end="28800" period="exp(0.026380)" departLane="free" departSpeed="avg" />
<flow id="bg1401" type="bg-car" route="bg-route441" begin="25200" end="28800" period="exp(0.011650)" departLane="free" departSpeed="avg" />
<flow id="bg1402" type="bg-car" route="bg-route442" begin="25200" end="28800" period="exp(0.053696)" departLane="free" departSpeed="avg" />
<flow id="bg1403" type="bg-truck" route="bg-route442" begin="25200" end="28800" period="exp(0.000909)" departLane="best" departSpeed="avg" />
<flow id="bg1404" type="bg-car" route="bg-route443" begin="25200" end="28800" period="exp(0.021047)" departLane="free" departSpeed="avg" />
<flow id="bg1405" type="bg-car" route="bg-route444" begin="25200" end="28800" period="exp(0.010102)" departLane="free" departSpeed="avg" />
<flow id="bg1406" type="bg-car" route="bg-route445" begin="25200" end="28800" period="exp(0.005144)" departLane="free" departSpeed="avg" />
<flow id="bg1407" type="bg-car" route="bg-route446" begin="25200" end="28800" period="exp(0.009783)" departLane="free" departSpeed="avg" />
<flow id="bg1408" type="bg-car" route="bg-route447" begin="25200" end="28800" period="exp(0.030481)" departLane="free" departSpeed="avg" />
<flow id="bg1409" type="bg-truck" route="bg-route447" begin="25200" end="28800" period="exp(0.002420)" departLane="best" departSpeed="avg" />
<flow id="bg1410" type="bg-car" route="bg-route448" begin="25200" end="28800" period="exp(0.015598)" departLane="free" departSpeed="avg" />
<flow id="bg1411" type="bg-car" route="bg-route449" begin="25200" end="28800" period="exp(0.004039)" departLane="free" departSpeed="avg" />
<flow id="bg1412" type="bg-car" route="bg-route450" begin="25200" end="28800" period="exp(0.073175)" departLane="free" departSpeed="avg" />
<flow id="bg1413" type="bg-car" route="bg-route451" begin="25200" end="28800" period="exp(0.057327)" departLane="free" departSpeed="avg" />
<flow id="bg1414" type="bg-car" route="bg-route452" begin="25200" end="28800" period="exp(0.017764)" departLane="free" departSpeed="avg" />
<flow id="bg1415" type="bg-car" route="bg-route453" begin="25200" end="28800" period="exp(0.001049)" departLane="free" departSpeed="avg" />
<flow id="bg1416" type="bg-car" route="bg-route454" begin="25200" end="28800" period="exp(0.040623)" departLane="free" departSpeed="avg" />
<flow id="bg1417" type="bg-car" route="bg-route455" begin="25200" end="28800" period="exp(0.027627)" departLane="free" departSpeed="avg" />
<flow id="bg1418" type="bg-truck" route="bg-route455" begin="25200" end="28800" period="exp(0.008024)" departLane="best" departSpeed="avg" />
<flow id="bg1419" type="bg-car" route="bg-route456" begin="25200" end="28800" period="exp(0.089863)" departLane="free" departSpeed="avg" />
<flow id="bg1420" type="bg-car" route="bg-route457" begin="25200" end="28800" period="exp(0.060206)" departLane="free" departSpeed="avg" />
<flow id="bg1421" type="bg-truck" route="bg-route457" begin="25200" end="28800" period="exp(0.001675)" departLane="best" departSpeed="avg" />
<flow id="bg1422" type="bg-car" route="bg-route458" begin="25200" end="28800" period="exp(0.038701)" departLane="free" departSpeed="avg" />
<flow id="bg1423" type="bg-truck" route="bg-route458" begin="25200" end="28800" period="exp(0.001301)" departLane="best" departSpeed="avg" />
<flow id="bg1424" type="bg-car" route="bg-route459" begin="25200" end="28800" period="exp(0.021286)" departLane="free" departSpeed="avg" />
<flow id="bg1425" type="bg-car" route="bg-route460" begin="25200" end="28800" period="exp(0.005227)" departLane="free" departSpeed="avg" />
<flow id="bg1426" type="bg-car" route="bg-route461" begin="25200" end="28800" period="exp(0.006012)" departLane="free" departSpeed="avg" />
<flow id="bg1427" type="bg-car" route="bg-route462" begin="25200" end="28800" period="exp(0.009315)" departLane="free" departSpeed="avg" />
<flow id="bg1428" type="bg-truck" route="bg-route463" begin="25200" end="28800" period="exp(0.001234)" departLane="best" departSpeed="avg" />
<flow id="bg1429" type="bg-car" route="bg-route464" begin="25200" end="28800" period="exp(0.015993)" departLane="free" departSpeed="avg" />
<flow id="bg1430" type="bg-car" route="bg-route465" begin="25200" end="28800" period="exp(0.037330)" departLane="free" departSpeed="avg" />
<flow id="bg1431" type="bg-car" route="bg-route466" begin="25200" end="28800" period="exp(0.009606)" departLane="free" departSpeed="avg" />
<flow id="bg1432" type="bg-truck" route="bg-route466" begin="25200" end="28800" period="exp(0.000726)" departLane="best" departSpeed="avg" />
<flow id="bg1433" type="bg-car" route="bg-route467" begin="25200" end="28800" period="exp(0.015263)" departLane="free" departSpeed="avg" />
<flow id="bg1434" type="bg-truck" route="bg-route468" begin="25200" end="28800" period="exp(0.002986)" departLane="best" departSpeed="avg" />
<flow id="bg1435" type="bg-truck" route="bg-route469" begin="25200" end="28800" period="exp(0.001263)" departLane="best" departSpeed="avg" />
<flow id="bg1436" type="bg-truck" route="bg-route470" begin="25200" end="28800" period="exp(0.007218)" departLane="best" departSpeed="avg" />
<flow id="bg1437" type="bg-car" route="bg-route471" begin="25200" end="28800" period="exp(0.036779)" departLane="free" departSpeed="avg" />
<flow id="bg1438" type="bg-truck" route="bg-route471" begin="25200" end="28800" period="exp(0.006632)" departLane="best" departSpeed="avg" />
<flow id="bg1439" type="bg-car" route="bg-route472" begin="25200" end="28800" period="exp(0.005726)" departLane="free" departSpeed="avg" />
<flow id="bg1440" type="bg-car" route="bg-route473" begin="25200" end="28800" period="exp(0.004470)" departLane="free" departSpeed="avg" />
<flow id="bg1441" type="bg-car" route="bg-route474" begin="25200" end="28800" period="exp(0.000738)" departLane="free" departSpeed="avg" />
<flow id="bg1442" type="bg-car" route="bg-route475" begin="25200" end="28800" period="exp(0.010762)" departLane="free" departSpeed="avg" />
<flow id="bg1443" type="bg-car" route="bg-route476" begin="25200" end="28800" period="exp(0.007133)" departLane="free" departSpeed="avg" />
<flow id="bg1444" type="bg-truck" route="bg-route477" begin="25200" end="28800" period="exp(0.002740)" departLane="best" departSpeed="avg" />
<flow id="bg1445" type="bg-car" route="bg-route478" begin="25200" end="28800" period="exp(0.001646)" departLane="free" departSpeed="avg" />
<flow id="bg1446" type="bg-car" route="bg-route479" begin="25200" end="28800" period="exp(0.135342)" departLane="free" departSpeed="avg" />
<flow id="bg1447" type="bg-car" route="bg-route480" begin="25200" end="28800" period="exp(0.020584)" departLane="free" departSpeed="avg" />
<flow id="bg1448" type="bg-car" route="bg-route481" begin="25200" end="28800" period="exp(0.023534)" departLane="free" departSpeed="avg" />
<flow id="bg1449" type="bg-car" route="bg-route482" begin="25200" end="28800" period="exp(0.024440)" departLane="free" departSpeed="avg" />
<flow id="bg1450" type="bg-truck" route="bg-route483" begin="25200" end="28800" period="exp(0.001871)" departLane="best" departSpeed="avg" />
<flow id="bg1451" type="bg-car" route="bg-route484" begin="25200" end="28800" period="exp(0.051420)" departLane="free" departSpeed="avg" />
<flow id="bg1452" type="bg-car" route="bg-route485" begin="25200" end="28800" period="exp(0.649093)" departLane="free" departSpeed="avg" />
<flow id="bg1453" type="bg-truck" route="bg-route486" begin="25200" end="28800" period="exp(0.001124)" departLane="best" departSpeed="avg" />
<flow id="bg1454" type="bg-truck" route="bg-route487" begin="25200" end="28800" period="exp(0.003446)" departLane="best" departSpeed="avg" />
<flow id="bg1455" type="bg-truck" route="bg-route488" begin="25200" end="28800" period="exp(0.007578)" departLane="best" departSpeed="avg" />
<flow id="bg1456" type="bg-car" route="bg-route489" begin="25200" end="28800" period="exp(0.000226)" departLane="free" departSpeed="avg" />
<flow id="bg1457" type="bg-truck" route="bg-route489" begin="25200" end="28800" period="exp(0.003104)" departLane="best" departSpeed="avg" />
<flow id="bg1458" type="bg-car" route="bg-route490" begin="25200" end="28800" period="exp(0.001320)" departLane="free" departSpeed="avg" />
<flow id="bg1459" type="bg-truck" route="bg-route490" begin="25200" end="28800" period="exp(0.000253)" departLane="best" departSpeed="avg" />
<flow id="bg1460" type="bg-car" route="bg-route492" begin="25200" end="28800" period="exp(0.030696)" departLane="free" departSpeed="avg" />
<flow id="bg1461" type="bg-car" route="bg-route493" begin="25200" end="28800" period="exp(0.003173)" departLane="free" departSpeed="avg" />
<flow id="bg1462" type="bg-car" route="bg-route494" begin="25200" end="28800" period="exp(0.012830)" departLane="free" departSpeed="avg" />
<flow id="bg1463" type="bg-truck" route="bg-route494" begin="25200" end="28800" period="exp(0.001526)" departLane="best" departSpeed="avg" />
<flow id="bg1464" type="bg-car" route="bg-route495" begin="25200" end="28800" period="exp(0.034732)" departLane="free" departSpeed="avg" />
<flow id="bg1465" type="bg-car" route="bg-route496" begin="25200" end="28800" period="exp(0.370915)" departLane="free" departSpeed="avg" />
<flow id="bg1466" type="bg-truck" route="bg-route496" begin="25200" end="28800" period="exp(0.008913)" departLane="best" departSpeed="avg" />
<flow id="bg1467" type="bg-car" route="bg-route497" begin="25200" end="28800" period="exp(0.076980)" departLane="free" departSpeed="avg" />
<flow id="bg1468" type="bg-car" route="bg-route498" begin="25200" end="28800" period="exp(0.018165)" departLane="free" departSpeed="avg" />
<flow id="bg1469" type="bg-car" route="bg-route499" begin="25200" end="28800" period="exp(0.009396)" departLane="free" departSpeed="avg" />
<flow id="bg1470" type="bg-car" route="bg-route500" begin="25200" end="28800" period="exp(0.013723)" departLane="free" departSpeed="avg" />
<flow id="bg1471" type="bg-car" route="bg-route501" begin="25200" end="28800" period="exp(0.021303)" departLane="free" departSpeed="avg" />
<flow id="bg1472" type="bg-car" route="bg-route502" begin="25200" end="28800" period="exp(0.027783)" departLane="free" departSpeed="avg" />
<flow id="bg1473" type="bg-truck" route="bg-route502" begin="25200" end="28800" period="exp(0.002993)" departLane="best" departSpeed="avg" />
<flow id="bg1474" type="bg-car" route="bg-route503" begin="25200" end="28800" period="exp(0.008532)" departLane="free" departSpeed="avg" />
<flow id="bg1475" type="bg-car" route="bg-route504" begin="25200" end="28800" period="exp(0.005812)" departLane="free" departSpeed="avg" />
<flow id="bg1476" type="bg-truck" route="bg-route504" begin="25200" end="28800" period="exp(0.000663)" departLane="best" departSpeed="avg" />
<flow id="bg1477" type="bg-car" route="bg-route505" begin="25200" end="28800" period="exp(0.118003)" departLane="free" departSpeed="avg" />
<flow id="bg1478" type="bg-truck" route="bg-route505" begin="25200" end="28800" period="exp(0.003093)" departLane="best" departSpeed="avg" />
<flow id="bg1479" type="bg-truck" route="bg-route506" begin="25200" end="28800" period="exp(0.002803)" departLane="best" departSpeed="avg" />
<flow id="bg1480" type="bg-truck" route="bg-route507" begin="25200" end="28800" period="exp(0.002774)" departLane="best" departSpeed="avg" />
<flow id="bg1481" type="bg-car" route="bg-route508" begin="25200" end="28800" period="exp(0.004959)" departLane="free" departSpeed="avg" />
<flow id="bg1482" type="bg-truck" route="bg-route509" begin="25200" end="28800" period="exp(0.000640)" departLane="best" departSpeed="avg" />
<flow id="bg1483" type="bg-car" route="bg-route510" begin="25200" end="28800" period="exp(0.007174)" departLane="free" departSpeed="avg" />
<flow id="bg1484" type="bg-truck" route="bg-route510" begin="25200" end="28800" period="exp(0.001886)" departLane="best" departSpeed="avg" />
<flow id="bg1485" type="bg-truck" route="bg-route511" begin="25200" end="28800" period="exp(0.008981)" departLane="best" departSpeed="avg" />
<flow id="bg1486" type="bg-car" route="bg-route512" begin="25200" end="28800" period="exp(0.096748)" departLane="free" departSpeed="avg" />
<flow id="bg1487" type="bg-truck" route="bg-route512" begin="25200" end="28800" period="exp(0.016518)" departLane="best" departSpeed="avg" />
<flow id="bg1488" type="bg-car" route="bg-route513" begin="25200" end="28800" period="exp(0.031146)" departLane="free" departSpeed="avg" />
<flow id="bg1489" type="bg-truck" route="bg-route513" begin="25200" end="28800" period="exp(0.004162)" departLane="best" departSpeed="avg" />
<flow id="bg1490" type="bg-car" route="bg-route514" begin="25200" end="28800" period="exp(0.024148)" departLane="free" departSpeed="avg" />
<flow id="bg1491" type="bg-car" route="bg-route515" begin="25200" end="28800" period="exp(0.016492)" departLane="free" departSpeed="avg" />
<flow id="bg1492" type="bg-car" route="bg-route516" begin="25200" end="28800" period="exp(0.004784)" departLane="free" departSpeed="avg" />
<flow id="bg1493" type="bg-truck" route="bg-route516" begin="25200" end="28800" period="exp(0.002544)" departLane="best" departSpeed="avg" />
<flow id="bg1494" type="bg-truck" route="bg-route517" begin="25200" end="28800" period="exp(0.090160)" departLane="best" departSpeed="avg" />
<flow id="bg1495" type="bg-car" route="bg-route518" begin="25200" end="28800" period="exp(0.168819)" departLane="free" departSpeed="avg" />
<flow id="bg1496" type="bg-truck" route="bg-route518" begin="25200" end="28800" period="exp(0.003834)" departLane="best" departSpeed="avg" />
<flow id="bg1497" type="bg-car" route="bg-route519" begin="25200" end="28800" period="exp(0.031032)" departLane="free" departSpeed="avg" />
<flow id="bg1498" type="bg-car" route="bg-route520" begin="25200" end="28800" period="exp(0.075075)" departLane="free" departSpeed="avg" />
<flow id="bg1499" type="bg-car" route="bg-route521" begin="25200" end="28800" period="exp(0.095898)" departLane="free" departSpeed="avg" />
<flow id="bg1500" type="bg-truck" route="bg-route521" begin="25200" end="28800" period="exp(0.006020)" departLane="best" departSpeed="avg" />
<flow id="bg1501" type="bg-car" route="bg-route522" begin="25200" end="28800" period="exp(0.066166)" departLane="free" departSpeed="avg" />
<flow id="bg1502" type="bg-truck" route="bg-route523" begin="25200" end="28800" period="exp(0.002237)" departLane="best" departSpeed="avg" />
<flow id="bg1503" type="bg-truck" route="bg-route524" begin="25200" end="28800" period="exp(0.001211)" departLane="best" departSpeed="avg" />
<flow id="bg1504" type="bg-truck" route="bg-route525" begin="25200" end="28800" period="exp(0.001577)" departLane="best" departSpeed="avg" />
<flow id="bg1505" type="bg-car" route="bg-route526" begin="25200" end="28800" period="exp(0.000661)" departLane="best" departSpeed="avg" />
<flow id="bg1506" type="bg-truck" route="bg-route526" begin="25200" end="28800" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg1507" type="bg-truck" route="bg-route527" begin="25200" end="28800" period="exp(0.001630)" departLane="best" departSpeed="avg" />
<flow id="bg1508" type="bg-car" route="bg-route528" begin="25200" end="28800" period="exp(0.000611)" departLane="best" departSpeed="avg" />
<flow id="bg1509" type="bg-car" route="bg-route529" begin="25200" end="28800" period="exp(0.000359)" departLane="best" departSpeed="avg" />
<flow id="bg1510" type="bg-car" route="bg-route530" begin="25200" end="28800" period="exp(0.000427)" departLane="best" departSpeed="avg" />
<flow id="bg1511" type="bg-truck" route="bg-route531" begin="25200" end="28800" period="exp(0.006599)" departLane="best" departSpeed="avg" />
<flow id="bg1512" type="bg-car" route="bg-route532" begin="25200" end="28800" period="exp(0.000137)" departLane="best" departSpeed="avg" />
<flow id="bg1513" type="bg-car" route="bg-route533" begin="25200" end="28800" period="exp(0.000141)" departLane="best" departSpeed="avg" />
<flow id="bg1514" type="bg-car" route="bg-route534" begin="25200" end="28800" period="exp(0.000382)" departLane="best" departSpeed="avg" />
<flow id="bg1515" type="bg-truck" route="bg-route535" begin="25200" end="28800" period="exp(0.006574)" departLane="best" departSpeed="avg" />
<flow id="bg1516" type="bg-car" route="bg-route536" begin="25200" end="28800" period="exp(0.000792)" departLane="best" departSpeed="avg" />
<flow id="bg1517" type="bg-car" route="bg-route537" begin="25200" end="28800" period="exp(0.000615)" departLane="best" departSpeed="avg" />
<flow id="bg1518" type="bg-car" route="bg-route538" begin="25200" end="28800" period="exp(0.000344)" departLane="best" departSpeed="avg" />
<flow id="bg1519" type="bg-car" route="bg-route539" begin="25200" end="28800" period="exp(0.000325)" departLane="best" departSpeed="avg" />
<flow id="bg1520" type="bg-truck" route="bg-route539" begin="25200" end="28800" period="exp(0.000129)" departLane="best" departSpeed="avg" />
<flow id="bg1521" type="bg-car" route="bg-route540" begin="25200" end="28800" period="exp(0.000316)" departLane="best" departSpeed="avg" />
<flow id="bg1522" type="bg-car" route="bg-route541" begin="25200" end="28800" period="exp(0.018879)" departLane="best" departSpeed="avg" />
<flow id="bg1523" type="bg-truck" route="bg-route542" begin="25200" end="28800" period="exp(0.003033)" departLane="best" departSpeed="avg" />
<flow id="bg1524" type="bg-car" route="bg-route543" begin="25200" end="28800" period="exp(0.016810)" departLane="best" departSpeed="avg" />
<flow id="bg1525" type="bg-car" route="bg-route544" begin="25200" end="28800" period="exp(0.008772)" departLane="best" departSpeed="avg" />
<flow id="bg1526" type="bg-truck" route="bg-route545" begin="25200" end="28800" period="exp(0.000268)" departLane="best" departSpeed="avg" />
<flow id="bg1527" type="bg-truck" route="bg-route546" begin="25200" end="28800" period="exp(0.002143)" departLane="best" departSpeed="avg" />
<flow id="bg1528" type="bg-truck" route="bg-route547" begin="25200" end="28800" period="exp(0.001203)" departLane="best" departSpeed="avg" />
<flow id="bg1529" type="bg-car" route="bg-route548" begin="25200" end="28800" period="exp(0.006309)" departLane="best" departSpeed="avg" />
<flow id="bg1530" type="bg-car" route="bg-route549" begin="25200" end="28800" period="exp(0.004547)" departLane="best" departSpeed="avg" />
<flow id="bg1531" type="bg-truck" route="bg-route550" begin="25200" end="28800" period="exp(0.005960)" departLane="best" departSpeed="avg" />
<flow id="bg1532" type="bg-car" route="bg-route551" begin="25200" end="28800" period="exp(0.001003)" departLane="best" departSpeed="avg" />
<flow id="bg1533" type="bg-truck" route="bg-route552" begin="25200" end="28800" period="exp(0.016120)" departLane="best" departSpeed="avg" />
<flow id="bg1534" type="bg-car" route="bg-route554" begin="25200" end="28800" period="exp(0.009787)" departLane="best" departSpeed="avg" />
<flow id="bg1535" type="bg-truck" route="bg-route555" begin="25200" end="28800" period="exp(0.004660)" departLane="best" departSpeed="avg" />
<flow id="bg1536" type="bg-truck" route="bg-route556" begin="25200" end="28800" period="exp(0.006136)" departLane="best" departSpeed="avg" />
<flow id="bg1537" type="bg-truck" route="bg-route557" begin="25200" end="28800" period="exp(0.005048)" departLane="best" departSpeed="avg" />
<flow id="bg1538" type="bg-truck" route="bg-route558" begin="25200" end="28800" period="exp(0.010822)" departLane="best" departSpeed="avg" />
<flow id="bg1539" type="bg-truck" route="bg-route559" begin="25200" end="28800" period="exp(0.005585)" departLane="best" departSpeed="avg" />
<flow id="bg1540" type="bg-truck" route="bg-route560" begin="25200" end="28800" period="exp(0.005391)" departLane="best" departSpeed="avg" />
<flow id="bg1541" type="bg-truck" route="bg-route561" begin="25200" end="28800" period="exp(0.000933)" departLane="best" departSpeed="avg" />
<flow id="bg1542" type="bg-car" route="bg-route562" begin="25200" end="28800" period="exp(0.010187)" departLane="best" departSpeed="avg" />
<flow id="bg1543" type="bg-truck" route="bg-route562" begin="25200" end="28800" period="exp(0.000809)" departLane="best" departSpeed="avg" />
<flow id="bg1544" type="bg-truck" route="bg-route563" begin="25200" end="28800" period="exp(0.001601)" departLane="best" departSpeed="avg" />
<flow id="bg1545" type="bg-car" route="bg-route565" begin="25200" end="28800" period="exp(0.063630)" departLane="best" departSpeed="avg" />
<flow id="bg1546" type="bg-truck" route="bg-route565" begin="25200" end="28800" period="exp(0.006280)" departLane="best" departSpeed="avg" />
<flow id="bg1547" type="bg-car" route="bg-route566" begin="25200" end="28800" period="exp(0.014258)" departLane="best" departSpeed="avg" />
<flow id="bg1548" type="bg-car" route="bg-route567" begin="25200" end="28800" period="exp(0.008128)" departLane="best" departSpeed="avg" />
<flow id="bg1549" type="bg-car" route="bg-route568" begin="25200" end="28800" period="exp(0.008768)" departLane="best" departSpeed="avg" />
<flow id="bg1550" type="bg-car" route="bg-route569" begin="25200" end="28800" period="exp(0.003615)" departLane="best" departSpeed="avg" />
<flow id="bg1551" type="bg-car" route="bg-route570" begin="25200" end="28800" period="exp(0.008734)" departLane="best" departSpeed="avg" />
<flow id="bg1552" type="bg-car" route="bg-route571" begin="25200" end="28800" period="exp(0.020485)" departLane="best" departSpeed="avg" />
<flow id="bg1553" type="bg-car" route="bg-route574" begin="25200" end="28800" period="exp(0.002276)" departLane="best" departSpeed="avg" />
<flow id="bg1554" type="bg-car" route="bg-route575" begin="25200" end="28800" period="exp(0.012512)" departLane="best" departSpeed="avg" />
<flow id="bg1555" type="bg-car" route="bg-route576" begin="25200" end="28800" period="exp(0.039662)" departLane="best" departSpeed="avg" />
<flow id="bg1556" type="bg-car" route="bg-route577" begin="25200" end="28800" period="exp(0.035607)" departLane="best" departSpeed="avg" />
<flow id="bg1557" type="bg-car" route="bg-route578" begin="25200" end="28800" period="exp(0.013713)" departLane="best" departSpeed="avg" />
<flow id="bg1558" type="bg-car" route="bg-route579" begin="25200" end="28800" period="exp(0.014179)" departLane="best" departSpeed="avg" />
<flow id="bg1559" type="bg-car" route="bg-route580" begin="25200" end="28800" period="exp(0.018849)" departLane="best" departSpeed="avg" />
<flow id="bg1560" type="bg-car" route="bg-route581" begin="25200" end="28800" period="exp(0.005568)" departLane="best" departSpeed="avg" />
<flow id="bg1561" type="bg-car" route="bg-route582" begin="25200" end="28800" period="exp(0.000376)" departLane="best" departSpeed="avg" />
<flow id="bg1562" type="bg-car" route="bg-route583" begin="25200" end="28800" period="exp(0.007147)" departLane="best" departSpeed="avg" />
<flow id="bg1563" type="bg-car" route="bg-route584" begin="25200" end="28800" period="exp(0.003576)" departLane="best" departSpeed="avg" />
<flow id="bg1564" type="bg-car" route="bg-route585" begin="25200" end="28800" period="exp(0.021341)" departLane="best" departSpeed="avg" />
<flow id="bg1565" type="bg-car" route="bg-route586" begin="25200" end="28800" period="exp(0.009961)" departLane="best" departSpeed="avg" />
<flow id="bg1566" type="bg-car" route="bg-route587" begin="25200" end="28800" period="exp(0.004351)" departLane="best" departSpeed="avg" />
<flow id="bg1567" type="bg-car" route="bg-route588" begin="25200" end="28800" period="exp(0.003427)" departLane="best" departSpeed="avg" />
<flow id="bg1568" type="bg-car" route="bg-route589" begin="25200" end="28800" period="exp(0.004073)" departLane="best" departSpeed="avg" />
<flow id="bg1569" type="bg-car" route="bg-route590" begin="25200" end="28800" period="exp(0.004615)" departLane="best" departSpeed="avg" />
<flow id="bg1570" type="bg-car" route="bg-route591" begin="25200" end="28800" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg1571" type="bg-car" route="bg-route592" begin="25200" end="28800" period="exp(0.004569)" departLane="best" departSpeed="avg" />
<flow id="bg1572" type="bg-car" route="bg-route593" begin="25200" end="28800" period="exp(0.004687)" departLane="best" departSpeed="avg" />
<flow id="bg1573" type="bg-car" route="bg-route594" begin="25200" end="28800" period="exp(0.004221)" departLane="best" departSpeed="avg" />
<flow id="bg1574" type="bg-truck" route="bg-route594" begin="25200" end="28800" period="exp(0.002045)" departLane="best" departSpeed="avg" />
<flow id="bg1575" type="bg-car" route="bg-route595" begin="25200" end="28800" period="exp(0.004927)" departLane="best" departSpeed="avg" />
<flow id="bg1576" type="bg-car" route="bg-route596" begin="25200" end="28800" period="exp(0.008063)" departLane="best" departSpeed="avg" />
<flow id="bg1577" type="bg-car" route="bg-route597" begin="25200" end="28800" period="exp(0.019273)" departLane="best" departSpeed="avg" />
<flow id="bg1578" type="bg-car" route="bg-route598" begin="25200" end="28800" period="exp(0.000823)" departLane="best" departSpeed="avg" />
<flow id="bg1579" type="bg-car" route="bg-route599" begin="25200" end="28800" period="exp(0.003422)" departLane="best" departSpeed="avg" />
<flow id="bg1580" type="bg-car" route="bg-route600" begin="25200" end="28800" period="exp(0.002795)" departLane="best" departSpeed="avg" />
<flow id="bg1581" type="bg-car" route="bg-route601" begin="25200" end="28800" period="exp(0.008276)" departLane="best" departSpeed="avg" />
<flow id="bg1582" type="bg-car" route="bg-route602" begin="25200" end="28800" period="exp(0.013825)" departLane="best" departSpeed="avg" />
<flow id="bg1583" type="bg-car" route="bg-route603" begin="25200" end="28800" period="exp(0.017385)" departLane="best" departSpeed="avg" />
<flow id="bg1584" type="bg-car" route="bg-route604" begin="25200" end="28800" period="exp(0.011586)" departLane="best" departSpeed="avg" />
<flow id="bg1585" type="bg-car" route="bg-route605" begin="25200" end="28800" period="exp(0.005570)" departLane="best" departSpeed="avg" />
<flow id="bg1586" type="bg-car" route="bg-route606" begin="25200" end="28800" period="exp(0.000497)" departLane="best" departSpeed="avg" />
<flow id="bg1587" type="bg-car" route="bg-route607" begin="25200" end="28800" period="exp(0.008559)" departLane="best" departSpeed="avg" />
<flow id="bg1588" type="bg-car" route="bg-route609" begin="25200" end="28800" period="exp(0.001936)" departLane="best" departSpeed="avg" />
<flow id="bg1589" type="bg-car" route="bg-route610" begin="25200" end="28800" period="exp(0.003909)" departLane="best" departSpeed="avg" />
<flow id="bg1590" type="bg-truck" route="bg-route611" begin="25200" end="28800" period="exp(0.008798)" departLane="best" departSpeed="avg" />
<flow id="bg1591" type="bg-car" route="bg-route612" begin="25200" end="28800" period="exp(0.008972)" departLane="best" departSpeed="avg" />
<flow id="bg1592" type="bg-truck" route="bg-route613" begin="25200" end="28800" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg1593" type="bg-car" route="bg-route614" begin="25200" end="28800" period="exp(0.014231)" departLane="best" departSpeed="avg" />
<flow id="bg1594" type="bg-truck" route="bg-route614" begin="25200" end="28800" period="exp(0.000109)" departLane="best" departSpeed="avg" />
<flow id="bg1595" type="bg-truck" route="bg-route615" begin="25200" end="28800" period="exp(0.000035)" departLane="best" departSpeed="avg" />
<flow id="bg1596" type="bg-car" route="bg-route616" begin="25200" end="28800" period="exp(0.011916)" departLane="best" departSpeed="avg" />
<flow id="bg1597" type="bg-car" route="bg-route617" begin="25200" end="28800" period="exp(0.026199)" departLane="best" departSpeed="avg" />
<flow id="bg1598" type="bg-truck" route="bg-route617" begin="25200" end="28800" period="exp(0.001648)" departLane="best" departSpeed="avg" />
<flow id="bg1599" type="bg-car" route="bg-route618" begin="25200" end="28800" period="exp(0.043186)" departLane="best" departSpeed="avg" />
<flow id="bg1600" type="bg-car" route="bg-route619" begin="25200" end="28800" period="exp(0.032146)" departLane="best" departSpeed="avg" />
<flow id="bg1601" type="bg-car" route="bg-route620" begin="25200" end="28800" period="exp(0.007610)" departLane="best" departSpeed="avg" />
<flow id="bg1602" type="bg-car" route="bg-route621" begin="25200" end="28800" period="exp(0.006780)" departLane="best" departSpeed="avg" />
<flow id="bg1603" type="bg-car" route="bg-route622" begin="25200" end="28800" period="exp(0.005436)" departLane="best" departSpeed="avg" />
<flow id="bg1604" type="bg-car" route="bg-route623" begin="25200" end="28800" period="exp(0.000333)" departLane="best" departSpeed="avg" />
<flow id="bg1605" type="bg-car" route="bg-route624" begin="25200" end="28800" period="exp(0.003287)" departLane="best" departSpeed="avg" />
<flow id="bg1606" type="bg-car" route="bg-route626" begin="25200" end="28800" period="exp(0.141766)" departLane="best" departSpeed="avg" />
<flow id="bg1607" type="bg-truck" route="bg-route626" begin="25200" end="28800" period="exp(0.001280)" departLane="best" departSpeed="avg" />
<flow id="bg1608" type="bg-truck" route="bg-route627" begin="25200" end="28800" period="exp(0.006400)" departLane="best" departSpeed="avg" />
<flow id="bg1609" type="bg-car" route="bg-route628" begin="25200" end="28800" period="exp(0.040310)" departLane="best" departSpeed="avg" />
<flow id="bg1610" type="bg-car" route="bg-route629" begin="25200" end="28800" period="exp(0.011414)" departLane="best" departSpeed="avg" />
<flow id="bg1611" type="bg-car" route="bg-route630" begin="25200" end="28800" period="exp(0.016854)" departLane="best" departSpeed="avg" />
<flow id="bg1612" type="bg-car" route="bg-route631" begin="25200" end="28800" period="exp(0.018787)" departLane="best" departSpeed="avg" />
<flow id="bg1613" type="bg-car" route="bg-route632" begin="25200" end="28800" period="exp(0.004309)" departLane="best" departSpeed="avg" />
<flow id="bg1614" type="bg-car" route="bg-route633" begin="25200" end="28800" period="exp(0.004277)" departLane="best" departSpeed="avg" />
<flow id="bg1615" type="bg-car" route="bg-route634" begin="25200" end="28800" period="exp(0.003481)" departLane="best" departSpeed="avg" />
<flow id="bg1616" type="bg-car" route="bg-route635" begin="25200" end="28800" period="exp(0.013561)" departLane="best" departSpeed="avg" />
<flow id="bg1617" type="bg-car" route="bg-route636" begin="25200" end="28800" period="exp(0.008487)" departLane="best" departSpeed="avg" />
<flow id="bg1618" type="bg-car" route="bg-route637" begin="25200" end="28800" period="exp(0.009346)" departLane="best" departSpeed="avg" />
<flow id="bg1619" type="bg-car" route="bg-route638" begin="25200" end="28800" period="exp(0.006629)" departLane="best" departSpeed="avg" />
<flow id="bg1620" type="bg-car" route="bg-route639" begin="25200" end="28800" period="exp(0.010027)" departLane="best" departSpeed="avg" />
<flow id="bg1621" type="bg-car" route="bg-route640" begin="25200" end="28800" period="exp(0.001430)" departLane="best" departSpeed="avg" />
<flow id="bg1622" type="bg-truck" route="bg-route641" begin="25200" end="28800" period="exp(0.006119)" departLane="best" departSpeed="avg" />
<flow id="bg1623" type="bg-truck" route="bg-route642" begin="25200" end="28800" period="exp(0.002718)" departLane="best" departSpeed="avg" />
<flow id="bg1624" type="bg-truck" route="bg-route643" begin="25200" end="28800" period="exp(0.001610)" departLane="best" departSpeed="avg" />
<flow id="bg1625" type="bg-truck" route="bg-route644" begin="25200" end="28800" period="exp(0.014032)" departLane="best" departSpeed="avg" />
<flow id="bg1626" type="bg-car" route="bg-route645" begin="25200" end="28800" period="exp(0.001870)" departLane="best" departSpeed="avg" />
<flow id="bg1627" type="bg-truck" route="bg-route646" begin="25200" end="28800" period="exp(0.001325)" departLane="best" departSpeed="avg" />
<flow id="bg1628" type="bg-truck" route="bg-route647" begin="25200" end="28800" period="exp(0.000358)" departLane="best" departSpeed="avg" />
<flow id="bg1629" type="bg-car" route="bg-route648" begin="25200" end="28800" period="exp(0.002848)" departLane="best" departSpeed="avg" />
<flow id="bg1630" type="bg-car" route="bg-route650" begin="25200" end="28800" period="exp(0.032676)" departLane="best" departSpeed="avg" />
<flow id="bg1631" type="bg-truck" route="bg-route650" begin="25200" end="28800" period="exp(0.005195)" departLane="best" departSpeed="avg" />
<flow id="bg1632" type="bg-car" route="bg-route651" begin="25200" end="28800" period="exp(0.003035)" departLane="best" departSpeed="avg" />
<flow id="bg1633" type="bg-truck" route="bg-route651" begin="25200" end="28800" period="exp(0.002434)" departLane="best" departSpeed="avg" />
<flow id="bg1634" type="bg-car" route="bg-route652" begin="25200" end="28800" period="exp(0.000426)" departLane="best" departSpeed="avg" />
<flow id="bg1635" type="bg-car" route="bg-route653" begin="25200" end="28800" period="exp(0.000373)" departLane="best" departSpeed="avg" />
<flow id="bg1636" type="bg-truck" route="bg-route654" begin="25200" end="28800" period="exp(0.002950)" departLane="best" departSpeed="avg" />
<flow id="bg1637" type="bg-car" route="bg-route655" begin="25200" end="28800" period="exp(0.001036)" departLane="best" departSpeed="avg" />
<flow id="bg1638" type="bg-truck" route="bg-route655" begin="25200" end="28800" period="exp(0.001387)" departLane="best" departSpeed="avg" />
<flow id="bg1639" type="bg-car" route="bg-route656" begin="25200" end="28800" period="exp(0.000594)" departLane="best" departSpeed="avg" />
<flow id="bg1640" type="bg-car" route="bg-route657" begin="25200" end="28800" period="exp(0.000590)" departLane="best" departSpeed="avg" />
<flow id="bg1641" type="bg-car" route="bg-route658" begin="25200" end="28800" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg1642" type="bg-car" route="bg-route659" begin="25200" end="28800" period="exp(0.000361)" departLane="best" departSpeed="avg" />
<flow id="bg1643" type="bg-truck" route="bg-route659" begin="25200" end="28800" period="exp(0.003156)" departLane="best" departSpeed="avg" />
<flow id="bg1644" type="bg-car" route="bg-route660" begin="25200" end="28800" period="exp(0.000575)" departLane="best" departSpeed="avg" />
<flow id="bg1645" type="bg-truck" route="bg-route661" begin="25200" end="28800" period="exp(0.003318)" departLane="best" departSpeed="avg" />
<flow id="bg1646" type="bg-car" route="bg-route662" begin="25200" end="28800" period="exp(0.000649)" departLane="best" departSpeed="avg" />
<flow id="bg1647" type="bg-car" route="bg-route663" begin="25200" end="28800" period="exp(0.000646)" departLane="best" departSpeed="avg" />
<flow id="bg1648" type="bg-car" route="bg-route664" begin="25200" end="28800" period="exp(0.000346)" departLane="best" departSpeed="avg" />
<flow id="bg1649" type="bg-truck" route="bg-route664" begin="25200" end="28800" period="exp(0.000159)" departLane="best" departSpeed="avg" />
<flow id="bg1650" type="bg-truck" route="bg-route665" begin="25200" end="28800" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg1651" type="bg-truck" route="bg-route666" begin="25200" end="28800" period="exp(0.001385)" departLane="best" departSpeed="avg" />
<flow id="bg1652" type="bg-car" route="bg-route667" begin="25200" end="28800" period="exp(0.000751)" departLane="best" departSpeed="avg" />
<flow id="bg1653" type="bg-truck" route="bg-route668" begin="25200" end="28800" period="exp(0.003600)" departLane="best" departSpeed="avg" />
<flow id="bg1654" type="bg-truck" route="bg-route669" begin="25200" end="28800" period="exp(0.002824)" departLane="best" departSpeed="avg" />
<flow id="bg1655" type="bg-truck" route="bg-route670" begin="25200" end="28800" period="exp(0.001674)" departLane="best" departSpeed="avg" />
<flow id="bg1656" type="bg-truck" route="bg-route671" begin="25200" end="28800" period="exp(0.009087)" departLane="best" departSpeed="avg" />
<flow id="bg1657" type="bg-truck" route="bg-route672" begin="25200" end="28800" period="exp(0.020920)" departLane="best" departSpeed="avg" />
<flow id="bg1658" type="bg-truck" route="bg-route673" begin="25200" end="28800" period="exp(0.000113)" departLane="best" departSpeed="avg" />
<flow id="bg1659" type="bg-truck" route="bg-route674" begin="25200" end="28800" period="exp(0.008890)" departLane="best" departSpeed="avg" />
<flow id="bg1660" type="bg-truck" route="bg-route675" begin="25200" end="28800" period="exp(0.004621)" departLane="best" departSpeed="avg" />
<flow id="bg1661" type="bg-truck" route="bg-route676" begin="25200" end="28800" period="exp(0.015080)" departLane="best" departSpeed="avg" />
<flow id="bg1662" type="bg-truck" route="bg-route677" begin="25200" end="28800" period="exp(0.005428)" departLane="best" departSpeed="avg" />
<flow id="bg1663" type="bg-truck" route="bg-route678" begin="25200" end="28800" period="exp(0.014431)" departLane="best" departSpeed="avg" />
<flow id="bg1664" type="bg-truck" route="bg-route679" begin="25200" end="28800" period="exp(0.006457)" departLane="best" departSpeed="avg" />
<flow id="bg1665" type="bg-truck" route="bg-route680" begin="25200" end="28800" period="exp(0.008634)" departLane="best" departSpeed="avg" />
<flow id="bg1666" type="bg-truck" route="bg-route681" begin="25200" end="28800" period="exp(0.001636)" departLane="best" departSpeed="avg" />
<flow id="bg1667" type="bg-truck" route="bg-route682" begin="25200" end="28800" period="exp(0.001104)" departLane="best" departSpeed="avg" />
<flow id="bg1668" type="bg-truck" route="bg-route683" begin="25200" end="28800" period="exp(0.002723)" departLane="best" departSpeed="avg" />
<flow id="bg1669" type="bg-truck" route="bg-route684" begin="25200" end="28800" period="exp(0.003270)" departLane="best" departSpeed="avg" />
<flow id="bg1670" type="bg-car" route="bg-route685" begin="25200" end="28800" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg1671" type="bg-car" route="bg-route686" begin="25200" end="28800" period="exp(0.010238)" departLane="best" departSpeed="avg" />
<flow id="bg1672" type="bg-truck" route="bg-route687" begin="25200" end="28800" period="exp(0.001715)" departLane="best" departSpeed="avg" />
<flow id="bg1673" type="bg-car" route="bg-route688" begin="25200" end="28800" period="exp(0.003714)" departLane="best" departSpeed="avg" />
<flow id="bg1674" type="bg-truck" route="bg-route689" begin="25200" end="28800" period="exp(0.006938)" departLane="best" departSpeed="avg" />
<flow id="bg1675" type="bg-car" route="bg-route690" begin="25200" end="28800" period="exp(0.008716)" departLane="best" departSpeed="avg" />
<flow id="bg1676" type="bg-car" route="bg-route691" begin="25200" end="28800" period="exp(0.005198)" departLane="best" departSpeed="avg" />
<flow id="bg1677" type="bg-car" route="bg-route692" begin="25200" end="28800" period="exp(0.006197)" departLane="best" departSpeed="avg" />
<flow id="bg1678" type="bg-car" route="bg-route693" begin="25200" end="28800" period="exp(0.000418)" departLane="best" departSpeed="avg" />
<flow id="bg1679" type="bg-car" route="bg-route694" begin="25200" end="28800" period="exp(0.013347)" departLane="best" departSpeed="avg" />
<flow id="bg1680" type="bg-car" route="bg-route695" begin="25200" end="28800" period="exp(0.003447)" departLane="best" departSpeed="avg" />
<flow id="bg1681" type="bg-car" route="bg-route696" begin="25200" end="28800" period="exp(0.011039)" departLane="best" departSpeed="avg" />
<flow id="bg1682" type="bg-truck" route="bg-route697" begin="25200" end="28800" period="exp(0.003867)" departLane="best" departSpeed="avg" />
<flow id="bg1683" type="bg-truck" route="bg-route698" begin="25200" end="28800" period="exp(0.005911)" departLane="best" departSpeed="avg" />
<flow id="bg1684" type="bg-truck" route="bg-route699" begin="25200" end="28800" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg1685" type="bg-truck" route="bg-route700" begin="25200" end="28800" period="exp(0.000568)" departLane="best" departSpeed="avg" />
<flow id="bg1686" type="bg-truck" route="bg-route701" begin="25200" end="28800" period="exp(0.001122)" departLane="best" departSpeed="avg" />
<flow id="bg1687" type="bg-truck" route="bg-route702" begin="25200" end="28800" period="exp(0.007800)" departLane="best" departSpeed="avg" />
<flow id="bg1688" type="bg-truck" route="bg-route703" begin="25200" end="28800" period="exp(0.003593)" departLane="best" departSpeed="avg" />
<flow id="bg1689" type="bg-car" route="bg-route704" begin="25200" end="28800" period="exp(0.004812)" departLane="best" departSpeed="avg" />
<flow id="bg1690" type="bg-truck" route="bg-route704" begin="25200" end="28800" period="exp(0.000947)" departLane="best" departSpeed="avg" />
<flow id="bg1691" type="bg-truck" route="bg-route705" begin="25200" end="28800" period="exp(0.000336)" departLane="best" departSpeed="avg" />
<flow id="bg1692" type="bg-truck" route="bg-route706" begin="25200" end="28800" period="exp(0.012993)" departLane="best" departSpeed="avg" />
<flow id="bg1693" type="bg-car" route="bg-route707" begin="25200" end="28800" period="exp(0.006061)" departLane="best" departSpeed="avg" />
<flow id="bg1694" type="bg-car" route="bg-route709" begin="25200" end="28800" period="exp(0.029012)" departLane="best" departSpeed="avg" />
<flow id="bg1695" type="bg-truck" route="bg-route709" begin="25200" end="28800" period="exp(0.000061)" departLane="best" departSpeed="avg" />
<flow id="bg1696" type="bg-car" route="bg-route710" begin="25200" end="28800" period="exp(0.028464)" departLane="best" departSpeed="avg" />
<flow id="bg1697" type="bg-car" route="bg-route711" begin="25200" end="28800" period="exp(0.113010)" departLane="best" departSpeed="avg" />
<flow id="bg1698" type="bg-truck" route="bg-route711" begin="25200" end="28800" period="exp(0.013808)" departLane="best" departSpeed="avg" />
<flow id="bg1699" type="bg-truck" route="bg-route712" begin="25200" end="28800" period="exp(0.001378)" departLane="best" departSpeed="avg" />
<flow id="bg1700" type="bg-truck" route="bg-route713" begin="25200" end="28800" period="exp(0.001456)" departLane="best" departSpeed="avg" />
<flow id="bg1701" type="bg-truck" route="bg-route714" begin="25200" end="28800" period="exp(0.001679)" departLane="best" departSpeed="avg" />
<flow id="bg1702" type="bg-car" route="bg-route716" begin="25200" end="28800" period="exp(0.011280)" departLane="best" departSpeed="avg" />
<flow id="bg1703" type="bg-car" route="bg-route717" begin="25200" end="28800" period="exp(0.017009)" departLane="best" departSpeed="avg" />
<flow id="bg1704" type="bg-car" route="bg-route718" begin="25200" end="28800" period="exp(0.007595)" departLane="best" departSpeed="avg" />
<flow id="bg1705" type="bg-car" route="bg-route720" begin="25200" end="28800" period="exp(0.008971)" departLane="best" departSpeed="avg" />
<flow id="bg1706" type="bg-car" route="bg-route721" begin="25200" end="28800" period="exp(0.001034)" departLane="best" departSpeed="avg" />
<flow id="bg1707" type="bg-car" route="bg-route722" begin="25200" end="28800" period="exp(0.006667)" departLane="best" departSpeed="avg" />
<flow id="bg1708" type="bg-car" route="bg-route723" begin="25200" end="28800" period="exp(0.003628)" departLane="best" departSpeed="avg" />
<flow id="bg1709" type="bg-car" route="bg-route724" begin="25200" end="28800" period="exp(0.005914)" departLane="best" departSpeed="avg" />
<flow id="bg1710" type="bg-car" route="bg-route725" begin="25200" end="28800" period="exp(0.004003)" departLane="best" departSpeed="avg" />
<flow id="bg1711" type="bg-car" route="bg-route726" begin="25200" end="28800" period="exp(0.006152)" departLane="best" departSpeed="avg" />
<flow id="bg1712" type="bg-car" route="bg-route727" begin="25200" end="28800" period="exp(0.015208)" departLane="best" departSpeed="avg" />
<flow id="bg1713" type="bg-truck" route="bg-route727" begin="25200" end="28800" period="exp(0.000870)" departLane="best" departSpeed="avg" />
<flow id="bg1714" type="bg-car" route="bg-route728" begin="25200" end="28800" period="exp(0.009782)" departLane="best" departSpeed="avg" />
<flow id="bg1715" type="bg-truck" route="bg-route729" begin="25200" end="28800" period="exp(0.004081)" departLane="best" departSpeed="avg" />
<flow id="bg1716" type="bg-car" route="bg-route730" begin="25200" end="28800" period="exp(0.012346)" departLane="best" departSpeed="avg" />
<flow id="bg1717" type="bg-car" route="bg-route732" begin="25200" end="28800" period="exp(0.047513)" departLane="best" departSpeed="avg" />
<flow id="bg1718" type="bg-truck" route="bg-route732" begin="25200" end="28800" period="exp(0.003779)" departLane="best" departSpeed="avg" />
<flow id="bg1719" type="bg-car" route="bg-route733" begin="25200" end="28800" period="exp(0.010727)" departLane="best" departSpeed="avg" />
<flow id="bg1720" type="bg-car" route="bg-route734" begin="25200" end="28800" period="exp(0.004953)" departLane="best" departSpeed="avg" />
<flow id="bg1721" type="bg-car" route="bg-route735" begin="25200" end="28800" period="exp(0.007038)" departLane="best" departSpeed="avg" />
<flow id="bg1722" type="bg-car" route="bg-route736" begin="25200" end="28800" period="exp(0.012214)" departLane="best" departSpeed="avg" />
<flow id="bg1723" type="bg-car" route="bg-route737" begin="25200" end="28800" period="exp(0.011048)" departLane="best" departSpeed="avg" />
<flow id="bg1724" type="bg-car" route="bg-route738" begin="25200" end="28800" period="exp(0.009642)" departLane="best" departSpeed="avg" />
<flow id="bg1725" type="bg-car" route="bg-route739" begin="25200" end="28800" period="exp(0.005373)" departLane="best" departSpeed="avg" />
<flow id="bg1726" type="bg-car" route="bg-route740" begin="25200" end="28800" period="exp(0.009425)" departLane="best" departSpeed="avg" />
<flow id="bg1727" type="bg-car" route="bg-route742" begin="25200" end="28800" period="exp(0.033039)" departLane="best" departSpeed="avg" />
<flow id="bg1728" type="bg-car" route="bg-route743" begin="25200" end="28800" period="exp(0.012142)" departLane="best" departSpeed="avg" />
<flow id="bg1729" type="bg-car" route="bg-route744" begin="25200" end="28800" period="exp(0.007948)" departLane="best" departSpeed="avg" />
<flow id="bg1730" type="bg-car" route="bg-route745" begin="25200" end="28800" period="exp(0.009383)" departLane="best" departSpeed="avg" />
<flow id="bg1731" type="bg-car" route="bg-route746" begin="25200" end="28800" period="exp(0.003783)" departLane="best" departSpeed="avg" />
<flow id="bg1732" type="bg-car" route="bg-route747" begin="25200" end="28800" period="exp(0.007011)" departLane="best" departSpeed="avg" />
<flow id="bg1733" type="bg-car" route="bg-route748" begin="25200" end="28800" period="exp(0.003173)" departLane="best" departSpeed="avg" />
<flow id="bg1734" type="bg-car" route="bg-route749" begin="25200" end="28800" period="exp(0.002768)" departLane="best" departSpeed="avg" />
<flow id="bg1735" type="bg-car" route="bg-route750" begin="25200" end="28800" period="exp(0.002863)" departLane="best" departSpeed="avg" />
<flow id="bg1736" type="bg-car" route="bg-route751" begin="25200" end="28800" period="exp(0.029055)" departLane="best" departSpeed="avg" />
<flow id="bg1737" type="bg-car" route="bg-route752" begin="25200" end="28800" period="exp(0.019140)" departLane="best" departSpeed="avg" />
<flow id="bg1738" type="bg-car" route="bg-route753" begin="25200" end="28800" period="exp(0.009651)" departLane="best" departSpeed="avg" />
<flow id="bg1739" type="bg-car" route="bg-route754" begin="25200" end="28800" period="exp(0.013885)" departLane="best" departSpeed="avg" />
<flow id="bg1740" type="bg-car" route="bg-route755" begin="25200" end="28800" period="exp(0.008709)" departLane="best" departSpeed="avg" />
<flow id="bg1741" type="bg-car" route="bg-route756" begin="25200" end="28800" period="exp(0.007833)" departLane="best" departSpeed="avg" />
<flow id="bg1742" type="bg-car" route="bg-route757" begin="25200" end="28800" period="exp(0.013886)" departLane="best" departSpeed="avg" />
<flow id="bg1743" type="bg-car" route="bg-route758" begin="25200" end="28800" period="exp(0.021356)" departLane="best" departSpeed="avg" />
<flow id="bg1744" type="bg-car" route="bg-route759" begin="25200" end="28800" period="exp(0.011897)" departLane="best" departSpeed="avg" />
<flow id="bg1745" type="bg-car" route="bg-route760" begin="25200" end="28800" period="exp(0.006331)" departLane="best" departSpeed="avg" />
<flow id="bg1746" type="bg-car" route="bg-route761" begin="25200" end="28800" period="exp(0.006437)" departLane="best" departSpeed="avg" />
<flow id="bg1747" type="bg-car" route="bg-route762" begin="25200" end="28800" period="exp(0.005645)" departLane="best" departSpeed="avg" />
<flow id="bg1748" type="bg-car" route="bg-route763" begin="25200" end="28800" period="exp(0.002360)" departLane="best" departSpeed="avg" />
<flow id="bg1749" type="bg-car" route="bg-route764" begin="25200" end="28800" period="exp(0.003801)" departLane="best" departSpeed="avg" />
<flow id="bg1750" type="bg-car" route="bg-route765" begin="25200" end="28800" period="exp(0.000168)" departLane="best" departSpeed="avg" />
<flow id="bg1751" type="bg-car" route="bg-route767" begin="25200" end="28800" period="exp(0.049201)" departLane="best" departSpeed="avg" />
<flow id="bg1752" type="bg-car" route="bg-route768" begin="25200" end="28800" period="exp(0.140518)" departLane="best" departSpeed="avg" />
<flow id="bg1753" type="bg-truck" route="bg-route768" begin="25200" end="28800" period="exp(0.004616)" departLane="best" departSpeed="avg" />
<flow id="bg1754" type="bg-car" route="bg-route769" begin="25200" end="28800" period="exp(0.016443)" departLane="best" departSpeed="avg" />
<flow id="bg1755" type="bg-car" route="bg-route770" begin="25200" end="28800" period="exp(0.059711)" departLane="best" departSpeed="avg" />
<flow id="bg1756" type="bg-car" route="bg-route771" begin="25200" end="28800" period="exp(0.013163)" departLane="best" departSpeed="avg" />
<flow id="bg1757" type="bg-truck" route="bg-route772" begin="25200" end="28800" period="exp(0.000444)" departLane="best" departSpeed="avg" />
<flow id="bg1758" type="bg-car" route="bg-route773" begin="25200" end="28800" period="exp(0.012566)" departLane="best" departSpeed="avg" />
<flow id="bg1759" type="bg-truck" route="bg-route774" begin="25200" end="28800" period="exp(0.000610)" departLane="best" departSpeed="avg" />
<flow id="bg1760" type="bg-car" route="bg-route775" begin="25200" end="28800" period="exp(0.011113)" departLane="best" departSpeed="avg" />
<flow id="bg1761" type="bg-truck" route="bg-route775" begin="25200" end="28800" period="exp(0.000452)" departLane="best" departSpeed="avg" />
<flow id="bg1762" type="bg-car" route="bg-route776" begin="25200" end="28800" period="exp(0.011623)" departLane="best" departSpeed="avg" />
<flow id="bg1763" type="bg-truck" route="bg-route776" begin="25200" end="28800" period="exp(0.000029)" departLane="best" departSpeed="avg" />
<flow id="bg1764" type="bg-car" route="bg-route777" begin="25200" end="28800" period="exp(0.012426)" departLane="best" departSpeed="avg" />
<flow id="bg1765" type="bg-car" route="bg-route778" begin="25200" end="28800" period="exp(0.015549)" departLane="best" departSpeed="avg" />
<flow id="bg1766" type="bg-truck" route="bg-route779" begin="25200" end="28800" period="exp(0.000852)" departLane="best" departSpeed="avg" />
<flow id="bg1767" type="bg-car" route="bg-route780" begin="25200" end="28800" period="exp(0.000771)" departLane="best" departSpeed="avg" />
<flow id="bg1768" type="bg-truck" route="bg-route781" begin="25200" end="28800" period="exp(0.001152)" departLane="best" departSpeed="avg" />
<flow id="bg1769" type="bg-car" route="bg-route783" begin="25200" end="28800" period="exp(0.012719)" departLane="best" departSpeed="avg" />
<flow id="bg1770" type="bg-car" route="bg-route784" begin="25200" end="28800" period="exp(0.019070)" departLane="best" departSpeed="avg" />
<flow id="bg1771" type="bg-car" route="bg-route785" begin="25200" end="28800" period="exp(0.003149)" departLane="best" departSpeed="avg" />
<flow id="bg1772" type="bg-car" route="bg-route786" begin="25200" end="28800" period="exp(0.016171)" departLane="best" departSpeed="avg" />
<flow id="bg1773" type="bg-car" route="bg-route787" begin="25200" end="28800" period="exp(0.058719)" departLane="best" departSpeed="avg" />
<flow id="bg1774" type="bg-car" route="bg-route788" begin="25200" end="28800" period="exp(0.014377)" departLane="best" departSpeed="avg" />
<flow id="bg1775" type="bg-truck" route="bg-route789" begin="25200" end="28800" period="exp(0.001029)" departLane="best" departSpeed="avg" />
<flow id="bg1776" type="bg-car" route="bg-route790" begin="25200" end="28800" period="exp(0.010918)" departLane="best" departSpeed="avg" />
<flow id="bg1777" type="bg-truck" route="bg-route790" begin="25200" end="28800" period="exp(0.000771)" departLane="best" departSpeed="avg" />
<flow id="bg1778" type="bg-truck" route="bg-route791" begin="25200" end="28800" period="exp(0.001726)" departLane="best" departSpeed="avg" />
<flow id="bg1779" type="bg-car" route="bg-route792" begin="25200" end="28800" period="exp(0.011430)" departLane="best" departSpeed="avg" />
<flow id="bg1780" type="bg-car" route="bg-route793" begin="25200" end="28800" period="exp(0.009452)" departLane="best" departSpeed="avg" />
<flow id="bg1781" type="bg-car" route="bg-route794" begin="25200" end="28800" period="exp(0.000755)" departLane="best" departSpeed="avg" />
<flow id="bg1782" type="bg-car" route="bg-route795" begin="25200" end="28800" period="exp(0.012530)" departLane="best" departSpeed="avg" />
<flow id="bg1783" type="bg-car" route="bg-route796" begin="25200" end="28800" period="exp(0.009553)" departLane="best" departSpeed="avg" />
<flow id="bg1784" type="bg-truck" route="bg-route797" begin="25200" end="28800" period="exp(0.001974)" departLane="best" departSpeed="avg" />
<flow id="bg1785" type="bg-truck" route="bg-route799" begin="25200" end="28800" period="exp(0.002928)" departLane="best" departSpeed="avg" />
<flow id="bg1786" type="bg-truck" route="bg-route801" begin="25200" end="28800" period="exp(0.002526)" departLane="best" departSpeed="avg" />
<flow id="bg1787" type="bg-car" route="bg-route803" begin="25200" end="28800" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg1788" type="bg-truck" route="bg-route804" begin="25200" end="28800" period="exp(0.003771)" departLane="best" departSpeed="avg" />
<flow id="bg1789" type="bg-truck" route="bg-route805" begin="25200" end="28800" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg1790" type="bg-car" route="bg-route806" begin="25200" end="28800" period="exp(0.000670)" departLane="best" departSpeed="avg" />
<flow id="bg1791" type="bg-car" route="bg-route808" begin="25200" end="28800" period="exp(0.008722)" departLane="best" departSpeed="avg" />
<flow id="bg1792" type="bg-truck" route="bg-route808" begin="25200" end="28800" period="exp(0.004152)" departLane="best" departSpeed="avg" />
<flow id="bg1793" type="bg-car" route="bg-route809" begin="25200" end="28800" period="exp(0.000886)" departLane="best" departSpeed="avg" />
<flow id="bg1794" type="bg-truck" route="bg-route810" begin="25200" end="28800" period="exp(0.000348)" departLane="best" departSpeed="avg" />
<flow id="bg1795" type="bg-truck" route="bg-route811" begin="25200" end="28800" period="exp(0.001088)" departLane="best" departSpeed="avg" />
<flow id="bg1796" type="bg-car" route="bg-route812" begin="25200" end="28800" period="exp(0.001166)" departLane="best" departSpeed="avg" />
<flow id="bg1797" type="bg-truck" route="bg-route812" begin="25200" end="28800" period="exp(0.002671)" departLane="best" departSpeed="avg" />
<flow id="bg1798" type="bg-car" route="bg-route813" begin="25200" end="28800" period="exp(0.000479)" departLane="best" departSpeed="avg" />
<flow id="bg1799" type="bg-car" route="bg-route814" begin="25200" end="28800" period="exp(0.000783)" departLane="best" departSpeed="avg" />
<flow id="bg1800" type="bg-car" route="bg-route815" begin="25200" end="28800" period="exp(0.006691)" departLane="best" departSpeed="avg" />
<flow id="bg1801" type="bg-truck" route="bg-route815" begin="25200" end="28800" period="exp(0.000747)" departLane="best" departSpeed="avg" />
<flow id="bg1802" type="bg-car" route="bg-route816" begin="25200" end="28800" period="exp(0.001191)" departLane="best" departSpeed="avg" />
<flow id="bg1803" type="bg-truck" route="bg-route816" begin="25200" end="28800" period="exp(0.001939)" departLane="best" departSpeed="avg" />
<flow id="bg1804" type="bg-car" route="bg-route817" begin="25200" end="28800" period="exp(0.000703)" departLane="best" departSpeed="avg" />
<flow id="bg1805" type="bg-car" route="bg-route818" begin="25200" end="28800" period="exp(0.001006)" departLane="best" departSpeed="avg" />
<flow id="bg1806" type="bg-car" route="bg-route819" begin="25200" end="28800" period="exp(0.001685)" departLane="best" departSpeed="avg" />
<flow id="bg1807" type="bg-truck" route="bg-route820" begin="25200" end="28800" period="exp(0.000883)" departLane="best" departSpeed="avg" />
<flow id="bg1808" type="bg-car" route="bg-route821" begin="25200" end="28800" period="exp(0.001930)" departLane="best" departSpeed="avg" />
<flow id="bg1809" type="bg-car" route="bg-route822" begin="25200" end="28800" period="exp(0.001373)" departLane="best" departSpeed="avg" />
<flow id="bg1810" type="bg-car" route="bg-route823" begin="25200" end="28800" period="exp(0.006791)" departLane="best" departSpeed="avg" />
<flow id="bg1811" type="bg-car" route="bg-route824" begin="25200" end="28800" period="exp(0.002019)" departLane="best" departSpeed="avg" />
<flow id="bg1812" type="bg-truck" route="bg-route825" begin="25200" end="28800" period="exp(0.000224)" departLane="best" departSpeed="avg" />
<flow id="bg1813" type="bg-truck" route="bg-route827" begin="25200" end="28800" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg1814" type="bg-truck" route="bg-route828" begin="25200" end="28800" period="exp(0.002762)" departLane="best" departSpeed="avg" />
<flow id="bg1815" type="bg-car" route="bg-route829" begin="25200" end="28800" period="exp(0.004818)" departLane="best" departSpeed="avg" />
<flow id="bg1816" type="bg-car" route="bg-route830" begin="25200" end="28800" period="exp(0.001591)" departLane="best" departSpeed="avg" />
<flow id="bg1817" type="bg-car" route="bg-route831" begin="25200" end="28800" period="exp(0.002439)" departLane="best" departSpeed="avg" />
<flow id="bg1818" type="bg-car" route="bg-route832" begin="25200" end="28800" period="exp(0.091408)" departLane="best" departSpeed="avg" />
<flow id="bg1819" type="bg-car" route="bg-route833" begin="25200" end="28800" period="exp(0.004178)" departLane="best" departSpeed="avg" />
<flow id="bg1820" type="bg-car" route="bg-route834" begin="25200" end="28800" period="exp(0.015122)" departLane="best" departSpeed="avg" />
<flow id="bg1821" type="bg-truck" route="bg-route834" begin="25200" end="28800" period="exp(0.000596)" departLane="best" departSpeed="avg" />
<flow id="bg1822" type="bg-truck" route="bg-route835" begin="25200" end="28800" period="exp(0.000136)" departLane="best" departSpeed="avg" />
<flow id="bg1823" type="bg-truck" route="bg-route836" begin="25200" end="28800" period="exp(0.004890)" departLane="best" departSpeed="avg" />
<flow id="bg1824" type="bg-car" route="bg-route837" begin="25200" end="28800" period="exp(0.014501)" departLane="best" departSpeed="avg" />
<flow id="bg1825" type="bg-car" route="bg-route838" begin="25200" end="28800" period="exp(0.015831)" departLane="best" departSpeed="avg" />
<flow id="bg1826" type="bg-car" route="bg-route839" begin="25200" end="28800" period="exp(0.007278)" departLane="best" departSpeed="avg" />
<flow id="bg1827" type="bg-car" route="bg-route840" begin="25200" end="28800" period="exp(0.008964)" departLane="best" departSpeed="avg" />
<flow id="bg1828" type="bg-car" route="bg-route841" begin="25200" end="28800" period="exp(0.007581)" departLane="best" departSpeed="avg" />
<flow id="bg1829" type="bg-car" route="bg-route842" begin="25200" end="28800" period="exp(0.006789)" departLane="best" departSpeed="avg" />
<flow id="bg1830" type="bg-car" route="bg-route843" begin="25200" end="28800" period="exp(0.004976)" departLane="best" departSpeed="avg" />
<flow id="bg1831" type="bg-truck" route="bg-route844" begin="25200" end="28800" period="exp(0.004687)" departLane="best" departSpeed="avg" />
<flow id="bg1832" type="bg-car" route="bg-route845" begin="25200" end="28800" period="exp(0.037482)" departLane="best" departSpeed="avg" />
<flow id="bg1833" type="bg-car" route="bg-route846" begin="25200" end="28800" period="exp(0.001692)" departLane="best" departSpeed="avg" />
<flow id="bg1834" type="bg-truck" route="bg-route847" begin="25200" end="28800" period="exp(0.003079)" departLane="best" departSpeed="avg" />
<flow id="bg1835" type="bg-car" route="bg-route848" begin="25200" end="28800" period="exp(0.029448)" departLane="best" departSpeed="avg" />
<flow id="bg1836" type="bg-truck" route="bg-route849" begin="25200" end="28800" period="exp(0.000836)" departLane="best" departSpeed="avg" />
<flow id="bg1837" type="bg-car" route="bg-route850" begin="25200" end="28800" period="exp(0.009938)" departLane="best" departSpeed="avg" />
<flow id="bg1838" type="bg-car" route="bg-route851" begin="25200" end="28800" period="exp(0.007211)" departLane="best" departSpeed="avg" />
<flow id="bg1839" type="bg-truck" route="bg-route852" begin="25200" end="28800" period="exp(0.002693)" departLane="best" departSpeed="avg" />
<flow id="bg1840" type="bg-car" route="bg-route853" begin="25200" end="28800" period="exp(0.006683)" departLane="best" departSpeed="avg" />
<flow id="bg1841" type="bg-car" route="bg-route854" begin="25200" end="28800" period="exp(0.025843)" departLane="best" departSpeed="avg" />
<flow id="bg1842" type="bg-truck" route="bg-route854" begin="25200" end="28800" period="exp(0.003384)" departLane="best" departSpeed="avg" />
<flow id="bg1843" type="bg-car" route="bg-route855" begin="25200" end="28800" period="exp(0.006066)" departLane="best" departSpeed="avg" />
<flow id="bg1844" type="bg-truck" route="bg-route855" begin="25200" end="28800" period="exp(0.001374)" departLane="best" departSpeed="avg" />
<flow id="bg1845" type="bg-truck" route="bg-route856" begin="25200" end="28800" period="exp(0.000602)" departLane="best" departSpeed="avg" />
<flow id="bg1846" type="bg-car" route="bg-route857" begin="25200" end="28800" period="exp(0.008453)" departLane="best" departSpeed="avg" />
<flow id="bg1847" type="bg-car" route="bg-route858" begin="25200" end="28800" period="exp(0.086757)" departLane="best" departSpeed="avg" />
<flow id="bg1848" type="bg-truck" route="bg-route858" begin="25200" end="28800" period="exp(0.003149)" departLane="best" departSpeed="avg" />
<flow id="bg1849" type="bg-car" route="bg-route859" begin="25200" end="28800" period="exp(0.012916)" departLane="best" departSpeed="avg" />
<flow id="bg1850" type="bg-truck" route="bg-route859" begin="25200" end="28800" period="exp(0.005157)" departLane="best" departSpeed="avg" />
<flow id="bg1851" type="bg-truck" route="bg-route860" begin="25200" end="28800" period="exp(0.000635)" departLane="best" departSpeed="avg" />
<flow id="bg1852" type="bg-truck" route="bg-route861" begin="25200" end="28800" period="exp(0.003016)" departLane="best" departSpeed="avg" />
<flow id="bg1853" type="bg-truck" route="bg-route862" begin="25200" end="28800" period="exp(0.003467)" departLane="best" departSpeed="avg" />
<flow id="bg1854" type="bg-car" route="bg-route863" begin="25200" end="28800" period="exp(0.004689)" departLane="best" departSpeed="avg" />
<flow id="bg1855" type="bg-car" route="bg-route864" begin="25200" end="28800" period="exp(0.032244)" departLane="best" departSpeed="avg" />
<flow id="bg1856" type="bg-truck" route="bg-route864" begin="25200" end="28800" period="exp(0.001972)" departLane="best" departSpeed="avg" />
<flow id="bg1857" type="bg-truck" route="bg-route865" begin="25200" end="28800" period="exp(0.005821)" departLane="best" departSpeed="avg" />
<flow id="bg1858" type="bg-truck" route="bg-route866" begin="25200" end="28800" period="exp(0.001790)" departLane="best" departSpeed="avg" />
<flow id="bg1859" type="bg-car" route="bg-route0" begin="28800" end="32400" period="exp(0.006199)" departLane="best" departSpeed="avg" />
<flow id="bg1860" type="bg-truck" route="bg-route1" begin="28800" end="32400" period="exp(0.002229)" departLane="best" departSpeed="avg" />
<flow id="bg1861" type="bg-car" route="bg-route2" begin="28800" end="32400" period="exp(0.009478)" departLane="best" departSpeed="avg" />
<flow id="bg1862" type="bg-car" route="bg-route3" begin="28800" end="32400" period="exp(0.007385)" departLane="best" departSpeed="avg" />
<flow id="bg1863" type="bg-car" route="bg-route4" begin="28800" end="32400" period="exp(0.000433)" departLane="best" departSpeed="avg" />
<flow id="bg1864" type="bg-truck" route="bg-route4" begin="28800" end="32400" period="exp(0.001470)" departLane="best" departSpeed="avg" />
<flow id="bg1865" type="bg-car" route="bg-route5" begin="28800" end="32400" period="exp(0.008176)" departLane="best" departSpeed="avg" />
<flow id="bg1866" type="bg-truck" route="bg-route6" begin="28800" end="32400" period="exp(0.011357)" departLane="best" departSpeed="avg" />
<flow id="bg1867" type="bg-car" route="bg-route7" begin="28800" end="32400" period="exp(0.006184)" departLane="best" departSpeed="avg" />
<flow id="bg1868" type="bg-car" route="bg-route8" begin="28800" end="32400" period="exp(0.005476)" departLane="best" departSpeed="avg" />
<flow id="bg1869" type="bg-car" route="bg-route9" begin="28800" end="32400" period="exp(0.000589)" departLane="best" departSpeed="avg" />
<flow id="bg1870" type="bg-car" route="bg-route10" begin="28800" end="32400" period="exp(0.003535)" departLane="best" departSpeed="avg" />
<flow id="bg1871" type="bg-car" route="bg-route12" begin="28800" end="32400" period="exp(0.010353)" departLane="best" departSpeed="avg" />
<flow id="bg1872" type="bg-car" route="bg-route13" begin="28800" end="32400" period="exp(0.006104)" departLane="best" departSpeed="avg" />
<flow id="bg1873" type="bg-car" route="bg-route14" begin="28800" end="32400" period="exp(0.010349)" departLane="best" departSpeed="avg" />
<flow id="bg1874" type="bg-car" route="bg-route15" begin="28800" end="32400" period="exp(0.006214)" departLane="best" departSpeed="avg" />
<flow id="bg1875" type="bg-car" route="bg-route16" begin="28800" end="32400" period="exp(0.005692)" departLane="best" departSpeed="avg" />
<flow id="bg1876" type="bg-car" route="bg-route17" begin="28800" end="32400" period="exp(0.001531)" departLane="best" departSpeed="avg" />
<flow id="bg1877" type="bg-car" route="bg-route18" begin="28800" end="32400" period="exp(0.007599)" departLane="best" departSpeed="avg" />
<flow id="bg1878" type="bg-car" route="bg-route19" begin="28800" end="32400" period="exp(0.000610)" departLane="best" departSpeed="avg" />
<flow id="bg1879" type="bg-car" route="bg-route20" begin="28800" end="32400" period="exp(0.012454)" departLane="best" departSpeed="avg" />
<flow id="bg1880" type="bg-car" route="bg-route21" begin="28800" end="32400" period="exp(0.003038)" departLane="best" departSpeed="avg" />
<flow id="bg1881" type="bg-car" route="bg-route22" begin="28800" end="32400" period="exp(0.007845)" departLane="best" departSpeed="avg" />
<flow id="bg1882" type="bg-car" route="bg-route23" begin="28800" end="32400" period="exp(0.008593)" departLane="best" departSpeed="avg" />
<flow id="bg1883" type="bg-truck" route="bg-route24" begin="28800" end="32400" period="exp(0.000073)" departLane="best" departSpeed="avg" />
<flow id="bg1884" type="bg-car" route="bg-route25" begin="28800" end="32400" period="exp(0.009550)" departLane="best" departSpeed="avg" />
<flow id="bg1885" type="bg-car" route="bg-route26" begin="28800" end="32400" period="exp(0.003994)" departLane="best" departSpeed="avg" />
<flow id="bg1886" type="bg-car" route="bg-route27" begin="28800" end="32400" period="exp(0.009963)" departLane="best" departSpeed="avg" />
<flow id="bg1887" type="bg-car" route="bg-route28" begin="28800" end="32400" period="exp(0.002931)" departLane="best" departSpeed="avg" />
<flow id="bg1888" type="bg-car" route="bg-route29" begin="28800" end="32400" period="exp(0.004356)" departLane="best" departSpeed="avg" />
<flow id="bg1889" type="bg-truck" route="bg-route30" begin="28800" end="32400" period="exp(0.002540)" departLane="best" departSpeed="avg" />
<flow id="bg1890" type="bg-car" route="bg-route31" begin="28800" end="32400" period="exp(0.012170)" departLane="best" departSpeed="avg" />
<flow id="bg1891" type="bg-truck" route="bg-route31" begin="28800" end="32400" period="exp(0.005247)" departLane="best" departSpeed="avg" />
<flow id="bg1892" type="bg-car" route="bg-route32" begin="28800" end="32400" period="exp(0.026464)" departLane="best" departSpeed="avg" />
<flow id="bg1893" type="bg-truck" route="bg-route33" begin="28800" end="32400" period="exp(0.003589)" departLane="best" departSpeed="avg" />
<flow id="bg1894" type="bg-truck" route="bg-route34" begin="28800" end="32400" period="exp(0.005950)" departLane="best" departSpeed="avg" />
<flow id="bg1895" type="bg-truck" route="bg-route35" begin="28800" end="32400" period="exp(0.002735)" departLane="best" departSpeed="avg" />
<flow id="bg1896" type="bg-car" route="bg-route36" begin="28800" end="32400" period="exp(0.004391)" departLane="best" departSpeed="avg" />
<flow id="bg1897" type="bg-truck" route="bg-route37" begin="28800" end="32400" period="exp(0.001961)" departLane="best" departSpeed="avg" />
<flow id="bg1898" type="bg-truck" route="bg-route38" begin="28800" end="32400" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg1899" type="bg-truck" route="bg-route39" begin="28800" end="32400" period="exp(0.000374)" departLane="best" departSpeed="avg" />
<flow id="bg1900" type="bg-car" route="bg-route40" begin="28800" end="32400" period="exp(0.008996)" departLane="best" departSpeed="avg" />
<flow id="bg1901" type="bg-truck" route="bg-route40" begin="28800" end="32400" period="exp(0.003467)" departLane="best" departSpeed="avg" />
<flow id="bg1902" type="bg-car" route="bg-route41" begin="28800" end="32400" period="exp(0.005283)" departLane="best" departSpeed="avg" />
<flow id="bg1903" type="bg-car" route="bg-route42" begin="28800" end="32400" period="exp(0.033928)" departLane="best" departSpeed="avg" />
<flow id="bg1904" type="bg-truck" route="bg-route42" begin="28800" end="32400" period="exp(0.005950)" departLane="best" departSpeed="avg" />
<flow id="bg1905" type="bg-car" route="bg-route43" begin="28800" end="32400" period="exp(0.004631)" departLane="best" departSpeed="avg" />
<flow id="bg1906" type="bg-car" route="bg-route44" begin="28800" end="32400" period="exp(0.038053)" departLane="best" departSpeed="avg" />
<flow id="bg1907" type="bg-truck" route="bg-route44" begin="28800" end="32400" period="exp(0.016260)" departLane="best" departSpeed="avg" />
<flow id="bg1908" type="bg-truck" route="bg-route45" begin="28800" end="32400" period="exp(0.011682)" departLane="best" departSpeed="avg" />
<flow id="bg1909" type="bg-car" route="bg-route46" begin="28800" end="32400" period="exp(0.006554)" departLane="best" departSpeed="avg" />
<flow id="bg1910" type="bg-truck" route="bg-route47" begin="28800" end="32400" period="exp(0.000081)" departLane="best" departSpeed="avg" />
<flow id="bg1911" type="bg-car" route="bg-route48" begin="28800" end="32400" period="exp(0.008685)" departLane="best" departSpeed="avg" />
<flow id="bg1912" type="bg-car" route="bg-route49" begin="28800" end="32400" period="exp(0.003489)" departLane="best" departSpeed="avg" />
<flow id="bg1913" type="bg-car" route="bg-route50" begin="28800" end="32400" period="exp(0.000387)" departLane="best" departSpeed="avg" />
<flow id="bg1914" type="bg-car" route="bg-route51" begin="28800" end="32400" period="exp(0.002993)" departLane="best" departSpeed="avg" />
<flow id="bg1915" type="bg-truck" route="bg-route52" begin="28800" end="32400" period="exp(0.000643)" departLane="best" departSpeed="avg" />
<flow id="bg1916" type="bg-car" route="bg-route53" begin="28800" end="32400" period="exp(0.020688)" departLane="best" departSpeed="avg" />
<flow id="bg1917" type="bg-truck" route="bg-route53" begin="28800" end="32400" period="exp(0.003872)" departLane="best" departSpeed="avg" />
<flow id="bg1918" type="bg-car" route="bg-route54" begin="28800" end="32400" period="exp(0.010150)" departLane="best" departSpeed="avg" />
<flow id="bg1919" type="bg-car" route="bg-route55" begin="28800" end="32400" period="exp(0.006084)" departLane="best" departSpeed="avg" />
<flow id="bg1920" type="bg-truck" route="bg-route56" begin="28800" end="32400" period="exp(0.000051)" departLane="best" departSpeed="avg" />
<flow id="bg1921" type="bg-truck" route="bg-route57" begin="28800" end="32400" period="exp(0.004208)" departLane="best" departSpeed="avg" />
<flow id="bg1922" type="bg-car" route="bg-route58" begin="28800" end="32400" period="exp(0.009953)" departLane="best" departSpeed="avg" />
<flow id="bg1923" type="bg-car" route="bg-route59" begin="28800" end="32400" period="exp(0.004561)" departLane="best" departSpeed="avg" />
<flow id="bg1924" type="bg-car" route="bg-route60" begin="28800" end="32400" period="exp(0.000204)" departLane="best" departSpeed="avg" />
<flow id="bg1925" type="bg-car" route="bg-route61" begin="28800" end="32400" period="exp(0.006903)" departLane="best" departSpeed="avg" />
<flow id="bg1926" type="bg-car" route="bg-route62" begin="28800" end="32400" period="exp(0.007765)" departLane="best" departSpeed="avg" />
<flow id="bg1927" type="bg-car" route="bg-route63" begin="28800" end="32400" period="exp(0.004546)" departLane="best" departSpeed="avg" />
<flow id="bg1928" type="bg-car" route="bg-route64" begin="28800" end="32400" period="exp(0.018166)" departLane="best" departSpeed="avg" />
<flow id="bg1929" type="bg-car" route="bg-route65" begin="28800" end="32400" period="exp(0.010058)" departLane="best" departSpeed="avg" />
<flow id="bg1930" type="bg-truck" route="bg-route66" begin="28800" end="32400" period="exp(0.003626)" departLane="best" departSpeed="avg" />
<flow id="bg1931" type="bg-car" route="bg-route67" begin="28800" end="32400" period="exp(0.005343)" departLane="best" departSpeed="avg" />
<flow id="bg1932" type="bg-car" route="bg-route69" begin="28800" end="32400" period="exp(0.021580)" departLane="best" departSpeed="avg" />
<flow id="bg1933" type="bg-truck" route="bg-route69" begin="28800" end="32400" period="exp(0.000991)" departLane="best" departSpeed="avg" />
<flow id="bg1934" type="bg-car" route="bg-route70" begin="28800" end="32400" period="exp(0.005433)" departLane="best" departSpeed="avg" />
<flow id="bg1935" type="bg-car" route="bg-route71" begin="28800" end="32400" period="exp(0.003156)" departLane="best" departSpeed="avg" />
<flow id="bg1936" type="bg-car" route="bg-route72" begin="28800" end="32400" period="exp(0.002156)" departLane="best" departSpeed="avg" />
<flow id="bg1937" type="bg-car" route="bg-route73" begin="28800" end="32400" period="exp(0.006483)" departLane="best" departSpeed="avg" />
<flow id="bg1938" type="bg-truck" route="bg-route74" begin="28800" end="32400" period="exp(0.003043)" departLane="best" departSpeed="avg" />
<flow id="bg1939" type="bg-car" route="bg-route75" begin="28800" end="32400" period="exp(0.014431)" departLane="best" departSpeed="avg" />
<flow id="bg1940" type="bg-truck" route="bg-route76" begin="28800" end="32400" period="exp(0.002707)" departLane="best" departSpeed="avg" />
<flow id="bg1941" type="bg-car" route="bg-route77" begin="28800" end="32400" period="exp(0.008773)" departLane="best" departSpeed="avg" />
<flow id="bg1942" type="bg-car" route="bg-route78" begin="28800" end="32400" period="exp(0.003745)" departLane="best" departSpeed="avg" />
<flow id="bg1943" type="bg-car" route="bg-route79" begin="28800" end="32400" period="exp(0.002293)" departLane="best" departSpeed="avg" />
<flow id="bg1944" type="bg-car" route="bg-route80" begin="28800" end="32400" period="exp(0.002217)" departLane="best" departSpeed="avg" />
<flow id="bg1945" type="bg-car" route="bg-route81" begin="28800" end="32400" period="exp(0.007443)" departLane="best" departSpeed="avg" />
<flow id="bg1946" type="bg-truck" route="bg-route82" begin="28800" end="32400" period="exp(0.002729)" departLane="best" departSpeed="avg" />
<flow id="bg1947" type="bg-car" route="bg-route83" begin="28800" end="32400" period="exp(0.003459)" departLane="best" departSpeed="avg" />
<flow id="bg1948" type="bg-car" route="bg-route84" begin="28800" end="32400" period="exp(0.002744)" departLane="best" departSpeed="avg" />
<flow id="bg1949" type="bg-car" route="bg-route86" begin="28800" end="32400" period="exp(0.000495)" departLane="best" departSpeed="avg" />
<flow id="bg1950" type="bg-car" route="bg-route87" begin="28800" end="32400" period="exp(0.006519)" departLane="best" departSpeed="avg" />
<flow id="bg1951" type="bg-truck" route="bg-route87" begin="28800" end="32400" period="exp(0.001332)" departLane="best" departSpeed="avg" />
<flow id="bg1952" type="bg-car" route="bg-route88" begin="28800" end="32400" period="exp(0.002052)" departLane="best" departSpeed="avg" />
<flow id="bg1953" type="bg-car" route="bg-route89" begin="28800" end="32400" period="exp(0.002776)" departLane="best" departSpeed="avg" />
<flow id="bg1954" type="bg-car" route="bg-route90" begin="28800" end="32400" period="exp(0.029238)" departLane="best" departSpeed="avg" />
<flow id="bg1955" type="bg-car" route="bg-route91" begin="28800" end="32400" period="exp(0.003619)" departLane="best" departSpeed="avg" />
<flow id="bg1956" type="bg-car" route="bg-route92" begin="28800" end="32400" period="exp(0.002158)" departLane="best" departSpeed="avg" />
<flow id="bg1957" type="bg-car" route="bg-route93" begin="28800" end="32400" period="exp(0.000313)" departLane="best" departSpeed="avg" />
<flow id="bg1958" type="bg-car" route="bg-route94" begin="28800" end="32400" period="exp(0.003745)" departLane="best" departSpeed="avg" />
<flow id="bg1959" type="bg-car" route="bg-route95" begin="28800" end="32400" period="exp(0.002398)" departLane="best" departSpeed="avg" />
<flow id="bg1960" type="bg-car" route="bg-route96" begin="28800" end="32400" period="exp(0.009760)" departLane="best" departSpeed="avg" />
<flow id="bg1961" type="bg-truck" route="bg-route97" begin="28800" end="32400" period="exp(0.000254)" departLane="best" departSpeed="avg" />
<flow id="bg1962" type="bg-truck" route="bg-route98" begin="28800" end="32400" period="exp(0.004447)" departLane="best" departSpeed="avg" />
<flow id="bg1963" type="bg-car" route="bg-route99" begin="28800" end="32400" period="exp(0.009558)" departLane="best" departSpeed="avg" />
<flow id="bg1964" type="bg-car" route="bg-route100" begin="28800" end="32400" period="exp(0.012784)" departLane="best" departSpeed="avg" />
<flow id="bg1965" type="bg-car" route="bg-route101" begin="28800" end="32400" period="exp(0.040351)" departLane="best" departSpeed="avg" />
<flow id="bg1966" type="bg-truck" route="bg-route101" begin="28800" end="32400" period="exp(0.003809)" departLane="best" departSpeed="avg" />
<flow id="bg1967" type="bg-car" route="bg-route102" begin="28800" end="32400" period="exp(0.015914)" departLane="best" departSpeed="avg" />
<flow id="bg1968" type="bg-truck" route="bg-route102" begin="28800" end="32400" period="exp(0.004532)" departLane="best" departSpeed="avg" />
<flow id="bg1969" type="bg-car" route="bg-route103" begin="28800" end="32400" period="exp(0.001201)" departLane="best" departSpeed="avg" />
<flow id="bg1970" type="bg-truck" route="bg-route103" begin="28800" end="32400" period="exp(0.005583)" departLane="best" departSpeed="avg" />
<flow id="bg1971" type="bg-car" route="bg-route104" begin="28800" end="32400" period="exp(0.013996)" departLane="best" departSpeed="avg" />
<flow id="bg1972" type="bg-car" route="bg-route105" begin="28800" end="32400" period="exp(0.019392)" departLane="best" departSpeed="avg" />
<flow id="bg1973" type="bg-car" route="bg-route106" begin="28800" end="32400" period="exp(0.012406)" departLane="best" departSpeed="avg" />
<flow id="bg1974" type="bg-car" route="bg-route107" begin="28800" end="32400" period="exp(0.004228)" departLane="best" departSpeed="avg" />
<flow id="bg1975" type="bg-truck" route="bg-route108" begin="28800" end="32400" period="exp(0.008535)" departLane="best" departSpeed="avg" />
<flow id="bg1976" type="bg-car" route="bg-route109" begin="28800" end="32400" period="exp(0.000798)" departLane="best" departSpeed="avg" />
<flow id="bg1977" type="bg-car" route="bg-route110" begin="28800" end="32400" period="exp(0.006563)" departLane="best" departSpeed="avg" />
<flow id="bg1978" type="bg-truck" route="bg-route111" begin="28800" end="32400" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg1979" type="bg-car" route="bg-route112" begin="28800" end="32400" period="exp(0.006822)" departLane="best" departSpeed="avg" />
<flow id="bg1980" type="bg-car" route="bg-route113" begin="28800" end="32400" period="exp(0.004089)" departLane="best" departSpeed="avg" />
<flow id="bg1981" type="bg-car" route="bg-route114" begin="28800" end="32400" period="exp(0.000130)" departLane="best" departSpeed="avg" />
<flow id="bg1982" type="bg-truck" route="bg-route115" begin="28800" end="32400" period="exp(0.004672)" departLane="best" departSpeed="avg" />
<flow id="bg1983" type="bg-car" route="bg-route116" begin="28800" end="32400" period="exp(0.007073)" departLane="best" departSpeed="avg" />
<flow id="bg1984" type="bg-car" route="bg-route117" begin="28800" end="32400" period="exp(0.003675)" departLane="best" departSpeed="avg" />
<flow id="bg1985" type="bg-car" route="bg-route118" begin="28800" end="32400" period="exp(0.012051)" departLane="best" departSpeed="avg" />
<flow id="bg1986" type="bg-car" route="bg-route119" begin="28800" end="32400" period="exp(0.006172)" departLane="best" departSpeed="avg" />
<flow id="bg1987" type="bg-car" route="bg-route120" begin="28800" end="32400" period="exp(0.003436)" departLane="best" departSpeed="avg" />
<flow id="bg1988" type="bg-car" route="bg-route121" begin="28800" end="32400" period="exp(0.003126)" departLane="best" departSpeed="avg" />
<flow id="bg1989" type="bg-car" route="bg-route122" begin="28800" end="32400" period="exp(0.000704)" departLane="best" departSpeed="avg" />
<flow id="bg1990" type="bg-car" route="bg-route124" begin="28800" end="32400" period="exp(0.043586)" departLane="best" departSpeed="avg" />
<flow id="bg1991" type="bg-truck" route="bg-route124" begin="28800" end="32400" period="exp(0.009718)" departLane="best" departSpeed="avg" />
<flow id="bg1992" type="bg-truck" route="bg-route125" begin="28800" end="32400" period="exp(0.002515)" departLane="best" departSpeed="avg" />
<flow id="bg1993" type="bg-car" route="bg-route126" begin="28800" end="32400" period="exp(0.012249)" departLane="best" departSpeed="avg" />
<flow id="bg1994" type="bg-car" route="bg-route127" begin="28800" end="32400" period="exp(0.011577)" departLane="best" departSpeed="avg" />
<flow id="bg1995" type="bg-car" route="bg-route128" begin="28800" end="32400" period="exp(0.006891)" departLane="best" departSpeed="avg" />
<flow id="bg1996" type="bg-car" route="bg-route129" begin="28800" end="32400" period="exp(0.014324)" departLane="best" departSpeed="avg" />
<flow id="bg1997" type="bg-car" route="bg-route130" begin="28800" end="32400" period="exp(0.007335)" departLane="best" departSpeed="avg" />
<flow id="bg1998" type="bg-truck" route="bg-route131" begin="28800" end="32400" period="exp(0.003907)" departLane="best" departSpeed="avg" />
<flow id="bg1999" type="bg-car" route="bg-route132" begin="28800" end="32400" period="exp(0.011202)" departLane="best" departSpeed="avg" />
<flow id="bg2000" type="bg-truck" route="bg-route132" begin="28800" end="32400" period="exp(0.000844)" departLane="best" departSpeed="avg" />
<flow id="bg2001" type="bg-car" route="bg-route133" begin="28800" end="32400" period="exp(0.006024)" departLane="best" departSpeed="avg" />
<flow id="bg2002" type="bg-car" route="bg-route135" begin="28800" end="32400" period="exp(0.000435)" departLane="best" departSpeed="avg" />
<flow id="bg2003" type="bg-car" route="bg-route136" begin="28800" end="32400" period="exp(0.024167)" departLane="best" departSpeed="avg" />
<flow id="bg2004" type="bg-car" route="bg-route137" begin="28800" end="32400" period="exp(0.079647)" departLane="best" departSpeed="avg" />
<flow id="bg2005" type="bg-truck" route="bg-route137" begin="28800" end="32400" period="exp(0.014612)" departLane="best" departSpeed="avg" />
<flow id="bg2006" type="bg-car" route="bg-route138" begin="28800" end="32400" period="exp(0.012934)" departLane="best" departSpeed="avg" />
<flow id="bg2007" type="bg-car" route="bg-route139" begin="28800" end="32400" period="exp(0.006588)" departLane="best" departSpeed="avg" />
<flow id="bg2008" type="bg-car" route="bg-route140" begin="28800" end="32400" period="exp(0.008198)" departLane="best" departSpeed="avg" />
<flow id="bg2009" type="bg-car" route="bg-route141" begin="28800" end="32400" period="exp(0.002623)" departLane="best" departSpeed="avg" />
<flow id="bg2010" type="bg-car" route="bg-route142" begin="28800" end="32400" period="exp(0.005389)" departLane="best" departSpeed="avg" />
<flow id="bg2011" type="bg-car" route="bg-route143" begin="28800" end="32400" period="exp(0.006181)" departLane="best" departSpeed="avg" />
<flow id="bg2012" type="bg-car" route="bg-route144" begin="28800" end="32400" period="exp(0.013644)" departLane="best" departSpeed="avg" />
<flow id="bg2013" type="bg-car" route="bg-route145" begin="28800" end="32400" period="exp(0.006548)" departLane="best" departSpeed="avg" />
<flow id="bg2014" type="bg-car" route="bg-route146" begin="28800" end="32400" period="exp(0.019655)" departLane="best" departSpeed="avg" />
<flow id="bg2015" type="bg-car" route="bg-route147" begin="28800" end="32400" period="exp(0.008879)" departLane="best" departSpeed="avg" />
<flow id="bg2016" type="bg-car" route="bg-route148" begin="28800" end="32400" period="exp(0.003132)" departLane="best" departSpeed="avg" />
<flow id="bg2017" type="bg-car" route="bg-route149" begin="28800" end="32400" period="exp(0.005169)" departLane="best" departSpeed="avg" />
<flow id="bg2018" type="bg-car" route="bg-route150" begin="28800" end="32400" period="exp(0.008219)" departLane="best" departSpeed="avg" />
<flow id="bg2019" type="bg-car" route="bg-route151" begin="28800" end="32400" period="exp(0.004534)" departLane="best" departSpeed="avg" />
<flow id="bg2020" type="bg-car" route="bg-route152" begin="28800" end="32400" period="exp(0.002672)" departLane="best" departSpeed="avg" />
<flow id="bg2021" type="bg-car" route="bg-route153" begin="28800" end="32400" period="exp(0.002499)" departLane="best" departSpeed="avg" />
<flow id="bg2022" type="bg-car" route="bg-route154" begin="28800" end="32400" period="exp(0.001638)" departLane="best" departSpeed="avg" />
<flow id="bg2023" type="bg-car" route="bg-route155" begin="28800" end="32400" period="exp(0.018542)" departLane="best" departSpeed="avg" />
<flow id="bg2024" type="bg-car" route="bg-route156" begin="28800" end="32400" period="exp(0.007408)" departLane="best" departSpeed="avg" />
<flow id="bg2025" type="bg-car" route="bg-route157" begin="28800" end="32400" period="exp(0.013132)" departLane="best" departSpeed="avg" />
<flow id="bg2026" type="bg-car" route="bg-route158" begin="28800" end="32400" period="exp(0.012038)" departLane="best" departSpeed="avg" />
<flow id="bg2027" type="bg-car" route="bg-route159" begin="28800" end="32400" period="exp(0.007372)" departLane="best" departSpeed="avg" />
<flow id="bg2028" type="bg-car" route="bg-route160" begin="28800" end="32400" period="exp(0.006735)" departLane="best" departSpeed="avg" />
<flow id="bg2029" type="bg-car" route="bg-route161" begin="28800" end="32400" period="exp(0.006395)" departLane="best" departSpeed="avg" />
<flow id="bg2030" type="bg-car" route="bg-route162" begin="28800" end="32400" period="exp(0.000482)" departLane="best" departSpeed="avg" />
<flow id="bg2031" type="bg-truck" route="bg-route163" begin="28800" end="32400" period="exp(0.000870)" departLane="best" departSpeed="avg" />
<flow id="bg2032" type="bg-car" route="bg-route164" begin="28800" end="32400" period="exp(0.034586)" departLane="best" departSpeed="avg" />
<flow id="bg2033" type="bg-car" route="bg-route165" begin="28800" end="32400" period="exp(0.012957)" departLane="best" departSpeed="avg" />
<flow id="bg2034" type="bg-car" route="bg-route166" begin="28800" end="32400" period="exp(0.010461)" departLane="best" departSpeed="avg" />
<flow id="bg2035" type="bg-car" route="bg-route167" begin="28800" end="32400" period="exp(0.011402)" departLane="best" departSpeed="avg" />
<flow id="bg2036" type="bg-car" route="bg-route168" begin="28800" end="32400" period="exp(0.008793)" departLane="best" departSpeed="avg" />
<flow id="bg2037" type="bg-car" route="bg-route169" begin="28800" end="32400" period="exp(0.012615)" departLane="best" departSpeed="avg" />
<flow id="bg2038" type="bg-car" route="bg-route170" begin="28800" end="32400" period="exp(0.007970)" departLane="best" departSpeed="avg" />
<flow id="bg2039" type="bg-car" route="bg-route171" begin="28800" end="32400" period="exp(0.026189)" departLane="best" departSpeed="avg" />
<flow id="bg2040" type="bg-car" route="bg-route172" begin="28800" end="32400" period="exp(0.008383)" departLane="best" departSpeed="avg" />
<flow id="bg2041" type="bg-car" route="bg-route173" begin="28800" end="32400" period="exp(0.007034)" departLane="best" departSpeed="avg" />
<flow id="bg2042" type="bg-car" route="bg-route174" begin="28800" end="32400" period="exp(0.011606)" departLane="best" departSpeed="avg" />
<flow id="bg2043" type="bg-truck" route="bg-route174" begin="28800" end="32400" period="exp(0.000576)" departLane="best" departSpeed="avg" />
<flow id="bg2044" type="bg-car" route="bg-route175" begin="28800" end="32400" period="exp(0.008719)" departLane="best" departSpeed="avg" />
<flow id="bg2045" type="bg-truck" route="bg-route175" begin="28800" end="32400" period="exp(0.000431)" departLane="best" departSpeed="avg" />
<flow id="bg2046" type="bg-car" route="bg-route176" begin="28800" end="32400" period="exp(0.020996)" departLane="best" departSpeed="avg" />
<flow id="bg2047" type="bg-truck" route="bg-route177" begin="28800" end="32400" period="exp(0.000267)" departLane="best" departSpeed="avg" />
<flow id="bg2048" type="bg-car" route="bg-route178" begin="28800" end="32400" period="exp(0.008273)" departLane="best" departSpeed="avg" />
<flow id="bg2049" type="bg-car" route="bg-route179" begin="28800" end="32400" period="exp(0.006958)" departLane="best" departSpeed="avg" />
<flow id="bg2050" type="bg-car" route="bg-route180" begin="28800" end="32400" period="exp(0.007733)" departLane="best" departSpeed="avg" />
<flow id="bg2051" type="bg-car" route="bg-route181" begin="28800" end="32400" period="exp(0.008630)" departLane="best" departSpeed="avg" />
<flow id="bg2052" type="bg-car" route="bg-route182" begin="28800" end="32400" period="exp(0.005720)" departLane="best" departSpeed="avg" />
<flow id="bg2053" type="bg-car" route="bg-route183" begin="28800" end="32400" period="exp(0.000673)" departLane="best" departSpeed="avg" />
<flow id="bg2054" type="bg-car" route="bg-route184" begin="28800" end="32400" period="exp(0.019795)" departLane="best" departSpeed="avg" />
<flow id="bg2055" type="bg-car" route="bg-route185" begin="28800" end="32400" period="exp(0.006912)" departLane="best" departSpeed="avg" />
<flow id="bg2056" type="bg-car" route="bg-route186" begin="28800" end="32400" period="exp(0.008504)" departLane="best" departSpeed="avg" />
<flow id="bg2057" type="bg-car" route="bg-route187" begin="28800" end="32400" period="exp(0.005881)" departLane="best" departSpeed="avg" />
<flow id="bg2058" type="bg-car" route="bg-route188" begin="28800" end="32400" period="exp(0.001796)" departLane="best" departSpeed="avg" />
<flow id="bg2059" type="bg-car" route="bg-route189" begin="28800" end="32400" period="exp(0.007629)" departLane="best" departSpeed="avg" />
<flow id="bg2060" type="bg-car" route="bg-route190" begin="28800" end="32400" period="exp(0.007277)" departLane="best" departSpeed="avg" />
<flow id="bg2061" type="bg-car" route="bg-route191" begin="28800" end="32400" period="exp(0.035578)" departLane="best" departSpeed="avg" />
<flow id="bg2062" type="bg-truck" route="bg-route191" begin="28800" end="32400" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg2063" type="bg-car" route="bg-route192" begin="28800" end="32400" period="exp(0.015166)" departLane="best" departSpeed="avg" />
<flow id="bg2064" type="bg-truck" route="bg-route193" begin="28800" end="32400" period="exp(0.000091)" departLane="best" departSpeed="avg" />
<flow id="bg2065" type="bg-car" route="bg-route194" begin="28800" end="32400" period="exp(0.009599)" departLane="best" departSpeed="avg" />
<flow id="bg2066" type="bg-car" route="bg-route195" begin="28800" end="32400" period="exp(0.043033)" departLane="best" departSpeed="avg" />
<flow id="bg2067" type="bg-truck" route="bg-route195" begin="28800" end="32400" period="exp(0.001545)" departLane="best" departSpeed="avg" />
<flow id="bg2068" type="bg-car" route="bg-route196" begin="28800" end="32400" period="exp(0.004218)" departLane="best" departSpeed="avg" />
<flow id="bg2069" type="bg-car" route="bg-route197" begin="28800" end="32400" period="exp(0.028608)" departLane="best" departSpeed="avg" />
<flow id="bg2070" type="bg-car" route="bg-route198" begin="28800" end="32400" period="exp(0.008654)" departLane="best" departSpeed="avg" />
<flow id="bg2071" type="bg-car" route="bg-route199" begin="28800" end="32400" period="exp(0.002983)" departLane="best" departSpeed="avg" />
<flow id="bg2072" type="bg-car" route="bg-route200" begin="28800" end="32400" period="exp(0.017911)" departLane="best" departSpeed="avg" />
<flow id="bg2073" type="bg-car" route="bg-route201" begin="28800" end="32400" period="exp(0.000552)" departLane="best" departSpeed="avg" />
<flow id="bg2074" type="bg-car" route="bg-route202" begin="28800" end="32400" period="exp(0.004900)" departLane="best" departSpeed="avg" />
<flow id="bg2075" type="bg-car" route="bg-route203" begin="28800" end="32400" period="exp(0.005007)" departLane="best" departSpeed="avg" />
<flow id="bg2076" type="bg-truck" route="bg-route204" begin="28800" end="32400" period="exp(0.000944)" departLane="best" departSpeed="avg" />
<flow id="bg2077" type="bg-car" route="bg-route205" begin="28800" end="32400" period="exp(0.017086)" departLane="best" departSpeed="avg" />
<flow id="bg2078" type="bg-car" route="bg-route206" begin="28800" end="32400" period="exp(0.008219)" departLane="best" departSpeed="avg" />
<flow id="bg2079" type="bg-truck" route="bg-route207" begin="28800" end="32400" period="exp(0.001142)" departLane="best" departSpeed="avg" />
<flow id="bg2080" type="bg-car" route="bg-route208" begin="28800" end="32400" period="exp(0.011096)" departLane="best" departSpeed="avg" />
<flow id="bg2081" type="bg-car" route="bg-route209" begin="28800" end="32400" period="exp(0.008611)" departLane="best" departSpeed="avg" />
<flow id="bg2082" type="bg-truck" route="bg-route209" begin="28800" end="32400" period="exp(0.001149)" departLane="best" departSpeed="avg" />
<flow id="bg2083" type="bg-truck" route="bg-route210" begin="28800" end="32400" period="exp(0.000798)" departLane="best" departSpeed="avg" />
<flow id="bg2084" type="bg-car" route="bg-route211" begin="28800" end="32400" period="exp(0.041079)" departLane="best" departSpeed="avg" />
<flow id="bg2085" type="bg-car" route="bg-route213" begin="28800" end="32400" period="exp(0.016378)" departLane="best" departSpeed="avg" />
<flow id="bg2086" type="bg-truck" route="bg-route214" begin="28800" end="32400" period="exp(0.002173)" departLane="best" departSpeed="avg" />
<flow id="bg2087" type="bg-car" route="bg-route215" begin="28800" end="32400" period="exp(0.016597)" departLane="best" departSpeed="avg" />
<flow id="bg2088" type="bg-car" route="bg-route216" begin="28800" end="32400" period="exp(0.011742)" departLane="best" departSpeed="avg" />
<flow id="bg2089" type="bg-truck" route="bg-route216" begin="28800" end="32400" period="exp(0.000404)" departLane="best" departSpeed="avg" />
<flow id="bg2090" type="bg-car" route="bg-route217" begin="28800" end="32400" period="exp(0.016721)" departLane="best" departSpeed="avg" />
<flow id="bg2091" type="bg-truck" route="bg-route217" begin="28800" end="32400" period="exp(0.000779)" departLane="best" departSpeed="avg" />
<flow id="bg2092" type="bg-car" route="bg-route218" begin="28800" end="32400" period="exp(0.016831)" departLane="best" departSpeed="avg" />
<flow id="bg2093" type="bg-car" route="bg-route219" begin="28800" end="32400" period="exp(0.008619)" departLane="best" departSpeed="avg" />
<flow id="bg2094" type="bg-car" route="bg-route220" begin="28800" end="32400" period="exp(0.024204)" departLane="best" departSpeed="avg" />
<flow id="bg2095" type="bg-car" route="bg-route222" begin="28800" end="32400" period="exp(0.019064)" departLane="best" departSpeed="avg" />
<flow id="bg2096" type="bg-car" route="bg-route223" begin="28800" end="32400" period="exp(0.056851)" departLane="best" departSpeed="avg" />
<flow id="bg2097" type="bg-truck" route="bg-route223" begin="28800" end="32400" period="exp(0.001848)" departLane="best" departSpeed="avg" />
<flow id="bg2098" type="bg-car" route="bg-route224" begin="28800" end="32400" period="exp(0.011209)" departLane="best" departSpeed="avg" />
<flow id="bg2099" type="bg-car" route="bg-route225" begin="28800" end="32400" period="exp(0.008902)" departLane="best" departSpeed="avg" />
<flow id="bg2100" type="bg-car" route="bg-route226" begin="28800" end="32400" period="exp(0.000515)" departLane="best" departSpeed="avg" />
<flow id="bg2101" type="bg-truck" route="bg-route226" begin="28800" end="32400" period="exp(0.001375)" departLane="best" departSpeed="avg" />
<flow id="bg2102" type="bg-car" route="bg-route227" begin="28800" end="32400" period="exp(0.008189)" departLane="best" departSpeed="avg" />
<flow id="bg2103" type="bg-car" route="bg-route228" begin="28800" end="32400" period="exp(0.003208)" departLane="best" departSpeed="avg" />
<flow id="bg2104" type="bg-car" route="bg-route229" begin="28800" end="32400" period="exp(0.015787)" departLane="best" departSpeed="avg" />
<flow id="bg2105" type="bg-truck" route="bg-route230" begin="28800" end="32400" period="exp(0.000420)" departLane="best" departSpeed="avg" />
<flow id="bg2106" type="bg-car" route="bg-route231" begin="28800" end="32400" period="exp(0.008207)" departLane="best" departSpeed="avg" />
<flow id="bg2107" type="bg-car" route="bg-route232" begin="28800" end="32400" period="exp(0.011557)" departLane="best" departSpeed="avg" />
<flow id="bg2108" type="bg-car" route="bg-route234" begin="28800" end="32400" period="exp(0.015673)" departLane="best" departSpeed="avg" />
<flow id="bg2109" type="bg-car" route="bg-route235" begin="28800" end="32400" period="exp(0.012474)" departLane="best" departSpeed="avg" />
<flow id="bg2110" type="bg-truck" route="bg-route236" begin="28800" end="32400" period="exp(0.000532)" departLane="best" departSpeed="avg" />
<flow id="bg2111" type="bg-car" route="bg-route237" begin="28800" end="32400" period="exp(0.014876)" departLane="best" departSpeed="avg" />
<flow id="bg2112" type="bg-car" route="bg-route238" begin="28800" end="32400" period="exp(0.016806)" departLane="best" departSpeed="avg" />
<flow id="bg2113" type="bg-car" route="bg-route240" begin="28800" end="32400" period="exp(0.023546)" departLane="best" departSpeed="avg" />
<flow id="bg2114" type="bg-car" route="bg-route241" begin="28800" end="32400" period="exp(0.061282)" departLane="best" departSpeed="avg" />
<flow id="bg2115" type="bg-truck" route="bg-route241" begin="28800" end="32400" period="exp(0.002385)" departLane="best" departSpeed="avg" />
<flow id="bg2116" type="bg-car" route="bg-route242" begin="28800" end="32400" period="exp(0.012849)" departLane="best" departSpeed="avg" />
<flow id="bg2117" type="bg-truck" route="bg-route243" begin="28800" end="32400" period="exp(0.000983)" departLane="best" departSpeed="avg" />
<flow id="bg2118" type="bg-car" route="bg-route244" begin="28800" end="32400" period="exp(0.008228)" departLane="best" departSpeed="avg" />
<flow id="bg2119" type="bg-car" route="bg-route245" begin="28800" end="32400" period="exp(0.030797)" departLane="best" departSpeed="avg" />
<flow id="bg2120" type="bg-car" route="bg-route246" begin="28800" end="32400" period="exp(0.036375)" departLane="best" departSpeed="avg" />
<flow id="bg2121" type="bg-car" route="bg-route247" begin="28800" end="32400" period="exp(0.005535)" departLane="best" departSpeed="avg" />
<flow id="bg2122" type="bg-car" route="bg-route249" begin="28800" end="32400" period="exp(0.012921)" departLane="best" departSpeed="avg" />
<flow id="bg2123" type="bg-car" route="bg-route250" begin="28800" end="32400" period="exp(0.003525)" departLane="best" departSpeed="avg" />
<flow id="bg2124" type="bg-car" route="bg-route251" begin="28800" end="32400" period="exp(0.004356)" departLane="best" departSpeed="avg" />
<flow id="bg2125" type="bg-car" route="bg-route252" begin="28800" end="32400" period="exp(0.003097)" departLane="best" departSpeed="avg" />
<flow id="bg2126" type="bg-car" route="bg-route253" begin="28800" end="32400" period="exp(0.003328)" departLane="best" departSpeed="avg" />
<flow id="bg2127" type="bg-truck" route="bg-route253" begin="28800" end="32400" period="exp(0.004807)" departLane="best" departSpeed="avg" />
<flow id="bg2128" type="bg-car" route="bg-route254" begin="28800" end="32400" period="exp(0.002650)" departLane="best" departSpeed="avg" />
<flow id="bg2129" type="bg-car" route="bg-route255" begin="28800" end="32400" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg2130" type="bg-car" route="bg-route256" begin="28800" end="32400" period="exp(0.005171)" departLane="best" departSpeed="avg" />
<flow id="bg2131" type="bg-car" route="bg-route257" begin="28800" end="32400" period="exp(0.010141)" departLane="best" departSpeed="avg" />
<flow id="bg2132" type="bg-car" route="bg-route258" begin="28800" end="32400" period="exp(0.014457)" departLane="best" departSpeed="avg" />
<flow id="bg2133" type="bg-car" route="bg-route259" begin="28800" end="32400" period="exp(0.008902)" departLane="best" departSpeed="avg" />
<flow id="bg2134" type="bg-truck" route="bg-route259" begin="28800" end="32400" period="exp(0.000029)" departLane="best" departSpeed="avg" />
<flow id="bg2135" type="bg-car" route="bg-route260" begin="28800" end="32400" period="exp(0.018944)" departLane="best" departSpeed="avg" />
<flow id="bg2136" type="bg-car" route="bg-route261" begin="28800" end="32400" period="exp(0.065470)" departLane="best" departSpeed="avg" />
<flow id="bg2137" type="bg-truck" route="bg-route261" begin="28800" end="32400" period="exp(0.000478)" departLane="best" departSpeed="avg" />
<flow id="bg2138" type="bg-car" route="bg-route262" begin="28800" end="32400" period="exp(0.011028)" departLane="best" departSpeed="avg" />
<flow id="bg2139" type="bg-car" route="bg-route263" begin="28800" end="32400" period="exp(0.021102)" departLane="best" departSpeed="avg" />
<flow id="bg2140" type="bg-car" route="bg-route264" begin="28800" end="32400" period="exp(0.050974)" departLane="best" departSpeed="avg" />
<flow id="bg2141" type="bg-car" route="bg-route265" begin="28800" end="32400" period="exp(0.002712)" departLane="best" departSpeed="avg" />
<flow id="bg2142" type="bg-truck" route="bg-route266" begin="28800" end="32400" period="exp(0.001109)" departLane="best" departSpeed="avg" />
<flow id="bg2143" type="bg-car" route="bg-route267" begin="28800" end="32400" period="exp(0.010906)" departLane="best" departSpeed="avg" />
<flow id="bg2144" type="bg-truck" route="bg-route267" begin="28800" end="32400" period="exp(0.001803)" departLane="best" departSpeed="avg" />
<flow id="bg2145" type="bg-truck" route="bg-route268" begin="28800" end="32400" period="exp(0.012575)" departLane="best" departSpeed="avg" />
<flow id="bg2146" type="bg-truck" route="bg-route269" begin="28800" end="32400" period="exp(0.000127)" departLane="best" departSpeed="avg" />
<flow id="bg2147" type="bg-truck" route="bg-route270" begin="28800" end="32400" period="exp(0.000697)" departLane="best" departSpeed="avg" />
<flow id="bg2148" type="bg-truck" route="bg-route271" begin="28800" end="32400" period="exp(0.001059)" departLane="best" departSpeed="avg" />
<flow id="bg2149" type="bg-truck" route="bg-route272" begin="28800" end="32400" period="exp(0.002661)" departLane="best" departSpeed="avg" />
<flow id="bg2150" type="bg-truck" route="bg-route273" begin="28800" end="32400" period="exp(0.001252)" departLane="best" departSpeed="avg" />
<flow id="bg2151" type="bg-car" route="bg-route274" begin="28800" end="32400" period="exp(0.003208)" departLane="best" departSpeed="avg" />
<flow id="bg2152" type="bg-truck" route="bg-route274" begin="28800" end="32400" period="exp(0.001861)" departLane="best" departSpeed="avg" />
<flow id="bg2153" type="bg-truck" route="bg-route275" begin="28800" end="32400" period="exp(0.000115)" departLane="best" departSpeed="avg" />
<flow id="bg2154" type="bg-car" route="bg-route276" begin="28800" end="32400" period="exp(0.001977)" departLane="best" departSpeed="avg" />
<flow id="bg2155" type="bg-car" route="bg-route277" begin="28800" end="32400" period="exp(0.040183)" departLane="best" departSpeed="avg" />
<flow id="bg2156" type="bg-truck" route="bg-route277" begin="28800" end="32400" period="exp(0.030465)" departLane="best" departSpeed="avg" />
<flow id="bg2157" type="bg-truck" route="bg-route278" begin="28800" end="32400" period="exp(0.000721)" departLane="best" departSpeed="avg" />
<flow id="bg2158" type="bg-car" route="bg-route280" begin="28800" end="32400" period="exp(0.010065)" departLane="best" departSpeed="avg" />
<flow id="bg2159" type="bg-truck" route="bg-route281" begin="28800" end="32400" period="exp(0.004177)" departLane="best" departSpeed="avg" />
<flow id="bg2160" type="bg-car" route="bg-route282" begin="28800" end="32400" period="exp(0.008605)" departLane="best" departSpeed="avg" />
<flow id="bg2161" type="bg-car" route="bg-route283" begin="28800" end="32400" period="exp(0.007049)" departLane="best" departSpeed="avg" />
<flow id="bg2162" type="bg-car" route="bg-route284" begin="28800" end="32400" period="exp(0.000820)" departLane="best" departSpeed="avg" />
<flow id="bg2163" type="bg-car" route="bg-route285" begin="28800" end="32400" period="exp(0.004885)" departLane="best" departSpeed="avg" />
<flow id="bg2164" type="bg-truck" route="bg-route286" begin="28800" end="32400" period="exp(0.000549)" departLane="best" departSpeed="avg" />
<flow id="bg2165" type="bg-truck" route="bg-route289" begin="28800" end="32400" period="exp(0.011617)" departLane="best" departSpeed="avg" />
<flow id="bg2166" type="bg-truck" route="bg-route291" begin="28800" end="32400" period="exp(0.000337)" departLane="best" departSpeed="avg" />
<flow id="bg2167" type="bg-car" route="bg-route292" begin="28800" end="32400" period="exp(0.013921)" departLane="best" departSpeed="avg" />
<flow id="bg2168" type="bg-car" route="bg-route293" begin="28800" end="32400" period="exp(0.006954)" departLane="best" departSpeed="avg" />
<flow id="bg2169" type="bg-car" route="bg-route294" begin="28800" end="32400" period="exp(0.004431)" departLane="best" departSpeed="avg" />
<flow id="bg2170" type="bg-truck" route="bg-route295" begin="28800" end="32400" period="exp(0.002088)" departLane="best" departSpeed="avg" />
<flow id="bg2171" type="bg-car" route="bg-route296" begin="28800" end="32400" period="exp(0.023396)" departLane="best" departSpeed="avg" />
<flow id="bg2172" type="bg-car" route="bg-route297" begin="28800" end="32400" period="exp(0.003231)" departLane="best" departSpeed="avg" />
<flow id="bg2173" type="bg-truck" route="bg-route298" begin="28800" end="32400" period="exp(0.001563)" departLane="best" departSpeed="avg" />
<flow id="bg2174" type="bg-car" route="bg-route299" begin="28800" end="32400" period="exp(0.003478)" departLane="best" departSpeed="avg" />
<flow id="bg2175" type="bg-car" route="bg-route300" begin="28800" end="32400" period="exp(0.001485)" departLane="best" departSpeed="avg" />
<flow id="bg2176" type="bg-car" route="bg-route301" begin="28800" end="32400" period="exp(0.007380)" departLane="best" departSpeed="avg" />
<flow id="bg2177" type="bg-car" route="bg-route302" begin="28800" end="32400" period="exp(0.001969)" departLane="best" departSpeed="avg" />
<flow id="bg2178" type="bg-car" route="bg-route303" begin="28800" end="32400" period="exp(0.001620)" departLane="best" departSpeed="avg" />
<flow id="bg2179" type="bg-truck" route="bg-route304" begin="28800" end="32400" period="exp(0.003962)" departLane="best" departSpeed="avg" />
<flow id="bg2180" type="bg-car" route="bg-route305" begin="28800" end="32400" period="exp(0.002114)" departLane="best" departSpeed="avg" />
<flow id="bg2181" type="bg-car" route="bg-route306" begin="28800" end="32400" period="exp(0.001532)" departLane="best" departSpeed="avg" />
<flow id="bg2182" type="bg-truck" route="bg-route307" begin="28800" end="32400" period="exp(0.001345)" departLane="best" departSpeed="avg" />
<flow id="bg2183" type="bg-car" route="bg-route308" begin="28800" end="32400" period="exp(0.002043)" departLane="best" departSpeed="avg" />
<flow id="bg2184" type="bg-car" route="bg-route309" begin="28800" end="32400" period="exp(0.003531)" departLane="best" departSpeed="avg" />
<flow id="bg2185" type="bg-car" route="bg-route310" begin="28800" end="32400" period="exp(0.001537)" departLane="best" departSpeed="avg" />
<flow id="bg2186" type="bg-truck" route="bg-route311" begin="28800" end="32400" period="exp(0.002363)" departLane="best" departSpeed="avg" />
<flow id="bg2187" type="bg-car" route="bg-route312" begin="28800" end="32400" period="exp(0.000484)" departLane="best" departSpeed="avg" />
<flow id="bg2188" type="bg-car" route="bg-route313" begin="28800" end="32400" period="exp(0.002723)" departLane="best" departSpeed="avg" />
<flow id="bg2189" type="bg-truck" route="bg-route314" begin="28800" end="32400" period="exp(0.002451)" departLane="best" departSpeed="avg" />
<flow id="bg2190" type="bg-car" route="bg-route315" begin="28800" end="32400" period="exp(0.002263)" departLane="best" departSpeed="avg" />
<flow id="bg2191" type="bg-car" route="bg-route316" begin="28800" end="32400" period="exp(0.001377)" departLane="best" departSpeed="avg" />
<flow id="bg2192" type="bg-truck" route="bg-route317" begin="28800" end="32400" period="exp(0.008764)" departLane="best" departSpeed="avg" />
<flow id="bg2193" type="bg-truck" route="bg-route318" begin="28800" end="32400" period="exp(0.001705)" departLane="best" departSpeed="avg" />
<flow id="bg2194" type="bg-car" route="bg-route319" begin="28800" end="32400" period="exp(0.004145)" departLane="best" departSpeed="avg" />
<flow id="bg2195" type="bg-car" route="bg-route320" begin="28800" end="32400" period="exp(0.002779)" departLane="best" departSpeed="avg" />
<flow id="bg2196" type="bg-truck" route="bg-route321" begin="28800" end="32400" period="exp(0.005021)" departLane="best" departSpeed="avg" />
<flow id="bg2197" type="bg-car" route="bg-route322" begin="28800" end="32400" period="exp(0.005114)" departLane="best" departSpeed="avg" />
<flow id="bg2198" type="bg-truck" route="bg-route323" begin="28800" end="32400" period="exp(0.008161)" departLane="best" departSpeed="avg" />
<flow id="bg2199" type="bg-car" route="bg-route324" begin="28800" end="32400" period="exp(0.001866)" departLane="best" departSpeed="avg" />
<flow id="bg2200" type="bg-car" route="bg-route325" begin="28800" end="32400" period="exp(0.001807)" departLane="best" departSpeed="avg" />
<flow id="bg2201" type="bg-truck" route="bg-route326" begin="28800" end="32400" period="exp(0.000574)" departLane="best" departSpeed="avg" />
<flow id="bg2202" type="bg-car" route="bg-route327" begin="28800" end="32400" period="exp(0.005967)" departLane="best" departSpeed="avg" />
<flow id="bg2203" type="bg-car" route="bg-route328" begin="28800" end="32400" period="exp(0.002693)" departLane="best" departSpeed="avg" />
<flow id="bg2204" type="bg-car" route="bg-route330" begin="28800" end="32400" period="exp(0.007779)" departLane="free" departSpeed="avg" />
<flow id="bg2205" type="bg-car" route="bg-route331" begin="28800" end="32400" period="exp(0.006307)" departLane="free" departSpeed="avg" />
<flow id="bg2206" type="bg-car" route="bg-route332" begin="28800" end="32400" period="exp(0.003789)" departLane="free" departSpeed="avg" />
<flow id="bg2207" type="bg-car" route="bg-route333" begin="28800" end="32400" period="exp(0.004020)" departLane="free" departSpeed="avg" />
<flow id="bg2208" type="bg-truck" route="bg-route334" begin="28800" end="32400" period="exp(0.001218)" departLane="best" departSpeed="avg" />
<flow id="bg2209" type="bg-car" route="bg-route335" begin="28800" end="32400" period="exp(0.003597)" departLane="free" departSpeed="avg" />
<flow id="bg2210" type="bg-car" route="bg-route336" begin="28800" end="32400" period="exp(0.006528)" departLane="free" departSpeed="avg" />
<flow id="bg2211" type="bg-truck" route="bg-route336" begin="28800" end="32400" period="exp(0.000353)" departLane="best" departSpeed="avg" />
<flow id="bg2212" type="bg-car" route="bg-route337" begin="28800" end="32400" period="exp(0.008672)" departLane="free" departSpeed="avg" />
<flow id="bg2213" type="bg-car" route="bg-route338" begin="28800" end="32400" period="exp(0.031027)" departLane="free" departSpeed="avg" />
<flow id="bg2214" type="bg-car" route="bg-route339" begin="28800" end="32400" period="exp(0.010641)" departLane="free" departSpeed="avg" />
<flow id="bg2215" type="bg-car" route="bg-route340" begin="28800" end="32400" period="exp(0.043500)" departLane="free" departSpeed="avg" />
<flow id="bg2216" type="bg-car" route="bg-route341" begin="28800" end="32400" period="exp(0.146468)" departLane="free" departSpeed="avg" />
<flow id="bg2217" type="bg-truck" route="bg-route341" begin="28800" end="32400" period="exp(0.000591)" departLane="best" departSpeed="avg" />
<flow id="bg2218" type="bg-car" route="bg-route342" begin="28800" end="32400" period="exp(0.010283)" departLane="free" departSpeed="avg" />
<flow id="bg2219" type="bg-car" route="bg-route343" begin="28800" end="32400" period="exp(0.021967)" departLane="free" departSpeed="avg" />
<flow id="bg2220" type="bg-car" route="bg-route344" begin="28800" end="32400" period="exp(0.002436)" departLane="free" departSpeed="avg" />
<flow id="bg2221" type="bg-car" route="bg-route345" begin="28800" end="32400" period="exp(0.014563)" departLane="free" departSpeed="avg" />
<flow id="bg2222" type="bg-car" route="bg-route346" begin="28800" end="32400" period="exp(0.019489)" departLane="free" departSpeed="avg" />
<flow id="bg2223" type="bg-car" route="bg-route347" begin="28800" end="32400" period="exp(0.015622)" departLane="free" departSpeed="avg" />
<flow id="bg2224" type="bg-car" route="bg-route348" begin="28800" end="32400" period="exp(0.166748)" departLane="free" departSpeed="avg" />
<flow id="bg2225" type="bg-car" route="bg-route349" begin="28800" end="32400" period="exp(0.012516)" departLane="free" departSpeed="avg" />
<flow id="bg2226" type="bg-car" route="bg-route350" begin="28800" end="32400" period="exp(0.009530)" departLane="free" departSpeed="avg" />
<flow id="bg2227" type="bg-car" route="bg-route351" begin="28800" end="32400" period="exp(0.005919)" departLane="free" departSpeed="avg" />
<flow id="bg2228" type="bg-car" route="bg-route352" begin="28800" end="32400" period="exp(0.299276)" departLane="free" departSpeed="avg" />
<flow id="bg2229" type="bg-car" route="bg-route353" begin="28800" end="32400" period="exp(0.393805)" departLane="free" departSpeed="avg" />
<flow id="bg2230" type="bg-truck" route="bg-route353" begin="28800" end="32400" period="exp(0.006849)" departLane="best" departSpeed="avg" />
<flow id="bg2231" type="bg-car" route="bg-route354" begin="28800" end="32400" period="exp(0.030903)" departLane="free" departSpeed="avg" />
<flow id="bg2232" type="bg-truck" route="bg-route354" begin="28800" end="32400" period="exp(0.000977)" departLane="best" departSpeed="avg" />
<flow id="bg2233" type="bg-car" route="bg-route355" begin="28800" end="32400" period="exp(0.010578)" departLane="free" departSpeed="avg" />
<flow id="bg2234" type="bg-truck" route="bg-route355" begin="28800" end="32400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2235" type="bg-car" route="bg-route356" begin="28800" end="32400" period="exp(0.007916)" departLane="free" departSpeed="avg" />
<flow id="bg2236" type="bg-car" route="bg-route357" begin="28800" end="32400" period="exp(0.006028)" departLane="free" departSpeed="avg" />
<flow id="bg2237" type="bg-car" route="bg-route358" begin="28800" end="32400" period="exp(0.036211)" departLane="free" departSpeed="avg" />
<flow id="bg2238" type="bg-truck" route="bg-route358" begin="28800" end="32400" period="exp(0.001333)" departLane="best" departSpeed="avg" />
<flow id="bg2239" type="bg-car" route="bg-route359" begin="28800" end="32400" period="exp(0.013324)" departLane="free" departSpeed="avg" />
<flow id="bg2240" type="bg-truck" route="bg-route360" begin="28800" end="32400" period="exp(0.003261)" departLane="best" departSpeed="avg" />
<flow id="bg2241" type="bg-truck" route="bg-route361" begin="28800" end="32400" period="exp(0.001304)" departLane="best" departSpeed="avg" />
<flow id="bg2242" type="bg-truck" route="bg-route362" begin="28800" end="32400" period="exp(0.007917)" departLane="best" departSpeed="avg" />
<flow id="bg2243" type="bg-car" route="bg-route363" begin="28800" end="32400" period="exp(0.000245)" departLane="free" departSpeed="avg" />
<flow id="bg2244" type="bg-truck" route="bg-route364" begin="28800" end="32400" period="exp(0.004264)" departLane="best" departSpeed="avg" />
<flow id="bg2245" type="bg-car" route="bg-route365" begin="28800" end="32400" period="exp(0.010464)" departLane="free" departSpeed="avg" />
<flow id="bg2246" type="bg-car" route="bg-route366" begin="28800" end="32400" period="exp(0.008498)" departLane="free" departSpeed="avg" />
<flow id="bg2247" type="bg-car" route="bg-route367" begin="28800" end="32400" period="exp(0.007703)" departLane="free" departSpeed="avg" />
<flow id="bg2248" type="bg-car" route="bg-route368" begin="28800" end="32400" period="exp(0.030424)" departLane="free" departSpeed="avg" />
<flow id="bg2249" type="bg-car" route="bg-route369" begin="28800" end="32400" period="exp(0.403205)" departLane="free" departSpeed="avg" />
<flow id="bg2250" type="bg-car" route="bg-route370" begin="28800" end="32400" period="exp(0.044485)" departLane="free" departSpeed="avg" />
<flow id="bg2251" type="bg-car" route="bg-route371" begin="28800" end="32400" period="exp(0.033158)" departLane="free" departSpeed="avg" />
<flow id="bg2252" type="bg-car" route="bg-route372" begin="28800" end="32400" period="exp(0.019042)" departLane="free" departSpeed="avg" />
<flow id="bg2253" type="bg-car" route="bg-route373" begin="28800" end="32400" period="exp(0.012684)" departLane="free" departSpeed="avg" />
<flow id="bg2254" type="bg-car" route="bg-route374" begin="28800" end="32400" period="exp(0.074355)" departLane="free" departSpeed="avg" />
<flow id="bg2255" type="bg-truck" route="bg-route374" begin="28800" end="32400" period="exp(0.001627)" departLane="best" departSpeed="avg" />
<flow id="bg2256" type="bg-car" route="bg-route375" begin="28800" end="32400" period="exp(0.036168)" departLane="free" departSpeed="avg" />
<flow id="bg2257" type="bg-car" route="bg-route376" begin="28800" end="32400" period="exp(0.016454)" departLane="free" departSpeed="avg" />
<flow id="bg2258" type="bg-truck" route="bg-route376" begin="28800" end="32400" period="exp(0.000318)" departLane="best" departSpeed="avg" />
<flow id="bg2259" type="bg-car" route="bg-route377" begin="28800" end="32400" period="exp(0.013167)" departLane="free" departSpeed="avg" />
<flow id="bg2260" type="bg-car" route="bg-route378" begin="28800" end="32400" period="exp(0.014232)" departLane="free" departSpeed="avg" />
<flow id="bg2261" type="bg-car" route="bg-route379" begin="28800" end="32400" period="exp(0.009231)" departLane="free" departSpeed="avg" />
<flow id="bg2262" type="bg-truck" route="bg-route379" begin="28800" end="32400" period="exp(0.002198)" departLane="best" departSpeed="avg" />
<flow id="bg2263" type="bg-car" route="bg-route380" begin="28800" end="32400" period="exp(0.060697)" departLane="free" departSpeed="avg" />
<flow id="bg2264" type="bg-truck" route="bg-route380" begin="28800" end="32400" period="exp(0.002012)" departLane="best" departSpeed="avg" />
<flow id="bg2265" type="bg-car" route="bg-route381" begin="28800" end="32400" period="exp(0.022615)" departLane="free" departSpeed="avg" />
<flow id="bg2266" type="bg-car" route="bg-route382" begin="28800" end="32400" period="exp(0.009848)" departLane="free" departSpeed="avg" />
<flow id="bg2267" type="bg-car" route="bg-route383" begin="28800" end="32400" period="exp(0.002183)" departLane="free" departSpeed="avg" />
<flow id="bg2268" type="bg-car" route="bg-route384" begin="28800" end="32400" period="exp(0.012064)" departLane="free" departSpeed="avg" />
<flow id="bg2269" type="bg-car" route="bg-route385" begin="28800" end="32400" period="exp(0.119446)" departLane="free" departSpeed="avg" />
<flow id="bg2270" type="bg-truck" route="bg-route386" begin="28800" end="32400" period="exp(0.011030)" departLane="best" departSpeed="avg" />
<flow id="bg2271" type="bg-car" route="bg-route387" begin="28800" end="32400" period="exp(0.006034)" departLane="free" departSpeed="avg" />
<flow id="bg2272" type="bg-car" route="bg-route388" begin="28800" end="32400" period="exp(0.072156)" departLane="free" departSpeed="avg" />
<flow id="bg2273" type="bg-car" route="bg-route389" begin="28800" end="32400" period="exp(0.037088)" departLane="free" departSpeed="avg" />
<flow id="bg2274" type="bg-truck" route="bg-route390" begin="28800" end="32400" period="exp(0.001532)" departLane="best" departSpeed="avg" />
<flow id="bg2275" type="bg-car" route="bg-route391" begin="28800" end="32400" period="exp(0.002749)" departLane="free" departSpeed="avg" />
<flow id="bg2276" type="bg-car" route="bg-route392" begin="28800" end="32400" period="exp(0.051540)" departLane="free" departSpeed="avg" />
<flow id="bg2277" type="bg-car" route="bg-route393" begin="28800" end="32400" period="exp(0.031968)" departLane="free" departSpeed="avg" />
<flow id="bg2278" type="bg-truck" route="bg-route393" begin="28800" end="32400" period="exp(0.009097)" departLane="best" departSpeed="avg" />
<flow id="bg2279" type="bg-car" route="bg-route394" begin="28800" end="32400" period="exp(0.131657)" departLane="free" departSpeed="avg" />
<flow id="bg2280" type="bg-car" route="bg-route395" begin="28800" end="32400" period="exp(0.241717)" departLane="free" departSpeed="avg" />
<flow id="bg2281" type="bg-truck" route="bg-route395" begin="28800" end="32400" period="exp(0.027011)" departLane="best" departSpeed="avg" />
<flow id="bg2282" type="bg-car" route="bg-route396" begin="28800" end="32400" period="exp(0.001332)" departLane="free" departSpeed="avg" />
<flow id="bg2283" type="bg-car" route="bg-route397" begin="28800" end="32400" period="exp(0.001244)" departLane="free" departSpeed="avg" />
<flow id="bg2284" type="bg-car" route="bg-route398" begin="28800" end="32400" period="exp(0.003873)" departLane="free" departSpeed="avg" />
<flow id="bg2285" type="bg-car" route="bg-route399" begin="28800" end="32400" period="exp(0.003696)" departLane="free" departSpeed="avg" />
<flow id="bg2286" type="bg-car" route="bg-route400" begin="28800" end="32400" period="exp(0.003114)" departLane="free" departSpeed="avg" />
<flow id="bg2287" type="bg-truck" route="bg-route401" begin="28800" end="32400" period="exp(0.001556)" departLane="best" departSpeed="avg" />
<flow id="bg2288" type="bg-car" route="bg-route402" begin="28800" end="32400" period="exp(0.065898)" departLane="free" departSpeed="avg" />
<flow id="bg2289" type="bg-car" route="bg-route403" begin="28800" end="32400" period="exp(0.010640)" departLane="free" departSpeed="avg" />
<flow id="bg2290" type="bg-car" route="bg-route404" begin="28800" end="32400" period="exp(0.040176)" departLane="free" departSpeed="avg" />
<flow id="bg2291" type="bg-car" route="bg-route405" begin="28800" end="32400" period="exp(0.000933)" departLane="free" departSpeed="avg" />
<flow id="bg2292" type="bg-car" route="bg-route406" begin="28800" end="32400" period="exp(0.073044)" departLane="free" departSpeed="avg" />
<flow id="bg2293" type="bg-truck" route="bg-route406" begin="28800" end="32400" period="exp(0.015643)" departLane="best" departSpeed="avg" />
<flow id="bg2294" type="bg-car" route="bg-route407" begin="28800" end="32400" period="exp(0.023691)" departLane="free" departSpeed="avg" />
<flow id="bg2295" type="bg-car" route="bg-route408" begin="28800" end="32400" period="exp(0.017901)" departLane="free" departSpeed="avg" />
<flow id="bg2296" type="bg-car" route="bg-route409" begin="28800" end="32400" period="exp(0.013059)" departLane="free" departSpeed="avg" />
<flow id="bg2297" type="bg-car" route="bg-route410" begin="28800" end="32400" period="exp(0.008229)" departLane="free" departSpeed="avg" />
<flow id="bg2298" type="bg-truck" route="bg-route411" begin="28800" end="32400" period="exp(0.005330)" departLane="best" departSpeed="avg" />
<flow id="bg2299" type="bg-car" route="bg-route412" begin="28800" end="32400" period="exp(0.020243)" departLane="free" departSpeed="avg" />
<flow id="bg2300" type="bg-car" route="bg-route413" begin="28800" end="32400" period="exp(0.000312)" departLane="free" departSpeed="avg" />
<flow id="bg2301" type="bg-truck" route="bg-route414" begin="28800" end="32400" period="exp(0.004285)" departLane="best" departSpeed="avg" />
<flow id="bg2302" type="bg-car" route="bg-route415" begin="28800" end="32400" period="exp(0.042126)" departLane="free" departSpeed="avg" />
<flow id="bg2303" type="bg-car" route="bg-route416" begin="28800" end="32400" period="exp(0.006062)" departLane="free" departSpeed="avg" />
<flow id="bg2304" type="bg-car" route="bg-route417" begin="28800" end="32400" period="exp(0.089869)" departLane="free" departSpeed="avg" />
<flow id="bg2305" type="bg-truck" route="bg-route417" begin="28800" end="32400" period="exp(0.001907)" departLane="best" departSpeed="avg" />
<flow id="bg2306" type="bg-car" route="bg-route418" begin="28800" end="32400" period="exp(0.040310)" departLane="free" departSpeed="avg" />
<flow id="bg2307" type="bg-car" route="bg-route419" begin="28800" end="32400" period="exp(0.010510)" departLane="free" departSpeed="avg" />
<flow id="bg2308" type="bg-truck" route="bg-route419" begin="28800" end="32400" period="exp(0.000887)" departLane="best" departSpeed="avg" />
<flow id="bg2309" type="bg-car" route="bg-route420" begin="28800" end="32400" period="exp(0.033298)" departLane="free" departSpeed="avg" />
<flow id="bg2310" type="bg-car" route="bg-route421" begin="28800" end="32400" period="exp(0.022672)" departLane="free" departSpeed="avg" />
<flow id="bg2311" type="bg-car" route="bg-route422" begin="28800" end="32400" period="exp(0.016702)" departLane="free" departSpeed="avg" />
<flow id="bg2312" type="bg-truck" route="bg-route422" begin="28800" end="32400" period="exp(0.000687)" departLane="best" departSpeed="avg" />
<flow id="bg2313" type="bg-car" route="bg-route423" begin="28800" end="32400" period="exp(0.010077)" departLane="free" departSpeed="avg" />
<flow id="bg2314" type="bg-car" route="bg-route424" begin="28800" end="32400" period="exp(0.018725)" departLane="free" departSpeed="avg" />
<flow id="bg2315" type="bg-car" route="bg-route425" begin="28800" end="32400" period="exp(0.010873)" departLane="free" departSpeed="avg" />
<flow id="bg2316" type="bg-truck" route="bg-route425" begin="28800" end="32400" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg2317" type="bg-car" route="bg-route426" begin="28800" end="32400" period="exp(0.013517)" departLane="free" departSpeed="avg" />
<flow id="bg2318" type="bg-car" route="bg-route427" begin="28800" end="32400" period="exp(0.009491)" departLane="free" departSpeed="avg" />
<flow id="bg2319" type="bg-car" route="bg-route428" begin="28800" end="32400" period="exp(0.005447)" departLane="free" departSpeed="avg" />
<flow id="bg2320" type="bg-car" route="bg-route429" begin="28800" end="32400" period="exp(0.021131)" departLane="free" departSpeed="avg" />
<flow id="bg2321" type="bg-car" route="bg-route430" begin="28800" end="32400" period="exp(0.009131)" departLane="free" departSpeed="avg" />
<flow id="bg2322" type="bg-car" route="bg-route431" begin="28800" end="32400" period="exp(0.040664)" departLane="free" departSpeed="avg" />
<flow id="bg2323" type="bg-car" route="bg-route432" begin="28800" end="32400" period="exp(0.022069)" departLane="free" departSpeed="avg" />
<flow id="bg2324" type="bg-car" route="bg-route433" begin="28800" end="32400" period="exp(0.613954)" departLane="free" departSpeed="avg" />
<flow id="bg2325" type="bg-car" route="bg-route434" begin="28800" end="32400" period="exp(0.048172)" departLane="free" departSpeed="avg" />
<flow id="bg2326" type="bg-car" route="bg-route435" begin="28800" end="32400" period="exp(0.037932)" departLane="free" departSpeed="avg" />
<flow id="bg2327" type="bg-car" route="bg-route436" begin="28800" end="32400" period="exp(0.073531)" departLane="free" departSpeed="avg" />
<flow id="bg2328" type="bg-truck" route="bg-route436" begin="28800" end="32400" period="exp(0.008598)" departLane="best" departSpeed="avg" />
<flow id="bg2329" type="bg-car" route="bg-route437" begin="28800" end="32400" period="exp(0.072972)" departLane="free" departSpeed="avg" />
<flow id="bg2330" type="bg-truck" route="bg-route437" begin="28800" end="32400" period="exp(0.002454)" departLane="best" departSpeed="avg" />
<flow id="bg2331" type="bg-car" route="bg-route438" begin="28800" end="32400" period="exp(0.652986)" departLane="free" departSpeed="avg" />
<flow id="bg2332" type="bg-car" route="bg-route439" begin="28800" end="32400" period="exp(0.209740)" departLane="free" departSpeed="avg" />
<flow id="bg2333" type="bg-car" route="bg-route440" begin="28800" end="32400" period="exp(0.028526)" departLane="free" departSpeed="avg" />
<flow id="bg2334" type="bg-car" route="bg-route441" begin="28800" end="32400" period="exp(0.010448)" departLane="free" departSpeed="avg" />
<flow id="bg2335" type="bg-car" route="bg-route442" begin="28800" end="32400" period="exp(0.051571)" departLane="free" departSpeed="avg" />
<flow id="bg2336" type="bg-truck" route="bg-route442" begin="28800" end="32400" period="exp(0.000919)" departLane="best" departSpeed="avg" />
<flow id="bg2337" type="bg-car" route="bg-route443" begin="28800" end="32400" period="exp(0.020878)" departLane="free" departSpeed="avg" />
<flow id="bg2338" type="bg-car" route="bg-route444" begin="28800" end="32400" period="exp(0.009150)" departLane="free" departSpeed="avg" />
<flow id="bg2339" type="bg-car" route="bg-route445" begin="28800" end="32400" period="exp(0.006743)" departLane="free" departSpeed="avg" />
<flow id="bg2340" type="bg-car" route="bg-route446" begin="28800" end="32400" period="exp(0.009304)" departLane="free" departSpeed="avg" />
<flow id="bg2341" type="bg-car" route="bg-route447" begin="28800" end="32400" period="exp(0.036511)" departLane="free" departSpeed="avg" />
<flow id="bg2342" type="bg-truck" route="bg-route447" begin="28800" end="32400" period="exp(0.002771)" departLane="best" departSpeed="avg" />
<flow id="bg2343" type="bg-car" route="bg-route448" begin="28800" end="32400" period="exp(0.016438)" departLane="free" departSpeed="avg" />
<flow id="bg2344" type="bg-car" route="bg-route449" begin="28800" end="32400" period="exp(0.004955)" departLane="free" departSpeed="avg" />
<flow id="bg2345" type="bg-car" route="bg-route450" begin="28800" end="32400" period="exp(0.081846)" departLane="free" departSpeed="avg" />
<flow id="bg2346" type="bg-car" route="bg-route451" begin="28800" end="32400" period="exp(0.050946)" departLane="free" departSpeed="avg" />
<flow id="bg2347" type="bg-car" route="bg-route452" begin="28800" end="32400" period="exp(0.018334)" departLane="free" departSpeed="avg" />
<flow id="bg2348" type="bg-car" route="bg-route453" begin="28800" end="32400" period="exp(0.000995)" departLane="free" departSpeed="avg" />
<flow id="bg2349" type="bg-car" route="bg-route454" begin="28800" end="32400" period="exp(0.035738)" departLane="free" departSpeed="avg" />
<flow id="bg2350" type="bg-car" route="bg-route455" begin="28800" end="32400" period="exp(0.021229)" departLane="free" departSpeed="avg" />
<flow id="bg2351" type="bg-truck" route="bg-route455" begin="28800" end="32400" period="exp(0.008050)" departLane="best" departSpeed="avg" />
<flow id="bg2352" type="bg-car" route="bg-route456" begin="28800" end="32400" period="exp(0.089311)" departLane="free" departSpeed="avg" />
<flow id="bg2353" type="bg-car" route="bg-route457" begin="28800" end="32400" period="exp(0.059115)" departLane="free" departSpeed="avg" />
<flow id="bg2354" type="bg-truck" route="bg-route457" begin="28800" end="32400" period="exp(0.001577)" departLane="best" departSpeed="avg" />
<flow id="bg2355" type="bg-car" route="bg-route458" begin="28800" end="32400" period="exp(0.037388)" departLane="free" departSpeed="avg" />
<flow id="bg2356" type="bg-truck" route="bg-route458" begin="28800" end="32400" period="exp(0.001164)" departLane="best" departSpeed="avg" />
<flow id="bg2357" type="bg-car" route="bg-route459" begin="28800" end="32400" period="exp(0.021129)" departLane="free" departSpeed="avg" />
<flow id="bg2358" type="bg-car" route="bg-route460" begin="28800" end="32400" period="exp(0.005322)" departLane="free" departSpeed="avg" />
<flow id="bg2359" type="bg-car" route="bg-route461" begin="28800" end="32400" period="exp(0.008151)" departLane="free" departSpeed="avg" />
<flow id="bg2360" type="bg-car" route="bg-route462" begin="28800" end="32400" period="exp(0.008837)" departLane="free" departSpeed="avg" />
<flow id="bg2361" type="bg-truck" route="bg-route463" begin="28800" end="32400" period="exp(0.001283)" departLane="best" departSpeed="avg" />
<flow id="bg2362" type="bg-car" route="bg-route464" begin="28800" end="32400" period="exp(0.017712)" departLane="free" departSpeed="avg" />
<flow id="bg2363" type="bg-car" route="bg-route465" begin="28800" end="32400" period="exp(0.036453)" departLane="free" departSpeed="avg" />
<flow id="bg2364" type="bg-car" route="bg-route466" begin="28800" end="32400" period="exp(0.010084)" departLane="free" departSpeed="avg" />
<flow id="bg2365" type="bg-truck" route="bg-route466" begin="28800" end="32400" period="exp(0.000639)" departLane="best" departSpeed="avg" />
<flow id="bg2366" type="bg-car" route="bg-route467" begin="28800" end="32400" period="exp(0.013477)" departLane="free" departSpeed="avg" />
<flow id="bg2367" type="bg-truck" route="bg-route468" begin="28800" end="32400" period="exp(0.003029)" departLane="best" departSpeed="avg" />
<flow id="bg2368" type="bg-truck" route="bg-route469" begin="28800" end="32400" period="exp(0.001219)" departLane="best" departSpeed="avg" />
<flow id="bg2369" type="bg-truck" route="bg-route470" begin="28800" end="32400" period="exp(0.006838)" departLane="best" departSpeed="avg" />
<flow id="bg2370" type="bg-car" route="bg-route471" begin="28800" end="32400" period="exp(0.037202)" departLane="free" departSpeed="avg" />
<flow id="bg2371" type="bg-truck" route="bg-route471" begin="28800" end="32400" period="exp(0.006407)" departLane="best" departSpeed="avg" />
<flow id="bg2372" type="bg-car" route="bg-route472" begin="28800" end="32400" period="exp(0.006213)" departLane="free" departSpeed="avg" />
<flow id="bg2373" type="bg-car" route="bg-route473" begin="28800" end="32400" period="exp(0.005387)" departLane="free" departSpeed="avg" />
<flow id="bg2374" type="bg-car" route="bg-route474" begin="28800" end="32400" period="exp(0.000738)" departLane="free" departSpeed="avg" />
<flow id="bg2375" type="bg-car" route="bg-route475" begin="28800" end="32400" period="exp(0.010953)" departLane="free" departSpeed="avg" />
<flow id="bg2376" type="bg-car" route="bg-route476" begin="28800" end="32400" period="exp(0.007689)" departLane="free" departSpeed="avg" />
<flow id="bg2377" type="bg-truck" route="bg-route477" begin="28800" end="32400" period="exp(0.002762)" departLane="best" departSpeed="avg" />
<flow id="bg2378" type="bg-car" route="bg-route478" begin="28800" end="32400" period="exp(0.002504)" departLane="free" departSpeed="avg" />
<flow id="bg2379" type="bg-car" route="bg-route479" begin="28800" end="32400" period="exp(0.136338)" departLane="free" departSpeed="avg" />
<flow id="bg2380" type="bg-car" route="bg-route480" begin="28800" end="32400" period="exp(0.020525)" departLane="free" departSpeed="avg" />
<flow id="bg2381" type="bg-car" route="bg-route481" begin="28800" end="32400" period="exp(0.023582)" departLane="free" departSpeed="avg" />
<flow id="bg2382" type="bg-car" route="bg-route482" begin="28800" end="32400" period="exp(0.021852)" departLane="free" departSpeed="avg" />
<flow id="bg2383" type="bg-truck" route="bg-route483" begin="28800" end="32400" period="exp(0.002388)" departLane="best" departSpeed="avg" />
<flow id="bg2384" type="bg-car" route="bg-route484" begin="28800" end="32400" period="exp(0.052021)" departLane="free" departSpeed="avg" />
<flow id="bg2385" type="bg-car" route="bg-route485" begin="28800" end="32400" period="exp(0.663204)" departLane="free" departSpeed="avg" />
<flow id="bg2386" type="bg-truck" route="bg-route486" begin="28800" end="32400" period="exp(0.001209)" departLane="best" departSpeed="avg" />
<flow id="bg2387" type="bg-truck" route="bg-route487" begin="28800" end="32400" period="exp(0.003259)" departLane="best" departSpeed="avg" />
<flow id="bg2388" type="bg-truck" route="bg-route488" begin="28800" end="32400" period="exp(0.007194)" departLane="best" departSpeed="avg" />
<flow id="bg2389" type="bg-car" route="bg-route489" begin="28800" end="32400" period="exp(0.000386)" departLane="free" departSpeed="avg" />
<flow id="bg2390" type="bg-truck" route="bg-route489" begin="28800" end="32400" period="exp(0.003058)" departLane="best" departSpeed="avg" />
<flow id="bg2391" type="bg-car" route="bg-route490" begin="28800" end="32400" period="exp(0.001372)" departLane="free" departSpeed="avg" />
<flow id="bg2392" type="bg-truck" route="bg-route490" begin="28800" end="32400" period="exp(0.000327)" departLane="best" departSpeed="avg" />
<flow id="bg2393" type="bg-car" route="bg-route492" begin="28800" end="32400" period="exp(0.030959)" departLane="free" departSpeed="avg" />
<flow id="bg2394" type="bg-car" route="bg-route493" begin="28800" end="32400" period="exp(0.002082)" departLane="free" departSpeed="avg" />
<flow id="bg2395" type="bg-car" route="bg-route494" begin="28800" end="32400" period="exp(0.009744)" departLane="free" departSpeed="avg" />
<flow id="bg2396" type="bg-truck" route="bg-route494" begin="28800" end="32400" period="exp(0.001346)" departLane="best" departSpeed="avg" />
<flow id="bg2397" type="bg-car" route="bg-route495" begin="28800" end="32400" period="exp(0.047338)" departLane="free" departSpeed="avg" />
<flow id="bg2398" type="bg-car" route="bg-route496" begin="28800" end="32400" period="exp(0.351686)" departLane="free" departSpeed="avg" />
<flow id="bg2399" type="bg-truck" route="bg-route496" begin="28800" end="32400" period="exp(0.009763)" departLane="best" departSpeed="avg" />
<flow id="bg2400" type="bg-car" route="bg-route497" begin="28800" end="32400" period="exp(0.072844)" departLane="free" departSpeed="avg" />
<flow id="bg2401" type="bg-car" route="bg-route498" begin="28800" end="32400" period="exp(0.017677)" departLane="free" departSpeed="avg" />
<flow id="bg2402" type="bg-car" route="bg-route499" begin="28800" end="32400" period="exp(0.008734)" departLane="free" departSpeed="avg" />
<flow id="bg2403" type="bg-car" route="bg-route500" begin="28800" end="32400" period="exp(0.013169)" departLane="free" departSpeed="avg" />
<flow id="bg2404" type="bg-car" route="bg-route501" begin="28800" end="32400" period="exp(0.020788)" departLane="free" departSpeed="avg" />
<flow id="bg2405" type="bg-car" route="bg-route502" begin="28800" end="32400" period="exp(0.025667)" departLane="free" departSpeed="avg" />
<flow id="bg2406" type="bg-truck" route="bg-route502" begin="28800" end="32400" period="exp(0.002652)" departLane="best" departSpeed="avg" />
<flow id="bg2407" type="bg-car" route="bg-route503" begin="28800" end="32400" period="exp(0.007669)" departLane="free" departSpeed="avg" />
<flow id="bg2408" type="bg-car" route="bg-route504" begin="28800" end="32400" period="exp(0.006402)" departLane="free" departSpeed="avg" />
<flow id="bg2409" type="bg-truck" route="bg-route504" begin="28800" end="32400" period="exp(0.000472)" departLane="best" departSpeed="avg" />
<flow id="bg2410" type="bg-car" route="bg-route505" begin="28800" end="32400" period="exp(0.111303)" departLane="free" departSpeed="avg" />
<flow id="bg2411" type="bg-truck" route="bg-route505" begin="28800" end="32400" period="exp(0.002942)" departLane="best" departSpeed="avg" />
<flow id="bg2412" type="bg-truck" route="bg-route506" begin="28800" end="32400" period="exp(0.002689)" departLane="best" departSpeed="avg" />
<flow id="bg2413" type="bg-truck" route="bg-route507" begin="28800" end="32400" period="exp(0.002599)" departLane="best" departSpeed="avg" />
<flow id="bg2414" type="bg-car" route="bg-route508" begin="28800" end="32400" period="exp(0.005529)" departLane="free" departSpeed="avg" />
<flow id="bg2415" type="bg-truck" route="bg-route509" begin="28800" end="32400" period="exp(0.000940)" departLane="best" departSpeed="avg" />
<flow id="bg2416" type="bg-car" route="bg-route510" begin="28800" end="32400" period="exp(0.006022)" departLane="free" departSpeed="avg" />
<flow id="bg2417" type="bg-truck" route="bg-route510" begin="28800" end="32400" period="exp(0.001733)" departLane="best" departSpeed="avg" />
<flow id="bg2418" type="bg-truck" route="bg-route511" begin="28800" end="32400" period="exp(0.008721)" departLane="best" departSpeed="avg" />
<flow id="bg2419" type="bg-car" route="bg-route512" begin="28800" end="32400" period="exp(0.086532)" departLane="free" departSpeed="avg" />
<flow id="bg2420" type="bg-truck" route="bg-route512" begin="28800" end="32400" period="exp(0.016051)" departLane="best" departSpeed="avg" />
<flow id="bg2421" type="bg-car" route="bg-route513" begin="28800" end="32400" period="exp(0.027908)" departLane="free" departSpeed="avg" />
<flow id="bg2422" type="bg-truck" route="bg-route513" begin="28800" end="32400" period="exp(0.004065)" departLane="best" departSpeed="avg" />
<flow id="bg2423" type="bg-car" route="bg-route514" begin="28800" end="32400" period="exp(0.020968)" departLane="free" departSpeed="avg" />
<flow id="bg2424" type="bg-car" route="bg-route515" begin="28800" end="32400" period="exp(0.013496)" departLane="free" departSpeed="avg" />
<flow id="bg2425" type="bg-car" route="bg-route516" begin="28800" end="32400" period="exp(0.004526)" departLane="free" departSpeed="avg" />
<flow id="bg2426" type="bg-truck" route="bg-route516" begin="28800" end="32400" period="exp(0.002297)" departLane="best" departSpeed="avg" />
<flow id="bg2427" type="bg-truck" route="bg-route517" begin="28800" end="32400" period="exp(0.085323)" departLane="best" departSpeed="avg" />
<flow id="bg2428" type="bg-car" route="bg-route518" begin="28800" end="32400" period="exp(0.161850)" departLane="free" departSpeed="avg" />
<flow id="bg2429" type="bg-truck" route="bg-route518" begin="28800" end="32400" period="exp(0.003817)" departLane="best" departSpeed="avg" />
<flow id="bg2430" type="bg-car" route="bg-route519" begin="28800" end="32400" period="exp(0.031679)" departLane="free" departSpeed="avg" />
<flow id="bg2431" type="bg-car" route="bg-route520" begin="28800" end="32400" period="exp(0.077303)" departLane="free" departSpeed="avg" />
<flow id="bg2432" type="bg-car" route="bg-route521" begin="28800" end="32400" period="exp(0.093506)" departLane="free" departSpeed="avg" />
<flow id="bg2433" type="bg-truck" route="bg-route521" begin="28800" end="32400" period="exp(0.005458)" departLane="best" departSpeed="avg" />
<flow id="bg2434" type="bg-car" route="bg-route522" begin="28800" end="32400" period="exp(0.062779)" departLane="free" departSpeed="avg" />
<flow id="bg2435" type="bg-truck" route="bg-route523" begin="28800" end="32400" period="exp(0.002422)" departLane="best" departSpeed="avg" />
<flow id="bg2436" type="bg-truck" route="bg-route524" begin="28800" end="32400" period="exp(0.001344)" departLane="best" departSpeed="avg" />
<flow id="bg2437" type="bg-truck" route="bg-route525" begin="28800" end="32400" period="exp(0.001697)" departLane="best" departSpeed="avg" />
<flow id="bg2438" type="bg-car" route="bg-route526" begin="28800" end="32400" period="exp(0.000530)" departLane="best" departSpeed="avg" />
<flow id="bg2439" type="bg-truck" route="bg-route526" begin="28800" end="32400" period="exp(0.000513)" departLane="best" departSpeed="avg" />
<flow id="bg2440" type="bg-truck" route="bg-route527" begin="28800" end="32400" period="exp(0.001531)" departLane="best" departSpeed="avg" />
<flow id="bg2441" type="bg-car" route="bg-route528" begin="28800" end="32400" period="exp(0.000584)" departLane="best" departSpeed="avg" />
<flow id="bg2442" type="bg-car" route="bg-route529" begin="28800" end="32400" period="exp(0.000354)" departLane="best" departSpeed="avg" />
<flow id="bg2443" type="bg-car" route="bg-route530" begin="28800" end="32400" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg2444" type="bg-truck" route="bg-route531" begin="28800" end="32400" period="exp(0.005898)" departLane="best" departSpeed="avg" />
<flow id="bg2445" type="bg-car" route="bg-route532" begin="28800" end="32400" period="exp(0.000119)" departLane="best" departSpeed="avg" />
<flow id="bg2446" type="bg-car" route="bg-route533" begin="28800" end="32400" period="exp(0.000177)" departLane="best" departSpeed="avg" />
<flow id="bg2447" type="bg-car" route="bg-route534" begin="28800" end="32400" period="exp(0.000413)" departLane="best" departSpeed="avg" />
<flow id="bg2448" type="bg-truck" route="bg-route535" begin="28800" end="32400" period="exp(0.005966)" departLane="best" departSpeed="avg" />
<flow id="bg2449" type="bg-car" route="bg-route536" begin="28800" end="32400" period="exp(0.000689)" departLane="best" departSpeed="avg" />
<flow id="bg2450" type="bg-car" route="bg-route537" begin="28800" end="32400" period="exp(0.000617)" departLane="best" departSpeed="avg" />
<flow id="bg2451" type="bg-car" route="bg-route538" begin="28800" end="32400" period="exp(0.000353)" departLane="best" departSpeed="avg" />
<flow id="bg2452" type="bg-car" route="bg-route539" begin="28800" end="32400" period="exp(0.000329)" departLane="best" departSpeed="avg" />
<flow id="bg2453" type="bg-truck" route="bg-route539" begin="28800" end="32400" period="exp(0.000182)" departLane="best" departSpeed="avg" />
<flow id="bg2454" type="bg-car" route="bg-route540" begin="28800" end="32400" period="exp(0.000297)" departLane="best" departSpeed="avg" />
<flow id="bg2455" type="bg-car" route="bg-route541" begin="28800" end="32400" period="exp(0.017266)" departLane="best" departSpeed="avg" />
<flow id="bg2456" type="bg-truck" route="bg-route542" begin="28800" end="32400" period="exp(0.003124)" departLane="best" departSpeed="avg" />
<flow id="bg2457" type="bg-car" route="bg-route543" begin="28800" end="32400" period="exp(0.015428)" departLane="best" departSpeed="avg" />
<flow id="bg2458" type="bg-car" route="bg-route544" begin="28800" end="32400" period="exp(0.007581)" departLane="best" departSpeed="avg" />
<flow id="bg2459" type="bg-truck" route="bg-route545" begin="28800" end="32400" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg2460" type="bg-truck" route="bg-route546" begin="28800" end="32400" period="exp(0.002075)" departLane="best" departSpeed="avg" />
<flow id="bg2461" type="bg-truck" route="bg-route547" begin="28800" end="32400" period="exp(0.001643)" departLane="best" departSpeed="avg" />
<flow id="bg2462" type="bg-car" route="bg-route548" begin="28800" end="32400" period="exp(0.006066)" departLane="best" departSpeed="avg" />
<flow id="bg2463" type="bg-car" route="bg-route549" begin="28800" end="32400" period="exp(0.004631)" departLane="best" departSpeed="avg" />
<flow id="bg2464" type="bg-truck" route="bg-route550" begin="28800" end="32400" period="exp(0.004822)" departLane="best" departSpeed="avg" />
<flow id="bg2465" type="bg-car" route="bg-route551" begin="28800" end="32400" period="exp(0.000941)" departLane="best" departSpeed="avg" />
<flow id="bg2466" type="bg-truck" route="bg-route552" begin="28800" end="32400" period="exp(0.014800)" departLane="best" departSpeed="avg" />
<flow id="bg2467" type="bg-car" route="bg-route554" begin="28800" end="32400" period="exp(0.009079)" departLane="best" departSpeed="avg" />
<flow id="bg2468" type="bg-truck" route="bg-route555" begin="28800" end="32400" period="exp(0.004622)" departLane="best" departSpeed="avg" />
<flow id="bg2469" type="bg-truck" route="bg-route556" begin="28800" end="32400" period="exp(0.006441)" departLane="best" departSpeed="avg" />
<flow id="bg2470" type="bg-truck" route="bg-route557" begin="28800" end="32400" period="exp(0.004961)" departLane="best" departSpeed="avg" />
<flow id="bg2471" type="bg-truck" route="bg-route558" begin="28800" end="32400" period="exp(0.010642)" departLane="best" departSpeed="avg" />
<flow id="bg2472" type="bg-truck" route="bg-route559" begin="28800" end="32400" period="exp(0.005029)" departLane="best" departSpeed="avg" />
<flow id="bg2473" type="bg-truck" route="bg-route560" begin="28800" end="32400" period="exp(0.004622)" departLane="best" departSpeed="avg" />
<flow id="bg2474" type="bg-truck" route="bg-route561" begin="28800" end="32400" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg2475" type="bg-car" route="bg-route562" begin="28800" end="32400" period="exp(0.010744)" departLane="best" departSpeed="avg" />
<flow id="bg2476" type="bg-truck" route="bg-route562" begin="28800" end="32400" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg2477" type="bg-truck" route="bg-route563" begin="28800" end="32400" period="exp(0.001607)" departLane="best" departSpeed="avg" />
<flow id="bg2478" type="bg-car" route="bg-route565" begin="28800" end="32400" period="exp(0.064394)" departLane="best" departSpeed="avg" />
<flow id="bg2479" type="bg-truck" route="bg-route565" begin="28800" end="32400" period="exp(0.005969)" departLane="best" departSpeed="avg" />
<flow id="bg2480" type="bg-car" route="bg-route566" begin="28800" end="32400" period="exp(0.012497)" departLane="best" departSpeed="avg" />
<flow id="bg2481" type="bg-car" route="bg-route567" begin="28800" end="32400" period="exp(0.007752)" departLane="best" departSpeed="avg" />
<flow id="bg2482" type="bg-car" route="bg-route568" begin="28800" end="32400" period="exp(0.008394)" departLane="best" departSpeed="avg" />
<flow id="bg2483" type="bg-car" route="bg-route569" begin="28800" end="32400" period="exp(0.003365)" departLane="best" departSpeed="avg" />
<flow id="bg2484" type="bg-car" route="bg-route570" begin="28800" end="32400" period="exp(0.007913)" departLane="best" departSpeed="avg" />
<flow id="bg2485" type="bg-car" route="bg-route571" begin="28800" end="32400" period="exp(0.021369)" departLane="best" departSpeed="avg" />
<flow id="bg2486" type="bg-car" route="bg-route574" begin="28800" end="32400" period="exp(0.002250)" departLane="best" departSpeed="avg" />
<flow id="bg2487" type="bg-car" route="bg-route575" begin="28800" end="32400" period="exp(0.010454)" departLane="best" departSpeed="avg" />
<flow id="bg2488" type="bg-car" route="bg-route576" begin="28800" end="32400" period="exp(0.040521)" departLane="best" departSpeed="avg" />
<flow id="bg2489" type="bg-car" route="bg-route577" begin="28800" end="32400" period="exp(0.032453)" departLane="best" departSpeed="avg" />
<flow id="bg2490" type="bg-car" route="bg-route578" begin="28800" end="32400" period="exp(0.012691)" departLane="best" departSpeed="avg" />
<flow id="bg2491" type="bg-car" route="bg-route579" begin="28800" end="32400" period="exp(0.012808)" departLane="best" departSpeed="avg" />
<flow id="bg2492" type="bg-car" route="bg-route580" begin="28800" end="32400" period="exp(0.018303)" departLane="best" departSpeed="avg" />
<flow id="bg2493" type="bg-car" route="bg-route581" begin="28800" end="32400" period="exp(0.005711)" departLane="best" departSpeed="avg" />
<flow id="bg2494" type="bg-car" route="bg-route582" begin="28800" end="32400" period="exp(0.000359)" departLane="best" departSpeed="avg" />
<flow id="bg2495" type="bg-car" route="bg-route583" begin="28800" end="32400" period="exp(0.006706)" departLane="best" departSpeed="avg" />
<flow id="bg2496" type="bg-car" route="bg-route584" begin="28800" end="32400" period="exp(0.003891)" departLane="best" departSpeed="avg" />
<flow id="bg2497" type="bg-car" route="bg-route585" begin="28800" end="32400" period="exp(0.020394)" departLane="best" departSpeed="avg" />
<flow id="bg2498" type="bg-car" route="bg-route586" begin="28800" end="32400" period="exp(0.009791)" departLane="best" departSpeed="avg" />
<flow id="bg2499" type="bg-car" route="bg-route587" begin="28800" end="32400" period="exp(0.004084)" departLane="best" departSpeed="avg" />
<flow id="bg2500" type="bg-car" route="bg-route588" begin="28800" end="32400" period="exp(0.003127)" departLane="best" departSpeed="avg" />
<flow id="bg2501" type="bg-car" route="bg-route589" begin="28800" end="32400" period="exp(0.003130)" departLane="best" departSpeed="avg" />
<flow id="bg2502" type="bg-car" route="bg-route590" begin="28800" end="32400" period="exp(0.004979)" departLane="best" departSpeed="avg" />
<flow id="bg2503" type="bg-car" route="bg-route591" begin="28800" end="32400" period="exp(0.000712)" departLane="best" departSpeed="avg" />
<flow id="bg2504" type="bg-car" route="bg-route592" begin="28800" end="32400" period="exp(0.004282)" departLane="best" departSpeed="avg" />
<flow id="bg2505" type="bg-car" route="bg-route593" begin="28800" end="32400" period="exp(0.004245)" departLane="best" departSpeed="avg" />
<flow id="bg2506" type="bg-car" route="bg-route594" begin="28800" end="32400" period="exp(0.003825)" departLane="best" departSpeed="avg" />
<flow id="bg2507" type="bg-truck" route="bg-route594" begin="28800" end="32400" period="exp(0.001915)" departLane="best" departSpeed="avg" />
<flow id="bg2508" type="bg-car" route="bg-route595" begin="28800" end="32400" period="exp(0.004719)" departLane="best" departSpeed="avg" />
<flow id="bg2509" type="bg-car" route="bg-route596" begin="28800" end="32400" period="exp(0.007854)" departLane="best" departSpeed="avg" />
<flow id="bg2510" type="bg-car" route="bg-route597" begin="28800" end="32400" period="exp(0.012518)" departLane="best" departSpeed="avg" />
<flow id="bg2511" type="bg-car" route="bg-route598" begin="28800" end="32400" period="exp(0.002586)" departLane="best" departSpeed="avg" />
<flow id="bg2512" type="bg-car" route="bg-route599" begin="28800" end="32400" period="exp(0.004739)" departLane="best" departSpeed="avg" />
<flow id="bg2513" type="bg-car" route="bg-route600" begin="28800" end="32400" period="exp(0.004089)" departLane="best" departSpeed="avg" />
<flow id="bg2514" type="bg-car" route="bg-route601" begin="28800" end="32400" period="exp(0.007790)" departLane="best" departSpeed="avg" />
<flow id="bg2515" type="bg-car" route="bg-route602" begin="28800" end="32400" period="exp(0.012181)" departLane="best" departSpeed="avg" />
<flow id="bg2516" type="bg-car" route="bg-route603" begin="28800" end="32400" period="exp(0.016850)" departLane="best" departSpeed="avg" />
<flow id="bg2517" type="bg-car" route="bg-route604" begin="28800" end="32400" period="exp(0.010999)" departLane="best" departSpeed="avg" />
<flow id="bg2518" type="bg-car" route="bg-route605" begin="28800" end="32400" period="exp(0.005563)" departLane="best" departSpeed="avg" />
<flow id="bg2519" type="bg-car" route="bg-route606" begin="28800" end="32400" period="exp(0.000833)" departLane="best" departSpeed="avg" />
<flow id="bg2520" type="bg-car" route="bg-route607" begin="28800" end="32400" period="exp(0.009584)" departLane="best" departSpeed="avg" />
<flow id="bg2521" type="bg-car" route="bg-route609" begin="28800" end="32400" period="exp(0.001569)" departLane="best" departSpeed="avg" />
<flow id="bg2522" type="bg-car" route="bg-route610" begin="28800" end="32400" period="exp(0.002612)" departLane="best" departSpeed="avg" />
<flow id="bg2523" type="bg-truck" route="bg-route611" begin="28800" end="32400" period="exp(0.007775)" departLane="best" departSpeed="avg" />
<flow id="bg2524" type="bg-car" route="bg-route612" begin="28800" end="32400" period="exp(0.009207)" departLane="best" departSpeed="avg" />
<flow id="bg2525" type="bg-truck" route="bg-route613" begin="28800" end="32400" period="exp(0.000104)" departLane="best" departSpeed="avg" />
<flow id="bg2526" type="bg-car" route="bg-route614" begin="28800" end="32400" period="exp(0.014434)" departLane="best" departSpeed="avg" />
<flow id="bg2527" type="bg-truck" route="bg-route614" begin="28800" end="32400" period="exp(0.000065)" departLane="best" departSpeed="avg" />
<flow id="bg2528" type="bg-car" route="bg-route616" begin="28800" end="32400" period="exp(0.012183)" departLane="best" departSpeed="avg" />
<flow id="bg2529" type="bg-car" route="bg-route617" begin="28800" end="32400" period="exp(0.026866)" departLane="best" departSpeed="avg" />
<flow id="bg2530" type="bg-truck" route="bg-route617" begin="28800" end="32400" period="exp(0.001487)" departLane="best" departSpeed="avg" />
<flow id="bg2531" type="bg-car" route="bg-route618" begin="28800" end="32400" period="exp(0.041384)" departLane="best" departSpeed="avg" />
<flow id="bg2532" type="bg-car" route="bg-route619" begin="28800" end="32400" period="exp(0.025401)" departLane="best" departSpeed="avg" />
<flow id="bg2533" type="bg-car" route="bg-route620" begin="28800" end="32400" period="exp(0.006717)" departLane="best" departSpeed="avg" />
<flow id="bg2534" type="bg-car" route="bg-route621" begin="28800" end="32400" period="exp(0.006612)" departLane="best" departSpeed="avg" />
<flow id="bg2535" type="bg-car" route="bg-route622" begin="28800" end="32400" period="exp(0.005264)" departLane="best" departSpeed="avg" />
<flow id="bg2536" type="bg-car" route="bg-route623" begin="28800" end="32400" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg2537" type="bg-car" route="bg-route624" begin="28800" end="32400" period="exp(0.001942)" departLane="best" departSpeed="avg" />
<flow id="bg2538" type="bg-car" route="bg-route626" begin="28800" end="32400" period="exp(0.134544)" departLane="best" departSpeed="avg" />
<flow id="bg2539" type="bg-truck" route="bg-route626" begin="28800" end="32400" period="exp(0.001312)" departLane="best" departSpeed="avg" />
<flow id="bg2540" type="bg-truck" route="bg-route627" begin="28800" end="32400" period="exp(0.006020)" departLane="best" departSpeed="avg" />
<flow id="bg2541" type="bg-car" route="bg-route628" begin="28800" end="32400" period="exp(0.038507)" departLane="best" departSpeed="avg" />
<flow id="bg2542" type="bg-car" route="bg-route629" begin="28800" end="32400" period="exp(0.011686)" departLane="best" departSpeed="avg" />
<flow id="bg2543" type="bg-car" route="bg-route630" begin="28800" end="32400" period="exp(0.015867)" departLane="best" departSpeed="avg" />
<flow id="bg2544" type="bg-car" route="bg-route631" begin="28800" end="32400" period="exp(0.017194)" departLane="best" departSpeed="avg" />
<flow id="bg2545" type="bg-car" route="bg-route632" begin="28800" end="32400" period="exp(0.004883)" departLane="best" departSpeed="avg" />
<flow id="bg2546" type="bg-car" route="bg-route633" begin="28800" end="32400" period="exp(0.004806)" departLane="best" departSpeed="avg" />
<flow id="bg2547" type="bg-car" route="bg-route634" begin="28800" end="32400" period="exp(0.003737)" departLane="best" departSpeed="avg" />
<flow id="bg2548" type="bg-car" route="bg-route635" begin="28800" end="32400" period="exp(0.012812)" departLane="best" departSpeed="avg" />
<flow id="bg2549" type="bg-car" route="bg-route636" begin="28800" end="32400" period="exp(0.007857)" departLane="best" departSpeed="avg" />
<flow id="bg2550" type="bg-car" route="bg-route637" begin="28800" end="32400" period="exp(0.008960)" departLane="best" departSpeed="avg" />
<flow id="bg2551" type="bg-car" route="bg-route638" begin="28800" end="32400" period="exp(0.006496)" departLane="best" departSpeed="avg" />
<flow id="bg2552" type="bg-car" route="bg-route639" begin="28800" end="32400" period="exp(0.010260)" departLane="best" departSpeed="avg" />
<flow id="bg2553" type="bg-car" route="bg-route640" begin="28800" end="32400" period="exp(0.002602)" departLane="best" departSpeed="avg" />
<flow id="bg2554" type="bg-truck" route="bg-route641" begin="28800" end="32400" period="exp(0.006057)" departLane="best" departSpeed="avg" />
<flow id="bg2555" type="bg-truck" route="bg-route642" begin="28800" end="32400" period="exp(0.002864)" departLane="best" departSpeed="avg" />
<flow id="bg2556" type="bg-truck" route="bg-route643" begin="28800" end="32400" period="exp(0.001506)" departLane="best" departSpeed="avg" />
<flow id="bg2557" type="bg-truck" route="bg-route644" begin="28800" end="32400" period="exp(0.013363)" departLane="best" departSpeed="avg" />
<flow id="bg2558" type="bg-car" route="bg-route645" begin="28800" end="32400" period="exp(0.001282)" departLane="best" departSpeed="avg" />
<flow id="bg2559" type="bg-truck" route="bg-route646" begin="28800" end="32400" period="exp(0.001224)" departLane="best" departSpeed="avg" />
<flow id="bg2560" type="bg-truck" route="bg-route647" begin="28800" end="32400" period="exp(0.000327)" departLane="best" departSpeed="avg" />
<flow id="bg2561" type="bg-car" route="bg-route648" begin="28800" end="32400" period="exp(0.001517)" departLane="best" departSpeed="avg" />
<flow id="bg2562" type="bg-car" route="bg-route650" begin="28800" end="32400" period="exp(0.014009)" departLane="best" departSpeed="avg" />
<flow id="bg2563" type="bg-truck" route="bg-route650" begin="28800" end="32400" period="exp(0.004562)" departLane="best" departSpeed="avg" />
<flow id="bg2564" type="bg-car" route="bg-route651" begin="28800" end="32400" period="exp(0.003383)" departLane="best" departSpeed="avg" />
<flow id="bg2565" type="bg-truck" route="bg-route651" begin="28800" end="32400" period="exp(0.002454)" departLane="best" departSpeed="avg" />
<flow id="bg2566" type="bg-car" route="bg-route652" begin="28800" end="32400" period="exp(0.000711)" departLane="best" departSpeed="avg" />
<flow id="bg2567" type="bg-car" route="bg-route653" begin="28800" end="32400" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg2568" type="bg-truck" route="bg-route654" begin="28800" end="32400" period="exp(0.002615)" departLane="best" departSpeed="avg" />
<flow id="bg2569" type="bg-car" route="bg-route655" begin="28800" end="32400" period="exp(0.000932)" departLane="best" departSpeed="avg" />
<flow id="bg2570" type="bg-truck" route="bg-route655" begin="28800" end="32400" period="exp(0.001272)" departLane="best" departSpeed="avg" />
<flow id="bg2571" type="bg-car" route="bg-route656" begin="28800" end="32400" period="exp(0.000440)" departLane="best" departSpeed="avg" />
<flow id="bg2572" type="bg-car" route="bg-route657" begin="28800" end="32400" period="exp(0.000428)" departLane="best" departSpeed="avg" />
<flow id="bg2573" type="bg-car" route="bg-route658" begin="28800" end="32400" period="exp(0.000839)" departLane="best" departSpeed="avg" />
<flow id="bg2574" type="bg-car" route="bg-route659" begin="28800" end="32400" period="exp(0.000300)" departLane="best" departSpeed="avg" />
<flow id="bg2575" type="bg-truck" route="bg-route659" begin="28800" end="32400" period="exp(0.002955)" departLane="best" departSpeed="avg" />
<flow id="bg2576" type="bg-car" route="bg-route660" begin="28800" end="32400" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg2577" type="bg-truck" route="bg-route661" begin="28800" end="32400" period="exp(0.003286)" departLane="best" departSpeed="avg" />
<flow id="bg2578" type="bg-car" route="bg-route662" begin="28800" end="32400" period="exp(0.000602)" departLane="best" departSpeed="avg" />
<flow id="bg2579" type="bg-car" route="bg-route663" begin="28800" end="32400" period="exp(0.000522)" departLane="best" departSpeed="avg" />
<flow id="bg2580" type="bg-car" route="bg-route664" begin="28800" end="32400" period="exp(0.000259)" departLane="best" departSpeed="avg" />
<flow id="bg2581" type="bg-truck" route="bg-route664" begin="28800" end="32400" period="exp(0.000103)" departLane="best" departSpeed="avg" />
<flow id="bg2582" type="bg-truck" route="bg-route665" begin="28800" end="32400" period="exp(0.000244)" departLane="best" departSpeed="avg" />
<flow id="bg2583" type="bg-truck" route="bg-route666" begin="28800" end="32400" period="exp(0.001455)" departLane="best" departSpeed="avg" />
<flow id="bg2584" type="bg-car" route="bg-route667" begin="28800" end="32400" period="exp(0.000616)" departLane="best" departSpeed="avg" />
<flow id="bg2585" type="bg-truck" route="bg-route668" begin="28800" end="32400" period="exp(0.003096)" departLane="best" departSpeed="avg" />
<flow id="bg2586" type="bg-truck" route="bg-route669" begin="28800" end="32400" period="exp(0.002577)" departLane="best" departSpeed="avg" />
<flow id="bg2587" type="bg-truck" route="bg-route670" begin="28800" end="32400" period="exp(0.001538)" departLane="best" departSpeed="avg" />
<flow id="bg2588" type="bg-truck" route="bg-route671" begin="28800" end="32400" period="exp(0.008172)" departLane="best" departSpeed="avg" />
<flow id="bg2589" type="bg-truck" route="bg-route672" begin="28800" end="32400" period="exp(0.019721)" departLane="best" departSpeed="avg" />
<flow id="bg2590" type="bg-truck" route="bg-route673" begin="28800" end="32400" period="exp(0.000085)" departLane="best" departSpeed="avg" />
<flow id="bg2591" type="bg-truck" route="bg-route674" begin="28800" end="32400" period="exp(0.008231)" departLane="best" departSpeed="avg" />
<flow id="bg2592" type="bg-truck" route="bg-route675" begin="28800" end="32400" period="exp(0.004305)" departLane="best" departSpeed="avg" />
<flow id="bg2593" type="bg-truck" route="bg-route676" begin="28800" end="32400" period="exp(0.015037)" departLane="best" departSpeed="avg" />
<flow id="bg2594" type="bg-truck" route="bg-route677" begin="28800" end="32400" period="exp(0.004759)" departLane="best" departSpeed="avg" />
<flow id="bg2595" type="bg-truck" route="bg-route678" begin="28800" end="32400" period="exp(0.013528)" departLane="best" departSpeed="avg" />
<flow id="bg2596" type="bg-truck" route="bg-route679" begin="28800" end="32400" period="exp(0.006464)" departLane="best" departSpeed="avg" />
<flow id="bg2597" type="bg-truck" route="bg-route680" begin="28800" end="32400" period="exp(0.008067)" departLane="best" departSpeed="avg" />
<flow id="bg2598" type="bg-truck" route="bg-route681" begin="28800" end="32400" period="exp(0.001913)" departLane="best" departSpeed="avg" />
<flow id="bg2599" type="bg-truck" route="bg-route682" begin="28800" end="32400" period="exp(0.001065)" departLane="best" departSpeed="avg" />
<flow id="bg2600" type="bg-truck" route="bg-route683" begin="28800" end="32400" period="exp(0.002675)" departLane="best" departSpeed="avg" />
<flow id="bg2601" type="bg-truck" route="bg-route684" begin="28800" end="32400" period="exp(0.003141)" departLane="best" departSpeed="avg" />
<flow id="bg2602" type="bg-car" route="bg-route685" begin="28800" end="32400" period="exp(0.000490)" departLane="best" departSpeed="avg" />
<flow id="bg2603" type="bg-car" route="bg-route686" begin="28800" end="32400" period="exp(0.008258)" departLane="best" departSpeed="avg" />
<flow id="bg2604" type="bg-truck" route="bg-route687" begin="28800" end="32400" period="exp(0.001578)" departLane="best" departSpeed="avg" />
<flow id="bg2605" type="bg-car" route="bg-route688" begin="28800" end="32400" period="exp(0.002863)" departLane="best" departSpeed="avg" />
<flow id="bg2606" type="bg-truck" route="bg-route689" begin="28800" end="32400" period="exp(0.006893)" departLane="best" departSpeed="avg" />
<flow id="bg2607" type="bg-car" route="bg-route690" begin="28800" end="32400" period="exp(0.008519)" departLane="best" departSpeed="avg" />
<flow id="bg2608" type="bg-car" route="bg-route691" begin="28800" end="32400" period="exp(0.005175)" departLane="best" departSpeed="avg" />
<flow id="bg2609" type="bg-car" route="bg-route692" begin="28800" end="32400" period="exp(0.005928)" departLane="best" departSpeed="avg" />
<flow id="bg2610" type="bg-car" route="bg-route693" begin="28800" end="32400" period="exp(0.000369)" departLane="best" departSpeed="avg" />
<flow id="bg2611" type="bg-car" route="bg-route694" begin="28800" end="32400" period="exp(0.012417)" departLane="best" departSpeed="avg" />
<flow id="bg2612" type="bg-car" route="bg-route695" begin="28800" end="32400" period="exp(0.003002)" departLane="best" departSpeed="avg" />
<flow id="bg2613" type="bg-car" route="bg-route696" begin="28800" end="32400" period="exp(0.009542)" departLane="best" departSpeed="avg" />
<flow id="bg2614" type="bg-truck" route="bg-route697" begin="28800" end="32400" period="exp(0.003701)" departLane="best" departSpeed="avg" />
<flow id="bg2615" type="bg-truck" route="bg-route698" begin="28800" end="32400" period="exp(0.005875)" departLane="best" departSpeed="avg" />
<flow id="bg2616" type="bg-truck" route="bg-route699" begin="28800" end="32400" period="exp(0.000745)" departLane="best" departSpeed="avg" />
<flow id="bg2617" type="bg-truck" route="bg-route700" begin="28800" end="32400" period="exp(0.000622)" departLane="best" departSpeed="avg" />
<flow id="bg2618" type="bg-truck" route="bg-route701" begin="28800" end="32400" period="exp(0.001120)" departLane="best" departSpeed="avg" />
<flow id="bg2619" type="bg-truck" route="bg-route702" begin="28800" end="32400" period="exp(0.007383)" departLane="best" departSpeed="avg" />
<flow id="bg2620" type="bg-truck" route="bg-route703" begin="28800" end="32400" period="exp(0.003633)" departLane="best" departSpeed="avg" />
<flow id="bg2621" type="bg-car" route="bg-route704" begin="28800" end="32400" period="exp(0.003847)" departLane="best" departSpeed="avg" />
<flow id="bg2622" type="bg-truck" route="bg-route704" begin="28800" end="32400" period="exp(0.000926)" departLane="best" departSpeed="avg" />
<flow id="bg2623" type="bg-truck" route="bg-route705" begin="28800" end="32400" period="exp(0.000303)" departLane="best" departSpeed="avg" />
<flow id="bg2624" type="bg-truck" route="bg-route706" begin="28800" end="32400" period="exp(0.013286)" departLane="best" departSpeed="avg" />
<flow id="bg2625" type="bg-car" route="bg-route707" begin="28800" end="32400" period="exp(0.005727)" departLane="best" departSpeed="avg" />
<flow id="bg2626" type="bg-car" route="bg-route709" begin="28800" end="32400" period="exp(0.026903)" departLane="best" departSpeed="avg" />
<flow id="bg2627" type="bg-truck" route="bg-route709" begin="28800" end="32400" period="exp(0.001619)" departLane="best" departSpeed="avg" />
<flow id="bg2628" type="bg-car" route="bg-route710" begin="28800" end="32400" period="exp(0.030380)" departLane="best" departSpeed="avg" />
<flow id="bg2629" type="bg-car" route="bg-route711" begin="28800" end="32400" period="exp(0.105395)" departLane="best" departSpeed="avg" />
<flow id="bg2630" type="bg-truck" route="bg-route711" begin="28800" end="32400" period="exp(0.011827)" departLane="best" departSpeed="avg" />
<flow id="bg2631" type="bg-truck" route="bg-route712" begin="28800" end="32400" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg2632" type="bg-truck" route="bg-route713" begin="28800" end="32400" period="exp(0.001406)" departLane="best" departSpeed="avg" />
<flow id="bg2633" type="bg-truck" route="bg-route714" begin="28800" end="32400" period="exp(0.001505)" departLane="best" departSpeed="avg" />
<flow id="bg2634" type="bg-car" route="bg-route716" begin="28800" end="32400" period="exp(0.010289)" departLane="best" departSpeed="avg" />
<flow id="bg2635" type="bg-car" route="bg-route717" begin="28800" end="32400" period="exp(0.016497)" departLane="best" departSpeed="avg" />
<flow id="bg2636" type="bg-car" route="bg-route718" begin="28800" end="32400" period="exp(0.007647)" departLane="best" departSpeed="avg" />
<flow id="bg2637" type="bg-car" route="bg-route720" begin="28800" end="32400" period="exp(0.008756)" departLane="best" departSpeed="avg" />
<flow id="bg2638" type="bg-car" route="bg-route721" begin="28800" end="32400" period="exp(0.000957)" departLane="best" departSpeed="avg" />
<flow id="bg2639" type="bg-car" route="bg-route722" begin="28800" end="32400" period="exp(0.006368)" departLane="best" departSpeed="avg" />
<flow id="bg2640" type="bg-car" route="bg-route723" begin="28800" end="32400" period="exp(0.003508)" departLane="best" departSpeed="avg" />
<flow id="bg2641" type="bg-car" route="bg-route724" begin="28800" end="32400" period="exp(0.005868)" departLane="best" departSpeed="avg" />
<flow id="bg2642" type="bg-car" route="bg-route725" begin="28800" end="32400" period="exp(0.004008)" departLane="best" departSpeed="avg" />
<flow id="bg2643" type="bg-car" route="bg-route726" begin="28800" end="32400" period="exp(0.005549)" departLane="best" departSpeed="avg" />
<flow id="bg2644" type="bg-car" route="bg-route727" begin="28800" end="32400" period="exp(0.013200)" departLane="best" departSpeed="avg" />
<flow id="bg2645" type="bg-truck" route="bg-route727" begin="28800" end="32400" period="exp(0.000785)" departLane="best" departSpeed="avg" />
<flow id="bg2646" type="bg-car" route="bg-route728" begin="28800" end="32400" period="exp(0.010025)" departLane="best" departSpeed="avg" />
<flow id="bg2647" type="bg-truck" route="bg-route729" begin="28800" end="32400" period="exp(0.003974)" departLane="best" departSpeed="avg" />
<flow id="bg2648" type="bg-car" route="bg-route730" begin="28800" end="32400" period="exp(0.011979)" departLane="best" departSpeed="avg" />
<flow id="bg2649" type="bg-car" route="bg-route732" begin="28800" end="32400" period="exp(0.043723)" departLane="best" departSpeed="avg" />
<flow id="bg2650" type="bg-truck" route="bg-route732" begin="28800" end="32400" period="exp(0.003430)" departLane="best" departSpeed="avg" />
<flow id="bg2651" type="bg-car" route="bg-route733" begin="28800" end="32400" period="exp(0.010053)" departLane="best" departSpeed="avg" />
<flow id="bg2652" type="bg-car" route="bg-route734" begin="28800" end="32400" period="exp(0.005811)" departLane="best" departSpeed="avg" />
<flow id="bg2653" type="bg-car" route="bg-route735" begin="28800" end="32400" period="exp(0.007409)" departLane="best" departSpeed="avg" />
<flow id="bg2654" type="bg-car" route="bg-route736" begin="28800" end="32400" period="exp(0.010565)" departLane="best" departSpeed="avg" />
<flow id="bg2655" type="bg-car" route="bg-route737" begin="28800" end="32400" period="exp(0.010906)" departLane="best" departSpeed="avg" />
<flow id="bg2656" type="bg-car" route="bg-route738" begin="28800" end="32400" period="exp(0.009351)" departLane="best" departSpeed="avg" />
<flow id="bg2657" type="bg-car" route="bg-route739" begin="28800" end="32400" period="exp(0.006774)" departLane="best" departSpeed="avg" />
<flow id="bg2658" type="bg-car" route="bg-route740" begin="28800" end="32400" period="exp(0.008430)" departLane="best" departSpeed="avg" />
<flow id="bg2659" type="bg-car" route="bg-route742" begin="28800" end="32400" period="exp(0.031448)" departLane="best" departSpeed="avg" />
<flow id="bg2660" type="bg-car" route="bg-route743" begin="28800" end="32400" period="exp(0.012584)" departLane="best" departSpeed="avg" />
<flow id="bg2661" type="bg-car" route="bg-route744" begin="28800" end="32400" period="exp(0.007861)" departLane="best" departSpeed="avg" />
<flow id="bg2662" type="bg-car" route="bg-route745" begin="28800" end="32400" period="exp(0.008275)" departLane="best" departSpeed="avg" />
<flow id="bg2663" type="bg-car" route="bg-route746" begin="28800" end="32400" period="exp(0.004517)" departLane="best" departSpeed="avg" />
<flow id="bg2664" type="bg-car" route="bg-route747" begin="28800" end="32400" period="exp(0.007355)" departLane="best" departSpeed="avg" />
<flow id="bg2665" type="bg-car" route="bg-route748" begin="28800" end="32400" period="exp(0.003205)" departLane="best" departSpeed="avg" />
<flow id="bg2666" type="bg-car" route="bg-route749" begin="28800" end="32400" period="exp(0.002650)" departLane="best" departSpeed="avg" />
<flow id="bg2667" type="bg-car" route="bg-route750" begin="28800" end="32400" period="exp(0.001201)" departLane="best" departSpeed="avg" />
<flow id="bg2668" type="bg-car" route="bg-route751" begin="28800" end="32400" period="exp(0.027758)" departLane="best" departSpeed="avg" />
<flow id="bg2669" type="bg-car" route="bg-route752" begin="28800" end="32400" period="exp(0.017831)" departLane="best" departSpeed="avg" />
<flow id="bg2670" type="bg-car" route="bg-route753" begin="28800" end="32400" period="exp(0.008778)" departLane="best" departSpeed="avg" />
<flow id="bg2671" type="bg-car" route="bg-route754" begin="28800" end="32400" period="exp(0.013397)" departLane="best" departSpeed="avg" />
<flow id="bg2672" type="bg-car" route="bg-route755" begin="28800" end="32400" period="exp(0.008258)" departLane="best" departSpeed="avg" />
<flow id="bg2673" type="bg-car" route="bg-route756" begin="28800" end="32400" period="exp(0.007420)" departLane="best" departSpeed="avg" />
<flow id="bg2674" type="bg-car" route="bg-route757" begin="28800" end="32400" period="exp(0.014220)" departLane="best" departSpeed="avg" />
<flow id="bg2675" type="bg-car" route="bg-route758" begin="28800" end="32400" period="exp(0.017952)" departLane="best" departSpeed="avg" />
<flow id="bg2676" type="bg-car" route="bg-route759" begin="28800" end="32400" period="exp(0.011309)" departLane="best" departSpeed="avg" />
<flow id="bg2677" type="bg-car" route="bg-route760" begin="28800" end="32400" period="exp(0.006157)" departLane="best" departSpeed="avg" />
<flow id="bg2678" type="bg-car" route="bg-route761" begin="28800" end="32400" period="exp(0.006234)" departLane="best" departSpeed="avg" />
<flow id="bg2679" type="bg-car" route="bg-route762" begin="28800" end="32400" period="exp(0.005641)" departLane="best" departSpeed="avg" />
<flow id="bg2680" type="bg-car" route="bg-route763" begin="28800" end="32400" period="exp(0.002351)" departLane="best" departSpeed="avg" />
<flow id="bg2681" type="bg-car" route="bg-route764" begin="28800" end="32400" period="exp(0.004087)" departLane="best" departSpeed="avg" />
<flow id="bg2682" type="bg-car" route="bg-route766" begin="28800" end="32400" period="exp(0.001358)" departLane="best" departSpeed="avg" />
<flow id="bg2683" type="bg-car" route="bg-route767" begin="28800" end="32400" period="exp(0.046407)" departLane="best" departSpeed="avg" />
<flow id="bg2684" type="bg-car" route="bg-route768" begin="28800" end="32400" period="exp(0.135234)" departLane="best" departSpeed="avg" />
<flow id="bg2685" type="bg-truck" route="bg-route768" begin="28800" end="32400" period="exp(0.004422)" departLane="best" departSpeed="avg" />
<flow id="bg2686" type="bg-car" route="bg-route769" begin="28800" end="32400" period="exp(0.018816)" departLane="best" departSpeed="avg" />
<flow id="bg2687" type="bg-car" route="bg-route770" begin="28800" end="32400" period="exp(0.058644)" departLane="best" departSpeed="avg" />
<flow id="bg2688" type="bg-car" route="bg-route771" begin="28800" end="32400" period="exp(0.011565)" departLane="best" departSpeed="avg" />
<flow id="bg2689" type="bg-truck" route="bg-route772" begin="28800" end="32400" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg2690" type="bg-car" route="bg-route773" begin="28800" end="32400" period="exp(0.011130)" departLane="best" departSpeed="avg" />
<flow id="bg2691" type="bg-truck" route="bg-route774" begin="28800" end="32400" period="exp(0.000586)" departLane="best" departSpeed="avg" />
<flow id="bg2692" type="bg-car" route="bg-route775" begin="28800" end="32400" period="exp(0.012016)" departLane="best" departSpeed="avg" />
<flow id="bg2693" type="bg-truck" route="bg-route775" begin="28800" end="32400" period="exp(0.000414)" departLane="best" departSpeed="avg" />
<flow id="bg2694" type="bg-car" route="bg-route776" begin="28800" end="32400" period="exp(0.011983)" departLane="best" departSpeed="avg" />
<flow id="bg2695" type="bg-truck" route="bg-route776" begin="28800" end="32400" period="exp(0.000090)" departLane="best" departSpeed="avg" />
<flow id="bg2696" type="bg-car" route="bg-route777" begin="28800" end="32400" period="exp(0.010375)" departLane="best" departSpeed="avg" />
<flow id="bg2697" type="bg-car" route="bg-route778" begin="28800" end="32400" period="exp(0.011225)" departLane="best" departSpeed="avg" />
<flow id="bg2698" type="bg-truck" route="bg-route779" begin="28800" end="32400" period="exp(0.000744)" departLane="best" departSpeed="avg" />
<flow id="bg2699" type="bg-car" route="bg-route780" begin="28800" end="32400" period="exp(0.000704)" departLane="best" departSpeed="avg" />
<flow id="bg2700" type="bg-truck" route="bg-route781" begin="28800" end="32400" period="exp(0.001053)" departLane="best" departSpeed="avg" />
<flow id="bg2701" type="bg-car" route="bg-route782" begin="28800" end="32400" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg2702" type="bg-car" route="bg-route783" begin="28800" end="32400" period="exp(0.012061)" departLane="best" departSpeed="avg" />
<flow id="bg2703" type="bg-car" route="bg-route784" begin="28800" end="32400" period="exp(0.017731)" departLane="best" departSpeed="avg" />
<flow id="bg2704" type="bg-car" route="bg-route785" begin="28800" end="32400" period="exp(0.003582)" departLane="best" departSpeed="avg" />
<flow id="bg2705" type="bg-car" route="bg-route786" begin="28800" end="32400" period="exp(0.017655)" departLane="best" departSpeed="avg" />
<flow id="bg2706" type="bg-car" route="bg-route787" begin="28800" end="32400" period="exp(0.054940)" departLane="best" departSpeed="avg" />
<flow id="bg2707" type="bg-car" route="bg-route788" begin="28800" end="32400" period="exp(0.012887)" departLane="best" departSpeed="avg" />
<flow id="bg2708" type="bg-truck" route="bg-route789" begin="28800" end="32400" period="exp(0.000993)" departLane="best" departSpeed="avg" />
<flow id="bg2709" type="bg-car" route="bg-route790" begin="28800" end="32400" period="exp(0.011377)" departLane="best" departSpeed="avg" />
<flow id="bg2710" type="bg-truck" route="bg-route790" begin="28800" end="32400" period="exp(0.000797)" departLane="best" departSpeed="avg" />
<flow id="bg2711" type="bg-truck" route="bg-route791" begin="28800" end="32400" period="exp(0.001556)" departLane="best" departSpeed="avg" />
<flow id="bg2712" type="bg-car" route="bg-route792" begin="28800" end="32400" period="exp(0.011345)" departLane="best" departSpeed="avg" />
<flow id="bg2713" type="bg-car" route="bg-route793" begin="28800" end="32400" period="exp(0.007382)" departLane="best" departSpeed="avg" />
<flow id="bg2714" type="bg-car" route="bg-route794" begin="28800" end="32400" period="exp(0.000660)" departLane="best" departSpeed="avg" />
<flow id="bg2715" type="bg-car" route="bg-route795" begin="28800" end="32400" period="exp(0.011423)" departLane="best" departSpeed="avg" />
<flow id="bg2716" type="bg-car" route="bg-route796" begin="28800" end="32400" period="exp(0.009673)" departLane="best" departSpeed="avg" />
<flow id="bg2717" type="bg-truck" route="bg-route797" begin="28800" end="32400" period="exp(0.001931)" departLane="best" departSpeed="avg" />
<flow id="bg2718" type="bg-truck" route="bg-route799" begin="28800" end="32400" period="exp(0.003039)" departLane="best" departSpeed="avg" />
<flow id="bg2719" type="bg-truck" route="bg-route801" begin="28800" end="32400" period="exp(0.002124)" departLane="best" departSpeed="avg" />
<flow id="bg2720" type="bg-car" route="bg-route803" begin="28800" end="32400" period="exp(0.000736)" departLane="best" departSpeed="avg" />
<flow id="bg2721" type="bg-truck" route="bg-route804" begin="28800" end="32400" period="exp(0.003535)" departLane="best" departSpeed="avg" />
<flow id="bg2722" type="bg-truck" route="bg-route805" begin="28800" end="32400" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg2723" type="bg-car" route="bg-route806" begin="28800" end="32400" period="exp(0.000661)" departLane="best" departSpeed="avg" />
<flow id="bg2724" type="bg-car" route="bg-route808" begin="28800" end="32400" period="exp(0.008011)" departLane="best" departSpeed="avg" />
<flow id="bg2725" type="bg-truck" route="bg-route808" begin="28800" end="32400" period="exp(0.003982)" departLane="best" departSpeed="avg" />
<flow id="bg2726" type="bg-car" route="bg-route809" begin="28800" end="32400" period="exp(0.000921)" departLane="best" departSpeed="avg" />
<flow id="bg2727" type="bg-truck" route="bg-route810" begin="28800" end="32400" period="exp(0.000375)" departLane="best" departSpeed="avg" />
<flow id="bg2728" type="bg-truck" route="bg-route811" begin="28800" end="32400" period="exp(0.001028)" departLane="best" departSpeed="avg" />
<flow id="bg2729" type="bg-car" route="bg-route812" begin="28800" end="32400" period="exp(0.001047)" departLane="best" departSpeed="avg" />
<flow id="bg2730" type="bg-truck" route="bg-route812" begin="28800" end="32400" period="exp(0.002462)" departLane="best" departSpeed="avg" />
<flow id="bg2731" type="bg-car" route="bg-route813" begin="28800" end="32400" period="exp(0.000401)" departLane="best" departSpeed="avg" />
<flow id="bg2732" type="bg-car" route="bg-route814" begin="28800" end="32400" period="exp(0.000715)" departLane="best" departSpeed="avg" />
<flow id="bg2733" type="bg-car" route="bg-route815" begin="28800" end="32400" period="exp(0.006388)" departLane="best" departSpeed="avg" />
<flow id="bg2734" type="bg-truck" route="bg-route815" begin="28800" end="32400" period="exp(0.000806)" departLane="best" departSpeed="avg" />
<flow id="bg2735" type="bg-car" route="bg-route816" begin="28800" end="32400" period="exp(0.001179)" departLane="best" departSpeed="avg" />
<flow id="bg2736" type="bg-truck" route="bg-route816" begin="28800" end="32400" period="exp(0.001840)" departLane="best" departSpeed="avg" />
<flow id="bg2737" type="bg-car" route="bg-route817" begin="28800" end="32400" period="exp(0.000738)" departLane="best" departSpeed="avg" />
<flow id="bg2738" type="bg-car" route="bg-route818" begin="28800" end="32400" period="exp(0.000962)" departLane="best" departSpeed="avg" />
<flow id="bg2739" type="bg-car" route="bg-route819" begin="28800" end="32400" period="exp(0.001651)" departLane="best" departSpeed="avg" />
<flow id="bg2740" type="bg-truck" route="bg-route820" begin="28800" end="32400" period="exp(0.000831)" departLane="best" departSpeed="avg" />
<flow id="bg2741" type="bg-car" route="bg-route821" begin="28800" end="32400" period="exp(0.001885)" departLane="best" departSpeed="avg" />
<flow id="bg2742" type="bg-car" route="bg-route822" begin="28800" end="32400" period="exp(0.001224)" departLane="best" departSpeed="avg" />
<flow id="bg2743" type="bg-car" route="bg-route823" begin="28800" end="32400" period="exp(0.006752)" departLane="best" departSpeed="avg" />
<flow id="bg2744" type="bg-car" route="bg-route824" begin="28800" end="32400" period="exp(0.002216)" departLane="best" departSpeed="avg" />
<flow id="bg2745" type="bg-truck" route="bg-route825" begin="28800" end="32400" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg2746" type="bg-truck" route="bg-route827" begin="28800" end="32400" period="exp(0.000087)" departLane="best" departSpeed="avg" />
<flow id="bg2747" type="bg-truck" route="bg-route828" begin="28800" end="32400" period="exp(0.002972)" departLane="best" departSpeed="avg" />
<flow id="bg2748" type="bg-car" route="bg-route829" begin="28800" end="32400" period="exp(0.004615)" departLane="best" departSpeed="avg" />
<flow id="bg2749" type="bg-car" route="bg-route830" begin="28800" end="32400" period="exp(0.000610)" departLane="best" departSpeed="avg" />
<flow id="bg2750" type="bg-car" route="bg-route831" begin="28800" end="32400" period="exp(0.003640)" departLane="best" departSpeed="avg" />
<flow id="bg2751" type="bg-car" route="bg-route832" begin="28800" end="32400" period="exp(0.087042)" departLane="best" departSpeed="avg" />
<flow id="bg2752" type="bg-car" route="bg-route833" begin="28800" end="32400" period="exp(0.004661)" departLane="best" departSpeed="avg" />
<flow id="bg2753" type="bg-car" route="bg-route834" begin="28800" end="32400" period="exp(0.013261)" departLane="best" departSpeed="avg" />
<flow id="bg2754" type="bg-truck" route="bg-route834" begin="28800" end="32400" period="exp(0.000589)" departLane="best" departSpeed="avg" />
<flow id="bg2755" type="bg-truck" route="bg-route835" begin="28800" end="32400" period="exp(0.000143)" departLane="best" departSpeed="avg" />
<flow id="bg2756" type="bg-truck" route="bg-route836" begin="28800" end="32400" period="exp(0.004644)" departLane="best" departSpeed="avg" />
<flow id="bg2757" type="bg-car" route="bg-route837" begin="28800" end="32400" period="exp(0.013817)" departLane="best" departSpeed="avg" />
<flow id="bg2758" type="bg-car" route="bg-route838" begin="28800" end="32400" period="exp(0.016412)" departLane="best" departSpeed="avg" />
<flow id="bg2759" type="bg-car" route="bg-route839" begin="28800" end="32400" period="exp(0.006638)" departLane="best" departSpeed="avg" />
<flow id="bg2760" type="bg-car" route="bg-route840" begin="28800" end="32400" period="exp(0.008048)" departLane="best" departSpeed="avg" />
<flow id="bg2761" type="bg-car" route="bg-route841" begin="28800" end="32400" period="exp(0.007187)" departLane="best" departSpeed="avg" />
<flow id="bg2762" type="bg-car" route="bg-route842" begin="28800" end="32400" period="exp(0.006595)" departLane="best" departSpeed="avg" />
<flow id="bg2763" type="bg-car" route="bg-route843" begin="28800" end="32400" period="exp(0.004030)" departLane="best" departSpeed="avg" />
<flow id="bg2764" type="bg-truck" route="bg-route844" begin="28800" end="32400" period="exp(0.004460)" departLane="best" departSpeed="avg" />
<flow id="bg2765" type="bg-car" route="bg-route845" begin="28800" end="32400" period="exp(0.034879)" departLane="best" departSpeed="avg" />
<flow id="bg2766" type="bg-car" route="bg-route846" begin="28800" end="32400" period="exp(0.001629)" departLane="best" departSpeed="avg" />
<flow id="bg2767" type="bg-truck" route="bg-route847" begin="28800" end="32400" period="exp(0.002958)" departLane="best" departSpeed="avg" />
<flow id="bg2768" type="bg-car" route="bg-route848" begin="28800" end="32400" period="exp(0.026937)" departLane="best" departSpeed="avg" />
<flow id="bg2769" type="bg-truck" route="bg-route849" begin="28800" end="32400" period="exp(0.000759)" departLane="best" departSpeed="avg" />
<flow id="bg2770" type="bg-car" route="bg-route850" begin="28800" end="32400" period="exp(0.009695)" departLane="best" departSpeed="avg" />
<flow id="bg2771" type="bg-car" route="bg-route851" begin="28800" end="32400" period="exp(0.006928)" departLane="best" departSpeed="avg" />
<flow id="bg2772" type="bg-truck" route="bg-route852" begin="28800" end="32400" period="exp(0.002632)" departLane="best" departSpeed="avg" />
<flow id="bg2773" type="bg-car" route="bg-route853" begin="28800" end="32400" period="exp(0.006659)" departLane="best" departSpeed="avg" />
<flow id="bg2774" type="bg-car" route="bg-route854" begin="28800" end="32400" period="exp(0.024776)" departLane="best" departSpeed="avg" />
<flow id="bg2775" type="bg-truck" route="bg-route854" begin="28800" end="32400" period="exp(0.003396)" departLane="best" departSpeed="avg" />
<flow id="bg2776" type="bg-car" route="bg-route855" begin="28800" end="32400" period="exp(0.006521)" departLane="best" departSpeed="avg" />
<flow id="bg2777" type="bg-truck" route="bg-route855" begin="28800" end="32400" period="exp(0.001398)" departLane="best" departSpeed="avg" />
<flow id="bg2778" type="bg-truck" route="bg-route856" begin="28800" end="32400" period="exp(0.000606)" departLane="best" departSpeed="avg" />
<flow id="bg2779" type="bg-car" route="bg-route857" begin="28800" end="32400" period="exp(0.007532)" departLane="best" departSpeed="avg" />
<flow id="bg2780" type="bg-car" route="bg-route858" begin="28800" end="32400" period="exp(0.082100)" departLane="best" departSpeed="avg" />
<flow id="bg2781" type="bg-truck" route="bg-route858" begin="28800" end="32400" period="exp(0.002968)" departLane="best" departSpeed="avg" />
<flow id="bg2782" type="bg-car" route="bg-route859" begin="28800" end="32400" period="exp(0.011257)" departLane="best" departSpeed="avg" />
<flow id="bg2783" type="bg-truck" route="bg-route859" begin="28800" end="32400" period="exp(0.004553)" departLane="best" departSpeed="avg" />
<flow id="bg2784" type="bg-truck" route="bg-route860" begin="28800" end="32400" period="exp(0.000810)" departLane="best" departSpeed="avg" />
<flow id="bg2785" type="bg-truck" route="bg-route861" begin="28800" end="32400" period="exp(0.002896)" departLane="best" departSpeed="avg" />
<flow id="bg2786" type="bg-truck" route="bg-route862" begin="28800" end="32400" period="exp(0.003224)" departLane="best" departSpeed="avg" />
<flow id="bg2787" type="bg-car" route="bg-route863" begin="28800" end="32400" period="exp(0.004702)" departLane="best" departSpeed="avg" />
<flow id="bg2788" type="bg-car" route="bg-route864" begin="28800" end="32400" period="exp(0.032897)" departLane="best" departSpeed="avg" />
<flow id="bg2789" type="bg-truck" route="bg-route864" begin="28800" end="32400" period="exp(0.002251)" departLane="best" departSpeed="avg" />
<flow id="bg2790" type="bg-truck" route="bg-route865" begin="28800" end="32400" period="exp(0.005312)" departLane="best" departSpeed="avg" />
<flow id="bg2791" type="bg-truck" route="bg-route866" begin="28800" end="32400" period="exp(0.001812)" departLane="best" departSpeed="avg" />
<flow id="bg2792" type="bg-car" route="bg-route0" begin="32400" end="36000" period="exp(0.006101)" departLane="best" departSpeed="avg" />
<flow id="bg2793" type="bg-truck" route="bg-route1" begin="32400" end="36000" period="exp(0.001726)" departLane="best" departSpeed="avg" />
<flow id="bg2794" type="bg-car" route="bg-route2" begin="32400" end="36000" period="exp(0.008987)" departLane="best" departSpeed="avg" />
<flow id="bg2795" type="bg-car" route="bg-route3" begin="32400" end="36000" period="exp(0.006975)" departLane="best" departSpeed="avg" />
<flow id="bg2796" type="bg-car" route="bg-route4" begin="32400" end="36000" period="exp(0.000393)" departLane="best" departSpeed="avg" />
<flow id="bg2797" type="bg-truck" route="bg-route4" begin="32400" end="36000" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg2798" type="bg-car" route="bg-route5" begin="32400" end="36000" period="exp(0.008767)" departLane="best" departSpeed="avg" />
<flow id="bg2799" type="bg-truck" route="bg-route6" begin="32400" end="36000" period="exp(0.010725)" departLane="best" departSpeed="avg" />
<flow id="bg2800" type="bg-car" route="bg-route7" begin="32400" end="36000" period="exp(0.004014)" departLane="best" departSpeed="avg" />
<flow id="bg2801" type="bg-car" route="bg-route8" begin="32400" end="36000" period="exp(0.006686)" departLane="best" departSpeed="avg" />
<flow id="bg2802" type="bg-car" route="bg-route9" begin="32400" end="36000" period="exp(0.000445)" departLane="best" departSpeed="avg" />
<flow id="bg2803" type="bg-car" route="bg-route10" begin="32400" end="36000" period="exp(0.003262)" departLane="best" departSpeed="avg" />
<flow id="bg2804" type="bg-truck" route="bg-route11" begin="32400" end="36000" period="exp(0.000160)" departLane="best" departSpeed="avg" />
<flow id="bg2805" type="bg-car" route="bg-route12" begin="32400" end="36000" period="exp(0.008862)" departLane="best" departSpeed="avg" />
<flow id="bg2806" type="bg-car" route="bg-route13" begin="32400" end="36000" period="exp(0.004375)" departLane="best" departSpeed="avg" />
<flow id="bg2807" type="bg-car" route="bg-route14" begin="32400" end="36000" period="exp(0.010500)" departLane="best" departSpeed="avg" />
<flow id="bg2808" type="bg-car" route="bg-route15" begin="32400" end="36000" period="exp(0.005566)" departLane="best" departSpeed="avg" />
<flow id="bg2809" type="bg-car" route="bg-route16" begin="32400" end="36000" period="exp(0.005814)" departLane="best" departSpeed="avg" />
<flow id="bg2810" type="bg-car" route="bg-route17" begin="32400" end="36000" period="exp(0.001389)" departLane="best" departSpeed="avg" />
<flow id="bg2811" type="bg-car" route="bg-route18" begin="32400" end="36000" period="exp(0.006633)" departLane="best" departSpeed="avg" />
<flow id="bg2812" type="bg-car" route="bg-route19" begin="32400" end="36000" period="exp(0.000502)" departLane="best" departSpeed="avg" />
<flow id="bg2813" type="bg-car" route="bg-route20" begin="32400" end="36000" period="exp(0.007092)" departLane="best" departSpeed="avg" />
<flow id="bg2814" type="bg-car" route="bg-route21" begin="32400" end="36000" period="exp(0.004266)" departLane="best" departSpeed="avg" />
<flow id="bg2815" type="bg-car" route="bg-route22" begin="32400" end="36000" period="exp(0.006722)" departLane="best" departSpeed="avg" />
<flow id="bg2816" type="bg-car" route="bg-route23" begin="32400" end="36000" period="exp(0.006052)" departLane="best" departSpeed="avg" />
<flow id="bg2817" type="bg-car" route="bg-route25" begin="32400" end="36000" period="exp(0.007227)" departLane="best" departSpeed="avg" />
<flow id="bg2818" type="bg-car" route="bg-route26" begin="32400" end="36000" period="exp(0.006220)" departLane="best" departSpeed="avg" />
<flow id="bg2819" type="bg-car" route="bg-route27" begin="32400" end="36000" period="exp(0.009510)" departLane="best" departSpeed="avg" />
<flow id="bg2820" type="bg-car" route="bg-route28" begin="32400" end="36000" period="exp(0.003437)" departLane="best" departSpeed="avg" />
<flow id="bg2821" type="bg-car" route="bg-route29" begin="32400" end="36000" period="exp(0.005841)" departLane="best" departSpeed="avg" />
<flow id="bg2822" type="bg-truck" route="bg-route30" begin="32400" end="36000" period="exp(0.002691)" departLane="best" departSpeed="avg" />
<flow id="bg2823" type="bg-car" route="bg-route31" begin="32400" end="36000" period="exp(0.011714)" departLane="best" departSpeed="avg" />
<flow id="bg2824" type="bg-truck" route="bg-route31" begin="32400" end="36000" period="exp(0.003191)" departLane="best" departSpeed="avg" />
<flow id="bg2825" type="bg-car" route="bg-route32" begin="32400" end="36000" period="exp(0.019262)" departLane="best" departSpeed="avg" />
<flow id="bg2826" type="bg-truck" route="bg-route33" begin="32400" end="36000" period="exp(0.002882)" departLane="best" departSpeed="avg" />
<flow id="bg2827" type="bg-truck" route="bg-route34" begin="32400" end="36000" period="exp(0.004531)" departLane="best" departSpeed="avg" />
<flow id="bg2828" type="bg-truck" route="bg-route35" begin="32400" end="36000" period="exp(0.002677)" departLane="best" departSpeed="avg" />
<flow id="bg2829" type="bg-car" route="bg-route36" begin="32400" end="36000" period="exp(0.003518)" departLane="best" departSpeed="avg" />
<flow id="bg2830" type="bg-truck" route="bg-route37" begin="32400" end="36000" period="exp(0.001621)" departLane="best" departSpeed="avg" />
<flow id="bg2831" type="bg-truck" route="bg-route38" begin="32400" end="36000" period="exp(0.000646)" departLane="best" departSpeed="avg" />
<flow id="bg2832" type="bg-truck" route="bg-route39" begin="32400" end="36000" period="exp(0.000721)" departLane="best" departSpeed="avg" />
<flow id="bg2833" type="bg-car" route="bg-route40" begin="32400" end="36000" period="exp(0.004892)" departLane="best" departSpeed="avg" />
<flow id="bg2834" type="bg-truck" route="bg-route40" begin="32400" end="36000" period="exp(0.004908)" departLane="best" departSpeed="avg" />
<flow id="bg2835" type="bg-car" route="bg-route41" begin="32400" end="36000" period="exp(0.003459)" departLane="best" departSpeed="avg" />
<flow id="bg2836" type="bg-car" route="bg-route42" begin="32400" end="36000" period="exp(0.040089)" departLane="best" departSpeed="avg" />
<flow id="bg2837" type="bg-truck" route="bg-route42" begin="32400" end="36000" period="exp(0.005091)" departLane="best" departSpeed="avg" />
<flow id="bg2838" type="bg-car" route="bg-route43" begin="32400" end="36000" period="exp(0.004164)" departLane="best" departSpeed="avg" />
<flow id="bg2839" type="bg-car" route="bg-route44" begin="32400" end="36000" period="exp(0.038276)" departLane="best" departSpeed="avg" />
<flow id="bg2840" type="bg-truck" route="bg-route44" begin="32400" end="36000" period="exp(0.015099)" departLane="best" departSpeed="avg" />
<flow id="bg2841" type="bg-truck" route="bg-route45" begin="32400" end="36000" period="exp(0.010937)" departLane="best" departSpeed="avg" />
<flow id="bg2842" type="bg-car" route="bg-route46" begin="32400" end="36000" period="exp(0.006402)" departLane="best" departSpeed="avg" />
<flow id="bg2843" type="bg-truck" route="bg-route47" begin="32400" end="36000" period="exp(0.000230)" departLane="best" departSpeed="avg" />
<flow id="bg2844" type="bg-car" route="bg-route48" begin="32400" end="36000" period="exp(0.008713)" departLane="best" departSpeed="avg" />
<flow id="bg2845" type="bg-car" route="bg-route49" begin="32400" end="36000" period="exp(0.002817)" departLane="best" departSpeed="avg" />
<flow id="bg2846" type="bg-car" route="bg-route50" begin="32400" end="36000" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg2847" type="bg-car" route="bg-route51" begin="32400" end="36000" period="exp(0.002597)" departLane="best" departSpeed="avg" />
<flow id="bg2848" type="bg-truck" route="bg-route52" begin="32400" end="36000" period="exp(0.000741)" departLane="best" departSpeed="avg" />
<flow id="bg2849" type="bg-car" route="bg-route53" begin="32400" end="36000" period="exp(0.019624)" departLane="best" departSpeed="avg" />
<flow id="bg2850" type="bg-truck" route="bg-route53" begin="32400" end="36000" period="exp(0.003250)" departLane="best" departSpeed="avg" />
<flow id="bg2851" type="bg-car" route="bg-route54" begin="32400" end="36000" period="exp(0.007681)" departLane="best" departSpeed="avg" />
<flow id="bg2852" type="bg-car" route="bg-route55" begin="32400" end="36000" period="exp(0.006987)" departLane="best" departSpeed="avg" />
<flow id="bg2853" type="bg-truck" route="bg-route57" begin="32400" end="36000" period="exp(0.004013)" departLane="best" departSpeed="avg" />
<flow id="bg2854" type="bg-car" route="bg-route58" begin="32400" end="36000" period="exp(0.008948)" departLane="best" departSpeed="avg" />
<flow id="bg2855" type="bg-car" route="bg-route59" begin="32400" end="36000" period="exp(0.005852)" departLane="best" departSpeed="avg" />
<flow id="bg2856" type="bg-car" route="bg-route60" begin="32400" end="36000" period="exp(0.000595)" departLane="best" departSpeed="avg" />
<flow id="bg2857" type="bg-car" route="bg-route61" begin="32400" end="36000" period="exp(0.006886)" departLane="best" departSpeed="avg" />
<flow id="bg2858" type="bg-car" route="bg-route62" begin="32400" end="36000" period="exp(0.008269)" departLane="best" departSpeed="avg" />
<flow id="bg2859" type="bg-car" route="bg-route63" begin="32400" end="36000" period="exp(0.004218)" departLane="best" departSpeed="avg" />
<flow id="bg2860" type="bg-car" route="bg-route64" begin="32400" end="36000" period="exp(0.019919)" departLane="best" departSpeed="avg" />
<flow id="bg2861" type="bg-car" route="bg-route65" begin="32400" end="36000" period="exp(0.007410)" departLane="best" departSpeed="avg" />
<flow id="bg2862" type="bg-truck" route="bg-route66" begin="32400" end="36000" period="exp(0.003641)" departLane="best" departSpeed="avg" />
<flow id="bg2863" type="bg-car" route="bg-route67" begin="32400" end="36000" period="exp(0.009124)" departLane="best" departSpeed="avg" />
<flow id="bg2864" type="bg-car" route="bg-route68" begin="32400" end="36000" period="exp(0.002603)" departLane="best" departSpeed="avg" />
<flow id="bg2865" type="bg-car" route="bg-route69" begin="32400" end="36000" period="exp(0.028475)" departLane="best" departSpeed="avg" />
<flow id="bg2866" type="bg-truck" route="bg-route69" begin="32400" end="36000" period="exp(0.002728)" departLane="best" departSpeed="avg" />
<flow id="bg2867" type="bg-car" route="bg-route70" begin="32400" end="36000" period="exp(0.006753)" departLane="best" departSpeed="avg" />
<flow id="bg2868" type="bg-car" route="bg-route71" begin="32400" end="36000" period="exp(0.013055)" departLane="best" departSpeed="avg" />
<flow id="bg2869" type="bg-car" route="bg-route72" begin="32400" end="36000" period="exp(0.005054)" departLane="best" departSpeed="avg" />
<flow id="bg2870" type="bg-car" route="bg-route73" begin="32400" end="36000" period="exp(0.014654)" departLane="best" departSpeed="avg" />
<flow id="bg2871" type="bg-truck" route="bg-route74" begin="32400" end="36000" period="exp(0.002777)" departLane="best" departSpeed="avg" />
<flow id="bg2872" type="bg-car" route="bg-route75" begin="32400" end="36000" period="exp(0.026304)" departLane="best" departSpeed="avg" />
<flow id="bg2873" type="bg-truck" route="bg-route76" begin="32400" end="36000" period="exp(0.002230)" departLane="best" departSpeed="avg" />
<flow id="bg2874" type="bg-car" route="bg-route77" begin="32400" end="36000" period="exp(0.008742)" departLane="best" departSpeed="avg" />
<flow id="bg2875" type="bg-car" route="bg-route78" begin="32400" end="36000" period="exp(0.002035)" departLane="best" departSpeed="avg" />
<flow id="bg2876" type="bg-car" route="bg-route79" begin="32400" end="36000" period="exp(0.002141)" departLane="best" departSpeed="avg" />
<flow id="bg2877" type="bg-car" route="bg-route80" begin="32400" end="36000" period="exp(0.001805)" departLane="best" departSpeed="avg" />
<flow id="bg2878" type="bg-car" route="bg-route81" begin="32400" end="36000" period="exp(0.008253)" departLane="best" departSpeed="avg" />
<flow id="bg2879" type="bg-truck" route="bg-route82" begin="32400" end="36000" period="exp(0.002563)" departLane="best" departSpeed="avg" />
<flow id="bg2880" type="bg-car" route="bg-route83" begin="32400" end="36000" period="exp(0.003066)" departLane="best" departSpeed="avg" />
<flow id="bg2881" type="bg-car" route="bg-route84" begin="32400" end="36000" period="exp(0.004130)" departLane="best" departSpeed="avg" />
<flow id="bg2882" type="bg-car" route="bg-route86" begin="32400" end="36000" period="exp(0.000319)" departLane="best" departSpeed="avg" />
<flow id="bg2883" type="bg-car" route="bg-route87" begin="32400" end="36000" period="exp(0.007132)" departLane="best" departSpeed="avg" />
<flow id="bg2884" type="bg-truck" route="bg-route87" begin="32400" end="36000" period="exp(0.001593)" departLane="best" departSpeed="avg" />
<flow id="bg2885" type="bg-car" route="bg-route88" begin="32400" end="36000" period="exp(0.002240)" departLane="best" departSpeed="avg" />
<flow id="bg2886" type="bg-car" route="bg-route89" begin="32400" end="36000" period="exp(0.002756)" departLane="best" departSpeed="avg" />
<flow id="bg2887" type="bg-car" route="bg-route90" begin="32400" end="36000" period="exp(0.008893)" departLane="best" departSpeed="avg" />
<flow id="bg2888" type="bg-car" route="bg-route91" begin="32400" end="36000" period="exp(0.007844)" departLane="best" departSpeed="avg" />
<flow id="bg2889" type="bg-car" route="bg-route92" begin="32400" end="36000" period="exp(0.002428)" departLane="best" departSpeed="avg" />
<flow id="bg2890" type="bg-car" route="bg-route93" begin="32400" end="36000" period="exp(0.000264)" departLane="best" departSpeed="avg" />
<flow id="bg2891" type="bg-car" route="bg-route94" begin="32400" end="36000" period="exp(0.003751)" departLane="best" departSpeed="avg" />
<flow id="bg2892" type="bg-car" route="bg-route95" begin="32400" end="36000" period="exp(0.002498)" departLane="best" departSpeed="avg" />
<flow id="bg2893" type="bg-car" route="bg-route96" begin="32400" end="36000" period="exp(0.007605)" departLane="best" departSpeed="avg" />
<flow id="bg2894" type="bg-truck" route="bg-route97" begin="32400" end="36000" period="exp(0.000632)" departLane="best" departSpeed="avg" />
<flow id="bg2895" type="bg-truck" route="bg-route98" begin="32400" end="36000" period="exp(0.003898)" departLane="best" departSpeed="avg" />
<flow id="bg2896" type="bg-car" route="bg-route99" begin="32400" end="36000" period="exp(0.011146)" departLane="best" departSpeed="avg" />
<flow id="bg2897" type="bg-car" route="bg-route100" begin="32400" end="36000" period="exp(0.013774)" departLane="best" departSpeed="avg" />
<flow id="bg2898" type="bg-car" route="bg-route101" begin="32400" end="36000" period="exp(0.041183)" departLane="best" departSpeed="avg" />
<flow id="bg2899" type="bg-truck" route="bg-route101" begin="32400" end="36000" period="exp(0.002993)" departLane="best" departSpeed="avg" />
<flow id="bg2900" type="bg-car" route="bg-route102" begin="32400" end="36000" period="exp(0.011550)" departLane="best" departSpeed="avg" />
<flow id="bg2901" type="bg-truck" route="bg-route102" begin="32400" end="36000" period="exp(0.004253)" departLane="best" departSpeed="avg" />
<flow id="bg2902" type="bg-car" route="bg-route103" begin="32400" end="36000" period="exp(0.001372)" departLane="best" departSpeed="avg" />
<flow id="bg2903" type="bg-truck" route="bg-route103" begin="32400" end="36000" period="exp(0.005074)" departLane="best" departSpeed="avg" />
<flow id="bg2904" type="bg-car" route="bg-route104" begin="32400" end="36000" period="exp(0.017095)" departLane="best" departSpeed="avg" />
<flow id="bg2905" type="bg-car" route="bg-route105" begin="32400" end="36000" period="exp(0.023369)" departLane="best" departSpeed="avg" />
<flow id="bg2906" type="bg-car" route="bg-route106" begin="32400" end="36000" period="exp(0.013042)" departLane="best" departSpeed="avg" />
<flow id="bg2907" type="bg-car" route="bg-route107" begin="32400" end="36000" period="exp(0.008086)" departLane="best" departSpeed="avg" />
<flow id="bg2908" type="bg-truck" route="bg-route108" begin="32400" end="36000" period="exp(0.008057)" departLane="best" departSpeed="avg" />
<flow id="bg2909" type="bg-car" route="bg-route110" begin="32400" end="36000" period="exp(0.005715)" departLane="best" departSpeed="avg" />
<flow id="bg2910" type="bg-truck" route="bg-route111" begin="32400" end="36000" period="exp(0.001040)" departLane="best" departSpeed="avg" />
<flow id="bg2911" type="bg-car" route="bg-route112" begin="32400" end="36000" period="exp(0.006178)" departLane="best" departSpeed="avg" />
<flow id="bg2912" type="bg-car" route="bg-route113" begin="32400" end="36000" period="exp(0.006878)" departLane="best" departSpeed="avg" />
<flow id="bg2913" type="bg-car" route="bg-route114" begin="32400" end="36000" period="exp(0.001779)" departLane="best" departSpeed="avg" />
<flow id="bg2914" type="bg-truck" route="bg-route115" begin="32400" end="36000" period="exp(0.004265)" departLane="best" departSpeed="avg" />
<flow id="bg2915" type="bg-car" route="bg-route116" begin="32400" end="36000" period="exp(0.004935)" departLane="best" departSpeed="avg" />
<flow id="bg2916" type="bg-car" route="bg-route117" begin="32400" end="36000" period="exp(0.003368)" departLane="best" departSpeed="avg" />
<flow id="bg2917" type="bg-car" route="bg-route118" begin="32400" end="36000" period="exp(0.012049)" departLane="best" departSpeed="avg" />
<flow id="bg2918" type="bg-car" route="bg-route119" begin="32400" end="36000" period="exp(0.004559)" departLane="best" departSpeed="avg" />
<flow id="bg2919" type="bg-car" route="bg-route120" begin="32400" end="36000" period="exp(0.002559)" departLane="best" departSpeed="avg" />
<flow id="bg2920" type="bg-car" route="bg-route121" begin="32400" end="36000" period="exp(0.002435)" departLane="best" departSpeed="avg" />
<flow id="bg2921" type="bg-car" route="bg-route122" begin="32400" end="36000" period="exp(0.000588)" departLane="best" departSpeed="avg" />
<flow id="bg2922" type="bg-truck" route="bg-route123" begin="32400" end="36000" period="exp(0.000848)" departLane="best" departSpeed="avg" />
<flow id="bg2923" type="bg-car" route="bg-route124" begin="32400" end="36000" period="exp(0.023863)" departLane="best" departSpeed="avg" />
<flow id="bg2924" type="bg-truck" route="bg-route124" begin="32400" end="36000" period="exp(0.007302)" departLane="best" departSpeed="avg" />
<flow id="bg2925" type="bg-truck" route="bg-route125" begin="32400" end="36000" period="exp(0.003620)" departLane="best" departSpeed="avg" />
<flow id="bg2926" type="bg-car" route="bg-route126" begin="32400" end="36000" period="exp(0.011306)" departLane="best" departSpeed="avg" />
<flow id="bg2927" type="bg-car" route="bg-route127" begin="32400" end="36000" period="exp(0.012719)" departLane="best" departSpeed="avg" />
<flow id="bg2928" type="bg-car" route="bg-route128" begin="32400" end="36000" period="exp(0.004528)" departLane="best" departSpeed="avg" />
<flow id="bg2929" type="bg-car" route="bg-route129" begin="32400" end="36000" period="exp(0.012800)" departLane="best" departSpeed="avg" />
<flow id="bg2930" type="bg-car" route="bg-route130" begin="32400" end="36000" period="exp(0.006211)" departLane="best" departSpeed="avg" />
<flow id="bg2931" type="bg-truck" route="bg-route131" begin="32400" end="36000" period="exp(0.003470)" departLane="best" departSpeed="avg" />
<flow id="bg2932" type="bg-car" route="bg-route132" begin="32400" end="36000" period="exp(0.011940)" departLane="best" departSpeed="avg" />
<flow id="bg2933" type="bg-truck" route="bg-route132" begin="32400" end="36000" period="exp(0.000774)" departLane="best" departSpeed="avg" />
<flow id="bg2934" type="bg-car" route="bg-route133" begin="32400" end="36000" period="exp(0.005391)" departLane="best" departSpeed="avg" />
<flow id="bg2935" type="bg-car" route="bg-route135" begin="32400" end="36000" period="exp(0.003452)" departLane="best" departSpeed="avg" />
<flow id="bg2936" type="bg-car" route="bg-route136" begin="32400" end="36000" period="exp(0.024214)" departLane="best" departSpeed="avg" />
<flow id="bg2937" type="bg-car" route="bg-route137" begin="32400" end="36000" period="exp(0.079624)" departLane="best" departSpeed="avg" />
<flow id="bg2938" type="bg-truck" route="bg-route137" begin="32400" end="36000" period="exp(0.013924)" departLane="best" departSpeed="avg" />
<flow id="bg2939" type="bg-car" route="bg-route138" begin="32400" end="36000" period="exp(0.011044)" departLane="best" departSpeed="avg" />
<flow id="bg2940" type="bg-car" route="bg-route139" begin="32400" end="36000" period="exp(0.000476)" departLane="best" departSpeed="avg" />
<flow id="bg2941" type="bg-car" route="bg-route140" begin="32400" end="36000" period="exp(0.006485)" departLane="best" departSpeed="avg" />
<flow id="bg2942" type="bg-car" route="bg-route141" begin="32400" end="36000" period="exp(0.002187)" departLane="best" departSpeed="avg" />
<flow id="bg2943" type="bg-car" route="bg-route142" begin="32400" end="36000" period="exp(0.004678)" departLane="best" departSpeed="avg" />
<flow id="bg2944" type="bg-car" route="bg-route143" begin="32400" end="36000" period="exp(0.006416)" departLane="best" departSpeed="avg" />
<flow id="bg2945" type="bg-car" route="bg-route144" begin="32400" end="36000" period="exp(0.011902)" departLane="best" departSpeed="avg" />
<flow id="bg2946" type="bg-car" route="bg-route145" begin="32400" end="36000" period="exp(0.006829)" departLane="best" departSpeed="avg" />
<flow id="bg2947" type="bg-car" route="bg-route146" begin="32400" end="36000" period="exp(0.017661)" departLane="best" departSpeed="avg" />
<flow id="bg2948" type="bg-car" route="bg-route147" begin="32400" end="36000" period="exp(0.007815)" departLane="best" departSpeed="avg" />
<flow id="bg2949" type="bg-car" route="bg-route148" begin="32400" end="36000" period="exp(0.003805)" departLane="best" departSpeed="avg" />
<flow id="bg2950" type="bg-car" route="bg-route149" begin="32400" end="36000" period="exp(0.005150)" departLane="best" departSpeed="avg" />
<flow id="bg2951" type="bg-car" route="bg-route150" begin="32400" end="36000" period="exp(0.008150)" departLane="best" departSpeed="avg" />
<flow id="bg2952" type="bg-car" route="bg-route151" begin="32400" end="36000" period="exp(0.005760)" departLane="best" departSpeed="avg" />
<flow id="bg2953" type="bg-car" route="bg-route152" begin="32400" end="36000" period="exp(0.002369)" departLane="best" departSpeed="avg" />
<flow id="bg2954" type="bg-car" route="bg-route153" begin="32400" end="36000" period="exp(0.002451)" departLane="best" departSpeed="avg" />
<flow id="bg2955" type="bg-car" route="bg-route154" begin="32400" end="36000" period="exp(0.002337)" departLane="best" departSpeed="avg" />
<flow id="bg2956" type="bg-car" route="bg-route155" begin="32400" end="36000" period="exp(0.013118)" departLane="best" departSpeed="avg" />
<flow id="bg2957" type="bg-car" route="bg-route156" begin="32400" end="36000" period="exp(0.003275)" departLane="best" departSpeed="avg" />
<flow id="bg2958" type="bg-car" route="bg-route157" begin="32400" end="36000" period="exp(0.018953)" departLane="best" departSpeed="avg" />
<flow id="bg2959" type="bg-car" route="bg-route158" begin="32400" end="36000" period="exp(0.011480)" departLane="best" departSpeed="avg" />
<flow id="bg2960" type="bg-car" route="bg-route159" begin="32400" end="36000" period="exp(0.007910)" departLane="best" departSpeed="avg" />
<flow id="bg2961" type="bg-car" route="bg-route160" begin="32400" end="36000" period="exp(0.005293)" departLane="best" departSpeed="avg" />
<flow id="bg2962" type="bg-car" route="bg-route161" begin="32400" end="36000" period="exp(0.009761)" departLane="best" departSpeed="avg" />
<flow id="bg2963" type="bg-car" route="bg-route162" begin="32400" end="36000" period="exp(0.000430)" departLane="best" departSpeed="avg" />
<flow id="bg2964" type="bg-truck" route="bg-route163" begin="32400" end="36000" period="exp(0.000682)" departLane="best" departSpeed="avg" />
<flow id="bg2965" type="bg-car" route="bg-route164" begin="32400" end="36000" period="exp(0.032477)" departLane="best" departSpeed="avg" />
<flow id="bg2966" type="bg-car" route="bg-route165" begin="32400" end="36000" period="exp(0.013028)" departLane="best" departSpeed="avg" />
<flow id="bg2967" type="bg-car" route="bg-route166" begin="32400" end="36000" period="exp(0.008146)" departLane="best" departSpeed="avg" />
<flow id="bg2968" type="bg-car" route="bg-route167" begin="32400" end="36000" period="exp(0.012211)" departLane="best" departSpeed="avg" />
<flow id="bg2969" type="bg-car" route="bg-route168" begin="32400" end="36000" period="exp(0.006024)" departLane="best" departSpeed="avg" />
<flow id="bg2970" type="bg-car" route="bg-route169" begin="32400" end="36000" period="exp(0.007047)" departLane="best" departSpeed="avg" />
<flow id="bg2971" type="bg-car" route="bg-route170" begin="32400" end="36000" period="exp(0.005837)" departLane="best" departSpeed="avg" />
<flow id="bg2972" type="bg-car" route="bg-route171" begin="32400" end="36000" period="exp(0.023866)" departLane="best" departSpeed="avg" />
<flow id="bg2973" type="bg-car" route="bg-route172" begin="32400" end="36000" period="exp(0.007750)" departLane="best" departSpeed="avg" />
<flow id="bg2974" type="bg-car" route="bg-route173" begin="32400" end="36000" period="exp(0.005078)" departLane="best" departSpeed="avg" />
<flow id="bg2975" type="bg-car" route="bg-route174" begin="32400" end="36000" period="exp(0.017638)" departLane="best" departSpeed="avg" />
<flow id="bg2976" type="bg-truck" route="bg-route174" begin="32400" end="36000" period="exp(0.000842)" departLane="best" departSpeed="avg" />
<flow id="bg2977" type="bg-car" route="bg-route175" begin="32400" end="36000" period="exp(0.005699)" departLane="best" departSpeed="avg" />
<flow id="bg2978" type="bg-truck" route="bg-route175" begin="32400" end="36000" period="exp(0.000356)" departLane="best" departSpeed="avg" />
<flow id="bg2979" type="bg-car" route="bg-route176" begin="32400" end="36000" period="exp(0.016950)" departLane="best" departSpeed="avg" />
<flow id="bg2980" type="bg-truck" route="bg-route177" begin="32400" end="36000" period="exp(0.000220)" departLane="best" departSpeed="avg" />
<flow id="bg2981" type="bg-car" route="bg-route178" begin="32400" end="36000" period="exp(0.008303)" departLane="best" departSpeed="avg" />
<flow id="bg2982" type="bg-car" route="bg-route179" begin="32400" end="36000" period="exp(0.007451)" departLane="best" departSpeed="avg" />
<flow id="bg2983" type="bg-car" route="bg-route180" begin="32400" end="36000" period="exp(0.006909)" departLane="best" departSpeed="avg" />
<flow id="bg2984" type="bg-car" route="bg-route181" begin="32400" end="36000" period="exp(0.008321)" departLane="best" departSpeed="avg" />
<flow id="bg2985" type="bg-car" route="bg-route182" begin="32400" end="36000" period="exp(0.006569)" departLane="best" departSpeed="avg" />
<flow id="bg2986" type="bg-car" route="bg-route183" begin="32400" end="36000" period="exp(0.000484)" departLane="best" departSpeed="avg" />
<flow id="bg2987" type="bg-car" route="bg-route184" begin="32400" end="36000" period="exp(0.018568)" departLane="best" departSpeed="avg" />
<flow id="bg2988" type="bg-car" route="bg-route185" begin="32400" end="36000" period="exp(0.005572)" departLane="best" departSpeed="avg" />
<flow id="bg2989" type="bg-car" route="bg-route186" begin="32400" end="36000" period="exp(0.007376)" departLane="best" departSpeed="avg" />
<flow id="bg2990" type="bg-car" route="bg-route187" begin="32400" end="36000" period="exp(0.005723)" departLane="best" departSpeed="avg" />
<flow id="bg2991" type="bg-car" route="bg-route188" begin="32400" end="36000" period="exp(0.003508)" departLane="best" departSpeed="avg" />
<flow id="bg2992" type="bg-car" route="bg-route189" begin="32400" end="36000" period="exp(0.005853)" departLane="best" departSpeed="avg" />
<flow id="bg2993" type="bg-car" route="bg-route190" begin="32400" end="36000" period="exp(0.008238)" departLane="best" departSpeed="avg" />
<flow id="bg2994" type="bg-car" route="bg-route191" begin="32400" end="36000" period="exp(0.020697)" departLane="best" departSpeed="avg" />
<flow id="bg2995" type="bg-truck" route="bg-route191" begin="32400" end="36000" period="exp(0.001412)" departLane="best" departSpeed="avg" />
<flow id="bg2996" type="bg-car" route="bg-route192" begin="32400" end="36000" period="exp(0.004157)" departLane="best" departSpeed="avg" />
<flow id="bg2997" type="bg-car" route="bg-route194" begin="32400" end="36000" period="exp(0.003235)" departLane="best" departSpeed="avg" />
<flow id="bg2998" type="bg-car" route="bg-route195" begin="32400" end="36000" period="exp(0.049518)" departLane="best" departSpeed="avg" />
<flow id="bg2999" type="bg-truck" route="bg-route195" begin="32400" end="36000" period="exp(0.001320)" departLane="best" departSpeed="avg" />
<flow id="bg3000" type="bg-car" route="bg-route196" begin="32400" end="36000" period="exp(0.007241)" departLane="best" departSpeed="avg" />
<flow id="bg3001" type="bg-car" route="bg-route197" begin="32400" end="36000" period="exp(0.040779)" departLane="best" departSpeed="avg" />
<flow id="bg3002" type="bg-car" route="bg-route198" begin="32400" end="36000" period="exp(0.007607)" departLane="best" departSpeed="avg" />
<flow id="bg3003" type="bg-car" route="bg-route199" begin="32400" end="36000" period="exp(0.005879)" departLane="best" departSpeed="avg" />
<flow id="bg3004" type="bg-car" route="bg-route200" begin="32400" end="36000" period="exp(0.015531)" departLane="best" departSpeed="avg" />
<flow id="bg3005" type="bg-car" route="bg-route201" begin="32400" end="36000" period="exp(0.000882)" departLane="best" departSpeed="avg" />
<flow id="bg3006" type="bg-car" route="bg-route202" begin="32400" end="36000" period="exp(0.004574)" departLane="best" departSpeed="avg" />
<flow id="bg3007" type="bg-car" route="bg-route203" begin="32400" end="36000" period="exp(0.003711)" departLane="best" departSpeed="avg" />
<flow id="bg3008" type="bg-truck" route="bg-route204" begin="32400" end="36000" period="exp(0.000799)" departLane="best" departSpeed="avg" />
<flow id="bg3009" type="bg-car" route="bg-route205" begin="32400" end="36000" period="exp(0.017217)" departLane="best" departSpeed="avg" />
<flow id="bg3010" type="bg-car" route="bg-route206" begin="32400" end="36000" period="exp(0.009207)" departLane="best" departSpeed="avg" />
<flow id="bg3011" type="bg-truck" route="bg-route207" begin="32400" end="36000" period="exp(0.001161)" departLane="best" departSpeed="avg" />
<flow id="bg3012" type="bg-car" route="bg-route208" begin="32400" end="36000" period="exp(0.014337)" departLane="best" departSpeed="avg" />
<flow id="bg3013" type="bg-car" route="bg-route209" begin="32400" end="36000" period="exp(0.009942)" departLane="best" departSpeed="avg" />
<flow id="bg3014" type="bg-truck" route="bg-route209" begin="32400" end="36000" period="exp(0.000974)" departLane="best" departSpeed="avg" />
<flow id="bg3015" type="bg-truck" route="bg-route210" begin="32400" end="36000" period="exp(0.000753)" departLane="best" departSpeed="avg" />
<flow id="bg3016" type="bg-car" route="bg-route211" begin="32400" end="36000" period="exp(0.046647)" departLane="best" departSpeed="avg" />
<flow id="bg3017" type="bg-car" route="bg-route213" begin="32400" end="36000" period="exp(0.011902)" departLane="best" departSpeed="avg" />
<flow id="bg3018" type="bg-truck" route="bg-route214" begin="32400" end="36000" period="exp(0.001921)" departLane="best" departSpeed="avg" />
<flow id="bg3019" type="bg-car" route="bg-route215" begin="32400" end="36000" period="exp(0.013949)" departLane="best" departSpeed="avg" />
<flow id="bg3020" type="bg-car" route="bg-route216" begin="32400" end="36000" period="exp(0.007779)" departLane="best" departSpeed="avg" />
<flow id="bg3021" type="bg-truck" route="bg-route216" begin="32400" end="36000" period="exp(0.000541)" departLane="best" departSpeed="avg" />
<flow id="bg3022" type="bg-car" route="bg-route217" begin="32400" end="36000" period="exp(0.020476)" departLane="best" departSpeed="avg" />
<flow id="bg3023" type="bg-truck" route="bg-route217" begin="32400" end="36000" period="exp(0.000675)" departLane="best" departSpeed="avg" />
<flow id="bg3024" type="bg-car" route="bg-route218" begin="32400" end="36000" period="exp(0.013552)" departLane="best" departSpeed="avg" />
<flow id="bg3025" type="bg-car" route="bg-route219" begin="32400" end="36000" period="exp(0.007690)" departLane="best" departSpeed="avg" />
<flow id="bg3026" type="bg-car" route="bg-route220" begin="32400" end="36000" period="exp(0.020496)" departLane="best" departSpeed="avg" />
<flow id="bg3027" type="bg-truck" route="bg-route221" begin="32400" end="36000" period="exp(0.000238)" departLane="best" departSpeed="avg" />
<flow id="bg3028" type="bg-car" route="bg-route222" begin="32400" end="36000" period="exp(0.017459)" departLane="best" departSpeed="avg" />
<flow id="bg3029" type="bg-car" route="bg-route223" begin="32400" end="36000" period="exp(0.049381)" departLane="best" departSpeed="avg" />
<flow id="bg3030" type="bg-truck" route="bg-route223" begin="32400" end="36000" period="exp(0.001809)" departLane="best" departSpeed="avg" />
<flow id="bg3031" type="bg-car" route="bg-route224" begin="32400" end="36000" period="exp(0.012707)" departLane="best" departSpeed="avg" />
<flow id="bg3032" type="bg-car" route="bg-route225" begin="32400" end="36000" period="exp(0.011226)" departLane="best" departSpeed="avg" />
<flow id="bg3033" type="bg-car" route="bg-route226" begin="32400" end="36000" period="exp(0.000542)" departLane="best" departSpeed="avg" />
<flow id="bg3034" type="bg-truck" route="bg-route226" begin="32400" end="36000" period="exp(0.001244)" departLane="best" departSpeed="avg" />
<flow id="bg3035" type="bg-car" route="bg-route227" begin="32400" end="36000" period="exp(0.009530)" departLane="best" departSpeed="avg" />
<flow id="bg3036" type="bg-car" route="bg-route228" begin="32400" end="36000" period="exp(0.003823)" departLane="best" departSpeed="avg" />
<flow id="bg3037" type="bg-car" route="bg-route229" begin="32400" end="36000" period="exp(0.010116)" departLane="best" departSpeed="avg" />
<flow id="bg3038" type="bg-truck" route="bg-route230" begin="32400" end="36000" period="exp(0.000072)" departLane="best" departSpeed="avg" />
<flow id="bg3039" type="bg-car" route="bg-route231" begin="32400" end="36000" period="exp(0.009484)" departLane="best" departSpeed="avg" />
<flow id="bg3040" type="bg-car" route="bg-route232" begin="32400" end="36000" period="exp(0.012100)" departLane="best" departSpeed="avg" />
<flow id="bg3041" type="bg-truck" route="bg-route233" begin="32400" end="36000" period="exp(0.000195)" departLane="best" departSpeed="avg" />
<flow id="bg3042" type="bg-car" route="bg-route234" begin="32400" end="36000" period="exp(0.015605)" departLane="best" departSpeed="avg" />
<flow id="bg3043" type="bg-car" route="bg-route235" begin="32400" end="36000" period="exp(0.009455)" departLane="best" departSpeed="avg" />
<flow id="bg3044" type="bg-truck" route="bg-route236" begin="32400" end="36000" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg3045" type="bg-car" route="bg-route237" begin="32400" end="36000" period="exp(0.011462)" departLane="best" departSpeed="avg" />
<flow id="bg3046" type="bg-car" route="bg-route238" begin="32400" end="36000" period="exp(0.013393)" departLane="best" departSpeed="avg" />
<flow id="bg3047" type="bg-truck" route="bg-route239" begin="32400" end="36000" period="exp(0.000031)" departLane="best" departSpeed="avg" />
<flow id="bg3048" type="bg-car" route="bg-route240" begin="32400" end="36000" period="exp(0.020767)" departLane="best" departSpeed="avg" />
<flow id="bg3049" type="bg-car" route="bg-route241" begin="32400" end="36000" period="exp(0.051112)" departLane="best" departSpeed="avg" />
<flow id="bg3050" type="bg-truck" route="bg-route241" begin="32400" end="36000" period="exp(0.002026)" departLane="best" departSpeed="avg" />
<flow id="bg3051" type="bg-car" route="bg-route242" begin="32400" end="36000" period="exp(0.014287)" departLane="best" departSpeed="avg" />
<flow id="bg3052" type="bg-truck" route="bg-route243" begin="32400" end="36000" period="exp(0.001081)" departLane="best" departSpeed="avg" />
<flow id="bg3053" type="bg-car" route="bg-route244" begin="32400" end="36000" period="exp(0.011283)" departLane="best" departSpeed="avg" />
<flow id="bg3054" type="bg-car" route="bg-route245" begin="32400" end="36000" period="exp(0.019149)" departLane="best" departSpeed="avg" />
<flow id="bg3055" type="bg-car" route="bg-route246" begin="32400" end="36000" period="exp(0.039598)" departLane="best" departSpeed="avg" />
<flow id="bg3056" type="bg-car" route="bg-route247" begin="32400" end="36000" period="exp(0.003494)" departLane="best" departSpeed="avg" />
<flow id="bg3057" type="bg-car" route="bg-route248" begin="32400" end="36000" period="exp(0.000278)" departLane="best" departSpeed="avg" />
<flow id="bg3058" type="bg-car" route="bg-route249" begin="32400" end="36000" period="exp(0.005341)" departLane="best" departSpeed="avg" />
<flow id="bg3059" type="bg-car" route="bg-route250" begin="32400" end="36000" period="exp(0.006517)" departLane="best" departSpeed="avg" />
<flow id="bg3060" type="bg-car" route="bg-route251" begin="32400" end="36000" period="exp(0.005414)" departLane="best" departSpeed="avg" />
<flow id="bg3061" type="bg-car" route="bg-route252" begin="32400" end="36000" period="exp(0.003966)" departLane="best" departSpeed="avg" />
<flow id="bg3062" type="bg-car" route="bg-route253" begin="32400" end="36000" period="exp(0.004161)" departLane="best" departSpeed="avg" />
<flow id="bg3063" type="bg-truck" route="bg-route253" begin="32400" end="36000" period="exp(0.003646)" departLane="best" departSpeed="avg" />
<flow id="bg3064" type="bg-car" route="bg-route254" begin="32400" end="36000" period="exp(0.003496)" departLane="best" departSpeed="avg" />
<flow id="bg3065" type="bg-car" route="bg-route255" begin="32400" end="36000" period="exp(0.000436)" departLane="best" departSpeed="avg" />
<flow id="bg3066" type="bg-car" route="bg-route256" begin="32400" end="36000" period="exp(0.004878)" departLane="best" departSpeed="avg" />
<flow id="bg3067" type="bg-car" route="bg-route257" begin="32400" end="36000" period="exp(0.007714)" departLane="best" departSpeed="avg" />
<flow id="bg3068" type="bg-car" route="bg-route258" begin="32400" end="36000" period="exp(0.015952)" departLane="best" departSpeed="avg" />
<flow id="bg3069" type="bg-car" route="bg-route259" begin="32400" end="36000" period="exp(0.010204)" departLane="best" departSpeed="avg" />
<flow id="bg3070" type="bg-car" route="bg-route260" begin="32400" end="36000" period="exp(0.021309)" departLane="best" departSpeed="avg" />
<flow id="bg3071" type="bg-car" route="bg-route261" begin="32400" end="36000" period="exp(0.067884)" departLane="best" departSpeed="avg" />
<flow id="bg3072" type="bg-car" route="bg-route262" begin="32400" end="36000" period="exp(0.011053)" departLane="best" departSpeed="avg" />
<flow id="bg3073" type="bg-car" route="bg-route263" begin="32400" end="36000" period="exp(0.019230)" departLane="best" departSpeed="avg" />
<flow id="bg3074" type="bg-car" route="bg-route264" begin="32400" end="36000" period="exp(0.044232)" departLane="best" departSpeed="avg" />
<flow id="bg3075" type="bg-car" route="bg-route265" begin="32400" end="36000" period="exp(0.001310)" departLane="best" departSpeed="avg" />
<flow id="bg3076" type="bg-truck" route="bg-route266" begin="32400" end="36000" period="exp(0.000846)" departLane="best" departSpeed="avg" />
<flow id="bg3077" type="bg-car" route="bg-route267" begin="32400" end="36000" period="exp(0.009461)" departLane="best" departSpeed="avg" />
<flow id="bg3078" type="bg-truck" route="bg-route267" begin="32400" end="36000" period="exp(0.002086)" departLane="best" departSpeed="avg" />
<flow id="bg3079" type="bg-truck" route="bg-route268" begin="32400" end="36000" period="exp(0.011669)" departLane="best" departSpeed="avg" />
<flow id="bg3080" type="bg-truck" route="bg-route269" begin="32400" end="36000" period="exp(0.000312)" departLane="best" departSpeed="avg" />
<flow id="bg3081" type="bg-truck" route="bg-route270" begin="32400" end="36000" period="exp(0.000763)" departLane="best" departSpeed="avg" />
<flow id="bg3082" type="bg-truck" route="bg-route271" begin="32400" end="36000" period="exp(0.001103)" departLane="best" departSpeed="avg" />
<flow id="bg3083" type="bg-truck" route="bg-route272" begin="32400" end="36000" period="exp(0.001561)" departLane="best" departSpeed="avg" />
<flow id="bg3084" type="bg-truck" route="bg-route273" begin="32400" end="36000" period="exp(0.001667)" departLane="best" departSpeed="avg" />
<flow id="bg3085" type="bg-car" route="bg-route274" begin="32400" end="36000" period="exp(0.002787)" departLane="best" departSpeed="avg" />
<flow id="bg3086" type="bg-truck" route="bg-route274" begin="32400" end="36000" period="exp(0.002145)" departLane="best" departSpeed="avg" />
<flow id="bg3087" type="bg-truck" route="bg-route275" begin="32400" end="36000" period="exp(0.000144)" departLane="best" departSpeed="avg" />
<flow id="bg3088" type="bg-car" route="bg-route276" begin="32400" end="36000" period="exp(0.001001)" departLane="best" departSpeed="avg" />
<flow id="bg3089" type="bg-car" route="bg-route277" begin="32400" end="36000" period="exp(0.035137)" departLane="best" departSpeed="avg" />
<flow id="bg3090" type="bg-truck" route="bg-route277" begin="32400" end="36000" period="exp(0.035908)" departLane="best" departSpeed="avg" />
<flow id="bg3091" type="bg-truck" route="bg-route278" begin="32400" end="36000" period="exp(0.006941)" departLane="best" departSpeed="avg" />
<flow id="bg3092" type="bg-car" route="bg-route280" begin="32400" end="36000" period="exp(0.007098)" departLane="best" departSpeed="avg" />
<flow id="bg3093" type="bg-truck" route="bg-route281" begin="32400" end="36000" period="exp(0.002275)" departLane="best" departSpeed="avg" />
<flow id="bg3094" type="bg-car" route="bg-route282" begin="32400" end="36000" period="exp(0.007193)" departLane="best" departSpeed="avg" />
<flow id="bg3095" type="bg-car" route="bg-route283" begin="32400" end="36000" period="exp(0.007100)" departLane="best" departSpeed="avg" />
<flow id="bg3096" type="bg-car" route="bg-route284" begin="32400" end="36000" period="exp(0.000543)" departLane="best" departSpeed="avg" />
<flow id="bg3097" type="bg-car" route="bg-route285" begin="32400" end="36000" period="exp(0.003946)" departLane="best" departSpeed="avg" />
<flow id="bg3098" type="bg-truck" route="bg-route286" begin="32400" end="36000" period="exp(0.000586)" departLane="best" departSpeed="avg" />
<flow id="bg3099" type="bg-truck" route="bg-route289" begin="32400" end="36000" period="exp(0.008697)" departLane="best" departSpeed="avg" />
<flow id="bg3100" type="bg-truck" route="bg-route291" begin="32400" end="36000" period="exp(0.000562)" departLane="best" departSpeed="avg" />
<flow id="bg3101" type="bg-car" route="bg-route292" begin="32400" end="36000" period="exp(0.004781)" departLane="best" departSpeed="avg" />
<flow id="bg3102" type="bg-car" route="bg-route293" begin="32400" end="36000" period="exp(0.005187)" departLane="best" departSpeed="avg" />
<flow id="bg3103" type="bg-car" route="bg-route294" begin="32400" end="36000" period="exp(0.004686)" departLane="best" departSpeed="avg" />
<flow id="bg3104" type="bg-truck" route="bg-route295" begin="32400" end="36000" period="exp(0.001555)" departLane="best" departSpeed="avg" />
<flow id="bg3105" type="bg-car" route="bg-route296" begin="32400" end="36000" period="exp(0.019782)" departLane="best" departSpeed="avg" />
<flow id="bg3106" type="bg-car" route="bg-route297" begin="32400" end="36000" period="exp(0.003542)" departLane="best" departSpeed="avg" />
<flow id="bg3107" type="bg-truck" route="bg-route298" begin="32400" end="36000" period="exp(0.001439)" departLane="best" departSpeed="avg" />
<flow id="bg3108" type="bg-car" route="bg-route299" begin="32400" end="36000" period="exp(0.003178)" departLane="best" departSpeed="avg" />
<flow id="bg3109" type="bg-car" route="bg-route300" begin="32400" end="36000" period="exp(0.001138)" departLane="best" departSpeed="avg" />
<flow id="bg3110" type="bg-car" route="bg-route301" begin="32400" end="36000" period="exp(0.002630)" departLane="best" departSpeed="avg" />
<flow id="bg3111" type="bg-car" route="bg-route302" begin="32400" end="36000" period="exp(0.003379)" departLane="best" departSpeed="avg" />
<flow id="bg3112" type="bg-car" route="bg-route303" begin="32400" end="36000" period="exp(0.001754)" departLane="best" departSpeed="avg" />
<flow id="bg3113" type="bg-truck" route="bg-route304" begin="32400" end="36000" period="exp(0.003268)" departLane="best" departSpeed="avg" />
<flow id="bg3114" type="bg-car" route="bg-route305" begin="32400" end="36000" period="exp(0.002203)" departLane="best" departSpeed="avg" />
<flow id="bg3115" type="bg-car" route="bg-route306" begin="32400" end="36000" period="exp(0.001867)" departLane="best" departSpeed="avg" />
<flow id="bg3116" type="bg-truck" route="bg-route307" begin="32400" end="36000" period="exp(0.001190)" departLane="best" departSpeed="avg" />
<flow id="bg3117" type="bg-car" route="bg-route308" begin="32400" end="36000" period="exp(0.002128)" departLane="best" departSpeed="avg" />
<flow id="bg3118" type="bg-car" route="bg-route309" begin="32400" end="36000" period="exp(0.003475)" departLane="best" departSpeed="avg" />
<flow id="bg3119" type="bg-car" route="bg-route310" begin="32400" end="36000" period="exp(0.002141)" departLane="best" departSpeed="avg" />
<flow id="bg3120" type="bg-truck" route="bg-route311" begin="32400" end="36000" period="exp(0.004618)" departLane="best" departSpeed="avg" />
<flow id="bg3121" type="bg-car" route="bg-route312" begin="32400" end="36000" period="exp(0.000949)" departLane="best" departSpeed="avg" />
<flow id="bg3122" type="bg-car" route="bg-route313" begin="32400" end="36000" period="exp(0.003465)" departLane="best" departSpeed="avg" />
<flow id="bg3123" type="bg-truck" route="bg-route314" begin="32400" end="36000" period="exp(0.001820)" departLane="best" departSpeed="avg" />
<flow id="bg3124" type="bg-car" route="bg-route315" begin="32400" end="36000" period="exp(0.002053)" departLane="best" departSpeed="avg" />
<flow id="bg3125" type="bg-car" route="bg-route316" begin="32400" end="36000" period="exp(0.002015)" departLane="best" departSpeed="avg" />
<flow id="bg3126" type="bg-truck" route="bg-route317" begin="32400" end="36000" period="exp(0.007400)" departLane="best" departSpeed="avg" />
<flow id="bg3127" type="bg-truck" route="bg-route318" begin="32400" end="36000" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg3128" type="bg-car" route="bg-route319" begin="32400" end="36000" period="exp(0.003486)" departLane="best" departSpeed="avg" />
<flow id="bg3129" type="bg-car" route="bg-route320" begin="32400" end="36000" period="exp(0.003126)" departLane="best" departSpeed="avg" />
<flow id="bg3130" type="bg-truck" route="bg-route321" begin="32400" end="36000" period="exp(0.004491)" departLane="best" departSpeed="avg" />
<flow id="bg3131" type="bg-car" route="bg-route322" begin="32400" end="36000" period="exp(0.004286)" departLane="best" departSpeed="avg" />
<flow id="bg3132" type="bg-truck" route="bg-route323" begin="32400" end="36000" period="exp(0.007904)" departLane="best" departSpeed="avg" />
<flow id="bg3133" type="bg-car" route="bg-route324" begin="32400" end="36000" period="exp(0.002327)" departLane="best" departSpeed="avg" />
<flow id="bg3134" type="bg-car" route="bg-route325" begin="32400" end="36000" period="exp(0.002733)" departLane="best" departSpeed="avg" />
<flow id="bg3135" type="bg-truck" route="bg-route326" begin="32400" end="36000" period="exp(0.000373)" departLane="best" departSpeed="avg" />
<flow id="bg3136" type="bg-car" route="bg-route327" begin="32400" end="36000" period="exp(0.005115)" departLane="best" departSpeed="avg" />
<flow id="bg3137" type="bg-car" route="bg-route328" begin="32400" end="36000" period="exp(0.001834)" departLane="best" departSpeed="avg" />
<flow id="bg3138" type="bg-car" route="bg-route329" begin="32400" end="36000" period="exp(0.000596)" departLane="free" departSpeed="avg" />
<flow id="bg3139" type="bg-car" route="bg-route330" begin="32400" end="36000" period="exp(0.009699)" departLane="free" departSpeed="avg" />
<flow id="bg3140" type="bg-car" route="bg-route331" begin="32400" end="36000" period="exp(0.005841)" departLane="free" departSpeed="avg" />
<flow id="bg3141" type="bg-car" route="bg-route332" begin="32400" end="36000" period="exp(0.003226)" departLane="free" departSpeed="avg" />
<flow id="bg3142" type="bg-car" route="bg-route333" begin="32400" end="36000" period="exp(0.003421)" departLane="free" departSpeed="avg" />
<flow id="bg3143" type="bg-truck" route="bg-route334" begin="32400" end="36000" period="exp(0.001099)" departLane="best" departSpeed="avg" />
<flow id="bg3144" type="bg-car" route="bg-route335" begin="32400" end="36000" period="exp(0.003295)" departLane="free" departSpeed="avg" />
<flow id="bg3145" type="bg-car" route="bg-route336" begin="32400" end="36000" period="exp(0.004607)" departLane="free" departSpeed="avg" />
<flow id="bg3146" type="bg-truck" route="bg-route336" begin="32400" end="36000" period="exp(0.000362)" departLane="best" departSpeed="avg" />
<flow id="bg3147" type="bg-car" route="bg-route337" begin="32400" end="36000" period="exp(0.005589)" departLane="free" departSpeed="avg" />
<flow id="bg3148" type="bg-car" route="bg-route338" begin="32400" end="36000" period="exp(0.024640)" departLane="free" departSpeed="avg" />
<flow id="bg3149" type="bg-car" route="bg-route339" begin="32400" end="36000" period="exp(0.008344)" departLane="free" departSpeed="avg" />
<flow id="bg3150" type="bg-car" route="bg-route340" begin="32400" end="36000" period="exp(0.022857)" departLane="free" departSpeed="avg" />
<flow id="bg3151" type="bg-car" route="bg-route341" begin="32400" end="36000" period="exp(0.120135)" departLane="free" departSpeed="avg" />
<flow id="bg3152" type="bg-truck" route="bg-route341" begin="32400" end="36000" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg3153" type="bg-car" route="bg-route342" begin="32400" end="36000" period="exp(0.005098)" departLane="free" departSpeed="avg" />
<flow id="bg3154" type="bg-car" route="bg-route343" begin="32400" end="36000" period="exp(0.021931)" departLane="free" departSpeed="avg" />
<flow id="bg3155" type="bg-car" route="bg-route344" begin="32400" end="36000" period="exp(0.004768)" departLane="free" departSpeed="avg" />
<flow id="bg3156" type="bg-car" route="bg-route345" begin="32400" end="36000" period="exp(0.015574)" departLane="free" departSpeed="avg" />
<flow id="bg3157" type="bg-car" route="bg-route346" begin="32400" end="36000" period="exp(0.017447)" departLane="free" departSpeed="avg" />
<flow id="bg3158" type="bg-car" route="bg-route347" begin="32400" end="36000" period="exp(0.014707)" departLane="free" departSpeed="avg" />
<flow id="bg3159" type="bg-car" route="bg-route348" begin="32400" end="36000" period="exp(0.142130)" departLane="free" departSpeed="avg" />
<flow id="bg3160" type="bg-car" route="bg-route349" begin="32400" end="36000" period="exp(0.010810)" departLane="free" departSpeed="avg" />
<flow id="bg3161" type="bg-car" route="bg-route350" begin="32400" end="36000" period="exp(0.008839)" departLane="free" departSpeed="avg" />
<flow id="bg3162" type="bg-car" route="bg-route351" begin="32400" end="36000" period="exp(0.008286)" departLane="free" departSpeed="avg" />
<flow id="bg3163" type="bg-car" route="bg-route352" begin="32400" end="36000" period="exp(0.243580)" departLane="free" departSpeed="avg" />
<flow id="bg3164" type="bg-car" route="bg-route353" begin="32400" end="36000" period="exp(0.282131)" departLane="free" departSpeed="avg" />
<flow id="bg3165" type="bg-truck" route="bg-route353" begin="32400" end="36000" period="exp(0.004129)" departLane="best" departSpeed="avg" />
<flow id="bg3166" type="bg-car" route="bg-route354" begin="32400" end="36000" period="exp(0.021846)" departLane="free" departSpeed="avg" />
<flow id="bg3167" type="bg-truck" route="bg-route354" begin="32400" end="36000" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg3168" type="bg-car" route="bg-route355" begin="32400" end="36000" period="exp(0.007990)" departLane="free" departSpeed="avg" />
<flow id="bg3169" type="bg-truck" route="bg-route355" begin="32400" end="36000" period="exp(0.000370)" departLane="best" departSpeed="avg" />
<flow id="bg3170" type="bg-car" route="bg-route356" begin="32400" end="36000" period="exp(0.006217)" departLane="free" departSpeed="avg" />
<flow id="bg3171" type="bg-car" route="bg-route357" begin="32400" end="36000" period="exp(0.002212)" departLane="free" departSpeed="avg" />
<flow id="bg3172" type="bg-car" route="bg-route358" begin="32400" end="36000" period="exp(0.035607)" departLane="free" departSpeed="avg" />
<flow id="bg3173" type="bg-truck" route="bg-route358" begin="32400" end="36000" period="exp(0.001352)" departLane="best" departSpeed="avg" />
<flow id="bg3174" type="bg-car" route="bg-route359" begin="32400" end="36000" period="exp(0.012822)" departLane="free" departSpeed="avg" />
<flow id="bg3175" type="bg-truck" route="bg-route360" begin="32400" end="36000" period="exp(0.003232)" departLane="best" departSpeed="avg" />
<flow id="bg3176" type="bg-truck" route="bg-route361" begin="32400" end="36000" period="exp(0.001216)" departLane="best" departSpeed="avg" />
<flow id="bg3177" type="bg-truck" route="bg-route362" begin="32400" end="36000" period="exp(0.007417)" departLane="best" departSpeed="avg" />
<flow id="bg3178" type="bg-car" route="bg-route363" begin="32400" end="36000" period="exp(0.000221)" departLane="free" departSpeed="avg" />
<flow id="bg3179" type="bg-truck" route="bg-route364" begin="32400" end="36000" period="exp(0.003423)" departLane="best" departSpeed="avg" />
<flow id="bg3180" type="bg-car" route="bg-route365" begin="32400" end="36000" period="exp(0.005497)" departLane="free" departSpeed="avg" />
<flow id="bg3181" type="bg-car" route="bg-route366" begin="32400" end="36000" period="exp(0.004106)" departLane="free" departSpeed="avg" />
<flow id="bg3182" type="bg-car" route="bg-route367" begin="32400" end="36000" period="exp(0.005024)" departLane="free" departSpeed="avg" />
<flow id="bg3183" type="bg-car" route="bg-route368" begin="32400" end="36000" period="exp(0.024594)" departLane="free" departSpeed="avg" />
<flow id="bg3184" type="bg-car" route="bg-route369" begin="32400" end="36000" period="exp(0.374599)" departLane="free" departSpeed="avg" />
<flow id="bg3185" type="bg-car" route="bg-route370" begin="32400" end="36000" period="exp(0.043776)" departLane="free" departSpeed="avg" />
<flow id="bg3186" type="bg-car" route="bg-route371" begin="32400" end="36000" period="exp(0.035895)" departLane="free" departSpeed="avg" />
<flow id="bg3187" type="bg-car" route="bg-route372" begin="32400" end="36000" period="exp(0.010764)" departLane="free" departSpeed="avg" />
<flow id="bg3188" type="bg-car" route="bg-route373" begin="32400" end="36000" period="exp(0.005903)" departLane="free" departSpeed="avg" />
<flow id="bg3189" type="bg-car" route="bg-route374" begin="32400" end="36000" period="exp(0.061606)" departLane="free" departSpeed="avg" />
<flow id="bg3190" type="bg-truck" route="bg-route374" begin="32400" end="36000" period="exp(0.001216)" departLane="best" departSpeed="avg" />
<flow id="bg3191" type="bg-car" route="bg-route375" begin="32400" end="36000" period="exp(0.030416)" departLane="free" departSpeed="avg" />
<flow id="bg3192" type="bg-car" route="bg-route376" begin="32400" end="36000" period="exp(0.012359)" departLane="free" departSpeed="avg" />
<flow id="bg3193" type="bg-truck" route="bg-route376" begin="32400" end="36000" period="exp(0.000251)" departLane="best" departSpeed="avg" />
<flow id="bg3194" type="bg-car" route="bg-route377" begin="32400" end="36000" period="exp(0.014720)" departLane="free" departSpeed="avg" />
<flow id="bg3195" type="bg-car" route="bg-route378" begin="32400" end="36000" period="exp(0.011337)" departLane="free" departSpeed="avg" />
<flow id="bg3196" type="bg-car" route="bg-route379" begin="32400" end="36000" period="exp(0.006876)" departLane="free" departSpeed="avg" />
<flow id="bg3197" type="bg-truck" route="bg-route379" begin="32400" end="36000" period="exp(0.001861)" departLane="best" departSpeed="avg" />
<flow id="bg3198" type="bg-car" route="bg-route380" begin="32400" end="36000" period="exp(0.050402)" departLane="free" departSpeed="avg" />
<flow id="bg3199" type="bg-truck" route="bg-route380" begin="32400" end="36000" period="exp(0.001923)" departLane="best" departSpeed="avg" />
<flow id="bg3200" type="bg-car" route="bg-route381" begin="32400" end="36000" period="exp(0.017636)" departLane="free" departSpeed="avg" />
<flow id="bg3201" type="bg-car" route="bg-route382" begin="32400" end="36000" period="exp(0.007226)" departLane="free" departSpeed="avg" />
<flow id="bg3202" type="bg-car" route="bg-route383" begin="32400" end="36000" period="exp(0.001766)" departLane="free" departSpeed="avg" />
<flow id="bg3203" type="bg-car" route="bg-route384" begin="32400" end="36000" period="exp(0.010211)" departLane="free" departSpeed="avg" />
<flow id="bg3204" type="bg-car" route="bg-route385" begin="32400" end="36000" period="exp(0.122758)" departLane="free" departSpeed="avg" />
<flow id="bg3205" type="bg-truck" route="bg-route385" begin="32400" end="36000" period="exp(0.000086)" departLane="best" departSpeed="avg" />
<flow id="bg3206" type="bg-truck" route="bg-route386" begin="32400" end="36000" period="exp(0.009864)" departLane="best" departSpeed="avg" />
<flow id="bg3207" type="bg-car" route="bg-route387" begin="32400" end="36000" period="exp(0.001988)" departLane="free" departSpeed="avg" />
<flow id="bg3208" type="bg-car" route="bg-route388" begin="32400" end="36000" period="exp(0.059315)" departLane="free" departSpeed="avg" />
<flow id="bg3209" type="bg-car" route="bg-route389" begin="32400" end="36000" period="exp(0.016526)" departLane="free" departSpeed="avg" />
<flow id="bg3210" type="bg-car" route="bg-route391" begin="32400" end="36000" period="exp(0.001498)" departLane="free" departSpeed="avg" />
<flow id="bg3211" type="bg-car" route="bg-route392" begin="32400" end="36000" period="exp(0.040787)" departLane="free" departSpeed="avg" />
<flow id="bg3212" type="bg-car" route="bg-route393" begin="32400" end="36000" period="exp(0.024014)" departLane="free" departSpeed="avg" />
<flow id="bg3213" type="bg-truck" route="bg-route393" begin="32400" end="36000" period="exp(0.007380)" departLane="best" departSpeed="avg" />
<flow id="bg3214" type="bg-car" route="bg-route394" begin="32400" end="36000" period="exp(0.088914)" departLane="free" departSpeed="avg" />
<flow id="bg3215" type="bg-car" route="bg-route395" begin="32400" end="36000" period="exp(0.229631)" departLane="free" departSpeed="avg" />
<flow id="bg3216" type="bg-truck" route="bg-route395" begin="32400" end="36000" period="exp(0.022302)" departLane="best" departSpeed="avg" />
<flow id="bg3217" type="bg-car" route="bg-route397" begin="32400" end="36000" period="exp(0.000686)" departLane="free" departSpeed="avg" />
<flow id="bg3218" type="bg-car" route="bg-route398" begin="32400" end="36000" period="exp(0.006778)" departLane="free" departSpeed="avg" />
<flow id="bg3219" type="bg-car" route="bg-route399" begin="32400" end="36000" period="exp(0.003654)" departLane="free" departSpeed="avg" />
<flow id="bg3220" type="bg-car" route="bg-route400" begin="32400" end="36000" period="exp(0.003160)" departLane="free" departSpeed="avg" />
<flow id="bg3221" type="bg-truck" route="bg-route401" begin="32400" end="36000" period="exp(0.004511)" departLane="best" departSpeed="avg" />
<flow id="bg3222" type="bg-car" route="bg-route402" begin="32400" end="36000" period="exp(0.065161)" departLane="free" departSpeed="avg" />
<flow id="bg3223" type="bg-car" route="bg-route404" begin="32400" end="36000" period="exp(0.032267)" departLane="free" departSpeed="avg" />
<flow id="bg3224" type="bg-car" route="bg-route406" begin="32400" end="36000" period="exp(0.063562)" departLane="free" departSpeed="avg" />
<flow id="bg3225" type="bg-truck" route="bg-route406" begin="32400" end="36000" period="exp(0.015250)" departLane="best" departSpeed="avg" />
<flow id="bg3226" type="bg-car" route="bg-route407" begin="32400" end="36000" period="exp(0.023552)" departLane="free" departSpeed="avg" />
<flow id="bg3227" type="bg-car" route="bg-route408" begin="32400" end="36000" period="exp(0.017072)" departLane="free" departSpeed="avg" />
<flow id="bg3228" type="bg-car" route="bg-route409" begin="32400" end="36000" period="exp(0.011794)" departLane="free" departSpeed="avg" />
<flow id="bg3229" type="bg-truck" route="bg-route409" begin="32400" end="36000" period="exp(0.000860)" departLane="best" departSpeed="avg" />
<flow id="bg3230" type="bg-car" route="bg-route410" begin="32400" end="36000" period="exp(0.009113)" departLane="free" departSpeed="avg" />
<flow id="bg3231" type="bg-truck" route="bg-route411" begin="32400" end="36000" period="exp(0.004824)" departLane="best" departSpeed="avg" />
<flow id="bg3232" type="bg-car" route="bg-route412" begin="32400" end="36000" period="exp(0.016094)" departLane="free" departSpeed="avg" />
<flow id="bg3233" type="bg-car" route="bg-route413" begin="32400" end="36000" period="exp(0.000771)" departLane="free" departSpeed="avg" />
<flow id="bg3234" type="bg-truck" route="bg-route414" begin="32400" end="36000" period="exp(0.004591)" departLane="best" departSpeed="avg" />
<flow id="bg3235" type="bg-car" route="bg-route415" begin="32400" end="36000" period="exp(0.037955)" departLane="free" departSpeed="avg" />
<flow id="bg3236" type="bg-car" route="bg-route416" begin="32400" end="36000" period="exp(0.007808)" departLane="free" departSpeed="avg" />
<flow id="bg3237" type="bg-car" route="bg-route417" begin="32400" end="36000" period="exp(0.078498)" departLane="free" departSpeed="avg" />
<flow id="bg3238" type="bg-truck" route="bg-route417" begin="32400" end="36000" period="exp(0.002439)" departLane="best" departSpeed="avg" />
<flow id="bg3239" type="bg-car" route="bg-route418" begin="32400" end="36000" period="exp(0.038184)" departLane="free" departSpeed="avg" />
<flow id="bg3240" type="bg-car" route="bg-route419" begin="32400" end="36000" period="exp(0.010289)" departLane="free" departSpeed="avg" />
<flow id="bg3241" type="bg-truck" route="bg-route419" begin="32400" end="36000" period="exp(0.000944)" departLane="best" departSpeed="avg" />
<flow id="bg3242" type="bg-car" route="bg-route420" begin="32400" end="36000" period="exp(0.030980)" departLane="free" departSpeed="avg" />
<flow id="bg3243" type="bg-car" route="bg-route421" begin="32400" end="36000" period="exp(0.021283)" departLane="free" departSpeed="avg" />
<flow id="bg3244" type="bg-car" route="bg-route422" begin="32400" end="36000" period="exp(0.015868)" departLane="free" departSpeed="avg" />
<flow id="bg3245" type="bg-truck" route="bg-route422" begin="32400" end="36000" period="exp(0.000595)" departLane="best" departSpeed="avg" />
<flow id="bg3246" type="bg-car" route="bg-route423" begin="32400" end="36000" period="exp(0.008702)" departLane="free" departSpeed="avg" />
<flow id="bg3247" type="bg-car" route="bg-route424" begin="32400" end="36000" period="exp(0.017015)" departLane="free" departSpeed="avg" />
<flow id="bg3248" type="bg-car" route="bg-route425" begin="32400" end="36000" period="exp(0.009807)" departLane="free" departSpeed="avg" />
<flow id="bg3249" type="bg-truck" route="bg-route425" begin="32400" end="36000" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg3250" type="bg-car" route="bg-route426" begin="32400" end="36000" period="exp(0.009118)" departLane="free" departSpeed="avg" />
<flow id="bg3251" type="bg-car" route="bg-route427" begin="32400" end="36000" period="exp(0.008894)" departLane="free" departSpeed="avg" />
<flow id="bg3252" type="bg-car" route="bg-route428" begin="32400" end="36000" period="exp(0.004886)" departLane="free" departSpeed="avg" />
<flow id="bg3253" type="bg-car" route="bg-route429" begin="32400" end="36000" period="exp(0.024575)" departLane="free" departSpeed="avg" />
<flow id="bg3254" type="bg-car" route="bg-route430" begin="32400" end="36000" period="exp(0.009455)" departLane="free" departSpeed="avg" />
<flow id="bg3255" type="bg-car" route="bg-route431" begin="32400" end="36000" period="exp(0.050916)" departLane="free" departSpeed="avg" />
<flow id="bg3256" type="bg-car" route="bg-route432" begin="32400" end="36000" period="exp(0.029437)" departLane="free" departSpeed="avg" />
<flow id="bg3257" type="bg-car" route="bg-route433" begin="32400" end="36000" period="exp(0.446792)" departLane="free" departSpeed="avg" />
<flow id="bg3258" type="bg-car" route="bg-route434" begin="32400" end="36000" period="exp(0.039002)" departLane="free" departSpeed="avg" />
<flow id="bg3259" type="bg-car" route="bg-route435" begin="32400" end="36000" period="exp(0.031756)" departLane="free" departSpeed="avg" />
<flow id="bg3260" type="bg-car" route="bg-route436" begin="32400" end="36000" period="exp(0.049090)" departLane="free" departSpeed="avg" />
<flow id="bg3261" type="bg-truck" route="bg-route436" begin="32400" end="36000" period="exp(0.005627)" departLane="best" departSpeed="avg" />
<flow id="bg3262" type="bg-car" route="bg-route437" begin="32400" end="36000" period="exp(0.060309)" departLane="free" departSpeed="avg" />
<flow id="bg3263" type="bg-truck" route="bg-route437" begin="32400" end="36000" period="exp(0.001579)" departLane="best" departSpeed="avg" />
<flow id="bg3264" type="bg-car" route="bg-route438" begin="32400" end="36000" period="exp(0.768202)" departLane="free" departSpeed="avg" />
<flow id="bg3265" type="bg-car" route="bg-route439" begin="32400" end="36000" period="exp(0.219396)" departLane="free" departSpeed="avg" />
<flow id="bg3266" type="bg-car" route="bg-route440" begin="32400" end="36000" period="exp(0.032200)" departLane="free" departSpeed="avg" />
<flow id="bg3267" type="bg-car" route="bg-route441" begin="32400" end="36000" period="exp(0.007332)" departLane="free" departSpeed="avg" />
<flow id="bg3268" type="bg-car" route="bg-route442" begin="32400" end="36000" period="exp(0.049444)" departLane="free" departSpeed="avg" />
<flow id="bg3269" type="bg-truck" route="bg-route442" begin="32400" end="36000" period="exp(0.000862)" departLane="best" departSpeed="avg" />
<flow id="bg3270" type="bg-car" route="bg-route443" begin="32400" end="36000" period="exp(0.020241)" departLane="free" departSpeed="avg" />
<flow id="bg3271" type="bg-car" route="bg-route444" begin="32400" end="36000" period="exp(0.008202)" departLane="free" departSpeed="avg" />
<flow id="bg3272" type="bg-car" route="bg-route445" begin="32400" end="36000" period="exp(0.009022)" departLane="free" departSpeed="avg" />
<flow id="bg3273" type="bg-car" route="bg-route446" begin="32400" end="36000" period="exp(0.008838)" departLane="free" departSpeed="avg" />
<flow id="bg3274" type="bg-car" route="bg-route447" begin="32400" end="36000" period="exp(0.035863)" departLane="free" departSpeed="avg" />
<flow id="bg3275" type="bg-truck" route="bg-route447" begin="32400" end="36000" period="exp(0.003250)" departLane="best" departSpeed="avg" />
<flow id="bg3276" type="bg-car" route="bg-route448" begin="32400" end="36000" period="exp(0.015511)" departLane="free" departSpeed="avg" />
<flow id="bg3277" type="bg-car" route="bg-route449" begin="32400" end="36000" period="exp(0.005555)" departLane="free" departSpeed="avg" />
<flow id="bg3278" type="bg-car" route="bg-route450" begin="32400" end="36000" period="exp(0.097942)" departLane="free" departSpeed="avg" />
<flow id="bg3279" type="bg-car" route="bg-route451" begin="32400" end="36000" period="exp(0.048209)" departLane="free" departSpeed="avg" />
<flow id="bg3280" type="bg-car" route="bg-route452" begin="32400" end="36000" period="exp(0.009224)" departLane="free" departSpeed="avg" />
<flow id="bg3281" type="bg-car" route="bg-route453" begin="32400" end="36000" period="exp(0.000686)" departLane="free" departSpeed="avg" />
<flow id="bg3282" type="bg-car" route="bg-route454" begin="32400" end="36000" period="exp(0.032513)" departLane="free" departSpeed="avg" />
<flow id="bg3283" type="bg-car" route="bg-route455" begin="32400" end="36000" period="exp(0.019353)" departLane="free" departSpeed="avg" />
<flow id="bg3284" type="bg-truck" route="bg-route455" begin="32400" end="36000" period="exp(0.007578)" departLane="best" departSpeed="avg" />
<flow id="bg3285" type="bg-car" route="bg-route456" begin="32400" end="36000" period="exp(0.072660)" departLane="free" departSpeed="avg" />
<flow id="bg3286" type="bg-car" route="bg-route457" begin="32400" end="36000" period="exp(0.046400)" departLane="free" departSpeed="avg" />
<flow id="bg3287" type="bg-truck" route="bg-route457" begin="32400" end="36000" period="exp(0.000784)" departLane="best" departSpeed="avg" />
<flow id="bg3288" type="bg-car" route="bg-route458" begin="32400" end="36000" period="exp(0.031106)" departLane="free" departSpeed="avg" />
<flow id="bg3289" type="bg-truck" route="bg-route458" begin="32400" end="36000" period="exp(0.000834)" departLane="best" departSpeed="avg" />
<flow id="bg3290" type="bg-car" route="bg-route459" begin="32400" end="36000" period="exp(0.018135)" departLane="free" departSpeed="avg" />
<flow id="bg3291" type="bg-car" route="bg-route460" begin="32400" end="36000" period="exp(0.004722)" departLane="free" departSpeed="avg" />
<flow id="bg3292" type="bg-car" route="bg-route461" begin="32400" end="36000" period="exp(0.009813)" departLane="free" departSpeed="avg" />
<flow id="bg3293" type="bg-car" route="bg-route462" begin="32400" end="36000" period="exp(0.007161)" departLane="free" departSpeed="avg" />
<flow id="bg3294" type="bg-truck" route="bg-route463" begin="32400" end="36000" period="exp(0.001155)" departLane="best" departSpeed="avg" />
<flow id="bg3295" type="bg-car" route="bg-route464" begin="32400" end="36000" period="exp(0.019412)" departLane="free" departSpeed="avg" />
<flow id="bg3296" type="bg-car" route="bg-route465" begin="32400" end="36000" period="exp(0.036689)" departLane="free" departSpeed="avg" />
<flow id="bg3297" type="bg-car" route="bg-route466" begin="32400" end="36000" period="exp(0.011512)" departLane="free" departSpeed="avg" />
<flow id="bg3298" type="bg-truck" route="bg-route466" begin="32400" end="36000" period="exp(0.000504)" departLane="best" departSpeed="avg" />
<flow id="bg3299" type="bg-car" route="bg-route467" begin="32400" end="36000" period="exp(0.010812)" departLane="free" departSpeed="avg" />
<flow id="bg3300" type="bg-car" route="bg-route468" begin="32400" end="36000" period="exp(0.004720)" departLane="free" departSpeed="avg" />
<flow id="bg3301" type="bg-truck" route="bg-route468" begin="32400" end="36000" period="exp(0.003045)" departLane="best" departSpeed="avg" />
<flow id="bg3302" type="bg-truck" route="bg-route469" begin="32400" end="36000" period="exp(0.001144)" departLane="best" departSpeed="avg" />
<flow id="bg3303" type="bg-truck" route="bg-route470" begin="32400" end="36000" period="exp(0.005788)" departLane="best" departSpeed="avg" />
<flow id="bg3304" type="bg-car" route="bg-route471" begin="32400" end="36000" period="exp(0.033512)" departLane="free" departSpeed="avg" />
<flow id="bg3305" type="bg-truck" route="bg-route471" begin="32400" end="36000" period="exp(0.006041)" departLane="best" departSpeed="avg" />
<flow id="bg3306" type="bg-car" route="bg-route472" begin="32400" end="36000" period="exp(0.006644)" departLane="free" departSpeed="avg" />
<flow id="bg3307" type="bg-car" route="bg-route473" begin="32400" end="36000" period="exp(0.006852)" departLane="free" departSpeed="avg" />
<flow id="bg3308" type="bg-car" route="bg-route474" begin="32400" end="36000" period="exp(0.000714)" departLane="free" departSpeed="avg" />
<flow id="bg3309" type="bg-car" route="bg-route475" begin="32400" end="36000" period="exp(0.006891)" departLane="free" departSpeed="avg" />
<flow id="bg3310" type="bg-car" route="bg-route476" begin="32400" end="36000" period="exp(0.007802)" departLane="free" departSpeed="avg" />
<flow id="bg3311" type="bg-truck" route="bg-route477" begin="32400" end="36000" period="exp(0.003031)" departLane="best" departSpeed="avg" />
<flow id="bg3312" type="bg-car" route="bg-route478" begin="32400" end="36000" period="exp(0.003372)" departLane="free" departSpeed="avg" />
<flow id="bg3313" type="bg-car" route="bg-route479" begin="32400" end="36000" period="exp(0.116466)" departLane="free" departSpeed="avg" />
<flow id="bg3314" type="bg-car" route="bg-route480" begin="32400" end="36000" period="exp(0.013973)" departLane="free" departSpeed="avg" />
<flow id="bg3315" type="bg-car" route="bg-route481" begin="32400" end="36000" period="exp(0.016132)" departLane="free" departSpeed="avg" />
<flow id="bg3316" type="bg-car" route="bg-route482" begin="32400" end="36000" period="exp(0.016714)" departLane="free" departSpeed="avg" />
<flow id="bg3317" type="bg-truck" route="bg-route483" begin="32400" end="36000" period="exp(0.003061)" departLane="best" departSpeed="avg" />
<flow id="bg3318" type="bg-car" route="bg-route484" begin="32400" end="36000" period="exp(0.046147)" departLane="free" departSpeed="avg" />
<flow id="bg3319" type="bg-car" route="bg-route485" begin="32400" end="36000" period="exp(0.643839)" departLane="free" departSpeed="avg" />
<flow id="bg3320" type="bg-truck" route="bg-route486" begin="32400" end="36000" period="exp(0.001765)" departLane="best" departSpeed="avg" />
<flow id="bg3321" type="bg-truck" route="bg-route487" begin="32400" end="36000" period="exp(0.003340)" departLane="best" departSpeed="avg" />
<flow id="bg3322" type="bg-truck" route="bg-route488" begin="32400" end="36000" period="exp(0.005995)" departLane="best" departSpeed="avg" />
<flow id="bg3323" type="bg-truck" route="bg-route489" begin="32400" end="36000" period="exp(0.003136)" departLane="best" departSpeed="avg" />
<flow id="bg3324" type="bg-car" route="bg-route490" begin="32400" end="36000" period="exp(0.001066)" departLane="free" departSpeed="avg" />
<flow id="bg3325" type="bg-truck" route="bg-route490" begin="32400" end="36000" period="exp(0.000493)" departLane="best" departSpeed="avg" />
<flow id="bg3326" type="bg-truck" route="bg-route491" begin="32400" end="36000" period="exp(0.000349)" departLane="best" departSpeed="avg" />
<flow id="bg3327" type="bg-car" route="bg-route494" begin="32400" end="36000" period="exp(0.000396)" departLane="free" departSpeed="avg" />
<flow id="bg3328" type="bg-truck" route="bg-route494" begin="32400" end="36000" period="exp(0.000755)" departLane="best" departSpeed="avg" />
<flow id="bg3329" type="bg-car" route="bg-route495" begin="32400" end="36000" period="exp(0.067033)" departLane="free" departSpeed="avg" />
<flow id="bg3330" type="bg-car" route="bg-route496" begin="32400" end="36000" period="exp(0.309318)" departLane="free" departSpeed="avg" />
<flow id="bg3331" type="bg-truck" route="bg-route496" begin="32400" end="36000" period="exp(0.012202)" departLane="best" departSpeed="avg" />
<flow id="bg3332" type="bg-car" route="bg-route497" begin="32400" end="36000" period="exp(0.068151)" departLane="free" departSpeed="avg" />
<flow id="bg3333" type="bg-car" route="bg-route498" begin="32400" end="36000" period="exp(0.017823)" departLane="free" departSpeed="avg" />
<flow id="bg3334" type="bg-car" route="bg-route499" begin="32400" end="36000" period="exp(0.006978)" departLane="free" departSpeed="avg" />
<flow id="bg3335" type="bg-car" route="bg-route500" begin="32400" end="36000" period="exp(0.011409)" departLane="free" departSpeed="avg" />
<flow id="bg3336" type="bg-car" route="bg-route501" begin="32400" end="36000" period="exp(0.019337)" departLane="free" departSpeed="avg" />
<flow id="bg3337" type="bg-car" route="bg-route502" begin="32400" end="36000" period="exp(0.023762)" departLane="free" departSpeed="avg" />
<flow id="bg3338" type="bg-car" route="bg-route503" begin="32400" end="36000" period="exp(0.006678)" departLane="free" departSpeed="avg" />
<flow id="bg3339" type="bg-car" route="bg-route504" begin="32400" end="36000" period="exp(0.005657)" departLane="free" departSpeed="avg" />
<flow id="bg3340" type="bg-car" route="bg-route505" begin="32400" end="36000" period="exp(0.107333)" departLane="free" departSpeed="avg" />
<flow id="bg3341" type="bg-truck" route="bg-route505" begin="32400" end="36000" period="exp(0.002528)" departLane="best" departSpeed="avg" />
<flow id="bg3342" type="bg-truck" route="bg-route506" begin="32400" end="36000" period="exp(0.001856)" departLane="best" departSpeed="avg" />
<flow id="bg3343" type="bg-truck" route="bg-route507" begin="32400" end="36000" period="exp(0.002768)" departLane="best" departSpeed="avg" />
<flow id="bg3344" type="bg-car" route="bg-route508" begin="32400" end="36000" period="exp(0.004784)" departLane="free" departSpeed="avg" />
<flow id="bg3345" type="bg-truck" route="bg-route509" begin="32400" end="36000" period="exp(0.001531)" departLane="best" departSpeed="avg" />
<flow id="bg3346" type="bg-car" route="bg-route510" begin="32400" end="36000" period="exp(0.008025)" departLane="free" departSpeed="avg" />
<flow id="bg3347" type="bg-truck" route="bg-route510" begin="32400" end="36000" period="exp(0.001433)" departLane="best" departSpeed="avg" />
<flow id="bg3348" type="bg-truck" route="bg-route511" begin="32400" end="36000" period="exp(0.008646)" departLane="best" departSpeed="avg" />
<flow id="bg3349" type="bg-car" route="bg-route512" begin="32400" end="36000" period="exp(0.083527)" departLane="free" departSpeed="avg" />
<flow id="bg3350" type="bg-truck" route="bg-route512" begin="32400" end="36000" period="exp(0.015051)" departLane="best" departSpeed="avg" />
<flow id="bg3351" type="bg-car" route="bg-route513" begin="32400" end="36000" period="exp(0.033089)" departLane="free" departSpeed="avg" />
<flow id="bg3352" type="bg-truck" route="bg-route513" begin="32400" end="36000" period="exp(0.004244)" departLane="best" departSpeed="avg" />
<flow id="bg3353" type="bg-car" route="bg-route514" begin="32400" end="36000" period="exp(0.021750)" departLane="free" departSpeed="avg" />
<flow id="bg3354" type="bg-car" route="bg-route515" begin="32400" end="36000" period="exp(0.014150)" departLane="free" departSpeed="avg" />
<flow id="bg3355" type="bg-car" route="bg-route516" begin="32400" end="36000" period="exp(0.004952)" departLane="free" departSpeed="avg" />
<flow id="bg3356" type="bg-truck" route="bg-route516" begin="32400" end="36000" period="exp(0.001268)" departLane="best" departSpeed="avg" />
<flow id="bg3357" type="bg-truck" route="bg-route517" begin="32400" end="36000" period="exp(0.073761)" departLane="best" departSpeed="avg" />
<flow id="bg3358" type="bg-car" route="bg-route518" begin="32400" end="36000" period="exp(0.166555)" departLane="free" departSpeed="avg" />
<flow id="bg3359" type="bg-truck" route="bg-route518" begin="32400" end="36000" period="exp(0.003672)" departLane="best" departSpeed="avg" />
<flow id="bg3360" type="bg-car" route="bg-route519" begin="32400" end="36000" period="exp(0.006053)" departLane="free" departSpeed="avg" />
<flow id="bg3361" type="bg-car" route="bg-route520" begin="32400" end="36000" period="exp(0.072504)" departLane="free" departSpeed="avg" />
<flow id="bg3362" type="bg-car" route="bg-route521" begin="32400" end="36000" period="exp(0.080173)" departLane="free" departSpeed="avg" />
<flow id="bg3363" type="bg-truck" route="bg-route521" begin="32400" end="36000" period="exp(0.002808)" departLane="best" departSpeed="avg" />
<flow id="bg3364" type="bg-car" route="bg-route522" begin="32400" end="36000" period="exp(0.041374)" departLane="free" departSpeed="avg" />
<flow id="bg3365" type="bg-truck" route="bg-route523" begin="32400" end="36000" period="exp(0.002832)" departLane="best" departSpeed="avg" />
<flow id="bg3366" type="bg-truck" route="bg-route524" begin="32400" end="36000" period="exp(0.001928)" departLane="best" departSpeed="avg" />
<flow id="bg3367" type="bg-truck" route="bg-route525" begin="32400" end="36000" period="exp(0.001718)" departLane="best" departSpeed="avg" />
<flow id="bg3368" type="bg-car" route="bg-route526" begin="32400" end="36000" period="exp(0.000583)" departLane="best" departSpeed="avg" />
<flow id="bg3369" type="bg-truck" route="bg-route526" begin="32400" end="36000" period="exp(0.000519)" departLane="best" departSpeed="avg" />
<flow id="bg3370" type="bg-truck" route="bg-route527" begin="32400" end="36000" period="exp(0.001121)" departLane="best" departSpeed="avg" />
<flow id="bg3371" type="bg-car" route="bg-route528" begin="32400" end="36000" period="exp(0.000343)" departLane="best" departSpeed="avg" />
<flow id="bg3372" type="bg-car" route="bg-route529" begin="32400" end="36000" period="exp(0.000442)" departLane="best" departSpeed="avg" />
<flow id="bg3373" type="bg-car" route="bg-route530" begin="32400" end="36000" period="exp(0.000407)" departLane="best" departSpeed="avg" />
<flow id="bg3374" type="bg-truck" route="bg-route531" begin="32400" end="36000" period="exp(0.004751)" departLane="best" departSpeed="avg" />
<flow id="bg3375" type="bg-car" route="bg-route532" begin="32400" end="36000" period="exp(0.000092)" departLane="best" departSpeed="avg" />
<flow id="bg3376" type="bg-car" route="bg-route533" begin="32400" end="36000" period="exp(0.000286)" departLane="best" departSpeed="avg" />
<flow id="bg3377" type="bg-car" route="bg-route534" begin="32400" end="36000" period="exp(0.000429)" departLane="best" departSpeed="avg" />
<flow id="bg3378" type="bg-truck" route="bg-route535" begin="32400" end="36000" period="exp(0.005149)" departLane="best" departSpeed="avg" />
<flow id="bg3379" type="bg-car" route="bg-route536" begin="32400" end="36000" period="exp(0.000528)" departLane="best" departSpeed="avg" />
<flow id="bg3380" type="bg-car" route="bg-route537" begin="32400" end="36000" period="exp(0.000560)" departLane="best" departSpeed="avg" />
<flow id="bg3381" type="bg-car" route="bg-route538" begin="32400" end="36000" period="exp(0.000324)" departLane="best" departSpeed="avg" />
<flow id="bg3382" type="bg-car" route="bg-route539" begin="32400" end="36000" period="exp(0.000306)" departLane="best" departSpeed="avg" />
<flow id="bg3383" type="bg-truck" route="bg-route539" begin="32400" end="36000" period="exp(0.000214)" departLane="best" departSpeed="avg" />
<flow id="bg3384" type="bg-car" route="bg-route540" begin="32400" end="36000" period="exp(0.000249)" departLane="best" departSpeed="avg" />
<flow id="bg3385" type="bg-car" route="bg-route541" begin="32400" end="36000" period="exp(0.015571)" departLane="best" departSpeed="avg" />
<flow id="bg3386" type="bg-truck" route="bg-route542" begin="32400" end="36000" period="exp(0.002862)" departLane="best" departSpeed="avg" />
<flow id="bg3387" type="bg-car" route="bg-route543" begin="32400" end="36000" period="exp(0.015624)" departLane="best" departSpeed="avg" />
<flow id="bg3388" type="bg-car" route="bg-route544" begin="32400" end="36000" period="exp(0.002555)" departLane="best" departSpeed="avg" />
<flow id="bg3389" type="bg-truck" route="bg-route545" begin="32400" end="36000" period="exp(0.001041)" departLane="best" departSpeed="avg" />
<flow id="bg3390" type="bg-truck" route="bg-route546" begin="32400" end="36000" period="exp(0.002516)" departLane="best" departSpeed="avg" />
<flow id="bg3391" type="bg-truck" route="bg-route547" begin="32400" end="36000" period="exp(0.001045)" departLane="best" departSpeed="avg" />
<flow id="bg3392" type="bg-car" route="bg-route548" begin="32400" end="36000" period="exp(0.004073)" departLane="best" departSpeed="avg" />
<flow id="bg3393" type="bg-car" route="bg-route549" begin="32400" end="36000" period="exp(0.008598)" departLane="best" departSpeed="avg" />
<flow id="bg3394" type="bg-truck" route="bg-route550" begin="32400" end="36000" period="exp(0.003773)" departLane="best" departSpeed="avg" />
<flow id="bg3395" type="bg-car" route="bg-route551" begin="32400" end="36000" period="exp(0.002473)" departLane="best" departSpeed="avg" />
<flow id="bg3396" type="bg-truck" route="bg-route552" begin="32400" end="36000" period="exp(0.012343)" departLane="best" departSpeed="avg" />
<flow id="bg3397" type="bg-car" route="bg-route554" begin="32400" end="36000" period="exp(0.007544)" departLane="best" departSpeed="avg" />
<flow id="bg3398" type="bg-truck" route="bg-route555" begin="32400" end="36000" period="exp(0.004199)" departLane="best" departSpeed="avg" />
<flow id="bg3399" type="bg-truck" route="bg-route556" begin="32400" end="36000" period="exp(0.007942)" departLane="best" departSpeed="avg" />
<flow id="bg3400" type="bg-truck" route="bg-route557" begin="32400" end="36000" period="exp(0.004419)" departLane="best" departSpeed="avg" />
<flow id="bg3401" type="bg-truck" route="bg-route558" begin="32400" end="36000" period="exp(0.010017)" departLane="best" departSpeed="avg" />
<flow id="bg3402" type="bg-truck" route="bg-route559" begin="32400" end="36000" period="exp(0.004411)" departLane="best" departSpeed="avg" />
<flow id="bg3403" type="bg-truck" route="bg-route560" begin="32400" end="36000" period="exp(0.002997)" departLane="best" departSpeed="avg" />
<flow id="bg3404" type="bg-truck" route="bg-route561" begin="32400" end="36000" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg3405" type="bg-car" route="bg-route562" begin="32400" end="36000" period="exp(0.011012)" departLane="best" departSpeed="avg" />
<flow id="bg3406" type="bg-truck" route="bg-route562" begin="32400" end="36000" period="exp(0.000486)" departLane="best" departSpeed="avg" />
<flow id="bg3407" type="bg-truck" route="bg-route563" begin="32400" end="36000" period="exp(0.001927)" departLane="best" departSpeed="avg" />
<flow id="bg3408" type="bg-truck" route="bg-route564" begin="32400" end="36000" period="exp(0.000126)" departLane="best" departSpeed="avg" />
<flow id="bg3409" type="bg-car" route="bg-route565" begin="32400" end="36000" period="exp(0.064680)" departLane="best" departSpeed="avg" />
<flow id="bg3410" type="bg-truck" route="bg-route565" begin="32400" end="36000" period="exp(0.005409)" departLane="best" departSpeed="avg" />
<flow id="bg3411" type="bg-car" route="bg-route566" begin="32400" end="36000" period="exp(0.009628)" departLane="best" departSpeed="avg" />
<flow id="bg3412" type="bg-car" route="bg-route567" begin="32400" end="36000" period="exp(0.006623)" departLane="best" departSpeed="avg" />
<flow id="bg3413" type="bg-car" route="bg-route568" begin="32400" end="36000" period="exp(0.007592)" departLane="best" departSpeed="avg" />
<flow id="bg3414" type="bg-car" route="bg-route569" begin="32400" end="36000" period="exp(0.002761)" departLane="best" departSpeed="avg" />
<flow id="bg3415" type="bg-car" route="bg-route570" begin="32400" end="36000" period="exp(0.006887)" departLane="best" departSpeed="avg" />
<flow id="bg3416" type="bg-car" route="bg-route571" begin="32400" end="36000" period="exp(0.013856)" departLane="best" departSpeed="avg" />
<flow id="bg3417" type="bg-car" route="bg-route572" begin="32400" end="36000" period="exp(0.001260)" departLane="best" departSpeed="avg" />
<flow id="bg3418" type="bg-car" route="bg-route574" begin="32400" end="36000" period="exp(0.002095)" departLane="best" departSpeed="avg" />
<flow id="bg3419" type="bg-car" route="bg-route575" begin="32400" end="36000" period="exp(0.011438)" departLane="best" departSpeed="avg" />
<flow id="bg3420" type="bg-car" route="bg-route576" begin="32400" end="36000" period="exp(0.040728)" departLane="best" departSpeed="avg" />
<flow id="bg3421" type="bg-car" route="bg-route577" begin="32400" end="36000" period="exp(0.031291)" departLane="best" departSpeed="avg" />
<flow id="bg3422" type="bg-car" route="bg-route578" begin="32400" end="36000" period="exp(0.012139)" departLane="best" departSpeed="avg" />
<flow id="bg3423" type="bg-car" route="bg-route579" begin="32400" end="36000" period="exp(0.012041)" departLane="best" departSpeed="avg" />
<flow id="bg3424" type="bg-car" route="bg-route580" begin="32400" end="36000" period="exp(0.018410)" departLane="best" departSpeed="avg" />
<flow id="bg3425" type="bg-car" route="bg-route581" begin="32400" end="36000" period="exp(0.006171)" departLane="best" departSpeed="avg" />
<flow id="bg3426" type="bg-car" route="bg-route582" begin="32400" end="36000" period="exp(0.000349)" departLane="best" departSpeed="avg" />
<flow id="bg3427" type="bg-car" route="bg-route583" begin="32400" end="36000" period="exp(0.005589)" departLane="best" departSpeed="avg" />
<flow id="bg3428" type="bg-car" route="bg-route584" begin="32400" end="36000" period="exp(0.004785)" departLane="best" departSpeed="avg" />
<flow id="bg3429" type="bg-car" route="bg-route585" begin="32400" end="36000" period="exp(0.019816)" departLane="best" departSpeed="avg" />
<flow id="bg3430" type="bg-car" route="bg-route586" begin="32400" end="36000" period="exp(0.009629)" departLane="best" departSpeed="avg" />
<flow id="bg3431" type="bg-car" route="bg-route587" begin="32400" end="36000" period="exp(0.003815)" departLane="best" departSpeed="avg" />
<flow id="bg3432" type="bg-car" route="bg-route588" begin="32400" end="36000" period="exp(0.003005)" departLane="best" departSpeed="avg" />
<flow id="bg3433" type="bg-car" route="bg-route589" begin="32400" end="36000" period="exp(0.001591)" departLane="best" departSpeed="avg" />
<flow id="bg3434" type="bg-car" route="bg-route590" begin="32400" end="36000" period="exp(0.005071)" departLane="best" departSpeed="avg" />
<flow id="bg3435" type="bg-car" route="bg-route591" begin="32400" end="36000" period="exp(0.000462)" departLane="best" departSpeed="avg" />
<flow id="bg3436" type="bg-car" route="bg-route592" begin="32400" end="36000" period="exp(0.003869)" departLane="best" departSpeed="avg" />
<flow id="bg3437" type="bg-car" route="bg-route593" begin="32400" end="36000" period="exp(0.003762)" departLane="best" departSpeed="avg" />
<flow id="bg3438" type="bg-car" route="bg-route594" begin="32400" end="36000" period="exp(0.003853)" departLane="best" departSpeed="avg" />
<flow id="bg3439" type="bg-truck" route="bg-route594" begin="32400" end="36000" period="exp(0.001388)" departLane="best" departSpeed="avg" />
<flow id="bg3440" type="bg-car" route="bg-route595" begin="32400" end="36000" period="exp(0.005205)" departLane="best" departSpeed="avg" />
<flow id="bg3441" type="bg-car" route="bg-route596" begin="32400" end="36000" period="exp(0.006168)" departLane="best" departSpeed="avg" />
<flow id="bg3442" type="bg-car" route="bg-route597" begin="32400" end="36000" period="exp(0.003794)" departLane="best" departSpeed="avg" />
<flow id="bg3443" type="bg-car" route="bg-route598" begin="32400" end="36000" period="exp(0.004075)" departLane="best" departSpeed="avg" />
<flow id="bg3444" type="bg-car" route="bg-route599" begin="32400" end="36000" period="exp(0.004390)" departLane="best" departSpeed="avg" />
<flow id="bg3445" type="bg-car" route="bg-route600" begin="32400" end="36000" period="exp(0.004211)" departLane="best" departSpeed="avg" />
<flow id="bg3446" type="bg-car" route="bg-route601" begin="32400" end="36000" period="exp(0.007685)" departLane="best" departSpeed="avg" />
<flow id="bg3447" type="bg-car" route="bg-route602" begin="32400" end="36000" period="exp(0.011774)" departLane="best" departSpeed="avg" />
<flow id="bg3448" type="bg-car" route="bg-route603" begin="32400" end="36000" period="exp(0.017753)" departLane="best" departSpeed="avg" />
<flow id="bg3449" type="bg-car" route="bg-route604" begin="32400" end="36000" period="exp(0.010620)" departLane="best" departSpeed="avg" />
<flow id="bg3450" type="bg-car" route="bg-route605" begin="32400" end="36000" period="exp(0.004946)" departLane="best" departSpeed="avg" />
<flow id="bg3451" type="bg-car" route="bg-route606" begin="32400" end="36000" period="exp(0.003877)" departLane="best" departSpeed="avg" />
<flow id="bg3452" type="bg-car" route="bg-route607" begin="32400" end="36000" period="exp(0.010011)" departLane="best" departSpeed="avg" />
<flow id="bg3453" type="bg-car" route="bg-route609" begin="32400" end="36000" period="exp(0.001281)" departLane="best" departSpeed="avg" />
<flow id="bg3454" type="bg-car" route="bg-route610" begin="32400" end="36000" period="exp(0.003338)" departLane="best" departSpeed="avg" />
<flow id="bg3455" type="bg-truck" route="bg-route611" begin="32400" end="36000" period="exp(0.006844)" departLane="best" departSpeed="avg" />
<flow id="bg3456" type="bg-car" route="bg-route612" begin="32400" end="36000" period="exp(0.009461)" departLane="best" departSpeed="avg" />
<flow id="bg3457" type="bg-truck" route="bg-route613" begin="32400" end="36000" period="exp(0.000076)" departLane="best" departSpeed="avg" />
<flow id="bg3458" type="bg-car" route="bg-route614" begin="32400" end="36000" period="exp(0.014939)" departLane="best" departSpeed="avg" />
<flow id="bg3459" type="bg-truck" route="bg-route614" begin="32400" end="36000" period="exp(0.000080)" departLane="best" departSpeed="avg" />
<flow id="bg3460" type="bg-truck" route="bg-route615" begin="32400" end="36000" period="exp(0.000108)" departLane="best" departSpeed="avg" />
<flow id="bg3461" type="bg-car" route="bg-route616" begin="32400" end="36000" period="exp(0.012704)" departLane="best" departSpeed="avg" />
<flow id="bg3462" type="bg-car" route="bg-route617" begin="32400" end="36000" period="exp(0.026693)" departLane="best" departSpeed="avg" />
<flow id="bg3463" type="bg-truck" route="bg-route617" begin="32400" end="36000" period="exp(0.000972)" departLane="best" departSpeed="avg" />
<flow id="bg3464" type="bg-car" route="bg-route618" begin="32400" end="36000" period="exp(0.036315)" departLane="best" departSpeed="avg" />
<flow id="bg3465" type="bg-car" route="bg-route619" begin="32400" end="36000" period="exp(0.015608)" departLane="best" departSpeed="avg" />
<flow id="bg3466" type="bg-car" route="bg-route620" begin="32400" end="36000" period="exp(0.005087)" departLane="best" departSpeed="avg" />
<flow id="bg3467" type="bg-car" route="bg-route621" begin="32400" end="36000" period="exp(0.006185)" departLane="best" departSpeed="avg" />
<flow id="bg3468" type="bg-car" route="bg-route622" begin="32400" end="36000" period="exp(0.006069)" departLane="best" departSpeed="avg" />
<flow id="bg3469" type="bg-car" route="bg-route623" begin="32400" end="36000" period="exp(0.000291)" departLane="best" departSpeed="avg" />
<flow id="bg3470" type="bg-car" route="bg-route625" begin="32400" end="36000" period="exp(0.005467)" departLane="best" departSpeed="avg" />
<flow id="bg3471" type="bg-car" route="bg-route626" begin="32400" end="36000" period="exp(0.132475)" departLane="best" departSpeed="avg" />
<flow id="bg3472" type="bg-truck" route="bg-route626" begin="32400" end="36000" period="exp(0.001362)" departLane="best" departSpeed="avg" />
<flow id="bg3473" type="bg-truck" route="bg-route627" begin="32400" end="36000" period="exp(0.005464)" departLane="best" departSpeed="avg" />
<flow id="bg3474" type="bg-car" route="bg-route628" begin="32400" end="36000" period="exp(0.041617)" departLane="best" departSpeed="avg" />
<flow id="bg3475" type="bg-car" route="bg-route629" begin="32400" end="36000" period="exp(0.001820)" departLane="best" departSpeed="avg" />
<flow id="bg3476" type="bg-car" route="bg-route630" begin="32400" end="36000" period="exp(0.010832)" departLane="best" departSpeed="avg" />
<flow id="bg3477" type="bg-car" route="bg-route631" begin="32400" end="36000" period="exp(0.014991)" departLane="best" departSpeed="avg" />
<flow id="bg3478" type="bg-car" route="bg-route632" begin="32400" end="36000" period="exp(0.004448)" departLane="best" departSpeed="avg" />
<flow id="bg3479" type="bg-car" route="bg-route633" begin="32400" end="36000" period="exp(0.003924)" departLane="best" departSpeed="avg" />
<flow id="bg3480" type="bg-car" route="bg-route634" begin="32400" end="36000" period="exp(0.003211)" departLane="best" departSpeed="avg" />
<flow id="bg3481" type="bg-car" route="bg-route635" begin="32400" end="36000" period="exp(0.011298)" departLane="best" departSpeed="avg" />
<flow id="bg3482" type="bg-car" route="bg-route636" begin="32400" end="36000" period="exp(0.006594)" departLane="best" departSpeed="avg" />
<flow id="bg3483" type="bg-car" route="bg-route637" begin="32400" end="36000" period="exp(0.007753)" departLane="best" departSpeed="avg" />
<flow id="bg3484" type="bg-car" route="bg-route638" begin="32400" end="36000" period="exp(0.005701)" departLane="best" departSpeed="avg" />
<flow id="bg3485" type="bg-car" route="bg-route639" begin="32400" end="36000" period="exp(0.010043)" departLane="best" departSpeed="avg" />
<flow id="bg3486" type="bg-car" route="bg-route640" begin="32400" end="36000" period="exp(0.000069)" departLane="best" departSpeed="avg" />
<flow id="bg3487" type="bg-truck" route="bg-route641" begin="32400" end="36000" period="exp(0.005389)" departLane="best" departSpeed="avg" />
<flow id="bg3488" type="bg-truck" route="bg-route642" begin="32400" end="36000" period="exp(0.003074)" departLane="best" departSpeed="avg" />
<flow id="bg3489" type="bg-truck" route="bg-route643" begin="32400" end="36000" period="exp(0.001231)" departLane="best" departSpeed="avg" />
<flow id="bg3490" type="bg-truck" route="bg-route644" begin="32400" end="36000" period="exp(0.011227)" departLane="best" departSpeed="avg" />
<flow id="bg3491" type="bg-car" route="bg-route645" begin="32400" end="36000" period="exp(0.001619)" departLane="best" departSpeed="avg" />
<flow id="bg3492" type="bg-truck" route="bg-route646" begin="32400" end="36000" period="exp(0.001044)" departLane="best" departSpeed="avg" />
<flow id="bg3493" type="bg-truck" route="bg-route647" begin="32400" end="36000" period="exp(0.000330)" departLane="best" departSpeed="avg" />
<flow id="bg3494" type="bg-car" route="bg-route648" begin="32400" end="36000" period="exp(0.001648)" departLane="best" departSpeed="avg" />
<flow id="bg3495" type="bg-truck" route="bg-route649" begin="32400" end="36000" period="exp(0.003077)" departLane="best" departSpeed="avg" />
<flow id="bg3496" type="bg-car" route="bg-route650" begin="32400" end="36000" period="exp(0.014796)" departLane="best" departSpeed="avg" />
<flow id="bg3497" type="bg-truck" route="bg-route650" begin="32400" end="36000" period="exp(0.002073)" departLane="best" departSpeed="avg" />
<flow id="bg3498" type="bg-car" route="bg-route651" begin="32400" end="36000" period="exp(0.004226)" departLane="best" departSpeed="avg" />
<flow id="bg3499" type="bg-truck" route="bg-route651" begin="32400" end="36000" period="exp(0.003156)" departLane="best" departSpeed="avg" />
<flow id="bg3500" type="bg-car" route="bg-route652" begin="32400" end="36000" period="exp(0.000833)" departLane="best" departSpeed="avg" />
<flow id="bg3501" type="bg-car" route="bg-route653" begin="32400" end="36000" period="exp(0.000557)" departLane="best" departSpeed="avg" />
<flow id="bg3502" type="bg-truck" route="bg-route654" begin="32400" end="36000" period="exp(0.001721)" departLane="best" departSpeed="avg" />
<flow id="bg3503" type="bg-car" route="bg-route655" begin="32400" end="36000" period="exp(0.000648)" departLane="best" departSpeed="avg" />
<flow id="bg3504" type="bg-truck" route="bg-route655" begin="32400" end="36000" period="exp(0.000917)" departLane="best" departSpeed="avg" />
<flow id="bg3505" type="bg-car" route="bg-route656" begin="32400" end="36000" period="exp(0.000261)" departLane="best" departSpeed="avg" />
<flow id="bg3506" type="bg-car" route="bg-route657" begin="32400" end="36000" period="exp(0.000185)" departLane="best" departSpeed="avg" />
<flow id="bg3507" type="bg-car" route="bg-route658" begin="32400" end="36000" period="exp(0.000491)" departLane="best" departSpeed="avg" />
<flow id="bg3508" type="bg-car" route="bg-route659" begin="32400" end="36000" period="exp(0.000188)" departLane="best" departSpeed="avg" />
<flow id="bg3509" type="bg-truck" route="bg-route659" begin="32400" end="36000" period="exp(0.002125)" departLane="best" departSpeed="avg" />
<flow id="bg3510" type="bg-car" route="bg-route660" begin="32400" end="36000" period="exp(0.000415)" departLane="best" departSpeed="avg" />
<flow id="bg3511" type="bg-truck" route="bg-route661" begin="32400" end="36000" period="exp(0.002898)" departLane="best" departSpeed="avg" />
<flow id="bg3512" type="bg-car" route="bg-route662" begin="32400" end="36000" period="exp(0.000526)" departLane="best" departSpeed="avg" />
<flow id="bg3513" type="bg-car" route="bg-route663" begin="32400" end="36000" period="exp(0.000402)" departLane="best" departSpeed="avg" />
<flow id="bg3514" type="bg-car" route="bg-route664" begin="32400" end="36000" period="exp(0.000156)" departLane="best" departSpeed="avg" />
<flow id="bg3515" type="bg-truck" route="bg-route665" begin="32400" end="36000" period="exp(0.000256)" departLane="best" departSpeed="avg" />
<flow id="bg3516" type="bg-truck" route="bg-route666" begin="32400" end="36000" period="exp(0.002404)" departLane="best" departSpeed="avg" />
<flow id="bg3517" type="bg-car" route="bg-route667" begin="32400" end="36000" period="exp(0.000439)" departLane="best" departSpeed="avg" />
<flow id="bg3518" type="bg-truck" route="bg-route668" begin="32400" end="36000" period="exp(0.002629)" departLane="best" departSpeed="avg" />
<flow id="bg3519" type="bg-truck" route="bg-route669" begin="32400" end="36000" period="exp(0.002233)" departLane="best" departSpeed="avg" />
<flow id="bg3520" type="bg-truck" route="bg-route670" begin="32400" end="36000" period="exp(0.001300)" departLane="best" departSpeed="avg" />
<flow id="bg3521" type="bg-truck" route="bg-route671" begin="32400" end="36000" period="exp(0.006075)" departLane="best" departSpeed="avg" />
<flow id="bg3522" type="bg-truck" route="bg-route672" begin="32400" end="36000" period="exp(0.017295)" departLane="best" departSpeed="avg" />
<flow id="bg3523" type="bg-truck" route="bg-route674" begin="32400" end="36000" period="exp(0.006390)" departLane="best" departSpeed="avg" />
<flow id="bg3524" type="bg-truck" route="bg-route675" begin="32400" end="36000" period="exp(0.004567)" departLane="best" departSpeed="avg" />
<flow id="bg3525" type="bg-truck" route="bg-route676" begin="32400" end="36000" period="exp(0.014090)" departLane="best" departSpeed="avg" />
<flow id="bg3526" type="bg-truck" route="bg-route677" begin="32400" end="36000" period="exp(0.004171)" departLane="best" departSpeed="avg" />
<flow id="bg3527" type="bg-truck" route="bg-route678" begin="32400" end="36000" period="exp(0.013571)" departLane="best" departSpeed="avg" />
<flow id="bg3528" type="bg-truck" route="bg-route679" begin="32400" end="36000" period="exp(0.006355)" departLane="best" departSpeed="avg" />
<flow id="bg3529" type="bg-truck" route="bg-route680" begin="32400" end="36000" period="exp(0.006785)" departLane="best" departSpeed="avg" />
<flow id="bg3530" type="bg-truck" route="bg-route681" begin="32400" end="36000" period="exp(0.002787)" departLane="best" departSpeed="avg" />
<flow id="bg3531" type="bg-truck" route="bg-route682" begin="32400" end="36000" period="exp(0.000732)" departLane="best" departSpeed="avg" />
<flow id="bg3532" type="bg-truck" route="bg-route683" begin="32400" end="36000" period="exp(0.002903)" departLane="best" departSpeed="avg" />
<flow id="bg3533" type="bg-truck" route="bg-route684" begin="32400" end="36000" period="exp(0.003712)" departLane="best" departSpeed="avg" />
<flow id="bg3534" type="bg-car" route="bg-route685" begin="32400" end="36000" period="exp(0.000422)" departLane="best" departSpeed="avg" />
<flow id="bg3535" type="bg-car" route="bg-route686" begin="32400" end="36000" period="exp(0.005151)" departLane="best" departSpeed="avg" />
<flow id="bg3536" type="bg-truck" route="bg-route687" begin="32400" end="36000" period="exp(0.001689)" departLane="best" departSpeed="avg" />
<flow id="bg3537" type="bg-car" route="bg-route688" begin="32400" end="36000" period="exp(0.003719)" departLane="best" departSpeed="avg" />
<flow id="bg3538" type="bg-truck" route="bg-route689" begin="32400" end="36000" period="exp(0.006442)" departLane="best" departSpeed="avg" />
<flow id="bg3539" type="bg-car" route="bg-route690" begin="32400" end="36000" period="exp(0.009414)" departLane="best" departSpeed="avg" />
<flow id="bg3540" type="bg-car" route="bg-route691" begin="32400" end="36000" period="exp(0.007715)" departLane="best" departSpeed="avg" />
<flow id="bg3541" type="bg-car" route="bg-route692" begin="32400" end="36000" period="exp(0.005557)" departLane="best" departSpeed="avg" />
<flow id="bg3542" type="bg-car" route="bg-route693" begin="32400" end="36000" period="exp(0.000298)" departLane="best" departSpeed="avg" />
<flow id="bg3543" type="bg-car" route="bg-route694" begin="32400" end="36000" period="exp(0.006938)" departLane="best" departSpeed="avg" />
<flow id="bg3544" type="bg-car" route="bg-route695" begin="32400" end="36000" period="exp(0.004112)" departLane="best" departSpeed="avg" />
<flow id="bg3545" type="bg-car" route="bg-route696" begin="32400" end="36000" period="exp(0.007035)" departLane="best" departSpeed="avg" />
<flow id="bg3546" type="bg-truck" route="bg-route697" begin="32400" end="36000" period="exp(0.003240)" departLane="best" departSpeed="avg" />
<flow id="bg3547" type="bg-truck" route="bg-route698" begin="32400" end="36000" period="exp(0.006257)" departLane="best" departSpeed="avg" />
<flow id="bg3548" type="bg-truck" route="bg-route699" begin="32400" end="36000" period="exp(0.000776)" departLane="best" departSpeed="avg" />
<flow id="bg3549" type="bg-truck" route="bg-route700" begin="32400" end="36000" period="exp(0.001011)" departLane="best" departSpeed="avg" />
<flow id="bg3550" type="bg-truck" route="bg-route701" begin="32400" end="36000" period="exp(0.001403)" departLane="best" departSpeed="avg" />
<flow id="bg3551" type="bg-truck" route="bg-route702" begin="32400" end="36000" period="exp(0.006099)" departLane="best" departSpeed="avg" />
<flow id="bg3552" type="bg-truck" route="bg-route703" begin="32400" end="36000" period="exp(0.004242)" departLane="best" departSpeed="avg" />
<flow id="bg3553" type="bg-car" route="bg-route704" begin="32400" end="36000" period="exp(0.004351)" departLane="best" departSpeed="avg" />
<flow id="bg3554" type="bg-truck" route="bg-route704" begin="32400" end="36000" period="exp(0.001096)" departLane="best" departSpeed="avg" />
<flow id="bg3555" type="bg-truck" route="bg-route705" begin="32400" end="36000" period="exp(0.000252)" departLane="best" departSpeed="avg" />
<flow id="bg3556" type="bg-truck" route="bg-route706" begin="32400" end="36000" period="exp(0.013075)" departLane="best" departSpeed="avg" />
<flow id="bg3557" type="bg-car" route="bg-route707" begin="32400" end="36000" period="exp(0.006517)" departLane="best" departSpeed="avg" />
<flow id="bg3558" type="bg-truck" route="bg-route708" begin="32400" end="36000" period="exp(0.000152)" departLane="best" departSpeed="avg" />
<flow id="bg3559" type="bg-car" route="bg-route709" begin="32400" end="36000" period="exp(0.024924)" departLane="best" departSpeed="avg" />
<flow id="bg3560" type="bg-truck" route="bg-route709" begin="32400" end="36000" period="exp(0.004965)" departLane="best" departSpeed="avg" />
<flow id="bg3561" type="bg-car" route="bg-route710" begin="32400" end="36000" period="exp(0.035530)" departLane="best" departSpeed="avg" />
<flow id="bg3562" type="bg-car" route="bg-route711" begin="32400" end="36000" period="exp(0.092921)" departLane="best" departSpeed="avg" />
<flow id="bg3563" type="bg-truck" route="bg-route711" begin="32400" end="36000" period="exp(0.008190)" departLane="best" departSpeed="avg" />
<flow id="bg3564" type="bg-truck" route="bg-route712" begin="32400" end="36000" period="exp(0.000552)" departLane="best" departSpeed="avg" />
<flow id="bg3565" type="bg-truck" route="bg-route713" begin="32400" end="36000" period="exp(0.001372)" departLane="best" departSpeed="avg" />
<flow id="bg3566" type="bg-truck" route="bg-route714" begin="32400" end="36000" period="exp(0.001291)" departLane="best" departSpeed="avg" />
<flow id="bg3567" type="bg-truck" route="bg-route715" begin="32400" end="36000" period="exp(0.000057)" departLane="best" departSpeed="avg" />
<flow id="bg3568" type="bg-car" route="bg-route716" begin="32400" end="36000" period="exp(0.007711)" departLane="best" departSpeed="avg" />
<flow id="bg3569" type="bg-car" route="bg-route717" begin="32400" end="36000" period="exp(0.015260)" departLane="best" departSpeed="avg" />
<flow id="bg3570" type="bg-car" route="bg-route718" begin="32400" end="36000" period="exp(0.007374)" departLane="best" departSpeed="avg" />
<flow id="bg3571" type="bg-truck" route="bg-route719" begin="32400" end="36000" period="exp(0.000234)" departLane="best" departSpeed="avg" />
<flow id="bg3572" type="bg-car" route="bg-route720" begin="32400" end="36000" period="exp(0.008396)" departLane="best" departSpeed="avg" />
<flow id="bg3573" type="bg-car" route="bg-route721" begin="32400" end="36000" period="exp(0.000811)" departLane="best" departSpeed="avg" />
<flow id="bg3574" type="bg-car" route="bg-route722" begin="32400" end="36000" period="exp(0.004873)" departLane="best" departSpeed="avg" />
<flow id="bg3575" type="bg-car" route="bg-route723" begin="32400" end="36000" period="exp(0.005076)" departLane="best" departSpeed="avg" />
<flow id="bg3576" type="bg-car" route="bg-route724" begin="32400" end="36000" period="exp(0.008169)" departLane="best" departSpeed="avg" />
<flow id="bg3577" type="bg-car" route="bg-route725" begin="32400" end="36000" period="exp(0.002666)" departLane="best" departSpeed="avg" />
<flow id="bg3578" type="bg-car" route="bg-route726" begin="32400" end="36000" period="exp(0.002847)" departLane="best" departSpeed="avg" />
<flow id="bg3579" type="bg-car" route="bg-route727" begin="32400" end="36000" period="exp(0.009311)" departLane="best" departSpeed="avg" />
<flow id="bg3580" type="bg-truck" route="bg-route727" begin="32400" end="36000" period="exp(0.000510)" departLane="best" departSpeed="avg" />
<flow id="bg3581" type="bg-car" route="bg-route728" begin="32400" end="36000" period="exp(0.010420)" departLane="best" departSpeed="avg" />
<flow id="bg3582" type="bg-truck" route="bg-route729" begin="32400" end="36000" period="exp(0.003993)" departLane="best" departSpeed="avg" />
<flow id="bg3583" type="bg-car" route="bg-route730" begin="32400" end="36000" period="exp(0.011865)" departLane="best" departSpeed="avg" />
<flow id="bg3584" type="bg-truck" route="bg-route731" begin="32400" end="36000" period="exp(0.000079)" departLane="best" departSpeed="avg" />
<flow id="bg3585" type="bg-car" route="bg-route732" begin="32400" end="36000" period="exp(0.040306)" departLane="best" departSpeed="avg" />
<flow id="bg3586" type="bg-truck" route="bg-route732" begin="32400" end="36000" period="exp(0.003205)" departLane="best" departSpeed="avg" />
<flow id="bg3587" type="bg-car" route="bg-route733" begin="32400" end="36000" period="exp(0.008290)" departLane="best" departSpeed="avg" />
<flow id="bg3588" type="bg-car" route="bg-route734" begin="32400" end="36000" period="exp(0.009410)" departLane="best" departSpeed="avg" />
<flow id="bg3589" type="bg-car" route="bg-route735" begin="32400" end="36000" period="exp(0.007957)" departLane="best" departSpeed="avg" />
<flow id="bg3590" type="bg-car" route="bg-route736" begin="32400" end="36000" period="exp(0.008480)" departLane="best" departSpeed="avg" />
<flow id="bg3591" type="bg-car" route="bg-route737" begin="32400" end="36000" period="exp(0.010299)" departLane="best" departSpeed="avg" />
<flow id="bg3592" type="bg-car" route="bg-route738" begin="32400" end="36000" period="exp(0.008412)" departLane="best" departSpeed="avg" />
<flow id="bg3593" type="bg-car" route="bg-route739" begin="32400" end="36000" period="exp(0.009877)" departLane="best" departSpeed="avg" />
<flow id="bg3594" type="bg-car" route="bg-route740" begin="32400" end="36000" period="exp(0.007573)" departLane="best" departSpeed="avg" />
<flow id="bg3595" type="bg-truck" route="bg-route741" begin="32400" end="36000" period="exp(0.000102)" departLane="best" departSpeed="avg" />
<flow id="bg3596" type="bg-car" route="bg-route742" begin="32400" end="36000" period="exp(0.029337)" departLane="best" departSpeed="avg" />
<flow id="bg3597" type="bg-car" route="bg-route743" begin="32400" end="36000" period="exp(0.010545)" departLane="best" departSpeed="avg" />
<flow id="bg3598" type="bg-car" route="bg-route744" begin="32400" end="36000" period="exp(0.008099)" departLane="best" departSpeed="avg" />
<flow id="bg3599" type="bg-car" route="bg-route745" begin="32400" end="36000" period="exp(0.007242)" departLane="best" departSpeed="avg" />
<flow id="bg3600" type="bg-car" route="bg-route746" begin="32400" end="36000" period="exp(0.005354)" departLane="best" departSpeed="avg" />
<flow id="bg3601" type="bg-car" route="bg-route747" begin="32400" end="36000" period="exp(0.007332)" departLane="best" departSpeed="avg" />
<flow id="bg3602" type="bg-car" route="bg-route748" begin="32400" end="36000" period="exp(0.002885)" departLane="best" departSpeed="avg" />
<flow id="bg3603" type="bg-car" route="bg-route749" begin="32400" end="36000" period="exp(0.002450)" departLane="best" departSpeed="avg" />
<flow id="bg3604" type="bg-car" route="bg-route750" begin="32400" end="36000" period="exp(0.003806)" departLane="best" departSpeed="avg" />
<flow id="bg3605" type="bg-car" route="bg-route751" begin="32400" end="36000" period="exp(0.030916)" departLane="best" departSpeed="avg" />
<flow id="bg3606" type="bg-car" route="bg-route752" begin="32400" end="36000" period="exp(0.017123)" departLane="best" departSpeed="avg" />
<flow id="bg3607" type="bg-car" route="bg-route753" begin="32400" end="36000" period="exp(0.007195)" departLane="best" departSpeed="avg" />
<flow id="bg3608" type="bg-car" route="bg-route754" begin="32400" end="36000" period="exp(0.013256)" departLane="best" departSpeed="avg" />
<flow id="bg3609" type="bg-car" route="bg-route755" begin="32400" end="36000" period="exp(0.007935)" departLane="best" departSpeed="avg" />
<flow id="bg3610" type="bg-car" route="bg-route756" begin="32400" end="36000" period="exp(0.007042)" departLane="best" departSpeed="avg" />
<flow id="bg3611" type="bg-car" route="bg-route757" begin="32400" end="36000" period="exp(0.015434)" departLane="best" departSpeed="avg" />
<flow id="bg3612" type="bg-car" route="bg-route758" begin="32400" end="36000" period="exp(0.014011)" departLane="best" departSpeed="avg" />
<flow id="bg3613" type="bg-car" route="bg-route759" begin="32400" end="36000" period="exp(0.012994)" departLane="best" departSpeed="avg" />
<flow id="bg3614" type="bg-car" route="bg-route760" begin="32400" end="36000" period="exp(0.006900)" departLane="best" departSpeed="avg" />
<flow id="bg3615" type="bg-car" route="bg-route761" begin="32400" end="36000" period="exp(0.006669)" departLane="best" departSpeed="avg" />
<flow id="bg3616" type="bg-car" route="bg-route762" begin="32400" end="36000" period="exp(0.007333)" departLane="best" departSpeed="avg" />
<flow id="bg3617" type="bg-car" route="bg-route763" begin="32400" end="36000" period="exp(0.001630)" departLane="best" departSpeed="avg" />
<flow id="bg3618" type="bg-car" route="bg-route766" begin="32400" end="36000" period="exp(0.011434)" departLane="best" departSpeed="avg" />
<flow id="bg3619" type="bg-car" route="bg-route767" begin="32400" end="36000" period="exp(0.052739)" departLane="best" departSpeed="avg" />
<flow id="bg3620" type="bg-car" route="bg-route768" begin="32400" end="36000" period="exp(0.142477)" departLane="best" departSpeed="avg" />
<flow id="bg3621" type="bg-truck" route="bg-route768" begin="32400" end="36000" period="exp(0.004133)" departLane="best" departSpeed="avg" />
<flow id="bg3622" type="bg-car" route="bg-route769" begin="32400" end="36000" period="exp(0.024620)" departLane="best" departSpeed="avg" />
<flow id="bg3623" type="bg-car" route="bg-route770" begin="32400" end="36000" period="exp(0.058712)" departLane="best" departSpeed="avg" />
<flow id="bg3624" type="bg-car" route="bg-route771" begin="32400" end="36000" period="exp(0.008276)" departLane="best" departSpeed="avg" />
<flow id="bg3625" type="bg-truck" route="bg-route772" begin="32400" end="36000" period="exp(0.000444)" departLane="best" departSpeed="avg" />
<flow id="bg3626" type="bg-car" route="bg-route773" begin="32400" end="36000" period="exp(0.009601)" departLane="best" departSpeed="avg" />
<flow id="bg3627" type="bg-truck" route="bg-route774" begin="32400" end="36000" period="exp(0.000524)" departLane="best" departSpeed="avg" />
<flow id="bg3628" type="bg-car" route="bg-route775" begin="32400" end="36000" period="exp(0.011147)" departLane="best" departSpeed="avg" />
<flow id="bg3629" type="bg-truck" route="bg-route775" begin="32400" end="36000" period="exp(0.000539)" departLane="best" departSpeed="avg" />
<flow id="bg3630" type="bg-car" route="bg-route776" begin="32400" end="36000" period="exp(0.013061)" departLane="best" departSpeed="avg" />
<flow id="bg3631" type="bg-truck" route="bg-route776" begin="32400" end="36000" period="exp(0.000320)" departLane="best" departSpeed="avg" />
<flow id="bg3632" type="bg-car" route="bg-route777" begin="32400" end="36000" period="exp(0.006927)" departLane="best" departSpeed="avg" />
<flow id="bg3633" type="bg-car" route="bg-route778" begin="32400" end="36000" period="exp(0.004856)" departLane="best" departSpeed="avg" />
<flow id="bg3634" type="bg-truck" route="bg-route779" begin="32400" end="36000" period="exp(0.000219)" departLane="best" departSpeed="avg" />
<flow id="bg3635" type="bg-car" route="bg-route780" begin="32400" end="36000" period="exp(0.000498)" departLane="best" departSpeed="avg" />
<flow id="bg3636" type="bg-truck" route="bg-route781" begin="32400" end="36000" period="exp(0.001021)" departLane="best" departSpeed="avg" />
<flow id="bg3637" type="bg-car" route="bg-route782" begin="32400" end="36000" period="exp(0.000045)" departLane="best" departSpeed="avg" />
<flow id="bg3638" type="bg-car" route="bg-route783" begin="32400" end="36000" period="exp(0.009648)" departLane="best" departSpeed="avg" />
<flow id="bg3639" type="bg-car" route="bg-route784" begin="32400" end="36000" period="exp(0.017188)" departLane="best" departSpeed="avg" />
<flow id="bg3640" type="bg-car" route="bg-route785" begin="32400" end="36000" period="exp(0.003657)" departLane="best" departSpeed="avg" />
<flow id="bg3641" type="bg-car" route="bg-route786" begin="32400" end="36000" period="exp(0.021973)" departLane="best" departSpeed="avg" />
<flow id="bg3642" type="bg-car" route="bg-route787" begin="32400" end="36000" period="exp(0.050417)" departLane="best" departSpeed="avg" />
<flow id="bg3643" type="bg-car" route="bg-route788" begin="32400" end="36000" period="exp(0.010898)" departLane="best" departSpeed="avg" />
<flow id="bg3644" type="bg-truck" route="bg-route789" begin="32400" end="36000" period="exp(0.000963)" departLane="best" departSpeed="avg" />
<flow id="bg3645" type="bg-car" route="bg-route790" begin="32400" end="36000" period="exp(0.009665)" departLane="best" departSpeed="avg" />
<flow id="bg3646" type="bg-truck" route="bg-route790" begin="32400" end="36000" period="exp(0.000873)" departLane="best" departSpeed="avg" />
<flow id="bg3647" type="bg-truck" route="bg-route791" begin="32400" end="36000" period="exp(0.001218)" departLane="best" departSpeed="avg" />
<flow id="bg3648" type="bg-car" route="bg-route792" begin="32400" end="36000" period="exp(0.011587)" departLane="best" departSpeed="avg" />
<flow id="bg3649" type="bg-car" route="bg-route793" begin="32400" end="36000" period="exp(0.003307)" departLane="best" departSpeed="avg" />
<flow id="bg3650" type="bg-car" route="bg-route794" begin="32400" end="36000" period="exp(0.000400)" departLane="best" departSpeed="avg" />
<flow id="bg3651" type="bg-car" route="bg-route795" begin="32400" end="36000" period="exp(0.008160)" departLane="best" departSpeed="avg" />
<flow id="bg3652" type="bg-car" route="bg-route796" begin="32400" end="36000" period="exp(0.010319)" departLane="best" departSpeed="avg" />
<flow id="bg3653" type="bg-truck" route="bg-route797" begin="32400" end="36000" period="exp(0.001931)" departLane="best" departSpeed="avg" />
<flow id="bg3654" type="bg-truck" route="bg-route798" begin="32400" end="36000" period="exp(0.000066)" departLane="best" departSpeed="avg" />
<flow id="bg3655" type="bg-truck" route="bg-route799" begin="32400" end="36000" period="exp(0.002835)" departLane="best" departSpeed="avg" />
<flow id="bg3656" type="bg-truck" route="bg-route801" begin="32400" end="36000" period="exp(0.001727)" departLane="best" departSpeed="avg" />
<flow id="bg3657" type="bg-truck" route="bg-route802" begin="32400" end="36000" period="exp(0.000166)" departLane="best" departSpeed="avg" />
<flow id="bg3658" type="bg-car" route="bg-route803" begin="32400" end="36000" period="exp(0.000807)" departLane="best" departSpeed="avg" />
<flow id="bg3659" type="bg-truck" route="bg-route804" begin="32400" end="36000" period="exp(0.003051)" departLane="best" departSpeed="avg" />
<flow id="bg3660" type="bg-truck" route="bg-route805" begin="32400" end="36000" period="exp(0.000398)" departLane="best" departSpeed="avg" />
<flow id="bg3661" type="bg-car" route="bg-route806" begin="32400" end="36000" period="exp(0.000691)" departLane="best" departSpeed="avg" />
<flow id="bg3662" type="bg-truck" route="bg-route807" begin="32400" end="36000" period="exp(0.000696)" departLane="best" departSpeed="avg" />
<flow id="bg3663" type="bg-car" route="bg-route808" begin="32400" end="36000" period="exp(0.007306)" departLane="best" departSpeed="avg" />
<flow id="bg3664" type="bg-truck" route="bg-route808" begin="32400" end="36000" period="exp(0.003038)" departLane="best" departSpeed="avg" />
<flow id="bg3665" type="bg-car" route="bg-route809" begin="32400" end="36000" period="exp(0.001199)" departLane="best" departSpeed="avg" />
<flow id="bg3666" type="bg-truck" route="bg-route810" begin="32400" end="36000" period="exp(0.000752)" departLane="best" departSpeed="avg" />
<flow id="bg3667" type="bg-truck" route="bg-route811" begin="32400" end="36000" period="exp(0.000908)" departLane="best" departSpeed="avg" />
<flow id="bg3668" type="bg-car" route="bg-route812" begin="32400" end="36000" period="exp(0.000850)" departLane="best" departSpeed="avg" />
<flow id="bg3669" type="bg-truck" route="bg-route812" begin="32400" end="36000" period="exp(0.001932)" departLane="best" departSpeed="avg" />
<flow id="bg3670" type="bg-car" route="bg-route813" begin="32400" end="36000" period="exp(0.000204)" departLane="best" departSpeed="avg" />
<flow id="bg3671" type="bg-car" route="bg-route814" begin="32400" end="36000" period="exp(0.000615)" departLane="best" departSpeed="avg" />
<flow id="bg3672" type="bg-car" route="bg-route815" begin="32400" end="36000" period="exp(0.006215)" departLane="best" departSpeed="avg" />
<flow id="bg3673" type="bg-truck" route="bg-route815" begin="32400" end="36000" period="exp(0.000848)" departLane="best" departSpeed="avg" />
<flow id="bg3674" type="bg-car" route="bg-route816" begin="32400" end="36000" period="exp(0.001186)" departLane="best" departSpeed="avg" />
<flow id="bg3675" type="bg-truck" route="bg-route816" begin="32400" end="36000" period="exp(0.001658)" departLane="best" departSpeed="avg" />
<flow id="bg3676" type="bg-car" route="bg-route817" begin="32400" end="36000" period="exp(0.000800)" departLane="best" departSpeed="avg" />
<flow id="bg3677" type="bg-car" route="bg-route818" begin="32400" end="36000" period="exp(0.000915)" departLane="best" departSpeed="avg" />
<flow id="bg3678" type="bg-car" route="bg-route819" begin="32400" end="36000" period="exp(0.001590)" departLane="best" departSpeed="avg" />
<flow id="bg3679" type="bg-truck" route="bg-route820" begin="32400" end="36000" period="exp(0.000740)" departLane="best" departSpeed="avg" />
<flow id="bg3680" type="bg-car" route="bg-route821" begin="32400" end="36000" period="exp(0.001299)" departLane="best" departSpeed="avg" />
<flow id="bg3681" type="bg-car" route="bg-route822" begin="32400" end="36000" period="exp(0.001059)" departLane="best" departSpeed="avg" />
<flow id="bg3682" type="bg-car" route="bg-route823" begin="32400" end="36000" period="exp(0.008643)" departLane="best" departSpeed="avg" />
<flow id="bg3683" type="bg-car" route="bg-route824" begin="32400" end="36000" period="exp(0.006339)" departLane="best" departSpeed="avg" />
<flow id="bg3684" type="bg-truck" route="bg-route825" begin="32400" end="36000" period="exp(0.001347)" departLane="best" departSpeed="avg" />
<flow id="bg3685" type="bg-car" route="bg-route826" begin="32400" end="36000" period="exp(0.001131)" departLane="best" departSpeed="avg" />
<flow id="bg3686" type="bg-truck" route="bg-route827" begin="32400" end="36000" period="exp(0.000212)" departLane="best" departSpeed="avg" />
<flow id="bg3687" type="bg-truck" route="bg-route828" begin="32400" end="36000" period="exp(0.004456)" departLane="best" departSpeed="avg" />
<flow id="bg3688" type="bg-car" route="bg-route831" begin="32400" end="36000" period="exp(0.006188)" departLane="best" departSpeed="avg" />
<flow id="bg3689" type="bg-car" route="bg-route832" begin="32400" end="36000" period="exp(0.081987)" departLane="best" departSpeed="avg" />
<flow id="bg3690" type="bg-car" route="bg-route833" begin="32400" end="36000" period="exp(0.004905)" departLane="best" departSpeed="avg" />
<flow id="bg3691" type="bg-car" route="bg-route834" begin="32400" end="36000" period="exp(0.013325)" departLane="best" departSpeed="avg" />
<flow id="bg3692" type="bg-truck" route="bg-route834" begin="32400" end="36000" period="exp(0.000620)" departLane="best" departSpeed="avg" />
<flow id="bg3693" type="bg-truck" route="bg-route835" begin="32400" end="36000" period="exp(0.000235)" departLane="best" departSpeed="avg" />
<flow id="bg3694" type="bg-truck" route="bg-route836" begin="32400" end="36000" period="exp(0.004192)" departLane="best" departSpeed="avg" />
<flow id="bg3695" type="bg-car" route="bg-route837" begin="32400" end="36000" period="exp(0.014918)" departLane="best" departSpeed="avg" />
<flow id="bg3696" type="bg-car" route="bg-route838" begin="32400" end="36000" period="exp(0.015842)" departLane="best" departSpeed="avg" />
<flow id="bg3697" type="bg-car" route="bg-route839" begin="32400" end="36000" period="exp(0.005355)" departLane="best" departSpeed="avg" />
<flow id="bg3698" type="bg-car" route="bg-route840" begin="32400" end="36000" period="exp(0.005805)" departLane="best" departSpeed="avg" />
<flow id="bg3699" type="bg-car" route="bg-route841" begin="32400" end="36000" period="exp(0.006122)" departLane="best" departSpeed="avg" />
<flow id="bg3700" type="bg-car" route="bg-route842" begin="32400" end="36000" period="exp(0.006786)" departLane="best" departSpeed="avg" />
<flow id="bg3701" type="bg-car" route="bg-route843" begin="32400" end="36000" period="exp(0.001111)" departLane="best" departSpeed="avg" />
<flow id="bg3702" type="bg-truck" route="bg-route844" begin="32400" end="36000" period="exp(0.004039)" departLane="best" departSpeed="avg" />
<flow id="bg3703" type="bg-car" route="bg-route845" begin="32400" end="36000" period="exp(0.029370)" departLane="best" departSpeed="avg" />
<flow id="bg3704" type="bg-car" route="bg-route846" begin="32400" end="36000" period="exp(0.001507)" departLane="best" departSpeed="avg" />
<flow id="bg3705" type="bg-truck" route="bg-route847" begin="32400" end="36000" period="exp(0.003006)" departLane="best" departSpeed="avg" />
<flow id="bg3706" type="bg-car" route="bg-route848" begin="32400" end="36000" period="exp(0.021461)" departLane="best" departSpeed="avg" />
<flow id="bg3707" type="bg-truck" route="bg-route849" begin="32400" end="36000" period="exp(0.000714)" departLane="best" departSpeed="avg" />
<flow id="bg3708" type="bg-car" route="bg-route850" begin="32400" end="36000" period="exp(0.008814)" departLane="best" departSpeed="avg" />
<flow id="bg3709" type="bg-car" route="bg-route851" begin="32400" end="36000" period="exp(0.005303)" departLane="best" departSpeed="avg" />
<flow id="bg3710" type="bg-truck" route="bg-route852" begin="32400" end="36000" period="exp(0.002131)" departLane="best" departSpeed="avg" />
<flow id="bg3711" type="bg-car" route="bg-route853" begin="32400" end="36000" period="exp(0.008777)" departLane="best" departSpeed="avg" />
<flow id="bg3712" type="bg-car" route="bg-route854" begin="32400" end="36000" period="exp(0.022722)" departLane="best" departSpeed="avg" />
<flow id="bg3713" type="bg-truck" route="bg-route854" begin="32400" end="36000" period="exp(0.003940)" departLane="best" departSpeed="avg" />
<flow id="bg3714" type="bg-car" route="bg-route855" begin="32400" end="36000" period="exp(0.007500)" departLane="best" departSpeed="avg" />
<flow id="bg3715" type="bg-truck" route="bg-route855" begin="32400" end="36000" period="exp(0.001366)" departLane="best" departSpeed="avg" />
<flow id="bg3716" type="bg-truck" route="bg-route856" begin="32400" end="36000" period="exp(0.000619)" departLane="best" departSpeed="avg" />
<flow id="bg3717" type="bg-car" route="bg-route857" begin="32400" end="36000" period="exp(0.004811)" departLane="best" departSpeed="avg" />
<flow id="bg3718" type="bg-car" route="bg-route858" begin="32400" end="36000" period="exp(0.078132)" departLane="best" departSpeed="avg" />
<flow id="bg3719" type="bg-truck" route="bg-route858" begin="32400" end="36000" period="exp(0.002686)" departLane="best" departSpeed="avg" />
<flow id="bg3720" type="bg-car" route="bg-route859" begin="32400" end="36000" period="exp(0.008466)" departLane="best" departSpeed="avg" />
<flow id="bg3721" type="bg-truck" route="bg-route859" begin="32400" end="36000" period="exp(0.004363)" departLane="best" departSpeed="avg" />
<flow id="bg3722" type="bg-truck" route="bg-route860" begin="32400" end="36000" period="exp(0.001531)" departLane="best" departSpeed="avg" />
<flow id="bg3723" type="bg-car" route="bg-route861" begin="32400" end="36000" period="exp(0.002809)" departLane="best" departSpeed="avg" />
<flow id="bg3724" type="bg-truck" route="bg-route861" begin="32400" end="36000" period="exp(0.002061)" departLane="best" departSpeed="avg" />
<flow id="bg3725" type="bg-truck" route="bg-route862" begin="32400" end="36000" period="exp(0.002703)" departLane="best" departSpeed="avg" />
<flow id="bg3726" type="bg-car" route="bg-route863" begin="32400" end="36000" period="exp(0.003741)" departLane="best" departSpeed="avg" />
<flow id="bg3727" type="bg-car" route="bg-route864" begin="32400" end="36000" period="exp(0.031217)" departLane="best" departSpeed="avg" />
<flow id="bg3728" type="bg-truck" route="bg-route864" begin="32400" end="36000" period="exp(0.001853)" departLane="best" departSpeed="avg" />
<flow id="bg3729" type="bg-truck" route="bg-route865" begin="32400" end="36000" period="exp(0.004675)" departLane="best" departSpeed="avg" />
<flow id="bg3730" type="bg-truck" route="bg-route866" begin="32400" end="36000" period="exp(0.002288)" departLane="best" departSpeed="avg" />
</routes>
