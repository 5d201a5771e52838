import { post } from "../../api/client";
import { useGet } from "../../api/hooks";
import type { FigureSource, Laws } from "../../api/replies";
import type { JsonObject, Result } from "../../api/result";
import { type Reply, useReply } from "../../api/useReply";
import { MapFigure, type Selection } from "../../charts/MapFigure";
import { SweepMap } from "../../charts/SweepMap";
import { states } from "../../charts/states";
import { choose, useRoute } from "../../shell/route";
import { Failed, Loaded, Waiting } from "../../shell/States";
import { Tabs } from "../../shell/Tabs";
import { unique, unitName } from "../../text/words";
import { type Law, laws, lawsOf } from "./laws";

const outcomes = [
  { value: "deaths_avoided_per_100k_adults", label: "Deaths avoided per 100,000 adults" },
  { value: "deaths_avoided", label: "Deaths avoided" },
  { value: "life_years_gained", label: "Life-years gained" },
  { value: "policy_prevalence_pct", label: "Smoking at the end" },
];

/** A sweep is fifty-one previews, so it waits for the slider to rest. */
const settleMs = 400;

/** `sweep` is the reader's policies in every state. */
export function Maps({ sweep, laws: figures, ...selection }: Selection & { sweep: JsonObject; laws: Reply<Laws[]> }) {
  const shown = useRoute().choices.map ?? "pack_price_usd";
  const law = laws.find(({ measure }) => measure === shown);
  const show = (map: string) => choose({ map });

  return (
    <section class="maps">
      <h2>State by state</h2>
      <div class="facets">
        <Tabs
          label="Map of"
          options={[
            { value: "today", label: "Today’s laws" },
            { value: "outcomes", label: "With these policies" },
          ]}
          value={law ? "today" : "outcomes"}
          onChange={(value) => show(value === "today" ? "pack_price_usd" : "deaths_avoided_per_100k_adults")}
        />
        <select aria-label="What the map shows" value={shown} onChange={(event) => show(event.currentTarget.value)}>
          {(law ? laws.map(({ measure, label }) => ({ value: measure, label })) : outcomes).map(({ value, label }) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </div>
      {law ? (
        <Loaded reply={figures} what="the states’ laws">
          {(all) => <LawMap law={law} all={all} {...selection} />}
        </Loaded>
      ) : (
        <OutcomeMap outcome={shown} sweep={sweep} {...selection} />
      )}
    </section>
  );
}

function LawMap({ law, all, ...selection }: Selection & { law: Law; all: Laws[] }) {
  const sources = useGet<FigureSource[]>("sources").value ?? [];
  const figures = states.flatMap(({ code }) => {
    const figure = lawsOf(all, code)[law.measure];
    return figure ? [{ code, ...figure }] : [];
  });
  const years = unique(figures.map(({ year }) => String(year || "undated"))).sort();
  const measures = [law.measure, law.floor];
  const citations = sources.filter(({ measure, states }) => measures.includes(measure) && states !== 0).map(({ citation }) => citation);

  return (
    <MapFigure
      {...selection}
      id={law.measure}
      title={law.title}
      unit={law.unit}
      subtitle={`${unitName(law.unit)} · Latest figures: ${years.join(", ")}`}
      values={figures.map(({ code, value }) => [code, value])}
      sources={unique(citations)}
      notes={law.floor ? [{ kind: "gap", text: "Coverage of all three venues stands in where a state’s own figure is missing or lower." }] : []}
      context="ServerlessSim"
    />
  );
}

function OutcomeMap({ outcome, sweep, ...selection }: Selection & { outcome: string; sweep: JsonObject }) {
  const { value: result, failure, isStale, reload } = useReply(JSON.stringify(sweep), () => post<Result>("preview", sweep), { settleMs });
  return failure ? (
    <Failed what="Could not run these policies in every state." failure={failure} retry={reload} />
  ) : result ? (
    <div aria-busy={isStale}>
      <SweepMap result={result} outcome={outcome} {...selection} />
    </div>
  ) : (
    <Waiting>Running these policies in every state…</Waiting>
  );
}
