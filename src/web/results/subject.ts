// What a scenario is about, in a few words, for a chart's title or a line's name.
import type { Chart, JsonObject } from "../api/result";
import { placeName } from "../charts/states";
import { objectsOf } from "../forms/schema";
import { groupName, listed } from "../text/words";

export const locationOf = (scenario: JsonObject): string => String(scenario.location ?? "US");

function policyName({ kind, increase, age, toPct }: JsonObject): string {
  switch (kind) {
    case "tax":
      return typeof increase === "number" ? `a $${increase.toFixed(2)} tax rise` : "a tax rise";
    case "smoke-free":
      return "a smoke-free law";
    case "spending":
      return toPct == null ? "new spending" : `spending at ${toPct}% of the advised level`;
    case "legal-age":
      return age == null ? "a higher legal age" : `a legal age of ${age}`;
    case "menthol-ban":
      return "a menthol ban";
    case "custom":
      return "an assumed change";
    default:
      return `a ${String(kind).replaceAll("-", " ")} policy`;
  }
}

export function packageName(policies: JsonObject[]): string {
  const dated = (name: string, start: unknown) => (start == null ? name : `${name} from ${start}`);
  const [first] = policies;
  return !first
    ? "no new policy"
    : policies.every(({ start }) => start === first.start)
      ? dated(listed(policies.map(policyName)), first.start)
      : listed(policies.map((policy) => dated(policyName(policy), policy.start)));
}

/** A ban's evidence comes in two sets that disagree. A result rests on one, and gives its main figures on both. */
export const evidenceSets = {
  experts: { prefix: "experts_", label: "on experts’ judgement" },
  observed: { prefix: "observed_", label: "on observed evidence" },
};

export const isOnObserved = (scenario: JsonObject): boolean =>
  [scenario, ...objectsOf(scenario.policies), ...objectsOf(scenario.against)].some(({ evidence }) => evidence === "observed");

/** The words to follow a figure that rests on one set; empty without a ban. */
export function evidenceOf(scenario: JsonObject): string {
  const hasBan = [...objectsOf(scenario.policies), ...objectsOf(scenario.against)].some(({ kind }) => kind === "menthol-ban");
  return hasBan ? `, ${evidenceSets[isOnObserved(scenario) ? "observed" : "experts"].label}` : "";
}

export function policiesOf(scenario: JsonObject, showsBothSets = false): string {
  const ban = scenario.banYear == null ? [] : [{ kind: "menthol-ban", start: scenario.banYear }];
  const policies = [...ban, ...objectsOf(scenario.policies)];
  const against = objectsOf(scenario.against);
  if (policies.length === 0 && scenario.model !== "policy") {
    return scenario.model === "menthol-harm" ? "with and without menthol" : scenario.model === "lung-burden" ? "a menthol ban" : "";
  }

  return packageName(policies) + (against.length > 0 ? `, against ${packageName(against)}` : "") + (showsBothSets ? "" : evidenceOf(scenario));
}

/** Place, group and policy. */
export function subjectOf(scenario: JsonObject, chart: Chart): string {
  if (chart.family?.startsWith("fit") || chart.id.startsWith("fit")) {
    return "United States: the past, as surveyed and as fitted";
  }

  const isByGroup =
    scenario.model === "lung-burden" ||
    [chart.title, chart.facet ?? "", ...chart.lines.map(({ label }) => label)].some((words) => words.includes("Black"));
  const group = typeof scenario.group === "string" ? groupName(scenario.group) : isByGroup ? "by race" : "all races";
  return [`${placeName(locationOf(scenario))}, ${group}`, policiesOf(scenario, chart.id.endsWith("by-evidence"))].filter(Boolean).join(": ");
}
