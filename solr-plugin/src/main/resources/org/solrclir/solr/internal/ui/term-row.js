// One row of the dictionary's table, with what can be done to it.

import { html } from "./dom.js";
import { percent, t, tagOf } from "./language.js";
import { changeRows, editRows } from "./lexicon.js";
import { termForm } from "./term-form.js";
import { attempt } from "./widgets.js";

/**
 * @typedef {import("./lexicon.js").Row} Row
 * @typedef {"add" | "edit" | "remove" | "approve" | "ban"} Action
 * @typedef {(action: Action, row: Row, answer: import("./lexicon.js").Changed) => Promise<void>} Done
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
 * Puts a form in the place of a row's element, until it is saved or cancelled.
 *
 * @param {Row} row
 * @param {HTMLElement} element
 * @param {Done} done
 */
function edit(row, element, done) {
  const cancel = () => {
    editor.replaceWith(element);
    element.querySelector("button")?.focus();
  };
  const form = termForm(
    row,
    async (edited) => done("edit", edited, await editRows("user", [row], [edited])),
    html("button", { type: "button", class: "cancel", click: cancel }, t("cancel")),
  );
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !event.isComposing) cancel();
  });
  const editor = html("tr", {}, html("td", { colspan: element.children.length }, form));
  element.replaceWith(editor);
  form.querySelector("input")?.focus();
}

/**
 * @param {Row} row
 * @param {string} layer
 * @param {Done} done
 */
export function termRow(row, layer, done) {
  const verdicts = html("td", { class: "verdicts" });
  /** @param {"remove" | "approve" | "ban"} action */
  const change = (action) =>
    attempt(verdicts, async () => {
      // A mined row's region is only where it was seen, and a wrong pair is wrong everywhere.
      const sent = action === "ban" ? { ...row, region: "" } : row;
      await done(action, row, await changeRows(action, layer, [sent]));
    });
  /** @type {(action: Exclude<Action, "add">, label: string) => HTMLElement} */
  const button = (action, label) =>
    html(
      "button",
      {
        class: action,
        "aria-label": `${label}: ${row.chinese} ${row.english}`,
        "data-next": "undo-change",
        click: () => (action === "edit" ? edit(row, element, done) : change(action)),
      },
      label,
    );
  verdicts.append(
    ...(layer === "user"
      ? [button("edit", t("edit")), button("remove", t("remove"))]
      : [button("approve", t("approve")), button("ban", t("reject"))]),
  );
  const element = html(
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
    verdicts,
  );
  return element;
}
