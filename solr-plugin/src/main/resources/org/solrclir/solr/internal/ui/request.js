// Sends a request to the collection, and puts its failure in the reader's language.

import { t } from "./language.js";

/** @typedef {Record<string, string | number | string[]>} Params */

export const COLLECTION = location.pathname.replace(/\/clir\/ui\/?$/, "");
const TIME_LIMIT_SECONDS = 60;

/** @param {Params} params those that are blank are left out */
export function encode(params) {
  // Solr would read ${…} in a query as a macro.
  const encoded = new URLSearchParams({ wt: "json", expandMacros: "false" });
  for (const [name, values] of Object.entries(params)) {
    for (const value of [values].flat()) {
      if (value !== "") encoded.append(name, String(value));
    }
  }
  return encoded;
}

/**
 * Solr's messages are in English. Those that ordinary use can cause have words of their own here.
 *
 * @param {number} status
 * @param {string} message
 */
function explanation(status, message) {
  if (status === 401 || status === 403) return t("forbidden");
  if (/too many words|maxBooleanClauses/.test(message)) return t("tooManyWords");
  if (/has another row for/.test(message)) return t("conflict");
  if (/the request has no row/.test(message)) return t("noPairs");
  return t(status === 400 ? "refused" : "serverFailed", message);
}

/**
 * Solr's answer, or an error whose message a reader can act on.
 *
 * @param {string} path below the collection
 * @param {RequestInit} options
 */
export async function request(path, options = {}) {
  const signal = AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000);
  // By origin, since fetch refuses a relative URL on a page whose own URL holds a password.
  const response = await fetch(location.origin + COLLECTION + path, { signal, ...options }).catch(
    (cause) => {
      throw new Error(signal.aborted ? t("timedOut", TIME_LIMIT_SECONDS) : t("unreachable"), {
        cause,
      });
    },
  );
  const body = await response.json().catch(() => undefined);
  if (response.ok && body) return body;
  throw new Error(explanation(response.status, body?.error?.msg ?? `HTTP ${response.status}`));
}
