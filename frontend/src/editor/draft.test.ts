import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ApiError } from "../api/errors";
import type { Scenario } from "../api/types";
import { Draft, isConflict, type Version } from "./draft";

const REPLY_MS = 1000;
const named = (name: string): Version => ({ scenario: { name } as Scenario, networkId: "roads" });
const rename = (name: string) => (scenario: Scenario) => ({ ...scenario, name });
const settle = () => vi.advanceTimersByTimeAsync(10_000);

/** A draft and the history that it saves to, which refuses a stale base as the API does. */
function setUp() {
  const server = { history: ["first"], reachable: true };
  const draft = new Draft("id", named("first"), 1, async ({ scenario }, base) => {
    await new Promise((resolve) => setTimeout(resolve, REPLY_MS));
    if (!server.reachable) throw new ApiError(0, "Unreachable");
    if (base !== server.history.length) throw new ApiError(409, "Stale");
    return server.history.push(scenario.name);
  });
  return { server, draft };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("quick edits are saved as one revision and undone one at a time", async () => {
  const { server, draft } = setUp();
  draft.apply(rename("a"));
  draft.apply(rename("b"));
  await settle();
  draft.undo();
  await settle();
  draft.redo();
  await settle();
  expect(server.history).toEqual(["first", "b", "a", "b"]);
});

test("an undo made while its edit is being saved is saved after it", async () => {
  const { server, draft } = setUp();
  draft.apply(rename("a"));
  await vi.advanceTimersByTimeAsync(REPLY_MS);
  draft.undo();
  await settle();
  expect(server.history).toEqual(["first", "a", "first"]);
  expect(draft.unsaved).toBe(false);
});

test("the revision given to a run holds the latest edit", async () => {
  const { server, draft } = setUp();
  draft.apply(rename("a"));
  await vi.advanceTimersByTimeAsync(REPLY_MS);
  draft.apply(rename("b"));
  const revision = draft.save();
  await settle();
  expect(server.history[(await revision) - 1]).toBe("b");
});

test("an edit is kept and sent again until the server is back", async () => {
  const { server, draft } = setUp();
  server.reachable = false;
  draft.apply(rename("a"));
  await settle();
  expect(draft.unsaved).toBe(true);
  server.reachable = true;
  await settle();
  expect(server.history).toEqual(["first", "a"]);
});

test("a conflict overwrites nothing until the user overrules it", async () => {
  const { server, draft } = setUp();
  server.history.push("theirs");
  draft.apply(rename("mine"));
  await settle();
  expect(isConflict(draft.get().error)).toBe(true);
  expect(server.history).toEqual(["first", "theirs"]);
  void draft.overrule(named("theirs"), 2);
  await settle();
  expect(server.history).toEqual(["first", "theirs", "mine"]);
});

test("undo cannot reach back past someone else's version", () => {
  const { draft } = setUp();
  draft.apply(rename("mine"));
  draft.adopt(named("theirs"), 2);
  draft.undo();
  expect(draft.scenario.name).toBe("theirs");
});

test("a feed's change is carried into the edit that it overtook, and undo keeps it", async () => {
  const { server, draft } = setUp();
  server.history.push("first+feed");
  draft.apply(rename("a"));
  await settle();
  draft.rebase((scenario) => ({ ...scenario, name: `${scenario.name}+feed` }), 2);
  await settle();
  draft.undo();
  await settle();
  expect(server.history).toEqual(["first", "first+feed", "a+feed", "first+feed"]);
});
