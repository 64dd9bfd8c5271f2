// The search field and its menus. What is typed or chosen there goes into the address.
import { byId, call, showProblem } from "../dom.js";
import { current, go, isText } from "./address.js";

/** @import { State } from "./address.js" */

const TYPING_PAUSE_MS = 80;
/** A word that has stood for so long keeps its place in the history. */
const SETTLED_MS = 1500;

const word = byId("word", HTMLInputElement);
const menus = {
  lang: byId("lang", HTMLSelectElement),
  pos: byId("pos", HTMLSelectElement),
  depth: byId("depth", HTMLSelectElement),
};

/** @type {{code: string, name: string, examples: string[]}[]} */
let languages = [];
let typing = 0;
let draftUntil = 0;
/** A class that the user picked holds for the next word too. One that came with an address does not. */
let picked = false;

/** @param {() => void} retry is called on Enter */
export async function startForm(retry) {
  languages = await call("page/languages").catch((error) => showProblem(error.message)) ?? [];
  menus.lang.append(...languages.map(({ code, name }, index) => new Option(name, index ? code : "")));

  word.addEventListener("beforeinput", () => {
    if (word.selectionStart !== word.selectionEnd) draftUntil = 0;
  });
  word.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(enterWord, TYPING_PAUSE_MS);
  });
  byId("query").addEventListener("submit", (event) => {
    event.preventDefault();
    if (!enterWord()) retry();
    draftUntil = 0;
  });
  menus.lang.addEventListener("change", () => enterChoice(plain()));
  menus.pos.addEventListener("change", () => {
    picked = true;
    enterChoice(plain());
  });
  menus.depth.addEventListener("change", () =>
    enterChoice(word.value.trim() === current().word ? { ...current(), depth: menus.depth.value } : plain()));
}

/**
 * Shows a state that did not come from the form.
 * @param {State} state
 */
export function fillForm(state) {
  const { word: input = "", lang = "", pos = "", depth = "" } = offered(state);
  clearTimeout(typing);
  draftUntil = 0;
  picked = false;
  word.value = input;
  menus.lang.value = lang;
  menus.pos.value = pos;
  menus.pos.disabled = isText(state);
  menus.depth.value = depth;
}

/**
 * The state without the values that no menu has.
 * @param {State} state
 * @returns {State}
 */
export function offered(state) {
  /** @param {keyof typeof menus} name */
  const valid = (name) => [...menus[name].options].some(({ value }) => value === state[name]) ? state[name] : "";
  return { ...state, lang: valid("lang"), pos: valid("pos"), depth: valid("depth") };
}

/** @param {State} state */
export const examples = ({ lang }) => languages.find(({ code }) => !lang || code === lang)?.examples ?? [];

/** The state that the form alone describes. */
const plain = () => ({
  word: word.value.trim(),
  lang: menus.lang.value,
  pos: menus.pos.disabled ? "" : menus.pos.value,
  depth: menus.depth.value,
  why: current().why,
});

/** Tells whether the word was new. While it is still being typed, it has one entry in the history. */
function enterWord() {
  clearTimeout(typing);
  if (word.value.trim() === (current().word ?? "")) return false;
  if (!picked) menus.pos.value = "";
  menus.pos.disabled = isText(plain());
  go(plain(), performance.now() < draftUntil ? "replaceState" : "pushState");
  draftUntil = performance.now() + SETTLED_MS;
  return true;
}

/** @param {State} state */
function enterChoice(state) {
  draftUntil = 0;
  go(state, "pushState");
}
