import * as Plot from "@observablehq/plot";
import { roundWithin } from "../text/rounding";
import { fontSize, ink, pale, plot, widthOf, wrap } from "./theme";

export interface Ranked {
  label: string;
  value: number;
  lower?: number | null;
  upper?: number | null;
}

/** A bar for each row, in the order given, with its value and a line for its limits. */
export function rankChart(rows: Ranked[], unit: string, width: number): SVGSVGElement {
  const bars = rows.map((row, index) => ({
    ...row,
    index,
    name: wrap(row.label, width * 0.36),
    text: roundWithin(row.value, unit, row.lower, row.upper).value,
  }));
  const rowHeight = 6 + 13 * Math.max(...bars.map(({ name }) => name.length));
  const valueWidth = Math.max(...bars.map(({ text }) => widthOf(text, fontSize, 700))) + 14;
  const marginLeft = Math.max(...bars.flatMap(({ name }) => name.map((line) => widthOf(line)))) + valueWidth + 4;
  const limited = bars.filter(({ lower, upper }) => lower != null && upper != null);
  return plot({
    width,
    height: bars.length * rowHeight + 4,
    margin: 2,
    marginLeft,
    x: { axis: null },
    y: { axis: null, type: "band", padding: 0.25 },
    marks: [
      Plot.barX(bars, { x: "value", y: "index", fill: pale }),
      Plot.ruleY(limited, { x1: "lower", x2: "upper", y: "index", stroke: ink }),
      Plot.ruleX([0], { stroke: ink }),
      Plot.text(bars, { text: ({ name }) => name.join("\n"), y: "index", frameAnchor: "left", dx: -marginLeft }),
      Plot.text(bars, { text: "text", y: "index", frameAnchor: "left", textAnchor: "end", dx: -6, fontWeight: 700 }),
    ],
  });
}
