// Draws the page from its URL, whenever that changes.

import { dictionary } from "./dictionary.js";
import { wholeDocument } from "./document.js";
import { byId, html, ignoreRepeats, respectInputMethod } from "./dom.js";
import { LANGUAGES, chooseLanguage, language, t } from "./language.js";
import { parse } from "./picks.js";
import { results } from "./results.js";
import { readSettings } from "./solr.js";
import { TABS, current, go, link, refresh } from "./state.js";
import { strategies } from "./strategies.js";
import { offerSuggestions } from "./suggestions.js";
import { welcome } from "./welcome.js";
import { why } from "./why.js";
import { choices, messageOf, notice } from "./widgets.js";

/** @typedef {import("./state.js").State} State */

const VIEWS_BY_TAB = { results, why, strategies, dictionary };

const PATIENCE_MILLISECONDS = 400;

const box = byId("query", HTMLInputElement);
const languages = byId("language", HTMLSelectElement);
const main = byId("main", HTMLElement);
const waiting = byId("waiting", HTMLElement);

/** @type {import("./solr.js").Settings | undefined} */
let settings;
/** @type {State | undefined} */
let latest;

/** @param {State} state */
async function view(state) {
  if (!settings) {
    settings = await readSettings();
    if (settings.suggest && !box.role) offerSuggestions(settings, box);
  }
  byId("collection", HTMLElement).textContent = settings.collection;
  if (state.q && state.doc && state.tab === "results") return wholeDocument(settings, state);
  if (state.q || state.tab === "dictionary") return VIEWS_BY_TAB[state.tab](settings, state);
  return state.tab === "results"
    ? welcome(settings, state)
    : [notice(t("needsQuery"), t("needsQueryDetail"))];
}

/**
 * @param {State} state
 * @param {unknown} error
 */
function failure(state, error) {
  const changed = state.pick.length + state.facet.length > 0 || state.strategy !== "";
  const element = notice(
    t("failed"),
    messageOf(error),
    settings && state.q.length > settings.maxQueryLength
      ? html("button", { click: () => box.focus() }, t("editQuery"))
      : html("button", { click: refresh }, t("retry")),
    changed && link({ pick: [], facet: [], strategy: "" }, { class: "button" }, t("reset")),
  );
  element.role = "alert";
  return [element];
}

/** @param {State} state */
function drawHeader(state) {
  document.documentElement.lang = languages.value = language().tag;
  document.title = state.q ? `${state.q} – Solr CLIR` : "Solr CLIR";
  languages.ariaLabel = t("language");
  box.placeholder = box.ariaLabel = t("placeholder");
  byId("submit", HTMLElement).textContent = t("search");
  byId("home", HTMLAnchorElement).search =
    state.lang && String(new URLSearchParams({ lang: state.lang }));
  replace(byId("tabs", HTMLElement), choices(state, "tab", TABS));
}

/**
 * Redraws a part of the page. The keyboard stays on the same control, or goes to the one that it
 * names, or else to the start.
 *
 * @param {HTMLElement} part
 * @param {import("./dom.js").Child[]} children
 */
function replace(part, children) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  part.replaceChildren(...html("div", {}, children).childNodes);
  if (!focused) return;
  /** @param {string} name */
  const named = (name) =>
    part.querySelector(`[data-key="${CSS.escape(focused.getAttribute(name) ?? "")}"]`);
  const successor = named("data-key") ?? named("data-next") ?? part;
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}

async function draw() {
  const state = current();
  const previous = latest;
  latest = state;
  // Whatever is being typed stays, unless the search is another one.
  if (state.q !== previous?.q && state.q !== box.value.trim()) box.value = state.q;
  drawHeader(state);
  main.ariaBusy = "true";
  const timer = setTimeout(() => {
    if (state === latest) waiting.textContent = t("waiting");
  }, PATIENCE_MILLISECONDS);
  const children = await view(state).catch((error) => failure(state, error));
  clearTimeout(timer);
  // A slow answer must not replace a newer one.
  if (state !== latest) return;
  replace(main, children);
  main.ariaBusy = "false";
  waiting.textContent = "";
  byId("status", HTMLElement).textContent = main.querySelector("[data-status]")?.textContent ?? "";
  if (previous && (state.page !== previous.page || state.doc !== previous.doc)) scrollTo(0, 0);
  const left = previous?.doc && `[data-key="${CSS.escape(`open-${previous.doc}`)}"]`;
  main.querySelector(left || ".changed")?.scrollIntoView({ block: "nearest" });
}

byId("search", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const q = box.value.trim();
  const { pick, tab } = current();
  go({
    q,
    facet: [],
    pick: pick.filter((value) => q.toLowerCase().includes(parse(value).word.toLowerCase())),
    tab: tab === "dictionary" ? "results" : tab,
  });
});
box.addEventListener("keydown", respectInputMethod);
languages.append(
  ...LANGUAGES.map(({ tag, name }) => html("option", { value: tag, lang: tag }, name)),
);
languages.addEventListener("change", () => {
  const { page, doc } = current();
  chooseLanguage(languages.value);
  go({ lang: languages.value, page, doc });
});
ignoreRepeats(main);
addEventListener("keydown", (event) => {
  if (
    event.key === "/" &&
    !event.ctrlKey &&
    !event.metaKey &&
    !(event.target instanceof HTMLInputElement)
  ) {
    event.preventDefault();
    box.focus();
    box.select();
  }
});
addEventListener("popstate", draw);
if (!current().q) box.focus();
draw();
