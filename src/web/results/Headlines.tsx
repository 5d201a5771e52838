import type { Headline, Note, Summary } from "../api/result";
import { roundHeadline } from "../text/rounding";
import { capitalised } from "../text/words";
import { Notes } from "./Notes";

const marks = ["*", "†", "‡", "§", "‖", "¶"];

interface Props {
  headlines: Headline[];
  summary: Summary;
  notes: Note[];
  /** Notes about no one figure, which follow those that are. */
  general?: Note[];
  /** Where the summary has a figure again under this prefix, it stands underneath. */
  otherSet?: { prefix: string; label: string };
}

/** Figures in large type, each with its limits. Their notes follow at once, tied to them by a mark. */
export function Headlines({ headlines, summary, notes, general = [], otherSet }: Props) {
  const noted = headlines.filter(({ key }) => notes.some((note) => note.about === key));
  const markOf = (key?: string) => {
    const index = noted.findIndex((headline) => headline.key === key);
    return index < 0 ? "" : (marks[index] ?? `(${index + 1})`);
  };
  const own = notes.filter((note) => markOf(note.about));
  const marksOf = (text: string) =>
    own
      .filter((note) => note.text === text)
      .map((note) => markOf(note.about))
      .join("");

  return (
    <>
      <dl class="headlines">
        {headlines.map((headline) => {
          const { value, unit, spread } = roundHeadline(headline, summary);
          const otherKey = `${otherSet?.prefix}${headline.key}`;
          return (
            <div data-headline={headline.key}>
              <dt>
                {headline.label}
                {markOf(headline.key)}
              </dt>
              <dd>
                <b class={summary[headline.key] == null ? "words" : undefined}>{value}</b> {unit}
                {spread && <small> ({spread})</small>}
              </dd>
              {otherSet && otherKey in summary && (
                <dd class="other-set">
                  {capitalised(otherSet.label)}: <strong>{roundHeadline({ ...headline, key: otherKey }, summary).value}</strong>
                </dd>
              )}
            </div>
          );
        })}
      </dl>
      <Notes notes={[...own.map((note) => ({ ...note, mark: marksOf(note.text) })), ...general]} />
    </>
  );
}
