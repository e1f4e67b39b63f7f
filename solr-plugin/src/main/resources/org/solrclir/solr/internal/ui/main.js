// Draws the page from its URL, whenever that changes.

import { dictionary } from "./dictionary.js";
import { byId, html, respectInputMethod } from "./dom.js";
import { LANGUAGES, language, t } from "./language.js";
import { parse } from "./picks.js";
import { results } from "./results.js";
import { readSettings } from "./solr.js";
import { TABS, current, go, link, refresh } from "./state.js";
import { strategies } from "./strategies.js";
import { welcome } from "./welcome.js";
import { why } from "./why.js";
import { choices, messageOf, notice } from "./widgets.js";

/** @typedef {import("./state.js").State} State */

const VIEWS_BY_TAB = { results, why, strategies, dictionary };

const box = byId("query", HTMLInputElement);
const languages = byId("language", HTMLSelectElement);
const main = byId("main", HTMLElement);

/** @type {import("./solr.js").Settings | undefined} */
let settings;
/** @type {State | undefined} */
let latest;

/** @param {State} state */
async function view(state) {
  settings ??= await readSettings();
  byId("collection", HTMLElement).textContent = settings.collection;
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
  const changed = state.pick.length > 0 || state.strategy !== "";
  const element = notice(
    t("failed"),
    messageOf(error),
    html("button", { click: refresh }, t("retry")),
    changed && link({ pick: [], strategy: "" }, { class: "button" }, t("reset")),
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
 * Redraws a part of the page. The keyboard stays on the same control, or else goes to the start.
 *
 * @param {HTMLElement} part
 * @param {import("./dom.js").Child[]} children
 */
function replace(part, children) {
  const focused = part.contains(document.activeElement) ? document.activeElement : null;
  part.replaceChildren(...html("div", {}, children).childNodes);
  if (!focused) return;
  const key = CSS.escape(focused.getAttribute("data-key") ?? "");
  const successor = part.querySelector(`[data-key="${key}"]`) ?? part;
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
  const children = await view(state).catch((error) => failure(state, error));
  // A slow answer must not replace a newer one.
  if (state !== latest) return;
  replace(main, children);
  main.ariaBusy = "false";
  byId("status", HTMLElement).textContent = main.querySelector("[data-status]")?.textContent ?? "";
  if (previous && state.page !== previous.page) scrollTo(0, 0);
}

byId("search", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  const q = box.value.trim();
  const { pick, tab } = current();
  go({
    q,
    pick: pick.filter((value) => q.toLowerCase().includes(parse(value).word.toLowerCase())),
    tab: tab === "dictionary" ? "results" : tab,
  });
});
box.addEventListener("keydown", respectInputMethod);
languages.append(
  ...LANGUAGES.map(({ tag, name }) => html("option", { value: tag, lang: tag }, name)),
);
languages.addEventListener("change", () => go({ lang: languages.value, page: current().page }));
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
