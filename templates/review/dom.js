// Elements are built from nodes and never from markup, so a document's text stays text.

export const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) element.append(child);
  return element;
}

export const html = (tag, attributes = {}, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const corners = ([x0, y0, x1, y1]) => [[x0, y0], [x1, y0], [x1, y1], [x0, y1]];

/** One path through many lists of points, which draws far faster than an element each. */
export function path(style, shapes) {
  const outline = (points) => `M${points.join("L")}${points.length > 2 ? "Z" : ""}`;
  return svg("path", { class: style, d: shapes.map(outline).join("") });
}

export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

let toastTimer;

export function toast(message, style = "") {
  Object.assign(byId("toast"), { textContent: message, className: style, hidden: false });
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (byId("toast").hidden = true), style ? 7000 : 3500);
}

export const showError = (error) => toast(error.message, "error");
