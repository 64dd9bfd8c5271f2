// Shows the word, with a button between each two letters that cuts there.
import { byId, element } from "../dom.js";
import { cutsOf, depthsOfCuts, nodesOf, toggleCut } from "./draft.js";
import { draftOrWord, redraft, state } from "./state.js";
import { button, fill } from "./view.js";

/** @type {Record<string, number>} */
const STEP_OF_KEY = { ArrowLeft: -1, ArrowRight: 1 };

const gaps = () => [...byId("label-word").querySelectorAll("button")];

export function wireLetters() {
  byId("label-word").addEventListener("keydown", (event) => {
    const step = STEP_OF_KEY[event.key];
    if (!step || event.altKey) return;
    const all = gaps();
    const now = all.findIndex((gap) => gap === event.target);
    all.at(now < 0 ? Math.min(step, 0) : (now + step) % all.length)?.focus();
  });
}

export function showLetters() {
  const { word, listed, skipped } = state.work;
  const title = word ?? (skipped ? "No word is open." : listed ? "All done." : "No words yet.");
  if (fill("label-word", [word, title], () => (word ? letters(word) : [new Text(title)]))) {
    byId("label-word").ariaLabel = title;
    byId("label-word").focus({ preventScroll: true });
    scrollBy(0, Math.min(0, byId("label-work").getBoundingClientRect().top));
  }
  const depths = new Map(depthsOfCuts(draftOrWord()));
  const proposed = nextCuts();
  for (const gap of gaps()) {
    const depth = depths.get(Number(gap.value));
    gap.ariaPressed = String(depth !== undefined);
    gap.style.setProperty("--depth", String(depth ?? 0));
    gap.classList.toggle("proposed", proposed.has(Number(gap.value)));
  }
}

/** @param {string} word */
function letters(word) {
  return [...new Intl.Segmenter().segment(word)].map(({ segment, index }) => {
    const place = index + segment.length;
    const letter = element("span", "letter", segment);
    if (place < word.length) {
      const name = `Cut ${word.slice(0, place)} | ${word.slice(place)}`;
      const gap = button("gap", name, () => redraft(toggleCut(draftOrWord(), place)));
      letter.append(Object.assign(gap, { value: place, tabIndex: -1 }));
    }
    return letter;
  });
}

/** Where the candidates first cut the parts that she has left open. */
function nextCuts() {
  const open = nodesOf(draftOrWord()).filter((node) => node.children.length === 0);
  return new Set(state.candidates
    .flatMap(({ tree }) => nodesOf(tree))
    .filter((node) => open.some(({ start, end }) => node.start === start && node.end === end))
    .flatMap(cutsOf));
}
