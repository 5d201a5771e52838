import { Disclosure } from "../shell/Disclosure";
import { Fields, type FormProps } from "./Fields";
import { previewFields } from "./schema";

/** Every field of the model that is not `shown` already. */
export function MoreSettings({ shown, ...form }: FormProps & { shown: string[] }) {
  const names = previewFields(form.schema).filter((name) => !shown.includes(name));
  return <Disclosure title="More settings">{() => <Fields {...form} spans={undefined} names={names} />}</Disclosure>;
}
