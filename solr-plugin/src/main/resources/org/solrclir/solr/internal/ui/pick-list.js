// The picks and the strategy that are in force, each to be saved or undone.

import { html } from "./dom.js";
import { t } from "./language.js";
import { ADD, BAN, PIN, parse } from "./picks.js";
import { canBeSaved, isSaved, save, unsave } from "./saves.js";
import { current, go, link, refresh } from "./state.js";
import { attempt } from "./widgets.js";

/**
 * @param {string} pick
 * @param {boolean} lexicon whether the collection has a live dictionary
 */
function item(pick, lexicon) {
  const { word, sign, text } = parse(pick);
  const saved = isSaved(pick);
  const element = html(
    "li",
    {},
    html("span", { class: "tag" }, t(sign === PIN ? "pinned" : sign === ADD ? "added" : "banned")),
    html("span", { class: "pair" }, `${word} → `, html(sign === BAN ? "s" : "b", {}, text)),
  );
  const saveIt = () => attempt(element, () => save(pick, current().pick).then(refresh));
  const undo = () =>
    attempt(element, async () => {
      await unsave(pick);
      go({ pick: current().pick.filter((other) => other !== pick) });
    });
  if (saved) {
    element.append(html("span", { class: "saved", "data-status": "" }, `✓ ${t("saved")}`));
  } else if (lexicon && canBeSaved(pick)) {
    const keys = { "data-key": `save-${pick}`, "data-next": `undo-${pick}` };
    element.append(html("button", { class: "save", click: saveIt, ...keys }, t("save")));
  }
  const keys = { "data-key": `undo-${pick}`, "data-next": `add-${word}` };
  element.append(
    html("button", { class: "undo", click: undo, ...keys }, t(saved ? "undoSaved" : "undo")),
  );
  return element;
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export function pickList(settings, state) {
  const items = state.pick.map((pick) => item(pick, settings.lexicon));
  if (state.strategy) {
    items.push(
      html(
        "li",
        {},
        html("span", { class: "pair" }, t("usingStrategy", state.strategy)),
        link({ strategy: "" }, { class: "button undo" }, t("undo")),
      ),
    );
  }
  return items.length > 0 && html("ul", { class: "picks" }, items);
}

/**
 * The list on its own, for a view that has no panel of words.
 *
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export function pickCard(settings, state) {
  const list = pickList(settings, state);
  return list && html("section", { class: "card in-force" }, html("h2", {}, t("inForce")), list);
}
