// What lies under the pointer, and its figures.

const MOST_TYPE_ROWS = 6;

// A place comes before a truck, and a truck before the road that it is on.
function pick(point, reach_px, camera, drawnRoads, drawnTrucks) {
  const nearest = (items, gapTo, most) => {
    let found = null;
    for (const item of items) {
      const gap = gapTo(item);
      if (gap < most) [found, most] = [item, gap];
    }
    return found;
  };
  const place = nearest(data.places, x => distance(point, camera.toScreen(x.xy)), 0.8 * reach_px);
  if (place) return { place };
  const truck = nearest(drawnTrucks, x => distance(point, x.point), 0.5 * reach_px);
  if (truck) return { truck };
  return nearest(drawnRoads.values(), x => distanceToLine(point, x.line) - x.width / 2, reach_px);
}

// Gives a title, a line under it, and rows of a label with a figure for each of the shown plans.
function describe({ road, place, truck }, shown, trucks, time_s) {
  const row = (label, figureOf) => [label, shown.map(figureOf).join(" | ")];
  const heading = shown.length > 1 ? [["", shown.map(x => shortened(x.name)).join(" | ")]] : [];
  if (truck) return describeTruck(truck);
  const [title, note, rows] = place
    ? describePlace(place, row, trucks, time_s)
    : describeRoad(road, row, shown, time_s);
  return [title, note, rows.length ? [...heading, ...rows] : []];
}

function describeRoad(road, row, shown, time_s) {
  const free_kmh = data.roads.free_kmh[road.index];
  const facts = [
    ...(road.name ? [road.id] : []),
    road.heading,
    `${figure(data.roads.lengths_m[road.index])} m`,
    ...(free_kmh ? [`free flow ${free_kmh} km/h`] : []),
  ];
  const ofType = (plan, type) => plan.byType[road.index].find(x => x[0] === type)?.[1] ?? 0;
  const total = type => sum(shown.map(plan => ofType(plan, type)));
  const types = [...data.types.keys()].filter(total).sort((a, b) => total(b) - total(a));
  const others = types.splice(types.length > MOST_TYPE_ROWS ? MOST_TYPE_ROWS - 1 : types.length);
  const rows = [
    row("Trucks, whole run", plan => figure(plan.trucksOn(road, null))),
    ...types.map(type => row(`· ${data.types[type].name}`, plan => figure(ofType(plan, type)))),
  ];
  if (others.length) {
    rows.push(
      row(`· ${others.length} more types`, plan => figure(sum(others.map(x => ofType(plan, x))))),
    );
  }
  const traffic = (label, text) =>
    row(label, plan => {
      const own = plan.traffic(road, time_s);
      return own ? text(own) : "–";
    });
  if (time_s !== null) {
    rows.push(
      row(`Trucks, ${periodText(periodOf(time_s))}`, x => figure(x.trucksOn(road, time_s))),
    );
  }
  if (shown.some(plan => plan.traffic(road, time_s))) {
    const from = x => clockText(data.periods.start_s + x.period * data.periods.length_s);
    if (time_s === null) rows.push(traffic("Slowest interval, from", from));
    rows.push(traffic("Share of free-flow speed", x => `${x.speed_pct}%`));
    rows.push(traffic("All vehicles an hour", x => figure(x.veh_per_h)));
  }
  return [road.name || road.id, facts.join(" · "), rows];
}

function describePlace(place, row, trucks, time_s) {
  const index = data.places.indexOf(place);
  const queue = (label, kind) =>
    row(time_s === null ? `${label}, at most` : label, x => figure(x.queue(index, kind, time_s)));
  const rows = [
    ...(place.gate ? [queue("Mean queue of all fleets", "gate")] : []),
    ...(place.charger ? [queue("Waiting for a plug", "plug"), queue("Charging", "charging")] : []),
  ];
  const here = trucks.filter(x => x.place === index);
  if (here.length && data.plays_all) {
    rows.push(
      row("Fleet trucks here after a trip", plan =>
        figure(here.filter(x => x.plan === plan).length),
      ),
    );
  }
  const kinds = ["gate", "charger"].filter(x => place[x]);
  return [place.name, kinds.join(" and ") || "origin or destination", rows];
}

function describeTruck({ trip, plan }) {
  const facts = [data.types[trip.type].name, trip.loaded ? "loaded" : "empty"];
  const [from, to] = [trip.from, trip.to].map(x => shortened(data.places[x]?.name ?? "–"));
  const times = [trip.times_s[0], trip.times_s.at(-1)].map(x => clockText(x, true)).join(" to ");
  const rows = [
    ["From", from],
    ["To", to],
    ["On the road", times],
  ];
  return [
    trip.truck,
    facts.join(" · "),
    plans.length > 1 ? [["Plan", shortened(plan.name)], ...rows] : rows,
  ];
}

// Beside the point, on whichever side has room, and always inside the frame.
function showReadout(box, [title, note, rows], [x, y], camera) {
  const text = JSON.stringify([title, note, rows]);
  if (box.shownText !== text) {
    // Or a screen reader would say it again for every frame.
    box.shownText = text;
    box.replaceChildren(
      element("strong", {}, title),
      element("p", { className: "caption" }, note),
      ...rows.map(row =>
        element("div", { className: "row" }, ...row.map(z => element("span", {}, z))),
      ),
    );
  }
  const beside = (at, size, room) =>
    clamp(at + 16 + size < room ? at + 16 : at - 16 - size, 4, Math.max(room - size - 4, 4));
  box.style.left = `${beside(x, box.offsetWidth, camera.width)}px`;
  box.style.top = `${beside(y, box.offsetHeight, camera.height)}px`;
}
