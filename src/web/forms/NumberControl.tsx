import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { Help } from "./Help";
import type { Schema } from "./schema";

/** By unit, the useful stretch of a range that is too wide for a slider. Any value of the catalogue can still be typed. */
export type Spans = Record<string, [number, number]>;

interface Props {
  schema: Schema;
  value: number | undefined;
  spans?: Spans;
  /** Words that stand where the slider would. */
  hint?: ComponentChildren;
  onChange: (value: number | undefined) => void;
}

const shown = (value: number, unit: string) => (unit === "$" ? value.toFixed(2) : Number(value.toPrecision(4)));

export function NumberControl({ schema, value, spans, hint, onChange }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const sent = useRef<number[]>([]).current;
  const { title, minimum = 0, maximum = 100, "x-unit": unit = "" } = schema;
  const isWhole = schema.type === "integer";
  const isAllowed = (number: number) => number >= minimum && number <= maximum && (!isWhole || Number.isInteger(number));
  const isWrong = !!typed && !isAllowed(Number(typed));
  const [from, to] = spans?.[unit] ?? [minimum, maximum];
  const [least, most] = [Math.max(minimum, from), Math.min(maximum, to)];
  const step = isWhole ? 1 : 10 ** Math.round(Math.log10((most - least) / 150));

  // What is being typed stays as it is, "1.0" and all, until something else changes the value.
  useEffect(() => setTyped((text) => (value === undefined || !sent.includes(value) ? undefined : text)), [value]);

  function type(text: string) {
    setTyped(text);
    if (text !== "" && isAllowed(Number(text))) {
      sent.push(Number(text));
      onChange(Number(text));
    }
  }

  /** An emptied box goes back to the default, and a wrong one to the value that the results are for. */
  function leave() {
    if (typed === "") {
      onChange(undefined);
    }

    sent.length = 0;
    setTyped(undefined);
  }

  return (
    <div class="field number-field">
      <label for={id}>
        {title}
        {unit !== "" && unit !== "year" && <span class="unit"> ({unit})</span>}
      </label>
      <input
        id={id}
        type="number"
        min={minimum}
        max={maximum}
        step={isWhole ? 1 : "any"}
        value={typed ?? (value === undefined ? "" : shown(value, unit))}
        aria-invalid={isWrong}
        aria-describedby={`${id}-help`}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={leave}
      />
      {hint ? (
        <span class="hint small">{hint}</span>
      ) : (
        <input
          type="range"
          min={least}
          max={most}
          step={step}
          value={value ?? least}
          aria-label={title}
          aria-describedby={`${id}-help`}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
      )}
      <Help id={`${id}-help`} schema={schema} />
      {isWrong && (
        <p class="wrong" role="alert">
          Give a {isWhole && "whole "}number from {minimum} to {maximum}.
        </p>
      )}
    </div>
  );
}
