import { dataOf, type GraphData } from "../../graph/graph-data";
import type { NodeId } from "../../graph/node-id";
import type { PairBatch } from "../../pairs/batch";
import { SCORES } from "../../pairs/common-neighbors";
import {
  type AsyncPairValues,
  commonNeighbors,
  estimateCommonNeighbors,
  similarity,
} from "../../parallel/pairs";
import { accuracyFlags, accuracyOf, Coverage, reachFlags } from "../accuracy";
import { defineCommand } from "../command";
import { UsageError } from "../failure";
import {
  choiceFlag,
  integerFlag,
  numberFlag,
  refuseTogether,
  refuseWithout,
  switchFlag,
  type Values,
} from "../flags";
import { ABOUT_FILE, loadGraph, readerFlags } from "../input";
import { outputFlags, printBatches } from "../output/rows";
import type { Column, RowBatch } from "../output/types";
import { parallelOptions, threadFlags } from "../threads";

const COUNT = "common-neighbors" as const;

const choosingFlags = {
  top: integerFlag("the N best pairs (default: 10)", 0),
  perNode: integerFlag("each node's N best partners", 0),
  all: switchFlag("every pair with a common neighbour, in no order"),
  min: numberFlag("as --all, but only the pairs that reach X", "a number", Number.isFinite),
  nonEdges: switchFlag("only pairs that are not linked: link prediction"),
  edges: switchFlag("only pairs that are linked, those that score 0 too"),
};

/** Pairs as a column each of sources, targets and values. */
interface PairColumns {
  length: number;
  source(row: number): NodeId;
  target(row: number): NodeId;
  value(row: number): number;
}

function columnsOf({ ids }: GraphData, { sources, targets, values }: PairBatch): PairColumns {
  return {
    length: values.length,
    source: (i) => ids.at(sources[i]),
    target: (i) => ids.at(targets[i]),
    value: (i) => values[i],
  };
}

async function* choosePairs(
  graph: GraphData,
  scores: AsyncPairValues,
  { top = 10, perNode, all, min, nonEdges, edges }: Values<typeof choosingFlags>,
): AsyncGenerator<PairColumns, void> {
  const adjacent = nonEdges ? false : edges;
  if (all || min !== undefined) {
    for await (const batch of scores.batches({ adjacent, min })) yield columnsOf(graph, batch);
  } else if (perNode !== undefined) {
    yield columnsOf(graph, await scores.topPerNode(perNode, { adjacent }));
  } else {
    const best = await scores.top(top, { adjacent });
    yield {
      length: best.length,
      source: (i) => best[i].source,
      target: (i) => best[i].target,
      value: (i) => best[i].value,
    };
  }
}

async function* rowsOf(
  chosen: AsyncIterable<PairColumns>,
  further: (pairs: PairColumns) => Column[] = () => [],
): AsyncGenerator<RowBatch, void> {
  for await (const pairs of chosen) {
    const { length, source, target, value } = pairs;
    yield { length, columns: [source, target, value, ...further(pairs)] };
  }
}

export const command = defineCommand({
  operand: "FILE",
  about:
    "Prints the pairs of nodes with the most common neighbours, or the highest --score: source, " +
    "target and value. Under --epsilon the counts are estimated, each row has its interval, and " +
    `the floor counts common neighbours. ${ABOUT_FILE}`,
  flags: {
    ...choosingFlags,
    score: choiceFlag([COUNT, ...SCORES], `what ranks the pairs (default: ${COUNT})`),
    ...outputFlags,
    ...threadFlags,
    ...accuracyFlags,
    ...reachFlags,
    by: choiceFlag(["node", "edge", "wedge"], "what to sample (default: the least variance)"),
    ...readerFlags,
  },
  examples: [
    "triadic pairs edges.txt --top 100",
    "triadic pairs friends.csv --per-node 5 --non-edges --score adamic-adar",
  ],
  async run(file, values) {
    refuseTogether(values, ["top"], ["perNode", "all", "min"]);
    refuseTogether(values, ["perNode"], ["all", "min"]);
    refuseTogether(values, ["edges"], ["nonEdges"]);
    refuseWithout(values, ["by"], ["epsilon"]);
    const accuracy = accuracyOf(values);
    const { score = COUNT, by } = values;
    if (accuracy && score !== COUNT) {
      throw new UsageError(`--epsilon estimates common neighbours, and not --score ${score}`);
    }
    const graph = await loadGraph(file, values);
    const names = ["source", "target", "value"];
    const parallel = parallelOptions(values, "scanning");

    if (!accuracy) {
      const scores = await (score === COUNT
        ? commonNeighbors(graph, parallel)
        : similarity(graph, score, parallel));
      return printBatches(names, rowsOf(choosePairs(dataOf(graph), scores, values)), values);
    }
    const counts = await estimateCommonNeighbors(graph, { ...accuracy, by, ...parallel });
    const coverage = new Coverage();
    const rows = rowsOf(choosePairs(dataOf(graph), counts, values), ({ source, target }) =>
      Object.values(coverage.columns((i) => counts.interval(source(i), target(i)))),
    );
    await printBatches([...names, "low", "high", "relative"], rows, values);
    coverage.note(counts.guarantee, "common neighbours");
  },
});
