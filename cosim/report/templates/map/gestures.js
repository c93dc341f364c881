// Mouse, touch and keyboard, turned into moves of the camera and a point to read.

const MOUSE_REACH_PX = 10,
  FINGER_REACH_PX = 22,
  KEYBOARD_REACH_PX = 40;
const TAP_PX = 6,
  KEY_STEP_PX = 40,
  ZOOM_STEP = 1.6;
const SCROLLING_MS = 300;

// `on.move` follows a change of the camera, and `on.point` takes what to read, or null.
function listenForGestures(canvas, camera, on) {
  const pressed = new Map();
  let travelled_px = 0,
    scrolled_ms = -Infinity;
  const pointOf = event => {
    const frame = canvas.getBoundingClientRect();
    return [event.clientX - frame.left, event.clientY - frame.top];
  };
  const read = event =>
    on.point({
      point: pointOf(event),
      reach_px: event.pointerType === "touch" ? FINGER_REACH_PX : MOUSE_REACH_PX,
    });
  const listen = (name, listener) => canvas.addEventListener(name, listener, { passive: false });

  listen("pointerdown", event => {
    if (event.button) return;
    canvas.setPointerCapture(event.pointerId);
    travelled_px = pressed.size ? Infinity : 0;
    pressed.set(event.pointerId, pointOf(event));
  });
  listen("pointermove", event => {
    const [before, now] = [pressed.get(event.pointerId), pointOf(event)];
    if (!before) return read(event);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    pressed.set(event.pointerId, now);
    travelled_px += distance(before, now);
    if (other)
      camera.zoom(
        (distance(now, other) || 1) / (distance(before, other) || 1),
        between(before, other, 0.5),
      );
    camera.pan(...[0, 1].map(i => (now[i] - before[i]) / pressed.size));
    on.point(null);
    on.move();
  });
  listen(
    "pointerup",
    event => pressed.delete(event.pointerId) && travelled_px < TAP_PX && read(event),
  );
  listen("pointercancel", event => pressed.delete(event.pointerId));
  listen("pointerleave", event => event.pointerType !== "touch" && on.point(null));
  listen("blur", () => on.point(null));
  listen("dblclick", event => camera.zoom(ZOOM_STEP, pointOf(event)) && on.move());

  // A reader who is scrolling down the page is not to be caught by the map on the way.
  addEventListener(
    "wheel",
    event => {
      if (!event.defaultPrevented) scrolled_ms = event.timeStamp;
    },
    { passive: true },
  );
  listen("wheel", event => {
    if (event.timeStamp - scrolled_ms < SCROLLING_MS && !event.ctrlKey) return;
    // A pinch on a touchpad comes as small turns of the wheel with Ctrl.
    const turned = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 5 : 1);
    const hasZoomed = camera.zoom(ZOOM_STEP ** clamp(-turned / 200, -1, 1), pointOf(event));
    if (hasZoomed || turned < 0 || event.ctrlKey) event.preventDefault();
    on.move();
  });

  listen("keydown", event => {
    const step = event.shiftKey ? KEY_STEP_PX / 10 : KEY_STEP_PX;
    const action = {
      ArrowLeft: () => camera.pan(step, 0),
      ArrowRight: () => camera.pan(-step, 0),
      ArrowUp: () => camera.pan(0, step),
      ArrowDown: () => camera.pan(0, -step),
      "+": () => camera.zoom(ZOOM_STEP),
      "=": () => camera.zoom(ZOOM_STEP),
      "-": () => camera.zoom(1 / ZOOM_STEP),
      0: () => camera.fit(),
      " ": on.play,
      Escape: () => on.point(null),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (![" ", "Escape"].includes(event.key)) {
      on.point({ point: camera.middle, reach_px: KEYBOARD_REACH_PX, hasCross: true });
    }
    action();
    on.move();
  });
}
