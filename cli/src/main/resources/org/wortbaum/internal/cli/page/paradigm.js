// Arranges a lemma's forms in the tables of a school grammar.
import { element, wordLink } from "./dom.js";

const NAMES = {
  Nom: "nominative", Gen: "genitive", Dat: "dative", Acc: "accusative",
  Sing: "singular", Plur: "plural", Masc: "masculine", Fem: "feminine", Neut: "neuter",
  Pos: "positive", Cmp: "comparative", Sup: "superlative", Pres: "present", Past: "past",
  Sub: "subjunctive", Imp: "imperative", Inf: "infinitive", Part: "participle",
};
const ORDER = ["nominative", "genitive", "dative", "accusative",
  "1. singular", "2. singular", "3. singular", "1. plural", "2. plural", "3. plural",
  "present", "past", "present subjunctive", "past subjunctive", "imperative"];
const LONG_STEM = 5;

const named = (...values) => values.map((value) => NAMES[value]).filter(Boolean).join(" ");

/** The table, row and column of a form. */
function placeOf({ pos, feats }) {
  const f = Object.fromEntries(feats.split("|").map((pair) => pair.split("=")));
  if (f.Case) {
    const byGender = !["NOUN", "PROPN"].includes(pos) && f.Gender && f.Number !== "Plur";
    return [named(f.Degree) || " ", named(f.Case), named(byGender ? f.Gender : f.Number)];
  }
  if (f.Person) {
    const column = f.Mood === "Imp" ? named(f.Mood) : named(f.Tense, f.Mood);
    return [" ", `${f.Person}. ${named(f.Number)}`, column];
  }
  return ["", named(f.Degree, f.Tense, f.Mood, f.VerbForm, f.Number) || "base form", ""];
}

/** The tables of each paradigm, under the lemma and class that `inflect` prints. */
export function paradigm(forms) {
  return distinct(forms, "paradigm").flatMap((name) => [
    element("p", "note class", name.replaceAll(":", ":\u200b")),
    ...tables(forms.filter((form) => form.paradigm === name)),
  ]);
}

function tables(forms) {
  const cells = forms.map((form) => {
    const [name, row, column] = placeOf(form);
    return { table: name, row, column, form: form.form };
  });
  return distinct(cells, "table").map((name) =>
    fitted(name.trim(), cells.filter((cell) => cell.table === name)));
}

const distinct = (cells, key) => [...new Set(cells.map((cell) => cell[key]))];
const inOrder = (names) => names.sort((a, b) => ORDER.indexOf(a) - ORDER.indexOf(b));

/** A table of whole forms, or of their endings where it would be too wide. */
function fitted(name, cells) {
  const frame = element("div", "table", table(name, cells, ""));
  let width = 0;
  const observer = new ResizeObserver(() => requestAnimationFrame(() => {
    if (!frame.isConnected) return observer.disconnect();
    if (frame.clientWidth === width) return;
    width = frame.clientWidth;
    const layOut = (stem) => {
      frame.classList.toggle("endings", Boolean(stem));
      frame.replaceChildren(table(name, cells, stem));
    };
    if (frame.classList.contains("endings")) layOut("");
    if (frame.scrollWidth > width) layOut(longStem(distinct(cells, "form")));
  }));
  observer.observe(frame);
  return frame;
}

function table(name, cells, stem) {
  const columns = inOrder(distinct(cells, "column"));
  const hasHead = columns.some(Boolean);
  const caption = element("caption", "", name, element("span", "word", stem && stem + "~"));
  const head = element("tr", "", ...["", ...columns].map((text) => element("th", "", text)));
  const rows = inOrder(distinct(cells, "row")).map((row) =>
    element("tr", "", element("th", "", row), ...columns.map((column) => {
      const here = cells.filter((cell) => cell.row === row && cell.column === column);
      return element("td", "", ...distinct(here, "form").map((form) => formLink(form, stem)));
    })));
  return element("table", "", name || stem ? caption : "",
    hasHead ? element("thead", "", head) : "", element("tbody", "", ...rows));
}

/** What all forms begin with, if it is long enough to give way to a dictionary's tilde. */
function longStem(forms) {
  let stem = forms[0];
  while (!forms.every((form) => form.startsWith(stem))) stem = stem.slice(0, -1);
  // The -e that all endings of an adjective share belongs to them.
  return stem.length < LONG_STEM ? "" : stem.replace(/e$/, "");
}

function formLink(form, stem) {
  // "gab auf" is two words, and has no tree.
  const link = form.includes(" ") ? element("span", "word") : wordLink(form);
  link.textContent = stem ? "~" + form.slice(stem.length) : form;
  return link;
}
