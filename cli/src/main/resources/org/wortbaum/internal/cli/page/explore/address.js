// The explorer's one state, which is its address. The view follows from it.
import { element, query } from "../dom.js";

const FIELDS = /** @type {const} */ ([
  "word", "lang", "pos", "depth", "lemma", "as", "tree", "inflection", "token", "reading", "why",
]);
const LONGEST_QUERY = 1500;

/** @typedef {Partial<Record<typeof FIELDS[number], string>>} State */

/**
 * What a link says of its word, so that it opens the reading which it meant.
 * @typedef {{lemma: string, as: string, tree?: string, inflection?: string}} Lexeme
 */

/** @returns {State} */
export function current() {
  const given = Object.fromEntries([location.search, location.hash]
    .flatMap((part) => [...new URLSearchParams(part.slice(1))]));
  return Object.fromEntries(FIELDS.map((name) => [name, given[name]?.trim()]).filter(([, value]) => value));
}

/** @param {State} state */
export const isText = (state) => /[\t-\r\p{Z}]/u.test(state.word ?? "");

/**
 * A long text goes into the fragment, which is never sent, as servers refuse long addresses.
 * @param {State} state
 */
function href({ word = "", ...rest }) {
  const input = new URLSearchParams({ word }).toString();
  const others = query(rest).slice(1);
  return input.length > LONGEST_QUERY
    ? `?word=${others && "&" + others}#${input}`
    : `?${input}${others && "&" + others}`;
}

/**
 * Makes the state a new entry of the history, or puts it in the place of the current one.
 * @param {State} state
 * @param {"pushState" | "replaceState"} how
 */
export function go(state, how) {
  history[how](null, "", href(state));
  dispatchEvent(new Event("addresschange"));
}

/**
 * Changes a choice within the word that is shown, which is no step of the history.
 * @param {State} changes
 */
export const choose = (changes) => go({ ...current(), ...changes }, "replaceState");

/**
 * A link keeps the language and the depth, and leaves the last word's choices behind.
 * @param {string} word
 * @param {Lexeme} [lexeme]
 */
export function link(word, lexeme) {
  const { lang, depth } = current();
  const made = element("a", "word", word);
  made.href = href({ word, lang, depth, ...lexeme, lemma: lexeme?.lemma === word ? "" : lexeme?.lemma });
  return made;
}
