import type { ComponentChildren } from "preact";
import { Disclosure } from "./Disclosure";

/** A list whose tail folds away, so that it does not bury what follows. `noun` says what is in the tail. */
export function Shortlist({ kind, items, most, noun = "" }: { kind: string; noun?: string; items: ComponentChildren[]; most: number }) {
  return (
    <>
      {most > 0 && <ul class={kind}>{items.slice(0, most)}</ul>}
      {most < items.length && (
        <Disclosure title={`${items.length - most} ${most > 0 ? "more " : ""}${noun}`}>{() => <ul class={kind}>{items.slice(most)}</ul>}</Disclosure>
      )}
    </>
  );
}
