// The timeline: a row for each button that was pressed, a curve for each value, and the findings.
// Times are in microseconds; a row of an untimed table counts as one.

const INK = { text: "#1f2328", faint: "#656d76", rule: "#d0d7de", band: "#f3f5f8" };
const TONE = { pressed: "#2da44e", curve: "#0b4f9e", error: "#cf222e", warning: "#d4a72c" };
const RULER = 22;
const ROW = 18;
const CURVE = 72;
const CLOSEST = 200;

/** How many of the sorted numbers are at most `limit`. */
function upTo(sorted, limit) {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Timeline {
  /** `onHover` and `onPick` are given a port and the index of one of its frames. */
  constructor(canvas, ports, onHover, onPick) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
    this.timed = canvas.dataset.timed === "true";
    this.start = Number(canvas.dataset.from);
    this.end = Math.max(Number(canvas.dataset.to), this.start + 1);
    this.rows = ports.flatMap((port) => this.rowsOf(port, ports.length > 1));
    this.height = RULER;
    for (const row of this.rows) {
      row.top = this.height;
      this.height += row.height;
    }
    canvas.style.height = `${this.height}px`;
    this.listen(onHover, onPick);
    this.view(this.start, this.end - this.start);
    new ResizeObserver(() => this.draw()).observe(canvas);
  }

  rowsOf(port, several) {
    const row = (title, height, paint) => ({ port, title, height, paint });
    const ticks = (times, tone, width) => (top) => this.ticks(times, tone, width, top);
    const rows = [row(several ? `port ${port.id}` : "frames", ROW, ticks(port.times, INK.rule, 1))];
    for (const severity of ["error", "warning"]) {
      const frames = port.faulty[severity];
      const times = frames.map((index) => port.times[index]);
      if (frames.length) {
        rows.push({ ...row(`${severity}s`, ROW, ticks(times, TONE[severity], 3)), frames, times });
      }
    }
    for (const [button, edges] of port.buttons) {
      if (edges.length) rows.push(row(button, ROW, (top) => this.bars(edges, top)));
    }
    for (const [name, curve] of port.curves) {
      rows.push(row(name, CURVE, (top) => this.curve(curve, top)));
    }
    return rows;
  }

  view(from, span) {
    const whole = this.end - this.start;
    this.span = Math.min(whole, Math.max(span, CLOSEST));
    this.from = Math.max(this.start, Math.min(from, this.end - this.span));
    this.draw();
  }

  /** About a time that stays where it is: by default the chosen frame's, if that is in view. */
  zoom(factor, about = this.sees(this.chosen) ? this.chosen : this.from + this.span / 2) {
    const span = Math.max(this.span * factor, CLOSEST);
    this.view(about - ((about - this.from) * span) / this.span, span);
  }

  choose(time) {
    this.chosen = time;
    this.view(this.sees(time) ? this.from : time - this.span / 2, this.span);
  }

  sees(time) {
    return time >= this.from && time <= this.from + this.span;
  }

  x(time) {
    return this.left + ((time - this.from) / this.span) * this.width;
  }

  time(x) {
    return this.from + ((x - this.left) / this.width) * this.span;
  }

  /** The nearest frame; in a row of findings, the nearest that has one. */
  frameAt({ offsetX, offsetY }) {
    const row = this.rows.findLast((one) => one.top <= offsetY) ?? this.rows[0];
    const times = row.times ?? row.port.times;
    const time = this.time(offsetX);
    const next = Math.min(upTo(times, time), times.length - 1);
    // A state lasts until the next frame, so that one must be right under the pointer to win.
    const reach = row.times ? Math.abs(time - times[next - 1]) : (3 * this.span) / this.width;
    const index = next > 0 && times[next] - time > reach ? next - 1 : next;
    return [row.port, row.frames ? row.frames[index] : index];
  }

  listen(onHover, onPick) {
    const canvas = this.canvas;
    let grip = null;
    canvas.onpointerdown = (event) => {
      grip = { x: event.offsetX, from: this.from, moved: false };
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      if (grip && (grip.moved ||= Math.abs(event.offsetX - grip.x) > 3)) {
        this.view(grip.from - ((event.offsetX - grip.x) / this.width) * this.span, this.span);
      }
      onHover(...this.frameAt(event));
    };
    canvas.onpointerup = (event) => {
      if (grip && !grip.moved) onPick(...this.frameAt(event));
      grip = null;
    };
    canvas.onpointercancel = () => (grip = null);
    canvas.onwheel = (event) => {
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        this.zoom(2 ** Math.max(-1, Math.min(1, event.deltaY / 100)), this.time(event.offsetX));
      }
    };
    canvas.onkeydown = (event) => {
      const step = { ArrowLeft: -0.2, ArrowRight: 0.2 }[event.key];
      const factor = { "+": 0.5, "=": 0.5, "-": 2 }[event.key];
      if (step) this.view(this.from + step * this.span, this.span);
      if (factor) this.zoom(factor);
    };
  }

  draw() {
    const { canvas, pen } = this;
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = this.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "12px system-ui, sans-serif";
    pen.textBaseline = "middle";
    this.left = 12 + Math.ceil(Math.max(...this.rows.map((row) => pen.measureText(row.title).width)));
    this.width = Math.max(1, canvas.clientWidth - this.left - 2);
    this.ruler();
    for (const row of this.rows) {
      this.text(row.title, 0, row.top + row.height / 2, INK.text);
      this.box(this.left, row.top + 1, this.width, row.height - 2, INK.band);
      row.paint(row.top);
    }
    if (this.sees(this.chosen)) {
      this.box(Math.floor(this.x(this.chosen)), RULER - 4, 1, this.height, INK.text);
    }
  }

  ruler() {
    const least = Math.max(1, (this.span * 90) / this.width);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].map((digit) => digit * power).find((round) => round >= least);
    const places = Math.max(0, 6 - Math.floor(Math.log10(step)));
    for (let time = Math.ceil(this.from / step) * step; this.sees(time); time += step) {
      const x = Math.floor(this.x(time));
      const label = this.timed ? `${(time / 1e6).toFixed(places)} s` : `row ${time}`;
      this.box(x, 4, 1, RULER - 4, INK.rule);
      if (x + 4 + this.pen.measureText(label).width <= this.left + this.width) {
        this.text(label, x + 4, 11, INK.faint);
      }
    }
  }

  /** Gives each pixel, and how many of the times come before it and before the next. */
  eachPixel(times, paint) {
    let before = upTo(times, this.from - 0.5);
    for (let x = this.left; x < this.left + this.width; x++) {
      const after = upTo(times, this.time(x + 1));
      paint(x, before, after);
      before = after;
    }
  }

  ticks(times, tone, width, top) {
    this.eachPixel(times, (x, before, after) => {
      if (after > before) this.box(x - (width >> 1), top + 3, width, ROW - 6, tone);
    });
  }

  /** `edges` has the times of presses and releases in turn. Paler where it was held only in part. */
  bars(edges, top) {
    this.eachPixel(edges, (x, before, after) => {
      let since = this.time(x);
      let held = 0;
      for (let edge = before; edge <= after; edge++) {
        const until = edge < after ? edges[edge] : this.time(x + 1);
        held += edge % 2 ? until - since : 0;
        since = until;
      }
      if (held > 0 || after > before) {
        this.pen.globalAlpha = 0.35 + 0.65 * Math.min(1, Math.max(0, (held * this.width) / this.span));
        this.box(x, top + 3, 1, ROW - 6, TONE.pressed);
      }
    });
    this.pen.globalAlpha = 1;
  }

  /** Each pixel spans all the values that fall in it. A value that was not read is NaN. */
  curve({ times, values, least, greatest }, top) {
    const share = (value) => (greatest > least ? (value - least) / (greatest - least) : 1);
    const y = (value) => Math.round(top + CURVE - 7 - share(value) * (CURVE - 14));
    this.eachPixel(times, (x, before, after) => {
      let low = Infinity;
      let high = -Infinity;
      for (let i = Math.max(0, before - 1); i < after; i++) {
        if (values[i] < low) low = values[i];
        if (values[i] > high) high = values[i];
      }
      if (low <= high) this.box(x, y(high) - 1, 1, y(low) - y(high) + 2, TONE.curve);
    });
    if (least > greatest) return;
    this.pen.textAlign = "right";
    this.text(greatest, this.left - 4, top + 9, INK.faint);
    if (least < greatest) this.text(least, this.left - 4, top + CURVE - 9, INK.faint);
    this.pen.textAlign = "left";
  }

  box(x, y, width, height, colour) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  text(text, x, y, colour) {
    this.pen.fillStyle = colour;
    this.pen.fillText(text, x, y);
  }
}
