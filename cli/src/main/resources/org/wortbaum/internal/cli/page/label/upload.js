// Loads a word list, after showing what was read from it and what it would do to the open words.
import { byId, element } from "../dom.js";
import { change, post, state, update } from "./state.js";
import { counted, fill, say } from "./view.js";

/**
 * @typedef {{ name: string, column: string, sheet: string, encoding: string }} Reading
 * @typedef {object} Preview
 * @property {string[]} columns
 * @property {string} column
 * @property {string[]} first
 * @property {number} words
 * @property {number} added
 * @property {number} dropped
 * @property {string} remarks
 * @typedef {{ file: File, reading: Reading, preview: Preview }} Upload
 */

const NOTHING = { columns: [], column: "", first: [], words: 0, added: 0, dropped: 0 };

let latest = 0;

export function wireUpload() {
  const chooser = byId("label-file", HTMLInputElement);
  chooser.addEventListener("change", () => {
    const file = chooser.files?.[0];
    byId("label-reading", HTMLFormElement).reset();
    if (file) preview(file, { name: file.name, column: "", sheet: "", encoding: "" });
    chooser.value = "";
  });
  byId("label-reading").addEventListener("submit", (event) => event.preventDefault());
  byId("label-reading").addEventListener("change", ({ target }) => {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    if (state.upload) preview(state.upload.file, { ...state.upload.reading, column: "", [name]: value });
  });
  byId("label-add").addEventListener("click", () => load(false));
  byId("label-replace").addEventListener("click", () => load(true));
  byId("label-cancel").addEventListener("click", close);
  byId("label-upload").addEventListener("cancel", close);
}

/**
 * @param {File} file
 * @param {Reading} reading
 */
async function preview(file, reading) {
  const own = ++latest;
  /** @type {Preview} */
  const read = await post("preview", reading, file).catch((error) => ({ ...NOTHING, remarks: error.message }));
  if (own === latest) update({ upload: { file, reading: { ...reading, column: read.column }, preview: read } });
}

/** @param {boolean} replaces */
function load(replaces) {
  if (!state.upload) return;
  const { file, reading, preview: { dropped } } = state.upload;
  close();
  change("list", { ...reading, drop: replaces ? dropped : 0 }, file);
}

function close() {
  latest++;
  update({ upload: null });
}

export function showUpload() {
  const dialog = byId("label-upload", HTMLDialogElement);
  if (!state.upload) return dialog.close();
  const { reading, preview: { columns, first, words, added, dropped, remarks } } = state.upload;
  say("label-name", reading.name);
  fill("label-column", columns, () => [
    new Option("as detected", ""),
    ...columns.map((value) => new Option(/^\d+$/.test(value) ? `number ${value}` : `headed ${value}`, value)),
  ]);
  byId("label-column", HTMLSelectElement).value = reading.column;
  say("label-read", words ? `${counted(words, "word")}, ${added} of them new:` : "");
  fill("label-first", [first, words], () =>
    [...first, ...(words > first.length ? ["…"] : [])].map((word) => element("li", "cited", word)));
  say("label-notes", remarks);
  byId("label-add", HTMLButtonElement).disabled = words === 0;
  say("label-replace", words && dropped ? `Add, and drop ${counted(dropped, "open word")}` : "");
  if (!dialog.open) dialog.showModal();
}
