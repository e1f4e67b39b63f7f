// What there is to say about a query's translation, beside its words.

import { html } from "./dom.js";
import { hasHan, t } from "./language.js";

/** @typedef {import("./solr.js").Section} Section */

/** Solr's note on unknown words repeats what is shown beside each of them. */
const UNKNOWN_WORDS = /^no translation is known for /;
/** @type {[RegExp, Parameters<typeof t>[0]][]} */
const WORDINGS = [
  [/^the query is in Japanese/, "japanese"],
  [/^the query is in Korean/, "korean"],
  [/were dropped to stay within/, "pruned"],
];

/**
 * Whether a word needs no translation, since the documents have most of the query's other words in
 * its language as they were typed.
 *
 * @param {import("./solr.js").Segment} word
 * @param {Section} section
 */
export function isInOwnLanguage(word, { segments }) {
  const known = segments.filter(
    ({ text, unknown }) => !unknown && hasHan(text) === hasHan(word.text) && !/\d/.test(text),
  );
  const asTyped = known.filter(({ candidates }) => candidates[0].origin === "original");
  return asTyped.length > known.length / 2;
}

/** @param {string} text */
function note(text) {
  const key = WORDINGS.find(([pattern]) => pattern.test(text))?.[1];
  return html("p", { class: "hint note", lang: !key && "en" }, key ? t(key) : text);
}

/**
 * What "ranks only" means, if any translation does so, and Solr's notes.
 *
 * @param {Section} section
 * @returns {import("./dom.js").Child[]}
 */
export function remarks({ segments, notes = [] }) {
  const ranksOnly = segments.some(({ candidates }) => candidates.some((c) => c.matches === false));
  return [
    ranksOnly && html("p", { class: "hint" }, t("ranksOnlyDetail")),
    ...notes.filter((text) => !UNKNOWN_WORDS.test(text)).map(note),
  ];
}
