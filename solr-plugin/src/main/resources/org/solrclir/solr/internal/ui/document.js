// One whole document, in the original, in translation or both.

import { html } from "./dom.js";
import { t } from "./language.js";
import { textOf, translatedIfPossible, version, viewSwitch } from "./results.js";
import { marked, plain } from "./snippet.js";
import { TRANSLATED_TEXT, TRANSLATED_TITLE, searchDocument } from "./solr.js";
import { link } from "./state.js";
import { notice } from "./widgets.js";

/** @typedef {import("./solr.js").Fields} Fields */

/** Ends a translation that reached the transformer's limit. */
const CUT_MARK = "[…]";

/**
 * Each value of a field, with its matches marked if Solr highlighted the whole of it.
 *
 * @param {Fields[string]} values
 * @param {Fields[string]} highlights
 */
function paragraphs(values, highlights = []) {
  return [values ?? []].flat().map((value) => {
    const whole = [highlights].flat().find((text) => plain(text).trim() === value.trim());
    return whole ? marked(whole) : [value];
  });
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function wholeDocument(settings, state) {
  const { key, title, text } = settings;
  const { answer, remark } = await translatedIfPossible(settings, state, searchDocument);
  const back = link(
    { page: state.page },
    { class: "button back", "data-key": "back", "data-next": `open-${state.doc}` },
    `← ${t("back")}`,
  );
  const [doc] = answer.response.docs;
  if (!doc) return [notice(t("noDocument"), t("noDocumentDetail"), back)];

  const highlights = answer.highlighting?.[state.doc] ?? {};
  const translation = version(
    "translation",
    [textOf(doc[TRANSLATED_TITLE])],
    paragraphs(doc[TRANSLATED_TEXT]),
  );
  const translated = Boolean(translation.textContent);
  const original = version(
    "original",
    paragraphs(doc[title], highlights[title]).flatMap((value) => [...value, " "]),
    paragraphs(doc[text], highlights[text]),
  );
  const shown = [title, text, TRANSLATED_TITLE, TRANSLATED_TEXT, "_version_", "_root_"];
  const others = Object.keys(doc).filter((field) => !shown.includes(field));
  return [
    html("div", { class: "bar" }, back, viewSwitch(settings, state)),
    html(
      "article",
      { class: "card hit document", "aria-label": textOf(doc[title] ?? doc[key]) },
      (state.view !== "translation" || !translated) && original,
      translated && translation,
      html(
        "dl",
        { class: "key" },
        others.flatMap((field) => [html("dt", {}, field), html("dd", {}, textOf(doc[field]))]),
      ),
    ),
    textOf(doc[TRANSLATED_TEXT]).endsWith(CUT_MARK) &&
      html("p", { class: "untranslated remark" }, t("translationCut")),
    html("p", { class: "hint remark" }, remark),
  ];
}
