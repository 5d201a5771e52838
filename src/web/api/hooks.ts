import type { Schema } from "../forms/schema";
import { Failure, get, post } from "./client";
import { storedKey } from "./key";
import { isUnderWay, type Run, type Standing, type Status } from "./replies";
import type { JsonObject, Result } from "./result";
import { backOff, type Reply, useReply } from "./useReply";

/** A route whose answer does not change while it is on show. */
export const useGet = <T>(route: string | undefined): Reply<T> => useReply(route, () => get<T>(route ?? ""));

export const useSchema = (): Reply<Schema> => useGet("scenario.schema.json");

/** While work is under way: often at first, and less often the longer nothing moves. */
export const whileBusy = (repeats: number): number => backOff(500, 15_000, repeats / 3);

/** A run, followed until it ends. */
export function useRun(id: string | undefined): Reply<Run> {
  return useReply(id, () => get<Run>(`runs/${encodeURIComponent(id ?? "")}`), {
    againMs: (run, repeats) => (isUnderWay(run) ? whileBusy(repeats) : undefined),
  });
}

/** The central estimate of a scenario. With `settleMs`, it waits for a slider to rest. */
export const usePreview = (scenario: JsonObject | undefined, settleMs = 0): Reply<Result> =>
  useReply(scenario && JSON.stringify(scenario), () => post<Result>("preview", scenario ?? {}), { settleMs });

export interface Board {
  status: Status;
  standings: Standing[];
}

/** Asks again whenever the status says that something has changed. The last answer stays on show meanwhile. */
export function useStamped<T>(route: string, status: Status | undefined): Reply<T> {
  return { ...useReply(status && (status.stamp ?? JSON.stringify(status)), () => get<T>(route)), isStale: false };
}

/** The standing scenarios, kept up to date. On Azure every request is billed, so only the status is polled, and ever more rarely. */
export function useBoard(): Reply<Board> {
  const status = useReply("status", () => get<Status>("status"), {
    againMs: ({ settled, trouble }, repeats) => (settled || trouble ? backOff(15_000, 300_000, repeats) : whileBusy(repeats + 3)),
  });
  const board = useReply(status.value && (status.value.stamp ?? JSON.stringify(status.value)), async () => ({
    status: status.value as Status,
    standings: await get<Standing[]>("latest"),
  }));
  return {
    // Until the scenarios have caught up, the status that goes with them stays, so that the two never disagree.
    value: board.value && !board.isStale && status.value ? { ...board.value, status: status.value } : board.value,
    failure: status.failure ?? board.failure,
    isStale: false,
    reload: board.failure ? board.reload : status.reload,
  };
}

const access = new Map<string, Promise<boolean>>();

/** False only for a reader's key. The server is asked once for each key. */
export function useCanEdit(): boolean {
  const key = storedKey() ?? undefined;
  function ask(known: string) {
    const answer =
      access.get(known) ??
      get("access").then(
        () => true,
        (error) => Failure.of(error).status !== 401,
      );
    access.set(known, answer);
    return answer;
  }

  return useReply(key, () => ask(key ?? "")).value ?? true;
}
