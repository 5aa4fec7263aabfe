// The bar that is always in reach: what is going on, what went wrong, and Stop.

import { byId, tell, tellError } from "./dom.js";

let running = new AbortController();

export const status = (key, ...values) => tell(byId("status"), key, ...values);

/** Show how much is done, from 0 to 1. With `undefined` that is unknown, and `null` hides the bar. */
export function progress(share, bar = byId("progress")) {
  bar.hidden = share === null;
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share ?? 0;
}

/** A signal for work that the Stop button is to end. */
export const untilStopped = () => running.signal;

export function stopWork() {
  running.abort();
  running = new AbortController();
}

export function clearError() {
  tell(byId("error"));
  byId("retry").hidden = true;
}

export function showError(error, retry) {
  if (error.name === "AbortError") return;
  status();
  tellError(byId("error"), error);
  Object.assign(byId("retry"), { hidden: !retry, onclick: retry });
}

/** An event handler that shows its failure. */
export const action = (work) => async (event) => {
  if (event?.type === "submit") event.preventDefault();
  clearError();
  try {
    await work(event);
  } catch (error) {
    showError(error);
  }
};
