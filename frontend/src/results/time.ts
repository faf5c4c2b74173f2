import type { CurvePoint, Timeline } from "../api/types";

/** The simulation's span, in whole frames. */
export const endOf = (timeline: Timeline) => timeline.frames * timeline.frame_s;

/** The last frame that is over by then, so that no arrival shows early; -1 at the order. */
export function frameAt({ frames, frame_s }: Timeline, timeS: number): number {
  return Math.min(Math.floor(timeS / frame_s), frames) - 1;
}

export function pointAtTime(curve: CurvePoint[], timeS: number): CurvePoint | undefined {
  return curve.findLast((point) => point.time_s <= timeS) ?? curve[0];
}

/** The interval that leads up to the moment. */
export function intervalAt<T extends { start_s: number; end_s: number }>(
  intervals: T[],
  timeS: number,
): T | undefined {
  return intervals.find(
    ({ start_s, end_s }) => (start_s < timeS || start_s === 0) && timeS <= end_s,
  );
}

/** When the most vehicles are on the road: the moment that a result opens on. */
export function busiestTime(curve: CurvePoint[]): number {
  return curve.reduce((busiest, point) => (point.active > busiest.active ? point : busiest), {
    active: 0,
    time_s: 0,
  }).time_s;
}
