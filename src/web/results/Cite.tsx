import type { Result } from "../api/result";
import { Copy } from "../shell/CopyLink";
import { currentLink, linkTo } from "../shell/route";
import { leadOf } from "./models";
import { citationOf } from "./provenance";

interface Props {
  result: Result;
  isStored: boolean;
}

/** A stored run's link never changes, so it is the one to cite. */
const withLink = ({ result, isStored }: Props) =>
  `${citationOf(result)} ${isStored ? location.origin + location.pathname + linkTo("runs", { run: result.id }) : currentLink()}`;

export function Cite(props: Props) {
  return (
    <section class="cite">
      <h2>Cite this result</h2>
      <p>
        {citationOf(props.result)} <Copy label="Copy the citation" done="Citation copied" text={() => withLink(props)} />
      </p>
      {!props.isStored && <p class="small">A preview moves when newer data arrive. Add uncertainty and save it first, and it never will.</p>}
    </section>
  );
}

export const CopyFinding = (props: Props) => (
  <Copy label="Copy the sentence" done="Sentence copied" text={() => `${leadOf(props.result)} Source: ${withLink(props)}`} />
);
