// Unpacks the frames that PageData wrote, and ties the timeline, findings and waveform together.
// The address holds the frame on show, as in #port1-frame75, so that links and Back work.

const $ = (selector) => document.querySelector(selector);
const canvas = $("canvas");
const figure = $("figure");
const pictureBlocks = document.querySelectorAll("script.pictures");

function element(name, properties, ...children) {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

function unpack(block) {
  const bytes = Uint8Array.from(atob(block.textContent), (char) => char.charCodeAt(0));
  const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(unzipped).json();
}

/** The frames of one port, known by their index in `times`. */
class Port {
  times = [];
  curves = new Map();
  unread = new Set();
  pictures = new Map();
  findings = new Map();
  faulty = { error: [], warning: [], any: [] };

  constructor(id, { number, buttons }) {
    this.id = id;
    this.first = number;
    this.buttons = new Map(buttons.map((button) => [button, []]));
  }

  add(gap, { pressed, values, unread, findings, picture } = {}) {
    const index = this.times.length;
    const time = (this.times.at(-1) ?? 0) + gap;
    this.times.push(time);
    if (pressed) this.change(time, pressed, values);
    if (pressed ? unread : this.unread.has(index - 1)) this.unread.add(index);
    if (picture !== undefined) this.pictures.set(index, picture);
    for (const number of findings ?? []) {
      if (!this.findings.has(number)) {
        this.findings.set(number, { article: $(`#finding${number}`), frames: [] });
      }
      const { article, frames } = this.findings.get(number);
      for (const list of [frames, this.faulty[article.className], this.faulty.any]) {
        if (list.at(-1) !== index) list.push(index);
      }
    }
  }

  change(time, pressed, values) {
    for (const [button, edges] of this.buttons) {
      if (pressed.includes(button) !== (edges.length % 2 === 1)) edges.push(time);
    }
    for (const name in values) {
      if (!this.curves.has(name)) {
        this.curves.set(name, { times: [], values: [], least: Infinity, greatest: -Infinity });
      }
    }
    for (const [name, curve] of this.curves) {
      curve.times.push(time);
      curve.values.push(values[name] ?? NaN);
      curve.least = Math.min(curve.least, values[name] ?? Infinity);
      curve.greatest = Math.max(curve.greatest, values[name] ?? -Infinity);
    }
  }

  link(index) {
    return `#port${this.id}-frame${this.first + index}`;
  }

  when(index) {
    const time = this.times[index];
    return canvas.dataset.timed === "true" ? `${(time / 1e6).toFixed(6)} s` : `row ${time}`;
  }

  describe(index) {
    const time = this.times[index];
    const held = [...this.buttons].filter(([, edges]) => upTo(edges, time) % 2 === 1);
    const words = held.length > 0 ? [held.map(([button]) => button).join("+")] : [];
    for (const [name, { times, values }] of this.curves) {
      const value = values[upTo(times, time) - 1];
      if (Number.isFinite(value)) words.push(`${name}=${value}`);
    }
    if (words.length === 0) words.push(this.unread.has(index) ? "unread" : "nothing");
    for (const { article, frames } of this.findings.values()) {
      if (frames[upTo(frames, index) - 1] === index) words.push(`(${article.dataset.kind})`);
    }
    return `frame ${this.first + index} at ${this.when(index)}, port ${this.id}: ${words.join(" ")}`;
  }
}

async function readPorts() {
  const ports = new Map();
  for (const block of document.querySelectorAll("script.frames")) {
    for (const [id, gap, more] of await unpack(block)) {
      if (!ports.has(id)) ports.set(id, new Port(id, more));
      ports.get(id).add(gap, more);
    }
  }
  return [...ports.values()].sort((one, other) => one.id - other.id);
}

/** Links to the frames that have a finding, more of them at each click. */
function listPlaces(port, { article, frames }) {
  const drawn = frames.filter((index) => port.pictures.has(index));
  const more = element("button");
  let listed = 0;
  more.onclick = () => {
    const batch = drawn.slice(listed, listed ? 4 * listed : 8);
    for (const index of batch) {
      const link = element("a", { href: port.link(index) }, `frame ${port.first + index}`);
      link.title = port.when(index);
      link.onclick = () => $("#waveform").scrollIntoView();
      more.before(link);
    }
    listed += batch.length;
    more.textContent = `${drawn.length - listed} more`;
    more.hidden = listed === drawn.length;
  };
  article.append(element("p", { className: "places" }, more));
  more.click();
  if (drawn.length < frames.length) {
    const share = `${drawn.length} of its ${frames.length} frames are drawn; all are on the timeline.`;
    article.append(element("p", { className: "faint" }, share));
  }
}

function undrawn(port, index) {
  const away = (other) => Math.abs(other - index);
  const nearest = [...port.pictures.keys()].reduce((a, b) => (away(b) < away(a) ? b : a), Infinity);
  const flags = `--port ${port.id} --frame ${port.first + index}`;
  const advice = ["A long capture has only some frames drawn. For this one, plot it with "];
  advice.push(element("code", {}, flags), ".");
  if (nearest !== Infinity) {
    const link = element("a", { href: port.link(nearest) }, `frame ${port.first + nearest}`);
    advice.push(" The nearest here is ", link, ".");
  }
  return [element("p", {}, element("b", {}, port.describe(index))), element("p", {}, ...advice)];
}

function pointSteps(port, index) {
  const faulty = port.faulty.any;
  const steps = {
    "#earlier": index - 1,
    "#later": index + 1,
    "#earlier-finding": faulty[upTo(faulty, index - 1) - 1],
    "#later-finding": faulty[upTo(faulty, index)],
  };
  for (const [selector, target] of Object.entries(steps)) {
    if (target in port.times) $(selector).href = port.link(target);
    else $(selector).removeAttribute("href");
  }
}

/** The port and index that an address names, if there is such a frame. */
function find(address) {
  const [, id, number] = /^#port(\d+)-frame(\d+)$/.exec(address) ?? [];
  const port = ports.find((one) => one.id === Number(id));
  return port && number - port.first in port.times ? [port, number - port.first] : null;
}

async function show() {
  const address = location.hash;
  const [port, index] = find(address) ?? find(figure.dataset.first);
  timeline.choose(port.times[index]);
  pointSteps(port, index);
  $("#readout").textContent = port.describe(index);
  const picture = port.pictures.get(index);
  if (picture === undefined) {
    figure.replaceChildren(...undrawn(port, index));
    return;
  }
  const size = Number(pictureBlocks[0].dataset.size);
  const block = await unpack(pictureBlocks[Math.floor(picture / size)]);
  if (address === location.hash) figure.innerHTML = block[picture % size];
}

const ports = await readPorts();
$("#timeline").hidden = $("#waveform .tools").hidden = false;
const timeline = new Timeline(
  canvas,
  ports,
  (port, index) => ($("#readout").textContent = port.describe(index)),
  (port, index) => (location.hash = port.link(index)),
);
$("#zoom-in").onclick = () => timeline.zoom(1 / 4);
$("#zoom-out").onclick = () => timeline.zoom(4);
$("#zoom-all").onclick = () => timeline.view(timeline.start, Infinity);
for (const port of ports) port.findings.forEach((finding) => listPlaces(port, finding));
addEventListener("hashchange", show);
await show();
