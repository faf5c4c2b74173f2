import type { Departures } from "../api/types";

const HOUR_S = 3600;
const PLOT_STEPS = 60;

function sCurve(durationS: number): Departures {
  return {
    curve: "logistic",
    half_s: durationS / 2,
    scale_s: durationS / 9,
    duration_s: durationS,
  };
}

export const PRESETS = {
  immediate: {
    label: "No notice",
    hint: "Everyone leaves within 15 minutes.",
    departures: { curve: "uniform", duration_s: 900 },
  },
  fast: {
    label: "Fast response",
    hint: "Half leave in 30 minutes, all within an hour.",
    departures: sCurve(HOUR_S),
  },
  medium: {
    label: "Medium response",
    hint: "Half leave in 90 minutes, all within 3 hours.",
    departures: sCurve(3 * HOUR_S),
  },
  slow: {
    label: "Long warning",
    hint: "Half leave in 6 hours, all within 12.",
    departures: sCurve(12 * HOUR_S),
  },
} satisfies Record<string, { label: string; hint: string; departures: Departures }>;

export type Preset = keyof typeof PRESETS;

/** Points of seconds and the share that is ready by then, as the engine reads the curve. */
export function readiness(departures: Departures): [number, number][] {
  if (departures.curve === "table") return [[0, 0], ...departures.points];
  const { duration_s } = departures;
  if (departures.curve === "uniform")
    return [
      [0, 0],
      [duration_s, 1],
    ];
  const rise = (timeS: number) =>
    1 / (1 + Math.exp((departures.half_s - timeS) / departures.scale_s));
  const [first, last] = [rise(0), rise(duration_s)];
  if (last <= first)
    return [
      [0, 0],
      [duration_s, 0],
      [duration_s, 1],
    ];
  return Array.from({ length: PLOT_STEPS + 1 }, (_, step) => {
    const timeS = (duration_s * step) / PLOT_STEPS;
    return [timeS, (rise(timeS) - first) / (last - first)];
  });
}

export function presetOf(departures: Departures): Preset | undefined {
  const shape = (curve: Departures) => JSON.stringify(readiness(curve));
  return (Object.keys(PRESETS) as Preset[]).find(
    (key) => shape(PRESETS[key].departures) === shape(departures),
  );
}

/** Another kind of curve over the same span. */
export function convert(departures: Departures, curve: Departures["curve"]): Departures {
  const points = readiness(departures);
  const durationS = points.at(-1)?.[0] || HOUR_S;
  if (curve === "uniform") return { curve, duration_s: durationS };
  if (curve === "logistic") return sCurve(durationS);
  return {
    curve,
    points: [
      [durationS / 2, 0.5],
      [durationS, 1],
    ],
  };
}
