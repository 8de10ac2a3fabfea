// languages.js is written when a site is built, from the translation files and the site's own words.
declare const languages: Record<string, Record<string, string>>;
export default languages;
