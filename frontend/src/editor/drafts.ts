import { refresh } from "../api/cache";
import { api } from "../api/client";
import { hasStatus } from "../api/errors";
import type { Schemas } from "../api/types";
import { toast } from "../ui/toast";
import { Draft, type Version } from "./draft";

type Stored = Schemas["StoredScenario" | "StoredRevision"];

/** Drafts outlive their page, so that leaving it or signing in again loses no edit. */
const drafts = new Map<string, Draft>();

addEventListener("beforeunload", (event) => {
  if ([...drafts.values()].some((draft) => draft.unsaved)) event.preventDefault();
});

export const versionOf = ({ scenario, network_id }: Stored): Version => ({
  scenario,
  networkId: network_id,
});

export const fetchScenario = (scenario_id: string) =>
  api("get", "/scenarios/{scenario_id}", { path: { scenario_id } });

async function store(
  id: string,
  { scenario, networkId }: Version,
  base_revision: number,
  note?: string,
) {
  try {
    const body = { scenario, network_id: networkId, note, base_revision };
    const { revision } = await api("put", "/scenarios/{scenario_id}", {
      path: { scenario_id: id },
      body,
    });
    void refresh("scenarios");
    return revision;
  } catch (error) {
    if (hasStatus(error, 401)) void refresh("session");
    if (hasStatus(error, 404)) drafts.delete(id);
    if (!location.pathname.includes(id))
      toast(`Your last change to ${scenario.name} is not saved. Open it to see why.`, "error");
    throw error;
  }
}

/** The draft of a scenario, brought up to date unless it holds unsaved edits. */
export async function openDraft(id: string): Promise<Draft> {
  const stored = await fetchScenario(id);
  const draft =
    drafts.get(id) ??
    new Draft(id, versionOf(stored), stored.revision, (...save) => store(id, ...save));
  drafts.set(id, draft);
  if (draft.unsaved) void draft.save().catch(() => undefined);
  else if (stored.revision > draft.get().revision) draft.adopt(versionOf(stored), stored.revision);
  return draft;
}
