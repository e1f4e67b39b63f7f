// The collection's live dictionary: the user's terms to edit, and the others to approve or ban.

import { form, html } from "./dom.js";
import { importer } from "./import.js";
import { t } from "./language.js";
import { changeRows, exportUrl, listRows, revert } from "./lexicon.js";
import { forgetSavesUndoneBy } from "./saves.js";
import { LAYERS, PAGE_SIZE, current, go, lastPage, refresh } from "./state.js";
import { termForm } from "./term-form.js";
import { termRow } from "./term-row.js";
import { attempt, choices, notice, pager, table } from "./widgets.js";

/**
 * What the last change has to tell, which the next drawing shows.
 *
 * @type {{report?: HTMLElement, confirmation?: HTMLElement, rows?: import("./lexicon.js").Row[]}}
 */
let news = {};

/**
 * @param {string} message
 * @param {import("./lexicon.js").Change[]} changes
 * @returns {HTMLElement}
 */
function confirmation(message, changes) {
  /** @returns {Promise<void>} */
  const undo = () =>
    attempt(element, async () => {
      await revert(changes);
      news = {
        confirmation: confirmation(t("undone"), []),
        rows: changes.flatMap(({ removed }) => removed),
      };
      refresh();
    });
  const element = html(
    "div",
    { class: "confirmation", tabindex: -1, "data-key": "confirmation" },
    html("span", { "data-status": "" }, message),
    changes.length > 0 &&
      html(
        "button",
        { class: "undo", "data-key": "undo-change", "data-next": "confirmation", click: undo },
        t("undo"),
      ),
  );
  return element;
}

/**
 * The part of the list that has one of the user's rows. New rows are at the end.
 *
 * @param {import("./lexicon.js").Row} row
 * @param {number} size the layer's
 */
async function placeOf(row, size) {
  const page = lastPage(size);
  const { entries } = await listRows("user", "", {
    start: (page - 1) * PAGE_SIZE,
    rows: PAGE_SIZE,
  });
  if (entries.some((other) => same(other, row))) return { filter: "", page };
  const matches = (await listRows("user", row.chinese)).entries;
  return { filter: row.chinese, page: lastPage(matches.findIndex((m) => same(m, row)) + 1) };
}

/** @type {(a: import("./lexicon.js").Row, b: import("./lexicon.js").Row) => boolean} */
const same = (a, b) =>
  a.chinese === b.chinese && a.english === b.english && (a.region ?? "") === (b.region ?? "");

/** @type {import("./term-row.js").Done} */
async function done(action, row, { size, changes }) {
  forgetSavesUndoneBy(changes);
  const made = changes.filter(({ added, removed }) => added.length + removed.length > 0);
  const stored = action === "add" || action === "edit";
  const moved = action === "add" || (stored && !made[0]?.removed.some((old) => same(old, row)));
  const place = moved ? await placeOf(row, size) : { page: current().page };
  const message = t(made.length > 0 ? `${action}Done` : "unchanged", row.chinese, row.english);
  news = { confirmation: confirmation(message, made), rows: stored ? [row] : [] };
  go(place);
}

function editor() {
  const element = html("div", { class: "editor" });
  /** @param {HTMLElement} report */
  const imported = (report) => {
    news = { report };
    go({ filter: "" });
  };
  element.append(
    termForm(undefined, async (row) => done("add", row, await changeRows("add", "user", [row]))),
    ...importer(element, imported),
  );
  return element;
}

/** @param {import("./state.js").State} state */
function toolbar(state) {
  const { layer, filter } = state;
  const label = t("filter");
  return html(
    "div",
    { class: "bar" },
    html(
      "nav",
      { class: "switch", "aria-label": t("dictionary") },
      choices(state, "layer", LAYERS),
    ),
    form(
      { class: "fields" },
      go,
      html("input", {
        name: "filter",
        value: filter,
        placeholder: label,
        "aria-label": label,
        "data-key": "filter",
      }),
      html("a", { class: "button", href: exportUrl(layer), download: `${layer}.tsv` }, t("export")),
    ),
  );
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function dictionary(settings, state) {
  if (!settings.lexicon) return [notice(t("noLexicon"), t("noLexiconDetail"))];
  const { layer, filter } = state;
  const { report, confirmation, rows = [] } = news;
  news = {};
  /** @param {number} page */
  const list = (page) =>
    listRows(layer, filter, { start: (page - 1) * PAGE_SIZE, rows: PAGE_SIZE });
  const asked = await list(state.page);
  const { numFound } = asked;
  // Removing the last page's last row leaves that page empty.
  const page = Math.min(state.page, lastPage(numFound));
  const { entries } = page === state.page ? asked : await list(page);
  const total = filter ? (await listRows(layer, "", { rows: 0 })).numFound : numFound;
  const elements = entries.map((row) => {
    const element = termRow(row, layer, done);
    if (rows.some((other) => same(other, row))) element.classList.add("changed");
    return element;
  });
  return [
    toolbar(state),
    html("p", { class: "lead" }, t(`${layer}Detail`)),
    layer === "user" && editor(),
    report,
    total > 0 &&
      html("p", { id: "total" }, filter ? t("someTerms", numFound, total) : t("terms", total)),
    entries.length === 0
      ? notice(filter ? t("nothing", filter) : t("noRows"), "")
      : html(
          "div",
          { class: "card terms" },
          table(["chinese", "english", "weight", "evidence", "actions"], elements),
        ),
    pager(page, numFound),
    confirmation,
  ];
}
