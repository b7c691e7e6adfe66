// Tells which columns hold the ends of the edges, by the values in them.
import { isCount, isNumber } from "../text/words";
import { widthOf } from "./cells";
import { allNamedColumns, type NamedColumns, plainName } from "./column-names";
import { type Columns, idsOf, type Row, type Table, usualWidth } from "./table";

export function areNumbers(ids: string[]): boolean {
  return ids.length > 0 && ids.every((id) => id === "" || isNumber(id));
}

function valuesOf(rows: Row[], column: number): Set<string> {
  return new Set(rows.map(({ cells }) => cells[column]).filter(Boolean));
}

/** How many values stand in both columns, as nodes do and attributes mostly do not. */
function sharedCount(rows: Row[], [u, v]: Columns): number {
  const targets = valuesOf(rows, v);
  return [...valuesOf(rows, u)].filter((value) => targets.has(value)).length;
}

/**
 * Where a header has a second pair of names, as `person1,person2,from,to` has, the pair that holds
 * the nodes. Otherwise `undefined`.
 */
export function chooseAmongPairs(
  header: Row,
  body: Row[],
  { columns: first }: NamedColumns,
): Columns | undefined {
  const rivals = [...allNamedColumns(header.cells)]
    .map(({ columns }) => columns)
    .filter((columns) => !columns.some((column) => first.includes(column)));
  if (rivals.length === 0) return undefined;
  const firstIds = idsOf(body, first);
  const firstCount = new Set(firstIds).size;
  const isBetter = (rival: Columns): boolean => {
    if (/start|time|date|year/.test(plainName(header.cells[rival[0]]))) return false;
    const ids = idsOf(body, rival);
    // Attributes follow the ends, unless they are numbers before names.
    if (rival[0] > first[0] && (areNumbers(ids) || !areNumbers(firstIds))) return false;
    const count = new Set(ids).size;
    if (2 * count < firstCount) return false;
    if (sharedCount(body, rival) > sharedCount(body, first)) return true;
    return rival[0] < first[0] && count > 2 * firstCount;
  };
  return rivals.find(isBetter) ?? first;
}

/** Whether the second column names a relation between nodes, as in triples and Cytoscape's SIF. */
export function hasRelations(rows: Row[], [first, second, third] = [0, 1, 2]): boolean {
  const relations = valuesOf(rows, second);
  const sources = valuesOf(rows, first);
  const targets = [...new Set(rows.flatMap(({ cells }) => cells.slice(third)))];
  if ([...relations].some((name) => isNumber(name) || sources.has(name))) return false;
  if (targets.some((id) => relations.has(id))) return false;
  // Ratings share their values with numbered users, and are few beside the things rated.
  const thirds = [...valuesOf(rows, third)];
  if (thirds.some(isNumber) && 2 * relations.size > thirds.length) return false;
  const isRagged = new Set(rows.map(({ cells }) => widthOf(cells))).size > 1;
  return (isRagged ? targets : thirds).some((id) => sources.has(id));
}

/** Whether the cells past the third are further targets, as in SIF, and not attributes. */
export function listsTargets(rows: Row[]): boolean {
  const widths = new Set(rows.map(({ cells }) => widthOf(cells)));
  const isLikeTarget = ({ cells }: Row): boolean =>
    cells
      .slice(3)
      .every((id) => !id || (isNumber(id) === isNumber(cells[2]) && /^[^#{[]/.test(id)));
  if (!(widths.has(3) || widths.size > 1) || !rows.every(isLikeTarget)) return false;
  return [...valuesOf(rows, 1)].every((relation) => /\p{L}/u.test(relation));
}

/** Whether the first of three columns only numbers the rows. */
function isIndex(body: Row[], header: Row, [first, second, third]: number[]): boolean {
  const name = (column: number): string => plainName(header.cells[column] ?? "x");
  if (/^(?:|unnamed0)$/.test(name(first))) return true;
  if (!/^(?:id|no|nr|index|edge|edgeid)$/.test(name(first))) return false;
  if (valuesOf(body, first).size < body.length) return false;
  if (name(first) !== "id" || sharedCount(body, [first, second]) === 0) return true;
  // In id,friend_id,since the id is a node's.
  const isLoneKey = name(second).endsWith("id") && !name(third).endsWith("id");
  return !isLoneKey && sharedCount(body, [second, third]) > 0;
}

/** The first two columns that hold anything, past an index, an arrow or a relation. */
export function defaultColumns(body: Row[], header?: Row): Columns {
  const filled: number[] = [];
  for (let column = 0; filled.length < 3 && column < usualWidth(body); column++) {
    if (body.some(({ cells }) => cells[column])) filled.push(column);
  }
  const [first = 0, second = first + 1, third] = filled;
  if (third === undefined) return [first, second];
  if (header && isIndex(body, header, filled)) return [second, third];
  const isArrow = body.every(({ cells }) => /^(?:<?-+>|<?--|<?=>|pp|pd)$/.test(cells[second]));
  return [first, isArrow || hasRelations(body, [first, second, third]) ? third : second];
}

/** R leaves the column of row names out of the header. A header may as well lack its last name. */
export function judgeRowNames(
  { head }: Table,
  header: Row,
  body: Row[],
  [u, v]: Columns = [0, 1],
): "sure" | "likely" | undefined {
  const width = header.cells.length + 1;
  if (body.length < 2 || body.some(({ cells }) => cells.length !== width)) return undefined;
  if (!body.some(({ cells }) => cells[width - 1])) return undefined;
  if (valuesOf(body, 0).size < body.length) return undefined;
  const gain = sharedCount(body, [u + 1, v + 1]) - sharedCount(body, [u, v]);
  if (body.every(({ cells }, index) => cells[0] === String(index + 1)))
    return gain < 0 ? "likely" : "sure";
  const areQuotedNumbers = body.every(
    ({ line, cells }) => isCount(cells[0]) && head.lines[line - 1].startsWith('"'),
  );
  return gain > 0 || areQuotedNumbers ? "likely" : undefined;
}
