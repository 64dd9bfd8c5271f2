// The words of a text. A click on one shows the reading that fits its sentence.
import { byId, element } from "../dom.js";
import { choose } from "./address.js";
import { oneTabStop } from "./arrows.js";
import { markOverflow, scroller } from "./overflow.js";

/**
 * A word or a mark. A separated particle opens its verb, and a mark opens nothing.
 * @typedef {{number: number, word: string, lemma: string, pos: string, wordClass: string, opens?: number}} Token
 */

/** @param {Token[][]} sentences */
export function drawText(sentences) {
  byId("text").replaceChildren(scroller(...sentences.map((tokens) => element("p", "", ...tokens.map(token)))));
  markOverflow();
}

/**
 * Marks the chosen word, or else the next that is no mark, and with a verb its particle.
 * @param {Token[][]} sentences
 * @param {number} chosen
 */
export function markToken(sentences, chosen) {
  const words = sentences.flat().filter(({ opens }) => opens);
  const meant = (words.find(({ number }) => number >= chosen) ?? words[0])?.opens;
  const buttons = [...byId("text").querySelectorAll("button")];
  buttons.forEach((button, index) => button.ariaPressed = String(words[index].opens === meant));
  const own = buttons[words.findIndex(({ number }) => number === meant)];
  const frame = own?.closest(".scroller");
  if (!frame || byId("text").contains(document.activeElement)) return;
  oneTabStop(byId("text"), own);
  const inSight = own.offsetTop >= frame.scrollTop && own.offsetTop < frame.scrollTop + frame.clientHeight;
  if (!inSight) frame.scrollTop = own.offsetTop - (frame.clientHeight - own.offsetHeight) / 2;
}

/** @param {Token} token */
function token({ word, lemma, pos, wordClass, opens }) {
  const typed = element("span", "word", word);
  if (!opens) return typed;
  const button = element("button", "kind-" + pos,
    typed, element("span", "lemma", lemma), element("span", "note", wordClass));
  button.addEventListener("click", () => choose({ token: String(opens), reading: "" }));
  return button;
}
