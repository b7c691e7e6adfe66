// Edge lists and edge tables: a row for each edge, with its ends in two of the columns.
import { describe } from "../../common/describe";
import { ParseError } from "../../common/errors";
import { unescapeFormula } from "../formula-escape";
import type { ReadOptions } from "../options";
import type { Output } from "../output";
import { CellSplitter, SPACES, widthOf } from "../table/cells";
import { CountLine } from "../table/count-line";
import { type EdgeLayout, findEdgeLayout } from "../table/edge-layout";
import { listsTargets } from "../table/end-columns";
import {
  asInteger,
  FORMULA_ERROR,
  hasDecimalColumn,
  INTEGER,
  MissingNames,
  noteMixedNumbers,
} from "../table/odd-ids";
import { type Preamble, readPreamble } from "../table/preamble";
import { idsOf, isTableComment, noteDelimiter, type Table, usualWidth } from "../table/table";
import type { RowRules } from "../text/edge-scanner";
import type { LineParser } from "../text/lines";
import { isComment, isNumber, parseCount, parseNode, wordsOf } from "../text/words";

function noteOtherColumns({ header, body, columns, isSure }: EdgeLayout, output: Output): void {
  const others = body.flatMap(({ cells }) =>
    cells.filter((cell, k) => cell && !columns.includes(k)),
  );
  if (others.some((cell) => /^directed$/i.test(cell))) output.noteDirections();
  if (!others.some((cell) => cell !== "{}")) return;
  if (!isSure) {
    const [u, v] = columns.map((k) => (header?.cells[k] ? describe(header.cells[k]) : k));
    output.note(
      `the columns ${u} and ${v} were read as the ends of each edge, and the others, such as ` +
        "weights, were ignored. If that is wrong, set the columns option",
      "columns",
    );
  } else if (others.some(isNumber)) output.note("edge weights and other columns were ignored");
}

/** Refuses rows such as (1, 2), whose brackets would end up in the ids. */
function refuseTuples({ body, columns }: EdgeLayout): void {
  if (body.length > 0 && body.every(({ cells }) => /^[([][^)\]]*$/.test(cells[columns[0]]))) {
    const problem = "ids in brackets are cut apart. Take the brackets off, or quote each id";
    throw new ParseError(problem, body[0].line);
  }
}

export class EdgeListParser implements LineParser {
  private readonly layout: EdgeLayout;
  private readonly preamble: Preamble;
  private readonly counts: CountLine | undefined;
  private readonly missingNames: MissingNames | undefined;
  /** Ids such as 2.0 are integers. */
  private readonly hasDecimals: boolean;
  /** A row is a source, a relation and any number of targets. */
  private readonly listsTargets: boolean;
  private readonly splitter: CellSplitter;
  private readonly skippedLine: number;
  /** Replaced, never changed, so that the scanner sees when to read them again. */
  private rowRules: RowRules;
  /** Every id so far is an integer, so that another is worth a note. */
  private expectsIntegers: boolean;
  private line = 0;

