import { useEffect, useRef, useState } from "preact/hooks";
import { Failure } from "./client";

export interface Reply<T> {
  /** The newest answer. While `isStale`, it answers an earlier question. */
  value?: T;
  failure?: Failure;
  isStale: boolean;
  reload: () => void;
}

interface Options<T> {
  /** How long the question must stand still before it is asked. */
  settleMs?: number;
  /** When to ask again, given the answer and how many times in a row it has been repeated; undefined for never. */
  againMs?: (value: T, repeats: number) => number | undefined;
}

/** Enough that one slow reply holds nothing up, and few enough that a dragged slider does not flood the server. */
const mostInFlight = 2;

/** A wait that doubles with each repeat, up to a limit. */
export const backOff = (firstMs: number, longestMs: number, repeats: number): number => Math.min(longestMs, firstMs * 2 ** repeats);

const retryMs = (repeats: number) => backOff(5000, 300_000, repeats);

interface Shown<T> {
  turn: number;
  repeats: number;
  question?: string;
  value?: T;
  failure?: Failure;
}

/**
 * Asks whenever `question` changes, and not at all while it is undefined. Replies may arrive in any order:
 * one is shown only if it was asked later than the one on show.
 */
export function useReply<T>(question: string | undefined, ask: () => Promise<T>, { settleMs = 0, againMs }: Options<T> = {}): Reply<T> {
  const [shown, show] = useState<Shown<T>>({ turn: 0, repeats: 0 });
  const [reloads, setReloads] = useState(0);
  const queue = useRef<{ turns: number; inFlight: number; next?: () => void }>({ turns: 0, inFlight: 0 }).current;
  const reload = () => setReloads((count) => count + 1);

  useEffect(() => {
    if (question === undefined) {
      return;
    }

    async function start() {
      queue.next = queue.inFlight < mostInFlight ? undefined : start;
      if (queue.next) {
        return;
      }

      const turn = ++queue.turns;
      queue.inFlight++;
      const answer: { value?: T; failure?: Failure } = await ask().then(
        (value) => ({ value }),
        (error) => ({ failure: Failure.of(error) }),
      );
      queue.inFlight--;
      show((old) => {
        const isAskedAgain = old.question === question;
        const isRepeat = isAskedAgain && (answer.failure ? !!old.failure : JSON.stringify(answer.value) === JSON.stringify(old.value));
        const repeats = isRepeat ? old.repeats + 1 : 0;
        return turn < old.turn ? old : { turn, repeats, question, value: isAskedAgain ? old.value : undefined, ...answer };
      });
      (queue.next as (() => void) | undefined)?.();
    }

    const timer = setTimeout(start, shown.turn === 0 ? 0 : settleMs);
    return () => {
      clearTimeout(timer);
      queue.next = undefined;
    };
  }, [question, reloads]);

  useEffect(() => {
    const wait = shown.failure
      ? shown.failure.isPassing
        ? retryMs(shown.repeats)
        : undefined
      : shown.value && againMs?.(shown.value, shown.repeats);
    if (!wait || shown.question !== question) {
      return;
    }

    // On Azure every request is billed, so a hidden tab waits until the reader comes back to it.
    const lookAgain = () => document.hidden || queue.inFlight > 0 || reload();
    const timer = setInterval(lookAgain, wait);
    addEventListener("focus", lookAgain);
    return () => {
      clearInterval(timer);
      removeEventListener("focus", lookAgain);
    };
  }, [shown, question]);

  const isStale = shown.question !== question;
  return question === undefined ? { isStale: false, reload } : { value: shown.value, failure: isStale ? undefined : shown.failure, isStale, reload };
}
