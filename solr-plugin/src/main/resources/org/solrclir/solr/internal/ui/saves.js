// Saves picks to the dictionary, and remembers what each save changed so that it can be undone.

import { hasHan, hasLatin } from "./language.js";
import { changeRows, listRows, revert } from "./lexicon.js";
import { ADD, BAN, PIN, parse } from "./picks.js";
import { COLLECTION } from "./request.js";
import { recall, remember } from "./storage.js";

/** @typedef {{picks: string[], changes: import("./lexicon.js").Change[]}} Save */

const NAME = `saves:${COLLECTION}`;
/** @type {Save[]} */
let saves = recall("sessionStorage", NAME) ?? [];

/** @param {Save[]} all */
function keep(all) {
  saves = all;
  remember("sessionStorage", NAME, all);
}

/** @param {string} pick */
export function isSaved(pick) {
  return saves.some(({ picks }) => picks.includes(pick));
}

/**
 * A row needs a term in each language, so a pick of the word's own spelling has none.
 *
 * @param {string} pick
 */
export function canBeSaved(pick) {
  const { word, text } = parse(pick);
  return hasHan(word) ? hasLatin(text) : hasHan(text);
}

/**
 * @param {string} pick
 * @param {string} only
 */
function rowOf(pick, only) {
  const { word, sign, text } = parse(pick);
  const [chinese, english] = hasHan(word) ? [word, text] : [text, word];
  return { chinese, english, weight: sign === BAN ? 0 : 1, only };
}

/**
 * @param {string} word
 * @param {string} direction
 */
async function hasOnlyRows(word, direction) {
  const { entries } = await listRows("user", word);
  return entries.some(
    ({ chinese, english, only }) =>
      (only === direction || only === "both") &&
      [chinese, english].some((term) => term.toLowerCase() === word.toLowerCase()),
  );
}

/**
 * A word's pins and what is added to them are saved together, as its only translations.
 *
 * @param {string} pick
 * @param {string[]} all the search's picks
 */
export async function save(pick, all) {
  const { word, sign } = parse(pick);
  const direction = hasHan(word) ? "zh-en" : "en-zh";
  const wanted = all.filter(
    (p) => parse(p).word === word && parse(p).sign !== BAN && canBeSaved(p),
  );
  const pinned = sign !== BAN && wanted.some((p) => parse(p).sign === PIN);
  const picks = pinned ? wanted : [pick];
  const only = pinned || (sign === ADD && (await hasOnlyRows(word, direction)));
  const rows = picks.map((p) => rowOf(p, only ? direction : ""));
  const { changes } = await changeRows(pinned ? "pin" : "add", "user", rows);
  const fresh = picks.filter((p) => !isSaved(p));
  forgetSavesUndoneBy(changes);
  keep([...saves, { picks: fresh, changes }]);
}

/** @param {string} pick */
export async function unsave(pick) {
  for (const found of saves.filter(({ picks }) => picks.includes(pick))) {
    await revert(found.changes);
    keep(saves.filter((other) => other !== found));
  }
}

/** @param {import("./lexicon.js").Change[]} later */
export function forgetSavesUndoneBy(later) {
  const gone = later.flatMap(({ removed }) => removed.map((row) => JSON.stringify(row)));
  keep(
    saves.filter(({ changes }) =>
      changes.every(({ added }) => added.every((row) => !gone.includes(JSON.stringify(row)))),
    ),
  );
}
