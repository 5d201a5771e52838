import { useSchema } from "../../api/hooks";
import { Fields } from "../../forms/Fields";
import { previewFields, variantOf } from "../../forms/schema";
import { linkTo } from "../../shell/route";
import { Loaded } from "../../shell/States";
import { StandingExplorer } from "./StandingExplorer";

/** The view of a model that has none of its own: a control for each field of its catalogue. */
export function PlainView({ model }: { model: string }) {
  return (
    <Loaded reply={useSchema()} what="the settings">
      {(catalogue) =>
        variantOf(catalogue, "model", model) ? (
          <StandingExplorer model={model} controls={(form) => <Fields {...form} names={previewFields(form.schema)} />} />
        ) : (
          <p class="failed" role="alert">
            There is no model named “{model}”. <a href={linkTo("")}>Go to the overview.</a>
          </p>
        )
      }
    </Loaded>
  );
}
