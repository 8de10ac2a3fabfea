// A decoder's pixel network as GLSL, for shade.frag.

/** @import { Decoder, PixelLayer } from "../data/decoder.js" */

/** @param {number} count */
const upTo = (count) => [...Array(count).keys()];

/** @param {number} width */
const groups = (width) => Math.ceil(width / 4);

/** @param {string} sum @param {PixelLayer} layer */
const activated = (sum, { elu }) =>
  elu === undefined ? sum : `elu(${sum}, ${elu.toExponential()})`;

/**
 * @param {Decoder} decoder
 * @param {boolean} unroll Several times faster, but a large network would take Mesa a minute to compile.
 * @param {boolean} isHeld Whether an unrolled network reads the variables of `held`.
 */
export function network({ images, description: { planes, pixel, output } }, unroll, isHeld) {
  const fetches = upTo(images).map((image) => `vec3 p${image} = fetch(${image}.0, blurred);`);
  if (output === "brdf") return [...fetches, "vec3 value = reflected(p0, p1, p2);"].join("\n");
  const inputs = [
    upTo(planes).map((plane) => `p${Math.floor(plane / 3)}.${"xyz"[plane % 3]}`),
    ["light.x", "light.y", "light.z"],
  ];
  /** @param {number} at */
  const weight = (at) => (isHeld ? `w${at}` : `W(${at})`);
  const layers = unroll ? unrolled(pixel, inputs, weight) : looped(pixel, inputs);
  return [...fetches, ...layers].join("\n");
}

/** Copies of so many weights. As one array, the compiler would turn them back into the uniforms. @param {number} count */
export function held(count) {
  const names = upTo(count).map((at) => `w${at}`);
  const copies = names.map((name, at) => `${name} = W(${at});`);
  return `vec4 ${names.join()};\nvoid hold() {${copies.join("")}}`;
}

/**
 * @param {PixelLayer[]} layers
 * @param {string[][]} inputs The scalars of each source so far.
 * @param {(at: number) => string} weight
 */
function unrolled(layers, inputs, weight) {
  const sources = [...inputs];
  const lines = [];
  let at = 0;
  for (const layer of layers) {
    const name = `v${sources.length}_`;
    const scalars = layer.reads.flatMap((source) => sources[source]);
    for (const group of upTo(groups(layer.width))) {
      const sum = [weight(at++), ...scalars.map((scalar) => `${weight(at++)} * ${scalar}`)].join(
        " + ",
      );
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
    const terms = scalars.map((scalar, i) => ` + W(at + ${i + 1}) * ${scalar}`).join("");
    // The loop over outputs has a bound that the compiler cannot know, so that it stays a loop.
    lines.push(
      `vec4 ${name}[${count}];`,
      `for (int group = 0; group < ${count} + int(light.z > 2.0); group++) {`,
      `int at = ${start} + group * ${1 + scalars.length};`,
      `vec4 sum = W(at)${terms};`,
      `${name}[group] = ${activated("sum", layer)};`,
      "}",
    );
    start += count * (1 + scalars.length);
    sources.push(upTo(layer.width).map((i) => `${name}[${i >> 2}].${"xyzw"[i % 4]}`));
  }
  return [...lines, `vec3 value = v${sources.length - 1}[0].rgb;`];
}
