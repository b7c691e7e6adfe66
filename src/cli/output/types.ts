export type Cell = number | string | boolean;

/** Rows as a function for each column, so that no object is made for a row. */
export interface RowBatch {
  length: number;
  columns: ((row: number) => Cell)[];
}

export type Batches = Iterable<RowBatch> | AsyncIterable<RowBatch>;
