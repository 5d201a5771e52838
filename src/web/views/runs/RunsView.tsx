import { useGet } from "../../api/hooks";
import type { Standing } from "../../api/replies";
import { Disclosure } from "../../shell/Disclosure";
import { useRoute } from "../../shell/route";
import { Loaded } from "../../shell/States";
import { ScenarioList } from "../overview/ScenarioList";
import { Compared } from "./Compared";
import { Editions, OneEdition } from "./Editions";
import { History } from "./History";
import { OneRun } from "./OneRun";

export function RunsView() {
  const { run, before, after, edition, page } = useRoute().choices;
  return (
    <div class="column">
      {run ? (
        <OneRun id={run} />
      ) : before && after ? (
        <Compared before={before} after={after} />
      ) : edition ? (
        <OneEdition year={edition} />
      ) : (
        <>
          <p class="kicker">Runs</p>
          <h1>Every result is kept, so a number that was quoted can be found again</h1>
          <Editions />
          <Disclosure title="Every scenario that is kept up to date">{() => <Standings />}</Disclosure>
          <History page={page} />
        </>
      )}
    </div>
  );
}

function Standings() {
  return (
    <Loaded reply={useGet<Standing[]>("latest")} what="the scenarios">
      {(standings) => <ScenarioList scenarios={standings} />}
    </Loaded>
  );
}
