// The open page, what is selected on it, and its history. The server applies every edit.

import { get, post } from "./api.js";
import { showError, toast } from "./dom.js";
import { listing } from "./gallery.js";

export const state = {
  number: null,
  /** The server's view of the page: `page`, `revision`, `grids`, `faults`, `found` and so on. */
  view: null,
  editing: null,
  /** "select", "table", or the axis along which a click adds a separator: "x" or "y". */
  tool: "select",
  /** Null, or `{table}` with `slots` (ranges by axis) and `anchor`, or with `axis` and `line`. */
  selection: null,
  layers: new Set(["tables", "rows", "columns", "found"]),
  undo: [],
  redo: [],
  /** What became of the last edit. */
  status: "",
};

export function update(changes) {
  Object.assign(state, changes);
  dispatchEvent(new Event("statechange"));
}

let queue = Promise.resolve();
let waiting = 0;

/** Runs tasks one after another, so that quick keys act on the page as the last edit left it. */
export function inTurn(task) {
  document.body.ariaBusy = String(++waiting > 0);
  queue = queue.then(task).catch(showError).finally(() => {
    document.body.ariaBusy = String(--waiting > 0);
  });
  return queue;
}

addEventListener("beforeunload", (event) => state.status === "Saving…" && event.preventDefault());

export const openPage = (number) => inTurn(async () => {
  const view = await get(`pages/${number}`).catch((error) => {
    location.hash = "";
    throw error;
  });
  const editing = state.editing ?? view.page.reviewed !== undefined;
  update({ number, view, editing, tool: "select", selection: null, undo: [], redo: [], status: "" });
});

/** The number of the page `steps` further on in the gallery's order, if there is one. */
export const neighbour = (steps) => listing.order[listing.order.indexOf(state.number) + steps];

async function save(edit) {
  update({ status: "Saving…" });
  try {
    const view = await post(`pages/${state.number}`, { revision: state.view.revision, edit });
    if (view.notice) toast(view.notice);
    return { view, status: "Saved" };
  } catch (error) {
    update({ status: "Not saved" });
    throw error;
  }
}

/** Saves an edit. `selection` is what is selected afterwards. */
export async function applyEdit(edit, selection = state.selection) {
  const saved = await save(edit);
  const before = state.view;
  const history = saved.view.revision === before.revision
    ? {}
    : { undo: [...state.undo, before.page], redo: [] };
  update({ ...saved, ...history, selection });
}

export const editTable = (change, selection) =>
  applyEdit({ change: { table: state.selection.table, change } }, selection);

/** Moves through history, from the list named `from` ("undo" or "redo") to the other. */
export async function travel(from, to) {
  const left = state.view.page;
  const saved = await save({ restore: state[from].at(-1) });
  const table = state.selection?.table;
  const selection = saved.view.page.tables[table] ? { table } : null;
  update({ ...saved, selection, [from]: state[from].slice(0, -1), [to]: [...state[to], left] });
}
