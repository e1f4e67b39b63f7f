// The hits, in the original, in translation or both.

import { html } from "./dom.js";
import { facetPanel } from "./facets.js";
import { t, tagOf } from "./language.js";
import { marked, plain } from "./snippet.js";
import { SNIPPET_LENGTH, TRANSLATED_TEXT, TRANSLATED_TITLE, searchHits } from "./solr.js";
import { VIEWS, go, link } from "./state.js";
import { choices, messageOf, notice, pager } from "./widgets.js";
import { wordPanel } from "./words.js";

/**
 * @typedef {import("./solr.js").Settings} Settings
 * @typedef {import("./solr.js").Fields} Fields
 * @typedef {import("./state.js").State} State
 * @typedef {(string | HTMLElement)[]} Content
 */

const QUOTED_QUERY_LENGTH = 60;

/**
 * A field's text, whether it has one value or many.
 *
 * @param {Fields[string]} values
 */
export function textOf(values) {
  return [values ?? []].flat().join(" … ");
}

/**
 * A document in one language.
 *
 * @param {string} kind
 * @param {Content} title
 * @param {Content[]} paragraphs
 */
export function version(kind, title, paragraphs) {
  const element = html(
    "div",
    { class: kind },
    title.some(Boolean) && html("h3", {}, title),
    paragraphs.map((paragraph) => html("p", {}, paragraph)),
  );
  element.lang = tagOf(element.textContent ?? "");
  return element;
}

/**
 * Puts an ellipsis at each end where a snippet stops short of its text.
 *
 * @param {string} text
 * @param {string} snippet
 * @returns {(content: Content) => Content}
 */
function ellipses(text, snippet) {
  /** @param {boolean} whole */
  const sign = (whole) => (whole ? "" : html("span", { class: "cut", title: t("cut") }, "…"));
  const [all, part] = [text.trim(), snippet.trim()];
  return (content) =>
    content.some(Boolean) ? [sign(all.startsWith(part)), ...content, sign(all.endsWith(part))] : [];
}

/**
 * @param {Settings} settings
 * @param {State} state
 * @param {Fields} doc
 * @param {Fields} highlights
 */
function hit({ key, title, text }, state, doc, highlights = {}) {
  /** @param {string} field */
  const passage = (field) => {
    const snippet = textOf(highlights[field]);
    const start = textOf(doc[field]).slice(0, SNIPPET_LENGTH);
    return { text: snippet ? plain(snippet) : start, content: snippet ? marked(snippet) : [start] };
  };
  const cut = ellipses(textOf(doc[text]), passage(text).text);
  const original = version("original", passage(title).content, [cut(passage(text).content)]);
  const translation = version("translation", marked(textOf(doc[TRANSLATED_TITLE])), [
    cut(marked(textOf(doc[TRANSLATED_TEXT]))),
  ]);
  const translated = Boolean(translation.textContent);
  const id = textOf(doc[key]);
  const opened = { doc: id, page: state.page };
  /** @param {Event} event */
  const open = (event) => {
    const onLink = event.target instanceof Element && event.target.closest("a");
    // Dragging over the text selects it.
    if (!onLink && !String(getSelection())) go(opened);
  };
  return html(
    "li",
    { class: id ? "hit opens" : "hit", click: id !== "" && open },
    (state.view !== "translation" || !translated) && original,
    translated && translation,
    id &&
      html(
        "div",
        { class: "key" },
        link(opened, { "data-key": `open-${id}`, "data-next": "back" }, t("open")),
        html("span", {}, id),
      ),
  );
}

/**
 * Searches again without translations if only they are at fault.
 *
 * @param {Settings} settings
 * @param {State} state
 * @param {typeof searchHits} search
 */
export async function translatedIfPossible(settings, state, search) {
  if (!settings.transformer || state.view === "original") {
    return {
      answer: await search(settings, state, false),
      remark: settings.transformer ? "" : t("noTransformer"),
    };
  }
  try {
    return { answer: await search(settings, state, true), remark: t("gist") };
  } catch (error) {
    return {
      answer: await search(settings, state, false),
      remark: t("translationFailed", messageOf(error)),
    };
  }
}

/**
 * @param {Settings} settings
 * @param {State} state
 */
export function viewSwitch(settings, state) {
  return (
    settings.transformer &&
    html("nav", { class: "switch", "aria-label": t("show") }, choices(state, "view", VIEWS))
  );
}

/**
 * Why nothing was found, with advice that can be followed from this page.
 *
 * @param {State} state
 * @param {import("./solr.js").Section | undefined} section
 */
function nothing({ q, facet }, section) {
  const letters = [...q];
  const quoted =
    letters.length > QUOTED_QUERY_LENGTH ? `${letters.slice(0, QUOTED_QUERY_LENGTH).join("")}…` : q;
  // Wildcards, fuzzy words and ranges are searched without being listed as words.
  const wordless = section?.segments.length === 0 && !/[*~:[]|\?./.test(q);
  if (wordless) return notice(t("noWords", quoted), t("noWordsDetail"));
  const advice = section?.segments.length ? "nothingDetail" : "nothingPlain";
  return notice(t("nothing", quoted), t(facet.length > 0 ? "nothingFiltered" : advice));
}

/**
 * @param {Settings} settings
 * @param {State} state
 */
export async function results(settings, state) {
  const { answer, remark } = await translatedIfPossible(settings, state, searchHits);
  const { numFound, docs } = answer.response;
  const words = wordPanel(settings, state, answer.clir);
  const facets = facetPanel(settings, state, answer);
  if (numFound === 0) return [words, facets, nothing(state, answer.clir)];
  return [
    words,
    facets,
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
      viewSwitch(settings, state),
    ),
    answer.responseHeader?.partialResults && html("p", { class: "untranslated" }, t("partial")),
    docs.length === 0
      ? notice(t("pastEnd"), "")
      : html(
          "ol",
          { class: "card hits" },
          docs.map((doc) =>
            hit(settings, state, doc, answer.highlighting?.[textOf(doc[settings.key])]),
          ),
        ),
    pager(state.page, numFound),
    html("p", { class: "hint remark" }, remark),
  ];
}
