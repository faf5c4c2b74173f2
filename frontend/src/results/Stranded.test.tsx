import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import type { Summary } from "../api/types";
import { Headline } from "./Headline";
import { strandedPins } from "./pins";
import { Stranded } from "./Stranded";

const GRIDLOCKED = {
  vehicles: 100,
  stranded: 40,
  stranded_people: 80,
  clearance_s: null,
  p90_s: null,
  last_arrival_s: 1500,
  zones: [],
  stranded_groups: [],
  gridlock: { time_s: 1800, vehicles: 40, streets: ["Ring", "Quay"], edges: [], location: [8, 49] },
} as unknown as Summary;

test("gridlock leads the result, which then shows no time at all", () => {
  const headline = renderToStaticMarkup(<Headline summary={GRIDLOCKED}>{null}</Headline>);
  expect(headline).toMatch(/80 people stranded.*gridlock.*Not reached.*Not reached/);
  expect(headline).not.toMatch(/\bmin\b/);
});

test("gridlock is named by its streets and marked at its place", () => {
  const panel = renderToStaticMarkup(<Stranded summary={GRIDLOCKED} onShow={() => undefined} />);
  expect(panel).toMatch(/Gridlock at Ring, Quay.*30 min after the order.*40 vehicles/);
  expect(strandedPins(GRIDLOCKED)).toMatchObject([{ location: [8, 49], caption: "Gridlock" }]);
});
