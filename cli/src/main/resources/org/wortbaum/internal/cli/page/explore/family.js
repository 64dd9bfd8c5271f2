// A word's family as a tree, unfolded only around the word.
import { byId, element } from "../dom.js";
import { link } from "./address.js";
import { oneTabStop } from "./arrows.js";

/**
 * @typedef {object} Member
 * @property {import("./address.js").Lexeme} lexeme
 * @property {string} wordClass
 * @property {string} [relation]
 * @property {boolean} own
 * @property {Member[]} derived
 */

/** How many derived words show at first: of the word itself, and of each word above it. */
const OWN_SHOWN = 8;
const SIBLINGS_SHOWN = 3;

/** @param {Member[]} roots */
export function drawFamily(roots) {
  byId("family").replaceChildren(element("ul", "", ...roots.map(branch)));
  oneTabStop(byId("family"), byId("family").querySelector("[aria-current]"));
}

/** @type {(member: Member) => boolean} */
const leadsToWord = (member) => member.own || member.derived.some(leadsToWord);

/** @type {(members: Member[]) => number} */
const size = (members) => members.reduce((sum, member) => sum + 1 + size(member.derived), 0);

/** @type {(member: Member) => HTMLElement} */
function branch(member) {
  const { lexeme, wordClass, relation, own, derived } = member;
  const word = link(lexeme.lemma, lexeme);
  word.classList.add("kind-" + lexeme.as);
  if (own) word.ariaCurrent = "true";
  const note = element("span", "note", [wordClass, relation].filter(Boolean).join(", "));
  const row = element("div", "", element("span", "", word, " ", note));
  if (derived.length === 0) return element("li", "", row);
  const open = leadsToWord(member);
  const list = element("ul", "", ...shortened(derived, open && !own ? SIBLINGS_SHOWN : OWN_SHOWN));
  row.append(toggle(member, list, open));
  return element("li", "", row, list);
}

/**
 * @param {Member} member
 * @param {HTMLElement} list
 * @param {boolean} open
 */
function toggle({ lexeme, derived }, list, open) {
  const count = size(derived);
  const button = element("button", "");
  button.title = button.ariaLabel = `${count} ${count === 1 ? "word" : "words"} derived from ${lexeme.lemma}`;
  /** @param {boolean} shown */
  const unfold = (shown) => {
    list.hidden = !shown;
    button.textContent = shown ? "−" : `+ ${count}`;
    button.ariaExpanded = String(shown);
  };
  button.addEventListener("click", () => unfold(Boolean(list.hidden)));
  unfold(open);
  return button;
}

/**
 * The way to the word, the first few others, and a button for the rest.
 * @param {Member[]} members
 * @param {number} limit
 */
function shortened(members, limit) {
  const others = members.filter((member) => !leadsToWord(member));
  const rest = others.length > limit + 1 ? others.slice(limit) : [];
  const items = [...members.filter(leadsToWord), ...others.slice(0, others.length - rest.length)].map(branch);
  if (rest.length === 0) return items;
  const button = element("button", "more", `${rest.length} more`);
  const last = element("li", "", button);
  button.addEventListener("click", () => {
    const added = rest.map(branch);
    last.replaceWith(...added);
    added[0].querySelector("a")?.focus();
  });
  return [...items, last];
}
