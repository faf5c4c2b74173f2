import type { Schemas } from "../api/types";

type NewRun = Schemas["NewRun"];
export type StagedSettings = Partial<NewRun["staged"]>;

/** What is left out takes the server's default. */
export type RunSettings = Partial<Omit<NewRun, "staged">> & { staged?: StagedSettings };

export interface SettingsProps<Settings = RunSettings> {
  settings: Settings;
  set: (changes: Settings) => void;
}

type NumberKey<T> = {
  [Key in keyof T]-?: NonNullable<T[Key]> extends number ? Key : never;
}[keyof T];

/** The properties of a number field that, left empty, takes the default. */
export function numberOf<Settings>({ settings, set }: SettingsProps<Settings>) {
  return (key: NumberKey<Settings>, placeholder = "Default") => ({
    placeholder,
    value: settings[key] as number | null | undefined,
    onCommit: (value: number | null) => set({ [key]: value ?? undefined } as Settings),
  });
}
