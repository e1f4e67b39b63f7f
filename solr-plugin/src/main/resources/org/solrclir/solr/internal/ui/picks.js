// The reader's own say on translations, as values of clir.pick, and the list that shows it.

import { html } from "./dom.js";
import { hasHan, t } from "./language.js";
import { changeRows } from "./solr.js";
import { current, go, link } from "./state.js";
import { attempt } from "./widgets.js";

export const PIN = "";
export const ADD = "+";
export const BAN = "-";

/** @param {string} pick */
export function parse(pick) {
  const [, word = pick, sign = PIN, text = ""] = /^([^:：]+)[:：]([+-]?)(.+)$/.exec(pick) ?? [];
  return { word, sign, text };
}

/**
 * Makes a pick in place of any other for the same pair, or takes it back if it is already made.
 *
 * @param {string} word
 * @param {string} sign
 * @param {string} text
 */
export function toggle(word, sign, text) {
  const pick = `${word}:${sign}${text}`;
  const picks = current().pick;
  const others = picks.filter((other) => parse(other).word !== word || parse(other).text !== text);
  go({ pick: picks.includes(pick) ? others : [...others, pick] });
}

/**
 * The dictionary's row that means what a pick does.
 *
 * @param {ReturnType<typeof parse>} pick
 */
function rowOf({ word, sign, text }) {
  const [chinese, english, direction] = hasHan(word)
    ? [word, text, "zh-en"]
    : [text, word, "en-zh"];
  return { chinese, english, weight: sign === BAN ? 0 : 1, only: sign === PIN ? direction : "" };
}

/**
 * A word's pins are saved together, since together they are its only translations.
 *
 * @param {ReturnType<typeof parse>} pick
 */
function save(pick) {
  if (pick.sign !== PIN) return changeRows("add", "user", [rowOf(pick)]);
  const pins = current()
    .pick.map(parse)
    .filter(({ word, sign }) => word === pick.word && sign === PIN);
  return changeRows("pin", "user", pins.map(rowOf));
}

/** @param {string} pick */
function saveButton(pick) {
  const button = html("button", { class: "save" }, t("save"));
  button.addEventListener("click", () =>
    attempt(button.parentElement ?? button, async () => {
      await save(parse(pick));
      button.textContent = `✓ ${t("saved")}`;
      button.ariaDisabled = "true";
    }),
  );
  return button;
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export function pickList(settings, state) {
  const items = state.pick.map((pick) => {
    const { word, sign, text } = parse(pick);
    return html(
      "li",
      {},
      html(
        "span",
        { class: "tag" },
        t(sign === PIN ? "pinned" : sign === ADD ? "added" : "banned"),
      ),
      html("span", { class: "pair" }, `${word} → `, html(sign === BAN ? "s" : "b", {}, text)),
      settings.lexicon && saveButton(pick),
      link({ pick: state.pick.filter((other) => other !== pick) }, { class: "undo" }, t("undo")),
    );
  });
  if (state.strategy) {
    items.push(
      html(
        "li",
        {},
        html("span", { class: "pair" }, t("usingStrategy", state.strategy)),
        link({ strategy: "" }, { class: "undo" }, t("undo")),
      ),
    );
  }
  return items.length > 0 && html("ul", { class: "picks" }, items);
}
