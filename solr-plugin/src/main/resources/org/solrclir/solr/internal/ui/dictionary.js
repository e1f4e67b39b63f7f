// The collection's live dictionary: the user's terms to edit, and the others to approve or ban.

import { form, html } from "./dom.js";
import { percent, t, tagOf } from "./language.js";
import { changeRows, exportUrl, listRows } from "./solr.js";
import { LAYERS, go, refresh } from "./state.js";
import { attempt, choices, notice, pager, table } from "./widgets.js";

/**
 * @typedef {import("./solr.js").Row} Row
 * @typedef {Parameters<typeof changeRows>[0]} Action
 * @typedef {(action: Action, row: Row) => Promise<void>} Change
 */

/**
 * Says which of a row's terms are translated by it alone.
 *
 * @param {Row} row
 */
function onlyTags({ chinese, english, only }) {
  return [
    (only === "zh-en" || only === "both") && chinese,
    (only === "en-zh" || only === "both") && english,
  ].map((word) => word && html("span", { class: "tag only" }, t("onlyFor", word)));
}

/**
 * @param {Row} row
 * @param {string} layer
 * @param {Change} change
 */
function entry(row, layer, change) {
  /** @type {(action: Action, label: string) => HTMLElement} */
  const button = (action, label) =>
    html(
      "button",
      {
        class: action,
        "aria-label": `${label}: ${row.chinese} ${row.english}`,
        // A mined row's region is only where it was seen, and a wrong pair is wrong everywhere.
        click: () => change(action, action === "ban" ? { ...row, region: "" } : row),
      },
      label,
    );
  return html(
    "tr",
    {},
    html(
      "td",
      { lang: tagOf(row.chinese) },
      row.chinese,
      " ",
      row.region && html("span", { class: "tag" }, row.region),
      onlyTags(row),
    ),
    html("td", { lang: "en" }, row.weight > 0 ? row.english : html("s", {}, row.english)),
    html("td", { class: "weight" }, row.weight > 0 ? percent(row.weight) : t("banned")),
    html("td", { class: "evidence" }, row.evidence),
    html(
      "td",
      { class: "verdicts" },
      layer === "user"
        ? button("remove", t("remove"))
        : [button("approve", t("approve")), button("ban", t("reject"))],
    ),
  );
}

/** @param {Change} change */
function newTerm(change) {
  const key = { "data-key": "new-term" };
  /** @param {"chinese" | "english"} name */
  const input = (name) =>
    html("input", {
      name,
      required: true,
      maxlength: 100,
      placeholder: t(name),
      "aria-label": t(name),
      ...key,
    });
  return form(
    { class: "fields new-term" },
    ({ chinese, english }) => change("add", { chinese, english, weight: 1 }),
    input("chinese"),
    input("english"),
    html("button", { class: "primary", ...key }, t("add")),
  );
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function dictionary(settings, state) {
  if (!settings.lexicon) return [notice(t("noLexicon"), t("noLexiconDetail"))];
  const { layer, filter, page } = state;
  const { numFound, entries } = await listRows(state);
  const editor = html("div", { class: "lead" }, html("p", {}, t(`${layer}Detail`)));
  /** @type {Change} */
  const change = (action, row) =>
    attempt(editor, () => changeRows(action, layer, [row]).then(refresh));
  if (layer === "user") editor.append(newTerm(change));
  const label = t("filter");
  return [
    html(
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
        html(
          "a",
          { class: "button", href: exportUrl(layer), download: `${layer}.tsv` },
          t("export"),
        ),
      ),
    ),
    editor,
    entries.length === 0
      ? notice(numFound > 0 ? t("pastEnd") : filter ? t("nothing", filter) : t("noRows"), "")
      : html(
          "div",
          { class: "card terms" },
          table(
            ["chinese", "english", "weight", "evidence", "actions"],
            entries.map((row) => entry(row, layer, change)),
          ),
        ),
    pager(page, numFound),
  ];
}
