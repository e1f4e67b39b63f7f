// All that the page shows follows from its URL, so any view can be shared, reloaded or gone back to.

import { html } from "./dom.js";

export const TABS = /** @type {const} */ (["results", "why", "strategies", "dictionary"]);
export const VIEWS = /** @type {const} */ (["both", "original", "translation"]);
export const LAYERS = /** @type {const} */ (["user", "adapted", "mined"]);
export const PAGE_SIZE = 10;
const MAX_PAGE = 1000;

const DEFAULTS = {
  q: "",
  pick: /** @type {string[]} */ ([]),
  strategy: "",
  facet: /** @type {string[]} */ ([]),
  doc: "",
  page: 1,
  tab: /** @type {typeof TABS[number]} */ (TABS[0]),
  view: /** @type {typeof VIEWS[number]} */ (VIEWS[0]),
  layer: /** @type {typeof LAYERS[number]} */ (LAYERS[0]),
  filter: "",
  lang: "",
};

/** @typedef {typeof DEFAULTS} State */

/** @returns {State} */
export function current() {
  const params = new URLSearchParams(location.search);
  /**
   * @template {string} T
   * @param {string} name
   * @param {readonly T[]} choices the default first
   */
  const oneOf = (name, choices) =>
    choices.find((choice) => choice === params.get(name)) ?? choices[0];
  return {
    q: (params.get("q") ?? "").trim(),
    pick: params.getAll("pick"),
    strategy: params.get("strategy") ?? "",
    facet: params.getAll("facet").filter((facet) => facet.includes(":")),
    doc: params.get("doc") ?? "",
    page: Math.min(MAX_PAGE, Math.max(1, parseInt(params.get("page") ?? "") || 1)),
    tab: oneOf("tab", TABS),
    view: oneOf("view", VIEWS),
    layer: oneOf("layer", LAYERS),
    filter: params.get("filter") ?? "",
    lang: params.get("lang") ?? "",
  };
}

/**
 * The URL after a change, which returns to the list's first page unless it names another place.
 *
 * @param {Partial<State>} change
 */
export function urlAfter(change) {
  const params = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...current(), page: 1, doc: "", ...change })) {
    if (value !== DEFAULTS[/** @type {keyof State} */ (name)]) {
      [value].flat().forEach((item) => params.append(name, String(item)));
    }
  }
  return `${location.pathname}${params.size ? "?" : ""}${params}`;
}

/** @param {Partial<State>} change */
export function go(change) {
  const url = urlAfter(change);
  if (url !== location.pathname + location.search) history.pushState(null, "", url);
  refresh();
}

export function refresh() {
  dispatchEvent(new PopStateEvent("popstate"));
}

/**
 * A real link, which can be copied or opened in a new tab, but is followed without a reload.
 *
 * @param {Partial<State>} change
 * @param {import("./dom.js").Attributes} attributes
 * @param {...import("./dom.js").Child} children
 */
export function link(change, attributes, ...children) {
  const anchor = html("a", { href: urlAfter(change), ...attributes }, children);
  anchor.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    go(change);
  });
  return anchor;
}

/** @param {string} facet a filter as the URL has it */
export function parseFacet(facet) {
  const colon = facet.indexOf(":");
  return { field: facet.slice(0, colon), value: facet.slice(colon + 1) };
}

/** @param {number} total */
export function lastPage(total) {
  return Math.min(MAX_PAGE, Math.max(1, Math.ceil(total / PAGE_SIZE)));
}
