// Loads a glossary file into the user's terms, and reports what was left out.

import { html } from "./dom.js";
import { t } from "./language.js";
import { MAX_UPLOAD_MEGABYTES, importFile } from "./lexicon.js";
import { attempt } from "./widgets.js";

/**
 * @param {"skipped" | "warnings"} kind
 * @param {number} count
 * @param {import("./lexicon.js").Remark[]} first
 */
function remarks(kind, count = 0, first = []) {
  const lines = first.map(({ line, message }) =>
    html("li", {}, line > 0 && t("line", line), html("span", { lang: "en" }, message)),
  );
  return (
    count > 0 &&
    html(
      "details",
      { class: kind, open: true },
      html("summary", {}, t(kind, count)),
      html(
        "ul",
        { tabindex: 0 },
        lines,
        count > first.length && html("li", {}, t("more", count - first.length)),
      ),
    )
  );
}

/**
 * @param {string} name
 * @param {import("./lexicon.js").Imported} answer
 */
function report(name, answer) {
  const { read, size, sizeBefore, passedOver } = answer;
  return html(
    "section",
    { class: "card imported" },
    html("p", { "data-status": "" }, t("imported", name, read, size - sizeBefore)),
    passedOver !== undefined && html("p", { class: "hint" }, t("passedOver", passedOver)),
    remarks("skipped", answer.numSkipped, answer.skipped),
    remarks("warnings", answer.numWarnings, answer.warnings),
  );
}

/**
 * @param {HTMLElement} place where a refusal is shown
 * @param {(report: HTMLElement) => void} done
 */
export function importer(place, done) {
  const input = html("input", { type: "file", hidden: true });
  const button = html("button", { "data-key": "import", click: () => input.click() }, t("import"));
  input.addEventListener("change", async () => {
    const file = input.files?.[0];
    if (!file) return;
    button.textContent = t("importing");
    await attempt(place, async () => {
      if (file.size > MAX_UPLOAD_MEGABYTES << 20) {
        throw new Error(t("fileTooLarge", MAX_UPLOAD_MEGABYTES));
      }
      done(report(file.name, await importFile(file)));
    });
    button.textContent = t("import");
    // The same file can be chosen again once it is mended.
    input.value = "";
  });
  return [button, input];
}
