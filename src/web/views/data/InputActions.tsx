import { useState } from "preact/hooks";
import { useAction } from "../../api/useAction";
import { Failed } from "../../shell/States";
import { approve, type Erasure, erase, type Input, remove } from "./inputs";

interface Props {
  input: Input;
  /** Called after anything has been done, with what an erasure did. */
  onDone: (erasure?: Erasure) => unknown;
}

/** Approve, Remove and Erase. The two that delete are asked for twice. */
export function InputActions({ input, onDone }: Props) {
  const [isAsking, setAsking] = useState(false);
  const { isBusy, failure, perform } = useAction();
  const button = (label: string, act: () => unknown) => (
    <button
      type="button"
      class={label === "Approve" ? undefined : "plain"}
      aria-disabled={isBusy}
      aria-label={`${label} ${input.name}`}
      onClick={act}
    >
      {label}
    </button>
  );

  return (
    <>
      <div class="actions">
        {input.status === "held" && !isAsking && button("Approve", () => perform(() => approve(input).then(() => onDone())))}
        {isAsking ? button("Yes, remove", () => perform(() => remove(input).then(() => onDone()))) : button("Remove", () => setAsking(true))}
        {isAsking && button("Erase for good", () => perform(() => erase(input).then(onDone)))}
        {isAsking && button("Keep", () => setAsking(false))}
      </div>
      {isAsking && (
        <p class="small">
          Removing it keeps a copy, on which earlier results rest. Erasing is for a confidential file: it also deletes every stored version, and every
          run that read one. That cannot be undone.
        </p>
      )}
      {failure && <Failed what="That was not done." failure={failure} />}
    </>
  );
}
