// The reader's language: the URL's choice, or else the last choice, or else the browser's.

import en from "./messages-en.js";
import hans from "./messages-hans.js";
import hant from "./messages-hant.js";
import { current } from "./state.js";
import { recall, remember } from "./storage.js";

export const LANGUAGES = [
  { tag: "zh-CN", name: "简体中文", region: "CN", messages: hans },
  { tag: "zh-TW", name: "繁體中文（台灣）", region: "TW", messages: hant },
  { tag: "zh-HK", name: "繁體中文（香港）", region: "HK", messages: hant },
  { tag: "en", name: "English", region: "CN", messages: en },
];

/** @type {string} */
let chosen = recall("localStorage", "language") ?? "";

/** @param {string} tag */
export function chooseLanguage(tag) {
  chosen = tag;
  remember("localStorage", "language", tag);
}

export function language() {
  const [mainland, taiwan, hongKong, english] = LANGUAGES;
  const wish =
    [current().lang, chosen, ...navigator.languages].find((tag) => /^(zh|en)\b/i.test(tag)) ?? "en";
  if (/^en/i.test(wish)) return english;
  if (/-Hans/i.test(wish)) return mainland;
  if (/-(HK|MO)/i.test(wish)) return hongKong;
  return /-(TW|Hant)/i.test(wish) ? taiwan : mainland;
}

export function region() {
  return language().region;
}

/**
 * A message, with {0}, {1} and so on filled in.
 *
 * @param {keyof typeof en} key
 * @param {...(string | number)} values
 */
export function t(key, ...values) {
  const { tag, messages } = language();
  return messages[key].replace(/\{(\d)\}/g, (_, i) => values[i].toLocaleString(tag));
}

/**
 * The words for one of Solr's codes. A code that the page does not know stands for itself.
 *
 * @param {"origin" | "strategy"} kind
 * @param {string} code
 */
export function describe(kind, code) {
  const key = `${kind}.${code}`;
  return key in en ? t(/** @type {keyof typeof en} */ (key)) : code;
}

/** @param {string} text */
export function hasHan(text) {
  return /\p{Script=Han}/u.test(text);
}

/**
 * Whether a text can be an English term, which needs a Latin letter or a digit.
 *
 * @param {string} text
 */
export function hasLatin(text) {
  return /[\p{Script=Latin}\p{Nd}]/u.test(text);
}

/**
 * The tag that gives a text the right font and voice.
 *
 * @param {string} text
 */
export function tagOf(text) {
  return hasHan(text) ? `zh-${region()}` : "en";
}

/** @param {number} weight */
export function percent(weight) {
  return weight > 0 && weight < 0.005 ? "<1%" : `${Math.round(weight * 100)}%`;
}
