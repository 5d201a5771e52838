import { useMemo } from "preact/hooks";
import { post } from "../../api/client";
import type { Chart, JsonObject, Line, Result } from "../../api/result";
import { useReply } from "../../api/useReply";
import { ChartFigure } from "../../charts/ChartFigure";
import { placeName } from "../../charts/states";
import { locationOf, policiesOf } from "../../results/subject";
import { choose, useRoute } from "../../shell/route";
import { Failed, Waiting } from "../../shell/States";
import { Tabs } from "../../shell/Tabs";
import { capitalised, listed, unique } from "../../text/words";
import { settleMs } from "./levers";

interface Measure {
  value: string;
  label: string;
  /** The chart whose line for the policies is taken. */
  chart: string;
  /** For a measure that is that line over the size of the place. */
  rate?: Pick<Chart, "title" | "unit">;
}

const measures: Measure[] = [
  {
    value: "rate",
    label: "Deaths avoided, for its size",
    chart: "deaths-avoided",
    rate: { title: "Deaths avoided for the size of the place, running total", unit: "per 100,000 adults" },
  },
  { value: "deaths", label: "Deaths avoided", chart: "deaths-avoided" },
  { value: "smokers", label: "Fewer smokers", chart: "fewer-smokers" },
  { value: "smoking", label: "Adults who smoke", chart: "prevalence-both-18-plus" },
  { value: "revenue", label: "Revenue", chart: "revenue" },
];

/** The reader's result and some others, a line each. */
export function Overlay({ own, others, isOwnStale }: { own: Result; others: JsonObject[]; isOwnStale: boolean }) {
  const { choices } = useRoute();
  const reply = useReply(JSON.stringify(others), () => Promise.all(others.map((scenario) => post<Result>("preview", scenario))), { settleMs });
  const results = useMemo(() => [own, ...(reply.value ?? [])], [own, reply.value]);
  const offered = measures.filter((each) => results.some((result) => chartOf(result, each)));
  const measure = offered.find(({ value }) => value === choices.overlay) ?? offered[0];
  const chart = useMemo(() => measure && laidTogether(results, measure), [results, measure]);

  if (reply.failure) {
    return <Failed what="Could not run the others." failure={reply.failure} retry={reply.reload} />;
  }

  if (!reply.value || !measure || !chart) {
    return <Waiting>Running the others…</Waiting>;
  }

  const { places, policies } = namesOf(results);
  const subject = `${listed(unique(places))}, all races: ${unique(policies).length > 1 ? "policies as labelled" : policies[0]}. Central estimates`;
  return (
    <div aria-busy={isOwnStale || reply.isStale}>
      <ChartFigure chart={chart} result={own} others={reply.value} subject={subject}>
        <div class="facets">
          <Tabs label="What is compared" options={offered} value={measure.value} onChange={(overlay) => choose({ overlay })} />
        </div>
      </ChartFigure>
    </div>
  );
}

const chartOf = ({ charts }: Result, measure: Measure) => charts.find(({ id }) => id === measure.chart);

const namesOf = (results: Result[]) => ({
  places: results.map(({ scenario }) => placeName(locationOf(scenario))),
  policies: results.map(({ scenario }) => policiesOf(scenario)),
});

/** Each line is named by what sets it apart. */
function labelsOf(results: Result[]): string[] {
  const { places, policies } = namesOf(results);
  const varying = [places, policies].filter((names) => unique(names).length > 1);
  const labels = places.map((place, index) => capitalised(varying.map((names) => names[index]).join(": ") || place));
  return labels.map((label, index) => (labels.indexOf(label) === index ? label : `${label} (kept ${index})`));
}

function laidTogether(results: Result[], measure: Measure): Chart | undefined {
  const labels = labelsOf(results);
  const lines = results.flatMap((result, index): Line[] => {
    const drawn = chartOf(result, measure)?.lines ?? [];
    const line = drawn.find(({ subject }) => subject === "policy") ?? drawn[0];
    const { deaths_avoided: deaths, deaths_avoided_per_100k_adults: rate } = result.summary;
    const scale = measure.rate && deaths && rate ? rate / deaths : 1;
    const label = labels[index] ?? "";
    return line ? [{ label, subject: label, style: "solid", points: line.points.map(({ x, y }) => ({ x, y: y * scale })) }] : [];
  });
  const [model] = results.flatMap((result) => chartOf(result, measure) ?? []);
  return model && { ...model, ...measure.rate, id: "compared", family: undefined, lines };
}
