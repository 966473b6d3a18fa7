// One line of news under the text, with perhaps one thing to do about it.

import { Refusal } from "../api.js";
import { button, byId, element, icon } from "../dom.js";
import { say } from "../language.js";

const LIFE_MILLISECONDS = 10000;
// Work that ends sooner needs no sign.
const PATIENCE_MILLISECONDS = 300;

/** An error whose message is for the writer, in their language. */
export class Problem extends Error {}

let timer;

export function clearNotice() {
  clearTimeout(timer);
  byId("notice").replaceChildren();
}

/** A problem stays until the writer goes on, and so does a notice that they are using. */
export function notify(message, { action, detail, isProblem = false } = {}) {
  const closing = (run) => (event) => {
    clearNotice();
    run?.(event);
  };
  const notice = element(
    "div",
    { className: isProblem ? "problem" : "" },
    element("p", {}, message, detail && element("small", { lang: "en" }, detail)),
    action && button(action.label, closing(action.run), { className: "action" }),
    button(icon("close"), closing(), { "aria-label": say("close") }),
  );
  clearNotice();
  byId("notice").append(notice);
  if (isProblem) return;
  timer = setTimeout(
    () => notice.matches(":hover, :focus-within") || clearNotice(),
    LIFE_MILLISECONDS,
  );
}

/** Does work that needs the server. If it fails, the message named `failure` says so. */
export async function attempt(failure, work) {
  const sign = setTimeout(() => (byId("busy").hidden = false), PATIENCE_MILLISECONDS);
  try {
    await work();
  } catch (error) {
    if (error instanceof Problem) notify(error.message, { isProblem: true });
    else if (error instanceof Refusal)
      notify(say(failure), { detail: error.message, isProblem: true });
    else notify(`${say(failure)} ${say("noAnswer")}`, { isProblem: true });
  } finally {
    clearTimeout(sign);
    byId("busy").hidden = true;
  }
}
