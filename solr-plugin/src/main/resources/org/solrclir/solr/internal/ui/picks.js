// The reader's own say on translations, as values of clir.pick.

import { current, go } from "./state.js";

export const PIN = "";
export const ADD = "+";
export const BAN = "-";

/** @param {string} pick */
export function parse(pick) {
  const [, word = pick, sign = PIN, text = ""] = /^([^:：]+)[:：]([+-]?)(.+)$/.exec(pick) ?? [];
  return { word, sign, text };
}

/**
 * Makes a pick in place of any other for the same pair.
 *
 * @param {string} word
 * @param {string} sign
 * @param {string} text
 */
export function make(word, sign, text) {
  const others = current().pick.filter((p) => parse(p).word !== word || parse(p).text !== text);
  go({ pick: [...others, `${word}:${sign}${text}`] });
}

/**
 * Pins a translation, or takes the pin back.
 *
 * @param {string} word
 * @param {string} text
 */
export function togglePin(word, text) {
  const picks = current().pick;
  const others = picks.filter((pick) => pick !== `${word}:${text}`);
  if (others.length < picks.length) go({ pick: others });
  else make(word, PIN, text);
}
