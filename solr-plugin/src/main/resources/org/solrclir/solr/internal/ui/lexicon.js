// The requests to the live dictionary.

import { COLLECTION, encode, request } from "./request.js";

/**
 * @typedef {{chinese: string, english: string, weight: number, region?: string,
 *   evidence?: string, only?: string}} Row
 * @typedef {{layer: string, added: Row[], removed: Row[]}} Change
 * @typedef {{size: number, sizeBefore: number, changes: Change[]}} Changed
 * @typedef {{line: number, message: string}} Remark
 * @typedef {{read: number, size: number, sizeBefore: number, passedOver?: number,
 *   skipped?: Remark[], numSkipped?: number, warnings?: Remark[], numWarnings?: number}} Imported
 */

const ROUTE = "/clir/lexicon";
export const MAX_TERM_LENGTH = 100;
export const MAX_UPLOAD_MEGABYTES = 32;

/**
 * @param {string} layer
 * @param {string} q text that either term must have
 * @param {{start?: number, rows?: number}} page
 * @returns {Promise<{numFound: number, entries: Row[]}>}
 */
export function listRows(layer, q, page = {}) {
  return request(`${ROUTE}?${encode({ layer, q, ...page })}`);
}

/** @param {string} layer */
export function exportUrl(layer) {
  return `${COLLECTION}${ROUTE}?${new URLSearchParams({ layer, format: "tsv" })}`;
}

/**
 * A cell that is read back as it is. The reader drops an apostrophe before what looks like a
 * formula, a quotation or a comment.
 *
 * @param {string} text
 */
function cell(text) {
  return text.replace(/^(?='*[=+\-@"#])/, "'");
}

/**
 * @param {import("./request.js").Params} params
 * @param {Row[]} rows
 * @returns {Promise<Changed>}
 */
function post(params, rows) {
  const lines = rows.map(({ chinese, english, weight, region = "", evidence = "", only = "" }) =>
    [cell(chinese), cell(english), weight, region, cell(evidence), only].join("\t"),
  );
  return request(`${ROUTE}?${encode({ ...params, changes: "true" })}`, {
    method: "POST",
    headers: { "Content-Type": "text/plain; charset=UTF-8" },
    body: `# clir-lexicon 2: chinese english weight region evidence only\n${lines.join("\n")}\n`,
  });
}

/**
 * @param {"add" | "remove" | "pin" | "ban" | "approve"} action
 * @param {string} layer
 * @param {Row[]} rows
 */
export function changeRows(action, layer, rows) {
  return post({ action, layer, exact: action === "remove" ? "true" : "" }, rows);
}

/**
 * Takes some rows out and puts others in, as one change.
 *
 * @param {string} layer
 * @param {Row[]} old
 * @param {Row[]} fresh
 */
export function editRows(layer, old, fresh) {
  return post({ action: "edit", layer, old: old.length }, [...old, ...fresh]);
}

/**
 * Undoes changes. The user's layer, which is listed first, goes last, so no failure loses a row.
 *
 * @param {Change[]} changes
 */
export async function revert(changes) {
  for (const { layer, added, removed } of [...changes].reverse()) {
    if (added.length + removed.length > 0) await editRows(layer, added, removed);
  }
}

/**
 * @param {File} file
 * @returns {Promise<Imported>}
 */
export function importFile(file) {
  return request(`${ROUTE}?${encode({ onError: "skip" })}`, {
    method: "POST",
    headers: { "Content-Type": "application/octet-stream" },
    body: file,
    // A large file on a slow line takes as long as it takes.
    signal: null,
  });
}
