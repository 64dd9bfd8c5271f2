// Draws trees as nested lists, which the style sheet lays out.
import { element } from "../dom.js";
import { link } from "./address.js";

/**
 * A node as the server writes it.
 * @typedef {object} Tree
 * @property {string} label
 * @property {string} name the label in words
 * @property {import("./address.js").Lexeme} [lexeme]
 * @property {string} lemma
 * @property {number} start
 * @property {number} end
 * @property {string} [process]
 * @property {Tree[]} children
 */

/** @type {Record<string, string>} */
const CLASS_OF_LABEL = { N: "NOUN", Adj: "ADJ", V: "VERB", Adv: "ADV", Name: "PROPN", Num: "NUM" };

/** @type {(node: Tree) => Tree[]} */
export const leavesOf = (node) =>
  node.children.length ? node.children.flatMap(leavesOf) : [node];

/**
 * The style of a label's colour.
 * @param {Tree} node
 */
export const kindOf = (node) => "kind-" + (node.lexeme?.as ?? CLASS_OF_LABEL[node.label] ?? "bound");

/**
 * The tree on one line: un + (klar + heit).
 * @param {Tree} node
 * @returns {string}
 */
export function formula(node, inner = false) {
  const { children } = node;
  if (children.length === 0) return node.lemma;
  if (children.length === 1) return formula(children[0], inner);
  const parts = children.map((child) => formula(child, true)).join(" + ");
  return inner ? `(${parts})` : parts;
}

/**
 * @param {HTMLElement} container
 * @param {Tree} tree
 */
export function draw(container, tree) {
  container.replaceChildren(element("ul", "tree", branch(tree)));
  fit(container);
}

/** @type {(node: Tree) => HTMLElement} */
function branch(node) {
  const lemma = node.lexeme ? link(node.lemma, node.lexeme) : element("span", "word", node.lemma);
  const box = element("span", "node " + kindOf(node), element("span", "label", node.name), lemma);
  const children = node.children.map(branch);
  box.title = [node.label, node.process].filter(Boolean).join(", by ");
  return children.length
    ? element("li", "", box, element("ul", "", ...children))
    : element("li", "leaf", box);
}

/**
 * A tree that is too wide for its place becomes an outline.
 * @param {Element} container
 */
function fit(container) {
  container.classList.remove("outline");
  container.classList.toggle("outline", container.scrollWidth > container.clientWidth);
}

addEventListener("resize", () => document.querySelectorAll(".drawing").forEach(fit));
