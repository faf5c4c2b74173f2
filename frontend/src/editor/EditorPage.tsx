import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import type { Problem } from "../api/types";
import { DeparturesTab } from "../departures/DeparturesTab";
import type { LonLat } from "../geometry/shapes";
import { useFileDrop } from "../imports/FileDrop";
import { Loaded } from "../ui/states";
import { useStore } from "../ui/store";
import { Tabs } from "../ui/Tabs";
import { useQueryParams } from "../ui/useQueryParams";
import { type Editor, EditorContext, type Tool, useEditor } from "./context";
import type { Draft } from "./draft";
import { openDraft } from "./drafts";
import { EditorHead } from "./EditorHead";
import { EditorMap } from "./EditorMap";
import { HistoryTab } from "./HistoryTab";
import { importFile } from "./ImportDialog";
import { Problems } from "./Problems";
import { RunButton } from "./RunButton";
import { RunsTab } from "./RunsTab";
import { SettingsTab } from "./SettingsTab";
import { SheltersTab } from "./SheltersTab";
import { useShortcuts } from "./useShortcuts";
import { ZonesTab } from "./ZonesTab";

const NO_PROBLEMS: Problem[] = [];

function Departures() {
  const { draft, scenario, canEdit } = useEditor();
  return (
    <fieldset className="stack" disabled={!canEdit}>
      <DeparturesTab
        departures={scenario.departures}
        onChange={(departures) => draft.apply((before) => ({ ...before, departures }))}
      />
    </fieldset>
  );
}

const PANELS = {
  zones: ZonesTab,
  shelters: SheltersTab,
  departures: Departures,
  settings: SettingsTab,
  runs: RunsTab,
  history: HistoryTab,
};

function Workspace({ draft, tab }: { draft: Draft; tab: keyof typeof PANELS }) {
  const { canEdit } = useSession();
  const { present, revision } = useStore(draft);
  const { scenario } = present;
  const [params, update] = useQueryParams();
  const [tool, setTool] = useState<Tool | null>(null);
  const [target, show] = useState<LonLat[] | null>(null);
  const check = useQuery({
    queryKey: ["check", draft.id, revision],
    queryFn: () =>
      api("get", "/scenarios/{scenario_id}/check", {
        path: { scenario_id: draft.id },
        query: { revision },
      }),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
  });

  const base = `/scenarios/${draft.id}`;
  const layer = tab === "shelters" ? "shelters" : "zones";
  const selected = scenario[layer].find(({ id }) => id === params.get("selected"));
  const editor: Editor = {
    draft,
    scenario,
    canEdit,
    problems: check.data?.problems ?? NO_PROBLEMS,
    selection: selected ? { layer, id: selected.id } : null,
    select: (chosen) => {
      setTool(null);
      update({ selected: chosen?.id ?? null }, chosen ? `${base}/${chosen.layer}` : undefined);
    },
    tool: selected || tool === "zone" || tool === "shelter" ? tool : null,
    setTool,
    show,
  };
  useShortcuts(editor);
  useFileDrop({ hint: "Drop zones, shelters or roads", onFile: (file) => importFile(draft, file) });

  const Panel = PANELS[tab];
  const tabs = [
    { key: "zones", label: "Zones", count: scenario.zones.length },
    { key: "shelters", label: "Shelters", count: scenario.shelters.length },
    { key: "departures", label: "Departures" },
    { key: "settings", label: "Settings" },
    { key: "runs", label: "Runs" },
  ];
  return (
    <EditorContext value={editor}>
      <div className="workspace">
        <EditorHead />
        <EditorMap target={target} />
        <div className="body">
          <Tabs
            label="Scenario"
            current={tab}
            tabs={tabs.map((entry) => ({ ...entry, href: `${base}/${entry.key}` }))}
          />
          <div key={tab} className="scroll stack" tabIndex={0}>
            <Panel />
          </div>
          <div className="foot stack tight">
            <Problems error={check.error} />
            {canEdit && (
              <RunButton
                blocked={
                  !check.isPlaceholderData &&
                  !draft.unsaved &&
                  editor.problems.some(({ severity }) => severity === "error")
                }
              />
            )}
          </div>
        </div>
      </div>
    </EditorContext>
  );
}

export default function EditorPage({ id, tab = "zones" }: { id: string; tab?: string }) {
  const draft = useQuery({ queryKey: ["draft", id], queryFn: () => openDraft(id), gcTime: 0 });
  const known = Object.hasOwn(PANELS, tab) ? (tab as keyof typeof PANELS) : "zones";
  return <Loaded query={draft}>{(draft) => <Workspace draft={draft} tab={known} />}</Loaded>;
}
