// The list of a word's readings.
import { byId, element } from "../dom.js";
import { formula } from "./tree.js";
import { choose, current, isText } from "./address.js";

/**
 * @typedef {object} Reading
 * @property {import("./address.js").Lexeme} lexeme
 * @property {string} wordClass
 * @property {{shared: string, choices: string[]}} forms
 * @property {number} [probability]
 * @property {boolean} guessed
 * @property {string} difference
 * @property {import("./tree.js").Tree} tree
 * @property {string} brackets
 * @property {string} latex
 */

const UNLIKELY = 0.001;

/** @param {{word: string, assumed?: string, chosen: number, readings: Reading[]}} answer */
export function drawReadings({ word, assumed, readings }) {
  const inText = isText(current());
  const items = readings.map((reading, index) => item(word, reading, index + 1, inText && index === 0));
  const likely = readings.filter((it, index) => index === 0 || (it.probability ?? 0) >= UNLIKELY).length;
  byId("ranking").replaceChildren(...items.slice(0, likely), folded(items.slice(likely)));
  byId("ranking-note").textContent = inText
    ? "The shares are those of the word without its sentence."
    : assumed ? `The shares assume the word class “${assumed}”.` : "";
}

/** @param {number} rank */
export function markReading(rank) {
  byId("ranking").querySelectorAll("button").forEach((button, index) => {
    button.ariaPressed = String(index + 1 === rank);
    if (index + 1 === rank) button.closest("details")?.toggleAttribute("open", true);
  });
}

/**
 * What a reading is, besides its parts: its class, its lemma, and how it differs from a look-alike.
 * @param {string} word
 * @param {Reading} reading
 */
export function describe(word, { wordClass, lexeme, tree, guessed, difference }) {
  const lemma = [word, formula(tree)].includes(lexeme.lemma) ? "" : lexeme.lemma;
  return [wordClass, lemma, guessed && "guessed", difference].filter(Boolean).join(" · ");
}

/** @param {HTMLElement[]} items */
function folded(items) {
  if (items.length === 0) return "";
  const summary = element("summary", "note", `${items.length} more below 0.1 %`);
  return element("li", "", element("details", "", summary, element("ol", "", ...items)));
}

/**
 * @param {string} word
 * @param {Reading} reading
 * @param {number} rank
 * @param {boolean} fitsSentence
 */
function item(word, reading, rank, fitsSentence) {
  const { probability } = reading;
  const bar = element("span", "bar");
  bar.style.width = `${100 * (probability ?? 0)}%`;
  const button = element("button", "",
    element("span", "word", formula(reading.tree)),
    element("span", "share", probability === undefined ? "" : percent(probability)),
    element("span", "note", describe(word, reading), fitsSentence ? element("strong", "", " · fits the sentence") : ""),
    probability === undefined ? "" : element("span", "track", bar));
  button.addEventListener("click", () => choose({ reading: String(rank) }));
  return element("li", "", button);
}

/** @param {number} probability */
const percent = (probability) => probability < UNLIKELY ? "< 0.1 %" : `${(100 * probability).toFixed(1)} %`;
