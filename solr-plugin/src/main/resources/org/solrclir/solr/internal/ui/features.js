// What each feature adds to a translation's confidence.

import { html } from "./dom.js";
import { percent, t, tagOf } from "./language.js";

/** @param {[string, number]} feature */
function contribution([name, value]) {
  return html(
    "li",
    { class: value < 0 && "against" },
    html("span", { lang: "en" }, name),
    html("b", {}, `${value < 0 ? "−" : "+"}${Math.abs(value).toFixed(2)}`),
  );
}

/**
 * @param {string} word
 * @param {import("./solr.js").Candidate} candidate
 */
function breakdown(word, { text, confidence, evidence }) {
  if (confidence === undefined || !evidence?.features) return [];
  const largestFirst = Object.entries(evidence.features).sort(
    ([, a], [, b]) => Math.abs(b) - Math.abs(a),
  );
  return html(
    "details",
    {},
    html(
      "summary",
      {},
      html("span", { lang: tagOf(word) }, word),
      " → ",
      html("b", { lang: tagOf(text) }, text),
      ` ${percent(confidence)}`,
    ),
    html("ul", {}, largestFirst.map(contribution)),
  );
}

/** @param {import("./solr.js").Segment[]} segments */
export function featurePanel(segments) {
  const breakdowns = segments.flatMap(({ text, candidates, suggestions = [] }) =>
    [...candidates, ...suggestions].flatMap((candidate) => breakdown(text, candidate)),
  );
  if (breakdowns.length === 0) return undefined;
  breakdowns[0].open = true;
  return html(
    "section",
    { class: "card features" },
    html("h2", {}, t("features")),
    html("p", { class: "hint" }, t("featuresDetail")),
    breakdowns,
  );
}
