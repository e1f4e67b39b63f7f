// Why each weight is what it is: a row for each candidate, and arcs for those that occur together.

import { causePanel } from "./causes.js";
import { html, svg } from "./dom.js";
import { featurePanel } from "./features.js";
import { describe, percent, t, tagOf } from "./language.js";
import { remarks } from "./notes.js";
import { pickCard } from "./pick-list.js";
import { search } from "./solr.js";
import { notice, table } from "./widgets.js";

/** @typedef {import("./solr.js").Candidate & {word: string, place: number, rank: number,
 *   prior: number}} Entry */

const MAX_ARCS = 60;

/**
 * @param {import("./solr.js").Segment} segment
 * @param {number} place
 * @returns {Entry[]}
 */
function entriesOf({ text: word, candidates }, place) {
  return candidates.map((candidate, rank) => ({
    ...candidate,
    word,
    place,
    rank,
    prior: candidate.evidence?.prior ?? 0,
  }));
}

/**
 * The strongest ties between candidates of different words, by their rows.
 *
 * @param {Entry[]} entries
 */
function ties(entries) {
  /** @type {(a: Entry, b: Entry) => number} */
  const support = (a, b) =>
    a.evidence && Object.hasOwn(a.evidence.support, b.text) ? a.evidence.support[b.text] : 0;
  return entries
    .flatMap((a, from) =>
      entries.map((b, to) => ({
        from,
        to,
        strength: a.place < b.place ? Math.max(support(a, b), support(b, a)) : 0,
      })),
    )
    .filter(({ strength }) => strength > 0)
    .sort((a, b) => b.strength - a.strength)
    .slice(0, MAX_ARCS);
}

/** @param {Entry} entry */
function row({ word, rank, text, weight, confidence, matches, origin, evidence, prior }) {
  const gauge = html("span", { class: "gauge" }, evidence && html("i"));
  gauge.style.setProperty("--weight", String(weight));
  gauge.style.setProperty("--prior", String(prior));
  const supporters = Object.keys(evidence?.support ?? {}).join(", ");
  const support = supporters && t("supportedBy", supporters);
  return html(
    "tr",
    { class: rank === 0 && "first", title: support, tabindex: 0 },
    html(
      "th",
      { scope: "row", lang: tagOf(word) },
      html("span", { class: rank > 0 && "unseen" }, word),
    ),
    html("td", { class: "source" }, describe("origin", origin)),
    html("td", { class: "documents" }, evidence?.documents.toLocaleString("en")),
    html(
      "td",
      { class: "confidence" },
      matches === false && html("small", {}, `${t("ranksOnly")} `),
      confidence !== undefined && percent(confidence),
    ),
    html(
      "td",
      { class: "weight" },
      gauge,
      html("small", {}, evidence && `${percent(prior)} → `),
      percent(weight),
    ),
    html(
      "td",
      { class: "candidate", lang: tagOf(text) },
      text,
      html("span", { class: "unseen" }, ` ${support}`),
    ),
  );
}

/**
 * Rows are equally high, so the picture's unit is a row, and it is stretched to the table.
 *
 * @param {ReturnType<typeof ties>} found
 * @param {HTMLElement[]} rows
 */
function arcs(found, rows) {
  const widest = Math.max(...found.map(({ from, to }) => to - from));
  const paths = found.map(({ from, to, strength }) => {
    const reach = 0.25 + (to - from) / widest;
    const share = strength / found[0].strength;
    const path = svg("path", {
      d: `M0 ${from + 0.5} C${reach} ${from + 0.5} ${reach} ${to + 0.5} 0 ${to + 0.5}`,
      "stroke-width": 1 + 4 * share,
      opacity: 0.3 + 0.5 * share,
    });
    for (const end of [rows[from], rows[to]]) {
      ["pointerenter", "focus"].forEach((name) =>
        end.addEventListener(name, () => path.classList.add("lit")),
      );
      ["pointerleave", "blur"].forEach((name) =>
        end.addEventListener(name, () => path.classList.remove("lit")),
      );
    }
    return path;
  });
  return svg(
    "svg",
    { viewBox: `0 0 1 ${rows.length}`, preserveAspectRatio: "none", "aria-hidden": true },
    paths,
  );
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function why(settings, state) {
  const { clir } = await search(settings, state, { rows: 0, debugQuery: "true" });
  if (!clir?.segments.length) return [notice(t("noSection"), t("noSectionDetail"))];
  const entries = clir.segments.flatMap(entriesOf);
  const rows = entries.map(row);
  const found = ties(entries);
  return [
    pickCard(settings, state),
    html("p", { class: "lead" }, t("whyDetail")),
    html(
      "div",
      { class: "card evidence-graph" },
      table(["word", "source", "documents", "confidence", "weight", "candidate"], rows),
      arcs(found, rows),
    ),
    found.length === 0 && html("p", { class: "lead" }, t("noSupport")),
    ...remarks(clir),
    clir.phrases.length > 0 &&
      html(
        "p",
        { class: "lead actions" },
        t("phrases"),
        clir.phrases.map(({ text }) => html("span", { class: "tag", lang: tagOf(text) }, text)),
      ),
    causePanel(clir.segments),
    featurePanel(clir.segments),
  ];
}
