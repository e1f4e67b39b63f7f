// Each word of the query with its translations, which a click pins, bans or adds to.

import { form, html } from "./dom.js";
import { describe, hasHan, percent, t, tagOf } from "./language.js";
import { ADD, BAN, PIN, pickList, toggle } from "./picks.js";

/** @typedef {import("./solr.js").Segment} Segment */

const SHOWN_AT_FIRST = 4;

/**
 * @param {string} word
 * @param {import("./solr.js").Candidate} candidate
 * @param {string[]} picks
 */
function chip(word, { text, weight, confidence, matches, origin }, picks) {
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
        disabled,
        click: () => toggle(word, PIN, text),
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
    html(
      "button",
      {
        class: "ban",
        title: t("ban", word, text),
        "aria-label": t("ban", word, text),
        "data-key": `add-${word}`,
        disabled,
        click: () => toggle(word, BAN, text),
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
      click: () => toggle(word, PIN, text),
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
    required: true,
    maxlength: 100,
    "aria-label": label,
    ...key,
  });
  const entry = form(
    { class: "adder" },
    ({ text }) => text && toggle(word, ADD, text),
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

/** @param {HTMLElement[]} chips */
function folded(chips) {
  const rest = chips.slice(SHOWN_AT_FIRST);
  if (rest.length < 2) return chips;
  const more = html("button", { class: "more" }, t("more", rest.length));
  more.addEventListener("click", () => {
    more.replaceWith(...rest);
    rest[0].querySelector("button")?.focus();
  });
  return [...chips.slice(0, SHOWN_AT_FIRST), more];
}

/**
 * A word that is already in the documents' language needs no translation.
 *
 * @param {Segment} segment
 * @param {string} to
 */
function lacksTranslation({ text, candidates, unknown }, to) {
  const foreign = to === "zh" ? !hasHan(text) && /\p{L}/u.test(text) : hasHan(text);
  return unknown || (foreign && candidates.every(({ origin }) => origin === "original"));
}

/**
 * What "ranks only" means, if any translation does so, and Solr's notes.
 *
 * @param {import("./solr.js").Section} section
 * @returns {import("./dom.js").Child[]}
 */
export function remarks({ segments, notes = [] }) {
  const ranksOnly = segments.some(({ candidates }) => candidates.some((c) => c.matches === false));
  return [
    ranksOnly && html("p", { class: "hint" }, t("ranksOnlyDetail")),
    ...notes.map((note) => html("p", { class: "hint note", lang: "en" }, note)),
  ];
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 * @param {import("./solr.js").Section | undefined} section
 */
export function wordPanel(settings, state, section) {
  const rows = section?.segments.map((segment) =>
    html(
      "div",
      { class: "word-row" },
      html("dt", { lang: tagOf(segment.text) }, segment.text),
      html(
        "dd",
        {},
        lacksTranslation(segment, section.to)
          ? html("span", { class: "untranslated" }, t("untranslated"))
          : folded(
              segment.candidates.map((candidate) => chip(segment.text, candidate, state.pick)),
            ),
        segment.suggestions?.map((candidate) => suggestion(segment.text, candidate)),
        adder(segment.text),
      ),
    ),
  );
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
