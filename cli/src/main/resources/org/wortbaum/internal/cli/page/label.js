// The labelling screen: its keys and buttons change the state, and its views follow that.
import { byId, showProblem } from "./dom.js";
import { showCandidates } from "./label/candidates.js";
import { showDesk } from "./label/desk.js";
import { showEditor, wireEditor } from "./label/editor.js";
import { showLetters, wireLetters } from "./label/letters.js";
import { begin, choose, KEYS, open, poll, redraft, retract, skip, state, travel, update } from "./label/state.js";
import { showUpload, wireUpload } from "./label/upload.js";
import { showWords, wireWords } from "./label/words.js";

const POLL_MS = 2000;

/** @type {Record<string, string>} */
const BUTTON_OF_KEY = {
  0: "skip", e: "edit", f: "seek", m: "more", n: "next", u: "undo", r: "redo", backspace: "retract", escape: "restart",
};

/** @type {Record<string, () => void>} */
const ACTION_OF_BUTTON = {
  skip,
  edit: () => update({ editing: !state.editing }),
  more: () => update({ page: (state.page + 1) % Math.ceil(state.candidates.length / KEYS) }),
  next: () => open(state.work.firstOpen ?? state.work.firstSkipped),
  undo: () => travel("undo", state.work.previous),
  redo: () => travel("redo", state.work.undone),
  seek: () => {
    byId("label-find").focus();
    byId("label-find", HTMLInputElement).select();
  },
  retract,
  restart: () => redraft(null),
};

/** @param {import("./label/state.js").Work} work */
export function label(work) {
  for (const [name, action] of Object.entries(ACTION_OF_BUTTON)) {
    byId("label-" + name).addEventListener("click", action);
  }
  // The second click of a double click would hit whatever the first has put in its place.
  byId("label").addEventListener("click", (event) => {
    if (event.detail > 1 && event.target instanceof Element && event.target.closest("button")) event.stopPropagation();
  }, true);
  addEventListener("keydown", press);
  addEventListener("focus", poll);
  setInterval(() => document.hidden || poll(), POLL_MS);
  wireEditor();
  wireLetters();
  wireUpload();
  wireWords();
  begin(work, show);
}

function show() {
  showProblem(state.problem || state.offline);
  showDesk();
  showLetters();
  showEditor();
  showCandidates();
  showWords();
  showUpload();
}

/** @param {KeyboardEvent} event */
function press(event) {
  // A key that is held down acts once, also where it presses the button that has the focus.
  const inField = event.target instanceof Element && event.target.matches("input:not([type=file]), select, textarea");
  const onButton = event.target instanceof HTMLButtonElement;
  if (event.repeat && (event.key === "Enter" || (event.key === " " && onButton))) event.preventDefault();
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey || state.upload) return;
  if (inField) {
    if (event.key === "Escape") byId("label-word").focus({ preventScroll: true });
    return;
  }
  const name = BUTTON_OF_KEY[event.key.toLowerCase()];
  const candidate = /^[1-9]$/.test(event.key) && state.candidates[state.page * KEYS + Number(event.key) - 1];
  if (candidate) choose(candidate);
  if (name && !byId("label-" + name).hidden) {
    event.preventDefault();
    byId("label-" + name).click();
  }
}
