// Zooming and scrolling the page.

import { byId } from "./dom.js";
import { state } from "./state.js";

const MARGIN = 30;
const stage = byId("stage");
const sheet = byId("sheet");
let zoom = 1;

/** Screen pixels to one of the page's units. A line of plain text is two characters tall. */
export const scale = () => ({ x: zoom, y: state.view.page.dpi === null ? zoom * 2 : zoom });

export function pagePoint({ clientX, clientY }) {
  const { left, top } = byId("overlay").getBoundingClientRect();
  return { x: (clientX - left) / scale().x, y: (clientY - top) / scale().y };
}

function middle() {
  const { left, top } = stage.getBoundingClientRect();
  return { clientX: left + stage.clientWidth / 2, clientY: top + stage.clientHeight / 2 };
}

/** Zooms by `factor`, and scrolls the page's `point` to the screen position `fixed`. */
export function zoomBy(factor, fixed = middle(), point = pagePoint(fixed)) {
  const { width, height } = state.view.page;
  zoom = Math.min(Math.max(zoom * factor, 100 / width), 20000 / width);
  sheet.style.width = `${width * scale().x}px`;
  sheet.style.height = `${height * scale().y}px`;
  const reached = pagePoint(fixed);
  stage.scrollBy((point.x - reached.x) * scale().x, (point.y - reached.y) * scale().y);
}

export function zoomTo([x0, y0, x1, y1], margin = MARGIN) {
  const factor = Math.min(
    (stage.clientWidth - 2 * margin) / ((x1 - x0) * scale().x),
    (stage.clientHeight - 2 * margin) / ((y1 - y0) * scale().y));
  zoomBy(factor, middle(), { x: (x0 + x1) / 2, y: (y0 + y1) / 2 });
}

export const zoomToPage = () => zoomTo([0, 0, state.view.page.width, state.view.page.height]);

export const panBy = (dx, dy) => stage.scrollBy(-dx, -dy);

stage.addEventListener("wheel", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoomBy(Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 150), event);
}, { passive: false });
