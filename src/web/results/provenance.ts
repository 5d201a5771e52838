import type { JsonObject, Result } from "../api/result";
import { withoutPaths } from "../forms/schema";
import { unique } from "../text/words";

/** The sources of some measures, or of the whole result where it names none for them: the user's own files, then by measure, the newest first. */
export function sourcesOf({ sources }: Result, measures: string[]): string[] {
  const newestFirst = sources.toSorted((a, b) => b.years.slice(-4).localeCompare(a.years.slice(-4)));
  const relevant = measures.flatMap((measure) => newestFirst.filter((source) => source.measures.includes(measure)));
  return unique(
    (relevant.length > 0 ? relevant : newestFirst)
      .toSorted((a, b) => Number(a.file === "starter") - Number(b.file === "starter"))
      .map(({ file, citation }) => (file === "starter" || citation === file ? citation : `${citation} (${file})`)),
  );
}

/** In the words of ServerlessSim.Reports/Citation.cs. */
export function citationOf({ id, model, modelVersion, vintages }: Result): string {
  const data = vintages.length > 0 ? `, on data to ${Math.max(...vintages.map(({ lastYear }) => lastYear))}` : "";
  return `ServerlessSim contributors. ServerlessSim [software], ${model} model, version ${modelVersion}. Run ${id}${data}.`;
}

/** The scenario that gives a result again, id and all: what the figures filled in is left to them. */
export const recipeOf = ({ scenario, lookedUp = [] }: Result): JsonObject => withoutPaths(scenario, lookedUp);
