// A card that the server fills. It never shows an old answer for long, and says when it has none.
import { byId, call, element, query } from "../dom.js";

/** @import { State } from "./address.js" */

/** An answer that comes sooner takes the old one's place without a flicker. */
const PATIENCE_MS = 150;

/**
 * The server's answer about a state.
 * @param {string} route
 * @param {State & {format?: string}} state
 * @param {AbortSignal} [signal]
 */
export const ask = (route, { word, ...rest }, signal) =>
  call(`page/${route}${query(rest)}`, { method: "POST", body: word, signal });

/**
 * The card `#NAME-card`, with its content in `#NAME`, and its phase in the attribute `data-phase`.
 * @template Answer
 */
export class Panel {
  #name;
  #draw;
  #card;
  #status = element("p", "progress note");
  #request = new AbortController();
  #key = "";
  #waiting = 0;
  #answered = false;
  /** @type {Promise<Answer | undefined>} */
  #answer = Promise.resolve(undefined);

  /**
   * @param {string} name
   * @param {(answer: Answer) => void} draw
   */
  constructor(name, draw) {
    this.#name = name;
    this.#draw = draw;
    this.#card = byId(name + "-card");
    this.#status.role = "status";
    this.#card.append(this.#status);
    this.#enter("idle");
  }

  /**
   * Shows the answer about a state, or nothing. Gives no answer if it failed or was overtaken.
   * @param {State | false} state
   */
  show(state) {
    const key = JSON.stringify(state);
    if (key !== this.#key) {
      this.#key = key;
      this.#request.abort();
      this.#request = new AbortController();
      this.#answered = false;
      this.#answer = state ? this.#load(state, this.#request.signal) : Promise.resolve(undefined);
      if (!state) this.#enter("idle");
    }
    return this.#answer;
  }

  /** Lets the next `show` ask again, if the last request hangs or has failed. */
  giveUp() {
    if (!this.#answered) this.#key = "";
  }

  /**
   * @param {State} state
   * @param {AbortSignal} signal
   */
  async #load(state, signal) {
    const wait = () => this.#enter("loading", "Loading…");
    if (["ready", "empty"].includes(this.#card.dataset.phase ?? "")) this.#waiting ||= setTimeout(wait, PATIENCE_MS);
    else wait();
    try {
      const answer = await ask(this.#name, state, signal);
      signal.throwIfAborted();
      this.#answered = true;
      this.#enter(answer.length === 0 ? "empty" : "ready");
      this.#draw(answer);
      return /** @type {Answer} */ (answer);
    } catch (error) {
      if (!signal.aborted) this.#enter("failed", sentence(error), " ", element("button", "retry", "Try again"));
      return undefined;
    }
  }

  /**
   * @param {"idle" | "loading" | "failed" | "empty" | "ready"} phase
   * @param {(string | Node)[]} status
   */
  #enter(phase, ...status) {
    clearTimeout(this.#waiting);
    this.#waiting = 0;
    this.#card.dataset.phase = phase;
    byId(this.#name).hidden = phase !== "ready";
    this.#status.replaceChildren(...status);
  }
}

/**
 * The server words a fault as the command line does, without capital and full stop.
 * @param {unknown} error
 */
export function sentence(error) {
  const message = error instanceof Error ? error.message : String(error);
  return message.charAt(0).toUpperCase() + message.slice(1).replace(/\.?$/, ".");
}
