// The lower canvas. It is drawn only when the view changes, and not for each step of the trucks.

const ROAD_COLOR = "#d3d7dc";
const MEDIAN_PX = 1.2;
const BARB_SPACING_PX = 70,
  SHORTEST_BARBED_PX = 12;
const JUNCTIONS_FROM_PX_PER_M = 0.08;

// Lanes end at a junction's rim. These are the turns that trucks took across it.
const turns = new Map();
for (const route of data.routes) {
  for (let i = 1; i < route.length; i++) {
    if (route[i - 1] === OUT_OF_SIGHT || route[i] === OUT_OF_SIGHT) continue;
    turns.set(route[i - 1] * roads.length + route[i], [roads[route[i - 1]], roads[route[i]]]);
  }
}

// Gives each road in view with its `width`, and its middle `line` as drawn.
function drawRoads(context, camera, view) {
  const [plain, strokes, barbs] = [new Path2D(), new Map(), new Map()],
    drawn = new Map();
  const pathIn = (paths, key) => paths.get(key) ?? paths.set(key, new Path2D()).get(key);
  for (const road of roads.filter(x => camera.sees(x.box))) {
    const bands = view.bands(road);
    let width = 0;
    for (const [color, band] of bands) {
      // One path for each colour and width draws far faster than one for each road.
      const path = pathIn(strokes, `${color} ${Math.ceil(4 * band) / 4}`);
      addLine(path, road.line(camera, (MEDIAN_PX + band) / 2 + width));
      width += band;
    }
    const offset = (MEDIAN_PX + (width || 1)) / 2,
      line = road.line(camera, offset);
    if (!width) addLine(plain, line);
    drawn.set(road, { road, width, offset, line, color: bands.at(-1)?.[0] ?? ROAD_COLOR });
  }
  for (const pair of camera.scale > JUNCTIONS_FROM_PX_PER_M ? turns.values() : []) {
    const [from, to] = pair.map(road => drawn.get(road));
    if (!from || !to) continue;
    const { color, width } = from.width < to.width ? from : to;
    const path = width ? pathIn(strokes, `${color} ${NARROWEST_PX}`) : plain;
    addLine(path, [from.line.at(-1), to.line[0]]);
  }
  for (const barb of barbsOf(drawn.values())) addLine(pathIn(barbs, barb.color), barb.corners);

  Object.assign(context, { strokeStyle: ROAD_COLOR, lineWidth: 1 });
  context.stroke(plain);
  const styles = [...strokes].map(([key, path]) => [...key.split(" "), path]);
  for (const [strokeStyle, width, path] of styles.sort((a, b) => a[1] - b[1])) {
    Object.assign(context, { strokeStyle, lineWidth: Number(width) }).stroke(path);
  }
  for (const [fillStyle, path] of barbs) Object.assign(context, { fillStyle }).fill(path);
  return drawn;
}

// Half arrowheads on the outer side. Long pieces come first, and keep others of their heading away.
function barbsOf(drawn) {
  const chosen = [],
    pieces = longestPieces([...drawn].filter(x => x.width && x.color !== GREY));
  for (const own of pieces.filter(x => x.length > SHORTEST_BARBED_PX)) {
    const crowds = other =>
      distance(own.middle, other.middle) < BARB_SPACING_PX && distance(own.ahead, other.ahead) < 1;
    if (!chosen.some(crowds)) chosen.push(own);
  }
  return chosen.map(({ color, width, middle, ahead: [x, y] }) => {
    const side = data.roads.side,
      rim = width / 2 - 0.5;
    const corner = ([along, out]) => [
      middle[0] + along * x - side * out * y,
      middle[1] + along * y + side * out * x,
    ];
    return {
      color,
      corners: [
        [-4.5, rim],
        [4.5, rim],
        [-4.5, rim + 4.5],
      ].map(corner),
    };
  });
}

// The longest straight piece of each drawn road, and the longest of these first.
function longestPieces(drawn) {
  return drawn
    .map(own => {
      const lengths = own.line.map((point, i) => distance(own.line[i - 1] ?? point, point));
      const length = lengths.reduce((a, b) => Math.max(a, b)),
        end = lengths.lastIndexOf(length);
      const [a, b] = [own.line[end - 1] ?? own.line[end], own.line[end]];
      return { ...own, length, middle: between(a, b, 0.5), ahead: unit(a, b) };
    })
    .sort((a, b) => b.length - a.length);
}

function addLine(path, points) {
  points.forEach(([x, y], i) => (i ? path.lineTo(x, y) : path.moveTo(x, y)));
}
