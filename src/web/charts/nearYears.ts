import type { Chart } from "../api/result";

const plannedYears = 10;

/**
 * The years of a chart that matter, as in a brief. It sets out just before anything happens. Fewer smokers end after ten years,
 * which people plan for: later the gain shrinks only because smoking is dying out anyway.
 */
export function nearYears(chart: Chart): Chart {
  const start = Math.min(...chart.lines.flatMap(({ points }) => points.filter(({ y }) => y !== 0).map(({ x }) => x)));
  if (chart.xLabel !== "Year" || start === Infinity) {
    return chart;
  }

  const end = chart.id === "fewer-smokers" ? start + plannedYears : Infinity;
  return { ...chart, lines: chart.lines.map((line) => ({ ...line, points: line.points.filter(({ x }) => x >= start - 1 && x < end) })) };
}
