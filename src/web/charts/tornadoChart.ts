import * as Plot from "@observablehq/plot";
import type { Bar, Chart } from "../api/result";
import { roundWithin } from "../text/rounding";
import { fontSize, ink, lineHeight, muted, pale, palette, paper, plot, widthOf, wrap } from "./theme";

export const mostBars = 8;

const barHeight = 24;

/** A row for each input, the widest first. Each bar ends in the result and the input's value that gives it, so there is no key. */
export function tornadoChart(chart: Chart, width: number): SVGSVGElement {
  const centre = chart.reference ?? 0;
  const reach = (bar: Bar) => Math.max(bar.atLow, bar.atHigh, centre) - Math.min(bar.atLow, bar.atHigh, centre);
  const values = [centre, ...chart.bars.flatMap((bar) => [bar.atLow, bar.atHigh])];
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const show = (value: number) => roundWithin(value, chart.unit, least, most).value;
  const isWide = width >= 640;
  const [nameWidth, inputWidth] = isWide ? [170, 110] : [width, 76];

  let top = 26;
  const rows = chart.bars
    .toSorted((a, b) => reach(b) - reach(a))
    .slice(0, mostBars)
    .map((bar) => {
      const name = wrap(bar.label, nameWidth, fontSize, isWide ? 400 : 700);
      const ends = [
        { value: bar.atLow, input: wrap(bar.lowLabel, inputWidth, 11), fill: pale },
        { value: bar.atHigh, input: wrap(bar.highLabel, inputWidth, 11), fill: palette[0] },
      ].sort((a, b) => a.value - b.value);
      // Two bars on one side of the centre would hide each other, so they take a lane each.
      const lanes = (bar.atLow - centre) * (bar.atHigh - centre) > 0 ? 2 : 1;
      const lane = Math.max(...ends.map((end) => end.input.length + 1)) * 13 + 4;
      const above = isWide ? 0 : name.length * lineHeight + 4;
      const height = Math.max(lanes * lane + above, name.length * lineHeight);
      const middle = top + above + (height - above) / 2;
      const row = {
        name: name.join("\n"),
        nameY: isWide ? middle : top + above / 2,
        ends: ends.map((end, index) => ({
          ...end,
          y: middle + (lanes - 1) * (index - 0.5) * lane,
          isLeft: lanes === 2 ? end.value < centre : index === 0,
        })),
      };
      top += height + 12;
      return row;
    });

  const ends = rows.flatMap((row) => row.ends);
  const margin = (isLeft: boolean) =>
    Math.max(40, ...ends.filter((end) => end.isLeft === isLeft).flatMap((end) => [show(end.value), ...end.input].map((text) => widthOf(text)))) + 10;
  const marginLeft = margin(true) + (isWide ? nameWidth + 8 : 0);

  return plot({
    width,
    height: top,
    marginLeft,
    marginRight: margin(false),
    x: { axis: null, domain: [least, most] },
    y: { type: "identity", axis: null },
    marks: [
      Plot.rect(ends, { x1: centre, x2: "value", y1: (end) => end.y - barHeight / 2, y2: (end) => end.y + barHeight / 2, fill: "fill" }),
      Plot.ruleX([centre], { y1: 18, y2: top - 6, stroke: ink }),
      Plot.text([`Central: ${show(centre)}`], { x: centre, y: 8, fontWeight: 700 }),
      Plot.text(rows, {
        text: "name",
        y: "nameY",
        frameAnchor: "left",
        dx: -marginLeft,
        fontWeight: isWide ? 400 : 700,
        fill: ink,
        stroke: paper,
        strokeWidth: 5,
        lineHeight: 1.15,
      }),
      ends.map(({ value, y, input, isLeft }) => {
        const place = { x: value, y: y - (input.length * 13) / 2, dx: isLeft ? -6 : 6, textAnchor: isLeft ? "end" : "start" } as const;
        return [
          Plot.text([show(value)], place),
          Plot.text([input.join("\n")], { ...place, dy: 8, lineAnchor: "top", lineHeight: 1.15, fontSize: 11, fill: muted }),
        ];
      }),
    ],
  });
}
