import { queryOptions, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { cache, refresh } from "../api/cache";
import { api, apiUrl } from "../api/client";
import type { Schemas } from "../api/types";

const POLL_MS = 5000;
const RETRY_MS = 2000;

/** `aheadMs` is how far the server's clock is ahead of this one. */
export type Live = Schemas["LiveState"] & { aheadMs: number };
export type ActivePlan = Schemas["ActivePlan"];
export type Feed = Schemas["Feed"];
export type Replan = Schemas["Replan"];

const received = (state: Schemas["LiveState"]): Live => ({
  ...state,
  aheadMs: Date.parse(state.read_at) - Date.now(),
});

export const liveQuery = (scenario_id: string) =>
  queryOptions({
    queryKey: ["live", scenario_id],
    queryFn: async () =>
      received(await api("get", "/scenarios/{scenario_id}/live", { path: { scenario_id } })),
  });

/** Sends a change, and then reads all that is live again, whether or not it went through. */
export const changeLive = <T>(request: Promise<T>) => request.finally(() => refresh("live"));

/** For pages that need only a rough idea, and so hold no connection open. */
export function useLive(scenarioId: string) {
  return useQuery({
    ...liveQuery(scenarioId),
    refetchInterval: ({ state: { data } }) =>
      !!(data?.active_plan ?? data?.feeds.length) && POLL_MS,
  });
}

/** Keeps the live state current. False while the connection is down. */
export function useLiveStream(scenario_id: string): boolean {
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    let source: EventSource;
    let retrying: number | undefined;
    const connect = () => {
      source = new EventSource(
        apiUrl("/scenarios/{scenario_id}/live/events", { path: { scenario_id } }),
      );
      source.addEventListener("live", ({ data }: MessageEvent<string>) => {
        const state = received(JSON.parse(data) as Schemas["LiveState"]);
        cache.setQueryData(liveQuery(scenario_id).queryKey, state);
        setConnected(true);
      });
      source.onerror = () => {
        setConnected(false);
        if (source.readyState !== EventSource.CLOSED) return;
        // The server refused, perhaps because the session has ended.
        void refresh("live");
        retrying = setTimeout(connect, RETRY_MS);
      };
    };
    connect();
    return () => {
      source.close();
      clearTimeout(retrying);
    };
  }, [scenario_id]);
  return connected;
}

/** Negative before the order, and null without an active plan. */
export function secondsSinceOrder(live: Live | undefined, atMs = Date.now()): number | null {
  if (!live?.active_plan) return null;
  return (atMs + live.aheadMs - Date.parse(live.active_plan.started_at)) / 1000;
}

export function secondsUnderWay(live: Live | undefined): number | null {
  const seconds = secondsSinceOrder(live);
  return seconds !== null && seconds >= 0 ? seconds : null;
}

/** The wall-clock moment of a time in the plan. */
export const momentOf = ({ started_at }: ActivePlan, timeS: number) =>
  Date.parse(started_at) + timeS * 1000;
