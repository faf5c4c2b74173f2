import { Upload } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { useSession } from "../accounts/session";
import { Store, useStore } from "../ui/store";
import { toast } from "../ui/toast";

interface Target {
  hint: string;
  onFile: (file: File) => void;
}

const pageTarget = new Store<Target | null>(null);

/** Makes this page the receiver of files dropped anywhere in the window. */
export function useFileDrop({ hint, onFile }: Target): void {
  const receive = useEffectEvent(onFile);
  useEffect(() => {
    pageTarget.set({ hint, onFile: (file) => receive(file) });
    return () => pageTarget.set(null);
  }, [hint]);
}

export function FileDrop({ fallback }: { fallback: Target }) {
  const { canEdit } = useSession();
  const target = useStore(pageTarget) ?? fallback;
  const [hovering, setHovering] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Otherwise the browser leaves the page to show the file.
    event.preventDefault();
    setHovering(event.type === "dragover" || (event.type === "dragleave" && !!event.relatedTarget));
    const [file, ...others] = event.type === "drop" && canEdit ? event.dataTransfer.files : [];
    if (others.length)
      toast("Drop one file at a time. Put the parts of a shapefile in one zip.", "warning");
    else if (file) target.onFile(file);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!hovering || !canEdit) return null;
  return (
    <div className="drop-overlay">
      <Upload aria-hidden />
      {target.hint}
    </div>
  );
}
