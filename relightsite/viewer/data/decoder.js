// decoder.json, and the half of a decoder that runs here: from the light to the shader's weights.

import { terms } from "./bases.js";

/** @import { Basis } from "./bases.js" */

/**
 * @typedef {object} PixelLayer
 * @property {number[]} reads 0 is the planes, 1 the light, and 2 onwards the earlier layers.
 * @property {number} width
 * @property {number} [elu] ELU's alpha, if the layer has an activation.
 */

/**
 * @typedef {object} Description
 * @property {number} planes
 * @property {PixelLayer[]} pixel
 * @property {Basis} [basis]
 * @property {{weights: number[], biases: number[], elu: boolean}[]} [light]
 * @property {number[]} [fixed] The weights, where the light does not change them.
 * @property {string} output
 * @property {number} [knee]
 */

export class Decoder {
  /** @param {Description} description */
  constructor(description) {
    this.description = description;
    this.images = Math.ceil(description.planes / 3);
    this.relights = description.basis?.kind !== "constant";
    /** The number of vec4s of weights, each of which costs a pixel one product. */
    this.cost = this.weights([0, 0, 1]).length / 4;
    /** The same, with what surface maps take in place of a network. */
    this.work = this.cost + (description.output === "brdf" ? 30 : 0);
    const { planes, pixel, output, knee, fixed } = description;
    /** Decoders of one shape share a shader. */
    this.shape = JSON.stringify([planes, pixel, output, knee, Boolean(fixed)]);
  }

  /** @param {number[]} light A unit vector in the object's frame. */
  weights(light) {
    const { basis, light: layers = [], fixed = [] } = this.description;
    let values = basis ? terms(basis, light) : fixed;
    for (const { weights, biases, elu } of layers) {
      const inputs = values;
      values = biases.map((bias, output) => {
        const row = output * inputs.length;
        let sum = bias;
        for (let input = 0; input < inputs.length; input++)
          sum += weights[row + input] * inputs[input];
        return elu && sum < 0 ? Math.expm1(sum) : sum;
      });
    }
    return values;
  }
}
