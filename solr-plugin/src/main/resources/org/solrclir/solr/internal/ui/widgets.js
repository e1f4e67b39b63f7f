// Parts that several views share. An element's data-key lets it keep the focus across a redraw,
// and its data-next names the key that takes the focus if the element is gone.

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
 * Says beside a control why nothing was done, in place of any earlier reason.
 *
 * @param {HTMLElement} place
 * @param {...import("./dom.js").Child} reason
 */
export function refuse(place, ...reason) {
  place.querySelector(".refusal")?.remove();
  place.append(html("p", { class: "refusal", role: "alert" }, reason));
}

/**
 * Runs a change to the dictionary, unless one from the same place is under way. If Solr refuses it,
 * says why and leaves the view as it was.
 *
 * @param {HTMLElement} place
 * @param {() => Promise<unknown>} change
 */
export async function attempt(place, change) {
  if (place.ariaBusy === "true") return;
  place.querySelector(".refusal")?.remove();
  place.ariaBusy = "true";
  try {
    await change();
  } catch (error) {
    refuse(place, messageOf(error));
  }
  place.ariaBusy = "false";
}

/**
 * The first of some elements, and a button that shows the others.
 *
 * @param {HTMLElement[]} elements
 * @param {number} shown
 * @param {"more" | "moreWords"} label
 */
export function folded(elements, shown, label = "more") {
  const rest = elements.slice(shown);
  if (rest.length < 2) return elements;
  const more = html("button", { class: "more" }, t(label, rest.length));
  more.addEventListener("click", () => {
    more.replaceWith(...rest);
    (rest[0].querySelector("button") ?? rest[0]).focus();
  });
  return [...elements.slice(0, shown), more];
}

/**
 * Links that set one part of the state.
 *
 * @param {import("./state.js").State} state
 * @param {"tab" | "view" | "layer"} name
 * @param {readonly Parameters<typeof t>[0][]} values
 */
export function choices(state, name, values) {
  // Another view of the same hits stays on their page, or in their document.
  const place = name === "view" ? { page: state.page, doc: state.doc } : {};
  return values.map((value) =>
    link(
      { [name]: value, ...place },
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
