// The time slider and its buttons. `time_s` is null while the map shows the whole run.

const PACES = [10, 30, 60, 120, 300, 600, 1800];
const LONGEST_PLAY_S = 150; // The pace at first is the slowest that plays the run in this time.
const SLIDER_STEPS_S = [1, 5, 10, 30, 60, 300],
  MOST_SLIDER_STEPS = 1000;

class Clock {
  time_s = null;
  frame = null;

  constructor(parts, onChange) {
    Object.assign(this, { parts, onChange });
    const { slider, play, pace, whole } = parts;
    const min = data.periods.start_s,
      span_s = data.end_s - min;
    const step = SLIDER_STEPS_S.find(x => span_s / x <= MOST_SLIDER_STEPS) ?? SLIDER_STEPS_S.at(-1);
    [this.start_s, this.end_s] = [min, min + step * Math.ceil(span_s / step)];
    Object.assign(slider, { min, max: this.end_s, step });
    pace.append(...PACES.map(x => new Option(`${figure(x)}×`, x)));
    pace.value = PACES.find(x => span_s / x <= LONGEST_PLAY_S) ?? PACES.at(-1);
    slider.addEventListener("input", () => this.stopAt(slider.valueAsNumber));
    whole.addEventListener("click", () => this.stopAt(null));
    play.addEventListener("click", () => this.toggle());
    this.show();
  }

  toggle() {
    if (this.frame) return this.stopAt(Math.floor(this.time_s));
    if (this.time_s === null || this.time_s >= this.end_s) this.time_s = this.start_s;
    let last_ms;
    const advance = now_ms => {
      // A hidden tab gets no frames, and is not to leap ahead when it is shown again.
      const passed_s = Math.min(now_ms - (last_ms ?? now_ms), 250) / 1000;
      last_ms = now_ms;
      this.time_s += passed_s * this.parts.pace.value;
      if (this.time_s >= this.end_s) return this.stopAt(this.end_s);
      this.frame = requestAnimationFrame(advance);
      this.show();
      this.onChange();
    };
    this.frame = requestAnimationFrame(advance);
    this.show();
  }

  stopAt(time_s) {
    cancelAnimationFrame(this.frame);
    [this.frame, this.time_s] = [null, time_s];
    this.show();
    this.onChange();
  }

  show() {
    const { slider, play, whole, text } = this.parts,
      isWhole = this.time_s === null;
    slider.value = this.time_s ?? this.start_s;
    slider.ariaValueText = text.textContent = isWhole
      ? `${clockText(this.start_s, false)}–${clockText(this.end_s, false)}`
      : clockText(this.time_s, true);
    // Setting the same text anew for every frame would swallow a click on it.
    const label = this.frame ? "Pause" : "Play";
    if (play.textContent !== label) play.textContent = label;
    whole.disabled = isWhole;
  }
}
