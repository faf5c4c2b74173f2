import { navigate } from "wouter/use-browser-location";
import { Store } from "../ui/store";

/** A file on its way from wherever it was dropped to the page that starts a scenario. */
export const droppedFile = new Store<File | undefined>(undefined);

export function startFrom(file: File): void {
  droppedFile.set(file);
  navigate("/scenarios/new");
}
