import type { Fidelity, Method, RunHead } from "../api/types";

export const METHODS: Record<Method, { label: string; hint: string }> = {
  optimized: { label: "Best plan", hint: "Chooses shelters, routes and departure times together." },
  dynamic: {
    label: "Adaptive shelters",
    hint: "Picks each zone's shelter anew as traffic builds.",
  },
  fixed: {
    label: "Fixed shelters",
    hint: "Each zone keeps its shelters; routes adapt to traffic.",
  },
  nearest: { label: "Nearest shelter", hint: "Shortest roads, like an unplanned evacuation." },
};

export const MODELS: Record<Fidelity, string> = {
  micro: "Detailed model (micro)",
  meso: "Fast model (meso)",
};

export function runTitle({ name, options }: RunHead): string {
  return name || METHODS[options.method].label;
}
