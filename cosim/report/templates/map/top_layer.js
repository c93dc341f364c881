// The upper canvas: trucks, places with their queues, and the scale.

const CHARGER_COLOR = "#1b9e77",
  PAPER = "#fafbfc";
const MARKER_PX = 6,
  LONGEST_QUEUE_PX = 24; // Radii.
const LEAST_QUEUE_SCALE = 10; // In trucks. A queue of two is not to look like a jam.

const longestQueue = plans
  .flatMap(plan => plan.queues.map(x => waitingAt(x.place, plan, null)))
  .reduce((a, b) => Math.max(a, b), LEAST_QUEUE_SCALE);

// Gives the trucks that it drew, each with its `point`.
function drawTrucks(context, camera, trucks, drawnRoads) {
  const radius = 3.2 * camera.boldness,
    drawn = [];
  for (const truck of trucks.filter(x => drawnRoads.has(x.road))) {
    const point = camera.toScreen(
      ...truck.position,
      Math.max(drawnRoads.get(truck.road).offset, radius),
    );
    const [fillStyle, strokeStyle] = truck.trip.loaded
      ? [truck.color, INK]
      : ["white", truck.color];
    Object.assign(context, { fillStyle, strokeStyle, lineWidth: truck.trip.loaded ? 0.8 : 1.6 });
    context.beginPath();
    context.arc(...point, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
    drawn.push({ ...truck, point });
  }
  return drawn;
}

function waitingAt(place, plan, time_s) {
  return plan.queue(place, "gate", time_s) + plan.queue(place, "plug", time_s);
}

// The marker covers the middle, so the queue is the area of the ring around it.
function queueRadius(waiting, camera) {
  return Math.hypot(
    MARKER_PX,
    camera.boldness * LONGEST_QUEUE_PX * Math.sqrt(waiting / longestQueue),
  );
}

// Two plans have half of the disc each.
function drawQueues(context, camera, shown, time_s) {
  context.globalAlpha = 0.55;
  data.places.forEach((place, index) => {
    const point = camera.toScreen(place.xy),
      arc = (2 * Math.PI) / shown.length;
    for (const [i, plan] of place.gate || place.charger ? shown.entries() : []) {
      const waiting = waitingAt(index, plan, time_s);
      if (!waiting) continue;
      const radius = queueRadius(waiting, camera);
      context.fillStyle = shown.length > 1 ? PLAN_COLORS[i] : QUEUE_COLOR;
      context.beginPath();
      context.arc(...point, radius, Math.PI / 2 + i * arc, Math.PI / 2 + (i + 1) * arc);
      context.fill();
    }
  });
  context.globalAlpha = 1;
}

function drawPlaces(context, camera) {
  for (const { xy, gate, charger } of data.places) {
    const [x, y] = camera.toScreen(xy);
    context.beginPath();
    if (gate) context.rect(x - 4.5, y - 4.5, 9, 9);
    else if (charger)
      addLine(context, [
        [x - 6, y],
        [x, y - 6],
        [x + 6, y],
        [x, y + 6],
      ]);
    else context.arc(x, y, 4, 0, 2 * Math.PI);
    context.closePath();
    const fillStyle = charger ? CHARGER_COLOR : "white";
    Object.assign(context, { fillStyle, strokeStyle: INK, lineWidth: 1.5 }).fill();
    context.stroke();
  }
}

function drawScale(context, camera) {
  const length_m = roundBelow(100 / camera.scale),
    y = camera.height - 14;
  const end = 12 + length_m * camera.scale;
  drawLine(
    context,
    [
      [12, y - 4],
      [12, y],
      [end, y],
      [end, y - 4],
    ],
    INK,
    1.2,
  );
  context.textAlign = "left";
  const text = length_m < 1000 ? `${length_m} m` : `${figure(length_m / 1000)} km`;
  write(context, text, end + 6, y - 2, font(400, 12), INK);
}

function drawLine(context, points, strokeStyle, lineWidth) {
  Object.assign(context, { strokeStyle, lineWidth }).beginPath();
  addLine(context, points);
  context.stroke();
}

function write(context, text, x, y, font, fillStyle) {
  Object.assign(context, {
    font,
    fillStyle,
    strokeStyle: PAPER,
    lineWidth: 3,
    textBaseline: "middle",
  });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

function font(weight, size_px) {
  return `${weight} ${size_px}px system-ui, sans-serif`;
}
