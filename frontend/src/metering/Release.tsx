import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { IMMUTABLE } from "../api/cache";
import { api } from "../api/client";
import type { Run, Schemas, Summary } from "../api/types";
import { ChartCard } from "../charts/ChartCard";
import { PlaceSelect } from "../editor/PlaceSelect";
import {
  countOf,
  formatCount,
  formatDistance,
  formatDuration,
  formatGap,
  nameOf,
  namesOf,
} from "../format/quantities";
import { Marks } from "../map/Marks";
import { usePalette } from "../preferences/palette";
import { useUnits } from "../preferences/preferences";
import { following } from "../results/CurveCharts";
import { PlanFiles } from "../results/PlanFiles";
import type { Clock } from "../results/useClock";
import { Facts } from "../ui/Facts";
import { Field } from "../ui/Field";
import { Notice } from "../ui/Notice";
import { Loaded } from "../ui/states";
import { LongTable } from "../ui/Table";
import { useQueryParams } from "../ui/useQueryParams";
import { Front } from "./Front";

type Plan = Schemas["MeteringPlan"];

const FILES = {
  "release-rates.csv": "Release rates",
  "release-rates.svg": "Chart of rates",
  "remaining-demand.svg": "Chart of remaining demand",
};
const DASHES = [undefined, undefined, undefined, [7, 3], [7, 3], [2, 3]];

/** The plan, and the zone that the page is narrowed to. */
function useMetering(run_id: string) {
  const [params, update] = useQueryParams();
  const query = useQuery({
    queryKey: ["metering", run_id],
    queryFn: () => api("get", "/runs/{run_id}/metering", { path: { run_id } }),
    ...IMMUTABLE,
  });
  const only = query.data?.zones.find(({ zone }) => zone === params.get("zone"))?.zone ?? null;
  return { query, only, choose: (zone: string | null) => update({ zone }) };
}

/** The step that leads up to the moment, as the map shows it. */
const rateAt = ({ step_s }: Plan, rates: number[], timeS: number) =>
  rates[Math.max(0, Math.ceil(timeS / step_s) - 1)] ?? 0;

export function ReleaseLayers({ runId, summary }: { runId: string; summary: Summary }) {
  const { query, only } = useMetering(runId);
  const routes = query.data?.routes;
  const marks = useMemo(() => {
    const [zoneName, shelterName] = [namesOf(summary.zones), namesOf(summary.shelters)];
    const most = (routes ?? []).reduce((most, { vehicles }) => Math.max(most, vehicles), 1);
    return (routes ?? [])
      .filter(({ zone }) => zone === (only ?? zone))
      .map(({ geometry, zone, shelter, vehicles }) => ({
        geometry,
        tone: "flow" as const,
        arrows: true,
        width: 2 + (4 * vehicles) / most,
        tip: `${zoneName(zone)} to ${shelterName(shelter)}\n${countOf(vehicles, "vehicle")}`,
      }));
  }, [routes, only, summary]);
  return <Marks source="metered" marks={marks} />;
}

