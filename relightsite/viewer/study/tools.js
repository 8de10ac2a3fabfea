// All that only study needs. Nothing in this folder is loaded until one of them is used.

export { Form } from "./form.js";
export { handlesAndRays } from "./handles-and-rays.js";
export { measuring } from "./ruler.js";
export { snapshot } from "./snapshot.js";
