import { useEffect, useState } from "react";
import { EMPTY_STREAM, ENDINGS, receive, type RunEvent } from "./stream";

const RETRY_MS = 2000;
/** Events come in bursts; one drawing per burst is enough. */
const GATHER_MS = 100;

/** Follows a run's events, across reloads and dropped connections. */
export function useStream(runId: string) {
  const [stream, setStream] = useState(EMPTY_STREAM);
  const [connected, setConnected] = useState(true);
  useEffect(() => {
    let latest = EMPTY_STREAM;
    let source: EventSource;
    let gathering: number | undefined;
    let retrying: number | undefined;

    const onEvent = ({ type, data, lastEventId }: MessageEvent<string>) => {
      const event = { ...(JSON.parse(data) as object), event: type } as RunEvent;
      latest = receive(latest, Number(lastEventId), event);
      if (latest.ended) source.close();
      gathering ??= setTimeout(() => {
        gathering = undefined;
        setStream(latest);
      }, GATHER_MS);
    };

    const connect = () => {
      source = new EventSource(`/api/v1/runs/${encodeURIComponent(runId)}/events`);
      for (const name of ["progress", "interval", "plan", ...ENDINGS])
        source.addEventListener(name, onEvent);
      source.onopen = () => setConnected(true);
      source.onerror = () => {
        setConnected(false);
        // The browser resumes a broken connection itself, but gives up on an error status.
        if (source.readyState === EventSource.CLOSED) retrying = setTimeout(connect, RETRY_MS);
      };
    };

    connect();
    return () => {
      source.close();
      clearTimeout(gathering);
      clearTimeout(retrying);
    };
  }, [runId]);
  return { stream, connected };
}
