// Takes a tree away: as text to the clipboard, or as a picture to a file.
import { byId, element } from "../dom.js";
import { ask, sentence } from "./panel.js";

/** @import { State } from "./address.js" */

/**
 * @param {string} word
 * @param {import("./readings.js").Reading} reading
 * @param {State} state
 */
export function offerExport(word, { brackets, latex }, state) {
  byId("exported").replaceChildren();
  byId("export").replaceChildren(
    button("Copy brackets", () => copy(brackets, "The brackets are copied.")),
    button("Copy LaTeX", () => copy(latex, "The LaTeX is copied. It needs the package forest.")),
    button("Save SVG", () => save(word, "svg", state)),
    button("Save PNG", () => save(word, "png", state)));
}

/**
 * @param {string} name
 * @param {() => Promise<void>} action
 */
function button(name, action) {
  const made = element("button", "", name);
  made.addEventListener("click", () => action().catch((error) => byId("exported").replaceChildren(sentence(error))));
  return made;
}

/**
 * Browsers give no clipboard to a page on another machine's plain HTTP, so there the text is shown.
 * @param {string} text
 * @param {string} done
 */
async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    byId("exported").replaceChildren(done);
  } catch {
    const field = Object.assign(element("textarea", "", text), { readOnly: true, rows: 4 });
    byId("exported").replaceChildren(element("label", "", "The browser keeps its clipboard closed. Copy this:", field));
    field.select();
  }
}

/**
 * @param {string} word
 * @param {string} format
 * @param {State} state
 */
async function save(word, format, state) {
  byId("exported").replaceChildren("Drawing…");
  const bytes = await ask("picture", { ...state, format });
  const download = `${word}.${format}`;
  Object.assign(element("a", ""), { href: `data:application/octet-stream;base64,${bytes}`, download }).click();
  byId("exported").replaceChildren(`Saved as ${download}.`);
}
