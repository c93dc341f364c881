// The names of places and streets. Each takes a spot that is still free, or is left out.

const LINE_PX = 14,
  MOST_NAMES = 60,
  LONGEST_LABEL = 26;
const SIDES = [
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
];
const INK_CELL_PX = 8;

// `queuing` holds the plans whose queues are shown. The names keep clear of the longest.
function arrangeNames(context, camera, drawnRoads, queuing) {
  const markers = data.places
    .map((place, index) => {
      const most = Math.max(0, ...queuing.map(plan => waitingAt(index, plan, null)));
      return {
        ...place,
        index,
        point: camera.toScreen(place.xy),
        radius: queueRadius(most, camera),
      };
    })
    .filter(({ xy: [x, y] }) => camera.sees({ left: x, right: x, bottom: y, top: y }));
  // A box is a middle and two half sizes. The first two are the buttons and the scale.
  const taken = [
    [camera.width, 0, 50, 125],
    [0, camera.height, 150, 30],
  ];
  taken.push(...markers.map(x => [...x.point, MARKER_PX, MARKER_PX]));
  const isFree = ([x, y, across, down]) =>
    Math.abs(x - camera.width / 2) + across < camera.width / 2 &&
    Math.abs(y - camera.height / 2) + down < camera.height / 2 &&
    !taken.some(z => Math.abs(x - z[0]) < across + z[2] && Math.abs(y - z[1]) < down + z[3]);
  const names = [],
    inkUnder = inkCounter(camera, drawnRoads);

  context.font = font(600, 12);
  for (const { name, index, point, radius } of markers.slice(0, MOST_NAMES)) {
    const texts = [shortened(name), ...queueLines(index, queuing, null)];
    const across = Math.max(...texts.map(x => context.measureText(x).width)) / 2;
    const down = (texts.length * LINE_PX) / 2;
    const [spot] = SIDES.map(([right, below]) => {
      const gap = 3 + radius / Math.hypot(right, below);
      const box = [
        point[0] + right * (across + gap),
        point[1] + below * (down + gap),
        across,
        down,
      ];
      // Beside another place, it would be read as that one's name.
      const misleads = markers.some(
        x =>
          x.index !== index &&
          x.point.every((z, i) => Math.abs(z - box[i]) < box[i + 2] + 2 * MARKER_PX + 3),
      );
      return { box, right, misleads, ink: inkUnder(box) };
    })
      .filter(x => isFree(x.box))
      .sort((a, b) => a.misleads - b.misleads || a.ink - b.ink);
    if (!spot) continue;
    taken.push(spot.box);
    const [x, y] = [spot.box[0] - spot.right * across, spot.box[1] - down + LINE_PX / 2];
    names.push({
      text: texts[0],
      place: index,
      x,
      y,
      align: ["right", "center", "left"][spot.right + 1],
    });
  }

  context.font = font(400, 11);
  const named = new Set(),
    pieces = longestPieces([...drawnRoads.values()].filter(x => x.road.name));
  for (const {
    road,
    width,
    length,
    middle,
    ahead: [dx, dy],
  } of pieces) {
    if (length < 25 || named.size === MOST_NAMES) break;
    if (named.has(road.name)) continue;
    const text = shortened(road.name),
      half = context.measureText(text).width / 2;
    const out = data.roads.side * (width / 2 + 12),
      [x, y] = [middle[0] - out * dy, middle[1] + out * dx];
    const box = [x, y, half * Math.abs(dx) + 6, half * Math.abs(dy) + 6];
    if (length < 0.8 * half || !isFree(box)) continue;
    taken.push(box);
    named.add(road.name);
    names.push({ text, x, y, align: "center", angle: Math.atan(dy / dx) });
  }
  return names;
}

// Gives a function that tells roughly how much of the coloured roads a box would cover.
function inkCounter(camera, drawnRoads) {
  const cellOf = x => Math.floor(x / INK_CELL_PX),
    inked = new Set(),
    row = cellOf(camera.width) + 1;
  for (const { line } of [...drawnRoads.values()].filter(x => x.width)) {
    for (let i = 1; i < line.length; i++) {
      const steps = Math.ceil(distance(line[i - 1], line[i]) / INK_CELL_PX);
      for (let step = 0; step < steps; step++) {
        const [x, y] = between(line[i - 1], line[i], step / steps);
        if (x >= 0 && x < camera.width) inked.add(cellOf(y) * row + cellOf(x));
      }
    }
  }
  return ([x, y, across, down]) => {
    let cells = 0;
    for (let i = cellOf(x - across); i <= cellOf(x + across); i++) {
      for (let j = cellOf(y - down); j <= cellOf(y + down); j++) cells += inked.has(j * row + i);
    }
    return cells;
  };
}

function drawNames(context, names, queuing, time_s) {
  for (const { text, place, align, x, y, angle } of names) {
    context.save();
    context.translate(x, y);
    context.rotate(angle ?? 0);
    context.textAlign = align;
    if (place === undefined) write(context, text, 0, 0, font(400, 11), "#68707a");
    else write(context, text, 0, 0, font(600, 12), INK);
    queueLines(place, queuing, time_s).forEach((line, i) => {
      write(
        context,
        line,
        0,
        (i + 1) * LINE_PX,
        font(400, 12),
        line.endsWith("waiting") ? QUEUE_COLOR : INK,
      );
    });
    context.restore();
  }
}

function queueLines(place, queuing, time_s) {
  const counts = {
    waiting: queuing.map(plan => Math.round(waitingAt(place, plan, time_s))),
    charging: queuing.map(plan => plan.queue(place, "charging", time_s)),
  };
  const some = Object.entries(counts).filter(([, trucks]) => sum(trucks));
  return some.map(([word, trucks]) => `${trucks.map(figure).join(" | ")} ${word}`);
}

function shortened(name) {
  const letters = [...name],
    half = LONGEST_LABEL / 2;
  if (letters.length <= LONGEST_LABEL) return name;
  return [...letters.slice(0, half), "…", ...letters.slice(1 - half)].join("");
}
