// Browsers allow a page about sixteen WebGL contexts, and then take the oldest away. So viewers
// share a few: one at rest gives its context up, and shows a still of its picture until it next draws.

/** @typedef {{resting: boolean, release(): void}} Holder */

const MOST_CONTEXTS = 6;

/** From the longest unused to the latest. @type {Set<Holder>} */
const holders = new Set();
/** @type {(() => void)[]} */
const waiting = [];

/** Resolves when `holder` may have a context. Called again, it marks it as in use. @param {Holder} holder */
export async function claim(holder) {
  holders.delete(holder);
  while (holders.size >= MOST_CONTEXTS) {
    const idle = [...holders].find((other) => other.resting);
    if (idle) idle.release();
    else await new Promise((resolve) => waiting.push(() => resolve(null)));
  }
  holders.add(holder);
}

/** Tells those who wait that a viewer has come to rest. */
export function offer() {
  for (const wake of waiting.splice(0)) wake();
}

/** @param {Holder} holder */
export function disclaim(holder) {
  holders.delete(holder);
  offer();
}
