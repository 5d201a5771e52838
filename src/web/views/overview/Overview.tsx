import { useBoard } from "../../api/hooks";
import { modelsOf, standingOf } from "../../results/models";
import { Loaded } from "../../shell/States";
import { DataAge } from "./DataAge";
import { FrontStory } from "./FrontStory";
import { LastDrop } from "./LastDrop";
import { ScenarioList } from "./ScenarioList";

export function Overview() {
  return (
    <>
      <h1 class="unseen">Overview</h1>
      <Loaded reply={useBoard()} what="the latest results">
        {(board) =>
          board.standings.length === 0 ? (
            <p class="empty">The models are running for the first time. Their results will appear here by themselves.</p>
          ) : (
            <>
              {modelsOf(board.standings).map((model) => {
                const standing = standingOf(model, board.standings);
                return standing && <FrontStory key={model.name} model={model} standing={standing} />;
              })}
              <div class="pair">
                <div>
                  <LastDrop board={board} />
                  <DataAge standings={board.standings} />
                </div>
                <section>
                  <h2>Every scenario that is kept up to date</h2>
                  <ScenarioList scenarios={board.standings} />
                </section>
              </div>
            </>
          )
        }
      </Loaded>
    </>
  );
}
