// One plan's figures. A time of null stands for the whole run.

class Plan {
  constructor(own) {
    Object.assign(this, own);
    this.byType = roads.map(() => []); // For each road, [type, trucks] of the types that use it.
    own.flows.forEach((pairs, type) => {
      for (let i = 0; i < pairs.length; i += 2) this.byType[pairs[i]].push([type, pairs[i + 1]]);
    });
    this.trips = own.trips.map(([truck, type, from, to, loaded, until_s, route, steps_s]) => {
      let clock_s = 0;
      const times_s = steps_s.map(x => (clock_s += x));
      return { truck, type, from, to, loaded, until_s, route: data.routes[route], times_s };
    });
  }

  trucksOn(road, time_s) {
    if (time_s === null) return sum(this.byType[road.index].map(x => x[1]));
    return this.entered[cellOf(road, time_s)];
  }

  // For the whole run, that of the slowest period. Null where nothing was measured.
  traffic(road, time_s) {
    const first = road.index * data.periods.count;
    let cell = time_s === null ? first : cellOf(road, time_s);
    for (let x = first; time_s === null && x < first + data.periods.count; x++) {
      if ((this.speed_pct[x] || Infinity) < (this.speed_pct[cell] || Infinity)) cell = x;
    }
    const [speed_pct, veh_per_h] = [this.speed_pct[cell], this.veh_per_h[cell]];
    return speed_pct ? { speed_pct, veh_per_h, period: cell - first } : null;
  }

  // The kind is "gate" or "plug" for those waiting, or "charging". For the whole run, the most.
  queue(place, kind, time_s) {
    const own = this.queues.find(x => x.place === place && x.kind === kind);
    if (!own) return 0;
    if (time_s === null) return own.trucks.reduce((a, b) => Math.max(a, b), 0);
    return own.trucks[lastUpTo(own.times_s, time_s)] ?? 0;
  }

  // Each trip that is under way, with its `road` while it drives, or else the `place` it is at.
  trucksAt(time_s) {
    return this.trips
      .filter(x => x.times_s[0] <= time_s && time_s < x.until_s)
      .map(trip => {
        const { route, times_s } = trip,
          i = lastUpTo(times_s, time_s);
        if (i >= route.length) return { trip, place: trip.to };
        if (route[i] === OUT_OF_SIGHT) return { trip };
        const road = roads[route[i]],
          share = (time_s - times_s[i]) / (times_s[i + 1] - times_s[i]);
        return { trip, road, position: road.at(share, roads[route[i + 1]]) };
      });
  }
}

const plans = data.plans.map(own => new Plan(own));

function periodOf(time_s) {
  const { start_s, length_s, count } = data.periods;
  return clamp(Math.floor((time_s - start_s) / length_s), 0, count - 1);
}

function cellOf(road, time_s) {
  return road.index * data.periods.count + periodOf(time_s);
}

// The index of the last of the sorted values that is at most `limit`, or -1.
function lastUpTo(values, limit) {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function sum(values) {
  return values.reduce((a, b) => a + b, 0);
}
