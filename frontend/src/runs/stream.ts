import type { IntervalEvent, PlanEvent, ProgressEvent } from "../api/types";

export const ENDINGS = ["done", "failed", "cancelled"] as const;

export type RunEvent =
  ProgressEvent | IntervalEvent | PlanEvent | { event: (typeof ENDINGS)[number] };

export interface Stream {
  lastId: number;
  progress: ProgressEvent | null;
  warnings: string[];
  /** Of the newest plan only. */
  intervals: IntervalEvent[];
  /** Each complete plan so far, the best last. */
  plans: PlanEvent[];
  ended: boolean;
}

export const EMPTY_STREAM: Stream = {
  lastId: -1,
  progress: null,
  warnings: [],
  intervals: [],
  plans: [],
  ended: false,
};

/** Folds one numbered event in. An event seen before changes nothing, so replays are safe. */
export function receive(before: Stream, id: number, event: RunEvent): Stream {
  if (id <= before.lastId) return before;
  const stream = { ...before, lastId: id };
  switch (event.event) {
    case "progress":
      return event.warning
        ? { ...stream, warnings: [...new Set([...stream.warnings, event.message])] }
        : { ...stream, progress: event };
    case "interval": {
      const earlier = stream.intervals.filter(
        ({ plan, index }) => plan === event.plan && index < event.index,
      );
      return { ...stream, intervals: [...earlier, event] };
    }
    case "plan":
      return { ...stream, plans: [...stream.plans.filter(({ plan }) => plan < event.plan), event] };
    default:
      return { ...stream, ended: true };
  }
}
