// Reads Solr's highlighted snippets without an HTML parser: they hold only <em> and escapes.

import { html } from "./dom.js";

/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** @param {string} text */
function unescaped(text) {
  return text.replace(
    /&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/gi,
    (all, code, name) =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? all),
  );
}

/** @param {string} snippet */
export function plain(snippet) {
  return unescaped(snippet.replace(/<\/?em>/g, ""));
}

/** @param {string} snippet */
export function marked(snippet) {
  return snippet
    .split(/<em>(.*?)<\/em>/s)
    .map((part, i) => (i % 2 ? html("mark", {}, unescaped(part)) : unescaped(part)));
}
