import type { Laws } from "../../api/replies";
import type { Json } from "../../api/result";
import type { FormProps } from "../../forms/Fields";
import { NumberControl } from "../../forms/NumberControl";
import { objectsOf, type Schema } from "../../forms/schema";
import { brief } from "../../text/rounding";
import { type Law, laws, price, smoking } from "./laws";
import { kindOf } from "./levers";

interface Props {
  figures: Laws["laws"];
}

/** The two figures that a place's result leans on most, to be seen and corrected. The price matters only to a tax. */
export function Today({ form: { schema, given, filled, onChange }, figures }: Props & { form: FormProps }) {
  const policies = objectsOf(given.policies);
  const tax = policies.find(({ kind }) => kind === "tax");
  const setPrice = (packPrice?: number) => onChange({ ...given, policies: policies.map((each) => (each === tax ? { ...each, packPrice } : each)) });
  return (
    <>
      <Editable
        law={smoking}
        figures={figures}
        schema={schema.properties?.smokingPct}
        typed={given.smokingPct}
        used={filled.smokingPct}
        onChange={(smokingPct) => onChange({ ...given, smokingPct })}
      />
      <Editable
        law={price}
        figures={figures}
        schema={tax && kindOf(schema, "tax")?.properties?.packPrice}
        typed={tax?.packPrice}
        used={objectsOf(filled.policies).find(({ kind }) => kind === "tax")?.packPrice}
        onChange={setPrice}
      />
    </>
  );
}

interface EditableProps extends Props {
  law: Law;
  /** Without it, the figure is only shown. */
  schema?: Schema;
  typed?: Json;
  used?: Json;
  onChange: (value?: number) => void;
}

function Editable({ law, figures, schema, typed, used, onChange }: EditableProps) {
  if (!schema) {
    return <LawList shown={[law]} figures={figures} />;
  }

  const figure = figures[law.measure];
  const value = typed ?? used;
  const published = figure ? `Published: ${brief(figure.value, law.unit)}${figure.year ? ` in ${figure.year}` : ""}` : "None is published";
  const hint = (
    <span data-law={law.measure}>
      {published}.{" "}
      {typed !== undefined && (
        <button type="button" class="plain" aria-label={`Reset ${schema.title}`} onClick={() => onChange(undefined)}>
          Reset
        </button>
      )}
    </span>
  );
  return <NumberControl schema={schema} value={typeof value === "number" ? value : undefined} hint={hint} onChange={onChange} />;
}

/** A place's latest figures, each with its year, since some are old. */
export function LawList({ figures, shown = laws.filter((law) => law !== price && law !== smoking) }: Props & { shown?: Law[] }) {
  return (
    <dl class="today">
      {shown.map(({ measure, label, unit }) => {
        const figure = figures[measure];
        return (
          <div data-law={measure}>
            <dt>{label}</dt>
            <dd>
              <b>{figure ? brief(figure.value, unit) : "not known"}</b> {figure && <span class="aside">{figure.year || "undated"}</span>}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
