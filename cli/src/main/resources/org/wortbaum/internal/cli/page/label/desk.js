// Shows how far the work has come, what is to be done now, and the buttons that apply.
import { byId } from "../dom.js";
import { KEYS, state } from "./state.js";
import { counted, say } from "./view.js";

/** @type {Record<string, string>} */
const NOTE_OF_STANDING = {
  labelled: "This word has a tree. If you choose another, or skip it, that tree goes.",
  skipped: "You have skipped this word before.",
  unlisted: "This word is no longer on the list.",
};

export function showDesk() {
  const { work, candidates } = state;
  const labelled = work.listed - work.open - work.skipped;
  const file = `${counted(work.trees, "tree")} in ${work.treebank}`;
  say("label-count", `${labelled} labelled · ${work.skipped} skipped · ${work.open} open · ${file}`);
  Object.assign(byId("label-progress"), { max: work.listed || 1, value: labelled });
  say("label-remarks", work.remarks === state.heard ? "" : work.remarks);
  say("label-faults", work.faults);
  say("label-task", task());
  say("label-standing", work.saved.length > 1
    ? `This word has ${work.saved.length} trees. The one that you choose takes the place of all.`
    : NOTE_OF_STANDING[work.standing] ?? "");

  const pages = Math.ceil(candidates.length / KEYS);
  const next = work.firstOpen ?? work.firstSkipped;
  const leadsOn = work.standing !== "open" && next !== null && next !== work.word;
  offer("more", pages > 1 ? `Next nine (${state.page + 1} of ${pages})` : "");
  offer("next", leadsOn ? (work.firstOpen ? "Next open word" : "Return to the skipped words") : "");
  byId("label-retract").hidden = state.earlierDrafts.length === 0;
  byId("label-restart").hidden = !state.draft && !state.typed;
  byId("label-edit").ariaPressed = String(state.editing);
  const wordOfButton = { undo: work.previous, redo: work.undone, edit: work.word, skip: work.word };
  for (const [name, word] of Object.entries(wordOfButton)) byId("label-" + name, HTMLButtonElement).disabled = !word;
  say("label-undo-word", work.previous ?? "");
  say("label-redo-word", work.undone ?? "");
  byId("label").dataset.phase = state.saving ? "saving" : state.phase;
}

/**
 * Shows a button with this text, or hides it.
 * @param {string} name
 * @param {string} text
 */
function offer(name, text) {
  byId("label-" + name).hidden = !text;
  say(`label-${name}-text`, text);
}

function task() {
  const { work: { word, skipped }, candidates: { length } } = state;
  if (!word) {
    return skipped ? `${counted(skipped, "skipped word")} still without a tree.` : "Load a list or a table of words.";
  }
  if (length === 0) return state.phase === "asked" ? "Looking for trees…" : "No tree so far.";
  if (length > 1) return `${length} trees. Choose the right one, or cut between two letters.`;
  return state.draft ? "Choose the tree to save it." : "Choose the tree if it is right, or cut between two letters.";
}
