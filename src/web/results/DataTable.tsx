import type { Datum, Headline, Table } from "../api/result";
import { Scrolling } from "../shell/Scrolling";
import { round } from "../text/rounding";
import { heading } from "../text/words";

const mostRows = 500;

/** Whole numbers of this size are years, ages or tallies, and are shown as they are. */
const show = (datum: Datum) => (typeof datum !== "number" ? datum : Number.isInteger(datum) && Math.abs(datum) < 3000 ? String(datum) : round(datum));

/** A column or a cell that is named for one of the `headlines` gets its label. */
export function DataTable({ table: { title, columns, rows }, headlines = [] }: { table: Table; headlines?: Headline[] }) {
  const labelOf = (name: Datum | undefined) => headlines.find(({ key }) => key === name)?.label;
  const used = columns.map((_, index) => index).filter((index) => rows.some((row) => row[index] !== null && row[index] !== ""));
  const classes = columns.map((_, index) => (rows.some((row) => typeof row[index] === "number") ? "number" : undefined));
  return (
    <>
      <Scrolling label={`Table: ${title}`}>
        <thead>
          <tr>
            {used.map((index) => (
              <th class={classes[index]}>{labelOf(columns[index]) ?? heading(columns[index] ?? "")}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, mostRows).map((row) => (
            <tr>
              {used.map((index) => (
                <td class={classes[index]}>{labelOf(row[index]) ?? show(row[index] ?? null)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </Scrolling>
      {rows.length > mostRows && <p class="small">The first {mostRows} rows. The CSV has them all.</p>}
    </>
  );
}
