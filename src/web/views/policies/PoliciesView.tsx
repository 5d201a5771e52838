import { useGet } from "../../api/hooks";
import type { Laws } from "../../api/replies";
import { MoreSettings } from "../../forms/MoreSettings";
import { objectsOf, without } from "../../forms/schema";
import { packageName } from "../../results/subject";
import { Disclosure } from "../../shell/Disclosure";
import { Loaded } from "../../shell/States";
import { Explorer } from "../explore/Explorer";
import { useExploration } from "../explore/useExploration";
import { questions } from "../questions";
import { Elsewhere } from "./Elsewhere";
import { lawsOf } from "./laws";
import { aTax } from "./levers";
import { Maps } from "./Maps";
import { PlaceChoice, usePlacing } from "./Place";
import { PolicyControls } from "./PolicyControls";
import { LawList, Today } from "./Today";

export function PoliciesView() {
  const exploration = useExploration("policy", { scenario: aTax("US") });
  const placing = usePlacing(exploration);
  const laws = useGet<Laws[]>("laws");
  const figures = lawsOf(laws.value, placing.location);
  const { given, change } = exploration;
  const against = objectsOf(given.against);

  return (
    <Explorer
      question={questions.policies}
      exploration={exploration}
      first={(form) => (
        <>
          <PlaceChoice form={form} placing={placing} />
          <Loaded reply={laws} what="the place’s figures">
            {() => <Today form={form} figures={figures} />}
          </Loaded>
        </>
      )}
      controls={(form) => (
        <>
          <PolicyControls {...form} />
          {against.length > 0 && (
            <p class="policy">
              Compared with {packageName(against)}.{" "}
              <button type="button" class="plain" onClick={() => change(without(given, ["against"]))}>
                Compare with no new policy
              </button>
            </p>
          )}
          <div class="policy">
            <Disclosure title="Today’s laws">{() => <LawList figures={figures} />}</Disclosure>
            <MoreSettings {...form} shown={["location", "smokingPct"]} />
          </div>
        </>
      )}
    >
      {({ schema }) => (
        <>
          <Elsewhere schema={schema} exploration={exploration} />
          <Maps schema={schema} exploration={exploration} laws={laws} chosen={placing.location} onChoose={(place) => placing.moveTo(schema, place)} />
        </>
      )}
    </Explorer>
  );
}
