// A result, as ServerlessSim.Models/Results writes it.

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [name: string]: Json | undefined;
}

export type Summary = Record<string, number | null | undefined>;
export type Datum = string | number | null;

export interface Headline {
  key: string;
  label: string;
  unit: string;
}

export interface Note {
  kind: "warning" | "assumption" | "gap";
  text: string;
  /** The summary key or chart id that it stands beside. */
  about?: string;
}

export interface Source {
  file: string;
  key: string;
  citation: string;
  measures: string[];
  years: string;
}

export interface Vintage {
  measure: string;
  description: string;
  group: string;
  lastYear: number;
}

export interface Table {
  id: string;
  title: string;
  columns: string[];
  rows: Datum[][];
}

export interface Point {
  x: number;
  y: number;
  lower?: number;
  upper?: number;
}

export interface Line {
  label: string;
  subject: string;
  style: "solid" | "dashed" | "dots";
  points: Point[];
}

export interface Bar {
  label: string;
  atLow: number;
  atHigh: number;
  lowLabel: string;
  highLabel: string;
}

export interface Chart {
  id: string;
  title: string;
  unit: string;
  family?: string;
  facet?: string;
  measures: string[];
  xLabel: string;
  lines: Line[];
  bars: Bar[];
  reference?: number;
}

export interface Result {
  id: string;
  model: string;
  modelVersion: number;
  scenario: JsonObject;
  /** The paths in the scenario whose values came from the figures. */
  lookedUp?: string[];
  summary: Summary;
  findings: string[];
  uncertainty: string;
  headlines: Headline[];
  notes: Note[];
  method: string[];
  sources: Source[];
  parameterSources: string[];
  vintages: Vintage[];
  tables: Table[];
  charts: Chart[];
}
