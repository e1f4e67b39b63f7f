// The searches that the page makes.

import { language, region, t } from "./language.js";
import { encode, request } from "./request.js";
import { PAGE_SIZE, parseFacet } from "./state.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {{collection: string, handler: string, qf: string, key: string, title: string,
 *   text: string, strategies: string[], transformer: boolean, lexicon: boolean,
 *   suggest: boolean, facetFields: Record<string, string>, maxQueryLength: number}} Settings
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
 *   response: {numFound: number, docs: Fields[]}, highlighting?: Record<string, Fields>,
 *   facet_counts?: {facet_fields: Record<string, [string | null, number][]>},
 *   "clir.labels"?: Record<string, Record<string, string>>}} Answer
 * @typedef {{text: string, translation: string, documents: number}} Suggestion
 */

export const TRANSLATED_TITLE = "clir_title";
export const TRANSLATED_TEXT = "clir_text";
export const SNIPPET_LENGTH = 240;

/** @returns {Promise<Settings>} */
export async function readSettings() {
  return (await request("/clir/ui?file=settings&wt=json")).settings;
}

/**
 * The term parser takes all that follows its braces as the value, so no value is read as syntax.
 *
 * @param {string} facet
 */
function filterOf(facet) {
  const { field, value } = parseFacet(facet);
  return `{!term f=${JSON.stringify(field)}}${value}`;
}

/**
 * @param {Settings} settings
 * @param {State} state
 * @param {import("./request.js").Params} params
 * @returns {Promise<Answer>}
 */
export async function search(settings, state, params) {
  if (state.q.length > settings.maxQueryLength) {
    throw new Error(t("tooLong", state.q.length, settings.maxQueryLength));
  }
  const filter = [...state.facet, ...(state.doc ? [`${settings.key}:${state.doc}`] : [])];
  const body = encode({
    defType: "clir",
    q: state.q,
    qf: settings.qf,
    "clir.pick": state.pick,
    "clir.strategy": state.strategy,
    // Solr guesses the region from the query's script, which cannot tell Hong Kong from Taiwan.
    "clir.region": region() === "HK" ? "HK" : "",
    // These join the fq in the handler's defaults, which an fq of the request would replace.
    json: filter.length > 0 ? JSON.stringify({ filter: filter.map(filterOf) }) : "",
    facet: "false",
    ...params,
  });
  return request(settings.handler, { method: "POST", body });
}

/**
 * Solr highlights only where there is a unique key.
 *
 * @param {Settings} settings
 */
function highlighting({ key, title, text }) {
  return {
    hl: String(key !== "" && (title || text) !== ""),
    "hl.fl": [title, text].filter(Boolean).join(","),
    "hl.method": "unified",
    "hl.encoder": "html",
    "hl.tag.pre": "<em>",
    "hl.tag.post": "</em>",
  };
}

/**
 * @param {string} name
 * @param {string} field none if it is empty
 * @param {string} options
 */
function translation(name, field, options = "") {
  return field && `${name}:[clir.translate f=${field} region=${region()} ${options}]`;
}

/**
 * A page of hits, with their snippets, translations and facets.
 *
 * @param {Settings} settings
 * @param {State} state
 * @param {boolean} translated
 */
export function searchHits(settings, state, translated) {
  const { key, title, text } = settings;
  const translations = [
    translation(TRANSLATED_TITLE, title, "hl=true fragsize=0"),
    translation(TRANSLATED_TEXT, text, "hl=true"),
  ];
  return search(settings, state, {
    start: (state.page - 1) * PAGE_SIZE,
    rows: PAGE_SIZE,
    // Only the whole text tells where a snippet is cut.
    fl: [key, title, text, ...(translated ? translations : [])].filter(Boolean).join(","),
    ...highlighting(settings),
    "hl.defaultSummary": "true",
    "hl.fragsize": SNIPPET_LENGTH,
    [`f.${title}.hl.fragsize`]: title && 0,
    // Left to the handler.
    facet: "",
    "json.nl": "arrarr",
    "clir.labels": language().tag === "en" ? "en" : region() === "CN" ? "zh-Hans" : "zh-Hant",
  });
}

/**
 * The hit that the state names, with all its stored fields.
 *
 * @param {Settings} settings
 * @param {State} state
 * @param {boolean} translated
 */
export function searchDocument(settings, state, translated) {
  const translations = [
    translation(TRANSLATED_TITLE, settings.title),
    translation(TRANSLATED_TEXT, settings.text),
  ];
  return search(settings, state, {
    start: 0,
    rows: 1,
    fl: ["*", ...(translated ? translations : [])].filter(Boolean).join(","),
    ...highlighting(settings),
    "hl.fragsize": 0,
    "hl.snippets": 100,
    "hl.maxAnalyzedChars": 1_000_000,
  });
}

/**
 * @param {Settings} settings
 * @param {string} prefix
 * @returns {Promise<Suggestion[]>}
 */
export async function suggest({ qf }, prefix) {
  // Pinyin has no script to guess a region from.
  const params = encode({ q: prefix, qf, "clir.region": region() === "CN" ? "" : region() });
  return (await request(`/clir/suggest?${params}`)).suggestions ?? [];
}
