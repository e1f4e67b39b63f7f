// Parts that several views share. An element's data-key lets it keep the focus across a redraw.

import { html } from "./dom.js";
import { t } from "./language.js";
import { lastPage, link } from "./state.js";

/**
 * What stands in for a view that has nothing to show.
 *
 * @param {string} heading
 * @param {string} detail
 * @param {...import("./dom.js").Child} actions
 */
export function notice(heading, detail, ...actions) {
  return html(
    "section",
    { class: "notice" },
    html("h2", { "data-status": "" }, heading),
    html("p", {}, detail),
    html("div", { class: "actions" }, actions),
  );
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * Runs a change to the dictionary. If Solr refuses it, says why and leaves the view as it was.
 *
 * @param {HTMLElement} place
 * @param {() => Promise<unknown>} change
 */
export async function attempt(place, change) {
  place.querySelector(".refusal")?.remove();
  try {
    await change();
  } catch (error) {
    place.append(html("p", { class: "refusal", role: "alert" }, messageOf(error)));
  }
}

/**
 * Links that set one part of the state.
 *
 * @param {import("./state.js").State} state
 * @param {"tab" | "view" | "layer"} name
 * @param {readonly Parameters<typeof t>[0][]} values
 */
export function choices(state, name, values) {
  // Another view of the same hits stays on their page.
  const page = name === "view" ? state.page : 1;
  return values.map((value) =>
    link(
      { [name]: value, page },
      { "aria-current": value === state[name], "data-key": `${name}-${value}` },
      t(value),
    ),
  );
}

/**
 * @param {number} page
 * @param {number} total the number of items on all pages
 */
export function pager(page, total) {
  const SHOWN = 5;
  const last = lastPage(total);
  const first = Math.max(1, Math.min(page - Math.floor(SHOWN / 2), last - SHOWN + 1));
  const numbers = Array.from({ length: Math.min(SHOWN, last) }, (_, i) => first + i);
  return (
    (last > 1 || page > 1) &&
    html(
      "nav",
      { class: "pager", "aria-label": t("pages") },
      page > 1 && link({ page: Math.min(page - 1, last) }, { rel: "prev" }, t("previous")),
      numbers.map((n) => link({ page: n }, { "aria-current": n === page && "page" }, String(n))),
      page < last && link({ page: page + 1 }, { rel: "next" }, t("next")),
    )
  );
}

/**
 * @param {Parameters<typeof t>[0][]} headings
 * @param {HTMLElement[]} rows
 */
export function table(headings, rows) {
  return html(
    "table",
    {},
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        headings.map((key) => html("th", { scope: "col", class: key }, t(key))),
      ),
    ),
    html("tbody", {}, rows),
  );
}
