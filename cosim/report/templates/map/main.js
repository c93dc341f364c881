// Join the controls to the layers. Every change asks for a frame, and the frame draws what is due.

const MOST_ROADS_REDRAWN_LIVE = 3000,
  SETTLE_MS = 200;

const part = name => document.getElementById(`map-${name}`);
const map = document.getElementById("map");
const corners = some =>
  some.flatMap(({ box }) => [
    [box.left, box.bottom],
    [box.right, box.top],
  ]);
const placePoints = data.places.map(x => x.xy);
const camera = new Camera(
  boxOf([
    ...corners(roads.filter(road => plans.some(x => x.trucksOn(road, null)))),
    ...placePoints,
  ]),
  boxOf([...corners(roads), ...placePoints]),
);
const clock = new Clock(
  {
    slider: part("time"),
    play: part("play"),
    pace: part("pace"),
    whole: part("whole"),
    text: part("clock"),
  },
  askForFrame,
);
const hiddenTypes = new Set();
let pointer = null,
  frame = null,
  view,
  drawnRoads,
  names,
  viewWas,
  roadsWere,
  drawnFrom,
  settling = null;

function askForFrame() {
  frame ??= requestAnimationFrame(draw);
}

// Many roads take too long to draw for each step of a drag, so their picture moves until it ends.
function cameraMoved() {
  if (drawnRoads?.size > MOST_ROADS_REDRAWN_LIVE) {
    clearTimeout(settling);
    settling = setTimeout(() => {
      settling = null;
      askForFrame();
    }, SETTLE_MS);
  }
  askForFrame();
}

function draw() {
  frame = null;
  part("roads").style.transform = settling ? camera.transformFrom(drawnFrom) : "";
  if (settling) return drawPlaces(camera.contextOf(part("top")), camera);
  const kind = map.querySelector("[name=view]:checked").value,
    time_s = clock.time_s;
  const [plan, against] = ["plan", "against"].map(x => plans[part(x).selectedIndex]);
  const shown = kind === "difference" ? [plan, against] : [plan];
  const period = time_s === null ? "whole" : kind === "flows" ? "any" : periodOf(time_s);
  const viewIs = [
    kind,
    ...shown.map(x => plans.indexOf(x)),
    period,
    camera.boldness,
    ...hiddenTypes,
  ].join();
  if (viewIs !== viewWas) {
    view = VIEWS[kind]({ plan, against, hiddenTypes, time_s }, camera.boldness);
    part("against").parentElement.hidden = kind !== "difference";
    showKey([...view.key, ...markerKey(kind, shown, time_s)]);
  }
  const context = camera.contextOf(part("top"));
  const roadsAre = [
    viewIs,
    camera.x,
    camera.y,
    camera.scale,
    camera.width,
    camera.height,
    devicePixelRatio,
  ].join();
  if (roadsAre !== roadsWere) {
    drawnRoads = drawRoads(camera.contextOf(part("roads")), camera, view);
    drawnFrom = { ...camera };
    names = arrangeNames(context, camera, drawnRoads, time_s === null ? [] : shown);
    // Paler under the trucks, which may have the same colours.
    part("roads").style.opacity = time_s === null ? 1 : kind === "flows" ? 0.5 : 0.8;
  }
  [viewWas, roadsWere] = [viewIs, roadsAre];
  drawTop(context, kind, shown, time_s);
}

function drawTop(context, kind, shown, time_s) {
  const playing = time_s === null ? [] : shown;
  const trucks = playing.flatMap((plan, i) =>
    plan
      .trucksAt(time_s)
      .filter(x => kind !== "flows" || !hiddenTypes.has(x.trip.type))
      .map(x => ({
        ...x,
        plan,
        color: shown.length > 1 ? PLAN_COLORS[i] : data.types[x.trip.type].color,
      })),
  );
  drawQueues(context, camera, playing, time_s);
  drawNames(context, names, playing, time_s);
  const drawnTrucks = drawTrucks(context, camera, trucks, drawnRoads);
  const picked = pointer && pick(pointer.point, pointer.reach_px, camera, drawnRoads, drawnTrucks);
  if (picked?.line) {
    context.globalAlpha = 0.35;
    drawLine(context, picked.line, INK, picked.width + 3);
    context.globalAlpha = 1;
  }
  drawPlaces(context, camera);
  drawScale(context, camera);
  if (pointer?.hasCross) {
    const [x, y] = pointer.point;
    drawLine(
      context,
      [
        [x - 7, y],
        [x + 7, y],
        [x, y],
        [x, y - 7],
        [x, y + 7],
      ],
      INK,
      1,
    );
  }
  part("readout").hidden = !picked;
  if (picked)
    showReadout(part("readout"), describe(picked, shown, trucks, time_s), pointer.point, camera);
}

function start() {
  const isComparison = data.against !== null;
  for (const [name, index] of [
    ["plan", 0],
    ["against", data.against ?? 0],
  ]) {
    part(name).append(...plans.map(x => new Option(x.valid ? x.name : `${x.name} (invalid)`)));
    part(name).selectedIndex = index;
    part(name).parentElement.hidden = !isComparison;
  }
  map.querySelector("[value=difference]").parentElement.hidden = !isComparison;
  map.querySelector(isComparison ? "[value=difference]" : "[value=flows]").checked = true;
  map.addEventListener("change", ({ target }) => {
    if (target.type === "checkbox")
      hiddenTypes[target.checked ? "delete" : "add"](Number(target.value));
    askForFrame();
  });
  const buttons = {
    in: () => camera.zoom(ZOOM_STEP),
    out: () => camera.zoom(1 / ZOOM_STEP),
    fit: () => camera.fit(),
  };
  for (const [name, action] of Object.entries(buttons)) {
    part(name).addEventListener("click", () => {
      action();
      cameraMoved();
    });
  }
  listenForGestures(part("top"), camera, {
    move: cameraMoved,
    play: () => clock.toggle(),
    point(at) {
      pointer = at;
      askForFrame();
    },
  });
  const resize = () => {
    camera.resize(part("frame").clientWidth, part("frame").clientHeight);
    askForFrame();
  };
  map.hidden = false;
  resize();
  new ResizeObserver(resize).observe(part("frame"));
}

start();
