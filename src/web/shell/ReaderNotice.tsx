import { useCanEdit } from "../api/hooks";

export function ReaderNotice() {
  return useCanEdit() ? null : (
    <p class="notice" role="note">
      <b>You have a reader’s key.</b> You can see every result and run your own scenarios, but cannot change or approve files, cancel runs or make an
      edition. Whoever runs this site has the key for that.
    </p>
  );
}
