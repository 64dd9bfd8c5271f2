// The state of the labelling screen, and all that changes it.
import { call, query } from "../dom.js";

/**
 * @import { Piece } from "./draft.js"
 * @typedef {{ brackets: string, tree: Piece }} Candidate
 * @typedef {object} Work What the server knows of the treebank, the list and the word that is shown.
 * @property {string} treebank
 * @property {number} trees
 * @property {number} listed
 * @property {number} open
 * @property {number} skipped
 * @property {string | null} previous The word that Undo would change.
 * @property {string | null} undone The word that Redo would change.
 * @property {string | null} firstOpen
 * @property {string | null} firstSkipped
 * @property {string} remarks
 * @property {string} faults
 * @property {string[]} labels
 * @property {string | null} word
 * @property {string} standing
 * @property {string} version Names what a decision about the word would replace.
 * @property {Candidate[]} saved
 * @property {number} found
 * @property {string | null} closest The found word that fits the search best.
 * @property {[word: string, standing: string][]} words
 */

const PATH = "page/labelling";

/** The number keys reach so many candidates at a time. */
export const KEYS = 9;

/** Nobody has judged a tree that has been shown for less time than this. */
const GLANCE_MS = 400;

const PATIENCE_MS = 30_000;
const STORE = "labelling";

/** What belongs to one word. */
const UNTOUCHED = {
  /** Null until she has decided anything. */
  draft: /** @type {Piece | null} */ (null),
  earlierDrafts: /** @type {(Piece | null)[]} */ ([]),
  /** The brackets, if typing them is the last thing that she did. */
  typed: "",
  editing: false,
  candidates: /** @type {Candidate[]} */ ([]),
  doubt: "",
  page: 0,
};

export const state = {
  work: /** @type {Work} */ ({}),
  ...UNTOUCHED,
  /** Whether the candidates are those of the draft, and whether she has had the time to see them. */
  phase: /** @type {"asked" | "failed" | "shown" | "seen"} */ ("asked"),
  saving: false,
  search: { find: "", only: "", more: 0 },
  upload: /** @type {import("./upload.js").Upload | null} */ (null),
  /** The server's remarks, once she has gone on from them. */
  heard: "",
  /** Why her last action failed. */
  problem: "",
  /** Why the server could not be asked for news. */
  offline: "",
};

let show = () => {};
let glance = 0;
let proposal = Promise.resolve();

/** The calls about the work run one after the other, so that no older answer replaces a newer one. */
let turn = Promise.resolve();
let waiting = 0;

/**
 * Goes on with the word and the draft that this tab had before it was left or loaded again.
 * @param {Work} work
 * @param {() => void} view
 */
export async function begin(work, view) {
  const kept = JSON.parse(sessionStorage.getItem(STORE) ?? "{}");
  addEventListener("pagehide", () => {
    const { work: { treebank, word }, draft, typed, editing } = state;
    sessionStorage.setItem(STORE, JSON.stringify({ treebank, word, own: { draft, typed, editing } }));
  });
  /** @type {Work} */
  const left = kept.treebank === work.treebank ? await call(PATH + query({ word: kept.word })).catch(() => work) : work;
  const goesOn = left.word === kept.word && left.standing !== "unlisted";
  show = view;
  update({ work: goesOn ? left : work, ...(goesOn ? kept.own : {}) });
  propose();
}

/** @param {Partial<typeof state>} changes */
export function update(changes) {
  Object.assign(state, changes);
  show();
}

/** The draft, or the word's letters with nothing decided. */
export const draftOrWord = () =>
  state.draft ?? { label: "", lemma: "", start: 0, end: state.work.word?.length ?? 0, children: [] };

/**
 * @param {Piece | null} draft
 * @param {boolean} [isStep] Whether it can be taken back by itself, as a letter of a lemma cannot.
 */
export function redraft(draft, isStep = true) {
  const earlierDrafts = isStep ? [...state.earlierDrafts, state.draft] : state.earlierDrafts;
  update({ draft, earlierDrafts, typed: "", doubt: "" });
  propose();
}

export function retract() {
  update({ draft: state.earlierDrafts.at(-1) ?? null, earlierDrafts: state.earlierDrafts.slice(0, -1), typed: "" });
  propose();
}

/** @param {string} typed */
export function typeBrackets(typed) {
  const earlierDrafts = state.typed ? state.earlierDrafts : [...state.earlierDrafts, state.draft];
  update({ typed, earlierDrafts, draft: typed ? state.draft : null });
  propose();
}

