// The page before the first search.

import { html } from "./dom.js";
import { hasHan, region, t, tagOf } from "./language.js";
import { textOf } from "./results.js";
import { search } from "./solr.js";
import { link } from "./state.js";
import { notice } from "./widgets.js";

const SAMPLE_SIZE = 5;
const EXAMPLES = {
  simplified: ["银行利率", "熊猫吃竹子", "计算机病毒", "太阳系的行星"],
  traditional: ["銀行利率", "熊貓吃竹子", "電腦病毒", "太陽系的行星"],
  english: ["bank interest", "giant panda", "computer virus", "solar system"],
};

/**
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 */
export async function welcome(settings, state) {
  const field = settings.title || settings.text;
  const plain = { ...state, pick: [], strategy: "" };
  const { response } = await search(settings, plain, {
    defType: "lucene",
    q: "*:*",
    rows: SAMPLE_SIZE,
    fl: field,
  });
  if (response.numFound === 0) return [notice(t("emptyCollection"), t("emptyCollectionDetail"))];

  const chinese =
    response.docs.filter((doc) => hasHan(textOf(doc[field]))).length > response.docs.length / 2;
  const examples = EXAMPLES[chinese ? "english" : region() === "CN" ? "simplified" : "traditional"];
  // Only examples that find something in this collection are offered.
  const answers = await Promise.all(examples.map((q) => search(settings, plain, { q, rows: 0 })));
  const offered = examples.filter((_, i) => answers[i].response.numFound > 0);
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
