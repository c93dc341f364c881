// What the roads show. A view gives each road's bands, as [colour, width] from the middle of the
// street outwards, and the rows of its key. Text only ever reaches the page as text.

const INK = "#22272e",
  GREY = "#8b939d",
  QUEUE_COLOR = "#b3261e";
const PLAN_COLORS = ["#0072b2", "#e69f00"];
const WIDEST_PX = 9,
  NARROWEST_PX = 1.5;
const LEAST_SCALE = 4; // In trucks. A difference of one is not to look like a flood.

const VIEWS = {
  flows({ plan, hiddenTypes }, boldness) {
    // One scale for all plans, so that they can be compared by eye.
    const widthOf = widthScale(mostOnARoad, boldness);
    const types = data.types.map(({ name, color }, type) => {
      const box = element("input", {
        type: "checkbox",
        value: type,
        checked: !hiddenTypes.has(type),
      });
      box.style.accentColor = color;
      return element("label", {}, box, swatch(color, 4), name);
    });
    return {
      bands(road) {
        const shown = plan.byType[road.index].filter(([type]) => !hiddenTypes.has(type));
        const total = sum(shown.map(x => x[1]));
        return shown.map(([type, x]) => [data.types[type].color, (widthOf(total) * x) / total]);
      },
      key: [
        ["Trucks over the whole run", ...widthKey(mostOnARoad, widthOf)],
        ["Type", ...types],
      ],
    };
  },

  congestion({ plan, time_s }, boldness) {
    const widthOf = speed => 1.3 * speed.width * boldness;
    const when = time_s === null ? "in the slowest interval" : periodText(periodOf(time_s));
    return {
      bands(road) {
        const traffic = plan.traffic(road, time_s);
        const speed = traffic && data.speeds.find(x => traffic.speed_pct >= x.least_pct);
        return speed ? [[speed.color, widthOf(speed)]] : [];
      },
      key: [
        [
          `Share of free-flow speed, ${when}`,
          ...data.speeds.map(x => keyItem(swatch(x.color, widthOf(x)), x.label)),
        ],
      ],
    };
  },

  difference({ plan, against, time_s }, boldness) {
    const gap = (road, at_s) => plan.trucksOn(road, at_s) - against.trucksOn(road, at_s);
    const isUsed = road => plan.trucksOn(road, time_s) + against.trucksOn(road, time_s) > 0;
    // While the time runs the scale stands still, so that widths can be compared over it.
    const gaps =
      time_s === null
        ? roads.map(road => gap(road, null))
        : plan.entered.map((x, cell) => x - against.entered[cell]);
    const most = gaps.reduce((a, b) => Math.max(a, Math.abs(b)), LEAST_SCALE);
    const widthOf = widthScale(most, boldness);
    const when = time_s === null ? "over the whole run" : periodText(periodOf(time_s));
    const differing = roads.filter(road => gap(road, time_s)).length;
    const used = roads.filter(isUsed).length;
    return {
      bands(road) {
        const more = gap(road, time_s);
        if (!more) return isUsed(road) ? [[GREY, 1]] : [];
        return [[PLAN_COLORS[more > 0 ? 0 : 1], widthOf(Math.abs(more))]];
      },
      key: [
        [
          used
            ? `The plans differ on ${figure(differing)} of their ${figure(used)} roads, ${when}`
            : `No truck of either plan enters a road, ${when}`,
          ...[plan, against].map((x, i) =>
            keyItem(swatch(PLAN_COLORS[i], 4), `more under ${x.name}`),
          ),
          keyItem(swatch(GREY, 1), "the same"),
        ],
        ["Difference in trucks", ...widthKey(most, widthOf)],
      ],
    };
  },
};

const mostOnARoad = plans.reduce(
  (most, plan) => roads.reduce((x, road) => Math.max(x, plan.trucksOn(road, null)), most),
  LEAST_SCALE,
);

function widthScale(most, boldness) {
  return trucks => Math.max((WIDEST_PX * boldness * trucks) / most, NARROWEST_PX);
}

function widthKey(most, widthOf) {
  const trucks = new Set([most / 5, most / 2, most].map(x => Math.max(roundBelow(x), 1)));
  return [...trucks].map(x => keyItem(swatch(GREY, widthOf(x)), figure(x)));
}

// The greatest of 1, 2, 5, 10, 20 and so on that is at most the value.
function roundBelow(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find(x => x * power <= value) ?? 1);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// `shape` is a line's width, or a marker's class.
function swatch(color, shape) {
  const made = element("span", { className: "swatch" });
  made.style.background = color;
  if (typeof shape === "number") made.style.height = `${shape}px`;
  else made.classList.add(shape);
  return made;
}

function keyItem(mark, text) {
  return element("span", {}, mark, text);
}

function figure(value) {
  return value.toLocaleString("en-US", { maximumFractionDigits: 1 });
}

function clockText(time_s, withSeconds = time_s % 60 !== 0) {
  const parts = [time_s / 3600, (time_s / 60) % 60, ...(withSeconds ? [time_s % 60] : [])];
  return parts.map(x => String(Math.floor(x)).padStart(2, "0")).join(":");
}

function periodText(period) {
  const begin_s = data.periods.start_s + period * data.periods.length_s;
  return `${clockText(begin_s)} to ${clockText(begin_s + data.periods.length_s)}`;
}
