// Plays a story: the step at the reading line decides what the viewer shows.

/** @import { RelightViewer } from "../../../relightsite/viewer/relight-viewer.js" */

const page = document.documentElement;
const stage = /** @type {HTMLElement} */ (document.querySelector(".story-stage"));
const steps = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".step")]);
const scenes = /** @type {HTMLElement[]} */ ([...stage.children]);
let current = -1;

/** @param {HTMLElement | undefined} step */
const sceneOf = (step) => scenes.find(({ dataset }) => dataset.object === step?.dataset.object);

/** @param {HTMLElement} step @param {number} [ms] */
function aim(step, ms) {
  const { region, light, rotation = 0, mode, layer = 0, room } = step.dataset;
  const viewer = /** @type {RelightViewer | null | undefined} */ (
    sceneOf(step)?.querySelector("relight-viewer")
  );
  const [box, lamp] = [region, light].map((text) => text?.split(" ").map(Number));
  viewer?.visit({ region: box, light: lamp, rotation: +rotation, mode, layer: +layer, room }, ms);
  return viewer;
}

/** @param {number} index */
function show(index) {
  const [step, earlier] = [steps[index], sceneOf(steps[current])];
  const scene = sceneOf(step);
  const next = steps.slice(index).find((each) => sceneOf(each) !== scene);
  current = index;
  for (const each of steps) each.ariaCurrent = each === step ? "step" : null;
  // The next object loads unseen, and the last one stays for as long as it fades.
  for (const each of scenes) {
    each.hidden = ![scene, earlier, sceneOf(next)].includes(each);
    each.classList.toggle("current", each === scene);
  }
  const viewer = aim(step, scene === earlier ? undefined : 0);
  if (next && sceneOf(next) !== earlier) aim(next, 0);
  viewer?.settled().catch((error) => {
    if (error?.name === "NotSupportedError") giveUp();
  });
}

/** Without WebGL, each step shows its own still. */
function giveUp() {
  if (!page.classList.contains("playing")) return;
  page.classList.remove("playing");
  document.getElementById(location.hash.slice(1))?.scrollIntoView({ behavior: "instant" });
}

function follow() {
  if (!page.classList.contains("playing")) return;
  // On a narrow screen the picture is above the words, and not beside them.
  const { width, height } = stage.getBoundingClientRect();
  const top = width > 0.9 * innerWidth ? height : 0;
  const line = top + 0.55 * (innerHeight - top);
  const reached = steps.findLastIndex((step) => step.getBoundingClientRect().top <= line);
  if (Math.max(0, reached) !== current) show(Math.max(0, reached));
  return reached;
}

await customElements.whenDefined("relight-viewer");
follow();
addEventListener("resize", follow);
let timer = 0;
addEventListener("scroll", () => {
  const reached = follow();
  clearTimeout(timer);
  if (reached === undefined) return;
  const address =
    location.pathname + location.search + (reached < 0 ? "" : `#${steps[reached].id}`);
  timer = setTimeout(() => history.replaceState(history.state, "", address), 250);
});
// Not before, or the jump to a linked step would pass through all the others.
addEventListener("load", () => setTimeout(() => page.classList.add("gliding"), 100));
