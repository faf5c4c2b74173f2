import { useMutation } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { Link, Redirect } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { useSession } from "../accounts/session";
import { api } from "../api/client";
import type { Scenario, Schemas } from "../api/types";
import { useFileDrop } from "../imports/FileDrop";
import { checkSize } from "../imports/files";
import { FileWell } from "../imports/FileWell";
import { LayerReport } from "../imports/LayerReport";
import { RoadReport, showRoadReport } from "../roads/RoadReport";
import { ROAD_SOURCES, RoadSourceFields } from "../roads/RoadSourceFields";
import { obtainRoads, type RoadSource } from "../roads/source";
import { Page } from "../shell/Page";
import { Button } from "../ui/Button";
import { Segments } from "../ui/Choices";
import { Dialog } from "../ui/Dialog";
import { openDialog } from "../ui/dialogs";
import { Field } from "../ui/Field";
import { keepEnterInField } from "../ui/forms";
import { ErrorNotice } from "../ui/Notice";
import { droppedFile } from "./dropped";

const SOURCES = { ...ROAD_SOURCES, zip: "Scenario zip" };
const sourceOf = (file?: File) => (file?.name.toLowerCase().endsWith(".zip") ? "zip" : "upload");

async function importZip(file: File | undefined, limits: Schemas["Limits"]): Promise<void> {
  if (!file) throw new Error("Choose the scenario's zip.");
  const { id, network_id, reports } = await api("post", "/scenarios/import", {
    form: { file: checkSize(file, limits) },
  });
  navigate(`/scenarios/${id}`);
  openDialog((close) => (
    <Dialog title="The scenario is imported" onClose={close}>
      {reports.map((report, index) => (
        <LayerReport key={index} report={report} />
      ))}
      <RoadReport networkId={network_id} onLeave={close} />
    </Dialog>
  ));
}

async function create(name: string, source: RoadSource, limits: Schemas["Limits"]): Promise<void> {
  const network_id = await obtainRoads(source, name, limits);
  // The server fills in the defaults.
  const { id } = await api("post", "/scenarios", {
    body: { network_id, scenario: { name } as Scenario },
  });
  navigate(`/scenarios/${id}`);
  if (source.from !== "stored") showRoadReport(network_id);
}

export default function NewScenarioPage() {
  const { canEdit, settings } = useSession();
  const [name, setName] = useState("");
  const [source, setSource] = useState<RoadSource>({
    from: "upload",
    file: droppedFile.get(),
    options: {},
  });
  const [from, setFrom] = useState<keyof typeof SOURCES>(sourceOf(source.file));
  useEffect(() => droppedFile.set(undefined), []);
  useFileDrop({
    hint: "Drop roads or a scenario zip",
    onFile: (file) => {
      setSource({ ...source, file });
      if (from !== "upload") setFrom(sourceOf(file));
    },
  });
  const request = useMutation({
    mutationFn: () =>
      from === "zip"
        ? importZip(source.file, settings.limits)
        : create(name.trim() || "Untitled scenario", { ...source, from }, settings.limits),
  });
  if (!canEdit) return <Redirect to="/scenarios" replace />;

  return (
    <Page
      width="narrow"
      title="New scenario"
      intro="Start with the roads. Zones and shelters come next, on the map."
    >
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          request.mutate();
        }}
        onKeyDown={keepEnterInField}
      >
        {from !== "zip" && (
          <Field label="Scenario name">
            <input
              autoFocus
              maxLength={500}
              placeholder="Such as River flood, east bank"
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
          </Field>
        )}
        <Segments legend="Start from" value={from} options={SOURCES} onChange={setFrom} />
        {from === "zip" ? (
          <FileWell file={source.file} onFile={(file) => setSource({ ...source, file })}>
            A scenario exported from Clearway, with its roads, zones and shelters.
          </FileWell>
        ) : (
          <RoadSourceFields source={{ ...source, from }} onChange={setSource} />
        )}
        <ErrorNotice error={request.error} />
        <div className="row end">
          <p className="soft grow" role="status">
            {request.isPending && "Preparing the roads. A city can take a minute."}
          </p>
          <Link className="button" href="/scenarios">
            Cancel
          </Link>
          <Button type="submit" className="primary" disabled={request.isPending}>
            {from === "zip" ? "Import scenario" : "Create scenario"}
          </Button>
        </div>
      </form>
    </Page>
  );
}
