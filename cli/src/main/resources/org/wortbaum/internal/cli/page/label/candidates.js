// Shows the saved tree and the candidates, one to a row, with what sets them apart marked.
import { byId, element } from "../dom.js";
import { nodesOf } from "./draft.js";
import { choose, KEYS, redraft, state, update } from "./state.js";
import { button, fill, say } from "./view.js";

/**
 * @import { Piece } from "./draft.js"
 * @import { Candidate } from "./state.js"
 */

/** The first row that has a number key. */
let firstKeyed = 0;

export function showCandidates() {
  const { candidates, page, work: { saved } } = state;
  fill("label-saved", saved, () => saved.map((tree) =>
    element("li", "", element("div", "choice", element("span", "mark", "saved"), boxes(tree.tree)), pencil(tree))));
  fill("label-candidates", [candidates, saved], () => {
    const keys = candidates.map(({ tree }) => new Set(nodesOf(tree).map(keyOf)));
    const differs = (/** @type {Piece} */ node) => keys.some((own) => !own.has(keyOf(node)));
    return candidates.map((candidate) => row(candidate, differs));
  });
  say("label-refusal", state.typed ? "" : state.doubt);
  const marks = [...byId("label-candidates").querySelectorAll("kbd")];
  marks.forEach((mark, index) => {
    mark.textContent = Math.floor(index / KEYS) === page ? String((index % KEYS) + 1) : "";
  });
  if (firstKeyed !== page * KEYS) {
    firstKeyed = page * KEYS;
    const top = marks[firstKeyed]?.closest("li")?.getBoundingClientRect().top;
    if (top !== undefined) scrollBy(0, top - byId("label-desk").offsetHeight);
  }
}

/**
 * Nodes of two candidates are alike if they have one key.
 * @param {Piece} node
 */
const keyOf = (node) => [node.label, node.start, node.children.length ? node.end : " " + node.lemma].join();

/**
 * @param {Candidate} candidate
 * @param {(node: Piece) => boolean} differs
 */
function row(candidate, differs) {
  const tree = boxes(candidate.tree, differs);
  const choice = button("choice", candidate.brackets, () => choose(candidate), element("kbd", ""), tree);
  if (state.work.saved.some(({ brackets }) => brackets === candidate.brackets)) {
    choice.append(element("span", "mark", "saved"));
  }
  return element("li", "", choice, pencil(candidate));
}

/** @param {Candidate} candidate */
function pencil({ brackets, tree }) {
  return button("pencil", "Edit " + brackets, () => {
    redraft(tree);
    update({ editing: true });
  }, "✎");
}

/**
 * A node is a box around its label and its parts.
 * @param {Piece} node
 * @param {(node: Piece) => boolean} differs
 * @returns {HTMLElement}
 */
function boxes(node, differs = () => false) {
  const inside = node.children.length
    ? element("span", "parts", ...node.children.map((child) => boxes(child, differs)))
    : element("span", "cited", node.lemma);
  const box = element("span", node.children.length ? "box" : "morph", element("small", "", node.label), inside);
  box.classList.toggle("differs", differs(node));
  return box;
}
