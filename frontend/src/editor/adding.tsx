import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { LayerName } from "../api/types";
import { FileButton } from "../imports/FileButton";
import { IconButton } from "../ui/Button";
import { useEditor } from "./context";
import { type ImportKind, importFile } from "./ImportDialog";
import { LAYERS } from "./layers";
import { askForItem } from "./NewItemDialog";

export function ImportButton({ layer }: { layer: ImportKind }) {
  const { draft } = useEditor();
  return (
    <FileButton
      aria-label={`Import ${LAYERS[layer].many}`}
      onFile={(file) => importFile(draft, file, layer)}
    >
      Import
    </FileButton>
  );
}

/** The way to add an item without a pointer. */
export function ByCoordinates({ layer }: { layer: LayerName }) {
  const editor = useEditor();
  const noun = LAYERS[layer].one;
  return (
    <IconButton
      className=""
      icon={Plus}
      label={`Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun} by coordinates`}
      onClick={() => askForItem(editor, layer)}
    />
  );
}

interface SectionProps {
  title: string;
  intro: string;
  /** The ways to add to it, which viewers do not see. */
  adding: ReactNode;
  children: ReactNode;
}

export function LayerSection({ title, intro, adding, children }: SectionProps) {
  return (
    <section className="stack tight layer">
      <h2>{title}</h2>
      <p className="soft small">{intro}</p>
      {useEditor().canEdit && <div className="row wrap">{adding}</div>}
      {children}
    </section>
  );
}
