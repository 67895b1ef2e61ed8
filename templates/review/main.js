// The address says what is shown: "#page=3" is a page, anything else the gallery.

import { buildCommands } from "./commands.js";
import { byId, showError } from "./dom.js";
import { refreshOrder, showGallery, startGallery } from "./gallery.js";
import { startGestures } from "./gestures.js";
import { startViewer } from "./viewer.js";
import { openPage } from "./state.js";

async function route() {
  const number = new URLSearchParams(location.hash.slice(1)).get("page");
  byId("gallery").hidden = number !== null;
  byId("viewer").hidden = number === null;
  await (number === null ? showGallery() : openPage(Number(number)));
}

addEventListener("unhandledrejection", (event) => showError(event.reason));
addEventListener("hashchange", route);
startGallery();
buildCommands();
startViewer();
startGestures();
await refreshOrder().then(route).catch(showError);
