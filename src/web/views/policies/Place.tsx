import { useState } from "preact/hooks";
import { placeName } from "../../charts/states";
import { type FormProps, OneOf } from "../../forms/Fields";
import type { Schema } from "../../forms/schema";
import { locationOf } from "../../results/subject";
import { listed } from "../../text/words";
import type { Exploration } from "../explore/useExploration";
import { inPlace, typedFields } from "./levers";

export type Placing = ReturnType<typeof usePlacing>;

/** Moves a scenario from place to place, and says what was left behind. */
export function usePlacing({ given, stepTo }: Exploration) {
  const location = locationOf(given);
  const [dropped, setDropped] = useState<{ to: string; text: string }>();

  function moveTo(schema: Schema, to: string) {
    if (to === location) {
      return;
    }

    const typed = listed(typedFields(schema, given).map((title) => `“${title}”`));
    const text = `What you typed for ${placeName(location)} under ${typed} is left behind: ${placeName(to)} starts from its own figures.`;
    setDropped(typed ? { to, text: `${text} The browser’s Back button returns to yours.` } : undefined);
    stepTo(inPlace(schema, given, to));
  }

  return { location, moveTo, dropped: dropped?.to === location ? dropped.text : undefined };
}

export function PlaceChoice({ form: { schema }, placing: { location, moveTo, dropped } }: { form: FormProps; placing: Placing }) {
  const places = schema.properties?.location;
  return (
    <>
      {places && (
        <OneOf schema={places} value={location} nameOf={(code) => placeName(String(code))} onChange={(code) => moveTo(schema, String(code))} />
      )}
      <div role="status">{dropped && <p class="notice dropped">{dropped}</p>}</div>
    </>
  );
}
