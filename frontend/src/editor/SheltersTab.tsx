import { House, Library, LogOut, Plus } from "lucide-react";
import { ShelterChanges } from "../changes/ShelterChanges";
import { countOf, formatCount, nameOf } from "../format/quantities";
import { FileButton } from "../imports/FileButton";
import { LAYER_FORMATS } from "../imports/files";
import { KINDS, PEOPLE, ShelterTraits } from "../registry/ShelterFields";
import { Button, IconButton } from "../ui/Button";
import { openDialog } from "../ui/dialogs";
import { OptionalNumber, Select } from "../ui/inputs";
import { Empty } from "../ui/states";
import { useEditor } from "./context";
import { importFile } from "./ImportDialog";
import { askForPlace } from "./NewPlaceDialog";
import { PlaceTable } from "./PlaceTable";
import { RegistryDialog } from "./RegistryDialog";
import { useAddExits } from "./useAddExits";

export function SheltersTab() {
  const editor = useEditor();
  const { draft, scenario, canEdit } = editor;
  const { shelters, default_shelter_capacity: fallback } = scenario;
  const addExits = useAddExits(draft);
  const adding = canEdit && (
    <>
      <FileButton onFile={(file) => importFile(draft, file, "shelters")}>Import</FileButton>
      <Button
        icon={Library}
        onClick={() => openDialog((close) => <RegistryDialog draft={draft} onClose={close} />)}
      >
        Registry
      </Button>
      <IconButton
        className=""
        icon={Plus}
        label="Add a shelter by coordinates"
        onClick={() => askForPlace(editor, "shelters")}
      />
    </>
  );
  if (!shelters.length) {
    const exits = (
      <Button className="primary" icon={LogOut} {...addExits}>
        Use the roads out of the area as exits
      </Button>
    );
    return (
      <Empty
        icon={House}
        title="Where can they go?"
        actions={
          canEdit && (
            <>
              {exits}
              {adding}
            </>
          )
        }
      >
        {canEdit
          ? `Place shelters on the map, or drop a file of them: ${LAYER_FORMATS}.`
          : "This scenario has no shelters yet."}
      </Empty>
    );
  }
  const buildings = shelters.filter(({ kind }) => kind !== "exit");
  const room = buildings.reduce((sum, { capacity }) => sum + (capacity ?? fallback ?? 0), 0);
  const exitCount = shelters.length - buildings.length;
  return (
    <>
      <div className="row">
        <p className="grow">
          {buildings.length > 0 && (
            <>
              <span className="soft">Room for</span> <strong>{formatCount(room)}</strong>
              <br />
            </>
          )}
          {exitCount > 0 && <strong>{countOf(exitCount, "exit")}</strong>}
        </p>
        {adding}
      </div>
      <PlaceTable
        layer="shelters"
        places={shelters}
        headings={["Kind", "#Capacity"]}
        cells={(shelter, set) => {
          const isExit = shelter.kind === "exit";
          return (
            <>
              <td className="kind">
                <Select
                  aria-label={`Kind of ${nameOf(shelter)}`}
                  disabled={!canEdit}
                  value={shelter.kind}
                  options={KINDS}
                  onChange={(kind) => set({ kind })}
                />
              </td>
              <td className="amount">
                <OptionalNumber
                  {...PEOPLE}
                  aria-label={`Capacity of ${nameOf(shelter)}`}
                  readOnly={!canEdit || isExit}
                  placeholder={
                    isExit ? "No limit" : fallback == null ? "Unknown" : formatCount(fallback)
                  }
                  value={isExit ? null : shelter.capacity}
                  onCommit={(capacity) => set({ capacity })}
                />
              </td>
            </>
          );
        }}
        details={(shelter, set) => (
          <>
            <ShelterTraits {...shelter} onChange={set} />
            <ShelterChanges shelter={shelter} />
          </>
        )}
      />
    </>
  );
}
