// The hits, in the original, in translation or both.

import { html } from "./dom.js";
import { t, tagOf } from "./language.js";
import { marked } from "./snippet.js";
import { SNIPPET_LENGTH, TRANSLATED_SNIPPET, TRANSLATED_TITLE, searchHits } from "./solr.js";
import { VIEWS } from "./state.js";
import { choices, messageOf, notice, pager } from "./widgets.js";
import { wordPanel } from "./words.js";

/**
 * @typedef {import("./solr.js").Settings} Settings
 * @typedef {import("./solr.js").Fields} Fields
 * @typedef {import("./state.js").State} State
 * @typedef {(string | HTMLElement)[] | string} Content
 */

/**
 * A field's text, whether it has one value or many.
 *
 * @param {Fields[string]} values
 */
export function textOf(values) {
  return [values ?? []].flat().join(" … ");
}

/**
 * @param {string} kind
 * @param {Content} title
 * @param {Content} snippet
 */
function version(kind, title, snippet) {
  const element = html(
    "div",
    { class: kind },
    [title].flat().some(Boolean) && html("h3", {}, title),
    html("p", {}, snippet),
  );
  element.lang = tagOf(element.textContent ?? "");
  return element;
}

/**
 * @param {Settings} settings
 * @param {State["view"]} view
 * @param {Fields} doc
 * @param {Fields} highlights
 */
function hit({ key, title, text }, view, doc, highlights = {}) {
  /** @param {string} field */
  const passage = (field) =>
    textOf(highlights[field])
      ? marked(textOf(highlights[field]))
      : textOf(doc[field]).slice(0, SNIPPET_LENGTH);
  const original = version("original", passage(title), passage(text));
  const translation = version(
    "translation",
    marked(textOf(doc[TRANSLATED_TITLE])),
    marked(textOf(doc[TRANSLATED_SNIPPET])),
  );
  const translated = Boolean(translation.textContent);
  return html(
    "li",
    { class: "hit" },
    (view !== "translation" || !translated) && original,
    translated && translation,
    html("span", { class: "key" }, textOf(doc[key])),
  );
}

/**
 * Searches again without translations if only they are at fault.
 *
 * @param {Settings} settings
 * @param {State} state
 */
async function answerAndRemark(settings, state) {
  if (!settings.transformer || state.view === "original") {
    return {
      answer: await searchHits(settings, state, false),
      remark: settings.transformer ? "" : t("noTransformer"),
    };
  }
  try {
    return { answer: await searchHits(settings, state, true), remark: t("gist") };
  } catch (error) {
    return {
      answer: await searchHits(settings, state, false),
      remark: t("translationFailed", messageOf(error)),
    };
  }
}

/**
 * @param {Settings} settings
 * @param {State} state
 */
export async function results(settings, state) {
  const { answer, remark } = await answerAndRemark(settings, state);
  const { numFound, docs } = answer.response;
  const words = wordPanel(settings, state, answer.clir);
  if (numFound === 0) return [words, notice(t("nothing", state.q), t("nothingDetail"))];
  return [
    words,
    html(
      "div",
      { class: "bar summary" },
      html(
        "p",
        {},
        html(
          "b",
          { id: "count", "data-status": "" },
          numFound === 1 ? t("foundOne") : t("found", numFound),
        ),
        answer.responseHeader && ` · ${t("took", answer.responseHeader.QTime)}`,
      ),
      settings.transformer &&
        html("nav", { class: "switch", "aria-label": t("show") }, choices(state, "view", VIEWS)),
    ),
    answer.responseHeader?.partialResults && html("p", { class: "untranslated" }, t("partial")),
    docs.length === 0
      ? notice(t("pastEnd"), "")
      : html(
          "ol",
          { class: "card hits" },
          docs.map((doc) =>
            hit(settings, state.view, doc, answer.highlighting?.[textOf(doc[settings.key])]),
          ),
        ),
    pager(state.page, numFound),
    html("p", { class: "hint remark" }, remark),
  ];
}
