import { api } from "../api/client";
import type { Schemas } from "../api/types";
import type { StagedSettings } from "../runs/settings";
import { Store } from "../ui/store";

export type Table = Schemas["RouteTable"];
export type Part = "routes" | "shelters" | "households" | "zones";

export interface Solved {
  table: Table;
  notes: string[];
  options: StagedSettings;
  plan: Schemas["TablePlan"];
  /** Where the last re-solve began. What lies before it has happened. */
  fromPeriod: number;
}

interface Work {
  files: Partial<Record<Part, File>>;
  /** By part, the headers of the columns that are not recognised. */
  columns: Partial<Record<Part, Record<string, string>>>;
  options: StagedSettings;
  solved?: Solved;
}

/** The server keeps nothing, so the work stays here while other pages are open. */
export const work = new Store<Work>({ files: {}, columns: {}, options: {} });

export const changeWork = (changes: Partial<Work>) => work.set({ ...work.get(), ...changes });

const solve = (table: Table, options: StagedSettings, under_way?: Schemas["UnderWay"]) =>
  api("post", "/route-tables/solve", {
    body: { table, options: options as Schemas["StagedOptions"], under_way },
  });

export async function solveFiles(): Promise<void> {
  const { files, columns, options } = work.get();
  changeWork({ solved: undefined });
  const stated = Object.keys(files).map((part) => {
    const named = Object.entries(columns[part as Part] ?? {}).filter(([, header]) => header);
    return [part, { columns: Object.fromEntries(named) }] as const;
  });
  const { table, notes } = await api("post", "/route-tables/read", {
    form: { ...files, options: JSON.stringify(Object.fromEntries(stated)) },
  });
  changeWork({
    solved: { table, notes, options, plan: await solve(table, options), fromPeriod: 0 },
  });
}

/** Keeps those who left before `fromPeriod`, and assigns the rest on the changed table. */
export async function solveAgain(before: Solved, table: Table, fromPeriod: number): Promise<void> {
  const { assignments, staging } = before.plan;
  const underWay = { from_period: fromPeriod, period_s: staging.period_s, assignments };
  const plan = await solve(table, before.options, underWay);
  changeWork({ solved: { ...before, table, plan, fromPeriod } });
}
