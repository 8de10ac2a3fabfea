// The build writes languages.js, with the words that ../ui/languages.js lacks.
export { default } from "../ui/languages.js";
