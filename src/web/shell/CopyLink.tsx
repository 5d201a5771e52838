import { useEffect, useState } from "preact/hooks";
import { currentLink } from "./route";

/** A button that copies some text, and says whether it could. */
export function Copy({ label, done, text }: { label: string; done: string; text: () => string }) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), 3000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy() {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome(done);
    } catch {
      setOutcome("The browser refused: copy it by hand");
    }
  }

  return (
    <button type="button" class="plain" onClick={copy} aria-live="polite">
      {outcome ?? label}
    </button>
  );
}

export const CopyLink = () => <Copy label="Copy link to this view" done="Link copied" text={currentLink} />;
