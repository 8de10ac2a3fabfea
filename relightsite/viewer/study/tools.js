// All that only study needs. Nothing in this folder is loaded until one of them is used.

import { addWords } from "../ui/words.js";
import { comparing } from "./comparing.js";
import { handlesAndRays } from "./handles-and-rays.js";
import LANGUAGES from "./languages.js";
import { followingPhotographs } from "./photographs.js";
import { measuring } from "./ruler.js";

export { chooseBestLight } from "./best-light.js";
export { Form } from "./form.js";
export { withPhotograph } from "./photographs.js";
export { snapshot } from "./snapshot.js";
export { read as readNotes } from "./web-annotations.js";

addWords(LANGUAGES);

/** Returns what to do at each frame. @param {import("../controller.js").Controller} controller */
export const overThePicture = (controller) =>
  [handlesAndRays, measuring, comparing, followingPhotographs].map((start) => start(controller));
