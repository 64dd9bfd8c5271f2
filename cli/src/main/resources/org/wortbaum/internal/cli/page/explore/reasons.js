// Why a tree won or lost: the terms of its score, beside those of its rival.
import { byId, element } from "../dom.js";
import { formula } from "./tree.js";
import { choose, current, isText } from "./address.js";
import { describe } from "./readings.js";

/**
 * @typedef {{name: string, weight: number}} Term
 * @typedef {object} Scored
 * @property {import("./readings.js").Reading} reading
 * @property {number} score
 * @property {{name: string, terms: Term[]}[]} steps
 */

const DECIDERS = 4;

const card = byId("reasons-card", HTMLDetailsElement);

card.addEventListener("toggle", () => {
  if (card.open !== Boolean(current().why)) choose({ why: card.open ? "1" : "" });
});

/** @param {boolean} open */
export function unfoldReasons(open) {
  card.open = open;
}

/** @param {{scored: Scored[]}} answer the chosen reading, and the best of the others */
export function drawReasons({ scored }) {
  byId("verdict").textContent = verdict(scored);
  byId("deciders").replaceChildren(...deciders(scored));
  byId("scores").replaceChildren(...scored.map(column));
  byId("scores-note").hidden = scored.length === 0;
}

/** @param {Scored[]} scored */
function verdict([own, rival]) {
  if (!own) return "Only the sentence gives this reading, so the word alone has no score for it.";
  if (!rival) return "The word has no other reading.";
  const lead = own.score - rival.score;
  const points = Math.abs(lead).toFixed(2);
  const odds = Math.exp(Math.abs(lead)).toLocaleString("en", { maximumSignificantDigits: 2 });
  const times = odds === "1" ? "about" : `${odds} times`;
  return (isText(current()) ? "Without its sentence, this" : "This") + (lead >= 0
    ? ` reading scores ${points} more than the next, and so is ${times} as likely.`
    : ` reading scores ${points} less than the best, which is ${times} as likely.`);
}

/**
 * The terms in which the two readings differ most.
 * @param {Scored[]} scored
 */
function deciders([own, rival]) {
  if (!rival) return [];
  const both = [own, rival].map(({ steps }) => steps.flatMap(({ terms }) => terms));
  const rows = [...new Set(both.flat().map(({ name }) => name))]
    .map((name) => ({ name, weights: both.map((terms) => sum(terms.filter((term) => term.name === name))) }))
    .map((row) => ({ ...row, gap: Math.abs(row.weights[0] - row.weights[1]) }))
    .filter(({ gap }) => gap.toFixed(2) !== "0.00")
    .sort((a, b) => b.gap - a.gap)
    .slice(0, DECIDERS)
    .map(({ name, weights }) => element("tr", "",
      element("td", "", name), ...weights.map((weight) => element("td", "", weight ? signed(weight) : "–"))));
  const head = ["The greatest differences", "this one", "its rival"].map((name) => element("th", "", name));
  return rows.length ? [element("table", "", element("tr", "", ...head), ...rows)] : [];
}

/** @param {Scored} scored */
function column({ reading, score, steps }) {
  return element("div", "",
    element("h3", "", element("span", "word", formula(reading.tree)), " ", describe(reading.lexeme.lemma, reading)),
    ...steps.map(({ name, terms }) =>
      element("details", "", element("summary", "", element("span", "weight", signed(sum(terms))), name), list(terms))),
    element("p", "", element("span", "weight", signed(score)), "score"));
}

/** @param {Term[]} terms */
const sum = (terms) => terms.reduce((total, { weight }) => total + weight, 0);

/** @param {Term[]} terms */
const list = (terms) => element("dl", "",
  ...terms.flatMap(({ name, weight }) => [element("dt", "", name), element("dd", "", signed(weight))]));

/** @param {number} weight */
const signed = (weight) => (weight < 0 ? "−" : "+") + Math.abs(weight).toFixed(2);
