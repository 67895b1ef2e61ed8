// Labels a PDF in the browser as a user would, then fits and generates from the result.
// The tests run in order, each on the page that the one before left.

import assert from "node:assert/strict";
import test from "node:test";

import { MARKUP, XS, YS, samplePdf } from "./sample-pdf.mjs";
import { Workspace } from "./workspace.mjs";

/** PDFs are labelled at 144 dpi. */
const pixels = (points) => 2 * points;
const at = (x, y) => [pixels(x), pixels(y)];
const inCell = (row, column) => at(XS[column] + 40, YS[row] + 15);

test("review", { timeout: 300_000 }, async (suite) => {
  const work = new Workspace(suite);
  const { browser } = work;
  const saved = () => JSON.parse(work.read("truth/labels/harvest-1.json"));
  const cell = (row, column) =>
    saved().tables[0].cells.find((cell) => cell.row === row && cell.column === column);
  work.write("harvest.pdf", samplePdf());
  const { url } = await work.review("harvest.pdf -o truth");
  const tab = await browser.open(url);

  await suite.test("the detector proposes the table, which is not yet truth", async () => {
    await tab.until(() => document.querySelector(".card")?.textContent.includes("1 table"));
    await tab.evaluate(() => {
      const { order } = document.getElementById("filters").elements;
      order.value = "unsure";
      order.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await tab.until(() => document.querySelector(".card")?.textContent.includes("% sure"));
    await tab.evaluate(() => document.querySelector(".card").click());
    await tab.until(() => document.getElementById("image").naturalWidth > 0);
    await tab.settled();
    assert.deepEqual([saved().tables.length, saved().reviewed], [1, false]);
    assert.throws(() => work.run("fit truth -o profile.json"));
  });

  await suite.test("a table is deleted, and a drawn one gets its separators", async () => {
    await tab.drag(inCell(1, 1));
    await tab.press("Delete");
    assert.equal(saved().tables.length, 0);
    await tab.press("T");
    await tab.drag(at(90, 190), at(510, 360));
    const { rows, columns, header_rows } = saved().tables[0];
    assert.deepEqual([rows, columns, header_rows], [5, 3, 1]);
  });

  await suite.test("a separator is moved, added and removed", async () => {
    await tab.drag(at(XS[2], 275), at(350, 275));
    assert.ok(Math.abs(cell(2, 2).grid_box[0] - pixels(350)) < 3);
    await tab.press("C");
    await tab.drag(at(470, 275));
    assert.equal(saved().tables[0].columns, 4);
    await tab.press("Escape");
    await tab.drag(at(470, 275));
    await tab.press("Delete");
    assert.equal(saved().tables[0].columns, 3);
  });

  await suite.test("two cells are merged, and the merge undone and redone", async () => {
    await tab.drag(inCell(0, 1), inCell(0, 2));
    await tab.press("M");
    assert.deepEqual([cell(0, 1).column_span, cell(0, 1).text], [2, "Spring Autumn"]);
    await tab.press("Ctrl+Z");
    assert.deepEqual([cell(0, 1).column_span, cell(0, 1).text], [1, "Spring"]);
    await tab.press("Ctrl+Shift+Z");
    assert.equal(cell(0, 1).column_span, 2);
  });

  await suite.test("a reload finds the edit, and shows markup as text", async () => {
    await tab.reload();
    await tab.drag(inCell(0, 2));
    assert.equal(await tab.textOf("cell-text"), "Spring Autumn");
    await tab.drag(inCell(3, 0));
    assert.equal(await tab.textOf("cell-text"), MARKUP);
  });

  await suite.test("the projection profiles and the atom graph are drawn", async () => {
    await tab.press("P");
    await tab.press("A");
    await tab.until(() =>
      [".profile", ".atom-edge"].every((style) => document.querySelector(style).getBBox().width > 0));
  });

  await suite.test("a save from a stale tab is refused", async () => {
    const stale = await browser.open(`${url}#page=0`);
    await stale.settled();
    await tab.press("D");
    await stale.drag(inCell(1, 1));
    await stale.press("Delete");
    assert.match(await stale.textOf("toast"), /reload/);
    assert.deepEqual([saved().tables.length, saved().reviewed], [1, true]);
  });

  await suite.test("nothing failed, came from elsewhere or changed the source", () => {
    assert.deepEqual(browser.exceptions, []);
    assert.deepEqual(browser.requests.filter((request) => !request.startsWith(`${new URL(url).origin}/`)), []);
    assert.equal(work.read("harvest.pdf"), samplePdf());
  });

  await suite.test("fit and generate run on the result", () => {
    work.run("check truth");
    work.run("fit truth -o profile.json");
    const [{ structure }] = JSON.parse(work.read("profile.json")).tables;
    assert.deepEqual([structure.rows, structure.columns], [5, 3]);
    work.run("generate -n 2 --jobs 1 --profile profile.json -o pages");
    work.run("check pages");
  });
});
