import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { useSchema } from "../../api/hooks";
import type { JsonObject, Result } from "../../api/result";
import { type Schema, variantOf } from "../../forms/schema";
import { modelOf } from "../../results/models";
import { Detail, KeyFigures, Lede, Proof } from "../../results/Story";
import { linkTo } from "../../shell/route";
import { Failed, Loaded, Waiting } from "../../shell/States";
import { ResultStatus } from "./ResultStatus";
import type { Exploration } from "./useExploration";

interface Props {
  model: string;
  exploration: Exploration;
  /** Given the model's part of the catalogue, and the scenario as the model last filled it in. */
  controls: (schema: Schema, filled: JsonObject) => ComponentChildren;
  notice?: ComponentChildren;
  /** Stands after the first chart. */
  children?: (schema: Schema) => ComponentChildren;
}

/** A model's controls beside the story that they redraw. */
export function Explorer({ model, exploration, controls, notice, children }: Props) {
  const { title, view } = modelOf(model);
  const { scenario, preview, run, stored, isStale, isLinkDamaged } = exploration;
  const schema = useSchema();
  const own = variantOf(schema.value, "model", model);

  // The last result stays, marked as out of date, while the next is fetched, so that the page does not jump.
  const last = useRef<Result | undefined>(undefined);
  last.current = exploration.result ?? last.current;
  const failure = stored ? undefined : scenario ? preview.failure : run.failure;
  const result = failure || isLinkDamaged ? undefined : (exploration.result ?? (isStale ? last.current : undefined));

  return (
    <div class="explorer">
      <div class="lede">
        <p class="kicker">{title}</p>
        {result ? (
          <div aria-busy={isStale} aria-live="polite">
            <Lede result={result} />
          </div>
        ) : (
          <h1 class="unseen">{title}</h1>
        )}
        {isLinkDamaged && (
          <p class="failed" role="alert">
            The settings in this link cannot be read: it may have been cut short. Ask for it again, or <a href={linkTo(view)}>start afresh</a>.
          </p>
        )}
        {failure && <Failed what="There is no result for these settings." failure={failure} retry={(scenario ? preview : run).reload} />}
        {!result && !failure && isStale && <Waiting>Fetching the result…</Waiting>}
        {notice}
        {result && <ResultStatus exploration={exploration} />}
        <div aria-busy={isStale}>{result && <Proof result={result} />}</div>
      </div>
      <form class="controls" aria-label="Settings" onSubmit={(event) => event.preventDefault()}>
        <h2>Try your own</h2>
        <Loaded reply={schema} what="the settings">
          {() => own && controls(own, last.current?.scenario ?? {})}
        </Loaded>
      </form>
      <div class="story">
        <div aria-busy={isStale}>{result && <KeyFigures result={result} />}</div>
        {own && children?.(own)}
        <div aria-busy={isStale}>{result && <Detail result={result} />}</div>
      </div>
    </div>
  );
}
