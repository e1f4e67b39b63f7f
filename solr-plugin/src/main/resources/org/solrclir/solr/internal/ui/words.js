// Each word of the query with its translations, which a click pins, bans or adds to.

import { form, html } from "./dom.js";
import { describe, hasHan, hasLatin, percent, t, tagOf } from "./language.js";
import { MAX_TERM_LENGTH } from "./lexicon.js";
import { isInOwnLanguage, remarks } from "./notes.js";
import { pickList } from "./pick-list.js";
import { ADD, BAN, make, togglePin } from "./picks.js";
import { folded, refuse } from "./widgets.js";

/** @typedef {import("./solr.js").Segment} Segment */

/** How many words, and translations of each, are shown before the reader asks for more. */
function atFirst() {
  return matchMedia("(max-width: 40rem)").matches ? { words: 2, chips: 1 } : { words: 4, chips: 4 };
}

/** The query whose words the reader has unfolded, which a pick does not fold again. */
let unfolded = "";

/**
 * @param {Segment} segment
 * @param {import("./solr.js").Candidate} candidate
 * @param {string[]} picks
 */
function chip({ text: word, candidates }, { text, weight, confidence, matches, origin }, picks) {
  // clir.pick has no way to write these.
  const disabled = /[:：]/.test(word) || /^[+-]/.test(text);
  const source = describe("origin", origin);
  const details =
    confidence === undefined ? source : `${source} · ${t("confidence")} ${percent(confidence)}`;
  const element = html(
    "span",
    { class: matches === false ? "chip ranks-only" : "chip" },
    html(
      "button",
      {
        class: "pin",
        title: `${t("pin", word, text)} (${details})`,
        "aria-pressed": String(picks.includes(`${word}:${text}`)),
        "data-key": `pin-${word}-${text}`,
        "data-next": `add-${word}`,
        disabled,
        click: () => togglePin(word, text),
      },
      html("span", { lang: tagOf(text) }, text),
      " ",
      // A match by sound is a guess, which the reader should know.
      html(
        "small",
        {},
        origin === "name" && `${source} · `,
        matches === false && `${t("ranksOnly")} · `,
        percent(weight),
      ),
    ),
    // A word with nothing else left is searched as it was typed, so that cannot be banned.
    (origin !== "original" || candidates.length > 1) &&
      html(
        "button",
        {
          class: "ban",
          title: t("ban", word, text),
          "aria-label": t("ban", word, text),
          "data-next": `add-${word}`,
          disabled,
          click: () => make(word, BAN, text),
        },
        "×",
      ),
  );
  element.style.setProperty("--weight", String(weight));
  return element;
}

/**
 * A doubtful sound-alike, which is searched for only once the reader pins it.
 *
 * @param {string} word
 * @param {import("./solr.js").Candidate} candidate
 */
function suggestion(word, { text }) {
  return html(
    "button",
    {
      class: "suggestion",
      title: t("pin", word, text),
      "data-key": `pin-${word}-${text}`,
      click: () => togglePin(word, text),
    },
    t("didYouMean", text),
  );
}

/** @param {string} word */
function adder(word) {
  const label = t("addTo", word);
  const key = { "data-key": `add-${word}` };
  const input = html("input", {
    name: "text",
    maxlength: MAX_TERM_LENGTH,
    "aria-label": label,
    ...key,
  });
  const entry = form(
    { class: "adder" },
    ({ text }) => {
      if ((hasHan(word) ? hasLatin : hasHan)(text)) make(word, ADD, text);
      else refuse(entry, t(hasHan(word) ? "needsEnglish" : "needsChinese"));
    },
    input,
    html("button", key, t("add")),
  );
  const button = html("button", { class: "add", title: label, "aria-label": label, ...key }, "+");
  button.addEventListener("click", () => {
    button.replaceWith(entry);
    input.focus();
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing) return;
    entry.replaceWith(button);
    button.focus();
  });
  return button;
}

/**
 * @param {Segment} segment
 * @param {import("./solr.js").Section} section
 * @param {string[]} picks
 */
function wordRow(segment, section, picks) {
  const chips = segment.candidates.map((candidate) => chip(segment, candidate, picks));
  return html(
    "div",
    { class: "word-row" },
    html("dt", { lang: tagOf(segment.text) }, segment.text),
    html(
      "dd",
      {},
      !segment.unknown
        ? folded(chips, atFirst().chips)
        : isInOwnLanguage(segment, section)
          ? html("span", { class: "hint" }, t("absent"))
          : html("span", { class: "untranslated" }, t("untranslated")),
      segment.suggestions?.map((candidate) => suggestion(segment.text, candidate)),
      adder(segment.text),
    ),
  );
}

/**
 * A row for each different word. A long query shows only its first, to keep the hits in view.
 *
 * @param {import("./state.js").State} state
 * @param {import("./solr.js").Section} section
 */
function wordRows({ q, pick }, section) {
  const rows = section.segments
    .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i)
    .map((segment) => wordRow(segment, section, pick));
  if (q === unfolded) return rows;
  const shown = folded(rows, atFirst().words, "moreWords");
  if (shown !== rows) shown.at(-1)?.addEventListener("click", () => (unfolded = q));
  return shown;
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 * @param {import("./solr.js").Section | undefined} section
 */
export function wordPanel(settings, state, section) {
  const rows = section && wordRows(state, section);
  const picks = pickList(settings, state);
  return (
    (Boolean(rows?.length || section?.notes) || picks) &&
    html(
      "section",
      { class: "card words" },
      html(
        "div",
        { class: "bar" },
        html("h2", {}, t("words")),
        html("p", { class: "hint" }, t("wordsHint")),
      ),
      html("dl", {}, rows),
      section && remarks(section),
      picks,
    )
  );
}
