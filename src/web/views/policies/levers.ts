import type { JsonObject } from "../../api/result";
import { objectsOf, only, type Schema, variantOf, without } from "../../forms/schema";

/** The fields of a kind of policy that describe a place as it is today. */
export const todaysFields = (kind: Schema | undefined): string[] =>
  Object.entries(kind?.properties ?? {}).flatMap(([name, field]) => (field["x-of-place"] ? name : []));

/** What was given for the last place is dropped with it, so that the next one's figures fill it in. */
export const inPlace = (schema: Schema, scenario: JsonObject, location: string | undefined): JsonObject => ({
  ...scenario,
  location,
  policies: objectsOf(scenario.policies).map((policy) =>
    without(policy, todaysFields(variantOf(schema.properties?.policies?.items, "kind", policy.kind))),
  ),
});

/** The same policies in every state, each on its own prices and laws. */
export const inEveryState = (schema: Schema, scenario: JsonObject): JsonObject => ({
  ...only(inPlace(schema, scenario, undefined), ["model", "from", "to", "policies"]),
  sweep: { location: "states" },
});
