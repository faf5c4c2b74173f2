import { createContext, use } from "react";
import type { Problem, RoadChange, Scenario } from "../api/types";
import type { LonLat } from "../geometry/shapes";
import type { Selection } from "../map/Places";
import type { Draft } from "./draft";
import type { Tool } from "./tools";

export interface Editor {
  draft: Draft;
  scenario: Scenario;
  canEdit: boolean;
  problems: Problem[];
  /** The roads of each closure and hazard area, as last saved. */
  matches: RoadChange[];
  /** The time since the order, if a plan is under way. */
  nowS: () => number | null;
  selection: Selection | null;
  select: (selection: Selection | null) => void;
  tool: Tool | null;
  setTool: (tool: Tool | null) => void;
  /** Moves the map there. */
  show: (positions: LonLat[]) => void;
}

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This belongs inside the scenario editor");
  return editor;
}
