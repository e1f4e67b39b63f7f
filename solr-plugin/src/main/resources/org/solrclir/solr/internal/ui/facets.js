// The search handler's field facets, with their labels. A click filters by a value.

import { html } from "./dom.js";
import { t, tagOf } from "./language.js";
import { link, parseFacet } from "./state.js";
import { folded } from "./widgets.js";

const SHOWN_AT_FIRST = 6;

/**
 * @param {import("./state.js").State} state
 * @param {string} facet a field and a value, as the URL has them
 * @param {string | undefined} label
 * @param {number | undefined} count
 */
function choice(state, facet, label, count) {
  const { value } = parseFacet(facet);
  const chosen = state.facet.includes(facet);
  const text = label ?? value;
  return link(
    { facet: chosen ? state.facet.filter((other) => other !== facet) : [...state.facet, facet] },
    { class: "button facet", "aria-current": chosen, "data-key": `facet-${facet}` },
    html("span", { lang: tagOf(text) }, text),
    text !== value && html("small", { lang: tagOf(value) }, value),
    count !== undefined && html("small", { class: "count" }, count.toLocaleString("en")),
    chosen && html("span", { role: "img", "aria-label": t("unfilter") }, "×"),
  );
}

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 * @param {import("./solr.js").Answer} answer
 */
export function facetPanel(settings, state, answer) {
  const fields = new Map(Object.entries(settings.facetFields));
  /** @type {Map<string, HTMLElement[]>} */
  const groups = new Map();
  const unlisted = new Set(state.facet);
  for (const [name, pairs] of Object.entries(answer.facet_counts?.facet_fields ?? {})) {
    const field = fields.get(name) ?? name;
    const labels = new Map(Object.entries(answer["clir.labels"]?.[name] ?? {}));
    const choices = pairs.flatMap(([value, count]) => {
      const facet = `${field}:${value}`;
      const chosen = value !== null && unlisted.delete(facet);
      if (value === null || (count === 0 && !chosen)) return [];
      return { chosen, element: choice(state, facet, labels.get(value), count) };
    });
    choices.sort((a, b) => Number(b.chosen) - Number(a.chosen));
    groups.set(
      name,
      choices.map(({ element }) => element),
    );
  }
  // A filter can always be lifted, even if no hit is left to have its value.
  for (const facet of unlisted) {
    const { field } = parseFacet(facet);
    const name = [...fields].find(([, other]) => other === field)?.[0] ?? field;
    groups.set(name, [choice(state, facet, undefined, undefined), ...(groups.get(name) ?? [])]);
  }
  const rows = [...groups]
    .filter(([, choices]) => choices.length > 0)
    .flatMap(([name, choices]) => [
      html("dt", {}, name),
      html("dd", {}, folded(choices, SHOWN_AT_FIRST)),
    ]);
  return (
    rows.length > 0 &&
    html("nav", { class: "card facets", "aria-label": t("facets") }, html("dl", {}, rows))
  );
}
