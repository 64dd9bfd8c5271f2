// Lets the view follow the address, and the address follow links.
import { byId } from "../dom.js";
import { current, isText, link } from "./address.js";
import { showAnalysis } from "./analysis.js";
import { drawFamily } from "./family.js";
import { examples, fillForm, offered, startForm } from "./form.js";
import { drawMeasures } from "./measures.js";
import { Panel } from "./panel.js";
import { drawParadigms } from "./paradigm.js";
import { drawReadings, markReading } from "./readings.js";
import { drawReasons, unfoldReasons } from "./reasons.js";
import { drawText, markToken } from "./text.js";

const panels = {
  text: new Panel("text", drawText),
  readings: new Panel("readings", drawReadings),
  paradigm: new Panel("paradigm", drawParadigms),
  family: new Panel("family", drawFamily),
  measures: new Panel("measures", drawMeasures),
  reasons: new Panel("reasons", drawReasons),
};

export async function explore() {
  await startForm(retry);
  byId("explore").addEventListener("click", follow);
  addEventListener("addresschange", render);
  addEventListener("popstate", () => arrive(!byId("query").contains(document.activeElement)));
  byId("word").focus();
  await arrive(false);
}

/** Each panel gets only the part of the state that its answer depends on, so that it is asked no more than needed. */
async function render() {
  const { why, ...state } = offered(current());
  const { reading, ...word } = state;
  const given = Boolean(state.word);
  document.title = given ? `${state.word?.slice(0, 60)} · Wortbaum` : "Wortbaum";
  byId("welcome").hidden = given;
  byId("result").hidden = !given;
  byId("examples").replaceChildren(...examples(state).map((example) => link(example)));
  unfoldReasons(Boolean(why));
  await Promise.all([
    panels.text.show(isText(state) && { word: state.word, lang: state.lang })
      .then((sentences) => sentences && markToken(sentences, Number(state.token))),
    panels.readings.show(given && word).then((answer) => {
      if (!answer) return;
      const rank = answer.readings[Number(reading) - 1] ? Number(reading) : answer.chosen;
      markReading(rank);
      showAnalysis(answer.word, answer.readings[rank - 1], state);
    }),
    panels.paradigm.show(given && state),
    panels.family.show(given && state),
    panels.measures.show(given && state),
    panels.reasons.show(given && Boolean(why) && state),
  ]);
}

function retry() {
  Object.values(panels).forEach((panel) => panel.giveUp());
  render();
}

/** @param {MouseEvent} event */
function follow(event) {
  const target = event.target instanceof Element ? event.target.closest("a.word, .retry") : null;
  if (!target || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (target instanceof HTMLAnchorElement) {
    history.replaceState({ scroll: scrollY }, "");
    if (target.href !== location.href) history.pushState(null, "", target.href);
    scrollTo(0, 0);
    arrive(true, 0);
  } else {
    retry();
    byId("readings-card").focus({ preventScroll: true });
  }
}

/**
 * Shows an address that did not come from the form.
 * @param {boolean} takeFocus whether the focus was on something that is about to go
 * @param {number} [scroll] where to scroll once the cards have their height
 */
async function arrive(takeFocus, scroll = history.state?.scroll) {
  const address = location.href;
  fillForm(current());
  const rendered = render();
  if (takeFocus) byId(current().word ? "readings-card" : "word").focus({ preventScroll: true });
  await rendered;
  if (scroll && address === location.href) scrollTo(0, scroll);
}
