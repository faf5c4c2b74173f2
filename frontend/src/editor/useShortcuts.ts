import { useEffect, useEffectEvent } from "react";
import type { Editor } from "./context";
import { remove } from "./edits";
import { isEditable } from "./layers";

export function useShortcuts({ draft, canEdit, selection, select, tool, setTool }: Editor): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    // Fields and dialogs have their own use for these keys.
    const typing = "input:not([type=radio], [type=checkbox]), select, dialog";
    if (event.target instanceof Element && event.target.closest(typing)) return;
    const key = event.key.toLowerCase();
    if (key === "escape") return tool ? setTool(null) : select(null);
    if (!canEdit) return;
    if (key === "delete" && selection && !tool && isEditable({ canEdit }, selection))
      return draft.apply(remove(selection));
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) draft.redo();
    else draft.undo();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}
