// Makes a card with many links one stop of the Tab key. Within it, the arrow keys move.

const ITEMS = "a, button, summary";

/**
 * @param {HTMLElement} container
 * @param {Element | null} [stop] where Tab arrives; by default the first item
 */
export function oneTabStop(container, stop) {
  const items = itemsOf(container);
  items.forEach((item) => item.tabIndex = item === (stop ?? items[0]) ? 0 : -1);
  container.classList.add("arrows");
  container.onkeydown = (event) => move(container, event);
}

addEventListener("focusin", ({ target }) => {
  const container = target instanceof HTMLElement && target.matches(ITEMS) && target.closest(".arrows");
  if (container instanceof HTMLElement) oneTabStop(container, /** @type {Element} */ (target));
});

/** @param {HTMLElement} container */
const itemsOf = (container) => /** @type {HTMLElement[]} */ ([...container.querySelectorAll(ITEMS)]);

/**
 * @param {HTMLElement} container
 * @param {KeyboardEvent} event
 */
function move(container, event) {
  const items = itemsOf(container).filter((item) => item.checkVisibility());
  const at = items.findIndex((item) => item === event.target);
  /** @type {Record<string, (() => HTMLElement | undefined) | undefined>} */
  const targets = {
    ArrowLeft: () => items[at - 1],
    ArrowRight: () => items[at + 1],
    ArrowUp: () => inNextRow(items, items[at], -1),
    ArrowDown: () => inNextRow(items, items[at], 1),
    Home: () => items[0],
    End: () => items.at(-1),
  };
  const target = targets[event.key];
  if (!target || at < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  target()?.focus();
}

/**
 * Of the items in the nearest row above or below, the one that is least to the side.
 * @param {HTMLElement[]} items
 * @param {HTMLElement} from
 * @param {number} direction
 */
function inNextRow(items, from, direction) {
  const own = from.getBoundingClientRect();
  const beyond = items
    .map((item) => ({ item, box: item.getBoundingClientRect() }))
    .map(({ item, box }) => ({ item, down: direction * (box.y - own.y), aside: Math.abs(box.x - own.x) }))
    .filter(({ down }) => down > own.height / 2);
  const nearest = Math.min(...beyond.map(({ down }) => down));
  return beyond.filter(({ down }) => down < nearest + own.height / 2).sort((a, b) => a.aside - b.aside)[0]?.item;
}
