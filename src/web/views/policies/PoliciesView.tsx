import { useGet } from "../../api/hooks";
import type { Laws } from "../../api/replies";
import { placeName } from "../../charts/states";
import { OneOf } from "../../forms/Fields";
import { MoreSettings } from "../../forms/MoreSettings";
import type { Schema } from "../../forms/schema";
import { Loaded } from "../../shell/States";
import { nextYear } from "../../text/words";
import { Explorer } from "../explore/Explorer";
import { useExploration } from "../explore/useExploration";
import { lawsOf } from "./laws";
import { inEveryState, inPlace } from "./levers";
import { Maps } from "./Maps";
import { PolicyControls } from "./PolicyControls";
import { Today } from "./Today";

const opening = { model: "policy", location: "US", policies: [{ kind: "tax", start: nextYear, increase: 1 }] };

export function PoliciesView() {
  const exploration = useExploration("policy", { scenario: opening });
  const { scenario = opening, change } = exploration;
  const location = String(scenario.location ?? "US");
  const laws = useGet<Laws[]>("laws");
  const moveTo = (schema: Schema, place: string) => change(inPlace(schema, scenario, place));

  return (
    <Explorer
      model="policy"
      exploration={exploration}
      controls={(schema, filled) => {
        const form = { schema, given: scenario, filled, onChange: change };
        const places = schema.properties?.location;
        return (
          <>
            {places && (
              <OneOf schema={places} value={location} nameOf={(code) => placeName(String(code))} onChange={(code) => moveTo(schema, String(code))} />
            )}
            <Loaded reply={laws} what="the place’s figures">
              {(all) => <Today figures={lawsOf(all, location)} />}
            </Loaded>
            <PolicyControls {...form} />
            <div class="policy">
              <MoreSettings {...form} shown={["location"]} />
            </div>
          </>
        );
      }}
    >
      {(schema) => <Maps sweep={inEveryState(schema, scenario)} laws={laws} chosen={location} onChoose={(place) => moveTo(schema, place)} />}
    </Explorer>
  );
}
