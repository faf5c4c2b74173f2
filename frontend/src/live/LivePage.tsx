import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { useSession } from "../accounts/session";
import { IMMUTABLE, refresh } from "../api/cache";
import { api } from "../api/client";
import type { Schemas } from "../api/types";
import type { LonLat } from "../geometry/shapes";
import { UNTITLED } from "../scenarios/ScenarioMenu";
import { Loaded } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { CountsTab } from "./CountsTab";
import { FeedsTab } from "./FeedsTab";
import { HistoryTab } from "./HistoryTab";
import { LiveHead } from "./LiveHead";
import { LiveMap } from "./LiveMap";
import { type Live, liveQuery, secondsSinceOrder, useLiveStream } from "./queries";
import { ReplanButton } from "./ReplanButton";
import { ChoosePlan, ReplanTab } from "./ReplanTab";
import { ScheduleTab } from "./ScheduleTab";

const TICK_MS = 5000;

function useWallClock(): number {
  const [nowMs, setNowMs] = useState(Date.now);
  useEffect(() => {
    const ticking = setInterval(() => setNowMs(Date.now()), TICK_MS);
    return () => clearInterval(ticking);
  }, []);
  return nowMs;
}

interface Props {
  id: string;
  tab?: string;
}

interface DeskProps extends Props {
  live: Live;
  stored: Schemas["StoredRevision"];
}

function Desk({ id, tab: wanted, live, stored: { scenario, network_id } }: DeskProps) {
  const { canEdit } = useSession();
  const connected = useLiveStream(id);
  const readMs = Date.parse(live.read_at) - live.aheadMs;
  const nowS = secondsSinceOrder(live, Math.max(useWallClock(), readMs)) ?? 0;
  const [target, show] = useState<LonLat[] | null>(null);
  const { active_plan: plan, replans, latest_run: latest } = live;
  useEffect(() => void refresh("runs"), [latest?.id, latest?.status]);

  const has = (state: Live["replans"][number]["state"]) => replans.some((r) => r.state === state);
  const tabs = [
    { key: "plan", label: plan ? "Re-plan" : "Plans" },
    ...(plan ? [{ key: "counts", label: "Counts", count: plan.counts.length }] : []),
    { key: "feeds", label: "Feeds", count: live.feeds.length },
    { key: "schedule", label: "Schedule" },
    { key: "history", label: "History" },
  ].map((entry) => ({ ...entry, href: `/live/${id}/${entry.key}` }));
  const tab = tabs.find(({ key }) => key === wanted)?.key ?? "plan";
  return (
    <div className="workspace">
      <LiveHead scenarioId={id} name={scenario.name || UNTITLED} {...{ live, nowS, connected }} />
      <LiveMap
        networkId={network_id}
        isDated={plan?.run.scenario_revision !== live.scenario_revision}
        {...{ scenario, plan, nowS, target }}
      />
      <div className="body">
        <Tabs label="Live" current={tab} tabs={tabs} />
        <div key={tab} className="scroll stack" tabIndex={0}>
          {tab === "plan" && plan && <ReplanTab live={live} plan={plan} />}
          {tab === "plan" && !plan && <ChoosePlan scenarioId={id} live={live} />}
          {tab === "counts" && plan && <CountsTab scenario={scenario} plan={plan} nowS={nowS} />}
          {tab === "feeds" && <FeedsTab scenarioId={id} feeds={live.feeds} onShow={show} />}
          {tab === "schedule" && <ScheduleTab scenarioId={id} schedule={live.schedule} />}
          {tab === "history" && <HistoryTab scenarioId={id} live={live} />}
        </div>
        {canEdit && plan && (
          <div className="foot">
            <ReplanButton scenarioId={id} busy={has("planning")} primary={!has("proposed")} />
          </div>
        )}
      </div>
    </div>
  );
}

function WithScenario({ live, ...props }: Props & { live: Live }) {
  const path = { scenario_id: props.id, revision: live.scenario_revision };
  const stored = useQuery({
    queryKey: ["stored-revision", path],
    queryFn: () => api("get", "/scenarios/{scenario_id}/revisions/{revision}", { path }),
    placeholderData: keepPreviousData,
    gcTime: 0,
    ...IMMUTABLE,
  });
  return (
    <Loaded query={stored}>{(stored) => <Desk {...props} live={live} stored={stored} />}</Loaded>
  );
}

export default function LivePage(props: Props) {
  return (
    <Loaded query={useQuery(liveQuery(props.id))}>
      {(live) => <WithScenario {...props} live={live} />}
    </Loaded>
  );
}
