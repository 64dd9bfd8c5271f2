// What the views of the labelling screen share.
import { byId, element } from "../dom.js";

/** @type {Map<string, string>} */
const drawn = new Map();

/**
 * Fills an element anew, but only if what it shows has changed, so that a click or a caret in it is not lost.
 * @param {string} id
 * @param {unknown} shown
 * @param {() => Node[]} draw
 * @returns Whether it was filled.
 */
export function fill(id, shown, draw) {
  const key = JSON.stringify(shown);
  if (drawn.get(id) === key) return false;
  drawn.set(id, key);
  const hadFocus = byId(id).contains(document.activeElement);
  byId(id).replaceChildren(...draw());
  if (hadFocus) byId("label-word").focus({ preventScroll: true });
  return true;
}

/**
 * Sets an element's text, and hides it if there is none.
 * @param {string} id
 * @param {string} text
 */
export function say(id, text) {
  fill(id, text, () => [new Text(text)]);
  byId(id).hidden = !text;
}

/**
 * @param {string} className
 * @param {string} name What a tooltip and a screen reader say.
 * @param {() => void} action
 * @param {(Node | string)[]} children
 */
export function button(className, name, action, ...children) {
  const made = element("button", className, ...children);
  made.title = made.ariaLabel = name;
  made.addEventListener("click", action);
  return made;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
