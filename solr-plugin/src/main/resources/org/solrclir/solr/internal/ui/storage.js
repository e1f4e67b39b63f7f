// What the browser keeps for the page. Where the reader forbids storage, nothing is kept.

/** @typedef {"localStorage" | "sessionStorage"} Store */

const PREFIX = "solr-clir-1:";

/**
 * @param {Store} store
 * @param {string} name
 */
export function recall(store, name) {
  try {
    return JSON.parse(window[store].getItem(PREFIX + name) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Store} store
 * @param {string} name
 * @param {unknown} value
 */
export function remember(store, name, value) {
  try {
    window[store].setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // The page works without it.
  }
}
