// The figures that `wortbaum measure` gives for a reading.
import { byId, element } from "../dom.js";

/** @param {{heading: string, lemma: string, rows: {name: string, value: string}[]}[]} groups */
export function drawMeasures(groups) {
  byId("measures").replaceChildren(...groups.map(({ heading, lemma, rows }) => element("div", "",
    element("h3", "", heading, " ", element("span", "word", lemma)),
    element("dl", "", ...rows.flatMap(({ name, value }) => [element("dt", "", name), element("dd", "", value)])))));
}
