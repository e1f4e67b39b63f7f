// Every request that the page makes.

import { region, t } from "./language.js";
import { PAGE_SIZE } from "./state.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {{collection: string, handler: string, qf: string, key: string, title: string,
 *   text: string, strategies: string[], transformer: boolean, lexicon: boolean}} Settings
 * @typedef {{prior: number, documents: number, support: Record<string, number>,
 *   features?: Record<string, number>}} Evidence
 * @typedef {{text: string, weight: number, confidence?: number, matches?: false,
 *   origin: string, evidence?: Evidence}} Candidate
 * @typedef {{text: string, importance: number, candidates: Candidate[], unknown?: true,
 *   suggestions?: Candidate[]}} Segment
 * @typedef {{to: string, strategy: string, segments: Segment[], phrases: {text: string}[],
 *   notes?: string[]}} Section
 * @typedef {Record<string, string | string[] | undefined>} Fields
 * @typedef {{responseHeader?: {QTime: number, partialResults?: boolean}, clir?: Section,
 *   response: {numFound: number, docs: Fields[]}, highlighting?: Record<string, Fields>}} Answer
 * @typedef {{chinese: string, english: string, weight: number, region?: string,
 *   evidence?: string, only?: string}} Row
 * @typedef {Record<string, string | number | string[]>} Params
 */

export const TRANSLATED_TITLE = "clir_title";
export const TRANSLATED_SNIPPET = "clir_snippet";
export const SNIPPET_LENGTH = 240;

const COLLECTION = location.pathname.replace(/\/clir\/ui\/?$/, "");
const LEXICON = `${COLLECTION}/clir/lexicon`;

/** @param {Params} params those that are blank are left out */
function encode(params) {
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
 * Solr's answer, or an error whose message a reader can act on.
 *
 * @param {string} path
 * @param {RequestInit} options
 */
async function request(path, options = {}) {
  // By origin, since fetch refuses a relative URL on a page whose own URL holds a password.
  const response = await fetch(location.origin + path, options).catch((cause) => {
    throw new Error(t("unreachable"), { cause });
  });
  if (response.status === 401 || response.status === 403) throw new Error(t("forbidden"));
  const body = await response.json().catch(() => undefined);
  if (!response.ok || !body) throw new Error(body?.error?.msg ?? `HTTP ${response.status}`);
  return body;
}

/** @returns {Promise<Settings>} */
export async function readSettings() {
  return (await request(`${COLLECTION}/clir/ui?file=settings&wt=json`)).settings;
}

/**
 * @param {Settings} settings
 * @param {State} state
 * @param {Params} params
 * @returns {Promise<Answer>}
 */
export function search(settings, state, params) {
  const body = encode({
    defType: "clir",
    q: state.q,
    qf: settings.qf,
    "clir.pick": state.pick,
    "clir.strategy": state.strategy,
    // Solr guesses the region from the query's script, which cannot tell Hong Kong from Taiwan.
    "clir.region": region() === "HK" ? "HK" : "",
    ...params,
  });
  return request(COLLECTION + settings.handler, { method: "POST", body });
}

/**
 * A page of hits, with their snippets and translations.
 *
 * @param {Settings} settings
 * @param {State} state
 * @param {boolean} translated
 */
export function searchHits(settings, state, translated) {
  const { key, title, text } = settings;
  // Solr highlights only where there is a unique key.
  const highlighted = key !== "" && (title || text) !== "";
  const fields = [key, title, highlighted ? "" : text];
  const options = `region=${region()} hl=true`;
  if (translated && title)
    fields.push(`${TRANSLATED_TITLE}:[clir.translate f=${title} ${options} fragsize=0]`);
  if (translated && text)
    fields.push(`${TRANSLATED_SNIPPET}:[clir.translate f=${text} ${options}]`);
  return search(settings, state, {
    start: (state.page - 1) * PAGE_SIZE,
    rows: PAGE_SIZE,
    fl: fields.filter(Boolean).join(","),
    hl: String(highlighted),
    "hl.fl": [title, text].filter(Boolean).join(","),
    "hl.method": "unified",
    "hl.encoder": "html",
    "hl.tag.pre": "<em>",
    "hl.tag.post": "</em>",
    "hl.defaultSummary": "true",
    "hl.fragsize": SNIPPET_LENGTH,
    [`f.${title}.hl.fragsize`]: title && 0,
  });
}

/**
 * @param {State} state
 * @returns {Promise<{numFound: number, entries: Row[]}>}
 */
export function listRows({ layer, filter, page }) {
  return request(
    `${LEXICON}?${encode({ layer, q: filter, start: (page - 1) * PAGE_SIZE, rows: PAGE_SIZE })}`,
  );
}

/** @param {string} layer */
export function exportUrl(layer) {
  return `${LEXICON}?${new URLSearchParams({ layer, format: "tsv" })}`;
}

/**
 * @param {"add" | "remove" | "pin" | "ban" | "approve"} action
 * @param {string} layer
 * @param {Row[]} rows
 */
export function changeRows(action, layer, rows) {
  const lines = rows.map(({ chinese, english, weight, region = "", only = "" }) =>
    [chinese, english, weight, region, only].join("\t"),
  );
  return request(`${LEXICON}?${encode({ action, layer })}`, {
    method: "POST",
    headers: { "Content-Type": "text/plain; charset=UTF-8" },
    body: `# clir-lexicon 2: chinese english weight region only\n${lines.join("\n")}\n`,
  });
}
