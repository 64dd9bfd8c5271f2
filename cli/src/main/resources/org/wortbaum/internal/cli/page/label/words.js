// The list of labelled, skipped and open words, and the search in it.
import { byId, element } from "../dom.js";
import { open, openFound, search, state } from "./state.js";
import { button, counted, fill, say } from "./view.js";

export function wireWords() {
  const find = byId("label-find", HTMLInputElement);
  const only = byId("label-only", HTMLSelectElement);
  find.addEventListener("input", () => search({ find: find.value }));
  find.addEventListener("keydown", async ({ key, repeat }) => {
    if (key === "Enter" && !repeat && await openFound()) byId("label-word").focus({ preventScroll: true });
  });
  only.addEventListener("change", () => search({ only: only.value }));
  byId("label-longer").addEventListener("click", () => search({ more: state.search.more + 1 }));
}

export function showWords() {
  const { words, found, word: current } = state.work;
  const list = byId("label-words");
  const entries = () => [...list.querySelectorAll("button")];
  const top = entries().find((entry) => entry.offsetTop >= list.scrollTop);
  const grows = list.querySelector("[aria-current=true]")?.getAttribute("value") === current && state.search.more > 0;
  const isNew = fill("label-words", [words, current], () => words.map(([word, standing]) => {
    const entry = button(standing, `${word}, ${standing}`, () => open(word),
      element("span", "cited", word), element("small", "", standing));
    Object.assign(entry, { value: word, ariaCurrent: String(word === current) });
    return element("li", "", entry);
  }));
  // A list that she has made longer keeps its place. Any other comes to rest at the current word.
  const rest = isNew && entries().find(({ value }) => value === (grows ? top?.value : current));
  if (rest) list.scrollTop = rest.offsetTop - (grows ? 0 : list.clientHeight / 2);
  say("label-found", (words.length < found ? `${words.length} of ` : "") + counted(found, "word"));
  byId("label-longer").hidden = words.length === found;
}
