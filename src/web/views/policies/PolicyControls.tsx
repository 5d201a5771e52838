import type { JsonObject } from "../../api/result";
import { Fields, type FormProps } from "../../forms/Fields";
import { objectsOf } from "../../forms/schema";
import { Disclosure } from "../../shell/Disclosure";
import { nextYear } from "../../text/words";
import { todaysFields } from "./levers";

export const spans: FormProps["spans"] = { year: [nextYear - 11, nextYear + 20], $: [0, 15], "% of the CDC's recommendation": [0, 100] };

/** Where the catalogue's default would change nothing: the federal legal age is 21 already. */
const openings: Record<string, JsonObject> = { "legal-age": { age: 25 } };

/** A switch for each kind of policy in the catalogue, and the fields of those that are on. */
export function PolicyControls({ schema, given, filled, onChange, omit = [] }: FormProps & { omit?: string[] }) {
  const policies = objectsOf(given.policies);
  const change = (changed: JsonObject[]) => onChange({ ...given, policies: changed });

  return (
    <>
      {schema.properties?.policies?.items?.oneOf?.map((variant) => {
        const kind = variant.properties?.kind?.enum?.[0];
        const own = policies.filter((policy) => policy.kind === kind);
        const ownFilled = objectsOf(filled.policies).filter((policy) => policy.kind === kind);
        return omit.includes(String(kind)) && own.length === 0 ? null : (
          <fieldset class="policy" aria-label={variant.title} key={kind}>
            <label title={variant.description}>
              <input
                type="checkbox"
                checked={own.length > 0}
                onChange={() =>
                  change(
                    own.length > 0
                      ? policies.filter((policy) => policy.kind !== kind)
                      : [...policies, { kind, start: nextYear, ...openings[String(kind)] }],
                  )
                }
              />
              {variant.title}
            </label>
            {own.map((policy, index) => (
              <PolicyFields
                schema={variant}
                shown={given.model === "policy" && index === 0 ? ["packPrice"] : []}
                given={policy}
                filled={ownFilled[index] ?? {}}
                onChange={(changed) => change(policies.map((each) => (each === policy ? changed : each)))}
              />
            ))}
          </fieldset>
        );
      })}
    </>
  );
}

/** What the policy does, then when, then what it starts from. `shown` are fields that have controls elsewhere. */
export function PolicyFields({ shown = [], ...form }: FormProps & { shown?: string[] }) {
  const names = Object.keys(form.schema.properties ?? {}).filter((name) => !["kind", ...shown].includes(name));
  const isFolded = (name: string) => todaysFields(form.schema).includes(name) || form.schema.properties?.[name]?.type === "object";
  const folded = names.filter(isFolded);
  const levers = names.filter((name) => !isFolded(name)).sort((a, b) => Number(a === "start") - Number(b === "start"));
  return (
    <>
      <Fields {...form} spans={spans} names={levers} />
      {folded.length > 0 && (
        <Disclosure title="Starting point and effect sizes">{() => <Fields {...form} spans={spans} names={folded} />}</Disclosure>
      )}
    </>
  );
}
