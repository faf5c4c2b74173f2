import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { api } from "../api/client";
import { countOf } from "../format/quantities";
import { looksLikeRoads } from "../imports/files";
import { LayerDialog } from "../imports/LayerDialog";
import type { Selection } from "../map/Places";
import { PEOPLE } from "../registry/ShelterFields";
import { Segments } from "../ui/Choices";
import { openDialog } from "../ui/dialogs";
import { Check, Field } from "../ui/Field";
import { OptionalNumber } from "../ui/inputs";
import { toast } from "../ui/toast";
import { changeRoads } from "./ChangeRoadsDialog";
import type { Draft } from "./draft";
import { add } from "./edits";

type Kind = Selection["layer"];

interface Props {
  draft: Draft;
  file: File;
  likely: Kind;
  onClose: () => void;
}

function ImportDialog({ draft, file, likely, onClose }: Props) {
  const [kind, setKind] = useState(likely);
  const [replace, setReplace] = useState(false);
  const [fallback, setFallback] = useState(draft.scenario.default_shelter_capacity);
  const { networkId } = draft.get().present;
  const present = draft.scenario[kind].length;
  const noun = kind === "zones" ? "zone" : "shelter";

  const onImport = async (options: string) => {
    const read = await api("post", "/layers/{kind}/read", {
      path: { kind },
      form: { file, options, network_id: networkId },
    });
    const before = {
      ...draft.scenario,
      default_shelter_capacity: fallback,
      ...(replace && { [kind]: [] }),
    };
    const scenario = add(kind, read[kind])(before);
    draft.replace({ scenario, networkId }, `Imported ${kind} from ${file.name}`.slice(0, 500));
    const added = scenario[kind].length - before[kind].length;
    const repeated = read[kind].length - added;
    toast(
      `Added ${countOf(added, noun)}.${repeated ? ` ${countOf(repeated, "was", "were")} in the scenario already.` : ""}`,
    );
    navigate(`/scenarios/${draft.id}/${kind}`);
  };

  return (
    <LayerDialog
      key={kind}
      {...{ file, kind, networkId, onImport, onClose }}
      heading={
        <Segments<Kind | "roads">
          legend="This file holds"
          value={kind}
          options={{ zones: "Zones", shelters: "Shelters", roads: "Roads" }}
          onChange={(chosen) => (chosen === "roads" ? changeRoads(draft, file) : setKind(chosen))}
        />
      }
      footing={({ totals }) => (
        <>
          {kind === "shelters" && !!totals.unknown && (
            <div className="columns">
              <Field
                label="Default capacity (people)"
                hint="For every shelter whose capacity is unknown. You can also set it later."
              >
                <OptionalNumber {...PEOPLE} value={fallback} onCommit={setFallback} />
              </Field>
            </div>
          )}
          {present > 0 && (
            <Check checked={replace} onChange={setReplace}>
              Replace the {countOf(present, noun)} in this scenario
            </Check>
          )}
        </>
      )}
    />
  );
}

/** A first guess for a dropped file, which the dialog shows and lets the user change. */
function likelyKind({ name }: File): Kind {
  if (/shelter|refug|cent(er|re)/i.test(name)) return "shelters";
  if (/zone|tract|census|block/i.test(name)) return "zones";
  return location.pathname.endsWith("/shelters") || /\.(csv|tsv|xlsx)$/i.test(name)
    ? "shelters"
    : "zones";
}

export function importFile(draft: Draft, file: File, kind?: Kind): void {
  if (!kind && looksLikeRoads(file)) return changeRoads(draft, file);
  openDialog((close) => (
    <ImportDialog draft={draft} file={file} likely={kind ?? likelyKind(file)} onClose={close} />
  ));
}
