import { useMutation } from "@tanstack/react-query";
import { api } from "../api/client";
import { countOf } from "../format/quantities";
import { toast, toastError } from "../ui/toast";
import type { Draft } from "./draft";
import { add } from "./edits";

async function addExits(draft: Draft): Promise<void> {
  const query = { revision: await draft.save() };
  const found = await api("get", "/scenarios/{scenario_id}/suggested-exits", {
    path: { scenario_id: draft.id },
    query,
  });
  const present = new Set(
    draft.scenario.shelters.map(({ geometry }) => String(geometry.coordinates)),
  );
  const fresh = found.filter(({ geometry }) => !present.has(String(geometry.coordinates)));
  if (!found.length)
    return toast("No road leaves this area. Place a shelter and make it an exit.", "warning");
  if (!fresh.length) return toast("Every road that leaves the area is an exit already.", "info");
  draft.apply(add("shelters", fresh));
  toast(`Added ${countOf(fresh.length, "exit")}. Delete any that would not be safe.`);
}

/** The properties of a button that makes exits of the roads that leave the area. */
export function useAddExits(draft: Draft) {
  const { mutate, isPending } = useMutation({
    mutationFn: () => addExits(draft),
    onError: toastError,
  });
  return { onClick: () => mutate(), disabled: isPending };
}
