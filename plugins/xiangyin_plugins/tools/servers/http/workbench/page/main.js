// Starts the page, and shows the view that the address names.

import { byId } from "./common/dom.js";
import { action, clearError, showError, status, stopWork } from "./common/footer.js";
import { undo } from "./common/history.js";
import { ready } from "./common/menus.js";
import { silence } from "./common/player.js";
import { switchTongue, translate } from "./common/strings.js";
import * as listen from "./listening/view.js";
import * as check from "./sitting/check.js";
import * as publish from "./sitting/publish.js";
import * as record from "./sitting/record.js";
import * as tune from "./sitting/tune.js";

const VIEWS = { listen, record, tune, check, publish };
const current = () => (Object.hasOwn(VIEWS, location.hash.slice(1)) ? location.hash.slice(1) : "listen");

async function show() {
  record.stop();
  for (const name of Object.keys(VIEWS)) {
    byId(`${name}-view`).hidden = name !== current();
    document.querySelector(`nav [href="#${name}"]`).ariaCurrent = name === current() ? "step" : null;
  }
  clearError();
  try {
    await ready();
    await VIEWS[current()].show();
  } catch (error) {
    showError(error, show);
  }
}

byId("stop").onclick = () => {
  stopWork();
  silence();
  record.stop();
  status("stopped");
};
byId("undo").onclick = action(undo);
byId("translate").onclick = switchTongue;
byId("language").addEventListener("change", show);
window.onhashchange = () => {
  silence();
  show();
};
document.onkeydown = (event) => {
  if (byId("editor").open || event.isComposing) return;
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) VIEWS[current()].shortcut?.();
  if (event.key === "Escape") byId("stop").click();
};
translate();
show();
