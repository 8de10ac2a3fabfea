// Completes shade.frag for one decoder's pixel network.

/** @import { Decoder, PixelLayer } from "./decoder.js" */

/** @typedef {"uniforms" | "block" | "texture"} Storage */

// In vec4s. WebGL2 guarantees 224 uniforms, of which the shader needs a few, and a block of 1,024.
const MOST_UNIFORMS = 200;
const MOST_IN_BLOCK = 1024;

/** @param {Decoder} decoder @returns {Storage} */
export function storageFor({ cost }) {
  if (cost <= MOST_UNIFORMS) return "uniforms";
  return cost <= MOST_IN_BLOCK ? "block" : "texture";
}

/** @param {number} count */
const upTo = (count) => [...Array(count).keys()];

/** @param {number} width */
const groups = (width) => Math.ceil(width / 4);

/** @param {string} sum @param {PixelLayer} layer */
const activated = (sum, { elu }) =>
  elu === undefined ? sum : `elu(${sum}, ${elu.toExponential()})`;

/** @param {Decoder} decoder @param {string} template */
export function completed(decoder, template) {
  const { planes, pixel, output, knee } = decoder.description;
  const storage = storageFor(decoder);
  const settings = [
    `IMAGES ${decoder.images}`,
    `WEIGHTS ${decoder.cost}`,
    `WEIGHTS_IN_${storage.toUpperCase()}`,
    knee && `KNEE ${knee.toExponential()}`,
    output.includes("luminance") && "LUMINANCE",
    output.includes("linear") && "LINEAR_LIGHT",
  ];
  const fetches = upTo(decoder.images).map((i) => `vec3 p${i} = texture(planes[${i}], uv).rgb;`);
  const inputs = [
    upTo(planes).map((plane) => `p${Math.floor(plane / 3)}.${"xyz"[plane % 3]}`),
    ["light.x", "light.y", "light.z"],
  ];
  // Small networks run several times faster unrolled. Large ones would take Mesa a minute to compile.
  const layers = (storage === "uniforms" ? unrolled : looped)(pixel, inputs);
  return template
    .replace("#pragma settings", settings.flatMap((s) => (s ? `#define ${s}` : [])).join("\n"))
    .replace("#pragma network", [...fetches, ...layers].join("\n"));
}

/** @param {PixelLayer[]} layers @param {string[][]} inputs The scalars of each source so far. */
function unrolled(layers, inputs) {
  const sources = [...inputs];
  const lines = [];
  let at = 0;
  for (const layer of layers) {
    const name = `v${sources.length}_`;
    const scalars = layer.reads.flatMap((source) => sources[source]);
    for (const group of upTo(groups(layer.width))) {
      const sum = [`W(${at++})`, ...scalars.map((scalar) => `W(${at++}) * ${scalar}`)].join(" + ");
      lines.push(`vec4 ${name}${group} = ${activated(sum, layer)};`);
    }
    sources.push(upTo(layer.width).map((i) => `${name}${i >> 2}.${"xyzw"[i % 4]}`));
  }
  return [...lines, `vec3 value = v${sources.length - 1}_0.rgb;`];
}

/** @param {PixelLayer[]} layers @param {string[][]} inputs */
function looped(layers, inputs) {
  const sources = [...inputs];
  const lines = [];
  let start = 0;
  for (const layer of layers) {
    const name = `v${sources.length}`;
    const scalars = layer.reads.flatMap((source) => sources[source]);
    const count = groups(layer.width);
    // The loop over outputs has a bound that the compiler cannot know, so that it stays a loop.
    lines.push(
      `vec4 ${name}[${count}];`,
      `for (int group = 0; group < ${count} + int(light.z > 2.0); group++) {`,
      `int at = ${start} + group * ${1 + scalars.length};`,
      `vec4 sum = W(at)${scalars.map((scalar, i) => ` + W(at + ${i + 1}) * ${scalar}`).join("")};`,
      `${name}[group] = ${activated("sum", layer)};`,
      "}",
    );
    start += count * (1 + scalars.length);
    sources.push(upTo(layer.width).map((i) => `${name}[${i >> 2}].${"xyzw"[i % 4]}`));
  }
  return [...lines, `vec3 value = v${sources.length - 1}[0].rgb;`];
}
