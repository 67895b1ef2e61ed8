// Positions in a table. A grid is `{x, y}`: its lines along each axis, the outer ones included.

export const AXES = ["x", "y"];
export const across = (axis) => (axis === "x" ? "y" : "x");

export const holds = ([x0, y0, x1, y1], { x, y }) => x0 <= x && x <= x1 && y0 <= y && y <= y1;

export const slotsOf = (cell) => ({
  x: [cell.column, cell.column + cell.column_span],
  y: [cell.row, cell.row + cell.row_span],
});

export const boxBetween = (a, b) =>
  [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)];

/** The ends of a line at `position` along `axis`, right across the table. */
export const lineAt = ([x0, y0, x1, y1], axis, position) =>
  axis === "x" ? [[position, y0], [position, y1]] : [[x0, position], [x1, position]];

const overlap = (a, b) => AXES.every((axis) => a[axis][0] < b[axis][1] && b[axis][0] < a[axis][1]);

const union = (a, b) => Object.fromEntries(AXES.map((axis) =>
  [axis, [Math.min(a[axis][0], b[axis][0]), Math.max(a[axis][1], b[axis][1])]]));

export const cellsIn = (table, slots) => table.cells.filter((cell) => overlap(slotsOf(cell), slots));

/** The smallest block of whole cells that holds both `a` and `b`. */
export function blockAround(table, a, b) {
  const block = union(a, b);
  const grown = cellsIn(table, block).map(slotsOf).reduce(union, block);
  return JSON.stringify(grown) === JSON.stringify(block) ? block : blockAround(table, grown, grown);
}

const inPolygon = (polygon, { x, y }) => polygon.every(([x0, y0], side) => {
  const [x1, y1] = polygon[(side + 1) % polygon.length];
  return (x1 - x0) * (y - y0) >= (y1 - y0) * (x - x0);
});

export const cellAt = (table, point) => table.cells.find((cell) => {
  const box = cell.grid_box ?? cell.box;
  return cell.grid_polygon ? inPolygon(cell.grid_polygon, point) : box && holds(box, point);
});

/** The line within `reach` of `point`, as `{axis, line}`. There is none inside a merged cell. */
export function lineNear(table, grid, point, reach) {
  const cell = cellAt(table, point);
  const candidates = AXES.flatMap((axis) => {
    const other = across(axis);
    const [start, end] = [grid[other][0] - reach[other], grid[other].at(-1) + reach[other]];
    if (point[other] < start || point[other] > end) return [];
    const [first, last] = cell ? slotsOf(cell)[axis] : [0, 0];
    return grid[axis]
      .map((at, line) => ({ axis, line, distance: Math.abs(at - point[axis]) / reach[axis] }))
      .filter(({ line, distance }) => distance <= 1 && !(first < line && line < last));
  });
  const [nearest] = candidates.sort((a, b) => a.distance - b.distance);
  return nearest && { axis: nearest.axis, line: nearest.line };
}
