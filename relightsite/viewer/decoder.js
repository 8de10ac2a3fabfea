// The two halves of a decoder: the light network runs here, once a frame, and gives the weights of
// the pixel network, which runs in the shader.

/**
 * @typedef {object} DenseLayer
 * @property {number[]} weights For each output, a weight for each input.
 * @property {number[]} biases
 * @property {"elu" | "none"} activation
 */

/**
 * @typedef {object} Weights decoder.json
 * @property {DenseLayer[]} light Its last layer's output is the shader's `weights` array.
 * @property {number[]} pixel The pixel network's widths, from the planes to the colour. Its last
 *   layer reads the planes too, after the layer before it.
 * @property {number} knee Of the curve from that layer's output to the colour.
 */

export class Decoder {
  #light;
  #widths;
  #knee;

  /** @param {Weights} weights */
  constructor(weights) {
    this.#light = weights.light;
    this.#widths = weights.pixel;
    this.#knee = weights.knee;
    /** The shader's work for a pixel: one product for each vec4 of weights. */
    this.cost = weights.light[weights.light.length - 1].biases.length / 4;
    this.images = Math.ceil(weights.pixel[0] / 3);
  }

  /** @param {number[]} light A unit vector in the object's frame. */
  uniforms(light) {
    let values = light;
    for (const { weights, biases, activation } of this.#light) {
      const inputs = values;
      values = biases.map((bias, output) => {
        let sum = bias;
        for (let i = 0; i < inputs.length; i++)
          sum += weights[output * inputs.length + i] * inputs[i];
        return activation === "elu" && sum < 0 ? Math.expm1(sum) : sum;
      });
    }
    return new Float32Array(values);
  }

  /** Completes shade.frag for this network's size. @param {string} template */
  shader(template) {
    const lines = [];
    for (let image = 0; image < this.images; image++) {
      lines.push(`vec3 p${image} = texture(planes[${image}], uv).rgb;`);
    }
    const planes = components("p", this.#widths[0], 3);
    let inputs = planes;
    let next = 0;
    for (let layer = 1; layer < this.#widths.length; layer++) {
      const hidden = layer < this.#widths.length - 1;
      if (!hidden) inputs = [...inputs, ...planes];
      for (let group = 0; 4 * group < this.#widths[layer]; group++) {
        const terms = [`weights[${next++}]`, ...inputs.map((x) => `weights[${next++}] * ${x}`)];
        lines.push(`vec4 v${layer}_${group} = ${hidden ? "elu" : ""}(${terms.join(" + ")});`);
      }
      inputs = components(`v${layer}_`, this.#widths[layer], 4);
    }
    lines.push(`return displayed(vec3(${inputs.join(", ")}), ${this.#knee.toExponential()});`);
    return template
      .replace("#pragma sizes", `#define IMAGES ${this.images}\n#define WEIGHTS ${next}`)
      .replace("#pragma network", lines.join("\n"));
  }
}

/**
 * The names of `count` scalars kept in vectors of `size`: p0.x, p0.y, p0.z, p1.x…
 * @param {string} prefix
 * @param {number} count
 * @param {number} size
 */
function components(prefix, count, size) {
  return Array.from(
    { length: count },
    (_, i) => `${prefix}${Math.floor(i / size)}.${"xyzw"[i % size]}`,
  );
}
