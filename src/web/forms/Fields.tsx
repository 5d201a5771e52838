import { useId } from "preact/hooks";
import type { Json, JsonObject } from "../api/result";
import { capitalised, groupName } from "../text/words";
import { Help } from "./Help";
import { NumberControl, type Spans } from "./NumberControl";
import { objectOf, type Schema } from "./schema";

export interface FormProps {
  schema: Schema;
  /** What the reader set. */
  given: JsonObject;
  /** The same with its defaults, as the model filled them in. */
  filled: JsonObject;
  spans?: Spans;
  onChange: (given: JsonObject) => void;
}

/** Controls for the named fields of an object, or for all of them. */
export function Fields({
  schema,
  given,
  filled,
  spans,
  onChange,
  names = Object.keys(schema.properties ?? {}),
}: FormProps & { names?: readonly string[] }) {
  return (
    <>
      {names.map((name) => {
        const field = schema.properties?.[name];
        if (!field) {
          return null;
        }

        const value = given[name] ?? filled[name] ?? field.default;
        const change = (changed: Json | undefined) => onChange({ ...given, [name]: changed });
        return !field.enum && (field.type === "number" || field.type === "integer") ? (
          <NumberControl key={name} schema={field} value={typeof value === "number" ? value : undefined} spans={spans} onChange={change} />
        ) : field.type === "object" ? (
          <fieldset key={name}>
            <legend>{field.title}</legend>
            <Fields schema={field} given={objectOf(given[name])} filled={objectOf(filled[name])} spans={spans} onChange={change} />
          </fieldset>
        ) : field.items?.enum ? (
          <Several key={name} schema={field} value={value} onChange={change} />
        ) : field.enum || field.type === "boolean" ? (
          <OneOf key={name} schema={field} value={value} onChange={change} />
        ) : null;
      })}
    </>
  );
}

interface ControlProps {
  schema: Schema;
  value: Json | undefined;
  onChange: (value: Json) => void;
}

const choiceNames = new Map<Json, string>([
  [true, "Yes"],
  [false, "No"],
  ["experts", "Experts’ judgement"],
  ["observed", "Observed evidence"],
  ["modelled", "Ours, fitted to the surveys"],
  ["rebased", "Published, on today’s data"],
  ["as-published", "As published"],
]);

const wordsFor = (choice: Json) => choiceNames.get(choice) ?? capitalised(groupName(String(choice)));

export function OneOf({ schema, value, onChange, nameOf = wordsFor }: ControlProps & { nameOf?: (choice: Json) => string }) {
  const id = useId();
  const choices: Json[] = schema.enum ?? [true, false];
  return (
    <div class="field choice-field">
      <label for={id}>{schema.title}</label>
      <select
        id={id}
        value={String(value)}
        aria-describedby={`${id}-help`}
        onChange={(event) => onChange(choices[event.currentTarget.selectedIndex] ?? null)}
      >
        {choices.map((choice) => (
          <option value={String(choice)}>{nameOf(choice)}</option>
        ))}
      </select>
      <Help id={`${id}-help`} schema={schema} />
    </div>
  );
}

function Several({ schema, value, onChange }: ControlProps) {
  const choices = schema.items?.enum ?? [];
  const chosen = Array.isArray(value) ? value : choices;
  return (
    <fieldset class="several" title={schema.description}>
      <legend>{schema.title}</legend>
      {choices.map((choice) => (
        <label>
          <input
            type="checkbox"
            checked={chosen.includes(choice)}
            onChange={() => onChange(choices.filter((each) => chosen.includes(each) !== (each === choice)))}
          />
          {wordsFor(choice)}
        </label>
      ))}
    </fieldset>
  );
}
