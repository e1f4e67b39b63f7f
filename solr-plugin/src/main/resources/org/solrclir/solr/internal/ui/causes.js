// Why a word's weights differ. A weight is in proportion to the exponential of a sum of features,
// so the ratio of two weights is a product, with a factor for each kind of feature.

import { html } from "./dom.js";
import { percent, t, tagOf } from "./language.js";
import { table } from "./widgets.js";

/** @typedef {import("./solr.js").Candidate} Candidate */

/** The first kind that matches a feature's name has it. */
const KINDS = [
  /^(prior|reverse|first-sense|glossary|aligned|phrase-entry|example)$/,
  /^(documents|commonness|absent|scattered|others-absent.*)$/,
  /^(cooccurrence|adjacent|isolated)$/,
  /./,
];
/** These bear on the confidence alone. */
const NOT_IN_WEIGHT = ["other-candidates", "rule"];

/** @param {Candidate} candidate */
function sums({ evidence }) {
  const totals = KINDS.map(() => 0);
  for (const [name, value] of Object.entries(evidence?.features ?? {})) {
    if (!NOT_IN_WEIGHT.includes(name)) totals[KINDS.findIndex((kind) => kind.test(name))] += value;
  }
  return totals;
}

/** @param {number} factor */
function times(factor) {
  return `×${Number(factor.toPrecision(2))}`;
}

/**
 * @param {Candidate} candidate
 * @param {Candidate} best
 */
function comparison(candidate, best) {
  const ofBest = sums(best);
  const factors = sums(candidate).map((sum, i) => Math.exp(sum - ofBest[i]));
  const ratio = candidate.weight / best.weight;
  const rules = factors.reduce((rest, factor) => rest / factor, ratio);
  return html(
    "tr",
    {},
    html("th", { scope: "row", lang: tagOf(candidate.text) }, candidate.text),
    [...factors, rules].map((factor) => html("td", {}, times(factor))),
    html("td", {}, html("b", {}, times(ratio))),
  );
}

/** @param {import("./solr.js").Segment} segment */
function account({ text, importance, candidates }) {
  const [best, ...others] = candidates.filter(({ evidence }) => evidence?.features);
  const priors = candidates.flatMap(({ origin, evidence }) =>
    evidence && origin !== "original" ? evidence.prior : [],
  );
  const dropped = priors.length > 0 ? priors.reduce((rest, prior) => rest - prior, 1) : 0;
  return html(
    "div",
    { class: "account" },
    html(
      "p",
      {},
      html("b", { lang: tagOf(text) }, text),
      html("span", { class: "importance" }, t("importance", percent(importance))),
      dropped >= 0.005 && html("span", { class: "dropped" }, t("dropped", percent(dropped))),
    ),
    others.length > 0 && [
      html("p", { class: "hint" }, t("beside", best.text)),
      html(
        "div",
        { class: "scroller", tabindex: 0 },
        table(
          ["candidate", "byDictionary", "byFrequency", "byContext", "byForm", "byRules", "weight"],
          others.map((candidate) => comparison(candidate, best)),
        ),
      ),
    ],
  );
}

/** @param {import("./solr.js").Segment[]} segments */
export function causePanel(segments) {
  return html(
    "section",
    { class: "card causes" },
    html("h2", {}, t("causes")),
    html("p", { class: "hint" }, t("causesDetail")),
    segments.map(account),
  );
}
