// The key under the map: a view's own rows, and those of the markers.

function markerKey(kind, shown, time_s) {
  const has = test => data.places.some(test),
    dot = (color, text) => keyItem(swatch(color, "dot"), text);
  const rows = [
    [
      "Places",
      has(x => !x.gate && !x.charger) && keyItem(swatch("white", "place"), "origin or destination"),
      has(x => x.gate) && keyItem(swatch("white", "gate"), "gate"),
      has(x => x.charger) && keyItem(swatch(CHARGER_COLOR, "charger"), "charger"),
      ...(time_s !== null && has(x => x.gate || x.charger) ? shown : []).map((plan, i) =>
        shown.length > 1
          ? keyItem(swatch(PLAN_COLORS[i], "queue"), `queue under ${plan.name}`)
          : keyItem(swatch(QUEUE_COLOR, "queue"), "queue, by area"),
      ),
    ],
  ];
  if (time_s !== null && shown[0].trips.length) {
    const colors =
      kind === "difference"
        ? shown.map((x, i) => ({ name: x.name, color: PLAN_COLORS[i] }))
        : data.types;
    const hasEmpty = shown.some(plan => plan.trips.some(x => !x.loaded));
    rows.push([
      "Trucks",
      ...colors.map(x => dot(x.color, x.name)),
      hasEmpty && dot("white", "empty"),
    ]);
  }
  return rows.map(row => row.filter(Boolean));
}

function showKey(rows) {
  const focused = part("key").querySelector(":focus")?.value;
  part("key").replaceChildren(
    ...rows.map(([title, ...items]) => element("div", {}, element("strong", {}, title), ...items)),
  );
  if (focused) part("key").querySelector(`[value="${focused}"]`)?.focus();
}
