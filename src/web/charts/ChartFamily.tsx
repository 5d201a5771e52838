import type { Chart, Result } from "../api/result";
import { frontChartOf } from "../results/models";
import { choose, useRoute } from "../shell/route";
import { Tabs } from "../shell/Tabs";
import { capitalised, unique } from "../text/words";
import { ChartFigure } from "./ChartFigure";

/** A result's charts, with those of one family together, in the model's order after the one that proves the main finding. */
export function familiesOf(result: Result): Chart[][] {
  const nameOf = (chart: Chart) => chart.family ?? chart.id;
  // A sweep's own charts are for its report. Here its table is drawn instead.
  const charts = (result.scenario.sweep ? [] : result.charts).filter(
    (chart) => chart.bars.length > 0 || chart.lines.some((line) => line.points.length > 0),
  );
  const front = charts.filter(({ id }) => id === frontChartOf(result)?.id);
  return unique([...front, ...charts].map(nameOf)).map((name) => charts.filter((chart) => nameOf(chart) === name));
}

/** One chart of a family, and the choice of the others. Facets such as "Women, 18-24" give a row of choices for each part. */
export function ChartFamily({ charts, result }: { charts: Chart[]; result: Result }) {
  const choice = `chart.${charts[0]?.family}`;
  const { choices } = useRoute();
  const chart = charts.find((each) => each.id === choices[choice]) ?? charts[0];
  if (!chart) {
    return null;
  }

  const facetOf = (each: Chart) => each.facet ?? each.title;
  const isGrid = charts.length > 4 && charts.filter((each) => facetOf(each).split(", ").length === 2).length > 4;
  const partsOf = (each: Chart) => (isGrid ? facetOf(each).split(", ") : [facetOf(each)]);
  const parts = partsOf(chart);

  function pick(position: number, value: string) {
    const candidates = charts.filter((each) => partsOf(each)[position] === value);
    const nearest = candidates.find((each) => partsOf(each).every((part, at) => at === position || part === parts[at]));
    choose({ [choice]: (nearest ?? candidates[0])?.id });
  }

  return (
    <ChartFigure chart={chart} result={result}>
      {charts.length > 1 && (
        <div class="facets">
          {parts.map((part, position) => {
            const values = unique(charts.map((each) => partsOf(each)[position] ?? "")).filter(Boolean);
            return (
              values.length > 1 && (
                <Tabs
                  label={`Show ${values[0]} or another`}
                  options={values.map((value) => ({ value, label: capitalised(value) }))}
                  value={part}
                  onChange={(value) => pick(position, value)}
                />
              )
            );
          })}
        </div>
      )}
    </ChartFigure>
  );
}
