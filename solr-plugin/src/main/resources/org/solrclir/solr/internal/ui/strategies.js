// The strategies side by side: what each makes of the query, and what it finds.

import { html } from "./dom.js";
import { describe, t, tagOf } from "./language.js";
import { pickCard } from "./pick-list.js";
import { textOf } from "./results.js";
import { search } from "./solr.js";
import { link } from "./state.js";
import { messageOf } from "./widgets.js";

const HITS = 3;
const TITLE_LENGTH = 160;

/**
 * A document with no title goes by the start of its text.
 *
 * @param {string} text
 */
function title(text) {
  const shown = text.length > TITLE_LENGTH ? `${text.slice(0, TITLE_LENGTH)}…` : text;
  return html("li", { lang: tagOf(shown) }, shown);
}

/**
 * @param {import("./solr.js").Answer} answer
 * @param {string} field
 * @param {string} key
 */
function outcome({ clir, response }, field, key) {
  const words = clir?.segments.flatMap(({ text, candidates }) => [
    html("dt", { lang: tagOf(text) }, text),
    html("dd", {}, candidates.map((candidate) => candidate.text).join(", ")),
  ]);
  return [
    html("dl", {}, words),
    html(
      "p",
      { class: "hint" },
      response.numFound === 1 ? t("foundOne") : t("found", response.numFound),
    ),
    html(
      "ol",
      {},
      response.docs.map((doc) => title(textOf(doc[field] ?? doc[key]))),
    ),
  ];
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function strategies(settings, state) {
  const field = settings.title || settings.text;
  const params = { rows: HITS, fl: [field, settings.key].filter(Boolean).join(",") };
  // The handler may have a default of its own, which only its answer tells.
  const inUse = (await search(settings, state, params)).clir?.strategy ?? state.strategy;
  const cards = settings.strategies.map(async (strategy) =>
    html(
      "section",
      { class: "card strategy", "aria-current": strategy === inUse },
      html(
        "div",
        { class: "bar" },
        html("h2", { lang: "en" }, strategy),
        strategy === inUse
          ? html("span", { class: "tag" }, t("inUse"))
          : link({ strategy, tab: "results" }, {}, t("use")),
      ),
      html("p", { class: "hint" }, describe("strategy", strategy)),
      await search(settings, { ...state, strategy }, params).then(
        (answer) => outcome(answer, field, settings.key),
        (error) => html("p", { class: "refusal" }, messageOf(error)),
      ),
    ),
  );
  return [
    html("p", { class: "lead" }, t("strategiesDetail")),
    pickCard(settings, state),
    html("div", { class: "cards" }, await Promise.all(cards)),
  ];
}
