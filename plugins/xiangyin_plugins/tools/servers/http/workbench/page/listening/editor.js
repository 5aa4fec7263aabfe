// The dialog that corrects a syllable. The server reads and writes the marks, and tries each reading.

import { ask, speakAll } from "../common/api.js";
import { byId, make, relay, saying, tell, tellError } from "../common/dom.js";
import { play, silence } from "../common/player.js";

const dialog = byId("editor");
const FIELDS = { reading: byId("reading"), edge: byId("edge"), level: byId("break") };

/**
 * Resolves to the server's correction, or to null. `request` has the text and the syllable's place.
 *
 * `limit` says why the text takes no mark: "edited", "original" or "alone". `scope` is the one to prefer.
 */
export function correct(syllable, request, { limit = "", scope = "text" }) {
  const closed = new AbortController();
  const touched = new Set();
  reset(syllable);
  dialog.oninput = ({ target }) => {
    touched.add(target);
    tell(byId("editor-error"));
    showPicked();
  };
  const described = ask("workbench/syllable", request, closed.signal).then((offer) => {
    for (const [name, field] of Object.entries(FIELDS)) if (!touched.has(field)) field.value = offer[name];
    showOffer(offer, syllable, limit, scope, hear);
    return offer;
  });
  described.catch(refuse);

  async function send(fields) {
    await described;
    const { value } = dialog.querySelector("[name=scope]:checked") ?? {};
    return ask("workbench/correction", { ...request, scope: value ?? "text", ...fields }, closed.signal);
  }

  function hear() {
    const speak = async () => {
      const reading = FIELDS.reading.value.trim() || (await described).present;
      const { sample, tones } = await send({ reading, scope: "sample" });
      showTones(tones, hear);
      return speakAll({ ...request, input: sample, dialect_words: false }, closed.signal);
    };
    tell(byId("editor-error"));
    play(speak()).catch(refuse);
  }

  async function submit() {
    const offer = await described;
    const isKept = dialog.querySelector("[name=scope]:checked:not([value=text])");
    const values = Object.entries(FIELDS).map(([name, field]) => [name, field.value.trim()]);
    const changed = values.filter(([name, value]) => value !== offer[name] || (name === "reading" && value && isKept));
    return changed.length ? send(Object.fromEntries(changed)) : null;
  }

  dialog.showModal();
  if (matchMedia("(pointer: coarse)").matches) FIELDS.reading.blur(); // A phone's keyboard would hide the choices.
  return new Promise((resolve) => {
    const finish = (result) => {
      closed.abort();
      silence();
      dialog.close();
      resolve(result);
    };
    dialog.oncancel = byId("cancel").onclick = () => finish(null);
    byId("hear-reading").onclick = hear;
    byId("automatic").onclick = () => send({ reading: "" }).then(finish, refuse);
    byId("editor-form").onsubmit = (event) => {
      event.preventDefault();
      submit().then(finish, refuse);
    };
  });
}

function refuse(error) {
  if (error.name !== "AbortError") tellError(byId("editor-error"), error).scrollIntoView({ block: "center" });
}

function reset(syllable) {
  byId("editor-title").textContent = syllable.char + (syllable.suffix ?? "");
  byId("why").replaceChildren(...syllable.notes.map((note) => relay(make("li"), note)));
  byId("why").parentNode.hidden = !syllable.notes.length;
  for (const field of Object.values(FIELDS)) field.value = "";
  for (const id of ["editor-limit", "known", "other-tones", "scopes", "automatic"]) byId(id).hidden = true;
  for (const id of ["typed", "breaks", "apply"]) byId(id).hidden = false;
  byId("scopes").lastChild.replaceChildren();
  FIELDS.reading.placeholder = "";
  tell(byId("notation"), "reading");
  tell(byId("editor-error"));
}

function showOffer(offer, syllable, limit, scope, hear) {
  const scopes = limit === "original" ? [] : [...(offer.takes_reading && !limit ? ["text"] : []), ...offer.scopes];
  const takesBreak = offer.takes_break && !limit;
  const reason = findReason(offer, limit);
  tell(byId("editor-limit"), reason, ...offer.written_out).hidden = !reason;
  tell(byId("notation"), `type_${offer.notation}`, offer.present);
  FIELDS.reading.placeholder = offer.present;
  byId("typed").hidden = !scopes.length;
  byId("breaks").hidden = !takesBreak;
  byId("apply").hidden = !scopes.length && !takesBreak;
  byId("automatic").hidden = !offer.reading || Boolean(limit);
  const checked = scopes.includes(scope) ? scope : scopes[0];
  const radio = (value) => {
    const input = make("input", { type: "radio", name: "scope", value, checked: value === checked });
    return make("label", { className: "check" }, input, saying("span", `scope_${value}`, {}, offer.word, syllable.char));
  };
  fillGroup("scopes", scopes.map(radio));
  fillGroup("known", scopes.length ? offer.readings.map((choice) => choiceButton(choice, hear)) : []);
  showTones(scopes.length ? offer.tones : [], hear);
}

/** They follow the reading that was heard last. */
function showTones(choices, hear) {
  const listed = [...byId("other-tones").querySelectorAll(".choice")].map(({ value }) => value);
  if (byId("other-tones").hidden || String(listed) !== String(choices.map(({ reading }) => reading))) {
    fillGroup("other-tones", choices.map((choice) => choiceButton(choice, hear)));
  }
  showPicked();
}

/** The key of what to tell a user who cannot do everything here, or whose text will change. */
function findReason(offer, limit) {
  if (limit !== "original" && (limit || offer.is_ssml) && !offer.scopes.length) return "limit_unkept";
  if (limit) return limit === "alone" ? "" : `limit_${limit}`;
  if (offer.is_ssml) return "limit_ssml";
  if (offer.written_out.length) return "limit_writtenOut";
  return offer.takes_reading ? "" : "limit_token";
}

function fillGroup(id, nodes) {
  byId(id).hidden = !nodes.length;
  byId(id).lastChild.replaceChildren(...nodes);
}

function choiceButton({ reading, ipa, tone, contour }, hear) {
  const sound = reading.replace(/[[\]\d]/g, "") === ipa ? "" : `[${ipa}] `;
  const parts = [make("b", { className: "sound" }, reading), make("small", {}, `${sound}${tone} ${contour}`)];
  const onclick = () => {
    FIELDS.reading.value = reading;
    FIELDS.reading.dispatchEvent(new Event("input", { bubbles: true }));
    hear();
  };
  return make("button", { type: "button", className: "choice", value: reading, onclick }, ...parts);
}

function showPicked() {
  const picked = FIELDS.reading.value.trim() || FIELDS.reading.placeholder;
  for (const button of dialog.querySelectorAll(".choice")) button.ariaPressed = button.value === picked;
}
