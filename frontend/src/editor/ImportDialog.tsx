import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { cache } from "../api/cache";
import { api } from "../api/client";
import type { Item } from "../api/types";
import { isFromFeed } from "../changes/words";
import { capitalised, countOf } from "../format/quantities";
import { looksLikeRoads } from "../imports/files";
import { LayerDialog } from "../imports/LayerDialog";
import { liveQuery } from "../live/queries";
import { PEOPLE } from "../registry/ShelterFields";
import { openDialog } from "../ui/dialogs";
import { Check, Field } from "../ui/Field";
import { OptionalNumber, Select } from "../ui/inputs";
import { toast } from "../ui/toast";
import { changeRoads } from "./ChangeRoadsDialog";
import type { Draft } from "./draft";
import { add } from "./edits";
import { LAYERS, layersOn } from "./layers";

/** What a file's name may say that it holds. The first match counts. */
const NAMED = {
  closures: /clos(ure|ed)|wzdx|cifs|open511|roadwork/i,
  hazard: /hazard|perimeter|\.cap$/i,
  shelters: /shelter|refug|cent(er|re)/i,
  zones: /zone|tract|census|block/i,
  households: /household/i,
  pickups: /pick.?up|stops/i,
  buses: /buses|depot|fleet/i,
};
type Kind = keyof typeof NAMED;
export type ImportKind = Kind;

const KINDS = (Object.keys(LAYERS) as (keyof typeof LAYERS)[]).filter(
  (layer): layer is Kind => layer in NAMED,
);
const HOLDINGS = {
  ...Object.fromEntries(KINDS.map((kind) => [kind, capitalised(LAYERS[kind].many)])),
  roads: "Roads",
} as Record<Kind | "roads", string>;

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
  const fed = (draft.scenario[kind] as Item[]).filter(isFromFeed);
  const present = draft.scenario[kind].length - fed.length;
  const { one, many, tab } = LAYERS[kind];

  const onImport = async (options: string) => {
    const read = await api("post", "/layers/{kind}/read", {
      path: { kind },
      form: { file, options, network_id: networkId },
    });
    const before = {
      ...draft.scenario,
      default_shelter_capacity: fallback,
      ...(replace && { [kind]: fed }),
      ...(kind === "zones" && (replace || read.report.omitted) && { omitted: read.report.omitted }),
    };
    const scenario = add(kind, read[kind])(before);
    draft.replace({ scenario, networkId }, `Imported ${many} from ${file.name}`.slice(0, 500));
    const added = scenario[kind].length - before[kind].length;
    const repeated = read[kind].length - added;
    toast(
      `Added ${countOf(added, one, many)}.${repeated ? ` ${countOf(repeated, "was", "were")} in the scenario already.` : ""}`,
    );
    navigate(`/scenarios/${draft.id}/${tab}`);
  };

  return (
    <LayerDialog
      key={kind}
      {...{ file, kind, networkId, onImport, onClose }}
      orderTime={cache.getQueryData(liveQuery(draft.id).queryKey)?.active_plan?.started_at}
      heading={
        <div className="mapping">
          <Field label="This file holds">
            <Select<Kind | "roads">
              value={kind}
              options={HOLDINGS}
              onChange={(chosen) =>
                chosen === "roads" ? changeRoads(draft, file) : setKind(chosen)
              }
            />
          </Field>
        </div>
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
              Replace the {countOf(present, one, many)} in this scenario
            </Check>
          )}
        </>
      )}
    />
  );
}

/** A first guess for a dropped file, which the dialog shows and lets the user change. */
function likelyKind({ name }: File): Kind {
  const named = (Object.keys(NAMED) as Kind[]).find((kind) => NAMED[kind].test(name));
  const open = layersOn(location.pathname.split("/")[3] ?? "");
  const onTab = KINDS.find((kind) => kind !== "zones" && open.includes(kind));
  return named ?? onTab ?? (/\.(csv|tsv|xlsx)$/i.test(name) ? "shelters" : "zones");
}

export function importFile(draft: Draft, file: File, kind?: Kind): void {
  if (!kind && looksLikeRoads(file)) return changeRoads(draft, file);
  openDialog((close) => (
    <ImportDialog draft={draft} file={file} likely={kind ?? likelyKind(file)} onClose={close} />
  ));
}
