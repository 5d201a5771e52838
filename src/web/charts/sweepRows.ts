import type { Datum, Result, Summary } from "../api/result";

export interface SweepRow {
  /** Its value of each swept field, by path. */
  settings: Record<string, Datum | undefined>;
  summary: Summary;
}

/** The fields that a sweep varies, and its rows. Any other result has neither, and nor has a sweep too long to hold its table. */
export function sweepOf({ tables, headlines }: Result): { paths: string[]; rows: SweepRow[] } {
  const { columns = [], rows = [] } = tables.find(({ id }) => id === "sweep") ?? {};
  const keys = new Set(headlines.map(({ key }) => key));
  const firstFigure = columns.findIndex((column) => keys.has(column));
  const cells = (row: Datum[], from: number, to?: number) => Object.fromEntries(columns.map((name, at) => [name, row[at]]).slice(from, to));
  return {
    paths: columns.slice(0, firstFigure),
    rows: rows.map((row) => ({ settings: cells(row, 0, firstFigure), summary: cells(row, firstFigure) })),
  };
}
