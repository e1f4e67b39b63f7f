// The form for a row of the dictionary, new or edited. It checks the terms before Solr does.

import { form, html } from "./dom.js";
import { hasHan, hasLatin, t } from "./language.js";
import { MAX_TERM_LENGTH } from "./lexicon.js";
import { attempt, refuse } from "./widgets.js";

/** @typedef {import("./lexicon.js").Row} Row */

const REGIONS = ["", "CN", "TW", "HK"];

/**
 * @param {"chinese" | "english"} name
 * @param {string} value
 */
function termInput(name, value) {
  const label = t(name);
  return html("input", {
    name,
    value,
    maxlength: MAX_TERM_LENGTH,
    placeholder: label,
    "aria-label": label,
  });
}

/** @param {Row} row */
function details({ weight, region = "" }) {
  return [
    html(
      "label",
      {},
      t("weight"),
      html("input", { name: "weight", value: weight, inputmode: "decimal", size: 4 }),
    ),
    html(
      "select",
      { name: "region", "aria-label": t("region") },
      REGIONS.map((code) =>
        html("option", { value: code, selected: code === region }, code || t("everywhere")),
      ),
    ),
  ];
}

/**
 * @param {Row | undefined} row the one to edit, if any
 * @param {(row: Row) => Promise<unknown>} submit
 * @param {...import("./dom.js").Child} actions
 */
export function termForm(row, submit, ...actions) {
  const inputs = [
    termInput("chinese", row?.chinese ?? ""),
    termInput("english", row?.english ?? ""),
  ];
  const swap = () => {
    [inputs[0].value, inputs[1].value] = [inputs[1].value, inputs[0].value];
    inputs[0].focus();
    element.requestSubmit();
  };
  const element = form(
    { class: row ? "fields term edited" : "fields term new-term" },
    ({ chinese, english, weight = "1", region }) => {
      const number = Number(weight.normalize("NFKC") || NaN);
      if (!hasHan(chinese) && hasLatin(chinese) && hasHan(english)) {
        const button = html("button", { type: "button", class: "swap", click: swap }, t("swap"));
        refuse(element, t("swapped"), button);
      } else if (!hasHan(chinese)) {
        refuse(element, t("needsChinese"));
      } else if (!hasLatin(english)) {
        refuse(element, t("needsEnglish"));
      } else if (!(number >= 0 && number <= 1)) {
        refuse(element, t("needsWeight"));
      } else {
        const only = number === 1 ? row?.only : "";
        attempt(element, () => submit({ ...row, chinese, english, weight: number, region, only }));
      }
    },
    inputs,
    row && details(row),
    html("button", { class: "primary" }, t(row ? "saveRow" : "add")),
    actions,
  );
  // After a new term the keyboard is ready for the next one, and after an edit it is on Undo.
  for (const control of element.elements) {
    control.setAttribute("data-next", row ? "undo-change" : "new-term");
  }
  if (!row) inputs[0].dataset.key = "new-term";
  return element;
}
