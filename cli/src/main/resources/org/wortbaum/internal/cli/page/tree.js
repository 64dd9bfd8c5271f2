// Draws trees as nested lists, which the style sheet lays out.
import { element } from "./dom.js";

/**
 * A node as the server writes it.
 * @typedef {object} Tree
 * @property {string} label
 * @property {string} [name] the label in words
 * @property {import("./explore/address.js").Lexeme} [lexeme]
 * @property {string} lemma
 * @property {number} start
 * @property {number} end
 * @property {string} [kind]
 * @property {string} [process]
 * @property {Tree[]} [children]
 */

/** @type {Record<string, string>} */
const CLASS_OF_LABEL = { N: "NOUN", Adj: "ADJ", V: "VERB", Adv: "ADV", Name: "PROPN", Num: "NUM" };

/** @param {Tree} node */
export const childrenOf = (node) => node.children ?? [];

/** @type {(node: Tree) => Tree[]} */
export const leavesOf = (node) =>
  childrenOf(node).length ? childrenOf(node).flatMap(leavesOf) : [node];

/**
 * The style of a label's colour.
 * @param {Pick<Tree, "label" | "lexeme">} node
 */
export const kindOf = (node) => "kind-" + (node.lexeme?.as ?? CLASS_OF_LABEL[node.label] ?? "bound");

/**
 * The tree on one line: un + (klar + heit).
 * @param {Tree} node
 * @returns {string}
 */
export function formula(node, inner = false) {
  const children = childrenOf(node);
  if (children.length === 0) return node.lemma;
  if (children.length === 1) return formula(children[0], inner);
  const parts = children.map((child) => formula(child, true)).join(" + ");
  return inner ? `(${parts})` : parts;
}

/** @typedef {false | ((node: Tree) => HTMLElement | undefined)} Linker gives the nodes that are links their element */

/**
 * @param {HTMLElement} container
 * @param {Tree} tree
 * @param {Linker} linker
 */
export function draw(container, tree, linker) {
  container.replaceChildren(element("ul", "tree", branch(tree, linker)));
  fit(container);
}

/** @type {(node: Tree, linker: Linker) => HTMLElement} */
function branch(node, linker) {
  const lemma = (linker && linker(node)) || element("span", "word", node.lemma);
  const box = element("span", "node " + kindOf(node), element("span", "label", node.name ?? node.label), lemma);
  const children = childrenOf(node).map((child) => branch(child, linker));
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
