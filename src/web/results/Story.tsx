// A result, told as a story: the finding, the chart that proves it, the rest, and what it all rests on.
import type { Note, Result } from "../api/result";
import { ChartFamily, familiesOf } from "../charts/ChartFamily";
import { SweepChart } from "../charts/SweepChart";
import { objectsOf } from "../forms/schema";
import { counted } from "../text/words";
import { Basis } from "./Basis";
import { Cite } from "./Cite";
import { Finding } from "./Finding";
import { Headlines } from "./Headlines";
import { headlinesOf, leadOf } from "./models";

interface Props {
  result: Result;
}

/** The notes that stand beside no figure or chart of this result. */
export function generalNotes({ notes, summary, charts }: Result): Note[] {
  return notes.filter(
    ({ about }) => about === undefined || !(about in summary || charts.some((chart) => chart.id === about || chart.family === about)),
  );
}

export function Lede({ result }: Props) {
  return (
    <h1 class="finding">
      <Finding text={leadOf(result)} />
    </h1>
  );
}

export function Proof({ result }: Props) {
  const [first] = familiesOf(result);
  return first ? <ChartFamily charts={first} result={result} /> : <SweepChart result={result} />;
}

/** A ban's evidence comes in two sets that disagree. A result rests on one, and gives its main figures on both. */
function otherSetOf({ scenario }: Result) {
  const isObserved = [scenario, ...objectsOf(scenario.policies)].some(({ evidence }) => evidence === "observed");
  return isObserved ? { prefix: "experts_", label: "As experts expect" } : { prefix: "observed_", label: "As real bans did" };
}

export function KeyFigures({ result }: Props) {
  const general = generalNotes(result).filter((note) => note.kind === "warning");
  return (
    <Headlines
      headlines={headlinesOf(result.model, result).leading}
      summary={result.summary}
      notes={result.notes}
      general={general}
      otherSet={otherSetOf(result)}
    />
  );
}

/** Unless `isStored`, the result is a preview. */
export function Detail({ result, isStored }: Props & { isStored: boolean }) {
  const { others } = headlinesOf(result.model, result);
  return (
    <>
      <div class="prose">
        {result.findings
          .filter((finding) => finding !== leadOf(result))
          .map((finding) => (
            <p>
              <Finding text={finding} />
            </p>
          ))}
      </div>
      {familiesOf(result)
        .slice(1)
        .map((charts) => (
          <ChartFamily key={charts[0]?.family ?? charts[0]?.id} charts={charts} result={result} />
        ))}
      {others.length > 0 && (
        <details class="lesser">
          <summary>{counted(others.length, "other figure")}</summary>
          <Headlines headlines={others} summary={result.summary} notes={result.notes} />
        </details>
      )}
      <Basis result={result} notes={generalNotes(result).filter((note) => note.kind !== "warning")} />
      <Cite result={result} isStored={isStored} />
    </>
  );
}
