import type { JsonObject } from "../../api/result";
import { objectsOf, type Schema, variantOf, without } from "../../forms/schema";
import { nextYear, unique } from "../../text/words";

export const aTax = (location: string): JsonObject => ({ model: "policy", location, policies: [{ kind: "tax", start: nextYear, increase: 1 }] });

export const aBan = (location: string): JsonObject => ({ model: "policy", location, policies: [{ kind: "menthol-ban", start: nextYear + 1 }] });

/** Other places are many previews, so they wait for a slider to rest. */
export const settleMs = 400;

const arms = ["policies", "against"];

export const kindOf = (schema: Schema, kind: JsonObject[string]): Schema | undefined => variantOf(schema.properties?.policies?.items, "kind", kind);

/** The fields of a model, or of a kind of policy, that describe a place as it is today. */
export const todaysFields = (schema: Schema | undefined): string[] =>
  Object.entries(schema?.properties ?? {}).flatMap(([name, field]) => (field["x-of-place"] ? name : []));

/** The titles of those that the reader has typed. */
export function typedFields(schema: Schema, scenario: JsonObject): string[] {
  const typedIn = (own: Schema | undefined, given: JsonObject) =>
    todaysFields(own).flatMap((name) => (given[name] === undefined ? [] : (own?.properties?.[name]?.title ?? name)));
  const policies = arms.flatMap((arm) => objectsOf(scenario[arm]));
  return unique([...typedIn(schema, scenario), ...policies.flatMap((policy) => typedIn(kindOf(schema, policy.kind), policy))]);
}

/** What was given for the last place is dropped with it, so that the next one's figures fill it in. */
export function inPlace(schema: Schema, scenario: JsonObject, location: string | undefined): JsonObject {
  const moved = (arm: string) => objectsOf(scenario[arm]).map((policy) => without(policy, todaysFields(kindOf(schema, policy.kind))));
  return {
    ...without(scenario, todaysFields(schema)),
    location,
    ...Object.fromEntries(arms.filter((arm) => scenario[arm]).map((arm) => [arm, moved(arm)])),
  };
}

/** The same policies in other places, each on its own prices and laws. */
export const inPlaces = (schema: Schema, scenario: JsonObject, places: string[] | "states"): JsonObject => ({
  ...inPlace(schema, scenario, undefined),
  sweep: { location: places },
});
