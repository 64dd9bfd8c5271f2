// Arranges a lemma's forms in the tables of a school grammar.
import { element, wordLink } from "./dom.js";

const NAMES = {
  Nom: "nominative", Gen: "genitive", Dat: "dative", Acc: "accusative",
  Sing: "singular", Plur: "plural", Masc: "masculine", Fem: "feminine", Neut: "neuter",
  Pos: "positive", Cmp: "comparative", Sup: "superlative", Pres: "present", Past: "past",
  Sub: "subjunctive", Imp: "imperative", Inf: "infinitive", Part: "participle",
};
const named = (...values) => values.map((value) => NAMES[value]).filter(Boolean).join(" ");

/** The table, row and column of a form. */
function placeOf({ pos, feats }) {
  const f = Object.fromEntries(feats.split("|").map((pair) => pair.split("=")));
  if (f.Case) {
    const byGender = pos !== "NOUN" && f.Gender && f.Number !== "Plur";
    return [named(f.Degree) || " ", named(f.Case), named(byGender ? f.Gender : f.Number)];
  }
  if (f.Person) {
    const column = f.Mood === "Imp" ? named(f.Mood) : named(f.Tense, f.Mood);
    return [" ", `${f.Person}. ${named(f.Number)}`, column];
  }
  return ["", named(f.Degree, f.Tense, f.Mood, f.VerbForm, f.Number) || "base form", ""];
}

export function paradigm(forms) {
  const cells = forms.map((form) => {
    const [table, row, column] = placeOf(form);
    return { table, row, column, form: form.form };
  });
  return distinct(cells, "table").map((name) =>
    table(name.trim(), cells.filter((cell) => cell.table === name)));
}

const distinct = (cells, key) => [...new Set(cells.map((cell) => cell[key]))];

function table(name, cells) {
  const columns = distinct(cells, "column");
  const head = element("tr", "", ...[name, ...columns].map((text) => element("th", "", text)));
  const rows = distinct(cells, "row").map((row) =>
    element("tr", "", element("th", "", row), ...columns.map((column) => {
      const here = cells.filter((cell) => cell.row === row && cell.column === column);
      return element("td", "", ...distinct(here, "form").map(formLink));
    })));
  const hasHead = name || columns.some(Boolean);
  return element("div", "table", element("table", "",
    hasHead ? element("thead", "", head) : "", element("tbody", "", ...rows)));
}

/** "gab auf" is two words, and has no tree. */
const formLink = (form) => (form.includes(" ") ? element("span", "word", form) : wordLink(form));
