// Suggestions while typing: the search box as a combobox, with its list of options.

import { html, isComposing } from "./dom.js";
import { t, tagOf } from "./language.js";
import { suggest } from "./solr.js";

/** @typedef {import("./solr.js").Suggestion} Suggestion */

const PAUSE_MILLISECONDS = 120;
const MAX_PREFIX = 200;

/**
 * @param {import("./solr.js").Settings} settings
 * @param {HTMLInputElement} box
 */
export function offerSuggestions(settings, box) {
  const list = html("ul", { id: "suggestions", role: "listbox" });
  /** @type {Suggestion[]} */
  let shown = [];
  let active = -1;
  // Counts whatever outdates an answer that is on its way.
  let turn = 0;

  /** @param {number} index -1 for the text as it was typed */
  function activate(index) {
    active = index;
    [...list.children].forEach((option, i) => (option.ariaSelected = String(i === index)));
    if (index < 0) box.removeAttribute("aria-activedescendant");
    else box.setAttribute("aria-activedescendant", list.children[index].id);
  }

  /** @param {Suggestion[]} suggestions */
  function show(suggestions) {
    shown = suggestions;
    list.replaceChildren(
      ...suggestions.map(({ text, translation, documents }, i) =>
        html(
          "li",
          { id: `suggestion-${i}`, role: "option", click: () => accept(text) },
          html("b", { lang: tagOf(text) }, text),
          html("span", { lang: tagOf(translation) }, translation),
          html("small", {}, documents === 1 ? t("foundOne") : t("found", documents)),
        ),
      ),
    );
    list.ariaLabel = t("suggestions");
    list.hidden = suggestions.length === 0;
    box.ariaExpanded = String(!list.hidden);
    activate(-1);
  }

  function close() {
    turn++;
    show([]);
  }

  /** @param {string} text */
  function accept(text) {
    box.value = text;
    box.form?.requestSubmit();
  }

  function ask() {
    close();
    const mine = turn;
    setTimeout(async () => {
      const prefix = box.value;
      if (mine !== turn || !prefix.trim() || prefix.length > MAX_PREFIX) return;
      // Searching works without suggestions, so their failure is not reported.
      const found = await suggest(settings, prefix).catch(() => []);
      if (mine === turn) show(found);
    }, PAUSE_MILLISECONDS);
  }

  box.addEventListener("keydown", (event) => {
    if (isComposing(event)) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && list.hidden) {
      ask();
    } else if (step) {
      const stops = shown.length + 1;
      activate(((active + 1 + step + stops) % stops) - 1);
    } else if (event.key === "Enter" && active >= 0) {
      accept(shown[active].text);
    } else if (event.key === "Escape" && !list.hidden) {
      close();
    } else {
      return;
    }
    event.preventDefault();
  });
  // The input method's own candidates cover the place of the list.
  box.addEventListener("input", (event) =>
    event instanceof InputEvent && event.isComposing ? close() : ask(),
  );
  box.addEventListener("compositionend", ask);
  box.addEventListener("blur", close);
  box.form?.addEventListener("submit", close);
  addEventListener("popstate", close);
  // The box keeps the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());

  box.role = "combobox";
  box.ariaAutoComplete = "list";
  box.setAttribute("aria-controls", list.id);
  box.after(list);
  close();
}
