import { Fragment, type ReactNode, useEffect } from "react";
import { Store, useStore } from "./store";

const current = new Store<{ key: number; dialog: ReactNode } | null>(null);
let opened = 0;

/** Shows a dialog from any handler, in place of the one that is open. */
export function openDialog(render: (close: () => void) => ReactNode): void {
  const key = ++opened;
  const close = () => current.get()?.key === key && current.set(null);
  current.set({ key, dialog: render(close) });
}

export function Dialogs() {
  const open = useStore(current);
  useEffect(() => {
    const close = () => current.set(null);
    addEventListener("popstate", close);
    return () => removeEventListener("popstate", close);
  }, []);
  return open && <Fragment key={open.key}>{open.dialog}</Fragment>;
}
