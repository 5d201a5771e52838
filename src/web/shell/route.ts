// Everything that the reader chose is in the address after "#", so a link restores the view and the server never sees it.
import { useEffect, useState } from "preact/hooks";

export type Choices = Record<string, string | undefined>;

export interface Route {
  view: string;
  choices: Choices;
  /** How many links have been followed since the page loaded. */
  visit: number;
}

/** Safari refuses more than a few changes of address a second, and a slider makes many. */
const addressDelayMs = 200;

const changes = new EventTarget();
let current = parse(location.hash, 0);
let pendingWrite: number | undefined;

function parse(hash: string, visit: number): Route {
  const [, view = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  return { view, choices: Object.fromEntries(new URLSearchParams(query)), visit };
}

export function linkTo(view: string, choices: Choices = {}): string {
  const query = new URLSearchParams(Object.entries(choices).filter((entry): entry is [string, string] => entry[1] !== undefined)).toString();
  return `#/${view}${query && `?${query}`}`;
}

/** Without the address's own query, where somebody may have typed a key. */
export const currentLink = (): string => location.origin + location.pathname + linkTo(current.view, current.choices);

/** Changes some choices of the present view; undefined removes one. It adds no step to the browser's history. */
export function choose(choices: Choices): void {
  current = { ...current, choices: { ...current.choices, ...choices } };
  clearTimeout(pendingWrite);
  pendingWrite = setTimeout(writeAddress, addressDelayMs);
  changes.dispatchEvent(new Event("change"));
}

/** Writes the address now, as before leaving the page. */
export function writeAddress(): void {
  clearTimeout(pendingWrite);
  history.replaceState(null, "", currentLink());
}

/** Like {@link choose}, for a change so large that the reader expects Back to undo it. */
export function step(choices: Choices): void {
  writeAddress();
  choose(choices);
  history.pushState(null, "", currentLink());
}

export function go(view: string, choices: Choices): void {
  writeAddress();
  location.hash = linkTo(view, choices);
}

addEventListener("hashchange", () => {
  clearTimeout(pendingWrite);
  current = parse(location.hash, current.visit + 1);
  changes.dispatchEvent(new Event("change"));
});

export function useRoute(): Route {
  const [, setRoute] = useState(current);
  useEffect(() => {
    const update = () => setRoute(current);
    update();
    changes.addEventListener("change", update);
    return () => changes.removeEventListener("change", update);
  }, []);
  return current;
}

export const currentChoices = (): Choices => current.choices;
