import { expect, test } from "vitest";
import { EMPTY_STREAM, receive, type RunEvent, type Stream } from "./stream";

const interval = (plan: number, index: number): RunEvent => ({
  event: "interval",
  plan,
  index,
  start_s: index * 60,
  end_s: index * 60 + 60,
  allocations: [],
  curve: [],
});
const progress = (message: string, warning = false): RunEvent => ({
  event: "progress",
  message,
  fraction: 0.5,
  warning,
});
const play = (events: RunEvent[], from: Stream = EMPTY_STREAM) =>
  events.reduce((stream, event, index) => receive(stream, index + 1, event), from);

const EVENTS = [
  progress("Roads"),
  interval(0, 0),
  progress("Too few beds", true),
  interval(0, 1),
  interval(1, 0),
  interval(1, 1),
  interval(1, 2),
];

test("a newer plan replaces every interval of the older one", () => {
  expect(play(EVENTS.slice(0, 5)).intervals).toEqual([interval(1, 0)]);
});

test("a replay from the start, after a break at any point, gives the unbroken stream", () => {
  for (let cut = 0; cut <= EVENTS.length; cut += 1) {
    expect(play(EVENTS, play(EVENTS.slice(0, cut)))).toEqual(play(EVENTS));
  }
});

test("a warning stays in view and does not replace the progress", () => {
  expect(play(EVENTS)).toMatchObject({
    progress: { message: "Roads" },
    warnings: ["Too few beds"],
  });
});

test("only a final event ends the stream", () => {
  expect([play(EVENTS).ended, play([...EVENTS, { event: "failed" }]).ended]).toEqual([false, true]);
});
