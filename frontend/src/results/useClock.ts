import { useEffect, useEffectEvent, useState } from "react";
import { useQueryParams } from "../ui/useQueryParams";

const PLAYBACK_MS = 24_000;
const TICK_MS = { shortest: 160, longest: 600 };
const URL_DELAY_MS = 300;

export interface Clock {
  timeS: number;
  endS: number;
  stepS: number;
  playing: boolean;
  seek: (timeS: number) => void;
  toggle: () => void;
}

/** The moment that the map and the charts show. At rest it is kept in the URL, as `t`. */
export function useClock(endS: number, stepS: number, openingS: number): Clock {
  const [params, update] = useQueryParams();
  const [chosenS, setChosenS] = useState(() =>
    params.has("t") ? Number(params.get("t")) || 0 : null,
  );
  const [wantsPlay, setWantsPlay] = useState(false);
  const timeS = Math.max(0, Math.min(Math.round((chosenS ?? openingS) / stepS) * stepS, endS));
  const playing = wantsPlay && timeS < endS;

  const steps = endS / stepS;
  const tickMs = Math.max(TICK_MS.shortest, Math.min(PLAYBACK_MS / steps, TICK_MS.longest));
  const advance = useEffectEvent(() =>
    setChosenS(timeS + stepS * Math.max(1, Math.round((steps * tickMs) / PLAYBACK_MS))),
  );
  useEffect(() => {
    if (!playing) return;
    const ticking = setInterval(advance, tickMs);
    return () => clearInterval(ticking);
  }, [playing, tickMs]);

  useEffect(() => {
    if (playing || chosenS === null) return;
    const waiting = setTimeout(() => update({ t: String(timeS) }), URL_DELAY_MS);
    return () => clearTimeout(waiting);
  }, [playing, chosenS, timeS, update]);

  return {
    timeS,
    endS,
    stepS,
    playing,
    seek: (to) => {
      setWantsPlay(false);
      setChosenS(to);
    },
    toggle: () => {
      if (!playing && (chosenS === null || timeS >= endS)) setChosenS(0);
      setWantsPlay(!playing);
    },
  };
}