  constructor(
    private readonly table: Table,
    private readonly output: Output,
    options: ReadOptions,
  ) {
    const { delimiter, head, rows, comments } = table;
    noteDelimiter(table, output);
    this.preamble = readPreamble(comments);
    this.splitter = new CellSplitter(delimiter);
    const layout = findEdgeLayout(table, options, output);
    const { header, columns } = layout;
    if (options.header !== false && !options.columns && this.preamble.edgeCount === undefined) {
      const isStated = options.header === true && header === rows[0];
      if (isStated || !header) {
        this.counts = CountLine.find(isStated ? rows : layout.body, head, isStated, output);
      }
    }
    this.skippedLine = Math.max(layout.skippedLine, this.counts?.lastLine ?? 0);
    const body = layout.body.filter(({ line }) => line > this.skippedLine);
    this.layout = { ...layout, body };
    refuseTuples(this.layout);
    this.listsTargets = !header && !layout.isSure && columns.join() === "0,2" && listsTargets(body);
    if (this.listsTargets) {
      output.note(
        "the columns 0 and 2 were read as the ends of each edge, and any cells after them as " +
          "further targets, as in SIF. If that is wrong, set the columns option",
        "columns",
      );
    }
    noteOtherColumns(this.layout, output);

    this.hasDecimals = hasDecimalColumn(body, columns);
    if (this.hasDecimals) output.note("ids that end in .0 were read as integers");
    const ids = idsOf(body, columns).map((id) => this.idOf(id));
    noteMixedNumbers(ids, output);
    // One stray name among the integers is to be noted, so most of them are enough.
    this.expectsIntegers = ids.filter((id) => INTEGER.test(id)).length > 0.7 * ids.length;
    if (!this.expectsIntegers) this.missingNames = new MissingNames(head, output);
    const widest = this.listsTargets ? 0 : Math.max(0, ...body.map(({ cells }) => widthOf(cells)));
    const { sideCounts } = this.preamble;
    this.rowRules = {
      delimiter,
      columns,
      cellLimit: Math.max(header?.cells.length ?? widest, Math.max(...columns) + 1),
      allowsNames: !this.expectsIntegers && !sideCounts,
      idLimits: sideCounts,
      targetOffset: sideCounts?.[0],
      header: header?.line ? head.lines[header.line - 1] : undefined,
    };
    this.readStatements();
  }

  get rules(): RowRules | undefined {
    const { isTwoMode, sideCounts } = this.preamble;
    const isPlain = this.line >= this.skippedLine && !this.splitter.isOpen && !this.hasDecimals;
    return isPlain && (!isTwoMode || sideCounts) ? this.rowRules : undefined;
  }

  readLine(text: string, line: number, ending: string): void {
    this.line = line;
    const { splitter, layout, table } = this;
    if (line <= this.skippedLine) return;
    if (!splitter.isOpen && isComment(text) && !this.isRowAfterAll(text, line)) return;
    let cells = splitter.split(text, line, ending);
    if (!cells || widthOf(cells) === 0) return;
    const [source, target] = layout.columns;
    if (table.delimiter === "\t" && !(cells[source] && cells[target]) && target === 1) {
      // Integers that are lined up with a mix of tabs and spaces.
      const words = wordsOf(text);
      const isAligned = cells.length === 1 || usualWidth(layout.body) === 2;
      if (isAligned && words.length > 1 && words.every(isNumber)) cells = words;
    }
    if (this.repeatsHeader(cells)) return;
    this.readRow(cells, splitter.rowLine);
  }

  end(): void {
    const { output } = this;
    this.splitter.end();
    this.counts?.end();
    this.missingNames?.end();
    output.compareCount("edges", this.preamble.edgeCount, output.edgeCount);
  }

  private idOf(cell: string): string {
    return this.hasDecimals ? asInteger(cell) : cell;
  }

  private readStatements(): void {
    const { output } = this;
    const { isDirected, isTwoMode, nodeCount, sideCounts } = this.preamble;
    output.statedNodeCount = nodeCount;
    if (isDirected) output.noteDirections();
    if (sideCounts) {
      output.checkSize(sideCounts[0] + sideCounts[1], 0);
      output.noteTwoModes(sideCounts[0]);
    } else if (isTwoMode) {
      output.note("the graph has two sides, and the nodes of the second were given negative ids");
    }
  }

