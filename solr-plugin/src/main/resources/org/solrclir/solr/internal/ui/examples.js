// Example queries that find something in the collection at hand.

import { hasHan, region } from "./language.js";
import { search } from "./solr.js";

const OFFERED = 4;
const TRIED = 8;
const STOCK = {
  simplified: ["银行利率", "熊猫吃竹子", "计算机病毒", "太阳系的行星"],
  traditional: ["銀行利率", "熊貓吃竹子", "電腦病毒", "太陽系的行星"],
  english: ["bank interest", "giant panda", "computer virus", "solar system"],
};

/**
 * The terms of some documents, translated into the other language, the longest first.
 *
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state
 * @param {string} text
 * @param {boolean} chinese whether the documents are
 */
async function ownTerms(settings, state, text, chinese) {
  const { clir } = await search(settings, state, {
    q: text.replace(/[^\p{L}]+/gu, " ").toLowerCase(),
    rows: 0,
    "clir.from": chinese ? "zh" : "en",
    "clir.strategy": "first",
  });
  return (clir?.segments ?? [])
    .sort((a, b) => b.text.length - a.text.length)
    .flatMap(({ candidates }) =>
      candidates.filter((c) => c.origin !== "name" && hasHan(c.text) !== chinese).slice(0, 1),
    )
    .map((candidate) => candidate.text);
}

/**
 * The stock examples of which one document has every word, and then the collection's own terms.
 *
 * @param {import("./solr.js").Settings} settings
 * @param {import("./state.js").State} state with no picks or filters
 * @param {string} sample text from the documents
 * @param {boolean} chinese whether the documents are
 */
export async function examples(settings, state, sample, chinese) {
  /** @param {string[]} queries */
  const finding = async (queries) => {
    const answers = await Promise.all(
      queries.map((q) => search(settings, state, { q, rows: 0, mm: "100%" })),
    );
    return queries.filter((_, i) => answers[i].response.numFound > 0);
  };
  const stock = await finding(
    STOCK[chinese ? "english" : region() === "CN" ? "simplified" : "traditional"],
  );
  // The collection's own terms come in Simplified characters.
  const enough = chinese || region() === "CN" ? OFFERED : 1;
  if (stock.length >= enough) return stock;
  const terms = new Set(await ownTerms(settings, state, sample, chinese));
  const own = await finding([...terms].filter((term) => !stock.includes(term)).slice(0, TRIED));
  return [...stock, ...own].slice(0, OFFERED);
}