/** Asks for the trees that agree with the draft, or for the one that the brackets spell. */
function propose() {
  const { work: { word }, typed } = state;
  clearTimeout(glance);
  update({ phase: "asked" });
  /** @type {Promise<{ candidates: Candidate[], doubt: string }>} */
  const answer = word === null
    ? Promise.resolve({ candidates: [], doubt: "" })
    : post(typed ? "check" : "finish", { word }, typed || JSON.stringify(draftOrWord()));
  const own = answer.then(({ candidates, doubt }) => {
    if (proposal !== own) return;
    update({ candidates, doubt, page: 0, draft: typed && candidates.length ? candidates[0].tree : state.draft });
    allowAGlance();
  }, (error) => {
    if (proposal === own) update({ candidates: [], doubt: error.message, phase: "failed" });
  });
  proposal = own;
}

function allowAGlance() {
  clearTimeout(glance);
  glance = setTimeout(() => update({ phase: "seen" }), GLANCE_MS);
  update({ phase: "shown" });
}

const hasSeen = () => !state.saving && (state.phase === "seen" || state.phase === "failed");

/** A decision that comes too early is dropped, and so is each of a quick series after it. */
function mayDecide() {
  if (state.phase === "shown") allowAGlance();
  return hasSeen();
}

/** @param {Candidate} candidate */
export function choose(candidate) {
  if (mayDecide()) save(candidate);
}

/** Saves the brackets in the field, unless they are in doubt. What she has typed, she has seen. */
export async function chooseBrackets() {
  const { typed } = state;
  if (typed) await proposal;
  const isChosen = typed ? typed === state.typed && state.phase !== "asked" : mayDecide();
  if (isChosen && state.candidates.length === 1 && !state.doubt) save(state.candidates[0]);
}

/** @param {Candidate} candidate */
function save(candidate) {
  change("choose", { word: state.work.word, version: state.work.version }, candidate.brackets);
}

export function skip() {
  if (mayDecide()) change("skip", { word: state.work.word, version: state.work.version });
}

/**
 * @param {"undo" | "redo"} way
 * @param {string | null} word
 */
export function travel(way, word) {
  if (hasSeen()) change(way, { word });
}

/**
 * Changes the work. If that fails, the word, the draft and the candidates stay as they are.
 * @param {string} action
 * @param {Parameters<typeof query>[0]} parameters
 * @param {BodyInit} [body]
 */
export async function change(action, parameters, body) {
  if (state.saving) return;
  update({ saving: true });
  const heard = state.work.remarks;
  try {
    await inTurn(async () => enter(await post(action, { ...parameters, ...state.search }, body)));
    update({ saving: false, heard });
  } catch (error) {
    update({ problem: `Not saved: ${/** @type {Error} */ (error).message}` });
    await inTurn(takeNews);
    update({ saving: false });
  }
}

/** @param {string | null} word */
export function open(word) {
  return inTurn(async () => enter(await read(word))).catch((error) => update({ problem: error.message }));
}

/** @param {Partial<typeof state.search>} changes */
export function search(changes) {
  const own = { ...state.search, more: 0, ...changes };
  update({ search: own });
  // Of the searches that wait while she types, only the last is made.
  inTurn(async () => (state.search === own ? takeNews() : undefined));
}

/** Opens the word that fits the search best, and tells whether there is one. */
export async function openFound() {
  await turn;
  const { closest } = state.work;
  if (closest) await open(closest);
  return Boolean(closest);
}

export function poll() {
  if (!waiting) inTurn(takeNews);
}

/** Takes in what another tab or an editor has done. The tab keeps its word. */
async function takeNews() {
  const before = state.work;
  const work = await read(before.word).catch((error) => update({ offline: error.message }));
  if (!work) return;
  if (work.word !== before.word) return enter(work);
  update({ work, offline: "" });
  if (state.phase === "failed") propose();
  else if (work.version !== before.version && state.phase !== "asked") allowAGlance();
}

/** @param {Work} work */
function enter(work) {
  update({ ...UNTOUCHED, work, problem: "", offline: "" });
  propose();
}

/** @param {() => Promise<void>} task */
function inTurn(task) {
  waiting++;
  const done = turn.then(task).finally(() => waiting--);
  turn = done.catch(() => {});
  return done;
}

/**
 * @param {string | null} word
 * @returns {Promise<Work>}
 */
const read = (word) => call(PATH + query({ word, ...state.search }), { signal: AbortSignal.timeout(PATIENCE_MS) });

/**
 * @param {string} action
 * @param {Parameters<typeof query>[0]} parameters
 * @param {BodyInit} [body]
 */
export const post = (action, parameters, body) =>
  call(`${PATH}/${action}${query(parameters)}`, { method: "POST", body, signal: AbortSignal.timeout(PATIENCE_MS) });