  /** Whether a line that starts with # or % is an edge from a name such as #1. */
  private isRowAfterAll(text: string, line: number): boolean {
    const { table, layout, output } = this;
    if (!isTableComment(text, table.hasHashtags) || FORMULA_ERROR.test(text)) return true;
    if (this.expectsIntegers && layout.columns.includes(0)) return false;
    const cells = new CellSplitter(table.delimiter).split(text, line) ?? [];
    const isMarked = /^\s*[#%]+\s/.test(text);
    const width = layout.header?.cells.length ?? usualWidth(layout.body);
    if (cells.length !== width || (isMarked && !layout.header?.line)) return false;
    if (!layout.columns.every((column) => cells[column])) return false;
    const isRow = !isMarked && Boolean(layout.header?.line);
    const reading = isRow
      ? "an edge, not a comment, since it fits the header"
      : "a comment. If it is an edge, put its first name in double quotes";
    output.note(`line ${line}: ${describe(text)} was read as ${reading}`, `comment ${isRow}`);
    return isRow;
  }

  /** Tables that were joined end to end have their header more than once. */
  private repeatsHeader(cells: string[]): boolean {
    const { header } = this.layout;
    if (!header?.line || cells.length !== header.cells.length) return false;
    if (!cells.every((cell, k) => cell === header.cells[k]) || cells.every(isNumber)) return false;
    this.output.note(`line ${this.line} repeats the header, and was skipped`, "repeated header");
    return true;
  }

  private readRow(cells: string[], line: number): void {
    const { output, layout } = this;
    const [u, v] = layout.columns.map((column) => this.idOf(cells[column] ?? ""));
    if (!u && !v && cells.length > Math.max(...layout.columns)) {
      output.note(`line ${line} has neither a source nor a target, and was skipped`, "no ends");
      return;
    }
    if (!u || !v) throw this.lacksAnEnd(cells, line);
    this.watchRow(cells, u, v, line);

    const { isTwoMode, sideCounts } = this.preamble;
    if (sideCounts) {
      const [left, right] = sideCounts;
      output.addEdge(parseNode(u, left, line), left + parseNode(v, right, line));
    } else if (isTwoMode) output.addEdge(u, -parseCount("a node", v, line));
    else output.addEdge(unescapeFormula(u), unescapeFormula(v));
    if (!this.listsTargets) return;
    for (const id of cells.slice(3)) {
      if (id) output.addEdge(unescapeFormula(u), unescapeFormula(this.idOf(id)));
    }
  }

  /** Notes the first row that departs from those above, and lets the kernel take its like. */
  private watchRow(cells: string[], u: string, v: string, line: number): void {
    const { output, rowRules } = this;
    if (!this.listsTargets && widthOf(cells) > (rowRules.cellLimit ?? Infinity)) {
      this.rowRules = { ...rowRules, cellLimit: undefined };
      output.note(
        `line ${line} has more cells than the rows above, and those, such as weights, were ignored. ` +
          "If a name holds the delimiter, put it in double quotes",
        "columns",
      );
    }
    if (this.line > line && `${u}${v}`.includes(this.table.delimiter) && /[\r\n]/.test(u + v)) {
      output.note(`line ${line}: a quoted name runs on to line ${this.line}`, "long name");
    }
    if (rowRules.allowsNames || rowRules.idLimits) return;
    const name = [u, v].find((id) => !INTEGER.test(id));
    if (name !== undefined) {
      this.expectsIntegers = false;
      output.note(
        `line ${line}: ${describe(name)} was read as a node, among ids that are integers`,
      );
    }
    // Negative, long and zero-led integers are names to the kernel too.
    if (name !== undefined || [u, v].some((id) => /^-|^0\d|\d{10}/.test(id))) {
      this.rowRules = { ...this.rowRules, allowsNames: true };
    }
  }

  private lacksAnEnd(cells: string[], line: number): ParseError {
    const { delimiter } = this.table;
    const filled = cells.filter((cell) => cell !== "");
    const [u, v] = this.layout.columns;
    if (filled.length > 1) {
      const column = cells[u] ? v : u;
      const state = column < cells.length ? "empty" : `past the row's ${cells.length} cells`;
      return new ParseError(
        `an edge needs two ids, but column ${column} (from 0) is ${state}`,
        line,
      );
    }
    let advice = 'If lines may name a node alone, use format: "adjacency-list"';
    if (/[^\p{L}\p{N}_.-]/u.test(filled[0])) {
      const parted = delimiter === SPACES ? "spaces" : describe(delimiter);
      advice = `Cells were parted at ${parted}: if that is wrong, set the delimiter option`;
    } else if (this.output.edgeCount === 0 && !this.layout.header)
      advice = "If it is a title or a count, start the line with #";
    const problem = `an edge needs two ids, but the line has only one, ${describe(filled[0])}`;
    return new ParseError(`${problem}. ${advice}`, line);
  }
}
