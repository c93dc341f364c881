// The roads' shapes, in metres with north up, and the points along them.

const data = JSON.parse(document.getElementById("map-data").textContent);
const OUT_OF_SIGHT = -1; // In a route, a stop at a charger or a road that the map leaves out.
const HEADINGS = ["east", "north", "west", "south"];

class Road {
  constructor(index) {
    const all = data.roads,
      steps = all.shapes[index];
    this.index = index;
    this.id = all.ids[index];
    this.name = all.names[all.name_of[index]];
    this.points = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      this.points.push([(x += steps[i]) / 10, (y += steps[i + 1]) / 10]);
    }
    this.box = boxOf(this.points);
    this.outwards = this.points.map((point, i) => {
      const before = unit(this.points[i - 1] ?? point, point);
      const after = unit(point, this.points[i + 1] ?? point);
      const [x, y] = unit([0, 0], [before[0] + after[0], before[1] + after[1]]);
      return [all.side * y, -all.side * x];
    });
    let drawn_m = 0;
    this.along_m = this.points.map((x, i) => (drawn_m += distance(this.points[i - 1] ?? x, x)));
  }

  get heading() {
    const [x, y] = unit(this.points[0], this.points.at(-1));
    return `${HEADINGS[(Math.round(Math.atan2(y, x) / (Math.PI / 2)) + 4) % 4]}bound`;
  }

  // On the screen, `offset` pixels towards the side on which it drives.
  line(camera, offset) {
    return this.points.map((point, i) => camera.toScreen(point, this.outwards[i], offset));
  }

  // The point and the way outwards at a share of the way to `next`, across the junction.
  at(share, next) {
    const length_m = this.along_m.at(-1),
      last = this.points.length - 1;
    const gap_m = next ? distance(this.points[last], next.points[0]) : 0;
    const into_m = share * (length_m + gap_m);
    let i = this.along_m.findIndex(x => x > into_m),
      to = [this, i],
      part;
    if (i > 0) {
      part = (into_m - this.along_m[i - 1]) / (this.along_m[i] - this.along_m[i - 1]);
    } else {
      [i, to, part] = [
        last + 1,
        next ? [next, 0] : [this, last],
        (into_m - length_m) / (gap_m || 1),
      ];
    }
    return ["points", "outwards"].map(x => between(this[x][i - 1], to[0][x][to[1]], part));
  }
}

const roads = data.roads.ids.map((_, index) => new Road(index));

function distance(a, b) {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

function unit(a, b) {
  const length = distance(a, b) || 1;
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

function between(a, b, share) {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

function distanceToLine(point, line) {
  let least = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]],
      [x, y] = unit(a, b);
    const along = ((point[0] - a[0]) * x + (point[1] - a[1]) * y) / (distance(a, b) || 1);
    least = Math.min(least, distance(point, between(a, b, clamp(along, 0, 1))));
  }
  return least;
}

function boxOf(points) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const [x, y] of points) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.bottom, box.top] = [Math.min(box.bottom, y), Math.max(box.top, y)];
  }
  return box;
}

function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}
