// The labelling tool: a word's candidate trees, chosen with the number keys.
import { byId, call, element, query, showProblem } from "./dom.js";
import { draw } from "./tree.js";

const PATH = "page/labelling";
const PER_PAGE = 9;
const BUTTON_OF_KEY = { 0: "skip", m: "more", u: "undo" };

let state;
let page = 0;
let busy = false;

export function label(first) {
  byId("skip").addEventListener("click", () => send("skip", { word: state.word }));
  byId("undo").addEventListener("click", () => send("undo", { word: state.previous }));
  byId("more").addEventListener("click", () => show(state, (page + 1) % pages()));
  byId("list").addEventListener("change", async ({ target }) => {
    const [file] = target.files;
    if (file) await send("list", { name: file.name }, file);
    target.value = "";
  });
  addEventListener("keydown", press);
  show(first, 0);
}

const pages = () => Math.ceil(state.candidates.length / PER_PAGE);
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function press(event) {
  // A key that is held down must not label words that nobody has seen.
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const id = BUTTON_OF_KEY[event.key.toLowerCase()];
  const button = id ? byId(id) : byId("candidates").children[Number(event.key) - 1];
  if (button && !button.hidden) button.click();
}

async function send(action, parameters, body) {
  if (busy) return;
  busy = true;
  try {
    show(await call(`${PATH}/${action}${query(parameters)}`, { method: "POST", body }), 0);
    showProblem();
  } catch (error) {
    showProblem(error.message);
    show(await call(PATH).catch(() => state), 0);
  } finally {
    busy = false;
  }
}

function show(next, nextPage) {
  state = next;
  page = nextPage;
  const done = state.listed - state.open;
  byId("count").textContent = `${done} of ${counted(state.listed, "word")} done · `
    + `${counted(state.trees, "tree")} in ${state.treebank}`;
  Object.assign(byId("progress"), { max: state.listed || 1, value: done });
  byId("current").textContent = state.word ?? (state.listed ? "All done." : "No words yet.");
  byId("task").textContent = state.refusal ?? (state.word
    ? "Press the number of the right tree."
    : "Load a list with one word on each line.");
  byId("remarks").textContent = state.remarks;
  byId("skip").hidden = !state.word;
  byId("undo").hidden = !state.previous;
  byId("previous").textContent = state.previous ?? "";
  byId("more").hidden = pages() < 2;
  byId("more-text").textContent = `More trees (${page + 1} of ${pages()})`;
  byId("candidates").replaceChildren();
  const shown = state.candidates.slice(page * PER_PAGE, (page + 1) * PER_PAGE);
  const drawings = shown.map(addCandidate);
  shown.forEach((candidate, index) => draw(drawings[index], candidate.tree, false));
}

function addCandidate(candidate, index) {
  const drawing = element("span", "drawing");
  const button = element("button", "card", element("kbd", "", String(index + 1)), drawing);
  button.title = candidate.brackets;
  button.addEventListener("click", () =>
    send("choose", { word: state.word, tree: candidate.brackets }));
  byId("candidates").append(button);
  return drawing;
}