function ZoneCharts({ plan, only, clock }: { plan: Plan; only: string | null; clock: Clock }) {
  const { runs, ink } = usePalette();
  const [zones, rates, remaining] = useMemo(() => {
    const zones = plan.zones
      .filter(({ zone }) => zone === (only ?? zone))
      .sort((a, b) => (b.remaining[0] ?? 0) - (a.remaining[0] ?? 0))
      .slice(0, runs.length)
      .map((zone, index) => ({ ...zone, colour: runs[index] ?? ink, dash: DASHES[index] }));
    const series = (key: "released_per_hour" | "remaining") =>
      zones.map(({ colour, dash, [key]: values }) => ({
        colour,
        dash,
        values: key === "remaining" ? values : [...values, 0],
        timesS: [...values, ...(key === "remaining" ? [] : [0])].map(
          (_, step) => step * plan.step_s,
        ),
        shape: key === "remaining" ? ("line" as const) : ("steps" as const),
      }));
    return [zones, series("released_per_hour"), series("remaining")] as const;
  }, [plan, only, runs, ink]);
  if (!zones.length) return null;
  const step = Math.floor(clock.timeS / plan.step_s);
  const readings = (read: (zone: (typeof zones)[number]) => number) =>
    zones.map((zone) => ({
      label: zone.name || zone.zone,
      colour: zone.colour,
      dashed: !!zone.dash,
      value: formatCount(read(zone)),
    }));
  const some =
    !only && plan.zones.length > zones.length ? `, in the ${zones.length} largest zones` : "";
  return (
    <div className="chart-row halves">
      <ChartCard
        label={`Vehicles released an hour${some}`}
        series={rates}
        readings={readings((zone) => rateAt(plan, zone.released_per_hour, clock.timeS))}
        {...following(clock)}
      />
      <ChartCard
        label={`Vehicles not yet safe${some}`}
        series={remaining}
        readings={readings(({ remaining }) => remaining[step] ?? remaining.at(-1) ?? 0)}
        {...following(clock)}
      />
    </div>
  );
}

export function ReleaseCharts({ runId, clock }: { runId: string; clock: Clock }) {
  const { query, only } = useMetering(runId);
  return <Loaded query={query}>{(plan) => <ZoneCharts {...{ plan, only, clock }} />}</Loaded>;
}

export function ReleasePanel({
  run,
  summary,
  timeS,
}: {
  run: Run;
  summary: Summary;
  timeS: number;
}) {
  const { query, only, choose } = useMetering(run.id);
  const units = useUnits();
  const { metering } = summary;
  if (!metering) return null;
  const [zoneName, shelterName] = [namesOf(summary.zones), namesOf(summary.shelters)];
  const { alpha, beta, cut_gap, crossing_junctions } = metering;
  return (
    <>
      <Notice tone={metering.conflict_free ? "success" : "warning"}>
        {metering.conflict_free
          ? "No two streams cross at any junction."
          : `No routing without crossings was found. Streams cross at ${countOf(crossing_junctions, "junction")}, and each needs an officer.`}
      </Notice>
      <Front run={run} metering={metering} vehicles={summary.vehicles || 1} />
      <Loaded query={query}>
        {(plan) => (
          <section className="stack tight">
            <Field label="Routes from">
              <PlaceSelect
                places={plan.zones.map(({ zone, name }) => ({ id: zone, name }))}
                none="All zones"
                value={only}
                onChange={choose}
              />
            </Field>
            <LongTable
              label="Routes and release rates"
              headings={["Route", "#Vehicles", `#An hour, at ${formatDuration(timeS, Math.round)}`]}
              rows={plan.routes.filter(({ zone }) => zone === (only ?? zone))}
            >
              {(route) => (
                <>
                  <th scope="row">
                    <strong>
                      {zoneName(route.zone)} to {shelterName(route.shelter)}
                    </strong>{" "}
                    {route.supplied && <span className="badge">Your route</span>}
                    <p className="soft small">
                      {route.streets.join(" → ") || nameOf(route)} ·{" "}
                      {formatDistance(route.length_m, units)}
                    </p>
                  </th>
                  <td className="number">{formatCount(route.vehicles)}</td>
                  <td className="number">
                    {formatCount(rateAt(plan, route.released_per_hour, timeS))}
                  </td>
                </>
              )}
            </LongTable>
          </section>
        )}
      </Loaded>
      <Facts
        facts={{
          "The busiest road needs": formatDuration(metering.bottleneck_s),
          "No routing needs less than": formatDuration(metering.cut_bound_s, Math.floor),
          "Gap to that bound": cut_gap === null ? null : formatGap(cut_gap),
          "Release factors α and β": alpha === null ? "Not metered" : `${alpha} and ${beta}`,
        }}
      />
      <PlanFiles runId={run.id} files={FILES} />
    </>
  );
}
