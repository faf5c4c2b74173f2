import { Store, useStore } from "../ui/store";
import type { Units } from "../format/quantities";

export type Theme = "light" | "dark";

interface Preferences {
  theme: Theme | "system";
  units: Units;
}

const KEY = "clearway.preferences";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function load(): Preferences {
  const defaults: Preferences = {
    theme: "system",
    units: ["en-US", "en-GB"].includes(navigator.language) ? "miles" : "kilometres",
  };
  try {
    return { ...defaults, ...(JSON.parse(localStorage.getItem(KEY) ?? "{}") as object) };
  } catch {
    return defaults;
  }
}

const preferences = new Store(load());
const theme = new Store<Theme>("light");

function applyTheme(): void {
  const chosen = preferences.get().theme;
  theme.set(chosen === "dark" || (chosen === "system" && systemIsDark.matches) ? "dark" : "light");
  document.documentElement.dataset.theme = theme.get();
}

applyTheme();
preferences.subscribe(applyTheme);
systemIsDark.addEventListener("change", applyTheme);

export function setPreferences(changes: Partial<Preferences>): void {
  preferences.set({ ...preferences.get(), ...changes });
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences.get()));
  } catch {
    // Where storage is blocked, the choice lasts until the page is closed.
  }
}

export const usePreferences = () => useStore(preferences);
export const useUnits = () => usePreferences().units;
export const useTheme = () => useStore(theme);
