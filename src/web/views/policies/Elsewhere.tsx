import type { JsonObject } from "../../api/result";
import { neighboursOf, placeName, states } from "../../charts/states";
import { objectsOf, type Schema } from "../../forms/schema";
import { locationOf, policiesOf } from "../../results/subject";
import { choose, useRoute } from "../../shell/route";
import type { Exploration } from "../explore/useExploration";
import { inPlace } from "./levers";
import { Neighbours } from "./Neighbours";
import { Overlay } from "./Overlay";

/** With the reader's own, as many as there are colours. */
const mostOthers = 8;

const allPlaces = ["US", ...states.map(({ code }) => code)];

function keptIn(text: string | undefined): JsonObject[] {
  try {
    return objectsOf(JSON.parse(text ?? "[]"));
  } catch {
    return [];
  }
}

/** The neighbours in a table, and any places and settings that the reader chooses on one chart. The link holds the choice. */
export function Elsewhere({ schema, exploration }: { schema: Schema; exploration: Exploration }) {
  const { choices } = useRoute();
  const { given, result } = exploration;
  const location = locationOf(given);
  const places = (choices.with?.split(" ") ?? []).filter((code) => code !== location && allPlaces.includes(code));
  const kept = keptIn(choices.kept);
  const isOwn = (scenario: JsonObject) => JSON.stringify(scenario) === JSON.stringify(given);
  const others = [...places.map((code) => inPlace(schema, given, code)), ...kept.filter((scenario) => !isOwn(scenario))].slice(0, mostOthers);
  const isFull = places.length + kept.length >= mostOthers;

  const setPlaces = (codes: string[]) => choose({ with: codes.join(" ") || undefined });
  const setKept = (scenarios: JsonObject[]) => choose({ kept: scenarios.length > 0 ? JSON.stringify(scenarios) : undefined });
  const toggle = (code: string) => setPlaces(places.includes(code) ? places.filter((each) => each !== code) : [...places, code]);
  const chips = [
    ...places.map((code) => ({ name: placeName(code), remove: () => toggle(code) })),
    ...kept.map((scenario) => ({
      name: `${placeName(locationOf(scenario))}: ${policiesOf(scenario)}`,
      remove: () => setKept(kept.filter((each) => each !== scenario)),
    })),
  ];

  return (
    <section class="elsewhere">
      <h2>How does that compare?</h2>
      {neighboursOf(location).length > 0 && <Neighbours schema={schema} exploration={exploration} charted={places} isFull={isFull} toggle={toggle} />}
      <div class="actions">
        <select aria-label="Add to the chart" value="" disabled={isFull} onChange={(event) => toggle(event.currentTarget.value)}>
          <option value="">Add a place to the chart…</option>
          {allPlaces
            .filter((code) => code !== location && !places.includes(code))
            .map((code) => (
              <option value={code}>{placeName(code)}</option>
            ))}
        </select>
        <button type="button" disabled={isFull || kept.some(isOwn)} onClick={() => setKept([...kept, given])}>
          Keep these settings on the chart
        </button>
        {chips.map(({ name, remove }) => (
          <button type="button" class="chip" aria-label={`Remove ${name}`} onClick={remove}>
            {name} ×
          </button>
        ))}
      </div>
      {others.length > 0 && result ? (
        <Overlay own={result} others={others} isOwnStale={exploration.isStale} />
      ) : (
        <p class="small">
          {kept.length > 0 ? "Kept. Now change a setting, and both appear on one chart." : "Lay other places, or other settings, on one chart."}
        </p>
      )}
    </section>
  );
}
