import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import type { RoadChange, Scenario, Summary, Timeline } from "../api/types";
import { ChangesAtTime, ChangesKey } from "../changes/ChangesAtTime";
import { useMatches } from "../changes/queries";
import { formatCount } from "../format/quantities";
import type { LonLat } from "../geometry/shapes";
import { FlyTo } from "../map/camera";
import { Legend, PlacesKey } from "../map/Legend";
import { Marks } from "../map/Marks";
import { Places } from "../map/Places";
import { strandedPins } from "../results/pins";
import { ResultLayers } from "../results/ResultLayers";
import { pointAtTime } from "../results/time";
import { TrafficKey } from "../results/Traffic";
import { NetworkMap } from "../roads/NetworkMap";
import { runQuery, timelineQuery } from "../runs/queries";
import { ErrorNotice } from "../ui/Notice";
import type { ActivePlan } from "./queries";

const SHOWN = { traffic: true, flows: false };
const noRemark = () => ({ text: "" });

interface PlanProps {
  isDated: boolean;
  plan: ActivePlan;
  scenario: Scenario;
  summary: Summary;
  timeline: Timeline;
  changes: RoadChange[];
  timeS: number;
}

function PlanNow({ plan, isDated, ...result }: PlanProps) {
  const pins = useMemo(() => strandedPins(result.summary), [result.summary]);
  const now = pointAtTime(result.timeline.curve, result.timeS);
  return (
    <>
      <ResultLayers {...result} run={plan.run} shown={SHOWN} pins={pins} />
      {now && (
        <p className="map-tools map-caption">
          <span className={isDated ? "badge warning" : "badge"}>
            {isDated ? "Simulated before the latest changes" : "Simulated, not observed"}
          </span>
          {!isDated && (
            <strong>
              {formatCount(now.waiting)} waiting · {formatCount(now.active)} on the road ·{" "}
              {formatCount(now.arrived)} arrived
              {now.stranded > 0 && ` · ${formatCount(now.stranded)} stranded`}
            </strong>
          )}
        </p>
      )}
    </>
  );
}

interface Props {
  networkId: string;
  scenario: Scenario;
  plan: ActivePlan | null;
  /** The scenario has changed since the plan was simulated. */
  isDated: boolean;
  nowS: number;
  target: LonLat[] | null;
}

/** Where the active plan has everyone at this moment, on the roads as they now are. */
export function LiveMap({ networkId, scenario, plan, isDated, nowS, target }: Props) {
  const runId = plan?.run.id ?? "";
  const summary = useQuery({ ...runQuery(runId), enabled: !!plan }).data?.summary;
  const timeline = useQuery({ ...timelineQuery(runId), enabled: !!plan }).data;
  const { matches: changes, error } = useMatches(networkId, scenario);
  const timeS = Math.max(nowS, 0);
  const shown = useMemo(
    () =>
      (target ?? []).map((coordinates) => ({
        geometry: { type: "Point" as const, coordinates },
        tone: "ink" as const,
      })),
    [target],
  );
  return (
    <NetworkMap networkId={networkId} scenario={scenario}>
      {plan && summary && timeline ? (
        <PlanNow key={runId} {...{ plan, isDated, scenario, summary, timeline, changes, timeS }} />
      ) : (
        <>
          <Places {...scenario} describeZone={noRemark} describeShelter={noRemark} />
          <ChangesAtTime {...{ networkId, changes, timeS }} hazard={scenario.hazard} />
        </>
      )}
      <Marks source="shown" marks={shown} />
      <FlyTo target={target} />
      {error && (
        <div className="map-hint">
          <ErrorNotice error={error}>The closures on this map may be incomplete.</ErrorNotice>
        </div>
      )}
      <Legend>
        {plan && <TrafficKey />}
        <PlacesKey />
        <ChangesKey changes={changes} />
      </Legend>
    </NetworkMap>
  );
}
