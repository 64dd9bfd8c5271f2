// Frames that scroll, and say so while some of their content is out of sight.
import { element } from "../dom.js";

/** @param {HTMLElement[]} children */
export const scroller = (...children) => element("div", "cued", element("div", "scroller", ...children));

/** The style sheet draws a cue for each side that `data-more` names. */
export function markOverflow() {
  for (const frame of document.querySelectorAll(".scroller")) {
    const hidden = {
      left: frame.scrollLeft,
      right: frame.scrollWidth - frame.clientWidth - frame.scrollLeft,
      above: frame.scrollTop,
      below: frame.scrollHeight - frame.clientHeight - frame.scrollTop,
    };
    const sides = Object.entries(hidden).filter(([, pixels]) => pixels > 1).map(([side]) => side);
    frame.parentElement?.setAttribute("data-more", sides.join(" "));
  }
}

addEventListener("resize", markOverflow);
addEventListener("scroll", markOverflow, { capture: true, passive: true });
