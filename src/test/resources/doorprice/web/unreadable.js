// The body of a function that lists every text on the page that is too small, too faint or cut off.
const [LEAST_PIXELS, LEAST_CONTRAST] = [12, 4.5];
const faults = new Set();
const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });

/** The luminance of colours painted one over the other, each as [colour, opacity]. */
function luminance(layers) {
  for (const [colour, opacity] of layers) {
    Object.assign(pen, { fillStyle: colour, globalAlpha: opacity });
    pen.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = [...pen.getImageData(0, 0, 1, 1).data]
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const lineage = (element) => (element ? [...lineage(element.parentElement), element] : []);

/** `edge` is the colour of an outline about the letters, and `veil` that of a sheet over them. */
function judge(element, text, { pixels, colour, edge, veil, isCut }) {
  let opacity = 1;
  const ground = lineage(element)
    .map((each) => getComputedStyle(each))
    .map((style) => [style.backgroundColor, (opacity *= style.opacity)]);
  if (edge) ground.push([edge, opacity]);
  const [light, dark] = [ground, [...ground, [colour, opacity]]]
    .map((layers) => luminance(veil ? [...layers, [veil, 1]] : layers) + 0.05)
    .sort((one, other) => other - one);
  const report = (fault) => faults.add(`${fault}: "${text.trim()}" in ${pathOf(element)}`);
  if (pixels < LEAST_PIXELS - 0.01) report(`${pixels.toFixed(1)} px`);
  if (light / dark < LEAST_CONTRAST) report(`contrast ${(light / dark).toFixed(1)}`);
  if (isCut) report("cut off");
}

const pathOf = (element) =>
  lineage(element)
    .map((each) => each.classList[0])
    .filter(Boolean)
    .slice(-3)
    .join(" ");

const isBeside = (box, frame) => box.left < frame.left - 1 || box.right > frame.right + 1;
const isBeyond = (box, frame) => box.top < frame.top - 2 || box.bottom > frame.bottom + 2;

/** Text may lie below the end of a list that scrolls, but never beside what holds it. */
function isCutOff(element, box) {
  if (isBeside(box, { left: 0, right: document.documentElement.clientWidth })) return true;
  return lineage(element).some((each) => {
    const { overflowX, overflowY } = getComputedStyle(each);
    if (overflowX === "visible" && !each.matches(".card, .figure, td, th")) return false;
    const frame = each.getBoundingClientRect();
    return isBeside(box, frame) || (overflowY === "hidden" && isBeyond(box, frame));
  });
}

const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (texts.nextNode()) {
  const { data: text, parentElement: element } = texts.currentNode;
  const style = getComputedStyle(element);
  const isShown = element.checkVisibility({ visibilityProperty: true }) && style.fontSize !== "0px";
  if (!text.trim() || !isShown || style.clipPath !== "none") continue;
  const range = new Range();
  range.selectNode(texts.currentNode);
  const isDrawn = element instanceof SVGElement;
  judge(element, text, {
    pixels: parseFloat(style.fontSize) * (isDrawn ? element.getScreenCTM().a : 1),
    colour: isDrawn ? style.fill : style.color,
    edge: isDrawn && style.stroke !== "none" && style.stroke,
    // A scenario's note opens at a tap on a phone.
    isCut: !element.matches(".heading .note") && isCutOff(element, range.getBoundingClientRect()),
  });
}

for (const control of document.querySelectorAll(
  "select, input:not([type=range], [type=checkbox])",
)) {
  if (!control.checkVisibility({ visibilityProperty: true })) continue;
  const { fontSize, color } = getComputedStyle(control);
  judge(control, control.value, { pixels: parseFloat(fontSize), colour: color });
}

for (const element of document.querySelectorAll(".canvas")) {
  const chart = echarts.getInstanceByDom(element);
  if (!chart || !element.checkVisibility({ visibilityProperty: true })) continue;
  const frame = element.getBoundingClientRect();
  const veil = element.parentElement.querySelector(".veil");
  const veiled = veil?.getBoundingClientRect();
  for (const shape of chart.getZr().storage.getDisplayList(true)) {
    if (shape.type !== "tspan" || !shape.style.text) continue;
    const { x, y, width, height } = shape.getBoundingRect();
    const [across, down] = shape.transformCoordToGlobal(x, y);
    const box = new DOMRect(frame.x + across, frame.y + down, width, height);
    const middle = box.top + height / 2;
    const isVeiled =
      veil &&
      !shape.zlevel &&
      box.right > veiled.left &&
      middle > veiled.top &&
      middle < veiled.bottom;
    judge(element, shape.style.text, {
      pixels: parseFloat(shape.style.font.match(/[\d.]+px/)),
      colour: shape.style.fill,
      veil: isVeiled && getComputedStyle(veil).backgroundColor,
      isCut: isBeside(box, frame) || isBeyond(box, frame),
    });
  }
}
return [...faults];
