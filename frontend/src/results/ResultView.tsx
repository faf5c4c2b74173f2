import { useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { Link } from "wouter";
import type { Route, Run, Scenario, Summary, Timeline } from "../api/types";
import { formatDuration, formatPercent } from "../format/quantities";
import { type LonLat, positionsOf } from "../geometry/shapes";
import { FlyTo } from "../map/camera";
import type { Selection } from "../map/Places";
import { NetworkMap } from "../roads/NetworkMap";
import { routesQuery, timelineQuery } from "../runs/queries";
import { RunHeading } from "../runs/RunHeading";
import { MODELS } from "../runs/words";
import { Loaded } from "../ui/states";
import { Tabs } from "../ui/Tabs";
import { useQueryParams } from "../ui/useQueryParams";
import { Bottlenecks } from "./Bottlenecks";
import { SpeedChart, VehiclesChart } from "./CurveCharts";
import { Details } from "./Details";
import { Headline } from "./Headline";
import { ArrivalsChart, DelayChart } from "./IntervalCharts";
import { LayerSwitches, ResultLegend, useShownLayers } from "./LayerSwitches";
import { bottleneckPins, strandedPins } from "./pins";
import { ResultLayers } from "./ResultLayers";
import { Routes } from "./Routes";
import { ShelterFill } from "./ShelterFill";
import { Stranded, Warnings } from "./Stranded";
import { busiestTime, endOf, frameAt } from "./time";
import { TimeSlider } from "./TimeSlider";
import { useClock } from "./useClock";
import { ZonePanel } from "./ZonePanel";
import { ZoneTimes } from "./ZoneTimes";

const TABS = {
  zones: "Zones",
  shelters: "Shelters",
  bottlenecks: "Bottlenecks",
  details: "Details",
};

interface Props {
  run: Run;
  summary: Summary;
  scenario: Scenario;
  tab?: string;
}

function Result({
  run,
  summary,
  scenario,
  timeline,
  tab: wanted = "",
}: Props & { timeline: Timeline }) {
  const tab = Object.hasOwn(TABS, wanted) ? wanted : "zones";
  const clock = useClock(endOf(timeline), timeline.frame_s, busiestTime(timeline.curve));
  const [params, update] = useQueryParams();
  const [target, show] = useState<LonLat[] | null>(null);
  const [chosenRoute, chooseRoute] = useState<Route | null>(null);
  const shown = useShownLayers();
  const zone = summary.zones.find(({ id }) => tab === "zones" && id === params.get("zone"));
  const routes = useQuery({ ...routesQuery(run.id, zone?.id ?? ""), enabled: !!zone });
  const pins = useMemo(
    () => [...strandedPins(summary), ...(tab === "bottlenecks" ? bottleneckPins(summary) : [])],
    [summary, tab],
  );

  const base = `/runs/${run.id}`;
  const select = (chosen: Selection | null) =>
    update(
      { zone: chosen?.layer === "zones" ? chosen.id : null },
      chosen ? `${base}/${chosen.layer}` : undefined,
    );
  const showShelter = (id: string) =>
    show(
      scenario.shelters
        .filter((shelter) => shelter.id === id)
        .flatMap(({ geometry }) => positionsOf(geometry)),
    );
  const kept = new URLSearchParams([...params].filter(([key]) => key !== "zone"));
  const href = (key: string) => `${base}/${key}${kept.size ? `?${kept}` : ""}`;

  return (
    <div className="workspace">
      <div className="head stack">
        <RunHeading run={run} />
        <Headline summary={summary}>
          <Link className="trust" href={href("details")}>
            {MODELS[summary.fidelity]}
            {summary.gap !== null &&
              ` · no plan can beat ${formatDuration(summary.lower_bound_s, Math.floor)} (gap ${formatPercent(summary.gap)})`}
          </Link>
        </Headline>
      </div>
      <NetworkMap networkId={run.network_id} scenario={scenario}>
        <ResultLayers
          {...{ run, scenario, summary, timeline, pins }}
          timeS={clock.timeS}
          shown={zone ? { traffic: false, flows: false } : shown}
          selection={zone && { layer: "zones", id: zone.id }}
          onSelect={select}
        />
        {zone && routes.data && <Routes routes={routes.data} chosen={chosenRoute} />}
        {zone ? (
          <p className="map-tools map-caption">
            <strong>All routes from {zone.name || zone.id}</strong>
          </p>
        ) : (
          <LayerSwitches />
        )}
        <ResultLegend shown={zone ? { traffic: false, flows: false } : shown} />
        <FlyTo target={target} />
      </NetworkMap>
      <section className="dock stack" aria-label="Over time">
        <TimeSlider clock={clock} />
        <div className="chart-row">
          <VehiclesChart curve={timeline.curve} clock={clock} />
          <SpeedChart curve={timeline.curve} clock={clock} />
          <DelayChart intervals={timeline.intervals} clock={clock} />
          <ArrivalsChart intervals={timeline.intervals} clock={clock} />
        </div>
      </section>
      <div className="body">
        <Tabs
          label="Result"
          current={tab}
          tabs={Object.entries(TABS).map(([key, label]) => ({ key, label, href: href(key) }))}
        />
        <div key={`${tab} ${zone?.id}`} className="scroll stack" tabIndex={0}>
          {zone && (
            <ZonePanel
              timeline={timeline}
              zone={zone}
              summary={summary}
              routes={routes}
              chosen={chosenRoute}
              onChoose={chooseRoute}
              onClose={() => select(null)}
            />
          )}
          {tab === "zones" && !zone && (
            <>
              <Stranded summary={summary} onShow={show} />
              <ZoneTimes zones={summary.zones} onSelect={(id) => select({ layer: "zones", id })} />
              {summary.method === "optimized" && (
                <p className="soft small">
                  These times hold if people leave when the plan says, which may be later than they
                  are ready. Each zone lists its departures.
                </p>
              )}
              <Warnings warnings={summary.warnings} />
            </>
          )}
          {tab === "shelters" && (
            <ShelterFill
              shelters={summary.shelters}
              timeline={timeline}
              frame={frameAt(timeline, clock.timeS)}
              onSelect={showShelter}
            />
          )}
          {tab === "bottlenecks" && <Bottlenecks bottlenecks={summary.bottlenecks} onShow={show} />}
          {tab === "details" && <Details summary={summary} />}
        </div>
      </div>
    </div>
  );
}

export function ResultView(props: Props) {
  return (
    <Loaded query={useQuery(timelineQuery(props.run.id))}>
      {(timeline) => <Result {...props} timeline={timeline} />}
    </Loaded>
  );
}
