// A lemma's forms in the tables of a school grammar.
import { byId, element } from "../dom.js";
import { link } from "./address.js";
import { oneTabStop } from "./arrows.js";
import { markOverflow, scroller } from "./overflow.js";

/**
 * @import { Lexeme } from "./address.js"
 * @typedef {{form: string, group: string, table: string, row: string, column: string, typed: boolean}} Cell
 * @typedef {{lexeme: Lexeme, inflection: string, traits: string[], cells: Cell[]}} Paradigm
 */

const SHORTEST_STEM = 4;

/** @param {Paradigm[]} paradigms */
export function drawParadigms(paradigms) {
  byId("paradigm").replaceChildren(...paradigms.map(paradigm));
  fit();
  oneTabStop(byId("paradigm"), byId("paradigm").querySelector("a.typed"));
}

/**
 * A homograph that lacks the typed form is folded away, and so are an adjective's other degrees.
 * @param {Paradigm} paradigm
 * @param {number} index
 */
function paradigm({ lexeme, inflection, traits, cells }, index) {
  const heading = element("summary", "", element("span", "word", lexeme.lemma), " ", traits.join(" · "));
  heading.title = inflection;
  const groups = by(cells, "group");
  const folding = groups.filter(([name]) => name);
  const [shown] = folding.find(([, group]) => group.some(isTyped)) ?? folding[0] ?? [];
  return fold(index === 0 || cells.some(isTyped), heading, ...groups.map(([name, group]) => {
    const tables = element("div", "tables", ...by(group, "table").map(([caption, all]) => table(caption, all, lexeme)));
    return name ? fold(name === shown, element("summary", "", name), tables) : tables;
  }));
}

/** @param {Cell} cell */
const isTyped = (cell) => cell.typed;

/** @type {(open: boolean, ...children: HTMLElement[]) => HTMLElement} */
const fold = (open, ...children) => Object.assign(element("details", "", ...children), { open });

/** @type {(cells: Cell[], key: Exclude<keyof Cell, "typed">) => [string, Cell[]][]} */
const by = (cells, key) =>
  [...new Set(cells.map((cell) => cell[key]))].map((name) => [name, cells.filter((cell) => cell[key] === name)]);

/** @type {(text: string, scope: string) => HTMLElement} */
const header = (text, scope) => Object.assign(element("th", "", text), { scope });

/**
 * @param {string} name
 * @param {Cell[]} cells
 * @param {Lexeme} lexeme
 */
function table(name, cells, lexeme) {
  const stem = sharedStem(cells.map(({ form }) => form));
  const columns = by(cells, "column").map(([column]) => column);
  const head = element("tr", "", element("td", ""), ...columns.map((column) => header(column, "col")));
  const rows = by(cells, "row").map(([row, inRow]) => element("tr", "", header(row, "row"), ...columns.map((column) => {
    const forms = by(inRow.filter((cell) => cell.column === column), "form");
    return element("td", "", ...forms.map(([form, alike]) => formLink(form, alike.some(isTyped), stem, lexeme)));
  })));
  return element("div", "table",
    element("h3", "", name, element("span", "word stem-key", stem && stem + "~")),
    scroller(element("table", "",
      columns.some(Boolean) ? element("thead", "", head) : "", element("tbody", "", ...rows))));
}

/**
 * What can give way to a dictionary's tilde: the shortest form, if all others only add endings to it.
 * @param {string[]} forms
 */
function sharedStem(forms) {
  // The -e that all endings of an adjective share belongs to them.
  const stem = forms.reduce((one, other) => other.length < one.length ? other : one).replace(/e$/, "");
  return stem.length >= SHORTEST_STEM && forms.every((form) => form.startsWith(stem)) ? stem : "";
}

/** @type {(form: string, typed: boolean, stem: string, lexeme: Lexeme) => HTMLElement} */
function formLink(form, typed, stem, lexeme) {
  // "gab auf" is two words, and has no tree.
  const made = form.includes(" ") ? element("span", "word") : link(form, lexeme);
  made.replaceChildren(stem && element("span", "stem", element("span", "", stem)), form.slice(stem.length));
  made.classList.toggle("typed", typed);
  if (typed) made.ariaCurrent = "true";
  return made;
}

/** A table that is too wide for whole forms shows their endings. */
function fit() {
  for (const frame of byId("paradigm").querySelectorAll(".table")) {
    frame.classList.remove("endings");
    const inner = frame.querySelector(".scroller") ?? frame;
    frame.classList.toggle("endings", inner.scrollWidth > inner.clientWidth && frame.querySelector(".stem") !== null);
  }
  markOverflow();
}

addEventListener("resize", fit);
byId("paradigm").addEventListener("toggle", fit, true);
