// The page before the first search.

import { html } from "./dom.js";
import { examples } from "./examples.js";
import { hasHan, t, tagOf } from "./language.js";
import { textOf } from "./results.js";
import { search } from "./solr.js";
import { link } from "./state.js";
import { notice } from "./widgets.js";

const SAMPLE_SIZE = 9;
/** Of each document in the sample, the characters that examples are taken from. */
const SAMPLE_LENGTH = { chinese: 20, english: 60 };

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function welcome(settings, state) {
  const fields = [settings.title, settings.text].filter(Boolean);
  const plain = { ...state, pick: [], facet: [], doc: "", strategy: "" };
  const { response } = await search(settings, plain, {
    defType: "lucene",
    q: "*:*",
    rows: SAMPLE_SIZE,
    fl: fields.join(","),
  });
  if (response.numFound === 0) return [notice(t("emptyCollection"), t("emptyCollectionDetail"))];

  const texts = response.docs.map((doc) => fields.map((field) => textOf(doc[field])).join(" "));
  const chinese = texts.filter(hasHan).length > texts.length / 2;
  const length = SAMPLE_LENGTH[chinese ? "chinese" : "english"];
  const sample = texts.map((text) => text.slice(0, length)).join(" ");
  // The page is of use without examples.
  const offered = await examples(settings, plain, sample, chinese).catch(() => []);
  const [phrase, word, other] = chinese
    ? ['"hot dog"', "panda", "bamboo"]
    : ["“太空站”", "火星", "水"];
  const tips = [
    [phrase, t("tipPhrase")],
    [`${word} +${other}`, t("tipRequire")],
    [`${word} -${other}`, t("tipExclude")],
  ];
  return [
    notice(
      t(chinese ? "welcomeChinese" : "welcomeEnglish"),
      t("welcomeDetail", response.numFound),
      ...offered.map((q) => link({ q }, { class: "button", lang: tagOf(q) }, q)),
    ),
    html(
      "ul",
      { class: "tips" },
      tips.map(([query, tip]) => html("li", { class: "card" }, html("b", {}, query), tip)),
    ),
  ];
}
