import { createContext, use } from "react";
import type { Problem, Scenario } from "../api/types";
import type { LonLat } from "../geometry/shapes";
import type { Selection } from "../map/Places";
import type { Draft } from "./draft";

export type Tool = "zone" | "shelter" | "reshape" | "split" | "move";

export interface Editor {
  draft: Draft;
  scenario: Scenario;
  canEdit: boolean;
  problems: Problem[];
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
