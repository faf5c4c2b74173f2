import { useEffect } from "react";
import { api } from "../api/client";
import type { Scenario } from "../api/types";
import { isFromFeed } from "../changes/words";
import { useStore } from "../ui/store";
import { type Draft, isConflict } from "./draft";
import { fetchScenario } from "./drafts";

function withFeedsOf({ closures, hazard }: Pick<Scenario, "closures" | "hazard">) {
  const mixed = <T extends { id: string }>(own: T[], fed: T[]) => [
    ...own.filter((item) => !isFromFeed(item)),
    ...fed.filter(isFromFeed),
  ];
  return (scenario: Scenario): Scenario => ({
    ...scenario,
    closures: mixed(scenario.closures, closures),
    hazard: mixed(scenario.hazard, hazard),
  });
}

const withoutFeeds = withFeedsOf({ closures: [], hazard: [] });

async function takeFeedEdits(draft: Draft): Promise<void> {
  const { revision } = draft.get();
  const path = { scenario_id: draft.id, revision };
  const [base, newest] = await Promise.all([
    api("get", "/scenarios/{scenario_id}/revisions/{revision}", { path }),
    fetchScenario(draft.id),
  ]);
  const [before, after] = [base, newest].map(({ scenario, network_id }) =>
    JSON.stringify([network_id, withoutFeeds(scenario)]),
  );
  if (before === after && newest.revision > revision && draft.get().revision === revision)
    draft.rebase(withFeedsOf(newest.scenario), newest.revision);
}

/** A feed saves revisions while a planner edits. They never clash, so they are taken in. */
export function useFeedEdits(draft: Draft, newestRevision = 0): void {
  const { revision, error } = useStore(draft);
  const isBehind = newestRevision > revision || isConflict(error);
  useEffect(() => {
    // If this fails, the next save shows the conflict as any other.
    if (isBehind) takeFeedEdits(draft).catch(() => undefined);
  }, [draft, isBehind, newestRevision, error]);
}
