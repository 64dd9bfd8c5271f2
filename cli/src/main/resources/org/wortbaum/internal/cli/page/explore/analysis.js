// The chosen reading: the word in its morphemes, what form it is, and its tree.
import { byId, element } from "../dom.js";
import { draw, kindOf, leavesOf } from "./tree.js";
import { link } from "./address.js";
import { oneTabStop } from "./arrows.js";
import { offerExport } from "./export.js";

/** @import { Reading } from "./readings.js" */

/** @type {Reading | undefined} */
let shown;

/**
 * @param {string} word
 * @param {Reading} reading
 * @param {import("./address.js").State} state
 */
export function showAnalysis(word, reading, state) {
  if (reading === shown) return;
  shown = reading;
  const { lexeme, wordClass, forms, guessed, tree } = reading;
  byId("segments").replaceChildren(...segments(word, tree));
  byId("facts").replaceChildren(
    link(lexeme.lemma, lexeme),
    element("span", "tag", wordClass),
    forms.shared && element("span", "tag", forms.shared),
    guessed ? element("span", "tag guessed", "guessed stem") : "");
  byId("choices").replaceChildren(...forms.choices.map((choice) => element("li", "", choice)));
  draw(byId("tree"), tree);
  oneTabStop(byId("tree"));
  offerExport(word, reading, state);
}

/**
 * The word as typed, with each morpheme marked. Endings belong to none.
 * @param {string} word
 * @param {import("./tree.js").Tree} tree
 */
function segments(word, tree) {
  const pieces = [];
  let done = 0;
  for (const leaf of leavesOf(tree)) {
    const start = Math.max(done, leaf.start);
    pieces.push(word.slice(done, start));
    if (leaf.end > start) pieces.push(element("span", kindOf(leaf), word.slice(start, leaf.end)));
    done = Math.max(start, leaf.end);
  }
  return [...pieces, word.slice(done)];
}
