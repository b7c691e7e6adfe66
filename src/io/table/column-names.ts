// Finds the source and target columns by their names.

export interface NamedColumns {
  columns: [number, number];
  /**
   * "certain": no one gives two nodes these names. "likely": hardly anyone does.
   * "possible": they may as well be nodes, such as user1 and user2.
   */
  confidence: "certain" | "likely" | "possible";
}

const TARGET = "target|tgt|trg|destination|dest|dst|cible";
const NOUN = "node|vertex|user|account|address|page|station|airport";
const SUFFIX = `(?:${NOUN})?(?:id|name|label|key|index|code)?`;

function namesOf(source: string, target: string): [RegExp, RegExp] {
  const pattern = (word: string): RegExp => new RegExp(`^(${SUFFIX})(?:${word})(${SUFFIX})$`);
  return [pattern(source), pattern(target)];
}

/** Earlier pairs win: in a table with a source and a target, start and end are times. */
const PAIRS: [[RegExp, RegExp], NamedColumns["confidence"]][] = [
  [[/^source$/, /^target$/], "certain"],
  [namesOf("source|src|origin", TARGET), "likely"],
  [namesOf("from", "to"), "likely"],
  [namesOf("sender", "receiver|recipient"), "likely"],
  [namesOf("quelle|origen|origem|origine", "ziel|destino|destinazione"), "likely"],
  [[/^(.{2,}|[a-z])(?:1|one)$/, /^(.{2,}|[a-z])(?:2|two)$/], "possible"],
  [[/^(.{2,})a$/, /^(.{2,})b$/], "possible"],
  [[/^(?:source|from)(.+)$/, /^(?:target|to)(.+)$/], "possible"],
  [namesOf("start|von|left", "end|nach|right"), "possible"],
  [namesOf("head|subject|parent|ego|citing", "tail|object|child|alter|cited"), "possible"],
  [namesOf("follower|caller|row", "followee|followed|following|callee|col|column"), "possible"],
  [[/^[ui]$/, /^[vj]$/], "possible"],
];

/** A column's name without case, spaces or punctuation. */
export function plainName(cell: string): string {
  return cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** Wider than any edge table, and a bound on the quadratic search. */
const MOST_COLUMNS = 500;

/** The first match of each pair of names, the surest first. */
export function* allNamedColumns(cells: string[]): Generator<NamedColumns, undefined> {
  const names = cells.slice(0, MOST_COLUMNS).map(plainName);
  if (!names.some((name) => /\D/.test(name))) return;
  for (const [[source, target], confidence] of PAIRS) {
    for (let u = 0; u < names.length; u++) {
      // What stands around the word must be the same in both names.
      const affixes = source.exec(names[u])?.slice(1).join();
      if (affixes === undefined) continue;
      const v = names.findIndex((name) => target.exec(name)?.slice(1).join() === affixes);
      if (v < 0 || v === u) continue;
      yield { columns: [u, v], confidence };
      break;
    }
  }
}

export function findNamedColumns(cells: string[]): NamedColumns | undefined {
  return allNamedColumns(cells).next().value;
}
