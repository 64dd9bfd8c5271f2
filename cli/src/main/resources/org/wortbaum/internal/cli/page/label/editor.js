// The draft as boxes whose labels and lemmas can be changed, and as brackets that can be typed.
import { byId, element } from "../dom.js";
import { nodesOf, replace } from "./draft.js";
import { choose, chooseBrackets, draftOrWord, redraft, state, typeBrackets } from "./state.js";
import { button, fill, say } from "./view.js";

/** @import { Piece } from "./draft.js" */

const brackets = () => byId("label-brackets", HTMLTextAreaElement);

export function wireEditor() {
  brackets().addEventListener("input", () => typeBrackets(brackets().value));
  brackets().addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    if (!event.repeat) chooseBrackets();
  });
  byId("label-save").addEventListener("click", () => choose(state.candidates[0]));
}

export function showEditor() {
  const { work: { word, labels }, typed, candidates, doubt } = state;
  const opens = state.editing && byId("label-editor").hidden;
  byId("label-editor").hidden = !state.editing;
  if (opens) scrollBy(0, Math.min(0, byId("label-work").getBoundingClientRect().top));

  const nodes = nodesOf(draftOrWord());
  const choices = [...new Set([...labels, ...nodes.map((node) => node.label), ""])];
  const shape = nodes.map(({ start, end, children }) => [start, end, children.length]);
  fill("label-draft", [word, choices, shape], () => [box(draftOrWord(), [], choices)]);
  const leaves = nodes.filter((node) => node.children.length === 0);
  byId("label-draft").querySelectorAll("select").forEach((field, index) => hold(field, nodes[index].label));
  byId("label-draft").querySelectorAll("input").forEach((field, index) => hold(field, leaves[index].lemma));

  // A field that she has just emptied stays empty.
  const proposes = candidates.length === 1 && state.draft !== null && state.phase !== "asked";
  hold(brackets(), typed || (proposes ? candidates[0].brackets : ""));
  brackets().ariaInvalid = String(Boolean(typed && doubt));
  byId("label-save", HTMLButtonElement).disabled = candidates.length !== 1 || !state.draft;
  say("label-save", doubt && candidates.length ? "Save anyway" : "Save");
  say("label-doubt", typed && doubt);
}

/**
 * Setting a value moves the caret, even if it is the same.
 * @param {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} field
 * @param {string} value
 */
function hold(field, value) {
  if (field.value !== value) field.value = value;
}

/**
 * @param {Piece} piece
 * @param {number[]} path
 * @param {string[]} labels
 * @returns {HTMLElement}
 */
function box({ start, end, children }, path, labels) {
  const letters = state.work.word?.slice(start, end) ?? "";
  /** @type {(change: (node: Piece) => Piece | Piece[], isStep?: boolean) => void} */
  const edit = (change, isStep) => redraft(replace(draftOrWord(), path, change)[0], isStep);

  const label = element("select", "", ...labels.map((name) => new Option(name || "?", name)));
  label.ariaLabel = `Label of ${letters}`;
  label.addEventListener("change", () => edit((node) => ({ ...node, label: label.value })));

  const tools = element("span", "tools", label,
    button("", `Add a conversion above ${letters}`,
      () => edit((node) => ({ ...node, label: "", children: [node] })), "+"),
    button("", `Keep ${letters} whole`,
      () => edit((node) => ({ ...node, lemma: node.lemma || letters, children: [] })), "="));
  if (children.length === 1 || (children.length > 1 && path.length > 0)) {
    tools.append(button("", `Remove the node above the parts of ${letters}`, () => edit((node) => node.children), "×"));
  }
  const inside = children.length
    ? element("div", "parts", ...children.map((child, index) => box(child, [...path, index], labels)))
    : lemmaField(letters, (lemma, isStep) => edit((node) => ({ ...node, lemma }), isStep));
  return element("div", "piece", tools, inside);
}

/**
 * @param {string} letters
 * @param {(lemma: string, isStep: boolean) => void} change
 */
function lemmaField(letters, change) {
  const field = element("input", "");
  let isFirst = true;
  Object.assign(field, { placeholder: letters, ariaLabel: `Lemma of ${letters}`, size: letters.length + 2 });
  Object.assign(field, { autocapitalize: "off", autocomplete: "off", spellcheck: false });
  field.addEventListener("focus", () => (isFirst = true));
  field.addEventListener("input", () => {
    change(field.value, isFirst);
    isFirst = false;
  });
  field.addEventListener("keydown", ({ key }) => key === "Enter" && byId("label-word").focus({ preventScroll: true }));
  return field;
}
