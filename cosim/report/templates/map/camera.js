// Which part of the network is in view. The screen is in CSS pixels from the frame's top left.

const MARGIN_PX = 36;
const CLOSEST_PX_PER_M = 4;

class Camera {
  // It starts on `home`, and cannot leave `limits`.
  constructor(home, limits) {
    Object.assign(this, { home, limits, isHome: true });
  }

  resize(width, height) {
    Object.assign(this, { width, height });
    if (this.isHome) this.fit();
  }

  fit() {
    const { left, right, bottom, top } = this.home;
    [this.x, this.y] = [(left + right) / 2, (bottom + top) / 2];
    [this.scale, this.isHome] = [this.scaleFor(this.home), true];
  }

  scaleFor({ left, right, bottom, top }) {
    const [across, down] = [this.width, this.height].map(x => Math.max(x - 2 * MARGIN_PX, 1));
    return Math.min(across / (right - left), down / (top - bottom), CLOSEST_PX_PER_M);
  }

  pan(right, down) {
    this.x = clamp(this.x - right / this.scale, this.limits.left, this.limits.right);
    this.y = clamp(this.y + down / this.scale, this.limits.bottom, this.limits.top);
    this.isHome = false;
  }

  // What lies under the point stays there. Gives false at the end of the zoom's range.
  zoom(factor, [x, y] = this.middle) {
    const before = this.scale;
    this.scale = clamp(before * factor, this.scaleFor(this.limits) / 2, CLOSEST_PX_PER_M);
    const grown = this.scale / before - 1;
    this.pan(grown * (this.width / 2 - x), grown * (this.height / 2 - y));
    return grown !== 0;
  }

  get middle() {
    return [this.width / 2, this.height / 2];
  }

  // Lines are finer on a small screen or a dense network, and grow a little with the zoom.
  get boldness() {
    const size = clamp(
      Math.min(this.width / 560, this.height / 560, (2000 / roads.length) ** 0.25),
      0.65,
      1,
    );
    return size * clamp((this.scale / this.scaleFor(this.home)) ** 0.3, 0.6, 1.8);
  }

  toScreen(point, outwards = [0, 0], offset = 0) {
    return [
      this.width / 2 + (point[0] - this.x) * this.scale + offset * outwards[0],
      this.height / 2 - (point[1] - this.y) * this.scale - offset * outwards[1],
    ];
  }

  // The CSS transform that brings a picture drawn from `earlier` to where it now belongs.
  transformFrom(earlier) {
    const [x, y] = this.toScreen([earlier.x, earlier.y]).map((z, i) => z - this.middle[i]);
    return `translate(${x}px, ${y}px) scale(${this.scale / earlier.scale})`;
  }

  sees(box) {
    const [across, down] = this.middle.map(x => (x + MARGIN_PX) / this.scale);
    return (
      box.right > this.x - across &&
      box.left < this.x + across &&
      box.top > this.y - down &&
      box.bottom < this.y + down
    );
  }

  // A blank context of the frame's size, as sharp as the screen.
  contextOf(canvas) {
    const [width, height] = [this.width, this.height].map(x => Math.round(x * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d");
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, this.width + 1, this.height + 1);
    context.lineCap = context.lineJoin = "round";
    return context;
  }
}
